format: 1
id: publication-360
title:
  en: "Publication 360, Instruction for Seismic Rehabilitation of Existing Buildings (2014): coupling beams"
  fa: "نشریه ۳۶۰، دستورالعمل بهسازی لرزه‌ای ساختمان‌های موجود (۱۳۹۲): تیرهای همبند"
short_title: {en: Publication 360, fa: نشریه ۳۶۰}
partial:
  en: >-
    Only the detailing of diagonal bars in coupling beams, at any ductility level. Strength and acceptance criteria
    are not checked, so no member passes; this is not a seismic evaluation.
  fa: >-
    تنها جزئیات آرماتور قطری تیرهای همبند، در هر سطح شکل‌پذیری. مقاومت و معیارهای پذیرش کنترل نمی‌شود و از این رو هیچ
    عضوی قابل قبول اعلام نمی‌شود؛ این گزارش ارزیابی لرزه‌ای نیست.
sources:
  en: >-
    The publication was not read. Its limits come from one table of a paper by Foroughi and Yüksel (2019), which gives
    no clause numbers and misquotes two other codes. No engineer has checked the rules against print.
  fa: >-
    متن نشریه خوانده نشده است. حدود آن از یک جدول مقاله فروغی و یوکسل (۱۳۹۸) گرفته شده که شماره بندها را ندارد و دو
    آیین‌نامه دیگر را نادرست نقل کرده است. هیچ مهندسی ضوابط را با نسخه چاپی تطبیق نداده است.
ductility:
  low: {en: low, fa: کم}
  intermediate: {en: intermediate, fa: متوسط}
  high: {en: high, fa: زیاد}
