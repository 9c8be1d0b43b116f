# Coupling beams with top and bottom bars and no diagonals. Between special walls they follow the beams of special frames.
formulas:
  - name: coupling_fyt
    clause: 9-4-8-5
    evidence: secondary
    source: scan
    title: {en: Yield stress used for shear, fa: تنش تسلیم محاسباتی در برش}
    when: {kind: coupling}
    symbol: f_{yt}
    formula: min(fyt, 550) if ductility == "high" or ductility == "intermediate" else min(fyt, 420)
    unit: MPa

  - name: coupling_Av_min
    clause: 9-11-5-2-3
    evidence: text
    source: [scan, retyped]
    title: {en: Least shear steel, fa: حداقل آرماتور برشی}
    when: {kind: coupling}
    symbol: A_{v,min}
    formula: max(0.062 * sqrt(fc), 0.35) * bw * s / coupling_fyt
    unit: mm2

  - name: coupling_vc
    clause: 9-8-4-4
    evidence: text
    source: [scan, retyped, cirsoc]
    title: {en: Shear stress that the concrete carries with no axial load, fa: تنش برشی مقاوم بتن بدون بار محوری}
    when: {kind: coupling}
    symbol: v_c
    formula: >-
      max(0.17, 0.66 * cbrt(As / (bw * d))) * lam * sqrt(fc) if Av >= coupling_Av_min else 0.66 * min(sqrt(2 / (1 + d
      / 250)), 1) * cbrt(As / (bw * d)) * lam * min(sqrt(fc), 8.3)
    unit: MPa

  - name: coupling_Vc
    clause: 9-8-4-4
    evidence: text
    source: [scan, retyped, cirsoc]
    title: {en: Shear strength of the concrete, fa: مقاومت برشی بتن}
    when: {kind: coupling}
    symbol: V_c
    formula: clip(coupling_vc + min(Nu / (6 * Ag), 0.05 * fc), 0, 0.42 * lam * sqrt(fc)) * bw * d
    unit: kN

  - name: coupling_Vc_least
    clause: 9-8-4-4
    evidence: text
    source: [scan, retyped, cirsoc]
    title: {en: Shear strength of the concrete under the least axial load, fa: مقاومت برشی بتن در کمترین نیروی محوری}
    when: {kind: coupling}
    symbol: V_c
    formula: clip(coupling_vc + min(Pu_min / (6 * Ag), 0.05 * fc), 0, 0.42 * lam * sqrt(fc)) * bw * d
    unit: kN

  - name: coupling_Vs_max
    clause: 9-8-4-1-3
    evidence: text
    source: [scan, retyped]
    title: {en: Most shear that the steel may carry, fa: حداکثر سهم آرماتور از مقاومت برشی}
    when: {kind: coupling}
    symbol: V_{s,max}
    formula: 0.66 * sqrt(fc) * bw * d
    unit: kN

  - name: coupling_Vs
    clause: 9-8-4-5-3
    evidence: text
    source: [scan, retyped]
    title: {en: Shear strength of the steel, fa: مقاومت برشی آرماتور}
    when: {kind: coupling}
    symbol: V_s
    formula: min(Av * coupling_fyt * d / s, coupling_Vs_max)
    unit: kN

  - name: coupling_V_sway
    clause: 9-20-6-2-4-1
    evidence: text
    source: [scan, retyped]
    title: {en: Shear from the probable end moments, fa: برش ناشی از لنگرهای مقاوم محتمل}
    when: {kind: coupling}
    symbol: V_{Mpr}
    formula: Mpr_sway / clear_span
    unit: kN

  - name: coupling_Vg
    clause: 9-20-6-2-4-1
    evidence: text
    source: [scan, retyped]
    title: {en: Gravity shear at the face, fa: برش ثقلی در بر تکیه‌گاه}
    when: {kind: coupling}
    symbol: V_g
    formula: given(Vg, either(inf, either(0, 1.0001 * coupling_V_sway)))
    unit: kN

  - name: coupling_Ve
    clause: 9-20-6-2-4-1
    evidence: text
    source: [scan, retyped]
    title: {en: Design shear, fa: برش طرح}
    when: {kind: coupling}
    symbol: V_e
    formula: coupling_V_sway + either(1, 1 - 2 * from_face / clear_span) * coupling_Vg
    unit: kN

  - name: coupling_Vc_hinge
    clause: 9-20-6-2-4-2
    evidence: text
    source: [scan, retyped]
    title: {en: Shear strength of the concrete under reversing hinges, fa: مقاومت برشی بتن با احتساب مفصل پلاستیک}
    when: {kind: coupling}
    symbol: V_{c,E}
    formula: >-
      0 if from_face < 2 * h and coupling_V_sway >= coupling_Vg and Pu_min < 0.05 * Ag * fc else coupling_Vc_least
    unit: kN

  - name: coupling_As_min
    clause: 9-11-5-1-2
    evidence: text
    source: [scan, retyped, cirsoc]
    title: {en: Least flexural steel, fa: حداقل آرماتور خمشی}
    when: {kind: coupling}
    symbol: A_{s,min}
    formula: max(0.25 * sqrt(fc), 1.4) * b * d / fy_design
    unit: mm2

  - name: coupling_As_required
    clause: 9-8-2-2
    evidence: text
    source: [scan, retyped]
    title: {en: Steel that the forces need, fa: آرماتور لازم محاسباتی}
    when: {kind: coupling}
    symbol: A_{s,req}
    formula: >-
      alpha1 * fc * b * d / fy_design * (1 - sqrt(1 - 2 * largest(Mu) / (phi_tension * alpha1 * fc * b * d ** 2))) +
      max(-Pu_min, 0) / (phi_tension * fy_design)
    unit: mm2

  - name: coupling_high_shear
    clause: 9-11-6-5-3
    evidence: text
    source: [scan, retyped]
    title:
      en: The steel carries enough shear to halve the spacings
      fa: سهم آرماتور از برش به حدی است که فاصله‌های مجاز نصف می‌شود
    when: {kind: coupling}
    symbol: V_s>V_{s,lim}
    formula: >-
      given(given(largest(Vu / phi_v - coupling_Vc, zone), largest(Vu / phi_v - coupling_Vc)) > 0.33 * sqrt(fc) * bw *
      d or ((ductility == "high" or ductility == "intermediate") and
      coupling_Ve / phi_v - coupling_Vc_hinge > 0.33 * sqrt(fc) * bw * d), either(1, 0))

  - name: coupling_spacing_cap
    clause: 9-11-6-5-3
    evidence: secondary
    source: [scan, retyped]
    title: {en: Cap on spacing under high shear, fa: حد بالای فاصله در برش زیاد}
    when: {kind: coupling}
    symbol: s_{cap}
    formula: either(200, 300)
    unit: mm
    note:
      en: The cap reads 200 mm in the transcription of the book and 300 mm in a secondary source.
      fa: حد بالای فاصله در رونوشت کتاب ۲۰۰ و در منبع دست‌دوم ۳۰۰ میلی‌متر است.

  - name: coupling_Mn_face
    clause: 9-20-6-2-2-3
    evidence: text
    source: [scan, retyped]
    title: {en: Largest moment strength at a wall, fa: بیشترین مقاومت خمشی در بر دیوارها}
    when: {kind: coupling}
    symbol: M_{n,max}
    formula: largest(Mn if at_end else 0)
    unit: kN.m
