# Slabs: materials, cover, thickness and bars. Areas are for a strip one metre wide.
formulas:
  - name: sheltered
    like: aci318-19
    clause: "20.6.1.3"
    evidence: secondary
    source: [nscp-table, sni-notes]
    when: {kind: slab}

  - name: cover_weather
    like: aci318-19
    clause: "20.6.1.3"
    evidence: secondary
    source: [nscp-table, sni-notes]
    when: {kind: [slab, footing]}

  - name: cover_min
    like: aci318-19
    clause: "20.6.1.3"
    evidence: secondary
    source: [nscp-table, sni-notes]
    when: {kind: slab}

  - name: span_ratio
    like: aci318-19
    clause: "7.3.1.1"
    evidence: secondary
    source: [nscp-table]
    when: {kind: slab}

  - name: h_one_way
    like: aci318-19
    clause: "7.3.1.1"
    evidence: secondary
    source: [nscp-table]
    when: {kind: slab}

  - name: h_grade_280
    like: aci318-19
    clause: "8.3.1.1"
    evidence: secondary
    source: [nscp-table]
    when: {kind: slab}

  - name: h_grade_420
    like: aci318-19
    clause: "8.3.1.1"
    evidence: secondary
    source: [nscp-table]
    when: {kind: slab}

  - name: h_grade_top
    like: aci318-19
    clause: "8.3.1.1"
    evidence: secondary
    source: [nscp-table]
    when: {kind: slab}
    symbol: h_{520}
    formula: long_span / ((31 if drop_panels else 28) if panel == "exterior" else 34 if drop_panels else 31)

  - name: h_flat
    like: aci318-19
    clause: "8.3.1.1"
    evidence: secondary
    source: [nscp-table]
    when: {kind: slab}
    formula: >-
      max(between(fy, 280, 420, h_grade_280, h_grade_420) if fy <= 420 else between(fy, 420, 520, h_grade_420,
      h_grade_top), 100 if drop_panels else 125)

  - name: h_flat_required
    like: aci318-19
    clause: "8.3.2.1"
    evidence: recalled
    when: {kind: slab}
    formula: either(inf, h_flat) if fy > 520 or long_span > 2 * short_span else h_flat

  - name: beta
    like: aci318-19
    clause: "8.3.1.2"
    evidence: secondary
    source: [nscp-table]
    when: {kind: slab}

  - name: edge_factor
    like: aci318-19
    clause: "8.3.1.2"
    evidence: recalled
    when: {kind: slab}

  - name: h_beams
    like: aci318-19
    clause: "8.3.1.2"
    evidence: secondary
    source: [nscp-table]
    when: {kind: slab}

  - name: rho_min
    like: aci318-19
    clause: "24.4.3.2"
    evidence: secondary
    source: [nscp-table]
    when: {kind: [slab, footing]}
    formula: 0.002 if fy < 413 else max(0.0018 * min(420 / fy, 1), 0.0014)
    note:
      en: Grade 60 bars (414 MPa) count as Grade 420.
      fa: میلگرد رده ۶۰ (۴۱۴ مگاپاسکال) هم‌ارز رده ۴۲۰ گرفته شده است.

  - name: fs
    like: aci318-19
    clause: "24.3.2"
    evidence: secondary
    source: [nscp-table, design-program]
    when: {kind: slab}

