thickness: {en: the thickness, fa: ضخامت}
legs: {en: "the legs of the wall, as rectangles", fa: شاخه‌های دیوار به‌صورت مستطیل}
vertical: {en: the vertical bars of the web, fa: میلگردهای قائم جان دیوار}
horizontal: {en: the horizontal bars of the web, fa: میلگردهای افقی جان دیوار}
horizontal_end: {en: how the horizontal bars end, fa: نوع مهار انتهای میلگردهای افقی}
boundary: {en: "the boundary at the wall's ends, or none", fa: "مشخصات جزء مرزی دو انتهای دیوار (اگر ندارد: ۰)"}
boundary_length: {en: the length of the boundary, fa: طول جزء مرزی}
boundary_bars: {en: the bars of the boundary, fa: میلگردهای طولی جزء مرزی}
boundary_per_face: {en: the number of bars on each face of the boundary, fa: تعداد میلگرد هر وجه جزء مرزی}
boundary_ties: {en: "the ties of the boundary, or none", fa: تنگ‌های جزء مرزی (یا «ندارد»)}
wall_height: {en: the height of the whole wall, fa: ارتفاع کل دیوار}
storey_height: {en: the height of the storey, fa: ارتفاع طبقه}
level: {en: the height of the storey's foot above the wall's base, fa: ارتفاع پای طبقه از پای دیوار}
critical_section: {en: the height of the critical section, fa: تراز مقطع بحرانی}
storeys: {en: the number of storeys above the critical section, fa: تعداد طبقات بالای مقطع بحرانی}
below: {en: "the storeys of the wall below, down to its critical section", fa: طبقات پایین‌تر دیوار، تا مقطع بحرانی}
displacement: {en: the design displacement of the wall's top, fa: تغییر مکان جانبی طرح بالای دیوار}
dynamic_analysis: {en: whether the analysis is dynamic, fa: روش تحلیل (استاتیکی یا دینامیکی)}
wall_length: {en: the length of the whole pierced wall, fa: طول کل دیوار بازشودار}
boundary_hoop_length: {en: the length of the boundary's longest hoop, fa: طول بلندترین دورگیر جزء مرزی}
retaining: {en: whether it is a retaining or one-storey basement wall, fa: نوع دیوار (حائل یا زیرزمین یک‌طبقه است یا نه)}
foot_forces: {en: the forces at the foot of the wall, fa: نیروهای پای دیوار}
ductile_coupled: {en: whether the system is one of ductile coupled walls, fa: نوع سیستم (دیوارهای همبسته شکل‌پذیر است یا نه)}
