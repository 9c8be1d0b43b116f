# Slabs, footings, walls and coupling beams.
from: mabhas9-1388
to: mabhas9-1392
changes:
  - id: 1392-punching
    number: 22
    title: {en: Punching strength of concrete, fa: مقاومت بتن در برش دوطرفه}
    clauses: {from: 9-12, to: 9-15}
    before: min(1 + 2/β, 1 + αs d/b0, 2) vc b0 d
    after: min(1 + 2/β, 1 + αs d/b0, 2) vc b0 d
    effect: depends
    summary:
      en: >-
        The three forms stand; the comparison shows a factor in θ on the first in 1388 only, which is taken as a
        misprint and not computed.
      fa: >-
        هر سه رابطه باقی مانده است. در متن مقایسه، رابطه اول فقط در ویرایش ۱۳۸۸ ضریبی بر حسب θ دارد که غلط چاپی فرض شده
        است و در محاسبه منظور نمی‌شود.
    evidence: secondary

  - id: 1392-slab-shrinkage-steel
    alters_drawings: 17
    number: 27
    title: {en: Shrinkage and temperature steel of slabs, fa: آرماتور حرارتی و جمع‌شدگی دال‌ها}
    rules: [slab.steel-min, slab.shrinkage-steel]
    clauses: {from: 9-15, to: 9-18}
    before: 0.002 (S240, S340); 0.0018 (S400); 0.0015 (S500)
    after: 0.16 √fcd / fyd
    effect: depends
    summary:
      en: >-
        A formula replaces the fixed ratios: with S400 it gives 0.0017 for C20, 0.0019 for C25 and 0.0021 for C30,
        against 0.0018.
      fa: >-
        یک رابطه جای نسبت‌های ثابت را گرفت: با S400 به‌جای ۰٫۰۰۱۸، برای C20 مقدار ۰٫۰۰۱۷، برای C25 مقدار ۰٫۰۰۱۹ و برای
        C30 مقدار ۰٫۰۰۲۱ می‌دهد.
    evidence: secondary

  - id: 1392-flat-slab-details
    number: 28
    title: {en: Special details of slabs without beams, fa: جزئیات ویژه دال‌های بدون تیر}
    when: {kind: slab, system: flat}
    clauses: {from: 9-15}
    before: {en: four clauses and a figure, fa: چهار بند و یک شکل}
    effect: removed
    summary:
      en: Four clauses and a figure on the bars of slabs without beams were dropped.
      fa: چهار بند و یک شکل درباره میلگردگذاری دال‌های بدون تیر حذف شد.
    evidence: secondary

  - id: 1392-footing-shrinkage-steel
    alters_drawings: 18
    number: 29
    title: {en: Shrinkage and temperature steel of footings, fa: آرماتور حرارتی و جمع‌شدگی شالوده‌ها}
    rules: [footing.steel-min, footing.band, footing.outside-band]
    clauses: {from: 9-17, to: 9-20}
    before: 0.002 (S240, S340); 0.0018 (S400); 0.0015 (S500)
    after: 0.16 √fcd / fyd
    effect: depends
    summary:
      en: >-
        Footings up to 1000 mm thick take the formula of slabs, which with S400 asks for more than the old 0.0018 from
        C25 up.
      fa: >-
        شالوده‌های تا ضخامت ۱۰۰۰ میلی‌متر از رابطه دال‌ها پیروی می‌کنند که با S400، از C25 به بالا، مقداری بیش از ۰٫۰۰۱۸
        قبلی به دست می‌دهد.
    evidence: secondary

  - id: 1392-wall-boundary-hoop-cap
    number: 37
    title: {en: Hoops in the boundary elements of intermediate walls, fa: تنگ اجزای مرزی دیوار با شکل‌پذیری متوسط}
    rules: [wall.boundary-hoop-spacing]
    when: {kind: wall, ductility: intermediate}
    clauses: {from: 9-20-3, to: 9-23-3}
    before: s ≤ 250 mm
    after: s ≤ 300 mm
    effect: looser
    summary:
      en: Boundary elements are tied like intermediate columns, whose cap on spacing rose from 250 to 300 mm.
      fa: تنگ اجزای مرزی مانند ستون با شکل‌پذیری متوسط است و حد بالای فاصله آن از ۲۵۰ به ۳۰۰ میلی‌متر رسید.
    evidence: recalled

  - id: 1392-coupling-least-stirrups
    number: 12
    title: {en: Least stirrups of coupling beams, fa: حداقل خاموت تیر همبند}
    rules: [coupling.shear-steel-min]
    clauses: {from: 9-12, to: 9-15}
    before: 0.35 bw s / fyv
    after: 0.06 √fc bw s / fyv
    effect: depends
    summary:
      en: 'As in other beams, the least area of stirrups now goes by the concrete: less below 34 MPa, and more above.'
      fa: 'مانند تیرهای دیگر، حداقل خاموت تابع مقاومت بتن شد: زیر ۳۴ مگاپاسکال کمتر و بالای آن بیشتر از پیش است.'
    evidence: secondary

  - id: 1392-footing-and-diagonal-development
    number: 31
    title: {en: Development of footing bars and of diagonals, fa: طول گیرایی میلگرد شالوده و میلگرد قطری}
    rules: [footing.development, coupling.diagonal-anchorage]
    clauses: {from: 9-18, to: 9-21}
    before: ld ∝ fy / (1.1 √fc)
    after: ld ∝ 0.86 fyd / √fcd
    effect: looser
    summary:
      en: The formula is rewritten in design strengths; the length falls by less than 1 %.
      fa: رابطه بر حسب مقاومت‌های محاسباتی بازنویسی شد؛ طول گیرایی کمتر از یک درصد کاهش می‌یابد.
    evidence: recalled
