# A beam's long bars: strength, least and most steel, spacing and continuity.
formulas:
  - name: As_min
    when: {kind: beam}
    symbol: A_{s,min}
    clause: 9-11-5-1-2
    evidence: text
    source: [scan, retyped, cirsoc]
    title: {en: Least flexural steel, fa: حداقل آرماتور خمشی}
    formula: max(0.25 * sqrt(fc), 1.4) * (min(bf, 2 * b) if cantilever and is_top else b) * d / fy_design
    unit: mm2

  - name: As_required
    when: {kind: beam}
    symbol: A_{s,req}
    clause: 9-8-2-2
    evidence: text
    source: [scan, retyped]
    title: {en: "Steel that the forces need, in the web alone", fa: آرماتور لازم محاسباتی در مقطع مستطیلی جان}
    formula: >-
      alpha1 * fc * b * d / fy_design * (1 - sqrt(1 - 2 * Mu_face / (phi_tension * alpha1 * fc * b * d ** 2))) +
      max(-Pu_min, 0) / (phi_tension * fy_design)
    unit: mm2

  - name: rho
    when: {kind: beam}
    symbol: ρ
    clause: 9-20-6-2-2-1
    evidence: text
    source: [scan, retyped]
    title: {en: Ratio of tension steel, fa: نسبت آرماتور کششی}
    formula: As / (b * d)
    unit: "%"

  - name: rho_max
    when: {kind: beam}
    symbol: ρ_{max}
    clause: 9-20-6-2-2-1
    evidence: text
    source: [scan, retyped]
    title: {en: Greatest ratio of tension steel, fa: حداکثر نسبت آرماتور کششی}
    formula: 0.025 if fy <= 420 else 0.02 if fy >= 520 else either(0.025, 0.02)
    unit: "%"

  - name: As_bottom_max
    when: {kind: beam}
    symbol: A_{s,bot,max}
    clause: 9-20
    evidence: text
    source: [scan, retyped]
    title: {en: Largest bottom steel of the span, fa: بیشترین آرماتور پایین در دهانه}
    formula: largest(0 if is_top else As)
    unit: mm2

  - name: Mn_face_max
    when: {kind: beam}
    symbol: M_{n,max}
    clause: 9-20
    evidence: text
    source: [scan, retyped]
    title: {en: Largest moment strength at a support, fa: بیشترین مقاومت خمشی در بر تکیه‌گاه‌ها}
    formula: largest(Mn if at_support else 0)
    unit: kN.m
