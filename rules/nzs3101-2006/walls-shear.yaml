# Shear in the plane of a wall.
formulas:
  - name: A_shear
    when: {kind: wall}
    symbol: A_v
    clause: "11"
    evidence: secondary
    source: [inpres]
    title: {en: Area that resists shear, fa: مساحت مؤثر برشی}
    formula: 0.8 * lw * bw
    unit: mm2

  - name: vc_web
    when: {kind: wall}
    symbol: v_{c1}
    clause: "11"
    evidence: secondary
    source: [inpres]
    title: {en: Shear stress that cracks the web, fa: تنش برشی ترک‌خوردگی جان}
    formula: 0.27 * root_fc + Nu / (4 * Ag)
    unit: MPa

  - name: vc_flexure
    when: {kind: wall}
    symbol: v_{c2}
    clause: "11"
    evidence: secondary
    source: [inpres]
    title: {en: Shear stress at flexure-shear cracking, fa: تنش برشی ترک‌خوردگی خمشی-برشی}
    formula: 0.05 * root_fc + lw * (0.1 * root_fc + 0.2 * Nu / Ag) * Vu / (Mu - Vu * lw / 2)
    unit: MPa

  - name: vc
    when: {kind: wall}
    symbol: v_c
    clause: "11"
    evidence: secondary
    title: {en: Shear stress that the concrete carries, fa: تنش برشی مقاوم بتن}
    formula: lam * max(min(vc_web, vc_flexure) if Mu > Vu * lw / 2 else vc_web, 0)
    unit: MPa

  - name: vc_hinge
    when: {kind: wall}
    symbol: v_{c,E}
    clause: "11.4"
    evidence: recalled
    title: {en: Shear stress of the concrete where hinges may form, fa: تنش برشی مقاوم بتن با احتساب مفصل پلاستیک}
    formula: either(0, vc) if earthquake and given(in_hinge, either(1, 0)) else vc
    unit: MPa
    note:
      en: The concrete's share in a plastic region is not known, so none and all of it are both tried.
      fa: سهم بتن در ناحیه مفصل پلاستیک معلوم نیست؛ صفر و تمام آن هر دو بررسی می‌شوند.

  - name: omega_v
    when: {kind: wall}
    symbol: ω_v
    clause: App. D
    evidence: recalled
    source: [inpres]
    title: {en: Dynamic magnification of shear, fa: ضریب بزرگ‌نمایی دینامیکی برش}
    formula: 0.9 + storeys / 10 if storeys <= 6 else min(1.3 + storeys / 30, 1.8)

  - name: Ve
    when: {kind: wall}
    symbol: V_o
    clause: App. D
    evidence: recalled
    title: {en: Design shear at overstrength, fa: برش طرح در اضافه مقاومت}
    formula: omega_v * max(Mpr_ratio, 1) * Vu if earthquake else Vu
    unit: kN
    note: {en: It is not capped at the shear of an elastic response., fa: این برش به برش پاسخ الاستیک محدود نشده است.}

  - name: phi_wall
    when: {kind: wall}
    symbol: φ
    clause: 2.3.2.2
    evidence: secondary
    title: {en: Strength reduction factor in shear, fa: ضریب کاهش مقاومت برشی}
    formula: phi_capacity if earthquake else phi_v

rules:
  - id: wall.shear
    clause: "11"
    evidence: secondary
    title: {en: Shear strength of a wall, fa: مقاومت برشی دیوار}
    when: {kind: wall, ductility: [low, gravity]}
    require: Vu <= phi_v * (vc + rho_t * fyt_shear) * A_shear
    unit: kN
    examples:
      - {lw: 4000, bw: 250, Ag: 1000000, fc: 25, Nu: 1000, rho_t: 0.25, fyt: 400, Mu: 0, Vu: 1560, expect: pass,
         limit: 1560}
      - {lw: 4000, bw: 250, Ag: 1000000, fc: 25, Nu: 1000, rho_t: 0.25, fyt: 400, Mu: 0, Vu: 1570, expect: fail}
      - {lw: 4000, bw: 250, Ag: 1000000, fc: 25, Nu: 1000, rho_t: 0.25, fyt: 400, Vu: 1000, Mu: 10000, expect: fail,
         limit: 960}

  - id: wall.shear
    clause: "11.4"
    evidence: recalled
    title: {en: Shear strength of a wall, fa: مقاومت برشی دیوار}
    when: {kind: wall, ductility: [intermediate, high]}
    require: Ve <= phi_wall * (vc_hinge + rho_t * fyt_shear) * A_shear
    unit: kN
    examples:
      - {lw: 4000, bw: 250, vc: 1, rho_t: 0.5, fyt: 400, earthquake: true, in_hinge: true, storeys: 6, Mpr_ratio: 1.6,
         Vu: 665, expect: pass, value: 1596}
      - {lw: 4000, bw: 250, vc: 1, rho_t: 0.5, fyt: 400, earthquake: true, in_hinge: true, storeys: 6, Mpr_ratio: 1.6,
         Vu: 800, expect: unchecked}
      - {lw: 4000, bw: 250, vc: 1, rho_t: 0.5, fyt: 400, earthquake: true, in_hinge: true, storeys: 6, Mpr_ratio: 1.6,
         Vu: 1010, expect: fail}
      - {lw: 4000, bw: 250, vc: 1, rho_t: 0.5, fyt: 400, earthquake: true, Mpr_ratio: 1.6, storeys: 18, in_hinge: false,
         Vu: 840, expect: fail, value: 2419}

  - id: wall.shear-limit
    clause: "7.5"
    evidence: recalled
    title: {en: Greatest shear of a wall's section, fa: حداکثر برش مقطع دیوار}
    when: {kind: wall, ductility: [low, gravity]}
    require: Vu <= phi_v * v_max * A_shear
    unit: kN
    examples:
      - {lw: 4000, bw: 250, fc: 25, Vu: 3000, expect: pass}
      - {lw: 4000, bw: 250, fc: 25, Vu: 3010, expect: fail, limit: 3000}

  - id: wall.shear-limit
    clause: "7.5"
    evidence: recalled
    title: {en: Greatest shear of a wall's section, fa: حداکثر برش مقطع دیوار}
    when: {kind: wall, ductility: [intermediate, high]}
    require: Ve <= phi_wall * v_max * A_shear
    unit: kN
    note:
      en: The lower limit of a plastic region is left to the reviewer.
      fa: کنترل حد کمترِ ناحیه مفصل پلاستیک با مهندس کنترل‌کننده است.
    examples:
      - {lw: 4000, bw: 250, fc: 25, earthquake: true, Ve: 4000, expect: pass}
      - {lw: 4000, bw: 250, fc: 25, earthquake: true, Ve: 4010, expect: fail, limit: 4000}
