# Columns and joints outside the seismic system that are not shown to stay elastic at the design displacement.
formulas:
  - name: special_hoops_need
    when: {kind: joint}
    symbol: ρ_{min}/ρ
    clause: 9-20-6-5-3
    evidence: text
    source: [scan, retyped]
    title:
      en: Confinement of a special joint over that provided
      fa: نسبت محصورشدگی لازم در اتصال قاب ویژه به محصورشدگی موجود
    formula: >-
      hoop_share * (max(max(0.45 * (Ag / Ach - 1), 0.12) * fc, 0.35 * kf * Pu_max / Ach if pressed else 0) / rho_s if
      shape == "circular" else max(max(0.3 * (Ag / Ach - 1), 0.09) * fc, 0.2 * kf * kn * Pu_max / Ach if pressed else 0)
      * s * bc / Av) / fyt_confining

  - name: pressed
    when: {kind: joint}
    symbol: loaded
    clause: 9-20-6-3-3
    evidence: text
    source: [scan, retyped]
    title: {en: High axial load or high-strength concrete, fa: بار محوری زیاد یا بتن پرمقاومت}
    formula: Pu_max > 0.3 * Ag * fc or fc > 70
rules:
  - id: joint.gravity-hoops
    when: {kind: joint, ductility: gravity, system_ductility: [intermediate, high]}
    clause: 9-20-10-3-3
    evidence: text
    source: [scan, retyped]
    title: {en: Hoops in the joint of a gravity column that may yield, fa: دورگیر اتصال ستون ثقلی با احتمال تسلیم}
    only: not elastic_at_drift
    require: >-
      max(special_hoops_need, s / (s_relieved if hoop_share < 1 else min(b / 4, h / 4, hoop_db_factor * db_min, so)), 0
      if shape == "circular" else max(hx / 200, bars_across / legs) if pressed else max(hx / 350, unheld_run)) <= 1
    otherwise: reading
    note:
      en: >-
        The value is the worst ratio of required to provided among a special joint's limits. The cross-reference of the
        clause is legible in one transcription only, so a joint that misses them is left to the reviewer.
      fa: >-
        عدد گزارش‌شده بزرگ‌ترین نسبت مقدار لازم به موجود در ضوابط اتصال قاب ویژه است. ارجاع این بند فقط در یک رونوشت
        خوانا است؛ بنابراین اتصالی که این ضوابط را برآورده نکند نیازمند نظر مهندس کنترل‌کننده است.
    examples:
      - {elastic_at_drift: false, shape: rectangular, b: 500, h: 500, Ag: 250000, Ach: 176400, fc: 30, fy: 400, fyt: 400,
         Pu_max: 1500, hoop_share: 1, db_min: 20, hx: 200, unheld_run: 0, bc: 420, s: 100, Av: 452, expect: pass,
         value: 0.872}
      - {elastic_at_drift: false, shape: rectangular, b: 500, h: 500, Ag: 250000, Ach: 176400, fc: 30, fy: 400, fyt: 400,
         Pu_max: 1500, hoop_share: 1, db_min: 20, hx: 200, unheld_run: 0, bc: 420, s: 100, Av: 314, expect: unchecked,
         value: 1.256}
      - {elastic_at_drift: true, expect: exempt}

  - id: column.gravity-mid-spacing
    when: {kind: column, ductility: gravity, system_ductility: [intermediate, high]}
    clause: 9-20-10-3-3
    evidence: secondary
    source: [scan, aci]
    title:
      en: Hoops round high-strength bars in a gravity column that may yield
      fa: فاصله دورگیر پیرامون میلگردهای پرمقاومت در ستون ثقلی با احتمال تسلیم
    only: fy > 420 and may_yield_at_drift
    require: s_mid <= hoop_db_factor * db_min
    unit: mm
    examples:
      - {fy: 520, elastic_at_drift: false, db_min: 20, s_mid: 100, expect: pass}
      - {fy: 520, elastic_at_drift: false, db_min: 20, s_mid: 120, expect: fail, limit: 100}
      - {fy: 400, expect: exempt}
