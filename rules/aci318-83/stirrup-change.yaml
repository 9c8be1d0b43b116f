# The mid stirrups, where they begin. `beam.shear` leaves their strength there to this rule.
formulas:
  - {name: Vu_past_end_zone, like: mabhas9-1399, when: {kind: beam}, clause: Shear, evidence: recalled}

rules:
  - id: beam.shear-past-end-zone
    like: mabhas9-1399
    clause: Shear
    evidence: recalled
    when: {kind: beam}
    note:
      en: The shear is linear between the rows on either side, unless their moments show a point load.
      fa: تغییرات برش بین دو مقطع مجاور خطی فرض می‌شود، مگر لنگرهای آن دو مقطع نشان دهد که بار متمرکز وجود دارد.
    examples:
      - {Vu_change_most: 238, Vu_change: 238, Vc_least: 120, Vs: 160, expect: pass}
      - {Vu_change_most: 239, Vu_change: 239, Vc_least: 120, Vs: 160, expect: fail, limit: 238}
