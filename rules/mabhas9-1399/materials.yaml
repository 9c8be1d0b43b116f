# Limits on concrete and bars, and what is taken for granted about them.
formulas:
  - name: lightweight
    symbol: lightweight
    clause: 9-3-3-3
    evidence: text
    source: [scan, retyped]
    title: {en: Lightweight concrete, fa: بتن سبک}
    formula: given(concrete != "normal", 0)
    assumption:
      en: Concrete whose kind is not given is of normal weight.
      fa: بتنی که نوع آن وارد نشده است، بتن معمولی فرض شده است.

  - name: lam
    symbol: λ
    clause: 9-3-2-2
    evidence: text
    source: [scan, retyped]
    title: {en: Factor for lightweight concrete, fa: ضریب بتن سبک}
    formula: (0.75 if concrete == "lightweight" else 0.85) if lightweight else 1

  - name: aggregate_gap
    symbol: s_{agg}
    clause: 9-21-6-2-1
    evidence: text
    source: [scan, retyped]
    title: {en: Clear distance that lets the aggregate pass, fa: فاصله آزاد لازم برای عبور سنگدانه}
    formula: 1.33 * given(aggregate, either(25, 0))
    unit: mm
    assumption:
      en: No size of aggregate is given, so the specification of the concrete must limit it to 25 mm.
      fa: اندازه سنگدانه داده نشده است؛ مشخصات فنی بتن باید آن را به ۲۵ میلی‌متر محدود کند.

  - name: fc_max
    symbol: f'_{c,max}
    clause: 9-3-3-3
    evidence: text
    source: [scan, retyped]
    title: {en: Greatest strength of concrete, fa: حداکثر مقاومت بتن}
    formula: 50 if lightweight else either(50, 70)
    unit: MPa

  - name: may_yield_at_drift
    when: {kind: beam}
    symbol: yields
    clause: 9-20-10-3-3
    evidence: text
    source: [scan, retyped]
    title: {en: It may yield at the design displacement, fa: ممکن است در تغییر مکان جانبی طرح تسلیم شود}
    formula: sways_with_frame and not elastic_at_drift

  - name: may_yield_at_drift
    when: {kind: column}
    symbol: yields
    clause: 9-20-10-3-3
    evidence: text
    source: [scan, retyped]
    title: {en: It may yield at the design displacement, fa: ممکن است در تغییر مکان جانبی طرح تسلیم شود}
    formula: not elastic_at_drift
