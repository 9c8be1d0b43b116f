# Flexure, dimensions and long bars of beams.
formulas:
  - name: eps_s
    when: {kind: [beam, coupling, slab, footing]}
    symbol: ε_s
    clause: 9.3.8.1
    evidence: secondary
    title: {en: Strain at the centroid of the tension steel, fa: کرنش در مرکز سطح آرماتور کششی}
    formula: ecu * (d - c) / c

  - name: As_min
    when: {kind: [beam, coupling]}
    symbol: A_{s,min}
    clause: 9.3.8.2.1
    evidence: secondary
    source: [beam-designer]
    title: {en: Least flexural steel, fa: حداقل آرماتور خمشی}
    formula: max(sqrt(fc) / 4, 1.4) * b * d / fy_design
    unit: mm2

  - name: rho
    when: {kind: beam}
    symbol: ρ
    clause: 9.4.3.3
    evidence: secondary
    title: {en: Ratio of tension steel, fa: نسبت آرماتور کششی}
    formula: As / (b * d)
    unit: "%"

  - name: As_top_max
    when: {kind: beam}
    symbol: A_{s,max}
    clause: 9.4.3.4
    evidence: recalled
    source: [inpres]
    title: {en: The larger top steel of the two ends, fa: بیشترین آرماتور فوقانی دو انتها}
    formula: largest(As if is_top and at_support else 0)
    unit: mm2

