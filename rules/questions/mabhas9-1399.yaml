# What an engineer with the printed book can settle, with those that bear on most verdicts first.

- id: cover-frames
  clause: 9-4-9-5-1
  ask:
    en: 'Table 9-4-6: cover of beams and columns that touch neither weather nor soil'
    fa: 'جدول ۹-۴-۶: پوشش بتن تیر و ستونی که با هوا یا خاک تماس ندارد'
  ours: [40]
  within: [30, 50]
  unit: mm
  of: [cover_sheltered, coupling_cover_min]
  at:
    40 if given(exposure == "sheltered", 1) else _rest: answer if given(exposure == "sheltered", 1) else _rest
    '40': answer
  page: 72

- id: column-height-width
  clause: 9-20-5-3-1-1
  ask:
    en: "Item (b): the denominator of the least ratio of an intermediate column's width to its clear height"
    fa: "قسمت (ب): مخرج کسری که حداقل نسبت عرض ستون با شکل‌پذیری متوسط به ارتفاع آزاد آن را می‌دهد (فقط مخرج را بنویسید)"
  ours: [25]
  within: [10, 35]
  of: [column.height-width]
  at: {'25': answer}
  page: 355

- id: intermediate-hoop-cap
  clause: 9-20-5-2-3-2
  ask:
    en: "Item (b): the limit in millimetres on hoop spacing in the critical zone of an intermediate beam"
    fa: "قسمت (ب): حدی که به میلی‌متر برای فاصله دورگیرهای ناحیه بحرانی تیر با شکل‌پذیری متوسط آمده است"
  ours: [200, 300]
  within: [200, 300]
  unit: mm
  of: [hoop_spacing_cap]
  at: {'either(200, 300)': answer}

- id: high-shear-spacing-cap
  clause: 9-11-6-5-3
  ask:
    en: Under high shear, the limit in millimetres beside d/4 on stirrup spacing along a beam
    fa: "در برش زیاد: حدی که به میلی‌متر، در کنار یک‌چهارم d، برای فاصله خاموت‌ها در طول تیر آمده است"
  ours: [200, 300]
  within: [200, 300]
  unit: mm
  of: [beam.stirrup-spacing-high-shear, coupling.stirrup-spacing]
  at: {'min(d / 4, s_high_shear_cap)': 'min(d / 4, answer)', 'min(d / 4, coupling_spacing_cap)': 'min(d / 4, answer)'}

- id: high-shear-leg-cap
  clause: 9-11-6-5-3
  ask:
    en: Under high shear, the limit in millimetres beside d/2 on the spacing of legs across a beam
    fa: "در برش زیاد: حدی که به میلی‌متر، در کنار نصف d، برای فاصله ساق‌های خاموت در عرض تیر آمده است"
  ours: [200, 300]
  within: [200, 600]
  unit: mm
  of: [beam.leg-spacing-high-shear, coupling.leg-spacing]
  at: {'min(d / 2, s_high_shear_cap)': 'min(d / 2, answer)', 'min(d / 2, coupling_spacing_cap)': 'min(d / 2, answer)'}

- id: least-development
  clause: 9-21-3-2-1
  ask:
    en: "Item (b): the least development length of a straight bar in tension"
    fa: "قسمت (ب): حداقل طول گیرایی میلگرد مستقیم در کشش"
  ours: [300]
  within: [200, 400]
  unit: mm
  of: [ld, lap_tension, ld_diagonal, ld_straight_in_wall, ld_horizontal]
  at:
    # A lap's own floor stays. This question comes before lap-floor, which takes the `either` away.
    max(lap_factor * either(max(_a, 300), _b), _c): max(lap_factor * either(max(_a, answer), _b), _c)
    max(_a, 300): max(_a, answer)
  page: 426
  except_in: [lap_tension, ld_diagonal, ld_straight_in_wall, ld_horizontal]

