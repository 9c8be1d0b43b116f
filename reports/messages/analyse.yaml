title: {en: Structural analysis, fa: گزارش تحلیل سازه}
linear: {en: linear elastic, fa: تحلیل خطی}
working: {en: Analysing the model, fa: تحلیل مدل}
of_file: {en: "Analysis of {file} ({what})", fa: "تحلیل {file} ({what})"}
list: {en: "{items}", fa: "{items}"}
in_unit: {en: "{what} ({unit})", fa: "{what} ({unit})"}
measure: {en: "{what}: {which}", fa: "{what}: {which}"}

# Input
no_model:
  en: "there is no ETABS model (.e2k or .$et) among the inputs: {files}. In ETABS, use File > Export > ETABS .e2k Text File"
  fa: "در ورودی‌ها مدل متنی ETABS نیست: {files}. در ETABS از منوی File و گزینه Export خروجی e2k بگیرید"
several_models:
  en: "one model is analysed at a time; name one of these: {files}"
  fa: "هر بار فقط یک مدل تحلیل می‌شود؛ یکی از این فایل‌ها را انتخاب کنید: {files}"
unused:
  en: "Only the model is analysed. These files were not used: {files}"
  fa: "تنها مدل تحلیل شده و این فایل‌ها به کار نرفته است: {files}"
no_cases:
  en: the model has no load case and no modes to solve
  fa: مدل هیچ حالت بار یا مودی برای تحلیل ندارد

# The building
model: {en: Model, fa: مدل}
storeys: {en: Storeys, fa: طبقات}
storeys_are: {en: "{count}, to {height} m above the base", fa: "{count} طبقه، به ارتفاع {height} متر از پای سازه"}
members: {en: Members modelled, fa: اعضای مدل‌شده}
count_beam: {en: "beams {count}", fa: "{count} تیر"}
count_column: {en: "columns {count}", fa: "{count} ستون"}
count_brace: {en: "braces {count}", fa: "{count} مهاربند"}
count_wall: {en: "wall panels {count}", fa: "{count} پانل دیوار"}
count_floor: {en: "floor panels {count}", fa: "{count} پانل سقف"}
mass: {en: Mass, fa: جرم}
mass_is: {en: "{mass} t above the base, which weighs {weight} kN", fa: "{mass} تن، معادل وزن لرزه‌ای {weight} کیلونیوتن"}
p_delta: {en: P-Delta, fa: اثر پی-دلتا}
p_delta_on: {en: "On in the model, for every case and the modes", fa: در مدل فعال است، برای همه حالت‌های بار و مودها}
p_delta_off: {en: Off in the model, fa: در مدل فعال نیست}

# The outcome
complete: {en: The whole model was analysed, fa: مدل به طور کامل تحلیل شد}
incomplete: {en: Some results are withheld, fa: "تحلیل ناقص: بخشی از نتایج ارائه نمی‌شود"}
nothing: {en: The model was not analysed, fa: مدل تحلیل نشد}
count_solved: {en: "Load cases solved: {count}.", fa: "{count} حالت بار تحلیل شد."}
count_withheld: {en: "Load cases withheld: {count}.", fa: "نتایج {count} حالت بار ارائه نمی‌شود."}
count_modes: {en: "Modes: {count}.", fa: "{count} مود محاسبه شد."}
outcome: {en: "{verdict}.", fa: "{verdict}."}
own:
  en: These are Bazbin's own results, from the model's text and on its settings. They are not ETABS's, and no clause of a code is checked here.
  fa: این نتایج را نرم‌افزار بازبین از فایل متنی مدل و با تنظیمات همان مدل به دست آورده است. خروجی ETABS نیستند و در این گزارش هیچ ضابطه‌ای کنترل نمی‌شود.
