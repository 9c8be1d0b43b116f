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
      fa: دالی که دیافراگم نیست با اعلام خارج بودن از سیستم باربر لرزه‌ای (seismic) از این ضابطه معاف می‌شود.

  - id: slab.diaphragm-spacing
    like: aci318-19
    clause: "18.12.7.1"
    evidence: recalled
    when: {kind: slab, ductility: high}
