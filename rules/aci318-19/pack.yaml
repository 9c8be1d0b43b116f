format: 1
id: aci318-19
title:
  en: ACI 318-19, Building Code Requirements for Structural Concrete
  fa: آیین‌نامه بتن سازه‌ای آمریکا، ACI 318، ویرایش ۲۰۱۹
short_title: {en: ACI 318-19, fa: ACI 318-19}
sources:
  en: >-
    The text of this edition was not read. Its clauses were compared with other people's summaries of it, with programs
    that cite it, and with CIRSOC 201-2025, which adopts it; the rest are recalled. The constants are those of the SI
    edition, but chapter 18 was seen mostly in inch-pound units. No engineer has checked the rules against print.
  fa: >-
    متن این ویرایش خوانده نشده است. بندها با خلاصه‌هایی که دیگران از آن نوشته‌اند، با برنامه‌هایی که به آن ارجاع می‌دهند
    و با آیین‌نامه CIRSOC 201-2025 که آن را پذیرفته است مقایسه شده‌اند و بقیه از حافظه‌اند. ضریب‌ها از نسخه متریک‌اند،
    ولی فصل ۱۸ بیشتر با واحدهای اینچ-پوند دیده شده است. هیچ مهندسی ضوابط را با نسخه چاپی تطبیق نداده است.
ductility:
  low: {en: ordinary, fa: معمولی}
  intermediate: {en: intermediate, fa: متوسط}
  high: {en: special, fa: ویژه}
references:
  cirsoc:
    en: >-
      CIRSOC 201-2025, Argentina's code, which adopts ACI 318-19 with its numbering
    fa: >-
      آیین‌نامه CIRSOC 201-2025 آرژانتین، که ACI 318-19 را با همان شماره‌گذاری پذیرفته است
  digest:
    en: >-
      A summary in Thai of ACI 318-19 (inch-pound) by chapter, with SI formulas and a list of constants that its author
      compared with the SI edition. It may be model-written, and raises no mark by itself
    fa: >-
      خلاصه فصل‌به‌فصل ACI 318-19 (اینچ-پوند) به زبان تایلندی، همراه با رابطه‌های متریک و فهرست ضریب‌هایی که نویسنده با
      نسخه متریک تطبیق داده است. ممکن است نوشته مدل زبانی باشد و به‌تنهایی درجه استناد هیچ ضابطه‌ای را بالا نمی‌برد
  wiki:
    en: >-
      A wiki's draft summary of ACI 318M-19 (SI), with the pages of the code, which lacks most of chapter 25. It too may
      be model-written, and counts only where another source agrees
    fa: >-
      پیش‌نویس خلاصه ACI 318M-19 (متریک) در یک ویکی، با ذکر صفحه‌های آیین‌نامه و بدون بیشتر فصل ۲۵. این خلاصه نیز ممکن
      است نوشته مدل زبانی باشد و تنها همراه با منبعی دیگر به حساب می‌آید
  wall-notes:
    en: >-
      A program's list of the wall provisions of ACI 318-19, in SI and inch-pound units
    fa: >-
      فهرست ضوابط دیوار ACI 318-19 در مستندات یک برنامه، با واحدهای متریک و اینچ-پوند
  seismic-notes:
    en: >-
      Notes for reviewing drawings against chapter 18 of ACI 318-19, in inch-pound units
    fa: >-
      یادداشت‌های بازبینی نقشه بر پایه فصل ۱۸ آیین‌نامه ACI 318-19، با واحدهای اینچ-پوند
  nscp:
    en: >-
      A program's map of the special-column clauses of NSCP 2015, the Philippine code, with what ACI added in 2019
    fa: >-
      جدول بندهای ستون ویژه آیین‌نامه NSCP 2015 فیلیپین در مستندات یک برنامه، با ذکر افزوده‌های ویرایش ۲۰۱۹ ACI
  digest-25:
    en: >-
      A summary in Spanish of ACI 318-25, used only for the last level of a clause number
    fa: >-
      خلاصه ACI 318-25 به زبان اسپانیایی، تنها برای جزء آخر شماره بند
  programs:
    en: >-
      Public programs that cite single clauses of ACI 318-19
    fa: >-
      برنامه‌های عمومی که به بندهایی از ACI 318-19 ارجاع می‌دهند
