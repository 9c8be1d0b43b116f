"""How each member and its label are drawn on a plan. Status shows in the line too, so that it reads in greyscale."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterable, Mapping, Sequence
from typing import NamedTuple

from markupsafe import Markup

from bazbin.model.axes import Line
from bazbin.model.member import Member
from bazbin.model.project import Project
from bazbin.render.roster import Roster
from bazbin.render.svg import COLOURS, GREY, INK, Canvas, Point, Scale, corners, disc, line
from bazbin.render.voice import is_right_to_left

LINES = {"pass": (0.25, 0.0), "incomplete": (0.45, 1.1), "fail": (0.95, 0.0)}  # width and dash
_FILLS = {"pass": "#bfe0cb", "incomplete": "#ffffff", "fail": COLOURS["fail"]}
_TINTS = {"pass": "#f1f8f3", "incomplete": "#fdf6e7", "fail": "#fae6e4"}
_SLAB_INSET, _WALL, _RING_GAP = 1.2, 1.3, 0.4
_MOST_LABELS = 150
_GRID, _FAINT, _BUBBLE = "#aab2bf", "#8b95a5", 1.6
_MARGIN, _LETTER, _LONGEST_LABEL = 8.5, 1.9, 12
_PITCH, _CLEAR = 1.1, 1.6  # between the letters of one label, and of two


class Mark(NamedTuple):
    label: str
    status: str
    start: Point
    end: Point
    size: tuple[float, float, float]  # of an upright member: h, b and its angle; b is zero if it is round
    kind: str

    @property
    def upright(self) -> bool:
        return math.dist(self.start, self.end) < 100


def marks_of(
    members: Iterable[Member], project: Project, statuses: Mapping[str, str], roster: Roster
) -> dict[str, Mark]:
    """By id, for the members that have a place."""
    return {
        member.id: Mark(
            member.label or roster.split(member.id)[1], statuses[member.id],
            (round(member.start[0]), round(member.start[1])), (round(member.end[0]), round(member.end[1])),
            _size(project.by_id.get(member.get("column"), member)), member.kind,
        )
        for member in members
        if member.start and member.end and member.kind != "model"
    }  # fmt: skip


def fitted(marks: Iterable[Mark], points: Sequence[Point], width: float, most_height: float) -> tuple[Scale, float]:
    """The scale at which `points` fit, and the height that the marks then take."""
    (left, right), (low, high) = ((min(axis), max(axis)) for axis in zip(*points, strict=True))
    size = min((width - 2 * _MARGIN) / max(right - left, 3000), (most_height - 2 * _MARGIN) / max(high - low, 3000))
    northings = [y for mark in marks for _, y in (mark.start, mark.end)]
    low, high = min(northings), max(northings)
    scale = Scale(size, size, (width / 2 - size * (left + right) / 2, _MARGIN + size * high))
    return scale, size * (high - low) + 2 * _MARGIN


def draw_grid(canvas: Canvas, lines: Iterable[Line], scale: Scale) -> None:
    """Each axis across the drawing, with its name at the top or the left, or at the far end where that is taken."""
    strokes, bubbles = [], list[tuple[Point, str]]()
    for axis in lines:
        ends = _clipped(scale(*axis.point), (axis.direction[0], -axis.direction[1]), canvas)
        if ends is None:
            continue
        free = next((end for end in ends if all(math.dist(end, at) > 2 * _BUBBLE for at, _ in bubbles)), None)
        if free and not is_right_to_left(axis.label):
            bubbles.append((free, axis.label))
        strokes.append(line(ends))
    canvas.draw(strokes, _GRID, 0.1, dash=1.2)
    canvas.draw((disc(at, _BUBBLE) for at, _ in bubbles), GREY, 0.12, "#ffffff")
    for (x, y), label in bubbles:
        size = min(_LETTER, 4.6 / len(label))
        canvas.write((x, y + 0.35 * size), label, size)


def draw_faint(canvas: Canvas, marks: Iterable[Mark], scale: Scale) -> None:
    """The frame and the walls, as a background."""
    shown = [(layer_of(mark), mark) for mark in marks]
    for wanted, width in ((_lying, 0.3), (_wall, _WALL)):
        canvas.draw((line([scale(*m.start), scale(*m.end)]) for layer, m in shown if layer is wanted), _FAINT, width)
    canvas.draw((_outline(mark, scale) for layer, mark in shown if layer is _upright), fill=_FAINT)


def _clipped(point: Point, heading: Point, canvas: Canvas) -> list[Point] | None:
    low, high, edge = -math.inf, math.inf, _BUBBLE + 0.2
    for at, run, size in zip(point, heading, (canvas.width, canvas.height), strict=True):
        if abs(run) > 1e-9:
            near, far = sorted(((edge - at) / run, (size - edge - at) / run))
            low, high = max(low, near), min(high, far)
        elif not 2 * edge < at < size - 2 * edge:
            return None
    ends = [(point[0] + along * heading[0], point[1] + along * heading[1]) for along in (low, high)]
    return sorted(ends, key=sum) if high - low > 4 * edge else None


def legend() -> list[tuple[str, Markup]]:
    samples = []
    for status in reversed(LINES):
        canvas = Canvas(13, 3)
        _draw(canvas, status, [line([(0, 1.5), (8, 1.5)])], [line(corners((11, 1.5), 2, 2), closed=True)])
        samples.append((status, canvas.svg()))
    return samples


def _size(member: Member) -> tuple[float, float, float]:
    diameter = member.get("diameter")
    return (diameter, 0, 0) if diameter else (member.get("h") or 400, member.get("b") or 400, member.get("angle") or 0)


def layer_of(mark: Mark) -> Callable[[Canvas, str, list[Mark], Scale], None]:
    if mark.upright:
        return _joint if mark.kind == "joint" else _upright
    return {"slab": _slab, "footing": _slab, "wall": _wall}.get(mark.kind, _lying)


def _slab(canvas: Canvas, status: str, marks: list[Mark], scale: Scale) -> None:
    """Drawn a little small, so that its edge is not taken for a beam."""
    shapes = []
    for mark in marks:
        (x0, y0), (x1, y1) = scale(*mark.start), scale(*mark.end)
        width, height = (max(abs(side) - 2 * _SLAB_INSET, 1) for side in (x1 - x0, y1 - y0))
        shapes.append(line(corners(((x0 + x1) / 2, (y0 + y1) / 2), width, height), closed=True))
    width, dash = LINES[status]
    canvas.draw(shapes, COLOURS[status] if status != "pass" else "none", width / 3, _TINTS[status], dash)


def _wall(canvas: Canvas, status: str, marks: list[Mark], scale: Scale) -> None:
    shapes = []
    for mark in marks:
        (x0, y0), (x1, y1) = scale(*mark.start), scale(*mark.end)
        length, turn = math.hypot(x1 - x0, y1 - y0), math.degrees(math.atan2(y1 - y0, x1 - x0))
        shapes.append(line(corners(((x0 + x1) / 2, (y0 + y1) / 2), length, _WALL, turn), closed=True))
    _draw(canvas, status, [], shapes)


def _lying(canvas: Canvas, status: str, marks: list[Mark], scale: Scale) -> None:
    _draw(canvas, status, [line([scale(*mark.start), scale(*mark.end)]) for mark in marks], [])


def _joint(canvas: Canvas, status: str, marks: list[Mark], scale: Scale) -> None:
    """A ring round its column."""
    width, dash = LINES[status]
    rings = [disc(scale(*mark.start), 0.72 * _side(mark, scale) + _RING_GAP) for mark in marks]
    canvas.draw(rings, COLOURS[status], 0.6 * width, dash=dash / 2)


def _upright(canvas: Canvas, status: str, marks: list[Mark], scale: Scale) -> None:
    _draw(canvas, status, [], [_outline(mark, scale) for mark in marks])


LAYERS = (_slab, _wall, _lying, _joint, _upright)  # from the bottom up


def _side(mark: Mark, scale: Scale) -> float:
    return max(max(mark.size[:2]) * scale.x, 1.8)


def _draw(canvas: Canvas, status: str, lying: list[str], upright: list[str]) -> None:
    width, dash = LINES[status]
    canvas.draw(lying, COLOURS[status], width, dash=dash)
    canvas.draw(upright, COLOURS[status], 0.4 if status == "incomplete" else 0.15, _FILLS[status])


def _outline(mark: Mark, scale: Scale) -> str:
    h, b, angle = mark.size
    size = max(scale.x, 1.8 / max(h, b))
    if not b:
        return disc(scale(*mark.start), h * size / 2)
    return line(corners(scale(*mark.start), h * size, b * size, -angle), closed=True)


def label_all(canvas: Canvas, marks: list[Mark], scale: Scale) -> tuple[list[tuple[str, str]], int]:
    """Failing members first, each where it covers no other label. Gives the key, and how many were labelled."""
    key: list[tuple[str, str]] = []
    taken: list[Point] = []
    count = 0
    for mark in sorted(marks, key=lambda mark: (mark.status != "fail", not mark.upright))[:_MOST_LABELS]:
        keyed = is_right_to_left(mark.label) or len(mark.label) > _LONGEST_LABEL
        text = f"#{len(key) + 1}" if keyed else mark.label
        for centre, turn in _spots(mark, len(text), scale):
            letters = _letters(centre, turn, len(text))
            if all(math.dist(one, other) > _CLEAR for one in letters for other in taken):
                # From the middle of the letters to their baseline.
                x, y = _moved(centre, turn + 90, 0.35 * _LETTER)
                canvas.write((x, y), text, _LETTER, fill=COLOURS["fail"] if mark.status == "fail" else INK, turn=turn)
                taken += letters
                key += [(text, mark.label)] if keyed else []
                count += 1
                break
    return key, count


def _spots(mark: Mark, letters: int, scale: Scale) -> list[tuple[Point, float]]:
    """Where the middle of a label may go, and its turn: at a column's corners, or on either side of a beam."""
    (x0, y0), (x1, y1) = scale(*mark.start), scale(*mark.end)
    if mark.upright:
        half = _side(mark, scale) / 2 + _RING_GAP
        across, down = half + letters * _PITCH / 2, half + 0.6 * _LETTER
        return [((x0 + i * across, y0 + j * down), 0) for i, j in ((1, 1), (-1, 1), (1, -1), (-1, -1))]
    if layer_of(mark) is _slab:
        return [(((x0 + x1) / 2, (y0 + y1) / 2 + down * _LETTER), 0) for down in (0, 1.2, -1.2)]
    turn = (math.degrees(math.atan2(y1 - y0, x1 - x0)) + 95) % 180 - 95
    away = 0.8 * _LETTER + (_WALL / 2 if mark.kind == "wall" else 0)
    return [(_moved(((x0 + x1) / 2, (y0 + y1) / 2), turn + side, away), turn) for side in (-90, 90)]


def _letters(centre: Point, turn: float, count: int) -> list[Point]:
    return [_moved(centre, turn, (i - (count - 1) / 2) * _PITCH) for i in range(count)]


def _moved(point: Point, degrees: float, distance: float) -> Point:
    return point[0] + distance * math.cos(math.radians(degrees)), point[1] + distance * math.sin(math.radians(degrees))
