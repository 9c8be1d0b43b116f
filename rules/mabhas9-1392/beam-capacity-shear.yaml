# Capacity shear: beams.
formulas:
  - {name: V_sway_nominal, like: mabhas9-1399, when: {kind: beam}, clause: 9-23, evidence: recalled}

  - {name: V_sway_probable, like: mabhas9-1399, when: {kind: beam}, clause: 9-23-4, evidence: recalled}

  - {name: gravity_share, like: mabhas9-1399, when: {kind: beam}, clause: 9-23, evidence: recalled}

  - {name: Vg_bounded, like: mabhas9-1399, when: {kind: beam}, clause: 9-23, evidence: recalled}

  - {name: Vg_bounded_probable, like: mabhas9-1399, when: {kind: beam}, clause: 9-23-4, evidence: recalled}

  - {name: V_amplified, like: mabhas9-1399, when: {kind: beam}, clause: 9-23, evidence: recalled}

  - {name: Ve_nominal, like: mabhas9-1399, when: {kind: beam}, clause: 9-23, evidence: recalled}

  - {name: Ve_probable, like: mabhas9-1399, when: {kind: beam}, clause: 9-23-4, evidence: recalled}

  - {name: Pu_least, like: mabhas9-1399, when: {kind: beam}, clause: 9-23, evidence: recalled}

  - name: Vc_least
    when: {kind: beam}
    clause: 9-15-3
    evidence: recalled
    symbol: V_c
    title: {en: Shear strength of the concrete under the least axial load, fa: مقاومت برشی بتن در کمترین نیروی محوری}
    formula: vc * max(1 + Pu_least / ((12 if Pu_least > 0 else 3) * Ag), 0) * bw * d
    unit: kN

  - name: Vc_hinge
    when: {kind: beam}
    clause: 9-23-4
    evidence: recalled
    symbol: V_{c,E}
    title: {en: Shear strength of the concrete under reversing hinges, fa: مقاومت برشی بتن با احتساب مفصل پلاستیک}
    formula: >-
      0 if from_face < hinge_length and V_sway_probable >= Vg_bounded_probable and Pu_least < 0.075 * fcd * Ag else
      Vc_least
    unit: kN

rules:
  - id: beam.capacity-shear
    when: {kind: beam, ductility: intermediate, cantilever: false}
    clause: 9-23-3
    evidence: recalled
    title: {en: Capacity shear, fa: برش طرح لرزه‌ای}
    require: Ve_nominal <= min(Vc_least + Vs, Vr_max)
    unit: kN
    note:
      en: The design shear is taken as the lesser of that at the nominal end moments and that with twice the earthquake.
      fa: >-
        برش طرح برابر کوچک‌ترین دو مقدار گرفته شده است: برش نظیر لنگرهای اسمی دو انتها، و برش ناشی از دو برابر زلزله.
    examples:
      - {clear_span: 5000, from_face: 0, Vs: 200, Vc_least: 100, Vr_max: 600, Mn_sway: 500, Vu_seismic: 300, Vg: 200, expect: pass}
      - {clear_span: 5000, from_face: 0, Vs: 200, Vc_least: 100, Vr_max: 600, Mn_sway: 500, Vu_seismic: 300, Vg: 205, expect: fail, limit: 300}

  - id: beam.capacity-shear
    when: {kind: beam, ductility: high, cantilever: false}
    clause: 9-23-4
    evidence: recalled
    title: {en: Capacity shear, fa: برش طرح لرزه‌ای}
    require: Ve_probable <= min(Vc_hinge + Vs, Vr_max)
    unit: kN
    examples:
      - {clear_span: 5000, from_face: 0, Vs: 200, Vc_least: 100, Vr_max: 600, Mpr_sway: 600, h: 600, Ag: 240000, fc: 25, Pu_min: 0, Vg: 80, expect: pass}
      - {clear_span: 5000, from_face: 0, Vs: 200, Vc_least: 100, Vr_max: 600, Mpr_sway: 600, h: 600, Ag: 240000, fc: 25, Pu_min: 0, Vg: 85, expect: fail, limit: 200}
