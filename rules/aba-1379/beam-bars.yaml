# Beams: size, flexure and long bars.
formulas:
  - name: d_bounded
    like: mabhas9-1399
    clause: '20'
    evidence: secondary
    when: {kind: beam}

  - name: rho
    like: mabhas9-1399
    clause: '20'
    evidence: secondary
    when: {kind: beam}

  - name: As_min
    symbol: A_{s,min}
    clause: '20'
    evidence: secondary
    title: {en: Least flexural steel, fa: حداقل آرماتور خمشی}
    when: {kind: beam}
    formula: 1.4 * b * d / fy
    unit: mm2

  - name: As_required
    symbol: A_{s,req}
    clause: '11'
    evidence: recalled
    title: {en: 'Steel that the forces need, in the web alone', fa: آرماتور لازم محاسباتی در مقطع مستطیلی جان}
    when: {kind: beam}
    formula: >-
      alpha1 * fcd * b * d / fyd * (1 - sqrt(1 - 2 * Mu_face / (alpha1 * fcd * b * d ** 2))) + max(-Pu_min, 0) / fyd
    unit: mm2

  - name: As_support_max
    symbol: A_{s,sup}
    clause: '20'
    evidence: secondary
    title: {en: Most steel on one face at a support, fa: بیشترین میلگرد یک وجه در تکیه‌گاه‌ها}
    when: {kind: beam}
    formula: largest(As if at_support else 0)
    unit: mm2
