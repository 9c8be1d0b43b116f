# Spacing of the ties of columns, and ties against buckling of the bars.
formulas:
  - name: axial_ratio_o
    when: {kind: column}
    symbol: n_o
    clause: 10.4.5
    evidence: recalled
    title: {en: Axial load ratio at overstrength, fa: نسبت نیروی محوری در اضافه مقاومت}
    formula: given(No / (either(0.85, 1) * fc * Ag), either(1, 0))
    note: {en: φ is read both as 0.85 and as 1., fa: ضریب φ هم ۰٫۸۵ و هم ۱ بررسی می‌شود.}

  - name: hinge_depths
    when: {kind: column}
    symbol: k_y
    clause: 10.4.5
    evidence: recalled
    source: [inpres]
    title: {en: "Ductile detailing length, in depths of the section", fa: طول ناحیه جزئیات شکل‌پذیر بر حسب بعد مقطع}
    formula: 1 if axial_ratio_o <= 0.25 else 2 if axial_ratio_o <= 0.5 else 3

  - name: hinge_length
    when: {kind: column}
    symbol: l_y
    clause: 10.4.5
    evidence: recalled
    source: [inpres]
    title: {en: Ductile detailing length, fa: طول ناحیه جزئیات شکل‌پذیر}
    formula: max(hinge_depths * max(b, h), 0.1 * (1 + hinge_depths) * either(1, 0.5) * clear_height)
    unit: mm
    note:
      en: >-
        The second term is where the moment exceeds 0.8, 0.7 or 0.6 of that at the end, with the point of contraflexure
        between mid-height and the far end.
      fa: >-
        جمله دوم طولی است که لنگر در آن از ۰٫۸، ۰٫۷ یا ۰٫۶ لنگر انتها بیشتر است، با نقطه عطفی میان وسط ارتفاع و انتهای
        دیگر.

  - name: Ab_held
    when: {kind: column}
    symbol: ΣA_b
    clause: 10.3.10.6.1
    evidence: recalled
    source: [inpres]
    title: {en: Area of the long bars that rely on one leg, fa: مساحت میلگردهای طولی متکی به یک ساق}
    formula: (1 + min(unheld_run, max(bars_across - legs, 0) / 2)) * pi * db_max ** 2 / 4
    unit: mm2

  - name: rho_s
    when: {kind: column}
    symbol: p_s
    clause: 10.3.10.5.1
    evidence: recalled
    title: {en: Volume of the spiral or round hoops over that of the core, fa: نسبت حجمی دورپیچ یا دورگیر دایره‌ای}
    formula: 4 * Ab_tie * (bc - dt) / (bc ** 2 * s)
    unit: "%"

  - name: k_tie
    when: {kind: column}
    symbol: k_b
    clause: 10.4.7.5.1
    evidence: recalled
    title: {en: Divisor for ties against buckling, fa: ضریب مخرج آرماتور ضد کمانش}
    formula: >-
      96 if in_end_zone and ductility == "high" else either(96, 135) if in_end_zone and ductility == "intermediate" else
      135
    note:
      en: >-
        The value for limited ductile regions is not known, so those of ductile and of nominally ductile regions are
        both tried.
      fa: مقدار نظیر ناحیه شکل‌پذیر محدود معلوم نیست؛ مقدارهای ناحیه شکل‌پذیر و شکل‌پذیر اسمی هر دو بررسی می‌شوند.

  - name: k_spiral
    when: {kind: column}
    symbol: k_b
    clause: 10.4.7.4.1
    evidence: recalled
    title: {en: Divisor for ties against buckling, fa: ضریب مخرج آرماتور ضد کمانش}
    formula: >-
      110 if in_end_zone and ductility == "high" else either(110, 155) if in_end_zone and ductility == "intermediate"
      else 155
    note:
      en: >-
        The value for limited ductile regions is not known, so those of ductile and of nominally ductile regions are
        both tried.
      fa: مقدار نظیر ناحیه شکل‌پذیر محدود معلوم نیست؛ مقدارهای ناحیه شکل‌پذیر و شکل‌پذیر اسمی هر دو بررسی می‌شوند.

