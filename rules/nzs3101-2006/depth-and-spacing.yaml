# Screens of the depth that spares a beam a check of deflection, and of the spacing of bars.
formulas:
  - {name: span_depth_ratio, like: mabhas9-1399, when: {kind: beam}, clause: "2.4", evidence: recalled}
  - {name: least_depth_factor, like: mabhas9-1399, when: {kind: beam}, clause: "2.4", evidence: recalled}

  - name: aggregate_gap
    like: mabhas9-1399
    when: {kind: [beam, column, coupling, slab, footing]}
    clause: "8.3"
    evidence: recalled

  - name: slab_depth_ample
    when: {kind: slab}
    symbol: h_{min}
    clause: "2.4"
    evidence: recalled
    title: {en: Thickness that plainly limits deflection, fa: ضخامت با کفایت قطعی برای کنترل خیز}
    formula: >-
      span / (20 if continuity == "simple" else 24 if continuity == "one-end" else 28 if continuity == "both-ends" else
      10) * (0.4 + fy / 700) if system == "one-way" else max(long_span * (0.8 + fy / 1400) / (45 if given(alpha_fm > 2,
      0) else 35 if given(panel == "interior", 0) else 32), 125)
    unit: mm
rules:
  - id: beam.least-depth
    when: {kind: beam}
    clause: "2.4"
    evidence: recalled
    title: {en: Least depth without a check of deflection, fa: حداقل ارتفاع بدون محاسبه خیز}
    only: >-
      not given(deflection_checked, 0) or h >= least_depth_factor * (clear_span if cantilever else clear_span + h) /
      span_depth_ratio
    require: h >= least_depth_factor * (clear_span if cantilever else clear_span + h) / span_depth_ratio
    otherwise: deflection_checked
    unit: mm
    note:
      en: "A screen from recalled values: what meets it is ample, and the rest is left to the reviewer."
      fa: >-
        این کنترل تقریبی است و مقادیر آن از حافظه نقل شده است. اگر تأمین شود، با اطمینان کافی است؛ در غیر این صورت نظر
        مهندس کنترل‌کننده لازم است.
    examples:
      - {cantilever: false, continuous_ends: 0, fy: 420, clear_span: 6000, h: 400, expect: pass, limit: 400}
      - {cantilever: false, continuous_ends: 0, fy: 420, clear_span: 6000, h: 300, expect: unchecked, limit: 393.75}
      - {cantilever: true, fy: 420, clear_span: 2400, h: 290, deflection_checked: true, expect: exempt}
      - {cantilever: true, fy: 420, clear_span: 2400, h: 300, deflection_checked: true, expect: pass}

  - id: beam.crack-control
    when: {kind: beam}
    clause: "2.4"
    evidence: recalled
    title: {en: Greatest spacing of tension bars, fa: حداکثر فاصله میلگردهای کششی}
    only: As > 0 and (not is_top or at_end)
    require: bar_pitch <= min(160000 / fy - 2.5 * bar_seat, 126000 / fy)
    otherwise: by_hand
    unit: mm
    note:
      en: "A screen from recalled values: what meets it is ample, and the rest is left to the reviewer."
      fa: >-
        این کنترل تقریبی است و مقادیر آن از حافظه نقل شده است. اگر تأمین شود، با اطمینان کافی است؛ در غیر این صورت نظر
        مهندس کنترل‌کننده لازم است.
    examples:
      - {As: 600, is_top: false, fy: 400, bar_seat: 50, bar_pitch: 275, expect: pass}
      - {As: 600, is_top: false, fy: 400, bar_seat: 50, bar_pitch: 400, expect: unchecked, limit: 275}

  - id: slab.thickness
    when: {kind: slab}
    clause: "2.4"
    evidence: recalled
    title: {en: Least thickness without a check of deflection, fa: حداقل ضخامت بدون محاسبه خیز}
    only: not given(deflection_computed, 0)
    require: h >= (by_hand if lightweight else slab_depth_ample)
    otherwise: by_hand
    unit: mm
    note:
      en: "A screen from recalled values: what meets it is ample, and the rest is left to the reviewer."
      fa: >-
        این کنترل تقریبی است و مقادیر آن از حافظه نقل شده است. اگر تأمین شود، با اطمینان کافی است؛ در غیر این صورت نظر
        مهندس کنترل‌کننده لازم است.
    examples:
      - {system: one-way, continuity: simple, span: 4000, fy: 420, h: 200, expect: pass}
      - {system: flat, long_span: 6400, fy: 420, h: 180, expect: unchecked, limit: 220}

  - id: slab.spacing
    when: {kind: slab}
    clause: "12"
    evidence: recalled
    title: {en: Greatest spacing of bars, fa: حداکثر فاصله میلگردها}
    only: As > 0
    require: s <= min(2 * h if flexural else 3 * h, 300)
    otherwise: by_hand
    unit: mm
    note:
      en: "A screen from recalled values: what meets it is ample, and the rest is left to the reviewer."
      fa: >-
        این کنترل تقریبی است و مقادیر آن از حافظه نقل شده است. اگر تأمین شود، با اطمینان کافی است؛ در غیر این صورت نظر
        مهندس کنترل‌کننده لازم است.
    examples:
      - {As: 500, flexural: true, h: 200, s: 300, expect: pass}
      - {As: 500, flexural: true, h: 120, s: 300, expect: unchecked, limit: 240}

  - id: footing.spacing
    when: {kind: footing}
    clause: "14"
    evidence: recalled
    title: {en: Greatest spacing of bars, fa: حداکثر فاصله میلگردها}
    only: given(As > 0, not is_top)
    require: s <= 300
    otherwise: by_hand
    unit: mm
    note:
      en: "A screen from recalled values: what meets it is ample, and the rest is left to the reviewer."
      fa: >-
        این کنترل تقریبی است و مقادیر آن از حافظه نقل شده است. اگر تأمین شود، با اطمینان کافی است؛ در غیر این صورت نظر
        مهندس کنترل‌کننده لازم است.
    examples:
      - {As: 500, s: 300, expect: pass}
      - {As: 500, s: 400, expect: unchecked}

  - id: coupling.bar-spacing
    when: {kind: coupling, ductility: [low, gravity], diagonal: false}
    clause: "8.3"
    evidence: recalled
    title: {en: Clear distance between bars, fa: فاصله آزاد میلگردها}
    only: n_bars > 1
    require: clear_spacing >= max(25, db, aggregate_gap)
    otherwise: by_hand
    unit: mm
    note:
      en: "A screen from recalled values: what meets it is ample, and the rest is left to the reviewer."
      fa: >-
        این کنترل تقریبی است و مقادیر آن از حافظه نقل شده است. اگر تأمین شود، با اطمینان کافی است؛ در غیر این صورت نظر
        مهندس کنترل‌کننده لازم است.
    examples:
      - {n_bars: 3, db: 20, clear_spacing: 40, expect: pass}
      - {n_bars: 3, db: 20, clear_spacing: 20, expect: unchecked}

  - id: material.aggregate-gap
    when: {kind: beam}
    clause: "8.3"
    evidence: recalled
    title: {en: Room between bars for the aggregate, fa: فاصله آزاد میلگردها برای عبور سنگدانه}
    only: n_bars > 1
    require: clear_spacing >= aggregate_gap
    otherwise: by_hand
    unit: mm
    note:
      en: "A screen from recalled values: what meets it is ample, and the rest is left to the reviewer."
      fa: >-
        این کنترل تقریبی است و مقادیر آن از حافظه نقل شده است. اگر تأمین شود، با اطمینان کافی است؛ در غیر این صورت نظر
        مهندس کنترل‌کننده لازم است.
    examples:
      - {n_bars: 3, aggregate: 19, clear_spacing: 26, expect: pass}
      - {n_bars: 3, aggregate: 38, clear_spacing: 40, expect: unchecked}

  - id: material.aggregate-gap
    when: {kind: column}
    clause: "8.3"
    evidence: recalled
    title: {en: Room between bars for the aggregate, fa: فاصله آزاد میلگردها برای عبور سنگدانه}
    require: clear_spacing >= aggregate_gap
    otherwise: by_hand
    unit: mm
    note:
      en: "A screen from recalled values: what meets it is ample, and the rest is left to the reviewer."
      fa: >-
        این کنترل تقریبی است و مقادیر آن از حافظه نقل شده است. اگر تأمین شود، با اطمینان کافی است؛ در غیر این صورت نظر
        مهندس کنترل‌کننده لازم است.
    examples:
      - {aggregate: 19, clear_spacing: 26, expect: pass}
      - {aggregate: 38, clear_spacing: 40, expect: unchecked}

  - id: material.aggregate-gap
    when: {kind: [slab, footing]}
    clause: "8.3"
    evidence: recalled
    title: {en: Room between bars for the aggregate, fa: فاصله آزاد میلگردها برای عبور سنگدانه}
    only: given(As > 0, not is_top)
    require: clear_spacing >= aggregate_gap
    otherwise: by_hand
    unit: mm
    note:
      en: "A screen from recalled values: what meets it is ample, and the rest is left to the reviewer."
      fa: >-
        این کنترل تقریبی است و مقادیر آن از حافظه نقل شده است. اگر تأمین شود، با اطمینان کافی است؛ در غیر این صورت نظر
        مهندس کنترل‌کننده لازم است.
    examples:
      - {As: 500, aggregate: 19, clear_spacing: 26, expect: pass}
      - {As: 500, aggregate: 38, clear_spacing: 40, expect: unchecked}

  - {id: beam.layer-spacing, like: mabhas9-1399, when: {kind: beam}, clause: "8.3", evidence: recalled}
