"""The grid of a plan, and members named by it as the drawings name them: «تیر محور B بین ۲ و ۳»."""

from __future__ import annotations

import math
from collections.abc import Iterable, Mapping, Sequence
from typing import NamedTuple, Self

from pydantic import model_validator

from bazbin.errors import BadValue
from bazbin.messages import Message, entry, say
from bazbin.model.fields import Coordinate, Name, Part
from bazbin.model.member import Member

Point = tuple[float, float]
ON_AXIS = 350.0  # mm: a column flush with the face of a larger one is still on its axis
_PARALLEL, _CROSSING = math.sin(math.radians(2)), math.sin(math.radians(20))
_UPRIGHT = 100.0  # mm in plan between a member's ends
_AT_A_POINT = ("column", "joint", "footing")


class Axis(Part):
    """A grid line: at `x`, at `y`, or through two points."""

    label: Name
    x: Coordinate | None = None
    y: Coordinate | None = None
    through: tuple[tuple[Coordinate, Coordinate], tuple[Coordinate, Coordinate]] | None = None
    system: Name | None = None  # lines of different systems are never paired

    @model_validator(mode="after")
    def _one_form(self) -> Self:
        forms = sum(form is not None for form in (self.x, self.y, self.through))
        if forms != 1 or (self.through and math.dist(*self.through) < 1):
            raise BadValue("axes.one_form")
        return self

    @property
    def line(self) -> Line:
        if self.through is None:
            return Line(self.label, (self.x or 0.0, self.y or 0.0), (0.0, 1.0) if self.y is None else (1.0, 0.0))
        return Line(self.label, self.through[0], _heading(*self.through))


class Line(NamedTuple):
    label: str
    point: Point
    direction: Point  # of unit length

    def offset(self, point: Point) -> float:
        return _cross(self.direction, (point[0] - self.point[0], point[1] - self.point[1]))


class _Band(NamedTuple):
    """Where something lies among parallel axes: on one, between two, or outside the last."""

    labels: tuple[str, ...]
    outside: bool = False

    @property
    def on(self) -> bool:
        return len(self.labels) == 1 and not self.outside

    @property
    def short(self) -> str:
        return "–".join(self.labels) + ("+" if self.outside else "")


class _Family:
    """Parallel axes of one system, in their order across the plan."""

    def __init__(self, first: Line) -> None:
        self.first = first
        self.lines: list[tuple[float, str]] = []

    def add(self, line: Line) -> None:
        self.lines = sorted([*self.lines, (self.first.offset(line.point), line.label)])

    def nearest(self, point: Point) -> tuple[float, str]:
        here = self.first.offset(point)
        return min((abs(here - at), label) for at, label in self.lines)

    def skew(self, direction: Point) -> float:
        return abs(_cross(self.first.direction, direction))

    def band(self, *points: Point) -> _Band:
        """The closest axes that hold all the points between them."""
        low, *_, high = sorted([*points, points[0]], key=self.first.offset)
        ends = []
        for point, side in ((low, -1), (high, 1)):
            gap, label = self.nearest(point)
            beyond = [name for at, name in self.lines[::side] if side * (at - self.first.offset(point)) > 0]
            ends.append(label if gap <= ON_AXIS else next(iter(beyond), None))
        found = sorted({label for label in ends if label}, key=_in_order)
        if None in ends and len(found) == 1 and found[0] not in (self.lines[0][1], self.lines[-1][1]):
            return _Band(tuple(sorted((found[0], self.lines[-ends.index(None)][1]), key=_in_order)))
        return _Band(tuple(found or (self.lines[0][1], self.lines[-1][1])), len(found) == 1 and None in ends)


class Position(NamedTuple):
    words: Message  # to follow the kind: «محور B بین ۲ و ۳», «B-3»
    short: str  # for cells and JSON: B(2–3), B-3
    line: str | None = None  # the axis that a beam or a wall lies on


