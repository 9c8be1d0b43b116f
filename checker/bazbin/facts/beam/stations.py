"""A beam's force rows as stations along it, and what statics allows between two of them.

Loads act downwards, so the moment lies above the chord between two stations and below their tangents. Rows may be
envelopes, and their shears unsigned. Each figure therefore comes as the least and the most that it can be.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from bazbin.facts.beam.scopes import END_SHARE, LEFT, MID, RIGHT, along_girder, span_parts
from bazbin.facts.schema import Array, Index
from bazbin.facts.table import Mask, Table
from bazbin.model.forces import COMPONENTS

P, V2, V3, T, M2, M3 = (list(COMPONENTS).index(name) for name in ("P", "V2", "V3", "T", "M2", "M3"))
NEAR_END = 0.1  # of its length: a row this near an end of a member stands for that end
_CLOSE, _WIDE = 0.13, 0.5 + 1e-9  # gaps, as shares of the span: rows that draw the diagram, and rows that do not
_SHORTEST = 0.02  # a gap over which the slope of the moment is more than rounding
_FIT = 0.05  # of the larger shear: how nearly two rows must agree with a uniform load between them
_SLACK = 1.02  # on a given shear, before it contradicts the moments
_AT = 1e-9


class Stations(NamedTuple):
    """By member, combination and place. A stand-in closes the diagram of a combination that stops short."""

    member: Index
    group: Index  # one member under one combination
    x: Array  # from the left support, as a share of the clear span
    force: Index  # a force row of its group
    low: Array  # by component, over the rows at this place
    high: Array
    stand_in: Mask

    def take(self, rows: Index) -> Stations:
        return Stations._make(values.take(rows, axis=0) for values in self)

    @property
    def most(self) -> Array:
        return np.maximum(np.abs(self.low), np.abs(self.high))

    @property
    def least(self) -> Array:
        return np.minimum(np.abs(self.low), np.abs(self.high))


class Bounds(NamedTuple):
    least: Array
    most: Array


class Between(NamedTuple):
    """The forces at points between stations."""

    sizes: Bounds  # by component; P has its sign, and M3 is left zero
    hogging: Bounds
    sagging: Bounds
    drawn: Mask  # rows on both sides give the shear
    spread: Mask  # and they show a spread load


def free_ends(table: Table) -> Mask:
    """By member: whether its own left and right ends are the tip of a cantilever."""
    free = [[beam.get(f"supports.{end}.kind") == "free" for end in ("left", "right")] for beam in table.members]
    return np.array(free, dtype=bool).reshape(-1, 2) & (table.memo(span_parts) == (0, 1))


def places_given(table: Table) -> Mask:
    """By force row: whether it acts at the left end, in the middle half, and at the right end of its member."""
    at = table.forces.position
    places = np.column_stack([at <= NEAR_END, np.abs(at - 0.5) <= 0.5 - END_SHARE, at >= 1 - NEAR_END])
    return places | np.isnan(at)[:, None]


def _cells(table: Table) -> tuple[Index, Index]:
    rows, place = np.nonzero(table.memo(places_given))
    return rows, 3 * table.forces.member[rows] + place


def by_place(table: Table, pick: np.ufunc, values: Array) -> Array:
    """By member and place: the least or the largest of some value of its rows there, and of zero."""
    rows, cells = table.memo(_cells)
    picked = np.zeros(3 * len(table))  # ufunc.at is quick in one dimension only
    pick.at(picked, cells, values[rows])
    return picked.reshape(-1, 3)


def has_rows(table: Table) -> Mask:
    return by_place(table, np.maximum, np.ones(len(table.forces))) > 0


def _given(table: Table) -> tuple[Stations, Array]:
    forces = table.forces
    rows = np.flatnonzero(~np.isnan(forces.position))
    group = forces.member[rows] * len(forces.combos) + forces.combo[rows]
    order = np.lexsort((forces.position[rows], group))
    rows, group = rows[order], group[order]
    first = np.flatnonzero((np.diff(group, prepend=-1) != 0) | (np.diff(forces.position[rows], prepend=-1) > _AT))
    values = forces.values.take(rows, axis=0)
    low, high = (pick.reduceat(values, first) for pick in (np.minimum, np.maximum))
    own = rows[first]
    given = Stations(forces.member[own], group[first], along_girder(table)[own], own, low, high, first < 0)
    return given, forces.position[own]


def _stand_ins(table: Table, given: Stations, position: Array, side: int) -> Stations:
    """The next place on one side, where the moment lies between zero and what the other combinations give there."""
    outermost = np.diff(given.group, prepend=-1) if side == LEFT else np.diff(given.group, append=-1)
    reach = position if side == LEFT else 1 - position
    rows = np.flatnonzero((outermost != 0) & (reach > NEAR_END))
    own = given.take(rows)
    free = table.memo(free_ends)[own.member, int(side == RIGHT)]
    place = np.where((reach[rows] > 1 - END_SHARE) & ~free, MID, side)
    start, end = table.memo(span_parts)[own.member].T
    low, high = np.zeros((2, *own.low.shape))
    for values, pick in ((low, np.fmin), (high, np.fmax)):
        values[:, P] = own.low[:, P]
        values[:, M3] = np.where(free, 0, by_place(table, pick, table.forces.values[:, M3])[own.member, place])
    return own._replace(x=start + (end - start) * place / 2, low=low, high=high, stand_in=rows >= 0)


class Diagram:
    """All the stations. A stretch runs from one to the next of its group, and is numbered as the first."""

    def __init__(self, table: Table) -> None:
        given, position = _given(table)
        parts = (given, *(_stand_ins(table, given, position, side) for side in (LEFT, RIGHT)))
        every = Stations._make(np.concatenate(values) for values in zip(*parts, strict=True))
        self.at = at = every.take(np.lexsort((every.x, every.group)))
        self.stretches = np.flatnonzero(at.group[1:] == at.group[:-1])
        self.span = table.values("clear_span").array[at.member]
        self.has_mid = table.memo(has_rows)[at.member, MID]
        low, high = np.abs(at.low[:, V2]), np.abs(at.high[:, V2])
        self.shear = Bounds(np.minimum(low, high), np.maximum(low, high))
        self.short = self._meet_the_moments(table)  # the stations whose given shear is less than statics needs

    def _meet_the_moments(self, table: Table) -> Index:
        """The shear is at least the slope of the moment, at the lower end of each stretch."""
        at, a = self.at, self.stretches
        rising = at.low[a + 1, M3] > at.high[a, M3]
        foot, head = np.where(rising, a, a + 1), np.where(rising, a + 1, a)
        gap = at.x[a + 1] - at.x[a]
        slope = (at.low[head, M3] - at.high[foot, M3]) / (gap * self.span[a])
        whole = (table.memo(span_parts) == (0, 1)).all(axis=1)[at.member[a]]
        stand_in = at.stand_in[a] | at.stand_in[a + 1]
        closed = whole & np.isin(np.where(at.stand_in[a], at.x[a], at.x[a + 1]), (0, 1))
        given = np.maximum(self.shear.most[a], self.shear.most[a + 1])
        short = (slope > _SLACK * given) & (gap >= _SHORTEST) & (closed | ~stand_in)
        foot, head, slope, stand_in = foot[short], head[short], slope[short], stand_in[short]

        uniform = 2 * slope - self.shear.most[head]
        place = np.rint(2 * at.x[foot]).astype(np.intp)
        stated = by_place(table, np.fmax, np.abs(table.forces.values[:, V2]))[at.member[foot], place]
        most = np.where(at.stand_in[foot] & (stated >= slope), np.minimum(uniform, stated), uniform)
        pinned = np.array([beam.continuous_ends == 0 or beam.cantilever for beam in table.members], dtype=bool)
        np.maximum.at(self.shear.least, foot, np.where(stand_in & ~pinned[at.member[foot]], 0, slope))
        np.maximum.at(self.shear.most, foot, most)
        return np.unique(foot)

    def across(self, x: Array) -> tuple[Index, Array]:
        """The stretches that hold each member's point, with that point; none where it is NaN."""
        a = self.stretches
        point = x[self.at.member[a]]
        holds = (self.at.x[a] <= point + _AT) & (point - _AT <= self.at.x[a + 1])
        return a[holds], point[holds]

    def peaks(self) -> tuple[Index, Array]:
        """The stretches in which the sagging moment may rise above both rows, with the place."""
        a = self.stretches[~self.at.stand_in[self.stretches] & ~self.at.stand_in[self.stretches + 1]]
        curve = _Curve(self, a, self.at.high[:, M3])
        bulge = np.where(curve.wide, curve.excess, np.where(curve.uniform, curve.bulge, 0))
        tangents = (curve.rise / curve.length + curve.V_head) / (curve.V_foot + curve.V_head)
        from_foot = np.where(curve.wide & ~self.has_mid[a], tangents, 0.5 + curve.rise / (2 * bulge))
        x = self.at.x[a] + curve.gap * np.where(curve.rising, from_foot, 1 - from_foot)
        x = np.where(curve.wide, np.clip(np.nan_to_num(x, nan=0.5), END_SHARE + 1e-6, 1 - END_SHARE - 1e-6), x)
        inside = (self.at.x[a] < x) & (x < self.at.x[a + 1])
        a, x, curve_top, wide = a[inside], x[inside], (curve.M_foot + curve.rise)[inside], curve.wide[inside]
        keep = self.between(a, x).sagging.most > np.where(wide, 0, np.maximum(1.01 * curve_top, 0))
        return a[keep], x[keep]

    def between(self, a: Index, x: Array) -> Between:
        one, other = self.at.take(a), self.at.take(a + 1)
        t = np.clip((x - one.x) / (other.x - one.x), 0, 1)
        lower = _Curve(self, a, self.at.low[:, M3])
        on_row = ((t < 1e-6) & ~one.stand_in) | ((t > 1 - 1e-6) & ~other.stand_in)
        drawn = on_row | ~(lower.open | lower.wide)
        linear = on_row | (drawn & ~lower.fuller)

        def mix(first: Array, second: Array) -> Array:
            return (first.T + (second - first).T * t).T

        most = mix(one.most, other.most)
        least = np.minimum(np.abs(mix(one.low, other.low)), np.abs(mix(one.high, other.high)))
        sign = np.where(lower.uniform & lower.reverses, -1, 1)
        for sizes, shear in ((least, self.shear.least), (most, self.shear.most)):
            sizes[:, V2] = np.abs(mix(shear[a], sign * shear[a + 1]))
        least = np.where(drawn[:, None], np.minimum(least, most), 0)
        most = np.where(linear[:, None], most, np.maximum(most, np.maximum(one.most, other.most)))
        least[:, P] = most[:, P] = mix(one.low[:, P], other.low[:, P])
        least[:, M3] = most[:, M3] = 0

        hogging, sagging = self.moments(a, x)
        return Between(Bounds(least, most), hogging, sagging, drawn, drawn & (lower.uniform | lower.close))

    def moments(self, a: Index, x: Array) -> tuple[Bounds, Bounds]:
        """The hogging and the sagging moment at points of some stretches."""
        at = self.at
        t = np.clip((x - at.x[a]) / (at.x[a + 1] - at.x[a]), 0, 1)
        lower, upper = _Curve(self, a, at.low[:, M3]), _Curve(self, a, at.high[:, M3])
        on_row = ((t < 1e-6) & ~at.stand_in[a]) | ((t > 1 - 1e-6) & ~at.stand_in[a + 1])
        hog, sag = lower.moment(t, on_row)[0], upper.moment(t, on_row)[1]
        real = np.where(at.stand_in[a], a + 1, a)
        real_low, real_high = at.low[real, M3], at.high[real, M3]
        # Towards a stand-in, only the combination's own moment is followed: the others answer for theirs.
        hogs, sags = ~lower.open | (real_low < 0), ~upper.open | (real_high > 0)
        hogging = Bounds._make(hogs * np.maximum(moment, 0) for moment in hog)
        sagging = Bounds._make(sags * np.maximum(moment, 0) for moment in sag)
        return hogging, sagging


