# The building in the report of a check.
building: {en: Building, fa: ساختمان}
site: {en: Seismic code, fa: آیین‌نامه زلزله}
earthquake: {en: Earthquake, fa: بار زلزله}
sentence: {en: "Site: {words}.", fa: "ساختگاه: {words}."}
of_kind: {en: "{kind}: {title}", fa: "{kind}: {title}"}
range: {en: "{low} to {high}", fa: "{low} تا {high}"}
size: {en: "Storeys above the base: {storeys}; height {height} m.", fa: "{storeys} طبقه به ارتفاع {height} متر از تراز پایه."}
levels: {en: "Levels in the model: {count}, over {height} m.", fa: "مدل {count} تراز در ارتفاع {height} متر دارد."}
system: {en: "System: {system}.", fa: "سیستم باربر جانبی: {system}."}
systems: {en: "System: {x} along X, {y} along Y.", fa: "سیستم باربر جانبی: {x} در راستای X و {y} در راستای Y."}
system_moment_frame: {en: moment frame, fa: قاب خمشی}
system_dual: {en: dual, fa: دوگانه}
system_building_frame: {en: building frame, fa: قاب ساختمانی}
system_bearing_wall: {en: bearing walls, fa: دیوار باربر}
system_cantilever: {en: cantilever, fa: کنسولی}
system_unknown: {en: not stated, fa: اعلام‌نشده}
with_walls: {en: The system is not stated; the model has shear walls., fa: سیستم باربر جانبی اعلام نشده است؛ مدل دیوار برشی دارد.}
no_walls: {en: The system is not stated; the model has no shear wall., fa: سیستم باربر جانبی اعلام نشده است؛ مدل دیوار برشی ندارد.}
fc: {en: "Concrete {values} MPa.", fa: "مقاومت بتن {values} مگاپاسکال."}
fy: {en: "Main bars {values} MPa.", fa: "تنش تسلیم میلگرد طولی {values} مگاپاسکال."}
seismic_code: {en: "{code}.", fa: "{code}."}
no_seismic_code:
  en: "No seismic code was checked: the verdict says nothing of the earthquake load, drift or irregularity."
  fa: "آیین‌نامه زلزله کنترل نشده است و نتیجه گزارش شامل بار زلزله، تغییر مکان نسبی و نامنظمی نیست."
zone: {en: "zone {value}", fa: "پهنه خطر {value}"}
soil: {en: "soil {value}", fa: "زمین نوع {value}"}
importance: {en: "importance factor {value}", fa: "ضریب اهمیت {value}"}
Ss: {en: "Ss = {value}", fa: "شتاب طیفی زمان تناوب کوتاه {value}"}
S1: {en: "S1 = {value}", fa: "شتاب طیفی یک ثانیه {value}"}
along: {en: "{value} along {axis}", fa: "{value} در راستای {axis}"}
along_axis: {en: "along {axis}", fa: "راستای {axis}"}
C_model: {en: "Coefficient C in the model: {values}.", fa: "ضریب زلزله در مدل: {values}."}
C: {en: "C by the code: {values}.", fa: "ضریب زلزله آیین‌نامه: {values}."}
T: {en: "Design period, in s: {values}.", fa: "زمان تناوب طرح به ثانیه: {values}."}
T_model: {en: "Analytical period, in s: {values}.", fa: "زمان تناوب تحلیلی به ثانیه: {values}."}
T_modal: {en: "Period with the model's own stiffness, in s: {values}.", fa: "زمان تناوب با سختی خود مدل، به ثانیه: {values}."}
irregular: {en: "Found: {classes}.", fa: "نامنظمی‌ها: {classes}."}
regular: {en: None of the irregularities checked was found., fa: از نامنظمی‌های کنترل‌شده، هیچ‌یک وجود ندارد.}
classes_open: {en: "Irregularities not settled: {count}.", fa: "وضعیت {count} نوع نامنظمی مشخص نشده است."}
classes: {en: Regularity and other classes of the building, fa: نامنظمی‌ها و دیگر ویژگی‌های ساختمان}
holds: {en: "yes", fa: بله}
holds_not: {en: "no", fa: خیر}
holds_unknown: {en: not settled, fa: نامشخص}

model: {en: Model settings, fa: تنظیمات مدل}
design_code: {en: "The design code is set to {codes}.", fa: "آیین‌نامه طراحی در مدل {codes} است."}
settings_pass: {en: "Passed: {subjects}.", fa: "قابل قبول: {subjects}."}
settings_unchecked: {en: "Not settled: {subjects}.", fa: "نیازمند داده یا نظر مهندس: {subjects}."}
setting_stiffness: {en: cracked stiffness, fa: ضرایب ترک‌خوردگی}
setting_phi: {en: φ factors, fa: ضرایب کاهش مقاومت}
setting_utilization: {en: ratio limit, fa: حد نسبت تقاضا به ظرفیت}
setting_design_code: {en: design code, fa: آیین‌نامه طراحی}
setting_framing: {en: framing type, fa: نوع قاب}
setting_combinations: {en: combinations, fa: ترکیب‌های بارگذاری}
setting_half: {en: half live factor, fa: ضریب نیم بار زنده}
setting_modulus: {en: Ec, fa: مدول الاستیسیته}
setting_unit_weight: {en: unit weight, fa: وزن مخصوص}
setting_unit_mass: {en: unit mass, fa: جرم مخصوص}
setting_weight: {en: weight modifiers, fa: ضرایب وزن}
setting_mass: {en: mass modifiers, fa: ضرایب جرم}
setting_torsion: {en: torsion modifiers, fa: ضریب پیچش تیرها}
setting_diaphragm: {en: diaphragms, fa: دیافراگم‌ها}
setting_floor_load: {en: floors are loaded, fa: بارگذاری سقف‌ها}
setting_live_load: {en: live loads, fa: بار زنده}
setting_partition: {en: partitions, fa: بار تیغه‌ها}
cover:
  en: "Column cover in the model is {has} mm to the bar centre. Enter {clear} mm clear to the ties, which with 10 mm ties is about {centre} mm to the centre."
  fa: "پوشش ستون‌ها در مدل {has} میلی‌متر تا مرکز میلگرد است. پوشش خالص {clear} میلی‌متر وارد شود (با تنگ ۱۰، حدود {centre} میلی‌متر تا مرکز)."
