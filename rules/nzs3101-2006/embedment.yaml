# Screens of the development of the bars of footings and coupling beams.
formulas:
  - name: straight_diameters
    when: {kind: [coupling, footing]}
    symbol: l_d/d_b
    clause: "8.6"
    evidence: recalled
    title: {en: "Development length with no reduction, in diameters", fa: طول گیرایی بدون کاهش، بر حسب قطر میلگرد}
    formula: by_hand if lightweight else 0.5 * fy / sqrt(min(fc, 70))

  - name: hook_diameters
    when: {kind: [coupling, footing]}
    symbol: l_{dh}/d_b
    clause: "8.6"
    evidence: recalled
    title:
      en: Development length of a hook with no reduction, in diameters
      fa: طول گیرایی میلگرد قلاب‌دار بدون کاهش، بر حسب قطر میلگرد
    formula: by_hand if lightweight else max(0.26 * fy / sqrt(min(fc, 70)), 8)

  - name: l_in_wall
    when: {kind: coupling}
    symbol: l_a
    clause: "8.6"
    evidence: recalled
    title: {en: Length that develops the bars in the wall, fa: طول لازم برای مهار میلگردها در دیوار}
    formula: >-
      by_hand if given(epoxy, 0) or bar_end == "headed" else max((1.3 if is_top else 1) * straight_diameters * db, 300)
      if bar_end == "straight" else max(hook_diameters * db, 150)
    unit: mm
rules:
  - id: footing.development
    when: {kind: footing}
    clause: "8.6"
    evidence: recalled
    title: {en: Development of the bars, fa: طول گیرایی میلگردها}
    only: not is_top or (given(Mu_face > 0, 0) and As > 0)
    require: >-
      overhang - cover >= (max(hook_diameters * db, 150) if given(hooked, either(0, 1)) else max((1.3 if is_top else 1)
      * straight_diameters * db, 300))
    otherwise: by_hand
    unit: mm
    note:
      en: "A screen from recalled values: what meets it is ample, and the rest is left to the reviewer."
      fa: >-
        این کنترل تقریبی است و مقادیر آن از حافظه نقل شده است. اگر تأمین شود، با اطمینان کافی است؛ در غیر این صورت نظر
        مهندس کنترل‌کننده لازم است.
    examples:
      - {is_top: false, db: 20, straight_diameters: 40, hook_diameters: 20, hooked: true, overhang: 475, cover: 75,
         expect: pass}
      - {is_top: false, db: 20, straight_diameters: 40, hook_diameters: 20, hooked: false, overhang: 475, cover: 75,
         expect: unchecked, limit: 800}

  - id: coupling.anchorage
    when: {kind: coupling, ductility: [low, gravity], diagonal: false}
    clause: "8.6"
    evidence: recalled
    title: {en: Anchorage of the long bars in the walls, fa: مهار میلگردهای طولی در دیوارها}
    only: at_end and As > 0
    require: embedment >= (1.25 if ductility == "high" else 1) * l_in_wall
    otherwise: by_hand
    unit: mm
    note:
      en: "A screen from recalled values: what meets it is ample, and the rest is left to the reviewer."
      fa: >-
        این کنترل تقریبی است و مقادیر آن از حافظه نقل شده است. اگر تأمین شود، با اطمینان کافی است؛ در غیر این صورت نظر
        مهندس کنترل‌کننده لازم است.
    examples:
      - {ductility: low, at_end: true, As: 900, l_in_wall: 800, embedment: 800, expect: pass}
      - {ductility: high, at_end: true, As: 900, l_in_wall: 800, embedment: 800, expect: unchecked, limit: 1000}
