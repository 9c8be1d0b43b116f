# Structural walls: materials, size, web steel and flexure.
formulas:
  - name: rho_l_low
    symbol: ρ_{l,0}
    clause: '16'
    evidence: recalled
    title: {en: Least vertical steel under low shear, fa: حداقل آرماتور قائم در برش کم}
    when: {kind: wall}
    formula: 0.0012 if db_l <= 16 and fy >= 390 else 0.0015
    unit: '%'
    note:
      en: Any yield stress from 390 MPa is taken as grade S400.
      fa: هر تنش تسلیم از ۳۹۰ مگاپاسکال به بالا از رده S400 شمرده شده است.

  - name: rho_t_low
    symbol: ρ_{t,0}
    clause: '16'
    evidence: recalled
    title: {en: Least horizontal steel under low shear, fa: حداقل آرماتور افقی در برش کم}
    when: {kind: wall}
    formula: 0.002 if db_t <= 16 and fyt >= 390 else 0.0025
    unit: '%'
    note:
      en: Any yield stress from 390 MPa is taken as grade S400.
      fa: هر تنش تسلیم از ۳۹۰ مگاپاسکال به بالا از رده S400 شمرده شده است.

  - name: high_shear
    symbol: V_u>V_c/2
    clause: '12'
    evidence: recalled
    title: {en: Shear exceeds half of what concrete resists, fa: برش از نصف مقاومت بتن بیشتر است}
    when: {kind: wall}
    formula: given(largest(Vu > Vc / 2), either(1, 0))
    assumption:
      en: A wall with no forces is tried with both low and high shear.
      fa: دیوار بدون نیرو با هر دو فرض برش کم و زیاد کنترل شده است.

  - name: rho_t_needed
    symbol: ρ_{t,req}
    clause: '12'
    evidence: recalled
    title: {en: Horizontal steel that strength needs, fa: آرماتور افقی لازم برای مقاومت}
    when: {kind: wall}
    formula: given(largest((Vu - Vc) / (phi_s * fyt_shear * 0.8 * Acv), direction), either(1, 0))
    unit: '%'
    assumption:
      en: Where a wall's shear is not known, only the verdicts that hold for both low and high shear are given.
      fa: اگر برش دیوار معلوم نباشد، تنها نتایجی اعلام شده که هم در برش کم و هم در برش زیاد برقرار است.

  - name: rho_l_high
    like: mabhas9-1399
    clause: '12'
    evidence: recalled
    when: {kind: wall}

  - name: slight_shear
    symbol: V_{slight}
    clause: 20-5
    evidence: recalled
    title: {en: Shear low enough for the ordinary minimum, fa: برش به حدی کم است که حداقل آرماتور دیوار معمولی کافی است}
    when: {kind: wall}
    formula: given(least(Vu < 0.5 * vc * Acv), either(0, 1))
    assumption:
      en: Where a wall's shear is not known, only the verdicts that hold for both low and high shear are given.
      fa: اگر برش دیوار معلوم نباشد، تنها نتایجی اعلام شده که هم در برش کم و هم در برش زیاد برقرار است.

  - name: s_wall
    like: mabhas9-1399
    clause: '16'
    evidence: recalled
    when: {kind: wall}

  - name: sheltered
    like: mabhas9-1399
    clause: '8'
    evidence: recalled
    when: {kind: wall}

  - name: bar_bound
    like: mabhas9-1399
    clause: '8'
    evidence: recalled
    when: {kind: wall}

  - name: cover_bounded
    like: mabhas9-1399
    clause: '8'
    evidence: recalled
    when: {kind: wall}

  - name: cover_min
    symbol: c_{c,min}
    clause: '8'
    evidence: recalled
    title: {en: Least cover, fa: حداقل پوشش بتن}
    when: {kind: wall}
    formula: >-
      20 if sheltered else 75 if exposure == "earth" else either(60, 35) if exposure == "corrosive" else either(35, 30)
    unit: mm
    note:
      en: The code has its own classes of exposure; the cover is tried for each that the stated exposure may mean.
      fa: >-
        رده‌های شرایط محیطی آیین‌نامه با ورودی یکی نیست؛ پوشش با هر رده‌ای که شرایط اعلام‌شده می‌تواند باشد کنترل
        می‌شود.

  - name: flange_counts
    clause: 20-5
    evidence: recalled
    title: {en: The flange lies within its effective width, fa: قرار داشتن بال در عرض مؤثر}
    when: {kind: wall}
    symbol: b_{f}
    formula: overhang == 0 or overhang <= hw / 10

  - name: whole_flange
    symbol: b_f
    clause: 20-5
    evidence: recalled
    title: {en: The whole flange is effective, fa: تمام بال مؤثر است}
    when: {kind: wall}
    formula: least(flange_counts or Mu == 0)
    note:
      en: >-
        A flange counts up to a tenth of the wall's height. A wall with a longer one can fail, but its pass is left to
        the reviewer.
      fa: >-
        بال تا یک‌دهم ارتفاع دیوار مؤثر است. اگر بال عریض‌تر باشد، نرم‌افزار می‌تواند دیوار را غیرقابل قبول اعلام کند،
        اما پذیرش آن با مهندس کنترل‌کننده است.
