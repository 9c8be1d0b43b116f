"""What acts with the earthquake along an axis: its eccentricity, the other direction, and the vertical earthquake."""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Callable, Iterator, Mapping

import numpy as np

from bazbin.facts.analysis.survey import survey_of
from bazbin.facts.building.design_loads import ALIKE, DesignLoads, Sum, Term
from bazbin.facts.building.scopes import BUILDING, MODEL, by_axis, greatest, least, overall
from bazbin.facts.building.site import DIRECTION, extents
from bazbin.facts.schema import FLAG, MEMBER, Array
from bazbin.facts.table import Table
from bazbin.model.loading import Coefficient, SpectrumCase

_SENSES = (1, -1)
_LEVEL = 100.0  # mm
_LANDINGS = 0.05  # the share of the floors that may be no more than stairs


@BUILDING.fact(MEMBER, FLAG, "design_combinations")
def design_known(table: Table) -> list[float]:
    return [1.0 if own == 0 else math.nan for own in table.values("design_unmarked").array.tolist()]


def _in_every_family(loads: DesignLoads, axis: int, value: Callable[[Sum, int], float]) -> float:
    """What some sum of each family reaches, in both senses."""

    def best(family: list[Sum], sense: int) -> float:
        own = [value(one, sense) for one in family]
        known = max((each for each in own if not math.isnan(each)), default=0.0)
        return known if known > 0 else greatest(own)

    return least((best(family, sense) for family in loads.families(axis) for sense in _SENSES), 0.0)


def _arms(loads: DesignLoads, axis: int, lengths: Mapping[tuple[str, str], float]) -> Iterator[float]:
    """Overwritten eccentricities as shares of their storeys' whole width, which is no less than the diaphragm's."""
    assert loads.structure
    for (story, _), length in lengths.items():
        across = [end[1 - axis] for frame in loads.structure.frames if frame.story == story for end in frame.ends]
        across += [at[1 - axis] for area in loads.structure.areas if area.story == story for at in area.corners]
        yield abs(length) / np.ptp(across) if across and np.ptp(across) else math.nan


def _eccentricity(loads: DesignLoads, term: Term, sense: int) -> float:
    load = term.load
    if isinstance(load, SpectrumCase):
        share = load.eccentricity
    elif isinstance(load, Coefficient):
        share = max(0.0, *(sense * step.eccentricity for step in load.steps if step.axis == term.axis))
    else:
        return math.nan
    if not load.eccentricities or (isinstance(load, Coefficient) and not share):
        return share
    assert loads.structure
    z = dict(loads.structure.storeys)
    low, high = (z[load.bottom], z[load.top]) if isinstance(load, Coefficient) else (min(z.values()), math.inf)
    plain = {name for name in z if low < z[name] <= high} - {story for story, _ in load.eccentricities}
    return least([*_arms(loads, term.axis, load.eccentricities), *[share] * bool(plain)])


@BUILDING.doubt(MEMBER, "diaphragms")
def diaphragms_lacking(table: Table, penthouse_share: Array) -> list[float]:
    """ETABS applies the eccentricity to diaphragms alone, so a floor with none has it only if it was added by hand."""
    base, roof, *_ = extents(table, penthouse_share)[0]

    def value(loads: DesignLoads) -> float:
        assert loads.structure
        areas, joints = loads.structure.areas, loads.structure.joints
        held = {area.story for area in areas if area.diaphragm}
        tied = np.array([joint.at[2] for joint in joints if joint.diaphragm])
        floors = Counter(spot.area.story for spot in survey_of(loads.project.building).spots)
        own = [(name, z) for name, z in loads.structure.storeys if base < z <= roof]
        bare = [name for name, z in own if name not in held and not (np.abs(tied - z) <= _LEVEL).any()]
        return len(bare) == len(own) or sum(floors[name] for name in bare) > _LANDINGS * floors.total()

    return overall(table, value)


@BUILDING.fact(DIRECTION, "%", MODEL)
def e_model(table: Table, design_known: Array, diaphragms_lacking: Array) -> Array:
    """Accidental eccentricity, to the side on which it is less."""

    def value(loads: DesignLoads, axis: int) -> float:
        known: dict[tuple[int, int], float] = {}

        def of(one: Sum, sense: int) -> float:
            main = max(one.along(axis), key=lambda term: term.size)
            if (key := (id(main.load), sense)) not in known:
                known[key] = _eccentricity(loads, main, sense)
            return known[key] or (math.nan if len(one.along(axis)) > 1 else 0.0)  # the others may add the torque

        return _in_every_family(loads, axis, of)

    return design_known * np.where(diaphragms_lacking == 1, 0.0, by_axis(table, value))


def _companion(loads: DesignLoads, one: Sum, axis: int, sense: int, full: float) -> float:
    """The earthquake across an axis, as a share of what the design takes when that one leads."""
    across = one.along(1 - axis)
    if not one.spectral(1 - axis):
        if any(term.load is own.load for term in across for own in one.along(axis)):
            return 0.0 if len(across) == 1 and across[0].load else math.nan  # one pattern's steps act apart
        return max(sense * one.push(1 - axis), 0.0) * one.lift(axis) / full if across else 0.0
    total = 0.0
    for term in across:
        share = term.size * one.lift(axis)
        if isinstance(term.load, SpectrumCase) and any(own.case == term.case for own in one.along(axis)):
            # Within one case: the root of squares of two equal shakings covers the rule, and of unequal ones does not.
            others = term.load.others
            share *= others if others is not None else 1.0 if term.scale >= ALIKE else term.scale
        total += share
    return total


@BUILDING.fact(DIRECTION, "%", MODEL, borrows=True)
def across_share(table: Table, design_known: Array) -> Array:
    def value(loads: DesignLoads, axis: int) -> float:
        others = loads.leading(1 - axis, spectral=False) or loads.leading(1 - axis)
        full = least(one.coefficient(1 - axis) for one in others) or math.nan
        return _in_every_family(loads, axis, lambda one, sense: _companion(loads, one, axis, sense, full))

    return design_known * by_axis(table, value)


def vertical_patterns(loads: DesignLoads) -> list[str]:
    """Those of no other type that the design uses only beside an earthquake."""
    shaken = {name for one in loads.strength for name, factor in one.patterns.items() if factor}
    plain = {name for one in loads.gravity_only for name, factor in one.patterns.items() if factor}
    return [
        name for name in shaken if loads.is_vertical(name) or (name in loads.of_kind("other") and name not in plain)
    ]


@BUILDING.fact(DIRECTION, "", MODEL, borrows=True)
def Ev_model(table: Table, design_known: Array) -> Array:
    """The share of the dead load that the design adds to the code's heavier factor and takes off its lighter."""

    def value(loads: DesignLoads, axis: int) -> float:
        dead, vertical = loads.of_kind("dead"), vertical_patterns(loads)
        codes = [one.get("dead", 0.0) for one in loads.code]
        if not codes or not dead or loads.shakes_vertically:
            return math.nan
        weights = {name: loads.load_of(name) for name in (*dead, *vertical)}
        if not vertical and any(map(math.isnan, weights.values())):  # the factors alone then tell
            weights = dict.fromkeys(dead, 1.0)
        whole = sum(weights[name] for name in dead) or math.nan

        def added(one: Sum) -> float:
            factor = sum(one.patterns.get(name, 0.0) * weight for name, weight in weights.items()) / whole
            return (min(codes) - factor if loads.lightens(one) else factor - max(codes)) * one.lift(axis)

        return least((greatest(map(added, family)) for family in loads.families(axis)), 0.0)

    return design_known * np.maximum(by_axis(table, value), 0.0)
