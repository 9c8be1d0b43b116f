# The report of a check.
title: {en: Concrete structure check report, fa: گزارش کنترل سازه بتن‌آرمه}
code: {en: Code, fa: آیین‌نامه}
ductility: {en: Ductility, fa: شکل‌پذیری}
date: {en: Date, fa: تاریخ}
gravity: {en: outside the seismic system, fa: خارج از سیستم باربر لرزه‌ای}
level_unknown: {en: not stated, fa: اعلام‌نشده}
level_low: {en: low, fa: کم}
level_intermediate: {en: intermediate, fa: متوسط}
level_high: {en: high, fa: زیاد}
level_count: {en: "{level}: {count}", fa: "{level}: {count} عضو"}

verdict_fail: {en: "Fails: corrections are needed", fa: "غیرقابل قبول: نیاز به اصلاح دارد"}
verdict_incomplete: {en: "Incomplete: no verdict can be given yet", fa: "کنترل ناقص: هنوز نمی‌توان نظر نهایی داد"}
verdict_pass: {en: Passes the rules checked, fa: در ضوابط کنترل‌شده قابل قبول است}
failing:
  en: "Members that fail: {failing} of {total}. Rules broken: {rules}."
  fa: "{failing} عضو از {total} عضو، در مجموع با {rules} ضابطه مغایرت دارند."
none_failing:
  en: Nothing that could be checked fails, but the check is not complete.
  fa: در موارد کنترل‌شده مغایرتی دیده نشد، اما کنترل کامل نیست.
all_passing: {en: "Members: {total}. Checks: {checks}, and all pass.", fa: "هر {checks} کنترل انجام‌شده روی {total} عضو قابل قبول است."}
unchecked_count:
  en: "Checks that could not be decided: {count}. They do not count as passes."
  fa: "{count} کنترل به نتیجه نرسیده است و قابل قبول محسوب نمی‌شود."
waived_count:
  en: "Checks waived by the reviewer: {count}. They do not count as passes."
  fa: "{count} مورد با نظر مهندس کنترل‌کننده پذیرفته شده است و قابل قبول محسوب نمی‌شود."
unruled_count:
  en: "Members to which no rule applied, and which are therefore unchecked: {count}."
  fa: "{count} عضو مشمول هیچ ضابطه‌ای نشده و کنترل‌نشده مانده است."
has_unread: {en: Part of the input could not be read and is unchecked., fa: بخشی از ورودی خوانده نشده و کنترل‌نشده مانده است.}
has_skipped: {en: Part of the input is outside the scope of this check., fa: بخشی از ورودی خارج از دامنه این کنترل است.}
member_count: {en: "Members concerned: {count}.", fa: "تعداد اعضا: {count}."}
manual_count:
  en: "Provisions that are not computed, and are left to the reviewer: {count}."
  fa: "{count} ضابطه محاسبه نمی‌شود و کنترل آن با مهندس کنترل‌کننده است."
checks: {en: Checks, fa: کنترل‌ها}
to_mend: {en: What the designer must correct, fa: مواردی که طراح باید اصلاح کند}
worst_member: {en: Worst member, fa: بحرانی‌ترین عضو}
more_rules: {en: "Further rules broken: {count}. See “Failures”.", fa: "{count} ضابطه دیگر نیز رعایت نشده است؛ بخش «مغایرت‌ها» را ببینید."}
to_supply: {en: What is needed to finish the check, fa: اطلاعات لازم برای تکمیل کنترل}
data: {en: Data needed, fa: اطلاعات مورد نیاز}
more_needs: {en: "Further items: {count}. See “Unchecked”.", fa: "{count} مورد دیگر در بخش «موارد کنترل‌نشده» آمده است."}
doubt_count:
  en: "Checks that lie between two readings of a clause: {count}."
  fa: "نتیجه {count} کنترل به تفسیر بند بستگی دارد و نیازمند نظر مهندس است."
key:
  en: >-
    A check is one rule on one member; a ratio above 1 fails. † marks a clause taken from a secondary source, and ‡ one
    that was recalled and must be confirmed against print.
  fa: >-
    هر کنترل، بررسی یک ضابطه در یک عضو است. نسبت بزرگ‌تر از ۱ غیرقابل قبول است. نشانه † یعنی بند از منبع دست‌دوم گرفته
    شده، و نشانه ‡ یعنی از حافظه نقل شده و باید با نسخه چاپی تطبیق داده شود.

