# Structural walls.
from: mabhas9-1392
to: mabhas9-1399
changes:
  - id: 1399-intermediate-walls
    alters_drawings: 5
    title: {en: Walls of intermediate ductility, fa: دیوار با شکل‌پذیری متوسط}
    rules:
      [wall.concrete-min, wall.shear, wall.shear-limit, wall.squat-steel, wall.boundary-confinement,
       wall.boundary-hoop-spacing, wall.boundary-hx]
    when: {kind: wall, ductility: intermediate}
    clauses: {from: 9-23-3, to: 9-20-2-1-2}
    before:
      en: C20; ordinary shear design; boundary ties of an intermediate column
      fa: بتن C20؛ طراحی برشی معمولی؛ تنگ جزء مرزی مانند ستون قاب متوسط
    after: {en: 'C25, and all the rules of a special wall', fa: بتن C25 و همه ضوابط دیوار ویژه}
    effect: stricter
    summary:
      en: The intermediate cast-in-place wall is gone, so such a wall is checked as a special one.
      fa: دیوار درجا با شکل‌پذیری متوسط حذف شد؛ چنین دیواری با ضوابط دیوار ویژه کنترل می‌شود.
    evidence: recalled

  - id: 1399-ordinary-wall-shear
    title: {en: Shear strength of ordinary walls, fa: مقاومت برشی دیوار معمولی}
    rules: [wall.shear, wall.shear-limit]
    when: {kind: wall, ductility: [low, gravity]}
    clauses: {from: 9-15, to: 9-13-5-3}
    before: (vc + ρt fyd) 0.8 Acv ≤ 4 vc Acv
    after: 0.75 (αc λ √fc + ρt fy) Acv
    effect: depends
    summary:
      en: >-
        The whole length resists shear in place of 0.8 of it, and concrete takes 0.17 to 0.25 √fc by the shape of the
        wall, with φ = 0.75.
      fa: >-
        به‌جای ۰٫۸ طول، تمام طول دیوار در برش مؤثر است و ضریب سهم بتن، بسته به تناسب دیوار، ۰٫۱۷ تا ۰٫۲۵ با ضریب کاهش
        ۰٫۷۵ است.
    evidence: recalled

  - id: 1399-wall-shear-amplification
    title: {en: Design shear of special walls, fa: برش طرح دیوار ویژه}
    rules: [wall.shear, wall.shear-limit, wall.statics-height]
    when: {kind: wall, ductility: [intermediate, high]}
    clauses: {from: 9-23-4, to: 9-20-7-9}
    before: Vu ≤ 0.7 (αc vc + ρt fyd) Acv
    after: min(Ωv ωv, 3) Vu ≤ φ (αc λ √fc + ρt fy) Acv
    effect: depends
    summary:
      en: >-
        The seismic shear of a slender wall is multiplied by up to 3 for overstrength and higher modes; the strength
        rises far less.
      fa: برش لرزه‌ای دیوار لاغر برای اضافه مقاومت و اثر مودهای بالاتر تا ۳ برابر می‌شود؛ افزایش مقاومت بسیار کمتر است.
    evidence: recalled

  - id: 1399-wall-web-steel
    title: {en: Least web steel of ordinary walls, fa: حداقل میلگرد جان دیوار معمولی}
    rules: [wall.vertical-steel-min, wall.horizontal-steel-min]
    when: {kind: wall, ductility: [low, gravity]}
    clauses: {from: 9-19-4, to: 9-13-6}
    before: {en: 0.0012 and 0.0020 with S400, fa: ۰٫۰۰۱۲ و ۰٫۰۰۲۰ با میلگرد S400}
    after:
      en: 0.0012 and 0.0020 from 420 MPa; else 0.0015 and 0.0025
      fa: ۰٫۰۰۱۲ و ۰٫۰۰۲۰ از ۴۲۰ مگاپاسکال؛ وگرنه ۰٫۰۰۱۵ و ۰٫۰۰۲۵
    effect: depends
    summary:
      en: The lower ratios now need bars of 420 MPa, which S400 is not; they hold up to a somewhat higher shear.
      fa: >-
        نسبت‌های کمتر فقط برای میلگرد با تنش تسلیم ۴۲۰ مگاپاسکال مجاز است و شامل S400 نمی‌شود. برشی که این نسبت‌ها تا آن
        مجاز است اندکی بیشتر شد.
    evidence: recalled

  - id: 1399-special-wall-web-steel
    title: {en: Least web steel of seismic walls, fa: حداقل میلگرد جان دیوار باربر لرزه‌ای}
    rules: [wall.vertical-steel-min, wall.horizontal-steel-min]
    when: {kind: wall, ductility: [intermediate, high]}
    clauses: {from: 9-23-4-3, to: 9-20-7-3-1}
    before: {en: 0.0025; less both ways under low shear, fa: ۰٫۰۰۲۵؛ در برش کم، کمتر در هر دو راستا}
    after: {en: 0.0025; less only horizontally, fa: ۰٫۰۰۲۵؛ کاهش تنها در راستای افقی}
    effect: depends
    summary:
      en: >-
        Vertical steel stays at 0.0025 even under low shear; the horizontal relief reaches a higher shear but needs bars
        of 420 MPa.
      fa: >-
        حداقل آرماتور قائم حتی در برش کم ۰٫۰۰۲۵ است. کاهش آرماتور افقی تا برش بیشتری مجاز شد، اما فقط برای میلگرد با تنش
        تسلیم ۴۲۰ مگاپاسکال.
    evidence: recalled

  - id: 1399-wall-bar-spacing
    title: {en: Spacing of the bars of walls, fa: فاصله میلگردهای دیوار}
    rules: [wall.vertical-spacing, wall.horizontal-spacing]
    clauses: {from: 9-19-4, to: 9-13-7}
    before: 'Vu > Vc/2: s ≤ lw/3, lw/5'
    after: 'Vu > φVc: s ≤ lw/3, lw/5'
    effect: depends
    summary:
      en: >-
        The limits of a third and a fifth of the length apply only where shear steel is needed; the cap for special
        walls reads 250 or 350 mm.
      fa: >-
        حد یک‌سوم و یک‌پنجم طول دیوار تنها در صورت نیاز به میلگرد برشی اعمال می‌شود؛ حد بالای فاصله در دیوار ویژه ۲۵۰ یا
        ۳۵۰ میلی‌متر خوانده شده است.
    evidence: recalled

  - id: 1399-wall-curtains
    title: {en: Two curtains of bars, fa: دو شبکه میلگرد}
    rules: [wall.curtains]
    when: {kind: wall, ductility: [intermediate, high]}
    clauses: {from: 9-23-4-3, to: 9-20-7-3-3}
    before: Vu > vc Acv
    after: Vu > 0.17 λ √fc Acv; hw/lw ≥ 2
    effect: depends
    summary:
      en: >-
        Every wall at least twice as high as long needs two curtains; in others the shear that calls for them rose from
        0.13 to 0.17 √fc.
      fa: >-
        در هر دیوار با ارتفاع دست‌کم دو برابر طول، دو شبکه میلگرد لازم است. در سایر دیوارها، تنش برشی که دو شبکه را
        الزامی می‌کند از 0.13 √fc به 0.17 √fc رسید.
    evidence: recalled

  - id: 1399-wall-end-steel
    title: {en: Least steel at the ends of slender walls, fa: حداقل میلگرد انتهای دیوار لاغر}
    rules: [wall.end-steel]
    clauses: {to: 9-20-7-3-5}
    after: ρ ≥ 0.5 √fc / fy
    effect: new
    summary:
      en: Near the critical section, the outer 0.15 of the length needs a least ratio of vertical steel.
      fa: نزدیک مقطع بحرانی، برای ۰٫۱۵ طول دیوار در هر انتها حداقل آرماتور قائم جداگانه‌ای تعیین شد.
    evidence: recalled

  - id: 1399-wall-flange
    title: {en: Effective flange of a wall, fa: بال مؤثر دیوار}
    rules: [wall.axial-flexure]
    when: {kind: wall, ductility: [intermediate, high]}
    clauses: {from: 9-23-4-3, to: 9-20-7-2-3}
    before: 0.1 hw
    after: 0.25 hw
    effect: depends
    summary:
      en: A flange counts up to a quarter of the height above the section, in place of a tenth of the height.
      fa: بال به‌جای یک‌دهم ارتفاع دیوار، تا یک‌چهارم ارتفاع بالای مقطع مؤثر است.
    evidence: recalled

  - id: 1399-wall-boundary-trigger
    title: {en: Where a boundary element is needed, fa: نیاز به جزء مرزی}
    rules: [wall.boundary-ties, wall.drift-capacity]
    clauses: {from: 9-23-4-3, to: 9-20-7-4}
    before: σ > 0.31 fcd
    after: σ > 0.2 fc; 1.5 δu/hwcs ≥ lw/(600 c)
    effect: depends
    summary:
      en: >-
        The stress test stays at about 0.2 fc; slender walls gain a test by displacement, and heavily reinforced ends
        need ties even without a boundary element.
      fa: >-
        معیار تنش در حدود ۰٫۲ مقاومت بتن ماند؛ معیار تغییر مکان برای دیوار لاغر افزوده شد و انتهای دیوار با آرماتور
        زیاد، حتی بدون جزء مرزی، به تنگ نیاز دارد.
    evidence: recalled

  - id: 1399-wall-boundary-size
    title: {en: Size of a boundary element, fa: ابعاد جزء مرزی}
    rules: [wall.boundary-length, wall.boundary-width, wall.boundary-width-min]
    clauses: {from: 9-23-4-3, to: 9-20-7-4-4}
    before: b ≥ 300 mm
    after: b ≥ hu/16; l ≥ max(c − 0.1 lw, c/2)
    effect: depends
    summary:
      en: >-
        Width goes by the storey height and length by the neutral axis; the fixed least width remains only for slender
        walls with a deep compression zone.
      fa: عرض تابع ارتفاع طبقه و طول تابع عمق تار خنثی شد؛ حداقل عرض ثابت تنها برای دیوار لاغر با ناحیه فشاری عمیق ماند.
    evidence: recalled

  - id: 1399-wall-boundary-hoops
    title: {en: Hoops of special boundary elements, fa: دورگیرهای جزء مرزی ویژه}
    rules: [wall.boundary-hoop-spacing, wall.boundary-hx, wall.boundary-confinement]
    when: {kind: wall, ductility: high}
    clauses: {from: 9-23-4-3, to: 9-20-7-4-4}
    before: s ≤ min(b/4, 6 db, 125); hx ≤ 350
    after: s ≤ min(b/3, 6 db, so); hx ≤ min(350, 2b/3)
    effect: depends
    summary:
      en: >-
        Hoops may be a third of the width apart in place of a quarter, but held bars must be closer; the area of hoops
        barely moves.
      fa: >-
        فاصله دورگیرها از یک‌چهارم به یک‌سوم عرض رسید، اما میلگردهای مهارشده باید نزدیک‌تر باشند؛ سطح مقطع دورگیرها
        تقریباً ثابت ماند.
    evidence: recalled

  - id: 1399-wall-cover
    title: {en: Cover of walls and coupling beams, fa: پوشش بتن دیوار و تیر همبند}
    rules: [wall.cover, coupling.cover]
    clauses: {from: 9-6, to: 9-4-9-5-1}
    before: {en: 'sheltered: 25 and 45 mm', fa: 'محیط محفوظ: ۲۵ و ۴۵ میلی‌متر'}
    after: {en: 'sheltered: 20 and 40 mm', fa: 'محیط محفوظ: ۲۰ و ۴۰ میلی‌متر'}
    effect: depends
    summary:
      en: Indoors the cover fell by 5 mm; a wall open to the weather needs 40 or 50 mm in place of 25 or 30.
      fa: در محیط محفوظ پوشش ۵ میلی‌متر کم شد؛ دیوار در هوای آزاد به‌جای ۲۵ یا ۳۰، به ۴۰ یا ۵۰ میلی‌متر نیاز دارد.
    evidence: recalled

  - id: 1399-wall-steel-grade
    title: {en: Grade of the bars of seismic walls, fa: رده میلگرد دیوار باربر لرزه‌ای}
    rules: [wall.yield-max]
    clauses: {from: 9-23, to: 9-4-8-5}
    before: fy ≤ 400 (520) MPa
    after: fy ≤ 550 MPa
    effect: looser
    summary:
      en: Walls may have bars of up to 550 MPa.
      fa: میلگرد دیوار می‌تواند تنش تسلیم تا ۵۵۰ مگاپاسکال داشته باشد.
    evidence: recalled

  - id: 1399-wall-steel-max
    title: {en: Greatest vertical steel of walls, fa: حداکثر میلگرد قائم دیوار}
    rules: [wall.steel-max]
    clauses: {from: 9-23-4-3}
    before: ρ ≤ 4 %
    effect: removed
    summary:
      en: The cap of 4 % on vertical steel is no longer among the rules of special walls.
      fa: حد بالای ۴ درصد میلگرد قائم دیگر در ضوابط دیوار ویژه نیست.
    evidence: recalled
uncomputed:
  - code: mabhas9-1388
    rules: [wall.horizontal-anchorage, wall.horizontal-development, wall.pier-*]
    clause: 9-20-4
  - code: mabhas9-1392
    rules: [wall.horizontal-anchorage, wall.horizontal-development, wall.pier-*]
    clause: 9-23-4-3
  - code: mabhas9-1388
    rules: [wall.concrete-max, slab.concrete-max, footing.concrete-max]
    clause: 9-10
  - code: mabhas9-1392
    rules: [wall.concrete-max, slab.concrete-max, footing.concrete-max]
    clause: 9-13
  - code: mabhas9-1388
    rules: [material.concrete-max]
    when: {kind: coupling}
    clause: 9-10
  - code: mabhas9-1392
    rules: [material.concrete-max]
    when: {kind: coupling}
    clause: 9-13
