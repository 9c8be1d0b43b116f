# Structural walls: materials, size, web steel and flexure.
formulas:
  - name: rho_l_low
    like: aba-1379
    clause: 9-16
    evidence: recalled
    when: {kind: wall}
    note:
      en: Any yield stress from 390 MPa is taken as grade S400.
      fa: هر تنش تسلیم از ۳۹۰ مگاپاسکال به بالا از رده S400 شمرده شده است.

  - name: rho_t_low
    like: aba-1379
    clause: 9-16
    evidence: recalled
    when: {kind: wall}
    note:
      en: Any yield stress from 390 MPa is taken as grade S400.
      fa: هر تنش تسلیم از ۳۹۰ مگاپاسکال به بالا از رده S400 شمرده شده است.

  - name: high_shear
    like: aba-1379
    clause: 9-12
    evidence: recalled
    when: {kind: wall}

  - name: rho_t_needed
    like: aba-1379
    clause: 9-12
    evidence: recalled
    when: {kind: wall}

  - name: rho_l_high
    like: mabhas9-1399
    clause: 9-12
    evidence: recalled
    when: {kind: wall}

  - name: slight_shear
    like: aba-1379
    clause: 9-20-4
    evidence: recalled
    when: {kind: wall}

  - name: s_wall
    like: mabhas9-1399
    clause: 9-16
    evidence: recalled
    when: {kind: wall}

  - name: flange_counts
    like: aba-1379
    clause: 9-20-4
    evidence: recalled
    when: {kind: wall}

  - name: whole_flange
    like: aba-1379
    clause: 9-20-4
    evidence: recalled
    when: {kind: wall}
    note:
      en: >-
        A flange counts up to a tenth of the wall's height. A wall with a longer one can fail, but its pass is left to
        the reviewer.
      fa: >-
        بال تا یک‌دهم ارتفاع دیوار مؤثر است. اگر بال عریض‌تر باشد، نرم‌افزار می‌تواند دیوار را غیرقابل قبول اعلام کند،
        اما پذیرش آن با مهندس کنترل‌کننده است.
rules:
  - id: wall.concrete-min
    like: aba-1379
    clause: 9-10
    evidence: secondary
    when: {kind: wall, ductility: [low, intermediate, gravity]}

  - id: wall.concrete-min
    clause: 9-20
    evidence: recalled
    title: {en: Least strength of a wall's concrete, fa: حداقل مقاومت بتن دیوار}
    when: {kind: wall, ductility: high}
    require: fc >= 25
    unit: MPa
    examples:
      - {fc: 25, expect: pass}
      - {fc: 24, expect: fail, limit: 25}

  - id: wall.yield-max
    clause: 9-20
    evidence: recalled
    title: {en: Greatest yield stress of a wall's vertical bars, fa: حداکثر تنش تسلیم میلگردهای قائم دیوار}
    when: {kind: wall, ductility: [intermediate, high]}
    require: fy <= either(400, 520)
    unit: MPa
    note:
      en: Grade S400 is allowed. Whether stronger bars, up to 520 MPa, are allowed is left to the reviewer.
      fa: رده S400 مجاز است. مجاز بودن میلگرد قوی‌تر، تا ۵۲۰ مگاپاسکال، با مهندس کنترل‌کننده است.
    examples:
      - {fy: 400, expect: pass}
      - {fy: 500, expect: unchecked}
      - {fy: 550, expect: fail, limit: 520}

  - id: wall.overstressed
    like: mabhas9-1399
    clause: 9-10
    evidence: recalled
    when: {kind: wall, etabs_designed: true}

  - id: wall.thickness
    like: mabhas9-1399
    clause: 9-20-4
    evidence: recalled
    when: {kind: wall, ductility: [intermediate, high]}

  - id: wall.vertical-steel-min
    like: aba-1379
    clause: 9-16
    evidence: recalled
    when: {kind: wall, ductility: [low, gravity]}

  - id: wall.vertical-steel-min
    like: aba-1379
    clause: 9-20-4
    evidence: recalled
    when: {kind: wall, ductility: [intermediate, high]}

  - id: wall.horizontal-steel-min
    like: aba-1379
    clause: 9-16
    evidence: recalled
    when: {kind: wall, ductility: [low, gravity]}

  - id: wall.horizontal-steel-min
    like: aba-1379
    clause: 9-20-4
    evidence: recalled
    when: {kind: wall, ductility: [intermediate, high]}

  - id: wall.steel-max
    like: aba-1379
    clause: 9-20-4
    evidence: recalled
    when: {kind: wall, ductility: [intermediate, high]}

  - id: wall.squat-steel
    like: mabhas9-1399
    clause: 9-20-4
    evidence: recalled
    when: {kind: wall, ductility: high}

  - id: wall.squat-steel
    like: aba-1379
    clause: 9-12
    evidence: recalled
    when: {kind: wall, ductility: intermediate}

  - id: wall.vertical-spacing
    like: aba-1379
    clause: 9-16
    evidence: recalled
    when: {kind: wall}

  - id: wall.horizontal-spacing
    like: aba-1379
    clause: 9-16
    evidence: recalled
    when: {kind: wall}

  - id: wall.curtains
    like: mabhas9-1399
    clause: 9-16
    evidence: recalled
    when: {kind: wall, ductility: [low, gravity]}

  - id: wall.curtains
    like: aba-1379
    clause: 9-20-4
    evidence: recalled
    when: {kind: wall, ductility: [intermediate, high]}
    examples:
      - {h_max: 200, fc: 25, Acv: 800000, curtains: 1, Vu_max: 520, expect: pass}
      - {h_max: 200, fc: 25, Acv: 800000, curtains: 1, Vu_max: 530, expect: fail, limit: 2}

  - id: wall.axial-flexure
    like: mabhas9-1399
    clause: 9-11
    evidence: recalled
    when: {kind: wall, ductility: [low, gravity]}

  - id: wall.axial-flexure
    like: aba-1379
    clause: 9-20-4
    evidence: recalled
    when: {kind: wall, ductility: [intermediate, high]}
manual:
  - clause: 9-6
    evidence: recalled
    title:
      en: Cover of walls, coupling beams, slabs and foundations
      fa: پوشش بتن دیوارها، تیرهای همبند، دال‌ها و شالوده‌ها
    when: {kind: [wall, coupling, slab, footing, tie-beam]}
  - clause: 9-16
    evidence: recalled
    title:
      en: >-
        That a wall's forces hold the storey's sway and any earth pressure; concentrated loads; bars round openings
      fa: >-
        منظور شدن اثر حرکت جانبی طبقه و فشار خاک در نیروهای دیوار؛ بارهای متمرکز؛ میلگردهای پیرامون بازشو
    when: {kind: wall}
  - clause: 9-20-4
    evidence: recalled
    title:
      en: >-
        Walls: anchorage of horizontal bars, laps and the 4 % limit at them, piers and construction joints
      fa: >-
        دیوار: مهار میلگردهای افقی، وصله‌ها و حد ۴ درصد در محل آن‌ها، دیوار پایه و درزهای اجرایی
    when: {kind: wall, ductility: [intermediate, high]}
  - clause: 9-10
    evidence: recalled
    title:
      en: Highest class of concrete of walls, slabs and foundations
      fa: بالاترین رده بتن دیوارها، دال‌ها و شالوده‌ها
    when: {kind: [wall, coupling, slab, footing, tie-beam]}
