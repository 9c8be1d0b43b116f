# Slabs: materials, cover, thickness and bars. Areas are for a strip one metre wide.
formulas:
  - name: sheltered
    clause: 9-4-9-5-1
    evidence: text
    source: [scan, retyped]
    title: {en: Sheltered from weather and earth, fa: دور از تماس با هوا و خاک}
    when: {kind: slab}
    symbol: sheltered
    formula: given(exposure == "sheltered", 1)
    assumption:
      en: Slabs whose exposure is not given are sheltered, and their surroundings are not corrosive.
      fa: دال‌هایی که شرایط محیطی آن‌ها وارد نشده است، دور از تماس با هوا و خاک و در محیط غیرخورنده فرض شده‌اند.

  - name: cover_weather
    clause: 9-4-9-5-1
    evidence: text
    source: [scan, retyped]
    title: {en: Least cover in contact with weather or earth, fa: حداقل پوشش در تماس با هوا یا خاک}
    when: {kind: [slab, footing]}
    symbol: c_{c,w}
    formula: 40 if db <= 16 else 50
    unit: mm

  - name: cover_min
    clause: 9-4-9-5-1
    evidence: secondary
    source: [scan, retyped]
    title: {en: Least cover, fa: حداقل پوشش بتن}
    when: {kind: slab}
    symbol: c_{c,min}
    formula: >-
      (20 if db <= 34 else 40) if sheltered else 75 if exposure == "earth" else either(inf, cover_weather) if exposure
      == "corrosive" else cover_weather
    unit: mm

  - name: span_ratio
    clause: 9-9-3-1-1
    evidence: text
    source: [scan, retyped]
    title: {en: Span over least thickness, fa: نسبت دهانه به حداقل ضخامت}
    when: {kind: slab}
    symbol: (l/h)_{max}
    formula: >-
      20 if continuity == "simple" else 24 if continuity == "one-end" else 28 if continuity == "both-ends" else 10

  - name: h_one_way
    clause: 9-9-3-1-1
    evidence: text
    source: [scan, retyped]
    title: {en: Least thickness of a one-way slab, fa: حداقل ضخامت دال یک‌طرفه}
    when: {kind: slab}
    symbol: h_{min}
    formula: span / span_ratio * (0.4 + fy / 700)
    unit: mm

  - name: h_grade_280
    clause: 9-10-6-1-1
    evidence: secondary
    source: [scan, cirsoc]
    title: {en: Tabulated thickness for a yield stress of 280 MPa, fa: ضخامت جدول برای تنش تسلیم ۲۸۰ مگاپاسکال}
    when: {kind: slab}
    symbol: h_{280}
    formula: long_span / ((36 if drop_panels else 33) if panel == "exterior" else 40 if drop_panels else 36)
    unit: mm

  - name: h_grade_420
    clause: 9-10-6-1-1
    evidence: secondary
    source: [scan, cirsoc]
    title: {en: Tabulated thickness for a yield stress of 420 MPa, fa: ضخامت جدول برای تنش تسلیم ۴۲۰ مگاپاسکال}
    when: {kind: slab}
    symbol: h_{420}
    formula: long_span / ((33 if drop_panels else 30) if panel == "exterior" else 36 if drop_panels else 33)
    unit: mm

  - name: h_grade_top
    clause: 9-10-6-1-1
    evidence: secondary
    source: [scan, cirsoc]
    title: {en: Tabulated thickness for the highest yield stress, fa: ضخامت جدول برای بیشترین تنش تسلیم}
    when: {kind: slab}
    symbol: h_{550}
    formula: long_span / ((30 if drop_panels else 27) if panel == "exterior" else 33 if drop_panels else 30)
    unit: mm

  - name: h_flat
    clause: 9-10-6-1-1
    evidence: secondary
    source: [scan, cirsoc]
    title: {en: Least thickness of a slab without interior beams, fa: حداقل ضخامت دال بدون تیر داخلی}
    when: {kind: slab}
    symbol: h_{min}
    formula: >-
      max(between(fy, 280, 420, h_grade_280, h_grade_420) if fy <= 420 else between(fy, 420, 550, h_grade_420,
      h_grade_top), 100 if drop_panels else 125)
    unit: mm

  - name: h_flat_required
    clause: 9-10-6-2-1
    evidence: text
    source: [scan, retyped]
    title:
      en: Least thickness where the table holds; beyond it deflection must be computed
      fa: حداقل ضخامت در دامنه اعتبار جدول؛ بیرون از آن محاسبه خیز لازم است
    when: {kind: slab}
    symbol: h_{min}
    formula: either(inf, h_flat) if fy > 550 or long_span > 2 * short_span else h_flat
    unit: mm

  - name: beta
    clause: 9-10-6-1-2
    evidence: text
    source: [scan, retyped, cirsoc]
    title: {en: Long clear span over short, fa: نسبت دهانه آزاد بلند به کوتاه}
    when: {kind: slab}
    symbol: β
    formula: long_span / short_span

  - name: edge_factor
    clause: 9-10-6-1-3
    evidence: text
    source: [scan, cirsoc]
    title:
      en: Increase for a discontinuous edge with no stiff beam
      fa: ضریب افزایش برای لبه ناپیوسته بدون تیر لبه سخت
    when: {kind: slab}
    symbol: k_e
    formula: 1.1 if panel == "exterior" else 1

  - name: h_beams
    clause: 9-10-6-1-2
    evidence: text
    source: [scan, retyped, cirsoc]
    title: {en: Least thickness of a slab with beams on all sides, fa: حداقل ضخامت دال با تیر در همه لبه‌ها}
    when: {kind: slab}
    symbol: h_{min}
    formula: >-
      max(edge_factor * long_span * (0.8 + fy / 1400) / (36 + 5 * beta * (min(alpha_fm, 2) - 0.2)), 90 if alpha_fm > 2
      else 125)
    unit: mm

  - name: rho_min
    clause: 9-19-4-3
    evidence: text
    source: [scan, retyped]
    title: {en: Least ratio of steel to the gross section, fa: حداقل نسبت آرماتور به مقطع کل}
    when: {kind: [slab, footing]}
    symbol: ρ_{min}
    formula: 0.0018

  - name: fs
    clause: 9-19-3-2
    evidence: text
    source: [scan, cirsoc]
    title: {en: Bar stress under service load, fa: تنش آرماتور زیر بار بهره‌برداری}
    when: {kind: slab}
    symbol: f_s
    formula: 2 * fy / 3
    unit: MPa

