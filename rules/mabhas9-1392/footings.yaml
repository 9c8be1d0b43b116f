# Spread footings and the tie beams between them.
formulas:
  - name: As_needed
    like: mabhas9-1399
    clause: 9-20
    evidence: recalled
    when: {kind: footing}

  - name: N_overturning
    like: mabhas9-1399
    clause: 9-20
    evidence: recalled
    when: {kind: footing}

  - name: corrosive
    like: mabhas9-1399
    clause: 9-6
    evidence: recalled
    when: {kind: [footing, tie-beam]}

  - name: cover_formed
    symbol: c_{form}
    clause: 9-6
    evidence: recalled
    title: {en: Least cover of a foundation cast in forms, fa: حداقل پوشش شالوده قالب‌بندی‌شده}
    when: {kind: [footing, tie-beam]}
    formula: either(90, 50) if corrosive else either(50, 40)
    unit: mm
    note:
      en: The code has its own classes of exposure; the cover is tried for each that the stated exposure may mean.
      fa: >-
        رده‌های شرایط محیطی آیین‌نامه با ورودی یکی نیست؛ پوشش با هر رده‌ای که شرایط اعلام‌شده می‌تواند باشد کنترل
        می‌شود.

  - name: cover_min
    symbol: c_{c,min}
    clause: 9-6
    evidence: recalled
    title: {en: Least cover, fa: حداقل پوشش بتن}
    when: {kind: footing}
    formula: >-
      cover_formed if given(blinding, 0 if given(exposure == "earth", 0) else either(0, 1)) else max(cover_formed, 75)
    unit: mm

  - name: cover_min
    symbol: c_{c,min}
    clause: 9-6
    evidence: recalled
    title: {en: Least cover, fa: حداقل پوشش بتن}
    when: {kind: tie-beam}
    formula: max(cover_formed, 75) if given(exposure == "earth", either(1, 0)) else cover_formed
    unit: mm

  - name: psi_t
    like: mabhas9-1399
    clause: 9-21
    evidence: recalled
    when: {kind: footing}

  - name: confinement
    like: mabhas9-1399
    clause: 9-21
    evidence: recalled
    when: {kind: footing}

  - name: psi_s
    like: mabhas9-1399
    clause: 9-21
    evidence: recalled
    when: {kind: footing}

  - name: ld
    like: mabhas9-1388
    clause: 9-21-2-4
    evidence: recalled
    when: {kind: footing}

  - name: b_slab
    like: mabhas9-1399
    clause: 9-18
    evidence: recalled
    when: {kind: footing}

  - name: gamma_f
    like: mabhas9-1399
    clause: 9-18
    evidence: recalled
    when: {kind: footing}

