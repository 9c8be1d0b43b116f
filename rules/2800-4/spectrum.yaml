# The design spectrum. The pushover reads it too.
formulas:
  - name: A
    symbol: A
    clause: 2800 Table 2-1
    evidence: secondary
    source: programs
    title: {en: Design base acceleration ratio, fa: نسبت شتاب مبنای طرح}
    when: {kind: [building, storey]}
    formula: 0.35 if zone == 1 else 0.30 if zone == 2 else 0.25 if zone == 3 else 0.20

  - name: I
    symbol: I
    clause: 2800 Table 3-3
    evidence: secondary
    source: programs
    title: {en: Importance factor, fa: ضریب اهمیت ساختمان}
    when: {kind: [building, storey]}
    formula: importance

  - name: T0
    symbol: T_0
    clause: 2800 Table 2-2
    evidence: secondary
    source: programs
    title: {en: Period at which the plateau starts, fa: زمان تناوب آغاز بخش ثابت طیف}
    when: {kind: [building, storey]}
    formula: >-
      by_hand if given(soil == "V" or soil == "VI", 0) else
      0.1 if soil == "I" else 0.1 if soil == "II" else 0.15 if soil == "III" else 0.15
    unit: s

  - name: Ts
    symbol: T_s
    clause: 2800 Table 2-2
    evidence: secondary
    source: programs
    title: {en: Period at which the plateau ends, fa: زمان تناوب پایان بخش ثابت طیف}
    when: {kind: [building, storey]}
    formula: >-
      by_hand if given(soil == "V" or soil == "VI", 0) else
      0.4 if soil == "I" else 0.5 if soil == "II" else 0.7 if soil == "III" else 1.0
    unit: s

  - name: S
    symbol: S
    clause: 2800 Table 2-2
    evidence: secondary
    source: programs
    title: {en: Soil factor of the plateau, fa: ضریب زمین در بخش ثابت طیف}
    when: {kind: [building, storey]}
    formula: >-
      by_hand if given(soil == "V" or soil == "VI", 0) else
      1.5 if soil == "I" else 1.5 if soil == "II" else 1.75 if soil == "III" else (1.75 if A > 0.25 else 2.25)

  - name: S0
    symbol: S_0
    clause: 2800 Table 2-2
    evidence: secondary
    source: programs
    title: {en: Soil factor at zero period, fa: ضریب زمین در زمان تناوب صفر}
    when: {kind: [building, storey]}
    formula: >-
      by_hand if given(soil == "V" or soil == "VI", 0) else
      1 if soil == "I" else 1 if soil == "II" else 1.1 if soil == "III" else (1.1 if A > 0.25 else 1.3)

  - name: N_most
    symbol: "N_{max}"
    clause: 2800 2-3-2
    evidence: secondary
    source: programs
    title: {en: Spectrum modification factor from 4 s on, fa: ضریب اصلاح طیف در زمان تناوب ۴ ثانیه و بیشتر}
    when: {kind: [building, storey]}
    formula: 1.7 if A > 0.25 else 1.4

  - name: B
    symbol: B
    clause: 2800 2-3
    evidence: secondary
    source: programs
    title: {en: "Response factor, B1 N", fa: ضریب بازتاب ساختمان}
    when: {kind: [building, storey]}
    formula: >-
      (S0 + (S - S0 + 1) * T / T0 if T < T0 else (S + 1) * min(Ts / T, 1))
      * between(T, Ts, 4, 1, N_most)

  - name: B_implied
    symbol: B_k
    clause: 2800 2-3
    evidence: secondary
    source: programs
    title:
      en: Response factor at the period that the model's exponent implies
      fa: ضریب بازتاب در زمان تناوب متناظر با توان توزیع مدل
    when: {kind: building}
    formula: >-
      (S0 + (S - S0 + 1) * T_implied / T0 if T_implied < T0 else (S + 1) * min(Ts / T_implied, 1))
      * between(T_implied, Ts, 4, 1, N_most)

  - name: Sa_elastic
    symbol: S_a
    clause: 2800 2-3
    evidence: secondary
    source: programs
    title: {en: "Elastic spectral acceleration, in g", fa: شتاب طیفی ارتجاعی، بر حسب شتاب ثقل}
    when: {kind: building}
    formula: A * I * B_point

  - name: B_point
    symbol: B
    clause: 2800 2-3
    evidence: secondary
    source: programs
    title: {en: Response factor at a point of the spectrum, fa: ضریب بازتاب در یک نقطه طیف}
    when: {kind: building}
    formula: >-
      (S0 + (S - S0 + 1) * T_point / T0 if T_point < T0 else (S + 1) * min(Ts / T_point, 1))
      * between(T_point, Ts, 4, 1, N_most)

  - name: B_drift
    symbol: "B_{drift}"
    clause: 2800 2-3
    evidence: secondary
    source: programs
    title: {en: Response factor for drift, fa: ضریب بازتاب برای تغییر مکان جانبی}
    when: {kind: [building, storey]}
    formula: >-
      (S0 + (S - S0 + 1) * T_drift / T0 if T_drift < T0 else (S + 1) * min(Ts / T_drift, 1))
      * between(T_drift, Ts, 4, 1, N_most)
