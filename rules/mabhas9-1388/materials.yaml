# Limits on concrete and bars, and cover, for beams and columns.
formulas:
  - {name: sheltered, like: mabhas9-1392, when: {kind: [beam, column]}, clause: 9-6, evidence: recalled}

  - name: cover_min
    like: mabhas9-1392
    when: {kind: [beam, column]}
    clause: 9-6
    evidence: recalled
    formula: >-
      max(35 if sheltered else 75 if exposure == "earth" else 50 if exposure == "corrosive" else either(50, 45),
      aggregate_gap)

  - {name: cover_bounded, like: mabhas9-1392, when: {kind: column}, clause: 9-6, evidence: recalled}
rules:
  - id: material.concrete-min
    like: mabhas9-1392
    when: {kind: [beam, column], ductility: [low, intermediate, gravity]}
    clause: 9-10
    evidence: secondary

  - id: material.concrete-min
    like: mabhas9-1392
    when: {kind: [beam, column], ductility: high}
    clause: 9-20
    evidence: recalled

  - id: material.concrete-max
    like: mabhas9-1392
    when: {kind: [beam, column]}
    clause: 9-11
    evidence: secondary
    require: fc <= 50
    note:
      en: The edition gives the crushing strain of concrete up to C50.
      fa: این ویرایش کرنش نهایی بتن را تا رده C50 می‌دهد.
    examples:
      - {fc: 50, expect: pass}
      - {fc: 55, expect: fail}

  - id: material.yield-max
    like: mabhas9-1392
    when: {kind: [beam, column], ductility: [intermediate, high]}
    clause: 9-20
    evidence: recalled
    note:
      en: >-
        ABA stops at S400 in seismic frames. Whether this edition admits grades up to S520 is not known, and is left to
        the reviewer.
      fa: >-
        آبا در قاب‌های لرزه‌ای تا S400 را می‌پذیرد. مجاز بودن رده‌های تا S520 در این ویرایش معلوم نیست و نیازمند نظر
        مهندس کنترل‌کننده است.

  - id: beam.cover
    like: mabhas9-1392
    when: {kind: beam}
    clause: 9-6
    evidence: recalled
    note:
      en: >-
        Sheltered members take the mildest class of exposure, mild. In weather the class is moderate (45 mm) or severe
        (50 mm); corrosive surroundings are left to the reviewer.
      fa: >-
        برای عضو محافظت‌شده ملایم‌ترین شرایط محیطی، یعنی ملایم، گرفته شده است. در هوای آزاد شرایط متوسط (۴۵ میلی‌متر) یا
        شدید (۵۰ میلی‌متر) است؛ محیط خورنده نیازمند نظر مهندس کنترل‌کننده است.
    examples:
      - {cover: 35, expect: pass}
      - {cover: 34, expect: fail, limit: 35}

  - id: column.cover
    like: mabhas9-1392
    when: {kind: column}
    clause: 9-6
    evidence: recalled
    note:
      en: >-
        Sheltered members take the mildest class of exposure, mild. In weather the class is moderate (45 mm) or severe
        (50 mm); corrosive surroundings are left to the reviewer.
      fa: >-
        برای عضو محافظت‌شده ملایم‌ترین شرایط محیطی، یعنی ملایم، گرفته شده است. در هوای آزاد شرایط متوسط (۴۵ میلی‌متر) یا
        شدید (۵۰ میلی‌متر) است؛ محیط خورنده نیازمند نظر مهندس کنترل‌کننده است.
    examples:
      - {cover: 35, expect: pass}
      - {cover: 34, expect: fail, limit: 35}
