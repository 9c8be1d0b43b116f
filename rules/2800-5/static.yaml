# The period, and the equivalent static earthquake as the model applies it.
formulas:
  - {name: period_I_beams, like: 2800-4, clause: 2800 3-9-2, evidence: recalled,
     note: {en: Taken from the fourth edition., fa: از ویرایش چهارم گرفته شده است.}}

  - {name: period_I_columns, like: 2800-4, clause: 2800 3-9-2, evidence: recalled,
     note: {en: Taken from the fourth edition., fa: از ویرایش چهارم گرفته شده است.}}

  - {name: period_I_walls, like: 2800-4, clause: 2800 3-9-2, evidence: recalled,
     note: {en: Taken from the fourth edition., fa: از ویرایش چهارم گرفته شده است.}}

  - {name: metre, like: 2800-4, clause: 2800 3-9-2-1, evidence: secondary, source: programs}

  - name: T_empirical
    symbol: "T_{emp}"
    clause: 2800 3-9-2-1
    evidence: secondary
    source: programs
    title: {en: Empirical period, fa: زمان تناوب تجربی}
    when: {kind: [building, storey]}
    formula: >-
      0.047 * (H / metre) ** 0.9 if system == "moment-frame" and not (given(infill, 0) and either(1, 0)) else
      0.049 * (H / metre) ** 0.75
    unit: s
    note:
      en: >-
        The source does not say which system takes which formula; they are assigned as in the fourth edition. A frame
        with infill is tried under both.
      fa: >-
        منبع نمی‌گوید هر رابطه برای کدام سیستم است؛ رابطه‌ها مانند ویرایش چهارم به سیستم‌ها نسبت داده شده‌اند. قاب دارای
        جداگر میان‌قابی با هر دو رابطه بررسی می‌شود.

  - {name: T_analytical, like: 2800-4, clause: 2800 3-9-2, evidence: secondary, source: programs}

  - name: T
    symbol: T
    clause: 2800 3-9-2
    evidence: secondary
    source: programs
    title: {en: Design period, fa: زمان تناوب طراحی}
    when: {kind: [building, storey]}
    formula: clip(T_analytical, either(0, T_empirical), 1.4 * T_empirical)
    unit: s
    note:
      en: Whether the empirical period may be used where the analytical one is shorter is not known.
      fa: معلوم نیست اگر زمان تناوب تحلیلی از تجربی کمتر باشد، می‌توان زمان تناوب تجربی را به کار برد یا نه.

  - name: T_drift
    symbol: "T_{drift}"
    clause: 2800 3-12-4
    evidence: secondary
    source: programs
    title: {en: Period for drift, fa: زمان تناوب برای تغییر مکان جانبی}
    when: {kind: [building, storey]}
    formula: max(T_analytical, T)
    unit: s

  - name: C_min
    symbol: "C_{min}"
    clause: 2800 3-9-1-2
    evidence: secondary
    source: programs
    title: {en: Least seismic coefficient, fa: حداقل ضریب زلزله}
    when: {kind: [building, storey]}
    formula: max(0.044 * SDS * I, 0.01, 0.5 * S1 * I / Ru if S1 >= 0.6 else 0)

  - name: C
    symbol: C
    clause: 2800 3-9-1-1
    evidence: secondary
    source: programs
    title: {en: Seismic coefficient, fa: ضریب زلزله}
    when: {kind: [building, storey]}
    formula: max(Sa * I / Ru, C_min)

  - name: C_drift
    symbol: "C_{drift}"
    clause: 2800 3-12-5
    evidence: secondary
    source: programs
    title: {en: Seismic coefficient for drift, fa: ضریب زلزله برای تغییر مکان جانبی}
    when: {kind: [building, storey]}
    formula: max(Sa_drift * I / Ru, C_min)

  - {name: k, like: 2800-4, clause: 2800 3-9-3, evidence: secondary, source: programs}

  - {name: k_drift, like: 2800-4, clause: 2800 3-9-3, evidence: secondary, source: programs}

  - {name: period_margin, like: 2800-4, clause: 2800 3-9-2, evidence: secondary, source: programs}

  - {name: C_least, like: 2800-4, clause: 2800 3-9-1-1, evidence: secondary, source: programs}

  - {name: C_drift_least, like: 2800-4, clause: 2800 3-12-5, evidence: secondary, source: programs}

  - {name: penthouse_unloaded, like: 2800-4, clause: 2800 3-9-2-1, evidence: recalled}

  - {name: T_implied, like: 2800-4, clause: 2800 3-9-3, evidence: secondary, source: programs}

  - name: k_least
    symbol: "k_{req}"
    clause: 2800 3-9-3
    evidence: secondary
    source: programs
    title: {en: Least exponent that goes with the model's coefficient, fa: کمترین توان توزیع متناظر با ضریب زلزله مدل}
    when: {kind: building}
    formula: between(T_implied if C_model >= 0.995 * Sa_implied * I / Ru else T, 0.5, 2.5, 1, 2)

  - name: rho
    symbol: ρ
    clause: 2800 Table 3-2
    evidence: secondary
    source: programs
    title: {en: Redundancy factor, fa: ضریب نامعینی سازه}
    when: {kind: building}
    formula: given(rho_stated, either(1.3 if category == 3 else 1.2, 1))
    note:
      en: The conditions under which it is 1 were not seen, so the project states it.
      fa: شرایطی که در آن این ضریب برابر ۱ است دیده نشده است؛ مقدار آن در مشخصات پروژه اعلام می‌شود.

rules:
  - {id: building.period, like: 2800-4, clause: 2800 3-9-2, evidence: secondary, source: programs}

  - id: building.seismic-coefficient
    clause: 2800 3-9-1-1
    evidence: secondary
    source: programs
    title: {en: Seismic coefficient, fa: ضریب زلزله}
    when: {kind: building}
    only: static_design or C_model >= C_least
    require: C_model >= C_least
    examples:
      - {Ss: 1.25, S1: 0.4, soil: III, importance: 1, system: moment-frame, frame_ductility: intermediate, H: 15.48, has_coupled_walls: false, T_model: 1.08, static_design: true, C_model: 0.17, expect: pass, limit: 0.1607}
      - {Ss: 1.25, S1: 0.4, soil: III, importance: 1, system: moment-frame, frame_ductility: intermediate, H: 15.48, has_coupled_walls: false, T_model: 1.08, static_design: true, C_model: 0.158, expect: fail, limit: 0.1607}
      - {Ss: 0.875, S1: 0.45, soil: IV, importance: 1.2, Ru: 6, T: 0.8, period_margin: 1, static_design: true, C_model: 0.15, expect: fail, limit: 0.1517}
      - {Ss: 1.4, S1: 0.6, soil: I, importance: 1, Ru: 7, T: 3, period_margin: 1, static_design: true, C_model: 0.04, expect: fail, limit: 0.04286}

  - id: building.infill
    clause: 2800 3-9-2-1
    evidence: secondary
    source: programs
    title:
      en: The coefficient is enough even if infill restrains the frames
      fa: کفایت ضریب زلزله با احتساب اثر جداگرهای میان‌قابی
    when: {kind: building}
    only: static_design and system == "moment-frame" and given(infill, 2) == 2
    require: C_model >= 0.995 * SDS * I / Ru
    otherwise: system_infill
    examples:
      - {Ss: 1.25, S1: 0.4, soil: III, importance: 1, system: moment-frame, frame_ductility: intermediate, H: 15.48, has_coupled_walls: false, static_design: true, C_model: 0.186, expect: pass}
      - {Ss: 1.25, S1: 0.4, soil: III, importance: 1, system: moment-frame, frame_ductility: intermediate, H: 15.48, has_coupled_walls: false, static_design: true, C_model: 0.17, expect: unchecked}
      - {Ss: 1.25, S1: 0.4, soil: III, importance: 1, system: moment-frame, frame_ductility: intermediate, H: 15.48, has_coupled_walls: false, infill: false, expect: exempt}

  - id: building.distribution
    clause: 2800 3-9-3
    evidence: secondary
    source: programs
    title: {en: Exponent of the distribution over the height, fa: توان توزیع نیروی زلزله در ارتفاع}
    when: {kind: building}
    only: static_design and C_model > 0
    require: k_model >= 0.995 * (k_least if given(H_roof >= H, 1) else 1)
    examples:
      - {Ss: 1.25, S1: 0.4, soil: III, importance: 1, system: moment-frame, frame_ductility: intermediate, H: 15.48, has_coupled_walls: false, T_model: 1.08, static_design: true, C_model: 0.161, k_model: 1.14, expect: pass, limit: 1.1315}
      - {Ss: 1.25, S1: 0.4, soil: III, importance: 1, system: moment-frame, frame_ductility: intermediate, H: 15.48, has_coupled_walls: false, T_model: 1.08, static_design: true, C_model: 0.161, k_model: 1.1, expect: fail}

  - id: building.drift-coefficient
    clause: 2800 3-12-5
    evidence: secondary
    source: programs
    title: {en: Seismic coefficient of the drift cases, fa: ضریب زلزله در حالت‌های بار تغییر مکان جانبی}
    when: {kind: building}
    only: has_drift_case
    require: C_drift_model >= C_drift_least
    examples:
      - {Ss: 1.25, S1: 0.4, soil: III, importance: 1, system: moment-frame, frame_ductility: intermediate, H: 15.48, has_coupled_walls: false, T_model: 1.12, has_drift_case: true, C_drift_model: 0.115, expect: pass, limit: 0.1111}
      - {Ss: 1.25, S1: 0.4, soil: III, importance: 1, system: moment-frame, frame_ductility: intermediate, H: 15.48, has_coupled_walls: false, T_model: 1.12, has_drift_case: true, C_drift_model: 0.1, expect: fail}

  - {id: building.drift-distribution, like: 2800-4, clause: 2800 3-9-3, evidence: secondary, source: programs}

  - {id: building.loaded-to-roof, like: 2800-4, clause: 2800 3-9-3, evidence: secondary, source: programs}

  - {id: building.loaded-from-base, like: 2800-4, clause: 2800 3-9-3, evidence: secondary, source: programs}

  - {id: building.base, like: 2800-4, clause: 2800 3-9, evidence: recalled}

  - {id: building.seismic-weight, like: 2800-4, clause: 2800 3-9-1-1, evidence: recalled}

  - id: building.redundancy
    clause: 2800 3-5
    evidence: secondary
    source: programs
    title: {en: The earthquake includes the redundancy factor, fa: اعمال ضریب نامعینی در بار زلزله}
    when: {kind: building}
    only: static_design and rho > 1
    require: C_model >= 0.99 * rho * Sa * I / Ru
    examples:
      - {static_design: true, Sa: 0.6, importance: 1, Ru: 6, category: 3, C_model: 0.13, expect: pass}
      - {static_design: true, Sa: 0.6, importance: 1, Ru: 6, category: 3, C_model: 0.12, expect: unchecked}
      - {static_design: true, Sa: 0.6, importance: 1, Ru: 6, rho_stated: 1.2, C_model: 0.11, expect: fail, limit: 0.1188}

  - id: building.spectrum
    clause: 2800 2-5
    evidence: secondary
    source: programs
    title: {en: The spectrum is no lower than the standard's, fa: کمتر نبودن طیف مدل از طیف استاندارد}
    when: {kind: building}
    require: Sa_model >= 0.98 * Sa_elastic / Ru
    examples:
      - {Ss: 1.25, S1: 0.4, soil: III, importance: 1, Ru: 5, T_point: 1, Sa_model: 0.112, expect: pass}
      - {Ss: 1.25, S1: 0.4, soil: III, importance: 1, Ru: 5, T_point: 0.3, Sa_model: 0.16, expect: fail, limit: 0.1633}

  - id: building.vertical
    clause: 2800 3-9-5-1
    evidence: secondary
    source: programs
    title: {en: Vertical earthquake on the whole structure, fa: نیروی قائم زلزله بر کل سازه}
    when: {kind: building}
    require: Ev_model >= 0.2 * SDS - 0.005
    examples:
      - {Ss: 1.25, S1: 0.4, soil: III, importance: 1, Ev_model: 0.17, expect: pass}
      - {Ss: 1.25, S1: 0.4, soil: III, importance: 1, Ev_model: 0.04, expect: fail, limit: 0.1617}

  - id: building.vertical-members
    clause: 2800 3-9-5-2
    evidence: secondary
    source: programs
    title:
      en: Vertical earthquake on cantilevers, long spans and beams under columns
      fa: نیروی قائم زلزله بر طره‌ها، دهانه‌های بلند و تیرهای زیر ستون
    when: {kind: building}
    only: >-
      (Ss > 1.15 or S1 > 0.5)
      and (exposed_form == "under-column" or exposed_length > (2000 if exposed_form == "cantilever" else 15000))
    require: Ev_member >= SDS * either(0.98 * (0.65 + 0.2), 0.9 * 0.65 if exposed_traced else 0)
    note:
      en: >-
        Whether it adds to the vertical earthquake on the whole structure is not known, so both are tried. The margins
        of 2 % and 10 % are Bazbin's own.
      fa: >-
        معلوم نیست این نیرو با نیروی قائم کل سازه جمع می‌شود یا نه؛ هر دو حالت سنجیده می‌شود. حاشیه‌های ۲ و ۱۰ درصد از
        نرم‌افزار است.
    examples:
      - {Ss: 1.25, S1: 0.4, SDS: 0.8, exposed_form: cantilever, exposed_length: 2.5, exposed_traced: true, Ev_member: 0.68, expect: pass}
      - {Ss: 1.25, S1: 0.4, SDS: 0.8, exposed_form: cantilever, exposed_length: 2.5, exposed_traced: true, Ev_member: 0.52, expect: unchecked}
      - {Ss: 1.25, S1: 0.4, SDS: 0.8, exposed_form: under-column, exposed_length: 6, exposed_traced: true, Ev_member: 0.16, expect: fail, limit: 0.468}
      - {Ss: 1.25, S1: 0.4, SDS: 0.8, exposed_form: cantilever, exposed_length: 1.5, exposed_traced: true, Ev_member: 0, expect: exempt}
      - {Ss: 1.1, S1: 0.4, SDS: 0.8, exposed_form: span, exposed_length: 16, exposed_traced: true, Ev_member: 0, expect: exempt}
