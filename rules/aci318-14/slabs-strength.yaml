# Flexure and one-way shear of a slab strip one metre wide. Footings share the formulas.
formulas:
  - name: root_fc
    like: aci318-19
    clause: "22.5.3"
    evidence: secondary
    source: [nscp-maps, nscp-table]
    when: {kind: [slab, footing]}

  - name: Vc
    like: aci318-19
    clause: "22.5.5.1"
    evidence: secondary
    source: [nscp-maps, nscp-table]
    when: {kind: [slab, footing]}
    formula: 0.17 * lam * root_fc * b * d

rules:
  - id: slab.flexure
    like: aci318-19
    clause: "7.5.1.1"
    evidence: secondary
    source: [nscp-table]
    when: {kind: slab, system: one-way}

  - id: slab.flexure
    like: aci318-19
    clause: "8.5.1.1"
    evidence: recalled
    when: {kind: slab, system: [two-way, flat]}

  - id: slab.tension-controlled
    like: aci318-19
    clause: "7.3.3.1"
    evidence: secondary
    source: [nscp-table]
    title: {en: Least net tensile strain, fa: حداقل کرنش خالص کششی}
    when: {kind: slab, system: one-way}
    require: eps_t >= 0.004
    examples:
      - {flexural: true, As: 900, eps_t: 0.0045, expect: pass}
      - {flexural: true, As: 900, eps_t: 0.0039, expect: fail}

  - id: slab.tension-controlled
    like: aci318-19
    clause: "8.3.3.1"
    evidence: recalled
    title: {en: Least net tensile strain, fa: حداقل کرنش خالص کششی}
    when: {kind: slab, system: [two-way, flat]}
    require: eps_t >= 0.004
    examples:
      - {flexural: true, As: 900, eps_t: 0.0045, expect: pass}
      - {flexural: true, As: 900, eps_t: 0.0039, expect: fail}

  - id: slab.shear
    like: aci318-19
    clause: "7.5.1.1"
    evidence: secondary
    source: [nscp-table]
    when: {kind: slab, system: one-way}
    examples:
      - {fc: 25, b: 1000, d: 500, As: 4000, Vu_at_d: 318, expect: pass, limit: 318.75}
      - {fc: 25, b: 1000, d: 500, As: 4000, Vu_at_d: 320, expect: fail}

  - id: slab.shear
    like: aci318-19
    clause: "8.5.1.1"
    evidence: recalled
    when: {kind: slab, system: [two-way, flat]}
    examples:
      - {fc: 25, b: 1000, d: 500, As: 4000, Vu_at_d: 318, expect: pass, limit: 318.75}
      - {fc: 25, b: 1000, d: 500, As: 4000, Vu_at_d: 320, expect: fail}

  - id: slab.implied-moment
    like: mabhas9-1399
    clause: "4.6.2"
    evidence: recalled
    when: {kind: slab}
    note:
      en: >-
        Where the rows leave out a place that governs, its force is worked out from the others as under a uniform
        load. A slab that cannot carry that is asked for the missing row.
      fa: >-
        اگر نیروی یکی از مقاطع بحرانی وارد نشده باشد، از سایر نیروها با فرض بار گسترده یکنواخت برآورد می‌شود. اگر دال آن
        را تحمل نکند، نیروی آن مقطع باید وارد شود.

  - id: slab.implied-shear
    like: mabhas9-1399
    clause: "4.6.2"
    evidence: recalled
    when: {kind: slab}
    note:
      en: >-
        Where the rows leave out a place that governs, its force is worked out from the others as under a uniform
        load. A slab that cannot carry that is asked for the missing row.
      fa: >-
        اگر نیروی یکی از مقاطع بحرانی وارد نشده باشد، از سایر نیروها با فرض بار گسترده یکنواخت برآورد می‌شود. اگر دال آن
        را تحمل نکند، نیروی آن مقطع باید وارد شود.
