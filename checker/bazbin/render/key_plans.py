"""The key plans of a notice: the grid, the frame in grey, and each row's members with its number."""

from __future__ import annotations

import math
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from markupsafe import Markup

from bazbin.messages import Language
from bazbin.model.project import Project
from bazbin.render.plan_marks import LAYERS, Mark, draw_faint, draw_grid, fitted, layer_of, marks_of
from bazbin.render.roster import Roster
from bazbin.render.svg import COLOURS, Canvas, Point, Scale, disc
from bazbin.render.voice import Voice

_SMALL, _LARGE = (86.0, 80.0), (176.0, 120.0)
_CROWDED = 110  # members on a storey that take a large plan
_MOST_PLANS = 16
_TAG, _DIGIT = 1.75, 2.3  # the radius of a row's number, and the size of its digits


class KeyPlans(NamedTuple):
    drawn: list[tuple[Markup, Markup]]  # the storeys of each, and its drawing
    large: bool
    left_out: Markup  # storeys


def key_plans(project: Project, roster: Roster, rows: Sequence[Iterable[str]], lang: Language) -> KeyPlans:
    """`rows` holds the members of row 1, 2 and so on. Storeys that are marked alike share a plan."""
    numbers: dict[str, list[int]] = {}
    for number, members in enumerate(rows, 1):
        for member in members:
            numbers.setdefault(member, []).append(number)
    by_story: dict[str, dict[Mark, tuple[int, ...]]] = {}
    for member, mark in marks_of(project.members, project, dict.fromkeys(project.by_id, "fail"), roster).items():
        by_story.setdefault(project.by_id[member].story or "", {})[mark] = tuple(numbers.get(member, ()))
    alike: dict[frozenset[object], list[str]] = {}
    for story in sorted(by_story, key=lambda name: roster.level.get(name, -1)):
        if any(by_story[story].values()):
            alike.setdefault(frozenset((m.start, m.end, own) for m, own in by_story[story].items()), []).append(story)
    large = any(sum(mark.kind != "joint" for mark in by_story[own[0]]) > _CROWDED for own in alike.values())
    gravest = sorted(alike.values(), key=lambda own: min(filter(None, by_story[own[0]].values())))
    kept = gravest[: _MOST_PLANS // 2 if large else _MOST_PLANS]
    points = [point for marks in by_story.values() for mark in marks for point in (mark.start, mark.end)]
    drawn = [
        (roster.stories(filter(None, own)), _plan(project, by_story[own[0]], points, large, Voice(lang)))
        for own in alike.values()
        if own in kept
    ]
    return KeyPlans(drawn, large, roster.stories(story for own in gravest[len(kept) :] for story in own if story))


def _plan(
    project: Project, marks: dict[Mark, tuple[int, ...]], points: list[Point], large: bool, voice: Voice
) -> Markup:
    width, most_height = _LARGE if large else _SMALL
    scale, height = fitted(marks, points, width, most_height)
    canvas, marked = Canvas(width, height), [mark for mark, own in marks.items() if own]
    for layer in LAYERS:
        if layer is LAYERS[1]:  # over the slabs, and under all else
            draw_grid(canvas, project.axes.lines, scale)
            draw_faint(canvas, marks, scale)
        layer(canvas, "fail", [mark for mark in marked if layer_of(mark) is layer], scale)
    taken = [scale(*mark.start) for mark in marked if mark.upright]
    tags = []
    for mark in sorted(marked, key=lambda mark: marks[mark]):
        for number in marks[mark]:
            taken.append(at := _free_spot(mark, scale, taken))
            tags.append((at, number))
    canvas.draw((disc(at, _TAG) for at, _ in tags), COLOURS["fail"], 0.2, "#ffffff")
    for (x, y), number in tags:
        canvas.write((x, y + 0.3 * _DIGIT), voice.count(number), _DIGIT, fill=COLOURS["fail"])
    return canvas.svg()


def _free_spot(mark: Mark, scale: Scale, taken: Sequence[Point]) -> Point:
    """At a corner of a column, or on a beam from its middle outwards; the least crowded if none is free."""
    (x0, y0), (x1, y1) = scale(*mark.start), scale(*mark.end)
    x, y, step = (x0 + x1) / 2, (y0 + y1) / 2, 2 * _TAG + 0.1
    if mark.upright:
        corners = ((1, -1), (-1, -1), (1, 1), (-1, 1))
        spots = [(x + i * (0.8 + far) * step, y + j * 0.8 * step) for far in range(3) for i, j in corners]
    else:
        along = step / math.hypot(x1 - x0, y1 - y0)
        spots = [(x + k * along * (x1 - x0), y + k * along * (y1 - y0)) for k in (0, 1, -1, 2, -2)]
    near = [other for other in taken if math.dist(other, (x, y)) < 5 * step]
    return max(spots, key=lambda spot: min([2 * _TAG, *(math.dist(spot, other) for other in near)]))
