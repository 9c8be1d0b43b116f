"""Pushovers against hand-worked frames. A section's EIeff and My are inputs here; test_proof.py proves those."""

import json
import math

import numpy as np
import pytest

import bazbin
from bazbin.assess.pushover import running
from bazbin.assess.pushover.demand import acceleration, find_target
from bazbin.cli import main
from bazbin.errors import InputError
from bazbin.mechanics.hinge import Backbone, Hinge
from bazbin.model.pushover import Spectrum
from builders import ROOT, beam, column, project, save

pytest.importorskip("openseespy")

H, BAY, G = 3000, 6000, 9806.65
SHAPE = {"A": 0.35, "I": 1, "T0": 0.1, "Ts": 0.5, "S": 1.5, "S0": 1}
HOOPS = {"end": "3T10@100", "mid": "3T10@100", "hook": 135}
# The real solver, with a tolerance that it cannot meet once the roof has moved 6 mm.
STALLS = """
import runpy
import openseespy.opensees as ops

def analyze(steps, real=ops.analyze):
    if abs(ops.nodeDisp(2, 1)) > 5.7:
        ops.test("NormUnbalance", -1.0, 2)
    return real(steps)

ops.analyze = analyze
runpy.run_path({solver!r}, run_name="__main__")
"""


def post(name="C1", x=0, load=0.0, **changes):
    own = {
        "id": name, "story": "S1", "b": 400, "h": 400, "bars": "8T20", "per_face": {"b": 3, "h": 3}, "ties": HOOPS,
        "clear_height": H, "start": [x, 0, 0], "end": [x, 0, H], "forces": [{"combo": "G", "P": load}],
    }  # fmt: skip
    return column(**own | changes)


def girder(**changes):
    own = {
        "top": "4T25", "bottom": "4T25", "stirrups": HOOPS, "clear_span": BAY, "gravity_shear": 0,
        "start": [0, 0, H], "end": [BAY, 0, H],
    }  # fmt: skip
    return beam(**own | changes)


def portal(top=None, **columns):
    return post(**columns), post("C2", BAY, **columns), girder(**top or {})


def document(members, weight=1, **settings):
    weights = {"weights": {"y=0": {"S1": weight}}} if weight else {}
    return project(*members, combinations={"G": {"seismic": False}}, pushover=weights | settings)


def push(members, weight=1, level="LS", **settings):
    return bazbin.assess_members(document(members, weight, **settings), pushover="y=0", level=level)


def hinge(assessment, member=0, site=0):
    return assessment.members[member].sites[site].hinge


def stiffness(run):
    return run.base_shear[1] / run.roof[1]


def refused(members, line="y=0", **settings):
    with pytest.raises(InputError) as error:
        bazbin.assess_members(document(members, **settings), pushover=line)
    assert error.value.text("fa")
    return str(error.value)


@pytest.fixture
def perfectly_plastic(monkeypatch):
    """So that plastic theory is exact."""

    def backbone(own):
        moment = own.member.alpha * own.flexure.curve.yield_moment
        return Backbone((0.0, 0.02), (moment, moment), own.member.alpha)

    monkeypatch.setattr(Hinge, "backbone", property(backbone))


def test_a_cantilever_has_its_stiffness_strength_and_reach():
    assessment = push([post(shear_span=H)])
    run, own = assessment.pushover.governing, hinge(assessment)
    EI, moments = own.flexure.curve.stiffness, own.flexure.curve.moment
    assert stiffness(run) == pytest.approx(3 * EI / H**3, rel=0.01)
    assert run.peak == pytest.approx(moments.max() / H, rel=0.005)  # α undoes the hinge's distance from the face
    turned = own.plastic_rotation * (H - own.member.hinge_length / 2)
    assert run.reach == pytest.approx(moments[-1] * H**2 / (3 * EI) + turned, rel=0.01)
    assert (run.ending, run.failed.words, run.failed.by_shear) == ("hinge-failure", ("bottom",), False)
    assert (assessment.pushover.status, assessment.pushover.reason, run.point) == ("unchecked", "no-spectrum", None)


