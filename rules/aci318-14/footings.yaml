# Spread footings. Areas and forces are for the whole width. Some formulas are in the files of slabs.
formulas:
  - name: corrosive
    like: aci318-19
    clause: "20.6.1.3"
    evidence: secondary
    source: [nscp-table, sni-notes]
    when: {kind: [footing, tie-beam]}

  - name: cover_min
    like: aci318-19
    clause: "20.6.1.3"
    evidence: secondary
    source: [nscp-table, sni-notes]
    when: {kind: footing}

  - name: As_needed
    like: aci318-19
    clause: "13.3.3.3"
    evidence: secondary
    source: [nscp-programs]
    when: {kind: footing}

  - name: N_overturning
    like: aci318-19
    clause: "13.2.6"
    evidence: recalled
    when: {kind: footing}

  - name: psi_t
    like: aci318-19
    clause: "25.4.2.3"
    evidence: secondary
    source: [nscp-table]
    when: {kind: footing}

  - name: psi_s
    like: aci318-19
    clause: "25.4.2.3"
    evidence: recalled
    when: {kind: footing}

  - name: confinement
    like: aci318-19
    clause: "25.4.2.3"
    evidence: recalled
    when: {kind: footing}

  - name: ld
    like: aci318-19
    clause: "25.4.2.3"
    evidence: recalled
    when: {kind: footing}
    formula: max(min(psi_s / (1.1 * confinement), 1 / ld_divisor) * fy * psi_t * db / (lam_bond * root_fc), 300)

  - name: lam_bond
    like: aci318-19
    clause: "25.4"
    evidence: secondary
    source: [nscp-table, sni-notes]
    when: {kind: footing}

  - name: psi_c
    like: aci318-19
    clause: "25.4.3.1"
    evidence: secondary
    source: [nscp-table]
    title: {en: Factor for the cover of a hook, fa: ضریب پوشش قلاب}
    when: {kind: footing}
    formula: 0.7 if db <= 36 and cover >= 65 else 1

  - name: ldh
    like: aci318-19
    clause: "25.4.3.1"
    evidence: secondary
    source: [nscp-table, sni-notes]
    when: {kind: footing}
    formula: max(0.24 * fy * psi_c * db / (lam_bond * root_fc), 8 * db, 150)

  - name: ld_needed
    like: mabhas9-1399
    clause: "25.4.10"
    evidence: recalled
    when: {kind: footing}

  - name: ldh_column
    like: mabhas9-1399
    clause: "25.4.3.1"
    evidence: secondary
    source: [nscp-table, sni-notes]
    when: {kind: footing}
    formula: >-
      max(0.24 * fy_column * (1.2 if epoxy_column else 1) * (1 if db_column > 36 else 0.7 if least(overhang) >= 65 and
      cover + db >= 50 else given(by_hand, either(1, 0.7))) * db_column / (lam_bond * root_fc), 8 * db_column, 150)

  - name: b_slab
    like: mabhas9-1399
    clause: "8.4.2.3"
    evidence: recalled
    when: {kind: footing}

  - name: gamma_f
    like: mabhas9-1399
    clause: "8.4.2.3"
    evidence: secondary
    source: [nscp-table]
    when: {kind: footing}

  - name: ld_divisor
    like: mabhas9-1399
    clause: "25.4.2.2"
    evidence: recalled
    when: {kind: footing}

