# Coupling beams, and their diagonal bars.
formulas:
  - name: V_diagonals_needed
    like: aba-1379
    clause: 9-20-4
    evidence: recalled
    when: {kind: coupling}

  - name: Vr_diagonal
    like: aba-1379
    clause: 9-20-4
    evidence: recalled
    when: {kind: coupling}
    note:
      en: It is not certain that the steel's factor enters this formula; both are tried.
      fa: معلوم نیست ضریب ایمنی فولاد در این رابطه وارد می‌شود یا نه؛ هر دو حالت کنترل می‌شود.

  - name: ld_per_diameter
    symbol: l_{d0}/d_b
    clause: 9-18
    evidence: recalled
    title:
      en: Development length in diameters, before the factors for size, position and cover
      fa: طول گیرایی بر حسب قطر، پیش از ضرایب قطر، موقعیت و محصورشدگی
    when: {kind: [coupling, footing]}
    formula: fy / (1.1 * sqrt(fc)) * (1.3 if lightweight else 1)

  - name: coupling_epoxy
    like: mabhas9-1399
    clause: 9-18
    evidence: recalled
    when: {kind: coupling}

  - name: diagonal_cover_ratio
    like: mabhas9-1399
    clause: 9-18
    evidence: recalled
    when: {kind: coupling}

  - name: ld_diagonal
    like: mabhas9-1399
    clause: 9-18
    evidence: recalled
    when: {kind: coupling}
conditions:
  - name: long_span
    like: mabhas9-1399
    clause: 9-20-4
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
    clause: 9-20-4
    evidence: recalled
    when: {kind: coupling, diagonal: true, long_span: false}

  - name: short_span
    like: aba-1379
    clause: 9-20-4
    evidence: recalled
    when: {kind: coupling, ductility: high}

  - name: needs_diagonals
    like: aba-1379
    clause: 9-20-4
    evidence: recalled
    when: {kind: coupling, short_span: true}
