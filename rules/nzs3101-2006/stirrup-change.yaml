# The mid stirrups, where they begin. `beam.shear` leaves their strength there to this rule.
formulas:
  - {name: Vu_past_end_zone, like: mabhas9-1399, when: {kind: beam}, clause: 9.3.9, evidence: secondary}

rules:
  - id: beam.shear-past-end-zone
    like: mabhas9-1399
    clause: 9.3.9
    evidence: secondary
    when: {kind: beam}
    require: Vu_past_end_zone <= phi_v * min(Vc_least + Vs, v_max * bw * d)
    note:
      en: The shear is linear between the rows on either side, unless their moments show a point load.
      fa: تغییرات برش بین دو مقطع مجاور خطی فرض می‌شود، مگر لنگرهای آن دو مقطع نشان دهد که بار متمرکز وجود دارد.
    examples:
      - {Vu_change_most: 210, Vu_change: 210, Vc_least: 120, Vs: 160, fc: 25, bw: 300, d: 500, expect: pass}
      - {Vu_change_most: 211, Vu_change: 211, Vc_least: 120, Vs: 160, fc: 25, bw: 300, d: 500, expect: fail, limit: 210}
