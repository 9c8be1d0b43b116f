# Coupling beams: materials, cover, and which reinforcement they need.
formulas:
  - name: coupling_cover_min
    clause: 9-4-9-5-1
    evidence: secondary
    source: [scan, retyped]
    title: {en: Least cover, fa: حداقل پوشش بتن}
    when: {kind: coupling}
    symbol: c_{c,min}
    formula: >-
      40 if given(exposure == "sheltered", 1) else 75 if exposure == "earth" else either(inf, 40) if exposure ==
      "corrosive" else either(50, 40)
    unit: mm
    assumption:
      en: >-
        Members whose exposure is not given are sheltered from weather and earth, and their surroundings are not
        corrosive.
      fa: اعضایی که شرایط محیطی آن‌ها وارد نشده است، دور از تماس با هوا و خاک و در محیط غیرخورنده فرض شده‌اند.

  - name: V_diagonals_needed
    clause: 9-20-7-5-2
    evidence: text
    source: [scan, retyped, aci]
    title:
      en: Shear from which a short beam needs diagonals
      fa: برشی که بیش از آن تیر کوتاه به آرماتور قطری نیاز دارد
    when: {kind: coupling}
    symbol: V_{u,0}
    formula: 0.33 * lam * sqrt(fc) * Ag
    unit: kN

  - name: phi_diagonal
    clause: 9-7-4-5
    evidence: text
    source: [scan, retyped]
    title: {en: Strength reduction factor with diagonal bars, fa: ضریب کاهش مقاومت تیر همبند با آرماتور قطری}
    when: {kind: coupling}
    symbol: φ
    formula: 0.85 if ductility == "high" or ductility == "intermediate" else either(phi_v, 0.85)
    note:
      en: >-
        The 0.85 is given for special walls. In others, what lies between it and the usual factor for shear is left to
        the reviewer.
      fa: >-
        ضریب ۰٫۸۵ برای دیوارهای ویژه آمده است. در دیوارهای دیگر، تیری که با این ضریب جوابگو است و با ضریب معمول برش
        جوابگو نیست، نیازمند نظر مهندس کنترل‌کننده است.

  - name: coupling_Vn_max
    clause: 9-20-7-9-6
    evidence: text
    source: [scan, retyped]
    title: {en: Cap on the shear strength, fa: حد بالای مقاومت برشی}
    when: {kind: coupling}
    symbol: V_{n,max}
    formula: 0.83 * sqrt(fc) * Ag
    unit: kN

  - name: coupling_phi
    clause: 9-7-4-5
    evidence: text
    source: [scan, retyped]
    title: {en: Strength reduction factor for shear, fa: ضریب کاهش مقاومت برشی}
    when: {kind: coupling}
    symbol: φ
    formula: given(phi_diagonal if as_diagonal else phi_v, either(phi_v, 0.85))

  - name: coupling_V_section
    clause: 9-8-4-1-3
    evidence: text
    source: [scan, retyped]
    title: {en: Most shear that the section can be reinforced for, fa: بیشترین برش قابل تحمل مقطع با هر مقدار آرماتور}
    when: {kind: coupling}
    symbol: φV_{n,max}
    formula: >-
      given(phi_diagonal * coupling_Vn_max if as_diagonal else phi_v * (coupling_Vc + coupling_Vs_max), either(phi_v *
      0.66 * 0.5, phi_v * (0.42 + 0.66)) * sqrt(fc) * Ag)
    unit: kN
    assumption:
      en: >-
        Where a coupling beam's bars are not given, its effective depth lies between half its depth and its whole
        depth.
      fa: اگر آرماتور تیر همبند وارد نشده باشد، ارتفاع مؤثر آن بین نصف و تمام ارتفاع مقطع فرض شده است.
conditions:
  - name: long_span
    clause: 9-20-7-5-1
    evidence: text
    source: [scan, retyped]
    title:
      en: Clear span of four depths or more, between special walls
      fa: دهانه آزاد حداقل چهار برابر ارتفاع، میان دیوارهای ویژه
    when: {kind: coupling, ductility: [intermediate, high]}
    test: clear_span >= 4 * h

  - name: short_span
    clause: 9-20-7-5-2
    evidence: text
    source: [scan, retyped]
    title:
      en: Clear span under two depths, between special walls
      fa: دهانه آزاد کمتر از دو برابر ارتفاع، میان دیوارهای ویژه
    when: {kind: coupling, ductility: [intermediate, high]}
    test: clear_span < 2 * h

  - name: needs_diagonals
    clause: 9-20-7-5-2
    evidence: text
    source: [scan, retyped]
    title: {en: Needs diagonal bars, fa: به آرماتور قطری نیاز دارد}
    when: {kind: coupling, short_span: true}
    test: largest(Vu >= V_diagonals_needed)

  - name: as_diagonal
    clause: 9-20-7-5-4
    evidence: text
    source: [scan, retyped]
    title: {en: Judged by its diagonal bars, fa: با آرماتورهای قطری کنترل می‌شود}
    when: {kind: coupling, diagonal: true, long_span: false}
