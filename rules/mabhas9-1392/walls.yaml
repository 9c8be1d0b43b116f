# Structural walls: materials, size, web steel and flexure.
formulas:
  - name: rho_l_low
    like: mabhas9-1388
    clause: 9-19-4
    evidence: recalled
    when: {kind: wall}
    note:
      en: Any yield stress from 390 MPa is taken as grade S400.
      fa: هر تنش تسلیم از ۳۹۰ مگاپاسکال به بالا از رده S400 شمرده شده است.

  - name: rho_t_low
    like: mabhas9-1388
    clause: 9-19-4
    evidence: recalled
    when: {kind: wall}
    note:
      en: Any yield stress from 390 MPa is taken as grade S400.
      fa: هر تنش تسلیم از ۳۹۰ مگاپاسکال به بالا از رده S400 شمرده شده است.

  - name: high_shear
    like: mabhas9-1388
    clause: 9-15
    evidence: recalled
    when: {kind: wall}

  - name: rho_t_needed
    like: mabhas9-1388
    clause: 9-15
    evidence: recalled
    when: {kind: wall}

  - name: rho_l_high
    like: mabhas9-1399
    clause: 9-15
    evidence: recalled
    when: {kind: wall}

  - name: slight_shear
    like: mabhas9-1388
    clause: 9-23-4-3
    evidence: recalled
    when: {kind: wall}

  - name: s_wall
    like: mabhas9-1399
    clause: 9-19-4
    evidence: recalled
    when: {kind: wall}

  - name: sheltered
    like: mabhas9-1399
    clause: 9-6
    evidence: recalled
    when: {kind: wall}

  - name: bar_bound
    like: mabhas9-1399
    clause: 9-6
    evidence: recalled
    when: {kind: wall}

  - name: cover_bounded
    like: mabhas9-1399
    clause: 9-6
    evidence: recalled
    when: {kind: wall}

  - name: cover_min
    symbol: c_{c,min}
    clause: 9-6
    evidence: recalled
    title: {en: Least cover, fa: حداقل پوشش بتن}
    when: {kind: wall}
    formula: >-
      25 if sheltered else 75 if exposure == "earth" else either(55, 30) if exposure == "corrosive" else either(30, 25)
    unit: mm
    note:
      en: The code has its own classes of exposure; the cover is tried for each that the stated exposure may mean.
      fa: >-
        رده‌های شرایط محیطی آیین‌نامه با ورودی یکی نیست؛ پوشش با هر رده‌ای که شرایط اعلام‌شده می‌تواند باشد کنترل
        می‌شود.

  - name: flange_counts
    like: mabhas9-1388
    clause: 9-23-4-3
    evidence: recalled
    when: {kind: wall}

  - name: whole_flange
    like: mabhas9-1388
    clause: 9-23-4-3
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
  - id: wall.cover
    clause: 9-6
    evidence: recalled
    title: {en: Concrete cover of a wall, fa: پوشش بتن دیوار}
    when: {kind: wall}
    require: cover_bounded >= cover_min
    unit: mm
    examples:
      - {cover: 25, expect: pass}
      - {cover: 20, expect: fail, limit: 25}

  - id: wall.concrete-min
    like: mabhas9-1388
    clause: 9-13
    evidence: secondary
    when: {kind: wall, ductility: [low, intermediate, gravity]}

  - id: wall.concrete-min
    like: mabhas9-1388
    clause: 9-23-2
    evidence: recalled
    when: {kind: wall, ductility: high}

  - id: wall.yield-max
    like: mabhas9-1388
    clause: 9-23
    evidence: recalled
    when: {kind: wall, ductility: [intermediate, high]}
    note:
      en: Grade S400 is allowed. Whether stronger bars, up to 520 MPa, are allowed is left to the reviewer.
      fa: رده S400 مجاز است. مجاز بودن میلگرد قوی‌تر، تا ۵۲۰ مگاپاسکال، با مهندس کنترل‌کننده است.

  - id: wall.overstressed
    like: mabhas9-1399
    clause: 9-13
    evidence: recalled
    when: {kind: wall, etabs_designed: true}

  - id: wall.thickness
    like: mabhas9-1399
    clause: 9-23-4-3
    evidence: recalled
    when: {kind: wall, ductility: [intermediate, high]}

  - id: wall.vertical-steel-min
    like: mabhas9-1388
    clause: 9-19-4
    evidence: recalled
    when: {kind: wall, ductility: [low, gravity]}

  - id: wall.vertical-steel-min
    like: mabhas9-1388
    clause: 9-23-4-3
    evidence: recalled
    when: {kind: wall, ductility: [intermediate, high]}

  - id: wall.horizontal-steel-min
    like: mabhas9-1388
    clause: 9-19-4
    evidence: recalled
    when: {kind: wall, ductility: [low, gravity]}

  - id: wall.horizontal-steel-min
    like: mabhas9-1388
    clause: 9-23-4-3
    evidence: recalled
    when: {kind: wall, ductility: [intermediate, high]}

  - id: wall.steel-max
    like: mabhas9-1388
    clause: 9-23-4-3
    evidence: recalled
    when: {kind: wall, ductility: [intermediate, high]}

  - id: wall.squat-steel
    like: mabhas9-1399
    clause: 9-23-4
    evidence: recalled
    when: {kind: wall, ductility: high}

  - id: wall.squat-steel
    like: mabhas9-1388
    clause: 9-15
    evidence: recalled
    when: {kind: wall, ductility: intermediate}

  - id: wall.vertical-spacing
    like: mabhas9-1388
    clause: 9-19-4
    evidence: recalled
    when: {kind: wall}

  - id: wall.horizontal-spacing
    like: mabhas9-1388
    clause: 9-19-4
    evidence: recalled
    when: {kind: wall}

  - id: wall.curtains
    like: mabhas9-1399
    clause: 9-19
    evidence: recalled
    when: {kind: wall, ductility: [low, gravity]}

  - id: wall.curtains
    like: mabhas9-1388
    clause: 9-23-4-3
    evidence: recalled
    when: {kind: wall, ductility: [intermediate, high]}

  - id: wall.axial-flexure
    like: mabhas9-1399
    clause: 9-14
    evidence: recalled
    when: {kind: wall, ductility: [low, gravity]}

  - id: wall.axial-flexure
    like: mabhas9-1388
    clause: 9-23-4-3
    evidence: recalled
    when: {kind: wall, ductility: [intermediate, high]}
manual:
  - clause: 9-19
    evidence: recalled
    title:
      en: >-
        That a wall's forces hold the storey's sway and any earth pressure; concentrated loads; bars round openings
      fa: >-
        منظور شدن اثر حرکت جانبی طبقه و فشار خاک در نیروهای دیوار؛ بارهای متمرکز؛ میلگردهای پیرامون بازشو
    when: {kind: wall}
  - clause: 9-23-4-3
    evidence: recalled
    title:
      en: >-
        Walls: anchorage of horizontal bars, laps and the 4 % limit at them, piers and construction joints
      fa: >-
        دیوار: مهار میلگردهای افقی، وصله‌ها و حد ۴ درصد در محل آن‌ها، دیوار پایه و درزهای اجرایی
    when: {kind: wall, ductility: [intermediate, high]}
  - clause: 9-13
    evidence: recalled
    title:
      en: Highest class of concrete of walls, slabs and foundations
      fa: بالاترین رده بتن دیوارها، دال‌ها و شالوده‌ها
    when: {kind: [wall, coupling, slab, footing, tie-beam]}
