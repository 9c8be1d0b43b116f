"""The storey plans of a report. Identical storeys share one."""

from __future__ import annotations

from collections import Counter
from collections.abc import Mapping, Sequence
from typing import NamedTuple

from markupsafe import Markup

from bazbin.model.axes import Line
from bazbin.model.project import Project
from bazbin.render.plan_marks import LAYERS, LINES, Mark, draw_grid, fitted, label_all, layer_of, marks_of
from bazbin.render.roster import Roster
from bazbin.render.svg import Canvas, Point

_SMALL, _LARGE = (86.0, 74.0), (176.0, 112.0)
_CROWDED = 70  # members on a storey that take a large plan


class Plan(NamedTuple):
    stories: Markup
    svg: Markup
    counts: Counter[str]  # on each of its storeys
    key: list[tuple[str, str]]  # the marks that stand for labels which a drawing cannot hold
    unlabelled: int
    large: bool


def plans(project: Project, statuses: Mapping[str, str], roster: Roster, room: int | None) -> tuple[list[Plan], Markup]:
    """Those with the most failures that fit in `room` small plans, and the storeys left out."""
    by_story: dict[str, list[Mark]] = {}
    for member, mark in marks_of(project.members, project, statuses, roster).items():
        by_story.setdefault(project.by_id[member].story or "", []).append(mark)
    alike: dict[frozenset[object], list[str]] = {}
    for story in sorted(by_story, key=lambda name: roster.level.get(name, -1)):
        alike.setdefault(frozenset(mark[:4] for mark in by_story[story]), []).append(story)
    large = any(sum(mark.kind != "joint" for mark in marks) > _CROWDED for marks in by_story.values())
    ranked = sorted(alike.values(), key=lambda own: -sum(mark.status == "fail" for mark in by_story[own[0]]))
    kept = ranked if room is None else ranked[: max(1, room // 3 if large else room)]
    points = [point for marks in by_story.values() for mark in marks for point in (mark.start, mark.end)]
    drawn = [
        _plan(roster.stories(filter(None, own)), by_story[own[0]], points, project.axes.lines, large)
        for own in alike.values()
        if own in kept
    ]
    return drawn, roster.stories(story for own in ranked[len(kept) :] for story in own if story)


def _plan(stories: Markup, marks: list[Mark], points: Sequence[Point], grid: Sequence[Line], large: bool) -> Plan:
    """Every storey is drawn to the scale of the whole building."""
    width, most_height = _LARGE if large else _SMALL
    scale, height = fitted(marks, points, width, most_height)
    canvas = Canvas(width, height)
    for layer in LAYERS:
        if layer is LAYERS[1]:  # over the slabs, and under all else
            draw_grid(canvas, grid, scale)
        for status in LINES:
            layer(canvas, status, [m for m in marks if m.status == status and layer_of(m) is layer], scale)

    # A joint is read by its column's label, and a slab matters only if it does not pass.
    named = [m for m in marks if m.kind != "joint" and not (m.kind == "slab" and m.status == "pass")]
    key, labelled = label_all(canvas, named, scale)
    return Plan(stories, canvas.svg(), Counter(m.status for m in marks), key, len(named) - labelled, large)
