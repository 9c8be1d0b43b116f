shape: {symbol: "shape", en: Shape of the section, fa: شکل مقطع}
horizontal_end: {symbol: "end", en: How the horizontal bars end, fa: مهار انتهای میلگردهای افقی}
h: {symbol: "h", en: Thickness of the wall, fa: ضخامت دیوار}
h_max: {symbol: "h_{max}", en: Thickness of the thickest leg, fa: ضخامت ضخیم‌ترین شاخه دیوار}
clear_height: {symbol: "h_u", en: Clear height between floors, fa: ارتفاع آزاد دیوار}
segment_height: {symbol: "h_s", en: Clear height of the segment, fa: ارتفاع آزاد قطعه دیوار}
storey_height: {symbol: "h_{sx}", en: Height of the storey, fa: ارتفاع طبقه}
displacement: {symbol: "δ_u", en: Design displacement of the wall's top, fa: تغییر مکان جانبی طرح بالای دیوار}
displacement_given: {symbol: "δ_u given", en: The design displacement is given, fa: تغییر مکان جانبی طرح داده شده است}
dynamic_analysis: {symbol: "dynamic", en: Forces from a linear dynamic analysis, fa: نیروهای حاصل از تحلیل دینامیکی خطی}
s_l: {symbol: "s_l", en: Spacing of the vertical bars, fa: فاصله میلگردهای قائم}
s_t: {symbol: "s_t", en: Spacing of the horizontal bars, fa: فاصله میلگردهای افقی}
db_l: {symbol: "d_{b,l}", en: Diameter of the vertical web bars, fa: قطر میلگردهای قائم جان}
db_t: {symbol: "d_{b,t}", en: Diameter of the horizontal bars, fa: قطر میلگردهای افقی}
curtains_l: {symbol: "n_l", en: Curtains of vertical bars, fa: تعداد شبکه میلگردهای قائم}
curtains_t: {symbol: "n_t", en: Curtains of horizontal bars, fa: تعداد شبکه میلگردهای افقی}
curtains: {symbol: "n_c", en: Curtains of bars, fa: تعداد شبکه‌های میلگرد}
A_l: {symbol: "A_l", en: Area of the vertical bars in one spacing, fa: مساحت میلگردهای قائم در یک فاصله}
A_t: {symbol: "A_v", en: Area of the horizontal bars in one spacing, fa: مساحت میلگردهای افقی در یک فاصله}
rho_l: {symbol: "ρ_l", en: Ratio of vertical web steel, fa: نسبت آرماتور قائم جان}
rho_t: {symbol: "ρ_t", en: Ratio of horizontal steel, fa: نسبت آرماتور افقی}
rho_end: {symbol: "ρ_{end}", en: Ratio of vertical steel in the end zone, fa: نسبت آرماتور قائم در انتهای دیوار}
lw: {symbol: "l_w", en: Length of the wall, fa: طول دیوار}
bw: {symbol: "b_w", en: Thickness of the web, fa: ضخامت جان}
Acv: {symbol: "A_{cv}", en: Area of the web, fa: مساحت جان دیوار}
overhang: {symbol: "b_o", en: Reach of the flange from the web, fa: طول بال از بر جان}
boundary_length: {symbol: "l_{be}", en: Length of the boundary, fa: طول جزء مرزی}
boundary_width: {symbol: "b", en: Width of the boundary, fa: عرض جزء مرزی}
boundary_tied: {symbol: "tied", en: The boundary has ties, fa: جزء مرزی تنگ دارد}
s_boundary: {symbol: "s", en: Spacing of the boundary's ties, fa: فاصله تنگ‌های جزء مرزی}
dt_boundary: {symbol: "d_t", en: Diameter of the boundary's ties, fa: قطر تنگ‌های جزء مرزی}
db_boundary: {symbol: "d_b", en: Diameter of the boundary's bars, fa: قطر میلگردهای جزء مرزی}
As_boundary: {symbol: "A_{s,be}", en: Area of the bars of one boundary, fa: مساحت میلگردهای یک جزء مرزی}
A_per_leg: {symbol: "ΣA_b", en: Area of the boundary's bars that rely on one leg, fa: مساحت میلگردهای لبه که به یک ساق متکی‌اند}
rho_boundary: {symbol: "ρ_{be}", en: Ratio of steel at the wall's end, fa: نسبت آرماتور طولی جزء مرزی}
Ag_boundary: {symbol: "A_{g,be}", en: Gross area of the boundary, fa: مساحت کل جزء مرزی}
Ach: {symbol: "A_{ch}", en: Area of the boundary's core, fa: مساحت هسته جزء مرزی}
bc: {symbol: "b_c", en: Side of the core square to the legs, fa: بعد هسته عمود بر ساق‌ها}
Ash: {symbol: "A_{sh}", en: Area of the confining legs, fa: مساحت ساق‌های محصورکننده}
hw: {symbol: "h_w", en: Height of the whole wall, fa: ارتفاع کل دیوار}
hwcs: {symbol: "h_{wcs}", en: Height above the critical section, fa: ارتفاع دیوار بالای مقطع بحرانی}
level: {symbol: "z", en: Height of the storey's foot above the wall's base, fa: ارتفاع پای طبقه از پای دیوار}
critical_section: {symbol: "z_{cs}", en: Height of the critical section above the wall's base, fa: ارتفاع مقطع بحرانی از پای دیوار}
from_critical: {symbol: "Δz", en: Distance of the storey from the critical section, fa: فاصله طبقه از مقطع بحرانی}
storeys: {symbol: "n", en: Storeys above the critical section, fa: تعداد طبقات بالای مقطع بحرانی}
lw_critical: {symbol: "l_{w,cs}", en: Length of the wall at the critical section, fa: طول دیوار در مقطع بحرانی}
Mu2: {symbol: "M_{u2}", en: Factored moment about local 2, fa: لنگر ضریب‌دار حول محور محلی ۲}
Mu3: {symbol: "M_{u3}", en: Factored moment about local 3, fa: لنگر ضریب‌دار حول محور محلی ۳}
Mu: {symbol: "M_u", en: Factored moment in the wall's plane, fa: لنگر ضریب‌دار در صفحه دیوار}
pmm_ratio: {symbol: "D/C", en: Demand over strength on the interaction surface, fa: نسبت تقاضا به ظرفیت روی سطح اندرکنش}
earthquake: {symbol: "E", en: The combination includes earthquake, fa: ترکیب بارگذاری شامل زلزله}
Vu_max: {symbol: "V_{u,max}", en: Largest factored shear, fa: بیشترین نیروی برشی ضریب‌دار}
stress: {symbol: "σ", en: Elastic stress at the extreme fibre, fa: تنش ارتجاعی در دورترین تار فشاری}
stress_seismic: {symbol: "σ_{max}", en: Largest elastic stress of the seismic combinations, fa: بیشترین تنش فشاری ارتجاعی در ترکیب‌های لرزه‌ای}
stressed_below: {symbol: "continued", en: The storey below needs a boundary element by stress, fa: طبقه پایین بر پایه تنش به جزء مرزی نیاز دارد}
neutral_axis: {symbol: "c_i", en: Depth of the neutral axis at the nominal moment, fa: عمق تار خنثی در مقاومت خمشی اسمی}
c: {symbol: "c", en: Deepest neutral axis of the seismic combinations, fa: بیشترین عمق تار خنثی در ترکیب‌های لرزه‌ای}
c_critical: {symbol: "c_{cs}", en: Deepest neutral axis at the critical section, fa: بیشترین عمق تار خنثی در مقطع بحرانی}
Mn_max: {symbol: "M_{n,max}", en: Largest nominal moment of the seismic combinations, fa: بیشترین مقاومت خمشی اسمی در ترکیب‌های لرزه‌ای}
Mpr_max: {symbol: "M_{pr,max}", en: Largest probable moment of the seismic combinations, fa: بیشترین لنگر مقاوم محتمل در ترکیب‌های لرزه‌ای}
shear_span: {symbol: "a_{cs}", en: Moment over shear at the critical section, fa: نسبت لنگر به برش در مقطع بحرانی}
Mn_ratio: {symbol: "(M_n/M_u)", en: Nominal over factored moment at the critical section, fa: نسبت مقاومت خمشی اسمی به لنگر ضریب‌دار در مقطع بحرانی}
Mpr_ratio: {symbol: "(M_{pr}/M_u)", en: Probable over factored moment at the critical section, fa: نسبت لنگر مقاوم محتمل به لنگر ضریب‌دار در مقطع بحرانی}
Mpr_ratio_most: {symbol: "(M_{pr}/M_u)_{max}", en: Largest probable over factored moment of all seismic combinations, fa: بیشترین نسبت لنگر مقاوم محتمل به لنگر ضریب‌دار در همه ترکیب‌های لرزه‌ای}
P_omitted: {symbol: "P_{u,0}", en: Axial load that only other rows of the combination give, fa: بار محوری که تنها در ردیف‌های دیگر همین ترکیب آمده است}
has_flange: {symbol: "flanged", en: A leg runs along local 3, fa: دیوار شاخه‌ای در راستای محور محلی ۳ دارد}
pierced: {symbol: "segment", en: A segment beside an opening, fa: قطعه دیوار کنار بازشو}
wall_length: {symbol: "L_w", en: Length of the whole pierced wall, fa: طول کل دیوار بازشودار}
below_from_critical: {symbol: "Δz_{below}", en: Distance of the storey below from the critical section, fa: فاصله طبقه زیرین از مقطع بحرانی}
may_quake: {symbol: "E", en: The combination may include earthquake, fa: ترکیب بارگذاری ممکن است شامل زلزله باشد}
flange_stress: {symbol: "σ_f", en: Elastic stress midway along a leg, fa: تنش فشاری ارتجاعی در میانه شاخه دیوار}
boundary_gap: {symbol: "s_{clear}", en: Clear distance between the boundary's bars, fa: فاصله آزاد میلگردهای جزء مرزی}
unheld_run: {symbol: "n_{unheld}", en: Most unheld bars in a row, fa: بیشترین تعداد میلگرد مهارنشده پیاپی}
unheld_gap: {symbol: "s_{unheld}", en: Clear distance from an unheld bar to the next, fa: فاصله آزاد میلگرد مهارنشده تا میلگرد مجاور}
core_length: {symbol: "l_c", en: Length of the boundary's core, fa: طول هسته جزء مرزی}
hoop_length: {symbol: "l_{hoop}", en: Length of the longest hoop, fa: طول بلندترین دورگیر}
Ash_along: {symbol: "A_{sh,l}", en: Area of the legs along the wall, fa: مساحت ساق‌های موازی دیوار}
rho_untied: {symbol: "ρ_{untied}", en: Ratio of vertical steel that no ties hold, fa: نسبت آرماتور قائم بدون تنگ}
pmm_tied: {symbol: "D/C_{tied}", en: Demand over strength without the excess of untied steel, fa: نسبت تقاضا به مقاومت بدون مازاد آرماتور بی‌تنگ}
foot_covered: {symbol: "foot", en: A force row covers the foot, fa: نیروهای پای دیوار داده شده است}
rise: {symbol: "h_s", en: Height between the end rows, fa: فاصله قائم نیروهای دو انتها}
M3_statics: {symbol: "M_{3,eq}", en: Moment about local 3 that the shear implies, fa: لنگر حول محور ۳ حاصل از تعادل با برش}
M2_statics: {symbol: "M_{2,eq}", en: Moment about local 2 that the shear implies, fa: لنگر حول محور ۲ حاصل از تعادل با برش}
V_statics: {symbol: "V_{eq}", en: Shear that the end moments imply, fa: برش حاصل از تعادل لنگرهای دو انتها}
pmm_statics: {symbol: "D/C_{eq}", en: Demand over strength at the moments that statics implies, fa: نسبت تقاضا به مقاومت در لنگرهای حاصل از تعادل}
pmm_magnified: {symbol: "D/C_{δ}", en: Demand over strength at the magnified moments, fa: نسبت تقاضا به مقاومت در لنگرهای تشدیدشده}
flexure_use: {symbol: "D/C", en: Share of the strength that axial load and bending use, fa: سهم بار محوری و خمش از مقاومت}
Vu_out: {symbol: "V_{u3}", en: Factored shear out of the wall's plane, fa: برش ضریب‌دار خارج از صفحه}
Tu: {symbol: "T_u", en: Factored torque, fa: لنگر پیچشی ضریب‌دار}
k_braced: {symbol: "k", en: Effective length factor out of plane, fa: ضریب طول مؤثر خارج از صفحه}
sustained_share: {symbol: "P_{sus}/P_u", en: Sustained share of the factored axial load, fa: سهم دائمی بار محوری ضریب‌دار}
retaining: {symbol: "retaining", en: A retaining or one-storey basement wall, fa: دیوار حائل یا زیرزمین یک‌طبقه}
I_plate: {symbol: "I_w", en: Gross inertia of the webs out of their planes, fa: ممان اینرسی جان‌ها در خارج از صفحه}
Ig2: {symbol: "I_{g2}", en: Gross inertia that resists bowing under M2, fa: ممان اینرسی مقطع کل در برابر لنگر حول محور ۲}
Ig3: {symbol: "I_{g3}", en: Gross inertia that resists bowing under M3, fa: ممان اینرسی مقطع کل در برابر لنگر حول محور ۳}
kern: {symbol: "e_k", en: Reach of the kern along the wall, fa: فاصله هسته مرکزی مقطع در طول دیوار}
d_out: {symbol: "d", en: Effective depth out of plane, fa: ارتفاع مؤثر خارج از صفحه}
As_out: {symbol: "A_s", en: Vertical steel of one face, fa: آرماتور قائم یک وجه دیوار}
Acp2_pcp: {symbol: "A_{cp}^2/p_{cp}", en: Gross area squared over its perimeter, fa: مجذور مساحت مقطع بر محیط آن}
Aoh2_ph: {symbol: "A_{oh}^2/p_h", en: Area within the horizontal bars squared over its perimeter, fa: مجذور مساحت درون میلگردهای افقی بر محیط آن}
Aoh: {symbol: "A_{oh}", en: Area within the horizontal bars, fa: مساحت درون میلگردهای افقی}
ph: {symbol: "p_h", en: Perimeter of the horizontal bars, fa: محیط محور میلگردهای افقی}
height_above: {symbol: "h_{above}", en: Height of the wall above this storey's foot, fa: ارتفاع دیوار در بالای پای طبقه}
pmm_webs: {symbol: "D/C_{web}", en: Demand over strength with no help from a flange that is too wide, fa: نسبت تقاضا به مقاومت بدون کمک بال بیش از حد عریض}
flange_in_doubt: {symbol: "wide", en: The flange may exceed its effective width, fa: بال ممکن است از عرض مؤثر فراتر باشد}
