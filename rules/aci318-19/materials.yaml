# Limits on concrete and bars, and what is taken for granted about them.
formulas:
  - name: lightweight
    symbol: lightweight
    clause: 19.2.4
    evidence: secondary
    source: [digest, wiki]
    title: {en: Lightweight concrete, fa: بتن سبک}
    formula: given(concrete != "normal", 0)
    assumption:
      en: Concrete whose kind is not given is of normal weight.
      fa: بتنی که نوع آن وارد نشده است، بتن معمولی فرض شده است.

  - name: lam
    symbol: λ
    clause: 19.2.4
    evidence: secondary
    source: [digest, wiki]
    title: {en: Factor for lightweight concrete, fa: ضریب بتن سبک}
    formula: (0.75 if concrete == "lightweight" else 0.85) if lightweight else 1

  - name: aggregate_gap
    symbol: s_{agg}
    clause: "25.2"
    evidence: secondary
    source: [digest, cirsoc]
    title: {en: Clear distance that lets the aggregate pass, fa: فاصله آزاد لازم برای عبور سنگدانه}
    formula: 4 / 3 * given(aggregate, either(25, 0))
    unit: mm
    assumption:
      en: No size of aggregate is given, so the specification of the concrete must limit it to 25 mm.
      fa: اندازه سنگدانه داده نشده است؛ مشخصات فنی بتن باید آن را به ۲۵ میلی‌متر محدود کند.

  - name: fc_max
    symbol: f'_{c,max}
    clause: 19.2.1.1
    evidence: secondary
    title: {en: Greatest strength of concrete (none), fa: حداکثر مقاومت بتن (ندارد)}
    formula: inf
    unit: MPa

  - name: inch_pound
    symbol: US
    clause: 20.2.2.4
    evidence: secondary
    title:
      en: "Bars of 60, 80 or 100 ksi: inch-pound limits apply"
      fa: میلگرد رده ۶۰، ۸۰ یا ۱۰۰ آمریکایی؛ حدود نسخه اینچ-پوند برقرار است
    formula: given(min(abs(fy - 413.7), abs(fy - 551.6), abs(fy - 689.5)) < 0.4, 0)
    note:
      en: >-
        The code is published in inch-pound and in SI units, each rounded on its own. A member whose long bars have a US
        yield stress meets a detailing limit by either edition: 6 in for 150 mm, 1.5 in for 40 mm. Any other member is
        held to the SI figures.
      fa: >-
        آیین‌نامه در دو نسخه اینچ-پوند و متریک با گردکردن جداگانه منتشر شده است. برای عضوی که تنش تسلیم آرماتور طولی آن
        از رده‌های آمریکایی است، تأمین حد جزئیات هر یک از دو نسخه کافی است: ۶ اینچ به جای ۱۵۰ و ۱٫۵ اینچ به جای ۴۰
        میلی‌متر. دیگر اعضا با مقادیر متریک سنجیده می‌شوند.

  - name: may_yield_at_drift
    like: mabhas9-1399
    when: {kind: beam}
    clause: 18.14.3.3
    evidence: secondary
    source: [digest, wiki]

  - name: may_yield_at_drift
    like: mabhas9-1399
    when: {kind: column}
    clause: 18.14.3.3
    evidence: secondary
    source: [digest, wiki]
rules:
  - id: material.concrete-min
    when: {kind: [beam, column], ductility: [low, intermediate, gravity]}
    clause: 19.2.1.1
    evidence: secondary
    source: [digest, seismic-notes]
    title: {en: Least strength of concrete, fa: حداقل مقاومت بتن}
    require: fc >= 17
    unit: MPa
    examples:
      - {fc: 17, expect: pass}
      - {fc: 16, expect: fail, limit: 17}

  - id: material.concrete-min
    when: {kind: [beam, column], ductility: high}
    clause: 19.2.1.1
    evidence: secondary
    source: [digest, seismic-notes]
    title: {en: Least strength of concrete, fa: حداقل مقاومت بتن}
    require: fc >= (20.68 if inch_pound else 21)
    unit: MPa
    examples:
      - {fc: 21, expect: pass}
      - {fc: 20, expect: fail, limit: 21}
      - {fc: 20.684, fy: 413.7, expect: pass}

  - id: material.concrete-max
    when: {kind: [beam, column], ductility: high}
    clause: 19.2.1.1
    evidence: secondary
    source: [cirsoc, wiki]
    title: {en: Greatest strength of lightweight concrete, fa: حداکثر مقاومت بتن سبک}
    only: lightweight * fc > 0
    require: fc <= 35
    unit: MPa
    note:
      en: Tests may justify a higher strength. Normal-weight concrete has no limit.
      fa: مقاومت بیشتر با آزمایش پذیرفتنی است. بتن معمولی حدی ندارد.
    examples:
      - {fc: 35, concrete: lightweight, expect: pass}
      - {fc: 36, concrete: lightweight, expect: fail, limit: 35}
      - {fc: 80, expect: exempt}

  - id: material.yield-max
    when: {kind: [beam, column], ductility: high}
    clause: 20.2.2.4
    evidence: secondary
    source: [digest, wiki, programs]
    title: {en: Greatest yield stress of the long bars, fa: حداکثر تنش تسلیم آرماتور طولی}
    require: fy <= (551.6 if inch_pound else 550)
    unit: MPa
    examples:
      - {fy: 550, expect: pass}
      - {fy: 551.58, expect: pass}
      - {fy: 560, expect: fail, limit: 550}

  - id: material.yield-max
    when: {kind: [beam, column], ductility: [low, intermediate]}
    clause: 20.2.2.4
    evidence: secondary
    source: [digest, wiki, programs]
    title: {en: Greatest yield stress of the long bars, fa: حداکثر تنش تسلیم آرماتور طولی}
    require: fy <= (551.6 if inch_pound else 550)
    unit: MPa
    examples:
      - {fy: 550, expect: pass}
      - {fy: 551.58, expect: pass}
      - {fy: 560, expect: fail, limit: 550}

  - id: material.gravity-concrete-min
    like: mabhas9-1399
    when: {kind: [beam, column], ductility: gravity, system_ductility: high}
    clause: 18.14.3.3
    evidence: secondary
    source: [digest, wiki]
    require: fc >= (20.68 if inch_pound else 21)

  - id: material.gravity-concrete-max
    like: mabhas9-1399
    when: {kind: [beam, column], ductility: gravity, system_ductility: high}
    clause: 18.14.3.3
    evidence: secondary
    source: [cirsoc, wiki]

  - id: material.gravity-yield-max
    like: mabhas9-1399
    when: {kind: [beam, column], ductility: gravity, system_ductility: high}
    clause: 18.14.3.3
    evidence: secondary
    source: [digest, wiki]
    require: fy <= (551.6 if inch_pound else 550)
