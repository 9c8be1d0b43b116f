# A user's own packs: what outputs say of them.
extends:
  en: "The rules are those of {base}, with packs that the user supplied: {packs}."
  fa: "ضوابط از {base} است، همراه با بسته‌هایی که کاربر افزوده است: {packs}."
alone:
  en: "The rules are not Bazbin's, but those of packs that the user supplied: {packs}."
  fa: "ضوابط متعلق به نرم‌افزار بازبین نیست و از بسته‌هایی گرفته شده که کاربر داده است: {packs}."
inherited: {en: "{own} Of {base}, before this pack: {words}", fa: "{own} درباره {base}، پیش از این بسته: {words}"}
counts:
  en: "Overrides: {replaced} replaced, {added} added, {withdrawn} withdrawn."
  fa: "تغییرات: {replaced} مورد جایگزین، {added} مورد افزوده و {withdrawn} مورد لغو شده است."
held_count: {en: "Confirmations against print: {count}.", fa: "{count} تأیید تطبیق با نسخه چاپی ثبت شده است."}
differs:
  en: "The answer to {name} is {value}, in place of Bazbin's {ours}."
  fa: "پاسخ {name} برابر {value} است و جای مقدار نرم‌افزار ({ours}) را گرفته است."
lapsed_count:
  en: "Confirmations that have lapsed, because the rule has changed: {count}."
  fa: "{count} تأیید به سبب تغییر ضابطه از اعتبار افتاده است."
lapsed_one:
  en: "Lapsed: {name}, confirmed by {by} on {date}."
  fa: "تأیید {name} (تأییدکننده: {by}، تاریخ {date}) از اعتبار افتاده است."
confirmed_one:
  en: "Confirmed against print by {by} on {date}."
  fa: "تطبیق با نسخه چاپی را {by} در تاریخ {date} تأیید کرده است."
overrides: {en: Overrides of the rules, fa: تغییرات اعمال‌شده در ضوابط}
action: {en: Override, fa: نوع تغییر}
replaced: {en: Replaced, fa: جایگزین}
added: {en: Added, fa: افزوده}
withdrawn: {en: Withdrawn, fa: لغو}
old_clause: {en: Old clause, fa: بند پیشین}
new_clause: {en: New clause, fa: بند جدید}
reason: {en: Reason, fa: دلیل}
combinations: {en: Load combinations, fa: ترکیب‌های بارگذاری}
confirmations: {en: Confirmations against print, fa: تأییدهای تطبیق با نسخه چاپی}
confirmations_lead:
  en: >-
    As the user's pack records them; Bazbin cannot verify who wrote them. A confirmed rule carries no † or ‡. A
    confirmation lapses, and the mark returns, when the rule or a formula under it changes.
  fa: >-
    این تأییدها از بسته کاربر نقل می‌شود و نرم‌افزار هویت تأییدکننده را راستی‌آزمایی نمی‌کند. ضابطه تأییدشده نشانه † یا ‡
    ندارد. با تغییر ضابطه یا یکی از رابطه‌های آن، تأیید از اعتبار می‌افتد و نشانه بازمی‌گردد.
lapsed: {en: Lapsed, fa: از اعتبار افتاده}
holds: {en: Holds, fa: معتبر}
by: {en: Confirmed by, fa: تأییدکننده}

# The sheet to confirm.
values: {en: Values, fa: مقادیر}
values_title: {en: "Values to read from the printed book: {code}", fa: "مقادیری که باید از کتاب چاپی خوانده شود: {code}"}
values_lead:
  en: >-
    These could not be read with certainty. Write your name and the date once. Then, in as many rows as you like, write
    the value that the page prints, or the number of the reading that your office takes. Every rule that stands on it follows.
    Where the page does not agree with the question's words, leave the cell empty.
  fa: >-
    این موارد با اطمینان خوانده نشده‌اند. نام و تاریخ را یک بار بنویسید. سپس در هر چند ردیف که خواستید، مقدار چاپ‌شده در آن
    صفحه یا شماره تفسیر مورد قبول دفتر را وارد کنید. همه ضوابطی که به آن وابسته‌اند از پاسخ شما پیروی می‌کنند.
    اگر متن کتاب با صورت پرسش نمی‌خواند، خانه را خالی بگذارید.
question: {en: What to look up, fa: موضوع}
ours: {en: Bazbin uses, fa: مقدار فعلی}
ours_both: {en: "{one} or {other}", fa: "{one} یا {other}"}
ours_readings: {en: Both, fa: هر دو}
unit: {en: Unit, fa: واحد}
rules_on: {en: Rules, fa: تعداد ضوابط}
answer: {en: Your answer, fa: پاسخ شما}
bad_reading: {en: "write the number of a reading, from 1 to {most}", fa: "شماره یکی از تفسیرها را، از 1 تا {most}، بنویسید"}
odd_answer:
  en: "{value} is too far from the value in use ({ours}); check its unit and its row. If the book does print it, replace the rule in your pack"
  fa: "مقدار {value} با مقدار فعلی ({ours}) بسیار فاصله دارد؛ واحد و ردیف آن را بررسی کنید. اگر در کتاب همین مقدار آمده است، ضابطه را در بسته خود جایگزین کنید"
