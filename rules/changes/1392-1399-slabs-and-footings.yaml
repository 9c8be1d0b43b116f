# Slabs, footings and tie beams.
from: mabhas9-1392
to: mabhas9-1399
changes:
  - id: 1399-slab-one-way-shear
    title: {en: One-way shear of slabs and footings, fa: برش یک‌طرفه دال و شالوده}
    rules: [slab.shear, slab.implied-shear, footing.shear]
    clauses: {from: 9-15, to: 9-8-4-4-2}
    before: 0.13 λ √fc b d
    after: 0.75 × 0.66 λs λ ∛ρw √fc b d
    effect: stricter
    summary:
      en: >-
        With no stirrups, strength goes by the steel ratio, and in slabs by depth: at 0.2 % steel it is about half of
        what it was; only above 1.8 % is it more.
      fa: >-
        مقاومت برشی عضو بدون خاموت تابع نسبت آرماتور، و در دال تابع ارتفاع مقطع نیز، شد. با ۰٫۲ درصد آرماتور حدود نصف
        مقدار قبلی است و فقط با بیش از ۱٫۸ درصد آرماتور از آن بیشتر می‌شود.
    evidence: recalled

  - id: 1399-punching-strength
    title: {en: Punching strength, fa: مقاومت برش دوطرفه}
    rules: [slab.punching, slab.punching-outer, footing.punching]
    clauses: {from: 9-15-17, to: 9-8-5}
    before: vc ≤ 0.26 λ √fc
    after: φ vc ≤ 0.25 λs λ √fc
    effect: depends
    summary:
      en: >-
        Concrete gives about 5 % less, and less again in slabs with d over 250 mm; headed studs may carry more than
        stirrups.
      fa: >-
        سهم بتن حدود ۵ درصد کم شد و در دال با ارتفاع مؤثر بیش از ۲۵۰ میلی‌متر باز هم کمتر است؛ گل‌میخ می‌تواند بیش از
        خاموت برش تحمل کند.
    evidence: recalled

  - id: 1399-slab-least-steel
    title: {en: Least steel of slabs, fa: حداقل میلگرد دال}
    rules: [slab.steel-min, slab.shrinkage-steel]
    clauses: {from: 9-18, to: 9-19-4-3}
    before: 0.16 √fcd / fyd
    after: '0.0018'
    effect: depends
    summary:
      en: The formula of 1392 gives way to 0.0018 for every grade, which is the ratio that S400 had in 1388.
      fa: نسبت ۰٫۰۰۱۸ برای همه رده‌ها جایگزین رابطه ویرایش ۱۳۹۲ شد. این همان نسبت ویرایش ۱۳۸۸ برای S400 است.
    evidence: secondary
    continues: 1392-slab-shrinkage-steel

  - id: 1399-footing-least-steel
    title: {en: Least steel of footings, fa: حداقل میلگرد شالوده}
    rules: [footing.steel-min, footing.band, footing.outside-band]
    clauses: {from: 9-20, to: 9-15-3-1-7}
    before: 0.16 √fcd / fyd
    after: '0.0018'
    effect: depends
    summary:
      en: Footings return to 0.0018, the ratio that S400 had in 1388.
      fa: حداقل میلگرد شالوده به ۰٫۰۰۱۸ بازگشت؛ همان نسبتی که S400 در ۱۳۸۸ داشت.
    evidence: secondary
    continues: 1392-footing-shrinkage-steel

  - id: 1399-slab-tension-controlled
    title: {en: Greatest steel of slabs and footings, fa: حداکثر میلگرد دال و شالوده}
    rules: [slab.tension-controlled, footing.tension-controlled]
    clauses: {from: 9-14, to: 9-10-6-3-1}
    before: εt ≥ εy
    after: εt ≥ εy + 0.003
    effect: stricter
    summary:
      en: The section must be tension-controlled, not just under balance.
      fa: مقطع باید کشش-کنترل باشد و کمتر بودن آرماتور از مقدار متعادل کافی نیست.
    evidence: recalled

  - id: 1399-slab-column-steel
    title: {en: Top steel over a column under high punching stress, fa: میلگرد فوقانی روی ستون در تنش زیاد برش دوطرفه}
    rules: [slab.column-steel-min, footing.column-steel-min]
    clauses: {to: 9-10-7-1-2}
    after: As ≥ 5 vuv bslab b0 / (φ αs fy)
    effect: new
    summary:
      en: Where punching stress is high, the strip over the column needs more top steel.
      fa: اگر تنش برش دوطرفه زیاد باشد، در نوار روی ستون آرماتور فوقانی بیشتری لازم است.
    evidence: recalled

  - id: 1399-slab-thickness
    title: {en: Least thickness of two-way slabs, fa: حداقل ضخامت دال دوطرفه}
    rules: [slab.thickness]
    when: {kind: slab, system: [two-way, flat]}
    clauses: {from: 9-17, to: 9-10-6-1}
    before: ln (0.8 + 0.0006 fy) / (36 + 9β)
    after: ln (0.8 + fy/1400) / (36 + 9β)
    effect: depends
    summary:
      en: With S400, a slab on beams needs about 4 % more depth, and one without beams about 1 % less.
      fa: با میلگرد S400، ضخامت لازم دال متکی بر تیر حدود ۴ درصد بیشتر و ضخامت لازم دال بدون تیر حدود ۱ درصد کمتر شد.
    evidence: recalled

  - id: 1399-slab-cover
    title: {en: Cover of slabs, fa: پوشش بتن دال}
    rules: [slab.cover]
    clauses: {from: 9-6, to: 9-4-9-5-1}
    before: 30 mm
    after: {en: sheltered 20 mm; weather 40 or 50 mm, fa: محیط محفوظ ۲۰؛ هوای آزاد ۴۰ یا ۵۰ میلی‌متر}
    effect: depends
    summary:
      en: Indoors the cover fell from 30 to 20 mm; in the weather it rose to 40 or 50.
      fa: پوشش در محیط محفوظ از ۳۰ به ۲۰ میلی‌متر کاهش و در هوای آزاد به ۴۰ یا ۵۰ میلی‌متر افزایش یافت.
    evidence: recalled

  - id: 1399-footing-cover
    title: {en: Cover of foundations, fa: پوشش بتن شالوده و کلاف}
    rules: [footing.cover, footing.tie-cover]
    clauses: {from: 9-6, to: 9-4-9-5-1}
    before: {en: '40, 50 or 90 mm by exposure', fa: ۴۰، ۵۰ یا ۹۰ میلی‌متر بسته به محیط}
    after: {en: '75 mm in soil; else 40 or 50 mm by bar size', fa: در خاک ۷۵؛ وگرنه ۴۰ یا ۵۰ میلی‌متر بسته به قطر میلگرد}
    effect: depends
    summary:
      en: >-
        Permanent contact with soil needs 75 mm, and the table does not say how the face was cast. Elsewhere cover goes
        by the size of the bar, and corrosive ground has rules of its own.
      fa: >-
        در تماس دائم با خاک ۷۵ میلی‌متر پوشش لازم است و جدول به روش بتن‌ریزی اشاره‌ای ندارد. در دیگر حالت‌ها پوشش تابع
        قطر میلگرد است و خاک خورنده ضوابط جدا دارد.
    evidence: recalled

  - id: 1399-footing-size
    title: {en: 'Thickness, bar spacing and concrete of footings', fa: ضخامت، فاصله میلگرد و بتن شالوده}
    rules: [footing.thickness, footing.spacing]
    clauses: {from: 9-20, to: 9-15-3-1}
    before: h ≥ 250; s ≤ 350; C20
    after: h ≥ 300; s ≤ min(2h, 350); C20, C25
    effect: stricter
    summary:
      en: A footing is at least 300 mm thick, and under a special system its concrete may need to be C25.
      fa: حداقل ضخامت شالوده ۳۰۰ میلی‌متر شد. برای شالوده سیستم‌های ویژه ممکن است بتن C25 لازم باشد.
    evidence: recalled

  - id: 1399-footing-development
    title: {en: Development of the bars of footings, fa: طول گیرایی میلگردهای شالوده}
    rules: [footing.development]
    clauses: {from: 9-21-2-4, to: 9-21-3}
    before: ld ∝ 0.86 fyd / √fcd
    after: ld ∝ 0.9 ψg fy / √fc
    effect: depends
    summary:
      en: >-
        A straight S400 bar needs nearly the same length; bars above 420 MPa need 15 % more, and hooks have a new
        formula.
      fa: >-
        طول گیرایی میلگرد مستقیم S400 تقریباً همان است؛ برای تنش تسلیم بیش از ۴۲۰ مگاپاسکال ۱۵ درصد بیشتر است و رابطه
        میلگرد قلاب‌دار تغییر کرده است.
    evidence: recalled

  - id: 1399-tie-beam-minimums
    title: {en: Least size and steel of tie beams, fa: حداقل ابعاد و میلگرد کلاف}
    rules: [footing.tie-tension, footing.tie-size, footing.tie-bar-size, footing.tie-stirrup-size]
    clauses: {from: 9-20, to: 9-15-3-6}
    before: 300 mm; 4Φ14; Φ8; 0.85 fy As
    after: 250–300 mm; 4Φ12; Φ6; 0.9 fy As
    effect: looser
    summary:
      en: >-
        Bars of 12 mm and stirrups of 6 will do, and the steel counts at 0.9 in place of 0.85 against a tenth of the
        column's load.
      fa: میلگرد ۱۲ و خاموت ۶ کافی است. در کنترل کلاف برای یک‌دهم بار ستون، ضریب کاهش فولاد از ۰٫۸۵ به ۰٫۹ رسید.
    evidence: recalled

  - id: 1399-seismic-tie-beams
    title: {en: Tie beams of ductile buildings, fa: کلاف ساختمان‌های شکل‌پذیر}
    rules: [footing.tie-seismic-strength, footing.tie-seismic-size, footing.tie-seismic-spacing]
    clauses: {to: 9-20-9-4}
    after: 0.1 SDS Pu; b ≥ min(ln/20, 450); s ≤ min(b/2, 300)
    effect: new
    summary:
      en: Ties take a seismic force in tension and compression, a size by their span, and closer stirrups.
      fa: کلاف برای نیروی لرزه‌ای کششی و فشاری طرح می‌شود، بعد آن تابع دهانه است و فاصله مجاز خاموت‌های آن کمتر است.
    evidence: recalled

  - id: 1399-floor-and-foundation-concrete
    title:
      en: Least concrete of diaphragms and foundations
      fa: حداقل رده بتن دیافراگم و شالوده
    rules: [slab.concrete-min, footing.concrete-min]
    clauses: {from: 9-13, to: 9-20-2-5-1}
    before: C20
    after: C25
    effect: stricter
    summary:
      en: At high ductility, diaphragms and foundations count among the members that resist earthquake.
      fa: در شکل‌پذیری زیاد، دیافراگم و شالوده از اعضای مقاوم در برابر زلزله شمرده می‌شوند.
    evidence: recalled

