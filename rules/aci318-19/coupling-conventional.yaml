# Coupling beams with top and bottom bars and no diagonals. Between special walls they follow the beams of special frames.
formulas:
  - name: coupling_fyt
    like: mabhas9-1399
    clause: 20.2.2.4
    evidence: recalled
    source: digest
    when: {kind: coupling}
    formula: min(fyt, 690) if ductility == "high" or ductility == "intermediate" else min(fyt, 420)

  - name: coupling_Av_min
    like: mabhas9-1399
    clause: 9.6.3.4
    evidence: secondary
    source: [digest, wiki]
    when: {kind: coupling}

  - name: coupling_vc
    like: mabhas9-1399
    clause: 22.5.5.1
    evidence: secondary
    source: [digest, wall-notes]
    when: {kind: coupling}

  - name: coupling_Vc
    like: mabhas9-1399
    clause: 22.5.5.1
    evidence: secondary
    source: [digest, wall-notes]
    when: {kind: coupling}

  - name: coupling_Vc_least
    like: mabhas9-1399
    clause: 22.5.5.1
    evidence: secondary
    source: [digest, wall-notes]
    when: {kind: coupling}

  - name: coupling_Vs_max
    like: mabhas9-1399
    clause: 22.5.1.2
    evidence: secondary
    source: [digest, wall-notes]
    when: {kind: coupling}

  - name: coupling_Vs
    like: mabhas9-1399
    clause: 22.5.8.5.3
    evidence: secondary
    source: [digest, wall-notes]
    when: {kind: coupling}

  - name: coupling_V_sway
    like: mabhas9-1399
    clause: 18.6.5.1
    evidence: secondary
    source: [digest, seismic-notes]
    when: {kind: coupling}

  - name: coupling_Vg
    like: mabhas9-1399
    clause: 18.6.5.1
    evidence: secondary
    source: [digest, seismic-notes]
    when: {kind: coupling}

  - name: coupling_Ve
    like: mabhas9-1399
    clause: 18.6.5.1
    evidence: secondary
    source: [digest, seismic-notes]
    when: {kind: coupling}

  - name: coupling_Vc_hinge
    like: mabhas9-1399
    clause: 18.6.5.2
    evidence: secondary
    source: [digest, seismic-notes]
    when: {kind: coupling}

  - name: coupling_As_min
    like: mabhas9-1399
    clause: 9.6.1.2
    evidence: secondary
    source: [digest, cirsoc, wiki]
    when: {kind: coupling}
    formula: max(0.25 * sqrt(fc), 1.4) * b * d / min(fy, 551.6 if inch_pound else 550)

  - name: coupling_As_required
    like: mabhas9-1399
    clause: '22.2'
    evidence: secondary
    source: [digest, wall-notes]
    when: {kind: coupling}

  - name: coupling_high_shear
    like: mabhas9-1399
    clause: 9.7.6.2.2
    evidence: secondary
    source: [digest, wiki]
    when: {kind: coupling}

  - name: coupling_spacing_cap
    like: mabhas9-1399
    clause: 9.7.6.2.2
    evidence: secondary
    source: [digest, wiki]
    when: {kind: coupling}
    formula: (304.8 if inch_pound else 300)

  - name: coupling_Mn_face
    like: mabhas9-1399
    clause: 18.6.3.2
    evidence: secondary
    source: [digest, digest-25, wiki]
    when: {kind: coupling}