two_answers: {en: "another sheet answers {other}", fa: "پاسخ این مورد در برگه دیگری {other} است"}
sheet: {en: Rules, fa: ضوابط}
sheet_title: {en: "Rules to confirm against print: {code}", fa: "ضوابط برای تطبیق با نسخه چاپی: {code}"}
sheet_lead:
  en: >-
    Weakest evidence first. Where the clause number and every formula of a row agree with the printed code, write your
    name and the date, year first (2026-05-31 or 1405/03/10). Leave the other cells as they are, and save this file in
    your pack's folder. Formulas are in N, mm and MPa.
  fa: >-
    ردیف‌ها از ضعیف‌ترین منبع آغاز می‌شوند. هر جا شماره بند و همه رابطه‌های ردیف با نسخه چاپی یکی است، نام خود و تاریخ
    را (مانند ۱۴۰۵/۰۳/۱۰) بنویسید. خانه‌های دیگر را تغییر ندهید و فایل را در پوشه بسته خود ذخیره کنید. رابطه‌ها بر حسب
    نیوتن، میلی‌متر و مگاپاسکال است.
symbols: {en: Symbols, fa: نمادها}
fingerprint: {en: Fingerprint, fa: شناسه نسخه}
sheet_exists:
  en: this file exists and may hold confirmations; choose another name
  fa: این فایل وجود دارد و ممکن است تأییدهایی در آن باشد؛ نام دیگری انتخاب کنید

# Finding and choosing packs.
no_folder: {en: there is no such folder of rules, fa: چنین پوشه‌ای برای ضوابط وجود ندارد}
no_header: {en: "this folder has no pack.yaml, so it is no pack", fa: این پوشه فایل مشخصات بسته (pack.yaml) ندارد و بسته ضوابط نیست}
inner_folder:
  en: "the YAML files of a folder inside a pack would not be read; move them up beside pack.yaml, or out of the pack"
  fa: فایل‌های YAML در زیرپوشه بسته خوانده نمی‌شوند؛ آن‌ها را کنار فایل مشخصات بسته (pack.yaml) یا بیرون از بسته بگذارید
empty: {en: "this file is empty; if no rules were lost from it, remove it", fa: این فایل خالی است؛ اگر ضابطه‌ای از آن حذف نشده، آن را بردارید}
not_a_file: {en: this is not a file that can be read, fa: این فایل خواندنی نیست}
format:
  en: "pack.yaml must say 'format: 1'; a later format needs a later Bazbin"
  fa: "در فایل مشخصات بسته (pack.yaml) باید شماره قالب «format: 1» نوشته شود؛ قالب جدیدتر به نسخه جدیدتر نرم‌افزار نیاز دارد"
bad_pack_id:
  en: "a pack's id is up to 40 small Latin letters, digits, dots and dashes"
  fa: شناسه بسته حداکثر ۴۰ حرف کوچک لاتین، رقم، نقطه یا خط تیره است
shipped_id:
  en: "'{code}' is the id of a pack that Bazbin ships; choose your own id, and write 'extends: {code}'"
  fa: "«{code}» شناسه یکی از بسته‌های همراه نرم‌افزار است؛ شناسه دیگری انتخاب کنید و بنویسید «extends: {code}»"
rivals:
  en: "several packs extend {code} ({packs}); choose one with --code, or let one extend the other"
  fa: "چند بسته {code} را گسترش می‌دهند ({packs})؛ یکی را با گزینه آیین‌نامه (--code) انتخاب کنید یا یکی را بر پایه دیگری بنویسید"
idle_pack:
  en: "the pack {pack} would have no part in a run under {code}; choose the code with --code"
  fa: "بسته {pack} در اجرا بر پایه {code} به کار نمی‌رود؛ آیین‌نامه (--code) را مشخص کنید"
idle_folder:
  en: "no pack here ({packs}) is, or extends, {codes}; name it with --code, or leave this --rules out"
  fa: "هیچ‌یک از بسته‌های این پوشه ({packs}) به {codes} مربوط نیست؛ آن را با گزینه آیین‌نامه (--code) انتخاب کنید یا این پوشه را ندهید"

# Overriding.
shadows:
  en: "{code} already has this, in clause {clause}; to take its place write 'replaces: true'"
  fa: "این مورد در بند {clause} از {code} هست؛ برای جایگزینی آن بنویسید «replaces: true»"
replaces_nothing:
  en: "{code} has nothing of this name, for these members, to replace{hint}"
  fa: "در {code} موردی با این نام برای این اعضا نیست که جایگزین شود{hint}"
withdraws_nothing:
  en: "{code} has no rule of this id, for these members, to withdraw{hint}"
  fa: "در {code} ضابطه‌ای با این شناسه برای این اعضا نیست که لغو شود{hint}"
