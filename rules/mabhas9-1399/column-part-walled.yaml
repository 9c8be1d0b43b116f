# A special column with a concrete wall joined to part of its height.
- id: column.free-height-hoops
  when: {kind: column, ductility: high, part_walled: true}
  clause: 9-20-6-3-3-10
  evidence: text
  source: [scan, retyped]
  title:
    en: Special hoops over the part that is free of the wall
    fa: دورگیر ویژه در تمام بخشی از ستون که به دیوار متصل نیست
  only: free_height > given(end_length, 0)
  require: confinement_ratio <= 1
  note:
    en: The value is the worst ratio of required to provided among the limits on hoop spacing, area and held bars.
    fa: >-
      عدد گزارش‌شده بزرگ‌ترین نسبت مقدار لازم به موجود در ضوابط فاصله دورگیرها، سطح مقطع آن‌ها و میلگردهای مهارشده است.
  examples:
    - {free_height: 1200, end_length: 600, confinement_ratio: 1, expect: pass}
    - {free_height: 1200, end_length: 600, confinement_ratio: 1.5, expect: fail}
    - {free_height: 600, end_length: 600, expect: exempt}

- id: column.free-height-shear
  when: {kind: column, ductility: high, part_walled: true}
  clause: 9-20-6-3-4
  evidence: text
  source: [scan, retyped]
  title: {en: Shear with hinges at the ends of the free part, fa: برش با تشکیل مفصل در دو انتهای بخش آزاد}
  require: 2 * Mpr / free_height <= phi_v * ((0 if Nu < 0.05 * Ag * fc else Vc) + Vs)
  otherwise: by_hand
  unit: kN
  note:
    en: This is an upper bound, taken in both directions. The beams, or the direction of the wall, may lower it.
    fa: این حد بالای برش در هر دو راستاست. ظرفیت تیرها یا راستای دیوار ممکن است آن را کاهش دهد.
  examples:
    - {Mpr: 450, free_height: 1200, Nu: 1000, Ag: 250000, fc: 30, Vc: 300, Vs: 700, expect: pass, value: 750}
    - {Mpr: 450, free_height: 1200, Nu: 300, Ag: 250000, fc: 30, Vc: 300, Vs: 700, expect: unchecked, limit: 525}
