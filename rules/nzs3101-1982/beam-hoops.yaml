# Beams: hoops, laps and the shear that follows from flexural strength.
formulas:
  - name: hinge_length
    like: mabhas9-1399
    clause: Beams
    evidence: recalled
    when: {kind: beam}

  - name: s_along_lap
    like: mabhas9-1399
    clause: Splices
    evidence: secondary
    when: {kind: [beam, column]}

  - name: V_sway_probable
    like: mabhas9-1399
    clause: Beams
    evidence: recalled
    when: {kind: beam}

  - name: gravity_share
    like: mabhas9-1399
    clause: Beams
    evidence: recalled
    when: {kind: beam}

  - name: Vg_bounded_probable
    like: mabhas9-1399
    clause: Beams
    evidence: recalled
    when: {kind: beam}

  - name: Ve_probable
    like: mabhas9-1399
    clause: Beams
    evidence: recalled
    when: {kind: beam}

  - name: Pu_least
    like: mabhas9-1399
    clause: Beams
    evidence: recalled
    when: {kind: beam}

  - name: Vc_least
    clause: Beams
    evidence: recalled
    title: {en: Shear strength of the concrete under the least axial load, fa: مقاومت برشی بتن در کمترین نیروی محوری}
    when: {kind: beam}
    symbol: V_c
    formula: vc * max(1 + (3 if Pu_least >= 0 else 12) * Pu_least / (Ag * fc), 0) * bw * d
    unit: kN

  - name: Vc_hinge
    clause: Beams
    evidence: recalled
    title: {en: Shear strength of the concrete under reversing hinges, fa: مقاومت برشی بتن با احتساب مفصل پلاستیک}
    when: {kind: beam}
    symbol: V_{c,E}
    formula: 0 if from_face < hinge_length else Vc_least
    unit: kN
rules:
  - id: beam.hoop-spacing
    clause: Beams
    evidence: secondary
    title: {en: Hoop spacing in the critical zone, fa: فاصله دورگیرها در ناحیه بحرانی}
    when: {kind: beam, ductility: high}
    only: at_support
    require: s_end <= min(d / 4, 6 * either(db_min, db_max), either(150, 250))
    unit: mm
    note:
      en: >-
        The source gives the largest bar and 250 mm; the bar that is held and 150 mm are recalled. What lies between
        is left to the reviewer.
      fa: >-
        در مرجع، بزرگ‌ترین میلگرد و ۲۵۰ میلی‌متر آمده است؛ میلگرد مهارشونده و ۱۵۰ میلی‌متر از حافظه است. مقدار بین این
        دو نیازمند نظر مهندس کنترل‌کننده است.
    examples:
      - {at_support: true, d: 540, db_min: 20, db_max: 20, s_end: 120, expect: pass}
      - {at_support: true, d: 540, db_min: 20, db_max: 20, s_end: 125, expect: fail, limit: 120}
      - {at_support: true, d: 800, db_min: 32, db_max: 32, s_end: 150, expect: pass}
      - {at_support: true, d: 800, db_min: 32, db_max: 32, s_end: 195, expect: fail, limit: 192}
      - {at_support: true, d: 800, db_min: 32, db_max: 32, s_end: 170, expect: unchecked}

  - id: beam.hoop-length
    like: mabhas9-1399
    clause: Beams
    evidence: recalled
    when: {kind: beam, ductility: high}

  - id: beam.first-hoop
    like: mabhas9-1399
    clause: Beams
    evidence: recalled
    when: {kind: beam, ductility: high}

  - id: beam.hoop-hook
    like: mabhas9-1399
    clause: Beams
    evidence: recalled
    when: {kind: beam, ductility: high}

  - id: beam.stirrup-spacing
    clause: Beams
    evidence: recalled
    title: {en: Spacing of stirrups, fa: فاصله خاموت‌ها}
    when: {kind: beam, ductility: high}
    require: s <= min(d / 2, 600)
    unit: mm
    examples:
      - {d: 500, s: 250, expect: pass}
      - {d: 500, s: 255, expect: fail, limit: 250}

  - id: beam.lap-position
    like: mabhas9-1399
    clause: Splices
    evidence: recalled
    when: {kind: beam, ductility: high}
    note:
      en: The source bars laps from joints and hinge regions; their length of two depths is recalled.
      fa: مرجع وصله را در اتصال و ناحیه مفصل ممنوع می‌داند؛ طول این ناحیه، دو برابر ارتفاع، از حافظه است.

  - id: beam.lap-hoop-spacing
    like: mabhas9-1399
    clause: Splices
    evidence: secondary
    when: {kind: beam, ductility: high}

  - id: beam.capacity-shear
    clause: Beams
    evidence: recalled
    title: {en: Capacity shear, fa: برش طرح لرزه‌ای}
    when: {kind: beam, ductility: high, cantilever: false}
    require: Ve_probable <= Vc_hinge + Vs
    unit: kN
    note:
      en: φ is 1 for forces that follow from overstrength.
      fa: برای نیروهای ناشی از اضافه مقاومت، φ برابر ۱ است.
    examples:
      - {clear_span: 5000, from_face: 0, h: 600, Ag: 240000, fc: 25, Pu_min: 0, Vs: 200, Vc_least: 100, Mpr_sway: 500,
         Vg: 100, expect: pass}
      - {clear_span: 5000, from_face: 0, h: 600, Ag: 240000, fc: 25, Pu_min: 0, Vs: 200, Vc_least: 100, Mpr_sway: 500,
         Vg: 101, expect: fail, limit: 200}
manual:
  - clause: Splices
    evidence: secondary
    title:
      en: Lengths of laps, with every column lap a tension splice; welded and mechanical splices
      fa: طول وصله‌ها، با کششی گرفتن همه وصله‌های ستون؛ وصله‌های جوشی و مکانیکی
    when: {kind: [beam, column]}
