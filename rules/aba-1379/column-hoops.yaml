# Columns: ties, spirals, and hoops in the critical zones.
formulas:
  - name: hinge_length
    like: mabhas9-1399
    clause: '20'
    evidence: secondary
    when: {kind: column}

  - name: s_hoop_intermediate
    symbol: s_o
    clause: 20-4-2-2
    evidence: secondary
    title: {en: Greatest hoop spacing at intermediate ductility, fa: حداکثر فاصله دورگیرها در شکل‌پذیری متوسط}
    when: {kind: column}
    formula: min(8 * db_min, 24 * dt_end, b / 2, h / 2, 250)
    unit: mm

  - name: s_confining
    symbol: s_{max}
    clause: 20-5-2-3-4
    evidence: secondary
    title: {en: Greatest spacing of confining hoops, fa: حداکثر فاصله دورگیرهای محصورکننده}
    when: {kind: column}
    formula: min(b / 4, h / 4, 8 * db_min, 125)
    unit: mm

  - name: hc
    symbol: h_c
    clause: 20-5-2-3-2
    evidence: secondary
    title: {en: Side of the core between the centres of the hoops, fa: بعد هسته، محور تا محور تنگ‌ها}
    when: {kind: column}
    formula: bc - dt
    unit: mm

  - name: Ash_min
    symbol: A_{sh,min}
    clause: 20-5-2-3-2
    evidence: secondary
    title: {en: Least area of confining legs, fa: حداقل سطح ساق‌های محصورکننده}
    when: {kind: column}
    formula: max(0.3 * (Ag / Ach - 1), 0.09) * fc / fyt * s * hc
    unit: mm2

  - name: rho_s
    symbol: ρ_s
    clause: 20-5-2-3-2
    evidence: secondary
    title: {en: Volume of the spiral or round hoops over that of the core, fa: نسبت حجمی دورپیچ یا دورگیر دایره‌ای}
    when: {kind: column}
    formula: 4 * Ab_tie / (bc * s)
    unit: '%'

  - name: rho_s_min
    symbol: ρ_{s,min}
    clause: 20-5-2-3-2
    evidence: secondary
    title: {en: Least ratio of spirals or round hoops, fa: حداقل نسبت حجمی دورپیچ یا تنگ حلقوی}
    when: {kind: column}
    formula: max(0.45 * (Ag / Ach - 1), 0.12) * fc / fyt
    unit: '%'