- id: lap-floor
  clause: 9-21-4-2-1
  ask:
    en: Is a tension lap worked from the development length with that length's own minimum (item (b) of 9-21-3-2-1)?
    fa: در محاسبه طول وصله کششی، آیا حداقل طول گیرایی (قسمت «ب» بند طول گیرایی) پیش از اعمال ضریب وصله منظور می‌شود؟
  readings:
    - {en: With it, fa: بله، منظور می‌شود}
    - {en: 'Without it, as in ACI 318', fa: خیر، مانند ACI 318}
  of: [lap_tension]
  at: {'either(_a, _b)': [_a, _b]}
  settles: false

- id: small-bar-factor
  clause: 9-21-3-2-2
  ask:
    en: "Table 9-21-3: the size factor ψs for bars under 20 mm"
    fa: "جدول ۹-۲۱-۳: ضریب اندازه ψs برای میلگرد با قطر کمتر از ۲۰ میلی‌متر"
  ours: [0.8]
  within: [0.7, 1]
  of: [psi_s, ld_diagonal, ld_straight_in_wall, ld_horizontal]
  at: {0.8 if _small else 1: answer if _small else 1}
  page: 427
  except_in: [ld_diagonal, ld_straight_in_wall, ld_horizontal]

- id: grade-factor
  clause: 9-21-3-2-2
  ask:
    en: "Table 9-21-3: the grade factor ψg for S500 and S520"
    fa: "جدول ۹-۲۱-۳: ضریب رده فولاد ψg برای S500 و S520"
  ours: [1.15]
  within: [1.05, 1.5]
  of: [psi_g, ld_per_diameter, ld_horizontal]
  at: {'1.15': answer}
  page: 427
  except_in: [ld_horizontal]

- id: hook-cover-factor
  clause: 9-21-3-3-2
  ask:
    en: "Table 9-21-5: the factor ψo of a hook without ample side cover (the second of its two rows)"
    fa: "جدول ۹-۲۱-۵: ضریب محل مهار ψo برای قلابی که پوشش جانبی کافی ندارد (ردیف دوم این ضریب)"
  ours: [1.25]
  within: [1.1, 1.5]
  of: [hook_psi_o, psi_o, column_psi_o, ld_hooked_in_wall, ldh_horizontal]
  at: {'1.25': answer}
  page: 430
  except_in: [ld_hooked_in_wall, ldh_horizontal]

- id: hook-bar-size
  clause: 9-21-3-3-2
  ask:
    en: "Table 9-21-5: the largest bar for which ψr and ψo may be 1"
    fa: "جدول ۹-۲۱-۵: بزرگ‌ترین قطر میلگردی که ضریب‌های ψr و ψo آن می‌توانند ۱ باشند"
  ours: [34]
  within: [24, 36]
  unit: mm
  of: [hook_psi_r, hook_psi_o, psi_r, psi_o, column_psi_r, column_psi_o]
  at: {'34': answer}
  page: 430

- id: tie-bar-size
  clause: 9-21-6-2-2
  ask:
    en: "Item (a): the largest long bar that 10 mm ties may hold"
    fa: "قسمت (الف): بزرگ‌ترین قطر میلگرد طولی که تنگ ۱۰ میلی‌متری برای آن کافی است"
  ours: [32]
  within: [22, 33]
  unit: mm
  of: [tie_diameter_min, dt_boundary_min, joint.hoop-diameter, coupling.hoop-diameter]
  at: {'32': answer}

- id: steel-modulus
  clause: 9-4-8-4
  ask:
    en: Modulus of elasticity of bars
    fa: مدول الاستیسیته میلگرد
  ours: [200000]
  within: [190000, 210000]
  unit: MPa
  of: [Es]
  at: {'200000': answer}

- id: yield-cap-flexure
  clause: 9-4-8-5
  ask:
    en: "Table 9-4-4, flexure and axial load, the row for other cases: the greatest yield stress in design"
    fa: "جدول ۹-۴-۴، کاربرد خمش و نیروی محوری، ردیف «سایر موارد»: بیشترین تنش تسلیم در محاسبات"
  ours: [550]
  within: [420, 550]
  unit: MPa
  of: [fy_design]
  at: {'550': answer}
  page: 68

