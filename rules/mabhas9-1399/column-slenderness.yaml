# Slenderness. The effects of sway must be in the given forces; those of a column's own curvature are computed.
formulas:
  - name: r3
    when: {kind: column}
    symbol: r_3
    clause: 9-6-2-2-2
    evidence: text
    source: [scan, retyped]
    title: {en: Radius of gyration about axis 3, fa: شعاع ژیراسیون حول محور ۳}
    formula: 0.25 * h if shape == "circular" else 0.3 * h
    unit: mm

  - name: r2
    when: {kind: column}
    symbol: r_2
    clause: 9-6-2-2-2
    evidence: text
    source: [scan, retyped]
    title: {en: Radius of gyration about axis 2, fa: شعاع ژیراسیون حول محور ۲}
    formula: 0.25 * b if shape == "circular" else 0.3 * b
    unit: mm

  - name: k_unbraced
    when: {kind: column}
    symbol: k
    clause: 9-6-5-4-2-4
    evidence: text
    source: [scan, retyped]
    title: {en: Effective length factor of an unbraced column, fa: ضریب طول مؤثر ستون مهارنشده}
    formula: given(k_sway, 1) if sway_included else k_sway
    assumption:
      en: >-
        Where k_sway is not given, a column is stocky if its clear height is at most 22 radii of gyration. Unless it is
        braced, or its forces hold the effects of sway (P-Δ), it must also carry its moments magnified with k = 2.
      fa: >-
        اگر ضریب طول مؤثر وارد نشده باشد، ستونی که ارتفاع آزاد آن حداکثر ۲۲ برابر شعاع ژیراسیون است غیرلاغر شمرده شده
        است. اگر این ستون مهارشده نباشد و نیروهای آن آثار حرکت جانبی (پی-دلتا) را در بر نداشته باشند، باید لنگرهای
        تشدیدشده با k = 2 را نیز تحمل کند.

  - name: sway_included
    when: {kind: column}
    symbol: P-Δ
    clause: 9-6-5-4-4
    evidence: text
    source: scan
    title: {en: The forces are not said to be of first order, fa: نیروها حاصل تحلیل مرتبه اول اعلام نشده‌اند}
    formula: given(second_order != "none", 1)

  - name: klu
    when: {kind: column}
    symbol: kl_u
    clause: 9-6-5-4-2-4
    evidence: text
    source: [scan, retyped]
    title: {en: Effective length without sway, fa: طول مؤثر در حالت مهارشده}
    formula: given(k_braced, 1) * clear_height
    unit: mm

  - name: beta_dns
    when: {kind: column}
    symbol: β_{dns}
    clause: 9-6-5-4-2-3
    evidence: text
    source: [scan, retyped]
    title: {en: Sustained share of the axial load, fa: نسبت بار محوری دائمی به کل}
    formula: given(sustained_share, either(1, 0))

  - name: E_concrete
    when: {kind: column}
    symbol: E_c
    clause: 9-3-6-1
    evidence: secondary
    source: [scan, cirsoc]
    title: {en: Modulus of elasticity of concrete, fa: مدول الاستیسیته بتن}
    formula: (either(2350, 4700) if lightweight else 4700) * sqrt(fc)
    unit: MPa

  - name: curvature3
    when: {kind: column}
    symbol: μ_3
    clause: 9-6-5-4-3-2
    evidence: text
    source: [scan, retyped]
    title:
      en: "M1/M2 about axis 3; either extreme where unknown"
      fa: نسبت لنگرهای انتهایی حول محور ۳؛ اگر معلوم نباشد، کمترین و بیشترین مقدار ممکن
    formula: given(end_ratio3, either(-1, 1))

  - name: slender3
    when: {kind: column}
    symbol: slender_3
    clause: 9-6-2-2-1
    evidence: text
    source: [scan, retyped]
    title: {en: Slender about axis 3, fa: لاغر حول محور ۳}
    formula: >-
      klu / r3 > min(34 + 12 * curvature3, 40) if given(braced, either(0, 1)) else k_unbraced * clear_height / r3 > 22

  - name: Pc3
    when: {kind: column}
    symbol: P_{c3}
    clause: 9-6-5-4-2
    evidence: text
    source: [scan, retyped]
    title:
      en: "Buckling load about axis 3, with the larger stiffness allowed"
      fa: بار بحرانی کمانش حول محور ۳، با بزرگ‌ترین صلبیت خمشی مجاز
    formula: pi ** 2 * max(0.4 * E_concrete * Ig3, 0.2 * E_concrete * Ig3 + Es * Ise3) / ((1 + beta_dns) * klu ** 2)
    unit: kN

  - name: delta3
    when: {kind: column}
    symbol: δ_3
    clause: 9-6-5-4-3
    evidence: text
    source: [scan, retyped]
    title: {en: Moment magnifier about axis 3, fa: ضریب تشدید لنگر حول محور ۳}
    formula: max((0.6 - 0.4 * curvature3) / max(1 - Pu / (0.75 * Pc3), 0), 1) if slender3 else 1

  - name: Mc3
    when: {kind: column}
    symbol: M_{c3}
    clause: 9-6-5-4-3-1
    evidence: text
    source: [scan, retyped]
    title: {en: Magnified moment about axis 3, fa: لنگر تشدیدشده حول محور ۳}
    formula: delta3 * M_peak3 if slender3 else abs(Mu3)
    unit: kN.m

  - name: Mc3_least
    when: {kind: column}
    symbol: M_{c3,min}
    clause: 9-6-5-4-3-3
    evidence: text
    source: scan
    title: {en: "Magnified moment about axis 3, with the least eccentricity", fa: لنگر تشدیدشده حول محور ۳ با رعایت لنگر حداقل}
    formula: delta3 * max(M_peak3, Pu * (15 + 0.03 * h)) if slender3 else abs(Mu3)
    unit: kN.m

  - name: curvature2
    when: {kind: column}
    symbol: μ_2
    clause: 9-6-5-4-3-2
    evidence: text
    source: [scan, retyped]
    title:
      en: "M1/M2 about axis 2; either extreme where unknown"
      fa: نسبت لنگرهای انتهایی حول محور ۲؛ اگر معلوم نباشد، کمترین و بیشترین مقدار ممکن
    formula: given(end_ratio2, either(-1, 1))

  - name: slender2
    when: {kind: column}
    symbol: slender_2
    clause: 9-6-2-2-1
    evidence: text
    source: [scan, retyped]
    title: {en: Slender about axis 2, fa: لاغر حول محور ۲}
    formula: >-
      klu / r2 > min(34 + 12 * curvature2, 40) if given(braced, either(0, 1)) else k_unbraced * clear_height / r2 > 22

  - name: Pc2
    when: {kind: column}
    symbol: P_{c2}
    clause: 9-6-5-4-2
    evidence: text
    source: [scan, retyped]
    title:
      en: "Buckling load about axis 2, with the larger stiffness allowed"
      fa: بار بحرانی کمانش حول محور ۲، با بزرگ‌ترین صلبیت خمشی مجاز
    formula: pi ** 2 * max(0.4 * E_concrete * Ig2, 0.2 * E_concrete * Ig2 + Es * Ise2) / ((1 + beta_dns) * klu ** 2)
    unit: kN

  - name: delta2
    when: {kind: column}
    symbol: δ_2
    clause: 9-6-5-4-3
    evidence: text
    source: [scan, retyped]
    title: {en: Moment magnifier about axis 2, fa: ضریب تشدید لنگر حول محور ۲}
    formula: max((0.6 - 0.4 * curvature2) / max(1 - Pu / (0.75 * Pc2), 0), 1) if slender2 else 1

  - name: Mc2
    when: {kind: column}
    symbol: M_{c2}
    clause: 9-6-5-4-3-1
    evidence: text
    source: [scan, retyped]
    title: {en: Magnified moment about axis 2, fa: لنگر تشدیدشده حول محور ۲}
    formula: delta2 * M_peak2 if slender2 else abs(Mu2)
    unit: kN.m

  - name: Mc2_least
    when: {kind: column}
    symbol: M_{c2,min}
    clause: 9-6-5-4-3-3
    evidence: text
    source: scan
    title: {en: "Magnified moment about axis 2, with the least eccentricity", fa: لنگر تشدیدشده حول محور ۲ با رعایت لنگر حداقل}
    formula: delta2 * max(M_peak2, Pu * (15 + 0.03 * b)) if slender2 else abs(Mu2)
    unit: kN.m

  - name: magnified
    when: {kind: column}
    symbol: magnified
    clause: 9-6-5-4
    evidence: text
    source: [scan, retyped]
    title: {en: The moments must be magnified, fa: لنگرها باید تشدید شوند}
    formula: (slender3 or slender2) and Pu > 0 and given(second_order != "full", 1)

  - name: Mc
    when: {kind: column}
    symbol: M_c
    clause: 9-6-5-4-3-3
    evidence: text
    source: scan
    title: {en: "Resultant, with the least moment about the worse axis", fa: برآیند لنگرها با لنگر حداقل حول محور بحرانی‌تر}
    formula: sqrt(Mc3_least ** 2 + Mc2 ** 2) if pmm_least3 >= pmm_least2 else sqrt(Mc3 ** 2 + Mc2_least ** 2)
    unit: kN.m

  - name: token3
    when: {kind: column}
    symbol: small_3
    clause: 9-6-5-4
    evidence: text
    source: [scan, retyped]
    title: {en: Negligible end moments lower Cm about axis 3, fa: لنگرهای انتهایی ناچیز Cm را حول محور ۳ کاهش می‌دهند}
    formula: eased3 and klu / r3 > 22 and M_peak3 < 0.2 * Pu * (15 + 0.03 * h)

  - name: token2
    when: {kind: column}
    symbol: small_2
    clause: 9-6-5-4
    evidence: text
    source: [scan, retyped]
    title: {en: Negligible end moments lower Cm about axis 2, fa: لنگرهای انتهایی ناچیز Cm را حول محور ۲ کاهش می‌دهند}
    formula: eased2 and klu / r2 > 22 and M_peak2 < 0.2 * Pu * (15 + 0.03 * b)
