# Shear strength of beam-column joints.
formulas:
  - name: lam_joint
    like: mabhas9-1399
    clause: 18.8.4.3
    evidence: secondary
    source: [digest, wiki]
    when: {kind: joint}

  - name: slab_steel
    like: mabhas9-1399
    clause: 18.7.3.2
    evidence: secondary
    source: [digest, seismic-notes]
    when: {kind: joint}

  - name: Ty
    like: mabhas9-1399
    clause: 18.8.2.1
    evidence: secondary
    source: [digest, seismic-notes]
    when: {kind: joint}

  - name: M_slab
    like: mabhas9-1399
    clause: 18.7.3.2
    evidence: secondary
    source: [digest, seismic-notes]
    when: {kind: joint}

  - name: bar_overstress
    like: mabhas9-1399
    clause: 18.8.2.1
    evidence: secondary
    source: [digest, seismic-notes]
    when: {kind: joint}

  - name: Vcol_probable
    like: mabhas9-1399
    clause: 18.8.4.1
    evidence: secondary
    when: {kind: joint}

  - name: Vcol_nominal
    like: mabhas9-1399
    clause: 18.3.4
    evidence: secondary
    source: [digest, wiki]
    when: {kind: joint}

  - name: bj_beam
    like: mabhas9-1399
    clause: 15.4.2.4
    evidence: secondary
    source: [digest, cirsoc]
    when: {kind: joint}

  - name: bj
    like: mabhas9-1399
    clause: 15.4.2.4
    evidence: secondary
    source: [digest, cirsoc]
    when: {kind: joint}

  - name: Aj
    like: mabhas9-1399
    clause: 15.4.2.4
    evidence: secondary
    source: [digest, cirsoc]
    when: {kind: joint}

  - name: beam_continues
    like: mabhas9-1399
    clause: 15.2.7
    evidence: secondary
    source: [digest, cirsoc]
    when: {kind: joint}

  - name: confined_across
    like: mabhas9-1399
    clause: 15.2.8
    evidence: secondary
    source: [digest, cirsoc, wiki]
    when: {kind: joint}
    formula: >-
      covered_across >= 0.75 and reach_across >= 1 and given(n_continuous_across >= 2 and dt_across >= 9.5, either(0,
      1))

  - name: gamma_seismic
    like: mabhas9-1399
    clause: 18.8.4.3
    evidence: secondary
    when: {kind: joint}

  - name: gamma_ordinary
    like: mabhas9-1399
    clause: 15.4.2.3
    evidence: secondary
    source: [digest, cirsoc]
    when: {kind: joint}
    formula: >-
      (2 if confined_across else 1.7) if column_continues and beam_continues else (1.7 if confined_across else 1.3) if
      column_continues or beam_continues else 1.3 if confined_across else 1

  - name: phi_joint
    like: mabhas9-1399
    clause: 21.2.4.4
    evidence: secondary
    source: [digest, wall-notes]
    when: {kind: joint}
rules:
  - id: joint.shear
    like: mabhas9-1399
    clause: 18.8.4
    evidence: secondary
    source: [digest, wiki]
    when: {kind: joint, ductility: high}

  - id: joint.shear
    like: mabhas9-1399
    clause: 18.4.4.7
    evidence: secondary
    source: [digest, digest-25, wiki]
    when: {kind: joint, ductility: intermediate}

  - id: joint.shear
    like: mabhas9-1399
    clause: 18.3.4
    evidence: secondary
    source: [digest, wiki]
    when: {kind: joint, ductility: low}
    examples:
      - {framed: true, fc: 25, Aj: 250000, Vcol_nominal: 100, column_continues: true, beam_continues: 1,
         confined_across: 1, Ty: 1975, expect: pass, limit: 1875}
      - {framed: true, fc: 25, Aj: 250000, Vcol_nominal: 100, column_continues: true, beam_continues: 0,
         confined_across: 0, Ty: 1330, expect: fail, limit: 1218.8}

  - id: joint.shear
    like: mabhas9-1399
    clause: '15.4'
    evidence: secondary
    source: [digest, cirsoc]
    when: {kind: joint, ductility: gravity}
    note:
      en: >-
        The shear is that of the beams' nominal strengths. Where the beam is continuous the code also allows that of the
        factored analysis, so a joint that is too weak for the first is left to the reviewer.
      fa: >-
        برش از مقاومت اسمی تیرها به دست آمده است. در تیر پیوسته، آیین‌نامه برش حاصل از تحلیل با بارهای ضریب‌دار را نیز
        می‌پذیرد؛ بنابراین اتصالی که برای برش نظیر مقاومت اسمی جوابگو نباشد نیازمند نظر مهندس کنترل‌کننده است.
    examples:
      - {framed: true, fc: 25, Aj: 250000, Vcol_nominal: 100, column_continues: true, beam_continues: 1,
         confined_across: 1, Ty: 1975, expect: pass, limit: 1875}
      - {framed: true, fc: 25, Aj: 250000, Vcol_nominal: 100, column_continues: true, beam_continues: 0,
         confined_across: 0, Ty: 1330, expect: fail, limit: 1218.8}
      - {framed: true, fc: 25, Aj: 250000, Vcol_nominal: 100, column_continues: true, beam_continues: 1,
         confined_across: 1, Ty: 2000, expect: unchecked}

  - id: joint.deep-beam
    like: mabhas9-1399
    when: {kind: joint}
    clause: 15.2.5
    evidence: secondary
    source: [digest, cirsoc]
manual:
  - clause: '15'
    evidence: recalled
    when: {kind: joint}
    title:
      en: >-
        Joints of beams that meet a column below its head, and knee joints
      fa: اتصال تیرهایی که پایین‌تر از سر ستون به آن می‌رسند، و اتصالات زانویی
