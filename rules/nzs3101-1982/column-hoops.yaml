# Columns: confinement of the hinge regions, and their shear.
formulas:
  - name: s_confining
    clause: Columns
    evidence: secondary
    title: {en: Greatest spacing of confining hoops, fa: حداکثر فاصله دورگیرهای محصورکننده}
    when: {kind: [column, joint]}
    symbol: s_{max}
    formula: min(b / 5, h / 5, 6 * db_min, 200)
    unit: mm
    note:
      en: The source names the largest bar; the smallest is taken, as the one that buckles first.
      fa: مرجع بزرگ‌ترین میلگرد را نام برده است؛ کوچک‌ترین میلگرد که زودتر کمانش می‌کند ملاک گرفته شده است.

  - name: rho_s
    clause: Columns
    evidence: secondary
    title: {en: Volume of the spiral or round hoops over that of the core, fa: نسبت حجمی دورپیچ یا دورگیر دایره‌ای}
    when: {kind: [column, joint]}
    symbol: ρ_s
    formula: 4 * Ab_tie * (bc - dt) / (bc ** 2 * s)
    unit: "%"

  - name: axial_factor
    clause: Columns
    evidence: secondary
    title: {en: Effect of axial load on confinement, fa: اثر بار محوری بر محصورشدگی}
    when: {kind: [column, joint]}
    symbol: k_P
    formula: 0.5 + 1.25 * max(Pu_seismic, 0) / (0.9 * fc * Ag)

  - name: Ash_min
    clause: Columns
    evidence: secondary
    title: {en: Least area of confining legs, fa: حداقل سطح ساق‌های محصورکننده}
    when: {kind: [column, joint]}
    symbol: A_{sh,min}
    formula: max(0.3 * (Ag / Ach - 1), 0.12) * fc / fyt * s * bc * axial_factor
    unit: mm2

  - name: rho_s_min
    clause: Columns
    evidence: secondary
    title: {en: Least volume of circular hoops, fa: حداقل نسبت حجمی دورگیر دایره‌ای}
    when: {kind: [column, joint]}
    symbol: ρ_{s,min}
    formula: max(0.45 * (Ag / Ach - 1), 0.12) * fc / fyt * axial_factor
    unit: "%"

  - name: hinge_length
    clause: Columns
    evidence: recalled
    title: {en: Length of the critical zone, fa: طول ناحیه بحرانی}
    when: {kind: column}
    symbol: l_o
    formula: given(1.5 if Pu_seismic > 0.3 * 0.9 * fc * Ag else 1, either(1.5, 1)) * max(b, h)
    unit: mm
    note:
      en: The source gives 1 to 1.5 times the larger side; the axial load that parts them is recalled.
      fa: مرجع ۱ تا ۱٫۵ برابر بعد بزرگ‌تر را آورده است؛ بار محوری مرز این دو از حافظه است.

  - name: hinge_confined
    clause: Columns
    evidence: recalled
    title: {en: The hinge regions are shown to be confined, fa: محصور بودن ناحیه مفصل نشان داده شده است}
    when: {kind: column}
    symbol: k_c
    formula: >-
      given(ductility == "high" and s_end <= s_confining and (spiral or end_length >= min(hinge_length, clear_height))
      and least(not in_end_zone or (rho_s >= rho_s_min if shape == "circular" else Av >= Ash_min)), 0)
    assumption:
      en: A column whose confinement cannot be checked takes the φ of an unconfined one.
      fa: برای ستونی که محصورشدگی آن کنترل‌پذیر نیست، φ ستون محصورنشده به کار رفته است.

  - name: Vc_hinge
    clause: Columns
    evidence: recalled
    title: {en: Shear strength of the concrete under reversing hinges, fa: مقاومت برشی بتن با احتساب مفصل پلاستیک}
    when: {kind: column}
    symbol: V_{c,E}
    formula: 4 * vc * sqrt(max(Nu / (Ag * fc) - 0.1, 0)) * bw * d if in_end_zone else Vc
    unit: kN

  - name: Ve_probable
    clause: Columns
    evidence: recalled
    title: {en: Design shear, fa: برش طرح}
    when: {kind: column}
    symbol: V_e
    formula: either(max(2 * Mpr / clear_height, Vu), Vu)
    unit: kN
    note:
      en: >-
        The code's magnified shear is not computed. It is bounded by the factored shear and that of hinges at both
        ends, and what lies between is left to the reviewer.
      fa: >-
        برش بزرگ‌نمایی‌شده آیین‌نامه محاسبه نمی‌شود. این برش بین برش ضریب‌دار و برش نظیر تشکیل مفصل در دو انتها است و
        مقاومت بین این دو نیازمند نظر مهندس کنترل‌کننده است.
