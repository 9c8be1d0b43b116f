# One-way shear strength: beams.
formulas:
  - name: Av_min
    symbol: A_{v,min}
    clause: 9.6.3.4
    evidence: secondary
    source: [digest, wiki]
    title: {en: Least shear steel, fa: حداقل آرماتور برشی}
    when: {kind: beam}
    formula: max(0.062 * sqrt(fc), 0.345 if inch_pound else 0.35) * bw * s / fyt_shear
    unit: mm2

  - name: root_fc
    like: mabhas9-1399
    clause: 22.5.3
    evidence: secondary
    source: [digest, wall-notes]
    when: {kind: beam}

  - name: Vs_high
    like: mabhas9-1399
    clause: 9.7.6.2.2
    evidence: secondary
    source: [digest, wiki]
    when: {kind: beam}

  - name: shallow
    symbol: shallow
    clause: 9.6.3.1
    evidence: secondary
    source: [digest, wiki]
    title: {en: "A shallow beam, or one cast with a thick slab", fa: تیر کم‌ارتفاع یا یکپارچه با دال ضخیم}
    when: {kind: beam}
    formula: >-
      h <= (254 if inch_pound else 250) or (hf > 0 and h <= min(max(2.5 * hf, 0.5 * bw), 609.6 if inch_pound else 600))

  - name: V_unreinforced
    symbol: V_{u,0}
    clause: 9.6.3.1
    evidence: secondary
    source: [digest, wiki]
    title: {en: Shear above which stirrups are needed, fa: برشی که بیش از آن خاموت لازم است}
    when: {kind: beam}
    formula: phi_v * Vc + V_joist if joist_floor else phi_v * Vc if shallow else 0.083 * phi_v * lam * sqrt(fc) * bw * d
    unit: kN

rules:
  - id: beam.shear
    like: mabhas9-1399
    clause: 9.5.1.1
    evidence: secondary
    source: [digest, cirsoc]
    when: {kind: beam}
    note:
      en: Within d of a column or a wall, the shear at d is used for a spread load on top of the beam.
      fa: در نزدیکی ستون یا دیوار، اگر بار گسترده و بر بالای تیر وارد شود، برش در فاصله d از بر تکیه‌گاه ملاک است.

  - id: beam.shear-section
    like: mabhas9-1399
    clause: 22.5.1.2
    evidence: secondary
    source: [digest, wall-notes]
    when: {kind: beam}

  - id: beam.shear-steel-min
    like: mabhas9-1399
    clause: 9.6.3.1
    evidence: secondary
    source: [digest, wiki]
    when: {kind: beam}
    examples:
      - {bw: 400, h: 600, hf: 0, d: 500, fc: 25, fyt: 400, s: 200, Vu: 63, Av: 70, expect: pass}
      - {bw: 400, h: 600, hf: 0, d: 500, fc: 25, fyt: 400, s: 200, Vu: 63, Av: 57, expect: fail, limit: 70}
      - {bw: 400, h: 600, hf: 0, d: 500, fc: 25, fyt: 400, s: 200, Vu: 62, Av: 57, expect: exempt}
