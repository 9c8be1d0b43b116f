# Where added bars may stop. Distances run from the face of the support, or each way from midspan.
formulas:
  - name: reach_past_need
    like: mabhas9-1399
    when: {kind: beam}
    clause: "8.6"
    evidence: recalled
    formula: min(needed_to + 1.3 * d, reach_room) if needed_to > 0 else 0
  - name: ld_in_span
    like: mabhas9-1399
    when: {kind: beam}
    clause: "8.6"
    evidence: recalled
    formula: ld_ample
  - name: ld_added
    like: mabhas9-1399
    when: {kind: beam}
    clause: "8.6"
    evidence: recalled
    formula: max(ld_in_span * db_cut / db, 300)
  - {name: added_bars_count, like: mabhas9-1399, when: {kind: beam}, clause: "8.6", evidence: recalled}
  - name: reach_to_develop
    like: mabhas9-1399
    when: {kind: beam}
    clause: "8.6"
    evidence: recalled
    formula: min(stressed_at + d + ld_added, reach_room) if added_bars_count else 0
  - name: reach_past_inflection
    like: mabhas9-1399
    when: {kind: beam}
    clause: "8.6"
    evidence: recalled
    formula: >-
      min(inflection_at + max(1.3 * d, clear_span / 16), reach_room) if is_top and at_support and As_left < As / 3 and
      inflection_at > 0 else 0
  - {name: reach_enough, like: mabhas9-1399, when: {kind: beam}, clause: "8.6", evidence: recalled}
  - name: V_at_cut_off
    like: mabhas9-1399
    when: {kind: beam}
    clause: "8.6"
    evidence: recalled
    formula: 2 / 3 * phi_Vn
rules:
  - id: beam.cut-off
    like: mabhas9-1399
    when: {kind: beam}
    clause: "8.6"
    evidence: recalled
    otherwise: by_hand
    note:
      en: >-
        Lengths run from the face of the support, or each way from midspan. Where no length is given, the limit is
        enough for all such bars of the span, their development included.
      fa: >-
        طول‌ها از بر تکیه‌گاه، یا از وسط دهانه به هر سو، اندازه‌گیری شده‌اند. اگر طول میلگرد داده نشده باشد، طول اعلام‌شده
        با احتساب گیرایی برای همه میلگردهای تقویتی آن دهانه کافی است.
    examples:
      - {length_given: true, needed_to: 600, d: 500, reach_room: 5350, reach: 1250, expect: pass}
      - {length_given: true, needed_to: 600, d: 500, reach_room: 5350, reach: 1240, expect: unchecked, limit: 1250}
      - {length_given: false, reach_enough: 1300, expect: unchecked, limit: 1300}
  - id: beam.cut-off-development
    like: mabhas9-1399
    when: {kind: beam}
    clause: "8.6"
    evidence: recalled
    otherwise: by_hand
    note:
      en: "A screen from recalled values: what meets it is ample, and the rest is left to the reviewer."
      fa: >-
        این کنترل تقریبی است و مقادیر آن از حافظه نقل شده است. اگر تأمین شود، با اطمینان کافی است؛ در غیر این صورت نظر
        مهندس کنترل‌کننده لازم است.
    examples:
      - {length_given: true, added_bars_count: true, stressed_at: 300, ld_added: 800, d: 500, reach_room: 5350,
         reach: 1600, expect: pass}
      - {length_given: true, added_bars_count: true, stressed_at: 300, ld_added: 800, d: 500, reach_room: 5350,
         reach: 1590, expect: unchecked, limit: 1600}
  - id: beam.cut-off-inflection
    like: mabhas9-1399
    when: {kind: beam}
    clause: "8.6"
    evidence: recalled
    otherwise: by_hand
    note:
      en: "A screen from recalled values: what meets it is ample, and the rest is left to the reviewer."
      fa: >-
        این کنترل تقریبی است و مقادیر آن از حافظه نقل شده است. اگر تأمین شود، با اطمینان کافی است؛ در غیر این صورت نظر
        مهندس کنترل‌کننده لازم است.
    examples:
      - {length_given: true, is_top: true, at_support: true, As: 1900, As_left: 628, inflection_at: 1500, d: 500,
         clear_span: 8000, reach_room: 7950, reach: 2150, expect: pass}
      - {length_given: true, is_top: true, at_support: true, As: 1900, As_left: 628, inflection_at: 1500, d: 500,
         clear_span: 8000, reach_room: 7950, reach: 2130, expect: unchecked, limit: 2150}
  - id: beam.cut-off-in-tension
    like: mabhas9-1399
    when: {kind: beam}
    clause: "8.6"
    evidence: recalled
    examples:
      - {at_cut_off: true, Mu: 80, phi_Vn: 240, Vu: 160, expect: pass}
      - {at_cut_off: true, Mu: 80, phi_Vn: 240, Vu: 162, expect: unchecked, limit: 160}
      - {at_cut_off: false, expect: exempt}
