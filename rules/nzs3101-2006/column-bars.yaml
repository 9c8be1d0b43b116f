# Axial load, flexure and long bars of columns.
formulas:
  - name: rho
    when: {kind: column}
    symbol: p_t
    clause: 10.3.8.1
    evidence: secondary
    title: {en: Ratio of long steel, fa: نسبت آرماتور طولی}
    formula: As_total / Ag
    unit: "%"

  - name: N_sway
    when: {kind: column}
    symbol: N_E
    clause: "10.4"
    evidence: recalled
    title: {en: Axial load that the earthquake causes, fa: نیروی محوری ناشی از زلزله}
    formula: (Pu_seismic - N_seismic_least) / 2 if N_seismic_least < Pu_seismic else abs(Pu_seismic)
    unit: kN
    note:
      en: >-
        Half the range of the seismic combinations, which must hold both senses of the earthquake. If they have no
        range, all of the load.
      fa: نصف دامنه تغییر در ترکیب‌های لرزه‌ای، که باید هر دو جهت زلزله را داشته باشند. اگر دامنه‌ای نباشد، تمام نیرو.

  - name: N_seismic_least
    when: {kind: column}
    symbol: N_{E,min}
    clause: "10.4"
    evidence: recalled
    title: {en: Least axial load of the seismic combinations, fa: کمترین نیروی محوری ترکیب‌های لرزه‌ای}
    formula: least(Pu if given(seismic_combination, 1) else inf)
    unit: kN

  - name: No
    when: {kind: column}
    symbol: N_o
    clause: "10.4"
    evidence: recalled
    title: {en: Axial load at overstrength, fa: نیروی محوری در اضافه مقاومت}
    formula: Pu_seismic + either(given(overstrength, either(5, 1)) - 1, 0) * N_sway
    unit: kN
    note:
      en: >-
        Capacity design's axial load is not computed. It is taken to lie between the largest of the seismic
        combinations, and that load with its earthquake part times the overstrength factor (5 if not given).
      fa: >-
        نیروی محوری طراحی ظرفیتی محاسبه نمی‌شود. مقدار آن میان بیشترین نیروی ترکیب‌های لرزه‌ای و همان نیرو با سهم زلزله
        ضرب‌شده در ضریب اضافه مقاومت (اگر داده نشده باشد، ۵) فرض شده است.

  - name: Nn_max
    when: {kind: column}
    symbol: N_{n,max}
    clause: 10.3.4.2
    evidence: secondary
    title: {en: Nominal strength in pure compression, fa: مقاومت اسمی در فشار خالص}
    formula: alpha1 * fc * (Ag - As_total) + fy_design * As_total
    unit: kN

