"""A column: its section and bars, and where those bars lie."""

from __future__ import annotations

import math
from collections.abc import Iterator
from functools import lru_cache
from typing import Annotated, Literal, NamedTuple

from bazbin.messages import say
from bazbin.model.anchorage import Lap
from bazbin.model.bars import Bar, Bars
from bazbin.model.fields import (
    Angle,
    Cover,
    Ductility,
    Flag,
    LongBars,
    Name,
    Part,
    Rotation,
    Side,
    SpacedBars,
    Span,
    plain_number,
)
from bazbin.model.member import Fault, Member, Ties
from bazbin.model.modelled import Modelled
from bazbin.model.required import Required

_OnFace = Annotated[int, plain_number(2, 250, whole=True)]


class PerFace(Part):
    """Bars on each face of length b, and of length h. Corners count on both."""

    b: _OnFace
    h: _OnFace


class PlacedBar(NamedTuple):
    x: float  # along b, from the centre
    y: float  # along h
    bar: Bar


class Column(Member):
    places = ("bottom", "mid", "top")

    kind: Literal["column"] = "column"
    b: Side | None = None
    h: Side | None = None
    diameter: Side | None = None
    angle: Angle | None = None  # of local axis 2 (along h) from global X, anticlockwise from above
    clear_height: Span | None = None
    length: Span | None = None
    above: Name | None = None  # the column that continues this one
    on_foundation: Flag | None = None
    under_wall: Flag | None = None  # carries a wall or other stiff member that stops above it, in any storey
    wall_ductility: Ductility | None = None  # of that wall
    free_height: Span | None = None  # of the part that stands free, where a concrete wall is joined to the rest
    dowels: Flag | None = None  # its bars lap with starter bars of their own, and not with those of the column below
    bar_cover: Cover | None = None  # to the centre of the bars; used where `cover` or the ties are unknown
    bars: LongBars | None = None
    per_face: PerFace | None = None
    ties: Ties = Ties.unstated()
    spiral: SpacedBars | None = None
    lap: Lap | None = None
    required: Required | None = None
    modelled: Modelled | None = None
    shear_span: Span | None = None
    rotation_demand: Rotation | None = None  # the largest plastic rotation that an analysis asks of its hinges
    epoxy: Flag | None = None  # the long bars are coated
    braced: Flag | None = None  # against sway, in both directions
    k_braced: Annotated[float, plain_number(0.5, 1)] | None = None  # effective length factors
    k_sway: Annotated[float, plain_number(1, 20)] | None = None
    sustained_share: Annotated[float, plain_number(0, 1)] | None = None  # of the factored axial load
    elastic_at_drift: Flag | None = None  # outside the seismic system: shown not to yield at the design displacement

    @property
    def shape(self) -> str | None:
        return "circular" if self.diameter else "rectangular" if self.b or self.h else None

    @property
    def hoops(self) -> Ties:
        """The transverse steel, a spiral included."""
        return self.ties.model_copy(update={"end": self.spiral, "mid": self.spiral}) if self.spiral else self.ties

    @property
    def faces(self) -> PerFace | None:
        """`per_face`, which goes without saying for four bars."""
        if self.per_face is None and self.bars and self.bars.count == 4:
            return PerFace(b=2, h=2)
        return self.per_face

    @property
    def bar_seat(self) -> float | None:
        """From the concrete face to the inside of the tie."""
        tie = self.hoops.diameter
        if self.cover is not None and tie is not None:
            return self.cover + tie
        if self.bar_cover is not None and self.bars and self.bars.layers:
            return self.bar_cover - self.bars.diameters[-1] / 2
        return None

    def placed_bars(self) -> tuple[PlacedBar, ...] | None:
        """The bars in order round the section, or None where something is unknown."""
        return None if self.bar_seat is None else self._placed(self.bar_seat)

    def _placed(self, seat: float) -> tuple[PlacedBar, ...] | None:
        if self.bars is None:
            return None
        if self.diameter is not None:
            return _ring(self.diameter, seat, self.bars)
        if self.b is None or self.h is None or self.faces is None:
            return None
        return _perimeter(self.b, self.h, seat, self.bars, self.faces.b, self.faces.h)

    def lacks(self, key: str) -> bool:
        if key in ("b", "h", "per_face") and self.diameter:
            return False
        if key == "cover" and self.bar_cover is not None:  # with the bars and ties, that gives it
            return False
        if key.startswith("ties") and self.spiral:
            return key == "ties.first" and self.ties.first is None
        return self.faces is None if key == "per_face" else super().lacks(key)

    def references(self) -> Iterator[tuple[str, str]]:
        if self.above:
            yield "above", self.above

    def faults(self) -> Iterator[Fault]:
        if self.diameter is not None and (self.b or self.h or self.per_face):
            yield "diameter", say("model.round_and_rectangular")
        elif self.spiral and (self.ties.end or self.ties.mid):
            yield "spiral", say("model.spiral_and_ties")
        elif self.spiral and (self.b or self.h):
            yield "spiral", say("model.spiral_needs_diameter")
        elif self.bars is not None:
            yield from self._misfits(self.bars)

    def _misfits(self, bars: Bars) -> Iterator[Fault]:
        faces = None if self.diameter else self.faces
        if len(bars.layers) != 1 or bars.count < 3:
            yield "bars", say("model.column_one_ring")
        elif faces and 2 * (faces.b + faces.h) - 4 != bars.count:
            yield "per_face", say("model.per_face_count", count=2 * (faces.b + faces.h) - 4, bars=bars.count)
        elif len(bars.groups) > (1 if self.diameter else 2) or (
            len(bars.groups) == 2 and all(group.number != 4 for group in bars.groups)
        ):
            yield "bars", say("model.column_bar_sizes", bars=str(bars))
        else:
            seat = self.bar_seat or self.cover or 0.0
            least_side = self.diameter or min(self.b or math.inf, self.h or math.inf)
            placed = self._placed(seat)
            if least_side <= 2 * (seat + bars.diameters[-1]) or (placed and least_gap(placed) < 0):
                yield "bars", say("model.column_bars_overlap", bars=str(bars))