rules:
  - id: footing.concrete-min
    like: aci318-19
    clause: "19.2.1.1"
    evidence: secondary
    source: [sni-notes]
    when: {kind: [footing, tie-beam]}
    require: fc >= 17
    examples:
      - {fc: 17, expect: pass}
      - {fc: 16, expect: fail}

  - id: footing.cover
    like: aci318-19
    clause: "20.6.1.3"
    evidence: secondary
    source: [nscp-table, sni-notes]
    when: {kind: footing}

  - id: footing.thickness
    like: aci318-19
    clause: "13.3.1.2"
    evidence: secondary
    source: [nscp-table]
    when: {kind: footing}

  - id: footing.steel-min
    like: aci318-19
    clause: "8.6.1.1"
    evidence: secondary
    source: [nscp-table]
    when: {kind: footing}
    note: {en: The bottom bars alone must give this area., fa: این مساحت باید تنها با آرماتور پایین تأمین شود.}

  - id: footing.top-steel
    like: aci318-19
    clause: 18.13.2.4
    evidence: recalled
    source: [design-program]
    when: {kind: footing, ductility: [intermediate, high]}
    note:
      en: The top is a tension face whenever the column pulls on the footing.
      fa: هر گاه ستون در کشش باشد، وجه بالای شالوده کششی است.

  - id: footing.top-steel
    like: aci318-19
    clause: "8.6.1.1"
    evidence: secondary
    source: [nscp-table]
    when: {kind: footing, ductility: [low, gravity]}
    note:
      en: The top is a tension face whenever the column pulls on the footing.
      fa: هر گاه ستون در کشش باشد، وجه بالای شالوده کششی است.

  - id: footing.spacing
    like: aci318-19
    clause: "8.7.2.2"
    evidence: secondary
    source: [nscp-table]
    when: {kind: footing}

  - id: footing.clear-spacing
    like: aci318-19
    clause: "25.2.1"
    evidence: secondary
    source: [design-program, sni-notes]
    when: {kind: footing}

  - id: footing.band
    like: aci318-19
    clause: "13.3.3.3"
    evidence: secondary
    source: [nscp-programs]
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
    source: [nscp-programs]
    when: {kind: footing}

  - id: footing.overturning
    like: aci318-19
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
    like: aci318-19
    clause: "13.2.7.1"
    evidence: secondary
    source: [nscp-table]
    when: {kind: footing}

  - id: footing.tension-controlled
    like: aci318-19
    clause: "8.3.3.1"
    evidence: recalled
    title: {en: Least net tensile strain, fa: حداقل کرنش خالص کششی}
    when: {kind: footing}
    require: eps_t >= 0.004
    examples:
      - {is_top: false, As: 2000, eps_t: 0.0045, expect: pass}
      - {is_top: false, As: 2000, eps_t: 0.0039, expect: fail}

  - id: footing.shear
    like: aci318-19
    clause: "13.2.7.2"
    evidence: secondary
    source: [nscp-table]
    when: {kind: footing}
    require: Vu <= phi_v * Vc
    examples:
      - {is_top: false, fc: 25, b: 2000, d: 500, As: 8000, Vu: 630, expect: pass, limit: 637.5}
      - {is_top: false, fc: 25, b: 2000, d: 500, As: 8000, Vu: 640, expect: fail}

  - id: footing.punching
    like: aci318-19
    clause: "22.6"
    evidence: secondary
    source: [nscp-table]
    when: {kind: footing}
    require: vu <= phi_v * vc_plain

  - id: footing.development
    like: aci318-19
    clause: "13.2.8"
    evidence: secondary
    source: [design-program]
    when: {kind: footing}
    note:
      en: Bars are taken as uncoated.
      fa: میلگردها بدون اندود فرض شده‌اند.
    examples:
      - {ductility: high, is_top: false, fc: 25, fy: 400, db: 20, cover: 75, bar_pitch: 200, hooked: false, overhang: 700, expect: pass, limit: 581.8}
      - {ductility: high, is_top: false, fc: 25, fy: 400, db: 20, cover: 75, bar_pitch: 200, hooked: false, overhang: 600, expect: fail}
      - {ductility: high, is_top: false, fc: 25, fy: 400, db: 20, cover: 75, bar_pitch: 200, hooked: true, overhang: 600, expect: pass, limit: 268.8}
      - {ductility: high, is_top: false, fc: 25, fy: 400, db: 20, cover: 75, bar_pitch: 200, overhang: 600, expect: unchecked}

  - id: footing.bearing
    like: mabhas9-1399
    clause: "22.8.3"
    evidence: recalled
    when: {kind: footing}

  - id: footing.sliding
    like: mabhas9-1399
    clause: "13.2.6"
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
    clause: "8.4.2.3"
    evidence: recalled
    when: {kind: footing}

  - id: footing.column-bars
    like: mabhas9-1399
    clause: "18.13.2.1"
    evidence: secondary
    source: [design-program]
    when: {kind: footing, ductility: high}
    examples:
      - {carries_seismic_column: true, is_top: false, fc: 25, fy_column: 400, epoxy_column: false, db: 20, cover: 75,
         db_column: 25, pitch_column: 100, overhang: 900, d: 350, expect: pass, limit: 336}
      - {carries_seismic_column: true, is_top: false, fc: 25, fy_column: 400, epoxy_column: false, db: 20, cover: 75,
         db_column: 25, pitch_column: 100, overhang: 900, d: 340, expect: fail}
      - {carries_seismic_column: true, is_top: false, fc: 25, fy_column: 400, epoxy_column: false, db: 20, cover: 75,
         db_column: 25, pitch_column: 100, overhang: 50, d: 400, expect: unchecked}
      - {carries_seismic_column: true, is_top: false, fc: 25, fy_column: 400, epoxy_column: false, db: 20, cover: 75,
         db_column: 40, pitch_column: 200, overhang: 900, d: 700, expect: fail, limit: 768}

  - id: footing.edge-ties
    like: mabhas9-1399
    clause: "18.13.2"
    evidence: recalled
    when: {kind: footing, ductility: high}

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
  - clause: "18.13.3"
    evidence: recalled
    title: {en: Whether the footings need ties in both directions, fa: لزوم کلاف‌بندی شالوده‌ها در دو راستا}
    when: {kind: footing, ductility: [intermediate, high]}
