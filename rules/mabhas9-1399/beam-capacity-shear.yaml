# Shear that follows from the flexural strength of a beam in a moment frame.
formulas:
  - name: V_sway_nominal
    when: {kind: beam}
    symbol: V_{Mn}
    clause: 9-20-5-2-4-1
    evidence: text
    source: [scan, retyped]
    title: {en: Shear from the nominal end moments, fa: برش ناشی از مقاومت خمشی اسمی دو انتها}
    formula: Mn_sway / clear_span
    unit: kN

  - name: V_sway_probable
    when: {kind: beam}
    symbol: V_{Mpr}
    clause: 9-20-6-2-4-1
    evidence: text
    source: [scan, retyped]
    title: {en: Shear from the probable end moments, fa: برش ناشی از لنگرهای مقاوم محتمل}
    formula: Mpr_sway / clear_span
    unit: kN

  - name: gravity_share
    when: {kind: beam}
    symbol: k_g
    clause: 9-20
    evidence: text
    source: [scan, retyped]
    title: {en: Share of the gravity shear that reaches this zone, fa: سهم این ناحیه از برش ثقلی بر تکیه‌گاه}
    formula: either(1, 1 - 2 * from_face / clear_span)
    note:
      en: >-
        Away from the face the gravity shear lies between its full value, under point loads, and that under a uniform
        load.
      fa: دور از بر تکیه‌گاه، برش ثقلی بین مقدار کامل آن (بار متمرکز) و مقدار نظیر بار یکنواخت است.

  - name: Vg_bounded
    when: {kind: beam}
    symbol: V_g
    clause: 9-20
    evidence: text
    source: [scan, retyped]
    title: {en: Gravity shear at the face, fa: برش ثقلی در بر تکیه‌گاه}
    formula: given(Vg, either(inf, 0))
    unit: kN

  - name: Vg_bounded_probable
    when: {kind: beam}
    symbol: V_g
    clause: 9-20-6-2-4-1
    evidence: text
    source: [scan, retyped]
    title: {en: Gravity shear at the face, fa: برش ثقلی در بر تکیه‌گاه}
    formula: given(Vg, either(inf, either(0, 1.0001 * V_sway_probable)))
    unit: kN
    note:
      en: >-
        With no gravity shear given, the two kindest values are tried: none, and just enough for the concrete to count
        again.
      fa: >-
        اگر برش ثقلی وارد نشده باشد، دو مساعدترین حالت بررسی می‌شود: برش ثقلی صفر، و کمترین برش ثقلی که با آن بتوان سهم
        بتن را منظور کرد.

  - name: V_amplified
    when: {kind: beam}
    symbol: V_{2E}
    clause: 9-20-5-2-4-1
    evidence: text
    source: [scan, retyped]
    title: {en: Shear with the earthquake amplified, fa: برش با زلزله تشدیدیافته}
    formula: >-
      given(either(2 * Vu_seismic, max(2 * Vu_seismic - given(Vg, Vu_seismic), Vu_seismic)), either(V_sway_nominal +
      gravity_share * Vg_bounded, 0))
    unit: kN
    note:
      en: Without seismic forces at both ends it is unknown, so the shear at the nominal moments can pass a beam but not fail it.
      fa: >-
        این برش بدون نیروهای لرزه‌ای هر دو انتها معلوم نیست. در این حالت با برش نظیر لنگرهای اسمی می‌توان تیر را قابل
        قبول دانست، اما نمی‌توان آن را غیرقابل قبول اعلام کرد.

  - name: Ve_nominal
    when: {kind: beam}
    symbol: V_e
    clause: 9-20-5-2-4-1
    evidence: text
    source: [scan, retyped]
    title: {en: Design shear, fa: برش طرح}
    formula: min(V_sway_nominal + gravity_share * given(Vg, either(given(2 * Vu_seismic, inf), 0)), V_amplified)
    unit: kN

  - name: Ve_probable
    when: {kind: beam}
    symbol: V_e
    clause: 9-20-6-2-4-1
    evidence: text
    source: [scan, retyped]
    title: {en: Design shear, fa: برش طرح}
    formula: V_sway_probable + gravity_share * Vg_bounded_probable
    unit: kN

  - name: Pu_least
    when: {kind: beam}
    symbol: P_{u,min}
    clause: 9-8-4-4
    evidence: text
    source: [scan, retyped]
    title: {en: Least axial load, fa: کمترین نیروی محوری}
    formula: given(Pu_min, either(-Ag * fc, 0))
    unit: kN
    assumption:
      en: In capacity shear, a beam with no forces gains nothing from axial compression.
      fa: در تیری که نیروهای آن وارد نشده است، در کنترل برش طرح لرزه‌ای از اثر مساعد فشار محوری صرف‌نظر شده است.

  - name: Vc_least
    when: {kind: beam}
    symbol: V_c
    clause: 9-8-4-4
    evidence: text
    source: [scan, retyped, cirsoc]
    title: {en: Shear strength of the concrete under the least axial load, fa: مقاومت برشی بتن در کمترین نیروی محوری}
    formula: clip(vc + min(Pu_least / (6 * Ag), 0.05 * fc), 0, vc_max) * bw * d
    unit: kN

  - name: Vc_hinge
    when: {kind: beam}
    symbol: V_{c,E}
    clause: 9-20-6-2-4-2
    evidence: text
    source: [scan, retyped]
    title: {en: Shear strength of the concrete under reversing hinges, fa: مقاومت برشی بتن با احتساب مفصل پلاستیک}
    formula: >-
      0 if from_face < hinge_length and V_sway_probable >= Vg_bounded_probable and Pu_least < 0.05 * Ag * fc else
      Vc_least
    unit: kN
