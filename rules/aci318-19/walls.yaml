# Walls: materials, sizes, web steel, and strength in bending.
formulas:
  - name: cover_min
    like: mabhas9-1399
    clause: 20.5.1.3.1
    evidence: secondary
    source: [digest, wiki]
    when: {kind: wall}
    formula: >-
      (cover_small / 2 if bar_bound <= 36 else cover_small) if sheltered else 75 if exposure == "earth" else
      either(inf, cover_small) if exposure == "corrosive" else cover_small if bar_bound <= 16 else either(50,
      cover_small)

  - name: cover_small
    clause: 20.5.1.3.1
    evidence: secondary
    source: [digest, wiki]
    title: {en: Cover of small bars in weather, fa: پوشش میلگردهای نازک در تماس با هوا}
    when: {kind: wall}
    symbol: c_{40}
    formula: 38.1 if inch_pound else 40
    unit: mm

  - name: sheltered
    like: mabhas9-1399
    clause: 20.5.1.3.1
    evidence: secondary
    source: [digest, wiki]
    when: {kind: wall}

  - name: bar_bound
    like: mabhas9-1399
    clause: 20.5.1.3.1
    evidence: secondary
    source: [digest, wiki]
    when: {kind: wall}

  - name: cover_bounded
    like: mabhas9-1399
    clause: 20.5.1.3.1
    evidence: secondary
    source: [digest, wiki]
    when: {kind: wall}

  - name: grade_420
    like: mabhas9-1399
    clause: 11.6.1
    evidence: secondary
    source: wall-notes
    when: {kind: wall}
    formula: fy >= (413 if inch_pound else 420)

  - name: grade_420_t
    like: mabhas9-1399
    clause: 11.6.1
    evidence: secondary
    source: wall-notes
    when: {kind: wall}
    formula: fyt >= (413 if inch_pound else 420)

  - name: rho_l_low
    like: mabhas9-1399
    clause: 11.6.1
    evidence: secondary
    source: wall-notes
    when: {kind: wall}

  - name: rho_t_low
    like: mabhas9-1399
    clause: 11.6.1
    evidence: secondary
    source: wall-notes
    when: {kind: wall}

  - name: high_shear
    like: mabhas9-1399
    clause: 11.6.2
    evidence: secondary
    source: wall-notes
    when: {kind: wall}

  - name: needs_shear_steel
    like: mabhas9-1399
    clause: "11.7"
    evidence: secondary
    source: wall-notes
    when: {kind: wall}

  - name: slight_shear
    like: mabhas9-1399
    clause: 18.10.2.1
    evidence: secondary
    source: [digest, wall-notes]
    when: {kind: wall}

  - name: rho_t_needed
    like: mabhas9-1399
    clause: 11.5.4.3
    evidence: secondary
    source: wall-notes
    when: {kind: wall}

  - name: rho_l_high
    like: mabhas9-1399
    clause: 11.6.2
    evidence: secondary
    source: wall-notes
    when: {kind: wall}

  - name: s_wall
    like: mabhas9-1399
    clause: "11.7"
    evidence: secondary
    source: wall-notes
    when: {kind: wall}
    formula: min(3 * h, 457.2 if inch_pound else 450)

  - name: s_special
    like: mabhas9-1399
    clause: 18.10.2.1
    evidence: secondary
    source: [digest, wall-notes]
    when: {kind: wall}
    formula: 457.2 if inch_pound else 450

  - name: two_curtains
    like: mabhas9-1399
    clause: 18.10.2.2
    evidence: secondary
    source: [digest, wall-notes]
    when: {kind: wall}

  - name: end_zone_length
    like: mabhas9-1399
    clause: 18.10.2.4
    evidence: secondary
    source: [digest, wall-notes]
    when: {kind: wall}

  - name: flange_counts
    like: mabhas9-1399
    clause: 18.10.5.2
    evidence: secondary
    source: [digest, wall-notes]
    when: {kind: wall}

  - name: whole_flange
    like: mabhas9-1399
    clause: 18.10.5.2
    evidence: secondary
    source: [digest, wall-notes]
    when: {kind: wall}

