# Screens of concrete cover.
formulas:
  - {name: cover_ample, like: nzs3101-2006, when: {kind: footing}, clause: "8", evidence: recalled}
rules:
  - id: footing.cover
    like: nzs3101-2006
    when: {kind: footing}
    clause: "8"
    evidence: recalled
    note:
      en: "A screen from recalled values: what meets it is ample, and the rest is left to the reviewer."
      fa: >-
        این کنترل تقریبی است و مقادیر آن از حافظه نقل شده است. اگر تأمین شود، با اطمینان کافی است؛ در غیر این صورت نظر
        مهندس کنترل‌کننده لازم است.

  - id: footing.tie-cover
    when: {kind: tie-beam}
    clause: "8"
    evidence: recalled
    title: {en: Concrete cover of tie beams, fa: پوشش بتن کلاف}
    require: cover >= (by_hand if given(exposure == "corrosive", 0) else 75 if given(exposure == "earth", 0) else 50)
    otherwise: by_hand
    unit: mm
    note:
      en: "A screen from recalled values: what meets it is ample, and the rest is left to the reviewer."
      fa: >-
        این کنترل تقریبی است و مقادیر آن از حافظه نقل شده است. اگر تأمین شود، با اطمینان کافی است؛ در غیر این صورت نظر
        مهندس کنترل‌کننده لازم است.
    examples:
      - {cover: 50, expect: pass}
      - {cover: 30, expect: unchecked}
      - {cover: 50, exposure: earth, expect: unchecked, limit: 75}
