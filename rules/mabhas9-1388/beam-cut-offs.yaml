# Where added bars may stop. Distances run from the face of the support, or each way from midspan.
formulas:
  - {name: reach_past_need, like: mabhas9-1392, when: {kind: beam}, clause: "9-18", evidence: recalled}
  - {name: ld_in_span, like: mabhas9-1392, when: {kind: beam}, clause: "9-18", evidence: recalled}
  - {name: ld_added, like: mabhas9-1392, when: {kind: beam}, clause: "9-18", evidence: recalled}
  - {name: added_bars_count, like: mabhas9-1392, when: {kind: beam}, clause: "9-18", evidence: recalled}
  - {name: reach_to_develop, like: mabhas9-1392, when: {kind: beam}, clause: "9-18", evidence: recalled}
  - {name: reach_past_inflection, like: mabhas9-1392, when: {kind: beam}, clause: "9-18", evidence: recalled}
  - {name: reach_enough, like: mabhas9-1392, when: {kind: beam}, clause: "9-18", evidence: recalled}
  - {name: V_at_cut_off, like: mabhas9-1392, when: {kind: beam}, clause: "9-18", evidence: recalled}
rules:
  - id: beam.cut-off
    like: mabhas9-1392
    when: {kind: beam}
    clause: "9-18"
    evidence: recalled
    note:
      en: >-
        Lengths run from the face of the support, or each way from midspan. Where no length is given, the limit is
        enough for all such bars of the span, their development included.
      fa: >-
        طول‌ها از بر تکیه‌گاه، یا از وسط دهانه به هر سو، اندازه‌گیری شده‌اند. اگر طول میلگرد داده نشده باشد، طول اعلام‌شده
        با احتساب گیرایی برای همه میلگردهای تقویتی آن دهانه کافی است.
  - {id: beam.cut-off-development, like: mabhas9-1392, when: {kind: beam}, clause: "9-18", evidence: recalled}
  - {id: beam.cut-off-inflection, like: mabhas9-1392, when: {kind: beam}, clause: "9-18", evidence: recalled}
  - {id: beam.cut-off-in-tension, like: mabhas9-1392, when: {kind: beam}, clause: "9-18", evidence: recalled}
