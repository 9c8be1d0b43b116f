# Confinement of the cores of columns, which grows with the axial load.
formulas:
  - name: pt_m
    when: {kind: column}
    symbol: pm
    clause: 10.3.10
    evidence: recalled
    source: [inpres]
    title: {en: Mechanical ratio of long steel, fa: نسبت مکانیکی آرماتور طولی}
    formula: min(rho * fy_design / (0.85 * fc), 0.4)

  - name: core_ratio
    when: {kind: column}
    symbol: k_A
    clause: 10.3.10
    evidence: recalled
    title: {en: Gross area over that of the core, fa: نسبت مساحت کل به مساحت هسته}
    formula: clip(Ag / Ach, either(1.2, 1), either(inf, 1.5))
    note:
      en: >-
        The limit of 1.5 is read both as a cap on the ratio and as no relief. The 1995 edition takes the ratio as at
        least 1.2; it is tried with and without that floor.
      fa: >-
        حد ۱٫۵ هم به‌عنوان حد بالای این نسبت و هم بدون اعمال آن بررسی می‌شود. ویرایش ۱۹۹۵ این نسبت را دست‌کم ۱٫۲
        می‌گیرد؛ هر دو حالت، با این حداقل و بدون آن، بررسی می‌شود.

  - name: K_nominal
    when: {kind: column}
    symbol: K
    clause: 10.3.10
    evidence: recalled
    title: {en: Confinement index under the factored axial load, fa: شاخص محصورشدگی زیر نیروی محوری ضریب‌دار}
    formula: core_ratio * Pu_max / (phi_compression * fyt_confining * Ag)

  - name: K_ductile
    when: {kind: column}
    symbol: K_o
    clause: 10.4.7
    evidence: recalled
    title: {en: Confinement index at overstrength, fa: شاخص محصورشدگی در اضافه مقاومت}
    formula: core_ratio * No / (either(0.85, 1) * fyt_confining * Ag)
    note: {en: φ is read both as 0.85 and as 1., fa: ضریب φ هم ۰٫۸۵ و هم ۱ بررسی می‌شود.}

  - name: Ash_nominal
    when: {kind: column}
    symbol: A_{sh}
    clause: 10.3.10.6.1
    evidence: recalled
    title: {en: Hoops that a nominally ductile region needs, fa: دورگیر لازم در ناحیه شکل‌پذیر اسمی}
    formula: max((1 - pt_m) * K_nominal / 3.3 - 0.0065, 0) * s * bc
    unit: mm2

  - name: Ash_ductile
    when: {kind: column}
    symbol: A_{sh,o}
    clause: 10.4.7.5.1
    evidence: recalled
    source: [inpres]
    title: {en: Hoops that a ductile region needs, fa: دورگیر لازم در ناحیه شکل‌پذیر}
    formula: max((1.3 - pt_m) * K_ductile / 3.3 - 0.006, 0) * s * bc
    unit: mm2

  - name: ps_nominal
    when: {kind: column}
    symbol: p_{s,n}
    clause: 10.3.10.5.1
    evidence: recalled
    title: {en: Spiral that a nominally ductile region needs, fa: دورپیچ لازم در ناحیه شکل‌پذیر اسمی}
    formula: max((1 - pt_m) * K_nominal / 2.4 - 0.0084, 0)
    unit: "%"

  - name: ps_ductile
    when: {kind: column}
    symbol: p_{s,o}
    clause: 10.4.7.4.1
    evidence: recalled
    source: [inpres]
    title: {en: Spiral that a ductile region needs, fa: دورپیچ لازم در ناحیه شکل‌پذیر}
    formula: max((1.3 - pt_m) * K_ductile / 2.4 - 0.0084, 0)
    unit: "%"

