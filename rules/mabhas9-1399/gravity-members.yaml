# Beams and columns outside the seismic system, which must still follow the building's drift.
manual:
  - clause: 9-20-10
    evidence: text
    source: [scan, retyped]
    when: {kind: [beam, column], ductility: gravity}
    title:
      en: >-
        Outside the seismic system: forces at the design displacement, mechanical and welded splices, and the make-up of
        hoops
      fa: "اعضای ثقلی: نیروها در تغییر مکان جانبی طرح، وصله‌های مکانیکی و جوشی و جزئیات دورگیرها"
