# The slab as a diaphragm of the seismic system. Its in-plane strength is not computed.
rules:
  - id: slab.diaphragm-thickness
    clause: 9-20-8-6-1
    evidence: text
    source: [scan, retyped]
    title:
      en: Least thickness of a diaphragm cast in one piece
      fa: حداقل ضخامت دیافراگم یکپارچه
    when: {kind: slab, ductility: [intermediate, high]}
    require: h >= 50
    unit: mm
    examples:
      - {h: 50, expect: pass}
      - {h: 48, expect: fail}

  - id: slab.diaphragm-steel
    clause: 9-20-8-7-1
    evidence: text
    source: [scan, retyped]
    title:
      en: Least steel of a diaphragm
      fa: حداقل آرماتور دیافراگم
    when: {kind: slab, ductility: [intermediate, high]}
    require: As_total >= rho_min * Ag
    unit: mm2
    note:
      en: >-
        Mark a slab that is no diaphragm seismic: false.
      fa: اگر دال دیافراگم نیست، آن را خارج از سیستم باربر لرزه‌ای معرفی کنید تا این ضابطه اعمال نشود.
    examples:
      - {Ag: 150000, fy: 420, As_total: 270, expect: pass}
      - {Ag: 150000, fy: 420, As_total: 251, expect: fail, limit: 270}

  - id: slab.diaphragm-spacing
    clause: 9-20-8-7-1
    evidence: text
    source: [scan, retyped]
    title:
      en: Greatest spacing of the bars of a diaphragm
      fa: حداکثر فاصله میلگردهای دیافراگم
    when: {kind: slab, ductility: [intermediate, high]}
    require: least(s, direction) <= 350
    unit: mm
    note:
      en: >-
        The closer of the two meshes is taken. Mark a slab that is no diaphragm seismic: false.
      fa: >-
        شبکه متراکم‌تر ملاک است. اگر دال دیافراگم نیست، آن را خارج از سیستم باربر لرزه‌ای معرفی کنید تا این ضابطه اعمال
        نشود.
    only: As_total > 0
    examples:
      - {As_total: 300, s: 350, expect: pass}
      - {As_total: 300, s: 360, expect: fail}