rules:
  - id: column.hoop-spacing
    clause: Columns
    evidence: secondary
    title: {en: Hoop spacing in the critical zone, fa: فاصله دورگیرها در ناحیه بحرانی}
    when: {kind: column, ductility: high}
    require: s_end <= s_confining
    unit: mm
    examples:
      - {b: 400, h: 600, db_min: 20, s_end: 80, expect: pass}
      - {b: 400, h: 600, db_min: 20, s_end: 85, expect: fail, limit: 80}
      - {b: 700, h: 700, db_min: 20, s_end: 120, expect: pass}
      - {b: 700, h: 700, db_min: 20, s_end: 125, expect: fail, limit: 120}

  - id: column.confinement
    clause: Columns
    evidence: secondary
    title: {en: Confinement of the critical zone, fa: محصورشدگی ناحیه بحرانی}
    when: {kind: column, ductility: high, shape: rectangular}
    only: in_end_zone
    require: Av >= Ash_min
    unit: mm2
    note:
      en: Columns that capacity design protects from hinging may have less, which needs a waiver.
      fa: >-
        ستونی که با طراحی ظرفیتی از تشکیل مفصل محفوظ است می‌تواند آرماتور کمتری داشته باشد. در این صورت مهندس
        کنترل‌کننده باید پذیرش مغایرت را ثبت کند.
    examples:
      - {Ag: 250000, Ach: 200000, fc: 30, fyt: 400, Pu_seismic: 1350, in_end_zone: true, s: 100, bc: 400, Av: 270,
         expect: pass}
      - {Ag: 250000, Ach: 200000, fc: 30, fyt: 400, Pu_seismic: 1350, in_end_zone: true, s: 100, bc: 400, Av: 268,
         expect: fail, limit: 270}

  - id: column.confinement
    clause: Columns
    evidence: secondary
    title: {en: Confinement of the critical zone, fa: محصورشدگی ناحیه بحرانی}
    when: {kind: column, ductility: high, shape: circular}
    only: in_end_zone
    require: rho_s >= rho_s_min
    unit: "%"
    note:
      en: Columns that capacity design protects from hinging may have less, which needs a waiver.
      fa: >-
        ستونی که با طراحی ظرفیتی از تشکیل مفصل محفوظ است می‌تواند آرماتور کمتری داشته باشد. در این صورت مهندس
        کنترل‌کننده باید پذیرش مغایرت را ثبت کند.
    examples:
      - {Ag: 250000, Ach: 200000, fc: 30, fyt: 400, Pu_seismic: 1350, in_end_zone: true, rho_s: 0.675, expect: pass}
      - {Ag: 250000, Ach: 200000, fc: 30, fyt: 400, Pu_seismic: 1350, in_end_zone: true, rho_s: 0.67, expect: fail,
         limit: 0.675}

  - id: column.hoop-length
    clause: Columns
    evidence: secondary
    title: {en: Length with hoops, fa: طول دورگیرگذاری در ناحیه بحرانی}
    when: {kind: column, ductility: high, spiral: false}
    require: end_length >= min(hinge_length, clear_height)
    unit: mm
    examples:
      - {b: 500, h: 600, Ag: 300000, fc: 30, clear_height: 3000, Pu_seismic: 2400, end_length: 600, expect: pass}
      - {b: 500, h: 600, Ag: 300000, fc: 30, clear_height: 3000, Pu_seismic: 2400, end_length: 590, expect: fail,
         limit: 600}
      - {b: 500, h: 600, Ag: 300000, fc: 30, clear_height: 3000, Pu_seismic: 2500, end_length: 900, expect: pass}
      - {b: 500, h: 600, Ag: 300000, fc: 30, clear_height: 3000, Pu_seismic: 2500, end_length: 890, expect: fail,
         limit: 900}

  - id: column.hoop-hook
    clause: Columns
    evidence: recalled
    title: {en: Seismic hooks of hoops, fa: قلاب لرزه‌ای دورگیرها}
    when: {kind: column, ductility: high, spiral: false}
    require: tie_hook >= 135
    unit: deg
    examples:
      - {tie_hook: 135, expect: pass}
      - {tie_hook: 90, expect: fail, limit: 135}

  - id: column.capacity-shear
    clause: Columns
    evidence: recalled
    title: {en: Capacity shear, fa: برش طرح لرزه‌ای}
    when: {kind: column, ductility: high}
    require: Ve_probable <= Vc_hinge + Vs
    unit: kN
    examples:
      - {Vc_hinge: 100, Vs: 300, clear_height: 2500, Vu: 100, Mpr: 500, expect: pass, value: 400}
      - {Vc_hinge: 100, Vs: 300, clear_height: 2500, Vu: 100, Mpr: 505, expect: unchecked}
      - {Vc_hinge: 100, Vs: 300, clear_height: 2500, Vu: 401, Mpr: 505, expect: fail, limit: 400}

  - id: column.first-hoop
    like: nzs3101-2006
    when: {kind: column, spiral: false}
    clause: Columns
    evidence: recalled

  - id: column.under-wall
    like: nzs3101-2006
    when: {kind: column, under_wall: true}
    clause: Columns
    evidence: recalled

  - id: column.tie-spacing
    like: mabhas9-1399
    when: {kind: column, spiral: false}
    clause: Columns
    evidence: recalled
    otherwise: by_hand
    examples:
      - {db_min: 16, dt: 10, b: 400, h: 400, s: 256, expect: pass}
      - {db_min: 16, dt: 10, b: 400, h: 400, s: 260, expect: unchecked, limit: 256}
      - {db_min: 25, dt: 10, b: 300, h: 400, s: 310, expect: unchecked, limit: 300}

  - id: column.bar-support
    like: mabhas9-1399
    when: {kind: column, shape: rectangular}
    clause: Columns
    evidence: recalled
    otherwise: by_hand
    examples:
      - {unheld_run: 1, expect: pass}
      - {unheld_run: 2, expect: unchecked}

  - id: column.unheld-bar-distance
    like: mabhas9-1399
    when: {kind: column, shape: rectangular}
    clause: Columns
    evidence: recalled
    otherwise: by_hand
    examples:
      - {unheld_run: 1, db_min: 20, bar_pitch: 170, expect: pass}
      - {unheld_run: 1, db_min: 20, bar_pitch: 175, expect: unchecked, value: 155}
      - {unheld_run: 0, db_min: 20, bar_pitch: 200, expect: exempt}
