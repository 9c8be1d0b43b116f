# The deflection of beams under the least depth, from the moments of unfactored cases.
formulas:
  - name: under_least_depth
    when: {kind: beam}
    symbol: shallow
    clause: 9-11-2-6-1
    evidence: text
    source: scan
    title:
      en: The beam is under the least depth
      fa: ارتفاع تیر از حداقل جدول کمتر است
    formula: not h >= least_depth_factor * deflection_span / span_depth_ratio

  - name: worst_case
    when: {kind: beam}
    symbol: worst
    clause: 9-19-2-1-5
    evidence: secondary
    source: scan
    title:
      en: Loading and timing at their worst, else at their best
      fa: نامساعدترین حالت بارگذاری و زمان اجرا؛ در غیر این صورت مساعدترین حالت
    formula: either(1, 0)
    note:
      en: >-
        A deflection passes with live load on alternate spans, half of it sustained, and partitions built at once. It
        fails only with live load on all spans, none sustained, and partitions built after a year.
      fa: >-
        خیز وقتی قابل قبول است که با بار زنده یک‌درمیان، دائمی بودن نیمی از آن و اجرای فوری تیغه‌ها از حد نگذرد؛ و
        تنها وقتی غیرقابل قبول است که با بار زنده روی همه دهانه‌ها، بدون بار زنده دائمی و با اجرای تیغه‌ها پس از یک
        سال هم از حد بگذرد.

  - name: E_concrete
    when: {kind: beam}
    symbol: E_c
    clause: 9-3-6-1
    evidence: secondary
    source: scan
    title:
      en: Modulus of elasticity of concrete
      fa: مدول الاستیسیته بتن
    formula: (2350 if lightweight and worst_case else 4700) * sqrt(fc)
    unit: MPa

  - name: M_crack
    when: {kind: beam}
    symbol: M_{cr}
    clause: 9-19-2-2-2
    evidence: secondary
    source: scan
    title:
      en: Cracking moment
      fa: لنگر ترک‌خوردگی
    formula: 0.62 * lam * sqrt(fc) * I_gross / y_tension
    unit: kN.m

  - name: M_service
    when: {kind: beam}
    symbol: M_a
    clause: 9-19-2-2-2
    evidence: text
    source: scan
    title:
      en: Moment under service load
      fa: لنگر بار بهره‌برداری
    formula: M_dead + (M_live_patterned if worst_case else M_live)
    unit: kN.m

  - name: Ie_dead
    when: {kind: beam}
    symbol: I_{e,D}
    clause: 9-19-2-2-2
    evidence: secondary
    source: scan
    title:
      en: Effective inertia of a section under dead load
      fa: ممان اینرسی مؤثر مقطع زیر بار مرده
    formula: >-
      I_gross if M_dead <= 2 / 3 * M_crack else min(I_cracked / (1 - (2 / 3 * M_crack / M_dead) ** 2 * (1 - I_cracked
      / I_gross)), I_gross)
    unit: mm4

  - name: Ie_service
    when: {kind: beam}
    symbol: I_e
    clause: 9-19-2-2-2
    evidence: secondary
    source: scan
    title:
      en: Effective inertia of a section under service load
      fa: ممان اینرسی مؤثر مقطع زیر بار بهره‌برداری
    formula: >-
      I_gross if M_service <= 2 / 3 * M_crack else min(I_cracked / (1 - (2 / 3 * M_crack / M_service) ** 2 * (1 -
      I_cracked / I_gross)), I_gross)
    unit: mm4

  - name: Ie_span_dead
    when: {kind: beam}
    symbol: I_{span,D}
    clause: 9-19-2-2-3
    evidence: text
    source: scan
    title:
      en: Effective inertia of the span under dead load
      fa: ممان اینرسی مؤثر دهانه زیر بار مرده
    formula: >-
      total(0 if at_end or is_top else Ie_dead) / 2 + (min(total(Ie_dead if at_end and is_top else 0) / 2, total(0 if
      at_end or is_top else Ie_dead)) if worst_case else max(total(Ie_dead if at_end and is_top else 0) / 2, total(0
      if at_end or is_top else Ie_dead)) if largest(M_dead if is_top else 0) > 0 else total(0 if at_end or is_top else
      Ie_dead)) / 2
    unit: mm4

  - name: Ie_span
    when: {kind: beam}
    symbol: I_{span}
    clause: 9-19-2-2-3
    evidence: text
    source: scan
    title:
      en: "Effective inertia of the span: that at midspan, or its weighted mean with the ends"
      fa: "ممان اینرسی مؤثر دهانه: مقدار وسط دهانه، یا میانگین وزنی آن با دو انتها"
    formula: >-
      total(0 if at_end or is_top else Ie_service) / 2 + (min(total(Ie_service if at_end and is_top else 0) / 2,
      total(0 if at_end or is_top else Ie_service)) if worst_case else max(total(Ie_service if at_end and is_top else
      0) / 2, total(0 if at_end or is_top else Ie_service)) if largest(M_dead if is_top else 0) > 0 else total(0 if
      at_end or is_top else Ie_service)) / 2
    unit: mm4

  - name: deflection_dead
    when: {kind: beam}
    symbol: Δ_D
    clause: 9-19-2-2-1
    evidence: text
    source: scan
    title:
      en: Immediate deflection under dead load
      fa: خیز آنی ناشی از بار مرده
    formula: sag_dead * clear_span ** 2 / (E_concrete * Ie_span_dead)
    unit: mm

  - name: deflection_live
    when: {kind: beam}
    symbol: Δ_L
    clause: 9-19-2-2-1
    evidence: text
    source: scan
    title:
      en: Immediate deflection under live load
      fa: خیز آنی ناشی از بار زنده
    formula: >-
      (sag_dead + (sag_live_patterned if worst_case else sag_live)) * clear_span ** 2 / (E_concrete * Ie_span) -
      deflection_dead
    unit: mm

  - name: deflection_sustained
    when: {kind: beam}
    symbol: Δ_{sus}
    clause: 9-19-2-2-5
    evidence: secondary
    source: scan
    title:
      en: Immediate deflection under sustained load
      fa: خیز آنی ناشی از بارهای دائمی
    formula: (sag_dead + sag_live / 2) * clear_span ** 2 / (E_concrete * Ie_span) if worst_case else deflection_dead
    unit: mm

  - name: long_term_factor
    when: {kind: beam}
    symbol: λ_Δ
    clause: 9-19-2-2-5
    evidence: secondary
    source: scan
    title:
      en: Long-term factor, after the partitions are built
      fa: ضریب خیز درازمدت پس از اجرای اجزای غیرسازه‌ای
    formula: >-
      (2 if worst_case else 2 - 1.4) / (1 + 50 * total(0 if at_end or is_top else As_opposite / ((bf if worst_case
      else b) * d)))

