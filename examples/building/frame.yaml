# A four-storey special moment frame of 3 x 2 bays, made up for this example.
# The members under "Deliberate faults" break the code; the rest are meant to pass.
format: 1
name: Example building
code: mabhas9-1399
ductility: high
overstrength: 3
defaults: {fc: 30, fy: 400, fyt: 400, cover: 40, aggregate: 19, concrete: normal, exposure: sheltered,
           second_order: sway}
stories:
  - {name: Base, elevation: 0}
  - {name: Story1, elevation: 3200}
  - {name: Story2, elevation: 6400}
  - {name: Story3, elevation: 9600}
  - {name: Story4, elevation: 12800}
grids:
  - {label: A, x: 0}
  - {label: B, x: 5500}
  - {label: C, x: 11000}
  - {label: D, x: 16500}
  - {label: 1, y: 0}
  - {label: 2, y: 5000}
  - {label: 3, y: 10000}

types:
  lower-beam:
    kind: beam
    b: 400
    h: 550
    top: {left: 3T20+2T20 L=340cm, mid: 3T20, right: 3T20+2T20 L=340cm}
    bottom: 3T20
    stirrups: {end: 3T10@100, mid: 3T10@200, end_length: 1100, first: 50, hook: 135}
    top_lap: {length: 1000, from_face: 1700, spacing: 100}
    bottom_lap: {length: 800, from_face: 1100, spacing: 100}
    anchorage: {hook: 90, length: 540}
  upper-beam:
    kind: beam
    b: 400
    h: 500
    top: {left: 3T18+1T18 L=300cm, mid: 3T18, right: 3T18+1T18 L=300cm}
    bottom: 3T18
    stirrups: {end: 3T10@100, mid: 3T10@200, end_length: 1000, first: 50, hook: 135}
    top_lap: {length: 900, from_face: 1750, spacing: 90}
    bottom_lap: {length: 800, from_face: 1000, spacing: 90}
    anchorage: {hook: 90, length: 490}
  lower-column:
    kind: column
    b: 600
    h: 600
    bars: 16T20
    per_face: {b: 5, h: 5}
    ties: {end: 5T10@100, mid: 5T10@120, end_length: 600, first: 50, hook: 135}
    lap: {length: 800, from_face: 900, spacing: 100}
  upper-column:
    kind: column
    b: 550
    h: 550
    bars: 12T20
    per_face: {b: 4, h: 4}
    ties: {end: 4T12@100, mid: 4T12@120, end_length: 600, first: 50, hook: 135}
    lap: {length: 800, from_face: 900, spacing: 100}

