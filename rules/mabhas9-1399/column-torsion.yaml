# Torsion of solid columns, by the space truss with struts at 45°.
formulas:
  - name: Acp2_pcp
    when: {kind: column}
    symbol: A_{cp}^2/p_{cp}
    clause: 9-8-6-2-1
    evidence: text
    source: [scan, retyped]
    title: {en: Torsional modulus, fa: اساس پیچشی مقطع}
    formula: Ag ** 2 / (pi * b if shape == "circular" else 2 * (b + h))
    unit: mm3

  - name: T_threshold
    when: {kind: column}
    symbol: T_{th}
    clause: 9-8-6-2-1
    evidence: text
    source: [scan, retyped]
    title: {en: Threshold torsion, fa: پیچش آستانه}
    formula: 0.083 * lam * root_fc * Acp2_pcp * sqrt(max(1 + Nu / (0.33 * Ag * lam * sqrt(fc)), 0))
    unit: kN.m

  - name: torsion_counts
    when: {kind: column}
    symbol: torsion
    clause: 9-8-6-1-2
    evidence: text
    source: [scan, retyped]
    title: {en: The torsion reaches its threshold, fa: پیچش به حد آستانه می‌رسد}
    formula: Tu > 0 and Tu >= phi_v * T_threshold

  - name: Aoh
    when: {kind: column}
    symbol: A_{oh}
    clause: 9-8-6-3-1
    evidence: text
    source: [scan, retyped]
    title: {en: Area within the outer tie, fa: مساحت محصور در محور تنگ بیرونی}
    formula: (b - 2 * cover - dt) * (h - 2 * cover - dt) * (pi / 4 if shape == "circular" else 1)
    unit: mm2

  - name: ph
    when: {kind: column}
    symbol: p_h
    clause: 9-8-6-3-1
    evidence: text
    source: [scan, retyped]
    title: {en: Perimeter of the outer tie, fa: محیط محور تنگ بیرونی}
    formula: (b + h - 4 * cover - 2 * dt) * (pi / 2 if shape == "circular" else 2)
    unit: mm

  - name: At_s
    when: {kind: column}
    symbol: A_t/s
    clause: 9-8-6-3-1
    evidence: text
    source: [scan, retyped]
    title: {en: Area of one leg that torsion needs in a unit length, fa: سطح لازم یک ساق برای پیچش در واحد طول}
    formula: Tu / (phi_v * 2 * 0.85 * Aoh * min(fyt, 420))
    unit: mm2/mm

  - name: Al_torsion
    when: {kind: column}
    symbol: A_l
    clause: 9-8-6-3-1
    evidence: text
    source: [scan, retyped]
    title: {en: Long steel that torsion needs, fa: آرماتور طولی لازم برای پیچش}
    formula: At_s * ph * min(fyt, 420) / min(fy, 420) if torsion_counts else 0
    unit: mm2
conditions:
  - name: column_twisted
    when: {kind: column}
    clause: 9-8-6-1-2
    evidence: text
    source: [scan, retyped]
    title: {en: Known to carry torsion above the threshold, fa: تحت پیچش بیش از حد آستانه}
    test: given(largest(torsion_counts), 0) > 0
