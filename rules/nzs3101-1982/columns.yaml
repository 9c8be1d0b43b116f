# Columns: size, long bars, laps and strength.
formulas:
  - name: rho
    like: mabhas9-1399
    clause: Columns
    evidence: secondary
    when: {kind: column}

  - name: rho_max
    clause: Columns
    evidence: secondary
    title: {en: Greatest ratio of tension steel, fa: حداکثر نسبت آرماتور کششی}
    when: {kind: column}
    symbol: ρ_{max}
    formula: 0.06 if fy <= 275 else either(0.045 * min(380 / fy, 1), 0.06 if fy < 380 else 0.045)
    unit: "%"
    note:
      en: >-
        The limits are for grades 275 and 380. Between them both are tried; above 380, that of 380 and the same scaled
        by the yield stress.
      fa: >-
        حدود برای رده‌های ۲۷۵ و ۳۸۰ است. بین آن دو، هر دو حد بررسی می‌شود؛ بالاتر از ۳۸۰، حد رده ۳۸۰ و همان حد به نسبت
        تنش تسلیم.

  - name: rho_lap
    like: mabhas9-1399
    clause: Splices
    evidence: secondary
    when: {kind: column}
rules:
  - id: column.axial-flexure
    clause: Strength
    evidence: recalled
    title: {en: Strength under axial load and biaxial bending, fa: مقاومت در بار محوری و خمش دومحوره}
    when: {kind: column}
    require: pmm_ratio <= 1
    examples:
      - {pmm_ratio: 1, expect: pass}
      - {pmm_ratio: 1.01, expect: fail}

  - id: column.width
    clause: Columns
    evidence: secondary
    title: {en: Least side, fa: حداقل بعد ستون}
    when: {kind: column, ductility: high}
    require: min(b, h) >= 200
    unit: mm
    examples:
      - {h: 500, b: 200, expect: pass}
      - {h: 500, b: 195, expect: fail, limit: 200}

  - id: column.steel-min
    clause: Columns
    evidence: secondary
    title: {en: Least long steel, fa: حداقل آرماتور طولی}
    when: {kind: column}
    require: rho >= 0.008
    unit: "%"
    examples:
      - {Ag: 250000, As_total: 2000, expect: pass}
      - {Ag: 250000, As_total: 1950, expect: fail, limit: 0.8}

  - id: column.steel-max
    clause: Columns
    evidence: secondary
    title: {en: Most long steel, fa: حداکثر آرماتور طولی}
    when: {kind: column, ductility: high}
    require: rho <= rho_max
    unit: "%"
    examples:
      - {fy: 275, rho: 6, expect: pass}
      - {fy: 275, rho: 6.1, expect: fail, limit: 6}
      - {fy: 380, rho: 4.5, expect: pass}
      - {fy: 380, rho: 4.6, expect: fail, limit: 4.5}
      - {fy: 300, rho: 5, expect: unchecked}

  - id: column.steel-max
    clause: Columns
    evidence: recalled
    title: {en: Most long steel, fa: حداکثر آرماتور طولی}
    when: {kind: column, ductility: [low, intermediate, gravity]}
    require: rho <= 0.08
    unit: "%"
    examples:
      - {Ag: 250000, As_total: 20000, expect: pass}
      - {Ag: 250000, As_total: 20100, expect: fail, limit: 8}

  - id: column.lap-steel-max
    clause: Splices
    evidence: secondary
    title: {en: Most long steel at laps, fa: حداکثر آرماتور طولی در محل وصله}
    when: {kind: column, ductility: high}
    only: lap_length > 0
    require: rho_lap <= 4 / 3 * rho_max
    unit: "%"
    examples:
      - {lap_length: 800, fy: 380, rho_lap: 6, expect: pass}
      - {lap_length: 800, fy: 380, rho_lap: 6.1, expect: fail, limit: 6}

  - id: column.bar-pitch
    clause: Columns
    evidence: recalled
    title: {en: Distance between the centres of long bars, fa: فاصله محور تا محور میلگردهای طولی}
    when: {kind: column, ductility: high}
    require: bar_pitch <= 200
    unit: mm
    note:
      en: The source names no code for this limit; it is recalled as one of NZS 3101.
      fa: مرجع آیین‌نامه این حد را نام نبرده است؛ انتساب آن به NZS 3101 از حافظه است.
    examples:
      - {bar_pitch: 200, expect: pass}
      - {bar_pitch: 205, expect: fail, limit: 200}

  - id: column.bar-size-ratio
    clause: Columns
    evidence: recalled
    title: {en: Smallest bar against the largest, fa: قطر کوچک‌ترین میلگرد نسبت به بزرگ‌ترین}
    when: {kind: column, ductility: high}
    require: db_min >= 2 / 3 * db_max
    unit: mm
    note:
      en: The source names no code for this limit; it is recalled as one of NZS 3101.
      fa: مرجع آیین‌نامه این حد را نام نبرده است؛ انتساب آن به NZS 3101 از حافظه است.
    examples:
      - {db_max: 30, db_min: 20, expect: pass}
      - {db_max: 30, db_min: 18, expect: fail, limit: 20}

  - id: column.lap-position
    clause: Splices
    evidence: recalled
    title: {en: Centre of laps within the middle quarter, fa: قرار گرفتن مرکز وصله پوششی در ربع میانی ستون}
    when: {kind: column, ductility: high}
    only: lap_length > 0
    require: min(lap_start, clear_height - lap_start - lap_length) >= 3 * clear_height / 8 - lap_length / 2
    unit: mm
    note:
      en: >-
        The middle quarter is taken to hold the centre of the lap. A column shown not to hinge is excused, which needs
        a waiver.
      fa: >-
        ربع میانی برای مرکز وصله در نظر گرفته شده است. ستونی که تشکیل نشدن مفصل در آن نشان داده شود معاف است. در این
        صورت مهندس کنترل‌کننده باید پذیرش مغایرت را ثبت کند.
    examples:
      - {clear_height: 3200, lap_length: 800, lap_start: 800, expect: pass}
      - {clear_height: 3200, lap_length: 800, lap_start: 790, expect: fail, limit: 800}
manual:
  - clause: Columns
    evidence: recalled
    title:
      en: Spirals, and the size of ties outside the hinge regions
      fa: دورپیچ، و قطر تنگ بیرون از ناحیه مفصل
    when: {kind: column}
  - clause: Columns
    evidence: recalled
    title:
      en: >-
        Column shear and axial load from capacity design, with dynamic magnification; the cap on axial load;
        slenderness of the section
      fa: برش و بار محوری ستون از طراحی ظرفیتی با بزرگ‌نمایی دینامیکی؛ حد بار محوری؛ لاغری مقطع
    when: {kind: column, ductility: high}
