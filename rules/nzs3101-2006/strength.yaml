# What section strength is computed from, for every kind of member.
formulas:
  - name: alpha1
    symbol: α_1
    clause: 7.4.2.7
    evidence: secondary
    source: [eqdes]
    title: {en: Intensity of the stress block, fa: ضریب شدت بلوک تنش}
    formula: clip(0.85 - 0.004 * (fc - 55), 0.75, 0.85)

  - name: beta1
    symbol: β_1
    clause: 7.4.2.7
    evidence: secondary
    source: [eqdes]
    title: {en: Depth of the stress block over that of the neutral axis, fa: ضریب عمق بلوک تنش}
    formula: clip(0.85 - 0.008 * (fc - 30), 0.65, 0.85)

  - name: ecu
    symbol: ε_{cu}
    clause: "7.4"
    evidence: secondary
    title: {en: Crushing strain of concrete, fa: کرنش نهایی بتن}
    formula: 0.003

  - name: Es
    symbol: E_s
    clause: "5.3"
    evidence: secondary
    title: {en: Modulus of elasticity of bars, fa: مدول الاستیسیته آرماتور}
    formula: 200000
    unit: MPa

  - name: fy_design
    symbol: f_y
    clause: 5.3.3
    evidence: secondary
    title: {en: Yield stress used for flexure and axial load, fa: تنش تسلیم محاسباتی در خمش و بار محوری}
    formula: min(fy, 500)
    unit: MPa

  - name: fc_probable
    symbol: f'_{c,o}
    clause: 2.6.5.5
    evidence: secondary
    title: {en: Concrete strength at overstrength, fa: مقاومت بتن در اضافه مقاومت}
    formula: fc + 15
    unit: MPa
    note:
      en: The factors of the stress block stay those of the specified strength.
      fa: ضریب‌های بلوک تنش همان ضریب‌های مقاومت مشخصه می‌مانند.

  - name: fy_probable
    symbol: f_{y,o}
    clause: 2.6.5.5
    evidence: secondary
    title: {en: Bar stress at overstrength, fa: تنش آرماتور در اضافه مقاومت}
    formula: 1.35 * fy
    unit: MPa
    note:
      en: The factor is that of Grades 300E and 500E, and is used for every grade.
      fa: این ضریب برای رده‌های 300E و 500E است و برای همه رده‌ها به کار رفته است.

  - name: phi_c
    symbol: φ_c
    clause: 2.3.2.2
    evidence: secondary
    title:
      en: "Material factor of concrete (none: strength is reduced as a whole)"
      fa: ضریب ایمنی جزئی بتن (ندارد؛ مقاومت یک‌جا کاهش می‌یابد)
    formula: 1

  - name: phi_s
    symbol: φ_s
    clause: 2.3.2.2
    evidence: secondary
    title:
      en: "Material factor of steel (none: strength is reduced as a whole)"
      fa: ضریب ایمنی جزئی فولاد (ندارد؛ مقاومت یک‌جا کاهش می‌یابد)
    formula: 1

  - name: phi_tension
    symbol: φ
    clause: 2.3.2.2
    evidence: secondary
    title:
      en: Strength reduction factor in flexure, with or without axial load
      fa: ضریب کاهش مقاومت خمشی، با نیروی محوری یا بدون آن
    formula: 0.85

  - name: phi_tension
    when: {kind: wall}
    symbol: φ
    clause: 2.3.2.2
    evidence: secondary
    title:
      en: Strength reduction factor in flexure, with or without axial load
      fa: ضریب کاهش مقاومت خمشی، با نیروی محوری یا بدون آن
    formula: 0.85 if curtains_l >= 2 else 0.7

  - name: phi_compression
    symbol: φ
    clause: 2.3.2.2
    evidence: secondary
    title:
      en: Strength reduction factor in flexure, with or without axial load
      fa: ضریب کاهش مقاومت خمشی، با نیروی محوری یا بدون آن
    formula: phi_tension

  - name: strain_low
    symbol: ε_y
    clause: "5.3"
    evidence: secondary
    title: {en: Yield strain of the bars, fa: کرنش تسلیم آرماتور}
    formula: fy_design / Es

  - name: strain_high
    symbol: ε_{s,min}
    clause: 9.3.8.1
    evidence: secondary
    title:
      en: Steel strain with the neutral axis at 0.75 of its balanced depth
      fa: کرنش آرماتور وقتی عمق تار خنثی ۰٫۷۵ عمق متوازن است
    formula: (ecu + strain_low) / 0.75 - ecu

  - name: axial_cap
    symbol: N_{cap}/N_{n,max}
    clause: 10.3.4.2
    evidence: secondary
    title: {en: Cap on axial strength, fa: حد بالای مقاومت محوری}
    formula: 0.85

  - name: axial_transition
    symbol: P_t
    clause: 2.3.2.2
    evidence: secondary
    title: {en: "Axial load that sets φ (none: φ is constant)", fa: بار محوری تعیین‌کننده φ (ندارد؛ φ ثابت است)}
    formula: 0
    unit: kN
