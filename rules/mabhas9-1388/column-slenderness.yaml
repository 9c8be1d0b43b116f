# Slenderness, and moments magnified for the curvature of the column itself.
formulas:
  - {name: r3, like: mabhas9-1392, when: {kind: column}, clause: 9-13, evidence: recalled}
  - {name: r2, like: mabhas9-1392, when: {kind: column}, clause: 9-13, evidence: recalled}
  - {name: k_unbraced, like: mabhas9-1392, when: {kind: column}, clause: 9-13, evidence: recalled}
  - {name: sway_included, like: mabhas9-1392, when: {kind: column}, clause: 9-13, evidence: recalled}
  - {name: klu, like: mabhas9-1392, when: {kind: column}, clause: 9-13, evidence: recalled}
  - {name: beta_dns, like: mabhas9-1392, when: {kind: column}, clause: 9-13, evidence: recalled}
  - name: E_concrete
    like: mabhas9-1392
    when: {kind: column}
    clause: 9-10
    evidence: secondary
    note:
      en: The formula is for concrete of normal weight; lightweight concrete may have half of it.
      fa: رابطه برای بتن معمولی است؛ مدول بتن سبک ممکن است تا نصف آن باشد.
    formula: (either(2500, 5000) if lightweight else 5000) * sqrt(fc)

  - name: phi_buckling
    like: mabhas9-1392
    when: {kind: column}
    clause: 9-13
    evidence: recalled
    note:
      en: The value was not read. It is recalled as 0.65 in ABA, and is 0.75 in 1392; a verdict must hold with both.
      fa: >-
        مقدار آن خوانده نشده است. از حافظه در آبا ۰٫۶۵ و در ویرایش ۱۳۹۲ برابر ۰٫۷۵ است؛ نتیجه باید با هر دو برقرار
        باشد.
    formula: either(0.65, 0.75)

  - {name: curvature3, like: mabhas9-1392, when: {kind: column}, clause: 9-13, evidence: recalled}
  - {name: slender3, like: mabhas9-1392, when: {kind: column}, clause: 9-13, evidence: recalled}
  - {name: Pc3, like: mabhas9-1392, when: {kind: column}, clause: 9-13, evidence: recalled}
  - {name: delta3, like: mabhas9-1392, when: {kind: column}, clause: 9-13, evidence: recalled}
  - {name: Mc3, like: mabhas9-1392, when: {kind: column}, clause: 9-13, evidence: recalled}
  - {name: Mc3_least, like: mabhas9-1392, when: {kind: column}, clause: 9-13, evidence: recalled}
  - {name: curvature2, like: mabhas9-1392, when: {kind: column}, clause: 9-13, evidence: recalled}
  - {name: slender2, like: mabhas9-1392, when: {kind: column}, clause: 9-13, evidence: recalled}
  - {name: Pc2, like: mabhas9-1392, when: {kind: column}, clause: 9-13, evidence: recalled}
  - {name: delta2, like: mabhas9-1392, when: {kind: column}, clause: 9-13, evidence: recalled}
  - {name: Mc2, like: mabhas9-1392, when: {kind: column}, clause: 9-13, evidence: recalled}
  - {name: Mc2_least, like: mabhas9-1392, when: {kind: column}, clause: 9-13, evidence: recalled}
  - {name: magnified, like: mabhas9-1392, when: {kind: column}, clause: 9-13, evidence: recalled}
  - {name: Mc, like: mabhas9-1392, when: {kind: column}, clause: 9-13, evidence: recalled}

  - name: token3
    like: mabhas9-1399
    when: {kind: column}
    clause: 9-13
    evidence: recalled

  - name: token2
    like: mabhas9-1399
    when: {kind: column}
    clause: 9-13
    evidence: recalled
conditions:
  - name: curvature_included
    like: mabhas9-1399
    when: {kind: column}
    clause: 9-13
    evidence: recalled
rules:
  - id: column.sway-reserve
    like: mabhas9-1399
    clause: 9-13
    evidence: recalled
    when: {kind: column}

  - id: column.slenderness
    like: mabhas9-1392
    when: {kind: column}
    clause: 9-13
    evidence: recalled
    note:
      en: A more slender column must be braced, or its forces must come from an analysis with P-Δ effects.
      fa: ستون لاغرتر باید مهارشده باشد یا نیروهای آن از تحلیل با آثار پی-دلتا به دست آمده باشد.

  - id: column.magnified-flexure
    like: mabhas9-1392
    when: {kind: column}
    clause: 9-13
    evidence: recalled
    note:
      en: >-
        The given moments are magnified for the column's own curvature, with k = 1 unless it is given. The least
        moment acts about one axis at a time.
      fa: >-
        لنگرهای ورودی برای اثر انحنای خود ستون تشدید می‌شوند. اگر ضریب k وارد نشده باشد، برابر ۱ فرض می‌شود. لنگر حداقل
        هر بار فقط حول یک محور اعمال می‌شود.

  - id: column.buckling
    like: mabhas9-1399
    when: {kind: column, curvature_included: true}
    clause: 9-13
    evidence: recalled

  - id: column.small-end-moments
    like: mabhas9-1399
    when: {kind: column, curvature_included: false}
    clause: 9-13
    evidence: recalled