- id: yield-cap-shear
  clause: 9-4-8-5
  ask:
    en: "Table 9-4-4, shear, the row for stirrups and ties: the greatest yield stress in design"
    fa: "جدول ۹-۴-۴، کاربرد برش، ردیف خاموت‌ها و تنگ‌ها: بیشترین تنش تسلیم در محاسبات"
  ours: [420]
  within: [400, 550]
  unit: MPa
  of: [fyt_shear, coupling_fyt, vs]
  at: {'min(fyt, 420)': 'min(fyt, answer)'}
  page: 68

- id: yield-cap-shear-special
  clause: 9-4-8-5
  ask:
    en: "Table 9-4-4, shear, the rows for special frames and walls (the lesser, if they differ): the greatest yield stress in design"
    fa: "جدول ۹-۴-۴، کاربرد برش، ردیف‌های قاب و دیوار ویژه (اگر متفاوت‌اند، مقدار کمتر): بیشترین تنش تسلیم در محاسبات"
  ours: [550]
  within: [400, 550]
  unit: MPa
  of: [fyt_shear, coupling_fyt]
  at: {'min(fyt, 550)': 'min(fyt, answer)'}
  page: 68

- id: yield-cap-confining
  clause: 9-4-8-5
  ask:
    en: "Table 9-4-4, confining bars, the rows for special systems and spirals (the lesser, if they differ): the greatest yield stress in design"
    fa: "جدول ۹-۴-۴، آرماتور محصورکننده، ردیف‌های سیستم‌های ویژه و دورپیچ (اگر متفاوت‌اند، مقدار کمتر): بیشترین تنش تسلیم در محاسبات"
  ours: [700]
  within: [400, 700]
  unit: MPa
  of: [fyt_confining, coupling_fyt_confining]
  at: {'700': answer}
  page: 68

- id: cover-slabs
  clause: 9-4-9-5-1
  ask:
    en: 'Table 9-4-6: cover of sheltered slabs, joists and walls, with bars up to 34 mm'
    fa: 'جدول ۹-۴-۶: پوشش بتن دال، تیرچه و دیوار بدون تماس با هوا یا خاک، با میلگرد تا قطر ۳۴'
  ours: [20]
  within: [15, 30]
  unit: mm
  of: [cover_min, cover_sheltered]
  at: {'20': answer}
  page: 72
  kind: [slab, wall, beam]

- id: concrete-modulus
  clause: 9-3-6-1
  ask:
    en: The factor on the root of f'c in the modulus of normal concrete
    fa: ضریب جذر f'c در مدول الاستیسیته بتن معمولی
  ours: [4700]
  within: [4400, 5000]
  of: [E_concrete, P_buckling]
  at: {'4700': answer}
  except_in: [P_buckling]

- id: crack-spacing-stress
  clause: 9-19-3-1
  ask:
    en: "Eq. 9-19-4 and 9-19-5: the number above fs, inside the brackets"
    fa: "رابطه‌های ۹-۱۹-۴ و ۹-۱۹-۵: عدد صورت کسر داخل پرانتز، که بر fs تقسیم می‌شود"
  ours: [280]
  within: [250, 300]
  unit: MPa
  of: [s_crack, slab.crack-control]
  at: {'280': answer}

- id: crack-spacing-cover
  clause: 9-19-3-1
  ask:
    en: "Eq. 9-19-4: the factor on the cover"
    fa: "رابطه ۹-۱۹-۴: ضریب پوشش بتن"
  ours: [2.5]
  of: [s_crack, slab.crack-control]
  at: {'2.5': answer}

- id: concrete-shear-cap
  clause: 9-8-4-4-4
  ask:
    en: The factor on the root of f'c in the upper limit of Vc
    fa: ضریب جذر f'c در حد بالای Vc
  ours: [0.42]
  within: [0.3, 0.66]
  of: [vc_max, Vc, Vc_out, coupling_Vc, coupling_Vc_least, coupling_V_section]
  at: {'0.42': answer}

