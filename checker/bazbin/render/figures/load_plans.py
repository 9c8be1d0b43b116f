"""A plan of the loads on each floor. Storeys that are alike share one."""

from __future__ import annotations

import math
from collections import Counter, defaultdict
from collections.abc import Sequence
from typing import NamedTuple

from markupsafe import Markup

from bazbin.facts.analysis.floors import floors_in
from bazbin.facts.analysis.gravity import gravity_of
from bazbin.facts.analysis.survey import height_of
from bazbin.model.project import Project
from bazbin.model.structure import Area, Structure
from bazbin.render.plan_marks import draw_grid
from bazbin.render.roster import Roster
from bazbin.render.svg import COLOURS, GREY, INK, Canvas, Point, Scale, corners, line

_WIDTH, _MOST_HEIGHT, _MARGIN = 86.0, 70.0, 6.0
_FILLS = ("#d6e6f5", "#fbe8c4", "#d9eed9", "#e8ddf2", "#d2eeee", "#f3f0c0", "#e4e4e4", "#f0dcc8")
_UNLOADED, _LINE_LOAD, _LETTER = "#f6c9c4", "#27618f", 2.0
Outline = tuple[Point, ...]


class LoadSet(NamedTuple):
    """In kN/m²."""

    weight: float
    dead: float
    live: float
    partitions: float
    snow: float


class _Storey(NamedTuple):
    """Floors run from the largest, so that what lies on one is drawn over it."""

    floors: tuple[tuple[Outline, Point, LoadSet], ...]  # each with a point inside it
    openings: frozenset[Outline]
    beams: frozenset[tuple[Outline, float]]  # each with its greatest dead load on a unit length


class LoadPlan(NamedTuple):
    stories: Markup
    svg: Markup


class LoadPlans(NamedTuple):
    plans: list[LoadPlan]
    sets: list[tuple[Markup, LoadSet]]  # each with its numbered swatch
    left_out: Markup


def load_plans(project: Project, roster: Roster, room: int | None) -> LoadPlans | None:
    """Those that stand for the most storeys, as many as `room`."""
    structure = project.building.structure
    if structure is None or not floors_in(project):
        return None
    alike: dict[_Storey, list[str]] = defaultdict(list)
    for name, storey in _storeys(project, structure).items():
        alike[storey].append(name)
    ranked = sorted(alike, key=lambda storey: -len(alike[storey]))
    kept = [storey for storey in alike if storey in ranked[:room]]
    sets = list(dict.fromkeys(loads for storey in kept for _, _, loads in storey.floors))
    outlines = [one[0] for storey in alike for one in storey.floors] + [
        one[0] for storey in alike for one in storey.beams
    ]
    points = [point for outline in outlines for point in outline]
    return LoadPlans(
        [LoadPlan(roster.stories(alike[storey]), _plan(project, storey, sets, points)) for storey in kept],
        [(_swatch(number, loads), loads) for number, loads in enumerate(sets)],
        roster.stories(name for storey in ranked[len(kept) :] for name in alike[storey]),
    )


def _storeys(project: Project, structure: Structure) -> dict[str, _Storey]:
    seen: dict[str, Counter[LoadSet]] = defaultdict(Counter)
    inside: dict[tuple[str, LoadSet], Point] = {}
    for spot, floor in floors_in(project):
        own = floor.floor_weight, floor.floor_dead, floor.floor_live, floor.floor_partitions, floor.floor_snow
        loads = LoadSet(*(round(1000 * load, 2) for load in own))
        seen[spot.area.id][loads] += 1
        inside.setdefault((spot.area.id, loads), (round(spot.at[0]), round(spot.at[1])))
    floors, openings, beams = defaultdict(list), defaultdict(set), defaultdict(set)
    for area in structure.areas:
        if area.id in seen:
            loads = seen[area.id].most_common(1)[0][0]
            floors[area.story].append((_outline(area.corners), inside[area.id, loads], loads))
        elif area.kind == "opening" and _is_level(area):
            openings[area.story].add(_outline(area.corners))
    walls = _line_loads(project, structure)
    for frame in structure.frames:
        if frame.kind == "beam" and (frame.section or frame.id in walls):
            beams[frame.story].add((tuple(sorted(_outline(frame.ends))), round(walls.get(frame.id, 0.0), 1)))
    return {
        name: _Storey(
            tuple(sorted(floors[name], key=lambda floor: (-math.prod(_sides(floor[0])), floor))),
            frozenset(openings[name]),
            frozenset(beams[name]),
        )
        for name, _ in structure.storeys
        if name in floors
    }


