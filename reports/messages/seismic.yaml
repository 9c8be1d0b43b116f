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
ask_site:
  en: "To check the earthquake load, state {what}."
  fa: "برای کنترل بار زلزله این موارد را اعلام کنید: {what}."
good_for:
  en: "For {system} and an importance factor of {I}, the model's seismic coefficient of {C} is enough in {places}."
  fa: "با فرض {system} و ضریب اهمیت {I}، ضریب زلزله مدل ({C}) برای این ساختگاه‌ها کافی است: {places}."
good_for_none:
  en: "For {system} and an importance factor of {I}, the model's seismic coefficient of {C} is not shown to be enough in any zone."
  fa: "با فرض {system} و ضریب اهمیت {I}، کفایت ضریب زلزله مدل ({C}) برای هیچ پهنه‌ای به دست نیامد."
zone_soils: {en: "zone {zone} on soil {soils}", fa: "پهنه {zone} با زمین نوع {soils}"}
moment-frame: {en: "a moment frame of {frames} ductility", fa: "قاب خمشی با شکل‌پذیری {frames}"}
dual: {en: "a dual system (ductility of frames {frames}, of walls {walls})", fa: "سیستم دوگانه (شکل‌پذیری قاب {frames} و دیوار {walls})"}
building-frame: {en: "a building frame with walls of {walls} ductility", fa: "قاب ساختمانی با دیوار برشی با شکل‌پذیری {walls}"}
bearing-wall: {en: "bearing walls of {walls} ductility", fa: "سیستم دیوار باربر با شکل‌پذیری {walls}"}
cantilever: {en: "a cantilever system of {frames} ductility", fa: "سیستم کنسولی با شکل‌پذیری {frames}"}
not_checked:
  en: >-
    No seismic code was applied. The earthquake load, the lateral system, drift, stability and irregularity were not
    checked, and the earthquake forces were taken as they are.
  fa: >-
    هیچ آیین‌نامه زلزله‌ای به کار نرفته است. بار زلزله، سیستم باربر جانبی، تغییر مکان جانبی، پایداری و نامنظمی‌ها کنترل نشده و
    نیروهای زلزله همان‌گونه که هست پذیرفته شده است.
