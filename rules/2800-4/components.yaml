# What acts with the earthquake of one direction.
formulas:
  - name: redundant_shear_share
    symbol: "V_i/V"
    clause: 2800 3-3-2
    evidence: recalled
    title:
      en: Share of the base shear from which a storey is tested for redundancy
      fa: نسبتی از برش پایه که طبقات دارای برش بیشتر از آن برای نامعینی کنترل می‌شوند
    when: {kind: building}
    formula: 0.35

  - name: enough_bays
    symbol: "bays"
    clause: 2800 3-3-2
    evidence: recalled
    title:
      en: A frame that is regular in plan has two bays on each side
      fa: قاب در پلان منظم است و در هر سمت مرکز جرم دو دهانه دارد
    when: {kind: building}
    formula: system == "moment-frame" and given(n_bays >= 2 and not irregular_in_plan, 0)

  - name: rho_open
    symbol: "open"
    clause: 2800 3-3-2
    evidence: recalled
    title:
      en: The verdict turns on the weakened models
      fa: نتیجه به مدل‌های تضعیف‌شده بستگی دارد
    when: {kind: building}
    formula: >-
      given(n_storeys >= 3 and H >= 10000 and not extreme_torsion and not enough_bays and C_design < 0.99 * 1.2 * C, 0)

  - name: redundant
    symbol: "redundant"
    clause: 2800 3-3-2
    evidence: recalled
    title:
      en: The loss of one member is tolerated
      fa: سازه حذف یک عضو را تحمل می‌کند
    when: {kind: building}
    formula: given(strength_lost_most <= 0.33 and weakened_torsion_most <= extreme_ratio, 0)

  - name: not_redundant
    symbol: "not redundant"
    clause: 2800 3-3-2
    evidence: recalled
    title:
      en: The loss of one member is not tolerated
      fa: سازه حذف یک عضو را تحمل نمی‌کند
    when: {kind: building}
    formula: given(strength_lost_least > 0.33 or weakened_torsion_least > extreme_ratio, 0)

  - name: rho
    symbol: "ρ"
    clause: 2800 3-3-2
    evidence: recalled
    title:
      en: Redundancy factor
      fa: ضریب نامعینی سازه
    when: {kind: building}
    formula: >-
      1 if n_storeys < 3 or H < 10000 else 1.2 if given(extreme_torsion, either(1, 0)) or not_redundant else
      given(rho_stated, 1 if enough_bays or redundant else either(1, 1.2))
    note:
      en: >-
        It is 1 in a low building, in a frame that is regular in plan with two bays on each side of the centre of mass,
        and where a storey that loses one beam or wall keeps 67 % of its strength and does not twist extremely. Where
        the bounds on those losses do not settle it, the project states the designer's result.
      fa: >-
        در ساختمان کوتاه، در قاب منظم در پلان با دو دهانه در هر سمت مرکز جرم، و هرجا طبقه با حذف یک تیر یا دیوار ۶۷ درصد
        مقاومت خود را حفظ کند و دچار نامنظمی شدید پیچشی نشود، برابر ۱ است. اگر کران‌های محاسبه‌شده نتیجه را روشن نکند،
        نتیجه محاسبات طراح در مشخصات پروژه اعلام می‌شود.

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
      - {C: 0.1, C_design: 0.1, n_storeys: 5, H: 16, system: moment-frame, n_bays: 2, irregular_in_plan: false, extreme_torsion: false, expect: exempt}
      - {C: 0.1, C_design: 0.1, n_storeys: 5, H: 16, system: dual, extreme_torsion: false, strength_lost_most: 0.32, weakened_torsion_most: 1.39, expect: exempt}
      - {C: 0.1, C_design: 0.1, n_storeys: 5, H: 16, system: dual, extreme_torsion: false, rho_stated: 1, weakened_torsion_least: 1.41, expect: fail}
      - {C: 0.1, C_design: 0.1, n_storeys: 5, H: 16, system: bearing-wall, extreme_torsion: false, strength_lost_least: 0.34, expect: fail}
      - {C: 0.1, C_design: 0.1, n_storeys: 5, H: 16, rho_stated: 1, expect: unchecked}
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
    only: exposed_form != "span" or exposed_length > 15000
    require: >-
      Ev_member >= 0.6 * A * I * either(0.98 * (1 + live_to_dead),
      0.9 if exposed_traced and exposed_form != "under-column" and exposed_length >= 1000 else 0)
    note:
      en: >-
        The weight is recalled to hold all the live load, so a member passes only with it, and fails only without. A
        cantilever passes if any design combination is as heavy. One under 1 m, and a beam whose column may be under
        half its load, are left to the reviewer. That length, and the margins of 2 % and 10 %, are Bazbin's own.
      fa: >-
        بنا بر حافظه، وزن عضو همه بار زنده را هم در بر دارد؛ پس عضو با احتساب آن قابل قبول و بدون آن غیرقابل قبول است.
        برای طره کافی است یکی از ترکیب‌های طراحی همین اثر را داشته باشد. طره کوتاه‌تر از ۱ متر، و تیری که شاید بار ستون
        کمتر از نصف بار آن باشد، به مهندس کنترل‌کننده واگذار می‌شود. این طول و حاشیه‌های ۲ و ۱۰ درصد از نرم‌افزار است.
    examples:
      - {A: 0.3, I: 1, exposed_form: cantilever, exposed_length: 1.5, exposed_traced: true, live_to_dead: 0.25, Ev_member: 0.225, expect: pass}
      - {A: 0.3, I: 1, exposed_form: cantilever, exposed_length: 1.5, exposed_traced: true, live_to_dead: 0.25, Ev_member: 0.18, expect: unchecked}
      - {A: 0.3, I: 1, exposed_form: cantilever, exposed_length: 1.5, exposed_traced: true, live_to_dead: 0.25, Ev_member: 0.15, expect: fail, limit: 0.162}
      - {A: 0.3, I: 1, exposed_form: under-column, exposed_length: 6, exposed_traced: true, live_to_dead: 0.25, Ev_member: 0, expect: unchecked}
      - {A: 0.3, I: 1, exposed_form: span, exposed_length: 16, exposed_traced: true, live_to_dead: 0.25, Ev_member: 0, expect: fail}
      - {A: 0.3, I: 1, exposed_form: span, exposed_length: 14, exposed_traced: true, live_to_dead: 0.25, Ev_member: 0, expect: exempt}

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
