"""The loads, weights and diaphragms of a two-storey, one-bay model. Its units are kN and m."""

import pytest

import bazbin
from builders import finding

GOOD = {
    "concrete": "WEIGHTPERVOLUME 25 E 25000000",
    "beams": "",
    "columns": "",
    "floor": 'SECTION "SLAB" DIAPH "D1"',
    "S1": {"D": 2, "L": 2, "LPART": 1},
    "S2": {"D": 3, "LR": 1.5, "S": 1.5},
    "live": "Live",
    "roof": "Roof Live",
    "half": 1,
    "more": "",
}


def text(**changes):
    """Its combinations hold the roof's live load, and snow only beside the earthquake."""
    own = GOOD | changes
    kinds = {"D": "Dead", "L": own["live"], "LPART": "Live", "LR": own["roof"], "S": "Snow", "UNUSED": "Live"}
    lines = [
        'PROGRAM "ETABS" VERSION "19.1.0"', 'UNITS "KN" "M" "C"', 'STORY "S2" HEIGHT 3', 'STORY "S1" HEIGHT 3',
        'STORY "Base" ELEV 0', 'DIAPHRAGM "D1" TYPE RIGID', f'MATERIAL "C" TYPE "Concrete" {own["concrete"]} FC 25000',
        'FRAMESECTION "B" MATERIAL "C" SHAPE "Concrete Rectangular" D 0.5 B 0.4',
        'FRAMESECTION "C" MATERIAL "C" SHAPE "Concrete Rectangular" D 0.5 B 0.5',
        'SHELLPROP "SLAB" PROPTYPE "Slab" MATERIAL "C" MODELINGTYPE "Membrane" SLABTYPE "Slab" SLABTHICKNESS 0.2',
        'POINT "1" 0 0', 'POINT "2" 5 0', 'POINT "3" 5 5', 'POINT "4" 0 5', 'AREA "F1" FLOOR 4 "1" "2" "3" "4" 0 0 0 0',
        'AREA "A1" AREA 4 "1" "2" "3" "4" 0 0 0 0', f'AREAASSIGN "F1" "S1" {own["floor"]}',
        'AREAASSIGN "F1" "S2" SECTION "SLAB" DIAPH "D1"', own["more"],
    ]  # fmt: skip
    for i in range(1, 5):
        lines += [f'LINE "C{i}" COLUMN "{i}" "{i}" 1', f'LINE "B{i}" BEAM "{i}" "{i % 4 + 1}" 0']
        lines += [f'POINTASSIGN "{i}" "Base" RESTRAINT "UX UY UZ RX RY RZ"']
        for story in ("S1", "S2"):
            lines += [f'LINEASSIGN "C{i}" "{story}" SECTION "C" {own["columns"]}']
            lines += [f'LINEASSIGN "B{i}" "{story}" SECTION "B" {own["beams"]}']
    for name, kind in (kinds | {"EX": "Seismic", "EY": "Seismic"}).items():
        lines += [f'LOADPATTERN "{name}" TYPE "{kind}" SELFWEIGHT {int(name == "D")}']
        lines += [f'LOADCASE "{name}" TYPE "Linear Static" LOADPAT "{name}" SF 1']
    lines += [f'SEISMIC "E{way}" "User Coefficient" DIR "{way}" SHEARCOEFF 0.1' for way in "XY"]
    for story in ("S1", "S2"):
        lines += [f'AREALOAD "F1" "{story}" TYPE "UNIFF" DIR "GRAV" LC "{k}" FVAL {v}' for k, v in own[story].items()]
    beside = {"D": 1.2, "L": own["half"], "LPART": 1}
    sums = [{"D": 1.4}, {"D": 1.2, "L": 1.6, "LPART": 1.6, "LR": 0.5}, beside | {"LR": 1.6}]
    sums += [one | {way: k} for one in (beside | {"S": 0.2}, {"D": 0.9}) for way in ("EX", "EY") for k in (1, -1)]
    for i, one in enumerate(sums):
        lines += [f'COMBO "U{i}" TYPE "Linear Add"', f'COMBO "U{i}" DESIGN "Concrete" COMBOTYPE "Strength"']
        lines += [f'COMBO "U{i}" LOADCASE "{case}" SF {k}' for case, k in one.items()]
    return "\n".join([*lines, "END"])


@pytest.fixture
def check(tmp_path):
    def run(keys=None, code=None, **changes):
        (tmp_path / "a.e2k").write_text(text(**changes))
        stated = {"format": 1, "members": [{"id": "Model", **(keys or {})}]}
        return bazbin.check(bazbin.load(tmp_path / "a.e2k", stated, analysis="off"), code)

    return run


def test_a_sound_model_passes_once_its_use_is_stated(check):
    names = "floor-load live-load-least live-load partition-load modulus-max modulus-min unit-weight weight-modifier"
    rules = [f"model.{name}" for name in (*names.split(), "torsion-modifier", "diaphragm", "combinations")]
    result = check({"use": "مسکونی"})
    assert {finding(result, rule).status for rule in rules} == {"pass"}
    assert finding(check(), "model.live-load").missing == ("use",)


