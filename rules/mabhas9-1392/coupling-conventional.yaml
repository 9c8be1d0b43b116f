# Coupling beams with no diagonal bars follow the rules of beams.
formulas:
  - name: Av_min
    symbol: A_{v,min}
    clause: 9-15
    evidence: secondary
    title: {en: Least shear steel, fa: حداقل آرماتور برشی}
    when: {kind: coupling}
    formula: 0.06 * sqrt(fc) * bw * s / fyt_shear
    unit: mm2

  - name: coupling_Vc
    like: mabhas9-1388
    clause: 9-15
    evidence: recalled
    when: {kind: coupling}

  - name: coupling_Vc_least
    like: mabhas9-1388
    clause: 9-15
    evidence: recalled
    when: {kind: coupling}

  - name: coupling_Vs
    like: mabhas9-1388
    clause: 9-15
    evidence: recalled
    when: {kind: coupling}
    note:
      en: A cap of 4 vc bw d on the steel is recalled with doubt; shear is tried with and without it.
      fa: >-
        حد بالای 4 vc bw d برای سهم آرماتور از حافظه و با تردید نقل شده است؛ برش یک بار با این حد و یک بار بدون آن کنترل
        می‌شود.

  - name: Vr_max
    like: mabhas9-1388
    clause: 9-15
    evidence: recalled
    when: {kind: coupling}

  - name: coupling_V_sway
    like: mabhas9-1399
    clause: 9-23-4
    evidence: recalled
    when: {kind: coupling}

  - name: coupling_Vg
    like: mabhas9-1399
    clause: 9-23-4
    evidence: recalled
    when: {kind: coupling}

  - name: coupling_Ve
    like: mabhas9-1399
    clause: 9-23-4
    evidence: recalled
    when: {kind: coupling}

  - name: coupling_Vc_hinge
    like: mabhas9-1399
    clause: 9-23-4
    evidence: recalled
    when: {kind: coupling}

  - name: coupling_As_min
    like: mabhas9-1388
    clause: 9-14
    evidence: recalled
    when: {kind: coupling}

  - name: coupling_As_required
    like: mabhas9-1388
    clause: 9-14
    evidence: recalled
    when: {kind: coupling}

  - name: coupling_Mn_face
    like: mabhas9-1399
    clause: 9-23-4-1
    evidence: recalled
    when: {kind: coupling}
rules:
  - id: coupling.flexure
    like: mabhas9-1388
    clause: 9-14
    evidence: recalled
    when: {kind: coupling, as_diagonal: false}

  - id: coupling.tension-controlled
    like: mabhas9-1388
    clause: 9-14
    evidence: recalled
    when: {kind: coupling, as_diagonal: false}

  - id: coupling.shear
    like: mabhas9-1388
    clause: 9-15
    evidence: recalled
    when: {kind: coupling, as_diagonal: false}

  - id: coupling.capacity-shear
    like: mabhas9-1388
    clause: 9-23-4
    evidence: recalled
    when: {kind: coupling, ductility: high, as_diagonal: false}

  - id: coupling.shear-steel-min
    like: mabhas9-1388
    clause: 9-15
    evidence: recalled
    when: {kind: coupling, as_diagonal: false}
    examples:
      - {coupling_Vc: 120, Vu: 70, bw: 400, s: 200, fyt: 400, fc: 25, Av: 60, expect: pass}
      - {coupling_Vc: 120, Vu: 70, bw: 400, s: 200, fyt: 400, fc: 25, Av: 58, expect: fail, limit: 60}

  - id: coupling.stirrup-spacing
    like: mabhas9-1388
    clause: 9-15
    evidence: recalled
    when: {kind: coupling, as_diagonal: false}

  - id: coupling.steel-min
    like: mabhas9-1388
    clause: 9-23-4-1
    evidence: recalled
    when: {kind: coupling, ductility: high, as_diagonal: false}

  - id: coupling.steel-min
    like: mabhas9-1388
    clause: 9-14
    evidence: recalled
    when: {kind: coupling, ductility: [low, intermediate, gravity], as_diagonal: false}

  - id: coupling.steel-max
    like: mabhas9-1388
    clause: 9-23-4-1
    evidence: recalled
    when: {kind: coupling, ductility: high, as_diagonal: false}

  - id: coupling.bar-spacing
    like: mabhas9-1399
    clause: 9-14
    evidence: recalled
    when: {kind: coupling, as_diagonal: false}

  - id: coupling.continuous-bars
    like: mabhas9-1399
    clause: 9-23-4-1
    evidence: recalled
    when: {kind: coupling, ductility: high, as_diagonal: false}

  - id: coupling.continuous-diameter
    like: mabhas9-1399
    clause: 9-23-4-1
    evidence: recalled
    when: {kind: coupling, ductility: high, as_diagonal: false}

  - id: coupling.moment-ratio-face
    like: mabhas9-1399
    clause: 9-23-4-1
    evidence: recalled
    when: {kind: coupling, ductility: high, as_diagonal: false}

  - id: coupling.moment-ratio-span
    like: mabhas9-1399
    clause: 9-23-4-1
    evidence: recalled
    when: {kind: coupling, ductility: high, as_diagonal: false}

  - id: coupling.hoop-length
    like: mabhas9-1399
    clause: 9-23-4-1
    evidence: recalled
    when: {kind: coupling, ductility: high, as_diagonal: false}

  - id: coupling.first-hoop
    like: mabhas9-1399
    clause: 9-23-4-1
    evidence: recalled
    when: {kind: coupling, ductility: high, as_diagonal: false}

  - id: coupling.bar-support
    like: mabhas9-1399
    clause: 9-23-4-1
    evidence: recalled
    when: {kind: coupling, ductility: high, as_diagonal: false}

  - id: coupling.unheld-bar-distance
    like: mabhas9-1399
    clause: 9-23-4-1
    evidence: recalled
    when: {kind: coupling, ductility: high, as_diagonal: false}

  - id: coupling.hoop-spacing
    like: mabhas9-1388
    clause: 9-23-4-1
    evidence: recalled
    when: {kind: coupling, ductility: high, as_diagonal: false}

  - id: coupling.hoop-diameter
    like: mabhas9-1388
    clause: 9-23-4-1
    evidence: recalled
    when: {kind: coupling, ductility: high, as_diagonal: false}
