model: {en: "ETABS {version} model, units {units}", fa: "مدل ETABS نسخه {version}، واحدها {units}"}

# Bad input
not_a_model:
  en: "this is not an ETABS text model; in ETABS use File > Export > ETABS .e2k Text File"
  fa: "این فایل مدل متنی ETABS نیست؛ در ETABS از مسیر File > Export خروجی e2k بگیرید"
truncated:
  en: the model stops here, before its END line, so members may be missing; export or copy it again
  fa: مدل در اینجا و پیش از سطر END قطع شده و ممکن است اعضایی از آن افتاده باشد؛ دوباره خروجی بگیرید
no_units: {en: "the model has no UNITS line, so its numbers cannot be read", fa: مدل سطر UNITS ندارد و اعداد آن خوانده نمی‌شود}
unknown_unit: {en: "the unit '{unit}' is not one of {known}", fa: "واحد «{unit}» شناخته نشد؛ واحدهای پذیرفته: {known}"}
no_stories: {en: the model has no STORY lines, fa: مدل هیچ سطر STORY ندارد}
incomplete: {en: this record is incomplete, fa: این سطر ناقص است}
damaged: {en: this record starts with stray characters, fa: این سطر با نویسه‌های نامربوط آغاز می‌شود}
missing_key: {en: this value is missing, fa: این مقدار داده نشده است}
undefined: {en: "no {keyword} record defines '{name}'", fa: "«{name}» در هیچ سطر {keyword} تعریف نشده است"}
defined_twice: {en: "this name is already defined on line {line}", fa: "این نام پیش‌تر در سطر {line} تعریف شده است"}
below_base: {en: "on story {story} this would reach below the base", fa: "این عضو در طبقه {story} به زیر تراز پایه می‌رسد"}
too_long:
  en: "its points are {metres} m apart; check their coordinates and the UNITS line"
  fa: "فاصله نقاط آن {metres} متر است؛ مختصات نقاط و سطر UNITS را بررسی کنید"
absurd:
  en: "{value} is {size} {unit}, outside {low} to {high} {unit}; check it and the UNITS line"
  fa: "مقدار {value} برابر {size} {unit} و بیرون از بازه {low} تا {high} است؛ آن را و سطر UNITS را بررسی کنید"
towers:
  en: "the model has several towers ({names}), and only one is read; export each tower as a model of its own"
  fa: "مدل چند برج دارد ({names}) و تنها مدل تک‌برج خوانده می‌شود؛ از هر برج جداگانه خروجی بگیرید"

# Skipped
steel: {en: Steel members are not checked., fa: اعضای فولادی کنترل نمی‌شوند.}
other_materials:
  en: Members of timber, masonry and other materials are not checked.
  fa: اعضای چوبی، بنایی و ساخته‌شده از مصالح دیگر کنترل نمی‌شوند.
null_lines: {en: Lines with no section are not members., fa: خطوط بدون مقطع عضو سازه‌ای نیستند.}
slabs: {en: Slabs and decks are not checked., fa: دال‌ها و دیگر سقف‌ها کنترل نمی‌شوند.}

# Not read
concrete_braces:
  en: Concrete braces are not read. Check them by hand, or give them as beams or columns in a project file.
  fa: مهاربندهای بتنی خوانده نمی‌شوند. آن‌ها را دستی کنترل کنید یا در فایل پروژه به‌صورت تیر یا ستون بدهید.
beam_shape:
  en: "These beams are not read: their section ({shape}) is not a rectangle, or a T or L with a uniform web and the flange on top."
  fa: "این تیرها خوانده نشدند: مقطع آن‌ها ({shape}) مستطیل، یا T و L با جان یکنواخت و بال در بالا نیست."
column_shape:
  en: "These columns are not read: their section ({shape}) is not a rectangle or a circle."
  fa: "این ستون‌ها خوانده نشدند: مقطع آن‌ها ({shape}) مستطیل یا دایره نیست."
turned_beams:
  en: "These beams are not read: they are turned about their own axis, so their top and bottom are not the section's."
  fa: "این تیرها خوانده نشدند: حول محور خود چرخیده‌اند و بالا و پایین آن‌ها با مقطع یکی نیست."
beam_material:
  en: "These beams are not read: they seem to be of concrete, but their material has another type. Change its type in ETABS, or give them in a project file."
  fa: "این تیرها خوانده نشدند: بتنی به نظر می‌رسند، اما نوع مصالح آن‌ها بتن نیست. نوع مصالح را در ETABS اصلاح کنید یا آن‌ها را در فایل پروژه بدهید."
