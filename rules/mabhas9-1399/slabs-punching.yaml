# Two-way shear and the transfer of moment at columns. Footings share the formulas.
formulas:
  - name: gamma_vx
    clause: 9-10-6-4-3
    evidence: text
    source: [scan, retyped, cirsoc]
    title: {en: Share of the moment along x that goes by shear, fa: سهم برش از لنگر نامتعادل راستای x}
    when: {kind: [slab, footing]}
    symbol: γ_{vx}
    formula: 1 - 1 / (1 + 2 / 3 * sqrt(b0_x / b0_y))

  - name: gamma_vy
    clause: 9-10-6-4-3
    evidence: text
    source: [scan, retyped, cirsoc]
    title: {en: Share of the moment along y that goes by shear, fa: سهم برش از لنگر نامتعادل راستای y}
    when: {kind: [slab, footing]}
    symbol: γ_{vy}
    formula: 1 - 1 / (1 + 2 / 3 * sqrt(b0_y / b0_x))

  - name: vuv
    clause: 9-10-6-4-5-2
    evidence: text
    source: [scan, retyped]
    title: {en: Mean shear stress on the critical section, fa: تنش برشی میانگین در مقطع بحرانی}
    when: {kind: [slab, footing]}
    symbol: v_{uv}
    formula: Vu_column / (b0 * d_mean)
    unit: MPa

  - name: vu
    clause: 9-10-6-4-5-2
    evidence: text
    source: [scan, retyped]
    title: {en: Greatest shear stress on the critical section, fa: بیشترین تنش برشی در مقطع بحرانی}
    when: {kind: [slab, footing]}
    symbol: v_u
    formula: vuv + v_moment
    unit: MPa

  - name: alpha_s
    clause: 9-8-5-3-1
    evidence: text
    source: [scan, retyped, cirsoc]
    title: {en: Factor for the column's position, fa: ضریب موقعیت ستون}
    when: {kind: [slab, footing]}
    symbol: α_s
    formula: 40 if n_sides == 4 else 30 if n_sides == 3 else 20

  - name: punching_size
    clause: 9-8-5-3-1
    evidence: text
    source: [scan, retyped, cirsoc]
    title: {en: Size effect factor, fa: ضریب اثر اندازه}
    when: {kind: slab}
    symbol: λ_s
    formula: min(sqrt(2 / (1 + d_mean / 250)), 1)

  - name: punching_root
    clause: 9-8-5-3-1
    evidence: text
    source: [scan, retyped, cirsoc]
    title: {en: Root of the concrete's strength with its factors, fa: جذر مقاومت بتن با ضرایب اصلاح}
    when: {kind: [slab, footing]}
    symbol: v_0
    formula: punching_size * lam * root_fc
    unit: MPa

  - name: vc_plain
    clause: 9-8-5-3-1
    evidence: text
    source: [scan, retyped, cirsoc]
    title:
      en: Punching stress that the concrete carries with no shear steel
      fa: تنش مقاوم برش دوطرفه بتن بدون آرماتور برشی
    when: {kind: [slab, footing]}
    symbol: v_c
    formula: min(0.33, 0.17 * (1 + 2 / beta_c), 0.083 * (2 + alpha_s * d_mean / b0)) * punching_root
    unit: MPa

  - name: vc_reinforced
    clause: 9-8-5-3-2
    evidence: text
    source: [scan, retyped]
    title:
      en: Punching stress that the concrete carries with shear steel
      fa: تنش مقاوم برش دوطرفه بتن با آرماتور برشی
    when: {kind: slab}
    symbol: v_{c,s}
    formula: min(0.25 * punching_root, vc_plain) if has_studs else 0.17 * reinforced_root
    unit: MPa

  - name: vs
    clause: 9-8-5-4
    evidence: secondary
    source: [scan, retyped, cirsoc]
    title: {en: Punching stress that the shear steel carries, fa: تنش مقاوم آرماتور برشی}
    when: {kind: slab}
    symbol: v_s
    formula: Av * min(fyt, 420) / (b0 * s_lines) if Av > 0 else 0
    unit: MPa

  - name: vn
    clause: 9-8-5-3-4
    evidence: text
    source: [scan, retyped]
    title: {en: Nominal punching strength, fa: مقاومت اسمی برش دوطرفه}
    when: {kind: slab}
    symbol: v_n
    formula: min(vc_reinforced + vs, (0.66 if has_studs else 0.5) * sqrt(fc)) if Av > 0 else vc_plain
    unit: MPa

  - name: vu_outer
    clause: 9-8-5-2-3
    evidence: text
    source: [scan, retyped]
    title: {en: Greatest shear stress beyond the shear steel, fa: بیشترین تنش برشی خارج از محدوده آرماتور برشی}
    when: {kind: slab}
    symbol: v_{u,out}
    formula: Vu_column / (b0_outer * d_mean) + v_moment_outer
    unit: MPa

  - name: b_slab
    clause: 9-10-6-4-3
    evidence: text
    source: [scan, retyped]
    title: {en: Width that transfers moment by flexure, fa: عرض مؤثر دال در انتقال خمشی لنگر}
    when: {kind: slab}
    symbol: b_{slab}
    formula: c_across + 1.5 * h * slab_sides
    unit: mm

  - name: gamma_f
    clause: 9-10-6-4-3
    evidence: text
    source: [scan, retyped]
    title: {en: Share of the moment that goes by flexure, fa: سهم خمش از لنگر نامتعادل}
    when: {kind: slab}
    symbol: γ_f
    formula: 1 - (gamma_vx if moment_along_x else gamma_vy)

  - name: vug
    clause: 9-20-5-5-8
    evidence: text
    source: [scan, retyped]
    title: {en: Mean shear stress from gravity load, fa: تنش برشی میانگین ناشی از بار ثقلی}
    when: {kind: slab}
    symbol: v_{ug}
    formula: Vg / (b0 * d_mean)
    unit: MPa

  - name: drift_limit
    clause: 9-20-10-4-1
    evidence: text
    source: [scan, retyped]
    title:
      en: Drift ratio from which shear steel is needed
      fa: نسبت تغییر مکان طبقه که بیش از آن آرماتور برشی لازم است
    when: {kind: slab}
    symbol: (Δ/h_s)_{max}
    formula: given(max(0.035 - vuv_seismic / (20 * phi_v * vc_plain), 0.005), either(0.005, 0.035))

  - name: drift_steel
    clause: 9-20-10-4-3
    evidence: text
    source: [scan, retyped]
    title: {en: The shear steel is enough for any drift, fa: آرماتور برشی برای هر تغییر مکانی کافی است}
    when: {kind: slab}
    symbol: shear steel
    formula: vs >= 0.29 * sqrt(fc) and reach >= 4 * h

  - name: reinforced_root
    clause: 9-8-5-3-3
    evidence: text
    source: [scan, retyped]
    title:
      en: Root of the concrete's strength where there is shear steel
      fa: جذر مقاومت بتن با ضرایب اصلاح، با آرماتور برشی
    when: {kind: slab}
    symbol: v_{0,s}
    formula: lam * root_fc if has_stirrups and vs >= 0.17 * sqrt(fc) and s_lines <= d_mean / 2 else punching_root
    unit: MPa

  - name: vuv_seismic
    clause: 9-20-10-4-1
    evidence: text
    source: [scan, retyped]
    title:
      en: Mean shear stress in the combinations with earthquake
      fa: تنش برشی میانگین در ترکیب‌های شامل زلزله
    when: {kind: slab}
    symbol: v_{uv,E}
    formula: given(VE, either(VE_most, VE_least)) / (b0 * d_mean)
    unit: MPa

rules:
  - id: slab.punching
    clause: 9-8-5
    evidence: text
    source: [scan, retyped]
    title: {en: Punching shear with moment transfer, fa: برش دوطرفه (پانچ) با انتقال لنگر}
    when: {kind: slab}
    require: vu <= phi_v * vn
    unit: MPa
    note:
      en: >-
        Enough stirrups set the size effect aside; with studs it is kept, since in so deep a slab a stud is longer
        than 250 mm. The second moment of the section has no term in the cube of d, which is on the safe side.
      fa: >-
        با خاموت کافی اثر اندازه حذف می‌شود؛ با گل‌میخ اعمال می‌شود، زیرا طول گل‌میخ در چنین دالی بیش از ۲۵۰ میلی‌متر
        است. در ممان اینرسی مقطع بحرانی از جمله توان سوم d در جهت اطمینان صرف‌نظر شده است.
    examples:
      - {fc: 25, d_mean: 200, b0: 2400, n_sides: 4, beta_c: 1, Av: 0, Vu_column: 480, v_moment: 0.2, expect: pass, limit: 1.2375}
      - {fc: 25, d_mean: 200, b0: 2400, n_sides: 4, beta_c: 1, Av: 0, Vu_column: 480, v_moment: 0.3, expect: fail, value: 1.3}
      - {fc: 25, d_mean: 200, b0: 2400, n_sides: 4, beta_c: 4, Av: 0, vu: 1, expect: fail, limit: 0.956}
      - {fc: 25, d_mean: 100, b0: 2000, n_sides: 2, beta_c: 1, Av: 0, vu: 1, expect: fail, limit: 0.934}
      - {fc: 25, d_mean: 200, b0: 2400, Av: 600, s_lines: 100, fyt: 400, has_studs: false, vu: 1.3, expect: pass, limit: 1.3875}
      - {fc: 25, d_mean: 200, b0: 2400, Av: 2400, s_lines: 100, fyt: 400, has_studs: false, vu: 2, expect: fail, limit: 1.875}

  - id: slab.punching-outer
    clause: 9-8-5-3-2
    evidence: text
    source: [scan, retyped]
    title: {en: Punching beyond the shear steel, fa: برش دوطرفه خارج از محدوده آرماتور برشی}
    when: {kind: slab}
    only: Av > 0
    require: vu_outer <= phi_v * 0.17 * reinforced_root
    unit: MPa
    examples:
      - {fc: 25, d_mean: 200, Av: 600, b0_outer: 5000, v_moment_outer: 0.1, Vu_column: 500, expect: pass, limit: 0.6375}
      - {fc: 25, d_mean: 200, Av: 600, b0_outer: 5000, v_moment_outer: 0.1, Vu_column: 560, expect: fail, value: 0.66}

  - id: slab.stirrup-depth
    clause: 9-8-5-4-1
    evidence: text
    source: [scan, retyped]
    title: {en: Least effective depth for stirrups, fa: حداقل ارتفاع مؤثر برای استفاده از خاموت}
    when: {kind: slab}
    only: has_stirrups
    require: d_mean >= max(150, 16 * dt)
    unit: mm
    examples:
      - {has_stirrups: true, d_mean: 160, dt: 10, expect: pass}
      - {has_stirrups: true, d_mean: 180, dt: 12, expect: fail, limit: 192}
      - {has_stirrups: true, d_mean: 145, dt: 8, expect: fail, limit: 150}

  - id: slab.shear-steel-spacing
    clause: 9-10-7-3
    page: 172
    evidence: secondary
    source: [scan, retyped, cirsoc]
    title: {en: Spacing of the lines of shear steel, fa: فاصله ردیف‌های آرماتور برشی}
    when: {kind: slab}
    only: Av > 0
    require: s_lines <= (0.75 if has_studs and vu <= 0.5 * phi_v * sqrt(fc) else 0.5) * d_mean
    unit: mm
    examples:
      - {Av: 600, d_mean: 200, fc: 25, has_studs: false, s_lines: 100, expect: pass}
      - {Av: 600, d_mean: 200, fc: 25, has_studs: false, s_lines: 110, expect: fail, limit: 100}
      - {Av: 600, d_mean: 200, fc: 25, has_studs: true, vu: 1.8, s_lines: 150, expect: pass}
      - {Av: 600, d_mean: 200, fc: 25, has_studs: true, vu: 1.9, s_lines: 150, expect: fail}

  - id: slab.stud-min
    clause: 9-8-5-4-3
    evidence: text
    source: [scan, retyped]
    title: {en: Least amount of studs, fa: حداقل مقدار گل‌میخ برشی}
    when: {kind: slab}
    only: has_studs
    require: vs >= 0.17 * sqrt(fc)
    unit: MPa
    examples:
      - {has_studs: true, fc: 25, vs: 0.85, expect: pass}
      - {has_studs: true, fc: 25, vs: 0.8, expect: fail}

  - id: slab.moment-transfer
    clause: 9-10-6-4-3
    evidence: text
    source: [scan, retyped]
    title: {en: Moment transferred to a column by flexure, fa: انتقال خمشی لنگر نامتعادل به ستون}
    when: {kind: slab}
    require: gamma_f * Msc <= phi_Mn_slab
    unit: kN.m
    note:
      en: >-
        The top bars are checked, and the bottom bars where the moment sags the slab at a free edge. The permitted
        increase of the flexural share is not used.
      fa: >-
        آرماتور بالا، و در لبه آزاد با لنگر مثبت آرماتور پایین، کنترل شده است. از افزایش مجاز سهم خمش استفاده نشده
        است.
    examples:
      - {moment_along_x: true, b0_x: 600, b0_y: 600, phi_Mn_slab: 60, Msc: 100, expect: pass}
      - {moment_along_x: true, b0_x: 600, b0_y: 600, phi_Mn_slab: 60, Msc: 105, expect: fail, value: 63}

  - id: slab.column-steel-min
    clause: 9-10-7-1-2
    evidence: secondary
    source: [scan, retyped, cirsoc]
    title:
      en: Least top steel over a column with high punching stress
      fa: حداقل آرماتور بالا روی ستون با تنش برشی زیاد
    when: {kind: slab}
    only: vuv > phi_v * 0.17 * punching_root
    require: As_slab >= 5 * vuv * b_slab * b0 / (phi_v * alpha_s * fy)
    unit: mm2
    examples:
      - {fc: 25, fy: 400, d_mean: 200, b0: 2400, n_sides: 4, b_slab: 1000, vuv: 1, As_slab: 1000, expect: pass}
      - {fc: 25, fy: 400, d_mean: 200, b0: 2400, n_sides: 4, b_slab: 1000, vuv: 1, As_slab: 950, expect: fail, limit: 1000}
      - {fc: 25, fy: 400, d_mean: 200, b0: 2400, n_sides: 4, b_slab: 1000, vuv: 0.6, As_slab: 400, expect: exempt}

  - id: slab.drift
    clause: 9-20-10-4-1
    evidence: text
    source: [scan, retyped]
    title:
      en: Drift of a slab-column connection without enough shear steel
      fa: تغییر مکان نسبی اتصال دال به ستون بدون آرماتور برشی کافی
    when: {kind: slab, system: flat, ductility: [high, gravity], system_ductility: [intermediate, high]}
    only: not drift_steel
    require: drift <= drift_limit
    examples:
      - {fc: 25, h: 250, vuv_seismic: 0.45, vc_plain: 1.5, Av: 0, drift: 0.014, expect: pass}
      - {fc: 25, h: 250, vuv_seismic: 0.45, vc_plain: 1.5, Av: 0, drift: 0.016, expect: fail, limit: 0.015}
      - {fc: 25, h: 250, vuv_seismic: 0.45, vc_plain: 1.5, vs: 1.5, reach: 1000, drift: 0.02, expect: exempt}
      - {fc: 25, h: 250, vuv_seismic: 0.45, vc_plain: 1.5, vs: 1.5, reach: 900, drift: 0.02, expect: fail}

  - id: slab.gravity-shear
    clause: 9-20-5-5-8
    evidence: text
    source: [scan, retyped]
    title: {en: Gravity shear at a column of a slab-column frame, fa: برش ثقلی در اتصال قاب دال و ستون}
    when: {kind: slab, system: flat, ductility: intermediate}
    only: not drift_steel and drift > drift_limit
    require: vug <= 0.4 * phi_v * vc_plain
    unit: MPa
    examples:
      - {fc: 25, vc_plain: 1.5, Av: 0, vug: 0.45, expect: pass}
      - {fc: 25, vc_plain: 1.5, Av: 0, vug: 0.54, vuv_seismic: 0.54, drift: 0.02, expect: fail, limit: 0.45}
      - {fc: 25, vc_plain: 1.5, Av: 0, vug: 0.54, vuv_seismic: 0.54, drift: 0.01, expect: exempt}

  - id: slab.shear-steel-legs
    clause: 9-10-7-3
    page: 172
    evidence: text
    source: [scan, cirsoc]
    title:
      en: Spacing of the legs or studs round the column
      fa: فاصله ساق‌ها یا گل‌میخ‌ها در پیرامون ستون
    when: {kind: slab}
    only: Av > 0
    require: b0 / n_legs <= 2 * d_mean
    otherwise: by_hand
    unit: mm
    note:
      en: The first line is taken at its farthest, d/2 from the column.
      fa: ردیف اول در دورترین محل مجاز، به فاصله نصف d از ستون، فرض شده است.
    examples:
      - {Av: 470, b0: 2400, d_mean: 200, n_legs: 6, expect: pass}
      - {Av: 400, b0: 2400, d_mean: 200, n_legs: 5, expect: unchecked}

manual:
  - clause: 9-8-5-2
    evidence: text
    source: [scan, retyped]
    title:
      en: Punching near openings, and at the edges of drop panels and capitals
      fa: برش دوطرفه در نزدیکی بازشوها و در لبه کتیبه و سرستون
    when: {kind: slab, system: flat}
  - clause: 9-10-7-3
    page: 172
    evidence: text
    source: [scan]
    title:
      en: First line of stirrups and studs, their even spread round the column, and anchorage
      fa: ردیف اول خاموت و گل‌میخ برشی، توزیع یکنواخت آن‌ها پیرامون ستون و مهار
    when: {kind: slab, system: flat}
  - clause: 9-10-6-4-3
    evidence: text
    source: [scan]
    title:
      en: Anchorage of the bottom bars at a column where the transferred moment reverses
      fa: مهار آرماتور پایین در محل ستون، در صورت وارونه شدن لنگر انتقالی
    when: {kind: slab, system: flat}
  - clause: 9-20-5-5
    evidence: text
    source: [scan, retyped]
    title:
      en: 'Slab-column frames: share of bars near the column, continuous bars and their anchorage'
      fa: 'قاب دال و ستون: سهم آرماتور نزدیک ستون، آرماتور سراسری و مهار آن'
    when: {kind: slab, system: flat, ductility: intermediate}
  - clause: 9-20-5-5-9
    evidence: text
    source: [scan, retyped]
    title:
      en: Limits on slab-column systems by importance and seismic hazard
      fa: محدودیت سیستم دال و ستون بر حسب اهمیت ساختمان و خطر زلزله
    when: {kind: slab, system: flat}
  - clause: 9-20-5-4-6
    evidence: text
    source: [scan, retyped]
    title:
      en: Column ties within a slab-column joint
      fa: آرماتور عرضی ستون در اتصال دال به ستون
    when: {kind: slab, system: flat, ductility: intermediate}
