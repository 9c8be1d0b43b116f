# Joints of beams and columns: shear, hoops, anchorage, and the strong column.
formulas:
  - {name: slab_steel, like: mabhas9-1392, when: {kind: joint}, clause: 9-20-4, evidence: recalled}
  - {name: Ty, like: mabhas9-1392, when: {kind: joint}, clause: 9-20-4, evidence: recalled}
  - {name: M_slab, like: mabhas9-1392, when: {kind: joint}, clause: 9-20-4, evidence: recalled}
  - {name: Vcol_probable, like: mabhas9-1392, when: {kind: joint}, clause: 9-20-4, evidence: recalled}
  - {name: Mnb, like: mabhas9-1392, when: {kind: joint}, clause: 9-20-4, evidence: recalled}
  - {name: exempt_top, like: mabhas9-1392, when: {kind: joint}, clause: 9-20-4, evidence: recalled}
  - {name: exempt_low_rise, like: mabhas9-1392, when: {kind: joint}, clause: 9-20-4, evidence: recalled}
  - {name: exempt_one_in_four, like: mabhas9-1392, when: {kind: joint}, clause: 9-20-4, evidence: recalled}
  - {name: excused, like: mabhas9-1392, when: {kind: joint}, clause: 9-20-4, evidence: recalled}
  - {name: four_beams, like: mabhas9-1392, when: {kind: joint}, clause: 9-20-4, evidence: recalled}
  - {name: hoop_share, like: mabhas9-1392, when: {kind: joint}, clause: 9-20-4, evidence: recalled}
  - {name: s_relieved, like: mabhas9-1392, when: {kind: joint}, clause: 9-20-4, evidence: recalled}
  - {name: rho_s, like: mabhas9-1392, when: {kind: joint}, clause: 9-20-4, evidence: recalled}
  - {name: room, like: mabhas9-1392, when: {kind: joint}, clause: 9-20-4, evidence: recalled}
  - {name: embedded, like: mabhas9-1392, when: {kind: joint}, clause: 9-20-4, evidence: recalled}
  - {name: straight, like: mabhas9-1392, when: {kind: joint}, clause: 9-20-4, evidence: recalled}
  - {name: headed, like: mabhas9-1392, when: {kind: joint}, clause: 9-20-4, evidence: recalled}
  - {name: coated, like: mabhas9-1392, when: {kind: joint}, clause: 9-20-4, evidence: recalled}
  - {name: bj_beam, like: mabhas9-1392, when: {kind: joint}, clause: 9-20, evidence: recalled}
  - {name: bj, like: mabhas9-1392, when: {kind: joint}, clause: 9-20, evidence: recalled}
  - {name: Aj, like: mabhas9-1392, when: {kind: joint}, clause: 9-20, evidence: recalled}
  - {name: bar_overstress, like: mabhas9-1392, when: {kind: joint}, clause: 9-20-4, evidence: recalled}
  - {name: gamma_joint, like: mabhas9-1392, when: {kind: joint}, clause: 9-20-4, evidence: recalled}
  - {name: strong_factor, like: mabhas9-1392, when: {kind: joint}, clause: 9-20-4, evidence: recalled}
  - {name: weak_column, like: mabhas9-1392, when: {kind: joint}, clause: 9-20-4, evidence: recalled}
  - {name: confinement_ratio, like: mabhas9-1392, when: {kind: column}, clause: 9-20-4, evidence: recalled}
  - name: ldh
    like: mabhas9-1392
    when: {kind: joint}
    clause: 9-18
    evidence: recalled
    formula: >-
      max(either(1, 0.56) * 0.25 * beam_fy * (1.2 if coated else 1) * (1.3 if lightweight else 1) * db / sqrt(fc), 8
      * db, 150)

