# Coupling beams, and their diagonal bars.
formulas:
  - name: coupling_cover_min
    symbol: c_{c,min}
    clause: '8'
    evidence: recalled
    title: {en: Least cover, fa: حداقل پوشش بتن}
    when: {kind: coupling}
    formula: >-
      35 if given(exposure == "sheltered", 1) else 75 if exposure == "earth" else either(75, 50) if exposure ==
      "corrosive" else either(50, 45)
    unit: mm
    assumption:
      en: >-
        Members whose exposure is not given are sheltered from weather and earth, and their surroundings are not
        corrosive.
      fa: اعضایی که شرایط محیطی آن‌ها وارد نشده است، دور از تماس با هوا و خاک و در محیط غیرخورنده فرض شده‌اند.
    note:
      en: The code has its own classes of exposure; the cover is tried for each that the stated exposure may mean.
      fa: >-
        رده‌های شرایط محیطی آیین‌نامه با ورودی یکی نیست؛ پوشش با هر رده‌ای که شرایط اعلام‌شده می‌تواند باشد کنترل
        می‌شود.

  - name: V_diagonals_needed
    symbol: V_{u,0}
    clause: 20-5
    evidence: recalled
    title:
      en: Shear from which a short beam needs diagonals
      fa: برشی که بیش از آن تیر کوتاه به آرماتور قطری نیاز دارد
    when: {kind: coupling}
    formula: 2 * vc * Ag
    unit: kN

  - name: Vr_diagonal
    symbol: V_r
    clause: 20-5
    evidence: recalled
    title: {en: Shear strength of the diagonal bars, fa: نیروی برشی مقاوم میلگردهای قطری}
    when: {kind: coupling}
    formula: 2 * Avd * either(fyd, fy) * sin(diagonal_angle)
    unit: kN
    note:
      en: It is not certain that the steel's factor enters this formula; both are tried.
      fa: معلوم نیست ضریب ایمنی فولاد در این رابطه وارد می‌شود یا نه؛ هر دو حالت کنترل می‌شود.
conditions:
  - name: long_span
    like: mabhas9-1399
    clause: 20-5
    evidence: recalled
    when: {kind: coupling, ductility: high}
    note:
      en: >-
        This is a reading, not a limit of the code: diagonals so flat are not counted, and the beam is judged as a beam.
      fa: >-
        این یک برداشت است، نه حد آیین‌نامه: میلگرد قطری با شیبی چنین کم به حساب نمی‌آید و تیر با ضوابط تیرها کنترل
        می‌شود.

  - name: as_diagonal
    like: mabhas9-1399
    clause: 20-5
    evidence: recalled
    when: {kind: coupling, diagonal: true, long_span: false}

  - name: short_span
    clause: 20-5
    evidence: recalled
    title: {en: Clear span under three depths, fa: دهانه آزاد کمتر از سه برابر ارتفاع}
    when: {kind: coupling, ductility: high}
    test: clear_span < 3 * h

  - name: needs_diagonals
    clause: 20-5
    evidence: recalled
    title: {en: Needs diagonal bars, fa: به آرماتور قطری نیاز دارد}
    when: {kind: coupling, short_span: true}
    test: largest(Vu > V_diagonals_needed)
