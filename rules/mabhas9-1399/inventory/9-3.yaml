chapter: 9-3
title: {en: Mechanical properties of concrete, fa: مشخصات مکانیکی بتن}
clauses:
  - {clause: 9-3-1-1, page: 55, en: Scope, fa: دامنه فصل, out: no_requirement}
  - {clause: 9-3-1-2, page: 55, en: "Durability of concrete, by the appendix", fa: دوام بتن طبق پیوست, reviewer: true}
  - {clause: 9-3-2-1, page: 55, en: Density of normal and lightweight concrete, fa: چگالی بتن معمولی و سبک, reviewer: true}
  - {clause: 9-3-2-2, page: 55, en: Factor λ of lightweight concrete, fa: ضریب λ بتن سبک, by: [lam]}
  - {clause: 9-3-2-3, page: 56, en: λ of normal concrete, fa: ضریب λ بتن معمولی, by: [lam]}
  - {clause: 9-3-2-4, page: 56, en: λ in development lengths, fa: ضریب λ در طول گیرایی, by: [lam_bond]}
  - {clause: 9-3-3-1, page: 57, en: Specimens and age for the specified strength, fa: نمونه و سن آزمایش مقاومت مشخصه, out: construction}
  - {clause: 9-3-3-2, page: 57, en: Specified strength in mix design and acceptance, fa: مقاومت مشخصه در طرح مخلوط و پذیرش, out: construction}
  - {clause: 9-3-3-3, page: 57, en: Least and greatest strength, fa: حداقل و حداکثر مقاومت بتن, by: [footing.concrete-max, material.concrete-max, material.concrete-min, slab.concrete-max, slab.concrete-min, wall.concrete-max, wall.concrete-min, fc_max], reviewer: true}
  - {clause: 9-3-4-1, page: 58, en: Grades of concrete, fa: رده‌های بتن, out: no_requirement}
  - {clause: 9-3-5-1, page: 58, en: "Modulus of rupture, for computed deflections", fa: مدول گسیختگی، برای محاسبه خیز, by: [M_crack], reviewer: true}
  - {clause: 9-3-6-1, page: 58, en: Modulus of elasticity, fa: مدول الاستیسیته, by: [E_concrete, model.modulus-max, model.modulus-min]}
  - {clause: 9-3-6-2, page: 58, en: Modulus of elasticity from tests, fa: مدول الاستیسیته آزمایشگاهی, out: option}
  - {clause: 9-3-7-1, page: 59, en: Poisson's ratio of normal concrete, fa: ضریب پواسون بتن معمولی, reviewer: true}
  - {clause: 9-3-7-2, page: 59, en: Poisson's ratio of lightweight concrete, fa: ضریب پواسون بتن سبک, reviewer: true}
  - {clause: 9-3-8-1, page: 59, en: Thermal expansion of normal concrete, fa: انبساط حرارتی بتن معمولی, reviewer: true}
  - {clause: 9-3-8-2, page: 59, en: Thermal expansion of lightweight concrete, fa: انبساط حرارتی بتن سبک, reviewer: true}
  - {clause: 9-3-9-1, page: 59, en: Shrinkage and creep in design, fa: جمع‌شدگی و خزش در طراحی, reviewer: true}
  - {clause: 9-3-9-2, page: 59, en: Shrinkage and creep in combinations, fa: جمع‌شدگی و خزش در ترکیب‌های بارگذاری, reviewer: true}
