# Coupling beams with no diagonal bars follow the rules of beams.
formulas:
  - name: Av_min
    symbol: A_{v,min}
    clause: '12'
    evidence: recalled
    title: {en: Least shear steel, fa: حداقل آرماتور برشی}
    when: {kind: coupling}
    formula: 0.35 * bw * s / fyt_shear
    unit: mm2

  - name: coupling_Vc
    symbol: V_c
    clause: '12'
    evidence: recalled
    title: {en: Shear strength of the concrete, fa: مقاومت برشی بتن}
    when: {kind: coupling}
    formula: vc * max(1 + Nu / ((12 if Nu >= 0 else 3) * Ag), 0) * bw * d
    unit: kN

  - name: coupling_Vc_least
    symbol: V_c
    clause: '12'
    evidence: recalled
    title: {en: Shear strength of the concrete under the least axial load, fa: مقاومت برشی بتن در کمترین نیروی محوری}
    when: {kind: coupling}
    formula: vc * clip(1 + Pu_min / (3 * Ag), 0, 1) * bw * d
    unit: kN

  - name: coupling_Vs
    symbol: V_s
    clause: '12'
    evidence: recalled
    title: {en: Shear strength of the steel, fa: مقاومت برشی آرماتور}
    when: {kind: coupling}
    formula: either(min(phi_s * Av * fyt_shear / s, 4 * vc * bw), phi_s * Av * fyt_shear / s) * d
    unit: kN
    note:
      en: A cap of 4 vc bw d on the steel is recalled with doubt; shear is tried with and without it.
      fa: >-
        حد بالای 4 vc bw d برای سهم آرماتور از حافظه و با تردید نقل شده است؛ برش یک بار با این حد و یک بار بدون آن کنترل
        می‌شود.

  - name: Vr_max
    symbol: V_{r,max}
    clause: '12'
    evidence: recalled
    title: {en: Cap on shear strength, fa: حد بالای نیروی برشی مقاوم}
    when: {kind: coupling}
    formula: 0.25 * fcd * bw * d
    unit: kN

  - name: coupling_V_sway
    like: mabhas9-1399
    clause: 20-5
    evidence: recalled
    when: {kind: coupling}

  - name: coupling_Vg
    like: mabhas9-1399
    clause: 20-5
    evidence: recalled
    when: {kind: coupling}

  - name: coupling_Ve
    like: mabhas9-1399
    clause: 20-5
    evidence: recalled
    when: {kind: coupling}

  - name: coupling_Vc_hinge
    like: mabhas9-1399
    clause: 20-5
    evidence: recalled
    when: {kind: coupling}

  - name: coupling_As_min
    symbol: A_{s,min}
    clause: '11'
    evidence: recalled
    title: {en: Least flexural steel, fa: حداقل آرماتور خمشی}
    when: {kind: coupling}
    formula: 1.4 * b * d / fy
    unit: mm2

  - name: coupling_As_required
    symbol: A_{s,req}
    clause: '11'
    evidence: recalled
    title: {en: Steel that the forces need, fa: آرماتور لازم محاسباتی}
    when: {kind: coupling}
    formula: >-
      alpha1 * fcd * b * d / fyd * (1 - sqrt(1 - 2 * largest(Mu) / (alpha1 * fcd * b * d ** 2))) + max(-Pu_min, 0) / fyd
    unit: mm2

  - name: coupling_Mn_face
    like: mabhas9-1399
    clause: 20-5
    evidence: recalled
    when: {kind: coupling}