column_material:
  en: "These columns are not read: they seem to be of concrete, but their material has another type. Change its type in ETABS, or give them in a project file."
  fa: "این ستون‌ها خوانده نشدند: بتنی به نظر می‌رسند، اما نوع مصالح آن‌ها بتن نیست. نوع مصالح را در ETABS اصلاح کنید یا آن‌ها را در فایل پروژه بدهید."
panel_material:
  en: "These wall panels are not read: they seem to be of concrete, but their material has another type. Change its type in ETABS."
  fa: "این پانل‌های دیوار خوانده نشدند: بتنی به نظر می‌رسند، اما نوع مصالح آن‌ها بتن نیست. نوع مصالح را در ETABS اصلاح کنید."
curved_beams: {en: "These beams are not read: they are curved or kinked.", fa: "این تیرها خوانده نشدند: قوسی یا شکسته‌اند."}
curved_columns: {en: "These columns are not read: they are curved or kinked.", fa: "این ستون‌ها خوانده نشدند: قوسی یا شکسته‌اند."}
piles:
  en: These columns stand in the soil, so they are taken as piles, which are not checked. To check one as a column, give its size in a project file.
  fa: این ستون‌ها درون خاک‌اند و شمع فرض شدند؛ شمع‌ها کنترل نمی‌شوند. برای کنترل هر یک به‌صورت ستون، ابعاد آن را در فایل پروژه بدهید.
walls_as_floors:
  en: "These areas are not read: they have a wall's section or label, but are not drawn as upright wall panels."
  fa: "این سطوح خوانده نشدند: مقطع یا برچسب دیوار دارند، اما به‌صورت پانل قائم دیوار رسم نشده‌اند."
unknown_word:
  en: "The model states {word} (first on line {line}), which is not read. Check its effect by hand; if it has none, delete it from a copy of the file."
  fa: "در مدل {word} آمده است (نخستین بار در سطر {line}) که خوانده نمی‌شود. اثر آن را دستی بررسی کنید و اگر اثری ندارد، آن را از رونوشت فایل حذف کنید."
unknown_more: {en: The model has further records or keys that are not read., fa: مدل سطرها یا کلیدهای دیگری نیز دارد که خوانده نمی‌شوند.}
stray_lines:
  en: "Lines of the model that begin with no keyword are not read: {count}, the first being line {line}. Export the model again."
  fa: "{count} سطر مدل با کلیدواژه آغاز نمی‌شود و خوانده نشد؛ نخستین آن‌ها سطر {line} است. از مدل دوباره خروجی بگیرید."
plane_analysis:
  en: "The analysis leaves out degrees of freedom ({freedoms}), so the members' forces in those directions are unknown."
  fa: "درجه‌های آزادی {freedoms} در تحلیل فعال نیست؛ بنابراین نیروی اعضا در آن راستاها معلوم نیست."
no_length: {en: "These members are not read: their two ends coincide.", fa: "این اعضا خوانده نشدند: دو انتهای آن‌ها بر هم منطبق است."}

# Gravity load that may count twice, or not at all
loads_self_weight:
  en: "The load cases hold the members' own weight {times} times, not once: {names}. Mend the model or, if that is meant, state the types of these cases under load_cases in a project file."
  fa: "وزن خود اعضا در حالت‌های بار به جای یک برابر، {times} برابر آمده است: {names}. مدل را اصلاح کنید یا اگر عمدی است، نوع این حالت‌ها را در بخش حالت‌های بار (load_cases) در فایل پروژه بنویسید."
loads_repeated:
  en: "The design combinations use cases that repeat the gravity load of other cases: {names}. Mend the model, or state their types under load_cases in a project file."
  fa: "ترکیب‌های طراحی حالت‌هایی را به کار می‌برند که بار ثقلی حالت‌های دیگر را تکرار می‌کنند: {names}. مدل را اصلاح کنید یا نوع آن‌ها را در بخش حالت‌های بار (load_cases) در فایل پروژه بنویسید."
loads_unused:
  en: "These dead load cases are in no design combination: {names}. State their types (dead, or mass) under load_cases in a project file."
  fa: "این حالت‌های بار مرده در هیچ ترکیب طراحی نیامده‌اند: {names}. نوع آن‌ها، بار مرده (dead) یا اصلاح جرم (mass)، را در بخش حالت‌های بار (load_cases) در فایل پروژه بنویسید."
