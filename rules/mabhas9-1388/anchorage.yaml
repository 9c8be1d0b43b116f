# Beam bars that end in a support, unless a joint among the members judges them.
formulas:
  - {name: bars_stop, like: mabhas9-1399, when: {kind: beam}, clause: 9-18, evidence: recalled}
  - {name: must_anchor, like: mabhas9-1399, when: {kind: beam}, clause: 9-18, evidence: recalled}
  - {name: embedded, like: mabhas9-1399, when: {kind: beam}, clause: 9-18, evidence: recalled}
  - {name: hook_room, like: mabhas9-1399, when: {kind: beam}, clause: 9-18, evidence: recalled}
  - {name: l_headed, like: mabhas9-1399, when: {kind: beam}, clause: 9-18, evidence: recalled}
  - {name: l_yield, like: mabhas9-1399, when: {kind: beam}, clause: 9-18, evidence: recalled}
  - {name: fully_stressed, like: mabhas9-1399, when: {kind: beam}, clause: 9-18, evidence: recalled}

  - name: l_simple_support
    like: mabhas9-1392
    when: {kind: beam}
    clause: 9-18
    evidence: recalled
    note:
      en: Bars enter by 150 mm. Whether this edition asks more for structural integrity is not known.
      fa: >-
        میلگردها ۱۵۰ میلی‌متر در تکیه‌گاه ادامه می‌یابند. معلوم نیست این ویرایش برای یکپارچگی سازه طول بیشتری لازم
        می‌داند یا نه.

  - name: l_column_hook
    like: mabhas9-1399
    when: {kind: beam}
    clause: 9-18
    evidence: recalled
    formula: ldh

  - name: l_column_straight
    like: mabhas9-1399
    when: {kind: beam}
    clause: 9-20-4
    evidence: recalled
    formula: (3.5 if is_top else 2.5) * ldh if ductility == "high" else ld
rules:
  - {id: beam.anchorage, like: mabhas9-1399, when: {kind: beam}, clause: 9-18, evidence: recalled}

  - id: beam.column-anchorage
    like: mabhas9-1399
    when: {kind: beam, ductility: [low, intermediate, high]}
    clause: 9-18
    evidence: recalled

  - id: beam.hook-room
    like: mabhas9-1399
    when: {kind: beam, ductility: [low, intermediate, high]}
    clause: 9-18
    evidence: recalled

  - id: beam.hook-ties
    like: mabhas9-1399
    when: {kind: beam}
    clause: 9-18
    evidence: recalled
    note:
      en: With under 65 mm of cover both beside and over a hook, close ties must enclose it.
      fa: اگر پوشش کنار و روی قلاب هر دو کمتر از ۶۵ میلی‌متر باشد، قلاب باید با تنگ‌های با فاصله کم محصور شود.
manual:
  - when: {kind: beam, ductility: [low, intermediate, high]}
    clause: 9-18
    evidence: recalled
    title:
      en: Beam bars that end in a column reach the far side of its core, with standard hooks turned into the joint
      fa: ادامه میلگردهای تیر که در ستون ختم می‌شوند تا وجه دور هسته آن، با قلاب استاندارد به سمت داخل اتصال
  - when: {kind: [beam, column]}
    clause: 9-18
    evidence: recalled
    title:
      en: Any steel for structural integrity; ties along the laps and development of high-strength bars
      fa: آرماتور احتمالی یکپارچگی سازه؛ آرماتور عرضی در طول وصله و گیرایی میلگردهای پرمقاومت