- id: lap-tie-factor
  clause: 9-12-6-4-2
  ask:
    en: "Item (a): the factor on a compression lap within enough ties (not that for spirals)"
    fa: "قسمت (الف): ضریب کاهش طول وصله فشاری در ستون با تنگ کافی (نه ضریب دورپیچ)"
  ours: [0.83]
  within: [0.7, 1]
  of: [lap_tie_factor]
  at: {'0.83': answer}
  page: 220

- id: joint-bar-stress
  clause: 9-20-6-5-2-1
  ask:
    en: The factor on fy for the beams' bars in the shear of a special joint
    fa: ضریب fy میلگردهای تیر در برش ناحیه اتصال ویژه
  ours: [1.25]
  within: [1.2, 1.35]
  of: [bar_overstress]
  at: {'1.25': answer}

- id: joint-depth
  clause: 9-20-6-5-2-3
  ask:
    en: "Item (a): least depth of a special joint, in diameters of the bars of up to 420 MPa that pass through"
    fa: "قسمت (الف): حداقل بعد ناحیه اتصال ویژه چند برابر قطر میلگرد عبوری (تا رده ۴۲۰) است؟"
  ours: [20]
  of: [through_factor]
  at: {'20': answer}

- id: joint-hoop-layers
  clause: 9-16-3-1-3
  ask:
    en: 'Two layers of hoops within the depth of the shallowest beam: how are they counted from a spacing?'
    fa: 'دو لایه دورگیر در ارتفاع کم‌ارتفاع‌ترین تیر: تعداد لایه‌ها از روی فاصله چگونه شمرده شود؟'
  readings:
    - {en: The depth holds two whole spacings, fa: ارتفاع تیر دو فاصله کامل را در بر بگیرد}
    - {en: The depth is more than one spacing, fa: ارتفاع تیر از یک فاصله بیشتر باشد}
  of: [joint.hoop-layers]
  at: {'either(_a, _b)': [_a, _b]}
  settles: false

- id: joint-compression-confined
  clause: 9-21-3-8-1
  ask:
    en: Do a joint's hoops, at 100 mm or less, count as confining the beam bars that develop in compression in it?
    fa: آیا دورگیرهای اتصال با فاصله ۱۰۰ میلی‌متر یا کمتر، میلگردهای تیر را برای محاسبه طول گیرایی فشاری محصور می‌کنند؟
  readings:
    - {en: 'No, the whole length is needed', fa: خیر، طول گیرایی کامل لازم است}
    - {en: 'Yes, the factor 0.75 applies', fa: بله، ضریب ۰٫۷۵ اعمال می‌شود}
  of: [ldc]
  kind: joint
  at: {'either(1, 0.75) if given(s <= 100, 1) else 1': ['1', '0.75 if given(s <= 100, either(0, 1)) else 1']}
  settles: false

- id: joint-hoops-waived
  clause: 9-16-3-1-1
  ask:
    en: Items (b) and (c) cannot both hold. Is a joint with beams all round excused its hoops by one of them?
    fa: قسمت‌های (ب) و (پ) با هم برقرار نمی‌شوند. آیا برای معافیت اتصال محصور از چهار طرف از دورگیر، یکی از آن دو کافی است؟
  readings:
    - {en: 'No, it needs hoops', fa: خیر، دورگیر لازم است}
    - {en: 'Yes, one is enough', fa: بله، یکی کافی است}
  of: [hoops_waived]
  at: {'either(0, 1)': ['0', '1']}
  settles: false

- id: beam-held-bars
  clause: 9-20-6-2-3-3
  ask:
    en: Greatest distance between held bars in the critical zone of a special beam
    fa: حداکثر فاصله میلگردهای مهارشده در ناحیه بحرانی تیر ویژه
  ours: [350]
  within: [250, 350]
  unit: mm
  of: [beam.held-bar-spacing, coupling.held-bar-spacing]
  at: {'350': answer}

