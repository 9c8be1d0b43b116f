# Hoops in the critical zones of beams.
formulas:
  - name: hinge_length
    when: {kind: beam}
    symbol: l_o
    clause: 9-20
    evidence: text
    source: [scan, retyped]
    title: {en: Length of the critical zone, fa: طول ناحیه بحرانی}
    formula: 2 * h
    unit: mm

  - name: hoop_db_factor
    when: {kind: [beam, column]}
    symbol: k_{db}
    clause: 9-20-6
    evidence: text
    source: [scan, retyped]
    title: {en: Bar diameters between hoops, fa: ضریب قطر میلگرد در فاصله دورگیرها}
    formula: 6 if fy <= 420 else 5 if fy >= 520 else either(6, 5)

  - name: hoop_spacing_cap
    when: {kind: beam}
    symbol: s_{cap}
    clause: 9-20-5-2-3-2
    evidence: secondary
    source: [scan, retyped, aci]
    title: {en: Cap on hoop spacing at intermediate ductility, fa: حد بالای فاصله دورگیرها در شکل‌پذیری متوسط}
    formula: either(200, 300)
    unit: mm

  - name: so
    when: {kind: beam}
    symbol: s_o
    clause: 9-20-6-3-3-3
    evidence: text
    source: [scan, retyped, aci]
    title: {en: Hoop spacing that the distance between held bars allows, fa: فاصله مجاز دورگیرها بر پایه فاصله میلگردهای مهارشده}
    formula: given(clip(100 + (350 - hx) / 3, 100, 150), either(100, 150))
    unit: mm
conditions:
  - name: axially_loaded
    clause: 9-20
    evidence: text
    source: [scan, retyped]
    title: {en: Axial compression above a tenth of the gross strength, fa: فشار محوری بیش از یک‌دهم مقاومت مقطع}
    when: {kind: beam, ductility: [intermediate, high]}
    test: Pu_max > 0.1 * Ag * fc
