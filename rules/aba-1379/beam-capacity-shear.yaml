# Capacity shear: beams.
formulas:
  - name: V_sway_nominal
    like: mabhas9-1399
    clause: 20-4
    evidence: secondary
    when: {kind: beam}

  - name: gravity_share
    like: mabhas9-1399
    clause: 20-4
    evidence: secondary
    when: {kind: beam}

  - name: Vg_bounded
    like: mabhas9-1399
    clause: 20-4
    evidence: secondary
    when: {kind: beam}

  - name: V_sway_probable
    like: mabhas9-1399
    clause: 20-5
    evidence: recalled
    when: {kind: beam}

  - name: Vg_bounded_probable
    like: mabhas9-1399
    clause: 20-5
    evidence: recalled
    when: {kind: beam}

  - name: Pu_least
    like: mabhas9-1399
    clause: 20-5
    evidence: recalled
    when: {kind: beam}

  - name: Ve_nominal
    symbol: V_e
    clause: 20-4
    evidence: secondary
    title: {en: Shear with nominal moments at both ends, fa: برش نظیر لنگرهای مقاوم اسمی دو انتها}
    when: {kind: beam}
    formula: V_sway_nominal + gravity_share * Vg_bounded
    unit: kN

  - name: Ve_probable
    like: mabhas9-1399
    clause: 20-5
    evidence: recalled
    when: {kind: beam}

  - name: Vc_least
    symbol: V_c
    clause: '12'
    evidence: recalled
    title: {en: Shear strength of the concrete under the least axial load, fa: مقاومت برشی بتن در کمترین نیروی محوری}
    when: {kind: beam}
    formula: vc * clip(1 + Pu_least / (3 * Ag), 0, 1) * bw * d
    unit: kN

  - name: Vc_hinge
    like: mabhas9-1399
    clause: 20-5
    evidence: recalled
    when: {kind: beam}

rules:
  - id: beam.capacity-shear
    clause: 20-4
    evidence: secondary
    title: {en: Capacity shear, fa: برش طرح لرزه‌ای}
    when: {kind: beam, ductility: intermediate, cantilever: false}
    require: Ve_nominal <= min(Vc_least + Vs, Vr_max)
    unit: kN
    note:
      en: >-
        The account that was read takes the larger of this shear and that of the analysis. Nominal moments are computed
        with unfactored materials, not as 1.17 Mr.
      fa: >-
        در شرحی که خوانده شده، از این برش و برش تحلیل، هر کدام بزرگ‌تر باشد ملاک است. لنگر اسمی با مصالح بدون ضریب
        محاسبه شده است، نه با ۱٫۱۷ برابر لنگر مقاوم نهایی.
    examples:
      - {fc: 25, fyt: 400, bw: 400, d: 500, Ag: 220000, h: 550, Av: 157, s: 100, Pu_min: 0, from_face: 0, clear_span: 5000, Vg: 180, Mn_sway: 1000, expect: pass, limit: 386.9}
      - {fc: 25, fyt: 400, bw: 400, d: 500, Ag: 220000, h: 550, Av: 157, s: 100, Pu_min: 0, from_face: 0, clear_span: 5000, Vg: 180, Mn_sway: 1050, expect: fail}

  - id: beam.capacity-shear
    clause: 20-5
    evidence: recalled
    title: {en: Capacity shear, fa: برش طرح لرزه‌ای}
    when: {kind: beam, ductility: high, cantilever: false}
    require: Ve_probable <= min(Vc_hinge + Vs, Vr_max)
    unit: kN
    examples:
      - {fc: 25, fyt: 400, bw: 400, d: 500, Ag: 220000, h: 550, Av: 157, s: 100, Pu_min: 0, from_face: 0, clear_span: 5000, Vg: 100, Mpr_sway: 800, expect: pass, limit: 266.9}
      - {fc: 25, fyt: 400, bw: 400, d: 500, Ag: 220000, h: 550, Av: 157, s: 100, Pu_min: 0, from_face: 0, clear_span: 5000, Vg: 100, Mpr_sway: 850, expect: fail}
