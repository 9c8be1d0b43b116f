# The strength of the columns at a joint against that of its beams.
formulas:
  - name: Mnb
    like: mabhas9-1399
    clause: 18.7.3.2
    evidence: secondary
    source: [digest, seismic-notes]
    when: {kind: joint}

  - name: exempt_top
    like: mabhas9-1399
    clause: 18.7.3.1
    evidence: secondary
    source: [digest, seismic-notes]
    when: {kind: joint}
rules:
  - id: joint.strong-column
    like: mabhas9-1399
    clause: 18.7.3.2
    evidence: secondary
    source: [digest, seismic-notes]
    when: {kind: joint, ductility: high}
    only: framed and not exempt_top
    examples:
      - {framed: true, Mn_beams: 500, column_stops: false, Mnc: 600, expect: pass}
      - {framed: true, Mn_beams: 500, column_stops: false, Mnc: 590, expect: fail, limit: 600}
      - {framed: true, Mn_beams: 500, column_stops: true, axial_ratio: 0.09, Mnc: 590, expect: exempt}

  - id: joint.strong-column-unclassed
    like: mabhas9-1399
    when: {kind: joint, ductility: high}
    clause: 18.7.3.2
    evidence: recalled
    only: earthquake_unknown and framed and not exempt_top
    examples:
      - {framed: true, Mn_beams: 500, column_stops: false, Mnc_sure: 600, expect: pass, earthquake_unknown: true,
         Mnc: 600}
      - {framed: true, Mn_beams: 500, column_stops: false, Mnc_sure: 100, expect: unchecked, earthquake_unknown: true,
         Mnc: 600}
manual:
  - clause: 18.7.3.3
    evidence: recalled
    when: {kind: joint, ductility: high}
    title:
      en: A weak column that is left out of the lateral system, and detailed as a gravity member
      fa: ستون ضعیفی که از سیستم باربر جانبی کنار گذاشته و مانند عضو ثقلی طرح شده است
