# Deep beams.
conditions:
  - name: deep_beam
    clause: 9-11-8-1-1
    evidence: text
    source: [scan, retyped, cirsoc]
    title: {en: A deep beam, fa: تیر عمیق}
    when: {kind: beam}
    test: clear_span <= (2 if cantilever else 4) * h
    note:
      en: The clause has no ratio for cantilevers. One is read as deep where all its load lies within 2h of the face.
      fa: >-
        این بند برای طره نسبتی تعیین نکرده است. تیر طره وقتی عمیق شمرده شده که همه بار آن در فاصله 2h از بر تکیه‌گاه
        باشد.
rules:
  - id: beam.deep-shear
    clause: 9-11-8-2-1
    evidence: text
    source: [scan, retyped, cirsoc]
    title: {en: Size of a deep beam for shear, fa: کفایت ابعاد تیر عمیق در برش}
    when: {kind: beam, deep_beam: true}
    require: Vu <= phi_v * 0.83 * sqrt(fc) * bw * d
    unit: kN
    examples:
      - {fc: 25, bw: 400, d: 1000, Vu: 1245, expect: pass}
      - {fc: 25, bw: 400, d: 1000, Vu: 1250, expect: fail, limit: 1245}

  - id: beam.deep-stirrups
    clause: 9-11-8-2-2
    evidence: text
    source: [scan, retyped, cirsoc]
    title: {en: Vertical web steel of a deep beam, fa: آرماتور قائم جان تیر عمیق}
    when: {kind: beam, deep_beam: true}
    require: Av >= 0.0025 * bw * s
    unit: mm2
    examples:
      - {bw: 400, s: 150, Av: 157, expect: pass}
      - {bw: 400, s: 160, Av: 157, expect: fail, limit: 160}

  - id: beam.deep-side-steel
    clause: 9-11-8-2-2
    evidence: text
    source: [scan, retyped, cirsoc]
    title: {en: Horizontal web steel of a deep beam, fa: آرماتور افقی جان تیر عمیق}
    when: {kind: beam, deep_beam: true}
    require: (As_side / n_side if n_side > 0 else 0) >= 0.0025 * bw * side_pitch
    unit: mm2
    examples:
      - {bw: 400, n_side: 4, As_side: 905, side_pitch: 220, expect: pass, value: 226.2}
      - {bw: 400, n_side: 4, As_side: 628, side_pitch: 220, expect: fail, limit: 220}
      - {bw: 400, n_side: 0, As_side: 0, side_pitch: 1100, expect: fail}

  - id: beam.deep-spacing
    clause: 9-11-8-2-5
    evidence: text
    source: [scan, retyped, cirsoc]
    title: {en: Spacing of a deep beam's web steel, fa: فاصله آرماتورهای جان تیر عمیق}
    when: {kind: beam, deep_beam: true}
    require: max(s, given(side_pitch, either(side_gap, 0))) <= min(d / 5, 300)
    unit: mm
    examples:
      - {d: 1000, s: 150, side_pitch: 200, expect: pass}
      - {d: 1000, s: 150, side_pitch: 210, expect: fail, limit: 200}
      - {d: 2000, s: 310, side_pitch: 200, expect: fail, limit: 300}
manual:
  - clause: 9-11-8
    evidence: text
    source: [scan, retyped]
    when: {kind: beam}
    title:
      en: "Deep beams: strength by strut and tie, which plane sections do not give; point loads within 2h of a support"
      fa: "تیرهای عمیق: مقاومت به روش بست و بند، که فرض مقطع مسطح جای آن را نمی‌گیرد؛ بار متمرکز در فاصله 2h از تکیه‌گاه"
