# What the drawings must show.
plain: {en: "{demand}.", fa: "{demand}."}
assuming: {en: "{demand}. Assumed: {assumed}.", fa: "{demand}. فرض‌ها: {assumed}."}
and: {en: "{first}; {second}", fa: "{first}؛ {second}"}
list: {en: "{items}", fa: "{items}"}
number: {en: "{value}", fa: "{value}"}
mm: {en: "{value} mm", fa: "{value} میلی‌متر"}
mm2: {en: "{value} mm²", fa: "{value} میلی‌متر مربع"}
percent: {en: "{value} %", fa: "{value} درصد"}
deg: {en: "{value}°", fa: "{value} درجه"}
at_least: {en: "{what}: at least {limit}", fa: "{what}: حداقل {limit}"}
at_most: {en: "{what}: at most {limit}", fa: "{what}: حداکثر {limit}"}
at_place: {en: "{limit} ({place})", fa: "{limit} ({place})"}
for_bars: {en: "{value} for {bars}", fa: "{value} برای {bars}"}
no_thicker: {en: "bars thicker than {bar} have no room", fa: "میلگرد قطورتر از {bar} در تکیه‌گاه جا نمی‌گیرد"}
if_it_applies:
  en: "The clause does not apply to the details that are assumed. Where it does, {demand}"
  fa: "این بند با جزئیات فرض‌شده حاکم نیست. هر جا حاکم شود، {demand}"
steel:
  en: "Steel at left, middle and right: on top at least {top} mm²; at the bottom at least {bottom} mm²"
  fa: "سطح مقطع آرماتور در ابتدا، میانه و انتهای تیر: بالا حداقل {top} و پایین حداقل {bottom} میلی‌متر مربع"
most_steel:
  en: "Steel at left, middle and right: on top at most {top} mm²; at the bottom at most {bottom} mm²"
  fa: "سطح مقطع آرماتور در ابتدا، میانه و انتهای تیر: بالا حداکثر {top} و پایین حداکثر {bottom} میلی‌متر مربع"
ratio:
  en: "Long bars of at least {ratio} % of the section, or {area} mm²"
  fa: "آرماتور طولی حداقل {ratio} درصد سطح مقطع، برابر {area} میلی‌متر مربع"
horizontal_ratio: {en: "Horizontal bars of at least {ratio} %", fa: "آرماتور افقی حداقل {ratio} درصد"}
in_end: {en: In the end zones, fa: در ناحیه بحرانی}
in_mid: {en: Between the end zones, fa: خارج از ناحیه بحرانی}
in_joint: {en: In the joint, fa: در ناحیه اتصال}
avs: {en: "{value} mm²/mm", fa: "{value} میلی‌متر مربع بر میلی‌متر"}
avs_each:
  en: "{h} mm²/mm along h and {b} along b"
  fa: "{h} در راستای h و {b} در راستای b (میلی‌متر مربع بر میلی‌متر)"
hoops:
  en: "{where}, Av/s at least {area}, such as {hoop} at {spacing} mm"
  fa: "{where}، نسبت سطح مقطع به فاصله آرماتور عرضی حداقل {area}، مانند {hoop} با فاصله {spacing} میلی‌متر"
heavy_hoops:
  en: "{where}, Av/s at least {area}, which takes more than {hoop}"
  fa: "{where}، نسبت سطح مقطع به فاصله آرماتور عرضی حداقل {area}، که {hoop} برای آن کافی نیست"
spacing: {en: "{where}, hoops at {spacing} mm or closer", fa: "{where}، فاصله آرماتور عرضی حداکثر {spacing} میلی‌متر"}
as_drawn: {en: The hoops that are drawn, fa: آرماتور عرضی مطابق نقشه}
joint_steel:
  en: "Top bars of the beam on one side and bottom bars of that on the other, together: {ways}"
  fa: "مجموع آرماتور بالای تیر یک سمت و آرماتور پایین تیر سمت مقابل: {ways}"
joint_way:
  en: "{way} at most {most} mm², of which the beams need {least}"
  fa: "{way} حداکثر {most} میلی‌متر مربع، که نیاز تیرها {least} است"
thickest_bar: {en: "Long bars no thicker than {bar}", fa: "قطر میلگرد طولی حداکثر {bar}"}
thickest_beam_bar: {en: "Beam bars no thicker than {bar}", fa: "قطر میلگرد طولی تیرها حداکثر {bar}"}
met_by: {en: "These details meet it. {details}", fa: "این جزئیات ضابطه را برآورده می‌کند: {details}"}
set_aside_by: {en: "It does not apply with these details. {details}", fa: "این بند با این جزئیات حاکم نیست: {details}"}

