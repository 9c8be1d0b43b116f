# Where added bars may stop. Distances run from the face of the support, or each way from midspan.
formulas:
  - {name: reach_past_need, like: mabhas9-1399, when: {kind: beam}, clause: "18", evidence: recalled}
  - name: ld_in_span
    like: mabhas9-1399
    when: {kind: beam}
    clause: "18"
    evidence: recalled
    formula: ld_ample
  - name: ld_added
    like: mabhas9-1399
    when: {kind: beam}
    clause: "18"
    evidence: recalled
    formula: max(ld_in_span * db_cut / db, 300)
  - {name: added_bars_count, like: mabhas9-1399, when: {kind: beam}, clause: "18", evidence: recalled}
  - {name: reach_to_develop, like: mabhas9-1399, when: {kind: beam}, clause: "18", evidence: recalled}
  - {name: reach_past_inflection, like: mabhas9-1399, when: {kind: beam}, clause: "18", evidence: recalled}
  - {name: reach_enough, like: mabhas9-1399, when: {kind: beam}, clause: "18", evidence: recalled}
  - name: V_at_cut_off
    like: mabhas9-1399
    when: {kind: beam}
    clause: "18"
    evidence: recalled
    formula: 2 / 3 * phi_Vn
rules:
  - id: beam.cut-off
    like: mabhas9-1399
    when: {kind: beam}
    clause: "18"
    evidence: recalled
    note:
      en: >-
        Lengths run from the face of the support, or each way from midspan. Where no length is given, the limit is
        enough for all such bars of the span, their development included.
      fa: >-
        طول‌ها از بر تکیه‌گاه، یا از وسط دهانه به هر سو، اندازه‌گیری شده‌اند. اگر طول میلگرد داده نشده باشد، طول اعلام‌شده
        با احتساب گیرایی برای همه میلگردهای تقویتی آن دهانه کافی است.
  - id: beam.cut-off-development
    like: mabhas9-1399
    when: {kind: beam}
    clause: "18"
    evidence: recalled
    otherwise: by_hand
    note:
      en: "A screen from recalled values: what meets it is ample, and the rest is left to the reviewer."
      fa: >-
        این کنترل تقریبی است و مقادیر آن از حافظه نقل شده است. اگر تأمین شود، با اطمینان کافی است؛ در غیر این صورت نظر
        مهندس کنترل‌کننده لازم است.
    examples:
      - {length_given: true, added_bars_count: true, stressed_at: 300, ld_added: 800, d: 500, reach_room: 5350,
         reach: 1100, expect: pass}
      - {length_given: true, added_bars_count: true, stressed_at: 300, ld_added: 800, d: 500, reach_room: 5350,
         reach: 1090, expect: unchecked, limit: 1100}
  - {id: beam.cut-off-inflection, like: mabhas9-1399, when: {kind: beam}, clause: "18", evidence: recalled}
  - id: beam.cut-off-in-tension
    like: mabhas9-1399
    when: {kind: beam}
    clause: "18"
    evidence: recalled
    examples:
      - {at_cut_off: true, Mu: 80, phi_Vn: 240, Vu: 160, expect: pass}
      - {at_cut_off: true, Mu: 80, phi_Vn: 240, Vu: 162, expect: unchecked, limit: 160}
      - {at_cut_off: false, expect: exempt}
