# Shear strength of beam-column joints.
formulas:
  - name: lam_joint
    clause: 9-20-6-5-4-3
    evidence: text
    source: [scan]
    when: {kind: joint}
    symbol: λ
    title: {en: Lightweight factor in joints, fa: ضریب بتن سبک در ناحیه اتصال}
    formula: 0.75 if lightweight else 1

  - name: slab_steel
    when: {kind: joint}
    symbol: A_{s,slab}
    clause: 9-20-6-4-2
    evidence: text
    source: [scan, retyped]
    title: {en: Slab bars that act with each beam, fa: میلگردهای دال همکار با هر تیر}
    formula: given(As_slab, either(0.02 * flange_area, 0) if given(flange_area > 0, 0) else 0)
    unit: mm2
    assumption:
      en: >-
        Where no beam of a joint has a flange, no slab bars act with the beams unless its slab_bars are given. Those
        within the effective width add to the joint shear and to the beam strength that the columns must exceed. A
        flange is tried with none, and with 2 % of its area.
      fa: >-
        اگر هیچ‌یک از تیرهای اتصال بال نداشته باشد و میلگردهای دال همکار با تیرها وارد نشده باشد، مشارکت میلگردهای دال
        با تیرها منظور نشده است. میلگردهای واقع در عرض مؤثر دال، برش ناحیه اتصال و مقاومت تیرها در ضابطه ستون قوی را
        افزایش می‌دهند. تیر بال‌دار در دو حالت بررسی می‌شود: بال بدون میلگرد، و بال با میلگردی برابر ۲ درصد سطح آن.

  - name: Ty
    clause: 9-16-4-1-1
    evidence: text
    source: [scan, retyped]
    when: {kind: joint}
    symbol: T_y
    title: {en: Yield force of the bars that sway stretches, fa: نیروی تسلیم میلگردهای کششی در حرکت جانبی}
    formula: Ty_beams + slab_steel * fy_hogging
    unit: kN

  - name: M_slab
    clause: 9-20-6-4-2
    evidence: text
    source: [scan, retyped]
    when: {kind: joint}
    symbol: M_{slab}
    title: {en: Moment of the slab bars, fa: لنگر میلگردهای دال}
    formula: slab_steel * fy_hogging * d_hogging if slab_steel > 0 else 0
    unit: kN.m

  - name: bar_overstress
    clause: 9-20-6-5-2-1
    evidence: secondary
    source: [scan, aci]
    when: {kind: joint}
    symbol: α
    title: {en: 'Bar stress at the face of the joint, over fy', fa: نسبت تنش میلگرد در بر اتصال به تنش تسلیم}
    formula: 1.25

  - name: Vcol_probable
    clause: 9-20-6-5-4-1
    evidence: text
    source: [scan, retyped]
    when: {kind: joint}
    symbol: V_{col}
    title: {en: Column shear at the beams' probable moments, fa: برش ستون نظیر لنگر مقاوم محتمل تیرها}
    formula: given(column_shear, Mpr_beams / storey_height if column_continues else 0)
    unit: kN
    assumption:
      en: >-
        The column shear at a joint is that of columns that bend about their mid-heights; it is zero where no column
        stands on the joint.
      fa: برش ستون در اتصال با فرض نقطه عطف در میانه ارتفاع ستون‌ها به دست آمده و در اتصال بدون ستون فوقانی صفر است.

  - name: Vcol_nominal
    clause: 9-16-4-1-1
    evidence: text
    source: [scan, retyped]
    when: {kind: joint}
    symbol: V_{col}
    title: {en: Column shear at the beams' nominal moments, fa: برش ستون نظیر لنگر مقاوم اسمی تیرها}
    formula: given(column_shear, Mn_beams / storey_height if column_continues else 0)
    unit: kN
    assumption:
      en: >-
        The column shear at a joint is that of columns that bend about their mid-heights; it is zero where no column
        stands on the joint.
      fa: برش ستون در اتصال با فرض نقطه عطف در میانه ارتفاع ستون‌ها به دست آمده و در اتصال بدون ستون فوقانی صفر است.

  - name: bj_beam
    clause: 9-20-6-5-4-4
    evidence: text
    source: [scan, retyped]
    when: {kind: joint}
    symbol: b_{j,b}
    title: {en: Effective width that one beam allows, fa: عرض مؤثر اتصال نظیر هر تیر}
    formula: >-
      max(min(column_width, beam_width + hj, column_width - 2 * axis_offset), 0) if facing and beam_width < column_width
      else column_width
    unit: mm

  - name: bj
    clause: 9-20-6-5-4-4
    evidence: text
    source: [scan, retyped]
    when: {kind: joint}
    symbol: b_j
    title: {en: Effective width of the joint, fa: عرض مؤثر اتصال}
    formula: least(bj_beam, direction)
    unit: mm

  - name: Aj
    clause: 9-20-6-5-4-4
    evidence: text
    source: [scan, retyped]
    when: {kind: joint}
    symbol: A_j
    title: {en: Effective area of the joint, fa: سطح مؤثر اتصال}
    formula: bj * hj
    unit: mm2

  - name: beam_continues
    clause: 9-16-2-7
    evidence: text
    source: [scan, retyped]
    when: {kind: joint}
    symbol: continuous
    title: {en: The beam continues through the joint, fa: تیر در اتصال پیوسته است}
    formula: beam_reach >= 1

  - name: confined_across
    clause: 9-16-2-8
    evidence: text
    source: [scan, retyped]
    when: {kind: joint}
    symbol: confined
    title: {en: Transverse beams confine the joint, fa: اتصال با تیرهای عرضی محصور است}
    formula: >-
      covered_across >= 0.75 and reach_across >= 1 and given(n_continuous_across >= 2 and dt_across >= 10, either(0, 1))

  - name: gamma_seismic
    clause: 9-20-6-5-4-3
    evidence: text
    source: [scan, retyped]
    when: {kind: joint}
    symbol: γ
    title: {en: Shear strength coefficient of the joint, fa: ضریب مقاومت برشی اتصال}
    formula: >-
      (1.7 if confined_across else 1.2) if column_continues and beam_continues else (1.2 if confined_across else 1) if
      column_continues or beam_continues else 1 if confined_across else 0.7

  - name: gamma_ordinary
    clause: 9-16-4-2-2
    evidence: text
    source: [scan, retyped]
    when: {kind: joint}
    symbol: γ
    title: {en: Shear strength coefficient of the joint, fa: ضریب مقاومت برشی اتصال}
    formula: >-
      (2 if confined_across else 1.7) if column_continues and beam_continues else (1.7 if confined_across else 1.2) if
      column_continues or beam_continues else 1.2 if confined_across else 1

  - name: phi_joint
    clause: 9-7-4-5
    evidence: text
    source: [scan, retyped]
    when: {kind: joint}
    symbol: φ
    title: {en: Strength reduction factor of a special joint, fa: ضریب کاهش مقاومت اتصال قاب ویژه}
    formula: 0.85
rules:
  - id: joint.shear
    clause: 9-20-6-5-4
    evidence: text
    source: [scan, retyped]
    title: {en: Shear in the joint, fa: برش ناحیه اتصال تیر به ستون}
    when: {kind: joint, ductility: high}
    only: framed
    require: bar_overstress * Ty - Vcol_probable <= phi_joint * gamma_seismic * lam_joint * sqrt(fc) * Aj
    unit: kN
    examples:
      - {framed: true, fc: 25, Aj: 250000, Vcol_probable: 100, column_continues: true, beam_continues: 1,
         confined_across: 1, Ty: 1520, expect: pass, limit: 1806}
      - {framed: true, fc: 25, Aj: 250000, Vcol_probable: 100, column_continues: true, beam_continues: 1,
         confined_across: 0, Ty: 1120, expect: fail, value: 1300, limit: 1275}
      - {framed: true, fc: 25, Aj: 250000, Vcol_probable: 100, column_continues: true, beam_continues: 0,
         confined_across: 0, Ty: 940, expect: fail, limit: 1062.5}
      - {framed: true, fc: 25, Aj: 250000, Vcol_probable: 100, column_continues: false, beam_continues: 0,
         confined_across: 0, Ty: 700, expect: fail, limit: 743.8}

  - id: joint.shear
    clause: 9-20-5-4-7
    evidence: text
    source: [scan, retyped]
    title: {en: Shear in the joint, fa: برش ناحیه اتصال تیر به ستون}
    when: {kind: joint, ductility: intermediate}
    only: framed
    require: Ty - Vcol_nominal <= phi_v * gamma_seismic * lam_joint * sqrt(fc) * Aj
    unit: kN
    examples:
      - {framed: true, fc: 25, Aj: 250000, Vcol_nominal: 100, column_continues: true, beam_continues: 1,
         confined_across: 0, Ty: 1225, expect: pass}
      - {framed: true, fc: 25, Aj: 250000, Vcol_nominal: 100, column_continues: true, beam_continues: 1,
         confined_across: 0, Ty: 1235, expect: fail, limit: 1125}

  - id: joint.shear
    clause: 9-20-3-3
    evidence: text
    source: [scan, retyped]
    title: {en: Shear in the joint, fa: برش ناحیه اتصال تیر به ستون}
    when: {kind: joint, ductility: low}
    only: framed
    require: Ty - Vcol_nominal <= phi_v * gamma_ordinary * lam_joint * sqrt(fc) * Aj
    unit: kN
    examples:
      - {framed: true, fc: 25, Aj: 250000, Vcol_nominal: 100, column_continues: true, beam_continues: 1,
         confined_across: 1, Ty: 1975, expect: pass, limit: 1875}
      - {framed: true, fc: 25, Aj: 250000, Vcol_nominal: 100, column_continues: true, beam_continues: 0,
         confined_across: 0, Ty: 1330, expect: fail, limit: 1125}

  - id: joint.shear
    clause: 9-16-4
    evidence: text
    source: [scan, retyped]
    title: {en: Shear in the joint, fa: برش ناحیه اتصال تیر به ستون}
    when: {kind: joint, ductility: gravity}
    only: framed
    require: >-
      (either(Ty - Vcol_nominal, 0) if beam_continues else Ty - Vcol_nominal) <= phi_v * gamma_ordinary * lam_joint *
      sqrt(fc) * Aj
    unit: kN
    note:
      en: >-
        The shear is that of the beams' nominal strengths. Where the beam is continuous the code also allows that of the
        factored analysis, so a joint that is too weak for the first is left to the reviewer.
      fa: >-
        برش از مقاومت اسمی تیرها به دست آمده است. در تیر پیوسته، آیین‌نامه برش حاصل از تحلیل با بارهای ضریب‌دار را نیز
        می‌پذیرد؛ بنابراین اتصالی که برای برش نظیر مقاومت اسمی جوابگو نباشد نیازمند نظر مهندس کنترل‌کننده است.
    examples:
      - {framed: true, fc: 25, Aj: 250000, Vcol_nominal: 100, column_continues: true, beam_continues: 1,
         confined_across: 1, Ty: 1975, expect: pass, limit: 1875}
      - {framed: true, fc: 25, Aj: 250000, Vcol_nominal: 100, column_continues: true, beam_continues: 0,
         confined_across: 0, Ty: 1330, expect: fail, limit: 1125}
      - {framed: true, fc: 25, Aj: 250000, Vcol_nominal: 100, column_continues: true, beam_continues: 1,
         confined_across: 1, Ty: 2000, expect: unchecked}

  - id: joint.deep-beam
    when: {kind: joint}
    clause: 9-16-2-5
    evidence: text
    source: [scan, retyped]
    title:
      en: Depth of a beam beyond which the joint needs a strut-and-tie design
      fa: حداکثر ارتفاع تیر بدون نیاز به طراحی اتصال به روش بست و بند
    only: facing
    require: beam_depth <= 2 * column_depth
    otherwise: by_hand
    unit: mm
    examples:
      - {facing: true, column_depth: 400, beam_depth: 800, expect: pass}
      - {facing: true, column_depth: 400, beam_depth: 850, expect: unchecked}
manual:
  - clause: 9-16
    evidence: text
    source: [scan, retyped]
    when: {kind: joint}
    title:
      en: >-
        Joints of beams that meet a column below its head, and knee joints
      fa: اتصال تیرهایی که پایین‌تر از سر ستون به آن می‌رسند، و اتصالات زانویی