@pytest.mark.parametrize(("load", "weight"), [(500, None), (0, 500)], ids=["carried", "leaning"])
def test_gravity_takes_p_over_h_from_the_plastic_slope(perfectly_plastic, load, weight):
    assessment = push([post(shear_span=H, load=load)], weight)
    run, arm = assessment.pushover.governing, H - hinge(assessment).member.hinge_length / 2
    slope = (run.base_shear[-1] - run.base_shear[-5]) / (run.roof[-1] - run.roof[-5])
    assert slope == pytest.approx(-500e3 / (H if weight else arm), rel=0.05)
    assert assessment.pushover.to_dict()["stories"] == [{"name": "S1", "elevation": H, "weight": 500}]


def test_a_portal_has_its_stiffness_and_its_sway_mechanism(perfectly_plastic):
    assessment = push(portal())
    run, curve = assessment.pushover.governing, hinge(assessment).flexure.curve
    rho = (hinge(assessment, 2).flexure.curve.stiffness / BAY) / (2 * curve.stiffness / H)
    by_slope_deflection = 24 * curve.stiffness / H**3 * (12 * rho + 1) / (12 * rho + 4)
    assert stiffness(run) == pytest.approx(by_slope_deflection, rel=0.02)
    assert run.peak == pytest.approx(4 * curve.yield_moment / H, rel=0.002)
    assert [own.state == "elastic" for own in run.hinges] == [False] * 4 + [True] * 2


@pytest.mark.parametrize("drawn", [{}, {"start": [BAY, 0, H], "end": [0, 0, H]}], ids=["rightward", "leftward"])
def test_a_weak_beam_with_offsets_collapses_as_virtual_work_says(perfectly_plastic, drawn):
    top = {"left": "3T16", "mid": "2T12", "right": "2T12"}
    weak = {"top": top, "bottom": "2T14", "clear_span": BAY - 400, "gravity_shear": 10} | drawn
    assessment = push(portal(weak, clear_height=H - 600), weight=20)
    foot, sites = hinge(assessment), {site.words: site.hinge for site in assessment.members[2].sites}
    for run in (run for run in assessment.pushover.runs if run.shear_effects):
        sagging, hogging = ("left", "right")[:: run.sense * (-1 if drawn else 1)]
        ends = sites[sagging, "bottom_face"], sites[hogging, "top_face"]
        between = BAY - 400 - sum(own.member.hinge_length / 2 for own in ends)
        work = 2 * foot.backbone.moment[0] + sum(own.backbone.moment[0] for own in ends) * BAY / between
        assert run.peak == pytest.approx(work / (H - foot.member.hinge_length / 2), rel=0.01)
        yielded = {own.words for own in run.hinges if own.rotation}
        assert yielded == {("bottom",), (sagging, "bottom_face"), (hogging, "top_face")}


def test_a_girder_in_pieces_is_one_member():
    middle = [2500, 0, H]
    pieces = girder(end=middle, span_part=[0, 0.4]), girder(id="B2", start=middle, span_part=[0.4, 1])
    overhang = girder(id="B3", start=[BAY, 0, H], end=[BAY + 1500, 0, H], clear_span=1300)
    whole, parts = push(portal()).pushover, push([*portal()[:2], *pieces, overhang]).pushover
    assert parts.governing.base_shear == pytest.approx(whole.governing.base_shear)
    assert [note.members for note in parts.assumptions if note.message.key == "pushover.left_out"] == [("B3",)]


def test_a_turned_column_bends_over_b():
    assessment = push([post(shear_span=H, h=700, angle=90)])
    EI = hinge(assessment, site=1).flexure.curve.stiffness
    assert stiffness(assessment.pushover.governing) == pytest.approx(3 * EI / H**3, rel=0.01)


def test_shear_takes_the_drift_capacity_of_a_poorly_tied_frame():
    assessment = push(portal(bars="8T25", ties="T8@300", clear_height=1600, load=300), None, spectrum=SHAPE)
    pushed, own = assessment.pushover, hinge(assessment)
    run, plain = pushed.governing, pushed.without_shear
    assert own.failure_mode == "shear" and run.failed.by_shear and not plain.failed.by_shear
    assert run.reach < 0.5 * plain.reach
    assert own.peak_shear < run.peak <= 2 * own.peak_shear
    assert (pushed.status, pushed.reason, run.point) == ("fail", "beyond-curve", None)
    assert plain.point


