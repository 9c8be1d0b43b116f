# Torsion of solid beams, by the space truss with struts at 45°.
formulas:
  - name: torsion_overhang
    when: {kind: beam}
    symbol: b_{oh}
    clause: 9-11-2-5-4
    evidence: text
    source: scan
    title: {en: Overhang of the flange that acts in torsion, fa: بیرون‌زدگی مؤثر بال در پیچش}
    formula: min(bf - b, either(1, 2) * min(h - hf, 4 * hf)) if hf > 0 else 0
    unit: mm
    note:
      en: A flange may lie on one side of the web or on both; both are tried.
      fa: بال ممکن است در یک یا هر دو سوی جان باشد؛ هر دو حالت بررسی می‌شود.

  - name: Acp
    when: {kind: beam}
    symbol: A_{cp}
    clause: 9-8-6-2-1
    evidence: text
    source: [scan, retyped]
    title: {en: Area within the outer perimeter, fa: مساحت محصور در محیط بیرونی مقطع}
    formula: b * h + torsion_overhang * hf if hf > 0 else b * h
    unit: mm2

  - name: Acp2_pcp
    when: {kind: beam}
    symbol: A_{cp}^2/p_{cp}
    clause: 9-11-2-5-4
    evidence: text
    source: scan
    title:
      en: "Torsional modulus, with the flange where it helps"
      fa: اساس پیچشی مقطع، با احتساب بال در صورتی که اثر مساعد داشته باشد
    formula: >-
      max(Acp ** 2 / (2 * (b + torsion_overhang + h)), (b * h) ** 2 / (2 * (b + h))) if hf > 0 else Acp ** 2 / (2 * (b
      + h))
    unit: mm3

  - name: torsion_axial
    when: {kind: beam}
    symbol: k_N
    clause: 9-8-6-2-1
    evidence: text
    source: [scan, retyped]
    title: {en: Effect of axial load on the cracking torque, fa: اثر نیروی محوری بر پیچش ترک‌خوردگی}
    formula: 1 if Nu == 0 else sqrt(max(1 + Nu / (0.33 * Ag * lam * sqrt(fc)), 0))

  - name: T_threshold
    when: {kind: beam}
    symbol: T_{th}
    clause: 9-8-6-2-1
    evidence: text
    source: [scan, retyped]
    title: {en: Threshold torsion, fa: پیچش آستانه}
    formula: 0.083 * lam * min(sqrt(fc), 8.3) * Acp2_pcp * torsion_axial
    unit: kN.m

  - name: T_cracking
    when: {kind: beam}
    symbol: T_{cr}
    clause: 9-8-6-2-2
    evidence: text
    source: [scan, retyped]
    title: {en: Cracking torsion, fa: پیچش ترک‌خوردگی}
    formula: 0.33 * lam * min(sqrt(fc), 8.3) * Acp2_pcp * torsion_axial
    unit: kN.m

  - name: torsion_counts
    when: {kind: beam}
    symbol: torsion
    clause: 9-8-6-1-2
    evidence: text
    source: [scan, retyped]
    title: {en: The torsion reaches its threshold, fa: پیچش به حد آستانه می‌رسد}
    formula: Tu > 0 and Tu >= phi_v * T_threshold

  - name: T_design
    when: {kind: beam}
    symbol: T_{u,d}
    clause: 9-8-6-1-4
    evidence: text
    source: [scan, retyped]
    title:
      en: "Design torsion, reduced only where declared to be of compatibility"
      fa: لنگر پیچشی طرح (فقط اگر پیچش از نوع همسازی اعلام شده باشد کاهش می‌یابد)
    formula: min(Tu, phi_v * T_cracking) if compatibility_torsion else Tu
    unit: kN.m

  - name: Aoh
    when: {kind: beam}
    symbol: A_{oh}
    clause: 9-8-6-3-1
    evidence: text
    source: [scan, retyped]
    title: {en: Area within the closed stirrup, fa: مساحت محصور در محور خاموت بسته}
    formula: hoop_width * hoop_height
    unit: mm2

  - name: ph
    when: {kind: beam}
    symbol: p_h
    clause: 9-8-6-3-1
    evidence: text
    source: [scan, retyped]
    title: {en: Perimeter of the closed stirrup, fa: محیط محور خاموت بسته}
    formula: 2 * (hoop_width + hoop_height)
    unit: mm

  - name: fyt_torsion
    when: {kind: beam}
    symbol: f_{yt,T}
    clause: 9-8-6-1-3
    evidence: text
    source: [scan, retyped]
    title: {en: Yield stress of the stirrups in torsion, fa: تنش تسلیم محاسباتی خاموت در پیچش}
    formula: min(fyt, 420)
    unit: MPa

  - name: fy_torsion
    when: {kind: beam}
    symbol: f_{y,T}
    clause: 9-8-6-1-3
    evidence: text
    source: [scan, retyped]
    title: {en: Yield stress of the long bars in torsion, fa: تنش تسلیم محاسباتی آرماتور طولی در پیچش}
    formula: min(fy, 420)
    unit: MPa

  - name: At_s
    when: {kind: beam}
    symbol: A_t/s
    clause: 9-8-6-3-1
    evidence: text
    source: [scan, retyped]
    title: {en: Area of one leg that torsion needs in a unit length, fa: سطح لازم یک ساق برای پیچش در واحد طول}
    formula: T_design / (phi_v * 2 * 0.85 * Aoh * fyt_torsion)
    unit: mm2/mm

  - name: Al_faces
    when: {kind: beam}
    symbol: A_{l,tb}
    clause: 9-11-4-6
    evidence: text
    source: [scan, retyped]
    title: {en: Top and bottom steel that flexure and tension leave for torsion, fa: آرماتور بالا و پایین مازاد بر نیاز خمش و کشش}
    formula: >-
      max(2 * min(As * (1 - Mu / phi_Mn) if Mu < phi_Mn else 0, As_opposite) - (abs(Pu) / (phi_tension * fy_design) if
      Pu < 0 else 0), 0)
    unit: mm2

  - name: Al_provided
    when: {kind: beam}
    symbol: A_l
    clause: 9-11-6-4-1
    evidence: text
    source: [scan, retyped]
    title: {en: Long steel spread round the stirrup for torsion, fa: آرماتور طولی پیچشی توزیع‌شده در پیرامون خاموت}
    formula: Al_faces + min(given(As_side, either(0, inf)), Al_faces * hoop_height / hoop_width)
    unit: mm2

  - name: Al_relief
    when: {kind: beam}
    symbol: ΔA_l
    clause: 9-11-4-7
    evidence: text
    source: [scan, retyped, cirsoc]
    title: {en: Long steel that flexural compression saves, fa: کاهش آرماتور طولی پیچشی در ناحیه فشاری}
    formula: >-
      given(2 * clip(As * (1 - Mu / phi_Mn) - As_opposite, 0, Mu / (0.9 * d * fy_design)) if Mu < phi_Mn and Pu >= 0 else
      0, 0)
    unit: mm2
