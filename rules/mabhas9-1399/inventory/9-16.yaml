chapter: 9-16
title: {en: Beam-column and slab-column joints, fa: ناحیه اتصال تیر به ستون و دال به ستون}
clauses:
  - {clause: 9-16-1, page: 265, en: Scope, fa: دامنه فصل, out: no_requirement}
  - {clause: 9-16-2-1, page: 265, en: "Details and strength, as in 9-16-3 and 9-16-4", fa: جزئیات و مقاومت، مطابق ۹-۱۶-۳ و ۹-۱۶-۴, out: no_requirement}
  - {clause: 9-16-2-2, page: 265, en: "Load through the floor, as in 9-16-5", fa: عبور بار از کف، مطابق ۹-۱۶-۵, out: no_requirement}
  - {clause: 9-16-2-3, page: 265, en: Shear from the transfer of moment, fa: برش ناشی از انتقال لنگر, by: [joint.shear]}
  - {clause: 9-16-2-4, page: 265, en: Knee joints, fa: اتصال زانویی, reviewer: true}
  - {clause: 9-16-2-5, page: 266, en: Joints with very deep beams, fa: اتصال با تیر بسیار عمیق, by: [joint.deep-beam], reviewer: true}
  - {clause: 9-16-2-6, page: 266, en: When a column counts as continuous, fa: شرط پیوستگی ستون, by: [gamma_ordinary]}
  - {clause: 9-16-2-7, page: 266, en: When a beam counts as continuous, fa: شرط پیوستگی تیر, by: [beam_continues]}
  - {clause: 9-16-2-8, page: 266, en: When cross beams confine a joint, fa: شرط محصورشدگی با تیرهای عرضی, by: [confined_across]}
  - {clause: 9-16-2-9, page: 267, en: "Slab-column joints, as in 9-8-5 and 9-10", fa: اتصال دال به ستون، مطابق ۹-۸-۵ و ۹-۱۰, out: no_requirement}
  - {clause: 9-16-3-1-1, page: 267, en: Joints that need no hoops, fa: اتصال‌های معاف از آرماتور عرضی, by: [hoops_waived]}
  - {clause: 9-16-3-1-2, page: 267, en: Kinds of joint hoops, fa: انواع آرماتور عرضی اتصال, by: [joint.hoop-diameter], reviewer: true}
  - {clause: 9-16-3-1-3, page: 267, en: Two layers of hoops, fa: دو لایه آرماتور عرضی, by: [joint.hoop-layers]}
  - {clause: 9-16-3-1-4, page: 268, en: Spacing of joint hoops, fa: فاصله آرماتور عرضی اتصال, by: [joint.hoop-spacing]}
  - {clause: 9-16-3-2-1, page: 268, en: Column ties through a slab, fa: ادامه تنگ‌های ستون در ضخامت دال, reviewer: true}
  - {clause: 9-16-3-3-1, page: 268, en: Development of bars that end in a joint, fa: گیرایی میلگردهای منتهی به اتصال, by: [joint.anchorage, joint.unmatched-anchorage], reviewer: true}
  - {clause: 9-16-3-3-2, page: 268, en: Hooks turn into the joint, fa: جهت قلاب رو به داخل اتصال, reviewer: true}
  - {clause: 9-16-4-1-1, page: 268, en: Shear on a joint, fa: برش وارد بر اتصال, by: [joint.shear, Ty, Vcol_nominal]}
  - {clause: 9-16-4-2-1, page: 269, en: Design shear strength of a joint, fa: مقاومت برشی طراحی اتصال, by: [joint.shear, joint.floor-concrete]}
  - {clause: 9-16-4-2-2, page: 269, en: Nominal shear strength of a joint, fa: مقاومت برشی اسمی اتصال, by: [gamma_ordinary]}
  - {clause: 9-16-4-2-3, page: 269, en: Effective area of a joint, fa: سطح مؤثر اتصال, by: [Aj]}
  - {clause: 9-16-5-1, page: 270, en: Column load through weaker floor concrete, fa: عبور بار ستون از بتن ضعیف‌تر کف, by: [column.floor-concrete]}
