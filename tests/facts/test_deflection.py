"""Computed deflection, against a beam worked by hand.

300 x 400, 7 m clear, 3T20 at the bottom (d = 340) and 2T12 on top (d' = 56), fc = 25: Ec = 23,500 and n = 8.511.
Ig = 1600e6, and Mcr = 3.1 x 1600e6 / 200 = 24.8 kN.m.
150 c² + 1699 (c - 56) = 8021 (340 - c) gives c = 108.6, and Icr = 128.1e6 + 4.7e6 + 429.5e6 = 562.3e6.
"""

from dataclasses import replace

import numpy as np
import pytest
from pytest import approx

import bazbin
from bazbin.engine.checking import check_project
from bazbin.engine.library import Library
from bazbin.mechanics.service import cracked_inertia, gross_section, sag
from bazbin.model.forces import Case, Cases

SPAN, EC, IG, ICR, MCR = 7000, 23_500, 1600e6, 562.3e6, 24.8e6
BEAM = {
    "id": "B", "kind": "beam", "b": 300, "h": 400, "clear_span": SPAN, "length": SPAN, "fc": 25, "fy": 400, "fyt": 400,
    "cover": 40, "top": "2T12", "bottom": "3T20", "stirrups": "T10@150", "continuous_ends": 0,
}  # fmt: skip


def bischoff(load):
    return ICR / (1 - (2 / 3 * MCR / (load * SPAN**2 / 8)) ** 2 * (1 - ICR / IG))


def branson(load):
    return ICR + (IG - ICR) * (MCR / (load * SPAN**2 / 8)) ** 3


def deflection(load, inertia):
    return 5 * load * SPAN**4 / (384 * EC * inertia)


def loaded(dead, live, beam, stations=5, fixity=0):
    """Loads are in kN/m."""
    project = bazbin.load({"format": 1, "ductility": "low", "members": [beam]})
    x, values = np.linspace(0, 1, stations), np.zeros((2, stations, 6))
    for own, load in zip(values, (dead, live), strict=True):
        own[:, 1], own[:, 5] = load * SPAN * (x - 0.5), load * SPAN**2 * (x * (1 - x) / 2 - fixity / 12)
    kinds = Case("D", "", "dead"), Case("L", "", "live")
    cases = Cases(
        ("B",), kinds, np.zeros(stations, np.intp), x, values, 0 * values, np.abs(values[:, None, [0, -1], 1])
    )
    return replace(project, forces=replace(project.forces, cases=cases))


def judged(dead, live, code="mabhas9-1399", stations=5, fixity=0, **changes):
    result = bazbin.check(loaded(dead, live, BEAM | changes, stations, fixity), code)
    return {one.rule.removeprefix("beam."): one for one in result.findings}


def test_sections_and_spans_against_closed_forms():
    b, h, none = np.array([300.0]), np.array([400.0]), np.zeros(1)
    bars = np.array([[340.0, 56]]), np.array([[942.5, 226.2]])
    assert cracked_inertia(b, h, b, none, *bars, np.array([8.511])) == approx(ICR, rel=1e-3)
    # With a flange 900 x 100: the centroid is 150 down, and I = 1600e6 + 300e6 + 50e6 + 600e6.
    assert gross_section(b, h, 3 * b, h / 4) == (approx(2550e6), approx(150))
    x = np.linspace(0, 1, 41)
    spans = np.array([x * (1 - x) / 2, x * (1 - x) / 2 - 1 / 12, np.minimum(x, 1 - x) / 2])
    assert sag(spans)[:, 20] == approx([5 / 384, 1 / 384, 1 / 48], rel=3e-3)


@pytest.mark.parametrize(
    ("code", "inertia"), [("mabhas9-1399", bischoff), ("aci318-19", bischoff), ("aci318-14", branson)]
)
def test_a_lightly_loaded_beam_under_the_least_depth_passes(code, inertia):
    found = judged(4.5, 1.2, code)
    live = deflection(5.7, inertia(5.7)) - deflection(4.5, inertia(4.5))
    creep = 2 / (1 + 50 * 226.2 / (300 * 340)) * deflection(5.1, inertia(5.7))
    assert (found["deflection-live"].status, found["deflection-live"].value) == ("pass", approx(live, rel=5e-3))
    assert found["deflection-long-term"].value == approx(creep + live, rel=5e-3)
    assert (found["deflection-long-term"].status, "least-depth" in found) == ("pass", False)


def test_saying_that_it_was_checked_does_not_save_a_beam_that_sags():
    found = judged(8, 9, deflection_checked=True)["deflection-live"]
    live = deflection(17, bischoff(17)) - deflection(8, bischoff(8))
    assert (found.status, found.limit) == ("fail", approx(SPAN / 360))
    assert found.value == approx(live, rel=5e-3)


def test_a_beam_that_depends_on_when_its_partitions_are_built_is_left_to_the_reviewer():
    assert judged(8, 2)["deflection-long-term"].status == "unchecked"


def test_end_moments_stiffen_a_span():
    assert judged(8, 2, fixity=1, top="3T20")["deflection-long-term"].status == "pass"


@pytest.mark.parametrize("changes", [{"stations": 3}, {"supports": {"left": "column", "right": "free"}}])
def test_without_the_whole_picture_the_designer_is_asked(changes):
    found = judged(4, 1, **changes)
    assert (found["least-depth"].missing, "deflection-live" in found) == (("deflection_checked",), False)


def test_a_deep_enough_beam_keeps_its_finding():
    found = judged(4, 1, h=500, deflection_checked=True)
    assert (found["least-depth"].status, "deflection-live" in found) == ("pass", False)


@pytest.mark.parametrize(
    ("support", "hogging", "status"),
    [("column", 60, "pass"), ("column", 0, "unchecked"), ("beam", 60, "pass"), ("beam", 5, "unchecked")],
)
def test_an_end_is_continuous_only_where_it_hogs(support, hogging, status):
    """The middle of three spans is deeper than l/21, and shallower than l/18.5."""

    def span(i):
        ends = {"left": (i, "+2"), "right": (i + 1, "-2")}
        supports = {
            end: {"member": f"C{n}", "face": face} if support == "column" else "beam" for end, (n, face) in ends.items()
        }
        forces = [{"combo": "U", "at": at, "M3": 50 if at == "mid" else -hogging} for at in ("left", "mid", "right")]
        own = {"id": f"B{i}", "h": 350, "start": [SPAN * i, 0, 0], "end": [SPAN * (i + 1), 0, 0]}
        return (
            {k: v for k, v in BEAM.items() if k != "continuous_ends"} | own | {"supports": supports, "forces": forces}
        )

    columns = [{"id": f"C{i}", "kind": "column", "b": 400, "h": 400} for i in range(4 * (support == "column"))]
    project = bazbin.load({"format": 1, "ductility": "low", "members": [*map(span, range(3)), *columns]})
    found = check_project(project, Library(()).for_project(project, None)).findings
    assert [one.status for one in found if (one.member, one.rule) == ("B1", "beam.least-depth")] == [status]


def test_a_proposal_adds_the_steel_that_deflection_needs():
    """Two bars of 16 carry 1.2 x 4 + 1.6 x 1.5 kN/m with d = 342: 44 kN.m against 47."""
    bare = {key: value for key, value in BEAM.items() if key not in ("top", "bottom", "stirrups")}
    proposal = bazbin.propose(loaded(4, 1.5, bare))
    assert proposal.project.by_id["B"].bottom.mid.area > 2 * 202
    assert [one.status for one in proposal.result.findings if one.rule == "beam.deflection-long-term"] == ["pass"]
