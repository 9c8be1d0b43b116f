# Walls: the room between bars, the ties that hold them, and the anchorage of horizontal bars.
formulas:
  - name: boundary_binds
    like: mabhas9-1399
    clause: 9-23-4-3
    evidence: recalled
    when: {kind: wall}
    formula: "1"  # stress is its only method

  - name: cage_holds
    like: mabhas9-1399
    clause: 9-15-12
    evidence: recalled
    when: {kind: wall}

  - name: dt_boundary_min
    like: mabhas9-1399
    clause: 9-15-12
    evidence: recalled
    when: {kind: wall}
    formula: 10 if db_boundary > 30 else max(db_boundary / 3, 8)

  - name: untied_share
    like: mabhas9-1399
    clause: 9-19
    evidence: recalled
    when: {kind: wall}

rules:
  - id: wall.vertical-ties
    like: mabhas9-1399
    clause: 9-19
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
    clause: 9-14
    evidence: recalled
    when: {kind: wall}

  - id: wall.boundary-bar-spacing
    like: mabhas9-1399
    clause: 9-14
    evidence: recalled
    when: {kind: wall}

  - id: wall.boundary-steel-max
    like: mabhas9-1399
    clause: 9-23-4-3
    evidence: recalled
    when: {kind: wall}
    require: rho_boundary <= (0.04 if ductility == "intermediate" or ductility == "high" else 0.08)
    examples:
      - {As_boundary: 3000, boundary_length: 400, ductility: high, rho_boundary: 4, expect: pass}
      - {As_boundary: 3000, boundary_length: 400, ductility: high, rho_boundary: 4.1, expect: unchecked}

  - id: wall.boundary-unheld-bars
    like: mabhas9-1399
    clause: 9-23-4-3
    evidence: recalled
    when: {kind: wall, special_boundary: true}

  - id: wall.boundary-unheld-distance
    like: mabhas9-1399
    clause: 9-23-4-3
    evidence: recalled
    when: {kind: wall, special_boundary: true}

  - id: wall.boundary-tie-size
    clause: 9-15-12
    evidence: recalled
    title: {en: A boundary's ties are as thick as a column's, fa: قطر تنگ جزء مرزی در حد تنگ ستون}
    when: {kind: wall, ductility: [intermediate, high]}
    only: boundary_tied
    require: dt_boundary >= clip(db_boundary / 3, 6, 10)
    otherwise: by_hand
    unit: mm
    examples:
      - {boundary_tied: true, db_boundary: 24, dt_boundary: 8, expect: pass}
      - {boundary_tied: true, db_boundary: 25, dt_boundary: 8, expect: unchecked}

  - id: wall.horizontal-straight
    clause: 9-23-4-3
    evidence: recalled
    title: {en: Anchorage of straight horizontal bars, fa: مهار میلگردهای افقی با انتهای مستقیم}
    when: {kind: wall, special_boundary: true}
    only: horizontal_end == "straight"
    require: by_hand
    examples:
      - {horizontal_end: straight, expect: unchecked}
      - {horizontal_end: hook, expect: exempt}

  - id: wall.boundary-flange
    like: mabhas9-1399
    clause: 9-23-4-3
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
    clause: 9-23-4-3
    evidence: recalled
    title:
      en: A boundary element as a column under the whole load and overturning
      fa: جزء مرزی به‌عنوان ستون زیر تمام بار و لنگر واژگونی
    when: {kind: wall, special_boundary: true}
    only: earthquake and boundary_length > 0
    require: >-
      Nu + Mu / (lw - boundary_length) <= axial_cap * phi_compression * (alpha1 * phi_c * fc * (Ag_boundary -
      As_boundary) + phi_s * fy * As_boundary)
    otherwise: by_hand
    unit: kN
    examples:
      - {earthquake: true, boundary_length: 600, lw: 4000, Ag_boundary: 180000, As_boundary: 4000, fc: 25, fy: 400,
         Ag: 1200000, Nu: 1000, Mu: 6614, expect: pass, limit: 2947}
      - {earthquake: true, boundary_length: 600, lw: 4000, Ag_boundary: 180000, As_boundary: 4000, fc: 25, fy: 400,
         Ag: 1200000, Nu: 1000, Mu: 6639, expect: unchecked}
