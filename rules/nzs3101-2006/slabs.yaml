# Flexure, one-way shear and least steel of slabs and footings.
formulas:
  - name: rho_w
    when: {kind: [slab, footing]}
    symbol: p_w
    clause: 9.3.9.3.4
    evidence: secondary
    title: {en: Ratio of tension steel in the web, fa: نسبت آرماتور کششی جان}
    formula: As / (b * d)

  - name: kd
    when: {kind: [slab, footing]}
    symbol: k_d
    clause: 9.3.9.3.4
    evidence: secondary
    source: [beam-designer]
    title: {en: Factor for the depth of the member, fa: ضریب عمق عضو}
    formula: min((400 / d) ** 0.25, 1)

  - name: vc
    when: {kind: [slab, footing]}
    symbol: v_c
    clause: 9.3.9.3.4
    evidence: secondary
    source: [beam-designer]
    title: {en: Shear stress that the concrete carries, fa: تنش برشی مقاوم بتن}
    formula: ka * (max(vb, 0.17 * lam * root_fc) if d <= 200 else kd * vb)
    unit: MPa

  - name: Vc
    when: {kind: [slab, footing]}
    symbol: V_c
    clause: 9.3.9.3.4
    evidence: secondary
    title: {en: Shear strength of the concrete, fa: مقاومت برشی بتن}
    formula: vc * b * d
    unit: kN

  - name: rho_min
    when: {kind: [slab, footing]}
    symbol: ρ_{min}
    clause: 8.8.1
    evidence: recalled
    title: {en: Least ratio of steel to the gross section, fa: حداقل نسبت آرماتور به مقطع کل}
    formula: max(0.7 / fy_design, 0.0014)

  - name: N_overturning
    like: mabhas9-1399
    clause: "14"
    evidence: recalled

  - name: b_slab
    like: mabhas9-1399
    clause: "12.7"
    evidence: recalled
    when: {kind: footing}

  - name: gamma_f
    like: mabhas9-1399
    clause: "12.7"
    evidence: recalled
    when: {kind: footing}

