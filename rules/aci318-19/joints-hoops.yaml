# Hoops and confinement within joints.
formulas:
  - name: hoop_db_factor
    like: mabhas9-1399
    clause: 18.7.5.3
    evidence: secondary
    source: [digest, nscp]
    when: {kind: joint}
    formula: 6 if fy <= 420 else 5 if fy >= 550 else either(6, 5)

  - name: fyt_confining
    like: mabhas9-1399
    clause: 20.2.2.4
    evidence: secondary
    source: [digest, wiki, programs]
    when: {kind: joint}
    formula: min(fyt, 690)

  - name: hx_joint
    like: mabhas9-1399
    clause: 18.7.5.2
    evidence: secondary
    source: [digest, nscp]
    when: {kind: joint}

  - name: so
    like: mabhas9-1399
    clause: 18.7.5.3
    evidence: secondary
    source: [digest, nscp]
    when: {kind: joint}
    formula: >-
      given(clip(101.6 + (355.6 - hx_joint) / 3, 101.6, 152.4) if inch_pound else clip(100 + (350 - hx_joint) / 3, 100,
      150), either(100, 152.4))

  - name: four_beams
    like: mabhas9-1399
    clause: 18.8.3.2
    evidence: secondary
    source: [digest, seismic-notes]
    when: {kind: joint}

  - name: hoop_share
    like: mabhas9-1399
    clause: 18.8.3.2
    evidence: secondary
    source: [digest, seismic-notes]
    when: {kind: joint}

  - name: s_relieved
    like: mabhas9-1399
    clause: 18.8.3.2
    evidence: secondary
    source: [digest, seismic-notes]
    when: {kind: joint}
    formula: 152.4 if inch_pound else 150

  - name: rho_s
    like: mabhas9-1399
    clause: 25.7.3.3
    evidence: secondary
    source: [digest, cirsoc]
    when: {kind: joint}

  - name: kf
    like: mabhas9-1399
    clause: 18.7.5.4
    evidence: secondary
    source: [digest, nscp]
    when: {kind: joint}

  - name: kn
    like: mabhas9-1399
    clause: 18.7.5.4
    evidence: secondary
    source: [digest, nscp]
    when: {kind: joint}

  - name: hoops_waived
    like: mabhas9-1399
    clause: 15.3.1.1
    evidence: secondary
    source: [digest, cirsoc]
    when: {kind: joint}
    formula: least(confined_across) and not seismic and (either(0, 1) if system_ductility == "high" else 1)
conditions:
  - name: heavily_loaded
    like: mabhas9-1399
    clause: 18.7.5.2
    evidence: secondary
    source: [digest, nscp]
    when: {kind: joint, ductility: high}
rules:
  - id: joint.hoop-spacing
    like: mabhas9-1399
    clause: 18.8.3
    evidence: secondary
    source: [digest, wiki]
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
    like: mabhas9-1399
    clause: 18.4.4
    evidence: secondary
    source: [digest, wiki]
    when: {kind: joint, ductility: intermediate}
    require: >-
      s <= min(b / 2, h / 2, min(8 * db_min, 203.2 if inch_pound else 200) if fy <= 420 else min(6 * db_min, 152.4 if
      inch_pound else 150) if fy >= 550 else either(min(8 * db_min, 200), min(6 * db_min, 150)))

  - id: joint.hoop-spacing
    like: mabhas9-1399
    clause: 15.3.1.4
    evidence: secondary
    source: [digest, cirsoc]
    when: {kind: joint, ductility: [low, gravity]}
    require: s <= (203.2 if inch_pound else 200)

  - id: joint.hoop-layers
    like: mabhas9-1399
    clause: 15.3.1.3
    evidence: secondary
    source: [digest, cirsoc]
    when: {kind: joint, ductility: [low, gravity]}
    note:
      undecided: true
      en: Where the count depends on where the first hoop lies, it is left to the reviewer.
      fa: اگر تعداد ردیف‌ها به محل اولین دورگیر بستگی داشته باشد، نظر مهندس کنترل‌کننده لازم است.

  - id: joint.hoop-diameter
    like: mabhas9-1399
    clause: 25.7.2.2
    evidence: secondary
    source: [digest, programs]
    when: {kind: joint}
    require: dt >= (9.5 if db_max <= 32.3 else 12.7)
    examples:
      - {ductility: high, db_max: 32, dt: 9.5, expect: pass}
      - {ductility: high, db_max: 36, dt: 12, expect: fail, limit: 12.7}

  - id: joint.confinement
    like: mabhas9-1399
    clause: 18.8.3
    evidence: secondary
    source: [digest, wiki]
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
    source: [digest, wiki]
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
    source: [digest, wiki]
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
    source: [digest, wiki]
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
    source: [digest, wiki]
    when: {kind: joint, ductility: high, shape: rectangular}
    require: hx <= (355.6 if inch_pound else 350)

  - id: joint.bar-support-axial
    like: mabhas9-1399
    clause: 18.8.3
    evidence: secondary
    source: [digest, wiki]
    when: {kind: joint, ductility: high, shape: rectangular, heavily_loaded: true}

  - id: joint.held-bar-spacing-axial
    like: mabhas9-1399
    when: {kind: joint, ductility: high, shape: rectangular, heavily_loaded: true}
    clause: 18.8.3
    evidence: secondary
    source: [digest, wiki]
    require: hx <= (203.2 if inch_pound else 200)

  - id: joint.bar-support
    like: mabhas9-1399
    when: {kind: joint, ductility: high, shape: rectangular}
    clause: 18.8.3
    evidence: secondary
    source: [digest, wiki]

  - id: joint.hoop-layers
    like: mabhas9-1399
    when: {kind: joint, ductility: intermediate}
    clause: 18.4.4.1
    evidence: secondary
    source: [digest, digest-25, wiki]

  - id: joint.bars-outside-core
    like: mabhas9-1399
    when: {kind: joint, ductility: high}
    clause: 18.8.3.3
    evidence: secondary
    source: [digest, seismic-notes]
manual:
  - clause: 18.8.3.3
    evidence: recalled
    when: {kind: joint, ductility: high}
    title:
      en: Hoops round beam bars that pass outside the core of the column
      fa: آرماتور عرضی پیرامون میلگردهای تیر که بیرون از هسته ستون می‌گذرند

  - clause: 15.3.1
    evidence: recalled
    when: {kind: joint}
    title: {en: Shape and hooks of the hoops in joints, fa: شکل و قلاب آرماتور عرضی ناحیه اتصال}
