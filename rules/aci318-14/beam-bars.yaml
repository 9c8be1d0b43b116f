# A beam's long bars: strength, least and most steel, spacing and continuity.
formulas:
  - name: As_min
    symbol: A_{s,min}
    clause: 9.6.1.2
    evidence: secondary
    title: {en: Least flexural steel, fa: حداقل آرماتور خمشی}
    when: {kind: beam}
    formula: >-
      max(0.25 * sqrt(fc), 1.379 if inch_pound else 1.4) * (min(bf, 2 * b) if cantilever and is_top else b) * d /
      fy_design
    unit: mm2

  - name: As_required
    like: mabhas9-1399
    clause: "22.2"
    evidence: secondary
    when: {kind: beam}

  - name: rho
    like: mabhas9-1399
    clause: 18.6.3.1
    evidence: secondary
    when: {kind: beam}

  - name: rho_max
    symbol: ρ_{max}
    clause: 18.6.3.1
    evidence: secondary
    source: [design-program, nscp-programs]
    title: {en: Greatest ratio of tension steel, fa: حداکثر نسبت آرماتور کششی}
    when: {kind: beam}
    formula: 0.025
    unit: "%"

  - name: As_bottom_max
    like: mabhas9-1399
    clause: 18.3.2
    evidence: recalled
    when: {kind: beam}

  - name: Mn_face_max
    like: mabhas9-1399
    clause: 18.6.3.2
    evidence: secondary
    when: {kind: beam}
rules:
  - id: beam.flexure
    like: mabhas9-1399
    clause: 9.5.1.1
    evidence: secondary
    source: [nscp-table]
    when: {kind: beam}

  - id: beam.tension-controlled
    clause: 9.3.3.1
    evidence: secondary
    title: {en: Least strain of the tension steel, fa: حداقل کرنش آرماتور کششی}
    when: {kind: beam}
    only: As > 0 and not given(Pu_min >= 0.1 * Ag * fc, 0)
    require: eps_t >= 0.004
    examples:
      - {As: 3000, eps_t: 0.004, expect: pass}
      - {As: 3000, eps_t: 0.0039, expect: fail, limit: 0.004}
      - {As: 3000, eps_t: 0.003, Pu_min: 600, Ag: 240000, fc: 25, expect: exempt}

  - id: beam.steel-min
    like: mabhas9-1399
    clause: 9.6.1
    evidence: secondary
    when: {kind: beam, ductility: [low, intermediate, gravity]}
    note:
      en: Steel a third above what the forces need is enough, where the forces at that section are given.
      fa: در مقطعی که نیروهای آن وارد شده باشد، تأمین آرماتور به مقدار یک‌سوم بیش از آرماتور لازم محاسباتی کافی است.

  - id: beam.steel-min
    like: mabhas9-1399
    clause: 18.6.3.1
    evidence: secondary
    when: {kind: beam, ductility: high}

  - id: beam.steel-max
    like: mabhas9-1399
    clause: 18.6.3.1
    evidence: secondary
    when: {kind: beam, ductility: high}
    examples:
      - {b: 400, d: 500, fy: 420, As: 5000, expect: pass}
      - {b: 400, d: 500, fy: 420, As: 5100, expect: fail, limit: 2.5}

  - id: beam.bar-spacing
    like: mabhas9-1399
    clause: 25.2.1
    evidence: secondary
    when: {kind: beam}

  - id: beam.layer-spacing
    like: mabhas9-1399
    clause: 25.2.2
    evidence: secondary
    when: {kind: beam}

  - id: beam.continuous-bars
    like: mabhas9-1399
    clause: 18.3.2
    evidence: recalled
    when: {kind: beam, ductility: low}

  - id: beam.continuous-bars
    like: mabhas9-1399
    clause: 18.4.2.1
    evidence: recalled
    when: {kind: beam, ductility: intermediate}

  - id: beam.continuous-bars
    like: mabhas9-1399
    clause: 18.6.3.1
    evidence: secondary
    source: [design-program, nscp-programs]
    when: {kind: beam, ductility: high}

  - id: beam.continuous-bottom
    like: mabhas9-1399
    clause: 18.3.2
    evidence: recalled
    when: {kind: beam, ductility: low}

  - id: beam.continuous-bottom
    like: mabhas9-1399
    clause: 18.4.2.1
    evidence: recalled
    when: {kind: beam, ductility: intermediate}

  - id: beam.moment-ratio-face
    like: mabhas9-1399
    clause: 18.4.2.2
    evidence: secondary
    when: {kind: beam, ductility: intermediate, cantilever: false}

  - id: beam.moment-ratio-face
    like: mabhas9-1399
    clause: 18.6.3.2
    evidence: secondary
    when: {kind: beam, ductility: high, cantilever: false}

  - id: beam.moment-ratio-span
    like: mabhas9-1399
    clause: 18.4.2.2
    evidence: secondary
    when: {kind: beam, ductility: intermediate, cantilever: false}

  - id: beam.moment-ratio-span
    like: mabhas9-1399
    clause: 18.6.3.2
    evidence: secondary
    when: {kind: beam, ductility: high, cantilever: false}
