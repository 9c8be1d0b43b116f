"""What a storey loses with one beam or wall of its lateral system: strength, and stiffness in torsion.

To release each member in turn would take hundreds of analyses, so each loss has an upper and a lower bound.
"""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Callable, Iterator, Mapping, Sequence
from functools import partial
from typing import NamedTuple

import numpy as np

from bazbin.facts.building.framing import ALONG, column_tops, node_of, rigid_beams
from bazbin.facts.building.scopes import BUILDING
from bazbin.facts.building.site import DIRECTION
from bazbin.facts.schema import Array, Fact
from bazbin.facts.storey.declaring import LOAD, Given
from bazbin.facts.storey.earthquake import Earthquake
from bazbin.facts.storey.plans import plans, run_of
from bazbin.facts.storey.strength import wall_stresses
from bazbin.facts.table import Table
from bazbin.model.site import SYSTEMS
from bazbin.model.structure import Area, Frame, FrameModifiers, ShellModifiers, Structure

_LEFT = 1e-4  # of a released member's stiffness, so that it still stands
_LINE = 300.0  # mm; unlabelled panels this near in plan are one wall
_BAND = 0.05  # on strengths


class Resister(NamedTuple):
    ids: frozenset[str]
    arm: float  # from the centre of mass, across the earthquake
    stiffness: float  # beside others of its kind
    strength: float  # likewise
    lost_most: float  # of that, what its release may take
    lost_least: float
    surely: bool  # the code releases it


Group = list[Resister]  # a storey's beams, or its walls


def _beams(given: Given, structure: Structure, axis: int, centres: Mapping[str, float]) -> dict[str, Group]:
    """A storey sways by the beams above it and by what holds it below, so it loses at least half a beam's share."""
    table, tops = given.table.base.tables["beam"], column_tops(structure)
    strengths = dict(zip(table.index, given.table.base.lookup("beam", "Mn_sway").array.tolist(), strict=True))
    apart = {one.id for one in table.members if one.seismic is False or getattr(one, "cantilever", False)}
    found = defaultdict(list)
    for beam in rigid_beams(structure, axis, ALONG):
        ends = sum(node_of(end) in tops for end in beam.ends)
        if ends and beam.id not in apart and beam.section and beam.story in centres:
            length, profile = math.dist(*beam.ends), beam.section.profile
            cosine = abs(beam.ends[1][axis] - beam.ends[0][axis]) / length
            arm = (beam.ends[0][1 - axis] + beam.ends[1][1 - axis]) / 2 - centres[beam.story]
            stiffness = profile.width * profile.depth**3 * beam.modifiers.I33 * cosine**2 / length
            whole = strengths.get(beam.id, math.nan) * cosine
            own = whole * ends / 2
            found[beam.story].append(Resister(frozenset([beam.id]), arm, stiffness, own, whole, own / 2, True))
    return found


def _walls(given: Given, axis: int, centres: Mapping[str, float]) -> dict[str, Group]:
    """A wall that is longer than its storey is high may be exempt."""
    stresses, found = wall_stresses(given.table.base), defaultdict(list)
    for name, plan in zip(given.floors.names, plans(given.building), strict=True):
        piers: dict[object, list[tuple[Area, float, float]]] = defaultdict(list)
        for wall in (wall for wall in plan.walls if name in centres and (wall.pier or not wall.spandrel)):
            run = run_of(wall)
            length, at = math.dist(*run), float(run[:, 1 - axis].mean())
            if wall.section and (along := abs(run[1, axis] - run[0, axis])) >= ALONG * length > 0:
                piers[wall.pier or round(at / _LINE)].append((wall, along**2 / length * wall.section.thickness, at))
        for own in piers.values():
            area, first = sum(area for _, area, _ in own), own[0][0]
            length = float(np.ptp([corner[axis] for wall, *_ in own for corner in wall.corners]))
            strength = area * stresses.get(f"{first.story}/{first.pier}", math.nan)
            arm, surely = sum(a * at for _, a, at in own) / area - centres[name], length < plan.z - plan.foot
            ids = frozenset(wall.id for wall, *_ in own)
            found[name].append(Resister(ids, arm, area * length, strength, strength, strength * surely, surely))
    return found


