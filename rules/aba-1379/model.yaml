# The analysis model's settings.
formulas:
  - name: level_required
    like: mabhas9-1399
    clause: '20'
    evidence: recalled
    when: {kind: model}

  - name: combinations_covered
    like: mabhas9-1399
    clause: '10'
    evidence: recalled
    when: {kind: model}

  - name: combinations_lacking
    like: mabhas9-1399
    clause: '10'
    evidence: recalled
    when: {kind: model}

  - name: light_live_max
    like: mabhas9-1399
    clause: '10'
    evidence: recalled
    when: {kind: model}
    formula: 0

  - name: live_relief
    symbol: k_L
    clause: '10'
    evidence: recalled
    title: {en: Relief on the live factor (none), fa: کاهش ضریب بار زنده (ندارد)}
    when: {kind: model}
    formula: 1

  - name: wind_relief
    symbol: k_W
    clause: '10'
    evidence: recalled
    title: {en: Relief on the wind factor (none), fa: کاهش ضریب باد (ندارد)}
    when: {kind: model}
    formula: 1
rules:
  - id: model.beam-stiffness-max
    clause: '10'
    evidence: recalled
    title: {en: Greatest cracked stiffness of beams, fa: حداکثر ضریب ترک‌خوردگی تیرها}
    when: {kind: model}
    only: part == "beam"
    require: modifier <= either(0.35, 0.5)
    note:
      en: The higher value is for a frame braced against sway, which the reviewer confirms.
      fa: مقدار بزرگ‌تر برای قاب مهارشده است و تأیید آن با مهندس کنترل‌کننده است.
    examples:
      - {part: beam, modifier: 0.35, expect: pass}
      - {part: beam, modifier: 0.5, expect: unchecked}
      - {part: beam, modifier: 0.6, expect: fail, limit: 0.5}

  - id: model.beam-stiffness-min
    clause: '10'
    evidence: recalled
    title: {en: Least cracked stiffness of beams, fa: حداقل ضریب ترک‌خوردگی تیرها}
    when: {kind: model}
    only: part == "beam"
    require: modifier >= 0.35
    examples:
      - {part: beam, modifier: 0.35, expect: pass}
      - {part: beam, modifier: 0.25, expect: fail, limit: 0.35}

  - id: model.column-stiffness-max
    clause: '10'
    evidence: recalled
    title: {en: Greatest cracked stiffness of columns, fa: حداکثر ضریب ترک‌خوردگی ستون‌ها}
    when: {kind: model}
    only: part == "column"
    require: modifier <= either(0.7, 1)
    note:
      en: The higher value is for a frame braced against sway, which the reviewer confirms.
      fa: مقدار بزرگ‌تر برای قاب مهارشده است و تأیید آن با مهندس کنترل‌کننده است.
    examples:
      - {part: column, modifier: 0.7, expect: pass}
      - {part: column, modifier: 1, expect: unchecked}
      - {part: column, modifier: 1.1, expect: fail, limit: 1}

  - id: model.column-stiffness-min
    clause: '10'
    evidence: recalled
    title: {en: Least cracked stiffness of columns, fa: حداقل ضریب ترک‌خوردگی ستون‌ها}
    when: {kind: model}
    only: part == "column"
    require: modifier >= 0.7
    examples:
      - {part: column, modifier: 0.7, expect: pass}
      - {part: column, modifier: 0.6, expect: fail, limit: 0.7}

  - id: model.wall-stiffness-max
    clause: '10'
    evidence: recalled
    title: {en: Greatest cracked stiffness of walls, fa: حداکثر ضریب ترک‌خوردگی دیوارها}
    when: {kind: model}
    only: part == "wall"
    require: modifier <= either(0.7, 1)
    note:
      en: The higher value is for a frame braced against sway, which the reviewer confirms.
      fa: مقدار بزرگ‌تر برای قاب مهارشده است و تأیید آن با مهندس کنترل‌کننده است.
    examples:
      - {part: wall, modifier: 0.7, expect: pass}
      - {part: wall, modifier: 1, expect: unchecked}
      - {part: wall, modifier: 1.1, expect: fail, limit: 1}

  - id: model.wall-stiffness-min
    clause: '10'
    evidence: recalled
    title: {en: Least cracked stiffness of walls, fa: حداقل ضریب ترک‌خوردگی دیوارها}
    when: {kind: model}
    only: part == "wall"
    require: modifier >= 0.35
    examples:
      - {part: wall, modifier: 0.35, expect: pass}
      - {part: wall, modifier: 0.25, expect: fail, limit: 0.35}

  - id: model.utilization-limit
    like: mabhas9-1399
    clause: '10'
    evidence: recalled
    when: {kind: model}

  - id: model.framing-type
    like: mabhas9-1399
    clause: '20'
    evidence: recalled
    when: {kind: model}

  - id: model.combinations
    like: mabhas9-1399
    clause: '10'
    evidence: recalled
    when: {kind: model}
manual:
  - clause: '10'
    evidence: recalled
    title:
      en: 'The design code and factors set in the model: whether they give this code''s factors on concrete and steel'
      fa: 'آیین‌نامه و ضرایب تنظیم‌شده در مدل: هم‌ارزی آن‌ها با ضرایب ایمنی جزئی بتن و فولاد'
    when: {kind: model}
  - clause: '10'
    evidence: recalled
    title:
      en: Size of wind and snow; level of the loads; supports, P-Δ, and whether walls at 0.7 stay uncracked
      fa: مقدار بار باد و برف؛ سطح بارها؛ تکیه‌گاه‌ها، اثر پی-دلتا و ترک‌نخوردگی دیوارهای با ضریب ۰٫۷
    when: {kind: model}
