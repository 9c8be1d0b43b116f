# Shear that follows from the flexural overstrength of a beam.
formulas:
  - name: V_sway_probable
    when: {kind: beam}
    symbol: V_{Mo}
    clause: 9.4.4.1.1
    evidence: recalled
    source: [inpres]
    title: {en: Shear from the end moments at overstrength, fa: برش ناشی از اضافه مقاومت خمشی دو انتها}
    formula: Mpr_sway / clear_span
    unit: kN

  - name: gravity_share
    when: {kind: beam}
    symbol: k_g
    clause: 9.4.4.1.1
    evidence: recalled
    title: {en: Share of the gravity shear that reaches this zone, fa: سهم این ناحیه از برش ثقلی بر تکیه‌گاه}
    formula: either(1, 1 - 2 * from_face / clear_span)
    note:
      en: >-
        Away from the face the gravity shear lies between its full value, under point loads, and that under a uniform
        load.
      fa: دور از بر تکیه‌گاه، برش ثقلی بین مقدار کامل آن (بار متمرکز) و مقدار نظیر بار یکنواخت است.

  - name: Vg_bounded
    like: mabhas9-1399
    clause: 9.4.4.1.1
    evidence: recalled

  - name: Ve_probable
    when: {kind: beam}
    symbol: V_o
    clause: 9.4.4.1.1
    evidence: recalled
    source: [inpres]
    title: {en: Design shear at overstrength, fa: برش طرح در اضافه مقاومت}
    formula: V_sway_probable + gravity_share * Vg_bounded
    unit: kN

  - name: Pu_least
    like: mabhas9-1399
    clause: 10.3.10.3.1
    evidence: recalled

  - name: Vc_least
    when: {kind: beam}
    symbol: V_c
    clause: 9.3.9.3.4
    evidence: secondary
    title: {en: Shear strength of the concrete under the least axial load, fa: مقاومت برشی بتن در کمترین نیروی محوری}
    formula: kd * ka * clip(1 + 12 * Pu_least / (Ag * fc), 0, 1) * vb * bw * d
    unit: kN

  - name: Vc_hinge
    when: {kind: beam}
    symbol: V_{c,E}
    clause: 9.4.4.1.3
    evidence: recalled
    source: [inpres]
    title: {en: Shear strength of the concrete where hinges may form, fa: مقاومت برشی بتن با احتساب مفصل پلاستیک}
    formula: Vc_least if from_face >= hinge_length else 0 if ductility == "high" else Vc_least / 2
    unit: kN

  - name: shear_reversal
    when: {kind: beam}
    symbol: r
    clause: 9.4.4.1.4
    evidence: recalled
    source: [inpres]
    title: {en: Reversed shear over the greatest shear, fa: نسبت برش معکوس به بیشترین برش}
    formula: clip((Vg - V_sway_probable) / (Vg + V_sway_probable), -1, 0)

