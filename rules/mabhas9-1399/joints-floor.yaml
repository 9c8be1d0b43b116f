# A joint that states no concrete of its own may be cast with its beams.
rules:
  - id: joint.floor-concrete
    when: {kind: joint, ductility: high}
    clause: 9-20-6-5-4
    evidence: secondary
    source: [scan, retyped]
    title: {en: Shear in a joint cast with a weaker floor, fa: برش ناحیه اتصال اجراشده با بتن ضعیف‌تر سقف}
    only: framed and fc_cast < fc
    require: >-
      bar_overstress * Ty - Vcol_probable <= sqrt(fc_cast / fc) * phi_joint * gamma_seismic * lam_joint * sqrt(fc) * Aj
    otherwise: fc
    unit: kN
    note:
      en: >-
        Bazbin's own screen; the code does not print this limit.
      fa: این کنترل تقریبی را نرم‌افزار افزوده است و حد آن در آیین‌نامه نیامده است.
    examples:
      - {framed: true, fc: 25, Aj: 250000, Vcol_probable: 100, column_continues: true, beam_continues: 1,
         confined_across: 1, Ty: 1140, expect: pass, fc_cast: 20}
      - {framed: true, fc: 25, Aj: 250000, Vcol_probable: 100, column_continues: true, beam_continues: 1,
         confined_across: 1, Ty: 1520, expect: unchecked, fc_cast: 5.0}

  - id: joint.floor-concrete
    when: {kind: joint, ductility: intermediate}
    clause: 9-20-5-4-7
    evidence: secondary
    source: [scan, retyped]
    title: {en: Shear in a joint cast with a weaker floor, fa: برش ناحیه اتصال اجراشده با بتن ضعیف‌تر سقف}
    only: framed and fc_cast < fc
    require: Ty - Vcol_nominal <= sqrt(fc_cast / fc) * phi_v * gamma_seismic * lam_joint * sqrt(fc) * Aj
    otherwise: fc
    unit: kN
    note:
      en: >-
        Bazbin's own screen; the code does not print this limit.
      fa: این کنترل تقریبی را نرم‌افزار افزوده است و حد آن در آیین‌نامه نیامده است.
    examples:
      - {framed: true, fc: 25, Aj: 250000, Vcol_nominal: 100, column_continues: true, beam_continues: 1,
         confined_across: 0, Ty: 919, expect: pass, fc_cast: 20}
      - {framed: true, fc: 25, Aj: 250000, Vcol_nominal: 100, column_continues: true, beam_continues: 1,
         confined_across: 0, Ty: 1225, expect: unchecked, fc_cast: 5.0}

  - id: joint.floor-concrete
    when: {kind: joint, ductility: low}
    clause: 9-20-3-3
    evidence: secondary
    source: [scan, retyped]
    title: {en: Shear in a joint cast with a weaker floor, fa: برش ناحیه اتصال اجراشده با بتن ضعیف‌تر سقف}
    only: framed and fc_cast < fc
    require: Ty - Vcol_nominal <= sqrt(fc_cast / fc) * phi_v * gamma_ordinary * lam_joint * sqrt(fc) * Aj
    otherwise: fc
    unit: kN
    note:
      en: >-
        Bazbin's own screen; the code does not print this limit.
      fa: این کنترل تقریبی را نرم‌افزار افزوده است و حد آن در آیین‌نامه نیامده است.
    examples:
      - {framed: true, fc: 25, Aj: 250000, Vcol_nominal: 100, column_continues: true, beam_continues: 1,
         confined_across: 1, Ty: 1481, expect: pass, fc_cast: 20}
      - {framed: true, fc: 25, Aj: 250000, Vcol_nominal: 100, column_continues: true, beam_continues: 1,
         confined_across: 1, Ty: 1975, expect: unchecked, fc_cast: 5.0}

  - id: joint.floor-concrete
    when: {kind: joint, ductility: gravity}
    clause: 9-16-4
    evidence: secondary
    source: [scan, retyped]
    title: {en: Shear in a joint cast with a weaker floor, fa: برش ناحیه اتصال اجراشده با بتن ضعیف‌تر سقف}
    only: framed and fc_cast < fc
    require: >-
      (either(Ty - Vcol_nominal, 0) if beam_continues else Ty - Vcol_nominal) <= sqrt(fc_cast / fc) * phi_v *
      gamma_ordinary * lam_joint * sqrt(fc) * Aj
    otherwise: fc
    unit: kN
    note:
      en: >-
        Bazbin's own screen; the code does not print this limit.
      fa: این کنترل تقریبی را نرم‌افزار افزوده است و حد آن در آیین‌نامه نیامده است.
    examples:
      - {framed: true, fc: 25, Aj: 250000, Vcol_nominal: 100, column_continues: true, beam_continues: 1,
         confined_across: 1, Ty: 1481, expect: pass, fc_cast: 20}
      - {framed: true, fc: 25, Aj: 250000, Vcol_nominal: 100, column_continues: true, beam_continues: 1,
         confined_across: 1, Ty: 1975, expect: unchecked, fc_cast: 5.0}
