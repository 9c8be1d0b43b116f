# Beam bars that pass through a joint, or end in it.
formulas:
  - name: through_factor
    like: mabhas9-1399
    clause: 18.8.2.3
    evidence: secondary
    source: [digest, seismic-notes]
    when: {kind: joint}
    formula: 20 / lam_joint if beam_fy <= 420 else 26 if beam_fy >= 550 else either(20 / lam_joint, 26)

  - name: coated
    like: mabhas9-1399
    clause: 25.4.2
    evidence: secondary
    source: [digest, cirsoc]
    when: {kind: joint}

  - name: room
    like: mabhas9-1399
    clause: 18.8.2.2
    evidence: secondary
    source: [digest, seismic-notes]
    when: {kind: joint}

  - name: embedded
    like: mabhas9-1399
    clause: 18.8.2.2
    evidence: secondary
    source: [digest, seismic-notes]
    when: {kind: joint}

  - name: bond_root
    like: mabhas9-1399
    clause: '25.4'
    evidence: secondary
    source: [digest, cirsoc]
    when: {kind: joint}

  - name: ldh_seismic
    like: mabhas9-1399
    clause: 18.8.5.1
    evidence: secondary
    when: {kind: joint}
    formula: max(beam_fy * db / (5.4 * lam_joint * sqrt(fc)), max(10 * db, 190) if lightweight else max(8 * db, 150))

  - name: ld_seismic
    like: mabhas9-1399
    when: {kind: joint}
    clause: 18.8.5.3
    evidence: secondary
    formula: (3.25 if is_top and given(d > (304.8 if inch_pound else 300), 1) else 2.5) * ldh_seismic

  - name: straight
    like: mabhas9-1399
    clause: '25.4'
    evidence: secondary
    source: [digest, cirsoc]
    when: {kind: joint}

  - name: headed
    like: mabhas9-1399
    clause: '25.4'
    evidence: secondary
    source: [digest, cirsoc]
    when: {kind: joint}

  - name: hook_psi_r
    like: mabhas9-1399
    clause: 25.4.3.2
    evidence: secondary
    source: [digest, programs]
    when: {kind: joint}
    formula: 1 if db <= 36 and (bar_pitch >= 6 * db or given(hook_confined, either(0, 1))) else 1.6

  - name: hook_psi_o
    like: mabhas9-1399
    when: {kind: joint}
    clause: 25.4.3.2
    evidence: secondary
    source: [digest, programs]
    formula: >-
      1 if db <= 36 and given(hook_side_cover >= min(63.5 if inch_pound else 65, 6 * db), either(0, 1)) else 1.25

  - name: ldh
    like: mabhas9-1399
    clause: 25.4.3.1
    evidence: secondary
    source: [digest, programs]
    when: {kind: joint}
    formula: >-
      max(beam_fy * (1.2 if coated else 1) * hook_psi_r * hook_psi_o * min(fc / 105 + 0.6, 1) * db ** 1.5 / (23 *
      bond_root), 8 * db, 150)

  - name: ldc
    like: mabhas9-1399
    when: {kind: joint}
    clause: 25.4.9
    evidence: secondary
    source: [digest, cirsoc]
    formula: >-
      max(max(0.24 / bond_root, 0.043) * beam_fy * db * (either(1, 0.75) if given(s <= (101.6 if inch_pound else 100),
      1) else 1), 200)
