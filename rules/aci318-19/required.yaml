# Provided steel against what ETABS's own design requires. These fire only where its design tables are given.
formulas:
  - {name: Al_sides_bounded, like: mabhas9-1399, clause: 9.5.1.1, evidence: secondary,
     source: [cirsoc]}

rules:
  - id: beam.required-steel
    like: mabhas9-1399
    clause: 9.5.1.1
    evidence: secondary
    source: [cirsoc]

  - id: beam.required-stirrups
    like: mabhas9-1399
    clause: 9.5.1.1
    evidence: secondary
    source: [cirsoc]
    note:
      en: >-
        An envelope does not say where in a quarter of the span its value arises. Stirrups that meet what their zone
        surely needs, but not what it may need, are left to the reviewer; the design summary by station settles it.
      fa: >-
        در جدول پوش معلوم نیست هر مقدار مربوط به کدام نقطه از ربع دهانه است. خاموتی که برای نیاز قطعی ناحیه خود کافی است
        ولی برای نیاز احتمالی آن کافی نیست، نیازمند نظر مهندس کنترل‌کننده است. با جدول خلاصه طراحی به تفکیک ایستگاه،
        نتیجه قطعی می‌شود.

  - id: beam.required-torsion-hoops
    like: mabhas9-1399
    clause: 9.5.1.1
    evidence: secondary
    source: [cirsoc]
    note:
      en: >-
        An envelope does not say where in a quarter of the span its value arises. Stirrups that meet what their zone
        surely needs, but not what it may need, are left to the reviewer; the design summary by station settles it.
      fa: >-
        در جدول پوش معلوم نیست هر مقدار مربوط به کدام نقطه از ربع دهانه است. خاموتی که برای نیاز قطعی ناحیه خود کافی است
        ولی برای نیاز احتمالی آن کافی نیست، نیازمند نظر مهندس کنترل‌کننده است. با جدول خلاصه طراحی به تفکیک ایستگاه،
        نتیجه قطعی می‌شود.

  - id: beam.required-torsion-steel
    like: mabhas9-1399
    clause: 9.5.1.1
    evidence: secondary
    source: [cirsoc]

  - id: beam.overstressed
    like: mabhas9-1399
    clause: 9.5.1.1
    evidence: secondary
    source: [cirsoc]

  - id: column.required-steel
    like: mabhas9-1399
    clause: 10.5.1.1
    evidence: secondary
    source: [cirsoc, wiki]

  - id: column.required-ties
    like: mabhas9-1399
    clause: 10.5.1.1
    evidence: secondary
    source: [cirsoc, wiki]

  - id: wall.overstressed
    like: mabhas9-1399
    clause: 11.5.1.1
    evidence: secondary
    source: [wall-notes]

  - id: coupling.overstressed
    like: mabhas9-1399
    clause: 9.5.1.1
    evidence: secondary
    source: [cirsoc]

  - id: column.overstressed
    like: mabhas9-1399
    clause: 10.5.1.1
    evidence: secondary
    source: [cirsoc, wiki]

  - {id: wall.required-steel, like: mabhas9-1399, clause: 11.5.1.1, evidence: secondary,
     source: [wall-notes]}
  - {id: wall.required-steel-gathered, like: mabhas9-1399, clause: 11.5.1.1, evidence: secondary,
     source: [wall-notes]}
  - {id: wall.required-shear-steel, like: mabhas9-1399, clause: 11.5.1.1, evidence: secondary,
     source: [wall-notes]}
  - {id: wall.required-boundary, like: mabhas9-1399, clause: 11.5.1.1, evidence: secondary,
     source: [wall-notes]}
  - {id: coupling.required-steel, like: mabhas9-1399, clause: 9.5.1.1, evidence: secondary,
     source: [cirsoc]}
  - {id: coupling.required-stirrups, like: mabhas9-1399, clause: 9.5.1.1, evidence: secondary,
     source: [cirsoc]}
  - {id: coupling.required-side-bars, like: mabhas9-1399, clause: 9.5.1.1, evidence: secondary,
     source: [cirsoc]}
  - {id: coupling.required-diagonals, like: mabhas9-1399, clause: 9.5.1.1, evidence: secondary,
     source: [cirsoc]}
  - {id: coupling.required-diagonal-layout, like: mabhas9-1399, clause: 9.5.1.1, evidence: secondary,
     source: [cirsoc]}
  - {id: joint.etabs-shear, like: mabhas9-1399, clause: "4.6", evidence: recalled}
  - {id: joint.etabs-strong-column, like: mabhas9-1399, clause: "4.6", evidence: recalled}
  - {id: joint.overstressed, like: mabhas9-1399, clause: "4.6", evidence: recalled}