rules:
  - id: slab.concrete-min
    like: aci318-19
    clause: "19.2.1.1"
    evidence: secondary
    source: [sni-notes]
    when: {kind: slab}

  - id: slab.cover
    like: aci318-19
    clause: "20.6.1.3"
    evidence: secondary
    source: [nscp-table, sni-notes]
    when: {kind: slab}

  - id: slab.thickness
    like: aci318-19
    clause: "7.3.1.1"
    evidence: secondary
    source: [nscp-table]
    when: {kind: slab, system: one-way}
    note:
      en: >-
        A thinner slab is allowed if its deflection is computed; say so with deflection_computed. The further
        thickness of lightweight concrete is left to the reviewer.
      fa: >-
        دال نازک‌تر در صورت محاسبه خیز مجاز است؛ در این صورت در مشخصات دال اعلام کنید که خیز محاسبه شده است. افزایش
        ضخامت برای بتن سبک با مهندس کنترل‌کننده است.

  - id: slab.thickness
    like: aci318-19
    clause: "8.3.1.1"
    evidence: secondary
    source: [nscp-table]
    when: {kind: slab, system: flat}
    note:
      en: A thinner slab is allowed if its deflection is computed; say so with deflection_computed.
      fa: دال نازک‌تر در صورت محاسبه خیز مجاز است؛ در این صورت در مشخصات دال اعلام کنید که خیز محاسبه شده است.

  - id: slab.thickness
    like: aci318-19
    clause: "8.3.1.2"
    evidence: secondary
    source: [nscp-table]
    when: {kind: slab, system: two-way}
    note:
      en: A thinner slab is allowed if its deflection is computed; say so with deflection_computed.
      fa: دال نازک‌تر در صورت محاسبه خیز مجاز است؛ در این صورت در مشخصات دال اعلام کنید که خیز محاسبه شده است.

  - id: slab.steel-min
    like: aci318-19
    clause: "7.6.1.1"
    evidence: secondary
    source: [nscp-table]
    when: {kind: slab, system: one-way}
    examples:
      - {flexural: true, Ag: 200000, fy: 420, As: 360, expect: pass}
      - {flexural: true, Ag: 200000, fy: 420, As: 350, expect: fail, limit: 360}
      - {flexural: false, expect: exempt}
      - {flexural: true, Ag: 200000, fy: 400, As: 390, expect: fail, limit: 400}
      - {flexural: true, Ag: 200000, fy: 500, As: 310, expect: pass, limit: 302.4}

  - id: slab.steel-min
    like: aci318-19
    clause: "8.6.1.1"
    evidence: secondary
    source: [nscp-table]
    when: {kind: slab, system: [two-way, flat]}
    examples:
      - {flexural: true, Ag: 200000, fy: 420, As: 360, expect: pass}
      - {flexural: true, Ag: 200000, fy: 420, As: 350, expect: fail, limit: 360}
      - {flexural: false, expect: exempt}
      - {flexural: true, Ag: 200000, fy: 400, As: 390, expect: fail, limit: 400}
      - {flexural: true, Ag: 200000, fy: 500, As: 310, expect: pass, limit: 302.4}

  - id: slab.shrinkage-steel
    like: aci318-19
    clause: "24.4.3.2"
    evidence: secondary
    source: [nscp-table]
    when: {kind: slab, system: one-way}

  - id: slab.spacing
    like: aci318-19
    clause: "7.7.2.3"
    evidence: secondary
    source: [nscp-table]
    when: {kind: slab, system: one-way}

  - id: slab.spacing
    like: aci318-19
    clause: "8.7.2.2"
    evidence: secondary
    source: [nscp-table]
    when: {kind: slab, system: [two-way, flat]}

  - id: slab.shrinkage-spacing
    like: aci318-19
    clause: "24.4.3.3"
    evidence: secondary
    source: [nscp-table]
    when: {kind: slab, system: one-way}

  - id: slab.crack-control
    like: aci318-19
    clause: "24.3.2"
    evidence: secondary
    source: [nscp-table, design-program]
    when: {kind: slab, system: one-way}

  - id: slab.clear-spacing
    like: aci318-19
    clause: "25.2.1"
    evidence: secondary
    source: [design-program, sni-notes]
    when: {kind: slab}

manual:
  - clause: "24.2"
    evidence: recalled
    title:
      en: Computed deflection, of slabs under the least thickness and of one-way slabs that carry brittle partitions
      fa: محاسبه خیز دال‌های نازک‌تر از حداقل ضخامت و دال‌های یک‌طرفه متصل به تیغه‌های آسیب‌پذیر
    when: {kind: slab}
  - clause: "7.7"
    evidence: recalled
    title:
      en: Cut-offs, anchorage and laps of slab bars; shear steel
      fa: قطع، مهار و وصله میلگردهای دال؛ آرماتور برشی
    when: {kind: slab, system: one-way}
  - clause: "8.7"
    evidence: recalled
    title:
      en: Cut-offs, anchorage and laps; corner bars; integrity bars through columns
      fa: قطع، مهار و وصله میلگردها؛ آرماتور گوشه؛ آرماتور یکپارچگی گذرنده از ستون
    when: {kind: slab, system: [two-way, flat]}
  - clause: "8.2"
    evidence: recalled
    title:
      en: Size of drop panels, capitals and shear caps
      fa: ابعاد کتیبه، سرستون و کتیبه برشی
    when: {kind: slab, system: [two-way, flat]}
  - clause: "8.5.4"
    evidence: recalled
    title:
      en: Openings in slabs; joist, waffle and voided floors
      fa: بازشو در دال؛ سقف‌های تیرچه‌ای، وافل و مجوف
    when: {kind: slab}
  - clause: "12"
    evidence: recalled
    title:
      en: 'Floors as diaphragms: in-plane forces, chords and collectors'
      fa: 'سقف‌ها به‌عنوان دیافراگم: نیروهای داخل صفحه، اجزای لبه (یال‌ها) و جمع‌کننده‌ها'
    when: {kind: [beam, column, wall, slab]}
  - clause: "18.12"
    evidence: recalled
    title:
      en: >-
        Seismic design and details of diaphragms: strength, collectors, laps, and toppings on precast floors
      fa: >-
        طراحی و جزئیات لرزه‌ای دیافراگم‌ها: مقاومت، جمع‌کننده‌ها، وصله‌ها و دال رویه روی قطعات پیش‌ساخته
    when: {kind: [beam, column, wall, slab], ductility: high}
