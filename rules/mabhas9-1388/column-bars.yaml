# Strength, proportions and long bars of columns.
formulas:
  - {name: rho, like: mabhas9-1392, when: {kind: column}, clause: 9-11, evidence: secondary}
  - {name: rho_lap, like: mabhas9-1392, when: {kind: column}, clause: 9-11, evidence: secondary}
  - {name: bar_count_min, like: mabhas9-1392, when: {kind: column}, clause: 9-11, evidence: recalled}

rules:
  - id: column.axial-flexure
    like: mabhas9-1392
    when: {kind: column}
    clause: 9-11
    evidence: recalled
    note:
      en: The moments are checked as given. Those of a slender column are magnified and checked again.
      fa: لنگرهای ورودی بدون تغییر کنترل می‌شوند. در ستون لاغر، کنترل با لنگرهای تشدیدشده تکرار می‌شود.

  - id: column.width
    like: mabhas9-1392
    when: {kind: column, ductility: intermediate}
    clause: 9-20-3
    evidence: recalled

  - id: column.aspect
    like: mabhas9-1392
    when: {kind: column, ductility: intermediate}
    clause: 9-20-3
    evidence: recalled

  - id: column.height-width
    like: mabhas9-1392
    when: {kind: column, ductility: intermediate}
    clause: 9-20-3
    evidence: recalled

  - {id: column.width, like: mabhas9-1392, when: {kind: column, ductility: high}, clause: 9-20-4, evidence: recalled}
  - {id: column.aspect, like: mabhas9-1392, when: {kind: column, ductility: high}, clause: 9-20-4, evidence: recalled}
  - id: column.height-width
    like: mabhas9-1392
    when: {kind: column, ductility: high}
    clause: 9-20-4
    evidence: recalled
    note:
      en: The column is taken to bend in double curvature. A cantilever needs 1/10 of its height.
      fa: ستون دارای انحنای مضاعف فرض شده است. در ستون طره‌ای این نسبت یک‌دهم است.

  - id: column.steel-min
    like: mabhas9-1392
    when: {kind: column, ductility: [low, gravity]}
    clause: 9-11
    evidence: recalled

  - id: column.steel-max
    like: mabhas9-1392
    when: {kind: column, ductility: [low, gravity]}
    clause: 9-11
    evidence: recalled
    note:
      en: The lower limit, stated for S400 outside laps, is applied to stronger bars too.
      fa: حد کمتر که برای S400 در خارج از وصله آمده، برای میلگردهای قوی‌تر نیز به کار رفته است.

  - id: column.lap-steel-max
    like: mabhas9-1392
    when: {kind: column, ductility: [low, gravity]}
    clause: 9-11
    evidence: recalled

  - id: column.steel-min
    like: mabhas9-1392
    when: {kind: column, ductility: intermediate}
    clause: 9-20-3
    evidence: secondary

  - id: column.steel-max
    like: mabhas9-1392
    when: {kind: column, ductility: intermediate}
    clause: 9-20-3
    evidence: secondary
    note:
      en: The lower limit, stated for S400 outside laps, is applied to stronger bars too.
      fa: حد کمتر که برای S400 در خارج از وصله آمده، برای میلگردهای قوی‌تر نیز به کار رفته است.
    require: rho <= (0.045 if fy >= 400 else 0.06)
    examples:
      - {Ag: 200000, fy: 400, As_total: 9000, expect: pass}
      - {Ag: 200000, fy: 400, As_total: 9100, expect: fail, limit: 4.5}
      - {Ag: 200000, fy: 340, As_total: 12100, expect: fail, limit: 6}

  - id: column.lap-steel-max
    like: mabhas9-1392
    when: {kind: column, ductility: intermediate}
    clause: 9-20-3
    evidence: secondary

  - id: column.steel-min
    like: mabhas9-1392
    when: {kind: column, ductility: high}
    clause: 9-20-4
    evidence: recalled

  - id: column.steel-max
    like: mabhas9-1392
    when: {kind: column, ductility: high}
    clause: 9-20-4
    evidence: recalled
    note:
      en: The lower limit, stated for S400 outside laps, is applied to stronger bars too.
      fa: حد کمتر که برای S400 در خارج از وصله آمده، برای میلگردهای قوی‌تر نیز به کار رفته است.

  - id: column.lap-steel-max
    like: mabhas9-1392
    when: {kind: column, ductility: high}
    clause: 9-20-4
    evidence: recalled

  - {id: column.bar-count, like: mabhas9-1392, when: {kind: column}, clause: 9-11, evidence: recalled}
  - {id: column.bar-spacing, like: mabhas9-1392, when: {kind: column}, clause: 9-11, evidence: recalled}
  - id: column.bar-pitch
    like: mabhas9-1392
    when: {kind: column, ductility: intermediate}
    clause: 9-20-3
    evidence: recalled

  - id: column.bar-pitch
    like: mabhas9-1392
    when: {kind: column, ductility: high}
    clause: 9-20-4
    evidence: recalled
