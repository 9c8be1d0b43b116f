# The slab as a diaphragm of the seismic system. Its in-plane strength is not computed.
rules:
  - id: slab.diaphragm-thickness
    like: aci318-19
    clause: "18.12.6.1"
    evidence: recalled
    when: {kind: slab, ductility: high}

  - id: slab.diaphragm-steel
    like: aci318-19
    clause: "18.12.7.1"
    evidence: recalled
    when: {kind: slab, ductility: high}
    note:
      en: >-
        Mark a slab that is no diaphragm seismic: false.
      fa: اگر دال دیافراگم نیست، آن را خارج از سیستم باربر لرزه‌ای معرفی کنید تا این ضابطه اعمال نشود.

  - id: slab.diaphragm-spacing
    like: aci318-19
    clause: "18.12.7.1"
    evidence: recalled
    when: {kind: slab, ductility: high}
