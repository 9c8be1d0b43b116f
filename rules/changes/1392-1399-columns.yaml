from: mabhas9-1392
to: mabhas9-1399
changes:
  - id: 1399-gravity-column-bar-count
    title: {en: Bars of a round column outside the seismic system, fa: تعداد میلگردهای ستون دایره‌ای ثقلی}
    rules: [column.bar-count]
    when: {ductility: gravity}
    clauses: {from: 9-14, to: 9-20-10-3-3}
    before: n ≥ 4
    after: n ≥ 6
    effect: stricter
    summary:
      en: A column in circular hoops that the drift may yield needs the six bars of a special frame.
      fa: ستون با دورگیر دایره‌ای که ممکن است در تغییر مکان طرح تسلیم شود، مانند قاب ویژه شش میلگرد لازم دارد.
    evidence: recalled

  - id: 1399-column-under-special-wall
    title: {en: Columns under a discontinued special wall, fa: ستون‌های زیر دیوار منقطع با شکل‌پذیری زیاد}
    rules: [column.under-special-wall, column.under-wall-held-bars, column.under-wall-hook]
    clauses: {from: 9-23-4, to: 9-20-7-8-1}
    before: {en: Left to the reviewer, fa: به عهده مهندس کنترل‌کننده}
    after: {en: Special hoops over the whole height, fa: دورگیر ویژه در تمام ارتفاع}
    effect: depends
    summary:
      en: Under 1399 such a column has special hoops at any ductility. What 1392 asks of it was not read.
      fa: در ویرایش ۱۳۹۹ چنین ستونی در هر سطح شکل‌پذیری دورگیر ویژه دارد. ضابطه ویرایش ۱۳۹۲ برای آن خوانده نشده است.
    evidence: recalled

  - id: 1399-checks-that-follow-ordinary-frame-shear
    title:
      en: Span loads and weak floors in the shear of frames
      fa: اثر بار وارد بر طول ستون و بتن ضعیف‌تر سقف بر برش قاب
    rules: [column.capacity-shear-with-load, joint.floor-concrete]
    when: {ductility: [low, intermediate, gravity]}
    clauses: {to: 9-20-3}
    after: {en: Checked wherever the shear itself is, fa: در همه مواردی که خود برش کنترل می‌شود}
    effect: new
    summary:
      en: With the capacity shear of ordinary columns and the shear of all joints come the checks that follow from them.
      fa: >-
        با الزامی شدن برش طرح لرزه‌ای در ستون‌های معمولی و کنترل برش در همه اتصالات، کنترل‌های وابسته به آن‌ها نیز
        افزوده شد.
    evidence: recalled

uncomputed:
  - code: mabhas9-1392
    clause: 9-23-4
    when: {ductility: high}
    rules: [column.thick-cover, joint.held-bar-spacing-axial, joint.bar-support, joint.bars-outside-core]
  - code: mabhas9-1392
    clause: 9-23
    when: {ductility: gravity}
    rules: [column.thick-cover]
  - code: mabhas9-1392
    clause: 9-15
    rules: [joint.deep-beam]
  - code: mabhas9-1392
    clause: 9-23-4-4
    rules: [joint.far-face]