rules:
  - id: beam.span-depth
    like: mabhas9-1399
    clause: 20-4-1-1
    evidence: secondary
    when: {kind: beam, ductility: intermediate, cantilever: false}

  - id: beam.span-depth
    like: mabhas9-1399
    clause: 20-5-1-1
    evidence: secondary
    when: {kind: beam, ductility: high, cantilever: false}

  - id: beam.width
    like: mabhas9-1399
    clause: 20-4-1-1
    evidence: secondary
    when: {kind: beam, ductility: intermediate}

  - id: beam.width
    like: mabhas9-1399
    clause: 20-5-1-1
    evidence: secondary
    when: {kind: beam, ductility: high}

  - id: beam.width-max
    clause: 20-4-1-1
    evidence: secondary
    title: {en: Greatest width over a column, fa: حداکثر عرض تیر نسبت به ستون}
    when: {kind: beam, ductility: intermediate}
    only: on_column
    require: b <= c2 + 2 * min(0.75 * h, c1 / 4)
    unit: mm
    examples:
      - {on_column: true, c1: 400, c2: 400, h: 500, b: 600, expect: pass}
      - {on_column: true, c1: 400, c2: 400, h: 500, b: 610, expect: fail, limit: 600}
      - {on_column: true, c1: 800, c2: 400, h: 200, b: 710, expect: fail, limit: 700}

  - id: beam.width-max
    clause: 20-5-1-1
    evidence: secondary
    title: {en: Greatest width over a column, fa: حداکثر عرض تیر نسبت به ستون}
    when: {kind: beam, ductility: high}
    only: on_column
    require: b <= c2 + 2 * min(0.75 * h, c1 / 4)
    unit: mm
    examples:
      - {on_column: true, c1: 400, c2: 400, h: 500, b: 600, expect: pass}
      - {on_column: true, c1: 400, c2: 400, h: 500, b: 610, expect: fail, limit: 600}
      - {on_column: true, c1: 800, c2: 400, h: 200, b: 710, expect: fail, limit: 700}

  - id: beam.eccentricity
    like: mabhas9-1399
    clause: 20-4-1-1
    evidence: secondary
    when: {kind: beam, ductility: intermediate}

  - id: beam.eccentricity
    like: mabhas9-1399
    clause: 20-5-1-1
    evidence: secondary
    when: {kind: beam, ductility: high}

  - id: beam.flexure
    like: mabhas9-1399
    clause: '11'
    evidence: recalled
    when: {kind: beam}

  - id: beam.tension-controlled
    clause: '11'
    evidence: recalled
    title: {en: No more steel than the balanced section, fa: محدودیت میلگرد کششی به مقدار متعادل}
    when: {kind: beam}
    only: As > 0 and not given(Pu_min > 0.15 * fcd * Ag, 0)
    require: eps_t >= strain_low
    examples:
      - {As: 3000, fy: 400, Pu_min: 0, Ag: 240000, fc: 25, eps_t: 0.002, expect: pass}
      - {As: 3000, fy: 400, Pu_min: 0, Ag: 240000, fc: 25, eps_t: 0.0019, expect: fail, limit: 0.002}

  - id: beam.steel-min
    clause: '11'
    evidence: recalled
    title: {en: Least flexural steel, fa: حداقل آرماتور خمشی}
    when: {kind: beam, ductility: gravity}
    only: Mu_face > 0 or (at_support and (seismic or cantilever) if is_top else not at_end and not cantilever)
    require: As >= min(As_min, given(4 / 3 * As_required, either(As_min, As_min if given(Mu_face >= 0, 0) else 0)))
    unit: mm2
    examples:
      - {b: 400, d: 500, fy: 400, Mu_face: 50, As: 700, expect: pass}
      - {b: 400, d: 500, fy: 400, Mu_face: 50, As: 690, expect: fail, limit: 700}
      - {b: 400, d: 500, fy: 400, Mu_face: 50, As: 400, As_required: 300, expect: pass, limit: 400}

  - id: beam.steel-min
    clause: '20'
    evidence: secondary
    title: {en: Least flexural steel, fa: حداقل آرماتور خمشی}
    when: {kind: beam, ductility: low}
    only: Mu_face > 0 or (at_support and (seismic or cantilever) if is_top else not at_end and not cantilever)
    require: As >= As_min
    unit: mm2
    examples:
      - {b: 400, d: 500, fy: 400, Mu_face: 50, As: 700, expect: pass}
      - {b: 400, d: 500, fy: 400, Mu_face: 50, As: 690, expect: fail, limit: 700}

  - id: beam.steel-min
    clause: 20-4-1-2
    evidence: secondary
    title: {en: Least flexural steel, fa: حداقل آرماتور خمشی}
    when: {kind: beam, ductility: intermediate}
    require: As >= As_min
    unit: mm2
    examples:
      - {b: 400, d: 500, fy: 400, Mu_face: 50, As: 700, expect: pass}
      - {b: 400, d: 500, fy: 400, Mu_face: 50, As: 690, expect: fail, limit: 700}

  - id: beam.steel-min
    clause: 20-5-1-2-1
    evidence: secondary
    title: {en: Least flexural steel, fa: حداقل آرماتور خمشی}
    when: {kind: beam, ductility: high}
    require: As >= As_min
    unit: mm2
    examples:
      - {b: 400, d: 500, fy: 400, Mu_face: 50, As: 700, expect: pass}
      - {b: 400, d: 500, fy: 400, Mu_face: 50, As: 690, expect: fail, limit: 700}

  - id: beam.steel-max
    clause: '20'
    evidence: secondary
    title: {en: Most flexural steel, fa: حداکثر آرماتور خمشی}
    when: {kind: beam, ductility: low}
    require: rho <= 0.025
    unit: '%'
    examples:
      - {b: 400, d: 500, As: 5000, expect: pass}
      - {b: 400, d: 500, As: 5100, expect: fail, limit: 2.5}

  - id: beam.steel-max
    clause: 20-4-1-2
    evidence: secondary
    title: {en: Most flexural steel, fa: حداکثر آرماتور خمشی}
    when: {kind: beam, ductility: intermediate}
    require: rho <= 0.025
    unit: '%'
    examples:
      - {b: 400, d: 500, As: 5000, expect: pass}
      - {b: 400, d: 500, As: 5100, expect: fail, limit: 2.5}

  - id: beam.steel-max
    clause: 20-5-1-2-1
    evidence: secondary
    title: {en: Most flexural steel, fa: حداکثر آرماتور خمشی}
    when: {kind: beam, ductility: high}
    require: rho <= 0.025
    unit: '%'
    examples:
      - {b: 400, d: 500, As: 5000, expect: pass}
      - {b: 400, d: 500, As: 5100, expect: fail, limit: 2.5}

  - id: beam.bar-spacing
    like: mabhas9-1399
    clause: '8'
    evidence: recalled
    when: {kind: beam}

  - id: beam.layer-spacing
    like: mabhas9-1399
    clause: '8'
    evidence: recalled
    when: {kind: beam}

  - id: beam.continuous-bars
    like: mabhas9-1399
    clause: 20-4-1-2
    evidence: secondary
    when: {kind: beam, ductility: intermediate}

  - id: beam.continuous-diameter
    like: mabhas9-1399
    clause: 20-4-1-2
    evidence: secondary
    when: {kind: beam, ductility: intermediate}

  - id: beam.compression-steel
    clause: 20-4-1-2
    evidence: secondary
    title: {en: Compression steel at a support, fa: میلگرد فشاری در تکیه‌گاه}
    when: {kind: beam, ductility: intermediate, cantilever: false}
    only: at_support
    require: As >= As_opposite / 3
    unit: mm2
    examples:
      - {at_support: true, As_opposite: 1800, As: 600, expect: pass}
      - {at_support: true, As_opposite: 1800, As: 590, expect: fail, limit: 600}

  - id: beam.continuous-steel
    clause: 20-4-1-2
    evidence: secondary
    title: {en: Share of the support steel that runs the whole span, fa: سهم سراسری میلگردهای تکیه‌گاه}
    when: {kind: beam, ductility: intermediate, cantilever: false}
    require: As_continuous >= As_support_max / 5
    unit: mm2
    note:
      en: Both faces are measured against the most heavily reinforced face of either support.
      fa: میلگرد سراسری هر دو وجه با پرمیلگردترین وجه دو تکیه‌گاه سنجیده می‌شود.
    examples:
      - {As_support_max: 2000, As_continuous: 400, expect: pass}
      - {As_support_max: 2000, As_continuous: 390, expect: fail, limit: 400}

  - id: beam.continuous-bars
    like: mabhas9-1399
    clause: 20-5-1-2
    evidence: secondary
    when: {kind: beam, ductility: high}

  - id: beam.continuous-diameter
    like: mabhas9-1399
    clause: 20-5-1-2
    evidence: secondary
    when: {kind: beam, ductility: high}

  - id: beam.compression-steel
    clause: 20-5-1-2
    evidence: secondary
    title: {en: Compression steel at a support, fa: میلگرد فشاری در تکیه‌گاه}
    when: {kind: beam, ductility: high, cantilever: false}
    only: at_support
    require: As >= As_opposite / 2
    unit: mm2
    examples:
      - {at_support: true, As_opposite: 1800, As: 900, expect: pass}
      - {at_support: true, As_opposite: 1800, As: 890, expect: fail, limit: 900}

  - id: beam.continuous-steel
    clause: 20-5-1-2
    evidence: secondary
    title: {en: Share of the support steel that runs the whole span, fa: سهم سراسری میلگردهای تکیه‌گاه}
    when: {kind: beam, ductility: high, cantilever: false}
    require: As_continuous >= As_support_max / 4
    unit: mm2
    note:
      en: Both faces are measured against the most heavily reinforced face of either support.
      fa: میلگرد سراسری هر دو وجه با پرمیلگردترین وجه دو تکیه‌گاه سنجیده می‌شود.
    examples:
      - {As_support_max: 2000, As_continuous: 500, expect: pass}
      - {As_support_max: 2000, As_continuous: 490, expect: fail, limit: 500}
