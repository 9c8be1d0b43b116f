# The strength of the columns at a joint against that of its beams.
formulas:
  - name: Mnb
    clause: 9-20-6-4-2
    evidence: text
    source: [scan, retyped]
    when: {kind: joint}
    symbol: ΣM_{nb}
    title:
      en: Nominal strength of the beams, with their slab bars
      fa: مجموع مقاومت خمشی اسمی تیرها با میلگردهای دال
    formula: Mn_beams + M_slab
    unit: kN.m

  - name: weak_column
    clause: 9-20-6-4-2
    evidence: text
    source: [scan, retyped]
    when: {kind: joint}
    symbol: weak
    title: {en: The columns are too weak for the beams, fa: ستون‌ها نسبت به تیرها ضعیف‌اند}
    formula: framed and Mnc < 1.2 * largest(Mnb, direction)

  - name: exempt_top
    clause: 9-20-6-4-5
    evidence: text
    source: [scan, retyped]
    when: {kind: joint}
    symbol: exempt_{top}
    title: {en: A lightly loaded column that stops at the joint, fa: ستون با بار محوری کم که بالای اتصال ادامه ندارد}
    formula: column_stops and axial_ratio < 0.1

  - name: exempt_low_rise
    clause: 9-20-6-4-5
    evidence: text
    source: [scan, retyped]
    when: {kind: joint}
    symbol: exempt_{low}
    title: {en: A lightly loaded column of a frame of one or two storeys, fa: ستون با بار محوری کم در قاب یک یا دو طبقه}
    formula: storeys <= 2 and axial_ratio < 0.1

  - name: exempt_one_in_four
    clause: 9-20-6-4-4
    evidence: text
    source: [scan]
    when: {kind: joint}
    symbol: exempt_{1/4}
    title: {en: At most one in four columns of the frame is weak, fa: حداکثر یک ستون از هر چهار ستون قاب ضعیف است}
    formula: frame_columns > 4 and 4 * frame_surely_weak <= frame_columns and 4 * frame_weak <= frame_columns

  - name: excused
    clause: 9-20-6-4
    evidence: text
    source: [scan]
    when: {kind: joint}
    symbol: excused
    title: {en: 'The columns are weak, but exempt', fa: ستون‌ها ضعیف ولی معاف‌اند}
    formula: weak_column and (exempt_top or exempt_low_rise or exempt_one_in_four)

  - name: confining_need
    clause: 9-20-6-3-3
    evidence: text
    source: [scan, retyped, aci]
    when: {kind: column}
    symbol: A_{sh,req}/A_{sh}
    title: {en: Confining steel required over that provided, fa: نسبت آرماتور محصورکننده لازم به موجود}
    formula: >-
      max(max(0.45 * (Ag / Ach - 1), 0.12) * fc, 0.35 * kf * Pu_seismic / Ach if heavily_loaded else 0) / (fyt_confining
      * rho_s) if shape == "circular" else max(Ash_min, 0.2 * kf * n_held_mid / (n_held_mid - 2) * Pu_seismic /
      (fyt_confining * Ach) * s * bc if heavily_loaded else 0) / Av

  - name: confinement_ratio
    clause: 9-20-6-3-3
    evidence: text
    source: [scan, retyped, aci]
    when: {kind: column}
    symbol: r_{conf}
    title:
      en: Worst ratio of the special hoop limits over the whole height
      fa: بحرانی‌ترین نسبت ضوابط دورگیر ویژه در تمام ارتفاع
    formula: >-
      largest(max(confining_need, s / min(b / 4, h / 4, hoop_db_factor * db_min, clip(100 + (350 - hx) / 3, 100, 150)),
      0 if shape == "circular" else max(hx / 200, bars_across / legs) if heavily_loaded else hx / 350))
