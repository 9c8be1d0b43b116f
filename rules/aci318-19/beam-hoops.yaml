# Hoops in the critical zones of beams.
formulas:
  - name: hinge_length
    like: mabhas9-1399
    clause: 18.6.4.1
    evidence: secondary
    source: [digest, wiki, seismic-notes]
    when: {kind: beam}

  - name: hoop_db_factor
    symbol: k_{db}
    clause: 18.6.4.4
    evidence: secondary
    source: [digest, programs]
    title: {en: Bar diameters between hoops, fa: ضریب قطر میلگرد در فاصله دورگیرها}
    when: {kind: [beam, column]}
    formula: 6 if fy <= 420 else 5 if fy >= 550 else either(6, 5)

  - name: hoop_spacing_cap
    symbol: s_{cap}
    clause: 18.4.2.4
    evidence: secondary
    source: [digest, wiki, digest-25]
    title: {en: Cap on hoop spacing at intermediate ductility, fa: حد بالای فاصله دورگیرها در شکل‌پذیری متوسط}
    when: {kind: beam}
    formula: 304.8 if inch_pound else 300
    unit: mm

  - name: so
    symbol: s_o
    clause: 18.7.5.3
    evidence: secondary
    source: [digest, nscp]
    title:
      en: Hoop spacing that the distance between held bars allows
      fa: فاصله مجاز دورگیرها بر پایه فاصله میلگردهای مهارشده
    when: {kind: beam}
    formula: >-
      given(clip(101.6 + (355.6 - hx) / 3, 101.6, 152.4) if inch_pound else clip(100 + (350 - hx) / 3, 100, 150),
      either(101.6 if inch_pound else 100, 152.4 if inch_pound else 150))
    unit: mm
conditions:
  - name: axially_loaded
    like: mabhas9-1399
    clause: 18.6.4.7
    evidence: secondary
    source: [digest, seismic-notes]
    when: {kind: beam, ductility: [intermediate, high]}
