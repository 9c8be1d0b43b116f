# Development of the long bars of beams and columns.
formulas:
  - {name: db, like: mabhas9-1399, when: {kind: column}, clause: 25.4.2, evidence: secondary, source: [digest, cirsoc]}

  - name: coated
    like: mabhas9-1399
    when: {kind: [beam, column]}
    clause: 25.4.2
    evidence: secondary
    source: [digest, cirsoc]

  - name: psi_e
    like: mabhas9-1399
    when: {kind: [beam, column]}
    clause: 25.4.2.5
    evidence: secondary
    source: [digest, cirsoc, programs]

  - name: psi_te
    like: mabhas9-1399
    when: {kind: beam}
    clause: 25.4.2.5
    evidence: secondary
    source: [digest, cirsoc, programs]
    formula: min(1.3 * psi_e, 1.7) if is_top and h - bar_seat - db > (304.8 if inch_pound else 300) else psi_e

  - {name: psi_te, like: mabhas9-1399, when: {kind: column}, clause: 25.4.2.5, evidence: secondary,
     source: [digest, cirsoc, programs]}

  - name: psi_s
    like: mabhas9-1399
    when: {kind: [beam, column]}
    clause: 25.4.2.5
    evidence: secondary
    source: [digest, cirsoc, programs]

  - name: psi_g
    like: mabhas9-1399
    when: {kind: [beam, column]}
    clause: 25.4.2.5
    evidence: secondary
    source: [digest, cirsoc, programs]
    formula: 1 if fy <= 420 else 1.15 if fy <= 552 else 1.3

  - name: bond_root
    like: mabhas9-1399
    when: {kind: [beam, column]}
    clause: "25.4"
    evidence: secondary
    source: [digest, cirsoc]

  - name: ld_basic
    like: mabhas9-1399
    when: {kind: [beam, column]}
    clause: 25.4.2.4
    evidence: secondary
    source: [digest, cirsoc, programs]
    formula: fy * psi_te * psi_s * psi_g * db / ((1.107 if inch_pound else 1.1) * bond_root)

  - {name: cb, like: mabhas9-1399, when: {kind: [beam, column]}, clause: 25.4.2.4, evidence: secondary,
     source: [digest, cirsoc, programs]}
  - {name: Atr_n, like: mabhas9-1399, when: {kind: beam}, clause: 25.4.2.4, evidence: secondary,
     source: [digest, cirsoc, programs]}
  - {name: Atr_n, like: mabhas9-1399, when: {kind: column}, clause: 25.4.2.4, evidence: secondary,
     source: [digest, cirsoc, programs]}
  - {name: least_ties, like: mabhas9-1399, when: {kind: beam}, clause: 25.4.2.3, evidence: secondary,
     source: [digest, cirsoc, programs]}
  - {name: least_ties, like: mabhas9-1399, when: {kind: column}, clause: 25.4.2.3, evidence: secondary,
     source: [digest, cirsoc, programs]}

  - name: widely_spaced
    like: mabhas9-1399
    when: {kind: [beam, column]}
    clause: 25.4.2.3
    evidence: secondary
    source: [digest, cirsoc, programs]

  - name: ld_spaced
    like: mabhas9-1399
    when: {kind: [beam, column]}
    clause: 25.4.2.3
    evidence: secondary
    source: [digest, cirsoc, programs]

  - name: ld_crowded
    like: mabhas9-1399
    when: {kind: [beam, column]}
    clause: 25.4.2.3
    evidence: secondary
    source: [digest, cirsoc, programs]

  - name: ld_simplified
    like: mabhas9-1399
    when: {kind: [beam, column]}
    clause: 25.4.2.3
    evidence: secondary
    source: [digest, cirsoc, programs]

  - name: ld_untied
    like: mabhas9-1399
    when: {kind: [beam, column]}
    clause: 25.4.2.3
    evidence: secondary
    source: [digest, cirsoc, programs]

  - {name: ld_tied, like: mabhas9-1399, when: {kind: column}, clause: 25.4.2.3, evidence: secondary,
     source: [digest, cirsoc, programs]}
  - {name: ld, like: mabhas9-1399, when: {kind: column}, clause: 25.4.2.4, evidence: secondary,
     source: [digest, cirsoc, programs]}
  - {name: ld, like: mabhas9-1399, when: {kind: beam}, clause: 25.4.2.4, evidence: secondary,
     source: [digest, cirsoc, programs]}
  - {name: fully_stressed, like: mabhas9-1399, when: {kind: beam}, clause: "25.4", evidence: secondary,
     source: [digest, cirsoc]}
  - {name: hook_pitch, like: mabhas9-1399, when: {kind: beam}, clause: 25.4.3.2, evidence: secondary,
     source: [digest, programs]}
  - {name: n_integrity, like: mabhas9-1399, when: {kind: beam}, clause: 9.7.7, evidence: secondary,
     source: [digest, cirsoc, wiki]}

  - name: support_side_cover
    like: mabhas9-1399
    when: {kind: beam}
    clause: 25.4.3.2
    evidence: secondary
    source: [digest, programs]

  - name: side_cover_ample
    like: mabhas9-1399
    when: {kind: beam}
    clause: 25.4.3.2
    evidence: secondary
    source: [digest, programs]
    formula: min(63.5 if inch_pound else 65, 6 * db) if on_column else 6 * db

  - name: hook_psi_r
    like: mabhas9-1399
    when: {kind: beam}
    clause: 25.4.3.2
    evidence: secondary
    source: [digest, programs]
    formula: 1 if db <= 36 and (hook_pitch >= 6 * db or given(hook_confined, either(0, 1))) else 1.6

  - name: hook_psi_o
    like: mabhas9-1399
    when: {kind: beam}
    clause: 25.4.3.2
    evidence: secondary
    source: [digest, programs]
    formula: >-
      1 if db <= 36 and given(hook_side_cover >= side_cover_ample, given(support_side_cover >= side_cover_ample, 0) or
      either(0, 1)) else 1.25

  - name: ldh
    like: mabhas9-1399
    when: {kind: beam}
    clause: 25.4.3.1
    evidence: secondary
    source: [digest, programs]
    formula: >-
      max(fy * (1.2 if coated else 1) * hook_psi_r * hook_psi_o * min(fc / 105 + 0.6, 1) * db ** 1.5 / (23 * bond_root),
      8 * db, 150)
