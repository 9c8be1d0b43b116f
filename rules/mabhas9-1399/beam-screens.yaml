# Where a section's strength does not settle a beam: slender ones and very deep ones.
formulas:
  - name: P_buckling
    when: {kind: beam}
    symbol: 0.75P_c
    clause: 9-6-5-4
    evidence: recalled
    title: {en: Reduced buckling load of a beam, fa: بار کمانش کاهش‌یافته تیر}
    formula: >-
      0.75 * pi ** 2 * 0.2 * 4700 * sqrt(fc) * (0.55 if lam < 1 else 1) * Ag * (h if hf > 0 else min(b, h)) ** 2 / 12 /
      ((2 if cantilever else 1) * clear_span) ** 2
    unit: kN
    note:
      en: EI is 0.2 Ec Ig, as under a wholly sustained load. The ends are pinned, and only a flange holds the beam sideways.
      fa: EI برابر 0.2 Ec Ig (بار تماماً دائمی) و دو انتها مفصلی فرض شده است و تنها بال، تیر را در راستای جانبی مهار می‌کند.

  - name: bending_used
    when: {kind: beam}
    symbol: r_M
    clause: 9-6-5-4
    evidence: text
    source: [scan, retyped]
    title:
      en: "Share of the bending strength in use, with the least eccentricity"
      fa: نسبت لنگر به مقاومت خمشی، با احتساب حداقل برون‌محوری
    formula: >-
      max(Mu, Pu * (15 + 0.03 * h)) / max(phi_Mn, 1) + max(Mu2, 0 if hf > 0 else Pu * (15 + 0.03 * b)) / max(phi_Mn2, 1)

  - name: deep_lever
    when: {kind: beam}
    symbol: z
    clause: 9-11-8-1-2
    evidence: recalled
    title: {en: Lever arm of a deep beam's tie, fa: بازوی لنگر بند در تیر عمیق}
    formula: min(0.2 * ((2 if cantilever else 1) * clear_span + 1.5 * h), (1 if cantilever else 0.5) * clear_span)
    unit: mm
    note:
      en: The CEB's lever arm for continuous deep beams. It is no part of this code, and serves only as a screen.
      fa: >-
        این بازوی لنگر از توصیه CEB برای تیر عمیق یکسره گرفته شده است. جزو این آیین‌نامه نیست و فقط در کنترل تقریبی به
        کار می‌رود.
rules:
  - id: beam.slenderness
    clause: 9-6-5-4
    evidence: secondary
    source: [scan, retyped]
    title: {en: Slenderness of a beam in compression, fa: لاغری تیر تحت فشار}
    when: {kind: beam, compressed: true}
    only: Pu > 0.05 * P_buckling and (2 if cantilever else 1) * clear_span > 22 * 0.3 * min(b, h)
    require: Pu <= P_buckling * max(1 - bending_used, 0)
    otherwise: by_hand
    unit: kN
    note:
      en: >-
        Bazbin's own screen; the code does not print this limit. Its moments are magnified as a braced column's with
        Cm = 1. Below 5 % of the buckling load that is ignored.
      fa: >-
        این کنترل تقریبی را نرم‌افزار افزوده است و حد آن در آیین‌نامه نیامده است. لنگرها مانند ستون مهارشده با Cm = 1
        تشدید می‌شوند. اگر بار محوری کمتر از ۵ درصد بار کمانش باشد، از این اثر صرف‌نظر شده است.
    examples:
      - {cantilever: false, clear_span: 8000, b: 300, h: 500, P_buckling: 1000, bending_used: 0.6, Pu: 400, expect: pass}
      - {cantilever: false, clear_span: 8000, b: 300, h: 500, P_buckling: 1000, bending_used: 0.6, Pu: 410,
         expect: unchecked, limit: 400}
      - {cantilever: false, clear_span: 8000, b: 300, h: 500, P_buckling: 1000, Pu: 50, expect: exempt}

  - id: beam.deep-flexure
    clause: 9-11-8-1-2
    evidence: secondary
    source: [scan, retyped]
    title: {en: Tie of a deep beam, fa: بند کششی تیر عمیق}
    when: {kind: beam}
    only: deep_lever < 0.9 * h and Mu > 1
    require: Mu <= phi_tension * phi_s * As * fy_design * deep_lever
    otherwise: by_hand
    unit: kN.m
    note:
      en: >-
        Bazbin's own screen; the code does not print this limit. Plane sections do not hold in a deep beam. One that
        misses this screen needs a strut-and-tie check.
      fa: >-
        این کنترل تقریبی را نرم‌افزار افزوده است و حد آن در آیین‌نامه نیامده است. فرض مقطع مسطح در تیر عمیق برقرار نیست.
        تیری که در این کنترل جوابگو نباشد باید به روش بست و بند کنترل شود.
    examples:
      - {h: 1000, deep_lever: 500, phi_tension: 0.9, phi_s: 1, As: 1000, fy_design: 400, Mu: 180, expect: pass}
      - {h: 1000, deep_lever: 500, phi_tension: 0.9, phi_s: 1, As: 1000, fy_design: 400, Mu: 181, expect: unchecked,
         limit: 180}
      - {h: 1000, deep_lever: 900, expect: exempt}

  - id: beam.lateral-support
    clause: 9-11-2-4
    evidence: text
    source: scan
    title: {en: Distance between lateral supports, fa: فاصله تکیه‌گاه‌های جانبی تیر}
    when: {kind: beam}
    only: hf == 0 and clear_span > 25 * b
    require: clear_span <= 50 * b
    otherwise: by_hand
    unit: mm
    note:
      en: With no flange, only its supports are known to hold the beam sideways.
      fa: در تیر بدون بال، تنها تکیه‌گاه‌ها مهار جانبی شمرده شده‌اند.
    examples:
      - {hf: 0, b: 200, clear_span: 10000, expect: pass}
      - {hf: 0, b: 200, clear_span: 10100, expect: unchecked, limit: 10000}