rules:
  - id: wall.concrete-min
    like: mabhas9-1399
    clause: 19.2.1.1
    evidence: secondary
    source: [wiki, seismic-notes]
    when: {kind: wall, ductility: [low, gravity]}
    require: fc >= 17
    examples:
      - {fc: 17, expect: pass}
      - {fc: 16, expect: fail}

  - id: wall.concrete-min
    like: mabhas9-1399
    clause: 19.2.1.1
    evidence: secondary
    source: [wiki, seismic-notes]
    when: {kind: wall, ductility: [intermediate, high]}
    require: fc >= ((34.47 if inch_pound else 35) if fy > 552 else 20.68 if inch_pound else 21)
    examples:
      - {fc: 21, fy: 420, expect: pass}
      - {fc: 20, fy: 420, expect: fail}
      - {fc: 30, fy: 690, expect: fail}

  - id: wall.concrete-max
    clause: 19.2.1.1
    evidence: secondary
    source: [cirsoc, wiki]
    title: {en: Greatest strength of a wall's concrete, fa: حداکثر مقاومت بتن دیوار}
    when: {kind: wall, ductility: [intermediate, high]}
    only: lightweight * fc > 0
    require: fc <= 35
    unit: MPa
    examples:
      - {fc: 35, concrete: lightweight, expect: pass}
      - {fc: 36, concrete: lightweight, expect: fail}
      - {fc: 60, expect: exempt}

  - id: wall.yield-max
    like: mabhas9-1399
    clause: 20.2.2.4
    evidence: secondary
    source: [digest, wiki]
    when: {kind: wall, ductility: [intermediate, high]}
    require: fy <= 690
    examples:
      - {fy: 690, expect: pass}
      - {fy: 700, expect: fail}

  - id: wall.cover
    like: mabhas9-1399
    clause: 20.5.1.3.1
    evidence: secondary
    source: [digest, wiki]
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
    source: wall-notes
    when: {kind: wall, ductility: [low, gravity]}

  - id: wall.vertical-steel-min
    like: mabhas9-1399
    clause: 18.10.2.1
    evidence: secondary
    source: [digest, wall-notes]
    when: {kind: wall, ductility: [intermediate, high]}
    require: rho_l >= (either(0.0025, rho_l_low) if slight_shear else 0.0025)
    note:
      undecided: true
      en: >-
        Sources differ on whether slight shear relaxes the vertical steel too, so a ratio between the two limits is
        left to the reviewer.
      fa: منابع درباره کاهش آرماتور قائم در برش ناچیز هم‌نظر نیستند؛ نسبت بین دو حد نیازمند نظر مهندس کنترل‌کننده است.
    examples:
      - {rho_l: 0.25, slight_shear: false, expect: pass}
      - {rho_l: 0.24, slight_shear: false, expect: fail}
      - {rho_l: 0.2, slight_shear: true, db_l: 12, fy: 420, expect: unchecked}

  - id: wall.horizontal-steel-min
    like: mabhas9-1399
    clause: "11.6"
    evidence: secondary
    source: wall-notes
    when: {kind: wall, ductility: [low, gravity]}

  - id: wall.horizontal-steel-min
    like: mabhas9-1399
    clause: 18.10.2.1
    evidence: secondary
    source: [digest, wall-notes]
    when: {kind: wall, ductility: [intermediate, high]}

  - id: wall.squat-steel
    like: mabhas9-1399
    clause: 18.10.4.3
    evidence: secondary
    source: [digest, wall-notes]
    when: {kind: wall, ductility: [intermediate, high]}
    only: aspect <= 2

  - id: wall.vertical-spacing
    like: mabhas9-1399
    clause: 11.7.2.1
    evidence: secondary
    source: [cirsoc, wall-notes]
    when: {kind: wall, ductility: [low, gravity]}
    examples:
      - {s_l: 450, h: 200, needs_shear_steel: false, expect: pass}
      - {s_l: 460, h: 200, needs_shear_steel: false, expect: fail, limit: 450}
      - {s_l: 210, h: 200, lw: 600, needs_shear_steel: true, expect: fail, limit: 200}

  - id: wall.vertical-spacing
    like: mabhas9-1399
    clause: 18.10.2.1
    evidence: secondary
    source: [digest, wall-notes]
    when: {kind: wall, ductility: [intermediate, high]}
    examples:
      - {s_l: 450, h: 200, needs_shear_steel: false, expect: pass}
      - {s_l: 460, h: 200, needs_shear_steel: false, expect: fail, limit: 450}
      - {s_l: 210, h: 200, lw: 600, needs_shear_steel: true, expect: fail, limit: 200}

  - id: wall.horizontal-spacing
    like: mabhas9-1399
    clause: 11.7.3.1
    evidence: secondary
    source: [cirsoc, wall-notes]
    when: {kind: wall, ductility: [low, gravity]}
    examples:
      - {s_t: 450, h: 200, needs_shear_steel: false, expect: pass}
      - {s_t: 460, h: 200, needs_shear_steel: false, expect: fail, limit: 450}
      - {s_t: 210, h: 200, lw: 1000, needs_shear_steel: true, expect: fail, limit: 200}

  - id: wall.horizontal-spacing
    like: mabhas9-1399
    clause: 18.10.2.1
    evidence: secondary
    source: [digest, wall-notes]
    when: {kind: wall, ductility: [intermediate, high]}
    examples:
      - {s_t: 450, h: 200, needs_shear_steel: false, expect: pass}
      - {s_t: 460, h: 200, needs_shear_steel: false, expect: fail, limit: 450}
      - {s_t: 210, h: 200, lw: 1000, needs_shear_steel: true, expect: fail, limit: 200}

  - id: wall.curtains
    like: mabhas9-1399
    clause: 11.7.2.3
    evidence: secondary
    source: wall-notes
    when: {kind: wall, ductility: [low, gravity]}
    only: h_max > (254 if inch_pound else 250) and not retaining
    note:
      en: One-storey basement walls and cantilever retaining walls are excused the limit on thickness.
      fa: دیوار زیرزمین یک‌طبقه و دیوار حائل طره‌ای از حد ضخامت معاف‌اند.

  - id: wall.curtains
    like: mabhas9-1399
    clause: 18.10.2.2
    evidence: secondary
    source: [digest, wall-notes]
    when: {kind: wall, ductility: [intermediate, high]}

  - id: wall.end-steel
    like: mabhas9-1399
    clause: 18.10.2.4
    evidence: secondary
    source: [digest, wall-notes]
    when: {kind: wall, ductility: [intermediate, high]}

  - id: wall.axial-flexure
    like: mabhas9-1399
    clause: "22.4"
    evidence: secondary
    source: [digest, wall-notes]
    when: {kind: wall, ductility: [low, gravity]}

  - id: wall.axial-flexure
    like: mabhas9-1399
    clause: 18.10.5
    evidence: secondary
    source: [digest, wall-notes]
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
  - clause: 18.10.10
    evidence: recalled
    title: {en: Construction joints of walls, fa: درزهای اجرایی دیوار}
    when: {kind: wall, ductility: [intermediate, high]}
  - clause: 18.10.9
    evidence: secondary
    title: {en: Proportions of ductile coupled walls, fa: نسبت ابعاد دیوارهای همبسته شکل‌پذیر}
    when: {kind: wall, ductility: [intermediate, high]}
