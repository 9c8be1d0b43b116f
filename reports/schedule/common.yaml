# What every sheet shares. Columns are described in beam.yaml.

# The columns that say which members a row is for.
selectors:
  - key: section
    en: Section
    fa: مقطع
    aliases: [section name, sec, نام مقطع]
    example: B40X60
    note: {en: The section's name in the model, fa: نام مقطع در مدل}
  - key: label
    en: Labels
    fa: برچسب‌ها
    aliases: [label, mark, برچسب, لیبل]
    example: B1-B5, B9
    note: {en: A list or a range; empty means all, fa: فهرست یا بازه؛ خالی یعنی همه}
  - key: story
    en: Storeys
    fa: طبقات
    aliases: [story, storey, stories, floor, level, طبقه, طبقه‌ها]
    example: Story1-Story3
    note: {en: A list or a range; empty means all, fa: فهرست یا بازه؛ خالی یعنی همه}
  - key: id
    en: Ids
    fa: شناسه‌ها
    aliases: [name, member, شناسه, نام, عضو, نام عضو]
    example: Story2/B7
    note: {en: "Single members. With no model, each id makes a member.", fa: تک‌تک اعضا. بدون مدل، هر شناسه یک عضو می‌سازد.}

# Read on any sheet, and never written.
helpers:
  - {key: kind, written: false, en: Kind, fa: نوع, aliases: [member type, element, نوع عضو], example: beam}
  - {key: size, written: false, en: Size, fa: ابعاد, aliases: [b x h, dimensions, ابعاد مقطع], unit: mm, example: 400x600}
  - {key: remarks, written: false, en: Remarks, fa: توضیحات, aliases: [note, notes, comment, comments, row, ردیف, ملاحظات, یادداشت], example: ""}

# On the Project sheet as defaults, and at the end of each kind's sheet.
shared:
  - {key: fc, en: Concrete f'c, fa: مقاومت بتن f'c, aliases: [concrete grade, مقاومت بتن, رده بتن], unit: MPa, example: 25, needed: true}
  - {key: fy, en: Long bars fy, fa: تنش تسلیم طولی fy, aliases: [steel grade, رده میلگرد, تنش تسلیم], unit: MPa, example: 400, needed: true}
  - {key: fyt, en: Ties fyt, fa: تنش تسلیم خاموت fyt, aliases: [fys, رده خاموت], unit: MPa, example: 340, needed: true}
  - key: cover
    en: Clear cover
    fa: پوشش بتن
    aliases: [پوشش, کاور]
    unit: mm
    example: 40
    needed: true
    note: {en: To the outside of the tie, fa: تا رویه بیرونی خاموت}
  - {key: aggregate, written: false, en: Largest aggregate, fa: بزرگ‌ترین سنگدانه, aliases: [سنگدانه], unit: mm, example: 20, needed: true}
  - key: exposure
    written: false
    en: Exposure
    fa: شرایط محیطی
    example: sheltered
    needed: true
    note: {en: earth means cast against the ground, fa: برای تعیین حداقل پوشش بتن}
  - {key: concrete, written: false, en: Concrete weight, fa: نوع بتن, example: normal}
  - {key: ductility, written: false, en: Ductility, fa: شکل‌پذیری, example: high, needed: true}
  - key: second_order
    written: false
    en: Second-order effects in the forces
    fa: آثار مرتبه دوم در نیروها
    example: sway
    needed: true
    note:
      en: "sway: the analysis had P-Δ. full: it had P-δ too."
      fa: "اثری که در نیروهای داده‌شده منظور شده است"
  - {key: seismic, written: false, en: In the seismic system, fa: عضو سیستم باربر لرزه‌ای, aliases: [عضو سیستم لرزه‌ای], example: "yes"}

# The general notes of the Project sheet. `sets` names the keys, of members that have no value of their own.
notes:
  - key: length_unit
    en: Unit of spacings and bar lengths
    fa: واحد فاصله خاموت و طول میلگرد
    example: cm
    choices: [cm, mm]
    note: {en: "With cm, T10@15 and L=350 read as the drawings mean them. Other numbers stay in their header's unit.", fa: "با سانتی‌متر، فاصله خاموت و طول میلگرد تقویتی را مانند نقشه بنویسید. عددهای دیگر به واحد عنوان ستون می‌مانند."}
  - {key: tie_hook, sets: [beam.stirrups.hook, column.ties.hook], en: Hook of stirrups and ties, fa: زاویه قلاب خاموت و تنگ, example: 135, needed: true}
  - {key: first_tie, sets: [beam.stirrups.first, column.ties.first], en: First stirrup or tie from the face, fa: فاصله اولین خاموت یا دورگیر از بر, unit: mm, example: 50, needed: true}
  - key: beam_end_length
    sets: [beam.stirrups.end_length]
    en: "Beams: end zone length"
    fa: "تیرها: طول ناحیه بحرانی"
    unit: mm
    example: 2h
    needed: true
    note: {en: "A length, or a multiple of the depth: 2h", fa: "طول، یا مضربی از ارتفاع تیر مانند 2h"}
  - key: beam_top_lap
    sets: [beam.top_lap.length]
    en: "Beams: top lap"
    fa: "تیرها: طول وصله بالا"
    unit: mm
    example: 75d
    needed: true
    note: &lap {en: "A length, or a multiple of the bar's diameter: 60d. 0 if the bars are not lapped", fa: "طول، یا مضربی از قطر میلگرد مانند 60d. اگر وصله ندارد صفر بنویسید"}
  - {key: beam_top_lap_from_face, sets: [beam.top_lap.from_face], en: "Beams: top lap from the face", fa: "تیرها: فاصله وصله بالا از بر", unit: mm, example: 1500, needed: true}
  - {key: beam_bottom_lap, sets: [beam.bottom_lap.length], en: "Beams: bottom lap", fa: "تیرها: طول وصله پایین", unit: mm, example: 60d, needed: true, note: *lap}
  - {key: beam_bottom_lap_from_face, sets: [beam.bottom_lap.from_face], en: "Beams: bottom lap from the face", fa: "تیرها: فاصله وصله پایین از بر", unit: mm, example: 1300, needed: true}
  - {key: beam_lap_spacing, sets: [beam.top_lap.spacing, beam.bottom_lap.spacing], en: "Beams: stirrup spacing on laps", fa: "تیرها: فاصله خاموت در طول وصله", unit: mm, example: 100, needed: true}
  - {key: beam_end_hook, sets: [beam.anchorage.hook], en: "Beams: end hook of the bars", fa: "تیرها: قلاب انتهای میلگرد", example: 90, needed: true}
  - key: beam_anchorage
    sets: [beam.anchorage.length]
    en: "Beams: length into the support"
    fa: "تیرها: طول مهار در تکیه‌گاه"
    unit: mm
    example: 450
    needed: true
    note: {en: "To the back of the hook. In a smaller support, its depth less the cover counts", fa: "تا پشت قلاب. در تکیه‌گاه کوچک‌تر، بعد تکیه‌گاه منهای پوشش منظور می‌شود"}
  - {key: beam_side_cover, sets: [beam.anchorage.side_cover], en: "Beams: side cover of the hooks", fa: "تیرها: پوشش جانبی قلاب‌ها", unit: mm, example: 65, needed: true}
  - {key: beam_confined, sets: [beam.anchorage.confined], en: "Beams: hooks enclosed by ties", fa: "تیرها: قلاب‌ها محصور با تنگ", example: "yes", needed: true}
  - {key: column_lap, sets: [column.lap.length], en: "Columns: lap", fa: "ستون‌ها: طول وصله", unit: mm, example: 60d, needed: true, note: *lap}
  - {key: column_lap_from_face, sets: [column.lap.from_face], en: "Columns: lap from the foot", fa: "ستون‌ها: فاصله وصله از پای ستون", unit: mm, example: 800, needed: true}
  - {key: column_lap_spacing, sets: [column.lap.spacing], en: "Columns: tie spacing on laps", fa: "ستون‌ها: فاصله تنگ در طول وصله", unit: mm, example: 100, needed: true}
  - {key: column_braced, sets: [column.braced], en: "Columns: braced against sway", fa: "ستون‌ها: مهارشده در برابر حرکت جانبی", example: "no", needed: true}
  - key: use
    sets: [model.use]
    en: "Model: use of the floors"
    fa: "مدل: کاربری طبقات"
    example: residential
  - key: other_uses
    sets: [model.other_uses]
    en: "Model: storeys or floors of another use"
    fa: "مدل: طبقات یا سقف‌های دارای کاربری دیگر"
    example: "Story1: parking"
    note: {en: "Each name with its use, such as Story1: parking; Story2/F7: stair", fa: "نام طبقه یا سقف در مدل، دونقطه و کاربری آن را بنویسید و موارد را با ویرگول جدا کنید"}
  - {key: live_reduced, sets: [model.live_reduced], en: "Model: live load reduced in design", fa: "مدل: اعمال کاهش بار زنده در طراحی", example: "no"}
  - {key: light_partitions, sets: [model.light_partitions], en: "Model: partitions under 0.4 kN/m² of wall", fa: "مدل: تیغه‌های سبک‌تر از ۴۰ کیلوگرم بر مترمربع دیوار", example: "no"}

plan:
  sheet: {en: Key plan, fa: پلان راهنما}
  columns: []

project:
  sheet: {en: Project, fa: پروژه}
  aliases: [settings, defaults, مشخصات پروژه]
  columns:
    - {key: name, en: Building, fa: نام ساختمان, aliases: [نام پروژه], example: Block A}
    - {key: code, en: Code, fa: آیین‌نامه, example: mabhas9-1399}
    - {key: overstrength, en: Overstrength Ω0, fa: ضریب اضافه مقاومت Ω0, example: 3}
    - {key: earthquake_level, en: Level of the earthquake cases, fa: سطح بارهای زلزله, aliases: [تراز بارهای زلزله], example: strength}
    - {key: seismic_code, en: Seismic code, fa: آیین‌نامه زلزله, example: 2800-4}
    - key: site.zone
      en: Seismic zone
      fa: پهنه خطر نسبی زلزله
      aliases: [zone, پهنه]
      example: 2
      needed: true
      choices: [1, 2, 3, 4]
      note: {en: "1 very high, 2 high, 3 moderate, 4 low", fa: ۱ خیلی زیاد، ۲ زیاد، ۳ متوسط، ۴ کم}
    - {key: site.soil, en: Soil type, fa: نوع زمین, aliases: [soil, نوع خاک], example: III, needed: true}
    - {key: site.importance, en: Importance factor, fa: ضریب اهمیت, aliases: [importance], example: 1, needed: true}
    - {key: site.Ss, en: "Ss, for the fifth edition", fa: شتاب طیفی زمان تناوب کوتاه، برای ویرایش پنجم, aliases: [Ss], example: 1.25}
    - {key: site.S1, en: "S1, for the fifth edition", fa: شتاب طیفی یک ثانیه، برای ویرایش پنجم, aliases: [S1], example: 0.4}
    - key: system.x
      en: System along X
      fa: سیستم باربر جانبی در راستای X
      example: moment-frame
      needed: true
      note: &systems
        en: Its ductility is that of its members
        fa: شکل‌پذیری سیستم همان شکل‌پذیری اعضای آن است
    - {key: system.y, en: System along Y, fa: سیستم باربر جانبی در راستای Y, example: moment-frame, needed: true, note: *systems}
    - {key: system.infill, en: Infill restrains the frames, fa: جداگرهای میان‌قابی مانع حرکت قاب‌ها هستند, aliases: [infill], example: "no"}
    - {key: system.base, en: Level of the seismic base, fa: نام تراز پایه در مدل, example: Base}
    - {key: system.period.x, en: Analytical period along X, fa: زمان تناوب تحلیلی در راستای X, example: 1.05}
    - {key: system.period.y, en: Analytical period along Y, fa: زمان تناوب تحلیلی در راستای Y, example: 1.05}
    - {key: system.redundancy.x, en: Redundancy factor along X, fa: ضریب نامعینی در راستای X, example: 1}
    - {key: system.redundancy.y, en: Redundancy factor along Y, fa: ضریب نامعینی در راستای Y, example: 1}
    - {key: site.separation.x, en: Gap to the boundary along X, fa: فاصله از مرز زمین در راستای X, unit: mm, example: 100}
    - {key: site.separation.y, en: Gap to the boundary along Y, fa: فاصله از مرز زمین در راستای Y, unit: mm, example: 100}
    - {key: heading, en: Item, fa: مشخصه, aliases: [key, setting, parameter]}
    - {key: format, en: Schedule format, fa: نسخه قالب جدول}

help:
  sheet: {en: Help, fa: راهنما}
  columns: []

forces:
  sheet: {en: Forces, fa: نیروها}
  aliases: [force, نیرو]
  columns:
    - {key: id, en: Id, fa: شناسه, aliases: [name, member, نام, عضو], example: B1}
    - {key: combo, en: Combination, fa: ترکیب بارگذاری, aliases: [ترکیب, ترکیب بار], example: U1}
    - {key: at, en: Place, fa: محل, example: left, choices: [left, mid, right, bottom, top]}
    - {key: seismic, en: With earthquake, fa: با زلزله, example: "yes", choices: ["yes", "no"]}
    - {key: P, en: P, fa: P, aliases: [Pu, نیروی محوری], unit: kN, example: 1500, note: {en: Compression is positive, fa: فشار مثبت است}}
    - {key: V2, en: V2, fa: V2, aliases: [Vu, برش], unit: kN, example: 140}
    - {key: V3, en: V3, fa: V3, unit: kN, example: 20}
    - {key: T, en: T, fa: T, aliases: [Tu, پیچش], unit: kN.m, example: 5}
    - {key: M2, en: M2, fa: M2, unit: kN.m, example: 40}
    - {key: M3, en: M3, fa: M3, aliases: [Mu, لنگر], unit: kN.m, example: -180, note: {en: Sagging is positive, fa: کشش در پایین مثبت است}}
