# The analysis model's settings, as a reviewer checks them.
formulas:
  - name: half_throughout
    like: mabhas9-1399
    clause: 6.6.3.1
    evidence: recalled
    when: {kind: model}

  - name: beam_modifier_max
    like: mabhas9-1399
    clause: 6.6.3.1
    evidence: recalled
    when: {kind: model}
    note:
      en: >-
        A T-beam may be given twice the inertia of its web. The upper value of the refined table counts only where the
        columns keep to that table too.
      fa: >-
        ممان اینرسی تیر T شکل را می‌توان دو برابر ممان اینرسی جان گرفت. حد بالای جدول دقیق‌تر تنها وقتی پذیرفته می‌شود
        که ستون‌ها نیز در محدوده همان جدول باشند.

  - name: phi_spiral_column
    like: mabhas9-1399
    clause: 21.2.2
    evidence: secondary
    source: [nscp-table]
    when: {kind: model}

  - name: phi_special_joint
    like: mabhas9-1399
    clause: 21.2.4.3
    evidence: secondary
    source: [nscp-maps]
    when: {kind: model}

  - name: level_required
    like: mabhas9-1399
    clause: 18.2.1
    evidence: recalled
    when: {kind: model}

  - name: combinations_lacking
    like: mabhas9-1399
    clause: 5.3.1
    evidence: recalled
    when: {kind: model}

  - name: light_live_max
    like: mabhas9-1399
    clause: 5.3.3
    evidence: recalled
    when: {kind: model}
    formula: 0.0048

  - name: live_relief
    like: mabhas9-1399
    clause: 5.3.3
    evidence: recalled
    when: {kind: model}

  - name: wind_relief
    like: mabhas9-1399
    clause: 5.3.5
    evidence: recalled
    when: {kind: model}
    formula: 1

  - name: combinations_covered
    like: mabhas9-1399
    clause: 5.3.1
    evidence: recalled
    when: {kind: model}

  - name: beam_modifier_listed
    like: mabhas9-1399
    clause: 6.6.3.1
    evidence: recalled
    when: {kind: model}

  - name: column_modifier_listed
    like: mabhas9-1399
    clause: 6.6.3.1
    evidence: recalled
    when: {kind: model}

  - name: wall_modifier_listed
    like: mabhas9-1399
    clause: 6.6.3.1
    evidence: recalled
    when: {kind: model}
