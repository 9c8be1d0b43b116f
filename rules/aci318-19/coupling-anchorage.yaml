# How far a coupling beam's bars run into the walls.
formulas:
  - name: coupling_epoxy
    like: mabhas9-1399
    clause: 25.4.2.4
    evidence: secondary
    source: [digest, cirsoc, programs]
    when: {kind: coupling}

  - name: ld_per_diameter
    like: mabhas9-1399
    clause: 25.4.2.4
    evidence: secondary
    source: [digest, cirsoc, programs]
    when: {kind: coupling}
    formula: >-
      fy * (1 if fy <= 420 else 1.15 if fy <= 550 else 1.3) / (1.1 * (0.75 if lightweight else 1) * min(sqrt(fc),
      8.3))

  - name: diagonal_cover_ratio
    like: mabhas9-1399
    clause: 25.4.2.4
    evidence: secondary
    source: [digest, cirsoc, programs]
    when: {kind: coupling}

  - name: ld_diagonal
    like: mabhas9-1399
    clause: 25.4.2.4
    evidence: secondary
    source: [digest, cirsoc, programs]
    when: {kind: coupling}

  - name: ld_straight_in_wall
    like: mabhas9-1399
    clause: 25.4.2.4
    evidence: secondary
    source: [digest, cirsoc, programs]
    when: {kind: coupling}

  - name: ld_hooked_in_wall
    like: mabhas9-1399
    clause: 25.4.3.1
    evidence: secondary
    source: [digest, programs]
    when: {kind: coupling}
    formula: >-
      max(fy * (1.2 if coupling_epoxy else 1) * either(1.6 * 1.25, 1) * min(fc / 105 + 0.6, 1) * db ** 1.5 / (23 *
      (0.75 if lightweight else 1) * min(sqrt(fc), 8.3)), 8 * db, 150)

  - name: ld_in_wall
    like: mabhas9-1399
    clause: '25.4'
    evidence: secondary
    source: [digest, cirsoc]
    when: {kind: coupling}
rules:
  - id: coupling.diagonal-anchorage
    like: mabhas9-1399
    clause: 18.10.2.5
    evidence: secondary
    source: [digest, wall-notes, seismic-notes]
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
    clause: 25.4.2.4
    evidence: secondary
    source: [digest, cirsoc, programs]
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
    clause: 18.10.2.5
    evidence: secondary
    source: [digest, wall-notes, seismic-notes]
    when: {kind: coupling, ductility: [intermediate, high], as_diagonal: false}
    note:
      en: >-
        The wall's own steel is not read. A length passes if it is enough with no help from that steel, and fails if
        it is short with all the help that the code allows.
      fa: >-
        آرماتور خود دیوار در این کنترل معلوم نیست. طول مهار وقتی قابل قبول است که بدون اثر آن آرماتور کافی باشد، و وقتی
        غیرقابل قبول است که با بیشترین اثر مجاز آن هم کافی نباشد.

  - id: coupling.anchorage
    like: mabhas9-1399
    clause: '25.4'
    evidence: secondary
    source: [digest, cirsoc]
    when: {kind: coupling, ductility: [low, gravity], as_diagonal: false}
    note:
      en: >-
        The wall's own steel is not read. A length passes if it is enough with no help from that steel, and fails if
        it is short with all the help that the code allows.
      fa: >-
        آرماتور خود دیوار در این کنترل معلوم نیست. طول مهار وقتی قابل قبول است که بدون اثر آن آرماتور کافی باشد، و وقتی
        غیرقابل قبول است که با بیشترین اثر مجاز آن هم کافی نباشد.
