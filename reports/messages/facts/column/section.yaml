shape: {symbol: "shape", en: Shape of the section, fa: شکل مقطع}
b: {symbol: "b", en: Side b of the section, fa: بعد b مقطع}
h: {symbol: "h", en: Side h of the section, fa: بعد h مقطع}
diameter: {symbol: "D", en: Diameter of the section, fa: قطر مقطع}
clear_height: {symbol: "l_u", en: Clear height, fa: ارتفاع آزاد}
angle: {symbol: "θ", en: Rotation in plan, fa: زاویه دوران در پلان}
on_foundation: {symbol: "base", en: Stands on the foundation, fa: متکی بر شالوده}
spiral: {symbol: "spiral", en: Has a spiral, fa: دارای دورپیچ}
bars_on_b: {symbol: "n_b", en: Bars on each face of length b, fa: تعداد میلگرد هر وجه به طول b}
bars_on_h: {symbol: "n_h", en: Bars on each face of length h, fa: تعداد میلگرد هر وجه به طول h}
bars_across: {symbol: "n_f", en: Bars on the face across the shear, fa: تعداد میلگرد وجه عمود بر برش}
Ach: {symbol: "A_{ch}", en: "Area of the core, to the outside of the ties", fa: مساحت هسته تا بر بیرونی آرماتور عرضی}
bw: {symbol: "b_w", en: Width across the shear, fa: عرض مقطع عمود بر برش}
depth: {symbol: "h", en: Depth along the shear, fa: بعد مقطع در راستای برش}
bc: {symbol: "b_c", en: Width of the core across the legs, fa: بعد هسته عمود بر ساق‌ها}
Ab_tie: {symbol: "A_{sp}", en: Area of one tie or spiral bar, fa: مساحت یک میلگرد تنگ یا دورپیچ}
n_held: {symbol: "n_l", en: Number of bars held by a corner or a hook, fa: تعداد میلگردهای مهارشده با گوشه دورگیر یا قلاب}
Mpr_beams_top: {symbol: "M_{pr,b,top}", en: Share of the beams' probable moments at the head, fa: سهم ستون از لنگر مقاوم محتمل تیرها در بالا}
Mpr_beams_bottom: {symbol: "M_{pr,b,bot}", en: Share of the beams' probable moments at the foot, fa: سهم ستون از لنگر مقاوم محتمل تیرها در پایین}
Mu2: {symbol: "M_{u2}", en: Factored moment about axis 2, fa: لنگر ضریب‌دار حول محور ۲}
Mu3: {symbol: "M_{u3}", en: Factored moment about axis 3, fa: لنگر ضریب‌دار حول محور ۳}
pmm_ratio: {symbol: "D/C", en: Demand over capacity on the interaction surface, fa: نسبت تقاضا به ظرفیت روی سطح اندرکنش}
Pu_seismic: {symbol: "P_{u,E}", en: Largest axial load of the seismic combinations, fa: بیشترین نیروی محوری ترکیب‌های لرزه‌ای}
seismic_shear: {symbol: "E", en: The combination includes earthquake, fa: ترکیب بارگذاری شامل زلزله}
Vu_across: {symbol: "V'_u", en: Factored shear in the other direction, fa: برش ضریب‌دار در راستای دیگر}
phi_Vn_across: {symbol: "φV'_n", en: Design shear strength in the other direction, fa: مقاومت برشی طراحی در راستای دیگر}
