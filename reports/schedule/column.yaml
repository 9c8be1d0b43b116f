# The format is described in beam.yaml.
sheet: {en: Columns, fa: ستون‌ها}
aliases: [column, col, ستون, column schedule, جدول ستون‌ها]
columns:
  - {key: b, en: Width b, fa: عرض b, aliases: [width, عرض, پهنا], unit: mm, example: 500, needed: true, unless: [diameter]}
  - key: h
    en: Depth h
    fa: عمق h
    aliases: [depth, عمق, ارتفاع مقطع]
    unit: mm
    example: 600
    needed: true
    unless: [diameter]
    note: {en: "Along local axis 2: M3 and V2 act over h", fa: در راستای محور محلی 2؛ M3 و V2 روی h اثر می‌کنند}
  - {key: diameter, en: Diameter, fa: قطر ستون, aliases: [dia, قطر], unit: mm, example: 600}
  - key: bars
    en: Long bars
    fa: میلگرد طولی
    aliases: [rebar, main bars, longitudinal, میلگرد, آرماتور, آرماتور طولی]
    example: 16T20
    needed: true
    note: {en: "Thicker corner bars: 4T25+12T20", fa: "با میلگرد گوشه متفاوت: 4T25+12T20"}
  - key: per_face.b
    en: Bars on face b
    fa: تعداد در وجه b
    aliases: [nb]
    example: 4
    needed: true
    unless: [diameter]
    note: &corners {en: Corner bars count on both faces, fa: میلگردهای گوشه در هر دو وجه شمرده می‌شوند}
  - {key: per_face.h, en: Bars on face h, fa: تعداد در وجه h, aliases: [nh], example: 6, needed: true, unless: [diameter], note: *corners}
  - key: ties.end
    en: Ties at the ends
    fa: دورگیر ناحیه بحرانی
    aliases: [خاموت ناحیه بحرانی, end ties, stirrups end, خاموت انتها, خاموت ویژه, خاموت بحرانی, تنگ انتها, تنگ ویژه]
    example: 4T10@10cm
    needed: true
    unless: [spiral]
    note:
      en: "Legs, diameter and spacing. Four legs across b and three across h: 4x3T10@10cm"
      fa: "تعداد ساق، قطر و فاصله. چهار ساق در عرض b و سه ساق در عمق h: 4x3T10@10cm"
  - {key: ties.mid, en: Ties in the middle, fa: تنگ میانی, aliases: [mid ties, stirrups mid, خاموت وسط, خاموت میانی], example: 4T10@15cm, needed: true, unless: [spiral]}
  - {key: ties.end_length, en: End zone length, fa: طول ناحیه بحرانی, aliases: [end length, lo, l0, طول ناحیه ویژه], unit: mm, example: 600, needed: true, unless: [spiral]}
  - {key: ties.first, en: First tie from the face, fa: فاصله اولین دورگیر از بر, aliases: [first, first tie, اولین خاموت, فاصله اولین خاموت از بر], unit: mm, example: 50, needed: true}
  - {key: ties.hook, en: Tie hook, fa: زاویه قلاب تنگ, aliases: [قلاب خاموت, زاویه قلاب خاموت], example: 135, needed: true, unless: [spiral]}
  - {key: spiral, en: Spiral, fa: دورپیچ, example: T10@60}
  - key: lap.length
    en: Lap length
    fa: طول وصله
    aliases: [lap, وصله, طول اورلپ]
    unit: mm
    example: 1000
    needed: true
    note: {en: 0 if the bars are not lapped, fa: اگر وصله ندارد 0 بنویسید}
  - {key: lap.from_face, en: Lap from the foot, fa: فاصله وصله از پای ستون, unit: mm, example: 800, needed: true, note: &special {en: Needed for a lap in a special frame, fa: برای وصله در قاب ویژه لازم است}}
  - {key: lap.spacing, en: Tie spacing on the lap, fa: فاصله تنگ در وصله, aliases: [فاصله خاموت در وصله], unit: mm, example: 100, needed: true, note: *special}
  - key: dowels
    en: Own dowels
    fa: میلگرد انتظار مجزا
    example: "no"
    note:
      en: Asked for where the section or the bars differ from those of the column below
      fa: هر جا مقطع یا میلگردها با ستون زیرین فرق دارد لازم است
  - {key: wall_ductility, en: Ductility of the wall above, fa: شکل‌پذیری دیوار منقطع, example: high}
  - {key: free_height, en: Height free of a joined wall, fa: ارتفاع آزاد از دیوار متصل, unit: mm, example: 1200}
  - {key: braced, en: Braced against sway, fa: مهارشده در برابر حرکت جانبی, example: "no", needed: true}
  - {key: k_sway, en: k with sway, fa: ضریب طول مؤثر مهارنشده, example: 1.5}
  - {key: k_braced, en: k without sway, fa: ضریب طول مؤثر مهارشده, example: 0.9}
  - {key: clear_height, en: Clear height, fa: ارتفاع آزاد, aliases: [lu, ارتفاع خالص], unit: mm, example: 2700, needed: true}
  - key: rotation_demand
    en: Plastic rotation demand
    fa: تقاضای دوران پلاستیک
    example: 0.012
    note:
      en: Only for bazbin assess. The largest plastic rotation of the member's hinges in a nonlinear analysis, in radians.
      fa: تنها برای ارزیابی. بیشترین دوران پلاستیک مفصل‌های عضو در تحلیل غیرخطی، به رادیان.
  - {key: ties, written: false, en: Ties, fa: خاموت, aliases: [tie, stirrups, stirrup, hoops, تنگ, دورگیر, خاموت‌ها, آرماتور عرضی], example: T10@100}
