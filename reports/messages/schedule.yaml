description: {en: Bar schedule, fa: جدول میلگردگذاری}
title: {en: Bazbin bar schedule, fa: جدول میلگردگذاری بازبین}
lead:
  en: Fill the yellow cells. These values hold for every member that has none of its own.
  fa: خانه‌های زرد را پر کنید. این مقادیر برای هر عضوی که مقدار خودش را ندارد به کار می‌رود.
value: {en: Value, fa: مقدار}
example: {en: Example, fa: مثال}
such_as: {en: e.g., fa: "مثال:"}
general_notes: {en: General notes of the drawings, fa: یادداشت‌های عمومی نقشه}
plan_of: {en: "Storeys: {storeys}", fa: "طبقات: {storeys}"}
plan_lead:
  en: On each span an arrow points from its start to its end.
  fa: پیکان هر دهانه از ابتدای آن به انتهای آن است.
word: {en: "{en}", fa: "{fa}"}
other_end:
  en: "{origin}: this end is named {value}, but in the model the beam with that label has it at {name}. Confirm the row, and correct the name."
  fa: "{origin}: این سر دهانه «{value}» نام دارد، ولی در مدل، تیری که این برچسب را دارد در «{name}» است. ردیف را بررسی و نام را اصلاح کنید."
nothing_before:
  en: "↑ repeats the span before this one on its beam line, and the model has none"
  fa: "نشانه ↑ یعنی مانند دهانه قبلی همین محور، ولی در مدل دهانه‌ای پیش از آن نیست"
not_centimetres:
  en: "the Project sheet says that spacings are in cm, but '{value}' looks like mm; write {spacing}mm or {spacing}cm"
  fa: "در برگه پروژه واحد فاصله‌ها سانتی‌متر است، ولی «{value}» ظاهراً به میلی‌متر است؛ بنویسید {spacing}mm یا {spacing}cm"
help_title: {en: How to fill it in, fa: راهنمای پر کردن}
next: {en: "Fill the yellow cells, then run: {command}", fa: "خانه‌های زرد را پر کنید و سپس اجرا کنید: {command}"}
kept: {en: "The earlier file is kept as {path}", fa: "فایل پیشین با نام {path} نگه داشته شد"}
exists:
  en: this file exists, and may hold your work; name another, or use --force, which keeps a copy
  fa: این فایل وجود دارد و شاید کار شما در آن باشد؛ نام دیگری بدهید یا از گزینه بازنویسی (--force) استفاده کنید که نسخه قبلی را نگه می‌دارد
no_table:
  en: "this is neither ETABS tables nor a bar schedule; a schedule needs a header row such as: id, kind, b, h, top, bottom, stirrups"
  fa: "این فایل نه جدول ETABS است و نه جدول میلگردگذاری؛ جدول میلگردگذاری سطر عنوانی مانند این لازم دارد: شناسه، نوع، عرض، ارتفاع، بالا، پایین، خاموت"
needs_model:
  en: its rows name no member; give the model too, or fill the Ids column
  fa: در ردیف‌های این جدول نام هیچ عضوی نیامده است؛ مدل را هم بدهید یا ستون شناسه‌ها را پر کنید
too_long: {en: "a schedule's sheet may have {rows} rows and {cells} filled cells", fa: "هر برگه جدول میلگردگذاری حداکثر {rows} سطر و {cells} خانه پر دارد"}
too_many_overlaps:
  en: "the rows up to here cover members more than {most} times; remove repeated rows"
  fa: "ردیف‌ها تا اینجا بیش از {most} بار اعضا را پوشش می‌دهند؛ ردیف‌های تکراری را حذف کنید"
wide_range: {en: "the range '{value}' holds more than {most} names", fa: "بازه «{value}» بیش از {most} نام دارد"}
which_name: {en: "'{value}' could mean {one} or {other}; write the names in full", fa: "«{value}» می‌تواند {one} یا {other} باشد؛ نام‌ها را کامل بنویسید"}
which_kind:
  en: "the kind of these members is not clear; add a column 'kind' with one of {kinds}, or give the sheet that name"
  fa: "نوع این اعضا روشن نیست؛ ستون «نوع» را با یکی از این‌ها اضافه کنید یا همان نام را روی برگه بگذارید: {kinds}"
which_unit:
  en: "the unit of '{value}' is not clear: mm, cm or m? Write it in the cell, or in the header, as in 'b (cm)'"
  fa: "واحد «{value}» روشن نیست: میلی‌متر، سانتی‌متر یا متر؟ واحد را در خانه یا در عنوان ستون بنویسید، مانند b (cm)"
bad_size: {en: "'{value}' is not a size such as 400x600 or 40x60 cm", fa: "«{value}» ابعادی مانند 400x600 یا 40x60 cm نیست"}
date:
  en: "Excel has made a date or time of this cell ({value}); format it as Text and type it again"
  fa: "اکسل این خانه را به تاریخ یا ساعت تبدیل کرده است ({value})؛ قالب خانه را متنی (Text) کنید و دوباره بنویسید"
