# The deflection of beams under the least depth, from the moments of unfactored cases.
formulas:
  - {name: under_least_depth, like: mabhas9-1399, when: {kind: beam}, clause: "9.3.1.1", evidence: recalled}
  - name: worst_case
    like: mabhas9-1399
    when: {kind: beam}
    clause: "24.2"
    evidence: recalled
    note:
      en: >-
        A deflection passes with live load on alternate spans, half of it sustained, and partitions built at once. It
        fails only with live load on all spans, none sustained, and partitions built after a year.
      fa: >-
        خیز وقتی قابل قبول است که با بار زنده یک‌درمیان، دائمی بودن نیمی از آن و اجرای فوری تیغه‌ها از حد نگذرد؛ و
        تنها وقتی غیرقابل قبول است که با بار زنده روی همه دهانه‌ها، بدون بار زنده دائمی و با اجرای تیغه‌ها پس از یک
        سال هم از حد بگذرد.
  - {name: E_concrete, like: mabhas9-1399, when: {kind: beam}, clause: "19.2.2.1", evidence: recalled}
  - {name: M_crack, like: mabhas9-1399, when: {kind: beam}, clause: "24.2.3.5", evidence: recalled}
  - {name: M_service, like: mabhas9-1399, when: {kind: beam}, clause: "24.2.3.5", evidence: recalled}
  - {name: Ie_dead, like: mabhas9-1399, when: {kind: beam}, clause: "24.2.3.5", evidence: recalled}
  - {name: Ie_service, like: mabhas9-1399, when: {kind: beam}, clause: "24.2.3.5", evidence: recalled}
  - {name: Ie_span_dead, like: mabhas9-1399, when: {kind: beam}, clause: "24.2.3", evidence: recalled}
  - {name: Ie_span, like: mabhas9-1399, when: {kind: beam}, clause: "24.2.3", evidence: recalled}
  - {name: deflection_dead, like: mabhas9-1399, when: {kind: beam}, clause: "24.2.3", evidence: recalled}
  - {name: deflection_live, like: mabhas9-1399, when: {kind: beam}, clause: "24.2.3", evidence: recalled}
  - {name: deflection_sustained, like: mabhas9-1399, when: {kind: beam}, clause: "24.2.4.1", evidence: recalled}
  - {name: long_term_factor, like: mabhas9-1399, when: {kind: beam}, clause: "24.2.4.1", evidence: recalled}
rules:
  - {id: beam.deflection-live, like: mabhas9-1399, when: {kind: beam}, clause: "24.2.2", evidence: recalled}
  - {id: beam.deflection-long-term, like: mabhas9-1399, when: {kind: beam}, clause: "24.2.2", evidence: recalled}
