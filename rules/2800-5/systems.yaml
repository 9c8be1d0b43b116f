# The concrete systems of Table 3-1. A system that is not allowed has a greatest height of nought.
formulas:
  - {name: penthouse_share, like: 2800-4, clause: 2800 3-9-2-1, evidence: recalled}

  - {name: has_frames, like: 2800-4, clause: 2800 Table 3-1, evidence: secondary, source: programs}

  - {name: has_walls, like: 2800-4, clause: 2800 Table 3-1, evidence: secondary, source: programs}

  - name: unlisted_system
    symbol: unlisted
    clause: 2800 Table 3-1
    evidence: secondary
    source: programs
    title: {en: The table has no row for the system, fa: جدول ردیفی برای این سیستم ندارد}
    when: {kind: [building, storey]}
    formula: >-
      frame_ductility != "high" if system == "cantilever" else
      frame_ductility == "low" or wall_ductility != "high" if system == "dual" else
      system != "moment-frame" and wall_ductility == "intermediate"

  - name: coupled_walls
    symbol: coupled
    clause: 2800 Table 3-1
    evidence: secondary
    source: programs
    title: {en: The row of ductile coupled walls may apply, fa: ردیف دیوارهای همبسته شکل‌پذیر ممکن است حاکم باشد}
    when: {kind: [building, storey]}
    formula: has_coupled_walls and H >= 18000 and either(0, 1)
    note:
      en: Whether the coupled walls make the system of a direction is left to the reviewer.
      fa: تشخیص اینکه دیوارهای همبسته سیستم باربر یک راستا را تشکیل می‌دهند یا نه، با مهندس کنترل‌کننده است.

  - name: Ru
    symbol: R_u
    clause: 2800 Table 3-1
    evidence: secondary
    source: programs
    title: {en: Behaviour factor, fa: ضریب رفتار}
    when: {kind: [building, storey]}
    formula: >-
      by_hand if given(unlisted_system, 0) else
      (6.5 if frame_ductility == "high" else
      4.5 if frame_ductility == "intermediate" else
      3) if system == "moment-frame" else
      ((6.5 if coupled_walls else 6) if wall_ductility == "high" else 4.5) if system == "building-frame" else
      ((6.5 if coupled_walls else 5) if wall_ductility == "high" else 4) if system == "bearing-wall" else
      2 if system == "cantilever" else (7.5 if coupled_walls else 7) if frame_ductility == "high" else 6

  - name: H_most
    symbol: H_m
    clause: 2800 Table 3-1
    evidence: secondary
    source: programs
    title: {en: Greatest height of the system, fa: حداکثر ارتفاع مجاز سیستم}
    when: {kind: building}
    formula: >-
      by_hand if given(unlisted_system, 0) else
      ((100000 if category == 1 else 70000 if category == 2 else 50000) if frame_ductility == "high" else
      (21000 if category == 1 else 18000 if category == 2 else 0) if frame_ductility == "intermediate" else
      (10500 if category == 1 else 0 if category == 2 else 0)) if system == "moment-frame" else
      ((either(50000, 70000) if category < 3 else 50000) if wall_ductility == "high" else (15000 if category == 1 else
      10500 if category == 2 else 0)) if system == "building-frame" else
      (50000 if wall_ductility == "high" else (15000 if category == 1 else 10500 if category == 2 else 0)) if system
      == "bearing-wall" else
      10500 if system == "cantilever" else 200000 if frame_ductility == "high" else (50000 if category == 1 else 35000
      if category == 2 else 21000)
    unit: m
    note:
      en: >-
        A building frame with special walls may reach 70 m in categories 1 and 2, if there is no extreme torsion and
        no frame takes over 60 % of the shear. That is left to the reviewer.
      fa: >-
        قاب ساختمانی با دیوار ویژه در گروه‌های ۱ و ۲ می‌تواند تا ۷۰ متر باشد، اگر نامنظمی پیچشی شدید نداشته باشد و سهم
        هیچ قابی از ۶۰ درصد برش بیشتر نشود. بررسی این شرایط با مهندس کنترل‌کننده است.