rules:
  - id: slab.flexure
    clause: "7.4"
    evidence: secondary
    title: {en: Flexural strength, fa: مقاومت خمشی}
    when: {kind: slab}
    require: Mu <= phi_Mn
    unit: kN.m
    examples:
      - {phi_Mn: 50, Mu: 50, expect: pass}
      - {phi_Mn: 50, Mu: 51, expect: fail}

  - id: slab.tension-controlled
    clause: 9.3.8.1
    evidence: secondary
    title: {en: Neutral axis within 0.75 of its balanced depth, fa: عمق تار خنثی حداکثر ۰٫۷۵ عمق متوازن}
    when: {kind: slab}
    only: flexural and As > 0
    require: eps_s >= strain_high
    examples:
      - {flexural: true, As: 1000, d: 200, fy: 400, c: 89, expect: pass, limit: 0.003667}
      - {flexural: true, As: 1000, d: 200, fy: 400, c: 91, expect: fail}

  - id: slab.shear
    clause: 9.3.9.3.4
    evidence: secondary
    title: {en: One-way shear strength, fa: مقاومت برشی یک‌طرفه}
    when: {kind: slab}
    require: given(Vu_at_d, either(Vu, Vu_at_d_least)) <= phi_v * Vc
    unit: kN
    examples:
      - {b: 1000, fc: 25, aggregate: 19, d: 200, As: 600, Vu_at_d: 127, expect: pass, limit: 127.5}
      - {b: 1000, fc: 25, aggregate: 19, d: 200, As: 600, Vu_at_d: 128, expect: fail}
      - {b: 1000, fc: 25, aggregate: 19, d: 800, As: 2400, Vu_at_d: 253, expect: fail, limit: 252.3}

  - id: slab.steel-min
    clause: 8.8.1
    evidence: recalled
    title: {en: Least flexural steel, fa: حداقل آرماتور خمشی}
    when: {kind: slab}
    only: flexural
    require: As >= rho_min * Ag
    unit: mm2
    examples:
      - {flexural: true, Ag: 200000, fy: 400, As: 350, expect: pass}
      - {flexural: true, Ag: 200000, fy: 400, As: 345, expect: fail, limit: 350}

  - id: slab.clear-spacing
    clause: "8.3"
    evidence: secondary
    title: {en: Least clear distance between bars, fa: حداقل فاصله آزاد میلگردها}
    when: {kind: slab}
    only: As > 0
    require: clear_spacing >= max(25, db)
    unit: mm
    examples:
      - {As: 500, db: 16, clear_spacing: 25, expect: pass}
      - {As: 500, db: 16, clear_spacing: 24, expect: fail}

  - id: footing.flexure
    clause: "7.4"
    evidence: secondary
    title: {en: Flexural strength at the column's face, fa: مقاومت خمشی در بر ستون}
    when: {kind: footing}
    only: not is_top or Mu > 0
    require: Mu <= phi_Mn
    unit: kN.m
    examples:
      - {is_top: false, phi_Mn: 50, Mu: 50, expect: pass}
      - {is_top: false, phi_Mn: 50, Mu: 51, expect: fail}

  - id: footing.tension-controlled
    clause: 9.3.8.1
    evidence: secondary
    title: {en: Neutral axis within 0.75 of its balanced depth, fa: عمق تار خنثی حداکثر ۰٫۷۵ عمق متوازن}
    when: {kind: footing}
    only: not is_top and As > 0
    require: eps_s >= strain_high
    examples:
      - {is_top: false, As: 1000, d: 200, fy: 400, c: 89, expect: pass, limit: 0.003667}
      - {is_top: false, As: 1000, d: 200, fy: 400, c: 91, expect: fail}

  - id: footing.shear
    clause: 9.3.9.3.4
    evidence: secondary
    title: {en: One-way shear strength, fa: مقاومت برشی یک‌طرفه}
    when: {kind: footing}
    only: not is_top or Mu > 0
    require: Vu <= phi_v * Vc
    unit: kN
    examples:
      - {is_top: false, b: 1000, fc: 25, aggregate: 19, d: 200, As: 600, Vu: 127, expect: pass, limit: 127.5}
      - {is_top: false, b: 1000, fc: 25, aggregate: 19, d: 200, As: 600, Vu: 128, expect: fail}
      - {is_top: false, b: 1000, fc: 25, aggregate: 19, d: 800, As: 2400, Vu: 253, expect: fail, limit: 252.3}

  - id: footing.steel-min
    clause: 8.8.1
    evidence: recalled
    title: {en: Least flexural steel, fa: حداقل آرماتور خمشی}
    when: {kind: footing}
    only: not is_top
    require: As >= rho_min * Ag
    unit: mm2
    examples:
      - {is_top: false, Ag: 200000, fy: 400, As: 350, expect: pass}
      - {is_top: false, Ag: 200000, fy: 400, As: 345, expect: fail, limit: 350}

  - id: footing.clear-spacing
    clause: "8.3"
    evidence: secondary
    title: {en: Least clear distance between bars, fa: حداقل فاصله آزاد میلگردها}
    when: {kind: footing}
    only: given(As > 0, not is_top)
    require: clear_spacing >= max(25, db)
    unit: mm
    examples:
      - {As: 500, db: 16, clear_spacing: 25, expect: pass}
      - {As: 500, db: 16, clear_spacing: 24, expect: fail}

  - id: slab.shrinkage-steel
    clause: 8.8.1
    evidence: recalled
    title: {en: Shrinkage and temperature steel, fa: آرماتور حرارتی و جمع‌شدگی}
    when: {kind: slab, system: one-way}
    only: not along_x
    require: As_total >= rho_min * Ag
    unit: mm2
    examples:
      - {along_x: false, Ag: 200000, fy: 500, As_total: 280, expect: pass}
      - {along_x: false, Ag: 200000, fy: 500, As_total: 275, expect: fail, limit: 280}

  - id: footing.overturning
    like: mabhas9-1399
    clause: "14"
    evidence: recalled

  - id: slab.implied-moment
    like: mabhas9-1399
    clause: "7.4"
    evidence: recalled
    when: {kind: slab}
    note:
      en: >-
        Where the rows leave out a place that governs, its force is worked out from the others as under a uniform
        load. A slab that cannot carry that is asked for the missing row.
      fa: >-
        اگر نیروی یکی از مقاطع بحرانی وارد نشده باشد، از سایر نیروها با فرض بار گسترده یکنواخت برآورد می‌شود. اگر دال آن
        را تحمل نکند، نیروی آن مقطع باید وارد شود.

  - id: slab.implied-shear
    like: mabhas9-1399
    clause: "7.5"
    evidence: recalled
    when: {kind: slab}
    note:
      en: >-
        Where the rows leave out a place that governs, its force is worked out from the others as under a uniform
        load. A slab that cannot carry that is asked for the missing row.
      fa: >-
        اگر نیروی یکی از مقاطع بحرانی وارد نشده باشد، از سایر نیروها با فرض بار گسترده یکنواخت برآورد می‌شود. اگر دال آن
        را تحمل نکند، نیروی آن مقطع باید وارد شود.

  - id: footing.bearing
    like: mabhas9-1399
    clause: "16"
    evidence: recalled
    when: {kind: footing}

  - id: footing.sliding
    like: mabhas9-1399
    clause: "14"
    evidence: recalled
    when: {kind: footing}
    note:
      en: >-
        Friction is not known, so sliding is left to the reviewer. It is raised on the footing where the horizontal
        force and torque exceed half the least weight on the base.
      fa: >-
        ضریب اصطکاک معلوم نیست و کنترل لغزش با مهندس کنترل‌کننده است. هر جا نیروی افقی و پیچش از نصف کمترین بار قائم کف
        بیشتر شود، لزوم این کنترل برای همان شالوده اعلام می‌شود.

  - id: footing.moment-transfer
    like: mabhas9-1399
    clause: "12.7"
    evidence: recalled
    when: {kind: footing}

  - id: slab.drift
    clause: "12"
    evidence: recalled
    title:
      en: Slab-column connections under drift
      fa: اتصال دال به ستون زیر تغییر مکان جانبی
    when: {kind: slab, system: flat, system_ductility: [intermediate, high]}
    only: b0 > 0
    require: by_hand
    examples:
      - {b0: 2400, expect: unchecked}

  - id: footing.band
    clause: "14"
    evidence: recalled
    title:
      en: Short bars in the central band
      fa: آرماتور راستای کوتاه در نوار میانی
    when: {kind: footing}
    only: short_way and not is_top
    require: As_band >= 2 / (beta + 1) * min(max(As * Mu_face / phi_Mn, rho_min * Ag), As)
    otherwise: by_hand
    unit: mm2
    note:
      en: The limit is recalled, and is taken at its strictest. What falls short of it is left to the reviewer.
      fa: این حد از حافظه و در سخت‌گیرانه‌ترین حالت است. کنترل عضوی که آن را تأمین نکند با مهندس کنترل‌کننده است.
    examples:
      - {short_way: true, is_top: false, beta: 1.5, fy: 420, Ag: 1500000, As: 6000, phi_Mn: 500, Mu_face: 400, As_band: 4000,
         expect: pass, limit: 3840}
      - {short_way: true, is_top: false, beta: 1.5, fy: 420, Ag: 1500000, As: 6000, phi_Mn: 500, Mu_face: 500, As_band: 4000,
         expect: unchecked}

  - id: footing.outside-band
    clause: "14"
    evidence: recalled
    title: {en: Short bars outside the central band, fa: آرماتور راستای کوتاه بیرون از نوار میانی}
    when: {kind: footing}
    only: short_way and not is_top
    require: As - As_band >= (beta - 1) / (beta + 1) * min(max(As * Mu_face / phi_Mn, rho_min * Ag), As)
    otherwise: by_hand
    unit: mm2
    note:
      en: The limit is recalled, and is taken at its strictest. What falls short of it is left to the reviewer.
      fa: این حد از حافظه و در سخت‌گیرانه‌ترین حالت است. کنترل عضوی که آن را تأمین نکند با مهندس کنترل‌کننده است.
    examples:
      - {short_way: true, is_top: false, beta: 1.5, fy: 420, Ag: 1500000, As: 6000, phi_Mn: 500, Mu_face: 400, As_band: 5000,
         expect: pass, limit: 960}
      - {short_way: true, is_top: false, beta: 1.5, fy: 420, Ag: 1500000, As: 6000, phi_Mn: 500, Mu_face: 400, As_band: 5100,
         expect: unchecked}

  - id: footing.earthquake-forces
    like: mabhas9-1399
    clause: "2"
    evidence: recalled
    when: {kind: footing, ductility: [intermediate, high]}