rules:
  - id: slab.concrete-min
    clause: 9-3-3-3
    evidence: text
    source: [scan, retyped, cirsoc]
    title: {en: Least strength of concrete, fa: حداقل مقاومت بتن}
    when: {kind: slab}
    require: fc >= (either(25, 20) if given(ductility == "high", either(1, 0)) else 20)
    unit: MPa
    note:
      en: >-
        At high ductility 9-20-2-5-1 asks 25 MPa of members that resist earthquake, and 9-20-1-1 counts diaphragms
        among them. Mark a slab that is no diaphragm seismic: false.
      fa: >-
        در شکل‌پذیری زیاد، بند ۹-۲۰-۲-۵-۱ حداقل مقاومت بتن اعضای مقاوم در برابر زلزله را ۲۵ مگاپاسکال تعیین کرده است و
        بند ۹-۲۰-۱-۱ دیافراگم را جزو این اعضا می‌داند. اگر دال دیافراگم نیست، آن را خارج از سیستم باربر لرزه‌ای معرفی
        کنید.
    examples:
      - {fc: 20, ductility: low, expect: pass}
      - {fc: 25, ductility: high, expect: pass}
      - {fc: 22, ductility: high, expect: unchecked}
      - {fc: 19, expect: fail}

  - id: slab.concrete-max
    clause: 9-3-3-3
    evidence: text
    source: [scan, retyped]
    title: {en: Greatest strength of concrete, fa: حداکثر مقاومت بتن}
    when: {kind: slab}
    require: fc <= fc_max
    unit: MPa
    note:
      en: From 50 to 70 MPa the reviewer must confirm the conditions of the clause.
      fa: برای مقاومت ۵۰ تا ۷۰ مگاپاسکال، احراز شرایط بند با مهندس کنترل‌کننده است.
    examples:
      - {fc: 50, expect: pass}
      - {fc: 60, expect: unchecked}
      - {fc: 71, expect: fail}

  - id: slab.cover
    clause: 9-4-9-5-1
    evidence: text
    source: [scan, retyped]
    title: {en: Concrete cover, fa: پوشش بتن}
    when: {kind: slab}
    only: As > 0
    require: cover + given(inset, either(0, inset_most)) >= cover_min
    unit: mm
    examples:
      - {inset: 0, cover: 20, db: 12, As: 500, expect: pass}
      - {inset: 0, cover: 15, db: 12, As: 500, expect: fail, limit: 20}
      - {inset: 0, cover: 45, db: 18, As: 900, exposure: weather, expect: fail, limit: 50}
      - {inset: 0, cover: 60, db: 12, As: 500, exposure: corrosive, expect: unchecked}
      - {inset: 12, cover: 40, db: 18, As: 900, exposure: weather, expect: pass, value: 52}

  - id: slab.thickness
    clause: 9-9-3-1-1
    evidence: text
    source: [scan, retyped]
    title: {en: Least thickness, fa: حداقل ضخامت دال}
    when: {kind: slab, system: one-way}
    only: not deflection_computed
    require: h >= (either(inf, h_one_way) if lightweight else h_one_way)
    unit: mm
    note:
      en: >-
        A thinner slab is allowed if its deflection is computed; say so with deflection_computed. The further
        thickness of lightweight concrete is left to the reviewer.
      fa: >-
        دال نازک‌تر در صورت محاسبه خیز مجاز است؛ در این صورت در مشخصات دال اعلام کنید که خیز محاسبه شده است. افزایش
        ضخامت برای بتن سبک با مهندس کنترل‌کننده است.
    examples:
      - {deflection_computed: false, h: 150, span: 4200, continuity: both-ends, fy: 420, expect: pass, limit: 150}
      - {deflection_computed: false, h: 190, span: 4000, continuity: simple, fy: 400, expect: fail, limit: 194.3}
      - {deflection_computed: false, h: 140, span: 1500, continuity: cantilever, fy: 420, expect: fail, limit: 150}
      - {deflection_computed: true, expect: exempt}

  - id: slab.thickness
    clause: 9-10-6-1-1
    evidence: secondary
    source: [scan, cirsoc]
    title: {en: Least thickness, fa: حداقل ضخامت دال}
    when: {kind: slab, system: flat}
    only: not deflection_computed
    require: h >= h_flat_required
    unit: mm
    note:
      en: A thinner slab is allowed if its deflection is computed; say so with deflection_computed.
      fa: دال نازک‌تر در صورت محاسبه خیز مجاز است؛ در این صورت در مشخصات دال اعلام کنید که خیز محاسبه شده است.
    examples:
      - {deflection_computed: false, long_span: 6000, short_span: 5000, drop_panels: false, panel: exterior, fy: 420, h: 200, expect: pass}
      - {deflection_computed: false, long_span: 6000, short_span: 5000, drop_panels: false, panel: interior, fy: 400, h: 175, expect: fail, limit: 179.7}
      - {deflection_computed: false, long_span: 6000, short_span: 2500, drop_panels: true, panel: interior, fy: 420, h: 200, expect: unchecked}

  - id: slab.thickness
    clause: 9-10-6-1-2
    evidence: text
    source: [scan, retyped, cirsoc]
    title: {en: Least thickness, fa: حداقل ضخامت دال}
    when: {kind: slab, system: two-way}
    only: not deflection_computed
    require: h >= (h_beams if alpha_fm > 0.2 else h_flat_required)
    unit: mm
    note:
      en: A thinner slab is allowed if its deflection is computed; say so with deflection_computed.
      fa: دال نازک‌تر در صورت محاسبه خیز مجاز است؛ در این صورت در مشخصات دال اعلام کنید که خیز محاسبه شده است.
    examples:
      - {deflection_computed: false, long_span: 6000, short_span: 5000, fy: 420, panel: interior, alpha_fm: 3, h: 145, expect: pass, limit: 141}
      - {deflection_computed: false, long_span: 6000, short_span: 5000, fy: 420, panel: interior, alpha_fm: 1, h: 160, expect: fail, limit: 161.8}
      - {deflection_computed: false, long_span: 6000, short_span: 5000, fy: 420, panel: exterior, alpha_fm: 3, h: 150, expect: fail, limit: 155.1}

  - id: slab.steel-min
    clause: 9-9-6-1
    evidence: text
    source: [scan, retyped]
    title: {en: Least flexural steel, fa: حداقل آرماتور خمشی}
    when: {kind: slab, system: one-way}
    only: flexural
    require: As >= rho_min * Ag
    unit: mm2
    examples:
      - {flexural: true, Ag: 200000, fy: 420, As: 360, expect: pass}
      - {flexural: true, Ag: 200000, fy: 420, As: 350, expect: fail, limit: 360}
      - {flexural: false, expect: exempt}

  - id: slab.steel-min
    clause: 9-10-7-1-2
    evidence: text
    source: [scan, retyped]
    title: {en: Least flexural steel, fa: حداقل آرماتور خمشی}
    when: {kind: slab, system: [two-way, flat]}
    only: flexural
    require: As >= rho_min * Ag
    unit: mm2
    examples:
      - {flexural: true, Ag: 200000, fy: 420, As: 360, expect: pass}
      - {flexural: true, Ag: 200000, fy: 420, As: 350, expect: fail, limit: 360}
      - {flexural: false, expect: exempt}

  - id: slab.shrinkage-steel
    clause: 9-19-4-3
    evidence: text
    source: [scan, retyped]
    title: {en: Shrinkage and temperature steel, fa: آرماتور حرارتی و جمع‌شدگی}
    when: {kind: slab, system: one-way}
    only: not along_x
    require: As_total >= rho_min * Ag
    unit: mm2
    examples:
      - {along_x: false, Ag: 150000, fy: 420, As_total: 270, expect: pass}
      - {along_x: false, Ag: 150000, fy: 420, As_total: 251, expect: fail, limit: 270}

  - id: slab.shrinkage-layers
    clause: 9-19-4-4
    evidence: text
    source: [scan, retyped]
    title: {en: Shrinkage steel on both faces of a thick slab, fa: آرماتور حرارتی در دو لایه در دال ضخیم}
    when: {kind: slab, system: one-way}
    only: not along_x and h > 200
    require: As != 0
    examples:
      - {along_x: false, h: 220, As: 250, expect: pass}
      - {along_x: false, h: 220, As: 0, expect: fail}
      - {along_x: false, h: 200, As: 0, expect: exempt}

  - id: slab.spacing
    clause: 9-9-7-5-3
    evidence: text
    source: [scan, retyped]
    title: {en: Greatest spacing of flexural bars, fa: حداکثر فاصله آرماتور خمشی}
    when: {kind: slab, system: one-way}
    only: flexural and As > 0
    require: s <= min(3 * h, 350)
    unit: mm
    examples:
      - {flexural: true, As: 400, h: 400, s: 350, expect: pass}
      - {flexural: true, As: 400, h: 400, s: 360, expect: fail, limit: 350}
      - {flexural: true, As: 400, h: 100, s: 310, expect: fail, limit: 300}

  - id: slab.spacing
    clause: 9-10-7-3-2
    evidence: secondary
    source: [scan, retyped, cirsoc]
    title: {en: Greatest spacing of flexural bars, fa: حداکثر فاصله آرماتور خمشی}
    when: {kind: slab, system: [two-way, flat]}
    only: flexural and As > 0
    require: s <= min(2 * h, 350)
    unit: mm
    note:
      undecided: true
      en: >-
        The scan has 350 mm at every section, as the parent clause has one cap for all. The second transcription, which
        often reads a 3 as a 2, has 250 at critical sections.
      fa: >-
        در تصویر کتاب برای همه مقاطع ۳۵۰ میلی‌متر آمده و بند متناظر ACI نیز برای همه یک حد دارد. در رونوشت دوم، که رقم ۳
        را اغلب ۲ آورده، این حد برای مقاطع بحرانی ۲۵۰ میلی‌متر است.
    examples:
      - {flexural: true, As: 400, h: 400, s: 350, expect: pass}
      - {flexural: true, As: 400, h: 400, s: 360, expect: fail, limit: 350}
      - {flexural: true, As: 400, h: 150, s: 310, expect: fail, limit: 300}

  - id: slab.shrinkage-spacing
    clause: 9-19-4-5
    evidence: text
    source: [scan, retyped]
    title: {en: Greatest spacing of shrinkage steel, fa: حداکثر فاصله آرماتور حرارتی}
    when: {kind: slab, system: one-way}
    only: not along_x and As > 0
    require: s <= min(5 * h, 350)
    unit: mm
    examples:
      - {along_x: false, As: 200, h: 400, s: 350, expect: pass}
      - {along_x: false, As: 200, h: 400, s: 360, expect: fail, limit: 350}
      - {along_x: false, As: 200, h: 60, s: 310, expect: fail, limit: 300}

  - id: slab.crack-control
    clause: 9-19-3-1
    evidence: secondary
    source: [scan, cirsoc]
    title: {en: Bar spacing for crack control, fa: فاصله میلگردها برای کنترل ترک}
    when: {kind: slab, system: one-way}
    only: along_x and flexural and As > 0
    require: s <= min(380 * 280 / fs - 2.5 * (cover + inset), 300 * 280 / fs)
    unit: mm
    examples:
      - {inset: 0, along_x: true, flexural: true, As: 400, fy: 420, cover: 20, s: 300, expect: pass}
      - {inset: 0, along_x: true, flexural: true, As: 400, fy: 420, cover: 50, s: 260, expect: fail, limit: 255}
      - {inset: 12, along_x: true, flexural: true, As: 400, fy: 400, cover: 40, s: 290, expect: fail, limit: 269}

  - id: slab.clear-spacing
    clause: 9-21-2-1-1
    evidence: text
    source: [scan, retyped, cirsoc]
    title: {en: Least clear distance between bars, fa: حداقل فاصله آزاد میلگردها}
    when: {kind: slab}
    only: As > 0
    require: clear_spacing >= max(25, db, aggregate_gap)
    unit: mm
    examples:
      - {As: 900, db: 20, aggregate: 12, clear_spacing: 25, expect: pass}
      - {As: 900, db: 32, aggregate: 12, clear_spacing: 30, expect: fail, limit: 32}

