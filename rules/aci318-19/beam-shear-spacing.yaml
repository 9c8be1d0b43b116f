# Spacing of the shear steel: beams.
formulas:
  - name: s_shear_max
    symbol: s_{max}
    clause: 9.7.6.2.2
    evidence: secondary
    source: [digest, wiki]
    title: {en: Greatest spacing of shear steel, fa: حداکثر فاصله آرماتور برشی}
    when: {kind: beam}
    formula: min(d / 2, 609.6 if inch_pound else 600)
    unit: mm

  - name: s_high_shear_cap
    symbol: s_{cap}
    clause: 9.7.6.2.2
    evidence: secondary
    source: [digest, wiki]
    title: {en: Cap on spacing under high shear, fa: حد بالای فاصله در برش زیاد}
    when: {kind: beam}
    formula: 304.8 if inch_pound else 300
    unit: mm

  - name: Vs_zone
    like: mabhas9-1399
    clause: "22.5"
    evidence: secondary
    source: [digest, wall-notes]
    when: {kind: beam}
    note:
      en: A zone with no force row of its own takes none, provided that the beam has forces.
      fa: اگر نیروهای تیر وارد شده باشد، برای ناحیه‌ای که هیچ‌یک از این نیروها در آن نیست برشی منظور نمی‌شود.

rules:
  - id: beam.stirrup-spacing
    like: mabhas9-1399
    clause: 9.7.6.2.2
    evidence: secondary
    source: [digest, wiki]
    when: {kind: beam, ductility: [low, gravity]}
    note:
      en: A beam is taken to need stirrups unless its forces show otherwise.
      fa: فرض بر این است که تیر به خاموت نیاز دارد، مگر نیروهای آن خلاف این را نشان دهد.

  - id: beam.stirrup-spacing
    like: mabhas9-1399
    clause: 18.4.2.5
    evidence: secondary
    source: [digest, wiki, digest-25]
    when: {kind: beam, ductility: intermediate}

  - id: beam.stirrup-spacing
    like: mabhas9-1399
    clause: 18.6.4.6
    evidence: secondary
    source: [digest, seismic-notes]
    when: {kind: beam, ductility: high}

  - id: beam.leg-spacing
    clause: 9.7.6.2.2
    evidence: secondary
    source: [digest, wiki]
    title: {en: Distance between legs across the width, fa: فاصله ساق‌های خاموت در عرض مقطع}
    when: {kind: beam}
    only: ductility == "intermediate" or ductility == "high" or given(needs_shear_steel, either(1, 0))
    require: leg_pitch <= min(d, 609.6 if inch_pound else 600)
    unit: mm
    examples:
      - {d: 340, leg_pitch: 340, expect: pass}
      - {d: 340, leg_pitch: 350, needs_shear_steel: 1, expect: fail, limit: 340}

  - id: beam.stirrup-spacing-high-shear
    like: mabhas9-1399
    clause: 9.7.6.2.2
    evidence: secondary
    source: [digest, wiki]
    when: {kind: beam, ductility: [low, gravity]}

  - id: beam.leg-spacing-high-shear
    like: mabhas9-1399
    clause: 9.7.6.2.2
    evidence: secondary
    source: [digest, wiki]
    when: {kind: beam, ductility: [low, gravity]}
    examples:
      - {d: 500, bw: 300, fc: 25, Vs_zone: 250, leg_pitch: 250, expect: pass}
      - {d: 500, bw: 300, fc: 25, Vs_zone: 250, leg_pitch: 255, expect: fail, limit: 250}

  - id: beam.stirrup-spacing-high-shear
    like: mabhas9-1399
    clause: 9.7.6.2.2
    evidence: secondary
    source: [digest, wiki]
    when: {kind: beam, ductility: intermediate}

  - id: beam.leg-spacing-high-shear
    like: mabhas9-1399
    clause: 9.7.6.2.2
    evidence: secondary
    source: [digest, wiki]
    when: {kind: beam, ductility: intermediate}
    examples:
      - {d: 500, bw: 300, fc: 25, Vs_zone: 250, cantilever: false, Ve_nominal: 150, Vc_least: 100, leg_pitch: 250,
         expect: pass}
      - {d: 500, bw: 300, fc: 25, Vs_zone: 250, cantilever: false, Ve_nominal: 150, Vc_least: 100, leg_pitch: 255,
         expect: fail, limit: 250}

  - id: beam.stirrup-spacing-high-shear
    like: mabhas9-1399
    clause: 9.7.6.2.2
    evidence: secondary
    source: [digest, wiki]
    when: {kind: beam, ductility: high}

  - id: beam.leg-spacing-high-shear
    like: mabhas9-1399
    clause: 9.7.6.2.2
    evidence: secondary
    source: [digest, wiki]
    when: {kind: beam, ductility: high}
    examples:
      - {d: 500, bw: 300, fc: 25, Vs_zone: 250, cantilever: false, Ve_probable: 150, Vc_hinge: 0, leg_pitch: 250,
         expect: pass}
      - {d: 500, bw: 300, fc: 25, Vs_zone: 250, cantilever: false, Ve_probable: 150, Vc_hinge: 0, leg_pitch: 255,
         expect: fail, limit: 250}