rules:
  - id: building.site
    clause: 2800 Table 2-1
    evidence: secondary
    source: programs
    title: {en: The site is within the standard's tables, fa: قرار داشتن مشخصات ساختگاه در دامنه جدول‌های استاندارد}
    when: {kind: building}
    require: Ss > 0 and S1 > 0 and (I == 0.8 or I == 1 or I == 1.2 or I == 1.4) and Fs > 0
    examples:
      - {Ss: 1.25, S1: 0.4, soil: III, importance: 1, expect: pass}
      - {Ss: 1.25, S1: 0.4, soil: III, importance: 1.1, expect: fail}
      - {Ss: 1.25, S1: 0.4, soil: VI, importance: 1, expect: unchecked}

  - id: building.height
    clause: 2800 3-4-2-4
    evidence: secondary
    source: programs
    title: {en: Height allowed for the system, fa: ارتفاع مجاز سیستم باربر جانبی}
    when: {kind: building}
    require: H <= H_most
    unit: m
    examples:
      - {Ss: 1.25, S1: 0.4, soil: III, importance: 1, system: moment-frame, frame_ductility: intermediate, H: 18, expect: pass}
      - {Ss: 1.25, S1: 0.4, soil: III, importance: 1, system: moment-frame, frame_ductility: intermediate, H: 19, expect: fail, limit: 18}
      - {Ss: 0.5, S1: 0.2, soil: II, importance: 1, system: moment-frame, frame_ductility: intermediate, H: 19, expect: pass, limit: 21}
      - {Ss: 1.25, S1: 0.4, soil: III, importance: 1.4, system: moment-frame, frame_ductility: intermediate, H: 7, expect: fail}
      - {Ss: 1.25, S1: 0.4, soil: III, importance: 1, system: moment-frame, frame_ductility: high, H: 71, expect: fail, limit: 70}
      - {Ss: 1.25, S1: 0.4, soil: III, importance: 1, system: dual, frame_ductility: intermediate, wall_ductility: high, H: 36, expect: fail, limit: 35}
      - {Ss: 1.25, S1: 0.4, soil: III, importance: 1, system: bearing-wall, wall_ductility: intermediate, H: 12, expect: unchecked}

  - {id: building.system-ductility, like: 2800-4, clause: 2800 Table 3-1, evidence: secondary, source: programs}

  - {id: building.system-no-walls, like: 2800-4, clause: 2800 Table 3-1, evidence: secondary, source: programs}

  - {id: building.system-walls, like: 2800-4, clause: 2800 Table 3-1, evidence: secondary, source: programs}

  - {id: building.system-frames, like: 2800-4, clause: 2800 Table 3-1, evidence: secondary, source: programs}

  - {id: building.system-concrete, like: 2800-4, clause: 2800 Table 3-1, evidence: secondary, source: programs}

  - id: building.column-size
    clause: 2800 Table 3-1
    evidence: secondary
    source: programs
    title:
      en: Least side of the columns of an intermediate or ordinary frame, by note 5
      fa: حداقل بعد ستون در قاب خمشی متوسط یا معمولی، طبق یادداشت ۵
    when: {kind: building}
    only: system == "moment-frame" and frame_ductility != "high"
    require: least_column >= 300
    unit: mm
    examples:
      - {system: moment-frame, frame_ductility: intermediate, least_column: 300, expect: pass}
      - {system: moment-frame, frame_ductility: intermediate, least_column: 250, expect: fail}
      - {system: moment-frame, frame_ductility: high, least_column: 250, expect: exempt}

  - id: building.column-ties
    clause: 2800 Table 3-1
    evidence: secondary
    source: programs
    title:
      en: Ties of those columns at no more than 6 db and 150 mm in the critical zones, by note 5
      fa: فاصله تنگ‌های این ستون‌ها در ناحیه بحرانی حداکثر شش برابر قطر میلگرد و ۱۵۰ میلی‌متر، طبق یادداشت ۵
    when: {kind: building}
    only: system == "moment-frame" and frame_ductility != "high"
    require: by_hand
    examples:
      - {system: moment-frame, frame_ductility: intermediate, expect: unchecked}
      - {system: dual, expect: exempt}

  - id: building.strong-columns
    clause: 2800 Table 3-1
    evidence: secondary
    source: programs
    title:
      en: An intermediate frame in category 2 has strong columns, by note 4
      fa: ضابطه ستون قوی و تیر ضعیف در قاب خمشی متوسط گروه ۲، طبق یادداشت ۴
    when: {kind: building}
    only: system == "moment-frame" and frame_ductility == "intermediate" and category == 2
    require: by_hand
    examples:
      - {system: moment-frame, frame_ductility: intermediate, category: 2, expect: unchecked}
      - {system: moment-frame, frame_ductility: intermediate, category: 1, expect: exempt}

  - id: building.ordinary-walls
    clause: 2800 Table 3-1
    evidence: secondary
    source: programs
    title:
      en: Openings, length and stress of ordinary walls in category 2, by note 2
      fa: بازشو، طول و تنش دیوار برشی معمولی در گروه ۲، طبق یادداشت ۲
    when: {kind: building}
    only: has_walls and wall_ductility == "low" and category == 2
    require: by_hand
    examples:
      - {system: bearing-wall, wall_ductility: low, category: 2, expect: unchecked}
      - {system: bearing-wall, wall_ductility: low, category: 1, expect: exempt}
