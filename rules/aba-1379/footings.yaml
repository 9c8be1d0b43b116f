# Spread footings and the tie beams between them.
formulas:
  - name: As_needed
    like: mabhas9-1399
    clause: '17'
    evidence: recalled
    when: {kind: footing}

  - name: N_overturning
    like: mabhas9-1399
    clause: '17'
    evidence: recalled
    when: {kind: footing}

  - name: b_slab
    like: mabhas9-1399
    clause: '15'
    evidence: recalled
    when: {kind: footing}

  - name: gamma_f
    like: mabhas9-1399
    clause: '15'
    evidence: recalled
    when: {kind: footing}

rules:
  - id: footing.thickness
    clause: '17'
    evidence: recalled
    title: {en: Least thickness, fa: حداقل ضخامت شالوده}
    when: {kind: footing}
    require: h >= 250
    unit: mm
    examples:
      - {h: 250, expect: pass}
      - {h: 240, expect: fail, limit: 250}

  - id: footing.steel-min
    like: mabhas9-1399
    clause: '17'
    evidence: recalled
    when: {kind: footing}
    note:
      en: The ratio of shrinkage steel is asked of the bottom bars alone.
      fa: نسبت آرماتور حرارتی و جمع‌شدگی تنها از میلگردهای پایین خواسته شده است.
    examples:
      - {is_top: false, Ag: 200000, h: 500, fc: 25, fy: 400, As: 360, expect: pass, limit: 360}
      - {is_top: false, Ag: 200000, h: 500, fc: 25, fy: 400, As: 350, expect: fail}
      - {is_top: false, Ag: 200000, h: 1200, fc: 25, fy: 400, As: 300, expect: unchecked}

  - id: footing.spacing
    clause: '17'
    evidence: recalled
    title: {en: Greatest spacing of flexural bars, fa: حداکثر فاصله آرماتور خمشی}
    when: {kind: footing}
    only: As > 0 and (not is_top or given(Mu_face > 0, 0))
    require: s <= 350
    unit: mm
    examples:
      - {is_top: false, As: 2000, s: 350, expect: pass}
      - {is_top: false, As: 2000, s: 360, expect: fail, limit: 350}

  - id: footing.clear-spacing
    like: mabhas9-1399
    clause: '8'
    evidence: recalled
    when: {kind: footing}

  - id: footing.band
    like: mabhas9-1399
    clause: '17'
    evidence: recalled
    when: {kind: footing}
    examples:
      - {short_way: true, is_top: false, beta: 1.5, fc: 25, fy: 400, h: 500, Ag: 1500000, As: 6000, phi_Mn: 500, As_band: 4000, Mu_face: 400, expect: pass, limit: 3840}
      - {short_way: true, is_top: false, beta: 1.5, fc: 25, fy: 400, h: 500, Ag: 1500000, As: 6000, phi_Mn: 500, As_band: 4000, Mu_face: 500, expect: fail, limit: 4800}

  - id: footing.outside-band
    like: mabhas9-1399
    clause: '17'
    evidence: recalled
    when: {kind: footing}

  - id: footing.overturning
    like: mabhas9-1399
    clause: '17'
    evidence: recalled
    when: {kind: footing}

  - id: footing.flexure
    like: mabhas9-1399
    clause: '17'
    evidence: recalled
    when: {kind: footing}

  - id: footing.tension-controlled
    clause: '11'
    evidence: recalled
    title: {en: No more steel than the balanced section, fa: محدودیت میلگرد کششی به مقدار متعادل}
    when: {kind: footing}
    only: not is_top and As > 0
    require: eps_t >= strain_low
    examples:
      - {is_top: false, As: 900, fy: 400, eps_t: 0.002, expect: pass}
      - {is_top: false, As: 900, fy: 400, eps_t: 0.0019, expect: fail, limit: 0.002}

  - id: footing.shear
    clause: '12'
    evidence: recalled
    title: {en: One-way shear strength, fa: مقاومت برشی یک‌طرفه}
    when: {kind: footing}
    only: not is_top or Mu > 0
    require: Vu <= Vc
    unit: kN
    examples:
      - {is_top: false, fc: 25, b: 1000, d: 200, Vu: 120, expect: pass}
      - {is_top: false, fc: 25, b: 1000, d: 200, Vu: 122, expect: fail, limit: 120}

  - id: footing.punching
    clause: '12'
    evidence: recalled
    title: {en: Punching shear with moment transfer, fa: برش دوطرفه (پانچ) با انتقال لنگر}
    when: {kind: footing}
    only: b0 > 0
    require: vu <= vc_plain
    unit: MPa
    examples:
      - {fc: 25, d_mean: 200, b0: 2400, n_sides: 4, beta_c: 1, Vu_column: 480, v_moment: 0.2, expect: pass, limit: 1.2}
      - {fc: 25, d_mean: 200, b0: 2400, n_sides: 4, beta_c: 1, Vu_column: 480, v_moment: 0.35, expect: fail}
      - {fc: 25, d_mean: 200, b0: 2400, n_sides: 4, beta_c: 4, Vu_column: 480, v_moment: 0.1, expect: fail, limit: 0.9}
      - {fc: 25, d_mean: 200, b0: 8000, n_sides: 4, beta_c: 1, Vu_column: 800, v_moment: 0.7, expect: fail, limit: 0.9}

  - id: footing.tie-tension
    clause: '17'
    evidence: recalled
    title: {en: Tension strength of a tie beam, fa: مقاومت کششی کلاف رابط}
    when: {kind: tie-beam}
    require: 0.1 * Pu_column <= fyd * As_total
    unit: kN
    examples:
      - {As_total: 600, fy: 400, Pu_column: 2040, expect: pass}
      - {As_total: 600, fy: 400, Pu_column: 2100, expect: fail, limit: 204}

  - id: footing.tie-size
    clause: '17'
    evidence: recalled
    title: {en: Least side of a tie beam, fa: حداقل بعد مقطع کلاف رابط}
    when: {kind: tie-beam}
    require: min(b, h) >= 250
    unit: mm
    examples:
      - {h: 400, b: 250, expect: pass}
      - {h: 400, b: 240, expect: fail, limit: 250}

  - id: footing.tie-bar-count
    like: mabhas9-1399
    clause: '17'
    evidence: recalled
    when: {kind: tie-beam}

  - id: footing.tie-bar-size
    clause: '17'
    evidence: recalled
    title: {en: Least size of the bars in a tie beam, fa: حداقل قطر میلگرد طولی کلاف رابط}
    when: {kind: tie-beam}
    require: db_min >= 12
    unit: mm
    examples:
      - {db_min: 12, expect: pass}
      - {db_min: 10, expect: fail, limit: 12}

  - id: footing.tie-stirrup-size
    clause: '17'
    evidence: recalled
    title: {en: Least size of the stirrups of a tie beam, fa: حداقل قطر خاموت کلاف رابط}
    when: {kind: tie-beam}
    require: dt >= 6
    unit: mm
    examples:
      - {dt: 6, expect: pass}
      - {dt: 5, expect: fail, limit: 6}

  - id: footing.tie-stirrup-spacing
    like: mabhas9-1399
    clause: '17'
    evidence: recalled
    when: {kind: tie-beam}

  - id: footing.bearing
    like: mabhas9-1399
    clause: '17'
    evidence: recalled
    when: {kind: footing}
    require: Pu <= phi_c * 0.85 * fc * A_bearing * min(bearing_spread, 2)
    examples:
      - {phi_c: 0.6, fc: 30, A_bearing: 40000, bearing_spread: 7, Pu: 1200, expect: pass, limit: 1224}
      - {phi_c: 0.6, fc: 30, A_bearing: 40000, bearing_spread: 1.5, Pu: 1000, expect: unchecked, limit: 918}

  - id: footing.sliding
    like: mabhas9-1399
    clause: '17'
    evidence: recalled
    when: {kind: footing}
    note:
      en: >-
        Friction is not known, so sliding is left to the reviewer. It is raised on the footing where the horizontal
        force and torque exceed half the least weight on the base.
      fa: >-
        ضریب اصطکاک معلوم نیست و کنترل لغزش با مهندس کنترل‌کننده است. هر جا نیروی افقی و پیچش از نصف کمترین بار قائم کف
        بیشتر شود، لزوم این کنترل برای همان شالوده اعلام می‌شود.

  - id: footing.moment-transfer
    like: mabhas9-1399
    clause: '15'
    evidence: recalled
    when: {kind: footing}

  - id: footing.tie-clear-spacing
    like: mabhas9-1399
    clause: '8'
    evidence: recalled
    when: {kind: tie-beam}

  - id: footing.concrete-min
    clause: '6'
    evidence: recalled
    title:
      en: Least strength of concrete
      fa: حداقل مقاومت بتن
    when: {kind: [footing, tie-beam]}
    require: fc >= 20
    otherwise: by_hand
    unit: MPa
    note:
      en: The limit is recalled, and is taken at its strictest. What falls short of it is left to the reviewer.
      fa: این حد از حافظه و در سخت‌گیرانه‌ترین حالت است. کنترل عضوی که آن را تأمین نکند با مهندس کنترل‌کننده است.
    examples:
      - {fc: 20, expect: pass}
      - {fc: 19, expect: unchecked}

  - id: footing.earthquake-forces
    like: mabhas9-1399
    clause: '10'
    evidence: recalled
    when: {kind: footing, ductility: [intermediate, high]}

manual:
  - clause: '17'
    evidence: recalled
    title:
      en: >-
        Soil bearing and stability; least size and spacing of bars; top bars; dowels; strip, combined, mat and piled
        foundations
      fa: >-
        باربری خاک و پایداری؛ حداقل قطر و فاصله میلگردها؛ میلگرد فوقانی؛ میلگرد انتظار؛ شالوده‌های نواری، مرکب، گسترده و
        شمعی
    when: {kind: footing}
  - clause: '17'
    evidence: recalled
    title:
      en: Ties in both directions, and their continuity and anchorage in the footings
      fa: کلاف در هر دو راستا، و پیوستگی و مهار میلگردهای آن در شالوده‌ها
    when: {kind: tie-beam}
