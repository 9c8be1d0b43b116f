# Flexure and one-way shear of a slab strip one metre wide. Footings share the formulas.
formulas:
  - name: root_fc
    like: mabhas9-1399
    clause: "22.5.3"
    evidence: secondary
    source: [digest, wall-notes]
    when: {kind: [slab, footing]}

  - name: rho_w
    like: mabhas9-1399
    clause: "22.5.5.1"
    evidence: secondary
    source: [digest, wall-notes]
    when: {kind: [slab, footing]}

  - name: size_factor
    like: mabhas9-1399
    clause: "22.5.5.1"
    evidence: secondary
    source: [digest, wall-notes]
    when: {kind: slab}

  - name: Vc
    like: mabhas9-1399
    clause: "22.5.5.1"
    evidence: secondary
    source: [digest, wall-notes]
    when: {kind: [slab, footing]}

rules:
  - id: slab.flexure
    like: mabhas9-1399
    clause: "7.5.1.1"
    evidence: secondary
    source: [digest, cirsoc]
    when: {kind: slab, system: one-way}

  - id: slab.flexure
    like: mabhas9-1399
    clause: "8.5.1.1"
    evidence: secondary
    source: [digest, cirsoc]
    when: {kind: slab, system: [two-way, flat]}

  - id: slab.tension-controlled
    like: mabhas9-1399
    clause: "7.3.3.1"
    evidence: secondary
    source: [digest, programs]
    when: {kind: slab, system: one-way}

  - id: slab.tension-controlled
    like: mabhas9-1399
    clause: "8.3.3.1"
    evidence: secondary
    source: [digest, cirsoc]
    when: {kind: slab, system: [two-way, flat]}

  - id: slab.shear
    like: mabhas9-1399
    clause: "7.5.1.1"
    evidence: secondary
    source: [digest, cirsoc]
    when: {kind: slab, system: one-way}

  - id: slab.shear
    like: mabhas9-1399
    clause: "8.5.1.1"
    evidence: secondary
    source: [digest, cirsoc]
    when: {kind: slab, system: [two-way, flat]}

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
