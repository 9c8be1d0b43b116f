cover: {symbol: c_c, en: Clear cover to the hoops, fa: پوشش بتن روی دورگیرها}
shape: {symbol: shape, en: Shape of the column, fa: شکل مقطع ستون}
b: {symbol: b, en: Side b of the column, fa: بعد b ستون}
h: {symbol: h, en: Side h of the column, fa: بعد h ستون}
db_min: {symbol: 'd_{b,min}', en: Diameter of the column's smallest bar, fa: قطر کوچک‌ترین میلگرد ستون}
db_max: {symbol: 'd_{b,max}', en: Diameter of the column's largest bar, fa: قطر بزرگ‌ترین میلگرد ستون}
Ab_tie: {symbol: 'A_{sp}', en: Area of one hoop bar, fa: مساحت یک میلگرد دورگیر}
s_column_end: {symbol: 's_{col}', en: Spacing of the hoops in the end zone of the column below, fa: فاصله تنگ‌ها در ناحیه بحرانی ستون زیرین}
dt_column_end: {symbol: 'd_{t,col}', en: Diameter of the hoops in the end zone of the column below, fa: قطر تنگ‌ها در ناحیه بحرانی ستون زیرین}
Av_column_end: {symbol: 'A_{v,col}', en: Area of the legs in the end zone of the column below, fa: سطح مقطع ساق‌ها در ناحیه بحرانی ستون زیرین}
column_shear: {symbol: 'V_{col,given}', en: 'Column shear, as given', fa: برش داده‌شده ستون}
Ach: {symbol: 'A_{ch}', en: 'Area of the core, to the outside of the hoops', fa: مساحت هسته تا بر بیرونی دورگیر}
column_depth: {symbol: c_1, en: Size of the column in this direction, fa: بعد ستون در این راستا}
hj: {symbol: h_j, en: Depth of the joint, fa: عمق اتصال}
column_width: {symbol: c_2, en: Width of the column across this direction, fa: عرض ستون عمود بر این راستا}
bc: {symbol: b_c, en: Width of the core across the legs, fa: بعد هسته عمود بر ساق‌ها}
bars_across: {symbol: n_f, en: Column bars on the face across this direction, fa: تعداد میلگرد ستون در وجه عمود بر این راستا}
column_bar_pitch: {symbol: 's_{b,col}', en: Distance between the centres of column bars, fa: فاصله مرکز تا مرکز میلگردهای ستون}
n_held: {symbol: n_l, en: Number of bars held by a corner or a hook, fa: تعداد میلگردهای مهارشده با گوشه دورگیر یا قلاب}
column_continues: {symbol: above, en: A column stands on the joint, fa: ستون در بالای اتصال ادامه دارد}
column_stops: {symbol: roof, en: The column is known to stop at the joint, fa: ستون در این اتصال پایان می‌یابد}
Pu_seismic: {symbol: 'P_{u,E}', en: Largest seismic axial load of the column below, fa: بیشترین نیروی محوری لرزه‌ای ستون پایین}
axial_ratio: {symbol: ν, en: 'Largest seismic axial load over Ag f''c, of either column', fa: بیشترین نسبت نیروی محوری لرزه‌ای دو ستون به Ag f'c}
column_bar_cover: {symbol: 'd''_{col}', en: Cover to the centre of the column bars, fa: پوشش تا مرکز میلگردهای ستون}
Mnc: {symbol: 'ΣM_{nc}', en: Least nominal strength of the columns over their axial loads, fa: مجموع کمترین مقاومت خمشی اسمی ستون‌ها در بازه نیروی محوری}
column_confinement: {symbol: 'r_{conf}', en: 'Hoops required over those provided, along the columns', fa: نسبت دورگیر لازم به موجود در طول ستون‌ها}
beam_width: {symbol: b_w, en: Width of the beam, fa: عرض تیر}
beam_depth: {symbol: h_b, en: Depth of the beam, fa: ارتفاع تیر}
beam_seismic: {symbol: seismic beam, en: The beam is part of the seismic system, fa: تیر عضو سیستم باربر لرزه‌ای است}
beam_cantilever: {symbol: cantilever, en: The beam is a cantilever, fa: تیر طره است}
beam_span: {symbol: l_n, en: Clear span of the beam, fa: دهانه آزاد تیر}
beam_dt: {symbol: 'd_{t,b}', en: Diameter of the beam's stirrups, fa: قطر خاموت تیر}
axis_offset: {symbol: e, en: Distance between the axes of beam and column, fa: فاصله محور تیر از محور ستون}
beam_fy: {symbol: f_y, en: Yield stress of the beam's bars, fa: تنش تسلیم میلگردهای تیر}
epoxy: {symbol: epoxy, en: The beam's bars are coated with epoxy, fa: میلگردهای تیر اندود اپوکسی دارند}
bar_end: {symbol: end, en: How the beam's bars end, fa: شکل انتهای میلگردهای تیر}
embedment: {symbol: 'l_{given}', en: 'Length of the bars within the column, as given', fa: طول داده‌شده میلگرد درون ستون}
hook_side_cover: {symbol: 'c_{side}', en: Side cover of the hooks, fa: پوشش جانبی قلاب‌ها}
hook_confined: {symbol: tied, en: Ties enclose the hooks, fa: قلاب‌ها با تنگ محصورند}
As: {symbol: A_s, en: Area of the beam's bars, fa: مساحت میلگردهای تیر}
db: {symbol: d_b, en: Diameter of the beam's largest bar, fa: قطر بزرگ‌ترین میلگرد تیر}
n_continuous: {symbol: 'n_{cont}', en: Number of continuous bars, fa: تعداد میلگردهای سراسری}
share: {symbol: cos θ, en: Cosine of the beam's angle to this direction, fa: کسینوس زاویه تیر با این راستا}
facing: {symbol: facing, en: The beam runs mostly in this direction, fa: تیر عمدتاً در این راستاست}
framed: {symbol: framed, en: A beam acts in this direction, fa: تیری در این راستا به اتصال می‌رسد}
deepest_beam: {symbol: 'h_{b,max}', en: Depth of the deepest beam, fa: ارتفاع عمیق‌ترین تیر}
shallowest_beam: {symbol: 'h_{b,min}', en: Depth of the shallowest beam, fa: ارتفاع کم‌عمق‌ترین تیر}
beam_reach: {symbol: r_l, en: 'Clear span over depth of the beams, on the lesser side', fa: نسبت دهانه آزاد به ارتفاع تیرها، در سمت کمتر}
covered: {symbol: r_b, en: 'Beam width over column width, on the lesser side', fa: نسبت عرض تیر به عرض ستون، در سمت کمتر}
covered_across: {symbol: 'r_{b,tr}', en: 'Width of the transverse beams over the column''s, on the lesser side', fa: نسبت عرض تیرهای عرضی به بعد ستون، در سمت کمتر}
reach_across: {symbol: 'r_{l,tr}', en: Clear span over depth of the transverse beams, fa: نسبت دهانه آزاد به ارتفاع تیرهای عرضی}
dt_across: {symbol: 'd_{t,tr}', en: Diameter of the transverse beams' stirrups, fa: قطر خاموت تیرهای عرضی}
n_continuous_across: {symbol: 'n_{tr}', en: Continuous bars on a face of the transverse beams, fa: تعداد میلگرد سراسری هر وجه تیرهای عرضی}
is_top: {symbol: top, en: The top bars, fa: میلگردهای بالا}
through: {symbol: through, en: The bars pass through the joint, fa: میلگردها از اتصال می‌گذرند}
ld_beam: {symbol: l_d, en: Development length of the beam's straight bars, fa: طول گیرایی میلگردهای مستقیم تیر}
As_slab: {symbol: 'A_{s,given}', en: 'Slab bars beside each beam, as given', fa: میلگردهای داده‌شده دال در کنار هر تیر}
Ty_beams: {symbol: ΣA_sf_y, en: Yield force of the top bars on one side and the bottom bars on the other, fa: نیروی تسلیم میلگردهای بالای یک سمت و پایین سمت دیگر}
As_beams: {symbol: ΣA_s, en: Area of the top bars on one side and the bottom bars on the other, fa: مساحت میلگردهای بالای یک سمت و پایین سمت دیگر}
Mn_beams: {symbol: ΣM_n, en: Sum of the beams' nominal moments, fa: مجموع لنگرهای مقاوم اسمی تیرها}
Mpr_beams: {symbol: 'ΣM_{pr}', en: Sum of the beams' probable moments, fa: مجموع لنگرهای مقاوم محتمل تیرها}
Mpr_with_slab: {symbol: 'ΣM_{pr,s}', en: 'Sum of the beams'' probable moments, with the slab bars', fa: مجموع لنگرهای مقاوم محتمل تیرها با میلگردهای دال}
fy_hogging: {symbol: 'Σf_{y,top}', en: 'Yield stress, summed over the beams that hog', fa: مجموع تنش تسلیم تیرهای با لنگر منفی}
d_hogging: {symbol: 'd_{top}', en: Effective depth of the beams that hog, fa: ارتفاع مؤثر تیرهای با لنگر منفی}
storey_height: {symbol: H, en: Distance between the mid-heights of the columns, fa: فاصله میانه ارتفاع ستون‌های بالا و پایین}
frame_columns: {symbol: 'n_{col}', en: Columns of the frame in this storey, fa: تعداد ستون‌های قاب در این طبقه}
frame_weak: {symbol: 'n_{weak}', en: Weak columns of the frame in this storey, fa: تعداد ستون‌های ضعیف قاب در این طبقه}
frame_surely_weak: {symbol: 'n_{weak,min}', en: Columns of the frame that are known to be weak, fa: تعداد ستون‌های قاب که ضعف آن‌ها قطعی است}
storeys: {symbol: n_s, en: Number of storeys, fa: تعداد طبقات}
unheld_run: {symbol: "n_u", en: Most column bars in a row that no leg holds, fa: بیشترین تعداد میلگرد متوالی ستون بدون تکیه‌گاه جانبی}
unmatched: {symbol: "unmatched", en: The beam opposite lacks some of these bars, fa: بخشی از این میلگردها در تیر مقابل نیست}
flange_area: {symbol: "A_f", en: Area of a beam's flange beside its web, fa: سطح بال تیر بیرون از جان}
fc_cast: {symbol: "f'_{c,f}", en: Strength of the concrete if cast with the floor, fa: مقاومت بتن اتصال در صورت بتن‌ریزی با سقف}
Mnc_sure: {symbol: "ΣM_{nc,0}", en: Strength of the columns without compression that may be of gravity alone, fa: مقاومت ستون‌ها بدون احتساب فشاری که شاید تنها ثقلی باشد}
earthquake_unknown: {symbol: "E?", en: No combination of a column is known to hold an earthquake, fa: لرزه‌ای بودن هیچ‌یک از ترکیب‌های ستون معلوم نیست}
