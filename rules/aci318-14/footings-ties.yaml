# Tie beams between footings.
formulas:
  - name: cover_min
    like: aci318-19
    clause: "20.6.1.3"
    evidence: secondary
    source: [nscp-table, sni-notes]
    when: {kind: tie-beam}

  - name: phi_Tn
    like: aci318-19
    clause: "22.4.3"
    evidence: recalled
    when: {kind: tie-beam}

  - name: phi_Pn
    like: aci318-19
    clause: "22.4.2"
    evidence: recalled
    when: {kind: tie-beam}

rules:
  - id: footing.tie-cover
    like: aci318-19
    clause: "20.6.1.3"
    evidence: secondary
    source: [nscp-table, sni-notes]
    when: {kind: tie-beam}

  - id: footing.tie-seismic-size
    like: aci318-19
    clause: "18.13.3"
    evidence: recalled
    when: {kind: tie-beam, ductility: high}
    note:
      en: 'A tie that the code does not ask for as a seismic tie may be marked seismic: false.'
      fa: >-
        اگر آیین‌نامه برای این محل کلاف لرزه‌ای را الزامی نکرده است، می‌توانید کلاف را خارج از سیستم باربر لرزه‌ای معرفی
        کنید تا این ضابطه اعمال نشود.

  - id: footing.tie-seismic-spacing
    like: aci318-19
    clause: "18.13.3"
    evidence: secondary
    source: [sni-notes]
    when: {kind: tie-beam, ductility: high}
    note:
      en: 'A tie that the code does not ask for as a seismic tie may be marked seismic: false.'
      fa: >-
        اگر آیین‌نامه برای این محل کلاف لرزه‌ای را الزامی نکرده است، می‌توانید کلاف را خارج از سیستم باربر لرزه‌ای معرفی
        کنید تا این ضابطه اعمال نشود.

  - id: footing.tie-clear-spacing
    like: mabhas9-1399
    clause: "25.2.1"
    evidence: secondary
    source: [design-program, sni-notes]
    when: {kind: tie-beam}

  - id: footing.tie-seismic-strength
    like: aci318-19
    clause: "18.13.3"
    evidence: recalled
    when: {kind: tie-beam, ductility: [intermediate, high]}
    otherwise: by_hand
    note:
      en: The general building code sets this strength. A tie passes if it has the strength that ACI 318-19 asks.
      fa: >-
        این مقاومت را آیین‌نامه عمومی ساختمان تعیین می‌کند. کلافی که مقاومت خواسته‌شده در ویرایش ۲۰۱۹ را دارد پذیرفته
        می‌شود.
    examples:
      - {fc: 25, fy: 400, Ag: 160000, As_total: 600, Pu_gravity: 2000, sds: 1, expect: pass}
      - {fc: 25, fy: 400, Ag: 160000, As_total: 600, Pu_gravity: 2000, sds: 1.2, expect: unchecked}

manual:
  - clause: "18.13.3"
    evidence: recalled
    title:
      en: Continuity of tie bars through inner footings, and their anchorage in outer ones
      fa: پیوستگی میلگردهای کلاف در شالوده‌های میانی و مهار آن‌ها در شالوده‌های کناری
    when: {kind: tie-beam}
  - clause: "18.13.3"
    evidence: recalled
    title:
      en: Grade and strap beams that take the columns' moments
      fa: تیرهای روی زمین و باسکولی که لنگر ستون‌ها را تحمل می‌کنند
    when: {kind: tie-beam}
