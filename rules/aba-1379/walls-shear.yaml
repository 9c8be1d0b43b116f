# Shear in the plane of a wall.
formulas:
  - name: Vc
    symbol: V_c
    clause: '12'
    evidence: recalled
    title: {en: Shear strength of the concrete, fa: مقاومت برشی بتن}
    when: {kind: wall}
    formula: vc * clip(1 + Nu / (3 * Ag), 0, 1) * 0.8 * Acv
    unit: kN
    note:
      en: The effective depth is 0.8 of the length. The more detailed formulas, which may give more, are not used.
      fa: ارتفاع مؤثر ۰٫۸ طول دیوار است. روابط دقیق‌تر، که ممکن است مقدار بیشتری بدهند، به کار نرفته‌اند.

  - name: Vr
    symbol: V_r
    clause: '12'
    evidence: recalled
    title: {en: Design shear strength of a wall, fa: نیروی برشی مقاوم نهایی دیوار}
    when: {kind: wall}
    formula: Vc + phi_s * rho_t * fyt_shear * 0.8 * Acv
    unit: kN

  - name: alpha_c
    symbol: α_c
    clause: 20-5
    evidence: recalled
    title: {en: Factor on the concrete's shear strength, fa: ضریب مقاومت برشی بتن دیوار}
    when: {kind: wall}
    formula: between(aspect, 1.5, 2, 1.5, 1)

  - name: phi_n
    symbol: φ_n
    clause: 20-5
    evidence: recalled
    title: {en: Correction factor on the shear strength of a ductile wall, fa: ضریب اصلاحی مقاومت برشی دیوار شکل‌پذیر}
    when: {kind: wall}
    formula: 0.7

  - name: Vr_ductile
    symbol: V_r
    clause: 20-5
    evidence: recalled
    title: {en: Shear strength of a wall of high ductility, fa: مقاومت برشی دیوار با شکل‌پذیری زیاد}
    when: {kind: wall}
    formula: (alpha_c * vc + phi_s * rho_t * fyt_shear) * Acv
    unit: kN
rules:
  - id: wall.shear
    clause: '12'
    evidence: recalled
    title: {en: Shear strength of a wall, fa: مقاومت برشی دیوار}
    when: {kind: wall, ductility: [low, intermediate, gravity]}
    require: Vu <= Vr
    unit: kN
    examples:
      - {fc: 25, fyt: 400, Acv: 1000000, Ag: 1000000, rho_t: 0.25, Nu: 500, Vu: 1160, expect: pass}
      - {fc: 25, fyt: 400, Acv: 1000000, Ag: 1000000, rho_t: 0.25, Nu: 500, Vu: 1170, expect: fail, limit: 1160}
      - {fc: 25, fyt: 400, Acv: 1000000, Ag: 1000000, rho_t: 0.25, Nu: -1500, Vu: 930, expect: fail, limit: 920}

  - id: wall.shear
    clause: 20-5
    evidence: recalled
    title: {en: Shear strength of a wall, fa: مقاومت برشی دیوار}
    when: {kind: wall, ductility: high}
    require: Vu <= phi_n * Vr_ductile
    unit: kN
    examples:
      - {fc: 25, fyt: 400, Acv: 1000000, Ag: 1000000, rho_t: 0.25, hw: 12000, pierced: false, lw: 4000, Vu: 1015, expect: pass}
      - {fc: 25, fyt: 400, Acv: 1000000, Ag: 1000000, rho_t: 0.25, hw: 12000, pierced: false, lw: 4000, Vu: 1020, expect: fail, limit: 1015}
      - {fc: 25, fyt: 400, Acv: 1000000, Ag: 1000000, rho_t: 0.25, hw: 6000, pierced: false, lw: 4000, Vu: 1230, expect: fail, limit: 1225}

  - id: wall.shear-limit
    clause: '12'
    evidence: recalled
    title: {en: Greatest shear of a wall's section, fa: حداکثر برش مقطع دیوار}
    when: {kind: wall, ductility: [low, intermediate, gravity]}
    require: Vu <= 5 * vc * 0.8 * Acv
    unit: kN
    examples:
      - {fc: 25, Acv: 1000000, Vu: 2400, expect: pass}
      - {fc: 25, Acv: 1000000, Vu: 2410, expect: fail, limit: 2400}

  - id: wall.shear-limit
    clause: 20-5
    evidence: recalled
    title: {en: Greatest shear of a wall's section, fa: حداکثر برش مقطع دیوار}
    when: {kind: wall, ductility: high}
    require: Vu <= phi_n * either(4, 5) * vc * Acv
    unit: kN
    note:
      en: The piers that share a force may average 4 vc, and one of them may reach 5 vc.
      fa: >-
        میانگین تنش برشی دیوار پایه‌هایی که یک نیرو را با هم تحمل می‌کنند به چهار برابر، و تنش هر یک به پنج برابر تنش
        برشی مقاوم بتن محدود است.
    examples:
      - {fc: 25, Acv: 1000000, Vu: 1680, expect: pass}
      - {fc: 25, Acv: 1000000, Vu: 2000, expect: unchecked}
      - {fc: 25, Acv: 1000000, Vu: 2110, expect: fail, limit: 2100}
