title: {en: Correction notice, fa: برگه عودت}
verdict_fail: {en: Returned for correction, fa: برای اصلاح عودت داده می‌شود}
verdict_incomplete: {en: Returned for more data, fa: برای تکمیل مدارک عودت داده می‌شود}
verdict_pass: {en: Nothing to correct under the rules checked, fa: در ضوابط کنترل‌شده، موردی نیاز به اصلاح ندارد}
to_correct: {en: "Corrections required: {count}.", fa: "{count} مورد باید اصلاح شود."}
to_supply: {en: "Items of data to supply: {count}.", fa: "{count} مورد از مدارک باید تکمیل شود."}
manual_waiting:
  en: "Provisions that are not computed, and that the reviewer has not yet answered: {count}."
  fa: "{count} ضابطه با نرم‌افزار محاسبه نمی‌شود و نتیجه کنترل دستی آن هنوز ثبت نشده است."
corrections: {en: "Corrections, the gravest first", fa: اصلاحات لازم، به ترتیب اهمیت}
number: {en: "No.", fa: ردیف}
where: {en: Where, fa: محل}
what: {en: "What to do, and why", fa: اصلاح لازم و علت آن}
comment: {en: "Comment, and the designer's reply", fa: نظر مهندس کنترل‌کننده و پاسخ طراح}
clause: {en: clause, fa: بند}
members: {en: "{count} members", fa: "{count} عضو"}
of_kind: {en: "{kind}: {count}", fa: "{count} {kind}"}
general: {en: General, fa: کلی}
rechecked: {en: (checked by calculation), fa: (با محاسبه کنترل شده است)}
lead:
  en: Only the corrections so marked were checked by calculation, with the same forces. The designer decides how to correct.
  fa: تنها اصلاحاتی که با عبارت «با محاسبه کنترل شده است» مشخص شده‌اند، با همین نیروها دوباره کنترل شده‌اند. انتخاب راه اصلاح با طراح است.
lead_unchecked:
  en: The designer decides how to correct, and the corrected design must be checked again.
  fa: انتخاب راه اصلاح با طراح است و طرح اصلاح‌شده باید دوباره کنترل شود.
basis: {en: Basis, fa: مبنا}
files: {en: "Files checked, each with the start of its SHA-256:", fa: "فایل‌های کنترل‌شده و شناسه نسخه هر یک:"}
members_below: {en: "{count} members, listed below", fa: "{count} عضو، به شرح زیر"}
model_cover:
  en: "correct the columns' cover in the model and on the drawings, and design again. {comment}"
  fa: "پوشش بتن ستون‌ها در مدل و نقشه اصلاح و طراحی تکرار شود. {comment}"
enlarge_beam: {en: "enlarge these beams, then analyse and design again", fa: مقطع این تیرها بزرگ‌تر و تحلیل و طراحی تکرار شود}
enlarge_column: {en: "enlarge these columns, then analyse and design again", fa: مقطع این ستون‌ها بزرگ‌تر و تحلیل و طراحی تکرار شود}
enlarge_joint:
  en: enlarge the columns at these joints, then analyse and design again
  fa: مقطع ستون در این اتصال‌ها بزرگ‌تر و تحلیل و طراحی تکرار شود
size:
  en: "Under the same forces, {section} would mend this."
  fa: "با همین نیروها، {section} این مغایرت را رفع می‌کند."
unsized:
  en: "No size was found that would do: enlarge the section, or change the framing."
  fa: ابعاد کافی به دست نیامد؛ مقطع بزرگ‌تر یا آرایش قاب اصلاح شود.
unread: {en: "Supply this again, in a form that can be checked:", fa: "این مورد به شکلی که قابل کنترل باشد دوباره ارائه شود:"}
worst: {en: "Worst:", fa: "بحرانی‌ترین مورد:"}
unmet: {en: "Meet clause {clause}: {title}.", fa: "بند {clause} رعایت شود: {title}."}
see_workbook:
  en: "correct these members to meet “{rule}”; the findings workbook has the values of each"
  fa: "این اعضا از نظر «{rule}» اصلاح شوند؛ مقادیر هر عضو در فایل اکسل نتایج آمده است"
owed: {en: Data that the designer must supply, fa: مدارک و اطلاعاتی که طراح باید ارائه کند}
supply: {en: "Supply these:", fa: "این موارد ارائه شود:"}
differences:
  en: "For information: other differences between the drawings and the model"
  fa: "برای اطلاع: سایر مغایرت‌های نقشه با مدل"
key_plans: {en: Key plans, fa: پلان‌های راهنما}
key_plans_lead:
  en: The number beside a member is its row in this notice. A ring round a column is the joint above it.
  fa: شماره کنار هر عضو، ردیف آن در این برگه است. دایره دور ستون، اتصال بالای آن را نشان می‌دهد.
plans_left_out: {en: "These storeys are not drawn:", fa: "پلان این طبقات نیامده است:"}
axes_key:
  en: In a list, a beam's axis is followed by the two that it spans between, ~ means near, and the model's label is in square brackets.
  fa: در فهرست‌ها، محور تیر بیرون پرانتز و دو محور دو سر آن درون پرانتز آمده است؛ نشانه ~ یعنی «نزدیک»، و نام درون کروشه نام عضو در مدل است.
workbook:
  en: The calculations are in the check report, and every member is in the findings workbook.
  fa: محاسبات در گزارش کنترل و فهرست کامل اعضا در فایل اکسل نتایج آمده است.
secondary: {en: "†: the clause was taken from a secondary source.", fa: "نشانه † یعنی بند از منبع دست‌دوم گرفته شده است."}
recalled:
  en: "‡: the clause was recalled, and must be confirmed against print."
  fa: "نشانه ‡ یعنی بند در متن آیین‌نامه دیده نشده و باید با نسخه چاپی تطبیق داده شود."