@lru_cache(maxsize=8192)
def least_gap(bars: tuple[PlacedBar, ...]) -> float:
    """The least clear distance between neighbours."""
    return min(
        math.hypot(one.x - other.x, one.y - other.y) - (one.bar.diameter + other.bar.diameter) / 2
        for one, other in zip(bars, bars[1:] + bars[:1], strict=True)
    )


@lru_cache(maxsize=8192)
def _ring(diameter: float, seat: float, bars: Bars) -> tuple[PlacedBar, ...]:
    bar = bars.groups[0].bar
    radius = diameter / 2 - seat - bar.diameter / 2
    turns = [2 * math.pi * i / bars.count for i in range(bars.count)]
    return tuple(PlacedBar(radius * math.sin(turn), radius * math.cos(turn), bar) for turn in turns)


@lru_cache(maxsize=8192)
def _perimeter(b: float, h: float, seat: float, bars: Bars, on_b: int, on_h: int) -> tuple[PlacedBar, ...]:
    """Of two sizes, the group of four takes the corners; if both are four, the larger does."""
    corner = next((bar for count, bar in bars.groups if count == 4), bars.groups[0].bar)
    side = next((bar for _, bar in bars.groups if bar != corner), corner)
    x, y = b / 2 - seat - corner.diameter / 2, h / 2 - seat - corner.diameter / 2
    outward = (corner.diameter - side.diameter) / 2  # a thinner bar still touches the tie
    half = [PlacedBar(-x, y, corner)]
    half += [PlacedBar(-x + 2 * x * i / (on_b - 1), y + outward, side) for i in range(1, on_b - 1)]
    half += [PlacedBar(x, y, corner)]
    half += [PlacedBar(x + outward, y - 2 * y * i / (on_h - 1), side) for i in range(1, on_h - 1)]
    return (*half, *(PlacedBar(-placed.x, -placed.y, placed.bar) for placed in half))
