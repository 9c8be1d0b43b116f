# Screens of concrete cover.
formulas:
  - {name: cover_bounded, like: mabhas9-1399, when: {kind: column}, clause: "3", evidence: recalled}

  - name: surroundings_mild
    when: {kind: [beam, column, coupling, wall, slab]}
    symbol: sheltered
    clause: "3"
    evidence: recalled
    title: {en: Sheltered from weather and earth, fa: دور از تماس با هوا و خاک}
    formula: given(exposure == "sheltered", 1)
    assumption:
      en: >-
        Members whose exposure is not given are sheltered from weather and earth, and their surroundings are not
        corrosive.
      fa: اعضایی که شرایط محیطی آن‌ها وارد نشده است، دور از تماس با هوا و خاک و در محیط غیرخورنده فرض شده‌اند.

  - name: cover_ample
    when: {kind: [beam, column, coupling]}
    symbol: c_{c,min}
    clause: "3"
    evidence: recalled
    title: {en: Cover that is plainly enough, fa: پوشش با کفایت قطعی}
    formula: 30 if surroundings_mild else 50 if exposure == "weather" else 75 if exposure == "earth" else by_hand
    unit: mm

  - name: cover_ample
    when: {kind: [wall, slab]}
    symbol: c_{c,min}
    clause: "3"
    evidence: recalled
    title: {en: Cover that is plainly enough, fa: پوشش با کفایت قطعی}
    formula: 25 if surroundings_mild else 50 if exposure == "weather" else 75 if exposure == "earth" else by_hand
    unit: mm

  - name: cover_ample
    when: {kind: footing}
    symbol: c_{c,min}
    clause: "3"
    evidence: recalled
    title: {en: Cover that is plainly enough, fa: پوشش با کفایت قطعی}
    formula: by_hand if given(exposure == "corrosive", 0) else 50 if given(blinding, either(0, 1)) else 75
    unit: mm
rules:
  - id: beam.cover
    when: {kind: beam}
    clause: "3"
    evidence: recalled
    title: {en: Concrete cover, fa: پوشش بتن}
    require: cover >= cover_ample
    otherwise: by_hand
    unit: mm
    note:
      en: "A screen from recalled values: what meets it is ample, and the rest is left to the reviewer."
      fa: >-
        این کنترل تقریبی است و مقادیر آن از حافظه نقل شده است. اگر تأمین شود، با اطمینان کافی است؛ در غیر این صورت نظر
        مهندس کنترل‌کننده لازم است.
    examples:
      - {cover: 75, expect: pass}
      - {cover: 10, expect: unchecked}
      - {cover: 45, expect: unchecked, exposure: weather}
      - {cover: 100, expect: unchecked, exposure: corrosive}

  - id: column.cover
    when: {kind: column}
    clause: "3"
    evidence: recalled
    title: {en: Concrete cover, fa: پوشش بتن}
    require: cover_bounded >= cover_ample
    otherwise: by_hand
    unit: mm
    note:
      en: "A screen from recalled values: what meets it is ample, and the rest is left to the reviewer."
      fa: >-
        این کنترل تقریبی است و مقادیر آن از حافظه نقل شده است. اگر تأمین شود، با اطمینان کافی است؛ در غیر این صورت نظر
        مهندس کنترل‌کننده لازم است.
    examples:
      - {cover: 75, expect: pass}
      - {cover: 10, expect: unchecked}
      - {cover: 45, expect: unchecked, exposure: weather}
      - {cover: 100, expect: unchecked, exposure: corrosive}

  - id: coupling.cover
    when: {diagonal: false, ductility: [low, gravity], kind: coupling}
    clause: "3"
    evidence: recalled
    title: {en: Concrete cover, fa: پوشش بتن}
    require: cover >= cover_ample
    otherwise: by_hand
    unit: mm
    note:
      en: "A screen from recalled values: what meets it is ample, and the rest is left to the reviewer."
      fa: >-
        این کنترل تقریبی است و مقادیر آن از حافظه نقل شده است. اگر تأمین شود، با اطمینان کافی است؛ در غیر این صورت نظر
        مهندس کنترل‌کننده لازم است.
    examples:
      - {cover: 75, expect: pass}
      - {cover: 10, expect: unchecked}
      - {cover: 45, expect: unchecked, exposure: weather}
      - {cover: 100, expect: unchecked, exposure: corrosive}

  - id: wall.cover
    when: {kind: wall}
    clause: "3"
    evidence: recalled
    title: {en: Concrete cover, fa: پوشش بتن}
    require: given(cover, bar_cover - given(db_max, 40) / 2 - 20) >= cover_ample
    otherwise: by_hand
    unit: mm
    note:
      en: "A screen from recalled values: what meets it is ample, and the rest is left to the reviewer."
      fa: >-
        این کنترل تقریبی است و مقادیر آن از حافظه نقل شده است. اگر تأمین شود، با اطمینان کافی است؛ در غیر این صورت نظر
        مهندس کنترل‌کننده لازم است.
    examples:
      - {cover: 75, expect: pass}
      - {cover: 10, expect: unchecked}
      - {cover: 45, expect: unchecked, exposure: weather}
      - {cover: 100, expect: unchecked, exposure: corrosive}

  - id: slab.cover
    when: {kind: slab}
    clause: "3"
    evidence: recalled
    title: {en: Concrete cover, fa: پوشش بتن}
    only: As > 0
    require: cover >= max(cover_ample, db)
    otherwise: by_hand
    unit: mm
    note:
      en: "A screen from recalled values: what meets it is ample, and the rest is left to the reviewer."
      fa: >-
        این کنترل تقریبی است و مقادیر آن از حافظه نقل شده است. اگر تأمین شود، با اطمینان کافی است؛ در غیر این صورت نظر
        مهندس کنترل‌کننده لازم است.
    examples:
      - {As: 500, cover: 75, db: 12, expect: pass}
      - {As: 500, cover: 10, db: 12, expect: unchecked}
      - {As: 500, cover: 45, db: 12, expect: unchecked, exposure: weather}
      - {As: 500, cover: 100, db: 12, expect: unchecked, exposure: corrosive}

  - id: footing.cover
    when: {kind: footing}
    clause: "3"
    evidence: recalled
    title: {en: Concrete cover, fa: پوشش بتن}
    require: cover >= cover_ample
    otherwise: by_hand
    unit: mm
    note:
      en: "A screen from recalled values: what meets it is ample, and the rest is left to the reviewer."
      fa: >-
        این کنترل تقریبی است و مقادیر آن از حافظه نقل شده است. اگر تأمین شود، با اطمینان کافی است؛ در غیر این صورت نظر
        مهندس کنترل‌کننده لازم است.
    examples:
      - {cover: 75, expect: pass}
      - {cover: 10, expect: unchecked}
      - {cover: 45, expect: unchecked, exposure: weather}
      - {cover: 100, expect: unchecked, exposure: corrosive}
