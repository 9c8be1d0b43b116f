# Least depth, crack control and skin steel.
formulas:
  - name: span_depth_ratio
    like: mabhas9-1399
    when: {kind: beam}
    clause: "9.3.1.1"
    evidence: secondary
    source: [nscp-table]

  - name: deflection_span
    like: mabhas9-1399
    when: {kind: beam}
    clause: "9.3.1.1"
    evidence: secondary
    source: [nscp-table]
    formula: clear_span if cantilever else centre_span

  - name: least_depth_factor
    like: mabhas9-1399
    when: {kind: beam}
    clause: "9.3.1.1"
    evidence: recalled

  - name: fs_service
    like: mabhas9-1399
    when: {kind: beam}
    clause: "24.3.2.1"
    evidence: secondary
    source: [nscp-table, design-program]

  - name: s_crack
    like: mabhas9-1399
    when: {kind: beam}
    clause: 24.3.2
    evidence: secondary
    source: [nscp-table, design-program]
    formula: >-
      min(381 * 275.8 / fs_service - 2.5 * bar_seat, 304.8 * 275.8 / fs_service) if inch_pound else min(380 * 280 /
      fs_service - 2.5 * bar_seat, 300 * 280 / fs_service)
rules:
  - id: beam.least-depth
    like: mabhas9-1399
    when: {kind: beam}
    clause: "9.3.1.1"
    evidence: secondary
    source: [nscp-table]
    note:
      en: >-
        A shallower beam is allowed if its deflection is computed, so it fails only where that is said not to be done.
      fa: >-
        ارتفاع کمتر از این مقدار به شرط محاسبه خیز مجاز است؛ بنابراین تیر فقط وقتی غیرقابل قبول است که اعلام شده باشد
        خیز آن محاسبه نشده است.

  - id: beam.crack-control
    like: mabhas9-1399
    when: {kind: beam}
    clause: "24.3.2"
    evidence: secondary
    source: [nscp-table, design-program]

  - id: beam.skin-steel
    like: mabhas9-1399
    when: {kind: beam}
    only: h > (914.4 if inch_pound else 900)
    clause: "9.7.2.3"
    evidence: secondary
    source: [nscp-maps, sni-notes]
manual:
  - clause: "24.2"
    evidence: recalled
    when: {kind: beam}
    title:
      en: Computed deflection of shallow cantilevers, and of beams that carry partitions which it could damage
      fa: محاسبه خیز طره‌های کم‌ارتفاع و تیرهای نگه‌دارنده اجزای غیرسازه‌ای آسیب‌پذیر
  - clause: "24.3.4"
    evidence: recalled
    when: {kind: beam}
    title:
      en: Bars spread over a flange in tension
      fa: توزیع آرماتور در بال کششی
