# Screens of the laps of beams and columns, and of beam bars that end in a support.
formulas:
  - {name: db, like: mabhas9-1399, when: {kind: column}, clause: "8.6", evidence: recalled}
  - {name: coated, like: mabhas9-1399, when: {kind: [beam, column]}, clause: "8.6", evidence: recalled}

  - name: top_cast
    when: {kind: beam}
    symbol: α_a
    clause: "8.6"
    evidence: recalled
    title: {en: Factor for bars cast over fresh concrete, fa: ضریب موقعیت میلگرد}
    formula: 1.3 if is_top and h - bar_seat - db > 300 else 1

  - name: top_cast
    when: {kind: column}
    symbol: α_a
    clause: "8.6"
    evidence: recalled
    title: {en: Factor for bars cast over fresh concrete, fa: ضریب موقعیت میلگرد}
    formula: 1

  - name: ordinary_bond
    when: {kind: [beam, column]}
    symbol: k_b
    clause: "8.6"
    evidence: recalled
    title: {en: Factor for uncoated bars in normal concrete, fa: ضریب میلگرد بدون اندود در بتن معمولی}
    formula: by_hand if coated or lightweight else 1

  - name: ld_ample
    when: {kind: [beam, column]}
    symbol: l_d
    clause: "8.6"
    evidence: recalled
    title: {en: Development length with no reduction, fa: طول گیرایی بدون کاهش}
    formula: max(0.5 * top_cast * ordinary_bond * fy * db / sqrt(min(fc, 70)), 300)
    unit: mm

  - name: lap_ample
    when: {kind: [beam, column]}
    symbol: l_{st}
    clause: "8.7"
    evidence: recalled
    title: {en: Length of a lap with no reduction, fa: طول وصله پوششی بدون کاهش}
    formula: max(ld_ample, (0.069 * fy if fy <= 430 else 0.12 * fy - 22) * db)
    unit: mm

  - name: ldh_ample
    when: {kind: beam}
    symbol: l_{dh}
    clause: "8.6"
    evidence: recalled
    title: {en: Development length of a hook with no reduction, fa: طول گیرایی میلگرد قلاب‌دار بدون کاهش}
    formula: max(0.24 * ordinary_bond * fy * db / sqrt(min(fc, 70)), 8 * db, 150)
    unit: mm

  - {name: bars_stop, like: mabhas9-1399, when: {kind: beam}, clause: "8.6", evidence: recalled}
  - {name: must_anchor, like: mabhas9-1399, when: {kind: beam}, clause: "8.6", evidence: recalled}
  - {name: embedded, like: mabhas9-1399, when: {kind: beam}, clause: "8.6", evidence: recalled}
  - {name: hook_room, like: mabhas9-1399, when: {kind: beam}, clause: "8.6", evidence: recalled}

  - name: l_column_hook
    like: mabhas9-1399
    when: {kind: beam}
    clause: "9.4"
    evidence: recalled
    formula: ldh_ample if ductility == "low" else ldh_ample + min(given(c1, 16 * db) / 2, 8 * db)

  - name: l_column_straight
    like: mabhas9-1399
    when: {kind: beam}
    clause: "9.4"
    evidence: recalled
    formula: ld_ample if ductility == "low" else by_hand

  - {name: s_along_lap, like: mabhas9-1399, when: {kind: [beam, column]}, clause: "8.7", evidence: recalled}
  - {name: rho_lap, like: mabhas9-1399, when: {kind: column}, clause: "10.4", evidence: recalled}
