# The words inside a formula.
and: {en: and, fa: و}
or: {en: or, fa: یا}
not: {en: not, fa: نقیض}
if: {en: if, fa: اگر}
else: {en: else, fa: وگرنه}
if_known: {en: if known, fa: اگر معلوم باشد}
either: {en: either, fa: بسته به تفسیر}
by_hand: {en: by hand, fa: کنترل دستی}
between: {en: interpolate, fa: درون‌یابی}
where: {en: where, fa: به شرط}
per_direction: {en: per direction, fa: در هر راستا}
per_beam: {en: per beam, fa: در هر تیر}
per_zone: {en: per zone, fa: در هر ناحیه}
per_section: {en: per section, fa: در هر مقطع}
per_face: {en: per face, fa: در هر وجه}
per_demand: {en: per demand, fa: در هر ترکیب}
per_sway: {en: per sway, fa: در هر جهت حرکت}
per_other: {en: "per {scope}", fa: "در هر {scope}"}
not_applied: {en: does not apply, fa: مشمول نیست}
key_kind: {en: kind, fa: عضو}

# What a fact may be. A hyphen is an underscore here.
is_true: {en: "true", fa: بله}
is_false: {en: "false", fa: خیر}
is_low: {en: low, fa: کم}
is_intermediate: {en: intermediate, fa: متوسط}
is_high: {en: high, fa: زیاد}
is_gravity: {en: gravity, fa: ثقلی}
is_rectangular: {en: rectangular, fa: مستطیلی}
is_circular: {en: circular, fa: دایره‌ای}
is_sheltered: {en: sheltered, fa: دور از هوا و خاک}
is_weather: {en: weather, fa: در معرض هوا}
is_earth: {en: earth, fa: در تماس دائم با خاک}
is_corrosive: {en: corrosive, fa: خورنده}
is_normal: {en: normal, fa: معمولی}
is_lightweight: {en: lightweight, fa: سبک}
is_sand_lightweight: {en: sand-lightweight, fa: نیمه‌سبک}
is_none: {en: none, fa: ندارد}
is_sway: {en: sway, fa: اثر تغییر مکان جانبی}
is_full: {en: full, fa: کامل}
is_simple: {en: simple, fa: دو سر ساده}
is_one_end: {en: one-end, fa: یک سر پیوسته}
is_both_ends: {en: both-ends, fa: دو سر پیوسته}
is_cantilever: {en: cantilever, fa: طره}
is_one_way: {en: one-way, fa: یک‌طرفه}
is_two_way: {en: two-way, fa: دوطرفه}
is_flat: {en: flat, fa: تخت}
is_interior: {en: interior, fa: میانی}
is_exterior: {en: exterior, fa: کناری}
is_group: {en: group, fa: هر گروه قطری}
is_section: {en: section, fa: کل مقطع}
is_straight: {en: straight, fa: مستقیم}
is_headed: {en: headed, fa: سردار}
is_hook: {en: hook, fa: قلاب}
is_u_bar: {en: u-bar, fa: میلگرد U شکل}
is_aci318: {en: aci318, fa: ACI 318}
is_moment_frame: {en: moment-frame, fa: قاب خمشی}
is_dual: {en: dual, fa: دوگانه}
is_building_frame: {en: building-frame, fa: قاب ساختمانی}
is_bearing_wall: {en: bearing-wall, fa: دیوار باربر}
is_size: {en: size, fa: ابعاد}
is_strength: {en: strength, fa: مقاومت مصالح}
is_steel: {en: steel, fa: آرماتور}
