# Walls: materials, sizes, web steel, and strength in bending.
formulas:
  - name: cover_min
    like: aci318-19
    clause: 20.6.1.3.1
    evidence: secondary
    source: [nscp-table, sni-notes]
    when: {kind: wall}

  - name: cover_small
    like: aci318-19
    clause: 20.6.1.3.1
    evidence: secondary
    source: [nscp-table, sni-notes]
    when: {kind: wall}

  - name: sheltered
    like: mabhas9-1399
    clause: 20.6.1.3.1
    evidence: secondary
    source: [nscp-table, sni-notes]
    when: {kind: wall}

  - name: bar_bound
    like: mabhas9-1399
    clause: 20.6.1.3.1
    evidence: secondary
    source: [nscp-table, sni-notes]
    when: {kind: wall}

  - name: cover_bounded
    like: mabhas9-1399
    clause: 20.6.1.3.1
    evidence: secondary
    source: [nscp-table, sni-notes]
    when: {kind: wall}

  - name: grade_420
    like: aci318-19
    clause: 11.6.1
    evidence: secondary
    source: [nscp-table, design-program]
    when: {kind: wall}

  - name: grade_420_t
    like: aci318-19
    clause: 11.6.1
    evidence: secondary
    source: [nscp-table, design-program]
    when: {kind: wall}

  - name: rho_l_low
    like: mabhas9-1399
    clause: 11.6.1
    evidence: secondary
    source: [nscp-table, design-program]
    when: {kind: wall}

  - name: rho_t_low
    like: mabhas9-1399
    clause: 11.6.1
    evidence: secondary
    source: [nscp-table, design-program]
    when: {kind: wall}

  - name: high_shear
    like: mabhas9-1399
    clause: 11.6.2
    evidence: secondary
    source: [nscp-table, design-program]
    when: {kind: wall}

  - name: needs_shear_steel
    like: mabhas9-1399
    clause: "11.7"
    evidence: secondary
    source: [nscp-table, design-program]
    when: {kind: wall}

  - name: slight_shear
    like: mabhas9-1399
    clause: 18.10.2.1
    evidence: secondary
    source: [design-program]
    when: {kind: wall}

  - name: rho_t_needed
    like: mabhas9-1399
    clause: 11.5.4
    evidence: secondary
    source: [nscp-table, design-program]
    when: {kind: wall}
    formula: given(largest((Vu / phi_v - Vc) / (fyt_shear * 0.8 * Acv), direction), either(1, 0))

  - name: rho_l_high
    like: mabhas9-1399
    clause: 11.6.2
    evidence: secondary
    source: [nscp-table, design-program]
    when: {kind: wall}

  - name: s_wall
    like: aci318-19
    clause: "11.7"
    evidence: secondary
    source: [nscp-table, design-program]
    when: {kind: wall}

  - name: s_special
    like: aci318-19
    clause: 18.10.2.1
    evidence: secondary
    source: [design-program]
    when: {kind: wall}

  - name: two_curtains
    like: mabhas9-1399
    clause: 18.10.2.2
    evidence: secondary
    source: [design-program]
    when: {kind: wall}

  - name: flange_counts
    like: mabhas9-1399
    clause: 18.10.5.2
    evidence: recalled
    when: {kind: wall}

  - name: whole_flange
    like: mabhas9-1399
    clause: 18.10.5.2
    evidence: recalled
    when: {kind: wall}

