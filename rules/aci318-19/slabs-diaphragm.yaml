# The slab as a diaphragm of the seismic system. Its in-plane strength is not computed.
rules:
  - id: slab.diaphragm-thickness
    like: mabhas9-1399
    clause: "18.12.6.1"
    evidence: recalled
    when: {kind: slab, ductility: high}

  - id: slab.diaphragm-steel
    like: mabhas9-1399
    clause: "18.12.7"
    evidence: secondary
    source: [digest, wiki]
    when: {kind: slab, ductility: high}
    note:
      en: >-
        Mark a slab that is no diaphragm seismic: false.
      fa: اگر دال دیافراگم نیست، آن را خارج از سیستم باربر لرزه‌ای معرفی کنید تا این ضابطه اعمال نشود.

  - id: slab.diaphragm-spacing
    like: mabhas9-1399
    clause: "18.12.7"
    evidence: secondary
    source: [digest, wiki]
    when: {kind: slab, ductility: high}
    require: least(s, direction) <= (457.2 if inch_pound else 450)
    examples:
      - {As_total: 300, s: 450, expect: pass}
      - {As_total: 300, s: 460, expect: fail}
