# The model's concretes, its members' weight and torsion, and its diaphragms.
formulas:
  - name: model_density
    clause: 9-3-6-1
    evidence: secondary
    source: scan
    title: {en: Density for the modulus of elasticity, fa: چگالی برای محاسبه مدول الاستیسیته}
    when: {kind: model}
    symbol: w_c
    formula: clip(density, 1440, 2560) if density >= 1400 else 2300

  - name: E_concrete
    clause: 9-3-6-1
    evidence: text
    source: scan
    title: {en: Modulus of elasticity by the density, fa: مدول الاستیسیته بر پایه چگالی}
    when: {kind: model}
    symbol: E_{c,w}
    formula: 0.043 * model_density ** 1.5 * sqrt(model_fc)
    unit: MPa

  - name: E_usual
    clause: 9-3-6-1
    evidence: secondary
    source: [scan, cirsoc]
    title: {en: Modulus of elasticity of normal concrete, fa: مدول الاستیسیته بتن معمولی}
    when: {kind: model}
    symbol: E_c
    formula: 4700 * sqrt(model_fc) if model_density > 2160 else E_concrete
    unit: MPa

  - name: weight_share
    clause: Mabhas-6 6-3-2
    page: 17
    evidence: secondary
    source: loads
    title: {en: Share of its weight that a member must keep, fa: سهمی از وزن عضو که باید در مدل بماند}
    when: {kind: model}
    symbol: k_{min}
    formula: either(share_apart, share_apart_least)
