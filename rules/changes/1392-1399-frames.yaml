from: mabhas9-1392
to: mabhas9-1399
changes:
  - id: 1399-frame-cover
    title: {en: Cover of beams and columns, fa: پوشش بتن تیر و ستون}
    rules: [beam.cover, column.cover]
    clauses: {from: 9-6-8, to: 9-4-9-5-1}
    before: 45 mm
    after: 40 mm
    effect: looser
    summary:
      en: Sheltered beams and columns need 40 mm of cover in place of 45.
      fa: حداقل پوشش تیر و ستون محافظت‌شده از ۴۵ به ۴۰ میلی‌متر رسید.
    evidence: recalled
    continues: 1392-frame-cover

  - id: 1399-tension-controlled
    alters_drawings: 9
    title: {en: Most tension steel of beams, fa: حداکثر آرماتور کششی تیر}
    rules: [beam.tension-controlled]
    clauses: {from: 9-14-5, to: 9-11-2-3}
    before: εt ≥ εy
    after: εt ≥ εy + 0.003
    effect: stricter
    summary:
      en: A beam must be tension-controlled, where staying below balanced steel used to be enough.
      fa: تیر باید کشش-کنترل باشد؛ پیش‌تر کمتر بودن آرماتور از مقدار متعادل کافی بود.
    evidence: recalled

  - id: 1399-beam-steel-cap
    title: {en: Cap of 2.5% on beam steel, fa: حد بالای ۲٫۵ درصد آرماتور تیر}
    rules: [beam.steel-max]
    clauses: {from: 9-14-5, to: 9-20-6-2-2-1}
    before: {en: every beam, fa: همه تیرها}
    after: {en: special beams; 2% for S520, fa: تیرهای ویژه؛ ۲ درصد برای S520}
    effect: depends
    summary:
      en: >-
        The cap of 2.5% stays only for special beams and the gravity beams of ductile buildings, and falls to 2% for S520.
      fa: حد بالای ۲٫۵ درصد تنها برای تیر ویژه و تیر ثقلی ساختمان شکل‌پذیر ماند و برای S520 به ۲ درصد رسید.
    evidence: recalled

  - id: 1399-beam-steel-min
    title: {en: Least steel of beams, fa: حداقل آرماتور تیر}
    rules: [beam.steel-min]
    clauses: {from: 9-14-5, to: 9-11-5-1}
    before: {en: both faces of ductile beams, fa: هر دو وجه تیرهای شکل‌پذیر}
    after: {en: both faces of special beams, fa: هر دو وجه تیرهای ویژه}
    effect: depends
    summary:
      en: >-
        The amount is unchanged; intermediate beams need it only on faces in tension, and flanged cantilevers need
        up to twice as much.
      fa: مقدار حداقل تغییر نکرد. در تیر قاب متوسط فقط در وجه کششی لازم است و در طره بال‌دار تا دو برابر می‌شود.
    evidence: recalled

  - id: 1399-continuous-steel
    title: {en: Continuous bars of ductile beams, fa: آرماتور سراسری تیرهای شکل‌پذیر}
    rules: [beam.continuous-steel, beam.continuous-bottom, beam.continuous-diameter]
    when: {ductility: [intermediate, high]}
    clauses: {from: 9-23, to: 9-20}
    before: {en: 1/5 or 1/4 of the support steel, fa: یک‌پنجم یا یک‌چهارم آرماتور تکیه‌گاه}
    after: {en: two bars; 1/4 of the bottom steel, fa: دو میلگرد؛ یک‌چهارم آرماتور پایین}
    effect: depends
    summary:
      en: >-
        A share of the support steel no longer has to run through; intermediate beams carry a quarter of their
        bottom steel through, in bars of any size.
      fa: >-
        ادامه سهمی از آرماتور تکیه‌گاه در سراسر تیر حذف شد؛ در تیر قاب متوسط یک‌چهارم آرماتور پایین، با هر قطری، باید
        سراسری باشد.
    evidence: recalled

  - id: 1399-ordinary-frames
    title: {en: Seismic rules for ordinary frames, fa: ضوابط لرزه‌ای قاب معمولی}
    rules: [beam.continuous-bars, beam.continuous-bottom, column.capacity-shear]
    when: {ductility: low}
    clauses: {to: 9-20-3}
    after: {en: continuous bars; capacity shear of short columns, fa: آرماتور سراسری؛ برش طرح لرزه‌ای ستون کوتاه}
    effect: new
    summary:
      en: >-
        Ordinary beams need two continuous bars and a quarter of their bottom steel throughout, and columns up to 5
        depths tall a capacity shear.
      fa: >-
        در تیر قاب معمولی دو میلگرد و یک‌چهارم آرماتور پایین باید سراسری باشد. ستون با ارتفاع تا ۵ برابر بعد مقطع باید
        برای برش طرح لرزه‌ای طراحی شود.
    evidence: recalled

  - id: 1399-special-beam-geometry
    title: {en: Width and offset of special beams, fa: عرض و برون‌محوری تیر ویژه}
    rules: [beam.width-max, beam.eccentricity]
    when: {ductility: high}
    clauses: {from: 9-23-4-1, to: 9-20-6-2-1-1}
    before: b ≤ c2 + 2 min(0.75h, c1/4), e ≤ c2/4
    after: b ≤ c2 + 2 min(c2, 0.75 c1)
    effect: looser
    summary:
      en: A special beam may overhang its column about three times as far, and its offset is no longer limited.
      fa: بیرون‌زدگی مجاز تیر قاب ویژه از ستون حدود سه برابر شد و محدودیت برون‌محوری آن حذف شد.
    evidence: recalled

  - id: 1399-intermediate-beam-hoop-cap
    title: {en: Hoop spacing of intermediate beams, fa: فاصله دورگیر تیر با شکل‌پذیری متوسط}
    rules: [beam.hoop-spacing]
    when: {ductility: intermediate}
    clauses: {from: 9-23-3, to: 9-20-5-2-3-2}
    before: s ≤ 300 mm
    after: {en: s ≤ 200 or 300 mm, fa: ۲۰۰ یا ۳۰۰ میلی‌متر}
    effect: depends
    summary:
      en: "The cap of 300 mm may be unchanged: it reads 200 in both transcriptions of 1399, which confuse 2 and 3."
      fa: >-
        حد ۳۰۰ میلی‌متر شاید تغییر نکرده باشد. در هر دو رونوشت ویرایش ۱۳۹۹ عدد ۲۰۰ آمده است، اما هر دو رقم‌های ۲ و ۳ را
        گاه جابه‌جا آورده‌اند.
    evidence: recalled

  - id: 1399-special-beam-hoops
    alters_drawings: 4
    title: {en: Hoop spacing of special beams, fa: فاصله دورگیر تیر ویژه}
    rules: [beam.hoop-spacing]
    when: {ductility: high}
    clauses: {from: 9-23-4-1, to: 9-20-6-2-3-2}
    before: s ≤ min(d/4, 8db, 24dt, 300)
    after: s ≤ min(d/4, 6db, 150)
    effect: stricter
    summary:
      en: Hoops close up from 8 to 6 bar diameters, and their cap from 300 to 150 mm.
      fa: فاصله دورگیرها از ۸ به ۶ برابر قطر میلگرد و حد بالای آن از ۳۰۰ به ۱۵۰ میلی‌متر رسید.
    evidence: recalled

  - id: 1399-special-beam-held-bars
    title: {en: Held bars of special beams, fa: میلگردهای مهارشده تیر ویژه}
    rules: [beam.held-bar-spacing]
    clauses: {to: 9-20-6-2-3-3}
    after: hx ≤ 350 mm
    effect: new
    summary:
      en: Bars held by hoops or crossties may be at most 350 mm apart.
      fa: فاصله میلگردهایی که دورگیر یا سنجاقی نگه می‌دارد به ۳۵۰ میلی‌متر محدود شد.
    evidence: recalled

  - id: 1399-tie-diameter
    alters_drawings: 3
    title: {en: Least diameter of ties and hoops, fa: حداقل قطر تنگ و دورگیر}
    rules: [column.tie-diameter, column.hoop-diameter, beam.hoop-diameter, joint.hoop-diameter]
    clauses: {from: 9-15-12, to: 9-21-6-2-2}
    before: dt ≥ 8 mm
    after: dt ≥ 10 mm
    effect: stricter
    summary:
      en: Ties of columns and joints, and hoops of special beams, went from 8 to 10 mm; bars of 34 and more need 12.
      fa: حداقل قطر تنگ ستون و اتصال و دورگیر تیر ویژه از ۸ به ۱۰ میلی‌متر رسید؛ برای میلگرد ۳۴ و بالاتر ۱۲ است.
    evidence: recalled
    continues: 1392-least-tie-diameter

  - id: 1399-concrete-shear
    title: {en: Shear that concrete resists, fa: سهم بتن در برش}
    formulas: [Vc]
    when: {kind: [beam, column]}
    clauses: {from: 9-15-3, to: 9-8-4-4}
    before: Vc = 0.2 φc λ √fc bw d
    after: φVc = 0.75 (0.17 λ √fc + Nu/(6Ag)) bw d
    effect: depends
    summary:
      en: >-
        With least stirrups the share of concrete is about the same, 0.13 √fc; without them it falls with depth and
        light steel, and compression adds more.
      fa: >-
        با وجود حداقل خاموت، سهم بتن تقریباً همان 0.13 √fc است. بدون خاموت، این سهم با افزایش ارتفاع مقطع و کاهش آرماتور
        طولی کم می‌شود. اثر مساعد فشار محوری نیز بیشتر شده است.
    evidence: recalled

  - id: 1399-shear-section
    title: {en: Greatest shear on a section, fa: حداکثر برش مقطع}
    rules: [beam.shear-section, column.shear-section, beam.torsion-section]
    clauses: {from: 9-15, to: 9-8-4-1-3}
    before: Vu ≤ 0.25 fcd bw d
    after: Vu ≤ φ (Vc + 0.66 √fc bw d)
    effect: stricter
    summary:
      en: The greatest shear stress, with or without torsion, falls from 4.1 to 3.1 MPa for C25.
      fa: حداکثر تنش برشی، با پیچش یا بدون آن، در C25 از ۴٫۱ به ۳٫۱ مگاپاسکال رسید.
    evidence: secondary

  - id: 1399-least-shear-steel
    title: {en: Least shear steel, fa: حداقل آرماتور برشی}
    rules: [beam.shear-steel-min, column.shear-steel-min, beam.torsion-stirrups-min]
    clauses: {from: 9-15, to: 9-11-5-2-3}
    before: Av ≥ 0.06 √fc bw s/fy
    after: Av ≥ max(0.062 √fc, 0.35) bw s/fy
    effect: stricter
    summary:
      en: "The floor of 0.35 that 1392 dropped is back: 17% more steel for C25."
      fa: حد پایین ۰٫۳۵ که در ویرایش ۱۳۹۲ حذف شده بود دوباره برقرار شد؛ در بتن C25 آرماتور لازم ۱۷ درصد بیشتر است.
    evidence: secondary
    continues: 1392-least-shear-steel

  - id: 1399-stirrup-spacing
    title: {en: Spacing of shear steel, fa: فاصله آرماتور برشی}
    rules:
      - beam.stirrup-spacing
      - beam.stirrup-spacing-high-shear
      - column.shear-spacing
      - column.shear-spacing-high-shear
    clauses: {from: 9-15-6, to: 9-11-6-5-3}
    before: {en: d/2; d/4 if Vu > 0.125 fcd bw d, fa: d/2؛ در برش بیش از 0.125 fcd bw d برابر d/4}
    after: {en: "min(d/2, 600); halved if Vs > 0.33 √fc bw d", fa: d/2 و ۶۰۰ میلی‌متر؛ در Vs بیش از 0.33 √fc bw d نصف}
    effect: stricter
    summary:
      en: >-
        Spacing gains a cap of 600 mm and is halved at a somewhat lower shear; intermediate columns keep d/2
        throughout.
      fa: >-
        حد بالای ۶۰۰ میلی‌متر افزوده شد و فاصله در برشی اندکی کمتر نصف می‌شود؛ در ستون قاب متوسط حد نصف ارتفاع مؤثر
        همه‌جا برقرار است.
    evidence: recalled

  - id: 1399-leg-spacing
    alters_drawings: 8
    title: {en: Distance between the legs of stirrups, fa: فاصله ساق‌های خاموت در عرض تیر}
    rules: [beam.leg-spacing, beam.leg-spacing-high-shear]
    clauses: {to: 9-11-6-5-3}
    after: "≤ min(d, 600 mm)"
    effect: new
    summary:
      en: Legs across a wide beam may be at most d apart, and half of that under high shear.
      fa: فاصله ساق‌ها در عرض تیر به ارتفاع مؤثر، و در برش زیاد به نصف آن، محدود شد.
    evidence: recalled

  - id: 1399-biaxial-shear
    title: {en: Shear in two directions, fa: برش هم‌زمان در دو راستا}
    rules: [column.biaxial-shear]
    clauses: {to: 9-8-4-1-8}
    after: Vu,x/φVn,x + Vu,y/φVn,y ≤ 1.5
    effect: new
    summary:
      en: Where both shears of a column pass half its strength, their ratios may add to 1.5 at most.
      fa: اگر برش هر دو راستای ستون از نصف مقاومت بیشتر باشد، مجموع دو نسبت به ۱٫۵ محدود است.
    evidence: recalled

  - id: 1399-brittle-shear
    title: {en: Lower φ where shear comes first, fa: ضریب کاهش کمتر برای شکست برشی زودرس}
    rules: [beam.brittle-shear, column.brittle-shear]
    clauses: {to: 9-7-4-5}
    after: φ = 0.6
    effect: new
    summary:
      en: A special member that would fail in shear before it yields takes φ = 0.6.
      fa: برای عضو ویژه‌ای که پیش از تسلیم خمشی دچار شکست برشی می‌شود، ضریب کاهش ۰٫۶ است.
    evidence: recalled

  - id: 1399-column-amplified-shear
    title: {en: Design shear of intermediate columns, fa: برش طرح ستون با شکل‌پذیری متوسط}
    rules: [column.capacity-shear]
    when: {ductility: intermediate}
    clauses: {from: 9-23-3, to: 9-20-5-3-4-1}
    before: 2E
    after: Ω0 E
    effect: stricter
    summary:
      en: The alternative to the shear at the end moments takes the earthquake times Ω0, in place of twice.
      fa: در گزینه دوم برش طرح، زلزله به جای ۲ در ضریب اضافه مقاومت ضرب می‌شود.
    evidence: recalled

  - id: 1399-torsion-threshold
    title: {en: Torsion that may be neglected, fa: پیچش قابل چشم‌پوشی}
    formulas: [torsion_counts]
    clauses: {from: 9-15-7, to: 9-8-6-1-2}
    before: Tu < 0.25 Tcr
    after: Tu < φ 0.083 λ √fc Acp²/pcp
    effect: depends
    summary:
      en: The threshold is about the same, 0.062 √fc Acp²/pcp, and now moves with the axial load.
      fa: پیچش آستانه تقریباً تغییر نکرد، اما تابع نیروی محوری شد.
    evidence: recalled
    continues: 1392-cracking-torque

  - id: 1399-torsion-strut-angle
    title: {en: Angle of the struts in torsion, fa: زاویه قطری‌های فشاری در پیچش}
    clauses: {from: 9-15, to: 9-8-6-3-1}
    before: θ = 45°
    after: θ = 30° … 60°
    effect: looser
    summary:
      en: The designer may again choose the angle, from 30° to 60°.
      fa: طراح دوباره می‌تواند زاویه را از ۳۰ تا ۶۰ درجه برگزیند.
    evidence: secondary
    continues: 1392-torsion-strut-angle

  - id: 1399-deep-beams
    title: {en: Deep beams, fa: تیرهای عمیق}
    rules: [beam.deep-shear]
    clauses: {from: 9-15, to: 9-11-8}
    before: ln/h < 2
    after: ln/h ≤ 4
    effect: stricter
    summary:
      en: Beams that span 2 to 4 depths are deep again; the cap on their shear stress is 0.62 √fc in place of 0.52 √fc.
      fa: >-
        تیر با دهانه ۲ تا ۴ برابر ارتفاع دوباره تیر عمیق به حساب می‌آید. حد بالای تنش برشی آن از 0.52 √fc به 0.62 √fc
        رسید.
    evidence: secondary
    continues: 1392-deep-beam-shear

  - id: 1399-crack-control
    title: {en: Control of cracks, fa: کنترل ترک}
    rules: [beam.crack-width, beam.crack-control]
    clauses: {from: 9-17, to: 9-19-3-1}
    before: w ≤ 0.35 mm
    after: s ≤ min(380 (280/fs) − 2.5cc, 300 (280/fs))
    effect: depends
    summary:
      en: A limit on the spacing of tension bars replaces the computed width of cracks.
      fa: محدودیت فاصله میلگردهای کششی جایگزین محاسبه عرض ترک شد.
    evidence: recalled

  - id: 1399-skin-steel
    title: {en: Skin steel, fa: آرماتور جلدی (گونه)}
    rules: [beam.skin-steel]
    clauses: {from: 9-17, to: 9-11-6-1-4}
    before: "d > 750 mm: s ≤ 200 mm"
    after: {en: "h > 900 mm, at the spacing for cracks", fa: ارتفاع بیش از ۹۰۰ میلی‌متر، با فاصله کنترل ترک}
    effect: looser
    summary:
      en: Skin bars start at a depth of 900 mm, and are spaced as for crack control.
      fa: آرماتور جلدی (گونه) از ارتفاع ۹۰۰ میلی‌متر لازم است و فاصله آن از ضابطه کنترل ترک به دست می‌آید.
    evidence: secondary
    continues: 1392-skin-steel

  - id: 1399-intermediate-column-steel
    title: {en: Most steel of intermediate columns, fa: حداکثر آرماتور ستون با شکل‌پذیری متوسط}
    rules: [column.steel-max, column.lap-steel-max]
    when: {ductility: intermediate}
    clauses: {from: 9-23-3, to: 9-20-5-3-2-1}
    before: "ρ ≤ 4.5%; S400: 3%"
    after: ρ ≤ 8%
    effect: looser
    summary:
      en: The cap rose to 8%, laps included, from 4.5% (3% for S400) outside laps and 6% at them.
      fa: >-
        حد بالای آرماتور از ۴٫۵ درصد (۳ درصد برای S400) در خارج از وصله و ۶ درصد در وصله، به ۸ درصد با احتساب وصله رسید.
    evidence: secondary
    continues: 1392-intermediate-column-steel

  - id: 1399-ordinary-column-steel
    title: {en: Most steel of ordinary columns, fa: حداکثر آرماتور ستون معمولی}
    rules: [column.steel-max, column.lap-steel-max]
    when: {ductility: [low, gravity]}
    clauses: {from: 9-14-9, to: 9-12-5-1}
    before: "ρ ≤ 6%; S400: 4.5%"
    after: ρ ≤ 8%
    effect: looser
    summary:
      en: The cap rose from 6 to 8%, laps included, and S400 has no lower one.
      fa: حد بالای آرماتور، با احتساب وصله، از ۶ به ۸ درصد رسید و حد جداگانه S400 حذف شد.
    evidence: recalled

  - id: 1399-special-column-steel
    title: {en: Long bars of special columns, fa: آرماتور طولی ستون ویژه}
    rules: [column.steel-max, column.bar-count]
    when: {ductility: high}
    clauses: {from: 9-23-4-2, to: 9-20-6-3-2}
    before: "ρ ≤ 6%; S400: 4.5%"
    after: ρ ≤ 6%
    effect: depends
    summary:
      en: The cap of 4.5% for S400 outside laps is gone, and circular hoops need six bars.
      fa: حد بالای ۴٫۵ درصد S400 در خارج از وصله حذف شد و در دورگیر دایره‌ای شش میلگرد لازم است.
    evidence: recalled

  - id: 1399-column-bar-pitch
    title: {en: Distance between column bars, fa: فاصله میلگردهای طولی ستون}
    rules: [column.bar-pitch]
    clauses: {from: 9-23}
    before: "≤ 200 mm"
    effect: removed
    summary:
      en: Long bars of ductile columns no longer have to lie within 200 mm of each other.
      fa: حد ۲۰۰ میلی‌متر برای فاصله محور تا محور میلگردهای ستون شکل‌پذیر حذف شد.
    evidence: recalled

  - id: 1399-special-column-height
    title: {en: Height of special columns against their width, fa: نسبت ارتفاع به عرض ستون ویژه}
    rules: [column.height-width]
    when: {ductility: high}
    clauses: {from: 9-23-4-2}
    before: lu/b ≤ 16
    effect: removed
    summary:
      en: A special column may now be taller than 16 times its width.
      fa: حد ۱۶ برای نسبت ارتفاع آزاد به عرض ستون ویژه حذف شد.
    evidence: recalled

  - id: 1399-tie-spacing
    title: {en: Spacing of column ties, fa: فاصله تنگ‌های ستون}
    rules: [column.tie-spacing]
    clauses: {from: 9-15-12, to: 9-21-6-2-1}
    before: s ≤ min(12db, 36dt, b, 250)
    after: s ≤ min(16db, 48dt, b)
    effect: looser
    summary:
      en: Ties may lie a third further apart, and the cap of 250 mm is gone.
      fa: فاصله مجاز تنگ‌ها یک‌سوم بیشتر شد و حد بالای ۲۵۰ میلی‌متر حذف شد.
    evidence: recalled

  - id: 1399-spiral-ratio
    title: {en: Volume of spirals, fa: نسبت حجمی دورپیچ}
    rules: [column.spiral-ratio]
    clauses: {from: 9-14, to: 9-21-6-3-3}
    before: ρs ≥ 0.6 (Ag/Ac − 1) fcd/fyd
    after: ρs ≥ 0.45 (Ag/Ach − 1) fc/fyt
    effect: looser
    summary:
      en: The coefficient is back from 0.459 to the 0.45 of 1388.
      fa: ضریب از ۰٫۴۵۹ به همان ۰٫۴۵ ویرایش ۱۳۸۸ بازگشت.
    evidence: secondary
    continues: 1392-spiral-ratio

  - id: 1399-intermediate-column-hoop-cap
    alters_drawings: 2
    title: {en: Hoop spacing of intermediate columns, fa: فاصله دورگیر ستون با شکل‌پذیری متوسط}
    rules: [column.hoop-spacing, column.first-hoop]
    when: {ductility: intermediate}
    clauses: {from: 9-23-3, to: 9-20-5-3-3-3}
    before: s ≤ min(b/2, 8db, 24dt, 300)
    after: s ≤ min(b/2, 8db, 200)
    effect: stricter
    summary:
      en: The cap on hoop spacing in the critical zone fell from 300 to 200 mm, below the 250 of 1388.
      fa: حد بالای فاصله دورگیرها در ناحیه بحرانی از ۳۰۰ به ۲۰۰ میلی‌متر، یعنی کمتر از ۲۵۰ ویرایش ۱۳۸۸، رسید.
    evidence: recalled
    continues: 1392-intermediate-column-hoop-cap

  - id: 1399-special-column-hoops
    title: {en: Hoop spacing of special columns, fa: فاصله دورگیر ستون ویژه}
    rules: [column.hoop-spacing, joint.hoop-spacing]
    when: {ductility: high}
    clauses: {from: 9-23-4-2, to: 9-20-6-3-3-3}
    before: s ≤ min(b/4, 6db, 125)
    after: s ≤ min(b/4, 6db, so), so = 100 … 150
    effect: depends
    summary:
      en: The cap of 125 mm became 100 to 150 mm, the wider where held bars are closer.
      fa: حد بالای ۱۲۵ میلی‌متر به ۱۰۰ تا ۱۵۰ تبدیل شد و هر چه میلگردهای مهارشده نزدیک‌تر باشند بیشتر است.
    evidence: recalled

  - id: 1399-special-column-mid-spacing
    title: {en: Hoops at mid-height of special columns, fa: دورگیر میانه ستون ویژه}
    rules: [column.mid-spacing]
    clauses: {from: 9-23-4-2, to: 9-20-6-3-3-6}
    before: s ≤ min(b/2, 6db, 200)
    after: s ≤ min(6db, 150)
    effect: stricter
    summary:
      en: Outside the critical zone the cap fell from 200 to 150 mm.
      fa: حد بالای فاصله در خارج از ناحیه بحرانی از ۲۰۰ به ۱۵۰ میلی‌متر رسید.
    evidence: recalled

  - id: 1399-confinement
    title: {en: Confinement of special columns, fa: محصورشدگی ستون ویژه}
    rules: [column.confinement, joint.confinement, joint.weak-column-hoops]
    clauses: {from: 9-23-4-2, to: 9-20-6-3-3-4}
    before: Ash ≥ max(0.46 (Ag/Ach − 1), 0.14) s hc fcd/fyt
    after: Ash ≥ max(0.3 (Ag/Ach − 1), 0.09) s bc fc/fyt
    effect: stricter
    summary:
      en: >-
        The coefficients are equivalent, but the core is measured to the outside of the hoops: a few percent more
        steel.
      fa: ضریب‌ها هم‌ارزند، اما بعد هسته تا بیرون دورگیر اندازه گرفته می‌شود؛ در نتیجه آرماتور لازم چند درصد بیشتر است.
    evidence: recalled

  - id: 1399-high-axial-confinement
    alters_drawings: 6
    title: {en: Confinement under high axial load, fa: محصورشدگی در بار محوری زیاد}
    rules:
      - column.confinement-axial
      - column.held-bar-spacing-axial
      - column.bar-support-axial
      - joint.confinement-axial
      - joint.bar-support-axial
    clauses: {to: 9-20-6-3-3}
    after: "Pu > 0.3 Ag fc: Ash ≥ 0.2 kf kn Pu s bc/(fyt Ach)"
    effect: new
    summary:
      en: Above 0.3 Ag fc, hoops grow with the axial load and hold every bar, at most 200 mm apart.
      fa: >-
        در بار محوری بیش از 0.3 Ag fc، مقدار دورگیر لازم با بار افزایش می‌یابد و همه میلگردها باید، با فاصله حداکثر ۲۰۰
        میلی‌متر از هم، مهار شوند.
    evidence: recalled

  - id: 1399-circular-hoop-hooks
    title: {en: Hooks of circular hoops, fa: قلاب دورگیر دایره‌ای}
    rules: [column.hoop-hook]
    when: {ductility: high}
    clauses: {from: 9-23-4-2, to: 9-21-2-2-4}
    before: 135°
    after: 90°
    effect: looser
    summary:
      en: Circular hoops may end in hooks of 90°; the others keep 135°.
      fa: قلاب دورگیر دایره‌ای می‌تواند ۹۰ درجه باشد؛ در بقیه همان ۱۳۵ درجه است.
    evidence: recalled

  - id: 1399-under-wall
    title: {en: Columns under discontinued walls, fa: ستون زیر دیوار منقطع}
    rules: [column.under-wall-spacing, column.under-wall-confinement]
    clauses: {from: 9-23, to: 9-20}
    before: {en: always, fa: همواره}
    after: Pu > 0.1 Ag fc
    effect: depends
    summary:
      en: Hoops over the full height are needed only above 0.1 Ag fc, and follow the new limits of the critical zone.
      fa: دورگیر در تمام ارتفاع تنها در بار محوری بیش از 0.1 Ag fc لازم است و تابع حدود تازه ناحیه بحرانی است.
    evidence: recalled

  - id: 1399-slender-columns
    title: {en: Magnified moments of slender columns, fa: تشدید لنگر ستون لاغر}
    rules: [column.magnifier, column.magnified-flexure]
    clauses: {from: 9-16, to: 9-6-5-4}
    before: Cm ≥ 0.4
    after: {en: no floor on Cm; δ ≤ 1.4, fa: بدون حد پایین Cm؛ ضریب تشدید تا ۱٫۴}
    effect: depends
    summary:
      en: Cm loses its floor of 0.4, and second-order moments may be at most 1.4 times the first-order ones.
      fa: حد پایین ۰٫۴ برای Cm حذف و لنگر مرتبه دوم به ۱٫۴ برابر لنگر مرتبه اول محدود شد.
    evidence: recalled

  - id: 1399-development
    title: {en: Development and laps of straight bars, fa: طول گیرایی و وصله میلگرد مستقیم}
    rules: [beam.lap-length, column.lap-length, beam.anchorage]
    clauses: {from: 9-21-2, to: 9-21-3-2-2}
    before: {en: 0.8 up to 20 mm, fa: ضریب ۰٫۸ تا قطر ۲۰}
    after: {en: 0.8 below 20 mm; 1.15 above S420, fa: ضریب ۰٫۸ زیر قطر ۲۰؛ ۱٫۱۵ بالاتر از S420}
    effect: stricter
    summary:
      en: The basic length is about the same, but 20 mm bars lose the factor 0.8 and grades above S420 need 15% more.
      fa: >-
        طول گیرایی پایه تقریباً تغییر نکرد، اما ضریب ۰٫۸ دیگر شامل میلگرد ۲۰ نمی‌شود و طول لازم برای رده‌های بالاتر از
        S420 به اندازه ۱۵ درصد بیشتر است.
    evidence: recalled
    continues: 1392-development

  - id: 1399-hooks
    alters_drawings: 7
    title: {en: Development of hooked bars, fa: طول گیرایی میلگرد قلاب‌دار}
    rules: [beam.anchorage, joint.anchorage]
    clauses: {from: 9-21-2, to: 9-21-3-3-1}
    before: ldh = 0.24 fyd db/√fcd
    after: ldh = 0.043 fy ψ db^1.5/(λ √fc)
    effect: depends
    summary:
      en: >-
        Hooks go by db to the power 1.5, with 60% more where they are close and untied; joints of ductile frames
        have a formula of their own.
      fa: >-
        طول گیرایی میلگرد قلاب‌دار تابع توان ۱٫۵ قطر شد و برای قلاب‌های نزدیک به هم و بدون خاموت ۶۰ درصد بیشتر است؛
        اتصال قاب شکل‌پذیر رابطه جداگانه دارد.
    evidence: recalled

  - id: 1399-lap-bar-size
    title: {en: Thickest bar that may be lapped, fa: بزرگ‌ترین قطر مجاز وصله پوششی}
    rules: [beam.lap-bar-size, column.lap-bar-size]
    clauses: {from: 9-21-4, to: 9-21-4-1-2}
    before: db ≤ 36 mm
    after: db ≤ 34 mm
    effect: stricter
    summary:
      en: Bars of 36 mm may be lapped only in compression, and only to a bar of 34 mm or less.
      fa: وصله پوششی میلگرد ۳۶ تنها در فشار و به میلگرد با قطر حداکثر ۳۴ میلی‌متر مجاز است.
    evidence: recalled

  - id: 1399-column-bond
    title: {en: Bond of bars along special columns, fa: پیوستگی میلگرد در طول ستون ویژه}
    rules: [column.development]
    clauses: {to: 9-20-6-3-2-3}
    after: 1.25 ld ≤ lu/2
    effect: new
    summary:
      en: The bars of a special column must develop, with a quarter to spare, within half its clear height.
      fa: ۱٫۲۵ برابر طول گیرایی میلگرد ستون ویژه نباید از نصف ارتفاع آزاد آن بیشتر باشد.
    evidence: recalled

  - id: 1399-joint-shear
    title: {en: Shear in special joints, fa: برش اتصال قاب ویژه}
    rules: [joint.shear]
    when: {ductility: high}
    clauses: {from: 9-23-4-4, to: 9-20-6-5-4}
    before: Vr = (7.5 … 12) vc Aj
    after: φVn = 0.85 (0.7 … 1.7) λ √fc Aj
    effect: stricter
    summary:
      en: >-
        The resistance falls from 0.98–1.56 to 0.60–1.45 times √fc Aj, most where the column or the beam stops at
        the joint.
      fa: >-
        ضریب √fc Aj در مقاومت برشی اتصال از بازه ۰٫۹۸ تا ۱٫۵۶ به بازه ۰٫۶۰ تا ۱٫۴۵ رسید. بیشترین کاهش در اتصالی است که
        ستون یا تیر در آن ختم می‌شود.
    evidence: recalled

  - id: 1399-joint-shear-all-frames
    alters_drawings: 1
    title: {en: Shear in ordinary and intermediate joints, fa: برش اتصال قاب معمولی و متوسط}
    rules: [joint.shear]
    when: {ductility: [low, intermediate, gravity]}
    clauses: {to: 9-16-4}
    after: Vu ≤ φVn
    effect: new
    summary:
      en: Joint shear, once a check of special frames alone, is now checked in every frame.
      fa: برش اتصال که تنها در قاب ویژه کنترل می‌شد اکنون در همه قاب‌ها کنترل می‌شود.
    evidence: recalled

  - id: 1399-joint-hoops
    alters_drawings: 10
    title: {en: Hoops in ordinary and intermediate joints, fa: آرماتور عرضی اتصال قاب معمولی و متوسط}
    rules: [joint.hoop-area, joint.hoop-layers, joint.hoop-spacing]
    when: {ductility: [low, intermediate, gravity]}
    clauses: {from: 9-15, to: 9-16-3-1}
    before: Av ≥ 0.35 b s/fy
    after: {en: "two layers, s ≤ 200 mm", fa: دو ردیف، با فاصله حداکثر ۲۰۰ میلی‌متر}
    effect: stricter
    summary:
      en: >-
        A least area gives way to two layers at 200 mm at most; intermediate joints take the column's spacing in
        place of 1.5 times it.
      fa: >-
        دو ردیف آرماتور عرضی با فاصله حداکثر ۲۰۰ میلی‌متر جایگزین حداقل مساحت شد. در قاب متوسط، فاصله مجاز از ۱٫۵ برابر
        فاصله دورگیرهای ستون به همان فاصله رسید.
    evidence: recalled

  - id: 1399-joint-strong-column
    title: {en: "Strong column, weak beam", fa: ضابطه ستون قوی و تیر ضعیف}
    rules: [joint.strong-column]
    clauses: {from: 9-23-4-2-4, to: 9-20-6-4-2}
    before: ΣMc ≥ 1.2 ΣMb
    after: ΣMnc ≥ 1.2 ΣMnb
    effect: depends
    summary:
      en: The ratio stays 1.2, and is taken between nominal strengths, with the bars of the slab.
      fa: نسبت همان ۱٫۲ است و میان مقاومت‌های اسمی، با احتساب میلگردهای دال، سنجیده می‌شود.
    evidence: recalled

uncomputed:
  - code: mabhas9-1392
    clause: 9-14
    rules: [column.spiral-diameter]
  - code: mabhas9-1392
    clause: 9-15
    rules:
      - beam.deep-stirrups
      - beam.deep-side-steel
      - beam.deep-spacing
      - beam.torsion-long-steel-min
      - beam.torsion-bar-size
      - column.tie-clear-spacing
  - code: mabhas9-1392
    clause: 9-17
    rules: [beam.least-depth, beam.deflection-*]
  - code: mabhas9-1392
    clause: 9-23
    rules: [beam.axial-*, beam.gravity-*, column.gravity-*]
  - code: mabhas9-1392
    clause: 9-23-3
    when: {ductility: intermediate}
    rules: [beam.hoop-hook, column.hoop-hook]
  - code: mabhas9-1392
    clause: 9-23-4
    when: {ductility: high}
    rules: [column.lap-hoop-spacing, column.lap-confinement]
  - code: mabhas9-1392
    clause: 9-23-4-4
    rules: [joint.depth, joint.beam-depth, joint.anchorage-compression]
  - code: mabhas9-1392
    clause: 9-15
    when: {ductility: [low, intermediate, gravity]}
    rules: [joint.hoop-diameter]