rules:
  - id: column.axial-flexure
    clause: 10.3.4
    evidence: secondary
    title: {en: Strength under axial load and biaxial bending, fa: مقاومت در بار محوری و خمش دومحوره}
    when: {kind: column}
    require: pmm_ratio <= 1
    examples:
      - {pmm_ratio: 1, expect: pass}
      - {pmm_ratio: 1.01, expect: fail}

  - id: column.axial-max
    clause: 10.4.4
    evidence: secondary
    source: [inpres]
    title: {en: Greatest axial load in capacity design, fa: حداکثر نیروی محوری در طراحی ظرفیتی}
    when: {kind: column, ductility: [intermediate, high]}
    require: No <= 0.7 * Nn_max
    unit: kN
    note:
      en: >-
        Capacity design's axial load is not computed. It is taken to lie between the largest of the seismic
        combinations, and that load with its earthquake part times the overstrength factor (5 if not given).
      fa: >-
        نیروی محوری طراحی ظرفیتی محاسبه نمی‌شود. مقدار آن میان بیشترین نیروی ترکیب‌های لرزه‌ای و همان نیرو با سهم زلزله
        ضرب‌شده در ضریب اضافه مقاومت (اگر داده نشده باشد، ۵) فرض شده است.
    examples:
      - {fc: 30, fy: 500, Ag: 250000, As_total: 4000, N_sway: 200, overstrength: 2, Pu_seismic: 5590, expect: pass,
         limit: 5791}
      - {fc: 30, fy: 500, Ag: 250000, As_total: 4000, N_sway: 200, overstrength: 2, Pu_seismic: 5700, expect: unchecked}
      - {fc: 30, fy: 500, Ag: 250000, As_total: 4000, N_sway: 200, overstrength: 2, Pu_seismic: 5800, expect: fail}

  - id: column.steel-min
    clause: 10.3.8.1
    evidence: secondary
    title: {en: Least long steel, fa: حداقل آرماتور طولی}
    when: {kind: column}
    require: rho >= 0.008
    unit: "%"
    examples:
      - {Ag: 250000, As_total: 2000, expect: pass}
      - {Ag: 250000, As_total: 1980, expect: fail, limit: 0.8}

  - id: column.steel-max
    clause: 10.3.8.1
    evidence: secondary
    title: {en: Most long steel, fa: حداکثر آرماتور طولی}
    when: {kind: column, ductility: [low, gravity]}
    require: rho <= 0.08
    unit: "%"
    examples:
      - {Ag: 250000, As_total: 20000, expect: pass}
      - {Ag: 250000, As_total: 20100, expect: fail, limit: 8}

  - id: column.steel-max
    clause: 10.4.6.2
    evidence: recalled
    source: [inpres]
    title: {en: Most long steel, fa: حداکثر آرماتور طولی}
    when: {kind: column, ductility: [intermediate, high]}
    require: rho <= min(18 / fy, 0.08)
    unit: "%"
    examples:
      - {Ag: 250000, fy: 500, As_total: 9000, expect: pass}
      - {Ag: 250000, fy: 500, As_total: 9100, expect: fail, limit: 3.6}

  - id: column.bar-count
    clause: 10.3.8.2
    evidence: recalled
    title: {en: Number of long bars, fa: تعداد میلگردهای طولی}
    when: {kind: column}
    require: n_bars >= either(8, 4)
    note:
      en: Eight bars are required. Small, lightly loaded columns may have fewer, on terms that are left to the reviewer.
      fa: هشت میلگرد لازم است. ستون کوچک با بار کم می‌تواند کمتر داشته باشد؛ بررسی شرایط آن با مهندس کنترل‌کننده است.
    examples:
      - {n_bars: 8, expect: pass}
      - {n_bars: 6, expect: unchecked}
      - {n_bars: 3, expect: fail}

  - id: column.bar-spacing
    clause: "8.3"
    evidence: recalled
    title: {en: Clear distance between bars, fa: فاصله آزاد میلگردها}
    when: {kind: column}
    require: clear_spacing >= either(max(40, 1.5 * db_max), max(25, db_max))
    unit: mm
    note:
      en: The sources give 25 mm or one diameter for all bars; 40 mm or 1.5 diameters is recalled for columns.
      fa: منابع برای همه میلگردها ۲۵ میلی‌متر یا یک قطر آورده‌اند؛ برای ستون ۴۰ میلی‌متر یا ۱٫۵ قطر از حافظه است.
    examples:
      - {db_max: 28, clear_spacing: 42, expect: pass}
      - {db_max: 28, clear_spacing: 35, expect: unchecked}
      - {db_max: 28, clear_spacing: 27, expect: fail}

  - id: column.bar-pitch
    clause: 10.4.6.3
    evidence: recalled
    title: {en: Greatest spacing of the long bars, fa: حداکثر فاصله میلگردهای طولی}
    when: {kind: column, ductility: [intermediate, high]}
    require: bar_pitch <= max(200, bw / 4)
    unit: mm
    examples:
      - {bw: 600, bar_pitch: 200, expect: pass}
      - {bw: 600, bar_pitch: 210, expect: fail}
      - {bw: 1000, bar_pitch: 250, expect: pass, limit: 250}
