# The format is described in beam.yaml.
sheet: {en: Walls, fa: دیوارها}
aliases: [wall, shear walls, piers, wall schedule, دیوار, دیوار برشی, دیوارهای برشی, جدول دیوارها]
columns:
  - {key: length, en: Wall length, fa: طول دیوار, aliases: [lw, طول], unit: mm, example: 4000, needed: true, unless: [legs]}
  - {key: thickness, en: Thickness, fa: ضخامت, aliases: [t, tw, ضخامت دیوار], unit: mm, example: 300, needed: true, unless: [legs]}
  - key: vertical
    en: Vertical bars
    fa: میلگرد قائم
    aliases: [web vertical, قائم, آرماتور قائم]
    example: 2T16@200
    needed: true
    note: &curtains {en: "Curtains, diameter and spacing in mm", fa: تعداد شبکه، قطر و فاصله به میلی‌متر}
  - {key: horizontal, en: Horizontal bars, fa: میلگرد افقی, aliases: [web horizontal, افقی, آرماتور افقی], example: 2T12@200, needed: true, note: *curtains}
  - {key: horizontal_end, en: End of horizontal bars, fa: مهار انتهای میلگرد افقی, example: hook, needed: true}
  - key: boundary.length
    en: Boundary length
    fa: طول جزء مرزی
    aliases: [lbe, طول المان مرزی]
    unit: mm
    example: 800
    needed: true
    note: {en: "From the wall's end. With no boundary, write 0 here, 0 for its bars and none for its ties", fa: "از انتهای دیوار. اگر جزء مرزی ندارد، طول و میلگرد آن را 0 و تنگ آن را «ندارد» بنویسید"}
  - key: boundary.width
    en: Boundary width
    fa: عرض جزء مرزی
    aliases: [عرض المان مرزی]
    unit: mm
    example: 400
    note: {en: Only where it is wider than the wall, fa: تنها اگر از ضخامت دیوار بیشتر است}
  - {key: boundary.bars, en: Boundary bars, fa: میلگرد جزء مرزی, aliases: [میلگرد المان مرزی], example: 12T20, needed: true, note: {en: At each end, fa: در هر انتها}}
  - key: boundary.per_face.b
    en: Bars across the boundary
    fa: تعداد در عرض جزء مرزی
    example: 3
    note: &rows {en: Corner bars count on both faces. Leave empty for two rows, fa: میلگردهای گوشه در هر دو وجه شمرده می‌شوند. برای دو ردیف خالی بگذارید}
  - {key: boundary.per_face.h, en: Bars along the boundary, fa: تعداد در طول جزء مرزی, example: 5, note: *rows}
  - key: boundary.ties
    en: Boundary ties
    fa: تنگ جزء مرزی
    aliases: [خاموت جزء مرزی, خاموت المان مرزی]
    example: 3x5T10@100
    needed: true
    note:
      en: "Three legs along the wall and five across it: 3x5T10@100. Or none"
      fa: "سه ساق موازی دیوار و پنج ساق عمود بر آن: 3x5T10@100. یا «ندارد»"
  - key: boundary.hoop_length
    en: Length of the longest hoop
    fa: طول بلندترین دورگیر جزء مرزی
    unit: mm
    example: 450
    note: {en: Only where several hoops overlap along the boundary, fa: تنها اگر در طول جزء مرزی چند دورگیر هم‌پوشان هست}
  - {key: clear_height, en: Clear height, fa: ارتفاع آزاد, aliases: [hu], unit: mm, example: 3000, needed: true}
  - {key: wall_height, en: Height of the whole wall, fa: ارتفاع کل دیوار, aliases: [hw], unit: mm, example: 12800, needed: true}
  - {key: storeys, en: Storeys above the critical section, fa: تعداد طبقات بالای مقطع بحرانی, aliases: [ns], example: 4, needed: true}
  - key: critical_section
    en: Critical section above the base
    fa: ارتفاع مقطع بحرانی از پای دیوار
    unit: mm
    example: 3200
    note: {en: Leave empty if it is at the wall's base, fa: اگر در پای دیوار است خالی بگذارید}
  - key: displacement
    en: Design displacement of the top
    fa: تغییر مکان طرح بالای دیوار
    unit: mm
    example: 120
    note: {en: "Inelastic. Without it, boundary elements are decided by stress", fa: غیرارتجاعی. بدون آن، نیاز به جزء مرزی بر پایه تنش تعیین می‌شود}
  - key: wall_length
    en: Length of the whole pierced wall
    fa: طول کل دیوار بازشودار
    unit: mm
    example: 12000
    note: {en: Only for a segment beside an opening, fa: تنها برای قطعه کنار بازشو}
  - {key: k_braced, en: k out of plane, fa: ضریب طول مؤثر خارج از صفحه, example: 0.8}
  - {key: sustained_share, en: Sustained share of the axial load, fa: سهم دائمی بار محوری, example: 0.6}
  - {key: retaining, en: Retaining or one-storey basement wall, fa: دیوار حائل یا زیرزمین یک‌طبقه, example: "no"}
  - {key: ductile_coupled, en: Ductile coupled walls, fa: دیوار همبسته شکل‌پذیر, example: "no"}
