# Spacing of the shear steel: beams.
formulas:
  - name: s_shear_max
    like: aci318-19
    clause: 9.7.6.2.2
    evidence: secondary
    source: [nscp-table]
    when: {kind: beam}

  - name: s_high_shear_cap
    like: aci318-19
    clause: 9.7.6.2.2
    evidence: secondary
    source: [nscp-table]
    when: {kind: beam}

  - name: Vs_zone
    like: mabhas9-1399
    clause: "22.5"
    evidence: secondary
    when: {kind: beam}
    note:
      en: A zone with no force row of its own takes none, provided that the beam has forces.
      fa: اگر نیروهای تیر وارد شده باشد، برای ناحیه‌ای که هیچ‌یک از این نیروها در آن نیست برشی منظور نمی‌شود.

rules:
  - id: beam.stirrup-spacing
    like: mabhas9-1399
    clause: 9.7.6.2.2
    evidence: secondary
    when: {kind: beam, ductility: [low, gravity]}
    note:
      en: A beam is taken to need stirrups unless its forces show otherwise.
      fa: فرض بر این است که تیر به خاموت نیاز دارد، مگر نیروهای آن خلاف این را نشان دهد.

  - id: beam.stirrup-spacing
    like: mabhas9-1399
    clause: 18.4.2.5
    evidence: recalled
    when: {kind: beam, ductility: intermediate}

  - id: beam.stirrup-spacing
    like: mabhas9-1399
    clause: 18.6.4.6
    evidence: secondary
    source: [nscp-programs]
    when: {kind: beam, ductility: high}

  - id: beam.stirrup-spacing-high-shear
    like: mabhas9-1399
    clause: 9.7.6.2.2
    evidence: secondary
    source: [nscp-table]
    when: {kind: beam, ductility: [low, gravity]}

  - id: beam.stirrup-spacing-high-shear
    like: mabhas9-1399
    clause: 9.7.6.2.2
    evidence: secondary
    source: [nscp-table]
    when: {kind: beam, ductility: intermediate}

  - id: beam.stirrup-spacing-high-shear
    like: mabhas9-1399
    clause: 9.7.6.2.2
    evidence: secondary
    source: [nscp-table]
    when: {kind: beam, ductility: high}
