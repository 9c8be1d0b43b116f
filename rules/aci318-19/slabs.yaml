# Slabs: materials, cover, thickness and bars. Areas are for a strip one metre wide.
formulas:
  - name: sheltered
    like: mabhas9-1399
    clause: "20.5.1.3"
    evidence: secondary
    source: [digest, wiki]
    when: {kind: slab}

  - name: cover_weather
    like: mabhas9-1399
    clause: "20.5.1.3"
    evidence: secondary
    source: [digest, wiki]
    when: {kind: [slab, footing]}
    formula: (38.1 if inch_pound else 40) if db <= 16 else 50

  - name: cover_min
    like: mabhas9-1399
    clause: "20.5.1.3"
    evidence: secondary
    source: [digest, wiki]
    when: {kind: slab}
    formula: >-
      ((19.05 if inch_pound else 20) if db <= 36 else 38.1 if inch_pound else 40) if sheltered else 75 if exposure ==
      "earth" else either(inf, cover_weather) if exposure == "corrosive" else cover_weather

  - name: span_ratio
    like: mabhas9-1399
    clause: "7.3.1.1"
    evidence: secondary
    source: [digest, cirsoc]
    when: {kind: slab}

  - name: h_one_way
    like: mabhas9-1399
    clause: "7.3.1.1"
    evidence: secondary
    source: [digest, cirsoc]
    when: {kind: slab}

  - name: h_grade_280
    like: mabhas9-1399
    clause: "8.3.1.1"
    evidence: secondary
    source: [digest, cirsoc, wiki]
    when: {kind: slab}

  - name: h_grade_420
    like: mabhas9-1399
    clause: "8.3.1.1"
    evidence: secondary
    source: [digest, cirsoc, wiki]
    when: {kind: slab}

  - name: h_grade_top
    like: mabhas9-1399
    clause: "8.3.1.1"
    evidence: secondary
    source: [digest, cirsoc, wiki]
    when: {kind: slab}

  - name: h_flat
    like: mabhas9-1399
    clause: "8.3.1.1"
    evidence: secondary
    source: [digest, cirsoc, wiki]
    when: {kind: slab}

  - name: h_flat_required
    like: mabhas9-1399
    clause: "8.3.2.1"
    evidence: secondary
    source: [digest, cirsoc]
    when: {kind: slab}

  - name: beta
    like: mabhas9-1399
    clause: "8.3.1.2"
    evidence: secondary
    source: [digest, cirsoc, wiki]
    when: {kind: slab}

  - name: edge_factor
    like: mabhas9-1399
    clause: "8.3.1.2"
    evidence: secondary
    source: [digest, cirsoc, wiki]
    when: {kind: slab}

  - name: h_beams
    like: mabhas9-1399
    clause: "8.3.1.2"
    evidence: secondary
    source: [digest, cirsoc, wiki]
    when: {kind: slab}

  - name: rho_min
    like: mabhas9-1399
    clause: "24.4.3.2"
    evidence: secondary
    source: [digest, wiki]
    when: {kind: [slab, footing]}

  - name: fs
    like: mabhas9-1399
    clause: "24.3.2"
    evidence: secondary
    source: [digest, cirsoc]
    when: {kind: slab}

