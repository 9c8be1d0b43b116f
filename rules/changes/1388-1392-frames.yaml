from: mabhas9-1388
to: mabhas9-1392
changes:
  - id: 1392-deep-beam-flexure
    number: 9
    title: {en: Deep beams in flexure, fa: تیر عمیق در خمش}
    clauses: {from: 9-11, to: 9-14}
    before: h/ln > 1/4
    after: h/ln > 1/2
    effect: looser
    summary:
      en: A beam is deep in flexure once its depth passes half its clear span, where a quarter used to be enough.
      fa: تیر وقتی از نظر خمش عمیق است که ارتفاع آن از نصف دهانه آزاد بیشتر باشد؛ این حد قبلاً یک‌چهارم دهانه آزاد بود.
    evidence: secondary

  - id: 1392-spiral-ratio
    number: 11
    title: {en: Volume of spirals, fa: نسبت حجمی دورپیچ}
    rules: [column.spiral-ratio]
    clauses: {from: 9-11, to: 9-14}
    before: ρs ≥ 0.45 (Ag/Ac − 1) fc/fy
    after: ρs ≥ 0.6 (Ag/Ac − 1) fcd/fyd
    effect: stricter
    summary:
      en: "Written in design strengths, the coefficient comes to 0.459 in place of 0.45: 2% more spiral."
      fa: با نوشتن رابطه بر حسب مقاومت‌های محاسباتی، ضریب از ۰٫۴۵ به ۰٫۴۵۹ رسید؛ یعنی ۲ درصد دورپیچ بیشتر.
    evidence: secondary

  - id: 1392-least-shear-steel
    alters_drawings: 20
    number: 12
    title: {en: Least shear steel, fa: حداقل آرماتور برشی}
    rules: [beam.shear-steel-min, column.shear-steel-min]
    clauses: {from: 9-12, to: 9-15}
    before: Av ≥ 0.35 bw s/fy
    after: Av ≥ 0.06 √fc bw s/fy
    effect: depends
    summary:
      en: "The least shear steel follows √fc: 14% less for C25, and more only above 34 MPa."
      fa: >-
        حداقل آرماتور برشی تابع جذر مقاومت بتن شد. در بتن C25 مقدار آن ۱۴ درصد کمتر است و فقط برای مقاومت بیش از ۳۴
        مگاپاسکال بیشتر می‌شود.
    evidence: secondary

  - id: 1392-least-torsion-stirrups
    number: 13
    title: {en: Least stirrups with torsion, fa: حداقل خاموت برشی و پیچشی}
    rules: [beam.torsion-stirrups-min]
    clauses: {from: 9-12, to: 9-15}
    before: Av + 2At ≥ 0.35 bw s/fy
    after: Av + 2At ≥ 0.06 √fc bw s/fy
    effect: depends
    summary:
      en: "The least closed stirrups follow √fc too: less below 34 MPa, and more above."
      fa: >-
        حداقل خاموت بسته نیز تابع جذر مقاومت بتن شد. مقدار آن برای مقاومت کمتر از ۳۴ مگاپاسکال کاهش و برای مقاومت بیشتر
        افزایش یافت.
    evidence: secondary

  - id: 1392-cracking-torque
    number: 14
    title: {en: Cracking torque, fa: لنگر پیچشی ترک‌خوردگی}
    formulas: [T_cracking]
    clauses: {from: 9-12, to: 9-15}
    before: Tcr = 2(?) vc Ac²/pc
    after: Tcr = 1.9 λ vc Ac²/pc
    effect: depends
    summary:
      en: The cracking torque takes 1.9 λ; the earlier coefficient is printed as 1, and may have been 2.
      fa: ضریب لنگر ترک‌خوردگی ۱٫۹ برابر λ شد؛ ضریب پیشین ۱ چاپ شده و شاید ۲ بوده است.
    evidence: secondary

  - id: 1392-least-tie-diameter
    alters_drawings: 13
    number: 15
    title: {en: Least diameter of ties, fa: حداقل قطر خاموت}
    rules: [column.tie-diameter]
    clauses: {from: 9-12, to: 9-15}
    before: dt ≥ 6 mm
    after: dt ≥ 8 mm
    effect: stricter
    summary: {en: The thinnest tie allowed went from 6 to 8 mm., fa: حداقل قطر خاموت از ۶ به ۸ میلی‌متر رسید.}
    evidence: secondary

  - id: 1392-torsion-strut-angle
    number: 16
    title: {en: Angle of the struts in torsion, fa: زاویه قطری‌های فشاری در پیچش}
    clauses: {from: 9-12, to: 9-15}
    before: θ = 30° … 60°
    after: θ = 45°
    effect: stricter
    summary:
      en: The torque that stirrups resist loses cot θ, so the designer can no longer choose an angle other than 45°.
      fa: زاویه از رابطه لنگر پیچشی مقاوم خاموت‌ها حذف شد و دیگر نمی‌توان زاویه‌ای جز ۴۵ درجه برگزید.
    evidence: secondary

  - id: 1392-torsion-long-steel
    number: 17
    title: {en: Long steel for torsion, fa: آرماتور طولی پیچشی}
    clauses: {from: 9-12, to: 9-15}
    before: Al = (At/s) ph (fyv/fyl) cot² θ
    after: Al = (At/s) ph (fyv/fyl)
    effect: depends
    summary:
      en: The long steel loses cot² θ; a design at 45° is unchanged.
      fa: زاویه از رابطه آرماتور طولی پیچشی حذف شد؛ طرح با زاویه ۴۵ درجه تغییری نمی‌کند.
    evidence: secondary

  - id: 1392-deep-beam-shear
    number: 18
    title: {en: Deep beams in shear, fa: تیر عمیق در برش}
    rules: [beam.deep-shear]
    clauses: {from: 9-12, to: 9-15}
    before: ln/h < 4
    after: ln/h < 2
    effect: looser
    summary:
      en: Beams that span 2 to 4 depths are no longer deep in shear.
      fa: تیری که دهانه آزادش ۲ تا ۴ برابر ارتفاع است دیگر در برش عمیق نیست.
    evidence: secondary

  - id: 1392-shear-with-torsion
    number: 19
    title: {en: Stress under shear with torsion, fa: حداکثر تنش برش و پیچش توأم}
    clauses: {from: 9-12, to: 9-15}
    before: "≤ 0.25 φc fc"
    after: "≤ 0.25 fcd; Vu − Vp"
    effect: looser
    summary:
      en: The limit is the same; prestressed members may now deduct Vp from the shear.
      fa: حد تنش همان است؛ در عضو پیش‌تنیده می‌توان مؤلفه قائم پیش‌تنیدگی را از برش کم کرد.
    evidence: secondary

  - id: 1392-deep-beam-shear-cap
    number: 21
    title: {en: Greatest shear of deep beams, fa: حداکثر برش تیر عمیق}
    rules: [beam.deep-shear]
    clauses: {from: 9-12, to: 9-15}
    before: Vr ≤ 4 vc bw d; (10 + ln/d) vc bw d/3
    after: Vr ≤ 4 vc bw d
    effect: looser
    summary:
      en: The cap for spans of 2 to 4 depths went with their class; shorter beams keep 4 vc bw d.
      fa: حد بالای برش برای دهانه‌های ۲ تا ۴ برابر ارتفاع حذف شد. این حد در تیرهای کوتاه‌تر همان 4 vc bw d است.
    evidence: secondary

  - id: 1392-buckling-factor
    number: 23
    title: {en: Factor on the buckling load, fa: ضریب کاهش بار کمانش}
    formulas: [phi_buckling]
    clauses: {from: 9-13, to: 9-16}
    before: δs = 1/(1 − ΣNu/(φn ΣNc))
    after: δs = 1/(1 − ΣNu/(1.15 φc ΣNc))
    effect: depends
    summary:
      en: >-
        The factor in the moment magnifier is tied to φc, and comes to about 0.75; its digits are garbled in the
        source.
      fa: ضریب رابطه تشدید لنگر به ضریب ایمنی بتن وابسته شد و حدود ۰٫۷۵ است؛ رقم‌های آن در منبع ناخواناست.
    evidence: secondary

  - id: 1392-skin-steel
    number: 24
    title: {en: Skin steel, fa: آرماتور جلدی (گونه)}
    rules: [beam.skin-steel]
    clauses: {from: 9-14, to: 9-17}
    before:
      en: "web over 600 or 900 mm: s ≤ min(d/6, 300)"
      fa: "جان بلندتر از ۶۰۰ یا ۹۰۰ میلی‌متر: فاصله تا d/6 و ۳۰۰ میلی‌متر"
    after: "d > 750 mm: s ≤ 200 mm"
    effect: depends
    summary:
      en: Skin bars start at d = 750 mm, lie at most 200 mm apart, and make up 0.8 to 1% of the edge strips.
      fa: >-
        آرماتور جلدی (گونه) از ارتفاع مؤثر ۷۵۰ میلی‌متر لازم است، با فاصله حداکثر ۲۰۰ میلی‌متر و به مقدار ۰٫۸ تا ۱ درصد
        نوارهای کناری.
    evidence: secondary

  - id: 1392-crack-width
    number: 25
    title: {en: Width of cracks, fa: عرض ترک}
    formulas: [crack_width]
    clauses: {from: 9-14, to: 9-17}
    before: w = 13×10⁻⁶ fs (dc A)^(1/3)
    after: w = 11×10⁻⁶ fs (dc A)^(1/3)
    effect: looser
    summary: {en: The same beam computes to cracks 15% narrower., fa: عرض ترک محاسبه‌شده برای همان تیر ۱۵ درصد کمتر شد.}
    evidence: secondary

  - id: 1392-crack-limit
    number: 26
    title: {en: Exposures that allow cracks of 0.35 mm, fa: شرایط محیطی با ترک مجاز ۰٫۳۵ میلی‌متر}
    formulas: [crack_width_max]
    clauses: {from: 9-14, to: 9-17}
    before: {en: mild and moderate, fa: ملایم و متوسط}
    after: {en: moderate (A) and severe (B), fa: متوسط (A) و شدید (B)}
    effect: looser
    summary:
      en: The limit of 0.35 mm now covers severe exposure too.
      fa: حد ۰٫۳۵ میلی‌متر شرایط محیطی شدید را هم در بر گرفت.
    evidence: secondary

  - id: 1392-spiral-laps
    number: 30
    title: {en: Laps of spirals, fa: وصله دورپیچ}
    clauses: {to: 9-21}
    after: {en: 48 db; 72 db if plain or coated, fa: ۴۸ برابر قطر؛ در میلگرد ساده یا اندودشده ۷۲ برابر}
    effect: new
    summary:
      en: Spirals lap by 48 diameters if deformed or hooked, and by 72 if plain or coated.
      fa: طول وصله دورپیچ آجدار یا قلاب‌دار ۴۸ برابر قطر و دورپیچ ساده یا اندودشده ۷۲ برابر قطر تعیین شد.
    evidence: secondary

  - id: 1392-development
    alters_drawings: 19
    number: 31
    title: {en: Development length, fa: طول گیرایی}
    formulas: [ld_basic, ldh, ld_per_diameter]
    clauses: {from: 9-18, to: 9-21}
    before: {en: in fy and fc, fa: بر حسب fy و fc}
    after: {en: in fyd and fcd, fa: بر حسب fyd و fcd}
    effect: depends
    summary:
      en: The formulas are rewritten in design strengths; with the coefficients as recalled, lengths move by about 1%.
      fa: روابط بر حسب مقاومت‌های محاسباتی بازنویسی شد؛ با ضریب‌هایی که از حافظه است، طول‌ها حدود ۱ درصد تغییر می‌کند.
    evidence: recalled

  - id: 1392-intermediate-moment-ratios
    alters_drawings: 16
    number: 35
    title: {en: Moment strengths of intermediate beams, fa: نسبت مقاومت‌های خمشی تیر با شکل‌پذیری متوسط}
    rules: [beam.moment-ratio-face, beam.moment-ratio-span]
    when: {ductility: intermediate}
    clauses: {from: 9-20-3, to: 9-23-3}
    before: {en: 1/2 at a face; 1/4 anywhere, fa: یک‌دوم در بر تکیه‌گاه؛ یک‌چهارم در هر مقطع}
    after: {en: 1/3 at a face; 1/5 anywhere, fa: یک‌سوم در بر تکیه‌گاه؛ یک‌پنجم در هر مقطع}
    effect: looser
    summary:
      en: >-
        Sagging strength at a face fell from 1/2 to 1/3 of hogging, and the least strength anywhere from 1/4 to 1/5
        of the largest.
      fa: >-
        مقاومت خمشی مثبت در بر تکیه‌گاه از یک‌دوم به یک‌سوم مقاومت منفی، و حداقل مقاومت هر مقطع از یک‌چهارم به
        یک‌پنجم بیشینه رسید.
    evidence: secondary

  - id: 1392-intermediate-critical-regions
    number: 36
    title: {en: Critical regions of intermediate beams, fa: نواحی بحرانی تیر با شکل‌پذیری متوسط}
    when: {ductility: intermediate}
    clauses: {from: 9-20-3, to: 9-23-3}
    before: {en: at the faces and at hinges in the span, fa: در بر تکیه‌گاه و مفصل‌های درون دهانه}
    after: {en: "at the faces, with closed stirrups", fa: در بر تکیه‌گاه، با خاموت بسته}
    effect: depends
    summary:
      en: Hinges within the span no longer need close stirrups over 2h, and the stirrups at the faces must be closed.
      fa: >-
        الزام خاموت‌گذاری فشرده در طول 2h در دو طرف مفصل‌های داخل دهانه حذف شد و بسته بودن خاموت‌های دو انتها تصریح شد.
    evidence: secondary

  - id: 1392-intermediate-beam-hoop-diameter
    alters_drawings: 14
    number: 37
    title: {en: Hoop diameter of intermediate beams, fa: قطر خاموت تیر با شکل‌پذیری متوسط}
    rules: [beam.hoop-diameter]
    when: {ductility: intermediate}
    clauses: {from: 9-20-3, to: 9-23-3}
    before: dt ≥ 6 mm
    after: dt ≥ 8 mm
    effect: stricter
    summary:
      en: The thinnest hoop in the critical zone went from 6 to 8 mm.
      fa: حداقل قطر خاموت ناحیه بحرانی از ۶ به ۸ میلی‌متر رسید.
    evidence: secondary

  - id: 1392-intermediate-column-hoop-cap
    alters_drawings: 15
    number: 37
    title: {en: Hoop spacing of intermediate columns, fa: فاصله تنگ‌های ستون با شکل‌پذیری متوسط}
    rules: [column.hoop-spacing, column.first-hoop, column.under-wall-spacing, joint.hoop-spacing]
    when: {ductility: intermediate}
    clauses: {from: 9-20-3, to: 9-23-3}
    before: s ≤ 250 mm
    after: s ≤ 300 mm
    effect: looser
    summary:
      en: The cap on hoop spacing in the critical zone rose from 250 to 300 mm.
      fa: حد بالای فاصله خاموت‌ها در ناحیه بحرانی از ۲۵۰ به ۳۰۰ میلی‌متر رسید.
    evidence: secondary

  - id: 1392-intermediate-column-steel
    alters_drawings: 12
    number: 38
    title: {en: Most steel of intermediate columns, fa: حداکثر آرماتور ستون با شکل‌پذیری متوسط}
    rules: [column.steel-max]
    when: {ductility: intermediate}
    clauses: {from: 9-20-3, to: 9-23-3}
    before: "ρ ≤ 6%; S400: 4.5%"
    after: "ρ ≤ 4.5%; S400: 3%"
    effect: stricter
    summary:
      en: Outside laps the cap fell from 6 to 4.5%, and for S400 from 4.5 to 3%; at laps it stays 6%.
      fa: >-
        حد بالای آرماتور در خارج از وصله از ۶ به ۴٫۵ درصد و برای S400 از ۴٫۵ به ۳ درصد رسید؛ در محل وصله همان ۶ درصد
        ماند.
    evidence: secondary

  - id: 1392-frame-cover
    alters_drawings: 11
    title: {en: Cover of sheltered beams and columns, fa: پوشش بتن تیر و ستون محافظت‌شده}
    rules: [beam.cover, column.cover]
    clauses: {from: 9-6, to: 9-6-8}
    before: 35 mm
    after: 45 mm
    effect: stricter
    summary:
      en: With the mild class of exposure gone, the least cover rose from 35 to 45 mm.
      fa: با حذف شرایط محیطی ملایم، حداقل پوشش از ۳۵ به ۴۵ میلی‌متر رسید.
    evidence: recalled

uncomputed:
  - code: mabhas9-1388
    clause: 9-11
    rules: [column.spiral-diameter]
  - code: mabhas9-1388
    clause: 9-12
    rules:
      - beam.deep-stirrups
      - beam.deep-side-steel
      - beam.deep-spacing
      - beam.torsion-long-steel-min
      - beam.torsion-bar-size
      - column.tie-clear-spacing
  - code: mabhas9-1388
    clause: 9-14
    rules: [beam.least-depth]
  - code: mabhas9-1388
    clause: 9-20
    rules: [beam.axial-*, beam.gravity-*, column.gravity-*]
  - code: mabhas9-1388
    clause: 9-20-3
    when: {ductility: intermediate}
    rules: [beam.hoop-hook, column.hoop-hook]
  - code: mabhas9-1388
    clause: 9-20-4
    when: {ductility: high}
    rules: [column.lap-hoop-spacing, column.lap-confinement]
  - code: mabhas9-1388
    clause: 9-20-4
    rules: [joint.depth, joint.beam-depth, joint.anchorage-compression]
  - code: mabhas9-1388
    clause: 9-12
    when: {ductility: [low, intermediate, gravity]}
    rules: [joint.hoop-diameter]