rules:
  - id: column.development
    like: mabhas9-1399
    when: {kind: column, ductility: high}
    clause: 18.7.4.3
    evidence: secondary
    source: [digest, seismic-notes]

  - id: column.development
    like: mabhas9-1399
    when: {kind: column, ductility: gravity, system_ductility: high}
    clause: 18.14.3.3
    evidence: secondary
    source: [digest, wiki]

  - {id: beam.development-ties, like: mabhas9-1399, when: {kind: beam}, clause: 9.7.1.4, evidence: secondary}

  - id: column.development-ties
    like: mabhas9-1399
    when: {kind: column}
    clause: 10.7.1.3
    evidence: secondary
    source: [digest, wiki]

  - id: material.development-ties
    when: {kind: wall}
    clause: 25.4.2.2
    evidence: recalled
    source: digest
    title:
      en: Ties across high-strength bars closer than 150 mm
      fa: آرماتور عرضی میلگردهای پرمقاومت با فاصله کمتر از ۱۵۰ میلی‌متر
    only: fy >= 550 and min(s_l, s_t) < 150
    require: by_hand
    examples:
      - {s_l: 125, s_t: 200, fy: 550, expect: unchecked}
      - {fy: 420, expect: exempt}

  - id: material.development-ties
    when: {kind: [slab, footing]}
    clause: 25.4.2.2
    evidence: recalled
    source: digest
    title:
      en: Ties across high-strength bars closer than 150 mm
      fa: آرماتور عرضی میلگردهای پرمقاومت با فاصله کمتر از ۱۵۰ میلی‌متر
    only: fy >= 550 and As > 0 and s < 150
    require: by_hand
    examples:
      - {As: 900, s: 125, fy: 550, expect: unchecked}
      - {fy: 420, expect: exempt}

  - id: beam.hoop-hook
    like: mabhas9-1399
    when: {kind: beam, ductility: [intermediate, high]}
    clause: 25.3.4
    evidence: secondary
    source: [digest, seismic-notes, programs]

  - id: column.hoop-hook
    like: mabhas9-1399
    when: {kind: column, ductility: [intermediate, high], spiral: false}
    clause: 25.3.4
    evidence: secondary
    source: [digest, seismic-notes, programs]
manual:
  - when: {kind: [beam, column]}
    clause: "25.4"
    evidence: recalled
    title:
      en: Development of bars in compression; ties round hooks
      fa: طول گیرایی میلگردهای فشاری؛ تنگ پیرامون قلاب‌ها
