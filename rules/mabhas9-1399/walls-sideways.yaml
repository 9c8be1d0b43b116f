# Walls out of their plane: slenderness, shear and torsion.
formulas:
  - name: klu
    clause: 9-6-5-4-2-4
    evidence: text
    source: [scan, retyped]
    title: {en: Effective height, fa: ارتفاع مؤثر دیوار}
    when: {kind: wall}
    symbol: kl_u
    formula: given(k_braced, 2 if retaining else 1) * clear_height
    unit: mm
    assumption:
      en: Where k_braced is not given, a wall is pinned at its floors, and a retaining wall is a cantilever.
      fa: اگر «ضریب طول مؤثر خارج از صفحه» وارد نشده باشد، دیوار در تراز کف‌ها مفصلی و دیوار حائل طره‌ای فرض شده است.

  - name: E_concrete
    clause: 9-3-6-1
    evidence: secondary
    source: [scan, cirsoc]
    title: {en: Modulus of elasticity of concrete, fa: مدول الاستیسیته بتن}
    when: {kind: wall}
    symbol: E_c
    formula: (2350 if lightweight else 4700) * sqrt(fc)
    unit: MPa

  - name: E_buckling
    clause: 9-6-5-4-2-3
    evidence: text
    source: [scan, retyped]
    title: {en: "Modulus for buckling, with cracking and creep", fa: مدول مؤثر کمانش با اثر ترک‌خوردگی و خزش}
    when: {kind: wall}
    symbol: E_{eff}
    formula: 0.4 * E_concrete / (1 + given(sustained_share, 1))
    unit: MPa
    assumption:
      en: Where sustained_share is not given, all of a wall's axial load is sustained.
      fa: اگر «سهم دائمی بار محوری» وارد نشده باشد، تمام بار محوری دیوار دائمی فرض شده است.

  - name: phi_buckling
    clause: 9-6-5-4-3-1
    evidence: text
    source: [scan, retyped]
    title: {en: Factor on the buckling load, fa: ضریب کاهش بار کمانش}
    when: {kind: wall}
    symbol: φ_k
    formula: 0.75

  - name: delta2
    clause: 9-6-5-4-3-1
    evidence: text
    source: [scan, retyped]
    title: {en: Magnifier of the moment about local 2, fa: ضریب تشدید لنگر حول محور ۲}
    when: {kind: wall}
    symbol: δ_2
    formula: >-
      1 / clip(1 - Pu * klu ** 2 / (phi_buckling * pi ** 2 * E_buckling * Ig2), 0.01, 1) if klu > 22 * sqrt(Ig2 / Ag)
      else 1

  - name: delta3
    clause: 9-6-5-4-3-1
    evidence: text
    source: [scan, retyped]
    title: {en: Magnifier of the moment about local 3, fa: ضریب تشدید لنگر حول محور ۳}
    when: {kind: wall}
    symbol: δ_3
    formula: >-
      1 / clip(1 - Pu * klu ** 2 / (phi_buckling * pi ** 2 * E_buckling * Ig3), 0.01, 1) if klu > 22 * sqrt(Ig3 / Ag)
      else 1

  - name: Mc2
    clause: 9-6-5-4-3
    evidence: text
    source: [scan, retyped]
    title: {en: Magnified moment about local 2, fa: لنگر تشدیدشده حول محور ۲}
    when: {kind: wall}
    symbol: M_{c2}
    formula: delta2 * max(abs(Mu2), Pu * (15 + 0.03 * h) if delta2 > 1 else 0)
    unit: kN.m

  - name: Mc3
    clause: 9-6-5-4-3-1
    evidence: text
    source: [scan, retyped]
    title: {en: Magnified moment about local 3, fa: لنگر تشدیدشده حول محور ۳}
    when: {kind: wall}
    symbol: M_{c3}
    formula: delta3 * abs(Mu3)
    unit: kN.m

  - name: P_stable
    clause: 9-6-5-4
    evidence: text
    source: [scan, retyped]
    title: {en: Axial load at which the webs' magnifier reaches 1.4, fa: بار محوری نظیر ضریب تشدید ۱٫۴ در جان}
    when: {kind: wall}
    symbol: P_{1.4}
    formula: (1 - 1 / 1.4) * phi_buckling * pi ** 2 * E_buckling * I_plate / klu ** 2
    unit: kN

  - name: P_magnified
    clause: 9-6-5-4
    evidence: text
    source: [scan, retyped]
    title: {en: Axial strength at the magnified moments, fa: مقاومت محوری در لنگرهای تشدیدشده}
    when: {kind: wall}
    symbol: P_δ
    formula: P_stable if Pu > P_stable else min(Pu / pmm_magnified, P_stable)
    unit: kN

  - name: P_simple
    clause: 9-13-5-2-3
    evidence: text
    source: [scan, retyped, cirsoc]
    title: {en: Axial strength by the simplified method, fa: مقاومت محوری به روش ساده‌شده}
    when: {kind: wall}
    symbol: φP_n
    formula: >-
      0.55 * phi_compression * phi_c * fc * Ag * max(1 - (klu / (32 * h)) ** 2, 0) if h >= max(200 if retaining else
      100, clear_height / 25) else 0
    unit: kN

  - name: P_slender
    clause: 9-13-4-2-1
    evidence: secondary
    source: [scan, retyped]
    title: {en: Axial load that a slender wall can carry, fa: بار محوری قابل تحمل دیوار لاغر}
    when: {kind: wall}
    symbol: P_{r}
    formula: >-
      min(Pu / pmm_magnified, max(P_stable, P_simple), P_stable * Ig2 / I_plate) if has_flange else max(P_magnified,
      P_simple * Pu / (Pu + abs(Mu3) / kern) if abs(Mu2) <= Pu * h / 6 else 0)
    unit: kN

  - name: Vc_out
    clause: 9-8-4-4
    evidence: text
    source: [scan, retyped, cirsoc]
    title: {en: Design shear strength out of plane, fa: مقاومت برشی طراحی خارج از صفحه}
    when: {kind: wall}
    symbol: φV_c
    formula: >-
      phi_v * clip(0.66 * min(sqrt(2 / (1 + d_out / 250)), 1) * cbrt(As_out / (lw * d_out)) * lam * min(sqrt(fc), 8.3)
      + min(Nu / (6 * Ag), 0.05 * fc), 0, 0.42 * lam * min(sqrt(fc), 8.3)) * lw * d_out
    unit: kN

  - name: T_threshold
    clause: 9-8-6-2-1
    evidence: text
    source: [scan, retyped]
    title: {en: Torque that may be neglected, fa: لنگر پیچشی قابل چشم‌پوشی}
    when: {kind: wall}
    symbol: φT_{th}
    formula: phi_v * 0.083 * lam * min(sqrt(fc), 8.3) * Acp2_pcp * sqrt(max(1 + Nu / (0.33 * lam * sqrt(fc) * Ag), 0))
    unit: kN.m

  - name: torsion_caged
    clause: 9-8-6
    evidence: secondary
    source: scan
    title: {en: The wall's bars make a closed cage for torsion, fa: میلگردهای دیوار قفسه بسته پیچشی می‌سازند}
    when: {kind: wall}
    symbol: closed
    formula: >-
      curtains == 2 and (horizontal_end == "u-bar" or (horizontal_end == "hook" and boundary_tied)) and s_t <= min(ph
      / 8, 300) and s_l <= 300 and As_total * fy >= 0.42 * sqrt(fc) * Ag - A_t / 2 / s_t * ph * min(fyt, 420)

  - name: T_truss
    clause: 9-8-6-3
    evidence: text
    source: [scan, retyped]
    title: {en: Design strength of the cage in torsion, fa: مقاومت پیچشی طراحی قفسه میلگرد}
    when: {kind: wall}
    symbol: φT_n
    formula: >-
      phi_v * 1.7 * min(Aoh * min(A_t / s_t * min(fyt, 420), A_l / s_l * min(fy, 420)) / 2, 0.66 * sqrt(fc) * Aoh2_ph)
      if torsion_caged else 0
    unit: kN.m

  - name: strength_left
    clause: 9-8-6
    evidence: text
    source: [scan, retyped]
    title: {en: Share of the strength that the other forces leave, fa: سهم باقی‌مانده مقاومت پس از سایر نیروها}
    when: {kind: wall}
    symbol: 1-u
    formula: max(1 - max(flexure_use, V_wall / Vr_wall + (Vu_out / Vc_out if Vu_out > 0 else 0)), 0)

rules:
  - id: wall.slenderness
    clause: 9-13-4-1-3
    evidence: text
    source: [scan, retyped]
    title: {en: Strength and stability of a slender wall, fa: مقاومت و پایداری دیوار لاغر}
    when: {kind: wall}
    only: Pu > 0
    require: Pu <= P_slender
    otherwise: by_hand
    unit: kN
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
      - {has_flange: false, retaining: false, fc: 30, Ag: 800000, h: 200, kern: 667, clear_height: 4900, k_braced: 0.8,
         Mu2: 0, Mu3: 0, P_stable: 1000, pmm_magnified: 9, Pu: 5360, expect: pass, limit: 5361}
      - {has_flange: false, retaining: false, fc: 30, Ag: 800000, h: 200, kern: 667, clear_height: 4900, k_braced: 0.8,
         Mu2: 0, Mu3: 0, P_stable: 1000, pmm_magnified: 9, Pu: 5400, expect: unchecked}
      - {has_flange: false, P_simple: 0, P_stable: 4000, h: 200, kern: 667, Mu2: 0, Mu3: 0, Pu: 3000, pmm_magnified: 1,
         expect: pass}
      - {has_flange: false, P_simple: 0, P_stable: 4000, h: 200, kern: 667, Mu2: 0, Mu3: 0, Pu: 3000,
         pmm_magnified: 1.2, expect: unchecked, limit: 2500}

  - id: wall.least-thickness
    clause: 9-13-3-1
    evidence: text
    source: [scan, retyped, cirsoc]
    title: {en: Least thickness of any wall, fa: حداقل ضخامت برای همه دیوارها}
    when: {kind: wall}
    require: h >= (100 if given(Pu_max > 0, 0) else max(100, clear_height / 30))
    otherwise: by_hand
    unit: mm
    note:
      en: A bearing wall is judged by its strength and stability. A wall thinner than this needs an analysis.
      fa: دیوار باربر با مقاومت و پایداری آن سنجیده می‌شود. دیوار نازک‌تر از این حد به تحلیل نیاز دارد.
    examples:
      - {h: 100, Pu_max: 50, expect: pass}
      - {h: 120, Pu_max: 0, clear_height: 3600, expect: pass}
      - {h: 115, Pu_max: 0, clear_height: 3600, expect: unchecked, limit: 120}

  - id: wall.shear-out-of-plane
    clause: 9-13-4-3-1
    evidence: text
    source: [scan, retyped]
    title: {en: Shear strength of a wall out of its plane, fa: مقاومت برشی دیوار در خارج از صفحه}
    when: {kind: wall}
    only: Vu_out > 0
    require: Vu_out <= Vc_out
    otherwise: by_hand
    unit: kN
    note:
      en: The concrete alone is counted. Crossties that carry more are left to the reviewer.
      fa: تنها مقاومت بتن به حساب آمده است. کنترل سنجاقی‌هایی که برش بیشتری تحمل کنند با مهندس کنترل‌کننده است.
    examples:
      - {fc: 25, lw: 4000, d_out: 250, As_out: 8000, Ag: 1200000, Nu: 0, Vu_out: 495, expect: pass, limit: 495.1}
      - {fc: 25, lw: 4000, d_out: 250, As_out: 8000, Ag: 1200000, Nu: 0, Vu_out: 497, expect: unchecked}
      - {Vu_out: 0, expect: exempt}

  - id: wall.torsion
    clause: 9-8-6
    evidence: text
    source: [scan, retyped]
    title: {en: Torsion of a wall, fa: پیچش دیوار}
    when: {kind: wall}
    only: Tu > 0
    require: Tu <= (T_threshold if Tu <= T_threshold else max(T_threshold, T_truss * strength_left))
    otherwise: by_hand
    unit: kN.m
    note:
      en: >-
        Above the threshold, two curtains closed at the ends carry the torque with the strength that bending and shear
        leave. Each leg twists alone: warping, and the shear couple of parallel legs, are left to the reviewer.
      fa: >-
        بالاتر از حد آستانه، دو شبکه میلگرد با انتهای بسته، پیچش را با مقاومت باقی‌مانده از خمش و برش تحمل می‌کنند. پیچش
        هر شاخه جداگانه حساب می‌شود؛ بررسی اثر تابیدگی و زوج برشی شاخه‌های موازی با مهندس کنترل‌کننده است.
    examples:
      - {fc: 25, Acp2_pcp: 100000000, Ag: 1000000, Nu: 0, Tu: 31, expect: pass, limit: 31.12}
      - {Aoh: 800000, Aoh2_ph: 80000000, A_t: 226, s_t: 200, A_l: 308, s_l: 200, fy: 400, fyt: 400, fc: 25,
         torsion_caged: true, flexure_use: 0.5, V_wall: 400, Vr_wall: 1000, Vu_out: 0, T_threshold: 50, Tu: 115,
         expect: pass, limit: 115.26}
      - {Aoh: 800000, Aoh2_ph: 80000000, A_t: 226, s_t: 200, A_l: 308, s_l: 200, fy: 400, fyt: 400, fc: 25,
         torsion_caged: true, flexure_use: 0.5, V_wall: 400, Vr_wall: 1000, Vu_out: 0, T_threshold: 50, Tu: 117,
         expect: unchecked}
