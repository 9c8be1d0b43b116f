title: {en: Comparison with the previous submission, fa: مقایسه با نوبت پیشین}
old: {en: Previous, fa: نوبت پیشین}
new: {en: Present, fa: نوبت کنونی}
newly_failing: {en: Newly failing, fa: مغایرت‌های جدید}
still_failing: {en: Still failing, fa: مغایرت‌های رفع‌نشده}
no_longer_checked: {en: No longer checked, fa: مواردی که دیگر کنترل نمی‌شوند}
waived: {en: Waived, fa: پذیرفته با نظر مهندس کنترل‌کننده}
fixed: {en: Fixed, fa: مغایرت‌های رفع‌شده}
now_checked: {en: "Unchecked before, and now passing", fa: پیش‌تر کنترل‌نشده و اکنون قابل قبول}
vanished: {en: Members that vanished, fa: اعضای حذف‌شده}
added: {en: New members, fa: اعضای جدید}
changed_data: {en: "Members whose size, bars or materials changed", fa: اعضایی که ابعاد، میلگرد یا مصالح آن‌ها تغییر کرده است}
changed_forces: {en: Members whose forces changed, fa: اعضایی که نیروهای آن‌ها تغییر کرده است}
changed_results: {en: Members whose results changed, fa: اعضایی که نتایج آن‌ها تغییر کرده است}
remark: {en: Remark, fa: توضیح}
still_unchecked: {en: "Checks that are undecided now: {count}.", fa: "{count} کنترل در نوبت کنونی به نتیجه نرسیده است."}
unaccounted:
  en: "Earlier failures that are no longer checked: {count}. They do not count as fixed."
  fa: "{count} مغایرت پیشین دیگر کنترل نمی‌شود و رفع‌شده به شمار نمی‌آید."

why_member_gone: {en: the member is gone, fa: عضو حذف شده است}
why_rule_gone: {en: the rule no longer applies, fa: عضو دیگر مشمول ضابطه نیست}
why_unchecked: {en: it cannot be decided now, fa: کنترل اکنون به نتیجه نمی‌رسد}
why_new_member: {en: a new member, fa: عضو جدید است}
why_new_rule: {en: the rule did not apply before, fa: عضو پیش‌تر مشمول ضابطه نبود}
why_was_pass: {en: it passed before, fa: پیش‌تر قابل قبول بود}
why_was_unchecked: {en: it was unchecked before, fa: پیش‌تر کنترل‌نشده بود}
why_was_waived: {en: its waiver no longer applies, fa: پذیرش مهندس کنترل‌کننده دیگر اعمال نمی‌شود}
why_other_clause: {en: it passes under a different clause, fa: با بند دیگری قابل قبول شده است}
why_forces_only: {en: only its forces changed, fa: تنها نیروهای عضو تغییر کرده است}
why_untouched: {en: the member itself did not change, fa: خود عضو تغییری نکرده است}

other_code:
  en: "The codes differ: {old} before, {new} now. A difference below may come from the code and not from the design."
  fa: "آیین‌نامه دو کنترل یکی نیست: پیش‌تر {old} و اکنون {new}. تفاوت‌ها ممکن است از آیین‌نامه باشد، نه از اصلاح طرح."
other_pack:
  en: "The rule pack {code} changed between the two checks. A difference below may come from the rules and not from the design."
  fa: "بسته ضوابط {code} میان دو کنترل تغییر کرده است. تفاوت‌ها ممکن است از ضوابط باشد، نه از اصلاح طرح."
other_combinations:
  en: One check used the designer's load combinations, and the other the code's own.
  fa: یکی از دو کنترل با ترکیب‌های بارگذاری طراح و دیگری با ترکیب‌های آیین‌نامه انجام شده است.
other_building:
  en: No member is in both checks. They may be of different buildings, or the members were renamed.
  fa: هیچ عضوی میان دو کنترل مشترک نیست؛ شاید دو ساختمان جدا باشند یا نام اعضا تغییر کرده باشد.
unread: {en: Part of the present input could not be read., fa: بخشی از ورودی نوبت کنونی خوانده نشده است.}
no_fingerprints:
  en: One result has no fingerprints of its members, so a change shows only where it moved a result.
  fa: یکی از دو نتیجه شناسه نسخه اعضا را ندارد؛ تغییر عضو تنها جایی دیده می‌شود که نتیجه‌ای را تغییر داده باشد.

not_json: {en: "this is not valid JSON ({cause})", fa: "این فایل JSON معتبر نیست ({cause})"}
not_a_result:
  en: this is not the result of a check under one code; write one with bazbin check --json
  fa: این فایل نتیجه کنترل با یک آیین‌نامه نیست؛ آن را با فرمان کنترل (bazbin check --json) بسازید
other_format:
  en: "this result has format {format}, which this release cannot read"
  fa: "قالب این نتیجه {format} است و این نسخه آن را نمی‌خواند"
twice: {en: "'{name}' is listed twice", fa: "«{name}» دو بار آمده است"}
stray: {en: "a finding names '{member}', which is not among the members", fa: "یکی از نتایج به «{member}» اشاره دارد که در فهرست اعضا نیست"}

counted: {en: "{what}: {count}", fa: "{what}: {count}"}
outcome: {en: "{status} {ratio}", fa: "{status} {ratio}"}
at_least: {en: "≥{ratio}", fa: "بیش از {ratio}"}
waived_by: {en: "{reason} — {name}", fa: "{reason} — {name}"}
warning: {en: "WARNING: {words}", fa: "هشدار: {words}"}
code: {en: "{code}", fa: "{code}"}
key:
  en: A failure is fixed only if the same rule was checked again on the same member, and passed. A row gives its members' worst ratio.
  fa: مغایرت تنها زمانی رفع‌شده است که همان ضابطه در همان عضو دوباره کنترل و برآورده شده باشد. هر ردیف بیشترین نسبت اعضای خود را نشان می‌دهد.
