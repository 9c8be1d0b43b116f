# Punching of slabs and footings, and the moment that a slab gives to a column.
formulas:
  - name: gamma_vx
    like: mabhas9-1399
    clause: '12'
    evidence: recalled
    when: {kind: [slab, footing]}

  - name: gamma_vy
    like: mabhas9-1399
    clause: '12'
    evidence: recalled
    when: {kind: [slab, footing]}

  - name: vuv
    like: mabhas9-1399
    clause: '12'
    evidence: recalled
    when: {kind: [slab, footing]}

  - name: vu
    like: mabhas9-1399
    clause: '12'
    evidence: recalled
    when: {kind: [slab, footing]}

  - name: alpha_s
    symbol: α_s
    clause: '12'
    evidence: recalled
    title: {en: Factor for the column's position, fa: ضریب موقعیت ستون}
    when: {kind: [slab, footing]}
    formula: 20 if n_sides == 4 else 15 if n_sides == 3 else 10

  - name: vc_plain
    symbol: v_c
    clause: '12'
    evidence: recalled
    title:
      en: Punching stress that the concrete carries with no shear steel
      fa: تنش مقاوم برش دوطرفه بتن بدون آرماتور برشی
    when: {kind: [slab, footing]}
    formula: min(1 + 2 / beta_c, 1 + alpha_s * d_mean / b0, 2) * vc
    unit: MPa

  - name: vs
    symbol: v_s
    clause: '12'
    evidence: recalled
    title: {en: Punching stress that the shear steel carries, fa: تنش مقاوم آرماتور برشی}
    when: {kind: slab}
    formula: phi_s * Av * fyt_shear / (b0 * s_lines) if Av > 0 else 0
    unit: MPa

  - name: vr
    symbol: v_r
    clause: '12'
    evidence: recalled
    title: {en: Punching stress that the slab resists, fa: تنش مقاوم برش دوطرفه دال}
    when: {kind: slab}
    formula: min(vc + vs, 3 * vc) if Av > 0 else vc_plain
    unit: MPa

  - name: vu_outer
    like: mabhas9-1399
    clause: '12'
    evidence: recalled
    when: {kind: slab}

  - name: b_slab
    like: mabhas9-1399
    clause: '15'
    evidence: recalled
    when: {kind: slab}

  - name: gamma_f
    like: mabhas9-1399
    clause: '15'
    evidence: recalled
    when: {kind: slab}
rules:
  - id: slab.punching
    clause: '12'
    evidence: recalled
    title: {en: Punching shear with moment transfer, fa: برش دوطرفه (پانچ) با انتقال لنگر}
    when: {kind: slab}
    require: vu <= vr
    unit: MPa
    examples:
      - {fc: 25, d_mean: 200, b0: 2400, n_sides: 4, beta_c: 1, Vu_column: 480, Av: 0, v_moment: 0.2, expect: pass, limit: 1.2}
      - {fc: 25, d_mean: 200, b0: 2400, n_sides: 4, beta_c: 1, Vu_column: 480, Av: 0, v_moment: 0.35, expect: fail}
      - {fc: 25, d_mean: 200, b0: 2400, n_sides: 4, beta_c: 4, Vu_column: 480, Av: 0, v_moment: 0.1, expect: fail, limit: 0.9}
      - {fc: 25, d_mean: 200, b0: 8000, n_sides: 4, beta_c: 1, Vu_column: 800, Av: 0, v_moment: 0.7, expect: fail, limit: 0.9}
      - {fc: 25, d_mean: 200, b0: 2400, n_sides: 4, beta_c: 1, Vu_column: 480, Av: 2000, v_moment: 1, fyt: 400, s_lines: 100, expect: fail, limit: 1.8}

  - id: slab.punching-outer
    clause: '12'
    evidence: recalled
    title: {en: Punching beyond the shear steel, fa: برش دوطرفه خارج از محدوده آرماتور برشی}
    when: {kind: slab}
    only: Av > 0
    require: vu_outer <= either(1, min(1 + alpha_s * d_mean / b0_outer, 2)) * vc
    unit: MPa
    note:
      en: Beyond the shear steel, concrete is tried with both its one-way and its two-way strength.
      fa: بیرون از ناحیه میلگرد برشی، بتن با هر دو مقاومت یک‌طرفه و دوطرفه کنترل می‌شود.
    examples:
      - {fc: 25, d_mean: 200, Av: 600, n_sides: 4, b0_outer: 5000, v_moment_outer: 0.1, Vu_column: 500, expect: pass}
      - {fc: 25, d_mean: 200, Av: 600, n_sides: 4, b0_outer: 5000, v_moment_outer: 0.1, Vu_column: 800, expect: unchecked}
      - {fc: 25, d_mean: 200, Av: 600, n_sides: 4, b0_outer: 5000, v_moment_outer: 0.1, Vu_column: 1100, expect: fail, limit: 1.08}

  - id: slab.moment-transfer
    like: mabhas9-1399
    clause: '15'
    evidence: recalled
    when: {kind: slab}
manual:
  - clause: '12'
    evidence: recalled
    title:
      en: Punching near openings, drop panels and capitals; details of stirrups, studs and shearheads
      fa: برش دوطرفه کنار بازشوها، کتیبه‌ها و سرستون‌ها؛ جزئیات خاموت‌ها، گل‌میخ‌ها و کلاهک برشی
    when: {kind: slab, system: flat}
