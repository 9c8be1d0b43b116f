# Provisions for beams and columns that need the drawings or the analysis, or whose limits are not known.
manual:
  - clause: 9-4
    evidence: recalled
    when: {kind: [beam, column]}
    title: {en: Kind and tested properties of the bars, fa: نوع میلگردها و مشخصات آزمایشگاهی آن‌ها}

  - clause: 9-6
    evidence: secondary
    when: {kind: [beam, column]}
    title:
      en: "Durability: class of exposure, and the concrete and cover for it"
      fa: "دوام: رده شرایط محیطی و بتن و پوشش متناسب با آن"

  - clause: 9-22
    evidence: secondary
    when: {kind: [beam, column]}
    title:
      en: Fire resistance, and the cap that it puts on column steel
      fa: مقاومت در برابر حریق و حد آرماتور ستون برای آن

  - clause: 9-13
    evidence: secondary
    when: {kind: beam}
    title: {en: Redistribution of moments, fa: بازپخش لنگرها}

  - clause: 9-14
    evidence: recalled
    when: {kind: beam}
    title:
      en: Deep beams in flexure; width of flanges, and least steel of a flange in tension; lateral stability
      fa: خمش تیرهای عمیق؛ عرض مؤثر بال و حداقل آرماتور بال کششی؛ پایداری جانبی

  - clause: 9-15
    evidence: recalled
    when: {kind: beam}
    title:
      en: >-
        Least diameter of stirrups; ties round compression bars; web steel of deep beams; size and least area of
        long torsion bars
      fa: حداقل قطر خاموت؛ خاموت میلگردهای فشاری؛ آرماتور جان تیر عمیق؛ قطر و حداقل مساحت آرماتور طولی پیچشی

  - clause: 9-15
    evidence: recalled
    when: {kind: [beam, column]}
    title:
      en: Shear friction; torsion of hollow sections; shape and clear spacing of ties
      fa: برش اصطکاکی؛ پیچش مقاطع توخالی؛ شکل و فاصله آزاد خاموت‌ها

  - clause: 9-14
    evidence: recalled
    when: {kind: column}
    title: {en: "Diameter, ends and laps of spirals; offset bars", fa: قطر، مهار و وصله دورپیچ؛ میلگردهای خم‌شده ستون}

  - clause: 9-16
    evidence: recalled
    when: {kind: column}
    title:
      en: "Sway: stability index and sway magnifier; greatest slenderness for which moments may be magnified"
      fa: "تغییر مکان جانبی: شاخص پایداری و ضریب تشدید آن؛ بیشترین لاغری مجاز برای روش تشدید لنگر"

  - clause: 9-17
    evidence: recalled
    when: {kind: beam}
    title: {en: Least depth and deflection; area of skin steel, fa: حداقل ارتفاع و خیز؛ مساحت آرماتور جلدی (گونه)}

  - clause: 9-21
    evidence: recalled
    when: {kind: [beam, column]}
    title:
      en: >-
        Bars carried into supports, hooks, bundles, compression laps, and welded and mechanical
        splices
      fa: ادامه میلگردها در تکیه‌گاه، قلاب‌ها، گروه میلگرد، وصله فشاری و وصله‌های جوشی و مکانیکی

  - clause: 9-23
    evidence: recalled
    when: {kind: [beam, column], ductility: [intermediate, high]}
    title:
      en: A beam with Nu above 0.15 fcd Ag follows the rules of columns; a column below it may follow those of beams
      fa: >-
        تیری که بار محوری آن از 0.15 fcd Ag بیشتر است تابع ضوابط ستون است و ستونی با بار کمتر می‌تواند تابع ضوابط
        تیر باشد

  - clause: 9-23-3
    evidence: recalled
    when: {kind: [beam, column], ductility: intermediate}
    title:
      en: "Hoops: their hooks, where compression steel is needed, and carried into footings and walls"
      fa: "خاموت‌های بسته: قلاب آن‌ها، محل‌های نیازمند آرماتور فشاری، و ادامه در شالوده و دیوار"

  - clause: 9-23-4
    evidence: recalled
    when: {kind: [beam, column], ductility: high}
    title:
      en: >-
        Hoops: at hinges within the length, along column laps, beside partial walls and in footings; crossties;
        place of splices
      fa: "تنگ‌های ویژه: در مفصل‌های میانی، در طول وصله ستون، کنار دیوار ناقص و در شالوده؛ قلاب‌های دوخت؛ محل وصله‌ها"

  - clause: 9-23
    evidence: recalled
    when: {kind: [beam, column], ductility: gravity}
    title:
      en: "Members outside the seismic system: detailing for the drift of the building"
      fa: "اعضای خارج از سیستم باربر لرزه‌ای: جزئیات لازم برای تغییر مکان جانبی سازه"