manual:
  - clause: 9-19-2
    evidence: text
    source: [scan, retyped]
    title:
      en: Computed deflection, of slabs under the least thickness and of one-way slabs that carry brittle partitions
      fa: محاسبه خیز دال‌های نازک‌تر از حداقل ضخامت و دال‌های یک‌طرفه متصل به تیغه‌های آسیب‌پذیر
    when: {kind: slab}
  - clause: 9-19-5
    evidence: text
    source: [scan, retyped]
    title: {en: Vibration of floors, fa: لرزش کف‌ها}
    when: {kind: slab}
  - clause: 9-9-7
    evidence: text
    source: [scan]
    title:
      en: Cut-offs, anchorage and laps of slab bars; shear steel
      fa: قطع، مهار و وصله میلگردهای دال؛ آرماتور برشی
    when: {kind: slab, system: one-way}
  - clause: 9-10-7-3
    evidence: text
    source: [scan]
    title:
      en: Cut-offs, anchorage and laps; corner bars; integrity bars through columns
      fa: قطع، مهار و وصله میلگردها؛ آرماتور گوشه؛ آرماتور یکپارچگی گذرنده از ستون
    when: {kind: slab, system: [two-way, flat]}
  - clause: 9-10-6-6
    evidence: text
    source: [scan]
    title:
      en: Size of drop panels, capitals and shear caps
      fa: ابعاد کتیبه، سرستون و کتیبه برشی
    when: {kind: slab, system: [two-way, flat]}
  - clause: 9-10
    evidence: text
    source: [scan]
    title:
      en: "Two-way slabs: the method of analysis and its limits; point loads and openings; waffle and voided floors"
      fa: "دال دوطرفه: روش تحلیل و محدودیت‌های آن؛ بار متمرکز و بازشو؛ سقف‌های وافل و مجوف"
    when: {kind: slab}
  - clause: 9-9
    evidence: text
    source: [scan, retyped]
    title:
      en: "One-way slabs: the analysis; point loads and openings; lightweight thickness; top bars across a beam's flange"
      fa: "دال یک‌طرفه: تحلیل؛ بار متمرکز و بازشو؛ ضخامت با بتن سبک؛ میلگرد عرضی بالای بال تیر"
    when: {kind: slab, system: one-way}
  - clause: 9-14
    evidence: text
    source: [scan]
    title:
      en: 'Floors as diaphragms: in-plane forces, chords and collectors'
      fa: 'سقف‌ها به‌عنوان دیافراگم: نیروهای داخل صفحه، اجزای لبه (یال‌ها) و جمع‌کننده‌ها'
    when: {kind: [beam, column, wall, slab]}
  - clause: 9-20-8
    evidence: text
    source: [scan, retyped]
    title:
      en: >-
        Seismic design and details of diaphragms: strength, collectors, laps, and toppings on precast floors
      fa: >-
        طراحی و جزئیات لرزه‌ای دیافراگم‌ها: مقاومت، جمع‌کننده‌ها، وصله‌ها و دال رویه روی قطعات پیش‌ساخته
    when: {kind: [beam, column, wall, slab], ductility: [intermediate, high]}
  - clause: 9-9-8
    evidence: text
    source: [scan]
    title:
      en: A quarter of the bottom steel is continuous; its anchorage and splices
      fa: پیوستگی یک‌چهارم آرماتور پایین؛ مهار و وصله آن
    when: {kind: slab, system: one-way}
  - clause: 9-20-8-11
    evidence: text
    source: [scan, retyped]
    title:
      en: Confinement of highly compressed members of trusses
      fa: محصورشدگی اعضای خرپا با تنش فشاری زیاد
    when: {kind: slab, system_ductility: [intermediate, high]}
