# Beam bars that end in a support, unless a joint among the members judges them.
formulas:
  - name: bars_stop
    when: {kind: beam}
    symbol: stop
    clause: 9-21-3
    evidence: text
    source: [scan, retyped]
    title: {en: These bars may end in the support, fa: ختم این میلگردها در تکیه‌گاه محتمل است}
    formula: at_support and As > 0 and not runs_on and not given(continuous_ends == 2, 0)

  - name: must_anchor
    when: {kind: beam}
    symbol: anchored
    clause: 9-21-3
    evidence: text
    source: [scan, retyped]
    title: {en: These bars must be anchored in the support, fa: این میلگردها باید در تکیه‌گاه مهار شوند}
    formula: bars_stop and (seismic or (cantilever or Mu_face > 0 if is_top else not cantilever))

  - name: embedded
    when: {kind: beam}
    symbol: l_{e,s}
    clause: 9-21-3
    evidence: text
    source: [scan, retyped]
    title: {en: Length of the bars that the support can hold, fa: طول موجود برای مهار میلگرد در تکیه‌گاه}
    formula: >-
      embedment if cantilever and given(continuous_ends > 0, either(0, 1)) else min(embedment, given(c1 - cover,
      embedment))
    unit: mm

  - name: hook_room
    when: {kind: beam}
    symbol: l_{e,s}
    clause: 9-21-3
    evidence: text
    source: [scan, retyped]
    title: {en: From the face of the column to the far side of its core, fa: فاصله بر ستون تا وجه دور هسته آن}
    formula: given(embedment, c1 - bar_seat)
    unit: mm
    assumption:
      en: >-
        No anchorage is given for beam bars that end in a column, so only the room for a hook was checked. The drawings
        must show each such bar running to the far side of the column's core, with a standard 90° hook turned into the
        joint.
      fa: >-
        طول مهار میلگردهای تیر که در ستون ختم می‌شوند وارد نشده است؛ بنابراین فقط کافی بودن بعد ستون برای قلاب کنترل شده
        است. در نقشه‌ها باید هر یک از این میلگردها تا وجه دور هسته ستون ادامه یابد و به قلاب استاندارد ۹۰ درجه رو به
        داخل ناحیه اتصال ختم شود.

  - name: l_headed
    when: {kind: beam}
    symbol: l_{dt}
    clause: 9-21-3-4-2
    evidence: text
    source: scan
    title: {en: Least length of a headed bar, fa: حداقل طول گیرایی میلگرد سردار}
    formula: max(8 * db, 150) if embedded < max(8 * db, 150) else by_hand
    unit: mm
    note:
      en: Beyond that length the reviewer decides, since the size of the head is not known.
      fa: چون ابعاد سر میلگرد معلوم نیست، کفایت طول‌های بیشتر از این مقدار را مهندس کنترل‌کننده باید بررسی کند.

  - name: l_yield
    when: {kind: beam}
    symbol: l_a
    clause: 9-21-3
    evidence: text
    source: [scan, retyped]
    title: {en: Length that develops the yield stress, fa: طول مهار لازم برای رسیدن به تنش تسلیم}
    formula: l_headed if given(bar_end == "headed", 0) else ld if bar_end == "straight" else ldh
    unit: mm

  - name: l_simple_support
    when: {kind: beam}
    symbol: l_{a,i}
    clause: 9-11-6-6-4
    evidence: text
    source: [scan, retyped]
    title: {en: Length of bottom bars in a simple support, fa: طول میلگردهای پایین درون تکیه‌گاه ساده}
    formula: l_yield
    unit: mm
    note:
      en: The integrity bars of every beam develop their yield stress, on the perimeter or within it.
      fa: میلگردهای یکپارچگی همه تیرها، پیرامونی یا داخلی، برای تنش تسلیم مهار می‌شوند.

  - name: ldh_seismic
    when: {kind: beam}
    symbol: l_{dh}
    clause: 9-20-6-5-5-1
    evidence: text
    source: [scan, retyped]
    title: {en: Development length of a hook in a seismic joint, fa: طول گیرایی قلاب در اتصال لرزه‌ای}
    formula: max(fy * db / (5.4 * (0.75 if lightweight else 1) * sqrt(fc)), 8 * db, 150)
    unit: mm

  - name: ld_seismic
    when: {kind: beam}
    symbol: l_d
    clause: 9-20-6-5-5-3
    evidence: text
    source: [scan, retyped, aci]
    title: {en: Development length of a straight bar in a seismic joint, fa: طول گیرایی میلگرد مستقیم در اتصال لرزه‌ای}
    formula: (3.25 if is_top and given(d > 300, either(1, 0)) else 2.5) * ldh_seismic * (1.5 if coated else 1)
    unit: mm

  - name: ldc
    when: {kind: beam}
    symbol: l_{dc}
    clause: 9-21-3-8-1
    evidence: text
    source: [scan, cirsoc]
    title: {en: Development length in compression, fa: طول گیرایی در فشار}
    formula: max(max(0.24 / bond_root, 0.043) * fy * db * given(by_hand, either(1, 0.75)), 200)
    unit: mm
    note:
      en: Close ties in the joint allow three quarters of it, which the reviewer must confirm.
      fa: اگر فاصله تنگ‌های ناحیه اتصال کم باشد، سه‌چهارم این طول کافی است. این شرط را مهندس کنترل‌کننده باید تأیید کند.

  - name: ductile_joint
    when: {kind: beam}
    symbol: ductile
    clause: 9-20
    evidence: text
    source: [scan, retyped]
    title: {en: The joint takes the seismic lengths, fa: طول‌های گیرایی لرزه‌ای بر اتصال حاکم است}
    formula: ductility != "low"

  - name: l_column_hook
    when: {kind: beam}
    symbol: l_{a,h}
    clause: 9-20-6-5
    evidence: text
    source: [scan, retyped]
    title: {en: Length that a hooked bar needs in the column, fa: طول لازم میلگرد قلاب‌دار درون ستون}
    formula: max(ldh_seismic * (1.2 if coated else 1), ldc) if ductile_joint else ldh
    unit: mm

  - name: l_column_straight
    when: {kind: beam}
    symbol: l_{a,s}
    clause: 9-20-6-5
    evidence: text
    source: [scan, retyped]
    title: {en: Length that a straight bar needs in the column, fa: طول لازم میلگرد مستقیم درون ستون}
    formula: ld_seismic if ductile_joint else ld
    unit: mm
