# A screen of the depth that spares a beam a check of deflection.
formulas:
  - {name: span_depth_ratio, like: mabhas9-1399, when: {kind: beam}, clause: 9-14, evidence: recalled}
  - {name: least_depth_factor, like: mabhas9-1399, when: {kind: beam}, clause: 9-14, evidence: recalled}
rules:
  - id: beam.least-depth
    like: nzs3101-2006
    when: {kind: beam}
    clause: 9-14
    evidence: recalled
    note:
      en: "A screen from recalled values: what meets it is ample, and the rest is left to the reviewer."
      fa: >-
        این کنترل تقریبی است و مقادیر آن از حافظه نقل شده است. اگر تأمین شود، با اطمینان کافی است؛ در غیر این صورت نظر
        مهندس کنترل‌کننده لازم است.
