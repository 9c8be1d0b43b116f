# Lap splices of beams and columns.
formulas:
  - name: ld_lap
    like: mabhas9-1399
    when: {kind: [beam, column]}
    clause: 25.4.2.4
    evidence: secondary
    source: [digest, cirsoc, programs]

  - name: lap_factor
    like: mabhas9-1399
    when: {kind: [beam, column]}
    clause: 25.5.2.1
    evidence: secondary
    source: [digest, cirsoc, seismic-notes]
    note:
      en: A staggered lap of 1.0 ld also needs a low stress in the bars, which the reviewer must confirm.
      fa: >-
        وصله یک‌درمیان به طول ld فقط وقتی مجاز است که تنش میلگردها نیز کم باشد. این شرط را مهندس کنترل‌کننده باید تأیید
        کند.

  - name: lap_here
    like: mabhas9-1399
    when: {kind: [beam, column]}
    clause: 25.5.2.1
    evidence: secondary
    source: [digest, cirsoc, seismic-notes]

  - name: lap_tension
    like: mabhas9-1399
    when: {kind: [beam, column]}
    clause: 25.5.2.1
    evidence: secondary
    source: [digest, cirsoc, seismic-notes]
    formula: max(lap_factor * ld_lap, 300)

  - name: lap_tie_factor
    like: mabhas9-1399
    when: {kind: column}
    clause: 10.7.5.2.1
    evidence: secondary
    source: [digest, cirsoc, wiki]

  - name: lap_compression
    like: mabhas9-1399
    when: {kind: column}
    clause: 25.5.5.1
    evidence: recalled
    formula: >-
      max((0.071 * fy if fy <= 420 else 0.13 * fy - 24) * db * lap_tie_factor, lap_tension * either(1, lap_tie_factor) if
      fy > (551.6 if inch_pound else 550) else 0, 300) * (4 / 3 if fc < (20.68 if inch_pound else 21) else 1)
    note:
      en: >-
        Above 550 MPa it must also reach the tension lap. Whether ties or a spiral shorten that length too is read both
        ways.
      fa: >-
        برای تنش تسلیم بیش از ۵۵۰ مگاپاسکال، طول وصله کششی نیز باید تأمین شود. کاهش این طول به سبب تنگ یا دورپیچ با هر
        دو تفسیر بررسی می‌شود.

  - name: spliced_as_special
    like: mabhas9-1399
    when: {kind: column}
    clause: 18.14.3.3
    evidence: secondary
    source: [digest, wiki]
    formula: >-
      ductility == "high" or (not seismic and system_ductility == "high" and given(not elastic_at_drift, either(1, 0)))

  - name: lap_in_tension
    like: mabhas9-1399
    when: {kind: column}
    clause: 10.7.5.2
    evidence: secondary
    source: [digest, cirsoc]

  - name: lap_bar_max
    like: mabhas9-1399
    when: {kind: [beam, column]}
    clause: 25.5.1.1
    evidence: secondary
    source: [digest, programs]
    formula: 36

  - name: lap_bar_max_compression
    like: mabhas9-1399
    when: {kind: column}
    clause: 25.5.5.3
    evidence: recalled
    source: digest
    formula: given(by_hand, either(lap_bar_max, 57.4))

  - name: s_along_lap
    like: mabhas9-1399
    when: {kind: [beam, column]}
    clause: "18"
    evidence: secondary
    source: [digest, wiki]

  - name: hx_along_lap
    like: mabhas9-1399
    when: {kind: column}
    clause: 18.7.5.2
    evidence: secondary
    source: [digest, nscp]
    formula: >-
      (203.2 if inch_pound else 200) if given(Pu_confined > 0.3 * Ag * fc, either(1, 0)) or fc > 70 else 355.6 if
      inch_pound else 350

  - name: needs_lap_ties
    like: mabhas9-1399
    when: {kind: [beam, column]}
    clause: 10.7.1.3
    evidence: secondary
    source: [digest, wiki]
    formula: fy >= 550