# What a requirement assumed.
depth: {en: "d = {depth} mm (one layer of {bar})", fa: "ارتفاع مؤثر {depth} میلی‌متر (یک لایه {bar})"}
cover: {en: "a cover of {cover} mm", fa: "پوشش بتن {cover} میلی‌متر"}
bars_all_round: {en: "{bar} bars spread evenly round the column", fa: "میلگردهای {bar} با توزیع یکنواخت در محیط ستون"}
wall_bars:
  en: "the least vertical steel, spread evenly, in two curtains of {mesh} and end cages of {bar}"
  fa: "حداقل آرماتور قائم لازم با توزیع یکنواخت، در دو شبکه {mesh} و اجزای لبه {bar}"
least_steel: {en: the least long steel that is required, fa: آرماتور طولی برابر حداقل مقدار لازم}
spare_steel:
  en: "beam steel no more than {spare} % over the least that is required"
  fa: "آرماتور طولی تیرها حداکثر {spare} درصد بیش از مقدار لازم"
other_faces: {en: the least steel on the other faces, fa: آرماتور وجه‌های دیگر برابر حداقل مقدار لازم}
bars_apart: {en: "bars at least {clear} diameters clear of one another", fa: "فاصله آزاد میلگردها حداقل {clear} برابر قطر"}
hoop_size: {en: "hoops of {bar} or thicker", fa: "آرماتور عرضی {bar} یا قطورتر"}
required_hoops: {en: "the required hoops, of {bar}", fa: "آرماتور عرضی لازم از {bar}"}
outer_legs: {en: all of it in the two legs of the closed hoop, fa: تأمین همه این مقدار با دو ساق خاموت بسته}
hooked: {en: bars that end in standard 90° hooks, fa: مهار میلگردها با قلاب استاندارد ۹۰ درجه}
side_cover: {en: "at least {cover} mm of side cover to the hooks", fa: "پوشش جانبی قلاب حداقل {cover} میلی‌متر"}
band: {en: "our own forces raised by {band} %", fa: "نیروهای تحلیل نرم‌افزار با {band} درصد افزایش"}
wall_band: {en: our own forces at the top of their band, fa: کران بالای نیروهای تحلیل نرم‌افزار}

# Sections that are too small.
sentences: {en: "{first}. {second}", fa: "{first}. {second}"}
beam_section: {en: "a beam {b} mm wide and {h} mm deep", fa: "تیر به عرض {b} و ارتفاع {h} میلی‌متر"}
column_section: {en: "a column of {b} by {h} mm", fa: "ستون {b} در {h} میلی‌متر"}
round_column: {en: "a column {diameter} mm across", fa: "ستون به قطر {diameter} میلی‌متر"}
larger:
  en: "Ordinary details do not meet this in the present section; they do in {section}"
  fa: "در مقطع موجود، جزئیات متعارف این ضابطه را برآورده نمی‌کند؛ {section} کافی است"
same_forces: {en: the same forces, fa: ثابت ماندن نیروها}
advice:
  en: "no bars can mend this: change to {section}, which would do under the same forces, and analyse again"
  fa: "این مغایرت با آرماتورگذاری رفع نمی‌شود؛ مقطع به {section} (کافی برای همین نیروها) تغییر یابد و سازه دوباره تحلیل شود"
advice_unsized:
  en: "no bars can mend this: enlarge the section or change the framing, and analyse again"
  fa: "این مغایرت با آرماتورگذاری رفع نمی‌شود؛ مقطع بزرگ‌تر یا آرایش قاب اصلاح شود و سازه دوباره تحلیل شود"
grounds_section:
  en: "No bars can mend this. It is worked with unlimited hoops, the most favourable long bars and a cover of {cover} mm"
  fa: "این مغایرت با هیچ آرماتورگذاری رفع نمی‌شود. محاسبه با آرماتور عرضی نامحدود، مساعدترین آرماتور طولی و پوشش بتن {cover} میلی‌متر انجام شده است"
grounds_most_steel:
  en: "More steel is needed than is allowed. It is worked with the most that is, {area} mm², in its most favourable place under a cover of {cover} mm"
  fa: "آرماتور لازم از حداکثر مجاز بیشتر است. محاسبه با حداکثر مجاز، {area} میلی‌متر مربع، در مساعدترین محل و با پوشش بتن {cover} میلی‌متر انجام شده است"
