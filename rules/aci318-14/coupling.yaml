# Coupling beams: materials, cover, and which reinforcement they need.
formulas:
  - name: coupling_cover_min
    like: mabhas9-1399
    clause: 20.6.1.3
    evidence: secondary
    source: [nscp-table, sni-notes]
    when: {kind: coupling}
    formula: >-
      (38.1 if inch_pound else 40) if given(exposure == "sheltered", 1) else 75 if exposure == "earth" else
      either(inf, 38.1 if inch_pound else 40) if exposure == "corrosive" else either(50, 38.1 if inch_pound else 40)

  - name: V_diagonals_needed
    like: mabhas9-1399
    clause: 18.10.7.2
    evidence: secondary
    source: [design-program]
    when: {kind: coupling}

  - name: phi_diagonal
    like: mabhas9-1399
    clause: 21.2.4.3
    evidence: secondary
    source: [design-program]
    when: {kind: coupling}
    note:
      en: >-
        The 0.85 is given for special walls. In others, what lies between it and the usual factor for shear is left to
        the reviewer.
      fa: >-
        ضریب ۰٫۸۵ برای دیوارهای ویژه آمده است. در دیوارهای دیگر، تیری که با این ضریب جوابگو است و با ضریب معمول برش
        جوابگو نیست، نیازمند نظر مهندس کنترل‌کننده است.

  - name: coupling_Vn_max
    like: mabhas9-1399
    clause: 18.10.4.5
    evidence: recalled
    source: [design-program]
    when: {kind: coupling}

  - name: coupling_phi
    like: mabhas9-1399
    clause: 21.2.4.3
    evidence: secondary
    source: [design-program]
    when: {kind: coupling}

  - name: coupling_V_section
    like: mabhas9-1399
    clause: 22.5.1.2
    evidence: recalled
    when: {kind: coupling}
conditions:
  - name: long_span
    like: mabhas9-1399
    clause: 18.10.7.1
    evidence: secondary
    source: [design-program]
    when: {kind: coupling, ductility: [intermediate, high]}

  - name: short_span
    like: mabhas9-1399
    clause: 18.10.7.2
    evidence: secondary
    source: [design-program]
    when: {kind: coupling, ductility: [intermediate, high]}

  - name: needs_diagonals
    like: mabhas9-1399
    clause: 18.10.7.2
    evidence: secondary
    source: [design-program]
    when: {kind: coupling, short_span: true}

  - name: as_diagonal
    like: mabhas9-1399
    clause: 18.10.7.4
    evidence: secondary
    source: [design-program]
    when: {kind: coupling, diagonal: true, long_span: false}
