# Walls: where a special boundary element is needed, and the detailing of boundaries.
formulas:
  - name: stress_start
    like: mabhas9-1399
    clause: 18.10.6.3
    evidence: secondary
    source: [digest, wall-notes]
    when: {kind: wall}

  - name: stress_stop
    like: mabhas9-1399
    clause: 18.10.6.3
    evidence: secondary
    source: [digest, wall-notes]
    when: {kind: wall}

  - name: drift
    like: mabhas9-1399
    clause: 18.10.6.2
    evidence: secondary
    source: [digest, wall-notes]
    when: {kind: wall}

  - name: near_critical
    like: mabhas9-1399
    clause: 18.10.6.2
    evidence: secondary
    source: [digest, wall-notes]
    when: {kind: wall}

  - name: boundary_length_min
    like: mabhas9-1399
    clause: 18.10.6.4
    evidence: secondary
    source: [digest, wall-notes]
    when: {kind: wall}

  - name: width_slender
    like: mabhas9-1399
    clause: 18.10.6.4
    evidence: secondary
    source: [digest, wall-notes]
    when: {kind: wall}
    formula: 300

  - name: drift_capacity
    like: mabhas9-1399
    clause: 18.10.6.2
    evidence: secondary
    source: [digest, wall-notes]
    when: {kind: wall}

  - name: fyt_confining
    like: mabhas9-1399
    clause: 20.2.2.4
    evidence: secondary
    source: [digest, wiki, programs]
    when: {kind: wall}
    formula: min(fyt, 690)

  - name: so
    like: mabhas9-1399
    clause: 18.7.5.3
    evidence: secondary
    source: [digest, nscp]
    when: {kind: wall}
    formula: clip(101.6 + (355.6 - hx) / 3, 101.6, 152.4) if inch_pound else clip(100 + (350 - hx) / 3, 100, 150)

  - name: s_bars
    like: mabhas9-1399
    clause: 18.7.5.3
    evidence: secondary
    source: [digest, nscp]
    when: {kind: wall}
    formula: (6 if fy <= 420 else 5) * db_boundary

  - name: s_hinge
    like: mabhas9-1399
    clause: 18.10.6.5
    evidence: secondary
    source: [digest, wall-notes]
    when: {kind: wall}
    formula: min((6 if fy <= 420 else 5 if fy <= 552 else 4) * db_boundary, s_hoop_cap)

  - name: s_beyond
    like: mabhas9-1399
    clause: 18.10.6.5
    evidence: secondary
    source: [digest, wall-notes]
    when: {kind: wall}
    formula: min(8 * db_boundary, 203.2 if inch_pound else 200) if fy <= 420 else min(6 * db_boundary, s_hoop_cap)

  - name: s_tie
    like: mabhas9-1399
    clause: 18.10.6.5
    evidence: secondary
    source: [digest, wall-notes]
    when: {kind: wall}

  - name: confined_anyway
    like: mabhas9-1399
    clause: 18.10.6.4
    evidence: secondary
    source: [digest, wall-notes]
    when: {kind: wall}

  - name: boundary_goes_on
    like: mabhas9-1399
    clause: 18.10.6.3
    evidence: secondary
    source: [digest, wall-notes]
    when: {kind: wall}

  - name: method_settled
    like: mabhas9-1399
    clause: 18.10.6.2
    evidence: recalled
    when: {kind: wall}

  - name: boundary_binds
    like: mabhas9-1399
    clause: 18.10.6.2
    evidence: recalled
    when: {kind: wall}

conditions:
  - name: by_displacement
    like: mabhas9-1399
    clause: 18.10.6.2
    evidence: secondary
    source: [digest, wall-notes]
    when: {kind: wall, ductility: [intermediate, high]}

  - name: strained_boundary
    like: mabhas9-1399
    clause: 18.10.6.2
    evidence: secondary
    source: [digest, wall-notes]
    when: {kind: wall, by_displacement: true}

  - name: stressed_boundary
    like: mabhas9-1399
    clause: 18.10.6.3
    evidence: secondary
    source: [digest, wall-notes]
    when: {kind: wall, ductility: [intermediate, high], by_displacement: false}

  - name: special_boundary
    like: mabhas9-1399
    clause: 18.10.6.1
    evidence: secondary
    source: [digest, wall-notes]
    when: {kind: wall, ductility: [intermediate, high]}

  - name: dense_boundary
    like: mabhas9-1399
    clause: 18.10.6.5
    evidence: secondary
    source: [digest, wall-notes]
    when: {kind: wall, ductility: [intermediate, high], special_boundary: false}

