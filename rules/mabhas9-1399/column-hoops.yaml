# Hoops and confinement in the critical zones of columns.
formulas:
  - name: hinge_length
    when: {kind: column}
    symbol: l_o
    clause: 9-20
    evidence: text
    source: [scan, retyped]
    title: {en: Length of the critical zone, fa: طول ناحیه بحرانی}
    formula: max(clear_height / 6, b, h, 450)
    unit: mm

  - name: s_hoop_intermediate
    when: {kind: column}
    symbol: s_o
    clause: 9-20-5-3-3-3
    evidence: text
    source: [scan, retyped]
    title: {en: Greatest hoop spacing at intermediate ductility, fa: حداکثر فاصله دورگیرها در شکل‌پذیری متوسط}
    formula: >-
      min(b / 2, h / 2, min(8 * db_min, 200) if fy <= 420 else min(6 * db_min, 150) if fy >= 520 else either(min(8 *
      db_min, 200), min(6 * db_min, 150)))
    unit: mm

  - name: hx_end
    when: {kind: column}
    symbol: h_x
    clause: 9-20-6-3-3-2
    evidence: text
    source: [scan, retyped]
    title:
      en: Largest distance between held bars in the critical zone
      fa: بیشترین فاصله میلگردهای مهارشده در ناحیه بحرانی
    formula: largest(hx if in_end_zone else 0)
    unit: mm

  - name: so
    when: {kind: column}
    symbol: s_o
    clause: 9-20-6-3-3-3
    evidence: text
    source: [scan, retyped, aci]
    title:
      en: Hoop spacing that the distance between held bars allows
      fa: فاصله مجاز دورگیرها بر پایه فاصله میلگردهای مهارشده
    formula: given(clip(100 + (350 - hx_end) / 3, 100, 150), either(100, 150))
    unit: mm

  - name: Ash_min
    when: {kind: column}
    symbol: A_{sh,min}
    clause: 9-20-6-3-3-4
    evidence: text
    source: [scan, retyped]
    title: {en: Least area of confining legs, fa: حداقل سطح ساق‌های محصورکننده}
    formula: max(0.3 * (Ag / Ach - 1), 0.09) * fc / fyt_confining * s * bc
    unit: mm2

  - name: kf
    when: {kind: column}
    symbol: k_f
    clause: 9-20-6-3-3-4
    evidence: text
    source: [scan, retyped, aci]
    title: {en: Concrete strength factor, fa: ضریب مقاومت بتن}
    formula: max(fc / 175 + 0.6, 1)

  - name: kn
    when: {kind: column}
    symbol: k_n
    clause: 9-20-6-3-3-4
    evidence: text
    source: [scan, retyped, aci]
    title: {en: Confinement effectiveness factor, fa: ضریب تأثیر محصورشدگی}
    formula: n_held / max(n_held - 2, 0)
conditions:
  - name: heavily_loaded
    clause: 9-20-6-3-3-2
    evidence: text
    source: [scan, retyped]
    title: {en: High axial load or high-strength concrete, fa: بار محوری زیاد یا بتن پرمقاومت}
    when: {kind: column, ductility: high}
    test: Pu_seismic > 0.3 * Ag * fc or fc > 70
