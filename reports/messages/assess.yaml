working: {en: Assessing, fa: ارزیابی اعضا}
title:
  en: "Assessment by research models: these are not verdicts of a code"
  fa: "ارزیابی با مدل‌های پژوهشی؛ این نتایج حکم آیین‌نامه نیست"
counts:
  en: "Flexure: {flexure}. Flexure-shear: {mixed}. Shear: {shear}. No bending strength: {other}. Lacking data: {lacking}."
  fa: "خمشی: {flexure}. خمشی-برشی: {mixed}. برشی: {shear}. بدون مقاومت خمشی: {other}. دارای کمبود داده: {lacking}."
worst: {en: The most brittle hinge of each member, fa: تردترین مفصل هر عضو}
member: {en: Member, fa: عضو}
where: {en: Where, fa: محل}
mode: {en: Failure, fa: مود شکست}
limit: {en: Ended by, fa: معیار گسیختگی}
legend:
  en: "V: peak shear. μφ: the section's curvature ductility. μΔ, θp: displacement ductility and plastic rotation at failure."
  fa: "V: بیشترین برش. μφ: شکل‌پذیری انحنایی مقطع. μΔ و θp: شکل‌پذیری تغییر مکانی و دوران پلاستیک در لحظه شکست."
more:
  en: "Members not shown: {count}. --json lists every hinge."
  fa: "اعضای نمایش‌داده‌نشده: {count}. همه مفصل‌ها در خروجی JSON آمده است."
bundles: {en: Confinement of diagonal bars, fa: محصورشدگی آرماتورهای قطری}
lacking: {en: Not assessed for want of, fa: داده‌های لازم برای اعضای ارزیابی‌نشده}
key: {en: "{key}: {what}", fa: "{key}: {what}"}

flexure: {en: flexure, fa: خمشی}
flexure_shear: {en: flexure-shear, fa: خمشی-برشی}
shear: {en: shear, fa: برشی}
core_crushing: {en: crushing of the core, fa: خردشدن هسته بتنی}
bar_fracture: {en: fracture of a bar, fa: گسیختگی میلگرد}
strength_loss: {en: a fifth of the strength lost, fa: افت بیست‌درصدی مقاومت}
bar_buckling: {en: buckling of the bars, fa: کمانش میلگردها}
axial_load: {en: the axial load, fa: بار محوری}
no_bars: {en: no bars in tension, fa: نبود آرماتور کششی}

materials:
  en: Strengths are used as given, with no safety factor and no overstrength. Bars harden to the lesser of 1.5 fy and fy + 200 MPa, and break at a strain of 0.10.
  fa: مقاومت مصالح همان مقدار داده‌شده است، بدون ضریب ایمنی و اضافه مقاومت. میلگردها تا ۱٫۵ برابر تنش تسلیم یا ۲۰۰ مگاپاسکال بالاتر از آن (هر کدام کمتر باشد) سخت‌شدگی دارند و در کرنش ۰٫۱۰ گسیخته می‌شوند.
no_bond_failure:
  en: Laps, anchorages and joints are taken not to fail first.
  fa: فرض شده است که وصله‌ها، مهارها و اتصالات زودتر گسیخته نمی‌شوند.
largest_compression:
  en: The axial load is the largest compression of the force rows that have or may have earthquake, or of all rows where none has.
  fa: بار محوری بیشترین فشار در ردیف‌های نیرویی است که زلزله دارند یا ممکن است داشته باشند؛ اگر چنین ردیفی نباشد، بیشترین فشار همه ردیف‌ها.
half_length:
  en: The shear span is half the clear height or span.
  fa: دهانه برشی نصف ارتفاع یا دهانه آزاد است.
hooks:
  en: The hooks of the ties are not given, and are taken to stay closed after the cover spalls. The rehabilitation tables do not count them as seismic hooks.
  fa: قلاب تنگ‌ها داده نشده و فرض شده است که پس از ریختن پوشش بتن باز نمی‌شود. در جدول‌های بهسازی، قلاب لرزه‌ای به حساب نیامده است.
