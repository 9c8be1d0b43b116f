format: 1
id: tsc-2018
title:
  en: "Turkish Building Earthquake Code, TBDY 2018: coupling beams"
  fa: "آیین‌نامه زلزله ساختمان ترکیه، TBDY، ویرایش ۲۰۱۸: تیرهای همبند"
short_title: {en: TSC 2018, fa: TSC 2018}
partial:
  en: >-
    Coupling beams of high ductility only: the cap on shear, when diagonals are needed, and their strength and
    detailing. Other coupling beams, and all other members, stay incomplete.
  fa: >-
    تنها تیرهای همبند با شکل‌پذیری زیاد: حد برش، لزوم آرماتور قطری، و مقاومت و جزئیات آن. کنترل دیگر تیرهای همبند و همه
    اعضای دیگر ناقص می‌ماند.
sources:
  en: >-
    Clause 7.6.8 comes from a converted copy of the Turkish text, in which some signs are lost. Those signs, equation
    7.1 and all that is taken from TS 500 are recalled. No engineer has checked the rules against print.
  fa: >-
    بند 7.6.8 از نسخه تبدیل‌شده متن ترکی گرفته شده که برخی علامت‌های آن افتاده است. آن علامت‌ها، رابطه 7.1 و آنچه از
    TS 500 آمده از حافظه است. هیچ مهندسی ضوابط را با نسخه چاپی تطبیق نداده است.
ductility:
  low: {en: limited, fa: محدود}
  intermediate: {en: mixed, fa: مختلط}
  high: {en: high, fa: زیاد}
