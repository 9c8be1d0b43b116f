# What acts with the earthquake of one direction.
formulas:
  - name: rho
    symbol: ρ
    clause: 2800 3-3-2
    evidence: recalled
    title: {en: Redundancy factor, fa: ضریب نامعینی سازه}
    when: {kind: building}
    formula: >-
      1 if n_storeys < 3 or H < 10000 else 1.2 if given(extreme_torsion, 0) else
      given(rho_stated, 1 if system == "moment-frame" and given(n_bays >= 2 and not irregular_in_plan, 0) else
      either(1.2, 1))
    note:
      en: >-
        It is 1 in a low building, and in a frame that is regular in plan with two bays on each side of the centre of
        mass. Elsewhere the designer shows it by taking out one member at a time, and the project states the result.
      fa: >-
        در ساختمان کوتاه، و در قاب منظم در پلان با دو دهانه در هر سمت مرکز جرم، برابر ۱ است. در موارد دیگر طراح آن را با
        حذف یک‌به‌یک اعضا نشان می‌دهد و نتیجه در مشخصات پروژه وارد می‌شود.

rules:
  - id: building.eccentricity
    clause: 2800 3-3-7
    evidence: recalled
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

  - id: building.redundancy
    clause: 2800 3-3-2
    evidence: recalled
    title: {en: The earthquake includes the redundancy factor, fa: اعمال ضریب نامعینی در بار زلزله}
    when: {kind: building}
    only: rho > 1
    require: C_design >= 0.99 * rho * C
    examples:
      - {C: 0.1, C_design: 0.12, n_storeys: 5, H: 16, extreme_torsion: true, expect: pass}
      - {C: 0.1, C_design: 0.1, n_storeys: 5, H: 16, extreme_torsion: true, expect: fail, limit: 0.1188}
      - {C: 0.1, C_design: 0.1, n_storeys: 5, H: 16, system: dual, extreme_torsion: false, expect: unchecked}
      - {C: 0.1, C_design: 0.1, n_storeys: 5, H: 16, extreme_torsion: false, rho_stated: 1, expect: exempt}
      - {C: 0.1, C_design: 0.1, n_storeys: 5, H: 16, system: moment-frame, n_bays: 2, irregular_in_plan: false, expect: exempt}
      - {C: 0.1, C_design: 0.1, n_storeys: 2, H: 7, extreme_torsion: true, expect: exempt}

  - id: building.orthogonal
    clause: 2800 3-1-4
    evidence: secondary
    source: articles
    title: {en: 30 % of the other direction acts with each earthquake, fa: قاعده ۱۰۰-۳۰}
    when: {kind: building}
    require: across_share >= either(0.297, 0.297 if given(irregular_in_plan, 0) else 0)
    unit: "%"
    note:
      en: >-
        A building that is irregular in plan needs it. In a regular one only the columns shared by two systems do,
        unless the earthquake takes under 20 % of their axial strength: that is left to the reviewer. 1 % of the share
        is allowed for rounding.
      fa: >-
        برای ساختمان نامنظم در پلان الزامی است. در ساختمان منظم تنها ستون‌های محل تقاطع دو سیستم به آن نیاز دارند، مگر
        بار محوری ناشی از زلزله کمتر از ۲۰ درصد ظرفیت آن‌ها باشد؛ بررسی این حالت با مهندس کنترل‌کننده است. برای خطای گرد
        کردن، یک درصد این سهم رواداری منظور شده است.
    examples:
      - {across_share: 30, expect: pass}
      - {across_share: 0, irregular_in_plan: true, expect: fail}
      - {across_share: 0, irregular_in_plan: false, expect: unchecked}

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
        اعشار، رواداری ۰٫۰۰۵ منظور شده است.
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
        نرم‌افزار این تیرها را شناسایی می‌کند. مهندس کنترل‌کننده باید تأیید کند که نیروی قائم زلزله بر آن‌ها و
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
