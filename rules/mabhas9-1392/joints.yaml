# Joints of beams and columns: shear, hoops, anchorage, and the strong column.
formulas:
  - {name: slab_steel, like: mabhas9-1399, when: {kind: joint}, clause: 9-23-4, evidence: recalled}
  - {name: Ty, like: mabhas9-1399, when: {kind: joint}, clause: 9-23-4, evidence: recalled}
  - {name: M_slab, like: mabhas9-1399, when: {kind: joint}, clause: 9-23-4, evidence: recalled}
  - {name: Vcol_probable, like: mabhas9-1399, when: {kind: joint}, clause: 9-23-4, evidence: recalled}
  - {name: Mnb, like: mabhas9-1399, when: {kind: joint}, clause: 9-23-4, evidence: recalled}
  - {name: exempt_top, like: mabhas9-1399, when: {kind: joint}, clause: 9-23-4, evidence: recalled}
  - {name: exempt_low_rise, like: mabhas9-1399, when: {kind: joint}, clause: 9-23-4, evidence: recalled}
  - {name: exempt_one_in_four, like: mabhas9-1399, when: {kind: joint}, clause: 9-23-4, evidence: recalled}
  - {name: excused, like: mabhas9-1399, when: {kind: joint}, clause: 9-23-4, evidence: recalled}
  - {name: four_beams, like: mabhas9-1399, when: {kind: joint}, clause: 9-23-4, evidence: recalled}
  - {name: hoop_share, like: mabhas9-1399, when: {kind: joint}, clause: 9-23-4, evidence: recalled}
  - {name: s_relieved, like: mabhas9-1399, when: {kind: joint}, clause: 9-23-4, evidence: recalled}
  - {name: rho_s, like: mabhas9-1399, when: {kind: joint}, clause: 9-23-4, evidence: recalled}
  - {name: room, like: mabhas9-1399, when: {kind: joint}, clause: 9-23-4, evidence: recalled}
  - {name: embedded, like: mabhas9-1399, when: {kind: joint}, clause: 9-23-4, evidence: recalled}
  - {name: straight, like: mabhas9-1399, when: {kind: joint}, clause: 9-23-4, evidence: recalled}
  - {name: headed, like: mabhas9-1399, when: {kind: joint}, clause: 9-23-4, evidence: recalled}
  - {name: coated, like: mabhas9-1399, when: {kind: joint}, clause: 9-23-4, evidence: recalled}
  - {name: bj_beam, like: mabhas9-1399, when: {kind: joint}, clause: 9-23-0, evidence: text}
  - {name: bj, like: mabhas9-1399, when: {kind: joint}, clause: 9-23-0, evidence: text}
  - {name: Aj, like: mabhas9-1399, when: {kind: joint}, clause: 9-23-0, evidence: text}
  - name: bar_overstress
    when: {kind: joint}
    clause: 9-23-4-4
    evidence: recalled
    symbol: α
    title: {en: "Bar stress at the face of the joint, over fy", fa: نسبت تنش میلگرد در بر اتصال به تنش تسلیم}
    formula: 1.47 * phi_s

  - name: gamma_joint
    when: {kind: joint}
    clause: 9-23-4-4
    evidence: recalled
    symbol: γ
    title: {en: Factor for the confined faces of the joint, fa: ضریب وجه‌های محصورشده اتصال}
    formula: 12 if min(covered, covered_across) >= 0.75 else 9 if max(covered, covered_across) >= 0.75 else 7.5

  - name: strong_factor
    when: {kind: joint}
    clause: 9-23-4-2-4
    evidence: secondary
    symbol: k
    title: {en: Ratio of nominal strengths that is asked for, fa: نسبت لازم میان مقاومت‌های اسمی}
    formula: either(1.6, 1.2)

  - name: weak_column
    when: {kind: joint}
    clause: 9-23-4-2-4
    evidence: secondary
    symbol: weak
    title: {en: The columns are too weak for the beams, fa: ستون‌ها نسبت به تیرها ضعیف‌اند}
    formula: framed and Mnc < strong_factor * largest(Mnb, direction)

  - name: confinement_ratio
    when: {kind: column}
    clause: 9-23-4-2
    evidence: recalled
    symbol: r_{conf}
    title:
      en: Worst ratio of the special hoop limits over the whole height
      fa: بحرانی‌ترین نسبت ضوابط دورگیر ویژه در تمام ارتفاع
    formula: largest(max(rho_confining / rho_hoops, s / s_confining, 0 if shape == "circular" else hx / 350))

  - name: ldh
    when: {kind: joint}
    clause: 9-21-2
    evidence: recalled
    symbol: l_{dh}
    title: {en: Development length of a hooked bar, fa: طول گیرایی میلگرد قلاب‌دار}
    formula: >-
      max(either(1, 0.56) * 0.24 * phi_s * beam_fy * (1.2 if coated else 1) * (1.3 if lightweight else 1) * db /
      sqrt(fcd), 8 * db, 150)
    unit: mm

