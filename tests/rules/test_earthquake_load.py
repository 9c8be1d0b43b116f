"""The earthquake load of a model, under Standard 2800. The right values are worked in `seismic_models`."""

from dataclasses import replace

import pytest

import bazbin
from bazbin.engine.loading import load_pack
from seismic_models import (
    SITE,
    SYSTEM,
    C,
    K,
    building,
    design,
    earthquake,
    earthquakes,
    model,
    project,
    sheet_of,
    spectra,
    wall,
)
from table_builders import combo

COEFFICIENT = "seismic-coefficient"


def judged(rule, *rows, analysis="off", settings=None, **how):
    return building(project(model(*rows, **how), analysis, **settings or {}), rule).get(rule)


def test_a_right_model_passes_on_our_own_period():
    found = building(project(model(), "auto"))
    assert (found[COEFFICIENT].value, found[COEFFICIENT].limit) == pytest.approx((C, C), rel=1e-3)
    assert (found["height"].value, found["height"].limit) == pytest.approx((19.2, 35))
    mine = ("distribution", "mass-source", "eccentricity", "orthogonal", "p-delta-load", "loaded-to-roof", "height")
    assert {found[name].status for name in (COEFFICIENT, *mine, "system-no-walls")} == {"pass"}
    assert "redundancy" not in found  # regular, with two bays on each side


def test_the_designer_of_ir_frame5_is_matched(samples):
    sited = bazbin.load(samples / "etabs" / "ir_frame5_v19_kgfm.e2k", {"site": SITE, "system": "moment-frame"})
    finding, sheet = building(sited, COEFFICIENT)[COEFFICIENT], sheet_of(sited)
    assert (finding.status, finding.limit) == ("pass", pytest.approx(0.15819, rel=0.01))
    for name, designers in {"k": 1.1178, "T_drift": 1.085, "C_drift": 0.11515, "H": 15480}.items():
        assert sheet.values(name).array == pytest.approx(designers, rel=0.01)


DRIFT = earthquake("XD", "X X+ECC X-ECC", C=0.09, kind="Seismic (Drift)")
HALVED = 'LOADCASE "HX" TYPE "Linear Static" LOADPAT "EX" SF 0.5'


@pytest.mark.parametrize(
    ("rows", "status", "value"),
    [
        ([*earthquakes(C=0.12), *design()], "fail", 0.12),
        ([*earthquakes(C=0.1), *design(factor=1.4)], "pass", 0.14),
        ([*earthquakes(), *DRIFT, *design()], "pass", C),
        ([*earthquakes(), *DRIFT, *design(), *combo("Z", "Concrete", D=1.2, XD=1)], "fail", 0.09),
        ([*earthquakes(), HALVED, *design(x="HX")], "fail", C / 2),
        ([*earthquakes(), *design(y=None)], "fail", 0),
        ([*earthquakes(C=0.06), *design(), *combo("Z", "Concrete", D=1.2, EX=3, EY=3)], "fail", 0.06),
        ([*earthquakes(), *earthquake("SERVICE", "X", C=0.05)], "unchecked", None),
    ],
    ids=["low", "factored", "drift-apart", "drift-in-design", "scaled-case", "one-way", "overstrength", "unmarked"],
)
def test_which_earthquakes_count(rows, status, value):
    finding = judged(COEFFICIENT, *rows)
    assert (finding.status, finding.value) == (status, value if value is None else pytest.approx(value))
    assert finding.wants == ("design_combinations",) * (status == "unchecked")


@pytest.mark.parametrize(("used", "status"), [(0.165, "pass"), (0.15, "unchecked"), (0.13, "fail")])
def test_an_unknown_period_bounds_the_coefficient(used, status):
    """At the empirical 0.714 s, C is 0.1622."""
    finding = judged(COEFFICIENT, *earthquakes(C=used), *design(), settings={"system": SYSTEM})
    assert finding.status == status
    assert ("system.period" in finding.missing) == (status == "unchecked")


def test_a_basement_with_its_own_earthquake_adds_nothing_to_the_coefficient():
    upper = [*earthquakes(C=0.1, bottom="S1"), *earthquake("LX", "X", C=0.2, top="S1")]
    rows = [*upper, *combo("A", "Concrete", D=1.2, EX=1, LX=1), *combo("B", "Concrete", D=1.2, EY=1)]
    found = building(project(model(*rows)), COEFFICIENT, "loaded-from-base")
    assert (found[COEFFICIENT].status, found[COEFFICIENT].value) == ("fail", 0.1)
    assert found["loaded-from-base"].missing == ("system.base",)
    low = {"system": SYSTEM | {"base": "Base", "period": 1.1}}
    assert judged(COEFFICIENT, *upper, *combo("A", "Concrete", EX=1, LX=1, EY=2), settings=low).status != "pass"


def test_the_steps_of_one_pattern_do_not_act_together():
    rows = [*earthquake("E", "X Y"), *combo("A", "Concrete", D=1.2, E=1), *combo("B", "Concrete", D=1.2, E=-1)]
    assert judged("orthogonal", *rows).value == 0


