"""The steel in a building's beams, columns, joints and walls: an estimate for comparing, not a cutting list."""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Iterator
from functools import cached_property
from typing import Literal, NamedTuple

from bazbin.facts.beam.seats import ENDS, Seat, seats
from bazbin.model.anchorage import Lap
from bazbin.model.bars import Bar, Bars, Spaced
from bazbin.model.beam import FACES, PLACES, Beam
from bazbin.model.column import Column
from bazbin.model.joint import Joint
from bazbin.model.member import Member, Ties
from bazbin.model.project import Project
from bazbin.model.structure import Point
from bazbin.model.wall import Wall

Use = Literal["long", "ties"]
_DENSITY = 7.85e-6  # kg/mm³
_TIE_HOOK = 10  # diameters, at each end of a hoop or a cross-tie
_WALL_LAP = 50  # diameters; a wall's laps are not among its keys


class Length(NamedTuple):
    use: Use
    bar: Bar
    length: float  # of all such bars together

    @property
    def kilograms(self) -> float:
        return self.bar.area * self.length * _DENSITY


class Weight(NamedTuple):
    """In kilograms."""

    parts: dict[tuple[str, Use, float], float]  # by kind of member, use and diameter
    floor_area: float | None  # in m², where the model has floors

    @property
    def total(self) -> float:
        return sum(self.parts.values())

    @property
    def per_square_metre(self) -> float | None:
        return self.total / self.floor_area if self.floor_area else None


class Surroundings:
    def __init__(self, project: Project) -> None:
        self.project = project

    @cached_property
    def seats(self) -> dict[tuple[str, str], Seat]:
        return seats(self.project)


def weigh(project: Project) -> Weight:
    around, parts = Surroundings(project), dict[tuple[str, Use, float], float]()
    for member in project.members:
        for one in _lengths(member, around):
            key = member.kind, one.use, one.bar.diameter
            parts[key] = parts.get(key, 0) + one.kilograms
    structure = project.building.structure
    signs = {"floor": 1, "opening": -1}
    areas = (area for area in (structure.areas if structure else ()) if area.section or area.kind == "opening")
    floors = sum(signs.get(area.kind, 0) * _plan_area(area.corners) for area in areas) / 1e6
    return Weight({key: parts[key] for key in sorted(parts) if parts[key]}, floors if floors > 0 else None)


def _plan_area(corners: tuple[Point, ...]) -> float:
    return abs(sum(p[0] * q[1] - q[0] * p[1] for p, q in zip(corners, (*corners[1:], corners[0]), strict=True))) / 2


def kilograms(member: Member, around: Surroundings) -> float:
    return sum(one.kilograms for one in _lengths(member, around))


def _lengths(member: Member, around: Surroundings) -> Iterator[Length]:
    if isinstance(member, Beam) and member.kind == "beam":
        first, last = member.span_part or (0, 1)  # each piece of a girder holds all its bars
        yield from (one._replace(length=one.length * (last - first)) for one in _of_beam(member, around))
    elif isinstance(member, Column):
        yield from _of_column(member)
    elif isinstance(member, Joint) and member.hoops:
        column = around.project.by_id.get(member.column or "")
        if isinstance(column, Column):
            depth = max((column.length or 0) - (column.clear_height or math.inf), member.hoops.spacing)
            cover = column.cover or column.bar_cover or 0
            yield Length("ties", member.hoops.bar, depth / member.hoops.spacing * _round(column, member.hoops, cover))
    elif isinstance(member, Wall):
        yield from _of_wall(member)