def _groups(given: Given, axis: int) -> list[dict[str, Group]]:
    """The beams, the walls or both, as the system has them, by the storeys that carry enough of the base shear."""
    structure, results, floors = given.building.structure, given.building.results, given.floors
    if structure is None or given.number("rho_open", axis) != 1 or results.names != floors.names:
        return []
    shear, system = Earthquake.of(given, axis).shear, given.number("system", axis)
    tested = [i for i in floors.main.tolist() if shear[i] > given.number("redundant_shear_share") * shear.max()]
    centres = {floors.names[i]: float(results.mass_centre[i, 1 - axis]) for i in tested}
    if not centres or math.isnan(system) or SYSTEMS[int(system)] == "cantilever":
        return []
    kinds = []
    if SYSTEMS[int(system)] in ("moment-frame", "dual"):
        kinds.append(_beams(given, structure, axis, centres))
    if SYSTEMS[int(system)] != "moment-frame":
        kinds.append(_walls(given, axis, centres))
    return kinds if all(own.keys() == centres.keys() for own in kinds) else []


def _lost(kinds: Sequence[dict[str, Group]], part: str) -> float:
    groups = (group for own in kinds for group in own.values())
    shares = [np.max([getattr(one, part) for one in own]) / np.sum([one.strength for one in own]) for own in groups]
    return float(np.max(shares)) if shares else math.nan


def strength_lost_most(given: Given, axis: int) -> float:
    return _lost(_groups(given, axis), "lost_most") * (1 + _BAND)


def strength_lost_least(given: Given, axis: int) -> float:
    """In a dual system the other part holds an unknown share."""
    kinds = _groups(given, axis)
    return _lost(kinds, "lost_least") * (1 - _BAND) if len(kinds) == 1 else math.nan


def _released(ids: frozenset[str], structure: Structure) -> Structure:
    def of_frame(frame: Frame) -> FrameModifiers:
        own = frame.modifiers
        return own._replace(I33=own.I33 * _LEFT) if frame.id in ids else own

    def of_area(area: Area) -> ShellModifiers:
        own = area.modifiers
        return own._replace(f11=own.f11 * _LEFT, f12=own.f12 * _LEFT) if area.id in ids else own

    return structure.modified(of_frame, of_area)


def _torsion_without(given: Given, axis: int, members: Sequence[Resister], way: int) -> Array:
    ids = frozenset(name for one in members for name in one.ids)
    return Earthquake.of(given, axis).torsion_when(ids, partial(_released, ids), way)


def _sides(given: Given, axis: int) -> Iterator[tuple[dict[str, Group], Array]]:
    """For each side: in each storey, what does most there against twist; and the ratios with all those released."""
    kinds = _groups(given, axis)
    # Unless the building already twists, analyses would settle nothing that the unknown bars leave open.
    if not kinds or (math.isnan(_lost(kinds, "lost_most")) and given.number("torsional") != 1):
        return
    for side in (1, -1):
        chosen = defaultdict(list)
        for story, group in (pair for own in kinds for pair in own.items()):
            chosen[story].append(max(group, key=lambda one: one.stiffness * abs(one.arm) * one.arm * side))
        yield chosen, _torsion_without(given, axis, [one for own in chosen.values() for one in own], 1)


def weakened_torsion_most(given: Given, axis: int) -> float:
    ratios = [own.max() for _, own in _sides(given, axis)]
    return float(np.max(ratios)) if ratios else math.nan


def weakened_torsion_least(given: Given, axis: int) -> float:
    """With one member alone released, in the storey that the upper bound finds worst."""
    each = [
        (ratios[given.floors.names.index(story)], own[-1])
        for chosen, ratios in _sides(given, axis)
        for story, own in chosen.items()
        if own[-1].surely
    ]
    ratio, member = max(each, key=lambda pair: pair[0], default=(math.nan, None))
    if member is None or not ratio > given.number("extreme_ratio"):
        return math.nan
    return float(_torsion_without(given, axis, [member], -1).max())


def _declare(function: Callable[[Given, int], float]) -> None:
    def compute(table: Table, values: Mapping[str, Array]) -> list[float]:
        given = Given(table, values)
        return [function(given, axis) for axis in range(2)] if len(table) else []

    needs = ("penthouse_share", "system", "rho_open", "redundant_shear_share", "torsional", "extreme_ratio", *LOAD)
    BUILDING.add(Fact(function.__name__, DIRECTION, "", compute, needs, ("system_redundancy",), borrows=True))


for _function in (strength_lost_most, strength_lost_least, weakened_torsion_most, weakened_torsion_least):
    _declare(_function)
