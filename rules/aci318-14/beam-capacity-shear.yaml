# Shear that follows from the flexural strength of a beam in a moment frame.
formulas:
  - name: V_sway_nominal
    like: mabhas9-1399
    clause: 18.4.2.3
    evidence: recalled
    when: {kind: beam}

  - name: V_sway_probable
    like: mabhas9-1399
    clause: 18.6.5.1
    evidence: secondary
    source: [nscp-maps, design-program]
    when: {kind: beam}

  - name: gravity_share
    like: mabhas9-1399
    clause: 18.6.5.1
    evidence: secondary
    when: {kind: beam}
    note:
      en: >-
        Away from the face the gravity shear lies between its full value, under point loads, and that under a uniform
        load.
      fa: دور از بر تکیه‌گاه، برش ثقلی بین مقدار کامل آن (بار متمرکز) و مقدار نظیر بار یکنواخت است.

  - name: Vg_bounded
    like: mabhas9-1399
    clause: 18.4.2.3
    evidence: recalled
    when: {kind: beam}

  - name: Vg_bounded_probable
    like: mabhas9-1399
    clause: 18.6.5.1
    evidence: secondary
    when: {kind: beam}
    note:
      en: >-
        With no gravity shear given, the two kindest values are tried: none, and just enough for the concrete to count
        again.
      fa: >-
        اگر برش ثقلی وارد نشده باشد، دو مساعدترین حالت بررسی می‌شود: برش ثقلی صفر، و کمترین برش ثقلی که با آن بتوان سهم
        بتن را منظور کرد.

  - name: V_amplified
    like: mabhas9-1399
    clause: 18.4.2.3
    evidence: recalled
    when: {kind: beam}

  - name: Ve_nominal
    like: mabhas9-1399
    clause: 18.4.2.3
    evidence: recalled
    when: {kind: beam}

  - name: Ve_probable
    like: mabhas9-1399
    clause: 18.6.5.1
    evidence: secondary
    source: [nscp-maps, design-program]
    when: {kind: beam}

  - name: Pu_least
    like: mabhas9-1399
    clause: "22.5"
    evidence: secondary
    when: {kind: beam}

  - name: Vc_least
    symbol: V_c
    clause: "22.5"
    evidence: secondary
    title: {en: Shear strength of the concrete under the least axial load, fa: مقاومت برشی بتن در کمترین نیروی محوری}
    when: {kind: beam}
    formula: vc * (1 + Pu_least / (14 * Ag) if Pu_least >= 0 else max(1 + 0.29 * Pu_least / Ag, 0)) * bw * d
    unit: kN

  - name: Vc_hinge
    like: mabhas9-1399
    clause: 18.6.5.2
    evidence: secondary
    source: [nscp-maps, design-program]
    when: {kind: beam}
rules:
  - id: beam.capacity-shear
    like: mabhas9-1399
    clause: 18.4.2.3
    evidence: recalled
    when: {kind: beam, ductility: intermediate, cantilever: false}
    note:
      en: >-
        The shear with twice the earthquake is bounded from the seismic combinations, which must hold both senses of the
        earthquake. It counts only where every combination is marked as seismic or not, and both ends have seismic
        forces.
      fa: >-
        حدود برش ناشی از دو برابر زلزله از ترکیب‌های لرزه‌ای به دست می‌آید؛ این ترکیب‌ها باید هر دو جهت زلزله را داشته
        باشند. این برش فقط وقتی به کار می‌رود که لرزه‌ای بودن یا نبودن همه ترکیب‌ها مشخص و نیروهای لرزه‌ای هر دو انتها
        وارد شده باشد.

  - id: beam.capacity-shear
    like: mabhas9-1399
    clause: 18.6.5.1
    evidence: secondary
    source: [nscp-maps, design-program]
    when: {kind: beam, ductility: high, cantilever: false}

  - id: beam.brittle-shear
    like: mabhas9-1399
    clause: 21.2.4.1
    evidence: secondary
    source: [nscp-maps]
    when: {kind: beam, ductility: high, cantilever: false}
    note:
      en: >-
        φ is 0.60 only where the nominal shear strength is below the shear at the nominal moments. A member that meets
        its capacity shear is above it and keeps 0.75, unless it is a column whose design shear the beams limit.
      fa: >-
        ضریب φ فقط وقتی ۰٫۶۰ است که مقاومت برشی اسمی از برش نظیر مقاومت خمشی اسمی کمتر باشد. در عضوی که برش طرح لرزه‌ای
        را تحمل می‌کند این ضریب همان ۰٫۷۵ است، مگر در ستونی که برش طرح آن به ظرفیت تیرها محدود شده باشد.