loads_lost:
  en: "No load case applies these gravity load patterns alone and at full size: {names}. Add a case for each, or state their types under load_cases in a project file."
  fa: "هیچ حالت باری این الگوهای بار ثقلی را جداگانه و با مقدار کامل اثر نمی‌دهد: {names}. برای هر یک حالت بار تعریف کنید یا نوع آن‌ها را در بخش حالت‌های بار (load_cases) در فایل پروژه بنویسید."

# Assumed
code_page:
  en: "The model does not state its encoding; its names were read as {name}. If they look wrong, save it as UTF-8."
  fa: "کدگذاری مدل مشخص نیست و نام‌ها با {name} خوانده شد. اگر نادرست دیده می‌شوند، فایل را با UTF-8 ذخیره کنید."
project_code_page:
  en: "{file} is not in UTF-8; its names were read as Persian Windows text (cp1256). If they look wrong, save it as UTF-8."
  fa: "فایل {file} با UTF-8 ذخیره نشده و نام‌های آن با کدگذاری فارسی ویندوز (cp1256) خوانده شد. اگر نادرست دیده می‌شوند، آن را با UTF-8 ذخیره کنید."
section_given:
  en: The model's section of these members is not read. Their place is the model's, and their section the project file's.
  fa: مقطع این اعضا از مدل خوانده نشد. محل آن‌ها از مدل و مقطع آن‌ها از فایل پروژه گرفته شد.
cube_strength:
  en: "The model's grade or design code states the cube strength of this concrete. Its cylinder strength is taken as {share} of that; another file may overrule it."
  fa: "رده بتن یا آیین‌نامه طراحی مدل، مقاومت نمونه مکعبی را می‌دهد. مقاومت نمونه استوانه‌ای {share} برابر آن فرض شد؛ می‌توان مقدار دیگری در جدول میلگردگذاری یا فایل پروژه وارد کرد."
light_by_weight:
  en: "The concrete of these members weighs less than {most} kg/m³ in the model, so it is taken as lightweight. If it is not, set concrete to normal."
  fa: "جرم مخصوص بتن این اعضا در مدل کمتر از {most} کیلوگرم بر مترمکعب است و بتن سبک فرض شد. اگر چنین نیست، نوع بتن را معمولی (concrete: normal) اعلام کنید."
no_beam_bars:
  en: An ETABS model holds no beam bars, stirrups or clear cover. They are checked only where another file gives them.
  fa: مدل ETABS میلگرد، خاموت و پوشش خالص تیرها را ندارد. این موارد تنها وقتی کنترل می‌شوند که در جدول میلگردگذاری یا فایل پروژه وارد شوند.
no_column_bars:
  en: The section of these columns has no column reinforcement in the model, so no bars or ties are taken from it.
  fa: مقطع این ستون‌ها در مدل آرماتور ستون ندارد؛ بنابراین میلگرد و تنگی از مدل گرفته نشد.
bars_to_be_designed:
  en: These columns are set to be designed, so their bars in the model are placeholders and were left out.
  fa: این ستون‌ها در حالت طراحی (Design) هستند؛ میلگردهای آن‌ها در مدل صوری است و کنار گذاشته شد.
odd_pattern:
  en: "The model's bars in these columns were left out: their size is missing, or their layout is not one that is read."
  fa: "میلگردهای مدل در این ستون‌ها کنار گذاشته شد: قطر آن‌ها داده نشده یا آرایش آن‌ها پشتیبانی نمی‌شود."
bars_do_not_fit:
  en: The model's bars cannot fit in the section of these columns, and were left out.
  fa: میلگردهای مدل در مقطع این ستون‌ها جا نمی‌گیرد و کنار گذاشته شد.
no_ties: {en: The model gives no ties for these columns., fa: مدل برای این ستون‌ها تنگ ندارد.}
invented_ties:
  en: "The #2 ties of these columns are what ETABS adds when it converts a version 9 model, and were left out."
  fa: "تنگ‌های نمره ۲ این ستون‌ها را ETABS هنگام تبدیل مدل نسخه ۹ افزوده است؛ این تنگ‌ها کنار گذاشته شد."
