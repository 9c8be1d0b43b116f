"""Live load on alternate spans: it may stop a pass on our own forces, and never fails a beam."""

import numpy as np
import pytest
from pytest import approx

import bazbin
from bazbin.engine.checking import check_project
from bazbin.engine.combining import load_members
from bazbin.engine.library import Library
from bazbin.readers.files import Upload

SPAN, DEAD, LIVE = 6.0, 5.0, 30.0  # m and kN/m


def model(loaded=range(5)):
    """Five equal spans on narrow pins. The middle one is drawn backwards."""
    rows = [
        'PROGRAM "ETABS" VERSION "19.1.0"',
        'UNITS "KN" "M" "C"',
        'STORY "S1" HEIGHT 3',
        'STORY "Base" ELEV 0',
        'MATERIAL "C" TYPE "Concrete" WEIGHTPERVOLUME 0',
        'MATERIAL "C" SYMTYPE "Isotropic" E 25e6 U 0.2 FC 25000',
        'FRAMESECTION "R" MATERIAL "C" SHAPE "Concrete Rectangular" D 0.5 B 0.3',
        'FRAMESECTION "P" MATERIAL "C" SHAPE "Concrete Rectangular" D 0.1 B 0.3 AMOD 100',
        *(f'POINT "{i}" {SPAN * i} 0' for i in range(6)),
        *(f'LINE "C{i}" COLUMN "{i}" "{i}" 1' for i in range(6)),
        *(f'LINE "B{i}" BEAM "{i + (i == 2)}" "{i + (i != 2)}" 0' for i in range(5)),
        *(f'POINTASSIGN "{i}" "Base" RESTRAINT "UX UY UZ RX RY RZ"' for i in range(6)),
        *(f'LINEASSIGN "C{i}" "S1" SECTION "P" RELEASE "M3J"' for i in range(6)),
        *(f'LINEASSIGN "B{i}" "S1" SECTION "R"' for i in range(5)),
        'LOADPATTERN "D" TYPE "Dead" SELFWEIGHT 1',
        'LOADPATTERN "L" TYPE "Live" SELFWEIGHT 0',
        *(f'LINELOAD "B{i}" "S1" TYPE "UNIFF" DIR "GRAV" LC "D" FVAL {DEAD}' for i in range(5)),
        *(f'LINELOAD "B{i}" "S1" TYPE "UNIFF" DIR "GRAV" LC "L" FVAL {LIVE}' for i in loaded),
        *(f'LOADCASE "{name}" TYPE "Linear Static" LOADPAT "{name}" SF 1' for name in "DL"),
        'COMBO "U" TYPE "Linear Add" LOADCASE "D" SF 1.2 LOADCASE "L" SF 1.6',
    ]
    return Upload("m.e2k", "\n".join([*rows, "END", ""]).encode())


def rows(project, name, combo):
    forces = load_members(project, Library(()).for_project(project, None), own_combinations=False).project.forces
    own = (forces.member == forces.ids.index(name)) & (forces.combo == forces.combos.index(combo))
    return forces.position[own], forces.values[own, 5], forces.values[own, 1]


@pytest.mark.parametrize("span", [0, 1, 2])
def test_the_bound_covers_an_analysis_of_alternate_spans(span):
    project, name = bazbin.load(model()), f"S1/B{span}"
    at, moment, shear = rows(project, name, "1.2D+1.6L [PL]")
    real = rows(bazbin.load(model(range(span % 2, 5, 2))), name, "U")[1].max()
    assert 0.98 * real <= moment.max() <= 1.15 * real
    assert rows(project, name, "U")[1].max() < 0.85 * real
    slope = np.diff(moment) / np.diff(at) / project.by_id[name].clear_span  # the shear belongs to the moment
    assert -slope[0] == approx(shear[:2].mean(), rel=0.02)


@pytest.mark.parametrize(
    ("bottom", "status", "wants"),
    # All spans loaded give 0.046 w l² = 89 kN·m; alternate ones, 158. 2T16 carry 61, 3T18 113 and 4T22 212.
    [("2T16", "fail", ()), ("3T18", "unchecked", ("live_patterns",)), ("4T22", "pass", ())],
)
def test_it_stops_a_pass_and_fails_nothing(bottom, status, wants):
    bars = {"id": "S1/B2", "kind": "beam", "top": "4T22", "bottom": bottom, "stirrups": "2T10@100", "cover": 40}
    project = bazbin.load(model(), {"format": 1, "ductility": "low", "members": [bars | {"fy": 400, "fyt": 400}]})
    findings = check_project(project, Library(()).for_project(project.under("none"), None)).findings
    (found,) = (one for one in findings if (one.member, one.rule) == ("S1/B2", "beam.flexure"))
    assert (found.status, found.wants) == (status, wants)