rules:
  - id: coupling.flexure
    clause: '11'
    evidence: recalled
    title: {en: Flexural strength, fa: مقاومت خمشی}
    when: {kind: coupling, as_diagonal: false}
    require: Mu <= phi_Mn
    unit: kN.m
    examples:
      - {phi_Mn: 180, Mu: 180, expect: pass}
      - {phi_Mn: 180, Mu: 181, expect: fail}

  - id: coupling.tension-controlled
    clause: '11'
    evidence: recalled
    title: {en: No more steel than the balanced section, fa: محدودیت میلگرد کششی به مقدار متعادل}
    when: {kind: coupling, as_diagonal: false}
    only: As > 0 and not given(Pu_min > 0.15 * fcd * Ag, 0)
    require: eps_t >= strain_low
    examples:
      - {As: 3000, fy: 400, eps_t: 0.002, expect: pass}
      - {As: 3000, fy: 400, eps_t: 0.0019, expect: fail, limit: 0.002}

  - id: coupling.shear
    clause: '12'
    evidence: recalled
    title: {en: Shear strength, fa: مقاومت برشی}
    when: {kind: coupling, as_diagonal: false}
    require: Vu <= min(coupling_Vc + coupling_Vs, Vr_max)
    unit: kN
    examples:
      - {fc: 25, fyt: 400, bw: 400, d: 500, Ag: 220000, Av: 157, s: 200, Nu: 0, Vu: 253, expect: pass, limit: 253.45}
      - {fc: 25, fyt: 400, bw: 400, d: 500, Ag: 220000, Av: 157, s: 200, Nu: 0, Vu: 255, expect: fail}

  - id: coupling.capacity-shear
    clause: 20-5
    evidence: recalled
    title: {en: Capacity shear, fa: برش طرح لرزه‌ای}
    when: {kind: coupling, ductility: high, as_diagonal: false}
    require: coupling_Ve <= min(coupling_Vc_hinge + coupling_Vs, Vr_max)
    unit: kN
    examples:
      - {fc: 25, fyt: 400, bw: 400, d: 500, Ag: 220000, Av: 157, s: 100, h: 550, Pu_min: 0, from_face: 0, clear_span: 2000, Vg: 20, Mpr_sway: 490, expect: pass, limit: 266.9}
      - {fc: 25, fyt: 400, bw: 400, d: 500, Ag: 220000, Av: 157, s: 100, h: 550, Pu_min: 0, from_face: 0, clear_span: 2000, Vg: 20, Mpr_sway: 500, expect: fail}

  - id: coupling.shear-steel-min
    clause: '12'
    evidence: recalled
    title: {en: Least shear steel, fa: حداقل آرماتور برشی}
    when: {kind: coupling, as_diagonal: false}
    only: Vu > coupling_Vc / 2
    require: Av >= Av_min
    unit: mm2
    examples:
      - {coupling_Vc: 120, Vu: 70, bw: 400, s: 200, fyt: 400, fc: 25, Av: 70, expect: pass}
      - {coupling_Vc: 120, Vu: 70, bw: 400, s: 200, fyt: 400, fc: 25, Av: 68, expect: fail, limit: 70}

  - id: coupling.stirrup-spacing
    clause: '12'
    evidence: recalled
    title: {en: Spacing of stirrups, fa: فاصله خاموت‌ها}
    when: {kind: coupling, as_diagonal: false}
    require: s <= (d / 4 if given(largest(Vu > Vr_max / 2), either(1, 0)) else d / 2)
    unit: mm
    examples:
      - {fc: 25, bw: 400, d: 500, Vu: 300, s: 250, expect: pass}
      - {fc: 25, bw: 400, d: 500, Vu: 300, s: 255, expect: fail, limit: 250}
      - {fc: 25, bw: 400, d: 500, Vu: 420, s: 130, expect: fail, limit: 125}

  - id: coupling.steel-min
    clause: 20-5
    evidence: recalled
    title: {en: Least flexural steel, fa: حداقل آرماتور خمشی}
    when: {kind: coupling, ductility: high, as_diagonal: false}
    require: As >= coupling_As_min
    unit: mm2
    examples:
      - {fc: 25, b: 400, d: 500, fy: 400, at_end: true, As: 700, expect: pass}
      - {fc: 25, b: 400, d: 500, fy: 400, at_end: true, As: 690, expect: fail, limit: 700}

  - id: coupling.steel-min
    clause: '11'
    evidence: recalled
    title: {en: Least flexural steel, fa: حداقل آرماتور خمشی}
    when: {kind: coupling, ductility: [low, intermediate, gravity], as_diagonal: false}
    only: at_end or given(Mu_face > 0, 0)
    require: As >= min(coupling_As_min, 4 / 3 * given(coupling_As_required, inf))
    unit: mm2
    examples:
      - {fc: 25, b: 400, d: 500, fy: 400, at_end: true, As: 700, expect: pass}
      - {fc: 25, b: 400, d: 500, fy: 400, at_end: true, As: 690, expect: fail, limit: 700}

  - id: coupling.steel-max
    clause: 20-5
    evidence: recalled
    title: {en: Most flexural steel, fa: حداکثر آرماتور خمشی}
    when: {kind: coupling, ductility: high, as_diagonal: false}
    require: As / (b * d) <= 0.025
    unit: '%'
    examples:
      - {b: 400, d: 500, As: 5000, expect: pass}
      - {b: 400, d: 500, As: 5100, expect: fail, limit: 2.5}

  - id: coupling.bar-spacing
    like: mabhas9-1399
    clause: '8'
    evidence: recalled
    when: {kind: coupling, as_diagonal: false}

  - id: coupling.continuous-bars
    like: mabhas9-1399
    clause: 20-5
    evidence: recalled
    when: {kind: coupling, ductility: high, as_diagonal: false}

  - id: coupling.continuous-diameter
    like: mabhas9-1399
    clause: 20-5
    evidence: recalled
    when: {kind: coupling, ductility: high, as_diagonal: false}

  - id: coupling.moment-ratio-face
    like: mabhas9-1399
    clause: 20-5
    evidence: recalled
    when: {kind: coupling, ductility: high, as_diagonal: false}

  - id: coupling.moment-ratio-span
    like: mabhas9-1399
    clause: 20-5
    evidence: recalled
    when: {kind: coupling, ductility: high, as_diagonal: false}

  - id: coupling.hoop-length
    like: mabhas9-1399
    clause: 20-5
    evidence: recalled
    when: {kind: coupling, ductility: high, as_diagonal: false}

  - id: coupling.first-hoop
    like: mabhas9-1399
    clause: 20-5
    evidence: recalled
    when: {kind: coupling, ductility: high, as_diagonal: false}

  - id: coupling.bar-support
    like: mabhas9-1399
    clause: 20-5
    evidence: recalled
    when: {kind: coupling, ductility: high, as_diagonal: false}

  - id: coupling.unheld-bar-distance
    like: mabhas9-1399
    clause: 20-5
    evidence: recalled
    when: {kind: coupling, ductility: high, as_diagonal: false}

  - id: coupling.hoop-spacing
    clause: 20-5
    evidence: recalled
    title: {en: Hoop spacing in the critical zone, fa: فاصله دورگیرها در ناحیه بحرانی}
    when: {kind: coupling, ductility: high, as_diagonal: false}
    only: at_end
    require: s_end <= min(d / 4, 8 * db_min, 24 * dt_end, 300)
    unit: mm
    examples:
      - {at_end: true, d: 900, db_min: 20, dt_end: 10, s_end: 160, expect: pass}
      - {at_end: true, d: 900, db_min: 20, dt_end: 10, s_end: 165, expect: fail, limit: 160}

  - id: coupling.hoop-diameter
    clause: 20-5
    evidence: recalled
    title: {en: Diameter of hoops, fa: قطر دورگیرها}
    when: {kind: coupling, ductility: high, as_diagonal: false}
    require: dt_end >= 8
    unit: mm
    examples:
      - {dt_end: 8, expect: pass}
      - {dt_end: 6, expect: fail, limit: 8}
