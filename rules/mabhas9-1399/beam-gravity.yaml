# Outside the seismic system: beams.
rules:
  - id: beam.gravity-continuous-bars
    clause: 9-20-10-3-2
    evidence: text
    source: [scan, retyped]
    title: {en: Two continuous bars outside the seismic system, fa: دو میلگرد سراسری در تیر ثقلی}
    when: {kind: beam, ductility: gravity, system_ductility: [intermediate, high], joist: false}
    require: db_continuous >= 12
    unit: mm
    examples:
      - {db_continuous: 12, expect: pass}
      - {db_continuous: 10, expect: fail}

  - id: beam.gravity-steel-min
    clause: 9-20-10-3-2
    evidence: text
    source: [scan, retyped]
    title: {en: Least top and bottom steel outside the seismic system, fa: حداقل آرماتور بالا و پایین تیر ثقلی}
    when: {kind: beam, ductility: gravity, system_ductility: [intermediate, high], joist: false}
    require: As >= As_min
    unit: mm2
    examples:
      - {b: 300, d: 500, fc: 25, fy: 400, cantilever: false, As: 525, expect: pass}
      - {b: 300, d: 500, fc: 25, fy: 400, cantilever: false, As: 520, expect: fail, limit: 525}

  - id: beam.gravity-steel-max
    clause: 9-20-10-3-2
    evidence: text
    source: [scan, retyped]
    title: {en: Most flexural steel outside the seismic system, fa: حداکثر آرماتور خمشی تیر ثقلی}
    when: {kind: beam, ductility: gravity, system_ductility: [intermediate, high], joist: false}
    require: rho <= rho_max
    unit: "%"
    examples:
      - {b: 400, d: 500, fy: 400, As: 5000, expect: pass}
      - {b: 400, d: 500, fy: 400, As: 5100, expect: fail, limit: 2.5}

  - id: beam.gravity-stirrup-spacing
    clause: 9-20-10-3-2
    evidence: text
    source: [scan, retyped]
    title: {en: Stirrup spacing outside the seismic system, fa: فاصله خاموت‌های تیر ثقلی}
    when: {kind: beam, ductility: gravity, system_ductility: [intermediate, high], joist: false}
    require: s <= (min(d / 2, 6 * db_min, 150) if given(Pu_max > 0.1 * Ag * fc, either(1, 0)) else d / 2)
    unit: mm
    examples:
      - {d: 440, Pu_max: 0, Ag: 150000, fc: 30, s: 220, expect: pass}
      - {d: 440, db_min: 16, s: 230, expect: fail, limit: 220}
      - {d: 440, db_min: 16, Pu_max: 460, Ag: 150000, fc: 30, s: 100, expect: fail, limit: 96}

  - id: beam.gravity-capacity-shear
    clause: 9-20-10-3-3
    evidence: secondary
    source: [scan, aci]
    title: {en: Capacity shear of a beam that the drift may yield, fa: برش طرح لرزه‌ای تیر ثقلی با احتمال تسلیم}
    when: {kind: beam, ductility: gravity, system_ductility: [intermediate, high], joist: false}
    only: sways_with_frame and not elastic_at_drift
    require: Ve_probable <= phi_v * (Vc_hinge + Vs)
    unit: kN
    examples:
      - {sways_with_frame: true, Ve_probable: 150, Vc_hinge: 0, Vs: 200, expect: pass}
      - {sways_with_frame: true, Ve_probable: 151, Vc_hinge: 0, Vs: 200, expect: unchecked}
      - {sways_with_frame: true, elastic_at_drift: false, Ve_probable: 151, Vc_hinge: 0, Vs: 200, expect: fail}
