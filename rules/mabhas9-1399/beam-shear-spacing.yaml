# Spacing of the shear steel: beams.
formulas:
  - name: s_shear_max
    when: {kind: beam}
    symbol: s_{max}
    clause: 9-11-6-5-3
    evidence: text
    source: [scan, retyped]
    title: {en: Greatest spacing of shear steel, fa: حداکثر فاصله آرماتور برشی}
    formula: min(d / 2, 600)
    unit: mm

  - name: s_high_shear_cap
    when: {kind: beam}
    symbol: s_{cap}
    clause: 9-11-6-5-3
    evidence: secondary
    source: [scan, retyped]
    title: {en: Cap on spacing under high shear, fa: حد بالای فاصله در برش زیاد}
    formula: either(200, 300)
    unit: mm

  - name: Vs_zone
    when: {kind: beam}
    symbol: V_{s,req}
    clause: 9-8-4-5-1
    evidence: text
    source: [scan, retyped]
    title:
      en: Largest shear that the stirrups of this zone must carry
      fa: بیشترین مقاومت برشی لازم خاموت‌های این ناحیه
    formula: given(largest(Vs_required, zone), min(largest(Vs_required), 0))
    unit: kN
    note:
      en: A zone with no force row of its own takes none, provided that the beam has forces.
      fa: اگر نیروهای تیر وارد شده باشد، برای ناحیه‌ای که هیچ‌یک از این نیروها در آن نیست برشی منظور نمی‌شود.

