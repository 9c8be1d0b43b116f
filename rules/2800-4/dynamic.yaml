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

  - name: spectrum_shaped
    symbol: shaped
    clause: 2800 2-3
    evidence: secondary
    source: programs
    title: {en: The spectrum has the standard's shape, fa: شکل طیف مدل همان شکل طیف استاندارد است}
    when: {kind: building}
    formula: least(spectrum_ratio, spectrum) >= 0.95 * largest(spectrum_ratio, spectrum)

  - name: scaling_share
    symbol: s
    clause: 2800 3-4-1-4
    evidence: recalled
    title:
      en: Share of the static base shear that the spectrum must reach
      fa: نسبتی از برش پایه استاتیکی که برش طیفی باید به آن برسد
    when: {kind: building}
    formula: >-
      1 if given(extreme_torsion or very_soft or very_weak, either(1, 0)) else 0.9 if given(irregular, either(1, 0))
      else
      0.85

  - name: C_design
    symbol: "C_{design}"
    clause: 2800 3-4-1-4
    evidence: secondary
    source: articles
    title: {en: Coefficient that the design earthquakes amount to, fa: ضریب زلزله معادل بارهای طراحی}
    when: {kind: building}
    formula: min(C_model if static_design else inf, C_spectrum / scaling_share if spectrum_design else inf)

rules:
  - id: building.spectrum
    clause: 2800 2-3
    evidence: secondary
    source: programs
    title: {en: The spectrum is no lower than the standard's, fa: کمتر نبودن طیف مدل از طیف استاندارد}
    when: {kind: building}
    require: Sa_model >= 0.98 * A * B_point * I / Ru
    note:
      en: >-
        With its scale factor, up to the building's longest period. The margin of 2 % is Bazbin's own, for a function
        given by points.
      fa: >-
        طیف با احتساب ضریب مقیاس آن و تا بزرگ‌ترین زمان تناوب سازه مقایسه می‌شود. رواداری ۲ درصد را نرم‌افزار برای طیفی
        که نقطه‌به‌نقطه وارد شده در نظر گرفته است.
    examples:
      - {zone: 2, soil: III, importance: 1, Ru: 5, T_point: 0.5, Sa_model: 0.165, expect: pass}
      - {zone: 2, soil: III, importance: 1, Ru: 5, T_point: 0.5, Sa_model: 0.15, expect: fail, limit: 0.1617}
      - {zone: 2, soil: III, importance: 1, Ru: 5, T_point: 0.1, Sa_model: 0.12, expect: fail, limit: 0.1294}
      - {zone: 2, soil: III, importance: 1, Ru: 5, T_point: 2, Sa_model: 0.07, expect: fail, limit: 0.0722}

  - id: building.spectrum-shape
    clause: 2800 2-3
    evidence: secondary
    source: programs
    title: {en: The spectrum has the standard's shape, fa: تطابق شکل طیف مدل با طیف استاندارد}
    when: {kind: building}
    require: least(spectrum_ratio, spectrum) >= 0.95 * largest(spectrum_ratio, spectrum)
    otherwise: by_hand
    note:
      en: >-
        Another shape shares the base shear among the modes differently, and needs a site study. The margin of 5 % is
        Bazbin's own.
      fa: >-
        طیفی با شکل دیگر برش پایه را به گونه‌ای دیگر میان مودها تقسیم می‌کند و به مطالعه ویژه ساختگاه نیاز دارد. رواداری
        ۵ درصد را نرم‌افزار تعیین کرده است.
    examples:
      - {spectrum_ratio: 1.3, expect: pass}
      - {zone: 2, expect: unchecked}

  - id: building.spectrum-scaling
    clause: 2800 3-4-1-4
    evidence: secondary
    source: articles
    title: {en: Spectral base shear is scaled to the static, fa: هم‌پایه کردن برش پایه طیفی با برش پایه استاتیکی}
    when: {kind: building}
    only: spectrum_design
    require: C_spectrum >= either(0.99, 0.95) * scaling_share * C
    note:
      en: >-
        Both shears are over the seismic weight. One that is short by 1 % passes, and by up to 5 % is left to the
        reviewer: these margins are Bazbin's own, for the difference between programs.
      fa: >-
        هر دو برش بر وزن مؤثر لرزه‌ای تقسیم شده‌اند. کمبود تا ۱ درصد قابل قبول و تا ۵ درصد نیازمند نظر مهندس کنترل‌کننده
        است. این رواداری‌ها را نرم‌افزار برای اختلاف نتایج برنامه‌های تحلیل در نظر گرفته است.
    examples:
      - {spectrum_design: true, C: 0.1, C_spectrum: 0.085, irregular: false, extreme_torsion: false, very_soft: false, very_weak: false, expect: pass}
      - {spectrum_design: true, C: 0.1, C_spectrum: 0.085, irregular: true, extreme_torsion: false, very_soft: false, very_weak: false, expect: fail}
      - {spectrum_design: true, C: 0.1, C_spectrum: 0.09, extreme_torsion: true, expect: fail}
      - {spectrum_design: true, C: 0.1, C_spectrum: 0.1, extreme_torsion: true, expect: pass}
      - {spectrum_design: false, expect: exempt}

  - id: building.modal-mass
    clause: 2800 3-4-1-2
    evidence: recalled
    title: {en: The modes move enough of the mass, fa: کفایت تعداد مودها}
    when: {kind: building}
    only: spectrum_design
    require: modal_mass >= 0.9
    unit: "%"
    examples:
      - {spectrum_design: true, modal_mass: 92, expect: pass}
      - {spectrum_design: true, modal_mass: 85, expect: fail}
      - {spectrum_design: false, modal_mass: 85, expect: exempt}