rules:
  - id: beam.capacity-shear
    clause: 9.4.4.1
    evidence: recalled
    title: {en: Capacity shear, fa: برش طرح لرزه‌ای}
    when: {kind: beam, ductility: [intermediate, high], cantilever: false}
    require: Ve_probable <= phi_capacity * min(Vc_hinge + Vs, v_max * bw * d)
    unit: kN
    examples:
      - {ductility: high, clear_span: 5000, from_face: 0, h: 600, bw: 300, d: 540, fc: 30, Vs: 200, Vc_least: 100,
         Mpr_sway: 500, Vg: 100, expect: pass, limit: 200}
      - {ductility: high, clear_span: 5000, from_face: 0, h: 600, bw: 300, d: 540, fc: 30, Vs: 200, Vc_least: 100,
         Mpr_sway: 500, Vg: 101, expect: fail, value: 201}
      - {clear_span: 5000, from_face: 0, h: 600, bw: 300, d: 540, fc: 30, Vs: 200, Vc_least: 100, Mpr_sway: 500,
         ductility: intermediate, Vg: 150, expect: pass, limit: 250}
      - {clear_span: 5000, from_face: 0, h: 600, bw: 300, d: 540, fc: 30, Vs: 200, Vc_least: 100, Mpr_sway: 500,
         ductility: intermediate, Vg: 151, expect: fail}
      - {ductility: high, clear_span: 5000, h: 600, bw: 300, d: 540, fc: 30, Vs: 200, Vc_least: 100, Mpr_sway: 500,
         from_face: 1200, Vg: 150, expect: pass, limit: 300}
      - {ductility: high, clear_span: 5000, from_face: 0, h: 600, bw: 300, d: 540, fc: 30, Vs: 200, Vc_least: 100,
         Mpr_sway: 500, expect: unchecked}

  - id: beam.stirrup-spacing-high-shear
    clause: 9.3.9.4.12
    evidence: recalled
    source: [beam-designer]
    title: {en: Spacing of stirrups under high shear, fa: فاصله خاموت‌ها در برش زیاد}
    when: {kind: beam, ductility: [intermediate, high]}
    only: Vs_zone > Vs_high or (not cantilever and Ve_probable - Vc_hinge > Vs_high)
    require: s <= min(d / 4, 300)
    unit: mm
    examples:
      - {cantilever: false, fc: 25, bw: 300, d: 500, Vs_zone: 0, Vc_hinge: 0, Ve_probable: 250, s: 125, expect: pass}
      - {cantilever: false, fc: 25, bw: 300, d: 500, Vs_zone: 0, Vc_hinge: 0, Ve_probable: 250, s: 130, expect: fail,
         limit: 125}
      - {cantilever: false, fc: 25, bw: 300, d: 500, Vs_zone: 0, Vc_hinge: 0, Ve_probable: 245, s: 130, expect: exempt}

  - id: beam.hinge-shear-max
    clause: 9.4.4.1.4
    evidence: recalled
    source: [inpres]
    title: {en: Greatest shear in a reversing plastic region, fa: حداکثر برش در مفصل پلاستیک رفت‌وبرگشتی}
    when: {kind: beam, ductility: [intermediate, high], cantilever: false}
    only: at_support and V_sway_probable > Vg
    require: V_sway_probable + Vg <= min(0.16 * fc, 0.85 * sqrt(fc)) * bw * d
    unit: kN
    note:
      en: Diagonal bars in a beam are not read. A beam that has them is for the reviewer to judge.
      fa: میلگردهای قطری تیر در نرم‌افزار منظور نمی‌شود. بررسی تیر دارای میلگرد قطری با مهندس کنترل‌کننده است.
    examples:
      - {at_support: true, fc: 25, bw: 300, d: 500, V_sway_probable: 500, Vg: 100, expect: pass}
      - {at_support: true, fc: 25, bw: 300, d: 500, V_sway_probable: 500, Vg: 101, expect: fail, limit: 600}
      - {at_support: true, bw: 300, d: 500, V_sway_probable: 500, fc: 36, Vg: 270, expect: fail, limit: 765}

  - id: beam.sliding-shear
    clause: 9.4.4.1.4
    evidence: recalled
    source: [inpres]
    title: {en: Sliding shear with no diagonal bars, fa: برش لغزشی بدون میلگرد قطری}
    when: {kind: beam, ductility: [intermediate, high], cantilever: false}
    only: at_support and V_sway_probable > Vg
    require: V_sway_probable + Vg <= 0.25 * (2 + shear_reversal) * sqrt(fc) * bw * d
    unit: kN
    note:
      en: Diagonal bars in a beam are not read. A beam that has them is for the reviewer to judge.
      fa: میلگردهای قطری تیر در نرم‌افزار منظور نمی‌شود. بررسی تیر دارای میلگرد قطری با مهندس کنترل‌کننده است.
    examples:
      - {at_support: true, fc: 25, bw: 300, d: 500, V_sway_probable: 210, Vg: 70, expect: pass, limit: 281.25}
      - {at_support: true, fc: 25, bw: 300, d: 500, V_sway_probable: 213, Vg: 71, expect: fail}
      - {at_support: true, fc: 25, bw: 300, d: 500, V_sway_probable: 200, Vg: 210, expect: exempt}
