# `--help`: each command, then the options. The first line of a command is its summary.
bazbin:
  en: "Check a reinforced-concrete building against Mabhas 9 and other codes.\nStart with: bazbin check model.e2k --lang both -o report.pdf"
  fa: "کنترل ساختمان بتن‌آرمه بر اساس مبحث نهم و آیین‌نامه‌های دیگر.\nبرای شروع: bazbin check model.e2k --lang fa -o report.pdf"
init:
  en: "Write a starter project to edit, or the example building. No file is ever replaced."
  fa: "ساختن یک پروژه اولیه برای ویرایش، یا ساختمان نمونه. هیچ فایلی بازنویسی نمی‌شود."
check:
  en: "Check a building against a code, or against several side by side.\nExit status: 0 all pass, 1 something fails, 2 bad input, 3 nothing fails but something is unchecked."
  fa: "کنترل ساختمان با یک آیین‌نامه، یا با چند آیین‌نامه در کنار هم.\nکد خروج: ۰ همه قابل قبول؛ ۱ مغایرت دارد؛ ۲ ورودی نادرست؛ ۳ مغایرتی نیست ولی کنترل ناقص است."
schedule:
  en: "Write a bar schedule to fill in, or one with proposed bars.\nWith no FILE it is blank, and can hold a whole project."
  fa: "ساختن جدول میلگردگذاری برای تکمیل، یا همراه با میلگردهای پیشنهادی.\nاگر فایلی داده نشود، جدول خالی ساخته می‌شود و می‌توان کل پروژه را در آن وارد کرد."
waive:
  en: "Accept a failing or unchecked finding, with a reason, a name and a date.\nGive the files and options that you give to `check`: a waiver holds only for the facts and the rule as they are now."
  fa: "پذیرش یک مغایرت یا مورد کنترل‌نشده، با ذکر دلیل، نام و تاریخ.\nهمان فایل‌ها و گزینه‌های فرمان کنترل را بدهید؛ پذیرش تنها تا وقتی معتبر است که داده‌ها و ضابطه تغییر نکنند."
comment:
  en: "Add a comment of your own, answer a provision that is not computed, or enter the designer's reply.\nWith none of these it lists the comments and, given the files, the provisions. An open comment or a `no` keeps a check with `--comments` from passing."
  fa: "ثبت نظر مهندس کنترل‌کننده، پاسخ به ضابطه‌ای که محاسبه نمی‌شود، یا ثبت پاسخ طراح.\nبدون این گزینه‌ها، نظرها و (اگر فایل‌ها داده شوند) ضوابط فهرست می‌شوند. تا نظری باز یا پاسخی منفی باشد، نتیجه کنترل قابل قبول نمی‌شود."
reading:
  en: "Choose between two readings of a clause, once for a project or for the whole office.\nWith no choice it lists the questions. Give the file to `check` as `--readings`; the report says who chose."
  fa: "انتخاب یکی از دو تفسیر یک بند، یک بار برای پروژه یا برای کل دفتر.\nبدون انتخاب، پرسش‌ها فهرست می‌شوند. فایل حاصل را به فرمان کنترل بدهید؛ نام انتخاب‌کننده در گزارش می‌آید."
compare:
  en: "Compare a resubmission with the submission before it, from the JSON of two checks.\nExit status: 0 all pass now, 1 something fails, 2 bad input, 3 something is unchecked, or an old failure is no longer checked."
  fa: "مقایسه نوبت جدید با نوبت قبل، از روی خروجی JSON دو کنترل.\nکد خروج: ۰ همه قابل قبول؛ ۱ مغایرت دارد؛ ۲ ورودی نادرست؛ ۳ کنترل ناقص است یا مغایرتی از نوبت قبل دیگر کنترل نمی‌شود."
audit:
  en: "Check a building under two editions, and show what changes.\nExit status is that of a check under the --to edition: 0 all pass, 1 something fails, 2 bad input, 3 unchecked."
  fa: "کنترل ساختمان با دو ویرایش و نمایش تفاوت نتایج.\nکد خروج مانند کنترل با ویرایش مقصد است: ۰ همه قابل قبول؛ ۱ مغایرت دارد؛ ۲ ورودی نادرست؛ ۳ کنترل ناقص."
