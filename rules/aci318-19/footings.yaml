# Spread footings. Areas and forces are for the whole width. Some formulas are in the files of slabs.
formulas:
  - name: corrosive
    like: mabhas9-1399
    clause: "20.5.1.3"
    evidence: secondary
    source: [digest, wiki]
    when: {kind: [footing, tie-beam]}

  - name: cover_min
    like: mabhas9-1399
    clause: "20.5.1.3"
    evidence: secondary
    source: [digest, wiki]
    when: {kind: footing}
    formula: cover_weather if given(blinding, 0 if given(exposure == "earth", 0) else either(0, 1)) else 75

  - name: As_needed
    like: mabhas9-1399
    clause: "13.3.3.3"
    evidence: secondary
    source: [digest, cirsoc]
    when: {kind: footing}

  - name: N_overturning
    like: mabhas9-1399
    clause: "13.2.6"
    evidence: recalled
    when: {kind: footing}

  - name: size_factor
    like: mabhas9-1399
    clause: "13.2.6.2"
    evidence: secondary
    source: [digest, cirsoc]
    when: {kind: footing}

  - name: punching_size
    like: mabhas9-1399
    clause: "13.2.6.2"
    evidence: secondary
    source: [digest, cirsoc]
    when: {kind: footing}

  - name: psi_t
    like: mabhas9-1399
    clause: "25.4.2.4"
    evidence: secondary
    source: [digest, cirsoc, programs]
    when: {kind: footing}

  - name: psi_s
    like: mabhas9-1399
    clause: "25.4.2.4"
    evidence: secondary
    source: [digest, cirsoc, programs]
    when: {kind: footing}

  - name: psi_g
    like: mabhas9-1399
    clause: "25.4.2.4"
    evidence: secondary
    source: [digest, cirsoc, programs]
    when: {kind: footing}
    formula: 1 if fy <= 420 else 1.15 if fy <= 552 else 1.3

  - name: confinement
    like: mabhas9-1399
    clause: "25.4.2.4"
    evidence: secondary
    source: [digest, cirsoc, programs]
    when: {kind: footing}

  - name: ld
    like: mabhas9-1399
    clause: "25.4.2.4"
    evidence: secondary
    source: [digest, cirsoc, programs]
    when: {kind: footing}
    formula: max(min(psi_s / (1.1 * confinement), 1 / ld_divisor) * fy * psi_t * psi_g * db / (lam_bond * root_fc), 300)

  - name: lam_bond
    like: mabhas9-1399
    clause: "25.4"
    evidence: secondary
    source: [digest, cirsoc]
    when: {kind: footing}

  - name: psi_r
    like: mabhas9-1399
    clause: "25.4.3.1"
    evidence: secondary
    source: [digest, programs]
    when: {kind: footing}
    formula: 1 if db <= 36 and bar_pitch >= 6 * db else 1.6

  - name: psi_o
    like: mabhas9-1399
    clause: "25.4.3.1"
    evidence: secondary
    source: [digest, programs]
    when: {kind: footing}
    formula: 1 if db <= 36 and cover >= 6 * db else 1.25

  - name: psi_c
    like: mabhas9-1399
    clause: "25.4.3.1"
    evidence: secondary
    source: [digest, programs]
    when: {kind: footing}

  - name: ldh
    like: mabhas9-1399
    clause: "25.4.3.1"
    evidence: secondary
    source: [digest, programs]
    when: {kind: footing}
    formula: max(fy * psi_r * psi_o * psi_c * db ** 1.5 / (23 * lam_bond * root_fc), 8 * db, 150)

  - name: ld_needed
    like: mabhas9-1399
    clause: "25.4.10"
    evidence: secondary
    source: [digest, cirsoc]
    when: {kind: footing}

  - name: takes_brittle_phi
    like: mabhas9-1399
    clause: "21.2.4.1"
    evidence: secondary
    source: [wall-notes]
    when: {kind: column}

  - name: takes_brittle_phi
    like: mabhas9-1399
    clause: "21.2.4.1"
    evidence: secondary
    source: [wall-notes]
    when: {kind: wall}

  - name: phi_foundation
    like: mabhas9-1399
    clause: "21.2.4.3"
    evidence: secondary
    source: [digest, wall-notes]
    when: {kind: footing}

  - name: column_psi_r
    like: mabhas9-1399
    clause: "25.4.3.2"
    evidence: secondary
    source: [programs]
    when: {kind: footing}
    formula: 1.6 if db_column > 36 else 1 if pitch_column >= 6 * db_column else given(by_hand, either(1.6, 1))
    note:
      en: Ties round the hooks within the footing are not known, so close bars are tried with and without them.
      fa: >-
        وجود تنگ پیرامون قلاب‌ها در داخل شالوده معلوم نیست؛ بنابراین میلگردهای نزدیک به هم در دو حالت با تنگ و بدون تنگ
        بررسی می‌شوند.

  - name: column_psi_o
    like: mabhas9-1399
    clause: "25.4.3.2"
    evidence: secondary
    source: [programs]
    when: {kind: footing}
    formula: 1.25 if db_column > 36 else 1 if least(overhang) >= 6 * db_column else given(by_hand, either(1.25, 1))

  - name: ldh_column
    like: mabhas9-1399
    clause: "25.4.3.1"
    evidence: secondary
    source: [programs]
    when: {kind: footing}
    formula: >-
      max(fy_column * (1.2 if epoxy_column else 1) * column_psi_r * column_psi_o * psi_c * db_column ** 1.5 / (23 *
      lam_bond * root_fc), 8 * db_column, 150)

  - name: b_slab
    like: mabhas9-1399
    clause: "8.4.2.2"
    evidence: secondary
    source: [digest, cirsoc]
    when: {kind: footing}

  - name: gamma_f
    like: mabhas9-1399
    clause: "8.4.2.2"
    evidence: secondary
    source: [digest, cirsoc]
    when: {kind: footing}

  - name: ld_divisor
    like: mabhas9-1399
    clause: "25.4.2.3"
    evidence: secondary
    source: [digest, cirsoc, programs]
    when: {kind: footing}

