# Materials, and what the pack leaves out.
formulas:
  - name: lightweight
    like: mabhas9-1399
    clause: Materials
    evidence: recalled

  - name: lam
    like: mabhas9-1399
    clause: Materials
    evidence: recalled

  - name: inch_pound
    like: aci318-14
    clause: Materials
    evidence: secondary
    note:
      en: A member with bars of a US grade is held to the inch-pound limits, and any other to the SI ones.
      fa: عضو با میلگرد رده آمریکایی با حدود اینچ-پوند سنجیده می‌شود و دیگر اعضا با حدود متریک.

rules:
  - id: material.concrete-min
    clause: Materials
    evidence: recalled
    title: {en: Least strength of concrete, fa: حداقل مقاومت بتن}
    when: {kind: [beam, column], ductility: high}
    require: fc >= 20
    unit: MPa
    examples:
      - {fc: 20, expect: pass}
      - {fc: 19, expect: fail, limit: 20}

  - id: material.yield-max
    clause: Materials
    evidence: recalled
    title: {en: Greatest yield stress of the long bars, fa: حداکثر تنش تسلیم آرماتور طولی}
    when: {kind: [beam, column], ductility: high}
    require: fy <= 420
    unit: MPa
    examples:
      - {fy: 420, expect: pass}
      - {fy: 425, expect: fail}

  - id: wall.concrete-min
    clause: Materials
    evidence: recalled
    title: {en: Least strength of a wall's concrete, fa: حداقل مقاومت بتن دیوار}
    when: {kind: wall, ductility: high}
    require: fc >= 20
    unit: MPa
    examples:
      - {fc: 20, expect: pass}
      - {fc: 19, expect: fail, limit: 20}

  - id: wall.yield-max
    clause: Materials
    evidence: recalled
    title: {en: Greatest yield stress of a wall's vertical bars, fa: حداکثر تنش تسلیم میلگردهای قائم دیوار}
    when: {kind: wall, ductility: high}
    require: fy <= 420
    unit: MPa
    examples:
      - {fy: 420, expect: pass}
      - {fy: 425, expect: fail}

  - id: beam.provisions-not-covered
    clause: Scope
    evidence: recalled
    title: {en: Provisions that this pack does not hold, fa: ضوابطی که در این بسته نیامده است}
    when: {kind: beam, ductility: [low, intermediate, gravity]}
    require: by_hand
    note:
      en: >-
        This pack holds the detailing of high ductility only. Check the detailing of this member against the code
        itself.
      fa: این بسته تنها جزئیات شکل‌پذیری زیاد را دارد. جزئیات این عضو را با متن آیین‌نامه کنترل کنید.

  - id: column.provisions-not-covered
    clause: Scope
    evidence: recalled
    title: {en: Provisions that this pack does not hold, fa: ضوابطی که در این بسته نیامده است}
    when: {kind: column, ductility: [low, intermediate, gravity]}
    require: by_hand
    note:
      en: >-
        This pack holds the detailing of high ductility only. Check the detailing of this member against the code
        itself.
      fa: این بسته تنها جزئیات شکل‌پذیری زیاد را دارد. جزئیات این عضو را با متن آیین‌نامه کنترل کنید.

  - id: wall.provisions-not-covered
    clause: Scope
    evidence: recalled
    title: {en: Provisions that this pack does not hold, fa: ضوابطی که در این بسته نیامده است}
    when: {kind: wall, ductility: [low, intermediate, gravity]}
    require: by_hand
    note:
      en: >-
        This pack holds the detailing of high ductility only. Check the detailing of this member against the code
        itself.
      fa: این بسته تنها جزئیات شکل‌پذیری زیاد را دارد. جزئیات این عضو را با متن آیین‌نامه کنترل کنید.

  - id: joint.provisions-not-covered
    clause: Scope
    evidence: recalled
    title: {en: Provisions that this pack does not hold, fa: ضوابطی که در این بسته نیامده است}
    when: {kind: joint, ductility: [low, intermediate, gravity]}
    require: by_hand
    note:
      en: >-
        This pack holds the detailing of high ductility only. Check the detailing of this member against the code
        itself.
      fa: این بسته تنها جزئیات شکل‌پذیری زیاد را دارد. جزئیات این عضو را با متن آیین‌نامه کنترل کنید.
manual:
  - clause: Scope
    evidence: recalled
    title:
      en: All detailing below high ductility, and of members outside the seismic system
      fa: همه جزئیات در شکل‌پذیری کم و متوسط، و اعضای خارج از سیستم باربر لرزه‌ای
    when: {kind: [beam, column, joint, wall], ductility: [low, intermediate, gravity]}
  - clause: Materials
    evidence: recalled
    title:
      en: Cover, bar spacing, hooks and development lengths; lightweight concrete; grades and tests of steel
      fa: پوشش بتن، فاصله میلگردها، قلاب‌ها و طول‌های مهاری؛ بتن سبک؛ رده و آزمایش‌های فولاد
  - clause: Scope
    evidence: recalled
    title:
      en: "Slabs: every provision"
      fa: "دال‌ها: همه ضوابط"
    when: {kind: slab}
  - clause: Scope
    evidence: recalled
    title:
      en: "Footings and tie beams: every provision"
      fa: "شالوده‌ها و کلاف‌ها: همه ضوابط"
    when: {kind: [footing, tie-beam]}
  - clause: Scope
    evidence: recalled
    title:
      en: "Coupling beams: every provision"
      fa: "تیرهای همبند: همه ضوابط"
    when: {kind: coupling}
  - clause: Loads
    evidence: recalled
    title:
      en: The analysis, the earthquake loads of the period, drift and diaphragms
      fa: تحلیل سازه، بار زلزله آن دوره، تغییر مکان نسبی و دیافراگم‌ها
