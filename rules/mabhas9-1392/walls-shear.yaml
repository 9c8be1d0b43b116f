# Shear in the plane of a wall.
formulas:
  - name: fyt_shear
    like: mabhas9-1388
    clause: 9-15
    evidence: recalled
    when: {kind: [wall, coupling, slab]}

  - name: Vc
    like: mabhas9-1388
    clause: 9-15
    evidence: recalled
    when: {kind: wall}
    note:
      en: The effective depth is 0.8 of the length. The more detailed formulas, which may give more, are not used.
      fa: ارتفاع مؤثر ۰٫۸ طول دیوار است. روابط دقیق‌تر، که ممکن است مقدار بیشتری بدهند، به کار نرفته‌اند.

  - name: Vr
    like: mabhas9-1388
    clause: 9-15
    evidence: recalled
    when: {kind: wall}

  - name: alpha_c
    like: mabhas9-1388
    clause: 9-23-4
    evidence: recalled
    when: {kind: wall}

  - name: phi_n
    like: mabhas9-1388
    clause: 9-23-4
    evidence: recalled
    when: {kind: wall}

  - name: Vr_ductile
    like: mabhas9-1388
    clause: 9-23-4
    evidence: recalled
    when: {kind: wall}
rules:
  - id: wall.shear
    like: mabhas9-1388
    clause: 9-15
    evidence: recalled
    when: {kind: wall, ductility: [low, intermediate, gravity]}

  - id: wall.shear
    like: mabhas9-1388
    clause: 9-23-4
    evidence: recalled
    when: {kind: wall, ductility: high}

  - id: wall.shear-limit
    like: mabhas9-1388
    clause: 9-15
    evidence: recalled
    when: {kind: wall, ductility: [low, intermediate, gravity]}

  - id: wall.shear-limit
    like: mabhas9-1388
    clause: 9-23-4
    evidence: recalled
    when: {kind: wall, ductility: high}
    note:
      en: The piers that share a force may average 4 vc, and one of them may reach 5 vc.
      fa: >-
        میانگین تنش برشی دیوار پایه‌هایی که یک نیرو را با هم تحمل می‌کنند به چهار برابر، و تنش هر یک به پنج برابر تنش
        برشی مقاوم بتن محدود است.
