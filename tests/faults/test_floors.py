"""Slabs, footings and tie beams that once had a wrong verdict, each with the value worked by hand."""

from pathlib import Path

import pytest
import yaml
from pytest import approx

import bazbin
from bazbin.engine.loading import concrete_ids
from builders import finding

INPUTS = Path(__file__).parent / "inputs"


def load(name):
    (path,) = INPUTS.glob(f"{name}*.yaml")
    return yaml.safe_load(path.read_text(encoding="utf-8"))


def verdict(name, rule, member):
    found = finding(bazbin.check(load(name)), rule, member)
    return found.status, found.value, found.limit


@pytest.mark.parametrize(
    ("name", "member", "rule", "status", "value", "limit"),
    [
        ("verdicts/f04", "Sparse", "slab.steel-min", "fail", 83.8, 450),
        ("verdicts/f04", "Sparse", "slab.spacing", "fail", 600, 350),
        ("verdicts/f04", "Sparse", "slab.flexure", "fail", 80, 6.64),  # 0.9 x 83.8 x 400 x (221 - 0.8)
        ("verdicts/f04", "Crowded", "slab.clear-spacing", "fail", 18, 32),
        ("verdicts/f05", "S", "slab.moment-transfer", "fail", 83.4, 48.4),  # 0.9 x 624 x 400 x (220 - 4.4)
        ("verdicts/f16", "Slab", "slab.cover", "pass", 19.05, 19.05),
        ("verdicts/f16", "Slab", "slab.crack-control", "pass", 304.8, 304.8),
        ("verdicts/f16", "Plate", "slab.spacing", "pass", 457.2, 457.2),
        ("verdicts/f16", "Footing", "footing.spacing", "pass", 457.2, 457.2),
        ("mabhas9-general/01", "F1", "footing.shear", "fail", 539, 488.3),  # at d = 515
        ("mabhas9-general/07", "S1", "slab.crack-control", "fail", 290, 269),
        ("mabhas9-general/12", "S1", "slab.punching", "pass", 1.604, 1.663),
        ("mabhas9-general/14", "F1", "footing.development", "pass", 525, 330),
        ("mabhas9-general/15", "S1", "slab.cover", "pass", 40, 40),
        ("mabhas9-seismic/03", "S1", "slab.drift", "fail", 0.015, 0.00886),
        ("mabhas9-seismic/03", "S2", "slab.drift", "fail", 0.015, 0.00886),
        ("mabhas9-seismic/12", "F1", "footing.concrete-min", "fail", 20, 25),
    ],
)
def test_the_right_verdict(name, member, rule, status, value, limit):
    """Where the order of the layers is not given, a failure is shown for the outer one."""
    assert verdict(name, rule, member) == (status, approx(value, rel=5e-3), approx(limit, rel=5e-3))


@pytest.mark.parametrize(
    ("name", "member", "rule", "limits"),
    [
        ("mabhas9-general/02", "T1", "footing.tie-cover", [75, 40]),
        ("mabhas9-general/02", "F1", "footing.cover", [75, 40]),
        ("mabhas9-seismic/12", "S1", "slab.concrete-min", [25, 20]),
    ],
)
def test_a_clause_with_two_readings_gives_both(name, member, rule, limits):
    found = finding(bazbin.check(load(name)), rule, member)
    assert (found.status, found.missing, [one.limit for one in found.readings]) == ("unchecked", ("reading",), limits)


@pytest.mark.parametrize("code", concrete_ids())
@pytest.mark.parametrize("name", ["verdicts/f04", "verdicts/f05"])
def test_no_pack_passes_an_unsafe_slab(name, code):
    assert "pass" not in bazbin.check(load(name), code).member_status.values()


def test_the_lower_factor_binds_only_combinations_with_earthquake():
    gravity = load("mabhas9-general/01")
    gravity["members"][0]["forces"][0]["combo"] = "1.2D+1.6L"
    assert finding(bazbin.check(gravity), "footing.shear").limit == approx(594.5, rel=1e-3)


@pytest.mark.parametrize(("stated", "status"), [(None, "unchecked"), (False, "pass"), (True, "fail")])
def test_a_footing_with_no_column_or_wall_in_the_files_is_asked_about_them(stated, status):
    alone = load("mabhas9-general/01")
    alone["members"] = [alone["members"][0] | ({} if stated is None else {"brittle_system": stated})]
    found = finding(bazbin.check(alone), "footing.shear")
    assert (found.status, found.missing) == (status, ("brittle_system",) if stated is None else ())


@pytest.mark.parametrize(("seismic", "status"), [(None, "unchecked"), (False, "pass"), (True, "fail")])
def test_drift_goes_by_the_loads_that_hold_earthquake(seismic, status):
    slabs = load("mabhas9-seismic/03")
    heavy = {"V": 420} | ({} if seismic is None else {"seismic": seismic})
    slabs["members"][0]["columns"][0]["loads"] = [heavy, {"V": 310, "seismic": True}]
    assert finding(bazbin.check(slabs), "slab.drift", "S1").status == status


def test_aci_318_14_takes_the_gravity_shear_for_drift():
    found = finding(bazbin.check(load("mabhas9-seismic/03"), "aci318-14"), "slab.drift", "S1")
    assert found.limit == approx(0.0163, rel=5e-3)


@pytest.mark.parametrize("code", concrete_ids())
def test_no_pack_passes_a_coupling_beam_twisted_beyond_its_section(code):
    assert bazbin.check(load("verdicts/f02"), code).member_status["CouplingT"] != "pass"


def test_the_section_limit_in_torsion():
    # 600e6 x 2432 / (1.7 x (308 x 908)^2) against 0.75 x 0.83 x sqrt(30)
    assert verdict("verdicts/f02", "coupling.torsion-section", "CouplingT") == (
        "fail",
        approx(10.97, rel=2e-3),
        approx(3.41, rel=2e-3),
    )