rules:
  - id: beam.flexure
    clause: 9-8-1-4
    evidence: text
    source: [scan, retyped]
    title: {en: Flexural strength, fa: مقاومت خمشی}
    when: {kind: beam}
    require: Mu <= phi_Mn
    unit: kN.m
    examples:
      - {phi_Mn: 180, Mu: 180, expect: pass}
      - {phi_Mn: 180, Mu: 181, expect: fail}

  - id: beam.tension-controlled
    clause: 9-11-2-3
    evidence: text
    source: scan
    title: {en: Tension-controlled section, fa: کشش-کنترل بودن مقطع}
    when: {kind: beam}
    only: As > 0 and not given(Pu_min >= 0.1 * Ag * fc, 0)
    require: eps_t >= strain_high
    examples:
      - {As: 3000, fy: 400, eps_t: 0.005, expect: pass}
      - {As: 3000, fy: 400, eps_t: 0.0049, expect: fail, limit: 0.005}
      - {As: 3000, fy: 400, eps_t: 0.004, Pu_min: 600, Ag: 240000, fc: 25, expect: exempt}

  - id: beam.steel-min
    clause: 9-11-5-1
    evidence: text
    source: [scan, retyped]
    title: {en: Least flexural steel, fa: حداقل آرماتور خمشی}
    when: {kind: beam, ductility: [low, intermediate, gravity]}
    only: Mu_face > 0 or (at_support and (seismic or cantilever) if is_top else not at_end and not cantilever)
    require: As >= min(As_min, given(4 / 3 * As_required, either(As_min, As_min if given(Mu_face >= 0, 0) else 0)))
    unit: mm2
    note:
      en: Steel a third above what the forces need is enough, where the forces at that section are given.
      fa: در مقطعی که نیروهای آن وارد شده باشد، تأمین آرماتور به مقدار یک‌سوم بیش از آرماتور لازم محاسباتی کافی است.
    examples:
      - {b: 300, d: 500, fc: 25, fy: 400, cantilever: false, is_top: false, at_end: false, at_support: false, As: 525,
         expect: pass}
      - {b: 300, d: 500, fc: 25, fy: 400, cantilever: false, is_top: false, at_end: false, at_support: false, As: 520,
         expect: unchecked}
      - {b: 300, d: 500, fc: 25, fy: 400, cantilever: false, is_top: false, at_end: false, at_support: false, As: 520,
         Mu_face: 90, expect: fail, limit: 525}
      - {b: 300, d: 500, fc: 25, fy: 400, cantilever: false, is_top: false, at_end: false, at_support: false, As: 402,
         Mu_face: 50, Pu_min: 0, expect: pass, limit: 378.5}
      - {b: 300, d: 500, fc: 25, fy: 400, cantilever: false, is_top: false, at_end: false, at_support: false, As: 402,
         Mu_face: 60, Pu_min: 0, expect: fail, limit: 456.3}

  - id: beam.steel-min
    clause: 9-20-6-2-2-1
    evidence: text
    source: [scan, retyped]
    title: {en: Least flexural steel, fa: حداقل آرماتور خمشی}
    when: {kind: beam, ductility: high}
    require: As >= As_min
    unit: mm2
    examples:
      - {b: 300, d: 500, fc: 25, fy: 400, cantilever: false, As: 525, expect: pass}
      - {b: 300, d: 500, fc: 25, fy: 400, cantilever: false, As: 520, expect: fail, limit: 525}
      - {b: 300, d: 500, fc: 36, fy: 400, cantilever: false, As: 560, expect: fail, limit: 562.5}

  - id: beam.steel-max
    clause: 9-20-6-2-2-1
    evidence: text
    source: [scan, retyped]
    title: {en: Most flexural steel, fa: حداکثر آرماتور خمشی}
    when: {kind: beam, ductility: high}
    require: rho <= rho_max
    unit: "%"
    note:
      when: 420 < fy and fy < 520
      en: >-
        The clause gives 2.5% for fy up to 420 MPa and 2% for 520 MPa, and nothing between (S500). There, what breaks
        both fails and what breaks one is left to the reviewer.
      fa: >-
        حد این بند برای fy تا ۴۲۰ مگاپاسکال ۲٫۵ درصد و برای ۵۲۰ مگاپاسکال ۲ درصد است و برای رده بین این دو (S500) حدی
        تعیین نشده است. در این رده، اگر هیچ‌یک از دو حد رعایت نشود نتیجه غیرقابل قبول است، و اگر فقط یکی رعایت شود نظر
        مهندس کنترل‌کننده لازم است.
    examples:
      - {b: 400, d: 500, fy: 400, As: 5000, expect: pass}
      - {b: 400, d: 500, fy: 400, As: 5100, expect: fail, limit: 2.5}
      - {b: 400, d: 500, fy: 520, As: 4100, expect: fail, limit: 2}
      - {b: 400, d: 500, fy: 500, As: 4500, expect: unchecked}

  - id: beam.bar-spacing
    clause: 9-21-2-1-1
    evidence: text
    source: [scan, retyped, cirsoc]
    title: {en: Clear distance between bars, fa: فاصله آزاد میلگردها}
    when: {kind: beam}
    only: n_bars > 1
    require: clear_spacing >= max(25, db, aggregate_gap)
    unit: mm
    examples:
      - {n_bars: 4, db: 20, clear_spacing: 34, expect: pass}
      - {n_bars: 4, db: 20, clear_spacing: 24, expect: fail, limit: 25}
      - {n_bars: 4, db: 20, clear_spacing: 30, expect: unchecked}
      - {n_bars: 4, db: 20, clear_spacing: 26, aggregate: 20, expect: fail, limit: 26.6}

  - id: beam.layer-spacing
    clause: 9-21-2-1-2
    evidence: text
    source: [scan, retyped, cirsoc]
    title: {en: Clear distance between layers, fa: فاصله آزاد لایه‌های آرماتور}
    when: {kind: beam}
    only: layer_gap_stated and n_layers > 1
    require: layer_gap >= 25
    unit: mm
    examples:
      - {n_layers: 2, layer_gap_stated: true, layer_gap: 25, expect: pass}
      - {n_layers: 2, layer_gap_stated: true, layer_gap: 20, expect: fail}

  - id: beam.continuous-bars
    clause: 9-20-3-1
    evidence: text
    source: [scan, retyped]
    title: {en: Number of continuous bars, fa: تعداد میلگردهای سراسری}
    when: {kind: beam, ductility: low}
    require: n_continuous >= 2
    examples:
      - {n_continuous: 2, expect: pass}
      - {n_continuous: 1, expect: fail}

  - id: beam.continuous-bars
    clause: 9-20-5-2-2-1
    evidence: text
    source: [scan, retyped]
    title: {en: Number of continuous bars, fa: تعداد میلگردهای سراسری}
    when: {kind: beam, ductility: intermediate}
    require: n_continuous >= 2
    examples:
      - {n_continuous: 2, expect: pass}
      - {n_continuous: 1, expect: fail}

  - id: beam.continuous-bars
    clause: 9-20-6-2-2-1
    evidence: text
    source: [scan, retyped]
    title: {en: Number of continuous bars, fa: تعداد میلگردهای سراسری}
    when: {kind: beam, ductility: high}
    require: n_continuous >= 2
    examples:
      - {n_continuous: 2, expect: pass}
      - {n_continuous: 1, expect: fail}

  - id: beam.continuous-diameter
    clause: 9-20-6-2-2-1
    evidence: text
    source: [scan, retyped]
    title: {en: Diameter of the continuous bars, fa: قطر میلگردهای سراسری}
    when: {kind: beam, ductility: high}
    require: db_continuous >= 12
    unit: mm
    examples:
      - {db_continuous: 12, expect: pass}
      - {db_continuous: 10, expect: fail}

  - id: beam.continuous-bottom
    clause: 9-20-3-1
    evidence: text
    source: [scan, retyped]
    title: {en: Continuous bottom steel, fa: آرماتور سراسری پایین}
    when: {kind: beam, ductility: low}
    only: not is_top
    require: As_continuous >= As_bottom_max / 4
    unit: mm2
    examples:
      - {is_top: false, As_bottom_max: 1600, As_continuous: 400, expect: pass}
      - {is_top: false, As_bottom_max: 1600, As_continuous: 390, expect: fail, limit: 400}

  - id: beam.continuous-bottom
    clause: 9-20-5-2-2-1
    evidence: text
    source: [scan, retyped]
    title: {en: Continuous bottom steel, fa: آرماتور سراسری پایین}
    when: {kind: beam, ductility: intermediate}
    only: not is_top
    require: As_continuous >= As_bottom_max / 4
    unit: mm2
    examples:
      - {is_top: false, As_bottom_max: 1600, As_continuous: 400, expect: pass}
      - {is_top: false, As_bottom_max: 1600, As_continuous: 390, expect: fail, limit: 400}

  - id: beam.moment-ratio-face
    clause: 9-20-5-2-2-2
    evidence: text
    source: [scan, retyped]
    title: {en: Sagging strength at the support, fa: مقاومت خمشی مثبت در بر تکیه‌گاه}
    when: {kind: beam, ductility: intermediate, cantilever: false}
    only: at_support and not is_top
    require: Mn >= Mn_opposite / 3
    unit: kN.m
    note:
      when: cantilever
      en: The clause makes no exception for cantilevers. It is read as one for beams that sway with the frame.
      fa: >-
        این بند تیر طره را مستثنا نکرده است. برداشت نرم‌افزار این است که بند فقط تیرهایی را شامل می‌شود که در حرکت جانبی
        قاب مشارکت دارند.
    examples:
      - {at_support: true, is_top: false, Mn_opposite: 300, Mn: 100, expect: pass}
      - {at_support: true, is_top: false, Mn_opposite: 300, Mn: 99, expect: fail, limit: 100}

  - id: beam.moment-ratio-face
    clause: 9-20-6-2-2-2
    evidence: text
    source: [scan, retyped]
    title: {en: Sagging strength at the support, fa: مقاومت خمشی مثبت در بر تکیه‌گاه}
    when: {kind: beam, ductility: high, cantilever: false}
    only: at_support and not is_top
    require: Mn >= Mn_opposite / 2
    unit: kN.m
    note:
      when: cantilever
      en: The clause makes no exception for cantilevers. It is read as one for beams that sway with the frame.
      fa: >-
        این بند تیر طره را مستثنا نکرده است. برداشت نرم‌افزار این است که بند فقط تیرهایی را شامل می‌شود که در حرکت جانبی
        قاب مشارکت دارند.
    examples:
      - {at_support: true, is_top: false, Mn_opposite: 300, Mn: 150, expect: pass}
      - {at_support: true, is_top: false, Mn_opposite: 300, Mn: 149, expect: fail, limit: 150}

  - id: beam.moment-ratio-span
    clause: 9-20-5-2-2-2
    evidence: text
    source: [scan, retyped]
    title: {en: Least moment strength along the span, fa: حداقل مقاومت خمشی در طول دهانه}
    when: {kind: beam, ductility: intermediate, cantilever: false}
    require: Mn >= Mn_face_max / 5
    unit: kN.m
    note:
      when: cantilever
      en: The clause makes no exception for cantilevers. It is read as one for beams that sway with the frame.
      fa: >-
        این بند تیر طره را مستثنا نکرده است. برداشت نرم‌افزار این است که بند فقط تیرهایی را شامل می‌شود که در حرکت جانبی
        قاب مشارکت دارند.
    examples:
      - {Mn_face_max: 300, Mn: 60, expect: pass}
      - {Mn_face_max: 300, Mn: 59, expect: fail, limit: 60}

  - id: beam.moment-ratio-span
    clause: 9-20-6-2-2-3
    evidence: text
    source: [scan, retyped]
    title: {en: Least moment strength along the span, fa: حداقل مقاومت خمشی در طول دهانه}
    when: {kind: beam, ductility: high, cantilever: false}
    require: Mn >= Mn_face_max / 4
    unit: kN.m
    note:
      when: cantilever
      en: The clause makes no exception for cantilevers. It is read as one for beams that sway with the frame.
      fa: >-
        این بند تیر طره را مستثنا نکرده است. برداشت نرم‌افزار این است که بند فقط تیرهایی را شامل می‌شود که در حرکت جانبی
        قاب مشارکت دارند.
    examples:
      - {Mn_face_max: 300, Mn: 75, expect: pass}
      - {Mn_face_max: 300, Mn: 74, expect: fail, limit: 75}