changes:
  en: "Show what changed between two editions. It needs no project."
  fa: "نمایش تغییرات میان دو ویرایش، بدون نیاز به پروژه."
analyse:
  en: "Analyse an ETABS model: periods, storey masses, reactions, shears and drifts.\nThe analysis is linear and elastic, on the model's own settings. Exit status: 0 all was analysed, 3 something is not modelled and its results are withheld, 2 bad input."
  fa: "تحلیل مدل ETABS: زمان تناوب، جرم طبقات، عکس‌العمل‌ها، برش و تغییر مکان نسبی طبقات.\nتحلیل خطی است و با تنظیمات خود مدل انجام می‌شود. کد خروج: ۰ تحلیل کامل؛ ۳ بخشی مدل نشده و نتایج آن ارائه نمی‌شود؛ ۲ ورودی نادرست."
assess:
  en: "Show how ductile each column and beam is, and how it will fail.\nThese are the results of research models, not verdicts of a code. An .xlsx holds the hinges for ETABS or SAP2000."
  fa: "ارزیابی شکل‌پذیری و مود شکست هر ستون و تیر.\nاین نتایج از مدل‌های پژوهشی است و حکم آیین‌نامه نیست. خروجی اکسل، مشخصات مفصل‌ها را برای ETABS یا SAP2000 دارد."
batch:
  en: "Check or audit an archive, a folder for each project, on all cores.\nRun it again to resume: only what changed is redone. Exit status: 0 all pass, 1 a project fails, 2 bad command, 3 none fails but one is incomplete or was not checked."
  fa: "کنترل یا مقایسه ویرایش‌ها برای یک بایگانی که هر پروژه آن در یک پوشه است.\nبا اجرای دوباره، تنها پروژه‌های تغییرکرده کنترل می‌شوند.\nکد خروج: ۰ همه قابل قبول؛ ۱ پروژه‌ای مغایرت دارد؛ ۲ فرمان نادرست؛ ۳ مغایرتی نیست ولی کنترل پروژه‌ای ناقص است یا انجام نشده است."
facts:
  en: "Show what was read from the files, and derived from them."
  fa: "نمایش داده‌هایی که از فایل‌ها خوانده یا از آن‌ها محاسبه شده است."
rules:
  en: "List the rules, with their clauses and evidence.\nWith -o, write the sheet on which an engineer confirms one code's rules against print."
  fa: "فهرست ضوابط، با شماره بند و منبع هر یک.\nاگر فایل خروجی داده شود، برگه تطبیق ضوابط یک آیین‌نامه با نسخه چاپی ساخته می‌شود."
explain:
  en: "Show what a clause or rule requires, with its formulas and examples."
  fa: "نمایش الزام یک بند یا ضابطه، همراه با رابطه‌ها و مثال‌ها."
serve:
  en: "Review projects in the browser.\nOpens a local page, and serves a JSON API beside it. Ctrl+C stops it."
  fa: "کنترل پروژه‌ها در مرورگر.\nصفحه‌ای روی همین رایانه باز می‌شود و رابط برنامه‌نویسی هم در کنار آن در دسترس است. با Ctrl+C متوقف می‌شود."
account:
  en: "Make, list and remove the accounts of `bazbin serve`. Once one exists, everyone must sign in.\nThe password is asked for, or read from standard input where that is no terminal. A running server follows at once."
  fa: "ساختن، فهرست کردن و حذف حساب‌های کاربری صفحه وب. با ساختن نخستین حساب، ورود برای همه الزامی می‌شود.\nگذرواژه پرسیده می‌شود یا از ورودی استاندارد خوانده می‌شود. تغییرها بی‌درنگ در سرور در حال اجرا اعمال می‌شود."

option_help:
  en: "show this help message and exit"
  fa: "نمایش همین راهنما"
option_version:
  en: "show program's version number and exit"
  fa: "نمایش شماره نسخه"
option_folder:
  en: "made if need be (default: here)"
  fa: "پوشه مقصد؛ اگر نباشد ساخته می‌شود (پیش‌فرض: پوشه جاری)"
