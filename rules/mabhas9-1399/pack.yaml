format: 1
id: mabhas9-1399
seismic_code: 2800-4
title:
  en: National Building Regulations of Iran, Part 9 (Mabhas 9), fifth edition, 1399
  fa: مبحث نهم مقررات ملی ساختمان، ویرایش پنجم، ۱۳۹۹
short_title: {en: Mabhas 9 (1399), fa: مبحث نهم (۱۳۹۹)}
sources:
  en: >-
    Most clauses were read in two transcriptions of the book, each of which confuses the digits 2 and 3. Values that
    neither gives are taken from the parent clause of ACI 318, at second hand (†), or recalled (‡). The official
    corrigendum was not available. No engineer has checked the rules against print.
  fa: >-
    بیشتر بندها از دو رونوشت کتاب خوانده شده‌اند که هر دو رقم‌های ۲ و ۳ را گاه جابه‌جا آورده‌اند. مقادیری که در هیچ‌یک
    خوانا نیست، باواسطه از بند متناظر ACI 318 (†) یا از حافظه (‡) نقل شده است. غلط‌نامه رسمی در دسترس نبوده و هیچ
    مهندسی ضوابط را با نسخه چاپی تطبیق نداده است.
ductility:
  low: {en: low (ordinary), fa: کم (معمولی)}
  intermediate: {en: intermediate, fa: متوسط}
  high: {en: high (special), fa: زیاد (ویژه)}
references:
  loads:
    en: A machine transcription of a scan of Mabhas 6 (1398), whose tables are mostly illegible
    fa: رونوشت ماشینی از تصویر مبحث ششم (۱۳۹۸) که بیشتر جدول‌های آن ناخواناست
  scan:
    en: >-
      A machine transcription of a scan of the book
    fa: >-
      رونوشت ماشینی از تصویر کتاب
  retyped:
    en: >-
      A second transcription of the book, by clause, with its formulas
    fa: >-
      رونوشت دوم کتاب، به تفکیک بند و همراه با رابطه‌ها
  cirsoc:
    en: >-
      The parent clause of ACI 318-19, as CIRSOC 201-2025 adopts it
    fa: >-
      بند متناظر ACI 318-19، به نقل از آیین‌نامه CIRSOC 201-2025
  aci:
    en: >-
      The parent clause in chapter 18 of ACI 318, as programs and summaries quote it
    fa: >-
      بند متناظر در فصل ۱۸ آیین‌نامه ACI 318، به نقل از برنامه‌ها و خلاصه‌ها