@pytest.mark.parametrize("code", ["mabhas9-1399", "aci318-19", "aci318-14"])
def test_snow_is_covered_by_a_roof_load_that_is_no_lighter(check, code):
    assert finding(check(code=code), "model.combinations").status == "pass"
    found = finding(check(code=code, S2={"D": 3, "LR": 1.5, "S": 2}), "model.combinations")
    assert (found.status, found.ratio) == ("fail", None)
    assert found.place.text("fa") == "ترکیب‌های زیر در مدل نیست: 1.2D+1.6L+0.5S; 1.2D+1.6S+L"


@pytest.mark.parametrize(
    ("changes", "status"),
    [
        ({"roof": "Live"}, "pass"),
        ({"roof": "Live", "S2": {"D": 3, "LR": 5}}, "unchecked"),  # a roof garden is no roof load
        ({"S1": {"D": 2, "L": 2, "S": 1}}, "fail"),  # the snow lies where the roof load does not
        ({"half": 0.5}, "pass"),
        ({"half": 0.5, "S1": {"D": 2, "L": 4.9}}, "unchecked"),  # 500 kgf/m²
        ({"half": 0.5, "S1": {"D": 2, "L": 6}}, "fail"),
        ({"half": 0.5, "more": 'LINELOAD "B1" "S1" TYPE "UNIFF" DIR "GRAV" LC "L" FVAL 8'}, "unchecked"),
        ({"more": 'AREALOAD "F1" "S2" TYPE "NONUNIF" DIR "GRAV" LC "S" A 1'}, "fail"),  # its size is unread
    ],
)
def test_combinations_by_their_effect(check, changes, status):
    assert finding(check(**changes), "model.combinations").status == status


@pytest.mark.parametrize(
    ("keys", "live", "statuses"),
    [
        ({}, "Live", ("unchecked", "pass")),
        ({"use": "office"}, "Reducible Live", ("pass", "unchecked")),
        ({"use": "parking", "live_reduced": True}, "Reducible Live", ("fail", "fail")),
        ({"light_live": ["L"], "live_reduced": False}, "Reducible Live", ("pass", "pass")),
    ],
)
def test_the_conditions_of_the_half_factor(check, keys, live, statuses):
    result = check(keys, half=0.5, live=live)
    assert tuple(finding(result, f"model.half-live-{name}").status for name in ("use", "reduced")) == statuses


ON_BEAM = 'LINELOAD "B1" "S1" TYPE "UNIFF" DIR "GRAV" LC "L" FVAL 8'
ON_NULL_AREA = 'AREAASSIGN "A1" "S1" SECTION "None"\nAREALOAD "A1" "S1" TYPE "UNIFF" DIR "GRAV" LC "L" FVAL 2'


@pytest.mark.parametrize(
    ("rule", "changes", "status"),
    [
        ("live-load-least", {"S1": {"D": 2, "L": 1, "LPART": 1}}, "fail"),
        ("live-load-least", {"S1": {"D": 2}, "more": ON_BEAM}, "unchecked"),
        ("live-load-least", {"S1": {"D": 2}, "more": ON_NULL_AREA}, "pass"),
        ("partition-load", {"S1": {"D": 2, "L": 2, "LPART": 0.3}}, "fail"),
        ("floor-load", {"S1": {"L": 2}}, "unchecked"),
        ("floor-load", {"S1": {"L": 2}, "floor": 'SECTION "None"'}, "fail"),
        ("diaphragm", {"floor": 'SECTION "SLAB"'}, "unchecked"),
        ("diaphragm", {"floor": 'SECTION "None"'}, "fail"),
        ("modulus-max", {"concrete": "WEIGHTPERVOLUME 25 E 35000000"}, "fail"),  # 0.043 × 2549^1.5 × 5 = 27670
        ("modulus-min", {"concrete": "WEIGHTPERVOLUME 25 E 2500000"}, "fail"),
        ("unit-weight", {"concrete": "WEIGHTPERVOLUME 2.5 E 25000000"}, "fail"),
        ("weight-modifier", {"beams": "PROPMODW 0.8"}, "pass"),  # 200 of 500 mm, over half the width
        ("weight-modifier", {"beams": "PROPMODW 0.75"}, "unchecked"),
        ("weight-modifier", {"beams": "PROPMODW 0.35"}, "fail"),
        ("weight-modifier", {"columns": "PROPMODW 0.7"}, "fail"),
        ("torsion-modifier", {"beams": "PROPMODT 0.15"}, "unchecked"),
    ],
)
def test_what_is_wrong_is_found(check, rule, changes, status):
    assert finding(check({"use": "residential"}, **changes), f"model.{rule}").status == status


def test_a_use_by_storey_and_a_misspelt_one(check):
    found = finding(check({"use": {"default": "residential", "S1": "parking"}}), "model.live-load")
    assert (found.status, found.where, found.value, found.limit) == ("fail", "S1", 2, pytest.approx(2.94))
    assert finding(check({"use": {"default": "residential", "s1": "parking"}}), "model.live-load").missing == ("use",)