class _Curve:
    """One branch of the moment along some stretches, from the foot, where it is lower, to the head."""

    def __init__(self, diagram: Diagram, a: Index, moment: Array) -> None:
        at, shear = diagram.at, diagram.shear.most
        self.rising = (moment[a] < moment[a + 1]) | ((moment[a] == moment[a + 1]) & (shear[a] >= shear[a + 1]))
        foot, head = np.where(self.rising, a, a + 1), np.where(self.rising, a + 1, a)
        self.M_foot, self.rise = moment[foot], moment[head] - moment[foot]
        self.V_foot, self.V_head = shear[foot], shear[head]
        self.gap = at.x[a + 1] - at.x[a]
        self.length, self.has_mid = self.gap * diagram.span[a], diagram.has_mid[a]
        self.open, self.open_foot = at.stand_in[a] | at.stand_in[a + 1], at.stand_in[foot]
        self.wide, self.close = ~self.open & (self.gap > _WIDE), ~self.open & (self.gap <= _CLOSE)

        slope, mean = self.rise / self.length, (self.V_foot + self.V_head) / 2
        self.reverses = slope < self.V_foot / 2  # nearer to the mean of two shears of opposite sign
        misfit = np.abs(slope - np.where(self.reverses, mean - self.V_head, mean))
        steps = sum(at.high[end, V2] - at.low[end, V2] for end in (a, a + 1)) > _FIT * self.V_foot
        self.uniform = ~self.open & ~self.wide & ~steps & (misfit <= _FIT * self.V_foot)
        self.fuller = ~self.close & (slope > mean + _FIT * self.V_foot)  # as under a point load
        # A parabola rises by a quarter of these above its chord: by the two shears, and by the foot's alone.
        self.bulge = np.maximum(np.where(self.reverses, mean, mean - self.V_head), 0) * self.length
        self.excess = np.maximum(self.V_foot * self.length - self.rise, 0)

    def moment(self, t: Array, on_row: Mask) -> tuple[Bounds, Bounds]:
        """The hogging moment and the sagging one; each is negative where it is the other."""
        u = np.where(self.rising, t, 1 - t)
        chord, top, arch = self.M_foot + self.rise * u, self.M_foot + self.rise, u * (1 - u)
        tangent = np.maximum(self.M_foot + self.V_foot * self.length * u, chord)
        tangents = np.fmax(np.minimum(tangent, top + self.V_head * self.length * (1 - u)), chord)
        parabola = chord + np.nan_to_num(self.excess) * arch
        crest = chord + self.rise * arch  # the head is the top of the diagram
        exact = np.where(self.uniform, chord + self.bulge * arch, chord)
        known = on_row | self.uniform | self.close
        highest = np.select(
            [known, self.open, self.wide & self.has_mid, self.wide, self.fuller],
            [exact, crest, parabola, tangents, np.minimum(tangent, top)],
            np.fmin(crest, chord + self.excess * arch),
        )
        lowest = np.select([known, self.wide], [exact, parabola], chord)
        sure = np.select([known, self.open_foot], [exact, 0], np.fmax(tangent, highest))
        return Bounds(-sure, -lowest), Bounds(np.select([known, self.open], [exact, 0], chord), highest)
