# What the chapters on materials, systems, analysis, loads, sections and service leave to the reviewer.
manual:
  - clause: 9-3
    evidence: text
    source: scan
    when: {kind: [beam, column, wall, coupling, slab, footing, tie-beam]}
    title:
      en: Properties of concrete in the analysis; creep and shrinkage; the strength that durability needs
      fa: مشخصات بتن در تحلیل؛ خزش و جمع‌شدگی؛ مقاومت لازم برای دوام
  - clause: 9-4-9
    evidence: text
    source: [scan, retyped]
    when: {kind: [beam, column, wall, coupling, slab, footing, tie-beam]}
    title:
      en: Cover of bundles and studs, and in corrosive surroundings; coatings of bars
      fa: پوشش بتن روی گروه میلگرد و گل‌میخ و در محیط خورنده؛ اندود میلگردها
  - clause: 9-4-11
    evidence: text
    source: [scan, retyped]
    when: {kind: slab, system: flat}
    title: {en: Standard of shear studs and the size of their heads, fa: استاندارد گل‌میخ برشی و اندازه سر آن}
  - clause: 9-5
    evidence: text
    source: [scan, retyped]
    when: {kind: [beam, column, wall, coupling, slab, footing, tie-beam]}
    title:
      en: "The structure as a whole: load paths, integrity, the choice of seismic system, and the effect of infills and other members outside it"
      fa: "کل سازه: مسیر بار، یکپارچگی، انتخاب سیستم باربر لرزه‌ای و اثر میان‌قاب‌ها و دیگر اعضای خارج از آن"
  - clause: 9-6
    evidence: text
    source: scan
    when: {kind: [beam, column, wall, coupling, slab]}
    title:
      en: "The analysis behind the forces: its method, spans, patterns of live load, and any redistribution of moments"
      fa: 'تحلیل مبنای نیروها: روش تحلیل، دهانه‌ها، چیدمان بار زنده و بازپخش لنگرها'
  - clause: 9-7
    evidence: text
    source: scan
    when: {kind: [beam, column, wall, coupling, slab, footing, tie-beam]}
    title:
      en: That the forces hold every load and combination, with vertical earthquake, earth pressure and restraint where they apply
      fa: >-
        منظور شدن همه بارها و ترکیب‌های بارگذاری در نیروها، و در صورت لزوم مؤلفه قائم زلزله، فشار خاک و بارهای خودکرنشی
  - clause: 9-8-7
    evidence: text
    source: [scan, retyped]
    when: {kind: [beam, column, wall, footing]}
    title: {en: Bearing under concentrated loads and at supports, fa: مقاومت اتکایی زیر بار متمرکز و در تکیه‌گاه}
  - clause: 9-8-8
    evidence: text
    source: scan
    when: {kind: [beam, column, wall, slab, footing]}
    title: {en: Shear friction across construction joints, fa: برش اصطکاکی در درزهای اجرایی}
  - clause: 9-19-3-6
    evidence: text
    source: [scan, retyped]
    when: {kind: [beam, slab]}
    title:
      en: Cracks under repeated load, in aggressive surroundings, or where water must be kept out
      fa: کنترل ترک زیر بار تکراری، در محیط مهاجم یا در سازه آب‌بند
  - clause: 9-19-4
    evidence: text
    source: [scan, retyped]
    when: {kind: slab}
    title:
      en: Added shrinkage steel in restrained slabs, and the development of shrinkage bars
      fa: آرماتور حرارتی اضافی در دال مقید و مهار آرماتور حرارتی
  - clause: 9-19-5
    evidence: text
    source: [scan, retyped]
    when: {kind: beam}
    title: {en: Vibration of the beams and joists of open floors, fa: لرزش تیرها و تیرچه‌های کف‌های بدون تیغه}
