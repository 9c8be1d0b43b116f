"""The vertical earthquake on cantilevers, long spans and beams under columns. Scope: member > exposed (one of them).

It is judged by effect: on a beam's greatest moment, and on a slab's pressure.
"""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Callable, Iterator
from functools import partial
from typing import NamedTuple

import numpy as np

from bazbin.facts.analysis.survey import Spot, survey_of
from bazbin.facts.building.components import vertical_patterns
from bazbin.facts.building.design_loads import GRAVITY_KINDS, DesignLoads, Sum, design_loads
from bazbin.facts.building.framing import column_tops, node_of
from bazbin.facts.building.scopes import BUILDING, greatest, least
from bazbin.facts.schema import FLAG, MEMBER, Array, Fact, Rows
from bazbin.facts.table import Table
from bazbin.model.beam import Beam
from bazbin.model.forces import COMPONENTS
from bazbin.model.loading import StaticCase
from bazbin.model.structure import Structure

Effect = Callable[[str], float]  # of a pattern, in the sense of the dead load's
FORMS = ("cantilever", "span", "under-column")
_LONG = 10_000.0  # mm; no code asks it of a shorter span
_EDGE = 600.0  # mm beyond the columns' centres, within which a slab only covers its supports
_SLIGHT = 0.01  # of the dead load's effect


class Exposed(NamedTuple):
    name: str
    exposed_form: int
    exposed_length: float
    exposed_traced: bool  # the effect holds every way in which the model may load it
    Ev_member: float
    live_to_dead: float


def _shares(loads: DesignLoads, effect: Effect, *, cantilever: bool) -> tuple[float, float]:
    """What the design adds to the code's gravity load beside an earthquake, and the live load; both over the dead.

    A cantilever takes no horizontal earthquake, so any heavier combination serves it.
    """
    dead, varying, vertical = loads.of_kind("dead"), loads.of_kind(*GRAVITY_KINDS[1:]), vertical_patterns(loads)
    effects = {name: effect(name) for name in (*dead, *varying, *vertical)}
    whole = sum(effects[name] for name in dead)
    if not whole > 0 or loads.chosen is None or not loads.code:
        return math.nan, math.nan
    untyped = {name for one in loads.gravity_only for name in loads.of_kind("other") if one.patterns.get(name)}
    if loads.shakes_vertically or any(not abs(effect(name)) <= _SLIGHT * whole for name in untyped - {*vertical}):
        return math.nan, math.nan

    def total(one: Sum, names: list[str]) -> float:
        return sum(one.patterns[name] * effects[name] for name in names if one.patterns.get(name)) / whole

    def added(family: list[Sum]) -> float:
        gravity = max(one.get("dead", 0.0) for one in loads.code) + greatest(total(one, varying) for one in family)
        sums = [*loads.strength, *loads.gravity_only] if cantilever else family
        return (greatest(total(one, list(effects)) for one in sums) - gravity) / family[0].code_factor

    heavy = [own for own in loads.all_families if not loads.lightens(own[0])]
    share = least(map(added, heavy[:1] if cantilever else heavy)) * loads.to_strength
    return float(np.maximum(share, 0)), sum(effects[name] for name in loads.of_kind("live", "roof-live")) / whole


def _on_beam(loads: DesignLoads, beam: Beam) -> Effect:
    forces = loads.project.forces
    cases = forces.cases or forces.built_from
    if cases is None or beam.id not in cases.ids:
        return lambda _: math.nan
    moments = cases.values[:, cases.member == cases.ids.index(beam.id), [*COMPONENTS].index("M3")]
    by_pattern: dict[str, Array] = {}
    for case, own in zip(cases.cases, moments, strict=True):
        if isinstance(static := loads.cases.get(case.name), StaticCase) and len(static.patterns) == 1:
            by_pattern |= {name: own / scale for name, scale in static.patterns.items() if scale}
    dead = sum((by_pattern.get(name, 0.0) for name in loads.of_kind("dead")), np.zeros(moments.shape[1]))
    at = int(np.abs(dead).argmax())
    sense = np.sign(np.asarray(dead)[at])

    def effect(name: str) -> float:
        if name in by_pattern:
            return float(by_pattern[name][at] * sense)
        return 0.0 if loads.load_of(name) == 0 else math.nan

    return effect


