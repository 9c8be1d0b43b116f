description: {en: "Forces from the analysis of the model", fa: نیروهای حاصل از تحلیل مدل}
applies_to: {en: "{cause}: {names}", fa: "{cause}: {names}"}
place: {en: "the point ({x}, {y}, {z}) m", fa: "نقطه به مختصات x={x}، y={y} و z={z} متر"}
joint: {en: "joint {name}, at {place}", fa: "گره {name}، در {place}"}

# Progress
stage_mesh: {en: Meshing, fa: مش‌بندی}
stage_loads: {en: Carrying the loads, fa: توزیع بارها}
stage_stiffness: {en: Forming the stiffness, fa: تشکیل ماتریس سختی}
stage_p_delta: {en: P-Delta, fa: اثر پی-دلتا}
stage_static: {en: Static cases, fa: حالت‌های بار استاتیکی}
stage_modes: {en: Modes, fa: تحلیل مودی}
stage_spectra: {en: Response spectra, fa: تحلیل طیفی}
stage_done: {en: Done, fa: پایان تحلیل}

# In the file, and not modelled
keyword: {en: "{keyword} is not modelled", fa: "{keyword} در تحلیل مدل نمی‌شود"}
material: {en: these materials are not isotropic or have no modulus, fa: این مصالح همسانگرد نیستند یا مدول الاستیسیته ندارند}
no_sizes:
  en: the stiffness of these sections is unknown, since the file gives no sizes for them or their shape is not read
  fa: سختی این مقاطع معلوم نیست، زیرا ابعاد آن‌ها در فایل نیامده یا شکل آن‌ها خوانده نمی‌شود
simple_beam:
  en: the file gives no sizes for these pinned beams, so they pass their load on without their own weight, and the forces of the members that they meet are withheld
  fa: ابعاد این تیرهای دوسرمفصل در فایل نیامده است؛ بار آن‌ها بدون وزن خودشان منتقل شده و نیروهای اعضای متصل به آن‌ها ارائه نمی‌شود
many_simple_beams:
  en: the file gives no sizes for these pinned beams, and they are too many for their weight to be left out
  fa: ابعاد این تیرهای دوسرمفصل در فایل نیامده و شمار آن‌ها بیش از آن است که بتوان از وزنشان چشم پوشید
overlap:
  en: drop panels that lie on another slab, and stiff slabs, are not modelled
  fa: کتیبه‌ای (Drop) که روی دال دیگری قرار دارد و دال از نوع Stiff مدل نمی‌شود
lifting:
  en: these springs act one way only, which no linear case follows; the support does not lift off
  fa: این فنرها تنها در یک جهت عمل می‌کنند، که در تحلیل خطی دیده نمی‌شود؛ بلندشدگی تکیه‌گاه در نظر گرفته نشده است
null_spring:
  en: springs on a null line, a null area or a membrane floor are not modelled
  fa: فنر روی خط یا سطح بدون مقطع یا کف غشایی مدل نمی‌شود
automatic:
  en: "the automatic load {method} is not worked out"
  fa: "بار خودکار {method} محاسبه نمی‌شود"
incomplete_earthquake:
  en: the direction, coefficient or storeys of these earthquake patterns are missing or unknown
  fa: جهت، ضریب زلزله یا طبقات این الگوهای بار زلزله داده نشده یا شناخته نشد
no_object: {en: there is load on objects that the model does not have, fa: به اعضایی بار داده شده که در مدل نیستند}
case_type: {en: "cases of the type {type} are not solved", fa: "حالت‌های بار از نوع {type} تحلیل نمی‌شوند"}
no_spectrum:
  en: "the model does not list the points of the spectrum '{function}'; convert it to a user-defined function"
  fa: "نقاط طیف «{function}» در مدل نیامده است؛ آن را به تابع تعریف‌شده توسط کاربر (User Defined) تبدیل کنید"

# Found by the analysis
no_elements: {en: "the model has no frame, wall or slab with stiffness", fa: مدل هیچ عضو قابی، دیوار یا دال دارای سختی ندارد}
no_supports: {en: the model has no restraint and no spring, fa: مدل هیچ تکیه‌گاه یا فنری ندارد}
too_large:
  en: "the mesh would have more than {limit} elements; choose a larger mesh size in the model"
  fa: "شمار المان‌ها از {limit} بیشتر می‌شود؛ اندازه مش را در مدل بزرگ‌تر کنید"
not_meshed:
  en: "the area {name} cannot be meshed; its edges or the lines in it cross one another"
  fa: "سطح {name} مش‌بندی نمی‌شود؛ لبه‌ها یا خطوط درون آن یکدیگر را قطع می‌کنند"
mechanism:
  en: "the structure is a mechanism: nothing resists {freedom} at {joint}"
  fa: "سازه ناپایدار است: درجه آزادی {freedom} در {joint} هیچ سختی ندارد"
unbalanced:
  en: the reactions do not balance the loads, so the structure is unstable or its stiffnesses differ too widely
  fa: عکس‌العمل‌ها با بارها در تعادل نیستند؛ سازه ناپایدار است یا اختلاف سختی اعضای آن بیش از حد است
buckles:
  en: "the structure buckles under the gravity load of P-Delta, near {joint}"
  fa: "سازه زیر بار ثقلی تحلیل پی-دلتا، نزدیک {joint}، کمانش می‌کند"
p_delta_unsettled: {en: the P-Delta iteration does not converge, fa: تکرارهای تحلیل پی-دلتا همگرا نمی‌شود}
stray_load:
  en: "load of {pattern} at {count} points rests on no member, the largest at {joint}"
  fa: "بار {pattern} در {count} نقطه بر هیچ عضوی تکیه ندارد؛ بزرگ‌ترین آن در {joint} است"
