# The analysis model's settings.
from: mabhas9-1392
to: mabhas9-1399
changes:
  - id: 1399-model-stiffness
    title: {en: Cracked stiffness in the analysis, fa: سختی ترک‌خورده در تحلیل}
    rules:
      [model.beam-stiffness-max, model.beam-stiffness-min, model.column-stiffness-max, model.column-stiffness-min,
       model.wall-stiffness-max, model.wall-stiffness-min]
    clauses: {from: 9-13, to: 9-6-5-3-1}
    before: {en: 0.35 and 0.7; braced frames 0.5 and 1, fa: ۰٫۳۵ و ۰٫۷؛ در قاب مهارشده ۰٫۵ و ۱}
    after: {en: 0.35 and 0.7; or 0.5 throughout; or a refined table, fa: ۰٫۳۵ و ۰٫۷؛ یا ۰٫۵ برای همه؛ یا جدول دقیق‌تر}
    effect: depends
    summary:
      en: >-
        Beams keep 0.35 and columns 0.7; the set for braced frames gives way to 0.5 on every member, or values computed
        from steel and load.
      fa: >-
        ضریب ۰٫۳۵ تیر و ۰٫۷ ستون ماند؛ به‌جای ضرایب قاب مهارشده، ۰٫۵ برای همه اعضا یا مقادیر محاسبه‌شده از میلگرد و بار
        مجاز است.
    evidence: recalled

  - id: 1399-model-phi
    title: {en: Strength reduction factors set in the model, fa: ضرایب کاهش مقاومت در مدل}
    rules:
      [model.phi-tension, model.phi-tied, model.phi-spiral, model.phi-shear, model.phi-seismic-shear, model.phi-joint]
    clauses: {to: 9-7-4}
    after: φ = 0.9, 0.65, 0.75, 0.6, 0.85
    effect: new
    summary:
      en: The model's design preferences must hold the code's φ, now that strength is reduced as a whole.
      fa: چون ضریب کاهش بر مقاومت کل مقطع اعمال می‌شود، ضرایب کاهش مقاومت در تنظیمات طراحی مدل باید مطابق مبحث نهم باشد.
    evidence: recalled

  - id: 1399-model-combinations
    title: {en: Combinations that the model must hold, fa: ترکیب‌های لازم در مدل}
    rules: [model.combinations, model.half-live-use, model.half-live-reduced]
    clauses: {from: 9-13, to: 9-7-3-1-1}
    before: 1.25D + 1.5L; D + 1.2L + 0.84E
    after: 1.2D + 1.6L; 1.2D + L + E
    effect: depends
    summary:
      en: The model needs the new combinations, in which a light live load beside other loads may take half its factor.
      fa: مدل باید ترکیب‌های جدید را داشته باشد؛ در آن‌ها ضریب بار زنده سبک در کنار بارهای دیگر می‌تواند نصف شود.
    evidence: recalled
uncomputed:
  - code: mabhas9-1388
    rules: [model.design-code]
    clause: 9-10
  - code: mabhas9-1392
    rules: [model.design-code]
    clause: 9-13