rules:
  - id: footing.concrete-min
    like: mabhas9-1399
    clause: "19.2.1.1"
    evidence: secondary
    source: [digest, seismic-notes]
    when: {kind: [footing, tie-beam]}
    require: fc >= (either(21, 17) if given(ductility == "high", either(1, 0)) else 17)
    note:
      en: Foundations in Seismic Design Categories D to F need 21 MPa, except under some low houses.
      fa: شالوده در گروه‌های طراحی لرزه‌ای D تا F، جز در برخی ساختمان‌های مسکونی کوتاه، به ۲۱ مگاپاسکال نیاز دارد.
    examples:
      - {fc: 21, expect: pass}
      - {fc: 20, ductility: high, expect: unchecked}
      - {fc: 16, expect: fail}

  - id: footing.cover
    like: mabhas9-1399
    clause: "20.5.1.3"
    evidence: secondary
    source: [digest, wiki]
    when: {kind: footing}
    examples:
      - {inset: 0, is_top: false, db: 20, cover: 75, expect: pass}
      - {inset: 0, is_top: false, db: 20, cover: 70, blinding: false, expect: fail, limit: 75}
      - {inset: 0, is_top: false, db: 20, cover: 50, blinding: true, expect: pass}
      - {inset: 0, is_top: false, db: 20, cover: 60, expect: unchecked}
      - {inset: 0, is_top: false, db: 20, cover: 40, expect: fail, limit: 50}

  - id: footing.thickness
    like: mabhas9-1399
    clause: "13.3.1.2"
    evidence: secondary
    source: [digest, cirsoc]
    title: {en: Least effective depth, fa: حداقل ارتفاع مؤثر شالوده}
    when: {kind: footing}
    only: not is_top
    require: d >= 150
    examples:
      - {is_top: false, d: 150, expect: pass}
      - {is_top: false, d: 145, expect: fail}

  - id: footing.steel-min
    like: mabhas9-1399
    clause: "8.6.1.1"
    evidence: secondary
    source: [digest, cirsoc, wiki]
    when: {kind: footing}
    note: {en: The bottom bars alone must give this area., fa: این مساحت باید تنها با آرماتور پایین تأمین شود.}

  - id: footing.top-steel
    like: mabhas9-1399
    clause: "18.13.2"
    evidence: recalled
    when: {kind: footing, ductility: [intermediate, high]}
    note:
      en: The top is a tension face whenever the column pulls on the footing.
      fa: هر گاه ستون در کشش باشد، وجه بالای شالوده کششی است.

  - id: footing.top-steel
    like: mabhas9-1399
    clause: "8.6.1.1"
    evidence: secondary
    source: [cirsoc, wiki]
    when: {kind: footing, ductility: [low, gravity]}
    note:
      en: The top is a tension face whenever the column pulls on the footing.
      fa: هر گاه ستون در کشش باشد، وجه بالای شالوده کششی است.

  - id: footing.spacing
    like: mabhas9-1399
    clause: "8.7.2.2"
    evidence: secondary
    source: [digest, wiki]
    when: {kind: footing}
    require: s <= min(2 * h, 457.2 if inch_pound else 450)
    examples:
      - {is_top: false, As: 2000, h: 400, s: 450, expect: pass}
      - {is_top: false, As: 2000, h: 400, s: 460, expect: fail, limit: 450}
      - {is_top: false, As: 2000, h: 150, s: 310, expect: fail, limit: 300}

  - id: footing.clear-spacing
    like: mabhas9-1399
    clause: "25.2.1"
    evidence: secondary
    source: [digest, cirsoc]
    when: {kind: footing}

  - id: footing.band
    like: mabhas9-1399
    clause: "13.3.3.3"
    evidence: secondary
    source: [digest, cirsoc]
    when: {kind: footing}
    note:
      en: The share is of the steel needed, so evenly spaced bars pass if there are enough to spare.
      fa: >-
        سهم نوار میانی از آرماتور لازم حساب شده است؛ بنابراین توزیع یکنواخت، اگر آرماتور اضافی کافی داشته باشد، پذیرفته
        می‌شود.

  - id: footing.outside-band
    like: mabhas9-1399
    clause: "13.3.3.3"
    evidence: secondary
    source: [digest, cirsoc]
    when: {kind: footing}

  - id: footing.overturning
    like: mabhas9-1399
    clause: "13.2.6"
    evidence: recalled
    when: {kind: footing}
    note:
      en: >-
        Bare equilibrium under factored loads, with no help from tie beams. The soil on the footing counts only if
        weight is given.
      fa: >-
        تنها تعادل زیر بارهای ضریب‌دار و بدون کمک کلاف‌ها کنترل شده است. وزن خاک روی شالوده فقط در صورتی منظور می‌شود که
        وزن وارد شده باشد.

  - id: footing.flexure
    like: mabhas9-1399
    clause: "13.2.7.1"
    evidence: secondary
    source: [digest, cirsoc]
    when: {kind: footing}

  - id: footing.tension-controlled
    like: mabhas9-1399
    clause: "8.3.3.1"
    evidence: secondary
    source: [digest, cirsoc]
    when: {kind: footing}

  - id: footing.shear
    like: mabhas9-1399
    clause: "13.2.7.2"
    evidence: secondary
    source: [digest, cirsoc]
    when: {kind: footing}

  - id: footing.punching
    like: mabhas9-1399
    clause: "22.6"
    evidence: secondary
    source: [digest, cirsoc]
    when: {kind: footing}

  - id: footing.development
    like: mabhas9-1399
    clause: "13.2.8"
    evidence: secondary
    source: [digest, cirsoc]
    when: {kind: footing}
    note:
      en: Bars are taken as uncoated.
      fa: میلگردها بدون اندود فرض شده‌اند.
    examples:
      - {ductility: high, is_top: false, fc: 25, fy: 400, db: 20, cover: 75, bar_pitch: 200, hooked: false, overhang: 700, expect: pass, limit: 581.8}
      - {ductility: high, is_top: false, fc: 25, fy: 400, db: 20, cover: 75, bar_pitch: 200, hooked: false, overhang: 600, expect: fail}
      - {ductility: high, is_top: false, fc: 25, fy: 400, db: 20, cover: 75, bar_pitch: 200, hooked: true, overhang: 600, expect: pass, limit: 325.9}
      - {ductility: high, is_top: false, fc: 25, fy: 400, db: 20, cover: 75, bar_pitch: 200, overhang: 600, expect: unchecked}

  - id: footing.bearing
    like: mabhas9-1399
    clause: "22.8.3"
    evidence: recalled
    when: {kind: footing}

  - id: footing.sliding
    like: mabhas9-1399
    clause: "13.2.6.1"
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
    clause: "8.4.2.2"
    evidence: secondary
    source: [digest, cirsoc]
    when: {kind: footing}

  - id: footing.column-bars
    like: mabhas9-1399
    clause: "18.13.2.2"
    evidence: recalled
    when: {kind: footing, ductility: [intermediate, high]}
    examples:
      - {carries_seismic_column: true, is_top: false, fc: 25, fy_column: 400, epoxy_column: false, db: 20,
         db_column: 25, pitch_column: 160, overhang: 900, d: 380, expect: pass, limit: 364.4}
      - {carries_seismic_column: true, is_top: false, fc: 25, fy_column: 400, epoxy_column: false, db: 20,
         db_column: 25, pitch_column: 160, overhang: 900, d: 365, expect: fail}
      - {carries_seismic_column: true, is_top: false, fc: 25, fy_column: 400, epoxy_column: false, db: 20,
         db_column: 25, pitch_column: 100, overhang: 900, d: 500, expect: unchecked}
      - {carries_seismic_column: true, is_top: false, fc: 25, fy_column: 400, epoxy_column: false, db: 20,
         db_column: 25, pitch_column: 100, overhang: 900, d: 600, expect: pass, limit: 583.0}
      - {carries_seismic_column: true, is_top: false, fc: 25, fy_column: 400, epoxy_column: false, db: 20,
         db_column: 25, pitch_column: 160, overhang: 100, d: 400, expect: unchecked}

  - id: footing.edge-ties
    like: mabhas9-1399
    clause: "18.13.2"
    evidence: recalled
    when: {kind: footing, ductility: [intermediate, high]}

  - id: footing.column-steel-min
    like: mabhas9-1399
    clause: "8.6.1.2"
    evidence: secondary
    source: [digest, cirsoc]
    when: {kind: footing}

  - id: footing.earthquake-forces
    like: mabhas9-1399
    clause: "5.3.1"
    evidence: recalled
    when: {kind: footing, ductility: [intermediate, high]}