rules:
  - id: column.torsion-section
    when: {kind: column}
    clause: 9-8-6-3-2
    evidence: text
    source: [scan, retyped]
    title: {en: Size of the section for shear with torsion, fa: کفایت ابعاد مقطع در برش و پیچش}
    only: torsion_counts
    require: >-
      sqrt((Vu / (bw * d)) ** 2 + (Tu * ph / (1.7 * Aoh ** 2)) ** 2) <= phi_v * (Vc / (bw * d) + 0.66 * sqrt(fc))
    unit: MPa
    note: {en: The whole torque is taken as needed for equilibrium., fa: تمام لنگر پیچشی از نوع تعادلی فرض شده است.}
    examples:
      - {b: 400, h: 400, shape: rectangular, cover: 40, dt: 10, bw: 400, d: 340, Ag: 160000, fc: 25, Nu: 1000, Vc: 257,
         Vu: 0, Tu: 49, expect: pass, value: 3.87, limit: 3.892}
      - {b: 400, h: 400, shape: rectangular, cover: 40, dt: 10, bw: 400, d: 340, Ag: 160000, fc: 25, Nu: 1000, Vc: 257,
         Vu: 136, Tu: 49, expect: fail, value: 3.997}
      - {b: 400, h: 400, shape: rectangular, cover: 40, dt: 10, bw: 400, d: 340, Ag: 160000, fc: 25, Nu: 1000, Tu: 10.8,
         expect: exempt}
      - {b: 400, h: 400, shape: rectangular, cover: 40, dt: 10, bw: 400, d: 340, Ag: 160000, fc: 25, Nu: 0, Vc: 257,
         Vu: 0, Tu: 5.1, expect: pass}

  - id: column.torsion-ties
    when: {kind: column, column_twisted: true}
    clause: 9-8-6-3-1
    evidence: text
    source: [scan, retyped]
    title: {en: Ties for torsion and shear, fa: تنگ برای پیچش و برش}
    only: torsion_counts
    require: Ab_tie >= At_s * s + max(Vs_required, 0) * s / (legs * fyt_shear * d)
    unit: mm2
    note:
      en: All legs share the shear, and the outer tie alone carries the torsion.
      fa: برش میان همه ساق‌ها تقسیم می‌شود و پیچش را تنها تنگ بیرونی تحمل می‌کند.
    examples:
      - {torsion_counts: true, Tu: 20, Aoh: 96100, fyt: 400, s: 100, d: 340, legs: 2, Ab_tie: 78.5, ductility: low,
         Vs_required: 100, expect: pass, limit: 77.57}
      - {torsion_counts: true, Tu: 20, Aoh: 96100, fyt: 400, s: 100, d: 340, legs: 2, Ab_tie: 78.5, ductility: low,
         Vs_required: 110, expect: fail, limit: 81.25}

  - id: column.torsion-capacity-shear
    when: {kind: column, column_twisted: true, ductility: high}
    clause: 9-8-6-3-1
    evidence: text
    source: [scan, retyped]
    title: {en: Ties for torsion with the capacity shear, fa: تنگ برای پیچش همراه با برش طرح لرزه‌ای}
    only: torsion_counts and seismic_shear
    require: Ab_tie >= At_s * s + max(Ve_probable / phi_v - Vc_hinge, 0) * s / (legs * fyt_shear * d)
    otherwise: by_hand
    unit: mm2
    examples:
      - {torsion_counts: true, Tu: 20, Aoh: 96100, fyt: 400, s: 100, d: 340, legs: 2, Ab_tie: 78.5, seismic_shear: true,
         Vc_hinge: 0, Ve_probable: 75, expect: pass, limit: 77.57}
      - {torsion_counts: true, Tu: 20, Aoh: 96100, fyt: 400, s: 100, d: 340, legs: 2, Ab_tie: 78.5, seismic_shear: true,
         Vc_hinge: 0, Ve_probable: 90, expect: unchecked}

  - id: column.torsion-long-steel
    when: {kind: column, column_twisted: true}
    clause: 9-8-6-3-1
    evidence: text
    source: [scan, retyped]
    title:
      en: Long steel for torsion with axial load and bending
      fa: آرماتور طولی برای پیچش همراه با بار محوری و خمش
    only: torsion_counts
    require: pmm_torsion <= 1
    otherwise: by_hand
    note:
      en: Every bar gives up an equal share to torsion. No relief is taken in the compression zone.
      fa: همه میلگردها به یک نسبت در پیچش سهم دارند. از کاهش مجاز در ناحیه فشاری استفاده نشده است.
    examples:
      - {torsion_counts: true, pmm_torsion: 1, expect: pass}
      - {torsion_counts: true, pmm_torsion: 1.05, expect: unchecked}

  - id: column.torsion-ties-min
    when: {kind: column, column_twisted: true}
    clause: 9-11-5-3-2
    evidence: secondary
    source: [scan, retyped]
    title: {en: Least ties with torsion, fa: حداقل تنگ در پیچش}
    only: torsion_counts
    require: Av >= Av_min
    unit: mm2
    examples:
      - {torsion_counts: true, Av_min: 70, Av: 70, expect: pass}
      - {torsion_counts: true, Av_min: 70, Av: 57, expect: fail}

  - id: column.torsion-tie-spacing
    when: {kind: column, column_twisted: true}
    clause: 9-11-6-5-8
    evidence: secondary
    source: [scan, retyped]
    title: {en: Spacing of ties with torsion, fa: فاصله تنگ‌ها در پیچش}
    only: torsion_counts
    require: s <= min(ph / 8, 300)
    unit: mm
    examples:
      - {torsion_counts: true, ph: 1240, s: 155, expect: pass}
      - {torsion_counts: true, ph: 1240, s: 160, expect: fail, limit: 155}

  - id: column.torsion-bar-spacing
    when: {kind: column, column_twisted: true}
    clause: 9-11-6-4-1
    evidence: secondary
    source: [scan, retyped]
    title: {en: Spacing of long bars with torsion, fa: فاصله میلگردهای طولی در پیچش}
    require: bar_pitch <= 300
    unit: mm
    examples:
      - {bar_pitch: 300, expect: pass}
      - {bar_pitch: 310, expect: fail}

  - id: column.torsion-hook
    when: {kind: column, column_twisted: true, spiral: false}
    clause: 9-21-6-2-7
    evidence: text
    source: [scan, retyped]
    title: {en: Hooks of ties with torsion, fa: قلاب تنگ‌ها در پیچش}
    require: tie_hook >= 135
    unit: deg
    examples:
      - {tie_hook: 135, expect: pass}
      - {tie_hook: 90, expect: fail}
