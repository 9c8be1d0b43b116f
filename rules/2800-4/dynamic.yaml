# Response spectra, where the design uses them.
formulas:
  - name: spectrum_ratio
    symbol: r
    clause: 2800 2-3
    evidence: secondary
    source: programs
    title: {en: The model's spectrum over the standard's, fa: نسبت طیف مدل به طیف استاندارد}
    when: {kind: building}
    formula: Sa_model / (A * B_point * I / Ru)

rules:
  - id: building.spectrum
    clause: 2800 2-3
    evidence: secondary
    source: programs
    title: {en: The spectrum is no lower than the standard's, fa: طیف مدل از طیف استاندارد کمتر نیست}
    when: {kind: building}
    require: Sa_model >= 0.98 * A * B_point * I / Ru
    note:
      en: >-
        With its scale factor, up to the building's longest period. The margin of 2 % is Bazbin's own, for a function
        given by points.
      fa: >-
        طیف با ضریب مقیاس آن و تا بزرگ‌ترین زمان تناوب سازه سنجیده می‌شود. حاشیه ۲ درصد از نرم‌افزار است، برای تابعی
        که نقطه‌به‌نقطه وارد شده است.
    examples:
      - {zone: 2, soil: III, importance: 1, Ru: 5, T_point: 0.5, Sa_model: 0.165, expect: pass}
      - {zone: 2, soil: III, importance: 1, Ru: 5, T_point: 0.5, Sa_model: 0.15, expect: fail, limit: 0.1617}
      - {zone: 2, soil: III, importance: 1, Ru: 5, T_point: 0.1, Sa_model: 0.12, expect: fail, limit: 0.1294}
      - {zone: 2, soil: III, importance: 1, Ru: 5, T_point: 2, Sa_model: 0.07, expect: fail, limit: 0.0722}

  - id: building.spectrum-shape
    clause: 2800 2-3
    evidence: secondary
    source: programs
    title: {en: The spectrum has the standard's shape, fa: شکل طیف مدل همان شکل طیف استاندارد است}
    when: {kind: building}
    require: least(spectrum_ratio, spectrum) >= 0.95 * largest(spectrum_ratio, spectrum)
    otherwise: by_hand
    note:
      en: >-
        Another shape shares the base shear among the modes differently, and needs a site study. The margin of 5 % is
        Bazbin's own.
      fa: >-
        طیفی با شکل دیگر برش پایه را به گونه‌ای دیگر میان مدها تقسیم می‌کند و به مطالعه ویژه ساختگاه نیاز دارد. حاشیه
        ۵ درصد از نرم‌افزار است.
    examples:
      - {spectrum_ratio: 1.3, expect: pass}
      - {zone: 2, expect: unchecked}

  - id: building.modal-mass
    clause: 2800 3-4-1-2
    evidence: recalled
    title: {en: The modes move enough of the mass, fa: کفایت تعداد مدها}
    when: {kind: building}
    only: spectrum_design
    require: modal_mass >= 0.9
    unit: "%"
    examples:
      - {spectrum_design: true, modal_mass: 92, expect: pass}
      - {spectrum_design: true, modal_mass: 85, expect: fail}
      - {spectrum_design: false, modal_mass: 85, expect: exempt}