rules:
  - id: material.concrete-min
    when: {kind: [beam, column], ductility: [low, intermediate, gravity]}
    clause: 9-3-3-3
    evidence: text
    source: [scan, retyped, cirsoc]
    title: {en: Least strength of concrete, fa: حداقل مقاومت بتن}
    require: fc >= 20
    unit: MPa
    examples:
      - {fc: 20, expect: pass}
      - {fc: 19, expect: fail, limit: 20}

  - id: material.concrete-min
    when: {kind: [beam, column], ductility: high}
    clause: 9-20-2-5-1
    evidence: text
    source: [scan, retyped]
    title: {en: Least strength of concrete, fa: حداقل مقاومت بتن}
    require: fc >= 25
    unit: MPa
    examples:
      - {fc: 25, expect: pass}
      - {fc: 24, expect: fail, limit: 25}

  - id: material.concrete-max
    when: {kind: [beam, column], ductility: [low, intermediate, gravity]}
    clause: 9-3-3-3
    evidence: text
    source: [scan, retyped]
    title: {en: Greatest strength of concrete, fa: حداکثر مقاومت بتن}
    require: fc <= fc_max
    unit: MPa
    note:
      en: >-
        The limit is 50 MPa. Normal-weight concrete may reach 70 MPa in buildings of more than 20 storeys with special
        quality control, which the reviewer must confirm.
      fa: >-
        حد مقاومت ۵۰ مگاپاسکال است. بتن معمولی در ساختمان‌های بلندتر از ۲۰ طبقه و با کنترل کیفیت ویژه می‌تواند به ۷۰
        مگاپاسکال برسد که تأیید آن با مهندس کنترل‌کننده است.
    examples:
      - {fc: 50, expect: pass}
      - {fc: 60, expect: unchecked}
      - {fc: 71, expect: fail, limit: 70}
      - {fc: 51, concrete: lightweight, expect: fail}

  - id: material.concrete-max
    when: {kind: [beam, column], ductility: high}
    clause: 9-3-3-3
    evidence: text
    source: [scan, retyped]
    title: {en: Greatest strength of concrete, fa: حداکثر مقاومت بتن}
    require: fc <= (35 if lightweight else fc_max)
    unit: MPa
    note:
      en: >-
        The limit is 50 MPa. Normal-weight concrete may reach 70 MPa in buildings of more than 20 storeys with special
        quality control, which the reviewer must confirm.
      fa: >-
        حد مقاومت ۵۰ مگاپاسکال است. بتن معمولی در ساختمان‌های بلندتر از ۲۰ طبقه و با کنترل کیفیت ویژه می‌تواند به ۷۰
        مگاپاسکال برسد که تأیید آن با مهندس کنترل‌کننده است.
    examples:
      - {fc: 50, expect: pass}
      - {fc: 60, expect: unchecked}
      - {fc: 36, concrete: lightweight, expect: fail, limit: 35}

  - id: material.yield-max
    when: {kind: [beam, column], ductility: high}
    clause: 9-4-8-10
    evidence: text
    source: [scan, retyped]
    title: {en: Greatest yield stress of the long bars, fa: حداکثر تنش تسلیم آرماتور طولی}
    require: fy <= 550
    unit: MPa
    examples:
      - {fy: 550, expect: pass}
      - {fy: 560, expect: fail}

  - id: material.gravity-concrete-min
    when: {kind: [beam, column], ductility: gravity, system_ductility: [intermediate, high]}
    clause: 9-20-10-3-3
    evidence: text
    source: [scan, retyped]
    title:
      en: Least strength of concrete in a gravity member that may yield
      fa: حداقل مقاومت بتن عضو ثقلی با احتمال تسلیم
    only: may_yield_at_drift
    require: fc >= 25
    unit: MPa
    examples:
      - {may_yield_at_drift: true, fc: 25, expect: pass}
      - {may_yield_at_drift: true, fc: 20, expect: fail}
      - {fc: 20, expect: unchecked}
      - {elastic_at_drift: true, expect: exempt}

  - id: material.gravity-concrete-max
    when: {kind: [beam, column], ductility: gravity, system_ductility: [intermediate, high]}
    clause: 9-20-10-3-3
    evidence: secondary
    title:
      en: Greatest strength of lightweight concrete in a gravity member that may yield
      fa: حداکثر مقاومت بتن سبک عضو ثقلی با احتمال تسلیم
    only: may_yield_at_drift and lightweight * fc > 0
    require: fc <= 35
    unit: MPa
    examples:
      - {may_yield_at_drift: true, concrete: lightweight, fc: 35, expect: pass}
      - {may_yield_at_drift: true, concrete: lightweight, fc: 40, expect: fail}
      - {fc: 40, expect: exempt}

  - id: material.gravity-yield-max
    when: {kind: [beam, column], ductility: gravity, system_ductility: [intermediate, high]}
    clause: 9-20-10-3-3
    evidence: text
    source: [scan, retyped]
    title:
      en: Greatest yield stress in a gravity member that may yield
      fa: حداکثر تنش تسلیم آرماتور عضو ثقلی با احتمال تسلیم
    only: may_yield_at_drift
    require: fy <= 550
    unit: MPa
    examples:
      - {may_yield_at_drift: true, fy: 420, expect: pass}
      - {may_yield_at_drift: true, fy: 560, expect: fail}
