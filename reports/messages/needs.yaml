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
