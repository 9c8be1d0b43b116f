# Coupling beams with top and bottom bars and no diagonals. Between special walls they follow the beams of special frames.
formulas:
  - name: coupling_fyt
    like: mabhas9-1399
    clause: 20.2.2.4
    evidence: secondary
    source: [design-program]
    when: {kind: coupling}
    formula: min(fyt, 420)

  - name: coupling_Av_min
    like: mabhas9-1399
    clause: 9.6.3.3
    evidence: secondary
    source: [nscp-table, design-program]
    when: {kind: coupling}

  - name: coupling_vc
    like: mabhas9-1399
    clause: '22.5'
    evidence: recalled
    when: {kind: coupling}
    formula: 0.17 * lam * (sqrt(fc) if Av >= coupling_Av_min else min(sqrt(fc), 8.3))

  - name: coupling_Vc
    like: mabhas9-1399
    clause: '22.5'
    evidence: secondary
    source: [nscp-maps, design-program]
    when: {kind: coupling}
    formula: coupling_vc * (1 + Nu / (14 * Ag) if Nu >= 0 else max(1 + 0.29 * Nu / Ag, 0)) * bw * d

  - name: coupling_Vc_least
    like: mabhas9-1399
    clause: '22.5'
    evidence: secondary
    source: [nscp-maps, design-program]
    when: {kind: coupling}
    formula: coupling_vc * (1 + Pu_min / (14 * Ag) if Pu_min >= 0 else max(1 + 0.29 * Pu_min / Ag, 0)) * bw * d

  - name: coupling_Vs_max
    like: mabhas9-1399
    clause: 22.5.1.2
    evidence: secondary
    source: [nscp-table, design-program]
    when: {kind: coupling}

  - name: coupling_Vs
    like: mabhas9-1399
    clause: 22.5.10.5.3
    evidence: secondary
    source: [nscp-table, design-program]
    when: {kind: coupling}

  - name: coupling_V_sway
    like: mabhas9-1399
    clause: 18.6.5.1
    evidence: secondary
    source: [nscp-maps, design-program]
    when: {kind: coupling}

  - name: coupling_Vg
    like: mabhas9-1399
    clause: 18.6.5.1
    evidence: secondary
    source: [nscp-maps, design-program]
    when: {kind: coupling}

  - name: coupling_Ve
    like: mabhas9-1399
    clause: 18.6.5.1
    evidence: secondary
    source: [nscp-maps, design-program]
    when: {kind: coupling}

  - name: coupling_Vc_hinge
    like: mabhas9-1399
    clause: 18.6.5.2
    evidence: secondary
    source: [nscp-maps, design-program]
    when: {kind: coupling}

  - name: coupling_As_min
    like: mabhas9-1399
    clause: 9.6.1.2
    evidence: secondary
    source: [nscp-table, design-program]
    when: {kind: coupling}

  - name: coupling_As_required
    like: mabhas9-1399
    clause: '22.2'
    evidence: secondary
    source: [nscp-table, design-program]
    when: {kind: coupling}

  - name: coupling_high_shear
    like: mabhas9-1399
    clause: 9.7.6.2.2
    evidence: secondary
    source: [nscp-table, design-program]
    when: {kind: coupling}

  - name: coupling_spacing_cap
    like: mabhas9-1399
    clause: 9.7.6.2.2
    evidence: secondary
    source: [nscp-table, design-program]
    when: {kind: coupling}
    formula: (304.8 if inch_pound else 300)

  - name: coupling_Mn_face
    like: mabhas9-1399
    clause: 18.6.3.2
    evidence: secondary
    source: [design-program, nscp-programs]
    when: {kind: coupling}