rules:
  - id: material.concrete-min
    clause: 9-3-3-3
    evidence: text
    source: [scan, retyped, cirsoc]
    title: {en: Least strength of concrete, fa: حداقل مقاومت بتن}
    when: {kind: coupling}
    require: fc >= (25 if ductility == "high" or ductility == "intermediate" else 20)
    unit: MPa
    examples:
      - {ductility: high, fc: 25, expect: pass}
      - {ductility: high, fc: 24, expect: fail, limit: 25}
      - {ductility: low, fc: 20, expect: pass}
      - {ductility: low, fc: 19, expect: fail}

  - id: material.concrete-max
    clause: 9-3-3-3
    evidence: text
    source: [scan, retyped]
    title: {en: Greatest strength of concrete, fa: حداکثر مقاومت بتن}
    when: {kind: coupling}
    require: fc <= (35 if lightweight and (ductility == "high" or ductility == "intermediate") else fc_max)
    unit: MPa
    note:
      en: Above 50 MPa and up to 70 MPa, the reviewer must confirm more than 20 storeys and special quality control.
      fa: >-
        برای مقاومت بیش از ۵۰ تا ۷۰ مگاپاسکال، مهندس کنترل‌کننده باید بلندتر بودن ساختمان از ۲۰ طبقه و کنترل کیفیت ویژه
        را تأیید کند.
    examples:
      - {fc: 50, expect: pass}
      - {fc: 71, expect: fail, limit: 70}
      - {fc: 60, expect: unchecked}
      - {fc: 36, concrete: lightweight, ductility: high, expect: fail, limit: 35}

  - id: material.yield-max
    clause: 9-4-8-5
    evidence: secondary
    source: scan
    title: {en: Greatest yield stress of the long bars, fa: حداکثر تنش تسلیم آرماتور طولی}
    when: {kind: coupling, ductility: [intermediate, high]}
    require: fy <= 550
    unit: MPa
    examples:
      - {fy: 550, expect: pass}
      - {fy: 560, expect: fail, limit: 550}

  - id: coupling.cover
    clause: 9-4-9-5-1
    evidence: text
    source: [scan, retyped]
    title: {en: Concrete cover, fa: پوشش بتن}
    when: {kind: coupling}
    require: cover >= coupling_cover_min
    unit: mm
    note:
      en: >-
        The cover of a beam is asked, not that of the wall. In weather, a cover from 40 to 50 mm is left to the
        reviewer.
      fa: >-
        حداقل پوشش تیرها ملاک است، نه حداقل پوشش دیوارها. در تماس با هوا، پوشش بین ۴۰ و ۵۰ میلی‌متر نیازمند نظر مهندس
        کنترل‌کننده است.
    examples:
      - {cover: 40, expect: pass}
      - {cover: 35, expect: fail, limit: 40}
      - {cover: 45, exposure: weather, expect: unchecked}

  - id: coupling.diagonals-required
    clause: 9-20-7-5-2
    evidence: text
    source: [scan, retyped]
    title: {en: Diagonal bars in a short beam under high shear, fa: لزوم آرماتور قطری در تیر کوتاه با برش زیاد}
    when: {kind: coupling, short_span: true}
    require: diagonal or not needs_diagonals
    note:
      en: >-
        The code excuses a beam whose loss is shown to harm neither the gravity system, nor egress, nor non-structural
        parts. That needs a waiver.
      fa: >-
        اگر نشان داده شود که از دست رفتن تیر به باربری قائم، راه خروج و اجزای غیرسازه‌ای آسیب نمی‌زند، این ضابطه الزامی
        نیست. در این صورت مهندس کنترل‌کننده باید پذیرش مغایرت را ثبت کند.
    examples:
      - {ductility: high, clear_span: 1500, h: 1000, fc: 25, Ag: 400000, Vu: 659, diagonal: false, expect: pass}
      - {ductility: high, clear_span: 1500, h: 1000, fc: 25, Ag: 400000, Vu: 660, diagonal: false, expect: fail}
      - {ductility: high, clear_span: 1500, h: 1000, fc: 25, Ag: 400000, Vu: 660, diagonal: true, expect: pass}
      - {ductility: high, clear_span: 1500, h: 1000, fc: 25, Ag: 400000, Vu: 660, expect: unchecked}

  - id: coupling.shear-section
    clause: 9-20-7-9-6
    evidence: text
    source: [scan, retyped]
    title: {en: Size of the section for shear, fa: کفایت ابعاد مقطع در برش}
    when: {kind: coupling, ductility: [intermediate, high]}
    require: Vu <= coupling_phi * coupling_Vn_max
    unit: kN
    examples:
      - {ductility: high, fc: 25, Ag: 400000, as_diagonal: true, Vu: 1411, expect: pass}
      - {ductility: high, fc: 25, Ag: 400000, as_diagonal: true, Vu: 1412, expect: fail, limit: 1411}
      - {fc: 25, Ag: 400000, as_diagonal: false, Vu: 1245, expect: pass}
      - {fc: 25, Ag: 400000, as_diagonal: false, Vu: 1246, expect: fail, limit: 1245}
      - {fc: 25, Ag: 400000, Vu: 1300, expect: unchecked}

  - id: coupling.shear-section
    clause: 9-8-4-1-3
    evidence: text
    source: [scan, retyped]
    title: {en: Size of the section for shear, fa: کفایت ابعاد مقطع در برش}
    when: {kind: coupling, ductility: [low, gravity]}
    require: Vu <= coupling_V_section
    unit: kN
    examples:
      - {as_diagonal: false, coupling_Vc: 300, fc: 25, bw: 400, d: 900, Vu: 1116, expect: pass}
      - {as_diagonal: false, coupling_Vc: 300, fc: 25, bw: 400, d: 900, Vu: 1117, expect: fail, limit: 1116}
      - {fc: 25, Ag: 400000, Vu: 495, expect: pass}
      - {fc: 25, Ag: 400000, Vu: 1621, expect: fail, limit: 1620}

  - id: coupling.width
    clause: 9-20-7-5-1
    evidence: text
    source: [scan, retyped]
    title: {en: Least width of a long coupling beam, fa: حداقل عرض تیر همبند بلند}
    when: {kind: coupling, long_span: true}
    require: b >= max(0.3 * h, 250)
    unit: mm
    note:
      en: The code excuses a beam that is shown to be laterally stable. That needs a waiver.
      fa: >-
        اگر پایداری جانبی تیر نشان داده شود، این ضابطه الزامی نیست. در این صورت مهندس کنترل‌کننده باید پذیرش مغایرت را
        ثبت کند.
    examples:
      - {h: 600, b: 250, expect: pass}
      - {h: 600, b: 240, expect: fail, limit: 250}

  - id: coupling.earthquake-forces
    clause: 9-7-3-1-1
    evidence: text
    source: [scan, retyped]
    title:
      en: Forces of a combination with earthquake
      fa: وارد شدن نیروهای ترکیب‌های شامل زلزله
    when: {kind: coupling, ductility: [intermediate, high]}
    require: not no_earthquake
    otherwise: forces
    note:
      en: >-
        Bazbin's own check of the forces given; the code has no such provision.
      fa: این کنترل را نرم‌افزار برای بررسی نیروهای ورودی افزوده است و چنین ضابطه‌ای در آیین‌نامه نیست.
    examples:
      - {no_earthquake: false, expect: pass}
      - {no_earthquake: true, expect: unchecked}

