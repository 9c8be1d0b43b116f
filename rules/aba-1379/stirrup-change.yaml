# The mid stirrups, where they begin. `beam.shear` leaves their strength there to this rule.
formulas:
  - {name: Vu_past_end_zone, like: mabhas9-1399, when: {kind: beam}, clause: "12", evidence: recalled}

rules:
  - id: beam.shear-past-end-zone
    like: mabhas9-1399
    clause: "12"
    evidence: recalled
    when: {kind: beam}
    require: Vu_past_end_zone <= min(Vc_least + Vs, Vr_max)
    note:
      en: The shear is linear between the rows on either side, unless their moments show a point load.
      fa: تغییرات برش بین دو مقطع مجاور خطی فرض می‌شود، مگر لنگرهای آن دو مقطع نشان دهد که بار متمرکز وجود دارد.
    examples:
      - {Vu_change_most: 280, Vu_change: 280, Vc_least: 120, Vs: 160, Vr_max: 600, expect: pass}
      - {Vu_change_most: 281, Vu_change: 281, Vc_least: 120, Vs: 160, Vr_max: 600, expect: fail, limit: 280}
