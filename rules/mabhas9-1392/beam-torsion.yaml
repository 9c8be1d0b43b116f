# Torsion of solid beams, with struts at 45°.
formulas:
  - name: Acp2_pcp
    when: {kind: beam}
    clause: 9-15-7
    evidence: secondary
    symbol: A_{cp}^2/p_{cp}
    title:
      en: Torsional modulus, with the flange where it helps
      fa: اساس پیچشی مقطع، با احتساب بال در صورتی که اثر مساعد داشته باشد
    formula: (b * h) ** 2 / (2 * (b + h))
    unit: mm3
    note: {en: Of the web alone., fa: تنها جان تیر به حساب آمده است.}

  - name: T_cracking
    when: {kind: beam}
    clause: 9-15
    evidence: secondary
    symbol: T_{cr}
    title: {en: Cracking torsion, fa: پیچش ترک‌خوردگی}
    formula: 1.9 * lam * vc * Acp2_pcp
    unit: kN.m

  - name: torsion_counts
    when: {kind: beam}
    clause: 9-15-7
    evidence: recalled
    symbol: torsion
    title: {en: The torsion reaches its threshold, fa: پیچش به حد آستانه می‌رسد}
    formula: Tu > 0 and Tu >= 0.25 * T_cracking

  - name: T_design
    when: {kind: beam}
    clause: 9-15
    evidence: recalled
    symbol: T_{u,d}
    title:
      en: Design torsion, reduced only where declared to be of compatibility
      fa: لنگر پیچشی طرح (فقط اگر پیچش از نوع همسازی اعلام شده باشد کاهش می‌یابد)
    formula: min(Tu, either(inf, 0.67 * T_cracking) if hf > 0 else 0.67 * T_cracking) if compatibility_torsion else Tu
    unit: kN.m

  - {name: Aoh, like: mabhas9-1399, when: {kind: beam}, clause: 9-15, evidence: secondary}
  - {name: ph, like: mabhas9-1399, when: {kind: beam}, clause: 9-15, evidence: secondary}
  - name: fyt_torsion
    when: {kind: beam}
    clause: 9-15
    evidence: recalled
    symbol: f_{yt,T}
    title: {en: Yield stress of the stirrups in torsion, fa: تنش تسلیم محاسباتی خاموت در پیچش}
    formula: min(fyt, 400)
    unit: MPa

  - name: fy_torsion
    when: {kind: beam}
    clause: 9-15
    evidence: recalled
    symbol: f_{y,T}
    title: {en: Yield stress of the long bars in torsion, fa: تنش تسلیم محاسباتی آرماتور طولی در پیچش}
    formula: min(fy, 400)
    unit: MPa

  - name: At_s
    when: {kind: beam}
    clause: 9-15
    evidence: secondary
    symbol: A_t/s
    title: {en: Area of one leg that torsion needs in a unit length, fa: سطح لازم یک ساق برای پیچش در واحد طول}
    formula: T_design / (2 * phi_s * 0.85 * Aoh * fyt_torsion)
    unit: mm2/mm

  - name: Al_faces
    when: {kind: beam}
    clause: 9-15
    evidence: recalled
    symbol: A_{l,tb}
    title:
      en: Top and bottom steel that flexure and tension leave for torsion
      fa: آرماتور بالا و پایین مازاد بر نیاز خمش و کشش
    formula: >-
      max(2 * min(As * (1 - Mu / phi_Mn) if Mu < phi_Mn else 0, As_opposite) - (abs(Pu) / fyd if Pu < 0 else 0), 0)
    unit: mm2

  - {name: Al_provided, like: mabhas9-1399, when: {kind: beam}, clause: 9-15, evidence: recalled}

conditions:
  - {name: twisted, like: mabhas9-1399, clause: 9-15-7, evidence: recalled}