class Axes:
    """Names for people. Without a grid or coordinates, a member keeps its label."""

    def __init__(self, grids: Iterable[Axis], members: Mapping[str, Member]) -> None:
        self._members = members
        self.lines: list[Line] = []
        systems: dict[str | None, list[_Family]] = {}
        for axis in grids:
            self.lines.append(line := axis.line)
            families = systems.setdefault(axis.system, [])
            family = next((one for one in families if one.skew(line.direction) < _PARALLEL), None)
            if family is None:
                families.append(family := _Family(line))
            family.add(line)
        self._systems = [sorted(own, key=lambda family: -len(family.lines)) for own in systems.values()]
        self._found: dict[tuple[str, Point, Point], Position | None] = {}

    def name(self, member: str, *, story: bool = True, label: bool = True) -> Message:
        """«تیر محور B بین ۲ و ۳ (B14)، طبقه Story2»; with no grid, «تیر B14، طبقه Story2»."""
        own = self._members.get(member)
        if own is None or (own.kind == "storey" and not own.story):
            return say("axes.plain", name=member.rpartition("/")[2] if own else member)
        if own.kind in ("model", "building"):
            return _kind(own.kind)
        if own.kind == "storey":
            return say("axes.storey", story=own.story)
        position = self.position(member)
        name = say("axes.member", kind=_kind(own.kind), place=position.words if position else self.label(member))
        if label and position:
            name = say("axes.labelled", name=name, label=self.label(member))
        return say("axes.on_storey", name=name, story=own.story) if story and own.story else name

    def label(self, member: str) -> str:
        own = self._members.get(member)
        return (own.label or member.removeprefix(f"{own.story}/")) if own else member

    def short(self, member: str) -> str | None:
        """B-3 at a crossing, ~B-3 near it, B(2–3) along B, B(3+) beyond 3, B–C(2–3) between B and C, B-2…C-3 skew."""
        position = self.position(member)
        return position.short if position else None

    def brief(self, member: str) -> str:
        """For the terminal, where the id is what a command takes: `B(2–3) [Story2/B14]`."""
        return f"{short} [{member}]" if (short := self.short(member)) else member

    def position(self, member: str) -> Position | None:
        own = self._members.get(member)
        if not (own and own.start and own.end and self._systems) or own.kind in ("model", "building", "storey"):
            return None
        key = (own.kind, own.start[:2], own.end[:2])
        if key not in self._found:
            self._found[key] = self._position(*key)
        return self._found[key]

    def ends(self, member: str) -> tuple[Position, Position] | None:
        """The crossings at a beam's left (I) and right (J) ends."""
        own = self._members.get(member)
        left, right = (self.at(own.start[:2]), self.at(own.end[:2])) if own and own.start and own.end else (None, None)
        return (left, right) if left and right else None

    def at(self, point: Point) -> Position | None:
        """The crossing that a point is on, or else the nearest."""
        pairs = [
            (one.nearest(point), other.nearest(point), i + j > 1)
            for families in self._systems
            for i, one in enumerate(families)
            for j, other in enumerate(families)
            if i < j and one.skew(other.first.direction) > _CROSSING
        ]
        if not pairs:
            return None

        def remoteness(pair: tuple[tuple[float, str], tuple[float, str], bool]) -> tuple[bool, bool, float]:
            (gap, _), (other_gap, _), minor = pair
            return max(gap, other_gap) > ON_AXIS, minor, math.hypot(gap, other_gap)

        best = min(pairs, key=remoteness)
        labels = sorted((best[0][1], best[1][1]), key=lambda label: (label[0].isdigit(), label))
        crossing = ("/" if "-" in "".join(labels) else "-").join(labels)
        if remoteness(best)[0]:
            return Position(say("axes.near", crossing=crossing), f"~{crossing}")
        return Position(say("axes.plain", name=crossing), crossing)

    def _position(self, kind: str, start: Point, end: Point) -> Position | None:
        if kind == "footing":
            return self.at(((start[0] + end[0]) / 2, (start[1] + end[1]) / 2))
        if kind in _AT_A_POINT or math.dist(start, end) < _UPRIGHT:
            return self.at(end)
        if kind == "slab":
            return self._panel(start, end)
        found = self._along(start, end)
        left, right = self.at(start), self.at(end)
        if not (left and right) or (found and (found.line or "~" in left.short + right.short)):
            return found
        if left.short.lstrip("~") == right.short.lstrip("~"):
            crossing = left.short.lstrip("~")
            return Position(say("axes.near", crossing=crossing), f"~{crossing}")
        return Position(say("axes.skew", start=left.words, end=right.words), f"{left.short}…{right.short}")

    def _along(self, start: Point, end: Point) -> Position | None:
        """Of a member on an axis, or parallel to some."""
        heading, options = _heading(start, end), []
        for families in self._systems:
            for family in families:
                band = family.band(start, end)
                across = next((one for one in families if one.skew(family.first.direction) > _CROSSING), None)
                if across and family.skew(heading) < (_CROSSING if band.on else _PARALLEL):
                    gap = sum(one.nearest(point)[0] for one in (family, across) for point in (start, end))
                    options.append((not band.on, gap, band, across.band(start, end)))
        if not options:
            return None
        *_, band, span = min(options)
        words = say("axes.along", line=_words("line", band), span=_words("span", span))
        return Position(words, f"{band.short}({span.short})", band.labels[0] if band.on else None)

    def _panel(self, corner: Point, opposite: Point) -> Position | None:
        systems = [families[:2] for families in self._systems if len(families) > 1]
        if not systems:
            return None
        pair = min(systems, key=lambda two: sum(one.nearest(at)[0] for one in two for at in (corner, opposite)))
        one, other = sorted((family.band(corner, opposite) for family in pair), key=lambda b: b.labels[0][0].isdigit())
        words = say("axes.panel", one=_words("line", one), other=_words("span", other))
        return Position(words, f"{one.short}({other.short})")


def _words(role: str, band: _Band) -> Message:
    # A number is passed as one, so that a Persian page writes it in its own digits.
    first, *rest = (int(x) if x.isascii() and x.isdigit() and x[0] != "0" else x for x in band.labels)
    if rest:
        return say(f"axes.{role}_between", one=first, other=rest[0])
    return say(f"axes.{role}_{'outside' if band.outside else 'on'}", axis=first)


def _kind(kind: str) -> Message:
    key = next((key for key in (f"axes.kind_{kind}", f"kinds.{kind}") if entry(key)), None)
    return say(key) if key else say("axes.plain", name=kind)


def _in_order(label: str) -> tuple[int, str]:
    return len(label) if label.isdigit() else 0, label


def _heading(start: Sequence[float], end: Sequence[float]) -> Point:
    length = math.dist(start, end)
    return (end[0] - start[0]) / length, (end[1] - start[1]) / length


def _cross(one: Point, other: Point) -> float:
    return one[0] * other[1] - one[1] * other[0]
