# Walls: segments beside openings, and piers outside the seismic system.
formulas:
  - name: length_share
    clause: 9-20-7-9-3
    evidence: text
    source: [scan, retyped]
    title: {en: A segment's share of the whole wall's length, fa: نسبت طول قطعه به طول کل دیوار}
    when: {kind: wall}
    symbol: l_w/L_w
    formula: given(lw / wall_length, either(1, 0)) if pierced else 1
    assumption:
      en: >-
        A wall that gives neither segment_height nor wall_length is whole. For a segment with no wall_length, only the
        verdicts that hold for any length are given.
      fa: >-
        اگر ارتفاع قطعه و طول کل دیوار بازشودار هیچ‌یک وارد نشده باشد، عضو یک دیوار کامل فرض شده است. برای قطعه‌ای که
        طول کل دیوار آن وارد نشده است، فقط نتایجی اعلام شده که به ازای هر طولی برقرار است.

  - name: aspect
    clause: 9-20-7-9-3
    evidence: text
    source: [scan, retyped]
    title:
      en: "Height over length: the larger of the whole wall's and the segment's"
      fa: "نسبت ارتفاع به طول: بیشترین مقدار برای کل دیوار و قطعه"
    when: {kind: wall}
    symbol: h_w/l_w
    formula: max(hw / lw * length_share, segment_height / lw) if pierced else hw / lw

conditions:
  - name: gravity_pier
    clause: 9-20-10-5-1
    evidence: text
    source: [scan, retyped, aci]
    title: {en: Wall pier outside the seismic system, fa: دیوار پایه خارج از سیستم باربر لرزه‌ای}
    when: {kind: wall, ductility: gravity, system_ductility: [intermediate, high]}
    test: largest(lw / bw) <= 6 and least(segment_height / lw) >= 2

rules:
  - id: wall.pier-spacing
    clause: 9-20-10-5-1
    evidence: text
    source: [scan]
    title: {en: Spacing of a wall pier's hoops, fa: فاصله آرماتور عرضی دیوار پایه}
    when: {kind: wall, ductility: gravity, gravity_pier: true}
    require: s_t <= (150 if largest(lw / bw) > 2.5 else either(150, 0))
    unit: mm
    examples:
      - {lw: 800, bw: 300, s_t: 150, expect: pass}
      - {lw: 800, bw: 300, s_t: 160, expect: fail}
      - {lw: 750, bw: 300, s_t: 100, expect: unchecked}

  - id: wall.pier-shear
    clause: 9-20-10-5-1
    evidence: text
    source: [scan]
    title: {en: Capacity shear of a wall pier, fa: برش طرح لرزه‌ای دیوار پایه}
    when: {kind: wall, ductility: gravity, gravity_pier: true}
    require: 2 * Mpr / segment_height <= phi_v * min(Vn, 0.66 * sqrt(fc) * Acv)
    otherwise: by_hand
    unit: kN
    note:
      en: >-
        The shear need not exceed the overstrength factor times that at the design displacement, which the reviewer
        must find.
      fa: لازم نیست برش از ضریب اضافه مقاومت ضرب در برش نظیر تغییر مکان طرح بیشتر باشد؛ تعیین آن با مهندس کنترل‌کننده است.
    examples:
      - {segment_height: 2000, Mpr: 500, fc: 25, Acv: 300000, Vn: 670, expect: pass, value: 500}
      - {segment_height: 2000, Mpr: 500, fc: 25, Acv: 300000, Vn: 660, expect: unchecked, limit: 495}