rules:
  - id: wall.concrete-min
    like: aci318-19
    clause: 19.2.1.1
    evidence: secondary
    source: [sni-notes]
    when: {kind: wall, ductility: [low, gravity]}

  - id: wall.concrete-min
    like: mabhas9-1399
    clause: 19.2.1.1
    evidence: secondary
    source: [sni-notes]
    when: {kind: wall, ductility: [intermediate, high]}
    require: fc >= (20.68 if inch_pound else 21)
    examples:
      - {fc: 21, expect: pass}
      - {fc: 20, expect: fail}

  - id: wall.concrete-max
    like: aci318-19
    clause: 19.2.1.1
    evidence: secondary
    source: [sni-notes]
    when: {kind: wall, ductility: [intermediate, high]}

  - id: wall.yield-max
    like: mabhas9-1399
    clause: 20.2.2.4
    evidence: recalled
    source: [design-program]
    when: {kind: wall, ductility: [intermediate, high]}
    require: fy <= 420
    examples:
      - {fy: 420, expect: pass}
      - {fy: 500, expect: fail}

  - id: wall.cover
    like: mabhas9-1399
    clause: 20.6.1.3.1
    evidence: secondary
    source: [nscp-table, sni-notes]
    when: {kind: wall}
    note:
      en: >-
        In weather, bars over 16 mm need 50 mm and thinner ones 40 mm; a cover between the two is left to the
        reviewer, as are corrosive surroundings. Earth means cast against it.
      fa: >-
        در تماس با هوا، پوشش لازم برای میلگرد با قطر بیش از ۱۶ برابر ۵۰ میلی‌متر و برای میلگرد نازک‌تر ۴۰ میلی‌متر است.
        پوشش بین این دو مقدار، و پوشش در محیط خورنده، نیازمند نظر مهندس کنترل‌کننده است. منظور از شرایط محیطی «خاک»،
        بتن‌ریزی در تماس با خاک است.

  - id: wall.vertical-steel-min
    like: mabhas9-1399
    clause: "11.6"
    evidence: secondary
    source: [nscp-table, design-program]
    when: {kind: wall, ductility: [low, gravity]}

  - id: wall.vertical-steel-min
    like: mabhas9-1399
    clause: 18.10.2.1
    evidence: secondary
    source: [nscp-table, design-program]
    when: {kind: wall, ductility: [intermediate, high]}
    require: rho_l >= (rho_l_low if slight_shear else 0.0025)
    examples:
      - {rho_l: 0.24, slight_shear: false, expect: fail}
      - {rho_l: 0.2, slight_shear: true, db_l: 12, fy: 420, expect: pass, limit: 0.12}

  - id: wall.horizontal-steel-min
    like: mabhas9-1399
    clause: "11.6"
    evidence: secondary
    source: [nscp-table, design-program]
    when: {kind: wall, ductility: [low, gravity]}

  - id: wall.horizontal-steel-min
    like: mabhas9-1399
    clause: 18.10.2.1
    evidence: secondary
    source: [nscp-table, design-program]
    when: {kind: wall, ductility: [intermediate, high]}

  - id: wall.squat-steel
    like: aci318-19
    clause: 18.10.4.3
    evidence: secondary
    source: [design-program]
    when: {kind: wall, ductility: [intermediate, high]}

  - id: wall.vertical-spacing
    like: aci318-19
    clause: 11.7.2.1
    evidence: secondary
    source: [nscp-table, design-program]
    when: {kind: wall, ductility: [low, gravity]}

  - id: wall.vertical-spacing
    like: aci318-19
    clause: 18.10.2.1
    evidence: secondary
    source: [nscp-table, design-program]
    when: {kind: wall, ductility: [intermediate, high]}

  - id: wall.horizontal-spacing
    like: aci318-19
    clause: 11.7.3.1
    evidence: recalled
    when: {kind: wall, ductility: [low, gravity]}

  - id: wall.horizontal-spacing
    like: aci318-19
    clause: 18.10.2.1
    evidence: recalled
    when: {kind: wall, ductility: [intermediate, high]}

  - id: wall.curtains
    like: aci318-19
    clause: 11.7.2.3
    evidence: secondary
    source: [design-program]
    when: {kind: wall, ductility: [low, gravity]}
    note:
      en: One-storey basement walls and cantilever retaining walls are excused the limit on thickness.
      fa: دیوار زیرزمین یک‌طبقه و دیوار حائل طره‌ای از حد ضخامت معاف‌اند.

  - id: wall.curtains
    like: mabhas9-1399
    clause: 18.10.2.2
    evidence: secondary
    source: [design-program]
    when: {kind: wall, ductility: [intermediate, high]}

  - id: wall.axial-flexure
    like: mabhas9-1399
    clause: "22.4"
    evidence: secondary
    source: [design-program]
    when: {kind: wall, ductility: [low, gravity]}

  - id: wall.axial-flexure
    like: mabhas9-1399
    clause: 18.10.5
    evidence: recalled
    when: {kind: wall, ductility: [intermediate, high]}
    note:
      undecided: true
      en: >-
        Where a flange reaches beyond its effective width, the webs alone must carry the moment that leans on it, or
        the reviewer must check the effective section.
      fa: >-
        اگر بال از عرض مؤثر خود فراتر رود، جان‌ها باید لنگری را که به آن بال وابسته است به‌تنهایی تحمل کنند؛ وگرنه کنترل
        مقطع مؤثر با مهندس کنترل‌کننده است.

manual:
  - clause: 18.2.1.6
    evidence: recalled
    title:
      en: >-
        There is no intermediate cast-in-place wall, so walls of intermediate ductility were checked as special walls.
        Confirm the system; an ordinary wall takes low ductility
      fa: >-
        دیوار درجا با شکل‌پذیری متوسط تعریف نشده است؛ بنابراین دیوارهای با شکل‌پذیری متوسط با ضوابط دیوار ویژه کنترل
        شده‌اند. سیستم را تأیید کنید؛ اگر دیوار معمولی است، شکل‌پذیری آن را «کم» وارد کنید
    when: {kind: wall, ductility: intermediate}
  - clause: "11.4"
    evidence: recalled
    title:
      en: >-
        That a wall's forces hold the storey's sway and any earth pressure; bearing under concentrated loads; laps and
        development of its bars, and its dowels into the foundation
      fa: >-
        منظور شدن اثر حرکت جانبی طبقه و فشار خاک در نیروهای دیوار؛ اتکای بارهای متمرکز؛ وصله و مهار میلگردهای دیوار و
        میلگردهای انتظار آن در شالوده
    when: {kind: wall}
  - clause: 11.7.5.1
    evidence: recalled
    title: {en: Bars round the openings of walls, fa: میلگردهای پیرامون بازشوهای دیوار}
    when: {kind: wall}
  - clause: 18.10.2.3
    evidence: recalled
    title:
      en: Development, cut-off and laps of a wall's bars
      fa: مهار، قطع و وصله میلگردهای دیوار
    when: {kind: wall, ductility: [intermediate, high]}
  - clause: 18.10.9
    evidence: secondary
    title: {en: Construction joints of walls, fa: درزهای اجرایی دیوار}
    when: {kind: wall, ductility: [intermediate, high]}