@pytest.mark.parametrize("used", [0.1, C])
def test_an_unknown_fact_turns_no_verdict_round(used):
    whole = project(model(*earthquakes(C=used), *design()))
    known, settings = building(whole), whole.settings
    for part, key in (*(("site", key) for key in SITE), *(("system", key) for key in ("x", "period", "infill"))):
        less = settings.model_copy(update={part: getattr(settings, part).model_copy(update={key: None})})
        for name, finding in building(replace(whole, settings=less)).items():
            assert finding.status in ("unchecked", known[name].status if name in known else "pass"), (key, name)


def test_an_earthquake_by_another_code_is_not_judged():
    rows = [row.replace("User Coefficient", "ASCE 7-16") for row in earthquakes()]
    assert judged(COEFFICIENT, *rows, *design()).status == "unchecked"


@pytest.mark.parametrize(
    ("rule", "rows", "how", "status"),
    [
        ("distribution", [*earthquakes(k=1), *design()], {}, "fail"),
        ("distribution", [*earthquakes(C=0.1623, k=1.108), *design()], {}, "pass"),  # at the empirical period
        ("drift-coefficient", [*earthquakes(), *DRIFT, *design()], {}, "fail"),  # 0.1139 at 1.1 s
        ("loaded-to-roof", [*earthquakes(top="S5"), *design()], {"analysis": "auto"}, "fail"),
        ("loaded-to-roof", [*earthquakes(top="S5"), *design()], {}, "unchecked"),  # S6 may be a penthouse
        ("loaded-from-base", [*earthquakes(bottom="S1"), *design()], {}, "unchecked"),
        ("loaded-from-base", [*earthquakes(bottom="S1"), *design()], {"settings": {"system": {"base": "S1"}}}, "pass"),
        (
            "loaded-from-base",
            [*earthquakes(bottom="S1"), *design()],
            {"settings": {"system": {"base": "Base"}}},
            "fail",
        ),
        ("mass-source", [], {"live_mass": 0.1}, "fail"),
        ("eccentricity", [*earthquake("EX", "X X+ECC"), *earthquake("EY", "Y+ECC Y-ECC"), *design()], {}, "fail"),
        ("orthogonal", [*earthquakes(), *design(across=0)], {}, "unchecked"),
        ("p-delta-load", [], {"p_delta": (0.5, 0), "analysis": "auto"}, "fail"),
        ("system-no-walls", [*wall(), *earthquakes(), *design()], {}, "fail"),
        ("system-no-walls", [*wall(1), *earthquakes(), *design()], {}, "unchecked"),
        (
            "system-walls",
            [*wall(), *earthquakes(), *design()],
            {"settings": {"system": "dual"}},
            "fail",
        ),  # none along Y
        ("system-ductility", [], {"settings": {"system": SYSTEM | {"frames": "high"}}}, "fail"),
        ("infill", [], {"settings": {"system": "moment-frame"}}, "unchecked"),
        ("redundancy", [], {"settings": {"system": SYSTEM | {"redundancy": 1.2, "period": 1.1}}}, "fail"),
        ("vertical", [], {"settings": {"site": SITE | {"zone": 1}}}, "fail"),
        ("vertical", [*earthquakes(), *design(vertical=0.21)], {"settings": {"site": SITE | {"zone": 1}}}, "pass"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_a_fault_in_the_load(rule, rows, how, status):
    assert judged(rule, *rows, **how).status == status


def test_a_spectrum_is_scaled_to_the_static_base_shear():
    """Unscaled, at A I/Ru = 0.06, its base shear is well short: the cracked model's period is over 1.3 s."""
    rows = [*earthquakes(), *design("SX", "SY")]
    unscaled = building(project(model(*rows, *spectra(0.06)), "auto"))
    assert unscaled["spectrum-scaling"].status == "fail"
    assert {unscaled[name].status for name in ("spectrum", "spectrum-shape", "modal-mass", "eccentricity")} == {"pass"}
    scale = 0.06 * C / unscaled["spectrum-scaling"].value
    assert judged("spectrum-scaling", *rows, *spectra(scale), analysis="auto").status == "pass"


def test_a_wrong_spectrum_and_too_few_modes():
    found = building(project(model(*design("SX", "SY"), *spectra(0.06, "0 2 4 2"), modes=3), "auto"))
    assert [found[name].status for name in ("spectrum", "spectrum-shape", "modal-mass")] == [
        "fail",
        "unchecked",
        "fail",
    ]
    assert COEFFICIENT not in found


@pytest.mark.parametrize(
    ("code", "names"),
    [("2800-4", ("B", "B_drift", "B_implied", "B_point")), ("2800-5", ("Sa", "Sa_drift", "Sa_implied"))],
)
def test_the_spectrum_is_one_formula_at_each_of_its_periods(code, names):
    def form(node):
        return (
            "T"
            if node.text in ("T", "T_drift", "T_implied", "T_point")
            else (node.op, node.text, node.number, *map(form, node.args))
        )

    formulas = load_pack(code).chapters["building"].formulas
    assert len({form(formulas[name].formula) for name in names}) == 1


def test_the_exponent_of_the_model_is_the_worked_one():
    assert judged("distribution").limit == pytest.approx(0.995 * K, rel=1e-3)
