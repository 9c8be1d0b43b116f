# Where added bars may stop. Distances run from the face of the support, or each way from midspan.
formulas:
  - {name: reach_past_need, like: mabhas9-1399, when: {kind: beam}, clause: "9-21", evidence: recalled}
  - name: ld_in_span
    like: mabhas9-1399
    when: {kind: beam}
    clause: "9-21"
    evidence: recalled
    formula: >-
      largest(min(ld_basic / min((cb + 0.1 * fyt_shear * Atr_n / s) / db, 2.5), ld_basic / either(1, 1.5)), face)
  - name: ld_added
    like: mabhas9-1399
    when: {kind: beam}
    clause: "9-21"
    evidence: recalled
    formula: max(ld_in_span * db_cut / db * (0.8 if db_cut <= 20 and db > 20 else 1), 300)
  - {name: added_bars_count, like: mabhas9-1399, when: {kind: beam}, clause: "9-21", evidence: recalled}
  - {name: reach_to_develop, like: mabhas9-1399, when: {kind: beam}, clause: "9-21", evidence: recalled}
  - {name: reach_past_inflection, like: mabhas9-1399, when: {kind: beam}, clause: "9-21", evidence: recalled}
  - {name: reach_enough, like: mabhas9-1399, when: {kind: beam}, clause: "9-21", evidence: recalled}
  - name: V_at_cut_off
    like: mabhas9-1399
    when: {kind: beam}
    clause: "9-21"
    evidence: recalled
    formula: 2 / 3 * phi_Vn
rules:
  - id: beam.cut-off
    like: mabhas9-1399
    when: {kind: beam}
    clause: "9-21"
    evidence: recalled
    note:
      en: >-
        Lengths run from the face of the support, or each way from midspan. Where no length is given, the limit is
        enough for all such bars of the span, their development included.
      fa: >-
        طول‌ها از بر تکیه‌گاه، یا از وسط دهانه به هر سو، اندازه‌گیری شده‌اند. اگر طول میلگرد داده نشده باشد، طول اعلام‌شده
        با احتساب گیرایی برای همه میلگردهای تقویتی آن دهانه کافی است.
  - {id: beam.cut-off-development, like: mabhas9-1399, when: {kind: beam}, clause: "9-21", evidence: recalled}
  - {id: beam.cut-off-inflection, like: mabhas9-1399, when: {kind: beam}, clause: "9-21", evidence: recalled}
  - id: beam.cut-off-in-tension
    like: mabhas9-1399
    when: {kind: beam}
    clause: "9-21"
    evidence: recalled
    examples:
      - {at_cut_off: true, Mu: 80, phi_Vn: 240, Vu: 160, expect: pass}
      - {at_cut_off: true, Mu: 80, phi_Vn: 240, Vu: 162, expect: unchecked, limit: 160}
      - {at_cut_off: false, expect: exempt}