def test_a_stated_shear_span_does_not_hide_a_shear_failure():
    assessment = push(portal(bars="8T25", ties="T8@300", clear_height=1200, shear_span=6000))
    run = assessment.pushover.governing
    assert run.failed.by_shear
    assert run.peak == pytest.approx(2 * hinge(assessment).shear_strength.max(), rel=0.02)


def test_a_beam_that_gravity_breaks_fails_with_no_spectrum():
    pushed = push(portal({"gravity_shear": 1500, "stirrups": "T8@300"}), 3000).pushover
    assert (pushed.status, pushed.reason, pushed.governing.failed.end.member.id) == ("fail", "gravity", "B1")


@pytest.mark.parametrize(("level", "status"), [("IO", "fail"), ("LS", "pass")])
def test_the_performance_point_of_a_cantilever(perfectly_plastic, level, status):
    """Beyond the plateau, the target is the elastic displacement."""
    flat = {"Ts": 0.1, "points": [[0, 1.2], [2, 1.2]]}
    assessment = push([post(shear_span=H)], 100, level, spectrum=flat)
    run, own = assessment.pushover.governing, hinge(assessment)
    elastic = 3 * own.flexure.curve.stiffness / H**3
    assert run.point[0] == pytest.approx(1.2 * 100e3 / (elastic - 100e3 / H), rel=0.04)
    turned = (run.point[0] - own.flexure.curve.yield_moment / H / elastic) / (H - own.member.hinge_length / 2)
    assert run.hinges[0].rotation == pytest.approx(turned, rel=0.02)
    assert run.drifts == pytest.approx([run.point[0] / H])
    assert (run.hinges[0].state, assessment.pushover.status) == ("LS", status)


@pytest.mark.parametrize(("share", "reason"), [(1, "not-converged"), (0.01, "within-limits")])
def test_a_run_that_does_not_converge_judges_nothing_beyond_its_end(monkeypatch, tmp_path, share, reason):
    (tmp_path / "stalls.py").write_text(STALLS.format(solver=str(running.SOLVER)))
    monkeypatch.setattr(running, "SOLVER", tmp_path / "stalls.py")
    assessment = push(portal(), 500, spectrum={"Ts": 0.5, "points": [[0, share], [3, share]]})
    pushed = assessment.pushover
    run = pushed.to_dict()["runs"][0]
    assert (run["converged"], pushed.reason) == (False, reason)
    assert pushed.governing.reach == pytest.approx(6, abs=0.6)
    page = bazbin.write_report(assessment, tmp_path / "a.html", "en").read_text(encoding="utf-8")
    assert "did not converge" in page
    if share == 1:
        assert (pushed.status, run["target"], run["performance_point"]) == ("unchecked", None, None)


def test_a_leap_to_a_far_equilibrium_is_not_part_of_the_curve(monkeypatch, tmp_path):
    leaps = STALLS.replace('ops.test("NormUnbalance", -1.0, 2)', 'ops.integrator("DisplacementControl", 2, 1, 60.0)')
    leaps = leaps.replace("return real", "ops.test('NormDispIncr', 1e-6, 99); return real")
    (tmp_path / "leaps.py").write_text(leaps.format(solver=str(running.SOLVER)))
    monkeypatch.setattr(running, "SOLVER", tmp_path / "leaps.py")
    run = push(portal()).pushover.runs[0]
    assert (run.ending, run.reach) == ("not-converged", pytest.approx(6))


def test_a_solver_that_dies_has_not_converged(monkeypatch, tmp_path):
    script = tmp_path / "dies.py"
    script.write_text("import os, sys\nopen(sys.argv[2], 'w').write('{\"roof\"')\nos._exit(9)")
    monkeypatch.setattr(running, "SOLVER", script)
    assessment = push(portal(), spectrum=SHAPE)
    assert (assessment.pushover.status, assessment.pushover.governing.reach) == ("unchecked", 0)
    assert bazbin.write_report(assessment, tmp_path / "a.html", "both").exists()
    script.write_text("raise ImportError('no BLAS')")
    assert "no BLAS" in refused(portal())


@pytest.mark.parametrize(
    ("period", "A", "factor"),
    [
        (0.05, 0.35, 1.75),
        (0.3, 0.35, 2.5),
        (1.2, 0.3, 2.5 / 2.4 * 1.14),
        (1.2, 0.25, 2.5 / 2.4 * 1.08),
        (5, 0.35, 0.425),
    ],
)
def test_the_spectrum_of_standard_2800(period, A, factor):
    assert acceleration(Spectrum(**SHAPE | {"A": A, "I": 1.2}), period) == pytest.approx(1.2 * A * factor)