rules:
  - id: coupling.flexure
    clause: 9-8-1-4
    evidence: text
    source: [scan, retyped]
    title: {en: Flexural strength, fa: مقاومت خمشی}
    when: {kind: coupling, as_diagonal: false}
    require: Mu <= phi_Mn
    unit: kN.m
    examples:
      - {phi_Mn: 300, Mu: 300, expect: pass}
      - {phi_Mn: 300, Mu: 301, expect: fail, limit: 300}

  - id: coupling.tension-controlled
    clause: 9-11-2-3
    evidence: text
    source: scan
    title: {en: Tension-controlled section, fa: کشش-کنترل بودن مقطع}
    when: {kind: coupling, as_diagonal: false}
    only: As > 0 and not given(Pu_min >= 0.1 * Ag * fc, 0)
    require: eps_t >= strain_high
    examples:
      - {As: 900, fy: 400, eps_t: 0.005, expect: pass}
      - {As: 900, fy: 400, eps_t: 0.0049, expect: fail, limit: 0.005}

  - id: coupling.shear
    clause: 9-8-1-4
    evidence: text
    source: [scan, retyped]
    title: {en: Shear strength, fa: مقاومت برشی}
    when: {kind: coupling, as_diagonal: false}
    require: Vu <= phi_v * (coupling_Vc + coupling_Vs)
    unit: kN
    examples:
      - {ductility: low, fc: 25, fyt: 400, bw: 400, d: 900, Ag: 400000, As: 1800, Av: 157, s: 100, Nu: 0, Vu: 653,
         expect: pass}
      - {ductility: low, fc: 25, fyt: 400, bw: 400, d: 900, Ag: 400000, As: 1800, Av: 157, s: 100, Nu: 0, Vu: 654,
         expect: fail, limit: 653.4}
      - {ductility: low, fc: 25, fyt: 400, bw: 400, d: 900, Ag: 400000, As: 1800, Av: 157, s: 100, Nu: -2400, Vu: 430,
         expect: fail, limit: 423.9}

  - id: coupling.capacity-shear
    clause: 9-20-6-2-4-1
    evidence: text
    source: [scan, retyped]
    title: {en: Capacity shear, fa: برش طرح لرزه‌ای}
    when: {kind: coupling, ductility: [intermediate, high], as_diagonal: false}
    require: coupling_Ve <= phi_v * (coupling_Vc_hinge + coupling_Vs)
    unit: kN
    note:
      en: >-
        The side bars are taken to stop short of developing their yield stress in the walls, so they add nothing to
        the probable moments.
      fa: فرض شده که آرماتورهای جلدی (گونه) در دیوار تا حد تسلیم مهار نشده‌اند و به لنگرهای مقاوم محتمل نمی‌افزایند.
    examples:
      - {clear_span: 3000, h: 1000, from_face: 0, Ag: 400000, fc: 25, Pu_min: 0, coupling_Vs: 800,
         coupling_Vc_least: 300, Mpr_sway: 1650, Vg: 50, expect: pass}
      - {clear_span: 3000, h: 1000, from_face: 0, Ag: 400000, fc: 25, Pu_min: 0, coupling_Vs: 800,
         coupling_Vc_least: 300, Mpr_sway: 1650, Vg: 51, expect: fail, limit: 600}
      - {clear_span: 3000, h: 1000, from_face: 0, Ag: 400000, fc: 25, Pu_min: 0, coupling_Vs: 800,
         coupling_Vc_least: 300, Mpr_sway: 1650, expect: unchecked}

  - id: coupling.shear-steel-min
    clause: 9-11-5-2
    evidence: text
    source: scan
    title: {en: Least shear steel, fa: حداقل آرماتور برشی}
    when: {kind: coupling, as_diagonal: false}
    only: Vu > (phi_v * coupling_Vc if h <= 250 else 0.08 * phi_v * lam * sqrt(fc) * bw * d)
    require: Av >= coupling_Av_min
    unit: mm2
    examples:
      - {ductility: low, Vu: 300, fc: 25, fyt: 400, bw: 400, d: 900, h: 1000, s: 200, Nu: 0, Ag: 400000, Av: 70,
         expect: pass}
      - {ductility: low, Vu: 300, fc: 25, fyt: 400, bw: 400, d: 900, h: 1000, s: 200, Nu: 0, Ag: 400000, Av: 69,
         expect: fail, limit: 70}

  - id: coupling.stirrup-spacing
    clause: 9-11-6-5-3
    evidence: text
    source: [scan, retyped]
    title: {en: Spacing of stirrups, fa: فاصله خاموت‌ها}
    when: {kind: coupling, as_diagonal: false}
    require: s <= (min(d / 4, coupling_spacing_cap) if coupling_high_shear else min(d / 2, 600))
    unit: mm
    examples:
      - {d: 500, coupling_high_shear: false, s: 250, expect: pass}
      - {d: 500, coupling_high_shear: false, s: 255, expect: fail, limit: 250}
      - {d: 500, coupling_high_shear: true, s: 125, expect: pass}
      - {d: 500, coupling_high_shear: true, s: 130, expect: fail, limit: 125}

  - id: coupling.leg-spacing
    clause: 9-11-6-5-3
    evidence: text
    source: [scan, retyped]
    title: {en: Distance between legs across the width, fa: فاصله ساق‌های خاموت در عرض مقطع}
    when: {kind: coupling, as_diagonal: false}
    require: leg_pitch <= (min(d / 2, coupling_spacing_cap) if coupling_high_shear else min(d, 600))
    unit: mm
    examples:
      - {d: 500, coupling_high_shear: false, leg_pitch: 500, expect: pass}
      - {d: 500, coupling_high_shear: false, leg_pitch: 505, expect: fail, limit: 500}
      - {d: 900, coupling_high_shear: true, leg_pitch: 200, expect: pass}
      - {d: 900, coupling_high_shear: true, leg_pitch: 305, expect: fail, limit: 300}

  - id: coupling.steel-min
    clause: 9-20-6-2-2-1
    evidence: text
    source: [scan, retyped]
    title: {en: Least flexural steel, fa: حداقل آرماتور خمشی}
    when: {kind: coupling, ductility: [intermediate, high], as_diagonal: false}
    require: As >= coupling_As_min
    unit: mm2
    examples:
      - {fc: 25, fy: 400, b: 400, d: 900, As: 1260, expect: pass}
      - {fc: 25, fy: 400, b: 400, d: 900, As: 1250, expect: fail, limit: 1260}

  - id: coupling.steel-min
    clause: 9-11-5-1
    evidence: text
    source: [scan, retyped]
    title: {en: Least flexural steel, fa: حداقل آرماتور خمشی}
    when: {kind: coupling, ductility: [low, gravity], as_diagonal: false}
    only: at_end or given(Mu_face > 0, 0)
    require: As >= min(coupling_As_min, 4 / 3 * given(coupling_As_required, inf))
    unit: mm2
    examples:
      - {fc: 25, fy: 400, b: 400, d: 900, at_end: true, As: 1260, expect: pass}
      - {fc: 25, fy: 400, b: 400, d: 900, at_end: true, As: 1250, expect: fail, limit: 1260}
      - {fc: 25, fy: 400, b: 400, d: 900, at_end: true, coupling_As_required: 600, As: 800, expect: pass}
      - {fc: 25, fy: 400, b: 400, d: 900, at_end: true, coupling_As_required: 600, As: 790, expect: fail, limit: 800}

  - id: coupling.steel-max
    clause: 9-20-6-2-2-1
    evidence: text
    source: [scan, retyped]
    title: {en: Most flexural steel, fa: حداکثر آرماتور خمشی}
    when: {kind: coupling, ductility: [intermediate, high], as_diagonal: false}
    require: As / (b * d) <= (0.025 if fy <= 420 else 0.02 if fy >= 520 else either(0.025, 0.02))
    unit: '%'
    examples:
      - {fy: 400, b: 400, d: 500, As: 5000, expect: pass}
      - {fy: 400, b: 400, d: 500, As: 5050, expect: fail, limit: 2.5}

  - id: coupling.bar-spacing
    clause: 9-21-2-1-1
    evidence: text
    source: [scan, retyped, cirsoc]
    title: {en: Clear distance between bars, fa: فاصله آزاد میلگردها}
    when: {kind: coupling, as_diagonal: false}
    only: n_bars > 1
    require: clear_spacing >= max(25, db, aggregate_gap)
    unit: mm
    examples:
      - {n_bars: 3, db: 28, aggregate: 19, clear_spacing: 28, expect: pass}
      - {n_bars: 3, db: 28, aggregate: 19, clear_spacing: 27, expect: fail, limit: 28}

  - id: coupling.continuous-bars
    clause: 9-20-6-2-2-1
    evidence: text
    source: [scan, retyped]
    title: {en: Number of continuous bars, fa: تعداد میلگردهای سراسری}
    when: {kind: coupling, ductility: [intermediate, high], as_diagonal: false}
    require: n_continuous >= 2
    examples:
      - {n_continuous: 2, expect: pass}
      - {n_continuous: 1, expect: fail, limit: 2}

  - id: coupling.continuous-diameter
    clause: 9-20-6-2-2-1
    evidence: text
    source: [scan, retyped]
    title: {en: Diameter of the continuous bars, fa: قطر میلگردهای سراسری}
    when: {kind: coupling, ductility: [intermediate, high], as_diagonal: false}
    require: db_continuous >= 12
    unit: mm
    examples:
      - {db_continuous: 12, expect: pass}
      - {db_continuous: 10, expect: fail, limit: 12}

  - id: coupling.moment-ratio-face
    clause: 9-20-6-2-2-2
    evidence: text
    source: [scan, retyped]
    title: {en: Sagging strength at the wall, fa: مقاومت خمشی مثبت در بر دیوار}
    when: {kind: coupling, ductility: [intermediate, high], as_diagonal: false}
    only: at_end and not is_top
    require: Mn >= Mn_opposite / 2
    unit: kN.m
    examples:
      - {at_end: true, is_top: false, Mn_opposite: 400, Mn: 200, expect: pass}
      - {at_end: true, is_top: false, Mn_opposite: 400, Mn: 199, expect: fail, limit: 200}

  - id: coupling.moment-ratio-span
    clause: 9-20-6-2-2-3
    evidence: text
    source: [scan, retyped]
    title: {en: Least moment strength along the span, fa: حداقل مقاومت خمشی در طول دهانه}
    when: {kind: coupling, ductility: [intermediate, high], as_diagonal: false}
    require: Mn >= coupling_Mn_face / 4
    unit: kN.m
    examples:
      - {coupling_Mn_face: 400, Mn: 100, expect: pass}
      - {coupling_Mn_face: 400, Mn: 99, expect: fail, limit: 100}

  - id: coupling.hoop-spacing
    clause: 9-20-6-2-3-2
    evidence: text
    source: [scan, retyped]
    title: {en: Hoop spacing in the critical zone, fa: فاصله دورگیرها در ناحیه بحرانی}
    when: {kind: coupling, ductility: [intermediate, high], as_diagonal: false}
    only: at_end
    require: s_end <= min(d / 4, (6 if fy <= 420 else 5 if fy >= 520 else either(6, 5)) * db_min, 150)
    unit: mm
    examples:
      - {at_end: true, fy: 400, d: 900, db_min: 20, s_end: 120, expect: pass}
      - {at_end: true, fy: 400, d: 900, db_min: 20, s_end: 125, expect: fail, limit: 120}

  - id: coupling.hoop-length
    clause: 9-20-6-2-3-1
    evidence: text
    source: [scan, retyped]
    title: {en: Length with hoops, fa: طول دورگیرگذاری در ناحیه بحرانی}
    when: {kind: coupling, ductility: [intermediate, high], as_diagonal: false}
    require: end_length >= min(2 * h, clear_span)
    unit: mm
    examples:
      - {h: 500, clear_span: 3000, end_length: 1000, expect: pass}
      - {h: 500, clear_span: 3000, end_length: 950, expect: fail, limit: 1000}

  - id: coupling.first-hoop
    clause: 9-20-6-2-3-2
    evidence: text
    source: [scan, retyped]
    title: {en: Distance to the first hoop, fa: فاصله اولین دورگیر از بر دیوار}
    when: {kind: coupling, ductility: [intermediate, high], as_diagonal: false}
    require: first_hoop <= 50
    unit: mm
    examples:
      - {first_hoop: 50, expect: pass}
      - {first_hoop: 55, expect: fail, limit: 50}

  - id: coupling.hoop-diameter
    clause: 9-20-6-2-3-2
    evidence: text
    source: [scan, retyped]
    title: {en: Diameter of hoops, fa: قطر دورگیرها}
    when: {kind: coupling, ductility: [intermediate, high], as_diagonal: false}
    require: dt_end >= (10 if db_max <= 32 else 12 if db_max >= 34 else either(12, 10))
    unit: mm
    examples:
      - {db_max: 25, dt_end: 10, expect: pass}
      - {db_max: 25, dt_end: 8, expect: fail, limit: 10}

  - id: coupling.bar-support
    clause: 9-20-6-2-3-3
    evidence: text
    source: [scan, retyped]
    title: {en: Lateral support of alternate bars, fa: تکیه‌گاه جانبی میلگردها به‌صورت یک‌درمیان}
    when: {kind: coupling, ductility: [intermediate, high], as_diagonal: false}
    only: at_end and in_end_zone
    require: unheld_run <= 1
    examples:
      - {at_end: true, in_end_zone: true, unheld_run: 1, expect: pass}
      - {at_end: true, in_end_zone: true, unheld_run: 2, expect: fail, limit: 1}

  - id: coupling.unheld-bar-distance
    clause: 9-20-6-2-3-3
    evidence: text
    source: [scan, retyped]
    title: {en: Clear distance from an unheld bar to a held one, fa: فاصله آزاد میلگرد مهارنشده تا میلگرد مهارشده}
    when: {kind: coupling, ductility: [intermediate, high], as_diagonal: false}
    only: at_end and in_end_zone and unheld_run > 0
    require: bar_pitch - db_min <= 150
    unit: mm
    examples:
      - {at_end: true, in_end_zone: true, unheld_run: 1, db_min: 20, bar_pitch: 170, expect: pass}
      - {at_end: true, in_end_zone: true, unheld_run: 1, db_min: 20, bar_pitch: 175, expect: fail, limit: 150}

  - id: coupling.held-bar-spacing
    clause: 9-20-6-2-3-3
    evidence: secondary
    source: [scan, retyped, aci]
    title: {en: Distance between held bars, fa: فاصله میلگردهای مهارشده}
    when: {kind: coupling, ductility: [intermediate, high], as_diagonal: false}
    only: at_end and in_end_zone
    require: hx <= 350
    unit: mm
    examples:
      - {at_end: true, in_end_zone: true, hx: 350, expect: pass}
      - {at_end: true, in_end_zone: true, hx: 355, expect: fail, limit: 350}

  - id: coupling.axial-confinement
    clause: 9-20-6-2-3-7
    evidence: text
    source: [scan, retyped]
    title:
      en: Confinement under a compression above a tenth of the gross strength
      fa: محصورشدگی تیر همبند با نیروی فشاری بیش از یک‌دهم مقاومت مقطع کل
    when: {kind: coupling, ductility: [intermediate, high], as_diagonal: false}
    only: Pu > 0.1 * Ag * fc
    require: by_hand
    examples:
      - {Ag: 240000, fc: 25, Pu: 600, expect: exempt}
      - {Ag: 240000, fc: 25, Pu: 610, expect: unchecked}

manual:
  - clause: 9-11-8
    evidence: text
    source: [scan, retyped]
    title:
      en: Whether a coupling beam with no diagonals is a deep beam; its skin bars and crack control
      fa: عمیق بودن تیر همبند بدون آرماتور قطری؛ آرماتور جلدی و کنترل ترک آن
    when: {kind: coupling, as_diagonal: false}