rules:
  - id: coupling.cover
    clause: '8'
    evidence: recalled
    title: {en: Concrete cover, fa: پوشش بتن}
    when: {kind: coupling}
    require: cover >= coupling_cover_min
    unit: mm
    examples:
      - {cover: 35, expect: pass}
      - {cover: 30, expect: fail, limit: 35}

  - id: coupling.diagonals-required
    clause: 20-5
    evidence: recalled
    title: {en: Diagonal bars in a short beam under high shear, fa: لزوم آرماتور قطری در تیر کوتاه با برش زیاد}
    when: {kind: coupling, short_span: true}
    require: diagonal or not needs_diagonals
    examples:
      - {fc: 25, Ag: 400000, ductility: high, diagonal: false, Vu: 480, expect: pass}
      - {fc: 25, Ag: 400000, ductility: high, diagonal: false, Vu: 490, expect: fail}
      - {fc: 25, Ag: 400000, ductility: high, diagonal: true, Vu: 600, expect: pass}

  - id: coupling.overstressed
    like: mabhas9-1399
    clause: '10'
    evidence: recalled
    when: {kind: coupling, etabs_designed: true}

  - id: coupling.width
    clause: 20-5
    evidence: recalled
    title: {en: Least width of a coupling beam, fa: حداقل عرض تیر همبند}
    when: {kind: coupling, ductility: high}
    require: b >= 200
    unit: mm
    examples:
      - {b: 200, expect: pass}
      - {b: 190, expect: fail, limit: 200}

  - id: coupling.shear-section
    clause: 20-5
    evidence: recalled
    title: {en: Size of the section for shear, fa: کفایت ابعاد مقطع در برش}
    when: {kind: coupling, ductility: high}
    require: Vu <= either(0.7, 1) * 5 * vc * Ag
    unit: kN
    note:
      en: It is not certain that the walls' factor of 0.7 applies to coupling beams; both are tried.
      fa: معلوم نیست ضریب ۰٫۷ دیوارها بر تیر همبند هم اعمال می‌شود یا نه؛ هر دو حالت کنترل می‌شود.
    examples:
      - {fc: 25, Ag: 400000, Vu: 840, expect: pass}
      - {fc: 25, Ag: 400000, Vu: 1000, expect: unchecked}
      - {fc: 25, Ag: 400000, Vu: 1210, expect: fail, limit: 1200}

  - id: coupling.shear-section
    clause: '12'
    evidence: recalled
    title: {en: Size of the section for shear, fa: کفایت ابعاد مقطع در برش}
    when: {kind: coupling, ductility: [low, intermediate, gravity]}
    require: Vu <= 0.25 * fcd * b * given(d, either(0.5 * h, h))
    unit: kN
    examples:
      - {fc: 25, b: 400, d: 900, Vu: 1350, expect: pass}
      - {fc: 25, b: 400, d: 900, Vu: 1360, expect: fail, limit: 1350}

  - id: coupling.diagonal-strength
    clause: 20-5
    evidence: recalled
    title: {en: Shear strength with diagonal bars, fa: مقاومت برشی با آرماتورهای قطری}
    when: {kind: coupling, as_diagonal: true}
    require: either(Vu_truss, Vu) <= Vr_diagonal
    unit: kN
    note:
      en: >-
        The diagonals carry the moment too, up to their shear strength times half the span.
        Where a larger moment or an axial force would overload them, the clause does not settle the matter.
      fa: >-
        آرماتورهای قطری لنگر را نیز تا حاصل‌ضرب مقاومت برشی خود در نصف دهانه تحمل می‌کنند.
        اگر لنگر بزرگ‌تر یا نیروی محوری از ظرفیت آن‌ها فراتر رود، این بند به‌تنهایی تعیین‌کننده نیست.
    examples:
      - {Avd: 2000, fy: 400, diagonal_angle: 30, Vu: 680, Vu_truss: 680, expect: pass}
      - {Avd: 2000, fy: 400, diagonal_angle: 30, Vu: 750, Vu_truss: 750, expect: unchecked}
      - {Avd: 2000, fy: 400, diagonal_angle: 30, Vu: 810, Vu_truss: 810, expect: fail, limit: 800}

  - id: coupling.diagonal-bar-spacing
    clause: '8'
    evidence: recalled
    title: {en: Clear distance between diagonal bars, fa: فاصله آزاد میلگردهای قطری}
    when: {kind: coupling, as_diagonal: true}
    require: diagonal_pitch - db_diagonal_max >= max(25, db_diagonal_max, aggregate_gap)
    unit: mm
    examples:
      - {db_diagonal_max: 28, aggregate: 12, diagonal_pitch: 56, expect: pass}
      - {db_diagonal_max: 28, aggregate: 12, diagonal_pitch: 55, expect: fail, limit: 28}

  - id: coupling.confinement-spacing
    clause: 20-5
    evidence: recalled
    title: {en: Spacing of the confining hoops, fa: فاصله دورگیرهای محصورکننده}
    when: {kind: coupling, ductility: high, as_diagonal: true, confined: group}
    require: s_cage <= min(8 * db_diagonal_min, 24 * dt_cage, 125)
    unit: mm
    examples:
      - {db_diagonal_min: 20, dt_cage: 8, s_cage: 125, expect: pass}
      - {db_diagonal_min: 20, dt_cage: 8, s_cage: 130, expect: fail, limit: 125}
      - {db_diagonal_min: 14, dt_cage: 8, s_cage: 115, expect: fail, limit: 112}

  - id: coupling.cage-hoops
    clause: 20-5
    evidence: recalled
    title: {en: Hoops round each diagonal group, fa: دورگیر پیرامون هر گروه قطری}
    when: {kind: coupling, ductility: high, as_diagonal: true}
    require: confined == "group"
    note:
      en: Confining the whole section instead is not recalled as an option of this code.
      fa: محصور کردن کل مقطع به‌جای هر گروه، بنا بر آنچه از حافظه نقل می‌شود، در این آیین‌نامه نیامده است.
    examples:
      - {confined: group, expect: pass}
      - {confined: section, expect: fail}

  - id: coupling.face-stirrups
    like: mabhas9-1399
    clause: '20'
    evidence: recalled
    when: {kind: coupling, ductility: high, as_diagonal: true, confined: group}
    otherwise: by_hand
    note:
      en: The least web steel of this edition is not known. A beam passes if it has what Mabhas 9 (1399) asks.
      fa: >-
        حداقل آرماتور جان در این ویرایش معلوم نیست. تیری که مقدار خواسته‌شده در ویرایش ۱۳۹۹ مبحث نهم را دارد پذیرفته
        می‌شود.
    examples:
      - {b: 400, Av_rate: 0.8, expect: pass}
      - {b: 400, Av_rate: 0.785, expect: unchecked}

  - id: coupling.face-bars
    like: mabhas9-1399
    clause: '20'
    evidence: recalled
    when: {kind: coupling, ductility: high, as_diagonal: true, confined: group}
    otherwise: by_hand
    note:
      en: The least web steel of this edition is not known. A beam passes if it has what Mabhas 9 (1399) asks.
      fa: >-
        حداقل آرماتور جان در این ویرایش معلوم نیست. تیری که مقدار خواسته‌شده در ویرایش ۱۳۹۹ مبحث نهم را دارد پذیرفته
        می‌شود.
    examples:
      - {b: 400, side_pitch: 200, A_side_pair: 160, expect: pass}
      - {b: 400, side_pitch: 200, A_side_pair: 157, expect: unchecked}

  - id: coupling.face-spacing
    like: mabhas9-1399
    clause: '20'
    evidence: recalled
    when: {kind: coupling, ductility: high, as_diagonal: true, confined: group}
    otherwise: by_hand
    note:
      en: The least web steel of this edition is not known. A beam passes if it has what Mabhas 9 (1399) asks.
      fa: >-
        حداقل آرماتور جان در این ویرایش معلوم نیست. تیری که مقدار خواسته‌شده در ویرایش ۱۳۹۹ مبحث نهم را دارد پذیرفته
        می‌شود.
    examples:
      - {s_widest: 300, side_pitch: 300, expect: pass}
      - {s_widest: 300, side_pitch: 305, expect: unchecked}

  - id: coupling.earthquake-forces
    like: mabhas9-1399
    clause: '10'
    evidence: recalled
    when: {kind: coupling, ductility: [intermediate, high]}

