# The concrete systems of Table 3-4.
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
      (2 if frame_ductility == "high" else by_hand) if system == "cantilever" else
      by_hand if frame_ductility == "low" or wall_ductility == "low" else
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
    title: {en: Displacement amplification factor, fa: ضریب بزرگ‌نمایی تغییرمکان}
    when: {kind: [building, storey]}
    formula: >-
      (5.5 if frame_ductility == "high" else 4.5 if frame_ductility == "intermediate" else 2.5) if system ==
      "moment-frame" else
      (5 if wall_ductility == "high" else 4 if wall_ductility == "intermediate" else 3) if system == "building-frame"
      else
      (5 if wall_ductility == "high" else 4 if wall_ductility == "intermediate" else 3.5) if system == "bearing-wall"
      else
      (2 if frame_ductility == "high" else by_hand) if system == "cantilever" else
      by_hand if frame_ductility == "low" or wall_ductility == "low" else
      4.5 if wall_ductility == "intermediate" else 5.5 if frame_ductility == "high" else 5

  - name: Omega0
    symbol: Ω_0
    clause: 2800 Table 3-4
    evidence: secondary
    source: programs
    title: {en: Overstrength factor, fa: ضریب اضافه مقاومت}
    when: {kind: [building, storey]}
    formula: 3 if system == "moment-frame" else 1.5 if system == "cantilever" else 2.5

  - name: H_most
    symbol: H_m
    clause: 2800 Table 3-4
    evidence: secondary
    source: programs
    title: {en: Greatest height of the system, fa: حداکثر ارتفاع مجاز سیستم}
    when: {kind: building}
    formula: >-
      1000 * (
      (200 if frame_ductility == "high" else 35 if frame_ductility == "intermediate" else 15) if system ==
      "moment-frame" else
      (50 if wall_ductility == "high" else 35 if wall_ductility == "intermediate" else 15) if system ==
      "building-frame" else
      (50 if wall_ductility == "high" else 50 if wall_ductility == "intermediate" else 15) if system == "bearing-wall"
      else
      (10 if frame_ductility == "high" else by_hand) if system == "cantilever" else
      by_hand if frame_ductility == "low" or wall_ductility == "low" else
      50 if wall_ductility == "intermediate" else 200 if frame_ductility == "high" else 70)
    unit: m

  - name: penthouse_share
    symbol: "w_{penthouse}"
    clause: 2800 3-3-3-1
    evidence: secondary
    source: articles
    title:
      en: Share of the roof's weight up to which a penthouse adds no height
      fa: نسبتی از وزن بام که خرپشته تا آن حد در ارتفاع به حساب نمی‌آید
    when: {kind: [building, storey]}
    formula: 0.25

rules:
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
      - {system: moment-frame, frame_ductility: low, H: 16, expect: fail, limit: 15}
      - {system: building-frame, wall_ductility: intermediate, H: 36, expect: fail, limit: 35}
      - {system: bearing-wall, wall_ductility: intermediate, H: 36, expect: pass, limit: 50}
      - {system: dual, frame_ductility: intermediate, wall_ductility: high, H: 60, expect: pass, limit: 70}
      - {system: dual, frame_ductility: intermediate, wall_ductility: intermediate, H: 60, expect: fail, limit: 50}
      - {system: dual, frame_ductility: high, wall_ductility: high, H: 60, expect: pass, limit: 200}
      - {system: cantilever, frame_ductility: high, H: 11, expect: fail, limit: 10}