option_example:
  en: "a four-storey building with deliberate faults"
  fa: "ساختمان چهارطبقه نمونه، با چند ایراد عمدی"
option_lang:
  en: "default: BAZBIN_LANG, or en"
  fa: "زبان: فارسی، انگلیسی یا هر دو (پیش‌فرض: متغیر محیطی `BAZBIN_LANG`، وگرنه انگلیسی)"
option_files:
  en: "the project's files, or a folder or zip of them"
  fa: "فایل‌های پروژه، یا پوشه یا فایل فشرده آن‌ها"
option_ductility:
  en: "overrides the files"
  fa: "شکل‌پذیری کم، متوسط یا زیاد؛ بر مقدار فایل‌ها مقدم است"
option_trust_model_ties:
  en: "check the model's column ties; they are often placeholders"
  fa: "تنگ ستون‌ها از مدل خوانده شود؛ این مقادیر اغلب همان پیش‌فرض ETABS هستند"
option_prefer_last:
  en: "where files disagree, use the one named last, and list the rest"
  fa: "در صورت اختلاف فایل‌ها، فایل آخر ملاک باشد و بقیه مقادیر فهرست شود"
option_analysis:
  en: "auto analyses a model that comes with no forces; on also compares with those given (default: auto)"
  fa: "تحلیل مدل: تنها وقتی نیرویی داده نشده (پیش‌فرض)، همیشه و همراه با مقایسه با نیروهای داده‌شده، یا هرگز"
option_seismic_code:
  en: "2800-4, 2800-5 or none, for a model or a site (default: the project's own, or the concrete code's)"
  fa: "ویرایش استاندارد ۲۸۰۰ (2800-4 یا 2800-5)، یا `none` برای کنترل نکردن آن (پیش‌فرض: انتخاب پروژه، وگرنه ویرایش همراه آیین‌نامه بتن)"
check_code:
  en: "a pack, as `bazbin rules` lists them (default: the project's own, or mabhas9-1399); repeat it to compare"
  fa: "شناسه آیین‌نامه (پیش‌فرض: انتخاب پروژه، وگرنه مبحث نهم ۱۳۹۹)؛ برای مقایسه چند آیین‌نامه تکرار کنید"
option_rules:
  en: "your own pack, or a folder of packs; repeatable"
  fa: "بسته ضوابط خود شما، یا پوشه چند بسته؛ قابل تکرار"
option_output:
  en: "write a report: {choices}"
  fa: "نوشتن گزارش: {choices}"
option_json:
  en: "write JSON here; - is standard output"
  fa: "نوشتن خروجی JSON در این فایل؛ خط تیره یعنی خروجی استاندارد"
option_notice:
  en: "write the correction notice: .pdf, .html, .docx"
  fa: "نوشتن برگه عودت: .pdf، .html، .docx"
option_waivers:
  en: "the findings that the reviewer accepts; see `bazbin waive`"
  fa: "فایل مواردی که مهندس کنترل‌کننده پذیرفته است"
option_comments:
  en: "the reviewer's own comments; see `bazbin comment`"
  fa: "فایل نظرهای مهندس کنترل‌کننده"
option_readings:
  en: "the readings chosen with `bazbin reading`; repeat it for the office's and then the project's"
  fa: "فایل تفسیرهای انتخاب‌شده؛ نخست فایل دفتر و سپس فایل پروژه را بدهید"
option_office:
  en: "a YAML file of the office's name, logo and signatories"
  fa: "فایل نام، نشان و امضاکنندگان دفتر"
option_accept_proposal:
  en: "check the proposed bars of a workbook; with none, propose bars for what is missing and check those"
  fa: "میلگردهای پیشنهادی جدول کنترل شود؛ اگر جدولی نیست، برای کمبودها میلگرد پیشنهاد و همان کنترل شود"
option_full:
  en: "add the passing calculations; of several codes, cut nothing"
  fa: "محاسبات موارد قابل قبول هم بیاید و چیزی خلاصه نشود"
option_remedies:
  en: "say what would mend each failure, here and in the JSON; reports always do"
  fa: "راه اصلاح هر مغایرت در خط فرمان و خروجی JSON هم بیاید؛ در گزارش همیشه می‌آید"
