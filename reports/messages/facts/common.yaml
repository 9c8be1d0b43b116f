# The symbol and name of each fact. A kind's own file wins over this one.
fc: {symbol: "f'_c", en: Specified strength of concrete, fa: مقاومت فشاری مشخصه بتن}
fy: {symbol: "f_y", en: Yield stress of the long bars, fa: تنش تسلیم آرماتور طولی}
fyt: {symbol: "f_{yt}", en: Yield stress of the transverse bars, fa: تنش تسلیم آرماتور عرضی}
aggregate: {symbol: "d_{agg}", en: Largest size of aggregate, fa: بزرگ‌ترین اندازه سنگدانه}
ductility: {symbol: "ductility", en: Ductility level of the member, fa: سطح شکل‌پذیری عضو}
system_ductility: {symbol: "system", en: Ductility level of the building, fa: سطح شکل‌پذیری سازه}
concrete: {symbol: "concrete", en: Kind of concrete, fa: نوع بتن}
exposure: {symbol: "exposure", en: Exposure, fa: شرایط محیطی}
seismic: {symbol: "seismic", en: Part of the seismic system, fa: عضو سیستم باربر لرزه‌ای}
seismic_combination: {symbol: "E", en: The combination includes earthquake, fa: ترکیب بارگذاری شامل زلزله}
overstrength: {symbol: "Ω_0", en: Overstrength factor, fa: ضریب اضافه مقاومت}
b: {symbol: "b", en: Width of the section, fa: عرض مقطع}
h: {symbol: "h", en: Depth of the section, fa: ارتفاع مقطع}
length: {symbol: "l", en: Length between axes, fa: طول محور تا محور}
Ag: {symbol: "A_g", en: Gross area, fa: مساحت کل مقطع}
d: {symbol: "d", en: Effective depth, fa: ارتفاع مؤثر}
cover: {symbol: "c_c", en: Clear cover to the transverse bars, fa: پوشش بتن روی آرماتور عرضی}
bar_cover: {symbol: "d'", en: Cover to the centre of the bars, fa: پوشش تا مرکز آرماتور طولی}
bar_seat: {symbol: "c_b", en: Clear cover to the long bars, fa: پوشش بتن روی آرماتور طولی}
As: {symbol: "A_s", en: Area of tension steel, fa: مساحت آرماتور کششی}
As_total: {symbol: "A_{st}", en: Total area of the long bars, fa: مساحت کل آرماتور طولی}
n_bars: {symbol: "n", en: Number of long bars, fa: تعداد میلگردهای طولی}
db_min: {symbol: "d_{b,min}", en: Diameter of the smallest long bar, fa: قطر کوچک‌ترین میلگرد طولی}
db_max: {symbol: "d_{b,max}", en: Diameter of the largest long bar, fa: قطر بزرگ‌ترین میلگرد طولی}
clear_spacing: {symbol: "s_{clear}", en: Clear distance between bars, fa: فاصله آزاد میلگردها}
bar_pitch: {symbol: "s_b", en: Distance between bar centres, fa: فاصله مرکز تا مرکز میلگردها}
s_end: {symbol: "s_{end}", en: Spacing of the transverse bars in the end zone, fa: فاصله آرماتور عرضی در ناحیه بحرانی}
s_mid: {symbol: "s_{mid}", en: Spacing of the transverse bars in the middle zone, fa: فاصله آرماتور عرضی در ناحیه میانی}
dt_end: {symbol: "d_{t,end}", en: Diameter of the transverse bars in the end zone, fa: قطر آرماتور عرضی در ناحیه بحرانی}
dt_mid: {symbol: "d_{t,mid}", en: Diameter of the transverse bars in the middle zone, fa: قطر آرماتور عرضی در ناحیه میانی}
end_length: {symbol: "l_{end}", en: Length of the end zone, fa: طول ناحیه بحرانی}
first_hoop: {symbol: "s_1", en: Distance from the face to the first hoop, fa: فاصله اولین دورگیر از بر تکیه‌گاه}
in_end_zone: {symbol: "end zone", en: In the end zone, fa: در ناحیه بحرانی}
s: {symbol: "s", en: Spacing of the transverse bars, fa: فاصله آرماتور عرضی}
dt: {symbol: "d_t", en: Diameter of the transverse bars, fa: قطر آرماتور عرضی}
legs: {symbol: "n_{leg}", en: Number of legs, fa: تعداد ساق‌ها}
Av: {symbol: "A_v", en: Area of the legs, fa: مساحت ساق‌های آرماتور عرضی}
unheld_run: {symbol: "n_{free}", en: Most bars in a row that no leg holds, fa: بیشترین تعداد میلگرد متوالی بدون تکیه‌گاه جانبی}
hx: {symbol: "h_x", en: Distance between the centres of held bars, fa: فاصله مرکز تا مرکز میلگردهای دارای تکیه‌گاه جانبی}
Pu: {symbol: "P_u", en: "Factored axial load, positive in compression", fa: نیروی محوری ضریب‌دار (فشار مثبت)}
Pu_max: {symbol: "P_{u,max}", en: Largest factored axial load, fa: بیشترین نیروی محوری ضریب‌دار}
Pu_min: {symbol: "P_{u,min}", en: Least factored axial load, fa: کمترین نیروی محوری ضریب‌دار}
Vu: {symbol: "V_u", en: Factored shear, fa: نیروی برشی ضریب‌دار}
Tu: {symbol: "T_u", en: Factored torsion, fa: لنگر پیچشی ضریب‌دار}
Mn: {symbol: "M_n", en: Nominal moment strength, fa: مقاومت خمشی اسمی}
Mpr: {symbol: "M_{pr}", en: Probable moment strength, fa: لنگر خمشی مقاوم محتمل}
Nu: {symbol: "N_u", en: Factored axial load that acts with the shear, fa: نیروی محوری ضریب‌دار هم‌زمان با برش}
Vu_seismic: {symbol: "V_{u,E}", en: Largest shear of the seismic combinations, fa: بیشترین برش ترکیب‌های لرزه‌ای}
etabs_designed: {symbol: "designed", en: In ETABS's design tables, fa: آمده در جدول‌های طراحی ETABS}
overstressed: {symbol: "overstressed", en: ETABS reports an overstress or a design error, fa: گزارش تنش بیش از حد یا خطای طراحی در ETABS}
no_earthquake: {symbol: "no E", en: No combination of the member has earthquake, fa: هیچ‌یک از ترکیب‌های بارگذاری عضو زلزله ندارد}
between_rows: {symbol: "between-rows", en: "The forces here lie between bounds", fa: "نیروهای این مقطع تنها کران دارند"}
at_face: {symbol: "at-face", en: "The shear is that at the face, though it is less at d", fa: "برش بر تکیه‌گاه به کار رفته، گرچه در فاصله d کمتر است"}
rows_stop_short: {symbol: "rows-short", en: "The force rows miss an end or the span", fa: "ردیف‌های نیرو یک انتها یا میانه دهانه را پوشش نمی‌دهند"}
section_reached: {symbol: "reached", en: "The force rows reach this section", fa: "ردیف‌های نیرو این مقطع را پوشش می‌دهند"}
gravity_shear_too_low: {symbol: "V_{g,low}", en: "The force rows contradict the gravity shear", fa: "برش ثقلی داده‌شده با ردیف‌های نیرو سازگار نیست"}
bars_in_doubt: {symbol: "A_{s,min}?", en: Added bars may or may not reach this point, fa: معلوم نیست میلگرد تقویتی به این مقطع می‌رسد یا نه}
Mr_there: {symbol: "M_{r,x}", en: Design moment strength of the bars at this point, fa: مقاومت خمشی طراحی میلگردهای موجود در این مقطع}
Mr_loaded: {symbol: "M_{r,P}", en: "Design moment strength at this axial load", fa: "مقاومت خمشی طراحی در این نیروی محوری"}
slab_may_help: {symbol: "slab", en: "A flange may share the sideways forces", fa: "بال ممکن است در تحمل نیروهای جانبی سهیم باشد"}
length_unsaid: {symbol: "l?", en: The clear length is not given, fa: طول آزاد داده نشده است}
zones_may_meet: {symbol: "l_o?", en: "The member is short, and its end zones have no length", fa: عضو کوتاه است و طول نواحی بحرانی آن داده نشده است}
no_mid_zone: {symbol: "no-mid", en: The end zones are taken to meet, fa: نواحی بحرانی به هم رسیده فرض شده‌اند}
mismatch: {symbol: "Δ", en: What the drawing and the model differ in, fa: نوع مغایرت نقشه با مدل}
drawn_size: {symbol: "x_{dwg}", en: Size in the drawing, fa: بُعد در نقشه}
modelled_size: {symbol: "x_{mod}", en: Size in the model, fa: بُعد در مدل}
drawn_strength: {symbol: "f_{dwg}", en: Strength in the drawing, fa: مقاومت مصالح در نقشه}
modelled_strength: {symbol: "f_{mod}", en: Strength in the model, fa: مقاومت مصالح در مدل}
drawn_steel: {symbol: "A_{s,dwg}", en: Long bars in the drawing, fa: سطح آرماتور طولی در نقشه}
modelled_steel: {symbol: "A_{s,mod}", en: Long bars in the model, fa: سطح آرماتور طولی در مدل}
