"""Models whose loads only look right, and the vertical earthquake and redundancy, on `seismic_models`' building."""

import re
from dataclasses import replace
from functools import cache
from itertools import product

import pytest

import bazbin
from bazbin.engine.checking import check_project
from bazbin.engine.library import Library
from seismic_models import SITE, SYSTEM, building, design, earthquake, earthquakes, model, project, sheet_of, spectra
from table_builders import combo

RIGHT = [*earthquakes(), *design(), *combo("G0", "Concrete", D=1.4)]
STOREYS = [f"S{n}" for n in range(1, 7)]


def edited(upload, old, new):
    text, count = re.subn(old, new, upload.data.decode())
    assert count
    return upload._replace(data=text.encode())


def judged(rule, upload, analysis="off", **settings):
    return building(project(upload, analysis, **settings), rule).get(rule)


@cache
def model_rules():
    whole = Library().for_project(project(model(), seismic_code="none"), None)
    return replace(whole, rules=tuple(r for r in whole.rules if r.id in ("model.combinations", "model.self-weight")))


def of_model(upload):
    return {
        one.rule: one.status for one in check_project(project(upload), model_rules()).findings if one.member == "Model"
    }


def pattern(name, kind, kpa, *, case=True):
    floors = product(("F00", "F01", "F10", "F11"), STOREYS)
    return [
        f'LOADPATTERN "{name}" TYPE "{kind}" SELFWEIGHT 0',
        *[f'LOADCASE "{name}" TYPE "Linear Static" LOADPAT "{name}" SF 1'] * case,
        *(f'AREALOAD "{floor}" "{s}" TYPE "UNIFF" DIR "GRAV" LC "{name}" FVAL {kpa}' for floor, s in floors),
    ]


def test_the_members_own_weight_is_in_the_dead_load_and_the_mass():
    light = edited(model(*RIGHT), "SELFWEIGHT 1", "SELFWEIGHT 0")
    assert [of_model(one)["model.self-weight"] for one in (model(*RIGHT), light)] == ["pass", "fail"]
    assert judged("mass-source", light).status == "fail"


@pytest.mark.parametrize(("kind", "status"), [("Super Dead", "unchecked"), ("Live", "unchecked"), (None, "pass")])
def test_a_load_that_no_case_applies_is_in_no_combination(kind, status):
    stray = pattern("W", kind, 2, case=False) if kind else []
    assert of_model(model(*RIGHT, *stray))["model.combinations"] == status


def test_a_roof_live_load_on_every_floor_is_live_load():
    assert judged("mass-source", edited(model(*RIGHT, live_mass=0), '"Live"', '"Roof Live"')).status == "fail"


@pytest.mark.parametrize("rows", [pattern("W", "Other", 4), [*pattern("W", "Other", -2), 'MASSSOURCELOAD "M" "W" 1']])
def test_an_untyped_weight_outside_the_mass_or_a_negative_one_in_it(rows):
    assert judged("mass-source", model(*RIGHT, *rows), "auto").status == "unchecked"


def test_a_fraction_of_an_eccentric_case_is_no_eccentricity():
    tokens = [
        row
        for i, (case, sign, dead) in enumerate(product(("PX", "PY"), (0.1, -0.1), (1.2, 0.9)))
        for row in combo(f"T{i}", "Concrete", D=dead, **{case: sign})
    ]
    cases = [*earthquake("EX", "X"), *earthquake("EY", "Y")]
    cases += [*earthquake("PX", "X+ECC X-ECC"), *earthquake("PY", "Y+ECC Y-ECC")]
    assert judged("eccentricity", model(*cases, *design(), *tokens)).status == "fail"


def test_with_no_diaphragm_no_eccentricity_is_applied():
    found = judged("eccentricity", edited(model(), ' DIAPH "D1"', ""))
    assert (found.status, found.wants) == ("unchecked", ("diaphragms",))


@pytest.mark.parametrize(
    ("factor", "dead", "whole"), [(1, (1.2, 0.9), True), (0.1, (1.2, 0.9), False), (1, (0,), False)]
)
def test_a_token_spectrum_is_no_dynamic_analysis(factor, dead, whole):
    sums = enumerate(product(("SX", "SY"), dead))
    rows = [row for i, (case, D) in sums for row in combo(f"T{i}", "Concrete", D=D, **{case: factor})]
    found = sheet_of(project(model(*RIGHT, *spectra(0.1), *rows))).values("spectrum_throughout").array
    assert (found == 1).tolist() == [whole, whole]


def test_a_raised_base_needs_basement_walls():
    rows, stated = [*earthquakes(bottom="S1"), *design()], SYSTEM | {"base": "S1"}
    walls = [f'AREA "W{end}" PANEL 4 "00" "{end}" "{end}" "00" 1 1 0 0' for end in ("20", "02")]
    walls += [f'AREAASSIGN "W{end}" "S1" SECTION "W"' for end in ("20", "02")]
    assert [judged("base", model(*rows, *own), system=stated).status for own in ([], walls)] == ["unchecked", "pass"]


@pytest.mark.parametrize("settings", [{"seismic_code": "none"}, {"code": "aci318-19"}])
def test_a_result_with_no_seismic_code_says_so(settings):
    loaded = project(model(), **settings)
    result = check_project(loaded, replace(Library().for_project(loaded, None), rules=()))
    assert "seismic.not_checked" in {note.message.key for note in result.project.assumptions}