rules:
  - id: model.beam-stiffness-max
    like: mabhas9-1399
    clause: 6.6.3.1
    evidence: recalled
    when: {kind: model}
    note:
      en: >-
        The listed value passes, and so does 0.5 on every member. Other values within the range of the refined table
        need the designer's calculation and are left to the reviewer. A model kept for drift or the period may be
        stiffer, but must not be the one designed.
      fa: >-
        مقدار جدول، یا ضریب ۰٫۵ برای همه اعضا، قابل قبول است. مقادیر دیگر در محدوده جدول دقیق‌تر به محاسبات طراح و نظر
        مهندس کنترل‌کننده نیاز دارند. مدل کنترل دریفت یا زمان تناوب می‌تواند سخت‌تر باشد، اما نباید مبنای طراحی قرار
        گیرد.

  - id: model.beam-stiffness-min
    like: mabhas9-1399
    clause: 6.6.3.1
    evidence: recalled
    when: {kind: model}
    note:
      en: >-
        Members that are too soft shed their share of the load to others. A value below the listed one but within the
        refined table needs the designer's calculation.
      fa: >-
        عضوی که سختی آن بیش از حد کم شده است، بخشی از نیروی خود را به اعضای دیگر منتقل می‌کند. ضریبی که از مقدار جدول
        کمتر ولی در محدوده جدول دقیق‌تر باشد، به محاسبات طراح نیاز دارد.

  - id: model.column-stiffness-max
    like: mabhas9-1399
    clause: 6.6.3.1
    evidence: recalled
    when: {kind: model}
    note:
      en: >-
        The listed value passes, and so does 0.5 on every member. Other values within the range of the refined table
        need the designer's calculation and are left to the reviewer. A model kept for drift or the period may be
        stiffer, but must not be the one designed.
      fa: >-
        مقدار جدول، یا ضریب ۰٫۵ برای همه اعضا، قابل قبول است. مقادیر دیگر در محدوده جدول دقیق‌تر به محاسبات طراح و نظر
        مهندس کنترل‌کننده نیاز دارند. مدل کنترل دریفت یا زمان تناوب می‌تواند سخت‌تر باشد، اما نباید مبنای طراحی قرار
        گیرد.

  - id: model.column-stiffness-min
    like: mabhas9-1399
    clause: 6.6.3.1
    evidence: recalled
    when: {kind: model}
    note:
      en: >-
        Members that are too soft shed their share of the load to others. A value below the listed one but within the
        refined table needs the designer's calculation.
      fa: >-
        عضوی که سختی آن بیش از حد کم شده است، بخشی از نیروی خود را به اعضای دیگر منتقل می‌کند. ضریبی که از مقدار جدول
        کمتر ولی در محدوده جدول دقیق‌تر باشد، به محاسبات طراح نیاز دارد.

  - id: model.wall-stiffness-max
    like: mabhas9-1399
    clause: 6.6.3.1
    evidence: recalled
    when: {kind: model}
    note:
      en: >-
        The listed value passes, and so does 0.5 on every member. Other values within the range of the refined table
        need the designer's calculation and are left to the reviewer. A model kept for drift or the period may be
        stiffer, but must not be the one designed.
      fa: >-
        مقدار جدول، یا ضریب ۰٫۵ برای همه اعضا، قابل قبول است. مقادیر دیگر در محدوده جدول دقیق‌تر به محاسبات طراح و نظر
        مهندس کنترل‌کننده نیاز دارند. مدل کنترل دریفت یا زمان تناوب می‌تواند سخت‌تر باشد، اما نباید مبنای طراحی قرار
        گیرد.

  - id: model.wall-stiffness-min
    like: mabhas9-1399
    clause: 6.6.3.1
    evidence: recalled
    when: {kind: model}
    note:
      en: >-
        Members that are too soft shed their share of the load to others. A value below the listed one but within the
        refined table needs the designer's calculation.
      fa: >-
        عضوی که سختی آن بیش از حد کم شده است، بخشی از نیروی خود را به اعضای دیگر منتقل می‌کند. ضریبی که از مقدار جدول
        کمتر ولی در محدوده جدول دقیق‌تر باشد، به محاسبات طراح نیاز دارد.

  - id: model.phi-tension
    like: mabhas9-1399
    clause: 21.2.2
    evidence: secondary
    source: [nscp-table]
    when: {kind: model}

  - id: model.phi-tied
    like: mabhas9-1399
    clause: 21.2.2
    evidence: secondary
    source: [nscp-table]
    when: {kind: model}

  - id: model.phi-spiral
    like: mabhas9-1399
    clause: 21.2.2
    evidence: secondary
    source: [nscp-table]
    when: {kind: model}

  - id: model.phi-shear
    like: mabhas9-1399
    clause: 21.2.1
    evidence: secondary
    source: [nscp-table]
    when: {kind: model}

  - id: model.phi-seismic-shear
    like: mabhas9-1399
    clause: 21.2.4.1
    evidence: secondary
    source: [nscp-maps]
    when: {kind: model}

  - id: model.phi-joint
    like: mabhas9-1399
    clause: 21.2.4.3
    evidence: secondary
    source: [nscp-maps]
    when: {kind: model}

  - id: model.utilization-limit
    like: mabhas9-1399
    clause: 4.6.1
    evidence: recalled
    when: {kind: model}

  - id: model.design-code
    like: mabhas9-1399
    clause: '4.6'
    evidence: recalled
    when: {kind: model}
    note:
      en: 'No clause names a program''s setting: the model must design for the strengths of this edition.'
      fa: 'هیچ بندی تنظیمات نرم‌افزار را تعیین نمی‌کند: مدل باید با مقاومت‌های همین ویرایش طراحی کند.'
    require: code_family == "aci318" and code_year == 2014
    examples:
      - {code_family: aci318, code_year: 2014, expect: pass}
      - {code_family: aci318, code_year: 2008, expect: fail}

  - id: model.framing-type
    like: mabhas9-1399
    clause: 18.2.1
    evidence: recalled
    when: {kind: model}
    note:
      en: 1 is low ductility, 2 intermediate and 3 high. Members outside the seismic system are not compared.
      fa: عدد ۱ نشانه شکل‌پذیری کم، ۲ متوسط و ۳ زیاد است. اعضای خارج از سیستم باربر لرزه‌ای مقایسه نمی‌شوند.

  - id: model.combinations
    like: mabhas9-1399
    clause: 5.3.1
    evidence: recalled
    when: {kind: model}
    note:
      en: >-
        A combination is covered by one that puts at least as much live, roof and snow load on every part, with no less
        dead load; against uplift, by one with no more dead load and no live load. Wind and earthquake must act in both
        senses along both axes.
      fa: >-
        هر ترکیب آیین‌نامه وقتی تأمین‌شده به حساب می‌آید که مدل ترکیبی داشته باشد که بار مرده آن، و مجموع بار زنده، بام
        و برف آن در هیچ نقطه‌ای، کمتر نباشد. در ترکیب‌های برکنش، بار مرده نباید بیشتر باشد و بار زنده نباید منظور شود.
        باد و زلزله باید در هر دو راستا و در هر دو جهت اعمال شوند.

  - id: model.half-live-use
    like: mabhas9-1399
    clause: 5.3.3
    evidence: recalled
    when: {kind: model}
manual:
  - clause: 6.6.3.1
    evidence: recalled
    title:
      en: >-
        Whether walls at 0.7 stay uncracked; stiffness of slabs, spandrels and walls out of plane; sustained lateral
        load
      fa: ترک‌نخوردگی دیوارهای با ضریب ۰٫۷؛ سختی دال‌ها، تیرهای همبند و خارج از صفحه دیوارها؛ بار جانبی دائمی
    when: {kind: model}
  - clause: '5.3'
    evidence: recalled
    title:
      en: >-
        Size of the loads; vertical earthquake, redundancy, the 100-30 rule, accidental torsion and overstrength;
        soil, fluid, rain and temperature
      fa: مقدار بارها؛ مؤلفه قائم زلزله، ضریب نامعینی، قاعده ۱۰۰-۳۰، پیچش اتفاقی و اضافه مقاومت؛ خاک، سیال، باران و دما
    when: {kind: model}
  - clause: '6.2'
    evidence: recalled
    title:
      en: 'The model itself: supports, end zones, whether diaphragms are rigid, mass, P-Δ and members'' design overwrites'
      fa: >-
        مدل‌سازی: تکیه‌گاه‌ها، نواحی صلب انتهایی، صلب بودن دیافراگم‌ها، جرم، اثر پی-دلتا و تنظیمات طراحی اختصاصی اعضا
    when: {kind: model}
