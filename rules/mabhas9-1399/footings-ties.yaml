# Tie beams between footings.
formulas:
  - name: cover_min
    clause: 9-4-9-5-1
    evidence: text
    source: [scan, retyped]
    title: {en: Least cover, fa: حداقل پوشش بتن}
    when: {kind: tie-beam}
    symbol: c_{c,min}
    formula: >-
      75 if given(exposure == "earth", 0) else
      max(0 if given(exposure == "sheltered", 0) else either(75, 0), 40 if db_max <= 16 else max(40, 50 - dt))
    unit: mm
    note:
      en: >-
        The table asks 75 mm of concrete in permanent contact with soil, however it was cast; a clause beside it
        speaks of casting against soil. Both readings are tried, unless the tie is stated to be cast against soil, or
        sheltered from it.
      fa: >-
        جدول برای بتن در تماس دائم با خاک، با هر روش اجرا، ۷۵ میلی‌متر پوشش لازم دانسته است، اما بند مجاور آن درباره
        بتن‌ریزی روی خاک است. هر دو تفسیر بررسی می‌شود، مگر اعلام شده باشد که کلاف روی خاک بتن‌ریزی می‌شود یا با خاک
        تماس ندارد.

  - name: phi_Tn
    clause: 9-8-3-4-1
    evidence: text
    source: [scan, retyped]
    title: {en: Design strength in tension, fa: مقاومت کششی طراحی}
    when: {kind: tie-beam}
    symbol: φT_n
    formula: phi_tension * fy_design * As_total
    unit: kN

  - name: phi_Pn
    clause: 9-8-3-3-1
    evidence: text
    source: [scan, retyped]
    title: {en: Design strength in compression, fa: مقاومت فشاری طراحی}
    when: {kind: tie-beam}
    symbol: φP_n
    formula: phi_compression * axial_cap * (0.85 * fc * (Ag - As_total) + fy_design * As_total)
    unit: kN

