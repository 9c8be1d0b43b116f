# Plain bars, told by their grade.
rules:
  - id: material.deformed-bars
    like: mabhas9-1399
    when: {kind: [beam, column, wall, coupling, slab, footing, tie-beam]}
    clause: 9-21
    evidence: recalled
    otherwise: by_hand
    note:
      en: The lengths of laps and anchorage are those of deformed bars, so plain ones (S240) are left to the reviewer.
      fa: طول‌های وصله و مهار برای میلگرد آجدار است؛ میلگرد ساده (S240) نیازمند نظر مهندس کنترل‌کننده است.
    examples:
      - {fy: 300, expect: pass}
      - {fy: 240, expect: unchecked}
