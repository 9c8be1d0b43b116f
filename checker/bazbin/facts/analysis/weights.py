"""The model's concretes, and its modifiers of weight, mass and torsion."""

from __future__ import annotations

import math
from collections import Counter, defaultdict
from collections.abc import Callable, Iterable, Iterator, Sequence
from typing import Any, NamedTuple

import numpy as np

from bazbin.facts.analysis.gravity import gravity_of
from bazbin.facts.analysis.scopes import ANALYSIS, listed, named_rows
from bazbin.facts.analysis.survey import height_of, survey_of
from bazbin.facts.schema import FLAG, MEMBER, Fact, Rows
from bazbin.facts.table import Table
from bazbin.model.loading import GRAVITY
from bazbin.model.project import Project
from bazbin.model.structure import Area, Frame, Material

Named = list[tuple[str, Any]]  # each row's place, and its facts
_KG_M3 = GRAVITY * 1e-12  # the unit weight of one kg/m³
_STEP = 0.05  # to which designers round a modifier


class Concrete(NamedTuple):
    model_fc: float
    model_modulus: float
    unit_weight: float
    unit_mass_weight: float
    density: float
    in_frame: bool  # a floor is often left weightless, with its weight in its dead load


class Weighing(NamedTuple):
    weight_modifier: float
    mass_modifier: float
    share_apart: float  # of its weight, that no other member surely holds too
    share_apart_least: float


class Twist(NamedTuple):
    torsion_modifier: float


class OwnWeight(NamedTuple):
    own_weight_factor: float


def _parts(project: Project) -> list[Frame | Area]:
    structure = project.building.structure
    every: tuple[Frame | Area, ...] = (*structure.frames, *structure.areas) if structure else ()
    return [part for part in every if part.section and part.section.material.fc]


def _concretes(project: Project) -> Named:
    used = {(part.section.material, part.kind != "floor") for part in _parts(project) if part.section}
    heaviest = max((one.weight for one, _ in used), default=0.0)  # a weightless concrete stands for one like it

    def facts(one: Material, framed: bool) -> Concrete:
        density = (one.weight or heaviest) / _KG_M3
        return Concrete(one.fc or math.nan, one.E, one.weight, one.mass * GRAVITY, density, framed)

    return [(one.name, facts(one, framed)) for one, framed in sorted(used) if framed or (one, True) not in used]


def _shares(project: Project, parts: Sequence[Frame | Area]) -> Iterator[tuple[float, float, float]]:
    """Each part's size, and the most and the least of its weight that is its alone."""
    survey, gravity = survey_of(project.building), gravity_of(project)
    dead, deepest = gravity.of_kind("dead"), defaultdict[str, float](float)
    for part in parts:
        if isinstance(part, Frame) and part.kind == "beam" and part.section:
            deepest[part.story] = max(deepest[part.story], part.section.profile.depth)
    for part in parts:
        if isinstance(part, Area):
            tall = 2 * (max(corner[2] for corner in part.corners) - height_of(part))
            yield 1.0, 1.0, 1 - deepest[part.story] / tall if part.kind == "wall" and tall else 0.0
        elif part.section:
            profile, unit, length = part.section.profile, part.section.material.weight, math.dist(*part.ends) or 1.0
            if part.id in survey.in_walls:
                yield profile.A * length, 1.0, 0.0
                continue
            if part.kind != "beam" or not profile.A * unit:
                yield profile.A * length, 1.0, 1 - deepest[part.story] / length
                continue
            # A weightless floor's dead load holds its concrete, and at most all of it is concrete.
            floors = [
                (spot.weight, gravity.on(spot, dead), spot.thickness * unit) for spot in survey.flanks.get(part.id, ())
            ]
            surely = sum(own or min(load, concrete) for own, load, concrete in floors)
            at_most = sum(own + load for own, load, _ in floors)
            each = profile.width / 2 / (profile.A * unit)
            yield profile.A * length, 1 - surely * each, 1 - at_most * each


