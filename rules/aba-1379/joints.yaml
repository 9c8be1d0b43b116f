# Beam-column joints.
formulas:
  - name: s_column_max
    symbol: s_{max}
    clause: 20-4-2-2
    evidence: secondary
    title:
      en: Widest spacing allowed in the critical zone of the column
      fa: حداکثر فاصله مجاز تنگ‌ها در ناحیه بحرانی ستون
    when: {kind: joint}
    formula: min(8 * db_min, 24 * dt_column_end, b / 2, h / 2, 250)
    unit: mm

  - name: four_beams
    like: mabhas9-1399
    clause: 20-5
    evidence: recalled
    when: {kind: joint}

  - name: hoop_share
    like: mabhas9-1399
    clause: 20-5
    evidence: recalled
    when: {kind: joint}

  - name: s_relieved
    like: mabhas9-1399
    clause: 20-5
    evidence: recalled
    when: {kind: joint}

  - name: rho_s
    symbol: ρ_s
    clause: 20-5-2-3-2
    evidence: secondary
    title: {en: Volume of hoops over that of the core, fa: نسبت حجمی دورگیرها}
    when: {kind: joint}
    formula: 4 * Ab_tie / (bc * s)
    unit: '%'

  - name: slab_steel
    like: mabhas9-1399
    clause: 20-5
    evidence: recalled
    when: {kind: joint}

  - name: Ty
    like: mabhas9-1399
    clause: 20-5
    evidence: recalled
    when: {kind: joint}

  - name: bar_overstress
    like: mabhas9-1399
    clause: 20-5
    evidence: recalled
    when: {kind: joint}

  - name: Vcol_probable
    like: mabhas9-1399
    clause: 20-5
    evidence: recalled
    when: {kind: joint}

  - name: bj
    symbol: b_j
    clause: 20-5
    evidence: recalled
    title: {en: Effective width of the joint, fa: عرض مؤثر اتصال}
    when: {kind: joint}
    formula: >-
      least(max(min(column_width, beam_width + hj, column_width - 2 * axis_offset), 0) if facing and beam_width <
      column_width else column_width, direction)
    unit: mm

  - name: Aj
    like: mabhas9-1399
    clause: 20-5
    evidence: recalled
    when: {kind: joint}

  - name: faces_factor
    symbol: γ
    clause: 20-5
    evidence: recalled
    title: {en: Factor for the beams that confine the joint, fa: ضریب محصورشدگی اتصال با تیرها}
    when: {kind: joint}
    formula: 12 if least(covered) >= 0.75 else 9 if largest(covered) >= 0.75 else 7.5

  - name: M_slab
    like: mabhas9-1399
    clause: 20-5
    evidence: recalled
    when: {kind: joint}

  - name: Mnb
    like: mabhas9-1399
    clause: 20-5
    evidence: recalled
    when: {kind: joint}

  - name: exempt_top
    like: mabhas9-1399
    clause: 20-5
    evidence: recalled
    when: {kind: joint}

  - name: exempt_low_rise
    like: mabhas9-1399
    clause: 20-5
    evidence: recalled
    when: {kind: joint}

  - name: exempt_one_in_four
    like: mabhas9-1399
    clause: 20-5
    evidence: recalled
    when: {kind: joint}

  - name: excused
    like: mabhas9-1399
    clause: 20-5
    evidence: recalled
    when: {kind: joint}

  - name: strong_factor
    symbol: k
    clause: 20-5
    evidence: recalled
    title: {en: Least ratio of the nominal strengths of columns and beams, fa: حداقل نسبت مقاومت اسمی ستون‌ها به تیرها}
    when: {kind: joint}
    formula: either(1.7, 1.2)
    note:
      en: >-
        The code asks for 1.2, probably between factored resistances. On nominal strengths that is up to about 1.2 ×
        0.85 / 0.6 = 1.7; what lies between is left to the reviewer.
      fa: >-
        آیین‌نامه نسبت ۱٫۲ را، احتمالاً بین لنگرهای مقاوم نهایی، لازم می‌داند. معادل آن برای مقاومت‌های اسمی تا حدود ۱٫۷
        است. نسبت بین این دو مقدار نیازمند نظر مهندس کنترل‌کننده است.

  - name: weak_column
    symbol: weak
    clause: 20-5
    evidence: recalled
    title: {en: The columns are too weak for the beams, fa: ستون‌ها نسبت به تیرها ضعیف‌اند}
    when: {kind: joint}
    formula: framed and Mnc < strong_factor * largest(Mnb, direction)

  - name: confinement_ratio
    symbol: r_{conf}
    clause: 20-5
    evidence: recalled
    title:
      en: Worst ratio of the special hoop limits over the whole height
      fa: بحرانی‌ترین نسبت ضوابط دورگیر ویژه در تمام ارتفاع
    when: {kind: column}
    formula: largest(max(s / s_confining, rho_s_min / rho_s if shape == "circular" else max(Ash_min / Av, hx / 350)))
