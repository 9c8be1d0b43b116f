# A starter project: put your own members in place of these two, then run
#   bazbin check project.yaml -o report.pdf
# Units are mm, MPa, kN and kN·m unless a value names its own, as in `b: 40 cm`.
# What you leave out is reported as unchecked, with the key that would settle it.
format: 1
name: My building
code: mabhas9-1399        # `bazbin rules` lists the codes
ductility: high           # low, intermediate or high
# Cover is clear, to the outside of the tie.
defaults: {fc: 30, fy: 400, fyt: 400, cover: 40, aggregate: 19, concrete: normal, exposure: sheltered}

members:
  - id: B1
    kind: beam
    b: 400
    h: 600
    clear_span: 5400
    top: {left: 3T20+2T18 R=140cm, mid: 3T20, right: 3T20+2T18 R=140cm}
    bottom: 3T20          # one value holds along the span
    # Legs, diameter and spacing; `first` is from the face of the support.
    stirrups: {end: 3T10@100, mid: 3T10@200, end_length: 1200, first: 50, hook: 135}
    forces:               # factored; sagging M3 is positive
      - {combo: U1, at: left, M3: -180, V2: 140}
      - {combo: U1, at: mid, M3: 110, V2: 20}
      - {combo: U1, at: right, M3: -180, V2: -140}

  - id: C1
    kind: column
    b: 600
    h: 600                # M3 and V2 act over h
    clear_height: 2700
    bars: 16T20
    per_face: {b: 5, h: 5}    # corner bars count on both faces
    ties: {end: 5T10@100, mid: 5T10@120, end_length: 600, first: 50, hook: 135}
    forces:               # factored; compression is positive
      - {combo: U1, P: 1500, M2: 40, M3: 180, V2: 110, V3: 30}
