# Provided steel against what ETABS's own design requires. These fire only where its design tables are given.
formulas:
  - name: Al_sides_bounded
    when: {kind: beam}
    symbol: A_{l,side}
    clause: 9-8-1-4
    evidence: text
    source: [scan, retyped]
    title: {en: Side bars counted for torsion, fa: آرماتور جلدی (گونه) منظورشده برای پیچش}
    formula: given(As_side, either(0, Al_etabs))
    unit: mm2

rules:
  - id: beam.required-steel
    clause: 9-8-1-4
    evidence: secondary
    source: [scan, retyped]
    title: {en: Long bars against ETABS's design, fa: مقایسه آرماتور طولی با طراحی ETABS}
    when: {kind: beam, etabs_bars: true}
    require: As >= As_etabs
    unit: mm2
    note: &compared
      en: >-
        Bazbin's own comparison. The limit is the result of ETABS's design, and the code does not print it.
      fa: این مقایسه را نرم‌افزار انجام می‌دهد. حد آن نتیجه طراحی ETABS است و در آیین‌نامه نیامده است.
    examples:
      - {As: 942, As_etabs: 940, expect: pass}
      - {As: 942, As_etabs: 950, expect: fail, limit: 950}
      - {As: 942, expect: unchecked}

  - id: beam.required-stirrups
    clause: 9-8-1-4
    evidence: secondary
    source: [scan, retyped]
    title: {en: Stirrups for shear and torsion against ETABS's design, fa: مقایسه خاموت برش و پیچش با طراحی ETABS}
    when: {kind: beam, etabs_ties: true}
    require: Avs_stretch >= either(Avs_etabs_most + 2 * Ats_etabs_most, Avs_etabs + 2 * Ats_etabs)
    unit: mm2/mm
    note:
      en: >-
        Bazbin's own comparison. The limit is the result of ETABS's design, and the code does not print it. An
        envelope does not say where in a quarter of the span its value arises. Stirrups that meet what their zone
        surely needs, but not what it may need, are left to the reviewer; the design summary by station settles it.
      fa: >-
        این مقایسه را نرم‌افزار انجام می‌دهد. حد آن نتیجه طراحی ETABS است و در آیین‌نامه نیامده است. در جدول پوش معلوم
        نیست هر مقدار مربوط به کدام نقطه از ربع دهانه است. خاموتی که برای نیاز قطعی ناحیه خود کافی است ولی برای نیاز
        احتمالی آن کافی نیست، نیازمند نظر مهندس کنترل‌کننده است. با جدول خلاصه طراحی به تفکیک ایستگاه، نتیجه قطعی
        می‌شود.
    examples:
      - {Avs_stretch: 1.0, Avs_etabs: 0.6, Avs_etabs_most: 0.6, Ats_etabs: 0.2, Ats_etabs_most: 0.2, expect: pass}
      - {Avs_stretch: 1.0, Avs_etabs: 0.7, Avs_etabs_most: 0.7, Ats_etabs: 0.2, Ats_etabs_most: 0.2, expect: fail,
         limit: 1.1}
      - {Avs_stretch: 1.0, Avs_etabs: 0.7, Avs_etabs_most: 1.2, Ats_etabs: 0, Ats_etabs_most: 0, expect: unchecked}

  - id: beam.required-torsion-hoops
    clause: 9-8-1-4
    evidence: secondary
    source: [scan, retyped]
    title:
      en: The outer hoop for torsion against ETABS's design
      fa: مقایسه خاموت بسته پیرامونی برای پیچش با طراحی ETABS
    when: {kind: beam, etabs_torsion: true}
    require: Ats_stretch >= either(Ats_etabs_most, Ats_etabs)
    unit: mm2/mm
    note:
      en: >-
        Bazbin's own comparison. The limit is the result of ETABS's design, and the code does not print it. An
        envelope does not say where in a quarter of the span its value arises. Stirrups that meet what their zone
        surely needs, but not what it may need, are left to the reviewer; the design summary by station settles it.
      fa: >-
        این مقایسه را نرم‌افزار انجام می‌دهد. حد آن نتیجه طراحی ETABS است و در آیین‌نامه نیامده است. در جدول پوش معلوم
        نیست هر مقدار مربوط به کدام نقطه از ربع دهانه است. خاموتی که برای نیاز قطعی ناحیه خود کافی است ولی برای نیاز
        احتمالی آن کافی نیست، نیازمند نظر مهندس کنترل‌کننده است. با جدول خلاصه طراحی به تفکیک ایستگاه، نتیجه قطعی
        می‌شود.
    examples:
      - {Ats_stretch: 0.5, Ats_etabs: 0.45, Ats_etabs_most: 0.45, expect: pass}
      - {Ats_stretch: 0.5, Ats_etabs: 0.55, Ats_etabs_most: 0.55, expect: fail}

  - id: beam.required-torsion-steel
    clause: 9-8-1-4
    evidence: secondary
    source: [scan, retyped]
    title: {en: Long bars for torsion against ETABS's design, fa: مقایسه آرماتور طولی پیچشی با طراحی ETABS}
    when: {kind: beam, etabs_torsion: true, etabs_bars: true}
    require: As_beyond_etabs + Al_sides_bounded >= Al_etabs
    unit: mm2
    note: *compared
    examples:
      - {As_beyond_etabs: 600, As_side: 308, Al_etabs: 900, expect: pass}
      - {As_beyond_etabs: 600, As_side: 308, Al_etabs: 920, expect: fail, value: 908}

  - id: beam.overstressed
    clause: 9-8-1-4
    evidence: secondary
    source: [scan, retyped]
    title: {en: No overstress in ETABS's design, fa: جوابگو بودن مقطع در طراحی ETABS}
    when: {kind: beam, etabs_designed: true}
    require: not overstressed
    note: *compared
    examples:
      - {overstressed: false, expect: pass}
      - {overstressed: true, expect: fail}

  - id: column.required-steel
    clause: 9-8-1-4
    evidence: secondary
    source: [scan, retyped]
    title: {en: Long bars against ETABS's design, fa: مقایسه آرماتور طولی با طراحی ETABS}
    when: {kind: column, etabs_bars: true}
    require: As_total >= As_etabs
    unit: mm2
    note: *compared
    examples:
      - {As_total: 2513, As_etabs: 2500, expect: pass}
      - {As_total: 2513, As_etabs: 2600, expect: fail}

  - id: column.required-ties
    clause: 9-8-1-4
    evidence: secondary
    source: [scan, retyped]
    title: {en: Ties for shear against ETABS's design, fa: مقایسه تنگ برشی با طراحی ETABS}
    when: {kind: column, etabs_ties: true}
    require: Av / s >= either(Avs_etabs_most, Avs_etabs)
    unit: mm2/mm
    note: *compared
    examples:
      - {Av: 157, s: 100, Avs_etabs: 1.5, Avs_etabs_most: 1.5, expect: pass}
      - {Av: 157, s: 100, Avs_etabs: 1.6, Avs_etabs_most: 1.6, expect: fail, value: 1.57}

  - id: wall.overstressed
    clause: 9-8-1-4
    evidence: secondary
    source: [scan, retyped]
    title: {en: No overstress in ETABS's design, fa: جوابگو بودن مقطع در طراحی ETABS}
    when: {kind: wall, etabs_designed: true}
    require: not overstressed
    note: *compared
    examples:
      - {overstressed: false, expect: pass}
      - {overstressed: true, expect: fail}

  - id: coupling.overstressed
    clause: 9-8-1-4
    evidence: secondary
    source: [scan, retyped]
    title: {en: No overstress in ETABS's design, fa: جوابگو بودن مقطع در طراحی ETABS}
    when: {kind: coupling, etabs_designed: true}
    require: not overstressed
    note: *compared
    examples:
      - {overstressed: false, expect: pass}
      - {overstressed: true, expect: fail}

  - id: column.overstressed
    clause: 9-8-1-4
    evidence: secondary
    source: [scan, retyped]
    title: {en: No overstress in ETABS's design, fa: جوابگو بودن مقطع در طراحی ETABS}
    when: {kind: column, etabs_designed: true}
    require: not overstressed
    note: *compared
    examples:
      - {overstressed: false, expect: pass}
      - {overstressed: true, expect: fail}

  - id: wall.required-steel
    clause: 9-8-1-4
    evidence: secondary
    source: [scan, retyped]
    title: {en: Vertical bars against ETABS's design, fa: مقایسه آرماتور قائم با طراحی ETABS}
    when: {kind: wall, etabs_bars: true, end_bars: false}
    require: As_total >= rho_etabs * Ag_etabs
    unit: mm2
    note: *compared
    examples:
      - {As_total: 6100, rho_etabs: 0.5, Ag_etabs: 1200000, expect: pass}
      - {As_total: 5900, rho_etabs: 0.5, Ag_etabs: 1200000, expect: fail, limit: 6000}

  - id: wall.required-steel-gathered
    clause: 9-8-1-4
    evidence: secondary
    source: [scan, retyped]
    title: {en: Web and boundary bars against ETABS's design, fa: مقایسه آرماتور قائم جان و اجزای مرزی با طراحی ETABS}
    when: {kind: wall, etabs_bars: true, end_bars: true}
    require: As_total >= rho_etabs * Ag_etabs
    otherwise: by_hand
    unit: mm2
    note:
      en: >-
        Bazbin's own comparison. The limit is the result of ETABS's design, and the code does not print it. Bars
        gathered at the ends do more than the even bars that ETABS may have designed, so less steel need not fail.
        Have ETABS check the section as drawn.
      fa: >-
        این مقایسه را نرم‌افزار انجام می‌دهد. حد آن نتیجه طراحی ETABS است و در آیین‌نامه نیامده است. آرماتور متمرکز در
        دو انتها از آرماتور یکنواختی که ETABS ممکن است طراحی کرده باشد کاراتر است؛ بنابراین کمتر بودن آن لزوماً غیرقابل
        قبول نیست. مقطع نقشه را در ETABS کنترل کنید.
    examples:
      - {As_total: 6100, rho_etabs: 0.5, Ag_etabs: 1200000, expect: pass}
      - {As_total: 5900, rho_etabs: 0.5, Ag_etabs: 1200000, expect: unchecked}

  - id: wall.required-shear-steel
    clause: 9-8-1-4
    evidence: secondary
    source: [scan, retyped]
    title: {en: Horizontal bars against ETABS's design, fa: مقایسه آرماتور افقی با طراحی ETABS}
    when: {kind: wall, etabs_ties: true}
    require: A_t / s_t >= Avs_etabs
    unit: mm2/mm
    note: *compared
    examples:
      - {A_t: 157, s_t: 200, Avs_etabs: 0.75, expect: pass}
      - {A_t: 157, s_t: 200, Avs_etabs: 0.8, expect: fail, value: 0.785}

  - id: wall.required-boundary
    clause: 9-8-1-4
    evidence: secondary
    source: [scan, retyped]
    title: {en: Tied boundary against ETABS's design, fa: مقایسه جزء مرزی محصورشده با طراحی ETABS}
    when: {kind: wall, etabs_boundary: true}
    require: (boundary_length if boundary_tied else 0) >= boundary_etabs
    unit: mm
    note: *compared
    examples:
      - {boundary_length: 900, boundary_tied: true, boundary_etabs: 880, expect: pass}
      - {boundary_length: 900, boundary_tied: true, boundary_etabs: 920, expect: fail}
      - {boundary_length: 900, boundary_tied: false, boundary_etabs: 880, expect: fail}

  - id: coupling.required-steel
    clause: 9-8-1-4
    evidence: secondary
    source: [scan, retyped]
    title: {en: Long bars against ETABS's design, fa: مقایسه آرماتور طولی با طراحی ETABS}
    when: {kind: coupling, etabs_bars: true, diagonal: false}
    require: As >= As_etabs
    unit: mm2
    note: *compared
    examples:
      - {As: 942, As_etabs: 940, expect: pass}
      - {As: 942, As_etabs: 950, expect: fail, limit: 950}

  - id: coupling.required-stirrups
    clause: 9-8-1-4
    evidence: secondary
    source: [scan, retyped]
    title: {en: Stirrups against ETABS's design, fa: مقایسه خاموت با طراحی ETABS}
    when: {kind: coupling, etabs_ties: true, diagonal: false}
    require: Av_rate >= Avs_etabs
    unit: mm2/mm
    note: *compared
    examples:
      - {Av_rate: 1.57, Avs_etabs: 1.5, expect: pass}
      - {Av_rate: 1.57, Avs_etabs: 1.6, expect: fail}

  - id: coupling.required-side-bars
    clause: 9-8-1-4
    evidence: secondary
    source: [scan, retyped]
    title: {en: Side bars against ETABS's design, fa: مقایسه آرماتور جلدی (گونه) با طراحی ETABS}
    when: {kind: coupling, etabs_side_bars: true, diagonal: false}
    require: A_side_pair / side_pitch >= Ahs_etabs
    unit: mm2/mm
    note: *compared
    examples:
      - {A_side_pair: 157, side_pitch: 200, Ahs_etabs: 0.75, expect: pass}
      - {A_side_pair: 157, side_pitch: 200, Ahs_etabs: 0.8, expect: fail, value: 0.785}

  - id: coupling.required-diagonals
    clause: 9-8-1-4
    evidence: secondary
    source: [scan, retyped]
    title: {en: Diagonal bars against ETABS's design, fa: مقایسه آرماتور قطری با طراحی ETABS}
    when: {kind: coupling, etabs_bars: true, diagonal: true}
    require: Avd >= Avd_etabs
    unit: mm2
    note: *compared
    examples:
      - {Avd: 1963, Avd_etabs: 1900, expect: pass}
      - {Avd: 1963, Avd_etabs: 2000, expect: fail}

  - id: coupling.required-diagonal-layout
    clause: 9-8-1-4
    evidence: secondary
    source: [scan, retyped]
    title: {en: Diagonal bars where ETABS makes them mandatory, fa: وجود آرماتور قطری در جایی که ETABS الزامی دانسته است}
    when: {kind: coupling, etabs_diagonals: true}
    require: diagonal
    note: *compared
    examples:
      - {diagonal: true, expect: pass}
      - {diagonal: false, expect: fail}

  - id: joint.etabs-shear
    clause: 9-8-1-4
    evidence: secondary
    source: [scan, retyped]
    title: {en: Joint shear in ETABS's design, fa: برش اتصال در طراحی ETABS}
    when: {kind: joint, etabs_joint_shear: true}
    require: joint_shear_etabs <= 1
    note: *compared
    examples:
      - {joint_shear_etabs: 0.98, expect: pass}
      - {joint_shear_etabs: 1.02, expect: fail}

  - id: joint.etabs-strong-column
    clause: 9-8-1-4
    evidence: secondary
    source: [scan, retyped]
    title: {en: Beam/column capacity ratio in ETABS's design, fa: نسبت ظرفیت تیر به ستون در طراحی ETABS}
    when: {kind: joint, etabs_capacity: true}
    require: capacity_etabs <= 1
    note: *compared
    examples:
      - {capacity_etabs: 0.98, expect: pass}
      - {capacity_etabs: 1.02, expect: fail}

  - id: joint.overstressed
    clause: 9-8-1-4
    evidence: secondary
    source: [scan, retyped]
    title: {en: No overstress in ETABS's design, fa: جوابگو بودن مقطع در طراحی ETABS}
    when: {kind: joint, etabs_designed: true}
    require: not overstressed
    note: *compared
    examples:
      - {overstressed: false, expect: pass}
      - {overstressed: true, expect: fail}