option_propose:
  en: "propose bars for whatever the members lack"
  fa: "برای اعضایی که میلگردگذاری آن‌ها کامل نیست میلگرد پیشنهاد شود"
schedule_code:
  en: "a pack, as `bazbin rules` lists them (default: the project's own, or mabhas9-1399; for --propose)"
  fa: "آیین‌نامه‌ای که میلگردها بر اساس آن پیشنهاد می‌شود (پیش‌فرض: انتخاب پروژه، وگرنه مبحث نهم ۱۳۹۹)"
schedule_output:
  en: "default: bars.xlsx"
  fa: "فایل خروجی (پیش‌فرض: bars.xlsx)"
option_force:
  en: "if PATH exists, keep it as PATH.bak and write anew"
  fa: "اگر فایل وجود دارد، از آن نسخه پشتیبان گرفته و از نو نوشته شود"
option_code:
  en: "a pack, as `bazbin rules` lists them (default: the project's own, or mabhas9-1399)"
  fa: "شناسه آیین‌نامه (پیش‌فرض: انتخاب پروژه، وگرنه مبحث نهم ۱۳۹۹)"
waive_waivers:
  en: "the waivers file; made if it is not there"
  fa: "فایل موارد پذیرفته‌شده؛ اگر نباشد ساخته می‌شود"
option_member:
  en: "the member's id"
  fa: "شناسه عضو"
option_all:
  en: "every member that fails --rule, or is unchecked by it"
  fa: "همه اعضایی که در این ضابطه غیرقابل قبول یا کنترل‌نشده‌اند"
option_status:
  en: "with --all, only these"
  fa: "در پذیرش گروهی، تنها موارد غیرقابل قبول یا تنها موارد کنترل‌نشده"
option_rule:
  en: "such as beam.hoop-spacing"
  fa: "شناسه ضابطه، مانند `beam.hoop-spacing`"
option_reason:
  en: "why it is accepted"
  fa: "دلیل پذیرش"
option_name:
  en: "who accepts it"
  fa: "نام پذیرنده"
option_date:
  en: "as 2026-05-31 or 1405/03/10 (default: today)"
  fa: "تاریخ، مانند 1405/03/10 یا 2026-05-31 (پیش‌فرض: امروز)"
option_seal:
  en: "seal every entry that was written by hand"
  fa: "همه مواردی که دستی در فایل نوشته شده‌اند به داده‌های فعلی مقید شوند"
option_remove:
  en: "withdraw the waiver of --rule for --member or --all"
  fa: "پس گرفتن پذیرش این ضابطه برای عضو یا گروه"
comment_comments:
  en: "the comments file; made if it is not there"
  fa: "فایل نظرها؛ اگر نباشد ساخته می‌شود"
option_text:
  en: "a new comment; or a note beside --answer or --close"
  fa: "متن نظر جدید؛ یا توضیحی همراه پاسخ یا بستن نظر"
comment_member:
  en: "that it is about; repeatable"
  fa: "عضو مربوط به نظر؛ قابل تکرار"
option_clause:
  en: "that it is about"
  fa: "بند مربوط به نظر"
option_id:
  en: "a comment's number"
  fa: "شماره نظر"
option_provision:
  en: "a provision's id, or its clause if no other shares it"
  fa: "شناسه ضابطه، یا شماره بند آن اگر یکتا باشد"
option_answer:
  en: "whether the design meets --provision"
  fa: "آیا طرح این ضابطه را رعایت کرده است: بله، خیر یا موضوعیت ندارد"
option_reply:
  en: "the designer's, to --id or --provision"
  fa: "پاسخ طراح به نظر یا ضابطه"
option_close:
  en: "close comment --id"
  fa: "بستن نظر"
option_reopen:
  en: "open comment --id again"
  fa: "باز کردن دوباره نظر"
comment_remove:
  en: "withdraw the answer to --provision"
  fa: "پس گرفتن پاسخ این ضابطه"
comment_name:
  en: "who says it"
  fa: "نام نویسنده نظر"
reading_readings:
  en: "the readings file; made if it is not there"
  fa: "فایل تفسیرها؛ اگر نباشد ساخته می‌شود"
