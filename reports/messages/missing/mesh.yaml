bottom_bars: {en: the bottom mesh in both directions, fa: شبکه آرماتور پایین در دو راستا}
top_bars: {en: the top mesh in both directions (0 if there is none), fa: "شبکه آرماتور بالا در دو راستا (اگر ندارد: ۰)"}
system: {en: "whether the slab is one-way, two-way on beams, or flat", fa: نوع دال (یک‌طرفه، دوطرفه با تیر یا تخت)}
continuity: {en: "the continuity of the slab's span", fa: پیوستگی دهانه دال}
span: {en: the span between the centres of the supports, fa: دهانه محور تا محور تکیه‌گاه‌ها}
panel: {en: whether the panel is interior or exterior, fa: داخلی یا بیرونی بودن چشمه دال}
beam_stiffness: {en: "the mean stiffness ratio of the panel's beams", fa: میانگین نسبت سختی تیرهای چشمه به دال}
drop_panels: {en: whether the slab has drop panels, fa: وجود کتیبه در دال}
deflection_computed: {en: whether the deflection has been computed, fa: محاسبه خیز دال}
drift: {en: the design drift ratio of the storey, fa: نسبت تغییر مکان جانبی طرح طبقه}
in_plane_check: {en: "a separate check of the slab's in-plane force P", fa: کنترل جداگانه نیروی داخل صفحه دال}
columns: {en: "the columns under the slab, with their loads", fa: ستون‌های زیر دال و بارهای آن‌ها}
columns_x: {en: the size of each column under the slab, fa: ابعاد ستون‌های زیر دال}
columns_position: {en: "whether each column is interior, edge or corner", fa: میانی، کناری یا گوشه بودن هر ستون}
columns_loads: {en: the shear and moments that the slab hands to each column, fa: برش و لنگرهای انتقالی از دال به هر ستون}
columns_gravity_shear:
  en: the gravity shear at each column in the seismic combinations
  fa: برش ثقلی هر ستون در ترکیب‌های لرزه‌ای
columns_reach: {en: how far the shear steel reaches from each column, fa: امتداد آرماتور برشی از بر هر ستون}
size: {en: "the footing's size in plan", fa: ابعاد شالوده در پلان}
column: {en: the size of the column on the footing, fa: ابعاد ستون روی شالوده}
hook: {en: "how the bars end, hooked or straight", fa: قلاب‌دار یا مستقیم بودن انتهای میلگردها}
blinding: {en: whether the footing is cast on blinding and within forms, fa: اجرای شالوده روی بتن مگر و درون قالب}
equilibrium: {en: a size or weight with which the footing does not overturn, fa: ابعاد یا وزن کافی برای جلوگیری از واژگونی شالوده}
long_bars: {en: the long bars of the tie beam, fa: آرماتور طولی کلاف}
column_load:
  en: "the larger column load, or the loaded members that the tie joins"
  fa: بار بزرگ‌تر دو ستون، یا اعضای بارگذاری‌شده دو سر کلاف
sds: {en: the design spectral acceleration at short periods, fa: شتاب طیفی طرح در تناوب‌های کوتاه}
beam_check: {en: "a check as a beam, since the tie has forces of its own", fa: کنترل به‌صورت تیر، زیرا کلاف نیروی داخلی دارد}
outer: {en: which bars of the mesh lie nearer the face, fa: راستای لایه بیرونی شبکه}
area_load:
  en: "the factored load on one square metre, to take the shear at d from the support (0 to take it as given)"
  fa: بار ضریب‌دار یک متر مربع، برای کنترل برش در فاصله d از تکیه‌گاه (صفر، اگر برش داده‌شده ملاک است)
columns_loads_seismic:
  en: which of the loads at each column hold earthquake
  fa: لرزه‌ای بودن یا نبودن هر یک از بارهای ستون
weight: {en: the least factored weight of the footing and what lies on it, fa: کمترین وزن ضریب‌دار شالوده و سربار آن}
brittle_system:
  en: whether any special column or wall takes the lower factor for shear
  fa: وجود ستون یا دیوار ویژه‌ای که مشمول ضریب کاهش مقاومت برشی کمتر است