rules:
  - id: beam.flexure
    clause: "7.4"
    evidence: secondary
    title: {en: Flexural strength, fa: مقاومت خمشی}
    when: {kind: beam}
    require: Mu <= phi_Mn
    unit: kN.m
    examples:
      - {phi_Mn: 200, Mu: 200, expect: pass}
      - {phi_Mn: 200, Mu: 201, expect: fail}

  - id: beam.tension-controlled
    clause: 9.3.8.1
    evidence: secondary
    title: {en: Neutral axis within 0.75 of its balanced depth, fa: عمق تار خنثی حداکثر ۰٫۷۵ عمق متوازن}
    when: {kind: beam}
    only: As > 0
    require: eps_s >= strain_high
    examples:
      - {As: 1000, d: 500, fy: 400, c: 224, expect: pass, limit: 0.003667}
      - {As: 1000, d: 500, fy: 400, c: 226, expect: fail}

  - id: beam.steel-min
    clause: 9.3.8.2.1
    evidence: secondary
    title: {en: Least flexural steel, fa: حداقل آرماتور خمشی}
    when: {kind: beam, ductility: [low, gravity]}
    only: Mu_face > 0 or (at_support and (seismic or cantilever) if is_top else not at_end and not cantilever)
    require: As >= As_min
    unit: mm2
    note:
      en: No relief is taken for steel well above what the analysis requires.
      fa: کاهشی برای آرماتور بسیار بیشتر از نیاز تحلیل منظور نشده است.
    examples:
      - {b: 300, d: 500, fy: 300, fc: 25, Mu_face: 50, As: 700, expect: pass}
      - {b: 300, d: 500, fy: 300, fc: 25, Mu_face: 50, As: 690, expect: fail, limit: 700}
      - {b: 300, d: 500, fy: 300, Mu_face: 50, fc: 49, As: 870, expect: fail, limit: 875}

  - id: beam.steel-min
    clause: 9.4.3.4
    evidence: secondary
    title: {en: Least flexural steel, fa: حداقل آرماتور خمشی}
    when: {kind: beam, ductility: [intermediate, high]}
    require: As >= As_min
    unit: mm2
    examples:
      - {b: 300, d: 500, fy: 300, fc: 36, As: 750, expect: pass}
      - {b: 300, d: 500, fy: 300, fc: 36, As: 740, expect: fail, limit: 750}

  - id: beam.steel-max
    clause: 9.4.3.3
    evidence: secondary
    title: {en: Most flexural steel, fa: حداکثر آرماتور خمشی}
    when: {kind: beam, ductility: [intermediate, high]}
    only: at_support
    require: rho <= min((fc + 10) / (6 * fy), 0.025)
    unit: "%"
    examples:
      - {at_support: true, b: 300, d: 500, fc: 30, fy: 500, As: 2000, expect: pass}
      - {at_support: true, b: 300, d: 500, fc: 30, fy: 500, As: 2020, expect: fail, limit: 1.333}
      - {at_support: true, b: 300, d: 500, fc: 50, fy: 300, As: 3800, expect: fail, limit: 2.5}

  - id: beam.compression-steel
    clause: 9.4.3.4
    evidence: secondary
    source: [inpres, eqdes]
    title: {en: Compression steel in the plastic region, fa: آرماتور فشاری در ناحیه مفصل پلاستیک}
    when: {kind: beam, ductility: high}
    only: at_support
    require: As_opposite >= 0.5 * As
    unit: mm2
    examples:
      - {at_support: true, As: 2000, As_opposite: 1000, expect: pass}
      - {at_support: true, As: 2000, As_opposite: 990, expect: fail}

  - id: beam.compression-steel
    clause: 9.4.3.4
    evidence: secondary
    source: [inpres, eqdes]
    title: {en: Compression steel in the plastic region, fa: آرماتور فشاری در ناحیه مفصل پلاستیک}
    when: {kind: beam, ductility: intermediate}
    only: at_support
    require: As_opposite >= 0.38 * As
    unit: mm2
    examples:
      - {at_support: true, As: 2000, As_opposite: 760, expect: pass}
      - {at_support: true, As: 2000, As_opposite: 750, expect: fail}

  - id: beam.continuous-bars
    clause: 9.4.3.4
    evidence: recalled
    source: [inpres, eqdes]
    title: {en: Number of continuous bars, fa: تعداد میلگردهای سراسری}
    when: {kind: beam, ductility: [intermediate, high]}
    require: n_continuous >= 2
    examples:
      - {n_continuous: 2, expect: pass}
      - {n_continuous: 1, expect: fail}

  - id: beam.continuous-diameter
    clause: 9.4.3.4
    evidence: recalled
    source: [eqdes]
    title: {en: Diameter of the continuous bars, fa: قطر میلگردهای سراسری}
    when: {kind: beam, ductility: [intermediate, high]}
    require: db_continuous >= 16
    unit: mm
    examples:
      - {db_continuous: 16, expect: pass}
      - {db_continuous: 14, expect: fail}

  - id: beam.continuous-steel
    clause: 9.4.3.4
    evidence: recalled
    source: [inpres]
    title: {en: Top steel that runs through the span, fa: آرماتور فوقانی سراسری}
    when: {kind: beam, ductility: [intermediate, high]}
    only: is_top
    require: As_continuous >= As_top_max / 4
    unit: mm2
    examples:
      - {is_top: true, at_support: true, As: 2000, As_continuous: 500, expect: pass}
      - {is_top: true, at_support: true, As: 2000, As_continuous: 490, expect: fail, limit: 500}

  - id: beam.bar-spacing
    clause: "8.3"
    evidence: secondary
    title: {en: Clear distance between bars, fa: فاصله آزاد میلگردها}
    when: {kind: beam}
    only: n_bars > 1
    require: clear_spacing >= max(25, db)
    unit: mm
    examples:
      - {n_bars: 3, db: 28, clear_spacing: 28, expect: pass}
      - {n_bars: 3, db: 28, clear_spacing: 27, expect: fail}
      - {n_bars: 3, db: 20, clear_spacing: 24, expect: fail, limit: 25}

  - id: beam.width
    clause: 9.4.1
    evidence: recalled
    source: [inpres]
    title: {en: Least width, fa: حداقل عرض تیر}
    when: {kind: beam, ductility: [intermediate, high]}
    require: b >= 200
    unit: mm
    examples:
      - {b: 200, expect: pass}
      - {b: 190, expect: fail}

  - id: beam.span-width
    clause: 9.4.1
    evidence: recalled
    source: [inpres]
    title: {en: Clear span over width, fa: نسبت دهانه آزاد به عرض}
    when: {kind: beam, ductility: [intermediate, high]}
    require: clear_span / b <= (15 if cantilever else 25)
    note: {en: No credit is taken for a flange., fa: اثر مساعد بال منظور نشده است.}
    examples:
      - {b: 250, cantilever: false, clear_span: 6250, expect: pass}
      - {b: 250, cantilever: false, clear_span: 6300, expect: fail}
      - {b: 250, cantilever: true, clear_span: 3800, expect: fail, limit: 15}

  - id: beam.lateral-stability
    clause: 9.4.1
    evidence: recalled
    source: [inpres]
    title: {en: "Lateral stability of a deep, narrow web", fa: پایداری جانبی جان باریک و عمیق}
    when: {kind: beam, ductility: [intermediate, high]}
    require: clear_span * h / b ** 2 <= (60 if cantilever else 100)
    note: {en: No credit is taken for a flange., fa: اثر مساعد بال منظور نشده است.}
    examples:
      - {b: 200, h: 800, cantilever: false, clear_span: 5000, expect: pass}
      - {b: 200, h: 800, cantilever: false, clear_span: 5050, expect: fail, value: 101}
      - {b: 200, h: 800, cantilever: true, clear_span: 3050, expect: fail, limit: 60}
