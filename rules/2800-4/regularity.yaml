# The classes of irregularity, and what follows from them. The building has a class if any of its storeys does.
formulas:
  - name: diaphragm_force
    symbol: "F_{p}"
    clause: 2800 3-8
    evidence: recalled
    title: {en: Force on the diaphragm, fa: نیروی جانبی دیافراگم}
    when: {kind: storey}
    formula: clip(C * shear_over_weight, 0.5 * A * I, A * I) * floor_weight
    unit: kN

conditions:
  - name: recessed
    clause: 2800 1-7-1
    evidence: recalled
    title: {en: Re-entrant corner, fa: نامنظمی هندسی در پلان}
    when: {kind: [building, storey]}
    test: recess_share > 0.2

  - name: open_diaphragm
    clause: 2800 1-7-1
    evidence: recalled
    title: {en: Irregular diaphragm, fa: نامنظمی در دیافراگم}
    when: {kind: [building, storey]}
    test: opening_share > 0.5 or floor_to_neighbour > either(1.5, 2)

  - name: non_parallel
    clause: 2800 1-7-1
    evidence: recalled
    title: {en: Non-parallel systems, fa: نامنظمی سیستم‌های غیرموازی}
    when: {kind: [building, storey]}
    test: frame_skew > either(1, 15)
    note:
      en: No angle is known to be given. Frames within 1 degree are taken as parallel, and those beyond 15 as not.
      fa: >-
        معلوم نیست این بند زاویه‌ای تعیین کرده باشد. قاب‌های با انحراف تا ۱ درجه موازی و با انحراف بیش از ۱۵ درجه
        غیرموازی گرفته می‌شوند.

  - name: discontinuous
    clause: 2800 1-7
    evidence: recalled
    title: {en: Discontinuous lateral system, fa: قطع سیستم باربر جانبی}
    when: {kind: [building, storey]}
    test: stands_on_beams

  - name: eccentric
    clause: Mabhas-6 6-11-3
    evidence: secondary
    source: articles
    title:
      en: Centres of mass and rigidity more than 5 % apart
      fa: فاصله مرکز جرم و مرکز سختی بیش از ۵ درصد بعد ساختمان
    when: {kind: [building, storey]}
    test: largest(centre_offset) > 0.05
    note: {en: "This is advice, and fails nothing.", fa: این بند توصیه است و رعایت نشدن آن مغایرت به حساب نمی‌آید.}

  - name: soft
    clause: 2800 1-7-2
    evidence: recalled
    title: {en: Soft storey, fa: طبقه نرم}
    when: {kind: [building, storey]}
    test: least(stiffness_to_next) < 0.7 or least(stiffness_to_three) < 0.8

  - name: very_soft
    clause: 2800 1-7-2
    evidence: recalled
    title: {en: Very soft storey, fa: طبقه خیلی نرم}
    when: {kind: [building, storey]}
    test: least(stiffness_to_next) < 0.6 or least(stiffness_to_three) < 0.7

  - name: weak
    clause: 2800 1-7-2
    evidence: recalled
    title: {en: Weak storey, fa: طبقه ضعیف}
    when: {kind: [building, storey]}
    test: least(strength_to_next) < 0.8

  - name: very_weak
    clause: 2800 1-7-2
    evidence: recalled
    title: {en: Very weak storey, fa: طبقه خیلی ضعیف}
    when: {kind: [building, storey]}
    test: least(strength_to_next) < 0.65

  - name: heavy
    clause: 2800 1-7-2
    evidence: recalled
    title: {en: Irregular in mass, fa: نامنظمی جرمی}
    when: {kind: [building, storey]}
    test: mass_to_neighbour > 1.5

  - name: set_back
    clause: 2800 1-7-2
    evidence: recalled
    title: {en: Irregular geometry in height, fa: نامنظمی هندسی در ارتفاع}
    when: {kind: [building, storey]}
    test: largest(width_to_neighbour) > 1.3

  - name: irregular_in_plan
    clause: 2800 1-7-1
    evidence: recalled
    title: {en: Irregular in plan, fa: نامنظم در پلان}
    when: {kind: building}
    test: torsional or recessed or open_diaphragm or non_parallel or (discontinuous and either(1, 0))
    note:
      en: >-
        A member that stops is an irregularity in plan if it moves out of its plane, and in height if not. Both are
        tried.
      fa: >-
        قطع عضو باربر جانبی اگر با جابه‌جایی خارج از صفحه همراه باشد نامنظمی در پلان و در غیر این صورت نامنظمی در ارتفاع
        است. هر دو حالت بررسی می‌شود.

  - name: irregular_in_height
    clause: 2800 1-7-2
    evidence: recalled
    title: {en: Irregular in height, fa: نامنظم در ارتفاع}
    when: {kind: building}
    test: soft or weak or heavy or set_back or discontinuous

  - name: irregular
    clause: 2800 1-7
    evidence: recalled
    title: {en: Irregular building, fa: ساختمان نامنظم}
    when: {kind: building}
    test: irregular_in_plan or irregular_in_height

  - name: needs_dynamic
    clause: 2800 3-2-2
    evidence: recalled
    title: {en: The static method is not allowed, fa: روش استاتیکی معادل مجاز نیست}
    when: {kind: building}
    test: n_storeys > 3 and (H >= 50000 or torsional or heavy or soft or (set_back and either(1, 0)))
    note:
      en: Whether irregular geometry in height rules the static method out is not known. Both are tried.
      fa: معلوم نیست که نامنظمی هندسی در ارتفاع نیز مانع کاربرد روش استاتیکی است یا نه. هر دو حالت بررسی می‌شود.

