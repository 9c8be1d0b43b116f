# Ties and spirals, at every level of ductility.
formulas:
  - name: tie_diameter_min
    like: aci318-19
    clause: 25.7.2.2
    evidence: secondary
    source: [sni-notes]
    when: {kind: [beam, column]}
    note:
      en: >-
        Ties are No. 10 (9.5 mm) for bars up to No. 32 (32.3 mm), and No. 13 (12.7 mm) from No. 36 (35.8 mm), which a 12
        mm tie does not meet. Bars between are left to the reviewer.
      fa: >-
        حداقل قطر تنگ برای میلگرد طولی تا قطر ۳۲٫۳ برابر ۹٫۵ میلی‌متر، و برای قطر ۳۵٫۸ و بیشتر برابر ۱۲٫۷ میلی‌متر است
        که تنگ ۱۲ آن را تأمین نمی‌کند. میلگرد با قطر بین این دو نیازمند نظر مهندس کنترل‌کننده است.

  - name: fyt_confining
    like: mabhas9-1399
    clause: 20.2.2.4
    evidence: secondary
    when: {kind: [beam, column]}

  - name: rho_s
    like: mabhas9-1399
    clause: 25.7.3.3
    evidence: secondary
    source: [nscp-table]
    when: {kind: column}
rules:
  - id: column.tie-spacing
    like: mabhas9-1399
    clause: 25.7.2.1
    evidence: secondary
    when: {kind: column, spiral: false}

  - id: column.tie-clear-spacing
    like: aci318-19
    clause: 25.7.2.1
    evidence: secondary
    when: {kind: column, spiral: false}

  - id: column.tie-diameter
    like: aci318-19
    clause: 25.7.2.2
    evidence: secondary
    source: [sni-notes]
    when: {kind: column, spiral: false}

  - id: column.bar-support
    like: mabhas9-1399
    clause: 25.7.2.3
    evidence: secondary
    when: {kind: column, shape: rectangular}

  - id: column.unheld-bar-distance
    like: aci318-19
    clause: 25.7.2.3
    evidence: secondary
    when: {kind: column, shape: rectangular}

  - id: column.spiral-pitch-max
    like: aci318-19
    clause: 25.7.3.1
    evidence: secondary
    source: [nscp-table]
    when: {kind: column, spiral: true}

  - id: column.spiral-pitch-min
    like: mabhas9-1399
    clause: 25.7.3.1
    evidence: secondary
    source: [nscp-table]
    when: {kind: column, spiral: true}

  - id: column.spiral-diameter
    like: aci318-19
    clause: 25.7.3.2
    evidence: secondary
    source: [nscp-table]
    when: {kind: column, spiral: true}

  - id: column.spiral-ratio
    like: mabhas9-1399
    clause: 25.7.3.3
    evidence: secondary
    source: [nscp-table]
    when: {kind: column, spiral: true}

  - id: column.first-hoop
    like: aci318-19
    when: {kind: column, ductility: high, spiral: false}
    clause: 10.7.6.2.1
    evidence: recalled

  - id: column.first-hoop
    like: mabhas9-1399
    when: {kind: column, ductility: [low, gravity], spiral: false}
    clause: 10.7.6.2.1
    evidence: recalled
