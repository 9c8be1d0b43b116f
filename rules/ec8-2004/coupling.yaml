# Coupling beams of ductile walls.
formulas:
  - name: fyd
    clause: 5.2.4
    evidence: recalled
    title: {en: Design yield stress, fa: تنش تسلیم طراحی}
    when: {kind: coupling}
    symbol: f_{yd}
    formula: fy / 1.15
    unit: MPa

  - name: fctd
    clause: EN 1992-1-1, 3.1
    evidence: recalled
    title: {en: Design tensile strength of concrete, fa: مقاومت کششی طراحی بتن}
    when: {kind: coupling}
    symbol: f_{ctd}
    formula: 0.7 * (0.3 * fc ** (2 / 3) if fc <= 50 else 2.12 * log(1 + (fc + 8) / 10)) / 1.5
    unit: MPa

  - name: V_diagonals_needed
    clause: 5.5.3.5(2)
    evidence: secondary
    title:
      en: Shear from which a short beam needs diagonals
      fa: برشی که بیش از آن تیر کوتاه به آرماتور قطری نیاز دارد
    when: {kind: coupling}
    symbol: V_{u,0}
    formula: fctd * b * d
    unit: kN

  - name: fbd
    clause: EN 1992-1-1, 8.4
    evidence: recalled
    title: {en: Design bond stress, fa: تنش پیوستگی طراحی}
    when: {kind: coupling}
    symbol: f_{bd}
    formula: 2.25 * either(0.7, 1) * min((132 - db_diagonal_max) / 100, 1) * min(fctd, 3.1 / 1.5)
    unit: MPa
    note: {en: Poor and good bond conditions are both tried., fa: هر دو شرایط پیوستگی ضعیف و خوب بررسی می‌شود.}

  - name: ld_diagonal
    clause: EN 1992-1-1, 8.4
    evidence: recalled
    title: {en: Development length of the diagonals, fa: طول گیرایی آرماتورهای قطری}
    when: {kind: coupling}
    symbol: l_{bd}
    formula: max(either(1, 0.7) * db_diagonal_max / 4 * fyd / fbd, 10 * db_diagonal_max, 100)
    unit: mm
    note:
      en: For a straight bar at its design yield stress. Cover and confinement may shorten it by up to 0.7.
      fa: برای میلگرد مستقیم در تنش تسلیم طراحی. پوشش و محصورشدگی ممکن است آن را تا ۰٫۷ برابر کاهش دهد.

conditions:
  - name: short_span
    clause: 5.5.3.5(2)
    evidence: secondary
    title:
      en: Clear span under three depths, in class DCH
      fa: دهانه آزاد کمتر از سه برابر ارتفاع، در رده DCH
    when: {kind: coupling, ductility: high}
    test: clear_span < 3 * h

  - name: needs_diagonals
    clause: 5.5.3.5(2)
    evidence: secondary
    title: {en: Needs diagonal bars, fa: به آرماتور قطری نیاز دارد}
    when: {kind: coupling, short_span: true}
    test: largest(Vu > V_diagonals_needed)

  - name: as_diagonal
    clause: 5.5.3.5(3)
    evidence: secondary
    title: {en: Judged by its diagonal bars, fa: با آرماتورهای قطری کنترل می‌شود}
    when: {kind: coupling, ductility: high, diagonal: true}
