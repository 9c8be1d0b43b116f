# Drift, torsion and stability, under the standard's own static earthquake.
formulas:
  - name: accidental_share
    symbol: "e_a/L"
    clause: 2800 3-3-7
    evidence: recalled
    title: {en: Accidental eccentricity as a share of the plan, fa: نسبت برون‌مرکزی اتفاقی به بعد پلان}
    when: {kind: [building, storey]}
    formula: 0.05

  - name: drift_I_beams
    symbol: "I_b/I_g"
    clause: 2800 3-5
    evidence: recalled
    title: {en: Greatest stiffness of beams for drift, fa: حداکثر ضریب سختی تیرها در محاسبه تغییر مکان}
    when: {kind: [building, storey]}
    formula: 0.35

  - name: drift_I_columns
    symbol: "I_c/I_g"
    clause: 2800 3-5
    evidence: recalled
    title: {en: Greatest stiffness of columns for drift, fa: حداکثر ضریب سختی ستون‌ها در محاسبه تغییر مکان}
    when: {kind: [building, storey]}
    formula: 0.7

  - name: drift_I_walls
    symbol: "I_w/I_g"
    clause: 2800 3-5
    evidence: recalled
    title: {en: Greatest stiffness of walls for drift, fa: حداکثر ضریب سختی دیوارها در محاسبه تغییر مکان}
    when: {kind: [building, storey]}
    formula: 0.7

  - name: least_spectrum_share
    symbol: "V_s/V"
    clause: 2800 3-4-1
    evidence: secondary
    source: programs
    title:
      en: Least share of the static base shear for any spectral analysis
      fa: کمترین نسبت برش پایه طیفی به استاتیکی در هر ساختمان
    when: {kind: storey}
    formula: 0.85

  - name: extreme_ratio
    symbol: "r_{extreme}"
    clause: 2800 1-7-1
    evidence: recalled
    title: {en: Torsional ratio above which the irregularity is extreme, fa: حد نسبت پیچشی برای نامنظمی شدید}
    when: {kind: [building, storey]}
    formula: 1.4

  - name: Aj
    symbol: "A_j"
    clause: 2800 3-3-7
    evidence: recalled
    title: {en: Amplification of the accidental eccentricity, fa: ضریب بزرگ‌نمایی برون‌مرکزی اتفاقی}
    when: {kind: [building, storey]}
    formula: clip((either(sway_torsion, drift_torsion) / 1.2) ** 2, 1, 3)
    note:
      en: The ratio is recalled to be of displacements, and programs take it from drifts. Both are tried.
      fa: >-
        بنا بر آنچه از حافظه نقل می‌شود، این نسبت از تغییر مکان طبقات به دست می‌آید، ولی نرم‌افزارها آن را از تغییر مکان
        نسبی حساب می‌کنند. هر دو حالت بررسی می‌شود.

  - name: Aj_applied
    symbol: "A_j"
    clause: 2800 3-3-7
    evidence: recalled
    title: {en: Amplification that the building needs, fa: ضریب بزرگ‌نمایی برون‌مرکزی لازم برای ساختمان}
    when: {kind: [building, storey]}
    formula: Aj if torsional else 1

  - name: stability_dead_factor
    symbol: "γ_D"
    clause: 2800 3-6
    evidence: secondary
    source: articles
    title: {en: Factor on dead load in the stability index, fa: ضریب بار مرده در شاخص پایداری}
    when: {kind: [building, storey]}
    formula: either(1.2, 1)
    note:
      en: Sources differ on whether the gravity load is factored. Both are tried.
      fa: منابع درباره ضریب‌دار بودن بار ثقلی هم‌نظر نیستند. هر دو حالت بررسی می‌شود.

  - name: p_delta_gain
    symbol: "k_{PΔ}"
    clause: 2800 3-6
    evidence: secondary
    source: articles
    title: {en: Effect of P-Delta that the analysis lacks, fa: ضریب اثر پی-دلتا که در تحلیل منظور نشده است}
    when: {kind: storey}
    formula: 1 if theta <= 0.1 else max((1 - theta_held) / max(1 - theta, 0.01), 1)

  - name: drift_static
    symbol: "Δ_M/h"
    clause: 2800 3-5
    evidence: secondary
    source: programs
    title: {en: Inelastic drift ratio by the static method, fa: نسبت تغییر مکان نسبی غیرخطی به روش استاتیکی}
    when: {kind: storey}
    formula: Cd * C_drift * (unit_drift_edge if torsional else unit_drift) * p_delta_gain

  - name: drift_spectral
    symbol: "Δ_{M,s}/h"
    clause: 2800 3-5
    evidence: secondary
    source: programs
    title: {en: Inelastic drift ratio by the spectral method, fa: نسبت تغییر مکان نسبی غیرخطی به روش طیفی}
    when: {kind: storey}
    formula: Cd * C_drift * (spectral_drift_edge if torsional else spectral_drift) * p_delta_gain

  - name: drift_limit
    symbol: "Δ_a/h"
    clause: 2800 3-5
    evidence: secondary
    source: programs
    title: {en: Allowed drift ratio, fa: نسبت تغییر مکان نسبی مجاز}
    when: {kind: storey}
    formula: 0.025 if n_storeys <= 5 else 0.02

  - name: drift
    symbol: "Δ_M/h"
    clause: 2800 3-5
    evidence: secondary
    source: programs
    title: {en: Inelastic drift ratio, fa: نسبت تغییر مکان نسبی غیرخطی}
    when: {kind: storey}
    formula: drift_static if drift_static <= drift_limit or drift_spectral > drift_limit else drift_spectral

