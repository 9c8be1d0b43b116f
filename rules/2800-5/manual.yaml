# What is not known of this edition keeps the building from passing.
rules:
  - id: building.other-provisions
    clause: 2800 3
    evidence: secondary
    source: programs
    title:
      en: Seismic weight, torsion, dynamic analysis, directions, P-Δ and irregularity
      fa: وزن مؤثر لرزه‌ای، پیچش، تحلیل دینامیکی، ترکیب راستاها، اثر پی-دلتا و نامنظمی‌ها
    when: {kind: building}
    require: by_hand
    examples:
      - {H: 15, expect: unchecked}

  - id: storey.drift
    clause: 2800 3-12-3
    evidence: secondary
    source: programs
    title: {en: Storey drift, fa: تغییر مکان جانبی نسبی طبقه}
    when: {kind: storey}
    require: by_hand
    note:
      en: >-
        It is Cd times the elastic drift over the importance factor. The limit turns on the importance and the system,
        and a moment frame's is divided by ρ. The limits of Table 3-5, and Cd, were not seen.
      fa: >-
        تغییر مکان ارتجاعی در ضریب بزرگ‌نمایی ضرب و بر ضریب اهمیت تقسیم می‌شود. حد مجاز به اهمیت و نوع سیستم بستگی دارد و در
        قاب خمشی بر ضریب نامعینی تقسیم می‌شود. مقادیر مجاز جدول ۳-۵ و ضریب بزرگ‌نمایی تغییر مکان دیده نشده است.
    examples:
      - {H: 15, expect: unchecked}

  - id: storey.other-provisions
    clause: 2800 3
    evidence: secondary
    source: programs
    title:
      en: Amplified eccentricity, stability index, soft and weak storeys, and the force on the diaphragm
      fa: بزرگ‌نمایی برون‌مرکزی، شاخص پایداری، طبقه نرم و ضعیف، و نیروی دیافراگم
    when: {kind: storey}
    require: by_hand
    examples:
      - {H: 15, expect: unchecked}

manual:
  - clause: 2800 3-9-5-2
    evidence: secondary
    source: programs
    title:
      en: Vertical earthquake on flat slabs over 10 m, where Ss is above 1.15 or S1 above 0.5
      fa: نیروی قائم زلزله بر دال‌های تخت با دهانه بیش از ۱۰ متر، در ساختگاه‌های با شتاب طیفی زیاد
    when: {kind: building}

  - clause: 2800 3-9-5-3
    evidence: secondary
    source: programs
    title:
      en: Cantilevers carry a net upward force of 0.2 of their dead load
      fa: طراحی طره‌ها برای نیروی خالص رو به بالا برابر ۲۰ درصد بار مرده
    when: {kind: building}

  - clause: 2800 3
    evidence: recalled
    title:
      en: Overturning, the separation joint, the shares of a dual system, and the service earthquake
      fa: واژگونی، درز انقطاع، سهم قاب و دیوار در سیستم دوگانه، و زلزله سطح بهره‌برداری
    when: {kind: building}

  - clause: 2800 2-2
    evidence: secondary
    source: programs
    title:
      en: The mapped accelerations, the soil type and the importance suit the site and the use
      fa: تناسب شتاب‌های طیفی، نوع زمین و گروه اهمیت با ساختگاه و کاربری
    when: {kind: building}

  - clause: 2800 2-8
    evidence: secondary
    source: programs
    title: {en: Whether a site study is needed, fa: لزوم مطالعه ویژه ساختگاه}
    when: {kind: building}

  - clause: 2800 3
    evidence: secondary
    source: programs
    title:
      en: All that the fourth edition's pack computes and this one does not
      fa: سایر ضوابطی که نرم‌افزار برای ویرایش چهارم محاسبه می‌کند و برای این ویرایش محاسبه نمی‌کند
    when: {kind: building}
