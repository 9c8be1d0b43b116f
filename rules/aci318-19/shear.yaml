# One-way shear strength, for beams and columns.
formulas:
  - name: phi_v
    symbol: φ_v
    clause: 21.2.1
    evidence: secondary
    source: [digest, wall-notes]
    title: {en: Strength reduction factor for shear, fa: ضریب کاهش مقاومت برشی}
    formula: 0.75

  - name: phi_v_brittle
    symbol: φ_{v,E}
    clause: 21.2.4.1
    evidence: secondary
    source: [digest, wall-notes]
    title: {en: Strength reduction factor where shear comes before flexure, fa: ضریب کاهش مقاومت برشی عضو برش-کنترل}
    formula: 0.6

  - name: fyt_shear
    symbol: f_{yt}
    clause: 20.2.2.4
    evidence: secondary
    source: [digest, wiki]
    title: {en: Yield stress used for shear, fa: تنش تسلیم محاسباتی در برش}
    when: {kind: [beam, column]}
    formula: either(min(fyt, 420), min(fyt, 550)) if ductility == "high" and fyt > 420 else min(fyt, 420)
    unit: MPa
    note:
      en: >-
        The limit is 420 MPa; one summary gives 550 MPa in special frames. A member that needs the higher figure is left
        to the reviewer.
      fa: >-
        حد ۴۲۰ مگاپاسکال است و یکی از خلاصه‌ها برای قاب ویژه ۵۵۰ را می‌دهد. عضوی که به مقدار بیشتر نیاز دارد باید به
        تأیید مهندس کنترل‌کننده برسد.

  - name: rho_w
    like: mabhas9-1399
    clause: 22.5.5.1
    evidence: secondary
    source: [digest, wall-notes]
    when: {kind: [beam, column]}

  - name: size_factor
    like: mabhas9-1399
    clause: 22.5.5.1
    evidence: secondary
    source: [digest, wall-notes]
    when: {kind: [beam, column]}

  - name: vc
    like: mabhas9-1399
    clause: 22.5.5.1
    evidence: secondary
    source: [digest, wall-notes]
    when: {kind: [beam, column]}
    note:
      en: With the least shear steel the code allows either of two expressions; the larger is used.
      fa: با وجود حداقل آرماتور برشی، آیین‌نامه هر یک از دو رابطه را مجاز می‌داند؛ مقدار بزرگ‌تر به کار رفته است.

  - name: vc_max
    like: mabhas9-1399
    clause: 22.5.5.1.1
    evidence: secondary
    source: [digest, wall-notes]
    when: {kind: [beam, column]}

  - name: Vc
    like: mabhas9-1399
    clause: 22.5.5.1
    evidence: secondary
    source: [digest, wall-notes]
    when: {kind: [beam, column]}

  - name: Vs_max
    like: mabhas9-1399
    clause: 22.5.1.2
    evidence: secondary
    source: [digest, wall-notes]
    when: {kind: [beam, column]}

  - name: Vs
    like: mabhas9-1399
    clause: 22.5.8.5.3
    evidence: secondary
    source: [digest, wall-notes]
    when: {kind: [beam, column]}

  - name: phi_Vn
    like: mabhas9-1399
    clause: "22.5"
    evidence: secondary
    source: [digest, wall-notes]
    when: {kind: [beam, column]}

  - name: Vs_required
    like: mabhas9-1399
    clause: "22.5"
    evidence: secondary
    source: [digest, wall-notes]
    when: {kind: [beam, column]}
