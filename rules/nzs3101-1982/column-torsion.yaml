# Torsion of solid columns, by the space truss with struts at 45°.
formulas:
  - name: Acp2_pcp
    like: mabhas9-1399
    when: {kind: column}
    clause: Shear
    evidence: recalled
rules:
  - id: column.torsion
    like: nzs3101-2006
    when: {kind: column}
    clause: Shear
    evidence: recalled
    require: Tu <= 0.75 * 0.1 * lam * sqrt(fc) * 0.75 * Acp2_pcp
    note:
      en: The limit of the 2006 edition, about a fifth of the cracking torque, serves as a screen.
      fa: حد ویرایش ۲۰۰۶، که حدود یک‌پنجم پیچش ترک‌خوردگی است، برای کنترل تقریبی به کار رفته است.
