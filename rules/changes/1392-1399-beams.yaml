from: mabhas9-1392
to: mabhas9-1399
changes:
  - id: 1399-beam-biaxial-shear
    title: {en: Shear of a beam in both directions, fa: برش هم‌زمان تیر در دو راستا}
    rules: [beam.biaxial-shear]
    clauses: {to: 9-8-4-1-8}
    after: Vu,x/φVn,x + Vu,y/φVn,y ≤ 1.5
    effect: new
    summary:
      en: Where both shears of a beam pass half its strength, their ratios may add to 1.5 at most.
      fa: اگر برش هر دو راستای تیر از نصف مقاومت بیشتر باشد، مجموع دو نسبت به ۱٫۵ محدود است.
    evidence: recalled

  - id: 1399-flange-width
    title: {en: Effective width of a flange, fa: عرض مؤثر بال}
    rules: [beam.flange-width]
    clauses: {from: 9-14, to: 9-6-3-3-1}
    before: bf ≤ l/4
    after: bf ≤ bw + ln/4
    effect: looser
    summary:
      en: The span limits each overhang of a continuous T-beam, where it used to limit the whole width.
      fa: >-
        محدودیت وابسته به دهانه، بر بیرون‌زدگی هر طرف بال تیر T یکسره اعمال می‌شود؛ این محدودیت قبلاً بر کل عرض بال
        اعمال می‌شد.
    evidence: recalled