rules:
  - id: beam.hoop-spacing
    clause: 9-20-5-2-3-2
    evidence: text
    source: [scan, retyped]
    title: {en: Hoop spacing in the critical zone, fa: فاصله دورگیرها در ناحیه بحرانی}
    when: {kind: beam, ductility: intermediate}
    only: at_support
    require: s_end <= min(d / 4, 8 * db_min, 24 * dt_end, hoop_spacing_cap)
    unit: mm
    note:
      undecided: true
      en: >-
        The cap reads 200 mm in both transcriptions, which confuse 2 and 3, and is 300 mm in ACI 318. What lies between
        is left to the reviewer.
      fa: >-
        حد فاصله در هر دو رونوشت کتاب ۲۰۰ میلی‌متر است، اما هر دو رونوشت رقم‌های ۲ و ۳ را گاه جابه‌جا آورده‌اند و این حد
        در ACI 318 برابر ۳۰۰ میلی‌متر است. فاصله بین این دو مقدار نیازمند نظر مهندس کنترل‌کننده است.
    examples:
      - {at_support: true, d: 540, db_min: 16, dt_end: 10, s_end: 128, expect: pass}
      - {at_support: true, d: 540, db_min: 16, dt_end: 10, s_end: 130, expect: fail, limit: 128}
      - {at_support: true, d: 1000, db_min: 32, dt_end: 10, s_end: 220, expect: unchecked}
      - {at_support: true, d: 1000, db_min: 32, dt_end: 8, s_end: 200, expect: fail, limit: 192}

  - id: beam.hoop-spacing
    clause: 9-20-6-2-3-2
    evidence: text
    source: [scan, retyped]
    title: {en: Hoop spacing in the critical zone, fa: فاصله دورگیرها در ناحیه بحرانی}
    when: {kind: beam, ductility: high}
    only: at_support
    require: s_end <= min(d / 4, hoop_db_factor * db_min, 150)
    unit: mm
    note:
      when: 420 < fy and fy < 520
      en: >-
        The clause gives 6db for fy up to 420 MPa and 5db for 520 MPa, and nothing between (S500). There, what breaks
        both fails and what breaks one is left to the reviewer.
      fa: >-
        حد این بند برای fy تا ۴۲۰ مگاپاسکال 6db و برای ۵۲۰ مگاپاسکال 5db است و برای رده بین این دو (S500) حدی تعیین نشده
        است. در این رده، اگر هیچ‌یک از دو حد رعایت نشود نتیجه غیرقابل قبول است، و اگر فقط یکی رعایت شود نظر مهندس
        کنترل‌کننده لازم است.
    examples:
      - {at_support: true, d: 540, db_min: 20, fy: 400, s_end: 120, expect: pass}
      - {at_support: true, d: 540, db_min: 20, fy: 400, s_end: 125, expect: fail, limit: 120}
      - {at_support: true, d: 540, db_min: 20, fy: 500, s_end: 110, expect: unchecked}
      - {at_support: true, d: 540, db_min: 20, fy: 520, s_end: 110, expect: fail, limit: 100}

  - id: beam.hoop-length
    clause: 9-20-5-2-3-1
    evidence: text
    source: [scan, retyped]
    title: {en: Length with hoops, fa: طول دورگیرگذاری در ناحیه بحرانی}
    when: {kind: beam, ductility: intermediate}
    require: end_length >= min(hinge_length, given(clear_span, inf))
    unit: mm
    examples:
      - {h: 600, end_length: 1200, expect: pass}
      - {h: 600, end_length: 1150, expect: fail, limit: 1200}

  - id: beam.hoop-length
    clause: 9-20-6-2-3-1
    evidence: text
    source: [scan, retyped]
    title: {en: Length with hoops, fa: طول دورگیرگذاری در ناحیه بحرانی}
    when: {kind: beam, ductility: high}
    require: end_length >= min(hinge_length, given(clear_span, inf))
    unit: mm
    examples:
      - {h: 600, end_length: 1200, expect: pass}
      - {h: 600, end_length: 1150, expect: fail, limit: 1200}

  - id: beam.first-hoop
    clause: 9-20-5-2-3-2
    evidence: text
    source: [scan, retyped]
    title: {en: Distance to the first hoop, fa: فاصله اولین دورگیر از بر تکیه‌گاه}
    when: {kind: beam, ductility: intermediate}
    require: first_hoop <= 50
    unit: mm
    examples:
      - {first_hoop: 50, expect: pass}
      - {first_hoop: 55, expect: fail}

  - id: beam.first-hoop
    clause: 9-20-6-2-3-2
    evidence: text
    source: [scan, retyped]
    title: {en: Distance to the first hoop, fa: فاصله اولین دورگیر از بر تکیه‌گاه}
    when: {kind: beam, ductility: high}
    require: first_hoop <= 50
    unit: mm
    examples:
      - {first_hoop: 50, expect: pass}
      - {first_hoop: 55, expect: fail}

  - id: beam.hoop-diameter
    clause: 9-20-5-2-3-2
    evidence: text
    source: [scan, retyped]
    title: {en: Diameter of hoops, fa: قطر دورگیرها}
    when: {kind: beam, ductility: intermediate}
    require: dt_end >= 8
    unit: mm
    examples:
      - {dt_end: 8, expect: pass}
      - {dt_end: 6, expect: fail}

  - id: beam.hoop-diameter
    clause: 9-20-6-2-3-2
    evidence: text
    source: [scan, retyped]
    title: {en: Diameter of hoops, fa: قطر دورگیرها}
    when: {kind: beam, ductility: high}
    require: dt_end >= tie_diameter_min
    unit: mm
    examples:
      - {db_max: 25, dt_end: 10, expect: pass}
      - {db_max: 25, dt_end: 8, expect: fail, limit: 10}
      - {db_max: 36, dt_end: 10, expect: fail, limit: 12}

  - id: beam.bar-support
    clause: 9-20-6-2-3-3
    evidence: text
    source: [scan, retyped]
    title: {en: Lateral support of alternate bars, fa: تکیه‌گاه جانبی میلگردها به‌صورت یک‌درمیان}
    when: {kind: beam, ductility: high}
    only: at_support and in_end_zone
    require: unheld_run <= 1
    examples:
      - {in_end_zone: true, at_support: true, unheld_run: 1, expect: pass}
      - {in_end_zone: true, at_support: true, unheld_run: 2, expect: fail}

  - id: beam.unheld-bar-distance
    clause: 9-20-6-2-3-3
    evidence: text
    source: [scan, retyped]
    title: {en: Clear distance from an unheld bar to a held one, fa: فاصله آزاد میلگرد مهارنشده تا میلگرد مهارشده}
    when: {kind: beam, ductility: high}
    only: at_support and in_end_zone and unheld_run > 0
    require: bar_pitch - db_min <= 150
    unit: mm
    examples:
      - {in_end_zone: true, at_support: true, unheld_run: 1, db_min: 20, bar_pitch: 170, expect: pass}
      - {in_end_zone: true, at_support: true, unheld_run: 1, db_min: 20, bar_pitch: 175, expect: fail, value: 155}

  - id: beam.held-bar-spacing
    clause: 9-20-6-2-3-3
    evidence: secondary
    source: [scan, retyped, aci]
    title: {en: Distance between held bars, fa: فاصله میلگردهای مهارشده}
    when: {kind: beam, ductility: high}
    only: at_support and in_end_zone
    require: hx <= 350
    unit: mm
    examples:
      - {in_end_zone: true, at_support: true, hx: 350, expect: pass}
      - {in_end_zone: true, at_support: true, hx: 355, expect: fail}

  - id: beam.axial-tie-spacing
    clause: 9-20-5-2-3-4
    evidence: text
    source: [scan, retyped]
    title: {en: Spacing of ties under axial load, fa: فاصله آرماتور عرضی تیر تحت فشار محوری}
    when: {kind: beam, ductility: intermediate, axially_loaded: true}
    require: s <= min(16 * db_min, 48 * dt, b, h)
    unit: mm
    examples:
      - {db_min: 14, dt: 10, b: 300, h: 600, s: 224, expect: pass}
      - {db_min: 14, dt: 10, b: 300, h: 600, s: 230, expect: fail, limit: 224}

  - id: beam.axial-tie-spacing
    clause: 9-20-6-2-3-7
    evidence: text
    source: [scan, retyped]
    title: {en: Spacing of ties under axial load, fa: فاصله آرماتور عرضی تیر تحت فشار محوری}
    when: {kind: beam, ductility: high, axially_loaded: true}
    require: s <= min(hoop_db_factor * db_min, 150, min(b / 4, h / 4, so) if from_face < hinge_length else 150)
    unit: mm
    examples:
      - {db_min: 20, fy: 400, b: 400, h: 600, from_face: 0, s: 100, expect: pass}
      - {db_min: 20, fy: 400, b: 400, h: 600, from_face: 0, s: 110, expect: fail, limit: 100}
      - {db_min: 25, fy: 400, b: 460, h: 600, hx: 320, from_face: 0, s: 115, expect: fail, limit: 110}
      - {db_min: 20, fy: 400, b: 400, h: 600, from_face: 1200, s: 125, expect: fail, limit: 120}

  - id: beam.axial-confinement
    clause: 9-20-6-2-3-7
    evidence: text
    source: [scan, retyped]
    title: {en: Confinement under axial load, fa: محصورشدگی تیر تحت فشار محوری}
    when: {kind: beam, ductility: high, axially_loaded: true}
    only: from_face < hinge_length
    require: >-
      Av >= max(0.3 * (Ag / ((b - 2 * cover) * (h - 2 * cover)) - 1), 0.09) * fc / fyt_confining * s * (b - 2 * cover)
    unit: mm2
    examples:
      - {b: 400, h: 600, Ag: 240000, cover: 40, fc: 30, fyt: 400, s: 100, from_face: 0, Av: 319, expect: pass}
      - {b: 400, h: 600, Ag: 240000, cover: 40, fc: 30, fyt: 400, s: 100, from_face: 0, Av: 314, expect: fail,
         limit: 318.5}

  - id: beam.axial-tie-diameter
    clause: 9-20-5-2-3-4
    evidence: text
    source: [scan, retyped]
    title: {en: Diameter of ties under axial load, fa: قطر آرماتور عرضی تیر تحت فشار محوری}
    when: {kind: beam, ductility: intermediate, axially_loaded: true}
    require: dt >= tie_diameter_min
    unit: mm
    examples:
      - {db_max: 25, dt: 10, expect: pass}
      - {db_max: 25, dt: 8, expect: fail, limit: 10}

  - id: beam.axial-bar-support
    clause: 9-20
    evidence: text
    source: [scan, retyped]
    title: {en: Lateral support of bars under axial load, fa: تکیه‌گاه جانبی میلگردهای تیر تحت فشار محوری}
    when: {kind: beam, ductility: [intermediate, high], axially_loaded: true}
    require: unheld_run == 0 or (unheld_run <= 1 and bar_pitch - db_min <= 150)
    examples:
      - {unheld_run: 1, bar_pitch: 170, db_min: 20, expect: pass}
      - {unheld_run: 2, bar_pitch: 100, db_min: 20, expect: fail}

  - id: beam.axial-core
    clause: 9-20-6-2-3-7
    evidence: text
    source: [scan, retyped]
    title: {en: Confinement over the depth under axial load, fa: محصورشدگی در ارتفاع تیر تحت فشار محوری}
    when: {kind: beam, ductility: high, axially_loaded: true}
    only: from_face < hinge_length
    require: >-
      Pu_max <= 0.3 * Ag * fc and fc <= 70 and side_gap <= 350 and Av3 >= max(0.3 * (Ag / ((b - 2 * cover) * (h - 2 *
      cover)) - 1), 0.09) * fc / fyt_confining * s * (h - 2 * cover)
    otherwise: by_hand
    note:
      en: The hoop alone must do, at a moderate load. A beam that needs level crossties is checked as a column, by hand.
      fa: >-
        دورگیر پیرامونی باید به‌تنهایی کافی باشد و بار محوری نیز زیاد نباشد. تیری که به سنجاقی افقی نیاز دارد باید
        به‌صورت دستی و با ضوابط ستون کنترل شود.
    examples:
      - {b: 400, h: 400, Ag: 160000, cover: 40, fc: 30, fyt: 400, s: 75, from_face: 0, side_gap: 270, Pu_max: 600,
         Av3: 308, expect: pass}
      - {b: 400, h: 400, Ag: 160000, cover: 40, fc: 30, fyt: 400, s: 75, from_face: 0, side_gap: 270, Pu_max: 600,
         Av3: 300, expect: unchecked}