- id: grade-500
  clause: 9-20-6-2-3-2
  ask:
    en: The seismic clauses give limits for 420 and 520 MPa. Which does S500 take?
    fa: بندهای لرزه‌ای برای رده‌های ۴۲۰ و ۵۲۰ حد تعیین کرده‌اند. میلگرد S500 تابع کدام است؟
  readings:
    - {en: 'Those of 520 MPa, the stricter', fa: حدود رده ۵۲۰، که سخت‌گیرانه‌تر است}
    - {en: Those of 420 MPa, fa: حدود رده ۴۲۰}
  of: [hoop_db_factor, s_hoop_intermediate, rho_max, through_factor, s_bars, s_hinge, s_beyond, joint.hoop-spacing, coupling.steel-max, coupling.hoop-spacing]
  at: {_low if _fy <= 420 else _high if _fy >= 520 else _both: [_low if _fy <= 420 else _high, _low if _fy < 520 else _high]}
  settles: false

- id: slab-spacing
  clause: 9-10-7-3-2
  ask:
    en: "Item (b): the limit in millimetres on bar spacing at the critical sections of a two-way slab, which footings follow"
    fa: "قسمت (ب): حدی که به میلی‌متر برای فاصله میلگردها در مقاطع بحرانی دال دوطرفه آمده است (شالوده نیز تابع آن است)"
  ours: [350]
  within: [250, 450]
  unit: mm
  of: [slab.spacing, footing.spacing]
  at: {'min(2 * h, 350)': 'min(2 * h, answer)'}

- id: buried-cover
  clause: 9-4-9-5-1
  ask:
    en: 'Table 9-4-6: does 75 mm of cover bind buried faces that are cast in forms or on blinding?'
    fa: 'جدول ۹-۴-۶: آیا پوشش ۷۵ میلی‌متر برای وجوه مدفونی که در قالب یا روی بتن مگر ریخته می‌شوند نیز لازم است؟'
  readings:
    - {en: 'Yes, for any lasting contact with soil', fa: بله، برای هر تماس دائم با خاک}
    - {en: 'No, only where cast against soil', fa: خیر، تنها در بتن‌ریزی روی خاک}
  of: [cover_min]
  at: {'either(75, _b)': ['75', _b]}
  page: 72
  kind: [footing, tie-beam]
  settles: false

- id: footing-thickness
  clause: 9-15-3-1-2
  ask:
    en: Least thickness of a spread footing
    fa: حداقل ضخامت شالوده سطحی
  ours: [300]
  within: [200, 400]
  unit: mm
  of: [footing.thickness]
  at: {'300': answer}

- id: tie-beam-side
  clause: 9-15-3-6-3
  ask:
    en: Least side of a tie beam
    fa: حداقل بعد مقطع کلاف رابط
  ours: [250, 300]
  unit: mm
  of: [footing.tie-size]
  at: {'either(300, 250)': answer}

- id: tie-beam-bar
  clause: 9-15-3-6-4
  ask:
    en: Least diameter of a tie beam's long bars
    fa: حداقل قطر میلگرد طولی کلاف رابط
  ours: [12]
  within: [10, 16]
  unit: mm
  of: [footing.tie-bar-size]
  at: {'12': answer}

- id: tie-beam-span
  clause: 9-20-9-4-4
  ask:
    en: "Item (a): the denominator of the least ratio of a seismic tie beam's side to its clear span"
    fa: "قسمت (الف): مخرج کسری که حداقل نسبت بعد کلاف لرزه‌ای به دهانه آزاد آن را می‌دهد (فقط مخرج را بنویسید)"
  ours: [20]
  of: [footing.tie-seismic-size]
  at: {'given(clear_span, either(9000, 0)) / 20': 'given(clear_span, either(450 * answer, 0)) / answer'}

- id: diaphragm-concrete
  clause: 9-20-2-5-1
  ask:
    en: At high ductility, does the least grade of 25 MPa bind slabs as diaphragms?
    fa: در شکل‌پذیری زیاد، آیا حداقل رده C25 برای دال‌ها به عنوان دیافراگم نیز لازم است؟
  readings:
    - {en: 'Yes', fa: بله}
    - {en: 'No', fa: خیر}
  of: [slab.concrete-min]
  at: {'either(25, 20)': ['25', '20']}
  settles: false

