# Beam bars that pass through a joint, or end in it.
formulas:
  - name: through_factor
    clause: 9-20-6-5-2-3
    evidence: secondary
    source: [scan, aci]
    when: {kind: joint}
    symbol: k_h
    title: {en: Depth of the joint in diameters of its through bars, fa: عمق اتصال بر حسب قطر میلگرد عبوری}
    formula: 20 / lam_joint if beam_fy <= 420 else 26 if beam_fy >= 520 else either(20 / lam_joint, 26)

  - name: coated
    clause: 9-21-3-2-2
    evidence: text
    source: scan
    when: {kind: joint}
    symbol: coated
    title: {en: Bars coated with epoxy, fa: میلگرد با اندود اپوکسی}
    formula: given(epoxy, 0)
    assumption:
      en: The bars of beams and columns are uncoated unless said otherwise.
      fa: میلگردهای تیرها و ستون‌ها، اگر خلاف آن گفته نشده باشد، بدون اندود فرض شده‌اند.

  - name: room
    clause: 9-20-6-5-2-2
    evidence: text
    source: [scan]
    when: {kind: joint}
    symbol: l_{max}
    title: {en: Most length that the column can offer a bar, fa: بیشترین طول موجود در ستون برای مهار میلگرد}
    formula: (column_depth if shape == "circular" else column_depth / share) - given(cover, 0)
    unit: mm

  - name: embedded
    clause: 9-20-6-5-2-2
    evidence: text
    source: [scan]
    when: {kind: joint}
    symbol: l_e
    title: {en: Length of the bar within the joint, fa: طول میلگرد درون اتصال}
    formula: min(given(embedment, either(0, room)), room)
    unit: mm

  - name: bond_root
    clause: 9-21-3-1
    evidence: text
    source: [scan, retyped, cirsoc]
    when: {kind: joint}
    symbol: λ√f'_c
    title: {en: 'Root of the concrete''s strength, as used for bond', fa: جذر مقاومت بتن در محاسبه طول گیرایی}
    formula: lam_joint * min(sqrt(fc), 8.3)
    unit: MPa

  - name: ldh_seismic
    clause: 9-20-6-5-5-1
    evidence: text
    source: [scan, retyped]
    when: {kind: joint}
    symbol: l_{dh}
    title: {en: Development length of a hooked bar in the joint, fa: طول گیرایی میلگرد قلاب‌دار در ناحیه اتصال}
    formula: max(beam_fy * db / (5.4 * lam_joint * sqrt(fc)), 8 * db, 150)
    unit: mm

  - name: ld_seismic
    clause: 9-20-6-5-5-3
    evidence: text
    source: [scan, retyped, aci]
    when: {kind: joint}
    symbol: l_d
    title: {en: Development length of a straight bar in the joint, fa: طول گیرایی میلگرد مستقیم در ناحیه اتصال}
    formula: (3.25 if is_top and given(d > 300, 1) else 2.5) * ldh_seismic
    unit: mm

  - name: straight
    clause: 9-21-3
    evidence: text
    source: [scan, retyped]
    when: {kind: joint}
    symbol: straight
    title: {en: The bars end without a hook, fa: میلگرد بدون قلاب ختم می‌شود}
    formula: given(bar_end == "straight", either(0, 1))

  - name: headed
    clause: 9-21-3
    evidence: text
    source: [scan, retyped]
    when: {kind: joint}
    symbol: headed
    title: {en: The bars end in heads, fa: میلگرد سردار است}
    formula: given(bar_end == "headed", 0)

  - name: hook_psi_r
    clause: 9-21-3-3-2
    evidence: secondary
    source: [scan, retyped]
    when: {kind: joint}
    symbol: ψ_r
    title: {en: Factor for the confinement of hooks, fa: ضریب آرماتور محصورکننده قلاب}
    formula: 1 if db <= 34 and (bar_pitch > 6 * db or given(hook_confined, either(0, 1))) else 1.6

  - name: hook_psi_o
    when: {kind: joint}
    symbol: ψ_o
    clause: 9-21-3-3-2
    evidence: secondary
    source: [scan, retyped]
    title: {en: Factor for the side cover of hooks, fa: ضریب محل مهار قلاب}
    formula: 1 if db <= 34 and given(hook_side_cover > min(65, 6 * db), either(0, 1)) else 1.25

  - name: ldh
    clause: 9-21-3-3-1
    evidence: secondary
    source: [scan, retyped]
    when: {kind: joint}
    symbol: l_{dh}
    title: {en: Development length of a hooked bar, fa: طول گیرایی میلگرد قلاب‌دار}
    formula: >-
      max(0.043 * beam_fy * (1.2 if coated else 1) * hook_psi_r * hook_psi_o * min(fc / 105 + 0.6, 1) * db ** 1.5 /
      bond_root, 8 * db, 150)
    unit: mm

  - name: ldc
    clause: 9-21-3-8-1
    evidence: text
    source: [scan, cirsoc]
    when: {kind: joint}
    symbol: l_{dc}
    title: {en: Development length in compression, fa: طول گیرایی در فشار}
    formula: max(max(0.24 / bond_root, 0.043) * beam_fy * db * (either(1, 0.75) if given(s <= 100, 1) else 1), 200)
    unit: mm
