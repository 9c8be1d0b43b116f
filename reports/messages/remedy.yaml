# Changes that were re-checked.
and: {en: "{first}; {second}", fa: "{first}؛ {second}"}
closer: {en: "space the {what} at {spacing} mm or closer", fa: "فاصله {what} به {spacing} میلی‌متر یا کمتر کاهش یابد"}
legs: {en: "give the {what} {count} legs of {bar}", fa: "{what} با {count} ساق {bar} اجرا شود"}
instead: {en: "change the {what} from {old} to {new}", fa: "{what} از {old} به {new} تغییر یابد"}
new: {en: "add {what} {new}", fa: "{what} {new} افزوده شود"}
length: {en: "make the {what} {size} mm", fa: "{what} به {size} میلی‌متر برسد"}
distance: {en: "place the {what} {size} mm from the face", fa: "{what} در {size} میلی‌متری بر تکیه‌گاه قرار گیرد"}
per_face:
  en: "place {b} bars on each face b and {h} on each face h"
  fa: "{b} میلگرد در هر وجه b و {h} میلگرد در هر وجه h قرار گیرد"
ending: {en: "end the {what} in {ending}", fa: "{what} با {ending} اجرا شود"}
ending_90: {en: 90° hooks, fa: قلاب ۹۰ درجه}
ending_135: {en: 135° hooks, fa: قلاب ۱۳۵ درجه}
ending_hook: {en: hooks, fa: قلاب انتهایی}
ending_u_bar: {en: U-bars, fa: میلگرد U شکل در انتها}
more: {en: "add {bars} {face} {where}", fa: "{where}، {bars} به {face} افزوده شود"}
more_inside: {en: "add {bars} in a second layer {face} {where}", fa: "{where}، {bars} به لایه دوم {face} افزوده شود"}
other_bars: {en: "change {old} to {new} {face} {where}", fa: "{face} {where} از {old} به {new} تغییر یابد"}
at_end: {en: "at the {end} end", fa: "در انتهای {end}"}
at_end_mid: {en: "from the {end} end through midspan", fa: "در انتهای {end} و میانه دهانه"}
on_top: {en: on top, fa: آرماتور بالا}
on_bottom: {en: in the bottom, fa: آرماتور پایین}
at_left: {en: at the left end, fa: در انتهای چپ}
at_mid: {en: at midspan, fa: در میانه دهانه}
at_right: {en: at the right end, fa: در انتهای راست}
at_left_right: {en: at both ends, fa: در دو انتها}
at_left_mid: {en: from the left end through midspan, fa: در انتهای چپ و میانه دهانه}
at_mid_right: {en: from midspan through the right end, fa: در میانه دهانه و انتهای راست}
at_left_mid_right: {en: along the whole span, fa: در سراسر دهانه}
at_column: {en: "{what} ({column})", fa: "{what} ({column})"}
clash:
  en: "{remedy} (sound alone; with the remedies of its neighbours, check “{rule}” of {member} again)"
  fa: "{remedy} (به‌تنهایی کافی است؛ همراه با اصلاح اعضای مجاور، «{rule}» در {member} دوباره کنترل شود)"

