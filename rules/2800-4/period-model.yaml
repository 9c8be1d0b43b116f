# The stiffnesses of the model that gives the analytical period. Slabs, braces and steel keep the model's own.
formulas:
  - name: period_I_beams
    symbol: "I_b/I_g"
    clause: 2800 3-3-3
    evidence: secondary
    source: programs
    title: {en: Stiffness of beams in the period model, fa: ضریب سختی تیرها در مدل زمان تناوب}
    when: {kind: [building, storey]}
    formula: 0.5

  - name: period_I_columns
    symbol: "I_c/I_g"
    clause: 2800 3-3-3
    evidence: secondary
    source: programs
    title: {en: Stiffness of columns in the period model, fa: ضریب سختی ستون‌ها در مدل زمان تناوب}
    when: {kind: [building, storey]}
    formula: 1

  - name: period_I_walls
    symbol: "I_w/I_g"
    clause: 2800 3-3-3
    evidence: secondary
    source: programs
    title: {en: Stiffness of walls in the period model, fa: ضریب سختی دیوارها در مدل زمان تناوب}
    when: {kind: [building, storey]}
    formula: 1
