# Beam-column joints, and the strength of columns against beams.
formulas:
  - name: slab_steel
    like: mabhas9-1399
    clause: Joints
    evidence: secondary
    when: {kind: joint}

  - name: Ty
    like: mabhas9-1399
    clause: Joints
    evidence: secondary
    when: {kind: joint}

  - name: M_slab
    like: mabhas9-1399
    clause: Joints
    evidence: recalled
    when: {kind: joint}

  - name: Vcol_probable
    like: mabhas9-1399
    clause: Joints
    evidence: secondary
    when: {kind: joint}

  - name: room
    like: mabhas9-1399
    clause: Joints
    evidence: recalled
    when: {kind: joint}

  - name: embedded
    like: mabhas9-1399
    clause: Joints
    evidence: recalled
    when: {kind: joint}

  - name: straight
    like: mabhas9-1399
    clause: Joints
    evidence: recalled
    when: {kind: joint}

  - name: four_beams
    clause: Joints
    evidence: secondary
    title: {en: Beams cover three quarters of all four faces, fa: تیرها سه‌چهارم هر چهار وجه را می‌پوشانند}
    when: {kind: joint}
    symbol: relief
    formula: least(covered) * shallowest_beam / deepest_beam >= 0.75

  - name: hoop_share
    like: mabhas9-1399
    clause: Joints
    evidence: secondary
    when: {kind: joint}

  - name: bar_overstress
    like: mabhas9-1399
    clause: Joints
    evidence: recalled
    when: {kind: joint}

  - name: bj_beam
    like: mabhas9-1399
    clause: Joints
    evidence: recalled
    when: {kind: joint}

  - name: bj
    like: mabhas9-1399
    clause: Joints
    evidence: recalled
    when: {kind: joint}

  - name: Aj
    like: mabhas9-1399
    clause: Joints
    evidence: recalled
    when: {kind: joint}

  - name: phi_joint
    like: mabhas9-1399
    clause: Joints
    evidence: recalled
    when: {kind: joint}

  - name: gamma_seismic
    clause: Joints
    evidence: secondary
    title: {en: Shear strength coefficient of the joint, fa: ضریب مقاومت برشی اتصال}
    when: {kind: joint}
    symbol: γ
    formula: 1.66 if four_beams else 1.25
    note:
      en: The source's 20 and 15 √f'c, in psi.
      fa: معادل ضریب‌های ۲۰ و ۱۵ برای جذر مقاومت بتن است که مرجع در دستگاه اینچ-پوند آورده است.

  - name: lam_joint
    like: mabhas9-1399
    clause: Joints
    evidence: recalled
    when: {kind: joint}

  - name: ldh_seismic
    clause: Joints
    evidence: recalled
    title: {en: Development length of a hooked bar in the joint, fa: طول گیرایی میلگرد قلاب‌دار در ناحیه اتصال}
    when: {kind: joint}
    symbol: l_{dh}
    formula: max(beam_fy * db / (5.4 * sqrt(fc)), 8 * db, 150) * (1.25 if lightweight else 1)
    unit: mm

  - name: ld_seismic
    clause: Joints
    evidence: recalled
    title: {en: Development length of a straight bar in the joint, fa: طول گیرایی میلگرد مستقیم در ناحیه اتصال}
    when: {kind: joint}
    symbol: l_d
    formula: (3.5 if is_top and d > 300 else 2.5) * ldh_seismic
    unit: mm

  - name: Mnb
    like: mabhas9-1399
    clause: Joints
    evidence: recalled
    when: {kind: joint}

  - name: phi_column
    clause: Joints
    evidence: recalled
    title: {en: Strength reduction factor of the columns, fa: ضریب کاهش مقاومت ستون‌ها}
    when: {kind: joint}
    symbol: φ_c
    formula: either(given(between(axial_ratio, 0, 0.1, 0.9, 0.7), 0.7), 0.9)
    note:
      en: The edition compares design strengths. φ lies between that of the largest axial load and that of none.
      fa: >-
        این ویرایش مقاومت‌های طراحی را مقایسه می‌کند. φ میان مقدار نظیر بیشترین بار محوری و مقدار بدون بار محوری است.
