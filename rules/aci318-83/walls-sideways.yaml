# Walls out of their plane: slenderness, shear and torsion.
formulas:
  - name: klu
    like: mabhas9-1399
    clause: Columns
    evidence: recalled
    when: {kind: wall}

  - name: E_concrete
    like: mabhas9-1399
    clause: Materials
    evidence: recalled
    when: {kind: wall}

  - name: E_buckling
    like: mabhas9-1399
    clause: Columns
    evidence: recalled
    when: {kind: wall}

  - name: phi_buckling
    like: mabhas9-1399
    clause: Columns
    evidence: recalled
    when: {kind: wall}
    formula: 0.7

  - name: delta2
    like: mabhas9-1399
    clause: Columns
    evidence: recalled
    when: {kind: wall}

  - name: delta3
    like: mabhas9-1399
    clause: Columns
    evidence: recalled
    when: {kind: wall}

  - name: Mc2
    like: mabhas9-1399
    clause: Columns
    evidence: recalled
    when: {kind: wall}

  - name: Mc3
    like: mabhas9-1399
    clause: Columns
    evidence: recalled
    when: {kind: wall}

  - name: P_stable
    like: mabhas9-1399
    clause: Columns
    evidence: recalled
    when: {kind: wall}
    formula: (1 - 1 / 1.4) * phi_buckling * pi ** 2 * E_buckling * I_plate / klu ** 2 if klu <= 100 * 0.3 * h else 0

  - name: P_magnified
    like: mabhas9-1399
    clause: Columns
    evidence: recalled
    when: {kind: wall}

  - name: P_simple
    like: mabhas9-1399
    clause: Walls
    evidence: recalled
    when: {kind: wall}

  - name: P_slender
    like: mabhas9-1399
    clause: Walls
    evidence: recalled
    when: {kind: wall}

  - name: Vc_out
    like: mabhas9-1399
    clause: Shear
    evidence: recalled
    when: {kind: wall}
    formula: phi_v * 0.167 * clip(1 + Nu / (3.45 * Ag), 0, 1) * lam * sqrt(fc) * lw * d_out

  - name: T_threshold
    like: mabhas9-1399
    clause: Shear
    evidence: recalled
    when: {kind: wall}
    formula: phi_v * 0.083 * lam * sqrt(fc) * Acp2_pcp * clip(1 + Nu / (3.45 * Ag), 0, 1)

rules:
  - id: wall.slenderness
    like: mabhas9-1399
    clause: Walls
    evidence: recalled
    when: {kind: wall}
    note:
      en: >-
        The moments are magnified with Cm = 1, by at most 1.4. Where the code has a simplified method, that serves
        too, within its limits on thickness and eccentricity. Support at the vertical edges is not counted. A wall
        that misses may pass with k_braced and sustained_share, or by a finer analysis.
      fa: >-
        لنگرها با Cm = 1 تشدید می‌شوند و ضریب تشدید حداکثر ۱٫۴ است. اگر آیین‌نامه روش ساده‌شده داشته باشد، آن روش نیز در
        محدوده مجاز ضخامت و برون‌محوری پذیرفته است. تکیه‌گاه لبه‌های قائم منظور نشده است. دیواری که جوابگو نیست ممکن است
        با وارد کردن «ضریب طول مؤثر خارج از صفحه» و «سهم دائمی بار محوری»، یا با تحلیل دقیق‌تر، جوابگو شود.
    examples:
      - {has_flange: false, P_simple: 0, P_stable: 4000, h: 200, kern: 667, Mu2: 0, Mu3: 0, Pu: 3000, pmm_magnified: 1,
         expect: pass}
      - {has_flange: false, P_simple: 0, P_stable: 4000, h: 200, kern: 667, Mu2: 0, Mu3: 0, Pu: 3000,
         pmm_magnified: 1.2, expect: unchecked, limit: 2500}

  - id: wall.least-thickness
    like: mabhas9-1399
    clause: Walls
    evidence: recalled
    when: {kind: wall}
    note:
      en: A bearing wall is judged by its strength and stability. A wall thinner than this needs an analysis.
      fa: دیوار باربر با مقاومت و پایداری آن سنجیده می‌شود. دیوار نازک‌تر از این حد به تحلیل نیاز دارد.

  - id: wall.shear-out-of-plane
    like: mabhas9-1399
    clause: Shear
    evidence: recalled
    when: {kind: wall}
    note:
      en: The concrete alone is counted. Crossties that carry more are left to the reviewer.
      fa: تنها مقاومت بتن به حساب آمده است. کنترل سنجاقی‌هایی که برش بیشتری تحمل کنند با مهندس کنترل‌کننده است.
    examples:
      - {fc: 25, lw: 4000, d_out: 250, As_out: 8000, Ag: 1200000, Nu: 0, Vu_out: 709, expect: pass, limit: 709.7}
      - {fc: 25, lw: 4000, d_out: 250, As_out: 8000, Ag: 1200000, Nu: 0, Vu_out: 711, expect: unchecked}
      - {Vu_out: 0, expect: exempt}

  - id: wall.torsion
    like: mabhas9-1399
    clause: Shear
    evidence: recalled
    when: {kind: wall}
    require: Tu <= T_threshold
    note: {en: A larger torque is left to the reviewer., fa: کنترل لنگر پیچشی بزرگ‌تر با مهندس کنترل‌کننده است.}
    examples:
      - {fc: 25, Acp2_pcp: 100000000, Ag: 1000000, Nu: 0, Tu: 35, expect: pass, limit: 35.27}
      - {fc: 25, Acp2_pcp: 100000000, Ag: 1000000, Nu: 0, Tu: 36, expect: unchecked}
