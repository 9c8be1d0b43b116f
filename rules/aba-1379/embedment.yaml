# Screens of the development of the bars of footings and coupling beams.
formulas:
  - name: straight_diameters
    like: nzs3101-2006
    when: {kind: [coupling, footing]}
    clause: "18"
    evidence: recalled
    formula: >-
      by_hand if lightweight else fy / (4 * 0.65 * sqrt(fc) * (1 if db <= 20 else 0.8) * (0.85 if clear_spacing >= 2 *
      db and cover >= db else 0.6))

  - {name: hook_diameters, like: nzs3101-2006, when: {kind: [coupling, footing]}, clause: "18", evidence: recalled}
  - {name: l_in_wall, like: nzs3101-2006, when: {kind: coupling}, clause: "18", evidence: recalled}
rules:
  - id: coupling.anchorage
    like: nzs3101-2006
    when: {kind: coupling, as_diagonal: false}
    clause: "18"
    evidence: recalled
    note:
      en: "A screen from recalled values: what meets it is ample, and the rest is left to the reviewer."
      fa: >-
        این کنترل تقریبی است و مقادیر آن از حافظه نقل شده است. اگر تأمین شود، با اطمینان کافی است؛ در غیر این صورت نظر
        مهندس کنترل‌کننده لازم است.

  - id: footing.development
    like: nzs3101-2006
    when: {kind: footing}
    clause: "18"
    evidence: recalled
    note:
      en: "A screen from recalled values: what meets it is ample, and the rest is left to the reviewer."
      fa: >-
        این کنترل تقریبی است و مقادیر آن از حافظه نقل شده است. اگر تأمین شود، با اطمینان کافی است؛ در غیر این صورت نظر
        مهندس کنترل‌کننده لازم است.

  - id: coupling.diagonal-anchorage
    when: {kind: coupling, as_diagonal: true}
    clause: "18"
    evidence: recalled
    title: {en: Anchorage of the diagonals in the walls, fa: مهار میلگردهای قطری در دیوارها}
    require: >-
      diagonal_embedment >= (by_hand if lightweight or given(epoxy, 0) else 1.5 * fy * db_diagonal_max / (4 * 0.65 *
      sqrt(fc) * (1 if db_diagonal_max <= 20 else 0.8) * (0.85 if given(diagonal_pitch >= 3 * db_diagonal_max, either(0,
      1)) else 0.6)))
    otherwise: by_hand
    unit: mm
    note:
      en: "A screen from recalled values: what meets it is ample, and the rest is left to the reviewer."
      fa: >-
        این کنترل تقریبی است و مقادیر آن از حافظه نقل شده است. اگر تأمین شود، با اطمینان کافی است؛ در غیر این صورت نظر
        مهندس کنترل‌کننده لازم است.
    examples:
      - {fc: 25, fy: 400, db_diagonal_max: 20, diagonal_pitch: 100, diagonal_embedment: 1100, expect: pass, limit: 1086}
      - {fc: 25, fy: 400, db_diagonal_max: 20, diagonal_pitch: 50, diagonal_embedment: 1100, expect: unchecked,
         limit: 1538}
