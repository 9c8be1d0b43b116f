# What acts with the earthquake of one direction.
rules:
  - id: building.eccentricity
    clause: 2800 3-3-7
    evidence: secondary
    source: programs
    title: {en: "Accidental eccentricity, to each side", fa: برون‌مرکزی اتفاقی، در هر دو سو}
    when: {kind: building}
    require: e_model >= (either(0.05, 0) if n_storeys <= 5 or H < 18000 else 0.05)
    unit: "%"
    note:
      en: >-
        A building of up to five storeys, or under 18 m, is recalled to be exempt if its own eccentricity is small. It
        is left to the reviewer.
      fa: >-
        بنا بر آنچه از حافظه نقل می‌شود، ساختمان تا پنج طبقه یا کوتاه‌تر از ۱۸ متر با برون‌مرکزی کم معاف است. تصمیم در
        این مورد با مهندس کنترل‌کننده است.
    examples:
      - {e_model: 5, n_storeys: 8, H: 26, expect: pass}
      - {e_model: 0, n_storeys: 8, H: 26, expect: fail, limit: 5}
      - {e_model: 0, n_storeys: 4, H: 13, expect: unchecked}

  - id: building.vertical
    clause: 2800 3-3-9
    evidence: secondary
    source: programs
    title:
      en: Vertical earthquake on the whole structure in zone 1
      fa: نیروی قائم زلزله بر کل سازه در پهنه با خطر خیلی زیاد
    when: {kind: building}
    only: zone == 1
    require: Ev_model >= 0.6 * A * I - 0.005
    note:
      en: >-
        Downward beside the heavier dead load, and upward beside the lighter. Factors are typed to two decimals, for
        which 0.005 is allowed.
      fa: >-
        رو به پایین در ترکیب با بار مرده بیشتر، و رو به بالا در ترکیب با بار مرده کمتر. برای گرد کردن ضرایب تا دو رقم
        اعشار، ۰٫۰۰۵ منظور شده است.
    examples:
      - {zone: 1, importance: 1, Ev_model: 0.21, expect: pass}
      - {zone: 1, importance: 1.2, Ev_model: 0.21, expect: fail, limit: 0.247}
      - {zone: 2, importance: 1, Ev_model: 0, expect: exempt}

  - id: building.vertical-members
    clause: 2800 3-3-9
    evidence: secondary
    source: programs
    title:
      en: Vertical earthquake on cantilevers, long spans and beams under columns
      fa: نیروی قائم زلزله بر طره‌ها، دهانه‌های بلند و تیرهای زیر ستون
    when: {kind: building}
    require: n_exposed + (longest_span > 15000) <= 0
    otherwise: by_hand
    note:
      en: Bazbin finds these beams. The reviewer confirms that they and their supports carry the vertical earthquake.
      fa: >-
        نرم‌افزار این تیرها را می‌یابد. مهندس کنترل‌کننده باید تأیید کند که نیروی قائم زلزله بر آن‌ها و
        تکیه‌گاه‌هایشان اعمال شده است.
    examples:
      - {n_exposed: 0, longest_span: 6, expect: pass}
      - {n_exposed: 3, longest_span: 6, expect: unchecked}
      - {n_exposed: 0, longest_span: 16, expect: unchecked}

  - id: building.service-earthquake
    clause: Mabhas-6 6-11-14
    evidence: secondary
    source: mabhas-6
    title:
      en: Service earthquake, for important or tall buildings
      fa: زلزله سطح بهره‌برداری، برای ساختمان‌های مهم یا بلند
    when: {kind: building}
    only: I >= 1.2 or H > 50000 or n_storeys > 15
    require: by_hand
    examples:
      - {importance: 1.2, H: 12, n_storeys: 4, expect: unchecked}
      - {importance: 1, H: 52, n_storeys: 14, expect: unchecked}
      - {importance: 1, H: 30, n_storeys: 9, expect: exempt}
