title: {en: ASCE 41-06 Supplement 1, fa: "ASCE 41-06، پیوست اصلاحی ۱"}
sources:
  en: >-
    The text was not read. The modelling parameters, IO and the secondary limits come from a public program that names
    no edition. The classification and the limits of primary components, which verdicts use, are from memory.
  fa: >-
    متن خوانده نشده است. پارامترهای مدل‌سازی، حد قابلیت استفاده بی‌وقفه و حدود اعضای غیراصلی از برنامه‌ای عمومی آمده که
    ویرایش را نام نبرده است. دسته‌بندی و حدود اعضای اصلی، که مبنای نتیجه است، از حافظه است.
not_covered: {en: "Beams, and ties that are not closed.", fa: تیرها و خاموت‌های غیربسته.}

terms:
  - name: condition_i
    formula: not shear_controlled and w <= 0.6 and seismic_hooks and rho_t >= 0.002 and s <= d / 2
    clause: Table 6-8
    evidence: recalled

cases:
  - name: flexure
    kind: column
    clause: Table 6-8, condition i
    evidence: recalled
    when: axial_ratio >= 0 and condition_i
    axes: [axial_ratio, rho_t]
    columns: &all [a, b, c, IO, LS, CP, LS_secondary, CP_secondary]
    rows:
      - [0.1, 0.006, 0.035, 0.060, 0.2, 0.005, 0.026, 0.035, 0.045, 0.060]
      - [0.6, 0.006, 0.010, 0.010, 0,   0.003, 0.008, 0.009, 0.009, 0.010]
      - [0.1, 0.002, 0.027, 0.034, 0.2, 0.005, 0.020, 0.027, 0.027, 0.034]
      - [0.6, 0.002, 0.005, 0.005, 0,   0.002, 0.003, 0.004, 0.004, 0.005]
  - name: flexure-shear
    kind: column
    clause: Table 6-8, condition ii
    evidence: recalled
    when: axial_ratio >= 0 and not condition_i and not shear_controlled
    axes: [axial_ratio, rho_t, v]
    columns: *all
    rows:
      - [0.1, 0.006,  3, 0.032, 0.060, 0.2, 0.005, 0.024, 0.032, 0.045, 0.060]
      - [0.1, 0.006,  6, 0.025, 0.060, 0.2, 0.005, 0.019, 0.025, 0.045, 0.060]
      - [0.6, 0.006,  3, 0.010, 0.010, 0,   0.003, 0.008, 0.009, 0.009, 0.010]
      - [0.6, 0.006,  6, 0.008, 0.008, 0,   0.003, 0.006, 0.007, 0.007, 0.008]
      - [0.1, 0.0005, 3, 0.012, 0.012, 0.2, 0.005, 0.009, 0.010, 0.010, 0.012]
      - [0.1, 0.0005, 6, 0.006, 0.006, 0.2, 0.004, 0.005, 0.005, 0.005, 0.006]
      - [0.6, 0.0005, 3, 0.004, 0.004, 0,   0.002, 0.003, 0.003, 0.003, 0.004]
      - [0.6, 0.0005, 6, 0,     0,     0,   0,     0,     0,     0,     0]
  - name: shear
    kind: column
    clause: Table 6-8, condition iii
    evidence: recalled
    when: axial_ratio >= 0 and shear_controlled
    axes: [axial_ratio, rho_t]
    columns: *all
    rows:
      - [0.1, 0.006,  0, 0.060, 0, 0, 0, 0, 0.045, 0.060]
      - [0.6, 0.006,  0, 0.008, 0, 0, 0, 0, 0.007, 0.008]
      - [0.1, 0.0005, 0, 0.006, 0, 0, 0, 0, 0.005, 0.006]
      - [0.6, 0.0005, 0, 0,     0, 0, 0, 0, 0,     0]
  - name: splice
    kind: column
    clause: Table 6-8, condition iv
    evidence: recalled
    when: axial_ratio >= 0 and short_lap
    axes: [axial_ratio, rho_t]
    columns: *all
    rows:
      - [0.1, 0.006,  0, 0.060, 0.4, 0, 0, 0, 0.045, 0.060]
      - [0.6, 0.006,  0, 0.008, 0.4, 0, 0, 0, 0.007, 0.008]
      - [0.1, 0.0005, 0, 0.006, 0.2, 0, 0, 0, 0.005, 0.006]
      - [0.6, 0.0005, 0, 0,     0,   0, 0, 0, 0,     0]
