"""The model's settings end to end."""

import pytest

import bazbin
from bazbin.facts.analysis.settings import FAMILIES, code_family, code_year
from builders import beam, finding, project

CASES = {"D": "dead", "SD": "dead", "L": "live", "EX": "seismic", "EY": "seismic"}
WAYS = {"EX": {"direction": "x"}, "EY": {"direction": "y"}}
FRAME = """PROGRAM "ETABS" VERSION "19.1.0"
UNITS "N" "MM" "C"
STORY "S1" HEIGHT 3000
STORY "Base" ELEV 0
MATERIAL "C" TYPE "Concrete" FC 30
FRAMESECTION "B40" MATERIAL "C" SHAPE "Concrete Rectangular" D 500 B 400
FRAMESECTION "B40" I3MOD 0.35
FRAMESECTION "C50" MATERIAL "C" SHAPE "Concrete Rectangular" D 500 B 500
POINT "1" 0 0
POINT "2" 5000 0
POINT "3" 10000 0
LINE "C1" COLUMN "1" "1" 1
LINE "C2" COLUMN "2" "2" 1
LINE "B1" BEAM "1" "2" 0
LINE "B2" BEAM "2" "3" 0
LINEASSIGN "C1" "S1" SECTION "C50" PROPMODI33 0.7
LINEASSIGN "C2" "S1" SECTION "C50" PROPMODI33 0.7
LINEASSIGN "B1" "S1" SECTION "B40"
LINEASSIGN "B2" "S1" SECTION "B40" PROPMODI33 0.35
CONCRETEPREFERENCE CODE "ACI 318-19" PHISHEARTORSION 0.85
CONCRETEDATA "C1" "S1" TYPE "INTERMEDIATE"
END
"""


def sums(dead=1.2, light=0.9, live=1.0, quake=1.0, signs=(1, -1), ways=("EX", "EY")):
    found = [{"D": 1.4, "SD": 1.4}, {"D": 1.2, "SD": 1.2, "L": 1.6}]
    for way in ways:
        for sign in signs:
            lateral = {"EX": 0.3, "EY": 0.3, way: sign * quake}
            found += [{"D": dead, "SD": dead, "L": live, **lateral}, {"D": light, "SD": light, **lateral}]
    return {f"U{i}": {"factors": factors, "design": True} for i, factors in enumerate(found)}


def covered(combinations, cases=CASES, **keys):
    model = {"id": "M", "kind": "model", "lateral_cases": WAYS} | keys
    return finding(bazbin.check(project(model, load_cases=cases, combinations=combinations)), "model.combinations")


@pytest.mark.parametrize(
    ("changes", "status", "where"),
    [
        ({}, "pass", None),
        ({"dead": 1.41, "light": 0.69, "quake": 1.2}, "pass", None),  # vertical earthquake and redundancy
        ({"light": 1.0}, "fail", "0.9D±E"),
        ({"dead": 1.0}, "fail", "1.2D±E+L"),
        ({"live": 0.4}, "fail", "1.2D±E+L"),
        ({"live": 0.5}, "unchecked", "1.2D±E+L"),
        ({"quake": 0.7}, "fail", "1.2D±E+L; 0.9D±E"),
        ({"signs": (1,)}, "fail", "1.2D±E+L; 0.9D±E"),
        ({"ways": ("EX",)}, "fail", "1.2D±E+L; 0.9D±E"),
    ],
)
def test_what_covers_a_combination(changes, status, where):
    found = covered(sums(**changes))
    assert (found.status, found.place.combo or None) == (status, where)
    assert (found.value, found.limit, found.ratio) == (None, None, None)


def test_a_heavy_seismic_combination_does_not_stand_for_dead_load_alone():
    combinations = sums(dead=1.41)
    del combinations["U0"]
    assert covered(combinations).where == "These combinations are not in the model: 1.4D"


def test_half_the_live_load_needs_the_cases_to_be_declared_light():
    assert covered(sums(live=0.5)).missing == ("light_live",)
    assert covered(sums(live=0.5), light_live=["L"]).status == "pass"
    assert covered(sums(live=0.5), light_live=[]).status == "fail"


def test_a_spectrum_holds_both_senses():
    spectra = {name: way | {"spectrum": True} for name, way in WAYS.items()}
    assert covered(sums(signs=(1,)), lateral_cases=spectra).status == "pass"


def test_nested_combinations_and_envelopes_are_opened():
    inner = {"G": {"factors": {"D": 1, "SD": 1}}, "-X": {"factors": {"EX": -1}}, "-Y": {"factors": {"EY": -1}}}
    inner["E"] = {"factors": {"EX": 1, "EY": 1, "-X": 1, "-Y": 1}, "envelope": True}
    outer = [{"G": 1.4}, {"G": 1.2, "L": 1.6}, {"G": 1.2, "L": 1, "E": 1}, {"G": 0.9, "E": 1}]
    inner |= {f"U{i}": {"factors": factors} for i, factors in enumerate(outer)}
    top = {"ALL": {"factors": {f"U{i}": 1 for i in range(4)}, "envelope": True, "design": True}}
    assert covered(inner | top).status == "pass"
    assert covered(inner).wants == ("design_combinations",)


