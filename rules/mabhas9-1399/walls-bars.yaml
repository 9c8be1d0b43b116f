# Walls: the room between bars, the ties that hold them, and the anchorage of horizontal bars.
formulas:
  - name: cage_holds
    clause: 9-21-6-2
    evidence: text
    source: [scan, retyped]
    title: {en: The boundary's ties would do for a column, fa: تنگ‌های جزء مرزی ضوابط تنگ ستون را دارند}
    when: {kind: wall}
    symbol: held
    formula: >-
      given(boundary_tied and s_boundary <= min(16 * db_boundary, 48 * dt_boundary, boundary_width) and dt_boundary >=
      dt_boundary_min and unheld_run <= 1, 0)
    assumption:
      en: The bars of a boundary whose ties are not known count as untied.
      fa: میلگردهای جزء مرزی که تنگ آن معلوم نیست، بدون تنگ به حساب آمده‌اند.

  - name: untied_share
    clause: 9-13-7-4-1
    evidence: text
    source: [scan, retyped]
    title: {en: Share of the untied steel that may be counted, fa: سهم قابل احتساب آرماتور بدون تنگ}
    when: {kind: wall}
    symbol: k_{1%}
    formula: min(0.01 / rho_untied, 1)

  - name: dt_boundary_min
    clause: 9-21-6-2-2
    evidence: text
    source: scan
    title: {en: Least diameter of a boundary's ties, fa: حداقل قطر تنگ جزء مرزی}
    when: {kind: wall}
    symbol: d_{t,min}
    formula: 10 if db_boundary <= 32 else 12 if db_boundary >= 34 else either(12, 10)
    unit: mm

  - name: ld_horizontal
    clause: 9-21-3-2-1
    evidence: secondary
    source: [scan, retyped, cirsoc]
    title: {en: Development length of a straight horizontal bar, fa: طول گیرایی میلگرد افقی مستقیم}
    when: {kind: wall}
    symbol: l_d
    formula: >-
      max(0.9 * fyt * 1.3 * (0.8 if db_t < 20 else 1) * (1 if fyt <= 420 else 1.15 if fyt <= 552 else 1.3) * db_t /
      ((0.75 if lightweight else 1) * min(sqrt(fc), 8.3) * min((cover + db_t / 2) / db_t, s_t / 2 / db_t, 2.5)), 300)
    unit: mm
    note:
      en: The bar has fresh concrete below it, and is not coated.
      fa: فرض شده است که زیر میلگرد بتن تازه ریخته می‌شود و میلگرد بدون اندود است.

  - name: ldh_horizontal
    clause: 9-21-3-3-1
    evidence: secondary
    source: [scan, retyped]
    title: {en: Development length of a hooked horizontal bar, fa: طول گیرایی میلگرد افقی قلاب‌دار}
    when: {kind: wall}
    symbol: l_{dh}
    formula: >-
      max(0.043 * fyt * (1 if s_t >= 6 * db_t else either(1.6, 1)) * (1 if cover + dt_boundary + db_boundary >=
      min(65, 6 * db_t) else either(1.25, 1)) * min(fc / 105 + 0.6, 1) * db_t ** 1.5 / ((0.75 if lightweight else 1) *
      min(sqrt(fc), 8.3)), 8 * db_t, 150)
    unit: mm

  - name: straight_ends
    clause: 9-20-7-4-4
    evidence: text
    source: [scan]
    title: {en: The horizontal bars end straight, fa: انتهای مستقیم میلگردهای افقی}
    when: {kind: wall}
    symbol: straight
    formula: given(horizontal_end == "straight", either(1, 0))
    assumption:
      en: >-
        Where the ends of a wall's horizontal bars are not known, only the verdicts that hold for both straight and
        hooked ends are given.
      fa: >-
        اگر نوع انتهای میلگردهای افقی دیوار معلوم نباشد، تنها نتایجی اعلام شده که برای انتهای مستقیم و قلاب‌دار برقرار
        است.

  - name: hoop_leg
    clause: 9-20-7-4-4
    evidence: text
    source: [scan, retyped]
    title: {en: Longest leg of a hoop, fa: بلندترین ساق دورگیر}
    when: {kind: wall}
    symbol: l_{hoop}
    formula: given(hoop_length, either(core_length, 0))
    unit: mm
    assumption:
      en: A boundary's hoop whose length is not given is no longer than the core.
      fa: اگر طول دورگیر جزء مرزی وارد نشده باشد، فرض شده است که از طول هسته بیشتر نیست.

rules:
  - id: wall.vertical-ties
    clause: 9-13-7-4-1
    evidence: text
    source: [scan, retyped]
    title: {en: Ties round vertical steel above 1 %, fa: تنگ دور آرماتور قائم بیش از ۱ درصد}
    when: {kind: wall}
    only: rho_untied > 0.01
    require: pmm_tied <= 1
    otherwise: by_hand
    note:
      en: >-
        Bars that are needed in compression must be tied once they exceed 1 % of the section. A wall that is strong
        enough with 1 % of untied steel does not need the rest.
      fa: >-
        میلگردهای لازم برای فشار اگر از ۱ درصد مقطع بیشتر شوند به تنگ نیاز دارند. دیواری که با ۱ درصد آرماتور بدون تنگ
        مقاومت کافی دارد، به مازاد آن نیاز ندارد.
    examples:
      - {rho_untied: 1.5, pmm_tied: 1, expect: pass}
      - {rho_untied: 1.5, pmm_tied: 1.05, expect: unchecked}
      - {rho_untied: 1, expect: exempt}

  - id: wall.bar-spacing
    clause: 9-21-2-1-1
    evidence: text
    source: [scan, retyped, cirsoc]
    title: {en: Clear distance between a wall's web bars, fa: فاصله آزاد میلگردهای جان دیوار}
    when: {kind: wall}
    require: min(s_l - db_l, s_t - db_t) >= max(25, db_l, db_t, aggregate_gap)
    unit: mm
    examples:
      - {s_l: 64, db_l: 32, s_t: 200, db_t: 12, aggregate: 19, expect: pass}
      - {s_l: 60, db_l: 32, s_t: 200, db_t: 12, aggregate: 19, expect: fail, value: 28, limit: 32}

  - id: wall.boundary-bar-spacing
    clause: 9-21-2-1-3
    evidence: text
    source: [scan, retyped, cirsoc]
    title: {en: Clear distance between the bars of a boundary, fa: فاصله آزاد میلگردهای جزء مرزی}
    when: {kind: wall}
    only: As_boundary > 0
    require: boundary_gap >= max(40, 1.5 * db_boundary, aggregate_gap)
    unit: mm
    examples:
      - {As_boundary: 3000, db_boundary: 28, aggregate: 19, boundary_gap: 42, expect: pass}
      - {As_boundary: 3000, db_boundary: 28, aggregate: 19, boundary_gap: 27, expect: fail}
      - {As_boundary: 0, expect: exempt}

  - id: wall.boundary-steel-max
    clause: 9-12-5-1
    evidence: secondary
    source: [scan, retyped]
    title: {en: Greatest steel of a boundary, fa: حداکثر آرماتور جزء مرزی}
    when: {kind: wall}
    only: As_boundary > 0 and boundary_length > 0
    require: rho_boundary <= 0.08
    otherwise: by_hand
    unit: "%"
    note: {en: The limit of a column serves as a screen., fa: حد آرماتور ستون به‌عنوان کنترل تقریبی به کار رفته است.}
    examples:
      - {As_boundary: 3000, boundary_length: 400, rho_boundary: 8, expect: pass}
      - {As_boundary: 3000, boundary_length: 400, rho_boundary: 8.1, expect: unchecked}

  - id: wall.boundary-hoop-diameter
    clause: 9-20-7-4-4
    evidence: text
    source: [scan, retyped]
    title: {en: Diameter of a boundary's ties, fa: قطر تنگ‌های جزء مرزی}
    when: {kind: wall, special_boundary: true}
    only: boundary_tied and boundary_binds
    require: dt_boundary >= dt_boundary_min
    unit: mm
    examples:
      - {boundary_tied: true, db_boundary: 20, dt_boundary: 10, expect: pass}
      - {boundary_tied: true, db_boundary: 20, dt_boundary: 8, expect: fail}
      - {boundary_tied: true, db_boundary: 36, dt_boundary: 10, expect: fail}

  - id: wall.boundary-unheld-bars
    clause: 9-20-7-4-4
    evidence: text
    source: [scan, retyped]
    title: {en: Every other bar of a boundary is held, fa: مهار یک‌درمیان میلگردهای جزء مرزی}
    when: {kind: wall, special_boundary: true}
    only: boundary_tied and boundary_binds
    require: unheld_run <= 1
    examples:
      - {boundary_tied: true, unheld_run: 1, expect: pass}
      - {boundary_tied: true, unheld_run: 2, expect: fail}

  - id: wall.boundary-unheld-distance
    clause: 9-20-7-4-4
    evidence: text
    source: [scan, retyped]
    title:
      en: Distance of a boundary's unheld bar from a held one
      fa: فاصله میلگرد مهارنشده جزء مرزی از میلگرد مهارشده
    when: {kind: wall, special_boundary: true}
    only: boundary_tied and unheld_run > 0 and boundary_binds
    require: unheld_gap <= 150
    unit: mm
    examples:
      - {boundary_tied: true, unheld_run: 1, unheld_gap: 150, expect: pass}
      - {boundary_tied: true, unheld_run: 1, unheld_gap: 155, expect: fail}

  - id: wall.boundary-hoop-diameter
    clause: 9-20-7-4-5
    evidence: text
    source: [scan, retyped]
    title: {en: Diameter of a boundary's ties, fa: قطر تنگ‌های جزء مرزی}
    when: {kind: wall, special_boundary: false, dense_boundary: true}
    only: boundary_tied
    require: dt_boundary >= dt_boundary_min
    unit: mm
    examples:
      - {boundary_tied: true, db_boundary: 20, dt_boundary: 10, expect: pass}
      - {boundary_tied: true, db_boundary: 20, dt_boundary: 8, expect: fail}
      - {boundary_tied: true, db_boundary: 36, dt_boundary: 10, expect: fail}

  - id: wall.boundary-unheld-bars
    clause: 9-20-7-4-5
    evidence: text
    source: [scan, retyped]
    title: {en: Every other bar of a boundary is held, fa: مهار یک‌درمیان میلگردهای جزء مرزی}
    when: {kind: wall, special_boundary: false, dense_boundary: true}
    only: boundary_tied
    require: unheld_run <= 1
    examples:
      - {boundary_tied: true, unheld_run: 1, expect: pass}
      - {boundary_tied: true, unheld_run: 2, expect: fail}

  - id: wall.boundary-unheld-distance
    clause: 9-20-7-4-5
    evidence: text
    source: [scan, retyped]
    title:
      en: Distance of a boundary's unheld bar from a held one
      fa: فاصله میلگرد مهارنشده جزء مرزی از میلگرد مهارشده
    when: {kind: wall, special_boundary: false, dense_boundary: true}
    only: boundary_tied and unheld_run > 0
    require: unheld_gap <= 150
    unit: mm
    examples:
      - {boundary_tied: true, unheld_run: 1, unheld_gap: 150, expect: pass}
      - {boundary_tied: true, unheld_run: 1, unheld_gap: 155, expect: fail}

  - id: wall.horizontal-development
    clause: 9-20-7-4-4
    evidence: text
    source: [scan]
    title: {en: Development of horizontal bars in a boundary's core, fa: مهار میلگردهای افقی در هسته جزء مرزی}
    when: {kind: wall, special_boundary: true}
    only: boundary_tied and boundary_binds
    require: boundary_length - cover >= (ld_horizontal if straight_ends else ldh_horizontal)
    unit: mm
    examples:
      - {boundary_tied: true, cover: 40, fc: 25, fyt: 400, db_t: 12, s_t: 200, dt_boundary: 10, db_boundary: 20,
         horizontal_end: straight, boundary_length: 400, expect: pass, limit: 359.4}
      - {boundary_tied: true, cover: 40, fc: 25, fyt: 400, db_t: 12, s_t: 200, dt_boundary: 10, db_boundary: 20,
         horizontal_end: straight, boundary_length: 390, expect: fail}
      - {boundary_tied: true, cover: 40, fc: 25, fyt: 400, db_t: 12, s_t: 200, dt_boundary: 10, db_boundary: 20,
         horizontal_end: hook, boundary_length: 390, expect: pass}
      - {boundary_tied: true, cover: 40, fc: 25, fyt: 400, db_t: 12, s_t: 200, dt_boundary: 10, db_boundary: 20,
         horizontal_end: hook, boundary_length: 180, expect: fail}

  - id: wall.horizontal-straight
    clause: 9-20-7-4-4
    evidence: text
    source: [scan]
    title:
      en: Straight horizontal bars are no stronger than the ties beside them
      fa: محدودیت مقاومت میلگرد افقی مستقیم به مقاومت تنگ‌های موازی آن
    when: {kind: wall, special_boundary: true}
    only: boundary_tied and straight_ends and boundary_binds
    require: A_t / s_t * s_boundary <= Ash_along
    unit: mm2
    examples:
      - {boundary_tied: true, horizontal_end: straight, A_t: 400, s_t: 200, s_boundary: 100, Ash_along: 200,
         expect: pass}
      - {boundary_tied: true, horizontal_end: straight, A_t: 400, s_t: 200, s_boundary: 100, Ash_along: 157,
         expect: fail}
      - {boundary_tied: true, horizontal_end: hook, expect: exempt}

  - id: wall.boundary-hoop-length
    clause: 9-20-7-4-4
    evidence: text
    source: [scan, retyped]
    title: {en: Length of a boundary's hoops, fa: طول ساق دورگیرهای جزء مرزی}
    when: {kind: wall, special_boundary: true}
    only: boundary_tied and boundary_binds
    require: hoop_leg <= 2 * boundary_width
    unit: mm
    examples:
      - {boundary_tied: true, core_length: 600, boundary_width: 300, expect: pass}
      - {boundary_tied: true, core_length: 620, boundary_width: 300, expect: unchecked}
      - {boundary_tied: true, core_length: 900, hoop_length: 620, boundary_width: 300, expect: fail}

  - id: wall.boundary-flange
    clause: 9-20-7-4-4
    evidence: secondary
    source: [scan, retyped]
    title: {en: Confinement across a compressed flange, fa: محصورشدگی در عرض بال فشاری}
    when: {kind: wall, special_boundary: true}
    only: has_flange and earthquake
    require: flange_stress <= stress_start
    otherwise: by_hand
    unit: MPa
    note:
      en: >-
        Bazbin's own screen; the code does not print this limit. Cages are described only at the ends of legs. Where
        the middle of a leg is stressed enough to need one, the reviewer must see that the boundary covers the flange
        and enters the web.
      fa: >-
        این کنترل تقریبی را نرم‌افزار افزوده است و حد آن در آیین‌نامه نیامده است. جزء مرزی تنها در دو انتهای هر شاخه
        تعریف می‌شود. اگر تنش در میانه شاخه به حد نیاز به جزء مرزی برسد، مهندس کنترل‌کننده باید بررسی کند که جزء مرزی
        عرض بال را می‌پوشاند و به درون جان ادامه دارد.
    examples:
      - {has_flange: true, earthquake: true, stress_start: 6, flange_stress: 6, expect: pass}
      - {has_flange: true, earthquake: true, stress_start: 6, flange_stress: 6.1, expect: unchecked}
      - {has_flange: false, expect: exempt}

  - id: wall.end-steel-cutoff
    clause: 9-20-7-3-5
    evidence: secondary
    source: [scan, aci]
    title: {en: Cut-off of the steel at the ends of a slender wall, fa: قطع آرماتور دو انتهای دیوار لاغر}
    when: {kind: wall, ductility: [intermediate, high]}
    only: >-
      hw / lw >= 2 and from_critical > 0 and from_critical >= max(lw_critical, shear_span / 3) and below_from_critical
      < max(lw_critical, shear_span / 3)
    require: rho_end >= 0.25 * sqrt(fc) / fy
    otherwise: by_hand
    unit: "%"
    note:
      en: >-
        At most half of the required steel may stop at one section, so the first storey above the zone keeps half,
        unless the rest stops within that storey.
      fa: >-
        در یک مقطع حداکثر نیمی از آرماتور لازم را می‌توان قطع کرد؛ بنابراین اولین طبقه بالای این ناحیه باید نیمی از آن
        را داشته باشد، مگر بقیه در ارتفاع همان طبقه قطع شود.
    examples:
      - {hw: 12000, lw: 4000, fc: 25, fy: 400, lw_critical: 4000, shear_span: 9000, from_critical: 6400,
         below_from_critical: 3200, rho_end: 0.32, expect: pass, limit: 0.3125}
      - {hw: 12000, lw: 4000, fc: 25, fy: 400, lw_critical: 4000, shear_span: 9000, from_critical: 6400,
         below_from_critical: 3200, rho_end: 0.3, expect: unchecked}
      - {hw: 12000, lw: 4000, fc: 25, fy: 400, lw_critical: 4000, shear_span: 9000, from_critical: 6400,
         below_from_critical: 4000, rho_end: 0.3, expect: exempt}