ties_not_trusted:
  en: Column ties in a model are usually the program's defaults, and were left out. If they are the real ones, use --trust-model-ties.
  fa: تنگ ستون‌ها در مدل معمولاً پیش‌فرض ETABS است و کنار گذاشته شد. اگر واقعی‌اند، هنگام کنترل، خواندن تنگ ستون‌ها از مدل را انتخاب کنید.
ties_trusted:
  en: As asked, the model's column ties are taken as provided, at one spacing over the whole height.
  fa: به درخواست کاربر، تنگ‌های مدل با فاصله یکسان در تمام ارتفاع ستون به‌عنوان آرماتور موجود پذیرفته شد.
no_clear_cover:
  en: The cover of these columns was entered to the bar centre, as in ETABS 9, so their clear cover is not taken from the model.
  fa: پوشش این ستون‌ها مانند ETABS 9 تا مرکز میلگرد وارد شده است؛ بنابراین پوشش خالص آن‌ها از مدل گرفته نشد.
default_steel:
  en: The bars or ties of these members have the program's default steel (60 ksi, 414 MPa). Another file may overrule it.
  fa: فولاد میلگرد یا تنگ این اعضا پیش‌فرض ETABS (۴۱۴ مگاپاسکال) است. می‌توان مقدار دیگری در جدول میلگردگذاری یا فایل پروژه وارد کرد.
design_section:
  en: The model names a design section other than the analysis section for these members. The analysis section was read; analyse again with the design sections.
  fa: در مدل، مقطع طراحی این اعضا با مقطع تحلیل فرق دارد. مقطع تحلیل خوانده شد؛ مدل را با مقاطع طراحی دوباره تحلیل کنید.
default_ductility:
  en: The model states no framing type for these members, so they have the program's default, special (high ductility), unless a project file or --ductility says otherwise.
  fa: نوع قاب این اعضا در مدل نیامده است؛ پیش‌فرض ETABS، یعنی شکل‌پذیری زیاد (ویژه)، فرض شد، مگر آنکه شکل‌پذیری در فایل پروژه یا هنگام کنترل تعیین شده باشد.
default_among_intermediate:
  en: The model states no framing type for these members, so they have the program's default, special (high ductility), though the rest are intermediate. If the whole frame is intermediate, use --ductility intermediate.
  fa: نوع قاب این اعضا در مدل نیامده است و پیش‌فرض ETABS، یعنی شکل‌پذیری زیاد (ویژه)، فرض شد، هرچند بقیه اعضا متوسط‌اند. اگر همه قاب متوسط است، هنگام کنترل، شکل‌پذیری متوسط را انتخاب کنید.
unknown_framing:
  en: "The framing type '{name}' matches no ductility level. Give one in a project file or with --ductility."
  fa: "نوع قاب «{name}» با هیچ سطح شکل‌پذیری متناظر نیست. شکل‌پذیری را در فایل پروژه یا هنگام کنترل تعیین کنید."
non_sway:
  en: The model marks these members non-sway. They are taken as outside the seismic system, in a building with the ductility of most of the frame.
  fa: این اعضا در مدل از نوع مهارشده (Non-sway) هستند و خارج از سیستم باربر لرزه‌ای فرض شدند؛ شکل‌پذیری آن‌ها همان شکل‌پذیری بیشتر اعضای قاب است.
cantilevers:
  en: These beams are cantilevers, and are taken as outside the seismic frame.
  fa: این تیرها طره‌اند و خارج از قاب باربر لرزه‌ای فرض شدند.
on_beams:
  en: These beams rest on other beams at both ends, and are taken as outside the seismic frame.
  fa: هر دو انتهای این تیرها بر تیرهای دیگر تکیه دارد؛ این تیرها خارج از قاب باربر لرزه‌ای فرض شدند.
pinned:
  en: These beams have moment releases and pass no moment to a column or wall, so they are taken as outside the seismic frame.
  fa: این تیرها اتصال مفصلی دارند و لنگری به ستون یا دیوار نمی‌دهند؛ بنابراین خارج از قاب باربر لرزه‌ای فرض شدند.
one_end_on_beam:
  en: These beams rest on a beam at one end but are not released at the other, so they are kept in the seismic frame.
  fa: یک انتهای این تیرها بر تیر تکیه دارد ولی انتهای دیگر مفصلی نیست؛ بنابراین جزو قاب باربر لرزه‌ای ماندند.
