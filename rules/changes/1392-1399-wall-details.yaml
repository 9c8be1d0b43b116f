# Walls: boundaries, and strength out of plane.
from: mabhas9-1392
to: mabhas9-1399
changes:
  - id: 1399-wall-boundary-as-column
    title: {en: The boundary element as a column, fa: جزء مرزی به‌عنوان ستون}
    rules: [wall.boundary-axial, wall.boundary-steel-max]
    clauses: {from: 9-23-4-3, to: 9-20-7-10-1}
    before:
      en: It carries the whole axial load and overturning, with at most 4 % of steel
      fa: تحمل تمام بار محوری و لنگر واژگونی، با حداکثر ۴ درصد آرماتور
    after: {en: The whole section carries them, fa: تحمل آن‌ها با کل مقطع}
    effect: looser
    summary:
      en: A boundary element is no longer checked alone as a column.
      fa: جزء مرزی دیگر به‌تنهایی مانند ستون کنترل نمی‌شود.
    evidence: recalled

  - id: 1399-wall-boundary-ties
    title: {en: Size and shape of a boundary's ties, fa: قطر و شکل تنگ‌های جزء مرزی}
    rules:
      [wall.boundary-hoop-diameter, wall.boundary-tie-size, wall.boundary-hoop-length, wall.boundary-unheld-bars,
       wall.boundary-unheld-distance, wall.horizontal-straight]
    clauses: {from: 9-23-4-3, to: 9-20-7-4}
    before: {en: 8 mm in a special boundary, fa: ۸ میلی‌متر در جزء مرزی ویژه}
    after:
      en: 10 or 12 mm in any boundary that needs ties; hoops of a special one no longer than twice its width
      fa: ۱۰ یا ۱۲ میلی‌متر در هر جزء مرزی نیازمند تنگ؛ طول دورگیر جزء مرزی ویژه حداکثر دو برابر عرض آن
    effect: stricter
    summary:
      en: Ties are thicker, and an ordinary boundary with much steel follows the same rules on held bars.
      fa: حداقل قطر تنگ‌ها بیشتر شد و جزء مرزی معمولی با آرماتور زیاد نیز تابع ضوابط مهار میلگردها است.
    evidence: recalled

  - id: 1399-wall-end-steel-cutoff
    title: {en: Cut-off of the steel at a wall's ends, fa: قطع آرماتور دو انتهای دیوار}
    rules: [wall.end-steel-cutoff]
    clauses: {to: 9-20-7-3-5}
    after: {en: At most half at one section, fa: حداکثر نیمی در یک مقطع}
    effect: new
    summary:
      en: The least steel at the ends of a slender wall may not all stop at one section.
      fa: حداقل آرماتور دو انتهای دیوار لاغر را نمی‌توان یک‌جا قطع کرد.
    evidence: recalled

  - id: 1399-wall-out-of-plane
    title: {en: Walls out of their plane and in tension, fa: دیوار در خارج از صفحه و در کشش}
    rules: [wall.shear-out-of-plane, wall.torsion, wall.slenderness, wall.shear-tension]
    clauses: {from: 9-15, to: 9-13}
    before: vc = 0.2 φc √fc
    after: 0.75 × 0.66 λs ∛ρw √fc
    effect: depends
    summary:
      en: >-
        Shear across a wall depends on its steel and thickness, as in a slab. Torsion, slenderness and shear in net
        tension follow each edition's own strength factors.
      fa: >-
        برش خارج از صفحه مانند دال به آرماتور و ضخامت دیوار وابسته است. پیچش، لاغری و برش در کشش خالص تابع ضرایب
        مقاومت هر ویرایش‌اند.
    evidence: recalled
