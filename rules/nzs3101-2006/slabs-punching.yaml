# Two-way shear of slabs and footings.
formulas:
  - name: gamma_vx
    like: mabhas9-1399
    clause: "12.7"
    evidence: recalled

  - name: gamma_vy
    like: mabhas9-1399
    clause: "12.7"
    evidence: recalled

  - name: vuv
    like: mabhas9-1399
    clause: "12.7"
    evidence: recalled

  - name: vu
    like: mabhas9-1399
    clause: "12.7"
    evidence: recalled

  - name: vu_outer
    like: mabhas9-1399
    clause: "12.7"
    evidence: recalled

  - name: b_slab
    like: mabhas9-1399
    clause: "12.7"
    evidence: recalled
    when: {kind: slab}

  - name: gamma_f
    like: mabhas9-1399
    clause: "12.7"
    evidence: recalled
    when: {kind: slab}

  - name: alpha_s
    when: {kind: [slab, footing]}
    symbol: α_s
    clause: 12.7.3.2
    evidence: recalled
    title: {en: Factor for the column's position, fa: ضریب موقعیت ستون}
    formula: 20 if n_sides == 4 else 15 if n_sides == 3 else 10

  - name: punching_size
    when: {kind: [slab, footing]}
    symbol: k_{ds}
    clause: 12.7.3.2
    evidence: secondary
    title: {en: Size effect factor (none in shallow footings), fa: ضریب اثر اندازه (در شالوده سطحی اعمال نمی‌شود)}
    formula: clip(sqrt(200 / d_mean), 0.5, 1)

  - name: punching_root
    when: {kind: [slab, footing]}
    symbol: v_0
    clause: 12.7.3.2
    evidence: secondary
    title: {en: Root of the concrete's strength with its factors, fa: جذر مقاومت بتن با ضرایب اصلاح}
    formula: punching_size * lam * sqrt(fc)
    unit: MPa

  - name: vc_plain
    when: {kind: [slab, footing]}
    symbol: v_c
    clause: 12.7.3.2
    evidence: secondary
    title:
      en: Punching stress that the concrete carries with no shear steel
      fa: تنش مقاوم برش دوطرفه بتن بدون آرماتور برشی
    formula: min((1 + 2 / beta_c) / 6, (alpha_s * d_mean / b0 + 1) / 6, 1 / 3) * punching_root
    unit: MPa

  - name: vs
    when: {kind: slab}
    symbol: v_s
    clause: "12.7"
    evidence: recalled
    title: {en: Punching stress that the shear steel carries, fa: تنش مقاوم آرماتور برشی}
    formula: Av * fyt_shear / (b0 * s_lines)
    unit: MPa

  - name: vn
    when: {kind: slab}
    symbol: v_n
    clause: "12.7"
    evidence: recalled
    title: {en: Nominal punching strength, fa: مقاومت اسمی برش دوطرفه}
    formula: min(min(lam * sqrt(fc) / 6, vc_plain) + vs, 0.5 * sqrt(fc)) if Av > 0 else vc_plain
    unit: MPa

rules:
  - id: slab.punching
    clause: 12.7.3.2
    evidence: secondary
    title: {en: Punching shear with moment transfer, fa: برش دوطرفه (پانچ) با انتقال لنگر}
    when: {kind: slab}
    require: vu <= phi_v * vn
    unit: MPa
    examples:
      - {fc: 36, d_mean: 200, b0: 2400, beta_c: 1, n_sides: 4, Av: 0, vu: 1.5, expect: pass}
      - {fc: 36, d_mean: 200, b0: 2400, beta_c: 1, n_sides: 4, Av: 0, vu: 1.51, expect: fail, limit: 1.5}
      - {fc: 36, d_mean: 200, b0: 2400, n_sides: 4, Av: 0, beta_c: 4, vu: 1.13, expect: fail, limit: 1.125}
      - {fc: 36, d_mean: 200, beta_c: 1, n_sides: 4, Av: 0, b0: 8000, vu: 1.13, expect: fail, limit: 1.125}
      - {fc: 36, d_mean: 200, b0: 2400, beta_c: 1, n_sides: 4, Av: 1200, fyt: 300, s_lines: 100, vu: 1.87, expect: pass,
         limit: 1.875}

  - id: slab.punching-outer
    clause: "12.7"
    evidence: recalled
    title: {en: Punching beyond the shear steel, fa: برش دوطرفه خارج از محدوده آرماتور برشی}
    when: {kind: slab}
    only: Av > 0
    require: vu_outer <= phi_v * punching_root / either(6, 3)
    unit: MPa
    note:
      en: >-
        The concrete's strength beyond the shear steel is not known, so the least and the greatest of the clause are
        both tried.
      fa: مقاومت بتن بیرون از ناحیه آرماتور برشی معلوم نیست؛ کمترین و بیشترین مقدار این بند هر دو بررسی می‌شوند.
    examples:
      - {Av: 1200, fc: 36, d_mean: 200, vu_outer: 0.75, expect: pass}
      - {Av: 1200, fc: 36, d_mean: 200, vu_outer: 1, expect: unchecked}
      - {Av: 1200, fc: 36, d_mean: 200, vu_outer: 1.51, expect: fail}

  - id: slab.moment-transfer
    like: mabhas9-1399
    clause: "12.7"
    evidence: recalled

  - id: footing.punching
    clause: 12.7.3.2
    evidence: secondary
    title: {en: Punching shear with moment transfer, fa: برش دوطرفه (پانچ) با انتقال لنگر}
    when: {kind: footing}
    only: b0 > 0
    require: vu <= phi_v * vc_plain
    unit: MPa
    examples:
      - {fc: 36, d_mean: 450, b0: 3800, beta_c: 1, n_sides: 4, vu: 1, expect: pass}
      - {fc: 36, d_mean: 450, b0: 3800, beta_c: 1, n_sides: 4, vu: 1.01, expect: fail, limit: 1}
