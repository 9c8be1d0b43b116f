# Least depth, crack control and skin steel.
formulas:
  - name: span_depth_ratio
    when: {kind: beam}
    symbol: (l/h)_{max}
    clause: 9-11-2-6-1
    evidence: text
    source: scan
    title: {en: Greatest ratio of span to depth, fa: حداکثر نسبت دهانه به ارتفاع}
    formula: >-
      8 if cantilever else given(16 if continuous_ends == 0 else 18.5 if continuous_ends == 1 else 21, either(16 + 2.5 *
      (given(ends_met, 0) + given(ends_running_on, 0)), 21))

  - name: deflection_span
    when: {kind: beam}
    symbol: l
    clause: 9-11-2-6-1
    evidence: text
    source: scan
    title: {en: Span for the least depth, fa: دهانه در تعیین حداقل ارتفاع}
    formula: clear_span
    unit: mm

  - name: least_depth_factor
    when: {kind: beam}
    symbol: k_h
    clause: 9-11-2-6
    evidence: text
    source: scan
    title: {en: Factor for the steel's grade and the concrete's density, fa: ضریب رده فولاد و چگالی بتن}
    formula: (0.4 + fy / 700) * either(1.22, 1) if lightweight else 0.4 + fy / 700

  - name: fs_service
    when: {kind: beam}
    symbol: f_s
    clause: 9-19-3-2
    evidence: text
    source: [scan, cirsoc]
    title: {en: Stress in the bars under service load, fa: تنش آرماتور زیر بار بهره‌برداری}
    formula: 2 * fy / 3
    unit: MPa

  - name: s_crack
    when: {kind: beam}
    symbol: s_{max}
    clause: 9-19-3-1
    evidence: secondary
    source: [scan, cirsoc]
    title: {en: Greatest spacing of bars for crack control, fa: حداکثر فاصله میلگردها برای کنترل ترک}
    formula: min(380 * 280 / fs_service - 2.5 * bar_seat, 300 * 280 / fs_service)
    unit: mm
rules:
  - id: beam.least-depth
    clause: 9-11-2-6-1
    evidence: text
    source: scan
    title: {en: Least depth without a computed deflection, fa: حداقل ارتفاع تیر بدون محاسبه خیز}
    when: {kind: beam}
    only: >-
      h >= least_depth_factor * deflection_span / span_depth_ratio or not (given(service_known, 0) or
      deflection_checked)
    require: h >= least_depth_factor * deflection_span / span_depth_ratio
    unit: mm
    note:
      en: A shallower beam is allowed if its deflection is computed, so it fails only where that is said not to be done.
      fa: >-
        ارتفاع کمتر از این مقدار به شرط محاسبه خیز مجاز است؛ بنابراین تیر فقط وقتی غیرقابل قبول است که اعلام شده باشد
        خیز آن محاسبه نشده است.
    examples:
      - {cantilever: false, deflection_span: 6400, fy: 420, h: 400, expect: pass, limit: 400}
      - {cantilever: false, deflection_span: 6300, fy: 420, continuous_ends: 2, h: 290, expect: unchecked}
      - {cantilever: false, deflection_span: 7400, fy: 350, continuous_ends: 1, h: 350, deflection_checked: false,
         expect: fail, limit: 360}
      - {cantilever: true, deflection_span: 2400, fy: 420, h: 290, deflection_checked: false, expect: fail, limit: 300}
      - {cantilever: true, deflection_span: 2400, fy: 420, h: 290, deflection_checked: true, expect: exempt}
      - {cantilever: true, deflection_span: 2400, fy: 420, h: 300, deflection_checked: true, expect: pass}
      - {cantilever: false, deflection_span: 7400, fy: 420, h: 300, service_known: true, expect: exempt}

  - id: beam.crack-control
    clause: 9-19-3-1
    evidence: text
    source: scan
    title: {en: Spacing of tension bars for crack control, fa: فاصله میلگردهای کششی برای کنترل ترک}
    when: {kind: beam}
    only: >-
      As > 0 and (Mu_face > 0 or (at_support and (seismic or cantilever) if is_top else not at_end and not cantilever))
    require: bar_pitch <= s_crack
    unit: mm
    examples:
      - {As: 628, Mu_face: 50, fy: 420, bar_seat: 50, bar_pitch: 255, expect: pass}
      - {As: 628, Mu_face: 50, fy: 420, bar_seat: 50, bar_pitch: 260, expect: fail, limit: 255}
      - {As: 628, Mu_face: 50, fy: 420, bar_seat: 25, bar_pitch: 305, expect: fail, limit: 300}

  - id: beam.skin-steel
    clause: 9-11-6-1-4
    evidence: text
    source: [scan, retyped]
    title: {en: Spacing of skin bars, fa: فاصله آرماتورهای جلدی}
    when: {kind: beam}
    only: h > 900
    require: side_pitch <= s_crack
    unit: mm
    examples:
      - {h: 1000, fy: 420, bar_seat: 50, side_pitch: 220, expect: pass}
      - {h: 1000, fy: 420, bar_seat: 50, side_pitch: 293, expect: fail, limit: 255}
      - {h: 900, expect: exempt}
manual:
  - clause: 9-19-2
    evidence: text
    source: [scan, retyped]
    when: {kind: beam}
    title:
      en: Computed deflection of shallow cantilevers, and of beams that carry partitions which it could damage
      fa: محاسبه خیز طره‌های کم‌ارتفاع و تیرهای نگه‌دارنده اجزای غیرسازه‌ای آسیب‌پذیر
  - clause: 9-19-3-4
    evidence: text
    source: scan
    when: {kind: beam}
    title: {en: Bars spread over a flange in tension, fa: توزیع آرماتور در بال کششی}
