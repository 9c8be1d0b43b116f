format: 1
id: nzs3101-1982
title:
  en: NZS 3101:1982, Code of Practice for the Design of Concrete Structures
  fa: آیین‌نامه طراحی سازه‌های بتنی نیوزیلند، NZS 3101، ویرایش ۱۹۸۲
short_title: {en: NZS 3101:1982, fa: NZS 3101:1982}
partial:
  en: >-
    For reviewing existing buildings: strength, and the seismic detailing of beams, columns, joints and walls at high
    ductility. At other levels they get strength checks and a few limits, and stay incomplete. Cover, laps,
    anchorage and the depth of beams are screened: only what is plainly enough passes. Torsion steel, slabs, foundations
    and coupling beams are not checked.
  fa: >-
    برای بازبینی ساختمان‌های موجود: مقاومت، و جزئیات لرزه‌ای تیر، ستون، اتصال و دیوار در شکل‌پذیری زیاد. در سطوح دیگر،
    تنها مقاومت و چند حد کنترل می‌شود و کنترل این اعضا ناقص می‌ماند. پوشش، وصله، مهار و ارتفاع تیر به‌طور تقریبی کنترل
    می‌شود و فقط مواردی پذیرفته می‌شود که کفایت آن‌ها قطعی است. آرماتور پیچشی، دال، شالوده و تیر همبند کنترل نمی‌شود.
sources:
  en: >-
    The text of this edition was not read. The seismic rules come from a Persian review of ductility in concrete
    members, by Elyasian, which gives no clause numbers, so each rule cites its subject. Section strength, shear, load
    combinations and whatever the source omits are recalled. No engineer has checked the rules against print.
  fa: >-
    متن این ویرایش خوانده نشده است. ضوابط لرزه‌ای از نوشته الیاسیان درباره شکل‌پذیری اعضای بتن‌آرمه گرفته شده که شماره
    بندها را ندارد؛ از این رو هر ضابطه به موضوع خود ارجاع می‌دهد. مقاومت مقطع، برش، ترکیب‌های بارگذاری و آنچه در آن
    نوشته نیامده، از حافظه است. هیچ مهندسی ضوابط را با نسخه چاپی تطبیق نداده است.
ductility:
  low: {en: elastically responding, fa: با پاسخ ارتجاعی}
  intermediate: {en: limited ductility, fa: شکل‌پذیری محدود}
  high: {en: ductile, fa: شکل‌پذیر}
