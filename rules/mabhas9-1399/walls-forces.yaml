# Walls: whether the given forces are enough to pass on.
formulas:
  - name: V_wall
    clause: 9-13-5-3
    evidence: text
    source: [scan, retyped]
    title: {en: Design shear in the wall's plane, fa: برش طرح در صفحه دیوار}
    when: {kind: wall}
    symbol: V_d
    formula: (Ve_pier if wall_pier and earthquake else Ve) if ductility == "intermediate" or ductility == "high" else Vu
    unit: kN

  - name: Vr_wall
    clause: 9-13-5-3
    evidence: text
    source: [scan, retyped]
    title: {en: Least design strength in the wall's plane, fa: کمترین مقاومت برشی طراحی در صفحه دیوار}
    when: {kind: wall}
    symbol: φV_n
    formula: >-
      phi_wall * min(Vn, 0.66 * sqrt(fc) * Acv) if ductility == "intermediate" or ductility == "high" else phi_v *
      min(Vn_ordinary, 0.66 * sqrt(fc) * Acv)
    unit: kN

rules:
  - id: wall.statics-flexure
    clause: 9-13-5-1-1
    evidence: text
    source: [scan, retyped]
    title: {en: Strength at the moments that a wall's shear implies, fa: مقاومت دیوار در لنگرهای حاصل از تعادل با برش}
    when: {kind: wall}
    only: M3_statics > abs(Mu3) or M2_statics > abs(Mu2) or given(P_omitted != 0, 0)
    require: pmm_statics <= 1
    otherwise: forces
    note:
      en: >-
        Bazbin's own check of the forces given; the code has no such provision. Where a combination has no row at one
        end of the storey, or its moments are too small for its shear, the moment is found from the shear and the
        height. Give the forces at both ends.
      fa: >-
        این کنترل را نرم‌افزار برای بررسی نیروهای ورودی افزوده است و چنین ضابطه‌ای در آیین‌نامه نیست. اگر نیروهای یک
        ترکیب بارگذاری در یک انتهای طبقه وارد نشده باشد یا لنگرهای آن نسبت به برش بیش از حد کوچک باشد، لنگر از برش و
        ارتفاع به دست می‌آید. نیروهای هر دو انتها را وارد کنید.
    examples:
      - {Mu3: 2000, M3_statics: 5600, pmm_statics: 1, expect: pass}
      - {Mu3: 2000, M3_statics: 5600, pmm_statics: 1.01, expect: unchecked}
      - {Mu3: -2000, M3_statics: 2000, Mu2: 0, M2_statics: 0, expect: exempt}

  - id: wall.earth-pressure
    clause: 9-13-4-1-1
    evidence: recalled
    title: {en: A retaining wall has forces out of its plane, fa: وارد شدن نیروهای خارج از صفحه دیوار حائل}
    when: {kind: wall}
    only: retaining
    require: not least(Mu2 == 0)
    otherwise: forces
    examples:
      - {retaining: true, Mu2: 40, expect: pass}
      - {retaining: true, Mu2: 0, expect: unchecked}
      - {retaining: false, expect: exempt}

  - id: wall.column-like
    clause: 9-12-5-1
    evidence: recalled
    title: {en: A wall is longer than a column, fa: نسبت طول به ضخامت دیوار (تفکیک دیوار از ستون)}
    when: {kind: wall, ductility: [low, gravity]}
    only: not has_flange and lw <= 3 * h
    require: by_hand
    note:
      en: A member no longer than three thicknesses needs a column's least steel and ties. Give it as a column.
      fa: عضوی که طول آن بیش از سه برابر ضخامت نیست به حداقل آرماتور و تنگ ستون نیاز دارد. آن را به‌صورت ستون وارد کنید.
    examples:
      - {has_flange: false, lw: 900, h: 300, expect: unchecked}
      - {has_flange: false, lw: 950, h: 300, expect: exempt}

  - id: wall.statics-height
    clause: 9-20-7-9-1
    evidence: recalled
    title:
      en: Shear of a wall that its moments show to be taller
      fa: برش دیواری که نسبت لنگر به برش آن از ارتفاع واردشده بیشتر است
    when: {kind: wall, ductility: [intermediate, high]}
    only: earthquake and hwcs / lw < 2 and Mu > 1.5 * Vu * hw
    require: 3 * Vu <= Vr_wall
    otherwise: wall_height
    unit: kN
    note:
      en: >-
        A squat wall's shear is hardly amplified. Where the moment over the shear is far more than the height given,
        the wall must carry the greatest amplification.
      fa: >-
        برش دیوار کوتاه چندان تشدید نمی‌شود. هر جا نسبت لنگر به برش بسیار بیش از ارتفاع داده‌شده باشد، دیوار باید
        بیشترین تشدید را تحمل کند.
    examples:
      - {earthquake: true, hwcs: 3000, hw: 3000, lw: 4000, Mu: 9000, Vu: 900, Vr_wall: 2700, expect: pass}
      - {earthquake: true, hwcs: 3000, hw: 3000, lw: 4000, Mu: 9000, Vu: 900, Vr_wall: 2600, expect: unchecked}
      - {earthquake: true, hwcs: 3000, hw: 3000, lw: 4000, Mu: 2700, Vu: 900, expect: exempt}

  - id: wall.statics-shear
    clause: 9-13-5-1-1
    evidence: text
    source: [scan, retyped]
    title:
      en: Strength at the shear that a wall's end moments imply
      fa: مقاومت دیوار در برش حاصل از تعادل لنگرهای دو انتها
    when: {kind: wall}
    only: V_statics > 0
    require: V_statics * (V_wall / Vu if Vu > 0 else 5) <= Vr_wall
    otherwise: forces
    unit: kN
    note:
      en: >-
        Bazbin's own check of the forces given; the code has no such provision. The end moments differ by more than
        the given shear explains. The shear that they imply is amplified as the given one is, or five times where none
        is given.
      fa: >-
        این کنترل را نرم‌افزار برای بررسی نیروهای ورودی افزوده است و چنین ضابطه‌ای در آیین‌نامه نیست. اختلاف لنگرهای دو
        انتها بیش از مقداری است که برش داده‌شده ایجاد می‌کند. برش حاصل از آن‌ها به همان نسبت برش داده‌شده، و اگر برشی
        داده نشده باشد پنج برابر، تشدید می‌شود.
    examples:
      - {V_statics: 600, Vu: 100, V_wall: 150, Vr_wall: 900, expect: pass, value: 900}
      - {V_statics: 600, Vu: 100, V_wall: 150, Vr_wall: 890, expect: unchecked}
      - {V_statics: 0, expect: exempt}

  - id: wall.earthquake-forces
    clause: 9-20-7-9-1
    evidence: text
    source: [scan, retyped]
    title: {en: A seismic wall has forces with earthquake, fa: وارد شدن نیروهای زلزله برای دیوار باربر لرزه‌ای}
    when: {kind: wall, ductility: [intermediate, high]}
    require: not least(not may_quake)
    otherwise: forces
    note:
      en: >-
        Bazbin's own check of the forces given; the code has no such provision.
      fa: این کنترل را نرم‌افزار برای بررسی نیروهای ورودی افزوده است و چنین ضابطه‌ای در آیین‌نامه نیست.
    examples:
      - {may_quake: true, expect: pass}
      - {may_quake: false, expect: unchecked}

  - id: wall.outside-system
    clause: 9-20-10-1
    evidence: recalled
    title:
      en: A wall outside the seismic system takes little of the earthquake
      fa: ناچیز بودن سهم دیوار خارج از سیستم باربر لرزه‌ای از نیروی زلزله
    when: {kind: wall, ductility: gravity, system_ductility: [intermediate, high]}
    only: may_quake
    require: max(Vu / (0.083 * sqrt(fc) * Acv), (stress - Nu / Ag) / (0.62 * sqrt(fc))) <= 1
    otherwise: by_hand
    note:
      en: >-
        This is a screen, not a limit of the code. A wall whose shear stress exceeds 0.083 √f'c, or whose bending
        stress exceeds the modulus of rupture, helps to resist the earthquake: the reviewer must show that the system
        does not rely on it.
      fa: >-
        این کنترل تقریبی است و حد آن از آیین‌نامه نیست. دیواری که تنش برشی آن از ۰٫۰۸۳ جذر مقاومت بتن یا تنش خمشی آن از
        مدول گسیختگی بیشتر شود در تحمل زلزله سهیم است؛ مهندس کنترل‌کننده باید نشان دهد که سیستم به آن متکی نیست.
    examples:
      - {may_quake: true, fc: 25, Acv: 1000000, Ag: 1000000, Nu: 1000, stress: 4, Vu: 415, expect: pass}
      - {may_quake: true, fc: 25, Acv: 1000000, Ag: 1000000, Nu: 1000, stress: 4, Vu: 420, expect: unchecked}
      - {may_quake: true, fc: 25, Acv: 1000000, Ag: 1000000, Nu: 1000, stress: 4.2, Vu: 100, expect: unchecked}
      - {may_quake: false, expect: exempt}

  - id: wall.shear-tension
    clause: 9-13-5-3-4
    evidence: secondary
    source: [scan, retyped]
    title: {en: Shear strength of a special wall in net tension, fa: مقاومت برشی دیوار ویژه در کشش خالص}
    when: {kind: wall, ductility: [intermediate, high]}
    only: Nu < 0
    require: Ve <= phi_wall * Vn_ordinary
    otherwise: by_hand
    unit: kN
    note:
      en: >-
        The seismic formula has no term for axial load, but that of ordinary walls has. A wall that meets only the
        first is left to the reviewer.
      fa: >-
        رابطه لرزه‌ای جمله‌ای برای بار محوری ندارد، ولی رابطه دیوار معمولی دارد. دیواری که تنها رابطه نخست را برآورده
        کند نیازمند نظر مهندس کنترل‌کننده است.
    examples:
      - {Nu: -100, Ve: 750, phi_wall: 0.75, Vn_ordinary: 1000, expect: pass}
      - {Nu: -100, Ve: 760, phi_wall: 0.75, Vn_ordinary: 1000, expect: unchecked}
      - {Nu: 0, expect: exempt}