rules:
  - id: model.modulus-max
    clause: 9-3-6-1
    evidence: secondary
    source: scan
    title: {en: Greatest modulus of elasticity for the strength, fa: حداکثر مدول الاستیسیته بتن متناسب با مقاومت آن}
    when: {kind: model}
    require: model_modulus <= either(1.05, 1.2) * max(E_concrete, E_usual)
    unit: MPa
    note: &modulus
      en: >-
        The margins are Bazbin's own. Within 5 % of the code's formulas passes; up to 20 % needs tests on the concrete.
      fa: >-
        این رواداری‌ها را نرم‌افزار تعیین کرده است. اختلاف تا ۵ درصد با رابطه‌های آیین‌نامه قابل قبول است و تا ۲۰ درصد
        به نتایج آزمایش بتن نیاز دارد.
    examples:
      - {E_concrete: 25000, E_usual: 23500, model_modulus: 26000, expect: pass}
      - {E_concrete: 25000, E_usual: 23500, model_modulus: 28000, expect: unchecked}
      - {E_concrete: 25000, E_usual: 23500, model_modulus: 31000, expect: fail, limit: 30000}

  - id: model.modulus-min
    clause: 9-3-6-1
    evidence: secondary
    source: scan
    title: {en: Least modulus of elasticity for the strength, fa: حداقل مدول الاستیسیته بتن متناسب با مقاومت آن}
    when: {kind: model}
    require: model_modulus >= either(0.95, 0.8) * min(E_concrete, E_usual)
    unit: MPa
    note: *modulus
    examples:
      - {E_concrete: 25000, E_usual: 23500, model_modulus: 22500, expect: pass}
      - {E_concrete: 25000, E_usual: 23500, model_modulus: 20000, expect: unchecked}
      - {E_concrete: 25000, E_usual: 23500, model_modulus: 18000, expect: fail, limit: 18800}

  - id: model.unit-weight
    clause: Mabhas-6 6-3-2
    page: 17
    evidence: recalled
    title: {en: Unit weight of reinforced concrete, fa: وزن مخصوص بتن‌آرمه}
    when: {kind: model}
    only: in_frame
    require: unit_weight >= either(24.5e-6, 13.7e-6)
    unit: kN/m3
    note:
      en: >-
        Without valid data, reinforced concrete is taken at 2500 kg/m³. Less needs such data, and no structural concrete
        is under 1400 kg/m³. A floor may be weightless if its dead load holds its weight.
      fa: >-
        در نبود اطلاعات معتبر، جرم مخصوص بتن‌آرمه ۲۵۰۰ کیلوگرم بر مترمکعب است. مقدار کمتر به چنین اطلاعاتی نیاز دارد و
        هیچ بتن سازه‌ای سبک‌تر از ۱۴۰۰ کیلوگرم بر مترمکعب نیست. سقف می‌تواند بی‌وزن مدل شود، اگر وزن آن در بار مرده آمده
        باشد.
    examples:
      - {in_frame: true, unit_weight: 24.52, expect: pass}
      - {in_frame: true, unit_weight: 23.54, expect: unchecked}
      - {in_frame: true, unit_weight: 2.5, expect: fail, limit: 13.7}
      - {in_frame: false, unit_weight: 0, expect: exempt}

  - id: model.unit-mass
    clause: Mabhas-6 6-3-2
    page: 17
    evidence: secondary
    source: loads
    title: {en: Unit mass of concrete against its weight, fa: هم‌خوانی جرم مخصوص بتن با وزن مخصوص آن}
    when: {kind: model}
    only: mass_from_members
    require: unit_mass_weight >= 0.975 * unit_weight
    unit: kN/m3
    note:
      en: Bazbin's own check, where the mass source takes the members' own mass. The margin allows for g taken as 10.
      fa: >-
        این کنترل را نرم‌افزار افزوده است و وقتی انجام می‌شود که جرم اعضا مستقیماً در جرم لرزه‌ای منظور شود. رواداری آن
        برای گرد کردن شتاب ثقل به ۱۰ است.
    examples:
      - {mass_from_members: true, unit_mass_weight: 24.5, unit_weight: 25, expect: pass}
      - {mass_from_members: true, unit_mass_weight: 2.45, unit_weight: 24.5, expect: fail}
      - {mass_from_members: false, unit_mass_weight: 0, unit_weight: 24.5, expect: exempt}

  - id: model.self-weight
    clause: Mabhas-6 6-3-2
    page: 17
    evidence: secondary
    source: loads
    title: {en: The dead load holds the members' own weight, fa: منظور شدن وزن خود اعضا در بار مرده}
    when: {kind: model}
    require: own_weight_factor >= 1
    examples:
      - {own_weight_factor: 1, expect: pass}
      - {own_weight_factor: 0, expect: fail, limit: 1}

  - id: model.weight-modifier
    clause: Mabhas-6 6-3-2
    page: 17
    evidence: secondary
    source: loads
    title: {en: Weight modifiers, fa: ضریب اصلاح وزن اعضا}
    when: {kind: model}
    require: weight_modifier >= weight_share
    note: &overlap
      en: >-
        The limit is Bazbin's own, rounded down to 0.05.
        Beams may shed the weight that the floor over them already holds. More than that, or
        any from a column, wall or slab, needs the designer's calculation.
      fa: >-
        این حد را نرم‌افزار تعیین کرده است و آن را به مضرب ۰٫۰۵ پایین‌تر گرد می‌کند. از وزن تیر می‌توان بخش مشترک با سقف
        را کم کرد. کاهش بیشتر، و هر کاهشی در ستون و دیوار و دال، به محاسبات طراح نیاز دارد.
    examples:
      - {weight_modifier: 0.85, share_apart: 0.8, share_apart_least: 0.5, expect: pass}
      - {weight_modifier: 0.7, share_apart: 0.8, share_apart_least: 0.5, expect: unchecked}
      - {weight_modifier: 0.35, share_apart: 0.8, share_apart_least: 0.5, expect: fail, limit: 0.5}

  - id: model.mass-modifier
    clause: Mabhas-6 6-3-2
    page: 17
    evidence: secondary
    source: loads
    title: {en: Mass modifiers, fa: ضریب اصلاح جرم اعضا}
    when: {kind: model}
    only: mass_from_members
    require: mass_modifier >= weight_share
    note: *overlap
    examples:
      - {mass_from_members: true, mass_modifier: 1, share_apart: 1, share_apart_least: 0.85, expect: pass}
      - {mass_from_members: true, mass_modifier: 0.7, share_apart: 1, share_apart_least: 0.85, expect: fail}
      - {mass_from_members: false, mass_modifier: 0, share_apart: 1, share_apart_least: 0.85, expect: exempt}

  - id: model.torsion-modifier
    clause: 9-8-6-1-4
    evidence: secondary
    source: [scan, retyped]
    title: {en: Torsional stiffness of beams, fa: ضریب سختی پیچشی تیرها}
    when: {kind: model}
    require: torsion_modifier >= 1
    otherwise: by_hand
    note:
      en: >-
        Bazbin's own screen; the code gives no modifier. A softened beam sheds torque, which is allowed only for
        compatibility torsion, and only down to the factored cracking torque.
      fa: >-
        این کنترل تقریبی را نرم‌افزار افزوده است و آیین‌نامه ضریبی تعیین نکرده است. کاهش سختی، پیچش تیر را کم می‌کند و
        این کار تنها در پیچش همسازی و تا حد پیچش ترک‌خوردگی ضریب‌دار مجاز است.
    examples:
      - {torsion_modifier: 1, expect: pass}
      - {torsion_modifier: 0.15, expect: unchecked}

  - id: model.diaphragm
    clause: 9-14-4-2
    evidence: secondary
    source: scan
    title: {en: Every floor has a diaphragm, fa: اختصاص دیافراگم به همه سقف‌ها}
    when: {kind: model}
    only: at_storey
    require: in_diaphragm or either(0, floor_stiff or not floor_drawn)
    note:
      en: >-
        Bazbin's own check. A floor with no diaphragm takes no accidental eccentricity, and is left to the reviewer. One
        that has no stiffness either ties nothing together, and fails. Ramps and landings are not judged.
      fa: >-
        این کنترل را نرم‌افزار افزوده است. در سقف بدون دیافراگم، برون‌مرکزی اتفاقی اعمال نمی‌شود و این سقف به نظر مهندس
        کنترل‌کننده نیاز دارد؛ اگر سختی هم نداشته باشد، اعضا را به هم نمی‌بندد و غیرقابل قبول است. شیب‌راه و پاگرد کنترل
        نمی‌شود.
    examples:
      - {at_storey: true, in_diaphragm: true, floor_stiff: true, floor_drawn: true, expect: pass}
      - {at_storey: true, in_diaphragm: false, floor_stiff: true, floor_drawn: true, expect: unchecked}
      - {at_storey: true, in_diaphragm: false, floor_stiff: false, floor_drawn: true, expect: fail}
      - {at_storey: false, in_diaphragm: false, floor_stiff: true, floor_drawn: true, expect: exempt}
