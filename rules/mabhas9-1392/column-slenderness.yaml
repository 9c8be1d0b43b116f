# Slenderness, and moments magnified for the curvature of the column itself.
formulas:
  - {name: r3, like: mabhas9-1399, when: {kind: column}, clause: 9-16, evidence: recalled}
  - {name: r2, like: mabhas9-1399, when: {kind: column}, clause: 9-16, evidence: recalled}
  - {name: k_unbraced, like: mabhas9-1399, when: {kind: column}, clause: 9-16, evidence: recalled}
  - {name: sway_included, like: mabhas9-1399, when: {kind: column}, clause: 9-16, evidence: recalled}
  - {name: klu, like: mabhas9-1399, when: {kind: column}, clause: 9-16, evidence: recalled}
  - {name: beta_dns, like: mabhas9-1399, when: {kind: column}, clause: 9-16, evidence: recalled}
  - name: E_concrete
    when: {kind: column}
    clause: 9-13
    evidence: secondary
    symbol: E_c
    title: {en: Modulus of elasticity of concrete, fa: مدول الاستیسیته بتن}
    formula: (3300 * sqrt(fc) + 6900) * (either(0.52, 1) if lightweight else 1)
    unit: MPa
    note:
      en: For a unit weight of 23 kN/m³, or from 15 kN/m³ for lightweight concrete.
      fa: برای وزن مخصوص ۲۳ کیلونیوتن بر متر مکعب، و در بتن سبک از ۱۵ به بالا.

  - name: phi_buckling
    when: {kind: column}
    clause: 9-16
    evidence: recalled
    symbol: φ_n
    title: {en: Factor on the buckling load, fa: ضریب کاهش بار کمانش}
    formula: 1.15 * phi_c

  - {name: curvature3, like: mabhas9-1399, when: {kind: column}, clause: 9-16, evidence: recalled}
  - {name: slender3, like: mabhas9-1399, when: {kind: column}, clause: 9-16, evidence: recalled}
  - name: Pc3
    when: {kind: column}
    clause: 9-16
    evidence: recalled
    symbol: P_{c3}
    title:
      en: Buckling load about axis 3, with the larger stiffness allowed
      fa: بار بحرانی کمانش حول محور ۳، با بزرگ‌ترین صلبیت خمشی مجاز
    formula: pi ** 2 * (0.2 * E_concrete * Ig3 + Es * Ise3) / ((1 + beta_dns) * klu ** 2)
    unit: kN

  - name: delta3
    when: {kind: column}
    clause: 9-16
    evidence: recalled
    symbol: δ_3
    title: {en: Moment magnifier about axis 3, fa: ضریب تشدید لنگر حول محور ۳}
    formula: max(max(0.6 - 0.4 * curvature3, 0.4) / max(1 - Pu / (phi_buckling * Pc3), 0), 1) if slender3 else 1

  - {name: Mc3, like: mabhas9-1399, when: {kind: column}, clause: 9-16, evidence: recalled}
  - {name: Mc3_least, like: mabhas9-1399, when: {kind: column}, clause: 9-16, evidence: recalled}
  - {name: curvature2, like: mabhas9-1399, when: {kind: column}, clause: 9-16, evidence: recalled}
  - {name: slender2, like: mabhas9-1399, when: {kind: column}, clause: 9-16, evidence: recalled}
  - name: Pc2
    when: {kind: column}
    clause: 9-16
    evidence: recalled
    symbol: P_{c2}
    title:
      en: Buckling load about axis 2, with the larger stiffness allowed
      fa: بار بحرانی کمانش حول محور ۲، با بزرگ‌ترین صلبیت خمشی مجاز
    formula: pi ** 2 * (0.2 * E_concrete * Ig2 + Es * Ise2) / ((1 + beta_dns) * klu ** 2)
    unit: kN

  - name: delta2
    when: {kind: column}
    clause: 9-16
    evidence: recalled
    symbol: δ_2
    title: {en: Moment magnifier about axis 2, fa: ضریب تشدید لنگر حول محور ۲}
    formula: max(max(0.6 - 0.4 * curvature2, 0.4) / max(1 - Pu / (phi_buckling * Pc2), 0), 1) if slender2 else 1

  - {name: Mc2, like: mabhas9-1399, when: {kind: column}, clause: 9-16, evidence: recalled}
  - {name: Mc2_least, like: mabhas9-1399, when: {kind: column}, clause: 9-16, evidence: recalled}
  - {name: magnified, like: mabhas9-1399, when: {kind: column}, clause: 9-16, evidence: recalled}
  - {name: Mc, like: mabhas9-1399, when: {kind: column}, clause: 9-16, evidence: recalled}

  - name: token3
    like: mabhas9-1399
    when: {kind: column}
    clause: 9-16
    evidence: recalled

  - name: token2
    like: mabhas9-1399
    when: {kind: column}
    clause: 9-16
    evidence: recalled
conditions:
  - name: curvature_included
    like: mabhas9-1399
    when: {kind: column}
    clause: 9-16
    evidence: recalled
rules:
  - id: column.sway-reserve
    like: mabhas9-1399
    clause: 9-16
    evidence: recalled
    when: {kind: column}

  - id: column.slenderness
    like: mabhas9-1399
    when: {kind: column}
    clause: 9-16
    evidence: recalled
    note:
      en: A more slender column must be braced, or its forces must come from an analysis with P-Δ effects.
      fa: ستون لاغرتر باید مهارشده باشد یا نیروهای آن از تحلیل با آثار پی-دلتا به دست آمده باشد.

  - id: column.magnified-flexure
    like: mabhas9-1399
    when: {kind: column}
    clause: 9-16
    evidence: recalled
    note:
      en: >-
        The given moments are magnified for the column's own curvature, with k = 1 unless it is given. The least
        moment acts about one axis at a time.
      fa: >-
        لنگرهای ورودی برای اثر انحنای خود ستون تشدید می‌شوند. اگر ضریب k وارد نشده باشد، برابر ۱ فرض می‌شود. لنگر حداقل
        هر بار فقط حول یک محور اعمال می‌شود.
    examples:
      - {magnified: true, slender3: true, slender2: false, delta3: 1.2, h: 500, Pu: 2000, M_peak3: 40, Mu2: 0, pmm_least3: 0.9, pmm_least2: 0.8, phi_Mc: 73, expect: pass}
      - {magnified: true, slender3: true, slender2: false, delta3: 1.2, h: 500, Pu: 2000, M_peak3: 40, Mu2: 0, pmm_least3: 0.9, pmm_least2: 0.8, phi_Mc: 71, expect: fail}

  - id: column.buckling
    like: mabhas9-1399
    when: {kind: column, curvature_included: true}
    clause: 9-16
    evidence: recalled

  - id: column.small-end-moments
    like: mabhas9-1399
    when: {kind: column, curvature_included: false}
    clause: 9-16
    evidence: recalled
