# Coupling beams of walls of high ductility.
formulas:
  - name: fyd
    clause: TS 500
    evidence: recalled
    title: {en: Design yield stress, fa: تنش تسلیم طراحی}
    when: {kind: coupling}
    symbol: f_{yd}
    formula: fy / 1.15
    unit: MPa

  - name: fctd
    clause: TS 500
    evidence: recalled
    title: {en: Design tensile strength of concrete, fa: مقاومت کششی طراحی بتن}
    when: {kind: coupling}
    symbol: f_{ctd}
    formula: 0.35 * sqrt(fc) / 1.5
    unit: MPa

  - name: V_diagonals_needed
    clause: 7.6.8.2(a)
    evidence: text
    title:
      en: Shear from which a short beam needs diagonals
      fa: برشی که بیش از آن تیر کوتاه به آرماتور قطری نیاز دارد
    when: {kind: coupling}
    symbol: V_{u,0}
    formula: 1.5 * b * d * fctd
    unit: kN

  - name: ld_diagonal
    clause: TS 500
    evidence: recalled
    title: {en: Development length of the diagonals, fa: طول گیرایی آرماتورهای قطری}
    when: {kind: coupling}
    symbol: l_b
    formula: >-
      max(0.12 * fyd / fctd, 20) * db_diagonal_max * max(100 / (132 - db_diagonal_max), 1) * either(1.4, 1) * (1.2 if
      given(diagonal_pitch < 2.5 * db_diagonal_max, either(1, 0)) else 1)
    unit: mm
    note:
      en: "For a straight ribbed bar. Both casting positions are tried: 1.4 times the length in the poorer."
      fa: 'برای میلگرد آجدار مستقیم. هر دو موقعیت بتن‌ریزی بررسی می‌شود: در موقعیت نامساعد، ۱٫۴ برابر طول.'

  - name: Ach_core
    clause: 7.6.8.2(b)
    evidence: recalled
    title: {en: Area of the core, fa: مساحت هسته محصورشده}
    when: {kind: coupling}
    symbol: A_{ch}
    formula: (b - 2 * cover) * (h - 2 * cover)
    unit: mm2

conditions:
  - name: short_span
    clause: 7.6.8.2(a)
    evidence: secondary
    title:
      en: Clear span of two depths or less, at high ductility
      fa: دهانه آزاد حداکثر دو برابر ارتفاع، در شکل‌پذیری زیاد
    when: {kind: coupling, ductility: high}
    test: clear_span <= 2 * h

  - name: needs_diagonals
    clause: 7.6.8.2(a)
    evidence: text
    title: {en: Needs diagonal bars, fa: به آرماتور قطری نیاز دارد}
    when: {kind: coupling, short_span: true}
    test: largest(Vu > V_diagonals_needed)

  - name: as_diagonal
    clause: 7.6.8.2(b)
    evidence: text
    title: {en: Judged by its diagonal bars, fa: با آرماتورهای قطری کنترل می‌شود}
    when: {kind: coupling, ductility: high, diagonal: true}
