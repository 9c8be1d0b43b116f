service_known: {symbol: "service", en: The dead and live moments are known all along the span, fa: لنگرهای بار مرده و زنده در سراسر دهانه معلوم است}
roof_loaded: {symbol: "roof", en: Its live load is mainly that of a roof, fa: بار زنده آن بیشتر از بام است}
M_dead: {symbol: "M_D", en: Moment under dead load, fa: لنگر بار مرده}
M_live: {symbol: "M_L", en: Moment under live load, fa: لنگر بار زنده}
M_live_patterned: {symbol: "M_{L,alt}", en: Moment under live load on alternate spans, fa: لنگر بار زنده با بارگذاری یک‌درمیان دهانه‌ها}
sag_dead: {symbol: "m_D", en: "EIΔ/l² under dead load, from its moment diagram", fa: "لنگر معادل خیز بار مرده، از انتگرال نمودار لنگر"}
sag_live: {symbol: "m_L", en: "EIΔ/l² under live load", fa: لنگر معادل خیز بار زنده}
sag_live_patterned: {symbol: "m_{L,alt}", en: "EIΔ/l² under live load on alternate spans", fa: لنگر معادل خیز بار زنده با بارگذاری یک‌درمیان دهانه‌ها}
I_gross: {symbol: "I_g", en: Moment of inertia of the gross section, fa: ممان اینرسی مقطع ناخالص}
I_cracked: {symbol: "I_{cr}", en: Moment of inertia of the cracked section, fa: ممان اینرسی مقطع ترک‌خورده}
y_tension: {symbol: "y_t", en: From the centroid to the face in tension, fa: فاصله مرکز سطح تا دورترین تار کششی}