rules:
  - id: coupling.flexure
    like: mabhas9-1399
    clause: 9.5.1.1
    evidence: secondary
    source: [digest, cirsoc]
    when: {kind: coupling, as_diagonal: false}

  - id: coupling.tension-controlled
    like: mabhas9-1399
    clause: 9.3.3.1
    evidence: secondary
    source: [digest, cirsoc]
    when: {kind: coupling, as_diagonal: false}

  - id: coupling.shear
    like: mabhas9-1399
    clause: 22.5.1.1
    evidence: secondary
    source: [digest, wall-notes]
    when: {kind: coupling, as_diagonal: false}

  - id: coupling.capacity-shear
    like: mabhas9-1399
    clause: 18.6.5.1
    evidence: secondary
    source: [digest, seismic-notes]
    when: {kind: coupling, ductility: [intermediate, high], as_diagonal: false}
    note:
      en: >-
        The side bars are taken to stop short of developing their yield stress in the walls, so they add nothing to
        the probable moments.
      fa: فرض شده که آرماتورهای جلدی (گونه) در دیوار تا حد تسلیم مهار نشده‌اند و به لنگرهای مقاوم محتمل نمی‌افزایند.

  - id: coupling.shear-steel-min
    like: mabhas9-1399
    clause: 9.6.3.1
    evidence: secondary
    source: [digest, wiki]
    when: {kind: coupling, as_diagonal: false}
    only: Vu > (phi_v * coupling_Vc if h <= 250 else 0.083 * phi_v * lam * sqrt(fc) * bw * d)

  - id: coupling.stirrup-spacing
    like: mabhas9-1399
    clause: 9.7.6.2.2
    evidence: secondary
    source: [digest, wiki]
    when: {kind: coupling, as_diagonal: false}
    require: >-
      s <= (min(d / 4, coupling_spacing_cap) if coupling_high_shear else min(d / 2, 609.6 if inch_pound else 600))

  - id: coupling.leg-spacing
    like: mabhas9-1399
    clause: 9.7.6.2.2
    evidence: secondary
    source: [digest, wiki]
    when: {kind: coupling, as_diagonal: false}
    require: >-
      leg_pitch <= (min(d / 2, coupling_spacing_cap) if coupling_high_shear else min(d, 609.6 if inch_pound else 600))

  - id: coupling.steel-min
    like: mabhas9-1399
    clause: 18.6.3.1
    evidence: secondary
    source: [digest, programs]
    when: {kind: coupling, ductility: [intermediate, high], as_diagonal: false}
    examples:
      - {fc: 25, fy: 400, b: 400, d: 900, As: 1260, expect: pass}
      - {fc: 25, fy: 400, b: 400, d: 900, As: 1250, expect: fail, limit: 1260}
      - {fc: 36, fy: 690, b: 400, d: 900, As: 985, expect: pass}
      - {fc: 36, fy: 690, b: 400, d: 900, As: 900, expect: fail, limit: 981.8}

  - id: coupling.steel-min
    like: mabhas9-1399
    clause: 9.6.1
    evidence: secondary
    source: [digest, cirsoc, wiki]
    when: {kind: coupling, ductility: [low, gravity], as_diagonal: false}

  - id: coupling.steel-max
    like: mabhas9-1399
    clause: 18.6.3.1
    evidence: secondary
    source: [digest, programs]
    when: {kind: coupling, ductility: [intermediate, high], as_diagonal: false}
    require: As / (b * d) <= (0.025 if fy <= 420 else 0.02 if fy >= 550 else either(0.025, 0.02))

  - id: coupling.bar-spacing
    like: mabhas9-1399
    clause: 25.2.1
    evidence: secondary
    source: [digest, cirsoc]
    when: {kind: coupling, as_diagonal: false}

  - id: coupling.continuous-bars
    like: mabhas9-1399
    clause: 18.6.3.1
    evidence: secondary
    source: [digest, programs]
    when: {kind: coupling, ductility: [intermediate, high], as_diagonal: false}

  - id: coupling.moment-ratio-face
    like: mabhas9-1399
    clause: 18.6.3.2
    evidence: secondary
    source: [digest, digest-25, wiki]
    when: {kind: coupling, ductility: [intermediate, high], as_diagonal: false}

  - id: coupling.moment-ratio-span
    like: mabhas9-1399
    clause: 18.6.3.2
    evidence: secondary
    source: [digest, digest-25, wiki]
    when: {kind: coupling, ductility: [intermediate, high], as_diagonal: false}

  - id: coupling.hoop-spacing
    like: mabhas9-1399
    clause: 18.6.4.4
    evidence: secondary
    source: [digest, programs]
    when: {kind: coupling, ductility: [intermediate, high], as_diagonal: false}
    require: >-
      s_end <= min(d / 4, (6 if fy <= 420 else 5 if fy >= 550 else either(6, 5)) * db_min, 152.4 if inch_pound else
      150)

  - id: coupling.hoop-length
    like: mabhas9-1399
    clause: 18.6.4.1
    evidence: secondary
    source: [digest, wiki, seismic-notes]
    when: {kind: coupling, ductility: [intermediate, high], as_diagonal: false}

  - id: coupling.first-hoop
    like: mabhas9-1399
    clause: 18.6.4.4
    evidence: secondary
    source: [digest, programs]
    when: {kind: coupling, ductility: [intermediate, high], as_diagonal: false}
    require: first_hoop <= (50.8 if inch_pound else 50)

  - id: coupling.hoop-diameter
    like: mabhas9-1399
    clause: 25.7.2.2
    evidence: secondary
    source: [digest, programs]
    when: {kind: coupling, ductility: [intermediate, high], as_diagonal: false}
    require: dt_end >= (9.5 if db_max <= 32.3 else 12.7)
    examples:
      - {db_max: 25, dt_end: 10, expect: pass}
      - {db_max: 25, dt_end: 8, expect: fail, limit: 9.5}

  - id: coupling.bar-support
    like: mabhas9-1399
    clause: 18.6.4.2
    evidence: secondary
    source: [digest, seismic-notes]
    when: {kind: coupling, ductility: [intermediate, high], as_diagonal: false}

  - id: coupling.unheld-bar-distance
    like: mabhas9-1399
    clause: 18.6.4.2
    evidence: secondary
    source: [digest, seismic-notes]
    when: {kind: coupling, ductility: [intermediate, high], as_diagonal: false}
    require: bar_pitch - db_min <= (152.4 if inch_pound else 150)

  - id: coupling.held-bar-spacing
    like: mabhas9-1399
    clause: 18.6.4.2
    evidence: secondary
    source: [digest, seismic-notes]
    when: {kind: coupling, ductility: [intermediate, high], as_diagonal: false}
    require: hx <= (355.6 if inch_pound else 350)

  - id: coupling.axial-confinement
    like: mabhas9-1399
    clause: "18.6.4.7"
    evidence: secondary
    source: [digest, seismic-notes]
    when: {kind: coupling, ductility: [intermediate, high], as_diagonal: false}

manual:
  - clause: '9.9'
    evidence: recalled
    title:
      en: Whether a coupling beam with no diagonals is a deep beam; its skin bars and crack control
      fa: عمیق بودن تیر همبند بدون آرماتور قطری؛ آرماتور جلدی و کنترل ترک آن
    when: {kind: coupling, as_diagonal: false}