rules:
  - id: wall.boundary-length
    like: mabhas9-1399
    clause: 18.10.6.4
    evidence: secondary
    source: [digest, wall-notes]
    when: {kind: wall, special_boundary: true}

  - id: wall.boundary-length
    like: mabhas9-1399
    clause: 18.10.6.5
    evidence: secondary
    source: [digest, wall-notes]
    when: {kind: wall, special_boundary: false, dense_boundary: true}

  - id: wall.boundary-ties
    like: mabhas9-1399
    clause: 18.10.6.4
    evidence: secondary
    source: [digest, wall-notes]
    when: {kind: wall, special_boundary: true}

  - id: wall.boundary-ties
    like: mabhas9-1399
    clause: 18.10.6.5
    evidence: secondary
    source: [digest, wall-notes]
    when: {kind: wall, special_boundary: false, dense_boundary: true}

  - id: wall.boundary-width
    like: mabhas9-1399
    clause: 18.10.6.4
    evidence: secondary
    source: [digest, wall-notes]
    when: {kind: wall, special_boundary: true}

  - id: wall.boundary-width-min
    like: mabhas9-1399
    clause: 18.10.6.4
    evidence: secondary
    source: [digest, wall-notes]
    when: {kind: wall, special_boundary: true}
    examples:
      - {hw: 12000, lw: 4000, c: 1500, boundary_width: 300, expect: pass}
      - {hw: 12000, lw: 4000, c: 1500, boundary_width: 290, expect: fail}

  - id: wall.drift-capacity
    like: mabhas9-1399
    clause: 18.10.6.2
    evidence: secondary
    source: [digest, wall-notes]
    when: {kind: wall, strained_boundary: true}

  - id: wall.boundary-confinement
    like: mabhas9-1399
    clause: 18.10.6.4
    evidence: secondary
    source: [digest, wall-notes]
    when: {kind: wall, special_boundary: true}

  - id: wall.boundary-hoop-spacing
    like: mabhas9-1399
    clause: 18.10.6.4
    evidence: secondary
    source: [digest, wall-notes]
    when: {kind: wall, special_boundary: true}

  - id: wall.boundary-hoop-spacing
    like: mabhas9-1399
    clause: 18.10.6.5
    evidence: secondary
    source: [digest, wall-notes]
    when: {kind: wall, special_boundary: false, dense_boundary: true}

  - id: wall.boundary-hx
    like: mabhas9-1399
    clause: 18.10.6.4
    evidence: secondary
    source: [digest, wall-notes]
    when: {kind: wall, special_boundary: true}
    require: hx <= min(355.6 if inch_pound else 350, 2 * boundary_width / 3)

  - id: wall.boundary-hx
    like: mabhas9-1399
    clause: 18.10.6.5
    evidence: secondary
    source: [digest, wall-notes]
    when: {kind: wall, special_boundary: false, dense_boundary: true}
    require: hx <= (355.6 if inch_pound else 350)

  - id: wall.horizontal-anchorage
    like: mabhas9-1399
    clause: 18.10.6.5
    evidence: secondary
    source: [digest, wall-notes]
    when: {kind: wall, ductility: [intermediate, high], special_boundary: false}

manual:
  - clause: 18.10.6.4
    evidence: secondary
    title:
      en: >-
        Special boundary elements: their reach into supports, and the hooks and overlap of their hoops
      fa: >-
        اجزای مرزی ویژه: ادامه در تکیه‌گاه، و قلاب و هم‌پوشانی دورگیرها
    when: {kind: wall, ductility: [intermediate, high]}
  - clause: 18.10.6.4
    evidence: recalled
    title:
      en: Crossties on a wall's web bars in the hinge zone, and the floor's concrete at boundary elements
      fa: سنجاقی میلگردهای جان دیوار در ناحیه مفصل پلاستیک و بتن دال در محل اجزای مرزی
    when: {kind: wall, ductility: [intermediate, high]}
