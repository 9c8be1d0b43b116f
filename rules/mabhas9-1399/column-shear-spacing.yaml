# Spacing of the shear steel: columns.
formulas:
  - name: s_shear_max
    when: {kind: column}
    symbol: s_{max}
    clause: 9-12-6-7-2
    evidence: text
    source: [scan, retyped]
    title: {en: Greatest spacing of shear steel, fa: حداکثر فاصله آرماتور برشی}
    formula: min(d / 2, 600)
    unit: mm

rules:
  - id: column.shear-spacing
    clause: 9-12-6-7-2
    evidence: text
    source: [scan, retyped]
    title: {en: Spacing of shear steel, fa: فاصله آرماتور برشی}
    when: {kind: column, ductility: [low, high, gravity]}
    only: Vu > V_unreinforced
    require: s <= s_shear_max
    unit: mm
    examples:
      - {d: 340, Vc: 100, Vu: 40, s: 170, expect: pass}
      - {d: 340, Vc: 100, Vu: 40, s: 175, expect: fail, limit: 170}
      - {d: 340, Vc: 100, Vu: 37, s: 250, expect: exempt}

  - id: column.shear-spacing
    clause: 9-20-5-3-3-4
    evidence: text
    source: [scan, retyped]
    title: {en: Spacing of shear steel, fa: فاصله تنگ‌ها خارج از ناحیه بحرانی}
    when: {kind: column, ductility: intermediate}
    require: s <= s_shear_max
    unit: mm
    examples:
      - {d: 340, s: 170, expect: pass}
      - {d: 340, s: 175, expect: fail, limit: 170}

  - id: column.shear-spacing-high-shear
    clause: 9-12-6-7-2
    evidence: text
    source: [scan, retyped]
    title: {en: Spacing of shear steel under high shear, fa: فاصله آرماتور برشی در برش زیاد}
    when: {kind: column, ductility: [low, gravity]}
    only: Vs_required > Vs_high
    require: s <= min(d / 4, 300)
    unit: mm
    examples:
      - {d: 500, bw: 300, fc: 25, Vs_required: 250, s: 125, expect: pass}
      - {d: 500, bw: 300, fc: 25, Vs_required: 250, s: 130, expect: fail, limit: 125}
      - {d: 500, bw: 400, fc: 25, Vs_required: 250, s: 200, expect: exempt}

  - id: column.shear-spacing-high-shear
    clause: 9-12-6-7-2
    evidence: text
    source: [scan, retyped]
    title: {en: Spacing of shear steel under high shear, fa: فاصله آرماتور برشی در برش زیاد}
    when: {kind: column, ductility: intermediate}
    only: max(Vu, Ve_nominal) / phi_v - Vc > Vs_high
    require: s <= min(d / 4, 300)
    unit: mm
    examples:
      - {d: 500, bw: 300, fc: 25, Vu: 100, Ve_nominal: 270, Vc: 100, s: 125, expect: pass}
      - {d: 500, bw: 300, fc: 25, Vu: 100, Ve_nominal: 270, Vc: 100, s: 130, expect: fail, limit: 125}
      - {d: 500, bw: 400, fc: 25, Vu: 100, Ve_nominal: 270, Vc: 100, s: 200, expect: exempt}

  - id: column.shear-spacing-high-shear
    clause: 9-12-6-7-2
    evidence: text
    source: [scan, retyped]
    title: {en: Spacing of shear steel under high shear, fa: فاصله آرماتور برشی در برش زیاد}
    when: {kind: column, ductility: high}
    only: Ve_probable / phi_v - Vc_hinge > Vs_high
    require: s <= min(d / 4, 300)
    unit: mm
    examples:
      - {d: 500, bw: 300, fc: 25, Ve_probable: 190, Vc_hinge: 0, s: 125, expect: pass}
      - {d: 500, bw: 300, fc: 25, Ve_probable: 190, Vc_hinge: 0, s: 130, expect: fail, limit: 125}
      - {d: 500, bw: 400, fc: 25, Ve_probable: 190, Vc_hinge: 0, s: 200, expect: exempt}
