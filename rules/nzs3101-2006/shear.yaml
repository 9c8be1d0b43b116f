# Shear strength of beams. Columns, walls, slabs and footings share some of the formulas.
formulas:
  - name: phi_v
    symbol: φ_v
    clause: 2.3.2.2
    evidence: secondary
    title: {en: Strength reduction factor for shear, fa: ضریب کاهش مقاومت برشی}
    formula: 0.75

  - name: phi_capacity
    symbol: φ
    clause: 2.3.2.2
    evidence: secondary
    title:
      en: Strength reduction factor for actions from overstrength
      fa: ضریب کاهش مقاومت برای تلاش‌های ناشی از اضافه مقاومت
    formula: 1

  - name: v_max
    symbol: v_{max}
    clause: "7.5"
    evidence: recalled
    source: [beam-designer]
    title: {en: Greatest nominal shear stress, fa: حداکثر تنش برشی اسمی}
    formula: min(0.2 * fc, either(8, 10))
    unit: MPa
    note:
      en: The sources give the cap as 8 MPa and as 10 MPa.
      fa: حد بالای تنش در منابع هم ۸ و هم ۱۰ مگاپاسکال آمده است.

  - name: root_fc
    symbol: √f'_{c,v}
    clause: 9.3.9.3.4
    evidence: secondary
    title: {en: "Root of the concrete's strength, as capped for shear", fa: جذر مقاومت بتن، با رعایت حد بالای آن در برش}
    formula: sqrt(min(fc, 50))
    unit: MPa

  - name: ka
    symbol: k_a
    clause: 9.3.9.3.4
    evidence: secondary
    title: {en: Factor for the size of the aggregate, fa: ضریب اندازه سنگدانه}
    formula: between(given(aggregate, either(10, 19)), 10, 19, 0.85, 1)

  - name: rho_w
    when: {kind: [beam, coupling]}
    symbol: p_w
    clause: 9.3.9.3.4
    evidence: secondary
    title: {en: Ratio of tension steel in the web, fa: نسبت آرماتور کششی جان}
    formula: As / (bw * d)

  - name: vb
    when: {kind: [beam, coupling, column, slab, footing]}
    symbol: v_b
    clause: 9.3.9.3.4
    evidence: secondary
    source: [beam-designer]
    title: {en: Basic shear stress of the concrete, fa: تنش برشی پایه بتن}
    formula: clip(0.07 + 10 * rho_w, 0.08, 0.2) * lam * root_fc
    unit: MPa

  - name: Av_min
    when: {kind: [beam, coupling]}
    symbol: A_{v,min}
    clause: 9.3.9.4
    evidence: secondary
    source: [beam-designer]
    title: {en: Least shear steel, fa: حداقل آرماتور برشی}
    formula: sqrt(fc) * bw * s / (16 * fyt_shear)
    unit: mm2

  - name: kd
    when: {kind: [beam, coupling]}
    symbol: k_d
    clause: 9.3.9.3.4
    evidence: recalled
    title: {en: Factor for the depth of the member, fa: ضریب عمق عضو}
    formula: 1 if d <= 400 or Av >= Av_min else (400 / d) ** 0.25

  - name: kn
    when: {kind: [beam, coupling]}
    symbol: k_n
    clause: 10.3.10.3.1
    evidence: recalled
    source: [inpres]
    title: {en: Factor for axial load, fa: ضریب نیروی محوری}
    formula: clip(1 + 12 * Nu / (Ag * fc), 0, 1)
    note:
      en: Tension counts as in a column, and compression is ignored.
      fa: کشش مانند ستون منظور و از فشار صرف‌نظر شده است.

  - name: Vc
    when: {kind: [beam, coupling]}
    symbol: V_c
    clause: 9.3.9.3.4
    evidence: secondary
    title: {en: Shear strength of the concrete, fa: مقاومت برشی بتن}
    formula: kd * ka * kn * vb * bw * d
    unit: kN

  - name: Vs
    when: {kind: [beam, coupling]}
    symbol: V_s
    clause: 9.3.9.4
    evidence: secondary
    title: {en: Shear strength of the steel, fa: مقاومت برشی آرماتور}
    formula: Av * fyt_shear * d / s
    unit: kN

  - name: phi_Vn
    when: {kind: [beam, coupling]}
    symbol: φV_n
    clause: 9.3.9
    evidence: secondary
    title: {en: Design shear strength, fa: مقاومت برشی طراحی}
    formula: phi_v * min(Vc + Vs, v_max * bw * d)
    unit: kN

  - name: V_unreinforced
    when: {kind: [beam, coupling]}
    symbol: V_{u,0}
    clause: 9.3.9.4.13
    evidence: secondary
    title: {en: Shear above which stirrups are needed, fa: برشی که بیش از آن خاموت لازم است}
    formula: (1 if h <= 250 else 0.5) * phi_v * Vc
    unit: kN

  - name: needs_shear_steel
    when: {kind: beam}
    symbol: V_u>V_{u,0}
    clause: 9.3.9.4.13
    evidence: secondary
    title: {en: Shear steel is needed, fa: آرماتور برشی لازم است}
    formula: largest(Vu > V_unreinforced)

  - name: Vs_required
    when: {kind: beam}
    symbol: V_{s,req}
    clause: 9.3.9.4
    evidence: secondary
    title: {en: Shear that the steel must carry, fa: مقاومت برشی لازم آرماتور}
    formula: Vu / phi_v - Vc
    unit: kN

  - name: Vs_zone
    like: mabhas9-1399
    clause: 9.3.9.4
    evidence: secondary

  - name: Vs_high
    when: {kind: beam}
    symbol: V_{s,lim}
    clause: 9.3.9.4.12
    evidence: recalled
    source: [beam-designer]
    title:
      en: Shear in the steel above which spacings are halved
      fa: برشی از سهم آرماتور که بیش از آن فاصله‌های مجاز نصف می‌شود
    formula: 0.33 * sqrt(fc) * bw * d
    unit: kN

  - name: tc
    when: {kind: beam}
    symbol: t_c
    clause: 7.6.1.2
    evidence: recalled
    title: {en: Thickness of the equivalent tube, fa: ضخامت لوله معادل}
    formula: 0.75 * b * h / (2 * (b + h))
    unit: mm

