# Coupling beams twisted, or bent or sheared sideways. With diagonals, their strength takes in M2.
rules:
  - id: coupling.biaxial-flexure
    like: mabhas9-1399
    clause: '11'
    evidence: recalled
    when: {kind: coupling, as_diagonal: false, bent_sideways: true}

  - id: coupling.weak-axis-shear
    like: mabhas9-1399
    clause: '12'
    evidence: recalled
    when: {kind: coupling, sheared_sideways: true}
    note:
      en: >-
        A safe screen: the concrete alone, below the stress at which stirrups or the shear in the other direction
        would matter.
      fa: >-
        این کنترل تقریبی و در جهت اطمینان است. فقط سهم بتن منظور شده و تنش به مقداری محدود شده است که در آن خاموت یا برش
        راستای دیگر تعیین‌کننده نباشد.

  - id: coupling.torsion
    clause: '12'
    evidence: recalled
    title:
      en: Torsion above a quarter of the cracking torque
      fa: پیچش بیش از یک‌چهارم لنگر ترک‌خوردگی
    when: {kind: coupling}
    only: Tu > 0 and Tu >= 0.25 * 2 * vc * Ag ** 2 / (2 * (b + h))
    require: by_hand
    examples:
      - {fc: 25, Ag: 400000, b: 400, h: 1000, Tu: 17, expect: exempt}
      - {fc: 25, Ag: 400000, b: 400, h: 1000, Tu: 18, expect: unchecked}
