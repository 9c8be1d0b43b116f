# What the seismic chapter leaves to the reviewer of any building, whichever of its members were given.
manual:
  - clause: 9-20-2
    evidence: text
    source: [scan, retyped]
    when: {kind: [beam, column, wall, coupling]}
    title:
      en: >-
        Infills and other stiff parts in the analysis; members below the base; anchors that carry earthquake forces; the
        service-level earthquake
      fa: >-
        میان‌قاب‌ها و دیگر اجزای صلب در تحلیل؛ اعضای زیر تراز پایه؛ مهارهای حامل نیروی زلزله؛ زلزله سطح بهره‌برداری

  - clause: 9-20-5-4-2
    evidence: text
    source: [scan, retyped]
    when: {kind: joint, ductility: intermediate}
    title:
      en: Strut-and-tie design of a joint whose beam is over twice as deep as the column
      fa: طراحی بست و بند اتصالی که ارتفاع تیر آن بیش از دو برابر عمق ستون است

  - clause: 9-20-6-2-2-9
    evidence: text
    source: [scan, retyped]
    when: {kind: [beam, column], ductility: high}
    title: {en: No stirrup or insert is welded to the long bars, fa: منع جوش دادن خاموت و قطعات مدفون به آرماتور طولی}

  - clause: 9-20-9
    evidence: text
    source: [scan, retyped]
    when: {kind: [beam, column, wall], ductility: [intermediate, high]}
    title:
      en: "Foundations under earthquake: the anchorage of columns and walls, uplift, ties and piles"
      fa: "شالوده‌ها در زلزله: مهار میلگردهای ستون و دیوار، برکنش، کلاف‌ها و شمع‌ها"

  - clause: 9-20-10-5-1
    evidence: text
    source: [scan, retyped]
    when: {kind: wall, ductility: gravity}
    title:
      en: "Wall piers outside the seismic system: closed hoops, their run past the opening, and boundary elements"
      fa: "دیوار پایه‌های خارج از سیستم باربر لرزه‌ای: دورگیر بسته، ادامه آن در بالا و پایین بازشو، و اجزای مرزی"