open_hooks:
  en: Ties with 90° hooks resist shear, but are taken not to confine the core.
  fa: تنگ با قلاب ۹۰ درجه در تحمل برش مؤثر است، ولی محصورکننده هسته به حساب نیامده است.
end_zone:
  en: The length of the end zones is not given, and is taken to cover the plastic hinge.
  fa: طول ناحیه بحرانی داده نشده و فرض شده است که مفصل پلاستیک را می‌پوشاند.
gravity_bound:
  en: With no gravity_shear, the largest shear of the force rows stands for it. If those rows hold earthquake, this overstates the shear.
  fa: چون برش ثقلی داده نشده، بیشترین برش ردیف‌های نیرو به جای آن به کار رفته است. اگر این ردیف‌ها شامل زلزله باشند، برش دست‌بالا برآورد می‌شود.
normal_weight:
  en: The models are for normal-weight concrete, and overstate the shear strength and ductility of lightweight concrete.
  fa: مدل‌ها برای بتن معمولی‌اند و مقاومت برشی و شکل‌پذیری بتن سبک را دست‌بالا برآورد می‌کنند.
no_walls: {en: Walls are not assessed., fa: دیوارها ارزیابی نمی‌شوند.}

unknown_table: {en: "no table {table}; there are {choices}", fa: "جدولی با نام {table} نیست؛ جدول‌ها: {choices}"}
ragged_rows:
  en: the rows must be of one length, with one for each combination of the axes' values
  fa: ردیف‌ها باید هم‌طول باشند و برای هر ترکیب از مقادیر محورها یک ردیف باشد
odd_period:
  en: "a period of {value} s is not between {low} and {high}"
  fa: "زمان تناوب {value} ثانیه بین {low} و {high} نیست"

# Verdicts on rotation demands, and advice.
IO: {en: immediate occupancy, fa: قابلیت استفاده بی‌وقفه}
LS: {en: life safety, fa: ایمنی جانی}
CP: {en: collapse prevention, fa: آستانه فروریزش}
verdicts: {en: "Plastic rotations (rad) at {level}, under {table}", fa: "دوران‌های پلاستیک (رادیان) در سطح {level}، بر پایه {table}"}
verdicts_heading: {en: Rotation demands, fa: تقاضای دوران}
at_level: {en: "Rotation demands at {level}.", fa: "تقاضای دوران در سطح {level}."}
verdict_counts: {en: "Fail: {fail}. Unchecked: {unchecked}. Pass: {pass}.", fa: "غیرقابل قبول: {fail}. کنترل‌نشده: {unchecked}. قابل قبول: {pass}."}
no_demands:
  en: "No member has a {key}, so no performance level was judged."
  fa: "برای هیچ عضوی تقاضای دوران ({key}) داده نشده و سطح عملکرد کنترل نشده است."
