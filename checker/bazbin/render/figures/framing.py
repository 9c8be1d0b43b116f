"""Framing plans with the steel that each beam needs, to lay beside the drawings."""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from typing import NamedTuple

from markupsafe import Markup

from bazbin.engine.needs import Hoops, Needs
from bazbin.engine.result import Result
from bazbin.model.beam import Beam
from bazbin.render.plan_marks import Mark, draw_faint, draw_grid, fitted, marks_of
from bazbin.render.roster import Roster, natural
from bazbin.render.svg import COLOURS, CONCRETE, GREY, INK, Canvas, Point, Scale, corners, disc, line
from bazbin.render.voice import is_right_to_left

_WIDTH, _HEIGHT = 178.0, 205.0
_LETTER, _LINE, _CELL = 2.1, 2.35, 0.5  # on the page, in mm
_ALIKE, _NEGLIGIBLE = 1.1, 60.0  # storeys share a plan if no beam's steel differs by more than this factor and mm²
_HOOPS_INK = "#17558c"


class Framing(NamedTuple):
    stories: Markup
    shared: bool  # by several storeys, so each figure is the largest of theirs
    svg: Markup
    listed: list[tuple[str, str, Needs]]  # the beams whose figures have no room on it: an id, a label and the needs


class _Text(NamedTuple):
    along: float  # from the beam's middle
    row: float  # lines below it
    text: str
    ink: str


def square_centimetres(area: float) -> str:
    return f"{math.ceil(area / 10 - 1e-9) / 10:.1f}"


def hoop_text(hoops: Hoops) -> str:
    legs = "×".join(map(str, dict.fromkeys(hoops.legs)))
    return f"{legs}Φ{hoops.diameter:g}@{set_out(hoops.spacing)}"


