# Walls: the room between bars, the ties that hold them, and the anchorage of horizontal bars.
formulas:
  - name: cage_holds
    like: mabhas9-1399
    clause: "10.3"
    evidence: recalled
    when: {kind: wall}

  - name: dt_boundary_min
    like: mabhas9-1399
    clause: "10.3"
    evidence: recalled
    when: {kind: wall}
    formula: db_boundary / 3.4

  - name: untied_share
    like: mabhas9-1399
    clause: "11.3"
    evidence: recalled
    when: {kind: wall}

rules:
  - id: wall.vertical-ties
    like: mabhas9-1399
    clause: "11.3"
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
    clause: "8.3"
    evidence: recalled
    when: {kind: wall}
    require: min(s_l - db_l, s_t - db_t) >= max(25, db_l, db_t, 4 / 3 * given(aggregate, either(25, 0)))

  - id: wall.boundary-bar-spacing
    like: mabhas9-1399
    clause: "8.3"
    evidence: recalled
    when: {kind: wall}
    require: >-
      boundary_gap >= max(either(max(40, 1.5 * db_boundary), max(25, db_boundary)), 4 / 3 * given(aggregate,
      either(25, 0)))

  - id: wall.boundary-tie-size
    like: mabhas9-1392
    clause: "10.3"
    evidence: recalled
    when: {kind: wall, ductility: [intermediate, high]}

  - id: wall.horizontal-straight
    like: mabhas9-1392
    clause: "11.3"
    evidence: recalled
    when: {kind: wall, ductility: [intermediate, high]}
