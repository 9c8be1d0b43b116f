"""A beam's added bars: where each group stops, and which bars are then left."""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Iterator
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from bazbin.facts.beam.scopes import BEAM, END_SHARE, LEFT, MID, RIGHT
from bazbin.facts.beam.seats import Seat, seats
from bazbin.facts.beam.stations import NEAR_END
from bazbin.facts.schema import Array, Index
from bazbin.facts.table import Table
from bazbin.model.bars import Bars, Cut
from bazbin.model.beam import FACES, PLACES, Beam

_AT = 1e-9


class Stop(NamedTuple):
    """Added bars of one face and place that end together."""

    face: int  # its row of that scope
    least: float  # their reach from the support's face, or each way from midspan; NaN if they have no length
    most: float
    diameter: float
    left: Bars  # those that go on


class Added:
    """All the stops, by face, the nearest first. Bars with no length are taken to stop before the others."""

    def __init__(self, table: Table) -> None:
        self.stops = list(_stops(table)) if table.schema is BEAM else []
        self.face = np.array([stop.face for stop in self.stops], dtype=np.intp)
        self.least, self.most = np.array([stop[1:3] for stop in self.stops], dtype=float).reshape(-1, 2).T
        self.member, self.side = self.face // (len(PLACES) * len(FACES)), self.face % len(FACES)
        self.place = self.face // len(FACES) % len(PLACES)
        self.rank = np.arange(len(self.face)) - np.searchsorted(self.face, self.face)
        self.span = table.values("clear_span").array[self.member]
        # Sets of bars are numbered: those of each face, then those left at each stop.
        self.area = np.append(table.values("As").array, [stop.left.area for stop in self.stops])

    def there(self, face: Index, x: Array, *, surely: bool) -> Index:
        """The set of bars at each point, given its nearest section's face. Overlapping groups are not added up.

        Bars with no length count at their own section, where `beam.cut-off` asks how far they run. Elsewhere
        they may be there, short of the next section.
        """
        if not self.stops:
            return face
        faces = len(self.area) - len(self.stops)
        first, count = np.searchsorted(self.face, np.arange(faces)), np.bincount(self.face, minlength=faces)
        nearest = face // len(FACES) % len(PLACES)
        own = [face + (place - nearest) * len(FACES) for place in (LEFT, MID, RIGHT)]
        rows = np.flatnonzero((sum(count[one] for one in own) > 0) & ~np.isnan(x))
        best = np.full(len(rows), -1)
        for place in (LEFT, MID, RIGHT):
            found, away = own[place][rows], np.abs(x[rows] - place / 2)
            start, stops = first[found], count[found]
            unmeasured = nearest[rows] == place if surely else away < 0.5 - NEAR_END
            for rank in range(int(stops.max(initial=0))):
                stop = np.minimum(start + rank, len(self.stops) - 1)
                reach = (self.least if surely else self.most)[stop] / self.span[stop]
                reaches = np.where(np.isnan(reach), unmeasured, away < reach - _AT)
                found = np.where((rank < stops) & ~reaches, faces + stop, found)
            more = self.area[found] - self.area[best]
            best = np.where((best < 0) | (more > 0) | ((more == 0) & (found == face[rows])), found, best)
        sets = face.copy()
        sets[rows] = best
        return sets

    def points(self, members: int) -> Iterator[tuple[int, Array]]:
        """For a face, by member: a share of the span at which bars stop. With no length, a quarter point is tried."""
        share = np.where(np.isnan(self.least), END_SHARE, self.least / self.span)
        for side, place, rank in sorted({*zip(*(a.tolist() for a in (self.side, self.place, self.rank)), strict=True)}):
            own = (self.side == side) & (self.place == place) & (self.rank == rank)
            for way in {LEFT: (1,), MID: (-1, 1), RIGHT: (-1,)}[place]:
                x = np.full(members, np.nan)
                x[self.member[own]] = place / 2 + way * (share[own] + 2 * _AT)
                yield side, np.where((x > 0) & (x < 1), x, np.nan)


def seats_of(table: Table) -> dict[tuple[str, str], Seat]:
    return seats(table.project)


def _stops(table: Table) -> Iterator[Stop]:
    for i, beam in enumerate(table.members):
        through = [run.through if run.complete else None for run in (beam.top, beam.bottom)]
        for p, place in enumerate(PLACES):
            for f, face in enumerate(FACES):
                bars, rest = beam.bars(place, face), through[f]
                if rest is not None and (bars.cuts or bars.area > rest.area + 1):
                    cuts = sorted((_reach(table, beam, place, face, cut), cut) for cut in bars.cuts)
                    yield from (Stop((i * len(PLACES) + p) * len(FACES) + f, *s) for s in _stages(bars, rest, *cuts))


def _reach(table: Table, beam: Beam, place: str, face: str, cut: Cut) -> tuple[float, float]:
    if place == "mid":
        return cut.length / 2, cut.length / 2
    return table.memo(seats_of)[beam.id, place].reach(cut, face)


@lru_cache(maxsize=8192)
def _stages(
    bars: Bars, through: Bars, *cuts: tuple[tuple[float, float], Cut]
) -> tuple[tuple[float, float, float, Bars], ...]:
    def left(first: int) -> Bars:
        return Bars.counted(sum((Counter({(c.layer, c.bar): c.number}) for _, c in cuts[first:]), through.counts))

    stages = []
    if Bars.counted(bars.uncut).area > through.area + 1:
        stages.append((math.nan, math.nan, max(bar.diameter for _, bar in bars.uncut - through.counts), left(0)))
    for i, (reach, _) in enumerate(cuts):
        if i + 1 == len(cuts) or cuts[i + 1][0] != reach:
            stages.append((*reach, max(cut.bar.diameter for its, cut in cuts if its == reach), left(i + 1)))
    return tuple(stages)