def _of_beam(beam: Beam, around: Surroundings) -> Iterator[Length]:
    span, ends = beam.clear_span or beam.length or 0, {e: around.seats[beam.id, e]._replace(beam=beam) for e in ENDS}
    for face in FACES:
        places = {place: bars for place in PLACES if (bars := beam.bars(place, face))}
        through = getattr(beam, face).continuous or min(places.values(), key=lambda bars: bars.area, default=Bars())
        lap = beam.get(f"{face}_lap.length") or 0
        for count, bar in through.groups:
            yield Length("long", bar, count * (span + lap + sum(_past_face(seat, bar) for seat in ends.values())))
        for place, bars in places.items():
            seat = ends.get(place)
            for cut in bars.cuts:
                length = seat.reach(cut, face)[0] + _past_face(seat, cut.bar) if seat else cut.length
                if seat and not cut.from_face:
                    length = cut.length / 2 if seat.inner else cut.length
                yield Length("long", cut.bar, cut.number * length)
            for bar, count in (_by_bar(bars.uncut) - _by_bar(through.counts)).items():
                yield Length("long", bar, count * (span / 4 + _past_face(seat, bar) if seat else span / 2))
    for count, bar in beam.side_bars.groups if beam.side_bars else ():
        yield Length("long", bar, 2 * count * (span + sum(seat.depth or 0 for seat in ends.values()) / 2))
    b, h = (max((side or 0) - 2 * (beam.cover or beam.bar_cover or 0), 0) for side in (beam.b, beam.h))
    for zone, sets in _sets(beam.stirrups, span, beam.top_lap, beam.bottom_lap):
        yield Length("ties", zone.bar, sets * _tie_length(zone.bar, b, h, (zone.legs_each_way[0], 2)))


def _by_bar(counts: Counter[tuple[int, Bar]]) -> Counter[Bar]:
    return sum((Counter({bar: number}) for (_, bar), number in counts.items()), Counter())


def _past_face(seat: Seat, bar: Bar) -> float:
    if seat.inner:
        return (seat.depth or 0) / 2
    least, most = seat.taken(bar)
    return min(most, least + (seat.depth or 0)) if seat.depth else 0


def _sets(ties: Ties, clear: float, *laps: Lap | None) -> Iterator[tuple[Spaced, float]]:
    """How many of each zone's. Closer ones along a lap count as the middle's."""
    ends = min(2 * (ties.end_length or 0), clear)
    if ties.end:
        yield ties.end, ends / ties.end.spacing + 1
    if ties.mid:
        closer = (
            lap.length * max(1 / lap.spacing - 1 / ties.mid.spacing, 0)
            for lap in laps
            if lap and lap.length and lap.spacing
        )
        yield ties.mid, (clear - ends) / ties.mid.spacing + sum(closer)


def _tie_length(bar: Bar, b: float, h: float, legs: tuple[int, int]) -> float:
    """A hoop round a core of this size, and a cross-tie for each further leg."""
    return legs[0] * h + legs[1] * b + 2 * _TIE_HOOK * bar.diameter * max(sum(legs) - 3, 1)


def _round(column: Column, ties: Spaced, cover: float) -> float:
    if column.diameter:
        return math.pi * (column.diameter - 2 * cover) + 2 * _TIE_HOOK * ties.bar.diameter * (not column.spiral)
    return _tie_length(ties.bar, (column.b or 0) - 2 * cover, (column.h or 0) - 2 * cover, ties.legs_each_way)


def _of_column(column: Column) -> Iterator[Length]:
    clear = column.clear_height or column.length or 0
    for count, bar in column.bars.groups if column.bars else ():
        yield Length("long", bar, count * ((column.length or clear) + (column.get("lap.length") or 0)))
    for zone, sets in _sets(column.hoops, clear, column.lap):
        yield Length("ties", zone.bar, sets * _round(column, zone, column.cover or column.bar_cover or 0))


def _of_wall(wall: Wall) -> Iterator[Length]:
    height, legs, cage = wall.storey_height or wall.clear_height or 0, wall.outline or (), wall.boundary
    length, caged = sum(leg.length for leg in legs), 2 * (cage.length or 0)
    if mesh := wall.vertical:
        count = mesh.legs_each_way[0] * max(length - caged, 0) / mesh.spacing
        yield Length("long", mesh.bar, count * (height + _WALL_LAP * mesh.bar.diameter))
    if mesh := wall.horizontal:
        yield Length("ties", mesh.bar, mesh.legs_each_way[0] * height / mesh.spacing * length)
    for number, bar in cage.bars.groups if cage.bars else ():
        yield Length("long", bar, 2 * number * (height + _WALL_LAP * bar.diameter))
    if isinstance(cage.ties, Spaced) and legs:
        b, h = (max(side - 2 * (wall.cover or 0), 0) for side in (cage.width or legs[0].thickness, cage.length or 0))
        sets = 2 * height / cage.ties.spacing
        yield Length("ties", cage.ties.bar, sets * _tie_length(cage.ties.bar, b, h, cage.ties.legs_each_way))