members:
  - {id: Story1/C-A1, type: lower-column, story: Story1, label: C-A1, clear_height: 2650, start: [0, 0, 0], end: [0, 0, 3200], above: Story2/C-A1, on_foundation: true}
  - {id: Story1/C-A2, type: lower-column, story: Story1, label: C-A2, clear_height: 2650, start: [0, 5000, 0], end: [0, 5000, 3200], above: Story2/C-A2, on_foundation: true}
  - {id: Story1/C-A3, type: lower-column, story: Story1, label: C-A3, clear_height: 2650, start: [0, 10000, 0], end: [0, 10000, 3200], above: Story2/C-A3, on_foundation: true}
  - {id: Story1/C-B1, type: lower-column, story: Story1, label: C-B1, clear_height: 2650, start: [5500, 0, 0], end: [5500, 0, 3200], above: Story2/C-B1, on_foundation: true}
  - {id: Story1/C-B3, type: lower-column, story: Story1, label: C-B3, clear_height: 2650, start: [5500, 10000, 0], end: [5500, 10000, 3200], above: Story2/C-B3, on_foundation: true}
  - {id: Story1/C-C1, type: lower-column, story: Story1, label: C-C1, clear_height: 2650, start: [11000, 0, 0], end: [11000, 0, 3200], above: Story2/C-C1, on_foundation: true}
  - {id: Story1/C-C2, type: lower-column, story: Story1, label: C-C2, clear_height: 2650, start: [11000, 5000, 0], end: [11000, 5000, 3200], above: Story2/C-C2, on_foundation: true}
  - {id: Story1/C-C3, type: lower-column, story: Story1, label: C-C3, clear_height: 2650, start: [11000, 10000, 0], end: [11000, 10000, 3200], above: Story2/C-C3, on_foundation: true}
  - {id: Story1/C-D1, type: lower-column, story: Story1, label: C-D1, clear_height: 2650, start: [16500, 0, 0], end: [16500, 0, 3200], above: Story2/C-D1, on_foundation: true}
  - {id: Story1/C-D2, type: lower-column, story: Story1, label: C-D2, clear_height: 2650, start: [16500, 5000, 0], end: [16500, 5000, 3200], above: Story2/C-D2, on_foundation: true}
  - {id: Story1/C-D3, type: lower-column, story: Story1, label: C-D3, clear_height: 2650, start: [16500, 10000, 0], end: [16500, 10000, 3200], above: Story2/C-D3, on_foundation: true}
  - {id: Story1/B-A1B1, type: lower-beam, story: Story1, label: B-A1B1, clear_span: 4900, start: [0, 0, 3200], end: [5500, 0, 3200],
     supports: {left: {member: Story1/C-A1, face: "+2", offset: 0}, right: {member: Story1/C-B1, face: "-2", offset: 0}}}
  - {id: Story1/B-B1C1, type: lower-beam, story: Story1, label: B-B1C1, clear_span: 4900, start: [5500, 0, 3200], end: [11000, 0, 3200],
     supports: {left: {member: Story1/C-B1, face: "+2", offset: 0}, right: {member: Story1/C-C1, face: "-2", offset: 0}}}
  - {id: Story1/B-C1D1, type: lower-beam, story: Story1, label: B-C1D1, clear_span: 4900, start: [11000, 0, 3200], end: [16500, 0, 3200],
     supports: {left: {member: Story1/C-C1, face: "+2", offset: 0}, right: {member: Story1/C-D1, face: "-2", offset: 0}}}
  - {id: Story1/B-A2B2, type: lower-beam, story: Story1, label: B-A2B2, clear_span: 4900, start: [0, 5000, 3200], end: [5500, 5000, 3200],
     supports: {left: {member: Story1/C-A2, face: "+2", offset: 0}, right: {member: Story1/C-B2, face: "-2", offset: 0}}}
  - {id: Story1/B-C2D2, type: lower-beam, story: Story1, label: B-C2D2, clear_span: 4900, start: [11000, 5000, 3200], end: [16500, 5000, 3200],
     supports: {left: {member: Story1/C-C2, face: "+2", offset: 0}, right: {member: Story1/C-D2, face: "-2", offset: 0}}}
  - {id: Story1/B-A3B3, type: lower-beam, story: Story1, label: B-A3B3, clear_span: 4900, start: [0, 10000, 3200], end: [5500, 10000, 3200],
     supports: {left: {member: Story1/C-A3, face: "+2", offset: 0}, right: {member: Story1/C-B3, face: "-2", offset: 0}}}
  - {id: Story1/B-B3C3, type: lower-beam, story: Story1, label: B-B3C3, clear_span: 4900, start: [5500, 10000, 3200], end: [11000, 10000, 3200],
     supports: {left: {member: Story1/C-B3, face: "+2", offset: 0}, right: {member: Story1/C-C3, face: "-2", offset: 0}}}
  - {id: Story1/B-C3D3, type: lower-beam, story: Story1, label: B-C3D3, clear_span: 4900, start: [11000, 10000, 3200], end: [16500, 10000, 3200],
     supports: {left: {member: Story1/C-C3, face: "+2", offset: 0}, right: {member: Story1/C-D3, face: "-2", offset: 0}}}
  - {id: Story1/B-A1A2, type: lower-beam, story: Story1, label: B-A1A2, clear_span: 4400, start: [0, 0, 3200], end: [0, 5000, 3200],
     supports: {left: {member: Story1/C-A1, face: "+3", offset: 0}, right: {member: Story1/C-A2, face: "-3", offset: 0}}}
  - {id: Story1/B-A2A3, type: lower-beam, story: Story1, label: B-A2A3, clear_span: 4400, start: [0, 5000, 3200], end: [0, 10000, 3200],
     supports: {left: {member: Story1/C-A2, face: "+3", offset: 0}, right: {member: Story1/C-A3, face: "-3", offset: 0}}}
  - {id: Story1/B-B1B2, type: lower-beam, story: Story1, label: B-B1B2, clear_span: 4400, start: [5500, 0, 3200], end: [5500, 5000, 3200],
     supports: {left: {member: Story1/C-B1, face: "+3", offset: 0}, right: {member: Story1/C-B2, face: "-3", offset: 0}}}
  - {id: Story1/B-B2B3, type: lower-beam, story: Story1, label: B-B2B3, clear_span: 4400, start: [5500, 5000, 3200], end: [5500, 10000, 3200],
     supports: {left: {member: Story1/C-B2, face: "+3", offset: 0}, right: {member: Story1/C-B3, face: "-3", offset: 0}}}
  - {id: Story1/B-C1C2, type: lower-beam, story: Story1, label: B-C1C2, clear_span: 4400, start: [11000, 0, 3200], end: [11000, 5000, 3200],
     supports: {left: {member: Story1/C-C1, face: "+3", offset: 0}, right: {member: Story1/C-C2, face: "-3", offset: 0}}}
  - {id: Story1/B-C2C3, type: lower-beam, story: Story1, label: B-C2C3, clear_span: 4400, start: [11000, 5000, 3200], end: [11000, 10000, 3200],
     supports: {left: {member: Story1/C-C2, face: "+3", offset: 0}, right: {member: Story1/C-C3, face: "-3", offset: 0}}}
  - {id: Story1/B-D1D2, type: lower-beam, story: Story1, label: B-D1D2, clear_span: 4400, start: [16500, 0, 3200], end: [16500, 5000, 3200],
     supports: {left: {member: Story1/C-D1, face: "+3", offset: 0}, right: {member: Story1/C-D2, face: "-3", offset: 0}}}
  - {id: Story1/B-D2D3, type: lower-beam, story: Story1, label: B-D2D3, clear_span: 4400, start: [16500, 5000, 3200], end: [16500, 10000, 3200],
     supports: {left: {member: Story1/C-D2, face: "+3", offset: 0}, right: {member: Story1/C-D3, face: "-3", offset: 0}}}
  - {id: Story2/C-A1, type: lower-column, story: Story2, label: C-A1, clear_height: 2650, start: [0, 0, 3200], end: [0, 0, 6400], above: Story3/C-A1, on_foundation: false}
  - {id: Story2/C-A2, type: lower-column, story: Story2, label: C-A2, clear_height: 2650, start: [0, 5000, 3200], end: [0, 5000, 6400], above: Story3/C-A2, on_foundation: false}
  - {id: Story2/C-A3, type: lower-column, story: Story2, label: C-A3, clear_height: 2650, start: [0, 10000, 3200], end: [0, 10000, 6400], above: Story3/C-A3, on_foundation: false}
  - {id: Story2/C-B1, type: lower-column, story: Story2, label: C-B1, clear_height: 2650, start: [5500, 0, 3200], end: [5500, 0, 6400], above: Story3/C-B1, on_foundation: false}
  - {id: Story2/C-B2, type: lower-column, story: Story2, label: C-B2, clear_height: 2650, start: [5500, 5000, 3200], end: [5500, 5000, 6400], above: Story3/C-B2, on_foundation: false}
  - {id: Story2/C-B3, type: lower-column, story: Story2, label: C-B3, clear_height: 2650, start: [5500, 10000, 3200], end: [5500, 10000, 6400], above: Story3/C-B3, on_foundation: false}
  - {id: Story2/C-C1, type: lower-column, story: Story2, label: C-C1, clear_height: 2650, start: [11000, 0, 3200], end: [11000, 0, 6400], above: Story3/C-C1, on_foundation: false}
  - {id: Story2/C-C2, type: lower-column, story: Story2, label: C-C2, clear_height: 2650, start: [11000, 5000, 3200], end: [11000, 5000, 6400], above: Story3/C-C2, on_foundation: false}
  - {id: Story2/C-C3, type: lower-column, story: Story2, label: C-C3, clear_height: 2650, start: [11000, 10000, 3200], end: [11000, 10000, 6400], above: Story3/C-C3, on_foundation: false}
  - {id: Story2/C-D1, type: lower-column, story: Story2, label: C-D1, clear_height: 2650, start: [16500, 0, 3200], end: [16500, 0, 6400], above: Story3/C-D1, on_foundation: false}
  - {id: Story2/C-D2, type: lower-column, story: Story2, label: C-D2, clear_height: 2650, start: [16500, 5000, 3200], end: [16500, 5000, 6400], above: Story3/C-D2, on_foundation: false}
  - {id: Story2/C-D3, type: lower-column, story: Story2, label: C-D3, clear_height: 2650, start: [16500, 10000, 3200], end: [16500, 10000, 6400], above: Story3/C-D3, on_foundation: false}
  - {id: Story2/B-B1C1, type: lower-beam, story: Story2, label: B-B1C1, clear_span: 4900, start: [5500, 0, 6400], end: [11000, 0, 6400],
     supports: {left: {member: Story2/C-B1, face: "+2", offset: 0}, right: {member: Story2/C-C1, face: "-2", offset: 0}}}
  - {id: Story2/B-C1D1, type: lower-beam, story: Story2, label: B-C1D1, clear_span: 4900, start: [11000, 0, 6400], end: [16500, 0, 6400],
     supports: {left: {member: Story2/C-C1, face: "+2", offset: 0}, right: {member: Story2/C-D1, face: "-2", offset: 0}}}
  - {id: Story2/B-A2B2, type: lower-beam, story: Story2, label: B-A2B2, clear_span: 4900, start: [0, 5000, 6400], end: [5500, 5000, 6400],
     supports: {left: {member: Story2/C-A2, face: "+2", offset: 0}, right: {member: Story2/C-B2, face: "-2", offset: 0}}}
  - {id: Story2/B-B2C2, type: lower-beam, story: Story2, label: B-B2C2, clear_span: 4900, start: [5500, 5000, 6400], end: [11000, 5000, 6400],
     supports: {left: {member: Story2/C-B2, face: "+2", offset: 0}, right: {member: Story2/C-C2, face: "-2", offset: 0}}}
  - {id: Story2/B-C2D2, type: lower-beam, story: Story2, label: B-C2D2, clear_span: 4900, start: [11000, 5000, 6400], end: [16500, 5000, 6400],
     supports: {left: {member: Story2/C-C2, face: "+2", offset: 0}, right: {member: Story2/C-D2, face: "-2", offset: 0}}}
  - {id: Story2/B-A3B3, type: lower-beam, story: Story2, label: B-A3B3, clear_span: 4900, start: [0, 10000, 6400], end: [5500, 10000, 6400],
     supports: {left: {member: Story2/C-A3, face: "+2", offset: 0}, right: {member: Story2/C-B3, face: "-2", offset: 0}}}
  - {id: Story2/B-B3C3, type: lower-beam, story: Story2, label: B-B3C3, clear_span: 4900, start: [5500, 10000, 6400], end: [11000, 10000, 6400],
     supports: {left: {member: Story2/C-B3, face: "+2", offset: 0}, right: {member: Story2/C-C3, face: "-2", offset: 0}}}
  - {id: Story2/B-C3D3, type: lower-beam, story: Story2, label: B-C3D3, clear_span: 4900, start: [11000, 10000, 6400], end: [16500, 10000, 6400],
     supports: {left: {member: Story2/C-C3, face: "+2", offset: 0}, right: {member: Story2/C-D3, face: "-2", offset: 0}}}
  - {id: Story2/B-A1A2, type: lower-beam, story: Story2, label: B-A1A2, clear_span: 4400, start: [0, 0, 6400], end: [0, 5000, 6400],
     supports: {left: {member: Story2/C-A1, face: "+3", offset: 0}, right: {member: Story2/C-A2, face: "-3", offset: 0}}}
  - {id: Story2/B-A2A3, type: lower-beam, story: Story2, label: B-A2A3, clear_span: 4400, start: [0, 5000, 6400], end: [0, 10000, 6400],
     supports: {left: {member: Story2/C-A2, face: "+3", offset: 0}, right: {member: Story2/C-A3, face: "-3", offset: 0}}}
  - {id: Story2/B-B1B2, type: lower-beam, story: Story2, label: B-B1B2, clear_span: 4400, start: [5500, 0, 6400], end: [5500, 5000, 6400],
     supports: {left: {member: Story2/C-B1, face: "+3", offset: 0}, right: {member: Story2/C-B2, face: "-3", offset: 0}}}
  - {id: Story2/B-B2B3, type: lower-beam, story: Story2, label: B-B2B3, clear_span: 4400, start: [5500, 5000, 6400], end: [5500, 10000, 6400],
     supports: {left: {member: Story2/C-B2, face: "+3", offset: 0}, right: {member: Story2/C-B3, face: "-3", offset: 0}}}
  - {id: Story2/B-C1C2, type: lower-beam, story: Story2, label: B-C1C2, clear_span: 4400, start: [11000, 0, 6400], end: [11000, 5000, 6400],
     supports: {left: {member: Story2/C-C1, face: "+3", offset: 0}, right: {member: Story2/C-C2, face: "-3", offset: 0}}}
  - {id: Story2/B-C2C3, type: lower-beam, story: Story2, label: B-C2C3, clear_span: 4400, start: [11000, 5000, 6400], end: [11000, 10000, 6400],
     supports: {left: {member: Story2/C-C2, face: "+3", offset: 0}, right: {member: Story2/C-C3, face: "-3", offset: 0}}}
  - {id: Story2/B-D1D2, type: lower-beam, story: Story2, label: B-D1D2, clear_span: 4400, start: [16500, 0, 6400], end: [16500, 5000, 6400],
     supports: {left: {member: Story2/C-D1, face: "+3", offset: 0}, right: {member: Story2/C-D2, face: "-3", offset: 0}}}
  - {id: Story2/B-D2D3, type: lower-beam, story: Story2, label: B-D2D3, clear_span: 4400, start: [16500, 5000, 6400], end: [16500, 10000, 6400],
     supports: {left: {member: Story2/C-D2, face: "+3", offset: 0}, right: {member: Story2/C-D3, face: "-3", offset: 0}}}
  - {id: Story3/C-A1, type: upper-column, story: Story3, label: C-A1, clear_height: 2700, start: [0, 0, 6400], end: [0, 0, 9600], above: Story4/C-A1, on_foundation: false}
  - {id: Story3/C-A2, type: upper-column, story: Story3, label: C-A2, clear_height: 2700, start: [0, 5000, 6400], end: [0, 5000, 9600], above: Story4/C-A2, on_foundation: false}
  - {id: Story3/C-A3, type: upper-column, story: Story3, label: C-A3, clear_height: 2700, start: [0, 10000, 6400], end: [0, 10000, 9600], above: Story4/C-A3, on_foundation: false}
  - {id: Story3/C-B1, type: upper-column, story: Story3, label: C-B1, clear_height: 2700, start: [5500, 0, 6400], end: [5500, 0, 9600], above: Story4/C-B1, on_foundation: false}
  - {id: Story3/C-B2, type: upper-column, story: Story3, label: C-B2, clear_height: 2700, start: [5500, 5000, 6400], end: [5500, 5000, 9600], above: Story4/C-B2, on_foundation: false}
  - {id: Story3/C-B3, type: upper-column, story: Story3, label: C-B3, clear_height: 2700, start: [5500, 10000, 6400], end: [5500, 10000, 9600], above: Story4/C-B3, on_foundation: false}
  - {id: Story3/C-C1, type: upper-column, story: Story3, label: C-C1, clear_height: 2700, start: [11000, 0, 6400], end: [11000, 0, 9600], above: Story4/C-C1, on_foundation: false}
  - {id: Story3/C-C2, type: upper-column, story: Story3, label: C-C2, clear_height: 2700, start: [11000, 5000, 6400], end: [11000, 5000, 9600], above: Story4/C-C2, on_foundation: false}
  - {id: Story3/C-C3, type: upper-column, story: Story3, label: C-C3, clear_height: 2700, start: [11000, 10000, 6400], end: [11000, 10000, 9600], above: Story4/C-C3, on_foundation: false}
  - {id: Story3/C-D1, type: upper-column, story: Story3, label: C-D1, clear_height: 2700, start: [16500, 0, 6400], end: [16500, 0, 9600], above: Story4/C-D1, on_foundation: false}
  - {id: Story3/C-D2, type: upper-column, story: Story3, label: C-D2, clear_height: 2700, start: [16500, 5000, 6400], end: [16500, 5000, 9600], above: Story4/C-D2, on_foundation: false}
  - {id: Story3/B-A1B1, type: upper-beam, story: Story3, label: B-A1B1, clear_span: 4950, start: [0, 0, 9600], end: [5500, 0, 9600],
     supports: {left: {member: Story3/C-A1, face: "+2", offset: 0}, right: {member: Story3/C-B1, face: "-2", offset: 0}}}
  - {id: Story3/B-B1C1, type: upper-beam, story: Story3, label: B-B1C1, clear_span: 4950, start: [5500, 0, 9600], end: [11000, 0, 9600],
     supports: {left: {member: Story3/C-B1, face: "+2", offset: 0}, right: {member: Story3/C-C1, face: "-2", offset: 0}}}
  - {id: Story3/B-C1D1, type: upper-beam, story: Story3, label: B-C1D1, clear_span: 4950, start: [11000, 0, 9600], end: [16500, 0, 9600],
     supports: {left: {member: Story3/C-C1, face: "+2", offset: 0}, right: {member: Story3/C-D1, face: "-2", offset: 0}}}
  - {id: Story3/B-A2B2, type: upper-beam, story: Story3, label: B-A2B2, clear_span: 4950, start: [0, 5000, 9600], end: [5500, 5000, 9600],
     supports: {left: {member: Story3/C-A2, face: "+2", offset: 0}, right: {member: Story3/C-B2, face: "-2", offset: 0}}}
  - {id: Story3/B-B2C2, type: upper-beam, story: Story3, label: B-B2C2, clear_span: 4950, start: [5500, 5000, 9600], end: [11000, 5000, 9600],
     supports: {left: {member: Story3/C-B2, face: "+2", offset: 0}, right: {member: Story3/C-C2, face: "-2", offset: 0}}}
  - {id: Story3/B-C2D2, type: upper-beam, story: Story3, label: B-C2D2, clear_span: 4950, start: [11000, 5000, 9600], end: [16500, 5000, 9600],
     supports: {left: {member: Story3/C-C2, face: "+2", offset: 0}, right: {member: Story3/C-D2, face: "-2", offset: 0}}}
  - {id: Story3/B-A3B3, type: upper-beam, story: Story3, label: B-A3B3, clear_span: 4950, start: [0, 10000, 9600], end: [5500, 10000, 9600],
     supports: {left: {member: Story3/C-A3, face: "+2", offset: 0}, right: {member: Story3/C-B3, face: "-2", offset: 0}}}
  - {id: Story3/B-B3C3, type: upper-beam, story: Story3, label: B-B3C3, clear_span: 4950, start: [5500, 10000, 9600], end: [11000, 10000, 9600],
     supports: {left: {member: Story3/C-B3, face: "+2", offset: 0}, right: {member: Story3/C-C3, face: "-2", offset: 0}}}
  - {id: Story3/B-C3D3, type: upper-beam, story: Story3, label: B-C3D3, clear_span: 4950, start: [11000, 10000, 9600], end: [16500, 10000, 9600],
     supports: {left: {member: Story3/C-C3, face: "+2", offset: 0}, right: {member: Story3/C-D3, face: "-2", offset: 0}}}
  - {id: Story3/B-A1A2, type: upper-beam, story: Story3, label: B-A1A2, clear_span: 4450, start: [0, 0, 9600], end: [0, 5000, 9600],
     supports: {left: {member: Story3/C-A1, face: "+3", offset: 0}, right: {member: Story3/C-A2, face: "-3", offset: 0}}}
  - {id: Story3/B-A2A3, type: upper-beam, story: Story3, label: B-A2A3, clear_span: 4450, start: [0, 5000, 9600], end: [0, 10000, 9600],
     supports: {left: {member: Story3/C-A2, face: "+3", offset: 0}, right: {member: Story3/C-A3, face: "-3", offset: 0}}}
  - {id: Story3/B-B1B2, type: upper-beam, story: Story3, label: B-B1B2, clear_span: 4450, start: [5500, 0, 9600], end: [5500, 5000, 9600],
     supports: {left: {member: Story3/C-B1, face: "+3", offset: 0}, right: {member: Story3/C-B2, face: "-3", offset: 0}}}
  - {id: Story3/B-B2B3, type: upper-beam, story: Story3, label: B-B2B3, clear_span: 4450, start: [5500, 5000, 9600], end: [5500, 10000, 9600],
     supports: {left: {member: Story3/C-B2, face: "+3", offset: 0}, right: {member: Story3/C-B3, face: "-3", offset: 0}}}
  - {id: Story3/B-C1C2, type: upper-beam, story: Story3, label: B-C1C2, clear_span: 4450, start: [11000, 0, 9600], end: [11000, 5000, 9600],
     supports: {left: {member: Story3/C-C1, face: "+3", offset: 0}, right: {member: Story3/C-C2, face: "-3", offset: 0}}}
  - {id: Story3/B-C2C3, type: upper-beam, story: Story3, label: B-C2C3, clear_span: 4450, start: [11000, 5000, 9600], end: [11000, 10000, 9600],
     supports: {left: {member: Story3/C-C2, face: "+3", offset: 0}, right: {member: Story3/C-C3, face: "-3", offset: 0}}}
  - {id: Story3/B-D1D2, type: upper-beam, story: Story3, label: B-D1D2, clear_span: 4450, start: [16500, 0, 9600], end: [16500, 5000, 9600],
     supports: {left: {member: Story3/C-D1, face: "+3", offset: 0}, right: {member: Story3/C-D2, face: "-3", offset: 0}}}
  - {id: Story3/B-D2D3, type: upper-beam, story: Story3, label: B-D2D3, clear_span: 4450, start: [16500, 5000, 9600], end: [16500, 10000, 9600],
     supports: {left: {member: Story3/C-D2, face: "+3", offset: 0}, right: {member: Story3/C-D3, face: "-3", offset: 0}}}
  - {id: Story4/C-A1, type: upper-column, story: Story4, label: C-A1, clear_height: 2700, start: [0, 0, 9600], end: [0, 0, 12800], on_foundation: false}
  - {id: Story4/C-A2, type: upper-column, story: Story4, label: C-A2, clear_height: 2700, start: [0, 5000, 9600], end: [0, 5000, 12800], on_foundation: false}
  - {id: Story4/C-A3, type: upper-column, story: Story4, label: C-A3, clear_height: 2700, start: [0, 10000, 9600], end: [0, 10000, 12800], on_foundation: false}
  - {id: Story4/C-B1, type: upper-column, story: Story4, label: C-B1, clear_height: 2700, start: [5500, 0, 9600], end: [5500, 0, 12800], on_foundation: false}
  - {id: Story4/C-B2, type: upper-column, story: Story4, label: C-B2, clear_height: 2700, start: [5500, 5000, 9600], end: [5500, 5000, 12800], on_foundation: false}
  - {id: Story4/C-B3, type: upper-column, story: Story4, label: C-B3, clear_height: 2700, start: [5500, 10000, 9600], end: [5500, 10000, 12800], on_foundation: false}
  - {id: Story4/C-C1, type: upper-column, story: Story4, label: C-C1, clear_height: 2700, start: [11000, 0, 9600], end: [11000, 0, 12800], on_foundation: false}
  - {id: Story4/C-C2, type: upper-column, story: Story4, label: C-C2, clear_height: 2700, start: [11000, 5000, 9600], end: [11000, 5000, 12800], on_foundation: false}
  - {id: Story4/C-C3, type: upper-column, story: Story4, label: C-C3, clear_height: 2700, start: [11000, 10000, 9600], end: [11000, 10000, 12800], on_foundation: false}
  - {id: Story4/C-D1, type: upper-column, story: Story4, label: C-D1, clear_height: 2700, start: [16500, 0, 9600], end: [16500, 0, 12800], on_foundation: false}
  - {id: Story4/C-D2, type: upper-column, story: Story4, label: C-D2, clear_height: 2700, start: [16500, 5000, 9600], end: [16500, 5000, 12800], on_foundation: false}
  - {id: Story4/C-D3, type: upper-column, story: Story4, label: C-D3, clear_height: 2700, start: [16500, 10000, 9600], end: [16500, 10000, 12800], on_foundation: false}
  - {id: Story4/B-A1B1, type: upper-beam, story: Story4, label: B-A1B1, clear_span: 4950, start: [0, 0, 12800], end: [5500, 0, 12800],
     supports: {left: {member: Story4/C-A1, face: "+2", offset: 0}, right: {member: Story4/C-B1, face: "-2", offset: 0}}}
  - {id: Story4/B-B1C1, type: upper-beam, story: Story4, label: B-B1C1, clear_span: 4950, start: [5500, 0, 12800], end: [11000, 0, 12800],
     supports: {left: {member: Story4/C-B1, face: "+2", offset: 0}, right: {member: Story4/C-C1, face: "-2", offset: 0}}}
  - {id: Story4/B-C1D1, type: upper-beam, story: Story4, label: B-C1D1, clear_span: 4950, start: [11000, 0, 12800], end: [16500, 0, 12800],
     supports: {left: {member: Story4/C-C1, face: "+2", offset: 0}, right: {member: Story4/C-D1, face: "-2", offset: 0}}}
  - {id: Story4/B-A2B2, type: upper-beam, story: Story4, label: B-A2B2, clear_span: 4950, start: [0, 5000, 12800], end: [5500, 5000, 12800],
     supports: {left: {member: Story4/C-A2, face: "+2", offset: 0}, right: {member: Story4/C-B2, face: "-2", offset: 0}}}
  - {id: Story4/B-B2C2, type: upper-beam, story: Story4, label: B-B2C2, clear_span: 4950, start: [5500, 5000, 12800], end: [11000, 5000, 12800],
     supports: {left: {member: Story4/C-B2, face: "+2", offset: 0}, right: {member: Story4/C-C2, face: "-2", offset: 0}}}
  - {id: Story4/B-C2D2, type: upper-beam, story: Story4, label: B-C2D2, clear_span: 4950, start: [11000, 5000, 12800], end: [16500, 5000, 12800],
     supports: {left: {member: Story4/C-C2, face: "+2", offset: 0}, right: {member: Story4/C-D2, face: "-2", offset: 0}}}
  - {id: Story4/B-A3B3, type: upper-beam, story: Story4, label: B-A3B3, clear_span: 4950, start: [0, 10000, 12800], end: [5500, 10000, 12800],
     supports: {left: {member: Story4/C-A3, face: "+2", offset: 0}, right: {member: Story4/C-B3, face: "-2", offset: 0}}}
  - {id: Story4/B-B3C3, type: upper-beam, story: Story4, label: B-B3C3, clear_span: 4950, start: [5500, 10000, 12800], end: [11000, 10000, 12800],
     supports: {left: {member: Story4/C-B3, face: "+2", offset: 0}, right: {member: Story4/C-C3, face: "-2", offset: 0}}}
  - {id: Story4/B-C3D3, type: upper-beam, story: Story4, label: B-C3D3, clear_span: 4950, start: [11000, 10000, 12800], end: [16500, 10000, 12800],
     supports: {left: {member: Story4/C-C3, face: "+2", offset: 0}, right: {member: Story4/C-D3, face: "-2", offset: 0}}}
  - {id: Story4/B-A1A2, type: upper-beam, story: Story4, label: B-A1A2, clear_span: 4450, start: [0, 0, 12800], end: [0, 5000, 12800],
     supports: {left: {member: Story4/C-A1, face: "+3", offset: 0}, right: {member: Story4/C-A2, face: "-3", offset: 0}}}
  - {id: Story4/B-A2A3, type: upper-beam, story: Story4, label: B-A2A3, clear_span: 4450, start: [0, 5000, 12800], end: [0, 10000, 12800],
     supports: {left: {member: Story4/C-A2, face: "+3", offset: 0}, right: {member: Story4/C-A3, face: "-3", offset: 0}}}
  - {id: Story4/B-B1B2, type: upper-beam, story: Story4, label: B-B1B2, clear_span: 4450, start: [5500, 0, 12800], end: [5500, 5000, 12800],
     supports: {left: {member: Story4/C-B1, face: "+3", offset: 0}, right: {member: Story4/C-B2, face: "-3", offset: 0}}}
  - {id: Story4/B-B2B3, type: upper-beam, story: Story4, label: B-B2B3, clear_span: 4450, start: [5500, 5000, 12800], end: [5500, 10000, 12800],
     supports: {left: {member: Story4/C-B2, face: "+3", offset: 0}, right: {member: Story4/C-B3, face: "-3", offset: 0}}}
  - {id: Story4/B-C1C2, type: upper-beam, story: Story4, label: B-C1C2, clear_span: 4450, start: [11000, 0, 12800], end: [11000, 5000, 12800],
     supports: {left: {member: Story4/C-C1, face: "+3", offset: 0}, right: {member: Story4/C-C2, face: "-3", offset: 0}}}
  - {id: Story4/B-C2C3, type: upper-beam, story: Story4, label: B-C2C3, clear_span: 4450, start: [11000, 5000, 12800], end: [11000, 10000, 12800],
     supports: {left: {member: Story4/C-C2, face: "+3", offset: 0}, right: {member: Story4/C-C3, face: "-3", offset: 0}}}
  - {id: Story4/B-D2D3, type: upper-beam, story: Story4, label: B-D2D3, clear_span: 4450, start: [16500, 5000, 12800], end: [16500, 10000, 12800],
     supports: {left: {member: Story4/C-D2, face: "+3", offset: 0}, right: {member: Story4/C-D3, face: "-3", offset: 0}}}

  # Outside the seismic system: a secondary beam between two girders, and a balcony's cantilever
  - {id: Story2/B-S1, kind: beam, seismic: false, story: Story2, label: B-S1, b: 300, h: 400, clear_span: 4600, start: [8250, 0, 6400], end: [8250, 5000, 6400],
     supports: {left: beam, right: beam}, continuous_ends: 0, top: 3T14, bottom: 3T16, stirrups: 2T8@150,
     top_lap: none, bottom_lap: none, anchorage: {hook: 90, length: 350}}
  - {id: Story2/B-K1, kind: beam, seismic: false, story: Story2, label: B-K1, b: 300, h: 400, clear_span: 1200, start: [5500, 0, 6400], end: [5500, -1500, 6400],
     supports: {left: column, right: free}, top: 3T16, bottom: 3T14, stirrups: 2T8@150,
     top_lap: none, bottom_lap: none, anchorage: {hook: 90, length: 540}}

  # Deliberate faults
  # too few legs to confine the core
  - {id: Story1/C-B2, type: lower-column, story: Story1, label: C-B2, clear_height: 2650, start: [5500, 5000, 0], end: [5500, 5000, 3200], above: Story2/C-B2, on_foundation: true,
     ties: {end: 3T10@100, mid: 3T10@120, end_length: 600, first: 50, hook: 135}}
  # too little top steel
  - {id: Story1/B-B2C2, type: lower-beam, story: Story1, label: B-B2C2, clear_span: 4900, start: [5500, 5000, 3200], end: [11000, 5000, 3200],
     supports: {left: {member: Story1/C-B2, face: "+2", offset: 0}, right: {member: Story1/C-C2, face: "-2", offset: 0}},
     top: 3T16}
  # hoops too far apart
  - {id: Story2/B-A1B1, type: lower-beam, story: Story2, label: B-A1B1, clear_span: 4900, start: [0, 0, 6400], end: [5500, 0, 6400],
     supports: {left: {member: Story2/C-A1, face: "+2", offset: 0}, right: {member: Story2/C-B1, face: "-2", offset: 0}},
     stirrups: {end: 3T10@150, mid: 3T10@200, end_length: 1100, first: 50, hook: 135}}
  # under 1 % of steel
  - {id: Story3/C-D3, type: upper-column, story: Story3, label: C-D3, clear_height: 2700, start: [16500, 10000, 6400], end: [16500, 10000, 9600], above: Story4/C-D3, on_foundation: false,
     bars: 12T16}
  # too narrow
  - {id: Story4/B-D1D2, type: upper-beam, story: Story4, label: B-D1D2, clear_span: 4450, start: [16500, 0, 12800], end: [16500, 5000, 12800],
     supports: {left: {member: Story4/C-D1, face: "+3", offset: 0}, right: {member: Story4/C-D2, face: "-3", offset: 0}},
     b: 240, top: 2T18 | 2T18, bottom: 2T20, stirrups: {end: 2T10@90, mid: 2T10@200, end_length: 1000, first: 50, hook: 135}}
