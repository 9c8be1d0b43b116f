# Walls out of their plane: slenderness, shear and torsion.
formulas:
  - name: klu
    like: mabhas9-1399
    clause: 9-16
    evidence: recalled
    when: {kind: wall}

  - name: E_concrete
    like: mabhas9-1399
    clause: 9-13
    evidence: recalled
    when: {kind: wall}
    formula: (3300 * sqrt(fc) + 6900) * (0.5 if lightweight else 1)

  - name: E_buckling
    like: mabhas9-1399
    clause: 9-16
    evidence: recalled
    when: {kind: wall}

  - name: phi_buckling
    like: mabhas9-1399
    clause: 9-16
    evidence: recalled
    when: {kind: wall}
    formula: 1.15 * phi_c

  - name: delta2
    like: mabhas9-1399
    clause: 9-16
    evidence: recalled
    when: {kind: wall}

  - name: delta3
    like: mabhas9-1399
    clause: 9-16
    evidence: recalled
    when: {kind: wall}

  - name: Mc2
    like: mabhas9-1399
    clause: 9-16
    evidence: recalled
    when: {kind: wall}

  - name: Mc3
    like: mabhas9-1399
    clause: 9-16
    evidence: recalled
    when: {kind: wall}

  - name: P_stable
    like: mabhas9-1399
    clause: 9-16
    evidence: recalled
    when: {kind: wall}
    formula: (1 - 1 / 1.4) * phi_buckling * pi ** 2 * E_buckling * I_plate / klu ** 2 if klu <= 100 * 0.3 * h else 0

  - name: P_magnified
    like: mabhas9-1399
    clause: 9-16
    evidence: recalled
    when: {kind: wall}

  - name: P_simple
    like: mabhas9-1399
    clause: 9-19
    evidence: recalled
    when: {kind: wall}
    formula: >-
      0.55 * phi_compression * phi_c * fc * Ag * max(1 - (klu / (32 * h)) ** 2, 0) if h >= max(200 if retaining else
      150, clear_height / 25) else 0

  - name: P_slender
    like: mabhas9-1399
    clause: 9-19
    evidence: recalled
    when: {kind: wall}

  - name: Vc_out
    like: mabhas9-1399
    clause: 9-15
    evidence: recalled
    when: {kind: wall}
    formula: vc * clip(1 + Nu / (3 * Ag), 0, 1) * lw * d_out

  - name: T_threshold
    like: mabhas9-1399
    clause: 9-15
    evidence: recalled
    when: {kind: wall}
    formula: 0.25 * 1.9 * vc * Acp2_pcp * clip(1 + Nu / (3 * Ag), 0, 1)

  - name: torsion_caged
    like: mabhas9-1399
    clause: 9-15
    evidence: recalled
    when: {kind: wall}

  - name: T_truss
    like: mabhas9-1399
    clause: 9-15
    evidence: recalled
    when: {kind: wall}
    formula: >-
      1.7 * min(phi_s * Aoh * min(A_t / s_t * min(fyt, 400), A_l / s_l * min(fy, 400)) / 2, 0.25 * fcd * Aoh2_ph) if
      torsion_caged else 0

  - name: strength_left
    like: mabhas9-1399
    clause: 9-15
    evidence: recalled
    when: {kind: wall}

rules:
  - id: wall.slenderness
    like: mabhas9-1399
    clause: 9-19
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
    clause: 9-19
    evidence: recalled
    when: {kind: wall}
    note:
      en: A bearing wall is judged by its strength and stability. A wall thinner than this needs an analysis.
      fa: دیوار باربر با مقاومت و پایداری آن سنجیده می‌شود. دیوار نازک‌تر از این حد به تحلیل نیاز دارد.

  - id: wall.shear-out-of-plane
    like: mabhas9-1399
    clause: 9-15
    evidence: recalled
    when: {kind: wall}
    note:
      en: The concrete alone is counted. Crossties that carry more are left to the reviewer.
      fa: تنها مقاومت بتن به حساب آمده است. کنترل سنجاقی‌هایی که برش بیشتری تحمل کنند با مهندس کنترل‌کننده است.
    examples:
      - {fc: 25, lw: 4000, d_out: 250, As_out: 8000, Ag: 1200000, Nu: 0, Vu_out: 650, expect: pass, limit: 650}
      - {fc: 25, lw: 4000, d_out: 250, As_out: 8000, Ag: 1200000, Nu: 0, Vu_out: 652, expect: unchecked}
      - {Vu_out: 0, expect: exempt}

  - id: wall.torsion
    like: mabhas9-1399
    clause: 9-15
    evidence: recalled
    when: {kind: wall}
    note:
      en: >-
        Above the threshold, two curtains closed at the ends carry the torque with the strength that bending and shear
        leave. Each leg twists alone: warping, and the shear couple of parallel legs, are left to the reviewer.
      fa: >-
        بالاتر از حد آستانه، دو شبکه میلگرد با انتهای بسته، پیچش را با مقاومت باقی‌مانده از خمش و برش تحمل می‌کنند. پیچش
        هر شاخه جداگانه حساب می‌شود؛ بررسی اثر تابیدگی و زوج برشی شاخه‌های موازی با مهندس کنترل‌کننده است.
    examples:
      - {fc: 25, Acp2_pcp: 100000000, Ag: 1000000, Nu: 0, Tu: 30, expect: pass, limit: 30.87}
      - {Aoh: 800000, Aoh2_ph: 80000000, A_t: 226, s_t: 200, A_l: 308, s_l: 200, fy: 400, fyt: 400, fc: 25,
         torsion_caged: true, flexure_use: 0.5, V_wall: 400, Vr_wall: 1000, Vu_out: 0, T_threshold: 50, Tu: 130,
         expect: pass, limit: 130.6}
      - {Aoh: 800000, Aoh2_ph: 80000000, A_t: 226, s_t: 200, A_l: 308, s_l: 200, fy: 400, fyt: 400, fc: 25,
         torsion_caged: true, flexure_use: 0.5, V_wall: 400, Vr_wall: 1000, Vu_out: 0, T_threshold: 50, Tu: 132,
         expect: unchecked}
