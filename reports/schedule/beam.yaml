# The bar schedule's sheet for one kind of member. The file's name is the kind (`tie-beam.yaml`); the folder is
# listed, so a new kind needs no Python.
#
# sheet:    the sheet's name in both languages (31 characters at most)
# aliases:  other names for the sheet, and for the kind in a `kind` column
# columns:  in order. Section, Labels, Storeys and Ids come first on every sheet: do not list them. Nor list the keys
#           that `defaults:` can set (fc, fy, fyt, cover, ...): the Project sheet has them, and common.yaml adds them here.
#   key:      the project file's dotted key. A number picks an item of a list: `openings.0.width`
#   en, fa:   the header, without its unit. No two columns of a sheet may share a header or an alias
#   aliases:  other headers that people write. Case, spaces, punctuation and ZWNJ do not matter; the key always works
#   unit:     of a bare number: mm, mm2, mm2/mm, MPa, kPa, kN, kN.m or kN/m. None for bars, ties, counts and words
#   example:  as one would type it in that unit; it is shown in the header, and must be valid
#   needed:   true if rules stay unchecked without it: the cell is highlighted while it is empty
#   unless:   keys of which any one, once known, makes this one needless
#   note:     {en, fa}: one sentence (250 characters at most), shown when a cell is selected
#   choices:  words for a drop-down. Without it, those of the model's Literal or Flag are used
#   written:  false for a column that is only read, from hand-made schedules
#   by_line:  true for a column of the rows by beam line; it takes the place of those for `left` and `right`
#   adds_to:  these bars are added to those under another key, and the sum goes to `key`
#
# A key of the model that is not listed here can still be a header. Values are written with str(), so a value of a
# class of your own must print as text that its field reads back.
sheet: {en: Beams, fa: تیرها}
aliases: [beam, تیر, beam schedule, جدول تیرها]
columns:
  - {key: line, by_line: true, en: Beam line, fa: محور تیر, example: B}
  - {key: from, by_line: true, en: Span from, fa: دهانه از, example: B-2, note: &end {en: "As on the key plan, where an arrow points from this end to the other", fa: در پلان راهنما، پیکان هر دهانه از ابتدای آن به انتهای آن است}}
  - {key: to, by_line: true, en: Span to, fa: دهانه تا, example: B-3, note: *end}
  - {key: b, en: Width b, fa: عرض b, aliases: [width, bw, عرض, پهنا, عرض تیر], unit: mm, example: 400, needed: true}
  - {key: h, en: Depth h, fa: ارتفاع h, aliases: [depth, height, ارتفاع, عمق, ارتفاع تیر], unit: mm, example: 600, needed: true}
  - key: top
    en: Top, continuous
    fa: سراسری بالا
    aliases: [top bars, top cont, top main, بالا, میلگرد بالا, آرماتور بالا, آرماتور فوقانی, میلگرد سراسری بالا, اصلی بالا]
    example: 3T20
    needed: true
    note: {en: "Bars that run the whole span. Two layers: 4T20 | 2T20", fa: "میلگردهای سراسر دهانه. دو لایه: 4T20 | 2T20"}
  - {key: top.start, by_line: true, adds_to: top, en: "Top, additional at start", fa: "تقویتی بالا، ابتدای دهانه", example: 2T18 L=250cm, note: &over {en: "L is the whole bar, centred on an inner support, and with its hook at an outer one. R=120cm is the reach from the face. Empty or 0 is none. Second layer: 0 | 2T18 L=250", fa: "L طول کل میلگرد است: روی تکیه‌گاه میانی متقارن، و در تکیه‌گاه کناری با قلاب. R طول از بر تکیه‌گاه است. خالی یا صفر یعنی ندارد."}}
  - key: top.left
    adds_to: top
    en: Top, additional left
    fa: تقویتی بالا، چپ
    aliases: [top add left, top extra left, add top left, تقویت بالا چپ, تقویتی بالا ابتدا]
    example: 2T18 L=250cm
    note: &additional
      en: "Added to the continuous bars; empty means none. L is the whole bar, centred at midspan. Left is end I. In a second layer: 0 | 2T18 L=250"
      fa: "به میلگردهای سراسری افزوده می‌شود؛ خالی یعنی ندارد. L طول کل میلگرد است. چپ، انتهای I در مدل است. در لایه دوم: 0 | 2T18"
  - {key: top.mid, adds_to: top, en: "Top, additional mid", fa: تقویتی بالا، وسط, aliases: [top add mid, top extra mid, add top mid, تقویت بالا وسط], example: 1T18 L=250cm, note: *additional}
  - {key: top.end, by_line: true, adds_to: top, en: "Top, additional at end", fa: "تقویتی بالا، انتهای دهانه", example: 2T18 L=250cm, note: *over}
  - {key: top.right, adds_to: top, en: "Top, additional right", fa: تقویتی بالا، راست, aliases: [top add right, top extra right, add top right, تقویت بالا راست, تقویتی بالا انتها], example: 2T18 L=250cm, note: *additional}
  - key: bottom
    en: Bottom, continuous
    fa: سراسری پایین
    aliases: [bot, bottom bars, bottom cont, bottom main, پایین, میلگرد پایین, آرماتور پایین, آرماتور تحتانی, میلگرد سراسری پایین, اصلی پایین]
    example: 3T20
    needed: true
  - {key: bottom.start, by_line: true, adds_to: bottom, en: "Bottom, additional at start", fa: "تقویتی پایین، ابتدای دهانه", example: 2T18 L=250cm, note: *over}
  - {key: bottom.left, adds_to: bottom, en: "Bottom, additional left", fa: تقویتی پایین، چپ, aliases: [bottom add left, bottom extra left, add bottom left, تقویت پایین چپ, تقویتی پایین ابتدا], example: 1T18 L=250cm, note: *additional}
  - {key: bottom.mid, adds_to: bottom, en: "Bottom, additional mid", fa: تقویتی پایین، وسط, aliases: [bottom add mid, bottom extra mid, add bottom mid, تقویت پایین وسط], example: 2T18 L=250cm, note: *additional}
  - {key: bottom.end, by_line: true, adds_to: bottom, en: "Bottom, additional at end", fa: "تقویتی پایین، انتهای دهانه", example: 2T18 L=250cm, note: *over}
  - {key: bottom.right, adds_to: bottom, en: "Bottom, additional right", fa: تقویتی پایین، راست, aliases: [bottom add right, bottom extra right, add bottom right, تقویت پایین راست, تقویتی پایین انتها], example: 1T18 L=250cm, note: *additional}
  - key: stirrups.end
    en: Stirrups at the ends
    fa: خاموت ناحیه بحرانی
    aliases: [end stirrups, خاموت انتها, خاموت دو انتها, خاموت ویژه, خاموت بحرانی]
    example: 2T10@10cm
    needed: true
    note: {en: "Legs, diameter and spacing. With no unit, that of the Project sheet, or mm", fa: "تعداد ساق، قطر و فاصله. فاصله بدون واحد، به واحد برگه پروژه یا میلی‌متر است"}
  - {key: stirrups.mid, en: Stirrups in the middle, fa: خاموت میانی, aliases: [mid stirrups, خاموت وسط], example: 2T10@20cm, needed: true}
  - {key: stirrups.end_length, en: End zone length, fa: طول ناحیه بحرانی, aliases: [end length, طول ناحیه ویژه], unit: mm, example: 1200, needed: true}
  - {key: stirrups.first, en: First stirrup from the face, fa: فاصله اولین خاموت از بر, aliases: [first, first stirrup, اولین خاموت], unit: mm, example: 50, needed: true}
  - {key: stirrups.hook, en: Stirrup hook, fa: زاویه قلاب خاموت, aliases: [قلاب خاموت], example: 135, needed: true}
  - key: top_lap.length
    en: Top lap length
    fa: طول وصله بالا
    aliases: [top lap, وصله بالا]
    unit: mm
    example: 1300
    needed: true
    note: &lap {en: 0 if the bars are not lapped, fa: اگر وصله ندارد 0 بنویسید}
  - {key: top_lap.from_face, en: Top lap from the face, fa: فاصله وصله بالا از بر, unit: mm, example: 1500, needed: true, note: &special {en: Needed for a lap in a special frame, fa: برای وصله در قاب ویژه لازم است}}
  - {key: top_lap.spacing, en: Stirrup spacing on top lap, fa: فاصله خاموت در وصله بالا, unit: mm, example: 100, needed: true, note: *special}
  - {key: bottom_lap.length, en: Bottom lap length, fa: طول وصله پایین, aliases: [bottom lap, وصله پایین], unit: mm, example: 1000, needed: true, note: *lap}
  - {key: bottom_lap.from_face, en: Bottom lap from the face, fa: فاصله وصله پایین از بر, unit: mm, example: 1300, needed: true, note: *special}
  - {key: bottom_lap.spacing, en: Stirrup spacing on bottom lap, fa: فاصله خاموت در وصله پایین, unit: mm, example: 100, needed: true, note: *special}
  - {key: anchorage.hook, en: End hook of the bars, fa: قلاب انتهای میلگرد, aliases: [end hook, قلاب انتهایی], example: 90, needed: true}
  - key: anchorage.length
    en: Length into the support
    fa: طول مهار در تکیه‌گاه
    aliases: [anchorage, طول مهاری, طول گیرایی]
    unit: mm
    example: 400
    needed: true
    note: {en: From the face of the support to the back of the hook, fa: از بر تکیه‌گاه تا پشت قلاب}
  - {key: anchorage.side_cover, en: Side cover of the hooks, fa: پوشش جانبی قلاب‌ها, unit: mm, example: 65, needed: true}
  - {key: anchorage.confined, en: Hooks enclosed by ties, fa: قلاب‌ها محصور با تنگ, example: "yes", needed: true}
  - {key: side_bars, en: "Side bars, each face", fa: آرماتور جلدی (گونه) در هر وجه, aliases: [skin bars, میلگرد گونه, میلگرد گونه در هر وجه, آرماتور جلدی], example: 2T12, note: {en: 0 if there are none, fa: اگر ندارد 0 بنویسید}}
  - {key: layer_gap, en: Clear gap between layers, fa: فاصله آزاد لایه‌ها, unit: mm, example: 25}
  - key: perimeter
    en: On the perimeter
    fa: تیر پیرامونی
    example: "no"
    note:
      en: "yes if the beam lies on the edge of the building. It then needs continuous top bars too."
      fa: "اگر تیر در پیرامون سازه است «بله» را انتخاب کنید. در این حالت آرماتور سراسری بالا نیز لازم است."
  - key: deflection_checked
    en: Deflection computed
    fa: خیز کنترل شده است
    example: "yes"
    note:
      en: "yes if it was computed and is within the limits. Only for a shallow beam whose deflection Bazbin cannot compute."
      fa: "اگر خیز محاسبه شده و در حد مجاز است «بله» را انتخاب کنید. تنها برای تیر کم‌ارتفاعی که نرم‌افزار خیز آن را محاسبه نمی‌کند."
  - key: shear_at_d
    en: Shear at d allowed
    fa: برش در فاصله d مجاز است
    example: "yes"
    note:
      en: "yes if the beam is loaded on top, bears on its supports, and has no point load or torque within d of them."
      fa: "اگر بار از بالای تیر وارد می‌شود، تیر بر تکیه‌گاه می‌نشیند و تا فاصله d از آن بار یا پیچش متمرکز نیست «بله» را انتخاب کنید."
  - {key: joist_gap, en: Clear distance between joists, fa: فاصله آزاد تیرچه‌ها, unit: mm, example: 400, note: {en: Only for a rib of a joist floor, fa: تنها برای تیرچه}}
  - {key: clear_span, en: Clear span, fa: دهانه آزاد, aliases: [ln, طول آزاد, دهانه خالص], unit: mm, example: 5400, needed: true}
  - key: gravity_shear
    en: Gravity shear
    fa: برش ثقلی
    aliases: [Vg]
    unit: kN
    example: 70
    note:
      en: At the face, from the gravity part of the seismic combinations. Leave it empty if ETABS tables give the forces.
      fa: در بر تکیه‌گاه، از بخش ثقلی ترکیب‌های لرزه‌ای. اگر نیروها را از جدول‌های ETABS می‌دهید خالی بگذارید.
  - key: rotation_demand
    en: Plastic rotation demand
    fa: تقاضای دوران پلاستیک
    example: 0.012
    note:
      en: Only for bazbin assess. The largest plastic rotation of the member's hinges in a nonlinear analysis, in radians.
      fa: تنها برای ارزیابی. بیشترین دوران پلاستیک مفصل‌های عضو در تحلیل غیرخطی، به رادیان.
  - {key: stirrups, written: false, en: Stirrups, fa: خاموت, aliases: [stirrup, ties, links, خاموت‌ها, آرماتور عرضی], example: T10@150}
  - {key: top.left, written: false, en: Top left, fa: بالا چپ, aliases: [top i, بالا ابتدا], example: 3T20+2T18}
  - {key: top.mid, written: false, en: Top mid, fa: بالا وسط, aliases: [top middle], example: 3T20}
  - {key: top.right, written: false, en: Top right, fa: بالا راست, aliases: [top j, بالا انتها], example: 3T20+2T18}
  - {key: bottom.left, written: false, en: Bottom left, fa: پایین چپ, aliases: [bot left, bottom i, پایین ابتدا], example: 3T20}
  - {key: bottom.mid, written: false, en: Bottom mid, fa: پایین وسط, aliases: [bot mid, bottom middle], example: 3T20}
  - {key: bottom.right, written: false, en: Bottom right, fa: پایین راست, aliases: [bot right, bottom j, پایین انتها], example: 3T20}