uncomputed:
  - code: mabhas9-1388
    rules: [slab.stirrup-depth, slab.shear-steel-*, slab.stud-*]
    clause: 9-12
  - code: mabhas9-1392
    rules: [slab.stirrup-depth, slab.shear-steel-*, slab.stud-*]
    clause: 9-15
  - code: mabhas9-1388
    rules: [slab.drift, slab.gravity-shear, slab.diaphragm-*]
    clause: 9-20
  - code: mabhas9-1392
    rules: [slab.drift, slab.gravity-shear, slab.diaphragm-*]
    clause: 9-23
  - code: mabhas9-1388
    rules: [slab.shrinkage-layers, slab.shrinkage-spacing]
    clause: 9-15
  - code: mabhas9-1392
    rules: [slab.shrinkage-layers, slab.shrinkage-spacing]
    clause: 9-18
  - code: mabhas9-1388
    rules: [slab.crack-control]
    clause: 9-14
  - code: mabhas9-1392
    rules: [slab.crack-control]
    clause: 9-17
  - code: mabhas9-1388
    rules: [footing.top-steel, footing.column-bars, footing.edge-ties]
    clause: 9-17
  - code: mabhas9-1392
    rules: [footing.top-steel, footing.column-bars, footing.edge-ties]
    clause: 9-20