explain_code:
  en: "a pack, as `bazbin rules` lists them (default: mabhas9-1399)"
  fa: "شناسه آیین‌نامه (پیش‌فرض: مبحث نهم ۱۳۹۹)"
reading_code:
  en: "a pack, as `bazbin rules` lists them (default: mabhas9-1399)"
  fa: "شناسه آیین‌نامه (پیش‌فرض: مبحث نهم ۱۳۹۹)"
option_question:
  en: "as listed"
  fa: "شناسه پرسش، مطابق فهرست"
option_choose:
  en: "the number of the reading"
  fa: "شماره تفسیر"
reading_remove:
  en: "leave --question open again"
  fa: "پس گرفتن انتخاب این پرسش"
reading_name:
  en: "who chooses"
  fa: "نام انتخاب‌کننده"
option_old:
  en: "written by `bazbin check --json` for the earlier submission"
  fa: "خروجی JSON کنترل نوبت قبل"
option_new:
  en: "and for the present one"
  fa: "خروجی JSON کنترل نوبت جدید"
compare_full:
  en: "name every member in the report"
  fa: "نام همه اعضا در گزارش بیاید"
option_from_code:
  en: "a pack, such as mabhas9-1388"
  fa: "ویرایش مبدأ، مانند `mabhas9-1388`"
option_to_code:
  en: "a pack, such as mabhas9-1399"
  fa: "ویرایش مقصد، مانند `mabhas9-1399`"
option_earthquake_level:
  en: "of the unfactored earthquake cases; asked for if there are any and the project does not say"
  fa: "سطح حالت‌های بار زلزله: مقاومت یا تنش مجاز؛ اگر لازم باشد و در پروژه نیامده باشد پرسیده می‌شود"
audit_full:
  en: "cut nothing from the report"
  fa: "چیزی از گزارش حذف نشود"
analyse_files:
  en: "an .e2k or .$et model, or files that hold one"
  fa: "مدل متنی ETABS، یا فایل‌هایی که مدل در میان آن‌هاست"
analyse_full:
  en: "put every mode and lateral case in the report"
  fa: "همه مودها و حالت‌های بار جانبی در گزارش بیاید"
option_table:
  en: "for verdicts and exported hinges: {choices}"
  fa: "جدول معیارهای پذیرش و مفصل‌ها: {choices}"
option_level:
  en: "the target performance (default: LS)"
  fa: "سطح عملکرد هدف (پیش‌فرض: ایمنی جانی)"
option_period:
  en: "of the building, for R against ductility"
  fa: "زمان تناوب ساختمان، برای رابطه ضریب رفتار و شکل‌پذیری"
option_corner_period:
  en: "where the spectrum's plateau ends (0.5)"
  fa: "زمان تناوب انتهای بخش ثابت طیف (پیش‌فرض: ۰٫۵ ثانیه)"
option_pushover:
  en: "push the frame on a grid line, such as y=0 or x=5.5m"
  fa: "تحلیل بارافزون قاب واقع بر یک محور، مانند y=0 یا x=5.5m"
assess_full:
  en: "put every hinge in the report"
  fa: "همه مفصل‌ها در گزارش بیاید"
option_curves:
  en: "add each hinge's curves to the JSON"
  fa: "منحنی‌های هر مفصل به خروجی JSON افزوده شود"
option_archive:
  en: "a folder of projects, each a folder or a zip; or a zip of it"
  fa: "پوشه پروژه‌ها، که هر یک پوشه یا فایل فشرده است؛ یا فایل فشرده کل بایگانی"
batch_code:
  en: "a pack, as `bazbin rules` lists them (default: each project's own, or mabhas9-1399)"
  fa: "شناسه آیین‌نامه (پیش‌فرض: انتخاب هر پروژه، وگرنه مبحث نهم ۱۳۹۹)"
batch_from_code:
  en: "with --to, audit under two editions"
  fa: "ویرایش مبدأ، برای مقایسه دو ویرایش"
batch_to_code:
  en: "the edition audited to"
  fa: "ویرایش مقصد"