rules:
  - id: beam.hoop-spacing
    like: mabhas9-1399
    clause: 18.4.2.4
    evidence: secondary
    source: [digest, wiki, digest-25]
    when: {kind: beam, ductility: intermediate}
    examples:
      - {at_support: true, d: 540, db_min: 16, dt_end: 10, s_end: 128, expect: pass}
      - {at_support: true, d: 540, db_min: 16, dt_end: 10, s_end: 130, expect: fail, limit: 128}
      - {at_support: true, d: 1000, db_min: 32, dt_end: 10, s_end: 245, expect: fail, limit: 240}
      - {at_support: true, d: 1400, db_min: 40, dt_end: 14, s_end: 305, expect: fail, limit: 300}

  - id: beam.hoop-spacing
    clause: 18.6.4.4
    evidence: secondary
    source: [digest, programs]
    title: {en: Hoop spacing in the critical zone, fa: فاصله دورگیرها در ناحیه بحرانی}
    when: {kind: beam, ductility: high}
    only: at_support
    require: s_end <= min(d / 4, hoop_db_factor * db_min, 152.4 if inch_pound else 150)
    unit: mm
    note:
      when: 420 < fy and fy < 550
      en: >-
        The clause gives 6db for Grade 420 and 5db for Grade 550. For a yield stress between them, what breaks both
        fails and what breaks one is left to the reviewer.
      fa: >-
        حد این بند برای رده ۴۲۰ برابر 6db و برای رده ۵۵۰ برابر 5db است. برای تنش تسلیم بین این دو، اگر هیچ‌یک از دو حد
        رعایت نشود نتیجه غیرقابل قبول است، و اگر فقط یکی رعایت شود نظر مهندس کنترل‌کننده لازم است.
    examples:
      - {at_support: true, d: 540, db_min: 20, fy: 420, s_end: 120, expect: pass}
      - {at_support: true, d: 540, db_min: 20, fy: 420, s_end: 125, expect: fail, limit: 120}
      - {at_support: true, d: 700, db_min: 28, fy: 420, s_end: 152, expect: fail, limit: 150}
      - {at_support: true, d: 700, db_min: 28.7, fy: 413.7, s_end: 152.4, expect: pass}
      - {at_support: true, d: 540, db_min: 20, fy: 520, s_end: 110, expect: unchecked}
      - {at_support: true, d: 540, db_min: 20, fy: 550, s_end: 110, expect: fail, limit: 100}

  - id: beam.hoop-length
    like: mabhas9-1399
    clause: 18.4.2.4
    evidence: secondary
    source: [digest, wiki, digest-25]
    when: {kind: beam, ductility: intermediate}

  - id: beam.hoop-length
    like: mabhas9-1399
    clause: 18.6.4.1
    evidence: secondary
    source: [digest, wiki, seismic-notes]
    when: {kind: beam, ductility: high}

  - id: beam.first-hoop
    clause: 18.4.2.4
    evidence: secondary
    source: [digest, wiki, digest-25]
    title: {en: Distance to the first hoop, fa: فاصله اولین دورگیر از بر تکیه‌گاه}
    when: {kind: beam, ductility: intermediate}
    require: first_hoop <= (50.8 if inch_pound else 50)
    unit: mm
    examples:
      - {first_hoop: 50, expect: pass}
      - {first_hoop: 55, expect: fail}

  - id: beam.first-hoop
    clause: 18.6.4.4
    evidence: secondary
    source: [digest, programs]
    title: {en: Distance to the first hoop, fa: فاصله اولین دورگیر از بر تکیه‌گاه}
    when: {kind: beam, ductility: high}
    require: first_hoop <= (50.8 if inch_pound else 50)
    unit: mm
    examples:
      - {first_hoop: 50, expect: pass}
      - {first_hoop: 55, expect: fail}

  - id: beam.bar-support
    like: mabhas9-1399
    clause: 18.6.4.2
    evidence: secondary
    source: [digest, seismic-notes]
    when: {kind: beam, ductility: high}

  - id: beam.unheld-bar-distance
    clause: 18.6.4.2
    evidence: secondary
    source: [digest, seismic-notes]
    title: {en: Clear distance from an unheld bar to a held one, fa: فاصله آزاد میلگرد مهارنشده تا میلگرد مهارشده}
    when: {kind: beam, ductility: high}
    only: at_support and in_end_zone and unheld_run > 0
    require: bar_pitch - db_min <= (152.4 if inch_pound else 150)
    unit: mm
    examples:
      - {in_end_zone: true, at_support: true, unheld_run: 1, db_min: 20, bar_pitch: 170, expect: pass}
      - {in_end_zone: true, at_support: true, unheld_run: 1, db_min: 20, bar_pitch: 175, expect: fail, value: 155}

  - id: beam.held-bar-spacing
    clause: 18.6.4.2
    evidence: secondary
    source: [digest, seismic-notes]
    title: {en: Distance between held bars, fa: فاصله میلگردهای مهارشده}
    when: {kind: beam, ductility: high}
    only: at_support and in_end_zone
    require: hx <= (355.6 if inch_pound else 350)
    unit: mm
    examples:
      - {in_end_zone: true, at_support: true, hx: 350, expect: pass}
      - {in_end_zone: true, at_support: true, hx: 355, expect: fail}

  - id: beam.axial-tie-diameter
    clause: 18.4.2.6
    evidence: secondary
    source: [digest, digest-25, wiki]
    title: {en: Diameter of ties under axial load, fa: قطر آرماتور عرضی تیر تحت فشار محوری}
    when: {kind: beam, ductility: intermediate, axially_loaded: true}
    require: dt >= tie_diameter_min
    unit: mm
    examples:
      - {db_max: 25, dt: 9.5, expect: pass}
      - {db_max: 25, dt: 8, expect: fail, limit: 9.5}

  - id: beam.axial-tie-spacing
    clause: 18.6.4.7
    evidence: secondary
    source: [digest, seismic-notes]
    title: {en: Spacing of ties under axial load, fa: فاصله آرماتور عرضی تیر تحت فشار محوری}
    when: {kind: beam, ductility: high, axially_loaded: true}
    require: >-
      s <= min(hoop_db_factor * db_min, min(b / 4, h / 4, so) if from_face < hinge_length else (152.4 if inch_pound else
      150))
    unit: mm
    examples:
      - {db_min: 20, fy: 400, h: 600, b: 400, from_face: 0, s: 100, expect: pass}
      - {db_min: 20, fy: 400, h: 600, b: 400, from_face: 0, s: 110, expect: fail, limit: 100}
      - {db_min: 20, fy: 400, h: 600, b: 600, hx: 320, from_face: 0, s: 115, expect: fail, limit: 110}
      - {db_min: 20, fy: 400, h: 600, b: 400, from_face: 1200, s: 125, expect: fail, limit: 120}

  - id: beam.axial-confinement
    like: mabhas9-1399
    clause: 18.6.4.7
    evidence: secondary
    source: [digest, seismic-notes]
    when: {kind: beam, ductility: high, axially_loaded: true}

  - id: beam.axial-bar-support
    like: mabhas9-1399
    clause: "18"
    evidence: secondary
    source: [digest, wiki]
    when: {kind: beam, ductility: [intermediate, high], axially_loaded: true}
    require: unheld_run == 0 or (unheld_run <= 1 and bar_pitch - db_min <= (152.4 if inch_pound else 150))

  - id: beam.axial-core
    like: mabhas9-1399
    clause: 18.6.4.7
    evidence: recalled
    when: {kind: beam, ductility: high, axially_loaded: true}
