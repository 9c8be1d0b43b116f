"""The storey checks of Standard 2800 on a shear building, whose results are worked by hand."""

from dataclasses import replace
from functools import cache

import numpy as np
import pytest

import bazbin
from bazbin.analysis import analyse
from bazbin.engine.checking import check_project
from bazbin.engine.expression import Node
from bazbin.engine.library import Library
from bazbin.facts.storey.dual import Companion, frames_alone, walls_alone
from bazbin.model.building import Stiffness
from shear_building import SITE, WEIGHT, C, model, shears, stiffness, tables

DRIFTS = shears() / (4 * stiffness()) / 3000
STIFF_SIDE = (("C60", "C40", "C40", "C60"),) * 4
OURS = (
    "storey.", "building.analysis-method", "building.overturning", "building.separation", "building.dual-",
    "building.extreme-torsion",
)  # fmt: skip


@cache
def pack():
    """Without the other rules, which would take most of the time."""
    whole = Library().for_project(bazbin.load(model(), SITE, analysis="off"), None)
    strength = (
        "beam.flexure",
        "beam.shear",
        "column.axial-flexure",
        "column.shear",
        "wall.axial-flexure",
        "wall.shear",
    )
    return (
        whole,
        tuple(r for r in whole.rules if r.id.startswith(OURS)),
        tuple(r for r in whole.rules if r.id in strength),
    )


@cache
def part(*, members):
    whole, ours, strength = pack()
    return replace(whole, rules=ours + strength * members)


def check(*inputs, members=False, **how):
    return check_project(bazbin.load(*inputs, **how), part(members=members))


def finding(result, member, rule):
    return next((one for one in result.findings if (one.member, one.rule) == (member, rule)), None)


def values(result, name, kind="storey"):
    return result.sheets[kind].values(name).array


def classes(result, *names):
    return [result.sheets["building"].settled(Node("name", text=name)).array[0] for name in names]


@pytest.fixture(scope="module")
def plain():
    """Its own cases are a tenth of the code's."""
    return check(model(coefficient=C / 10), SITE)


def test_drift_is_that_of_the_codes_load_and_not_of_the_models_light_case(plain):
    found = [finding(plain, f"S{i}/Storey", "storey.drift") for i in (1, 2, 3)]
    assert [one.value for one in found] == pytest.approx(4.5 * DRIFTS, rel=0.005)
    assert {(one.status, one.limit) for one in found} == {("pass", 0.025)}


def test_torsion_stability_and_regularity_of_a_symmetric_building(plain):
    # The twist of an eccentricity e at the edge b is e b / (a² + b²) of the sway.
    assert values(plain, "drift_torsion")[:2] == pytest.approx([1 + 0.3 * 3 / 25, 1 + 0.4 * 4 / 25], rel=1e-3)
    assert values(plain, "theta")[0] == pytest.approx(1.2 * 3 * WEIGHT / (4 * stiffness() * 3000), rel=0.005)
    assert classes(plain, "irregular", "needs_dynamic", "eccentric") == [0, 0, 0]
    assert {one.status for one in plain.findings if one.member.endswith("/Storey")} == {"pass"}


def test_the_period_model_takes_whole_columns(plain):
    # Three equal masses on three equal springs: ω = 2 sin(π/14) √(k/m).
    omega = 2 * np.sin(np.pi / 14) * np.sqrt(4 * stiffness(factor=1) / (WEIGHT / 9806.65))
    assert plain.project.building.modes_with(Stiffness(0.5, 1, 1)).period(0) == pytest.approx(2 * np.pi / omega, 0.005)


def test_overturning_separation_and_the_diaphragms_force(plain):
    overturning, gap = (finding(plain, "Building", f"building.{name}") for name in ("overturning", "separation"))
    assert (overturning.value, overturning.limit) == pytest.approx((C * 1440 * (7 + 1.5), 0.9 * 1440 * 3), rel=1e-3)
    assert (gap.status, gap.limit, gap.missing) == ("unchecked", 45, ("site.separation",))
    assert values(plain, "diaphragm_force")[::2] == pytest.approx(shears() / [3, 2, 1], rel=1e-3)


def test_columns_that_are_not_cracked_pass_no_drift():
    result = check(model(cracked=1), SITE)
    assert finding(result, "S1/Storey", "storey.drift").value == pytest.approx(4.5 * DRIFTS[0], rel=0.005)


