"""How far a bar of a given length reaches into a span, which depends on what it does at the support."""

from __future__ import annotations

import math
from itertools import pairwise
from typing import NamedTuple

from bazbin.facts.beam.geometry import support_of
from bazbin.model.bars import Bar, Cut
from bazbin.model.beam import Beam
from bazbin.model.beam_lines import Span, beam_lines
from bazbin.model.project import Project

ENDS = ("left", "right")
HOOK_LEG = 16  # bar diameters: the tail of 12 and the bend of a standard 90° hook


class Seat(NamedTuple):
    """One end of a span."""

    beam: Beam
    depth: float | None  # of the support, along the beam
    inner: bool | None  # a span lies beyond it; None where nothing tells
    beyond: tuple[Beam, str] | None = None  # that span, and its end that lies here

    def taken(self, bar: Bar) -> tuple[float, float]:
        """The least and the most of a bar that lies past the face, where it ends in this support."""
        inside, hook = self.beam.get("anchorage.length"), self.beam.get("anchorage.hook")
        leg = 0 if hook in ("straight", "headed") else HOOK_LEG * bar.diameter
        room = self.depth - (self.beam.cover or 0) if self.depth else math.inf
        return min(inside or 0, room) + (leg if hook else 0), min(inside or math.inf, room) + leg

    def reach(self, cut: Cut, face: str) -> tuple[float, float]:
        """The least and the most that added bars run past the face."""
        if cut.from_face:
            return cut.length, cut.length
        centred = [(cut.length - depth) / 2 for depth in ((self.depth,) if self.depth else (0, math.inf))]
        ending = [cut.length - taken for taken in self.taken(cut.bar)]
        ways = centred if self._passes(cut, face) else ending if self.inner is False else centred + ending
        return max(min(ways), 0), max(*ways, 0)

    def _passes(self, cut: Cut, face: str) -> bool:
        if self.beyond is None:
            return bool(self.inner)
        bars = self.beyond[0].bars(self.beyond[1], face)
        return bars is not None and any(cut[2:] == other[2:] for other in bars.cuts)

    def length_for(self, reach: float, bar: Bar) -> float:
        """The `L` that surely reaches so far, if a span beyond has the same bars; inf if the support is unknown."""
        centred, ending = 2 * reach + (self.depth or math.inf), reach + self.taken(bar)[1]
        return centred if self.inner else ending if self.inner is False else max(centred, ending)


def seats(project: Project) -> dict[tuple[str, str], Seat]:
    """By a beam's id and its own end. The pieces of a girder have the ends of the whole span."""
    found = {}
    for line in beam_lines(project.members):
        for before, (span, after) in zip((None, *line.spans), pairwise((*line.spans, None)), strict=False):
            assert span is not None
            met = (before is not None) + (after is not None)
            for end, other in zip(ENDS, (before, after), strict=True):
                for piece in span.pieces:
                    beam, own = piece.beam, piece.own(end)
                    inner = True if other else _inner_unmet(beam, met)
                    found[beam.id, own] = Seat(beam, _depth(beam, own, project), inner, _facing(other, end))
    return found


def _facing(span: Span | None, end: str) -> tuple[Beam, str] | None:
    if span is None:
        return None
    piece = span.pieces[-1 if end == "left" else 0]
    return piece.beam, piece.own("right" if end == "left" else "left")


def _inner_unmet(beam: Beam, met: int) -> bool | None:
    """Of an end at which the project has no beam. Without a plan, one may still be there."""
    if beam.continuous_ends is None:
        return False if beam.start and beam.end else None
    return False if beam.continuous_ends <= met else True if beam.continuous_ends == 2 else None


def _depth(beam: Beam, end: str, project: Project) -> float | None:
    support = support_of(beam, end, project)
    carrier = project.by_id.get(support.member or "") if support else None
    return (support.depth if support else None) or (carrier.b if isinstance(carrier, Beam) else None)
