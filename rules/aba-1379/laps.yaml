# Where bars may be lapped, and the hoops round them.
formulas:
  - {name: s_along_lap, like: mabhas9-1399, when: {kind: [beam, column]}, clause: 20-5, evidence: secondary}
  - {name: rho_lap, like: mabhas9-1399, when: {kind: column}, clause: "20", evidence: secondary}
rules:
  - id: beam.lap-position
    like: mabhas9-1399
    when: {kind: beam, ductility: high}
    clause: 20-5-1-2-6
    evidence: secondary

  - id: beam.lap-hoop-spacing
    like: mabhas9-1399
    when: {kind: beam, ductility: high}
    clause: 20-5-1-2
    evidence: secondary

  - id: column.lap-position
    like: mabhas9-1399
    when: {kind: column, ductility: high}
    clause: 20-5-2-2
    evidence: secondary

  - id: column.lap-steel-max
    when: {kind: column, ductility: low}
    clause: "20"
    evidence: secondary
    title: {en: Most long steel at laps, fa: حداکثر آرماتور طولی در محل وصله}
    only: lap_length > 0
    require: rho_lap <= 0.06
    unit: "%"
    examples:
      - {lap_length: 900, Ag: 200000, lap_staggered: false, As_total: 6000, expect: pass}
      - {lap_length: 900, Ag: 200000, lap_staggered: false, As_total: 6100, expect: fail, limit: 6}

  - id: column.lap-steel-max
    when: {kind: column, ductility: intermediate}
    clause: 20-4-2-2
    evidence: secondary
    title: {en: Most long steel at laps, fa: حداکثر آرماتور طولی در محل وصله}
    only: lap_length > 0
    require: rho_lap <= 0.06
    unit: "%"
    examples:
      - {lap_length: 900, Ag: 200000, lap_staggered: false, As_total: 6000, expect: pass}
      - {lap_length: 900, Ag: 200000, lap_staggered: false, As_total: 6100, expect: fail, limit: 6}

  - id: column.lap-steel-max
    when: {kind: column, ductility: high}
    clause: 20-5-2-2-1
    evidence: secondary
    title: {en: Most long steel at laps, fa: حداکثر آرماتور طولی در محل وصله}
    only: lap_length > 0
    require: rho_lap <= 0.06
    unit: "%"
    examples:
      - {lap_length: 900, Ag: 200000, lap_staggered: false, As_total: 6000, expect: pass}
      - {lap_length: 900, Ag: 200000, lap_staggered: false, As_total: 6100, expect: fail, limit: 6}
manual:
  - when: {kind: [beam, column]}
    clause: "18"
    evidence: recalled
    title: {en: Bars carried into supports; mechanical and welded splices, fa: ادامه میلگردها در تکیه‌گاه؛ وصله‌های مکانیکی و جوشی}
  - when: {kind: beam, ductility: high}
    clause: 20-5-1-2
    evidence: secondary
    title:
      en: No laps at hinges within the span; welded and mechanical splices on alternate bars, 600 mm apart
      fa: ممنوعیت وصله پوششی در مفصل‌های میان دهانه؛ وصله جوشی و مکانیکی یک‌درمیان و با فاصله ۶۰۰ میلی‌متر
  - when: {kind: column, ductility: high}
    clause: 20-5-2-2
    evidence: secondary
    title:
      en: Welded and mechanical splices on alternate bars, 600 mm apart
      fa: وصله جوشی و مکانیکی یک‌درمیان و با فاصله ۶۰۰ میلی‌متر
