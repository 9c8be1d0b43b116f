# Capacity shear: columns.
formulas:
  - {name: V_sway_nominal, like: mabhas9-1392, when: {kind: column}, clause: 9-20, evidence: recalled}

  - {name: V_sway_probable, like: mabhas9-1392, when: {kind: column}, clause: 9-20-4, evidence: recalled}

  - {name: Ve_nominal, like: mabhas9-1392, when: {kind: column}, clause: 9-20, evidence: recalled}

  - {name: Ve_probable, like: mabhas9-1392, when: {kind: column}, clause: 9-20-4, evidence: recalled}

  - {name: V_amplified, like: mabhas9-1392, when: {kind: column}, clause: 9-20-3, evidence: recalled}

  - {name: Vc_hinge, like: mabhas9-1392, when: {kind: column}, clause: 9-20-4, evidence: recalled}

  - name: earthquake_factor
    like: mabhas9-1392
    when: {kind: column}
    clause: 9-20-3
    evidence: recalled
rules:
  - id: column.capacity-shear
    like: mabhas9-1392
    when: {kind: column, ductility: intermediate}
    clause: 9-20-3
    evidence: recalled
    note:
      en: The design shear is taken as the lesser of that at the nominal end moments and that with twice the earthquake.
      fa: >-
        برش طرح برابر کوچک‌ترین دو مقدار گرفته شده است: برش نظیر لنگرهای اسمی دو انتها، و برش ناشی از دو برابر زلزله.

  - id: column.capacity-shear
    like: mabhas9-1392
    when: {kind: column, ductility: high}
    clause: 9-20-4
    evidence: recalled

  - id: column.capacity-shear-with-load
    like: aci318-19
    when: {kind: column, ductility: intermediate}
    clause: 9-20-3
    evidence: recalled

  - id: column.capacity-shear-with-load
    like: mabhas9-1392
    when: {kind: column, ductility: high}
    clause: 9-20-4
    evidence: recalled