drawings: {en: Drawing against model, fa: مغایرت نقشه با مدل}
differences:
  en: "Members drawn otherwise than modelled: {count}; of them smaller or weaker: {failing}."
  fa: "{count} عضو در نقشه با مدل تفاوت دارد و {failing} عضو از آن‌ها کوچک‌تر یا ضعیف‌تر از مدل است."
difference: {en: "{members}, {what}: {drawn} drawn, {modelled} in the model.", fa: "{members}، {what}: در نقشه {drawn} و در مدل {modelled}."}
and_others: {en: "{member} and {count} more", fa: "{member} و {count} عضو دیگر"}
more_differences: {en: "Further differences, under “Assumptions”: {count}.", fa: "{count} تفاوت دیگر در بخش «فرض‌ها» آمده است."}
has_skipped:
  en: Floors, null lines and other objects that are not counted as members here are not checked for strength; see “Assumptions and omissions”.
  fa: مقاومت سقف‌ها و دیگر اجزایی که در شمار اعضا نیامده‌اند کنترل نشده است؛ بخش «فرض‌ها و موارد کنارگذاشته» را ببینید.
some_gravity: {en: with some members outside the seismic system, fa: با چند عضو ثقلی}

storeys: {en: Storeys, fa: نتایج طبقات}
head: {en: "{title} {rest}", fa: "{title} {rest}"}
storey: {en: Storey, fa: طبقه}
elevation: {en: Level, fa: تراز}
height: {en: Height, fa: ارتفاع}
mass: {en: Mass, fa: جرم}
shear: {en: Shear, fa: برش طبقه}
drift: {en: Drift ratio, fa: تغییر مکان نسبی}
limit: {en: Limit, fa: حد مجاز}
stiffness: {en: Stiffness, fa: سختی}
torsion: {en: Torsion ratio, fa: نسبت پیچش}
stability: {en: Stability index, fa: شاخص پایداری}
torsion_and_stability:
  en: The torsion ratio and the stability index are the larger of the two directions, under the code's own load.
  fa: نسبت پیچش و شاخص پایداری، مقدار بزرگ‌تر دو راستا تحت بار زلزله آیین‌نامه است.
from_analysis: {en: Results come from Bazbin's analysis of the model., fa: نتایج از تحلیل مدل در نرم‌افزار به دست آمده است.}
from_tables: {en: Results come from ETABS's tables., fa: نتایج از جدول‌های ETABS خوانده شده است.}
drift_judged: {en: Drift is as the seismic code's rule takes it., fa: تغییر مکان نسبی همان مقداری است که ضابطه آیین‌نامه زلزله کنترل می‌کند.}
drift_elastic:
  en: Drift is elastic, at the worst point of the storey, and is compared with no limit here.
  fa: تغییر مکان نسبی، مقدار ارتجاعی در بحرانی‌ترین نقطه طبقه است و در این جدول با حد مجاز مقایسه نشده است.
shear_and_stiffness:
  en: Shear is the largest of the earthquake cases; stiffness is the least shear over drift at the centre of mass.
  fa: برش، بیشترین مقدار در حالت‌های بار زلزله است و سختی، کمترین نسبت برش به تغییر مکان نسبی مرکز جرم.
no_earthquake: {en: No earthquake case for strength has results., fa: نتیجه‌ای برای حالت‌های بار زلزله طرح در دست نیست.}

loads: {en: Loads on the floors, fa: پلان بارگذاری سقف‌ها}
loads_lead:
  en: >-
    Each floor bears the number of its loads. A thick blue beam carries a dead load, given beside it in kN/m where it is
    greatest. A red floor has neither dead nor live load. Point loads and other line loads are not shown.
  fa: >-
    بارهای هر سقف در ردیف هم‌شماره آن در جدول آمده است. تیرهای آبی ضخیم بار مرده خطی دارند و بیشترین مقدار آن به
    کیلونیوتن بر متر کنارشان آمده است. سقف قرمز بار مرده و زنده ندارد. بارهای متمرکز و دیگر بارهای خطی نشان داده
    نشده‌اند.
loads_cut: {en: "These storeys are not drawn:", fa: "پلان این طبقات نیامده است:"}
load_set: {en: Number, fa: شماره}
load_weight: {en: Own weight, fa: وزن سقف}
load_dead: {en: Dead, fa: مرده}
load_live: {en: Live, fa: زنده}
load_partitions: {en: Partitions, fa: تیغه‌ها}
load_snow: {en: Snow, fa: برف}
