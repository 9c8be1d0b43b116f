# Hoops of columns in ductile frames.
formulas:
  - {name: hinge_length, like: mabhas9-1399, when: {kind: column}, clause: 9-23, evidence: recalled}
  - name: s_hoop_intermediate
    when: {kind: column}
    clause: 9-23-3
    evidence: recalled
    symbol: s_o
    title: {en: Greatest hoop spacing at intermediate ductility, fa: حداکثر فاصله دورگیرها در شکل‌پذیری متوسط}
    formula: min(b / 2, h / 2, 8 * db_min, 24 * dt_end, 300)
    unit: mm

  - name: s_confining
    when: {kind: column}
    clause: 9-23-4-2
    evidence: recalled
    symbol: s_{max}
    title: {en: Greatest spacing of confining hoops, fa: حداکثر فاصله دورگیرهای محصورکننده}
    formula: min(b / 4, h / 4, 6 * db_min, 125)
    unit: mm

  - name: Ash_min
    when: {kind: column}
    clause: 9-23-4-2
    evidence: recalled
    symbol: A_{sh,min}
    title: {en: Least area of confining legs, fa: حداقل سطح ساق‌های محصورکننده}
    formula: max(0.46 * (Ag / Ach - 1), 0.14) * fcd / fyt * s * (bc - dt)
    unit: mm2
    note:
      en: The core is measured between the centres of the outer legs.
      fa: بعد هسته محور تا محور ساق‌های بیرونی اندازه گرفته می‌شود.

  - name: rho_s_min
    when: {kind: column}
    clause: 9-23-4-2
    evidence: recalled
    symbol: ρ_{s,min}
    title: {en: Least volume of circular hoops, fa: حداقل نسبت حجمی دورگیر دایره‌ای}
    formula: max(0.45 * (Ag / Ach - 1), 0.12) * fc / fyt
    unit: "%"

  - {name: rho_hoops, like: mabhas9-1399, when: {kind: column}, clause: 9-23-4-2, evidence: recalled}
  - name: rho_confining
    when: {kind: column}
    clause: 9-23-4-2
    evidence: recalled
    symbol: ρ_{sh,min}
    title: {en: Least confining steel, fa: حداقل آرماتور محصورکننده}
    formula: rho_s_min if shape == "circular" else Ash_min / (s * bc)
    unit: "%"