rules:
  - id: joint.depth
    clause: 9-20-6-5-2-3
    evidence: text
    source: scan
    title: {en: Depth of the joint for bars that pass through, fa: عمق اتصال برای میلگردهای عبوری}
    when: {kind: joint, ductility: high}
    only: facing and through
    require: hj >= through_factor * db
    unit: mm
    examples:
      - {facing: true, through: true, db: 25, beam_fy: 400, hj: 500, expect: pass}
      - {facing: true, through: true, db: 25, beam_fy: 400, hj: 490, expect: fail, limit: 500}

  - id: joint.beam-depth
    clause: 9-20-6-5-2-3
    evidence: text
    source: [scan]
    title: {en: Depth of the joint against the beam's, fa: عمق اتصال نسبت به ارتفاع تیر}
    when: {kind: joint, ductility: high}
    only: facing and beam_seismic
    require: hj >= (beam_depth / 2 if largest(through, beam) else either(beam_depth / 2, 0))
    unit: mm
    note:
      en: >-
        The limit is stated for joints that bars pass through. A shallower joint in which they end needs a strut-and-tie
        design, which is left to the reviewer.
      fa: >-
        این حد برای اتصال با میلگرد عبوری آمده است. اتصال کم‌عمق‌تری که میلگردها در آن ختم می‌شوند به طراحی بست و بند
        نیاز دارد که با مهندس کنترل‌کننده است.
    examples:
      - {facing: true, beam_seismic: true, beam_depth: 800, through: true, hj: 400, expect: pass}
      - {facing: true, beam_seismic: true, beam_depth: 800, through: true, hj: 390, expect: fail, limit: 400}
      - {facing: true, beam_seismic: true, beam_depth: 800, through: false, hj: 390, expect: unchecked}

  - id: joint.anchorage
    clause: 9-20-6-5-5
    evidence: text
    source: [scan, retyped]
    title: {en: Development of beam bars that end in the joint, fa: مهار میلگردهای تیر که در اتصال ختم می‌شوند}
    when: {kind: joint, ductility: high}
    only: facing and beam_seismic and not through and As > 0
    require: >-
      embedded >= (ld_seismic * (1.5 if coated else 1) if straight else either(inf, max(8 * db, 150)) if headed else
      ldh_seismic * (1.2 if coated else 1))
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
         bar_end: '90', embedment: 300, expect: pass}
      - {facing: true, beam_seismic: true, through: false, As: 900, db: 20, beam_fy: 400, fc: 25, room: 560,
         bar_end: '90', embedment: 290, expect: fail, limit: 296.3}
      - {facing: true, beam_seismic: true, through: false, As: 900, db: 20, beam_fy: 400, fc: 25, room: 260,
         is_top: false, expect: fail, limit: 296.3}
      - {facing: true, beam_seismic: true, through: false, As: 900, db: 20, beam_fy: 400, fc: 25, room: 560,
         expect: unchecked}
      - {facing: true, beam_seismic: true, through: false, As: 900, db: 20, beam_fy: 400, fc: 25, room: 960,
         bar_end: straight, is_top: true, d: 540, embedment: 950, expect: fail, limit: 963}

  - id: joint.anchorage
    clause: 9-20-5-4-3
    evidence: text
    source: [scan, retyped]
    title: {en: Development of beam bars that end in the joint, fa: مهار میلگردهای تیر که در اتصال ختم می‌شوند}
    when: {kind: joint, ductility: intermediate}
    only: facing and beam_seismic and not through and As > 0
    require: >-
      embedded >= (ld_seismic * (1.5 if coated else 1) if straight else either(inf, max(8 * db, 150)) if headed else
      ldh_seismic * (1.2 if coated else 1))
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
         bar_end: '90', embedment: 300, expect: pass}
      - {facing: true, beam_seismic: true, through: false, As: 900, db: 20, beam_fy: 400, fc: 25, room: 560,
         bar_end: '90', embedment: 290, expect: fail, limit: 296.3}
      - {facing: true, beam_seismic: true, through: false, As: 900, db: 20, beam_fy: 400, fc: 25, room: 260,
         is_top: false, expect: fail, limit: 296.3}
      - {facing: true, beam_seismic: true, through: false, As: 900, db: 20, beam_fy: 400, fc: 25, room: 560,
         expect: unchecked}
      - {facing: true, beam_seismic: true, through: false, As: 900, db: 20, beam_fy: 400, fc: 25, room: 960,
         bar_end: straight, is_top: true, d: 540, embedment: 950, expect: fail, limit: 963}

  - id: joint.anchorage
    clause: 9-16-3-3-1
    evidence: text
    source: [scan, retyped]
    title: {en: Development of beam bars that end in the joint, fa: مهار میلگردهای تیر که در اتصال ختم می‌شوند}
    when: {kind: joint, ductility: [low, gravity]}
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
         bar_end: '90', hook_psi_r: 1, hook_psi_o: 1, embedment: 260, expect: pass}
      - {facing: true, beam_seismic: true, through: false, As: 900, db: 20, beam_fy: 400, fc: 25, room: 560,
         bar_end: '90', hook_psi_r: 1, hook_psi_o: 1, embedment: 255, expect: fail, limit: 257.9}

  - id: joint.anchorage-compression
    clause: 9-20-6-5-2-2
    evidence: text
    source: [scan]
    title:
      en: Development in compression of beam bars that end in the joint
      fa: مهار فشاری میلگردهای تیر که در اتصال ختم می‌شوند
    when: {kind: joint, ductility: high}
    only: facing and beam_seismic and not through and As > 0
    require: embedded >= ldc
    unit: mm
    note:
      undecided: true
      en: Where hoops are at 100 mm or less, the factor 0.75 for confined bars is left to the reviewer.
      fa: اگر فاصله دورگیرها ۱۰۰ میلی‌متر یا کمتر باشد، اعمال ضریب ۰٫۷۵ میلگرد محصور با مهندس کنترل‌کننده است.
    examples:
      - {facing: true, beam_seismic: true, through: false, As: 900, db: 20, beam_fy: 400, fc: 25, room: 560, s: 150,
         embedment: 384, expect: pass}
      - {facing: true, beam_seismic: true, through: false, As: 900, db: 20, beam_fy: 400, fc: 25, room: 560, s: 150,
         embedment: 380, expect: fail, limit: 384}

  - id: joint.anchorage-compression
    clause: 9-20-5-4-3
    evidence: text
    source: [scan, retyped]
    title:
      en: Development in compression of beam bars that end in the joint
      fa: مهار فشاری میلگردهای تیر که در اتصال ختم می‌شوند
    when: {kind: joint, ductility: intermediate}
    only: facing and beam_seismic and not through and As > 0
    require: embedded >= ldc
    unit: mm
    note:
      undecided: true
      en: Where hoops are at 100 mm or less, the factor 0.75 for confined bars is left to the reviewer.
      fa: اگر فاصله دورگیرها ۱۰۰ میلی‌متر یا کمتر باشد، اعمال ضریب ۰٫۷۵ میلگرد محصور با مهندس کنترل‌کننده است.
    examples:
      - {facing: true, beam_seismic: true, through: false, As: 900, db: 20, beam_fy: 400, fc: 25, room: 560, s: 150,
         embedment: 384, expect: pass}
      - {facing: true, beam_seismic: true, through: false, As: 900, db: 20, beam_fy: 400, fc: 25, room: 560, s: 150,
         embedment: 380, expect: fail, limit: 384}

  - id: joint.far-face
    when: {kind: joint, ductility: high}
    clause: 9-20-6-5-2-2
    evidence: secondary
    source: [scan]
    title:
      en: Bars that end in the joint reach the far face of its core
      fa: ادامه میلگردهای منتهی به اتصال تا وجه دورتر هسته
    only: facing and beam_seismic and not through and As > 0
    require: embedded >= room - db_max - db - 50
    otherwise: by_hand
    unit: mm
    note:
      en: >-
        Bazbin's own screen; the code does not print this limit. Room is left for the hoop, a column bar, another hook
        and a gap.
      fa: >-
        این کنترل تقریبی را نرم‌افزار افزوده است و حد آن در آیین‌نامه نیامده است. برای دورگیر، میلگرد ستون، یک قلاب دیگر
        و فاصله آزاد فضای لازم منظور شده است.
    examples:
      - {facing: true, beam_seismic: true, through: false, As: 900, room: 560, db_max: 20, db: 20, embedment: 470,
         expect: pass}
      - {facing: true, beam_seismic: true, through: false, As: 900, room: 560, db_max: 20, db: 20, embedment: 400,
         expect: unchecked, limit: 470}

  - id: joint.far-face
    when: {kind: joint, ductility: intermediate}
    clause: 9-20-5-4-3
    evidence: secondary
    source: [scan, retyped]
    title:
      en: Bars that end in the joint reach the far face of its core
      fa: ادامه میلگردهای منتهی به اتصال تا وجه دورتر هسته
    only: facing and beam_seismic and not through and As > 0
    require: embedded >= room - db_max - db - 50
    otherwise: by_hand
    unit: mm
    note:
      en: >-
        Bazbin's own screen; the code does not print this limit. Room is left for the hoop, a column bar, another hook
        and a gap.
      fa: >-
        این کنترل تقریبی را نرم‌افزار افزوده است و حد آن در آیین‌نامه نیامده است. برای دورگیر، میلگرد ستون، یک قلاب دیگر
        و فاصله آزاد فضای لازم منظور شده است.
    examples:
      - {facing: true, beam_seismic: true, through: false, As: 900, room: 560, db_max: 20, db: 20, embedment: 470,
         expect: pass}
      - {facing: true, beam_seismic: true, through: false, As: 900, room: 560, db_max: 20, db: 20, embedment: 400,
         expect: unchecked, limit: 470}
