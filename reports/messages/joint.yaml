no_column:
  en: >-
    no such joint was found. Joints come from an ETABS model, or from the beams' supports in a project file; correct
    the id, or give one of those
  fa: >-
    چنین اتصالی یافت نشد. اتصال‌ها از مدل ETABS یا از تکیه‌گاه تیرها در فایل پروژه به دست می‌آیند؛ شناسه را اصلاح کنید
    یا یکی از این دو را بدهید
not_a_column: {en: '{id} is not a column', fa: '{id} ستون نیست'}
below_head:
  en: These beams meet a column at its foot, with no column under it. No joint is checked there.
  fa: این تیرها به پای ستونی می‌رسند که ستونی زیر آن نیست. در آن محل اتصالی کنترل نشده است.
between_floors:
  en: Beams meet these columns between two floors, and no joint is checked there. Divide the columns at that level in ETABS, or give a joint whose start lies there.
  fa: تیرهایی در میان دو طبقه به این ستون‌ها می‌رسند و اتصال آن محل کنترل نشده است. ستون‌ها را در ETABS در همان تراز تقسیم کنید یا اتصالی بدهید که نقطه شروع (start) آن در همان محل باشد.
none_found:
  en: No joint is checked at these columns, since nothing says which beams frame into them. An ETABS model does, or the beams' supports in a project file.
  fa: اتصال این ستون‌ها کنترل نشده است، زیرا معلوم نیست کدام تیرها به آن‌ها می‌رسند. این را مدل ETABS یا تکیه‌گاه تیرها در فایل پروژه مشخص می‌کند.
schematic: {en: 'hoops, not to scale', fa: دورگیرها، بدون مقیاس}