def _beams(loads: DesignLoads) -> Iterator[Exposed]:
    structure, feet = loads.structure, []
    if structure:
        columns = (frame for frame in structure.frames if frame.kind == "column" and frame.section)
        lowest, tops = structure.storeys[0].z, column_tops(structure)
        ends = (min(column.ends, key=lambda end: end[2]) for column in columns)
        feet = [np.array(foot) for foot in ends if foot[2] > lowest and node_of(foot) not in tops]
    points = np.reshape(feet, (-1, 1, 3))

    def carries(beam: Beam) -> bool:
        if not (feet and beam.start and beam.end):
            return False
        ends = np.array([beam.start, beam.end])
        length = np.linalg.norm(ends[1] - ends[0])
        return bool((np.linalg.norm(ends - points, axis=2).sum(axis=1) - length < 1).any())

    for beam in (one for one in loads.project.members if isinstance(one, Beam)):
        length = beam.clear_span or 0.0
        for form, has in enumerate((beam.cantilever, length > _LONG, carries(beam))):
            if has:
                shares = _shares(loads, _on_beam(loads, beam), cantilever=beam.cantilever)
                yield Exposed(beam.id, form, length, True, *shares)


def _pressure(loads: DesignLoads, spot: Spot, name: str) -> float:
    return spot.loads.get(name, 0.0) + loads.patterns[name].self_weight * spot.weight


def _slabs(loads: DesignLoads, structure: Structure) -> Iterator[Exposed]:
    """The floors that reach beyond the outline of the columns and walls under them."""
    from scipy.spatial import ConvexHull  # SciPy is slow to import

    bearers: defaultdict[str, set[tuple[float, float]]] = defaultdict(set)
    spots = defaultdict(list)
    for frame in (one for one in structure.frames if one.kind != "beam" and one.section):
        bearers[frame.story] |= {end[:2] for end in frame.ends}
    for wall in (one for one in structure.areas if one.kind == "wall" and one.section):
        bearers[wall.story] |= {corner[:2] for corner in wall.corners}
    hulls = {name: ConvexHull([*own], qhull_options="QJ").equations for name, own in bearers.items() if len(own) > 3}
    for spot in survey_of(loads.project.building).spots:
        spots[spot.area.id].append(spot)
    vertical, known = set(vertical_patterns(loads)), dict[tuple[float, ...], tuple[float, float]]()
    for own in spots.values():
        if (hull := hulls.get((area := own[0].area).story)) is None:
            continue
        points = np.array([*(one.at for one in own), *area.corners])[:, :2]
        beyond = (points @ hull[:, :2].T + hull[:, 2]).max(axis=1)
        if (reach := float(beyond.max())) <= _EDGE:
            continue
        outside = [spot for spot, gap in zip(own, beyond, strict=False) if gap > _EDGE / 2]
        for spot in outside or own[:1]:
            key = tuple(_pressure(loads, spot, name) for name in loads.patterns)
            if key not in known:
                known[key] = _shares(loads, partial(_pressure, loads, spot), cantilever=True)
            traced = bool(outside) and vertical.isdisjoint(spot.beside) and not structure.unsupported
            yield Exposed(area.id, FORMS.index("cantilever"), reach - _EDGE / 2, traced, *known[key])


def _exposed(table: Table) -> list[Exposed]:
    loads = table.memo(design_loads)
    if not len(table):
        return []
    return list(dict.fromkeys((*_beams(loads), *(_slabs(loads, loads.structure) if loads.structure else ()))))


@BUILDING.scope("exposed", MEMBER)
def exposed_rows(table: Table) -> Rows:
    names = tuple(one.name for one in table.memo(_exposed))
    return Rows(np.repeat(np.arange(len(table)), len(names)), names=names * len(table))


def _declare(name: str, unit: str, *wants: str, choices: tuple[str, ...] = ()) -> None:
    def compute(table: Table, _: object) -> list[float]:
        return [getattr(one, name) for one in table.memo(_exposed)] * len(table)

    BUILDING.add(Fact(name, "exposed", unit, compute, (), wants, choices))


_declare("exposed_form", "", choices=FORMS)
_declare("exposed_length", "m")
_declare("exposed_traced", FLAG)
_declare("Ev_member", "", "vertical_earthquake")
_declare("live_to_dead", "", "vertical_earthquake")