@pytest.mark.parametrize(
    ("extra", "cases"),
    [
        ({"X": {"factors": {"X": 1}, "design": True}}, CASES),
        ({"X": {"factors": {"nowhere": 1}, "design": True}}, CASES),
        ({}, CASES | {"EX": "other", "EY": "other"}),
        ({}, CASES | {"left out": "dead"}),
    ],
)
def test_cases_in_doubt_leave_it_unchecked(extra, cases):
    found = covered(sums() | extra, cases)
    assert (found.status, found.wants) == ("unchecked", ("case_types",))


def test_a_project_file_has_no_model_unless_it_declares_one():
    assert not [found for found in bazbin.check(project(beam())).findings if found.rule.startswith("model.")]
    declared = bazbin.check(project(beam(), {"id": "M", "kind": "model"}))
    assert {found.status for found in declared.findings if found.member == "M"} == {"unchecked"}


@pytest.mark.parametrize(("column", "status"), [(0.5, "pass"), (0.7, "unchecked")])
def test_half_stiffness_is_a_set_of_its_own(column, status):
    stiffness = [{"of": "beam", "modifier": 0.5}, {"of": "column", "modifier": column}]
    result = bazbin.check(project({"id": "M", "kind": "model", "stiffness": stiffness}))
    assert finding(result, "model.beam-stiffness-max").status == status


def test_an_etabs_model_names_what_is_wrong(tmp_path):
    (tmp_path / "a.e2k").write_text(FRAME)
    result = bazbin.check(bazbin.load(tmp_path / "a.e2k", ductility="high"))
    found = {f.rule[6:]: (f.status, f.where) for f in result.findings if f.member == "Model"}
    assert found["beam-stiffness-min"] == ("fail", "0.1225 Ig: S1/B2")  # 0.35 twice
    assert found["column-stiffness-max"] == ("fail", "1 Ig: C50")  # I22 was forgotten
    assert found["phi-shear"] == ("fail", "frame design, ACI 318-19")
    assert found["framing-type"] == ("fail", "designed as intermediate, S1/C1")
    assert found["design-code"][0] == "pass"
    assert finding(bazbin.check(tmp_path / "a.e2k", "aci318-14"), "model.design-code").status == "fail"


@pytest.mark.parametrize(
    ("name", "family", "year"),
    [
        ("ACI 318-05/IBC 2003", "aci318", 2005),
        ("ACI 318M-99", "aci318", 1999),
        ("NZS 3101:2006", "nzs3101", 2006),
        ("CSA A23.3-14", "csaa233", 2014),
        ("Mexican RCDF", "other", None),
    ],
)
def test_names_of_design_codes(name, family, year):
    assert (FAMILIES[code_family(name)], code_year(name)) == (family, year)


@pytest.mark.parametrize("name", ["ir_frame4_v19_kgfm", "ir_frame5_v19_kgfm"])
def test_the_combinations_of_iranian_models_cover_the_codes(samples, name):
    """Both halve a light live load. The second has no snow combination, and types its roof load as live."""
    result = bazbin.check(samples / "etabs" / f"{name}.e2k", analysis="off")
    assert finding(result, "model.combinations").status == "pass"
    assert finding(result, "model.half-live-reduced").missing == ("live_reduced",)


def test_which_way_the_cases_of_an_etabs_model_push(tmp_path):
    loads = """SEISMIC "EX" "User Coefficient" DIR "X X+ECC" SHEARCOEFF 0.1
SEISMIC "EY" "User Coefficient" DIR "Y" SHEARCOEFF 0.1
SEISMIC "BACK" "User Coefficient" DIR "Y" SHEARCOEFF -0.1
LOADCASE "MIX" TYPE "Linear Static" LOADPAT "EX" SF -0.3 LOADPAT "EY" SF 1
LOADCASE "-EX" TYPE "Linear Static" LOADPAT "EX" SF -1
LOADCASE "SX" TYPE "Response Spectrum" ACCEL "U1" FUNC "F" SF 9810
END"""
    (tmp_path / "a.e2k").write_text(FRAME.replace("END", loads))
    cases = bazbin.load(tmp_path / "a.e2k").by_id["Model"].lateral_cases
    ways = {name: (case.direction, case.spectrum) for name, case in cases.items()}
    assert ways == {"EX": ("x", False), "EY": ("y", False), "MIX": ("y", False), "SX": ("x", True)}
