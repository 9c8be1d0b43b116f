"""Added bars against the moment envelope. Every expected length is worked by hand from a parabola."""

import math

import pytest
from pytest import approx

import bazbin
from bazbin.engine.loading import concrete_ids

COLUMN = {"kind": "column", "width": 500, "depth": 500, "offset": 0}
SPAN, LOAD = 6.0, 100.0
HOGGING = 300.0  # at each face of a fixed span: w l²/12


def rows(end=HOGGING, part=(0, 1)):
    at = [part[0] + (part[1] - part[0]) * i / 2 for i in range(3)]
    return [
        {"combo": "U", "at": place, "M3": LOAD * SPAN**2 * x * (1 - x) / 2 - end, "V2": LOAD * SPAN * (0.5 - x)}
        for place, x in zip(("left", "mid", "right"), at, strict=True)
    ]


def beam(added="", **changes):
    top = {"left": f"3T20{added}", "mid": "3T20", "right": f"3T20{added}"}
    return {
        "id": "B", "kind": "beam", "b": 400, "h": 600, "clear_span": 6000, "fc": 30, "fy": 400, "fyt": 400, "cover": 40,
        "top": top, "bottom": "3T20", "stirrups": "3T10@100", "continuous_ends": 2,
        "supports": {"left": COLUMN, "right": COLUMN}, "forces": rows(),
    } | changes  # fmt: skip


def judged(*members, code="mabhas9-1399"):
    result = bazbin.check({"format": 1, "ductility": "low", "members": list(members)}, code)
    return {one.rule.removeprefix("beam."): one for one in result.by_member["B"]}


def hogging_falls_to(moment):
    """300 - 300 x + 50 x² = moment, in mm."""
    return 1000 * (3 - math.sqrt(3 + moment / 50))


# 3T20 at d = 540: 0.9 x 377 kN x (540 - 18.5) = 177 kN.m, and 178.3 with the far bars, which lie below the axis.
NEEDED = hogging_falls_to(178.3)


@pytest.mark.parametrize(("length", "status"), [(250, "pass"), (230, "fail")])
def test_bars_run_d_past_where_they_are_needed(length, status):
    found = judged(beam(f"+3T20 L={length}"))["cut-off"]
    assert (found.status, found.value) == (status, (10 * length - 500) / 2)
    assert found.limit == approx(NEEDED + 540, abs=5)


def test_flexure_is_judged_with_the_bars_that_are_there():
    assert judged(beam("+3T20 L=250"))["flexure"].value == approx(HOGGING)
    found = judged(beam("+3T20 R=20cm"))["flexure"]
    assert (found.status, found.value, found.limit) == ("fail", approx(242), approx(178.3, rel=0.005))


def test_bars_longer_than_a_quarter_span_count():
    # With 560 at the faces the quarter point hogs by 222.
    heavy = {"forces": rows(560)}
    assert judged(beam("+4T28 R=290cm", **heavy))["flexure"].status == "pass"
    assert judged(beam("+4T28 R=150cm", **heavy))["flexure"].status == "fail"


@pytest.mark.parametrize("code", [code for code in concrete_ids() if code[:3] in ("mab", "aci", "aba", "nzs")])
def test_no_pack_passes_needed_bars_of_unknown_or_short_length(code):
    unknown = judged(beam("+3T20"), code=code)["cut-off"]
    assert (unknown.status, unknown.wants) == ("unchecked", ("bar_lengths",))
    assert unknown.limit >= NEEDED + 500
    assert judged(beam("+3T20 R=70cm"), code=code)["cut-off"].status != "pass"
    ample = judged(beam("+3T20 R=240cm"), code=code)
    assert {one.status for rule, one in ample.items() if rule.startswith("cut-off")} == {"pass"}


def test_the_length_asked_for_is_enough():
    reach = math.ceil(judged(beam("+3T20"))["cut-off"].limit)
    found = judged(beam(f"+3T20 R={reach}mm"))
    assert (found["cut-off"].status, found["cut-off-development"].status) == ("pass", "pass")


def test_no_length_is_asked_for_where_the_continuous_bars_suffice():
    light = [row | {"M3": row["M3"] / 2, "V2": row["V2"] / 2} for row in rows()]
    assert not [rule for rule in judged(beam("+3T20", forces=light)) if rule.startswith("cut-off")]


def test_at_an_outer_support_the_anchorage_and_the_hook_come_off():
    outer = {"continuous_ends": 0, "anchorage": {"hook": 90, "length": 440}}
    assert judged(beam("+3T20 L=250", **outer))["cut-off"].value == 2500 - 440 - 16 * 20


def test_a_length_that_depends_on_an_unknown_support_neither_passes_nor_fails():
    found = judged(beam("+3T20 L=200", continuous_ends=None))["cut-off"]
    assert (found.status, found.wants) == ("unchecked", ("bar_reach",))


def test_bars_at_midspan_are_centred():
    # A simple span: 450 - 50 x² from the middle, against 178.3.
    bottom = {"left": "3T20", "mid": "3T20+4T25 L=500cm", "right": "3T20"}
    found = judged(beam(bottom=bottom, forces=rows(0), continuous_ends=0))["cut-off"]
    assert (found.status, found.value) == ("fail", 2500)
    assert found.limit == approx(1000 * math.sqrt((450 - 178.3) / 50) + 538, abs=20)


def test_longer_bars_develop_from_where_the_shorter_are_not_needed():
    one, two = (judged(beam(added))["cut-off-development"] for added in ("+3T20 R=90cm", "+2T20 R=90cm+1T20 R=89cm"))
    # 5T20 carry 290 kN.m.
    assert two.limit - one.limit == approx(hogging_falls_to(290), abs=20)


def test_a_third_of_the_top_bars_pass_the_point_of_inflection():
    top = {"left": "2T14+5T20 R=170cm", "mid": "2T14", "right": "2T14+5T20 R=170cm"}
    found = judged(beam(top=top))["cut-off-inflection"]
    assert (found.status, found.limit) == ("fail", approx(hogging_falls_to(0) + 540, abs=10))


def test_the_pieces_of_a_girder_share_one_envelope():
    pieces = [
        beam("+3T20 L=250", id=name, span_part=part, forces=rows(part=part),
             start=(6000 * part[0], 0, 0), end=(6000 * part[1], 0, 0))
        for name, part in (("A", (0, 0.05)), ("B", (0.05, 1)))
    ]  # fmt: skip
    assert judged(*pieces)["cut-off"].limit == approx(NEEDED + 540, abs=5)