conditions:
  - name: twisted
    clause: 9-8-6-1-2
    evidence: text
    source: [scan, retyped]
    title: {en: Known to carry torsion above the threshold, fa: تحت پیچش بیش از حد آستانه}
    when: {kind: beam}
    # Where that is unknown, beam.torsion-section alone is unchecked.
    test: given(largest(torsion_counts), 0) > 0
rules:
  - id: beam.torsion-section
    clause: 9-8-6-3-2
    evidence: text
    source: [scan, retyped]
    title: {en: Size of the section for shear with torsion, fa: کفایت ابعاد مقطع در برش و پیچش}
    when: {kind: beam}
    only: torsion_counts
    require: >-
      sqrt((Vu / (bw * d)) ** 2 + (T_design * ph / (1.7 * Aoh ** 2)) ** 2) <= phi_v * (Vc / (bw * d) + 0.66 * sqrt(fc))
    unit: MPa
    examples:
      - {b: 300, bw: 300, h: 500, hf: 0, d: 450, hoop_width: 220, hoop_height: 420, fc: 20, Vc: 102.6, Vu: 0, Nu: 0,
         compatibility_torsion: false, Tu: 30, expect: pass, value: 2.646, limit: 2.784}
      - {b: 300, bw: 300, h: 500, hf: 0, d: 450, hoop_width: 220, hoop_height: 420, fc: 20, Vc: 102.6, Vu: 135, Nu: 0,
         compatibility_torsion: false, Tu: 30, expect: fail, value: 2.828}
      - {b: 300, bw: 300, h: 500, hf: 0, d: 450, hoop_width: 220, hoop_height: 420, fc: 20, Vc: 102.6, Vu: 0, Nu: 0,
         compatibility_torsion: true, Tu: 40, expect: pass, value: 1.373}
      - {b: 300, h: 500, hf: 0, fc: 20, Nu: 0, Tu: 3.9, expect: exempt}

  - id: beam.torsion-stirrups
    clause: 9-8-6-3-1
    evidence: text
    source: [scan, retyped]
    title: {en: Closed stirrups for torsion and shear, fa: خاموت بسته برای پیچش و برش}
    when: {kind: beam, twisted: true}
    only: torsion_counts
    require: A_outer_leg >= At_s * s + max(Vs_required, 0) * s / (legs * fyt_shear * d)
    unit: mm2
    note:
      en: The struts lie at 45°. All legs share the shear, and the two outer ones alone carry the torsion.
      fa: زاویه بست‌های فشاری ۴۵ درجه است. برش میان همه ساق‌ها تقسیم می‌شود و پیچش را تنها دو ساق بیرونی تحمل می‌کنند.
    examples:
      - {torsion_counts: true, T_design: 30, Aoh: 92400, fyt: 420, s: 100, d: 450, legs: 2, A_outer_leg: 78.5,
         Vs_required: -20, expect: pass, limit: 60.63}
      - {torsion_counts: true, T_design: 30, Aoh: 92400, fyt: 420, s: 100, d: 450, legs: 2, A_outer_leg: 78.5,
         Vs_required: 80, expect: fail, limit: 81.8}

  - id: beam.torsion-stirrups-min
    clause: 9-11-5-3-2
    evidence: text
    source: [scan, retyped]
    title: {en: Least stirrups with torsion, fa: حداقل خاموت در پیچش}
    when: {kind: beam, twisted: true}
    only: torsion_counts
    require: Av >= max(0.062 * sqrt(fc), 0.35) * bw * s / fyt_torsion
    unit: mm2
    examples:
      - {torsion_counts: true, fc: 25, fyt: 400, bw: 400, s: 200, Av: 70, expect: pass}
      - {torsion_counts: true, fc: 25, fyt: 400, bw: 400, s: 200, Av: 57, expect: fail, limit: 70}

  - id: beam.torsion-stirrup-spacing
    clause: 9-11-6-5-8
    evidence: text
    source: [scan, retyped]
    title: {en: Spacing of stirrups with torsion, fa: فاصله خاموت‌های پیچشی}
    when: {kind: beam, twisted: true}
    only: torsion_counts
    require: s <= min(ph / 8, 300)
    unit: mm
    examples:
      - {torsion_counts: true, ph: 1280, s: 160, expect: pass}
      - {torsion_counts: true, ph: 1280, s: 165, expect: fail, limit: 160}

  - id: beam.torsion-long-steel
    clause: 9-8-6-3-1
    evidence: text
    source: [scan, retyped]
    title: {en: Long steel for torsion, fa: آرماتور طولی پیچشی}
    when: {kind: beam, twisted: true}
    only: torsion_counts
    require: Al_provided >= At_s * ph * fyt_torsion / fy_torsion - Al_relief
    unit: mm2
    note:
      en: >-
        Top and bottom take equal shares, on top of what flexure needs, and the side bars no more than their share of
        the perimeter. The face in compression needs Mu / (0.9 d fy) less.
      fa: >-
        آرماتور پیچشی به‌طور مساوی به آرماتور خمشی بالا و پایین افزوده می‌شود و آرماتورهای جلدی (گونه) حداکثر به نسبت
        سهم خود از محیط منظور می‌شوند. سهم وجه فشاری به اندازه Mu / (0.9 d fy) کاهش می‌یابد.
    examples:
      - {torsion_counts: true, T_design: 30, hoop_width: 220, hoop_height: 420, fy: 420, fyt: 420, As: 1000,
         As_opposite: 600, Mu: 70, phi_Mn: 100, Pu: 0, As_side: 226, expect: pass, value: 826, limit: 776.1}
      - {torsion_counts: true, T_design: 30, hoop_width: 220, hoop_height: 420, fy: 420, fyt: 420, As: 1000,
         As_opposite: 600, Mu: 70, phi_Mn: 100, Pu: 0, As_side: 0, expect: fail, value: 600}

  - id: beam.torsion-long-steel-min
    clause: 9-11-5-3-3
    evidence: text
    source: [scan, retyped]
    title: {en: Least long steel for torsion, fa: حداقل آرماتور طولی پیچشی}
    when: {kind: beam, twisted: true}
    only: torsion_counts
    require: >-
      Al_provided >= (0.42 * sqrt(fc) * Acp - max(At_s * fyt_torsion, 0.175 * bw) * ph) / fy_torsion
    unit: mm2
    examples:
      - {torsion_counts: true, At_s: 0.1, ph: 1280, Acp: 150000, bw: 300, fc: 20, fy: 420, fyt: 420, Al_provided: 515,
         expect: pass, limit: 510.8}
      - {torsion_counts: true, At_s: 0.2, ph: 1280, Acp: 150000, bw: 300, fc: 20, fy: 420, fyt: 420, Al_provided: 410,
         expect: fail, limit: 414.8}

  - id: beam.torsion-bar-spacing
    clause: 9-11-6-4-1
    evidence: text
    source: [scan, retyped]
    title: {en: Spacing of long bars round the stirrup, fa: فاصله میلگردهای طولی پیچشی در پیرامون خاموت}
    when: {kind: beam, twisted: true}
    only: torsion_counts
    require: max(largest(bar_pitch, section), given(side_pitch, either(side_gap, 0))) <= 300
    unit: mm
    examples:
      - {torsion_counts: true, bar_pitch: 140, side_pitch: 240, expect: pass}
      - {torsion_counts: true, bar_pitch: 140, side_pitch: 480, expect: fail}
      - {torsion_counts: true, bar_pitch: 140, side_gap: 480, expect: unchecked}

  - id: beam.torsion-bar-size
    clause: 9-11-6-4-1
    evidence: text
    source: [scan, retyped]
    title: {en: Diameter of long bars with torsion, fa: قطر میلگردهای طولی پیچشی}
    when: {kind: beam, twisted: true}
    only: torsion_counts
    require: (min(db_min, db_side) if given(n_side > 0, 0) else db_min) >= max(0.042 * s, 10)
    unit: mm
    examples:
      - {torsion_counts: true, db_min: 20, n_side: 1, db_side: 12, s: 280, expect: pass}
      - {torsion_counts: true, db_min: 20, n_side: 1, db_side: 12, s: 300, expect: fail, limit: 12.6}

  - id: beam.torsion-capacity-shear
    clause: 9-11-4-6
    evidence: text
    source: [scan, retyped]
    title: {en: Closed stirrups for torsion with capacity shear, fa: خاموت بسته برای پیچش همراه برش طرح لرزه‌ای}
    when: {kind: beam, ductility: intermediate, cantilever: false, twisted: true}
    only: torsion_counts and seismic_combination
    require: A_outer_leg >= At_s * s + max(Ve_nominal / phi_v - Vc_least, 0) * s / (legs * fyt_shear * d)
    unit: mm2
    examples:
      - {torsion_counts: true, seismic_combination: true, At_s: 0.5, s: 100, d: 500, legs: 2, fyt: 400,
         Ve_nominal: 225, Vc_least: 100, A_outer_leg: 113, expect: pass, limit: 100}
      - {torsion_counts: true, seismic_combination: true, At_s: 0.5, s: 100, d: 500, legs: 2, fyt: 400,
         Ve_nominal: 225, Vc_least: 100, A_outer_leg: 78.5, expect: fail, limit: 100}

  - id: beam.torsion-capacity-shear
    clause: 9-11-4-6
    evidence: text
    source: [scan, retyped]
    title: {en: Closed stirrups for torsion with capacity shear, fa: خاموت بسته برای پیچش همراه برش طرح لرزه‌ای}
    when: {kind: beam, ductility: high, cantilever: false, twisted: true}
    only: torsion_counts and seismic_combination
    require: A_outer_leg >= At_s * s + max(Ve_probable / phi_v - Vc_hinge, 0) * s / (legs * fyt_shear * d)
    unit: mm2
    examples:
      - {torsion_counts: true, seismic_combination: true, At_s: 0.5, s: 100, d: 500, legs: 2, fyt: 400,
         Ve_probable: 225, Vc_hinge: 100, A_outer_leg: 113, expect: pass, limit: 100}
      - {torsion_counts: true, seismic_combination: true, At_s: 0.5, s: 100, d: 500, legs: 2, fyt: 400,
         Ve_probable: 225, Vc_hinge: 100, A_outer_leg: 78.5, expect: fail, limit: 100}

  - id: beam.torsion-hook
    clause: 9-21-6-1-6
    evidence: text
    source: scan
    title: {en: Hooks of stirrups with torsion, fa: قلاب خاموت پیچشی}
    when: {kind: beam, twisted: true, tie_hook_stated: true}
    only: torsion_counts
    require: tie_hook >= 135
    otherwise: by_hand
    unit: deg
    note:
      en: A 90° hook serves only where a slab keeps the concrete round it from spalling.
      fa: قلاب ۹۰ درجه تنها جایی کافی است که دال از پکیدن بتن پیرامون آن جلوگیری کند.
    examples:
      - {torsion_counts: true, tie_hook: 135, expect: pass}
      - {torsion_counts: true, tie_hook: 90, expect: unchecked}
manual:
  - clause: 9-11-6-5
    evidence: text
    source: [scan, retyped]
    when: {kind: beam}
    title:
      en: "Torsion steel: closed stirrups, anchorage and extent"
      fa: "آرماتور پیچشی: بسته بودن خاموت، مهار و طول ادامه"
  - clause: 9-8-6
    evidence: text
    source: [scan, retyped]
    when: {kind: [beam, column]}
    title:
      en: Torsion of hollow sections; redistribution after compatibility torsion is reduced
      fa: پیچش مقاطع توخالی؛ بازپخش نیروها پس از کاهش پیچش همسازی
