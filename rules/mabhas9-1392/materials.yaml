# Limits on concrete and bars, and cover, for beams and columns.
formulas:
  - {name: sheltered, like: mabhas9-1399, when: {kind: [beam, column]}, clause: 9-6-8-3, evidence: secondary}

  - name: cover_min
    when: {kind: [beam, column]}
    symbol: c_{c,min}
    clause: 9-6-8
    evidence: recalled
    title: {en: Least cover, fa: حداقل پوشش بتن}
    formula: >-
      max(45 if sheltered else 75 if exposure == "earth" else 50 if exposure == "corrosive" else either(50, 45),
      aggregate_gap)
    unit: mm

  - {name: cover_bounded, like: mabhas9-1399, when: {kind: column}, clause: 9-6-8-1, evidence: secondary}
rules:
  - id: material.concrete-min
    like: mabhas9-1399
    when: {kind: [beam, column], ductility: [low, intermediate, gravity]}
    clause: 9-1-2-1
    evidence: text

  - id: material.concrete-min
    like: mabhas9-1399
    when: {kind: [beam, column], ductility: high}
    clause: 9-23-2
    evidence: recalled

  - id: material.concrete-max
    when: {kind: [beam, column]}
    clause: 9-14
    evidence: secondary
    title: {en: Greatest strength of concrete, fa: حداکثر مقاومت بتن}
    require: fc <= 120
    unit: MPa
    note:
      en: The edition gives the crushing strain of concrete up to C120.
      fa: این ویرایش کرنش نهایی بتن را تا رده C120 می‌دهد.
    examples:
      - {fc: 120, expect: pass}
      - {fc: 125, expect: fail}

  - id: material.yield-max
    when: {kind: [beam, column], ductility: [intermediate, high]}
    clause: 9-23-2
    evidence: recalled
    title: {en: Greatest yield stress of the long bars, fa: حداکثر تنش تسلیم آرماتور طولی}
    require: fy <= either(400, 520)
    unit: MPa
    note:
      en: >-
        ABA stops at S400 in seismic frames. Whether this edition admits grades up to S520 is not known, and is left to
        the reviewer.
      fa: >-
        آبا در قاب‌های لرزه‌ای تا S400 را می‌پذیرد. مجاز بودن رده‌های تا S520 در این ویرایش معلوم نیست و نیازمند نظر
        مهندس کنترل‌کننده است.
    examples:
      - {fy: 400, expect: pass}
      - {fy: 550, expect: fail}
      - {fy: 500, expect: unchecked}

  - id: beam.cover
    like: mabhas9-1399
    when: {kind: beam}
    clause: 9-6-8-3
    evidence: recalled
    note:
      en: >-
        The values of Table 9-6-6 are recalled and no source confirmed them: see the printed table before rejecting a
        cover of 40 mm. Sheltered members take the mildest class of exposure, moderate (45 mm). In weather the class is
        moderate or severe (50 mm); corrosive surroundings are left to the reviewer.
      fa: >-
        مقادیر جدول حداقل پوشش از حافظه است و منبعی آن را تأیید نکرده؛ پیش از غیرقابل قبول دانستن پوشش ۴۰ میلی‌متر، جدول
        چاپی را ببینید. برای عضو محافظت‌شده ملایم‌ترین شرایط محیطی، یعنی متوسط (۴۵ میلی‌متر)، گرفته شده است. در هوای
        آزاد شرایط متوسط یا شدید (۵۰ میلی‌متر) است؛ محیط خورنده نیازمند نظر مهندس کنترل‌کننده است.
    examples:
      - {cover: 45, expect: pass}
      - {cover: 40, expect: fail, limit: 45}
      - {exposure: earth, cover: 70, expect: fail, limit: 75}

  - id: column.cover
    like: mabhas9-1399
    when: {kind: column}
    clause: 9-6-8-3
    evidence: recalled
    note:
      en: >-
        The values of Table 9-6-6 are recalled and no source confirmed them: see the printed table before rejecting a
        cover of 40 mm. Sheltered members take the mildest class of exposure, moderate (45 mm). In weather the class is
        moderate or severe (50 mm); corrosive surroundings are left to the reviewer.
      fa: >-
        مقادیر جدول حداقل پوشش از حافظه است و منبعی آن را تأیید نکرده؛ پیش از غیرقابل قبول دانستن پوشش ۴۰ میلی‌متر، جدول
        چاپی را ببینید. برای عضو محافظت‌شده ملایم‌ترین شرایط محیطی، یعنی متوسط (۴۵ میلی‌متر)، گرفته شده است. در هوای
        آزاد شرایط متوسط یا شدید (۵۰ میلی‌متر) است؛ محیط خورنده نیازمند نظر مهندس کنترل‌کننده است.
    examples:
      - {cover: 45, expect: pass}
      - {cover: 40, expect: fail, limit: 45}
      - {exposure: earth, cover: 70, expect: fail, limit: 75}
