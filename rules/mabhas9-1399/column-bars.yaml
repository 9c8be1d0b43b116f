# A column's proportions, long bars and strength.
formulas:
  - name: rho
    when: {kind: column}
    symbol: ρ
    clause: 9-12-5-1
    evidence: text
    source: [scan, retyped]
    title: {en: Ratio of long bars, fa: نسبت آرماتور طولی}
    formula: As_total / Ag
    unit: "%"

  - name: bar_count_min
    when: {kind: column}
    symbol: n_{min}
    clause: 9-12-6-2-1
    evidence: text
    source: [scan, retyped]
    title: {en: Least number of long bars, fa: حداقل تعداد میلگردهای طولی}
    # A round column whose transverse steel is not given may yet have a spiral.
    formula: given(4 if shape == "rectangular" or (not spiral and s_end > 0) else 6, either(6, 4))

  - name: oversize
    when: {kind: column}
    symbol: oversize
    clause: 9-12-2-5
    evidence: text
    source: [scan, retyped]
    title: {en: Its steel is enough only for a reduced area, fa: آرماتور ستون فقط برای سطح مقطع کاهش‌یافته کافی است}
    formula: rho >= 0.005 and rho < 0.01 and (seismic or system_ductility == "low")

  - name: area_needed
    when: {kind: column}
    symbol: A_e/A_g
    clause: 9-12-2-5
    evidence: text
    source: [scan, retyped]
    title: {en: 'Share of the section that its loads need, at most', fa: حداکثر سهمی از مقطع که برای بارها لازم است}
    formula: 1 if largest(magnified) else clip(max(largest(pmm_ratio) ** (2 / 3), largest(Vu / phi_Vn)), 0.5, 1)
