# The mid stirrups, where they begin. `beam.shear` leaves their strength there to this rule.
formulas:
  - name: Vu_past_end_zone
    when: {kind: beam}
    symbol: V_u
    clause: 9-8-1-4
    evidence: text
    source: [scan, retyped]
    title: {en: Shear where the mid stirrups begin, fa: برش در آغاز خاموت‌های میانی}
    formula: given(Vu_change, either(Vu_change_most, Vu_change_least))
    unit: kN
    assumption:
      en: With no shear given further along a beam, that at its end bounds the shear on its mid stirrups.
      fa: >-
        در تیری که برش داخل دهانه آن وارد نشده است، برش انتهای تیر به‌عنوان حد بالای برش در محدوده خاموت‌های میانی به
        کار رفته است.

rules:
  - id: beam.shear-past-end-zone
    clause: 9-8-1-4
    evidence: text
    source: [scan, retyped]
    title: {en: Shear strength where the mid stirrups begin, fa: مقاومت برشی در آغاز خاموت‌های میانی}
    when: {kind: beam}
    only: Vu_change_most > 0
    require: Vu_past_end_zone <= phi_v * (Vc_least + Vs)
    unit: kN
    note:
      en: The shear is linear between the rows on either side, unless their moments show a point load.
      fa: تغییرات برش بین دو مقطع مجاور خطی فرض می‌شود، مگر لنگرهای آن دو مقطع نشان دهد که بار متمرکز وجود دارد.
    examples:
      - {Vu_change_most: 210, Vu_change: 210, Vc_least: 120, Vs: 160, expect: pass}
      - {Vu_change_most: 211, Vu_change: 211, Vc_least: 120, Vs: 160, expect: fail, limit: 210}
