one_side:
  en: "a change needs both clauses, 'before' and 'after'; only a new or removed provision may lack one side"
  fa: هر تغییر باید هر دو بند و متن قبلی (before) و بعدی (after) را داشته باشد؛ تنها ضابطه تازه یا حذف‌شده می‌تواند یک سو را نداشته باشد
continues: {en: "'{id}' is not a change of an earlier step", fa: "«{id}» تغییری از گام‌های پیشین نیست"}
no_difference: {en: "the two packs do not differ in '{name}'", fa: "دو بسته در «{name}» تفاوتی ندارند"}
combinations_unexplained:
  en: "the load combinations differ, and no change has 'combinations: true'"
  fa: "ترکیب‌های بارگذاری متفاوت‌اند و هیچ تغییری مربوط به ترکیب‌ها (combinations: true) ثبت نشده است"
not_manual: {en: "{code} has no manual entry of clause {clause}", fa: "در {code} بند {clause} جزو بندهای واگذارشده به مهندس کنترل‌کننده نیست"}
