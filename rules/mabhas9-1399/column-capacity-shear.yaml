# Shear that follows from the flexural strength of a column in a moment frame.
formulas:
  - name: V_sway_nominal
    when: {kind: column}
    symbol: V_{Mn}
    clause: 9-20
    evidence: text
    source: [scan, retyped]
    title: {en: Shear from the nominal end moments, fa: برش ناشی از مقاومت خمشی اسمی دو انتها}
    formula: 2 * Mn / clear_height
    unit: kN

  - name: V_sway_probable
    when: {kind: column}
    symbol: V_{Mpr}
    clause: 9-20-6-3-4-1
    evidence: text
    source: [scan, retyped]
    title: {en: Shear from the probable end moments, fa: برش ناشی از لنگرهای مقاوم محتمل}
    formula: given(min(Mpr, Mpr_beams_top) + min(Mpr, Mpr_beams_bottom), either(2 * Mpr, 0)) / clear_height
    unit: kN

  - name: V_amplified
    when: {kind: column}
    symbol: V_{ΩE}
    clause: 9-20
    evidence: text
    source: [scan, retyped]
    title: {en: Shear with the earthquake amplified, fa: برش با زلزله تشدیدیافته}
    formula: >-
      given(V_separated, either(earthquake_factor * V_quake if V_quake > 0 else V_sway_nominal, V_quake +
      (earthquake_factor - 1) * V_quake_least))
    unit: kN

  - name: Ve_nominal
    when: {kind: column}
    symbol: V_e
    clause: 9-20
    evidence: text
    source: [scan, retyped]
    title: {en: Design shear, fa: برش طرح}
    formula: min(V_sway_nominal, given(V_amplified, either(V_sway_nominal, 0)))
    unit: kN

  - name: Ve_probable
    when: {kind: column}
    symbol: V_e
    clause: 9-20-6-3-4-1
    evidence: text
    source: [scan, retyped]
    title: {en: Design shear, fa: برش طرح}
    formula: max(V_sway_probable, Vu)
    unit: kN

  - name: Vc_hinge
    when: {kind: column}
    symbol: V_{c,E}
    clause: 9-20-6-3-4-2
    evidence: text
    source: [scan, retyped]
    title: {en: Shear strength of the concrete under reversing hinges, fa: مقاومت برشی بتن با احتساب مفصل پلاستیک}
    formula: 0 if in_end_zone and Nu < 0.05 * Ag * fc else Vc
    unit: kN

  - name: earthquake_factor
    when: {kind: column}
    symbol: Ω_0
    clause: 9-20
    evidence: text
    source: [scan, retyped]
    title: {en: Factor on the earthquake in the design shear, fa: ضریب زلزله در برش طرح}
    formula: overstrength
