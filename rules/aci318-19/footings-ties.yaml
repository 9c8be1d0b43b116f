# Tie beams between footings.
formulas:
  - name: cover_min
    like: mabhas9-1399
    clause: "20.5.1.3"
    evidence: secondary
    source: [digest, wiki]
    when: {kind: tie-beam}
    formula: >-
      75 if given(exposure == "earth", either(1, 0)) else max(38.1 if inch_pound else 40, 0 if db_max <= 16 else 50 -
      dt)

  - name: phi_Tn
    like: mabhas9-1399
    clause: "22.4.3"
    evidence: secondary
    source: [digest, wall-notes]
    when: {kind: tie-beam}

  - name: phi_Pn
    like: mabhas9-1399
    clause: "22.4.2"
    evidence: secondary
    source: [digest, wall-notes]
    when: {kind: tie-beam}

rules:
  - id: footing.tie-cover
    like: mabhas9-1399
    clause: "20.5.1.3"
    evidence: secondary
    source: [digest, wiki]
    when: {kind: tie-beam}

  - id: footing.tie-seismic-strength
    like: mabhas9-1399
    clause: "18.13.4"
    evidence: secondary
    source: [digest, wiki]
    when: {kind: tie-beam, ductility: [intermediate, high]}
    note:
      en: >-
        A tie that the code does not ask for as a seismic tie may be marked seismic: false. The column load is the
        largest of the combinations with no earthquake.
      fa: >-
        اگر آیین‌نامه برای این محل کلاف لرزه‌ای را الزامی نکرده است، می‌توانید کلاف را خارج از سیستم باربر لرزه‌ای معرفی
        کنید تا این ضابطه اعمال نشود. بار ستون، بیشترین مقدار در ترکیب‌های بدون زلزله است.

  - id: footing.tie-seismic-size
    like: mabhas9-1399
    clause: "18.13.4"
    evidence: secondary
    source: [digest, wiki]
    when: {kind: tie-beam, ductility: high}
    note:
      en: 'A tie that the code does not ask for as a seismic tie may be marked seismic: false.'
      fa: >-
        اگر آیین‌نامه برای این محل کلاف لرزه‌ای را الزامی نکرده است، می‌توانید کلاف را خارج از سیستم باربر لرزه‌ای معرفی
        کنید تا این ضابطه اعمال نشود.

  - id: footing.tie-seismic-spacing
    like: mabhas9-1399
    clause: "18.13.4"
    evidence: secondary
    source: [digest, wiki]
    when: {kind: tie-beam, ductility: high}
    note:
      en: 'A tie that the code does not ask for as a seismic tie may be marked seismic: false.'
      fa: >-
        اگر آیین‌نامه برای این محل کلاف لرزه‌ای را الزامی نکرده است، می‌توانید کلاف را خارج از سیستم باربر لرزه‌ای معرفی
        کنید تا این ضابطه اعمال نشود.
    require: s <= min(b / 2, h / 2, 304.8 if inch_pound else 300)

  - id: footing.tie-clear-spacing
    like: mabhas9-1399
    clause: "25.2.1"
    evidence: secondary
    source: [digest, cirsoc]
    when: {kind: tie-beam}

manual:
  - clause: "18.13.4"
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
