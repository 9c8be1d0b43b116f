# The building and its storeys have these alike.
zone: {symbol: "zone", en: "Seismic hazard zone (1 very high, to 4 low)", fa: پهنه خطر نسبی زلزله (از ۱، خیلی زیاد، تا ۴، کم)}
soil: {symbol: "soil", en: Soil type, fa: نوع زمین}
importance: {symbol: "I", en: Importance factor as stated, fa: ضریب اهمیت اعلام‌شده}
Ss: {symbol: "S_S", en: Mapped spectral acceleration at short periods, fa: شتاب طیفی نقشه در زمان تناوب کوتاه}
S1: {symbol: "S_1", en: Mapped spectral acceleration at one second, fa: شتاب طیفی نقشه در زمان تناوب یک ثانیه}
infill: {symbol: "infill", en: Infill walls restrain the frames, fa: جداگرهای میان‌قابی مانع حرکت قاب‌ها هستند}
T_stated: {symbol: "T_{stated}", en: Analytical period as stated, fa: زمان تناوب تحلیلی اعلام‌شده}
rho_stated: {symbol: "ρ_{stated}", en: Redundancy factor as stated, fa: ضریب نامعینی اعلام‌شده}
frame_ductility: {symbol: "frames", en: Ductility level of the frames, fa: سطح شکل‌پذیری قاب‌ها}
wall_ductility: {symbol: "walls", en: Ductility level of the walls, fa: سطح شکل‌پذیری دیوارهای برشی}
n_storeys: {symbol: "n", en: Storeys from the seismic base to the roof, fa: تعداد طبقات از تراز پایه تا بام}
has_coupled_walls: {symbol: "coupled", en: Some walls are stated to be ductile coupled walls, fa: برخی دیوارها همبند شکل‌پذیر اعلام شده‌اند}