manual:
  - clause: "13"
    evidence: recalled
    title:
      en: Soil bearing, settlement, sliding and the margin against overturning
      fa: تنش مجاز خاک، نشست، لغزش و ضریب اطمینان واژگونی
    when: {kind: footing}
  - clause: "13.3"
    evidence: recalled
    title:
      en: >-
        Foundations that the files do not describe: among them eccentric, stepped, strip, combined and mat footings,
        grade and strap beams, slabs on ground, piles and pile caps
      fa: >-
        شالوده‌هایی که در فایل‌ها نیامده‌اند: از جمله شالوده خارج از مرکز، پلکانی، نواری، مرکب و گسترده، تیر روی زمین و
        باسکولی، دال روی زمین، شمع و سر شمع
    when: {kind: [beam, column, wall, footing, tie-beam]}
  - clause: "16.3"
    evidence: recalled
    title:
      en: Bearing, shear transfer and dowels where columns and walls meet the foundation
      fa: مقاومت اتکایی، انتقال برش و آرماتور انتظار در اتصال ستون و دیوار به شالوده
    when: {kind: [column, wall, footing]}
  - clause: "18.13.2"
    evidence: recalled
    title:
      en: Anchorage, hooks and ties of column bars within the footing
      fa: مهار، قلاب و آرماتور عرضی میلگردهای ستون درون شالوده
    when: {kind: footing, ductility: [intermediate, high]}
  - clause: "18.13.4"
    evidence: recalled
    title: {en: Whether the footings need ties in both directions, fa: لزوم کلاف‌بندی شالوده‌ها در دو راستا}
    when: {kind: footing, ductility: [intermediate, high]}
