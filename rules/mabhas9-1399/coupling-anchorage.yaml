# How far a coupling beam's bars run into the walls.
formulas:
  - name: coupling_epoxy
    clause: 9-21-3-2-2
    evidence: text
    source: scan
    title: {en: Bars coated with epoxy, fa: میلگرد با اندود اپوکسی}
    when: {kind: coupling}
    symbol: epoxy
    formula: given(epoxy, 0)
    assumption:
      en: The bars of coupling beams are uncoated unless that is said.
      fa: میلگردهای تیر همبند بدون اندود فرض شده‌اند، مگر خلاف آن اعلام شده باشد.

  - name: ld_per_diameter
    clause: 9-21-3-2-1
    evidence: secondary
    source: [scan, retyped, cirsoc]
    title:
      en: Development length in diameters, before the factors for size, position and cover
      fa: طول گیرایی بر حسب قطر، پیش از ضرایب قطر، موقعیت و محصورشدگی
    when: {kind: coupling}
    symbol: l_{d0}/d_b
    formula: 0.9 * fy * (1 if fy <= 420 else 1.15) / ((0.75 if lightweight else 1) * min(sqrt(fc), 8.3))

  - name: diagonal_cover_ratio
    clause: 9-21-3-2-1
    evidence: text
    source: [scan, retyped, cirsoc]
    title: {en: Cover and confinement of the diagonals in the wall, fa: ضریب پوشش و محصورشدگی آرماتورهای قطری در دیوار}
    when: {kind: coupling}
    symbol: (c_b+K_{tr})/d_b
    formula: >-
      either(min(given(min(diagonal_pitch / 2, (b - cage_width + db_diagonal_max) / 2) / db_diagonal_max, 1), 2.5),
      2.5)
    assumption:
      en: >-
        Diagonal bars whose spacing is not known have a cover and a clear spacing that are no less than the code's
        least.
      fa: اگر فاصله میلگردهای قطری معلوم نباشد، پوشش و فاصله آزاد آن‌ها دست‌کم برابر حداقل آیین‌نامه فرض شده است.

  - name: ld_diagonal
    clause: 9-21-3-2-1
    evidence: secondary
    source: [scan, retyped, cirsoc]
    title: {en: Development length of the diagonals, fa: طول گیرایی آرماتورهای قطری}
    when: {kind: coupling}
    symbol: l_d
    formula: >-
      max(ld_per_diameter * (either(1.7, 1.2) if coupling_epoxy else either(1.3, 1)) * (0.8 if db_diagonal_max < 20
      else 1) * db_diagonal_max / diagonal_cover_ratio, 300)
    unit: mm

  - name: ld_straight_in_wall
    clause: 9-21-3-2-1
    evidence: secondary
    source: [scan, retyped, cirsoc]
    title: {en: Development length of the top or bottom bars, fa: طول گیرایی آرماتور بالا یا پایین}
    when: {kind: coupling}
    symbol: l_d
    formula: >-
      max(ld_per_diameter * min((1.3 if is_top and d > 300 else 1) * (either(1.5, 1.2) if coupling_epoxy else 1), 1.7)
      * (0.8 if db < 20 else 1) * db / either(min((bar_seat + db / 2) / db, (clear_spacing + db) / (2 * db), 2.5),
      2.5), 300)
    unit: mm

  - name: ld_hooked_in_wall
    clause: 9-21-3-3-1
    evidence: secondary
    source: [scan, retyped]
    title: {en: Development length of a hook, fa: طول گیرایی میلگرد قلاب‌دار}
    when: {kind: coupling}
    symbol: l_{dh}
    formula: >-
      max(0.043 * fy * (1.2 if coupling_epoxy else 1) * either(1.6 * 1.25, 1) * min(fc / 105 + 0.6, 1) * db ** 1.5 /
      ((0.75 if lightweight else 1) * min(sqrt(fc), 8.3)), 8 * db, 150)
    unit: mm

  - name: ld_in_wall
    clause: 9-21-3
    evidence: text
    source: [scan, retyped]
    title: {en: Development length as the bars end, fa: طول گیرایی با توجه به نوع انتهای میلگرد}
    when: {kind: coupling}
    symbol: l_d
    formula: >-
      ld_straight_in_wall if bar_end == "straight" else either(ld_straight_in_wall, 150) if bar_end == "headed" else
      ld_hooked_in_wall
    unit: mm
