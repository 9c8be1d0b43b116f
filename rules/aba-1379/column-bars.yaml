# Columns: size, strength and long bars.
formulas:
  - name: rho
    like: mabhas9-1399
    clause: '20'
    evidence: secondary
    when: {kind: column}

  - name: bar_count_min
    like: mabhas9-1399
    clause: '11'
    evidence: recalled
    when: {kind: column}

  - name: rho_max
    symbol: ρ_{max}
    clause: '20'
    evidence: secondary
    title: {en: Most long steel outside laps, fa: حداکثر نسبت میلگرد طولی در خارج از وصله‌ها}
    when: {kind: column}
    formula: 0.045 if fy > 350 else 0.06
    unit: '%'
    note:
      en: The 4.5 % is for grade S400; any yield stress above 350 MPa is taken as that grade.
      fa: حد ۴٫۵ درصد برای رده S400 است؛ هر تنش تسلیم بیش از ۳۵۰ مگاپاسکال از این رده شمرده شده است.
rules:
  - id: column.axial-flexure
    clause: '11'
    evidence: recalled
    title: {en: Strength under axial load and biaxial bending, fa: مقاومت در بار محوری و خمش دومحوره}
    when: {kind: column}
    require: pmm_ratio <= 1
    examples:
      - {pmm_ratio: 1, expect: pass}
      - {pmm_ratio: 1.01, expect: fail}

  - id: column.width
    like: mabhas9-1399
    clause: 20-4-2-1
    evidence: secondary
    when: {kind: column, ductility: intermediate}

  - id: column.aspect
    like: mabhas9-1399
    clause: 20-4-2-1
    evidence: secondary
    when: {kind: column, ductility: intermediate}

  - id: column.width
    like: mabhas9-1399
    clause: 20-5-2-1
    evidence: secondary
    when: {kind: column, ductility: high}

  - id: column.aspect
    like: mabhas9-1399
    clause: 20-5-2-1
    evidence: secondary
    when: {kind: column, ductility: high}

  - id: column.height-width
    like: mabhas9-1399
    clause: 20-4-2-1
    evidence: secondary
    when: {kind: column, ductility: intermediate}

  - id: column.height-width
    clause: 20-5-2-1
    evidence: secondary
    title: {en: Least side against the clear height, fa: نسبت عرض مقطع به ارتفاع آزاد}
    when: {kind: column, ductility: high}
    require: min(b, h) >= clear_height / 16
    unit: mm
    note:
      en: The column is taken to bend in double curvature. A cantilever is allowed only 10 widths.
      fa: ستون با انحنای مضاعف فرض شده است. طول ستون طره‌ای به ۱۰ برابر عرض محدود است.
    examples:
      - {b: 300, h: 500, clear_height: 4800, expect: pass}
      - {b: 300, h: 500, clear_height: 4900, expect: fail, limit: 306.25}

  - id: column.steel-min
    like: mabhas9-1399
    when: {kind: column, ductility: gravity}
    clause: '11'
    evidence: recalled
    require: rho >= 0.01
    examples:
      - {Ag: 250000, As_total: 2500, expect: pass}
      - {Ag: 250000, As_total: 2450, expect: fail, value: 0.98, limit: 1}

  - id: column.steel-max
    clause: '11'
    evidence: recalled
    title: {en: Most long steel, fa: حداکثر آرماتور طولی}
    when: {kind: column, ductility: gravity}
    require: rho <= either(rho_max, 0.08)
    unit: '%'
    note:
      en: Chapter 11 is recalled as allowing 8 %; between that and the limit of chapter 20 the reviewer decides.
      fa: حد فصل یازدهم، به نقل از حافظه، ۸ درصد است. مقدار بین این حد و حد فصل بیستم نیازمند نظر مهندس کنترل‌کننده است.
    examples:
      - {Ag: 250000, fy: 400, As_total: 11250, expect: pass}
      - {Ag: 250000, fy: 400, As_total: 15000, expect: unchecked}
      - {Ag: 250000, fy: 400, As_total: 20100, expect: fail, limit: 8}

  - id: column.steel-min
    like: mabhas9-1399
    when: {kind: column, ductility: low}
    clause: '20'
    evidence: secondary
    require: rho >= 0.01
    examples:
      - {Ag: 250000, As_total: 2500, expect: pass}
      - {Ag: 250000, As_total: 2450, expect: fail, value: 0.98, limit: 1}

  - id: column.steel-max
    clause: '20'
    evidence: secondary
    title: {en: Most long steel, fa: حداکثر آرماتور طولی}
    when: {kind: column, ductility: low}
    require: rho <= rho_max
    unit: '%'
    examples:
      - {Ag: 250000, fy: 400, As_total: 11250, expect: pass}
      - {Ag: 250000, fy: 400, As_total: 11300, expect: fail, limit: 4.5}
      - {Ag: 250000, fy: 300, As_total: 15000, expect: pass}
      - {Ag: 250000, fy: 300, As_total: 15100, expect: fail, limit: 6}

  - id: column.bar-pitch
    clause: '20'
    evidence: secondary
    title: {en: Distance between the centres of long bars, fa: فاصله محور تا محور میلگردهای طولی}
    when: {kind: column, ductility: low}
    require: bar_pitch <= 200
    unit: mm
    examples:
      - {bar_pitch: 200, expect: pass}
      - {bar_pitch: 205, expect: fail, limit: 200}

  - id: column.steel-min
    like: mabhas9-1399
    clause: 20-4-2-2
    evidence: secondary
    when: {kind: column, ductility: intermediate}

  - id: column.steel-max
    clause: 20-4-2-2
    evidence: secondary
    title: {en: Most long steel, fa: حداکثر آرماتور طولی}
    when: {kind: column, ductility: intermediate}
    require: rho <= rho_max
    unit: '%'
    examples:
      - {Ag: 250000, fy: 400, As_total: 11250, expect: pass}
      - {Ag: 250000, fy: 400, As_total: 11300, expect: fail, limit: 4.5}
      - {Ag: 250000, fy: 300, As_total: 15000, expect: pass}
      - {Ag: 250000, fy: 300, As_total: 15100, expect: fail, limit: 6}

  - id: column.bar-pitch
    clause: 20-4-2-2
    evidence: secondary
    title: {en: Distance between the centres of long bars, fa: فاصله محور تا محور میلگردهای طولی}
    when: {kind: column, ductility: intermediate}
    require: bar_pitch <= 200
    unit: mm
    examples:
      - {bar_pitch: 200, expect: pass}
      - {bar_pitch: 205, expect: fail, limit: 200}

  - id: column.steel-min
    like: mabhas9-1399
    clause: 20-5-2-2-1
    evidence: secondary
    when: {kind: column, ductility: high}

  - id: column.steel-max
    clause: 20-5-2-2-1
    evidence: secondary
    title: {en: Most long steel, fa: حداکثر آرماتور طولی}
    when: {kind: column, ductility: high}
    require: rho <= rho_max
    unit: '%'
    examples:
      - {Ag: 250000, fy: 400, As_total: 11250, expect: pass}
      - {Ag: 250000, fy: 400, As_total: 11300, expect: fail, limit: 4.5}
      - {Ag: 250000, fy: 300, As_total: 15000, expect: pass}
      - {Ag: 250000, fy: 300, As_total: 15100, expect: fail, limit: 6}

  - id: column.bar-pitch
    clause: 20-5-2-2-2
    evidence: secondary
    title: {en: Distance between the centres of long bars, fa: فاصله محور تا محور میلگردهای طولی}
    when: {kind: column, ductility: high}
    require: bar_pitch <= 200
    unit: mm
    examples:
      - {bar_pitch: 200, expect: pass}
      - {bar_pitch: 205, expect: fail, limit: 200}

  - id: column.bar-count
    clause: '11'
    evidence: recalled
    title: {en: Number of long bars, fa: تعداد میلگردهای طولی}
    when: {kind: column}
    require: n_bars >= bar_count_min
    examples:
      - {n_bars: 4, spiral: false, shape: rectangular, expect: pass}
      - {n_bars: 5, spiral: false, shape: circular, s_end: 100, expect: pass}
      - {n_bars: 5, spiral: false, shape: circular, expect: unchecked}
      - {n_bars: 5, spiral: true, shape: circular, expect: fail, limit: 6}

  - id: column.bar-spacing
    like: mabhas9-1399
    clause: '8'
    evidence: recalled
    when: {kind: column}
manual:
  - clause: '20'
    evidence: secondary
    title:
      en: A column with no more compression than 0.15 φc fc Ag may be detailed as a beam; it was checked as a column
      fa: ستونی که فشار آن از 0.15 φc fc Ag بیشتر نیست می‌تواند با ضوابط تیر طرح شود؛ در اینجا ستون به شمار آمده است
    when: {kind: column, ductility: [intermediate, high]}
  - clause: 20-5-2-1
    evidence: secondary
    title: {en: A cantilever column is at most 10 widths high, fa: طول آزاد ستون طره‌ای حداکثر ۱۰ برابر عرض آن است}
    when: {kind: column, ductility: high}