rules:
  - id: beam.capacity-shear
    clause: 9-20-5-2-4-1
    evidence: text
    source: [scan, retyped]
    title: {en: Capacity shear, fa: برش طرح لرزه‌ای}
    when: {kind: beam, ductility: intermediate, cantilever: false}
    require: Ve_nominal <= phi_v * (Vc_least + Vs)
    unit: kN
    note:
      en: >-
        The shear with twice the earthquake is bounded from the seismic combinations, which must hold both senses of
        the earthquake. It counts only where every combination is marked as seismic or not, and both ends have seismic
        forces. The clause does not except cantilevers; it is read as one for beams that sway with the frame.
      fa: >-
        حدود برش ناشی از دو برابر زلزله از ترکیب‌های لرزه‌ای به دست می‌آید؛ این ترکیب‌ها باید هر دو جهت زلزله را داشته
        باشند. این برش فقط وقتی به کار می‌رود که لرزه‌ای بودن یا نبودن همه ترکیب‌ها مشخص و نیروهای لرزه‌ای هر دو انتها
        وارد شده باشد. این بند تیر طره را مستثنا نکرده است. برداشت نرم‌افزار این است که بند فقط تیرهایی را شامل می‌شود
        که در حرکت جانبی قاب مشارکت دارند.
    examples:
      - {clear_span: 5000, from_face: 0, Vs: 200, Vc_least: 100, Mn_sway: 500, Vg: 125, expect: pass,
         limit: 225}
      - {clear_span: 5000, from_face: 0, Vs: 200, Vc_least: 100, Mn_sway: 500, Vu_seismic: 200, Vg: 126, expect: fail,
         value: 226}
      - {clear_span: 5000, from_face: 0, Vs: 200, Vc_least: 100, Mn_sway: 500, Vu_seismic: 112, Vg: 126, expect: pass}
      - {clear_span: 5000, from_face: 0, Vs: 200, Vc_least: 100, Mn_sway: 500, Vg: 126, expect: unchecked}
      - {clear_span: 5000, from_face: 0, Vs: 200, Vc_least: 100, Mn_sway: 1130, Vu_seismic: 230, expect: fail}

  - id: beam.capacity-shear
    clause: 9-20-6-2-4-1
    evidence: text
    source: [scan, retyped]
    title: {en: Capacity shear, fa: برش طرح لرزه‌ای}
    when: {kind: beam, ductility: high, cantilever: false}
    require: Ve_probable <= phi_v * (Vc_hinge + Vs)
    unit: kN
    note:
      when: cantilever
      en: The clause makes no exception for cantilevers. It is read as one for beams that sway with the frame.
      fa: >-
        این بند تیر طره را مستثنا نکرده است. برداشت نرم‌افزار این است که بند فقط تیرهایی را شامل می‌شود که در حرکت جانبی
        قاب مشارکت دارند.
    examples:
      - {clear_span: 5000, from_face: 0, Vs: 200, Vc_least: 100, Mpr_sway: 500, h: 600, Ag: 240000, fc: 25, Pu_min: 0,
         Vg: 50, expect: pass, limit: 150}
      - {clear_span: 5000, from_face: 0, Vs: 200, Vc_least: 100, Mpr_sway: 500, h: 600, Ag: 240000, fc: 25, Pu_min: 0,
         Vg: 51, expect: fail, value: 151}
      - {clear_span: 5000, from_face: 0, Vs: 200, Vc_least: 100, Mpr_sway: 500, h: 600, Ag: 240000, fc: 25, Pu_min: 0,
         Vg: 110, expect: pass, limit: 225}
      - {clear_span: 5000, from_face: 0, Vs: 200, Vc_least: 100, Mpr_sway: 500, h: 600, Ag: 240000, fc: 25,
         Pu_min: 300, Vg: 51, expect: pass}
      - {clear_span: 5000, from_face: 0, Vs: 200, Vc_least: 100, Mpr_sway: 500, h: 600, Ag: 240000, fc: 25, Pu_min: 0,
         expect: unchecked}
      - {clear_span: 5000, from_face: 0, Vs: 200, Vc_least: 100, Mpr_sway: 760, h: 600, Ag: 240000, fc: 25, Pu_min: 0,
         expect: fail}
      - {clear_span: 5000, from_face: 0, Vs: 200, Vc_least: 250, Mpr_sway: 760, h: 600, Ag: 240000, fc: 25, Pu_min: 0,
         expect: unchecked}

  - id: beam.brittle-shear
    clause: 9-7-4-5
    evidence: text
    source: [scan, retyped]
    title: {en: Shear strength where shear comes before flexure, fa: مقاومت برشی عضو برش-کنترل}
    when: {kind: beam, ductility: high, cantilever: false}
    only: seismic_combination and Vc + Vs < V_sway_nominal + gravity_share * Vg_bounded
    require: Vu <= phi_v_brittle * (Vc + Vs)
    unit: kN
    note:
      en: >-
        φ is 0.60 only where the nominal shear strength is below the shear at the nominal moments. A member that meets
        its capacity shear is above it and keeps 0.75, unless it is a column whose design shear the beams limit.
      fa: >-
        ضریب φ فقط وقتی ۰٫۶۰ است که مقاومت برشی اسمی از برش نظیر مقاومت خمشی اسمی کمتر باشد. در عضوی که برش طرح لرزه‌ای
        را تحمل می‌کند این ضریب همان ۰٫۷۵ است، مگر در ستونی که برش طرح آن به ظرفیت تیرها محدود شده باشد.
    examples:
      - {Vc: 100, Vs: 200, V_sway_nominal: 260, Vg: 50, gravity_share: 1, seismic_combination: true, Vu: 180,
         expect: pass}
      - {Vc: 100, Vs: 200, V_sway_nominal: 260, Vg: 50, gravity_share: 1, seismic_combination: true, Vu: 181,
         expect: fail, limit: 180}
      - {Vc: 100, Vs: 200, V_sway_nominal: 200, Vg: 50, gravity_share: 1, seismic_combination: true, Vu: 200,
         expect: exempt}
