# Nominally ductile coupling beams with no diagonals are beams. The others are left to the reviewer.
rules:
  - id: material.concrete-min
    clause: 5.2.1
    evidence: secondary
    title: {en: Least strength of concrete, fa: حداقل مقاومت بتن}
    when: {kind: coupling, ductility: [low, gravity], diagonal: false}
    require: fc >= 20
    unit: MPa
    examples:
      - {fc: 20, expect: pass}
      - {fc: 19, expect: fail}

  - id: material.concrete-max
    clause: 5.2.1
    evidence: secondary
    title: {en: Greatest strength of concrete, fa: حداکثر مقاومت بتن}
    when: {kind: coupling, ductility: [low, gravity], diagonal: false}
    require: fc <= 100
    unit: MPa
    examples:
      - {fc: 100, expect: pass}
      - {fc: 101, expect: fail}

  - id: material.yield-max
    clause: 5.3.3
    evidence: secondary
    title: {en: Greatest yield stress of the bars, fa: حداکثر تنش تسلیم آرماتور}
    when: {kind: coupling, ductility: [low, gravity], diagonal: false}
    require: fy <= 500
    unit: MPa
    examples:
      - {fy: 500, expect: pass}
      - {fy: 520, expect: fail}

  - id: coupling.flexure
    clause: "7.4"
    evidence: secondary
    title: {en: Flexural strength, fa: مقاومت خمشی}
    when: {kind: coupling, ductility: [low, gravity], diagonal: false}
    require: Mu <= phi_Mn
    unit: kN.m
    examples:
      - {phi_Mn: 200, Mu: 200, expect: pass}
      - {phi_Mn: 200, Mu: 201, expect: fail}

  - id: coupling.tension-controlled
    clause: 9.3.8.1
    evidence: secondary
    title: {en: Neutral axis within 0.75 of its balanced depth, fa: عمق تار خنثی حداکثر ۰٫۷۵ عمق متوازن}
    when: {kind: coupling, ductility: [low, gravity], diagonal: false}
    only: As > 0
    require: eps_s >= strain_high
    examples:
      - {As: 1000, d: 500, fy: 400, c: 224, expect: pass, limit: 0.003667}
      - {As: 1000, d: 500, fy: 400, c: 226, expect: fail}

  - id: coupling.steel-min
    clause: 9.3.8.2.1
    evidence: secondary
    title: {en: Least flexural steel, fa: حداقل آرماتور خمشی}
    when: {kind: coupling, ductility: [low, gravity], diagonal: false}
    only: at_end or given(Mu_face > 0, 0)
    require: As >= As_min
    unit: mm2
    examples:
      - {b: 300, d: 500, fy: 300, fc: 25, at_end: true, As: 700, expect: pass}
      - {b: 300, d: 500, fy: 300, fc: 25, at_end: true, As: 690, expect: fail, limit: 700}

  - id: coupling.shear
    clause: 9.3.9
    evidence: secondary
    title: {en: Shear strength, fa: مقاومت برشی}
    when: {kind: coupling, ductility: [low, gravity], diagonal: false}
    require: Vu <= phi_Vn
    unit: kN
    examples:
      - {bw: 300, d: 500, As: 1500, fc: 25, fyt: 300, Av: 157, s: 150, Nu: 0, Ag: 165000, aggregate: 19, Vu: 213,
         expect: pass, limit: 213.4}
      - {bw: 300, d: 500, As: 1500, fc: 25, fyt: 300, Av: 157, s: 150, Nu: 0, Ag: 165000, aggregate: 19, Vu: 214,
         expect: fail}

  - id: coupling.shear-steel-min
    clause: 9.3.9.4.13
    evidence: secondary
    title: {en: Least shear steel, fa: حداقل آرماتور برشی}
    when: {kind: coupling, ductility: [low, gravity], diagonal: false}
    only: Vu > V_unreinforced
    require: Av >= Av_min
    unit: mm2
    examples:
      - {h: 550, Vc: 100, fc: 25, bw: 320, s: 300, fyt: 300, Vu: 40, Av: 100, expect: pass}
      - {h: 550, Vc: 100, fc: 25, bw: 320, s: 300, fyt: 300, Vu: 40, Av: 99, expect: fail, limit: 100}
      - {h: 550, Vc: 100, fc: 25, bw: 320, s: 300, fyt: 300, Vu: 37, Av: 99, expect: exempt}

  - id: coupling.stirrup-spacing
    clause: 9.3.9.4.12
    evidence: recalled
    source: [beam-designer]
    title: {en: Spacing of stirrups, fa: فاصله خاموت‌ها}
    when: {kind: coupling, ductility: [low, gravity], diagonal: false}
    require: >-
      s <= (min(d / 4, 300) if given(largest(Vu / phi_v - Vc) > 0.33 * sqrt(fc) * bw * d, either(1, 0)) else min(d / 2,
      600))
    unit: mm
    examples:
      - {d: 500, bw: 300, fc: 25, Vc: 100, Vu: 200, s: 250, expect: pass}
      - {d: 500, bw: 300, fc: 25, Vc: 100, Vu: 200, s: 260, expect: fail}
      - {d: 500, bw: 300, fc: 25, Vc: 100, Vu: 270, s: 130, expect: fail, limit: 125}

  - id: coupling.biaxial-flexure
    like: mabhas9-1399
    clause: "7.4"
    evidence: recalled
    when: {kind: coupling, ductility: [low, gravity], diagonal: false, bent_sideways: true}

  - id: coupling.weak-axis-shear
    like: mabhas9-1399
    clause: "7.5"
    evidence: recalled
    when: {kind: coupling, ductility: [low, gravity], diagonal: false, sheared_sideways: true}
    note:
      en: >-
        A safe screen: the concrete alone, below the stress at which stirrups or the shear in the other direction
        would matter.
      fa: >-
        این کنترل تقریبی و در جهت اطمینان است. فقط سهم بتن منظور شده و تنش به مقداری محدود شده است که در آن خاموت یا برش
        راستای دیگر تعیین‌کننده نباشد.
