# Outside the seismic system: columns.
formulas:
  - name: Po_gravity
    when: {kind: column}
    symbol: P_o
    clause: 9-8-3-3-1
    evidence: text
    source: [scan, retyped]
    title: {en: Nominal axial strength, fa: مقاومت محوری اسمی}
    formula: 0.85 * fc * (Ag - As_total) + fy_design * As_total
    unit: kN

  - name: rho_gravity
    when: {kind: column}
    symbol: ρ_{sh,g}
    clause: 9-20-10-3
    evidence: secondary
    source: [scan, retyped, aci]
    title: {en: Least confining steel outside the seismic system, fa: حداقل آرماتور محصورکننده ستون ثقلی}
    formula: rho_confining_basic / 2 if given(elastic_at_drift, either(0, 1)) else rho_confining
    unit: "%"

  - name: gravity_confined
    when: {kind: column}
    symbol: confined
    clause: 9-20-10-3
    evidence: text
    source: [scan, retyped]
    title: {en: "May yield under the drift, or is heavily loaded", fa: احتمال تسلیم در تغییر مکان طرح یا بار محوری زیاد}
    formula: not elastic_at_drift or Pu_max > 0.35 * Po_gravity

  - name: crossties_lacking
    when: {kind: column}
    symbol: lacking
    clause: 9-20-10-3-2
    evidence: text
    source: [scan, retyped]
    title:
      en: These ties hold too few bars for an end zone
      fa: تعداد میلگردهای مهارشده با این تنگ‌ها برای ناحیه بحرانی کافی نیست
    formula: >-
      shape == "rectangular" and (hx > 350 or ((Pu_max > 0.3 * Ag * fc or fc > 70) and (hx > 200 or legs < bars_across)))

