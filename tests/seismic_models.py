"""A small concrete building whose earthquake load is right, and ways to spoil it.

Six storeys of 3.2 m on a grid of 2 by 2 bays. In zone 2 on soil III, as an intermediate frame of importance 1:
T = 1.25 x 0.05 x 19.2^0.9 = 0.8930 s, B = 2.75 x 0.7/0.8930 x (1 + 0.7 x 0.1930/3.3) = 2.2439, C = 0.3 B/5 = 0.13463
and k = 0.5 T + 0.75 = 1.1965.
"""

from itertools import product

import bazbin
from bazbin.engine.checking import firings, sheets_for
from bazbin.engine.gaps import GapFinder
from bazbin.engine.judging import judge
from bazbin.engine.library import Library
from bazbin.facts.building.members import with_whole_members
from bazbin.readers.files import Upload
from table_builders import combo

C, K = 0.13463, 1.1965
SITE = {"zone": 2, "soil": "III", "importance": 1}
SYSTEM = {"x": "moment-frame", "y": "moment-frame", "infill": False}
GRID = list(product(range(3), range(3)))


def earthquake(name, way, C=C, k=K, top="S6", bottom="Base", kind="Seismic"):
    return [
        f'LOADPATTERN "{name}" TYPE "{kind}" SELFWEIGHT 0',
        f'SEISMIC "{name}" "User Coefficient" DIR "{way}" ECC 0.05 TOPSTORY "{top}" BOTTOMSTORY "{bottom}"'
        f" SHEARCOEFF {C} HEIGHTEXPONENT {k}",
        f'LOADCASE "{name}" TYPE "Linear Static" LOADPAT "{name}" SF 1',
    ]


def earthquakes(**how):
    return [*earthquake("EX", "X X+ECC X-ECC", **how), *earthquake("EY", "Y Y+ECC Y-ECC", **how)]


def design(x="EX", y="EY", factor=1.0, across=0.3, vertical=0.0):
    rows = combo("G", "Concrete", D=1.2, L=1.6)
    pairs = [(x, y), (y, x)] if y else [(x, None)]
    for i, ((main, other), sign, side, heavy) in enumerate(product(pairs, (1, -1), (1, -1), (True, False))):
        gravity = {"D": 1.2 + vertical, "L": 1} if heavy else {"D": 0.9 - vertical}
        companion = {other: side * across * factor} if other and across else {}
        rows += combo(f"U{i}", "Concrete", **gravity, **{main: sign * factor}, **companion)
    return rows


def spectra(scale, shape="0 1.1 0.15 2.75 0.7 2.75 0.8 2.457 1 2.048 1.2 1.774 1.5 1.501 2 1.228 3 0.955 4 0.818"):
    """B of soil III in zone 2."""
    return [
        f'FUNCTION "B" FUNCTYPE "SPECTRUM" DAMPRATIO 0.05 TIMEVAL "{shape}"',
        *(
            f'LOADCASE "{name}" TYPE "Response Spectrum" MODALCASE "Modal" ACCEL "{axis}" FUNC "B" SF {scale * 9.80665}'
            " ECCENRATIOTYPICAL 0.05"
            for name, axis in (("SX", "U1"), ("SY", "U2"))
        ),
    ]


def wall(storeys=6):
    """Along X."""
    assigned = (f'AREAASSIGN "W" "S{n}" SECTION "W"' for n in range(1, storeys + 1))
    return ['AREA "W" PANEL 4 "00" "10" "10" "00" 1 1 0 0', *assigned]