girder_pieces:
  en: These beams are pieces of a longer span. Each has the clear span and the supports of the whole.
  fa: این تیرها قطعه‌هایی از یک دهانه بلندترند. دهانه آزاد و تکیه‌گاه‌های کل دهانه برای هر قطعه به کار رفت.
several_spans:
  en: Each of these beams is one line over several spans, so it has no single clear span. Divide it at its supports in ETABS.
  fa: هر یک از این تیرها با یک خط روی چند دهانه رسم شده و یک دهانه آزاد مشخص ندارد. آن را در ETABS در محل تکیه‌گاه‌ها تقسیم کنید.
inside_support:
  en: These beams lie wholly within a wall or a column, so they have no clear span.
  fa: تمام طول این تیرها درون دیوار یا ستون است و دهانه آزاد ندارند.
span_in_doubt:
  en: The model does not settle what holds these beams up, or where its face is. Their clear span must come from another file.
  fa: تکیه‌گاه این تیرها یا محل بر آن از مدل معلوم نمی‌شود. دهانه آزاد آن‌ها باید در جدول میلگردگذاری یا فایل پروژه وارد شود.
insertion_point:
  en: These members, or their supports, are inserted by a side or corner. Values that depend on which side were left out.
  fa: نقطه درج این اعضا یا تکیه‌گاه آن‌ها در کناره یا گوشه مقطع است. مقادیری که به سمت آن بستگی دارد کنار گذاشته شد.
column_pieces:
  en: These columns pass a level with no beam or slab. Each has the clear height of the whole unbraced length.
  fa: این ستون‌ها از ترازی بدون تیر و دال می‌گذرند. ارتفاع آزاد کل طول مهارنشده برای هر یک به کار رفت.
several_heights:
  en: A beam meets these columns part-way up, so they have no single clear height and may act as short columns. Give the clear height in another file.
  fa: تیری در میانه ارتفاع به این ستون‌ها می‌رسد؛ یک ارتفاع آزاد مشخص ندارند و ممکن است ستون کوتاه باشند. ارتفاع آزاد را در جدول میلگردگذاری یا فایل پروژه وارد کنید.
no_free_height:
  en: The beams that meet these columns leave no more than 300 mm free, so they have no clear height.
  fa: تیرهای متصل به این ستون‌ها بیش از ۳۰۰ میلی‌متر از طول آن‌ها را آزاد نمی‌گذارند؛ بنابراین ارتفاع آزاد ندارند.
p_delta_on:
  en: P-Delta is on in the model, under factored gravity loads, so the columns' forces are taken to hold the effects of sway.
  fa: تحلیل پی-دلتا در مدل با بارهای ثقلی ضریب‌دار فعال است؛ بنابراین نیروهای ستون‌ها شامل آثار حرکت جانبی فرض شده است.
p_delta_off:
  en: P-Delta is off in the model, so the columns' forces are taken to hold no second-order effect.
  fa: تحلیل پی-دلتا در مدل فعال نیست؛ بنابراین نیروهای ستون‌ها بدون آثار مرتبه دوم فرض شده است.
p_delta_light:
  en: "P-Delta is on in the model, but not under {dead} times the dead load with live load, so it may understate sway. If it suffices, set second_order to sway."
  fa: "تحلیل پی-دلتا در مدل فعال است، اما نه با {dead} برابر بار مرده همراه با بار زنده؛ بنابراین ممکن است آثار حرکت جانبی را کمتر از واقع نشان دهد. اگر کافی است، «آثار مرتبه دوم در نیروها» را «اثر پی-دلتای طبقه» اعلام کنید."
height_in_doubt:
  en: The model does not settle the clear height of these columns. It must come from another file.
  fa: ارتفاع آزاد این ستون‌ها از مدل معلوم نمی‌شود و باید در جدول میلگردگذاری یا فایل پروژه وارد شود.

# Piers and spandrels
panels:
  en: These concrete wall panels have no pier or spandrel label, so they are not read. Label them in ETABS.
  fa: این پانل‌های دیوار بتنی برچسب Pier یا Spandrel ندارند و خوانده نشدند. در ETABS به آن‌ها برچسب بدهید.
odd_panels:
  en: "These wall panels are not read: their section names no single material, as in a layered or auto-select wall."
  fa: "این پانل‌های دیوار خوانده نشدند: مقطع آن‌ها، مانند دیوار لایه‌ای یا انتخاب خودکار، یک مصالح مشخص ندارد."
