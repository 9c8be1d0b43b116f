# Columns: confinement of the hinge regions, and their shear.
formulas:
  - name: s_confining
    when: {kind: [column, joint]}
    symbol: s_{max}
    clause: Columns
    evidence: secondary
    title: {en: Greatest spacing of confining hoops, fa: حداکثر فاصله دورگیرهای محصورکننده}
    formula: min(b / 4, h / 4, 101.6 if inch_pound else 100)
    unit: mm

  - name: rho_s
    clause: Columns
    evidence: secondary
    title: {en: Volume of the spiral or round hoops over that of the core, fa: نسبت حجمی دورپیچ یا دورگیر دایره‌ای}
    when: {kind: [column, joint]}
    symbol: ρ_s
    formula: 4 * Ab_tie * (bc - dt) / (bc ** 2 * s)
    unit: "%"

  - name: Ash_min
    clause: Columns
    evidence: secondary
    title: {en: Least area of confining legs, fa: حداقل سطح ساق‌های محصورکننده}
    when: {kind: [column, joint]}
    symbol: A_{sh,min}
    formula: max(0.3 * (Ag / Ach - 1), 0.12) * fc / fyt * s * bc
    unit: mm2

  - name: rho_s_min
    clause: Columns
    evidence: recalled
    title: {en: Least volume of circular hoops, fa: حداقل نسبت حجمی دورگیر دایره‌ای}
    when: {kind: [column, joint]}
    symbol: ρ_{s,min}
    formula: max(0.45 * (Ag / Ach - 1), 0.12) * fc / fyt
    unit: "%"

  - name: hinge_length
    like: mabhas9-1399
    clause: Columns
    evidence: secondary
    when: {kind: column}

  - name: V_sway_nominal
    like: mabhas9-1399
    clause: Columns
    evidence: recalled
    when: {kind: column}

  - name: V_sway_probable
    like: mabhas9-1399
    clause: Columns
    evidence: recalled
    when: {kind: column}

  - name: Ve_probable
    clause: Columns
    evidence: recalled
    title: {en: Design shear, fa: برش طرح}
    when: {kind: column}
    symbol: V_e
    formula: max(either(max(V_sway_nominal, V_sway_probable), min(V_sway_nominal, V_sway_probable)), Vu)
    unit: kN
    note:
      en: >-
        This edition is recalled as taking the column's nominal moments; later ones take probable moments, limited by
        the beams. Both are tried.
      fa: >-
        بنا بر حافظه، این ویرایش لنگرهای اسمی ستون را ملاک می‌گیرد و ویرایش‌های بعد لنگرهای محتمل را، محدود به تیرها. هر
        دو بررسی می‌شود.

  - name: Vc_hinge
    like: mabhas9-1399
    clause: Columns
    evidence: recalled
    when: {kind: column}
rules:
  - id: column.hoop-spacing
    clause: Columns
    evidence: secondary
    title: {en: Hoop spacing in the critical zone, fa: فاصله دورگیرها در ناحیه بحرانی}
    when: {kind: column, ductility: high}
    require: s_end <= s_confining
    unit: mm
    examples:
      - {b: 360, h: 600, s_end: 90, expect: pass}
      - {b: 360, h: 600, s_end: 95, expect: fail, limit: 90}
      - {b: 600, h: 600, s_end: 100, expect: pass}
      - {b: 600, h: 600, s_end: 105, expect: fail, limit: 100}

  - id: column.confinement
    clause: Columns
    evidence: secondary
    title: {en: Confinement of the critical zone, fa: محصورشدگی ناحیه بحرانی}
    when: {kind: column, ductility: high, shape: rectangular}
    only: in_end_zone
    require: Av >= Ash_min
    unit: mm2
    examples:
      - {Ag: 250000, Ach: 200000, fc: 30, fyt: 400, in_end_zone: true, s: 100, bc: 400, Av: 360, expect: pass}
      - {Ag: 250000, Ach: 200000, fc: 30, fyt: 400, in_end_zone: true, s: 100, bc: 400, Av: 358, expect: fail,
         limit: 360}

  - id: column.confinement
    clause: Columns
    evidence: secondary
    title: {en: Confinement of the critical zone, fa: محصورشدگی ناحیه بحرانی}
    when: {kind: column, ductility: high, shape: circular}
    only: in_end_zone
    require: rho_s >= rho_s_min
    unit: "%"
    examples:
      - {Ag: 250000, Ach: 200000, fc: 30, fyt: 400, in_end_zone: true, rho_s: 0.9, expect: pass}
      - {Ag: 250000, Ach: 200000, fc: 30, fyt: 400, in_end_zone: true, rho_s: 0.89, expect: fail, limit: 0.9}

  - id: column.hoop-length
    like: mabhas9-1399
    clause: Columns
    evidence: secondary
    when: {kind: column, ductility: high, spiral: false}

  - id: column.held-bar-spacing
    like: aci318-19
    when: {kind: column, ductility: high, shape: rectangular}
    clause: Columns
    evidence: secondary

  - id: column.hoop-hook
    clause: Columns
    evidence: recalled
    title: {en: Seismic hooks of hoops, fa: قلاب لرزه‌ای دورگیرها}
    when: {kind: column, ductility: high, spiral: false}
    require: tie_hook >= 135
    unit: deg
    examples:
      - {tie_hook: 135, expect: pass}
      - {tie_hook: 90, expect: fail, limit: 135}

  - id: column.capacity-shear
    clause: Columns
    evidence: recalled
    title: {en: Capacity shear, fa: برش طرح لرزه‌ای}
    when: {kind: column, ductility: high}
    require: Ve_probable <= phi_v * (Vc_hinge + Vs)
    unit: kN
    examples:
      - {Vc_hinge: 100, Vs: 300, Vu: 50, V_sway_nominal: 330, V_sway_probable: 340, expect: pass}
      - {Vc_hinge: 100, Vs: 300, Vu: 50, V_sway_nominal: 345, V_sway_probable: 400, expect: fail, limit: 340}
      - {Vc_hinge: 100, Vs: 300, Vu: 50, V_sway_nominal: 330, V_sway_probable: 400, expect: unchecked}

  - id: column.brittle-shear
    like: mabhas9-1399
    clause: Columns
    evidence: recalled
    when: {kind: column, ductility: high}

  - id: column.first-hoop
    like: nzs3101-2006
    when: {kind: column, spiral: false}
    clause: Columns
    evidence: recalled

  - id: column.under-wall
    like: nzs3101-2006
    when: {kind: column, under_wall: true}
    clause: Columns
    evidence: recalled

  - id: column.tie-spacing
    like: mabhas9-1399
    when: {kind: column, spiral: false}
    clause: Columns
    evidence: recalled

  - id: column.bar-support
    like: mabhas9-1399
    when: {kind: column, shape: rectangular}
    clause: Columns
    evidence: recalled

  - id: column.unheld-bar-distance
    like: aci318-19
    when: {kind: column, shape: rectangular}
    clause: Columns
    evidence: recalled
