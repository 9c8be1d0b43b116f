# A column's proportions, long bars and strength.
formulas:
  - name: rho
    like: mabhas9-1399
    clause: 10.6.1.1
    evidence: secondary
    source: [digest, cirsoc]
    when: {kind: column}

  - name: bar_count_min
    like: mabhas9-1399
    clause: 10.7.3.1
    evidence: secondary
    source: [digest, cirsoc]
    when: {kind: column}

  - name: oversize
    like: mabhas9-1399
    when: {kind: column}
    clause: 10.3.1.2
    evidence: secondary
    source: [digest, wiki]
    formula: rho >= 0.005 and rho < 0.01 and (seismic or system_ductility != "high")

  - name: area_needed
    like: mabhas9-1399
    when: {kind: column}
    clause: 10.3.1.2
    evidence: recalled
rules:
  - id: column.axial-flexure
    clause: 10.5.1.1
    evidence: secondary
    source: [digest, cirsoc]
    title: {en: Strength under axial load and biaxial bending, fa: مقاومت در بار محوری و خمش دومحوره}
    when: {kind: column}
    require: pmm_ratio <= 1
    note:
      en: The moments are checked as given, so they must already include second-order effects.
      fa: لنگرها همان‌گونه که داده شده‌اند کنترل می‌شوند و باید آثار مرتبه دوم را در بر داشته باشند.
    examples:
      - {pmm_ratio: 1, expect: pass}
      - {pmm_ratio: 1.01, expect: fail}

  - id: column.width
    like: mabhas9-1399
    clause: 18.7.2.1
    evidence: secondary
    source: [digest, nscp]
    when: {kind: column, ductility: high}

  - id: column.aspect
    like: mabhas9-1399
    clause: 18.7.2.1
    evidence: secondary
    source: [digest, nscp]
    when: {kind: column, ductility: high}

  - id: column.steel-min
    when: {kind: column, ductility: [low, intermediate, gravity]}
    clause: 10.6.1.1
    evidence: secondary
    source: [digest, cirsoc]
    title: {en: Least long steel, fa: حداقل آرماتور طولی}
    require: rho >= 0.01 * ((area_needed if rho >= 0.01 * area_needed else by_hand) if oversize else 1)
    unit: '%'
    note:
      undecided: true
      en: >-
        An oversize column may count as little as half its section, for steel and for strength. Axial and shear
        strengths are taken to fall with the area, and moments with its power of 1.5; a column that this does not clear
        is left to the reviewer.
      fa: >-
        اگر مقطع ستون بزرگ‌تر از نیاز باشد، می‌توان حداقل آرماتور و مقاومت را با سطح مقطع کاهش‌یافته، که از نصف مقطع
        کمتر نباشد، حساب کرد. مقاومت محوری و برشی به نسبت مساحت، و مقاومت خمشی با توان ۱٫۵ این نسبت کاهش داده شده است.
        ستونی که با این روش جوابگو نباشد نیازمند نظر مهندس کنترل‌کننده است.
    examples:
      - {Ag: 250000, As_total: 2500, expect: pass}
      - {Ag: 250000, As_total: 2450, seismic: false, system_ductility: high, expect: fail, value: 0.98, limit: 1}
      - {seismic: true, magnified: false, Vu: 20, phi_Vn: 400, rho: 0.67, pmm_ratio: 0.13, expect: pass, limit: 0.5}
      - {seismic: true, magnified: false, Vu: 20, phi_Vn: 400, rho: 0.67, pmm_ratio: 0.729, expect: unchecked}
      - {seismic: true, magnified: false, Vu: 20, phi_Vn: 400, rho: 0.49, pmm_ratio: 0.13, expect: fail}

  - id: column.steel-max
    clause: 10.6.1.1
    evidence: secondary
    source: [digest, cirsoc]
    title: {en: Most long steel, fa: حداکثر آرماتور طولی}
    when: {kind: column, ductility: [low, intermediate, gravity]}
    require: rho <= 0.08
    unit: "%"
    examples:
      - {Ag: 250000, As_total: 20000, expect: pass}
      - {Ag: 250000, As_total: 20100, expect: fail, limit: 8}

  - id: column.steel-min
    like: mabhas9-1399
    clause: 18.7.4.1
    evidence: secondary
    source: [digest, nscp]
    when: {kind: column, ductility: high}

  - id: column.steel-max
    like: mabhas9-1399
    clause: 18.7.4.1
    evidence: secondary
    source: [digest, nscp]
    when: {kind: column, ductility: high}

  - id: column.bar-count
    like: mabhas9-1399
    when: {kind: column, ductility: [low, intermediate]}
    clause: 10.7.3.1
    evidence: secondary
    source: [digest, cirsoc]

  - id: column.bar-count
    like: mabhas9-1399
    clause: 10.7.3.1
    evidence: secondary
    source: [digest, cirsoc]
    when: {kind: column, ductility: high}

  - id: column.bar-spacing
    clause: 25.2.3
    evidence: secondary
    source: [digest, cirsoc]
    title: {en: Clear distance between bars, fa: فاصله آزاد میلگردها}
    when: {kind: column}
    require: clear_spacing >= max(38.1 if inch_pound else 40, 1.5 * db_max, aggregate_gap)
    unit: mm
    examples:
      - {db_max: 20, clear_spacing: 40, expect: pass}
      - {db_max: 20, clear_spacing: 39, expect: fail, limit: 40}
      - {db_max: 32, clear_spacing: 47, expect: fail, limit: 48}

  - id: column.bar-count
    like: mabhas9-1399
    when: {kind: column, ductility: gravity}
    clause: 10.7.3.1
    evidence: secondary
    source: [digest, cirsoc]
    require: >-
      n_bars >= (6 if shape == "circular" and system_ductility == "high" and not given(elastic_at_drift, either(0, 1))
      else bar_count_min)