rules:
  - id: beam.lap-length
    when: {kind: beam}
    clause: "8.7"
    evidence: recalled
    title: {en: Length of laps, fa: طول وصله پوششی}
    only: lapped
    require: lap_length >= lap_ample
    otherwise: by_hand
    unit: mm
    note:
      en: "A screen from recalled values: what meets it is ample, and the rest is left to the reviewer."
      fa: >-
        این کنترل تقریبی است و مقادیر آن از حافظه نقل شده است. اگر تأمین شود، با اطمینان کافی است؛ در غیر این صورت نظر
        مهندس کنترل‌کننده لازم است.
    examples:
      - {lapped: true, lap_ample: 800, lap_length: 800, expect: pass}
      - {lapped: true, lap_ample: 800, lap_length: 100, expect: unchecked, limit: 800}
      - {lapped: false, expect: exempt}

  - id: beam.lap-bar-size
    when: {kind: beam}
    clause: "8.7"
    evidence: recalled
    title: {en: Diameter of lapped bars, fa: قطر میلگردهای دارای وصله پوششی}
    only: lapped
    require: db <= 32
    otherwise: by_hand
    unit: mm
    note:
      en: "A screen from recalled values: what meets it is ample, and the rest is left to the reviewer."
      fa: >-
        این کنترل تقریبی است و مقادیر آن از حافظه نقل شده است. اگر تأمین شود، با اطمینان کافی است؛ در غیر این صورت نظر
        مهندس کنترل‌کننده لازم است.
    examples:
      - {lapped: true, db: 32, expect: pass}
      - {lapped: true, db: 40, expect: unchecked}

  - id: column.lap-length
    when: {kind: column}
    clause: "8.7"
    evidence: recalled
    title: {en: Length of laps, fa: طول وصله پوششی}
    only: lap_length > 0
    require: lap_length >= lap_ample
    otherwise: by_hand
    unit: mm
    note:
      en: "A screen from recalled values: what meets it is ample, and the rest is left to the reviewer."
      fa: >-
        این کنترل تقریبی است و مقادیر آن از حافظه نقل شده است. اگر تأمین شود، با اطمینان کافی است؛ در غیر این صورت نظر
        مهندس کنترل‌کننده لازم است.
    examples:
      - {lap_ample: 800, lap_length: 800, expect: pass}
      - {lap_ample: 800, lap_length: 100, expect: unchecked, limit: 800}

  - id: column.lap-bar-size
    when: {kind: column}
    clause: "8.7"
    evidence: recalled
    title: {en: Diameter of lapped bars, fa: قطر میلگردهای دارای وصله پوششی}
    only: lap_length > 0
    require: db_max <= 32
    otherwise: by_hand
    unit: mm
    note:
      en: "A screen from recalled values: what meets it is ample, and the rest is left to the reviewer."
      fa: >-
        این کنترل تقریبی است و مقادیر آن از حافظه نقل شده است. اگر تأمین شود، با اطمینان کافی است؛ در غیر این صورت نظر
        مهندس کنترل‌کننده لازم است.
    examples:
      - {lap_length: 1500, db_max: 32, expect: pass}
      - {lap_length: 1500, db_max: 40, expect: unchecked}

  - id: beam.lap-position
    when: {kind: beam, ductility: [intermediate, high]}
    clause: "9.4"
    evidence: recalled
    title: {en: Distance of laps from the supports, fa: فاصله وصله پوششی از بر تکیه‌گاه}
    only: lap_length > 0
    require: (lap_start if cantilever else min(lap_start, clear_span - lap_start - lap_length)) >= 2 * h
    otherwise: by_hand
    unit: mm
    note:
      en: "A screen from recalled values: what meets it is ample, and the rest is left to the reviewer."
      fa: >-
        این کنترل تقریبی است و مقادیر آن از حافظه نقل شده است. اگر تأمین شود، با اطمینان کافی است؛ در غیر این صورت نظر
        مهندس کنترل‌کننده لازم است.
    examples:
      - {cantilever: false, h: 600, clear_span: 5400, lap_length: 1000, lap_start: 1200, expect: pass}
      - {cantilever: false, h: 600, clear_span: 5400, lap_length: 1000, lap_start: 300, expect: unchecked, limit: 1200}

  - id: beam.lap-hoop-spacing
    when: {kind: beam, ductility: [intermediate, high]}
    clause: "9.4"
    evidence: recalled
    title: {en: Hoop spacing along laps, fa: فاصله دورگیرها در طول وصله پوششی}
    only: lapped
    require: s_along_lap <= min(d / 4, 100)
    otherwise: by_hand
    unit: mm
    note:
      en: "A screen from recalled values: what meets it is ample, and the rest is left to the reviewer."
      fa: >-
        این کنترل تقریبی است و مقادیر آن از حافظه نقل شده است. اگر تأمین شود، با اطمینان کافی است؛ در غیر این صورت نظر
        مهندس کنترل‌کننده لازم است.
    examples:
      - {lapped: true, d: 540, lap_spacing: 100, expect: pass}
      - {lapped: true, d: 540, lap_spacing: 200, expect: unchecked}

  - id: column.lap-position
    when: {kind: column, ductility: [intermediate, high]}
    clause: "10.4"
    evidence: secondary
    source: [inpres]
    title: {en: Centre of laps within the middle quarter, fa: قرار گرفتن مرکز وصله پوششی در ربع میانی ستون}
    only: lap_length > 0
    require: abs(lap_start + lap_length / 2 - clear_height / 2) <= clear_height / 8
    otherwise: by_hand
    unit: mm
    note:
      en: "A screen from recalled values: what meets it is ample, and the rest is left to the reviewer."
      fa: >-
        این کنترل تقریبی است و مقادیر آن از حافظه نقل شده است. اگر تأمین شود، با اطمینان کافی است؛ در غیر این صورت نظر
        مهندس کنترل‌کننده لازم است.
    examples:
      - {clear_height: 2800, lap_length: 900, lap_start: 600, expect: pass, value: 350}
      - {clear_height: 2800, lap_length: 900, lap_start: 0, expect: unchecked, value: 950}

  - id: column.lap-hoop-spacing
    when: {kind: column, ductility: [intermediate, high]}
    clause: "10.4"
    evidence: recalled
    title: {en: Hoop spacing along laps, fa: فاصله دورگیرها در طول وصله پوششی}
    only: lap_length > 0 and not in_end_zone
    require: s_along_lap <= min(b / 4, h / 4, 6 * db_min)
    otherwise: by_hand
    unit: mm
    note:
      en: "A screen from recalled values: what meets it is ample, and the rest is left to the reviewer."
      fa: >-
        این کنترل تقریبی است و مقادیر آن از حافظه نقل شده است. اگر تأمین شود، با اطمینان کافی است؛ در غیر این صورت نظر
        مهندس کنترل‌کننده لازم است.
    examples:
      - {in_end_zone: false, lap_length: 900, b: 500, h: 500, db_min: 20, lap_spacing: 120, expect: pass}
      - {in_end_zone: false, lap_length: 900, b: 500, h: 500, db_min: 20, lap_spacing: 200, expect: unchecked,
         limit: 120}

  - id: column.lap-steel-max
    when: {kind: column}
    clause: "10"
    evidence: recalled
    source: [inpres]
    title: {en: Most long steel at laps, fa: حداکثر آرماتور طولی در محل وصله}
    only: lap_length > 0
    require: rho_lap <= (0.08 if ductility == "low" or ductility == "gravity" else min(24 / fy, 0.08))
    otherwise: by_hand
    unit: "%"
    note:
      en: "A screen from recalled values: what meets it is ample, and the rest is left to the reviewer."
      fa: >-
        این کنترل تقریبی است و مقادیر آن از حافظه نقل شده است. اگر تأمین شود، با اطمینان کافی است؛ در غیر این صورت نظر
        مهندس کنترل‌کننده لازم است.
    examples:
      - {ductility: high, fy: 500, lap_length: 900, Ag: 200000, As_total: 4800, expect: pass}
      - {ductility: high, fy: 500, lap_length: 900, Ag: 200000, As_total: 5000, lap_staggered: false, expect: unchecked,
         limit: 4.8}

  - id: beam.anchorage
    when: {kind: beam}
    clause: "8.6"
    evidence: recalled
    title: {en: Anchorage of bars outside the joints of seismic frames, fa: مهار میلگردها بیرون از اتصالات قاب لرزه‌ای}
    only: must_anchor and not (on_column and seismic)
    require: >-
      embedded >= (by_hand if given(bar_end == "headed", 0) else ld_ample if bar_end == "straight" else ldh_ample)
    otherwise: by_hand
    unit: mm
    note:
      en: "A screen from recalled values: what meets it is ample, and the rest is left to the reviewer."
      fa: >-
        این کنترل تقریبی است و مقادیر آن از حافظه نقل شده است. اگر تأمین شود، با اطمینان کافی است؛ در غیر این صورت نظر
        مهندس کنترل‌کننده لازم است.
    examples:
      - {must_anchor: true, on_column: false, bar_end: "90", ldh_ample: 350, embedded: 350, expect: pass}
      - {must_anchor: true, on_column: false, bar_end: straight, ld_ample: 730, embedded: 150, expect: unchecked,
         limit: 730}

  - id: beam.column-anchorage
    when: {kind: beam, ductility: [low, intermediate, high]}
    clause: "8.6"
    evidence: recalled
    title: {en: Anchorage of bars in a column, fa: مهار میلگردهای تیر در ستون}
    only: bars_stop and on_column and anchorage_stated
    require: >-
      embedded >= (by_hand if given(bar_end == "headed", 0) else l_column_straight if bar_end == "straight" else
      l_column_hook)
    otherwise: by_hand
    unit: mm
    note:
      en: "A screen from recalled values: what meets it is ample, and the rest is left to the reviewer."
      fa: >-
        این کنترل تقریبی است و مقادیر آن از حافظه نقل شده است. اگر تأمین شود، با اطمینان کافی است؛ در غیر این صورت نظر
        مهندس کنترل‌کننده لازم است.
    examples:
      - {bars_stop: true, on_column: true, anchorage_stated: true, in_joint: false, bar_end: "90", l_column_hook: 510,
         embedded: 510, expect: pass}
      - {bars_stop: true, on_column: true, anchorage_stated: true, in_joint: false, bar_end: "90", l_column_hook: 510,
         embedded: 400, expect: unchecked, limit: 510}

  - id: beam.hook-room
    like: mabhas9-1399
    when: {kind: beam, ductility: [low, intermediate, high]}
    clause: "8.6"
    evidence: recalled
    only: bars_stop and on_column and not anchorage_stated
    note:
      en: "A screen from recalled values: what meets it is ample, and the rest is left to the reviewer."
      fa: >-
        این کنترل تقریبی است و مقادیر آن از حافظه نقل شده است. اگر تأمین شود، با اطمینان کافی است؛ در غیر این صورت نظر
        مهندس کنترل‌کننده لازم است.

  - id: beam.hook-ties
    like: mabhas9-1399
    when: {kind: beam}
    clause: "8.6"
    evidence: recalled
    note:
      en: With under 65 mm of cover both beside and over a hook, close ties must enclose it.
      fa: اگر پوشش کنار و روی قلاب هر دو کمتر از ۶۵ میلی‌متر باشد، قلاب باید با تنگ‌های با فاصله کم محصور شود.
manual:
  - when: {kind: beam, ductility: [low, intermediate, high]}
    clause: "8.6"
    evidence: recalled
    title:
      en: Beam bars that end in a column reach the far side of its core, with standard hooks turned into the joint
      fa: ادامه میلگردهای تیر که در ستون ختم می‌شوند تا وجه دور هسته آن، با قلاب استاندارد به سمت داخل اتصال
