# What the chapters on beams, columns, walls and joints leave to the reviewer.
manual:
  - clause: 9-11-3-6
    evidence: text
    source: scan
    when: {kind: beam, twisted: true}
    title:
      en: Members beside a beam whose torque was reduced carry what it sheds
      fa: طراحی اعضای مجاور تیری که پیچش آن کاهش یافته است، برای نیروهای بازپخش‌شده
  - clause: 9-11-6-4-2
    evidence: text
    source: [scan, retyped]
    when: {kind: beam, twisted: true}
    title:
      en: Long torsion bars run past where they are needed, and are anchored at both ends
      fa: ادامه میلگردهای طولی پیچشی پس از محل نیاز و مهار آن‌ها در دو انتها
  - clause: 9-11-8-2
    evidence: text
    source: [scan, retyped]
    when: {kind: beam, deep_beam: true}
    title:
      en: "Deep beams: anchorage of the ties, and continuity of top and bottom bars over inner supports"
      fa: "تیرهای عمیق: مهار بندها و پیوستگی میلگردهای بالا و پایین روی تکیه‌گاه‌های میانی"
  - clause: 9-12-2
    evidence: text
    source: [scan, retyped]
    when: {kind: column}
    title:
      en: Effective section of columns built into a wall or with interlocking spirals; the true section in the analysis
      fa: مقطع مؤثر ستون یکپارچه با دیوار یا دارای دورپیچ‌های متداخل؛ مقطع واقعی در تحلیل
  - clause: 9-12-6-4
    evidence: text
    source: [scan, retyped]
    when: {kind: column}
    title:
      en: Stress and stagger at class A laps; the tension that other splices must carry
      fa: تنش و یک‌درمیان بودن وصله‌های نوع A؛ مقاومت کششی لازم در دیگر انواع وصله
  - clause: 9-13
    evidence: text
    source: [scan, retyped]
    when: {kind: wall}
    title:
      en: Anchorage of walls to floors and cross members; the place of flexural bars; walls that act as grade beams
      fa: مهار دیوار در کف‌ها و اعضای متقاطع؛ جای آرماتور خمشی؛ دیوار در نقش تیر روی زمین
  - clause: 9-16-3-2-1
    evidence: text
    source: [scan, retyped]
    when: {kind: column}
    title:
      en: Ties go on through a flat slab that does not surround the column
      fa: ادامه تنگ‌ها در ضخامت دال تختی که چهار طرف ستون را محصور نکرده است
  - clause: 9-16-3-3-2
    evidence: text
    source: [scan, retyped]
    when: {kind: joint, ductility: [low, gravity]}
    title:
      en: The hooks of bars that end in a joint are turned into it
      fa: خم قلاب میلگردهای منتهی به اتصال به سمت داخل آن
