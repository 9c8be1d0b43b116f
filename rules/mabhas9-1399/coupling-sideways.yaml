# Coupling beams twisted, or bent or sheared sideways. With diagonals, their strength takes in M2.
formulas:
  - name: coupling_T_threshold
    clause: 9-8-6-2-1
    evidence: text
    source: [scan, retyped]
    title:
      en: Threshold torque
      fa: پیچش آستانه
    when: {kind: coupling}
    symbol: T_{th}
    formula: >-
      0.083 * lam * min(sqrt(fc), 8.3) * Ag ** 2 / (2 * (b + h)) * sqrt(max(1 + Nu / (0.33 * Ag * lam * sqrt(fc)), 0))
    unit: kN.m

  - name: coupling_twisted
    clause: 9-8-6-1-2
    evidence: text
    source: [scan, retyped]
    title:
      en: Torsion must be designed for
      fa: طراحی برای پیچش لازم است
    when: {kind: coupling}
    symbol: twisted
    formula: Tu > 0 and Tu >= phi_v * coupling_T_threshold

  - name: coupling_T
    clause: 9-8-6-1-4
    evidence: text
    source: [scan, retyped]
    title:
      en: Design torque
      fa: لنگر پیچشی طرح
    when: {kind: coupling}
    symbol: T_u
    formula: min(Tu, phi_v * 0.33 / 0.083 * coupling_T_threshold) if compatibility_torsion else Tu
    unit: kN.m

  - name: coupling_Aoh
    clause: 9-8-6-3-1
    evidence: text
    source: [scan, retyped]
    title:
      en: Area within the stirrup
      fa: مساحت محصور در محور خاموت
    when: {kind: coupling}
    symbol: A_{oh}
    formula: hoop_width * hoop_height
    unit: mm2

  - name: coupling_ph
    clause: 9-8-6-3-1
    evidence: text
    source: [scan, retyped]
    title:
      en: Perimeter of the stirrup
      fa: محیط محور خاموت
    when: {kind: coupling}
    symbol: p_h
    formula: 2 * (hoop_width + hoop_height)
    unit: mm

  - name: coupling_Tt
    clause: 9-8-6-3-1
    evidence: text
    source: [scan, retyped]
    title:
      en: Force on one leg for each unit of length, from torsion
      fa: نیروی پیچشی یک ساق در واحد طول
    when: {kind: coupling}
    symbol: A_t f_{yt}/s
    formula: coupling_T / (phi_v * 2 * 0.85 * coupling_Aoh)

  - name: coupling_Al
    clause: 9-11-6-4-1
    evidence: text
    source: [scan, retyped]
    title:
      en: Top and bottom steel that flexure leaves for torsion
      fa: آرماتور بالا و پایین مازاد بر خمش
    when: {kind: coupling}
    symbol: A_l
    formula: >-
      max(2 * min(As * (1 - (biaxial_ratio if Mu2 > 0 else Mu / phi_Mn)), As_opposite) + min(Pu, 0) / (phi_tension *
      fy_design), 0)
    unit: mm2

