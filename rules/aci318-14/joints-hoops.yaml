# Hoops and confinement within joints.
formulas:
  - name: hoop_db_factor
    like: mabhas9-1399
    clause: 18.7.5.3
    evidence: secondary
    when: {kind: joint}
    formula: 6

  - name: fyt_confining
    like: mabhas9-1399
    clause: 20.2.2.4
    evidence: secondary
    when: {kind: joint}

  - name: hx_joint
    like: mabhas9-1399
    clause: 18.7.5.2
    evidence: secondary
    source: [nscp-maps]
    when: {kind: joint}

  - name: so
    like: mabhas9-1399
    clause: 18.7.5.3
    evidence: secondary
    source: [nscp-maps, design-program]
    when: {kind: joint}
    formula: >-
      given(clip(101.6 + (355.6 - hx_joint) / 3, 101.6, 152.4) if inch_pound else clip(100 + (350 - hx_joint) / 3, 100,
      150), either(100, 152.4))

  - name: four_beams
    like: mabhas9-1399
    clause: 18.8.3.2
    evidence: secondary
    source: [nscp-maps]
    when: {kind: joint}

  - name: hoop_share
    like: mabhas9-1399
    clause: 18.8.3.2
    evidence: secondary
    source: [nscp-maps]
    when: {kind: joint}

  - name: s_relieved
    like: mabhas9-1399
    clause: 18.8.3.2
    evidence: secondary
    source: [nscp-maps]
    when: {kind: joint}
    formula: 152.4 if inch_pound else 150

  - name: rho_s
    like: mabhas9-1399
    clause: 25.7.3.3
    evidence: secondary
    source: [nscp-table]
    when: {kind: joint}

  - name: kf
    like: mabhas9-1399
    clause: 18.7.5.4
    evidence: secondary
    source: [nscp-maps, design-program]
    when: {kind: joint}

  - name: kn
    like: mabhas9-1399
    clause: 18.7.5.4
    evidence: secondary
    when: {kind: joint}

  - name: hoops_waived
    like: mabhas9-1399
    clause: 15.4.1
    evidence: recalled
    when: {kind: joint}
    formula: least(covered) >= 0.75 and not seismic and (1 if deepest_beam == shallowest_beam else either(0, 1))
conditions:
  - name: heavily_loaded
    like: mabhas9-1399
    clause: 18.7.5.2
    evidence: secondary
    source: [nscp-maps, design-program]
    when: {kind: joint, ductility: high}
