# Flexure and one-way shear of a slab strip one metre wide. Footings share the formulas.
formulas:
  - name: root_fc
    clause: 9-8-4-2-2
    evidence: text
    source: [scan, retyped, cirsoc]
    title: {en: Root of the concrete's strength as capped for shear, fa: جذر مقاومت بتن، با رعایت حد بالای آن در برش}
    when: {kind: [slab, footing]}
    symbol: √f'_c
    formula: min(sqrt(fc), 8.3)
    unit: MPa

  - name: rho_w
    clause: 9-8-4-4
    evidence: text
    source: [scan, retyped]
    title: {en: Ratio of tension steel, fa: نسبت آرماتور کششی}
    when: {kind: [slab, footing]}
    symbol: ρ_w
    formula: As / (b * d)

  - name: size_factor
    clause: 9-8-4-4-5
    evidence: text
    source: [scan, retyped]
    title: {en: Size effect factor, fa: ضریب اثر اندازه}
    when: {kind: slab}
    symbol: λ_s
    formula: min(sqrt(2 / (1 + d / 250)), 1)

  - name: Vc
    clause: 9-8-4-4-2
    evidence: text
    source: [scan, retyped, cirsoc]
    title: {en: Shear strength of the concrete, fa: مقاومت برشی بتن}
    when: {kind: [slab, footing]}
    symbol: V_c
    formula: min(0.66 * size_factor * cbrt(rho_w), 0.42) * lam * root_fc * b * d
    unit: kN

rules:
  - id: slab.flexure
    clause: 9-9-5-1-1
    evidence: text
    source: [scan, retyped]
    title: {en: Flexural strength, fa: مقاومت خمشی}
    when: {kind: slab, system: one-way}
    require: Mu <= phi_Mn
    unit: kN.m
    examples:
      - {Mu: 40, phi_Mn: 40, expect: pass}
      - {Mu: 42, phi_Mn: 40, expect: fail, ratio: 1.05}

  - id: slab.flexure
    clause: 9-10-6-5-1
    evidence: text
    source: [scan]
    title: {en: Flexural strength, fa: مقاومت خمشی}
    when: {kind: slab, system: [two-way, flat]}
    require: Mu <= phi_Mn
    unit: kN.m
    examples:
      - {Mu: 40, phi_Mn: 40, expect: pass}
      - {Mu: 42, phi_Mn: 40, expect: fail, ratio: 1.05}

  - id: slab.tension-controlled
    clause: 9-9-3-3-1
    evidence: text
    source: [scan, retyped]
    title: {en: Tension-controlled section, fa: کشش-کنترل بودن مقطع}
    when: {kind: slab, system: one-way}
    only: flexural and As > 0
    require: eps_t >= strain_high
    examples:
      - {flexural: true, As: 900, fy: 400, eps_t: 0.005, expect: pass}
      - {flexural: true, As: 900, fy: 400, eps_t: 0.0045, expect: fail, limit: 0.005}

  - id: slab.tension-controlled
    clause: 9-10-6-3-1
    evidence: text
    source: [scan, retyped]
    title: {en: Tension-controlled section, fa: کشش-کنترل بودن مقطع}
    when: {kind: slab, system: [two-way, flat]}
    only: flexural and As > 0
    require: eps_t >= strain_high
    examples:
      - {flexural: true, As: 900, fy: 400, eps_t: 0.005, expect: pass}
      - {flexural: true, As: 900, fy: 400, eps_t: 0.0045, expect: fail, limit: 0.005}

  - id: slab.shear
    clause: 9-9-5-1-1
    evidence: text
    source: [scan, retyped]
    title: {en: One-way shear strength, fa: مقاومت برشی یک‌طرفه}
    when: {kind: slab, system: one-way}
    require: given(Vu_at_d, either(Vu, Vu_at_d_least)) <= phi_v * Vc
    unit: kN
    examples:
      - {fc: 25, b: 1000, d: 500, As: 4000, Vu_at_d: 200, expect: pass, limit: 202.1}
      - {fc: 25, b: 1000, d: 500, As: 4000, Vu_at_d: 205, expect: fail}
      - {fc: 25, b: 1000, d: 500, As: 4000, Vu: 205, Vu_at_d_least: 150, expect: unchecked}

  - id: slab.shear
    clause: 9-10-6-5-1
    evidence: text
    source: [scan]
    title: {en: One-way shear strength, fa: مقاومت برشی یک‌طرفه}
    when: {kind: slab, system: [two-way, flat]}
    require: given(Vu_at_d, either(Vu, Vu_at_d_least)) <= phi_v * Vc
    unit: kN
    examples:
      - {fc: 25, b: 1000, d: 500, As: 4000, Vu_at_d: 200, expect: pass, limit: 202.1}
      - {fc: 25, b: 1000, d: 500, As: 4000, Vu_at_d: 205, expect: fail}
      - {fc: 25, b: 1000, d: 500, As: 4000, Vu: 205, Vu_at_d_least: 150, expect: unchecked}

  - id: slab.implied-moment
    clause: 9-8-1-4
    evidence: text
    source: [scan, retyped]
    title:
      en: Flexural strength where no moment is given
      fa: مقاومت خمشی در مقطعی که لنگر آن وارد نشده است
    when: {kind: slab}
    only: Mu_implied > 0
    require: Mu_implied <= phi_Mn
    otherwise: forces
    unit: kN.m
    note:
      en: >-
        Bazbin's own check of the forces given; the code has no such provision. Where the rows leave out a place that
        governs, its force is worked out from the others as under a uniform load. A slab that cannot carry that is
        asked for the missing row.
      fa: >-
        این کنترل را نرم‌افزار برای بررسی نیروهای ورودی افزوده است و چنین ضابطه‌ای در آیین‌نامه نیست. اگر نیروی یکی از
        مقاطع بحرانی وارد نشده باشد، از سایر نیروها با فرض بار گسترده یکنواخت برآورد می‌شود. اگر دال آن را تحمل نکند،
        نیروی آن مقطع باید وارد شود.
    examples:
      - {Mu_implied: 40, phi_Mn: 40, expect: pass}
      - {Mu_implied: 42, phi_Mn: 40, expect: unchecked}
      - {Mu_implied: 0, expect: exempt}

  - id: slab.implied-shear
    clause: 9-8-1-4
    evidence: text
    source: [scan, retyped]
    title:
      en: Shear strength for the shear that the moments imply
      fa: مقاومت برشی در برابر برش متناظر با لنگرها
    when: {kind: slab}
    only: Vu_implied > 0
    require: Vu_implied <= phi_v * Vc
    otherwise: forces
    unit: kN
    note:
      en: >-
        Bazbin's own check of the forces given; the code has no such provision. Where the rows leave out a place that
        governs, its force is worked out from the others as under a uniform load. A slab that cannot carry that is
        asked for the missing row.
      fa: >-
        این کنترل را نرم‌افزار برای بررسی نیروهای ورودی افزوده است و چنین ضابطه‌ای در آیین‌نامه نیست. اگر نیروی یکی از
        مقاطع بحرانی وارد نشده باشد، از سایر نیروها با فرض بار گسترده یکنواخت برآورد می‌شود. اگر دال آن را تحمل نکند،
        نیروی آن مقطع باید وارد شود.
    examples:
      - {Vu_implied: 75, Vc: 100, expect: pass}
      - {Vu_implied: 76, Vc: 100, expect: unchecked}
      - {Vu_implied: 0, expect: exempt}
