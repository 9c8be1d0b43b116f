# The concrete systems of Table 3-4, and where each may be used.
formulas:
  - name: Ru
    symbol: R_u
    clause: 2800 Table 3-4
    evidence: secondary
    source: programs
    title: {en: Behaviour factor, fa: ضریب رفتار}
    when: {kind: [building, storey]}
    formula: >-
      (7.5 if frame_ductility == "high" else 5 if frame_ductility == "intermediate" else 3) if system ==
      "moment-frame" else
      (6 if wall_ductility == "high" else 5 if wall_ductility == "intermediate" else 4) if system == "building-frame"
      else
      (5 if wall_ductility == "high" else 4 if wall_ductility == "intermediate" else 3.5) if system == "bearing-wall"
      else
      by_hand if given(frame_ductility != "high" if system == "cantilever" else
      frame_ductility == "low" or wall_ductility == "low", 0) else 2 if system == "cantilever" else
      6 if wall_ductility == "intermediate" else 7.5 if frame_ductility == "high" else 6.5
    note:
      en: >-
        A dual system of special frames and intermediate walls is not in the table, and takes the row of intermediate
        frames and intermediate walls.
      fa: سیستم دوگانه با قاب ویژه و دیوار متوسط در جدول نیست و با ردیف قاب متوسط و دیوار متوسط سنجیده می‌شود.

  - name: Cd
    symbol: C_d
    clause: 2800 Table 3-4
    evidence: secondary
    source: programs
    title: {en: Displacement amplification factor, fa: ضریب بزرگ‌نمایی تغییر مکان}
    when: {kind: [building, storey]}
    formula: >-
      (5.5 if frame_ductility == "high" else 4.5 if frame_ductility == "intermediate" else 2.5) if system ==
      "moment-frame" else
      (5 if wall_ductility == "high" else 4 if wall_ductility == "intermediate" else 3) if system == "building-frame"
      else
      (5 if wall_ductility == "high" else 4 if wall_ductility == "intermediate" else 3.5) if system == "bearing-wall"
      else
      by_hand if given(frame_ductility != "high" if system == "cantilever" else
      frame_ductility == "low" or wall_ductility == "low", 0) else 2 if system == "cantilever" else
      4.5 if wall_ductility == "intermediate" else 5.5 if frame_ductility == "high" else 5

  - name: Omega0
    symbol: Ω_0
    clause: 2800 Table 3-4
    evidence: secondary
    source: programs
    title: {en: Overstrength factor, fa: ضریب اضافه مقاومت}
    when: {kind: [building, storey]}
    formula: 3 if system == "moment-frame" else 1.5 if system == "cantilever" else 2.5

  - name: H_ordinary
    symbol: "H_{ordinary}"
    clause: 2800 Table 3-4
    evidence: secondary
    source: programs
    title: {en: "Greatest height of an ordinary system, by note 1", fa: حداکثر ارتفاع سیستم معمولی، طبق یادداشت ۱}
    when: {kind: building}
    formula: 15000 if I > 0.8 else 50000
    unit: m

  - name: H_special_walls
    symbol: "H_{walls}"
    clause: 2800 Table 3-4
    evidence: secondary
    source: programs
    title:
      en: Greatest height of a building frame with special walls
      fa: حداکثر ارتفاع قاب ساختمانی با دیوار برشی ویژه
    when: {kind: building}
    formula: either(50000, 75000)
    unit: m
    note:
      en: >-
        A note of the table raises this height on conditions that were not read; 75 m is recalled. Between the two,
        the reviewer decides.
      fa: >-
        یکی از یادداشت‌های جدول این ارتفاع را با شرایطی که خوانده نشده است افزایش می‌دهد؛ عدد ۷۵ متر از حافظه است. بین
        این دو ارتفاع، تصمیم با مهندس کنترل‌کننده است.

  - name: H_most
    symbol: H_m
    clause: 2800 Table 3-4
    evidence: secondary
    source: programs
    title: {en: Greatest height of the system, fa: حداکثر ارتفاع مجاز سیستم}
    when: {kind: building}
    formula: >-
      (200000 if frame_ductility == "high" else 35000 if frame_ductility == "intermediate" else H_ordinary) if system
      == "moment-frame" else
      (H_special_walls if wall_ductility == "high" else 35000 if wall_ductility == "intermediate" else H_ordinary) if
      system == "building-frame" else
      (50000 if wall_ductility == "high" else 50000 if wall_ductility == "intermediate" else H_ordinary) if system ==
      "bearing-wall" else
      by_hand if given(frame_ductility != "high" if system == "cantilever" else
      frame_ductility == "low" or wall_ductility == "low", 0) else 10000 if system == "cantilever" else
      50000 if wall_ductility == "intermediate" else 200000 if frame_ductility == "high" else 70000
    unit: m

  - name: penthouse_share
    symbol: "w_{penthouse}"
    clause: 2800 3-3-3-1
    evidence: secondary
    source: programs
    title:
      en: Share of the roof's weight up to which a penthouse adds no height
      fa: حداکثر نسبت وزن خرپشته به وزن بام، برای آنکه خرپشته در ارتفاع ساختمان منظور نشود
    when: {kind: [building, storey]}
    formula: 0.25

  - name: has_frames
    symbol: frames
    clause: 2800 Table 3-4
    evidence: secondary
    source: programs
    title: {en: Frames resist the earthquake, fa: قاب‌ها در برابر زلزله مقاومت می‌کنند}
    when: {kind: building}
    formula: system == "moment-frame" or system == "dual" or system == "cantilever"

  - name: has_walls
    symbol: walls
    clause: 2800 Table 3-4
    evidence: secondary
    source: programs
    title: {en: Walls resist the earthquake, fa: دیوارها در برابر زلزله مقاومت می‌کنند}
    when: {kind: building}
    formula: system != "moment-frame" and system != "cantilever"

  - name: ordinary_system
    symbol: ordinary
    clause: 2800 Table 3-4
    evidence: secondary
    source: programs
    title: {en: The system is an ordinary one, fa: سیستم از نوع معمولی است}
    when: {kind: building}
    formula: (has_frames and frame_ductility == "low") or (has_walls and wall_ductility == "low")

