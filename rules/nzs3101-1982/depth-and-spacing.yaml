# Screens of the depth that spares a beam a check of deflection, and of the spacing of bars.
formulas:
  - {name: span_depth_ratio, like: mabhas9-1399, when: {kind: beam}, clause: Beams, evidence: recalled}
  - {name: least_depth_factor, like: mabhas9-1399, when: {kind: beam}, clause: Beams, evidence: recalled}
  - {name: aggregate_gap, like: mabhas9-1399, when: {kind: [beam, column]}, clause: Materials, evidence: recalled}
rules:
  - id: beam.least-depth
    like: nzs3101-2006
    when: {kind: beam}
    clause: Beams
    evidence: recalled
    note:
      en: "A screen from recalled values: what meets it is ample, and the rest is left to the reviewer."
      fa: >-
        این کنترل تقریبی است و مقادیر آن از حافظه نقل شده است. اگر تأمین شود، با اطمینان کافی است؛ در غیر این صورت نظر
        مهندس کنترل‌کننده لازم است.

  - id: beam.crack-control
    like: nzs3101-2006
    when: {kind: beam}
    clause: Beams
    evidence: recalled
    note:
      en: "A screen from recalled values: what meets it is ample, and the rest is left to the reviewer."
      fa: >-
        این کنترل تقریبی است و مقادیر آن از حافظه نقل شده است. اگر تأمین شود، با اطمینان کافی است؛ در غیر این صورت نظر
        مهندس کنترل‌کننده لازم است.

  - {id: beam.bar-spacing, like: mabhas9-1399, when: {kind: beam}, clause: Materials, evidence: recalled}
  - {id: beam.layer-spacing, like: mabhas9-1399, when: {kind: beam}, clause: Materials, evidence: recalled}
  - {id: column.bar-spacing, like: mabhas9-1399, when: {kind: column}, clause: Materials, evidence: recalled}
