title: {en: "ASCE 41-17, Tables 10-7 to 10-9", fa: "ASCE 41-17، جدول تیرها و ستون‌ها"}
sources:
  en: >-
    The text was not read. The values come from public programs that implement it; the limits of round and of lapped
    columns, and the cap on ties without seismic hooks, are from memory. The limits presume an analysis whose hinges
    lose strength.
  fa: >-
    متن خوانده نشده است. مقادیر از برنامه‌های عمومی پیاده‌کننده آن آمده است؛ حدود ستون‌های دایره‌ای و وصله‌دار و حد
    بالای مربوط به خاموت بدون قلاب لرزه‌ای از حافظه است. حدود پذیرش برای تحلیلی است که افت مقاومت مفصل‌ها را در نظر
    می‌گیرد.
not_covered:
  en: Bars poorly embedded in a joint; columns with a tie ratio below 0.0005 or an axial ratio above 0.7.
  fa: مهار ناکافی میلگرد در اتصال؛ ستون با نسبت خاموت کمتر از ۰٫۰۰۰۵ یا نسبت بار محوری بیش از ۰٫۷.

terms:
  - {name: in_range, formula: axial_ratio >= 0 and axial_ratio <= 0.7 and rho_t >= 0.0005, clause: Table 10-8, evidence: secondary}
  - {name: ties, formula: "min(rho_t, 0.0175 if seismic_hooks else 0.0075)", clause: Table 10-8, evidence: secondary}
  - {name: n, formula: axial_ratio, clause: Table 10-8, evidence: secondary}
  - {name: n_limits, formula: "max(axial_ratio, 0.1)", clause: Table 10-8, evidence: secondary}
  - {name: fading, formula: "between(axial_ratio, 0.5, 0.7, 1, 0)", clause: Table 10-8, evidence: secondary}

cases:
  - name: flexure-conforming
    kind: beam
    clause: Table 10-7
    evidence: secondary
    when: bends_as_beam and conforming
    axes: [r, v]
    columns: &all [a, b, c, IO, LS, CP]
    rows:
      - [0,   3, 0.025, 0.05, 0.2, 0.010, 0.025, 0.05]
      - [0,   6, 0.02,  0.04, 0.2, 0.005, 0.02,  0.04]
      - [0.5, 3, 0.02,  0.03, 0.2, 0.005, 0.02,  0.03]
      - [0.5, 6, 0.015, 0.02, 0.2, 0.005, 0.015, 0.02]
  - name: flexure-nonconforming
    kind: beam
    clause: Table 10-7
    evidence: secondary
    when: bends_as_beam and not conforming
    axes: [r, v]
    columns: *all
    rows:
      - [0,   3, 0.02,  0.03,  0.2, 0.005,  0.02,  0.03]
      - [0,   6, 0.01,  0.015, 0.2, 0.0015, 0.01,  0.015]
      - [0.5, 3, 0.01,  0.015, 0.2, 0.005,  0.01,  0.015]
      - [0.5, 6, 0.005, 0.01,  0.2, 0.0015, 0.005, 0.01]
  - name: shear
    kind: beam
    clause: Table 10-7
    evidence: secondary
    when: bends_as_beam and shear_controlled
    axes: [s_mid > d / 2 or s > d / 2]
    columns: *all
    rows:
      - [0, 0.003, 0.02, 0.2, 0.0015, 0.01,  0.02]
      - [1, 0.003, 0.01, 0.2, 0.0015, 0.005, 0.01]
  - name: splice
    kind: beam
    clause: Table 10-7
    evidence: secondary
    when: bends_as_beam and short_lap
    axes: [s_mid > d / 2 or s > d / 2]
    columns: *all
    rows:
      - [0, 0.003, 0.02, 0, 0.0015, 0.01,  0.02]
      - [1, 0.003, 0.01, 0, 0.0015, 0.005, 0.01]

  - name: tied
    kind: column
    clause: Table 10-8
    evidence: secondary
    when: in_range and not (is_round and seismic_hooks)
    formulas:
      a: max(0.042 - 0.043 * n + 0.63 * ties - 0.023 * max(w, 0.2), 0)
      b: max(fading * (0.5 / (5 + min(n, 0.5) / 0.8 / ties * fc / fyt) - 0.01), a)
      c: max(0.24 - 0.4 * n, 0)
      IO: min(0.15 * a, 0.005)
      a_limits: max(0.042 - 0.043 * n_limits + 0.63 * ties - 0.023 * max(w, 0.2), 0)
      b_limits: max(fading * (0.5 / (5 + min(n_limits, 0.5) / 0.8 / ties * fc / fyt) - 0.01), a_limits)
      LS: 0.5 * b_limits
      CP: 0.7 * b_limits
  - name: round
    kind: column
    clause: Table 10-9
    evidence: recalled  # a program gives a and b; the rest is taken to be as in Table 10-8
    when: in_range and is_round and seismic_hooks
    formulas:
      a: max(0.06 - 0.06 * n + 1.3 * ties - 0.037 * max(w, 0.2), 0)
      b: max(fading * (0.65 / (5 + min(n, 0.5) / 0.8 / ties * fc / fyt) - 0.01), a)
      c: max(0.24 - 0.4 * n, 0)
      IO: min(0.15 * a, 0.005)
      a_limits: max(0.06 - 0.06 * n_limits + 1.3 * ties - 0.037 * max(w, 0.2), 0)
      b_limits: max(fading * (0.65 / (5 + min(n_limits, 0.5) / 0.8 / ties * fc / fyt) - 0.01), a_limits)
      LS: 0.5 * b_limits
      CP: 0.7 * b_limits
  - name: splice
    kind: column
    clause: Table 10-8
    evidence: recalled
    when: in_range and short_lap
    formulas:
      lap_ties: min(rho_t, 0.0075)
      a: min(lap_ties * fyt / (8 * rho_total * fy), 0.025)
      b: clip(0.012 - 0.085 * n + 12 * lap_ties, a, 0.06)
      c: min(0.15 + 36 * lap_ties, 0.4)
      IO: 0
      LS: 0.5 * b
      CP: 0.7 * b
