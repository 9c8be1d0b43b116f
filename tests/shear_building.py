"""A shear building whose storey results follow by hand: four corner columns under rigid floors of 8 by 6 m.

Each column is 400 mm square, with E = 25,000 MPa and 0.7 Ig, and is fixed at both ends. A floor weighs 10 kPa.
"""

import numpy as np

from bazbin.readers.files import Upload
from table_builders import combo

SITE = {"site": {"zone": 2, "soil": "III", "importance": 1}, "system": "moment-frame", "ductility": "intermediate"}
WEIGHT = 480e3  # N, of a floor
C = 0.3 * 2.75 / 5  # on the plateau
CORNERS = ((0, 0), (8000, 0), (8000, 6000), (0, 6000))


def stiffness(height=3000, side=400, factor=0.7):
    """Of one column."""
    return 12 * 25000 * factor * side**4 / 12 / height**3


def shears(heights=(3000, 3000, 3000), coefficient=C):
    """Under equal floors, with k = 1."""
    z = np.cumsum(heights)
    return np.cumsum((coefficient * WEIGHT * len(z) * z / z.sum())[::-1])[::-1]


def model(*more, heights=(3000, 3000, 3000), kpa=(), sections=(), floor=CORNERS, cracked=0.7, coefficient=C, **how):
    """`sections` has each storey's four. `how` may give the `eccentricity`, and the `beam` section."""
    names = [f"S{i + 1}" for i in range(len(heights))]
    stiff = f"AMOD 1e5 A2MOD 1e5 A3MOD 1e5 JMOD 1e-6 I2MOD {cracked} I3MOD {cracked}"
    bars = 'LONGBARMATERIAL "R" CONFINEBARMATERIAL "R" TYPE "Column" PATTERN "R-4-4" DESIGNCHECK "CHECK" COVER 40'
    bars += " CONFINEBARAREA 78.5 CONFINEBARSPACING 100 NUMCONFINEBARS3 3 NUMCONFINEBARS2 3"
    rows = [
        'PROGRAM "ETABS" VERSION "19.1.0"',
        'UNITS "N" "MM" "C"',
        *(f'STORY "{name}" HEIGHT {height}' for name, height in zip(names[::-1], heights[::-1], strict=True)),
        'STORY "Base" ELEV 0',
        'DIAPHRAGM "D1" TYPE RIGID',
        'MATERIAL "C" TYPE "Concrete" WEIGHTPERVOLUME 0 E 25000 U 0.2 FC 25',
        'MATERIAL "RIGID" TYPE "Concrete" WEIGHTPERVOLUME 0 E 9e5 U 0.2 FC 25',
        'MATERIAL "R" TYPE "Rebar" FY 400',
        'FRAMESECTION "RIGID" MATERIAL "RIGID" SHAPE "Concrete Rectangular" D 1200 B 2000 I3MOD 0.35',
        'FRAMESECTION "BEAM" MATERIAL "C" SHAPE "Concrete Rectangular" D 600 B 400 I3MOD 0.35',
        'SHELLPROP "S" PROPTYPE "Slab" MATERIAL "C" MODELINGTYPE "Membrane" SLABTHICKNESS 150',
        'SHELLPROP "W" PROPTYPE "Wall" MATERIAL "C" MODELINGTYPE "ShellThin" WALLTHICKNESS 250 F22MOD 0.7',
        *(f'POINT "{i}" {x} {y}' for i, (x, y) in enumerate(CORNERS)),
        *(f'POINT "f{i}" {x} {y}' for i, (x, y) in enumerate(floor) if (x, y) not in CORNERS),
        *(f'LINE "C{i}" COLUMN "{i}" "{i}" 1' for i in range(4)),
        *(f'LINE "B{i}" BEAM "{i}" "{(i + 1) % 4}" 0' for i in range(4)),
        *(f'POINTASSIGN "{i}" "Base" RESTRAINT "UX UY UZ RX RY RZ"' for i in range(4)),
        'LOADPATTERN "D" TYPE "Dead" SELFWEIGHT 1',
        'LOADCASE "D" TYPE "Linear Static" LOADPAT "D" SF 1',
        'MASSSOURCE "M" INCLUDEELEMENTS "No" INCLUDELOADS "Yes" LUMPATSTORIES "Yes"',
        'MASSSOURCELOAD "M" "D" 1',
    ]
    points = " ".join(f'"{CORNERS.index(at)}"' if at in CORNERS else f'"f{i}"' for i, at in enumerate(floor))
    rows.append(f'AREA "F" FLOOR {len(floor)} {points} {"0 " * len(floor)}')
    for name, side, area in (("C40", 400, 314), ("C60", 600, 314), ("LIGHT", 400, 113)):
        rows.append(f'FRAMESECTION "{name}" MATERIAL "C" SHAPE "Concrete Rectangular" D {side} B {side} {stiff}')
        rows.append(f'CONCRETESECTION "{name}" {bars} LONGBARAREA {area}')
    for n, story in enumerate(names):
        own = sections[n] if sections else ("C40",) * 4
        rows += [f'LINEASSIGN "C{i}" "{story}" SECTION "{own[i]}"' for i in range(4)]
        rows += [f'LINEASSIGN "B{i}" "{story}" SECTION "{how.get("beam", "RIGID")}"' for i in range(4)]
        rows.append(f'AREAASSIGN "F" "{story}" SECTION "S" DIAPH "D1"')
        rows.append(f'AREALOAD "F" "{story}" TYPE "UNIFF" DIR "GRAV" LC "D" FVAL {(kpa[n] if kpa else 10) / 1000}')
    for way in "XY":
        rows += [
            f'LOADPATTERN "E{way}" TYPE "Seismic" SELFWEIGHT 0',
            f'SEISMIC "E{way}" "User Coefficient" DIR "{way}+ECC {way}-ECC" ECC {how.get("eccentricity", 0.05)}'
            f" SHEARCOEFF {coefficient} HEIGHTEXPONENT 1",
            f'LOADCASE "E{way}" TYPE "Linear Static" LOADPAT "E{way}" SF 1',
            *combo(f"U{way}P", "Concrete", D=1.2, **{f"E{way}": 1}),
            *combo(f"U{way}N", "Concrete", D=1.2, **{f"E{way}": -1}),
        ]
    return Upload("m.e2k", "\n".join([*rows, *more, "END", ""]).encode())


