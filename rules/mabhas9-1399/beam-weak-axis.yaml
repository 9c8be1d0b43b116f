# Beams bent or sheared sideways: M2 and V3.
formulas:
  - name: stirrups_act3
    when: {kind: beam}
    symbol: stirrups_3
    clause: 9-11-6-5-3
    evidence: text
    source: [scan, retyped]
    title: {en: The stirrups are close and large enough to resist sideways shear, fa: فاصله و سطح خاموت برای تحمل برش جانبی کافی است}
    formula: Av3 >= Av_min * h / bw and s <= d2 / 2

  - name: Vc3
    when: {kind: beam}
    symbol: V_{c3}
    clause: 9-8-4-4
    evidence: text
    source: [scan, retyped, cirsoc]
    title: {en: Sideways shear strength of the concrete, fa: مقاومت برشی جانبی بتن}
    formula: >-
      clip((0.17 if stirrups_act3 else min(0.66 * min(sqrt(2 / (1 + d2 / 250)), 1) * cbrt(As2 / (h * d2)), 0.08)) * lam
      * min(sqrt(fc), 8.3) + (min(Nu / (6 * Ag), 0.05 * fc) if stirrups_act3 or Nu < 0 else 0), 0, vc_max) * h * d2
    unit: kN
    note:
      en: Where the stirrups do not count, it is held to the shear above which they are needed.
      fa: اگر خاموت در مقاومت منظور نشود، این مقاومت به برشی محدود می‌شود که بیش از آن خاموت لازم است.

  - name: Vs3
    when: {kind: beam}
    symbol: V_{s3}
    clause: 9-8-4-5-3
    evidence: text
    source: [scan, retyped]
    title: {en: Sideways shear strength of the stirrups, fa: مقاومت برشی جانبی خاموت}
    formula: >-
      min(Av3 * fyt_shear * d2 / s, (0.66 if s <= d2 / 4 else 0.33) * sqrt(fc) * h * d2) if stirrups_act3 else 0
    unit: kN

  - name: phi_Vn3
    when: {kind: beam}
    symbol: φV_{n3}
    clause: 9-8-4-1-2
    evidence: text
    source: [scan, retyped]
    title: {en: Design strength in sideways shear, fa: مقاومت برشی جانبی طراحی}
    formula: phi_v * (Vc3 + Vs3)
    unit: kN
rules:
  - id: beam.weak-axis-flexure
    clause: 9-8-1-4
    evidence: text
    source: [scan, retyped]
    title: {en: Flexural strength about the weak axis, fa: مقاومت خمشی حول محور ضعیف}
    when: {kind: beam, bent_sideways: true}
    require: Mu2 <= phi_Mn2
    unit: kN.m
    note:
      en: The web resists, with its top and bottom bars. A flange and side bars are left out.
      fa: تنها جان تیر با آرماتور بالا و پایین آن منظور شده است، بدون بال و آرماتورهای جلدی (گونه).
    examples:
      - {phi_Mn2: 78, Mu2: 78, expect: pass}
      - {phi_Mn2: 78, Mu2: 79, expect: fail}

  - id: beam.biaxial-flexure
    clause: 9-8-1-4
    evidence: text
    source: [scan, retyped]
    title: {en: Bending about both axes at once, fa: خمش هم‌زمان حول دو محور}
    when: {kind: beam, bent_sideways: true}
    only: Mu2 > 0 and Mu <= phi_Mn and Mu2 <= phi_Mn2
    require: biaxial_ratio <= 1
    note:
      en: The ratio is the sum of those about each axis, which is safe; where that sum is over 1, the P-M-M surface gives it.
      fa: این نسبت جمع نسبت‌های دو محور و در جهت اطمینان است؛ اگر جمع از ۱ بیشتر شود، از رویه اندرکنش به دست می‌آید.
    examples:
      - {Mu: 90, phi_Mn: 100, Mu2: 20, phi_Mn2: 50, biaxial_ratio: 1, expect: pass}
      - {Mu: 90, phi_Mn: 100, Mu2: 30, phi_Mn2: 50, biaxial_ratio: 1.1, expect: fail}
      - {Mu: 90, phi_Mn: 100, Mu2: 0, expect: exempt}

  - id: beam.weak-axis-shear
    clause: 9-8-1-4
    evidence: text
    source: [scan, retyped]
    title: {en: Strength in sideways shear, fa: مقاومت برشی جانبی}
    when: {kind: beam, sheared_sideways: true}
    require: Vu3 <= phi_Vn3
    unit: kN
    examples:
      - {phi_Vn3: 120, Vu3: 120, expect: pass}
      - {phi_Vn3: 120, Vu3: 121, expect: fail}

  - id: beam.biaxial-shear
    clause: 9-8-4-1-8
    evidence: text
    source: [scan, retyped, cirsoc]
    title: {en: Shear in both directions at once, fa: برش هم‌زمان در دو راستا}
    when: {kind: beam, sheared_sideways: true}
    only: Vu > 0.5 * phi_Vn and Vu3 > 0.5 * phi_Vn3
    require: Vu / phi_Vn + Vu3 / phi_Vn3 <= 1.5
    examples:
      - {phi_Vn: 200, phi_Vn3: 100, Vu: 160, Vu3: 70, expect: pass}
      - {phi_Vn: 200, phi_Vn3: 100, Vu: 160, Vu3: 72, expect: fail, value: 1.52}
      - {phi_Vn: 200, phi_Vn3: 100, Vu: 160, Vu3: 50, expect: exempt}