rules:
  - id: beam.deflection-live
    clause: 9-19-2-4-1
    evidence: secondary
    source: scan
    title: {en: Immediate deflection under live load, fa: خیز آنی ناشی از بار زنده}
    when: {kind: beam}
    only: service_known and under_least_depth
    require: abs(deflection_live) <= clear_span / (180 if roof_loaded and not worst_case else 360)
    unit: mm
    examples:
      - {under_least_depth: true, service_known: true, clear_span: 7200, roof_loaded: false, deflection_live: 20,
         expect: pass}
      - {under_least_depth: true, service_known: true, clear_span: 7200, roof_loaded: false, deflection_live: 20.5,
         expect: fail, limit: 20}
      - {under_least_depth: true, service_known: true, clear_span: 7200, roof_loaded: true, deflection_live: 30,
         expect: unchecked}
      - {under_least_depth: false, expect: exempt}

  - id: beam.deflection-long-term
    clause: 9-19-2-4-1
    evidence: secondary
    source: scan
    title: {en: Deflection after the partitions are built, fa: خیز پس از اجرای اجزای غیرسازه‌ای}
    when: {kind: beam}
    only: service_known and under_least_depth
    require: abs(long_term_factor * deflection_sustained + deflection_live) <= clear_span / 240
    unit: mm
    note:
      en: This is the limit where deflection would not damage the partitions, which suffices in ordinary buildings.
      fa: این حد برای اجزای غیرسازه‌ای است که از خیز آسیب نمی‌بینند، و در ساختمان‌های متعارف کافی است.
    examples:
      - {under_least_depth: true, service_known: true, clear_span: 7200, long_term_factor: 1.6, deflection_sustained: 12.5,
         deflection_live: 10, expect: pass}
      - {under_least_depth: true, service_known: true, clear_span: 7200, long_term_factor: 1.6, deflection_sustained: 13,
         deflection_live: 10, expect: fail, value: 30.8, limit: 30}
      - {service_known: false, expect: exempt}
