# Words that every document shares.
language: {en: English, fa: فارسی}
page: {en: Page, fa: صفحه}
of: {en: of, fa: از}
no_pdf:
  en: >-
    A PDF needs Edge, Chrome or the Pango library, and none of them could be used. Open the HTML report in a browser,
    press Ctrl+P and choose "Save as PDF". If Edge or Chrome is installed in an unusual place, set BAZBIN_BROWSER to its path.
  fa: >-
    برای تهیه PDF، مرورگر Edge یا Chrome یا کتابخانه Pango لازم است و هیچ‌یک در دسترس نبود. گزارش HTML را در مرورگر باز
    کنید، کلیدهای Ctrl+P را بزنید و آن را به صورت PDF ذخیره کنید. اگر مرورگر در محل معمول نصب نشده است، مسیر آن را در
    متغیر محیطی مرورگر (BAZBIN_BROWSER) بگذارید.
html_instead: {en: "{advice}{stale}", fa: "{advice}{stale}"}
stale_pdf: {en: " {path} is from an earlier run, and is out of date.", fa: " فایل {path} از اجرای پیشین مانده است و معتبر نیست."}

pass: {en: Pass, fa: قابل قبول}
fail: {en: Fail, fa: غیرقابل قبول}
unchecked: {en: Unchecked, fa: کنترل‌نشده}
incomplete: {en: Incomplete, fa: کنترل ناقص}
waived: {en: Waived, fa: پذیرفته با نظر مهندس}
total: {en: Total, fa: کل}
clause: {en: Clause, fa: بند}
rule: {en: Rule, fa: ضابطه}
members: {en: Members, fa: اعضا}
where: {en: Place and combination, fa: محل و ترکیب بارگذاری}
value: {en: Value, fa: مقدار}
limit: {en: Limit, fa: حد}
ratio: {en: Ratio, fa: نسبت}
subject: {en: Description, fa: شرح}
number: {en: Number, fa: تعداد}
file: {en: File or rule pack, fa: فایل یا بسته ضوابط}
note: {en: "Note:", fa: "توضیح:"}

requirement: {en: Requirement, fa: ضابطه}
in_numbers: {en: In numbers, fa: با جای‌گذاری}
with_ratio: {en: "ratio {ratio}", fa: "نسبت {ratio}"}
worked_worst: {en: "{count} members. Worked for the worst: {member}", fa: "{count} عضو. محاسبه برای بحرانی‌ترین عضو: {member}"}
worked_only: {en: "{member}", fa: "{member}"}
others: {en: "{count} more:", fa: "{count} عضو دیگر:"}
every: {en: "{kinds}: all {count}", fa: "{kinds}: هر {count} عضو"}
all_members: {en: "{count} members:", fa: "{count} عضو:"}
rest:
  en: "The JSON output has every finding, and so has the report made with {flag}."
  fa: "همه نتایج در خروجی JSON و در گزارش کامل، با گزینه {flag}، آمده است."

evidence: {en: How far the citations are verified, fa: اعتبار ارجاع‌ها}
no_mark: {en: no mark, fa: بدون نشانه}
text:
  en: The clause number and its limit were read in the text of the code, or in a machine transcription of it.
  fa: شماره بند و حد آن در متن آیین‌نامه یا رونوشت ماشینی آن خوانده شده است.
secondary:
  en: The clause, or a formula that it uses, was taken from another source that quotes the code.
  fa: بند، یا یکی از رابطه‌های آن، از منبع دیگری که آیین‌نامه را نقل کرده گرفته شده است.
recalled:
  en: The clause, or a formula that it uses, was recalled and not seen in any source. Confirm it against the printed code.
  fa: بند، یا یکی از رابطه‌های آن، از حافظه نقل شده و در منبعی دیده نشده است. آن را با نسخه چاپی آیین‌نامه تطبیق دهید.
fingerprints: {en: "What was checked, by Bazbin {version}", fa: "فایل‌های کنترل‌شده با نرم‌افزار بازبین، نسخه {version}"}
signatures: {en: Signatures, fa: امضاها}
responsibility:
  en: This report covers only the rules and data that it lists. It aids the engineer's judgement and does not replace it.
  fa: این گزارش تنها شامل ضوابط و اطلاعات مندرج در آن است و جایگزین قضاوت و مسئولیت مهندس نیست.
designer: {en: Design engineer, fa: مهندس محاسب}
reviewer: {en: Reviewing engineer, fa: مهندس کنترل‌کننده}
name: {en: "Name:", fa: "نام و نام خانوادگی:"}
licence: {en: "Licence number:", fa: "شماره پروانه اشتغال:"}
signed: {en: "Date, signature and seal:", fa: "تاریخ، امضا و مهر:"}
