# Deep beams, crack width and skin steel.
formulas:
  - {name: fs_service, like: mabhas9-1392, when: {kind: beam}, clause: 9-14, evidence: recalled}
  - {name: dc, like: mabhas9-1392, when: {kind: beam}, clause: 9-14, evidence: recalled}
  - {name: A_crack, like: mabhas9-1392, when: {kind: beam}, clause: 9-14, evidence: recalled}
  - name: crack_width
    like: mabhas9-1392
    when: {kind: beam}
    clause: 9-14
    evidence: secondary
    formula: 13 * fs_service * cbrt(dc * A_crack) / 1000000

  - name: crack_width_max
    like: mabhas9-1392
    when: {kind: beam}
    clause: 9-14
    evidence: secondary
    formula: 0.35 if sheltered else either(0.1, 0.35)

conditions:
  - name: deep_beam
    like: mabhas9-1392
    clause: 9-12
    evidence: secondary
    test: clear_span < 4 * h
    note:
      en: The digit is garbled in the comparison of editions; 4 agrees with its limit for flexure.
      fa: این رقم در مقایسه ویرایش‌ها ناخواناست؛ ۴ با حد تیر عمیق در خمش سازگار است.

rules:
  - id: beam.deep-shear
    like: mabhas9-1392
    when: {kind: beam, deep_beam: true}
    clause: 9-12
    evidence: secondary
    note:
      en: The factor 4 is garbled in the comparison of editions; with it the two formulas of 1388 meet.
      fa: ضریب ۴ در مقایسه ویرایش‌ها ناخواناست؛ با این مقدار دو رابطه ویرایش ۱۳۸۸ به هم می‌رسند.
    require: Vu <= (4 if clear_span < 2 * h else (10 + clear_span / d) / 3) * vc * bw * d
    examples:
      - {fc: 25, bw: 400, d: 1000, h: 1100, clear_span: 3500, Vu: 1170, expect: pass}
      - {fc: 25, bw: 400, d: 1000, h: 1100, clear_span: 3500, Vu: 1175, expect: fail, limit: 1170}
      - {fc: 25, bw: 400, d: 1000, h: 1100, clear_span: 2000, Vu: 1045, expect: fail, limit: 1040}

  - id: beam.crack-width
    like: mabhas9-1392
    when: {kind: beam}
    clause: 9-14
    evidence: secondary
    note:
      en: >-
        The service stress is taken as 2/3 fy, times the share of the strength that the forces use. The limit is
        0.35 mm in the milder exposures, and is not known in the others.
      fa: >-
        تنش بهره‌برداری دوسوم تنش تسلیم، ضرب در نسبت لنگر موجود به لنگر مقاوم، گرفته شده است. حد ترک در شرایط محیطی
        ملایم‌تر ۰٫۳۵ میلی‌متر است و در بقیه معلوم نیست.
    examples:
      - {As: 942, Mu_face: 50, Mr: 50, dc: 50, A_crack: 20000, fy: 400, expect: pass, value: 0.3467}
      - {As: 942, Mu_face: 50, Mr: 50, dc: 50, A_crack: 20000, fy: 420, expect: fail, value: 0.364}

  - id: beam.skin-steel
    like: mabhas9-1392
    when: {kind: beam}
    clause: 9-14
    evidence: secondary
    note:
      undecided: true
      en: >-
        The depth of web that needs skin bars is garbled: 600 or 900 mm. Between them, a beam without such bars is
        left to the reviewer.
      fa: >-
        ارتفاعی از جان که بیش از آن آرماتور جلدی (گونه) لازم است در منبع خوانا نیست: ۶۰۰ یا ۹۰۰ میلی‌متر. بین این دو،
        تیرِ بدون آرماتور جلدی (گونه) نیازمند نظر مهندس کنترل‌کننده است.
    only: h > 600 and h - hf > either(600, 900)
    require: side_pitch <= min(d / 6, 300)
    examples:
      - {h: 1000, hf: 0, d: 930, side_pitch: 155, expect: pass}
      - {h: 1000, hf: 0, d: 930, side_pitch: 160, expect: fail, limit: 155}
