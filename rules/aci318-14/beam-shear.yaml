# One-way shear strength: beams.
formulas:
  - name: Av_min
    like: aci318-19
    clause: 9.6.3.3
    evidence: secondary
    source: [nscp-table]
    when: {kind: beam}

  - name: root_fc
    like: mabhas9-1399
    clause: 22.5.3
    evidence: secondary
    when: {kind: beam}

  - name: Vs_high
    like: mabhas9-1399
    clause: 9.7.6.2.2
    evidence: secondary
    source: [nscp-table]
    when: {kind: beam}

  - name: shallow
    like: aci318-19
    clause: 9.6.3.1
    evidence: recalled
    when: {kind: beam}

  - name: V_unreinforced
    symbol: V_{u,0}
    clause: 9.6.3.1
    evidence: recalled
    title: {en: Shear above which stirrups are needed, fa: برشی که بیش از آن خاموت لازم است}
    when: {kind: beam}
    formula: phi_v * Vc + V_joist if joist_floor else phi_v * Vc if shallow else 0.5 * phi_v * Vc
    unit: kN

rules:
  - id: beam.shear
    like: mabhas9-1399
    clause: 9.5.1.1
    evidence: secondary
    source: [nscp-table]
    when: {kind: beam}
    note:
      en: Within d of a column or a wall, the shear at d is used for a spread load on top of the beam.
      fa: در نزدیکی ستون یا دیوار، اگر بار گسترده و بر بالای تیر وارد شود، برش در فاصله d از بر تکیه‌گاه ملاک است.
    examples:
      - {bw: 300, d: 500, Ag: 165000, fc: 25, fyt: 400, Av: 157, s: 200, Nu: 0, Vu: 213, expect: pass, limit: 213.4}
      - {bw: 300, d: 500, Ag: 165000, fc: 25, fyt: 400, Av: 157, s: 200, Nu: 0, Vu: 214, expect: fail}
      - {bw: 300, d: 500, Ag: 165000, fc: 25, fyt: 400, Av: 157, s: 200, Nu: 1155, Vu: 261, expect: pass, limit: 261.2}
      - {bw: 300, d: 500, Ag: 165000, fc: 25, fyt: 400, Av: 157, s: 200, Nu: -330, Vu: 159, expect: fail, limit: 157.9}
      - {bw: 300, d: 500, Ag: 165000, fc: 25, fyt: 400, Av: 157, s: 200, Nu: -2000, Vu: 118, expect: fail,
         limit: 117.75}

  - id: beam.shear-section
    like: mabhas9-1399
    clause: 22.5.1.2
    evidence: secondary
    when: {kind: beam}

  - id: beam.shear-steel-min
    like: mabhas9-1399
    clause: 9.6.3.1
    evidence: secondary
    source: [nscp-table]
    when: {kind: beam}
    examples:
      - {bw: 400, h: 600, hf: 0, d: 500, fc: 25, fyt: 400, s: 200, Vc: 170, Vu: 64, Av: 70, expect: pass}
      - {bw: 400, h: 600, hf: 0, d: 500, fc: 25, fyt: 400, s: 200, Vc: 170, Vu: 64, Av: 57, expect: fail, limit: 70}
      - {bw: 400, h: 600, hf: 0, d: 500, fc: 25, fyt: 400, s: 200, Vc: 170, Vu: 63, Av: 57, expect: exempt}
