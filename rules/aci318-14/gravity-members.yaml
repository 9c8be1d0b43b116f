# Beams and columns outside the seismic system, which must still follow the building's drift.
# The clauses are for seismic design categories D to F, which a special system is taken to mean.
manual:
  - clause: "18.14"
    evidence: recalled
    when: {kind: [beam, column], ductility: gravity}
    title:
      en: >-
        Outside the seismic system: forces at the design displacement, mechanical and welded splices, held bars, joints
      fa: >-
        اعضای ثقلی: نیروها در تغییر مکان جانبی طرح، وصله‌های مکانیکی و جوشی، میلگردهای مهارشده و اتصالات