grounds_joint:
  en: "No bars can mend this. It is worked with the least steel that the moments at the beams' ends need, at the greatest depth"
  fa: "این مغایرت با هیچ آرماتورگذاری رفع نمی‌شود. محاسبه با کمترین آرماتور لازم برای لنگر انتهای تیرها و بیشترین ارتفاع مؤثر انجام شده است"
grounds_hook:
  en: "No bars can mend this. It is worked with {bar} bars that reach the far side of the column"
  fa: "این مغایرت با هیچ آرماتورگذاری رفع نمی‌شود. محاسبه با میلگرد {bar} که تا وجه مقابل ستون ادامه دارد انجام شده است"
grounds_band:
  en: Our own forces are taken at the foot of their band, with live load reduced where it may be
  fa: کران پایین نیروهای تحلیل نرم‌افزار، با کاهش مجاز بار زنده، به کار رفته است

# In the report and the workbook.
heading: {en: What the drawings must show, fa: آنچه نقشه‌ها باید نشان دهند}
lead:
  en: "{count} checks wait for the bars alone. Lay these pages beside the drawings. They are worked out by the program, not stated by the designer, and the checks stay unchecked until the bars are given. The workbook of findings has each check's own requirement, with those that bind only on other details."
  fa: "{count} کنترل تنها در انتظار میلگردگذاری است. این صفحه‌ها را با نقشه‌ها مقایسه کنید. مقادیر را نرم‌افزار محاسبه کرده و اعلام طراح نیست؛ این کنترل‌ها تا ارائه میلگردگذاری، کنترل‌نشده می‌مانند. الزام هر کنترل، از جمله بندهایی که تنها با جزئیات دیگر حاکم می‌شوند، در فایل اکسل نتایج آمده است."
assumed: {en: "Assumed: {assumed}.", fa: "فرض‌ها: {assumed}."}
depth_in_general:
  en: "one layer of bars under the model's cover, or the code's if that is more"
  fa: "یک لایه میلگرد با پوشش بتن مدل یا حداقل آیین‌نامه (هر کدام بیشتر است)"
unpatterned:
  en: "live load on all spans at once (ETABS may pattern it, and so ask for more bottom steel at midspan)"
  fa: "بار زنده هم‌زمان روی همه دهانه‌ها (با بارگذاری یک‌درمیان، آرماتور پایین میانه دهانه بیشتر می‌شود)"
larger_heading: {en: Sections that ordinary details do not serve, fa: مقاطعی که با جزئیات متعارف جوابگو نیستند}
larger_lead:
  en: "These are not failures, since the most favourable bars or forces might pass. Expect the drawings to fail here."
  fa: "این موارد مغایرت قطعی نیست، چون با مساعدترین آرماتورگذاری یا نیروها ممکن است قابل قبول شود؛ اما احتمال مغایرت نقشه‌ها در آن‌ها زیاد است."
general: {en: General requirements, fa: الزامات عمومی}
general_lead:
  en: "Where members differ, a range is given; the workbook has each member's figure."
  fa: "هر جا مقدار برای اعضا یکسان نیست، بازه آن آمده است. مقدار هر عضو در فایل اکسل نتایج است."
by_size: {en: "Laps, hooks and other limits by bar size", fa: وصله، مهار و دیگر الزامات بر حسب قطر میلگرد}
by_size_lead: {en: A dash marks a bar that has no room., fa: خط تیره یعنی میلگرد با این قطر در تکیه‌گاه جا نمی‌گیرد.}
least: {en: at least, fa: حداقل}
most: {en: at most, fa: حداکثر}
plan: {en: "Beam steel required:", fa: "آرماتور لازم تیرها:"}
plan_lead:
  en: "Above each beam is its top steel and below it the bottom steel, in cm², for each end quarter and the middle half. T is long steel for torsion, to be added. In blue are hoops that suffice, with their spacing in mm in the end zones and between. Ordinary details do not serve a red beam. Beams with no room for figures are in the table."
  fa: "عددهای بالا و پایین هر تیر، آرماتور بالا و پایین لازم در یک‌چهارم‌های انتهایی و نیمه میانی دهانه است (سانتی‌متر مربع). عدد پس از حرف T آرماتور طولی پیچشی است که باید افزوده شود. خاموت کافی، با فاصله آن در ناحیه بحرانی و خارج از آن (میلی‌متر)، به رنگ آبی است. تیر قرمز با جزئیات متعارف جوابگو نیست. تیرهایی که عددهایشان در پلان جا نمی‌شود در جدول آمده‌اند."