rules:
  - id: coupling.flexure
    like: mabhas9-1399
    clause: 9.5.1.1
    evidence: secondary
    source: [nscp-table]
    when: {kind: coupling, as_diagonal: false}

  - id: coupling.tension-controlled
    like: mabhas9-1399
    clause: 9.3.3.1
    evidence: secondary
    source: [nscp-table]
    when: {kind: coupling, as_diagonal: false}
    title: {en: Least net tensile strain, fa: حداقل کرنش خالص کششی}
    require: eps_t >= 0.004
    examples:
      - {As: 900, eps_t: 0.004, expect: pass}
      - {As: 900, eps_t: 0.0039, expect: fail, limit: 0.004}

  - id: coupling.shear
    like: mabhas9-1399
    clause: 22.5.1.1
    evidence: secondary
    source: [nscp-table, design-program]
    when: {kind: coupling, as_diagonal: false}

  - id: coupling.capacity-shear
    like: mabhas9-1399
    clause: 18.6.5.1
    evidence: secondary
    source: [nscp-maps, design-program]
    when: {kind: coupling, ductility: [intermediate, high], as_diagonal: false}
    note:
      en: >-
        The side bars are taken to stop short of developing their yield stress in the walls, so they add nothing to
        the probable moments.
      fa: فرض شده که آرماتورهای جلدی (گونه) در دیوار تا حد تسلیم مهار نشده‌اند و به لنگرهای مقاوم محتمل نمی‌افزایند.

  - id: coupling.shear-steel-min
    like: mabhas9-1399
    clause: 9.6.3.1
    evidence: recalled
    when: {kind: coupling, as_diagonal: false}
    only: Vu > (1 if h <= 250 else 0.5) * phi_v * coupling_Vc

  - id: coupling.stirrup-spacing
    like: mabhas9-1399
    clause: 9.7.6.2.2
    evidence: secondary
    source: [nscp-table, design-program]
    when: {kind: coupling, as_diagonal: false}
    require: >-
      s <= (min(d / 4, coupling_spacing_cap) if coupling_high_shear else min(d / 2, 609.6 if inch_pound else 600))

  - id: coupling.steel-min
    like: mabhas9-1399
    clause: 18.6.3.1
    evidence: secondary
    source: [design-program, nscp-programs]
    when: {kind: coupling, ductility: [intermediate, high], as_diagonal: false}

  - id: coupling.steel-min
    like: mabhas9-1399
    clause: 9.6.1
    evidence: secondary
    source: [design-program, nscp-programs]
    when: {kind: coupling, ductility: [low, gravity], as_diagonal: false}

  - id: coupling.steel-max
    like: mabhas9-1399
    clause: 18.6.3.1
    evidence: secondary
    source: [design-program, nscp-programs]
    when: {kind: coupling, ductility: [intermediate, high], as_diagonal: false}
    require: As / (b * d) <= 0.025

  - id: coupling.bar-spacing
    like: mabhas9-1399
    clause: 25.2.1
    evidence: secondary
    source: [design-program, sni-notes]
    when: {kind: coupling, as_diagonal: false}

  - id: coupling.continuous-bars
    like: mabhas9-1399
    clause: 18.6.3.1
    evidence: secondary
    source: [design-program, nscp-programs]
    when: {kind: coupling, ductility: [intermediate, high], as_diagonal: false}

  - id: coupling.moment-ratio-face
    like: mabhas9-1399
    clause: 18.6.3.2
    evidence: secondary
    source: [design-program, nscp-programs]
    when: {kind: coupling, ductility: [intermediate, high], as_diagonal: false}

  - id: coupling.moment-ratio-span
    like: mabhas9-1399
    clause: 18.6.3.2
    evidence: secondary
    source: [design-program, nscp-programs]
    when: {kind: coupling, ductility: [intermediate, high], as_diagonal: false}

  - id: coupling.hoop-spacing
    like: mabhas9-1399
    clause: 18.6.4.4
    evidence: secondary
    source: [design-program, nscp-programs]
    when: {kind: coupling, ductility: [intermediate, high], as_diagonal: false}
    require: s_end <= min(d / 4, 6 * db_min, 152.4 if inch_pound else 150)

  - id: coupling.hoop-length
    like: mabhas9-1399
    clause: 18.6.4.1
    evidence: secondary
    source: [design-program, nscp-programs]
    when: {kind: coupling, ductility: [intermediate, high], as_diagonal: false}

  - id: coupling.first-hoop
    like: mabhas9-1399
    clause: 18.6.4.4
    evidence: secondary
    source: [design-program, nscp-programs]
    when: {kind: coupling, ductility: [intermediate, high], as_diagonal: false}
    require: first_hoop <= (50.8 if inch_pound else 50)

  - id: coupling.hoop-diameter
    like: mabhas9-1399
    clause: 25.7.2.2
    evidence: secondary
    source: [sni-notes]
    when: {kind: coupling, ductility: [intermediate, high], as_diagonal: false}
    require: dt_end >= (9.5 if db_max <= 32.3 else 12.7)
    examples:
      - {db_max: 25, dt_end: 10, expect: pass}
      - {db_max: 25, dt_end: 8, expect: fail, limit: 9.5}

  - id: coupling.bar-support
    like: mabhas9-1399
    clause: 18.6.4.2
    evidence: recalled
    when: {kind: coupling, ductility: [intermediate, high], as_diagonal: false}

  - id: coupling.unheld-bar-distance
    like: mabhas9-1399
    clause: 18.6.4.2
    evidence: recalled
    when: {kind: coupling, ductility: [intermediate, high], as_diagonal: false}
    require: bar_pitch - db_min <= (152.4 if inch_pound else 150)

  - id: coupling.held-bar-spacing
    like: mabhas9-1399
    clause: 18.6.4.2
    evidence: secondary
    source: [nscp-maps, nscp-programs]
    when: {kind: coupling, ductility: [intermediate, high], as_diagonal: false}
    require: hx <= (355.6 if inch_pound else 350)

  - id: coupling.axial-confinement
    like: mabhas9-1399
    clause: "18.6.4.7"
    evidence: recalled
    when: {kind: coupling, ductility: [intermediate, high], as_diagonal: false}

manual:
  - clause: '9.9'
    evidence: recalled
    title:
      en: Whether a coupling beam with no diagonals is a deep beam; its skin bars and crack control
      fa: عمیق بودن تیر همبند بدون آرماتور قطری؛ آرماتور جلدی و کنترل ترک آن
    when: {kind: coupling, as_diagonal: false}
