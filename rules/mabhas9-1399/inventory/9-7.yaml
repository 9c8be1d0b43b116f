chapter: 9-7
title: {en: "Load factors, combinations and strength reduction factors", fa: ضرایب بار، ترکیب‌های بارگذاری و ضرایب کاهش مقاومت}
clauses:
  - {clause: 9-7-1-1, page: 101, en: Scope, fa: دامنه فصل, out: no_requirement}
  - {clause: 9-7-2-1, page: 101, en: "Loads, by Mabhas 6", fa: بارها طبق مبحث ششم, reviewer: true}
  - {clause: 9-7-2-2, page: 102, en: The combinations of Mabhas 6 prevail, fa: تقدم ترکیب‌های مبحث ششم, reviewer: true}
  - {clause: 9-7-2-3, page: 102, en: Special loads from other standards, fa: بارهای خاص از استانداردهای دیگر, out: option}
  - {clause: 9-7-2-4, page: 102, en: Live load reduction, fa: کاهش سربار, reviewer: true}
  - {clause: 9-7-3-1-1, page: 102, en: Load combinations, fa: ترکیب‌های بارگذاری, by: [column.earthquake-forces, coupling.earthquake-forces, footing.earthquake-forces, model.combinations, combinations, beam.earthquake-forces, wall.earthquake-forces], reviewer: true}
  - {clause: 9-7-3-1-2, page: 104, en: Loads that do not act together, fa: بارهای غیرهم‌زمان, by: [combinations]}
  - {clause: 9-7-3-1-3, page: 104, en: Wind at service or strength level, fa: باد در سطح بهره‌برداری یا مقاومت, by: [wind_relief]}
  - {clause: 9-7-3-1-4, page: 104, en: Vertical earthquake and redundancy, fa: مؤلفه قائم زلزله و ضریب نامعینی, reviewer: true}
  - {clause: 9-7-3-1-5, page: 104, en: Overstrength, fa: اضافه مقاومت, reviewer: true}
  - {clause: 9-7-3-1-6, page: 105, en: Flood, fa: سیل, reviewer: true}
  - {clause: 9-7-3-1-7, page: 105, en: Ice, fa: یخ, reviewer: true}
  - {clause: 9-7-3-1-8, page: 105, en: Reactions of prestress, fa: عکس‌العمل‌های پیش‌تنیدگی, out: precast}
  - {clause: 9-7-3-2-1, page: 105, en: Reduced live load in combinations, fa: بار زنده کاهش‌یافته در ترکیب‌ها, out: option}
  - {clause: 9-7-3-2-2, page: 105, en: Half factor on light live load, fa: ضریب نیم برای بار زنده سبک, by: [live_relief, light_live_max, model.half-live-use]}
  - {clause: 9-7-3-2-3, page: 105, en: What live load includes, fa: اجزای بار زنده, reviewer: true}
  - {clause: 9-7-3-3-1, page: 106, en: Restraint and settlement, fa: بارهای خودکرنشی و نشست, reviewer: true}
  - {clause: 9-7-3-4-1, page: 106, en: Fluid pressure, fa: فشار سیال, reviewer: true}
  - {clause: 9-7-3-4-2, page: 107, en: Earth pressure, fa: فشار خاک, reviewer: true}
  - {clause: 9-7-4-1, page: 107, en: Strength reduction factors, fa: ضرایب کاهش مقاومت, by: [model.phi-shear, model.phi-spiral, model.phi-tension, model.phi-tied, phi_tension, phi_compression, phi_v]}
  - {clause: 9-7-4-2, page: 107, en: Tension-controlled sections, fa: مقطع کشش-کنترل, by: [strain_high, phi_tension]}
  - {clause: 9-7-4-3, page: 109, en: Compression-controlled sections, fa: مقطع فشار-کنترل, by: [strain_low, phi_compression]}
  - {clause: 9-7-4-4, page: 109, en: φ in the transition zone, fa: ضریب φ در ناحیه انتقال, by: [strain_low, strain_high, phi_tension, phi_compression]}
  - {clause: 9-7-4-5, page: 109, en: "φ for shear in special systems, their diaphragms and foundations", fa: ضریب φ برش در سیستم‌های ویژه و دیافراگم و شالوده آن‌ها, by: [beam.brittle-shear, column.brittle-shear, model.phi-joint, model.phi-seismic-shear, phi_v_brittle, phi_foundation, phi_joint, phi_diagonal, phi_pier], reviewer: true}
