malformed:
  en: "The table {table} was not used. At {place}: {cause}"
  fa: "از جدول {table} استفاده نشد. در {place}: {cause}"
strangers:
  en: "The table {table} was not used, since the building has no storey {names}. Export it from the same model."
  fa: "از جدول {table} استفاده نشد، زیرا ساختمان طبقه‌ای به نام {names} ندارد. جدول را از همین مدل خروجی بگیرید."
mass_unit:
  en: "{unit} is not a unit of mass. Use kg, ton or a unit such as kgf-s²/m."
  fa: "{unit} واحد جرم نیست. از kg، ton یا واحدی مانند kgf-s²/m استفاده کنید."
guessed:
  en: "In the storey tables, the type of these load cases was taken from their names: {names}."
  fa: "در جدول‌های طبقات، نوع این حالت‌های بار از روی نامشان تشخیص داده شد: {names}."
nothing:
  en: The storey tables gave no result that is used. Export them for the load cases, and not for the combinations.
  fa: جدول‌های طبقات هیچ نتیجه قابل استفاده‌ای نداشتند. آن‌ها را برای حالت‌های بار خروجی بگیرید، نه برای ترکیب‌های بارگذاری.
