from: mabhas9-1392
to: mabhas9-1399
changes:
  - id: 1399-strength-design
    title: {en: Material factors give way to φ, fa: جایگزینی ضرایب ایمنی جزئی با ضریب کاهش مقاومت}
    formulas: [phi_c, phi_s, phi_tension, phi_compression, phi_v]
    clauses: {from: 9-13, to: 9-7-4-1}
    before: φc = 0.65, φs = 0.85
    after: {en: φ = 0.65 … 0.9; shear 0.75, fa: φ از ۰٫۶۵ تا ۰٫۹؛ در برش ۰٫۷۵}
    effect: depends
    summary:
      en: >-
        One φ on the section replaces 0.65 on concrete and 0.85 on steel: beams gain in flexure, columns mostly
        lose, and stirrups count for less.
      fa: >-
        ضریب کاهش مقاومت جایگزین ضرایب ایمنی جزئی (۰٫۶۵ برای بتن و ۰٫۸۵ برای فولاد) شد. در نتیجه مقاومت خمشی تیر بیشتر،
        مقاومت ستون اغلب کمتر و سهم خاموت کمتر است.
    evidence: secondary

  - id: 1399-stress-block
    title: {en: Stress block and crushing strain, fa: بلوک تنش و کرنش نهایی بتن}
    formulas: [alpha1, beta1, ecu]
    clauses: {from: 9-14, to: 9-8-2-2}
    before: α1 = 0.85 − 0.0015 fc, β1 = 0.97 − 0.0025 fc, εcu = 0.0035
    after: α0 = 0.85, β1 = 0.85 … 0.65, εcu = 0.003
    effect: depends
    summary:
      en: The block is more intense and shallower, and concrete crushes at 0.003 in place of 0.0035.
      fa: شدت بلوک تنش بیشتر و عمق آن کمتر شد و کرنش نهایی بتن از ۰٫۰۰۳۵ به ۰٫۰۰۳ رسید.
    evidence: recalled
    continues: 1392-crushing-strain

  - id: 1399-load-combinations
    title: {en: Load combinations, fa: ترکیب‌های بارگذاری}
    combinations: true
    clauses: {from: 9-13, to: 9-7-3-1-1}
    before: 1.25D + 1.5L; D + 1.2L + 0.84E
    after: 1.2D + 1.6L; 1.2D + L + E
    effect: stricter
    summary:
      en: >-
        Earthquake at strength level takes 1.0 in place of 0.84, 19% more, and the dead load beside it 1.2 in place
        of 1.0.
      fa: ضریب زلزله در سطح مقاومت از ۰٫۸۴ به ۱، یعنی ۱۹ درصد بیشتر، و ضریب بار مرده همراه آن از ۱ به ۱٫۲ رسید.
    evidence: recalled
    continues: 1392-earthquake-factor

  - id: 1399-concrete-max
    title: {en: Strongest concrete, fa: حداکثر مقاومت بتن}
    rules: [material.concrete-max]
    when: {kind: [beam, column]}
    clauses: {from: 9-14, to: 9-3-3-3}
    before: fc ≤ 120 MPa
    after: fc ≤ 50 MPa (70)
    effect: stricter
    summary:
      en: Concrete is capped at 50 MPa, or 70 in tall buildings with special control; 1392 covered up to C120.
      fa: >-
        مقاومت بتن به ۵۰ مگاپاسکال، و در ساختمان بلند با کنترل ویژه به ۷۰، محدود شد؛ ویرایش ۱۳۹۲ تا C120 را در بر
        می‌گرفت.
    evidence: secondary
    continues: 1392-crushing-strain

  - id: 1399-steel-grades
    title: {en: Yield stress allowed in design, fa: تنش تسلیم مجاز در طراحی}
    rules: [material.yield-max]
    formulas: [fyt_shear, fyt_torsion, fy_torsion, fyt_confining]
    when: {kind: [beam, column, joint]}
    clauses: {from: 9-23-2, to: 9-4-8}
    before: {en: S400; stirrups 400 MPa, fa: S400؛ در خاموت ۴۰۰ مگاپاسکال}
    after: {en: 550 MPa; stirrups 420 or 550 MPa, fa: ۵۵۰ مگاپاسکال؛ در خاموت ۴۲۰ یا ۵۵۰}
    effect: looser
    summary:
      en: Seismic frames may use bars of up to 550 MPa, and stirrups count for 420 MPa, or 550 in special frames.
      fa: >-
        میلگرد تا ۵۵۰ مگاپاسکال در قاب لرزه‌ای مجاز شد و تنش خاموت تا ۴۲۰، و در قاب ویژه تا ۵۵۰ مگاپاسکال، به حساب
        می‌آید.
    evidence: recalled

  - id: 1399-elastic-modulus
    title: {en: Modulus of elasticity of concrete, fa: مدول الاستیسیته بتن}
    formulas: [E_concrete]
    clauses: {from: 9-13, to: 9-3-6-1}
    before: Ec = 3300 √fc + 6900
    after: Ec = 4700 √fc
    effect: depends
    summary:
      en: "Ec is again proportional to √fc: about the same for C25, and higher above it."
      fa: "مدول الاستیسیته دوباره متناسب با جذر مقاومت شد: در C25 تقریباً همان و بالاتر از آن بیشتر."
    evidence: recalled
    continues: 1392-elastic-modulus

  - id: 1399-rupture-modulus
    title: {en: Modulus of rupture, fa: مدول گسیختگی}
    clauses: {from: 9-17, to: 9-3-5-1}
    before: fr = 0.6 λ √fc
    after: fr = 0.62 λ √fc
    effect: looser
    summary:
      en: The coefficient of the modulus of rupture rose from 0.6 to 0.62.
      fa: ضریب مدول گسیختگی از ۰٫۶ به ۰٫۶۲ رسید.
    evidence: secondary
