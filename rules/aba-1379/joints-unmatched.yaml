# Bars that enter a joint and have no match in the beam opposite must be developed in it.
rules:
  - id: joint.unmatched-anchorage
    when: {kind: joint}
    clause: '18'
    evidence: recalled
    title: {en: Development of bars that the beam opposite lacks, fa: مهار میلگردهایی که در تیر مقابل ادامه ندارند}
    only: facing and beam_seismic and through
    require: not unmatched
    otherwise: by_hand
    examples:
      - {facing: true, beam_seismic: true, through: true, unmatched: false, expect: pass}
      - {facing: true, beam_seismic: true, through: true, unmatched: true, expect: unchecked}