rules:
  - id: column.hoop-spacing
    clause: 9-20-5-3-3-3
    evidence: text
    source: [scan, retyped]
    title: {en: Hoop spacing in the critical zone, fa: فاصله دورگیرها در ناحیه بحرانی}
    when: {kind: column, ductility: intermediate, spiral: false}
    require: s_end <= s_hoop_intermediate
    unit: mm
    note:
      when: 420 < fy and fy < 520
      en: >-
        The clause gives min(8db, 200) for fy up to 420 MPa and min(6db, 150) for 520 MPa, and nothing between (S500).
        There, what breaks both fails and what breaks one is left to the reviewer.
      fa: >-
        حد این بند برای fy تا ۴۲۰ مگاپاسکال min(8db, 200) و برای ۵۲۰ مگاپاسکال min(6db, 150) است و برای رده بین این دو
        (S500) حدی تعیین نشده است. در این رده، اگر هیچ‌یک از دو حد رعایت نشود نتیجه غیرقابل قبول است، و اگر فقط یکی
        رعایت شود نظر مهندس کنترل‌کننده لازم است.
    examples:
      - {b: 500, h: 500, db_min: 20, fy: 400, s_end: 160, expect: pass}
      - {b: 500, h: 500, db_min: 20, fy: 400, s_end: 165, expect: fail, limit: 160}
      - {b: 500, h: 500, db_min: 20, fy: 500, s_end: 140, expect: unchecked}
      - {b: 500, h: 500, db_min: 20, fy: 520, s_end: 125, expect: fail, limit: 120}
      - {b: 300, h: 500, db_min: 20, fy: 400, s_end: 155, expect: fail, limit: 150}

  - id: column.hoop-spacing
    clause: 9-20-6-3-3-3
    evidence: text
    source: [scan, retyped]
    title: {en: Hoop spacing in the critical zone, fa: فاصله دورگیرها در ناحیه بحرانی}
    when: {kind: column, ductility: high}
    require: s_end <= min(b / 4, h / 4, hoop_db_factor * db_min, so)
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
      - {b: 600, h: 600, db_min: 25, fy: 400, hx_end: 260, s_end: 130, expect: pass}
      - {b: 600, h: 600, db_min: 25, fy: 400, hx_end: 260, s_end: 135, expect: fail, limit: 130}
      - {b: 400, h: 600, db_min: 25, fy: 400, hx_end: 260, s_end: 110, expect: fail, limit: 100}
      - {b: 600, h: 600, db_min: 20, fy: 400, hx_end: 260, s_end: 125, expect: fail, limit: 120}
      - {b: 600, h: 600, db_min: 25, fy: 400, s_end: 100, expect: pass}

  - id: column.first-hoop
    clause: 9-20-5-3-3-3
    evidence: text
    source: [scan, retyped]
    title: {en: Distance to the first hoop, fa: فاصله اولین دورگیر از بر اتصال}
    when: {kind: column, ductility: intermediate, spiral: false}
    require: first_hoop <= s_hoop_intermediate / 2
    unit: mm
    note:
      when: 420 < fy and fy < 520
      en: >-
        The clause gives min(8db, 200) for fy up to 420 MPa and min(6db, 150) for 520 MPa, and nothing between (S500).
        There, what breaks both fails and what breaks one is left to the reviewer.
      fa: >-
        حد این بند برای fy تا ۴۲۰ مگاپاسکال min(8db, 200) و برای ۵۲۰ مگاپاسکال min(6db, 150) است و برای رده بین این دو
        (S500) حدی تعیین نشده است. در این رده، اگر هیچ‌یک از دو حد رعایت نشود نتیجه غیرقابل قبول است، و اگر فقط یکی
        رعایت شود نظر مهندس کنترل‌کننده لازم است.
    examples:
      - {b: 500, h: 500, db_min: 20, fy: 400, first_hoop: 80, expect: pass}
      - {b: 500, h: 500, db_min: 20, fy: 400, first_hoop: 85, expect: fail, limit: 80}

  - id: column.hoop-diameter
    clause: 9-20-5-3-3-3
    evidence: text
    source: [scan, retyped]
    title: {en: Diameter of hoops, fa: قطر دورگیرها}
    when: {kind: column, ductility: intermediate}
    require: dt_end >= 10
    unit: mm
    examples:
      - {dt_end: 10, expect: pass}
      - {dt_end: 8, expect: fail}

  - id: column.hoop-length
    clause: 9-20-5-3-3-2
    evidence: text
    source: [scan, retyped]
    title: {en: Length with hoops, fa: طول دورگیرگذاری در ناحیه بحرانی}
    when: {kind: column, ductility: intermediate, spiral: false}
    require: end_length >= min(hinge_length, clear_height)
    unit: mm
    examples:
      - {b: 400, h: 500, clear_height: 2700, end_length: 500, expect: pass}
      - {b: 400, h: 500, clear_height: 2700, end_length: 490, expect: fail, limit: 500}
      - {b: 400, h: 500, clear_height: 3600, end_length: 550, expect: fail, limit: 600}

  - id: column.hoop-length
    clause: 9-20-6-3-3-1
    evidence: text
    source: [scan, retyped]
    title: {en: Length with hoops, fa: طول دورگیرگذاری در ناحیه بحرانی}
    when: {kind: column, ductility: high, spiral: false}
    require: end_length >= min(hinge_length, clear_height)
    unit: mm
    examples:
      - {b: 400, h: 500, clear_height: 2700, end_length: 500, expect: pass}
      - {b: 400, h: 500, clear_height: 2700, end_length: 490, expect: fail, limit: 500}
      - {b: 400, h: 500, clear_height: 3600, end_length: 550, expect: fail, limit: 600}

  - id: column.mid-spacing
    clause: 9-20-6-3-3-6
    evidence: text
    source: [scan, retyped]
    title: {en: Hoop spacing outside the critical zone, fa: فاصله آرماتور عرضی خارج از ناحیه بحرانی}
    when: {kind: column, ductility: high}
    require: s_mid <= min(hoop_db_factor * db_min, 150)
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
      - {db_min: 20, fy: 400, s_mid: 120, expect: pass}
      - {db_min: 20, fy: 400, s_mid: 125, expect: fail, limit: 120}
      - {db_min: 28, fy: 400, s_mid: 155, expect: fail, limit: 150}

  - id: column.held-bar-spacing
    clause: 9-20-6-3-3-2
    evidence: text
    source: [scan, retyped, aci]
    title: {en: Distance between held bars, fa: فاصله میلگردهای مهارشده}
    when: {kind: column, ductility: high, shape: rectangular}
    only: in_end_zone
    require: hx <= 350
    unit: mm
    examples:
      - {in_end_zone: true, hx: 350, expect: pass}
      - {in_end_zone: true, hx: 355, expect: fail}

  - id: column.held-bar-spacing-axial
    clause: 9-20-6-3-3-2
    evidence: text
    source: [scan, retyped]
    title: {en: Distance between held bars under high axial load, fa: فاصله میلگردهای مهارشده در بار محوری زیاد}
    when: {kind: column, ductility: high, shape: rectangular, heavily_loaded: true}
    only: in_end_zone
    require: hx <= 200
    unit: mm
    examples:
      - {in_end_zone: true, hx: 200, expect: pass}
      - {in_end_zone: true, hx: 205, expect: fail}

  - id: column.bar-support-axial
    clause: 9-20-6-3-3-2
    evidence: text
    source: [scan, retyped]
    title: {en: Lateral support of every bar under high axial load, fa: تکیه‌گاه جانبی همه میلگردها در بار محوری زیاد}
    when: {kind: column, ductility: high, shape: rectangular, heavily_loaded: true}
    only: in_end_zone
    require: min(legs, bars_across) >= bars_across
    examples:
      - {in_end_zone: true, bars_across: 4, legs: 4, expect: pass}
      - {in_end_zone: true, bars_across: 4, legs: 3, expect: fail, limit: 4}

  - id: column.confinement
    clause: 9-20-6-3-3-4
    evidence: text
    source: [scan, retyped]
    title: {en: Confinement of the critical zone, fa: محصورشدگی ناحیه بحرانی}
    when: {kind: column, ductility: high, shape: rectangular}
    only: in_end_zone
    require: Av >= Ash_min
    unit: mm2
    examples:
      - {in_end_zone: true, Ag: 250000, Ach: 176400, fc: 30, fyt: 400, s: 100, bc: 420, Av: 395, expect: pass}
      - {in_end_zone: true, Ag: 250000, Ach: 176400, fc: 30, fyt: 400, s: 100, bc: 420, Av: 390, expect: fail,
         limit: 394.3}
      - {in_end_zone: true, Ag: 1000000, Ach: 846400, fc: 30, fyt: 400, s: 100, bc: 920, Av: 620, expect: fail,
         limit: 621}

  - id: column.confinement
    clause: 9-20-6-3-3-5
    evidence: text
    source: [scan, retyped]
    title: {en: Confinement of the critical zone, fa: محصورشدگی ناحیه بحرانی}
    when: {kind: column, ductility: high, shape: circular}
    only: in_end_zone
    require: rho_s >= max(0.45 * (Ag / Ach - 1), 0.12) * fc / fyt_confining
    unit: "%"
    examples:
      - {in_end_zone: true, Ag: 785398, Ach: 664761, fc: 30, fyt: 400, rho_s: 0.9, expect: pass}
      - {in_end_zone: true, Ag: 785398, Ach: 664761, fc: 30, fyt: 400, rho_s: 0.89, expect: fail, limit: 0.9}
      - {in_end_zone: true, Ag: 196350, Ach: 138544, fc: 30, fyt: 400, rho_s: 1.4, expect: fail, limit: 1.408}

  - id: column.confinement-axial
    clause: 9-20-6-3-3-4
    evidence: text
    source: [scan, retyped]
    title: {en: Confinement under high axial load, fa: محصورشدگی در بار محوری زیاد}
    when: {kind: column, ductility: high, shape: rectangular, heavily_loaded: true}
    only: in_end_zone
    require: Av >= 0.2 * kf * kn * Pu_seismic / (fyt_confining * Ach) * s * bc
    unit: mm2
    examples:
      - {in_end_zone: true, Pu_seismic: 3528, Ach: 176400, fc: 30, fyt: 400, n_held: 12, s: 100, bc: 420, Av: 504,
         expect: pass}
      - {in_end_zone: true, Pu_seismic: 3528, Ach: 176400, fc: 30, fyt: 400, n_held: 12, s: 100, bc: 420, Av: 500,
         expect: fail, limit: 504}
      - {in_end_zone: true, Pu_seismic: 3528, Ach: 176400, fc: 87.5, fyt: 400, n_held: 12, s: 100, bc: 420, Av: 550,
         expect: fail, limit: 554.4}

  - id: column.confinement-axial
    clause: 9-20-6-3-3-5
    evidence: text
    source: [scan, retyped]
    title: {en: Confinement under high axial load, fa: محصورشدگی در بار محوری زیاد}
    when: {kind: column, ductility: high, shape: circular, heavily_loaded: true}
    only: in_end_zone
    require: rho_s >= 0.35 * kf * Pu_seismic / (fyt_confining * Ach)
    unit: "%"
    examples:
      - {in_end_zone: true, Pu_seismic: 3528, Ach: 176400, fc: 30, fyt: 400, rho_s: 1.75, expect: pass}
      - {in_end_zone: true, Pu_seismic: 3528, Ach: 176400, fc: 30, fyt: 400, rho_s: 1.7, expect: fail, limit: 1.75}

  - id: column.thick-cover
    when: {kind: column, ductility: high}
    clause: 9-20-6-3-3-8
    evidence: text
    source: [scan, retyped]
    title: {en: Extra ties in thick cover, fa: آرماتور عرضی اضافی در پوشش ضخیم}
    require: cover <= 100
    otherwise: by_hand
    unit: mm
    examples:
      - {cover: 100, expect: pass}
      - {cover: 110, expect: unchecked}