rules:
  - id: joint.shear
    when: {kind: joint, ductility: high}
    clause: 9-23-4-4
    evidence: recalled
    title: {en: Shear in the joint, fa: برش ناحیه اتصال تیر به ستون}
    only: framed
    require: bar_overstress * Ty - Vcol_probable <= gamma_joint * vc * Aj
    unit: kN
    note:
      en: A face is confined by a beam that covers three quarters of its width.
      fa: وجهی محصور است که تیر سه‌چهارم عرض آن را بپوشاند.
    examples:
      - {framed: true, fc: 25, Aj: 250000, Vcol_probable: 100, covered: 0.8, covered_across: 0.8, Ty: 1640, expect: pass}
      - {framed: true, fc: 25, Aj: 250000, Vcol_probable: 100, covered: 0.8, covered_across: 0.8, Ty: 1650, expect: fail, limit: 1950}
      - {framed: true, fc: 25, Aj: 250000, Vcol_probable: 100, covered: 0.8, covered_across: 0, Ty: 1260, expect: fail, limit: 1462.5}
      - {framed: true, fc: 25, Aj: 250000, Vcol_probable: 100, covered: 0, covered_across: 0, Ty: 1060, expect: fail, limit: 1218.75}

  - id: joint.strong-column
    when: {kind: joint, ductility: high}
    clause: 9-23-4-2-4
    evidence: secondary
    title: {en: "Strong column, weak beam", fa: ضابطه ستون قوی و تیر ضعیف}
    only: framed and not excused
    require: Mnc >= strong_factor * Mnb
    unit: kN.m
    note:
      en: >-
        The code asks for 1.2, probably between resistances with their material factors. On the nominal strengths
        used here that is up to about 1.2 × 0.85 / 0.65 = 1.6; what lies between is left to the reviewer.
      fa: >-
        آیین‌نامه نسبت ۱٫۲ را، احتمالاً بین لنگرهای مقاوم با ضرایب ایمنی جزئی، لازم می‌داند. معادل آن برای مقاومت‌های
        اسمی، که در اینجا به کار رفته، تا حدود ۱٫۶ است. نسبت بین این دو مقدار نیازمند نظر مهندس کنترل‌کننده است.
    examples:
      - {framed: true, Mn_beams: 500, column_stops: false, storeys: 4, frame_columns: 4, Mnc: 800, expect: pass}
      - {framed: true, Mn_beams: 500, column_stops: false, storeys: 4, frame_columns: 4, Mnc: 590, expect: fail}
      - {framed: true, Mn_beams: 500, column_stops: false, storeys: 4, frame_columns: 4, Mnc: 700, expect: unchecked}

  - id: joint.weak-column-hoops
    like: mabhas9-1399
    when: {kind: joint, ductility: high}
    clause: 9-23-4-2-4
    evidence: recalled

  - id: joint.hoop-spacing
    when: {kind: joint, ductility: high}
    clause: 9-23-4-4
    evidence: recalled
    title: {en: Hoop spacing in the joint, fa: فاصله دورگیرها در ناحیه اتصال}
    require: s <= (s_relieved if hoop_share < 1 else min(b / 4, h / 4, 6 * db_min, 125))
    unit: mm
    note:
      undecided: true
      en: >-
        The relief for four beams holds over the shallowest beam only. Where their depths differ, hoops that need it
        are left to the reviewer.
      fa: >-
        کاهش مجاز در اتصال محصور از چهار طرف فقط در محدوده ارتفاع کم‌ارتفاع‌ترین تیر برقرار است. اگر ارتفاع تیرها یکسان
        نباشد و دورگیرها فقط با این کاهش کافی باشند، نظر مهندس کنترل‌کننده لازم است.
    examples:
      - {b: 600, h: 600, db_min: 25, four_beams: 0, s: 125, expect: pass}
      - {b: 600, h: 600, db_min: 25, four_beams: 0, s: 130, expect: fail, limit: 125}
      - {four_beams: 1, s: 150, expect: pass}

  - id: joint.hoop-spacing
    when: {kind: joint, ductility: intermediate}
    clause: 9-23-3
    evidence: recalled
    title: {en: Hoop spacing in the joint, fa: فاصله دورگیرها در ناحیه اتصال}
    require: s <= 1.5 * min(b / 2, h / 2, 8 * db_min, 24 * dt, 300)
    unit: mm
    examples:
      - {b: 800, h: 800, db_min: 40, dt: 14, s: 450, expect: pass}
      - {b: 800, h: 800, db_min: 40, dt: 14, s: 460, expect: fail, limit: 450}

  - id: joint.hoop-diameter
    when: {kind: joint, ductility: high}
    clause: 9-23-4-4
    evidence: recalled
    title: {en: Diameter of hoops in the joint, fa: قطر آرماتور عرضی ناحیه اتصال}
    require: dt >= 8
    unit: mm
    examples:
      - {dt: 8, expect: pass}
      - {dt: 6, expect: fail}

  - id: joint.hoop-area
    when: {kind: joint, ductility: [low, intermediate, gravity]}
    clause: 9-15
    evidence: recalled
    title: {en: Least area of hoops in the joint, fa: حداقل سطح آرماتور عرضی ناحیه اتصال}
    only: least(covered) < 0.75 or seismic
    require: Av >= 0.35 * max(b, h) * s / min(fyt, 400)
    unit: mm2
    examples:
      - {b: 400, h: 600, s: 200, fyt: 400, covered: 0, Av: 105, expect: pass}
      - {b: 400, h: 600, s: 200, fyt: 400, covered: 0, Av: 100, expect: fail, limit: 105}

  - id: joint.confinement
    when: {kind: joint, ductility: high, shape: rectangular}
    clause: 9-23-4-4
    evidence: recalled
    title: {en: Confinement of the joint, fa: محصورشدگی ناحیه اتصال}
    require: Av >= hoop_share * max(0.46 * (Ag / Ach - 1), 0.14) * fcd / fyt * s * (bc - dt)
    unit: mm2
    note:
      undecided: true
      en: >-
        The relief for four beams holds over the shallowest beam only. Where their depths differ, hoops that need it
        are left to the reviewer.
      fa: >-
        کاهش مجاز در اتصال محصور از چهار طرف فقط در محدوده ارتفاع کم‌ارتفاع‌ترین تیر برقرار است. اگر ارتفاع تیرها یکسان
        نباشد و دورگیرها فقط با این کاهش کافی باشند، نظر مهندس کنترل‌کننده لازم است.
    examples:
      - {Ag: 250000, Ach: 176400, fc: 30, fyt: 400, s: 100, bc: 420, dt: 10, four_beams: 0, Av: 384, expect: pass}
      - {Ag: 250000, Ach: 176400, fc: 30, fyt: 400, s: 100, bc: 420, dt: 10, four_beams: 0, Av: 380, expect: fail, limit: 383.6}

  - id: joint.confinement
    when: {kind: joint, ductility: high, shape: circular}
    clause: 9-23-4-4
    evidence: recalled
    title: {en: Confinement of the joint, fa: محصورشدگی ناحیه اتصال}
    require: rho_s >= hoop_share * max(0.45 * (Ag / Ach - 1), 0.12) * fc / fyt
    unit: "%"
    note:
      undecided: true
      en: >-
        The relief for four beams holds over the shallowest beam only. Where their depths differ, hoops that need it
        are left to the reviewer.
      fa: >-
        کاهش مجاز در اتصال محصور از چهار طرف فقط در محدوده ارتفاع کم‌ارتفاع‌ترین تیر برقرار است. اگر ارتفاع تیرها یکسان
        نباشد و دورگیرها فقط با این کاهش کافی باشند، نظر مهندس کنترل‌کننده لازم است.
    examples:
      - {Ag: 785398, Ach: 664761, fc: 30, fyt: 400, four_beams: 0, rho_s: 0.9, expect: pass}
      - {Ag: 785398, Ach: 664761, fc: 30, fyt: 400, four_beams: 0, rho_s: 0.89, expect: fail, limit: 0.9}

  - id: joint.held-bar-spacing
    like: mabhas9-1399
    when: {kind: joint, ductility: high, shape: rectangular}
    clause: 9-23-4-4
    evidence: recalled

  - id: joint.anchorage
    when: {kind: joint, ductility: [low, intermediate, gravity]}
    clause: 9-21-2
    evidence: recalled
    title: {en: Development of beam bars that end in the joint, fa: مهار میلگردهای تیر که در اتصال ختم می‌شوند}
    only: facing and beam_seismic and not through and As > 0
    require: embedded >= (ld_beam if straight else either(inf, 150) if headed else ldh)
    unit: mm
    note:
      en: The factors 0.7 for side cover and 0.8 for ties round the hook are left to the reviewer, as are headed bars.
      fa: >-
        ضریب ۰٫۷ برای پوشش جانبی، ضریب ۰٫۸ برای خاموت پیرامون قلاب و میلگردهای سردار نیازمند نظر مهندس کنترل‌کننده است.
    examples:
      - {facing: true, beam_seismic: true, through: false, As: 900, db: 20, beam_fy: 400, fc: 25, room: 560, bar_end: 90, embedment: 405, expect: pass}
      - {facing: true, beam_seismic: true, through: false, As: 900, db: 20, beam_fy: 400, fc: 25, room: 560, bar_end: 90, embedment: 220, expect: fail}
      - {facing: true, beam_seismic: true, through: false, As: 900, db: 20, beam_fy: 400, fc: 25, room: 560, bar_end: 90, embedment: 390, expect: unchecked}

  - id: joint.anchorage
    when: {kind: joint, ductility: high}
    clause: 9-23-4-4
    evidence: recalled
    title: {en: Development of beam bars that end in the joint, fa: مهار میلگردهای تیر که در اتصال ختم می‌شوند}
    only: facing and beam_seismic and not through and As > 0
    require: embedded >= ((3.5 if is_top else 2.5) * ldh if straight else either(inf, 150) if headed else ldh)
    unit: mm
    note:
      en: The factors 0.7 for side cover and 0.8 for ties round the hook are left to the reviewer, as are headed bars.
      fa: >-
        ضریب ۰٫۷ برای پوشش جانبی، ضریب ۰٫۸ برای خاموت پیرامون قلاب و میلگردهای سردار نیازمند نظر مهندس کنترل‌کننده است.
    examples:
      - {facing: true, beam_seismic: true, through: false, As: 900, db: 20, beam_fy: 400, fc: 25, room: 560, bar_end: 90, embedment: 405, expect: pass}
      - {facing: true, beam_seismic: true, through: false, As: 900, db: 20, beam_fy: 400, fc: 25, room: 560, bar_end: 90, embedment: 220, expect: fail}
      - {facing: true, beam_seismic: true, through: false, As: 900, db: 20, beam_fy: 400, fc: 25, room: 560, bar_end: 90, embedment: 390, expect: unchecked}

  - id: joint.strong-column-unclassed
    like: mabhas9-1399
    when: {kind: joint, ductility: high}
    clause: 9-23-4-2-4
    evidence: recalled
    require: Mnc_sure >= strong_factor * Mnb
    examples:
      - {framed: true, Mn_beams: 500, column_stops: false, storeys: 4, frame_columns: 4, Mnc_sure: 800, expect: pass,
         earthquake_unknown: true, Mnc: 800}
      - {framed: true, Mn_beams: 500, column_stops: false, storeys: 4, frame_columns: 4, Mnc_sure: 100,
         expect: unchecked, earthquake_unknown: true, Mnc: 800}
manual:
  - clause: 9-15
    evidence: recalled
    when: {kind: joint}
    title:
      en: Shape and size of the ties in joints, and the forces that joints pass on
      fa: شکل و قطر آرماتور عرضی اتصال و انتقال نیروها در اتصال

  - clause: 9-23-3
    evidence: recalled
    when: {kind: joint, ductility: intermediate}
    title:
      en: "Hoops in the joint: two thirds of the column's, at no more than 1.5 times their spacing"
      fa: "آرماتور عرضی اتصال: دوسوم دورگیر ناحیه بحرانی ستون، با حداکثر ۱٫۵ برابر فاصله آن"

  - clause: 9-23-4-4
    evidence: recalled
    when: {kind: joint, ductility: high}
    title:
      en: >-
        Depth of the joint for bars that pass through; bars that end in it reach its far face and develop in
        compression
      fa: عمق اتصال برای میلگردهای عبوری؛ ادامه میلگردهای ختم‌شده تا وجه دور و گیرایی فشاری آن‌ها
