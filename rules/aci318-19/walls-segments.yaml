# Walls: segments beside openings, and piers outside the seismic system.
formulas:
  - name: length_share
    like: mabhas9-1399
    clause: 18.10.4.2
    evidence: secondary
    source: [digest, wall-notes]
    when: {kind: wall}

  - name: aspect
    like: mabhas9-1399
    clause: 18.10.4.2
    evidence: secondary
    source: [digest, wall-notes]
    when: {kind: wall}

conditions:
  - name: gravity_pier
    like: mabhas9-1399
    clause: 18.14.6.1
    evidence: secondary
    source: [digest, digest-25, wiki, wall-notes]
    when: {kind: wall, ductility: gravity, system_ductility: [intermediate, high]}

rules:
  - id: wall.pier-spacing
    like: mabhas9-1399
    clause: 18.14.6.1
    evidence: secondary
    source: [digest, digest-25, wiki, wall-notes]
    when: {kind: wall, ductility: gravity, gravity_pier: true}
    require: s_t <= (s_hoop_cap if largest(lw / bw) > 2.5 else either(s_hoop_cap, 0))

  - id: wall.pier-shear
    like: mabhas9-1399
    clause: 18.14.6.1
    evidence: secondary
    source: [digest, digest-25, wiki, wall-notes]
    when: {kind: wall, ductility: gravity, gravity_pier: true}
    note:
      en: >-
        The shear need not exceed the overstrength factor times that at the design displacement, which the reviewer
        must find.
      fa: لازم نیست برش از ضریب اضافه مقاومت ضرب در برش نظیر تغییر مکان طرح بیشتر باشد؛ تعیین آن با مهندس کنترل‌کننده است.
