# Slenderness. The effects of sway must be in the given forces; those of a column's own curvature are computed.
formulas:
  - name: r3
    like: mabhas9-1399
    when: {kind: column}
    clause: "6.2.5"
    evidence: secondary
    source: [nscp-table, design-program]

  - name: r2
    like: mabhas9-1399
    when: {kind: column}
    clause: "6.2.5"
    evidence: secondary
    source: [nscp-table, design-program]

  - name: k_unbraced
    like: mabhas9-1399
    when: {kind: column}
    clause: "6.6.4.4.3"
    evidence: recalled

  - name: sway_included
    like: mabhas9-1399
    when: {kind: column}
    clause: "6.6.4.6"
    evidence: secondary
    source: [nscp-table]

  - name: klu
    like: mabhas9-1399
    when: {kind: column}
    clause: "6.6.4.4.3"
    evidence: recalled
    source: [design-program]

  - name: beta_dns
    like: mabhas9-1399
    when: {kind: column}
    clause: "6.6.4.4.4"
    evidence: secondary
    source: [nscp-table, design-program]

  - name: E_concrete
    like: mabhas9-1399
    when: {kind: column}
    clause: "19.2.2.1"
    evidence: secondary
    source: [nscp-table, sni-notes]

  - name: curvature3
    like: mabhas9-1399
    when: {kind: column}
    clause: "6.6.4.5.3"
    evidence: secondary
    source: [nscp-table, design-program]

  - name: slender3
    like: mabhas9-1399
    when: {kind: column}
    clause: "6.2.5"
    evidence: secondary
    source: [nscp-table, design-program]

  - name: Pc3
    like: mabhas9-1399
    when: {kind: column}
    clause: "6.6.4.4"
    evidence: secondary
    source: [nscp-table, nscp-programs]

  - name: delta3
    like: mabhas9-1399
    when: {kind: column}
    clause: "6.6.4.5.2"
    evidence: secondary
    source: [nscp-table, design-program]

  - name: Mc3
    like: mabhas9-1399
    when: {kind: column}
    clause: "6.6.4.5.1"
    evidence: secondary
    source: [nscp-table, design-program]

  - name: Mc3_least
    like: mabhas9-1399
    when: {kind: column}
    clause: "6.6.4.5.4"
    evidence: secondary
    source: [nscp-table, design-program]

  - name: curvature2
    like: mabhas9-1399
    when: {kind: column}
    clause: "6.6.4.5.3"
    evidence: secondary
    source: [nscp-table, design-program]

  - name: slender2
    like: mabhas9-1399
    when: {kind: column}
    clause: "6.2.5"
    evidence: secondary
    source: [nscp-table, design-program]

  - name: Pc2
    like: mabhas9-1399
    when: {kind: column}
    clause: "6.6.4.4"
    evidence: secondary
    source: [nscp-table, nscp-programs]

  - name: delta2
    like: mabhas9-1399
    when: {kind: column}
    clause: "6.6.4.5.2"
    evidence: secondary
    source: [nscp-table, design-program]

  - name: Mc2
    like: mabhas9-1399
    when: {kind: column}
    clause: "6.6.4.5.1"
    evidence: secondary
    source: [nscp-table, design-program]

  - name: Mc2_least
    like: mabhas9-1399
    when: {kind: column}
    clause: "6.6.4.5.4"
    evidence: secondary
    source: [nscp-table, design-program]

  - name: magnified
    like: mabhas9-1399
    when: {kind: column}
    clause: "6.6.4.5"
    evidence: secondary
    source: [nscp-table, design-program]

  - name: Mc
    like: mabhas9-1399
    when: {kind: column}
    clause: "6.6.4.5.4"
    evidence: secondary
    source: [nscp-table, design-program]

  - name: token3
    like: mabhas9-1399
    when: {kind: column}
    clause: 6.6.4
    evidence: recalled

  - name: token2
    like: mabhas9-1399
    when: {kind: column}
    clause: 6.6.4
    evidence: recalled
conditions:
  - name: curvature_included
    like: mabhas9-1399
    when: {kind: column}
    clause: 6.6.4
    evidence: secondary
    source: [nscp-table, design-program]
rules:
  - id: column.sway-reserve
    like: mabhas9-1399
    clause: "6.2.5"
    evidence: recalled
    when: {kind: column}

  - id: column.slenderness
    like: mabhas9-1399
    when: {kind: column}
    clause: "6.2.5"
    evidence: secondary
    source: [nscp-table, design-program]
    note:
      en: A more slender column must be braced, or its forces must come from an analysis with P-Δ effects.
      fa: ستون لاغرتر باید مهارشده باشد یا نیروهای آن از تحلیل با آثار پی-دلتا به دست آمده باشد.

  - id: column.magnifier
    like: mabhas9-1399
    when: {kind: column}
    clause: "6.2.6"
    evidence: secondary
    source: [nscp-table, design-program]

  - id: column.magnified-flexure
    like: mabhas9-1399
    when: {kind: column}
    clause: "6.6.4.5"
    evidence: secondary
    source: [nscp-table, design-program]
    note:
      en: >-
        The given moments are magnified for the column's own curvature, with k = 1 unless it is given. The least
        moment acts about one axis at a time.
      fa: >-
        لنگرهای ورودی برای اثر انحنای خود ستون تشدید می‌شوند. اگر ضریب k وارد نشده باشد، برابر ۱ فرض می‌شود. لنگر حداقل
        هر بار فقط حول یک محور اعمال می‌شود.

  - id: column.buckling
    like: mabhas9-1399
    when: {kind: column, curvature_included: true}
    clause: 6.6.4
    evidence: secondary
    source: [nscp-table, design-program]

  - id: column.small-end-moments
    like: mabhas9-1399
    when: {kind: column, curvature_included: false}
    clause: 6.6.4
    evidence: recalled
manual:
  - clause: "6.6.4.6"
    evidence: recalled
    when: {kind: column}
    title:
      en: >-
        Sway: the stability index, the P-Δ analysis, and the limit of 1.4 on all second-order effects together
      fa: >-
        حرکت جانبی: شاخص پایداری، تحلیل پی-دلتا و حد ۱٫۴ برای مجموع آثار مرتبه دوم
