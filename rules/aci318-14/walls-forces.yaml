# Walls: whether the given forces are enough to pass on.
formulas:
  - name: V_wall
    like: mabhas9-1399
    clause: 11.5.4
    evidence: recalled
    when: {kind: wall}

  - name: Vr_wall
    like: mabhas9-1399
    clause: 11.5.4
    evidence: recalled
    when: {kind: wall}

rules:
  - id: wall.statics-flexure
    like: mabhas9-1399
    clause: 11.5.1
    evidence: recalled
    when: {kind: wall}
    note:
      en: >-
        Where a combination has no row at one end of the storey, or its moments are too small for its shear, the
        moment is found from the shear and the height. Give the forces at both ends.
      fa: >-
        اگر نیروهای یک ترکیب بارگذاری در یک انتهای طبقه وارد نشده باشد یا لنگرهای آن نسبت به برش بیش از حد کوچک باشد،
        لنگر از برش و ارتفاع به دست می‌آید. نیروهای هر دو انتها را وارد کنید.

  - id: wall.earth-pressure
    like: mabhas9-1399
    clause: 11.5.1
    evidence: recalled
    when: {kind: wall}

  - id: wall.column-like
    like: mabhas9-1399
    clause: 10.6.1.1
    evidence: recalled
    when: {kind: wall, ductility: [low, gravity]}

  - id: wall.statics-shear
    like: mabhas9-1399
    clause: 11.5.1
    evidence: recalled
    when: {kind: wall}
    note:
      en: >-
        The end moments differ by more than the given shear explains. The shear that they imply is amplified as the
        given one is, or five times where none is given.
      fa: >-
        اختلاف لنگرهای دو انتها بیش از مقداری است که برش داده‌شده ایجاد می‌کند. برش حاصل از آن‌ها به همان نسبت برش
        داده‌شده، و اگر برشی داده نشده باشد پنج برابر، تشدید می‌شود.

  - id: wall.earthquake-forces
    like: mabhas9-1399
    clause: "18.10"
    evidence: recalled
    when: {kind: wall, ductility: [intermediate, high]}

  - id: wall.outside-system
    like: mabhas9-1399
    clause: "18.14"
    evidence: recalled
    when: {kind: wall, ductility: gravity, system_ductility: [intermediate, high]}
    note:
      en: >-
        This is a screen, not a limit of the code. A wall whose shear stress exceeds 0.083 √f'c, or whose bending
        stress exceeds the modulus of rupture, helps to resist the earthquake: the reviewer must show that the system
        does not rely on it.
      fa: >-
        این کنترل تقریبی است و حد آن از آیین‌نامه نیست. دیواری که تنش برشی آن از ۰٫۰۸۳ جذر مقاومت بتن یا تنش خمشی آن از
        مدول گسیختگی بیشتر شود در تحمل زلزله سهیم است؛ مهندس کنترل‌کننده باید نشان دهد که سیستم به آن متکی نیست.

  - id: wall.shear-tension
    like: mabhas9-1399
    clause: 11.5.4
    evidence: recalled
    when: {kind: wall, ductility: [intermediate, high]}
    note:
      en: >-
        The seismic formula has no term for axial load, but that of ordinary walls has. A wall that meets only the
        first is left to the reviewer.
      fa: >-
        رابطه لرزه‌ای جمله‌ای برای بار محوری ندارد، ولی رابطه دیوار معمولی دارد. دیواری که تنها رابطه نخست را برآورده
        کند نیازمند نظر مهندس کنترل‌کننده است.