rules:
  - id: beam.stirrup-spacing
    clause: 9-11-6-5-3
    evidence: text
    source: [scan, retyped]
    title: {en: Spacing of stirrups, fa: فاصله خاموت‌ها}
    when: {kind: beam, ductility: [low, gravity]}
    only: given(needs_shear_steel, either(1, 0))
    require: s <= s_shear_max
    unit: mm
    note:
      en: A beam is taken to need stirrups unless its forces show otherwise.
      fa: فرض بر این است که تیر به خاموت نیاز دارد، مگر نیروهای آن خلاف این را نشان دهد.
    examples:
      - {d: 500, s: 250, expect: pass}
      - {d: 500, s: 255, needs_shear_steel: 1, expect: fail, limit: 250}
      - {d: 500, s: 300, needs_shear_steel: 0, expect: exempt}

  - id: beam.stirrup-spacing
    clause: 9-20-5-2-3-3
    evidence: text
    source: [scan, retyped]
    title: {en: Spacing of stirrups, fa: فاصله خاموت‌ها}
    when: {kind: beam, ductility: intermediate}
    require: s <= s_shear_max
    unit: mm
    examples:
      - {d: 500, s: 250, expect: pass}
      - {d: 500, s: 255, expect: fail, limit: 250}

  - id: beam.stirrup-spacing
    clause: 9-20-6-2-3-5
    evidence: text
    source: [scan, retyped]
    title: {en: Spacing of stirrups, fa: فاصله خاموت‌ها}
    when: {kind: beam, ductility: high}
    require: s <= s_shear_max
    unit: mm
    examples:
      - {d: 500, s: 250, expect: pass}
      - {d: 500, s: 255, expect: fail, limit: 250}

  - id: beam.leg-spacing
    clause: 9-11-6-5-3
    evidence: text
    source: [scan, retyped]
    title: {en: Distance between legs across the width, fa: فاصله ساق‌های خاموت در عرض مقطع}
    when: {kind: beam}
    only: ductility == "intermediate" or ductility == "high" or given(needs_shear_steel, either(1, 0))
    require: leg_pitch <= min(d, 600)
    unit: mm
    examples:
      - {d: 340, leg_pitch: 340, expect: pass}
      - {d: 340, leg_pitch: 350, needs_shear_steel: 1, expect: fail, limit: 340}

  - id: beam.stirrup-spacing-high-shear
    clause: 9-11-6-5-3
    evidence: text
    source: [scan, retyped]
    title: {en: Spacing of stirrups under high shear, fa: فاصله خاموت‌ها در برش زیاد}
    when: {kind: beam, ductility: [low, gravity]}
    only: Vs_zone > Vs_high
    require: s <= min(d / 4, s_high_shear_cap)
    unit: mm
    note:
      undecided: true
      en: >-
        The cap reads 200 mm in the transcription of the book and 300 mm in a secondary source. What lies between is
        left to the reviewer.
      fa: >-
        حد فاصله در رونوشت کتاب ۲۰۰ و در یک منبع دست‌دوم ۳۰۰ میلی‌متر است. فاصله بین این دو مقدار نیازمند نظر مهندس
        کنترل‌کننده است.
    examples:
      - {d: 500, bw: 300, fc: 25, Vs_zone: 250, s: 125, expect: pass}
      - {d: 500, bw: 300, fc: 25, Vs_zone: 250, s: 130, expect: fail, limit: 125}
      - {d: 500, bw: 300, fc: 25, Vs_zone: 247, s: 200, expect: exempt}

  - id: beam.leg-spacing-high-shear
    clause: 9-11-6-5-3
    evidence: text
    source: [scan, retyped]
    title: {en: Distance between legs under high shear, fa: فاصله ساق‌های خاموت در برش زیاد}
    when: {kind: beam, ductility: [low, gravity]}
    only: Vs_zone > Vs_high
    require: leg_pitch <= min(d / 2, s_high_shear_cap)
    unit: mm
    note:
      undecided: true
      en: >-
        The cap reads 200 mm in the transcription of the book and 300 mm in a secondary source. What lies between is
        left to the reviewer.
      fa: >-
        حد فاصله در رونوشت کتاب ۲۰۰ و در یک منبع دست‌دوم ۳۰۰ میلی‌متر است. فاصله بین این دو مقدار نیازمند نظر مهندس
        کنترل‌کننده است.
    examples:
      - {d: 500, bw: 300, fc: 25, Vs_zone: 250, leg_pitch: 200, expect: pass}
      - {d: 500, bw: 300, fc: 25, Vs_zone: 250, leg_pitch: 220, expect: unchecked}
      - {d: 500, bw: 300, fc: 25, Vs_zone: 250, leg_pitch: 255, expect: fail, limit: 250}

  - id: beam.stirrup-spacing-high-shear
    clause: 9-11-6-5-3
    evidence: text
    source: [scan, retyped]
    title: {en: Spacing of stirrups under high shear, fa: فاصله خاموت‌ها در برش زیاد}
    when: {kind: beam, ductility: intermediate}
    only: Vs_zone > Vs_high or (not cantilever and Ve_nominal / phi_v - Vc_least > Vs_high)
    require: s <= min(d / 4, s_high_shear_cap)
    unit: mm
    note:
      undecided: true
      en: >-
        The cap reads 200 mm in the transcription of the book and 300 mm in a secondary source. What lies between is
        left to the reviewer.
      fa: >-
        حد فاصله در رونوشت کتاب ۲۰۰ و در یک منبع دست‌دوم ۳۰۰ میلی‌متر است. فاصله بین این دو مقدار نیازمند نظر مهندس
        کنترل‌کننده است.
    examples:
      - {d: 500, bw: 300, fc: 25, Vs_zone: 250, cantilever: false, Ve_nominal: 150, Vc_least: 100, s: 125, expect: pass}
      - {d: 500, bw: 300, fc: 25, Vs_zone: 250, cantilever: false, Ve_nominal: 150, Vc_least: 100, s: 130,
         expect: fail, limit: 125}
      - {d: 500, bw: 300, fc: 25, Vs_zone: 247, cantilever: false, Ve_nominal: 150, Vc_least: 100, s: 200,
         expect: exempt}

  - id: beam.leg-spacing-high-shear
    clause: 9-11-6-5-3
    evidence: text
    source: [scan, retyped]
    title: {en: Distance between legs under high shear, fa: فاصله ساق‌های خاموت در برش زیاد}
    when: {kind: beam, ductility: intermediate}
    only: Vs_zone > Vs_high or (not cantilever and Ve_nominal / phi_v - Vc_least > Vs_high)
    require: leg_pitch <= min(d / 2, s_high_shear_cap)
    unit: mm
    note:
      undecided: true
      en: >-
        The cap reads 200 mm in the transcription of the book and 300 mm in a secondary source. What lies between is
        left to the reviewer.
      fa: >-
        حد فاصله در رونوشت کتاب ۲۰۰ و در یک منبع دست‌دوم ۳۰۰ میلی‌متر است. فاصله بین این دو مقدار نیازمند نظر مهندس
        کنترل‌کننده است.
    examples:
      - {d: 500, bw: 300, fc: 25, Vs_zone: 250, cantilever: false, Ve_nominal: 150, Vc_least: 100, leg_pitch: 200,
         expect: pass}
      - {d: 500, bw: 300, fc: 25, Vs_zone: 250, cantilever: false, Ve_nominal: 150, Vc_least: 100, leg_pitch: 220,
         expect: unchecked}
      - {d: 500, bw: 300, fc: 25, Vs_zone: 250, cantilever: false, Ve_nominal: 150, Vc_least: 100, leg_pitch: 255,
         expect: fail, limit: 250}

  - id: beam.stirrup-spacing-high-shear
    clause: 9-11-6-5-3
    evidence: text
    source: [scan, retyped]
    title: {en: Spacing of stirrups under high shear, fa: فاصله خاموت‌ها در برش زیاد}
    when: {kind: beam, ductility: high}
    only: Vs_zone > Vs_high or (not cantilever and Ve_probable / phi_v - Vc_hinge > Vs_high)
    require: s <= min(d / 4, s_high_shear_cap)
    unit: mm
    note:
      undecided: true
      en: >-
        The cap reads 200 mm in the transcription of the book and 300 mm in a secondary source. What lies between is
        left to the reviewer.
      fa: >-
        حد فاصله در رونوشت کتاب ۲۰۰ و در یک منبع دست‌دوم ۳۰۰ میلی‌متر است. فاصله بین این دو مقدار نیازمند نظر مهندس
        کنترل‌کننده است.
    examples:
      - {d: 500, bw: 300, fc: 25, Vs_zone: 250, cantilever: false, Ve_probable: 150, Vc_hinge: 0, s: 125, expect: pass}
      - {d: 500, bw: 300, fc: 25, Vs_zone: 250, cantilever: false, Ve_probable: 150, Vc_hinge: 0, s: 130, expect: fail,
         limit: 125}
      - {d: 500, bw: 300, fc: 25, Vs_zone: 247, cantilever: false, Ve_probable: 150, Vc_hinge: 0, s: 200,
         expect: exempt}

  - id: beam.leg-spacing-high-shear
    clause: 9-11-6-5-3
    evidence: text
    source: [scan, retyped]
    title: {en: Distance between legs under high shear, fa: فاصله ساق‌های خاموت در برش زیاد}
    when: {kind: beam, ductility: high}
    only: Vs_zone > Vs_high or (not cantilever and Ve_probable / phi_v - Vc_hinge > Vs_high)
    require: leg_pitch <= min(d / 2, s_high_shear_cap)
    unit: mm
    note:
      undecided: true
      en: >-
        The cap reads 200 mm in the transcription of the book and 300 mm in a secondary source. What lies between is
        left to the reviewer.
      fa: >-
        حد فاصله در رونوشت کتاب ۲۰۰ و در یک منبع دست‌دوم ۳۰۰ میلی‌متر است. فاصله بین این دو مقدار نیازمند نظر مهندس
        کنترل‌کننده است.
    examples:
      - {d: 500, bw: 300, fc: 25, Vs_zone: 250, cantilever: false, Ve_probable: 150, Vc_hinge: 0, leg_pitch: 200,
         expect: pass}
      - {d: 500, bw: 300, fc: 25, Vs_zone: 250, cantilever: false, Ve_probable: 150, Vc_hinge: 0, leg_pitch: 220,
         expect: unchecked}
      - {d: 500, bw: 300, fc: 25, Vs_zone: 250, cantilever: false, Ve_probable: 150, Vc_hinge: 0, leg_pitch: 255,
         expect: fail, limit: 250}