conditions:
  - name: curvature_included
    when: {kind: column}
    clause: 9-6-5-4
    evidence: text
    source: [scan, retyped]
    title:
      en: The forces are said to hold the effects of its own curvature
      fa: اعلام شده است که نیروها اثر انحنای خود ستون را در بر دارند
    test: given(second_order == "full", 0)
rules:
  - id: column.slenderness
    clause: 9-6-2-2-1
    evidence: text
    source: [scan, retyped]
    title: {en: Slenderness at which sway may be neglected, fa: حد لاغری برای صرف‌نظر از آثار حرکت جانبی}
    when: {kind: column}
    only: second_order == "none" and not braced
    require: (k_unbraced if sway_included else given(k_sway, either(inf, 1))) * clear_height / min(r2, r3) <= 22
    note:
      en: A more slender column must be braced, or its forces must come from an analysis with P-Δ effects.
      fa: ستون لاغرتر باید مهارشده باشد یا نیروهای آن از تحلیل با آثار پی-دلتا به دست آمده باشد.
    examples:
      - {shape: rectangular, b: 400, h: 600, clear_height: 2640, expect: pass, value: 22}
      - {shape: rectangular, b: 400, h: 600, clear_height: 2700, expect: unchecked}
      - {shape: rectangular, b: 400, h: 600, clear_height: 2700, second_order: sway, expect: exempt}
      - {shape: circular, b: 600, h: 600, clear_height: 2700, second_order: none, braced: false, k_sway: 1.3,
         expect: fail, value: 23.4}
      - {shape: circular, b: 600, h: 600, clear_height: 2700, second_order: none, braced: false, expect: unchecked}

  - id: column.sway-reserve
    clause: 9-6-2-2-1
    evidence: recalled
    title:
      en: Strength in reserve for sway that is not stated
      fa: کفایت مقاومت در صورت منظور نشدن اثر حرکت جانبی در نیروها
    when: {kind: column}
    only: sway_unsaid and Pu > 0 and 2 * clear_height / min(r2, r3) > 22
    require: pmm_swayed <= 1
    otherwise: second_order
    note:
      en: >-
        The forces may be of first order. The whole moments are magnified as for a cantilever, with k = 2 and
        EI = 0.4 Ec Ig. A column that cannot carry them is asked what its forces hold.
      fa: >-
        ممکن است نیروها حاصل تحلیل مرتبه اول باشند؛ بنابراین کل لنگرها مانند ستون طره‌ای با k = 2 و EI = 0.4 Ec Ig تشدید
        شده است. اگر ستون برای این لنگرها جوابگو نباشد، باید مشخص شود که نیروها کدام آثار مرتبه دوم را در بر دارند.
    examples:
      - {shape: rectangular, b: 500, h: 500, clear_height: 3000, sway_unsaid: true, Pu: 900, pmm_swayed: 1, expect: pass}
      - {shape: rectangular, b: 500, h: 500, clear_height: 3000, sway_unsaid: true, Pu: 900, pmm_swayed: 1.1,
         expect: unchecked}
      - {sway_unsaid: false, expect: exempt}

  - id: column.magnifier
    clause: 9-6-2-2-3
    evidence: text
    source: [scan, retyped]
    title: {en: Greatest magnification of moments, fa: حداکثر تشدید لنگر}
    when: {kind: column}
    only: magnified
    require: max(delta3, delta2) <= 1.4
    examples:
      - {magnified: true, slender3: true, slender2: false, end_ratio3: -1, Pc3: 8000, Pu: 1700, expect: pass,
         value: 1.395}
      - {magnified: true, slender3: true, slender2: false, end_ratio3: -0.5, Pc3: 8000, Pu: 3000, expect: fail,
         value: 1.6}
      - {magnified: true, slender3: true, slender2: false, end_ratio3: 1, Pc3: 8000, Pu: 6100, expect: fail}

  - id: column.magnified-flexure
    clause: 9-6-5-4-3
    evidence: text
    source: [scan, retyped]
    title: {en: Strength under magnified moments, fa: مقاومت در برابر لنگرهای تشدیدشده}
    when: {kind: column}
    only: magnified
    require: Mc <= phi_Mc
    unit: kN.m
    note:
      en: >-
        The given moments are magnified for the column's own curvature, with k = 1 unless it is given. The least
        moment acts about one axis at a time.
      fa: >-
        لنگرهای ورودی برای اثر انحنای خود ستون تشدید می‌شوند. اگر ضریب k وارد نشده باشد، برابر ۱ فرض می‌شود. لنگر حداقل
        هر بار فقط حول یک محور اعمال می‌شود.
    examples:
      - {magnified: true, slender3: true, slender2: false, delta3: 1.2, h: 500, Pu: 2000, M_peak3: 40, Mu2: 0,
         pmm_least3: 0.9, pmm_least2: 0.8, phi_Mc: 80, expect: pass, value: 72}
      - {magnified: true, slender3: true, slender2: false, delta3: 1.2, h: 500, Pu: 2000, M_peak3: 100, Mu2: 50,
         pmm_least3: 1.04, pmm_least2: 1.04, phi_Mc: 125, expect: fail, value: 130}

  - id: column.buckling
    when: {kind: column, curvature_included: true}
    clause: 9-6-5-4-3-1
    evidence: text
    source: [scan, retyped]
    title:
      en: Buckling of a column whose forces are of second order
      fa: کمانش ستون با نیروهای حاصل از تحلیل مرتبه دوم
    only: Pu > 0
    require: Pu <= 0.75 * min(Pc2, Pc3)
    otherwise: forces
    unit: kN
    note:
      en: >-
        Bazbin's own check of the forces given; the code has no such provision. An analysis with P-δ effects cannot
        give a load near the buckling load without large moments. Such a column needs its true forces, k_braced and
        sustained_share.
      fa: >-
        این کنترل را نرم‌افزار برای بررسی نیروهای ورودی افزوده است و چنین ضابطه‌ای در آیین‌نامه نیست. تحلیل با آثار P-δ
        نمی‌تواند باری نزدیک به بار کمانش را بدون لنگر بزرگ نتیجه دهد. برای چنین ستونی نیروهای واقعی، «ضریب طول مؤثر
        مهارشده» و «سهم دائمی بار محوری» را وارد کنید.
    examples:
      - {Pc2: 2000, Pc3: 4000, Pu: 1500, expect: pass}
      - {Pc2: 435, Pc3: 435, Pu: 1200, expect: unchecked, limit: 326.3}

  - id: column.small-end-moments
    when: {kind: column, curvature_included: false}
    clause: 9-6-5-4
    evidence: secondary
    source: [scan, retyped]
    title: {en: A slender column with negligible end moments, fa: ستون لاغر با لنگرهای انتهایی ناچیز}
    only: token3 or token2
    require: Pu <= (1 - 1 / 1.4) * 0.75 * (min(Pc2, Pc3) if token3 and token2 else Pc3 if token3 else Pc2)
    otherwise: reading
    unit: kN
    note:
      en: >-
        Bazbin's own screen; the code does not print this limit. Where the least moment governs, Cm may be 1 or follow
        from the end moments. Those under a fifth of it do not tell which way the column bends, so the column passes
        if its magnifier with Cm = 1 is at most 1.4.
      fa: >-
        این کنترل تقریبی را نرم‌افزار افزوده است و حد آن در آیین‌نامه نیامده است. هر جا لنگر حداقل حاکم است، Cm را
        می‌توان ۱ گرفت یا از لنگرهای انتهایی به دست آورد. لنگرهای انتهایی کمتر از یک‌پنجم لنگر حداقل، جهت انحنا را معلوم
        نمی‌کنند؛ بنابراین ستون وقتی پذیرفته است که ضریب تشدید آن با Cm = 1 حداکثر ۱٫۴ باشد.
    examples:
      - {token3: true, token2: false, Pc3: 7000, Pu: 1500, expect: pass, limit: 1500}
      - {token3: true, token2: false, Pc3: 7000, Pu: 1520, expect: unchecked}
      - {token3: false, token2: false, expect: exempt}
manual:
  - clause: 9-6-5-4-4
    evidence: text
    source: scan
    when: {kind: column}
    title:
      en: "Sway: the stability index, the P-Δ analysis, and the limit of 1.4 on all second-order effects together"
      fa: "حرکت جانبی: شاخص پایداری، تحلیل پی-دلتا و حد ۱٫۴ برای مجموع آثار مرتبه دوم"
