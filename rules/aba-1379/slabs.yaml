# Slabs: cover, thickness, steel, flexure and one-way shear.
formulas:
  - name: rho_shrinkage
    symbol: ρ_{sh}
    clause: '8'
    evidence: recalled
    title: {en: Ratio of shrinkage and temperature steel, fa: نسبت آرماتور حرارتی و جمع‌شدگی}
    when: {kind: [slab, footing]}
    formula: 0.0015 if fy >= 490 else 0.0018 if fy >= 390 else 0.002
    note:
      en: Grade S400 is taken to begin at 390 MPa, and S500 at 490.
      fa: رده S400 از ۳۹۰ و رده S500 از ۴۹۰ مگاپاسکال فرض شده است.

  - name: rho_min
    symbol: ρ_{min}
    clause: '8'
    evidence: recalled
    title: {en: Least ratio of steel to the gross section, fa: حداقل نسبت آرماتور به مقطع کل}
    when: {kind: [slab, footing]}
    formula: rho_shrinkage if h <= 1000 else either(rho_shrinkage, 0)
    note:
      en: A member over 1000 mm thick may have less; how much less is left to the reviewer.
      fa: عضو ضخیم‌تر از ۱۰۰۰ میلی‌متر می‌تواند میلگرد کمتری داشته باشد؛ مقدار این کاهش با مهندس کنترل‌کننده است.

  - name: Vc
    symbol: V_c
    clause: '12'
    evidence: recalled
    title: {en: Shear strength of the concrete, fa: مقاومت برشی بتن}
    when: {kind: [slab, footing]}
    formula: vc * b * d
    unit: kN

  - name: span_ratio
    like: mabhas9-1399
    clause: '14'
    evidence: recalled
    when: {kind: slab}

  - name: beta
    like: mabhas9-1399
    clause: '14'
    evidence: recalled
    when: {kind: slab}

  - name: edge_factor
    like: mabhas9-1399
    clause: '14'
    evidence: recalled
    when: {kind: slab}

  - name: h_one_way
    symbol: h_{min}
    clause: '14'
    evidence: recalled
    title: {en: Least thickness of a one-way slab, fa: حداقل ضخامت دال یک‌طرفه}
    when: {kind: slab}
    formula: span / span_ratio * (0.4 + fy / 670)
    unit: mm

  - name: h_s300
    symbol: h_{300}
    clause: '14'
    evidence: recalled
    title: {en: Least thickness with S300 bars, fa: حداقل ضخامت با میلگرد S300}
    when: {kind: slab}
    formula: long_span / ((36 if drop_panels else 33) if panel == "exterior" else 40 if drop_panels else 36)
    unit: mm

  - name: h_s400
    symbol: h_{400}
    clause: '14'
    evidence: recalled
    title: {en: Least thickness with S400 bars, fa: حداقل ضخامت با میلگرد S400}
    when: {kind: slab}
    formula: long_span / ((33 if drop_panels else 30) if panel == "exterior" else 36 if drop_panels else 33)
    unit: mm

  - name: h_flat
    symbol: h_{min}
    clause: '14'
    evidence: recalled
    title: {en: Least thickness of a slab without interior beams, fa: حداقل ضخامت دال بدون تیر داخلی}
    when: {kind: slab}
    formula: max(between(fy, 300, 400, h_s300, h_s400), 100 if drop_panels else 125)
    unit: mm

  - name: h_flat_required
    symbol: h_{min}
    clause: '14'
    evidence: recalled
    title:
      en: Least thickness where the table holds; beyond it deflection must be computed
      fa: حداقل ضخامت در دامنه اعتبار جدول؛ بیرون از آن محاسبه خیز لازم است
    when: {kind: slab}
    formula: either(inf, h_flat) if fy > 400 or long_span > 2 * short_span else h_flat
    unit: mm

  - name: h_beams
    symbol: h_{min}
    clause: '14'
    evidence: recalled
    title: {en: Least thickness of a slab with beams on all sides, fa: حداقل ضخامت دال با تیر در همه لبه‌ها}
    when: {kind: slab}
    formula: >-
      max(edge_factor * long_span * (800 + 0.6 * fy) / (36000 + 5000 * beta * (min(alpha_fm, 2) - 0.2)), 90 if alpha_fm
      > 2 else 125)
    unit: mm

  - name: sheltered
    like: mabhas9-1399
    clause: '8'
    evidence: recalled
    when: {kind: slab}

  - name: cover_min
    symbol: c_{c,min}
    clause: '8'
    evidence: recalled
    title: {en: Least cover, fa: حداقل پوشش بتن}
    when: {kind: slab}
    formula: >-
      20 if sheltered else 75 if exposure == "earth" else either(60, 35) if exposure == "corrosive" else either(35, 30)
    unit: mm
    note:
      en: The code has its own classes of exposure; the cover is tried for each that the stated exposure may mean.
      fa: >-
        رده‌های شرایط محیطی آیین‌نامه با ورودی یکی نیست؛ پوشش با هر رده‌ای که شرایط اعلام‌شده می‌تواند باشد کنترل
        می‌شود.
