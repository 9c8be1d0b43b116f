# Lap splices of beams and columns.
formulas:
  - {name: ld_lap, like: mabhas9-1399, when: {kind: [beam, column]}, clause: 25.4.2.3, evidence: recalled}

  - name: lap_factor
    like: mabhas9-1399
    when: {kind: [beam, column]}
    clause: 25.5.2.1
    evidence: secondary
    source: [nscp-table, sni-notes]
    note:
      en: A staggered lap of 1.0 ld also needs a low stress in the bars, which the reviewer must confirm.
      fa: >-
        وصله یک‌درمیان به طول ld فقط وقتی مجاز است که تنش میلگردها نیز کم باشد. این شرط را مهندس کنترل‌کننده باید تأیید
        کند.

  - {name: lap_here, like: mabhas9-1399, when: {kind: [beam, column]}, clause: 25.5.2.1, evidence: secondary, source: [nscp-table, sni-notes]}

  - name: lap_tension
    like: mabhas9-1399
    when: {kind: [beam, column]}
    clause: 25.5.2.1
    evidence: secondary
    source: [nscp-table, sni-notes]
    formula: max(lap_factor * ld_lap, 300)

  - {name: lap_tie_factor, like: mabhas9-1399, when: {kind: column}, clause: 10.7.5.2.1, evidence: recalled}

  - name: lap_compression
    like: mabhas9-1399
    when: {kind: column}
    clause: 25.5.5.1
    evidence: secondary
    source: [nscp-table, sni-notes]
    formula: >-
      max((0.071 * fy if fy <= 420 else 0.13 * fy - 24) * db * lap_tie_factor, 300) * (4 / 3 if fc < (20.68 if
      inch_pound else 21) else 1)

  - name: spliced_as_special
    like: mabhas9-1399
    when: {kind: column}
    clause: 18.14.3.3
    evidence: recalled
    formula: >-
      ductility == "high" or (not seismic and system_ductility == "high" and given(not elastic_at_drift, either(1, 0)))

  - {name: lap_in_tension, like: mabhas9-1399, when: {kind: column}, clause: 10.7.5.2, evidence: recalled}

  - name: lap_bar_max
    like: mabhas9-1399
    when: {kind: [beam, column]}
    clause: 25.5.1.1
    evidence: recalled
    formula: 36

  - name: lap_bar_max_compression
    like: mabhas9-1399
    when: {kind: column}
    clause: 25.5.5.3
    evidence: recalled
    formula: given(by_hand, either(lap_bar_max, 57.4))

  - {name: s_along_lap, like: mabhas9-1399, when: {kind: [beam, column]}, clause: "18", evidence: recalled}

  - name: hx_along_lap
    like: mabhas9-1399
    when: {kind: column}
    clause: 18.7.5.2
    evidence: recalled
    formula: >-
      (203.2 if inch_pound else 200) if given(Pu_confined > 0.3 * Ag * fc, either(1, 0)) or fc > 70 else 355.6 if
      inch_pound else 350
rules:
  - {id: beam.lap-length, like: mabhas9-1399, when: {kind: beam}, clause: 25.5.2.1, evidence: secondary, source: [nscp-table, sni-notes]}
  - {id: beam.lap-bar-size, like: mabhas9-1399, when: {kind: beam}, clause: 25.5.1.1, evidence: recalled}

  - id: beam.lap-position
    like: mabhas9-1399
    when: {kind: beam, ductility: high}
    clause: 18.6.3.3
    evidence: secondary
    source: [sni-notes, nscp-programs]

  - id: beam.lap-hoop-spacing
    like: mabhas9-1399
    when: {kind: beam, ductility: high}
    clause: 18.6.3.3
    evidence: secondary
    source: [sni-notes, nscp-programs]
    require: s_along_lap <= min(d / 4, 101.6 if inch_pound else 100)

  - id: column.lap-length
    like: mabhas9-1399
    when: {kind: column, ductility: [low, intermediate, gravity]}
    clause: 10.7.5.2
    evidence: recalled
    note:
      en: >-
        A compression lap is enough where every load lies within the kern, and a tension lap is needed where one lies
        outside the bars. Between, a lap that meets only one of them is left to the reviewer.
      fa: >-
        اگر نقطه اثر همه بارها درون هسته مرکزی مقطع باشد وصله فشاری کافی است، و اگر نقطه اثر باری بیرون از میلگردها باشد
        وصله کششی لازم است. در حالت‌های بینابین، وصله‌ای که فقط یکی از این دو طول را تأمین کند نیازمند نظر مهندس
        کنترل‌کننده است.

  - id: column.lap-length
    like: mabhas9-1399
    when: {kind: column, ductility: high}
    clause: 18.7.4.3
    evidence: secondary
    source: [nscp-maps, sni-notes]

  - {id: column.lap-bar-size, like: mabhas9-1399, when: {kind: column}, clause: 25.5.1.1, evidence: recalled}

  - id: column.lap-position
    like: mabhas9-1399
    when: {kind: column, ductility: high}
    clause: 18.7.4.3
    evidence: secondary
    source: [nscp-maps, sni-notes]

  - id: column.lap-hoop-spacing
    like: mabhas9-1399
    when: {kind: column, ductility: high}
    clause: 18.7.4.3
    evidence: recalled

  - id: column.lap-held-bar-spacing
    like: mabhas9-1399
    when: {kind: column, ductility: high, shape: rectangular}
    clause: 18.7.4.3
    evidence: recalled

  - id: column.lap-position
    like: mabhas9-1399
    when: {kind: column, ductility: gravity, system_ductility: high}
    clause: 18.14.3.3
    evidence: recalled

  - id: column.lap-hoop-spacing
    like: mabhas9-1399
    when: {kind: column, ductility: gravity, system_ductility: high}
    clause: 18.14.3.3
    evidence: recalled

  - id: column.lap-held-bar-spacing
    like: mabhas9-1399
    when: {kind: column, ductility: gravity, system_ductility: high, shape: rectangular}
    clause: 18.14.3.3
    evidence: recalled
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
