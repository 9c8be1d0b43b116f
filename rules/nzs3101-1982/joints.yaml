# Beam-column joints, and the strength of columns against beams.
formulas:
  - name: slab_steel
    like: mabhas9-1399
    clause: Joints
    evidence: secondary
    when: {kind: joint}

  - name: Ty
    like: mabhas9-1399
    clause: Joints
    evidence: secondary
    when: {kind: joint}

  - name: M_slab
    like: mabhas9-1399
    clause: Joints
    evidence: recalled
    when: {kind: joint}

  - name: Vcol_probable
    like: mabhas9-1399
    clause: Joints
    evidence: secondary
    when: {kind: joint}

  - name: room
    like: mabhas9-1399
    clause: Joints
    evidence: recalled
    when: {kind: joint}

  - name: embedded
    like: mabhas9-1399
    clause: Joints
    evidence: recalled
    when: {kind: joint}

  - name: straight
    like: mabhas9-1399
    clause: Joints
    evidence: recalled
    when: {kind: joint}

  - name: four_beams
    clause: Joints
    evidence: secondary
    title: {en: Beams cover three quarters of all four faces, fa: تیرها سه‌چهارم هر چهار وجه را می‌پوشانند}
    when: {kind: joint}
    symbol: relief
    formula: least(covered) * shallowest_beam / deepest_beam >= 0.75

  - name: hoop_share
    like: mabhas9-1399
    clause: Joints
    evidence: secondary
    when: {kind: joint}

  - name: bar_overstress
    clause: Joints
    evidence: secondary
    title:
      en: Bar stress at the face of the joint, over fy
      fa: نسبت تنش میلگرد در بر اتصال به تنش تسلیم
    when: {kind: joint}
    symbol: α
    formula: 1.25 if largest(beam_fy) <= 275 else 1.4

  - name: Vjh
    clause: Joints
    evidence: secondary
    title: {en: Horizontal shear in the joint, fa: برش افقی اتصال}
    when: {kind: joint}
    symbol: V_{jh}
    formula: bar_overstress * Ty - Vcol_probable
    unit: kN

  - name: bj
    clause: Joints
    evidence: recalled
    title: {en: Effective width of the joint, fa: عرض مؤثر اتصال}
    when: {kind: joint}
    symbol: b_j
    formula: >-
      least(min(column_width, beam_width + hj / 2, (beam_width + column_width + hj / 2) / 2 - axis_offset) if facing
      else column_width, direction)
    unit: mm

  - name: hoop_sets
    clause: Joints
    evidence: recalled
    title: {en: Sets of hoops between the top and bottom bars, fa: تعداد دورگیرها میان میلگردهای بالا و پایین تیر}
    when: {kind: joint}
    symbol: n_h
    formula: either(least(2 * d - beam_depth, direction), largest(2 * d - beam_depth, direction)) / s

  - name: Vch
    clause: Joints
    evidence: recalled
    title: {en: Share of the concrete in joint shear, fa: سهم بتن در برش اتصال}
    when: {kind: joint}
    symbol: V_{ch}
    formula: either(0, 2 / 3 * sqrt(max(given(Pu_seismic / Ag, fc) - fc / 10, 0)) * bj * hj)
    unit: kN
    note:
      en: >-
        The source gives all the shear to the hoops. A share under axial load is recalled, and is bounded here by the
        largest load.
      fa: >-
        مرجع تمام برش را به دورگیرها می‌دهد. سهم بتن زیر بار محوری از حافظه است و حد بالای آن در اینجا از بیشترین بار
        محوری به دست می‌آید.

  - name: through_factor
    clause: Joints
    evidence: secondary
    title: {en: Depth of the joint in diameters of its through bars, fa: عمق اتصال بر حسب قطر میلگرد عبوری}
    when: {kind: joint}
    symbol: k_h
    formula: 25 if beam_fy <= 275 else either(35 * max(beam_fy / 380, 1), 25 if beam_fy < 380 else 35)
    note:
      en: >-
        The limits are for grades 275 and 380. Between them both are tried; above 380, that of 380 and the same scaled
        by the yield stress.
      fa: >-
        حدود برای رده‌های ۲۷۵ و ۳۸۰ است. بین آن دو، هر دو حد بررسی می‌شود؛ بالاتر از ۳۸۰، حد رده ۳۸۰ و همان حد به نسبت
        تنش تسلیم.

  - name: column_bar_factor
    clause: Joints
    evidence: secondary
    title: {en: Beam depth over the diameter of column bars, fa: نسبت ارتفاع تیر به قطر میلگرد ستون}
    when: {kind: joint}
    symbol: k_b
    formula: either(20, 15) if fy <= 275 else either(25 * max(fy / 380, 1), 15 if fy < 380 else 20)
    note:
      en: >-
        20 and 25, for grades 275 and 380, where the column may hinge; 15 and 20 where it cannot. Which holds is left
        to the reviewer.
      fa: >-
        این نسبت برای رده‌های ۲۷۵ و ۳۸۰، اگر تشکیل مفصل در ستون ممکن باشد، به‌ترتیب ۲۰ و ۲۵ و در غیر این صورت ۱۵ و ۲۰
        است. تشخیص حالت حاکم با مهندس کنترل‌کننده است.

  - name: ldh
    clause: Joints
    evidence: recalled
    title: {en: Development length of a hooked bar, fa: طول گیرایی میلگرد قلاب‌دار}
    when: {kind: joint}
    symbol: l_{dh}
    formula: max(0.24 * beam_fy * db / sqrt(fc) * either(1, 0.7 * 0.8), 8 * db, 150)
    unit: mm
    note:
      en: Side cover and ties may shorten it by 0.7 and 0.8; whether they do is left to the reviewer.
      fa: پوشش جانبی و تنگ‌ها ممکن است آن را با ضریب‌های ۰٫۷ و ۰٫۸ کاهش دهند؛ تشخیص آن با مهندس کنترل‌کننده است.
