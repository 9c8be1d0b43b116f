# What each key of a finding's `missing` is. A dot in a key is an underscore here.
reading: {en: the reviewer's reading of the clause, fa: نظر مهندس کنترل‌کننده درباره تفسیر بند}
defined_value: {en: data for which the formula has a value, fa: اطلاعاتی که رابطه با آن‌ها قابل محاسبه باشد}
forces: {en: factored member forces, fa: نیروهای ضریب‌دار اعضا}
combinations: {en: which load combinations are seismic, fa: تعیین ترکیب‌های بارگذاری لرزه‌ای}
overstrength: {en: the overstrength factor, fa: ضریب اضافه مقاومت}
ductility: {en: the ductility level, fa: سطح شکل‌پذیری}
seismic: {en: whether the member is part of the seismic system, fa: مشارکت عضو در سیستم باربر لرزه‌ای}
fc: {en: the specified strength of the concrete, fa: مقاومت فشاری مشخصه بتن}
fy: {en: the yield stress of the longitudinal bars, fa: تنش تسلیم آرماتور طولی}
fyt: {en: the yield stress of the transverse bars, fa: تنش تسلیم آرماتور عرضی}
cover: {en: the clear cover, fa: پوشش بتن}
bar_cover: {en: the cover to the centre of the bars, fa: پوشش بتن تا مرکز میلگرد}
aggregate: {en: the largest aggregate size, fa: بزرگ‌ترین اندازه سنگدانه}
concrete: {en: the kind of concrete (normal or lightweight), fa: نوع بتن (معمولی یا سبک)}
exposure: {en: the exposure of the member, fa: شرایط محیطی عضو}
b: {en: the width of the section, fa: عرض مقطع}
h: {en: the depth of the section, fa: ارتفاع مقطع}
diameter: {en: the diameter of the section, fa: قطر مقطع}
length: {en: the length between axes, fa: طول محور تا محور}
flange: {en: the width and thickness of the flange, fa: عرض و ضخامت بال}
clear_span: {en: the clear span, fa: دهانه آزاد}
supports: {en: the supports of the beam and their sizes, fa: تکیه‌گاه‌های تیر و ابعاد آن‌ها}
layer_gap: {en: the clear gap between layers of bars, fa: فاصله آزاد لایه‌های آرماتور}
top: {en: the top bars of the beam, fa: آرماتور بالای تیر}
bottom: {en: the bottom bars of the beam, fa: آرماتور پایین تیر}
stirrups: {en: the stirrups, fa: خاموت‌های تیر}
stirrups_end: {en: the stirrups of the end zones, fa: خاموت ناحیه بحرانی تیر}
stirrups_mid: {en: the stirrups of the middle zone, fa: خاموت تیر خارج از ناحیه بحرانی}
stirrups_end_length: {en: the length of the beam's end zones, fa: طول ناحیه بحرانی تیر}
stirrups_first: {en: the distance of the first stirrup from the support face, fa: فاصله اولین خاموت از بر تکیه‌گاه}
gravity_shear: {en: the gravity shear at the support face, fa: برش ثقلی در بر تکیه‌گاه}
angle: {en: the rotation of the column in plan, fa: زاویه چرخش ستون در پلان}
clear_height: {en: the clear height, fa: ارتفاع آزاد ستون}
on_foundation: {en: whether the column stands on the foundation, fa: قرار داشتن ستون روی شالوده}
above: {en: the column above, fa: ستون طبقه بالا}
beams: {en: "the beams that frame into the column, with their bars", fa: تیرهای متصل به ستون و آرماتور آن‌ها}
bars: {en: the longitudinal bars of the column, fa: آرماتور طولی ستون}
per_face: {en: the number of bars on each face, fa: تعداد میلگرد هر وجه ستون}
ties: {en: the ties, fa: تنگ‌های ستون}
ties_end: {en: the ties of the end zones, fa: دورگیر ناحیه بحرانی ستون}
ties_mid: {en: the ties of the middle zone, fa: تنگ ستون خارج از ناحیه بحرانی}
ties_end_length: {en: the length of the column's end zones, fa: طول ناحیه بحرانی ستون}
ties_first: {en: the distance of the first tie from the joint face, fa: فاصله اولین تنگ از بر اتصال}
spiral: {en: the spiral, fa: دورپیچ}
shear_span: {en: the shear span, fa: دهانه برشی}
by_hand: {en: a check by hand against the code, fa: کنترل دستی با متن آیین‌نامه}