plan_shared: {en: Each figure is the most of these storeys., fa: هر عدد بیشترین مقدار در میان این طبقات است.}
plans_cut: {en: "The workbook of findings has the beams of these storeys:", fa: "تیرهای این طبقات در فایل اکسل نتایج آمده است:"}
rows_cut: {en: "{count} more rows are in the workbook of findings.", fa: "{count} ردیف دیگر در فایل اکسل نتایج آمده است."}
beams: {en: Beam steel required, fa: آرماتور لازم تیرها}
columns: {en: Column ties and steel required, fa: آرماتور لازم ستون‌ها}
columns_lead:
  en: "Lengths are in mm. The number before a hoop counts its legs: across b, then across h."
  fa: "طول‌ها به میلی‌متر است. عدد پیش از قطر، تعداد ساق‌ها به ترتیب در عرض b و h است."
joints: {en: Joints, fa: ناحیه اتصال تیر به ستون}
joints_lead:
  en: "Beam steel is the most that the joint takes: the top bars on one side together with the bottom bars on the other."
  fa: "آرماتور تیرها بیشترین مقدار مجاز برای مجموع آرماتور بالای تیر یک سمت و آرماتور پایین تیر سمت مقابل است."
walls: {en: Wall steel required, fa: آرماتور لازم دیوارها}
not_met: {en: Ordinary details do not meet every rule, fa: جزئیات متعارف همه ضوابط را برآورده نمی‌کند}
sheet_beam: {en: Beams required, fa: آرماتور لازم تیرها}
sheet_column: {en: Columns required, fa: آرماتور لازم ستون‌ها}
sheet_joint: {en: Joints required, fa: الزامات اتصال‌ها}
sheet_wall: {en: Walls required, fa: آرماتور لازم دیوارها}
head_axes: {en: Axes, fa: محورها}
head_section: {en: Would do, fa: مقطع کافی}
head_measured: {en: What to measure, fa: کمیت}
head_size: {en: Section, fa: مقطع}
head_depth: {en: "d, mm", fa: ارتفاع مؤثر (میلی‌متر)}
head_top: {en: "Top: left, middle, right (cm²)", fa: "بالا، از چپ: ابتدا، میانه، انتها (سانتی‌متر مربع)"}
head_bottom: {en: Bottom, fa: پایین}
head_top_left: {en: "Top left, mm²", fa: بالا، ابتدا (میلی‌متر مربع)}
head_top_mid: {en: Top middle, fa: بالا، میانه}
head_top_right: {en: Top right, fa: بالا، انتها}
head_bottom_left: {en: Bottom left, fa: پایین، ابتدا}
head_bottom_mid: {en: Bottom middle, fa: پایین، میانه}
head_bottom_right: {en: Bottom right, fa: پایین، انتها}
head_torsion: {en: Torsion, fa: پیچشی}
head_torsion_area: {en: Long steel for torsion, fa: آرماتور طولی پیچشی}
head_hoops: {en: Hoops, fa: آرماتور عرضی}
head_bars: {en: Long bars, fa: آرماتور طولی}
head_ratio: {en: "Least long steel, %", fa: حداقل درصد آرماتور طولی}
head_horizontal_ratio: {en: "Least horizontal steel, %", fa: حداقل درصد آرماتور افقی}
head_end: {en: End zones, fa: ناحیه بحرانی}
head_end_area: {en: "Av/s at the ends, mm²/mm", fa: سطح مقطع به فاصله، ناحیه بحرانی}
head_end_widest: {en: "Widest at the ends, mm", fa: حداکثر فاصله، ناحیه بحرانی}
head_end_length: {en: End zone's length, fa: طول ناحیه بحرانی}
head_mid: {en: Between them, fa: خارج از ناحیه بحرانی}
head_mid_area: {en: Av/s between, fa: سطح مقطع به فاصله، خارج از آن}
head_mid_widest: {en: Widest between, fa: حداکثر فاصله، خارج از آن}
head_along_h: {en: Beam steel along h (cm²), fa: آرماتور تیرها در راستای h (سانتی‌متر مربع)}
head_along_b: {en: Along b, fa: در راستای b}
head_most_h: {en: "Most beam steel along h, mm²", fa: حداکثر آرماتور تیرها در راستای h}
head_most_b: {en: Along b, fa: در راستای b}
head_thickest: {en: Thickest hooked bar, fa: بیشترین قطر میلگرد قلاب‌دار}
head_vertical: {en: Vertical steel, fa: آرماتور قائم}
head_horizontal: {en: Horizontal steel, fa: آرماتور افقی}
head_bar: {en: Bar, fa: قطر میلگرد}
head_bound: {en: Bound, fa: کران}
