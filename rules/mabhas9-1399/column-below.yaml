# A column against the one below it, and the floors that its load passes through.
rules:
  - id: column.offset-bars
    when: {kind: column}
    clause: 9-12-6-3-2
    evidence: text
    source: [scan, retyped]
    title: {en: Offset of a face from that of the column below, fa: عقب‌نشینی وجه ستون نسبت به ستون زیرین}
    only: face_offset > 0 and not given(dowels, either(0, 1))
    require: either(face_offset, face_offset_least) <= 75
    unit: mm
    note:
      en: >-
        Beyond this the bars may not be bent across, and need dowels of their own. Columns without coordinates are
        tried both centred and flush on one side.
      fa: >-
        بیش از این مقدار، خم کردن میلگردها مجاز نیست و میلگرد انتظار مجزا لازم است. ستونی که مختصات آن معلوم نیست در دو
        حالت هم‌محور و هم‌باد از یک وجه بررسی می‌شود.
    examples:
      - {face_offset: 75, face_offset_least: 75, expect: pass}
      - {face_offset: 100, face_offset_least: 100, dowels: false, expect: fail}
      - {face_offset: 100, face_offset_least: 100, expect: unchecked}
      - {face_offset: 100, face_offset_least: 50, dowels: false, expect: unchecked}
      - {face_offset: 100, face_offset_least: 100, dowels: true, expect: exempt}

  - id: column.overhang
    when: {kind: column}
    clause: 9-12-6-3
    evidence: secondary
    source: [scan, retyped]
    title: {en: Bars that stand outside the column below, fa: میلگردهای خارج از مقطع ستون زیرین}
    only: overhang > 0
    require: overhang <= cover
    otherwise: by_hand
    unit: mm
    note:
      en: >-
        Bazbin's own screen; the code does not print this limit. The code does not forbid a column larger than the one
        below. Once its bars stand outside that column, the reviewer must see how their force comes down.
      fa: >-
        این کنترل تقریبی را نرم‌افزار افزوده است و حد آن در آیین‌نامه نیامده است. آیین‌نامه ستون بزرگ‌تر از ستون زیرین
        را منع نمی‌کند. هر جا میلگردها بیرون از آن ستون قرار گیرند، مهندس کنترل‌کننده باید مسیر انتقال نیروی آن‌ها را
        بررسی کند.
    examples:
      - {cover: 40, overhang: 25, expect: pass}
      - {cover: 40, overhang: 50, expect: unchecked}
      - {overhang: 0, expect: exempt}

  - id: column.starter-bars
    when: {kind: column}
    clause: 9-12-6-4-1
    evidence: secondary
    source: [scan, retyped]
    title: {en: Bars with nothing to lap in the column below, fa: میلگردهای بدون میلگرد متناظر در ستون زیرین برای وصله}
    only: bars_over_below > 1 and not dowels
    require: pmm_ratio * bars_over_below <= 1
    otherwise: dowels
    note:
      en: >-
        Bazbin's own screen; the code does not print this limit. A column with more bars or more steel than the one
        below needs dowels for the rest, unless its strength, scaled down to the bars below, is still enough.
      fa: >-
        این کنترل تقریبی را نرم‌افزار افزوده است و حد آن در آیین‌نامه نیامده است. ستونی که تعداد یا سطح میلگردهای آن از
        ستون زیرین بیشتر است، برای مازاد آن میلگرد انتظار لازم دارد، مگر آنکه مقاومت آن پس از کاهش به نسبت میلگردهای
        زیرین همچنان کافی باشد.
    examples:
      - {bars_over_below: 1.25, pmm_ratio: 0.8, expect: pass}
      - {bars_over_below: 1.33, pmm_ratio: 0.8, expect: unchecked}
      - {bars_over_below: 1.33, dowels: true, expect: exempt}

  - id: column.floor-concrete
    when: {kind: column}
    clause: 9-16-5-1
    evidence: secondary
    source: scan
    title: {en: Load through a floor of weaker concrete, fa: انتقال بار ستون از سیستم کف با بتن ضعیف‌تر}
    only: fc_floor < 0.7 * fc
    require: pmm_ratio * fc / fc_floor <= 1
    otherwise: by_hand
    note:
      en: >-
        Bazbin's own screen; the code does not print this limit. The whole strength is scaled down to the floor's
        concrete. Give the joint its own fc where it is cast in stronger concrete.
      fa: >-
        این کنترل تقریبی را نرم‌افزار افزوده است و حد آن در آیین‌نامه نیامده است. کل مقاومت به نسبت مقاومت بتن کف کاهش
        داده شده است. اگر ناحیه اتصال با بتن قوی‌تر ریخته می‌شود، مقاومت بتن آن را جداگانه وارد کنید.
    examples:
      - {fc: 40, fc_floor: 25, pmm_ratio: 0.625, expect: pass}
      - {fc: 40, fc_floor: 25, pmm_ratio: 0.7, expect: unchecked, value: 1.12}
      - {fc: 35, fc_floor: 25, expect: exempt}