def _weighings(project: Project) -> Named:
    """The members of one kind that share their modifiers are weighed together, as a designer gives them one."""
    parts = _parts(project)
    groups: dict[tuple[str, float, float], list[tuple[Frame | Area, tuple[float, float, float]]]] = defaultdict(list)
    for part, shares in zip(parts, _shares(project, parts), strict=True):
        groups[part.kind, round(part.modifiers.weight, 6), round(part.modifiers.mass, 6)].append((part, shares))
    found = []
    for (kind, weight, mass), own in groups.items():
        table = np.array([shares for _, shares in own])
        mean = np.average(table[:, 1:].clip(0, 1), axis=0, weights=table[:, 0] + 1e-9)
        apart = (np.floor(mean / _STEP + 1e-6) * _STEP).round(2).tolist()
        names = _names([part for part, _ in own], (part for part in parts if part.kind == kind))
        found.append((names, Weighing(weight, mass, *apart)))
    return found


def _twists(project: Project) -> Named:
    """A beam that is released in torsion has none."""
    beams = [part for part in _parts(project) if isinstance(part, Frame) and part.kind == "beam"]
    groups: dict[float, list[Frame | Area]] = defaultdict(list)
    for beam in beams:
        groups[round(beam.modifiers.J, 6) if beam.fixity[3] and beam.fixity[9] else 0.0].append(beam)
    return [(_names(own, beams), Twist(modifier)) for modifier, own in groups.items()]


def _own_weights(project: Project) -> Named:
    """Unknown where a pattern of another type holds what the dead cases lack."""
    gravity = gravity_of(project)
    held = {one.name: one.self_weight for one in gravity.loading.patterns if one.self_weight}
    dead = [gravity.patterns.get(case, {}) for case in gravity.of_kind("dead")]
    factor = sum(scale * held.get(name, 0.0) for own in dead for name, scale in own.items())
    elsewhere = held.keys() - {name for own in dead for name in own}
    unknown = factor < 1 and bool(elsewhere)
    return [(listed(list(held)), OwnWeight(math.nan if unknown else factor))] if _parts(project) else []


def _names(own: Sequence[Frame | Area], among: Iterable[Frame | Area]) -> str:
    """A section stands for its members where they are all meant."""
    meant, every = (Counter(part.section for part in parts) for parts in (own, among))
    names = (one.section.name if one.section and meant[one.section] == every[one.section] else one.id for one in own)
    return listed(list(dict.fromkeys(names)))


def _declare(scope: str, find: Callable[[Project], Named], units: dict[str, str], *wants: str) -> None:
    def rows(table: Table) -> Named:
        project = table.project
        return project.building.once((find, gravity_of(project)), lambda: find(project)) if len(table) else []

    @ANALYSIS.scope(scope, MEMBER)
    def build(table: Table) -> Rows:
        names = [name for name, _ in rows(table)]
        return named_rows([i for i in range(len(table)) for _ in names], names * len(table))

    def fact(name: str) -> Callable[[Table, object], list[float]]:
        return lambda table, _: [getattr(facts, name) for _, facts in rows(table)] * len(table)

    for name, unit in units.items():
        ANALYSIS.add(Fact(name, scope, unit, fact(name), (), wants))


_declare("material", _concretes, dict(zip(Concrete._fields, ("MPa", "MPa", "kN/m3", "kN/m3", "", FLAG), strict=True)))
_declare("weighing", _weighings, dict.fromkeys(Weighing._fields, ""))
_declare("own_weight", _own_weights, dict.fromkeys(OwnWeight._fields, ""), "case_types")
_declare("twist", _twists, dict.fromkeys(Twist._fields, ""))


@ANALYSIS.fact(MEMBER, FLAG)
def mass_from_members(table: Table) -> list[bool | None]:
    """Otherwise their mass comes from their weight, by a load pattern."""
    structure = table.project.building.structure if len(table) else None
    return [structure.loading.mass.elements if structure else None] * len(table)
