# A screen of the anchorage of the long bars of coupling beams.
formulas:
  - name: straight_diameters
    like: nzs3101-2006
    when: {kind: coupling}
    clause: 9-21
    evidence: recalled
    formula: ld_per_diameter * db / min(bar_seat + db / 2, (clear_spacing + db) / 2, 2.5 * db)

  - {name: hook_diameters, like: nzs3101-2006, when: {kind: coupling}, clause: 9-21, evidence: recalled}
  - {name: l_in_wall, like: nzs3101-2006, when: {kind: coupling}, clause: 9-21, evidence: recalled}
rules:
  - id: coupling.anchorage
    like: nzs3101-2006
    when: {kind: coupling, as_diagonal: false}
    clause: 9-21
    evidence: recalled
    note:
      en: "A screen from recalled values: what meets it is ample, and the rest is left to the reviewer."
      fa: >-
        این کنترل تقریبی است و مقادیر آن از حافظه نقل شده است. اگر تأمین شود، با اطمینان کافی است؛ در غیر این صورت نظر
        مهندس کنترل‌کننده لازم است.
