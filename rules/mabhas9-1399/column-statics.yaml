# Force rows must reach the places that govern, and agree with statics.
formulas:
  - name: Mc3_implied
    when: {kind: column}
    symbol: M_{c3,V}
    clause: 9-12-4-1
    evidence: text
    source: [scan, retyped]
    title: {en: 'Implied moment about axis 3, magnified', fa: لنگر تشدیدشده حاصل از تعادل حول محور ۳}
    formula: M_implied3 * delta3 if moment_missing and magnified else M_implied3
    unit: kN.m

  - name: Mc2_implied
    when: {kind: column}
    symbol: M_{c2,V}
    clause: 9-12-4-1
    evidence: text
    source: [scan, retyped]
    title: {en: 'Implied moment about axis 2, magnified', fa: لنگر تشدیدشده حاصل از تعادل حول محور ۲}
    formula: M_implied2 * delta2 if moment_missing and magnified else M_implied2
    unit: kN.m
rules:
  - id: column.implied-moment
    when: {kind: column}
    clause: 9-12-4-1
    evidence: text
    source: [scan, retyped]
    title: {en: Strength under the moment that the shear implies, fa: مقاومت در برابر لنگر حاصل از تعادل با برش}
    only: moment_missing
    require: pmm_implied <= 1
    otherwise: forces
    note:
      en: >-
        Bazbin's own check of the forces given; the code has no such provision. An end that no row reaches may carry M
        + V times its distance from the nearest row. Elsewhere the two end moments add up to at least V times the
        clear height.
      fa: >-
        این کنترل را نرم‌افزار برای بررسی نیروهای ورودی افزوده است و چنین ضابطه‌ای در آیین‌نامه نیست. لنگر انتهایی از
        ستون که نیروی آن وارد نشده است می‌تواند به لنگر نزدیک‌ترین مقطع، به‌علاوه حاصل‌ضرب برش در فاصله تا آن مقطع،
        برسد. در دیگر حالت‌ها مجموع دو لنگر انتهایی دست‌کم برابر برش ضرب در ارتفاع آزاد است.
    examples:
      - {moment_missing: true, pmm_implied: 1, expect: pass}
      - {moment_missing: true, pmm_implied: 1.1, expect: unchecked}
      - {moment_missing: false, expect: exempt}

  - id: column.implied-shear
    when: {kind: column}
    clause: 9-12-4-1
    evidence: text
    source: [scan, retyped]
    title: {en: Strength under the shear that the moments imply, fa: مقاومت در برابر برش حاصل از تعادل با لنگرها}
    only: V_implied > 0
    require: V_implied <= (phi_Vn if s <= d / 2 and Av >= Av_min else V_unreinforced)
    otherwise: forces
    unit: kN
    note:
      en: >-
        Bazbin's own check of the forces given; the code has no such provision. Moments of opposite sign at the two
        ends bend the column in double curvature.
      fa: >-
        این کنترل را نرم‌افزار برای بررسی نیروهای ورودی افزوده است و چنین ضابطه‌ای در آیین‌نامه نیست. لنگرهای با علامت
        مخالف در دو انتها به معنای انحنای مضاعف است.
    examples:
      - {s: 150, d: 400, Av: 157, Av_min: 60, phi_Vn: 200, V_implied: 200, expect: pass}
      - {s: 150, d: 400, Av: 157, Av_min: 60, phi_Vn: 200, V_implied: 210, expect: unchecked}
      - {s: 250, d: 400, V_unreinforced: 60, V_implied: 100, expect: unchecked, limit: 60}
      - {V_implied: 0, expect: exempt}

  - id: column.earthquake-forces
    when: {kind: column, ductility: [intermediate, high]}
    clause: 9-7-3-1-1
    evidence: text
    source: [scan, retyped]
    title: {en: Forces of a combination with earthquake, fa: وارد شدن نیروهای ترکیب‌های شامل زلزله}
    only: no_earthquake or earthquake_known
    require: not no_earthquake
    otherwise: forces
    note:
      en: >-
        Bazbin's own check of the forces given; the code has no such provision.
      fa: این کنترل را نرم‌افزار برای بررسی نیروهای ورودی افزوده است و چنین ضابطه‌ای در آیین‌نامه نیست.
    examples:
      - {no_earthquake: false, earthquake_known: true, expect: pass}
      - {no_earthquake: true, expect: unchecked}
      - {no_earthquake: false, earthquake_known: false, expect: exempt}