manual:
  - clause: 9-20-6-5-5-2
    evidence: text
    source: [scan, retyped]
    when: {kind: joint, ductility: high}
    title:
      en: The hooks of bars that end in a joint are turned into it
      fa: خم قلاب میلگردهای منتهی به اتصال به سمت داخل آن

  - clause: 9-20-5-4-3
    evidence: text
    source: [scan, retyped]
    when: {kind: joint, ductility: intermediate}
    title:
      en: The hooks of bars that end in a joint are turned into it
      fa: خم قلاب میلگردهای منتهی به اتصال به سمت داخل آن

  - clause: 9-20-6-5-5
    evidence: text
    source: [scan, retyped]
    when: {kind: joint, ductility: high}
    title:
      en: Headed bars, straight bars outside the core, and bars too thick for the development formulas
      fa: میلگردهای سردار، میلگردهای مستقیم بیرون از هسته، و میلگردهای قطورتر از دامنه روابط طول گیرایی

  - clause: 9-20-5-4-5
    evidence: text
    source: [scan, retyped]
    when: {kind: joint, ductility: intermediate}
    title:
      en: Confinement above headed top bars that end in a joint
      fa: محصورشدگی بالای میلگردهای سردار فوقانی منتهی به اتصال

  - clause: 9-16-3-3
    evidence: text
    source: [scan, retyped]
    when: {kind: joint}
    title:
      en: Development of column bars that end in a joint
      fa: مهار میلگردهای ستون منتهی به اتصال