rules:
  - id: beam.anchorage
    when: {kind: beam}
    clause: 9-21-3
    evidence: text
    source: [scan, retyped]
    title: {en: Anchorage of bars outside the joints of seismic frames, fa: مهار میلگردها بیرون از اتصالات قاب لرزه‌ای}
    only: must_anchor and not (on_column and seismic)
    require: embedded >= (l_yield if fully_stressed else l_simple_support)
    unit: mm
    examples:
      - {must_anchor: true, on_column: false, seismic: true, bar_end: "90", ldh: 300, embedded: 300, expect: pass}
      - {must_anchor: true, on_column: false, seismic: true, bar_end: straight, ld: 720, embedded: 700, expect: fail,
         limit: 720}
      - {must_anchor: true, on_column: false, seismic: true, bar_end: "90", ldh: 300, cantilever: false, embedment: 400,
         c1: 300, cover: 40, expect: fail, value: 260}
      - {must_anchor: true, on_column: false, seismic: true, bar_end: headed, db: 20, embedded: 400, expect: unchecked}
      - {must_anchor: true, seismic: false, fully_stressed: false, l_yield: 576, embedded: 140, expect: fail}
      - {on_column: true, seismic: true, expect: exempt}

  - id: beam.column-anchorage
    when: {kind: beam, ductility: [low, intermediate, high]}
    clause: 9-21-3
    evidence: text
    source: [scan, retyped]
    title: {en: Anchorage of bars in a column, fa: مهار میلگردهای تیر در ستون}
    only: bars_stop and on_column and anchorage_stated and not in_joint
    require: >-
      embedded >= (l_headed if given(bar_end == "headed", 0) else l_column_straight if bar_end == "straight" else
      l_column_hook)
    unit: mm
    examples:
      - {bars_stop: true, on_column: true, anchorage_stated: true, in_joint: false, bar_end: "90", l_column_hook: 400,
         embedded: 400, expect: pass}
      - {bars_stop: true, on_column: true, anchorage_stated: true, in_joint: false, bar_end: straight,
         l_column_straight: 900, embedded: 450, expect: fail, limit: 900}
      - {in_joint: true, expect: exempt}

  - id: beam.hook-room
    when: {kind: beam, ductility: [low, intermediate, high]}
    clause: 9-21-3
    evidence: text
    source: [scan, retyped]
    title: {en: Room in the column for a standard hook, fa: کفایت بعد ستون برای قلاب استاندارد میلگردهای تیر}
    only: bars_stop and on_column and not anchorage_stated and not in_joint
    require: hook_room >= l_column_hook
    otherwise: anchorage
    unit: mm
    examples:
      - {bars_stop: true, on_column: true, anchorage_stated: false, in_joint: false, c1: 450, bar_seat: 50,
         l_column_hook: 384, expect: pass, value: 400}
      - {bars_stop: true, on_column: true, anchorage_stated: false, in_joint: false, c1: 400, bar_seat: 50,
         l_column_hook: 384, expect: unchecked, value: 350}
      - {anchorage_stated: true, expect: exempt}

  - id: beam.hook-ties
    when: {kind: beam}
    clause: 9-21-3-3-4
    evidence: text
    source: [scan, retyped]
    title: {en: Ties round hooks that have little side cover, fa: تنگ پیرامون قلاب‌های با پوشش جانبی کم}
    only: bars_stop * given(hook_side_cover < 65, 0) > 0 and bar_end != "straight" and not hook_confined
    require: by_hand
    note:
      en: With under 65 mm of cover both beside and over a hook, close ties must enclose it.
      fa: اگر پوشش کنار و روی قلاب هر دو کمتر از ۶۵ میلی‌متر باشد، قلاب باید با تنگ‌های با فاصله کم محصور شود.
    examples:
      - {bars_stop: true, hook_side_cover: 50, bar_end: "90", hook_confined: false, expect: unchecked}
      - {bars_stop: true, hook_side_cover: 50, bar_end: "90", hook_confined: true, expect: exempt}
      - {bars_stop: true, hook_side_cover: 70, expect: exempt}
manual:
  - when: {kind: beam, ductility: [low, intermediate, high]}
    clause: 9-21-3
    evidence: text
    title:
      en: Beam bars that end in a column reach the far side of its core, with standard hooks turned into the joint
      fa: ادامه میلگردهای تیر که در ستون ختم می‌شوند تا وجه دور هسته آن، با قلاب استاندارد به سمت داخل اتصال