manual:
  - clause: 20-4-1-2
    evidence: secondary
    title:
      en: Compression steel and hoops at hinges within the span; hoops wherever compression steel is needed
      fa: میلگرد فشاری و تنگ ویژه در مفصل‌های میان دهانه؛ تنگ ویژه در هر جا که میلگرد فشاری لازم است
    when: {kind: beam, ductility: intermediate}
  - clause: 20-5-1
    evidence: secondary
    title:
      en: Compression steel and hoops at hinges within the span; hoops wherever compression steel is needed
      fa: میلگرد فشاری و تنگ ویژه در مفصل‌های میان دهانه؛ تنگ ویژه در هر جا که میلگرد فشاری لازم است
    when: {kind: beam, ductility: high}
  - clause: 20-5-1-2
    evidence: secondary
    title:
      en: >-
        Slab bars counted in T- and L-beams lie within 4, 2.5, 2 or 0 slab thicknesses of the column; 75 % of the bars
        pass through its core or are anchored in it
      fa: >-
        میلگردهای مؤثر دال در تیرهای T و L، بسته به مورد، تا ۴، ۲٫۵، ۲ یا صفر برابر ضخامت دال از بر ستون؛ عبور یا مهار
        ۷۵ درصد میلگردها در هسته ستون
    when: {kind: beam, ductility: high}
  - clause: '11'
    evidence: recalled
    title:
      en: Flanges, lateral stability, joists and deep beams
      fa: بال تیرها، پایداری جانبی، تیرچه‌ها و تیرهای عمیق
    when: {kind: beam}
  - clause: '14'
    evidence: recalled
    title: {en: 'Deflection, crack width and skin bars', fa: خیز، عرض ترک و آرماتور جلدی (گونه)}
    when: {kind: beam}
