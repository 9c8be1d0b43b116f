# Development of the long bars of beams and columns.
formulas:
  - name: db
    when: {kind: column}
    symbol: d_b
    clause: 9-21-3-2-1
    evidence: text
    source: [scan, retyped]
    title: {en: Diameter of the bar to develop, fa: قطر میلگرد در محاسبه طول گیرایی}
    formula: db_max
    unit: mm

  - name: coated
    when: {kind: [beam, column]}
    symbol: coated
    clause: 9-21-3-2-2
    evidence: text
    source: scan
    title: {en: Bars coated with epoxy, fa: میلگرد با اندود اپوکسی}
    formula: given(epoxy, 0)
    assumption:
      en: The bars of beams and columns are uncoated unless said otherwise.
      fa: میلگردهای تیرها و ستون‌ها، اگر خلاف آن گفته نشده باشد، بدون اندود فرض شده‌اند.

  - name: psi_e
    when: {kind: [beam, column]}
    symbol: ψ_e
    clause: 9-21-3-2-2
    evidence: secondary
    source: scan
    title: {en: Coating factor, fa: ضریب اندود میلگرد}
    formula: (1.5 if bar_seat < 3 * db or clear_spacing < 6 * db else 1.2) if coated else 1

  - name: psi_te
    when: {kind: beam}
    symbol: ψ_tψ_e
    clause: 9-21-3-2-2
    evidence: text
    source: [scan, retyped, cirsoc]
    title: {en: Factors of casting position and coating, fa: ضرایب موقعیت و اندود میلگرد}
    formula: min(1.3 * psi_e, 1.7) if is_top and h - bar_seat - db > 300 else psi_e

  - name: psi_te
    when: {kind: column}
    symbol: ψ_tψ_e
    clause: 9-21-3-2-2
    evidence: text
    source: [scan, retyped, cirsoc]
    title: {en: Factors of casting position and coating, fa: ضرایب موقعیت و اندود میلگرد}
    formula: psi_e

  - name: psi_s
    when: {kind: [beam, column]}
    symbol: ψ_s
    clause: 9-21-3-2-2
    evidence: secondary
    source: [scan, cirsoc]
    title: {en: Bar size factor, fa: ضریب قطر میلگرد}
    formula: 0.8 if db < 20 else 1

  - name: psi_g
    when: {kind: [beam, column]}
    symbol: ψ_g
    clause: 9-21-3-2-2
    evidence: secondary
    source: [scan, cirsoc]
    title: {en: Bar grade factor, fa: ضریب رده فولاد}
    formula: 1 if fy <= 420 else 1.15

  - name: bond_root
    when: {kind: [beam, column]}
    symbol: λ√f'_c
    clause: 9-21-3-1
    evidence: text
    source: [scan, retyped, cirsoc]
    title: {en: "Root of the concrete's strength, as used for bond", fa: جذر مقاومت بتن در محاسبه طول گیرایی}
    formula: 0.75 * min(sqrt(fc), 8.3) if lightweight else min(sqrt(fc), 8.3)
    unit: MPa

  - name: ld_basic
    when: {kind: [beam, column]}
    symbol: l_{d0}
    clause: 9-21-3-2-1
    evidence: text
    source: [scan, retyped, cirsoc]
    title:
      en: Development length before cover and ties are counted
      fa: طول گیرایی پیش از اعمال اثر پوشش و آرماتور عرضی
    formula: 0.9 * fy * psi_te * psi_s * psi_g * db / bond_root
    unit: mm

  - name: cb
    when: {kind: [beam, column]}
    symbol: c_{b,min}
    clause: 9-21-3-2-1
    evidence: text
    source: [scan, retyped, cirsoc]
    title: {en: "Cover to a bar's centre, or half the spacing", fa: پوشش تا مرکز میلگرد یا نصف فاصله میلگردها}
    formula: min(bar_seat + db / 2, bar_pitch / 2)
    unit: mm

  - name: Atr_n
    when: {kind: beam}
    symbol: A_{tr}/n
    clause: 9-21-3-2-1
    evidence: text
    source: [scan, retyped, cirsoc]
    title: {en: Area of legs for each bar, fa: سطح ساق‌ها به ازای هر میلگرد}
    formula: Av / max(n_outer, legs)
    unit: mm2

  - name: Atr_n
    when: {kind: column}
    symbol: A_{tr}/n
    clause: 9-21-3-2-1
    evidence: text
    source: [scan, retyped, cirsoc]
    title: {en: Area of legs for each bar, fa: سطح ساق‌ها به ازای هر میلگرد}
    formula: 2 * Av / n_bars if shape == "circular" else Av / max(bars_across, legs)
    unit: mm2

  - name: least_ties
    when: {kind: beam}
    symbol: tied
    clause: 9-21-3-2-3
    evidence: text
    source: [scan, retyped, cirsoc]
    title: {en: The least stirrups enclose the lap, fa: خاموت حداقل در طول وصله تأمین شده است}
    formula: Av * fyt / s_along_lap >= max(0.062 * sqrt(fc), 0.35) * b and s_along_lap <= min(d / 2, 600)

  - name: least_ties
    when: {kind: column}
    symbol: tied
    clause: 9-21-3-2-3
    evidence: text
    source: [scan, retyped, cirsoc]
    title: {en: The least ties enclose the lap, fa: تنگ حداقل در طول وصله تأمین شده است}
    formula: s_along_lap <= min(16 * db_min, 48 * dt, b, h)

  - name: widely_spaced
    when: {kind: [beam, column]}
    symbol: spaced
    clause: 9-21-3-2-3
    evidence: text
    source: [scan, retyped]
    title: {en: "Bars two diameters apart, with one of cover", fa: فاصله آزاد دو برابر قطر و پوشش برابر قطر میلگرد}
    formula: clear_spacing >= 2 * db and bar_seat >= db

  - name: ld_spaced
    when: {kind: [beam, column]}
    symbol: l_{d,1}
    clause: 9-21-3-2-3
    evidence: text
    source: [scan, retyped, cirsoc]
    title: {en: "Simplified development length, of bars well apart", fa: طول گیرایی ساده‌شده میلگردهای با فاصله کافی}
    formula: fy * psi_te * psi_g * db / ((2.1 if db < 20 else 1.7) * bond_root)
    unit: mm

  - name: ld_crowded
    when: {kind: [beam, column]}
    symbol: l_{d,2}
    clause: 9-21-3-2-3
    evidence: text
    source: [scan, retyped, cirsoc]
    title: {en: "Simplified development length, in other cases", fa: طول گیرایی ساده‌شده در سایر موارد}
    formula: fy * psi_te * psi_g * db / ((1.4 if db < 20 else 1.1) * bond_root)
    unit: mm

  - name: ld_simplified
    when: {kind: [beam, column]}
    symbol: l_{d,s}
    clause: 9-21-3-2-3
    evidence: text
    source: [scan, retyped]
    title: {en: "Simplified development length, along a lap", fa: طول گیرایی ساده‌شده در طول وصله}
    formula: ld_spaced if widely_spaced or (least_ties and min(clear_spacing, bar_seat) >= db) else ld_crowded
    unit: mm

  - name: ld_untied
    when: {kind: [beam, column]}
    symbol: l_{d,s}
    clause: 9-21-3-2-3
    evidence: text
    source: [scan, retyped]
    title: {en: "Simplified development length, with no ties counted", fa: طول گیرایی ساده‌شده بدون اثر آرماتور عرضی}
    formula: ld_spaced if widely_spaced else ld_crowded
    unit: mm

  - name: ld_tied
    when: {kind: column}
    symbol: l_{d,s}
    clause: 9-21-3-2-3
    evidence: text
    source: [scan, retyped]
    title: {en: "Simplified development length, within the ties", fa: طول گیرایی ساده‌شده درون تنگ‌ها}
    formula: ld_spaced if s <= min(16 * db_min, 48 * dt, b, h) and min(clear_spacing, bar_seat) >= db else ld_untied
    unit: mm

  - name: ld
    when: {kind: column}
    symbol: l_d
    clause: 9-21-3-2-1
    evidence: secondary
    source: [scan, retyped, cirsoc]
    title: {en: Development length in tension, fa: طول گیرایی در کشش}
    formula: max(min(ld_basic / min((cb + 40 * Atr_n / s) / db, 2.5), ld_tied), 300)
    unit: mm

  - name: ld
    when: {kind: beam}
    symbol: l_d
    clause: 9-21-3-2-1
    evidence: secondary
    source: [scan, retyped, cirsoc]
    title:
      en: Development length within a support, with no stirrups counted
      fa: طول گیرایی درون تکیه‌گاه، بدون اثر خاموت
    formula: max(min(ld_basic / min(cb / db, 2.5), ld_untied), 300)
    unit: mm

  - name: fully_stressed
    when: {kind: beam}
    symbol: stressed
    clause: 9-21-3
    evidence: text
    source: [scan, retyped]
    title: {en: Every bar must yield at the face of the support, fa: همه میلگردها باید در بر تکیه‌گاه به تسلیم برسند}
    formula: seismic or is_top or given(Mu_face > 0, 0) or deep_beam

  - name: hook_pitch
    when: {kind: beam}
    symbol: s_h
    clause: 9-21-3-3-2
    evidence: text
    source: [scan, retyped]
    title: {en: Spacing of the hooks that must develop their bars, fa: فاصله قلاب‌های لازم برای مهار میلگردها}
    formula: bar_pitch if fully_stressed else bar_pitch * max(floor((n_outer - 1) / (n_integrity - 1)), 1)
    unit: mm
    note:
      en: At a simple support only the integrity bars need their hooks, and they are taken as the farthest apart.
      fa: >-
        در تکیه‌گاه ساده تنها میلگردهای یکپارچگی به قلاب نیاز دارند و فرض شده است که این میلگردها بیشترین فاصله را از هم
        دارند.

  - name: n_integrity
    when: {kind: beam}
    symbol: n_i
    clause: 9-11-6-6
    evidence: text
    source: [scan, retyped]
    title: {en: Number of bottom bars for structural integrity, fa: تعداد میلگردهای یکپارچگی پایین}
    formula: max(ceil(largest(0 if is_top else As) / 4 * n_bars / As), 2)

  - name: support_side_cover
    when: {kind: beam}
    symbol: c_{side}
    clause: 9-21-3-3-2
    evidence: text
    source: [scan, retyped]
    title: {en: Side cover of bars that enter the support unbent, fa: پوشش جانبی میلگردی که بدون خم وارد تکیه‌گاه شود}
    formula: (c2 - b) / 2 - axis_offset + bar_seat
    unit: mm

  - name: side_cover_ample
    when: {kind: beam}
    symbol: c_{side,1}
    clause: 9-21-3-3-2
    evidence: text
    source: [scan, retyped]
    title: {en: Side cover that shortens a hook, fa: پوشش جانبی لازم برای کاهش طول قلاب}
    formula: min(65, 6 * db) if on_column else 6 * db
    unit: mm

  - name: hook_psi_r
    when: {kind: beam}
    symbol: ψ_r
    clause: 9-21-3-3-2
    evidence: secondary
    source: [scan, retyped]
    title: {en: Factor for the confinement of hooks, fa: ضریب آرماتور محصورکننده قلاب}
    formula: 1 if db <= 34 and (hook_pitch > 6 * db or given(hook_confined, either(0, 1))) else 1.6

  - name: hook_psi_o
    when: {kind: beam}
    symbol: ψ_o
    clause: 9-21-3-3-2
    evidence: secondary
    source: [scan, retyped]
    title: {en: Factor for the side cover of hooks, fa: ضریب محل مهار قلاب}
    formula: >-
      1 if db <= 34 and given(hook_side_cover > side_cover_ample, given(support_side_cover > side_cover_ample, 0) or
      either(0, 1)) else 1.25

  - name: ldh
    when: {kind: beam}
    symbol: l_{dh}
    clause: 9-21-3-3-1
    evidence: secondary
    source: [scan, retyped]
    title: {en: Development length of a hooked bar, fa: طول گیرایی میلگرد قلاب‌دار}
    formula: >-
      max(0.043 * fy * (1.2 if coated else 1) * hook_psi_r * hook_psi_o * min(fc / 105 + 0.6, 1) * db ** 1.5 /
      bond_root, 8 * db, 150)
    unit: mm
