# One-way shear strength: beams.
formulas:
  - name: Av_min
    when: {kind: beam}
    symbol: A_{v,min}
    clause: 9-11-5-2-3
    evidence: text
    source: [scan, retyped]
    title: {en: Least shear steel, fa: حداقل آرماتور برشی}
    formula: max(0.062 * sqrt(fc), 0.35) * bw * s / fyt_shear
    unit: mm2

  - name: root_fc
    when: {kind: beam}
    symbol: √f'_{c,v}
    clause: 9-8-4-2-2
    evidence: text
    source: [scan, retyped, cirsoc]
    title: {en: "Root of the concrete's strength, as capped for shear", fa: جذر مقاومت بتن، با رعایت حد بالای آن در برش}
    formula: sqrt(fc) if Av >= Av_min else min(sqrt(fc), 8.3)
    unit: MPa

  - name: Vs_high
    when: {kind: beam}
    symbol: V_{s,lim}
    clause: 9-11-6-5-3
    evidence: text
    source: [scan, retyped]
    title:
      en: Shear in the steel above which spacings are halved
      fa: برشی از سهم آرماتور که بیش از آن فاصله‌های مجاز نصف می‌شود
    formula: 0.33 * sqrt(fc) * bw * d
    unit: kN

  - name: shallow
    when: {kind: beam}
    symbol: shallow
    clause: 9-11-5-2-1
    evidence: text
    source: scan
    title: {en: "A shallow beam, or one cast with a thick slab", fa: تیر کم‌ارتفاع یا یکپارچه با دال ضخیم}
    formula: h <= 250 or (hf > 0 and h <= min(max(2.5 * hf, 0.5 * bw), 600))

  - name: V_unreinforced
    when: {kind: beam}
    symbol: V_{u,0}
    clause: 9-11-5-2-1
    evidence: text
    source: scan
    title: {en: Shear above which stirrups are needed, fa: برشی که بیش از آن خاموت لازم است}
    formula: phi_v * Vc + V_joist if joist_floor else phi_v * Vc if shallow else 0.08 * phi_v * lam * sqrt(fc) * bw * d
    unit: kN

rules:
  - id: beam.shear
    clause: 9-8-1-4
    evidence: text
    source: [scan, retyped]
    title: {en: Shear strength, fa: مقاومت برشی}
    when: {kind: beam}
    only: not given(at_stirrup_change, 0)
    require: Vu <= (phi_Vn + V_joist if joist_floor else phi_Vn)
    unit: kN
    note:
      en: Within d of a column or a wall, the shear at d is used for a spread load on top of the beam.
      fa: در نزدیکی ستون یا دیوار، اگر بار گسترده و بر بالای تیر وارد شود، برش در فاصله d از بر تکیه‌گاه ملاک است.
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

  - id: beam.shear-section
    clause: 9-8-4-1-3
    evidence: text
    source: [scan, retyped]
    title: {en: Size of the section for shear, fa: کفایت ابعاد مقطع در برش}
    when: {kind: beam}
    require: Vu <= phi_v * (Vc + Vs_max)
    unit: kN
    examples:
      - {bw: 300, d: 500, fc: 25, Vc: 127.5, Vu: 466, expect: pass, limit: 466.9}
      - {bw: 300, d: 500, fc: 25, Vc: 127.5, Vu: 468, expect: fail}

  - id: beam.shear-steel-min
    clause: 9-11-5-2
    evidence: text
    source: [scan, retyped]
    title: {en: Least shear steel, fa: حداقل آرماتور برشی}
    when: {kind: beam}
    only: Vu > V_unreinforced
    require: Av >= Av_min
    unit: mm2
    examples:
      - {bw: 400, h: 600, hf: 0, d: 500, fc: 25, fyt: 400, s: 200, Vu: 61, Av: 70, expect: pass}
      - {bw: 400, h: 600, hf: 0, d: 500, fc: 25, fyt: 400, s: 200, Vu: 61, Av: 57, expect: fail, limit: 70}
      - {bw: 400, h: 600, hf: 0, d: 500, fc: 25, fyt: 400, s: 200, Vu: 60, Av: 57, expect: exempt}
