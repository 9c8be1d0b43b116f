# Slender columns.
formulas:
  - name: r3
    like: mabhas9-1388
    clause: '13'
    evidence: recalled
    when: {kind: column}

  - name: r2
    like: mabhas9-1388
    clause: '13'
    evidence: recalled
    when: {kind: column}

  - name: k_unbraced
    like: mabhas9-1388
    clause: '13'
    evidence: recalled
    when: {kind: column}

  - name: sway_included
    like: mabhas9-1388
    clause: '13'
    evidence: recalled
    when: {kind: column}

  - name: klu
    like: mabhas9-1388
    clause: '13'
    evidence: recalled
    when: {kind: column}

  - name: beta_dns
    like: mabhas9-1388
    clause: '13'
    evidence: recalled
    when: {kind: column}

  - name: E_concrete
    like: mabhas9-1388
    clause: '13'
    evidence: recalled
    when: {kind: column}

  - name: phi_buckling
    symbol: φ_n
    clause: '13'
    evidence: recalled
    title: {en: Factor on the buckling load, fa: ضریب ایمنی بار بحرانی کمانش}
    when: {kind: column}
    formula: 0.65

  - name: curvature3
    like: mabhas9-1388
    clause: '13'
    evidence: recalled
    when: {kind: column}

  - name: slender3
    like: mabhas9-1388
    clause: '13'
    evidence: recalled
    when: {kind: column}

  - name: Pc3
    like: mabhas9-1388
    clause: '13'
    evidence: recalled
    when: {kind: column}

  - name: delta3
    like: mabhas9-1388
    clause: '13'
    evidence: recalled
    when: {kind: column}

  - name: Mc3
    like: mabhas9-1388
    clause: '13'
    evidence: recalled
    when: {kind: column}

  - name: Mc3_least
    like: mabhas9-1388
    clause: '13'
    evidence: recalled
    when: {kind: column}

  - name: curvature2
    like: mabhas9-1388
    clause: '13'
    evidence: recalled
    when: {kind: column}

  - name: slender2
    like: mabhas9-1388
    clause: '13'
    evidence: recalled
    when: {kind: column}

  - name: Pc2
    like: mabhas9-1388
    clause: '13'
    evidence: recalled
    when: {kind: column}

  - name: delta2
    like: mabhas9-1388
    clause: '13'
    evidence: recalled
    when: {kind: column}

  - name: Mc2
    like: mabhas9-1388
    clause: '13'
    evidence: recalled
    when: {kind: column}

  - name: Mc2_least
    like: mabhas9-1388
    clause: '13'
    evidence: recalled
    when: {kind: column}

  - name: magnified
    like: mabhas9-1388
    clause: '13'
    evidence: recalled
    when: {kind: column}

  - name: Mc
    like: mabhas9-1388
    clause: '13'
    evidence: recalled
    when: {kind: column}

  - name: token3
    like: mabhas9-1399
    when: {kind: column}
    clause: '13'
    evidence: recalled

  - name: token2
    like: mabhas9-1399
    when: {kind: column}
    clause: '13'
    evidence: recalled
conditions:
  - name: curvature_included
    like: mabhas9-1399
    when: {kind: column}
    clause: '13'
    evidence: recalled
rules:
  - id: column.sway-reserve
    like: mabhas9-1399
    clause: '13'
    evidence: recalled
    when: {kind: column}

  - id: column.slenderness
    like: mabhas9-1388
    clause: '13'
    evidence: recalled
    when: {kind: column}
    note:
      en: A more slender column must be braced, or its forces must come from an analysis with P-Δ effects.
      fa: ستون لاغرتر باید مهارشده باشد یا نیروهای آن از تحلیل با آثار پی-دلتا به دست آمده باشد.

  - id: column.magnified-flexure
    like: mabhas9-1388
    clause: '13'
    evidence: recalled
    when: {kind: column}
    note:
      en: >-
        The given moments are magnified for the column's own curvature, with k = 1 unless it is given. The least moment
        acts about one axis at a time.
      fa: >-
        لنگرهای ورودی برای اثر انحنای خود ستون تشدید می‌شوند. اگر ضریب k وارد نشده باشد، برابر ۱ فرض می‌شود. لنگر حداقل
        هر بار فقط حول یک محور اعمال می‌شود.

  - id: column.buckling
    like: mabhas9-1399
    when: {kind: column, curvature_included: true}
    clause: '13'
    evidence: recalled

  - id: column.small-end-moments
    like: mabhas9-1399
    when: {kind: column, curvature_included: false}
    clause: '13'
    evidence: recalled
manual:
  - clause: '13'
    evidence: recalled
    title:
      en: 'Sway: the stability index, the P-Δ analysis, and the limits on slenderness'
      fa: "حرکت جانبی: شاخص پایداری، تحلیل پی-دلتا و حدود لاغری"
    when: {kind: column}
