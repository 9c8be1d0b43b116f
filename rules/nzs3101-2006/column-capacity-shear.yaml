# Shear strength of columns.
formulas:
  - name: Acv
    when: {kind: column}
    symbol: A_{cv}
    clause: 10.3.10
    evidence: recalled
    title: {en: Area that resists shear, fa: مساحت مؤثر برشی}
    formula: Ach if shape == "circular" else bw * d
    unit: mm2

  - name: rho_w
    when: {kind: column}
    symbol: p_w
    clause: 10.3.10
    evidence: recalled
    title: {en: Ratio of tension steel in the web, fa: نسبت آرماتور کششی جان}
    formula: As / (bw * d)

  - name: kn
    when: {kind: column}
    symbol: k_n
    clause: 10.3.10.3.1
    evidence: recalled
    source: [inpres]
    title: {en: Factor for axial load, fa: ضریب نیروی محوری}
    formula: 1 + 3 * min(Nu / (Ag * fc), either(0.3, 1)) if Nu >= 0 else max(1 + 12 * Nu / (Ag * fc), 0)
    note:
      en: Whether compression beyond 0.3 Ag f'c still adds strength is not known, so both are tried.
      fa: معلوم نیست فشار محوری بیش از 0.3 Ag f'c نیز مقاومت را افزایش می‌دهد یا نه؛ هر دو حالت بررسی می‌شود.

  - name: Vc
    when: {kind: column}
    symbol: V_c
    clause: 10.3.10.3.1
    evidence: recalled
    title: {en: Shear strength of the concrete, fa: مقاومت برشی بتن}
    formula: ka * kn * vb * Acv
    unit: kN

  - name: Vs
    when: {kind: column}
    symbol: V_s
    clause: 10.3.10.4
    evidence: recalled
    title: {en: Shear strength of the steel, fa: مقاومت برشی آرماتور}
    formula: (pi / 4 * (bc - dt) if shape == "circular" else d) * Av * fyt_shear / s
    unit: kN

  - name: phi_Vn
    when: {kind: column}
    symbol: φV_n
    clause: 10.3.10
    evidence: recalled
    title: {en: Design shear strength, fa: مقاومت برشی طراحی}
    formula: phi_v * min(Vc + Vs, v_max * Acv)
    unit: kN

  - name: Ve_probable
    when: {kind: column}
    symbol: V_o
    clause: 10.4.7
    evidence: recalled
    title: {en: Design shear at overstrength, fa: برش طرح در اضافه مقاومت}
    formula: either(max(1.15 * 2 * Mpr / clear_height, Vu), Vu)
    unit: kN

  - name: Vc_hinge
    when: {kind: column}
    symbol: V_{c,E}
    clause: 10.4.7
    evidence: recalled
    title: {en: Shear strength of the concrete where hinges may form, fa: مقاومت برشی بتن با احتساب مفصل پلاستیک}
    formula: either(0, Vc) if in_end_zone else Vc
    unit: kN

rules:
  - id: column.shear
    clause: 10.3.10
    evidence: recalled
    title: {en: Shear strength, fa: مقاومت برشی}
    when: {kind: column}
    require: Vu <= phi_Vn
    unit: kN
    examples:
      - {shape: rectangular, bw: 500, d: 440, As: 1100, fc: 25, Ag: 250000, aggregate: 19, Av: 314, fyt: 300, s: 150,
         Nu: 1250, Vu: 365, expect: pass, limit: 365.6}
      - {shape: rectangular, bw: 500, d: 440, As: 1100, fc: 25, Ag: 250000, aggregate: 19, Av: 314, fyt: 300, s: 150,
         Nu: 1250, Vu: 366, expect: fail}
      - {shape: rectangular, bw: 500, d: 440, As: 1100, fc: 25, Ag: 250000, aggregate: 19, Av: 314, fyt: 300, s: 150,
         Nu: -250, Vu: 260, expect: fail, limit: 258.7}

  - id: column.shear-section
    clause: "7.5"
    evidence: recalled
    title: {en: Size of the section for shear, fa: کفایت ابعاد مقطع در برش}
    when: {kind: column}
    require: Vu <= phi_v * v_max * Acv
    unit: kN
    examples:
      - {Acv: 220000, fc: 25, Vu: 825, expect: pass}
      - {Acv: 220000, fc: 25, Vu: 826, expect: fail, limit: 825}

  - id: column.shear-steel-min
    clause: 10.3.10.4.4
    evidence: recalled
    title: {en: Least shear steel, fa: حداقل آرماتور برشی}
    when: {kind: column}
    require: Av >= sqrt(fc) * bw * s / (16 * fyt_shear)
    unit: mm2
    examples:
      - {fc: 25, bw: 480, s: 200, fyt: 300, Av: 100, expect: pass}
      - {fc: 25, bw: 480, s: 200, fyt: 300, Av: 99, expect: fail, limit: 100}

  - id: column.capacity-shear
    clause: 10.4.7
    evidence: recalled
    title: {en: Capacity shear, fa: برش طرح لرزه‌ای}
    when: {kind: column, ductility: [intermediate, high]}
    require: Ve_probable <= phi_capacity * min(Vc_hinge + Vs, v_max * Acv)
    unit: kN
    note:
      en: >-
        The design shear and the concrete's share in the end regions are only bounded. A column passes if its ties alone
        carry 1.15 times the shear of hinges at both ends, and fails if it cannot carry the shear of the analysis.
      fa: >-
        برای برش طرح و سهم بتن در نواحی بحرانی فقط حد پایین و حد بالا معلوم است. ستون وقتی قابل قبول است که آرماتور عرضی
        به‌تنهایی ۱٫۱۵ برابر برش نظیر مفصل در دو انتها را تحمل کند، و وقتی غیرقابل قبول است که برش تحلیل را تحمل نکند.
    examples:
      - {clear_height: 2300, in_end_zone: true, Vc: 150, Vs: 400, fc: 30, Acv: 220000, Vu: 100, Mpr: 400, expect: pass,
         value: 400}
      - {clear_height: 2300, in_end_zone: true, Vc: 150, Vs: 400, fc: 30, Acv: 220000, Vu: 100, Mpr: 410,
         expect: unchecked}
      - {clear_height: 2300, in_end_zone: true, Vc: 150, Vs: 400, fc: 30, Acv: 220000, Mpr: 600, Vu: 560, expect: fail}

  - id: column.capacity-moment
    clause: App. D
    evidence: recalled
    title: {en: Moments of capacity design, fa: لنگرهای طراحی ظرفیتی}
    when: {kind: column, ductility: [intermediate, high]}
    require: by_hand
    note:
      en: >-
        A column of a ductile frame resists the beams' overstrength moments, with dynamic magnification. They are not
        computed, and the forces given do not stand for them.
      fa: >-
        ستون قاب شکل‌پذیر باید لنگرهای اضافه مقاومت تیرها را با بزرگ‌نمایی دینامیکی تحمل کند. این لنگرها محاسبه نمی‌شوند
        و نیروهای داده‌شده جای آن‌ها را نمی‌گیرند.
    examples:
      - {expect: unchecked}
