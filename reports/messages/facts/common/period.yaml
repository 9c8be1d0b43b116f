T_model: {symbol: "T_{model}", en: Period of the model with the code's stiffnesses, fa: زمان تناوب مدل با سختی‌های آیین‌نامه}
