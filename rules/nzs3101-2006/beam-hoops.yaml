# Stirrup-ties that keep the bars of beams from buckling.
formulas:
  - name: hinge_length
    when: {kind: beam}
    symbol: l_y
    clause: 9.4.2
    evidence: recalled
    source: [inpres]
    title: {en: Ductile detailing length, fa: طول ناحیه جزئیات شکل‌پذیر}
    formula: 2 * h
    unit: mm

  - name: Ab_held
    when: {kind: beam}
    symbol: ΣA_b
    clause: 9.4.5
    evidence: recalled
    source: [inpres]
    title: {en: Area of the long bars that rely on one leg, fa: مساحت میلگردهای طولی متکی به یک ساق}
    formula: (1 + min(unheld_run, max(n_outer - legs, 0) / 2)) * pi * db ** 2 / 4
    unit: mm2
    note:
      en: A leg holds its own bar and half of the unheld bars on each side, in the outer layer.
      fa: هر ساق، میلگرد خود و نیمی از میلگردهای مهارنشده هر طرف را در لایه بیرونی نگه می‌دارد.

rules:
  - id: beam.hoop-spacing
    clause: 9.4.5
    evidence: recalled
    source: [inpres]
    title: {en: Hoop spacing in the plastic region, fa: فاصله دورگیرها در ناحیه مفصل پلاستیک}
    when: {kind: beam, ductility: high}
    only: at_support
    require: s_end <= min(d / 4, 6 * db_min)
    unit: mm
    examples:
      - {at_support: true, d: 540, db_min: 20, s_end: 120, expect: pass}
      - {at_support: true, d: 540, db_min: 20, s_end: 125, expect: fail, limit: 120}
      - {at_support: true, d: 540, db_min: 25, s_end: 140, expect: fail, limit: 135}

  - id: beam.hoop-spacing
    clause: 9.4.5
    evidence: recalled
    source: [inpres]
    title: {en: Hoop spacing in the plastic region, fa: فاصله دورگیرها در ناحیه مفصل پلاستیک}
    when: {kind: beam, ductility: intermediate}
    only: at_support
    require: s_end <= min(d / 4, 10 * db_min)
    unit: mm
    examples:
      - {at_support: true, d: 740, db_min: 16, s_end: 160, expect: pass}
      - {at_support: true, d: 740, db_min: 16, s_end: 165, expect: fail, limit: 160}
      - {at_support: true, d: 740, db_min: 25, s_end: 190, expect: fail, limit: 185}

  - id: beam.hoop-length
    clause: 9.4.2
    evidence: recalled
    source: [inpres]
    title: {en: Length of the closely tied region, fa: طول ناحیه با دورگیر متراکم}
    when: {kind: beam, ductility: [intermediate, high]}
    require: end_length >= min(hinge_length, given(clear_span, inf))
    unit: mm
    examples:
      - {h: 600, clear_span: 5000, end_length: 1200, expect: pass}
      - {h: 600, clear_span: 5000, end_length: 1150, expect: fail, limit: 1200}

  - id: beam.first-hoop
    clause: 9.4.5
    evidence: recalled
    source: [inpres]
    title: {en: Distance to the first hoop, fa: فاصله اولین دورگیر از بر تکیه‌گاه}
    when: {kind: beam, ductility: [intermediate, high]}
    require: first_hoop <= 50
    unit: mm
    examples:
      - {first_hoop: 50, expect: pass}
      - {first_hoop: 60, expect: fail}

  - id: beam.anti-buckling
    clause: 9.4.5
    evidence: recalled
    source: [inpres]
    title: {en: Ties against buckling of the long bars, fa: آرماتور عرضی ضد کمانش میلگردهای طولی}
    when: {kind: beam, ductility: [intermediate, high]}
    only: at_support and in_end_zone
    require: A_outer_leg >= Ab_held * fy * s / (96 * fyt_confining * db)
    unit: mm2
    examples:
      - {at_support: true, in_end_zone: true, n_outer: 3, legs: 2, unheld_run: 1, db: 24, fy: 500, fyt: 300, s: 100,
         A_outer_leg: 50, expect: pass, limit: 49.1}
      - {at_support: true, in_end_zone: true, n_outer: 3, legs: 2, unheld_run: 1, db: 24, fy: 500, fyt: 300, s: 100,
         A_outer_leg: 49, expect: fail}
      - {at_support: true, in_end_zone: true, n_outer: 3, db: 24, fy: 500, fyt: 300, s: 100, legs: 3, unheld_run: 0,
         A_outer_leg: 33, expect: pass, limit: 32.7}

  - id: beam.held-bar-spacing
    clause: 9.4.5
    evidence: recalled
    source: [inpres]
    title: {en: Distance between held bars, fa: فاصله میلگردهای مهارشده}
    when: {kind: beam, ductility: [intermediate, high]}
    only: at_support and in_end_zone and unheld_run > 0
    require: hx <= 200
    unit: mm
    note:
      en: Read as the widest gap between held bars in which a bar may go unheld.
      fa: این حد، بیشترین فاصله دو میلگرد مهارشده‌ای دانسته شده که میلگرد میان آن‌ها می‌تواند بدون مهار بماند.
    examples:
      - {at_support: true, in_end_zone: true, unheld_run: 1, hx: 200, expect: pass}
      - {at_support: true, in_end_zone: true, unheld_run: 1, hx: 210, expect: fail}
      - {at_support: true, in_end_zone: true, unheld_run: 0, hx: 210, expect: exempt}

  - id: beam.compression-tie-spacing
    clause: 9.3.9.6
    evidence: recalled
    title: {en: Spacing of the ties round compression bars, fa: فاصله خاموت‌های دور میلگردهای فشاری}
    when: {kind: beam}
    require: s <= min(b, h, 16 * db_min)
    unit: mm
    note:
      en: Applied along the whole beam, since its compression bars count in its strength.
      fa: چون میلگردهای فشاری در مقاومت تیر منظور شده‌اند، در تمام طول آن اعمال می‌شود.
    examples:
      - {b: 300, h: 600, db_min: 16, s: 250, expect: pass}
      - {b: 300, h: 600, db_min: 16, s: 260, expect: fail, limit: 256}
      - {b: 300, h: 600, db_min: 25, s: 310, expect: fail, limit: 300}

  - id: beam.hoop-hook
    like: mabhas9-1399
    clause: "8.4"
    evidence: recalled
    when: {kind: beam, ductility: [intermediate, high], tie_hook_stated: true}
    otherwise: by_hand
    examples:
      - {tie_hook: 135, expect: pass}
      - {tie_hook: 90, expect: unchecked}
