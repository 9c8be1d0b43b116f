# Provided steel against what ETABS's own design requires. These fire only where its design tables are given.
formulas:
  - {name: Al_sides_bounded, like: mabhas9-1399, clause: 9.5.1.1, evidence: secondary, source: [nscp-table]}

rules:
  - id: beam.required-steel
    like: mabhas9-1399
    clause: 9.5.1.1
    evidence: secondary
    source: [nscp-table]

  - id: beam.required-stirrups
    like: mabhas9-1399
    clause: 9.5.1.1
    evidence: secondary
    source: [nscp-table]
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
    source: [nscp-table]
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
    source: [nscp-table]

  - id: beam.overstressed
    like: mabhas9-1399
    clause: 9.5.1.1
    evidence: secondary
    source: [nscp-table]

  - id: column.required-steel
    like: mabhas9-1399
    clause: 10.5.1.1
    evidence: secondary
    source: [nscp-programs]

  - id: column.required-ties
    like: mabhas9-1399
    clause: 10.5.1.1
    evidence: secondary
    source: [nscp-programs]

  - id: wall.overstressed
    like: mabhas9-1399
    clause: 11.5.1.1
    evidence: recalled

  - id: coupling.overstressed
    like: mabhas9-1399
    clause: 9.5.1.1
    evidence: secondary
    source: [nscp-table]

  - id: column.overstressed
    like: mabhas9-1399
    clause: 10.5.1.1
    evidence: secondary
    source: [nscp-programs]

  - {id: wall.required-steel, like: mabhas9-1399, clause: 11.5.1.1, evidence: recalled}
  - {id: wall.required-steel-gathered, like: mabhas9-1399, clause: 11.5.1.1, evidence: recalled}
  - {id: wall.required-shear-steel, like: mabhas9-1399, clause: 11.5.1.1, evidence: recalled}
  - {id: wall.required-boundary, like: mabhas9-1399, clause: 11.5.1.1, evidence: recalled}
  - {id: coupling.required-steel, like: mabhas9-1399, clause: 9.5.1.1, evidence: secondary, source: [nscp-table]}
  - {id: coupling.required-stirrups, like: mabhas9-1399, clause: 9.5.1.1, evidence: secondary, source: [nscp-table]}
  - {id: coupling.required-side-bars, like: mabhas9-1399, clause: 9.5.1.1, evidence: secondary, source: [nscp-table]}
  - {id: coupling.required-diagonals, like: mabhas9-1399, clause: 9.5.1.1, evidence: secondary, source: [nscp-table]}
  - {id: coupling.required-diagonal-layout, like: mabhas9-1399, clause: 9.5.1.1, evidence: secondary, source: [nscp-table]}
  - {id: joint.etabs-shear, like: mabhas9-1399, clause: "4.6", evidence: recalled}
  - {id: joint.etabs-strong-column, like: mabhas9-1399, clause: "4.6", evidence: recalled}
  - {id: joint.overstressed, like: mabhas9-1399, clause: "4.6", evidence: recalled}
