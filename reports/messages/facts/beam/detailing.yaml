tie_hook: {symbol: "θ_{hook}", en: Bend at the ends of the stirrups, fa: زاویه خم قلاب خاموت}
compatibility_torsion: {symbol: "compatibility", en: The torsion is declared to be of compatibility, fa: پیچش از نوع همسازی اعلام شده است}
n_side: {symbol: "n_{side}", en: Number of bars on each side face, fa: تعداد میلگردهای هر گونه}
As_side: {symbol: "A_{s,side}", en: Area of the bars on both side faces, fa: مساحت میلگردهای دو گونه}
db_side: {symbol: "d_{b,side}", en: Diameter of the smallest side bar, fa: قطر کوچک‌ترین آرماتور جلدی}
side_gap: {symbol: "h_{side}", en: Distance between the top and bottom bars, fa: فاصله آرماتورهای بالا و پایین}
side_pitch: {symbol: "s_2", en: Spacing of the bars up the side faces, fa: فاصله میلگردها در ارتفاع گونه}
hoop_width: {symbol: "x_1", en: Width of the closed stirrup between centres, fa: عرض محور تا محور خاموت بسته}
hoop_height: {symbol: "y_1", en: Height of the closed stirrup between centres, fa: ارتفاع محور تا محور خاموت بسته}
A_outer_leg: {symbol: "A_{leg}", en: Area of one outer leg of the closed stirrup, fa: مساحت یک ساق بیرونی خاموت بسته}
deflection_checked: {symbol: "deflection", en: The deflection was computed and is within its limits, fa: خیز محاسبه شده و در حد مجاز است}
elastic_at_drift: {symbol: "elastic", en: Does not yield at the design displacement, fa: در تغییر مکان جانبی طرح تسلیم نمی‌شود}
continuous_ends: {symbol: "n_{ends}", en: Number of continuous ends, fa: تعداد انتهاهای پیوسته}
centre_span: {symbol: "l_c", en: Span between the centres of the supports, fa: دهانه مرکز تا مرکز تکیه‌گاه‌ها}
sways_with_frame: {symbol: "framed", en: Bent by the drift of the building, fa: تغییر مکان جانبی سازه در آن خمش ایجاد می‌کند}
epoxy: {symbol: "epoxy", en: The bars are coated with epoxy, fa: میلگرد با اندود اپوکسی}
bar_end: {symbol: "end", en: How the bars end, fa: نوع انتهای میلگرد}
embedment: {symbol: "l_e", en: Length of the bars within the support, fa: طول میلگرد درون تکیه‌گاه}
hook_side_cover: {symbol: "c_{side}", en: Side cover of the hooks, fa: پوشش جانبی قلاب}
hook_confined: {symbol: "confined", en: The hooks are enclosed by ties, fa: قلاب با تنگ محصور شده است}
lap_length: {symbol: "l_{lap}", en: Length of the lap, fa: طول وصله پوششی}
lap_start: {symbol: "x_{lap}", en: Distance from the face of the support to the lap, fa: فاصله وصله از بر تکیه‌گاه}
lap_spacing: {symbol: "s_{lap}", en: Spacing of the stirrups along the lap, fa: فاصله خاموت‌ها در طول وصله}
lap_staggered: {symbol: "staggered", en: At most half of the bars are lapped at one section, fa: حداکثر نیمی از میلگردها در یک مقطع وصله می‌شوند}
lapped: {symbol: "lapped", en: These bars are lapped, fa: این میلگردها وصله پوششی دارند}
ends_running_on: {symbol: "n_{on}", en: Number of other ends that continue into a span beyond, fa: تعداد سایر انتهاهایی که با دهانه مجاور پیوسته‌اند}
ends_met: {symbol: "n_{met}", en: Number of ends with a beam beyond the column, fa: تعداد انتهاهایی که در آن سوی ستون تیر دارند}
