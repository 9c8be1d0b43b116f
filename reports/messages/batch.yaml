# The command.
no_archive: {en: there is no such folder, fa: چنین پوشه‌ای وجود ندارد}
no_projects:
  en: no project folder can be read in it; for a single project use bazbin check
  fa: پوشه پروژه‌ای در آن یافت نشد؛ برای یک پروژه از فرمان کنترل (bazbin check) استفاده کنید
code_or_editions:
  en: give --code to check, or both --from and --to to audit
  fa: برای کنترل، آیین‌نامه (--code) را بدهید و برای مقایسه ویرایش‌ها، هم ویرایش مبدأ (--from) و هم ویرایش مقصد (--to) را
level_needs_audit:
  en: --earthquake-level is for an audit, with --from and --to
  fa: گزینه سطح بارهای زلزله (--earthquake-level) فقط در مقایسه ویرایش‌ها، همراه با ویرایش مبدأ (--from) و مقصد (--to)، کاربرد دارد
out_holds_archive:
  en: the results need a folder that does not hold the archive
  fa: پوشه نتایج نباید بایگانی را در بر داشته باشد
out_not_ours:
  en: this folder holds other files; give --out a new or empty one
  fa: این پوشه فایل‌های دیگری دارد؛ برای نتایج (--out) یک پوشه جدید یا خالی بدهید
no_dask:
  en: "--scheduler needs Dask: pip install distributed"
  fa: "گزینه زمان‌بند (--scheduler) به Dask نیاز دارد؛ دستور نصب: pip install distributed"
no_scheduler: {en: "no Dask scheduler answers ({cause})", fa: "زمان‌بند Dask پاسخ نمی‌دهد ({cause})"}
no_workers:
  en: "the cluster needs workers, each with Bazbin installed ({cause})"
  fa: "خوشه به گره‌های کاری نیاز دارد که نرم‌افزار روی همه آن‌ها نصب باشد ({cause})"
other_release:
  en: "a worker has Bazbin {theirs} and this is {ours}; install the same on all"
  fa: "نسخه نرم‌افزار در یک گره کاری {theirs} و در اینجا {ours} است؛ روی همه یک نسخه نصب کنید"
working: {en: "Projects: {total}", fa: "تعداد پروژه‌ها: {total}"}
kept:
  en: "Results: {path}. Projects unchanged since an earlier run: {reused}."
  fa: "نتایج: {path}. پروژه‌های بدون تغییر از اجرای پیشین: {reused}."

# Why a project has no verdict.
several_models:
  en: "several ETABS models ({files}); give each a folder, or start the names of those not meant with #"
  fa: "چند مدل ETABS در پوشه است ({files})؛ هر یک را در پوشه‌ای جدا بگذارید یا نام مدل‌های اضافی را با # آغاز کنید"
late:
  en: "stopped after {seconds} s; --timeout allows more"
  fa: "پس از {seconds} ثانیه متوقف شد؛ مهلت (--timeout) را بیشتر کنید"
died:
  en: its process died, perhaps for lack of memory; try fewer --jobs
  fa: پردازش آن، شاید به سبب کمبود حافظه، از کار افتاد؛ تعداد کارهای هم‌زمان (--jobs) را کمتر کنید
lost: {en: "the cluster lost it ({cause}); run again", fa: "کار آن در خوشه از دست رفت ({cause})؛ دوباره اجرا کنید"}
fault:
  en: "a fault in Bazbin, not a verdict; please report it with summary.json ({cause})"
  fa: "خطای نرم‌افزار بازبین است و نه نتیجه کنترل؛ لطفاً آن را همراه با فایل خلاصه (summary.json) گزارش کنید ({cause})"
file_error: {en: "cannot be read or written ({cause})", fa: "خوانده یا نوشته نمی‌شود ({cause})"}
more_problems: {en: "{count} more; bazbin check lists them all", fa: "{count} مورد دیگر؛ فرمان کنترل (bazbin check) همه را نشان می‌دهد"}

# Why a file is passed over.
type:
  en: "not a type of file that is read; start its name with # if it is no input"
  fa: "از نوع فایل‌های ورودی نیست؛ اگر ورودی نیست، نامش را با # آغاز کنید"
other_sheet:
  en: "a kind of spreadsheet or database that is not read; save it as .xlsx, or start its name with # if it is no input"
  fa: "صفحه‌گسترده یا پایگاه داده‌ای است که خوانده نمی‌شود؛ آن را با قالب xlsx ذخیره کنید یا اگر ورودی نیست، نامش را با # آغاز کنید"
subfolder:
  en: "a subfolder that may hold inputs; move them beside the others, or start its name with #"
  fa: "زیرپوشه‌ای است که ممکن است ورودی داشته باشد؛ فایل‌های آن را کنار بقیه بگذارید یا نامش را با # آغاز کنید"