manual:
  - clause: 20-5
    evidence: recalled
    title:
      en: >-
        Diagonal groups: symmetry, size, number of bars, diameter of hoops, anchorage of 1.5 development lengths, and
        the least bars and stirrups of the beam round them
      fa: >-
        گروه‌های قطری: تقارن، ابعاد، تعداد میلگرد، قطر تنگ‌ها، مهار به اندازه ۱٫۵ برابر طول گیرایی و حداقل میلگرد طولی و
        خاموت تیر پیرامون آن‌ها
    when: {kind: coupling, ductility: high, as_diagonal: true}
  - clause: 20-4
    evidence: recalled
    title:
      en: Whether coupling beams of intermediate walls need seismic details; they were checked as ordinary beams
      fa: نیاز تیرهای همبند دیوارهای با شکل‌پذیری متوسط به جزئیات لرزه‌ای؛ این تیرها مانند تیر معمولی کنترل شده‌اند
    when: {kind: coupling, ductility: intermediate}
  - clause: '18'
    evidence: recalled
    title: {en: Anchorage and laps of the bars of coupling beams, fa: مهار و وصله میلگردهای تیر همبند}
    when: {kind: coupling}
  - clause: '12'
    evidence: recalled
    title:
      en: Coupling beams as deep beams; torsion; legs of stirrups across the width
      fa: تیر همبند به‌عنوان تیر عمیق؛ پیچش؛ ساق‌های خاموت در عرض مقطع
    when: {kind: coupling}
