not_a_number: {en: "'{value}' is not a number", fa: "«{value}» عدد نیست"}
ambiguous_comma:
  en: "'{value}' could be {whole} or {part}; write one of those"
  fa: "«{value}» می‌تواند {whole} یا {part} باشد؛ یکی از این دو را بنویسید"
not_a_count: {en: "{value} is not a whole number from {low} to {high}", fa: "{value} باید عدد صحیحی بین {low} و {high} باشد"}
out_of_range: {en: "{value} is not between {low} and {high}", fa: "{value} خارج از بازه {low} تا {high} است"}
implausible:
  en: "{value} reads as {size} {unit}, outside {low} to {high} {unit}{hint}"
  fa: "مقدار {value} برابر {size} {unit} خوانده شد که خارج از بازه {low} تا {high} است{hint}"
other_unit:
  en: "; if it is in another unit, write that after it, as in '{example}'"
  fa: "؛ اگر واحد دیگری دارد، آن را پس از عدد بنویسید، مانند {example}"
unknown_length_unit: {en: "'{unit}' is not a unit of length (mm, cm, m, in, ft)", fa: "«{unit}» واحد طول نیست (mm, cm, m, in, ft)"}
unknown_area_unit: {en: "'{unit}' is not a unit of area (mm2, cm2, in2)", fa: "«{unit}» واحد سطح نیست (mm2, cm2, in2)"}
unknown_force_unit: {en: "'{unit}' is not a unit of force (N, kN, kgf, tonf, lb, kip)", fa: "«{unit}» واحد نیرو نیست (N, kN, kgf, tonf, lb, kip)"}
unknown_moment_unit: {en: "'{unit}' is not a unit of moment (kN-m, tonf-m, kip-ft)", fa: "«{unit}» واحد لنگر نیست (kN-m, tonf-m, kip-ft)"}
unknown_stress_unit: {en: "'{unit}' is not a unit of stress (MPa, kgf/cm2, psi, ksi)", fa: "«{unit}» واحد تنش نیست (MPa, kgf/cm2, psi, ksi)"}
unknown_line_load_unit: {en: "'{unit}' is not a unit of line load (kN/m, kgf/m)", fa: "«{unit}» واحد بار خطی نیست (kN/m, kgf/m)"}
unknown_area_per_length_unit:
  en: "'{unit}' is not a unit of area per length (mm2/m, cm2/cm)"
  fa: "«{unit}» واحد سطح بر طول نیست (mm2/m, cm2/cm)"
bad_bars:
  en: "'{value}' is not a set of bars; write it as 3T20, 3T20+2T18, or 4T20 | 2T20 for two layers"
  fa: "«{value}» به‌عنوان میلگرد خوانده نمی‌شود؛ مانند 3T20 یا 3T20+2T18 و برای دو لایه 4T20 | 2T20 بنویسید"
bad_ties:
  en: "'{value}' is not a bar at a spacing; write it as T10@100, or 4T10@100 with the number of legs"
  fa: "«{value}» به‌عنوان قطر و فاصله خوانده نمی‌شود؛ مانند T10@100 یا با تعداد ساق 4T10@100 بنویسید"
unknown_bar: {en: "there is no bar of size {size}", fa: "میلگردی با اندازه {size} وجود ندارد"}
ambiguous_spacing:
  en: "the spacing in '{value}' could be cm or mm; write {spacing}cm or {spacing}mm"
  fa: "فاصله در «{value}» می‌تواند سانتی‌متر یا میلی‌متر باشد؛ {spacing}cm یا {spacing}mm بنویسید"
odd_spacing:
  en: "'{value}' gives a spacing of {spacing} mm, which cannot be meant; write its unit, as in T10@100mm"
  fa: "«{value}» فاصله {spacing} میلی‌متر می‌دهد که قابل اجرا نیست؛ واحد را بنویسید، مانند T10@100mm"
odd_flange: {en: a flange must be at least as wide as the web and thinner than the beam, fa: عرض بال نباید از جان کمتر و ضخامت آن باید از ارتفاع تیر کمتر باشد}
more_continuous:
  en: "more steel is continuous than the {bars} at {place}; each place lists all its bars"
  fa: "آرماتور سراسری از {bars} در {place} بیشتر است؛ در هر محل باید همه میلگردهای آن نوشته شود"
bars_too_wide:
  en: "{bars} cannot fit: side by side they take {need} mm of the {room} mm inside the stirrups; part layers with |"
  fa: "{bars} در مقطع جا نمی‌گیرد: کنار هم {need} میلی‌متر لازم دارد و درون خاموت {room} میلی‌متر جا هست؛ لایه‌ها را با | جدا کنید"
bars_too_deep:
  en: "the bars cannot fit: with their cover they take {need} mm of a depth of {room} mm"
  fa: "میلگردها در مقطع جا نمی‌گیرند: با پوشش، {need} میلی‌متر از ارتفاع {room} میلی‌متری را می‌گیرند"
round_and_rectangular: {en: "give either diameter, or b, h and per_face", fa: "یا قطر (diameter) را بنویسید، یا ابعاد (b, h) و تعداد میلگرد هر وجه (per_face) را"}
spiral_and_ties: {en: "give either a spiral or ties, not both", fa: یا دورپیچ را بنویسید یا تنگ را}
spiral_needs_diameter: {en: a spiral is supported in a round column only, fa: دورپیچ تنها در ستون دایره‌ای پشتیبانی می‌شود}
column_one_ring: {en: "a column takes one ring of three or more bars, as in 16T20", fa: "ستون یک ردیف پیرامونی با دست‌کم سه میلگرد می‌پذیرد، مانند 16T20"}
per_face_count:
  en: "these faces hold {count} bars, but there are {bars}; corners count on both faces"
  fa: "این وجه‌ها {count} میلگرد دارند ولی تعداد میلگردها {bars} است؛ میلگرد گوشه در هر دو وجه شمرده می‌شود"
column_bar_sizes:
  en: "the place of each bar in {bars} is unknown; give one size, or four corner bars and one other size, as in 4T25+8T20"
  fa: "جای هر میلگرد در {bars} معلوم نیست؛ یک قطر، یا چهار میلگرد گوشه و یک قطر دیگر بنویسید، مانند 4T25+8T20"
column_bars_overlap: {en: "{bars} cannot fit in the section: the bars would overlap", fa: "{bars} در مقطع جا نمی‌گیرد و میلگردها روی هم می‌افتند"}
odd_span_part:
  en: "the first fraction must be less than the second, as in [0, 0.4]"
  fa: "کسر نخست باید از کسر دوم کوچک‌تر باشد، مانند [0, 0.4]"
two_spacings:
  en: "'{value}' could be two spacings or a decimal; give the ends and the middle apart, or use a point"
  fa: "«{value}» می‌تواند دو فاصله یا عددی اعشاری باشد؛ دو انتها و میانه را جدا بدهید یا نقطه به کار ببرید"
