# Capacity shear: beams.
formulas:
  - {name: V_sway_nominal, like: mabhas9-1392, when: {kind: beam}, clause: 9-20, evidence: recalled}

  - {name: V_sway_probable, like: mabhas9-1392, when: {kind: beam}, clause: 9-20-4, evidence: recalled}

  - {name: gravity_share, like: mabhas9-1392, when: {kind: beam}, clause: 9-20, evidence: recalled}

  - {name: Vg_bounded, like: mabhas9-1392, when: {kind: beam}, clause: 9-20, evidence: recalled}

  - {name: Vg_bounded_probable, like: mabhas9-1392, when: {kind: beam}, clause: 9-20-4, evidence: recalled}

  - {name: V_amplified, like: mabhas9-1392, when: {kind: beam}, clause: 9-20, evidence: recalled}

  - {name: Ve_nominal, like: mabhas9-1392, when: {kind: beam}, clause: 9-20, evidence: recalled}

  - {name: Ve_probable, like: mabhas9-1392, when: {kind: beam}, clause: 9-20-4, evidence: recalled}

  - {name: Pu_least, like: mabhas9-1392, when: {kind: beam}, clause: 9-20, evidence: recalled}

  - {name: Vc_least, like: mabhas9-1392, when: {kind: beam}, clause: 9-12, evidence: recalled}

  - {name: Vc_hinge, like: mabhas9-1392, when: {kind: beam}, clause: 9-20-4, evidence: recalled}

rules:
  - id: beam.capacity-shear
    like: mabhas9-1392
    when: {kind: beam, ductility: intermediate, cantilever: false}
    clause: 9-20-3
    evidence: recalled
    note:
      en: The design shear is taken as the lesser of that at the nominal end moments and that with twice the earthquake.
      fa: >-
        برش طرح برابر کوچک‌ترین دو مقدار گرفته شده است: برش نظیر لنگرهای اسمی دو انتها، و برش ناشی از دو برابر زلزله.

  - id: beam.capacity-shear
    like: mabhas9-1392
    when: {kind: beam, ductility: high, cantilever: false}
    clause: 9-20-4
    evidence: recalled
