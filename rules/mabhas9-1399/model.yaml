# The analysis model's settings, as a reviewer checks them.
formulas:
  - name: half_throughout
    clause: 9-6-5-3-1-2
    evidence: text
    source: [scan, retyped]
    title: {en: Every member is taken at half its gross inertia, fa: ممان اینرسی همه اعضا نصف مقدار ناخالص است}
    when: {kind: model}
    symbol: all=0.5
    formula: least(modifier == 0.5)

  - name: beam_modifier_max
    clause: 9-6-5-3-1
    evidence: text
    source: [scan, retyped]
    title:
      en: Greatest modifier of a beam that a permitted set allows
      fa: بیشترین ضریب ترک‌خوردگی تیر در روش‌های مجاز
    when: {kind: model}
    symbol: k_{I,max}
    formula: 2 * 0.5 if least(part != "column" or modifier <= 0.875) else 2 * 0.35
    note:
      en: >-
        A T-beam may be given twice the inertia of its web. The upper value of the refined table counts only where the
        columns keep to that table too.
      fa: >-
        ممان اینرسی تیر T شکل را می‌توان دو برابر ممان اینرسی جان گرفت. حد بالای جدول دقیق‌تر تنها وقتی پذیرفته می‌شود
        که ستون‌ها نیز در محدوده همان جدول باشند.

  - name: phi_spiral_column
    clause: 9-7-4-1
    evidence: text
    source: [scan, retyped]
    title: {en: Strength reduction factor for compression with spirals, fa: ضریب کاهش مقاومت مقطع فشار-کنترل دورپیچ‌دار}
    when: {kind: model}
    symbol: φ
    formula: 0.75

  - name: phi_special_joint
    clause: 9-7-4-5
    evidence: text
    source: [scan, retyped]
    title: {en: Strength reduction factor for joints of special frames, fa: ضریب کاهش مقاومت ناحیه اتصال قاب ویژه}
    when: {kind: model}
    symbol: φ
    formula: 0.85

  - name: level_required
    clause: 9-20-2-1-2
    evidence: text
    source: [scan, retyped]
    title: {en: Ductility being checked, fa: شکل‌پذیری مورد کنترل}
    when: {kind: model}
    symbol: level
    formula: given(checked_level, either(usual_level, 1))
    assumption:
      en: Where the project states no ductility, the model's framing type is compared with that of most of its members.
      fa: >-
        اگر سطح شکل‌پذیری در مشخصات پروژه وارد نشده باشد، نوع قاب هر عضو با نوع قاب اکثر اعضای همان مدل مقایسه شده است.

  - name: live_relief
    clause: 9-7-3-2-2
    evidence: text
    source: [scan, retyped]
    title:
      en: Share of the companion live factor that light live loads may take
      fa: ضریب کاهش مجاز بار زنده سبک در ترکیب با بارهای دیگر
    when: {kind: model}
    symbol: k_L
    formula: 0.5

  - name: wind_relief
    clause: 9-7-3-1-3
    evidence: text
    source: [scan, retyped]
    title:
      en: Share of the wind factor that strength-level wind may take
      fa: نسبت ضریب باد سطح مقاومت به ضریب باد جدول
    when: {kind: model}
    symbol: k_W
    formula: 1 / 1.6

  - name: combinations_covered
    clause: 9-7-3-1-1
    evidence: text
    source: [scan, retyped]
    title:
      en: Combinations of the code that the model covers
      fa: ترکیب‌های بارگذاری آیین‌نامه که در مدل تأمین شده است
    when: {kind: model}
    symbol: n
    formula: given(n_covered, either(n_surely, n_at_best))

  - name: combinations_lacking
    clause: 9-7-3-1-1
    evidence: text
    source: [scan, retyped]
    title: {en: A combination of the code is not covered, fa: یکی از ترکیب‌های بارگذاری آیین‌نامه در مدل تأمین نشده است}
    when: {kind: model}
    symbol: missing
    formula: not given(all_covered, either(surely_covered, covered_at_best))

  - name: light_live_max
    clause: 9-7-3-2-2
    evidence: text
    source: [scan, retyped]
    title: {en: Heaviest live load that may take the reduced factor, fa: بیشترین بار زنده مشمول ضریب کاهش‌یافته}
    when: {kind: model}
    symbol: L_{max}
    formula: 0.005
    unit: kPa

  - name: beam_modifier_listed
    clause: 9-6-5-3-1
    evidence: text
    source: [scan, retyped]
    title: {en: Modifier listed for beams, fa: ضریب جدول برای تیرها}
    when: {kind: model}
    symbol: k_{I,table}
    formula: 0.5 if half_throughout else 0.35

  - name: column_modifier_listed
    clause: 9-6-5-3-1
    evidence: text
    source: [scan, retyped]
    title: {en: Modifier listed for columns, fa: ضریب جدول برای ستون‌ها}
    when: {kind: model}
    symbol: k_{I,table}
    formula: 0.5 if half_throughout else 0.7

  - name: wall_modifier_listed
    clause: 9-6-5-3-1
    evidence: text
    source: [scan, retyped]
    title: {en: Modifier listed for walls, fa: ضریب جدول برای دیوارها}
    when: {kind: model}
    symbol: k_{I,table}
    formula: 0.5 if half_throughout else 0.35 if modifier < 0.5 else 0.7
