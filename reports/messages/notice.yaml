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
advice: {en: (advice), fa: (توصیه)}
worst: {en: "Worst:", fa: "بحرانی‌ترین عضو:"}
unmet: {en: "Meet clause {clause}: {title}.", fa: "بند {clause} رعایت شود: {title}."}
see_workbook:
  en: "correct these members to meet “{rule}”; the findings workbook has the values of each"
  fa: "این اعضا از نظر «{rule}» اصلاح شوند؛ مقادیر هر عضو در فایل اکسل نتایج آمده است"
owed: {en: Data that the designer must supply, fa: مدارک و اطلاعاتی که طراح باید ارائه کند}
supply: {en: "supply {data}", fa: "ارائه شود: {data}"}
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