rules:
  - id: slab.concrete-min
    like: mabhas9-1399
    clause: "19.2.1.1"
    evidence: secondary
    source: [digest, seismic-notes]
    when: {kind: slab}
    require: fc >= 17
    examples:
      - {fc: 17, expect: pass}
      - {fc: 16, expect: fail}

  - id: slab.cover
    like: mabhas9-1399
    clause: "20.5.1.3"
    evidence: secondary
    source: [digest, wiki]
    when: {kind: slab}

  - id: slab.thickness
    like: mabhas9-1399
    clause: "7.3.1.1"
    evidence: secondary
    source: [digest, cirsoc]
    when: {kind: slab, system: one-way}
    note:
      en: >-
        A thinner slab is allowed if its deflection is computed; say so with deflection_computed. The further
        thickness of lightweight concrete is left to the reviewer.
      fa: >-
        دال نازک‌تر در صورت محاسبه خیز مجاز است؛ در این صورت در مشخصات دال اعلام کنید که خیز محاسبه شده است. افزایش
        ضخامت برای بتن سبک با مهندس کنترل‌کننده است.

  - id: slab.thickness
    like: mabhas9-1399
    clause: "8.3.1.1"
    evidence: secondary
    source: [digest, cirsoc, wiki]
    when: {kind: slab, system: flat}
    note:
      en: A thinner slab is allowed if its deflection is computed; say so with deflection_computed.
      fa: دال نازک‌تر در صورت محاسبه خیز مجاز است؛ در این صورت در مشخصات دال اعلام کنید که خیز محاسبه شده است.

  - id: slab.thickness
    like: mabhas9-1399
    clause: "8.3.1.2"
    evidence: secondary
    source: [digest, cirsoc, wiki]
    when: {kind: slab, system: two-way}
    note:
      en: A thinner slab is allowed if its deflection is computed; say so with deflection_computed.
      fa: دال نازک‌تر در صورت محاسبه خیز مجاز است؛ در این صورت در مشخصات دال اعلام کنید که خیز محاسبه شده است.

  - id: slab.steel-min
    like: mabhas9-1399
    clause: "7.6.1.1"
    evidence: secondary
    source: [digest, programs]
    when: {kind: slab, system: one-way}

  - id: slab.steel-min
    like: mabhas9-1399
    clause: "8.6.1.1"
    evidence: secondary
    source: [digest, cirsoc, wiki]
    when: {kind: slab, system: [two-way, flat]}

  - id: slab.shrinkage-steel
    like: mabhas9-1399
    clause: "24.4.3.2"
    evidence: secondary
    source: [digest, wiki]
    when: {kind: slab, system: one-way}

  - id: slab.spacing
    like: mabhas9-1399
    clause: "7.7.2.3"
    evidence: secondary
    source: [digest, programs]
    when: {kind: slab, system: one-way}
    require: s <= min(3 * h, 457.2 if inch_pound else 450)
    examples:
      - {flexural: true, As: 400, h: 400, s: 450, expect: pass}
      - {flexural: true, As: 400, h: 400, s: 460, expect: fail, limit: 450}
      - {flexural: true, As: 400, h: 100, s: 310, expect: fail, limit: 300}

  - id: slab.spacing
    like: mabhas9-1399
    clause: "8.7.2.2"
    evidence: secondary
    source: [digest, wiki]
    when: {kind: slab, system: [two-way, flat]}
    require: s <= min(2 * h, 457.2 if inch_pound else 450)
    examples:
      - {flexural: true, As: 400, h: 400, s: 450, expect: pass}
      - {flexural: true, As: 400, h: 400, s: 460, expect: fail, limit: 450}
      - {flexural: true, As: 400, h: 150, s: 310, expect: fail, limit: 300}

  - id: slab.shrinkage-spacing
    like: mabhas9-1399
    clause: "24.4.3.3"
    evidence: secondary
    source: [digest, cirsoc]
    when: {kind: slab, system: one-way}
    require: s <= min(5 * h, 457.2 if inch_pound else 450)
    examples:
      - {along_x: false, As: 200, h: 400, s: 450, expect: pass}
      - {along_x: false, As: 200, h: 400, s: 460, expect: fail, limit: 450}
      - {along_x: false, As: 200, h: 60, s: 310, expect: fail, limit: 300}

  - id: slab.crack-control
    like: mabhas9-1399
    clause: "24.3.2"
    evidence: secondary
    source: [digest, cirsoc]
    when: {kind: slab, system: one-way}
    require: s <= min(380 * 280 / fs - 2.5 * (cover + inset), (304.8 * 275.79 if inch_pound else 300 * 280) / fs)

  - id: slab.clear-spacing
    like: mabhas9-1399
    clause: "25.2.1"
    evidence: secondary
    source: [digest, cirsoc]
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
