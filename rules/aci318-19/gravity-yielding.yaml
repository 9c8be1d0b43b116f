# Columns and joints outside the seismic system that are not shown to stay elastic at the design displacement.
- id: joint.gravity-hoops
  when: {kind: joint, ductility: gravity, system_ductility: high}
  clause: 18.14.3.3
  evidence: secondary
  source: [digest, wiki]
  title: {en: Hoops in the joint of a gravity column that may yield, fa: دورگیر اتصال ستون ثقلی با احتمال تسلیم}
  only: not elastic_at_drift
  require: >-
    s <= min(b / 2, h / 2, min(8 * db_min, 203.2 if inch_pound else 200) if fy <= 420 else min(6 * db_min, 152.4 if
    inch_pound else 150) if fy >= 550 else either(min(8 * db_min, 200), min(6 * db_min, 150)))
  unit: mm
  examples:
    - {elastic_at_drift: false, b: 500, h: 500, fy: 420, db_min: 20, s: 160, expect: pass}
    - {elastic_at_drift: false, b: 500, h: 500, fy: 420, db_min: 20, s: 200, expect: fail, limit: 160}
    - {elastic_at_drift: true, expect: exempt}

- id: column.gravity-mid-spacing
  like: mabhas9-1399
  when: {kind: column, ductility: gravity, system_ductility: high}
  clause: 18.14.3.3
  evidence: secondary
  source: [digest, wiki]
  examples:
    - {fy: 550, elastic_at_drift: false, db_min: 20, s_mid: 100, expect: pass}
    - {fy: 550, elastic_at_drift: false, db_min: 20, s_mid: 120, expect: fail, limit: 100}
