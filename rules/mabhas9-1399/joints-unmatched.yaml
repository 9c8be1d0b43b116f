# Bars that enter a joint and have no match in the beam opposite must be developed in it.
rules:
  - id: joint.unmatched-anchorage
    when: {kind: joint, ductility: high}
    clause: 9-20-6-5-5
    evidence: text
    source: [scan, retyped]
    title: {en: Development of bars that the beam opposite lacks, fa: مهار میلگردهایی که در تیر مقابل ادامه ندارند}
    only: facing and beam_seismic and unmatched and As > 0
    require: >-
      embedded >= (ld_seismic * (1.5 if coated else 1) if straight else either(inf, max(8 * db, 150)) if headed else
      ldh_seismic * (1.2 if coated else 1))
    otherwise: by_hand
    unit: mm
    examples:
      - {facing: true, beam_seismic: true, As: 900, db: 20, beam_fy: 400, fc: 25, room: 560, bar_end: 90,
         embedment: 300, expect: pass, unmatched: true}
      - {facing: true, beam_seismic: true, As: 900, db: 20, beam_fy: 400, fc: 25, room: 560, bar_end: 90,
         embedment: 290, expect: unchecked, limit: 296.3, unmatched: true}

  - id: joint.unmatched-anchorage
    when: {kind: joint, ductility: intermediate}
    clause: 9-20-5-4-3
    evidence: text
    source: [scan, retyped]
    title: {en: Development of bars that the beam opposite lacks, fa: مهار میلگردهایی که در تیر مقابل ادامه ندارند}
    only: facing and beam_seismic and unmatched and As > 0
    require: >-
      embedded >= (ld_seismic * (1.5 if coated else 1) if straight else either(inf, max(8 * db, 150)) if headed else
      ldh_seismic * (1.2 if coated else 1))
    otherwise: by_hand
    unit: mm
    examples:
      - {facing: true, beam_seismic: true, As: 900, db: 20, beam_fy: 400, fc: 25, room: 560, bar_end: 90,
         embedment: 300, expect: pass, unmatched: true}
      - {facing: true, beam_seismic: true, As: 900, db: 20, beam_fy: 400, fc: 25, room: 560, bar_end: 90,
         embedment: 290, expect: unchecked, limit: 296.3, unmatched: true}

  - id: joint.unmatched-anchorage
    when: {kind: joint, ductility: [low, gravity]}
    clause: 9-16-3-3-1
    evidence: text
    source: [scan, retyped]
    title: {en: Development of bars that the beam opposite lacks, fa: مهار میلگردهایی که در تیر مقابل ادامه ندارند}
    only: facing and beam_seismic and unmatched and As > 0
    require: embedded >= (ld_beam if straight else either(inf, max(8 * db, 150)) if headed else ldh)
    otherwise: by_hand
    unit: mm
    examples:
      - {facing: true, beam_seismic: true, As: 900, db: 20, beam_fy: 400, fc: 25, room: 560, bar_end: 90, hook_psi_r: 1,
         hook_psi_o: 1, embedment: 260, expect: pass, unmatched: true}
      - {facing: true, beam_seismic: true, As: 900, db: 20, beam_fy: 400, fc: 25, room: 560, bar_end: 90, hook_psi_r: 1,
         hook_psi_o: 1, embedment: 255, expect: unchecked, limit: 257.9, unmatched: true}
