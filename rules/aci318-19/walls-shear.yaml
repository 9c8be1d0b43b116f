# Walls: shear in their plane, and wall piers.
formulas:
  - name: fyt_shear
    like: mabhas9-1399
    clause: 20.2.2.4
    evidence: recalled
    source: digest
    when: {kind: wall}
    formula: min(fyt, 690) if ductility == "high" else min(fyt, 420)

  - name: alpha_c
    like: mabhas9-1399
    clause: 18.10.4.1
    evidence: secondary
    source: [digest, wall-notes]
    when: {kind: wall}

  - name: Vc
    like: mabhas9-1399
    clause: 11.5.4
    evidence: secondary
    source: wall-notes
    when: {kind: wall}

  - name: Vn_ordinary
    like: mabhas9-1399
    clause: 11.5.4.3
    evidence: secondary
    source: wall-notes
    when: {kind: wall}

  - name: Vn
    like: mabhas9-1399
    clause: 18.10.4.1
    evidence: secondary
    source: [digest, wall-notes]
    when: {kind: wall}

  - name: Vn_max
    like: mabhas9-1399
    clause: 18.10.4.4
    evidence: secondary
    source: [digest, wall-notes]
    when: {kind: wall}

  - name: Omega_v
    like: mabhas9-1399
    clause: 18.10.3.1.2
    evidence: secondary
    source: [digest, wall-notes]
    when: {kind: wall}

  - name: ns
    like: mabhas9-1399
    clause: 18.10.3.1.3
    evidence: secondary
    when: {kind: wall}

  - name: omega_v
    like: mabhas9-1399
    clause: 18.10.3.1.3
    evidence: secondary
    source: [digest, wall-notes]
    when: {kind: wall}
    formula: 1 if hwcs / lw * length_share < 2 else 0.9 + ns / 10 if ns <= 6 else min(1.3 + ns / 30, 1.8)

  - name: Ve
    like: mabhas9-1399
    clause: 18.10.3.1
    evidence: secondary
    source: [digest, wall-notes]
    when: {kind: wall}

  - name: shear_governs
    like: mabhas9-1399
    clause: 21.2.4.1
    evidence: secondary
    source: [digest, wall-notes]
    when: {kind: wall}

  - name: phi_wall
    like: mabhas9-1399
    clause: 18.10.4.6
    evidence: secondary
    source: [digest, wall-notes]
    when: {kind: wall}

  - name: s_hoop_cap
    clause: "18.10"
    evidence: secondary
    source: [digest, wall-notes]
    title: {en: Cap on the spacing of hoops, fa: حد بالای فاصله دورگیرها}
    when: {kind: wall}
    symbol: s_{cap}
    formula: 152.4 if inch_pound else 150
    unit: mm

  - name: Ve_pier
    like: mabhas9-1399
    clause: 18.10.8.1
    evidence: secondary
    source: [digest, wall-notes]
    when: {kind: wall}

  - name: phi_pier
    like: mabhas9-1399
    clause: 21.2.4.1
    evidence: secondary
    source: [digest, wall-notes]
    when: {kind: wall}

conditions:
  - name: wall_pier
    like: mabhas9-1399
    clause: 18.10.1
    evidence: secondary
    source: [digest, wall-notes]
    when: {kind: wall, ductility: [intermediate, high]}

rules:
  - id: wall.shear
    like: mabhas9-1399
    clause: 11.5.4.3
    evidence: secondary
    source: wall-notes
    when: {kind: wall, ductility: [low, gravity]}

  - id: wall.shear
    like: mabhas9-1399
    clause: 18.10.4.1
    evidence: secondary
    source: [digest, wall-notes]
    when: {kind: wall, ductility: [intermediate, high]}

  - id: wall.shear-limit
    like: mabhas9-1399
    clause: 11.5.4.2
    evidence: secondary
    source: wall-notes
    when: {kind: wall, ductility: [low, gravity]}
    require: Vu <= phi_v * 0.66 * sqrt(fc) * Acv
    examples:
      - {fc: 25, Acv: 1000000, Vu: 2475, expect: pass}
      - {fc: 25, Acv: 1000000, Vu: 2480, expect: fail}

  - id: wall.shear-limit
    like: mabhas9-1399
    clause: 18.10.4.4
    evidence: secondary
    source: [digest, wall-notes]
    when: {kind: wall, ductility: [intermediate, high]}
    note:
      undecided: true
      en: >-
        The lower cap holds for all the segments that share a lateral force, and the higher for any one. A segment
        between the two is left to the reviewer, who must check its group.
      fa: >-
        حد کمتر برای مجموع قطعاتی است که یک نیروی جانبی را با هم تحمل می‌کنند و حد بیشتر برای هر قطعه به‌تنهایی. اگر برش
        قطعه بین این دو حد باشد، مهندس کنترل‌کننده باید مجموع قطعات را کنترل کند.

  - id: wall.pier-spacing
    like: mabhas9-1399
    clause: 18.10.8.1
    evidence: secondary
    source: [digest, wall-notes]
    when: {kind: wall, ductility: [intermediate, high], wall_pier: true}
    require: s_t <= (s_hoop_cap if largest(lw / bw) > 2.5 else either(s_hoop_cap, 0))
    note:
      en: >-
        A pier no longer than 2.5 times its thickness must follow the rules for the columns of a special frame, so it
        cannot pass here: give it as a column too.
      fa: >-
        دیوار پایه‌ای که طول آن از ۲٫۵ برابر ضخامتش بیشتر نیست باید ضوابط ستون قاب ویژه را برآورده کند و در اینجا
        تأیید نمی‌شود؛ آن را به‌صورت ستون هم وارد کنید.

  - id: wall.pier-shear
    like: mabhas9-1399
    clause: 18.10.8.1
    evidence: secondary
    source: [digest, wall-notes]
    when: {kind: wall, ductility: [intermediate, high], wall_pier: true}

manual:
  - clause: 18.10.8
    evidence: recalled
    title:
      en: >-
        Wall piers: closed hoops, their run past the opening, and the steel that takes an edge pier's shear into the
        wall
      fa: "دیوار پایه: بسته بودن دورگیرها، ادامه آن‌ها در بالا و پایین بازشو و آرماتور انتقال برش دیوار پایه لبه"
    when: {kind: wall, ductility: [intermediate, high]}