def tables(drifts, coefficient=C, twist=1.05):
    """ETABS's, for three storeys of 3 m, from the mean drift ratios along X and Y alike."""
    steps = [(way, step) for way in "XY" for step in (1, 2)]
    drift = "".join(
        f"S{i + 1},E{way},LinStatic,Step By Step,{step},Diaph D1 {way},{mean * twist},{mean}\n"
        for way, step in steps
        for i, mean in reversed(list(enumerate(drifts)))
    )
    forces = "".join(
        f"S{i + 1},E{way},LinStatic,Step By Step,{step},Bottom,0,{-shear * (way == 'X')},{-shear * (way == 'Y')}\n"
        for way, step in steps
        for i, shear in enumerate(shears(coefficient=coefficient) / 1000)
    )
    weights = "".join(
        f"S{i + 1},{case},LinStatic,,,Bottom,{load * (3 - i)},0,0\n"
        for case, load in (("D", 480), ("Live", 0))
        for i in range(3)
    )
    text = (
        "TABLE:  Story Definitions\nName,Height,Similar To\n,m,\nS3,3,None\nS2,3,None\nS1,3,None\n\n"
        "TABLE:  Diaphragm Max Over Avg Drifts\n"
        f"Story,Output Case,Case Type,Step Type,Step Number,Item,Max Drift,Avg Drift\n{drift}\n"
        "TABLE:  Story Forces\nStory,Output Case,Case Type,Step Type,Step Number,Location,P,VX,VY\n"
        f",,,,,,kN,kN,kN\n{forces}{weights}\n"
        "TABLE:  Centers Of Mass And Rigidity\nStory,Diaphragm,Mass X,XCM,YCM,XCR,YCR\n,,kg,m,m,m,m\n"
        + "".join(f"S{i},D1,48946.4,4,3,4,3\n" for i in (3, 2, 1))
    )
    return Upload("storeys.csv", text.encode())


OTHERS = """TABLE:  Story Definitions
Name,Height,Similar To
,m,
S2,4,None
S1,3,None

TABLE:  Story Max Over Avg Drifts
Story,Output Case,Case Type,Direction,Max Drift,Avg Drift
,,,,mm,mm
S2,EY,LinStatic,Y,10,8
S1,EY,LinStatic,Y,7.5,6
S1,EY,LinStatic,X,1,0.5

TABLE:  Diaphragm Center Of Mass Displacements
Story,Diaphragm,Output Case,Case Type,UX,UY
,,,,cm,cm
S2,D1,EY,LinStatic,0,1.4
S1,D1,EY,LinStatic,0,0.6

TABLE:  Story Stiffness
Story,Output Case,Case Type,Step Type,Shear X,Drift X,Shear Y,Drift Y
,,,,kN,mm,kN,mm
S2,SPX,LinRespSpec,Max,60,2,5,0.1
S1,SPX,LinRespSpec,Max,90,3,8,0.1

TABLE:  Base Reactions
Output Case,Case Type,FX,FY,FZ
,,tonf,tonf,tonf
EY,LinStatic,0,-10,0
U1,Combination,0,-14,500

TABLE:  Mass Summary by Story
Story,UX,UY,UZ
,kgf-s²/m,kgf-s²/m,kgf-s²/m
S2,4000,4000,0
S1,5000,5000,0
Base,100,100,0

TABLE:  Modal Participating Mass Ratios
Case,Mode,Period,UX,UY,SumUX,SumUY
,,sec,,,,
Modal,1,0.9,0.02,0.8,0.02,0.8
Modal,2,0.7,0.85,0.01,0.87,0.81
"""
