# Confinement outside the critical zones: under discontinued walls, and wherever else a clause asks for it.
formulas:
  - name: s_confining
    when: {kind: column}
    symbol: s_{max}
    clause: 9-20-6-3-3-3
    evidence: text
    source: [scan, retyped, aci]
    title: {en: Greatest spacing of confining hoops, fa: حداکثر فاصله دورگیرهای محصورکننده}
    formula: min(b / 4, h / 4, hoop_db_factor * db_min, clip(100 + (350 - hx) / 3, 100, 150))
    unit: mm

  - name: rho_hoops
    when: {kind: column}
    symbol: ρ_{sh}
    clause: 9-20-6-3-3
    evidence: text
    source: [scan, retyped]
    title: {en: Ratio of confining steel, fa: نسبت آرماتور محصورکننده}
    formula: rho_s if shape == "circular" else Av / (s * bc)
    unit: "%"

  - name: rho_confining_basic
    when: {kind: column}
    symbol: ρ_{sh,0}
    clause: 9-20-6-3-3
    evidence: text
    source: [scan, retyped]
    title: {en: Least confining steel under low axial load, fa: حداقل آرماتور محصورکننده در بار محوری کم}
    formula: >-
      (max(0.45 * (Ag / Ach - 1), 0.12) if shape == "circular" else max(0.3 * (Ag / Ach - 1), 0.09)) * fc /
      fyt_confining
    unit: "%"

  - name: kn_zone
    when: {kind: column}
    symbol: k_n
    clause: 9-20-6-3-3-4
    evidence: text
    source: [scan, retyped, aci]
    title: {en: Confinement effectiveness factor, fa: ضریب تأثیر محصورشدگی}
    formula: n_held / max(n_held - 2, 0) if in_end_zone else n_held_mid / max(n_held_mid - 2, 0)

  - name: rho_confining
    when: {kind: column}
    symbol: ρ_{sh,min}
    clause: 9-20-6-3-3
    evidence: text
    source: [scan, retyped]
    title: {en: Least confining steel, fa: حداقل آرماتور محصورکننده}
    formula: >-
      max(rho_confining_basic, (0.35 if shape == "circular" else 0.2 * kn_zone) * kf * Pu_confined / (fyt_confining *
      Ach)) if Pu_confined > 0.3 * Ag * fc or fc > 70 else rho_confining_basic
    unit: "%"

  - name: Pu_confined
    when: {kind: column}
    symbol: P_u
    clause: 9-20-6-3-3
    evidence: text
    source: [scan, retyped]
    title: {en: Axial load that sets the confinement, fa: نیروی محوری تعیین‌کننده محصورشدگی}
    formula: Pu_seismic if seismic else Pu_max
    unit: kN

  - name: wall_load_high
    when: {kind: column}
    symbol: loaded
    clause: 9-20
    evidence: text
    source: [scan, retyped]
    title:
      en: Axial load that calls for full-height hoops under a wall
      fa: بار محوری که بیش از آن ستون زیر دیوار در تمام ارتفاع دورگیر لازم دارد
    formula: Pu_seismic > (0.25 if given(overstrength_forces, 0) else 0.1) * Ag * fc
    note:
      en: >-
        The whole axial load of the seismic combinations is used. The higher limit holds where a combination is marked
        as having overstrength.
      fa: >-
        کل نیروی محوری ترکیب‌های لرزه‌ای به کار رفته است. حد بالاتر وقتی برقرار است که یکی از ترکیب‌ها تشدیدیافته اعلام
        شده باشد.
