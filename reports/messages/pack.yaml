unknown_code: {en: "there is no code '{code}'; the codes are {choices}", fa: "آیین‌نامه‌ای با شناسه «{code}» وجود ندارد؛ شناسه‌های موجود: {choices}"}
not_utf8: {en: a rule file must be saved as UTF-8, fa: فایل ضوابط باید با کدگذاری UTF-8 ذخیره شود}
bad_expression: {en: "'{source}' is not an expression", fa: "«{source}» عبارت درستی نیست"}
expression_too_long: {en: the expression is too long; name parts of it as formulas, fa: عبارت بیش از حد بلند است؛ بخش‌هایی از آن را به‌صورت رابطه جداگانه بنویسید}
not_allowed: {en: "the rule language does not allow this ({source})", fa: "این نگارش در زبان ضوابط مجاز نیست ({source})"}
unknown_function: {en: "unknown function '{name}'{hint}", fa: "تابع «{name}» شناخته نشد{hint}"}
wrong_arguments: {en: "wrong number of arguments to {name}", fa: "تعداد ورودی‌های تابع {name} درست نیست"}
unknown_name: {en: "unknown name '{name}' for a {kind}{hint}", fa: "نام «{name}» برای {kind} شناخته نشد{hint}"}
circular: {en: "'{name}' is defined in terms of itself", fa: "«{name}» بر حسب خودش تعریف شده است"}
unrelated_scopes:
  en: "values of unrelated rows are mixed ({scopes}); gather one with largest() or least()"
  fa: "مقادیر ردیف‌های نامرتبط با هم آمده‌اند ({scopes})؛ یکی را با تابع بیشترین (largest) یا کمترین (least) جمع‌بندی کنید"
defined_twice: {en: "'{name}' is already defined at {first}", fa: "«{name}» پیش‌تر در {first} تعریف شده است"}
name_taken: {en: "'{name}' is the name of a fact or constant", fa: "«{name}» نام یک داده یا ثابت است"}
overlap:
  en: "this variant of {id} overlaps the one at {first}: a member could match both"
  fa: "این گونه از {id} با گونه {first} هم‌پوشانی دارد: یک عضو می‌تواند مشمول هر دو شود"
no_kind: {en: "'when' must name a kind of member", fa: در دامنه کاربرد (when) باید نوع عضو نوشته شود}
formula_when: {en: "a formula's 'when' takes only 'kind'; choose inside it with if and else", fa: در دامنه کاربرد (when) یک رابطه فقط نوع عضو (kind) مجاز است؛ حالت‌ها را با عبارت شرطی (if … else) جدا کنید}
not_a_class:
  en: "'{name}' is not one word or truth for a whole member; use 'only', or gather it in a condition"
  fa: "«{name}» برای کل عضو یک مقدار منطقی یا واژه‌ای ندارد؛ از قید ضابطه (only) یا یک شرط استفاده کنید"
not_a_verdict: {en: "'require' must be a comparison, or true or false", fa: عبارت الزام (require) باید مقایسه یا گزاره منطقی باشد}
nothing_like:
  en: "{code} has {count} records like '{name}', where one is needed; 'when' chooses among variants"
  fa: "در {code} تعداد {count} رکورد همانند «{name}» هست و دقیقاً یکی لازم است؛ گونه را با دامنه کاربرد (when) مشخص کنید"
nothing_about: {en: "{code} has no rule or clause '{subject}'{hint}", fa: "در {code} ضابطه یا بندی با نام «{subject}» نیست{hint}"}
partial: {en: "This rule pack covers only part of the code. {scope}", fa: "این بسته ضوابط تنها بخشی از آیین‌نامه را در بر می‌گیرد. {scope}"}
no_words: {en: an empty list matches no member, fa: فهرست خالی هیچ عضوی را در بر نمی‌گیرد}
text_too_long: {en: "a text may have at most {most} characters", fa: "متن حداکثر می‌تواند {most} نویسه داشته باشد"}
control_character: {en: the text holds a control character, fa: متن نویسه کنترلی دارد}
extends_not_here:
  en: "only a pack given with --rules may extend another; a shipped pack borrows with 'like'"
  fa: فقط بسته‌ای که با گزینه ضوابط کاربر (--rules) داده شود می‌تواند بسته دیگری را گسترش دهد؛ بسته‌های همراه نرم‌افزار از اقتباس (like) استفاده می‌کنند
unknown_source:
  en: "the source '{key}' is not among the `references` of pack.yaml"
  fa: "منبع «{key}» در بخش منابع (references) در فایل مشخصات بسته (pack.yaml) تعریف نشده است"
