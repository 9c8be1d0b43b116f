# Hoops and confinement within joints.
formulas:
  - name: hoop_db_factor
    clause: 9-20-6-3-3-3
    evidence: text
    source: [scan, retyped]
    when: {kind: joint}
    symbol: k_{db}
    title: {en: Hoop spacing in bar diameters, fa: فاصله دورگیرها بر حسب قطر میلگرد}
    formula: 6 if fy <= 420 else 5 if fy >= 520 else either(6, 5)

  - name: fyt_confining
    clause: 9-4-8-5
    evidence: secondary
    source: scan
    when: {kind: joint}
    symbol: f_{yt,c}
    title: {en: Yield stress used for confinement, fa: تنش تسلیم محاسباتی در محصورشدگی}
    formula: min(fyt, 700)
    unit: MPa

  - name: hx_joint
    clause: 9-20-6-3-3-2
    evidence: text
    source: [scan, retyped]
    when: {kind: joint}
    symbol: h_{x,max}
    title: {en: Largest distance between held bars, fa: بیشترین فاصله میلگردهای مهارشده}
    formula: largest(hx)
    unit: mm

  - name: so
    clause: 9-20-6-3-3-3
    evidence: text
    source: [scan, retyped, aci]
    when: {kind: joint}
    symbol: s_o
    title:
      en: Hoop spacing that the distance between held bars allows
      fa: فاصله مجاز دورگیرها بر پایه فاصله میلگردهای مهارشده
    formula: given(clip(100 + (350 - hx_joint) / 3, 100, 150), either(100, 150))
    unit: mm

  - name: four_beams
    clause: 9-20-6-5-3-2
    evidence: text
    source: [scan, retyped]
    when: {kind: joint}
    symbol: relief
    title: {en: Beams on all four sides relieve the hoops, fa: کاهش مجاز دورگیرها در اتصال محصور از چهار طرف}
    formula: least(covered) >= 0.75 and (1 if deepest_beam == shallowest_beam else either(0, 1))

  - name: hoop_share
    clause: 9-20-6-5-3-2
    evidence: text
    source: [scan, retyped]
    when: {kind: joint}
    symbol: k_j
    title:
      en: Share of the column's confinement that the joint needs
      fa: سهم لازم از آرماتور محصورکننده ستون در اتصال
    formula: 0.5 if given(four_beams, either(0, 1)) else 1

  - name: s_relieved
    clause: 9-20-6-5-3-2
    evidence: text
    source: [scan, retyped]
    when: {kind: joint}
    symbol: s_{max}
    title: {en: Hoop spacing with beams on four sides, fa: فاصله مجاز دورگیرها در اتصال محصور از چهار طرف}
    formula: 150
    unit: mm

  - name: rho_s
    clause: 9-21-6-3-3
    evidence: text
    source: [scan, retyped]
    when: {kind: joint}
    symbol: ρ_s
    title: {en: Volume of hoops over that of the core, fa: نسبت حجمی دورگیرها}
    formula: 4 * Ab_tie * (bc - dt) / (bc ** 2 * s)
    unit: '%'

  - name: kf
    clause: 9-20-6-3-3-4
    evidence: text
    source: [scan, retyped, aci]
    when: {kind: joint}
    symbol: k_f
    title: {en: Concrete strength factor, fa: ضریب مقاومت بتن}
    formula: max(fc / 175 + 0.6, 1)

  - name: kn
    clause: 9-20-6-3-3-4
    evidence: text
    source: [scan, retyped, aci]
    when: {kind: joint}
    symbol: k_n
    title: {en: Confinement effectiveness factor, fa: ضریب تأثیر محصورشدگی}
    formula: n_held / max(n_held - 2, 0)

  - name: hoops_waived
    clause: 9-16-3-1-1
    evidence: text
    source: [scan, retyped]
    when: {kind: joint}
    symbol: waived
    title: {en: The joint needs no hoops, fa: اتصال به آرماتور عرضی نیاز ندارد}
    formula: least(confined_across) and (1 if not seismic and system_ductility == "low" else either(0, 1))
conditions:
  - name: heavily_loaded
    clause: 9-20-6-3-3-2
    evidence: text
    source: [scan, retyped]
    title: {en: High axial load or high-strength concrete, fa: بار محوری زیاد یا بتن پرمقاومت}
    when: {kind: joint, ductility: high}
    test: Pu_seismic > 0.3 * Ag * fc or fc > 70
