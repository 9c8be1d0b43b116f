"""The ordinary details that are supposed where the drawings are silent. They are habits, not limits of any code.

A supposed bar has a market diameter, which places it, and whatever area is asked of it.
"""

from __future__ import annotations

import math
from collections.abc import Sequence
from functools import lru_cache
from typing import NamedTuple

from bazbin.model.anchorage import Anchorage, Lap
from bazbin.model.bars import Bar, Bars, Group, Spaced
from bazbin.model.beam import FACES, PLACES, Beam, Run
from bazbin.model.column import Column, PerFace
from bazbin.model.joint import Joint
from bazbin.model.member import Member, Ties
from bazbin.model.wall import Boundary, Wall

BAR, HOOP, MESH = 20.0, 10.0, 12.0
SIZES = (12.0, 14.0, 16.0, 18.0, 20.0, 22.0, 25.0, 28.0, 32.0)  # for limits that turn on the bar
SMALLEST_BAR = 16.0  # that the summary of a member's hoops allows for
CLEAR_BARS = 2.0  # diameters between bars, for their bond
HOOK_SIDE_COVER = 70.0
HANGERS = 2 * Bar.round(10).area  # the least that a face has, to hold the stirrups
SPARE = 1.2  # drawn steel over the least, where more steel asks for more hoops
USUAL_COVER = 40.0
_PITCH, _MESH_SPACING, _END_SPACING, _MID_SPACING = 150.0, 200.0, 100.0, 150.0
_LAP = Lap.model_construct(length=1000.0)
_HOOK = Anchorage.model_construct(hook="90", length=20_000.0, side_cover=HOOK_SIDE_COVER)  # as far as there is room


class Outline(NamedTuple):
    """What the rules say of a member before its steel is known; 0 where they are silent."""

    cover: float = 0.0
    hoop: float = 0.0
    end_length: float = 0.0
    every_bar_held: bool = False


def supposed(member: Member, outline: Outline, column: Member | None = None) -> Member:
    """With all that it lacks. `column` is a joint's, already supposed."""
    if isinstance(member, Beam):
        return _beam(member, outline)
    if isinstance(member, Column):
        return _column(member, outline)
    if isinstance(member, Wall):
        return _wall(member, outline)
    if isinstance(member, Joint) and member.hoops is None:
        legs = ties.legs if isinstance(column, Column) and (ties := column.hoops.end) else None
        return member.model_copy(update={"hoops": Spaced(Bar.round(max(HOOP, outline.hoop)), _END_SPACING, legs)})
    return member


@lru_cache(maxsize=8192)
def bars_of(area: float, count: int, diameter: float = BAR) -> Bars:
    return Bars(((Group(count, Bar(diameter, area / count)),),)) if area else Bars()


def with_steel(beam: Beam, real: Beam, areas: Sequence[float], diameter: float = BAR) -> Beam:
    """`areas` run by place and face. The steel that `real` gives stays."""
    count = max(2, round((beam.b or 0) / _PITCH))
    runs = {}
    for side, face in enumerate(FACES):
        own: Run = getattr(real, face)
        if not own.complete:  # none is cut off: each place's bars hold over its quarter, or its half, of the span
            given = (getattr(own, place) for place in PLACES)
            steel = [areas[2 * i + side] if bars is None else bars.area for i, bars in enumerate(given)]
            supposed = [bars_of(area, count, diameter) for area in (*steel, max(steel))]
            own = own.model_copy(update=dict(zip((*PLACES, "continuous"), supposed, strict=True)))
        runs[face] = own
    return beam.model_copy(update=runs)


def _ties(ties: Ties, outline: Outline, legs: tuple[int, int], usual_length: float) -> Ties:
    bar = Bar.round(max(HOOP, outline.hoop))
    usual = {
        "end": Spaced(bar, _END_SPACING, legs),
        "mid": Spaced(bar, _MID_SPACING, legs),
        "end_length": outline.end_length or usual_length,
        "first": _END_SPACING / 2,
        "hook": "135",
    }
    return ties.model_copy(update={key: value for key, value in usual.items() if getattr(ties, key) is None})


def _cover(member: Beam | Column | Wall, outline: Outline, within: float) -> float:
    """The model's, but no less than the code's. `within` reaches from the cover to the centre of the bars."""
    if member.cover is not None:
        return member.cover
    modelled = member.bar_cover - within if member.bar_cover else 0.0
    return max(modelled, outline.cover, 0.0) or USUAL_COVER


