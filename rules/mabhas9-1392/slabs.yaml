# Slabs: cover, thickness, steel, flexure and one-way shear.
formulas:
  - name: rho_shrinkage
    symbol: ρ_{sh}
    clause: 9-18
    evidence: secondary
    title: {en: Ratio of shrinkage and temperature steel, fa: نسبت آرماتور حرارتی و جمع‌شدگی}
    when: {kind: [slab, footing]}
    formula: 0.16 * sqrt(fcd) / fyd
    note:
      en: The root was lost in the comparison that gives this formula; with it, the ratio is near that of 1388.
      fa: رادیکال این رابطه در متن مقایسه جا افتاده است؛ با آن، نسبت به مقدار ویرایش ۱۳۸۸ نزدیک می‌شود.

  - name: rho_min
    like: mabhas9-1388
    clause: 9-18
    evidence: secondary
    when: {kind: [slab, footing]}
    note:
      en: A member over 1000 mm thick may have less; how much less is left to the reviewer.
      fa: عضو ضخیم‌تر از ۱۰۰۰ میلی‌متر می‌تواند میلگرد کمتری داشته باشد؛ مقدار این کاهش با مهندس کنترل‌کننده است.

  - name: Vc
    like: mabhas9-1388
    clause: 9-15
    evidence: recalled
    when: {kind: [slab, footing]}

  - name: span_ratio
    like: mabhas9-1399
    clause: 9-17
    evidence: recalled
    when: {kind: slab}

  - name: beta
    like: mabhas9-1399
    clause: 9-17
    evidence: recalled
    when: {kind: slab}

  - name: edge_factor
    like: mabhas9-1399
    clause: 9-17
    evidence: recalled
    when: {kind: slab}

  - name: h_one_way
    like: mabhas9-1388
    clause: 9-17
    evidence: recalled
    when: {kind: slab}

  - name: h_s300
    like: mabhas9-1388
    clause: 9-17
    evidence: recalled
    when: {kind: slab}

  - name: h_s400
    like: mabhas9-1388
    clause: 9-17
    evidence: recalled
    when: {kind: slab}

  - name: h_flat
    like: mabhas9-1388
    clause: 9-17
    evidence: recalled
    when: {kind: slab}

  - name: h_flat_required
    like: mabhas9-1388
    clause: 9-17
    evidence: recalled
    when: {kind: slab}

  - name: h_beams
    like: mabhas9-1388
    clause: 9-17
    evidence: recalled
    when: {kind: slab}

  - name: sheltered
    like: mabhas9-1399
    clause: 9-6
    evidence: recalled
    when: {kind: slab}

  - name: cover_min
    symbol: c_{c,min}
    clause: 9-6
    evidence: recalled
    title: {en: Least cover, fa: حداقل پوشش بتن}
    when: {kind: slab}
    formula: 30 if sheltered else 75 if exposure == "earth" else either(60, 30) if exposure == "corrosive" else 30
    unit: mm
    note:
      en: The code has its own classes of exposure; the cover is tried for each that the stated exposure may mean.
      fa: >-
        رده‌های شرایط محیطی آیین‌نامه با ورودی یکی نیست؛ پوشش با هر رده‌ای که شرایط اعلام‌شده می‌تواند باشد کنترل
        می‌شود.