rules:
  - id: building.site
    clause: 2800 Table 2-2
    evidence: secondary
    source: programs
    title:
      en: The soil type and the importance factor are among the standard's
      fa: تطابق نوع زمین و ضریب اهمیت با مقادیر استاندارد
    when: {kind: building}
    require: zone >= 1 and soil != "V" and soil != "VI" and (I == 0.8 or I == 1 or I == 1.2 or I == 1.4)
    examples:
      - {zone: 2, soil: III, importance: 1.2, expect: pass}
      - {zone: 2, soil: III, importance: 1.1, expect: fail}
      - {zone: 2, soil: V, importance: 1, expect: fail}
      - {soil: III, importance: 1, expect: unchecked}

  - id: building.height
    clause: 2800 3-3-5-2
    evidence: secondary
    source: programs
    title: {en: Height allowed for the system, fa: ارتفاع مجاز سیستم باربر جانبی}
    when: {kind: building}
    require: H <= H_most
    unit: m
    examples:
      - {system: moment-frame, frame_ductility: intermediate, H: 35, expect: pass}
      - {system: moment-frame, frame_ductility: intermediate, H: 36, expect: fail, limit: 35}
      - {system: moment-frame, frame_ductility: low, importance: 1, H: 16, expect: fail, limit: 15}
      - {system: building-frame, wall_ductility: intermediate, H: 36, expect: fail, limit: 35}
      - {system: building-frame, wall_ductility: high, H: 60, expect: unchecked}
      - {system: bearing-wall, wall_ductility: intermediate, H: 36, expect: pass, limit: 50}
      - {system: dual, frame_ductility: intermediate, wall_ductility: high, H: 60, expect: pass, limit: 70}
      - {system: dual, frame_ductility: intermediate, wall_ductility: intermediate, H: 60, expect: fail, limit: 50}
      - {system: dual, frame_ductility: high, wall_ductility: high, H: 60, expect: pass, limit: 200}
      - {system: cantilever, frame_ductility: high, H: 11, expect: fail, limit: 10}

  - id: building.ordinary-system
    clause: 2800 Table 3-4
    evidence: secondary
    source: programs
    title:
      en: Ordinary systems only at low importance, or at medium importance in zones 3 and 4
      fa: محدودیت سیستم‌های معمولی به اهمیت کم، یا اهمیت متوسط در پهنه‌های با خطر متوسط و کم
    when: {kind: building}
    only: ordinary_system
    require: system != "dual" and system != "cantilever" and (I <= 0.8 or (I <= 1 and zone >= 3))
    examples:
      - {system: moment-frame, frame_ductility: low, importance: 1, zone: 3, expect: pass}
      - {system: moment-frame, frame_ductility: low, importance: 1, zone: 2, expect: fail}
      - {system: bearing-wall, wall_ductility: low, importance: 1.2, zone: 4, expect: fail}
      - {system: dual, frame_ductility: low, wall_ductility: high, importance: 1, zone: 4, expect: fail}
      - {system: moment-frame, frame_ductility: intermediate, importance: 1, zone: 1, expect: exempt}

  - id: building.special-system
    clause: 2800 3-3-5-3
    evidence: secondary
    source: programs
    title:
      en: A special system at very high importance in zone 1
      fa: لزوم سیستم ویژه برای اهمیت خیلی زیاد در پهنه با خطر خیلی زیاد
    when: {kind: building}
    only: zone == 1 and I >= 1.4
    require: >-
      (not has_walls or wall_ductility == "high")
      and (not has_frames or frame_ductility == "high" or (system == "dual" and either(0, 1)))
    note:
      en: Whether an intermediate frame with special walls counts as a special system is left to the reviewer.
      fa: تشخیص اینکه قاب متوسط همراه با دیوار برشی ویژه، سیستم ویژه به حساب می‌آید یا نه، با مهندس کنترل‌کننده است.
    examples:
      - {system: moment-frame, frame_ductility: high, importance: 1.4, zone: 1, expect: pass}
      - {system: moment-frame, frame_ductility: intermediate, importance: 1.4, zone: 1, expect: fail}
      - {system: dual, frame_ductility: intermediate, wall_ductility: high, importance: 1.4, zone: 1, expect: unchecked}
      - {system: moment-frame, frame_ductility: intermediate, importance: 1.4, zone: 2, expect: exempt}

  - id: building.tall-system
    clause: 2800 3-3-5-4
    evidence: secondary
    source: programs
    title:
      en: A special moment frame or a dual system above 15 storeys or 50 m
      fa: لزوم قاب خمشی ویژه یا سیستم دوگانه برای بیش از ۱۵ طبقه یا ۵۰ متر
    when: {kind: building}
    only: H > 50000 or n_storeys > 15
    require: >-
      system == "dual" or (system == "moment-frame" and frame_ductility == "high")
      or (system == "building-frame" and wall_ductility == "high" and H_special_walls > max(H, 50000))
    examples:
      - {system: dual, H: 55, n_storeys: 15, expect: pass}
      - {system: bearing-wall, wall_ductility: high, H: 48, n_storeys: 16, expect: fail}
      - {system: bearing-wall, wall_ductility: high, H: 48, n_storeys: 15, expect: exempt}

  - id: building.system-ductility
    clause: 2800 Table 3-4
    evidence: secondary
    source: programs
    title: {en: The members are checked at the ductility of the system, fa: تطابق شکل‌پذیری اعضا با سیستم باربر جانبی}
    when: {kind: building}
    require: levels_short <= 0
    examples:
      - {levels_short: 0, expect: pass}
      - {levels_short: 1, expect: fail}

  - id: building.system-no-walls
    clause: 2800 Table 3-4
    evidence: secondary
    source: programs
    title: {en: A frame system has no shear walls in the model, fa: نبود دیوار برشی در مدل سیستم قاب خمشی}
    when: {kind: building}
    only: not has_walls
    require: walled_share <= either(0, 0.5)
    unit: "%"
    note:
      en: >-
        Walls shorten the period, so the frames' formula no longer holds. Walls over half the height or less may only
        retain the soil: state the base, or judge them. That share is Bazbin's own.
      fa: >-
        دیوار زمان تناوب را کم می‌کند و رابطه قاب خمشی دیگر برقرار نیست. دیوارهایی که حداکثر تا نیمی از ارتفاع ادامه
        دارند ممکن است تنها دیوار حائل باشند؛ تراز پایه را اعلام یا اثر آن‌ها را بررسی کنید. این نسبت را نرم‌افزار تعیین
        کرده است و از استاندارد نیست.
    examples:
      - {system: moment-frame, walled_share: 0, expect: pass}
      - {system: moment-frame, walled_share: 20, expect: unchecked}
      - {system: moment-frame, walled_share: 100, expect: fail}
      - {system: dual, walled_share: 100, expect: exempt}

  - id: building.system-walls
    clause: 2800 Table 3-4
    evidence: secondary
    source: programs
    title: {en: A wall or dual system has its walls in the model, fa: وجود دیوار در مدل سیستم دیوار برشی یا دوگانه}
    when: {kind: building}
    only: has_walls
    require: walled_share >= either(0.99, 0.01)
    unit: "%"
    note:
      en: Walls that stop short of the roof make two systems over the height, which the reviewer judges.
      fa: اگر دیوارها تا بام ادامه نیابند، سازه در ارتفاع دو سیستم دارد و بررسی آن با مهندس کنترل‌کننده است.
    examples:
      - {system: dual, walled_share: 100, expect: pass}
      - {system: dual, walled_share: 60, expect: unchecked}
      - {system: building-frame, walled_share: 0, expect: fail}
      - {system: moment-frame, walled_share: 0, expect: exempt}

  - id: building.system-frames
    clause: 2800 Table 3-4
    evidence: secondary
    source: programs
    title: {en: A moment frame has beams fixed to its columns, fa: اتصال گیردار تیرها به ستون‌ها در قاب خمشی}
    when: {kind: building}
    only: system == "moment-frame" or system == "dual"
    require: n_frame_beams >= 1
    otherwise: by_hand
    note:
      en: A frame of flat slabs and columns has limits of its own, which are not computed.
      fa: قاب متشکل از دال تخت و ستون محدودیت‌های جداگانه‌ای دارد که محاسبه نمی‌شود.
    examples:
      - {system: dual, n_frame_beams: 8, expect: pass}
      - {system: moment-frame, n_frame_beams: 0, expect: unchecked}
      - {system: bearing-wall, n_frame_beams: 0, expect: exempt}

  - id: building.system-concrete
    clause: 2800 Table 3-4
    evidence: secondary
    source: programs
    title: {en: The lateral system is of concrete alone, fa: بتنی بودن همه اعضای سیستم باربر جانبی}
    when: {kind: building}
    require: n_other_lateral <= 0
    otherwise: by_hand
    note: {en: Only the concrete rows of the table are computed., fa: تنها ردیف‌های بتنی جدول محاسبه می‌شود.}
    examples:
      - {n_other_lateral: 0, expect: pass}
      - {n_other_lateral: 4, expect: unchecked}