rules:
  - id: material.concrete-min
    clause: 9-10
    evidence: secondary
    title: {en: Least strength of concrete, fa: حداقل مقاومت بتن}
    when: {kind: coupling, ductility: [low, intermediate, gravity]}
    require: fc >= 20
    unit: MPa
    examples:
      - {fc: 20, expect: pass}
      - {fc: 19, expect: fail, limit: 20}

  - id: material.concrete-min
    clause: 9-20
    evidence: recalled
    title: {en: Least strength of concrete, fa: حداقل مقاومت بتن}
    when: {kind: coupling, ductility: high}
    require: fc >= 25
    unit: MPa
    examples:
      - {fc: 25, expect: pass}
      - {fc: 24, expect: fail, limit: 25}

  - id: material.yield-max
    clause: 9-20
    evidence: recalled
    title: {en: Greatest yield stress of the long bars, fa: حداکثر تنش تسلیم آرماتور طولی}
    when: {kind: coupling, ductility: [intermediate, high]}
    require: fy <= either(400, 520)
    unit: MPa
    note:
      en: Grade S400 is allowed. Whether stronger bars, up to 520 MPa, are allowed is left to the reviewer.
      fa: رده S400 مجاز است. مجاز بودن میلگرد قوی‌تر، تا ۵۲۰ مگاپاسکال، با مهندس کنترل‌کننده است.
    examples:
      - {fy: 400, expect: pass}
      - {fy: 500, expect: unchecked}
      - {fy: 550, expect: fail, limit: 520}

  - id: coupling.diagonals-required
    like: aba-1379
    clause: 9-20-4
    evidence: recalled
    when: {kind: coupling, short_span: true}
    examples:
      - {fc: 25, Ag: 400000, ductility: high, diagonal: false, Vu: 520, expect: pass}
      - {fc: 25, Ag: 400000, ductility: high, diagonal: false, Vu: 530, expect: fail}
      - {fc: 25, Ag: 400000, ductility: high, diagonal: true, Vu: 600, expect: pass}

  - id: coupling.overstressed
    like: mabhas9-1399
    clause: 9-10
    evidence: recalled
    when: {kind: coupling, etabs_designed: true}

  - id: coupling.width
    like: aba-1379
    clause: 9-20-4
    evidence: recalled
    when: {kind: coupling, ductility: high}

  - id: coupling.shear-section
    like: aba-1379
    clause: 9-20-4
    evidence: recalled
    when: {kind: coupling, ductility: high}
    note:
      en: It is not certain that the walls' factor of 0.7 applies to coupling beams; both are tried.
      fa: معلوم نیست ضریب ۰٫۷ دیوارها بر تیر همبند هم اعمال می‌شود یا نه؛ هر دو حالت کنترل می‌شود.
    examples:
      - {fc: 25, Ag: 400000, Vu: 910, expect: pass}
      - {fc: 25, Ag: 400000, Vu: 1000, expect: unchecked}
      - {fc: 25, Ag: 400000, Vu: 1310, expect: fail, limit: 1300}

  - id: coupling.shear-section
    like: aba-1379
    clause: 9-12
    evidence: recalled
    when: {kind: coupling, ductility: [low, intermediate, gravity]}
    examples:
      - {fc: 25, b: 400, d: 900, Vu: 1460, expect: pass}
      - {fc: 25, b: 400, d: 900, Vu: 1470, expect: fail, limit: 1462.5}

  - id: coupling.diagonal-strength
    like: aba-1379
    clause: 9-20-4
    evidence: recalled
    when: {kind: coupling, as_diagonal: true}
    note:
      en: >-
        The diagonals carry the moment too, up to their shear strength times half the span.
        Where a larger moment or an axial force would overload them, the clause does not settle the matter.
      fa: >-
        آرماتورهای قطری لنگر را نیز تا حاصل‌ضرب مقاومت برشی خود در نصف دهانه تحمل می‌کنند.
        اگر لنگر بزرگ‌تر یا نیروی محوری از ظرفیت آن‌ها فراتر رود، این بند به‌تنهایی تعیین‌کننده نیست.

  - id: coupling.diagonal-bar-spacing
    like: aba-1379
    clause: 9-11
    evidence: recalled
    when: {kind: coupling, as_diagonal: true}

  - id: coupling.confinement-spacing
    like: aba-1379
    clause: 9-20-4
    evidence: recalled
    when: {kind: coupling, ductility: high, as_diagonal: true, confined: group}

  - id: coupling.cage-hoops
    like: aba-1379
    clause: 9-20-4
    evidence: recalled
    when: {kind: coupling, ductility: high, as_diagonal: true}
    note:
      en: Confining the whole section instead is not recalled as an option of this code.
      fa: محصور کردن کل مقطع به‌جای هر گروه، بنا بر آنچه از حافظه نقل می‌شود، در این آیین‌نامه نیامده است.

  - id: coupling.diagonal-anchorage
    clause: 9-20-4
    evidence: recalled
    title: {en: Anchorage of the diagonal bars, fa: مهار آرماتورهای قطری}
    when: {kind: coupling, ductility: high, as_diagonal: true}
    require: diagonal_embedment >= 1.5 * ld_diagonal
    unit: mm
    examples:
      - {ld_diagonal: 800, diagonal_embedment: 1200, expect: pass}
      - {ld_diagonal: 800, diagonal_embedment: 1150, expect: fail, limit: 1200}

  - id: coupling.diagonal-anchorage
    clause: 9-18
    evidence: recalled
    title: {en: Anchorage of the diagonal bars, fa: مهار آرماتورهای قطری}
    when: {kind: coupling, ductility: [low, intermediate, gravity], as_diagonal: true}
    require: diagonal_embedment >= ld_diagonal
    unit: mm
    examples:
      - {ld_diagonal: 800, diagonal_embedment: 800, expect: pass}
      - {ld_diagonal: 800, diagonal_embedment: 790, expect: fail, limit: 800}

  - id: coupling.face-stirrups
    like: mabhas9-1399
    clause: 9-20-4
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
    clause: 9-20-4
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
    clause: 9-20-4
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
    clause: 9-10
    evidence: recalled
    when: {kind: coupling, ductility: [intermediate, high]}

manual:
  - clause: 9-20-4
    evidence: recalled
    title:
      en: >-
        Diagonal groups: symmetry, size, number of bars, diameter of hoops, and the least bars and stirrups of the beam
        round them
      fa: 'گروه‌های قطری: تقارن، ابعاد، تعداد میلگرد، قطر تنگ‌ها و حداقل میلگرد طولی و خاموت تیر پیرامون آن‌ها'
    when: {kind: coupling, ductility: high, as_diagonal: true}
  - clause: 9-20-3
    evidence: recalled
    title:
      en: Whether coupling beams of intermediate walls need seismic details; they were checked as ordinary beams
      fa: نیاز تیرهای همبند دیوارهای با شکل‌پذیری متوسط به جزئیات لرزه‌ای؛ این تیرها مانند تیر معمولی کنترل شده‌اند
    when: {kind: coupling, ductility: intermediate}
  - clause: 9-18
    evidence: recalled
    title: {en: Anchorage and laps of the bars of coupling beams, fa: مهار و وصله میلگردهای تیر همبند}
    when: {kind: coupling}
  - clause: 9-12
    evidence: recalled
    title:
      en: Coupling beams as deep beams; torsion; legs of stirrups across the width
      fa: تیر همبند به‌عنوان تیر عمیق؛ پیچش؛ ساق‌های خاموت در عرض مقطع
    when: {kind: coupling}
