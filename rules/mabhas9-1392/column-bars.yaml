# Strength, proportions and long bars of columns.
formulas:
  - {name: rho, like: mabhas9-1399, when: {kind: column}, clause: 9-14, evidence: secondary}
  - {name: rho_lap, like: mabhas9-1399, when: {kind: column}, clause: 9-14, evidence: secondary}
  - {name: bar_count_min, like: mabhas9-1399, when: {kind: column}, clause: 9-14, evidence: recalled}

rules:
  - id: column.axial-flexure
    when: {kind: column}
    clause: 9-14
    evidence: recalled
    title: {en: Strength under axial load and biaxial bending, fa: مقاومت در بار محوری و خمش دومحوره}
    require: pmm_ratio <= 1
    note:
      en: The moments are checked as given. Those of a slender column are magnified and checked again.
      fa: لنگرهای ورودی بدون تغییر کنترل می‌شوند. در ستون لاغر، کنترل با لنگرهای تشدیدشده تکرار می‌شود.
    examples:
      - {pmm_ratio: 1, expect: pass}
      - {pmm_ratio: 1.01, expect: fail}

  - id: column.width
    like: mabhas9-1399
    when: {kind: column, ductility: intermediate}
    clause: 9-23-3-2-1-1
    evidence: secondary
    source: [clause-notes]

  - id: column.aspect
    like: mabhas9-1399
    when: {kind: column, ductility: intermediate}
    clause: 9-23-3-2-1-1
    evidence: secondary
    source: [clause-notes]

  - id: column.height-width
    like: mabhas9-1399
    when: {kind: column, ductility: intermediate}
    clause: 9-23-3-2-1-1
    evidence: secondary

  - {id: column.width, like: mabhas9-1399, when: {kind: column, ductility: high}, clause: 9-23-4-2-1, evidence: secondary, source: [clause-notes]}
  - {id: column.aspect, like: mabhas9-1399, when: {kind: column, ductility: high}, clause: 9-23-4-2-1, evidence: secondary, source: [clause-notes]}
  - id: column.height-width
    when: {kind: column, ductility: high}
    clause: 9-23-4-2
    evidence: recalled
    title: {en: Least side against the clear height, fa: نسبت عرض مقطع به ارتفاع آزاد}
    require: min(b, h) >= clear_height / 16
    unit: mm
    note:
      en: The column is taken to bend in double curvature. A cantilever needs 1/10 of its height.
      fa: ستون دارای انحنای مضاعف فرض شده است. در ستون طره‌ای این نسبت یک‌دهم است.
    examples:
      - {b: 300, h: 500, clear_height: 4800, expect: pass}
      - {b: 300, h: 500, clear_height: 4900, expect: fail}

  - id: column.steel-min
    like: mabhas9-1399
    when: {kind: column, ductility: [low, gravity]}
    clause: 9-14-9
    evidence: recalled
    require: rho >= 0.01
    examples:
      - {Ag: 250000, As_total: 2500, expect: pass}
      - {Ag: 250000, As_total: 2450, expect: fail, value: 0.98, limit: 1}

  - id: column.steel-max
    when: {kind: column, ductility: [low, gravity]}
    clause: 9-14-9
    evidence: recalled
    title: {en: Most long steel, fa: حداکثر آرماتور طولی}
    require: rho <= (0.045 if fy >= 400 else 0.06)
    unit: "%"
    note:
      en: The lower limit, stated for S400 outside laps, is applied to stronger bars too.
      fa: حد کمتر که برای S400 در خارج از وصله آمده، برای میلگردهای قوی‌تر نیز به کار رفته است.
    examples:
      - {Ag: 200000, fy: 400, As_total: 9000, expect: pass}
      - {Ag: 200000, fy: 400, As_total: 9100, expect: fail, limit: 4.5}
      - {Ag: 200000, fy: 340, As_total: 12100, expect: fail, limit: 6}

  - id: column.lap-steel-max
    when: {kind: column, ductility: [low, gravity]}
    clause: 9-14-9
    evidence: recalled
    title: {en: Most long steel at laps, fa: حداکثر آرماتور طولی در محل وصله}
    only: lap_length > 0
    require: rho_lap <= 0.06
    unit: "%"
    examples:
      - {lap_length: 900, lap_staggered: false, Ag: 200000, As_total: 6000, expect: pass}
      - {lap_length: 900, lap_staggered: false, Ag: 200000, As_total: 6100, expect: fail, limit: 6}

  - id: column.steel-min
    like: mabhas9-1399
    when: {kind: column, ductility: intermediate}
    clause: 9-23-3
    evidence: secondary

  - id: column.steel-max
    when: {kind: column, ductility: intermediate}
    clause: 9-23-3
    evidence: secondary
    title: {en: Most long steel, fa: حداکثر آرماتور طولی}
    require: rho <= (0.03 if fy >= 400 else 0.045)
    unit: "%"
    note:
      en: The lower limit, stated for S400 outside laps, is applied to stronger bars too.
      fa: حد کمتر که برای S400 در خارج از وصله آمده، برای میلگردهای قوی‌تر نیز به کار رفته است.
    examples:
      - {Ag: 200000, fy: 400, As_total: 6000, expect: pass}
      - {Ag: 200000, fy: 400, As_total: 6100, expect: fail, limit: 3}
      - {Ag: 200000, fy: 340, As_total: 9100, expect: fail, limit: 4.5}

  - id: column.lap-steel-max
    when: {kind: column, ductility: intermediate}
    clause: 9-23-3
    evidence: secondary
    title: {en: Most long steel at laps, fa: حداکثر آرماتور طولی در محل وصله}
    only: lap_length > 0
    require: rho_lap <= 0.06
    unit: "%"
    examples:
      - {lap_length: 900, lap_staggered: false, Ag: 200000, As_total: 6000, expect: pass}
      - {lap_length: 900, lap_staggered: false, Ag: 200000, As_total: 6100, expect: fail, limit: 6}

  - id: column.steel-min
    like: mabhas9-1399
    when: {kind: column, ductility: high}
    clause: 9-23-4-2
    evidence: recalled

  - id: column.steel-max
    when: {kind: column, ductility: high}
    clause: 9-23-4-2
    evidence: recalled
    title: {en: Most long steel, fa: حداکثر آرماتور طولی}
    require: rho <= (0.045 if fy >= 400 else 0.06)
    unit: "%"
    note:
      en: The lower limit, stated for S400 outside laps, is applied to stronger bars too.
      fa: حد کمتر که برای S400 در خارج از وصله آمده، برای میلگردهای قوی‌تر نیز به کار رفته است.
    examples:
      - {Ag: 200000, fy: 400, As_total: 9000, expect: pass}
      - {Ag: 200000, fy: 400, As_total: 9100, expect: fail, limit: 4.5}
      - {Ag: 200000, fy: 340, As_total: 12100, expect: fail, limit: 6}

  - id: column.lap-steel-max
    when: {kind: column, ductility: high}
    clause: 9-23-4-2
    evidence: recalled
    title: {en: Most long steel at laps, fa: حداکثر آرماتور طولی در محل وصله}
    only: lap_length > 0
    require: rho_lap <= 0.06
    unit: "%"
    examples:
      - {lap_length: 900, lap_staggered: false, Ag: 200000, As_total: 6000, expect: pass}
      - {lap_length: 900, lap_staggered: false, Ag: 200000, As_total: 6100, expect: fail, limit: 6}

  - id: column.bar-count
    when: {kind: column}
    clause: 9-14
    evidence: recalled
    title: {en: Number of long bars, fa: تعداد میلگردهای طولی}
    require: n_bars >= bar_count_min
    examples:
      - {shape: rectangular, n_bars: 4, expect: pass}
      - {shape: rectangular, n_bars: 3, expect: fail}
      - {shape: circular, spiral: true, n_bars: 5, expect: fail}

  - {id: column.bar-spacing, like: mabhas9-1399, when: {kind: column}, clause: 9-14, evidence: recalled}
  - id: column.bar-pitch
    when: {kind: column, ductility: intermediate}
    clause: 9-23-3
    evidence: secondary
    title: {en: Greatest distance between bar centres, fa: حداکثر فاصله محور تا محور میلگردهای طولی}
    require: bar_pitch <= 200
    unit: mm
    examples:
      - {bar_pitch: 200, expect: pass}
      - {bar_pitch: 205, expect: fail}

  - id: column.bar-pitch
    when: {kind: column, ductility: high}
    clause: 9-23-4-2
    evidence: recalled
    title: {en: Greatest distance between bar centres, fa: حداکثر فاصله محور تا محور میلگردهای طولی}
    require: bar_pitch <= 200
    unit: mm
    examples:
      - {bar_pitch: 200, expect: pass}
      - {bar_pitch: 205, expect: fail}