rules:
  - id: coupling.diagonals-required
    clause: 7.6.8.2
    evidence: text
    title: {en: Diagonal bars in a short beam under high shear, fa: لزوم آرماتور قطری در تیر کوتاه با برش زیاد}
    when: {kind: coupling, short_span: true}
    require: diagonal or not needs_diagonals
    examples:
      - {ductility: high, clear_span: 1500, h: 1000, b: 400, d: 900, fc: 25, diagonal: false, Vu: 630, expect: pass}
      - {ductility: high, clear_span: 1500, h: 1000, b: 400, d: 900, fc: 25, diagonal: false, Vu: 631, expect: fail}
      - {ductility: high, clear_span: 1500, h: 1000, b: 400, d: 900, fc: 25, diagonal: true, Vu: 631, expect: pass}

  - id: coupling.shear-section
    clause: 7.6.8.3
    evidence: recalled
    title: {en: Size of the section for shear, fa: کفایت ابعاد مقطع در برش}
    when: {kind: coupling, ductility: high}
    require: Vu <= 0.85 * b * d * sqrt(fc)
    unit: kN
    examples:
      - {b: 400, d: 900, fc: 25, Vu: 1530, expect: pass}
      - {b: 400, d: 900, fc: 25, Vu: 1531, expect: fail, limit: 1530}

  - id: coupling.diagonal-strength
    clause: 7.6.8.2(b)
    evidence: text
    title: {en: Shear strength with diagonal bars, fa: مقاومت برشی با آرماتورهای قطری}
    when: {kind: coupling, as_diagonal: true}
    require: either(Vu_truss, Vu) <= 2 * Avd * fyd * sin(diagonal_angle)
    unit: kN
    note:
      en: >-
        The diagonals carry the moment too, up to their shear strength times half the span.
        Where a larger moment or an axial force would overload them, the clause does not settle the matter.
      fa: >-
        آرماتورهای قطری لنگر را نیز تا حاصل‌ضرب مقاومت برشی خود در نصف دهانه تحمل می‌کنند.
        اگر لنگر بزرگ‌تر یا نیروی محوری از ظرفیت آن‌ها فراتر رود، این بند به‌تنهایی تعیین‌کننده نیست.
    examples:
      - {fy: 460, diagonal_angle: 30, Avd: 2000, Vu: 800, Vu_truss: 800, expect: pass}
      - {fy: 460, diagonal_angle: 30, Avd: 2000, Vu: 801, Vu_truss: 801, expect: fail, limit: 800}

  - id: coupling.diagonal-bars
    clause: 7.6.8.2(b)
    evidence: text
    title: {en: Number of bars in a diagonal group, fa: تعداد میلگردهای هر گروه قطری}
    when: {kind: coupling, as_diagonal: true}
    require: n_diagonal >= 4
    examples:
      - {n_diagonal: 4, expect: pass}
      - {n_diagonal: 3, expect: fail, limit: 4}

  - id: coupling.diagonal-anchorage
    clause: 7.6.8.2(b)
    evidence: text
    title: {en: Anchorage of the diagonal bars, fa: مهار آرماتورهای قطری}
    when: {kind: coupling, as_diagonal: true}
    require: diagonal_embedment >= 1.5 * ld_diagonal
    unit: mm
    examples:
      - {fy: 460, fc: 25, db_diagonal_max: 20, diagonal_pitch: 100, diagonal_embedment: 1728, expect: pass}
      - {fy: 460, fc: 25, db_diagonal_max: 20, diagonal_pitch: 100, diagonal_embedment: 1230, expect: fail,
         limit: 1234.3}
      - {fy: 460, fc: 25, db_diagonal_max: 20, diagonal_pitch: 100, diagonal_embedment: 1500, expect: unchecked}

  - id: coupling.confinement-spacing
    clause: 7.6.8.2(b)
    evidence: text
    title: {en: Spacing of the confining hoops, fa: فاصله دورگیرهای محصورکننده}
    when: {kind: coupling, as_diagonal: true, confined: group}
    require: s_cage <= min(8 * db_diagonal_min, 100)
    unit: mm
    examples:
      - {db_diagonal_min: 20, s_cage: 100, expect: pass}
      - {db_diagonal_min: 20, s_cage: 105, expect: fail, limit: 100}
      - {db_diagonal_min: 12, s_cage: 96, expect: pass}
      - {db_diagonal_min: 12, s_cage: 100, expect: fail, limit: 96}

  - id: coupling.confinement-spacing
    clause: 7.6.8.2(b)
    evidence: text
    title: {en: Spacing of the confining hoops, fa: فاصله دورگیرهای محصورکننده}
    when: {kind: coupling, as_diagonal: true, confined: section}
    require: s_widest <= min(6 * db_diagonal_min, 150)
    unit: mm
    examples:
      - {db_diagonal_min: 20, s_widest: 120, expect: pass}
      - {db_diagonal_min: 20, s_widest: 125, expect: fail, limit: 120}
      - {db_diagonal_min: 28, s_widest: 150, expect: pass}
      - {db_diagonal_min: 28, s_widest: 155, expect: fail, limit: 150}

  - id: coupling.confinement-diameter
    clause: 7.6.8.2(b)
    evidence: secondary
    title: {en: Diameter of the hoops of a diagonal group, fa: قطر دورگیر گروه قطری}
    when: {kind: coupling, as_diagonal: true, confined: group}
    require: dt_cage >= 8
    unit: mm
    note:
      en: The sentence reads as a maximum; a minimum is taken to be meant.
      fa: جمله متن به صورت حداکثر خوانده می‌شود؛ منظور آن حداقل گرفته شده است.
    examples:
      - {dt_cage: 8, expect: pass}
      - {dt_cage: 6, expect: fail, limit: 8}

  - id: coupling.confinement-legs
    clause: 7.6.8.2(b)
    evidence: text
    title: {en: Distance between the confining legs, fa: فاصله ساق‌های محصورکننده}
    when: {kind: coupling, as_diagonal: true, confined: section}
    require: hx_core <= 200
    unit: mm
    examples:
      - {hx_core: 200, expect: pass}
      - {hx_core: 205, expect: fail, limit: 200}

  - id: coupling.confinement
    clause: 7.6.8.2(b)
    evidence: recalled
    title: {en: Confining steel, fa: مقدار آرماتور محصورکننده}
    when: {kind: coupling, as_diagonal: true, confined: section}
    require: Ash_rate >= max(0.075, 0.3 * (Ag / Ach_core - 1)) * bc_core * fc / fyt
    unit: mm2/mm
    note:
      en: The side of the core is taken to the outside of the hoops, on the safe side of their centres.
      fa: بعد هسته تا بیرون دورگیرها گرفته شده که نسبت به مرکز آن‌ها در جهت اطمینان است.
    examples:
      - {b: 800, h: 1200, Ag: 960000, cover: 40, bc_core: 720, fc: 30, fyt: 400, Ash_rate: 4.05, expect: pass}
      - {b: 800, h: 1200, Ag: 960000, cover: 40, bc_core: 720, fc: 30, fyt: 400, Ash_rate: 4.04, expect: fail,
         limit: 4.05}
      - {b: 400, h: 1000, Ag: 400000, cover: 40, bc_core: 320, fc: 30, fyt: 400, Ash_rate: 2.59, expect: pass}
      - {b: 400, h: 1000, Ag: 400000, cover: 40, bc_core: 320, fc: 30, fyt: 400, Ash_rate: 2.57, expect: fail,
         limit: 2.583}

  - id: coupling.face-stirrups
    clause: 7.6.8.2(b)
    evidence: recalled
    title:
      en: Stirrups round a beam whose groups are confined
      fa: آرماتور عرضی پیرامونی تیر با گروه‌های قطری محصورشده
    when: {kind: coupling, as_diagonal: true, confined: group}
    require: Av_rate >= 0.3 * fctd / (fyt / 1.15) * b
    unit: mm2/mm
    note: {en: The least stirrups of TS 500., fa: حداقل خاموت در TS 500.}
    examples:
      - {b: 400, fc: 25, fyt: 460, Av_rate: 0.35, expect: pass}
      - {b: 400, fc: 25, fyt: 460, Av_rate: 0.34, expect: fail, limit: 0.35}

  - id: coupling.provisions-not-covered
    clause: 7.6.8
    evidence: recalled
    title: {en: Provisions that this pack does not hold, fa: ضوابطی که در این بسته نیامده است}
    when: {kind: coupling, as_diagonal: false}
    require: by_hand
    note:
      en: >-
        This pack holds the rules of diagonally reinforced beams at high ductility only. Check the strength and
        detailing of this beam against the code itself.
      fa: >-
        این بسته تنها ضوابط تیر با آرماتور قطری در شکل‌پذیری زیاد را دارد. مقاومت و جزئیات این تیر را با متن آیین‌نامه
        کنترل کنید.

  - id: coupling.diagonal-bar-spacing
    like: mabhas9-1399
    clause: TS 500
    evidence: recalled
    when: {kind: coupling, as_diagonal: true}
    require: diagonal_pitch - db_diagonal_max >= max(25, db_diagonal_max, 4 / 3 * given(aggregate, either(25, 10)))
    otherwise: by_hand
    examples:
      - {db_diagonal_max: 28, aggregate: 19, diagonal_pitch: 56, expect: pass}
      - {db_diagonal_max: 28, aggregate: 19, diagonal_pitch: 55, expect: unchecked}

manual:
  - clause: 7.4.5
    evidence: text
    title:
      en: Beams without diagonals follow the shear design of frame beams
      fa: تیر بدون آرماتور قطری تابع طراحی برشی تیرهای قاب است
    when: {kind: coupling}
  - clause: 7.6.8.2(b)
    evidence: text
    title:
      en: The least horizontal bars of TS 500; hooks of the hoops; materials and cover
      fa: حداقل آرماتور افقی در TS 500؛ قلاب دورگیرها؛ مصالح و پوشش بتن
    when: {kind: coupling}
  - clause: "7"
    evidence: recalled
    title: {en: Every member but coupling beams, fa: همه اعضا جز تیرهای همبند}