rules:
  - id: column.hoop-spacing
    clause: 20-4-2-2
    evidence: secondary
    title: {en: Hoop spacing in the critical zone, fa: فاصله دورگیرها در ناحیه بحرانی}
    when: {kind: column, ductility: intermediate, spiral: false}
    require: s_end <= s_hoop_intermediate
    unit: mm
    examples:
      - {b: 600, h: 600, db_min: 20, dt_end: 10, s_end: 160, expect: pass}
      - {b: 600, h: 600, db_min: 20, dt_end: 10, s_end: 165, expect: fail, limit: 160}
      - {b: 600, h: 600, db_min: 32, dt_end: 8, s_end: 200, expect: fail, limit: 192}
      - {b: 600, h: 600, db_min: 32, dt_end: 12, s_end: 255, expect: fail, limit: 250}
      - {b: 300, h: 600, db_min: 20, dt_end: 10, s_end: 155, expect: fail, limit: 150}

  - id: column.hoop-spacing
    clause: 20-5-2-3-4
    evidence: secondary
    title: {en: Hoop spacing in the critical zone, fa: فاصله دورگیرها در ناحیه بحرانی}
    when: {kind: column, ductility: high}
    require: s_end <= s_confining
    unit: mm
    examples:
      - {b: 600, h: 600, db_min: 20, s_end: 125, expect: pass}
      - {b: 600, h: 600, db_min: 20, s_end: 130, expect: fail, limit: 125}
      - {b: 400, h: 600, db_min: 20, s_end: 105, expect: fail, limit: 100}
      - {b: 600, h: 600, db_min: 14, s_end: 115, expect: fail, limit: 112}

  - id: column.first-hoop
    clause: 20-4-2-2
    evidence: secondary
    title: {en: Distance to the first hoop, fa: فاصله اولین دورگیر از بر اتصال}
    when: {kind: column, ductility: intermediate, spiral: false}
    require: first_hoop <= s_hoop_intermediate / 2
    unit: mm
    examples:
      - {b: 500, h: 500, db_min: 20, dt_end: 10, first_hoop: 80, expect: pass}
      - {b: 500, h: 500, db_min: 20, dt_end: 10, first_hoop: 85, expect: fail, limit: 80}

  - id: column.hoop-diameter
    clause: 20-4-2-2
    evidence: secondary
    title: {en: Diameter of hoops, fa: قطر دورگیرها}
    when: {kind: column, ductility: intermediate}
    require: dt_end >= 8
    unit: mm
    examples:
      - {dt_end: 8, expect: pass}
      - {dt_end: 6, expect: fail, limit: 8}

  - id: column.hoop-diameter
    clause: 20-5-2-3
    evidence: secondary
    title: {en: Diameter of hoops, fa: قطر دورگیرها}
    when: {kind: column, ductility: high}
    require: dt >= 8
    unit: mm
    examples:
      - {dt: 8, expect: pass}
      - {dt: 6, expect: fail, limit: 8}

  - id: column.hoop-length
    like: mabhas9-1399
    clause: 20-4-2-2
    evidence: secondary
    when: {kind: column, ductility: intermediate, spiral: false}

  - id: column.hoop-length
    like: mabhas9-1399
    clause: 20-5-2-3-1
    evidence: secondary
    when: {kind: column, ductility: high, spiral: false}

  - id: column.hoop-hook
    clause: '20'
    evidence: secondary
    title: {en: Seismic hooks of hoops, fa: قلاب لرزه‌ای دورگیرها}
    when: {kind: column, ductility: [intermediate, high], spiral: false}
    require: tie_hook >= 135
    unit: deg
    examples:
      - {tie_hook: 135, expect: pass}
      - {tie_hook: 90, expect: fail, limit: 135}

  - id: column.mid-spacing
    clause: 20-5-2-3
    evidence: secondary
    title: {en: Hoop spacing outside the critical zone, fa: فاصله آرماتور عرضی خارج از ناحیه بحرانی}
    when: {kind: column, ductility: high}
    require: s_mid <= min(b / 2, h / 2, 6 * db_min, 200)
    unit: mm
    examples:
      - {b: 500, h: 500, db_min: 25, s_mid: 150, expect: pass}
      - {b: 500, h: 500, db_min: 25, s_mid: 155, expect: fail, limit: 150}
      - {b: 500, h: 500, db_min: 36, s_mid: 205, expect: fail, limit: 200}
      - {b: 300, h: 500, db_min: 28, s_mid: 155, expect: fail, limit: 150}

  - id: column.held-bar-spacing
    like: mabhas9-1399
    clause: 20-5-2-3-6
    evidence: secondary
    when: {kind: column, ductility: high, shape: rectangular}

  - id: column.confinement
    clause: 20-5-2-3-2
    evidence: secondary
    title: {en: Confinement of the critical zone, fa: محصورشدگی ناحیه بحرانی}
    when: {kind: column, ductility: high, shape: rectangular}
    only: in_end_zone
    require: Av >= Ash_min
    unit: mm2
    examples:
      - {in_end_zone: true, Ag: 250000, Ach: 176400, fc: 30, fyt: 400, s: 100, bc: 420, dt: 10, Av: 386, expect: pass, limit: 384.9}
      - {in_end_zone: true, Ag: 250000, Ach: 176400, fc: 30, fyt: 400, s: 100, bc: 420, dt: 10, Av: 380, expect: fail}
      - {in_end_zone: true, Ag: 250000, Ach: 200000, fc: 30, fyt: 400, s: 100, bc: 420, dt: 10, Av: 270, expect: fail, limit: 276.75}

  - id: column.confinement
    clause: 20-5-2-3-2
    evidence: secondary
    title: {en: Confinement of the critical zone, fa: محصورشدگی ناحیه بحرانی}
    when: {kind: column, ductility: high, shape: circular}
    only: in_end_zone
    require: rho_s >= rho_s_min
    unit: '%'
    examples:
      - {in_end_zone: true, Ag: 785398, Ach: 664761, fc: 30, fyt: 400, Ab_tie: 113.1, bc: 920, s: 54, expect: pass, limit: 0.9}
      - {in_end_zone: true, Ag: 785398, Ach: 664761, fc: 30, fyt: 400, Ab_tie: 113.1, bc: 920, s: 56, expect: fail}

  - id: column.under-wall-spacing
    clause: 20-4-2-2
    evidence: secondary
    title: {en: Full-height hoops under a discontinued wall, fa: دورگیر در تمام ارتفاع ستون زیر دیوار منقطع}
    when: {kind: column, ductility: intermediate, under_wall: true}
    require: s_mid <= min(8 * db_min, 24 * dt_mid, b / 2, h / 2, 250)
    unit: mm
    examples:
      - {b: 500, h: 500, db_min: 20, dt_mid: 10, s_mid: 160, expect: pass}
      - {b: 500, h: 500, db_min: 20, dt_mid: 10, s_mid: 165, expect: fail, limit: 160}

  - id: column.under-wall-spacing
    clause: 20-5-2-3
    evidence: secondary
    title: {en: Full-height hoops under a discontinued wall, fa: دورگیر در تمام ارتفاع ستون زیر دیوار منقطع}
    when: {kind: column, ductility: high, under_wall: true}
    require: s_mid <= s_confining
    unit: mm
    examples:
      - {b: 600, h: 600, db_min: 20, s_mid: 125, expect: pass}
      - {b: 600, h: 600, db_min: 20, s_mid: 130, expect: fail, limit: 125}

  - id: column.under-wall-confinement
    clause: 20-5-2-3
    evidence: secondary
    title: {en: Full-height confinement under a discontinued wall, fa: محصورشدگی در تمام ارتفاع ستون زیر دیوار منقطع}
    when: {kind: column, ductility: high, under_wall: true, shape: rectangular}
    only: not in_end_zone
    require: Av / (s * hc) >= Ash_min / (s * hc)
    unit: '%'
    examples:
      - {in_end_zone: false, Ag: 250000, Ach: 176400, fc: 30, fyt: 400, s: 100, bc: 420, dt: 10, Av: 386, expect: pass, limit: 0.9388}
      - {in_end_zone: false, Ag: 250000, Ach: 176400, fc: 30, fyt: 400, s: 100, bc: 420, dt: 10, Av: 380, expect: fail}

  - id: column.under-wall-confinement
    clause: 20-5-2-3
    evidence: secondary
    title: {en: Full-height confinement under a discontinued wall, fa: محصورشدگی در تمام ارتفاع ستون زیر دیوار منقطع}
    when: {kind: column, ductility: high, under_wall: true, shape: circular}
    only: not in_end_zone
    require: rho_s >= rho_s_min
    unit: '%'
    examples:
      - {in_end_zone: false, Ag: 785398, Ach: 664761, fc: 30, fyt: 400, Ab_tie: 113.1, bc: 920, s: 54, expect: pass, limit: 0.9}
      - {in_end_zone: false, Ag: 785398, Ach: 664761, fc: 30, fyt: 400, Ab_tie: 113.1, bc: 920, s: 56, expect: fail}

  - id: column.under-special-wall
    like: mabhas9-1392
    when: {kind: column, under_wall: true, ductility: [low, intermediate, gravity]}
    clause: 20-5
    evidence: recalled
manual:
  - clause: 20-4-2-2
    evidence: secondary
    title:
      en: Hoops carried 300 mm into the foundation, and a development length into a wall above or below
      fa: ادامه تنگ‌ها تا ۳۰۰ میلی‌متر در شالوده، و به اندازه طول گیرایی در دیوار بالا یا پایین ستون
    when: {kind: column, ductility: intermediate}
  - clause: 20-5-2-3
    evidence: secondary
    title:
      en: Hoops carried 300 mm into the foundation, and a development length into a wall above or below
      fa: ادامه تنگ‌ها تا ۳۰۰ میلی‌متر در شالوده، و به اندازه طول گیرایی در دیوار بالا یا پایین ستون
    when: {kind: column, ductility: high}
  - clause: 20-5-2-3
    evidence: secondary
    title:
      en: Hoops at hinges within the height, and over the free part of a column partly held by a wall
      fa: تنگ ویژه در مفصل‌های میان ارتفاع، و در قسمت آزاد ستونی که بخشی از آن به دیوار متصل است
    when: {kind: column, ductility: high}