gaps: {en: What is not modelled, fa: موارد مدل‌نشده}
no_gaps: {en: Nothing in the file that affects the results is left out., fa: همه آنچه در فایل آمده و بر نتایج اثر دارد، مدل شده است.}
more_gaps: {en: "Further items: {count}. All are listed at the end.", fa: "{count} مورد دیگر نیز هست؛ فهرست کامل در پایان گزارش آمده است."}
cause: {en: Cause, fa: علت}
withheld: {en: Withheld, fa: نتایجی که ارائه نمی‌شود}
gap: {en: "Not modelled: {cause}. Withheld: {withheld}.", fa: "مدل‌نشده: {cause}. نتایجی که ارائه نمی‌شود: {withheld}."}
everything: {en: everything, fa: همه نتایج}
the_mass: {en: the masses, fa: جرم طبقات}
the_modes: {en: the modes, fa: مودها}
the_case: {en: "the case {names}", fa: "حالت بار {names}"}
the_cases: {en: "the cases {names}", fa: "حالت‌های بار {names}"}
no_case: {en: no case depends on it, fa: هیچ حالت باری به آن وابسته نیست}
of_members: {en: "the forces of members ({count}): {names}", fa: "نیروهای {count} عضو: {names}"}
equilibrium: {en: Equilibrium, fa: کنترل تعادل}
balanced:
  en: "In every solved case the reactions balance the loads within {percent} %. A case that is out by more than {limit} % is withheld."
  fa: "در همه حالت‌های تحلیل‌شده، اختلاف برآیند عکس‌العمل‌ها و بارها حداکثر {percent} درصد است. نتایج حالتی که اختلاف آن از {limit} درصد بیشتر باشد ارائه نمی‌شود."

# Modes
modes: {en: Periods and modal mass, fa: زمان تناوب و جرم مؤثر مودها}
mode: {en: Mode, fa: مود}
period: {en: Period, fa: زمان تناوب}
share: {en: "Mass of the mode, %", fa: درصد مشارکت جرمی}
running: {en: "Sum so far, %", fa: درصد مشارکت تجمعی}
all_modes: {en: "All {count}", fa: "مجموع {count} مود"}
modes_withheld: {en: The modes are withheld., fa: نتایج مودی ارائه نمی‌شود.}
no_modal_case: {en: "The model has no modal case, so no periods were found.", fa: مدل حالت تحلیل مودی ندارد؛ بنابراین زمان تناوب محاسبه نشده است.}
no_mass: {en: "The model has no mass that can move, and so no modes.", fa: مدل جرم متحرکی ندارد؛ بنابراین مودی هم ندارد.}
stiffness:
  en: The periods follow from the stiffness modifiers in the model, which may not be those that a code sets for the period.
  fa: زمان‌های تناوب با ضرایب ترک‌خوردگی موجود در مدل به دست آمده‌اند؛ این ضرایب ممکن است با ضرایب آیین‌نامه برای محاسبه زمان تناوب یکی نباشند.
few_modes:
  en: "The model's modes move only {percent} % of the mass along {axis}, so the spectra's results may be too low."
  fa: "مودهای مدل تنها {percent} درصد جرم را در امتداد {axis} در بر می‌گیرند؛ بنابراین نتایج طیفی ممکن است کمتر از واقع باشد."
shapes: {en: Mode shapes, fa: شکل مودها}
shapes_lead:
  en: The motion of each floor at its centre of mass, scaled so that the largest is one. Twist is multiplied by the floors' radius of gyration.
  fa: حرکت هر طبقه در مرکز جرم آن، با مقیاسی که بیشترین مقدار برابر یک شود. دوران در شعاع ژیراسیون طبقات ضرب شده است.
along: {en: "Along {axis}", fa: "امتداد {axis}"}
along_axis: {en: "along {axis}", fa: "امتداد {axis}"}
twist: {en: Twist, fa: پیچش}
mode_is: {en: "Mode {number}", fa: "مود {number}"}