def balcony(vertical, *, beams):
    """2 m deep, with 3.75 + 2 kPa of dead load and 1 kPa of live: 0.18 (D + L) is 1.215 kPa."""
    rows = ['POINT "a" 0 -2', 'POINT "b" 5 -2', 'AREA "BAL" FLOOR 4 "a" "b" "10" "00" 0 0 0 0']
    rows += ['AREAASSIGN "BAL" "S2" SECTION "S" DIAPH "D1"', 'LOADPATTERN "QZ" TYPE "Other" SELFWEIGHT 0']
    rows += ['LOADCASE "QZ" TYPE "Linear Static" LOADPAT "QZ" SF 1']
    loads = {"D": 2, "L": 1, "QZ": vertical}
    rows += [f'AREALOAD "BAL" "S2" TYPE "UNIFF" DIR "GRAV" LC "{name}" FVAL {kpa}' for name, kpa in loads.items()]
    for name, one, other in (("KA", "00", "a"), ("KB", "10", "b"), ("KC", "a", "b"))[: 3 * beams]:
        rows += [f'LINE "{name}" BEAM "{one}" "{other}" 0', f'LINEASSIGN "{name}" "S2" SECTION "BEAM"']
    rows += [f'COMBO "U{i}" LOADCASE "QZ" SF {-1 if i % 2 else 1}' for i in range(16)]
    return model(*RIGHT, *rows)


@pytest.mark.parametrize(("vertical", "status"), [(1.22, "pass"), (1.04, "unchecked"), (0, "fail")])
def test_the_vertical_earthquake_on_a_balcony(vertical, status):
    """With none, 1.2 D + 1.6 L still adds 0.6 kPa to 1.2 D + L."""
    found = judged("vertical-members", balcony(vertical, beams=False))
    assert found.status == status
    assert status == "unchecked" or found.value == pytest.approx(max(vertical, 0.6) / 5.75)


def test_a_cantilever_beam_carries_its_own_weight_too():
    found = judged("vertical-members", balcony(1.22, beams=True), "auto")
    assert (found.status, found.where[:4]) == ("fail", "S2/K")


def narrow():
    """One bay wide, so that the count of bays does not settle its redundancy."""
    upload = edited(model(*RIGHT), r'(LINEASSIGN "(C.2|X.2|Y.1)"|AREA(ASSIGN|LOAD) "F.1"|POINTASSIGN ".2") .*\n', "")
    bars = {"top": "3T20", "bottom": "3T20", "stirrups": "2T10@100", "cover": 40, "fy": 400, "fyt": 400}
    beams = ("X00", "X10", "X01", "X11", "Y00", "Y10", "Y20")
    return upload, [{"id": f"{s}/{name}", **bars} for s in STOREYS for name in beams]


def test_redundancy_is_found_from_the_bars_and_the_weakened_models():
    """Along X one of four like beams is a quarter of the strength. Along Y one of three is too near a third."""
    upload, members = narrow()
    sheet = sheet_of(project(upload, "auto", members=members))
    assert sheet.values("strength_lost_most").array == pytest.approx([1.05 / 4, 1.05 / 3], rel=0.01)
    assert sheet.values("redundant").array.tolist() == [1, 0]


def test_the_uses_in_one_line():
    stated = {"format": 1, "site": SITE, "members": [{"id": "Model", "use": "مسکونی، S1: parking; S2/F00: پله"}]}
    uses = bazbin.load(model(), stated, analysis="off").by_id["Model"].use
    assert uses == {"default": "residential", "S1": "parking", "S2/F00": "stair"}


@pytest.mark.parametrize("lang", ["en", "fa"])
def test_the_workbook_keeps_the_models_keys(tmp_path, lang):
    keys = {"use": {"default": "office", "S1": "parking"}, "live_reduced": False, "light_partitions": True}
    stated = project(model(), members=[{"id": "Model", **keys}])
    path = bazbin.write_schedule(stated, tmp_path / "bars.xlsx", lang)
    read = bazbin.load(model(), path, analysis="off").by_id["Model"]
    assert {key: getattr(read, key) for key in keys} == keys


def test_a_building_with_two_short_walls_each_way_is_not_redundant():
    """Each is half of its storey's strength, and shorter than the storey is high."""
    places = {"10": (3, 0), "12": (7, 10), "01": (0, 7), "21": (10, 3)}  # from a column to a point
    rows, members = [], []
    bars = {"vertical": "2T14@200", "horizontal": "2T12@200", "boundary": "none", "cover": 40, "fy": 400, "fyt": 400}
    for name, (x, y) in places.items():
        end = f"p{name}"
        rows += [f'POINT "{end}" {x} {y}', f'POINTASSIGN "{end}" "Base" RESTRAINT "UX UY UZ RX RY RZ"']
        rows.append(f'AREA "W{name}" PANEL 4 "{name}" "{end}" "{end}" "{name}" 1 1 0 0')
        rows += [f'AREAASSIGN "W{name}" "{s}" SECTION "W" PIER "P{name}"' for s in STOREYS]
        members += [{"id": f"{s}/P{name}", **bars} for s in STOREYS]
    upload = model(*earthquakes(C=0.165), *design(), *rows)
    found = judged("redundancy", upload, "auto", members=members, system="building-frame")
    assert (found.status, found.limit) == ("fail", pytest.approx(0.99 * 1.2 * 0.165))
