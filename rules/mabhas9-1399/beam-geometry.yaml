# The proportions of beams in moment frames.
formulas:
  - name: d_bounded
    when: {kind: beam}
    symbol: d
    clause: 9-20
    evidence: text
    source: [scan, retyped]
    title: {en: Effective depth, fa: ارتفاع مؤثر}
    formula: given(d, either(h, 0.5 * h))
    unit: mm
    assumption:
      en: Where a beam's bars are not given, its effective depth lies between half its depth and its whole depth.
      fa: اگر آرماتور تیر وارد نشده باشد، ارتفاع مؤثر آن بین نصف و تمام ارتفاع مقطع فرض شده است.
rules:
  - id: beam.span-depth
    clause: 9-20-5-2-1-1
    evidence: text
    source: [scan, retyped]
    title: {en: Effective depth against the clear span, fa: نسبت ارتفاع مؤثر به دهانه آزاد}
    when: {kind: beam, ductility: intermediate, cantilever: false}
    require: d_bounded <= clear_span / 4
    unit: mm
    note:
      when: cantilever
      en: The clause makes no exception for cantilevers. It is read as one for beams that sway with the frame.
      fa: >-
        این بند تیر طره را مستثنا نکرده است. برداشت نرم‌افزار این است که بند فقط تیرهایی را شامل می‌شود که در حرکت جانبی
        قاب مشارکت دارند.
    examples:
      - {d: 540, clear_span: 2160, expect: pass}
      - {d: 540, clear_span: 2100, expect: fail, limit: 525}
      - {h: 600, clear_span: 2400, expect: pass}
      - {h: 600, clear_span: 2000, expect: unchecked}
      - {h: 600, clear_span: 1100, expect: fail}

  - id: beam.span-depth
    clause: 9-20-6-2-1-1
    evidence: text
    source: [scan, retyped]
    title: {en: Effective depth against the clear span, fa: نسبت ارتفاع مؤثر به دهانه آزاد}
    when: {kind: beam, ductility: high, cantilever: false}
    require: d_bounded <= clear_span / 4
    unit: mm
    note:
      when: cantilever
      en: The clause makes no exception for cantilevers. It is read as one for beams that sway with the frame.
      fa: >-
        این بند تیر طره را مستثنا نکرده است. برداشت نرم‌افزار این است که بند فقط تیرهایی را شامل می‌شود که در حرکت جانبی
        قاب مشارکت دارند.
    examples:
      - {d: 540, clear_span: 2160, expect: pass}
      - {d: 540, clear_span: 2100, expect: fail, limit: 525}
      - {h: 600, clear_span: 2400, expect: pass}
      - {h: 600, clear_span: 2000, expect: unchecked}
      - {h: 600, clear_span: 1100, expect: fail}

  - id: beam.width
    clause: 9-20-5-2-1-1
    evidence: text
    source: [scan, retyped]
    title: {en: Least width, fa: حداقل عرض تیر}
    when: {kind: beam, ductility: intermediate}
    require: b >= max(h / 4, 250)
    unit: mm
    examples:
      - {b: 250, h: 600, expect: pass}
      - {b: 245, h: 600, expect: fail, limit: 250}
      - {b: 280, h: 1200, expect: fail, limit: 300}

  - id: beam.width
    clause: 9-20-6-2-1-1
    evidence: text
    source: [scan, retyped]
    title: {en: Least width, fa: حداقل عرض تیر}
    when: {kind: beam, ductility: high}
    require: b >= max(0.3 * h, 250)
    unit: mm
    examples:
      - {b: 250, h: 800, expect: pass}
      - {b: 240, h: 500, expect: fail, limit: 250}
      - {b: 280, h: 1000, expect: fail, limit: 300}

  - id: beam.width-max
    clause: 9-20-5-2-1-1
    evidence: text
    source: [scan, retyped]
    title: {en: Greatest width over a column, fa: حداکثر عرض تیر نسبت به ستون}
    when: {kind: beam, ductility: intermediate}
    only: on_column
    require: b <= c2 + 2 * min(0.75 * h, c1 / 4)
    unit: mm
    examples:
      - {on_column: true, c1: 400, c2: 400, h: 500, b: 600, expect: pass}
      - {on_column: true, c1: 400, c2: 400, h: 500, b: 610, expect: fail, limit: 600}
      - {on_column: false, c1: 400, c2: 400, h: 500, b: 900, expect: exempt}

  - id: beam.width-max
    clause: 9-20-6-2-1-1
    evidence: text
    source: [scan, retyped]
    title: {en: Greatest width over a column, fa: حداکثر عرض تیر نسبت به ستون}
    when: {kind: beam, ductility: high}
    only: on_column
    require: b <= c2 + 2 * min(c2, 0.75 * c1)
    unit: mm
    examples:
      - {on_column: true, c1: 400, c2: 400, b: 1000, expect: pass}
      - {on_column: true, c1: 400, c2: 400, b: 1010, expect: fail, limit: 1000}

  - id: beam.eccentricity
    clause: 9-20-5-2-1-2
    evidence: text
    source: [scan, retyped]
    title: {en: Offset from the axis of the column, fa: برون‌محوری تیر نسبت به ستون}
    when: {kind: beam, ductility: intermediate}
    only: on_column
    require: axis_offset <= c2 / 4
    unit: mm
    examples:
      - {on_column: true, c2: 400, axis_offset: 100, expect: pass}
      - {on_column: true, c2: 400, axis_offset: 105, expect: fail, limit: 100}