rules:
  - id: column.capacity-shear
    when: {kind: column, ductility: low}
    clause: 9-20-3-2
    evidence: text
    source: [scan, retyped]
    title: {en: Capacity shear, fa: برش طرح لرزه‌ای}
    only: clear_height <= 5 * depth
    require: Ve_nominal <= phi_Vn
    unit: kN
    note:
      en: >-
        Only the earthquake is amplified. Its share is known where each seismic combination is given in both senses;
        otherwise the amplified shear lies between two bounds.
      fa: >-
        تنها سهم زلزله تشدید می‌شود. این سهم وقتی معلوم است که هر ترکیب لرزه‌ای در هر دو جهت داده شده باشد؛ در غیر این
        صورت فقط حد پایین و حد بالای برش تشدیدیافته معلوم است.
    examples:
      - {clear_height: 2500, depth: 500, phi_Vn: 200, Mn: 250, expect: pass}
      - {clear_height: 2500, depth: 500, phi_Vn: 200, Mn: 255, expect: unchecked}
      - {clear_height: 2500, depth: 500, phi_Vn: 200, Mn: 255, V_separated: 180, expect: pass, value: 180}
      - {clear_height: 2500, depth: 500, phi_Vn: 200, Mn: 255, V_separated: 240, expect: fail, value: 204}
      - {clear_height: 2500, depth: 500, phi_Vn: 200, Mn: 400, overstrength: 3, V_quake: 60, V_quake_least: 0,
         expect: pass}
      - {clear_height: 2500, depth: 500, phi_Vn: 200, Mn: 400, overstrength: 3, V_quake: 140, V_quake_least: 0,
         expect: unchecked}
      - {clear_height: 2500, depth: 500, phi_Vn: 200, Mn: 400, overstrength: 3, V_quake: 140, V_quake_least: 100,
         expect: fail}
      - {clear_height: 2500, depth: 450, phi_Vn: 200, Mn: 400, expect: exempt}

  - id: column.capacity-shear
    when: {kind: column, ductility: intermediate}
    clause: 9-20-5-3-4-1
    evidence: text
    source: [scan, retyped]
    title: {en: Capacity shear, fa: برش طرح لرزه‌ای}
    require: Ve_nominal <= phi_Vn
    unit: kN
    note:
      en: >-
        Only the earthquake is amplified. Its share is known where each seismic combination is given in both senses;
        otherwise the amplified shear lies between two bounds.
      fa: >-
        تنها سهم زلزله تشدید می‌شود. این سهم وقتی معلوم است که هر ترکیب لرزه‌ای در هر دو جهت داده شده باشد؛ در غیر این
        صورت فقط حد پایین و حد بالای برش تشدیدیافته معلوم است.
    examples:
      - {clear_height: 2500, depth: 500, phi_Vn: 200, Mn: 250, expect: pass}
      - {clear_height: 2500, depth: 500, phi_Vn: 200, Mn: 255, expect: unchecked}
      - {clear_height: 2500, depth: 500, phi_Vn: 200, Mn: 255, V_separated: 180, expect: pass, value: 180}
      - {clear_height: 2500, depth: 500, phi_Vn: 200, Mn: 255, V_separated: 240, expect: fail, value: 204}
      - {clear_height: 2500, depth: 500, phi_Vn: 200, Mn: 400, overstrength: 3, V_quake: 60, V_quake_least: 0,
         expect: pass}
      - {clear_height: 2500, depth: 500, phi_Vn: 200, Mn: 400, overstrength: 3, V_quake: 140, V_quake_least: 0,
         expect: unchecked}
      - {clear_height: 2500, depth: 500, phi_Vn: 200, Mn: 400, overstrength: 3, V_quake: 140, V_quake_least: 100,
         expect: fail}

  - id: column.capacity-shear
    clause: 9-20-6-3-4-1
    evidence: text
    source: [scan, retyped]
    title: {en: Capacity shear, fa: برش طرح لرزه‌ای}
    when: {kind: column, ductility: high}
    require: Ve_probable <= phi_v * (Vc_hinge + Vs)
    unit: kN
    examples:
      - {clear_height: 2500, Mpr_beams_top: inf, Mpr_beams_bottom: inf, Vu: 50, Vc: 100, Vs: 300, in_end_zone: true,
         Ag: 250000, fc: 30, Nu: 1000, Mpr: 375, expect: pass, limit: 300}
      - {clear_height: 2500, Mpr_beams_top: inf, Mpr_beams_bottom: inf, Vu: 50, Vc: 100, Vs: 300, in_end_zone: true,
         Ag: 250000, fc: 30, Nu: 1000, Mpr: 380, expect: fail, value: 304}
      - {clear_height: 2500, Mpr_beams_top: inf, Mpr_beams_bottom: inf, Vu: 50, Vc: 100, Vs: 300, in_end_zone: true,
         Ag: 250000, fc: 30, Nu: 370, Mpr: 375, expect: fail, limit: 225}
      - {clear_height: 2500, Mpr_beams_top: 250, Mpr_beams_bottom: inf, Vu: 50, Vc: 100, Vs: 300, in_end_zone: true,
         Ag: 250000, fc: 30, Nu: 1000, Mpr: 500, expect: pass, value: 300}
      - {clear_height: 2500, Mpr_beams_bottom: inf, Vu: 50, Vc: 100, Vs: 300, in_end_zone: true, Ag: 250000, fc: 30,
         Nu: 1000, Mpr: 500, expect: unchecked}

  - id: column.brittle-shear
    clause: 9-7-4-5
    evidence: text
    source: [scan, retyped]
    title: {en: Shear strength where shear comes before flexure, fa: مقاومت برشی عضو برش-کنترل}
    when: {kind: column, ductility: high}
    only: seismic_shear and Vc + Vs < V_sway_nominal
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
      - {Vc: 100, Vs: 200, V_sway_nominal: 310, seismic_shear: true, Vu: 180, expect: pass}
      - {Vc: 100, Vs: 200, V_sway_nominal: 310, seismic_shear: true, Vu: 181, expect: fail, limit: 180}
      - {Vc: 100, Vs: 200, V_sway_nominal: 200, seismic_shear: true, Vu: 200, expect: exempt}

  - id: column.capacity-shear-with-load
    when: {kind: column, ductility: low}
    clause: 9-20-3-2
    evidence: text
    source: [scan, retyped]
    title: {en: Capacity shear with the load between the ends, fa: برش طرح لرزه‌ای با احتساب بار وارد بر طول ستون}
    only: V_span_load > 0 and clear_height <= 5 * depth
    require: Ve_nominal + V_span_load <= phi_Vn
    otherwise: by_hand
    unit: kN
    examples:
      - {clear_height: 2500, depth: 500, phi_Vn: 200, Mn: 250, V_span_load: 0.001, expect: pass}
      - {clear_height: 2500, depth: 500, phi_Vn: 200, Mn: 250, V_span_load: 500, expect: unchecked}

  - id: column.capacity-shear-with-load
    when: {kind: column, ductility: intermediate}
    clause: 9-20-5-3-4-1
    evidence: text
    source: [scan, retyped]
    title: {en: Capacity shear with the load between the ends, fa: برش طرح لرزه‌ای با احتساب بار وارد بر طول ستون}
    only: max(V_gravity, V_span_load) > 0
    require: Ve_nominal + (max(V_gravity, V_span_load) if V_sway_nominal <= Ve_nominal else 0) <= phi_Vn
    otherwise: reading
    unit: kN
    note:
      en: >-
        The clause adds the shear of the factored gravity loads to that of the nominal moments. By statics only a load
        between the ends adds to it, so a column that meets the clause without the gravity shear, and not with it, is
        left to the reviewer.
      fa: >-
        این بند برش بارهای ثقلی ضریب‌دار را به برش نظیر لنگرهای اسمی می‌افزاید، اما از نظر تعادل فقط بار وارد بر طول
        ستون این برش را افزایش می‌دهد. بنابراین ستونی که بدون برش ثقلی جوابگو است و با آن جوابگو نیست، نیازمند نظر مهندس
        کنترل‌کننده است.
    examples:
      - {clear_height: 2500, depth: 500, phi_Vn: 200, Mn: 200, V_span_load: 0, V_gravity: 40, expect: pass, value: 200}
      - {clear_height: 2500, depth: 500, phi_Vn: 200, Mn: 200, V_span_load: 0, V_gravity: 50, expect: unchecked}
      - {clear_height: 2500, depth: 500, phi_Vn: 200, Mn: 200, V_span_load: 0, V_gravity: 0, expect: exempt}

  - id: column.capacity-shear-with-load
    when: {kind: column, ductility: high}
    clause: 9-20-6-3-4-1
    evidence: text
    source: [scan, retyped]
    title: {en: Capacity shear with the load between the ends, fa: برش طرح لرزه‌ای با احتساب بار وارد بر طول ستون}
    only: V_span_load > 0
    require: Ve_probable + V_span_load <= phi_v * (Vc_hinge + Vs)
    otherwise: by_hand
    unit: kN
    examples:
      - {clear_height: 2500, Mpr_beams_top: inf, Mpr_beams_bottom: inf, Vu: 50, Vc: 100, Vs: 300, in_end_zone: true,
         Ag: 250000, fc: 30, Nu: 1000, Mpr: 375, V_span_load: 0.001, expect: pass}
      - {clear_height: 2500, Mpr_beams_top: inf, Mpr_beams_bottom: inf, Vu: 50, Vc: 100, Vs: 300, in_end_zone: true,
         Ag: 250000, fc: 30, Nu: 1000, Mpr: 375, V_span_load: 500, expect: unchecked}
