# Structural walls.
formulas:
  - name: flange_counts
    clause: Strength
    evidence: recalled
    title: {en: The flange lies within its effective width, fa: قرار داشتن بال در عرض مؤثر}
    when: {kind: wall}
    symbol: b_{f}
    formula: overhang == 0 or overhang <= given(height_above, either(0, hw)) / 10
    assumption:
      en: Where a flanged wall gives no level, only the verdicts that hold at any level are given.
      fa: اگر تراز دیوار بال‌دار وارد نشده باشد، تنها نتایجی اعلام شده که در هر ترازی برقرار است.

  - name: whole_flange
    clause: Strength
    evidence: recalled
    title: {en: The whole of every flange is effective, fa: مؤثر بودن تمام عرض بال‌ها}
    when: {kind: wall}
    symbol: b_{eff}
    formula: least(flange_counts or Mu == 0)

  - name: Vc
    clause: Shear
    evidence: secondary
    title: {en: Shear strength of the concrete, fa: مقاومت برشی بتن}
    when: {kind: wall}
    symbol: V_c
    formula: 0.167 * lam * sqrt(fc) * clip(1 + Nu / (3.45 * Ag), 0, 1) * 0.8 * Acv
    unit: kN

  - name: Vs
    clause: Shear
    evidence: recalled
    title: {en: Shear strength of the horizontal bars, fa: مقاومت برشی آرماتورهای افقی}
    when: {kind: wall}
    symbol: V_s
    formula: rho_t * fyt_shear * 0.8 * Acv
    unit: kN

  - name: alpha_c
    clause: Walls
    evidence: recalled
    title: {en: Factor on the concrete's shear strength, fa: ضریب مقاومت برشی بتن دیوار}
    when: {kind: wall}
    symbol: α_c
    formula: between(aspect, 1.5, 2, 0.25, 0.167)

  - name: Vn
    like: mabhas9-1399
    clause: Walls
    evidence: recalled
    when: {kind: wall}

  - name: Vn_max
    clause: Walls
    evidence: recalled
    title: {en: Cap on the nominal shear strength, fa: حد بالای مقاومت برشی اسمی}
    when: {kind: wall}
    symbol: V_{n,max}
    formula: either(0.66, 0.83) * sqrt(fc) * Acv
    unit: kN
    note:
      en: The lower cap is for all the walls that share a force, the higher for any one of them.
      fa: حد کمتر برای مجموع دیوارهای سهیم در یک نیرو و حد بیشتر برای هر یک از آن‌هاست.

  - name: shear_governs
    like: mabhas9-1399
    clause: Walls
    evidence: recalled
    when: {kind: wall}

  - name: phi_wall
    clause: Walls
    evidence: recalled
    title: {en: Strength reduction factor of a special wall in shear, fa: ضریب کاهش مقاومت برشی دیوار ویژه}
    when: {kind: wall}
    symbol: φ
    formula: phi_v_brittle if earthquake and shear_governs else phi_v

  - name: stress_start
    like: mabhas9-1399
    clause: Walls
    evidence: recalled
    when: {kind: wall}

  - name: stress_stop
    like: mabhas9-1399
    clause: Walls
    evidence: recalled
    when: {kind: wall}
conditions:
  - name: special_boundary
    clause: Walls
    evidence: recalled
    title: {en: Needs a special boundary element, fa: نیاز به جزء مرزی ویژه}
    when: {kind: wall, ductility: high}
    test: stress_seismic > stress_start or (stress_seismic >= stress_stop and stressed_below)
rules:
  - id: wall.axial-flexure
    clause: Strength
    evidence: recalled
    title: {en: Strength of a wall under axial load and bending, fa: مقاومت دیوار در بار محوری و خمش}
    when: {kind: wall}
    require: pmm_ratio <= (1 if whole_flange or pmm_webs <= 1 else either(1, 0))
    note:
      en: >-
        The whole section is taken to act. Where a flange reaches beyond a tenth of the height above, its effective
        width is left to the reviewer.
      fa: >-
        تمام مقطع مؤثر گرفته می‌شود. اگر بیرون‌زدگی بال از یک‌دهم ارتفاع بالای مقطع بیشتر باشد، عرض مؤثر آن نیازمند نظر
        مهندس کنترل‌کننده است.
    examples:
      - {whole_flange: true, pmm_ratio: 1, expect: pass}
      - {whole_flange: true, pmm_ratio: 1.01, expect: fail}
      - {whole_flange: false, pmm_ratio: 0.9, expect: unchecked}

  - id: wall.vertical-steel-min
    clause: Walls
    evidence: secondary
    title: {en: Least vertical steel of a wall, fa: حداقل آرماتور قائم دیوار}
    when: {kind: wall, ductility: high}
    require: rho_l >= 0.0025
    unit: "%"
    examples:
      - {rho_l: 0.25, expect: pass}
      - {rho_l: 0.24, expect: fail, limit: 0.25}

  - id: wall.vertical-spacing
    clause: Walls
    evidence: recalled
    title: {en: Spacing of a wall's vertical bars, fa: فاصله میلگردهای قائم دیوار}
    when: {kind: wall, ductility: high}
    require: s_l <= (457.2 if inch_pound else 450)
    unit: mm
    examples:
      - {s_l: 450, expect: pass}
      - {s_l: 460, expect: fail, limit: 450}

  - id: wall.horizontal-steel-min
    clause: Walls
    evidence: secondary
    title: {en: Least horizontal steel of a wall, fa: حداقل آرماتور افقی دیوار}
    when: {kind: wall, ductility: high}
    require: rho_t >= 0.0025
    unit: "%"
    examples:
      - {rho_t: 0.25, expect: pass}
      - {rho_t: 0.24, expect: fail, limit: 0.25}

  - id: wall.horizontal-spacing
    clause: Walls
    evidence: recalled
    title: {en: Spacing of a wall's horizontal bars, fa: فاصله میلگردهای افقی دیوار}
    when: {kind: wall, ductility: high}
    require: s_t <= (457.2 if inch_pound else 450)
    unit: mm
    examples:
      - {s_t: 450, expect: pass}
      - {s_t: 460, expect: fail, limit: 450}

  - id: wall.shear
    clause: Shear
    evidence: recalled
    title: {en: Shear strength of a wall, fa: مقاومت برشی دیوار}
    when: {kind: wall, ductility: [low, intermediate, gravity]}
    require: Vu <= phi_v * min(Vc + Vs, 0.83 * sqrt(fc) * 0.8 * Acv)
    unit: kN
    examples:
      - {Vc: 400, Vs: 600, fc: 25, Acv: 600000, Vu: 850, expect: pass}
      - {Vc: 400, Vs: 600, fc: 25, Acv: 600000, Vu: 851, expect: fail, limit: 850}

  - id: wall.curtains
    clause: Walls
    evidence: recalled
    title: {en: Two curtains of bars, fa: دو شبکه میلگرد در دیوار}
    when: {kind: wall, ductility: high}
    require: curtains >= (2 if given(Vu_max > 0.167 * sqrt(fc) * Acv, 0) else either(2, 1))
    note:
      en: The source asks for two curtains always; the code is recalled as asking under high shear only.
      fa: مرجع دو شبکه میلگرد را همواره لازم می‌داند؛ بنا بر حافظه، آیین‌نامه آن را فقط در برش زیاد الزامی کرده است.
    examples:
      - {fc: 25, Acv: 600000, Vu_max: 510, curtains: 2, expect: pass}
      - {fc: 25, Acv: 600000, Vu_max: 510, curtains: 1, expect: fail, limit: 2}
      - {fc: 25, Acv: 600000, Vu_max: 500, curtains: 1, expect: unchecked}

  - id: wall.shear
    clause: Walls
    evidence: recalled
    title: {en: Shear strength of a wall, fa: مقاومت برشی دیوار}
    when: {kind: wall, ductility: high}
    require: Vu <= phi_wall * Vn
    unit: kN
    examples:
      - {Vn: 1000, earthquake: true, shear_governs: true, Vu: 600, expect: pass}
      - {Vn: 1000, earthquake: true, shear_governs: true, Vu: 601, expect: fail, limit: 600}
      - {Vn: 1000, earthquake: false, Vu: 850, expect: pass}
      - {Vn: 1000, earthquake: false, Vu: 851, expect: fail, limit: 850}

  - id: wall.shear-limit
    clause: Walls
    evidence: recalled
    title: {en: Greatest shear of a wall's section, fa: حداکثر برش مقطع دیوار}
    when: {kind: wall, ductility: high}
    require: Vu <= phi_wall * Vn_max
    unit: kN
    examples:
      - {fc: 25, Acv: 600000, phi_wall: 0.6, Vu: 1188, expect: pass}
      - {fc: 25, Acv: 600000, phi_wall: 0.6, Vu: 1500, expect: fail, limit: 1494}
      - {fc: 25, Acv: 600000, phi_wall: 0.6, Vu: 1300, expect: unchecked}

  - id: wall.boundary-ties
    like: mabhas9-1399
    clause: Walls
    evidence: recalled
    when: {kind: wall, special_boundary: true}

  - id: wall.boundary-confinement
    clause: Walls
    evidence: recalled
    title: {en: Confining steel of a special boundary element, fa: آرماتور محصورکننده جزء مرزی ویژه}
    when: {kind: wall, special_boundary: true}
    only: boundary_tied
    require: Ash >= max(0.3 * (Ag_boundary / Ach - 1), 0.12) * fc / fyt * s_boundary * bc
    unit: mm2
    examples:
      - {boundary_tied: true, Ag_boundary: 250000, Ach: 200000, fc: 30, fyt: 400, s_boundary: 100, bc: 400, Ash: 360,
         expect: pass}
      - {boundary_tied: true, Ag_boundary: 250000, Ach: 200000, fc: 30, fyt: 400, s_boundary: 100, bc: 400, Ash: 358,
         expect: fail, limit: 360}

  - id: wall.boundary-hoop-spacing
    clause: Walls
    evidence: recalled
    title: {en: Spacing of a boundary's ties, fa: فاصله تنگ‌های جزء مرزی}
    when: {kind: wall, special_boundary: true}
    only: boundary_tied
    require: s_boundary <= min(boundary_width / 4, boundary_length / 4, 101.6 if inch_pound else 100)
    unit: mm
    examples:
      - {boundary_tied: true, boundary_width: 300, boundary_length: 600, s_boundary: 75, expect: pass}
      - {boundary_tied: true, boundary_width: 300, boundary_length: 600, s_boundary: 80, expect: fail, limit: 75}
manual:
  - clause: Walls
    evidence: recalled
    title:
      en: >-
        Anchorage of horizontal bars; vertical steel of squat walls; openings and construction joints
      fa: >-
        مهار میلگردهای افقی؛ آرماتور قائم دیوار کوتاه؛ بازشوها و درزهای اجرایی
    when: {kind: wall}
  - clause: Walls
    evidence: secondary
    title:
      en: >-
        Walls lower than they are long. Research advises a shear stress of at most 0.5 √f'c, with no share for
        concrete
      fa: "دیوار با ارتفاع کمتر از طول. توصیه پژوهشی: تنش برشی حداکثر نصف جذر مقاومت بتن، بدون سهم بتن"
    when: {kind: wall, ductility: high}