rules:
  - id: footing.concrete-min
    like: mabhas9-1388
    clause: 9-13
    evidence: secondary
    when: {kind: [footing, tie-beam]}

  - id: footing.cover
    clause: 9-6
    evidence: recalled
    title: {en: Concrete cover, fa: پوشش بتن}
    when: {kind: footing}
    only: given(As > 0, not is_top)
    require: cover >= cover_min
    unit: mm
    examples:
      - {As: 900, cover: 75, expect: pass}
      - {As: 900, cover: 70, blinding: false, expect: fail, limit: 75}
      - {As: 900, cover: 50, blinding: true, expect: pass}

  - id: footing.tie-cover
    clause: 9-6
    evidence: recalled
    title: {en: Concrete cover of a tie beam, fa: پوشش بتن کلاف}
    when: {kind: tie-beam}
    require: cover >= cover_min
    unit: mm
    examples:
      - {cover: 50, exposure: weather, expect: pass}
      - {cover: 50, expect: unchecked}
      - {cover: 35, expect: fail, limit: 40}

  - id: footing.thickness
    like: mabhas9-1388
    clause: 9-20
    evidence: recalled
    when: {kind: footing}

  - id: footing.steel-min
    like: mabhas9-1399
    clause: 9-20
    evidence: recalled
    when: {kind: footing}
    note:
      en: The ratio of shrinkage steel is asked of the bottom bars alone.
      fa: نسبت آرماتور حرارتی و جمع‌شدگی تنها از میلگردهای پایین خواسته شده است.
    examples:
      - {is_top: false, Ag: 200000, h: 500, fc: 25, fy: 400, As: 380, expect: pass, limit: 379.4}
      - {is_top: false, Ag: 200000, h: 500, fc: 25, fy: 400, As: 370, expect: fail}
      - {is_top: false, Ag: 200000, h: 1200, fc: 25, fy: 400, As: 300, expect: unchecked}

  - id: footing.spacing
    like: mabhas9-1388
    clause: 9-20
    evidence: recalled
    when: {kind: footing}

  - id: footing.clear-spacing
    like: mabhas9-1399
    clause: 9-14
    evidence: recalled
    when: {kind: footing}

  - id: footing.band
    like: mabhas9-1399
    clause: 9-20
    evidence: recalled
    when: {kind: footing}
    examples:
      - {short_way: true, is_top: false, beta: 1.5, fc: 25, fy: 400, h: 500, Ag: 1500000, As: 6000, phi_Mn: 500, As_band: 4000, Mu_face: 400, expect: pass, limit: 3840}
      - {short_way: true, is_top: false, beta: 1.5, fc: 25, fy: 400, h: 500, Ag: 1500000, As: 6000, phi_Mn: 500, As_band: 4000, Mu_face: 500, expect: fail, limit: 4800}

  - id: footing.outside-band
    like: mabhas9-1399
    clause: 9-20
    evidence: recalled
    when: {kind: footing}

  - id: footing.overturning
    like: mabhas9-1399
    clause: 9-20
    evidence: recalled
    when: {kind: footing}

  - id: footing.flexure
    like: mabhas9-1399
    clause: 9-20
    evidence: recalled
    when: {kind: footing}

  - id: footing.tension-controlled
    like: mabhas9-1388
    clause: 9-14
    evidence: recalled
    when: {kind: footing}

  - id: footing.shear
    like: mabhas9-1388
    clause: 9-15
    evidence: recalled
    when: {kind: footing}

  - id: footing.punching
    like: mabhas9-1388
    clause: 9-15-17
    evidence: recalled
    when: {kind: footing}

  - id: footing.development
    like: mabhas9-1388
    clause: 9-21
    evidence: recalled
    when: {kind: footing}
    note:
      en: A hook that is needed to make up the length is left to the reviewer.
      fa: کنترل قلابی که برای تأمین طول گیرایی لازم است با مهندس کنترل‌کننده است.

  - id: footing.tie-tension
    like: mabhas9-1388
    clause: 9-20
    evidence: recalled
    when: {kind: tie-beam}

  - id: footing.tie-size
    like: mabhas9-1388
    clause: 9-20
    evidence: recalled
    when: {kind: tie-beam}

  - id: footing.tie-bar-count
    like: mabhas9-1399
    clause: 9-20
    evidence: recalled
    when: {kind: tie-beam}

  - id: footing.tie-bar-size
    like: mabhas9-1388
    clause: 9-20
    evidence: recalled
    when: {kind: tie-beam}

  - id: footing.tie-stirrup-size
    like: mabhas9-1388
    clause: 9-20
    evidence: recalled
    when: {kind: tie-beam}

  - id: footing.tie-stirrup-spacing
    like: mabhas9-1399
    clause: 9-20
    evidence: recalled
    when: {kind: tie-beam}

  - id: footing.bearing
    like: mabhas9-1399
    clause: 9-20
    evidence: recalled
    when: {kind: footing}
    require: Pu <= phi_c * 0.85 * fc * A_bearing * min(bearing_spread, 2)
    examples:
      - {phi_c: 0.6, fc: 30, A_bearing: 40000, bearing_spread: 7, Pu: 1200, expect: pass, limit: 1224}
      - {phi_c: 0.6, fc: 30, A_bearing: 40000, bearing_spread: 1.5, Pu: 1000, expect: unchecked, limit: 918}

  - id: footing.sliding
    like: mabhas9-1399
    clause: 9-20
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
    clause: 9-18
    evidence: recalled
    when: {kind: footing}

  - id: footing.tie-clear-spacing
    like: mabhas9-1399
    clause: 9-14
    evidence: recalled
    when: {kind: tie-beam}

  - id: footing.earthquake-forces
    like: mabhas9-1399
    clause: 9-13
    evidence: recalled
    when: {kind: footing, ductility: [intermediate, high]}

manual:
  - clause: 9-20
    evidence: recalled
    title:
      en: >-
        Soil bearing and stability; least size and spacing of bars; top bars; dowels; strip, combined, mat and piled
        foundations
      fa: >-
        باربری خاک و پایداری؛ حداقل قطر و فاصله میلگردها؛ میلگرد فوقانی؛ میلگرد انتظار؛ شالوده‌های نواری، مرکب، گسترده و
        شمعی
    when: {kind: footing}
  - clause: 9-20
    evidence: recalled
    title:
      en: Ties in both directions, and their continuity and anchorage in the footings
      fa: کلاف در هر دو راستا، و پیوستگی و مهار میلگردهای آن در شالوده‌ها
    when: {kind: tie-beam}
