# Development of the long bars of beams and columns.
formulas:
  - {name: db, like: mabhas9-1399, when: {kind: column}, clause: 25.4.2, evidence: recalled}
  - {name: coated, like: mabhas9-1399, when: {kind: [beam, column]}, clause: 25.4.2, evidence: secondary, source: [nscp-table]}
  - {name: psi_e, like: mabhas9-1399, when: {kind: [beam, column]}, clause: 25.4.2.4, evidence: recalled}

  - name: psi_te
    like: mabhas9-1399
    when: {kind: beam}
    clause: 25.4.2.4
    evidence: secondary
    source: [nscp-table]
    formula: min(1.3 * psi_e, 1.7) if is_top and h - bar_seat - db > (304.8 if inch_pound else 300) else psi_e

  - {name: psi_te, like: mabhas9-1399, when: {kind: column}, clause: 25.4.2.4, evidence: secondary, source: [nscp-table]}
  - {name: psi_s, like: mabhas9-1399, when: {kind: [beam, column]}, clause: 25.4.2.4, evidence: recalled}
  - {name: bond_root, like: mabhas9-1399, when: {kind: [beam, column]}, clause: "25.4", evidence: secondary, source: [nscp-table, sni-notes]}

  - name: ld_basic
    like: mabhas9-1399
    when: {kind: [beam, column]}
    clause: 25.4.2.3
    evidence: recalled
    formula: fy * psi_te * psi_s * db / ((1.107 if inch_pound else 1.1) * bond_root)

  - {name: cb, like: mabhas9-1399, when: {kind: [beam, column]}, clause: 25.4.2.3, evidence: secondary, source: [nscp-table]}
  - {name: Atr_n, like: mabhas9-1399, when: {kind: beam}, clause: 25.4.2.3, evidence: recalled}
  - {name: Atr_n, like: mabhas9-1399, when: {kind: column}, clause: 25.4.2.3, evidence: recalled}
  - {name: least_ties, like: mabhas9-1399, when: {kind: beam}, clause: 25.4.2.2, evidence: recalled}
  - {name: least_ties, like: mabhas9-1399, when: {kind: column}, clause: 25.4.2.2, evidence: recalled}
  - {name: widely_spaced, like: mabhas9-1399, when: {kind: [beam, column]}, clause: 25.4.2.2, evidence: recalled}

  - name: ld_spaced
    like: mabhas9-1399
    when: {kind: [beam, column]}
    clause: 25.4.2.2
    evidence: recalled
    formula: fy * psi_te * db / ((2.1 if db < 20 else 1.7) * bond_root)

  - name: ld_crowded
    like: mabhas9-1399
    when: {kind: [beam, column]}
    clause: 25.4.2.2
    evidence: recalled
    formula: fy * psi_te * db / ((1.4 if db < 20 else 1.1) * bond_root)

  - {name: ld_simplified, like: mabhas9-1399, when: {kind: [beam, column]}, clause: 25.4.2.2, evidence: recalled}
  - {name: ld_untied, like: mabhas9-1399, when: {kind: [beam, column]}, clause: 25.4.2.2, evidence: recalled}
  - {name: ld_tied, like: mabhas9-1399, when: {kind: column}, clause: 25.4.2.2, evidence: recalled}
  - {name: ld, like: mabhas9-1399, when: {kind: column}, clause: 25.4.2.3, evidence: recalled}
  - {name: ld, like: mabhas9-1399, when: {kind: beam}, clause: 25.4.2.3, evidence: recalled}
  - {name: fully_stressed, like: mabhas9-1399, when: {kind: beam}, clause: "25.4", evidence: recalled}
  - {name: support_side_cover, like: mabhas9-1399, when: {kind: beam}, clause: 25.4.3.2, evidence: secondary, source: [nscp-table]}

  - name: side_cover_ample
    like: mabhas9-1399
    when: {kind: beam}
    clause: 25.4.3.2
    evidence: secondary
    source: [nscp-table]
    formula: 63.5 if inch_pound else 65

  - name: hook_psi_r
    like: mabhas9-1399
    when: {kind: beam}
    clause: 25.4.3.2
    evidence: secondary
    source: [nscp-table]
    formula: 0.8 if db <= 36 and given(hook_confined, either(0, 1)) else 1

  - name: hook_psi_o
    like: mabhas9-1399
    when: {kind: beam}
    symbol: ψ_c
    clause: 25.4.3.2
    evidence: secondary
    source: [nscp-table]
    formula: >-
      (0.7 if bar_end == "180" else either(1, 0.7)) if db <= 36 and given(hook_side_cover >= side_cover_ample,
      given(support_side_cover >= side_cover_ample, 0) or either(0, 1)) else 1
    note:
      en: A 90° hook also needs 50 mm of cover beyond its tail for the factor 0.7, which the reviewer must confirm.
      fa: ضریب ۰٫۷ برای قلاب ۹۰ درجه به ۵۰ میلی‌متر پوشش پشت قلاب نیز مشروط است که تأیید آن با مهندس کنترل‌کننده است.

  - name: ldh
    like: mabhas9-1399
    when: {kind: beam}
    clause: 25.4.3.1
    evidence: secondary
    source: [nscp-table, sni-notes]
    formula: max(0.24 * fy * (1.2 if coated else 1) * hook_psi_o * hook_psi_r * db / bond_root, 8 * db, 150)
rules:
  - id: beam.hoop-hook
    like: mabhas9-1399
    when: {kind: beam, ductility: [intermediate, high]}
    clause: 25.3.4
    evidence: recalled

  - id: column.hoop-hook
    like: mabhas9-1399
    when: {kind: column, ductility: [intermediate, high], spiral: false}
    clause: 25.3.4
    evidence: recalled
manual:
  - when: {kind: [beam, column]}
    clause: "25.4"
    evidence: recalled
    title:
      en: Development of bars in compression; ties round hooks
      fa: طول گیرایی میلگردهای فشاری؛ تنگ پیرامون قلاب‌ها
