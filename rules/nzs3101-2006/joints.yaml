# Beam-column joints: shear, the hoops that carry it, and the size of the bars that pass through.
formulas:
  - name: slab_steel
    like: mabhas9-1399
    clause: "15"
    evidence: recalled

  - name: Ty
    like: mabhas9-1399
    clause: "15"
    evidence: recalled

  - name: Vcol_probable
    like: mabhas9-1399
    clause: "15"
    evidence: recalled

  - name: Vcol_nominal
    like: mabhas9-1399
    clause: "15"
    evidence: recalled

  - name: Vjh
    when: {kind: joint}
    symbol: V_{jh}
    clause: "15.4"
    evidence: recalled
    title: {en: Horizontal shear in the joint, fa: برش افقی اتصال}
    formula: >-
      1.35 * Ty - Vcol_probable if ductility == "high" or ductility == "intermediate" else either(Ty - Vcol_nominal, 0)
      if ductility == "gravity" else Ty - Vcol_nominal
    unit: kN
    note:
      en: >-
        From the overstrength of the beams, or their nominal strength in a nominally ductile frame. Outside the seismic
        system that is only an upper bound.
      fa: >-
        از اضافه مقاومت تیرها، و در قاب شکل‌پذیر اسمی از مقاومت اسمی آن‌ها به دست می‌آید. بیرون از سیستم باربر لرزه‌ای
        این مقدار تنها حد بالا است.

  - name: bj
    when: {kind: joint}
    symbol: b_j
    clause: 15.3.4
    evidence: recalled
    title: {en: Effective width of the joint, fa: عرض مؤثر اتصال}
    formula: >-
      least(max(min(max(column_width, beam_width), min(column_width, beam_width) + hj / 2, (column_width + beam_width +
      hj / 2) / 2 - axis_offset), 0) if facing else column_width, direction)
    unit: mm

  - name: Aj
    when: {kind: joint}
    symbol: A_j
    clause: 15.3.4
    evidence: recalled
    title: {en: Effective area of the joint, fa: سطح مؤثر اتصال}
    formula: bj * hj
    unit: mm2

  - name: hoop_sets
    when: {kind: joint}
    symbol: n_h
    clause: "15"
    evidence: recalled
    title: {en: Sets of hoops between the top and bottom bars, fa: تعداد دورگیرها میان میلگردهای بالا و پایین تیر}
    formula: either(floor(hoop_room / s), ceil(hoop_room / s))
    note:
      en: The number of hoops in the joint is tried rounded down and rounded up.
      fa: تعداد دورگیرهای اتصال هم با گرد کردن به پایین و هم به بالا بررسی می‌شود.

  - name: hoop_room
    when: {kind: joint}
    symbol: h_{core}
    clause: "15"
    evidence: recalled
    title: {en: Distance between the top and bottom bars, fa: فاصله میان میلگردهای بالا و پایین تیر}
    formula: either(least(2 * d - beam_depth, direction), largest(2 * d - beam_depth, direction))
    unit: mm
    note:
      en: Where the beams differ in depth, the shallower and the deeper are both tried.
      fa: اگر ارتفاع تیرها یکسان نباشد، تیر کم‌عمق‌تر و عمیق‌تر هر دو بررسی می‌شوند.

  - name: Ajh
    when: {kind: joint}
    symbol: A_{jh}
    clause: "15"
    evidence: recalled
    title: {en: Horizontal shear steel of the joint, fa: آرماتور برشی افقی اتصال}
    formula: hoop_sets * Av * (pi / 4 if shape == "circular" else 1)
    unit: mm2

  - name: axial_relief
    when: {kind: joint}
    symbol: n_j
    clause: "15"
    evidence: recalled
    title:
      en: Share of the column's axial load ratio that helps the joint
      fa: سهم مؤثر نسبت نیروی محوری ستون در اتصال
    formula: either(0, max(given(axial_ratio, 1), 0))
    note:
      en: It lies between none and the whole of the column's largest ratio. A column in tension is left to the reviewer.
      fa: مقدار آن میان صفر و تمام بیشترین نسبت نیروی محوری ستون است. بررسی ستون کششی با مهندس کنترل‌کننده است.

  - name: k_joint
    when: {kind: joint}
    symbol: k_j
    clause: 15.4.4.2
    evidence: recalled
    title: {en: Factor for the shear stress in the joint, fa: ضریب تنش برشی اتصال}
    formula: clip(6 * Vjh / (Aj * fc), 0.85, 1.2)

  - name: T_interior
    when: {kind: joint}
    symbol: T_i
    clause: 15.4.4.2
    evidence: recalled
    title: {en: Force for the hoops of an interior joint, fa: نیروی دورگیرهای اتصال میانی}
    formula: (1.4 - 1.6 * axial_relief) * (1 if ductility == "high" else 0.85) * largest(As * beam_fy, direction)
    unit: kN

  - name: T_exterior
    when: {kind: joint}
    symbol: T_e
    clause: 15.4.4.2
    evidence: recalled
    title: {en: Force for the hoops of an exterior joint, fa: نیروی دورگیرهای اتصال کناری}
    formula: (0.7 - axial_relief) * largest(least(As, beam) * beam_fy, direction)
    unit: kN

  - name: alpha_f
    when: {kind: joint}
    symbol: α_f
    clause: 9.4.3.5.2
    evidence: recalled
    source: [eqdes]
    title: {en: Factor for a two-way frame, fa: ضریب قاب دوطرفه}
    formula: 0.85 if least(framed) else 1

