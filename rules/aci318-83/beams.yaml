# Beams: size, long bars and their strength.
formulas:
  - name: d_bounded
    like: mabhas9-1399
    clause: Beams
    evidence: recalled
    when: {kind: beam}

  - name: rho_max
    clause: Beams
    evidence: secondary
    title: {en: Greatest ratio of tension steel, fa: حداکثر نسبت آرماتور کششی}
    when: {kind: beam}
    symbol: ρ_{max}
    formula: 0.025
    unit: "%"

  - name: rho
    like: mabhas9-1399
    clause: Beams
    evidence: secondary
    when: {kind: beam}

  - name: Mn_face_max
    like: mabhas9-1399
    clause: Beams
    evidence: secondary
    when: {kind: beam}
rules:
  - id: beam.flexure
    like: mabhas9-1399
    clause: Strength
    evidence: recalled
    when: {kind: beam}

  - id: beam.width
    clause: Beams
    evidence: secondary
    title: {en: Least width, fa: حداقل عرض تیر}
    when: {kind: beam, ductility: high}
    require: b >= max(0.3 * h, 250)
    unit: mm
    examples:
      - {h: 600, b: 250, expect: pass}
      - {h: 600, b: 245, expect: fail, limit: 250}
      - {h: 1000, b: 300, expect: pass}
      - {h: 1000, b: 295, expect: fail, limit: 300}

  - id: beam.width-max
    clause: Beams
    evidence: secondary
    title: {en: Greatest width over a column, fa: حداکثر عرض تیر نسبت به ستون}
    when: {kind: beam, ductility: high}
    only: on_column
    require: b <= c2 + 2 * 0.75 * h
    unit: mm
    examples:
      - {on_column: true, c2: 400, h: 400, b: 1000, expect: pass}
      - {on_column: true, c2: 400, h: 400, b: 1010, expect: fail, limit: 1000}

  - id: beam.span-depth
    like: mabhas9-1399
    clause: Beams
    evidence: recalled
    when: {kind: beam, ductility: high, cantilever: false}

  - id: beam.steel-min
    clause: Beams
    evidence: secondary
    title: {en: Least flexural steel, fa: حداقل آرماتور خمشی}
    when: {kind: beam, ductility: high}
    require: As >= (1.379 if inch_pound else 1.4) * b * d / fy
    unit: mm2
    examples:
      - {b: 400, d: 500, fy: 400, As: 700, expect: pass}
      - {b: 400, d: 500, fy: 400, As: 695, expect: fail, limit: 700}

  - id: beam.steel-max
    clause: Beams
    evidence: secondary
    title: {en: Most flexural steel, fa: حداکثر آرماتور خمشی}
    when: {kind: beam, ductility: high}
    require: rho <= rho_max
    unit: "%"
    examples:
      - {b: 400, d: 500, As: 5000, expect: pass}
      - {b: 400, d: 500, As: 5050, expect: fail, limit: 2.5}

  - id: beam.continuous-bars
    like: mabhas9-1399
    clause: Beams
    evidence: secondary
    when: {kind: beam, ductility: high}

  - id: beam.continuous-diameter
    clause: Beams
    evidence: secondary
    title: {en: Diameter of the continuous bars, fa: قطر میلگردهای سراسری}
    when: {kind: beam, ductility: high}
    require: db_continuous >= 12
    unit: mm
    examples:
      - {db_continuous: 12, expect: pass}
      - {db_continuous: 10, expect: fail, limit: 12}

  - id: beam.moment-ratio-face
    like: mabhas9-1399
    clause: Beams
    evidence: secondary
    when: {kind: beam, ductility: high, cantilever: false}

  - id: beam.moment-ratio-span
    like: mabhas9-1399
    clause: Beams
    evidence: secondary
    when: {kind: beam, ductility: high, cantilever: false}
manual:
  - clause: Beams
    evidence: recalled
    title:
      en: Deflection, cracking, deep beams, the balanced steel limit, and beams under axial load
      fa: تغییرشکل، ترک‌خوردگی، تیر عمیق، حد آرماتور متوازن، و تیر زیر بار محوری
    when: {kind: beam}
  - clause: Beams
    evidence: secondary
    title:
      en: The share of slab bars in the strength of T and L beams; lateral support of bars by hoops
      fa: سهم آرماتور دال در مقاومت تیرهای T و L؛ مهار جانبی میلگردها با دورگیر
    when: {kind: beam, ductility: high}
