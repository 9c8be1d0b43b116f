# Ties and spirals, at every level of ductility.
formulas:
  - name: tie_diameter_min
    when: {kind: [beam, column]}
    symbol: d_{t,min}
    clause: 9-21-6-2-2
    evidence: text
    source: scan
    title: {en: Least diameter of ties, fa: حداقل قطر تنگ}
    formula: 10 if db_max <= 32 else 12 if db_max >= 34 else either(12, 10)
    unit: mm
    note:
      en: Ties are 10 mm for bars up to 32 mm and 12 mm from 34 mm. Bars between are left to the reviewer.
      fa: >-
        حداقل قطر تنگ برای میلگرد طولی تا قطر ۳۲ برابر ۱۰ میلی‌متر، و برای قطر ۳۴ و بیشتر برابر ۱۲ میلی‌متر است. میلگرد
        با قطر بین این دو نیازمند نظر مهندس کنترل‌کننده است.

  - name: fyt_confining
    when: {kind: [beam, column]}
    symbol: f_{yt,c}
    clause: 9-4-8-5
    evidence: secondary
    source: scan
    title: {en: Yield stress used for confinement, fa: تنش تسلیم محاسباتی در محصورشدگی}
    formula: min(fyt, 700)
    unit: MPa

  - name: rho_s
    when: {kind: column}
    symbol: ρ_s
    clause: 9-21-6-3-3
    evidence: text
    source: [scan, retyped]
    title: {en: Volume of the spiral or round hoops over that of the core, fa: نسبت حجمی دورپیچ یا دورگیر دایره‌ای}
    formula: 4 * Ab_tie * (bc - dt) / (bc ** 2 * s)
    unit: "%"
