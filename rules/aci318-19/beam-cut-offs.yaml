# Where added bars may stop. Distances run from the face of the support, or each way from midspan.
formulas:
  - {name: reach_past_need, like: mabhas9-1399, when: {kind: beam}, clause: "9.7.3.3", evidence: recalled}
  - {name: ld_in_span, like: mabhas9-1399, when: {kind: beam}, clause: "25.4.2", evidence: recalled}
  - {name: ld_added, like: mabhas9-1399, when: {kind: beam}, clause: "25.4.2", evidence: recalled}
  - {name: added_bars_count, like: mabhas9-1399, when: {kind: beam}, clause: "9.7.3", evidence: recalled}
  - {name: reach_to_develop, like: mabhas9-1399, when: {kind: beam}, clause: "9.7.3.2", evidence: recalled}
  - {name: reach_past_inflection, like: mabhas9-1399, when: {kind: beam}, clause: "9.7.3.8.4", evidence: recalled}
  - {name: reach_enough, like: mabhas9-1399, when: {kind: beam}, clause: "9.7.3", evidence: recalled}
  - name: V_at_cut_off
    like: mabhas9-1399
    when: {kind: beam}
    clause: "9.7.3.5"
    evidence: recalled
    formula: >-
      max((3 / 4 if db <= 36 and 2 * Mu <= phi_Mn else 2 / 3) * phi_Vn, phi_Vn - phi_v * 0.41 * bw * d if 8 *
      share_cut * s <= d else 0)
rules:
  - id: beam.cut-off
    like: mabhas9-1399
    when: {kind: beam}
    clause: "9.7.3.3"
    evidence: recalled
    note:
      en: >-
        Lengths run from the face of the support, or each way from midspan. Where no length is given, the limit is
        enough for all such bars of the span, their development included.
      fa: >-
        طول‌ها از بر تکیه‌گاه، یا از وسط دهانه به هر سو، اندازه‌گیری شده‌اند. اگر طول میلگرد داده نشده باشد، طول اعلام‌شده
        با احتساب گیرایی برای همه میلگردهای تقویتی آن دهانه کافی است.
  - {id: beam.cut-off-development, like: mabhas9-1399, when: {kind: beam}, clause: "9.7.3.2", evidence: recalled}
  - {id: beam.cut-off-inflection, like: mabhas9-1399, when: {kind: beam}, clause: "9.7.3.8.4", evidence: recalled}
  - {id: beam.cut-off-in-tension, like: mabhas9-1399, when: {kind: beam}, clause: "9.7.3.5", evidence: recalled}
