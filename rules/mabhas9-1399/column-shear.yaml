# One-way shear strength: columns.
formulas:
  - name: Av_min
    when: {kind: column}
    symbol: A_{v,min}
    clause: 9-12-5-2
    evidence: text
    source: [scan, retyped]
    title: {en: Least shear steel, fa: حداقل آرماتور برشی}
    formula: max(0.062 * sqrt(fc), 0.35) * bw * s / fyt_shear
    unit: mm2

  - name: root_fc
    when: {kind: column}
    symbol: √f'_{c,v}
    clause: 9-8-4-2-2
    evidence: text
    source: [scan, retyped, cirsoc]
    title: {en: "Root of the concrete's strength, as capped for shear", fa: جذر مقاومت بتن، با رعایت حد بالای آن در برش}
    formula: min(sqrt(fc), 8.3)
    unit: MPa

  - name: Vs_high
    when: {kind: column}
    symbol: V_{s,lim}
    clause: 9-12-6-7-2
    evidence: text
    source: [scan, retyped]
    title:
      en: Shear in the steel above which spacings are halved
      fa: برشی از سهم آرماتور که بیش از آن فاصله‌های مجاز نصف می‌شود
    formula: 0.33 * sqrt(fc) * bw * d
    unit: kN

  - name: V_unreinforced
    when: {kind: column}
    symbol: V_{u,0}
    clause: 9-12-5-2
    evidence: text
    source: [scan, retyped]
    title: {en: Shear above which shear steel is needed, fa: برشی که بیش از آن آرماتور برشی لازم است}
    formula: 0.5 * phi_v * Vc
    unit: kN

rules:
  - id: column.shear
    clause: 9-8-1-4
    evidence: text
    source: [scan, retyped]
    title: {en: Shear strength, fa: مقاومت برشی}
    when: {kind: column}
    require: Vu <= phi_Vn
    unit: kN
    examples:
      - {bw: 300, d: 500, Ag: 165000, fc: 25, fyt: 400, As: 1500, Av: 157, s: 200, Nu: 0, Vu: 213, expect: pass,
         limit: 213.4}
      - {bw: 300, d: 500, Ag: 165000, fc: 25, fyt: 400, As: 1500, Av: 157, s: 200, Nu: 0, Vu: 214, expect: fail}
      - {bw: 300, d: 500, Ag: 165000, fc: 25, fyt: 400, As: 1500, Av: 157, s: 200, Nu: -495, Vu: 157, expect: pass,
         limit: 157.1}
      - {bw: 300, d: 500, Ag: 165000, fc: 25, fyt: 400, As: 1500, Av: 157, s: 200, Nu: -2000, Vu: 118, expect: fail,
         limit: 117.75}
      - {bw: 300, d: 500, Ag: 165000, fc: 25, fyt: 400, As: 1500, Av: 50, s: 250, Nu: 0, Vu: 105, expect: fail,
         limit: 95.3}
      - {bw: 300, d: 500, Ag: 165000, fc: 25, fyt: 500, As: 1500, Av: 157, s: 200, Nu: 0, Vu: 220, ductility: low,
         expect: fail, limit: 219.3}

  - id: column.shear-section
    clause: 9-8-4-1-3
    evidence: text
    source: [scan, retyped]
    title: {en: Size of the section for shear, fa: کفایت ابعاد مقطع در برش}
    when: {kind: column}
    require: Vu <= phi_v * (Vc + Vs_max)
    unit: kN
    examples:
      - {bw: 300, d: 500, fc: 25, Vc: 127.5, Vu: 466, expect: pass, limit: 466.9}
      - {bw: 300, d: 500, fc: 25, Vc: 127.5, Vu: 468, expect: fail}

  - id: column.shear-steel-min
    clause: 9-12-5-2
    evidence: text
    source: [scan, retyped]
    title: {en: Least shear steel, fa: حداقل آرماتور برشی}
    when: {kind: column}
    only: Vu > V_unreinforced
    require: Av >= Av_min
    unit: mm2
    examples:
      - {bw: 600, fc: 36, fyt: 400, s: 300, Vc: 200, Vu: 76, Av: 168, expect: pass}
      - {bw: 600, fc: 36, fyt: 400, s: 300, Vc: 200, Vu: 76, Av: 157, expect: fail, limit: 167.4}
      - {bw: 600, fc: 36, fyt: 400, s: 300, Vc: 200, Vu: 75, Av: 157, expect: exempt}

  - id: column.biaxial-shear
    clause: 9-8-4-1-8
    evidence: text
    source: [scan, retyped, cirsoc]
    title: {en: Shear in both directions at once, fa: برش هم‌زمان در دو راستا}
    when: {kind: column, shape: rectangular}
    only: Vu > 0.5 * phi_Vn and Vu_across > 0.5 * phi_Vn_across
    require: Vu / phi_Vn + Vu_across / phi_Vn_across <= 1.5
    examples:
      - {phi_Vn: 200, phi_Vn_across: 100, Vu: 160, Vu_across: 70, expect: pass}
      - {phi_Vn: 200, phi_Vn_across: 100, Vu: 160, Vu_across: 72, expect: fail, value: 1.52}
      - {phi_Vn: 200, phi_Vn_across: 100, Vu: 160, Vu_across: 50, expect: exempt}