rules:
  - id: beam.torsion-section
    when: {kind: beam}
    clause: 9-15
    evidence: secondary
    title: {en: Size of the section for shear with torsion, fa: کفایت ابعاد مقطع در برش و پیچش}
    only: torsion_counts
    require: sqrt((Vu / (bw * d)) ** 2 + (T_design * ph / (1.7 * Aoh ** 2)) ** 2) <= 0.25 * fcd
    unit: MPa
    examples:
      - {torsion_counts: true, bw: 300, d: 450, hoop_width: 220, hoop_height: 420, fc: 20, Vu: 0, T_design: 36, expect: pass}
      - {torsion_counts: true, bw: 300, d: 450, hoop_width: 220, hoop_height: 420, fc: 20, Vu: 0, T_design: 37, expect: fail, limit: 3.25}

  - id: beam.torsion-stirrups
    when: {kind: beam, twisted: true}
    clause: 9-15
    evidence: secondary
    title: {en: Closed stirrups for torsion and shear, fa: خاموت بسته برای پیچش و برش}
    only: torsion_counts
    require: A_outer_leg >= At_s * s + max(Vu - Vc, 0) * s / (legs * phi_s * fyt_shear * d)
    unit: mm2
    note:
      en: The struts lie at 45°. All legs share the shear, and the two outer ones alone carry the torsion.
      fa: زاویه قطری‌های فشاری ۴۵ درجه است. برش را همه ساق‌ها و پیچش را تنها دو ساق بیرونی تحمل می‌کنند.
    examples:
      - {torsion_counts: true, T_design: 30, Aoh: 92400, fyt: 400, s: 100, d: 450, legs: 2, Vc: 80, Vu: 141.2, A_outer_leg: 78.5, expect: pass}
      - {torsion_counts: true, T_design: 30, Aoh: 92400, fyt: 400, s: 100, d: 450, legs: 2, Vc: 80, Vu: 141.2, A_outer_leg: 76, expect: fail, limit: 76.17}

  - id: beam.torsion-stirrups-min
    when: {kind: beam, twisted: true}
    clause: 9-15
    evidence: secondary
    title: {en: Least stirrups with torsion, fa: حداقل خاموت در پیچش}
    only: torsion_counts
    require: Av >= Av_min
    unit: mm2
    examples:
      - {torsion_counts: true, fc: 25, fyt: 400, bw: 400, s: 200, Av: 60, expect: pass}
      - {torsion_counts: true, fc: 25, fyt: 400, bw: 400, s: 200, Av: 59, expect: fail, limit: 60}

  - id: beam.torsion-stirrup-spacing
    like: mabhas9-1399
    when: {kind: beam, twisted: true}
    clause: 9-15
    evidence: recalled

  - id: beam.torsion-long-steel
    like: mabhas9-1399
    when: {kind: beam, twisted: true}
    require: Al_provided >= At_s * ph * fyt_torsion / fy_torsion
    clause: 9-15
    evidence: secondary
    examples:
      - {torsion_counts: true, T_design: 30, hoop_width: 220, hoop_height: 420, fy: 400, fyt: 400, Al_provided: 720, expect: pass}
      - {torsion_counts: true, T_design: 30, hoop_width: 220, hoop_height: 420, fy: 400, fyt: 400, Al_provided: 715, expect: fail, limit: 718.95}

  - id: beam.torsion-bar-spacing
    like: mabhas9-1399
    when: {kind: beam, twisted: true}
    clause: 9-15
    evidence: recalled

  - id: beam.torsion-capacity-shear
    clause: 9-15
    evidence: recalled
    title: {en: Closed stirrups for torsion with capacity shear, fa: خاموت بسته برای پیچش همراه برش طرح لرزه‌ای}
    when: {kind: beam, ductility: intermediate, cantilever: false, twisted: true}
    only: torsion_counts and seismic_combination
    require: A_outer_leg >= At_s * s + max(Ve_nominal - Vc_least, 0) * s / (legs * phi_s * fyt_shear * d)
    unit: mm2
    examples:
      - {torsion_counts: true, seismic_combination: true, At_s: 0.5, s: 100, d: 500, legs: 2, fyt: 400,
         Ve_nominal: 270, Vc_least: 100, A_outer_leg: 113, expect: pass, limit: 100}
      - {torsion_counts: true, seismic_combination: true, At_s: 0.5, s: 100, d: 500, legs: 2, fyt: 400,
         Ve_nominal: 270, Vc_least: 100, A_outer_leg: 78.5, expect: fail, limit: 100}

  - id: beam.torsion-capacity-shear
    clause: 9-15
    evidence: recalled
    title: {en: Closed stirrups for torsion with capacity shear, fa: خاموت بسته برای پیچش همراه برش طرح لرزه‌ای}
    when: {kind: beam, ductility: high, cantilever: false, twisted: true}
    only: torsion_counts and seismic_combination
    require: A_outer_leg >= At_s * s + max(Ve_probable - Vc_hinge, 0) * s / (legs * phi_s * fyt_shear * d)
    unit: mm2
    examples:
      - {torsion_counts: true, seismic_combination: true, At_s: 0.5, s: 100, d: 500, legs: 2, fyt: 400,
         Ve_probable: 270, Vc_hinge: 100, A_outer_leg: 113, expect: pass, limit: 100}
      - {torsion_counts: true, seismic_combination: true, At_s: 0.5, s: 100, d: 500, legs: 2, fyt: 400,
         Ve_probable: 270, Vc_hinge: 100, A_outer_leg: 78.5, expect: fail, limit: 100}

  - id: beam.torsion-hook
    like: mabhas9-1399
    clause: 9-15
    evidence: recalled
    when: {kind: beam, twisted: true, tie_hook_stated: true}
