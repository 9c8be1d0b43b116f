# Screens of the laps of beams and columns, and of beam bars that end in a support.
formulas:
  - {name: db, like: mabhas9-1399, when: {kind: column}, clause: Development, evidence: recalled}
  - {name: coated, like: mabhas9-1399, when: {kind: [beam, column]}, clause: Development, evidence: recalled}
  - {name: top_cast, like: nzs3101-2006, when: {kind: beam}, clause: Development, evidence: recalled}
  - {name: top_cast, like: nzs3101-2006, when: {kind: column}, clause: Development, evidence: recalled}
  - {name: ordinary_bond, like: nzs3101-2006, when: {kind: [beam, column]}, clause: Development, evidence: recalled}
  - {name: cb, like: mabhas9-1399, when: {kind: [beam, column]}, clause: Development, evidence: recalled}

  - name: ld_ample
    like: nzs3101-2006
    when: {kind: [beam, column]}
    clause: Development
    evidence: recalled
    formula: max(top_cast * ordinary_bond * fy * db / sqrt(fc) * max(1.38 * pi * db / (4 * cb), 0.5), 300)

  - {name: lap_ample, like: nzs3101-2006, when: {kind: [beam, column]}, clause: Splices, evidence: recalled}
  - {name: ldh_ample, like: nzs3101-2006, when: {kind: beam}, clause: Development, evidence: recalled}
  - {name: bars_stop, like: mabhas9-1399, when: {kind: beam}, clause: Development, evidence: recalled}
  - {name: must_anchor, like: mabhas9-1399, when: {kind: beam}, clause: Development, evidence: recalled}
  - {name: embedded, like: mabhas9-1399, when: {kind: beam}, clause: Development, evidence: recalled}
  - {name: hook_room, like: mabhas9-1399, when: {kind: beam}, clause: Development, evidence: recalled}

  - name: l_column_hook
    like: nzs3101-2006
    when: {kind: beam}
    clause: Development
    evidence: recalled
    formula: ldh_ample if ductility == "low" else ldh_ample + min(given(c1, 20 * db) / 2, 10 * db)

  - {name: l_column_straight, like: nzs3101-2006, when: {kind: beam}, clause: Development, evidence: recalled}
rules:
  - id: beam.lap-length
    like: nzs3101-2006
    when: {kind: beam}
    clause: Splices
    evidence: recalled
    note:
      en: "A screen from recalled values: what meets it is ample, and the rest is left to the reviewer."
      fa: >-
        این کنترل تقریبی است و مقادیر آن از حافظه نقل شده است. اگر تأمین شود، با اطمینان کافی است؛ در غیر این صورت نظر
        مهندس کنترل‌کننده لازم است.

  - id: beam.lap-bar-size
    like: nzs3101-2006
    when: {kind: beam}
    clause: Splices
    evidence: recalled
    note:
      en: "A screen from recalled values: what meets it is ample, and the rest is left to the reviewer."
      fa: >-
        این کنترل تقریبی است و مقادیر آن از حافظه نقل شده است. اگر تأمین شود، با اطمینان کافی است؛ در غیر این صورت نظر
        مهندس کنترل‌کننده لازم است.

  - id: column.lap-length
    like: nzs3101-2006
    when: {kind: column}
    clause: Splices
    evidence: recalled
    note:
      en: "A screen from recalled values: what meets it is ample, and the rest is left to the reviewer."
      fa: >-
        این کنترل تقریبی است و مقادیر آن از حافظه نقل شده است. اگر تأمین شود، با اطمینان کافی است؛ در غیر این صورت نظر
        مهندس کنترل‌کننده لازم است.

  - id: column.lap-bar-size
    like: nzs3101-2006
    when: {kind: column}
    clause: Splices
    evidence: recalled
    note:
      en: "A screen from recalled values: what meets it is ample, and the rest is left to the reviewer."
      fa: >-
        این کنترل تقریبی است و مقادیر آن از حافظه نقل شده است. اگر تأمین شود، با اطمینان کافی است؛ در غیر این صورت نظر
        مهندس کنترل‌کننده لازم است.

  - id: column.lap-hoop-spacing
    like: nzs3101-2006
    when: {kind: column, ductility: high}
    clause: Splices
    evidence: recalled
    note:
      en: "A screen from recalled values: what meets it is ample, and the rest is left to the reviewer."
      fa: >-
        این کنترل تقریبی است و مقادیر آن از حافظه نقل شده است. اگر تأمین شود، با اطمینان کافی است؛ در غیر این صورت نظر
        مهندس کنترل‌کننده لازم است.

  - id: beam.anchorage
    like: nzs3101-2006
    when: {kind: beam}
    clause: Development
    evidence: recalled
    note:
      en: "A screen from recalled values: what meets it is ample, and the rest is left to the reviewer."
      fa: >-
        این کنترل تقریبی است و مقادیر آن از حافظه نقل شده است. اگر تأمین شود، با اطمینان کافی است؛ در غیر این صورت نظر
        مهندس کنترل‌کننده لازم است.

  - id: beam.column-anchorage
    like: nzs3101-2006
    when: {kind: beam, ductility: [low, intermediate, high]}
    clause: Development
    evidence: recalled
    only: bars_stop and on_column and anchorage_stated and not in_joint
    note:
      en: "A screen from recalled values: what meets it is ample, and the rest is left to the reviewer."
      fa: >-
        این کنترل تقریبی است و مقادیر آن از حافظه نقل شده است. اگر تأمین شود، با اطمینان کافی است؛ در غیر این صورت نظر
        مهندس کنترل‌کننده لازم است.

  - id: beam.hook-room
    like: mabhas9-1399
    when: {kind: beam, ductility: [low, intermediate, high]}
    clause: Development
    evidence: recalled
    note:
      en: "A screen from recalled values: what meets it is ample, and the rest is left to the reviewer."
      fa: >-
        این کنترل تقریبی است و مقادیر آن از حافظه نقل شده است. اگر تأمین شود، با اطمینان کافی است؛ در غیر این صورت نظر
        مهندس کنترل‌کننده لازم است.

  - id: beam.hook-ties
    like: mabhas9-1399
    when: {kind: beam}
    clause: Development
    evidence: recalled
    note:
      en: With under 65 mm of cover both beside and over a hook, close ties must enclose it.
      fa: اگر پوشش کنار و روی قلاب هر دو کمتر از ۶۵ میلی‌متر باشد، قلاب باید با تنگ‌های با فاصله کم محصور شود.
manual:
  - when: {kind: beam, ductility: [low, intermediate, high]}
    clause: Development
    evidence: recalled
    title:
      en: Beam bars that end in a column reach the far side of its core, with standard hooks turned into the joint
      fa: ادامه میلگردهای تیر که در ستون ختم می‌شوند تا وجه دور هسته آن، با قلاب استاندارد به سمت داخل اتصال
