# The model's concretes, its members' weight and torsion, and its diaphragms.
formulas:
  - name: model_density
    like: mabhas9-1399
    clause: 19.2.2.1
    evidence: recalled
    when: {kind: model}

  - name: E_concrete
    like: mabhas9-1399
    clause: 19.2.2.1
    evidence: recalled
    when: {kind: model}

  - name: E_usual
    like: mabhas9-1399
    clause: 19.2.2.1
    evidence: recalled
    when: {kind: model}

  - name: weight_share
    like: mabhas9-1399
    clause: '5.2'
    evidence: recalled
    when: {kind: model}
rules:
  - id: model.modulus-max
    like: mabhas9-1399
    clause: 19.2.2.1
    evidence: recalled
    when: {kind: model}
    note:
      en: >-
        The margins are Bazbin's own. Within 5 % of the code's formulas passes; up to 20 % needs tests on the concrete.
      fa: >-
        این رواداری‌ها را نرم‌افزار تعیین کرده است. اختلاف تا ۵ درصد با رابطه‌های آیین‌نامه قابل قبول است و تا ۲۰ درصد
        به نتایج آزمایش بتن نیاز دارد.

  - id: model.modulus-min
    like: mabhas9-1399
    clause: 19.2.2.1
    evidence: recalled
    when: {kind: model}
    note:
      en: >-
        The margins are Bazbin's own. Within 5 % of the code's formulas passes; up to 20 % needs tests on the concrete.
      fa: >-
        این رواداری‌ها را نرم‌افزار تعیین کرده است. اختلاف تا ۵ درصد با رابطه‌های آیین‌نامه قابل قبول است و تا ۲۰ درصد
        به نتایج آزمایش بتن نیاز دارد.

  - id: model.unit-mass
    like: mabhas9-1399
    clause: '5.2'
    evidence: recalled
    when: {kind: model}
    note:
      en: >-
        Bazbin's own check, where the mass source takes the members' own mass. The margin allows for g taken as 10.
      fa: >-
        این کنترل را نرم‌افزار افزوده است و وقتی انجام می‌شود که جرم اعضا مستقیماً در جرم لرزه‌ای منظور شود. رواداری آن
        برای گرد کردن شتاب ثقل به ۱۰ است.

  - {id: model.self-weight, like: mabhas9-1399, clause: '5.2', evidence: recalled, when: {kind: model}}

  - id: model.weight-modifier
    like: mabhas9-1399
    clause: '5.2'
    evidence: recalled
    when: {kind: model}
    note:
      en: >-
        The limit is Bazbin's own, rounded down to 0.05.
        Beams may shed the weight that the floor over them already holds. More than that, or
        any from a column, wall or slab, needs the designer's calculation.
      fa: >-
        این حد را نرم‌افزار تعیین کرده است و آن را به مضرب ۰٫۰۵ پایین‌تر گرد می‌کند. از وزن تیر می‌توان بخش مشترک با سقف
        را کم کرد. کاهش بیشتر، و هر کاهشی در ستون و دیوار و دال، به محاسبات طراح نیاز دارد.

  - id: model.mass-modifier
    like: mabhas9-1399
    clause: '5.2'
    evidence: recalled
    when: {kind: model}
    note:
      en: >-
        The limit is Bazbin's own, rounded down to 0.05.
        Beams may shed the weight that the floor over them already holds. More than that, or
        any from a column, wall or slab, needs the designer's calculation.
      fa: >-
        این حد را نرم‌افزار تعیین کرده است و آن را به مضرب ۰٫۰۵ پایین‌تر گرد می‌کند. از وزن تیر می‌توان بخش مشترک با سقف
        را کم کرد. کاهش بیشتر، و هر کاهشی در ستون و دیوار و دال، به محاسبات طراح نیاز دارد.

  - id: model.torsion-modifier
    like: mabhas9-1399
    clause: 22.7.3
    evidence: recalled
    when: {kind: model}
    note:
      en: >-
        Bazbin's own screen; the code gives no modifier. A softened beam sheds torque, which is allowed only for
        compatibility torsion, and only down to the factored cracking torque.
      fa: >-
        این کنترل تقریبی را نرم‌افزار افزوده است و آیین‌نامه ضریبی تعیین نکرده است. کاهش سختی، پیچش تیر را کم می‌کند و
        این کار تنها در پیچش همسازی و تا حد پیچش ترک‌خوردگی ضریب‌دار مجاز است.

  - id: model.diaphragm
    like: mabhas9-1399
    clause: 12.4.2
    evidence: recalled
    when: {kind: model}
    note:
      en: >-
        Bazbin's own check. A floor with no diaphragm takes no accidental eccentricity, and is left to the reviewer. One
        that has no stiffness either ties nothing together, and fails. Ramps and landings are not judged.
      fa: >-
        این کنترل را نرم‌افزار افزوده است. در سقف بدون دیافراگم، برون‌مرکزی اتفاقی اعمال نمی‌شود و این سقف به نظر مهندس
        کنترل‌کننده نیاز دارد؛ اگر سختی هم نداشته باشد، اعضا را به هم نمی‌بندد و غیرقابل قبول است. شیب‌راه و پاگرد کنترل
        نمی‌شود.

  - id: model.floor-load
    like: mabhas9-1399
    clause: '5.2'
    evidence: recalled
    when: {kind: model}
    note:
      en: >-
        A floor with only its own weight has no finishes, and is left to the reviewer; so is one whose load may be on
        its beams. The size of the load is not judged.
      fa: >-
        سقفی که تنها وزن خود را دارد و بار کف‌سازی ندارد، یا ممکن است بار آن به تیرها داده شده باشد، به نظر مهندس
        کنترل‌کننده نیاز دارد. مقدار بار مرده کنترل نمی‌شود.