passed_by:
  en: "the floor {name} does not bend, and no beam brings its load to {joint}; model it as a shell, or draw null lines between its columns"
  fa: "کف {name} سختی خمشی ندارد و هیچ تیری بار آن را به {joint} نمی‌رساند؛ آن را از نوع Shell مدل کنید یا میان ستون‌هایش خط بدون مقطع (None) بکشید"
stray_mass: {en: "the mass at {joint} rests on no member", fa: "جرم واقع در {joint} بر هیچ عضوی تکیه ندارد"}
load_lost:
  en: "{force} kN of the load of {pattern} finds no path to a member; look for floors with no support"
  fa: "{force} کیلونیوتن از بار {pattern} به هیچ عضوی نمی‌رسد؛ کف‌های بدون تکیه‌گاه را بررسی کنید"
no_mass: {en: "{name} has no mass or no modes to act on", fa: "برای {name} جرم یا مودی وجود ندارد"}
no_diaphragm:
  en: "{pattern} loads the diaphragm {name}, which has no joints"
  fa: "بار {pattern} به دیافراگم {name} داده شده که هیچ گرهی ندارد"
uneven_steps:
  en: "the patterns of the case {name} have different numbers of steps"
  fa: "شمار گام‌های الگوهای بار در حالت {name} یکسان نیست"
too_few_modes:
  en: "the case {name} is defined on Ritz vectors, and as many eigenvectors move only {percent} % of the mass"
  fa: "حالت {name} با بردارهای ریتز تعریف شده و همان تعداد بردار ویژه تنها {percent} درصد جرم را در بر می‌گیرد"

# Assumptions
no_extent: {en: "objects with no length or area are left out: {names}", fa: "اعضای بدون طول یا مساحت کنار گذاشته شده‌اند: {names}"}
near_miss:
  en: "these frames end within {reach} mm of another member but, as drawn, are not joined to it: {names}"
  fa: "انتهای این اعضا کمتر از {reach} میلی‌متر با عضو دیگری فاصله دارد ولی مطابق ترسیم به آن متصل نیست: {names}"
uneven_diaphragm:
  en: "a diaphragm whose joints lie at several heights is taken as one at each height: {names}"
  fa: "دیافراگمی که گره‌های آن هم‌تراز نیستند، در هر تراز جداگانه در نظر گرفته شده است: {names}"
overhang:
  en: "these floors do not bend and lack a support on some side; their load goes to the nearest one without its moment, so the forces of the beams that they overhang are withheld: {names}"
  fa: "این کف‌ها سختی خمشی ندارند و در یک سمت بی‌تکیه‌گاه‌اند؛ بار آن‌ها بدون لنگر به نزدیک‌ترین تکیه‌گاه داده شده است، پس نیروهای تیرهایی که این کف‌ها از آن‌ها طره شده‌اند ارائه نمی‌شود: {names}"
seam:
  en: "these one-way floors meet across their span with no beam between them; the seam's load goes to its two ends, and not along the joists: {names}"
  fa: "این کف‌های یک‌طرفه در میانه دهانه و بدون تیر به هم می‌رسند؛ بار مرز مشترک به دو انتهای آن داده شده است، نه در امتداد تیرچه‌ها: {names}"
no_eccentricity:
  en: mass that belongs to no diaphragm takes no accidental eccentricity
  fa: برای جرمی که به هیچ دیافراگمی تعلق ندارد، برون‌مرکزی اتفاقی اعمال نشده است
ribbed:
  en: ribbed and waffle slabs are taken as solid ones with the stiffness of their tees, which has not been compared with ETABS
  fa: دال‌های تیرچه‌ای و وافل به صورت دال توپر با سختی مقطع T آن‌ها مدل شده‌اند؛ این فرض با ETABS مقایسه نشده است
offsets_drawn:
  en: these frames have joint offsets but do not ask for the stiffness to be transformed, so they are analysed on their lines
  fa: این اعضا جابه‌جایی گرهی (Joint Offset) دارند ولی انتقال سختی برای آن‌ها خواسته نشده است و روی محور خود تحلیل شده‌اند
not_four_sided:
  en: these areas are to be meshed in rows and columns, but have more than four sides; they are meshed by size here, and ETABS may leave them out
  fa: برای این سطوح مش‌بندی سطری و ستونی خواسته شده است ولی بیش از چهار ضلع دارند؛ در اینجا بر پایه اندازه مش‌بندی شده‌اند و ممکن است ETABS آن‌ها را کنار گذاشته باشد
own_mesh: {en: the mesh that the file lists for these areas is replaced by our own, fa: به جای مش تعریف‌شده در فایل برای این سطوح، مش‌بندی نرم‌افزار به کار رفته است}
load_on_opening: {en: load on an opening is carried to its edges, fa: بار واردشده به بازشو به لبه‌های آن منتقل شده است}
p_delta_by_mass:
  en: P-Delta based on mass is taken as the axial forces that the weight of the mass causes
  fa: اثر پی-دلتا بر پایه جرم، با نیروهای محوری ناشی از وزن لرزه‌ای در نظر گرفته شده است
loose_edges:
  en: these areas have no edge constraint, but are joined to whatever lies on their edges, as in the building
  fa: برای این سطوح قید لبه (Edge Constraint) تعریف نشده است، ولی مانند ساختمان واقعی به هر عضوی که روی لبه آن‌هاست متصل شده‌اند
ritz: {en: eigenvectors stand for the Ritz vectors of the modal case, fa: به جای بردارهای ریتز حالت مودی، بردارهای ویژه به کار رفته است}