rules:
  - id: wall.cover
    clause: '8'
    evidence: recalled
    title: {en: Concrete cover of a wall, fa: پوشش بتن دیوار}
    when: {kind: wall}
    require: cover_bounded >= cover_min
    unit: mm
    examples:
      - {cover: 20, expect: pass}
      - {cover: 15, expect: fail, limit: 20}

  - id: wall.concrete-min
    clause: '20'
    evidence: secondary
    title: {en: Least strength of a wall's concrete, fa: حداقل مقاومت بتن دیوار}
    when: {kind: wall, ductility: [low, intermediate, high]}
    require: fc >= 20
    unit: MPa
    examples:
      - {fc: 20, expect: pass}
      - {fc: 19, expect: fail, limit: 20}

  - id: wall.yield-max
    clause: '20'
    evidence: secondary
    title: {en: Greatest yield stress of a wall's vertical bars, fa: حداکثر تنش تسلیم میلگردهای قائم دیوار}
    when: {kind: wall, ductility: [low, intermediate, high]}
    require: fy <= 400
    unit: MPa
    examples:
      - {fy: 400, expect: pass}
      - {fy: 420, expect: fail, limit: 400}

  - id: wall.overstressed
    like: mabhas9-1399
    clause: '10'
    evidence: recalled
    when: {kind: wall, etabs_designed: true}

  - id: wall.thickness
    like: mabhas9-1399
    clause: 20-5
    evidence: recalled
    when: {kind: wall, ductility: [intermediate, high]}

  - id: wall.vertical-steel-min
    clause: '16'
    evidence: recalled
    title: {en: Least vertical steel of a wall, fa: حداقل آرماتور قائم دیوار}
    when: {kind: wall, ductility: [low, gravity]}
    require: rho_l >= (rho_l_high if high_shear else rho_l_low)
    unit: '%'
    examples:
      - {high_shear: false, db_l: 12, fy: 400, rho_l: 0.12, expect: pass}
      - {high_shear: false, db_l: 12, fy: 400, rho_l: 0.11, expect: fail, limit: 0.12}
      - {high_shear: false, db_l: 12, fy: 340, rho_l: 0.14, expect: fail, limit: 0.15}
      - {high_shear: true, db_l: 12, fy: 400, hw: 12000, pierced: false, lw: 4000, rho_t: 0.3, rho_t_needed: 0.3, rho_l: 0.2, expect: fail, limit: 0.25}

  - id: wall.vertical-steel-min
    clause: 20-5
    evidence: recalled
    title: {en: Least vertical steel of a wall, fa: حداقل آرماتور قائم دیوار}
    when: {kind: wall, ductility: [intermediate, high]}
    require: rho_l >= (rho_l_low if slight_shear else 0.0025)
    unit: '%'
    examples:
      - {slight_shear: false, db_l: 12, fy: 400, rho_l: 0.25, expect: pass}
      - {slight_shear: false, db_l: 12, fy: 400, rho_l: 0.24, expect: fail, limit: 0.25}
      - {slight_shear: true, db_l: 12, fy: 400, rho_l: 0.12, expect: pass}

  - id: wall.horizontal-steel-min
    clause: '16'
    evidence: recalled
    title: {en: Least horizontal steel of a wall, fa: حداقل آرماتور افقی دیوار}
    when: {kind: wall, ductility: [low, gravity]}
    require: rho_t >= (0.0025 if high_shear else rho_t_low)
    unit: '%'
    examples:
      - {high_shear: false, db_t: 12, fyt: 400, rho_t: 0.2, expect: pass}
      - {high_shear: false, db_t: 12, fyt: 400, rho_t: 0.19, expect: fail, limit: 0.2}
      - {high_shear: true, db_t: 12, fyt: 400, rho_t: 0.24, expect: fail, limit: 0.25}

  - id: wall.horizontal-steel-min
    clause: 20-5
    evidence: recalled
    title: {en: Least horizontal steel of a wall, fa: حداقل آرماتور افقی دیوار}
    when: {kind: wall, ductility: [intermediate, high]}
    require: rho_t >= (rho_t_low if slight_shear and not high_shear else 0.0025)
    unit: '%'
    examples:
      - {slight_shear: false, high_shear: true, db_t: 12, fyt: 400, rho_t: 0.25, expect: pass}
      - {slight_shear: false, high_shear: true, db_t: 12, fyt: 400, rho_t: 0.24, expect: fail, limit: 0.25}
      - {slight_shear: true, high_shear: false, db_t: 12, fyt: 400, rho_t: 0.2, expect: pass}

  - id: wall.steel-max
    clause: 20-5
    evidence: recalled
    title: {en: Greatest vertical steel of a wall, fa: حداکثر میلگرد قائم دیوار}
    when: {kind: wall, ductility: [intermediate, high]}
    require: max(rho_l, As_total / Ag) <= 0.04
    unit: '%'
    examples:
      - {rho_l: 0.5, Ag: 1000000, As_total: 40000, expect: pass}
      - {rho_l: 0.5, Ag: 1000000, As_total: 41000, expect: fail, limit: 4}

  - id: wall.squat-steel
    like: mabhas9-1399
    clause: 20-5
    evidence: recalled
    when: {kind: wall, ductility: high}

  - id: wall.squat-steel
    clause: '12'
    evidence: recalled
    title: {en: Vertical steel of a squat wall, fa: آرماتور قائم دیوار کوتاه}
    when: {kind: wall, ductility: intermediate}
    only: aspect < 2.5 and high_shear
    require: rho_l >= rho_l_high
    unit: '%'
    examples:
      - {high_shear: true, hw: 6000, pierced: false, lw: 4000, rho_t: 0.45, rho_t_needed: 0.45, rho_l: 0.35, expect: pass}
      - {high_shear: true, hw: 6000, pierced: false, lw: 4000, rho_t: 0.45, rho_t_needed: 0.45, rho_l: 0.3, expect: fail, limit: 0.35}

  - id: wall.vertical-spacing
    clause: '16'
    evidence: recalled
    title: {en: Spacing of a wall's vertical bars, fa: فاصله میلگردهای قائم دیوار}
    when: {kind: wall}
    require: s_l <= (min(s_wall, lw / 3) if high_shear else s_wall)
    unit: mm
    examples:
      - {h: 200, lw: 900, high_shear: false, s_l: 350, expect: pass}
      - {h: 200, lw: 900, high_shear: false, s_l: 360, expect: fail, limit: 350}
      - {h: 200, lw: 900, high_shear: true, s_l: 310, expect: fail, limit: 300}

  - id: wall.horizontal-spacing
    clause: '16'
    evidence: recalled
    title: {en: Spacing of a wall's horizontal bars, fa: فاصله میلگردهای افقی دیوار}
    when: {kind: wall}
    require: s_t <= (min(s_wall, lw / 5) if high_shear else s_wall)
    unit: mm
    examples:
      - {h: 200, lw: 1500, high_shear: false, s_t: 350, expect: pass}
      - {h: 200, lw: 1500, high_shear: false, s_t: 360, expect: fail, limit: 350}
      - {h: 200, lw: 1500, high_shear: true, s_t: 310, expect: fail, limit: 300}

  - id: wall.curtains
    like: mabhas9-1399
    clause: '16'
    evidence: recalled
    when: {kind: wall, ductility: [low, gravity]}

  - id: wall.curtains
    clause: 20-5
    evidence: recalled
    title: {en: Two curtains of bars, fa: دو شبکه میلگرد در دیوار}
    when: {kind: wall, ductility: [intermediate, high]}
    require: curtains >= (2 if h_max > 250 or given(Vu_max > vc * Acv, either(1, 0)) else 1)
    examples:
      - {h_max: 200, fc: 25, Acv: 800000, curtains: 1, Vu_max: 480, expect: pass}
      - {h_max: 200, fc: 25, Acv: 800000, curtains: 1, Vu_max: 490, expect: fail, limit: 2}

  - id: wall.axial-flexure
    like: mabhas9-1399
    clause: '11'
    evidence: recalled
    when: {kind: wall, ductility: [low, gravity]}

  - id: wall.axial-flexure
    clause: 20-5
    evidence: recalled
    title: {en: Strength of a wall under axial load and bending, fa: مقاومت دیوار در بار محوری و خمش}
    when: {kind: wall, ductility: [intermediate, high]}
    require: pmm_ratio <= (1 if whole_flange or pmm_webs <= 1 else either(1, 0))
    examples:
      - {overhang: 0, pmm_ratio: 1, expect: pass}
      - {overhang: 0, pmm_ratio: 1.01, expect: fail}
      - {overhang: 1500, hw: 12000, Mu: 500, pmm_ratio: 0.8, pmm_webs: 1.1, expect: unchecked}
      - {overhang: 1500, hw: 12000, Mu: 500, pmm_ratio: 0.8, pmm_webs: 1, expect: pass}
manual:
  - clause: '16'
    evidence: recalled
    title:
      en: >-
        That a wall's forces hold the storey's sway and any earth pressure; concentrated loads; bars round openings
      fa: >-
        منظور شدن اثر حرکت جانبی طبقه و فشار خاک در نیروهای دیوار؛ بارهای متمرکز؛ میلگردهای پیرامون بازشو
    when: {kind: wall}
  - clause: 20-5
    evidence: recalled
    title:
      en: >-
        Walls: anchorage of horizontal bars, laps and the 4 % limit at them, piers and construction joints
      fa: >-
        دیوار: مهار میلگردهای افقی، وصله‌ها و حد ۴ درصد در محل آن‌ها، دیوار پایه و درزهای اجرایی
    when: {kind: wall, ductility: [intermediate, high]}
  - clause: '10'
    evidence: recalled
    title:
      en: Classes of concrete and steel of walls, slabs and foundations
      fa: رده بتن و فولاد دیوارها، دال‌ها و شالوده‌ها
    when: {kind: [wall, coupling, slab, footing, tie-beam]}