rules:
  - id: joint.depth
    like: mabhas9-1399
    clause: 18.8.2.3
    evidence: secondary
    source: [digest, seismic-notes]
    when: {kind: joint, ductility: high}

  - id: joint.beam-depth
    like: mabhas9-1399
    clause: 18.8.2.3
    evidence: secondary
    source: [digest, seismic-notes]
    when: {kind: joint, ductility: high}
    note:
      en: >-
        The limit is stated for joints that bars pass through. A shallower joint in which they end needs a strut-and-tie
        design, which is left to the reviewer.
      fa: >-
        این حد برای اتصال با میلگرد عبوری آمده است. اتصال کم‌عمق‌تری که میلگردها در آن ختم می‌شوند به طراحی بست و بند
        نیاز دارد که با مهندس کنترل‌کننده است.

  - id: joint.anchorage
    like: mabhas9-1399
    clause: 18.8.5
    evidence: secondary
    source: [digest, wiki]
    when: {kind: joint, ductility: high}
    note:
      en: >-
        Without the beam's anchorage, a column too shallow for the bars fails and any other is unchecked. Headed bars
        are left to the reviewer.
      fa: >-
        اگر طول مهار میلگردهای تیر وارد نشده باشد، ستونی که بعد آن برای مهار کافی نیست غیرقابل قبول است و سایر ستون‌ها
        کنترل‌نشده می‌مانند. کنترل میلگردهای سردار با مهندس کنترل‌کننده است.

  - id: joint.anchorage
    like: mabhas9-1399
    clause: 18.4.4.3
    evidence: secondary
    source: [digest, digest-25, wiki]
    when: {kind: joint, ductility: intermediate}
    note:
      en: >-
        Without the beam's anchorage, a column too shallow for the bars fails and any other is unchecked. Headed bars
        are left to the reviewer.
      fa: >-
        اگر طول مهار میلگردهای تیر وارد نشده باشد، ستونی که بعد آن برای مهار کافی نیست غیرقابل قبول است و سایر ستون‌ها
        کنترل‌نشده می‌مانند. کنترل میلگردهای سردار با مهندس کنترل‌کننده است.

  - id: joint.anchorage
    like: mabhas9-1399
    clause: 15.3.3
    evidence: secondary
    source: [digest, cirsoc]
    when: {kind: joint, ductility: [low, gravity]}
    note:
      en: >-
        Without the beam's anchorage, a column too shallow for the bars fails and any other is unchecked. Headed bars
        are left to the reviewer.
      fa: >-
        اگر طول مهار میلگردهای تیر وارد نشده باشد، ستونی که بعد آن برای مهار کافی نیست غیرقابل قبول است و سایر ستون‌ها
        کنترل‌نشده می‌مانند. کنترل میلگردهای سردار با مهندس کنترل‌کننده است.
    examples:
      - {facing: true, beam_seismic: true, through: false, As: 900, db: 20, beam_fy: 400, fc: 25, room: 560,
         bar_end: '90', hook_psi_r: 1, hook_psi_o: 1, embedment: 262, expect: pass}
      - {facing: true, beam_seismic: true, through: false, As: 900, db: 20, beam_fy: 400, fc: 25, room: 560,
         bar_end: '90', hook_psi_r: 1, hook_psi_o: 1, embedment: 255, expect: fail, limit: 260.7}

  - id: joint.anchorage-compression
    like: mabhas9-1399
    clause: 18.8.2.2
    evidence: secondary
    source: [digest, seismic-notes]
    when: {kind: joint, ductility: high}
    note:
      undecided: true
      en: Where hoops are at 100 mm or less, the factor 0.75 for confined bars is left to the reviewer.
      fa: اگر فاصله دورگیرها ۱۰۰ میلی‌متر یا کمتر باشد، اعمال ضریب ۰٫۷۵ میلگرد محصور با مهندس کنترل‌کننده است.

  - id: joint.anchorage-compression
    like: mabhas9-1399
    clause: 18.4.4.3
    evidence: secondary
    source: [digest, digest-25, wiki]
    when: {kind: joint, ductility: intermediate}
    note:
      undecided: true
      en: Where hoops are at 100 mm or less, the factor 0.75 for confined bars is left to the reviewer.
      fa: اگر فاصله دورگیرها ۱۰۰ میلی‌متر یا کمتر باشد، اعمال ضریب ۰٫۷۵ میلگرد محصور با مهندس کنترل‌کننده است.

  - id: joint.far-face
    like: mabhas9-1399
    when: {kind: joint, ductility: high}
    clause: 18.8.2.2
    evidence: recalled

  - id: joint.far-face
    like: mabhas9-1399
    when: {kind: joint, ductility: intermediate}
    clause: 18.4.4.3
    evidence: recalled
manual:
  - clause: 18.8.2.2
    evidence: recalled
    when: {kind: joint, ductility: high}
    title:
      en: The hooks of bars that end in a joint are turned into it
      fa: خم قلاب میلگردهای منتهی به اتصال به سمت داخل آن

  - clause: 18.4.4.3
    evidence: recalled
    when: {kind: joint, ductility: intermediate}
    title:
      en: The hooks of bars that end in a joint are turned into it
      fa: خم قلاب میلگردهای منتهی به اتصال به سمت داخل آن

  - clause: 18.8.5
    evidence: secondary
    when: {kind: joint, ductility: high}
    title:
      en: Headed bars, straight bars outside the core, and bars too thick for the development formulas
      fa: میلگردهای سردار، میلگردهای مستقیم بیرون از هسته، و میلگردهای قطورتر از دامنه روابط طول گیرایی

  - clause: 18.4.4
    evidence: recalled
    when: {kind: joint, ductility: intermediate}
    title:
      en: Confinement above headed top bars that end in a joint
      fa: محصورشدگی بالای میلگردهای سردار فوقانی منتهی به اتصال

  - clause: 15.3.3
    evidence: recalled
    when: {kind: joint}
    title:
      en: Development of column bars that end in a joint
      fa: مهار میلگردهای ستون منتهی به اتصال