rules:
  - id: beam.shear
    clause: 9.3.9
    evidence: secondary
    title: {en: Shear strength, fa: مقاومت برشی}
    when: {kind: beam}
    only: not given(at_stirrup_change, 0)
    require: Vu <= phi_Vn
    unit: kN
    examples:
      - {bw: 300, d: 500, As: 1500, fc: 25, fyt: 300, Av: 157, s: 150, Nu: 0, Ag: 165000, aggregate: 19, Vu: 213,
         expect: pass, limit: 213.4}
      - {bw: 300, d: 500, As: 1500, fc: 25, fyt: 300, Av: 157, s: 150, Nu: 0, Ag: 165000, aggregate: 19, Vu: 214,
         expect: fail}
      - {bw: 300, d: 500, As: 1500, fc: 25, fyt: 300, Av: 157, s: 150, Nu: 0, Ag: 165000, aggregate: 10, Vu: 200,
         expect: fail, limit: 199.0}
      - {bw: 300, d: 500, As: 1500, fc: 25, fyt: 300, Av: 157, s: 150, Ag: 165000, aggregate: 19, Nu: -400, Vu: 120,
         expect: fail, limit: 117.75}

  - id: beam.shear-section
    clause: "7.5"
    evidence: recalled
    title: {en: Size of the section for shear, fa: کفایت ابعاد مقطع در برش}
    when: {kind: beam}
    require: Vu <= phi_v * v_max * bw * d
    unit: kN
    examples:
      - {bw: 300, d: 500, fc: 25, Vu: 562, expect: pass}
      - {bw: 300, d: 500, fc: 25, Vu: 563, expect: fail, limit: 562.5}
      - {bw: 300, d: 500, fc: 60, Vu: 1000, expect: unchecked}

  - id: beam.shear-steel-min
    clause: 9.3.9.4.13
    evidence: secondary
    title: {en: Least shear steel, fa: حداقل آرماتور برشی}
    when: {kind: beam}
    only: Vu > V_unreinforced
    require: Av >= Av_min
    unit: mm2
    examples:
      - {h: 550, Vc: 100, fc: 25, bw: 320, s: 300, fyt: 300, Vu: 40, Av: 100, expect: pass}
      - {h: 550, Vc: 100, fc: 25, bw: 320, s: 300, fyt: 300, Vu: 40, Av: 99, expect: fail, limit: 100}
      - {h: 550, Vc: 100, fc: 25, bw: 320, s: 300, fyt: 300, Vu: 37, Av: 99, expect: exempt}

  - id: beam.stirrup-spacing
    clause: 9.3.9.4.12
    evidence: recalled
    source: [beam-designer, inpres]
    title: {en: Spacing of stirrups, fa: فاصله خاموت‌ها}
    when: {kind: beam}
    only: ductility == "intermediate" or ductility == "high" or given(needs_shear_steel, either(1, 0))
    require: s <= min(d / 2, 600)
    unit: mm
    examples:
      - {ductility: high, d: 500, s: 250, expect: pass}
      - {ductility: high, d: 500, s: 260, needs_shear_steel: 1, expect: fail, limit: 250}
      - {ductility: high, d: 1400, s: 610, needs_shear_steel: 1, expect: fail, limit: 600}

  - id: beam.leg-spacing
    clause: 9.3.9.4.12
    evidence: recalled
    source: [beam-designer]
    title: {en: Distance between legs across the width, fa: فاصله ساق‌های خاموت در عرض مقطع}
    when: {kind: beam}
    only: bw > d / 2 and (ductility == "intermediate" or ductility == "high" or given(needs_shear_steel, either(1, 0)))
    require: leg_pitch <= min(d / 2, 600)
    unit: mm
    examples:
      - {ductility: high, d: 500, bw: 400, leg_pitch: 250, expect: pass}
      - {ductility: high, d: 500, bw: 400, leg_pitch: 310, needs_shear_steel: 1, expect: fail, limit: 250}

  - id: beam.stirrup-spacing-high-shear
    clause: 9.3.9.4.12
    evidence: recalled
    source: [beam-designer]
    title: {en: Spacing of stirrups under high shear, fa: فاصله خاموت‌ها در برش زیاد}
    when: {kind: beam, ductility: [low, gravity]}
    only: Vs_zone > Vs_high
    require: s <= min(d / 4, 300)
    unit: mm
    examples:
      - {fc: 25, bw: 300, d: 500, Vs_zone: 250, s: 125, expect: pass}
      - {fc: 25, bw: 300, d: 500, Vs_zone: 250, s: 130, expect: fail, limit: 125}
      - {fc: 25, bw: 300, d: 500, Vs_zone: 245, s: 130, expect: exempt}

  - id: beam.torsion
    clause: "7.6"
    evidence: recalled
    title: {en: Torsion small enough to neglect, fa: ناچیز بودن پیچش}
    when: {kind: beam}
    only: Tu > 0
    require: Tu <= phi_v * b * h * tc * either(0.1 * lam * sqrt(fc), 2 * v_max)
    unit: kN.m
    note:
      en: >-
        Torsion steel is not computed. A beam passes if its torsion is negligible, and fails if no steel could make its
        section enough.
      fa: >-
        آرماتور پیچشی محاسبه نمی‌شود. تیر وقتی قابل قبول است که پیچش آن ناچیز باشد، و وقتی غیرقابل قبول است که مقطع آن
        با هیچ آرماتوری کافی نباشد.
    examples:
      - {b: 400, h: 600, fc: 25, Tu: 8, expect: pass, limit: 8.1}
      - {b: 400, h: 600, fc: 25, Tu: 20, expect: unchecked}
      - {b: 400, h: 600, fc: 25, Tu: 165, expect: fail}
