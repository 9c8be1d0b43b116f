# Development and laps of bars.
formulas:
  - {name: db, like: mabhas9-1399, when: {kind: column}, clause: 9-21, evidence: recalled}
  - {name: coated, like: mabhas9-1399, when: {kind: [beam, column]}, clause: 9-21, evidence: recalled}
  - {name: psi_e, like: mabhas9-1399, when: {kind: [beam, column]}, clause: 9-21, evidence: recalled}
  - {name: psi_te, like: mabhas9-1399, when: {kind: beam}, clause: 9-21, evidence: recalled}
  - {name: psi_te, like: mabhas9-1399, when: {kind: column}, clause: 9-21, evidence: recalled}

  - name: psi_s
    when: {kind: [beam, column]}
    symbol: ψ_s
    clause: 9-21
    evidence: recalled
    title: {en: Bar size factor, fa: ضریب قطر میلگرد}
    formula: 0.8 if db <= 20 else 1

  - name: ld_basic
    when: {kind: [beam, column]}
    symbol: l_{d0}
    clause: 9-21-2
    evidence: recalled
    title:
      en: Development length before cover and ties are counted
      fa: طول گیرایی پیش از اعمال اثر پوشش و آرماتور عرضی
    formula: 0.86 * fyd * psi_te * psi_s * (1.3 if lightweight else 1) * db / sqrt(fcd)
    unit: mm

  - {name: cb, like: mabhas9-1399, when: {kind: [beam, column]}, clause: 9-21, evidence: recalled}
  - {name: Atr_n, like: mabhas9-1399, when: {kind: beam}, clause: 9-21, evidence: recalled}
  - {name: Atr_n, like: mabhas9-1399, when: {kind: column}, clause: 9-21, evidence: recalled}
  - {name: least_ties, like: mabhas9-1399, when: {kind: beam}, clause: 9-21, evidence: recalled}
  - {name: least_ties, like: mabhas9-1399, when: {kind: column}, clause: 9-21, evidence: recalled}
  - {name: widely_spaced, like: mabhas9-1399, when: {kind: [beam, column]}, clause: 9-21, evidence: recalled}

  - name: ld_simplified
    like: mabhas9-1399
    when: {kind: [beam, column]}
    clause: 9-21
    evidence: recalled
    formula: ld_basic / (either(1, 1.5) if widely_spaced or (least_ties and min(clear_spacing, bar_seat) >= db) else 1)
    note:
      en: The simplified divisor of 1.5 is recalled, so a lap that needs it is left to the reviewer.
      fa: ضریب ساده‌شده ۱٫۵ از حافظه است؛ وصله‌ای که به آن نیاز دارد باید به تأیید مهندس کنترل‌کننده برسد.

  - name: ld
    like: mabhas9-1399
    when: {kind: beam}
    clause: 9-21-2
    evidence: recalled
    formula: max(ld_basic / min(cb / db, 2.5), 300)

  - name: ld_lap
    when: {kind: [beam, column]}
    symbol: l_d
    clause: 9-21-2
    evidence: recalled
    title: {en: "Development length, with the ties along the lap", fa: طول گیرایی با اثر آرماتور عرضی در طول وصله}
    formula: min(ld_basic / min((cb + 0.1 * fyt_shear * Atr_n / s_along_lap) / db, 2.5), ld_simplified)
    unit: mm

  - {name: lap_factor, like: mabhas9-1399, when: {kind: [beam, column]}, clause: 9-21, evidence: recalled}
  - {name: lap_here, like: mabhas9-1399, when: {kind: [beam, column]}, clause: 9-21, evidence: recalled}

  - name: ldh
    when: {kind: beam}
    symbol: l_{dh}
    clause: 9-21-2
    evidence: recalled
    title: {en: Development length of a hooked bar, fa: طول گیرایی میلگرد قلاب‌دار}
    formula: >-
      max(either(1, 0.56) * 0.24 * fyd * (1.2 if coated else 1) * (1.3 if lightweight else 1) * db / sqrt(fcd), 8 * db,
      150)
    unit: mm
    note:
      en: The factors 0.7 for side cover and 0.8 for ties round the hook are left to the reviewer.
      fa: ضریب ۰٫۷ برای پوشش جانبی و ۰٫۸ برای خاموت پیرامون قلاب نیازمند نظر مهندس کنترل‌کننده است.

  - name: lap_tension
    like: mabhas9-1399
    when: {kind: [beam, column]}
    clause: 9-21-4-2-1
    evidence: secondary
    formula: max(lap_factor * ld_lap, 300)

  - {name: s_along_lap, like: mabhas9-1399, when: {kind: [beam, column]}, clause: 9-23-4, evidence: recalled}

  - name: lap_bar_max
    when: {kind: [beam, column]}
    symbol: d_{b,lap}
    clause: 9-21-4
    evidence: recalled
    title: {en: Largest bar that may be lapped, fa: بزرگ‌ترین قطر مجاز برای وصله پوششی}
    formula: 36
    unit: mm
