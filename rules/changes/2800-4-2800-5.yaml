# Neither edition was read: both sides are as programs that implement them have it.
from: 2800-4
to: 2800-5
changes:
  - id: 2800-5-spectrum
    title: {en: The design spectrum, fa: طیف طرح}
    rules: [building.site, building.spectrum]
    formulas: [Ts, T0, C, C_drift, k_least]
    clauses: {from: 2800 2-3, to: 2800 2-5}
    before: {en: "A B, by four zones and four soils", fa: A B، بر پایه چهار پهنه و چهار نوع زمین}
    after: {en: "Sa from mapped Ss and S1, on six soils", fa: Sa از Ss و S1 نقشه، برای شش نوع زمین}
    effect: depends
    summary:
      en: >-
        Mapped spectral accelerations and site factors take the place of the zones. The project states Ss and S1, and
        the soil type by the new table.
      fa: >-
        شتاب‌های طیفی نقشه و ضرایب ساختگاه جای پهنه‌ها را گرفته است. در مشخصات پروژه باید این دو شتاب و نوع زمین طبق
        جدول جدید اعلام شود.
    evidence: secondary

  - id: 2800-5-behaviour-factors
    title: {en: Behaviour factors, fa: ضرایب رفتار}
    formulas: [Ru]
    clauses: {from: 2800 Table 3-4, to: 2800 Table 3-1}
    before: {en: "Special frame 7.5, intermediate 5; dual 7.5 and 6.5", fa: قاب ویژه ۷٫۵ و متوسط ۵؛ دوگانه ۷٫۵ و ۶٫۵}
    after: {en: "Special frame 6.5, intermediate 4.5; dual 7 and 6", fa: قاب ویژه ۶٫۵ و متوسط ۴٫۵؛ دوگانه ۷ و ۶}
    effect: depends
    summary:
      en: >-
        Ru falls for special and intermediate frames and for dual systems, and rises by 0.5 for ordinary walls.
        Coupled walls gain a row, and intermediate walls have none.
      fa: >-
        ضریب رفتار قاب‌های ویژه و متوسط و سیستم‌های دوگانه کم و ضریب رفتار دیوار معمولی نیم واحد زیاد شده است. برای
        دیوارهای همبسته ردیف جداگانه‌ای افزوده شده است و دیوار متوسط ردیفی ندارد.
    evidence: secondary

  - id: 2800-5-heights
    title: {en: Greatest height of each system, fa: حداکثر ارتفاع سیستم‌ها}
    rules: [building.height]
    clauses: {from: 2800 Table 3-4, to: 2800 Table 3-1}
    before: {en: Intermediate frame 35 m; special frame 200 m, fa: قاب متوسط ۳۵ متر؛ قاب ویژه ۲۰۰ متر}
    after:
      en: Intermediate frame 21 m, 18 m or not at all; special frame 100, 70 or 50 m
      fa: قاب متوسط ۲۱ متر، ۱۸ متر یا غیرمجاز؛ قاب ویژه ۱۰۰، ۷۰ یا ۵۰ متر
    effect: stricter
    summary:
      en: >-
        The height follows the seismic design category. An intermediate frame stops at 18 m in category 2, and is not
        allowed in category 3.
      fa: >-
        ارتفاع مجاز به گروه طراحی لرزه‌ای بستگی دارد. قاب خمشی متوسط در گروه ۲ به ۱۸ متر محدود و در گروه ۳ غیرمجاز
        است.
    evidence: secondary

  - id: 2800-5-frame-columns
    title: {en: Columns of intermediate and ordinary frames, fa: ستون‌های قاب خمشی متوسط و معمولی}
    rules: [building.column-size, building.column-ties, building.strong-columns]
    clauses: {to: 2800 Table 3-1}
    after:
      en: 300 mm; ties at min(6 db, 150 mm); strong columns in category 2
      fa: ۳۰۰ میلی‌متر؛ فاصله تنگ حداکثر شش برابر قطر میلگرد و ۱۵۰ میلی‌متر؛ ستون قوی در گروه ۲
    effect: new
    summary:
      en: Notes to the table ask more of these columns than Mabhas 9 (1399) does.
      fa: یادداشت‌های جدول برای این ستون‌ها ضوابطی سخت‌گیرانه‌تر از مبحث نهم (۱۳۹۹) دارد.
    evidence: secondary

  - id: 2800-5-ordinary-walls
    title: {en: Ordinary walls in category 2, fa: دیوار برشی معمولی در گروه ۲}
    rules: [building.ordinary-walls]
    clauses: {to: 2800 Table 3-1}
    after:
      en: No openings, a storey long, and at most 0.15 f'c
      fa: بدون بازشو، با طول دست‌کم برابر ارتفاع طبقه و تنش حداکثر ۱۵ درصد مقاومت بتن
    effect: new
    summary:
      en: An ordinary wall is allowed in category 2 only on these conditions.
      fa: دیوار برشی معمولی در گروه ۲ تنها با این شرایط مجاز است.
    evidence: secondary

  - id: 2800-5-period
    title: {en: The design period, fa: زمان تناوب طراحی}
    rules: [building.infill]
    formulas: [T_empirical, T]
    clauses: {from: 2800 3-3-3-1, to: 2800 3-9-2}
    before: T ≤ 1.25 (0.05 H^0.9)
    after: T ≤ 1.4 (0.047 H^0.9)
    effect: looser
    summary:
      en: The empirical periods are a little shorter, but the analytical one may exceed them by 40 % in place of 25 %.
      fa: >-
        زمان تناوب تجربی اندکی کمتر شده است، ولی زمان تناوب تحلیلی می‌تواند به جای ۲۵ درصد تا ۴۰ درصد از آن بیشتر
        باشد.
    evidence: secondary

  - id: 2800-5-drift-period
    title: {en: The period for drift, fa: زمان تناوب برای تغییر مکان جانبی}
    formulas: [T_drift]
    clauses: {from: 2800 3-5-3, to: 2800 3-12-4}
    before: {en: "Not capped, except at very high importance", fa: بدون حد بالا، مگر برای اهمیت خیلی زیاد}
    after: {en: Not capped, fa: بدون حد بالا}
    effect: looser
    summary:
      en: The source makes no exception for very high importance.
      fa: منبع برای ساختمان با اهمیت خیلی زیاد استثنایی نیاورده است.
    evidence: secondary

  - id: 2800-5-least-coefficient
    title: {en: The least seismic coefficient, fa: حداقل ضریب زلزله}
    formulas: [C_min]
    clauses: {from: 2800 3-3-1, to: 2800 3-9-1-2}
    before: 0.12 A I
    after: "max(0.044 SDS I, 0.01); 0.5 S1 I/Ru"
    effect: depends
    summary:
      en: The minimum follows the mapped accelerations; the last term holds where S1 is 0.6 or more.
      fa: حداقل ضریب از شتاب‌های نقشه به دست می‌آید؛ جمله آخر برای شتاب یک‌ثانیه ۰٫۶ و بیشتر است.
    evidence: secondary

  - id: 2800-5-redundancy
    title: {en: The redundancy factor, fa: ضریب نامعینی}
    rules: [building.redundancy]
    clauses: {from: 2800 3-3-2, to: 2800 3-5}
    before: "ρ = 1, 1.2"
    after: "ρ = 1, 1.2, 1.3"
    effect: depends
    summary:
      en: It is 1.3 in category 3, and is not applied on top of the least coefficient.
      fa: در گروه ۳ برابر ۱٫۳ است و بر حداقل ضریب زلزله اعمال نمی‌شود.
    evidence: secondary

  - id: 2800-5-vertical
    title: {en: The vertical earthquake, fa: نیروی قائم زلزله}
    rules: [building.vertical]
    clauses: {from: 2800 3-3-9, to: 2800 3-9-5-1}
    before:
      en: 0.6 A I, on the whole structure in zone 1 alone
      fa: 0.6 A I، بر کل سازه تنها در پهنه با خطر خیلی زیاد
    after: {en: "0.2 SDS, on every structure", fa: 0.2 SDS، بر همه سازه‌ها}
    effect: depends
    summary:
      en: Every building takes a vertical earthquake on its whole dead load.
      fa: نیروی قائم زلزله در همه ساختمان‌ها بر کل بار مرده اعمال می‌شود.
    evidence: secondary

  - id: 2800-5-vertical-members
    title: {en: The vertical earthquake on cantilevers and long spans, fa: نیروی قائم زلزله بر طره‌ها و دهانه‌های بلند}
    rules: [building.vertical-members]
    clauses: {from: 2800 3-3-9, to: 2800 3-9-5-2}
    before: 0.6 A I
    after: 0.65 SDS
    effect: depends
    summary:
      en: It is larger, but holds only where Ss is above 1.15 or S1 above 0.5, and on cantilevers only beyond 2 m.
      fa: این نیرو بزرگ‌تر شده است، ولی تنها در ساختگاه‌های با شتاب طیفی زیاد، و در طره‌ها تنها برای طول بیش از ۲ متر لازم است.
    evidence: secondary

  - id: 2800-5-drift
    title: {en: Storey drift, fa: تغییر مکان جانبی نسبی طبقه}
    rules: [storey.drift]
    clauses: {from: 2800 3-5, to: 2800 3-12-3}
    before: "Cd Δ/h ≤ 0.025, 0.020"
    after: {en: "Cd Δ/I, against a limit by importance and system", fa: Cd Δ/I، با حدی وابسته به اهمیت و نوع سیستم}
    effect: depends
    summary:
      en: >-
        The drift is divided by the importance factor, and a moment frame's limit by ρ. The limits were not seen, so
        the reviewer checks it.
      fa: >-
        تغییر مکان بر ضریب اهمیت، و حد مجاز قاب خمشی بر ضریب نامعینی تقسیم می‌شود. مقادیر مجاز دیده نشده و کنترل آن با
        مهندس کنترل‌کننده است.
    evidence: secondary

  - id: 2800-5-unknown
    title: {en: Provisions of which nothing was seen, fa: ضوابطی که متن آن‌ها در دسترس نبوده است}
    rules: [building.other-provisions, storey.other-provisions]
    clauses: {from: 2800 3, to: 2800 3}
    before: {en: Computed, fa: محاسبه می‌شود}
    after: {en: Left to the reviewer, fa: به عهده مهندس کنترل‌کننده}
    effect: depends
    summary:
      en: Whether the seismic weight, torsion, dynamic analysis, P-Δ and irregularity have changed is not known.
      fa: معلوم نیست ضوابط وزن مؤثر لرزه‌ای، پیچش، تحلیل دینامیکی، اثر پی-دلتا و نامنظمی‌ها تغییر کرده است یا نه.
    evidence: recalled
uncomputed:
  - code: 2800-5
    rules: [building.*, storey.*]
    clause: 2800 3
