# Concrete cover.
formulas:
  - name: sheltered
    when: {kind: [beam, column]}
    symbol: sheltered
    clause: 9-4-9-5-1
    evidence: text
    source: [scan, retyped]
    title: {en: Sheltered from weather and earth, fa: دور از تماس با هوا و خاک}
    formula: given(exposure == "sheltered", 1)
    assumption:
      en: >-
        Members whose exposure is not given are sheltered from weather and earth, and their surroundings are not
        corrosive.
      fa: اعضایی که شرایط محیطی آن‌ها وارد نشده است، دور از تماس با هوا و خاک و در محیط غیرخورنده فرض شده‌اند.

  - name: cover_sheltered
    when: {kind: beam}
    symbol: c_{c,s}
    clause: 9-4-9-5-1
    evidence: secondary
    source: [scan, retyped]
    title: {en: Least cover away from weather and earth, fa: حداقل پوشش دور از هوا و خاک}
    formula: 20 if given(joist, 0) and db_max <= 34 else 40
    unit: mm

  - name: cover_sheltered
    when: {kind: column}
    symbol: c_{c,s}
    clause: 9-4-9-5-1
    evidence: secondary
    source: [scan, retyped]
    title: {en: Least cover away from weather and earth, fa: حداقل پوشش دور از هوا و خاک}
    formula: 40
    unit: mm

  - name: cover_exposed
    when: {kind: [beam, column]}
    symbol: c_{c,w}
    clause: 9-4-9-5-1
    evidence: text
    source: [scan, retyped]
    title: {en: Least cover to the ties in weather, fa: حداقل پوشش روی آرماتور عرضی در تماس با هوا}
    formula: 50 if tie_bound > 16 else 40 if db_max <= 16 else max(40, 50 - tie_bound)
    unit: mm

  - name: tie_bound
    when: {kind: [beam, column]}
    symbol: d_t
    clause: 9-4-9-5-1
    evidence: text
    source: [scan, retyped]
    title: {en: Diameter of the ties over the long bars, fa: قطر آرماتور عرضی روی میلگردهای طولی}
    formula: given(max(dt_end, dt_mid), either(6, 16))
    unit: mm

  - name: cover_min
    when: {kind: [beam, column]}
    symbol: c_{c,min}
    clause: 9-4-9-5-1
    evidence: text
    source: [scan, retyped]
    title: {en: Least cover, fa: حداقل پوشش بتن}
    formula: >-
      cover_sheltered if sheltered else 75 if exposure == "earth" else 40 if exposure == "corrosive" else cover_exposed
    unit: mm

  - name: cover_bounded
    when: {kind: column}
    symbol: c_c
    clause: 9-4-9-5-1
    evidence: text
    source: [scan, retyped]
    title: {en: Clear cover to the ties, fa: پوشش بتن روی تنگ}
    formula: given(cover, either(bar_cover - given(db_max, 40) / 2 - 16, bar_cover - given(db_max, 0) / 2))
    unit: mm
    assumption:
      en: >-
        Where only the cover to a column's bar centres is known, its ties are no thicker than 16 mm and its bars than 40
        mm.
      fa: >-
        اگر تنها پوشش تا مرکز میلگرد ستون معلوم باشد، قطر تنگ حداکثر ۱۶ و قطر میلگرد طولی حداکثر ۴۰ میلی‌متر فرض شده
        است.
rules:
  - id: beam.cover
    when: {kind: beam}
    clause: 9-4-9-5-1
    evidence: text
    source: [scan, retyped]
    title: {en: Concrete cover, fa: پوشش بتن}
    require: cover >= (by_hand if not sheltered and exposure == "corrosive" and cover >= cover_min else cover_min)
    unit: mm
    note:
      en: >-
        In weather, bars over 16 mm need 50 mm and thinner ties 40 mm. Earth means in contact with it. Corrosive
        surroundings follow the durability appendix, so only a cover under 40 mm is judged.
      fa: >-
        در تماس با هوا، پوشش لازم برای میلگرد با قطر بیش از ۱۶ برابر ۵۰ میلی‌متر و برای آرماتور عرضی نازک‌تر ۴۰ میلی‌متر
        است. منظور از شرایط محیطی «خاک»، تماس با خاک است. پوشش در محیط خورنده تابع پیوست دوام است و نرم‌افزار فقط پوشش
        کمتر از ۴۰ میلی‌متر را غیرقابل قبول اعلام می‌کند.
    examples:
      - {cover: 40, expect: pass}
      - {cover: 35, expect: fail, limit: 40}
      - {cover: 70, exposure: earth, expect: fail, limit: 75}
      - {cover: 40, exposure: weather, db_max: 20, dt_end: 10, dt_mid: 10, expect: pass}
      - {cover: 40, exposure: weather, db_max: 20, dt_end: 8, dt_mid: 8, expect: fail, limit: 42}
      - {cover: 42, exposure: weather, db_max: 20, expect: unchecked}
      - {cover: 90, exposure: corrosive, expect: unchecked}
      - {cover: 20, joist: true, db_max: 14, expect: pass}

  - id: column.cover
    when: {kind: column}
    clause: 9-4-9-5-1
    evidence: text
    source: [scan, retyped]
    title: {en: Concrete cover, fa: پوشش بتن}
    require: >-
      cover_bounded >= (by_hand if not sheltered and exposure == "corrosive" and cover_bounded >= cover_min else
      cover_min)
    unit: mm
    note:
      en: >-
        In weather, bars over 16 mm need 50 mm and thinner ties 40 mm. Earth means in contact with it. Corrosive
        surroundings follow the durability appendix, so only a cover under 40 mm is judged.
      fa: >-
        در تماس با هوا، پوشش لازم برای میلگرد با قطر بیش از ۱۶ برابر ۵۰ میلی‌متر و برای آرماتور عرضی نازک‌تر ۴۰ میلی‌متر
        است. منظور از شرایط محیطی «خاک»، تماس با خاک است. پوشش در محیط خورنده تابع پیوست دوام است و نرم‌افزار فقط پوشش
        کمتر از ۴۰ میلی‌متر را غیرقابل قبول اعلام می‌کند.
    examples:
      - {cover: 40, expect: pass}
      - {cover: 35, expect: fail, limit: 40}
      - {cover: 70, exposure: earth, expect: fail, limit: 75}
      - {cover: 40, exposure: weather, db_max: 20, dt_end: 10, dt_mid: 10, expect: pass}
      - {cover: 40, exposure: weather, db_max: 20, dt_end: 8, dt_mid: 8, expect: fail, limit: 42}
      - {cover: 42, exposure: weather, db_max: 20, expect: unchecked}
      - {cover: 90, exposure: corrosive, expect: unchecked}
      - {bar_cover: 45, db_max: 20, expect: fail, value: 35}
      - {bar_cover: 60, db_max: 20, expect: unchecked}
      - {bar_cover: 66, db_max: 20, expect: pass}
