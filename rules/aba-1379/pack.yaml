format: 1
id: aba-1379
seismic_code: 2800-4
title:
  en: Iranian Concrete Code (ABA), Publication 120, first revision, 1379
  fa: آیین‌نامه بتن ایران (آبا)، نشریه ۱۲۰، تجدید نظر اول، ۱۳۷۹
short_title: {en: ABA (1379), fa: آبا (۱۳۷۹)}
sources:
  en: >-
    The code itself was not read. The frame limits of chapter 20 come from Elyasian's account of it, and their numbers
    from a detailing program's list of clauses; neither names the revision. The other chapters, and the walls, joints
    and shear of high ductility, are recalled and cited by chapter or section alone. No engineer has checked the rules
    against print.
  fa: >-
    متن آیین‌نامه خوانده نشده است. ضوابط قاب‌ها در فصل بیستم از شرح الیاسیان و شماره بندها از فهرست یک نرم‌افزار
    نقشه‌کشی گرفته شده‌اند و هیچ‌یک ویرایش آیین‌نامه را نام نمی‌برد. فصل‌های دیگر، و دیوارها، اتصال‌ها و برش در
    شکل‌پذیری زیاد، از حافظه‌اند و تنها شماره فصل یا بخش آن‌ها آمده است. هیچ مهندسی ضوابط را با نسخه چاپی تطبیق نداده
    است.
ductility:
  low: {en: low, fa: کم}
  intermediate: {en: intermediate, fa: متوسط}
  high: {en: high, fa: زیاد}
references:
  loads:
    en: A machine transcription of a scan of Mabhas 6 (1398), whose tables are mostly illegible
    fa: رونوشت ماشینی از تصویر مبحث ششم (۱۳۹۸) که بیشتر جدول‌های آن ناخواناست
