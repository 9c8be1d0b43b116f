# Lap splices of beams and columns.
formulas:
  - name: ld_lap
    when: {kind: [beam, column]}
    symbol: l_d
    clause: 9-21-3-2-1
    evidence: text
    source: [scan, retyped, cirsoc]
    title: {en: "Development length, with the ties along the lap", fa: طول گیرایی با اثر آرماتور عرضی در طول وصله}
    formula: min(ld_basic / min((cb + 40 * Atr_n / s_along_lap) / db, 2.5), ld_simplified)
    unit: mm

  - name: lap_factor
    when: {kind: [beam, column]}
    symbol: k_{lap}
    clause: 9-21-4-2-1
    evidence: text
    source: [scan, retyped]
    title: {en: Factor of the class of lap, fa: ضریب نوع وصله}
    formula: given(by_hand, either(1.3, 1)) if given(lap_staggered, 0) else 1.3
    note:
      en: A staggered lap of 1.0 ld also needs a low stress in the bars, which the reviewer must confirm.
      fa: >-
        وصله یک‌درمیان به طول ld فقط وقتی مجاز است که تنش میلگردها نیز کم باشد. این شرط را مهندس کنترل‌کننده باید تأیید
        کند.

  - name: lap_here
    when: {kind: [beam, column]}
    symbol: lap here
    clause: 9-21-4-2-1
    evidence: text
    source: [scan, retyped]
    title: {en: The lap may lie along these ties, fa: وصله ممکن است در محدوده این آرماتور عرضی قرار گیرد}
    formula: given(lap_in_zone, either(1, in_end_zone))

  - name: lap_tension
    when: {kind: [beam, column]}
    symbol: l_{st}
    clause: 9-21-4-2-1
    evidence: secondary
    source: [scan, retyped, cirsoc]
    title: {en: Length of a tension lap, fa: طول وصله پوششی کششی}
    formula: max(lap_factor * either(max(ld_lap, 300), ld_lap), 300)
    unit: mm
    note:
      en: >-
        The clause takes ld from one that ends with a least length of 300 mm. Whether that comes before the factor is
        not clear, so both are given.
      fa: >-
        این بند برای ld به بندی ارجاع می‌دهد که حداقل طول را ۳۰۰ میلی‌متر تعیین کرده است. روشن نیست که این حداقل پیش از
        ضریب وصله اعمال می‌شود یا نه؛ نتیجه هر دو تفسیر آمده است.

  - name: lap_tie_factor
    when: {kind: column}
    symbol: k_t
    clause: 9-12-6-4-2
    evidence: secondary
    source: scan
    title: {en: Factor for the ties along a compression lap, fa: ضریب آرماتور عرضی در طول وصله فشاری}
    formula: 0.75 if spiral else 0.83 if given(Av >= 0.0015 * bw * s_along_lap, either(0, 1)) else 1

  - name: lap_compression
    when: {kind: column}
    symbol: l_{sc}
    clause: 9-21-4-5-1
    evidence: secondary
    source: [scan, retyped]
    title: {en: Length of a compression lap, fa: طول وصله پوششی فشاری}
    formula: max((0.071 * fy if fy <= 420 else 0.13 * fy - 24) * db * lap_tie_factor, 300)
    unit: mm

  - name: spliced_as_special
    when: {kind: column}
    symbol: special
    clause: 9-20-10-3-3
    evidence: text
    source: [scan, retyped]
    title: {en: The splices of a special frame apply, fa: ضوابط وصله قاب ویژه حاکم است}
    formula: >-
      ductility == "high" or (not seismic and system_ductility != "low" and given(not elastic_at_drift, either(1, 0)))

  - name: lap_in_tension
    when: {kind: column}
    symbol: tension
    clause: 9-12-6-4
    evidence: text
    source: [scan, retyped]
    title: {en: The lap must be a tension lap, fa: وصله باید کششی باشد}
    formula: spliced_as_special or given(bars_in_tension, either(1, 0))

  - name: lap_bar_max
    when: {kind: [beam, column]}
    symbol: d_{b,lap}
    clause: 9-21-4-1-2
    evidence: text
    source: [scan, retyped]
    title: {en: Largest bar that may be lapped, fa: بزرگ‌ترین قطر مجاز برای وصله پوششی}
    formula: 34
    unit: mm

  - name: lap_bar_max_compression
    when: {kind: column}
    symbol: d_{b,lap}
    clause: 9-21-4-1-2
    evidence: text
    source: [scan, retyped]
    title: {en: Largest bar that may be lapped in compression, fa: بزرگ‌ترین قطر مجاز برای وصله پوششی فشاری}
    formula: given(by_hand, either(lap_bar_max, 42))
    unit: mm
    note:
      en: A thicker bar may be lapped only to one within the usual limit, which the reviewer must confirm.
      fa: >-
        میلگرد قطورتر را فقط می‌توان به میلگردی وصله کرد که قطر آن از حد معمول وصله پوششی بیشتر نباشد. این شرط را مهندس
        کنترل‌کننده باید تأیید کند.

  - name: s_along_lap
    when: {kind: [beam, column]}
    symbol: s_l
    clause: 9-20-6
    evidence: text
    source: [scan, retyped]
    title: {en: Spacing of the hoops along the lap, fa: فاصله دورگیرها در طول وصله}
    formula: given(lap_spacing, either(s, 40))
    unit: mm

  - name: rho_lap
    when: {kind: column}
    symbol: ρ_{lap}
    clause: 9-12-5-1
    evidence: text
    source: [scan, retyped]
    title: {en: Ratio of long bars at a lap, fa: نسبت آرماتور طولی در محل وصله}
    formula: (1.5 if given(lap_staggered, either(0, 1)) else 2) * As_total / Ag
    unit: "%"

  - name: hx_along_lap
    when: {kind: column}
    symbol: h_{x,max}
    clause: 9-20-6-3-3-2
    evidence: text
    source: [scan, retyped, aci]
    title: {en: Greatest distance between held bars, fa: حداکثر فاصله میلگردهای مهارشده}
    formula: 200 if given(Pu_confined > 0.3 * Ag * fc, either(1, 0)) or fc > 70 else 350
    unit: mm

  - name: needs_lap_ties
    when: {kind: [beam, column]}
    symbol: high grade
    clause: 9-12-6-1-3
    evidence: text
    source: [scan, retyped]
    title:
      en: The grade of the bars calls for ties along laps
      fa: برای این رده میلگرد، آرماتور عرضی در طول وصله لازم است
    formula: either(fy >= 550, fy > 550)
    note:
      en: The sign is not legible, so 550 MPa itself has both readings.
      fa: علامت نامساوی در متن خوانا نیست؛ بنابراین برای تنش تسلیم دقیقاً ۵۵۰ مگاپاسکال، هر دو تفسیر بررسی می‌شود.