def _line_loads(project: Project, structure: Structure) -> dict[str, float]:
    """By frame, the dead load where it is greatest."""
    gravity, scales = gravity_of(project), defaultdict[str, float](float)
    for case in gravity.of_kind("dead"):
        for pattern, scale in gravity.patterns.get(case, {}).items():
            scales[pattern] += scale
    pieces = defaultdict(list)
    for load in structure.loading.line_loads:
        if load.direction == "Z" and load.pattern in scales:
            pieces[load.frame].append((*load.between, -min(load.values) * scales[load.pattern]))
    return {
        frame: max(sum(load for start, end, load in own if start <= at < end) for at, _, _ in own)
        for frame, own in pieces.items()
    }


def _is_level(area: Area) -> bool:
    return abs(area.corners[0][2] - height_of(area)) < 1


def _outline(points: Sequence[Sequence[float]]) -> Outline:
    return tuple((round(point[0]), round(point[1])) for point in points)


def _sides(outline: Outline) -> list[float]:
    return [max(axis) - min(axis) for axis in zip(*outline, strict=True)]


def _fill(number: int, loads: LoadSet) -> str:
    return _FILLS[number % len(_FILLS)] if loads.dead or loads.live else _UNLOADED


def _swatch(number: int, loads: LoadSet) -> Markup:
    canvas = Canvas(9, 3.4)
    canvas.draw([line(corners((4.5, 1.7), 8.6, 3.1), closed=True)], GREY, 0.1, _fill(number, loads))
    canvas.write((4.5, 2.5), str(number + 1), 2.3)
    return canvas.svg()


def _plan(project: Project, storey: _Storey, sets: list[LoadSet], points: Sequence[Point]) -> Markup:
    """Every storey is drawn to the scale of the whole building."""
    (left, right), (low, high) = ((min(axis), max(axis)) for axis in zip(*points, strict=True))
    size = min((_WIDTH - 2 * _MARGIN) / max(right - left, 3000), (_MOST_HEIGHT - 2 * _MARGIN) / max(high - low, 3000))
    scale = Scale(size, size, (_WIDTH / 2 - size * (left + right) / 2, _MARGIN + size * high))
    canvas = Canvas(_WIDTH, size * (high - low) + 2 * _MARGIN)

    def drawn(outline: Outline) -> str:
        return line((scale(*point) for point in outline), closed=len(outline) > 2)

    draw_grid(canvas, project.axes.lines, scale)
    for outline, _, loads in storey.floors:
        canvas.draw([drawn(outline)], "#ffffff", 0.08, _fill(sets.index(loads), loads))
    canvas.draw(map(drawn, sorted(storey.openings)), GREY, 0.1, "#ffffff")
    beams = sorted(storey.beams, key=lambda beam: (-math.dist(*beam[0]), beam))
    canvas.draw((drawn(ends) for ends, load in beams if not load), GREY, 0.15)
    canvas.draw((drawn(ends) for ends, load in beams if load), _LINE_LOAD, 0.5)
    taken: list[Point] = []

    def is_free(at: Point) -> bool:
        free = all(math.dist(at, other) > 1.8 * _LETTER for other in taken)
        taken.extend([at] * free)
        return free

    for outline, inside, loads in storey.floors:
        x, y = scale(*inside)
        if min(_sides(outline)) * size > _LETTER and is_free((x, y)):
            ink = INK if loads.dead or loads.live else COLOURS["fail"]
            canvas.write((x, y + 0.35 * _LETTER), str(sets.index(loads) + 1), _LETTER, fill=ink)
    for ends, load in beams:
        (x0, y0), (x1, y1) = (scale(*end) for end in ends)
        angle = math.atan2(y1 - y0, x1 - x0)
        at = (x0 + x1) / 2 + 0.6 * math.sin(angle), (y0 + y1) / 2 - 0.6 * math.cos(angle)
        if load and math.hypot(x1 - x0, y1 - y0) > 2 * _LETTER and is_free(at):
            canvas.write(at, f"{load:.1f}", 0.9 * _LETTER, fill=_LINE_LOAD, turn=math.degrees(angle))
    return canvas.svg()
