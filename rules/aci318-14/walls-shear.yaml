# Walls: shear in their plane, and wall piers.
formulas:
  - name: fyt_shear
    like: mabhas9-1399
    clause: 20.2.2.4
    evidence: secondary
    source: [design-program]
    when: {kind: wall}
    formula: min(fyt, 420)

  - name: alpha_c
    like: mabhas9-1399
    clause: 18.10.4.1
    evidence: secondary
    source: [design-program]
    when: {kind: wall}

  - name: Vc_detailed
    clause: 11.5.4.6
    evidence: recalled
    title: {en: Shear strength of the concrete by the detailed method, fa: مقاومت برشی بتن به روش دقیق}
    when: {kind: wall}
    symbol: V_{c,2}
    formula: >-
      0.8 * Acv * (min(0.27 * lam * sqrt(fc) + Nu / (4 * Ag), 0.05 * lam * sqrt(fc) + lw * (0.1 * lam * sqrt(fc) + 0.2
      * Nu / Ag) / (Mu / Vu - lw / 2)) if Vu > 0 and Mu > Vu * lw / 2 else 0.27 * lam * sqrt(fc) + Nu / (4 * Ag))
    unit: kN

  - name: Vc
    like: mabhas9-1399
    clause: 11.5.4.6
    evidence: recalled
    when: {kind: wall}
    formula: max(0.17 * clip(1 + 0.29 * Nu / Ag, 0, 1) * lam * sqrt(fc) * 0.8 * Acv, Vc_detailed)

  - name: Vn_ordinary
    like: mabhas9-1399
    clause: 11.5.4.4
    evidence: recalled
    source: [design-program]
    when: {kind: wall}
    formula: Vc + rho_t * fyt_shear * 0.8 * Acv

  - name: Vn
    like: mabhas9-1399
    clause: 18.10.4.1
    evidence: secondary
    source: [design-program]
    when: {kind: wall}

  - name: Vn_max
    like: mabhas9-1399
    clause: 18.10.4.4
    evidence: recalled
    when: {kind: wall}

  - name: Ve
    like: mabhas9-1399
    clause: 18.10.3
    evidence: recalled
    when: {kind: wall}
    formula: Vu

  - name: shear_governs
    like: mabhas9-1399
    clause: 21.2.4.1
    evidence: secondary
    source: [design-program]
    when: {kind: wall}

  - name: phi_wall
    like: mabhas9-1399
    clause: 21.2.4.1
    evidence: secondary
    source: [design-program]
    when: {kind: wall}
    formula: phi_v_brittle if earthquake and shear_governs else phi_v

  - name: s_hoop_cap
    like: aci318-19
    clause: "18.10"
    evidence: recalled
    when: {kind: wall}

  - name: Ve_pier
    like: mabhas9-1399
    clause: 18.10.8.1
    evidence: recalled
    when: {kind: wall}

  - name: phi_pier
    like: mabhas9-1399
    clause: 21.2.4.1
    evidence: recalled
    when: {kind: wall}

conditions:
  - name: wall_pier
    like: mabhas9-1399
    clause: 18.10.1
    evidence: recalled
    when: {kind: wall, ductility: [intermediate, high]}

rules:
  - id: wall.shear
    like: mabhas9-1399
    clause: 11.5.4
    evidence: secondary
    source: [design-program]
    when: {kind: wall, ductility: [low, gravity]}
    examples:
      - {hw: 12000, pierced: false, lw: 4000, Acv: 1000000, Ag: 1000000, fc: 25, fyt: 400, rho_t: 0.25, ductility: low, Nu: 0, Mu: 11000, Vu: 1100, expect: pass, limit: 1110}
      - {hw: 12000, pierced: false, lw: 4000, Acv: 1000000, Ag: 1000000, fc: 25, fyt: 400, rho_t: 0.25, ductility: low, Nu: 0, Mu: 11200, Vu: 1120, expect: fail}
      - {hw: 12000, pierced: false, lw: 4000, Acv: 1000000, Ag: 1000000, fc: 25, fyt: 400, rho_t: 0.25, ductility: low, Nu: 0, Mu: 1000, Vu: 1400, expect: pass, limit: 1410}

  - id: wall.shear
    like: mabhas9-1399
    clause: 18.10.4.1
    evidence: secondary
    source: [design-program]
    when: {kind: wall, ductility: [intermediate, high]}
    examples:
      - {hw: 12000, pierced: false, lw: 4000, Acv: 1000000, Ag: 1000000, fc: 25, fyt: 400, rho_t: 0.25, hwcs: 12000, wall_pier: false, storeys: 4, earthquake: true, ductility: high, Mn_ratio: 1.2, Vu: 1380, expect: pass, limit: 1387.5}
      - {hw: 12000, pierced: false, lw: 4000, Acv: 1000000, Ag: 1000000, fc: 25, fyt: 400, rho_t: 0.25, hwcs: 12000, wall_pier: false, storeys: 4, earthquake: true, ductility: high, Mn_ratio: 2, Vu: 1120, expect: fail, limit: 1110}

  - id: wall.shear-limit
    like: aci318-19
    clause: 11.5.4.3
    evidence: secondary
    source: [nscp-table, design-program]
    when: {kind: wall, ductility: [low, gravity]}
    require: Vu <= phi_v * 0.83 * sqrt(fc) * 0.8 * Acv
    examples:
      - {fc: 25, Acv: 1000000, Vu: 2490, expect: pass}
      - {fc: 25, Acv: 1000000, Vu: 2495, expect: fail}

  - id: wall.shear-limit
    like: mabhas9-1399
    clause: 18.10.4.4
    evidence: recalled
    when: {kind: wall, ductility: [intermediate, high]}
    note:
      undecided: true
      en: >-
        The lower cap holds for all the segments that share a lateral force, and the higher for any one. A segment
        between the two is left to the reviewer, who must check its group.
      fa: >-
        حد کمتر برای مجموع قطعاتی است که یک نیروی جانبی را با هم تحمل می‌کنند و حد بیشتر برای هر قطعه به‌تنهایی. اگر برش
        قطعه بین این دو حد باشد، مهندس کنترل‌کننده باید مجموع قطعات را کنترل کند.

  - id: wall.pier-spacing
    like: aci318-19
    clause: 18.10.8.1
    evidence: recalled
    when: {kind: wall, ductility: [intermediate, high], wall_pier: true}
    note:
      en: >-
        A pier no longer than 2.5 times its thickness must follow the rules for the columns of a special frame, so it
        cannot pass here: give it as a column too.
      fa: >-
        دیوار پایه‌ای که طول آن از ۲٫۵ برابر ضخامتش بیشتر نیست باید ضوابط ستون قاب ویژه را برآورده کند و در اینجا
        تأیید نمی‌شود؛ آن را به‌صورت ستون هم وارد کنید.

  - id: wall.pier-shear
    like: mabhas9-1399
    clause: 18.10.8.1
    evidence: recalled
    when: {kind: wall, ductility: [intermediate, high], wall_pier: true}

manual:
  - clause: 18.10.8
    evidence: recalled
    title:
      en: >-
        Wall piers: closed hoops, their run past the opening, and the steel that takes an edge pier's shear into the
        wall
      fa: "دیوار پایه: بسته بودن دورگیرها، ادامه آن‌ها در بالا و پایین بازشو و آرماتور انتقال برش دیوار پایه لبه"
    when: {kind: wall, ductility: [intermediate, high]}