rules:
  - id: model.beam-stiffness-max
    clause: 9-6-5-3-1
    evidence: text
    source: [scan, retyped]
    title: {en: Greatest cracked stiffness of beams, fa: حداکثر ضریب ترک‌خوردگی تیرها}
    when: {kind: model}
    only: part == "beam"
    require: modifier <= either(beam_modifier_listed, beam_modifier_max)
    note:
      en: >-
        The listed value passes, and so does 0.5 on every member. Other values within the range of the refined table
        need the designer's calculation and are left to the reviewer. A model kept for drift or the period may be
        stiffer, but must not be the one designed.
      fa: >-
        مقدار جدول، یا ضریب ۰٫۵ برای همه اعضا، قابل قبول است. مقادیر دیگر در محدوده جدول دقیق‌تر به محاسبات طراح و نظر
        مهندس کنترل‌کننده نیاز دارند. مدل کنترل دریفت یا زمان تناوب می‌تواند سخت‌تر باشد، اما نباید مبنای طراحی قرار
        گیرد.
    examples:
      - {part: beam, modifier: 0.35, expect: pass}
      - {part: beam, modifier: 0.5, expect: pass}
      - {part: beam, modifier: 0.7, beam_modifier_max: 0.7, expect: unchecked}
      - {part: beam, modifier: 0.9, beam_modifier_max: 0.7, expect: fail, limit: 0.7}

  - id: model.beam-stiffness-min
    clause: 9-6-5-3-1
    evidence: text
    source: [scan, retyped]
    title: {en: Least cracked stiffness of beams, fa: حداقل ضریب ترک‌خوردگی تیرها}
    when: {kind: model}
    only: part == "beam"
    require: modifier >= either(beam_modifier_listed, 0.25)
    note:
      en: >-
        Members that are too soft shed their share of the load to others. A value below the listed one but within the
        refined table needs the designer's calculation.
      fa: >-
        عضوی که سختی آن بیش از حد کم شده است، بخشی از نیروی خود را به اعضای دیگر منتقل می‌کند. ضریبی که از مقدار جدول
        کمتر ولی در محدوده جدول دقیق‌تر باشد، به محاسبات طراح نیاز دارد.
    examples:
      - {part: beam, modifier: 0.35, expect: pass}
      - {part: beam, modifier: 0.25, expect: unchecked}
      - {part: beam, modifier: 0.24, expect: fail, limit: 0.25}

  - id: model.column-stiffness-max
    clause: 9-6-5-3-1
    evidence: text
    source: [scan, retyped]
    title: {en: Greatest cracked stiffness of columns, fa: حداکثر ضریب ترک‌خوردگی ستون‌ها}
    when: {kind: model}
    only: part == "column"
    require: modifier <= either(column_modifier_listed, 0.875)
    note:
      en: >-
        The listed value passes, and so does 0.5 on every member. Other values within the range of the refined table
        need the designer's calculation and are left to the reviewer. A model kept for drift or the period may be
        stiffer, but must not be the one designed.
      fa: >-
        مقدار جدول، یا ضریب ۰٫۵ برای همه اعضا، قابل قبول است. مقادیر دیگر در محدوده جدول دقیق‌تر به محاسبات طراح و نظر
        مهندس کنترل‌کننده نیاز دارند. مدل کنترل دریفت یا زمان تناوب می‌تواند سخت‌تر باشد، اما نباید مبنای طراحی قرار
        گیرد.
    examples:
      - {part: column, modifier: 0.7, expect: pass}
      - {part: column, modifier: 0.5, expect: pass}
      - {part: column, modifier: 0.875, expect: unchecked}
      - {part: column, modifier: 0.9, expect: fail, limit: 0.875}

  - id: model.column-stiffness-min
    clause: 9-6-5-3-1
    evidence: text
    source: [scan, retyped]
    title: {en: Least cracked stiffness of columns, fa: حداقل ضریب ترک‌خوردگی ستون‌ها}
    when: {kind: model}
    only: part == "column"
    require: modifier >= either(column_modifier_listed, 0.35)
    note:
      en: >-
        Members that are too soft shed their share of the load to others. A value below the listed one but within the
        refined table needs the designer's calculation.
      fa: >-
        عضوی که سختی آن بیش از حد کم شده است، بخشی از نیروی خود را به اعضای دیگر منتقل می‌کند. ضریبی که از مقدار جدول
        کمتر ولی در محدوده جدول دقیق‌تر باشد، به محاسبات طراح نیاز دارد.
    examples:
      - {part: column, modifier: 0.7, expect: pass}
      - {part: column, modifier: 0.35, expect: unchecked}
      - {part: column, modifier: 0.24, expect: fail, limit: 0.35}

  - id: model.wall-stiffness-max
    clause: 9-6-5-3-1
    evidence: text
    source: [scan, retyped]
    title: {en: Greatest cracked stiffness of walls, fa: حداکثر ضریب ترک‌خوردگی دیوارها}
    when: {kind: model}
    only: part == "wall"
    require: modifier <= either(wall_modifier_listed, 0.875)
    note:
      en: >-
        The listed value passes, and so does 0.5 on every member. Other values within the range of the refined table
        need the designer's calculation and are left to the reviewer. A model kept for drift or the period may be
        stiffer, but must not be the one designed.
      fa: >-
        مقدار جدول، یا ضریب ۰٫۵ برای همه اعضا، قابل قبول است. مقادیر دیگر در محدوده جدول دقیق‌تر به محاسبات طراح و نظر
        مهندس کنترل‌کننده نیاز دارند. مدل کنترل دریفت یا زمان تناوب می‌تواند سخت‌تر باشد، اما نباید مبنای طراحی قرار
        گیرد.
    examples:
      - {part: wall, modifier: 0.7, expect: pass}
      - {part: wall, modifier: 0.5, expect: pass}
      - {part: wall, modifier: 0.875, expect: unchecked}
      - {part: wall, modifier: 0.9, expect: fail, limit: 0.875}

  - id: model.wall-stiffness-min
    clause: 9-6-5-3-1
    evidence: text
    source: [scan, retyped]
    title: {en: Least cracked stiffness of walls, fa: حداقل ضریب ترک‌خوردگی دیوارها}
    when: {kind: model}
    only: part == "wall"
    require: modifier >= either(wall_modifier_listed, 0.35)
    note:
      en: >-
        Members that are too soft shed their share of the load to others. A value below the listed one but within the
        refined table needs the designer's calculation.
      fa: >-
        عضوی که سختی آن بیش از حد کم شده است، بخشی از نیروی خود را به اعضای دیگر منتقل می‌کند. ضریبی که از مقدار جدول
        کمتر ولی در محدوده جدول دقیق‌تر باشد، به محاسبات طراح نیاز دارد.
    examples:
      - {part: wall, modifier: 0.7, expect: pass}
      - {part: wall, modifier: 0.6, expect: unchecked}
      - {part: wall, modifier: 0.24, expect: fail, limit: 0.35}

  - id: model.phi-tension
    clause: 9-7-4-1
    evidence: text
    source: [scan, retyped]
    title: {en: Factor φ for tension-controlled sections, fa: ضریب φ مقاطع کشش-کنترل در مدل}
    when: {kind: model}
    require: model_phi_tension <= phi_tension
    examples:
      - {model_phi_tension: 0.9, expect: pass}
      - {model_phi_tension: 0.95, expect: fail, limit: 0.9}

  - id: model.phi-tied
    clause: 9-7-4-1
    evidence: text
    source: [scan, retyped]
    title: {en: Factor φ for compression with ties, fa: ضریب φ مقاطع فشار-کنترل تنگ‌دار در مدل}
    when: {kind: model}
    require: model_phi_tied <= phi_compression
    examples:
      - {model_phi_tied: 0.65, expect: pass}
      - {model_phi_tied: 0.70, expect: fail, limit: 0.65}

  - id: model.phi-spiral
    clause: 9-7-4-1
    evidence: text
    source: [scan, retyped]
    title: {en: Factor φ for compression with spirals, fa: ضریب φ مقاطع فشار-کنترل دورپیچ‌دار در مدل}
    when: {kind: model}
    only: not for_walls
    require: model_phi_spiral <= phi_spiral_column
    examples:
      - {for_walls: false, model_phi_spiral: 0.75, expect: pass}
      - {for_walls: false, model_phi_spiral: 0.80, expect: fail, limit: 0.75}

  - id: model.phi-shear
    clause: 9-7-4-1
    evidence: text
    source: [scan, retyped]
    title: {en: Factor φ for shear, fa: ضریب φ برش در مدل}
    when: {kind: model}
    require: model_phi_shear <= phi_v
    examples:
      - {model_phi_shear: 0.75, expect: pass}
      - {model_phi_shear: 0.80, expect: fail, limit: 0.75}

  - id: model.phi-seismic-shear
    clause: 9-7-4-5
    evidence: text
    source: [scan, retyped]
    title: {en: Factor φ for seismic shear, fa: ضریب φ برش لرزه‌ای در مدل}
    when: {kind: model}
    only: for_walls or level_required == 3
    require: model_phi_seismic_shear <= phi_v_brittle
    examples:
      - {for_walls: false, checked_level: 3, model_phi_seismic_shear: 0.6, expect: pass}
      - {for_walls: false, checked_level: 3, model_phi_seismic_shear: 0.65, expect: fail, limit: 0.6}

  - id: model.phi-joint
    clause: 9-7-4-5
    evidence: text
    source: [scan, retyped]
    title: {en: Factor φ for joint shear, fa: ضریب φ برش ناحیه اتصال در مدل}
    when: {kind: model}
    only: not for_walls
    require: model_phi_joint <= phi_special_joint
    examples:
      - {for_walls: false, model_phi_joint: 0.85, expect: pass}
      - {for_walls: false, model_phi_joint: 0.90, expect: fail, limit: 0.85}

  - id: model.utilization-limit
    clause: 9-8-1-4
    evidence: text
    source: [scan, retyped]
    title: {en: Ratio of demand to strength that the model accepts, fa: حد نسبت تقاضا به ظرفیت در مدل}
    when: {kind: model}
    require: model_utilization_limit <= 1
    examples:
      - {model_utilization_limit: 1, expect: pass}
      - {model_utilization_limit: 1.05, expect: fail}

  - id: model.design-code
    clause: 9-8
    evidence: recalled
    title: {en: Design code set in the model, fa: آیین‌نامه طراحی تنظیم‌شده در مدل}
    when: {kind: model}
    require: code_family == "aci318" and (code_year == 2019 or either(code_year >= 2014, 0))
    note:
      en: >-
        No clause names a program's setting, and ETABS does not offer this code. Its strengths follow ACI 318-19,
        which passes. ACI 318-14 lacks the size effect, the joint shear of intermediate frames and the amplified shear
        of walls, so it is left to the reviewer.
      fa: >-
        هیچ بندی تنظیمات نرم‌افزار را تعیین نمی‌کند و مبحث نهم در فهرست آیین‌نامه‌های ETABS نیست. روابط مقاومت مبحث نهم
        بر پایه ACI 318-19 است و همین ویرایش پذیرفته می‌شود. ویرایش ACI 318-14 اثر اندازه، برش ناحیه اتصال قاب متوسط و
        تشدید برش دیوار را ندارد و استفاده از آن نیازمند نظر مهندس کنترل‌کننده است.
    examples:
      - {code_family: aci318, code_year: 2019, expect: pass}
      - {code_family: aci318, code_year: 2014, expect: unchecked}
      - {code_family: aci318, code_year: 2008, expect: fail}
      - {code_family: is456, code_year: 2000, expect: fail}

  - id: model.framing-type
    clause: 9-20-2-1-2
    evidence: text
    source: [scan, retyped]
    title: {en: Framing type against the ductility being checked, fa: تطابق نوع قاب در مدل با سطح شکل‌پذیری}
    when: {kind: model}
    require: framing_level >= level_required
    note:
      en: 1 is low ductility, 2 intermediate and 3 high. Members outside the seismic system are not compared.
      fa: عدد ۱ نشانه شکل‌پذیری کم، ۲ متوسط و ۳ زیاد است. اعضای خارج از سیستم باربر لرزه‌ای مقایسه نمی‌شوند.
    examples:
      - {framing_level: 2, checked_level: 2, expect: pass}
      - {framing_level: 2, checked_level: 3, expect: fail, limit: 3}
      - {framing_level: 1, usual_level: 3, expect: unchecked}

  - id: model.combinations
    clause: 9-7-3-1-1
    evidence: text
    source: [scan, retyped]
    title: {en: Design combinations against the code's, fa: تطابق ترکیب‌های بارگذاری مدل با آیین‌نامه}
    when: {kind: model}
    require: not combinations_lacking
    note:
      en: >-
        A combination is covered by one that puts at least as much live, roof and snow load on every part, with no less
        dead load; against uplift, by one with no more dead load and no live load. Wind and earthquake must act in both
        senses along both axes.
      fa: >-
        هر ترکیب آیین‌نامه وقتی تأمین‌شده به حساب می‌آید که مدل ترکیبی داشته باشد که بار مرده آن، و مجموع بار زنده، بام
        و برف آن در هیچ نقطه‌ای، کمتر نباشد. در ترکیب‌های برکنش، بار مرده نباید بیشتر باشد و بار زنده نباید منظور شود.
        باد و زلزله باید در هر دو راستا و در هر دو جهت اعمال شوند.
    examples:
      - {all_covered: true, expect: pass}
      - {all_covered: false, expect: fail}
      - {surely_covered: false, covered_at_best: true, expect: unchecked}

  - id: model.half-live-use
    clause: 9-7-3-2-2
    evidence: text
    source: [scan, retyped]
    title:
      en: No half live factor in car parks or places of assembly
      fa: منع ضریب نیم بار زنده در پارکینگ و محل اجتماع
    when: {kind: model}
    require: not on_crowded_floor
    examples:
      - {on_crowded_floor: false, expect: pass}
      - {on_crowded_floor: true, expect: fail}

  - id: model.half-live-reduced
    clause: Mabhas-6 6-2-3-2
    page: 10
    evidence: text
    source: loads
    title: {en: No half live factor on a reduced live load, fa: منع ضریب نیم بار زنده همراه با کاهش بار زنده}
    when: {kind: model}
    require: not (reducible and live_reduced)
    note:
      en: >-
        Mabhas 9 allows both together (9-7-3-2-2), but gives way to Mabhas 6 (9-7-2-2), which does not. A model's text
        says which loads may be reduced, and not whether the design reduced them.
      fa: >-
        مبحث نهم استفاده هم‌زمان از هر دو را مجاز می‌داند (بند ۹-۷-۳-۲-۲)، اما مبحث ششم را مقدم می‌شمارد (بند ۹-۷-۲-۲) و
        مبحث ششم آن را مجاز نمی‌داند. از فایل مدل فقط معلوم می‌شود کدام بار کاهش‌پذیر است، نه اینکه در طراحی کاهش یافته
        است یا نه.
    examples:
      - {reducible: false, expect: pass}
      - {reducible: true, live_reduced: false, expect: pass}
      - {reducible: true, live_reduced: true, expect: fail}
      - {reducible: true, expect: unchecked}
manual:
  - clause: 9-6-5-3-1
    evidence: text
    source: [scan, retyped]
    title:
      en: >-
        Whether walls at 0.7 stay uncracked; stiffness of slabs, spandrels and walls out of plane; sustained lateral
        load
      fa: ترک‌نخوردگی دیوارهای با ضریب ۰٫۷؛ سختی دال‌ها، تیرهای همبند و خارج از صفحه دیوارها؛ بار جانبی دائمی
    when: {kind: model}
  - clause: 9-7-3
    evidence: text
    source: [scan, retyped]
    title:
      en: >-
        Size of wind and snow; vertical earthquake, redundancy, the 100-30 rule, accidental torsion and overstrength;
        soil, fluid, rain and temperature
      fa: مقدار بار باد و برف؛ مؤلفه قائم زلزله، ضریب نامعینی، قاعده ۱۰۰-۳۰، پیچش اتفاقی و اضافه مقاومت؛ خاک، سیال، باران و دما
    when: {kind: model}
  - clause: 9-6
    evidence: text
    source: scan
    title:
      en: 'The model itself: supports, end zones, whether diaphragms are rigid, mass, P-Δ and members'' design overwrites'
      fa: >-
        مدل‌سازی: تکیه‌گاه‌ها، نواحی صلب انتهایی، صلب بودن دیافراگم‌ها، جرم، اثر پی-دلتا و تنظیمات طراحی اختصاصی اعضا
    when: {kind: model}
