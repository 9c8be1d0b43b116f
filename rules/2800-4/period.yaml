# The period, and the coefficient and exponent that follow from it.
formulas:
  - name: infill_factor
    symbol: "k_{infill}"
    clause: 2800 3-3-3-1
    evidence: secondary
    source: programs
    title: {en: Factor on the period for infill, fa: ضریب اثر جداگرهای میان‌قابی بر زمان تناوب}
    when: {kind: [building, storey]}
    formula: 0.8 if given(infill, 0) else 1
    assumption:
      en: Infill walls were taken not to restrain the frames. Where that matters, a finding asks.
      fa: >-
        فرض شده است که جداگرهای میان‌قابی مانع حرکت قاب‌ها نیستند. اگر این فرض بر نتیجه اثر داشته باشد، در همان کنترل
        اعلام می‌شود.

  - name: metre
    symbol: H_0
    clause: 2800 3-3-3-1
    evidence: secondary
    source: programs
    title: {en: Unit of the height in the empirical period, fa: واحد ارتفاع در رابطه زمان تناوب تجربی}
    when: {kind: [building, storey]}
    formula: 1000
    unit: m

  - name: T_empirical
    symbol: "T_{emp}"
    clause: 2800 3-3-3-1
    evidence: secondary
    source: programs
    title: {en: Empirical period, fa: زمان تناوب تجربی}
    when: {kind: [building, storey]}
    formula: infill_factor * 0.05 * (H / metre) ** 0.9 if system == "moment-frame" else 0.05 * (H / metre) ** 0.75
    unit: s

  - name: T_analytical
    symbol: "T_{an}"
    clause: 2800 3-3-3-1
    evidence: secondary
    source: programs
    title: {en: Analytical period, fa: زمان تناوب تحلیلی}
    when: {kind: [building, storey]}
    formula: given(min(T_stated, 1.05 * T_model), given(T_model, given(T_stated, either(T_empirical, 4))))
    unit: s
    note:
      en: >-
        It comes from the period model, or is as stated if that is at most 5 % longer. Where neither is known, both
        ends of its range are tried.
      fa: >-
        از مدل زمان تناوب به دست می‌آید. اگر مقدار اعلام‌شده حداکثر ۵ درصد از آن بزرگ‌تر باشد، همان مقدار اعلام‌شده به
        کار می‌رود. اگر هیچ‌یک معلوم نباشد، کمترین و بیشترین مقدار ممکن بررسی می‌شود.

  - name: T
    symbol: T
    clause: 2800 3-3-3-1
    evidence: secondary
    source: programs
    title: {en: Design period, fa: زمان تناوب طراحی}
    when: {kind: [building, storey]}
    formula: clip(T_analytical, T_empirical, 1.25 * T_empirical)
    unit: s

  - name: T_drift
    symbol: "T_{drift}"
    clause: 2800 3-5-3
    evidence: secondary
    source: programs
    title: {en: Period for drift, fa: زمان تناوب برای تغییر مکان جانبی}
    when: {kind: [building, storey]}
    formula: T if I >= 1.4 else max(T_analytical, T_empirical)
    unit: s

  - name: C_min
    symbol: "C_{min}"
    clause: 2800 3-3-1
    evidence: secondary
    source: programs
    title: {en: Least seismic coefficient, fa: حداقل ضریب زلزله}
    when: {kind: [building, storey]}
    formula: 0.12 * A * I

  - name: C
    symbol: C
    clause: 2800 3-3-1
    evidence: secondary
    source: programs
    title: {en: Seismic coefficient, fa: ضریب زلزله}
    when: {kind: [building, storey]}
    formula: max(A * B * I / Ru, C_min)

  - name: C_drift
    symbol: "C_{drift}"
    clause: 2800 3-5-3
    evidence: secondary
    source: programs
    title: {en: Seismic coefficient for drift, fa: ضریب زلزله برای تغییر مکان جانبی}
    when: {kind: [building, storey]}
    formula: max(A * B_drift * I / Ru, C_min)

  - name: k
    symbol: k
    clause: 2800 3-3-6
    evidence: secondary
    source: programs
    title: {en: Exponent of the distribution over the height, fa: توان توزیع نیرو در ارتفاع}
    when: {kind: [building, storey]}
    formula: between(T, 0.5, 2.5, 1, 2)

  - name: k_drift
    symbol: "k_{drift}"
    clause: 2800 3-3-6
    evidence: secondary
    source: programs
    title: {en: "Exponent of the distribution, for drift", fa: توان توزیع نیرو در ارتفاع، برای تغییر مکان جانبی}
    when: {kind: [building, storey]}
    formula: between(T_drift, 0.5, 2.5, 1, 2)

rules:
  - id: building.period
    clause: 2800 3-3-3-1
    evidence: secondary
    source: programs
    title: {en: The stated period agrees with the period model, fa: تطابق زمان تناوب اعلام‌شده با مدل زمان تناوب}
    when: {kind: building}
    only: has_stated_period
    require: T_stated <= 1.05 * T_model
    otherwise: by_hand
    unit: s
    note:
      en: The margin of 5 % is Bazbin's own, for the difference between programs.
      fa: رواداری ۵ درصد را نرم‌افزار برای اختلاف نتایج برنامه‌های تحلیل در نظر گرفته است.
    examples:
      - {has_stated_period: true, T_stated: 1.04, T_model: 1, expect: pass}
      - {has_stated_period: true, T_stated: 1.2, T_model: 1, expect: unchecked}
      - {has_stated_period: false, T_model: 1, expect: exempt}
