# The analysis model's settings.
formulas:
  - name: level_required
    like: mabhas9-1399
    clause: 9-20
    evidence: recalled
    when: {kind: model}

  - name: combinations_covered
    like: mabhas9-1399
    clause: 9-10
    evidence: recalled
    when: {kind: model}

  - name: combinations_lacking
    like: mabhas9-1399
    clause: 9-10
    evidence: recalled
    when: {kind: model}

  - name: light_live_max
    like: mabhas9-1399
    clause: 9-10
    evidence: recalled
    when: {kind: model}
    formula: 0

  - name: live_relief
    like: aba-1379
    clause: 9-10
    evidence: recalled
    when: {kind: model}

  - name: wind_relief
    like: aba-1379
    clause: 9-10
    evidence: recalled
    when: {kind: model}
rules:
  - id: model.beam-stiffness-max
    like: aba-1379
    clause: 9-10
    evidence: recalled
    when: {kind: model}
    note:
      en: The higher value is for a frame braced against sway, which the reviewer confirms.
      fa: مقدار بزرگ‌تر برای قاب مهارشده است و تأیید آن با مهندس کنترل‌کننده است.

  - id: model.beam-stiffness-min
    like: aba-1379
    clause: 9-10
    evidence: recalled
    when: {kind: model}

  - id: model.column-stiffness-max
    like: aba-1379
    clause: 9-10
    evidence: recalled
    when: {kind: model}
    note:
      en: The higher value is for a frame braced against sway, which the reviewer confirms.
      fa: مقدار بزرگ‌تر برای قاب مهارشده است و تأیید آن با مهندس کنترل‌کننده است.

  - id: model.column-stiffness-min
    like: aba-1379
    clause: 9-10
    evidence: recalled
    when: {kind: model}

  - id: model.wall-stiffness-max
    like: aba-1379
    clause: 9-10
    evidence: recalled
    when: {kind: model}
    note:
      en: The higher value is for a frame braced against sway, which the reviewer confirms.
      fa: مقدار بزرگ‌تر برای قاب مهارشده است و تأیید آن با مهندس کنترل‌کننده است.

  - id: model.wall-stiffness-min
    like: aba-1379
    clause: 9-10
    evidence: recalled
    when: {kind: model}

  - id: model.utilization-limit
    like: mabhas9-1399
    clause: 9-10
    evidence: recalled
    when: {kind: model}

  - id: model.framing-type
    like: mabhas9-1399
    clause: 9-20
    evidence: recalled
    when: {kind: model}

  - id: model.combinations
    like: mabhas9-1399
    clause: 9-10
    evidence: recalled
    when: {kind: model}
manual:
  - clause: 9-10
    evidence: recalled
    title:
      en: 'The design code and factors set in the model: whether they give this code''s factors on concrete and steel'
      fa: 'آیین‌نامه و ضرایب تنظیم‌شده در مدل: هم‌ارزی آن‌ها با ضرایب ایمنی جزئی بتن و فولاد'
    when: {kind: model}
  - clause: 9-10
    evidence: recalled
    title:
      en: Size of wind and snow; level of the loads; supports, P-Δ, and whether walls at 0.7 stay uncracked
      fa: مقدار بار باد و برف؛ سطح بارها؛ تکیه‌گاه‌ها، اثر پی-دلتا و ترک‌نخوردگی دیوارهای با ضریب ۰٫۷
    when: {kind: model}
