# How far a coupling beam's bars run into the walls.
formulas:
  - name: coupling_epoxy
    like: mabhas9-1399
    clause: 25.4.2.3
    evidence: secondary
    source: [nscp-table]
    when: {kind: coupling}

  - name: ld_per_diameter
    like: mabhas9-1399
    clause: 25.4.2.3
    evidence: recalled
    when: {kind: coupling}
    formula: fy / (1.1 * (0.75 if lightweight else 1) * min(sqrt(fc), 8.3))

  - name: diagonal_cover_ratio
    like: mabhas9-1399
    clause: 25.4.2.3
    evidence: recalled
    when: {kind: coupling}

  - name: ld_diagonal
    like: mabhas9-1399
    clause: 25.4.2.3
    evidence: recalled
    when: {kind: coupling}

  - name: ld_straight_in_wall
    like: mabhas9-1399
    clause: 25.4.2.3
    evidence: recalled
    when: {kind: coupling}

  - name: ld_hooked_in_wall
    like: mabhas9-1399
    clause: 25.4.3.1
    evidence: recalled
    when: {kind: coupling}
    formula: >-
      max(0.24 * fy * (1.2 if coupling_epoxy else 1) * either(1, 0.7 * 0.8) * db / ((0.75 if lightweight else 1) *
      min(sqrt(fc), 8.3)), 8 * db, 150)

  - name: ld_in_wall
    like: mabhas9-1399
    clause: '25.4'
    evidence: recalled
    when: {kind: coupling}
rules:
  - id: coupling.diagonal-anchorage
    like: mabhas9-1399
    clause: 18.10.7.4
    evidence: recalled
    when: {kind: coupling, ductility: [intermediate, high], as_diagonal: true}
    note:
      en: >-
        The wall's own steel is not read. A length passes if it is enough with no help from that steel, and fails if
        it is short with all the help that the code allows. The factor for top bars is tried both ways, since these
        bars are inclined.
      fa: >-
        آرماتور خود دیوار در این کنترل معلوم نیست. طول مهار وقتی قابل قبول است که بدون اثر آن آرماتور کافی باشد، و وقتی
        غیرقابل قبول است که با بیشترین اثر مجاز آن هم کافی نباشد. چون میلگردها مایل‌اند، محاسبه یک بار با ضریب میلگرد
        فوقانی و یک بار بدون آن انجام می‌شود.

  - id: coupling.diagonal-anchorage
    like: mabhas9-1399
    clause: 25.4.2.3
    evidence: recalled
    when: {kind: coupling, ductility: [low, gravity], as_diagonal: true}
    note:
      en: >-
        The wall's own steel is not read. A length passes if it is enough with no help from that steel, and fails if
        it is short with all the help that the code allows. The factor for top bars is tried both ways, since these
        bars are inclined.
      fa: >-
        آرماتور خود دیوار در این کنترل معلوم نیست. طول مهار وقتی قابل قبول است که بدون اثر آن آرماتور کافی باشد، و وقتی
        غیرقابل قبول است که با بیشترین اثر مجاز آن هم کافی نباشد. چون میلگردها مایل‌اند، محاسبه یک بار با ضریب میلگرد
        فوقانی و یک بار بدون آن انجام می‌شود.

  - id: coupling.anchorage
    like: mabhas9-1399
    clause: '25.4'
    evidence: recalled
    when: {kind: coupling, ductility: [intermediate, high], as_diagonal: false}
    note:
      en: >-
        The wall's own steel is not read. A length passes if it is enough with no help from that steel, and fails if
        it is short with all the help that the code allows.
      fa: >-
        آرماتور خود دیوار در این کنترل معلوم نیست. طول مهار وقتی قابل قبول است که بدون اثر آن آرماتور کافی باشد، و وقتی
        غیرقابل قبول است که با بیشترین اثر مجاز آن هم کافی نباشد.
    require: embedment >= ld_in_wall
    examples:
      - {at_end: true, As: 900, ld_in_wall: 800, embedment: 800, expect: pass}
      - {at_end: true, As: 900, ld_in_wall: 800, embedment: 799, expect: fail, limit: 800}

  - id: coupling.anchorage
    like: mabhas9-1399
    clause: '25.4'
    evidence: recalled
    when: {kind: coupling, ductility: [low, gravity], as_diagonal: false}
    note:
      en: >-
        The wall's own steel is not read. A length passes if it is enough with no help from that steel, and fails if
        it is short with all the help that the code allows.
      fa: >-
        آرماتور خود دیوار در این کنترل معلوم نیست. طول مهار وقتی قابل قبول است که بدون اثر آن آرماتور کافی باشد، و وقتی
        غیرقابل قبول است که با بیشترین اثر مجاز آن هم کافی نباشد.
