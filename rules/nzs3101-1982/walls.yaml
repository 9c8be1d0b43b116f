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
    evidence: recalled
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

  - name: hinge_length
    clause: Walls
    evidence: secondary
    title: {en: Height of the plastic hinge region, fa: ارتفاع ناحیه مفصل پلاستیک}
    when: {kind: wall}
    symbol: l_p
    formula: min(max(lw_critical, hw / 6), 2 * lw_critical)
    unit: mm

  - name: in_hinge
    clause: Walls
    evidence: secondary
    title: {en: The storey reaches into the hinge region, fa: طبقه در ناحیه مفصل پلاستیک است}
    when: {kind: wall}
    symbol: k_p
    formula: from_critical == 0 or from_critical < hinge_length

  - name: Vc_hinge
    clause: Walls
    evidence: secondary
    title: {en: Shear strength of the concrete under reversing hinges, fa: مقاومت برشی بتن با احتساب مفصل پلاستیک}
    when: {kind: wall}
    symbol: V_{c,E}
    formula: 0 if in_hinge and Nu < 0.2 * fc * Ag else Vc
    unit: kN

  - name: omega_v
    clause: Walls
    evidence: recalled
    title: {en: Dynamic amplification of shear, fa: ضریب تشدید دینامیکی برش}
    when: {kind: wall}
    symbol: ω_v
    formula: 0.9 + storeys / 10 if storeys <= 6 else min(1.3 + storeys / 30, 1.8)

  - name: Ve
    clause: Walls
    evidence: recalled
    title: {en: Shear strength required, fa: مقاومت برشی لازم}
    when: {kind: wall}
    symbol: V_e
    formula: >-
      max(min(omega_v * given(Mpr_ratio, either(5, 1)), either(5, 2)), 1 / phi_v) * Vu if earthquake else Vu / phi_v
    unit: kN
    note:
      en: >-
        Overstrength and dynamic magnification are capped at 4 / S. The structural type factor S is not an input, so
        0.8 and 2 are both tried.
      fa: >-
        حاصل‌ضرب اضافه مقاومت و بزرگ‌نمایی دینامیکی به 4 / S محدود است. ضریب نوع سازه S ورودی نیست و هر دو مقدار ۰٫۸ و ۲
        بررسی می‌شود.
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
    require: rho_l >= 0.7 / fy
    unit: "%"
    note:
      en: The source gives 0.28 % at 250 MPa and 0.17 % at 410 MPa, which this formula joins.
      fa: مرجع ۰٫۲۸ درصد را برای ۲۵۰ و ۰٫۱۷ درصد را برای ۴۱۰ مگاپاسکال آورده است که هر دو از این رابطه به دست می‌آیند.
    examples:
      - {fy: 250, rho_l: 0.28, expect: pass}
      - {fy: 250, rho_l: 0.27, expect: fail, limit: 0.28}

  - id: wall.vertical-spacing
    clause: Walls
    evidence: recalled
    title: {en: Spacing of a wall's vertical bars, fa: فاصله میلگردهای قائم دیوار}
    when: {kind: wall, ductility: high}
    require: s_l <= 450
    unit: mm
    examples:
      - {s_l: 450, expect: pass}
      - {s_l: 460, expect: fail, limit: 450}

  - id: wall.horizontal-steel-min
    clause: Walls
    evidence: secondary
    title: {en: Least horizontal steel of a wall, fa: حداقل آرماتور افقی دیوار}
    when: {kind: wall, ductility: high}
    require: rho_t >= 0.7 / fyt
    unit: "%"
    note:
      en: The source gives 0.28 % at 250 MPa and 0.17 % at 410 MPa, which this formula joins.
      fa: مرجع ۰٫۲۸ درصد را برای ۲۵۰ و ۰٫۱۷ درصد را برای ۴۱۰ مگاپاسکال آورده است که هر دو از این رابطه به دست می‌آیند.
    examples:
      - {fyt: 250, rho_t: 0.28, expect: pass}
      - {fyt: 250, rho_t: 0.27, expect: fail, limit: 0.28}

  - id: wall.horizontal-spacing
    clause: Walls
    evidence: recalled
    title: {en: Spacing of a wall's horizontal bars, fa: فاصله میلگردهای افقی دیوار}
    when: {kind: wall, ductility: high}
    require: s_t <= 450
    unit: mm
    examples:
      - {s_t: 450, expect: pass}
      - {s_t: 460, expect: fail, limit: 450}

  - id: wall.shear
    clause: Shear
    evidence: recalled
    title: {en: Shear strength of a wall, fa: مقاومت برشی دیوار}
    when: {kind: wall, ductility: [low, intermediate, gravity]}
    require: Vu <= phi_v * min(Vc + Vs, min(0.2 * fc, 6) * 0.8 * Acv)
    unit: kN
    examples:
      - {Vc: 400, Vs: 600, fc: 25, Acv: 600000, Vu: 850, expect: pass}
      - {Vc: 400, Vs: 600, fc: 25, Acv: 600000, Vu: 851, expect: fail, limit: 850}

  - id: wall.curtains
    clause: Walls
    evidence: secondary
    title: {en: Two curtains of bars, fa: دو شبکه میلگرد در دیوار}
    when: {kind: wall, ductility: high}
    require: curtains >= 2
    examples:
      - {curtains: 2, expect: pass}
      - {curtains: 1, expect: fail, limit: 2}

  - id: wall.vertical-steel-max
    clause: Walls
    evidence: secondary
    title: {en: Most vertical steel of a wall, fa: حداکثر آرماتور قائم دیوار}
    when: {kind: wall, ductility: high}
    require: max(rho_l, rho_boundary) <= 16 / fy
    unit: "%"
    note:
      en: The source gives 6.4 % at 250 MPa and 3.9 % at 410 MPa, which this formula joins.
      fa: مرجع ۶٫۴ درصد را برای ۲۵۰ و ۳٫۹ درصد را برای ۴۱۰ مگاپاسکال آورده است که هر دو از این رابطه به دست می‌آیند.
    examples:
      - {fy: 250, rho_l: 0.3, rho_boundary: 6.4, expect: pass}
      - {fy: 250, rho_l: 0.3, rho_boundary: 6.5, expect: fail, limit: 6.4}

  - id: wall.boundary-width
    clause: Walls
    evidence: recalled
    title: {en: Thickness of a wall's edge in the hinge region, fa: ضخامت لبه دیوار در ناحیه مفصل}
    when: {kind: wall, ductility: high}
    only: in_hinge
    require: >-
      boundary_width >= (clear_height / 10 if given(c > min(4 * bw, 0.3 * lw), 0) else either(clear_height / 10, 0))
    unit: mm
    note:
      en: >-
        The source credits the tenth to research. It is recalled as a rule of the code that a shallow neutral axis
        excuses; such walls are left to the reviewer.
      fa: >-
        مرجع نسبت یک‌دهم را نتیجه پژوهش می‌داند. بنا بر حافظه، ضابطه آیین‌نامه است و دیوار با تار خنثای کم‌عمق از آن
        معاف است؛ چنین دیواری نیازمند نظر مهندس کنترل‌کننده است.
    examples:
      - {in_hinge: true, clear_height: 3000, c: 1300, bw: 300, lw: 5000, boundary_width: 300, expect: pass}
      - {in_hinge: true, clear_height: 3000, c: 1300, bw: 300, lw: 5000, boundary_width: 290, expect: fail,
         limit: 300}
      - {in_hinge: true, clear_height: 3000, c: 500, bw: 250, lw: 5000, boundary_width: 250, expect: unchecked}

  - id: wall.shear
    clause: Walls
    evidence: recalled
    title: {en: Shear strength of a wall, fa: مقاومت برشی دیوار}
    when: {kind: wall, ductility: high}
    require: Ve <= min(Vc_hinge + Vs, min(0.2 * fc, 6) * 0.8 * Acv)
    unit: kN
    examples:
      - {in_hinge: true, Nu: 1000, fc: 25, Ag: 600000, Acv: 600000, Vc: 400, Vs: 600, storeys: 6, Mpr_ratio: 1.2,
         earthquake: true, Vu: 333, expect: pass}
      - {in_hinge: true, Nu: 1000, fc: 25, Ag: 600000, Acv: 600000, Vc: 400, Vs: 600, storeys: 6, Mpr_ratio: 1.2,
         earthquake: true, Vu: 334, expect: fail, limit: 600}
manual:
  - clause: Walls
    evidence: recalled
    title:
      en: >-
        The lower cap on shear stress in hinge regions; confinement and ties of the compression zone; bar sizes;
        curtailment; sliding at construction joints
      fa: >-
        حد کمتر تنش برشی در ناحیه مفصل؛ محصورشدگی و تنگ ناحیه فشاری؛ قطر میلگردها؛ قطع آرماتور؛ لغزش در درزهای اجرایی
    when: {kind: wall}
  - clause: Walls
    evidence: secondary
    title:
      en: >-
        Walls lower than they are long. Research advises a shear stress of at most 0.5 √f'c, with no share for
        concrete
      fa: "دیوار با ارتفاع کمتر از طول. توصیه پژوهشی: تنش برشی حداکثر نصف جذر مقاومت بتن، بدون سهم بتن"
    when: {kind: wall, ductility: high}
