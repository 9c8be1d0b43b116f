format: 1
id: mabhas9-1388
seismic_code: 2800-4
title:
  en: National Building Regulations of Iran, Part 9 (Mabhas 9), third edition, 1388
  fa: مبحث نهم مقررات ملی ساختمان، ویرایش سوم، ۱۳۸۸
short_title: {en: Mabhas 9 (1388), fa: مبحث نهم (۱۳۸۸)}
sources:
  en: >-
    The book was not read. A published comparison with the 1392 edition, whose digits are garbled, gives 39 of its provisions.
    The rest are recalled, and are taken as in 1392 where that comparison lists no change, so most cite a chapter only.
    No engineer has checked the rules against print.
  fa: >-
    متن کتاب خوانده نشده است. ۳۹ ضابطه آن از مقایسه‌ای منتشرشده با ویرایش ۱۳۹۲، که رقم‌هایش به‌هم‌ریخته است، به دست آمده است.
    بقیه از حافظه‌اند و هر جا آن مقایسه تغییری نشان نمی‌دهد مانند ویرایش ۱۳۹۲ گرفته شده‌اند؛ از این رو بیشتر ضوابط تنها به فصل ارجاع
    می‌دهند. هیچ مهندسی ضوابط را با نسخه چاپی تطبیق نداده است.
ductility:
  low: {en: low (ordinary), fa: کم (معمولی)}
  intermediate: {en: intermediate, fa: متوسط}
  high: {en: high (special), fa: زیاد (ویژه)}
references:
  loads:
    en: A machine transcription of a scan of Mabhas 6 (1398), whose tables are mostly illegible
    fa: رونوشت ماشینی از تصویر مبحث ششم (۱۳۹۸) که بیشتر جدول‌های آن ناخواناست