- id: wall-bar-spacing
  clause: 9-20-7-3-2
  ask:
    en: Greatest spacing of a special wall's web bars
    fa: حداکثر فاصله میلگردهای جان دیوار ویژه
  ours: [250, 350]
  within: [250, 450]
  unit: mm
  of: [s_special]
  at: {'either(250, 350)': answer}

- id: wall-dynamic-shear
  clause: 9-20-7-9-1-1
  ask:
    en: With a dynamic analysis, ωv need not exceed 1.2 plus the number of storeys over this number
    fa: در تحلیل دینامیکی، ضریب ωv لازم نیست از ۱٫۲ به‌علاوه تعداد طبقات تقسیم بر این عدد بیشتر باشد
  ours: [50]
  of: [omega_v]
  at: {'50': answer}
  page: 396

- id: wall-shear-low
  clause: 9-20-7-9-1-1
  ask:
    en: Up to six storeys, ωv is 0.9 plus the number of storeys over this number
    fa: تا شش طبقه، ضریب ωv برابر ۰٫۹ به‌علاوه تعداد طبقات تقسیم بر این عدد است
  ours: [10]
  of: [omega_v]
  at: {'10': answer}
  page: 395

- id: wall-shear-tall
  clause: 9-20-7-9-1-1
  ask:
    en: Above six storeys, ωv is 1.3 plus the number of storeys over this number
    fa: بیش از شش طبقه، ضریب ωv برابر ۱٫۳ به‌علاوه تعداد طبقات تقسیم بر این عدد است
  ours: [30]
  of: [omega_v]
  at: {'30': answer}
  page: 396

- id: wall-end-steel
  clause: 9-20-7-3-5
  ask:
    en: Least steel ratio at a wall's ends, as a factor on the root of f'c over fy
    fa: حداقل نسبت آرماتور دو انتهای دیوار، به صورت ضریبی از جذر f'c تقسیم بر fy
  ours: [0.5]
  of: [wall.end-steel, wall.end-steel-cutoff]
  at: {'0.5': answer, '0.25': answer / 2}
  settles: false

- id: boundary-width
  clause: 9-20-7-4-4
  ask:
    en: "Item (b): a special boundary's width is at least the wall's clear height (hu) over this number"
    fa: "قسمت (ب): عرض جزء مرزی ویژه دست‌کم برابر ارتفاع آزاد دیوار (hu) تقسیم بر این عدد است"
  ours: [16]
  of: [wall.boundary-width, confined_anyway]
  at: {'16': answer}
  except_in: [confined_anyway]

- id: boundary-width-slender
  clause: 9-20-7-4-4
  ask:
    en: "Item (c): least width of the compression zone of a slender wall"
    fa: "قسمت (پ): حداقل عرض ناحیه فشاری دیوار لاغر"
  ours: [200, 300]
  unit: mm
  of: [width_slender, confined_anyway]
  at: {'either(300, 200)': answer, 300 * _deep: answer * _deep}
  except_in: [confined_anyway]

- id: boundary-dense
  clause: 9-20-7-4-5
  ask:
    en: A boundary needs ties where its steel ratio is above this number over fy
    fa: جزء مرزی در صورتی به تنگ نیاز دارد که نسبت آرماتور آن از این عدد تقسیم بر fy بیشتر باشد
  ours: [2.8]
  of: [dense_boundary]
  at: {'2.8': answer}

- id: cage-width
  clause: 9-20-7-5-4
  ask:
    en: "Item (c): a diagonal group is at least as wide as the beam's width over this number"
    fa: "قسمت (پ): عرض هر گروه قطری دست‌کم برابر عرض تیر همبند تقسیم بر این عدد است"
  ours: [2]
  of: [coupling.cage-width]
  at: {'2': answer}
  page: 390

- id: cage-depth
  clause: 9-20-7-5-4
  ask:
    en: A diagonal group is at least as deep as the beam's width over this number
    fa: بعد دیگر هر گروه قطری دست‌کم برابر عرض تیر همبند تقسیم بر این عدد است
  ours: [5]
  of: [coupling.cage-depth]
  at: {'5': answer}
  page: 390