no_base: {en: "only a pack that 'extends' another can replace or withdraw", fa: تنها بسته‌ای که بسته پایه (extends) دارد می‌تواند موردی را جایگزین یا لغو کند}
varies:
  en: "Bazbin's own calculations read this formula, and cannot take a value for each '{scope}'"
  fa: "محاسبات نرم‌افزار این رابطه را می‌خواند و نمی‌تواند برای هر «{scope}» مقدار جداگانه بپذیرد"

# Examples.
no_expectation: {en: "an example needs 'expect': one of {choices}", fa: "نتیجه مورد انتظار مثال (expect) باید یکی از این‌ها باشد: {choices}"}
example_value: {en: "in an example, '{key}' takes one number or word", fa: "در مثال، «{key}» تنها یک عدد یا واژه می‌پذیرد"}
wrong_example:
  en: "the example expects {expected}, but the rule gives {found}"
  fa: "انتظار مثال {expected} است، اما ضابطه {found} می‌دهد"

# Confirmations.
not_a_sheet:
  en: "this is not a sheet made by 'bazbin rules -o'; move it out of the pack's folder"
  fa: "این فایل با «bazbin rules -o» ساخته نشده است؛ آن را از پوشه بسته بیرون ببرید"
bad_date:
  en: "'{value}' is not a date; write the year first, as 2026-05-31 or 1405/03/10"
  fa: "«{value}» تاریخ درستی نیست؛ آن را مانند ۱۴۰۵/۰۳/۱۰ بنویسید"
future_date: {en: "the date {value} is yet to come", fa: "تاریخ {value} هنوز نرسیده است"}
bad_fingerprint:
  en: "a fingerprint is the 12 characters that 'bazbin rules -o' gives"
  fa: "شناسه نسخه همان ۱۲ نویسه‌ای است که «bazbin rules -o» می‌دهد"
no_name: {en: write the name of the engineer, fa: نام مهندس تأییدکننده را بنویسید}

# Limits.
bad_rule_id: {en: "a rule's id is up to 80 Latin letters, digits, dots and dashes", fa: شناسه ضابطه حداکثر ۸۰ حرف لاتین، رقم، نقطه یا خط تیره است}
bad_name:
  en: "a name is up to 60 Latin letters, digits and _, starts with a letter, and is no reserved word such as id, sid, if or min"
  fa: نام حداکثر ۶۰ حرف لاتین، رقم یا زیرخط است، با حرف آغاز می‌شود و نباید از واژه‌های رزروشده (id, sid, if, min, …) باشد
too_long: {en: "'{key}' may have at most {most} characters", fa: "«{key}» حداکثر می‌تواند {most} نویسه داشته باشد"}
too_large: {en: "a pack may hold at most {most} MB", fa: "حجم بسته حداکثر می‌تواند {most} مگابایت باشد"}
too_many_layers: {en: "at most {most} packs may extend one another", fa: "حداکثر {most} بسته می‌توانند بر پایه یکدیگر نوشته شوند"}
too_many_records: {en: "a pack may have at most {most} entries in '{section}'", fa: "بسته حداکثر می‌تواند {most} مورد در «{section}» داشته باشد"}
too_many_variants: {en: "a rule may have at most {most} variants", fa: "هر ضابطه حداکثر می‌تواند {most} گونه داشته باشد"}
too_many_examples: {en: "a rule may have at most {most} examples", fa: "هر ضابطه حداکثر می‌تواند {most} مثال داشته باشد"}
too_many_conditions: {en: "a {kind} may have at most {most} conditions", fa: "برای {kind} حداکثر {most} شرط می‌توان نوشت"}
too_many_whens:
  en: "the rules of a {kind} may have at most {most} different 'when's; use 'only' for some"
  fa: "ضوابط {kind} حداکثر می‌توانند {most} دامنه کاربرد (when) متفاوت داشته باشند؛ برخی را با شرط (only) بنویسید"
too_deep:
  en: "with its formulas written out, this is nested more than {most} deep"
  fa: "این عبارت با جای‌گذاری رابطه‌هایش بیش از {most} لایه تودرتو می‌شود"
too_many_terms:
  en: "with its formulas written out, this has more than {most} terms"
  fa: "این عبارت با جای‌گذاری رابطه‌هایش بیش از {most} جمله دارد"
too_many_eithers:
  en: "this stands on more than {most} 'either's, and each doubles the work"
  fa: "این عبارت بیش از {most} مورد دوتفسیری (either) دارد و هر یک حجم محاسبه را دو برابر می‌کند"
not_positive: {en: this value must be above zero, fa: این مقدار باید بزرگ‌تر از صفر باشد}
power_too_high: {en: "a power may be at most {most}", fa: "توان حداکثر می‌تواند {most} باشد"}
not_finite:
  en: "some numbers here overflow or have no value; write inf for no limit"
  fa: بخشی از این عبارت سرریز می‌کند یا مقدار ندارد؛ برای «بدون حد»، بی‌نهایت (inf) بنویسید
