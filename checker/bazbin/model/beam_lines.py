"""Beam lines: the spans that follow one another along a frame, as its elevation draws them."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from itertools import combinations, product
from typing import NamedTuple

from bazbin.model.beam import Beam, Support
from bazbin.model.member import Member

Point = tuple[float, float, float]
_NEAR = 100.0  # ends this close meet
_IN_LINE = math.cos(math.radians(20))  # across a support; a sharper bend starts another line
_IN_SPAN = math.cos(math.radians(25))  # between the pieces of one girder
_OTHER_END = {"left": "right", "mid": "mid", "right": "left"}


class Piece(NamedTuple):
    """One member of a span."""

    beam: Beam
    backward: bool  # its end I lies further along the line than its end J

    def own(self, place: str) -> str:
        """The member's name for a place of the line, whose `left` is towards its start; and the reverse."""
        return _OTHER_END[place] if self.backward else place

    def point(self, place: str) -> Point | None:
        return self.beam.start if self.own(place) == "left" else self.beam.end

    def support(self, place: str) -> Support | None:
        support: Support | None = getattr(self.beam.supports, self.own(place))
        return support

    def reaches(self, place: str) -> bool:
        """Whether this end of it is an end of its span."""
        first, last = self.beam.span_part or (0, 1)
        return first == 0 if self.own(place) == "left" else last == 1

    def turned(self) -> Piece:
        return Piece(self.beam, not self.backward)


@dataclass(frozen=True, eq=False)
class Span:
    """From one support to the next. A girder drawn in pieces is one span, and each piece holds all its bars."""

    pieces: tuple[Piece, ...]

    @property
    def beam(self) -> Beam:
        return self.pieces[0].beam

    @property
    def start(self) -> Point | None:
        return self.pieces[0].point("left")

    @property
    def end(self) -> Point | None:
        return self.pieces[-1].point("right")

    @property
    def supports(self) -> tuple[Support | None, Support | None]:
        """At its start and its end."""
        return self.pieces[0].support("left"), self.pieces[-1].support("right")


@dataclass(frozen=True, eq=False)
class BeamLine:
    """It runs towards +X, or towards +Y if it lies nearer to that axis."""

    spans: tuple[Span, ...]

    @property
    def story(self) -> str | None:
        return self.spans[0].beam.story

    @property
    def pieces(self) -> tuple[Piece, ...]:
        return tuple(piece for span in self.spans for piece in span.pieces)

    @property
    def direction(self) -> tuple[float, float] | None:
        """A unit vector in plan; None without coordinates."""
        return _heading(self.spans[0].start, self.spans[-1].end)

    @property
    def along_x(self) -> bool:
        x, y = self.direction or (1, 0)
        return abs(x) >= abs(y)


class _End(NamedTuple):
    beam: int  # its number in the list
    right: bool

    @property
    def far(self) -> _End:
        return _End(self.beam, not self.right)


def beam_lines(members: Iterable[Member]) -> list[BeamLine]:
    """Every beam lies on just one line. Storeys come from the lowest; in each, the lines along X, then along Y."""
    beams = [member for member in members if isinstance(member, Beam) and member.kind == "beam"]
    lines = [_line(chain) for chain in _chains(beams, _links(beams))]
    levels: dict[str | None, float] = {}
    for beam in beams:
        levels[beam.story] = max(levels.get(beam.story, -math.inf), beam.start[2] if beam.start else -math.inf)

    def order(line: BeamLine) -> tuple[float, str, bool, int, int]:
        x, y, _ = line.spans[0].start or (0, 0, 0)
        across, along = (y, x) if line.along_x else (x, y)
        return levels[line.story], line.story or "", not line.along_x, round(across / _NEAR), round(along)

    return sorted(lines, key=order)


def _heading(start: Point | None, end: Point | None) -> tuple[float, float] | None:
    if start is None or end is None or not (run := math.dist(start[:2], end[:2])):
        return None
    return (end[0] - start[0]) / run, (end[1] - start[1]) / run


def _links(beams: list[Beam]) -> dict[_End, _End]:
    """Each end with the one that continues it, the straightest first."""
    leaving = {_End(i, right): Piece(beam, right) for i, beam in enumerate(beams) for right in (False, True)}
    offers = []
    for one, other in _meetings(leaving):
        if one.beam != other.beam and (fit := _straightness(leaving[one], leaving[other])):
            offers.append((-round(fit, 9), one, other))
    links: dict[_End, _End] = {}
    for _, one, other in sorted(offers):
        if one not in links and other not in links:
            links[one], links[other] = other, one
    return links


def _meetings(leaving: dict[_End, Piece]) -> set[tuple[_End, _End]]:
    """Ends that lie together, or on one column."""
    groups: dict[object, list[_End]] = defaultdict(list)
    for end, piece in leaving.items():
        if point := piece.point("left"):
            for cell in product(*({(value + shift) // 2000 for shift in (-_NEAR, _NEAR)} for value in point)):
                groups[cell].append(end)
        if column := _column(piece):
            groups[column].append(end)
    return {pair for ends in groups.values() for pair in combinations(ends, 2)}


def _column(piece: Piece) -> str | None:
    support = piece.support("left")
    return support.member if support and support.kind in (None, "column") and piece.reaches("left") else None


def _straightness(one: Piece, other: Piece) -> float | None:
    """Of two pieces that start near each other; None unless one continues the other."""
    mine, theirs = one.support("left"), other.support("left")
    if one.beam.story != other.beam.story or any(
        end and end.kind == "free" and piece.reaches("left") for piece, end in ((one, mine), (other, theirs))
    ):
        return None
    one_column = _column(one) is not None and _column(one) == _column(other)
    here, there = one.point("left"), other.point("left")
    out, back = _heading(here, one.point("right")), _heading(there, other.point("right"))
    if here is None or there is None or out is None or back is None:
        faces = {end.face for end in (mine, theirs) if end}
        return 1.0 if one_column and faces in ({"+2", "-2"}, {"+3", "-3"}) else None
    aside = abs((there[0] - here[0]) * out[1] - (there[1] - here[1]) * out[0])
    if math.dist(here, there) > _NEAR and not (one_column and max(aside, abs(there[2] - here[2])) <= _NEAR):
        return None
    straightness = -(out[0] * back[0] + out[1] * back[1])
    return straightness if straightness >= (_IN_LINE if one.reaches("left") else _IN_SPAN) else None


def _chains(beams: list[Beam], links: dict[_End, _End]) -> Iterator[list[Piece]]:
    ends = [_End(i, right) for i in range(len(beams)) for right in (False, True)]
    seen: set[int] = set()
    for first in sorted(ends, key=lambda end: end in links):  # a ring has no loose end
        chain = []
        entry: _End | None = first
        while entry and entry.beam not in seen:
            seen.add(entry.beam)
            chain.append(Piece(beams[entry.beam], entry.right))
            entry = links.get(entry.far)
        if chain:
            yield chain


def _line(chain: list[Piece]) -> BeamLine:
    x, y = _heading(chain[0].point("left"), chain[-1].point("right")) or (0, 0)
    if (x if abs(x) >= abs(y) else y) < 0 or (x == y == 0 and all(piece.backward for piece in chain)):
        chain = [piece.turned() for piece in reversed(chain)]
    spans: list[list[Piece]] = []
    for piece in chain:
        if spans and not spans[-1][-1].reaches("right") and not piece.reaches("left"):
            spans[-1].append(piece)
        else:
            spans.append([piece])
    return BeamLine(tuple(Span(tuple(pieces)) for pieces in spans))
