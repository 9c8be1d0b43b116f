# Shear in the plane of a wall.
formulas:
  - name: fyt_shear
    symbol: f_{yt}
    clause: 9-12
    evidence: recalled
    title: {en: Yield stress used for shear, fa: تنش تسلیم محاسباتی در برش}
    when: {kind: [wall, coupling, slab]}
    formula: min(fyt, 400)
    unit: MPa

  - name: Vc
    like: aba-1379
    clause: 9-12
    evidence: recalled
    when: {kind: wall}
    note:
      en: The effective depth is 0.8 of the length. The more detailed formulas, which may give more, are not used.
      fa: ارتفاع مؤثر ۰٫۸ طول دیوار است. روابط دقیق‌تر، که ممکن است مقدار بیشتری بدهند، به کار نرفته‌اند.

  - name: Vr
    like: aba-1379
    clause: 9-12
    evidence: recalled
    when: {kind: wall}

  - name: alpha_c
    like: aba-1379
    clause: 9-20-4
    evidence: recalled
    when: {kind: wall}

  - name: phi_n
    like: aba-1379
    clause: 9-20-4
    evidence: recalled
    when: {kind: wall}

  - name: Vr_ductile
    like: aba-1379
    clause: 9-20-4
    evidence: recalled
    when: {kind: wall}
rules:
  - id: wall.shear
    like: aba-1379
    clause: 9-12
    evidence: recalled
    when: {kind: wall, ductility: [low, intermediate, gravity]}
    examples:
      - {fc: 25, fyt: 400, Acv: 1000000, Ag: 1000000, rho_t: 0.25, Nu: 500, Vu: 1200, expect: pass}
      - {fc: 25, fyt: 400, Acv: 1000000, Ag: 1000000, rho_t: 0.25, Nu: 500, Vu: 1210, expect: fail, limit: 1200}
      - {fc: 25, fyt: 400, Acv: 1000000, Ag: 1000000, rho_t: 0.25, Nu: -1500, Vu: 950, expect: fail, limit: 940}

  - id: wall.shear
    like: aba-1379
    clause: 9-20-4
    evidence: recalled
    when: {kind: wall, ductility: high}
    examples:
      - {fc: 25, fyt: 400, Acv: 1000000, Ag: 1000000, rho_t: 0.25, hw: 12000, pierced: false, lw: 4000, Vu: 1050, expect: pass}
      - {fc: 25, fyt: 400, Acv: 1000000, Ag: 1000000, rho_t: 0.25, hw: 12000, pierced: false, lw: 4000, Vu: 1060, expect: fail, limit: 1050}
      - {fc: 25, fyt: 400, Acv: 1000000, Ag: 1000000, rho_t: 0.25, hw: 6000, pierced: false, lw: 4000, Vu: 1280, expect: fail, limit: 1277.5}

  - id: wall.shear-limit
    like: aba-1379
    clause: 9-12
    evidence: recalled
    when: {kind: wall, ductility: [low, intermediate, gravity]}
    examples:
      - {fc: 25, Acv: 1000000, Vu: 2600, expect: pass}
      - {fc: 25, Acv: 1000000, Vu: 2610, expect: fail, limit: 2600}

  - id: wall.shear-limit
    like: aba-1379
    clause: 9-20-4
    evidence: recalled
    when: {kind: wall, ductility: high}
    note:
      en: The piers that share a force may average 4 vc, and one of them may reach 5 vc.
      fa: >-
        میانگین تنش برشی دیوار پایه‌هایی که یک نیرو را با هم تحمل می‌کنند به چهار برابر، و تنش هر یک به پنج برابر تنش
        برشی مقاوم بتن محدود است.
    examples:
      - {fc: 25, Acv: 1000000, Vu: 1820, expect: pass}
      - {fc: 25, Acv: 1000000, Vu: 2000, expect: unchecked}
      - {fc: 25, Acv: 1000000, Vu: 2280, expect: fail, limit: 2275}
