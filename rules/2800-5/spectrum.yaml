# The design spectrum, from mapped accelerations. The pushover reads it too.
formulas:
  - name: I
    symbol: I_e
    clause: 2800 Table 1-1
    evidence: secondary
    source: programs
    title: {en: Importance factor, fa: ضریب اهمیت ساختمان}
    when: {kind: [building, storey]}
    formula: importance

  - name: Fs
    symbol: F_s
    clause: 2800 Table 2-1
    evidence: secondary
    source: programs
    title: {en: Site factor at short periods, fa: ضریب ساختگاه در زمان تناوب کوتاه}
    when: {kind: [building, storey]}
    formula: >-
      by_hand if given(soil == "VI", 0) else 1 if soil == "I" else
      1.2 - between(Ss, 0.75, 1, 0, 0.1) - between(Ss, 1, 1.25, 0, 0.1) if soil == "II" else
      between(Ss, 0.5, 0.75, 1.3, 1.2) - between(Ss, 0.75, 1, 0, 0.1) - between(Ss, 1, 1.25, 0, 0.1) if soil == "III"
      else
      between(Ss, 0.5, 0.75, 1.6, 1.3) - between(Ss, 1, 1.25, 0, 0.2) if soil == "IV" else
      between(Ss, 0.5, 0.75, 1.6, 1.4) - between(Ss, 1, 1.25, 0, 0.2)
    note:
      en: >-
        Soil VI needs a site study. One source takes 0.9 on soil I where the shear-wave speed was measured; that is
        not used.
      fa: >-
        زمین نوع VI به مطالعه ویژه ساختگاه نیاز دارد. یک منبع برای زمین نوع I با سرعت موج برشی اندازه‌گیری‌شده ۰٫۹
        می‌گیرد؛ این کاهش به کار نرفته است.

  - name: F1
    symbol: F_1
    clause: 2800 Table 2-2
    evidence: secondary
    source: programs
    title: {en: Site factor at one second, fa: ضریب ساختگاه در زمان تناوب یک ثانیه}
    when: {kind: [building, storey]}
    formula: >-
      by_hand if given(soil == "VI", 0) else 1 if soil == "I" else
      between(S1, 0.2, 0.3, 1.5, 1.3) if soil == "II" else
      between(S1, 0.2, 0.3, 2.2, 2.1) if soil == "III" else
      3.3 - between(S1, 0.3, 0.4, 0, 0.1) - between(S1, 0.4, 0.5, 0, 0.4) if soil == "IV" else
      between(S1, 0.2, 0.3, 2.2, 2.1)

  - name: SDS
    symbol: "S_{DS}"
    clause: 2800 2-4
    evidence: secondary
    source: programs
    title: {en: Design spectral acceleration at short periods, fa: شتاب طیفی طرح در زمان تناوب کوتاه}
    when: {kind: [building, storey]}
    formula: 2 / 3 * Fs * Ss

  - name: SD1
    symbol: "S_{D1}"
    clause: 2800 2-4
    evidence: secondary
    source: programs
    title: {en: Design spectral acceleration at one second, fa: شتاب طیفی طرح در زمان تناوب یک ثانیه}
    when: {kind: [building, storey]}
    formula: 2 / 3 * F1 * S1

  - name: Ts
    symbol: T_s
    clause: 2800 2-5
    evidence: secondary
    source: programs
    title: {en: Period at which the plateau ends, fa: زمان تناوب پایان بخش ثابت طیف}
    when: {kind: [building, storey]}
    formula: SD1 / SDS
    unit: s

  - name: T0
    symbol: T_0
    clause: 2800 2-5
    evidence: secondary
    source: programs
    title: {en: Period at which the plateau starts, fa: زمان تناوب آغاز بخش ثابت طیف}
    when: {kind: [building, storey]}
    formula: 0.2 * Ts
    unit: s

  - name: Sa
    symbol: S_a
    clause: 2800 2-5
    evidence: secondary
    source: programs
    title: {en: Design spectral acceleration, fa: شتاب طیفی طرح}
    when: {kind: [building, storey]}
    formula: SDS * (0.4 + 0.6 * T / T0) if T < T0 else min(SDS, SD1 / T, 6 * SD1 / T ** 2)

  - name: Sa_drift
    symbol: "S_{a,drift}"
    clause: 2800 2-5
    evidence: secondary
    source: programs
    title: {en: Spectral acceleration for drift, fa: شتاب طیفی برای تغییر مکان جانبی}
    when: {kind: [building, storey]}
    formula: SDS * (0.4 + 0.6 * T_drift / T0) if T_drift < T0 else min(SDS, SD1 / T_drift, 6 * SD1 / T_drift ** 2)

  - name: Sa_implied
    symbol: "S_{a,k}"
    clause: 2800 2-5
    evidence: secondary
    source: programs
    title:
      en: Spectral acceleration at the period that the model's exponent implies
      fa: شتاب طیفی در زمان تناوب متناظر با توان توزیع مدل
    when: {kind: building}
    formula: >-
      SDS * (0.4 + 0.6 * T_implied / T0) if T_implied < T0 else min(SDS, SD1 / T_implied, 6 * SD1 / T_implied ** 2)

  - name: Sa_elastic
    symbol: S_a
    clause: 2800 2-5
    evidence: secondary
    source: programs
    title: {en: "Elastic spectral acceleration, in g", fa: شتاب طیفی ارتجاعی، بر حسب شتاب ثقل}
    when: {kind: building}
    formula: I * (SDS * (0.4 + 0.6 * T_point / T0) if T_point < T0 else min(SDS, SD1 / T_point, 6 * SD1 / T_point ** 2))

  - name: category
    symbol: SDC
    clause: 2800 Table 2-6
    evidence: secondary
    source: programs
    title: {en: Seismic design category, fa: گروه طراحی لرزه‌ای}
    when: {kind: [building, storey]}
    formula: 3 if I >= 1.4 or I * S1 > 0.6 else 1 if I <= 1 and I * SDS <= 0.75 and I * SD1 <= 0.4 else 2