rules:
  - id: joint.shear
    clause: 15.3.4
    evidence: recalled
    title: {en: Shear in the joint, fa: برش ناحیه اتصال تیر به ستون}
    when: {kind: joint, ductility: [intermediate, high]}
    only: framed
    require: Vjh <= min(0.2 * fc, 10) * Aj
    unit: kN
    examples:
      - {framed: true, Vcol_probable: 150, Vcol_nominal: 100, fc: 25, hj: 400, column_width: 500, beam_width: 300,
         axis_offset: 0, facing: true, ductility: high, Ty: 850, expect: pass, value: 997.5, limit: 1000}
      - {framed: true, Vcol_probable: 150, Vcol_nominal: 100, fc: 25, hj: 400, column_width: 500, beam_width: 300,
         axis_offset: 0, facing: true, ductility: high, Ty: 855, expect: fail}
      - {framed: true, Vcol_probable: 150, Vcol_nominal: 100, fc: 25, hj: 400, column_width: 500, beam_width: 300,
         facing: true, ductility: high, Ty: 850, axis_offset: 100, expect: fail, limit: 800}
      - {framed: true, Vcol_probable: 150, Vcol_nominal: 100, hj: 400, column_width: 500, beam_width: 300,
         axis_offset: 0, facing: true, ductility: high, fc: 60, Ty: 1600, expect: fail, limit: 2000}

  - id: joint.shear
    clause: 15.3.4
    evidence: recalled
    title: {en: Shear in the joint, fa: برش ناحیه اتصال تیر به ستون}
    when: {kind: joint, ductility: [low, gravity]}
    only: framed
    require: Vjh <= either(phi_v, 1) * min(0.2 * fc, 10) * Aj
    unit: kN
    note: {en: The limit is read both with φ and without it., fa: این حد هم با φ و هم بدون آن بررسی می‌شود.}
    examples:
      - {framed: true, Vcol_probable: 150, Vcol_nominal: 100, fc: 25, hj: 400, column_width: 500, beam_width: 300,
         axis_offset: 0, facing: true, ductility: low, Ty: 850, expect: pass, value: 750}
      - {framed: true, Vcol_probable: 150, Vcol_nominal: 100, fc: 25, hj: 400, column_width: 500, beam_width: 300,
         axis_offset: 0, facing: true, ductility: low, Ty: 1000, expect: unchecked}
      - {framed: true, Vcol_probable: 150, Vcol_nominal: 100, fc: 25, hj: 400, column_width: 500, beam_width: 300,
         axis_offset: 0, facing: true, ductility: low, Ty: 1110, expect: fail}

  - id: joint.shear-steel
    clause: 15.4.4
    evidence: recalled
    title: {en: Hoops for the horizontal shear of the joint, fa: دورگیر لازم برای برش افقی اتصال}
    when: {kind: joint, ductility: [intermediate, high]}
    only: framed
    require: Ajh >= max(k_joint * (T_interior if beam_reach > 0 else T_exterior), 0.4 * Vjh) / fyt_shear
    unit: mm2
    examples:
      - {ductility: high, framed: true, Vjh: 1000, Aj: 200000, fc: 30, fyt: 500, As: 1500, beam_fy: 500,
         axial_ratio: 0.1, beam_reach: 8, Ajh: 2100, expect: pass, limit: 2100}
      - {ductility: high, framed: true, Vjh: 1000, Aj: 200000, fc: 30, fyt: 500, As: 1500, beam_fy: 500,
         axial_ratio: 0.1, beam_reach: 8, Ajh: 2000, expect: unchecked}
      - {ductility: high, framed: true, Vjh: 1000, Aj: 200000, fc: 30, fyt: 500, As: 1500, beam_fy: 500,
         axial_ratio: 0.1, beam_reach: 8, Ajh: 1850, expect: fail}
      - {ductility: high, framed: true, Vjh: 1000, Aj: 200000, fc: 30, fyt: 500, As: 1500, beam_fy: 500,
         axial_ratio: 0.1, beam_reach: 0, Ajh: 1050, expect: pass, limit: 1050}
      - {framed: true, Vjh: 1000, Aj: 200000, fc: 30, fyt: 500, As: 1500, beam_fy: 500, axial_ratio: 0.1, beam_reach: 8,
         ductility: intermediate, Ajh: 1790, expect: pass, limit: 1785}

  - id: joint.shear-steel
    clause: 15.3.6
    evidence: recalled
    title: {en: Hoops for the horizontal shear of the joint, fa: دورگیر لازم برای برش افقی اتصال}
    when: {kind: joint, ductility: [low, gravity]}
    only: framed
    require: Ajh >= max(0.5 - axial_relief, 0) * Vjh / (phi_v * fyt_shear)
    unit: mm2
    examples:
      - {framed: true, Vjh: 750, fyt: 500, axial_ratio: 0.1, Ajh: 1000, expect: pass, limit: 1000}
      - {framed: true, Vjh: 750, fyt: 500, axial_ratio: 0.1, Ajh: 900, expect: unchecked}
      - {framed: true, Vjh: 750, fyt: 500, axial_ratio: 0.1, Ajh: 790, expect: fail}

  - id: joint.hoop-spacing
    clause: 15.4.4
    evidence: recalled
    title: {en: Hoop spacing in the joint, fa: فاصله دورگیرها در ناحیه اتصال}
    when: {kind: joint, ductility: [intermediate, high]}
    require: s <= min(10 * db_min, 200)
    unit: mm
    examples:
      - {db_min: 16, s: 160, expect: pass}
      - {db_min: 16, s: 170, expect: fail, limit: 160}
      - {db_min: 25, s: 210, expect: fail, limit: 200}

  - id: joint.depth
    clause: 9.4.3.5.2
    evidence: recalled
    source: [eqdes]
    title: {en: Depth of the joint for bars that pass through, fa: عمق اتصال برای میلگردهای عبوری}
    when: {kind: joint, ductility: [intermediate, high]}
    only: facing and through
    require: hj >= 1.25 * beam_fy * db / (3.3 * alpha_f * (1 if ductility == "high" else 1.2) * sqrt(fc))
    unit: mm
    note:
      en: The source is older than Amendment 3. A more detailed method, which may allow larger bars, is not applied.
      fa: منبع این رابطه پیش از اصلاحیه ۳ است. روش دقیق‌تر، که ممکن است میلگرد بزرگ‌تری را مجاز بداند، به کار نرفته است.
    examples:
      - {ductility: high, facing: true, through: true, framed: true, fc: 36, beam_fy: 500, db: 20, hj: 750,
         expect: pass, limit: 742.7}
      - {ductility: high, facing: true, through: true, framed: true, fc: 36, beam_fy: 500, db: 20, hj: 740,
         expect: fail}
      - {facing: true, through: true, framed: true, fc: 36, beam_fy: 500, db: 20, ductility: intermediate, alpha_f: 1,
         hj: 520, expect: fail, limit: 526.1}

  - id: joint.column-bar-size
    clause: 10.4.6.6
    evidence: recalled
    title: {en: Diameter of the column bars through the joint, fa: قطر میلگردهای ستون گذرنده از اتصال}
    when: {kind: joint, ductility: [intermediate, high]}
    only: column_continues
    require: db_max <= either(3.2, 4) * sqrt(fc) / fy * shallowest_beam
    unit: mm
    note:
      en: The larger factor holds only where the column is protected from hinging, which is left to the reviewer.
      fa: ضریب بزرگ‌تر تنها برای ستون محافظت‌شده از مفصل است؛ تشخیص آن با مهندس کنترل‌کننده است.
    examples:
      - {column_continues: true, fc: 25, fy: 400, shallowest_beam: 500, db_max: 20, expect: pass}
      - {column_continues: true, fc: 25, fy: 400, shallowest_beam: 500, db_max: 22, expect: unchecked}
      - {column_continues: true, fc: 25, fy: 400, shallowest_beam: 500, db_max: 26, expect: fail}

manual:
  - clause: "15"
    evidence: recalled
    when: {kind: joint}
    title:
      en: >-
        Vertical shear steel, confinement of the joint, joints under axial tension, and anchorage of beam bars that end
        in the joint
      fa: آرماتور برشی قائم، محصورشدگی اتصال، اتصال زیر کشش محوری و مهار میلگردهای تیر که در اتصال ختم می‌شوند
