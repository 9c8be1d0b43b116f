etabs_forces:
  en: ETABS's force tables, for checks too near their limit for Bazbin's own analysis
  fa: جدول نیروهای ETABS، برای مواردی که با تحلیل نرم‌افزار نزدیک حد مجازند
withheld_forces:
  en: ETABS's force tables, for the load cases that Bazbin could not analyse
  fa: جدول نیروهای ETABS، برای حالت‌های باری که نرم‌افزار تحلیل نکرده است
live_patterns:
  en: design forces with the live load on alternate spans, since the beam does not carry Bazbin's upper bound for them
  fa: نیروهای طراحی با بار زنده بر دهانه‌های یک‌درمیان، زیرا مقاومت تیر از کران بالای برآوردشده برای این چیدمان کمتر است
reduced_live:
  en: design forces with the live load reduced, which may lift the failure
  fa: نیروهای طراحی با اعمال کاهش بار زنده، که ممکن است مغایرت را برطرف کند
earthquake_level:
  en: whether the earthquake cases are at strength or working level
  fa: سطح بارهای زلزله (مقاومت یا تنش مجاز)