def model(*rows, live_mass=0.2, p_delta=(1.2, 1), modes=9):
    storeys = [f"S{n}" for n in range(1, 7)]
    lines = {f"C{i}{j}": ("COLUMN", f"{i}{j}", f"{i}{j}", 1) for i, j in GRID}
    lines |= {f"X{i}{j}": ("BEAM", f"{i}{j}", f"{i + 1}{j}", 0) for i, j in GRID if i < 2}
    lines |= {f"Y{i}{j}": ("BEAM", f"{i}{j}", f"{i}{j + 1}", 0) for i, j in GRID if j < 2}
    floors = {f"F{i}{j}": f'"{i}{j}" "{i + 1}{j}" "{i + 1}{j + 1}" "{i}{j + 1}"' for i, j in GRID if max(i, j) < 2}
    text = [
        'PROGRAM "ETABS" VERSION "19.1.0"',
        'UNITS "KN" "M" "C"',
        *(f'STORY "{name}" HEIGHT 3.2' for name in reversed(storeys)),
        'STORY "Base" ELEV 0',
        'DIAPHRAGM "D1" TYPE RIGID',
        'MATERIAL "C" TYPE "Concrete" WEIGHTPERVOLUME 25',
        'MATERIAL "C" SYMTYPE "Isotropic" E 23.5e6 U 0.2 FC 25000',
        'FRAMESECTION "COLUMN" MATERIAL "C" SHAPE "Concrete Rectangular" D 0.45 B 0.45 I2MOD 0.7 I3MOD 0.7',
        'FRAMESECTION "BEAM" MATERIAL "C" SHAPE "Concrete Rectangular" D 0.45 B 0.35 I3MOD 0.35',
        'SHELLPROP "S" PROPTYPE "Slab" MATERIAL "C" MODELINGTYPE "Membrane" SLABTHICKNESS 0.15',
        'SHELLPROP "W" PROPTYPE "Wall" MATERIAL "C" MODELINGTYPE "ShellThin" WALLTHICKNESS 0.25',
        *(f'POINT "{i}{j}" {5 * i} {5 * j}' for i, j in GRID),
        *(f'POINTASSIGN "{i}{j}" "Base" RESTRAINT "UX UY UZ RX RY RZ"' for i, j in GRID),
        *(f'LINE "{name}" {kind} "{one}" "{other}" {drop}' for name, (kind, one, other, drop) in lines.items()),
        *(f'LINEASSIGN "{name}" "{s}" SECTION "{own[0]}"' for name, own in lines.items() for s in storeys),
        *(f'AREA "{name}" FLOOR 4 {corners} 0 0 0 0' for name, corners in floors.items()),
        *(f'AREAASSIGN "{name}" "{s}" SECTION "S" DIAPH "D1"' for name in floors for s in storeys),
        *(
            f'AREALOAD "{name}" "{s}" TYPE "UNIFF" DIR "GRAV" LC "{load}" FVAL 2'
            for name, s, load in product(floors, storeys, "DL")
        ),
        'LOADPATTERN "D" TYPE "Dead" SELFWEIGHT 1',
        'LOADPATTERN "L" TYPE "Live" SELFWEIGHT 0',
        *(f'LOADCASE "{name}" TYPE "Linear Static" LOADPAT "{name}" SF 1' for name in "DL"),
        f'LOADCASE "Modal" TYPE "Modal - Eigen" MAXMODES {modes}',
        'MASSSOURCE "M" INCLUDEELEMENTS "No" INCLUDELOADS "Yes" LUMPATSTORIES "Yes"',
        'MASSSOURCELOAD "M" "D" 1',
        f'MASSSOURCELOAD "M" "L" {live_mass}',
        'PDELTA METHOD "ITERATIVE"',
        *(f'PDELTA LOAD "{name}" FACTOR {factor}' for name, factor in zip("DL", p_delta, strict=True)),
        *(rows or (*earthquakes(), *design())),
    ]
    return Upload("m.e2k", "\n".join([*text, "END", ""]).encode())


def project(upload, analysis="off", **settings):
    """With no analysis, the designer's period stands in for ours."""
    stated = {"site": SITE, "system": SYSTEM | ({"period": 1.1} if analysis == "off" else {})} | settings
    return bazbin.load(
        upload, {key: value for key, value in stated.items() if value}, ductility="intermediate", analysis=analysis
    )


def sheet_of(project):
    return sheets_for(with_whole_members(project, wanted=True), Library().for_project(project))["building"]


def building(project, *rules):
    """The findings of the building alone, by the last word of their rules: far quicker than a whole check."""
    sheet = sheet_of(project)
    finder = GapFinder(sheet)
    return {
        name: finding
        for rule, fires, sure in firings(sheet)
        if (name := rule.id.removeprefix("building.")) in rules or not rules
        for finding in judge(finder, rule, fires, sure)
    }