rules:
  - id: column.development
    when: {kind: column, ductility: high}
    clause: 9-20-6-3-2-3
    evidence: text
    source: [scan, aci]
    title: {en: Development length against the clear height, fa: طول گیرایی نسبت به ارتفاع آزاد}
    require: 1.25 * ld <= clear_height / 2
    unit: mm
    examples:
      - {ld_basic: 1800, cb: 40, Atr_n: 50, s: 200, db_max: 25, ld_tied: 1060, clear_height: 2250, expect: pass,
         value: 1125}
      - {ld_basic: 1800, cb: 60, Atr_n: 113, s: 100, db_max: 25, ld_tied: 1060, clear_height: 1750, expect: fail,
         value: 900}
      - {ld_basic: 1800, cb: 26, Atr_n: 30, s: 150, db_max: 25, ld_tied: 1176, clear_height: 2950, expect: pass,
         value: 1470}

  - id: column.development
    when: {kind: column, ductility: gravity, system_ductility: [intermediate, high]}
    clause: 9-20-10-3-3
    evidence: text
    source: [scan, aci]
    title: {en: Development length against the clear height, fa: طول گیرایی نسبت به ارتفاع آزاد}
    only: not elastic_at_drift
    require: 1.25 * ld <= clear_height / 2
    unit: mm
    examples:
      - {elastic_at_drift: false, ld: 900, clear_height: 2250, expect: pass}
      - {elastic_at_drift: false, ld: 900, clear_height: 2200, expect: fail, value: 1125, limit: 1100}
      - {ld: 900, clear_height: 2200, expect: unchecked}
      - {elastic_at_drift: true, expect: exempt}

  - id: column.development-ties
    when: {kind: column}
    clause: 9-12-6-1-3
    evidence: text
    source: [scan, retyped]
    title: {en: Ties along the development length of high-strength bars, fa: آرماتور عرضی در طول گیرایی میلگرد پرمقاومت}
    only: fy >= 550
    require: 40 * Atr_n / s >= 0.5 * db
    otherwise: by_hand
    unit: mm
    note:
      en: >-
        Ktr is judged all along the member. Where it falls short, the reviewer must confirm that no bar develops there.
      fa: >-
        شاخص آرماتور عرضی (Ktr) در تمام طول عضو کنترل می‌شود. اگر در محلی کافی نباشد، مهندس کنترل‌کننده باید تأیید کند
        که آن محل در طول گیرایی هیچ میلگردی نیست.
    examples:
      - {fy: 600, As: 900, db: 25, Atr_n: 78.5, s: 250, expect: pass}
      - {fy: 600, As: 900, db: 25, Atr_n: 78.5, s: 400, expect: unchecked, value: 7.85, limit: 12.5}
      - {fy: 520, expect: exempt}

  - id: beam.development-ties
    when: {kind: beam}
    clause: 9-11-6-1-2
    evidence: text
    source: [scan, retyped]
    title: {en: Ties along the development length of high-strength bars, fa: آرماتور عرضی در طول گیرایی میلگرد پرمقاومت}
    only: fy >= 550 and As > 0
    require: 40 * Atr_n / s >= 0.5 * db
    otherwise: by_hand
    unit: mm
    note:
      en: >-
        Ktr is judged all along the member. Where it falls short, the reviewer must confirm that no bar develops there.
      fa: >-
        شاخص آرماتور عرضی (Ktr) در تمام طول عضو کنترل می‌شود. اگر در محلی کافی نباشد، مهندس کنترل‌کننده باید تأیید کند
        که آن محل در طول گیرایی هیچ میلگردی نیست.
    examples:
      - {fy: 600, As: 900, db: 25, Atr_n: 78.5, s: 250, expect: pass}
      - {fy: 600, As: 900, db: 25, Atr_n: 78.5, s: 400, expect: unchecked, value: 7.85, limit: 12.5}
      - {fy: 520, expect: exempt}

  - id: beam.hoop-hook
    when: {kind: beam, ductility: [intermediate, high]}
    clause: 9-21-2-2-4
    evidence: text
    source: [scan, retyped]
    title: {en: Seismic hooks of hoops, fa: قلاب لرزه‌ای دورگیرها}
    require: tie_hook >= 135
    unit: deg
    examples:
      - {tie_hook: 135, expect: pass}
      - {tie_hook: 90, expect: fail}

  - id: column.hoop-hook
    when: {kind: column, ductility: [intermediate, high], spiral: false}
    clause: 9-21-2-2-4
    evidence: text
    source: [scan, retyped]
    title: {en: Seismic hooks of hoops, fa: قلاب لرزه‌ای دورگیرها}
    require: tie_hook >= (90 if shape == "circular" else 135)
    unit: deg
    examples:
      - {shape: rectangular, tie_hook: 135, expect: pass}
      - {shape: rectangular, tie_hook: 90, expect: fail}
      - {shape: circular, tie_hook: 90, expect: pass}
manual:
  - when: {kind: [beam, column]}
    clause: 9-21-3
    evidence: text
    source: scan
    title:
      en: Development of bars in compression; ties round hooks; heads and other anchors
      fa: طول گیرایی میلگردهای فشاری؛ تنگ پیرامون قلاب‌ها؛ میلگرد سردار و مهار مکانیکی