batch_earthquake_level:
  en: "for an audit of load cases"
  fa: "سطح حالت‌های بار زلزله در مقایسه ویرایش‌ها: مقاومت یا تنش مجاز"
batch_trust_model_ties:
  en: "check the models' column ties"
  fa: "تنگ ستون‌ها از مدل‌ها خوانده شود"
option_out:
  en: "for the results (default: DIR-results, beside the archive)"
  fa: "پوشه نتایج (پیش‌فرض: کنار بایگانی)"
option_reports:
  en: "write each project's report too"
  fa: "گزارش هر پروژه هم نوشته شود"
option_jobs:
  en: "projects at once (default: one for each core)"
  fa: "تعداد پروژه‌های هم‌زمان (پیش‌فرض: به تعداد هسته‌ها)"
option_timeout:
  en: "for one project (1800)"
  fa: "حداکثر زمان هر پروژه (پیش‌فرض: ۱۸۰۰ ثانیه)"
option_scheduler:
  en: "run on this Dask cluster"
  fa: "اجرا روی این خوشه Dask"
rules_code:
  en: "a pack, as `bazbin rules` lists them (default: all, or those of --rules; with -o, mabhas9-1399)"
  fa: "شناسه آیین‌نامه (پیش‌فرض: همه، یا بسته‌های خود شما؛ برای برگه تطبیق، مبحث نهم ۱۳۹۹)"
option_subject:
  en: "such as 9-20-6-2-3, '2800 3-3-1' or beam.hoop-spacing"
  fa: "شماره بند یا شناسه ضابطه، مانند 9-20-6-2-3 یا `beam.hoop-spacing`"
option_host:
  en: "default: 127.0.0.1, this computer only"
  fa: "نشانی شبکه (پیش‌فرض: 127.0.0.1، تنها همین رایانه)"
option_port:
  en: "default: 8399; 0 takes any free port"
  fa: "شماره درگاه (پیش‌فرض: 8399)؛ صفر یعنی هر درگاه آزاد"
option_public_url:
  en: "the address that a TLS proxy serves it at"
  fa: "نشانی‌ای که پراکسی امن، صفحه را با آن ارائه می‌کند"
option_data:
  en: "where reviews are kept (default: ~/Bazbin)"
  fa: "پوشه نگهداری پروژه‌ها (پیش‌فرض: ~/Bazbin)"
option_no_browser:
  en: "do not open the page"
  fa: "صفحه در مرورگر باز نشود"
option_action:
  en: "what to do"
  fa: "افزودن حساب، تغییر گذرواژه، حذف یا فهرست"
option_login:
  en: "the name to sign in with"
  fa: "نام کاربری"
account_name:
  en: "of a new account, as it is printed under a waiver"
  fa: "نام صاحب حساب جدید، همان‌گونه که زیر موارد پذیرفته‌شده چاپ می‌شود"
option_read_only:
  en: "the new account can change nothing"
  fa: "حساب جدید تنها امکان مشاهده داشته باشد"

# The frame of the help, and usage errors. In English, argparse's own complaints are shown.
usage: {en: "usage:", fa: "روش استفاده:"}
inputs: {en: arguments, fa: ورودی‌ها}
options: {en: options, fa: گزینه‌ها}
error: {en: "error:", fa: "خطا:"}
error_required: {en: "these are required: {names}", fa: "این موارد الزامی است: {names}"}
error_unknown: {en: "these are not known: {names}", fa: "این گزینه‌ها شناخته نشد: {names}"}
error_choice: {en: "{name} is one of {choices}, not {value}", fa: "مقدار {value} برای {name} پذیرفته نیست؛ مقادیر مجاز: {choices}"}
error_no_value: {en: "{name} needs a value", fa: "برای {name} مقداری داده نشده است"}
error_bad_value: {en: "{name} takes a number, not {value}", fa: "مقدار {name} باید عدد باشد، نه {value}"}
error_clash: {en: "{name} cannot go with {other}", fa: "{name} همراه با {other} به کار نمی‌رود"}
error_one_of: {en: "one of these is required: {names}", fa: "یکی از این گزینه‌ها الزامی است: {names}"}
error_other: {en: "the value of {name} is wrong", fa: "مقدار {name} درست نیست"}