rules:
  - id: joint.hoop-spacing
    clause: Joints
    evidence: secondary
    title: {en: Hoop spacing in the joint, fa: فاصله دورگیرها در ناحیه اتصال}
    when: {kind: joint, ductility: high}
    require: s <= s_confining
    unit: mm
    examples:
      - {b: 400, h: 600, db_min: 20, s: 80, expect: pass}
      - {b: 400, h: 600, db_min: 20, s: 85, expect: fail, limit: 80}

  - id: joint.confinement
    clause: Joints
    evidence: secondary
    title: {en: Confinement of the joint, fa: محصورشدگی ناحیه اتصال}
    when: {kind: joint, ductility: high, shape: rectangular}
    require: Av >= hoop_share * Ash_min
    unit: mm2
    note:
      en: The amount of the adjoining column is asked. The source also prints 0.09 for 0.12, the value of later codes.
      fa: مقدار لازم در ستون مجاور ملاک است. مرجع ضریب ۰٫۰۹ را نیز به جای ۰٫۱۲ آورده که مقدار آیین‌نامه‌های بعدی است.
    examples:
      - {Ag: 250000, Ach: 200000, fc: 30, fyt: 400, Pu_seismic: 1350, four_beams: true, s: 100, bc: 400, Av: 135,
         expect: pass}
      - {Ag: 250000, Ach: 200000, fc: 30, fyt: 400, Pu_seismic: 1350, four_beams: true, s: 100, bc: 400, Av: 134,
         expect: fail, limit: 135}

  - id: joint.confinement
    clause: Joints
    evidence: secondary
    title: {en: Confinement of the joint, fa: محصورشدگی ناحیه اتصال}
    when: {kind: joint, ductility: high, shape: circular}
    require: rho_s >= hoop_share * rho_s_min
    unit: "%"
    examples:
      - {Ag: 250000, Ach: 200000, fc: 30, fyt: 400, Pu_seismic: 1350, four_beams: false, rho_s: 0.675, expect: pass}
      - {Ag: 250000, Ach: 200000, fc: 30, fyt: 400, Pu_seismic: 1350, four_beams: false, rho_s: 0.67, expect: fail,
         limit: 0.675}

  - id: joint.shear
    clause: Joints
    evidence: recalled
    title: {en: Shear in the joint, fa: برش ناحیه اتصال تیر به ستون}
    when: {kind: joint, ductility: high}
    only: framed
    require: Vjh <= 1.5 * sqrt(fc) * bj * hj
    unit: kN
    examples:
      - {framed: true, fc: 25, bj: 400, hj: 500, beam_fy: 380, Vcol_probable: 180, Ty: 1200, expect: pass}
      - {framed: true, fc: 25, bj: 400, hj: 500, beam_fy: 380, Vcol_probable: 180, Ty: 1201, expect: fail,
         limit: 1500}

  - id: joint.shear-steel
    clause: Joints
    evidence: secondary
    title: {en: Hoops for the shear in the joint, fa: دورگیر لازم برای برش اتصال}
    when: {kind: joint, ductility: high, shape: rectangular}
    only: framed
    require: either(floor(hoop_sets), ceil(hoop_sets)) * Av >= (Vjh - Vch) / fyt
    unit: mm2
    examples:
      - {framed: true, hoop_sets: 4, Vjh: 800, fyt: 400, fc: 30, Pu_seismic: 500, Ag: 250000, bj: 500, hj: 500,
         Av: 500, expect: pass}
      - {framed: true, hoop_sets: 4, Vjh: 800, fyt: 400, fc: 30, Pu_seismic: 500, Ag: 250000, bj: 500, hj: 500,
         Av: 495, expect: fail, limit: 2000}

  - id: joint.depth
    clause: Joints
    evidence: secondary
    title: {en: Depth of the joint for bars that pass through, fa: عمق اتصال برای میلگردهای عبوری}
    when: {kind: joint, ductility: high}
    only: facing and through
    require: hj >= through_factor * db
    unit: mm
    examples:
      - {facing: true, through: true, db: 20, beam_fy: 275, hj: 500, expect: pass}
      - {facing: true, through: true, db: 20, beam_fy: 275, hj: 495, expect: fail, limit: 500}
      - {facing: true, through: true, db: 20, beam_fy: 380, hj: 700, expect: pass}
      - {facing: true, through: true, db: 20, beam_fy: 380, hj: 695, expect: fail, limit: 700}

  - id: joint.column-bar-size
    clause: Joints
    evidence: secondary
    title: {en: Diameter of column bars through the joint, fa: قطر میلگردهای ستون گذرنده از اتصال}
    when: {kind: joint, ductility: high}
    only: facing and beam_seismic and column_continues
    require: db_max <= beam_depth / column_bar_factor
    unit: mm
    examples:
      - {facing: true, beam_seismic: true, column_continues: true, beam_depth: 500, fy: 380, db_max: 20, expect: pass}
      - {facing: true, beam_seismic: true, column_continues: true, beam_depth: 500, fy: 380, db_max: 26, expect: fail,
         limit: 25}
      - {facing: true, beam_seismic: true, column_continues: true, beam_depth: 500, fy: 380, db_max: 22,
         expect: unchecked}

  - id: joint.anchorage
    clause: Joints
    evidence: secondary
    title: {en: Development of beam bars that end in the joint, fa: مهار میلگردهای تیر که در اتصال ختم می‌شوند}
    when: {kind: joint, ductility: high}
    only: facing and beam_seismic and not through and As > 0
    require: embedded >= min(hj / 2, 10 * db) + (either(inf, ldh) if straight else ldh)
    unit: mm
    note:
      en: Development starts at half the column depth or ten diameters from the face, whichever is less.
      fa: طول مهاری از نصف بعد ستون یا ده برابر قطر میلگرد از بر ستون، هر کدام کمتر است، آغاز می‌شود.
    examples:
      - {facing: true, beam_seismic: true, through: false, As: 900, straight: false, beam_fy: 400, db: 20, fc: 25,
         hj: 600, embedded: 584, expect: pass}
      - {facing: true, beam_seismic: true, through: false, As: 900, straight: false, beam_fy: 400, db: 20, fc: 25,
         hj: 600, embedded: 410, expect: fail, limit: 415}
      - {facing: true, beam_seismic: true, through: false, As: 900, straight: false, beam_fy: 400, db: 20, fc: 25,
         hj: 600, embedded: 500, expect: unchecked}

  - id: joint.strong-column
    clause: Joints
    evidence: recalled
    title:
      en: Strong column, weak beam
      fa: ضابطه ستون قوی و تیر ضعیف
    when: {kind: joint, ductility: high}
    only: framed and column_continues and not given(storeys <= 2, 0)
    require: Mnc >= either(1.9, 1) * (Mpr_beams + bar_overstress * M_slab)
    unit: kN.m
    note:
      en: >-
        The beams' overstrength is magnified by up to 1.9, by the period and the storey. Between 1 and that, the
        reviewer decides. Frames of one or two storeys, and top storeys, may hinge in their columns.
      fa: >-
        اضافه مقاومت تیرها بر حسب زمان تناوب و طبقه تا ۱٫۹ برابر بزرگ‌نمایی می‌شود. نسبت بین ۱ و این مقدار نیازمند نظر
        مهندس کنترل‌کننده است. در قاب یک و دوطبقه و در طبقه آخر، تشکیل مفصل در ستون مجاز است.
    examples:
      - {framed: true, column_continues: true, storeys: 4, beam_fy: 400, M_slab: 0, Mpr_beams: 500, Mnc: 950,
         expect: pass}
      - {framed: true, column_continues: true, storeys: 4, beam_fy: 400, M_slab: 0, Mpr_beams: 500, Mnc: 495,
         expect: fail, limit: 500}
      - {framed: true, column_continues: true, storeys: 4, beam_fy: 400, M_slab: 0, Mpr_beams: 500, Mnc: 700,
         expect: unchecked}

  - id: joint.strong-column-unclassed
    like: mabhas9-1399
    when: {kind: joint, ductility: high}
    clause: Joints
    evidence: recalled
    only: earthquake_unknown and framed and column_continues and not given(storeys <= 2, 0)
    require: Mnc_sure >= either(1.9, 1) * (Mpr_beams + bar_overstress * M_slab)
    examples:
      - {framed: true, column_continues: true, storeys: 4, beam_fy: 400, M_slab: 0, Mpr_beams: 500, Mnc_sure: 950,
         expect: pass, earthquake_unknown: true, Mnc: 950}
      - {framed: true, column_continues: true, storeys: 4, beam_fy: 400, M_slab: 0, Mpr_beams: 500, Mnc_sure: 100,
         expect: unchecked, earthquake_unknown: true, Mnc: 950}
manual:
  - clause: Joints
    evidence: recalled
    title:
      en: Vertical shear steel of joints; shear hoops of circular joints; hinges moved away from the column
      fa: آرماتور برشی قائم اتصال؛ دورگیر برشی اتصال دایره‌ای؛ مفصل‌های دورشده از بر ستون
    when: {kind: joint, ductility: high}
  - clause: Joints
    evidence: secondary
    title:
      en: >-
        Hoops cross the diagonal failure plane and are anchored beyond it; hooks of beam bars lie in the confined core
      fa: عبور دورگیرها از صفحه گسیختگی قطری و مهار آن‌ها در دو سوی آن؛ قرارگیری قلاب میلگردهای تیر در هسته محصور
    when: {kind: joint, ductility: high}
