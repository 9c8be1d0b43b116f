format: 1
id: ec8-2004
title:
  en: "Eurocode 8, EN 1998-1:2004: coupling beams"
  fa: "یوروکد ۸، EN 1998-1، ویرایش ۲۰۰۴: تیرهای همبند"
short_title: {en: Eurocode 8, fa: یوروکد ۸}
partial:
  en: >-
    Coupling beams of class DCH only: when diagonals are needed, and their strength and detailing. Other coupling
    beams, and all other members, stay incomplete.
  fa: >-
    تنها تیرهای همبند رده DCH: لزوم آرماتور قطری، و مقاومت و جزئیات آن. کنترل دیگر تیرهای همبند و همه اعضای دیگر ناقص
    می‌ماند.
sources:
  en: >-
    Clause 5.5.3.5 comes from a scan of the standard and a text that quotes it. The hoop limits and all that is taken
    from EN 1992-1-1 are recalled, with the recommended partial factors and no national annex. No engineer has checked
    the rules against print.
  fa: >-
    بند 5.5.3.5 از تصویر استاندارد و متنی که آن را نقل کرده گرفته شده است. حدود دورگیرها و آنچه از EN 1992-1-1 آمده از
    حافظه است، با ضرایب ایمنی توصیه‌شده و بدون پیوست ملی. هیچ مهندسی ضوابط را با نسخه چاپی تطبیق نداده است.
ductility:
  low: {en: DCL, fa: کم (DCL)}
  intermediate: {en: DCM, fa: متوسط (DCM)}
  high: {en: DCH, fa: زیاد (DCH)}