rules:
  - id: joint.hoop-area
    clause: '20'
    evidence: secondary
    title: {en: Least hoops in a joint, fa: حداقل سطح آرماتور عرضی ناحیه اتصال}
    when: {kind: joint, ductility: low}
    require: Av >= 0.35 * max(b, h) * s / fyt
    unit: mm2
    examples:
      - {b: 400, h: 600, s: 200, fyt: 400, Av: 105, expect: pass}
      - {b: 400, h: 600, s: 200, fyt: 400, Av: 100, expect: fail, limit: 105}

  - id: joint.hoop-area
    clause: '20'
    evidence: recalled
    title: {en: Least hoops in a joint, fa: حداقل سطح آرماتور عرضی ناحیه اتصال}
    when: {kind: joint, ductility: intermediate}
    require: Av >= 0.35 * max(b, h) * s / fyt
    unit: mm2
    examples:
      - {b: 400, h: 600, s: 200, fyt: 400, Av: 105, expect: pass}
      - {b: 400, h: 600, s: 200, fyt: 400, Av: 100, expect: fail, limit: 105}

  - id: joint.hoop-spacing
    clause: 20-4
    evidence: secondary
    title: {en: Hoop spacing in the joint, fa: فاصله دورگیرها در ناحیه اتصال}
    when: {kind: joint, ductility: intermediate}
    require: s <= 1.5 * either(min(s_column_end, s_column_max), s_column_max)
    unit: mm
    note:
      en: The column's hoops may mean those drawn or the least that the code allows there; both are tried.
      fa: تنگ ستون می‌تواند تنگ نقشه یا حداقل مجاز آیین‌نامه در آن ناحیه باشد؛ هر دو حالت کنترل می‌شود.
    examples:
      - {b: 500, h: 500, db_min: 20, dt_column_end: 10, s_column_end: 100, s: 150, expect: pass}
      - {b: 500, h: 500, db_min: 20, dt_column_end: 10, s_column_end: 100, s: 200, expect: unchecked}
      - {b: 500, h: 500, db_min: 20, dt_column_end: 10, s_column_end: 100, s: 250, expect: fail, limit: 240}

  - id: joint.hoop-amount
    clause: 20-4
    evidence: secondary
    title:
      en: Hoops of a joint against those of the column's critical zone
      fa: مقدار تنگ اتصال نسبت به ناحیه بحرانی ستون
    when: {kind: joint, ductility: intermediate}
    require: Av / s >= 2 / 3 * either(max(Av_column_end / s_column_end, 100.5 / s_column_max), 100.5 / s_column_max)
    unit: mm2/mm
    note:
      en: >-
        The column's hoops may mean those drawn or the least that the code allows there, two legs of 8 mm (100.5 mm²);
        both are tried.
      fa: >-
        تنگ ستون می‌تواند تنگ نقشه یا حداقل مجاز آیین‌نامه، یعنی دو ساق ۸ میلی‌متری (۱۰۰٫۵ میلی‌متر مربع) باشد؛ هر دو
        حالت کنترل می‌شود.
    examples:
      - {b: 500, h: 500, db_min: 20, dt_column_end: 10, s_column_end: 100, Av_column_end: 300, s: 150, Av: 300, expect: pass}
      - {b: 500, h: 500, db_min: 20, dt_column_end: 10, s_column_end: 100, Av_column_end: 300, s: 150, Av: 157, expect: unchecked}
      - {b: 500, h: 500, db_min: 20, dt_column_end: 10, s_column_end: 100, Av_column_end: 300, s: 150, Av: 56, expect: fail, limit: 0.419}

  - id: joint.hoop-spacing
    clause: 20-5
    evidence: recalled
    title: {en: Hoop spacing in the joint, fa: فاصله دورگیرها در ناحیه اتصال}
    when: {kind: joint, ductility: high}
    require: s <= (s_relieved if hoop_share < 1 else min(b / 4, h / 4, 8 * db_min, 125))
    unit: mm
    examples:
      - {b: 600, h: 600, db_min: 20, four_beams: 0, s: 125, expect: pass}
      - {b: 600, h: 600, db_min: 20, four_beams: 0, s: 130, expect: fail, limit: 125}
      - {b: 600, h: 600, db_min: 20, four_beams: 1, s: 150, expect: pass}

  - id: joint.hoop-diameter
    clause: 20-5
    evidence: recalled
    title: {en: Diameter of hoops in the joint, fa: قطر آرماتور عرضی ناحیه اتصال}
    when: {kind: joint, ductility: high}
    require: dt >= 8
    unit: mm
    examples:
      - {dt: 8, expect: pass}
      - {dt: 6, expect: fail, limit: 8}

  - id: joint.confinement
    clause: 20-5
    evidence: recalled
    title: {en: Confinement of the joint, fa: محصورشدگی ناحیه اتصال}
    when: {kind: joint, ductility: high, shape: rectangular}
    require: Av >= hoop_share * max(0.3 * (Ag / Ach - 1), 0.09) * fc / fyt * s * (bc - dt)
    unit: mm2
    examples:
      - {Ag: 250000, Ach: 176400, fc: 30, fyt: 400, s: 100, bc: 420, dt: 10, four_beams: 0, Av: 386, expect: pass, limit: 384.9}
      - {Ag: 250000, Ach: 176400, fc: 30, fyt: 400, s: 100, bc: 420, dt: 10, four_beams: 0, Av: 380, expect: fail}
      - {Ag: 250000, Ach: 176400, fc: 30, fyt: 400, s: 100, bc: 420, dt: 10, four_beams: 1, Av: 195, expect: pass, limit: 192.4}

  - id: joint.confinement
    clause: 20-5
    evidence: recalled
    title: {en: Confinement of the joint, fa: محصورشدگی ناحیه اتصال}
    when: {kind: joint, ductility: high, shape: circular}
    require: rho_s >= hoop_share * max(0.45 * (Ag / Ach - 1), 0.12) * fc / fyt
    unit: '%'
    examples:
      - {Ag: 785398, Ach: 664761, fc: 30, fyt: 400, four_beams: 0, rho_s: 0.9, expect: pass}
      - {Ag: 785398, Ach: 664761, fc: 30, fyt: 400, four_beams: 0, rho_s: 0.89, expect: fail, limit: 0.9}

  - id: joint.held-bar-spacing
    like: mabhas9-1399
    clause: 20-5
    evidence: recalled
    when: {kind: joint, ductility: high, shape: rectangular}

  - id: joint.shear
    clause: 20-5
    evidence: recalled
    title: {en: Shear in the joint, fa: برش ناحیه اتصال تیر به ستون}
    when: {kind: joint, ductility: high}
    only: framed
    require: bar_overstress * Ty - Vcol_probable <= faces_factor * vc * Aj
    unit: kN
    examples:
      - {framed: true, fc: 25, Aj: 250000, Vcol_probable: 100, covered: 0.8, Ty: 1520, expect: pass, limit: 1800}
      - {framed: true, fc: 25, Aj: 250000, Vcol_probable: 100, covered: 0.8, Ty: 1530, expect: fail}
      - {framed: true, fc: 25, Aj: 250000, Vcol_probable: 100, covered: 0.5, Ty: 1000, expect: fail, limit: 1125}

  - id: joint.strong-column
    clause: 20-5
    evidence: recalled
    title: {en: 'Strong column, weak beam', fa: ضابطه ستون قوی و تیر ضعیف}
    when: {kind: joint, ductility: high}
    only: framed and not excused
    require: Mnc >= strong_factor * Mnb
    unit: kN.m
    examples:
      - {framed: true, Mn_beams: 500, column_stops: false, storeys: 4, frame_columns: 4, Mnc: 850, expect: pass}
      - {framed: true, Mn_beams: 500, column_stops: false, storeys: 4, frame_columns: 4, Mnc: 700, expect: unchecked}
      - {framed: true, Mn_beams: 500, column_stops: false, storeys: 4, frame_columns: 4, Mnc: 590, expect: fail, limit: 600}

  - id: joint.weak-column-hoops
    like: mabhas9-1399
    clause: 20-5
    evidence: recalled
    when: {kind: joint, ductility: high}

  - id: joint.strong-column-unclassed
    like: mabhas9-1392
    when: {kind: joint, ductility: high}
    clause: 20-5
    evidence: recalled
    examples:
      - {framed: true, Mn_beams: 500, column_stops: false, storeys: 4, frame_columns: 4, Mnc_sure: 850, expect: pass,
         earthquake_unknown: true, Mnc: 850}
      - {framed: true, Mn_beams: 500, column_stops: false, storeys: 4, frame_columns: 4, Mnc_sure: 100,
         expect: unchecked, earthquake_unknown: true, Mnc: 850}
manual:
  - clause: 20-5
    evidence: recalled
    title: {en: Anchorage of the bars of beams and columns in joints, fa: مهار میلگردهای تیر و ستون در اتصال}
    when: {kind: joint, ductility: high}
  - clause: '18'
    evidence: recalled
    title: {en: Anchorage of the bars of beams and columns in joints, fa: مهار میلگردهای تیر و ستون در اتصال}
    when: {kind: joint, ductility: [low, intermediate, gravity]}
  - clause: '12'
    evidence: recalled
    title: {en: Ties in joints outside the seismic system, fa: تنگ اتصال‌های خارج از سیستم باربر لرزه‌ای}
    when: {kind: joint, ductility: gravity}
