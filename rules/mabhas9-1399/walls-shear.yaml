# Walls: shear in their plane, and wall piers.
formulas:
  - name: fyt_shear
    clause: 9-4-8-5
    evidence: secondary
    source: scan
    title: {en: Yield stress used for shear, fa: تنش تسلیم محاسباتی در برش}
    when: {kind: wall}
    symbol: f_{yt}
    formula: min(fyt, 550) if ductility == "high" else min(fyt, 420)
    unit: MPa

  - name: alpha_c
    clause: 9-13-5-3-3
    evidence: text
    source: [scan, retyped, cirsoc]
    title: {en: Factor on the concrete's shear strength, fa: ضریب مقاومت برشی بتن دیوار}
    when: {kind: wall}
    symbol: α_c
    formula: between(aspect, 1.5, 2, 0.25, 0.17)

  - name: Vc
    clause: 9-13-5-3
    evidence: text
    source: [scan, cirsoc]
    title: {en: Shear strength of the concrete, fa: مقاومت برشی بتن}
    when: {kind: wall}
    symbol: V_c
    formula: (alpha_c if Nu >= 0 else max(0.17 * (1 + 0.29 * Nu / Ag), 0)) * lam * sqrt(fc) * Acv
    unit: kN

  - name: Vn_ordinary
    clause: 9-13-5-3-3
    evidence: text
    source: [scan, retyped, cirsoc]
    title: {en: Nominal shear strength of an ordinary wall, fa: مقاومت برشی اسمی دیوار معمولی}
    when: {kind: wall}
    symbol: V_n
    formula: Vc + rho_t * fyt_shear * Acv
    unit: kN

  - name: Vn
    clause: 9-20-7-9-2
    evidence: text
    source: [scan, retyped]
    title: {en: Nominal shear strength of a special wall, fa: مقاومت برشی اسمی دیوار ویژه}
    when: {kind: wall}
    symbol: V_n
    formula: (alpha_c * lam * sqrt(fc) + rho_t * fyt_shear) * Acv
    unit: kN

  - name: Vn_max
    clause: 9-20-7-9-5
    evidence: text
    source: [scan, retyped]
    title: {en: Cap on the nominal shear strength, fa: حد بالای مقاومت برشی اسمی}
    when: {kind: wall}
    symbol: V_{n,max}
    formula: either(0.66, 0.83) * sqrt(fc) * Acv
    unit: kN

  - name: Omega_v
    clause: 9-20-7-9-1-1
    evidence: text
    source: [scan]
    title: {en: Overstrength of the critical section, fa: ضریب اضافه مقاومت مقطع بحرانی}
    when: {kind: wall}
    symbol: Ω_v
    formula: >-
      max(given(either(given(Mpr_ratio_most, Mpr_ratio), Mpr_ratio), either(3, 1.5)), 1.5)
      if hwcs / lw * length_share > 1.5 else 1
    note:
      en: >-
        The clause takes the combination that gives the largest value. A wall passes on the largest of all its seismic
        combinations. It fails only on those that bend it: a row's own, and any with at least half of the largest
        seismic moment.
      fa: >-
        طبق این بند، ترکیب بارگذاری‌ای ملاک است که بیشترین مقدار را بدهد. دیوار وقتی قابل قبول است که با بیشترین مقدار
        همه ترکیب‌های لرزه‌ای جوابگو باشد. برای غیرقابل قبول اعلام کردن آن، فقط ترکیب‌هایی به کار می‌رود که در دیوار خمش
        ایجاد می‌کنند: خود ترکیب مورد کنترل، و هر ترکیبی که لنگر آن دست‌کم نصف بیشترین لنگر لرزه‌ای است.
    assumption:
      en: >-
        Where the moment strength at a wall's critical section is not known, only the shear verdicts that hold for any
        are given.
      fa: >-
        اگر مقاومت خمشی مقطع بحرانی دیوار معلوم نباشد، در کنترل برش فقط نتایجی اعلام شده که به ازای هر مقدار آن برقرار
        است.

  - name: ns
    clause: 9-20-7-9-1-1
    evidence: text
    source: [scan]
    title: {en: Storeys for the dynamic amplification, fa: تعداد طبقات در ضریب تشدید دینامیکی}
    when: {kind: wall}
    symbol: n_s
    formula: max(storeys, 0.00028 * hwcs)

  - name: omega_v
    clause: 9-20-7-9-1-1
    evidence: recalled
    title: {en: Dynamic amplification of shear, fa: ضریب تشدید دینامیکی برش}
    when: {kind: wall}
    symbol: ω_v
    formula: >-
      1 if hwcs / lw * length_share < 2 else 0.9 + ns / 10 if ns <= 6 else min(1.2 + ns / 50 if dynamic_analysis else
      1.3 + ns / 30, 1.8)

  - name: Ve
    clause: 9-20-7-9-1-1
    evidence: text
    source: [scan, retyped]
    title: {en: Design shear of a special wall, fa: برش طرح دیوار ویژه}
    when: {kind: wall}
    symbol: V_e
    formula: min(Omega_v * omega_v, 3) * Vu if earthquake and not given(wall_pier, either(0, 1)) else Vu
    unit: kN
    note:
      en: The design shear of a wall pier is its capacity shear, which has a rule of its own.
      fa: برش طرح دیوار پایه از ظرفیت خمشی آن به دست می‌آید و جداگانه کنترل می‌شود.
    assumption:
      en: Where a wall's clear height is not known, only the verdicts that hold for both a pier and a wall are given.
      fa: اگر ارتفاع آزاد دیوار معلوم نباشد، تنها نتایجی اعلام شده که هم برای دیوار پایه و هم برای دیوار برقرار است.

  - name: shear_governs
    clause: 9-7-4-5
    evidence: text
    source: [scan, retyped]
    title:
      en: Shear strength is below the shear at the nominal moment
      fa: مقاومت برشی از برش نظیر لنگر اسمی کمتر است
    when: {kind: wall}
    symbol: V_{brittle}
    formula: given(min(Vn, Vn_max) < Mn_ratio * Vu, either(1, 0))
    assumption:
      en: >-
        Where the moment strength at a wall's critical section is not known, only the shear verdicts that hold for any
        are given.
      fa: >-
        اگر مقاومت خمشی مقطع بحرانی دیوار معلوم نباشد، در کنترل برش فقط نتایجی اعلام شده که به ازای هر مقدار آن برقرار
        است.

  - name: phi_wall
    clause: 9-20-7-9-7
    evidence: text
    source: [scan, retyped]
    title: {en: Strength reduction factor of a special wall in shear, fa: ضریب کاهش مقاومت برشی دیوار ویژه}
    when: {kind: wall}
    symbol: φ
    formula: phi_v_brittle if earthquake and not by_displacement and method_settled and shear_governs else phi_v

  - name: Ve_pier
    clause: 9-20-7-6-1
    evidence: text
    source: [scan]
    title: {en: Design shear of a wall pier, fa: برش طرح دیوار پایه}
    when: {kind: wall}
    symbol: V_e
    formula: max(Vu_seismic, min(2 * Mpr_max / segment_height, given(overstrength, either(5, 1)) * Vu_seismic))
    unit: kN
    assumption:
      en: An overstrength factor that is not given lies between 1 and 5.
      fa: ضریب اضافه مقاومتی که داده نشده، بین ۱ و ۵ فرض شده است.

  - name: phi_pier
    clause: 9-7-4-5
    evidence: text
    source: [scan, retyped]
    title: {en: Strength reduction factor of a wall pier in shear, fa: ضریب کاهش مقاومت برشی دیوار پایه}
    when: {kind: wall}
    symbol: φ
    formula: phi_v_brittle if min(Vn, Vn_max) < 2 * Mn_max / segment_height else phi_v

conditions:
  - name: wall_pier
    clause: 9-20-7-1
    evidence: text
    source: [scan, retyped, aci]
    title: {en: Wall pier, fa: دیوار پایه}
    when: {kind: wall, ductility: [intermediate, high]}
    test: largest(lw / bw) <= 6 and least(segment_height / lw) >= 2

rules:
  - id: wall.shear
    clause: 9-13-5-3
    evidence: text
    source: [scan, retyped]
    title: {en: Shear strength of a wall, fa: مقاومت برشی دیوار}
    when: {kind: wall, ductility: [low, gravity]}
    require: Vu <= phi_v * Vn_ordinary
    unit: kN
    examples:
      - {hw: 12000, pierced: false, lw: 4000, Acv: 1000000, Ag: 1000000, fc: 25, fyt: 400, rho_t: 0.25, ductility: low, Nu: 500, Vu: 1387, expect: pass, limit: 1387.5}
      - {hw: 12000, pierced: false, lw: 4000, Acv: 1000000, Ag: 1000000, fc: 25, fyt: 400, rho_t: 0.25, ductility: low, Nu: 500, Vu: 1390, expect: fail}
      - {hw: 12000, pierced: false, lw: 4000, Acv: 1000000, Ag: 1000000, fc: 25, fyt: 400, rho_t: 0.25, ductility: low, Nu: -2000, Vu: 1100, expect: fail, limit: 1017.8}

  - id: wall.shear
    clause: 9-20-7-9-2
    evidence: text
    source: [scan, retyped]
    title: {en: Shear strength of a wall, fa: مقاومت برشی دیوار}
    when: {kind: wall, ductility: [intermediate, high]}
    require: Ve <= phi_wall * Vn
    unit: kN
    examples:
      - {hw: 12000, pierced: false, lw: 4000, Acv: 1000000, Ag: 1000000, fc: 25, fyt: 400, rho_t: 0.25, hwcs: 12000, wall_pier: false, storeys: 4, earthquake: true, ductility: high, by_displacement: true, Mpr_ratio: 1.4, Vu: 700, expect: pass, value: 1365, limit: 1387.5}
      - {hw: 12000, pierced: false, lw: 4000, Acv: 1000000, Ag: 1000000, fc: 25, fyt: 400, rho_t: 0.25, hwcs: 12000, wall_pier: false, storeys: 4, earthquake: true, ductility: high, by_displacement: true, Mpr_ratio: 1.6, Vu: 700, expect: fail, value: 1456}
      - {hw: 12000, pierced: false, lw: 4000, Acv: 1000000, Ag: 1000000, fc: 25, fyt: 400, rho_t: 0.25, hwcs: 12000, wall_pier: false, storeys: 4, earthquake: true, ductility: high, by_displacement: false, Mpr_ratio: 6, Mn_ratio: 5, Vu: 400, expect: fail, value: 1200, limit: 1110}

  - id: wall.shear-limit
    clause: 9-13-5-3
    evidence: text
    source: [scan, retyped]
    title: {en: Greatest shear of a wall's section, fa: حداکثر برش مقطع دیوار}
    when: {kind: wall, ductility: [low, gravity]}
    require: Vu <= phi_v * Vn_max
    unit: kN
    note:
      undecided: true
      en: >-
        The lower cap holds for all the segments that share a lateral force, and the higher for any one. A segment
        between the two is left to the reviewer, who must check its group.
      fa: >-
        حد کمتر برای مجموع قطعاتی است که یک نیروی جانبی را با هم تحمل می‌کنند و حد بیشتر برای هر قطعه به‌تنهایی. اگر برش
        قطعه بین این دو حد باشد، مهندس کنترل‌کننده باید مجموع قطعات را کنترل کند.
    examples:
      - {fc: 25, Acv: 1000000, Vu: 2475, expect: pass}
      - {fc: 25, Acv: 1000000, Vu: 3000, expect: unchecked}
      - {fc: 25, Acv: 1000000, Vu: 3120, expect: fail, limit: 3112.5}

  - id: wall.shear-limit
    clause: 9-20-7-9-5
    evidence: text
    source: [scan, retyped]
    title: {en: Greatest shear of a wall's section, fa: حداکثر برش مقطع دیوار}
    when: {kind: wall, ductility: [intermediate, high]}
    require: Ve <= phi_wall * Vn_max
    unit: kN
    note:
      undecided: true
      en: >-
        The lower cap holds for all the segments that share a lateral force, and the higher for any one. A segment
        between the two is left to the reviewer, who must check its group.
      fa: >-
        حد کمتر برای مجموع قطعاتی است که یک نیروی جانبی را با هم تحمل می‌کنند و حد بیشتر برای هر قطعه به‌تنهایی. اگر برش
        قطعه بین این دو حد باشد، مهندس کنترل‌کننده باید مجموع قطعات را کنترل کند.
    examples:
      - {fc: 25, Acv: 1000000, phi_wall: 0.75, Ve: 2475, expect: pass}
      - {fc: 25, Acv: 1000000, phi_wall: 0.75, Ve: 3000, expect: unchecked}
      - {fc: 25, Acv: 1000000, phi_wall: 0.6, Ve: 2500, expect: fail, limit: 2490}

  - id: wall.pier-spacing
    clause: 9-20-7-6-1
    evidence: text
    source: [scan]
    title: {en: Spacing of a wall pier's hoops, fa: فاصله آرماتور عرضی دیوار پایه}
    when: {kind: wall, ductility: [intermediate, high], wall_pier: true}
    require: s_t <= (150 if largest(lw / bw) > 2.5 else either(150, 0))
    unit: mm
    note:
      en: >-
        A pier no longer than 2.5 times its thickness must follow the rules for the columns of a special frame, so it
        cannot pass here: give it as a column too.
      fa: >-
        دیوار پایه‌ای که طول آن از ۲٫۵ برابر ضخامتش بیشتر نیست باید ضوابط ستون قاب ویژه را برآورده کند و در اینجا
        تأیید نمی‌شود؛ آن را به‌صورت ستون هم وارد کنید.
    examples:
      - {lw: 800, bw: 300, s_t: 150, expect: pass}
      - {lw: 800, bw: 300, s_t: 160, expect: fail}
      - {lw: 750, bw: 300, s_t: 100, expect: unchecked}

  - id: wall.pier-shear
    clause: 9-20-7-6-1
    evidence: text
    source: [scan]
    title: {en: Capacity shear of a wall pier, fa: برش طرح لرزه‌ای دیوار پایه}
    when: {kind: wall, ductility: [intermediate, high], wall_pier: true}
    require: Ve_pier <= phi_pier * min(Vn, Vn_max)
    unit: kN
    examples:
      - {segment_height: 2000, Mpr_max: 500, Mn_max: 420, Vu_seismic: 200, Vn_max: 900, overstrength: 3, Vn: 670, expect: pass, value: 500}
      - {segment_height: 2000, Mpr_max: 500, Mn_max: 420, Vu_seismic: 200, Vn_max: 900, overstrength: 3, Vn: 660, expect: fail, limit: 495}
      - {segment_height: 2000, Mpr_max: 500, Mn_max: 420, Vu_seismic: 200, Vn_max: 900, overstrength: 2, Vn: 410, expect: fail, value: 400, limit: 246}

manual:
  - clause: 9-20-7-6
    evidence: text
    source: [scan]
    title:
      en: >-
        Wall piers: closed hoops, their run past the opening, and the steel that takes an edge pier's shear into the
        wall
      fa: "دیوار پایه: بسته بودن دورگیرها، ادامه آن‌ها در بالا و پایین بازشو و آرماتور انتقال برش دیوار پایه لبه"
    when: {kind: wall, ductility: [intermediate, high]}
