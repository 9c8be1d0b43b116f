# Torsion of solid beams, by the space truss with struts at 45°.
formulas:
  - name: torsion_overhang
    like: mabhas9-1399
    when: {kind: beam}
    clause: "9.2.4.4"
    evidence: recalled
    note:
      en: A flange may lie on one side of the web or on both; both are tried.
      fa: بال ممکن است در یک یا هر دو سوی جان باشد؛ هر دو حالت بررسی می‌شود.

  - name: Acp
    like: mabhas9-1399
    when: {kind: beam}
    clause: "22.7.4.1"
    evidence: recalled

  - name: Acp2_pcp
    like: mabhas9-1399
    when: {kind: beam}
    clause: "9.2.4.4"
    evidence: recalled

  - name: torsion_axial
    like: mabhas9-1399
    when: {kind: beam}
    clause: "22.7.4.1"
    evidence: secondary
    source: [sni-notes]

  - name: T_threshold
    like: mabhas9-1399
    when: {kind: beam}
    clause: "22.7.4.1"
    evidence: secondary
    source: [sni-notes]

  - name: T_cracking
    like: mabhas9-1399
    when: {kind: beam}
    clause: "22.7.5.1"
    evidence: secondary
    source: [nscp-table, design-program]

  - name: torsion_counts
    like: mabhas9-1399
    when: {kind: beam}
    clause: "22.7.1.1"
    evidence: secondary
    source: [sni-notes]

  - name: T_design
    like: mabhas9-1399
    when: {kind: beam}
    clause: "22.7.3.2"
    evidence: secondary
    source: [sni-notes]

  - name: Aoh
    like: mabhas9-1399
    when: {kind: beam}
    clause: "22.7.6.1"
    evidence: secondary
    source: [nscp-table, design-program]

  - name: ph
    like: mabhas9-1399
    when: {kind: beam}
    clause: "22.7.6.1"
    evidence: secondary
    source: [nscp-table, design-program]

  - name: fyt_torsion
    like: mabhas9-1399
    when: {kind: beam}
    clause: "20.2.2.4"
    evidence: secondary
    source: [sni-notes, design-program]

  - name: fy_torsion
    like: mabhas9-1399
    when: {kind: beam}
    clause: "20.2.2.4"
    evidence: secondary
    source: [sni-notes, design-program]

  - name: At_s
    like: mabhas9-1399
    when: {kind: beam}
    clause: "22.7.6.1"
    evidence: secondary
    source: [nscp-table, design-program]

  - name: Al_faces
    like: mabhas9-1399
    when: {kind: beam}
    clause: "9.5.4.3"
    evidence: secondary
    source: [nscp-maps]

  - name: Al_provided
    like: mabhas9-1399
    when: {kind: beam}
    clause: "9.7.5.1"
    evidence: secondary
    source: [nscp-maps, sni-notes]
  - {name: Al_relief, like: mabhas9-1399, when: {kind: beam}, clause: 9.5.4.5, evidence: recalled}
conditions:
  - name: twisted
    like: mabhas9-1399
    when: {kind: beam}
    clause: "22.7.1.1"
    evidence: secondary
    source: [sni-notes]
rules:
  - id: beam.torsion-section
    like: mabhas9-1399
    when: {kind: beam}
    clause: "22.7.7.1"
    evidence: secondary
    source: [nscp-table, design-program]

  - id: beam.torsion-stirrups
    like: mabhas9-1399
    when: {kind: beam, twisted: true}
    clause: "22.7.6.1"
    evidence: secondary
    source: [nscp-table, design-program]
    note:
      en: The struts lie at 45°. All legs share the shear, and the two outer ones alone carry the torsion.
      fa: زاویه بست‌های فشاری ۴۵ درجه است. برش میان همه ساق‌ها تقسیم می‌شود و پیچش را تنها دو ساق بیرونی تحمل می‌کنند.

  - id: beam.torsion-stirrups-min
    like: mabhas9-1399
    when: {kind: beam, twisted: true}
    require: Av >= max(0.062 * sqrt(fc), 0.345 if inch_pound else 0.35) * bw * s / fyt_torsion
    clause: "9.6.4.2"
    evidence: secondary
    source: [nscp-maps, nscp-table]

  - id: beam.torsion-stirrup-spacing
    like: mabhas9-1399
    when: {kind: beam, twisted: true}
    require: s <= min(ph / 8, 304.8 if inch_pound else 300)
    clause: "9.7.6.3.3"
    evidence: secondary
    source: [nscp-table, design-program]

  - id: beam.torsion-long-steel
    like: mabhas9-1399
    when: {kind: beam, twisted: true}
    clause: "22.7.6.1"
    evidence: secondary
    source: [nscp-table, design-program]
    note:
      en: >-
        Top and bottom take equal shares, on top of what flexure needs, and the side bars no more than their share of
        the perimeter. The face in compression needs Mu / (0.9 d fy) less.
      fa: >-
        آرماتور پیچشی به‌طور مساوی به آرماتور خمشی بالا و پایین افزوده می‌شود و آرماتورهای جلدی (گونه) حداکثر به نسبت
        سهم خود از محیط منظور می‌شوند. سهم وجه فشاری به اندازه Mu / (0.9 d fy) کاهش می‌یابد.

  - id: beam.torsion-long-steel-min
    like: mabhas9-1399
    when: {kind: beam, twisted: true}
    clause: "9.6.4.3"
    evidence: secondary
    source: [nscp-table, design-program]

  - id: beam.torsion-bar-spacing
    like: mabhas9-1399
    when: {kind: beam, twisted: true}
    require: >-
      max(largest(bar_pitch, section), given(side_pitch, either(side_gap, 0))) <= (304.8 if inch_pound else 300)
    clause: "9.7.5.1"
    evidence: secondary
    source: [nscp-maps, sni-notes]

  - id: beam.torsion-bar-size
    like: mabhas9-1399
    when: {kind: beam, twisted: true}
    require: (min(db_min, db_side) if given(n_side > 0, 0) else db_min) >= max(0.042 * s, 9.5 if inch_pound else 10)
    clause: "9.7.5.2"
    evidence: secondary
    source: [nscp-maps, sni-notes]

  - id: beam.torsion-capacity-shear
    like: mabhas9-1399
    clause: 9.5.4.3
    evidence: secondary
    source: [nscp-maps]
    when: {kind: beam, ductility: intermediate, cantilever: false, twisted: true}

  - id: beam.torsion-capacity-shear
    like: mabhas9-1399
    clause: 9.5.4.3
    evidence: secondary
    source: [nscp-maps]
    when: {kind: beam, ductility: high, cantilever: false, twisted: true}

  - id: beam.torsion-hook
    like: mabhas9-1399
    clause: 25.7.1.6
    evidence: recalled
    when: {kind: beam, twisted: true, tie_hook_stated: true}
manual:
  - clause: "9.7.6.3"
    evidence: recalled
    when: {kind: beam}
    title:
      en: >-
        Torsion steel: closed stirrups, anchorage and extent
      fa: >-
        آرماتور پیچشی: بسته بودن خاموت، مهار و طول ادامه
  - clause: "22.7"
    evidence: recalled
    when: {kind: [beam, column]}
    title:
      en: Torsion of hollow sections; redistribution after compatibility torsion is reduced
      fa: پیچش مقاطع توخالی؛ بازپخش نیروها پس از کاهش پیچش همسازی
