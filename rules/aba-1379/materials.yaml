# Materials and cover.
formulas:
  - name: fcd
    symbol: f_{cd}
    clause: "20"
    evidence: secondary
    title: {en: Design strength of concrete, fa: مقاومت محاسباتی بتن}
    formula: phi_c * fc
    unit: MPa

  - name: fyd
    symbol: f_{yd}
    clause: "20"
    evidence: secondary
    title: {en: Design yield stress of the long bars, fa: تنش تسلیم محاسباتی میلگرد طولی}
    formula: phi_s * fy
    unit: MPa

  - {name: lightweight, like: mabhas9-1399, clause: "10", evidence: recalled}

  - name: vc
    symbol: v_c
    clause: "12"
    evidence: recalled
    title: {en: Shear stress that concrete resists, fa: تنش برشی مقاوم بتن}
    formula: 0.2 * phi_c * sqrt(fc) * (either(0.75, 1) if lightweight else 1)
    unit: MPa
    note:
      en: No factor for lightweight concrete is known, so it is tried with 0.75 and with 1.
      fa: ضریبی برای بتن سبک در دست نیست؛ این بتن با هر دو ضریب ۰٫۷۵ و ۱ کنترل می‌شود.

  - {name: aggregate_gap, like: mabhas9-1399, clause: "8", evidence: recalled}
  - {name: sheltered, like: mabhas9-1399, when: {kind: [beam, column]}, clause: "8", evidence: recalled}

  - name: cover_min
    when: {kind: [beam, column]}
    symbol: c_{c,min}
    clause: "8"
    evidence: recalled
    title: {en: Least cover, fa: حداقل پوشش بتن}
    formula: >-
      35 if sheltered else 75 if exposure == "earth" else either(75, 50) if exposure == "corrosive" else either(50, 45)
    unit: mm
    note:
      en: >-
        The code has five classes of exposure. Sheltered is read as mild, weather as moderate or severe, and corrosive
        as severe or worse.
      fa: >-
        آیین‌نامه پنج رده شرایط محیطی دارد. محیط محفوظ معادل رده ملایم، هوای آزاد معادل رده متوسط یا شدید، و محیط خورنده
        معادل رده شدید یا بدتر فرض شده است.

  - {name: cover_bounded, like: mabhas9-1399, when: {kind: column}, clause: "8", evidence: recalled}
rules:
  - id: material.concrete-min
    when: {kind: [beam, column, coupling], ductility: [low, intermediate, high]}
    clause: "20"
    evidence: secondary
    title: {en: Least strength of concrete, fa: حداقل مقاومت بتن}
    require: fc >= 20
    unit: MPa
    examples:
      - {fc: 20, expect: pass}
      - {fc: 19, expect: fail, limit: 20}

  - id: material.concrete-min
    when: {kind: [beam, column, coupling, wall], ductility: gravity}
    clause: "10"
    evidence: recalled
    title: {en: Least strength of concrete, fa: حداقل مقاومت بتن}
    require: fc >= 20
    otherwise: by_hand
    unit: MPa
    note:
      en: "A screen from recalled values: what meets it is ample, and the rest is left to the reviewer."
      fa: >-
        این کنترل تقریبی است و مقادیر آن از حافظه نقل شده است. اگر تأمین شود، با اطمینان کافی است؛ در غیر این صورت نظر
        مهندس کنترل‌کننده لازم است.
    examples:
      - {fc: 20, expect: pass}
      - {fc: 16, expect: unchecked}

  - id: slab.concrete-min
    when: {kind: slab}
    clause: "10"
    evidence: recalled
    title: {en: Least strength of concrete, fa: حداقل مقاومت بتن}
    require: fc >= 20
    otherwise: by_hand
    unit: MPa
    note:
      en: "A screen from recalled values: what meets it is ample, and the rest is left to the reviewer."
      fa: >-
        این کنترل تقریبی است و مقادیر آن از حافظه نقل شده است. اگر تأمین شود، با اطمینان کافی است؛ در غیر این صورت نظر
        مهندس کنترل‌کننده لازم است.
    examples:
      - {fc: 20, expect: pass}
      - {fc: 16, expect: unchecked}

  - id: material.yield-max
    when: {kind: [beam, column, coupling], ductility: [low, intermediate, high]}
    clause: "20"
    evidence: secondary
    title: {en: Greatest yield stress of the long bars, fa: حداکثر تنش تسلیم آرماتور طولی}
    require: fy <= 400
    unit: MPa
    examples:
      - {fy: 400, expect: pass}
      - {fy: 420, expect: fail, limit: 400}

  - id: material.tie-yield-max
    when: {kind: [beam, column, coupling], ductility: [low, intermediate, high]}
    clause: "20"
    evidence: secondary
    title: {en: Greatest yield stress of transverse bars, fa: حداکثر تنش تسلیم میلگرد عرضی}
    require: fyt <= 400
    unit: MPa
    examples:
      - {fyt: 400, expect: pass}
      - {fyt: 420, expect: fail, limit: 400}

  - id: beam.cover
    when: {kind: beam}
    clause: "8"
    evidence: recalled
    title: {en: Concrete cover, fa: پوشش بتن}
    require: cover >= cover_min
    unit: mm
    examples:
      - {cover: 35, expect: pass}
      - {cover: 30, expect: fail, limit: 35}
      - {cover: 47, exposure: weather, expect: unchecked}

  - id: column.cover
    when: {kind: column}
    clause: "8"
    evidence: recalled
    title: {en: Concrete cover, fa: پوشش بتن}
    require: cover_bounded >= cover_min
    unit: mm
    examples:
      - {cover: 35, expect: pass}
      - {cover: 30, expect: fail, limit: 35}
      - {cover: 70, exposure: earth, expect: fail, limit: 75}

  - id: material.concrete-max
    when: {kind: [beam, column]}
    clause: "10"
    evidence: recalled
    title: {en: Greatest strength of concrete, fa: حداکثر مقاومت بتن}
    require: fc <= 50
    otherwise: by_hand
    unit: MPa
    note:
      en: "A screen from recalled values: what meets it is ample, and the rest is left to the reviewer."
      fa: >-
        این کنترل تقریبی است و مقادیر آن از حافظه نقل شده است. اگر تأمین شود، با اطمینان کافی است؛ در غیر این صورت نظر
        مهندس کنترل‌کننده لازم است.
    examples:
      - {fc: 50, expect: pass}
      - {fc: 60, expect: unchecked}
manual:
  - when: {kind: [beam, column], ductility: [low, intermediate, high]}
    clause: "20"
    evidence: secondary
    title: {en: Bars are deformed, fa: آجدار بودن میلگردها}
  - when: {kind: [beam, column], ductility: gravity}
    clause: "10"
    evidence: recalled
    title:
      en: Classes of concrete and steel outside the seismic system
      fa: رده بتن و فولاد در اعضای خارج از سیستم باربر لرزه‌ای
  - when: {kind: [beam, column]}
    clause: "6"
    evidence: recalled
    title: {en: Quality and durability of concrete, fa: کیفیت و پایایی بتن}
