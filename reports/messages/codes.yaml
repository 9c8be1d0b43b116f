# Several codes side by side.
title: {en: Check under several codes, fa: گزارش کنترل با چند آیین‌نامه}
side_by_side: {en: side by side, fa: مقایسه حدود و نتایج}
too_few: {en: a comparison needs at least two different codes, fa: برای مقایسه دست‌کم دو آیین‌نامه متفاوت لازم است}
verdict:
  en: "{verdict}. Members: {fail} fail under some code, {incomplete} incomplete, {pass} pass."
  fa: "{verdict}. اعضا: {fail} غیرقابل قبول در دست‌کم یک آیین‌نامه، {incomplete} با کنترل ناقص، {pass} قابل قبول."
members:
  en: "Members: {fail} fail under some code, {incomplete} incomplete, {pass} pass under every code that covers them."
  fa: "اعضا: {fail} غیرقابل قبول در دست‌کم یک آیین‌نامه، {incomplete} با کنترل ناقص، و {pass} قابل قبول در همه آیین‌نامه‌هایی که مشمول آن‌ها هستند."
uncovered_count:
  en: "Members that no code covers, and which are therefore unchecked: {count}."
  fa: "{count} عضو مشمول هیچ‌یک از آیین‌نامه‌ها نشده و کنترل‌نشده مانده است."
overridden: {en: Packs that the user supplied are in force; see below., fa: بسته‌های ضوابط کاربر اعمال شده است؛ شرح آن در ادامه آمده است.}
has_partial: {en: Some of the rule packs are partial; see below., fa: برخی از بسته‌های ضوابط تنها بخشی از آیین‌نامه را در بر دارند؛ شرح آن در ادامه آمده است.}
result: {en: Verdict, fa: نتیجه}
uncovered: {en: Not covered, fa: بدون ضابطه}
strictest: {en: Checks governed, fa: کنترل‌های حاکم}
left: {en: Left to the reviewer, fa: ضوابط بر عهده مهندس کنترل‌کننده}
key:
  en: >-
    A check is one rule on one member; a ratio above 1 fails. The code with the highest ratio governs. “Checks governed”
    counts those that several codes have and in which this one alone is the strictest. † marks a clause taken from a
    secondary source, and ‡ one that was recalled.
  fa: >-
    هر کنترل، بررسی یک ضابطه در یک عضو است. نسبت بیش از ۱ غیرقابل قبول است. آیین‌نامه‌ای که بیشترین نسبت را دارد حاکم
    است. «کنترل‌های حاکم» شمار کنترل‌های مشترکی است که این آیین‌نامه در آن‌ها به‌تنهایی سخت‌گیرانه‌ترین است. نشانه † بند
    برگرفته از منبع دست‌دوم و نشانه ‡ بند نقل‌شده از حافظه است.
by_member: {en: Verdicts by member, fa: نتیجه هر عضو}
rules: {en: Limits and verdicts by rule, fa: حد و نتیجه هر ضابطه}
dash:
  en: "— means that the pack has no such rule for the member. The code itself may still have one."
  fa: "نشانه — یعنی بسته ضوابط چنین ضابطه‌ای برای این عضو ندارد؛ ممکن است خود آیین‌نامه آن را داشته باشد."
reading:
  en: Each cell gives the clause, the value against the limit, and the verdict with its ratio. The governing cell is shaded.
  fa: در هر خانه بند، مقدار در برابر حد، و نتیجه با نسبت آن آمده است. خانه آیین‌نامه حاکم سایه دارد.
governs: {en: Governs, fa: حاکم}
equal: {en: Equal, fa: برابر}
undecided: {en: Not yet known, fa: هنوز نامعلوم}
worst_only:
  en: "Rules shown: {shown} of {total}, each for its worst members. --full, the report (-o) and the JSON have more."
  fa: "{shown} ضابطه از {total} ضابطه، هر یک برای بحرانی‌ترین اعضا، آمده است. بقیه در گزارش کامل و در خروجی JSON آمده است."
more_members: {en: "{count} more members, none worse.", fa: "{count} عضو دیگر که وضع بدتری ندارند."}
more_failing: {en: "Failing among them:", fa: "اعضای غیرقابل قبول در میان آن‌ها:"}
verdicts_cut: {en: "Members not listed: {count}.", fa: "{count} عضو دیگر در این جدول نیامده است."}
rules_cut:
  en: "Rules not shown: {count}. None of them fails, and {unchecked} have unchecked members."
  fa: "{count} ضابطه دیگر نشان داده نشده است. هیچ‌یک نقض نشده و {unchecked} مورد از آن‌ها عضو کنترل‌نشده دارد."
see_single:
  en: The report under one code works each failure in numbers, and lists the provisions that the code's pack leaves to the reviewer.
  fa: محاسبه هر مورد غیرقابل قبول و فهرست ضوابطی که کنترل آن‌ها با مهندس کنترل‌کننده است در گزارش جداگانه هر آیین‌نامه آمده است.