verdict: {en: Verdict, fa: نتیجه}
demand: {en: Demand, fa: تقاضا}
reason: {en: Because of, fa: مبنا}
table: {en: the table's limit, fa: حد جدول}
needs: {en: "needs {keys}", fa: "نیاز به {keys}"}
not_covered: {en: the table gives no limit for this member, fa: جدول برای این عضو حدی ندارد}
force_controlled: {en: "controlled by shear: check its forces", fa: "کنترل‌شونده با برش: نیروهای آن کنترل شود"}
outside: {en: "Not covered: {what}", fa: "بیرون از دامنه: {what}"}
advice: {en: Advice on least ductility, fa: توصیه‌های حداقل شکل‌پذیری}
advice_not_met: {en: Advice that is not met, fa: توصیه‌های رعایت‌نشده}
of_kind: {en: "{kind}: {title}", fa: "{kind}: {title}"}
met: {en: Met, fa: رعایت شده}
unmet: {en: Not met, fa: رعایت نشده}
unmet_by: {en: Not met by, fa: اعضای فاقد شرط}
has_unmet: {en: Some members do not meet the advice on ductility., fa: در برخی اعضا توصیه‌های شکل‌پذیری رعایت نشده است.}

# The report.
report_title: {en: Assessment of ductility and failure, fa: ارزیابی شکل‌پذیری و مود شکست}
not_a_code: {en: research models, fa: مدل‌های پژوهشی}
basis: {en: Basis, fa: مبنا}
chosen_table: {en: Chosen table, fa: جدول انتخابی}
some_shear: {en: "Members that fail in shear before they yield: {count}", fa: "{count} عضو پیش از تسلیم خمشی در برش گسیخته می‌شود"}
some_mixed: {en: "Members that yield, and then fail in shear: {count}", fa: "{count} عضو شکست خمشی-برشی دارد (برش پس از تسلیم)"}
some_broken: {en: "Members that cannot carry their axial load: {count}", fa: "{count} عضو بار محوری خود را تحمل نمی‌کند"}
some_over: {en: "Members that fail the performance level: {count}", fa: "{count} عضو سطح عملکرد را برآورده نمی‌کند"}
no_shear: {en: No assessed member fails in shear, fa: هیچ‌یک از اعضای ارزیابی‌شده شکست برشی ندارد}
nothing: {en: No hinge could be assessed, fa: هیچ مفصلی ارزیابی نشد}
brittle: {en: Members that do not fail in flexure, fa: اعضای با شکست غیرخمشی}
axial_load_means: {en: Broken by the axial load alone, fa: گسیختگی تنها با بار محوری}
shear_means: {en: "Shear, before yield", fa: شکست برشی پیش از تسلیم}
flexure_shear_means: {en: "Shear, after yield", fa: شکست برشی پس از تسلیم}
least_ductile: {en: The least ductile members, fa: اعضای با کمترین شکل‌پذیری}
entry: {en: Type, fa: تیپ}
section: {en: Section, fa: مقطع}
symbols:
  en: "{curvature}: the section's curvature ductility. {displacement} and {rotation}: displacement ductility and plastic rotation (rad) at failure, shear included."
  fa: "{curvature} شکل‌پذیری انحنایی مقطع است. {displacement} و {rotation} شکل‌پذیری تغییر مکانی و دوران پلاستیک (رادیان) در لحظه شکست و با اثر برش است."
entries_lead:
  en: "The most brittle first. a, b and c are from {table}; IO, LS and CP are the plastic rotations accepted, after the caps for shear. A dash means that the table gives no value."
  fa: "به ترتیب تردی. پارامترهای مدل‌سازی از {table} است و حدود پذیرش، دوران پلاستیک مجاز پس از اعمال سقف‌های برشی است. خط تیره یعنی جدول مقداری ندارد."
cut:
  en: "Members not shown: {count}. The JSON has them all, and so has the report made with {flag}."
  fa: "اعضای نمایش‌داده‌نشده: {count}. همه آن‌ها در خروجی JSON و در گزارش کامل، با گزینه {flag}، آمده است."
hinges: {en: Hinges, fa: مفصل‌ها}
hinges_lead:
  en: The tables under the plots give each source's own values, before the caps for shear.
  fa: جدول زیر نمودارها مقادیر خود هر مرجع را، پیش از اعمال سقف‌های برشی، نشان می‌دهد.
hinges_cut:
  en: "The most brittle of each section come first; {flag} plots every entry."
  fa: "تردترین مفصل هر مقطع در اولویت است؛ گزینه {flag} همه ردیف‌ها را رسم می‌کند."
plot_stress: {en: Stress-strain, fa: تنش-کرنش}
plot_bending: {en: Moment-curvature, fa: لنگر-انحنا}
plot_shear: {en: Shear against rotation, fa: برش در برابر دوران}
plot_backbone: {en: Backbone, fa: منحنی رفتار مفصل}
core: {en: "Core, Mander", fa: هسته، مدل مندر}
cover: {en: Cover, fa: پوشش بتن}
kent_park: {en: "Core, Kent-Park", fa: هسته، مدل کنت و پارک}
fibres: {en: Fibre section, fa: مقطع فایبری}
closed_form: {en: Closed form, fa: روابط بسته}
ring_yield: {en: "Ring: the idealised yield point", fa: "دایره: نقطه تسلیم ایده‌آل"}
ring_failure: {en: "Ring: failure in shear", fa: "دایره: شکست برشی"}
asked: {en: What bending asks, fa: برش نظیر خمش}
calibrated: {en: "Strength, calibrated", fa: مقاومت، مدل کالیبره‌شده}
sezen_moehle: {en: Sezen-Moehle, fa: سزن و مولی}
priestley: {en: Priestley, fa: پریستلی}
compression_zone: {en: Compression zone, fa: ناحیه فشاری}
hinge_model: {en: Shear-flexure hinge, fa: مفصل برشی-خمشی}
levels_key: {en: "Green: the rotations accepted", fa: "خط‌های سبز: حدود پذیرش"}
ended: {en: "{mode}: {limit}", fa: "{mode}: {limit}"}
shear_spent: {en: shear strength runs out, fa: رسیدن به مقاومت برشی}
reduction: {en: Strength reduction R, fa: ضریب کاهش نیرو}
equal_energy: {en: equal energy, fa: انرژی برابر}
equal_displacement: {en: equal displacement, fa: تغییر مکان برابر}
nassar_krawinkler: {en: Nassar-Krawinkler, fa: نصار و کراوینکلر}
vidic: {en: Vidic, fa: ویدیچ}
riddell: {en: Riddell, fa: ریدل}
table_values: {en: Table, fa: جدول}
capped: {en: "Life safety is held to {value}. {why}.", fa: "حد ایمنی جانی به {value} محدود شده است. {why}."}

not_modelled: {en: What is not modelled, fa: آنچه مدل نشده است}
not_modelled_list:
  en: >-
    Walls, joints, anchorages, slab bars, biaxial bending, the change of axial load during an earthquake, and loss of
    strength from repeated cycles. A lap shorter than its development length lowers the tables' values, but not the
    curves. No table here covers coupling beams, a column in net tension, or a beam with an axial ratio above 0.1.
  fa: >-
    دیوارها، اتصالات، مهار میلگردها، آرماتور دال، خمش دومحوره، تغییر بار محوری در طول زلزله و افت مقاومت در چرخه‌های
    پیاپی. وصله کوتاه‌تر از طول گیرایی مقادیر جدول‌ها را کم می‌کند، ولی در منحنی‌ها اثر ندارد. هیچ‌یک از جدول‌ها تیر همبند،
    ستون تحت کشش خالص و تیر با نسبت بار محوری بیش از یک‌دهم را پوشش نمی‌دهد.
models: {en: "The models, their sources and their accuracy", fa: مدل‌ها، منابع و دقت آن‌ها}
about_concrete_title: {en: Concrete, fa: بتن}
about_concrete:
  en: Mander, Priestley and Park, with the ties' stress iterated. Wang and Restrepo's factor for unequal pressures is from memory; the whole reproduces Foroughi and Yüksel's 24 bundles within 1 %.
  fa: مدل مندر، پریستلی و پارک با محاسبه تکراری تنش خاموت. ضریب وانگ و رسترپو برای فشارهای نابرابر از حافظه است؛ مدل، ۲۴ گروه میلگرد مقاله فروغی و یوکسل را با اختلاف کمتر از ۱ درصد بازتولید می‌کند.
about_bending_title: {en: Bending, fa: خمش}
about_bending:
  en: Fibres, with spalling, hardening and a constant axial load, until the core crushes, a bar breaks or buckles (Berry and Eberhard), or a fifth of the moment is lost. From first yield on it is within 1 % of OpenSees.
  fa: مقطع فایبری با ریختن پوشش، سخت‌شدگی فولاد و بار محوری ثابت، تا خردشدن هسته، گسیختگی یا کمانش میلگرد (بری و ابرهارد) یا افت بیست‌درصدی لنگر. پس از نخستین تسلیم، اختلاف آن با OpenSees کمتر از ۱ درصد است.
about_shear_title: {en: Shear, fa: برش}
about_shear:
  en: Results use Sezen and Moehle's strength with three constants calibrated on tests. It falls as the hinge rotates. The other models are plotted for comparison. Their formulas come from programs and papers that quote them.
  fa: نتایج بر پایه مقاومت برشی سزن و مولی است که سه ثابت آن با آزمایش‌ها کالیبره شده و با دوران مفصل کاهش می‌یابد. مدل‌های دیگر برای مقایسه رسم شده‌اند. روابط از برنامه‌ها و مقاله‌های نقل‌کننده آمده است.
about_hinge_title: {en: Hinge, fa: مفصل}
about_hinge:
  en: The shear-flexure hinge of the Journal of Structural and Construction Engineering (2019), with Priestley's length. It sits half that length from the face, and its moments are scaled to match. Yield counts bending alone, so the ductility of squat members is overstated.
  fa: مفصل برشی-خمشی نشریه مهندسی سازه و ساخت (۲۰۱۹) با طول مفصل پریستلی. مفصل در نصف این طول از بر تکیه‌گاه قرار دارد و لنگرهای آن به همان نسبت اصلاح می‌شود. تسلیم تنها با تغییر شکل خمشی حساب می‌شود، پس شکل‌پذیری اعضای کوتاه دست‌بالاست.
about_hand_title: {en: Hand methods, fa: روش‌های دستی}
about_hand:
  en: Kent and Park's concrete, the closed form of an unconfined beam, and the strength reductions follow Elyasian's review; Vidic's constants are from memory. They are for comparison. R is that of a structure as ductile as the member, and is no behaviour factor for design.
  fa: مدل کنت و پارک، روابط بسته تیر محصورنشده و ضریب‌های کاهش نیرو از مقاله مروری الیاسیان درباره شکل‌پذیری و ثابت‌های ویدیچ از حافظه است و تنها برای مقایسه آمده‌اند. ضریب کاهش نیرو برای سازه‌ای با شکل‌پذیری همین عضو است و ضریب رفتار طراحی نیست.
about_accuracy_title: {en: Against tests, fa: مقایسه با آزمایش}
about_accuracy:
  en: On 125 rectangular columns of the PEER database, cross-validated, 88 % of failure modes were right. None of 8 shear failures was called flexural, but 8 of 19 flexure-shear failures were. Measured over predicted strength averaged 1.03, with a variation of 14 %. Of 79 round columns 82 % were right. Ductilities and beams were not checked against tests.
  fa: در ۱۲۵ ستون مستطیلی پایگاه داده PEER و با اعتبارسنجی متقابل، مود شکست ۸۸ درصد درست پیش‌بینی شد. از ۸ شکست برشی، هیچ‌یک خمشی پیش‌بینی نشد؛ ولی از ۱۹ شکست خمشی-برشی، ۸ مورد خمشی پیش‌بینی شد. میانگین نسبت مقاومت آزمایش به پیش‌بینی ۱٫۰۳ و ضریب تغییرات آن ۱۴ درصد بود. در ۷۹ ستون دایره‌ای ۸۲ درصد درست بود. شکل‌پذیری‌ها و تیرها با آزمایش مقایسه نشده‌اند.
periods_title: {en: Periods, fa: زمان تناوب}
periods:
  en: "The building's is {period} s, and the spectrum's plateau ends at {corner} s."
  fa: "زمان تناوب ساختمان {period} ثانیه و پایان ناحیه شتاب ثابت طیف {corner} ثانیه است."
tables: {en: Tables of rehabilitation parameters, fa: جدول‌های پارامترهای بهسازی}
table_name: {en: Table, fa: جدول}
source: {en: Source, fa: منبع}
leaves_out: {en: Not covered, fa: بیرون از دامنه}
tables_note:
  en: "Rows are interpolated linearly, and where several cases apply each value is the least. Ties count as seismic hoops only if their hooks are stated. No engineer has checked the tables against print. Whatever a table allows, these caps hold, for the level named and those before it:"
  fa: "میان ردیف‌ها درون‌یابی خطی می‌شود و اگر چند حالت صدق کند کمترین مقدار به کار می‌رود. خاموت تنها وقتی دورگیر لرزه‌ای به حساب می‌آید که قلاب آن داده شده باشد. هیچ مهندسی جدول‌ها را با نسخه چاپی تطبیق نداده است. این سقف‌ها برای سطح یادشده و سطح‌های پیش از آن همواره برقرار است:"
marks:
  en: "† From a source that quotes the table. ‡ From memory: confirm it against print."
  fa: "† از منبعی که جدول را نقل کرده است. ‡ از حافظه؛ با نسخه چاپی تطبیق دهید."
