column_idle_legs:
  en: Tie legs beyond the number of bars on a face have no bar to hold, and are not counted.
  fa: ساق‌های تنگ مازاد بر تعداد میلگردهای یک وجه، میلگردی را مهار نمی‌کنند و در محاسبه منظور نشده‌اند.
overstrength_names:
  en: "Taken by their names to hold the earthquake times the overstrength factor: {names}."
  fa: "از روی نام این ترکیب‌ها فرض شده که زلزله در آن‌ها با ضریب اضافه مقاومت تشدید شده است: {names}."