manual:
  - clause: 9-20-2-1-2
    evidence: text
    source: [scan, retyped]
    title:
      en: >-
        There is no intermediate cast-in-place wall, so these beams were checked as those of special walls, like the
        walls. Confirm the system; in an ordinary wall they take low ductility
      fa: >-
        دیوار درجا با شکل‌پذیری متوسط تعریف نشده است؛ بنابراین این تیرها نیز مانند خود دیوارها با ضوابط دیوار ویژه کنترل
        شده‌اند. سیستم را تأیید کنید؛ اگر دیوار معمولی است، شکل‌پذیری این تیرها را «کم» وارد کنید
    when: {kind: coupling, ductility: intermediate}
  - clause: 9-20-7-11
    evidence: text
    source: [scan, retyped]
    title:
      en: Proportions of the beams, where the system is one of ductile coupled walls
      fa: نسبت ابعاد تیرها در سیستم دیوارهای همبسته شکل‌پذیر
    when: {kind: coupling, ductility: [intermediate, high]}
  - clause: 9-8-6
    evidence: text
    source: [scan, retyped]
    title:
      en: Ducts through coupling beams; closing and anchorage of torsion steel
      fa: بازشوهای عبوری از تیر همبند؛ بسته بودن و مهار آرماتور پیچشی
    when: {kind: coupling}
  - clause: 9-21
    evidence: text
    source: [scan, retyped]
    title:
      en: Laps, hooks of stirrups and headed bars in coupling beams
      fa: وصله‌ها، قلاب خاموت‌ها و میلگردهای سردار در تیر همبند
    when: {kind: coupling}
  - clause: 9-20-10
    evidence: text
    source: [scan, retyped]
    title: {en: Coupling beams outside the seismic system, fa: تیرهای همبند خارج از سیستم باربر لرزه‌ای}
    when: {kind: coupling, ductility: gravity}
