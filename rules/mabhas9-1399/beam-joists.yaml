# Ribs of one-way joist floors.
formulas:
  - name: joist_floor
    when: {kind: beam}
    symbol: joist
    clause: 9-11-7-2-1
    evidence: text
    source: [scan, retyped]
    title: {en: A joist within the limits of size, fa: تیرچه با ابعاد مجاز}
    formula: given(joist, 0) and b >= 100 and h <= 3.5 * b and joist_gap <= 750

  - name: V_joist
    when: {kind: beam}
    symbol: ΔV_j
    clause: 9-11-7-2-2
    evidence: text
    source: [scan, retyped]
    title: {en: The tenth more that a joist's concrete carries, fa: ده درصد افزایش مقاومت برشی بتن تیرچه}
    formula: 0.1 * phi_v * Vc
    unit: kN
rules:
  - id: beam.joist-width
    clause: 9-11-7-2-1
    evidence: text
    source: [scan, retyped]
    title: {en: Width of a joist, fa: عرض تیرچه}
    when: {kind: beam, joist: true}
    require: b >= max(100, h / 3.5)
    otherwise: by_hand
    unit: mm
    note:
      en: Outside this limit the rib is judged as a beam, and the topping must be designed as a slab.
      fa: اگر این حد رعایت نشود، تیرچه با ضوابط تیر کنترل می‌شود و دال رویه باید با ضوابط دال طراحی شود.
    examples:
      - {b: 100, h: 350, expect: pass}
      - {b: 100, h: 360, expect: unchecked}

  - id: beam.joist-gap
    clause: 9-11-7-2-1
    evidence: text
    source: [scan, retyped]
    title: {en: Clear distance between joists, fa: فاصله آزاد تیرچه‌ها}
    when: {kind: beam, joist: true}
    require: joist_gap <= 750
    otherwise: by_hand
    unit: mm
    note:
      en: Outside this limit the rib is judged as a beam, and the topping must be designed as a slab.
      fa: اگر این حد رعایت نشود، تیرچه با ضوابط تیر کنترل می‌شود و دال رویه باید با ضوابط دال طراحی شود.
    examples:
      - {joist_gap: 750, expect: pass}
      - {joist_gap: 760, expect: unchecked}

  - id: beam.joist-topping
    clause: 9-11-7-2
    evidence: text
    source: [scan, retyped, cirsoc]
    title: {en: Thickness of the slab over joists, fa: ضخامت دال روی تیرچه‌ها}
    when: {kind: beam, joist: true}
    only: hf > 0
    require: hf >= max(joist_gap / 12, either(50, 40))
    unit: mm
    note:
      en: 40 mm is enough only over permanent fillers as strong as the concrete.
      fa: ضخامت ۴۰ میلی‌متر تنها روی پرکننده دائمی هم‌مقاومت با بتن کافی است.
    examples:
      - {joist_gap: 400, hf: 50, expect: pass}
      - {joist_gap: 400, hf: 45, expect: unchecked}
      - {joist_gap: 720, hf: 55, expect: fail, limit: 60}
manual:
  - clause: 9-11-7
    evidence: text
    source: [scan, retyped]
    when: {kind: beam, joist: true}
    title:
      en: "Joist floors: bars across the topping, and the national standard for lattice joists"
      fa: "سقف تیرچه‌ای: میلگردهای عمود بر تیرچه در دال رویه، و استاندارد ملی تیرچه‌های خرپایی"