rules:
  - id: joint.hoop-spacing
    clause: 9-20-6-5-3
    evidence: text
    source: [scan, retyped]
    title: {en: Hoop spacing in the joint, fa: فاصله دورگیرها در ناحیه اتصال}
    when: {kind: joint, ductility: high}
    require: s <= (s_relieved if hoop_share < 1 else min(b / 4, h / 4, hoop_db_factor * db_min, so))
    unit: mm
    note:
      undecided: true
      en: >-
        The relief for four beams holds over the shallowest beam only. Where their depths differ, hoops that need it are
        left to the reviewer.
      fa: >-
        کاهش مجاز در اتصال محصور از چهار طرف فقط در محدوده ارتفاع کم‌ارتفاع‌ترین تیر برقرار است. اگر ارتفاع تیرها یکسان
        نباشد و دورگیرها فقط با این کاهش کافی باشند، نظر مهندس کنترل‌کننده لازم است.
    examples:
      - {b: 600, h: 600, db_min: 20, fy: 400, hx: 200, covered: 0.7, s: 120, expect: pass}
      - {b: 600, h: 600, db_min: 20, fy: 400, hx: 200, covered: 0.7, s: 125, expect: fail, limit: 120}
      - {b: 600, h: 600, db_min: 20, fy: 400, hx: 200, four_beams: 1, s: 150, expect: pass}
      - {b: 600, h: 600, db_min: 20, fy: 400, hx: 200, four_beams: 1, s: 155, expect: fail, limit: 150}
      - {b: 600, h: 600, db_min: 20, fy: 400, hx: 200, covered: 0.75, deepest_beam: 600, shallowest_beam: 500, s: 150,
         expect: unchecked}

  - id: joint.hoop-spacing
    clause: 9-20-5-4-4
    evidence: text
    source: [scan, retyped]
    title: {en: Hoop spacing in the joint, fa: فاصله دورگیرها در ناحیه اتصال}
    when: {kind: joint, ductility: intermediate}
    require: >-
      s <= min(b / 2, h / 2, min(8 * db_min, 200) if fy <= 420 else min(6 * db_min, 150) if fy >= 520 else either(min(8
      * db_min, 200), min(6 * db_min, 150)))
    unit: mm
    examples:
      - {b: 500, h: 500, db_min: 20, fy: 400, s: 160, expect: pass}
      - {b: 500, h: 500, db_min: 20, fy: 400, s: 165, expect: fail, limit: 160}

  - id: joint.hoop-spacing
    clause: 9-16-3-1-4
    evidence: text
    source: [scan, cirsoc]
    title: {en: Hoop spacing in the joint, fa: فاصله دورگیرها در ناحیه اتصال}
    when: {kind: joint, ductility: [low, gravity]}
    only: not hoops_waived
    require: s <= 200
    unit: mm
    note:
      undecided: true
      en: >-
        A joint confined on all sides needs no hoops if it is outside the seismic system of a building of low ductility.
        Whether one of those two is enough is left to the reviewer.
      fa: >-
        اتصال محصور از چهار طرف با دو شرط به آرماتور عرضی نیاز ندارد: خارج از سیستم باربر لرزه‌ای باشد و شکل‌پذیری
        ساختمان کم باشد. اگر فقط یکی از این دو شرط برقرار باشد، نظر مهندس کنترل‌کننده لازم است.
    examples:
      - {hoops_waived: 0, s: 200, expect: pass}
      - {hoops_waived: 0, s: 205, expect: fail}
      - {hoops_waived: 1, expect: exempt}

  - id: joint.hoop-layers
    clause: 9-16-3-1-3
    evidence: text
    source: [scan, cirsoc]
    title: {en: Layers of hoops within the shallowest beam, fa: تعداد ردیف آرماتور عرضی در ارتفاع کم‌ارتفاع‌ترین تیر}
    when: {kind: joint, ductility: [low, gravity]}
    only: not hoops_waived
    require: either(floor(shallowest_beam / s), ceil(shallowest_beam / s)) >= 2
    note:
      undecided: true
      en: Where the count depends on where the first hoop lies, it is left to the reviewer.
      fa: اگر تعداد ردیف‌ها به محل اولین دورگیر بستگی داشته باشد، نظر مهندس کنترل‌کننده لازم است.
    examples:
      - {hoops_waived: 0, s: 200, shallowest_beam: 400, expect: pass}
      - {hoops_waived: 0, s: 200, shallowest_beam: 300, expect: unchecked}
      - {hoops_waived: 0, s: 200, shallowest_beam: 200, expect: fail}

  - id: joint.hoop-diameter
    clause: 9-21-6-2-2
    evidence: text
    source: scan
    title: {en: Diameter of hoops in the joint, fa: قطر آرماتور عرضی ناحیه اتصال}
    when: {kind: joint}
    only: not ((ductility == "low" or ductility == "gravity") and hoops_waived)
    require: dt >= (10 if db_max <= 32 else 12)
    unit: mm
    examples:
      - {ductility: high, db_max: 32, dt: 10, expect: pass}
      - {ductility: high, db_max: 20, dt: 8, expect: fail}
      - {ductility: high, db_max: 36, dt: 10, expect: fail, limit: 12}

  - id: joint.confinement
    clause: 9-20-6-5-3
    evidence: text
    source: [scan, retyped]
    title: {en: Confinement of the joint, fa: محصورشدگی ناحیه اتصال}
    when: {kind: joint, ductility: high, shape: rectangular}
    require: Av >= hoop_share * max(0.3 * (Ag / Ach - 1), 0.09) * fc / fyt_confining * s * bc
    unit: mm2
    note:
      undecided: true
      en: >-
        The relief for four beams holds over the shallowest beam only. Where their depths differ, hoops that need it are
        left to the reviewer.
      fa: >-
        کاهش مجاز در اتصال محصور از چهار طرف فقط در محدوده ارتفاع کم‌ارتفاع‌ترین تیر برقرار است. اگر ارتفاع تیرها یکسان
        نباشد و دورگیرها فقط با این کاهش کافی باشند، نظر مهندس کنترل‌کننده لازم است.
    examples:
      - {Ag: 250000, Ach: 176400, fc: 30, fyt: 400, s: 100, bc: 420, four_beams: 0, Av: 395, expect: pass}
      - {Ag: 250000, Ach: 176400, fc: 30, fyt: 400, s: 100, bc: 420, four_beams: 0, Av: 390, expect: fail, limit: 394.3}
      - {Ag: 250000, Ach: 176400, fc: 30, fyt: 400, s: 100, bc: 420, four_beams: 1, Av: 195, expect: fail, limit: 197.1}

  - id: joint.confinement
    clause: 9-20-6-5-3
    evidence: text
    source: [scan, retyped]
    title: {en: Confinement of the joint, fa: محصورشدگی ناحیه اتصال}
    when: {kind: joint, ductility: high, shape: circular}
    require: rho_s >= hoop_share * max(0.45 * (Ag / Ach - 1), 0.12) * fc / fyt_confining
    unit: '%'
    note:
      undecided: true
      en: >-
        The relief for four beams holds over the shallowest beam only. Where their depths differ, hoops that need it are
        left to the reviewer.
      fa: >-
        کاهش مجاز در اتصال محصور از چهار طرف فقط در محدوده ارتفاع کم‌ارتفاع‌ترین تیر برقرار است. اگر ارتفاع تیرها یکسان
        نباشد و دورگیرها فقط با این کاهش کافی باشند، نظر مهندس کنترل‌کننده لازم است.
    examples:
      - {Ag: 785398, Ach: 664761, fc: 30, fyt: 400, four_beams: 0, rho_s: 0.9, expect: pass}
      - {Ag: 785398, Ach: 664761, fc: 30, fyt: 400, four_beams: 0, rho_s: 0.89, expect: fail, limit: 0.9}

  - id: joint.confinement-axial
    clause: 9-20-6-5-3
    evidence: text
    source: [scan, retyped]
    title: {en: Confinement of the joint under high axial load, fa: محصورشدگی ناحیه اتصال در بار محوری زیاد}
    when: {kind: joint, ductility: high, shape: rectangular, heavily_loaded: true}
    require: Av >= hoop_share * 0.2 * kf * kn * Pu_seismic / (fyt_confining * Ach) * s * bc
    unit: mm2
    note:
      undecided: true
      en: >-
        The relief for four beams holds over the shallowest beam only. Where their depths differ, hoops that need it are
        left to the reviewer.
      fa: >-
        کاهش مجاز در اتصال محصور از چهار طرف فقط در محدوده ارتفاع کم‌ارتفاع‌ترین تیر برقرار است. اگر ارتفاع تیرها یکسان
        نباشد و دورگیرها فقط با این کاهش کافی باشند، نظر مهندس کنترل‌کننده لازم است.
    examples:
      - {Pu_seismic: 3528, Ach: 176400, fc: 30, fyt: 400, n_held: 12, s: 100, bc: 420, four_beams: 0, Av: 504,
         expect: pass}
      - {Pu_seismic: 3528, Ach: 176400, fc: 30, fyt: 400, n_held: 12, s: 100, bc: 420, four_beams: 0, Av: 500,
         expect: fail, limit: 504}

  - id: joint.confinement-axial
    clause: 9-20-6-5-3
    evidence: text
    source: [scan, retyped]
    title: {en: Confinement of the joint under high axial load, fa: محصورشدگی ناحیه اتصال در بار محوری زیاد}
    when: {kind: joint, ductility: high, shape: circular, heavily_loaded: true}
    require: rho_s >= hoop_share * 0.35 * kf * Pu_seismic / (fyt_confining * Ach)
    unit: '%'
    note:
      undecided: true
      en: >-
        The relief for four beams holds over the shallowest beam only. Where their depths differ, hoops that need it are
        left to the reviewer.
      fa: >-
        کاهش مجاز در اتصال محصور از چهار طرف فقط در محدوده ارتفاع کم‌ارتفاع‌ترین تیر برقرار است. اگر ارتفاع تیرها یکسان
        نباشد و دورگیرها فقط با این کاهش کافی باشند، نظر مهندس کنترل‌کننده لازم است.
    examples:
      - {Pu_seismic: 3528, Ach: 176400, fc: 30, fyt: 400, four_beams: 0, rho_s: 1.75, expect: pass}
      - {Pu_seismic: 3528, Ach: 176400, fc: 30, fyt: 400, four_beams: 0, rho_s: 1.7, expect: fail, limit: 1.75}

  - id: joint.held-bar-spacing
    clause: 9-20-6-5-3-1
    evidence: text
    source: [scan, retyped, aci]
    title: {en: Distance between held column bars in the joint, fa: فاصله میلگردهای مهارشده ستون در ناحیه اتصال}
    when: {kind: joint, ductility: high, shape: rectangular}
    require: hx <= 350
    unit: mm
    examples:
      - {hx: 350, expect: pass}
      - {hx: 360, expect: fail}

  - id: joint.bar-support-axial
    clause: 9-20-6-5-3-1
    evidence: text
    source: [scan, retyped]
    title:
      en: Support of every column bar in the joint under high axial load
      fa: تکیه‌گاه جانبی همه میلگردهای ستون در ناحیه اتصال در بار محوری زیاد
    when: {kind: joint, ductility: high, shape: rectangular, heavily_loaded: true}
    require: min(legs, bars_across) >= bars_across
    examples:
      - {bars_across: 4, legs: 4, expect: pass}
      - {bars_across: 4, legs: 3, expect: fail, limit: 4}

  - id: joint.held-bar-spacing-axial
    when: {kind: joint, ductility: high, shape: rectangular, heavily_loaded: true}
    clause: 9-20-6-5-3-1
    evidence: text
    source: [scan, retyped]
    title: {en: Distance between held bars under high axial load, fa: فاصله میلگردهای مهارشده اتصال در بار محوری زیاد}
    require: hx <= 200
    unit: mm
    examples:
      - {hx: 200, expect: pass}
      - {hx: 205, expect: fail}

  - id: joint.bar-support
    when: {kind: joint, ductility: high, shape: rectangular}
    clause: 9-20-6-5-3-1
    evidence: text
    source: [scan, retyped]
    title: {en: Lateral support of alternate bars in the joint, fa: تکیه‌گاه جانبی یک‌درمیان میلگردها در اتصال}
    require: unheld_run <= 1
    examples:
      - {unheld_run: 1, expect: pass}
      - {unheld_run: 2, expect: fail}

  - id: joint.hoop-layers
    when: {kind: joint, ductility: intermediate}
    clause: 9-20-5-4-1
    evidence: text
    source: [scan, retyped]
    title: {en: Layers of hoops within the shallowest beam, fa: تعداد ردیف آرماتور عرضی در ارتفاع کم‌ارتفاع‌ترین تیر}
    require: either(floor(shallowest_beam / s), ceil(shallowest_beam / s)) >= 2
    examples:
      - {shallowest_beam: 400, s: 200, expect: pass}
      - {shallowest_beam: 200, s: 200, expect: fail}

  - id: joint.bars-outside-core
    when: {kind: joint, ductility: high}
    clause: 9-20-6-5-3-3
    evidence: text
    source: [scan, retyped]
    title:
      en: Width of a beam beyond which its bars need hoops outside the column
      fa: حداکثر عرض تیر بدون نیاز به دورگیر در خارج از ستون
    only: facing and beam_seismic
    require: beam_width <= column_width
    otherwise: by_hand
    unit: mm
    examples:
      - {facing: true, beam_seismic: true, column_width: 500, beam_width: 500, expect: pass}
      - {facing: true, beam_seismic: true, column_width: 500, beam_width: 600, expect: unchecked}
manual:
  - clause: 9-20-6-5-3-3
    evidence: text
    source: [scan, retyped]
    when: {kind: joint, ductility: high}
    title:
      en: Hoops round beam bars that pass outside the core of the column
      fa: آرماتور عرضی پیرامون میلگردهای تیر که بیرون از هسته ستون می‌گذرند

  - clause: 9-16-3-1-2
    evidence: text
    source: [scan, retyped]
    when: {kind: joint}
    title: {en: Shape and hooks of the hoops in joints, fa: شکل و قلاب آرماتور عرضی ناحیه اتصال}
