title: {en: Waivers, fa: موارد پذیرفته‌شده با نظر مهندس کنترل‌کننده}
member: {en: Member, fa: عضو}
reason: {en: Reason, fa: دلیل}
name: {en: Accepted by, fa: پذیرنده}
state: {en: State, fa: وضعیت}
with_one: {en: "{verdict} (with {count} waiver)", fa: "{verdict} ({count} مورد با نظر مهندس کنترل‌کننده پذیرفته شده است)"}
with_many: {en: "{verdict} (with {count} waivers)", fa: "{verdict} ({count} مورد با نظر مهندس کنترل‌کننده پذیرفته شده است)"}
stale_title: {en: Waivers that do not apply, fa: پذیرش‌هایی که اعمال نشده‌اند}
stale_count:
  en: "Waivers that have lapsed or do not apply: {count}."
  fa: "{count} پذیرش مهندس کنترل‌کننده از اعتبار افتاده یا اعمال نشده است."

was_fail: {en: "Fails, and is waived", fa: مغایر؛ پذیرفته با نظر مهندس کنترل‌کننده}
was_unchecked: {en: "Unchecked, and is waived", fa: کنترل‌نشده؛ پذیرفته با نظر مهندس کنترل‌کننده}
lapsed: {en: "Lapsed: {why}", fa: "از اعتبار افتاده: {why}"}
unmatched: {en: "Matches nothing: {why}", fa: "با هیچ کنترلی مطابقت ندارد: {why}"}
unneeded: {en: "No longer needed: the check passes", fa: "دیگر لازم نیست: نتیجه کنترل قابل قبول است"}
unsealed:
  en: "Not sealed, so it waives nothing: seal it with bazbin waive --seal"
  fa: "شناسه نسخه ندارد و اعمال نمی‌شود؛ آن را با فرمان تثبیت (bazbin waive --seal) معتبر کنید"
why_member: {en: the member changed, fa: مشخصات عضو تغییر کرده است}
why_forces: {en: its forces changed, fa: نیروهای عضو تغییر کرده است}
why_facts:
  en: a neighbour or another fact that the rule uses changed
  fa: عضو مجاور یا داده دیگری که ضابطه به کار می‌برد تغییر کرده است
why_rule: {en: the rule changed, fa: ضابطه تغییر کرده است}
why_other_code: {en: "it was given under {code}", fa: "برای آیین‌نامه {code} صادر شده است"}
why_no_member: {en: there is no such member, fa: چنین عضوی وجود ندارد}
why_no_rule: {en: the rule does not apply to this member, fa: این عضو مشمول این ضابطه نیست}

no_member: {en: "there is no member '{member}'{hint}", fa: "عضوی با نام «{member}» وجود ندارد{hint}"}
no_finding: {en: "{member} was not checked against '{rule}'{hint}", fa: "عضو {member} با ضابطه «{rule}» کنترل نشده است{hint}"}
passes: {en: "{member} passes {rule}, so there is nothing to waive", fa: "عضو {member} ضابطه {rule} را برآورده می‌کند و نیازی به پذیرش ندارد"}
empty: {en: this must be text and may not be empty, fa: این مورد باید متن باشد و خالی نماند}
too_long: {en: "this is longer than {most} characters", fa: "طول این متن از {most} نویسه بیشتر است"}
twice: {en: "this finding is already waived on line {line}", fa: "این مورد پیش‌تر در سطر {line} پذیرفته شده است"}
busy: {en: another program is saving this file; try again, fa: برنامه دیگری در حال ذخیره این فایل است؛ دوباره تلاش کنید}
one_code: {en: "{option} needs a check under one code", fa: "گزینه {option} تنها در کنترل با یک آیین‌نامه به کار می‌رود"}
needs: {en: "give {options}", fa: "این گزینه‌ها لازم است: {options}"}
seal_alone: {en: "--seal takes no {options}", fa: "گزینه تثبیت (--seal) همراه این گزینه‌ها به کار نمی‌رود: {options}"}
none_such: {en: "there is no waiver of {rule} for {member}", fa: "برای عضو {member} پذیرشی در ضابطه {rule} ثبت نشده است"}
removed: {en: "Removed: {member}, {rule}", fa: "حذف شد: {member}، {rule}"}
sealed: {en: "Waivers sealed: {count}", fa: "تعداد پذیرش‌های تثبیت‌شده: {count}"}
removed_many: {en: "Waivers of {rule} removed: {count}", fa: "{count} پذیرش ضابطه {rule} حذف شد"}
none_of_rule: {en: "there is no waiver of {rule}", fa: "برای ضابطه {rule} پذیرشی ثبت نشده است"}
no_rule: {en: "no member was checked against '{rule}'{hint}", fa: "هیچ عضوی با ضابطه «{rule}» کنترل نشده است{hint}"}
none_left: {en: "nothing is left to waive under {rule}", fa: "در ضابطه {rule} موردی برای پذیرش باقی نمانده است"}
which_status:
  en: "under {rule}, {fail} fail and {unchecked} are unchecked; say which to waive with {option}"
  fa: "در ضابطه {rule}، {fail} عضو غیرقابل قبول و {unchecked} عضو کنترل‌نشده است؛ با گزینه {option} مشخص کنید کدام گروه پذیرفته شود"