def _beam(beam: Beam, outline: Outline) -> Beam:
    stirrups = _ties(beam.stirrups, outline, (2, 2), 2 * (beam.h or 0))
    stated = beam.anchorage.model_dump(exclude_none=True) if beam.anchorage else {}
    update: dict[str, object] = {
        "stirrups": stirrups,
        "anchorage": _HOOK.model_copy(update=stated),
        **{key: _lapped(beam.get(key)) for key in ("top_lap", "bottom_lap")},
    }
    if not (beam.top.complete and beam.bottom.complete and beam.stirrups.diameter and beam.bar_cover):
        update["cover"] = _cover(beam, outline, (stirrups.diameter or HOOP) + BAR / 2)
    usual = 0.005 * (beam.b or 0) * (beam.h or 0) or HANGERS
    return with_steel(beam.model_copy(update=update), beam, [usual] * 6)


def _lapped(lap: Lap | None) -> Lap:
    if lap is None:
        return _LAP
    return lap.model_copy(update={"length": _LAP.length}) if lap.length is None else lap


def with_ratio(column: Column, ratio: float, faces: PerFace | None = None, diameter: float = BAR) -> Column:
    """With bars all round it that come to this share of its area."""
    if column.diameter:
        count = max(6, round(math.pi * (column.diameter - 100) / _PITCH))
        return column.model_copy(update={"bars": bars_of(ratio * math.pi * column.diameter**2 / 4, count, diameter)})
    if not (column.b and column.h):
        return column
    on_b, on_h = (max(2, math.ceil((side - 120) / _PITCH) + 1) for side in (column.b, column.h))
    faces = faces or column.per_face or PerFace(b=on_b, h=on_h)
    bars = bars_of(ratio * column.b * column.h, 2 * (faces.b + faces.h) - 4, diameter)
    return column.model_copy(update={"bars": bars, "per_face": faces})


def _column(column: Column, outline: Outline) -> Column:
    barred = with_ratio(column, 0.01) if column.bars is None else column
    counts = (barred.faces.b, barred.faces.h) if barred.faces and not column.diameter else (2, 2)
    on_b, on_h = (count if outline.every_bar_held else count // 2 + 1 for count in counts)
    longest = max(column.b or 0, column.h or 0, column.diameter or 0)
    ties = column.ties if column.spiral else _ties(column.ties, outline, (on_b, on_h), longest)
    update: dict[str, object] = {"ties": ties, "lap": _lapped(column.lap)}
    if not (column.bars and column.hoops.diameter and column.bar_cover):
        within = (ties.diameter or HOOP) + (barred.bars.diameters[-1] if barred.bars else BAR) / 2
        update["cover"] = _cover(column, outline, within)
    return barred.model_copy(update=update)


def _thickness(wall: Wall) -> float:
    return max((leg.thickness for leg in wall.outline or ()), default=0.0)


def mesh_of(wall: Wall, ratio: float) -> Spaced:
    """Two curtains that come to this share of its thickest leg."""
    return Spaced(Bar(MESH, ratio * _thickness(wall) * _MESH_SPACING / 2), _MESH_SPACING, (2, 2))


def with_vertical(wall: Wall, real: Wall, ratio: float) -> Wall:
    """With this share of steel all along it, in the web and in the cages that `real` lacks."""
    update: dict[str, object] = {} if real.vertical else {"vertical": mesh_of(wall, ratio)}
    cage = wall.boundary
    if real.boundary.bars is None and cage.length:
        rows = max(2, round(cage.length / _PITCH))
        count = 2 * (cage.per_face.b + cage.per_face.h) - 4 if cage.per_face else 2 * rows
        area = ratio * cage.length * (cage.width or _thickness(wall))
        ties = real.boundary.ties or Spaced(Bar.round(HOOP), _END_SPACING, (2, rows))
        update["boundary"] = cage.model_copy(update={"bars": bars_of(area, count, SMALLEST_BAR), "ties": ties})
    return wall.model_copy(update=update)


def _wall(wall: Wall, outline: Outline) -> Wall:
    if not wall.outline:
        return wall
    cage: Boundary = wall.boundary
    if cage.length is None:
        longest = max(leg.length for leg in wall.outline)
        cage = cage.model_copy(update={"length": min(max(2 * _thickness(wall), 0.15 * longest), 0.4 * longest)})
    update = {
        "boundary": cage,
        "horizontal": wall.horizontal or mesh_of(wall, 0.005),
        "horizontal_end": wall.horizontal_end or "hook",
        "cover": _cover(wall, outline, 1.5 * MESH),
    }
    return with_vertical(wall.model_copy(update=update), wall, 0.005)
