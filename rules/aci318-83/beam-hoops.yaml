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

  - name: V_sway_nominal
    like: mabhas9-1399
    clause: Beams
    evidence: recalled
    when: {kind: beam}

  - name: Vg_bounded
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
    formula: vc * (1 + Pu_least / (14 * Ag) if Pu_least >= 0 else max(1 + Pu_least / (3.45 * Ag), 0)) * bw * d
    unit: kN

  - name: Vc_hinge
    clause: Beams
    evidence: recalled
    title: {en: Shear strength of the concrete under reversing hinges, fa: مقاومت برشی بتن با احتساب مفصل پلاستیک}
    when: {kind: beam}
    symbol: V_{c,E}
    formula: >-
      (0 if from_face < hinge_length else either(0, Vc_least)) if V_sway_probable >= Vg_bounded_probable and Pu_least
      < 0.05 * Ag * fc else Vc_least
    unit: kN
    note:
      en: >-
        This edition is recalled as dropping the concrete along the whole beam, later ones in the hinge regions alone.
        Between them, both are tried.
      fa: >-
        بنا بر حافظه، این ویرایش سهم بتن را در تمام طول تیر حذف می‌کند و ویرایش‌های بعد تنها در ناحیه مفصل. بیرون از این
        ناحیه هر دو بررسی می‌شود.
rules:
  - id: beam.hoop-spacing
    clause: Beams
    evidence: recalled
    title: {en: Hoop spacing in the critical zone, fa: فاصله دورگیرها در ناحیه بحرانی}
    when: {kind: beam, ductility: high}
    only: at_support
    require: s_end <= min(d / 4, 8 * db_min, 24 * dt_end, 304.8 if inch_pound else 300)
    unit: mm
    examples:
      - {at_support: true, d: 540, db_min: 20, dt_end: 10, s_end: 135, expect: pass}
      - {at_support: true, d: 540, db_min: 20, dt_end: 10, s_end: 140, expect: fail, limit: 135}
      - {at_support: true, d: 540, db_min: 14, dt_end: 10, s_end: 112, expect: pass}
      - {at_support: true, d: 540, db_min: 14, dt_end: 10, s_end: 115, expect: fail, limit: 112}

  - id: beam.hoop-diameter
    clause: Beams
    evidence: secondary
    title: {en: Diameter of hoops, fa: قطر دورگیرها}
    when: {kind: beam, ductility: high}
    require: dt_end >= (9.5 if inch_pound else 10)
    unit: mm
    examples:
      - {dt_end: 10, expect: pass}
      - {dt_end: 8, expect: fail, limit: 10}

  - id: beam.hoop-length
    like: mabhas9-1399
    clause: Beams
    evidence: recalled
    when: {kind: beam, ductility: high}

  - id: beam.first-hoop
    clause: Beams
    evidence: recalled
    title: {en: Distance to the first hoop, fa: فاصله اولین دورگیر از بر تکیه‌گاه}
    when: {kind: beam, ductility: high}
    require: first_hoop <= (50.8 if inch_pound else 50)
    unit: mm
    examples:
      - {first_hoop: 50, expect: pass}
      - {first_hoop: 55, expect: fail, limit: 50}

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
    require: s <= min(d / 2, 609.6 if inch_pound else 600)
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
    only: lapped
    require: s_along_lap <= min(d / 4, 101.6 if inch_pound else 100)
    examples:
      - {lapped: true, d: 540, inch_pound: true, s_along_lap: 101.6, expect: pass}
      - {lapped: true, d: 540, inch_pound: false, s_along_lap: 101.6, expect: fail, limit: 100}

  - id: beam.capacity-shear
    clause: Beams
    evidence: recalled
    title: {en: Capacity shear, fa: برش طرح لرزه‌ای}
    when: {kind: beam, ductility: high, cantilever: false}
    require: Ve_probable <= phi_v * (Vc_hinge + Vs)
    unit: kN
    examples:
      - {clear_span: 5000, from_face: 0, h: 600, Ag: 240000, fc: 25, Pu_min: 0, Vs: 200, Vc_least: 100, Mpr_sway: 500,
         Vg: 70, expect: pass}
      - {clear_span: 5000, from_face: 0, h: 600, Ag: 240000, fc: 25, Pu_min: 0, Vs: 200, Vc_least: 100, Mpr_sway: 500,
         Vg: 71, expect: fail, limit: 170}

  - id: beam.brittle-shear
    like: mabhas9-1399
    clause: Beams
    evidence: recalled
    when: {kind: beam, ductility: high, cantilever: false}
manual:
  - clause: Splices
    evidence: secondary
    title:
      en: Lengths of laps, with every column lap a tension splice; welded and mechanical splices
      fa: طول وصله‌ها، با کششی گرفتن همه وصله‌های ستون؛ وصله‌های جوشی و مکانیکی
    when: {kind: [beam, column]}
