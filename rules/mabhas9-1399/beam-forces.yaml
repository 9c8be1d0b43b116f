# Whether a beam's force rows can prove its strength.
rules:
  - id: beam.forces-cover
    clause: 9-8-1-4
    evidence: text
    source: [scan, retyped]
    title: {en: Forces at both ends and in the span, fa: وارد شدن نیروهای دو انتها و وسط دهانه}
    when: {kind: beam, has_forces: true}
    require: not rows_stop_short
    otherwise: span_forces
    note:
      en: >-
        Bazbin's own check of the forces given; the code has no such provision. Strength is needed at every section. A
        cantilever needs a row at its root; a row with no place holds everywhere.
      fa: >-
        این کنترل را نرم‌افزار برای بررسی نیروهای ورودی افزوده است و چنین ضابطه‌ای در آیین‌نامه نیست. مقاومت باید در همه
        مقاطع تأمین شود. در تیر طره، نیروهای بر تکیه‌گاه باید وارد شود. نیرویی که محل آن مشخص نشده است برای همه مقاطع
        منظور می‌شود.
    examples:
      - {rows_stop_short: true, expect: unchecked}
      - {rows_stop_short: false, expect: pass}

  - id: beam.earthquake-forces
    clause: 9-20
    evidence: text
    source: [scan, retyped]
    title: {en: Forces of the combinations with earthquake, fa: وارد شدن نیروهای ترکیب‌های شامل زلزله}
    when: {kind: beam, ductility: [intermediate, high], has_forces: true}
    only: given(sways_with_frame, 1)
    require: not no_earthquake
    otherwise: forces
    note:
      en: >-
        Bazbin's own check of the forces given; the code has no such provision.
      fa: این کنترل را نرم‌افزار برای بررسی نیروهای ورودی افزوده است و چنین ضابطه‌ای در آیین‌نامه نیست.
    examples:
      - {no_earthquake: true, expect: unchecked}
      - {no_earthquake: true, sways_with_frame: false, expect: exempt}
      - {no_earthquake: false, expect: pass}
