# Coupling beams.
from: mabhas9-1392
to: mabhas9-1399
changes:
  - id: 1399-coupling-diagonals-required
    title: {en: Where diagonal bars are required, fa: لزوم میلگرد قطری}
    rules: [coupling.diagonals-required]
    clauses: {from: 9-23-4-3-4, to: 9-20-7-5-2}
    before: ln/h < 3; Vu > 0.26 λ √fc Acw
    after: ln/h < 2; Vu ≥ 0.33 λ √fc Acw
    effect: looser
    summary:
      en: Diagonals are compulsory only below a span of two depths, not three, and at a higher shear.
      fa: میلگرد قطری تنها در دهانه کمتر از دو برابر ارتفاع (به‌جای سه برابر) و در برشی بالاتر الزامی است.
    evidence: recalled

  - id: 1399-coupling-diagonal-strength
    title: {en: 'Strength of diagonal bars, and the cap on shear', fa: مقاومت میلگردهای قطری و حد بالای برش}
    rules: [coupling.diagonal-strength, coupling.shear-section]
    clauses: {from: 9-23-4-3-4, to: 9-20-7-5-4}
    before: 2 Avd fyd sin α; Vu ≤ 5 vc Acw
    after: φ 2 Avd fy sin α ≤ φ 0.83 √fc Acw
    effect: depends
    summary:
      en: >-
        With φ = 0.85 the diagonals of a special wall carry about what they did; the cap on shear stress is now 0.71
        √fc, against at most 0.65.
      fa: >-
        با ضریب کاهش ۰٫۸۵، مقاومت میلگردهای قطری دیوار ویژه تقریباً همان است؛ ضریب حد بالای تنش برشی از حداکثر ۰٫۶۵ به
        ۰٫۷۱ رسید.
    evidence: recalled

  - id: 1399-coupling-confinement
    title: {en: Confinement of diagonal bars, fa: محصورشدگی میلگردهای قطری}
    rules: [coupling.confinement, coupling.confinement-spacing, coupling.confinement-legs]
    clauses: {from: 9-23-4-3-4, to: 9-20-7-5-4}
    before: s ≤ min(8 db, 24 dt, 125)
    after: s ≤ min(6 db, so); Ash ≥ 0.09 s bc fc/fyt
    effect: stricter
    summary:
      en: The hoops round diagonals need the area of column confinement, at 6 bar diameters in place of 8.
      fa: دورگیر میلگردهای قطری باید سطح مقطع محصورکننده ستون را داشته باشد و فاصله آن از ۸ به ۶ برابر قطر میلگرد رسید.
    evidence: recalled

  - id: 1399-coupling-whole-section
    title: {en: Confining the whole section, fa: محصور کردن کل مقطع}
    rules: [coupling.cage-hoops]
    clauses: {from: 9-23-4-3-4, to: 9-20-7-5-4}
    before: {en: hoops round each group, fa: تنگ دور هر گروه}
    after: {en: hoops round each group or the whole section, fa: دورگیر دور هر گروه یا کل مقطع}
    effect: looser
    summary:
      en: The whole section may be confined in place of each diagonal group.
      fa: به‌جای هر گروه قطری می‌توان کل مقطع را محصور کرد.
    evidence: recalled

  - id: 1399-coupling-anchorage
    title: {en: Anchorage of diagonal bars, fa: مهار میلگردهای قطری}
    rules: [coupling.diagonal-anchorage]
    clauses: {from: 9-23-4-3-4, to: 9-20-7-3-6}
    before: 1.5 ld
    after: 1.25 ld
    effect: depends
    summary:
      en: >-
        In a special wall diagonals need 1.25 development lengths in place of 1.5; bars above 420 MPa have a 15 % longer
        length.
      fa: >-
        مهار میلگرد قطری در دیوار ویژه از ۱٫۵ به ۱٫۲۵ برابر طول گیرایی رسید؛ طول گیرایی میلگرد بالاتر از ۴۲۰ مگاپاسکال
        ۱۵ درصد بیشتر است.
    evidence: recalled

  - id: 1399-coupling-width
    title: {en: Width of a coupling beam, fa: عرض تیر همبند}
    rules: [coupling.width]
    clauses: {from: 9-23-4-3-4, to: 9-20-7-5-1}
    before: b ≥ 200 mm
    after: 'ln/h ≥ 4: b ≥ max(0.3 h, 250)'
    effect: depends
    summary:
      en: The general 200 mm is gone; a beam of four depths or more takes the width of a special frame beam.
      fa: حد عمومی ۲۰۰ میلی‌متر حذف شد؛ عرض تیر با دهانه چهار برابر ارتفاع یا بیشتر، تابع ضابطه تیر قاب ویژه است.
    evidence: recalled

  - id: 1399-coupling-shear
    title: {en: Shear of coupling beams with no diagonals, fa: برش تیر همبند بدون میلگرد قطری}
    rules: [coupling.shear, coupling.capacity-shear, coupling.shear-steel-min, coupling.stirrup-spacing]
    clauses: {from: 9-15, to: 9-8-4}
    before: 0.13 λ √fc bw d + 0.85 Av fy d/s
    after: 0.75 (0.17 λ √fc bw d + Av fy d/s)
    effect: depends
    summary:
      en: >-
        Stirrups count at 0.75 in place of 0.85, concrete goes by the long steel and the depth too, and least stirrups
        gain a floor of 0.35 bw s/fy.
      fa: >-
        ضریب کاهش سهم خاموت از ۰٫۸۵ به ۰٫۷۵ رسید، سهم بتن به آرماتور طولی و ارتفاع مقطع نیز وابسته شد، و برای حداقل
        خاموت حد پایین 0.35 bw s/fy تعیین شد.
    evidence: recalled

  - id: 1399-coupling-hoops
    title: {en: Hoops of special coupling beams with no diagonals, fa: دورگیر تیر همبند ویژه بدون میلگرد قطری}
    rules: [coupling.hoop-spacing, coupling.hoop-diameter, coupling.held-bar-spacing]
    clauses: {from: 9-23-4-1, to: 9-20-6-2-3}
    before: s ≤ min(d/4, 8 db, 24 dt, 300); dt ≥ 8
    after: s ≤ min(d/4, 6 db, 150); dt ≥ 10; hx ≤ 350
    effect: stricter
    summary:
      en: As in frame beams, hoops close up to 6 bar diameters and 150 mm, and are at least 10 mm thick.
      fa: مانند تیر قاب، فاصله دورگیرها به ۶ برابر قطر میلگرد و ۱۵۰ میلی‌متر و حداقل قطر آن‌ها به ۱۰ میلی‌متر رسید.
    evidence: recalled

  - id: 1399-coupling-steel
    title: {en: Limits on the long bars of coupling beams, fa: حدود میلگرد طولی تیر همبند}
    rules: [coupling.tension-controlled, coupling.steel-max, coupling.steel-min]
    clauses: {from: 9-14, to: 9-11}
    before: εt ≥ εy; ρ ≤ 0.025
    after: εt ≥ εy + 0.003; ρ ≤ 0.025 (S420), 0.02 (S520)
    effect: stricter
    summary:
      en: >-
        The section must be tension-controlled, not just under balance; the least steel keeps its formula, and its
        relief follows the new strength.
      fa: >-
        مقطع باید کشش-کنترل باشد و کمتر بودن آرماتور از مقدار متعادل کافی نیست. رابطه حداقل آرماتور تغییر نکرد و کاهش
        مجاز آن تابع روابط جدید مقاومت است.
    evidence: recalled

  - id: 1399-coupling-steel-grade
    title: {en: Grade of the bars of coupling beams, fa: رده میلگرد تیر همبند}
    rules: [material.yield-max]
    when: {kind: coupling}
    clauses: {from: 9-23, to: 9-4-8-5}
    before: fy ≤ 400 (520) MPa
    after: fy ≤ 550 MPa
    effect: looser
    summary:
      en: Coupling beams may have bars of up to 550 MPa.
      fa: میلگرد تیر همبند می‌تواند تنش تسلیم تا ۵۵۰ مگاپاسکال داشته باشد.
    evidence: recalled

  - id: 1399-intermediate-coupling-beams
    title: {en: Coupling beams of intermediate walls, fa: تیر همبند دیوار با شکل‌پذیری متوسط}
    rules:
      [material.concrete-min, coupling.continuous-bars, coupling.continuous-diameter, coupling.moment-ratio-face,
       coupling.moment-ratio-span, coupling.hoop-length, coupling.first-hoop, coupling.bar-support,
       coupling.unheld-bar-distance, coupling.bar-spacing, coupling.diagonal-bar-spacing]
    when: {kind: coupling, ductility: intermediate}
    clauses: {from: 9-23-3, to: 9-20-2-1-2}
    before: {en: C20; checked as an ordinary beam, fa: بتن C20؛ کنترل مانند تیر معمولی}
    after: {en: 'C25, and all the rules of a special coupling beam', fa: بتن C25 و همه ضوابط تیر همبند ویژه}
    effect: stricter
    summary:
      en: The intermediate cast-in-place wall is gone, so its coupling beams are checked as special ones.
      fa: دیوار درجا با شکل‌پذیری متوسط حذف شد؛ تیرهای همبند آن با ضوابط ویژه کنترل می‌شوند.
    evidence: recalled

  - id: 1399-coupling-torsion-threshold
    title:
      en: Torque from which a coupling beam needs torsion steel
      fa: حد لزوم آرماتور پیچشی در تیر همبند
    rules: [coupling.torsion]
    clauses: {from: 9-15, to: 9-8-6-1-2}
    before: 0.25 Tcr
    after: φ Tth
    effect: depends
    summary:
      en: The threshold is nearly the same, but goes with the axial force.
      fa: حد آستانه تقریباً همان است، اما تابع نیروی محوری شده است.
    evidence: recalled

uncomputed:
  - code: mabhas9-1388
    rules: [coupling.diagonal-bars, coupling.diagonal-layers, coupling.cage-width, coupling.cage-depth, coupling.face-*]
    clause: 9-20-4
  - code: mabhas9-1392
    rules: [coupling.diagonal-bars, coupling.diagonal-layers, coupling.cage-width, coupling.cage-depth, coupling.face-*]
    clause: 9-23-4-3-4
  - code: mabhas9-1388
    rules: [coupling.anchorage]
    clause: 9-18
  - code: mabhas9-1392
    rules: [coupling.anchorage]
    clause: 9-21
  - code: mabhas9-1388
    rules: [coupling.leg-spacing]
    clause: 9-12
  - code: mabhas9-1392
    rules: [coupling.leg-spacing]
    clause: 9-15
  - code: mabhas9-1388
    rules: [coupling.torsion-*]
    clause: 9-12
  - code: mabhas9-1392
    rules: [coupling.torsion-*]
    clause: 9-15
  - code: mabhas9-1388
    rules: [coupling.axial-confinement]
    clause: 9-20
  - code: mabhas9-1392
    rules: [coupling.axial-confinement]
    clause: 9-23