rules:
  - id: column.under-wall-spacing
    when: {kind: column, ductility: intermediate, under_wall: true}
    clause: 9-20-5-3-3-5
    evidence: text
    source: [scan, retyped]
    title: {en: Full-height hoops under a discontinued wall, fa: دورگیر در تمام ارتفاع ستون زیر دیوار منقطع}
    only: wall_load_high
    require: s <= (s_confining if given(special_wall, either(1, 0)) else s_hoop_intermediate)
    unit: mm
    note:
      en: Under a wall of high ductility the spacing is that of a special frame, by 9-20-7-8-1.
      fa: زیر دیوار با شکل‌پذیری زیاد، بنا بر بند ۹-۲۰-۷-۸-۱ فاصله دورگیرها تابع ضوابط قاب ویژه است.
    examples:
      - {Pu_seismic: 760, Ag: 250000, fc: 30, special_wall: false, s_hoop_intermediate: 160, s: 160, expect: pass}
      - {Pu_seismic: 760, Ag: 250000, fc: 30, special_wall: false, s_hoop_intermediate: 160, s: 200, expect: fail}
      - {wall_load_high: true, special_wall: true, s_confining: 120, s: 160, expect: fail, limit: 120}
      - {Pu_seismic: 750, Ag: 250000, fc: 30, expect: exempt}
      - {Pu_seismic: 1875, overstrength_forces: true, Ag: 250000, fc: 30, expect: exempt}

  - id: column.under-wall-spacing
    clause: 9-20-6-3-3-7
    evidence: text
    source: [scan, retyped]
    title: {en: Full-height hoops under a discontinued wall, fa: دورگیر در تمام ارتفاع ستون زیر دیوار منقطع}
    when: {kind: column, ductility: high, under_wall: true}
    only: wall_load_high and not in_end_zone
    require: s <= s_confining
    unit: mm
    examples:
      - {wall_load_high: true, in_end_zone: false, b: 400, h: 600, fy: 400, db_min: 25, hx: 200, s: 100, expect: pass}
      - {wall_load_high: true, in_end_zone: false, b: 400, h: 600, fy: 400, db_min: 25, hx: 200, s: 150, expect: fail,
         limit: 100}

  - id: column.under-wall-confinement
    clause: 9-20-6-3-3-7
    evidence: text
    source: [scan, retyped]
    title: {en: Full-height confinement under a discontinued wall, fa: محصورشدگی در تمام ارتفاع ستون زیر دیوار منقطع}
    when: {kind: column, ductility: high, under_wall: true}
    only: wall_load_high and not in_end_zone
    require: rho_hoops >= rho_confining
    unit: "%"
    examples:
      - {in_end_zone: false, seismic: true, shape: rectangular, Pu_seismic: 1500, Ag: 250000, Ach: 176400, fc: 30,
         fyt: 400, s: 100, bc: 420, Av: 395, expect: pass, limit: 0.9388}
      - {in_end_zone: false, seismic: true, shape: rectangular, Pu_seismic: 3528, Ag: 250000, Ach: 176400, fc: 30,
         fyt: 400, s: 100, bc: 420, Av: 500, n_held_mid: 12, expect: fail, limit: 1.2}

  - id: column.under-wall-spacing
    when: {kind: column, under_wall: true, ductility: [low, gravity]}
    clause: 9-20-7-8-1
    evidence: text
    source: [scan, retyped]
    title: {en: Full-height hoops under a discontinued wall, fa: دورگیر در تمام ارتفاع ستون زیر دیوار منقطع}
    only: wall_load_high and special_wall
    require: s <= s_confining
    unit: mm
    examples:
      - {wall_load_high: true, special_wall: true, s_confining: 120, s: 120, expect: pass}
      - {wall_load_high: true, special_wall: true, s_confining: 120, s: 160, expect: fail}
      - {special_wall: false, expect: exempt}

  - id: column.under-wall-confinement
    when: {kind: column, under_wall: true, ductility: [low, intermediate, gravity]}
    clause: 9-20-7-8-1
    evidence: text
    source: [scan, retyped]
    title: {en: Full-height confinement under a discontinued wall, fa: محصورشدگی در تمام ارتفاع ستون زیر دیوار منقطع}
    only: wall_load_high and special_wall
    require: rho_hoops >= rho_confining
    unit: '%'
    examples:
      - {wall_load_high: true, special_wall: true, rho_confining: 0.94, rho_hoops: 0.94, expect: pass}
      - {wall_load_high: true, special_wall: true, rho_confining: 0.94, rho_hoops: 0.35, expect: fail}
      - {wall_load_high: true, rho_confining: 0.94, rho_hoops: 0.35, expect: unchecked}

  - id: column.under-wall-held-bars
    when: {kind: column, under_wall: true, shape: rectangular}
    clause: 9-20-6-3-3-7
    evidence: text
    source: [scan, retyped]
    title: {en: Distance between held bars under a discontinued wall, fa: فاصله میلگردهای مهارشده ستون زیر دیوار منقطع}
    only: wall_load_high and (ductility == "high" or special_wall)
    require: hx <= (min(200, bar_pitch) if Pu_confined > 0.3 * Ag * fc or fc > 70 else 350)
    unit: mm
    examples:
      - {wall_load_high: true, special_wall: true, fc: 30, Ag: 250000, Pu_confined: 1500, hx: 350, expect: pass}
      - {wall_load_high: true, special_wall: true, fc: 30, Ag: 250000, Pu_confined: 1500, hx: 360, expect: fail}
      - {wall_load_high: true, special_wall: true, fc: 30, Ag: 250000, Pu_confined: 2300, bar_pitch: 95, hx: 190,
         expect: fail, limit: 95}

  - id: column.under-wall-hook
    when: {kind: column, under_wall: true, ductility: [low, intermediate, gravity], shape: rectangular}
    clause: 9-20-7-8-1
    evidence: text
    source: [scan, retyped]
    title: {en: Seismic hooks under a discontinued wall, fa: قلاب لرزه‌ای دورگیرهای ستون زیر دیوار منقطع}
    only: wall_load_high and special_wall
    require: tie_hook >= 135
    unit: deg
    examples:
      - {wall_load_high: true, special_wall: true, tie_hook: 135, expect: pass}
      - {wall_load_high: true, special_wall: true, tie_hook: 90, expect: fail}
manual:
  - clause: 9-20-5-3-3-5
    evidence: text
    source: [scan, retyped]
    when: {kind: column, ductility: intermediate}
    title:
      en: "Columns under discontinued walls: hoops carried into the member above and into a wall below"
      fa: "ستون‌های زیر دیوار منقطع: ادامه دورگیرها در عضو بالا و در دیوار زیر"
  - clause: 9-20-6-3-3-7
    evidence: text
    source: [scan, retyped]
    when: {kind: column, ductility: high}
    title:
      en: "Columns under discontinued walls: hoops carried into the members above and below"
      fa: "ستون‌های زیر دیوار منقطع: ادامه دورگیرها در اعضای بالا و پایین"
