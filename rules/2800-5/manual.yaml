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
      en: The limits of Table 3-5, and Cd, were not seen.
      fa: مقادیر مجاز جدول ۳-۵ و ضریب بزرگ‌نمایی تغییر مکان دیده نشده است.
    examples:
      - {H: 15, expect: unchecked}

manual:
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
