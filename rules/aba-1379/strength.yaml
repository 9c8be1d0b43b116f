# What section strength is computed from: material factors, and no factor on the member.
formulas:
  - name: alpha1
    symbol: α_1
    clause: '11'
    evidence: recalled
    title: {en: Intensity of the stress block, fa: ضریب شدت بلوک تنش}
    formula: 0.85

  - name: beta1
    symbol: β_1
    clause: '11'
    evidence: recalled
    title: {en: Depth of the stress block over that of the neutral axis, fa: ضریب عمق بلوک تنش}
    formula: clip(0.85 - 0.008 * (fc - 30), 0.65, 0.85)

  - name: ecu
    symbol: ε_{cu}
    clause: '11'
    evidence: recalled
    title: {en: Crushing strain of concrete, fa: کرنش نهایی بتن}
    formula: 0.003

  - name: Es
    symbol: E_s
    clause: '10'
    evidence: recalled
    title: {en: Modulus of elasticity of bars, fa: مدول الاستیسیته آرماتور}
    formula: 200000
    unit: MPa

  - name: fy_design
    symbol: f_{y,s}
    clause: '11'
    evidence: recalled
    title: {en: Yield stress used for flexure and axial load, fa: تنش تسلیم محاسباتی در خمش و بار محوری}
    formula: fy
    unit: MPa

  - name: fc_probable
    symbol: f'_c
    clause: 20-5
    evidence: recalled
    title: {en: Concrete strength for the probable moment, fa: مقاومت بتن در لنگر مقاوم محتمل}
    formula: fc
    unit: MPa

  - name: fy_probable
    symbol: f_{y,pr}
    clause: 20-5
    evidence: recalled
    title: {en: Bar stress for the probable moment, fa: تنش آرماتور در لنگر مقاوم محتمل}
    formula: 1.25 * fy
    unit: MPa

  - name: phi_c
    symbol: φ_c
    clause: '20'
    evidence: secondary
    title: {en: Material factor of concrete, fa: ضریب جزئی ایمنی بتن}
    formula: 0.6

  - name: phi_s
    symbol: φ_s
    clause: '20'
    evidence: secondary
    title: {en: Material factor of steel, fa: ضریب جزئی ایمنی فولاد}
    formula: 0.85

  - name: phi_tension
    symbol: φ_t
    clause: '10'
    evidence: recalled
    title:
      en: 'Strength reduction factor (none: the materials are factored)'
      fa: ضریب کاهش مقاومت (ندارد؛ ضرایب بر مصالح اعمال می‌شوند)
    formula: 1

  - name: phi_compression
    symbol: φ
    clause: '10'
    evidence: recalled
    title:
      en: 'Strength reduction factor (none: the materials are factored)'
      fa: ضریب کاهش مقاومت (ندارد؛ ضرایب بر مصالح اعمال می‌شوند)
    formula: 1

  - name: strain_low
    symbol: ε_y
    clause: '11'
    evidence: recalled
    title: {en: Yield strain of the bars, fa: کرنش تسلیم آرماتور}
    formula: fy_design / Es

  - name: strain_high
    symbol: ε_{tc}
    clause: '11'
    evidence: recalled
    title:
      en: End of the transition of φ (it has no effect here)
      fa: پایان ناحیه انتقال φ (در این آیین‌نامه بی‌اثر است)
    formula: strain_low + 0.003

  - name: axial_cap
    symbol: N_{r,max}/N_{r0}
    clause: '11'
    evidence: recalled
    title: {en: Cap on axial strength, fa: حد بالای مقاومت محوری}
    formula: 0.8

  - name: axial_transition
    symbol: P_t
    clause: '10'
    evidence: recalled
    title: {en: Axial load that sets φ (none), fa: بار محوری تعیین‌کننده φ (ندارد)}
    formula: 0
    unit: kN