rules:
  - id: slab.cover
    clause: '8'
    evidence: recalled
    title: {en: Concrete cover, fa: پوشش بتن}
    when: {kind: slab}
    only: As > 0
    require: cover >= cover_min
    unit: mm
    examples:
      - {As: 500, cover: 20, expect: pass}
      - {As: 500, cover: 15, expect: fail, limit: 20}

  - id: slab.thickness
    like: mabhas9-1399
    clause: '14'
    evidence: recalled
    when: {kind: slab, system: one-way}
    examples:
      - {deflection_computed: false, fy: 400, span: 4000, continuity: simple, h: 200, expect: pass}
      - {deflection_computed: false, fy: 400, span: 4000, continuity: simple, h: 190, expect: fail, limit: 199.4}

  - id: slab.thickness
    like: mabhas9-1399
    clause: '14'
    evidence: recalled
    when: {kind: slab, system: flat}
    examples:
      - {deflection_computed: false, fy: 400, long_span: 6000, short_span: 5000, drop_panels: false, panel: exterior, h: 200, expect: pass}
      - {deflection_computed: false, fy: 400, long_span: 6000, short_span: 5000, drop_panels: false, panel: exterior, h: 195, expect: fail, limit: 200}
      - {deflection_computed: false, fy: 300, long_span: 6000, short_span: 5000, drop_panels: false, panel: exterior, h: 180, expect: fail, limit: 181.8}

  - id: slab.thickness
    like: mabhas9-1399
    clause: '14'
    evidence: recalled
    when: {kind: slab, system: two-way}
    examples:
      - {deflection_computed: false, fy: 400, long_span: 6000, short_span: 5000, panel: interior, alpha_fm: 3, h: 135, expect: pass, limit: 133.3}
      - {deflection_computed: false, fy: 400, long_span: 6000, short_span: 5000, panel: interior, alpha_fm: 1, h: 150, expect: fail, limit: 152.9}

  - id: slab.steel-min
    clause: '15'
    evidence: recalled
    title: {en: Least flexural steel, fa: حداقل آرماتور خمشی}
    when: {kind: slab}
    only: flexural
    require: As >= rho_min * Ag
    unit: mm2
    examples:
      - {flexural: true, Ag: 200000, h: 200, fc: 25, fy: 400, As: 360, expect: pass, limit: 360}
      - {flexural: true, Ag: 200000, h: 200, fc: 25, fy: 400, As: 350, expect: fail}

  - id: slab.shrinkage-steel
    like: mabhas9-1399
    clause: '8'
    evidence: recalled
    when: {kind: slab, system: one-way}
    examples:
      - {along_x: false, Ag: 200000, h: 200, fc: 25, fy: 400, As_total: 360, expect: pass, limit: 360}
      - {along_x: false, Ag: 200000, h: 200, fc: 25, fy: 400, As_total: 350, expect: fail}

  - id: slab.spacing
    like: mabhas9-1399
    clause: '15'
    evidence: recalled
    when: {kind: slab, system: one-way}

  - id: slab.spacing
    like: mabhas9-1399
    clause: '15'
    evidence: recalled
    when: {kind: slab, system: [two-way, flat]}

  - id: slab.clear-spacing
    like: mabhas9-1399
    clause: '8'
    evidence: recalled
    when: {kind: slab}

  - id: slab.flexure
    clause: '11'
    evidence: recalled
    title: {en: Flexural strength, fa: مقاومت خمشی}
    when: {kind: slab}
    require: Mu <= phi_Mn
    unit: kN.m
    examples:
      - {Mu: 40, phi_Mn: 40, expect: pass}
      - {Mu: 42, phi_Mn: 40, expect: fail, ratio: 1.05}

  - id: slab.tension-controlled
    clause: '11'
    evidence: recalled
    title: {en: No more steel than the balanced section, fa: محدودیت میلگرد کششی به مقدار متعادل}
    when: {kind: slab}
    only: flexural and As > 0
    require: eps_t >= strain_low
    examples:
      - {flexural: true, As: 900, fy: 400, eps_t: 0.002, expect: pass}
      - {flexural: true, As: 900, fy: 400, eps_t: 0.0019, expect: fail, limit: 0.002}

  - id: slab.shear
    clause: '12'
    evidence: recalled
    title: {en: One-way shear strength, fa: مقاومت برشی یک‌طرفه}
    when: {kind: slab}
    require: given(Vu_at_d, either(Vu, Vu_at_d_least)) <= Vc
    unit: kN
    examples:
      - {fc: 25, b: 1000, d: 200, Vu_at_d: 120, expect: pass}
      - {fc: 25, b: 1000, d: 200, Vu_at_d: 122, expect: fail, limit: 120}

  - id: slab.implied-moment
    like: mabhas9-1399
    clause: '11'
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
    clause: '12'
    evidence: recalled
    when: {kind: slab}
    note:
      en: >-
        Where the rows leave out a place that governs, its force is worked out from the others as under a uniform
        load. A slab that cannot carry that is asked for the missing row.
      fa: >-
        اگر نیروی یکی از مقاطع بحرانی وارد نشده باشد، از سایر نیروها با فرض بار گسترده یکنواخت برآورد می‌شود. اگر دال آن
        را تحمل نکند، نیروی آن مقطع باید وارد شود.
    require: Vu_implied <= Vc
    examples:
      - {Vu_implied: 100, Vc: 100, expect: pass}
      - {Vu_implied: 101, Vc: 100, expect: unchecked}

manual:
  - clause: '14'
    evidence: recalled
    title: {en: Computed deflection and crack width of slabs, fa: محاسبه خیز و عرض ترک دال‌ها}
    when: {kind: slab}
  - clause: '15'
    evidence: recalled
    title:
      en: 'Slabs: layers and spacing of shrinkage bars, cut-offs, corner bars, drop panels and openings'
      fa: 'دال‌ها: لایه‌ها و فاصله میلگردهای حرارتی، قطع میلگردها، میلگرد گوشه‌ها، کتیبه‌ها و بازشوها'
    when: {kind: slab}
  - clause: '15'
    evidence: recalled
    title: {en: Special details of the bars of slabs without beams, fa: جزئیات ویژه میلگردگذاری دال‌های بدون تیر}
    when: {kind: slab, system: flat}
  - clause: '20'
    evidence: recalled
    title: {en: The slab as a diaphragm or as part of a seismic frame, fa: دال به‌عنوان دیافراگم یا جزئی از قاب باربر لرزه‌ای}
    when: {kind: slab, ductility: [intermediate, high]}