rules:
  - id: column.gravity-steel-max
    clause: 9-20-10-3-2
    evidence: text
    source: [scan, retyped]
    title: {en: Most long steel outside the seismic system, fa: حداکثر آرماتور طولی ستون ثقلی}
    when: {kind: column, ductility: gravity, system_ductility: [intermediate, high]}
    require: (rho_lap if given(lap_length > 0, either(1, 0)) else rho) <= 0.06
    unit: "%"
    examples:
      - {Ag: 250000, As_total: 15000, lap_length: 0, expect: pass}
      - {Ag: 250000, As_total: 15100, lap_length: 0, expect: fail, limit: 6}

  - id: column.gravity-hoop-spacing
    clause: 9-20-10-3-2
    evidence: text
    source: [scan, retyped]
    title: {en: Full-height hoops outside the seismic system, fa: دورگیر در تمام ارتفاع ستون ثقلی}
    when: {kind: column, ductility: gravity, system_ductility: [intermediate, high]}
    require: s <= min(6 * db_min, 150)
    unit: mm
    examples:
      - {db_min: 20, s: 120, expect: pass}
      - {db_min: 20, s: 125, expect: fail, limit: 120}

  - id: column.gravity-hoop-hook
    clause: 9-20-10-3-2
    evidence: secondary
    title: {en: Seismic hooks outside the seismic system, fa: قلاب لرزه‌ای دورگیرهای ستون ثقلی}
    when: {kind: column, ductility: gravity, system_ductility: [intermediate, high], spiral: false}
    require: tie_hook >= (90 if shape == "circular" else 135)
    unit: deg
    examples:
      - {shape: rectangular, tie_hook: 135, expect: pass}
      - {shape: rectangular, tie_hook: 90, expect: fail}

  - id: column.gravity-confinement
    clause: 9-20-10-3
    evidence: secondary
    source: [scan, retyped, aci]
    title: {en: Confinement outside the seismic system, fa: محصورشدگی ستون ثقلی}
    when: {kind: column, ductility: gravity, system_ductility: [intermediate, high]}
    only: in_end_zone and gravity_confined
    require: rho_hoops >= rho_gravity
    unit: "%"
    note:
      en: A column not shown to stay elastic at the design displacement needs the confinement of a special frame.
      fa: ستونی که ارتجاعی ماندن آن در تغییر مکان جانبی طرح نشان داده نشده است، به محصورشدگی قاب ویژه نیاز دارد.
    examples:
      - {in_end_zone: true, elastic_at_drift: true, Pu_max: 2700, Ag: 250000, As_total: 3000, fc: 30, fy: 400,
         rho_confining_basic: 0.9, rho_confining: 0.9, rho_hoops: 0.45, expect: pass}
      - {in_end_zone: true, elastic_at_drift: true, Pu_max: 2600, Ag: 250000, As_total: 3000, fc: 30, fy: 400,
         expect: exempt}
      - {in_end_zone: true, elastic_at_drift: false, rho_confining: 0.9, rho_hoops: 0.45, expect: fail, limit: 0.9}

  - id: column.gravity-hoop-length
    clause: 9-20-10-3
    evidence: text
    source: [scan, retyped]
    title: {en: Confined length outside the seismic system, fa: طول ناحیه محصورشده ستون ثقلی}
    when: {kind: column, ductility: gravity, system_ductility: [intermediate, high], spiral: false}
    only: gravity_confined or (not in_end_zone and crossties_lacking)
    require: end_length >= min(hinge_length, clear_height)
    unit: mm
    note:
      en: A lightly loaded column that stays elastic is exempt only if its middle ties hold the bars as its ends must.
      fa: >-
        ستونی که بار محوری آن کم است و ارتجاعی می‌ماند، فقط وقتی معاف است که تنگ‌های میانی آن نیز ضابطه مهار میلگردها در
        ناحیه بحرانی را برآورده کنند.
    examples:
      - {elastic_at_drift: false, b: 400, h: 500, clear_height: 2700, end_length: 500, expect: pass}
      - {elastic_at_drift: false, b: 400, h: 500, clear_height: 2700, end_length: 490, expect: fail, limit: 500}
      - {elastic_at_drift: true, Pu_max: 900, Po_gravity: 7500, Ag: 250000, fc: 30, shape: rectangular,
         in_end_zone: false, b: 500, h: 500, clear_height: 2700, hx: 380, end_length: 500, expect: pass}
      - {elastic_at_drift: true, Pu_max: 900, Po_gravity: 7500, Ag: 250000, fc: 30, shape: rectangular,
         in_end_zone: false, b: 500, h: 500, clear_height: 2700, hx: 380, end_length: 300, expect: fail, limit: 500}
      - {elastic_at_drift: true, Pu_max: 900, Po_gravity: 7500, Ag: 250000, fc: 30, shape: rectangular,
         in_end_zone: false, b: 500, h: 500, clear_height: 2700, hx: 190, end_length: 300, expect: exempt}

  - id: column.thick-cover
    clause: 9-20-10-3
    evidence: secondary
    source: [scan, aci]
    title: {en: Extra ties in thick cover, fa: آرماتور عرضی اضافی در پوشش ضخیم}
    when: {kind: column, ductility: gravity, system_ductility: [intermediate, high]}
    only: cover > 100 and gravity_confined
    require: by_hand
    examples:
      - {elastic_at_drift: false, cover: 100, expect: exempt}
      - {elastic_at_drift: false, cover: 110, expect: unchecked}
      - {elastic_at_drift: true, Pu_max: 2700, Po_gravity: 7500, cover: 110, expect: unchecked}
      - {elastic_at_drift: true, Pu_max: 2600, Po_gravity: 7500, cover: 110, expect: exempt}

  - id: column.gravity-hinge-spacing
    clause: 9-20-10-3-3
    evidence: secondary
    source: [scan, aci]
    title: {en: End hoops of a column that the drift may yield, fa: دورگیر ناحیه بحرانی ستون ثقلی با احتمال تسلیم}
    when: {kind: column, ductility: gravity, system_ductility: [intermediate, high]}
    only: in_end_zone and not elastic_at_drift
    require: s <= s_confining
    unit: mm
    examples:
      - {in_end_zone: true, elastic_at_drift: false, s_confining: 100, s: 100, expect: pass}
      - {in_end_zone: true, elastic_at_drift: false, s_confining: 100, s: 120, expect: fail}

  - id: column.gravity-capacity-shear
    when: {kind: column, ductility: gravity, system_ductility: [intermediate, high]}
    clause: 9-20-10-3
    evidence: secondary
    source: [scan, retyped, aci]
    title: {en: Capacity shear outside the seismic system, fa: برش طرح لرزه‌ای ستون ثقلی}
    require: Ve_probable <= phi_v * (Vc_hinge + Vs)
    unit: kN
    note:
      en: It applies even to a column that stays elastic. The cross-reference of the clause was read as in ACI 318-19.
      fa: >-
        این ضابطه برای ستونی که ارتجاعی می‌ماند نیز برقرار است. ارجاع این بند به بندهای دیگر مطابق ACI 318-19 تفسیر شده
        است.
    examples:
      - {elastic_at_drift: false, Ve_probable: 300, Vc_hinge: 100, Vs: 300, expect: pass}
      - {elastic_at_drift: true, Ve_probable: 301, Vc_hinge: 100, Vs: 300, expect: fail, limit: 300}

  - id: column.gravity-held-bar-spacing
    when: {kind: column, ductility: gravity, system_ductility: [intermediate, high], shape: rectangular}
    clause: 9-20-10-3-2
    evidence: text
    source: [scan, retyped]
    title: {en: Distance between held bars outside the seismic system, fa: فاصله میلگردهای مهارشده ستون ثقلی}
    only: in_end_zone
    require: hx <= 350
    unit: mm
    examples:
      - {in_end_zone: true, hx: 350, expect: pass}
      - {in_end_zone: true, hx: 368, expect: fail}

  - id: column.gravity-bar-support-axial
    when: {kind: column, ductility: gravity, system_ductility: [intermediate, high], shape: rectangular}
    clause: 9-20-10-3-2
    evidence: text
    source: [scan, retyped]
    title:
      en: Lateral support of every bar under high axial load, outside the seismic system
      fa: تکیه‌گاه جانبی همه میلگردهای ستون ثقلی در بار محوری زیاد
    only: in_end_zone and (Pu_max > 0.3 * Ag * fc or fc > 70)
    require: legs >= bars_across
    examples:
      - {in_end_zone: true, elastic_at_drift: false, Ag: 250000, fc: 30, Pu_max: 2300, bars_across: 4, legs: 4,
         expect: pass}
      - {in_end_zone: true, elastic_at_drift: false, Ag: 250000, fc: 30, Pu_max: 2300, bars_across: 4, legs: 3,
         expect: fail}
      - {in_end_zone: true, elastic_at_drift: false, Ag: 250000, fc: 30, Pu_max: 2200, expect: exempt}

  - id: column.gravity-held-bar-spacing-axial
    when: {kind: column, ductility: gravity, system_ductility: [intermediate, high], shape: rectangular}
    clause: 9-20-10-3-2
    evidence: text
    source: [scan, retyped]
    title:
      en: Distance between held bars under high axial load, outside the seismic system
      fa: فاصله میلگردهای مهارشده ستون ثقلی در بار محوری زیاد
    only: in_end_zone and (Pu_max > 0.3 * Ag * fc or fc > 70)
    require: hx <= 200
    unit: mm
    examples:
      - {in_end_zone: true, elastic_at_drift: false, Ag: 250000, fc: 30, Pu_max: 2300, hx: 200, expect: pass}
      - {in_end_zone: true, elastic_at_drift: false, Ag: 250000, fc: 30, Pu_max: 2300, hx: 205, expect: fail}

  - id: column.gravity-shear-spacing
    when: {kind: column, ductility: gravity, system_ductility: [intermediate, high]}
    clause: 9-20-10-3-2
    evidence: secondary
    source: [scan, aci]
    title:
      en: Spacing of shear steel under high capacity shear, outside the seismic system
      fa: فاصله آرماتور برشی ستون ثقلی در برش طرح لرزه‌ای زیاد
    only: Ve_probable / phi_v - Vc_hinge > Vs_high
    require: s <= d / 4
    unit: mm
    examples:
      - {d: 500, bw: 300, fc: 25, Ve_probable: 190, Vc_hinge: 0, s: 125, expect: pass}
      - {d: 500, bw: 300, fc: 25, Ve_probable: 190, Vc_hinge: 0, s: 130, expect: fail, limit: 125}