rules:
  - id: column.hoop-spacing
    clause: 10.4.7
    evidence: recalled
    source: [inpres]
    title: {en: Hoop spacing in the plastic region, fa: فاصله دورگیرها در ناحیه مفصل پلاستیک}
    when: {kind: column, ductility: high}
    require: s_end <= min(b / 4, h / 4, 6 * db_min)
    unit: mm
    examples:
      - {b: 500, h: 600, db_min: 20, s_end: 120, expect: pass}
      - {b: 500, h: 600, db_min: 20, s_end: 125, expect: fail, limit: 120}
      - {b: 500, h: 600, db_min: 25, s_end: 130, expect: fail, limit: 125}

  - id: column.hoop-spacing
    clause: 10.4.7
    evidence: recalled
    source: [inpres]
    title: {en: Hoop spacing in the plastic region, fa: فاصله دورگیرها در ناحیه مفصل پلاستیک}
    when: {kind: column, ductility: intermediate}
    require: s_end <= min(b / 4, h / 4, 10 * db_min)
    unit: mm
    examples:
      - {b: 700, h: 800, db_min: 16, s_end: 160, expect: pass}
      - {b: 700, h: 800, db_min: 16, s_end: 165, expect: fail, limit: 160}
      - {b: 700, h: 800, db_min: 25, s_end: 180, expect: fail, limit: 175}

  - id: column.hoop-spacing
    clause: 10.3.10
    evidence: recalled
    title: {en: Spacing of the ties at the ends, fa: فاصله تنگ‌ها در دو انتها}
    when: {kind: column, ductility: [low, gravity]}
    require: s_end <= min(b / 3, h / 3, 10 * db_min)
    unit: mm
    examples:
      - {b: 450, h: 600, db_min: 20, s_end: 150, expect: pass}
      - {b: 450, h: 600, db_min: 20, s_end: 155, expect: fail, limit: 150}
      - {b: 450, h: 600, db_min: 14, s_end: 145, expect: fail, limit: 140}

  - id: column.mid-spacing
    clause: 10.3.10
    evidence: recalled
    source: [inpres]
    title: {en: Spacing of the ties between the end regions, fa: فاصله تنگ‌ها میان نواحی بحرانی}
    when: {kind: column}
    require: s_mid <= min(b / 3, h / 3, 10 * db_min)
    unit: mm
    examples:
      - {b: 450, h: 600, db_min: 20, s_mid: 150, expect: pass}
      - {b: 450, h: 600, db_min: 20, s_mid: 155, expect: fail, limit: 150}

  - id: column.hoop-length
    clause: 10.4.5
    evidence: recalled
    source: [inpres]
    title: {en: Length of the closely tied region, fa: طول ناحیه با دورگیر متراکم}
    when: {kind: column, ductility: [intermediate, high], spiral: false}
    require: end_length >= min(hinge_length, clear_height / 2)
    unit: mm
    note:
      en: >-
        Capacity design's axial load is not computed. It is taken to lie between the largest of the seismic
        combinations, and that load with its earthquake part times the overstrength factor (5 if not given).
      fa: >-
        نیروی محوری طراحی ظرفیتی محاسبه نمی‌شود. مقدار آن میان بیشترین نیروی ترکیب‌های لرزه‌ای و همان نیرو با سهم زلزله
        ضرب‌شده در ضریب اضافه مقاومت (اگر داده نشده باشد، ۵) فرض شده است.
    examples:
      - {b: 500, h: 600, clear_height: 2800, fc: 30, Ag: 300000, No: 1500, end_length: 600, expect: pass}
      - {b: 500, h: 600, clear_height: 2800, fc: 30, Ag: 300000, No: 1500, end_length: 550, expect: fail}
      - {b: 500, h: 600, clear_height: 2800, fc: 30, Ag: 300000, No: 3000, end_length: 1150, expect: fail, limit: 1200}
      - {b: 500, h: 600, clear_height: 2800, fc: 30, Ag: 300000, No: 5000, end_length: 1400, expect: pass, limit: 1400}

  - id: column.anti-buckling
    clause: 10.3.10.6.1
    evidence: recalled
    title: {en: Ties against buckling of the long bars, fa: آرماتور عرضی ضد کمانش میلگردهای طولی}
    when: {kind: column, ductility: [low, gravity], shape: rectangular}
    require: Ab_tie >= Ab_held * fy * s / (k_tie * fyt_confining * db_max)
    unit: mm2
    examples:
      - {ductility: low, in_end_zone: true, bars_across: 5, legs: 3, unheld_run: 1, db_max: 24, fy: 500, fyt: 300,
         s: 100, Ab_tie: 47, expect: pass, limit: 46.5}
      - {ductility: low, in_end_zone: true, bars_across: 5, legs: 3, unheld_run: 1, db_max: 24, fy: 500, fyt: 300,
         s: 100, Ab_tie: 46, expect: fail}

  - id: column.anti-buckling
    clause: 10.3.10.5.1
    evidence: recalled
    title: {en: Ties against buckling of the long bars, fa: آرماتور عرضی ضد کمانش میلگردهای طولی}
    when: {kind: column, ductility: [low, gravity], shape: circular}
    require: rho_s >= As_total * fy / (k_spiral * bc * fyt_confining * db_max)
    unit: "%"
    examples:
      - {ductility: low, in_end_zone: true, As_total: 4000, fy: 500, fyt: 500, bc: 400, db_max: 20, rho_s: 0.33,
         expect: pass, limit: 0.3226}
      - {ductility: low, in_end_zone: true, As_total: 4000, fy: 500, fyt: 500, bc: 400, db_max: 20, rho_s: 0.32,
         expect: fail}

  - id: column.anti-buckling
    clause: 10.4.7.5.1
    evidence: recalled
    source: [inpres]
    title: {en: Ties against buckling of the long bars, fa: آرماتور عرضی ضد کمانش میلگردهای طولی}
    when: {kind: column, ductility: [intermediate, high], shape: rectangular}
    require: Ab_tie >= Ab_held * fy * s / (k_tie * fyt_confining * db_max)
    unit: mm2
    examples:
      - {ductility: high, in_end_zone: true, bars_across: 5, legs: 3, unheld_run: 1, db_max: 24, fy: 500, fyt: 300,
         s: 100, Ab_tie: 66, expect: pass, limit: 65.4}
      - {ductility: high, in_end_zone: true, bars_across: 5, legs: 3, unheld_run: 1, db_max: 24, fy: 500, fyt: 300,
         s: 100, Ab_tie: 65, expect: fail}
      - {in_end_zone: true, bars_across: 5, legs: 3, unheld_run: 1, db_max: 24, fy: 500, fyt: 300, s: 100,
         ductility: intermediate, Ab_tie: 60, expect: unchecked}

  - id: column.anti-buckling
    clause: 10.4.7.4.1
    evidence: recalled
    source: [inpres]
    title: {en: Ties against buckling of the long bars, fa: آرماتور عرضی ضد کمانش میلگردهای طولی}
    when: {kind: column, ductility: [intermediate, high], shape: circular}
    require: rho_s >= As_total * fy / (k_spiral * bc * fyt_confining * db_max)
    unit: "%"
    examples:
      - {ductility: high, in_end_zone: true, As_total: 4000, fy: 500, fyt: 500, bc: 400, db_max: 20, rho_s: 0.46,
         expect: pass, limit: 0.4545}
      - {ductility: high, in_end_zone: true, As_total: 4000, fy: 500, fyt: 500, bc: 400, db_max: 20, rho_s: 0.45,
         expect: fail}

  - id: column.first-hoop
    when: {kind: column, spiral: false}
    clause: 10.3.10
    evidence: recalled
    title: {en: Distance to the first tie, fa: فاصله اولین تنگ از بر اتصال}
    only: first_stated
    require: first_hoop <= max(s_end / 2, 50.8)
    otherwise: by_hand
    unit: mm
    examples:
      - {first_stated: true, s_end: 200, first_hoop: 100, expect: pass}
      - {first_stated: true, s_end: 200, first_hoop: 110, expect: unchecked}

  - id: column.hoop-hook
    when: {kind: column, spiral: false}
    clause: 10.3.10
    evidence: recalled
    title: {en: Hooks of ties, fa: قلاب تنگ‌ها}
    only: hook_stated
    require: tie_hook >= 135
    otherwise: by_hand
    unit: deg
    examples:
      - {hook_stated: true, tie_hook: 135, expect: pass}
      - {hook_stated: true, tie_hook: 90, expect: unchecked}
