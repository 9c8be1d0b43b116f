# The ends of a wall in its plastic region.
formulas:
  - name: km
    when: {kind: wall}
    symbol: k_m
    clause: 11.4.3.2
    evidence: recalled
    source: [inpres]
    title: {en: Factor for the buckling length, fa: ضریب طول کمانش}
    formula: min(clear_height / ((0.25 + 0.055 * hw / lw) * lw), 1)

  - name: xi
    when: {kind: wall}
    symbol: ξ
    clause: 11.4.3.2
    evidence: recalled
    source: [inpres]
    title: {en: Factor for the steel at the wall's end, fa: ضریب آرماتور انتهای دیوار}
    formula: max(0.3 - rho_boundary * fy / (2.5 * fc), 0.1)

  - name: c_ratio
    when: {kind: wall}
    symbol: k_c
    clause: 11.4.5
    evidence: recalled
    title: {en: Depth of the neutral axis over the length of the wall, fa: نسبت عمق تار خنثی به طول دیوار}
    formula: largest(c / lw)

  - name: needs_ties
    when: {kind: wall}
    symbol: ties
    clause: 11.4.5
    evidence: recalled
    title: {en: The bars at the end need ties, fa: میلگردهای انتها به تنگ نیاز دارند}
    formula: rho_boundary > (2 if ductility == "high" else 3) / fy

rules:
  - id: wall.boundary-width
    clause: 11.4.3.2
    evidence: recalled
    title: {en: Thickness against buckling of the plastic region, fa: ضخامت لازم در برابر کمانش ناحیه مفصل پلاستیک}
    when: {kind: wall, ductility: [intermediate, high]}
    only: in_hinge
    require: boundary_width >= km * (7 if ductility == "high" else 5) * (hw / lw + 2) * lw / (1700 * sqrt(xi))
    unit: mm
    examples:
      - {ductility: high, in_hinge: true, clear_height: 3000, hw: 20000, lw: 4000, rho_boundary: 0.75, fy: 500, fc: 30,
         boundary_width: 231, expect: pass, limit: 230.6}
      - {ductility: high, in_hinge: true, clear_height: 3000, hw: 20000, lw: 4000, rho_boundary: 0.75, fy: 500, fc: 30,
         boundary_width: 230, expect: fail}
      - {in_hinge: true, clear_height: 3000, hw: 20000, lw: 4000, rho_boundary: 0.75, fy: 500, fc: 30,
         ductility: intermediate, boundary_width: 160, expect: fail, limit: 164.7}

  - id: wall.boundary-ties
    clause: 11.4.5
    evidence: recalled
    title: {en: Ties in a wall's boundary, fa: وجود تنگ در جزء مرزی دیوار}
    when: {kind: wall, ductility: [intermediate, high]}
    only: in_hinge and needs_ties
    require: boundary_tied
    examples:
      - {ductility: high, in_hinge: true, fy: 500, rho_boundary: 0.5, boundary_tied: true, expect: pass}
      - {ductility: high, in_hinge: true, fy: 500, rho_boundary: 0.5, boundary_tied: false, expect: fail}
      - {in_hinge: true, fy: 500, rho_boundary: 0.5, ductility: intermediate, boundary_tied: false, expect: exempt}

  - id: wall.boundary-hoop-spacing
    clause: 11.4.5
    evidence: recalled
    title: {en: Spacing of a boundary's ties, fa: فاصله تنگ‌های جزء مرزی}
    when: {kind: wall, ductility: high}
    only: in_hinge and needs_ties and boundary_tied
    require: s_boundary <= min(6 * db_boundary, boundary_width / 2)
    unit: mm
    examples:
      - {in_hinge: true, needs_ties: true, boundary_tied: true, db_boundary: 20, boundary_width: 300, s_boundary: 120,
         expect: pass}
      - {in_hinge: true, needs_ties: true, boundary_tied: true, db_boundary: 20, boundary_width: 300, s_boundary: 125,
         expect: fail, limit: 120}
      - {in_hinge: true, needs_ties: true, boundary_tied: true, db_boundary: 20, boundary_width: 200, s_boundary: 110,
         expect: fail, limit: 100}

  - id: wall.boundary-hoop-spacing
    clause: 11.4.5
    evidence: recalled
    title: {en: Spacing of a boundary's ties, fa: فاصله تنگ‌های جزء مرزی}
    when: {kind: wall, ductility: intermediate}
    only: in_hinge and needs_ties and boundary_tied
    require: s_boundary <= min(10 * db_boundary, 300)
    unit: mm
    examples:
      - {in_hinge: true, needs_ties: true, boundary_tied: true, db_boundary: 20, s_boundary: 200, expect: pass}
      - {in_hinge: true, needs_ties: true, boundary_tied: true, db_boundary: 20, s_boundary: 210, expect: fail,
         limit: 200}

  - id: wall.anti-buckling
    clause: 11.4.5
    evidence: recalled
    source: [inpres]
    title: {en: Ties against buckling of the long bars, fa: آرماتور عرضی ضد کمانش میلگردهای طولی}
    when: {kind: wall, ductility: [intermediate, high]}
    only: in_hinge and needs_ties and boundary_tied
    require: pi * dt_boundary ** 2 / 4 >= A_per_leg * fy * s_boundary / (96 * fyt_confining * db_boundary)
    unit: mm2
    examples:
      - {in_hinge: true, needs_ties: true, boundary_tied: true, A_per_leg: 628, db_boundary: 20, fy: 500, fyt: 300,
         s_boundary: 100, dt_boundary: 10, expect: pass, limit: 54.5}
      - {in_hinge: true, needs_ties: true, boundary_tied: true, A_per_leg: 628, db_boundary: 20, fy: 500, fyt: 300,
         s_boundary: 100, dt_boundary: 8, expect: fail}

  - id: wall.boundary-confinement
    clause: 11.4.5
    evidence: recalled
    title: {en: Confinement of the compression zone, fa: محصورشدگی ناحیه فشاری}
    when: {kind: wall, ductility: [intermediate, high]}
    only: largest(in_hinge) and boundary_tied and c_ratio > 0.07
    require: >-
      Ash >= (0.25 if ductility == "high" else 0.175) * s_boundary * bc * Ag_boundary / Ach * fc / fyt_confining *
      (c_ratio - 0.07)
    unit: mm2
    note:
      en: >-
        Applied to every tied end for which the formula asks for steel. The standard may exempt a shallow compression
        zone.
      fa: >-
        در هر انتهای تنگ‌داری که طبق رابطه به آرماتور نیاز دارد اعمال می‌شود. ممکن است استاندارد ناحیه فشاری کم‌عمق را
        معاف کند.
    examples:
      - {ductility: high, in_hinge: true, boundary_tied: true, s_boundary: 100, bc: 500, Ag_boundary: 180000,
         Ach: 120000, fc: 30, fyt: 300, c: 1080, lw: 4000, Ash: 375, expect: pass}
      - {ductility: high, in_hinge: true, boundary_tied: true, s_boundary: 100, bc: 500, Ag_boundary: 180000,
         Ach: 120000, fc: 30, fyt: 300, c: 1080, lw: 4000, Ash: 370, expect: fail, limit: 375}
      - {in_hinge: true, boundary_tied: true, s_boundary: 100, bc: 500, Ag_boundary: 180000, Ach: 120000, fc: 30,
         fyt: 300, c: 1080, lw: 4000, ductility: intermediate, Ash: 260, expect: fail, limit: 262.5}
      - {ductility: high, in_hinge: true, boundary_tied: true, s_boundary: 100, bc: 500, Ag_boundary: 180000,
         Ach: 120000, fc: 30, fyt: 300, lw: 4000, c: 250, Ash: 100, expect: exempt}