rules:
  - id: column.axial-flexure
    clause: 9-8-3
    evidence: text
    source: [scan, retyped]
    title: {en: Strength under axial load and biaxial bending, fa: مقاومت در بار محوری و خمش دومحوره}
    when: {kind: column, spiral: false}
    require: pmm_ratio <= 1
    note:
      en: The moments are checked as given. Those of a slender column are magnified and checked again.
      fa: لنگرهای ورودی بدون تغییر کنترل می‌شوند. در ستون لاغر، کنترل با لنگرهای تشدیدشده تکرار می‌شود.
    examples:
      - {pmm_ratio: 1, expect: pass}
      - {pmm_ratio: 1.01, expect: fail}

  - id: column.axial-flexure
    clause: 9-8-3
    evidence: text
    source: [scan, retyped]
    title: {en: Strength under axial load and biaxial bending, fa: مقاومت در بار محوری و خمش دومحوره}
    when: {kind: column, spiral: true}
    require: pmm_ratio <= 1
    note:
      en: The moments are checked as given. Those of a slender column are magnified and checked again.
      fa: لنگرهای ورودی بدون تغییر کنترل می‌شوند. در ستون لاغر، کنترل با لنگرهای تشدیدشده تکرار می‌شود.
    examples:
      - {pmm_ratio: 1, expect: pass}
      - {pmm_ratio: 1.01, expect: fail}

  - id: column.width
    clause: 9-20-5-3-1-1
    evidence: text
    source: [scan, retyped]
    title: {en: Least side, fa: حداقل بعد ستون}
    when: {kind: column, ductility: intermediate}
    require: min(b, h) >= 250
    unit: mm
    examples:
      - {h: 500, b: 250, expect: pass}
      - {h: 500, b: 245, expect: fail, limit: 250}

  - id: column.aspect
    clause: 9-20-5-3-1-1
    evidence: text
    source: [scan, retyped]
    title: {en: Ratio of the sides, fa: نسبت ابعاد مقطع}
    when: {kind: column, ductility: intermediate}
    require: min(b, h) / max(b, h) >= 0.3
    examples:
      - {b: 1000, h: 300, expect: pass}
      - {b: 1000, h: 290, expect: fail}

  - id: column.width
    clause: 9-20-6-3-1-1
    evidence: text
    source: [scan, retyped, aci]
    title: {en: Least side, fa: حداقل بعد ستون}
    when: {kind: column, ductility: high}
    require: min(b, h) >= 300
    unit: mm
    examples:
      - {h: 500, b: 300, expect: pass}
      - {h: 500, b: 295, expect: fail, limit: 300}

  - id: column.aspect
    clause: 9-20-6-3-1-1
    evidence: text
    source: [scan, retyped]
    title: {en: Ratio of the sides, fa: نسبت ابعاد مقطع}
    when: {kind: column, ductility: high}
    require: min(b, h) / max(b, h) >= 0.4
    examples:
      - {b: 1000, h: 400, expect: pass}
      - {b: 1000, h: 390, expect: fail}

  - id: column.height-width
    clause: 9-20-5-3-1-1
    evidence: recalled
    title: {en: Least side against the clear height, fa: نسبت عرض مقطع به ارتفاع آزاد}
    when: {kind: column, ductility: intermediate}
    require: min(b, h) >= clear_height / 25
    unit: mm
    note:
      en: >-
        The fraction is lost in the scan. The other transcription, whose fractions are often wrong, has 1/10. Confirm it
        in print for a column more slender than that.
      fa: >-
        این کسر در تصویر کتاب خوانا نیست. رونوشت دیگر، که کسرهایش اغلب نادرست است، یک‌دهم را آورده است. برای ستون لاغرتر
        از آن، مقدار را با نسخه چاپی تطبیق دهید.
    examples:
      - {b: 300, h: 500, clear_height: 7500, expect: pass}
      - {b: 300, h: 500, clear_height: 7600, expect: fail, limit: 304}

  - id: column.steel-min
    when: {kind: column, ductility: [low, gravity]}
    clause: 9-12-5-1
    evidence: text
    source: [scan, retyped]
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
    clause: 9-12-5-1
    evidence: text
    source: [scan, retyped]
    title: {en: Most long steel, fa: حداکثر آرماتور طولی}
    when: {kind: column, ductility: [low, gravity]}
    require: rho <= 0.08
    unit: "%"
    examples:
      - {Ag: 250000, As_total: 20000, expect: pass}
      - {Ag: 250000, As_total: 20100, expect: fail, limit: 8}

  - id: column.steel-min
    clause: 9-20-5-3-2-1
    evidence: text
    source: [scan, retyped]
    title: {en: Least long steel, fa: حداقل آرماتور طولی}
    when: {kind: column, ductility: intermediate}
    require: rho >= 0.01
    unit: "%"
    examples:
      - {Ag: 250000, As_total: 2500, expect: pass}
      - {Ag: 250000, As_total: 2450, expect: fail, value: 0.98, limit: 1}

  - id: column.steel-max
    clause: 9-20-5-3-2-1
    evidence: text
    source: [scan, retyped]
    title: {en: Most long steel, fa: حداکثر آرماتور طولی}
    when: {kind: column, ductility: intermediate}
    require: rho <= 0.08
    unit: "%"
    examples:
      - {Ag: 250000, As_total: 20000, expect: pass}
      - {Ag: 250000, As_total: 20100, expect: fail, limit: 8}

  - id: column.steel-min
    clause: 9-20-6-3-2-1
    evidence: text
    source: [scan, retyped]
    title: {en: Least long steel, fa: حداقل آرماتور طولی}
    when: {kind: column, ductility: high}
    require: rho >= 0.01
    unit: "%"
    examples:
      - {Ag: 250000, As_total: 2500, expect: pass}
      - {Ag: 250000, As_total: 2450, expect: fail, value: 0.98, limit: 1}

  - id: column.steel-max
    clause: 9-20-6-3-2-1
    evidence: text
    source: [scan, retyped]
    title: {en: Most long steel, fa: حداکثر آرماتور طولی}
    when: {kind: column, ductility: high}
    require: rho <= 0.06
    unit: "%"
    examples:
      - {Ag: 250000, As_total: 15000, expect: pass}
      - {Ag: 250000, As_total: 15100, expect: fail, limit: 6}

  - id: column.bar-count
    when: {kind: column, ductility: [low, intermediate]}
    clause: 9-12-6-2-1
    evidence: text
    source: [scan, retyped]
    title: {en: Number of long bars, fa: تعداد میلگردهای طولی}
    require: n_bars >= bar_count_min
    examples:
      - {n_bars: 4, spiral: false, shape: rectangular, expect: pass}
      - {n_bars: 5, spiral: false, shape: circular, s_end: 100, expect: pass}
      - {n_bars: 5, spiral: false, shape: circular, expect: unchecked}
      - {n_bars: 5, spiral: true, shape: circular, expect: fail, limit: 6}

  - id: column.bar-count
    when: {kind: column, ductility: high}
    clause: 9-20-6-3-2-2
    evidence: text
    source: [scan, retyped]
    title: {en: Number of long bars, fa: تعداد میلگردهای طولی}
    require: n_bars >= (6 if shape == "circular" else 4)
    examples:
      - {n_bars: 4, shape: rectangular, expect: pass}
      - {n_bars: 5, shape: circular, expect: fail, limit: 6}

  - id: column.bar-spacing
    clause: 9-21-2-1-3
    evidence: text
    source: [scan, retyped, cirsoc]
    title: {en: Clear distance between bars, fa: فاصله آزاد میلگردها}
    when: {kind: column}
    require: clear_spacing >= max(40, 1.5 * db_max, aggregate_gap)
    unit: mm
    examples:
      - {db_max: 20, clear_spacing: 40, expect: pass}
      - {db_max: 20, clear_spacing: 39, expect: fail, limit: 40}
      - {db_max: 32, clear_spacing: 47, expect: fail, limit: 48}

  - id: column.bar-count
    when: {kind: column, ductility: gravity}
    clause: 9-12-6-2-1
    evidence: text
    source: [scan, retyped]
    title: {en: Number of long bars, fa: تعداد میلگردهای طولی}
    require: >-
      n_bars >= (6 if shape == "circular" and system_ductility != "low" and not given(elastic_at_drift, either(0, 1))
      else bar_count_min)
    note:
      when: shape == "circular"
      en: A round column that the drift may yield has the six bars of a special frame, by 9-20-10-3-3.
      fa: >-
        ستون دایره‌ای که ممکن است در تغییر مکان طرح تسلیم شود، بنا بر بند ۹-۲۰-۱۰-۳-۳ مانند قاب ویژه شش میلگرد لازم
        دارد.
    examples:
      - {shape: circular, spiral: false, s_end: 100, system_ductility: high, n_bars: 4, elastic_at_drift: true,
         expect: pass}
      - {shape: circular, spiral: false, s_end: 100, system_ductility: high, n_bars: 4, elastic_at_drift: false,
         expect: fail, limit: 6}
      - {shape: circular, spiral: false, s_end: 100, system_ductility: high, n_bars: 4, expect: unchecked}
