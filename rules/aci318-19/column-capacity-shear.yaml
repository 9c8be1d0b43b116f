# Shear that follows from the flexural strength of a column in a moment frame.
formulas:
  - name: V_sway_nominal
    like: mabhas9-1399
    clause: 18.3.3
    evidence: secondary
    source: [digest, wiki]
    when: {kind: column}

  - name: V_sway_probable
    like: mabhas9-1399
    clause: 18.7.6.1.1
    evidence: secondary
    source: [digest, nscp]
    when: {kind: column}

  - name: V_amplified
    like: mabhas9-1399
    clause: 18.3.3
    evidence: secondary
    source: [digest, wiki]
    when: {kind: column}

  - name: Ve_nominal
    like: mabhas9-1399
    clause: 18.3.3
    evidence: secondary
    source: [digest, wiki]
    when: {kind: column}

  - name: Ve_probable
    like: mabhas9-1399
    clause: 18.7.6.1.1
    evidence: secondary
    source: [digest, nscp]
    when: {kind: column}

  - name: Vc_hinge
    like: mabhas9-1399
    clause: 18.7.6.2.1
    evidence: secondary
    source: [digest, nscp]
    when: {kind: column}

  - name: earthquake_factor
    like: mabhas9-1399
    when: {kind: column}
    clause: 18.3.3
    evidence: secondary
    source: [digest, wiki]
rules:
  - id: column.capacity-shear
    like: mabhas9-1399
    when: {kind: column, ductility: low}
    clause: 18.3.3
    evidence: secondary
    source: [digest, wiki]
    note:
      en: >-
        Only the earthquake is amplified. Its share is known where each seismic combination is given in both senses;
        otherwise the amplified shear lies between two bounds.
      fa: >-
        تنها سهم زلزله تشدید می‌شود. این سهم وقتی معلوم است که هر ترکیب لرزه‌ای در هر دو جهت داده شده باشد؛ در غیر این
        صورت فقط حد پایین و حد بالای برش تشدیدیافته معلوم است.

  - id: column.capacity-shear
    like: mabhas9-1399
    when: {kind: column, ductility: intermediate}
    clause: 18.4.3.1
    evidence: secondary
    source: [digest, wiki, digest-25]
    note:
      en: >-
        Only the earthquake is amplified. Its share is known where each seismic combination is given in both senses;
        otherwise the amplified shear lies between two bounds.
      fa: >-
        تنها سهم زلزله تشدید می‌شود. این سهم وقتی معلوم است که هر ترکیب لرزه‌ای در هر دو جهت داده شده باشد؛ در غیر این
        صورت فقط حد پایین و حد بالای برش تشدیدیافته معلوم است.

  - id: column.capacity-shear
    like: mabhas9-1399
    clause: 18.7.6.1.1
    evidence: secondary
    source: [digest, nscp]
    when: {kind: column, ductility: high}

  - id: column.brittle-shear
    like: mabhas9-1399
    clause: 21.2.4.1
    evidence: secondary
    source: [digest, wall-notes]
    when: {kind: column, ductility: high}
    note:
      en: >-
        φ is 0.60 only where the nominal shear strength is below the shear at the nominal moments. A member that meets
        its capacity shear is above it and keeps 0.75, unless it is a column whose design shear the beams limit.
      fa: >-
        ضریب φ فقط وقتی ۰٫۶۰ است که مقاومت برشی اسمی از برش نظیر مقاومت خمشی اسمی کمتر باشد. در عضوی که برش طرح لرزه‌ای
        را تحمل می‌کند این ضریب همان ۰٫۷۵ است، مگر در ستونی که برش طرح آن به ظرفیت تیرها محدود شده باشد.

  - id: column.capacity-shear-with-load
    like: mabhas9-1399
    when: {kind: column, ductility: low}
    clause: 18.3.3
    evidence: recalled

  - id: column.capacity-shear-with-load
    like: mabhas9-1399
    when: {kind: column, ductility: intermediate}
    clause: 18.4.3.1
    evidence: recalled
    only: V_span_load > 0
    require: Ve_nominal + V_span_load <= phi_Vn
    otherwise: by_hand
    examples:
      - {clear_height: 2500, depth: 500, phi_Vn: 200, Mn: 250, V_span_load: 0.001, expect: pass}
      - {clear_height: 2500, depth: 500, phi_Vn: 200, Mn: 250, V_span_load: 500, expect: unchecked}

  - id: column.capacity-shear-with-load
    like: mabhas9-1399
    when: {kind: column, ductility: high}
    clause: 18.7.6.1.1
    evidence: recalled