# Masses
masses: {en: Storey masses, fa: جرم و مرکز جرم طبقات}
storey: {en: Storey, fa: طبقه}
level: {en: Level, fa: تراز}
height: {en: Height, fa: ارتفاع}
weight: {en: Weight, fa: وزن}
centre_of_mass: {en: Centre of mass, fa: مرکز جرم}
rotary: {en: Rotary mass, fa: ممان اینرسی جرمی}
total: {en: Total, fa: مجموع}
mass_source: {en: Mass source, fa: منبع جرم}
own_mass: {en: the members' own mass, fa: جرم خود اعضا}
added_mass: {en: added masses, fa: جرم‌های افزوده}
p_delta_load: {en: Load of P-Delta, fa: بار ثقلی پی-دلتا}
weight_of_mass: {en: the weight of the mass, fa: وزن لرزه‌ای}

# Loads and reactions
base: {en: Base reactions, fa: برآیند عکس‌العمل‌های تکیه‌گاهی}
base_lead:
  en: Reactions act on the structure, in global axes. Their total moments are about the origin of the plan, at the base.
  fa: عکس‌العمل‌ها نیروهای وارد بر سازه‌اند، در دستگاه مختصات کلی. لنگر برآیند حول مبدأ مختصات پلان و در تراز پای سازه است.
second_order:
  en: They include the moments of P-Delta, which the storeys' overturning moments do not.
  fa: این لنگرها، برخلاف لنگر واژگونی طبقات، اثر پی-دلتا را هم در بر دارند.
stepped:
  en: Supports above the base take lateral load. A storey's shear leaves out what those above its foot take, and so may differ from the base shear.
  fa: تکیه‌گاه‌های بالاتر از پای سازه هم نیروی جانبی می‌گیرند. برش هر طبقه سهم تکیه‌گاه‌های بالاتر از پای آن را در بر ندارد؛ بنابراین ممکن است با برش پایه یکی نباشد.
magnitudes:
  en: A spectrum's results are peaks of either sign, which do not act together.
  fa: نتایج طیفی مقادیر بیشینه‌اند، علامت ندارند و هم‌زمان رخ نمی‌دهند.
shears_lead:
  en: A storey's forces are the resultant of all that acts above its foot, about the origin of the plan at that level.
  fa: نیروهای هر طبقه برآیند همه نیروهای بالاتر از پای آن طبقه‌اند، حول مبدأ مختصات پلان در همان تراز.
case: {en: Case, fa: حالت بار}
kind: {en: Type, fa: نوع}
stated: {en: Vertical load, fa: بار قائم وارده}
unloaded: {en: "Cases with no load: {names}", fa: "حالت‌های بدون بار: {names}"}
loads: {en: Account of loads, fa: جمع بارهای هر الگو}
loads_lead:
  en: What each pattern puts on joints, frames and areas, with its self weight; downward is negative. The forces that an earthquake or notional pattern works out are in the reactions.
  fa: جمع بارهای وارد بر گره‌ها، اعضا و سطوح، همراه با وزن اعضا؛ بار رو به پایین منفی است. نیروی جانبی الگوهای زلزله و بار فرضی در جدول عکس‌العمل‌ها آمده است.
pattern: {en: Pattern, fa: الگوی بار}
by_coefficient: {en: "{figures}; {bottom} to {top}", fa: "{figures}؛ از {bottom} تا {top}"}
by_storey_loads: {en: Forces given at the storeys, fa: نیروهای داده‌شده در طبقات}
by_share: {en: "{share} of {pattern}, along {axis}", fa: "{share} برابر بار {pattern}، در امتداد {axis}"}
by_self_weight: {en: "Self weight times {factor}", fa: "وزن اعضا با ضریب {factor}"}
partly_modelled: {en: "Not modelled, wholly or in part", fa: همه یا بخشی از آن مدل نشده است}
kind_dead: {en: Dead, fa: مرده}
kind_live: {en: Live, fa: زنده}
kind_roof_live: {en: Roof live, fa: زنده بام}
kind_snow: {en: Snow, fa: برف}
kind_wind: {en: Wind, fa: باد}
kind_seismic: {en: Static earthquake, fa: زلزله استاتیکی}
kind_vertical_seismic: {en: Vertical earthquake, fa: زلزله قائم}
kind_seismic_drift: {en: Earthquake for drift, fa: زلزله کنترل دریفت}
kind_seismic_with_gravity: {en: Earthquake with gravity, fa: زلزله همراه بار ثقلی}
kind_spectrum: {en: Spectrum, fa: طیفی}
kind_mass: {en: Mass, fa: اصلاح جرم}
kind_notional: {en: Notional, fa: جانبی فرضی}
kind_other: {en: Other, fa: سایر}

# Lateral cases
lateral: {en: Lateral cases, fa: حالت‌های بار جانبی}
governing: {en: Governing lateral cases, fa: حالت‌های بار جانبی حاکم}
chosen:
  en: Each case is listed at the step that drifts most. Bold rows drift most of their type and direction, and are given storey by storey below. The full report gives every step, and the notional cases.
  fa: از هر حالت بار، گامی آمده که بیشترین دریفت را دارد. ردیف‌های پررنگ در نوع و امتداد خود بیشترین دریفت را دارند و نتایج طبقه‌به‌طبقه آن‌ها در ادامه آمده است. گزارش کامل همه گام‌ها و بارهای جانبی فرضی را دارد.
elastic:
  en: Displacements and drifts are elastic, with no amplification factor. Spectra keep the model's scale factors, and are not scaled to the static base shear.
  fa: تغییر مکان‌ها و دریفت‌ها حاصل تحلیل خطی‌اند و در ضریب بزرگ‌نمایی ضرب نشده‌اند. نتایج طیفی با ضریب مقیاس خود مدل است و با برش پایه استاتیکی همپایه نشده است.
measured:
  en: Drift is the difference in displacement over a storey, divided by its height, on its columns and wall corners. The mean is that of the two extremes.
  fa: دریفت، نسبت تغییر مکان جانبی نسبی طبقه به ارتفاع آن است و در ستون‌ها و گوشه دیوارها اندازه گرفته می‌شود. «متوسط» میانگین دو مقدار حدی طبقه است.
unsigned: {en: Signs are left out., fa: مقادیر بدون علامت آمده‌اند.}
direction: {en: Direction, fa: امتداد}
base_shear: {en: Base shear, fa: برش پایه}
shear: {en: Storey shear, fa: برش طبقه}
overturning: {en: Overturning moment, fa: لنگر واژگونی}
displacement: {en: Displacement, fa: تغییر مکان}
drift: {en: Drift, fa: دریفت}
largest_displacement: {en: Largest displacement, fa: بیشترین تغییر مکان}
largest_drift: {en: Largest drift, fa: بیشترین دریفت}
at_storey: {en: In storey, fa: در طبقه}
largest: {en: Largest, fa: حداکثر}
mean: {en: Mean, fa: متوسط}
centre: {en: Centre of mass, fa: مرکز جرم}
over_mean: {en: Largest over mean, fa: حداکثر به متوسط}
by_storey: {en: "Storey results along {axis}", fa: "نتایج طبقات در امتداد {axis}"}

# The record
record: {en: Assumptions and inputs, fa: فرض‌ها و ورودی‌ها}
method:
  en: The analysis is linear and elastic, in three dimensions, with the model's own stiffness modifiers, releases, diaphragms and supports.
  fa: تحلیل، خطی و سه‌بعدی است و ضرایب اصلاح سختی، آزادسازی‌ها، دیافراگم‌ها و تکیه‌گاه‌ها همان است که در مدل آمده است.
lumped:
  en: Mass is lumped at the nodes. Live loads are not reduced.
  fa: جرم در گره‌ها متمرکز شده است. کاهش بار زنده اعمال نشده است.
meshed:
  en: "Walls and floors are meshed by Bazbin, so their stiffness may differ from ETABS's. The mesh has {nodes} nodes, of which {supports} are supported."
  fa: "دیوارها و سقف‌ها را نرم‌افزار بازبین مش‌بندی کرده است و سختی آن‌ها ممکن است با ETABS تفاوت داشته باشد. مدل تحلیلی {nodes} گره دارد که {supports} گره آن تکیه‌گاه است."
inputs: {en: "What was analysed, by Bazbin {version}", fa: "فایل تحلیل‌شده با نرم‌افزار بازبین، نسخه {version}"}
file: {en: File, fa: فایل}

# The workbook
sheet_notes: {en: About the analysis, fa: درباره تحلیل}
sheet_modes: {en: Modes, fa: مودها}
sheet_masses: {en: Storey masses, fa: جرم طبقات}
sheet_loads: {en: Pattern totals, fa: جمع بارها}
sheet_base: {en: Base totals, fa: برآیند عکس‌العمل‌ها}
sheet_reactions: {en: Reactions, fa: عکس‌العمل تکیه‌گاه‌ها}
sheet_shears: {en: Storey shears, fa: نیروهای طبقات}
sheet_drifts: {en: Drifts, fa: تغییر مکان و دریفت}
sheet_full: {en: The sheet is full; the JSON has the other rows., fa: برگه پر شد؛ بقیه ردیف‌ها در خروجی JSON آمده است.}
