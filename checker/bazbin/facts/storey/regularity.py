"""How each storey compares with its neighbours, and the shape of its plan."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

import numpy as np

from bazbin.facts.schema import FLAG, MEMBER, Array
from bazbin.facts.storey.declaring import LOAD, MODEL, RESULTS, Given, by_storey
from bazbin.facts.storey.drift import both_ways
from bazbin.facts.storey.earthquake import Earthquake
from bazbin.facts.storey.floors import from_above
from bazbin.facts.storey.plans import Plan, plans

_STIFFNESS_BAND, _MASS_BAND, _DRAWN_BAND = 0.03, 0.01, 0.01
_COMPARED = 3  # storeys above


def _stiffness(given: Given) -> Array:
    """Of each main floor's storey."""
    floors = given.floors

    def along(quake: Earthquake) -> Array:
        drifts = [one.drift.centre for one in quake.responses()] or [np.full(len(floors), np.nan)]
        return quake.shear[floors.main] / floors.joined(np.mean(drifts, axis=0) * floors.height)

    return both_ways(given, along)


@by_storey("", RESULTS, *LOAD, worst=np.minimum)
def stiffness_to_next(given: Given) -> Array:
    own = _stiffness(given) if len(given.floors.main) > 1 else np.ones((1, 2))
    ratios = own[:-1] / own[1:] * (1 - given.building.lean * _STIFFNESS_BAND)
    return given.floors.spread(np.append(ratios, [[1, 1]], axis=0), 1)


@by_storey("", RESULTS, *LOAD, worst=np.minimum)
def stiffness_to_three(given: Given) -> Array:
    count = len(given.floors.main)
    ratios = np.ones((count, 2))
    own = _stiffness(given) if count > _COMPARED else ratios
    for i in range(count - _COMPARED):
        above = own[i + 1 : i + 1 + _COMPARED].mean(axis=0)
        ratios[i] = own[i] / above * (1 - given.building.lean * _STIFFNESS_BAND)
    return given.floors.spread(ratios, 1)


def _over_neighbours(values: Array) -> Array:
    """Each over the smaller of those next to it; at least 1."""
    padded = np.pad(values, [(1, 1)] + [(0, 0)] * (values.ndim - 1), constant_values=np.inf)
    return np.maximum(values / np.minimum(padded[:-2], padded[2:]), 1)


@by_storey("", RESULTS, worst=np.maximum, scope=MEMBER)
def mass_to_neighbour(given: Given) -> Array:
    """The roof is left out."""
    floors = given.floors
    ratios = _over_neighbours(floors.joined(floors.mass)[:-1]) * (1 + given.building.lean * _MASS_BAND)
    return floors.spread(np.append(ratios, 1), 1)


def _of_plans(given: Given, measure: Callable[[Plan], Any]) -> Array:
    found, main = plans(given.building), given.floors.main
    return np.array([measure(found[i]) if found else np.nan for i in main.tolist()], float)


@by_storey("", MODEL, worst=np.maximum)
def width_to_neighbour(given: Given) -> Array:
    """A plane frame has no width across it."""
    widths = np.maximum(_of_plans(given, lambda plan: plan.frame_size), 1)
    return given.floors.spread(_over_neighbours(widths), 1)


@by_storey("", "modelled_floors", worst=np.maximum, scope=MEMBER)
def recess_share(given: Given) -> Array:
    return given.floors.spread(_of_plans(given, lambda plan: plan.recess) + given.building.lean * _DRAWN_BAND, 0)


@by_storey("", "modelled_floors", worst=np.maximum, scope=MEMBER)
def opening_share(given: Given) -> Array:
    return given.floors.spread(_of_plans(given, lambda plan: plan.open_share) + given.building.lean * _DRAWN_BAND, 0)


@by_storey("", "modelled_floors", worst=np.maximum, scope=MEMBER)
def floor_to_neighbour(given: Given) -> Array:
    return given.floors.spread(_over_neighbours(_of_plans(given, lambda plan: plan.floor_stiffness)), 1)


@by_storey("deg", MODEL, worst=np.maximum, scope=MEMBER)
def frame_skew(given: Given) -> Array:
    return given.floors.spread(_of_plans(given, lambda plan: plan.skew), 0)


@by_storey(FLAG, MODEL, worst=np.maximum, scope=MEMBER)
def stands_on_beams(given: Given) -> Array:
    return given.floors.spread(_of_plans(given, lambda plan: plan.stops), 0)


@by_storey("", "storey_centres", worst=np.maximum)
def centre_offset(given: Given) -> Array:
    """From the centre of mass to that of rigidity, along each axis, as a share of the plan that way."""
    results, floors = given.building.results, given.floors
    if results.names != floors.names:
        return np.full(len(floors), np.nan)
    offsets = np.abs(results.mass_centre - results.rigidity_centre)[floors.main]
    return floors.spread(offsets / _of_plans(given, lambda plan: plan.size).reshape(len(offsets), -1), 0)


@by_storey("kN", RESULTS, scope=MEMBER)
def floor_weight(given: Given) -> Array:
    return given.floors.weight


@by_storey("", RESULTS, "k")
def shear_over_weight(given: Given) -> Array:
    """The storey's shear over the weight above it, for a seismic coefficient of 1."""
    floors = given.floors
    shears = np.stack([from_above(floors.forces(given.number("k", axis))) for axis in range(2)], axis=1)
    return shears / from_above(floors.weight)[:, None]
