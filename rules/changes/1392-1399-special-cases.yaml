from: mabhas9-1392
to: mabhas9-1399
changes:
  - id: 1399-ductile-coupled-walls
    title: {en: Ductile coupled walls, fa: دیوارهای همبسته شکل‌پذیر}
    rules: [wall.coupled-aspect, coupling.coupled-span-min, coupling.coupled-span-max]
    clauses: {to: 9-20-7-11}
    after: hwcs/lw ≥ 2; 2 ≤ ln/h ≤ 5
    effect: new
    summary:
      en: A system of ductile coupled walls has limits on the proportions of its walls and beams.
      fa: در سیستم دیوارهای همبسته شکل‌پذیر، نسبت ابعاد دیوارها و تیرها محدود است.
    evidence: recalled

  - id: 1399-floor-at-boundary
    title: {en: Concrete of floors at boundary elements, fa: بتن سقف در محدوده اجزای مرزی}
    rules: [wall.floor-concrete]
    clauses: {to: 9-20-7-4-4}
    after: f'c,floor ≥ 0.7 f'c
    effect: new
    summary:
      en: Within a floor, a special boundary needs 70 % of the strength of the wall's concrete.
      fa: بتن جزء مرزی ویژه در ضخامت سقف باید دست‌کم ۷۰ درصد مقاومت بتن دیوار را داشته باشد.
    evidence: recalled

  - id: 1399-headed-bars-in-joints
    title: {en: Headed bars in joints, fa: میلگردهای سردار در اتصال}
    rules: [joint.headed-spacing, joint.headed-top]
    clauses: {to: 9-20}
    after: {en: Least clear distance; confinement above top bars, fa: حداقل فاصله آزاد؛ محصورشدگی بالای میلگرد فوقانی}
    effect: new
    summary:
      en: Headed bars that end in the joint of a ductile frame have rules of their own.
      fa: میلگردهای سرداری که در اتصال قاب شکل‌پذیر ختم می‌شوند ضوابط جداگانه دارند.
    evidence: recalled

  - id: 1399-gravity-joints
    title: {en: Hoops of gravity columns and joints that may yield, fa: دورگیر ستون و اتصال قاب ثقلی با احتمال تسلیم}
    rules: [joint.gravity-hoops, column.gravity-mid-spacing]
    clauses: {to: 9-20-10-3-3}
    after: {en: The hoops of a special frame, fa: دورگیرهای قاب ویژه}
    effect: new
    summary:
      en: Under 1399 they have the hoops of a special frame. What 1392 asks of them was not read.
      fa: در ویرایش ۱۳۹۹ این اعضا دورگیرهای قاب ویژه را دارند. ضابطه ویرایش ۱۳۹۲ برای آن‌ها خوانده نشده است.
    evidence: recalled

uncomputed:
  - code: mabhas9-1392
    clause: 9-23-4
    when: {ductility: high}
    rules: [column.free-height-hoops, column.free-height-shear]