rules:
  - id: column.hoop-spacing
    like: mabhas9-1399
    when: {kind: column, ductility: intermediate, spiral: false}
    clause: 9-23-3
    evidence: recalled
    examples:
      - {b: 500, h: 500, db_min: 25, dt_end: 8, s_end: 192, expect: pass}
      - {b: 500, h: 500, db_min: 25, dt_end: 8, s_end: 200, expect: fail, limit: 192}
      - {b: 800, h: 800, db_min: 40, dt_end: 14, s_end: 305, expect: fail, limit: 300}

  - id: column.hoop-spacing
    when: {kind: column, ductility: high}
    clause: 9-23-4-2
    evidence: recalled
    title: {en: Hoop spacing in the critical zone, fa: فاصله دورگیرها در ناحیه بحرانی}
    require: s_end <= s_confining
    unit: mm
    examples:
      - {b: 600, h: 600, db_min: 25, s_end: 125, expect: pass}
      - {b: 600, h: 600, db_min: 25, s_end: 130, expect: fail, limit: 125}
      - {b: 600, h: 600, db_min: 18, s_end: 110, expect: fail, limit: 108}

  - id: column.first-hoop
    like: mabhas9-1399
    when: {kind: column, ductility: intermediate, spiral: false}
    clause: 9-23-3
    evidence: recalled
    examples:
      - {b: 500, h: 500, db_min: 20, dt_end: 10, first_hoop: 80, expect: pass}
      - {b: 500, h: 500, db_min: 20, dt_end: 10, first_hoop: 85, expect: fail, limit: 80}

  - id: column.hoop-diameter
    when: {kind: column, ductility: intermediate}
    clause: 9-23-3
    evidence: recalled
    title: {en: Diameter of hoops, fa: قطر دورگیرها}
    require: dt_end >= 8
    unit: mm
    examples:
      - {dt_end: 8, expect: pass}
      - {dt_end: 6, expect: fail}

  - id: column.hoop-length
    like: mabhas9-1399
    when: {kind: column, ductility: intermediate, spiral: false}
    clause: 9-23-3
    evidence: recalled

  - id: column.hoop-diameter
    when: {kind: column, ductility: high}
    clause: 9-23-4-2
    evidence: recalled
    title: {en: Diameter of hoops, fa: قطر دورگیرها}
    require: dt_end >= 8
    unit: mm
    examples:
      - {dt_end: 8, expect: pass}
      - {dt_end: 6, expect: fail}

  - id: column.hoop-length
    like: mabhas9-1399
    when: {kind: column, ductility: high, spiral: false}
    clause: 9-23-4-2
    evidence: recalled

  - id: column.hoop-hook
    when: {kind: column, ductility: high, spiral: false}
    clause: 9-23-4-2
    evidence: recalled
    title: {en: Seismic hooks of hoops, fa: قلاب لرزه‌ای دورگیرها}
    require: tie_hook >= 135
    unit: deg
    examples:
      - {tie_hook: 135, expect: pass}
      - {tie_hook: 90, expect: fail}

  - id: column.mid-spacing
    when: {kind: column, ductility: high}
    clause: 9-23-4-2
    evidence: recalled
    title: {en: Hoop spacing outside the critical zone, fa: فاصله آرماتور عرضی خارج از ناحیه بحرانی}
    require: s_mid <= min(b / 2, h / 2, 6 * db_min, 200)
    unit: mm
    examples:
      - {b: 500, h: 500, db_min: 28, s_mid: 168, expect: pass}
      - {b: 500, h: 500, db_min: 28, s_mid: 170, expect: fail, limit: 168}

  - id: column.held-bar-spacing
    like: mabhas9-1399
    when: {kind: column, ductility: high, shape: rectangular}
    clause: 9-23-4-2
    evidence: recalled

  - id: column.confinement
    like: mabhas9-1399
    when: {kind: column, ductility: high, shape: rectangular}
    clause: 9-23-4-2
    evidence: recalled
    examples:
      - {in_end_zone: true, Ag: 250000, Ach: 176400, fc: 30, fyt: 400, s: 100, bc: 420, dt: 10, Av: 384, expect: pass}
      - {in_end_zone: true, Ag: 250000, Ach: 176400, fc: 30, fyt: 400, s: 100, bc: 420, dt: 10, Av: 380, expect: fail, limit: 383.6}

  - id: column.confinement
    when: {kind: column, ductility: high, shape: circular}
    clause: 9-23-4-2
    evidence: recalled
    title: {en: Confinement of the critical zone, fa: محصورشدگی ناحیه بحرانی}
    only: in_end_zone
    require: rho_s >= rho_s_min
    unit: "%"
    examples:
      - {in_end_zone: true, Ag: 785398, Ach: 664761, fc: 30, fyt: 400, rho_s: 0.9, expect: pass}
      - {in_end_zone: true, Ag: 785398, Ach: 664761, fc: 30, fyt: 400, rho_s: 0.89, expect: fail, limit: 0.9}

  - id: column.under-wall-spacing
    when: {kind: column, ductility: intermediate, under_wall: true}
    clause: 9-23-3
    evidence: recalled
    title: {en: Full-height hoops under a discontinued wall, fa: دورگیر در تمام ارتفاع ستون زیر دیوار منقطع}
    require: s_mid <= s_hoop_intermediate
    unit: mm
    examples:
      - {s_hoop_intermediate: 160, s_mid: 160, expect: pass}
      - {s_hoop_intermediate: 160, s_mid: 165, expect: fail}

  - id: column.under-wall-spacing
    when: {kind: column, ductility: high, under_wall: true}
    clause: 9-23-4-2
    evidence: recalled
    title: {en: Full-height hoops under a discontinued wall, fa: دورگیر در تمام ارتفاع ستون زیر دیوار منقطع}
    only: not in_end_zone
    require: s <= s_confining
    unit: mm
    examples:
      - {in_end_zone: false, b: 400, h: 600, db_min: 25, s: 100, expect: pass}
      - {in_end_zone: false, b: 400, h: 600, db_min: 25, s: 105, expect: fail, limit: 100}

  - id: column.under-wall-confinement
    when: {kind: column, ductility: high, under_wall: true}
    clause: 9-23-4-2
    evidence: recalled
    title: {en: Full-height confinement under a discontinued wall, fa: محصورشدگی در تمام ارتفاع ستون زیر دیوار منقطع}
    only: not in_end_zone
    require: rho_hoops >= rho_confining
    unit: "%"
    examples:
      - {in_end_zone: false, shape: rectangular, Ag: 250000, Ach: 176400, fc: 30, fyt: 400, s: 100, bc: 420, dt: 10, Av: 384, expect: pass}
      - {in_end_zone: false, shape: rectangular, Ag: 250000, Ach: 176400, fc: 30, fyt: 400, s: 100, bc: 420, dt: 10, Av: 380, expect: fail, limit: 0.9134}

  - id: column.under-special-wall
    when: {kind: column, under_wall: true, ductility: [low, intermediate, gravity]}
    clause: 9-23-4
    evidence: recalled
    title:
      en: Hoops of a column under a discontinued wall of high ductility
      fa: دورگیرهای ستون زیر دیوار منقطع با شکل‌پذیری زیاد
    only: special_wall
    require: by_hand