def set_out(spacing: float) -> int:
    return int(spacing // 5 * 5)


def beam_hoops(needs: Needs) -> str:
    """The spacing in the end zones, then between them; the legs only where two are too few."""
    zones = [zone for zone in (needs.end, needs.mid) if zone]
    if not zones:
        return ""
    legs = max(zone.legs[0] for zone in zones)
    spacings = dict.fromkeys(str(set_out(zone.spacing)) for zone in zones)
    return f"{legs if legs > 2 else ''}Φ{zones[0].diameter:g}@{'/'.join(spacings)}"


def framings(result: Result, roster: Roster, room: int | None) -> tuple[list[Framing], Markup]:
    """The lowest `room` plans, and the storeys left out."""
    project = result.project
    framed = [member for member in project.members if member.kind in ("beam", "column", "wall")]
    marks = marks_of(framed, project, result.member_status, roster)
    by_story: dict[str, dict[str, Mark]] = {}
    for name, mark in marks.items():
        by_story.setdefault(project.by_id[name].story or "", {})[name] = mark
    groups: list[tuple[list[str], dict[object, list[Needs]]]] = []
    for story in sorted(by_story, key=lambda name: roster.level.get(name, -1)):
        beams = ((project.by_id[name], mark) for name, mark in by_story[story].items() if name in result.needs)
        own = {_where(m, mark): result.needs[m.id] for m, mark in beams if isinstance(m, Beam)}
        if not own:
            continue
        like = next((group for group in groups if _is_like(group[1], own)), None)
        if like is None:
            groups.append(([], {key: [] for key in own}))
            like = groups[-1]
        like[0].append(story)
        for key, needs in own.items():
            like[1][key].append(needs)
    points = [point for mark in marks.values() for point in (mark.start, mark.end)]
    drawn = []
    for stories, each in groups[:room]:
        own_marks = by_story[stories[0]]
        beams = ((project.by_id[name], mark) for name, mark in own_marks.items() if name in result.needs)
        most = {m.id: _envelope(each[_where(m, mark)]) for m, mark in beams if isinstance(m, Beam)}
        svg, listed = _plan(result, own_marks, most, points)
        drawn.append(Framing(roster.stories(filter(None, stories)), len(stories) > 1, svg, listed))
    return drawn, roster.stories(story for stories, _ in groups[len(drawn) :] for story in stories if story)


def _where(beam: Beam, mark: Mark) -> object:
    return mark.label, mark.start, mark.end, beam.b, beam.h


def _is_like(group: Mapping[object, list[Needs]], own: Mapping[object, Needs]) -> bool:
    def near(one: Needs, other: Needs) -> bool:
        if (len(one.top), one.met, bool(one.end), bool(one.mid)) != (
            len(other.top),
            other.met,
            bool(other.end),
            bool(other.mid),
        ):
            return False
        areas = zip((*one.top, *one.bottom), (*other.top, *other.bottom), strict=True)
        hoops = ((a.area, b.area) for a, b in ((one.end, other.end), (one.mid, other.mid)) if a and b)
        return all(max(pair) <= _ALIKE * min(pair) + _NEGLIGIBLE for pair in areas) and all(
            max(pair) <= _ALIKE**2 * min(pair) for pair in hoops
        )

    return group.keys() == own.keys() and all(near(one, own[key]) for key, each in group.items() for one in each)


def _envelope(each: Sequence[Needs]) -> Needs:
    def closest(zones: Iterator[Hoops | None]) -> Hoops | None:
        known = [zone for zone in zones if zone]
        if not known:
            return None
        thickest, legs = max(zone.diameter for zone in known), max(zone.legs for zone in known)
        return min(known, key=lambda zone: zone.spacing)._replace(diameter=thickest, legs=legs)

    return replace(
        each[0],
        top=tuple(map(max, zip(*(one.top for one in each), strict=True))),
        bottom=tuple(map(max, zip(*(one.bottom for one in each), strict=True))),
        torsion_steel=max(one.torsion_steel or 0 for one in each) or None,
        end=closest(one.end for one in each),
        mid=closest(one.mid for one in each),
    )


def _plan(
    result: Result, marks: Mapping[str, Mark], needs: Mapping[str, Needs], points: Sequence[Point]
) -> tuple[Markup, list[tuple[str, str, Needs]]]:
    scale, height = fitted(marks.values(), points, _WIDTH - 8, _HEIGHT - 8)
    scale = replace(scale, origin=(scale.origin[0] + 4, scale.origin[1] + 4))
    canvas = Canvas(_WIDTH, height + 8)
    draw_grid(canvas, result.project.axes.lines, scale)
    draw_faint(canvas, (mark for name, mark in marks.items() if name not in needs), scale)
    inks = {name: INK if own.met else COLOURS["fail"] for name, own in needs.items()}
    for ink in dict.fromkeys(inks.values()):
        ends = ((marks[name].start, marks[name].end) for name in needs if inks[name] == ink)
        canvas.draw((line([scale(*start), scale(*end)]) for start, end in ends), ink, 0.3)
    columns = [mark for mark in marks.values() if mark.kind == "column"]
    canvas.draw((_outline(mark, scale) for mark in columns), GREY, 0.15, CONCRETE)
    taken = {cell for mark in columns for cell in _cells(scale(*mark.end), mark.size[2], *_sides(mark, scale))}
    listed = []
    # The long beams go first: a short one is the likelier to end in the table anyway.
    for name in sorted(needs, key=lambda name: -math.dist(marks[name].start, marks[name].end)):
        mark = marks[name]
        if not any(
            _written(canvas, taken, mark, scale, texts) for texts in _layouts(mark, needs[name], scale, inks[name])
        ):
            listed.append((name, mark.label, needs[name]))
    for name, label, _ in listed:
        if not is_right_to_left(label):
            any(_written(canvas, taken, marks[name], scale, [_Text(0, row, label, GREY)]) for row in (-1, 1, -2, 2))
    return canvas.svg(), sorted(listed, key=lambda one: natural(one[1]))


def _sides(mark: Mark, scale: Scale) -> tuple[float, float]:
    return mark.size[0] * scale.x, (mark.size[1] or mark.size[0]) * scale.x


def _outline(mark: Mark, scale: Scale) -> str:
    centre, (h, b) = scale(*mark.end), _sides(mark, scale)
    return line(corners(centre, h, b, -mark.size[2]), closed=True) if mark.size[1] else disc(centre, h / 2)


def _layouts(mark: Mark, needs: Needs, scale: Scale, ink: str) -> Iterator[list[_Text]]:
    """The figures spread along the beam, then drawn in towards its middle."""
    length, step = math.dist(scale(*mark.start), scale(*mark.end)), -1 if _runs_back(mark) else 1
    label = "" if is_right_to_left(mark.label) else mark.label
    torsion = f" T{square_centimetres(needs.torsion_steel)}" if needs.torsion_steel else ""
    for apart in (length / 2 - 8, length / 2 - 10.5, length / 2 - 13, 5.6):
        if 5.6 <= apart <= length / 2 - 2:
            faces = ((-1, needs.top), (1, needs.bottom))
            steel = [
                _Text((i - 1) * apart, row, square_centimetres(a), ink)
                for row, own in faces
                for i, a in enumerate(own[::step])
            ]
            yield [*steel, _Text(0, -2, label + torsion, GREY), _Text(0, 2, beam_hoops(needs), _HOOPS_INK)]


def _runs_back(mark: Mark) -> bool:
    """Text reads from the left, or from below."""
    across, up = mark.end[0] - mark.start[0], mark.end[1] - mark.start[1]
    return up < 0 if abs(across) < 0.05 * abs(up) else across < 0


def _written(canvas: Canvas, taken: set[tuple[int, int]], mark: Mark, scale: Scale, texts: list[_Text]) -> bool:
    """All of them, if none would cover another."""
    first, last = (scale(*point) for point in ((mark.end, mark.start) if _runs_back(mark) else (mark.start, mark.end)))
    turn = math.atan2(last[1] - first[1], last[0] - first[0])
    cos, sin, degrees = math.cos(turn), math.sin(turn), math.degrees(turn)

    def point(along: float, below: float) -> Point:
        return (first[0] + last[0]) / 2 + along * cos - below * sin, (
            first[1] + last[1]
        ) / 2 + along * sin + below * cos

    placed = [(one, (one.row - math.copysign(0.38, one.row)) * _LINE) for one in texts if one.text]
    cells = {
        cell
        for one, below in placed
        for cell in _cells(point(one.along, below), -degrees, 0.55 * _LETTER * len(one.text), 0.7 * _LETTER)
    }
    if not cells.isdisjoint(taken):
        return False
    taken |= cells
    for one, below in placed:
        canvas.write(point(one.along, below + 0.35 * _LETTER), one.text, _LETTER, fill=one.ink, turn=degrees)
    return True


def _cells(centre: Point, degrees: float, length: float, height: float) -> Iterator[tuple[int, int]]:
    """Those under a rectangle that is turned anticlockwise on the page."""
    cos, sin = math.cos(math.radians(degrees)), -math.sin(math.radians(degrees))
    steps = [math.ceil(side / _CELL) or 1 for side in (length, height)]
    for u in ((i / steps[0] - 0.5) * length for i in range(steps[0] + 1)):
        for v in ((j / steps[1] - 0.5) * height for j in range(steps[1] + 1)):
            yield round((centre[0] + u * cos - v * sin) / _CELL), round((centre[1] + u * sin + v * cos) / _CELL)
