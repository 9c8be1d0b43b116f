h: {symbol: "h", en: Thickness, fa: ضخامت}
cover: {symbol: "c_c", en: Clear cover to the outer bars, fa: پوشش بتن روی میلگرد بیرونی}
fy: {symbol: "f_y", en: Yield stress of the bars, fa: تنش تسلیم آرماتور}
along_x: {symbol: "along x", en: The bars run along x, fa: میلگردهای راستای x}
is_top: {symbol: "top", en: The top face, fa: وجه بالا}
db: {symbol: "d_b", en: Diameter of the bars, fa: قطر میلگرد}
s: {symbol: "s", en: Widest spacing of the bars, fa: بیشترین فاصله میلگردها}
As_total: {symbol: "A_{st}", en: Steel of both faces, fa: آرماتور هر دو وجه}
phi_Mn: {symbol: "φM_n", en: Design moment strength, fa: مقاومت خمشی طراحی}
eps_t: {symbol: "ε_t", en: Net tensile strain, fa: کرنش خالص کششی}
c: {symbol: "c", en: Depth of the neutral axis, fa: عمق تار خنثی}
Mu_face: {symbol: "M_{u,max}", en: Largest moment that puts this face in tension, fa: بیشترین لنگری که این وجه را به کشش می‌اندازد}
d_mean: {symbol: "d", en: Mean effective depth of the two directions, fa: میانگین ارتفاع مؤثر دو راستا}
b0: {symbol: "b_0", en: Length of the critical section for punching, fa: محیط مقطع بحرانی برش دوطرفه}
b0_x: {symbol: "b_x", en: Extent of the critical section along x, fa: بعد مقطع بحرانی در راستای x}
b0_y: {symbol: "b_y", en: Extent of the critical section along y, fa: بعد مقطع بحرانی در راستای y}
beta_c: {symbol: "β_c", en: Long side of the column over its short side, fa: نسبت ضلع بزرگ به ضلع کوچک ستون}
round_column: {symbol: "round", en: The column is round, fa: ستون دایره‌ای}
n_sides: {symbol: "n_{side}", en: Sides of the critical section, fa: تعداد اضلاع مقطع بحرانی}
Vu_column: {symbol: "V_u", en: Factored shear on the critical section, fa: برش ضریب‌دار در مقطع بحرانی}
v_moment: {symbol: "v_{uM}", en: Shear stress that the unbalanced moments add, fa: تنش برشی افزوده ناشی از لنگرهای نامتعادل}
b: {symbol: "b", en: Width across the bars, fa: عرض شالوده عمود بر میلگردها}
Mu: {symbol: "M_u", en: "Factored moment at the column's face", fa: لنگر ضریب‌دار در بر ستون}
size_x: {symbol: "L_x", en: Side along x, fa: بعد شالوده در راستای x}
size_y: {symbol: "L_y", en: Side along y, fa: بعد شالوده در راستای y}
beta: {symbol: "β", en: Long side over short side, fa: نسبت ضلع بلند به ضلع کوتاه}
blinding: {symbol: "blinding", en: Cast on blinding and within forms, fa: بتن‌ریزی روی بتن مگر و درون قالب}
hooked: {symbol: "hooked", en: The bars end in hooks, fa: میلگردها قلاب انتهایی دارند}
overhang: {symbol: "l_c", en: "From the column's face to the edge", fa: فاصله بر ستون تا لبه شالوده}
short_way: {symbol: "short way", en: The bars run the short way, fa: میلگردهای راستای کوتاه}
As_band: {symbol: "A_{s,band}", en: Steel in the central band, fa: آرماتور نوار میانی}
W: {symbol: "W", en: Least factored weight of the footing and what lies on it, fa: کمترین وزن ضریب‌دار شالوده و سربار آن}
Mu_x: {symbol: "M_{ux}", en: Moment at the base along x, fa: لنگر کف شالوده در راستای x}
Mu_y: {symbol: "M_{uy}", en: Moment at the base along y, fa: لنگر کف شالوده در راستای y}
stands: {symbol: "stands", en: No load overturns the footing, fa: هیچ باری شالوده را واژگون نمی‌کند}
inset: {symbol: "d_{b,out}", en: "What the crossing bars add to the cover", fa: "افزایش پوشش به سبب میلگردهای متقاطع"}
inset_most: {symbol: "d_{b,out,max}", en: "The most that the crossing bars can add to the cover", fa: "بیشترین افزایش ممکن پوشش به سبب میلگردهای متقاطع"}
W_given: {symbol: "W", en: "Weight of the footing and its fill, as given", fa: "وزن داده‌شده شالوده و سربار آن"}
W_most: {symbol: "W_{max}", en: "Weight under three metres of fill", fa: "وزن شالوده با سه متر خاک روی آن"}
Hu: {symbol: "H_u", en: "Horizontal force on the base, with that of the torque", fa: "نیروی افقی کف شالوده، با سهم لنگر پیچشی"}
Msc: {symbol: "M_{sc}", en: "The column's moment along these bars", fa: "لنگر ستون در راستای این میلگردها"}
c_across: {symbol: "c_2", en: "Side of the column across the bars", fa: "بعد ستون در راستای عمود بر میلگردها"}
As_slab: {symbol: "A_{s,slab}", en: "Steel within the width under the column", fa: "آرماتور واقع در عرض مؤثر زیر ستون"}
seismic_row: {symbol: "E", en: "The combination holds earthquake", fa: "ترکیب شامل زلزله"}
brittle_system: {symbol: "brittle", en: "A column or wall takes the lower factor for shear", fa: "ستون یا دیواری ضریب کاهش مقاومت برشی کمتر را می‌گیرد"}
carries_seismic_column: {symbol: "column", en: "A column of the seismic system stands on it", fa: "ستونی از سیستم باربر لرزه‌ای روی آن قرار دارد"}
db_column: {symbol: "d_{b,col}", en: "Diameter of the column's bars", fa: "قطر میلگردهای ستون"}
fy_column: {symbol: "f_{y,col}", en: "Yield stress of the column's bars", fa: "تنش تسلیم میلگردهای ستون"}
epoxy_column: {symbol: "epoxy", en: "The column's bars are coated", fa: "میلگردهای ستون اندود اپوکسی دارند"}
pitch_column: {symbol: "s_{col}", en: "Least spacing of the column's bars", fa: "کمترین فاصله مرکز تا مرکز میلگردهای ستون"}
order_unsaid: {symbol: "inner", en: "The bars are taken as the inner layer, since the order is not given", fa: "ترتیب لایه‌ها داده نشده و میلگردها لایه درونی فرض شده‌اند"}
A_bearing: {symbol: "A_1", en: Area that the column bears on, fa: سطح اتکای ستون}
bearing_spread: {symbol: "√(A_2/A_1)", en: Gain in bearing from the concrete round the column, fa: ضریب افزایش مقاومت اتکایی ناشی از بتن پیرامون ستون}
