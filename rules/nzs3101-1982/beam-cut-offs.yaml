# Where added bars may stop. Distances run from the face of the support, or each way from midspan.
formulas:
  - {name: reach_past_need, like: nzs3101-2006, when: {kind: beam}, clause: "Development", evidence: recalled}
  - {name: ld_in_span, like: nzs3101-2006, when: {kind: beam}, clause: "Development", evidence: recalled}
  - {name: ld_added, like: nzs3101-2006, when: {kind: beam}, clause: "Development", evidence: recalled}
  - {name: added_bars_count, like: nzs3101-2006, when: {kind: beam}, clause: "Development", evidence: recalled}
  - {name: reach_to_develop, like: nzs3101-2006, when: {kind: beam}, clause: "Development", evidence: recalled}
  - {name: reach_past_inflection, like: nzs3101-2006, when: {kind: beam}, clause: "Development", evidence: recalled}
  - {name: reach_enough, like: nzs3101-2006, when: {kind: beam}, clause: "Development", evidence: recalled}
  - {name: V_at_cut_off, like: nzs3101-2006, when: {kind: beam}, clause: "Development", evidence: recalled}
rules:
  - id: beam.cut-off
    like: nzs3101-2006
    when: {kind: beam}
    clause: "Development"
    evidence: recalled
    note:
      en: >-
        Lengths run from the face of the support, or each way from midspan. Where no length is given, the limit is
        enough for all such bars of the span, their development included.
      fa: >-
        طول‌ها از بر تکیه‌گاه، یا از وسط دهانه به هر سو، اندازه‌گیری شده‌اند. اگر طول میلگرد داده نشده باشد، طول اعلام‌شده
        با احتساب گیرایی برای همه میلگردهای تقویتی آن دهانه کافی است.
  - id: beam.cut-off-development
    like: nzs3101-2006
    when: {kind: beam}
    clause: "Development"
    evidence: recalled
    note:
      en: "A screen from recalled values: what meets it is ample, and the rest is left to the reviewer."
      fa: >-
        این کنترل تقریبی است و مقادیر آن از حافظه نقل شده است. اگر تأمین شود، با اطمینان کافی است؛ در غیر این صورت نظر
        مهندس کنترل‌کننده لازم است.
  - id: beam.cut-off-inflection
    like: nzs3101-2006
    when: {kind: beam}
    clause: "Development"
    evidence: recalled
    note:
      en: "A screen from recalled values: what meets it is ample, and the rest is left to the reviewer."
      fa: >-
        این کنترل تقریبی است و مقادیر آن از حافظه نقل شده است. اگر تأمین شود، با اطمینان کافی است؛ در غیر این صورت نظر
        مهندس کنترل‌کننده لازم است.
  - {id: beam.cut-off-in-tension, like: nzs3101-2006, when: {kind: beam}, clause: "Development", evidence: recalled}