rules:
  - id: joint.hoop-spacing
    clause: Joints
    evidence: secondary
    title: {en: Hoop spacing in the joint, fa: فاصله دورگیرها در ناحیه اتصال}
    when: {kind: joint, ductility: high}
    require: s <= s_confining
    unit: mm
    examples:
      - {b: 400, h: 600, db_min: 20, s: 100, expect: pass}
      - {b: 400, h: 600, db_min: 20, s: 105, expect: fail, limit: 100}

  - id: joint.confinement
    clause: Joints
    evidence: secondary
    title: {en: Confinement of the joint, fa: محصورشدگی ناحیه اتصال}
    when: {kind: joint, ductility: high, shape: rectangular}
    require: Av >= hoop_share * Ash_min
    unit: mm2
    note:
      en: The amount of the adjoining column is asked. The source also prints 0.09 for 0.12, the value of later codes.
      fa: مقدار لازم در ستون مجاور ملاک است. مرجع ضریب ۰٫۰۹ را نیز به جای ۰٫۱۲ آورده که مقدار آیین‌نامه‌های بعدی است.
    examples:
      - {Ag: 250000, Ach: 200000, fc: 30, fyt: 400, four_beams: true, s: 100, bc: 400, Av: 180, expect: pass}
      - {Ag: 250000, Ach: 200000, fc: 30, fyt: 400, four_beams: true, s: 100, bc: 400, Av: 179, expect: fail,
         limit: 180}

  - id: joint.confinement
    clause: Joints
    evidence: secondary
    title: {en: Confinement of the joint, fa: محصورشدگی ناحیه اتصال}
    when: {kind: joint, ductility: high, shape: circular}
    require: rho_s >= hoop_share * rho_s_min
    unit: "%"
    examples:
      - {Ag: 250000, Ach: 200000, fc: 30, fyt: 400, four_beams: false, rho_s: 0.9, expect: pass}
      - {Ag: 250000, Ach: 200000, fc: 30, fyt: 400, four_beams: false, rho_s: 0.89, expect: fail, limit: 0.9}

  - id: joint.shear
    clause: Joints
    evidence: secondary
    title: {en: Shear in the joint, fa: برش ناحیه اتصال تیر به ستون}
    when: {kind: joint, ductility: high}
    only: framed
    require: bar_overstress * Ty - Vcol_probable <= phi_joint * gamma_seismic * lam_joint * sqrt(fc) * Aj
    unit: kN
    examples:
      - {framed: true, fc: 25, Aj: 200000, Vcol_probable: 89, four_beams: true, Ty: 1200, expect: pass}
      - {framed: true, fc: 25, Aj: 200000, Vcol_probable: 89, four_beams: true, Ty: 1201, expect: fail, limit: 1411}
      - {framed: true, fc: 25, Aj: 200000, Vcol_probable: 62.5, four_beams: false, Ty: 900, expect: pass}
      - {framed: true, fc: 25, Aj: 200000, Vcol_probable: 62.5, four_beams: false, Ty: 901, expect: fail,
         limit: 1062.5}

  - id: joint.anchorage
    clause: Joints
    evidence: recalled
    title: {en: Development of beam bars that end in the joint, fa: مهار میلگردهای تیر که در اتصال ختم می‌شوند}
    when: {kind: joint, ductility: high}
    only: facing and beam_seismic and not through and As > 0
    require: embedded >= (ld_seismic if straight else ldh_seismic)
    unit: mm
    examples:
      - {facing: true, beam_seismic: true, through: false, As: 900, straight: false, beam_fy: 400, db: 20, fc: 25,
         embedded: 297, expect: pass}
      - {facing: true, beam_seismic: true, through: false, As: 900, straight: false, beam_fy: 400, db: 20, fc: 25,
         embedded: 295, expect: fail, limit: 296.3}

  - id: joint.strong-column
    clause: Joints
    evidence: recalled
    title:
      en: Strong column, weak beam
      fa: ضابطه ستون قوی و تیر ضعیف
    when: {kind: joint, ductility: high}
    only: framed and not (column_stops and axial_ratio < 0.1)
    require: phi_column * Mnc >= 1.2 * 0.9 * Mnb
    unit: kN.m
    note:
      en: >-
        A weak column is allowed if it is confined over its whole height and left out of the lateral strength, which
        needs a waiver.
      fa: >-
        ستون ضعیف در صورتی مجاز است که در تمام ارتفاع محصور باشد و در مقاومت جانبی منظور نشود. در این صورت مهندس
        کنترل‌کننده باید پذیرش مغایرت را ثبت کند.
    examples:
      - {framed: true, column_stops: false, axial_ratio: 0.2, Mnb: 700, Mnc: 1080, expect: pass}
      - {framed: true, column_stops: false, axial_ratio: 0.2, Mnb: 700, Mnc: 830, expect: fail, limit: 756}
      - {framed: true, column_stops: false, axial_ratio: 0.2, Mnb: 700, Mnc: 900, expect: unchecked}

  - id: joint.strong-column-unclassed
    like: mabhas9-1399
    when: {kind: joint, ductility: high}
    clause: Joints
    evidence: recalled
    only: earthquake_unknown and framed and not (column_stops and axial_ratio < 0.1)
    require: phi_column * Mnc_sure >= 1.2 * 0.9 * Mnb
    examples:
      - {framed: true, column_stops: false, axial_ratio: 0.2, Mnb: 700, Mnc_sure: 1080, expect: pass,
         earthquake_unknown: true, Mnc: 1080}
      - {framed: true, column_stops: false, axial_ratio: 0.2, Mnb: 700, Mnc_sure: 100, expect: unchecked,
         earthquake_unknown: true, Mnc: 1080}
manual:
  - clause: Joints
    evidence: secondary
    title:
      en: >-
        Hoops cross the diagonal failure plane and are anchored beyond it; hooks of beam bars lie in the confined core
      fa: عبور دورگیرها از صفحه گسیختگی قطری و مهار آن‌ها در دو سوی آن؛ قرارگیری قلاب میلگردهای تیر در هسته محصور
    when: {kind: joint, ductility: high}
