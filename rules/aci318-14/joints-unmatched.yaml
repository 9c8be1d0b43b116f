# Bars that enter a joint and have no match in the beam opposite must be developed in it.
rules:
  - id: joint.unmatched-anchorage
    like: mabhas9-1399
    when: {kind: joint, ductility: high}
    clause: 18.8.5
    evidence: recalled

  - id: joint.unmatched-anchorage
    when: {kind: joint, ductility: [low, intermediate, gravity]}
    clause: '25.4'
    evidence: recalled
    title: {en: Development of bars that the beam opposite lacks, fa: مهار میلگردهایی که در تیر مقابل ادامه ندارند}
    only: facing and beam_seismic and unmatched and As > 0
    require: embedded >= (ld_beam if straight else either(inf, max(8 * db, 150)) if headed else ldh)
    otherwise: by_hand
    unit: mm
    examples:
      - {facing: true, beam_seismic: true, As: 900, db: 20, beam_fy: 400, fc: 25, room: 560, bar_end: 90, hook_psi_r: 1,
         hook_psi_o: 1, embedment: 384, expect: pass, unmatched: true}
      - {facing: true, beam_seismic: true, As: 900, db: 20, beam_fy: 400, fc: 25, room: 560, bar_end: 90, hook_psi_r: 1,
         hook_psi_o: 1, embedment: 380, expect: unchecked, limit: 384, unmatched: true}