other_panels: {en: Wall panels that are not of concrete., fa: پانل‌های دیوار غیربتنی.}
renamed:
  en: These piers or spandrels share their label with another member of the story, so their ids have a suffix.
  fa: برچسب این دیوارها یا تیرهای همبند با عضو دیگری در همان طبقه یکی است؛ بنابراین شناسه آن‌ها پسوند دارد.
wall_ductility:
  en: No ductility is read from the model for piers and spandrels, so they have the program's default, special (high ductility), unless a project file or --ductility says otherwise.
  fa: شکل‌پذیری دیوارها و تیرهای همبند از مدل خوانده نمی‌شود؛ پیش‌فرض ETABS، یعنی شکل‌پذیری زیاد (ویژه)، فرض شد، مگر آنکه شکل‌پذیری در فایل پروژه یا هنگام کنترل تعیین شده باشد.
mixed_concrete:
  en: The panels of these members are of different concretes, so no strength is taken from the model.
  fa: پانل‌های این اعضا بتن‌های متفاوت دارند؛ بنابراین مقاومت بتن از مدل گرفته نشد.
flanged_pier:
  en: These piers have several legs. Local axis 2 is taken along the longest panel, towards +X (or +Y). Compare it with the pier's axis angle in ETABS.
  fa: این دیوارها چند شاخه دارند. محور محلی ۲ در امتداد بلندترین پانل و رو به جهت مثبت X (یا Y) فرض شد. آن را با زاویه محور Pier در ETABS مقایسه کنید.
odd_pier:
  en: The legs of these piers are skew, apart, pierced or different from foot to head, or the label takes in frame members. Their section is left unknown. Give each plane wall its own label in ETABS, or give legs in a project file.
  fa: شاخه‌های این دیوارها مورب، جدا از هم، دارای بازشو یا در ارتفاع متغیرند، یا برچسب آن‌ها اعضای قابی را هم در بر می‌گیرد. مقطع آن‌ها نامعلوم ماند. در ETABS به هر دیوار مسطح برچسب جدا بدهید یا شاخه‌های دیوار (legs) را در فایل پروژه وارد کنید.
odd_spandrel:
  en: The panels of these spandrels do not make one rectangle, so their depth and span must come from another file.
  fa: پانل‌های این تیرهای همبند یک مستطیل نمی‌سازند؛ ارتفاع و دهانه آن‌ها باید در جدول میلگردگذاری یا فایل پروژه وارد شود.
several_spandrels:
  en: Each of these labels covers several like spandrels, and the size of one was read. ETABS adds up their forces, so give each its own label before relying on a strength check.
  fa: هر یک از این برچسب‌ها چند تیر همبند همسان را در بر می‌گیرد و ابعاد یکی از آن‌ها خوانده شد. ETABS نیروهای آن‌ها را جمع می‌زند؛ پیش از اتکا به کنترل مقاومت، به هر یک برچسب جدا بدهید.
wall_not_held:
  en: No slab or beam meets these walls at the top of the story, so their clear height must come from another file.
  fa: در بالای طبقه دال یا تیری به این دیوارها نمی‌رسد؛ ارتفاع آزاد آن‌ها باید در جدول میلگردگذاری یا فایل پروژه وارد شود.
no_pier_bars:
  en: The model gives no bars to be checked for these piers. Their steel is checked only where another file gives it.
  fa: مدل برای این دیوارها میلگردی در حالت کنترل (Check) ندارد. آرماتور آن‌ها تنها وقتی کنترل می‌شود که در جدول میلگردگذاری یا فایل پروژه وارد شود.
odd_pier_bars:
  en: "The model's bars in these piers were left out: only uniform reinforcing with known bar sizes is read, and not Section Designer."
  fa: "میلگردهای مدل در این دیوارها کنار گذاشته شد: تنها آرماتور یکنواخت با قطر معلوم خوانده می‌شود، نه مقطع Section Designer."
pier_bars:
  en: The vertical bars of these piers are the model's uniform reinforcing, set to be checked. A model holds no horizontal bars or boundary ties.
  fa: میلگردهای قائم این دیوارها همان آرماتور یکنواخت مدل در حالت کنترل (Check) است. مدل میلگرد افقی و تنگ جزء مرزی ندارد.
under_wall:
  en: A wall stops above these columns, so they are taken to carry a discontinued wall.
  fa: دیواری در بالای این ستون‌ها قطع می‌شود؛ بنابراین ستون زیر دیوار ناپیوسته فرض شدند.
