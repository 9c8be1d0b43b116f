# What changed between two editions.
title: {en: Changes between editions, fa: تغییرات میان ویرایش‌ها}
span: {en: "From {old} to {new}", fa: "از {old} به {new}"}
old: {en: From, fa: ویرایش مبدأ}
new_edition: {en: To, fa: ویرایش مقصد}
from_register:
  en: These changes come from Bazbin's change register. It holds what its sources show, and an edition may have changed in more.
  fa: این تغییرات از فهرست تغییرات نرم‌افزار آمده است. این فهرست فقط شامل مواردی است که در منابع دیده شده یا از حافظه نقل شده است و ممکن است تغییرات دیگری هم وجود داشته باشد.
computed:
  en: >-
    No change register joins these two codes. The differences are computed from Bazbin's rules for each, so they cover
    only what it computes, and do not say which is stricter.
  fa: >-
    برای این دو آیین‌نامه فهرست تغییراتی نیست. تفاوت‌ها از مقایسه ضوابط نرم‌افزار برای هر یک محاسبه شده است؛ پس تنها
    ضوابط محاسبه‌شده را در بر می‌گیرد و نشان نمی‌دهد کدام سخت‌گیرانه‌تر است.
backward:
  en: The comparison runs back in time, and so does each effect. The sentences tell each change as it happened.
  fa: مقایسه از ویرایش تازه‌تر به قدیمی‌تر است و اثر هر تغییر در همین جهت آمده است. شرح هر تغییر به ترتیب زمانی آن است.
none: {en: The computed rules do not differ., fa: ضوابط محاسبه‌شده تفاوتی ندارند.}
stricter: {en: Stricter, fa: سخت‌گیرانه‌تر}
looser: {en: Looser, fa: آسان‌گیرانه‌تر}
depends: {en: Depends, fa: بسته به مورد}
new: {en: New, fa: جدید}
removed: {en: Removed, fa: حذف‌شده}
moved_back: {en: "moved, and moved back", fa: تغییر کرد و سپس در جهت عکس برگشت}
moved_back_title: {en: "Limits that moved, and moved back", fa: حدهایی که تغییر کردند و سپس در جهت عکس برگشتند}
register: {en: The changes, fa: تغییرات}
leading: {en: The changes that most alter drawings, fa: مهم‌ترین تغییرات مؤثر بر نقشه‌ها}
leading_lead:
  en: For an ordinary building, in Bazbin's own order. An audit shows what changes for yours.
  fa: این ترتیب برداشت ما برای ساختمان‌های متعارف است. اثر تغییرات بر هر ساختمان را «مقایسه ویرایش‌ها» نشان می‌دهد.
counts: {en: All changes by their effect, fa: تعداد همه تغییرات بر حسب اثر}
effect: {en: Effect, fa: اثر}
before: {en: Before, fa: ضابطه مبدأ}
after: {en: After, fa: ضابطه مقصد}
what: {en: What changed, fa: شرح تغییر}
not_computed: {en: not computed by Bazbin, fa: در نرم‌افزار محاسبه نمی‌شود}
changed_in: {en: "Changed in {year}:", fa: "تغییر در {year}:"}
since: {en: "How these clauses have changed since {year}", fa: "تغییرات این بندها از ویرایش {year} تاکنون"}
reworded: {en: Rules that differ, fa: ضوابط متفاوت}
formulas: {en: Formulas under the rules that differ, fa: رابطه‌های متفاوت در محاسبه ضوابط}
combinations: {en: Load combinations, fa: ترکیب‌های بارگذاری}
working_level: {en: E at working-stress level, fa: زلزله در سطح تنش مجاز}
one_sided: {en: Checks that Bazbin computes for only one of the two, fa: کنترل‌هایی که نرم‌افزار تنها برای یکی از این دو محاسبه می‌کند}
one_sided_lead:
  en: The other code may well have these requirements too. Their absence here does not show that it lacks them.
  fa: ممکن است آیین‌نامه دیگر هم این الزامات را داشته باشد. نبودن آن‌ها در اینجا به معنای نبودنشان در آیین‌نامه نیست.
only_in: {en: Computed for, fa: محاسبه‌شده برای}
absence_new: {en: "A provision of {having} that {lacking} did not have", fa: "ضابطه‌ای از {having} که در {lacking} نیست"}
absence_removed: {en: "A provision of {having} that {lacking} does not have", fa: "ضابطه‌ای از {having} که در {lacking} نیست"}
absence_uncomputed:
  en: "Not computed for {lacking}, which may require it too; left to the reviewer there"
  fa: "برای {lacking} محاسبه نمی‌شود و کنترل آن با مهندس کنترل‌کننده است؛ ممکن است در آن آیین‌نامه هم الزامی باشد"
absence_unknown:
  en: "Bazbin makes no such check here under {lacking}, which may require it too"
  fa: "نرم‌افزار در این مورد چنین کنترلی برای {lacking} ندارد؛ ممکن است در آن آیین‌نامه هم الزامی باشد"
absence_scope:
  en: "Both have this check; under {lacking} its conditions leave these members out"
  fa: "هر دو این کنترل را دارند؛ در {lacking} این اعضا مشمول شرایط آن نمی‌شوند"
key:
  en: † marks what was taken from a secondary source, and ‡ what was recalled and must be confirmed against print.
  fa: نشانه † یعنی از منبع دست‌دوم گرفته شده، و نشانه ‡ یعنی از حافظه نقل شده و باید با نسخه چاپی تطبیق داده شود.
