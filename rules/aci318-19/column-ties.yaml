# Ties and spirals, at every level of ductility.
formulas:
  - name: tie_diameter_min
    symbol: d_{t,min}
    clause: 25.7.2.2
    evidence: secondary
    source: [digest, programs]
    title: {en: Least diameter of ties, fa: حداقل قطر تنگ}
    when: {kind: [beam, column]}
    formula: 9.5 if db_max <= 32.3 else 12.7 if db_max >= 35.8 else either(12.7, 9.5)
    unit: mm
    note:
      en: >-
        Ties are No. 10 (9.5 mm) for bars up to No. 32 (32.3 mm), and No. 13 (12.7 mm) from No. 36 (35.8 mm), which a 12
        mm tie does not meet. Bars between are left to the reviewer.
      fa: >-
        حداقل قطر تنگ برای میلگرد طولی تا قطر ۳۲٫۳ برابر ۹٫۵ میلی‌متر، و برای قطر ۳۵٫۸ و بیشتر برابر ۱۲٫۷ میلی‌متر است
        که تنگ ۱۲ آن را تأمین نمی‌کند. میلگرد با قطر بین این دو نیازمند نظر مهندس کنترل‌کننده است.

  - name: fyt_confining
    symbol: f_{yt}
    clause: 20.2.2.4
    evidence: secondary
    source: [digest, wiki, programs]
    title: {en: Yield stress used for confinement, fa: تنش تسلیم محاسباتی در محصورشدگی}
    when: {kind: [beam, column]}
    formula: min(fyt, 690)
    unit: MPa

  - name: rho_s
    like: mabhas9-1399
    clause: 25.7.3.3
    evidence: secondary
    source: [digest, cirsoc]
    when: {kind: column}
rules:
  - id: column.tie-spacing
    like: mabhas9-1399
    clause: 25.7.2.1
    evidence: secondary
    source: [digest, cirsoc]
    when: {kind: column, spiral: false}

  - id: column.tie-clear-spacing
    like: mabhas9-1399
    clause: 25.7.2.1
    evidence: secondary
    source: [digest, cirsoc]
    when: {kind: column, spiral: false}
    examples:
      - {dt: 12, aggregate: 30, s: 52, expect: pass}
      - {dt: 12, aggregate: 30, s: 50, expect: fail, limit: 40}

  - id: column.tie-diameter
    like: mabhas9-1399
    clause: 25.7.2.2
    evidence: secondary
    source: [digest, programs]
    when: {kind: column, spiral: false}
    examples:
      - {db_max: 32.26, dt: 9.525, expect: pass}
      - {db_max: 32, dt: 8, expect: fail, limit: 9.5}
      - {db_max: 34, dt: 10, expect: unchecked}
      - {db_max: 36, dt: 12, expect: fail, limit: 12.7}

  - id: column.bar-support
    like: mabhas9-1399
    clause: 25.7.2.3
    evidence: secondary
    source: [digest, cirsoc]
    when: {kind: column, shape: rectangular}

  - id: column.unheld-bar-distance
    clause: 25.7.2.3
    evidence: secondary
    source: [digest, cirsoc]
    title: {en: Clear distance from an unheld bar to a held one, fa: فاصله آزاد میلگرد مهارنشده تا میلگرد مهارشده}
    when: {kind: column, shape: rectangular}
    only: unheld_run > 0
    require: bar_pitch - db_min <= (152.4 if inch_pound else 150)
    unit: mm
    examples:
      - {unheld_run: 1, db_min: 20, bar_pitch: 170, expect: pass}
      - {unheld_run: 1, db_min: 20, bar_pitch: 175, expect: fail, value: 155}
      - {unheld_run: 0, db_min: 20, bar_pitch: 200, expect: exempt}

  - id: column.spiral-pitch-max
    clause: 25.7.3.1
    evidence: secondary
    source: [digest, cirsoc]
    title: {en: Greatest clear pitch of the spiral, fa: حداکثر فاصله آزاد دورپیچ}
    when: {kind: column, spiral: true}
    require: s_end - dt_end <= (76.2 if inch_pound else 75)
    unit: mm
    examples:
      - {dt_end: 10, s_end: 85, expect: pass}
      - {dt_end: 10, s_end: 90, expect: fail, value: 80}

  - id: column.spiral-pitch-min
    like: mabhas9-1399
    clause: 25.7.3.1
    evidence: secondary
    source: [digest, cirsoc]
    when: {kind: column, spiral: true}

  - id: column.spiral-diameter
    clause: 25.7.3.2
    evidence: secondary
    source: [digest, programs]
    title: {en: Diameter of the spiral, fa: قطر میلگرد دورپیچ}
    when: {kind: column, spiral: true}
    require: dt_end >= 9.5
    unit: mm
    examples:
      - {dt_end: 9.5, expect: pass}
      - {dt_end: 8, expect: fail, limit: 9.5}

  - id: column.spiral-ratio
    like: mabhas9-1399
    clause: 25.7.3.3
    evidence: secondary
    source: [digest, cirsoc]
    when: {kind: column, spiral: true}

  - id: column.first-hoop
    like: mabhas9-1399
    when: {kind: column, ductility: high, spiral: false}
    clause: 10.7.6.2.1
    evidence: recalled
    require: first_hoop <= max(s_end / 2, min(50.8 if inch_pound else 50, b / 8, h / 8, 3 * db_min))

  - id: column.first-hoop
    like: mabhas9-1399
    when: {kind: column, ductility: [low, gravity], spiral: false}
    clause: 10.7.6.2.1
    evidence: recalled
