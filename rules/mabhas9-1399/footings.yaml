# Spread footings. Areas and forces are for the whole width. Some formulas are in the files of slabs.
formulas:
  - name: corrosive
    clause: 9-4-9-5-1
    evidence: text
    source: [scan, retyped]
    title: {en: In corrosive surroundings, fa: در محیط خورنده}
    when: {kind: [footing, tie-beam]}
    symbol: corrosive
    formula: given(exposure == "corrosive", 0)
    assumption:
      en: The ground round foundations whose exposure is not given is not corrosive.
      fa: خاک پیرامون شالوده‌هایی که شرایط محیطی آن‌ها وارد نشده است، غیرخورنده فرض شده است.

  - name: cover_min
    clause: 9-4-9-5-1
    evidence: text
    source: [scan, retyped]
    title: {en: Least cover, fa: حداقل پوشش بتن}
    when: {kind: footing}
    symbol: c_{c,min}
    formula: either(75, cover_weather) if given(blinding, 1) and not given(exposure == "earth", 0) else 75
    unit: mm
    note:
      en: >-
        The table asks 75 mm of concrete in permanent contact with soil, however it was cast; a clause beside it
        speaks of casting against soil. Both readings are tried unless the exposure is earth.
      fa: >-
        جدول برای بتن در تماس دائم با خاک، با هر روش اجرا، ۷۵ میلی‌متر پوشش لازم دانسته است، اما بند مجاور آن درباره
        بتن‌ریزی روی خاک است. هر دو تفسیر بررسی می‌شود، مگر شرایط محیطی «در تماس دائم با خاک» اعلام شده باشد.

  - name: As_needed
    clause: 9-15-3-3-3
    evidence: text
    source: [scan, retyped]
    title: {en: Steel needed over the whole width, fa: آرماتور لازم در کل عرض}
    when: {kind: footing}
    symbol: A_{s,req}
    formula: min(max(As * given(Mu_face / phi_Mn, either(1, 0)), rho_min * Ag), As)
    unit: mm2

  - name: N_overturning
    clause: 9-15-2-5-1
    evidence: text
    source: [scan, retyped]
    title:
      en: Downward force needed to keep the resultant within the base
      fa: نیروی قائم لازم برای ماندن برآیند درون کف شالوده
    when: {kind: footing}
    symbol: N_{ot}
    formula: max(2 * Mu_x / size_x, 2 * Mu_y / size_y) + max(-Pu, 0)
    unit: kN

  - name: size_factor
    clause: 9-15-2-5-2
    evidence: text
    source: [scan, retyped]
    title: {en: Size effect factor (none in shallow footings), fa: ضریب اثر اندازه (در شالوده سطحی اعمال نمی‌شود)}
    when: {kind: footing}
    symbol: λ_s
    formula: 1

  - name: punching_size
    clause: 9-15-2-5-2
    evidence: text
    source: [scan, retyped]
    title: {en: Size effect factor (none in shallow footings), fa: ضریب اثر اندازه (در شالوده سطحی اعمال نمی‌شود)}
    when: {kind: footing}
    symbol: λ_s
    formula: 1

  - name: psi_t
    clause: 9-21-3-2-2
    evidence: text
    source: [scan, retyped, cirsoc]
    title: {en: Factor for top bars, fa: ضریب موقعیت میلگرد}
    when: {kind: footing}
    symbol: ψ_t
    formula: 1.3 if is_top and d > 300 else 1

  - name: psi_s
    clause: 9-21-3-2-2
    evidence: secondary
    source: [scan, cirsoc]
    title: {en: Factor for bar size, fa: ضریب قطر میلگرد}
    when: {kind: footing}
    symbol: ψ_s
    formula: 0.8 if db < 20 else 1

  - name: psi_g
    clause: 9-21-3-2-2
    evidence: secondary
    source: [scan, cirsoc]
    title: {en: Factor for bar grade, fa: ضریب رده فولاد}
    when: {kind: footing}
    symbol: ψ_g
    formula: 1 if fy <= 420 else 1.15

  - name: confinement
    clause: 9-21-3-2-1
    evidence: text
    source: [scan, retyped, cirsoc]
    title: {en: Confinement term with no transverse bars, fa: ضریب محصورشدگی بدون آرماتور عرضی}
    when: {kind: footing}
    symbol: c_b/d_b
    formula: min((cover + db / 2) / db, bar_pitch / (2 * db), 2.5)

  - name: ld
    clause: 9-21-3-2-1
    evidence: secondary
    source: [scan, retyped, cirsoc]
    title: {en: Development length of a straight bar, fa: طول گیرایی میلگرد مستقیم}
    when: {kind: footing}
    symbol: l_d
    formula: max(min(0.9 * psi_s / confinement, 1 / ld_divisor) * fy * psi_t * psi_g * db / (lam_bond * root_fc), 300)
    unit: mm

  - name: lam_bond
    clause: 9-21-3-1-6
    evidence: text
    source: [scan, retyped]
    title: {en: Factor for lightweight concrete in development, fa: ضریب بتن سبک در طول گیرایی}
    when: {kind: footing}
    symbol: λ
    formula: 0.75 if lightweight else 1

  - name: psi_r
    clause: 9-21-3-3-2
    evidence: secondary
    source: [scan, retyped]
    title: {en: Factor for the spacing of hooks, fa: ضریب فاصله قلاب‌ها}
    when: {kind: footing}
    symbol: ψ_r
    formula: 1 if db <= 34 and bar_pitch > 6 * db else 1.6

  - name: psi_o
    clause: 9-21-3-3-2
    evidence: secondary
    source: [scan, retyped]
    title: {en: Factor for the side cover of a hook, fa: ضریب پوشش جانبی قلاب}
    when: {kind: footing}
    symbol: ψ_o
    formula: 1 if db <= 34 and cover > 6 * db else 1.25

  - name: psi_c
    clause: 9-21-3-3-2
    evidence: text
    source: scan
    title: {en: Factor for the concrete's strength, fa: ضریب مقاومت بتن}
    when: {kind: footing}
    symbol: ψ_c
    formula: min(fc / 105 + 0.6, 1)

  - name: ldh
    clause: 9-21-3-3-1
    evidence: text
    source: [scan, retyped]
    title: {en: Development length of a hooked bar, fa: طول گیرایی میلگرد قلاب‌دار}
    when: {kind: footing}
    symbol: l_{dh}
    formula: max(0.043 * fy * psi_r * psi_o * psi_c * db ** 1.5 / (lam_bond * root_fc), 8 * db, 150)
    unit: mm

  - name: takes_brittle_phi
    clause: 9-7-4-5
    evidence: text
    source: [scan, retyped]
    title:
      en: It takes the lower factor for shear
      fa: مشمول ضریب کاهش مقاومت برشی کوچک‌تر است
    when: {kind: column}
    symbol: brittle
    formula: ductility == "high" and seismic_shear and Vc + Vs < V_sway_nominal

  - name: takes_brittle_phi
    clause: 9-7-4-5
    evidence: text
    source: [scan, retyped]
    title:
      en: It takes the lower factor for shear
      fa: مشمول ضریب کاهش مقاومت برشی کوچک‌تر است
    when: {kind: wall}
    symbol: brittle
    formula: >-
      (ductility == "high" or ductility == "intermediate") and (phi_wall < phi_v or (wall_pier and phi_pier < phi_v))

  - name: phi_foundation
    clause: 9-7-4-5
    evidence: text
    source: [scan, retyped]
    title:
      en: Factor for shear under earthquake, no more than the least of the columns and walls
      fa: ضریب کاهش مقاومت برشی در زلزله، حداکثر برابر کمترین ضریب ستون‌ها و دیوارها
    when: {kind: footing}
    symbol: φ_{v,E}
    formula: phi_v_brittle if given(seismic and ductility != "low" and brittle_system, either(1, 0)) else phi_v

  - name: b_slab
    clause: 9-10-6-4-3
    evidence: text
    source: [scan, retyped]
    title:
      en: Width that transfers moment by flexure
      fa: عرض مؤثر در انتقال خمشی لنگر
    when: {kind: footing}
    symbol: b_{slab}
    formula: min(c_across + 3 * h, b)
    unit: mm

  - name: gamma_f
    clause: 9-10-6-4-3
    evidence: text
    source: [scan, retyped]
    title:
      en: Share of the moment that goes by flexure
      fa: سهم خمش از لنگر نامتعادل
    when: {kind: footing}
    symbol: γ_f
    formula: 1 - (gamma_vx if along_x else gamma_vy)

  - name: ld_needed
    clause: 9-21-3-9
    evidence: text
    source: scan
    title:
      en: Straight length, less the allowance for excess steel outside ductile systems
      fa: طول گیرایی مستقیم، با کاهش ناشی از آرماتور اضافی در خارج از سیستم‌های شکل‌پذیر
    when: {kind: footing}
    symbol: l_{d,req}
    formula: max(ld * As_needed / As, 300) if given(ductility == "low" or ductility == "gravity", either(0, 1)) else ld
    unit: mm

  - name: column_psi_r
    clause: 9-21-3-3-2
    evidence: secondary
    source: [scan, retyped]
    title: {en: Factor for the confinement of the column's hooks, fa: ضریب آرماتور محصورکننده قلاب‌های ستون}
    when: {kind: footing}
    symbol: ψ_r
    formula: 1.6 if db_column > 34 else 1 if pitch_column > 6 * db_column else given(by_hand, either(1.6, 1))
    note:
      en: Ties round the hooks within the footing are not known, so close bars are tried with and without them.
      fa: >-
        وجود تنگ پیرامون قلاب‌ها در داخل شالوده معلوم نیست؛ بنابراین میلگردهای نزدیک به هم در دو حالت با تنگ و بدون تنگ
        بررسی می‌شوند.

  - name: column_psi_o
    clause: 9-21-3-3-2
    evidence: secondary
    source: [scan, retyped]
    title: {en: Factor for the side cover of the column's hooks, fa: ضریب محل مهار قلاب‌های ستون}
    when: {kind: footing}
    symbol: ψ_o
    formula: 1.25 if db_column > 34 else 1 if least(overhang) > 6 * db_column else given(by_hand, either(1.25, 1))

  - name: ldh_column
    clause: 9-21-3-3-1
    evidence: text
    source: [scan, retyped]
    title:
      en: Development length of the column's hooked bars
      fa: طول گیرایی میلگردهای قلاب‌دار ستون
    when: {kind: footing}
    symbol: l_{dh}
    formula: >-
      max(0.043 * fy_column * (1.2 if epoxy_column else 1) * column_psi_r * column_psi_o * psi_c * db_column ** 1.5 /
      (lam_bond * root_fc), 8 * db_column, 150)
    unit: mm

  - name: ld_divisor
    clause: 9-21-3-2-3
    evidence: text
    source: [scan, retyped, cirsoc]
    title:
      en: Divisor of the tabulated development length
      fa: مخرج رابطه ساده‌شده طول گیرایی
    when: {kind: footing}
    symbol: k_d
    formula: (2.1 if db < 20 else 1.7) if bar_pitch >= 3 * db and cover >= db else 1.4 if db < 20 else 1.1

rules:
  - id: footing.concrete-min
    clause: 9-20-2-5-1
    evidence: text
    source: [scan, retyped]
    title: {en: Least strength of concrete, fa: حداقل مقاومت بتن}
    when: {kind: [footing, tie-beam]}
    require: fc >= (25 if given(ductility == "high", either(1, 0)) else 20)
    unit: MPa
    note:
      en: 9-20-1-1 counts foundations among the members that resist earthquake. The 20 MPa of all others is in 9-3-3-3.
      fa: >-
        بند ۹-۲۰-۱-۱ شالوده را جزو اعضای مقاوم در برابر زلزله می‌داند. حداقل مقاومت سایر شالوده‌ها طبق بند ۹-۳-۳-۳ برابر
        ۲۰ مگاپاسکال است.
    examples:
      - {fc: 25, expect: pass}
      - {fc: 20, ductility: low, expect: pass}
      - {fc: 22, ductility: high, expect: fail}
      - {fc: 19, expect: fail}

  - id: footing.concrete-max
    clause: 9-3-3-3
    evidence: text
    source: [scan, retyped]
    title: {en: Greatest strength of concrete, fa: حداکثر مقاومت بتن}
    when: {kind: [footing, tie-beam]}
    require: fc <= fc_max
    unit: MPa
    note:
      en: From 50 to 70 MPa the reviewer must confirm the conditions of the clause.
      fa: برای مقاومت ۵۰ تا ۷۰ مگاپاسکال، احراز شرایط بند با مهندس کنترل‌کننده است.
    examples:
      - {fc: 50, expect: pass}
      - {fc: 71, expect: fail}

  - id: footing.cover
    clause: 9-4-9-5-1
    evidence: text
    source: [scan, retyped]
    title: {en: Concrete cover, fa: پوشش بتن}
    when: {kind: footing}
    only: given(As > 0, not is_top)
    require: cover + given(inset, either(0, inset_most)) >= (either(inf, cover_min) if corrosive else cover_min)
    unit: mm
    examples:
      - {inset: 0, is_top: false, db: 20, cover: 75, expect: pass}
      - {inset: 0, is_top: false, db: 20, cover: 70, blinding: false, expect: fail, limit: 75}
      - {inset: 0, is_top: false, db: 20, cover: 50, blinding: true, expect: unchecked}
      - {inset: 0, is_top: false, db: 20, cover: 60, expect: unchecked}
      - {inset: 0, is_top: false, db: 20, cover: 40, expect: fail, limit: 50}

  - id: footing.thickness
    clause: 9-15-3-1-2
    evidence: secondary
    source: [scan]
    title: {en: Least thickness, fa: حداقل ضخامت شالوده}
    when: {kind: footing}
    require: h >= 300
    unit: mm
    note:
      en: The scan has 300 mm. The second transcription, which often reads a 3 as a 2, has 200.
      fa: در تصویر کتاب ۳۰۰ میلی‌متر آمده است و در رونوشت دوم، که رقم ۳ را اغلب ۲ آورده، ۲۰۰ میلی‌متر.
    examples:
      - {h: 300, expect: pass}
      - {h: 290, expect: fail}

  - id: footing.steel-min
    clause: 9-15-3-1-7
    evidence: text
    source: [scan, retyped]
    title: {en: Least flexural steel, fa: حداقل آرماتور خمشی}
    when: {kind: footing}
    only: not is_top
    require: As >= rho_min * Ag
    unit: mm2
    note: {en: The bottom bars alone must give this area., fa: این مساحت باید تنها با آرماتور پایین تأمین شود.}
    examples:
      - {is_top: false, Ag: 1000000, fy: 420, As: 1800, expect: pass}
      - {is_top: false, Ag: 1000000, fy: 420, As: 1750, expect: fail, limit: 1800}

  - id: footing.top-steel
    clause: 9-20-9-2-5
    evidence: text
    source: [scan, retyped]
    title: {en: Least top steel under uplift, fa: حداقل آرماتور بالا در برکنش}
    when: {kind: footing, ductility: [intermediate, high]}
    only: is_top and Pu_min < 0
    require: As >= rho_min * Ag
    unit: mm2
    note:
      en: The top is a tension face whenever the column pulls on the footing.
      fa: هر گاه ستون در کشش باشد، وجه بالای شالوده کششی است.
    examples:
      - {is_top: true, Ag: 1000000, fy: 420, Pu_min: -50, As: 1800, expect: pass}
      - {is_top: true, Ag: 1000000, fy: 420, Pu_min: -50, As: 900, expect: fail, limit: 1800}
      - {is_top: true, Ag: 1000000, fy: 420, Pu_min: 50, As: 0, expect: exempt}

  - id: footing.top-steel
    clause: 9-15-3-1-7
    evidence: text
    source: [scan, retyped]
    title: {en: Least top steel under uplift, fa: حداقل آرماتور بالا در برکنش}
    when: {kind: footing, ductility: [low, gravity]}
    only: is_top and Pu_min < 0
    require: As >= rho_min * Ag
    unit: mm2
    note:
      en: The top is a tension face whenever the column pulls on the footing.
      fa: هر گاه ستون در کشش باشد، وجه بالای شالوده کششی است.
    examples:
      - {is_top: true, Ag: 1000000, fy: 420, Pu_min: -50, As: 1800, expect: pass}
      - {is_top: true, Ag: 1000000, fy: 420, Pu_min: -50, As: 900, expect: fail, limit: 1800}
      - {is_top: true, Ag: 1000000, fy: 420, Pu_min: 50, As: 0, expect: exempt}

  - id: footing.spacing
    clause: 9-10-7-3-2
    evidence: secondary
    source: [scan, retyped, cirsoc]
    title: {en: Greatest spacing of flexural bars, fa: حداکثر فاصله آرماتور خمشی}
    when: {kind: footing}
    only: As > 0 and (not is_top or given(Mu_face > 0, 0))
    require: s <= min(2 * h, 350)
    unit: mm
    note:
      undecided: true
      en: >-
        The scan has 350 mm at every section, as the parent clause has one cap for all. The second transcription, which
        often reads a 3 as a 2, has 250 at critical sections.
      fa: >-
        در تصویر کتاب برای همه مقاطع ۳۵۰ میلی‌متر آمده و بند متناظر ACI نیز برای همه یک حد دارد. در رونوشت دوم، که رقم ۳
        را اغلب ۲ آورده، این حد برای مقاطع بحرانی ۲۵۰ میلی‌متر است.
    examples:
      - {is_top: false, As: 2000, h: 400, s: 350, expect: pass}
      - {is_top: false, As: 2000, h: 400, s: 360, expect: fail, limit: 350}
      - {is_top: false, As: 2000, h: 150, s: 310, expect: fail, limit: 300}

  - id: footing.clear-spacing
    clause: 9-21-2-1-1
    evidence: text
    source: [scan, retyped, cirsoc]
    title: {en: Least clear distance between bars, fa: حداقل فاصله آزاد میلگردها}
    when: {kind: footing}
    only: given(As > 0, not is_top)
    require: clear_spacing >= max(25, db, aggregate_gap)
    unit: mm
    examples:
      - {As: 900, db: 20, aggregate: 12, clear_spacing: 25, expect: pass}
      - {As: 900, db: 32, aggregate: 12, clear_spacing: 30, expect: fail, limit: 32}

  - id: footing.band
    clause: 9-15-3-3-3
    evidence: text
    source: [scan, retyped]
    title: {en: Short bars in the central band, fa: آرماتور راستای کوتاه در نوار میانی}
    when: {kind: footing}
    only: short_way and not is_top
    require: As_band >= 2 / (beta + 1) * As_needed
    unit: mm2
    note:
      en: The share is of the steel needed, so evenly spaced bars pass if there are enough to spare.
      fa: >-
        سهم نوار میانی از آرماتور لازم حساب شده است؛ بنابراین توزیع یکنواخت، اگر آرماتور اضافی کافی داشته باشد، پذیرفته
        می‌شود.
    examples:
      - {short_way: true, is_top: false, beta: 1.5, fy: 420, Ag: 1500000, As: 6000, phi_Mn: 500, Mu_face: 400, As_band: 4000, expect: pass, limit: 3840}
      - {short_way: true, is_top: false, beta: 1.5, fy: 420, Ag: 1500000, As: 6000, phi_Mn: 500, Mu_face: 500, As_band: 4000, expect: fail, limit: 4800}

  - id: footing.outside-band
    clause: 9-15-3-3-3
    evidence: text
    source: [scan, retyped]
    title: {en: Short bars outside the central band, fa: آرماتور راستای کوتاه بیرون از نوار میانی}
    when: {kind: footing}
    only: short_way and not is_top
    require: As - As_band >= (beta - 1) / (beta + 1) * As_needed
    unit: mm2
    examples:
      - {short_way: true, is_top: false, beta: 1.5, As: 6000, As_needed: 4800, As_band: 5000, expect: pass, limit: 960}
      - {short_way: true, is_top: false, beta: 1.5, As: 6000, As_needed: 4800, As_band: 5100, expect: fail, value: 900}

  - id: footing.overturning
    clause: 9-15-2-5-1
    evidence: text
    source: [scan, retyped]
    title: {en: Equilibrium against overturning and uplift, fa: تعادل در برابر واژگونی و برکنش}
    when: {kind: footing}
    require: N_overturning < max(Pu, 0) + given(W_given, either(W, W_most))
    unit: kN
    note:
      en: >-
        Bare equilibrium under factored loads, with no help from tie beams. The soil on the footing counts only if
        weight is given.
      fa: >-
        تنها تعادل زیر بارهای ضریب‌دار و بدون کمک کلاف‌ها کنترل شده است. وزن خاک روی شالوده فقط در صورتی منظور می‌شود که
        وزن وارد شده باشد.
    examples:
      - {size_x: 2000, size_y: 3000, W_given: 100, Pu: 400, Mu_x: 450, Mu_y: 0, expect: pass, value: 450}
      - {size_x: 2000, size_y: 3000, W_given: 100, Pu: 400, Mu_x: 0, Mu_y: 780, expect: fail, value: 520}
      - {size_x: 2000, size_y: 3000, W_given: 100, Pu: -120, Mu_x: 0, Mu_y: 0, expect: fail, limit: 100}
      - {size_x: 2000, size_y: 3000, W: 100, W_most: 500, Pu: -120, Mu_x: 0, Mu_y: 0, expect: unchecked}

  - id: footing.flexure
    clause: 9-15-2-6-1
    evidence: text
    source: [scan, retyped]
    title: {en: Flexural strength at the column's face, fa: مقاومت خمشی در بر ستون}
    when: {kind: footing}
    only: not is_top or Mu > 0
    require: Mu <= phi_Mn
    unit: kN.m
    examples:
      - {is_top: false, Mu: 400, phi_Mn: 400, expect: pass}
      - {is_top: true, Mu: 42, phi_Mn: 40, expect: fail, ratio: 1.05}
      - {is_top: true, Mu: 0, expect: exempt}

  - id: footing.tension-controlled
    clause: 9-10-6-3-1
    evidence: text
    source: [scan, retyped]
    title: {en: Tension-controlled section, fa: کشش-کنترل بودن مقطع}
    when: {kind: footing}
    only: not is_top and As > 0
    require: eps_t >= strain_high
    examples:
      - {is_top: false, As: 2000, fy: 400, eps_t: 0.005, expect: pass}
      - {is_top: false, As: 2000, fy: 400, eps_t: 0.0045, expect: fail, limit: 0.005}

  - id: footing.shear
    clause: 9-15-2-6-2
    evidence: text
    source: [scan, retyped]
    title: {en: One-way shear strength, fa: مقاومت برشی یک‌طرفه}
    when: {kind: footing}
    only: not is_top or Mu > 0
    require: Vu <= (phi_foundation if given(seismic_row, either(1, 0)) else phi_v) * Vc
    unit: kN
    examples:
      - {seismic_row: false, is_top: false, fc: 25, b: 2000, d: 500, As: 8000, Vu: 490, expect: pass, limit: 495}
      - {seismic_row: false, is_top: false, fc: 25, b: 2000, d: 500, As: 8000, Vu: 500, expect: fail}
      - {seismic_row: true, seismic: true, ductility: high, brittle_system: true, is_top: false, fc: 25, b: 2000, d: 500,
         As: 8000, Vu: 400, expect: fail, limit: 396}

  - id: footing.punching
    clause: 9-8-5
    evidence: text
    source: [scan, retyped]
    title: {en: Punching shear with moment transfer, fa: برش دوطرفه (پانچ) با انتقال لنگر}
    when: {kind: footing}
    only: b0 > 0
    require: vu <= (phi_foundation if given(seismic_combination, either(1, 0)) else phi_v) * vc_plain
    unit: MPa
    examples:
      - {seismic_combination: false, fc: 25, d_mean: 500, b0: 4000, n_sides: 4, beta_c: 1, Vu_column: 2400, v_moment: 0, expect: pass, limit: 1.2375}
      - {seismic_combination: false, fc: 25, d_mean: 500, b0: 4000, n_sides: 4, beta_c: 1, Vu_column: 2400, v_moment: 0.1, expect: fail, value: 1.3}
      - {b0: 0, expect: exempt}

  - id: footing.development
    clause: 9-15-2-7
    evidence: text
    source: [scan, retyped]
    title: {en: Development of the bars beyond the column's face, fa: گیرایی میلگردها از بر ستون}
    when: {kind: footing}
    only: not is_top or (given(Mu_face > 0, 0) and As > 0)
    require: overhang - cover >= (min(ldh, ld_needed) if given(hooked, either(0, 1)) else ld_needed)
    unit: mm
    note:
      en: Bars are taken as uncoated.
      fa: میلگردها بدون اندود فرض شده‌اند.
    examples:
      - {ductility: high, is_top: false, fc: 25, fy: 400, db: 20, cover: 75, bar_pitch: 200, hooked: false, overhang: 700, expect: pass, limit: 576}
      - {ductility: high, is_top: false, fc: 25, fy: 400, db: 20, cover: 75, bar_pitch: 200, hooked: false, overhang: 600, expect: fail}
      - {ductility: high, is_top: false, fc: 25, fy: 400, db: 20, cover: 75, bar_pitch: 200, hooked: true, overhang: 600, expect: pass, limit: 322.3}
      - {ductility: high, is_top: false, fc: 25, fy: 400, db: 20, cover: 75, bar_pitch: 200, overhang: 600, expect: unchecked}
      - {ductility: low, is_top: false, ld: 576, As: 2513, As_needed: 1440, cover: 75, hooked: false, overhang: 600,
         expect: pass, limit: 330}

  - id: footing.bearing
    clause: 9-17-2-3-4
    evidence: recalled
    title: {en: Bearing under the column, fa: مقاومت اتکایی زیر ستون}
    when: {kind: footing}
    require: Pu <= 0.65 * 0.85 * fc * A_bearing * min(bearing_spread, 2)
    otherwise: by_hand
    unit: kN
    note:
      en: The footing's concrete alone is counted. Dowels must carry any more, and are left to the reviewer.
      fa: تنها بتن شالوده به حساب آمده است. مازاد بار را باید میلگردهای انتظار تحمل کنند و کنترل آن با مهندس کنترل‌کننده است.
    examples:
      - {fc: 30, A_bearing: 40000, bearing_spread: 7, Pu: 1300, expect: pass, limit: 1326}
      - {fc: 30, A_bearing: 40000, bearing_spread: 1.5, Pu: 1000, expect: unchecked, limit: 994.5}

  - id: footing.sliding
    clause: 9-15-2-5-1
    evidence: secondary
    source: [scan, retyped]
    title:
      en: Sliding and twisting under a large horizontal force
      fa: لغزش و چرخش زیر نیروی افقی بزرگ
    when: {kind: footing}
    only: Hu > 0.5 * max(Pu + W, 0)
    require: by_hand
    note:
      en: >-
        Bazbin's own screen; the code does not print this limit. Friction is not known, so sliding is left to the
        reviewer. It is raised on the footing where the horizontal force and torque exceed half the least weight on
        the base.
      fa: >-
        این کنترل تقریبی را نرم‌افزار افزوده است و حد آن در آیین‌نامه نیامده است. ضریب اصطکاک معلوم نیست و کنترل لغزش با
        مهندس کنترل‌کننده است. هر جا نیروی افقی و پیچش از نصف کمترین بار قائم کف بیشتر شود، لزوم این کنترل برای همان
        شالوده اعلام می‌شود.
    examples:
      - {Hu: 250, Pu: 400, W: 100, expect: exempt}
      - {Hu: 255, Pu: 400, W: 100, expect: unchecked}

  - id: footing.moment-transfer
    clause: 9-10-6-4-3
    evidence: text
    source: [scan, retyped]
    title:
      en: Bars near the column for the share of its moment that goes by flexure
      fa: آرماتور نزدیک ستون برای انتقال خمشی لنگر
    when: {kind: footing}
    only: not is_top and Msc > 0
    require: gamma_f * Msc <= phi_Mn * As_slab / As
    unit: kN.m
    examples:
      - {is_top: false, gamma_f: 0.6, Msc: 500, phi_Mn: 600, As: 4000, As_slab: 2000, expect: pass}
      - {is_top: false, gamma_f: 0.6, Msc: 510, phi_Mn: 600, As: 4000, As_slab: 2000, expect: fail, limit: 300}

  - id: footing.column-steel-min
    clause: 9-10-7-1-2
    evidence: secondary
    source: [scan, retyped, cirsoc]
    title:
      en: Least steel under a column with high punching stress
      fa: حداقل آرماتور زیر ستون با تنش برشی دوطرفه زیاد
    when: {kind: footing}
    only: not is_top and b0 > 0 and largest(vuv) > phi_v * 0.17 * punching_root
    require: As_slab >= 5 * largest(vuv) * b_slab * b0 / (phi_v * alpha_s * fy)
    unit: mm2
    examples:
      - {is_top: false, fc: 25, fy: 400, b0: 2400, n_sides: 4, b_slab: 1000, vuv: 1, As_slab: 1000, expect: pass}
      - {is_top: false, fc: 25, fy: 400, b0: 2400, n_sides: 4, b_slab: 1000, vuv: 1, As_slab: 950, expect: fail, limit: 1000}
      - {is_top: false, fc: 25, b0: 2400, vuv: 0.6, expect: exempt}

  - id: footing.column-bars
    clause: 9-20-9-2-2
    evidence: text
    source: [scan, retyped]
    title:
      en: Depth for the hooks of the column's bars
      fa: ضخامت لازم برای مهار قلاب‌دار میلگردهای ستون
    when: {kind: footing, ductility: [intermediate, high]}
    only: carries_seismic_column and not is_top
    require: d - db / 2 >= ldh_column
    unit: mm
    note:
      en: The hooks rest on the bottom mesh. Their direction is left to the reviewer.
      fa: فرض شده است که قلاب‌ها روی شبکه پایین قرار دارند. جهت قلاب‌ها را مهندس کنترل‌کننده باید بررسی کند.
    examples:
      - {carries_seismic_column: true, is_top: false, d: 410, db: 20, ldh_column: 400, expect: pass}
      - {carries_seismic_column: true, is_top: false, d: 400, db: 20, ldh_column: 400, expect: fail, value: 390}
      - {carries_seismic_column: true, is_top: false, fc: 25, fy_column: 400, epoxy_column: false, db: 20,
         db_column: 25, pitch_column: 160, overhang: 900, d: 380, expect: pass, limit: 360.4}
      - {carries_seismic_column: true, is_top: false, fc: 25, fy_column: 400, epoxy_column: false, db: 20,
         db_column: 25, pitch_column: 160, overhang: 900, d: 365, expect: fail}
      - {carries_seismic_column: true, is_top: false, fc: 25, fy_column: 400, epoxy_column: false, db: 20,
         db_column: 25, pitch_column: 100, overhang: 900, d: 500, expect: unchecked}
      - {carries_seismic_column: true, is_top: false, fc: 25, fy_column: 400, epoxy_column: false, db: 20,
         db_column: 25, pitch_column: 100, overhang: 900, d: 600, expect: pass, limit: 576.6}
      - {carries_seismic_column: true, is_top: false, fc: 25, fy_column: 400, epoxy_column: false, db: 20,
         db_column: 25, pitch_column: 160, overhang: 100, d: 400, expect: unchecked}

  - id: footing.edge-ties
    clause: 9-20-9-2-4
    evidence: text
    source: [scan, retyped]
    title:
      en: Hoops in the footing round a column near its edge
      fa: آرماتور عرضی درون شالوده برای ستون نزدیک لبه
    when: {kind: footing, ductility: [intermediate, high]}
    only: overhang < h / 2
    require: by_hand
    examples:
      - {overhang: 300, h: 600, expect: exempt}
      - {overhang: 290, h: 600, expect: unchecked}

  - id: footing.earthquake-forces
    clause: 9-7-3-1-1
    evidence: text
    source: [scan, retyped]
    title:
      en: Forces of a combination with earthquake
      fa: وارد شدن نیروهای ترکیب‌های شامل زلزله
    when: {kind: footing, ductility: [intermediate, high]}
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
  - clause: 9-15-2-5-1
    evidence: text
    source: [scan, retyped]
    title:
      en: Soil bearing, settlement, sliding and the margin against overturning
      fa: تنش مجاز خاک، نشست، لغزش و ضریب اطمینان واژگونی
    when: {kind: footing}
  - clause: 9-15
    evidence: text
    source: [scan]
    title:
      en: >-
        Foundations that the files do not describe: among them eccentric, stepped, strip, combined and mat footings,
        grade and strap beams, slabs on ground, piles and pile caps
      fa: >-
        شالوده‌هایی که در فایل‌ها نیامده‌اند: از جمله شالوده خارج از مرکز، پلکانی، نواری، مرکب و گسترده، تیر روی زمین و
        باسکولی، دال روی زمین، شمع و سر شمع
    when: {kind: [beam, column, wall, footing, tie-beam]}
  - clause: 9-17-2
    evidence: text
    source: [scan]
    title:
      en: Bearing, shear transfer and dowels where columns and walls meet the foundation
      fa: مقاومت اتکایی، انتقال برش و آرماتور انتظار در اتصال ستون و دیوار به شالوده
    when: {kind: [column, wall, footing]}
  - clause: 9-20-9-2
    evidence: text
    source: [scan, retyped]
    title:
      en: Anchorage, hooks and ties of column bars within the footing; its top steel under uplift
      fa: مهار، قلاب و آرماتور عرضی میلگردهای ستون درون شالوده؛ آرماتور فوقانی آن در برکنش
    when: {kind: footing, ductility: [intermediate, high]}
  - clause: 9-20-9-4
    evidence: text
    source: [scan, retyped]
    title: {en: Whether the footings need ties in both directions, fa: لزوم کلاف‌بندی شالوده‌ها در دو راستا}
    when: {kind: footing, ductility: [intermediate, high]}
  - clause: 9-15-3-6-1
    evidence: text
    source: [scan]
    title:
      en: Ties between the footings, which only long-span single-storey buildings may omit
      fa: کلاف رابط میان شالوده‌ها، که حذف آن فقط در ساختمان یک‌طبقه با دهانه بزرگ مجاز است
    when: {kind: footing, ductility: [low, gravity]}
  - clause: 9-20-9-3-2
    evidence: text
    source: [scan, retyped]
    title:
      en: Slabs on ground that carry earthquake forces, as diaphragms
      fa: دال متکی به زمین که نیروی زلزله را تحمل می‌کند، به‌عنوان دیافراگم
    when: {kind: footing, ductility: [intermediate, high]}
  - clause: 9-20-9-2-7
    evidence: text
    source: [scan, retyped]
    title:
      en: Caps of battered piles
      fa: سر شمع در شمع‌های مایل
    when: {kind: footing, ductility: [intermediate, high]}
  - clause: 9-20-9-5
    evidence: text
    source: [scan]
    title:
      en: Seismic steel of piles
      fa: آرماتورگذاری لرزه‌ای شمع‌ها
    when: {kind: footing, ductility: [intermediate, high]}
  - clause: 9-20-9-6
    evidence: text
    source: [scan, retyped]
    title:
      en: Anchorage of piles in their caps
      fa: مهار شمع در سر شمع
    when: {kind: footing, ductility: [intermediate, high]}