def test_one_stiff_side_makes_the_building_torsional():
    result = check(model(heights=(3000,) * 4, sections=STIFF_SIDE), SITE)
    stiff, soft = stiffness(side=600), stiffness()
    centre, total = 8000 * soft / (stiff + soft), 2 * (stiff + soft)
    turning = 2 * stiff * centre**2 + 2 * soft * (8000 - centre) ** 2 + total * 3000**2

    def sway(x, accidental):
        return 1 / total + (4000 + accidental - centre) * (x - centre) / turning

    ratio = sway(8000, 400) / sway(4000, 400)
    factor = (ratio / 1.2) ** 2
    assert result.project.building.results.rigidity_centre[0] == pytest.approx([centre, 3000], rel=0.01)
    assert values(result, "drift_torsion")[1] == pytest.approx(ratio, rel=0.005)
    assert classes(result, "extreme_torsion", "eccentric") == [ratio > 1.4, 1]
    amplified = finding(result, "S1/Storey", "storey.amplified-eccentricity")
    assert (amplified.status, amplified.limit) == ("fail", pytest.approx(0.05 * factor, rel=0.01))
    edge = 4.5 * C * 4 * WEIGHT * sway(8000, 400 * factor) / 3000
    assert values(result, "drift")[1] == pytest.approx(edge, rel=0.01)
    assert finding(result, "Building", "building.analysis-method").status == "fail"


def test_a_tall_light_ground_storey_is_very_soft_and_very_weak():
    sections = (("LIGHT",) * 4, *[("C40",) * 4] * 3)
    site = SITE | {"site": SITE["site"] | {"soil": "IV"}}
    result = check(model(heights=(4500, 3000, 3000, 3000), sections=sections, kpa=(10, 16, 10, 10)), site)
    assert values(result, "stiffness_to_next")[0] == pytest.approx((3000 / 4500) ** 3, rel=0.01)
    assert values(result, "mass_to_neighbour") == pytest.approx([1, 1.6, 1, 1])
    assert [finding(result, f"S{i}/Storey", "storey.very-soft").status for i in (1, 2)] == ["fail", "pass"]
    assert [finding(result, f"S{i}/Storey", "storey.very-weak").status for i in (1, 2)] == ["fail", "pass"]


def test_a_basement_and_a_light_penthouse_are_compared_with_nothing():
    stated = SITE | {"system": {"x": "moment-frame", "y": "moment-frame", "base": "S1"}}
    result = check(model(heights=(5000, 3000, 3000, 3000, 1500), kpa=(30, 10, 10, 10, 2)), stated)
    assert classes(result, "soft", "heavy") == [0, 0]
    sheet = result.sheets["storey"]
    as_stated = sheet.values("unit_drift", frozenset(sheet.forks_of("base_doubted"))).array
    assert finding(result, "S2/Storey", "storey.drift").wants == ("held_base",)  # the basement has no walls
    assert as_stated[2] == pytest.approx(DRIFTS[0] / C * 3.2 / 3, rel=0.005)


def test_a_drift_near_its_limit_is_unchecked_and_keeps_its_value():
    height, site = 5400, SITE | {"site": SITE["site"] | {"importance": 1.4}}
    one = finding(check(model(heights=(height, 3000, 3000)), site), "S1/Storey", "storey.drift")
    assert one.value == pytest.approx(4.5 * 1.4 * C * 3 * WEIGHT / (4 * stiffness(height)) / height, rel=0.005)
    assert (one.status, one.wants) == ("unchecked", ("storey_tables",))


@pytest.mark.parametrize(("theirs", "used"), [(1.04, 1.04), (0.3, 1)])
def test_etabs_corrects_our_drift_unless_it_is_of_another_building(theirs, used):
    result = check(model(), tables(DRIFTS * theirs, twist=1.036), SITE)
    assert values(result, "drift")[0] == pytest.approx(4.5 * DRIFTS[0] * used, rel=0.005)


@pytest.mark.parametrize(("times", "status"), [(1, "unchecked"), (6, "fail")])
def test_tables_alone_are_scaled_to_the_codes_shear_and_pass_no_drift(times, status):
    """Nothing shows that their members are cracked."""
    system = {"x": "moment-frame", "y": "moment-frame", "height": 9000, "storeys": 3, "period": 0.4}
    project = SITE | {"system": system, "members": [{"id": "B1", "kind": "beam"}]}
    one = finding(check(project, tables(times * DRIFTS / 2, C / 2)), "S1/Storey", "storey.drift")
    assert (one.status, one.value) == (status, pytest.approx(times * 4.5 * DRIFTS[0], rel=0.005))


def test_tables_with_no_storey_heights_leave_the_storeys_unchecked():
    upload = tables(DRIFTS)
    upload = upload._replace(data=upload.data[upload.data.index(b"TABLE:  Diaphragm") :])
    result = check(SITE | {"members": [{"id": "B1", "kind": "beam"}]}, upload)
    assert finding(result, "S1/Storey", "storey.drift").status == "unchecked"
    assert np.isnan(values(result, "centre_offset")).all()


