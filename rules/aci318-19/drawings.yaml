# Provisions, mostly for beams and columns, that need the drawings, the analysis or the site.
manual:
  - clause: 20.2.1
    evidence: recalled
    title: {en: Kind and tested properties of the bars, fa: نوع میلگردها و مشخصات آزمایشگاهی آن‌ها}
    when: {kind: [beam, column, wall, coupling, slab, footing, tie-beam]}
  - clause: 20.2.2.5
    evidence: recalled
    title:
      en: Tested yield, tensile strength and elongation of the long bars
      fa: تنش تسلیم، مقاومت کششی و ازدیاد طول آزمایشگاهی آرماتور طولی
    when: {kind: [beam, column, wall, coupling], ductility: high}
  - clause: "19.3"
    evidence: recalled
    title: {en: "Durability: concrete and cover in corrosive surroundings", fa: "دوام: بتن و پوشش در محیط خورنده"}
    when: {kind: [beam, column, wall, coupling, slab, footing, tie-beam]}
  - clause: "4.11"
    evidence: recalled
    title: {en: Fire resistance, fa: مقاومت در برابر آتش}
    when: {kind: [beam, column, wall, coupling, slab, footing, tie-beam]}
  - clause: "5.3"
    evidence: recalled
    title: {en: "Vertical earthquake and redundancy in the load combinations", fa: مؤلفه قائم زلزله و ضریب نامعینی در ترکیب‌های بارگذاری}
    when: {kind: [beam, column]}
  - clause: 22.5.1
    evidence: recalled
    title:
      en: Effect of openings, creep and shrinkage on shear; shear in two directions in beams
      fa: اثر بازشو، خزش و جمع‌شدگی بر برش؛ برش دو راستا در تیرها
    when: {kind: [beam, column]}
  - clause: 6.3.2
    evidence: recalled
    title: {en: Effective width of flanges, fa: عرض مؤثر بال}
    when: {kind: beam}
  - clause: "9.2"
    evidence: recalled
    title: {en: "Lateral stability, and the construction of T-beams", fa: پایداری جانبی و ساخت تیرهای T شکل}
    when: {kind: beam}
  - clause: 9.7.3
    evidence: recalled
    title:
      en: Bent-up bars, haunches, and development of the continuous bars near a free end or a simple support
      fa: میلگردهای خم‌شده، تیر ماهیچه‌دار، و گیرایی میلگردهای سراسری نزدیک انتهای آزاد یا تکیه‌گاه ساده
    when: {kind: beam}
  - clause: 9.7.3.8
    evidence: recalled
    title:
      en: Bottom bars carried into supports, and their size at points of zero moment
      fa: ادامه میلگردهای پایین در تکیه‌گاه و قطر آن‌ها در نقاط لنگر صفر
    when: {kind: beam}
  - clause: 9.7.6.4
    evidence: recalled
    title:
      en: Size and spacing of closed stirrups or hoops round compression bars that the design needs
      fa: قطر و فاصله خاموت بسته یا دورگیر پیرامون آرماتور فشاری محاسباتی
    when: {kind: beam}
  - clause: 9.7.7
    evidence: recalled
    title:
      en: "Structural integrity bars: closed stirrups round them, their path through columns, and the place of their laps"
      fa: "آرماتور یکپارچگی سازه: خاموت بسته پیرامون آن، عبور آن از هسته ستون و محل وصله آن"
    when: {kind: beam}
  - clause: 10.7.4
    evidence: secondary
    title: {en: Slope of offset bars and the ties at their bends, fa: شیب میلگردهای خم‌شده ستون و تنگ محل خم}
    when: {kind: column}
  - clause: 10.7.6.1
    evidence: recalled
    title: {en: Ties round anchor bolts and couplers, fa: تنگ پیرامون پیچ‌های مهاری و کوپلرها}
    when: {kind: column}
  - clause: 10.7.6
    evidence: recalled
    title:
      en: The last tie of a storey, the first where it is not given, and the ends of spirals
      fa: آخرین تنگ هر طبقه، اولین تنگ اگر داده نشده باشد، و دو انتهای دورپیچ
    when: {kind: column}
  - clause: 25.2.2
    evidence: secondary
    title:
      en: "Layers of bars: in line, and at least 25 mm apart"
      fa: هم‌راستایی لایه‌های آرماتور و فاصله حداقل ۲۵ میلی‌متر میان آن‌ها
    when: {kind: beam}
  - clause: "25.3"
    evidence: recalled
    title: {en: Bend diameters and tails of hooks, fa: قطر خم و طول انتهای قلاب‌ها}
    when: {kind: [beam, column]}
  - clause: "25.6"
    evidence: recalled
    title: {en: Bundled bars, fa: گروه میلگردها}
    when: {kind: [beam, column]}
  - clause: "25.7"
    evidence: recalled
    title:
      en: Shape, anchorage and laps of stirrups, ties and spirals
      fa: شکل، مهار و وصله خاموت‌ها، تنگ‌ها و دورپیچ‌ها
    when: {kind: [beam, column]}
  - clause: 18.3.2
    evidence: secondary
    title: {en: Anchorage of the continuous bars at supports, fa: مهار میلگردهای سراسری در تکیه‌گاه}
    when: {kind: beam, ductility: low}
  - clause: 18.4.2.1
    evidence: recalled
    title: {en: Anchorage of the continuous bars at supports, fa: مهار میلگردهای سراسری در تکیه‌گاه}
    when: {kind: beam, ductility: intermediate}
  - clause: 18.4.2.6
    evidence: recalled
    title: {en: Lateral support of bars in axially loaded beams, fa: تکیه‌گاه جانبی میلگردها در تیرهای تحت فشار محوری}
    when: {kind: beam, ductility: intermediate}
  - clause: 18.6.4
    evidence: recalled
    title:
      en: Hoops at hinges within the span; the make-up of hoops and crossties
      fa: دورگیر در مفصل‌های میان دهانه؛ جزئیات دورگیر و سنجاقی
    when: {kind: beam, ductility: high}
  - clause: 18.6.4.7
    evidence: secondary
    title:
      en: "Axially loaded beams: horizontal legs, held bars, high axial load and thick cover"
      fa: "تیرهای تحت فشار محوری: ساق‌های افقی، میلگردهای مهارشده، بار محوری زیاد و پوشش ضخیم"
    when: {kind: beam, ductility: high}
  - clause: 18.7.5.2
    evidence: secondary
    title:
      en: "Hoops and crossties: each bend engages a bar, and hooks alternate"
      fa: "دورگیر و سنجاقی: قرار گرفتن میلگرد در هر خم و جابه‌جایی یک‌درمیان قلاب‌ها"
    when: {kind: column, ductility: high}
  - clause: 18.7.5.1
    evidence: secondary
    title: {en: Confinement at hinges within the height, fa: محصورشدگی در مفصل‌های میان ارتفاع}
    when: {kind: column, ductility: high}
  - clause: "15.5"
    evidence: recalled
    title: {en: Column load carried through a floor of weaker concrete, fa: انتقال بار ستون از کفی با بتن ضعیف‌تر}
    when: {kind: column}
  - clause: 18.13.2
    evidence: recalled
    title:
      en: Bars and hoops of columns within the foundation, near its edge above all
      fa: میلگردها و دورگیرهای ستون درون شالوده، به‌ویژه نزدیک لبه آن
    when: {kind: column, ductility: high}
