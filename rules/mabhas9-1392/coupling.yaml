# Coupling beams, and their diagonal bars.
formulas:
  - name: coupling_cover_min
    symbol: c_{c,min}
    clause: 9-6
    evidence: recalled
    title: {en: Least cover, fa: حداقل پوشش بتن}
    when: {kind: coupling}
    formula: >-
      45 if given(exposure == "sheltered", 1) else 75 if exposure == "earth" else either(75, 50) if exposure ==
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
    like: mabhas9-1388
    clause: 9-23-4-3-4
    evidence: recalled
    when: {kind: coupling}

  - name: Vr_diagonal
    like: mabhas9-1388
    clause: 9-23-4-3-4
    evidence: recalled
    when: {kind: coupling}
    note:
      en: It is not certain that the steel's factor enters this formula; both are tried.
      fa: معلوم نیست ضریب ایمنی فولاد در این رابطه وارد می‌شود یا نه؛ هر دو حالت کنترل می‌شود.

  - name: ld_per_diameter
    symbol: l_{d0}/d_b
    clause: 9-21-2-4
    evidence: recalled
    title:
      en: Development length in diameters, before the factors for size, position and cover
      fa: طول گیرایی بر حسب قطر، پیش از ضرایب قطر، موقعیت و محصورشدگی
    when: {kind: [coupling, footing]}
    formula: 0.86 * fyd / sqrt(fcd) * (1.3 if lightweight else 1)

  - name: coupling_epoxy
    like: mabhas9-1399
    clause: 9-21
    evidence: recalled
    when: {kind: coupling}

  - name: diagonal_cover_ratio
    like: mabhas9-1399
    clause: 9-21
    evidence: recalled
    when: {kind: coupling}

  - name: ld_diagonal
    like: mabhas9-1399
    clause: 9-21
    evidence: recalled
    when: {kind: coupling}
conditions:
  - name: long_span
    like: mabhas9-1399
    clause: 9-23-4-3-4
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
    clause: 9-23-4-3-4
    evidence: recalled
    when: {kind: coupling, diagonal: true, long_span: false}

  - name: short_span
    like: mabhas9-1388
    clause: 9-23-4-3-4
    evidence: recalled
    when: {kind: coupling, ductility: high}

  - name: needs_diagonals
    like: mabhas9-1388
    clause: 9-23-4-3-4
    evidence: recalled
    when: {kind: coupling, short_span: true}
rules:
  - id: material.concrete-min
    like: mabhas9-1388
    clause: 9-13
    evidence: secondary
    when: {kind: coupling, ductility: [low, intermediate, gravity]}

  - id: material.concrete-min
    like: mabhas9-1388
    clause: 9-23-2
    evidence: recalled
    when: {kind: coupling, ductility: high}

  - id: material.yield-max
    like: mabhas9-1388
    clause: 9-23
    evidence: recalled
    when: {kind: coupling, ductility: [intermediate, high]}
    note:
      en: Grade S400 is allowed. Whether stronger bars, up to 520 MPa, are allowed is left to the reviewer.
      fa: رده S400 مجاز است. مجاز بودن میلگرد قوی‌تر، تا ۵۲۰ مگاپاسکال، با مهندس کنترل‌کننده است.

  - id: coupling.cover
    clause: 9-6
    evidence: recalled
    title: {en: Concrete cover, fa: پوشش بتن}
    when: {kind: coupling}
    require: cover >= coupling_cover_min
    unit: mm
    examples:
      - {cover: 45, expect: pass}
      - {cover: 40, expect: fail, limit: 45}

  - id: coupling.diagonals-required
    like: mabhas9-1388
    clause: 9-23-4-3-4
    evidence: recalled
    when: {kind: coupling, short_span: true}

  - id: coupling.overstressed
    like: mabhas9-1399
    clause: 9-13
    evidence: recalled
    when: {kind: coupling, etabs_designed: true}

  - id: coupling.width
    like: mabhas9-1388
    clause: 9-23-4-3-4
    evidence: recalled
    when: {kind: coupling, ductility: high}

  - id: coupling.shear-section
    like: mabhas9-1388
    clause: 9-23-4
    evidence: recalled
    when: {kind: coupling, ductility: high}
    note:
      en: It is not certain that the walls' factor of 0.7 applies to coupling beams; both are tried.
      fa: معلوم نیست ضریب ۰٫۷ دیوارها بر تیر همبند هم اعمال می‌شود یا نه؛ هر دو حالت کنترل می‌شود.

  - id: coupling.shear-section
    like: mabhas9-1388
    clause: 9-15
    evidence: recalled
    when: {kind: coupling, ductility: [low, intermediate, gravity]}

  - id: coupling.diagonal-strength
    like: mabhas9-1388
    clause: 9-23-4-3-4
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
    like: mabhas9-1388
    clause: 9-14
    evidence: recalled
    when: {kind: coupling, as_diagonal: true}

  - id: coupling.confinement-spacing
    like: mabhas9-1388
    clause: 9-23-4-3-4
    evidence: recalled
    when: {kind: coupling, ductility: high, as_diagonal: true, confined: group}

  - id: coupling.cage-hoops
    like: mabhas9-1388
    clause: 9-23-4-3-4
    evidence: recalled
    when: {kind: coupling, ductility: high, as_diagonal: true}
    note:
      en: Confining the whole section instead is not recalled as an option of this code.
      fa: محصور کردن کل مقطع به‌جای هر گروه، بنا بر آنچه از حافظه نقل می‌شود، در این آیین‌نامه نیامده است.

  - id: coupling.diagonal-anchorage
    like: mabhas9-1388
    clause: 9-23-4-3-4
    evidence: recalled
    when: {kind: coupling, ductility: high, as_diagonal: true}

  - id: coupling.diagonal-anchorage
    like: mabhas9-1388
    clause: 9-21
    evidence: recalled
    when: {kind: coupling, ductility: [low, intermediate, gravity], as_diagonal: true}

  - id: coupling.face-stirrups
    like: mabhas9-1399
    clause: 9-23-4-3-4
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
    clause: 9-23-4-3-4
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
    clause: 9-23-4-3-4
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
    clause: 9-13
    evidence: recalled
    when: {kind: coupling, ductility: [intermediate, high]}

manual:
  - clause: 9-23-4-3-4
    evidence: recalled
    title:
      en: >-
        Diagonal groups: symmetry, size, number of bars, diameter of hoops, and the least bars and stirrups of the beam
        round them
      fa: 'گروه‌های قطری: تقارن، ابعاد، تعداد میلگرد، قطر تنگ‌ها و حداقل میلگرد طولی و خاموت تیر پیرامون آن‌ها'
    when: {kind: coupling, ductility: high, as_diagonal: true}
  - clause: 9-23-3
    evidence: recalled
    title:
      en: Whether coupling beams of intermediate walls need seismic details; they were checked as ordinary beams
      fa: نیاز تیرهای همبند دیوارهای با شکل‌پذیری متوسط به جزئیات لرزه‌ای؛ این تیرها مانند تیر معمولی کنترل شده‌اند
    when: {kind: coupling, ductility: intermediate}
  - clause: 9-21
    evidence: recalled
    title: {en: Anchorage and laps of the bars of coupling beams, fa: مهار و وصله میلگردهای تیر همبند}
    when: {kind: coupling}
  - clause: 9-15
    evidence: recalled
    title:
      en: Coupling beams as deep beams; torsion; legs of stirrups across the width
      fa: تیر همبند به‌عنوان تیر عمیق؛ پیچش؛ ساق‌های خاموت در عرض مقطع
    when: {kind: coupling}