rules:
  - id: coupling.biaxial-flexure
    clause: 9-8-1-4
    evidence: text
    source: [scan, retyped]
    title:
      en: Strength in biaxial bending
      fa: مقاومت در خمش دومحوره
    when: {kind: coupling, as_diagonal: false, bent_sideways: true}
    only: Mu2 > 0
    require: biaxial_ratio <= 1
    examples:
      - {Mu2: 20, biaxial_ratio: 1, expect: pass}
      - {Mu2: 30, biaxial_ratio: 1.1, expect: fail}

  - id: coupling.weak-axis-shear
    clause: 9-8-1-4
    evidence: secondary
    source: [scan, retyped]
    title:
      en: Sideways shear
      fa: برش جانبی
    when: {kind: coupling, sheared_sideways: true}
    require: Vu3 <= 0.05 * (0.75 if lightweight else 1) * min(sqrt(fc), 8.3) * clip(1 + Nu / (2 * Ag), 0, 1) * 0.8 * Ag
    otherwise: by_hand
    unit: kN
    note:
      en: >-
        Bazbin's own screen; the code does not print this limit. The concrete alone is counted, below the stress
        at which stirrups or the shear in the other direction would matter.
      fa: >-
        این کنترل تقریبی را نرم‌افزار افزوده است و حد آن در آیین‌نامه نیامده است. فقط سهم بتن منظور شده و تنش به مقداری
        محدود شده است که در آن خاموت یا برش راستای دیگر تعیین‌کننده نباشد.
    examples:
      - {fc: 25, Ag: 400000, Nu: 0, Vu3: 80, expect: pass}
      - {fc: 25, Ag: 400000, Nu: -400, Vu3: 41, expect: unchecked, limit: 40}

  - id: coupling.torsion-section
    clause: 9-8-6-3-2
    evidence: text
    source: [scan, retyped]
    title:
      en: Size of the section for shear and torsion
      fa: کفایت ابعاد مقطع در برش و پیچش
    when: {kind: coupling}
    only: coupling_twisted
    require: >-
      sqrt((0 if as_diagonal else Vu / (bw * d)) ** 2 + (coupling_T * coupling_ph / (1.7 * coupling_Aoh ** 2)) ** 2)
      <= phi_v * ((0.17 * lam * sqrt(fc) if as_diagonal else coupling_Vc / (bw * d)) + 0.66 * sqrt(fc))
    unit: MPa
    examples:
      - {coupling_twisted: true, as_diagonal: false, fc: 25, bw: 400, d: 500, coupling_Vc: 170, coupling_Aoh: 160000, coupling_ph: 1600,
         Vu: 360, coupling_T: 65.28, expect: pass, value: 3, limit: 3.1125}
      - {coupling_twisted: true, as_diagonal: false, fc: 25, bw: 400, d: 500, coupling_Vc: 170, coupling_Aoh: 160000, coupling_ph: 1600,
         Vu: 360, coupling_T: 70, expect: fail}
      - {coupling_twisted: false, expect: exempt}

  - id: coupling.torsion-stirrups
    clause: 9-8-6-3-1
    evidence: text
    source: [scan, retyped]
    title:
      en: Stirrups for shear and torsion
      fa: خاموت لازم برای برش و پیچش
    when: {kind: coupling, as_diagonal: false}
    only: coupling_twisted
    require: >-
      A_outer_leg >= max(coupling_Tt + max(Vu / phi_v - coupling_Vc, 0) / (legs * d), max(0.062 * sqrt(fc), 0.35) * bw
      / 2) * s / min(fyt, 420)
    unit: mm2
    examples:
      - {coupling_twisted: true, coupling_Tt: 200, Vu: 225, coupling_Vc: 100, legs: 2, d: 500, fc: 25, bw: 400, s: 100,
         fyt: 400, A_outer_leg: 100, expect: pass}
      - {coupling_twisted: true, coupling_Tt: 200, Vu: 225, coupling_Vc: 100, legs: 2, d: 500, fc: 25, bw: 400, s: 100,
         fyt: 400, A_outer_leg: 99, expect: fail, limit: 100}

  - id: coupling.torsion-stirrup-spacing
    clause: 9-11-6-5-8
    evidence: text
    source: [scan, retyped]
    title:
      en: Spacing of the stirrups for torsion
      fa: فاصله خاموت‌های پیچشی
    when: {kind: coupling, as_diagonal: false}
    only: coupling_twisted
    require: s <= min(coupling_ph / 8, 300)
    unit: mm
    examples:
      - {coupling_twisted: true, coupling_ph: 1600, s: 200, expect: pass}
      - {coupling_twisted: true, coupling_ph: 1600, s: 210, expect: fail, limit: 200}

  - id: coupling.torsion-long-steel
    clause: 9-8-6-3-1
    evidence: text
    source: [scan, retyped]
    title:
      en: Long steel for torsion
      fa: آرماتور طولی پیچشی
    when: {kind: coupling, as_diagonal: false}
    only: coupling_twisted
    require: >-
      coupling_Al >= max(coupling_Tt * coupling_ph, 0.42 * sqrt(fc) * Ag - max(coupling_Tt, 0.175 * bw) * coupling_ph)
      / min(fy, 420)
    otherwise: by_hand
    note:
      en: >-
        The side bars are not counted, since they need not be anchored in the walls. A beam that needs them is left to
        the reviewer.
      fa: >-
        آرماتورهای جلدی (گونه) منظور نشده‌اند، زیرا ممکن است در دیوارها مهار نشده باشند. کنترل تیری که به آن‌ها نیاز
        دارد با مهندس کنترل‌کننده است.
    unit: mm2
    examples:
      - {coupling_twisted: true, coupling_Tt: 200, coupling_ph: 1600, fc: 25, fy: 400, Ag: 240000, bw: 400,
         coupling_Al: 800, expect: pass, limit: 800}
      - {coupling_twisted: true, coupling_Tt: 200, coupling_ph: 1600, fc: 25, fy: 400, Ag: 240000, bw: 400,
         coupling_Al: 790, expect: unchecked}

  - id: coupling.torsion-bar-spacing
    clause: 9-11-6-4-1
    evidence: text
    source: [scan, retyped]
    title:
      en: Spacing of the long bars for torsion
      fa: فاصله میلگردهای طولی پیچشی
    when: {kind: coupling, as_diagonal: false}
    only: coupling_twisted
    require: max(largest(bar_pitch, section), side_gap / (given(n_side, either(0, 20)) + 1)) <= 300
    unit: mm
    examples:
      - {coupling_twisted: true, bar_pitch: 150, side_gap: 600, n_side: 1, expect: pass}
      - {coupling_twisted: true, bar_pitch: 150, side_gap: 620, n_side: 1, expect: fail}

  - id: coupling.torsion-bar-size
    clause: 9-11-6-4-1
    evidence: text
    source: [scan, retyped]
    title:
      en: Size of the long bars for torsion
      fa: قطر میلگردهای طولی پیچشی
    when: {kind: coupling, as_diagonal: false}
    only: coupling_twisted
    require: (min(db_min, db_side) if given(n_side > 0, 0) else db_min) >= max(0.042 * s, 10)
    unit: mm
    examples:
      - {coupling_twisted: true, db_min: 20, db_side: 10, n_side: 2, s: 200, expect: pass}
      - {coupling_twisted: true, db_min: 20, db_side: 8, n_side: 2, s: 200, expect: fail}

  - id: coupling.torsion
    clause: 9-8-6-1-2
    evidence: text
    source: [scan, retyped]
    title:
      en: Torsion above the threshold in a beam with diagonals
      fa: پیچش بیش از حد آستانه در تیر با آرماتور قطری
    when: {kind: coupling, as_diagonal: true}
    only: coupling_twisted
    require: by_hand
    examples:
      - {coupling_twisted: true, expect: unchecked}
      - {coupling_twisted: false, expect: exempt}
