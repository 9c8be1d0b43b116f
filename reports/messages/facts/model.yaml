code_family: {symbol: "code", en: Design code set in the model, fa: آیین‌نامه طراحی تنظیم‌شده در مدل}
code_year: {symbol: "edition", en: Year of that code's edition, fa: سال ویرایش آن آیین‌نامه}
for_walls: {symbol: "walls", en: The preferences are those of wall design, fa: تنظیمات مربوط به طراحی دیوار است}
model_phi_tension: {symbol: "φ_{model}", en: The model's factor for tension-controlled sections, fa: ضریب مقطع کشش-کنترل در مدل}
model_phi_tied: {symbol: "φ_{model}", en: The model's factor for compression with ties, fa: ضریب مقطع فشار-کنترل تنگ‌دار در مدل}
model_phi_spiral: {symbol: "φ_{model}", en: The model's factor for compression with spirals, fa: ضریب مقطع فشار-کنترل دورپیچ‌دار در مدل}
model_phi_shear: {symbol: "φ_{model}", en: The model's factor for shear and torsion, fa: ضریب برش و پیچش در مدل}
model_phi_seismic_shear: {symbol: "φ_{model}", en: The model's factor for seismic shear, fa: ضریب برش لرزه‌ای در مدل}
model_phi_joint: {symbol: "φ_{model}", en: The model's factor for joint shear, fa: ضریب برش ناحیه اتصال در مدل}
model_utilization_limit: {symbol: "(D/C)_{max}", en: Largest ratio of demand to strength that the model accepts, fa: بیشترین نسبت تقاضا به ظرفیت مجاز در مدل}
part: {symbol: "member", en: Kind of member, fa: نوع عضو}
modifier: {symbol: "k_I", en: Moment of inertia in the analysis over the gross one, fa: نسبت ممان اینرسی در تحلیل به ممان اینرسی مقطع ناخالص}
framing_level: {symbol: "level_{model}", en: "Ductility that the model designs for (1 low, 2 intermediate, 3 high)", fa: شکل‌پذیری طراحی در مدل (۱ کم، ۲ متوسط، ۳ زیاد)}
usual_level: {symbol: "level_{most}", en: Ductility that most members are designed for, fa: شکل‌پذیری طراحی بیشتر اعضا}
checked_level: {symbol: "level_{project}", en: Ductility that the project states, fa: شکل‌پذیری اعلام‌شده پروژه}
n_design: {symbol: "n_{design}", en: Number of design combinations in the model, fa: تعداد ترکیب‌های طراحی مدل}
cases_known: {symbol: "known", en: Every term of the design combinations is defined, fa: همه جمله‌های ترکیب‌های طراحی تعریف شده‌اند}
n_wanted: {symbol: "n_{code}", en: Number of the code's combinations for the loads of this model, fa: تعداد ترکیب‌های آیین‌نامه برای بارهای این مدل}
n_surely: {symbol: "n_{min}", en: Number of them that are surely covered, fa: تعداد ترکیب‌هایی که قطعاً پوشش داده شده‌اند}
n_at_best: {symbol: "n_{max}", en: Number of them that are covered at best, fa: تعداد ترکیب‌هایی که در بهترین حالت پوشش داده شده‌اند}
live_settled: {symbol: "L settled", en: The count does not rest on a reduced live factor, fa: شمارش به کاهش ضریب بار زنده وابسته نیست}
types_settled: {symbol: "types settled", en: The count does not rest on what the cases hold, fa: شمارش به محتوای حالت‌های بار وابسته نیست}
n_covered: {symbol: "n_{covered}", en: Number of them that the model covers, fa: تعداد ترکیب‌هایی که مدل پوشش می‌دهد}
surely_covered: {symbol: "covered_{min}", en: "Every combination is surely covered", fa: "همه ترکیب‌ها قطعاً پوشش داده شده‌اند"}
covered_at_best: {symbol: "covered_{max}", en: "Every combination is covered at best", fa: "همه ترکیب‌ها در بهترین حالت پوشش داده شده‌اند"}
all_covered: {symbol: "covered", en: "The model covers every combination", fa: "مدل همه ترکیب‌ها را پوشش می‌دهد"}
on_crowded_floor: {symbol: "crowded", en: "The halved load lies in a car park or a place of assembly", fa: "بار با ضریب نیم بر پارکینگ یا محل اجتماع وارد شده است"}
reducible: {symbol: "reducible", en: "The halved load is typed as reducible", fa: "بار با ضریب نیم از نوع کاهش‌پذیر است"}
live_reduced: {symbol: "reduced", en: "The design reduced the live loads", fa: "بار زنده در طراحی کاهش یافته است"}
floor_weight: {symbol: "D_0", en: "The floor's own weight", fa: "وزن خود سقف"}
floor_dead: {symbol: "D", en: "Dead load on the floor, beside its own weight", fa: "بار مرده وارد بر سقف، جز وزن خود آن"}
floor_live: {symbol: "L", en: "Live load on the floor, less partitions", fa: "بار زنده سقف، بدون تیغه‌ها"}
floor_snow: {symbol: "S", en: "Snow on the floor", fa: "بار برف"}
floor_partitions: {symbol: "L_p", en: "Load of partitions", fa: "بار معادل تیغه‌ها"}
floor_drawn: {symbol: "drawn", en: "The storey's floor is drawn in the model", fa: "سقف طبقه در مدل ترسیم شده است"}
roof: {symbol: "roof", en: "No floor is above it", fa: "بام است"}
concrete_floor: {symbol: "concrete", en: "The floor is of concrete", fa: "سقف بتنی است"}
floor_stiff: {symbol: "stiff", en: "The floor has a stiffness in its plane", fa: "سقف سختی درون‌صفحه دارد"}
in_diaphragm: {symbol: "diaphragm", en: "The floor has a diaphragm", fa: "به سقف دیافراگم اختصاص یافته است"}
at_storey: {symbol: "level", en: "The floor lies at its storey's level", fa: "سقف در تراز طبقه است"}
dead_elsewhere: {symbol: "D_{beams}", en: "Its dead load may be on its beams, or unread", fa: "بار مرده آن ممکن است بر تیرها وارد شده یا خوانده نشده باشد"}
live_elsewhere: {symbol: "L_{beams}", en: "Its live load may be on its beams, or unread", fa: "بار زنده آن ممکن است بر تیرها وارد شده یا خوانده نشده باشد"}
floor_use: {symbol: "use", en: "Use of the floor", fa: "کاربری سقف"}
light_partitions: {symbol: "light", en: "The partitions are light", fa: "تیغه‌ها سبک‌اند"}
model_fc: {symbol: "f'_c", en: "Strength of the concrete in the model", fa: "مقاومت بتن در مدل"}
model_modulus: {symbol: "E_{model}", en: "Modulus of elasticity in the model", fa: "مدول الاستیسیته در مدل"}
unit_weight: {symbol: "γ", en: "Unit weight in the model", fa: "وزن مخصوص در مدل"}
unit_mass_weight: {symbol: "ρg", en: "Unit mass in the model, times gravity", fa: "جرم مخصوص در مدل، ضرب در شتاب ثقل"}
density: {symbol: "w", en: "Density by the unit weight, in kg/m³", fa: "چگالی بر پایه وزن مخصوص، به کیلوگرم بر مترمکعب"}
in_frame: {symbol: "frame", en: "The concrete is that of beams, columns or walls", fa: "بتن تیر، ستون یا دیوار است"}
own_weight_factor: {symbol: "k_{self}", en: "Share of the members' own weight in the dead load", fa: "ضریب وزن خود اعضا در بار مرده"}
weight_modifier: {symbol: "k_W", en: "Weight modifier", fa: "ضریب اصلاح وزن"}
mass_modifier: {symbol: "k_M", en: "Mass modifier", fa: "ضریب اصلاح جرم"}
share_apart: {symbol: "k_1", en: "Share of the weight left after the sure overlap with other members", fa: "سهم وزن پس از کسر هم‌پوشانی قطعی با اعضای دیگر"}
share_apart_least: {symbol: "k_2", en: "Share of the weight left after the greatest possible overlap", fa: "سهم وزن پس از کسر بیشترین هم‌پوشانی ممکن"}
torsion_modifier: {symbol: "k_J", en: "Modifier of torsional stiffness; 0 where torsion is released", fa: "ضریب سختی پیچشی؛ صفر برای تیر آزادشده در پیچش"}
mass_from_members: {symbol: "own mass", en: "The mass source takes the members' own mass", fa: "جرم خود اعضا در جرم لرزه‌ای منظور می‌شود"}