rules:
  - id: column.confinement
    clause: 10.3.10.6.1
    evidence: recalled
    title: {en: Confinement of the core, fa: محصورشدگی هسته}
    when: {kind: column, ductility: [low, gravity], shape: rectangular}
    require: Av >= Ash_nominal
    unit: mm2
    examples:
      - {Ag: 250000, Ach: 200000, As_total: 5100, fc: 30, fy: 300, fyt: 300, s: 100, bc: 440, Pu_max: 3400, Av: 390,
         expect: pass, limit: 389.6}
      - {Ag: 250000, Ach: 200000, As_total: 5100, fc: 30, fy: 300, fyt: 300, s: 100, bc: 440, Pu_max: 3400, Av: 385,
         expect: fail}
      - {Ag: 250000, Ach: 227273, As_total: 5100, fc: 30, fy: 300, fyt: 300, s: 100, bc: 440, Pu_max: 3400, Av: 365,
         expect: pass, limit: 362.5}
      - {Ag: 250000, Ach: 227273, As_total: 5100, fc: 30, fy: 300, fyt: 300, s: 100, bc: 440, Pu_max: 3400, Av: 330,
         expect: unchecked}
      - {Ag: 250000, Ach: 227273, As_total: 5100, fc: 30, fy: 300, fyt: 300, s: 100, bc: 440, Pu_max: 3400, Av: 305,
         expect: fail}

  - id: column.confinement
    clause: 10.4.7
    evidence: recalled
    title: {en: Confinement of the core, fa: محصورشدگی هسته}
    when: {kind: column, ductility: intermediate, shape: rectangular}
    only: in_end_zone
    require: Av >= either(max(Ash_ductile, Ash_nominal), Ash_nominal)
    unit: mm2
    note:
      en: >-
        The value for limited ductile regions is not known, so those of ductile and of nominally ductile regions are
        both tried.
      fa: مقدار نظیر ناحیه شکل‌پذیر محدود معلوم نیست؛ مقدارهای ناحیه شکل‌پذیر و شکل‌پذیر اسمی هر دو بررسی می‌شوند.
    examples:
      - {in_end_zone: true, Ash_ductile: 600, Ash_nominal: 300, Av: 600, expect: pass}
      - {in_end_zone: true, Ash_ductile: 600, Ash_nominal: 300, Av: 450, expect: unchecked}
      - {in_end_zone: true, Ash_ductile: 600, Ash_nominal: 300, Av: 290, expect: fail}

  - id: column.confinement
    clause: 10.4.7.5.1
    evidence: recalled
    source: [inpres]
    title: {en: Confinement of the core, fa: محصورشدگی هسته}
    when: {kind: column, ductility: high, shape: rectangular}
    only: in_end_zone
    require: Av >= max(Ash_ductile, Ash_nominal)
    unit: mm2
    note:
      en: >-
        Both ends are taken as regions that may hinge. Capacity design's axial load is not computed. It is taken to lie
        between the largest of the seismic combinations, and that load with its earthquake part times the overstrength
        factor (5 if not given).
      fa: >-
        هر دو انتها ناحیه مستعد مفصل فرض شده‌اند. نیروی محوری طراحی ظرفیتی محاسبه نمی‌شود. مقدار آن میان بیشترین نیروی
        ترکیب‌های لرزه‌ای و همان نیرو با سهم زلزله ضرب‌شده در ضریب اضافه مقاومت (اگر داده نشده باشد، ۵) فرض شده است.
    examples:
      - {Ag: 250000, Ach: 200000, As_total: 5100, fc: 30, fy: 300, fyt: 300, s: 100, bc: 440, in_end_zone: true,
         Pu_max: 3400, No: 3400, Av: 680, expect: pass, limit: 678.2}
      - {Ag: 250000, Ach: 200000, As_total: 5100, fc: 30, fy: 300, fyt: 300, s: 100, bc: 440, in_end_zone: true,
         Pu_max: 3400, No: 3400, Av: 600, expect: unchecked}
      - {Ag: 250000, Ach: 200000, As_total: 5100, fc: 30, fy: 300, fyt: 300, s: 100, bc: 440, in_end_zone: true,
         Pu_max: 3400, No: 3400, Av: 535, expect: fail}

  - id: column.mid-confinement
    clause: 10.3.10.6.1
    evidence: recalled
    title: {en: Confinement between the end regions, fa: محصورشدگی میان نواحی بحرانی}
    when: {kind: column, ductility: [intermediate, high], shape: rectangular}
    only: not in_end_zone
    require: Av >= Ash_nominal
    unit: mm2
    examples:
      - {Ag: 250000, Ach: 200000, As_total: 5100, fc: 30, fy: 300, fyt: 300, s: 100, bc: 440, in_end_zone: false,
         Pu_max: 3400, Av: 390, expect: pass, limit: 389.6}
      - {Ag: 250000, Ach: 200000, As_total: 5100, fc: 30, fy: 300, fyt: 300, s: 100, bc: 440, in_end_zone: false,
         Pu_max: 3400, Av: 385, expect: fail}

  - id: column.confinement
    clause: 10.3.10.5.1
    evidence: recalled
    title: {en: Confinement of the core, fa: محصورشدگی هسته}
    when: {kind: column, ductility: [low, gravity], shape: circular}
    require: rho_s >= ps_nominal
    unit: "%"
    examples:
      - {Ag: 250000, Ach: 200000, As_total: 5100, fc: 30, fy: 300, fyt: 300, Pu_max: 3400, rho_s: 1.28, expect: pass,
         limit: 1.271}
      - {Ag: 250000, Ach: 200000, As_total: 5100, fc: 30, fy: 300, fyt: 300, Pu_max: 3400, rho_s: 1.26, expect: fail}

  - id: column.confinement
    clause: 10.4.7
    evidence: recalled
    title: {en: Confinement of the core, fa: محصورشدگی هسته}
    when: {kind: column, ductility: intermediate, shape: circular}
    only: in_end_zone
    require: rho_s >= either(max(ps_ductile, ps_nominal), ps_nominal)
    unit: "%"
    note:
      en: >-
        The value for limited ductile regions is not known, so those of ductile and of nominally ductile regions are
        both tried.
      fa: مقدار نظیر ناحیه شکل‌پذیر محدود معلوم نیست؛ مقدارهای ناحیه شکل‌پذیر و شکل‌پذیر اسمی هر دو بررسی می‌شوند.
    examples:
      - {in_end_zone: true, ps_ductile: 2, ps_nominal: 1, rho_s: 2, expect: pass}
      - {in_end_zone: true, ps_ductile: 2, ps_nominal: 1, rho_s: 1.5, expect: unchecked}
      - {in_end_zone: true, ps_ductile: 2, ps_nominal: 1, rho_s: 0.9, expect: fail}

  - id: column.confinement
    clause: 10.4.7.4.1
    evidence: recalled
    source: [inpres]
    title: {en: Confinement of the core, fa: محصورشدگی هسته}
    when: {kind: column, ductility: high, shape: circular}
    only: in_end_zone
    require: rho_s >= max(ps_ductile, ps_nominal)
    unit: "%"
    note:
      en: >-
        Both ends are taken as regions that may hinge. Capacity design's axial load is not computed. It is taken to lie
        between the largest of the seismic combinations, and that load with its earthquake part times the overstrength
        factor (5 if not given).
      fa: >-
        هر دو انتها ناحیه مستعد مفصل فرض شده‌اند. نیروی محوری طراحی ظرفیتی محاسبه نمی‌شود. مقدار آن میان بیشترین نیروی
        ترکیب‌های لرزه‌ای و همان نیرو با سهم زلزله ضرب‌شده در ضریب اضافه مقاومت (اگر داده نشده باشد، ۵) فرض شده است.
    examples:
      - {Ag: 250000, Ach: 200000, As_total: 5100, fc: 30, fy: 300, fyt: 300, in_end_zone: true, Pu_max: 3400, No: 3400,
         rho_s: 2.11, expect: pass, limit: 2.104}
      - {Ag: 250000, Ach: 200000, As_total: 5100, fc: 30, fy: 300, fyt: 300, in_end_zone: true, Pu_max: 3400, No: 3400,
         rho_s: 1.9, expect: unchecked}
      - {Ag: 250000, Ach: 200000, As_total: 5100, fc: 30, fy: 300, fyt: 300, in_end_zone: true, Pu_max: 3400, No: 3400,
         rho_s: 1.65, expect: fail}

  - id: column.mid-confinement
    clause: 10.3.10.5.1
    evidence: recalled
    title: {en: Confinement between the end regions, fa: محصورشدگی میان نواحی بحرانی}
    when: {kind: column, ductility: [intermediate, high], shape: circular}
    only: not in_end_zone
    require: rho_s >= ps_nominal
    unit: "%"
    examples:
      - {Ag: 250000, Ach: 200000, As_total: 5100, fc: 30, fy: 300, fyt: 300, in_end_zone: false, Pu_max: 3400,
         rho_s: 1.28, expect: pass, limit: 1.271}
      - {Ag: 250000, Ach: 200000, As_total: 5100, fc: 30, fy: 300, fyt: 300, in_end_zone: false, Pu_max: 3400,
         rho_s: 1.26, expect: fail}

  - id: column.under-wall
    when: {kind: column, under_wall: true}
    clause: '10.4'
    evidence: recalled
    title: {en: Full-height hoops under a discontinued wall, fa: دورگیر در تمام ارتفاع ستون زیر دیوار منقطع}
    require: by_hand
