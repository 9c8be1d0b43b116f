# Walls: the room between bars, the ties that hold them, and the anchorage of horizontal bars.
formulas:
  - name: boundary_binds
    like: mabhas9-1399
    clause: 20-5
    evidence: recalled
    when: {kind: wall}
    formula: "1"  # stress is its only method

  - name: cage_holds
    like: mabhas9-1399
    clause: "8"
    evidence: recalled
    when: {kind: wall}

  - name: dt_boundary_min
    like: mabhas9-1399
    clause: "8"
    evidence: recalled
    when: {kind: wall}
    formula: clip(db_boundary / 3, 6, 10)

  - name: untied_share
    like: mabhas9-1399
    clause: "16"
    evidence: recalled
    when: {kind: wall}

rules:
  - id: wall.vertical-ties
    like: mabhas9-1399
    clause: "16"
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
    clause: "8"
    evidence: recalled
    when: {kind: wall}

  - id: wall.boundary-bar-spacing
    like: mabhas9-1399
    clause: "8"
    evidence: recalled
    when: {kind: wall}

  - id: wall.boundary-steel-max
    like: mabhas9-1399
    clause: 20-5
    evidence: recalled
    when: {kind: wall}
    require: rho_boundary <= (0.04 if ductility == "intermediate" or ductility == "high" else 0.08)
    examples:
      - {As_boundary: 3000, boundary_length: 400, ductility: high, rho_boundary: 4, expect: pass}
      - {As_boundary: 3000, boundary_length: 400, ductility: high, rho_boundary: 4.1, expect: unchecked}

  - id: wall.boundary-unheld-bars
    like: mabhas9-1399
    clause: 20-5
    evidence: recalled
    when: {kind: wall, special_boundary: true}

  - id: wall.boundary-unheld-distance
    like: mabhas9-1399
    clause: 20-5
    evidence: recalled
    when: {kind: wall, special_boundary: true}

  - id: wall.boundary-tie-size
    like: mabhas9-1392
    clause: "8"
    evidence: recalled
    when: {kind: wall, ductility: [intermediate, high]}

  - id: wall.horizontal-straight
    like: mabhas9-1392
    clause: 20-5
    evidence: recalled
    when: {kind: wall, special_boundary: true}

  - id: wall.boundary-flange
    like: mabhas9-1399
    clause: 20-5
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
    clause: 20-5
    evidence: recalled
    when: {kind: wall, special_boundary: true}
    examples:
      - {earthquake: true, boundary_length: 600, lw: 4000, Ag_boundary: 180000, As_boundary: 4000, fc: 25, fy: 400,
         Ag: 1200000, Nu: 1000, Mu: 6397, expect: pass, limit: 2883.2}
      - {earthquake: true, boundary_length: 600, lw: 4000, Ag_boundary: 180000, As_boundary: 4000, fc: 25, fy: 400,
         Ag: 1200000, Nu: 1000, Mu: 6422, expect: unchecked}