@pytest.mark.parametrize("corner", [0.1, 0.7])
def test_n2_on_an_elastoplastic_curve(corner):
    """Two floors of 100 kN: m* = 150 kN/g and Γ = 1.2. The curve yields at 60 kN and 12 mm."""
    roof = np.arange(201.0)
    spectrum = Spectrum(Ts=corner, points=((0, 1), (2, 1)))
    target = find_target(roof, np.minimum(roof, 12) * 5e3, np.array([1e5, 1e5]), np.array([0.5, 1]), spectrum)
    period, elastic, qu = 2 * math.pi * math.sqrt(150e3 / G / 5e3), 30, 3
    expected = elastic if period >= corner else elastic / qu * (1 + (qu - 1) * corner / period)
    assert target[:4] == pytest.approx((1.2 * expected, period, 1, 1.2))


@pytest.mark.parametrize(
    ("members", "options", "words"),
    [
        (portal(), {"line": "y=3m"}, "The lines are: y=0"),
        (portal(), {"line": "x=6"}, "no frame on"),
        (portal(), {"line": "A"}, "no frame on"),
        ([column()], {}, "needs coordinates"),
        (portal({"top": None}), {}, "without `top` of: B1"),
        (portal({"bottom": 0}), {}, "no bending strength"),
        (portal()[:2], {}, "not in one piece"),
        ([*portal(), post("C3", start=[0, 900, H], end=[0, 900, 2 * H])], {"line": "y=900"}, "stand on no column"),
        (portal(angle=30), {}, "biaxial"),
        ([*portal(), girder(id="B2", start=[0, 0, 1500], end=[BAY, 0, 1500])], {}, "divide that member there: B2"),
        ([*portal(), post("C3", 3000)], {}, "divide that member there: B1"),
        ([*portal(), post("C3", start=[9000, 0, H], end=[9000, 0, 2 * H])], {}, "stand on no column"),
        ([*portal(), {"id": "W1", "kind": "wall", "start": [0, 0, 0], "end": [BAY, 0, H]}], {}, "does not model: W1"),
        (portal(forces=[{"combo": "U", "P": 300}]), {"weight": None}, "weights on y=0 are unknown"),
        (portal(), {"weight": None}, "no weight for S1"),
        (portal(story="Roof"), {}, "exactly these storeys: Roof"),
        (portal(), {"weights": {"y=9m": {"S1": 5}}}, "pushover: weights"),
        (portal(), {"spectrum": {"Ts": 0.5, "A": 0.3}}, "all of A, I"),
        (portal(), {"spectrum": {"Ts": 0.5, "points": [[1, 1], [0, 1]]}}, "must rise"),
        (portal(), {"spectrum": {"Ts": 0.5, "points": [[1, 1], [2, 1]]}}, "outside the spectrum"),
    ],
)
def test_what_cannot_be_pushed_is_refused(members, options, words):
    assert words in refused(members, **options)


def test_without_opensees_the_command_to_install_it_is_named(monkeypatch):
    monkeypatch.setattr(running, "find_spec", lambda name: None)
    assert 'pip install "openseespy' in refused(portal())


def test_opensees_prints_nothing_into_the_json(tmp_path, capfd):
    path = save(tmp_path / "a.yaml", document(portal(), 300, spectrum=SHAPE))
    assert main(["assess", path, "--pushover", "Y = 0", "--json", "-"]) == 0
    out, err = capfd.readouterr()
    assert len(json.loads(out)["pushover"]["runs"]) == 4 and "Terminating" not in err


def test_the_example_building_in_both_languages(tmp_path):
    assessment = bazbin.assess_members(ROOT / "examples" / "building", pushover="y=0")
    run = assessment.pushover.governing
    assert len(run.hinges) == 2 * (16 + 12)
    assert 3200 * sum(run.drifts) == pytest.approx(run.point[0], rel=0.01)
    page = bazbin.write_report(assessment, tmp_path / "a.html", "both").read_text(encoding="utf-8")
    assert "Capacity curves" in page and "منحنی‌های ظرفیت" in page