rules:
  - {id: beam.lap-length, like: mabhas9-1399, when: {kind: beam}, clause: 25.5.2.1, evidence: secondary,
     source: [digest, cirsoc, seismic-notes]}

  - id: beam.lap-bar-size
    like: mabhas9-1399
    when: {kind: beam}
    clause: 25.5.1.1
    evidence: secondary
    source: [digest, programs]

  - id: beam.lap-position
    like: mabhas9-1399
    when: {kind: beam, ductility: high}
    clause: 18.6.3.3
    evidence: secondary
    source: [digest, seismic-notes]

  - id: beam.lap-hoop-spacing
    like: mabhas9-1399
    when: {kind: beam, ductility: high}
    clause: 18.6.3.3
    evidence: secondary
    source: [digest, seismic-notes]
    require: s_along_lap <= min(d / 4, 101.6 if inch_pound else 100)

  - id: column.lap-length
    like: mabhas9-1399
    when: {kind: column, ductility: [low, intermediate, gravity]}
    clause: 10.7.5.2
    evidence: secondary
    source: [digest, cirsoc]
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
      - {lap_here: true, lap_in_tension: false, lap_tie_factor: 1, fc: 30, fy: 550, db_max: 20, ld_lap: 1200,
         lap_length: 950, expect: pass, limit: 950}
      - {lap_here: true, lap_in_tension: false, lap_tie_factor: 1, fc: 30, fy: 690, db_max: 20, ld_lap: 1200,
         lap_length: 1400, expect: fail, limit: 1560}
      - {lap_here: true, lap_in_tension: false, lap_tie_factor: 1, fc: 30, fy: 690, db_max: 20, ld_lap: 1200,
         lap_length: 1560, expect: pass}
      - {lap_here: true, lap_in_tension: false, lap_tie_factor: 0.83, fc: 30, fy: 690, db_max: 20, ld_lap: 1200,
         lap_length: 1400, expect: unchecked}

  - id: column.lap-length
    like: mabhas9-1399
    when: {kind: column, ductility: high}
    clause: 18.7.4.4
    evidence: secondary
    source: [digest, seismic-notes]

  - id: column.lap-bar-size
    like: mabhas9-1399
    when: {kind: column}
    clause: 25.5.1.1
    evidence: secondary
    source: [digest, programs]

  - id: column.lap-position
    like: mabhas9-1399
    when: {kind: column, ductility: high}
    clause: 18.7.4.4
    evidence: secondary
    source: [digest, seismic-notes]

  - id: column.lap-hoop-spacing
    like: mabhas9-1399
    when: {kind: column, ductility: high}
    clause: 18.7.4.4
    evidence: secondary
    source: [digest, seismic-notes]

  - id: column.lap-held-bar-spacing
    like: mabhas9-1399
    when: {kind: column, ductility: high, shape: rectangular}
    clause: 18.7.4.4
    evidence: secondary
    source: [digest, seismic-notes]

  - id: column.lap-position
    like: mabhas9-1399
    when: {kind: column, ductility: gravity, system_ductility: high}
    clause: 18.14.3.3
    evidence: secondary
    source: [digest, wiki]

  - id: column.lap-hoop-spacing
    like: mabhas9-1399
    when: {kind: column, ductility: gravity, system_ductility: high}
    clause: 18.14.3.3
    evidence: secondary
    source: [digest, wiki]

  - id: column.lap-held-bar-spacing
    like: mabhas9-1399
    when: {kind: column, ductility: gravity, system_ductility: high, shape: rectangular}
    clause: 18.14.3.3
    evidence: secondary
    source: [digest, wiki]

  - {id: beam.lap-ties, like: mabhas9-1399, when: {kind: beam}, clause: 9.7.1.4, evidence: secondary}

  - id: column.lap-ties
    like: mabhas9-1399
    when: {kind: column}
    clause: 10.7.1.3
    evidence: secondary
    source: [digest, wiki]
manual:
  - when: {kind: [beam, column]}
    clause: "25.5"
    evidence: recalled
    title:
      en: Mechanical, welded and end-bearing splices; the distance between lapped bars
      fa: وصله‌های مکانیکی، جوشی و اتکایی؛ فاصله میلگردهای وصله‌شده از یکدیگر
  - when: {kind: beam, ductility: high}
    clause: 18.6.3
    evidence: recalled
    title:
      en: Laps near hinges within the span; place of mechanical and welded splices
      fa: وصله پوششی نزدیک مفصل‌های میان دهانه؛ محل وصله‌های مکانیکی و جوشی
  - when: {kind: column, ductility: high}
    clause: 18.7.4
    evidence: recalled
    title: {en: Place of mechanical and welded splices, fa: محل وصله‌های مکانیکی و جوشی}
