# Beams: size, long bars and their strength.
formulas:
  - name: b_stable
    clause: Beams
    evidence: recalled
    title: {en: Width for lateral stability, fa: عرض لازم برای پایداری جانبی}
    when: {kind: beam}
    symbol: b_s
    formula: max(clear_span / (15 if cantilever else 25), sqrt(clear_span * h / (60 if cantilever else 100)))
    unit: mm
    note:
      en: The source prints L d / 100, which is an area; its root is taken.
      fa: در مرجع L d / 100 آمده که از جنس مساحت است؛ جذر آن گرفته شده است.

  - name: b_flanged
    clause: Beams
    evidence: recalled
    title:
      en: Width for lateral stability, with a flange
      fa: عرض لازم برای پایداری جانبی تیر بال‌دار
    when: {kind: beam}
    symbol: b_{s,T}
    formula: either(max(b_stable, clear_span / (10 if cantilever else 16.7)), b_stable / 1.5)
    unit: mm
    note:
      en: >-
        For T and L beams the source prints L / 16.7, and L / 10 for cantilevers, as upper limits. They are tried as
        lower limits, against the recalled rule that a flange eases the limits by half.
      fa: >-
        مرجع برای تیر T و L مقدار L / 16.7 و برای طره L / 10 را حد بالا نوشته است. این دو به عنوان حد پایین بررسی
        می‌شوند، در کنار این ضابطه نقل‌شده از حافظه که بال، حدود را ۵۰ درصد آسان‌تر می‌کند.

  - name: rho_max
    clause: Beams
    evidence: secondary
    title: {en: Greatest ratio of tension steel, fa: حداکثر نسبت آرماتور کششی}
    when: {kind: beam}
    symbol: ρ_{max}
    formula: min((1 + 0.17 * (fc / 7 - 3)) / 100 * (1 + As_opposite / As), 7 / fy)
    unit: "%"

  - name: rho
    like: mabhas9-1399
    clause: Beams
    evidence: secondary
    when: {kind: beam}

  - name: Mn_face_max
    like: mabhas9-1399
    clause: Beams
    evidence: secondary
    when: {kind: beam}
rules:
  - id: beam.flexure
    like: mabhas9-1399
    clause: Strength
    evidence: recalled
    when: {kind: beam}

  - id: beam.width
    clause: Beams
    evidence: secondary
    title: {en: Least width, fa: حداقل عرض تیر}
    when: {kind: beam, ductility: high}
    require: b >= max(b_flanged if given(hf > 0, 0) else b_stable, 200)
    unit: mm
    examples:
      - {cantilever: false, hf: 0, clear_span: 6000, h: 500, b: 240, expect: pass}
      - {cantilever: false, hf: 0, clear_span: 6000, h: 500, b: 235, expect: fail, limit: 240}
      - {cantilever: false, hf: 0, clear_span: 6000, h: 1500, b: 300, expect: pass}
      - {cantilever: false, hf: 0, clear_span: 6000, h: 1500, b: 295, expect: fail, limit: 300}
      - {cantilever: true, hf: 0, clear_span: 3600, h: 500, b: 240, expect: pass}
      - {cantilever: true, hf: 0, clear_span: 3600, h: 500, b: 235, expect: fail, limit: 240}
      - {cantilever: false, hf: 150, clear_span: 6000, h: 500, b: 360, expect: pass}
      - {cantilever: false, hf: 150, clear_span: 6000, h: 500, b: 195, expect: fail, limit: 200}
      - {cantilever: false, hf: 150, clear_span: 6000, h: 500, b: 300, expect: unchecked}

  - id: beam.steel-min
    clause: Beams
    evidence: secondary
    title: {en: Least flexural steel, fa: حداقل آرماتور خمشی}
    when: {kind: beam, ductility: high}
    require: As >= 1.4 * b * d / fy
    unit: mm2
    examples:
      - {b: 400, d: 500, fy: 400, As: 700, expect: pass}
      - {b: 400, d: 500, fy: 400, As: 695, expect: fail, limit: 700}

  - id: beam.steel-max
    clause: Beams
    evidence: secondary
    title: {en: Most flexural steel, fa: حداکثر آرماتور خمشی}
    when: {kind: beam, ductility: high}
    only: at_support and As > 0
    require: rho <= rho_max
    unit: "%"
    examples:
      - {at_support: true, b: 400, d: 500, fc: 28, fy: 400, As_opposite: 4000, As: 3500, expect: pass}
      - {at_support: true, b: 400, d: 500, fc: 28, fy: 400, As_opposite: 4000, As: 3550, expect: fail, limit: 1.75}
      - {at_support: true, b: 400, d: 500, fc: 21, fy: 275, As: 3000, As_opposite: 1500, expect: pass}
      - {at_support: true, b: 400, d: 500, fc: 21, fy: 275, As: 3200, As_opposite: 1600, expect: fail, limit: 1.5}

  - id: beam.continuous-bars
    like: mabhas9-1399
    clause: Beams
    evidence: secondary
    when: {kind: beam, ductility: high}

  - id: beam.continuous-diameter
    clause: Beams
    evidence: secondary
    title: {en: Diameter of the continuous bars, fa: قطر میلگردهای سراسری}
    when: {kind: beam, ductility: high}
    require: db_continuous >= 16
    unit: mm
    examples:
      - {db_continuous: 16, expect: pass}
      - {db_continuous: 14, expect: fail, limit: 16}

  - id: beam.moment-ratio-face
    like: mabhas9-1399
    clause: Beams
    evidence: secondary
    when: {kind: beam, ductility: high, cantilever: false}

  - id: beam.moment-ratio-span
    like: mabhas9-1399
    clause: Beams
    evidence: secondary
    when: {kind: beam, ductility: high, cantilever: false}
manual:
  - clause: Beams
    evidence: recalled
    title:
      en: Deflection, cracking, deep beams, the balanced steel limit, and beams under axial load
      fa: تغییرشکل، ترک‌خوردگی، تیر عمیق، حد آرماتور متوازن، و تیر زیر بار محوری
    when: {kind: beam}
  - clause: Beams
    evidence: secondary
    title:
      en: >-
        Slab bars count in a beam's strength over this width on each side. Interior column: 4 slab thicknesses with a
        transverse beam, 2.5 without. Exterior column: 2 thicknesses beside the column with a transverse beam, the
        column's width without. Give them as the joint's slab_bars; beam checks leave them out
      fa: >-
        آرماتور دال در این عرض از هر طرف در مقاومت تیر سهم دارد. ستون میانی: با تیر عرضی ۴ و بدون آن ۲٫۵ برابر ضخامت
        دال. ستون کناری: با تیر عرضی ۲ برابر ضخامت دال از بر ستون و بدون آن تنها عرض ستون. این آرماتور را در مشخصات
        اتصال، به‌عنوان میلگردهای دال همکار با تیرها، وارد کنید؛ در کنترل تیر منظور نمی‌شود
    when: {kind: beam, ductility: high}
  - clause: Beams
    evidence: recalled
    title:
      en: Greatest width over a column; ties against bar buckling; diagonal bars for reversing shear in hinges
      fa: حداکثر عرض تیر روی ستون؛ تنگ لازم برای مهار کمانش میلگرد؛ آرماتور قطری برای برش رفت‌وبرگشتی در مفصل
    when: {kind: beam, ductility: high}
