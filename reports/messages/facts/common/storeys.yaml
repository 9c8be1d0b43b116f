T_model: {symbol: "T_{model}", en: Period of the model with the code's stiffnesses, fa: زمان تناوب مدل با سختی‌های آیین‌نامه}
# The building has these at its worst storey.
drift_torsion: {symbol: "Δ_{max}/Δ_{avg}", en: Greatest drift over the mean of the two edges, fa: نسبت بیشترین تغییر مکان نسبی به میانگین دو لبه}
sway_torsion: {symbol: "δ_{max}/δ_{avg}", en: Greatest displacement over the mean of the two edges, fa: نسبت بیشترین تغییر مکان به میانگین دو لبه}
greatest_torsion: {symbol: "(Δ_{max}/Δ_{avg})_{max}", en: Greatest torsional ratio in the building, fa: بیشترین نسبت پیچشی در ساختمان}
theta: {symbol: "θ", en: Stability index, fa: شاخص پایداری}
stiffness_to_next: {symbol: "K_i/K_{i+1}", en: Lateral stiffness over that of the storey above, fa: نسبت سختی جانبی به سختی طبقه بالا}
stiffness_to_three: {symbol: "K_i/K_{avg}", en: Lateral stiffness over the mean of the three storeys above, fa: نسبت سختی جانبی به میانگین سه طبقه بالا}
strength_to_next: {symbol: "V_{n,i}/V_{n,i+1}", en: Lateral strength over that of the storey above, fa: نسبت مقاومت جانبی به مقاومت طبقه بالا}
mass_to_neighbour: {symbol: "m_i/m_j", en: Mass over that of the lighter neighbouring storey, fa: نسبت جرم به جرم طبقه مجاور سبک‌تر}
width_to_neighbour: {symbol: "L_i/L_j", en: Width of the lateral system over that in a neighbouring storey, fa: نسبت بعد افقی سیستم باربر جانبی به بعد آن در طبقه مجاور}
recess_share: {symbol: "a/L", en: "Deepest re-entrant corner, as a share of the plan in both directions", fa: نسبت بزرگ‌ترین پس‌رفتگی هم‌زمان در دو راستا به ابعاد پلان}
opening_share: {symbol: "A_o/A", en: Share of the floor that is open, fa: نسبت سطح بازشوها به سطح طبقه}
floor_to_neighbour: {symbol: "(Et)_i/(Et)_j", en: In-plane stiffness of the floor over that of a neighbouring floor, fa: نسبت سختی درون‌صفحه‌ای دیافراگم به دیافراگم طبقه مجاور}
frame_skew: {symbol: "α", en: Greatest angle of a frame or wall from the building's axes, fa: بیشترین زاویه قاب یا دیوار با محورهای اصلی ساختمان}
stands_on_beams: {symbol: "offset", en: A column or wall does not continue below, fa: ستون یا دیواری در طبقه زیرین ادامه ندارد}
centre_offset: {symbol: "e/L", en: "Distance between the centres of mass and rigidity, as a share of the plan", fa: نسبت فاصله مرکز جرم و مرکز سختی به بعد پلان}
stiffened: {symbol: "stiffened", en: The model has stiffness that is in doubt, fa: بخشی از سختی مدل محل تردید است}
mass_short: {symbol: "light", en: The model's mass lacks some of the seismic weight, fa: جرم مدل همه وزن مؤثر لرزه‌ای را در بر ندارد}
base_doubted: {symbol: "unheld", en: A storey under the seismic base has no basement walls, fa: طبقه‌ای در زیر تراز پایه دیوار حائل ندارد}
