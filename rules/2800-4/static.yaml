# The equivalent static earthquake as the model applies it.
formulas:
  - name: period_margin
    symbol: m_T
    clause: 2800 3-3-3-1
    evidence: secondary
    source: programs
    title: {en: Margin for the period of our own analysis, fa: رواداری زمان تناوب حاصل از تحلیل نرم‌افزار}
    when: {kind: building}
    formula: either(1, 0.95) if given(T_model, 0) > 0 and T == T_analytical and T > Ts and C > C_min else 1
    note:
      en: >-
        A coefficient that is short by half a per cent or less is taken as rounded. Where it rests on the analytical
        period, one that is short by up to 5 % is left to the reviewer. Both margins are Bazbin's own.
      fa: >-
        کمبود تا نیم درصد، ناشی از گرد کردن به شمار می‌آید. اگر ضریب به زمان تناوب تحلیلی وابسته باشد، کمبود تا ۵ درصد
        نیازمند نظر مهندس کنترل‌کننده است. هر دو رواداری را نرم‌افزار تعیین کرده است و از استاندارد نیست.

  - name: C_least
    symbol: "C_{req}"
    clause: 2800 3-3-1
    evidence: secondary
    source: programs
    title: {en: Least coefficient allowed, fa: کمترین ضریب زلزله مجاز}
    when: {kind: building}
    formula: C_model if given(C_model, 0) < C and given(C_model, 0) >= 0.995 * C else period_margin * C

  - name: C_drift_least
    symbol: "C_{drift,req}"
    clause: 2800 3-5-3
    evidence: secondary
    source: programs
    title: {en: Least coefficient allowed for drift, fa: کمترین ضریب زلزله مجاز برای تغییر مکان جانبی}
    when: {kind: building}
    formula: >-
      C_drift_model if C_drift_model < C_drift and C_drift_model >= 0.995 * C_drift else
      C_drift * (either(1, 0.95) if T_drift == T_analytical and T_drift > Ts and C_drift > C_min else 1)
    note:
      en: >-
        A coefficient that is short by half a per cent or less is taken as rounded. Where it rests on the analytical
        period, one that is short by up to 5 % is left to the reviewer. Both margins are Bazbin's own.
      fa: >-
        کمبود تا نیم درصد، ناشی از گرد کردن به شمار می‌آید. اگر ضریب به زمان تناوب تحلیلی وابسته باشد، کمبود تا ۵ درصد
        نیازمند نظر مهندس کنترل‌کننده است. هر دو رواداری را نرم‌افزار تعیین کرده است و از استاندارد نیست.

  - name: penthouse_unloaded
    symbol: "w_{unloaded}"
    clause: 2800 3-3-3-1
    evidence: secondary
    source: programs
    title:
      en: Share of the roof's weight up to which a penthouse may lie above the loaded storeys
      fa: حداکثر نسبت وزن خرپشته به وزن بام، برای آنکه خرپشته خارج از طبقات بارگذاری‌شده بماند
    when: {kind: building}
    formula: either(penthouse_share, 1.3 * penthouse_share)
    note:
      en: >-
        How much of its walls and columns a penthouse weighs is a matter of judgement. One that is over the limit by
        up to 30 % is left to the reviewer; that margin is Bazbin's own.
      fa: >-
        سهم دیوارها و ستون‌ها در وزن خرپشته به قضاوت مهندسی بستگی دارد. خرپشته‌ای که تا ۳۰ درصد از حد سنگین‌تر باشد
        نیازمند نظر مهندس کنترل‌کننده است؛ این رواداری را نرم‌افزار تعیین کرده است.

  - name: T_implied
    symbol: T_k
    clause: 2800 3-3-6
    evidence: secondary
    source: programs
    title: {en: Longest period that the model's exponent serves, fa: بزرگ‌ترین زمان تناوب متناظر با توان توزیع مدل}
    when: {kind: building}
    formula: clip(2 * k_model - 1.5, T_empirical, T)
    unit: s

  - name: k_least
    symbol: "k_{req}"
    clause: 2800 3-3-6
    evidence: secondary
    source: programs
    title: {en: Least exponent that goes with the model's coefficient, fa: کمترین توان توزیع متناظر با ضریب زلزله مدل}
    when: {kind: building}
    formula: between(T_implied if C_model >= 0.995 * A * B_implied * I / Ru else T, 0.5, 2.5, 1, 2)

rules:
  - id: building.seismic-coefficient
    clause: 2800 3-3-1
    evidence: secondary
    source: programs
    title: {en: Seismic coefficient, fa: ضریب زلزله}
    when: {kind: building}
    only: static_design or C_model >= C_least
    require: C_model >= C_least
    note:
      en: >-
        The weakest static earthquake that leads any design combination governs, so a drift case used for strength
        fails. A direction with no earthquake has a coefficient of nought.
      fa: >-
        کوچک‌ترین بار زلزله استاتیکی که در یکی از ترکیب‌های طراحی بار اصلی باشد ملاک است؛ بنابراین استفاده از بار زلزله
        مخصوص کنترل تغییر مکان در ترکیب‌های طراحی غیرقابل قبول است. در راستایی که بار زلزله ندارد، ضریب زلزله صفر منظور
        می‌شود.
    examples:
      - {zone: 2, soil: III, importance: 1, system: moment-frame, frame_ductility: intermediate, H: 15.48, T_model: 1.08, static_design: true, C_model: 0.16, expect: pass, limit: 0.15819}
      - {zone: 2, soil: III, importance: 1, system: moment-frame, frame_ductility: intermediate, H: 15.48, T_model: 1.08, static_design: true, C_model: 0.155, expect: fail, limit: 0.15819}
      - {C: 0.15819, period_margin: 1, static_design: true, C_model: 0.158, expect: pass}
      - {zone: 2, soil: III, importance: 1, system: moment-frame, frame_ductility: intermediate, H: 15.48, T_model: 0.5, static_design: true, C_model: 0.16, expect: fail, limit: 0.165}
      - {zone: 2, soil: III, importance: 1, system: moment-frame, frame_ductility: intermediate, H: 15.48, static_design: true, C_model: 0.16, expect: unchecked}
      - {zone: 2, soil: III, importance: 1, system: moment-frame, frame_ductility: intermediate, H: 15.48, static_design: true, C_model: 0.165, expect: pass}
      - {zone: 4, soil: I, importance: 1, Ru: 7.5, T: 3, period_margin: 1, static_design: true, C_model: 0.02, expect: fail, limit: 0.024}
      - {zone: 3, soil: IV, importance: 1.2, Ru: 6, T: 0.6, period_margin: 1, static_design: true, C_model: 0.2, expect: pass, limit: 0.1625}
      - {C_least: 0.15, static_design: false, C_model: 0.1, expect: exempt}

  - id: building.infill
    clause: 2800 3-3-3-1
    evidence: secondary
    source: programs
    title:
      en: The coefficient is enough even if infill restrains the frames
      fa: کفایت ضریب زلزله با احتساب اثر جداگرهای میان‌قابی
    when: {kind: building}
    only: system == "moment-frame" and given(infill, 2) == 2
    require: C_design >= 0.995 * min(C / 0.8, A * (S + 1) * I / Ru)
    otherwise: system_infill
    examples:
      - {zone: 2, soil: III, importance: 1, system: moment-frame, frame_ductility: intermediate, H: 15.48, T_model: 1.08, C_design: 0.165, expect: pass}
      - {zone: 2, soil: III, importance: 1, system: moment-frame, frame_ductility: intermediate, H: 15.48, T_model: 1.08, C_design: 0.16, expect: unchecked}
      - {zone: 2, soil: III, importance: 1, system: moment-frame, frame_ductility: intermediate, H: 15.48, T_model: 1.08, C_design: 0.16, infill: false, expect: exempt}

  - id: building.distribution
    clause: 2800 3-3-6
    evidence: secondary
    source: programs
    title: {en: Exponent of the distribution over the height, fa: توان توزیع نیروی زلزله در ارتفاع}
    when: {kind: building}
    only: static_design and C_model > 0
    require: k_model >= 0.995 * (k_least if given(H_roof >= H, 1) else 1)
    note:
      en: >-
        A designer may keep to a shorter period, down to the empirical one, if the coefficient is that period's too.
        Half a per cent is allowed for rounding.
      fa: >-
        طراح می‌تواند زمان تناوب کوچک‌تری، تا حد زمان تناوب تجربی، به کار برد؛ به شرط آنکه ضریب زلزله هم از همان زمان
        تناوب باشد. برای خطای گرد کردن، نیم درصد رواداری منظور شده است.
    examples:
      - {zone: 2, soil: III, importance: 1, system: moment-frame, frame_ductility: intermediate, H: 15.48, T_model: 1.08, static_design: true, C_model: 0.1582, k_model: 1.118, expect: pass, limit: 1.112}
      - {zone: 2, soil: III, importance: 1, system: moment-frame, frame_ductility: intermediate, H: 15.48, T_model: 1.08, static_design: true, C_model: 0.1582, k_model: 1, expect: fail, limit: 1.112}
      - {zone: 2, soil: III, importance: 1, system: moment-frame, frame_ductility: intermediate, H: 15.48, T_model: 1.08, static_design: true, C_model: 0.165, k_model: 1.045, expect: pass}
      - {zone: 2, soil: III, importance: 1, system: moment-frame, frame_ductility: intermediate, H: 15.48, T_model: 1.08, static_design: true, C_model: 0.165, k_model: 1, expect: fail, limit: 1.039}
      - {static_design: true, C_model: 0.165, k_least: 1.02, H: 13.9, H_roof: 10.3, k_model: 1, expect: pass}

  - id: building.drift-coefficient
    clause: 2800 3-5-3
    evidence: secondary
    source: programs
    title: {en: Seismic coefficient of the drift cases, fa: ضریب زلزله در حالت‌های بار تغییر مکان جانبی}
    when: {kind: building}
    only: has_drift_case
    require: C_drift_model >= C_drift_least
    examples:
      - {zone: 2, soil: III, importance: 1, system: moment-frame, frame_ductility: intermediate, H: 15.48, T_model: 1.085, has_drift_case: true, C_drift_model: 0.12, expect: pass, limit: 0.11515}
      - {zone: 2, soil: III, importance: 1, system: moment-frame, frame_ductility: intermediate, H: 15.48, T_model: 1.085, has_drift_case: true, C_drift_model: 0.112, expect: unchecked}
      - {zone: 2, soil: III, importance: 1, system: moment-frame, frame_ductility: intermediate, H: 15.48, T_model: 1.085, has_drift_case: true, C_drift_model: 0.1, expect: fail}
      - {C_drift_least: 0.1, has_drift_case: false, expect: exempt}
      - {zone: 2, soil: III, importance: 1.4, system: moment-frame, frame_ductility: intermediate, H: 15.48, T_model: 1.085, has_drift_case: true, C_drift_model: 0.17, expect: fail, limit: 0.2215}

  - id: building.drift-distribution
    clause: 2800 3-3-6
    evidence: secondary
    source: programs
    title: {en: Exponent of the drift cases, fa: توان توزیع نیرو در حالت‌های بار تغییر مکان جانبی}
    when: {kind: building}
    only: has_drift_case
    require: k_drift_model >= 0.98 * (k if C_drift_model >= 0.995 * C else k_drift)
    otherwise: by_hand
    note:
      en: A lower exponent may go with a shorter period and a higher coefficient. The margin of 2 % is Bazbin's own.
      fa: >-
        توان کوچک‌تر ممکن است با زمان تناوب کمتر و ضریب زلزله بزرگ‌تر همراه باشد. رواداری ۲ درصد را نرم‌افزار تعیین کرده
        است.
    examples:
      - {has_drift_case: true, C: 0.158, C_drift_model: 0.115, k_drift: 1.29, k_drift_model: 1.29, expect: pass}
      - {has_drift_case: true, C: 0.158, C_drift_model: 0.115, k_drift: 1.29, k_drift_model: 1.12, expect: unchecked}
      - {has_drift_case: true, C: 0.158, C_drift_model: 0.158, k: 1.12, k_drift_model: 1.12, expect: pass}

  - id: building.loaded-to-roof
    clause: 2800 3-3-6
    evidence: secondary
    source: programs
    title: {en: The earthquake is applied up to the roof, fa: اعمال بار زلزله تا تراز بام}
    when: {kind: building}
    only: static_design and C_model > 0
    require: H_loaded >= H_roof
    unit: m
    examples:
      - {static_design: true, C_model: 0.1, H_loaded: 15, H_roof: 15, expect: pass}
      - {static_design: true, C_model: 0.1, H_loaded: 12, H_roof: 15, expect: fail}

  - id: building.loaded-from-base
    clause: 2800 3-3-6
    evidence: secondary
    source: programs
    title: {en: The earthquake is applied from the seismic base, fa: اعمال بار زلزله از تراز پایه}
    when: {kind: building}
    only: static_design
    require: z_unloaded <= z_base
    unit: m
    examples:
      - {static_design: true, z_unloaded: 3, z_base: 3, expect: pass}
      - {static_design: true, z_unloaded: 3, z_base: 0, expect: fail}

  - id: building.base
    clause: 2800 3-3-1
    evidence: recalled
    title: {en: Basement walls hold a raised seismic base, fa: وجود دیوار حائل در زیر تراز پایه بالاتر از پی}
    when: {kind: building}
    only: z_base > 0
    require: base_held
    otherwise: held_base
    note:
      en: >-
        Each storey under the base has walls both ways, of at least half its length. That share is Bazbin's own. The
        reviewer confirms that dense soil lies against them.
      fa: >-
        هر طبقه زیر تراز پایه باید در هر دو راستا دست‌کم به اندازه نصف بعد خود دیوار داشته باشد؛ این نسبت از نرم‌افزار است.
        تأیید وجود خاک متراکم در پشت دیوارها با مهندس کنترل‌کننده است.
    examples:
      - {z_base: 3, base_held: true, expect: pass}
      - {z_base: 3, base_held: false, expect: unchecked}
      - {z_base: 0, base_held: true, expect: exempt}

  - id: building.seismic-weight
    clause: 2800 3-3-1
    evidence: secondary
    source: programs
    title: {en: The base shear counts the weight of the penthouse, fa: منظور شدن وزن خرپشته در برش پایه}
    when: {kind: building}
    only: static_design and weight_loaded < 1
    require: C_model * weight_loaded >= 0.995 * C
    otherwise: by_hand
    note:
      en: >-
        ETABS leaves out the weight above a pattern's top storey. The designer may have added it to the roof as a load
        for mass alone.
      fa: >-
        نرم‌افزار ETABS وزن بالاتر از آخرین طبقه الگوی بار را در برش پایه منظور نمی‌کند. ممکن است طراح آن را به صورت بار
        اصلاح جرم به بام افزوده باشد.
    examples:
      - {static_design: true, C: 0.15, C_model: 0.155, weight_loaded: 97, expect: pass}
      - {static_design: true, C: 0.15, C_model: 0.15, weight_loaded: 97, expect: unchecked}
      - {static_design: true, C: 0.15, C_model: 0.15, weight_loaded: 100, expect: exempt}