# What a key holds. A dot in a key is an underscore here.
of_cover: {en: cover, fa: پوشش بتن}
of_bar_cover: {en: cover to the centre of the bars, fa: پوشش بتن تا مرکز میلگرد}
of_layer_gap: {en: clear gap between layers, fa: فاصله آزاد لایه‌ها}
of_stirrups: {en: stirrups, fa: خاموت‌ها}
of_stirrups_end: {en: end-zone hoops, fa: دورگیرهای ناحیه بحرانی}
of_stirrups_mid: {en: middle-zone stirrups, fa: خاموت‌های خارج از ناحیه بحرانی}
of_stirrups_end_length: {en: end zones, fa: طول ناحیه بحرانی}
of_stirrups_first: {en: first hoop, fa: اولین دورگیر}
of_stirrups_hook: {en: stirrups, fa: خاموت‌ها}
of_ties: {en: ties, fa: تنگ‌ها}
of_ties_end: {en: end-zone hoops, fa: دورگیرهای ناحیه بحرانی}
of_ties_mid: {en: middle-zone ties, fa: تنگ‌های خارج از ناحیه بحرانی}
of_ties_end_length: {en: end zones, fa: طول ناحیه بحرانی}
of_ties_first: {en: first hoop, fa: اولین دورگیر}
of_ties_hook: {en: ties, fa: تنگ‌ها}
of_spiral: {en: spiral, fa: دورپیچ}
of_hoops: {en: joint hoops, fa: دورگیرهای اتصال}
of_bars: {en: long bars, fa: آرماتور طولی}
of_long_bars: {en: long bars, fa: آرماتور طولی}
of_side_bars: {en: bars on each side face, fa: آرماتور جلدی هر گونه}
of_top_continuous: {en: continuous top bars, fa: آرماتور سراسری بالا}
of_bottom_continuous: {en: continuous bottom bars, fa: آرماتور سراسری پایین}
of_lap_length: {en: laps, fa: طول وصله}
of_lap_from_face: {en: start of the laps, fa: شروع وصله}
of_lap_spacing: {en: hoops along the laps, fa: دورگیرهای طول وصله}
of_top_lap_length: {en: top laps, fa: طول وصله بالا}
of_top_lap_from_face: {en: start of the top laps, fa: شروع وصله بالا}
of_top_lap_spacing: {en: hoops along the top laps, fa: دورگیرهای طول وصله بالا}
of_bottom_lap_length: {en: bottom laps, fa: طول وصله پایین}
of_bottom_lap_from_face: {en: start of the bottom laps, fa: شروع وصله پایین}
of_bottom_lap_spacing: {en: hoops along the bottom laps, fa: دورگیرهای طول وصله پایین}
of_anchorage_length: {en: anchorage in the support, fa: طول مهار در تکیه‌گاه}
of_anchorage_hook: {en: long bars, fa: میلگردهای طولی}
of_hook: {en: bars, fa: میلگردها}
of_vertical: {en: vertical bars, fa: میلگردهای قائم}
of_horizontal: {en: horizontal bars, fa: میلگردهای افقی}
of_horizontal_end: {en: horizontal bars, fa: میلگردهای افقی}
of_boundary_length: {en: boundary elements, fa: طول جزء مرزی}
of_boundary_bars: {en: boundary bars, fa: آرماتور طولی جزء مرزی}
of_boundary_ties: {en: boundary ties, fa: تنگ‌های جزء مرزی}
of_boundary_per_face: {en: boundary bars on each face, fa: میلگردهای هر وجه جزء مرزی}
of_per_face: {en: bars on each face, fa: میلگردهای هر وجه}
of_diagonals_bars: {en: diagonal bars, fa: میلگردهای هر گروه قطری}
of_diagonals_hoops: {en: hoops of the diagonals, fa: دورگیرهای گروه قطری}
of_diagonals_anchorage: {en: anchorage of the diagonals, fa: طول مهار آرماتورهای قطری}
of_diagonals_width: {en: diagonal cage width, fa: عرض گروه قطری}
of_diagonals_depth: {en: diagonal cage depth, fa: ارتفاع گروه قطری}
of_top_bars: {en: top bars both ways, fa: میلگردهای بالا در دو راستا}
of_top_bars_x: {en: top bars along x, fa: میلگردهای بالا در راستای x}
of_top_bars_y: {en: top bars along y, fa: میلگردهای بالا در راستای y}
of_bottom_bars: {en: bottom bars both ways, fa: میلگردهای پایین در دو راستا}
of_bottom_bars_x: {en: bottom bars along x, fa: میلگردهای پایین در راستای x}
of_bottom_bars_y: {en: bottom bars along y, fa: میلگردهای پایین در راستای y}
of_band: {en: bars of the central band, fa: میلگردهای نوار میانی}
of_studs: {en: studs, fa: گل‌میخ‌های برشی}
of_reach: {en: reach of the shear steel, fa: امتداد آرماتور برشی}

# Advice, which was not re-checked.
grow:
  en: the section must grow; no change of bars that was tried mends this
  fa: مقطع بزرگ‌تر شود؛ هیچ‌یک از تغییرات بررسی‌شده در آرماتور جوابگو نبود
breaks_own:
  en: "the section must grow; the change that would mend this breaks or worsens “{rule}”"
  fa: "مقطع بزرگ‌تر شود؛ تغییری که این مغایرت را رفع می‌کند، در «{rule}» مغایرت ایجاد یا آن را تشدید می‌کند"
breaks:
  en: "the section must grow, or {member} be strengthened too; the change that would mend this breaks its “{rule}”"
  fa: "مقطع بزرگ‌تر شود یا {member} نیز تقویت شود؛ تغییری که این مغایرت را رفع می‌کند، در آن عضو با «{rule}» مغایرت ایجاد می‌کند"
undecided:
  en: "other bars may mend this, but “{rule}” of {member} would be unchecked without {wanted}"
  fa: "ممکن است تغییر آرماتور این مغایرت را رفع کند، اما «{rule}» در {member} بدون {wanted} کنترل‌نشده می‌ماند"
