# Spread footings and the tie beams between them.
formulas:
  - name: As_needed
    like: mabhas9-1399
    clause: 9-17
    evidence: recalled
    when: {kind: footing}

  - name: N_overturning
    like: mabhas9-1399
    clause: 9-17
    evidence: recalled
    when: {kind: footing}

  - name: psi_t
    like: mabhas9-1399
    clause: 9-18
    evidence: recalled
    when: {kind: footing}

  - name: confinement
    like: mabhas9-1399
    clause: 9-18
    evidence: recalled
    when: {kind: footing}

  - name: psi_s
    like: mabhas9-1399
    clause: 9-18
    evidence: recalled
    when: {kind: footing}

  - name: ld
    symbol: l_d
    clause: 9-18
    evidence: recalled
    title: {en: Development length of a straight bar, fa: طول گیرایی میلگرد مستقیم}
    when: {kind: footing}
    formula: max(ld_per_diameter * psi_t * psi_s * db / confinement, 300)
    unit: mm

  - name: b_slab
    like: mabhas9-1399
    clause: 9-15
    evidence: recalled
    when: {kind: footing}

  - name: gamma_f
    like: mabhas9-1399
    clause: 9-15
    evidence: recalled
    when: {kind: footing}

rules:
  - id: footing.concrete-min
    clause: 9-10
    evidence: secondary
    title: {en: Least strength of concrete, fa: حداقل مقاومت بتن}
    when: {kind: [footing, tie-beam]}
    require: fc >= 20
    unit: MPa
    examples:
      - {fc: 20, expect: pass}
      - {fc: 19, expect: fail, limit: 20}

  - id: footing.thickness
    like: aba-1379
    clause: 9-17
    evidence: recalled
    when: {kind: footing}

  - id: footing.steel-min
    like: mabhas9-1399
    clause: 9-17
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
    like: aba-1379
    clause: 9-17
    evidence: recalled
    when: {kind: footing}

  - id: footing.clear-spacing
    like: mabhas9-1399
    clause: 9-11
    evidence: recalled
    when: {kind: footing}

  - id: footing.band
    like: mabhas9-1399
    clause: 9-17
    evidence: recalled
    when: {kind: footing}
    examples:
      - {short_way: true, is_top: false, beta: 1.5, fc: 25, fy: 400, h: 500, Ag: 1500000, As: 6000, phi_Mn: 500, As_band: 4000, Mu_face: 400, expect: pass, limit: 3840}
      - {short_way: true, is_top: false, beta: 1.5, fc: 25, fy: 400, h: 500, Ag: 1500000, As: 6000, phi_Mn: 500, As_band: 4000, Mu_face: 500, expect: fail, limit: 4800}

  - id: footing.outside-band
    like: mabhas9-1399
    clause: 9-17
    evidence: recalled
    when: {kind: footing}

  - id: footing.overturning
    like: mabhas9-1399
    clause: 9-17
    evidence: recalled
    when: {kind: footing}

  - id: footing.flexure
    like: mabhas9-1399
    clause: 9-17
    evidence: recalled
    when: {kind: footing}

  - id: footing.tension-controlled
    like: aba-1379
    clause: 9-11
    evidence: recalled
    when: {kind: footing}

  - id: footing.shear
    like: aba-1379
    clause: 9-12
    evidence: recalled
    when: {kind: footing}
    examples:
      - {is_top: false, fc: 25, b: 1000, d: 200, Vu: 130, expect: pass}
      - {is_top: false, fc: 25, b: 1000, d: 200, Vu: 132, expect: fail, limit: 130}

  - id: footing.punching
    like: aba-1379
    clause: 9-12
    evidence: recalled
    when: {kind: footing}
    examples:
      - {fc: 25, d_mean: 200, b0: 2400, n_sides: 4, beta_c: 1, Vu_column: 480, v_moment: 0.2, expect: pass, limit: 1.3}
      - {fc: 25, d_mean: 200, b0: 2400, n_sides: 4, beta_c: 1, Vu_column: 480, v_moment: 0.35, expect: fail}
      - {fc: 25, d_mean: 200, b0: 2400, n_sides: 4, beta_c: 4, Vu_column: 480, v_moment: 0.1, expect: fail, limit: 0.975}
      - {fc: 25, d_mean: 200, b0: 8000, n_sides: 4, beta_c: 1, Vu_column: 800, v_moment: 0.7, expect: fail, limit: 0.975}

  - id: footing.development
    clause: 9-18
    evidence: recalled
    title: {en: Development of the bars beyond the column's face, fa: گیرایی میلگردها از بر ستون}
    when: {kind: footing}
    only: not is_top or (given(Mu_face > 0, 0) and As > 0)
    require: overhang - cover >= (either(ld, 150) if given(hooked, either(0, 1)) else ld)
    unit: mm
    note:
      en: A hook that is needed to make up the length is left to the reviewer.
      fa: کنترل قلابی که برای تأمین طول گیرایی لازم است با مهندس کنترل‌کننده است.
    examples:
      - {is_top: false, fc: 25, fy: 400, db: 20, cover: 75, bar_pitch: 200, hooked: false, overhang: 700, expect: pass, limit: 581}
      - {is_top: false, fc: 25, fy: 400, db: 20, cover: 75, bar_pitch: 200, hooked: false, overhang: 600, expect: fail}
      - {is_top: false, fc: 25, fy: 400, db: 20, cover: 75, bar_pitch: 200, hooked: true, overhang: 600, expect: unchecked}

  - id: footing.tie-tension
    like: aba-1379
    clause: 9-17
    evidence: recalled
    when: {kind: tie-beam}

  - id: footing.tie-size
    clause: 9-17
    evidence: recalled
    title: {en: Least side of a tie beam, fa: حداقل بعد مقطع کلاف رابط}
    when: {kind: tie-beam}
    require: min(b, h) >= 300
    unit: mm
    examples:
      - {h: 400, b: 300, expect: pass}
      - {h: 400, b: 290, expect: fail, limit: 300}

  - id: footing.tie-bar-count
    like: mabhas9-1399
    clause: 9-17
    evidence: recalled
    when: {kind: tie-beam}

  - id: footing.tie-bar-size
    clause: 9-17
    evidence: recalled
    title: {en: Least size of the bars in a tie beam, fa: حداقل قطر میلگرد طولی کلاف رابط}
    when: {kind: tie-beam}
    require: db_min >= 14
    unit: mm
    examples:
      - {db_min: 14, expect: pass}
      - {db_min: 12, expect: fail, limit: 14}

  - id: footing.tie-stirrup-size
    clause: 9-17
    evidence: recalled
    title: {en: Least size of the stirrups of a tie beam, fa: حداقل قطر خاموت کلاف رابط}
    when: {kind: tie-beam}
    require: dt >= 8
    unit: mm
    examples:
      - {dt: 8, expect: pass}
      - {dt: 7, expect: fail, limit: 8}

  - id: footing.tie-stirrup-spacing
    like: mabhas9-1399
    clause: 9-17
    evidence: recalled
    when: {kind: tie-beam}

  - id: footing.bearing
    like: mabhas9-1399
    clause: 9-17
    evidence: recalled
    when: {kind: footing}
    require: Pu <= phi_c * 0.85 * fc * A_bearing * min(bearing_spread, 2)
    examples:
      - {phi_c: 0.6, fc: 30, A_bearing: 40000, bearing_spread: 7, Pu: 1200, expect: pass, limit: 1224}
      - {phi_c: 0.6, fc: 30, A_bearing: 40000, bearing_spread: 1.5, Pu: 1000, expect: unchecked, limit: 918}

  - id: footing.sliding
    like: mabhas9-1399
    clause: 9-17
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
    clause: 9-15
    evidence: recalled
    when: {kind: footing}

  - id: footing.tie-clear-spacing
    like: mabhas9-1399
    clause: 9-11
    evidence: recalled
    when: {kind: tie-beam}

  - id: footing.earthquake-forces
    like: mabhas9-1399
    clause: 9-10
    evidence: recalled
    when: {kind: footing, ductility: [intermediate, high]}

manual:
  - clause: 9-17
    evidence: recalled
    title:
      en: >-
        Soil bearing and stability; least size and spacing of bars; top bars; dowels; strip, combined, mat and piled
        foundations
      fa: >-
        باربری خاک و پایداری؛ حداقل قطر و فاصله میلگردها؛ میلگرد فوقانی؛ میلگرد انتظار؛ شالوده‌های نواری، مرکب، گسترده و
        شمعی
    when: {kind: footing}
  - clause: 9-17
    evidence: recalled
    title:
      en: Ties in both directions, and their continuity and anchorage in the footings
      fa: کلاف در هر دو راستا، و پیوستگی و مهار میلگردهای آن در شالوده‌ها
    when: {kind: tie-beam}