uncalculated:
  en: this formula has no saved result; open the file in Excel and save it
  fa: نتیجه این فرمول ذخیره نشده است؛ فایل را در اکسل باز و ذخیره کنید
error_cell: {en: "the cell holds the Excel error {value}", fa: "این خانه خطای اکسل {value} دارد"}
column_twice:
  en: "{other} is under a header of the same meaning; keep one such column, and put tables below each other, not side by side"
  fa: "{other} زیر عنوانی با همین معناست؛ یکی از دو ستون را نگه دارید و جدول‌ها را زیر هم بگذارید، نه کنار هم"
for_whom:
  en: this row does not say which members it is for; give a section, labels, storeys or ids, or * for all
  fa: معلوم نیست این ردیف برای کدام اعضاست؛ مقطع، برچسب، طبقه یا شناسه را بنویسید، یا * برای همه
rows_disagree:
  en: "conflict: {value} here, but {other} at {origin}, and neither row is the narrower; add a row for the members that they share"
  fa: "مغایرت: اینجا {value} است ولی در {origin} برابر {other} است و هیچ‌یک از دو ردیف محدودتر نیست؛ برای اعضای مشترک ردیفی جدا بنویسید"
nothing_to_add_to:
  en: additional bars need the continuous bars of the same face; write 0 if there are none
  fa: برای میلگرد تقویتی، میلگرد سراسری همان وجه هم باید وارد شود؛ اگر ندارد 0 بنویسید
force_row: {en: a row of forces needs an id and at least one force, fa: هر ردیف نیرو یک شناسه و دست‌کم یک نیرو لازم دارد}
unknown_column:
  en: "{origin}: the column '{title}' is not known, and was not read (start its header with # if that is meant){hint}"
  fa: "{origin}: ستون «{title}» شناخته نشد و خوانده نشد (اگر نباید خوانده شود، عنوانش را با # آغاز کنید){hint}"
shifted_row:
  en: this row has more cells than the header, so a comma may have shifted its values; put a value that holds a comma in double quotes, or give the column a header
  fa: خانه‌های این سطر از سطر عنوان بیشتر است و شاید ویرگولی مقادیر را جابه‌جا کرده باشد؛ مقدار دارای ویرگول را در گیومه لاتین بگذارید یا برای ستون عنوان بنویسید
no_title: {en: "{origin}: this column has no header, and was not read.", fa: "{origin}: این ستون عنوان ندارد و خوانده نشد."}
unknown_item: {en: "{origin}: '{title}' is not known, and was not read{hint}", fa: "{origin}: «{title}» شناخته نشد و خوانده نشد{hint}"}
stray_row:
  en: "{origin}: the row '{text}' was not read (start it with # if that is meant)."
  fa: "{origin}: ردیف «{text}» خوانده نشد (اگر نباید خوانده شود، آن را با # آغاز کنید)."
no_such_name: {en: "{origin}: '{value}' matches no member{hint}", fa: "{origin}: «{value}» با هیچ عضوی مطابقت ندارد{hint}"}
matches_nothing: {en: "{origin}: this row matches no member.", fa: "{origin}: این ردیف با هیچ عضوی مطابقت ندارد."}
hidden_sheet:
  en: "{file}: the sheet '{name}' is hidden, and was not read; unhide it, or start its name with #."
  fa: "{file}: برگه «{name}» پنهان است و خوانده نشد؛ آن را آشکار کنید یا نامش را با # آغاز کنید."
unknown_sheet:
  en: "{file}: the sheet '{name}' has no header row that is known, and was not read (start its name with # if that is meant)."
  fa: "{file}: برگه «{name}» سطر عنوان شناخته‌ای ندارد و خوانده نشد (اگر نباید خوانده شود، نامش را با # آغاز کنید)."
old_excel:
  en: "{file} is in Excel's old format, where a cell that holds an error is read as empty. Save it as .xlsx to have those reported."
  fa: "{file} در قالب قدیمی اکسل است و خانه‌های خطادار آن خالی خوانده می‌شوند. برای گزارش آن‌ها، فایل را با قالب xlsx ذخیره کنید."
above_header: {en: "{origin}: these bars lie above the first known header, and were not read.", fa: "{origin}: این میلگردها بالاتر از نخستین سطر عنوانِ شناخته‌شده‌اند و خوانده نشدند."}
force_units:
  en: "{origin}: forces under a header with no unit are taken as kN and kN·m, and P as positive in compression."
  fa: "{origin}: نیروهای ستون‌های بدون واحد، کیلونیوتن و کیلونیوتن‌متر و نیروی محوری فشاری، مثبت فرض شد."