rules:
  - id: footing.tie-cover
    clause: 9-4-9-5-1
    evidence: text
    source: [scan, retyped]
    title: {en: Concrete cover of a tie beam, fa: پوشش بتن کلاف}
    when: {kind: tie-beam}
    require: cover >= (either(inf, cover_min) if corrosive else cover_min)
    unit: mm
    examples:
      - {cover: 75, db_max: 16, expect: pass}
      - {cover: 40, db_max: 16, expect: unchecked}
      - {cover: 40, db_max: 16, exposure: sheltered, expect: pass, limit: 40}
      - {cover: 40, db_max: 20, dt: 8, expect: fail, limit: 42}
      - {cover: 60, exposure: earth, expect: fail, limit: 75}

  - id: footing.tie-tension
    clause: 9-15-3-6-2
    evidence: text
    source: [scan, retyped]
    title: {en: Tension strength of a tie beam, fa: مقاومت کششی کلاف رابط}
    when: {kind: tie-beam}
    require: 0.1 * Pu_column <= phi_Tn
    unit: kN
    examples:
      - {Pu_column: 2160, As_total: 600, fy: 400, expect: pass}
      - {Pu_column: 2200, As_total: 600, fy: 400, expect: fail, limit: 216}

  - id: footing.tie-size
    clause: 9-15-3-6-3
    evidence: recalled
    title: {en: Least side of a tie beam, fa: حداقل بعد مقطع کلاف رابط}
    when: {kind: tie-beam}
    require: min(b, h) >= either(300, 250)
    unit: mm
    note:
      en: >-
        The limit is lost in the scan. The second transcription, which often reads a 3 as a 2, has 200 mm. It is
        recalled as 250 mm, and as 300 mm in older editions.
      fa: >-
        این حد در تصویر کتاب خوانا نیست. در رونوشت دوم، که رقم ۳ را اغلب ۲ آورده، ۲۰۰ میلی‌متر است. مقدار نقل‌شده از
        حافظه ۲۵۰ میلی‌متر، و برای ویرایش‌های پیشین ۳۰۰ میلی‌متر است.
    examples:
      - {b: 300, h: 400, expect: pass}
      - {b: 250, h: 400, expect: unchecked}
      - {b: 400, h: 240, expect: fail, limit: 250}

  - id: footing.tie-bar-count
    clause: 9-15-3-6-4
    evidence: text
    source: [scan, retyped]
    title: {en: Least number of bars in a tie beam, fa: حداقل تعداد میلگرد طولی کلاف رابط}
    when: {kind: tie-beam}
    require: n_bars >= 4
    examples:
      - {n_bars: 4, expect: pass}
      - {n_bars: 3, expect: fail}

  - id: footing.tie-bar-size
    clause: 9-15-3-6-4
    evidence: secondary
    source: [scan, retyped]
    title: {en: Least size of the bars in a tie beam, fa: حداقل قطر میلگرد طولی کلاف رابط}
    when: {kind: tie-beam}
    require: db_min >= 12
    unit: mm
    note:
      en: The second transcription has 12 mm. The scan has 13, which is no bar size.
      fa: در رونوشت دوم ۱۲ میلی‌متر و در رونوشت تصویر کتاب ۱۳ آمده است؛ میلگردی با قطر ۱۳ وجود ندارد.
    examples:
      - {db_min: 12, expect: pass}
      - {db_min: 10, expect: fail}

  - id: footing.tie-stirrup-size
    clause: 9-15-3-6-4
    evidence: text
    source: [scan, retyped]
    title: {en: Least size of the stirrups of a tie beam, fa: حداقل قطر خاموت کلاف رابط}
    when: {kind: tie-beam}
    require: dt >= 6
    unit: mm
    examples:
      - {dt: 6, expect: pass}
      - {dt: 5, expect: fail}

  - id: footing.tie-stirrup-spacing
    clause: 9-15-3-6-4
    evidence: text
    source: [scan, retyped]
    title: {en: Greatest spacing of the stirrups of a tie beam, fa: حداکثر فاصله خاموت کلاف رابط}
    when: {kind: tie-beam}
    require: s <= 250
    unit: mm
    examples:
      - {s: 250, expect: pass}
      - {s: 260, expect: fail}

  - id: footing.tie-seismic-strength
    clause: 9-20-9-4-3
    evidence: text
    source: [scan, retyped]
    title: {en: Axial strength of a seismic tie, fa: مقاومت محوری کلاف لرزه‌ای}
    when: {kind: tie-beam, ductility: [intermediate, high]}
    require: 0.1 * sds * given(Pu_gravity, either(Pu_column, Pu_gravity_least)) <= min(phi_Tn, phi_Pn)
    unit: kN
    note:
      en: >-
        A tie that the code does not ask for as a seismic tie may be marked seismic: false. The column load is the
        largest of the combinations with no earthquake.
      fa: >-
        اگر آیین‌نامه برای این محل کلاف لرزه‌ای را الزامی نکرده است، می‌توانید کلاف را خارج از سیستم باربر لرزه‌ای معرفی
        کنید تا این ضابطه اعمال نشود. بار ستون، بیشترین مقدار در ترکیب‌های بدون زلزله است.
    examples:
      - {fc: 25, fy: 400, Ag: 160000, As_total: 600, Pu_gravity: 2000, sds: 1, expect: pass}
      - {fc: 25, fy: 400, Ag: 160000, As_total: 600, Pu_gravity: 2000, sds: 1.2, expect: fail, value: 240, limit: 216}

  - id: footing.tie-seismic-size
    clause: 9-20-9-4-4
    evidence: recalled
    title: {en: Least side of a seismic tie, fa: حداقل بعد مقطع کلاف لرزه‌ای}
    when: {kind: tie-beam, ductility: [intermediate, high]}
    require: min(b, h) >= min(given(clear_span, either(9000, 0)) / 20, 450)
    unit: mm
    note:
      en: 'A tie that the code does not ask for as a seismic tie may be marked seismic: false.'
      fa: >-
        اگر آیین‌نامه برای این محل کلاف لرزه‌ای را الزامی نکرده است، می‌توانید کلاف را خارج از سیستم باربر لرزه‌ای معرفی
        کنید تا این ضابطه اعمال نشود.
    examples:
      - {b: 300, h: 400, clear_span: 6000, expect: pass}
      - {b: 300, h: 400, clear_span: 7000, expect: fail, limit: 350}
      - {b: 450, h: 450, expect: pass}

  - id: footing.tie-seismic-spacing
    clause: 9-20-9-4-4
    evidence: text
    source: [scan, retyped]
    title: {en: Spacing of the hoops of a seismic tie, fa: فاصله دورگیرهای کلاف لرزه‌ای}
    when: {kind: tie-beam, ductility: [intermediate, high]}
    require: s <= min(b / 2, h / 2, 300)
    unit: mm
    note:
      en: 'A tie that the code does not ask for as a seismic tie may be marked seismic: false.'
      fa: >-
        اگر آیین‌نامه برای این محل کلاف لرزه‌ای را الزامی نکرده است، می‌توانید کلاف را خارج از سیستم باربر لرزه‌ای معرفی
        کنید تا این ضابطه اعمال نشود.
    examples:
      - {b: 400, h: 500, s: 200, expect: pass}
      - {b: 400, h: 500, s: 250, expect: fail, limit: 200}

  - id: footing.tie-clear-spacing
    clause: 9-21-2-1-1
    evidence: text
    source: [scan, retyped, cirsoc]
    title:
      en: Least clear distance between the bars of a tie beam
      fa: حداقل فاصله آزاد میلگردهای کلاف
    when: {kind: tie-beam}
    only: n_bars > 1
    require: clear_spacing >= max(25, db_max, aggregate_gap)
    otherwise: by_hand
    unit: mm
    note:
      en: The bars are taken as spread evenly round the stirrup, in one layer.
      fa: میلگردها در یک لایه و با توزیع یکنواخت پیرامون خاموت فرض شده‌اند.
    examples:
      - {n_bars: 20, db_max: 28, aggregate: 12, clear_spacing: 28, expect: pass}
      - {n_bars: 20, db_max: 28, aggregate: 12, clear_spacing: 27, expect: unchecked}

manual:
  - clause: 9-15-3-6-5
    evidence: text
    source: [scan]
    title:
      en: Continuity of tie bars through inner footings, and their anchorage in outer ones
      fa: پیوستگی میلگردهای کلاف در شالوده‌های میانی و مهار آن‌ها در شالوده‌های کناری
    when: {kind: tie-beam}
  - clause: 9-20-9-3-1
    evidence: text
    source: [scan, retyped]
    title:
      en: Grade and strap beams that take the columns' moments
      fa: تیرهای روی زمین و باسکولی که لنگر ستون‌ها را تحمل می‌کنند
    when: {kind: tie-beam}
