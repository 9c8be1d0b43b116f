# Screens of concrete cover.
formulas:
  - {name: cover_bounded, like: mabhas9-1399, when: {kind: column}, clause: Materials, evidence: recalled}

  - name: surroundings_mild
    like: nzs3101-2006
    when: {kind: [beam, column, wall]}
    clause: Materials
    evidence: recalled

  - name: cover_ample
    like: nzs3101-2006
    when: {kind: [beam, column]}
    clause: Materials
    evidence: recalled
    formula: >-
      (38.1 if inch_pound else 40) if surroundings_mild else 50 if exposure == "weather" else 75 if exposure == "earth"
      else by_hand

  - name: cover_ample
    like: nzs3101-2006
    when: {kind: wall}
    clause: Materials
    evidence: recalled
    formula: >-
      (19.05 if inch_pound else 20) if surroundings_mild else 50 if exposure == "weather" else 75 if exposure == "earth"
      else by_hand
rules:
  - id: beam.cover
    like: nzs3101-2006
    when: {kind: beam}
    clause: Materials
    evidence: recalled
    note:
      en: "A screen from recalled values: what meets it is ample, and the rest is left to the reviewer."
      fa: >-
        این کنترل تقریبی است و مقادیر آن از حافظه نقل شده است. اگر تأمین شود، با اطمینان کافی است؛ در غیر این صورت نظر
        مهندس کنترل‌کننده لازم است.

  - id: column.cover
    like: nzs3101-2006
    when: {kind: column}
    clause: Materials
    evidence: recalled
    note:
      en: "A screen from recalled values: what meets it is ample, and the rest is left to the reviewer."
      fa: >-
        این کنترل تقریبی است و مقادیر آن از حافظه نقل شده است. اگر تأمین شود، با اطمینان کافی است؛ در غیر این صورت نظر
        مهندس کنترل‌کننده لازم است.

  - id: wall.cover
    like: nzs3101-2006
    when: {kind: wall}
    clause: Materials
    evidence: recalled
    note:
      en: "A screen from recalled values: what meets it is ample, and the rest is left to the reviewer."
      fa: >-
        این کنترل تقریبی است و مقادیر آن از حافظه نقل شده است. اگر تأمین شود، با اطمینان کافی است؛ در غیر این صورت نظر
        مهندس کنترل‌کننده لازم است.
