# A beam's long bars: strength, least and most steel, spacing and continuity.
formulas:
  - name: As_min
    symbol: A_{s,min}
    clause: 9.6.1.2
    evidence: secondary
    source: [digest, cirsoc, wiki]
    title: {en: Least flexural steel, fa: حداقل آرماتور خمشی}
    when: {kind: beam}
    formula: >-
      max(0.25 * sqrt(fc), 1.379 if inch_pound else 1.4) * (min(bf, 2 * b) if cantilever and is_top else b) * d /
      min(fy, 550)
    unit: mm2

  - name: As_required
    like: mabhas9-1399
    clause: "22.2"
    evidence: secondary
    source: [digest, wall-notes]
    when: {kind: beam}

  - name: rho
    like: mabhas9-1399
    clause: 18.6.3.1
    evidence: secondary
    source: [digest, programs]
    when: {kind: beam}

  - name: rho_max
    symbol: ρ_{max}
    clause: 18.6.3.1
    evidence: secondary
    source: [digest, programs]
    title: {en: Greatest ratio of tension steel, fa: حداکثر نسبت آرماتور کششی}
    when: {kind: beam}
    formula: 0.025 if fy <= 420 else 0.02 if fy >= 550 else either(0.025, 0.02)
    unit: "%"

  - name: As_bottom_max
    like: mabhas9-1399
    clause: 18.3.2
    evidence: secondary
    source: [digest, wiki, seismic-notes]
    when: {kind: beam}

  - name: Mn_face_max
    like: mabhas9-1399
    clause: 18.6.3.2
    evidence: secondary
    source: [digest, digest-25, wiki]
    when: {kind: beam}
rules:
  - id: beam.flexure
    like: mabhas9-1399
    clause: 9.5.1.1
    evidence: secondary
    source: [digest, cirsoc]
    when: {kind: beam}

  - id: beam.tension-controlled
    like: mabhas9-1399
    clause: 9.3.3.1
    evidence: secondary
    source: [digest, cirsoc]
    when: {kind: beam}

  - id: beam.steel-min
    like: mabhas9-1399
    clause: 9.6.1
    evidence: secondary
    source: [digest, cirsoc, wiki]
    when: {kind: beam, ductility: [low, intermediate, gravity]}
    note:
      en: Steel a third above what the forces need is enough, where the forces at that section are given.
      fa: در مقطعی که نیروهای آن وارد شده باشد، تأمین آرماتور به مقدار یک‌سوم بیش از آرماتور لازم محاسباتی کافی است.

  - id: beam.steel-min
    like: mabhas9-1399
    clause: 18.6.3.1
    evidence: secondary
    source: [digest, programs]
    when: {kind: beam, ductility: high}

  - id: beam.steel-max
    like: mabhas9-1399
    clause: 18.6.3.1
    evidence: secondary
    source: [digest, programs]
    when: {kind: beam, ductility: high}
    note:
      when: 420 < fy and fy < 550
      en: >-
        The clause gives 2.5% for Grade 420 and 2% for Grade 550. For a yield stress between them, what breaks both
        fails and what breaks one is left to the reviewer.
      fa: >-
        حد این بند برای رده ۴۲۰ برابر ۲٫۵ درصد و برای رده ۵۵۰ برابر ۲ درصد است. برای تنش تسلیم بین این دو، اگر هیچ‌یک از
        دو حد رعایت نشود نتیجه غیرقابل قبول است، و اگر فقط یکی رعایت شود نظر مهندس کنترل‌کننده لازم است.
    examples:
      - {b: 400, d: 500, fy: 420, As: 5000, expect: pass}
      - {b: 400, d: 500, fy: 420, As: 5100, expect: fail, limit: 2.5}
      - {b: 400, d: 500, fy: 550, As: 4100, expect: fail, limit: 2}
      - {b: 400, d: 500, fy: 520, As: 4500, expect: unchecked}

  - id: beam.bar-spacing
    like: mabhas9-1399
    clause: 25.2.1
    evidence: secondary
    source: [digest, cirsoc]
    when: {kind: beam}

  - id: beam.layer-spacing
    like: mabhas9-1399
    clause: 25.2.2
    evidence: secondary
    when: {kind: beam}

  - id: beam.continuous-bars
    like: mabhas9-1399
    clause: 18.3.2
    evidence: secondary
    source: [digest, wiki, seismic-notes]
    when: {kind: beam, ductility: low}

  - id: beam.continuous-bars
    like: mabhas9-1399
    clause: 18.4.2.1
    evidence: secondary
    source: [digest, wiki, digest-25]
    when: {kind: beam, ductility: intermediate}

  - id: beam.continuous-bars
    like: mabhas9-1399
    clause: 18.6.3.1
    evidence: secondary
    source: [digest, programs]
    when: {kind: beam, ductility: high}

  - id: beam.continuous-bottom
    like: mabhas9-1399
    clause: 18.3.2
    evidence: secondary
    source: [digest, wiki, seismic-notes]
    when: {kind: beam, ductility: low}

  - id: beam.continuous-bottom
    like: mabhas9-1399
    clause: 18.4.2.1
    evidence: secondary
    source: [digest, wiki, digest-25]
    when: {kind: beam, ductility: intermediate}

  - id: beam.moment-ratio-face
    like: mabhas9-1399
    clause: 18.4.2.2
    evidence: secondary
    source: [digest, wiki, digest-25]
    when: {kind: beam, ductility: intermediate, cantilever: false}

  - id: beam.moment-ratio-face
    like: mabhas9-1399
    clause: 18.6.3.2
    evidence: secondary
    source: [digest, digest-25, wiki]
    when: {kind: beam, ductility: high, cantilever: false}

  - id: beam.moment-ratio-span
    like: mabhas9-1399
    clause: 18.4.2.2
    evidence: secondary
    source: [digest, wiki, digest-25]
    when: {kind: beam, ductility: intermediate, cantilever: false}

  - id: beam.moment-ratio-span
    like: mabhas9-1399
    clause: 18.6.3.2
    evidence: secondary
    source: [digest, digest-25, wiki]
    when: {kind: beam, ductility: high, cantilever: false}
