epoxy: {symbol: "epoxy", en: The bars are coated with epoxy, fa: میلگرد با اندود اپوکسی}
bar_end: {symbol: "end", en: How the bars end, fa: نوع انتهای میلگرد}
embedment: {symbol: "l_e", en: Length of the top and bottom bars within the wall, fa: طول آرماتور بالا و پایین درون دیوار}
diagonal: {symbol: "diagonals", en: It has two groups of diagonal bars, fa: دارای دو گروه آرماتور قطری}
Avd: {symbol: "A_{vd}", en: Area of the bars of one diagonal group, fa: مساحت میلگردهای یک گروه قطری}
n_diagonal: {symbol: "n_d", en: Number of bars in a diagonal group, fa: تعداد میلگردهای هر گروه قطری}
db_diagonal_min: {symbol: "d_{b,min}", en: Diameter of the smallest diagonal bar, fa: قطر کوچک‌ترین میلگرد قطری}
db_diagonal_max: {symbol: "d_b", en: Diameter of the largest diagonal bar, fa: قطر بزرگ‌ترین میلگرد قطری}
diagonal_layers: {symbol: "n_{layer}", en: Number of layers in a diagonal group, fa: تعداد لایه‌های هر گروه قطری}
diagonal_angle: {symbol: "α", en: Angle between the diagonals and the beam's axis, fa: زاویه آرماتورهای قطری با محور تیر}
Vu_truss:
  symbol: "V_{u,eq}"
  en: "Shear that stresses the diagonals as the shear, moment and axial force do together"
  fa: برش معادل اثر هم‌زمان برش، لنگر و نیروی محوری بر آرماتورهای قطری
diagonal_embedment: {symbol: "l_e", en: Length of the diagonals within the wall, fa: طول آرماتورهای قطری درون دیوار}
diagonal_pitch: {symbol: "s_b", en: Distance between the centres of the diagonal bars, fa: فاصله مرکز تا مرکز میلگردهای قطری}
cage_width: {symbol: "b_d", en: Outer width of a diagonal group, fa: عرض بیرونی گروه قطری}
cage_depth: {symbol: "h_d", en: Outer depth of a diagonal group, fa: ارتفاع بیرونی گروه قطری}
s_cage: {symbol: "s", en: Spacing of the hoops along a diagonal group, fa: فاصله دورگیرها در امتداد گروه قطری}
dt_cage: {symbol: "d_t", en: Diameter of the hoops of a diagonal group, fa: قطر دورگیر گروه قطری}
confined: {symbol: "confined", en: What the hoops confine (each group or the whole section), fa: نوع محصورشدگی (هر گروه قطری یا تمام مقطع)}
n_side: {symbol: "n_{side}", en: Number of bars on each side face, fa: تعداد میلگردهای هر گونه}
A_side_pair: {symbol: "A_{vh}", en: "Area of two side bars, one on each face", fa: مساحت یک جفت آرماتور جلدی}
side_pitch: {symbol: "s_2", en: Spacing of the bars up the side faces, fa: فاصله میلگردها در ارتفاع گونه}
bc_cage: {symbol: "b_c", en: Side of the group's core, fa: بعد هسته گروه قطری}
legs_cage: {symbol: "n_{leg}", en: Number of legs round a diagonal group, fa: تعداد ساق‌های دورگیر گروه قطری}
Ash_cage: {symbol: "A_{sh}", en: Area of the legs round a diagonal group, fa: مساحت ساق‌های دورگیر گروه قطری}
hx_cage: {symbol: "h_x", en: Distance between the legs round a diagonal group, fa: فاصله ساق‌های دورگیر گروه قطری}
bc_core: {symbol: "b_c", en: Side of the section's core, fa: بعد هسته مقطع}
Ash_rate: {symbol: "A_{sh}/s", en: Area of the legs over their spacing, fa: نسبت مساحت ساق‌ها به فاصله آن‌ها}
hx_core: {symbol: "h_x", en: Distance between legs in the section, fa: فاصله ساق‌ها در مقطع}
Av_rate: {symbol: "A_v/s", en: Area of the upright legs over their spacing, fa: نسبت مساحت ساق‌های قائم به فاصله آن‌ها}
s_widest: {symbol: "s", en: Widest spacing of the stirrups, fa: بیشترین فاصله خاموت‌ها}
bw: {symbol: "b_w", en: Width of the web, fa: عرض جان}
bf: {symbol: "b_f", en: Effective width of the flange, fa: عرض مؤثر بال}
hf: {symbol: "h_f", en: Thickness of the flange, fa: ضخامت بال}
clear_span: {symbol: "l_n", en: Clear span, fa: دهانه آزاد}
at_end: {symbol: "end", en: At an end of the beam, fa: در انتهای تیر}
is_top: {symbol: "top", en: The top face, fa: وجه بالا}
As_opposite: {symbol: "A'_s", en: Area of the bars on the other face, fa: مساحت آرماتور وجه مقابل}
n_layers: {symbol: "n_{layer}", en: Number of layers of bars, fa: تعداد لایه‌های آرماتور}
n_continuous: {symbol: "n_{cont}", en: Number of continuous bars, fa: تعداد میلگردهای سراسری}
db: {symbol: "d_b", en: Diameter of the largest bar of the face, fa: قطر بزرگ‌ترین میلگرد این وجه}
db_continuous: {symbol: "d_{b,cont}", en: Diameter of the second largest continuous bar, fa: قطر دومین میلگرد بزرگ سراسری}
from_face: {symbol: "x", en: Distance from the face of the support, fa: فاصله از بر تکیه‌گاه}
n_outer: {symbol: "n_1", en: Number of bars in the outer layer, fa: تعداد میلگردهای لایه بیرونی}
leg_pitch: {symbol: "s_w", en: Distance between legs across the width, fa: فاصله ساق‌ها در عرض مقطع}
Mu: {symbol: "M_u", en: Factored moment, fa: لنگر خمشی ضریب‌دار}
Mu_face: {symbol: "M_{u,max}", en: Largest factored moment that puts this face in tension, fa: بیشترین لنگر ضریب‌داری که این وجه را به کشش می‌اندازد}
Vg: {symbol: "V_g", en: Gravity shear at the face in the seismic combinations, fa: برش ثقلی بر تکیه‌گاه در ترکیب‌های لرزه‌ای}
Mn_opposite: {symbol: "M'_n", en: Nominal moment strength in the other sense, fa: مقاومت خمشی اسمی در جهت مخالف}
Mr: {symbol: "φM_{n0}", en: Design moment strength with no axial load, fa: مقاومت خمشی طراحی بدون بار محوری}
phi_Mn: {symbol: "φM_n", en: Design moment strength, fa: مقاومت خمشی طراحی}
eps_t: {symbol: "ε_t", en: Net tensile strain in the outer bars, fa: کرنش خالص کششی دورترین آرماتور}
c: {symbol: "c", en: Depth of the neutral axis, fa: عمق تار خنثی}
Mn_sway: {symbol: "ΣM_n", en: Sum of the nominal end moments in sway, fa: مجموع مقاومت خمشی اسمی دو انتها در حرکت جانبی}
Mpr_sway: {symbol: "ΣM_{pr}", en: Sum of the probable end moments in sway, fa: مجموع لنگر مقاوم محتمل دو انتها در حرکت جانبی}
bent_sideways: {symbol: "M_2≠0", en: "It carries a weak-axis moment", fa: "تیر لنگر حول محور ضعیف دارد"}
sheared_sideways: {symbol: "V_3≠0", en: "It carries a sideways shear", fa: "تیر برش جانبی دارد"}
Mu2: {symbol: "M_{u2}", en: "Factored moment about the weak axis", fa: "لنگر ضریب‌دار حول محور ضعیف"}
Vu3: {symbol: "V_{u3}", en: "Factored sideways shear", fa: "برش جانبی ضریب‌دار"}
Mr2: {symbol: "M_{r2}", en: "Design strength about the weak axis with no axial load", fa: "مقاومت خمشی طراحی حول محور ضعیف بدون نیروی محوری"}
phi_Mn2: {symbol: "φM_{n2}", en: "Design strength about the weak axis", fa: "مقاومت خمشی طراحی حول محور ضعیف"}
biaxial_ratio: {symbol: "r_{PMM}", en: "Demand over strength in biaxial bending", fa: "نسبت نیاز به مقاومت در خمش دومحوره"}
compatibility_torsion: {symbol: "compatibility", en: "The torsion is declared to be of compatibility", fa: "پیچش از نوع همسازی اعلام شده است"}
hoop_width: {symbol: "x_1", en: "Width of the closed stirrup between centres", fa: "عرض محور تا محور خاموت بسته"}
hoop_height: {symbol: "y_1", en: "Height of the closed stirrup between centres", fa: "ارتفاع محور تا محور خاموت بسته"}
A_outer_leg: {symbol: "A_{leg}", en: "Area of one outer leg of the closed stirrup", fa: "مساحت یک ساق بیرونی خاموت بسته"}
As_side: {symbol: "A_{s,side}", en: "Area of the bars on both side faces", fa: "مساحت میلگردهای دو گونه"}
db_side: {symbol: "d_{b,side}", en: "Diameter of the smallest side bar", fa: "قطر کوچک‌ترین آرماتور جلدی"}
side_gap: {symbol: "h_{side}", en: "Distance between the top and bottom bars", fa: "فاصله آرماتورهای بالا و پایین"}
tie_hook: {symbol: "θ_h", en: "Bend at the ends of the stirrups", fa: "زاویه قلاب خاموت"}