no_inputs: {en: a subfolder with no inputs, fa: زیرپوشه‌ای بدون ورودی است}
document: {en: "a document, drawing, picture or report", fa: سند، نقشه، تصویر یا گزارش است}
working_file: {en: a working file of ETABS, fa: فایل کاری ETABS است}
exported: {en: "a binary ETABS model, beside a text model", fa: فایل اصلی مدل ETABS است و مدل متنی کنار آن هست}
no_file: {en: "a broken link, or no ordinary file", fa: پیوند شکسته است یا فایل عادی نیست}
binary: {en: "a binary ETABS model; only its .e2k export is read", fa: "فایل اصلی مدل ETABS است؛ تنها خروجی e2k آن خوانده می‌شود"}
packed: {en: "compressed; unpack it to have it read", fa: "فشرده است؛ برای خوانده شدن آن را باز کنید"}
set_aside: {en: "its name starts with #", fa: "نام آن با # آغاز می‌شود"}
pack: {en: a rule pack, fa: بسته ضوابط است}
loose: {en: "in no project's folder", fa: در پوشه هیچ پروژه‌ای نیست}
copy: {en: "the same as {file}", fa: "با {file} یکسان است"}
other_save:
  en: "another save of {file}, which was read; they differ, so export the model again"
  fa: "نسخه دیگری از {file} است و با آن فرق دارد؛ از مدل دوباره خروجی بگیرید"
waivers:
  en: "the reviewer's own file, which applies only when named with --waivers, --comments or --readings"
  fa: فایل نظرهای مهندس کنترل‌کننده است و تنها وقتی اعمال می‌شود که با گزینه خودش داده شود
office: {en: an office's details, fa: مشخصات دفتر است}
our_output: {en: an earlier output of Bazbin, fa: خروجی پیشین نرم‌افزار است}
note: {en: text with no table in it, fa: متنی بدون جدول است}
no_table:
  en: "neither ETABS tables nor a bar schedule; start its name with # if that is meant"
  fa: "نه جدول ETABS است و نه جدول میلگردگذاری؛ اگر ورودی نیست، نامش را با # آغاز کنید"
harmless: {en: "Passed over, {file}: {why}.", fa: "{file} کنار گذاشته شد: {why}."}
unread: {en: "Not read, {file}: {why}.", fa: "{file} خوانده نشد: {why}."}

# The summary.
title: {en: Summary of an archive, fa: خلاصه کنترل بایگانی}
codes: {en: "{codes}", fa: "{codes}"}
headline:
  en: "Projects: {total}. Fail: {fail}; incomplete: {incomplete}; pass: {pass}; not checked: {error}; no input: {empty}."
  fa: "{total} پروژه. غیرقابل قبول: {fail}؛ کنترل ناقص: {incomplete}؛ قابل قبول: {pass}؛ کنترل‌نشده: {error}؛ بدون ورودی: {empty}."
scope:
  en: Each verdict covers only the rules and data in that project's own report, which lists its assumptions and what is left to the reviewer.
  fa: هر نتیجه تنها ضوابط و داده‌های گزارش همان پروژه را در بر می‌گیرد؛ فرض‌ها و ضوابطی که کنترل آن‌ها با مهندس کنترل‌کننده است در آن گزارش آمده است.
status_error: {en: Not checked, fa: کنترل‌نشده}
status_empty: {en: No input, fa: بدون ورودی}
project: {en: Project, fa: پروژه}
projects: {en: Projects, fa: پروژه‌ها}
verdict: {en: Verdict, fa: نتیجه}
code: {en: Code, fa: آیین‌نامه}
failed: {en: Checks failed, fa: کنترل‌های غیرقابل قبول}
unchecked: {en: Unchecked, fa: کنترل‌نشده}
clauses: {en: Clauses that fail most, fa: بندهای دارای بیشترین مغایرت}
of_kind: {en: "{kind}: {title}", fa: "{kind}: {title}"}
more_clauses: {en: "{count} more are in summary.html.", fa: "{count} بند دیگر در صفحه خلاصه (summary.html) آمده است."}
touched: {en: Buildings that the change of edition touches, fa: ساختمان‌های متأثر از تغییر ویرایش}
touched_lead:
  en: "Buildings whose verdict differs, or with a check that fails under one edition only: {count}. The other edition may pass that check, leave it unchecked or not make it. Unchecked items may hide more."
  fa: "در {count} ساختمان نتیجه فرق می‌کند یا کنترلی تنها در یک ویرایش غیرقابل قبول است. آن کنترل در ویرایش دیگر ممکن است قابل قبول، کنترل‌نشده یا بیرون از بسته ضوابط باشد. موارد کنترل‌نشده ممکن است تغییرهای دیگری را پنهان کنند."
before: {en: Verdict before, fa: نتیجه در مبدأ}
after: {en: Verdict after, fa: نتیجه در مقصد}
fails_only_after: {en: Fail only after, fa: غیرقابل قبول تنها در مقصد}
fails_only_before: {en: Fail only before, fa: غیرقابل قبول تنها در مبدأ}
errors: {en: Projects that could not be checked, fa: پروژه‌هایی که کنترل نشدند}
passed_over: {en: Files passed over, fa: فایل‌های کنارگذاشته}
files: {en: Files, fa: فایل‌ها}
reason: {en: Reason, fa: علت}