rules:
  - id: building.analysis-method
    clause: 2800 3-2-2
    evidence: recalled
    title:
      en: Dynamic analysis where the static method is not allowed
      fa: تحلیل دینامیکی در ساختمانی که روش استاتیکی برای آن مجاز نیست
    when: {kind: building}
    require: (spectrum_design and spectrum_throughout) or not needs_dynamic
    examples:
      - {n_storeys: 3, torsional: true, spectrum_design: false, expect: pass}
      - {n_storeys: 4, H: 14, greatest_torsion: 1.21, spectrum_design: false, expect: fail}
      - {n_storeys: 4, H: 14, greatest_torsion: 1.21, spectrum_design: true, spectrum_throughout: true, expect: pass}
      - {n_storeys: 4, H: 14, greatest_torsion: 1.21, spectrum_design: true, expect: unchecked}
      - {n_storeys: 14, H: 49, greatest_torsion: 1.19, mass_to_neighbour: 1.49, stiffness_to_next: 0.71,
         stiffness_to_three: 0.81, width_to_neighbour: 1.29, spectrum_design: false, expect: pass}
      - {n_storeys: 15, H: 51, spectrum_design: false, expect: fail}
      - {n_storeys: 6, mass_to_neighbour: 1.51, spectrum_design: false, expect: fail}
      - {n_storeys: 6, stiffness_to_next: 0.69, spectrum_design: false, expect: fail}
      - {n_storeys: 6, stiffness_to_three: 0.79, spectrum_design: false, expect: fail}

  - id: storey.very-weak
    clause: 2800 1-7-3
    evidence: recalled
    title: {en: No very weak storey, fa: ممنوعیت طبقه خیلی ضعیف}
    when: {kind: storey}
    only: zone <= 3 or n_storeys > 3 or H > 10000
    require: strength_to_next >= 0.65
    note:
      en: A storey's strength is that of its columns hinging at both ends under gravity load, and of its walls in shear.
      fa: مقاومت طبقه از مقاومت ستون‌ها با مفصل خمشی در دو انتها زیر بار ثقلی، و مقاومت برشی دیوارها به دست می‌آید.
    examples:
      - {zone: 3, strength_to_next: 0.66, expect: pass}
      - {zone: 3, strength_to_next: 0.64, expect: fail}
      - {zone: 4, n_storeys: 3, H: 9.6, strength_to_next: 0.6, expect: exempt}
      - {zone: 4, n_storeys: 4, H: 13, strength_to_next: 0.6, expect: fail}

  - id: storey.very-soft
    clause: 2800 1-7-3
    evidence: recalled
    title: {en: No very soft storey on soil IV, fa: ممنوعیت طبقه خیلی نرم روی زمین نوع چهار}
    when: {kind: storey}
    only: zone <= 3 and soil == "IV"
    require: not very_soft
    examples:
      - {zone: 2, soil: IV, stiffness_to_next: 0.61, stiffness_to_three: 0.71, expect: pass}
      - {zone: 2, soil: IV, stiffness_to_next: 0.59, expect: fail}
      - {zone: 2, soil: IV, stiffness_to_three: 0.69, expect: fail}
      - {zone: 2, soil: III, stiffness_to_next: 0.5, expect: exempt}

  - id: building.extreme-torsion
    clause: 2800 1-7-3
    evidence: recalled
    title: {en: No extreme torsional irregularity on soil IV, fa: ممنوعیت نامنظمی شدید پیچشی روی زمین نوع چهار}
    when: {kind: building}
    only: zone <= 3 and soil == "IV"
    require: greatest_torsion <= 1.4
    examples:
      - {zone: 3, soil: IV, greatest_torsion: 1.39, expect: pass}
      - {zone: 3, soil: IV, greatest_torsion: 1.41, expect: fail}
      - {zone: 4, soil: IV, greatest_torsion: 1.5, expect: exempt}

manual:
  - clause: 2800 3-8
    evidence: recalled
    title:
      en: Diaphragms, chords and collectors carry the force on each floor
      fa: مقاومت دیافراگم‌ها، اجزای لبه (یال‌ها) و جمع‌کننده‌ها در برابر نیروی جانبی هر طبقه
    when: {kind: storey}
