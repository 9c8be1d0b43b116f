# Outside the seismic system: columns.
# The clauses are for seismic design categories D to F, which a special system is taken to mean.
formulas:
  - name: Po_gravity
    like: mabhas9-1399
    when: {kind: column}
    clause: "22.4.2.2"
    evidence: secondary
    source: [nscp-table]

  - name: rho_gravity
    like: mabhas9-1399
    when: {kind: column}
    clause: "18.14.3"
    evidence: secondary
    source: [design-program]
    formula: rho_confining / 2 if given(elastic_at_drift, either(0, 1)) else rho_confining

  - name: gravity_confined
    like: mabhas9-1399
    when: {kind: column}
    clause: "18.14.3"
    evidence: secondary
    source: [design-program]

  - name: crossties_lacking
    like: mabhas9-1399
    when: {kind: column}
    clause: "18.14.3.2"
    evidence: recalled

rules:
  - id: column.gravity-steel-max
    like: mabhas9-1399
    when: {kind: column, ductility: gravity, system_ductility: high}
    clause: "18.14.3.2"
    evidence: recalled
    require: rho <= 0.06

  - id: column.gravity-hoop-spacing
    like: aci318-19
    when: {kind: column, ductility: gravity, system_ductility: high}
    clause: 18.14.3.2
    evidence: secondary
    source: [design-program]

  - id: column.gravity-hoop-hook
    like: mabhas9-1399
    when: {kind: column, ductility: gravity, system_ductility: high, spiral: false}
    clause: "18.14.3.2"
    evidence: recalled

  - id: column.gravity-confinement
    like: mabhas9-1399
    when: {kind: column, ductility: gravity, system_ductility: high}
    clause: "18.14.3"
    evidence: secondary
    source: [design-program]
    note:
      en: A column not shown to stay elastic at the design displacement needs the confinement of a special frame.
      fa: ستونی که ارتجاعی ماندن آن در تغییر مکان جانبی طرح نشان داده نشده است، به محصورشدگی قاب ویژه نیاز دارد.

  - id: column.gravity-hoop-length
    like: mabhas9-1399
    when: {kind: column, ductility: gravity, system_ductility: high, spiral: false}
    clause: "18.14.3"
    evidence: recalled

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
    evidence: recalled

  - id: column.gravity-capacity-shear
    like: mabhas9-1399
    when: {kind: column, ductility: gravity, system_ductility: high}
    clause: 18.14.3
    evidence: recalled

  - id: column.gravity-held-bar-spacing
    like: aci318-19
    when: {kind: column, ductility: gravity, system_ductility: high, shape: rectangular}
    clause: 18.14.3
    evidence: recalled

  - id: column.gravity-bar-support-axial
    like: mabhas9-1399
    when: {kind: column, ductility: gravity, system_ductility: high, shape: rectangular}
    clause: 18.14.3
    evidence: recalled

  - id: column.gravity-held-bar-spacing-axial
    like: mabhas9-1399
    when: {kind: column, ductility: gravity, system_ductility: high, shape: rectangular}
    clause: 18.14.3
    evidence: recalled
    require: hx <= (203.2 if inch_pound else 200)

  - id: column.gravity-shear-spacing
    like: mabhas9-1399
    when: {kind: column, ductility: gravity, system_ductility: high}
    clause: 18.14.3
    evidence: recalled
