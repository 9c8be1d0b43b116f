# Slabs: cover, thickness, steel, flexure and one-way shear.
formulas:
  - name: rho_shrinkage
    like: aba-1379
    clause: 9-15
    evidence: secondary
    when: {kind: [slab, footing]}
    note:
      en: Grade S400 is taken to begin at 390 MPa, and S500 at 490.
      fa: رده S400 از ۳۹۰ و رده S500 از ۴۹۰ مگاپاسکال فرض شده است.

  - name: rho_min
    like: aba-1379
    clause: 9-15
    evidence: secondary
    when: {kind: [slab, footing]}
    note:
      en: A member over 1000 mm thick may have less; how much less is left to the reviewer.
      fa: عضو ضخیم‌تر از ۱۰۰۰ میلی‌متر می‌تواند میلگرد کمتری داشته باشد؛ مقدار این کاهش با مهندس کنترل‌کننده است.

  - name: Vc
    like: aba-1379
    clause: 9-12
    evidence: recalled
    when: {kind: [slab, footing]}

  - name: span_ratio
    like: mabhas9-1399
    clause: 9-14
    evidence: recalled
    when: {kind: slab}

  - name: beta
    like: mabhas9-1399
    clause: 9-14
    evidence: recalled
    when: {kind: slab}

  - name: edge_factor
    like: mabhas9-1399
    clause: 9-14
    evidence: recalled
    when: {kind: slab}

  - name: h_one_way
    symbol: h_{min}
    clause: 9-14
    evidence: recalled
    title: {en: Least thickness of a one-way slab, fa: حداقل ضخامت دال یک‌طرفه}
    when: {kind: slab}
    formula: span / span_ratio * (0.4 + fy / 700)
    unit: mm

  - name: h_s300
    like: aba-1379
    clause: 9-14
    evidence: recalled
    when: {kind: slab}

  - name: h_s400
    like: aba-1379
    clause: 9-14
    evidence: recalled
    when: {kind: slab}

  - name: h_flat
    like: aba-1379
    clause: 9-14
    evidence: recalled
    when: {kind: slab}

  - name: h_flat_required
    like: aba-1379
    clause: 9-14
    evidence: recalled
    when: {kind: slab}

  - name: h_beams
    like: aba-1379
    clause: 9-14
    evidence: recalled
    when: {kind: slab}

rules:
  - id: slab.concrete-min
    like: mabhas9-1399
    clause: 9-10
    evidence: secondary
    when: {kind: slab}
    require: fc >= 20
    examples:
      - {fc: 20, expect: pass}
      - {fc: 19, expect: fail}

  - id: slab.thickness
    like: mabhas9-1399
    clause: 9-14
    evidence: recalled
    when: {kind: slab, system: one-way}
    examples:
      - {deflection_computed: false, fy: 400, span: 4000, continuity: simple, h: 200, expect: pass}
      - {deflection_computed: false, fy: 400, span: 4000, continuity: simple, h: 190, expect: fail, limit: 194.3}

  - id: slab.thickness
    like: mabhas9-1399
    clause: 9-14
    evidence: recalled
    when: {kind: slab, system: flat}
    examples:
      - {deflection_computed: false, fy: 400, long_span: 6000, short_span: 5000, drop_panels: false, panel: exterior, h: 200, expect: pass}
      - {deflection_computed: false, fy: 400, long_span: 6000, short_span: 5000, drop_panels: false, panel: exterior, h: 195, expect: fail, limit: 200}
      - {deflection_computed: false, fy: 300, long_span: 6000, short_span: 5000, drop_panels: false, panel: exterior, h: 180, expect: fail, limit: 181.8}

  - id: slab.thickness
    like: mabhas9-1399
    clause: 9-14
    evidence: recalled
    when: {kind: slab, system: two-way}
    examples:
      - {deflection_computed: false, fy: 400, long_span: 6000, short_span: 5000, panel: interior, alpha_fm: 3, h: 135, expect: pass, limit: 133.3}
      - {deflection_computed: false, fy: 400, long_span: 6000, short_span: 5000, panel: interior, alpha_fm: 1, h: 150, expect: fail, limit: 152.9}

  - id: slab.steel-min
    like: aba-1379
    clause: 9-15
    evidence: recalled
    when: {kind: slab}

  - id: slab.shrinkage-steel
    like: mabhas9-1399
    clause: 9-15
    evidence: secondary
    when: {kind: slab, system: one-way}
    examples:
      - {along_x: false, Ag: 200000, h: 200, fc: 25, fy: 400, As_total: 360, expect: pass, limit: 360}
      - {along_x: false, Ag: 200000, h: 200, fc: 25, fy: 400, As_total: 350, expect: fail}

  - id: slab.spacing
    like: mabhas9-1399
    clause: 9-15
    evidence: recalled
    when: {kind: slab, system: one-way}

  - id: slab.spacing
    like: mabhas9-1399
    clause: 9-15
    evidence: recalled
    when: {kind: slab, system: [two-way, flat]}

  - id: slab.clear-spacing
    like: mabhas9-1399
    clause: 9-11
    evidence: recalled
    when: {kind: slab}

  - id: slab.flexure
    like: aba-1379
    clause: 9-11
    evidence: recalled
    when: {kind: slab}

  - id: slab.tension-controlled
    like: aba-1379
    clause: 9-11
    evidence: recalled
    when: {kind: slab}

  - id: slab.shear
    like: aba-1379
    clause: 9-12
    evidence: recalled
    when: {kind: slab}
    examples:
      - {fc: 25, b: 1000, d: 200, Vu_at_d: 130, expect: pass}
      - {fc: 25, b: 1000, d: 200, Vu_at_d: 132, expect: fail, limit: 130}

  - id: slab.implied-moment
    like: mabhas9-1399
    clause: 9-11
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
    clause: 9-12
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
  - clause: 9-14
    evidence: recalled
    title: {en: Computed deflection and crack width of slabs, fa: محاسبه خیز و عرض ترک دال‌ها}
    when: {kind: slab}
  - clause: 9-15
    evidence: recalled
    title:
      en: 'Slabs: layers and spacing of shrinkage bars, cut-offs, corner bars, drop panels and openings'
      fa: 'دال‌ها: لایه‌ها و فاصله میلگردهای حرارتی، قطع میلگردها، میلگرد گوشه‌ها، کتیبه‌ها و بازشوها'
    when: {kind: slab}
  - clause: 9-15
    evidence: secondary
    title: {en: Special details of the bars of slabs without beams, fa: جزئیات ویژه میلگردگذاری دال‌های بدون تیر}
    when: {kind: slab, system: flat}
  - clause: 9-20
    evidence: recalled
    title: {en: The slab as a diaphragm or as part of a seismic frame, fa: دال به‌عنوان دیافراگم یا جزئی از قاب باربر لرزه‌ای}
    when: {kind: slab, ductility: [intermediate, high]}
