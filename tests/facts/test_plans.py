"""The shape of a storey in plan."""

import math

import pytest

from bazbin.facts.storey.plans import plans
from bazbin.model.building import Building
from bazbin.model.profiles import rectangle
from bazbin.model.structure import Area, Frame, FrameSection, Material, ShellSection, Storey, Structure

CONCRETE = Material("C", 25e3, 0.2, fc=25)
SECTION, SHELL = FrameSection("R", CONCRETE, rectangle(400, 400)), ShellSection("S", CONCRETE, "thin", 200, 200, 0, 0)
BOX = ((0, 0), (20, 0), (20, 10), (0, 10))


def plan(outline, turn=0.0, opening=(), upper=()):
    """Of the upper of two storeys, in metres, with a column at each corner and a beam on each side."""
    cos, sin = math.cos(math.radians(turn)), math.sin(math.radians(turn))

    def at(xy, z):
        return 1000 * (xy[0] * cos - xy[1] * sin), 1000 * (xy[0] * sin + xy[1] * cos), z

    frames, areas = [], []
    for story, z, more in (("1", 3000, ()), ("2", 6000, upper)):
        frames += [Frame("C", story, "column", (at(xy, z - 3000), at(xy, z)), SECTION) for xy in (*outline, *more)]
        sides = zip(outline, (*outline[1:], outline[0]), strict=True)
        frames += [Frame("B", story, "beam", (at(a, z), at(b, z)), SECTION) for a, b in sides]
        areas.append(Area("F", story, "floor", tuple(at(xy, z) for xy in outline), SHELL))
        areas += [Area("O", story, "opening", tuple(at(xy, z) for xy in opening), None)] if opening else []
    levels = Storey("0", 0), Storey("1", 3000), Storey("2", 6000)
    return plans(Building(lambda: Structure(levels, tuple(frames), tuple(areas))))[1]


@pytest.mark.parametrize("turn", [0, 30])
@pytest.mark.parametrize(
    ("outline", "recess", "skew"),
    [
        (BOX, 0, 0),
        (((0, 0), (20, 0), (20, 7), (12, 7), (12, 10), (0, 10)), 0.3, 0),  # an L that lacks 8 by 3 m
        (((0, 0), (20, 0), (20, 10), (12, 10), (12, 4), (9, 4), (9, 10), (0, 10)), 0.15, 0),  # a slot 3 m wide
        (((0, 0), (20, 0), (20, 5), (15, 10), (0, 10)), 0, 45),  # a chamfer is no re-entrant corner
    ],
)
def test_corners_and_skew_are_measured_in_the_buildings_own_axes(outline, recess, skew, turn):
    own = plan(outline, turn)
    assert (own.recess, own.skew, own.open_share) == pytest.approx((recess, skew, 0), abs=0.012)


def test_an_opening_at_the_edge_is_no_corner():
    own = plan(BOX, opening=((8, 4), (20, 4), (20, 10), (8, 10)))
    assert (own.open_share, own.recess) == pytest.approx((72 / 200, 0), abs=0.01)


def test_a_column_on_a_beam_breaks_the_lateral_system():
    assert (plan(BOX).stops, plan(BOX, upper=[(10, 0)]).stops) == (False, True)