failures: {en: Failures, fa: مغایرت‌ها}
failures_lead:
  en: >-
    Each member is shown at its governing place and combination. In the formulas, a number without a unit is in N, mm
    or MPa.
  fa: >-
    نتیجه هر عضو برای مقطع و ترکیب بحرانی است. در رابطه‌ها، عددهای بدون واحد بر حسب نیوتن، میلی‌متر و مگاپاسکال‌اند.
failures_cut:
  en: For brevity, milder cases are only named or counted, and early steps of a calculation may be left out.
  fa: برای اختصار، از موارد خفیف‌تر فقط نام یا تعداد آمده است و ممکن است گام‌های اول محاسبه حذف شده باشد.
waivers: {en: Waivers, fa: موارد پذیرفته‌شده با نظر مهندس کنترل‌کننده}
waived: {en: Calculations of the waived failures, fa: محاسبات مغایرت‌های پذیرفته‌شده}
notation: {en: Notation, fa: علائم}
doubts: {en: Between two readings, fa: موارد نیازمند نظر مهندس}
doubts_lead:
  en: These members fail under the stricter reading of a clause, or of missing data, and pass under the milder. They count as unchecked.
  fa: "نتیجه این اعضا به تفسیر متن بند، یا به داده‌ای که ارائه نشده است، بستگی دارد: در حالت سخت‌گیرانه غیرقابل قبول و در حالت مساعد قابل قبول‌اند. این اعضا کنترل‌نشده محسوب می‌شوند."
strict: {en: Stricter reading, fa: حالت سخت‌گیرانه}
mild: {en: Milder reading, fa: حالت مساعد}
settled_by: {en: Settled by, fa: لازم برای تعیین تکلیف}
unchecked: {en: Unchecked, fa: موارد کنترل‌نشده}
unchecked_lead:
  en: A check may wait for more than one item. The name in brackets is the key in the project file.
  fa: ممکن است برای یک کنترل بیش از یک مورد از این اطلاعات لازم باشد.
referrals: {en: Checks that the data call for, fa: کنترل‌های تکمیلی لازم}
referrals_lead:
  en: >-
    Bazbin cannot settle these. A limit shown here is on the safe side: a member that misses it has not failed, and needs
    more data or a check by hand.
  fa: >-
    نرم‌افزار نمی‌تواند این موارد را تعیین تکلیف کند. حدهای این جدول در جهت اطمینان است؛ عضوی که در این حد صدق نکند
    غیرقابل قبول اعلام نمی‌شود و به اطلاعات بیشتر یا کنترل دستی نیاز دارد.
clauses: {en: Clauses, fa: بندها}
plans: {en: Storey plans, fa: پلان طبقات}
sections: {en: Sections, fa: مقاطع}
diagrams: {en: Column interaction diagrams, fa: نمودارهای اندرکنش ستون‌ها}
rules: {en: Rules checked, fa: فهرست ضوابط کنترل‌شده}
worst_ratio: {en: Worst ratio, fa: بیشترین نسبت}
passes: {en: Passing calculations, fa: محاسبات موارد قابل قبول}
scope: {en: Assumptions and omissions, fa: فرض‌ها و موارد کنارگذاشته}
unread: {en: "Not read, and so unchecked", fa: مواردی که خوانده نشده و کنترل‌نشده مانده است}
skipped: {en: Outside the scope of this check, fa: خارج از دامنه این کنترل}
assumptions: {en: Assumptions, fa: فرض‌ها}
manual: {en: Left to the reviewer, fa: ضوابطی که کنترل آن‌ها با مهندس کنترل‌کننده است}
manual_lead:
  en: These provisions are not computed, and the verdict says nothing of them.
  fa: این ضوابط محاسبه نشده‌اند و نتیجه گزارش شامل آن‌ها نیست.
record: {en: Sources and signatures, fa: منابع و امضاها}
lists_cut:
  en: Where a list of members is cut short, the number in brackets counts those not named.
  fa: در فهرست‌های کوتاه‌شده، عدد داخل پرانتز تعداد اعضایی است که نامشان نیامده است.
