office: {en: "The office's history", fa: سابقه دفتر}
lead:
  en: The time is the server's. Nothing here can be changed or removed from the page.
  fa: زمان‌ها از ساعت رایانه سرور گرفته شده است. هیچ ردیفی را نمی‌توان از این صفحه تغییر داد یا حذف کرد.
empty: {en: Nothing has been recorded yet., fa: هنوز چیزی ثبت نشده است.}
damaged: {en: "Lines of this history that cannot be read: {count}.", fa: "{count} سطر از این سابقه آسیب دیده است و خوانده نمی‌شود."}
time: {en: Time, fa: زمان}
who: {en: Who, fa: کاربر}
what: {en: What, fa: اقدام}
details: {en: Details, fa: شرح}
unknown: {en: Not signed in, fa: بدون حساب کاربری}
typed: {en: as typed, fa: به اظهار کاربر}
command_line: {en: The command line, fa: خط فرمان}
of: {en: "It was entered by {name}.", fa: "پیش‌تر به نام {name} ثبت شده بود."}
added: {en: "Added: {files}", fa: "افزوده شد: {files}"}
removed: {en: "Replaced or left out: {files}", fa: "جایگزین یا کنار گذاشته شد: {files}"}

round_added: {en: New round, fa: نوبت جدید}
round_amended: {en: Files or choices changed, fa: تغییر فایل‌ها یا گزینه‌ها}
proposal_accepted: {en: Proposed bars accepted, fa: پذیرش میلگردگذاری پیشنهادی}
renamed: {en: Name or file number changed, fa: تغییر نام یا شماره پرونده}
waived: {en: Waived, fa: پذیرش}
waiver_withdrawn: {en: Waiver withdrawn, fa: لغو پذیرش}
commented: {en: Comment added, fa: ثبت نظر}
replied: {en: "Designer's reply entered", fa: ثبت پاسخ طراح}
closed: {en: Comment closed, fa: تأیید رفع نظر}
reopened: {en: Comment reopened, fa: بازگشایی نظر}
answered: {en: Provision answered, fa: ثبت نتیجه کنترل دستی}
answer_withdrawn: {en: Answer withdrawn, fa: حذف نتیجه کنترل دستی}
reading_chosen: {en: Reading chosen, fa: انتخاب تفسیر}
reading_withdrawn: {en: Reading withdrawn, fa: لغو تفسیر}
project_removed: {en: Project removed, fa: حذف پروژه}
office_changed: {en: "Office's details changed", fa: تغییر مشخصات دفتر}
account_added: {en: Account made, fa: ساختن حساب کاربری}
account_removed: {en: Account removed, fa: حذف حساب کاربری}
password_changed: {en: Password changed, fa: تغییر گذرواژه}
