# The companion models of a dual system. Their members are judged by the concrete code's rules on strength.
formulas:
  - name: dual_frames_share
    symbol: "V_f/V"
    clause: 2800 1-8-4
    evidence: secondary
    source: articles
    title:
      en: Share of the earthquake that the frames alone carry
      fa: سهمی از نیروی زلزله که قاب‌ها به‌تنهایی تحمل می‌کنند
    when: {kind: building}
    formula: 0.25

  - name: dual_walls_share
    symbol: "V_w/V"
    clause: 2800 1-8-4
    evidence: secondary
    source: articles
    title:
      en: Share of the earthquake that the walls alone carry
      fa: سهمی از نیروی زلزله که دیوارها به‌تنهایی تحمل می‌کنند
    when: {kind: building}
    formula: 0.5

  - name: dual_stiffness
    symbol: "k_0"
    clause: 2800 1-8-4
    evidence: secondary
    source: programs
    title:
      en: Factor on the stiffness that a companion model does without
      fa: ضریب سختی اعضایی که در مدل کمکی کنار گذاشته می‌شوند
    when: {kind: building}
    formula: 0.0001
    note:
      en: This factor is Bazbin's own. At the usual 0.01, a long wall is still as stiff in shear as many frames.
      fa: >-
        این ضریب را نرم‌افزار تعیین کرده است. با ضریب رایج ۰٫۰۱، سختی برشی یک دیوار بلند هنوز با سختی چند قاب برابر است.

conditions:
  - name: dual_system
    clause: 2800 1-8-4
    evidence: secondary
    source: articles
    title: {en: Dual system in some direction, fa: سیستم دوگانه در دست‌کم یک راستا}
    when: {kind: building}
    test: largest(1 if system == "dual" else 0) > 0

rules:
  - id: building.dual-frames
    clause: 2800 1-8-4
    evidence: secondary
    source: articles
    title: {en: The frames alone carry 25 % of the earthquake, fa: تحمل ۲۵ درصد نیروی زلزله توسط قاب‌ها به تنهایی}
    when: {kind: building, dual_system: true}
    require: frames_alone_ratio <= 1
    note: {en: "If they do not, the system is a building frame.", fa: در غیر این صورت، سیستم از نوع قاب ساختمانی است.}
    examples:
      - {frames_alone_ratio: 0.98, expect: pass}
      - {frames_alone_ratio: 1.02, expect: fail}

  - id: building.dual-walls
    clause: 2800 1-8-4
    evidence: secondary
    source: articles
    title: {en: The walls alone carry 50 % of the earthquake, fa: تحمل ۵۰ درصد نیروی زلزله توسط دیوارها به تنهایی}
    when: {kind: building, dual_system: true}
    require: walls_alone_ratio <= 1
    note:
      en: If they do not, the behaviour factor is the moment frame's.
      fa: در غیر این صورت، ضریب رفتار قاب خمشی به کار می‌رود.
    examples:
      - {walls_alone_ratio: 0.98, expect: pass}
      - {walls_alone_ratio: 1.02, expect: fail}
