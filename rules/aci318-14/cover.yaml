# Concrete cover.
formulas:
  - {name: sheltered, like: mabhas9-1399, when: {kind: [beam, column]}, clause: 20.6.1.3.1, evidence: secondary, source: [nscp-table, sni-notes]}
  - {name: cover_ordinary, like: aci318-19, when: {kind: [beam, column]}, clause: 20.6.1.3.1, evidence: secondary}

  - name: cover_sheltered
    like: mabhas9-1399
    when: {kind: beam}
    clause: 20.6.1.3.1
    evidence: secondary
    formula: cover_ordinary / 2 if given(joist, 0) and db_max <= 36 else cover_ordinary

  - name: cover_sheltered
    like: mabhas9-1399
    when: {kind: column}
    clause: 20.6.1.3.1
    evidence: secondary
    formula: cover_ordinary

  - name: cover_exposed
    like: mabhas9-1399
    when: {kind: [beam, column]}
    clause: 20.6.1.3.1
    evidence: secondary
    formula: 50 if tie_bound > 16 else cover_ordinary if db_max <= 16 else max(cover_ordinary, 50 - tie_bound)

  - {name: tie_bound, like: mabhas9-1399, when: {kind: [beam, column]}, clause: 20.6.1.3.1, evidence: secondary}
  - {name: cover_min, like: aci318-19, when: {kind: [beam, column]}, clause: 20.6.1.3.1, evidence: secondary, source: [nscp-table, sni-notes]}
  - {name: cover_bounded, like: mabhas9-1399, when: {kind: column}, clause: 20.6.1.3.1, evidence: secondary, source: [nscp-table, sni-notes]}
rules:
  - id: beam.cover
    like: mabhas9-1399
    when: {kind: beam}
    clause: 20.6.1.3.1
    evidence: secondary
    note:
      en: >-
        In weather, bars over No. 16 need 50 mm and smaller ties 40 mm. Earth means cast against it. Corrosive
        surroundings need more cover by judgement, so only too little for a sheltered member is judged. With US bars,
        1.5 in stands for 40 mm.
      fa: >-
        در تماس با هوا، میلگرد بزرگ‌تر از ۱۶ به ۵۰ و تنگ کوچک‌تر به ۴۰ میلی‌متر پوشش نیاز دارد. منظور از خاک، بتن‌ریزی
        در تماس با آن است. افزایش پوشش در محیط خورنده با قضاوت مهندسی است و تنها پوشش کمتر از حد عضو محافظت‌شده غیرقابل
        قبول می‌شود. با میلگرد آمریکایی، ۱٫۵ اینچ جای ۴۰ میلی‌متر را می‌گیرد.

  - id: column.cover
    like: mabhas9-1399
    when: {kind: column}
    clause: 20.6.1.3.1
    evidence: secondary
    note:
      en: >-
        In weather, bars over No. 16 need 50 mm and smaller ties 40 mm. Earth means cast against it. Corrosive
        surroundings need more cover by judgement, so only too little for a sheltered member is judged. With US bars,
        1.5 in stands for 40 mm.
      fa: >-
        در تماس با هوا، میلگرد بزرگ‌تر از ۱۶ به ۵۰ و تنگ کوچک‌تر به ۴۰ میلی‌متر پوشش نیاز دارد. منظور از خاک، بتن‌ریزی
        در تماس با آن است. افزایش پوشش در محیط خورنده با قضاوت مهندسی است و تنها پوشش کمتر از حد عضو محافظت‌شده غیرقابل
        قبول می‌شود. با میلگرد آمریکایی، ۱٫۵ اینچ جای ۴۰ میلی‌متر را می‌گیرد.
