# Beam bars that pass through a joint, or end in it.
formulas:
  - name: through_factor
    like: mabhas9-1399
    clause: 18.8.2.3
    evidence: secondary
    source: [nscp-maps]
    when: {kind: joint}
    formula: 26 if lightweight else 20

  - name: coated
    like: mabhas9-1399
    clause: 25.4.2
    evidence: secondary
    source: [nscp-table]
    when: {kind: joint}

  - name: room
    like: mabhas9-1399
    clause: 18.8.2.2
    evidence: recalled
    when: {kind: joint}

  - name: embedded
    like: mabhas9-1399
    clause: 18.8.2.2
    evidence: recalled
    when: {kind: joint}

  - name: bond_root
    like: mabhas9-1399
    clause: '25.4'
    evidence: secondary
    source: [nscp-table, sni-notes]
    when: {kind: joint}

  - name: ldh_seismic
    like: mabhas9-1399
    clause: 18.8.5.1
    evidence: recalled
    when: {kind: joint}
    formula: max(beam_fy * db / (5.4 * lam_joint * sqrt(fc)), max(10 * db, 190) if lightweight else max(8 * db, 150))

  - name: ld_seismic
    like: aci318-19
    when: {kind: joint}
    clause: 18.8.5.3
    evidence: recalled

  - name: straight
    like: mabhas9-1399
    clause: '25.4'
    evidence: recalled
    when: {kind: joint}

  - name: headed
    like: mabhas9-1399
    clause: '25.4'
    evidence: recalled
    when: {kind: joint}

  - name: hook_psi_r
    like: mabhas9-1399
    clause: 25.4.3.2
    evidence: secondary
    source: [nscp-table]
    when: {kind: joint}
    formula: 0.8 if db <= 36 and given(hook_confined, either(0, 1)) else 1

  - name: hook_psi_o
    like: mabhas9-1399
    when: {kind: joint}
    symbol: ψ_c
    clause: 25.4.3.2
    evidence: secondary
    source: [nscp-table]
    formula: >-
      0.7 if db <= 36 and given(hook_side_cover >= (63.5 if inch_pound else 65) and (bar_end == "180" or column_depth -
      embedment >= 50), either(0, 1)) else 1

  - name: ldh
    like: mabhas9-1399
    clause: 25.4.3.1
    evidence: secondary
    source: [nscp-table, sni-notes]
    when: {kind: joint}
    formula: max(0.24 * beam_fy * (1.2 if coated else 1) * hook_psi_o * hook_psi_r * db / bond_root, 8 * db, 150)

  - name: ldc
    like: aci318-19
    when: {kind: joint}
    clause: 25.4.9
    evidence: secondary
    source: [nscp-table, sni-notes]
rules:
  - id: joint.depth
    like: mabhas9-1399
    clause: 18.8.2.3
    evidence: secondary
    source: [nscp-maps, design-program]
    when: {kind: joint, ductility: high}

  - id: joint.beam-depth
    like: mabhas9-1399
    clause: 18.8.2.4
    evidence: secondary
    source: [nscp-maps, design-program]
    when: {kind: joint, ductility: high}
    require: hj >= beam_depth / 2
    examples:
      - {facing: true, beam_seismic: true, beam_depth: 800, hj: 400, expect: pass}
      - {facing: true, beam_seismic: true, beam_depth: 800, hj: 390, expect: fail, limit: 400}

  - id: joint.anchorage
    like: mabhas9-1399
    clause: 18.8.5
    evidence: recalled
    when: {kind: joint, ductility: high}
    note:
      en: >-
        Without the beam's anchorage, a column too shallow for the bars fails and any other is unchecked. Headed bars
        are left to the reviewer.
      fa: >-
        اگر طول مهار میلگردهای تیر وارد نشده باشد، ستونی که بعد آن برای مهار کافی نیست غیرقابل قبول است و سایر ستون‌ها
        کنترل‌نشده می‌مانند. کنترل میلگردهای سردار با مهندس کنترل‌کننده است.

  - id: joint.anchorage
    clause: '25.4'
    evidence: recalled
    title: {en: Development of beam bars that end in the joint, fa: مهار میلگردهای تیر که در اتصال ختم می‌شوند}
    when: {kind: joint, ductility: [low, intermediate, gravity]}
    only: facing and beam_seismic and not through and As > 0
    require: embedded >= (ld_beam if straight else either(inf, max(8 * db, 150)) if headed else ldh)
    unit: mm
    note:
      en: >-
        Without the beam's anchorage, a column too shallow for the bars fails and any other is unchecked. Headed bars
        are left to the reviewer.
      fa: >-
        اگر طول مهار میلگردهای تیر وارد نشده باشد، ستونی که بعد آن برای مهار کافی نیست غیرقابل قبول است و سایر ستون‌ها
        کنترل‌نشده می‌مانند. کنترل میلگردهای سردار با مهندس کنترل‌کننده است.
    examples:
      - {facing: true, beam_seismic: true, through: false, As: 900, db: 20, beam_fy: 400, fc: 25, room: 560,
         bar_end: '90', hook_psi_r: 1, hook_psi_o: 1, embedment: 384, expect: pass}
      - {facing: true, beam_seismic: true, through: false, As: 900, db: 20, beam_fy: 400, fc: 25, room: 560,
         bar_end: '90', hook_psi_r: 1, hook_psi_o: 1, embedment: 380, expect: fail, limit: 384}

  - id: joint.anchorage-compression
    like: mabhas9-1399
    clause: 18.8.2.2
    evidence: recalled
    when: {kind: joint, ductility: high}
    note:
      undecided: true
      en: Where hoops are at 100 mm or less, the factor 0.75 for confined bars is left to the reviewer.
      fa: اگر فاصله دورگیرها ۱۰۰ میلی‌متر یا کمتر باشد، اعمال ضریب ۰٫۷۵ میلگرد محصور با مهندس کنترل‌کننده است.

  - id: joint.far-face
    like: mabhas9-1399
    when: {kind: joint, ductility: high}
    clause: 18.8.2.2
    evidence: recalled
manual:
  - clause: 18.8.2.2
    evidence: recalled
    when: {kind: joint, ductility: high}
    title:
      en: The hooks of bars that end in a joint are turned into it
      fa: خم قلاب میلگردهای منتهی به اتصال به سمت داخل آن

  - clause: 18.8.5
    evidence: recalled
    when: {kind: joint, ductility: high}
    title:
      en: Headed bars, straight bars outside the core, and bars too thick for the development formulas
      fa: میلگردهای سردار، میلگردهای مستقیم بیرون از هسته، و میلگردهای قطورتر از دامنه روابط طول گیرایی

  - clause: '25.4'
    evidence: recalled
    when: {kind: joint}
    title:
      en: Development of column bars that end in a joint
      fa: مهار میلگردهای ستون منتهی به اتصال