def edited(upload, old, new):
    assert old.encode() in upload.data
    return upload._replace(data=upload.data.replace(old.encode(), new.encode()))


TALL = {"heights": (5800, 3000, 3000), "kpa": (18, 18, 18)}  # on the plateau its first storey drifts 0.036


@pytest.mark.parametrize(
    ("old", "new", "want"),
    [
        ('"M" "D" 1', '"M" "D" 0.5', "whole_mass"),
        ("E 25000", "E 50000", "plain_stiffness"),
        ('"S1" SECTION "C40"', '"S1" SECTION "C40" RIGIDZONE 1 LENGTHOFFI 1200 LENGTHOFFJ 1200', "plain_stiffness"),
        ("\nEND", '\nPOINTASSIGN "0" "S1" RESTRAINT "UX UY RZ"\nEND', "plain_stiffness"),
    ],
    ids=["mass", "modulus", "rigid-zones", "side-support"],
)
def test_no_drift_passes_on_a_model_that_hides_it(old, new, want):
    result = check(edited(model(**TALL), old, new), SITE)
    one = finding(result, "S1/Storey", "storey.drift")
    assert (one.status, one.wants) == ("unchecked", (want,))


def test_the_masses_of_another_model_are_not_taken():
    result = check(model(), edited(tables(DRIFTS, twist=1.036), "48946.4", "489464"), SITE)
    assert values(result, "drift")[0] == pytest.approx(4.5 * DRIFTS[0], rel=0.005)


def test_a_plane_model_passes_no_drift_across_its_plane():
    result = check(model('ACTIVEDOF "UX UZ RY"'), SITE)
    assert finding(result, "S1/Storey", "storey.drift").status == "unchecked"


def test_with_analysis_off_nothing_is_run_and_nothing_passes():
    result = check(model(), SITE, analysis="off")
    assert result.project.building.results.names == ()
    assert {one.status for one in result.findings if one.rule in ("storey.drift", "storey.stability")} == {"unchecked"}


def walled(section):
    """One heavy storey, with a wall of 4 m on each long side."""
    rows = [f'POINT "w{i}" {x} {y}' for i, (x, y) in enumerate(((2000, 0), (6000, 0), (2000, 6000), (6000, 6000)))]
    rows += [f'POINTASSIGN "w{i}" "Base" RESTRAINT "UX UY UZ RX RY RZ"' for i in range(4)]
    for i in (0, 2):
        rows.append(f'AREA "W{i}" PANEL 4 "w{i}" "w{i + 1}" "w{i + 1}" "w{i}" 1 1 0 0')
        rows.append(f'AREAASSIGN "W{i}" "S1" SECTION "W" PIER "P{i}"')
    return model(*rows, heights=(3000,), sections=((section,) * 4,), kpa=(40,), beam="BEAM")


@pytest.mark.parametrize(("changed", "by_walls"), [(frames_alone, 0), (walls_alone, 1)])
def test_each_part_of_a_dual_system_takes_the_whole_shear_of_its_model(changed, by_walls):
    structure = bazbin.load(walled("C40"), analysis="off").building.structure
    step = analyse(Companion(changed, 1e-4, ((0, 0.05, 1),), 0.05, 0).structure(structure, {})).of_case("<EX>")[0]
    assert step.base[0] == pytest.approx(-0.05 * 4 * WEIGHT)
    assert np.abs(step.piers[:, 0, 1]).sum() / -step.base[0] == pytest.approx(by_walls, abs=0.02)


STEEL = {"cover": 40, "fy": 400, "fyt": 400}
WALLS = [{"id": f"S1/P{i}", "vertical": "2T14@200", "horizontal": "2T12@200", "boundary": "none"} for i in (0, 2)]


@pytest.mark.parametrize(
    ("bars", "walls", "statuses"), [("8T25", WALLS, ["pass", "pass"]), ("2T14", [], ["fail", "unchecked"])]
)
def test_a_dual_system_is_judged_on_the_bars_that_are_known(bars, walls, statuses):
    beams = [{"id": f"S1/B{i}", "top": bars, "bottom": bars, "stirrups": "4T12@100"} for i in range(4)]
    stated = SITE | {"system": {"x": "dual", "y": "moment-frame"}, "members": [one | STEEL for one in beams + walls]}
    result = check(walled("C60"), stated, members=True, trust_model_ties=True)
    found = [finding(result, "Building", f"building.dual-{name}") for name in ("frames", "walls")]
    assert [one.status for one in found] == statuses
    assert found[0].where.startswith("S1/")
