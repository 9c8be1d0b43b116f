reading: {en: Reading the files, fa: خواندن فایل‌ها}
checking: {en: Checking, fa: کنترل ضوابط}
writing: {en: Writing the report, fa: نوشتن گزارش}
written: {en: "Written: {path}", fa: "نوشته شد: {path}"}
check: {en: Value and limit, fa: مقدار و حد}
key: {en: Key, fa: کلید}
marks:
  en: "† from a secondary source   ‡ recalled: confirm it against print"
  fa: "† از منبع دست‌دوم   ‡ نقل از حافظه؛ با نسخه چاپی تطبیق دهید"
see_report:
  en: "Assumptions: {assumptions}. Provisions left to the reviewer: {manual}. The report (-o) and the JSON list them."
  fa: "فرض‌ها: {assumptions}. ضوابطی که کنترل آن‌ها با مهندس کنترل‌کننده است: {manual}. فهرست آن‌ها در گزارش و JSON آمده است."
verdict:
  en: "{verdict}. Checks: {fail} fail, {unchecked} unchecked, {pass} pass."
  fa: "{verdict}. کنترل‌ها: {fail} غیرقابل قبول، {unchecked} کنترل‌نشده، {pass} قابل قبول."
more_facts:
  en: "Members: {count}. --json adds the facts of each place, and the file and line of each fact."
  fa: "تعداد اعضا: {count}. خروجی JSON (--json) اطلاعات هر مقطع، و فایل و سطر هر داده را هم دارد."
evidence: {en: Evidence, fa: منبع}
evidence_means: {en: "{mark}. {meaning}", fa: "{mark}. {meaning}"}
text: {en: text, fa: متن آیین‌نامه}
secondary: {en: secondary, fa: منبع دست‌دوم}
recalled: {en: recalled, fa: نقل از حافظه}
applies: {en: Applies to, fa: دامنه کاربرد}
only: {en: Only where, fa: تنها در جایی که}
otherwise: {en: Otherwise, fa: در غیر این صورت}
screen:
  en: The member is left unchecked, since this limit is enough but not needed.
  fa: عضو کنترل‌نشده می‌ماند، زیرا رعایت این حد شرط کافی است، نه شرط لازم.
example: {en: Example, fa: مثال}
rule_id: {en: Rule id, fa: شناسه ضابطه}