rules:
  - id: material.concrete-min
    like: mabhas9-1399
    clause: 19.2.1.1
    evidence: secondary
    source: [sni-notes]
    when: {kind: coupling}
    require: fc >= ((20.68 if inch_pound else 21) if ductility == "high" or ductility == "intermediate" else 17)
    examples:
      - {ductility: high, fc: 21, expect: pass}
      - {ductility: high, fc: 20, expect: fail, limit: 21}
      - {ductility: low, fc: 17, expect: pass}
      - {ductility: low, fc: 16, expect: fail}

  - id: material.concrete-max
    clause: 19.2.1.1
    evidence: secondary
    source: [sni-notes]
    title: {en: Greatest strength of concrete, fa: حداکثر مقاومت بتن}
    when: {kind: coupling, ductility: [intermediate, high]}
    only: lightweight * fc > 0
    require: fc <= 35
    unit: MPa
    examples:
      - {concrete: lightweight, fc: 35, expect: pass}
      - {concrete: lightweight, fc: 36, expect: fail, limit: 35}

  - id: material.yield-max
    like: mabhas9-1399
    clause: 20.2.2.4
    evidence: recalled
    source: [design-program]
    when: {kind: coupling, ductility: [intermediate, high]}
    require: fy <= 420
    examples:
      - {fy: 420, expect: pass}
      - {fy: 500, expect: fail, limit: 420}

  - id: coupling.cover
    like: mabhas9-1399
    clause: 20.6.1.3
    evidence: secondary
    source: [nscp-table, sni-notes]
    when: {kind: coupling}
    note:
      en: >-
        The cover of a beam is asked, not that of the wall. In weather, a cover from 40 to 50 mm is left to the
        reviewer.
      fa: >-
        حداقل پوشش تیرها ملاک است، نه حداقل پوشش دیوارها. در تماس با هوا، پوشش بین ۴۰ و ۵۰ میلی‌متر نیازمند نظر مهندس
        کنترل‌کننده است.

  - id: coupling.diagonals-required
    like: mabhas9-1399
    clause: 18.10.7.2
    evidence: secondary
    source: [design-program]
    when: {kind: coupling, short_span: true}
    note:
      en: >-
        The code excuses a beam whose loss is shown to harm neither the gravity system, nor egress, nor non-structural
        parts. That needs a waiver.
      fa: >-
        اگر نشان داده شود که از دست رفتن تیر به باربری قائم، راه خروج و اجزای غیرسازه‌ای آسیب نمی‌زند، این ضابطه الزامی
        نیست. در این صورت مهندس کنترل‌کننده باید پذیرش مغایرت را ثبت کند.

  - id: coupling.shear-section
    like: mabhas9-1399
    clause: 18.10.4.5
    evidence: recalled
    source: [design-program]
    when: {kind: coupling, ductility: [intermediate, high]}

  - id: coupling.shear-section
    like: mabhas9-1399
    clause: 22.5.1.2
    evidence: recalled
    when: {kind: coupling, ductility: [low, gravity]}

  - id: coupling.width
    like: mabhas9-1399
    clause: 18.10.7.1
    evidence: secondary
    source: [design-program]
    when: {kind: coupling, long_span: true}
    note:
      en: The code excuses a beam that is shown to be laterally stable. That needs a waiver.
      fa: >-
        اگر پایداری جانبی تیر نشان داده شود، این ضابطه الزامی نیست. در این صورت مهندس کنترل‌کننده باید پذیرش مغایرت را
        ثبت کند.
    require: b >= min(0.3 * h, 250)
    examples:
      - {h: 600, b: 180, expect: pass}
      - {h: 600, b: 170, expect: fail, limit: 180}

  - id: coupling.earthquake-forces
    like: mabhas9-1399
    clause: "5.3.1"
    evidence: recalled
    when: {kind: coupling, ductility: [intermediate, high]}

manual:
  - clause: 18.2.1
    evidence: recalled
    title:
      en: >-
        There is no intermediate cast-in-place wall, so these beams were checked as those of special walls, like the
        walls. Confirm the system; in an ordinary wall they take low ductility
      fa: >-
        دیوار درجا با شکل‌پذیری متوسط تعریف نشده است؛ بنابراین این تیرها نیز مانند خود دیوارها با ضوابط دیوار ویژه کنترل
        شده‌اند. سیستم را تأیید کنید؛ اگر دیوار معمولی است، شکل‌پذیری این تیرها را «کم» وارد کنید
    when: {kind: coupling, ductility: intermediate}
  - clause: '22.7'
    evidence: recalled
    title:
      en: Ducts through coupling beams; closing and anchorage of torsion steel
      fa: بازشوهای عبوری از تیر همبند؛ بسته بودن و مهار آرماتور پیچشی
    when: {kind: coupling}
  - clause: '25'
    evidence: recalled
    title:
      en: Laps, hooks of stirrups and headed bars in coupling beams
      fa: وصله‌ها، قلاب خاموت‌ها و میلگردهای سردار در تیر همبند
    when: {kind: coupling}
  - clause: '18.14'
    evidence: recalled
    title: {en: Coupling beams outside the seismic system, fa: تیرهای همبند خارج از سیستم باربر لرزه‌ای}
    when: {kind: coupling, ductility: gravity}
