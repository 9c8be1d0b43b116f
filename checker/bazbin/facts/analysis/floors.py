"""The loads and the diaphragm of each floor. Floors that are alike share a row."""

from __future__ import annotations

import math
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Mapping
from typing import Any, NamedTuple

from bazbin.facts.analysis.gravity import Gravity, gravity_of
from bazbin.facts.analysis.scopes import ANALYSIS, listed, named_rows
from bazbin.facts.analysis.survey import Spot, at_level
from bazbin.facts.schema import FLAG, MEMBER, Fact, Rows
from bazbin.facts.table import Table
from bazbin.messages import say
from bazbin.model.analysis import EVERY_FLOOR, USES, AnalysisModel
from bazbin.model.project import Project


class Floor(NamedTuple):
    """Each field is a fact. Loads are on a unit area."""

    floor_weight: float = 0.0
    floor_dead: float = 0.0
    floor_live: float = 0.0
    floor_snow: float = 0.0
    floor_partitions: float = 0.0
    floor_drawn: bool = False
    roof: bool = False
    concrete_floor: bool = False
    floor_stiff: bool = False
    in_diaphragm: bool = False
    at_storey: bool = True
    dead_elsewhere: bool = True
    live_elsewhere: bool = True


def floors_in(project: Project) -> list[tuple[Spot, Floor]]:
    gravity = gravity_of(project)
    return project.building.once((Floor, gravity), lambda: list(_read(project, gravity)))


def _read(project: Project, gravity: Gravity) -> Iterator[tuple[Spot, Floor]]:
    structure = project.building.structure
    levels = {storey.name: storey.z for storey in structure.storeys} if structure else {}
    dead, live, snow = gravity.of_kind("dead"), gravity.of_kind("live", "roof-live"), gravity.of_kind("snow")
    weather, untyped = gravity.of_kind("roof-live", "snow"), _untyped(project, gravity)
    open_to_sky: Counter[str] = Counter()
    for spot in gravity.spots:
        open_to_sky[spot.area.id] += 1 if spot.uncovered else -1
    for spot in gravity.spots:
        loads = (round(gravity.on(spot, cases), 9) for cases in (dead, live, snow, gravity.partitions))
        roof = spot.uncovered or (open_to_sky[spot.area.id] > 0 and gravity.on(spot, weather) > 0)
        unknown = gravity.on(spot, untyped) > 0 or not gravity.patterns
        level = at_level(spot.area, levels.get(spot.area.story, math.inf))
        elsewhere = (unknown or gravity.beside(spot, cases) for cases in (dead, live))
        kind = True, roof, spot.thickness > 0, spot.stiff, spot.diaphragm, level
        yield spot, Floor._make((round(spot.weight, 9), *loads, *kind, *elsewhere))


def _untyped(project: Project, gravity: Gravity) -> list[str]:
    """Cases of no gravity type that a combination adds to gravity alone, and that may so be a floor's load."""
    plain = (one.factors for one in project.settings.combinations.values() if not one.seismic)
    used = {case for factors in plain for case in factors or ()}
    return [case for case in gravity.of_kind("other") if case in used]


def _bare_storeys(project: Project) -> dict[str, Floor]:
    """They have beams above the ground, and no floor. Their joints may still have a diaphragm."""
    structure = project.building.structure
    if structure is None:
        return {}
    floored = {area.story for area in structure.areas if area.kind == "floor"} | {structure.storeys[0].name}
    beams = (frame for frame in structure.frames if frame.kind == "beam" and frame.section and not any(frame.springs))
    tied = {joint.at for joint in structure.joints if joint.diaphragm}
    votes: Counter[str] = Counter()
    for beam in (beam for beam in beams if beam.story not in floored):
        votes[beam.story] += sum(1 if end in tied else -1 for end in beam.ends)
    return {story: Floor(in_diaphragm=vote > 0) for story, vote in votes.items()}


def _strangers(project: Project, model: AnalysisModel) -> list[str]:
    """The keys of `use` that name no storey and no floor."""
    structure = project.building.structure
    known = {*(one.name for one in structure.storeys), *(one.id for one in structure.areas)} if structure else set()
    return [name for name in model.use or () if name != EVERY_FLOOR and name not in known]


def stated_uses(project: Project, model: AnalysisModel) -> Mapping[str, str]:
    """None holds beside a misspelt name, since that floor would take the use of the rest."""
    return {} if _strangers(project, model) else model.use or {}


def use_of(uses: Mapping[str, str], story: str, area: str, roof: bool) -> str | None:
    named = uses.get(area) or uses.get(story)
    return named or ("roof" if roof and uses else uses.get(EVERY_FLOOR))


def _rows(table: Table) -> list[tuple[int, Floor, str | None, str]]:
    project, rows = table.project, []
    for i, model in enumerate(table.members):
        uses = stated_uses(project, model)
        alike: dict[tuple[Floor, str | None], list[Spot]] = defaultdict(list)
        for spot, floor in floors_in(project):
            alike[floor, use_of(uses, spot.area.story, spot.area.id, floor.roof)].append(spot)
        sizes = Counter(spot.area.story for spot, _ in floors_in(project))
        rows += [(i, floor, use, listed(_names(spots, sizes))) for (floor, use), spots in alike.items()]
        rows += [(i, floor, use_of(uses, story, "", False), story) for story, floor in _bare_storeys(project).items()]
    return rows


def _names(spots: list[Spot], sizes: Mapping[str, int]) -> list[str]:
    """A storey stands for its floors where they are all alike."""
    own = Counter(spot.area.story for spot in spots)
    names = (area.story if own[area.story] == sizes[area.story] else area.id for area, *_ in spots)
    return list(dict.fromkeys(names))


@ANALYSIS.scope("floor", MEMBER)
def floors(table: Table) -> Rows:
    rows = table.memo(_rows)
    return named_rows([row[0] for row in rows], [row[3] for row in rows])


def _declare(name: str, unit: str) -> None:
    def compute(table: Table, _: object) -> list[Any]:
        return [getattr(floor, name) for _, floor, _, _ in table.memo(_rows)]

    ANALYSIS.add(Fact(name, "floor", unit, compute))


for _name, _default in Floor._field_defaults.items():
    _declare(_name, FLAG if isinstance(_default, bool) else "kPa")


def _uses(table: Table, _: object) -> list[int | None]:
    return [USES.index(use) if use else None for _, _, use, _ in table.memo(_rows)]


ANALYSIS.add(Fact("floor_use", "floor", "", _uses, inputs=("floor_use",), choices=USES))
ANALYSIS.read("light_partitions", FLAG)


def _misspelt(table: Table) -> Iterable[bool]:
    return [bool(_strangers(table.project, model)) for model in table.members]


ANALYSIS.assume(say("assumed.use_misspelt"), _misspelt)
ANALYSIS.assume(say("assumed.partition_names"), lambda table: [bool(floors_in(table.project))] * len(table))