rules:
  - id: column.tie-spacing
    clause: 9-21-6-2-1
    evidence: text
    source: [scan, retyped]
    title: {en: Spacing of ties, fa: فاصله تنگ‌ها}
    when: {kind: column, spiral: false}
    require: s <= min(16 * db_min, 48 * dt, b, h)
    unit: mm
    examples:
      - {db_min: 16, dt: 10, b: 400, h: 400, s: 256, expect: pass}
      - {db_min: 16, dt: 10, b: 400, h: 400, s: 260, expect: fail, limit: 256}
      - {db_min: 25, dt: 10, b: 300, h: 400, s: 310, expect: fail, limit: 300}

  - id: column.tie-clear-spacing
    clause: 9-21-6-2-1
    evidence: text
    source: [scan, retyped]
    title: {en: Clear distance between ties, fa: فاصله آزاد تنگ‌ها}
    when: {kind: column, spiral: false}
    require: s - dt >= aggregate_gap
    unit: mm
    examples:
      - {dt: 12, aggregate: 30, s: 52, expect: pass}
      - {dt: 12, aggregate: 30, s: 50, expect: fail, limit: 39.9}

  - id: column.tie-diameter
    clause: 9-21-6-2-2
    evidence: text
    source: scan
    title: {en: Diameter of ties, fa: قطر تنگ‌ها}
    when: {kind: column, spiral: false}
    require: dt >= tie_diameter_min
    unit: mm
    examples:
      - {db_max: 32, dt: 10, expect: pass}
      - {db_max: 32, dt: 8, expect: fail, limit: 10}
      - {db_max: 34, dt: 10, expect: fail, limit: 12}

  - id: column.bar-support
    clause: 9-21-6-2-4
    evidence: text
    source: [scan, retyped]
    title: {en: Lateral support of alternate bars, fa: تکیه‌گاه جانبی میلگردها به‌صورت یک‌درمیان}
    when: {kind: column, shape: rectangular}
    require: unheld_run <= 1
    examples:
      - {unheld_run: 1, expect: pass}
      - {unheld_run: 2, expect: fail}

  - id: column.unheld-bar-distance
    clause: 9-21-6-2-4
    evidence: text
    source: [scan, retyped]
    title: {en: Clear distance from an unheld bar to a held one, fa: فاصله آزاد میلگرد مهارنشده تا میلگرد مهارشده}
    when: {kind: column, shape: rectangular}
    only: unheld_run > 0
    require: bar_pitch - db_min <= 150
    unit: mm
    examples:
      - {unheld_run: 1, db_min: 20, bar_pitch: 170, expect: pass}
      - {unheld_run: 1, db_min: 20, bar_pitch: 175, expect: fail, value: 155}
      - {unheld_run: 0, db_min: 20, bar_pitch: 200, expect: exempt}

  - id: column.spiral-pitch-max
    clause: 9-21-6-3-1
    evidence: text
    source: [scan, retyped]
    title: {en: Greatest clear pitch of the spiral, fa: حداکثر فاصله آزاد دورپیچ}
    when: {kind: column, spiral: true}
    require: s_end - dt_end <= 75
    unit: mm
    examples:
      - {dt_end: 10, s_end: 85, expect: pass}
      - {dt_end: 10, s_end: 90, expect: fail, value: 80}

  - id: column.spiral-pitch-min
    clause: 9-21-6-3-1
    evidence: text
    source: [scan, retyped]
    title: {en: Least clear pitch of the spiral, fa: حداقل فاصله آزاد دورپیچ}
    when: {kind: column, spiral: true}
    require: s_end - dt_end >= max(25, aggregate_gap)
    unit: mm
    examples:
      - {dt_end: 10, s_end: 44, expect: pass}
      - {dt_end: 10, s_end: 34, expect: fail, limit: 25}

  - id: column.spiral-diameter
    clause: 9-21-6-3-2
    evidence: text
    source: [scan, retyped]
    title: {en: Diameter of the spiral, fa: قطر میلگرد دورپیچ}
    when: {kind: column, spiral: true}
    require: dt_end >= 10
    unit: mm
    examples:
      - {dt_end: 10, expect: pass}
      - {dt_end: 8, expect: fail}

  - id: column.spiral-ratio
    clause: 9-21-6-3-3
    evidence: text
    source: [scan, retyped]
    title: {en: Volume of the spiral, fa: نسبت حجمی دورپیچ}
    when: {kind: column, spiral: true}
    require: rho_s >= 0.45 * (Ag / Ach - 1) * fc / fyt_confining
    unit: "%"
    examples:
      - {Ag: 196350, Ach: 138544, fc: 30, fyt: 400, Ab_tie: 78.54, bc: 420, dt: 10, s: 50, expect: pass, value: 1.460,
         limit: 1.408}
      - {Ag: 196350, Ach: 138544, fc: 30, fyt: 400, Ab_tie: 78.54, bc: 420, dt: 10, s: 55, expect: fail}

  - id: column.first-hoop
    when: {kind: column, ductility: high, spiral: false}
    clause: 9-12-6-6-1
    evidence: text
    source: [scan, retyped]
    title: {en: Distance to the first tie, fa: فاصله اولین تنگ از بر اتصال}
    require: first_hoop <= max(s_end / 2, min(50, b / 8, h / 8, 3 * db_min))
    unit: mm
    note:
      en: >-
        Half the spacing of the ties. Where they are closer than the code asks, 50 mm is accepted, within half the
        greatest spacing allowed.
      fa: >-
        حد مجاز، نصف فاصله تنگ‌ها است. اگر فاصله تنگ‌ها از حد آیین‌نامه کمتر باشد، ۵۰ میلی‌متر نیز پذیرفته می‌شود، به
        شرط آنکه از نصف حداکثر فاصله مجاز بیشتر نباشد.
    examples:
      - {b: 500, h: 500, db_min: 20, s_end: 120, first_hoop: 60, expect: pass}
      - {b: 500, h: 500, db_min: 20, s_end: 80, first_hoop: 50, expect: pass}
      - {b: 500, h: 500, db_min: 20, s_end: 100, first_hoop: 450, expect: fail, limit: 50}

  - id: column.first-hoop
    when: {kind: column, ductility: [low, gravity], spiral: false}
    clause: 9-12-6-6-1
    evidence: text
    source: [scan, retyped]
    title: {en: Distance to the first tie, fa: فاصله اولین تنگ از بر اتصال}
    only: first_stated
    require: first_hoop <= max(s_end / 2, given(50.8 if seismic else min(50.8, b / 8, h / 8, 3 * db_min), 0))
    otherwise: by_hand
    unit: mm
    note:
      en: >-
        Half the spacing of the ties. Where they are closer than the code asks, 50 mm is accepted, within half the
        greatest spacing allowed.
      fa: >-
        حد مجاز، نصف فاصله تنگ‌ها است. اگر فاصله تنگ‌ها از حد آیین‌نامه کمتر باشد، ۵۰ میلی‌متر نیز پذیرفته می‌شود، به
        شرط آنکه از نصف حداکثر فاصله مجاز بیشتر نباشد.
    examples:
      - {first_stated: true, s_end: 200, first_hoop: 100, expect: pass}
      - {first_stated: true, s_end: 200, first_hoop: 110, expect: unchecked, limit: 100}
      - {first_stated: true, seismic: false, b: 400, h: 400, db_min: 14, s_end: 80, first_hoop: 42, expect: pass}
      - {first_stated: true, seismic: false, b: 400, h: 400, db_min: 14, s_end: 80, first_hoop: 50, expect: unchecked,
         limit: 42}
      - {first_stated: false, expect: exempt}
