# Walls: the room between bars, the ties that hold them, and the anchorage of horizontal bars.
formulas:
  - name: cage_holds
    like: mabhas9-1399
    clause: 25.7.2
    evidence: recalled
    when: {kind: wall}

  - name: untied_share
    like: mabhas9-1399
    clause: 11.7.4.1
    evidence: recalled
    when: {kind: wall}

  - name: dt_boundary_min
    like: mabhas9-1399
    clause: 25.7.2.2
    evidence: secondary
    source: [sni-notes]
    when: {kind: wall}
    formula: 9.5 if db_boundary <= 32.3 else 12.7 if db_boundary >= 35.8 else either(12.7, 9.5)

  - name: ld_horizontal
    like: mabhas9-1399
    clause: 25.4.2.3
    evidence: recalled
    when: {kind: wall}
    formula: >-
      max(fyt * 1.3 * (0.8 if db_t < 20 else 1) * db_t /
      (1.1 * (0.75 if lightweight else 1) * min(sqrt(fc), 8.3) * min((cover + db_t / 2) / db_t, s_t / 2 / db_t, 2.5)), 300)
    note:
      en: The bar has fresh concrete below it, and is not coated.
      fa: فرض شده است که زیر میلگرد بتن تازه ریخته می‌شود و میلگرد بدون اندود است.

  - name: ldh_horizontal
    like: mabhas9-1399
    clause: 25.4.3.1
    evidence: recalled
    when: {kind: wall}
    formula: >-
      max(0.24 * fyt * (0.7 if cover + dt_boundary + db_boundary >= 65 else either(1, 0.7)) * db_t / ((0.75 if
      lightweight else 1) * min(sqrt(fc), 8.3)), 8 * db_t, 150)

  - name: straight_ends
    like: mabhas9-1399
    clause: 18.10.6.4
    evidence: recalled
    when: {kind: wall}

rules:
  - id: wall.vertical-ties
    like: mabhas9-1399
    clause: 11.7.4.1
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
    clause: 25.2.1
    evidence: secondary
    source: [design-program, sni-notes]
    when: {kind: wall}

  - id: wall.boundary-bar-spacing
    like: mabhas9-1399
    clause: 25.2.3
    evidence: secondary
    source: [design-program, sni-notes]
    when: {kind: wall}
    require: boundary_gap >= max(38.1 if inch_pound else 40, 1.5 * db_boundary, aggregate_gap)

  - id: wall.boundary-steel-max
    like: mabhas9-1399
    clause: 10.6.1.1
    evidence: secondary
    source: [nscp-table, sni-notes]
    when: {kind: wall}
    note: {en: The limit of a column serves as a screen., fa: حد آرماتور ستون به‌عنوان کنترل تقریبی به کار رفته است.}

  - id: wall.boundary-hoop-diameter
    like: mabhas9-1399
    clause: 18.10.6.4
    evidence: recalled
    when: {kind: wall, special_boundary: true}

  - id: wall.boundary-unheld-bars
    like: mabhas9-1399
    clause: 18.10.6.4
    evidence: recalled
    when: {kind: wall, special_boundary: true}

  - id: wall.boundary-unheld-distance
    like: mabhas9-1399
    clause: 18.10.6.4
    evidence: recalled
    when: {kind: wall, special_boundary: true}
    require: unheld_gap <= (152.4 if inch_pound else 150)

  - id: wall.boundary-hoop-diameter
    like: mabhas9-1399
    clause: 18.10.6.5
    evidence: recalled
    when: {kind: wall, special_boundary: false, dense_boundary: true}

  - id: wall.boundary-unheld-bars
    like: mabhas9-1399
    clause: 18.10.6.5
    evidence: recalled
    when: {kind: wall, special_boundary: false, dense_boundary: true}

  - id: wall.boundary-unheld-distance
    like: mabhas9-1399
    clause: 18.10.6.5
    evidence: recalled
    when: {kind: wall, special_boundary: false, dense_boundary: true}
    require: unheld_gap <= (152.4 if inch_pound else 150)

  - id: wall.horizontal-development
    like: mabhas9-1399
    clause: 18.10.6.4
    evidence: recalled
    when: {kind: wall, special_boundary: true}
    examples:
      - {boundary_tied: true, cover: 40, fc: 25, fyt: 400, db_t: 12, s_t: 200, dt_boundary: 10, db_boundary: 20,
         horizontal_end: straight, boundary_length: 404, expect: pass, limit: 363.1}
      - {boundary_tied: true, cover: 40, fc: 25, fyt: 400, db_t: 12, s_t: 200, dt_boundary: 10, db_boundary: 20,
         horizontal_end: straight, boundary_length: 402, expect: fail}
      - {boundary_tied: true, cover: 40, fc: 25, fyt: 400, db_t: 16, s_t: 200, dt_boundary: 10, db_boundary: 20,
         horizontal_end: hook, boundary_length: 256, expect: pass, limit: 215}
      - {boundary_tied: true, cover: 40, fc: 25, fyt: 400, db_t: 16, s_t: 200, dt_boundary: 10, db_boundary: 20,
         horizontal_end: hook, boundary_length: 254, expect: fail}

  - id: wall.horizontal-straight
    like: mabhas9-1399
    clause: 18.10.6.4
    evidence: recalled
    when: {kind: wall, special_boundary: true}

  - id: wall.boundary-flange
    like: mabhas9-1399
    clause: 18.10.6.4
    evidence: recalled
    when: {kind: wall, special_boundary: true}
    note:
      en: >-
        Cages are described only at the ends of legs. Where the middle of a leg is stressed enough to need one, the
        reviewer must see that the boundary covers the flange and enters the web.
      fa: >-
        جزء مرزی تنها در دو انتهای هر شاخه تعریف می‌شود. اگر تنش در میانه شاخه به حد نیاز به جزء مرزی برسد، مهندس
        کنترل‌کننده باید بررسی کند که جزء مرزی عرض بال را می‌پوشاند و به درون جان ادامه دارد.
