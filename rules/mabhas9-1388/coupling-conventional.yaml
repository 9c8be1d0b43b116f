# Coupling beams with no diagonal bars follow the rules of beams.
formulas:
  - name: Av_min
    like: aba-1379
    clause: 9-12
    evidence: secondary
    when: {kind: coupling}

  - name: coupling_Vc
    like: aba-1379
    clause: 9-12
    evidence: recalled
    when: {kind: coupling}

  - name: coupling_Vc_least
    like: aba-1379
    clause: 9-12
    evidence: recalled
    when: {kind: coupling}

  - name: coupling_Vs
    like: aba-1379
    clause: 9-12
    evidence: recalled
    when: {kind: coupling}
    note:
      en: A cap of 4 vc bw d on the steel is recalled with doubt; shear is tried with and without it.
      fa: >-
        حد بالای 4 vc bw d برای سهم آرماتور از حافظه و با تردید نقل شده است؛ برش یک بار با این حد و یک بار بدون آن کنترل
        می‌شود.

  - name: Vr_max
    like: aba-1379
    clause: 9-12
    evidence: recalled
    when: {kind: coupling}

  - name: coupling_V_sway
    like: mabhas9-1399
    clause: 9-20-4
    evidence: recalled
    when: {kind: coupling}

  - name: coupling_Vg
    like: mabhas9-1399
    clause: 9-20-4
    evidence: recalled
    when: {kind: coupling}

  - name: coupling_Ve
    like: mabhas9-1399
    clause: 9-20-4
    evidence: recalled
    when: {kind: coupling}

  - name: coupling_Vc_hinge
    like: mabhas9-1399
    clause: 9-20-4
    evidence: recalled
    when: {kind: coupling}

  - name: coupling_As_min
    symbol: A_{s,min}
    clause: 9-11
    evidence: recalled
    title: {en: Least flexural steel, fa: حداقل آرماتور خمشی}
    when: {kind: coupling}
    formula: max(0.25 * sqrt(fc), 1.4) * b * d / fy_design
    unit: mm2

  - name: coupling_As_required
    like: aba-1379
    clause: 9-11
    evidence: recalled
    when: {kind: coupling}

  - name: coupling_Mn_face
    like: mabhas9-1399
    clause: 9-20-4
    evidence: recalled
    when: {kind: coupling}
rules:
  - id: coupling.flexure
    like: aba-1379
    clause: 9-11
    evidence: recalled
    when: {kind: coupling, as_diagonal: false}

  - id: coupling.tension-controlled
    like: aba-1379
    clause: 9-11
    evidence: recalled
    when: {kind: coupling, as_diagonal: false}

  - id: coupling.shear
    like: aba-1379
    clause: 9-12
    evidence: recalled
    when: {kind: coupling, as_diagonal: false}
    examples:
      - {fc: 25, fyt: 400, bw: 400, d: 500, Ag: 220000, Av: 157, s: 200, Nu: 0, Vu: 263, expect: pass, limit: 263.45}
      - {fc: 25, fyt: 400, bw: 400, d: 500, Ag: 220000, Av: 157, s: 200, Nu: 0, Vu: 265, expect: fail}

  - id: coupling.capacity-shear
    like: aba-1379
    clause: 9-20-4
    evidence: recalled
    when: {kind: coupling, ductility: high, as_diagonal: false}

  - id: coupling.shear-steel-min
    like: aba-1379
    clause: 9-12
    evidence: recalled
    when: {kind: coupling, as_diagonal: false}

  - id: coupling.stirrup-spacing
    like: aba-1379
    clause: 9-12
    evidence: recalled
    when: {kind: coupling, as_diagonal: false}

  - id: coupling.steel-min
    like: aba-1379
    clause: 9-20-4
    evidence: recalled
    when: {kind: coupling, ductility: high, as_diagonal: false}

  - id: coupling.steel-min
    like: aba-1379
    clause: 9-11
    evidence: recalled
    when: {kind: coupling, ductility: [low, intermediate, gravity], as_diagonal: false}

  - id: coupling.steel-max
    like: aba-1379
    clause: 9-20-4
    evidence: recalled
    when: {kind: coupling, ductility: high, as_diagonal: false}

  - id: coupling.bar-spacing
    like: mabhas9-1399
    clause: 9-11
    evidence: recalled
    when: {kind: coupling, as_diagonal: false}

  - id: coupling.continuous-bars
    like: mabhas9-1399
    clause: 9-20-4
    evidence: recalled
    when: {kind: coupling, ductility: high, as_diagonal: false}

  - id: coupling.continuous-diameter
    like: mabhas9-1399
    clause: 9-20-4
    evidence: recalled
    when: {kind: coupling, ductility: high, as_diagonal: false}

  - id: coupling.moment-ratio-face
    like: mabhas9-1399
    clause: 9-20-4
    evidence: recalled
    when: {kind: coupling, ductility: high, as_diagonal: false}

  - id: coupling.moment-ratio-span
    like: mabhas9-1399
    clause: 9-20-4
    evidence: recalled
    when: {kind: coupling, ductility: high, as_diagonal: false}

  - id: coupling.hoop-length
    like: mabhas9-1399
    clause: 9-20-4
    evidence: recalled
    when: {kind: coupling, ductility: high, as_diagonal: false}

  - id: coupling.first-hoop
    like: mabhas9-1399
    clause: 9-20-4
    evidence: recalled
    when: {kind: coupling, ductility: high, as_diagonal: false}

  - id: coupling.bar-support
    like: mabhas9-1399
    clause: 9-20-4
    evidence: recalled
    when: {kind: coupling, ductility: high, as_diagonal: false}

  - id: coupling.unheld-bar-distance
    like: mabhas9-1399
    clause: 9-20-4
    evidence: recalled
    when: {kind: coupling, ductility: high, as_diagonal: false}

  - id: coupling.hoop-spacing
    like: aba-1379
    clause: 9-20-4
    evidence: recalled
    when: {kind: coupling, ductility: high, as_diagonal: false}

  - id: coupling.hoop-diameter
    like: aba-1379
    clause: 9-20-4
    evidence: recalled
    when: {kind: coupling, ductility: high, as_diagonal: false}
