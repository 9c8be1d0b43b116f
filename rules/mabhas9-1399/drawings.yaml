# Provisions, mostly for beams and columns, that need the drawings, the analysis or the site.
manual:
  - clause: 9-4-8
    evidence: text
    source: [scan, retyped]
    when: {kind: [beam, column, wall, coupling, slab, footing, tie-beam]}
    title: {en: Kind and tested properties of the bars, fa: نوع میلگردها و مشخصات آزمایشگاهی آن‌ها}
  - clause: 9-4-8-9
    evidence: text
    source: [scan, retyped]
    when: {kind: [beam, column, wall, coupling], ductility: high}
    title:
      en: Tested yield, tensile strength and elongation of the long bars
      fa: تنش تسلیم، مقاومت کششی و ازدیاد طول آزمایشگاهی آرماتور طولی
  - clause: 9-پ1
    evidence: text
    when: {kind: [beam, column, wall, coupling, slab, footing, tie-beam]}
    title: {en: "Durability: concrete and cover in corrosive surroundings", fa: "دوام: بتن و پوشش در محیط خورنده"}
  - clause: 9-پ2
    evidence: text
    when: {kind: [beam, column, wall, coupling, slab, footing, tie-beam]}
    title: {en: Fire resistance, fa: مقاومت در برابر آتش}
  - clause: 9-8-4-1
    evidence: text
    source: [scan, retyped]
    when: {kind: [beam, column]}
    title:
      en: Effect of openings, creep and shrinkage on shear
      fa: اثر بازشو، خزش و جمع‌شدگی بر برش
  - clause: 9-6-3-3
    evidence: text
    source: scan
    when: {kind: beam}
    title: {en: Effective width of flanges, fa: عرض مؤثر بال}
  - clause: 9-11-2
    evidence: text
    source: scan
    when: {kind: beam}
    title: {en: "Lateral stability, and the construction of T-beams", fa: پایداری جانبی و ساخت تیرهای T شکل}
  - clause: 9-11-6-2
    evidence: text
    source: [scan, retyped]
    when: {kind: beam}
    title:
      en: Bent-up bars, haunches, and development of the continuous bars near a free end or a simple support
      fa: میلگردهای خم‌شده، تیر ماهیچه‌دار، و گیرایی میلگردهای سراسری نزدیک انتهای آزاد یا تکیه‌گاه ساده
  - clause: 9-11-6-3
    evidence: text
    source: [scan, retyped]
    when: {kind: beam}
    title:
      en: Bottom bars carried into supports, and their size at points of zero moment
      fa: ادامه میلگردهای پایین در تکیه‌گاه و قطر آن‌ها در نقاط لنگر صفر
  - clause: 9-11-6-5-10
    evidence: text
    source: [scan, retyped]
    when: {kind: beam}
    title:
      en: Closed stirrups round compression bars that the design needs
      fa: خاموت بسته پیرامون آرماتور فشاری محاسباتی
  - clause: 9-11-6-6
    evidence: text
    source: [scan, retyped]
    when: {kind: beam}
    title:
      en: "Structural integrity bars: closed stirrups round them, their path through columns, and the place of their laps"
      fa: "آرماتور یکپارچگی سازه: خاموت بسته پیرامون آن، عبور آن از هسته ستون و محل وصله آن"
  - clause: 9-12-6-3
    evidence: text
    source: [scan, retyped]
    when: {kind: column}
    title: {en: Slope of offset bars and the ties at their bends, fa: شیب میلگردهای خم‌شده ستون و تنگ محل خم}
  - clause: 9-12-6-5
    evidence: text
    source: [scan, retyped]
    when: {kind: column}
    title: {en: Ties round anchor bolts and couplers, fa: تنگ پیرامون پیچ‌های مهاری و کوپلرها}
  - clause: 9-12-6-6
    evidence: text
    source: [scan, retyped]
    when: {kind: column}
    title:
      en: The last tie of a storey, the first where it is not given, and the ends of spirals
      fa: آخرین تنگ هر طبقه، اولین تنگ اگر داده نشده باشد، و دو انتهای دورپیچ
  - clause: 9-21-2-1-2
    evidence: text
    source: [scan, retyped]
    when: {kind: beam}
    title:
      en: >-
        Layers of bars: in line, and at least 25 mm apart
      fa: هم‌راستایی لایه‌های آرماتور و فاصله حداقل ۲۵ میلی‌متر میان آن‌ها
  - clause: 9-21-2-2
    evidence: text
    source: [scan, retyped]
    when: {kind: [beam, column]}
    title: {en: Diameters of bends and tails of hooks; crossties, fa: قطر خم و طول مستقیم انتهای قلاب‌ها؛ سنجاقی‌ها}
  - clause: 9-21-5
    evidence: text
    source: [scan, retyped]
    when: {kind: [beam, column]}
    title: {en: Bundled bars, fa: گروه میلگردها}
  - clause: 9-21-6
    evidence: text
    source: [scan, retyped]
    when: {kind: [beam, column]}
    title:
      en: Shape, anchorage and laps of stirrups, ties and spirals
      fa: شکل، مهار و وصله خاموت‌ها، تنگ‌ها و دورپیچ‌ها
  - clause: 9-20-3-1
    evidence: text
    source: [scan, retyped]
    when: {kind: beam, ductility: low}
    title: {en: Anchorage of the continuous bars at supports, fa: مهار میلگردهای سراسری در تکیه‌گاه}
  - clause: 9-20-5-2-2-1
    evidence: text
    source: [scan, retyped]
    when: {kind: beam, ductility: intermediate}
    title: {en: Anchorage of the continuous bars at supports, fa: مهار میلگردهای سراسری در تکیه‌گاه}
  - clause: 9-20-5-2-3-4
    evidence: text
    source: [scan, retyped]
    when: {kind: beam, ductility: intermediate}
    title:
      en: Tie size and lateral support of bars in axially loaded beams
      fa: قطر تنگ و تکیه‌گاه جانبی میلگردها در تیرهای تحت فشار محوری
  - clause: 9-20-5-3-2-2
    evidence: text
    source: [scan, retyped]
    when: {kind: column, ductility: intermediate}
    title: {en: Splices outside the joint, fa: وصله بیرون از ناحیه اتصال}
  - clause: 9-20-5-3-3-6
    evidence: text
    source: [scan, retyped]
    when: {kind: column, ductility: intermediate}
    title: {en: Hoops carried 300 mm into the foundation, fa: ادامه دورگیرها به طول ۳۰۰ میلی‌متر در شالوده}
  - clause: 9-20-6-2-3
    evidence: text
    source: [scan, retyped]
    when: {kind: beam, ductility: high}
    title:
      en: Hoops at hinges within the span; the make-up of hoops and crossties
      fa: دورگیر در مفصل‌های میان دهانه؛ جزئیات دورگیر و سنجاقی
  - clause: 9-20-6-2-3-7
    evidence: text
    source: [scan, retyped]
    when: {kind: beam, ductility: high}
    title:
      en: >-
        Axially loaded beams: horizontal legs, held bars, high axial load and thick cover
      fa: >-
        تیرهای تحت فشار محوری: ساق‌های افقی، میلگردهای مهارشده، بار محوری زیاد و پوشش ضخیم
  - clause: 9-20-6-3-3-2
    evidence: text
    source: [scan, retyped]
    when: {kind: column, ductility: high}
    title:
      en: >-
        Hoops and crossties: each bend engages a bar, and hooks alternate
      fa: >-
        دورگیر و سنجاقی: قرار گرفتن میلگرد در هر خم و جابه‌جایی یک‌درمیان قلاب‌ها
  - clause: 9-20-6-3-3
    evidence: text
    source: [scan, retyped]
    when: {kind: column, ductility: high}
    title:
      en: >-
        Confinement in the foundation, at hinges within the height, of thick cover, and of columns partly joined to a wall
      fa: محصورشدگی در شالوده، مفصل‌های میان ارتفاع، پوشش ضخیم و ستون‌هایی که بخشی از آن‌ها به دیوار متصل است
