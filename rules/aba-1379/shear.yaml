# Shear of beams and columns.
formulas:
  - name: fyt_shear
    symbol: f_{yt,v}
    clause: '12'
    evidence: recalled
    title: {en: Yield stress used for shear, fa: تنش تسلیم محاسباتی در برش}
    formula: min(fyt, 400)
    unit: MPa

  - name: Vc
    symbol: V_c
    clause: '12'
    evidence: recalled
    title: {en: Shear strength of the concrete, fa: مقاومت برشی بتن}
    when: {kind: [beam, column]}
    formula: vc * max(1 + Nu / ((12 if Nu >= 0 else 3) * Ag), 0) * bw * d
    unit: kN

  - name: Vs_given
    symbol: V_{s,0}
    clause: '12'
    evidence: recalled
    title: {en: Shear that the transverse bars can carry, fa: نیروی برشی مقاوم میلگردهای عرضی}
    when: {kind: [beam, column]}
    formula: phi_s * Av * fyt_shear * d / s
    unit: kN

  - name: Vs
    symbol: V_s
    clause: '12'
    evidence: recalled
    title: {en: Shear strength of the steel, fa: مقاومت برشی آرماتور}
    when: {kind: [beam, column]}
    formula: either(min(Vs_given, 4 * vc * bw * d), Vs_given)
    unit: kN
    note:
      en: A cap of 4 vc bw d on the steel is recalled with doubt; shear is tried with and without it.
      fa: >-
        حد بالای 4 vc bw d برای سهم آرماتور از حافظه و با تردید نقل شده است؛ برش یک بار با این حد و یک بار بدون آن کنترل
        می‌شود.

  - name: Vr_max
    symbol: V_{r,max}
    clause: '12'
    evidence: recalled
    title: {en: Cap on shear strength, fa: حد بالای نیروی برشی مقاوم}
    when: {kind: [beam, column]}
    formula: 0.25 * fcd * bw * d
    unit: kN

  - name: phi_Vn
    symbol: V_r
    clause: '12'
    evidence: recalled
    title: {en: Design shear strength, fa: نیروی برشی مقاوم نهایی}
    when: {kind: [beam, column]}
    formula: min(Vc + Vs, Vr_max)
    unit: kN

  - name: Av_min
    symbol: A_{v,min}
    clause: '12'
    evidence: recalled
    title: {en: Least shear steel, fa: حداقل آرماتور برشی}
    when: {kind: [beam, column]}
    formula: 0.35 * bw * s / fyt_shear
    unit: mm2

manual:
  - clause: '12'
    evidence: recalled
    title: {en: 'Shear friction, brackets and deep beams', fa: برش اصطکاکی، دستک‌ها و تیرهای عمیق}
    when: {kind: [beam, column]}
