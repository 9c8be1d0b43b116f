# One-way shear strength: columns.
formulas:
  - name: V_unreinforced
    when: {kind: column}
    clause: 9-15-6
    evidence: recalled
    symbol: V_{u,0}
    title: {en: Shear above which shear steel is needed, fa: برشی که بیش از آن آرماتور برشی لازم است}
    formula: 0.5 * Vc
    unit: kN

rules:
  - id: column.shear
    like: mabhas9-1399
    when: {kind: column}
    clause: 9-15
    evidence: recalled
    examples:
      - {bw: 300, d: 500, Ag: 165000, fc: 25, fyt: 400, Av: 157, s: 200, Nu: 0, Vu: 230, expect: pass}
      - {bw: 300, d: 500, Ag: 165000, fc: 25, fyt: 400, Av: 157, s: 200, Nu: 0, Vu: 232, expect: fail, limit: 230.95}
      - {bw: 300, d: 500, Ag: 165000, fc: 25, fyt: 400, Av: 157, s: 200, Nu: 990, Vu: 280, expect: fail, limit: 279.7}
      - {bw: 300, d: 500, Ag: 165000, fc: 25, fyt: 400, Av: 157, s: 200, Nu: -495, Vu: 134, expect: fail, limit: 133.45}

  - id: column.shear-section
    when: {kind: column}
    clause: 9-15
    evidence: recalled
    title: {en: Size of the section for shear, fa: کفایت ابعاد مقطع در برش}
    require: Vu <= Vr_max
    unit: kN
    examples:
      - {bw: 300, d: 500, fc: 25, Vu: 609, expect: pass}
      - {bw: 300, d: 500, fc: 25, Vu: 610, expect: fail, limit: 609.4}

  - id: column.shear-steel-min
    like: mabhas9-1399
    when: {kind: column}
    clause: 9-15
    evidence: recalled
    examples:
      - {bw: 400, fc: 25, fyt: 400, s: 200, Vc: 130, Vu: 66, Av: 60, expect: pass}
      - {bw: 400, fc: 25, fyt: 400, s: 200, Vc: 130, Vu: 66, Av: 59, expect: fail, limit: 60}

  - id: column.shear-spacing
    when: {kind: column}
    clause: 9-15-6
    evidence: recalled
    title: {en: Spacing of shear steel, fa: فاصله آرماتور برشی}
    only: Vu > V_unreinforced
    require: s <= d / 2
    unit: mm
    examples:
      - {d: 340, Vc: 100, Vu: 51, s: 170, expect: pass}
      - {d: 340, Vc: 100, Vu: 51, s: 175, expect: fail, limit: 170}

  - id: column.shear-spacing-high-shear
    when: {kind: column, ductility: [low, gravity]}
    clause: 9-15-6
    evidence: recalled
    title: {en: Spacing of shear steel under high shear, fa: فاصله آرماتور برشی در برش زیاد}
    only: Vu > V_high
    require: s <= d / 4
    unit: mm
    examples:
      - {d: 500, bw: 300, fc: 25, Vu: 305, s: 125, expect: pass}
      - {d: 500, bw: 300, fc: 25, Vu: 305, s: 130, expect: fail, limit: 125}

  - id: column.shear-spacing-high-shear
    when: {kind: column, ductility: intermediate}
    clause: 9-15-6
    evidence: recalled
    title: {en: Spacing of shear steel under high shear, fa: فاصله آرماتور برشی در برش زیاد}
    only: max(Vu, Ve_nominal) > V_high
    require: s <= d / 4
    unit: mm
    examples:
      - {d: 500, bw: 300, fc: 25, Vu: 100, Ve_nominal: 305, s: 125, expect: pass}
      - {d: 500, bw: 300, fc: 25, Vu: 100, Ve_nominal: 305, s: 130, expect: fail, limit: 125}

  - id: column.shear-spacing-high-shear
    when: {kind: column, ductility: high}
    clause: 9-15-6
    evidence: recalled
    title: {en: Spacing of shear steel under high shear, fa: فاصله آرماتور برشی در برش زیاد}
    only: Ve_probable > V_high
    require: s <= d / 4
    unit: mm
    examples:
      - {d: 500, bw: 300, fc: 25, Vu: 100, Ve_probable: 305, s: 125, expect: pass}
      - {d: 500, bw: 300, fc: 25, Vu: 100, Ve_probable: 305, s: 130, expect: fail, limit: 125}