rules:
  - id: slab.concrete-min
    like: mabhas9-1388
    clause: 9-13
    evidence: secondary
    when: {kind: slab}

  - id: slab.cover
    clause: 9-6
    evidence: recalled
    title: {en: Concrete cover, fa: پوشش بتن}
    when: {kind: slab}
    only: As > 0
    require: cover >= cover_min
    unit: mm
    examples:
      - {As: 500, cover: 30, expect: pass}
      - {As: 500, cover: 25, expect: fail, limit: 30}

  - id: slab.thickness
    like: mabhas9-1399
    clause: 9-17
    evidence: recalled
    when: {kind: slab, system: one-way}
    examples:
      - {deflection_computed: false, fy: 400, span: 4000, continuity: simple, h: 200, expect: pass}
      - {deflection_computed: false, fy: 400, span: 4000, continuity: simple, h: 190, expect: fail, limit: 194.3}

  - id: slab.thickness
    like: mabhas9-1399
    clause: 9-17
    evidence: recalled
    when: {kind: slab, system: flat}
    examples:
      - {deflection_computed: false, fy: 400, long_span: 6000, short_span: 5000, drop_panels: false, panel: exterior, h: 200, expect: pass}
      - {deflection_computed: false, fy: 400, long_span: 6000, short_span: 5000, drop_panels: false, panel: exterior, h: 195, expect: fail, limit: 200}
      - {deflection_computed: false, fy: 300, long_span: 6000, short_span: 5000, drop_panels: false, panel: exterior, h: 180, expect: fail, limit: 181.8}

  - id: slab.thickness
    like: mabhas9-1399
    clause: 9-17
    evidence: recalled
    when: {kind: slab, system: two-way}
    examples:
      - {deflection_computed: false, fy: 400, long_span: 6000, short_span: 5000, panel: interior, alpha_fm: 3, h: 135, expect: pass, limit: 133.3}
      - {deflection_computed: false, fy: 400, long_span: 6000, short_span: 5000, panel: interior, alpha_fm: 1, h: 150, expect: fail, limit: 152.9}

  - id: slab.steel-min
    like: mabhas9-1388
    clause: 9-18
    evidence: recalled
    when: {kind: slab}
    examples:
      - {flexural: true, Ag: 200000, h: 200, fc: 25, fy: 400, As: 380, expect: pass, limit: 379.4}
      - {flexural: true, Ag: 200000, h: 200, fc: 25, fy: 400, As: 370, expect: fail}

  - id: slab.shrinkage-steel
    like: mabhas9-1399
    clause: 9-18
    evidence: secondary
    when: {kind: slab, system: one-way}
    examples:
      - {along_x: false, Ag: 200000, h: 200, fc: 25, fy: 400, As_total: 380, expect: pass, limit: 379.4}
      - {along_x: false, Ag: 200000, h: 200, fc: 25, fy: 400, As_total: 370, expect: fail}

  - id: slab.spacing
    like: mabhas9-1399
    clause: 9-18
    evidence: recalled
    when: {kind: slab, system: one-way}

  - id: slab.spacing
    like: mabhas9-1399
    clause: 9-18
    evidence: recalled
    when: {kind: slab, system: [two-way, flat]}

  - id: slab.clear-spacing
    like: mabhas9-1399
    clause: 9-14
    evidence: recalled
    when: {kind: slab}

  - id: slab.flexure
    like: mabhas9-1388
    clause: 9-14
    evidence: recalled
    when: {kind: slab}

  - id: slab.tension-controlled
    like: mabhas9-1388
    clause: 9-14
    evidence: recalled
    when: {kind: slab}

  - id: slab.shear
    like: mabhas9-1388
    clause: 9-15
    evidence: recalled
    when: {kind: slab}

  - id: slab.implied-moment
    like: mabhas9-1399
    clause: 9-14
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
    like: aba-1379
    clause: 9-15
    evidence: recalled
    when: {kind: slab}
    note:
      en: >-
        Where the rows leave out a place that governs, its force is worked out from the others as under a uniform
        load. A slab that cannot carry that is asked for the missing row.
      fa: >-
        اگر نیروی یکی از مقاطع بحرانی وارد نشده باشد، از سایر نیروها با فرض بار گسترده یکنواخت برآورد می‌شود. اگر دال آن
        را تحمل نکند، نیروی آن مقطع باید وارد شود.

manual:
  - clause: 9-17
    evidence: recalled
    title: {en: Computed deflection and crack width of slabs, fa: محاسبه خیز و عرض ترک دال‌ها}
    when: {kind: slab}
  - clause: 9-18
    evidence: recalled
    title:
      en: 'Slabs: layers and spacing of shrinkage bars, cut-offs, corner bars, drop panels and openings'
      fa: 'دال‌ها: لایه‌ها و فاصله میلگردهای حرارتی، قطع میلگردها، میلگرد گوشه‌ها، کتیبه‌ها و بازشوها'
    when: {kind: slab}
  - clause: 9-23
    evidence: recalled
    title: {en: The slab as a diaphragm or as part of a seismic frame, fa: دال به‌عنوان دیافراگم یا جزئی از قاب باربر لرزه‌ای}
    when: {kind: slab, ductility: [intermediate, high]}
