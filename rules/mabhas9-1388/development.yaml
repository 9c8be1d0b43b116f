# Development and laps of bars.
formulas:
  - {name: db, like: mabhas9-1392, when: {kind: column}, clause: 9-18, evidence: recalled}
  - {name: coated, like: mabhas9-1392, when: {kind: [beam, column]}, clause: 9-18, evidence: recalled}
  - {name: psi_e, like: mabhas9-1392, when: {kind: [beam, column]}, clause: 9-18, evidence: recalled}
  - {name: psi_te, like: mabhas9-1392, when: {kind: beam}, clause: 9-18, evidence: recalled}
  - {name: psi_te, like: mabhas9-1392, when: {kind: column}, clause: 9-18, evidence: recalled}
  - {name: psi_s, like: mabhas9-1392, when: {kind: [beam, column]}, clause: 9-18, evidence: recalled}

  - name: ld_basic
    like: mabhas9-1392
    when: {kind: [beam, column]}
    clause: 9-18
    evidence: recalled
    formula: fy * psi_te * psi_s * (1.3 if lightweight else 1) * db / (1.1 * sqrt(fc))

  - {name: cb, like: mabhas9-1392, when: {kind: [beam, column]}, clause: 9-18, evidence: recalled}
  - {name: Atr_n, like: mabhas9-1392, when: {kind: beam}, clause: 9-18, evidence: recalled}
  - {name: Atr_n, like: mabhas9-1392, when: {kind: column}, clause: 9-18, evidence: recalled}
  - {name: least_ties, like: mabhas9-1399, when: {kind: beam}, clause: 9-18, evidence: recalled}
  - {name: least_ties, like: mabhas9-1399, when: {kind: column}, clause: 9-18, evidence: recalled}
  - {name: widely_spaced, like: mabhas9-1399, when: {kind: [beam, column]}, clause: 9-18, evidence: recalled}

  - name: ld_simplified
    like: mabhas9-1392
    when: {kind: [beam, column]}
    clause: 9-18
    evidence: recalled
    note:
      en: The simplified divisor of 1.5 is recalled, so a lap that needs it is left to the reviewer.
      fa: ضریب ساده‌شده ۱٫۵ از حافظه است؛ وصله‌ای که به آن نیاز دارد باید به تأیید مهندس کنترل‌کننده برسد.

  - {name: ld, like: mabhas9-1392, when: {kind: beam}, clause: 9-18, evidence: recalled}
  - {name: ld_lap, like: mabhas9-1392, when: {kind: [beam, column]}, clause: 9-18, evidence: recalled}
  - {name: lap_factor, like: mabhas9-1399, when: {kind: [beam, column]}, clause: 9-18, evidence: recalled}
  - {name: lap_here, like: mabhas9-1399, when: {kind: [beam, column]}, clause: 9-18, evidence: recalled}

  - name: ldh
    like: mabhas9-1392
    when: {kind: beam}
    clause: 9-18
    evidence: recalled
    formula: >-
      max(either(1, 0.56) * 0.25 * fy * (1.2 if coated else 1) * (1.3 if lightweight else 1) * db / sqrt(fc), 8 * db,
      150)
    note:
      en: The factors 0.7 for side cover and 0.8 for ties round the hook are left to the reviewer.
      fa: ضریب ۰٫۷ برای پوشش جانبی و ۰٫۸ برای خاموت پیرامون قلاب نیازمند نظر مهندس کنترل‌کننده است.

  - {name: lap_tension, like: mabhas9-1392, when: {kind: [beam, column]}, clause: 9-18, evidence: recalled}
  - {name: s_along_lap, like: mabhas9-1392, when: {kind: [beam, column]}, clause: 9-20-4, evidence: recalled}
  - {name: lap_bar_max, like: mabhas9-1392, when: {kind: [beam, column]}, clause: 9-18, evidence: recalled}
rules:
  - id: beam.lap-length
    like: mabhas9-1392
    when: {kind: beam}
    clause: 9-18
    evidence: recalled
    examples:
      - {lap_here: true, widely_spaced: true, lapped: true, is_top: false, fy: 400, fyt: 400, fc: 25, db: 20, cb: 60,
         Atr_n: 78, s: 200, lap_length: 606, expect: pass}
      - {lap_here: true, widely_spaced: true, lapped: true, is_top: false, fy: 400, fyt: 400, fc: 25, db: 20, cb: 60,
         Atr_n: 78, s: 200, lap_length: 600, expect: fail, limit: 605.1}

  - {id: beam.lap-bar-size, like: mabhas9-1392, when: {kind: beam}, clause: 9-18, evidence: recalled}
  - {id: column.lap-bar-size, like: mabhas9-1392, when: {kind: column}, clause: 9-18, evidence: recalled}
  - {id: beam.lap-position, like: mabhas9-1392, when: {kind: beam, ductility: high}, clause: 9-20-4, evidence: recalled}

  - id: beam.lap-hoop-spacing
    like: mabhas9-1392
    when: {kind: beam, ductility: high}
    clause: 9-20-4
    evidence: recalled

  - id: column.lap-length
    like: mabhas9-1392
    when: {kind: column, ductility: [low, intermediate, gravity]}
    clause: 9-18
    evidence: recalled
    note:
      en: A lap shorter than a tension lap, in bars that may always be in compression, is left to the reviewer.
      fa: وصله کوتاه‌تر از وصله کششی، در میلگردهایی که شاید همواره در فشار باشند، نیازمند نظر مهندس کنترل‌کننده است.

  - id: column.lap-length
    like: mabhas9-1392
    when: {kind: column, ductility: high}
    clause: 9-20-4
    evidence: recalled

  - id: column.lap-position
    like: mabhas9-1392
    when: {kind: column, ductility: high}
    clause: 9-20-4
    evidence: recalled
