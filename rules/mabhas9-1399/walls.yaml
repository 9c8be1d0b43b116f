# Walls: materials, sizes, web steel, and strength in bending.
formulas:
  - name: cover_min
    clause: 9-4-9-5-1
    evidence: secondary
    source: [scan, retyped]
    title: {en: Least cover, fa: حداقل پوشش بتن}
    when: {kind: wall}
    symbol: c_{c,min}
    formula: >-
      (20 if bar_bound <= 34 else 40 if bar_bound > 36 else either(40, 20)) if sheltered else 75 if exposure ==
      "earth" else either(inf, 40) if exposure == "corrosive" else 40 if bar_bound <= 16 else either(50, 40)
    unit: mm

  - name: sheltered
    clause: 9-4-9-5-1
    evidence: text
    source: [scan, retyped]
    title: {en: Sheltered from weather and earth, fa: دور از تماس با هوا و خاک}
    when: {kind: wall}
    symbol: sheltered
    formula: given(exposure == "sheltered", 1)
    assumption:
      en: >-
        Members whose exposure is not given are sheltered from weather and earth, and their surroundings are not
        corrosive.
      fa: اعضایی که شرایط محیطی آن‌ها وارد نشده است، دور از تماس با هوا و خاک و در محیط غیرخورنده فرض شده‌اند.

  - name: bar_bound
    clause: 9-4-9-5-1
    evidence: text
    source: [scan, retyped]
    title: {en: Diameter of the largest vertical bar, fa: قطر بزرگ‌ترین میلگرد قائم}
    when: {kind: wall}
    symbol: d_b
    formula: given(db_max, either(40, 8))
    unit: mm
    assumption:
      en: Vertical wall bars that are not given are 8 to 40 mm thick.
      fa: قطر میلگردهای قائمی از دیوار که داده نشده، بین ۸ و ۴۰ میلی‌متر فرض شده است.

  - name: cover_bounded
    clause: 9-4-9-5-1
    evidence: text
    source: [scan, retyped]
    title: {en: Clear cover to the outer bars, fa: پوشش بتن روی میلگردهای بیرونی}
    when: {kind: wall}
    symbol: c_c
    formula: given(cover, bar_cover - bar_bound / 2 - either(20, 0))
    unit: mm
    assumption:
      en: >-
        Where only the cover to a wall's vertical bars is known, the bars outside them are no thicker than 20 mm.
      fa: اگر تنها پوشش تا مرکز میلگرد قائم دیوار معلوم باشد، قطر میلگردهای بیرونی حداکثر ۲۰ میلی‌متر فرض شده است.

  - name: grade_420
    clause: 9-13-6-2
    evidence: text
    source: [scan, retyped, cirsoc]
    title: {en: Vertical bars of grade 420 or more, fa: میلگرد قائم با تنش تسلیم ۴۲۰ یا بیشتر}
    when: {kind: wall}
    symbol: G_{420}
    formula: fy >= 420

  - name: grade_420_t
    clause: 9-13-6-2
    evidence: text
    source: [scan, retyped, cirsoc]
    title: {en: Horizontal bars of grade 420 or more, fa: میلگرد افقی با تنش تسلیم ۴۲۰ یا بیشتر}
    when: {kind: wall}
    symbol: G_{420,t}
    formula: fyt >= 420

  - name: rho_l_low
    clause: 9-13-6-2-1
    evidence: text
    source: [scan, retyped, cirsoc]
    title: {en: Least vertical steel under low shear, fa: حداقل آرماتور قائم در برش کم}
    when: {kind: wall}
    symbol: ρ_{l,0}
    formula: 0.0012 if db_l <= 16 and grade_420 else 0.0015
    unit: "%"

  - name: rho_t_low
    clause: 9-13-6-2-2
    evidence: text
    source: [scan, retyped, cirsoc]
    title: {en: Least horizontal steel under low shear, fa: حداقل آرماتور افقی در برش کم}
    when: {kind: wall}
    symbol: ρ_{t,0}
    formula: 0.002 if db_t <= 16 and grade_420_t else 0.0025
    unit: "%"

  - name: high_shear
    clause: 9-13-6-3
    evidence: text
    source: [scan, retyped]
    title: {en: Shear above half the concrete's design strength, fa: برش بیش از نصف مقاومت طراحی بتن}
    when: {kind: wall}
    symbol: V_{high}
    formula: given(largest(Vu > 0.5 * phi_v * Vc), either(1, 0))
    assumption:
      en: Where a wall's shear is not known, only the verdicts that hold for both low and high shear are given.
      fa: اگر برش دیوار معلوم نباشد، تنها نتایجی اعلام شده که هم در برش کم و هم در برش زیاد برقرار است.

  - name: needs_shear_steel
    clause: 9-13-7
    evidence: text
    source: [scan, retyped]
    title: {en: Shear steel is needed for strength, fa: آرماتور برشی برای مقاومت لازم است}
    when: {kind: wall}
    symbol: V_{steel}
    formula: given(largest(Vu > phi_v * Vc, direction), either(1, 0))
    assumption:
      en: Where a wall's shear is not known, only the verdicts that hold for both low and high shear are given.
      fa: اگر برش دیوار معلوم نباشد، تنها نتایجی اعلام شده که هم در برش کم و هم در برش زیاد برقرار است.

  - name: slight_shear
    clause: 9-20-7-3-1
    evidence: text
    source: [scan]
    title: {en: Shear low enough for the ordinary minimum, fa: برش به حدی کم است که حداقل آرماتور دیوار معمولی کافی است}
    when: {kind: wall}
    symbol: V_{slight}
    formula: given(least(Vu <= 0.083 * lam * sqrt(fc) * Acv), either(0, 1))
    assumption:
      en: Where a wall's shear is not known, only the verdicts that hold for both low and high shear are given.
      fa: اگر برش دیوار معلوم نباشد، تنها نتایجی اعلام شده که هم در برش کم و هم در برش زیاد برقرار است.

  - name: rho_t_needed
    clause: 9-13-5-3-3
    evidence: text
    source: [scan, retyped, cirsoc]
    title: {en: Horizontal steel that strength needs, fa: آرماتور افقی لازم برای مقاومت}
    when: {kind: wall}
    symbol: ρ_{t,req}
    formula: given(largest((Vu / phi_v - Vc) / (fyt_shear * Acv), direction), either(1, 0))
    unit: "%"
    assumption:
      en: Where a wall's shear is not known, only the verdicts that hold for both low and high shear are given.
      fa: اگر برش دیوار معلوم نباشد، تنها نتایجی اعلام شده که هم در برش کم و هم در برش زیاد برقرار است.

  - name: rho_l_high
    clause: 9-13-6-3
    evidence: text
    source: [scan, retyped, cirsoc]
    title: {en: Least vertical steel under high shear, fa: حداقل آرماتور قائم در برش زیاد}
    when: {kind: wall}
    symbol: ρ_{l,1}
    formula: max(0.0025, min(0.0025 + 0.5 * max(2.5 - aspect, 0) * (rho_t - 0.0025), rho_t_needed))
    unit: "%"

  - name: s_wall
    clause: 9-13-7
    evidence: text
    source: [scan, retyped]
    title: {en: Greatest spacing of web bars, fa: حداکثر فاصله میلگردهای جان}
    when: {kind: wall}
    symbol: s_{max}
    formula: min(3 * h, 350)
    unit: mm

  - name: s_special
    clause: 9-20-7-3-2
    evidence: secondary
    source: [scan, retyped]
    title: {en: Greatest spacing of web bars in a special wall, fa: حداکثر فاصله میلگردهای جان دیوار ویژه}
    when: {kind: wall}
    symbol: s_{E}
    formula: either(250, 350)
    unit: mm

  - name: two_curtains
    clause: 9-20-7-3-3
    evidence: text
    source: [scan, retyped]
    title: {en: Shear or slenderness calls for two curtains, fa: به سبب برش یا لاغری، دو شبکه میلگرد لازم است}
    when: {kind: wall}
    symbol: n_{2}
    formula: given(hw / lw >= 2 or Vu_max > 0.17 * lam * sqrt(fc) * Acv, either(1, 0))
    assumption:
      en: Where a wall's shear is not known, only the verdicts that hold for both low and high shear are given.
      fa: اگر برش دیوار معلوم نباشد، تنها نتایجی اعلام شده که هم در برش کم و هم در برش زیاد برقرار است.

  - name: end_zone_length
    clause: 9-20-7-3-5
    evidence: text
    source: [scan]
    title: {en: Length of the end zone, fa: طول ناحیه انتهایی دیوار}
    when: {kind: wall}
    symbol: l_{end}
    formula: 0.15 * lw
    unit: mm

  - name: flange_counts
    clause: 9-20-7-2-3
    evidence: text
    source: [scan]
    title: {en: The flange lies within its effective width, fa: قرار داشتن بال در عرض مؤثر}
    when: {kind: wall}
    symbol: b_{f}
    formula: overhang == 0 or overhang <= given(height_above, either(0, hw)) / 4
    assumption:
      en: Where a flanged wall gives no level, only the verdicts that hold at any level are given.
      fa: اگر تراز دیوار بال‌دار وارد نشده باشد، تنها نتایجی اعلام شده که در هر ترازی برقرار است.

  - name: whole_flange
    clause: 9-20-7-2-3
    evidence: text
    source: [scan]
    title: {en: The whole of every flange is effective, fa: مؤثر بودن تمام عرض بال‌ها}
    when: {kind: wall}
    symbol: b_{eff}
    formula: least(flange_counts or Mu == 0)

rules:
  - id: wall.concrete-min
    clause: 9-3-3-3
    evidence: text
    source: [scan, retyped, cirsoc]
    title: {en: Least strength of a wall's concrete, fa: حداقل مقاومت بتن دیوار}
    when: {kind: wall, ductility: [low, gravity]}
    require: fc >= 20
    unit: MPa
    examples:
      - {fc: 20, expect: pass}
      - {fc: 19, expect: fail}

  - id: wall.concrete-min
    clause: 9-3-3-3
    evidence: text
    source: [scan, retyped, cirsoc]
    title: {en: Least strength of a wall's concrete, fa: حداقل مقاومت بتن دیوار}
    when: {kind: wall, ductility: [intermediate, high]}
    require: fc >= 25
    unit: MPa
    examples:
      - {fc: 25, expect: pass}
      - {fc: 24, expect: fail}

  - id: wall.concrete-max
    clause: 9-3-3-3
    evidence: text
    source: [scan, retyped]
    title: {en: Greatest strength of a wall's concrete, fa: حداکثر مقاومت بتن دیوار}
    when: {kind: wall, ductility: [low, gravity]}
    require: fc <= fc_max
    unit: MPa
    note:
      en: Between 50 and 70 MPa the reviewer must confirm the conditions for tall buildings.
      fa: بین ۵۰ و ۷۰ مگاپاسکال، تأیید شرایط ساختمان‌های بلند با مهندس کنترل‌کننده است.
    examples:
      - {fc: 50, expect: pass}
      - {fc: 60, expect: unchecked}
      - {fc: 71, expect: fail}

  - id: wall.concrete-max
    clause: 9-3-3-3
    evidence: text
    source: [scan, retyped]
    title: {en: Greatest strength of a wall's concrete, fa: حداکثر مقاومت بتن دیوار}
    when: {kind: wall, ductility: [intermediate, high]}
    require: fc <= (35 if lightweight else fc_max)
    unit: MPa
    note:
      en: Between 50 and 70 MPa the reviewer must confirm the conditions for tall buildings.
      fa: بین ۵۰ و ۷۰ مگاپاسکال، تأیید شرایط ساختمان‌های بلند با مهندس کنترل‌کننده است.
    examples:
      - {fc: 50, expect: pass}
      - {fc: 71, expect: fail}
      - {fc: 36, concrete: lightweight, expect: fail}

  - id: wall.yield-max
    clause: 9-4-8-5
    evidence: secondary
    source: scan
    title: {en: Greatest yield stress of a wall's vertical bars, fa: حداکثر تنش تسلیم میلگردهای قائم دیوار}
    when: {kind: wall, ductility: [intermediate, high]}
    require: fy <= 550
    unit: MPa
    examples:
      - {fy: 550, expect: pass}
      - {fy: 560, expect: fail}

  - id: wall.cover
    clause: 9-4-9-5-1
    evidence: text
    source: [scan, retyped]
    title: {en: Concrete cover of a wall, fa: پوشش بتن دیوار}
    when: {kind: wall}
    require: cover_bounded >= cover_min
    unit: mm
    note:
      en: >-
        In weather, bars over 16 mm need 50 mm and thinner ones 40 mm; a cover between the two is left to the
        reviewer, as are corrosive surroundings. Earth means in contact with it.
      fa: >-
        در تماس با هوا، پوشش لازم برای میلگرد با قطر بیش از ۱۶ برابر ۵۰ میلی‌متر و برای میلگرد نازک‌تر ۴۰ میلی‌متر است.
        پوشش بین این دو مقدار، و پوشش در محیط خورنده، نیازمند نظر مهندس کنترل‌کننده است. منظور از شرایط محیطی «خاک»،
        تماس با خاک است.
    examples:
      - {cover: 20, db_max: 25, expect: pass}
      - {cover: 18, db_max: 25, expect: fail, limit: 20}
      - {cover: 35, db_max: 40, expect: fail, limit: 40}
      - {cover: 70, exposure: earth, expect: fail, limit: 75}
      - {bar_cover: 33, db_max: 16, expect: unchecked}

  - id: wall.thickness
    clause: 9-20-7-2-1
    evidence: text
    source: [scan]
    title: {en: Least thickness of a special wall, fa: حداقل ضخامت دیوار ویژه}
    when: {kind: wall, ductility: [intermediate, high]}
    require: h >= 150
    unit: mm
    examples:
      - {h: 150, expect: pass}
      - {h: 140, expect: fail}

  - id: wall.vertical-steel-min
    clause: 9-13-6
    evidence: text
    source: [scan, retyped]
    title: {en: Least vertical steel of a wall, fa: حداقل آرماتور قائم دیوار}
    when: {kind: wall, ductility: [low, gravity]}
    require: rho_l >= (either(rho_l_high, clip(rho_t_needed, rho_l_low, rho_l_high)) if high_shear else rho_l_low)
    unit: "%"
    note:
      undecided: true
      en: The cap at the horizontal steel that strength needs may also undercut 0.25 %; that is left to the reviewer.
      fa: >-
        لازم نیست آرماتور قائم از آرماتور افقی لازم برای مقاومت بیشتر باشد، و این مقدار ممکن است از ۰٫۲۵ درصد هم کمتر
        شود. این حالت نیازمند نظر مهندس کنترل‌کننده است.
    examples:
      - {rho_l: 0.12, high_shear: false, db_l: 12, fy: 420, expect: pass}
      - {rho_l: 0.14, high_shear: false, db_l: 12, fy: 400, expect: fail, limit: 0.15}
      - {rho_l: 0.3, high_shear: true, hw: 3000, pierced: false, lw: 3000, db_l: 12, fy: 420, rho_t: 0.45, rho_t_needed: 0.42, expect: fail, limit: 0.4}
      - {rho_l: 0.3, high_shear: true, hw: 3000, pierced: false, lw: 3000, db_l: 12, fy: 420, rho_t: 0.45, rho_t_needed: 0.28, expect: pass, limit: 0.28}
      - {rho_l: 0.2, high_shear: true, rho_l_high: 0.25, db_l: 12, fy: 420, rho_t_needed: 0.1, expect: unchecked}

  - id: wall.vertical-steel-min
    clause: 9-20-7-3-1
    evidence: text
    source: [scan, retyped]
    title: {en: Least vertical steel of a wall, fa: حداقل آرماتور قائم دیوار}
    when: {kind: wall, ductility: [intermediate, high]}
    require: rho_l >= 0.0025
    unit: "%"
    examples:
      - {rho_l: 0.25, expect: pass}
      - {rho_l: 0.24, expect: fail}

  - id: wall.horizontal-steel-min
    clause: 9-13-6
    evidence: text
    source: [scan, retyped]
    title: {en: Least horizontal steel of a wall, fa: حداقل آرماتور افقی دیوار}
    when: {kind: wall, ductility: [low, gravity]}
    require: rho_t >= (0.0025 if high_shear else rho_t_low)
    unit: "%"
    examples:
      - {rho_t: 0.2, high_shear: false, db_t: 10, fyt: 420, expect: pass}
      - {rho_t: 0.2, high_shear: false, db_t: 10, fyt: 400, expect: fail}
      - {rho_t: 0.24, high_shear: true, expect: fail, limit: 0.25}

  - id: wall.horizontal-steel-min
    clause: 9-20-7-3-1
    evidence: text
    source: [scan, retyped]
    title: {en: Least horizontal steel of a wall, fa: حداقل آرماتور افقی دیوار}
    when: {kind: wall, ductility: [intermediate, high]}
    require: rho_t >= (rho_t_low if slight_shear else 0.0025)
    unit: "%"
    examples:
      - {rho_t: 0.25, slight_shear: false, expect: pass}
      - {rho_t: 0.24, slight_shear: false, expect: fail}
      - {rho_t: 0.2, slight_shear: true, db_t: 10, fyt: 420, expect: pass}

  - id: wall.squat-steel
    clause: 9-20-7-9-4
    evidence: text
    source: [scan, retyped]
    title: {en: Vertical steel of a squat wall, fa: آرماتور قائم دیوار کوتاه}
    when: {kind: wall, ductility: [intermediate, high]}
    only: aspect < 2
    require: rho_l >= rho_t
    unit: "%"
    examples:
      - {hw: 6000, pierced: false, lw: 4000, rho_l: 0.4, rho_t: 0.4, expect: pass}
      - {hw: 6000, pierced: false, lw: 4000, rho_l: 0.3, rho_t: 0.4, expect: fail}
      - {hw: 8100, pierced: false, lw: 4000, rho_l: 0.3, rho_t: 0.4, expect: exempt}
      - {hw: 9000, pierced: true, lw: 3000, wall_length: 12000, segment_height: 2100, rho_l: 0.3, rho_t: 0.4, expect: fail}

  - id: wall.vertical-spacing
    clause: 9-13-7-2-1
    evidence: text
    source: [scan, retyped]
    title: {en: Spacing of a wall's vertical bars, fa: فاصله میلگردهای قائم دیوار}
    when: {kind: wall, ductility: [low, gravity]}
    require: s_l <= (min(s_wall, lw / 3) if needs_shear_steel else s_wall)
    unit: mm
    examples:
      - {s_l: 350, h: 200, needs_shear_steel: false, expect: pass}
      - {s_l: 360, h: 200, needs_shear_steel: false, expect: fail, limit: 350}
      - {s_l: 210, h: 200, lw: 600, needs_shear_steel: true, expect: fail, limit: 200}

  - id: wall.vertical-spacing
    clause: 9-20-7-3-2
    evidence: text
    source: [scan, retyped]
    title: {en: Spacing of a wall's vertical bars, fa: فاصله میلگردهای قائم دیوار}
    when: {kind: wall, ductility: [intermediate, high]}
    require: s_l <= min(s_special, min(s_wall, lw / 3) if needs_shear_steel else s_wall)
    unit: mm
    note:
      undecided: true
      en: >-
        One transcription reads 250 mm and the other 350 mm; a spacing between them is left to the reviewer.
      fa: در یک رونوشت ۲۵۰ و در دیگری ۳۵۰ میلی‌متر آمده است؛ فاصله بین این دو نیازمند نظر مهندس کنترل‌کننده است.
    examples:
      - {s_l: 250, h: 200, needs_shear_steel: false, expect: pass}
      - {s_l: 300, h: 200, needs_shear_steel: false, expect: unchecked}
      - {s_l: 360, h: 200, needs_shear_steel: false, expect: fail, limit: 350}
      - {s_l: 210, h: 200, lw: 600, needs_shear_steel: true, expect: fail, limit: 200}

  - id: wall.horizontal-spacing
    clause: 9-13-7-3-1
    evidence: text
    source: [scan, retyped]
    title: {en: Spacing of a wall's horizontal bars, fa: فاصله میلگردهای افقی دیوار}
    when: {kind: wall, ductility: [low, gravity]}
    require: s_t <= (min(s_wall, lw / 5) if needs_shear_steel else s_wall)
    unit: mm
    examples:
      - {s_t: 350, h: 200, needs_shear_steel: false, expect: pass}
      - {s_t: 360, h: 200, needs_shear_steel: false, expect: fail, limit: 350}
      - {s_t: 210, h: 200, lw: 1000, needs_shear_steel: true, expect: fail, limit: 200}

  - id: wall.horizontal-spacing
    clause: 9-20-7-3-2
    evidence: text
    source: [scan, retyped]
    title: {en: Spacing of a wall's horizontal bars, fa: فاصله میلگردهای افقی دیوار}
    when: {kind: wall, ductility: [intermediate, high]}
    require: s_t <= min(s_special, min(s_wall, lw / 5) if needs_shear_steel else s_wall)
    unit: mm
    note:
      undecided: true
      en: >-
        One transcription reads 250 mm and the other 350 mm; a spacing between them is left to the reviewer.
      fa: در یک رونوشت ۲۵۰ و در دیگری ۳۵۰ میلی‌متر آمده است؛ فاصله بین این دو نیازمند نظر مهندس کنترل‌کننده است.
    examples:
      - {s_t: 250, h: 200, needs_shear_steel: false, expect: pass}
      - {s_t: 300, h: 200, needs_shear_steel: false, expect: unchecked}
      - {s_t: 360, h: 200, needs_shear_steel: false, expect: fail, limit: 350}
      - {s_t: 210, h: 200, lw: 1000, needs_shear_steel: true, expect: fail, limit: 200}

  - id: wall.curtains
    clause: 9-13-7-2-3
    evidence: text
    source: [scan, retyped, cirsoc]
    title: {en: Two curtains of bars, fa: دو شبکه میلگرد در دیوار}
    when: {kind: wall, ductility: [low, gravity]}
    only: h_max > 250 and not retaining
    require: curtains >= 2
    note:
      en: One-storey basement walls and cantilever retaining walls, marked as retaining, are excused.
      fa: دیوار زیرزمین یک‌طبقه و دیوار حائل طره‌ای به شرط آنکه دیوار حائل معرفی شده باشند، معاف‌اند.
    examples:
      - {h_max: 300, curtains: 2, expect: pass}
      - {h_max: 260, retaining: false, curtains: 1, expect: fail}
      - {h_max: 260, retaining: true, curtains: 1, expect: exempt}
      - {h_max: 250, curtains: 1, expect: exempt}

  - id: wall.curtains
    clause: 9-20-7-3-3
    evidence: text
    source: [scan, retyped]
    title: {en: Two curtains of bars, fa: دو شبکه میلگرد در دیوار}
    when: {kind: wall, ductility: [intermediate, high]}
    require: curtains >= (2 if h_max > 250 or two_curtains else 1)
    examples:
      - {h_max: 200, hw: 8000, lw: 4000, curtains: 1, expect: fail}
      - {h_max: 200, hw: 6000, lw: 4000, fc: 25, Acv: 800000, Vu_max: 680, curtains: 1, expect: pass}
      - {h_max: 200, hw: 6000, lw: 4000, fc: 25, Acv: 800000, Vu_max: 690, curtains: 1, expect: fail}
      - {curtains: 2, h_max: 200, expect: pass}

  - id: wall.end-steel
    clause: 9-20-7-3-5
    evidence: secondary
    source: [scan, aci]
    title: {en: Vertical steel at the ends of a slender wall, fa: آرماتور قائم دو انتهای دیوار لاغر}
    when: {kind: wall, ductility: [intermediate, high]}
    only: hw / lw >= 2 and (from_critical == 0 or from_critical < lw_critical or from_critical < shear_span / 3)
    require: rho_end >= 0.5 * sqrt(fc) / fy
    unit: "%"
    examples:
      - {hw: 12000, lw: 4000, fc: 25, fy: 400, from_critical: 0, rho_end: 0.625, expect: pass}
      - {hw: 12000, lw: 4000, fc: 25, fy: 400, from_critical: 0, rho_end: 0.6, expect: fail, limit: 0.625}
      - {hw: 12000, lw: 4000, fc: 25, fy: 400, from_critical: 3200, lw_critical: 4000, rho_end: 0.6, expect: fail}
      - {hw: 12000, lw: 4000, fc: 25, fy: 400, from_critical: 6400, lw_critical: 4000, shear_span: 9000, rho_end: 0.3, expect: exempt}

  - id: wall.axial-flexure
    clause: 9-8-3
    evidence: text
    source: [scan, retyped]
    title: {en: Strength of a wall under axial load and bending, fa: مقاومت دیوار در بار محوری و خمش}
    when: {kind: wall, ductility: [low, gravity]}
    require: pmm_ratio <= 1
    examples:
      - {pmm_ratio: 1, expect: pass}
      - {pmm_ratio: 1.01, expect: fail}

  - id: wall.axial-flexure
    clause: 9-20-7-10-1
    evidence: text
    source: [scan, retyped]
    title: {en: Strength of a wall under axial load and bending, fa: مقاومت دیوار در بار محوری و خمش}
    when: {kind: wall, ductility: [intermediate, high]}
    require: pmm_ratio <= (1 if whole_flange or pmm_webs <= 1 else either(1, 0))
    note:
      undecided: true
      en: >-
        Where a flange reaches beyond its effective width, the webs alone must carry the moment that leans on it, or
        the reviewer must check the effective section.
      fa: >-
        اگر بال از عرض مؤثر خود فراتر رود، جان‌ها باید لنگری را که به آن بال وابسته است به‌تنهایی تحمل کنند؛ وگرنه کنترل
        مقطع مؤثر با مهندس کنترل‌کننده است.
    examples:
      - {pmm_ratio: 1, overhang: 0, expect: pass}
      - {pmm_ratio: 1.01, overhang: 0, expect: fail}
      - {pmm_ratio: 0.8, overhang: 2200, height_above: 8800, expect: pass}
      - {pmm_ratio: 0.8, overhang: 2300, Mu: 100, height_above: 8800, pmm_webs: 1.1, expect: unchecked}
      - {pmm_ratio: 0.8, overhang: 2300, Mu: 100, height_above: 8800, pmm_webs: 1, expect: pass}

manual:
  - clause: 9-20-2-1-2
    evidence: text
    source: [scan, retyped]
    title:
      en: >-
        There is no intermediate cast-in-place wall, so walls of intermediate ductility were checked as special walls.
        Confirm the system; an ordinary wall takes low ductility
      fa: >-
        دیوار درجا با شکل‌پذیری متوسط تعریف نشده است؛ بنابراین دیوارهای با شکل‌پذیری متوسط با ضوابط دیوار ویژه کنترل
        شده‌اند. سیستم را تأیید کنید؛ اگر دیوار معمولی است، شکل‌پذیری آن را «کم» وارد کنید
    when: {kind: wall, ductility: intermediate}
  - clause: 9-13
    evidence: text
    source: [scan, retyped]
    title:
      en: >-
        That a wall's forces hold the storey's sway and any earth pressure; bearing under concentrated loads; laps and
        development of its bars, and its dowels into the foundation
      fa: >-
        منظور شدن اثر حرکت جانبی طبقه و فشار خاک در نیروهای دیوار؛ اتکای بارهای متمرکز؛ وصله و مهار میلگردهای دیوار و
        میلگردهای انتظار آن در شالوده
    when: {kind: wall}
  - clause: 9-13-7-5-1
    evidence: text
    source: [scan, retyped]
    title: {en: Bars round the openings of walls, fa: میلگردهای پیرامون بازشوهای دیوار}
    when: {kind: wall}
  - clause: 9-20-7-3-4
    evidence: text
    source: [scan, retyped]
    title:
      en: Continuity, development, cut-off and laps of a wall's bars
      fa: پیوستگی، مهار، قطع و وصله میلگردهای دیوار
    when: {kind: wall, ductility: [intermediate, high]}
  - clause: 9-20-7
    evidence: text
    source: [scan, retyped]
    title:
      en: >-
        Special walls: large openings, flanges shared between webs, narrow piers as columns, the cap on shear of segments
        that act together, and construction joints
      fa: >-
        دیوار ویژه: بازشوهای بزرگ، بال مشترک میان جان‌ها، دیوار پایه باریک به‌عنوان ستون، حد بالای برش مجموع قطعات و
        درزهای اجرایی
    when: {kind: wall, ductility: [intermediate, high]}
  - clause: 9-20-7-11
    evidence: text
    source: [scan, retyped]
    title: {en: Proportions of ductile coupled walls, fa: نسبت ابعاد دیوارهای همبسته شکل‌پذیر}
    when: {kind: wall, ductility: [intermediate, high]}