rules:
  - id: joint.strong-column
    clause: 9-20-6-4-2
    evidence: text
    source: [scan, retyped]
    title: {en: 'Strong column, weak beam', fa: ضابطه ستون قوی و تیر ضعیف}
    when: {kind: joint, ductility: high}
    only: framed and not excused
    require: Mnc >= 1.2 * Mnb
    unit: kN.m
    note:
      en: >-
        A frame is a line of columns joined by seismic beams in one storey. If more than one in four of them is weak,
        every weak one that has no other exemption fails.
      fa: >-
        منظور از قاب، ردیفی از ستون‌های یک طبقه است که با تیرهای لرزه‌ای به هم پیوسته‌اند. اگر بیش از یک‌چهارم آن‌ها
        ضعیف باشند، هر ستون ضعیفی که معافیت دیگری ندارد غیرقابل قبول است.
    examples:
      - {framed: true, Mn_beams: 500, column_stops: false, storeys: 4, frame_columns: 4, Mnc: 600, expect: pass}
      - {framed: true, Mn_beams: 500, column_stops: false, storeys: 4, frame_columns: 4, Mnc: 590, expect: fail,
         limit: 600}
      - {framed: true, Mn_beams: 500, Mnc: 590, column_stops: true, axial_ratio: 0.09, expect: exempt}
      - {framed: true, Mn_beams: 500, Mnc: 590, storeys: 2, axial_ratio: 0.09, expect: exempt}
      - {framed: true, Mn_beams: 500, Mnc: 590, frame_columns: 5, frame_weak: 1, frame_surely_weak: 1, expect: exempt}
      - {framed: true, Mn_beams: 500, Mnc: 590, axial_ratio: 0.1, frame_columns: 7, frame_surely_weak: 2, expect: fail}

  - id: joint.weak-column-hoops
    clause: 9-20-6-4-6
    evidence: text
    source: [scan]
    title:
      en: Special hoops over the whole height of exempt weak columns
      fa: دورگیر ویژه در تمام ارتفاع ستون‌های ضعیف معاف
    when: {kind: joint, ductility: high}
    only: excused
    require: column_confinement <= 1
    note:
      en: >-
        The value is the worst ratio of required to provided among the column's limits on hoop spacing, area and held
        bars, in the columns below and above the joint.
      fa: >-
        عدد گزارش‌شده بزرگ‌ترین نسبت مقدار لازم به موجود در ضوابط فاصله دورگیرها، سطح مقطع آن‌ها و میلگردهای مهارشده، در
        ستون‌های پایین و بالای اتصال است.
    examples:
      - {excused: 1, column_confinement: 1, expect: pass}
      - {excused: 1, column_confinement: 1.2, expect: fail}
      - {excused: 0, expect: exempt}

  - id: joint.strong-column-unclassed
    when: {kind: joint, ductility: high}
    clause: 9-20-6-4-2
    evidence: text
    source: [scan, retyped]
    title:
      en: Strong column, where the axial load may be of gravity alone
      fa: ضابطه ستون قوی، با این احتمال که بار محوری فقط ثقلی باشد
    only: earthquake_unknown and framed and not excused
    require: Mnc_sure >= 1.2 * Mnb
    otherwise: combinations
    unit: kN.m
    examples:
      - {framed: true, Mn_beams: 500, column_stops: false, storeys: 4, frame_columns: 4, Mnc_sure: 600, expect: pass,
         earthquake_unknown: true, Mnc: 600}
      - {framed: true, Mn_beams: 500, column_stops: false, storeys: 4, frame_columns: 4, Mnc_sure: 100,
         expect: unchecked, earthquake_unknown: true, Mnc: 600}
manual:
  - clause: 9-20-6-4-3
    evidence: text
    source: [scan, retyped]
    when: {kind: joint, ductility: high}
    title:
      en: A weak column that is left out of the lateral system, and detailed as a gravity member
      fa: ستون ضعیفی که از سیستم باربر جانبی کنار گذاشته و مانند عضو ثقلی طرح شده است
