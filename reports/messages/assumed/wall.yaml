critical_at_base:
  en: These walls are continuous, with one critical section at their base. Above a stiff basement, give its height as critical_section.
  fa: این دیوارها پیوسته و دارای یک مقطع بحرانی در پای دیوار فرض شدند. اگر زیرزمین سخت دارند، «ارتفاع مقطع بحرانی از پای دیوار» را وارد کنید.
lowest_storey:
  en: These walls give no level, so each is checked as the lowest storey of its wall.
  fa: تراز این دیوارها داده نشده است؛ بنابراین هر یک مانند پایین‌ترین طبقه دیوار کنترل شد.
wall_legs:
  en: In a wall of several legs, every leg has the same web bars, and the boundary is repeated at both ends of every leg.
  fa: در دیوار چندشاخه، میلگردهای جان در همه شاخه‌ها یکسان و جزء مرزی در دو انتهای هر شاخه تکرارشده فرض شده است.
boundary_rows:
  en: Boundary bars with no per_face lie in two rows, one on each face of the wall.
  fa: میلگردهای جزء مرزی که تعداد آن‌ها در هر وجه داده نشده، در دو ردیف و در دو وجه دیوار فرض شده‌اند.
wall_combinations:
  en: For these walls, load combinations that are not classed are taken to include earthquake.
  fa: در این دیوارها، ترکیب‌های بارگذاری‌ای که نوع آن‌ها مشخص نشده شامل زلزله فرض شده‌اند.
