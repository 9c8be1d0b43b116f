format: 1
id: mabhas9-1392
seismic_code: 2800-4
title:
  en: National Building Regulations of Iran, Part 9 (Mabhas 9), fourth edition, 1392
  fa: مبحث نهم مقررات ملی ساختمان، ویرایش چهارم، ۱۳۹۲
short_title: {en: Mabhas 9 (1392), fa: مبحث نهم (۱۳۹۲)}
sources:
  en: >-
    The book was not read. The rules rest on a published comparison of the 1388 and 1392 editions, whose digits are
    garbled, on a few limits of beams and columns quoted in articles, and for the most part on recall; each says which.
    Amendment 1 was not available. No engineer has checked the rules against print.
  fa: >-
    متن کتاب خوانده نشده است. ضوابط بر پایه یک مقایسه منتشرشده از ویرایش‌های ۱۳۸۸ و ۱۳۹۲ که رقم‌هایش به‌هم‌ریخته است،
    چند حد تیر و ستون که در نوشته‌ها نقل شده است و بیش از همه بر پایه حافظه‌اند و هر ضابطه پشتوانه خود را نشان می‌دهد.
    اصلاحیه شماره ۱ در دسترس نبوده و هیچ مهندسی ضوابط را با نسخه چاپی تطبیق نداده است.
ductility:
  low: {en: low (ordinary), fa: کم (معمولی)}
  intermediate: {en: intermediate, fa: متوسط}
  high: {en: high (special), fa: زیاد (ویژه)}
references:
  loads:
    en: A machine transcription of a scan of Mabhas 6 (1398), whose tables are mostly illegible
    fa: رونوشت ماشینی از تصویر مبحث ششم (۱۳۹۸) که بیشتر جدول‌های آن ناخواناست
  clause-notes:
    en: >-
      Two notes of a Persian site on structural design, on the sizes of columns and the continuous bars of beams, which
      quote their clauses
    fa: >-
      دو یادداشت یک وبگاه طراحی سازه درباره ابعاد ستون و میلگردهای سراسری تیر، با ذکر شماره بند
  stirrup-article:
    en: >-
      The opening of an article on stirrups under the 1392 edition. It gives the values, not the clause numbers
    fa: >-
      آغاز نوشته‌ای درباره ضوابط خاموت‌گذاری در ویرایش ۱۳۹۲. مقادیر را آورده است، نه شماره بندها را
  crosstie-notice:
    en: >-
      A provincial engineering organisation's notice on crossties in columns. It gives the value, not the clause number
    fa: >-
      اطلاعیه سازمان نظام مهندسی یک استان درباره سنجاقی ستون‌ها. مقدار را آورده است، نه شماره بند را
