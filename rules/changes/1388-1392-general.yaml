from: mabhas9-1388
to: mabhas9-1392
changes:
  - id: 1392-design-aims
    number: 1
    title: {en: Aims of design, fa: اهداف طراحی}
    clauses: {from: 9-10, to: 9-13}
    before: {en: safety and serviceability, fa: ایمنی و بهره‌برداری}
    after:
      en: also reuse, progressive collapse and durability
      fa: افزون بر آن، استفاده مجدد، خرابی پیش‌رونده و دوام
    effect: stricter
    summary:
      en: Reuse, resistance to progressive collapse and durability join the aims of design.
      fa: استفاده مجدد، مقاومت در برابر خرابی پیش‌رونده و دوام به اهداف طراحی افزوده شد.
    evidence: secondary

  - id: 1392-design-method
    number: 2
    title: {en: Method of design, fa: روش طراحی}
    clauses: {from: 9-10, to: 9-13}
    before: {en: limit states, fa: حالت‌های حدی}
    after: {en: "limit states, performance and durability", fa: حالت‌های حدی، عملکرد و دوام}
    effect: depends
    summary:
      en: Design for performance and for durability now stands beside the limit states.
      fa: طراحی بر پایه عملکرد و دوام در کنار حالت‌های حدی قرار گرفت.
    evidence: secondary

  - id: 1392-elastic-modulus
    number: 3
    title: {en: Modulus of elasticity of concrete, fa: مدول الاستیسیته بتن}
    formulas: [E_concrete]
    clauses: {from: 9-10, to: 9-13}
    before: Ec = 5000 √fc
    after: Ec = (3300 √fc + 6900)(γc/23)^1.5
    effect: depends
    summary:
      en: Ec now follows the unit weight too; at 23 kN/m³ it falls from 25.0 to 23.4 GPa for C25.
      fa: >-
        مدول الاستیسیته به وزن مخصوص هم وابسته شد؛ برای C25 با وزن ۲۳ کیلونیوتن بر متر مکعب از ۲۵ به ۲۳٫۴ گیگاپاسکال
        رسید.
    evidence: secondary

  - id: 1392-poisson-ratio
    number: 4
    title: {en: Poisson's ratio, fa: ضریب پواسون}
    clauses: {from: 9-10, to: 9-13}
    before: ν = 0.15
    after: {en: 0.15; 0.2 for high strength, fa: ۰٫۱۵؛ در بتن پرمقاومت ۰٫۲}
    effect: depends
    summary:
      en: High-strength concrete takes a Poisson's ratio of 0.2 in place of 0.15.
      fa: ضریب پواسون بتن پرمقاومت از ۰٫۱۵ به ۰٫۲ رسید.
    evidence: secondary

  - id: 1392-prestressed-concrete-class
    number: 5
    title: {en: Least class of concrete, fa: حداقل رده بتن}
    clauses: {from: 9-10, to: 9-13}
    before: C20
    after: {en: C20; C30 if prestressed, fa: C20؛ در بتن پیش‌تنیده C30}
    effect: stricter
    summary:
      en: Prestressed concrete needs C30; reinforced concrete stays at C20.
      fa: برای بتن پیش‌تنیده رده C30 لازم شد و حداقل بتن‌آرمه همان C20 ماند.
    evidence: secondary

  - id: 1392-lightweight-factor
    number: 6
    title: {en: Factor for lightweight concrete, fa: ضریب بتن سبک}
    formulas: [lam]
    clauses: {from: 9-10, to: 9-13-7-8}
    before: {en: no factor, fa: بدون ضریب}
    after: λ = 0.75 … 1
    effect: stricter
    summary:
      en: >-
        Lightweight concrete loses up to a quarter of its shear and tensile strength through λ; normal concrete is
        untouched.
      fa: ضریب λ مقاومت برشی و کششی بتن سبک را تا یک‌چهارم کم می‌کند و بر بتن معمولی اثری ندارد.
    evidence: secondary

  - id: 1392-redistribution
    number: 7
    title: {en: Redistribution of moments, fa: بازپخش لنگر}
    clauses: {from: 9-10, to: 9-13}
    before: "≤ 20 (1 − 0.7 (ρ − ρ′)/ρb) %"
    after: "≤ min(1000 εt, 20) %, εt ≥ 0.0075"
    effect: depends
    summary:
      en: >-
        Redistribution goes by the strain of the tension steel, from 0.0075 up, and no longer by its ratio; the cap
        stays 20%.
      fa: >-
        بازپخش لنگر به‌جای نسبت آرماتور، تابع کرنش آرماتور کششی شد و از کرنش ۰٫۰۰۷۵ به بالا مجاز است. حداکثر آن همان ۲۰
        درصد است.
    evidence: secondary

  - id: 1392-earthquake-factor
    number: 8
    title: {en: Load factor of earthquake, fa: ضریب بار زلزله}
    clauses: {from: 9-10, to: 9-13}
    before: 1.2 E
    after: 1.2 × 0.7 E
    effect: depends
    summary:
      en: >-
        The factor falls from 1.2 to 0.84 as E moves to strength level, so the same earthquake gives the same force;
        flood and ice are added.
      fa: >-
        با تعریف بار زلزله در سطح مقاومت، ضریب آن از ۱٫۲ به ۰٫۸۴ رسید و نیروی طراحی برای همان زلزله تغییر نکرد. بارهای
        سیل و یخ نیز افزوده شد.
    evidence: secondary

  - id: 1392-crushing-strain
    number: 10
    title: {en: Classes of concrete and crushing strain, fa: رده‌های بتن و کرنش نهایی}
    rules: [material.concrete-max]
    formulas: [ecu]
    clauses: {from: 9-11, to: 9-14}
    before: εcu = 0.0035, C12 … C50
    after: {en: "by class, C12 to C120", fa: بسته به رده، از C12 تا C120}
    effect: depends
    summary:
      en: The crushing strain is tabulated up to C120; up to C50, where 1388 stopped, strength is unchanged.
      fa: کرنش نهایی بتن تا رده C120 جدول‌بندی شد؛ تا C50، که حد ویرایش ۱۳۸۸ بود، مقاومت تغییری نمی‌کند.
    evidence: secondary

  - id: 1392-shear-friction
    number: 20
    title: {en: Shear friction, fa: برش اصطکاکی}
    clauses: {from: 9-12, to: 9-15}
    before: Vr = φs Avf fy (μ sin α + cos α)
    after: Vr = λ Avf fyd (μ sin α + cos α)
    effect: stricter
    summary:
      en: Shear friction is multiplied by λ, which lowers it for lightweight concrete only.
      fa: مقاومت برش اصطکاکی در λ ضرب شد، که تنها در بتن سبک آن را کم می‌کند.
    evidence: secondary

  - id: 1392-fire-strength
    number: 32
    title: {en: Strength of materials in fire, fa: مقاومت مصالح در حریق}
    clauses: {from: 9-19, to: 9-22}
    before: {en: tables of mean change, fa: جدول تغییرات متوسط}
    after: {en: factors by temperature, fa: ضریب بر حسب دما}
    effect: depends
    summary:
      en: The strengths of heated concrete and steel come from factors tabulated by temperature.
      fa: مقاومت بتن و فولاد گرم‌شده از ضریب‌هایی به دست می‌آید که بر حسب دما جدول‌بندی شده‌اند.
    evidence: secondary

  - id: 1392-fire-column-steel
    number: 33
    title: {en: Column steel for fire resistance, fa: آرماتور ستون برای مقاومت در حریق}
    clauses: {from: 9-19, to: 9-22}
    before: ρ ≤ 2%
    after: ρ ≤ 2.5% (?)
    effect: looser
    summary:
      en: The cap on column steel outside laps rose from 2%, probably to 2.5%; the digit is garbled in the source.
      fa: حد بالای آرماتور ستون در خارج از وصله از ۲ درصد، احتمالاً به ۲٫۵ درصد، رسید؛ این رقم در منبع ناخواناست.
    evidence: secondary

  - id: 1392-fire-rating
    number: 34
    title: {en: Fire rating of special buildings, fa: مدت مقاومت ساختمان‌های ویژه در حریق}
    clauses: {to: 9-22}
    after: {en: "240 minutes (?)", fa: ۲۴۰ دقیقه (؟)}
    effect: new
    summary:
      en: Special buildings get a rating of their own, probably 240 minutes; the digit is garbled in the source.
      fa: برای ساختمان‌های ویژه مدت جداگانه‌ای، احتمالاً ۲۴۰ دقیقه، تعیین شد؛ این رقم در منبع ناخواناست.
    evidence: secondary

  - id: 1392-rupture-modulus
    number: 39
    title: {en: Modulus of rupture, fa: مدول گسیختگی}
    clauses: {from: 9-14, to: 9-17}
    before: fr = 0.6 √fc
    after: fr = 0.6 λ √fc
    effect: stricter
    summary:
      en: The modulus of rupture takes λ, so lightweight members crack sooner and deflect more.
      fa: ضریب λ به مدول گسیختگی افزوده شد؛ عضو با بتن سبک زودتر ترک می‌خورد و خیز بیشتری دارد.
    evidence: secondary
