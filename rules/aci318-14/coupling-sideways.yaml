# Coupling beams twisted, or bent or sheared sideways. With diagonals, their strength takes in M2.
formulas:
  - name: coupling_T_threshold
    like: mabhas9-1399
    clause: "22.7.4.1"
    evidence: secondary
    source: [sni-notes]
    when: {kind: coupling}

  - name: coupling_twisted
    like: mabhas9-1399
    clause: "22.7.1.1"
    evidence: secondary
    source: [sni-notes]
    when: {kind: coupling}

  - name: coupling_T
    like: mabhas9-1399
    clause: "22.7.3.2"
    evidence: secondary
    source: [sni-notes, design-program]
    when: {kind: coupling}

  - name: coupling_Aoh
    like: mabhas9-1399
    clause: "22.7.6.1"
    evidence: secondary
    source: [nscp-table, design-program]
    when: {kind: coupling}

  - name: coupling_ph
    like: mabhas9-1399
    clause: "22.7.6.1"
    evidence: secondary
    source: [nscp-table, design-program]
    when: {kind: coupling}

  - name: coupling_Tt
    like: mabhas9-1399
    clause: "22.7.6.1"
    evidence: secondary
    source: [nscp-table, design-program]
    when: {kind: coupling}

  - name: coupling_Al
    like: mabhas9-1399
    clause: "9.5.4.3"
    evidence: secondary
    source: [nscp-maps]
    when: {kind: coupling}

rules:
  - id: coupling.biaxial-flexure
    like: mabhas9-1399
    clause: "9.5.1.1"
    evidence: secondary
    source: [nscp-table]
    when: {kind: coupling, as_diagonal: false, bent_sideways: true}

  - id: coupling.weak-axis-shear
    like: mabhas9-1399
    clause: "9.5.1.1"
    evidence: recalled
    when: {kind: coupling, sheared_sideways: true}
    note:
      en: >-
        A safe screen: the concrete alone, below the stress at which stirrups or the shear in the other direction
        would matter.
      fa: >-
        این کنترل تقریبی و در جهت اطمینان است. فقط سهم بتن منظور شده و تنش به مقداری محدود شده است که در آن خاموت یا برش
        راستای دیگر تعیین‌کننده نباشد.

  - id: coupling.torsion-section
    like: mabhas9-1399
    clause: "22.7.7.1"
    evidence: secondary
    source: [nscp-table, design-program]
    when: {kind: coupling}

  - id: coupling.torsion-stirrups
    like: mabhas9-1399
    clause: "22.7.6.1"
    evidence: secondary
    source: [nscp-table, design-program]
    when: {kind: coupling, as_diagonal: false}

  - id: coupling.torsion-stirrup-spacing
    like: mabhas9-1399
    clause: "9.7.6.3.3"
    evidence: secondary
    source: [nscp-table, design-program]
    when: {kind: coupling, as_diagonal: false}

  - id: coupling.torsion-long-steel
    like: mabhas9-1399
    clause: "22.7.6.1"
    evidence: secondary
    source: [nscp-table, design-program]
    when: {kind: coupling, as_diagonal: false}
    note:
      en: >-
        The side bars are not counted, since they need not be anchored in the walls. A beam that needs them is left to
        the reviewer.
      fa: >-
        آرماتورهای جلدی (گونه) منظور نشده‌اند، زیرا ممکن است در دیوارها مهار نشده باشند. کنترل تیری که به آن‌ها نیاز
        دارد با مهندس کنترل‌کننده است.

  - id: coupling.torsion-bar-spacing
    like: mabhas9-1399
    clause: "9.7.5.1"
    evidence: secondary
    source: [nscp-maps, sni-notes]
    when: {kind: coupling, as_diagonal: false}

  - id: coupling.torsion-bar-size
    like: mabhas9-1399
    clause: "9.7.5.2"
    evidence: secondary
    source: [nscp-maps, sni-notes]
    when: {kind: coupling, as_diagonal: false}

  - id: coupling.torsion
    like: mabhas9-1399
    clause: "22.7.1.1"
    evidence: secondary
    source: [sni-notes]
    when: {kind: coupling, as_diagonal: true}
