# Outside the seismic system: columns.
# The clauses are for seismic design categories D to F, which a special system is taken to mean.
formulas:
  - name: Po_gravity
    like: mabhas9-1399
    when: {kind: column}
    clause: "22.4.2.2"
    evidence: secondary
    source: [digest, wall-notes]

  - name: rho_gravity
    like: mabhas9-1399
    when: {kind: column}
    clause: "18.14.3"
    evidence: secondary
    source: [digest, wiki]

  - name: gravity_confined
    like: mabhas9-1399
    when: {kind: column}
    clause: "18.14.3"
    evidence: secondary
    source: [digest, wiki]

  - name: crossties_lacking
    like: mabhas9-1399
    when: {kind: column}
    clause: "18.14.3.2"
    evidence: secondary
    source: [digest, wiki]
    formula: shape == "rectangular" and hx > (355.6 if inch_pound else 350)

rules:
  - id: column.gravity-steel-max
    like: mabhas9-1399
    when: {kind: column, ductility: gravity, system_ductility: high}
    clause: "18.14.3.2"
    evidence: secondary
    source: [digest, wiki]
    require: rho <= 0.06

  - id: column.gravity-hoop-spacing
    like: mabhas9-1399
    when: {kind: column, ductility: gravity, system_ductility: high}
    clause: 18.14.3.2
    evidence: secondary
    source: [digest, wiki]
    require: s <= min(6 * db_min, 152.4 if inch_pound else 150)
    examples:
      - {db_min: 20, s: 120, expect: pass}
      - {db_min: 20, s: 125, expect: fail, limit: 120}
      - {db_min: 28.65, fy: 413.7, s: 152.4, expect: pass}
      - {db_min: 28, fy: 420, s: 152.4, expect: fail, limit: 150}

  - id: column.gravity-hoop-hook
    like: mabhas9-1399
    when: {kind: column, ductility: gravity, system_ductility: high, spiral: false}
    clause: "18.14.3.2"
    evidence: secondary
    source: [digest, wiki]

  - id: column.gravity-confinement
    like: mabhas9-1399
    when: {kind: column, ductility: gravity, system_ductility: high}
    clause: "18.14.3"
    evidence: secondary
    source: [digest, wiki]
    note:
      en: A column not shown to stay elastic at the design displacement needs the confinement of a special frame.
      fa: ستونی که ارتجاعی ماندن آن در تغییر مکان جانبی طرح نشان داده نشده است، به محصورشدگی قاب ویژه نیاز دارد.

  - id: column.gravity-hoop-length
    like: mabhas9-1399
    when: {kind: column, ductility: gravity, system_ductility: high, spiral: false}
    clause: "18.14.3"
    evidence: secondary
    source: [digest, wiki]

  - id: column.thick-cover
    like: mabhas9-1399
    when: {kind: column, ductility: gravity, system_ductility: high}
    clause: "18.14.3"
    evidence: recalled
    only: cover > (101.6 if inch_pound else 100) and gravity_confined
    examples:
      - {fy: 420, elastic_at_drift: false, cover: 100, expect: exempt}
      - {fy: 420, elastic_at_drift: false, cover: 110, expect: unchecked}
      - {fy: 420, elastic_at_drift: true, Pu_max: 2700, Po_gravity: 7500, cover: 110, expect: unchecked}
      - {fy: 420, elastic_at_drift: true, Pu_max: 2600, Po_gravity: 7500, cover: 110, expect: exempt}

  - id: column.gravity-hinge-spacing
    like: mabhas9-1399
    when: {kind: column, ductility: gravity, system_ductility: high}
    clause: "18.14.3.3"
    evidence: secondary
    source: [digest, wiki]

  - id: column.gravity-capacity-shear
    like: mabhas9-1399
    when: {kind: column, ductility: gravity, system_ductility: high}
    clause: 18.14.3
    evidence: secondary
    source: [digest, wiki]

  - id: column.gravity-held-bar-spacing
    like: mabhas9-1399
    when: {kind: column, ductility: gravity, system_ductility: high, shape: rectangular}
    clause: 18.14.3
    evidence: secondary
    source: [digest, wiki]
    require: hx <= (355.6 if inch_pound else 350)

  - id: column.gravity-bar-support-axial
    like: mabhas9-1399
    when: {kind: column, ductility: gravity, system_ductility: high, shape: rectangular}
    clause: 18.14.3
    evidence: secondary
    source: [digest, wiki]
    only: in_end_zone and (Pu_max > 0.3 * Ag * fc or fc > 70) and not elastic_at_drift

  - id: column.gravity-held-bar-spacing-axial
    like: mabhas9-1399
    when: {kind: column, ductility: gravity, system_ductility: high, shape: rectangular}
    clause: 18.14.3
    evidence: secondary
    source: [digest, wiki]
    only: in_end_zone and (Pu_max > 0.3 * Ag * fc or fc > 70) and not elastic_at_drift
    require: hx <= (203.2 if inch_pound else 200)

  - id: column.gravity-shear-spacing
    like: mabhas9-1399
    when: {kind: column, ductility: gravity, system_ductility: high}
    clause: 18.14.3
    evidence: secondary
    source: [digest, wiki]
