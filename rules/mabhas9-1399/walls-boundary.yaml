# Walls: where a special boundary element is needed, and the detailing of boundaries.
formulas:
  - name: stress_start
    clause: 9-20-7-4-3
    evidence: text
    source: [scan, aci]
    title: {en: Stress above which a boundary element is needed, fa: تنش آستانه نیاز به جزء مرزی}
    when: {kind: wall}
    symbol: σ_1
    formula: 0.2 * fc
    unit: MPa

  - name: stress_stop
    clause: 9-20-7-4-3
    evidence: text
    source: [scan, retyped]
    title: {en: Stress below which it may stop, fa: تنش مجاز برای قطع جزء مرزی}
    when: {kind: wall}
    symbol: σ_2
    formula: 0.15 * fc
    unit: MPa

  - name: drift
    clause: 9-20-7-4-2
    evidence: text
    source: [scan]
    title: {en: Design drift of the wall, fa: نسبت تغییر مکان طرح دیوار}
    when: {kind: wall}
    symbol: θ_u
    formula: max(displacement / hwcs, 0.005)

  - name: near_critical
    clause: 9-20-7-4-2
    evidence: secondary
    source: [scan, retyped, aci]
    title: {en: The storey reaches into the hinge zone, fa: قرار داشتن طبقه در ناحیه مفصل پلاستیک}
    when: {kind: wall}
    symbol: hinge
    formula: from_critical == 0 or from_critical < lw_critical or from_critical < shear_span / 4

  - name: boundary_length_min
    clause: 9-20-7-4-4
    evidence: text
    source: [scan, retyped]
    title: {en: Least length of a boundary, fa: حداقل طول جزء مرزی}
    when: {kind: wall}
    symbol: l_{be,min}
    formula: max(c - 0.1 * lw, c / 2)
    unit: mm

  - name: width_slender
    clause: 9-20-7-4-4
    evidence: secondary
    source: [scan, retyped]
    title: {en: Least width of a deep compression zone, fa: حداقل عرض ناحیه فشاری عمیق}
    when: {kind: wall}
    symbol: b_{min}
    formula: either(300, 200)
    unit: mm

  - name: drift_capacity
    clause: 9-20-7-4-2
    evidence: secondary
    source: [scan, aci]
    title: {en: Drift capacity of the wall, fa: ظرفیت نسبت تغییر مکان دیوار}
    when: {kind: wall}
    symbol: θ_c
    formula: >-
      max((4 - lw / boundary_width * c / boundary_width / 50 - largest(Ve if earthquake else 0, direction) / (0.66 *
      sqrt(fc) * Acv)) / 100, 0.015)

  - name: fyt_confining
    clause: 9-4-8-5
    evidence: secondary
    source: scan
    title: {en: Yield stress used for confinement, fa: تنش تسلیم محاسباتی در محصورشدگی}
    when: {kind: wall}
    symbol: f_{yt}
    formula: min(fyt, 700)
    unit: MPa

  - name: so
    clause: 9-20-6-3-3-3
    evidence: text
    source: [scan, retyped, aci]
    title:
      en: Hoop spacing that the distance between held bars allows
      fa: فاصله مجاز دورگیرها بر پایه فاصله میلگردهای مهارشده
    when: {kind: wall}
    symbol: s_o
    formula: clip(100 + (350 - hx) / 3, 100, 150)
    unit: mm

  - name: s_bars
    clause: 9-20-6-3-3-3
    evidence: text
    source: [scan, retyped]
    title: {en: Hoop spacing that the bars' size allows, fa: فاصله مجاز دورگیرها بر پایه قطر میلگرد طولی}
    when: {kind: wall}
    symbol: s_b
    formula: (6 if fy <= 420 else 5 if fy >= 520 else either(5, 6)) * db_boundary
    unit: mm

  - name: s_hinge
    clause: 9-20-7-4-5
    evidence: text
    source: [scan, retyped]
    title: {en: Greatest tie spacing near the critical section, fa: حداکثر فاصله تنگ نزدیک مقطع بحرانی}
    when: {kind: wall}
    symbol: s_1
    formula: min((6 if fy <= 420 else 5 if fy >= 520 else either(5, 6)) * db_boundary, 150)
    unit: mm

  - name: s_beyond
    clause: 9-20-7-4-5
    evidence: secondary
    source: [scan, retyped, aci]
    title: {en: Greatest tie spacing away from it, fa: حداکثر فاصله تنگ دور از مقطع بحرانی}
    when: {kind: wall}
    symbol: s_2
    formula: >-
      min(8 * db_boundary, 200) if fy <= 420 else min(6 * db_boundary, 150) if fy >= 520 else either(min(6 *
      db_boundary, 150), min(8 * db_boundary, 200))
    unit: mm

  - name: s_tie
    clause: 9-20-7-4-5
    evidence: text
    source: [scan, retyped]
    title: {en: Greatest spacing of a boundary's ties, fa: حداکثر فاصله تنگ‌های جزء مرزی}
    when: {kind: wall}
    symbol: s_{max}
    formula: s_hinge if given(near_critical, either(1, 0)) else s_beyond
    unit: mm
    assumption:
      en: >-
        Where the height of a wall's hinge zone is not known, only the verdicts that hold both in it and beyond it are
        given.
      fa: اگر ارتفاع ناحیه مفصل پلاستیک دیوار معلوم نباشد، تنها نتایجی اعلام شده که درون و بیرون آن برقرار است.

  - name: confined_anyway
    clause: 9-20-7-4-4
    evidence: secondary
    source: [scan, retyped, aci]
    title: {en: The boundary is detailed as a special one, fa: جزء مرزی با جزئیات ویژه طرح شده است}
    when: {kind: wall}
    symbol: confined
    formula: >-
      boundary_tied and boundary_length >= largest(boundary_length_min) and boundary_width >= max(clear_height / 16,
      300 * largest(c / lw >= 3 / 8)) and s_boundary <= min(boundary_width / 3, boundary_length / 3, so, s_hinge) and
      hx <= min(350, 2 * boundary_width / 3) and unheld_run <= 1 and unheld_gap <= 150 and dt_boundary >=
      dt_boundary_min and given(horizontal_end != "straight", 1) and least(Ash >= max(0.3 * (Ag_boundary / Ach - 1),
      0.09) * fc / fyt_confining * s_boundary * bc)

  - name: boundary_goes_on
    clause: 9-20-7-4-3
    evidence: text
    source: [scan]
    title: {en: A special boundary element continues from below, fa: ادامه جزء مرزی ویژه از طبقه زیرین}
    when: {kind: wall}
    symbol: continued
    formula: given(stressed_below, confined_anyway or stressed_below)
    assumption:
      en: Where the storeys below are not known, a boundary that is detailed as a special one is checked as such.
      fa: اگر طبقات زیرین معلوم نباشد، جزء مرزی دارای جزئیات ویژه به‌عنوان جزء مرزی ویژه کنترل شده است.

  - name: method_settled
    clause: 9-20-7-4-2
    evidence: text
    source: [scan]
    title: {en: No displacement could change the method, fa: روش تعیین جزء مرزی به تغییر مکان نامعلوم وابسته نیست}
    when: {kind: wall}
    symbol: method
    formula: >-
      given(displacement_given, 1) or
      given(displacement >= 0, either(1, wall_pier or least(hwcs / lw * length_share) < 2))

  - name: boundary_binds
    clause: 9-20-7-4-2
    evidence: secondary
    source: [scan, aci]
    title: {en: The other method would not lift the boundary element, fa: روش دیگر، نیاز به جزء مرزی ویژه را رفع نمی‌کند}
    when: {kind: wall}
    symbol: binds
    formula: >-
      method_settled or largest(near_critical and 1.5 * 0.005 >= lw_critical / (600 * c_critical)) > 0 or
      (boundary_tied and least(Ash >= max(0.3 * (Ag_boundary / Ach - 1), 0.09) * fc / fyt_confining * s_boundary * bc))
    note:
      en: A cage that has the confining steel of a special boundary element is judged as one.
      fa: اگر آرماتور محصورکننده انتهای دیوار در حد جزء مرزی ویژه باشد، با ضوابط جزء مرزی ویژه کنترل می‌شود.

conditions:
  - name: by_displacement
    clause: 9-20-7-4-2
    evidence: text
    source: [scan]
    title: {en: Boundary elements are decided by displacement, fa: تعیین نیاز به جزء مرزی بر پایه تغییر مکان}
    when: {kind: wall, ductility: [intermediate, high]}
    test: displacement_given and not wall_pier and least(hwcs / lw * length_share) >= 2

  - name: strained_boundary
    clause: 9-20-7-4-2
    evidence: secondary
    source: [scan, aci]
    title:
      en: The design displacement calls for a special boundary element
      fa: بر اساس تغییر مکان طرح، جزء مرزی ویژه لازم است
    when: {kind: wall, by_displacement: true}
    test: largest(near_critical and 1.5 * drift >= lw_critical / (600 * c_critical)) > 0

  - name: stressed_boundary
    clause: 9-20-7-4-3
    evidence: text
    source: [scan]
    title:
      en: The elastic stress calls for a special boundary element
      fa: بر اساس تنش فشاری ارتجاعی، جزء مرزی ویژه لازم است
    when: {kind: wall, ductility: [intermediate, high], by_displacement: false}
    test: stress_seismic > stress_start or (stress_seismic >= stress_stop and boundary_goes_on)

  - name: special_boundary
    clause: 9-20-7-4-1
    evidence: text
    source: [scan]
    title: {en: Needs a special boundary element, fa: نیاز به جزء مرزی ویژه}
    when: {kind: wall, ductility: [intermediate, high]}
    test: strained_boundary or stressed_boundary

  - name: dense_boundary
    clause: 9-20-7-4-5
    evidence: secondary
    source: [scan, aci]
    title:
      en: An ordinary boundary with enough steel to need ties
      fa: جزء مرزی معمولی که به سبب مقدار آرماتور به تنگ نیاز دارد
    when: {kind: wall, ductility: [intermediate, high], special_boundary: false}
    test: rho_boundary > 2.8 / fy

rules:
  - id: wall.boundary-length
    clause: 9-20-7-4-4
    evidence: text
    source: [scan, retyped]
    title: {en: Length of a wall's boundary, fa: طول جزء مرزی دیوار}
    when: {kind: wall, special_boundary: true}
    only: boundary_binds
    require: boundary_length >= boundary_length_min
    unit: mm
    examples:
      - {c: 1200, lw: 4000, boundary_length: 800, expect: pass}
      - {c: 1200, lw: 4000, boundary_length: 750, expect: fail, limit: 800}
      - {c: 600, lw: 4000, boundary_length: 0, expect: fail, limit: 300}

  - id: wall.boundary-length
    clause: 9-20-7-4-5
    evidence: text
    source: [scan, retyped]
    title: {en: Length of a wall's boundary, fa: طول جزء مرزی دیوار}
    when: {kind: wall, special_boundary: false, dense_boundary: true}
    require: boundary_length >= boundary_length_min
    unit: mm
    examples:
      - {c: 1200, lw: 4000, boundary_length: 800, expect: pass}
      - {c: 1200, lw: 4000, boundary_length: 750, expect: fail, limit: 800}
      - {c: 600, lw: 4000, boundary_length: 0, expect: fail, limit: 300}

  - id: wall.boundary-ties
    clause: 9-20-7-4-4
    evidence: text
    source: [scan, retyped]
    title: {en: Ties in a wall's boundary, fa: وجود تنگ در جزء مرزی دیوار}
    when: {kind: wall, special_boundary: true}
    only: boundary_binds
    require: boundary_tied
    examples:
      - {boundary_tied: true, expect: pass}
      - {boundary_tied: false, expect: fail}

  - id: wall.boundary-ties
    clause: 9-20-7-4-5
    evidence: text
    source: [scan, retyped]
    title: {en: Ties in a wall's boundary, fa: وجود تنگ در جزء مرزی دیوار}
    when: {kind: wall, special_boundary: false, dense_boundary: true}
    require: boundary_tied
    examples:
      - {boundary_tied: true, expect: pass}
      - {boundary_tied: false, expect: fail}

  - id: wall.boundary-width
    clause: 9-20-7-4-4
    evidence: secondary
    source: [scan, retyped, aci]
    title: {en: Width of a special boundary element for its height, fa: عرض جزء مرزی ویژه نسبت به ارتفاع آن}
    when: {kind: wall, special_boundary: true}
    only: boundary_binds
    require: boundary_width >= clear_height / 16
    unit: mm
    examples:
      - {boundary_width: 250, clear_height: 4000, expect: pass}
      - {boundary_width: 250, clear_height: 4100, expect: fail}

  - id: wall.boundary-width-min
    clause: 9-20-7-4-4
    evidence: secondary
    source: [scan, retyped, aci]
    title: {en: Width of a deep compression zone in a slender wall, fa: عرض ناحیه فشاری عمیق در دیوار لاغر}
    when: {kind: wall, special_boundary: true}
    only: hw / lw >= 2 and c / lw >= 3 / 8 and boundary_binds
    require: boundary_width >= width_slender
    unit: mm
    note:
      undecided: true
      en: >-
        One transcription reads 200 mm and the other 300 mm; a width between them is left to the reviewer.
      fa: در یک رونوشت ۲۰۰ و در دیگری ۳۰۰ میلی‌متر آمده است؛ عرض بین این دو نیازمند نظر مهندس کنترل‌کننده است.
    examples:
      - {hw: 12000, lw: 4000, c: 1500, boundary_width: 300, expect: pass}
      - {hw: 12000, lw: 4000, c: 1500, boundary_width: 250, expect: unchecked}
      - {hw: 12000, lw: 4000, c: 1500, boundary_width: 190, expect: fail}
      - {hw: 12000, lw: 4000, c: 1490, boundary_width: 190, expect: exempt}

  - id: wall.drift-capacity
    clause: 9-20-7-4-2
    evidence: secondary
    source: [scan, aci]
    title:
      en: Drift capacity of a wall with a narrow boundary element
      fa: ظرفیت تغییر مکان دیوار با جزء مرزی باریک
    when: {kind: wall, strained_boundary: true}
    only: boundary_width < sqrt(0.025 * c * lw)
    require: 1.5 * drift <= drift_capacity
    examples:
      - {lw: 6000, c: 1500, fc: 25, Acv: 1800000, Ve: 2970, earthquake: true, boundary_width: 400, drift: 0.015, expect: pass, limit: 0.02375}
      - {lw: 6000, c: 1500, fc: 25, Acv: 1800000, Ve: 2970, earthquake: true, boundary_width: 400, drift: 0.016, expect: fail}
      - {lw: 6000, c: 1500, fc: 25, Acv: 1800000, Ve: 2970, earthquake: true, boundary_width: 250, drift: 0.011, expect: fail, limit: 0.015}
      - {lw: 6000, c: 1500, fc: 25, Acv: 1800000, Ve: 2970, earthquake: true, boundary_width: 475, drift: 0.02, expect: exempt}

  - id: wall.boundary-confinement
    clause: 9-20-7-4-4
    evidence: text
    source: [scan, retyped]
    title: {en: Confining steel of a special boundary element, fa: آرماتور محصورکننده جزء مرزی ویژه}
    when: {kind: wall, special_boundary: true}
    only: boundary_tied and boundary_binds
    require: Ash >= max(0.3 * (Ag_boundary / Ach - 1), 0.09) * fc / fyt_confining * s_boundary * bc
    unit: mm2
    examples:
      - {boundary_tied: true, Ag_boundary: 240000, Ach: 158400, fc: 30, fyt: 400, s_boundary: 100, bc: 220, Ash: 256, expect: pass, limit: 255}
      - {boundary_tied: true, Ag_boundary: 240000, Ach: 158400, fc: 30, fyt: 400, s_boundary: 100, bc: 220, Ash: 236, expect: fail}

  - id: wall.boundary-hoop-spacing
    clause: 9-20-7-4-4
    evidence: text
    source: [scan, retyped]
    title: {en: Spacing of a boundary's ties, fa: فاصله تنگ‌های جزء مرزی}
    when: {kind: wall, special_boundary: true}
    only: boundary_tied and boundary_binds
    require: s_boundary <= min(boundary_width / 3, boundary_length / 3, s_bars, so, s_tie)
    unit: mm
    examples:
      - {boundary_tied: true, from_critical: 0, fy: 400, boundary_length: 800, boundary_width: 300, hx: 150, db_boundary: 20, s_boundary: 100, expect: pass}
      - {boundary_tied: true, from_critical: 0, fy: 400, boundary_length: 800, boundary_width: 300, hx: 150, db_boundary: 20, s_boundary: 110, expect: fail, limit: 100}
      - {boundary_tied: true, from_critical: 0, fy: 400, boundary_length: 800, boundary_width: 450, hx: 290, db_boundary: 25, s_boundary: 125, expect: fail, limit: 120}
      - {boundary_tied: true, near_critical: false, s_bars: 100, fy: 520, boundary_length: 620, boundary_width: 400, hx: 150, db_boundary: 20, s_boundary: 120, expect: fail, limit: 100}

  - id: wall.boundary-hoop-spacing
    clause: 9-20-7-4-5
    evidence: text
    source: [scan, retyped]
    title: {en: Spacing of a boundary's ties, fa: فاصله تنگ‌های جزء مرزی}
    when: {kind: wall, special_boundary: false, dense_boundary: true}
    only: boundary_tied
    require: s_boundary <= s_tie
    unit: mm
    examples:
      - {boundary_tied: true, from_critical: 0, fy: 400, db_boundary: 20, s_boundary: 120, expect: pass}
      - {boundary_tied: true, from_critical: 0, fy: 400, db_boundary: 20, s_boundary: 125, expect: fail, limit: 120}
      - {boundary_tied: true, near_critical: false, fy: 400, db_boundary: 20, s_boundary: 160, expect: pass}

  - id: wall.boundary-hx
    clause: 9-20-7-4-4
    evidence: text
    source: [scan, aci]
    title: {en: Distance between the held bars of a boundary, fa: فاصله میلگردهای مهارشده جزء مرزی}
    when: {kind: wall, special_boundary: true}
    only: boundary_tied and boundary_binds
    require: hx <= min(350, 2 * boundary_width / 3)
    unit: mm
    examples:
      - {boundary_tied: true, boundary_width: 300, hx: 200, expect: pass}
      - {boundary_tied: true, boundary_width: 300, hx: 210, expect: fail}

  - id: wall.boundary-hx
    clause: 9-20-7-4-5
    evidence: text
    source: [scan, retyped]
    title: {en: Distance between the held bars of a boundary, fa: فاصله میلگردهای مهارشده جزء مرزی}
    when: {kind: wall, special_boundary: false, dense_boundary: true}
    only: boundary_tied
    require: hx <= 350
    unit: mm
    examples:
      - {boundary_tied: true, hx: 350, expect: pass}
      - {boundary_tied: true, hx: 360, expect: fail}

  - id: wall.horizontal-anchorage
    clause: 9-20-7-4-5
    evidence: text
    source: [scan, aci]
    title: {en: Anchorage of horizontal bars at a wall's ends, fa: مهار میلگردهای افقی در انتهای دیوار}
    when: {kind: wall, ductility: [intermediate, high], special_boundary: false}
    only: Vu_max >= 0.083 * lam * sqrt(fc) * Acv
    require: horizontal_end != "straight" or (boundary_tied and either(0, 1))
    note:
      en: >-
        The clause speaks of edges with no boundary element. Straight bars in an ordinary tied one are left to the
        reviewer.
      fa: >-
        این بند درباره لبه‌های بدون جزء مرزی است. میلگرد مستقیم در جزء مرزی معمولی تنگ‌دار نیازمند نظر مهندس کنترل‌کننده
        است.
    examples:
      - {horizontal_end: hook, Vu_max: 415, fc: 25, Acv: 1000000, expect: pass}
      - {horizontal_end: straight, boundary_tied: false, Vu_max: 415, fc: 25, Acv: 1000000, expect: fail}
      - {horizontal_end: straight, boundary_tied: true, Vu_max: 415, fc: 25, Acv: 1000000, expect: unchecked}
      - {horizontal_end: straight, Vu_max: 410, fc: 25, Acv: 1000000, expect: exempt}

manual:
  - clause: 9-20-7-4-4
    evidence: text
    source: [scan, retyped]
    title:
      en: >-
        Special boundary elements: their reach into supports, and the hooks and overlap of their hoops
      fa: >-
        اجزای مرزی ویژه: ادامه در تکیه‌گاه، و قلاب و هم‌پوشانی دورگیرها
    when: {kind: wall, ductility: [intermediate, high]}
  - clause: 9-20-7-4-4
    evidence: text
    source: [scan, retyped]
    title:
      en: Crossties on a wall's web bars in the hinge zone, and the floor's concrete at boundary elements
      fa: سنجاقی میلگردهای جان دیوار در ناحیه مفصل پلاستیک و بتن دال در محل اجزای مرزی
    when: {kind: wall, ductility: [intermediate, high]}