conditions:
  - name: torsional
    clause: 2800 1-7-1
    evidence: recalled
    title: {en: The building is irregular in torsion, fa: ساختمان نامنظمی پیچشی دارد}
    when: {kind: [building, storey]}
    test: greatest_torsion > 1.2

  - name: extreme_torsion
    clause: 2800 1-7-1
    evidence: recalled
    title: {en: The building is extremely irregular in torsion, fa: ساختمان نامنظمی شدید پیچشی دارد}
    when: {kind: [building, storey]}
    test: greatest_torsion > extreme_ratio

rules:
  - id: storey.drift
    clause: 2800 3-5
    evidence: secondary
    source: programs
    title: {en: Storey drift, fa: تغییر مکان جانبی نسبی طبقه}
    when: {kind: storey}
    require: drift <= drift_limit
    note:
      en: >-
        The standard's own load is applied, with the period for drift, whatever the model's cases hold. The drift is
        that of the centre of mass, or of the edges in a building that is irregular in torsion.
      fa: >-
        بار زلزله مطابق استاندارد و با زمان تناوب مخصوص کنترل تغییر مکان اعمال می‌شود و حالت‌های بار مدل در آن اثری
        ندارد. تغییر مکان نسبی در مرکز جرم، و در ساختمان دارای نامنظمی پیچشی در لبه‌ها، کنترل می‌شود.
    examples:
      - {Cd: 4.5, C_drift: 0.1, unit_drift: 0.055, torsional: false, theta: 0.05, n_storeys: 5, expect: pass,
         value: 0.02475}
      - {Cd: 4.5, C_drift: 0.1, unit_drift: 0.055, spectral_drift: inf, torsional: false, theta: 0.05, n_storeys: 6,
         expect: fail, limit: 0.02}
      - {Cd: 4.5, C_drift: 0.1, unit_drift: 0.055, spectral_drift: 0.044, torsional: false, theta: 0.05, n_storeys: 6,
         expect: pass, value: 0.0198}
      - {Cd: 4.5, C_drift: 0.1, unit_drift: 0.05, unit_drift_edge: 0.065, spectral_drift_edge: inf,
         greatest_torsion: 1.3, theta: 0.05, n_storeys: 5, expect: fail, value: 0.02925}
      - {Cd: 4.5, C_drift: 0.1, unit_drift: 0.05, spectral_drift: inf, torsional: false, theta: 0.12, theta_held: 0,
         n_storeys: 5, expect: fail, value: 0.02557}

  - id: storey.amplified-eccentricity
    clause: 2800 3-3-7
    evidence: recalled
    title: {en: Amplified accidental eccentricity, fa: برون‌مرکزی اتفاقی بزرگ‌نمایی‌شده}
    when: {kind: storey, torsional: true}
    only: Aj > 1
    require: design_eccentricity >= accidental_share * Aj
    examples:
      - {sway_torsion: 1.32, drift_torsion: 1.32, design_eccentricity: 0.061, expect: pass, limit: 0.0605}
      - {sway_torsion: 1.32, drift_torsion: 1.32, design_eccentricity: 0.05, expect: fail, limit: 0.0605}
      - {sway_torsion: 1.25, drift_torsion: 1.4, design_eccentricity: 0.06, expect: unchecked}
      - {sway_torsion: 2.5, drift_torsion: 2.5, design_eccentricity: 0.15, expect: pass, limit: 0.15}
      - {sway_torsion: 1.1, drift_torsion: 1.15, design_eccentricity: 0.05, expect: exempt}

  - id: storey.stability
    clause: 2800 3-6
    evidence: secondary
    source: articles
    title: {en: Stability index, fa: شاخص پایداری}
    when: {kind: storey}
    require: theta <= min(0.65 / Cd, 0.25)
    examples:
      - {theta: 0.14, Cd: 4.5, expect: pass, limit: 0.1444}
      - {theta: 0.15, Cd: 4.5, expect: fail}
      - {theta: 0.255, Cd: 2.5, expect: fail, limit: 0.25}

  - id: storey.p-delta
    clause: 2800 3-6
    evidence: secondary
    source: articles
    title: {en: P-Delta where the stability index is high, fa: منظور کردن اثر پی-دلتا در طبقه با شاخص پایداری زیاد}
    when: {kind: storey}
    only: theta > 0.1
    require: theta_held > 0
    examples:
      - {theta: 0.11, theta_held: 0.1, expect: pass}
      - {theta: 0.11, theta_held: 0, expect: fail}
      - {theta: 0.09, theta_held: 0, expect: exempt}
