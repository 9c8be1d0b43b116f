# Capacity shear: columns.
formulas:
  - name: V_sway_nominal
    like: mabhas9-1399
    clause: 20-4
    evidence: secondary
    when: {kind: column}

  - name: V_sway_probable
    like: mabhas9-1399
    clause: 20-5
    evidence: recalled
    when: {kind: column}

  - name: Ve_probable
    like: mabhas9-1399
    clause: 20-5
    evidence: recalled
    when: {kind: column}

  - name: Vc_hinge
    like: mabhas9-1399
    clause: 20-5
    evidence: recalled
    when: {kind: column}

rules:
  - id: column.capacity-shear
    clause: 20-4
    evidence: secondary
    title: {en: Capacity shear, fa: برش طرح لرزه‌ای}
    when: {kind: column, ductility: intermediate}
    require: V_sway_nominal <= phi_Vn
    unit: kN
    note:
      en: >-
        The account that was read takes the larger of this shear and that of the analysis. Nominal moments are computed
        with unfactored materials, not as 1.17 Mr.
      fa: >-
        در شرحی که خوانده شده، از این برش و برش تحلیل، هر کدام بزرگ‌تر باشد ملاک است. لنگر اسمی با مصالح بدون ضریب
        محاسبه شده است، نه با ۱٫۱۷ برابر لنگر مقاوم نهایی.
    examples:
      - {fc: 25, fyt: 400, bw: 400, d: 500, Ag: 220000, Av: 157, s: 100, Nu: 0, clear_height: 3000, Mn: 570, expect: pass, limit: 386.9}
      - {fc: 25, fyt: 400, bw: 400, d: 500, Ag: 220000, Av: 157, s: 100, Nu: 0, clear_height: 3000, Mn: 590, expect: fail}

  - id: column.capacity-shear
    clause: 20-5
    evidence: recalled
    title: {en: Capacity shear, fa: برش طرح لرزه‌ای}
    when: {kind: column, ductility: high}
    require: Ve_probable <= min(Vc_hinge + Vs, Vr_max)
    unit: kN
    examples:
      - {fc: 25, fyt: 400, bw: 400, d: 500, Ag: 220000, Av: 157, s: 100, Nu: 0, Vu: 50, in_end_zone: true, V_sway_probable: 265, expect: pass, limit: 266.9}
      - {fc: 25, fyt: 400, bw: 400, d: 500, Ag: 220000, Av: 157, s: 100, Nu: 0, Vu: 50, in_end_zone: true, V_sway_probable: 270, expect: fail}

  - id: column.capacity-shear-with-load
    like: aci318-19
    when: {kind: column, ductility: intermediate}
    clause: 20-4
    evidence: recalled
    require: V_sway_nominal + V_span_load <= phi_Vn
    examples:
      - {fc: 25, fyt: 400, bw: 400, d: 500, Ag: 220000, Av: 157, s: 100, Nu: 0, clear_height: 3000, Mn: 570,
         V_span_load: 0.001, expect: pass}
      - {fc: 25, fyt: 400, bw: 400, d: 500, Ag: 220000, Av: 157, s: 100, Nu: 0, clear_height: 3000, Mn: 570,
         V_span_load: 500, expect: unchecked}

  - id: column.capacity-shear-with-load
    like: mabhas9-1392
    when: {kind: column, ductility: high}
    clause: 20-5
    evidence: recalled
    examples:
      - {fc: 25, fyt: 400, bw: 400, d: 500, Ag: 220000, Av: 157, s: 100, Nu: 0, Vu: 50, in_end_zone: true,
         V_sway_probable: 265, V_span_load: 0.001, expect: pass}
      - {fc: 25, fyt: 400, bw: 400, d: 500, Ag: 220000, Av: 157, s: 100, Nu: 0, Vu: 50, in_end_zone: true,
         V_sway_probable: 265, V_span_load: 500, expect: unchecked}
