site: {en: "the site: its hazard, soil type and importance factor", fa: "مشخصات ساختگاه: خطر لرزه‌ای، نوع زمین و ضریب اهمیت"}
site_zone: {en: the seismic hazard zone, fa: پهنه خطر نسبی زلزله}
site_soil: {en: the soil type, fa: نوع زمین}
site_importance: {en: the importance factor, fa: ضریب اهمیت ساختمان}
site_Ss: {en: the mapped spectral acceleration at short periods, fa: شتاب طیفی نقشه در زمان تناوب کوتاه}
site_S1: {en: the mapped spectral acceleration at one second, fa: شتاب طیفی نقشه در زمان تناوب یک ثانیه}
lateral_system: {en: the lateral system in each direction, fa: سیستم باربر جانبی در هر راستا}
system_frames: {en: the ductility level of the frames, fa: سطح شکل‌پذیری قاب‌ها}
system_walls: {en: the ductility level of the walls, fa: سطح شکل‌پذیری دیوارهای برشی}
system_infill: {en: whether infill walls restrain the frames, fa: وضعیت جداگرهای میان‌قابی (مانع حرکت قاب‌ها هستند یا نه)}
system_period: {en: the analytical period in each direction, fa: زمان تناوب تحلیلی در هر راستا}
system_redundancy:
  en: the redundancy factor that the designer has shown, where the model and the bars of its beams and walls do not tell it
  fa: ضریب نامعینی سازه بر پایه محاسبات طراح، اگر از مدل و آرماتور تیرها و دیوارها به دست نیاید
system_base: {en: the level of the seismic base, fa: تراز پایه}
system_roof: {en: the level of the roof under any light penthouse, fa: تراز بام، بدون خرپشته سبک}
system_height: {en: the height above the seismic base, fa: ارتفاع ساختمان از تراز پایه}
system_storeys: {en: the number of storeys above the seismic base, fa: تعداد طبقات از تراز پایه}
spectral_combinations:
  en: design combinations that hold the whole spectrum, with the heavier gravity load and with the lighter
  fa: ترکیب‌های طراحی با زلزله طیفی کامل، هم با بار ثقلی بیشتر و هم با بار ثقلی کمتر
diaphragms:
  en: a diaphragm on every floor, without which ETABS applies no accidental eccentricity
  fa: دیافراگم برای همه سقف‌ها؛ ETABS بدون آن برون‌مرکزی اتفاقی را اعمال نمی‌کند
vertical_earthquake:
  en: >-
    the forces of each load case, with the design combinations and the type of each load; or the designer's calculation
    of the vertical earthquake
  fa: نیروهای هر حالت بار همراه با ترکیب‌های طراحی و نوع هر بار؛ یا محاسبه طراح برای نیروی قائم زلزله
