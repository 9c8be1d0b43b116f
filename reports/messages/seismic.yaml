unknown_code:
  en: "'{code}' is no seismic code. The choices are {choices}."
  fa: "«{code}» آیین‌نامه زلزله نیست. گزینه‌ها: {choices}."
no_building:
  en: "{code} is about the whole building, so it needs an ETABS text model or the project's site."
  fa: "{code} درباره کل ساختمان است؛ فایل متنی مدل یا مشخصات ساختگاه را بدهید."
no_such_level:
  en: "{key}: the model has no level '{name}'{hint}"
  fa: "{key}: مدل ترازی به نام «{name}» ندارد{hint}"
mixed_codes:
  en: "A concrete code cannot be compared with a seismic code: {codes}."
  fa: "آیین‌نامه بتن را نمی‌توان با آیین‌نامه زلزله مقایسه کرد: {codes}."
titles: {en: "{first}; with {second}", fa: "{first}؛ همراه با {second}"}
of_book: {en: "{book}: {words}", fa: "{book}: {words}"}
