# Hoops and confinement in the critical zones of columns.
formulas:
  - name: hinge_length
    like: mabhas9-1399
    clause: 18.7.5.1
    evidence: secondary
    source: [digest, nscp]
    when: {kind: column}

  - name: s_hoop_intermediate
    symbol: s_o
    clause: 18.4.3.3
    evidence: secondary
    source: [digest, wiki, digest-25]
    title: {en: Greatest hoop spacing at intermediate ductility, fa: حداکثر فاصله دورگیرها در شکل‌پذیری متوسط}
    when: {kind: column}
    formula: >-
      min(b / 2, h / 2, min(8 * db_min, 203.2 if inch_pound else 200) if fy <= 420 else min(6 * db_min, 152.4 if
      inch_pound else 150) if fy >= 550 else either(min(8 * db_min, 200), min(6 * db_min, 150)))
    unit: mm

  - name: hx_end
    like: mabhas9-1399
    clause: 18.7.5.2
    evidence: secondary
    source: [digest, nscp]
    when: {kind: column}

  - name: so
    symbol: s_o
    clause: 18.7.5.3
    evidence: secondary
    source: [digest, nscp]
    title:
      en: Hoop spacing that the distance between held bars allows
      fa: فاصله مجاز دورگیرها بر پایه فاصله میلگردهای مهارشده
    when: {kind: column}
    formula: >-
      given(clip(101.6 + (355.6 - hx_end) / 3, 101.6, 152.4) if inch_pound else clip(100 + (350 - hx_end) / 3, 100,
      150), either(101.6 if inch_pound else 100, 152.4 if inch_pound else 150))
    unit: mm

  - name: Ash_min
    like: mabhas9-1399
    clause: 18.7.5.4
    evidence: secondary
    source: [digest, nscp]
    when: {kind: column}

  - name: kf
    like: mabhas9-1399
    clause: 18.7.5.4
    evidence: secondary
    source: [digest, nscp]
    when: {kind: column}

  - name: kn
    like: mabhas9-1399
    clause: 18.7.5.4
    evidence: secondary
    source: [digest, nscp]
    when: {kind: column}
conditions:
  - name: heavily_loaded
    like: mabhas9-1399
    clause: 18.7.5.2
    evidence: secondary
    source: [digest, nscp]
    when: {kind: column, ductility: high}
