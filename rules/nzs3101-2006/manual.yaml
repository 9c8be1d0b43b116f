# Provisions that this pack does not compute.
manual:
  - clause: AS/NZS 1170.0 4.2.2
    evidence: secondary
    title:
      en: >-
        Combinations built from load cases take live load at 0.4 with wind or snow and 0.3 with earthquake, and wind and
        snow as ultimate actions. Storage floors take 0.6: give your own combinations for them, and for service-level
        wind
      fa: >-
        در ترکیب‌هایی که از حالت‌های بار ساخته می‌شوند، ضریب بار زنده همراه باد یا برف ۰٫۴ و همراه زلزله ۰٫۳ است و باد و
        برف در سطح نهایی‌اند. ضریب کف انبار ۰٫۶ است؛ برای آن و برای باد در سطح بهره‌برداری، ترکیب‌ها را خودتان وارد کنید

  - clause: "2.6"
    evidence: recalled
    title:
      en: >-
        The ductility and performance factors, the analysis model, drift, and the deformation of members outside the
        seismic system
      fa: ضریب‌های شکل‌پذیری و عملکرد سازه، مدل تحلیل، تغییر مکان نسبی و تغییرشکل اعضای خارج از سیستم باربر لرزه‌ای

  - clause: 2.6.1.3
    evidence: recalled
    title:
      en: Curvature limits of plastic regions, and their effective length
      fa: حدود انحنای نواحی مفصل پلاستیک و طول مؤثر آن‌ها

  - clause: "2.4"
    evidence: recalled
    title:
      en: "Serviceability: computed deflection and crack width"
      fa: "بهره‌برداری: خیز محاسباتی و عرض ترک"

  - clause: "3"
    evidence: recalled
    title: {en: Durability and the class of exposure, fa: دوام و رده شرایط محیطی}

  - clause: "4"
    evidence: recalled
    title: {en: Fire resistance, fa: مقاومت در برابر آتش}

  - clause: "5.3"
    evidence: recalled
    title:
      en: Class and grade of the bars, and their overstrength if not Grade 300E or 500E
      fa: کلاس و رده میلگردها، و اضافه مقاومت آن‌ها اگر از رده 300E یا 500E نباشند

  - clause: "8"
    evidence: recalled
    title:
      en: Bends of bars, and bars carried into supports; mechanical and welded splices; anchorage of stirrups and ties
      fa: خم میلگردها و ادامه آن‌ها در تکیه‌گاه؛ وصله‌های مکانیکی و جوشی؛ مهار خاموت‌ها و تنگ‌ها

  - clause: "7.7"
    evidence: recalled
    title: {en: Shear friction at construction joints, fa: برش اصطکاکی در درزهای اجرایی}

  - clause: "13"
    evidence: recalled
    title: {en: Diaphragms, fa: دیافراگم‌ها}

  - clause: "7.6"
    evidence: recalled
    when: {kind: [beam, column, coupling]}
    title:
      en: Design for torsion, and least steel for torsion of compatibility
      fa: طراحی برای پیچش و حداقل آرماتور پیچش همسازی

  - clause: "9.3"
    evidence: recalled
    when: {kind: beam}
    title:
      en: >-
        Deep beams, side bars, lateral support, flanges in tension, hanger steel, the size of ties, and the spacing of
        legs under high shear
      fa: تیر عمیق، آرماتور جلدی (گونه)، تکیه‌گاه جانبی، بال کششی، آرماتور آویز، قطر خاموت و فاصله ساق‌ها در برش زیاد

  - clause: "9.4"
    evidence: recalled
    when: {kind: beam, ductility: [intermediate, high]}
    title:
      en: >-
        Slab bars in the beam's overstrength, hinges within the span, capacity shear of cantilevers, greatest width at a
        column, and ties for inner layers of bars
      fa: >-
        سهم میلگردهای دال در اضافه مقاومت تیر، مفصل در میان دهانه، برش طرح لرزه‌ای طره، حداکثر عرض تیر در محل ستون و
        مهار لایه‌های داخلی میلگرد

  - clause: 9.4.4
    evidence: recalled
    when: {kind: beam, ductility: [intermediate, high]}
    title: {en: Least stirrups of plastic regions, fa: حداقل خاموت نواحی مفصل پلاستیک}

  - clause: "10.3"
    evidence: recalled
    when: {kind: column}
    title:
      en: >-
        The size of ties, which bars they must hold, shear in both directions at
        once, and a core under two thirds of the section
      fa: >-
        قطر تنگ‌ها، میلگردهایی که باید مهار شوند، برش هم‌زمان دو راستا و هسته کوچک‌تر از
        دوسوم مقطع

  - clause: App. D
    evidence: recalled
    when: {kind: column, ductility: [intermediate, high]}
    title:
      en: >-
        Capacity design of columns: moments, shears and axial loads from the beams' overstrength, with dynamic
        magnification. Flexure was checked only for the forces given
      fa: >-
        طراحی ظرفیتی ستون‌ها: لنگر، برش و نیروی محوری ناشی از اضافه مقاومت تیرها با بزرگ‌نمایی دینامیکی. خمش تنها برای
        نیروهای داده‌شده کنترل شده است

  - clause: "10.4"
    evidence: recalled
    when: {kind: column, ductility: [intermediate, high]}
    title:
      en: Dimensions of ductile columns, place of splices and steel at laps, and ties next to the end regions
      fa: ابعاد ستون شکل‌پذیر، محل وصله‌ها و آرماتور در محل وصله، و تنگ‌های مجاور نواحی بحرانی

  - clause: 10.4.7
    evidence: recalled
    when: {kind: column, ductility: [intermediate, high]}
    title:
      en: >-
        The concrete's share of shear in plastic regions, and the reduced confinement of limited ductile regions and of
        ends protected from hinging
      fa: >-
        سهم بتن از برش در نواحی مفصل پلاستیک، و محصورشدگی کاهش‌یافته نواحی شکل‌پذیر محدود و انتهاهای محافظت‌شده از مفصل

  - clause: "11.3"
    evidence: recalled
    when: {kind: wall}
    title:
      en: >-
        Sway and lateral-torsional buckling of walls, effective flanges, openings, and anchorage of horizontal bars
      fa: اثر حرکت جانبی و کمانش جانبی-پیچشی دیوار، عرض مؤثر بال، بازشوها و مهار میلگردهای افقی

  - clause: "11.4"
    evidence: recalled
    when: {kind: wall, ductility: [intermediate, high]}
    title:
      en: >-
        Height of the plastic region, its greatest shear stress and the concrete's share, the moment envelope above it,
        and axial load at overstrength in coupled walls
      fa: >-
        ارتفاع ناحیه مفصل پلاستیک، حداکثر تنش برشی و سهم بتن در آن، پوش لنگر بالای آن و نیروی محوری اضافه مقاومت در
        دیوارهای همبسته

  - clause: 11.4.5
    evidence: recalled
    when: {kind: wall, ductility: [intermediate, high]}
    title:
      en: Whether a wall's end needs confinement, over what length and at what spacing, and ties in the web
      fa: نیاز انتهای دیوار به محصورشدگی، طول و فاصله آن، و سنجاقی‌های جان

  - clause: "11.4"
    evidence: recalled
    when: {kind: coupling}
    title:
      en: >-
        Coupling beams that are limited ductile, ductile or diagonally reinforced are not checked: the need for
        diagonals, their strength, number, ties and anchorage
      fa: >-
        تیرهای همبند شکل‌پذیر، شکل‌پذیر محدود یا دارای آرماتور قطری کنترل نمی‌شوند: نیاز به آرماتور قطری، مقاومت، تعداد،
        تنگ و مهار آن

  - clause: "9.3"
    evidence: recalled
    when: {kind: coupling}
    title:
      en: Short coupling beams as deep beams, and the spacing of their bars and legs
      fa: ضوابط تیر عمیق در تیرهای همبند کوتاه، و فاصله میلگردها و ساق‌های آن‌ها

  - clause: "12"
    evidence: recalled
    when: {kind: slab}
    title:
      en: >-
        Greatest spacing of bars, their layout in strips, detailing of shear steel, openings, and slab-column joints
        under drift
      fa: >-
        حداکثر فاصله میلگردها، آرایش آن‌ها در نوارها، جزئیات آرماتور برشی، بازشوها و اتصال دال به ستون زیر تغییر مکان
        جانبی

  - clause: "14"
    evidence: recalled
    when: {kind: footing}
    title:
      en: >-
        Soil pressure, thickness, spacing and banding of bars, top steel, bearing and dowels, and actions at
        overstrength
      fa: >-
        فشار خاک، ضخامت، فاصله و توزیع نواری میلگردها، آرماتور فوقانی، لهیدگی و میلگرد انتظار، و تلاش‌های ناشی از اضافه
        مقاومت

  - clause: "14"
    evidence: recalled
    when: {kind: tie-beam}
    title: {en: Tie beams between footings are not checked, fa: کلاف‌های میان پی‌ها کنترل نمی‌شوند}
