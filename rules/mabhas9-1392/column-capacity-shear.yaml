# Capacity shear: columns.
formulas:
  - {name: V_sway_nominal, like: mabhas9-1399, when: {kind: column}, clause: 9-23, evidence: recalled}

  - {name: V_sway_probable, like: mabhas9-1399, when: {kind: column}, clause: 9-23-4, evidence: recalled}

  - {name: Ve_nominal, like: mabhas9-1399, when: {kind: column}, clause: 9-23, evidence: recalled}

  - {name: Ve_probable, like: mabhas9-1399, when: {kind: column}, clause: 9-23-4, evidence: recalled}

  - name: V_amplified
    when: {kind: column}
    symbol: V_{2E}
    clause: 9-23-3
    evidence: recalled
    title: {en: Shear with the earthquake doubled, fa: برش با دو برابر زلزله}
    formula: >-
      given(V_separated, either(earthquake_factor * V_quake if V_quake > 0 else V_sway_nominal, V_quake +
      (earthquake_factor - 1) * V_quake_least))
    unit: kN

  - name: Vc_hinge
    when: {kind: column}
    clause: 9-23-4
    evidence: recalled
    symbol: V_{c,E}
    title: {en: Shear strength of the concrete under reversing hinges, fa: مقاومت برشی بتن با احتساب مفصل پلاستیک}
    formula: 0 if in_end_zone and Nu < 0.075 * fcd * Ag else Vc
    unit: kN

  - name: earthquake_factor
    like: mabhas9-1399
    when: {kind: column}
    symbol: k_E
    clause: 9-23-3
    evidence: recalled
    formula: 2
rules:
  - id: column.capacity-shear
    like: mabhas9-1399
    when: {kind: column, ductility: intermediate}
    clause: 9-23-3
    evidence: recalled
    note:
      en: >-
        The design shear is taken as the lesser of that at the nominal end moments and that with twice the earthquake.
      fa: >-
        برش طرح برابر کوچک‌ترین دو مقدار گرفته شده است: برش نظیر لنگرهای اسمی دو انتها، و برش ناشی از دو برابر زلزله.
    examples:
      - {clear_height: 2500, depth: 500, phi_Vn: 200, Mn: 250, expect: pass}
      - {clear_height: 2500, depth: 500, phi_Vn: 200, Mn: 255, expect: unchecked}
      - {clear_height: 2500, depth: 500, phi_Vn: 200, Mn: 255, V_separated: 180, expect: pass, value: 180}
      - {clear_height: 2500, depth: 500, phi_Vn: 200, Mn: 255, V_separated: 240, expect: fail, value: 204}
      - {clear_height: 2500, depth: 500, phi_Vn: 200, Mn: 400, V_quake: 60, V_quake_least: 0, expect: pass}
      - {clear_height: 2500, depth: 500, phi_Vn: 200, Mn: 400, V_quake: 140, V_quake_least: 0, expect: unchecked}
      - {clear_height: 2500, depth: 500, phi_Vn: 200, Mn: 400, V_quake: 140, V_quake_least: 100, expect: fail}

  - id: column.capacity-shear
    when: {kind: column, ductility: high}
    clause: 9-23-4
    evidence: recalled
    title: {en: Capacity shear, fa: برش طرح لرزه‌ای}
    require: Ve_probable <= min(Vc_hinge + Vs, Vr_max)
    unit: kN
    examples:
      - {in_end_zone: true, Ag: 250000, fc: 30, Vc: 100, Vs: 300, Vr_max: 900, Ve_probable: 350, Nu: 370, expect: pass}
      - {in_end_zone: true, Ag: 250000, fc: 30, Vc: 100, Vs: 300, Vr_max: 900, Ve_probable: 350, Nu: 360, expect: fail, limit: 300}

  - id: column.capacity-shear-with-load
    like: aci318-19
    when: {kind: column, ductility: intermediate}
    clause: 9-23-3
    evidence: recalled

  - id: column.capacity-shear-with-load
    like: mabhas9-1399
    when: {kind: column, ductility: high}
    clause: 9-23-4
    evidence: recalled
    require: Ve_probable + V_span_load <= min(Vc_hinge + Vs, Vr_max)
    examples:
      - {in_end_zone: true, Ag: 250000, fc: 30, Vc: 100, Vs: 300, Vr_max: 900, Ve_probable: 350, Nu: 370,
         V_span_load: 0.001, expect: pass}
      - {in_end_zone: true, Ag: 250000, fc: 30, Vc: 100, Vs: 300, Vr_max: 900, Ve_probable: 350, Nu: 370,
         V_span_load: 500, expect: unchecked}
