"""The rows that a beam's rules judge: those given, and those that follow from them where its steel changes."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from typing import NamedTuple

import numpy as np

from bazbin.facts.beam.added import Added
from bazbin.facts.beam.omitted import omitted
from bazbin.facts.beam.scopes import (
    BEAM,
    BOTTOM,
    END_SHARE,
    END_ZONE,
    LEFT,
    MID,
    MID_ZONE,
    RIGHT,
    TOP,
    along_girder,
    end_zone_share,
    span_parts,
    zones_met,
)
from bazbin.facts.beam.stations import M3, NEAR_END, V2, Between, Diagram, P
from bazbin.facts.schema import Array, Index, Rows
from bazbin.facts.table import Mask, Table
from bazbin.model.beam import FACES, PLACES

WORDS = ("", "stirrup_change", "bar_change", "between_rows", "by_statics")
GIVEN, STIRRUP_CHANGE, BAR_CHANGE, BETWEEN_ROWS, BY_STATICS = range(len(WORDS))
_AT_FACE = 0.005  # of the span


class Demands(NamedTuple):
    zone: Index
    force: Index  # the given row that it comes from; -1 where the member has none
    source: Index  # into WORDS
    x: Array  # from the left support, as a share of the clear span; NaN where the row holds everywhere
    least: Array  # by component: sizes, but P has its sign
    most: Array


def _place(x: Array) -> Index:
    return np.where(np.minimum(x, 1 - x) > END_SHARE, MID, np.where(x < 0.5, LEFT, RIGHT))


def _zone_rows(table: Table, member: Index, x: Array, place: Index, face: Index, zone: int | None = None) -> Index:
    from_face = np.minimum(x, 1 - x)
    at_end = (from_face <= 0) | (from_face < end_zone_share(table)[member])
    zones = np.where(at_end, END_ZONE, MID_ZONE) if zone is None else np.full(len(x), zone)
    face_row, met = (member * len(PLACES) + place) * len(FACES) + face, table.memo(zones_met)
    return np.cumsum(met)[face_row * 2 + np.where(met[face_row, zones], zones, 1 - zones)] - 1


def _as_given(table: Table, force: Index, x: Array, source: int = GIVEN, place: Index | None = None) -> Demands:
    values, place = table.forces.values[force], _place(x) if place is None else place
    face = np.where(values[:, M3] == 0, np.where(place == MID, BOTTOM, TOP), np.where(values[:, M3] < 0, TOP, BOTTOM))
    zone = _zone_rows(table, table.forces.member[force], x, place, face, None if source == GIVEN else MID_ZONE)
    sizes = np.abs(values)
    sizes[:, P] = values[:, P]
    x = np.where(np.isnan(table.forces.position[force]), np.nan, x)
    return Demands(zone, force, np.full(len(force), source), x, sizes, sizes)


def _given(table: Table) -> Iterator[Demands]:
    """A row with no position acts at all three sections. A beam with no forces has an unknown row in every zone."""
    anywhere = np.isnan(table.forces.position)
    force = np.concatenate([np.flatnonzero(~anywhere), np.repeat(np.flatnonzero(anywhere), len(PLACES))])
    x = np.concatenate([along_girder(table)[~anywhere], np.tile([0.0, 0.5, 1.0], anywhere.sum())])
    yield _as_given(table, force, x)
    zone = np.flatnonzero(~table.loaded[table.ancestors("zone")])
    unknown = np.full((len(zone), table.forces.values.shape[1]), np.nan)
    yield Demands(zone, np.full(len(zone), -1), np.full(len(zone), GIVEN), unknown[:, 0], unknown, unknown)


def _derived(
    table: Table, a: Index, x: Array, found: Between, source: int, place: Index, face: Index, zone: int | None = None
) -> Demands:
    at = table.memo(Diagram).at
    for sizes, hogging, sagging in zip(found.sizes, found.hogging, found.sagging, strict=True):
        sizes[:, M3] = np.where(face == TOP, hogging, sagging)
    rows = _zone_rows(table, at.member[a], x, place, face, zone)
    return Demands(rows, at.force[a], np.full(len(a), source), x, *found.sizes)


def _within_piece(table: Table, x: Array) -> Array:
    start, end = table.memo(span_parts).T
    return np.where((x >= start) & (x <= end), x, np.nan)


def _at_stirrup_change(table: Table, side: int) -> Iterator[Demands]:
    """With no length for the end zone, the mid stirrups may begin at the face."""
    ties = [beam.stirrups.along(beam.clear_span) for beam in table.members]
    differ = np.array([bool(t.end and t.mid and t.end != t.mid) for t in ties], dtype=bool)
    share = end_zone_share(table)
    points = np.where(differ, np.nan_to_num(share), np.nan)
    points = _within_piece(table, points if side == LEFT else 1 - points)
    places = np.where(share >= END_SHARE, MID, side)

    diagram = table.memo(Diagram)
    a, x = diagram.across(points)
    found, member = diagram.between(a, x), diagram.at.member[a]
    found.sizes.least[np.isnan(share[member]), P + 1 :] = 0
    face = np.where(found.sagging.most > found.hogging.most, BOTTOM, TOP)
    yield _derived(table, a, x, found, STIRRUP_CHANGE, places[member], face, MID_ZONE)

    member = table.forces.member
    force = np.flatnonzero(np.isnan(table.forces.position) & ~np.isnan(points[member]) & (places[member] == side))
    yield _as_given(table, force, points[member[force]], STIRRUP_CHANGE, places[member[force]])


def _at_bar_change(table: Table, face: int, points: Array) -> Demands:
    """Just past the end of some added bars."""
    diagram = table.memo(Diagram)
    a, x = diagram.across(_within_piece(table, points))
    rows = _derived(table, a, x, diagram.between(a, x), BAR_CHANGE, _place(x), np.full(len(a), face))
    return Demands._make(values[rows.most[:, M3] > 0] for values in rows)


def _at_peaks(table: Table) -> Demands:
    diagram = table.memo(Diagram)
    a, x = diagram.peaks()
    found = diagram.between(a, x)
    for sizes in found.sizes:
        sizes[:, V2] = 0
    return _derived(table, a, x, found, BETWEEN_ROWS, _place(x), np.full(len(a), BOTTOM))


def _by_statics(table: Table) -> Demands:
    """The shear that the moments need, where the rows give less."""
    diagram = table.memo(Diagram)
    own = diagram.at.take(diagram.short)
    least, most = own.least, own.most
    for sizes, shear in zip((least, most), diagram.shear, strict=True):
        sizes[:, P], sizes[:, V2] = own.low[:, P], shear[diagram.short]
        sizes[:, M3] = np.where(own.stand_in, 0, np.abs(own.low[:, M3]))
    zone = _zone_rows(table, own.member, own.x, _place(own.x), np.where(own.low[:, M3] < 0, TOP, BOTTOM))
    return Demands(zone, own.force, np.full(len(zone), BY_STATICS), own.x, least, most)


def _at_faces(table: Table, side: int) -> Demands:
    """A row a little way from the support leaves the face a larger hogging moment, by up to its shear."""
    diagram = table.memo(Diagram)
    at = diagram.at
    outermost = np.diff(at.group, prepend=-1) if side == LEFT else np.diff(at.group, append=-1)
    away = at.x if side == LEFT else 1 - at.x
    reaches = table.memo(span_parts)[at.member, int(side == RIGHT)] == side / 2
    hogs = (at.low[:, M3] < 0) & ~np.isnan(diagram.span)
    rows = np.flatnonzero((outermost != 0) & reaches & hogs & (away > _AT_FACE) & (away <= NEAR_END))
    own = at.take(rows)
    least, most = own.least, own.most
    least[:, P] = most[:, P] = own.low[:, P]
    least[:, M3] = most[:, M3] = -own.low[:, M3]
    most[:, M3] += most[:, V2] * away[rows] * diagram.span[rows]
    x = np.full(len(rows), side / 2)
    zone = _zone_rows(table, own.member, x, _place(x), np.full(len(rows), TOP))
    return Demands(zone, own.force, np.full(len(rows), BY_STATICS), x, least, most)


def _left_out(table: Table) -> Demands:
    force, x, face, most = omitted(table)
    least = np.zeros_like(most)
    least[:, P] = most[:, P]
    zone = _zone_rows(table, table.forces.member[force], x, _place(x), face)
    return Demands(zone, force, np.full(len(force), BY_STATICS), x, least, most)


def _carried(table: Table) -> Iterator[Demands]:
    yield _left_out(table)
    yield _by_statics(table)
    yield _at_peaks(table)
    for side in (LEFT, RIGHT):
        yield _at_faces(table, side)
        yield from _at_stirrup_change(table, side)
    for face, points in table.memo(Added).points(len(table)):
        yield _at_bar_change(table, face, points)


def _past_their_bars(table: Table, rows: Demands) -> Demands:
    """A row that its section's added bars stop short of moves to the next section, if that has no more than it."""
    added = table.memo(Added)
    if np.isnan(added.least).all():
        return rows
    face, stirrups = np.nonzero(table.memo(zones_met))
    face, stirrups = face[rows.zone], stirrups[rows.zone]
    place, area = face // len(FACES) % len(PLACES), added.area[added.there(face, rows.x, surely=True)]
    other = face + len(FACES) * (np.where(place == MID, np.where(rows.x < 0.5, LEFT, RIGHT), MID) - place)
    met = table.memo(zones_met)
    moves = (area < added.area[face]) & (added.area[other] <= area) & met[other, stirrups]
    return rows._replace(zone=np.where(moves, np.cumsum(met)[other * 2 + stirrups] - 1, rows.zone))


# By kind: the rows that follow from those given. Coupling beams share these scopes, but not the load along a span.
FOLLOWERS: dict[str, Callable[[Table], Iterator[Demands]]] = {"beam": _carried}


def demands(table: Table) -> Demands:
    with np.errstate(all="ignore"):
        follow = FOLLOWERS.get(table.schema.kind)
        parts = [*_given(table), *(follow(table) if follow and len(table.forces) else ())]
        return _past_their_bars(table, Demands._make(np.concatenate(values) for values in zip(*parts, strict=True)))


@BEAM.scope("demand", "zone")
def demand_rows(table: Table) -> Rows:
    rows = table.memo(demands)
    return Rows(rows.zone, WORDS, rows.source, rows.force, unspoken=("zone",), derived=rows.source != GIVEN)


@BEAM.doubt("demand", "span_forces")
def between_rows(table: Table) -> Mask:
    rows = table.memo(demands)
    return np.asarray((rows.most > rows.least).any(axis=1))


def demand(table: Table, component: int, between_rows: Array) -> Array:
    """The size of a component in each row: its upper bound while the doubt stands."""
    rows = table.memo(demands)
    return np.where(between_rows == 1, rows.most[:, component], rows.least[:, component])