rules:
  - id: coupling.diagonal-anchorage
    clause: 9-20-7-3-6
    evidence: text
    source: [scan]
    title: {en: Anchorage of the diagonal bars, fa: مهار آرماتورهای قطری}
    when: {kind: coupling, ductility: [intermediate, high], as_diagonal: true}
    require: diagonal_embedment >= 1.25 * ld_diagonal
    unit: mm
    note:
      en: >-
        The wall's own steel is not read. A length passes if it is enough with no help from that steel, and fails if
        it is short with all the help that the code allows. The factor for top bars is tried both ways, since these
        bars are inclined.
      fa: >-
        آرماتور خود دیوار در این کنترل معلوم نیست. طول مهار وقتی قابل قبول است که بدون اثر آن آرماتور کافی باشد، و وقتی
        غیرقابل قبول است که با بیشترین اثر مجاز آن هم کافی نباشد. چون میلگردها مایل‌اند، محاسبه یک بار با ضریب میلگرد
        فوقانی و یک بار بدون آن انجام می‌شود.
    examples:
      - {fy: 400, fc: 25, db_diagonal_max: 25, diagonal_pitch: 100, b: 400, cage_width: 250, diagonal_embedment: 1480,
         expect: pass}
      - {fy: 400, fc: 25, db_diagonal_max: 25, diagonal_pitch: 100, b: 400, cage_width: 250, diagonal_embedment: 1400,
         expect: unchecked}
      - {ld_diagonal: 1000, diagonal_embedment: 1249, expect: fail, limit: 1250}
      - {fy: 400, fc: 25, db_diagonal_max: 25, diagonal_pitch: 100, b: 400, cage_width: 250, diagonal_embedment: 890,
         expect: fail}

  - id: coupling.diagonal-anchorage
    clause: 9-21-3-2-1
    evidence: text
    source: [scan, retyped]
    title: {en: Anchorage of the diagonal bars, fa: مهار آرماتورهای قطری}
    when: {kind: coupling, ductility: [low, gravity], as_diagonal: true}
    require: diagonal_embedment >= ld_diagonal
    unit: mm
    note:
      en: >-
        The wall's own steel is not read. A length passes if it is enough with no help from that steel, and fails if
        it is short with all the help that the code allows. The factor for top bars is tried both ways, since these
        bars are inclined.
      fa: >-
        آرماتور خود دیوار در این کنترل معلوم نیست. طول مهار وقتی قابل قبول است که بدون اثر آن آرماتور کافی باشد، و وقتی
        غیرقابل قبول است که با بیشترین اثر مجاز آن هم کافی نباشد. چون میلگردها مایل‌اند، محاسبه یک بار با ضریب میلگرد
        فوقانی و یک بار بدون آن انجام می‌شود.
    examples:
      - {ld_diagonal: 1000, diagonal_embedment: 1000, expect: pass}
      - {ld_diagonal: 1000, diagonal_embedment: 999, expect: fail, limit: 1000}

  - id: coupling.anchorage
    clause: 9-20-7-3-6
    evidence: text
    source: [scan, aci]
    title: {en: Anchorage of the top and bottom bars, fa: مهار آرماتور بالا و پایین}
    when: {kind: coupling, ductility: [intermediate, high], as_diagonal: false}
    only: at_end and As > 0
    require: embedment >= 1.25 * ld_in_wall
    unit: mm
    note:
      en: >-
        The wall's own steel is not read. A length passes if it is enough with no help from that steel, and fails if
        it is short with all the help that the code allows.
      fa: >-
        آرماتور خود دیوار در این کنترل معلوم نیست. طول مهار وقتی قابل قبول است که بدون اثر آن آرماتور کافی باشد، و وقتی
        غیرقابل قبول است که با بیشترین اثر مجاز آن هم کافی نباشد.
    examples:
      - {at_end: true, As: 900, ld_in_wall: 800, embedment: 1000, expect: pass}
      - {at_end: true, As: 900, ld_in_wall: 800, embedment: 999, expect: fail, limit: 1000}

  - id: coupling.anchorage
    clause: 9-21-3
    evidence: text
    source: [scan, retyped]
    title: {en: Anchorage of the top and bottom bars, fa: مهار آرماتور بالا و پایین}
    when: {kind: coupling, ductility: [low, gravity], as_diagonal: false}
    only: at_end and As > 0
    require: embedment >= ld_in_wall
    unit: mm
    note:
      en: >-
        The wall's own steel is not read. A length passes if it is enough with no help from that steel, and fails if
        it is short with all the help that the code allows.
      fa: >-
        آرماتور خود دیوار در این کنترل معلوم نیست. طول مهار وقتی قابل قبول است که بدون اثر آن آرماتور کافی باشد، و وقتی
        غیرقابل قبول است که با بیشترین اثر مجاز آن هم کافی نباشد.
    examples:
      - {at_end: true, As: 900, ld_in_wall: 800, embedment: 800, expect: pass}
      - {at_end: true, As: 900, ld_in_wall: 800, embedment: 799, expect: fail, limit: 800}
