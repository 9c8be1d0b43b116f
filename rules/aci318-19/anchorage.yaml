# Beam bars that end in a support, unless a joint among the members judges them.
formulas:
  - {name: bars_stop, like: mabhas9-1399, when: {kind: beam}, clause: "25.4", evidence: secondary,
     source: [digest, cirsoc]}
  - {name: must_anchor, like: mabhas9-1399, when: {kind: beam}, clause: "25.4", evidence: secondary,
     source: [digest, cirsoc]}
  - {name: embedded, like: mabhas9-1399, when: {kind: beam}, clause: "25.4", evidence: secondary,
     source: [digest, cirsoc]}
  - {name: hook_room, like: mabhas9-1399, when: {kind: beam}, clause: "25.4", evidence: secondary,
     source: [digest, cirsoc]}
  - {name: l_headed, like: mabhas9-1399, when: {kind: beam}, clause: "25.4", evidence: secondary,
     source: [digest, cirsoc]}
  - {name: l_yield, like: mabhas9-1399, when: {kind: beam}, clause: "25.4", evidence: secondary,
     source: [digest, cirsoc]}

  - name: l_simple_support
    like: mabhas9-1399
    when: {kind: beam}
    clause: 9.7.7.4
    evidence: secondary
    source: [cirsoc, wiki]
    formula: l_yield if given(joist, 0) or on_perimeter else 150

  - name: ldh_seismic
    like: mabhas9-1399
    when: {kind: beam}
    clause: 18.8.5.1
    evidence: secondary
    formula: >-
      max(fy * db / (5.4 * (0.75 if lightweight else 1) * sqrt(fc)), max(10 * db, 190) if lightweight else max(8 * db,
      150))

  - {name: ld_seismic, like: mabhas9-1399, when: {kind: beam}, clause: 18.8.5.3, evidence: secondary}
  - {name: ldc, like: mabhas9-1399, when: {kind: beam}, clause: 25.4.9, evidence: secondary, source: [digest, cirsoc]}
  - {name: ductile_joint, like: mabhas9-1399, when: {kind: beam}, clause: "18", evidence: secondary,
     source: [digest, wiki]}
  - {name: l_column_hook, like: mabhas9-1399, when: {kind: beam}, clause: "18.8", evidence: secondary,
     source: [digest, wiki]}

  - name: l_column_straight
    like: mabhas9-1399
    when: {kind: beam}
    clause: "18.8"
    evidence: secondary
    source: [digest, wiki]
rules:
  - {id: beam.anchorage, like: mabhas9-1399, when: {kind: beam}, clause: "25.4", evidence: secondary,
     source: [digest, cirsoc]}

  - id: beam.column-anchorage
    like: mabhas9-1399
    when: {kind: beam, ductility: [low, intermediate, high]}
    clause: "25.4"
    evidence: secondary
    source: [digest, cirsoc]

  - id: beam.hook-room
    like: mabhas9-1399
    when: {kind: beam, ductility: [low, intermediate, high]}
    clause: "25.4"
    evidence: secondary
    source: [digest, cirsoc]

  - id: beam.hook-ties
    like: mabhas9-1399
    when: {kind: beam}
    clause: 25.4.3.4
    evidence: recalled
    only: >-
      bars_stop * given(hook_side_cover < (63.5 if inch_pound else 65), 0) > 0 and bar_end != "straight" and not
      hook_confined
    note:
      en: With under 65 mm of cover both beside and over a hook, close ties must enclose it.
      fa: اگر پوشش کنار و روی قلاب هر دو کمتر از ۶۵ میلی‌متر باشد، قلاب باید با تنگ‌های با فاصله کم محصور شود.
manual:
  - when: {kind: beam, ductility: [low, intermediate, high]}
    clause: "25.4"
    evidence: recalled
    title:
      en: Beam bars that end in a column reach the far side of its core, with standard hooks turned into the joint
      fa: ادامه میلگردهای تیر که در ستون ختم می‌شوند تا وجه دور هسته آن، با قلاب استاندارد به سمت داخل اتصال
