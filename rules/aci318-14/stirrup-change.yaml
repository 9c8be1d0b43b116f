# The mid stirrups, where they begin. `beam.shear` leaves their strength there to this rule.
formulas:
  - {name: Vu_past_end_zone, like: mabhas9-1399, when: {kind: beam}, clause: 9.5.1.1, evidence: secondary, source: [nscp-table]}

rules:
  - id: beam.shear-past-end-zone
    like: mabhas9-1399
    clause: 9.5.1.1
    evidence: secondary
    source: [nscp-table]
    when: {kind: beam}
    note:
      en: The shear is linear between the rows on either side, unless their moments show a point load.
      fa: تغییرات برش بین دو مقطع مجاور خطی فرض می‌شود، مگر لنگرهای آن دو مقطع نشان دهد که بار متمرکز وجود دارد.
