Mn_gravity: {symbol: "M_{n,g}", en: Nominal strength at the mean seismic axial load, fa: مقاومت خمشی اسمی در بار محوری میانگین ترکیب‌های لرزه‌ای}
