chapter: 9-5
title: {en: Structural systems, fa: الزامات سیستم‌های سازه‌ای}
clauses:
  - {clause: 9-5-1-1, page: 75, en: Scope, fa: دامنه فصل, out: no_requirement}
  - {clause: 9-5-2, page: 75, en: Where materials and loads are given, fa: ارجاع به فصل‌های مصالح و بارها, out: no_requirement}
  - {clause: 9-5-3, page: 75, en: "Parts of a system, and their chapters", fa: اجزای سیستم و فصل هر یک, out: no_requirement}
  - {clause: 9-5-4-1, page: 76, en: Continuous load paths, fa: پیوستگی مسیر بار, reviewer: true}
  - {clause: 9-5-5-1-1, page: 76, en: Equilibrium and compatibility in analysis, fa: تعادل و سازگاری در تحلیل, reviewer: true}
  - {clause: 9-5-5-1-2, page: 76, en: Accepted methods of analysis, fa: روش‌های پذیرفته تحلیل, out: no_requirement}
  - {clause: 9-5-5-2-1, page: 77, en: Strength of a system is that of its parts, fa: مقاومت سیستم بر پایه اجزای آن, out: no_requirement}
  - {clause: 9-5-5-3-1, page: 77, en: Serviceability of a system is that of its parts, fa: بهره‌برداری سیستم بر پایه اجزای آن, out: no_requirement}
  - {clause: 9-5-5-4-1, page: 77, en: Durability, fa: دوام, reviewer: true}
  - {clause: 9-5-5-5-1, page: 77, en: Sustainability, fa: ماندگاری, out: no_requirement}
  - {clause: 9-5-5-6-1, page: 77, en: Structural integrity, fa: یکپارچگی سازه, reviewer: true}
  - {clause: 9-5-5-7-1, page: 78, en: Fire protection, fa: حفاظت در برابر آتش, reviewer: true}
  - {clause: 9-5-5-7-2, page: 78, en: Thicker cover for fire, fa: پوشش بیشتر برای آتش, reviewer: true}
  - {clause: 9-5-6-1-1, page: 78, en: Choice of the seismic system, fa: انتخاب سیستم باربر لرزه‌ای, reviewer: true}
  - {clause: 9-5-6-1-2, page: 78, en: The seismic chapter prevails, fa: تقدم فصل لرزه‌ای, out: no_requirement}
  - {clause: 9-5-6-1-3, page: 79, en: Members outside the seismic system, fa: اعضای خارج از سیستم باربر لرزه‌ای, reviewer: true}
  - {clause: 9-5-6-1-4, page: 79, en: Effect of non-structural members, fa: اثر اعضای غیرسازه‌ای, reviewer: true}
  - {clause: 9-5-6-2, page: 79, en: Precast systems, fa: سیستم‌های پیش‌ساخته, out: precast}
  - {clause: 9-5-6-3, page: 80, en: Composite systems, fa: سیستم‌های مرکب, out: precast}