rules:
  - id: beam.lap-length
    like: mabhas9-1399
    when: {kind: beam}
    clause: 9-21-4-2-1
    evidence: secondary
    examples:
      - {lap_here: true, widely_spaced: true, lapped: true, is_top: false, fy: 400, fyt: 400, fc: 25, db: 20, cb: 60,
         Atr_n: 78, s: 200, lap_length: 605, expect: pass}
      - {lap_here: true, widely_spaced: true, lapped: true, is_top: false, fy: 400, fyt: 400, fc: 25, db: 20, cb: 60,
         Atr_n: 78, s: 200, lap_length: 600, expect: fail, limit: 603.7}

  - id: beam.lap-bar-size
    like: mabhas9-1399
    when: {kind: beam}
    clause: 9-21-4
    evidence: recalled
    examples:
      - {lapped: true, db: 36, expect: pass}
      - {lapped: true, db: 40, expect: fail}

  - id: column.lap-bar-size
    like: mabhas9-1399
    when: {kind: column}
    clause: 9-21-4
    evidence: recalled
    require: db_max <= lap_bar_max
    examples:
      - {lap_length: 1500, db_max: 36, expect: pass}
      - {lap_length: 1500, db_max: 40, expect: fail}

  - id: beam.lap-position
    like: mabhas9-1399
    when: {kind: beam, ductility: high}
    clause: 9-23-4-1
    evidence: recalled

  - id: beam.lap-hoop-spacing
    like: mabhas9-1399
    when: {kind: beam, ductility: high}
    clause: 9-23-4-1
    evidence: recalled

  - id: column.lap-length
    when: {kind: column, ductility: [low, intermediate, gravity]}
    clause: 9-21-4
    evidence: recalled
    title: {en: Length of laps, fa: طول وصله پوششی}
    only: lap_length > 0 and lap_here
    require: lap_length >= (lap_tension if given(bars_in_tension, either(1, 0)) else either(lap_tension, 300))
    unit: mm
    note:
      en: A lap shorter than a tension lap, in bars that may always be in compression, is left to the reviewer.
      fa: وصله کوتاه‌تر از وصله کششی، در میلگردهایی که شاید همواره در فشار باشند، نیازمند نظر مهندس کنترل‌کننده است.
    examples:
      - {lap_here: true, bars_in_tension: true, ld_lap: 600, lap_length: 780, expect: pass}
      - {lap_here: true, bars_in_tension: true, ld_lap: 600, lap_length: 770, expect: fail, limit: 780}

  - id: column.lap-length
    like: mabhas9-1399
    when: {kind: column, ductility: high}
    clause: 9-23-4-2
    evidence: recalled

  - id: column.lap-position
    like: mabhas9-1399
    when: {kind: column, ductility: high}
    clause: 9-23-4-2
    evidence: recalled