rules:
  - id: coupling.diagonals-required
    clause: 5.5.3.5(2)
    evidence: secondary
    title: {en: Diagonal bars in a short beam under high shear, fa: لزوم آرماتور قطری در تیر کوتاه با برش زیاد}
    when: {kind: coupling, short_span: true}
    require: diagonal or not needs_diagonals
    examples:
      - {ductility: high, clear_span: 1500, h: 1000, b: 400, d: 900, fc: 27, diagonal: false, Vu: 453, expect: pass}
      - {ductility: high, clear_span: 1500, h: 1000, b: 400, d: 900, fc: 27, diagonal: false, Vu: 454, expect: fail}
      - {ductility: high, clear_span: 1500, h: 1000, b: 400, d: 900, fc: 27, diagonal: true, Vu: 454, expect: pass}

  - id: coupling.diagonal-strength
    clause: 5.5.3.5(3)a
    evidence: secondary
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
    clause: 5.5.3.5(3)
    evidence: secondary
    title: {en: Number of bars in a diagonal group, fa: تعداد میلگردهای هر گروه قطری}
    when: {kind: coupling, as_diagonal: true}
    require: n_diagonal >= 4
    note:
      en: The code asks for column-like cages; the number is that of a paper which compares codes.
      fa: آیین‌نامه آرماتورگذاری مشابه ستون را لازم می‌داند؛ تعداد از مقاله‌ای است که آیین‌نامه‌ها را مقایسه کرده است.
    examples:
      - {n_diagonal: 4, expect: pass}
      - {n_diagonal: 3, expect: fail, limit: 4}

  - id: coupling.cage-width
    clause: 5.5.3.5(3)b
    evidence: text
    title: {en: Width of a confined diagonal group, fa: عرض گروه قطری محصورشده}
    when: {kind: coupling, as_diagonal: true}
    require: cage_width >= b / 2
    unit: mm
    examples:
      - {b: 400, cage_width: 200, expect: pass}
      - {b: 400, cage_width: 195, expect: fail, limit: 200}

  - id: coupling.cage-depth
    clause: 5.5.3.5(3)b
    evidence: text
    title: {en: Depth of a confined diagonal group, fa: ارتفاع گروه قطری محصورشده}
    when: {kind: coupling, as_diagonal: true}
    require: cage_depth >= b / 2
    unit: mm
    examples:
      - {b: 400, cage_depth: 200, expect: pass}
      - {b: 400, cage_depth: 195, expect: fail, limit: 200}

  - id: coupling.diagonal-anchorage
    clause: 5.5.3.5(3)b
    evidence: text
    title: {en: Anchorage of the diagonal bars, fa: مهار آرماتورهای قطری}
    when: {kind: coupling, as_diagonal: true}
    require: diagonal_embedment >= 1.5 * ld_diagonal
    unit: mm
    examples:
      - {fy: 460, fc: 27, db_diagonal_max: 20, diagonal_embedment: 1512, expect: pass}
      - {fy: 460, fc: 27, db_diagonal_max: 20, diagonal_embedment: 735, expect: fail, limit: 740.7}
      - {fy: 460, fc: 27, db_diagonal_max: 20, diagonal_embedment: 1200, expect: unchecked}

  - id: coupling.cage-hoops
    clause: 5.5.3.5(3)c
    evidence: text
    title: {en: Hoops round each diagonal group, fa: دورگیر پیرامون هر گروه قطری}
    when: {kind: coupling, as_diagonal: true}
    require: confined == "group"
    note:
      en: Confining the whole section is not offered as an alternative.
      fa: محصور کردن تمام مقطع جایگزین آن نیست.
    examples:
      - {confined: group, expect: pass}
      - {confined: section, expect: fail}

  - id: coupling.confinement-spacing
    clause: 5.5.3.2.2(12)
    evidence: recalled
    title: {en: Spacing of the confining hoops, fa: فاصله دورگیرهای محصورکننده}
    when: {kind: coupling, as_diagonal: true, confined: group}
    require: s_cage <= min((min(cage_width, cage_depth) - 2 * dt_cage) / 3, 125, 6 * db_diagonal_min)
    unit: mm
    examples:
      - {cage_width: 250, cage_depth: 200, dt_cage: 10, db_diagonal_min: 25, s_cage: 60, expect: pass}
      - {cage_width: 250, cage_depth: 200, dt_cage: 10, db_diagonal_min: 25, s_cage: 65, expect: fail, limit: 60}
      - {cage_width: 400, cage_depth: 400, dt_cage: 10, db_diagonal_min: 20, s_cage: 120, expect: pass}
      - {cage_width: 400, cage_depth: 400, dt_cage: 10, db_diagonal_min: 20, s_cage: 125, expect: fail, limit: 120}

  - id: coupling.confinement-diameter
    clause: 5.5.3.2.2(12)
    evidence: recalled
    title: {en: Diameter of the hoops of a diagonal group, fa: قطر دورگیر گروه قطری}
    when: {kind: coupling, as_diagonal: true, confined: group}
    require: dt_cage >= max(0.4 * db_diagonal_max * sqrt(fy / fyt), 6)
    unit: mm
    examples:
      - {db_diagonal_max: 25, fy: 400, fyt: 400, dt_cage: 10, expect: pass}
      - {db_diagonal_max: 25, fy: 400, fyt: 400, dt_cage: 8, expect: fail, limit: 10}

  - id: coupling.confinement-legs
    clause: 5.5.3.2.2(12)
    evidence: recalled
    title: {en: Distance between the confining legs, fa: فاصله ساق‌های محصورکننده}
    when: {kind: coupling, as_diagonal: true, confined: group}
    require: hx_cage <= 150
    unit: mm
    examples:
      - {hx_cage: 150, expect: pass}
      - {hx_cage: 155, expect: fail, limit: 150}

  - id: coupling.face-stirrups
    clause: 5.5.3.5(3)d
    evidence: recalled
    title: {en: Stirrups on the side faces, fa: آرماتور عرضی وجوه جانبی}
    when: {kind: coupling, as_diagonal: true}
    require: Av_rate >= max(0.002 * b, 0.3)
    unit: mm2/mm
    note:
      en: "The deep-beam mesh of EN 1992-1-1: on each face 0.1 %, and at least 150 mm² a metre."
      fa: "شبکه تیر عمیق در EN 1992-1-1: در هر وجه ۰٫۱ درصد و دست‌کم ۱۵۰ میلی‌متر مربع در هر متر."
    examples:
      - {b: 400, Av_rate: 0.8, expect: pass}
      - {b: 400, Av_rate: 0.79, expect: fail, limit: 0.8}

  - id: coupling.face-bars
    clause: 5.5.3.5(3)d
    evidence: recalled
    title: {en: Long bars on the side faces, fa: آرماتور طولی وجوه جانبی}
    when: {kind: coupling, as_diagonal: true}
    require: A_side_pair >= max(0.002 * b, 0.3) * side_pitch
    unit: mm2
    note:
      en: "The deep-beam mesh of EN 1992-1-1: on each face 0.1 %, and at least 150 mm² a metre."
      fa: "شبکه تیر عمیق در EN 1992-1-1: در هر وجه ۰٫۱ درصد و دست‌کم ۱۵۰ میلی‌متر مربع در هر متر."
    examples:
      - {b: 400, side_pitch: 200, A_side_pair: 160, expect: pass}
      - {b: 400, side_pitch: 200, A_side_pair: 157, expect: fail, limit: 160}

  - id: coupling.face-spacing
    clause: 5.5.3.5(3)d
    evidence: recalled
    title: {en: Spacing of the stirrups and side bars, fa: فاصله آرماتورهای پیرامونی}
    when: {kind: coupling, as_diagonal: true}
    require: max(s_widest, side_pitch) <= min(2 * b, 300)
    unit: mm
    examples:
      - {b: 400, s_widest: 200, side_pitch: 300, expect: pass}
      - {b: 400, s_widest: 200, side_pitch: 305, expect: fail, limit: 300}

  - id: coupling.provisions-not-covered
    clause: 5.5.3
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
    clause: EN 1992-1-1 8.2
    evidence: recalled
    when: {kind: coupling, as_diagonal: true}
    require: diagonal_pitch - db_diagonal_max >= max(25, db_diagonal_max, 4 / 3 * given(aggregate, either(25, 10)))
    otherwise: by_hand
    examples:
      - {db_diagonal_max: 28, aggregate: 19, diagonal_pitch: 56, expect: pass}
      - {db_diagonal_max: 28, aggregate: 19, diagonal_pitch: 55, expect: unchecked}

manual:
  - clause: 5.5.3.5(1)
    evidence: text
    title: {en: Slabs do not count as coupling between walls, fa: دال‌ها رابط دیوارها به شمار نمی‌آیند}
    when: {kind: coupling}
  - clause: 5.5.3.5(3)d
    evidence: text
    title:
      en: The side bars enter the walls by 150 mm only
      fa: میلگردهای طولی وجوه جانبی تنها ۱۵۰ میلی‌متر وارد دیوار می‌شوند
    when: {kind: coupling}
  - clause: 5.5.3.1
    evidence: secondary
    title:
      en: Beams without diagonals follow the rules of beams; materials and cover
      fa: تیر بدون آرماتور قطری تابع ضوابط تیرهاست؛ مصالح و پوشش بتن
    when: {kind: coupling}
  - clause: "5"
    evidence: recalled
    title: {en: Every member but coupling beams, fa: همه اعضا جز تیرهای همبند}
