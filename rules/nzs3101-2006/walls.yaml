# Dimensions, bars and axial load of walls. Clause numbers are those of Amendment 3.
formulas:
  - name: in_hinge
    when: {kind: wall}
    symbol: hinge
    clause: "11.4"
    evidence: recalled
    title: {en: The storey reaches into the plastic region, fa: طبقه در ناحیه مفصل پلاستیک است}
    formula: from_critical == 0 or from_critical < either(max(2 * lw_critical, shear_span / 2), lw_critical)
    note:
      en: >-
        The height of the region is not known. It is taken to lie between the wall's length, and the larger of twice
        that and half of M/V.
      fa: >-
        ارتفاع این ناحیه معلوم نیست. حد پایین آن طول دیوار فرض شده است و حد بالای آن دو برابر طول دیوار یا نصف نسبت لنگر
        به برش، هر کدام بزرگ‌تر باشد.

  - name: thickness_in_bars
    when: {kind: wall}
    symbol: k_t
    clause: "11"
    evidence: recalled
    title: {en: "Least thickness, in bar diameters", fa: حداقل ضخامت بر حسب قطر میلگرد}
    formula: >-
      7 if ductility == "low" or ductility == "gravity" or not given(in_hinge, either(1, 0)) else 10 if ductility ==
      "high" else 8

  - name: end_zone_length
    when: {kind: wall}
    symbol: l_{end}
    clause: 11.4.4.2
    evidence: recalled
    title: {en: Length of the end zone, fa: طول ناحیه انتهایی دیوار}
    formula: 0.15 * lw
    unit: mm