rules:
  - id: joint.shear
    like: mabhas9-1392
    when: {kind: joint, ductility: high}
    clause: 9-20-4
    evidence: recalled
    note:
      en: A face is confined by a beam that covers three quarters of its width.
      fa: وجهی محصور است که تیر سه‌چهارم عرض آن را بپوشاند.

  - id: joint.strong-column
    like: mabhas9-1392
    when: {kind: joint, ductility: high}
    clause: 9-20-4
    evidence: recalled
    note:
      en: >-
        The code asks for 1.2, probably between resistances with their material factors. On the nominal strengths
        used here that is up to about 1.2 × 0.85 / 0.65 = 1.6; what lies between is left to the reviewer.
      fa: >-
        آیین‌نامه نسبت ۱٫۲ را، احتمالاً بین لنگرهای مقاوم با ضرایب ایمنی جزئی، لازم می‌داند. معادل آن برای مقاومت‌های
        اسمی، که در اینجا به کار رفته، تا حدود ۱٫۶ است. نسبت بین این دو مقدار نیازمند نظر مهندس کنترل‌کننده است.

  - id: joint.weak-column-hoops
    like: mabhas9-1392
    when: {kind: joint, ductility: high}
    clause: 9-20-4
    evidence: recalled

  - id: joint.hoop-spacing
    like: mabhas9-1392
    when: {kind: joint, ductility: high}
    clause: 9-20-4
    evidence: recalled
    note:
      undecided: true
      en: >-
        The relief for four beams holds over the shallowest beam only. Where their depths differ, hoops that need it
        are left to the reviewer.
      fa: >-
        کاهش مجاز در اتصال محصور از چهار طرف فقط در محدوده ارتفاع کم‌ارتفاع‌ترین تیر برقرار است. اگر ارتفاع تیرها یکسان
        نباشد و دورگیرها فقط با این کاهش کافی باشند، نظر مهندس کنترل‌کننده لازم است.

  - id: joint.hoop-spacing
    like: mabhas9-1392
    when: {kind: joint, ductility: intermediate}
    clause: 9-20-3
    evidence: recalled
    require: s <= 1.5 * min(b / 2, h / 2, 8 * db_min, 24 * dt, 250)
    examples:
      - {b: 800, h: 800, db_min: 40, dt: 14, s: 375, expect: pass}
      - {b: 800, h: 800, db_min: 40, dt: 14, s: 380, expect: fail, limit: 375}

  - id: joint.hoop-diameter
    like: mabhas9-1392
    when: {kind: joint, ductility: high}
    clause: 9-20-4
    evidence: recalled

  - id: joint.hoop-area
    like: mabhas9-1392
    when: {kind: joint, ductility: [low, intermediate, gravity]}
    clause: 9-12
    evidence: recalled

  - id: joint.confinement
    like: mabhas9-1392
    when: {kind: joint, ductility: high, shape: rectangular}
    clause: 9-20-4
    evidence: recalled
    note:
      undecided: true
      en: >-
        The relief for four beams holds over the shallowest beam only. Where their depths differ, hoops that need it
        are left to the reviewer.
      fa: >-
        کاهش مجاز در اتصال محصور از چهار طرف فقط در محدوده ارتفاع کم‌ارتفاع‌ترین تیر برقرار است. اگر ارتفاع تیرها یکسان
        نباشد و دورگیرها فقط با این کاهش کافی باشند، نظر مهندس کنترل‌کننده لازم است.

  - id: joint.confinement
    like: mabhas9-1392
    when: {kind: joint, ductility: high, shape: circular}
    clause: 9-20-4
    evidence: recalled
    note:
      undecided: true
      en: >-
        The relief for four beams holds over the shallowest beam only. Where their depths differ, hoops that need it
        are left to the reviewer.
      fa: >-
        کاهش مجاز در اتصال محصور از چهار طرف فقط در محدوده ارتفاع کم‌ارتفاع‌ترین تیر برقرار است. اگر ارتفاع تیرها یکسان
        نباشد و دورگیرها فقط با این کاهش کافی باشند، نظر مهندس کنترل‌کننده لازم است.

  - id: joint.held-bar-spacing
    like: mabhas9-1392
    when: {kind: joint, ductility: high, shape: rectangular}
    clause: 9-20-4
    evidence: recalled

  - id: joint.anchorage
    like: mabhas9-1392
    when: {kind: joint, ductility: [low, intermediate, gravity]}
    clause: 9-18
    evidence: recalled
    note:
      en: The factors 0.7 for side cover and 0.8 for ties round the hook are left to the reviewer, as are headed bars.
      fa: >-
        ضریب ۰٫۷ برای پوشش جانبی، ضریب ۰٫۸ برای خاموت پیرامون قلاب و میلگردهای سردار نیازمند نظر مهندس کنترل‌کننده است.

  - id: joint.anchorage
    like: mabhas9-1392
    when: {kind: joint, ductility: high}
    clause: 9-20-4
    evidence: recalled
    note:
      en: The factors 0.7 for side cover and 0.8 for ties round the hook are left to the reviewer, as are headed bars.
      fa: >-
        ضریب ۰٫۷ برای پوشش جانبی، ضریب ۰٫۸ برای خاموت پیرامون قلاب و میلگردهای سردار نیازمند نظر مهندس کنترل‌کننده است.

  - id: joint.strong-column-unclassed
    like: mabhas9-1392
    when: {kind: joint, ductility: high}
    clause: 9-20-4
    evidence: recalled
manual:
  - clause: 9-12
    evidence: recalled
    when: {kind: joint}
    title:
      en: Shape and size of the ties in joints, and the forces that joints pass on
      fa: شکل و قطر آرماتور عرضی اتصال و انتقال نیروها در اتصال

  - clause: 9-20-3
    evidence: recalled
    when: {kind: joint, ductility: intermediate}
    title:
      en: "Hoops in the joint: two thirds of the column's, at no more than 1.5 times their spacing"
      fa: "آرماتور عرضی اتصال: دوسوم دورگیر ناحیه بحرانی ستون، با حداکثر ۱٫۵ برابر فاصله آن"

  - clause: 9-20-4
    evidence: recalled
    when: {kind: joint, ductility: high}
    title:
      en: >-
        Depth of the joint for bars that pass through; bars that end in it reach its far face and develop in
        compression
      fa: عمق اتصال برای میلگردهای عبوری؛ ادامه میلگردهای ختم‌شده تا وجه دور و گیرایی فشاری آن‌ها