rules:
  - id: beam.lap-length
    when: {kind: beam}
    clause: 9-21-4-2-1
    evidence: text
    source: [scan, retyped]
    title: {en: Length of laps, fa: طول وصله پوششی}
    only: lapped and lap_here
    require: lap_length >= lap_tension
    unit: mm
    examples:
      - {lapped: true, lap_here: true, ld_basic: 1440, ld_simplified: 960, cb: 60, Atr_n: 78, s: 200, fyt: 400, db: 20,
         lap_length: 750, expect: pass, limit: 748.8}
      - {lapped: true, lap_here: true, ld_basic: 1440, ld_simplified: 960, cb: 30, Atr_n: 50, lap_spacing: 200,
         fyt: 400, db: 20, lap_length: 930, expect: fail, limit: 936}
      - {lapped: true, lap_here: true, ld_basic: 1440, ld_simplified: 960, cb: 30, Atr_n: 50, s: 200, fyt: 400, db: 20,
         lap_length: 930, expect: unchecked}
      - {lapped: true, lap_here: true, ld_lap: 720, lap_staggered: true, lap_length: 800, expect: unchecked}
      - {lapped: true, lap_here: true, ld_lap: 200, lap_length: 290, expect: fail, limit: 300}
      - {lapped: false, expect: exempt}

  - id: beam.lap-bar-size
    when: {kind: beam}
    clause: 9-21-4-1-2
    evidence: text
    source: [scan, retyped]
    title: {en: Diameter of lapped bars, fa: قطر میلگردهای دارای وصله پوششی}
    only: lapped
    require: db <= lap_bar_max
    unit: mm
    examples:
      - {lapped: true, db: 34, expect: pass}
      - {lapped: true, db: 40, expect: fail}

  - id: beam.lap-ties
    when: {kind: beam}
    clause: 9-11-6-1-2
    evidence: text
    source: [scan, retyped]
    title: {en: Ties along the laps of high-strength bars, fa: آرماتور عرضی در طول وصله میلگرد پرمقاومت}
    only: needs_lap_ties and lapped and lap_here
    require: 40 * Atr_n / s_along_lap >= 0.5 * db
    unit: mm
    examples:
      - {fy: 600, lapped: true, lap_here: true, db: 25, Atr_n: 78.5, lap_spacing: 250, expect: pass}
      - {fy: 600, lapped: true, lap_here: true, db: 25, Atr_n: 78.5, lap_spacing: 400, expect: fail, value: 7.85,
         limit: 12.5}
      - {fy: 520, expect: exempt}

  - id: beam.lap-position
    when: {kind: beam, ductility: high}
    clause: 9-20-6-2-2-5
    evidence: text
    source: [scan, retyped]
    title: {en: Distance of laps from the supports, fa: فاصله وصله پوششی از بر تکیه‌گاه}
    only: lap_length > 0
    require: (lap_start if cantilever else min(lap_start, clear_span - lap_start - lap_length)) >= 2 * h
    unit: mm
    examples:
      - {cantilever: false, h: 600, clear_span: 5400, lap_length: 1000, lap_start: 1200, expect: pass}
      - {cantilever: false, h: 600, clear_span: 5400, lap_length: 1000, lap_start: 1150, expect: fail, limit: 1200}
      - {cantilever: false, h: 600, clear_span: 3300, lap_length: 1000, lap_start: 1200, expect: fail, value: 1100}

  - id: beam.lap-hoop-spacing
    when: {kind: beam, ductility: high}
    clause: 9-20-6-2-2-4
    evidence: text
    source: [scan, retyped]
    title: {en: Hoop spacing along laps, fa: فاصله دورگیرها در طول وصله پوششی}
    only: lapped
    require: s_along_lap <= min(d / 4, 100)
    unit: mm
    examples:
      - {lapped: true, d: 540, lap_spacing: 100, expect: pass}
      - {lapped: true, d: 360, lap_spacing: 100, expect: fail, limit: 90}
      - {lapped: true, d: 540, s: 200, expect: unchecked}

  - id: column.lap-length
    when: {kind: column, ductility: [low, intermediate, gravity]}
    clause: 9-12-6-4
    evidence: text
    source: [scan, retyped]
    title: {en: Length of laps, fa: طول وصله پوششی}
    only: lap_length > 0 and lap_here
    require: lap_length >= (lap_tension if lap_in_tension else lap_compression)
    unit: mm
    note:
      en: >-
        A compression lap is enough where every load lies within the kern, and a tension lap is needed where one lies
        outside the bars. Between, a lap that meets only one of them is left to the reviewer.
      fa: >-
        اگر نقطه اثر همه بارها درون هسته مرکزی مقطع باشد وصله فشاری کافی است، و اگر نقطه اثر باری بیرون از میلگردها باشد
        وصله کششی لازم است. در حالت‌های بینابین، وصله‌ای که فقط یکی از این دو طول را تأمین کند نیازمند نظر مهندس
        کنترل‌کننده است.
    examples:
      - {lap_here: true, bars_in_tension: true, ld_lap: 600, lap_length: 780, expect: pass}
      - {lap_here: true, bars_in_tension: true, ld_lap: 600, lap_length: 700, expect: fail, limit: 780}
      - {lap_here: true, lap_in_tension: false, spiral: false, fc: 30, fy: 400, db_max: 20, lap_length: 570,
         expect: pass, limit: 568}
      - {lap_here: true, lap_in_tension: false, spiral: false, fc: 30, fy: 400, db_max: 20, Av: 157, bw: 500,
         lap_spacing: 200, lap_length: 480, expect: pass, limit: 471.4}
      - {lap_here: true, lap_in_tension: false, spiral: true, fc: 30, fy: 500, db_max: 20, lap_length: 600,
         expect: fail, limit: 615}
      - {lap_here: true, bars_in_tension: false, seismic: false, system_ductility: high, elastic_at_drift: false,
         ld_lap: 600, lap_length: 700, expect: fail, limit: 780}

  - id: column.lap-length
    when: {kind: column, ductility: high}
    clause: 9-20-6-3-2-4
    evidence: text
    source: [scan, retyped]
    title: {en: Length of laps, fa: طول وصله پوششی}
    only: lap_length > 0 and not in_end_zone
    require: lap_length >= lap_tension
    unit: mm
    examples:
      - {in_end_zone: false, ld_lap: 600, lap_length: 780, expect: pass}
      - {in_end_zone: false, ld_lap: 600, lap_length: 770, expect: fail, limit: 780}

  - id: column.lap-bar-size
    when: {kind: column}
    clause: 9-21-4-1-2
    evidence: text
    source: [scan, retyped]
    title: {en: Diameter of lapped bars, fa: قطر میلگردهای دارای وصله پوششی}
    only: lap_length > 0
    require: db_max <= (lap_bar_max if lap_in_tension else lap_bar_max_compression)
    unit: mm
    examples:
      - {lap_length: 1500, lap_in_tension: true, db_max: 34, expect: pass}
      - {lap_length: 1500, lap_in_tension: true, db_max: 40, expect: fail}
      - {lap_length: 1500, lap_in_tension: false, db_max: 40, expect: unchecked}
      - {lap_length: 1500, lap_in_tension: false, db_max: 60, expect: fail}

  - id: column.lap-ties
    when: {kind: column}
    clause: 9-12-6-1-3
    evidence: text
    source: [scan, retyped]
    title: {en: Ties along the laps of high-strength bars, fa: آرماتور عرضی در طول وصله میلگرد پرمقاومت}
    only: needs_lap_ties and lap_length > 0 and lap_here
    require: 40 * Atr_n / s_along_lap >= 0.5 * db
    unit: mm
    examples:
      - {fy: 600, lap_length: 2000, lap_here: true, db: 25, Atr_n: 78.5, lap_spacing: 250, expect: pass}
      - {fy: 600, lap_length: 2000, lap_here: true, db: 25, Atr_n: 78.5, lap_spacing: 400, expect: fail, value: 7.85,
         limit: 12.5}
      - {fy: 520, expect: exempt}

  - id: column.lap-position
    when: {kind: column, ductility: high}
    clause: 9-20-6-3-2-4
    evidence: text
    source: [scan, retyped]
    title: {en: Laps within the middle half, fa: قرار گرفتن وصله پوششی در نیمه میانی ستون}
    only: lap_length > 0
    require: min(lap_start, clear_height - lap_start - lap_length) >= clear_height / 4
    unit: mm
    examples:
      - {clear_height: 2800, lap_length: 1400, lap_start: 700, expect: pass}
      - {clear_height: 2800, lap_length: 1000, lap_start: 0, expect: fail, limit: 700}
      - {clear_height: 2800, lap_length: 1000, lap_start: 1200, expect: fail, value: 600}

  - id: column.lap-position
    when: {kind: column, ductility: gravity, system_ductility: [intermediate, high]}
    clause: 9-20-10-3-3
    evidence: text
    source: [scan, retyped]
    title: {en: Laps within the middle half, fa: قرار گرفتن وصله پوششی در نیمه میانی ستون}
    only: lap_length > 0 and not elastic_at_drift
    require: min(lap_start, clear_height - lap_start - lap_length) >= clear_height / 4
    unit: mm
    examples:
      - {elastic_at_drift: false, clear_height: 2800, lap_length: 1400, lap_start: 700, expect: pass}
      - {elastic_at_drift: false, clear_height: 2800, lap_length: 1000, lap_start: 0, expect: fail, limit: 700}
      - {elastic_at_drift: true, expect: exempt}

  - id: column.lap-hoop-spacing
    when: {kind: column, ductility: high}
    clause: 9-20-6-3-2-4
    evidence: text
    source: [scan, retyped]
    title: {en: Hoop spacing along laps, fa: فاصله دورگیرها در طول وصله پوششی}
    only: lap_length > 0 and not in_end_zone
    require: s_along_lap <= s_confining
    unit: mm
    examples:
      - {in_end_zone: false, lap_length: 900, b: 600, h: 600, fy: 400, db_min: 25, hx: 260, lap_spacing: 130,
         expect: pass}
      - {in_end_zone: false, lap_length: 900, b: 600, h: 600, fy: 400, db_min: 25, hx: 260, lap_spacing: 135,
         expect: fail, limit: 130}

  - id: column.lap-hoop-spacing
    when: {kind: column, ductility: gravity, system_ductility: [intermediate, high]}
    clause: 9-20-10-3-3
    evidence: text
    source: [scan, retyped]
    title: {en: Hoop spacing along laps, fa: فاصله دورگیرها در طول وصله پوششی}
    only: lap_length > 0 and not in_end_zone and not elastic_at_drift
    require: s_along_lap <= s_confining
    unit: mm
    examples:
      - {elastic_at_drift: false, in_end_zone: false, lap_length: 900, b: 600, h: 600, fy: 400, db_min: 25, hx: 260,
         lap_spacing: 130, expect: pass}
      - {elastic_at_drift: false, in_end_zone: false, lap_length: 900, b: 600, h: 600, fy: 400, db_min: 25, hx: 260,
         lap_spacing: 135, expect: fail, limit: 130}
      - {elastic_at_drift: true, expect: exempt}

  - id: column.lap-confinement
    when: {kind: column, ductility: high}
    clause: 9-20-6-3-2-4
    evidence: text
    source: [scan, retyped]
    title: {en: Confinement along laps, fa: محصورشدگی در طول وصله پوششی}
    only: lap_length > 0 and not in_end_zone
    require: rho_hoops * s / s_along_lap >= rho_confining
    unit: "%"
    examples:
      - {in_end_zone: false, lap_length: 900, rho_hoops: 0.6, s: 150, lap_spacing: 100, rho_confining: 0.9,
         expect: pass}
      - {in_end_zone: false, lap_length: 900, rho_hoops: 0.6, s: 150, lap_spacing: 120, rho_confining: 0.9,
         expect: fail, value: 0.75}

  - id: column.lap-confinement
    when: {kind: column, ductility: gravity, system_ductility: [intermediate, high]}
    clause: 9-20-10-3-3
    evidence: text
    source: [scan, retyped]
    title: {en: Confinement along laps, fa: محصورشدگی در طول وصله پوششی}
    only: lap_length > 0 and not in_end_zone and not elastic_at_drift
    require: rho_hoops * s / s_along_lap >= rho_confining
    unit: "%"
    examples:
      - {elastic_at_drift: false, in_end_zone: false, lap_length: 900, rho_hoops: 0.6, s: 150, lap_spacing: 100,
         rho_confining: 0.9, expect: pass}
      - {elastic_at_drift: false, in_end_zone: false, lap_length: 900, rho_hoops: 0.6, s: 150, lap_spacing: 120,
         rho_confining: 0.9, expect: fail, value: 0.75}
      - {elastic_at_drift: true, expect: exempt}

  - id: column.lap-held-bar-spacing
    when: {kind: column, ductility: high, shape: rectangular}
    clause: 9-20-6-3-2-4
    evidence: text
    source: [scan, retyped]
    title: {en: Distance between held bars along laps, fa: فاصله میلگردهای مهارشده در طول وصله پوششی}
    only: lap_length > 0 and not in_end_zone
    require: hx <= hx_along_lap
    unit: mm
    examples:
      - {in_end_zone: false, lap_length: 900, Pu_confined: 2000, Ag: 250000, fc: 30, hx: 350, expect: pass}
      - {in_end_zone: false, lap_length: 900, Pu_confined: 2000, Ag: 250000, fc: 30, hx: 380, expect: fail, limit: 350}
      - {in_end_zone: false, lap_length: 900, Pu_confined: 2300, Ag: 250000, fc: 30, hx: 250, expect: fail, limit: 200}

  - id: column.lap-held-bar-spacing
    when: {kind: column, ductility: gravity, system_ductility: [intermediate, high], shape: rectangular}
    clause: 9-20-10-3-3
    evidence: text
    source: [scan, retyped]
    title: {en: Distance between held bars along laps, fa: فاصله میلگردهای مهارشده در طول وصله پوششی}
    only: lap_length > 0 and not in_end_zone and not elastic_at_drift
    require: hx <= hx_along_lap
    unit: mm
    examples:
      - {elastic_at_drift: false, in_end_zone: false, lap_length: 900, Pu_confined: 2000, Ag: 250000, fc: 30, hx: 350,
         expect: pass}
      - {elastic_at_drift: false, in_end_zone: false, lap_length: 900, Pu_confined: 2000, Ag: 250000, fc: 30, hx: 380,
         expect: fail, limit: 350}
      - {elastic_at_drift: true, expect: exempt}

  - id: column.lap-steel-max
    when: {kind: column, ductility: [low, gravity]}
    clause: 9-12-5-1
    evidence: text
    source: [scan, retyped]
    title: {en: Most long steel at laps, fa: حداکثر آرماتور طولی در محل وصله}
    only: lap_length > 0
    require: rho_lap <= 0.08
    unit: "%"
    examples:
      - {lap_length: 900, Ag: 200000, As_total: 8000, expect: pass}
      - {lap_length: 900, Ag: 200000, As_total: 8100, lap_staggered: false, expect: fail, limit: 8}
      - {lap_length: 900, Ag: 200000, As_total: 8100, lap_staggered: true, expect: pass}

  - id: column.lap-steel-max
    when: {kind: column, ductility: intermediate}
    clause: 9-20-5-3-2-1
    evidence: text
    source: [scan, retyped]
    title: {en: Most long steel at laps, fa: حداکثر آرماتور طولی در محل وصله}
    only: lap_length > 0
    require: rho_lap <= 0.08
    unit: "%"
    examples:
      - {lap_length: 900, Ag: 200000, As_total: 8000, expect: pass}
      - {lap_length: 900, Ag: 200000, As_total: 8100, lap_staggered: false, expect: fail, limit: 8}
      - {lap_length: 900, Ag: 200000, As_total: 8100, lap_staggered: true, expect: pass}

  - id: column.lap-steel-max
    when: {kind: column, ductility: high}
    clause: 9-20-6-3-2-1
    evidence: text
    source: [scan, retyped]
    title: {en: Most long steel at laps, fa: حداکثر آرماتور طولی در محل وصله}
    only: lap_length > 0
    require: rho_lap <= 0.06
    unit: "%"
    examples:
      - {lap_length: 900, Ag: 200000, As_total: 6000, expect: pass}
      - {lap_length: 900, Ag: 200000, As_total: 6100, lap_staggered: false, expect: fail, limit: 6}
      - {lap_length: 900, Ag: 200000, As_total: 6100, lap_staggered: true, expect: pass}
manual:
  - when: {kind: [beam, column]}
    clause: 9-21-4
    evidence: text
    source: [scan, retyped]
    title:
      en: Mechanical, welded and end-bearing splices; the distance between lapped bars; laps of unlike bars
      fa: وصله‌های مکانیکی، جوشی و اتکایی؛ فاصله میلگردهای وصله‌شده از یکدیگر؛ وصله میلگردهای ناهم‌قطر
  - when: {kind: beam, ductility: high}
    clause: 9-20-6-2-2
    evidence: text
    source: [scan, retyped]
    title:
      en: Laps near hinges within the span; place of mechanical and welded splices
      fa: وصله پوششی نزدیک مفصل‌های میان دهانه؛ محل وصله‌های مکانیکی و جوشی
  - when: {kind: column, ductility: high}
    clause: 9-20-6-3-2
    evidence: text
    source: [scan, retyped]
    title: {en: Place of mechanical and welded splices, fa: محل وصله‌های مکانیکی و جوشی}
