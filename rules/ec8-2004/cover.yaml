# Screens of concrete cover.
formulas:
  - {name: surroundings_mild, like: nzs3101-2006, when: {kind: coupling}, clause: 5.5.3.1, evidence: recalled}

  - name: cover_ample
    like: nzs3101-2006
    when: {kind: coupling}
    clause: 5.5.3.1
    evidence: recalled
    formula: 35 if surroundings_mild else 55 if exposure == "weather" else 75 if exposure == "earth" else by_hand
rules:
  - id: coupling.cover
    like: nzs3101-2006
    when: {kind: coupling, as_diagonal: true}
    clause: 5.5.3.1
    evidence: recalled
    note:
      en: "A screen from recalled values: what meets it is ample, and the rest is left to the reviewer."
      fa: >-
        این کنترل تقریبی است و مقادیر آن از حافظه نقل شده است. اگر تأمین شود، با اطمینان کافی است؛ در غیر این صورت نظر
        مهندس کنترل‌کننده لازم است.