rules:
  - id: wall.axial-flexure
    clause: "7.4"
    evidence: secondary
    title: {en: Strength of a wall under axial load and bending, fa: مقاومت دیوار در بار محوری و خمش}
    when: {kind: wall}
    require: pmm_ratio <= 1
    note: {en: "The whole section counts, with all of any flange.", fa: تمام مقطع، با همه عرض بال‌ها، مؤثر فرض شده است.}
    examples:
      - {pmm_ratio: 1, expect: pass}
      - {pmm_ratio: 1.01, expect: fail}

  - id: wall.axial-max
    clause: 11.3.1.6
    evidence: secondary
    title: {en: Greatest axial load, fa: حداکثر نیروی محوری}
    when: {kind: wall}
    require: Pu_max <= (0.3 * phi_compression if curtains_l >= 2 else 0.015 * either(phi_compression, 1)) * fc * Ag
    unit: kN
    note:
      en: For one layer of bars, the source gives the limit both with φ and without it.
      fa: برای دیوار با یک شبکه میلگرد، این حد در منبع هم با φ و هم بدون آن آمده است.
    examples:
      - {fc: 30, Ag: 1000000, curtains_l: 2, Pu_max: 7650, expect: pass}
      - {fc: 30, Ag: 1000000, curtains_l: 2, Pu_max: 7700, expect: fail, limit: 7650}
      - {fc: 30, Ag: 1000000, curtains_l: 1, Pu_max: 315, expect: pass}
      - {fc: 30, Ag: 1000000, curtains_l: 1, Pu_max: 400, expect: unchecked}
      - {fc: 30, Ag: 1000000, curtains_l: 1, Pu_max: 460, expect: fail}

  - id: wall.thickness
    clause: 11.3.2
    evidence: recalled
    title: {en: Least thickness of a wall, fa: حداقل ضخامت دیوار}
    when: {kind: wall}
    require: h >= 100
    unit: mm
    examples:
      - {h: 100, expect: pass}
      - {h: 90, expect: fail}

  - id: wall.curtains
    clause: 11.3.12.2
    evidence: recalled
    source: [inpres]
    title: {en: Two curtains of bars, fa: دو شبکه میلگرد در دیوار}
    when: {kind: wall, ductility: [low, gravity]}
    only: h_max > 200
    require: curtains >= 2
    examples:
      - {h_max: 210, curtains: 2, expect: pass}
      - {h_max: 210, curtains: 1, expect: fail}
      - {h_max: 200, curtains: 1, expect: exempt}

  - id: wall.curtains
    clause: "11"
    evidence: secondary
    title: {en: Two curtains of bars, fa: دو شبکه میلگرد در دیوار}
    when: {kind: wall, ductility: [intermediate, high]}
    require: curtains >= 2
    examples:
      - {curtains: 2, expect: pass}
      - {curtains: 1, expect: fail}

  - id: wall.bar-size-min
    clause: 11.3.12.2
    evidence: secondary
    title: {en: Least diameter of the vertical bars, fa: حداقل قطر میلگردهای قائم}
    when: {kind: wall}
    require: db_l >= 10
    unit: mm
    examples:
      - {db_l: 10, expect: pass}
      - {db_l: 8, expect: fail}

  - id: wall.bar-size-max
    clause: "11"
    evidence: recalled
    title: {en: Greatest diameter of the web bars, fa: حداکثر قطر میلگردهای جان}
    when: {kind: wall}
    require: db_l <= h / thickness_in_bars
    unit: mm
    examples:
      - {h: 200, in_hinge: true, ductility: high, db_l: 20, expect: pass}
      - {h: 200, in_hinge: true, ductility: high, db_l: 22, expect: fail, limit: 20}
      - {h: 200, in_hinge: true, ductility: intermediate, db_l: 26, expect: fail, limit: 25}
      - {h: 200, in_hinge: true, ductility: low, db_l: 28, expect: pass, limit: 28.57}

  - id: wall.boundary-bar-size
    clause: "11"
    evidence: recalled
    title: {en: Greatest diameter of the bars at the wall's ends, fa: حداکثر قطر میلگردهای دو انتهای دیوار}
    when: {kind: wall}
    require: db_boundary <= boundary_width / thickness_in_bars
    unit: mm
    examples:
      - {boundary_width: 250, in_hinge: true, ductility: high, db_boundary: 25, expect: pass}
      - {boundary_width: 250, in_hinge: true, ductility: high, db_boundary: 28, expect: fail, limit: 25}
      - {boundary_width: 250, ductility: high, in_hinge: false, db_boundary: 28, expect: pass, limit: 35.7}

  - id: wall.vertical-steel-min
    clause: 11.3.12.3
    evidence: secondary
    title: {en: Least vertical steel of a wall, fa: حداقل آرماتور قائم دیوار}
    when: {kind: wall}
    require: rho_l >= max(sqrt(fc) / (4 * fy), 0.7 / fy, 0.0014)
    unit: "%"
    examples:
      - {fc: 36, fy: 500, rho_l: 0.3, expect: pass}
      - {fc: 36, fy: 500, rho_l: 0.29, expect: fail, limit: 0.3}

  - id: wall.steel-max
    clause: 11.3.12.3
    evidence: secondary
    title: {en: Greatest ratio of vertical steel, fa: حداکثر نسبت آرماتور قائم}
    when: {kind: wall}
    require: max(rho_l, rho_boundary) <= 16 / fy
    unit: "%"
    note: {en: Applied to the web and to each end., fa: در جان و در هر انتها جداگانه اعمال می‌شود.}
    examples:
      - {fy: 500, rho_l: 0.5, rho_boundary: 3.2, expect: pass}
      - {fy: 500, rho_l: 0.5, rho_boundary: 3.3, expect: fail, limit: 3.2}

  - id: wall.horizontal-steel-min
    clause: 11.3.11.3.8
    evidence: recalled
    source: [inpres]
    title: {en: Least horizontal steel of a wall, fa: حداقل آرماتور افقی دیوار}
    when: {kind: wall}
    require: rho_t >= 0.7 / fyt_shear
    unit: "%"
    examples:
      - {fyt: 350, rho_t: 0.2, expect: pass}
      - {fyt: 350, rho_t: 0.19, expect: fail, limit: 0.2}

  - id: wall.vertical-spacing
    clause: 11.3.12.2
    evidence: secondary
    title: {en: Spacing of a wall's vertical bars, fa: فاصله میلگردهای قائم دیوار}
    when: {kind: wall}
    require: s_l <= min(3 * h, either(300, 450))
    unit: mm
    note:
      en: The sources give the cap as 300 mm and as 450 mm.
      fa: حد بالای فاصله در منابع هم ۳۰۰ و هم ۴۵۰ میلی‌متر آمده است.
    examples:
      - {h: 200, s_l: 300, expect: pass}
      - {h: 200, s_l: 400, expect: unchecked}
      - {h: 200, s_l: 460, expect: fail}

  - id: wall.horizontal-spacing
    clause: 11.3.11.3.8
    evidence: recalled
    source: [inpres]
    title: {en: Spacing of a wall's horizontal bars, fa: فاصله میلگردهای افقی دیوار}
    when: {kind: wall}
    require: s_t <= min(lw / 5, 3 * h, 450)
    unit: mm
    examples:
      - {h: 200, lw: 1500, s_t: 300, expect: pass}
      - {h: 200, lw: 1500, s_t: 310, expect: fail, limit: 300}
      - {h: 200, lw: 4000, s_t: 460, expect: fail, limit: 450}

  - id: wall.end-steel
    clause: 11.4.4.2
    evidence: recalled
    title: {en: Vertical steel at the ends of a slender wall, fa: آرماتور قائم دو انتهای دیوار لاغر}
    when: {kind: wall, ductility: [intermediate, high]}
    only: in_hinge
    require: rho_end >= sqrt(fc) / (2 * fy)
    unit: "%"
    examples:
      - {from_critical: 0, lw_critical: 4000, shear_span: 9000, fc: 25, fy: 500, rho_end: 0.5, expect: pass}
      - {from_critical: 0, lw_critical: 4000, shear_span: 9000, fc: 25, fy: 500, rho_end: 0.49, expect: fail,
         limit: 0.5}
      - {lw_critical: 4000, shear_span: 9000, fc: 25, fy: 500, from_critical: 6000, rho_end: 0.49, expect: unchecked}
      - {lw_critical: 4000, shear_span: 9000, fc: 25, fy: 500, from_critical: 8000, rho_end: 0.49, expect: exempt}
