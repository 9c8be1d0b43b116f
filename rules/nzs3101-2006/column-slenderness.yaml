# Slenderness. The effects of sway must be in the given forces; those of a column's own curvature are computed.
formulas:
  - name: r3
    like: mabhas9-1399
    when: {kind: column}
    clause: 10.3.2
    evidence: recalled

  - name: r2
    like: mabhas9-1399
    when: {kind: column}
    clause: 10.3.2
    evidence: recalled

  - name: k_unbraced
    like: mabhas9-1399
    when: {kind: column}
    clause: 10.3.2
    evidence: recalled

  - name: sway_included
    like: mabhas9-1399
    when: {kind: column}
    clause: 10.3.2
    evidence: recalled

  - name: klu
    like: mabhas9-1399
    when: {kind: column}
    clause: 10.3.2
    evidence: recalled

  - name: beta_dns
    like: mabhas9-1399
    when: {kind: column}
    clause: 10.3.2
    evidence: recalled

  - name: E_concrete
    like: mabhas9-1399
    when: {kind: column}
    clause: 10.3.2
    evidence: recalled
    formula: (3320 * sqrt(fc) + 6900) * (either(0.5, 1) if lightweight else 1)

  - name: phi_buckling
    like: mabhas9-1392
    when: {kind: column}
    clause: 10.3.2
    evidence: recalled
    formula: 0.75

  - name: curvature3
    like: mabhas9-1399
    when: {kind: column}
    clause: 10.3.2
    evidence: recalled

  - name: slender3
    like: mabhas9-1399
    when: {kind: column}
    clause: 10.3.2
    evidence: recalled

  - name: Pc3
    like: mabhas9-1399
    when: {kind: column}
    clause: 10.3.2
    evidence: recalled

  - name: delta3
    like: mabhas9-1392
    when: {kind: column}
    clause: 10.3.2
    evidence: recalled

  - name: Mc3
    like: mabhas9-1399
    when: {kind: column}
    clause: 10.3.2
    evidence: recalled

  - name: Mc3_least
    like: mabhas9-1399
    when: {kind: column}
    clause: 10.3.2
    evidence: recalled

  - name: curvature2
    like: mabhas9-1399
    when: {kind: column}
    clause: 10.3.2
    evidence: recalled

  - name: slender2
    like: mabhas9-1399
    when: {kind: column}
    clause: 10.3.2
    evidence: recalled

  - name: Pc2
    like: mabhas9-1399
    when: {kind: column}
    clause: 10.3.2
    evidence: recalled

  - name: delta2
    like: mabhas9-1392
    when: {kind: column}
    clause: 10.3.2
    evidence: recalled

  - name: Mc2
    like: mabhas9-1399
    when: {kind: column}
    clause: 10.3.2
    evidence: recalled

  - name: Mc2_least
    like: mabhas9-1399
    when: {kind: column}
    clause: 10.3.2
    evidence: recalled

  - name: magnified
    like: mabhas9-1399
    when: {kind: column}
    clause: 10.3.2
    evidence: recalled

  - name: Mc
    like: mabhas9-1399
    when: {kind: column}
    clause: 10.3.2
    evidence: recalled

  - name: token3
    like: mabhas9-1399
    when: {kind: column}
    clause: 10.3.2
    evidence: recalled

  - name: token2
    like: mabhas9-1399
    when: {kind: column}
    clause: 10.3.2
    evidence: recalled
conditions:
  - name: curvature_included
    like: mabhas9-1399
    when: {kind: column}
    clause: 10.3.2
    evidence: recalled
rules:
  - id: column.sway-reserve
    like: mabhas9-1399
    clause: 10.3.2
    evidence: recalled
    when: {kind: column}

  - id: column.slenderness
    like: mabhas9-1399
    when: {kind: column}
    clause: 10.3.2
    evidence: recalled

  - id: column.magnified-flexure
    like: mabhas9-1399
    when: {kind: column}
    clause: 10.3.2
    evidence: recalled

  - id: column.buckling
    like: mabhas9-1399
    when: {kind: column, curvature_included: true}
    clause: 10.3.2
    evidence: recalled

  - id: column.small-end-moments
    like: mabhas9-1399
    when: {kind: column, curvature_included: false}
    clause: 10.3.2
    evidence: recalled
manual:
  - when: {kind: column}
    clause: 10.3.2
    evidence: recalled
    title: {en: 'Sway: the P-Δ analysis, and the limits on slenderness', fa: "حرکت جانبی: تحلیل پی-دلتا و حدود لاغری"}
