manual:
  - clause: 2800 Table 2-1
    evidence: secondary
    source: programs
    title:
      en: The zone, the soil type and the importance suit the town, the soil report and the use
      fa: تناسب پهنه خطر، نوع زمین و گروه اهمیت با شهر، گزارش ژئوتکنیک و کاربری
    when: {kind: building}

  - clause: 2800 3-3-1
    evidence: recalled
    title:
      en: Dense soil lies against the basement walls, where the seismic base is above the foundation
      fa: وجود خاک متراکم در پشت دیوارهای حائل، اگر تراز پایه بالاتر از پی گرفته شده است
    when: {kind: building}

  - clause: 2800 Table 3-1
    evidence: recalled
    title:
      en: More than 20 % of the live load of stores and libraries is in the seismic weight
      fa: سهم بیش از ۲۰ درصد بار زنده انبارها و کتابخانه‌ها در وزن مؤثر لرزه‌ای
    when: {kind: building}

  - clause: 2800 3-3-9
    evidence: secondary
    source: programs
    title:
      en: >-
        Vertical earthquake upward on cantilevers, on slabs that overhang within the outline of the columns, and on
        beams with a large point load that is no column
      fa: >-
        نیروی قائم رو به بالای زلزله بر طره‌ها، و نیروی قائم زلزله بر دال‌های طره درون محدوده ستون‌ها و تیرهای دارای بار
        متمرکز قابل توجه به‌جز ستون
    when: {kind: building}

  - clause: 2800 3-9
    evidence: recalled
    title:
      en: Columns under a discontinued wall take the amplified earthquake
      fa: طراحی ستون‌های زیر دیوار منقطع برای زلزله تشدیدیافته
    when: {kind: building}

  - clause: Mabhas-6 6-11-13
    evidence: secondary
    source: mabhas-6
    title: {en: Non-structural parts, fa: اجزای غیرسازه‌ای}
    when: {kind: building}
