# Walls: the room between bars, the ties that hold them, and the anchorage of horizontal bars.
formulas:
  - name: boundary_binds
    like: mabhas9-1399
    clause: Walls
    evidence: recalled
    when: {kind: wall}
    formula: "1"  # stress is its only method

  - name: cage_holds
    like: mabhas9-1399
    clause: Columns
    evidence: recalled
    when: {kind: wall}

  - name: dt_boundary_min
    like: aci318-19
    clause: Columns
    evidence: recalled
    when: {kind: wall}

  - name: untied_share
    like: mabhas9-1399
    clause: Walls
    evidence: recalled
    when: {kind: wall}

rules:
  - id: wall.vertical-ties
    like: mabhas9-1399
    clause: Walls
    evidence: recalled
    when: {kind: wall}
    note:
      en: >-
        Bars that are needed in compression must be tied once they exceed 1 % of the section. A wall that is strong
        enough with 1 % of untied steel does not need the rest.
      fa: >-
        میلگردهای لازم برای فشار اگر از ۱ درصد مقطع بیشتر شوند به تنگ نیاز دارند. دیواری که با ۱ درصد آرماتور بدون تنگ
        مقاومت کافی دارد، به مازاد آن نیاز ندارد.

  - id: wall.bar-spacing
    like: mabhas9-1399
    clause: Materials
    evidence: recalled
    when: {kind: wall}
    require: min(s_l - db_l, s_t - db_t) >= max(25, db_l, db_t, 4 / 3 * given(aggregate, either(25, 0)))

  - id: wall.boundary-bar-spacing
    like: mabhas9-1399
    clause: Materials
    evidence: recalled
    when: {kind: wall}
    require: boundary_gap >= max(38.1 if inch_pound else 40, 1.5 * db_boundary, 4 / 3 * given(aggregate, either(25, 0)))

  - id: wall.boundary-steel-max
    like: mabhas9-1399
    clause: Columns
    evidence: recalled
    when: {kind: wall}
    note: {en: The limit of a column serves as a screen., fa: حد آرماتور ستون به‌عنوان کنترل تقریبی به کار رفته است.}

  - id: wall.boundary-unheld-bars
    like: mabhas9-1399
    clause: Walls
    evidence: recalled
    when: {kind: wall, special_boundary: true}

  - id: wall.boundary-unheld-distance
    like: mabhas9-1399
    clause: Walls
    evidence: recalled
    when: {kind: wall, special_boundary: true}
    require: unheld_gap <= (152.4 if inch_pound else 150)

  - id: wall.boundary-tie-size
    like: mabhas9-1392
    clause: Columns
    evidence: recalled
    when: {kind: wall, ductility: [intermediate, high]}
    require: dt_boundary >= 9.5
    examples:
      - {boundary_tied: true, dt_boundary: 10, expect: pass}
      - {boundary_tied: true, dt_boundary: 8, expect: unchecked}

  - id: wall.horizontal-straight
    like: mabhas9-1392
    clause: Walls
    evidence: recalled
    when: {kind: wall, special_boundary: true}

  - id: wall.boundary-flange
    like: mabhas9-1399
    clause: Walls
    evidence: recalled
    when: {kind: wall, special_boundary: true}
    note:
      en: >-
        Cages are described only at the ends of legs. Where the middle of a leg is stressed enough to need one, the
        reviewer must see that the boundary covers the flange and enters the web.
      fa: >-
        جزء مرزی تنها در دو انتهای هر شاخه تعریف می‌شود. اگر تنش در میانه شاخه به حد نیاز به جزء مرزی برسد، مهندس
        کنترل‌کننده باید بررسی کند که جزء مرزی عرض بال را می‌پوشاند و به درون جان ادامه دارد.

  - id: wall.boundary-axial
    like: mabhas9-1392
    clause: Walls
    evidence: recalled
    when: {kind: wall, special_boundary: true}
    examples:
      - {earthquake: true, boundary_length: 600, lw: 4000, Ag_boundary: 180000, As_boundary: 4000, fc: 25, fy: 400,
         Ag: 1200000, Nu: 1000, Mu: 6762, expect: pass, limit: 2990.4}
      - {earthquake: true, boundary_length: 600, lw: 4000, Ag_boundary: 180000, As_boundary: 4000, fc: 25, fy: 400,
         Ag: 1200000, Nu: 1000, Mu: 6787, expect: unchecked}
