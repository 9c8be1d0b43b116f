# Walls out of their plane: slenderness, shear and torsion.
formulas:
  - name: klu
    like: mabhas9-1399
    clause: 6.6.4
    evidence: secondary
    source: [cirsoc, wall-notes]
    when: {kind: wall}

  - name: E_concrete
    like: mabhas9-1399
    clause: 19.2.2.1
    evidence: secondary
    source: [digest, cirsoc, wiki]
    when: {kind: wall}

  - name: E_buckling
    like: mabhas9-1399
    clause: 6.6.4
    evidence: secondary
    source: [cirsoc]
    when: {kind: wall}

  - name: phi_buckling
    like: mabhas9-1399
    clause: 6.6.4
    evidence: secondary
    source: [cirsoc]
    when: {kind: wall}

  - name: delta2
    like: mabhas9-1399
    clause: 6.6.4
    evidence: secondary
    source: [cirsoc]
    when: {kind: wall}

  - name: delta3
    like: mabhas9-1399
    clause: 6.6.4
    evidence: secondary
    source: [cirsoc]
    when: {kind: wall}

  - name: Mc2
    like: mabhas9-1399
    clause: 6.6.4
    evidence: secondary
    source: [cirsoc]
    when: {kind: wall}

  - name: Mc3
    like: mabhas9-1399
    clause: 6.6.4
    evidence: secondary
    source: [cirsoc]
    when: {kind: wall}

  - name: P_stable
    like: mabhas9-1399
    clause: 6.6.4
    evidence: secondary
    source: [cirsoc]
    when: {kind: wall}

  - name: P_magnified
    like: mabhas9-1399
    clause: 6.6.4
    evidence: secondary
    source: [cirsoc]
    when: {kind: wall}

  - name: P_simple
    like: mabhas9-1399
    clause: 11.5.3
    evidence: recalled
    when: {kind: wall}

  - name: P_slender
    like: mabhas9-1399
    clause: "11.4"
    evidence: recalled
    when: {kind: wall}

  - name: Vc_out
    like: mabhas9-1399
    clause: 22.5.5.1
    evidence: secondary
    source: [digest, wall-notes]
    when: {kind: wall}

  - name: T_threshold
    like: mabhas9-1399
    clause: "22.7"
    evidence: secondary
    source: [digest, cirsoc]
    when: {kind: wall}

  - name: torsion_caged
    like: mabhas9-1399
    clause: "22.7"
    evidence: recalled
    when: {kind: wall}

  - name: T_truss
    like: mabhas9-1399
    clause: "22.7"
    evidence: recalled
    when: {kind: wall}

  - name: strength_left
    like: mabhas9-1399
    clause: "22.7"
    evidence: recalled
    when: {kind: wall}

rules:
  - id: wall.slenderness
    like: mabhas9-1399
    clause: 11.4.1.3
    evidence: recalled
    when: {kind: wall}
    note:
      en: >-
        The moments are magnified with Cm = 1, by at most 1.4. Where the code has a simplified method, that serves
        too, within its limits on thickness and eccentricity. Support at the vertical edges is not counted. A wall
        that misses may pass with k_braced and sustained_share, or by a finer analysis.
      fa: >-
        لنگرها با Cm = 1 تشدید می‌شوند و ضریب تشدید حداکثر ۱٫۴ است. اگر آیین‌نامه روش ساده‌شده داشته باشد، آن روش نیز در
        محدوده مجاز ضخامت و برون‌محوری پذیرفته است. تکیه‌گاه لبه‌های قائم منظور نشده است. دیواری که جوابگو نیست ممکن است
        با وارد کردن «ضریب طول مؤثر خارج از صفحه» و «سهم دائمی بار محوری»، یا با تحلیل دقیق‌تر، جوابگو شود.

  - id: wall.least-thickness
    like: mabhas9-1399
    clause: 11.3.1.1
    evidence: secondary
    source: wall-notes
    when: {kind: wall}
    note:
      en: A bearing wall is judged by its strength and stability. A wall thinner than this needs an analysis.
      fa: دیوار باربر با مقاومت و پایداری آن سنجیده می‌شود. دیوار نازک‌تر از این حد به تحلیل نیاز دارد.

  - id: wall.shear-out-of-plane
    like: mabhas9-1399
    clause: 11.5.5.1
    evidence: secondary
    source: wall-notes
    when: {kind: wall}
    note:
      en: The concrete alone is counted. Crossties that carry more are left to the reviewer.
      fa: تنها مقاومت بتن به حساب آمده است. کنترل سنجاقی‌هایی که برش بیشتری تحمل کنند با مهندس کنترل‌کننده است.

  - id: wall.torsion
    like: mabhas9-1399
    clause: "22.7"
    evidence: recalled
    when: {kind: wall}
    note:
      en: >-
        Above the threshold, two curtains closed at the ends carry the torque with the strength that bending and shear
        leave. Each leg twists alone: warping, and the shear couple of parallel legs, are left to the reviewer.
      fa: >-
        بالاتر از حد آستانه، دو شبکه میلگرد با انتهای بسته، پیچش را با مقاومت باقی‌مانده از خمش و برش تحمل می‌کنند. پیچش
        هر شاخه جداگانه حساب می‌شود؛ بررسی اثر تابیدگی و زوج برشی شاخه‌های موازی با مهندس کنترل‌کننده است.