this_member: {en: the member, fa: همین عضو}
data: {en: more data, fa: اطلاعات بیشتر}
section: {en: "change the size of the section, and analyse again", fa: ابعاد مقطع اصلاح و تحلیل تکرار شود}
resize:
  en: "change the section's {value} mm to meet the limit of {limit} mm, and analyse again"
  fa: "بعد {value} میلی‌متری مقطع تا حد {limit} میلی‌متر اصلاح و تحلیل تکرار شود"
more_cover: {en: "give the cover that this clause asks for, and check again", fa: پوشش بتن مطابق این بند تأمین و کنترل تکرار شود}
at_least: {en: "make {what} at least {limit}, and analyse again", fa: "{what} دست‌کم {limit} شود و تحلیل تکرار شود"}
at_most: {en: "make {what} at most {limit}, and analyse again", fa: "{what} حداکثر {limit} شود و تحلیل تکرار شود"}
materials: {en: "specify materials that meet this clause, and analyse again", fa: مصالح مطابق این بند انتخاب و تحلیل تکرار شود}
model: {en: "correct this in the analysis model, then analyse and design again", fa: این مورد در مدل تحلیلی اصلاح و تحلیل و طراحی تکرار شود}
overstressed:
  en: enlarge the section in ETABS, and design again until it is not overstressed
  fa: مقطع در ETABS بزرگ‌تر و طراحی تکرار شود تا اضافه‌تنش رفع شود
supports: {en: "move the beam nearer the column's axis, or widen the column", fa: تیر به محور ستون نزدیک‌تر یا ستون عریض‌تر شود}
redesign: {en: detail the member again to meet this clause, fa: جزئیات عضو مطابق این بند دوباره طراحی شود}
no_boundary:
  en: "detail a boundary element at each end, or enlarge the wall"
  fa: در دو انتهای دیوار جزء مرزی طراحی شود یا مقطع دیوار بزرگ‌تر شود
joint_size: {en: "enlarge the column, or use fewer or thinner bars in the beams", fa: ابعاد ستون افزایش یابد، یا تعداد یا قطر میلگردهای تیرها کاهش یابد}
joint_depth: {en: "deepen the column, or make the beams shallower", fa: بعد ستون افزایش یا ارتفاع تیرها کاهش یابد}
joint_columns:
  en: "strengthen the columns with more bars or a larger section, or lighten the beams' bars"
  fa: ستون‌ها با آرماتور بیشتر یا مقطع بزرگ‌تر تقویت شوند یا آرماتور تیرها کمتر شود
joint_ties: {en: confine the joint's columns over their whole height, fa: ستون‌های این اتصال در تمام ارتفاع محصور شوند}
joint_anchorage:
  en: "carry the beams' bars further into the joint, use thinner ones, or deepen the column"
  fa: طول مهار میلگردهای تیر در اتصال یا بعد ستون افزایش یابد، یا قطر این میلگردها کاهش یابد
joint_hoops:
  en: "the column needs more bars to hold legs, or a larger section; no hoops that were tried mend this"
  fa: میلگردهای طولی ستون برای مهار ساق‌های بیشتر افزایش یابد یا مقطع بزرگ‌تر شود؛ هیچ‌یک از دورگیرهای بررسی‌شده جوابگو نبود
not_sought: {en: "not sought, since there are so many failures", fa: به دلیل تعداد زیاد مغایرت‌ها، راه اصلاح بررسی نشد}

# Round the remedies, in reports and the terminal.
heading: {en: Remedies, fa: راه‌های اصلاح}
label: {en: Remedy, fa: راه اصلاح}
checked: {en: "Remedy:", fa: "راه اصلاح:"}
advice: {en: "Advice:", fa: "توصیه:"}
as_advice: {en: "Advice: {words}", fa: "توصیه: {words}"}
lead:
  en: A remedy was checked again with the same forces, on the member and its neighbours; advice was not. The designer decides.
  fa: هر راه اصلاح با همین نیروها در عضو و اعضای مجاور آن دوباره کنترل شده است. «توصیه»‌ها با محاسبه کنترل نشده‌اند. انتخاب راه اصلاح با طراح است.
unsought:
  en: "There are too many failures to seek a remedy for each. Members left without one: {count}."
  fa: "به دلیل تعداد زیاد مغایرت‌ها، راه اصلاح برای همه اعضا بررسی نشد. تعداد اعضای باقی‌مانده: {count}."
left_out: {en: "(other members: {count})", fa: "(اعضای دیگر: {count})"}
seeking: {en: Seeking remedies, fa: بررسی راه‌های اصلاح}
one_code: {en: --remedies takes one code at a time, fa: گزینه راه‌های اصلاح (--remedies) هر بار فقط با یک آیین‌نامه کار می‌کند}