rules:
  - id: joint.hoop-spacing
    like: mabhas9-1399
    clause: 18.8.3
    evidence: secondary
    source: [nscp-maps]
    when: {kind: joint, ductility: high}
    note:
      undecided: true
      en: >-
        The relief for four beams holds over the shallowest beam only. Where their depths differ, hoops that need it are
        left to the reviewer.
      fa: >-
        کاهش مجاز در اتصال محصور از چهار طرف فقط در محدوده ارتفاع کم‌ارتفاع‌ترین تیر برقرار است. اگر ارتفاع تیرها یکسان
        نباشد و دورگیرها فقط با این کاهش کافی باشند، نظر مهندس کنترل‌کننده لازم است.

  - id: joint.hoop-spacing
    clause: 15.4.2
    evidence: recalled
    title: {en: Hoop spacing in the joint, fa: فاصله دورگیرها در ناحیه اتصال}
    when: {kind: joint, ductility: [low, intermediate, gravity]}
    only: not hoops_waived
    require: s <= shallowest_beam / 2
    unit: mm
    examples:
      - {hoops_waived: 0, shallowest_beam: 500, s: 250, expect: pass}
      - {hoops_waived: 0, shallowest_beam: 500, s: 255, expect: fail}

  - id: joint.hoop-area
    when: {kind: joint, ductility: [low, intermediate, gravity]}
    clause: 15.4.2
    evidence: recalled
    title: {en: Least area of hoops in the joint, fa: حداقل سطح آرماتور عرضی ناحیه اتصال}
    only: not hoops_waived
    require: Av >= max(0.062 * sqrt(fc), 0.345 if inch_pound else 0.35) * column_width * s / fyt
    unit: mm2
    examples:
      - {hoops_waived: 0, fc: 25, column_width: 800, s: 200, fyt: 400, Av: 140, expect: pass}
      - {hoops_waived: 0, fc: 25, column_width: 800, s: 200, fyt: 400, Av: 138, expect: fail, limit: 140}

  - id: joint.hoop-diameter
    like: mabhas9-1399
    clause: 25.7.2.2
    evidence: secondary
    source: [sni-notes]
    when: {kind: joint}
    require: dt >= (9.5 if db_max <= 32.3 else 12.7)
    examples:
      - {ductility: high, db_max: 32, dt: 9.5, expect: pass}
      - {ductility: high, db_max: 36, dt: 12, expect: fail, limit: 12.7}

  - id: joint.confinement
    like: mabhas9-1399
    clause: 18.8.3
    evidence: secondary
    source: [nscp-maps]
    when: {kind: joint, ductility: high, shape: rectangular}
    note:
      undecided: true
      en: >-
        The relief for four beams holds over the shallowest beam only. Where their depths differ, hoops that need it are
        left to the reviewer.
      fa: >-
        کاهش مجاز در اتصال محصور از چهار طرف فقط در محدوده ارتفاع کم‌ارتفاع‌ترین تیر برقرار است. اگر ارتفاع تیرها یکسان
        نباشد و دورگیرها فقط با این کاهش کافی باشند، نظر مهندس کنترل‌کننده لازم است.

  - id: joint.confinement
    like: mabhas9-1399
    clause: 18.8.3
    evidence: secondary
    source: [nscp-maps]
    when: {kind: joint, ductility: high, shape: circular}
    note:
      undecided: true
      en: >-
        The relief for four beams holds over the shallowest beam only. Where their depths differ, hoops that need it are
        left to the reviewer.
      fa: >-
        کاهش مجاز در اتصال محصور از چهار طرف فقط در محدوده ارتفاع کم‌ارتفاع‌ترین تیر برقرار است. اگر ارتفاع تیرها یکسان
        نباشد و دورگیرها فقط با این کاهش کافی باشند، نظر مهندس کنترل‌کننده لازم است.

  - id: joint.confinement-axial
    like: mabhas9-1399
    clause: 18.8.3
    evidence: secondary
    source: [nscp-maps]
    when: {kind: joint, ductility: high, shape: rectangular, heavily_loaded: true}
    note:
      undecided: true
      en: >-
        The relief for four beams holds over the shallowest beam only. Where their depths differ, hoops that need it are
        left to the reviewer.
      fa: >-
        کاهش مجاز در اتصال محصور از چهار طرف فقط در محدوده ارتفاع کم‌ارتفاع‌ترین تیر برقرار است. اگر ارتفاع تیرها یکسان
        نباشد و دورگیرها فقط با این کاهش کافی باشند، نظر مهندس کنترل‌کننده لازم است.

  - id: joint.confinement-axial
    like: mabhas9-1399
    clause: 18.8.3
    evidence: secondary
    source: [nscp-maps]
    when: {kind: joint, ductility: high, shape: circular, heavily_loaded: true}
    note:
      undecided: true
      en: >-
        The relief for four beams holds over the shallowest beam only. Where their depths differ, hoops that need it are
        left to the reviewer.
      fa: >-
        کاهش مجاز در اتصال محصور از چهار طرف فقط در محدوده ارتفاع کم‌ارتفاع‌ترین تیر برقرار است. اگر ارتفاع تیرها یکسان
        نباشد و دورگیرها فقط با این کاهش کافی باشند، نظر مهندس کنترل‌کننده لازم است.

  - id: joint.held-bar-spacing
    like: mabhas9-1399
    clause: 18.8.3
    evidence: secondary
    source: [nscp-maps]
    when: {kind: joint, ductility: high, shape: rectangular}
    require: hx <= (355.6 if inch_pound else 350)

  - id: joint.bar-support-axial
    like: mabhas9-1399
    clause: 18.8.3
    evidence: secondary
    source: [nscp-maps]
    when: {kind: joint, ductility: high, shape: rectangular, heavily_loaded: true}

  - id: joint.held-bar-spacing-axial
    like: aci318-19
    when: {kind: joint, ductility: high, shape: rectangular, heavily_loaded: true}
    clause: 18.8.3
    evidence: secondary
    source: [nscp-maps]

  - id: joint.bar-support
    like: mabhas9-1399
    when: {kind: joint, ductility: high, shape: rectangular}
    clause: 18.8.3
    evidence: recalled

  - id: joint.bars-outside-core
    like: mabhas9-1399
    when: {kind: joint, ductility: high}
    clause: 18.8.3.3
    evidence: recalled
manual:
  - clause: 18.8.3.3
    evidence: recalled
    when: {kind: joint, ductility: high}
    title:
      en: Hoops round beam bars that pass outside the core of the column
      fa: آرماتور عرضی پیرامون میلگردهای تیر که بیرون از هسته ستون می‌گذرند

  - clause: '15.4'
    evidence: recalled
    when: {kind: joint}
    title: {en: Shape and hooks of the hoops in joints, fa: شکل و قلاب آرماتور عرضی ناحیه اتصال}
