design_unmarked: {symbol: "unmarked", en: It is not known which combinations the design uses, fa: ترکیب‌های به‌کاررفته در طراحی معلوم نیست}
design_known: {symbol: "known", en: The design combinations are known, fa: ترکیب‌های طراحی معلوم است}
static_design: {symbol: "static", en: The design rests on the equivalent static earthquake, fa: طراحی بر پایه زلزله استاتیکی معادل است}
spectrum_design: {symbol: "spectral", en: The design uses a response spectrum, fa: در طراحی از تحلیل طیفی استفاده شده است}
C_model: {symbol: "C_{model}", en: Least seismic coefficient of the static earthquakes in the design, fa: کمترین ضریب زلزله در بارهای استاتیکی طراحی}
k_model: {symbol: "k_{model}", en: Their least exponent of the distribution over the height, fa: کمترین توان توزیع نیرو در ارتفاع، در مدل}
has_drift_case: {symbol: "drift case", en: The model has a static earthquake for drift, fa: مدل بار زلزله جداگانه‌ای برای تغییر مکان جانبی دارد}
C_drift_model: {symbol: "C_{drift,model}", en: Least seismic coefficient of the drift cases, fa: کمترین ضریب زلزله در حالت‌های بار تغییر مکان جانبی}
k_drift_model: {symbol: "k_{drift,model}", en: Least exponent of the drift cases, fa: کمترین توان توزیع نیرو در حالت‌های بار تغییر مکان جانبی}
H_loaded: {symbol: "H_{loaded}", en: Height above the base up to which the earthquake is applied, fa: ارتفاعی از تراز پایه که بار زلزله تا آن اعمال شده است}
H_roof: {symbol: "H_{roof}", en: Height of the roof above the base, fa: ارتفاع بام از تراز پایه}
z_unloaded: {symbol: "z_{unloaded}", en: "Level from which the earthquake is applied, above the model's lowest", fa: تراز آغاز اعمال بار زلزله، از پایین‌ترین تراز مدل}
base_unsaid: {symbol: "unsaid", en: The level of the seismic base is not stated, fa: تراز پایه اعلام نشده است}
z_base: {symbol: "z_{base}", en: "Level of the seismic base, above the model's lowest", fa: تراز پایه، از پایین‌ترین تراز مدل}
weight_loaded: {symbol: "W_{loaded}/W", en: Share of the seismic weight that the earthquake patterns load, fa: سهمی از وزن مؤثر لرزه‌ای که در الگوهای بار زلزله آمده است}
T_point: {symbol: "T", en: Period of a point of the spectrum, fa: زمان تناوب نقطه‌ای از طیف}
Sa_model: {symbol: "S_{a,model}", en: "The model's spectrum with its scale factor, in g", fa: شتاب طیفی مدل با ضریب مقیاس آن، بر حسب شتاب ثقل}
C_spectrum: {symbol: "V_{spec}/W", en: Least base shear of the spectra over the seismic weight, fa: نسبت کمترین برش پایه طیفی به وزن مؤثر لرزه‌ای}
modal_mass: {symbol: "ΣM", en: Share of the mass that the modes move, fa: مجموع جرم‌های مؤثر مودها، نسبت به جرم کل}
e_model: {symbol: "e_{model}", en: "Accidental eccentricity in the design, as a share of the plan", fa: برون‌مرکزی اتفاقی در طراحی، نسبت به بعد پلان}
across_share: {symbol: "E_{across}", en: Share of the other direction's earthquake that acts with this one, fa: سهمی از زلزله راستای متعامد که هم‌زمان اعمال شده است}
Ev_model: {symbol: "E_v/D", en: "Vertical earthquake in the design, over the dead load", fa: نسبت نیروی قائم زلزله در طراحی به بار مرده}
load_role: {symbol: "load", en: Kind of gravity load, fa: نوع بار ثقلی}
mass_factor: {symbol: "m_{model}", en: Share of the load in the mass source, fa: سهم این بار در جرم لرزه‌ای مدل}
has_p_delta: {symbol: "P-Δ", en: The analysis includes P-Δ, fa: اثر پی-دلتا در تحلیل منظور شده است}
P_p_delta: {symbol: "P_{PΔ}", en: Gravity load under which P-Δ is taken, fa: بار ثقلی به‌کاررفته در اثر پی-دلتا}
P_dead: {symbol: "P_D", en: Dead load of the building, fa: بار مرده ساختمان}
P_beside_earthquake: {symbol: "P_u", en: Factored gravity load that acts with the earthquake, fa: بار ثقلی ضریب‌دار همراه با زلزله}
walled_share: {symbol: "H_{walls}/H", en: Share of the height that has a concrete wall in this direction, fa: سهمی از ارتفاع که در این راستا دیوار بتنی دارد}
n_frame_beams: {symbol: "n_{beams}", en: Beams in this direction that are fixed to a column, fa: تعداد تیرهای این راستا با اتصال گیردار به ستون}
n_other_lateral: {symbol: "n_{other}", en: Braces and columns that are not of concrete, fa: تعداد مهاربندها و ستون‌های غیربتنی}
n_bays: {symbol: "n_{bays}", en: Fewest bays of frame on one side of the centre of mass, fa: کمترین تعداد دهانه قاب در یک سمت مرکز جرم}
levels_short: {symbol: "n_{short}", en: Ductility levels by which the members fall short of the system's, fa: تعداد سطح‌هایی که شکل‌پذیری اعضا از شکل‌پذیری سیستم کمتر است}
has_stated_period: {symbol: "stated", en: The project states an analytical period, fa: زمان تناوب تحلیلی در مشخصات پروژه اعلام شده است}
least_column: {symbol: "b_{min}", en: Least side of any column, fa: کوچک‌ترین بعد ستون‌ها}
spectrum_throughout: {symbol: "throughout", en: The spectrum acts with the heavier gravity load and with the lighter, fa: زلزله طیفی هم با بار ثقلی بیشتر و هم با بار ثقلی کمتر ترکیب شده است}
diaphragms_lacking: {symbol: "unheld", en: A floor has no diaphragm, fa: سقفی دیافراگم ندارد}
base_held: {symbol: "held", en: The storeys under the seismic base have walls both ways, fa: طبقات زیر تراز پایه در هر دو راستا دیوار دارند}
exposed_form: {symbol: "form", en: "Cantilever, long span, or beam under a column", fa: نوع عضو؛ طره، دهانه بلند یا تیر زیر ستون}
exposed_length: {symbol: "l", en: Clear span or overhang, fa: دهانه آزاد یا طول پیش‌آمدگی}
exposed_traced: {symbol: "traced", en: All its loads are traced in the model, fa: همه بارهای این عضو در مدل ردیابی شده است}
Ev_member: {symbol: "E_v/D", en: "Effect of the design beyond the gravity load beside an earthquake, over the dead load's", fa: نسبت اثر ترکیب‌های طراحی، مازاد بر بار ثقلی همراه زلزله، به اثر بار مرده}
live_to_dead: {symbol: "L/D", en: Effect of the live load over the dead load's, fa: نسبت اثر بار زنده به اثر بار مرده}
strength_lost_most: {symbol: "ΔV_{max}", en: Upper bound on the share of a storey's strength that one member holds, fa: کران بالای سهم یک عضو از مقاومت طبقه}
strength_lost_least: {symbol: "ΔV_{min}", en: Lower bound on the share of a storey's strength that one member holds, fa: کران پایین سهم یک عضو از مقاومت طبقه}
weakened_torsion_most: {symbol: "r_{max}", en: Upper bound on the torsional ratio with one member released, fa: کران بالای نسبت پیچشی پس از حذف یک عضو}
weakened_torsion_least: {symbol: "r_{min}", en: Lower bound on the torsional ratio with one member released, fa: کران پایین نسبت پیچشی پس از حذف یک عضو}