rules:
  - id: column.hoop-spacing
    like: mabhas9-1399
    clause: 18.4.3.3
    evidence: secondary
    source: [digest, wiki, digest-25]
    when: {kind: column, ductility: intermediate, spiral: false}
    note:
      when: 420 < fy and fy < 550
      en: >-
        The clause gives min(8db, 200) for Grade 420 and min(6db, 150) for Grade 550. For a yield stress between them,
        what breaks both fails and what breaks one is left to the reviewer.
      fa: >-
        حد این بند برای رده ۴۲۰ برابر min(8db, 200) و برای رده ۵۵۰ برابر min(6db, 150) است. برای تنش تسلیم بین این دو،
        اگر هیچ‌یک از دو حد رعایت نشود نتیجه غیرقابل قبول است، و اگر فقط یکی رعایت شود نظر مهندس کنترل‌کننده لازم است.
    examples:
      - {b: 500, h: 500, db_min: 20, fy: 420, s_end: 160, expect: pass}
      - {b: 500, h: 500, db_min: 20, fy: 420, s_end: 165, expect: fail, limit: 160}
      - {b: 500, h: 500, db_min: 20, fy: 520, s_end: 140, expect: unchecked}
      - {b: 500, h: 500, db_min: 20, fy: 550, s_end: 125, expect: fail, limit: 120}
      - {b: 600, h: 600, db_min: 32, fy: 420, s_end: 210, expect: fail, limit: 200}

  - id: column.hoop-spacing
    like: mabhas9-1399
    clause: 18.7.5.3
    evidence: secondary
    source: [digest, nscp]
    when: {kind: column, ductility: high}
    note:
      when: 420 < fy and fy < 550
      en: >-
        The clause gives 6db for Grade 420 and 5db for Grade 550. For a yield stress between them, what breaks both
        fails and what breaks one is left to the reviewer.
      fa: >-
        حد این بند برای رده ۴۲۰ برابر 6db و برای رده ۵۵۰ برابر 5db است. برای تنش تسلیم بین این دو، اگر هیچ‌یک از دو حد
        رعایت نشود نتیجه غیرقابل قبول است، و اگر فقط یکی رعایت شود نظر مهندس کنترل‌کننده لازم است.

  - id: column.first-hoop
    like: mabhas9-1399
    clause: 18.4.3.4
    evidence: secondary
    source: [digest, wiki, digest-25]
    when: {kind: column, ductility: intermediate, spiral: false}
    note:
      when: 420 < fy and fy < 550
      en: >-
        The clause gives min(8db, 200) for Grade 420 and min(6db, 150) for Grade 550. For a yield stress between them,
        what breaks both fails and what breaks one is left to the reviewer.
      fa: >-
        حد این بند برای رده ۴۲۰ برابر min(8db, 200) و برای رده ۵۵۰ برابر min(6db, 150) است. برای تنش تسلیم بین این دو،
        اگر هیچ‌یک از دو حد رعایت نشود نتیجه غیرقابل قبول است، و اگر فقط یکی رعایت شود نظر مهندس کنترل‌کننده لازم است.

  - id: column.hoop-length
    like: mabhas9-1399
    clause: 18.4.3.3
    evidence: secondary
    source: [digest, wiki, digest-25]
    when: {kind: column, ductility: intermediate, spiral: false}

  - id: column.hoop-length
    like: mabhas9-1399
    clause: 18.7.5.1
    evidence: secondary
    source: [digest, nscp]
    when: {kind: column, ductility: high, spiral: false}

  - id: column.mid-spacing
    clause: 18.7.5.5
    evidence: secondary
    source: [digest, nscp]
    title: {en: Hoop spacing outside the critical zone, fa: فاصله آرماتور عرضی خارج از ناحیه بحرانی}
    when: {kind: column, ductility: high}
    require: s_mid <= min(hoop_db_factor * db_min, 152.4 if inch_pound else 150)
    unit: mm
    note:
      when: 420 < fy and fy < 550
      en: >-
        The clause gives 6db for Grade 420 and 5db for Grade 550. For a yield stress between them, what breaks both
        fails and what breaks one is left to the reviewer.
      fa: >-
        حد این بند برای رده ۴۲۰ برابر 6db و برای رده ۵۵۰ برابر 5db است. برای تنش تسلیم بین این دو، اگر هیچ‌یک از دو حد
        رعایت نشود نتیجه غیرقابل قبول است، و اگر فقط یکی رعایت شود نظر مهندس کنترل‌کننده لازم است.
    examples:
      - {db_min: 20, fy: 400, s_mid: 120, expect: pass}
      - {db_min: 20, fy: 400, s_mid: 125, expect: fail, limit: 120}
      - {db_min: 28, fy: 400, s_mid: 155, expect: fail, limit: 150}

  - id: column.held-bar-spacing
    clause: 18.7.5.2
    evidence: secondary
    source: [digest, nscp]
    title: {en: Distance between held bars, fa: فاصله میلگردهای مهارشده}
    when: {kind: column, ductility: high, shape: rectangular}
    only: in_end_zone
    require: hx <= (355.6 if inch_pound else 350)
    unit: mm
    examples:
      - {in_end_zone: true, hx: 350, expect: pass}
      - {in_end_zone: true, hx: 355, expect: fail}

  - id: column.held-bar-spacing-axial
    clause: 18.7.5.2
    evidence: secondary
    source: [digest, nscp]
    title: {en: Distance between held bars under high axial load, fa: فاصله میلگردهای مهارشده در بار محوری زیاد}
    when: {kind: column, ductility: high, shape: rectangular, heavily_loaded: true}
    only: in_end_zone
    require: hx <= (203.2 if inch_pound else 200)
    unit: mm
    examples:
      - {in_end_zone: true, hx: 200, expect: pass}
      - {in_end_zone: true, hx: 205, expect: fail}

  - id: column.bar-support-axial
    like: mabhas9-1399
    clause: 18.7.5.2
    evidence: secondary
    source: [digest, nscp]
    when: {kind: column, ductility: high, shape: rectangular, heavily_loaded: true}

  - id: column.confinement
    like: mabhas9-1399
    clause: 18.7.5.4
    evidence: secondary
    source: [digest, nscp]
    when: {kind: column, ductility: high, shape: rectangular}

  - id: column.confinement
    like: mabhas9-1399
    clause: 18.7.5.4
    evidence: secondary
    source: [digest, nscp]
    when: {kind: column, ductility: high, shape: circular}

  - id: column.confinement-axial
    like: mabhas9-1399
    clause: 18.7.5.4
    evidence: secondary
    source: [digest, nscp]
    when: {kind: column, ductility: high, shape: rectangular, heavily_loaded: true}

  - id: column.confinement-axial
    like: mabhas9-1399
    clause: 18.7.5.4
    evidence: secondary
    source: [digest, nscp]
    when: {kind: column, ductility: high, shape: circular, heavily_loaded: true}

  - id: column.thick-cover
    like: mabhas9-1399
    when: {kind: column, ductility: high}
    clause: 18.7.5.7
    evidence: secondary
    source: [wiki, seismic-notes]
    require: cover <= (101.6 if inch_pound else 100)
