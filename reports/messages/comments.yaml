title: {en: "The reviewer's comments", fa: نظرهای مهندس کنترل‌کننده}
comment: {en: Comment, fa: نظر}
number: {en: "No.", fa: شماره}
about: {en: About, fa: مربوط به}
by: {en: By, fa: ثبت‌کننده}
reply: {en: "The designer's reply", fa: پاسخ طراح}
open: {en: Open, fa: رفع‌نشده}
closed: {en: Closed, fa: رفع‌شده}
answers: {en: Answers to the manual provisions, fa: نتیجه کنترل دستی ضوابط}
answer: {en: Answer, fa: نتیجه}
answer_yes: {en: Met, fa: رعایت شده}
answer_no: {en: Not met, fa: رعایت نشده}
answer_not_needed: {en: Not needed, fa: موضوعیت ندارد}
lapsed:
  en: "“{answer}” was given on another design: answer again."
  fa: "نتیجه «{answer}» برای طرح دیگری ثبت شده است و باید دوباره کنترل شود."
provision_id: {en: Id, fa: شناسه}
provision_gone: {en: A provision that this check does not list, fa: ضابطه‌ای که در فهرست این کنترل نیست}
open_count:
  en: "The reviewer's comments that are still open: {count}."
  fa: "{count} نظر مهندس کنترل‌کننده هنوز رفع نشده است."
unmet_count:
  en: "Provisions that the reviewer checked by hand, and found not met: {count}."
  fa: "بنا بر کنترل دستی مهندس کنترل‌کننده، {count} ضابطه رعایت نشده است."
state_new: {en: New, fa: جدید}
state_open: {en: Still open, fa: همچنان رفع‌نشده}
state_settled: {en: Settled, fa: رفع‌شده}
state_dropped: {en: "Left out, and not settled", fa: بدون رفع، کنار گذاشته شده}
dropped:
  en: "Comments or answers that were open before, and are absent from the present check: {count}."
  fa: "{count} نظر رفع‌نشده نوبت پیشین در کنترل کنونی نیامده است."
entered_by: {en: "Entered by {name}", fa: "ثبت‌کننده: {name}"}
signed: {en: "{text} — {name}", fa: "{text} — {name}"}

no_comment: {en: "there is no comment {number}", fa: "نظری با شماره {number} ثبت نشده است"}
no_provision:
  en: "'{provision}' is not among the provisions left to the reviewer"
  fa: "«{provision}» در فهرست ضوابطی که باید دستی کنترل شوند نیست"
which_provision:
  en: "several provisions share the clause {clause}; name one of {choices}"
  fa: "بند {clause} چند ضابطه دارد؛ یکی از این شناسه‌ها را بنویسید: {choices}"
no_answer: {en: "'{provision}' has not been answered", fa: "برای «{provision}» نتیجه‌ای ثبت نشده است"}
idle_options: {en: "these have no meaning here: {options}", fa: "این گزینه‌ها در اینجا کاربرد ندارند: {options}"}
