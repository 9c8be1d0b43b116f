# One-way shear strength: beams.
formulas:
  - {name: shallow, like: mabhas9-1399, when: {kind: beam}, clause: 9-15-6, evidence: recalled}

  - name: V_unreinforced
    when: {kind: beam}
    clause: 9-15-6
    evidence: recalled
    symbol: V_{u,0}
    title: {en: Shear above which stirrups are needed, fa: برشی که بیش از آن خاموت لازم است}
    formula: Vc + V_joist if joist_floor else Vc if shallow else 0.5 * Vc
    unit: kN

  - name: Vu_zone
    when: {kind: beam}
    clause: 9-15-6
    evidence: recalled
    symbol: V_{u,zone}
    title: {en: Largest shear of the zone, fa: بیشترین برش ناحیه}
    formula: given(largest(Vu, zone), either(largest(Vu), 0))
    unit: kN

rules:
  - id: beam.shear
    like: mabhas9-1399
    when: {kind: beam}
    clause: 9-15
    evidence: recalled
    examples:
      - {bw: 300, d: 500, Ag: 165000, fc: 25, fyt: 400, Av: 157, s: 200, Nu: 0, Vu: 230, expect: pass}
      - {bw: 300, d: 500, Ag: 165000, fc: 25, fyt: 400, Av: 157, s: 200, Nu: 0, Vu: 232, expect: fail, limit: 230.95}
      - {bw: 300, d: 500, Ag: 165000, fc: 25, fyt: 400, Av: 157, s: 200, Nu: 990, Vu: 280, expect: fail, limit: 279.7}
      - {bw: 300, d: 500, Ag: 165000, fc: 25, fyt: 400, Av: 157, s: 200, Nu: -495, Vu: 134, expect: fail, limit: 133.45}

  - id: beam.shear-section
    when: {kind: beam}
    clause: 9-15
    evidence: recalled
    title: {en: Size of the section for shear, fa: کفایت ابعاد مقطع در برش}
    require: Vu <= Vr_max
    unit: kN
    examples:
      - {bw: 300, d: 500, fc: 25, Vu: 609, expect: pass}
      - {bw: 300, d: 500, fc: 25, Vu: 610, expect: fail, limit: 609.4}

  - id: beam.shear-steel-min
    like: mabhas9-1399
    when: {kind: beam}
    clause: 9-15
    evidence: recalled
    examples:
      - {bw: 400, h: 600, hf: 0, fc: 25, fyt: 400, s: 200, Vc: 130, Vu: 66, Av: 60, expect: pass}
      - {bw: 400, h: 600, hf: 0, fc: 25, fyt: 400, s: 200, Vc: 130, Vu: 66, Av: 59, expect: fail, limit: 60}

  - id: beam.stirrup-spacing
    when: {kind: beam, ductility: [low, gravity]}
    clause: 9-15-6
    evidence: recalled
    title: {en: Spacing of stirrups, fa: فاصله خاموت‌ها}
    only: given(needs_shear_steel, either(1, 0))
    require: s <= d / 2
    unit: mm
    examples:
      - {d: 500, s: 250, expect: pass}
      - {d: 500, s: 255, needs_shear_steel: 1, expect: fail, limit: 250}

  - id: beam.stirrup-spacing
    when: {kind: beam, ductility: intermediate}
    clause: 9-23-3
    evidence: recalled
    title: {en: Spacing of stirrups, fa: فاصله خاموت‌ها}
    require: s <= d / 2
    unit: mm
    examples:
      - {d: 500, s: 250, expect: pass}
      - {d: 500, s: 255, expect: fail, limit: 250}

  - id: beam.stirrup-spacing
    when: {kind: beam, ductility: high}
    clause: 9-23-4-1
    evidence: recalled
    title: {en: Spacing of stirrups, fa: فاصله خاموت‌ها}
    require: s <= d / 2
    unit: mm
    examples:
      - {d: 500, s: 250, expect: pass}
      - {d: 500, s: 255, expect: fail, limit: 250}

  - id: beam.stirrup-spacing-high-shear
    when: {kind: beam, ductility: [low, gravity]}
    clause: 9-15-6
    evidence: recalled
    title: {en: Spacing of stirrups under high shear, fa: فاصله خاموت‌ها در برش زیاد}
    only: Vu_zone > V_high
    require: s <= d / 4
    unit: mm
    examples:
      - {d: 500, bw: 300, fc: 25, Vu_zone: 305, s: 125, expect: pass}
      - {d: 500, bw: 300, fc: 25, Vu_zone: 305, s: 130, expect: fail, limit: 125}

  - id: beam.stirrup-spacing-high-shear
    when: {kind: beam, ductility: intermediate}
    clause: 9-15-6
    evidence: recalled
    title: {en: Spacing of stirrups under high shear, fa: فاصله خاموت‌ها در برش زیاد}
    only: Vu_zone > V_high or (not cantilever and Ve_nominal > V_high)
    require: s <= d / 4
    unit: mm
    examples:
      - {d: 500, bw: 300, fc: 25, Vu_zone: 100, cantilever: false, Ve_nominal: 305, s: 125, expect: pass}
      - {d: 500, bw: 300, fc: 25, Vu_zone: 100, cantilever: false, Ve_nominal: 305, s: 130, expect: fail, limit: 125}

  - id: beam.stirrup-spacing-high-shear
    when: {kind: beam, ductility: high}
    clause: 9-15-6
    evidence: recalled
    title: {en: Spacing of stirrups under high shear, fa: فاصله خاموت‌ها در برش زیاد}
    only: Vu_zone > V_high or (not cantilever and Ve_probable > V_high)
    require: s <= d / 4
    unit: mm
    examples:
      - {d: 500, bw: 300, fc: 25, Vu_zone: 100, cantilever: false, Ve_probable: 305, s: 125, expect: pass}
      - {d: 500, bw: 300, fc: 25, Vu_zone: 100, cantilever: false, Ve_probable: 305, s: 130, expect: fail, limit: 125}
