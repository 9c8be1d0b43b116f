"""A beam: its section, supports and bars."""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Iterator
from functools import lru_cache
from typing import Annotated, Any, Literal, NamedTuple

from pydantic import model_validator

from bazbin.messages import say
from bazbin.model.anchorage import Anchorage, Lap
from bazbin.model.bars import Bars
from bazbin.model.fields import (
    BeamBars,
    Choice,
    Cover,
    Distance,
    Flag,
    Force,
    LongBars,
    Name,
    Part,
    Rotation,
    Side,
    Span,
    Thickness,
    plain_number,
    quantity,
)
from bazbin.model.member import Fault, Member, Ties
from bazbin.model.modelled import Modelled
from bazbin.model.required import Required

PLACES = ("left", "mid", "right")
FACES = ("top", "bottom")
_PAST_SPAN = 2500.0  # added bars that outrun their span by more were meant in another unit
LAYER_GAP = 25.0  # clear, between layers, where `layer_gap` is not given
SUPPORT_KINDS = ("column", "wall", "beam", "free")
_Share = Annotated[float, plain_number(0, 1)]


class Run(Part):
    """All the bars of one face at each place."""

    left: BeamBars | None = None
    mid: BeamBars | None = None
    right: BeamBars | None = None
    continuous: LongBars | None = None  # those that run the whole span, if fewer than the three places share

    @model_validator(mode="before")
    @classmethod
    def _one_value_holds_throughout(cls, value: Any) -> Any:
        return value if isinstance(value, dict | Run) else dict.fromkeys(PLACES, value)

    @property
    def complete(self) -> bool:
        return self.left is not None and self.mid is not None and self.right is not None

    @property
    def through(self) -> Bars | None:
        """The bars that run the whole span."""
        if self.continuous is not None or self.left is None or self.mid is None or self.right is None:
            return self.continuous
        return _common_bars(self.left, self.mid, self.right)


@lru_cache(maxsize=4096)
def _common_bars(*places: Bars) -> Bars:
    """The most that can run through: the nth largest bar of each place continues as the smallest of the three."""
    ranked = [sorted(bars.uncut.elements(), key=lambda one: (-one[1].diameter, one[0])) for bars in places]
    shared = places[0].uncut & places[1].uncut & places[2].uncut
    most = Counter((max(at for at, _ in trio), min(bar for _, bar in trio)) for trio in zip(*ranked, strict=False))
    return max(Bars.counted(shared), Bars.counted(most), key=lambda bars: round(bars.area))


class Flange(Part):
    """A slab on top that acts with the beam."""

    width: Side  # effective, web included
    thickness: Thickness


class Support(Part):
    kind: Annotated[Literal["column", "wall", "beam", "free"], Choice] | None = None
    member: Name | None = None  # of a column: the one below the joint, where there is one
    face: Literal["+2", "-2", "+3", "-3"] | None = None  # the column's local axis that points along the beam
    width: Side | None = None  # across the beam
    depth: Side | None = None  # along the beam
    offset: Distance | None = None  # between the axes of the beam and the support

    @model_validator(mode="before")
    @classmethod
    def _a_word_is_a_kind_or_a_member(cls, value: Any) -> Any:
        if isinstance(value, str):
            return {"kind": value} if value.lower() in SUPPORT_KINDS else {"member": value}
        return value


class Supports(Part):
    left: Support | None = None
    right: Support | None = None

    @property
    def complete(self) -> bool:
        return all(
            end and (end.kind in ("wall", "beam", "free") or None not in (end.width, end.depth, end.offset))
            for end in (self.left, self.right)
        )


class Layer(NamedTuple):
    depth: float  # of its centroid, from its own face
    area: float
    bars: int
    steel_width: float  # the sum of its diameters
    diameter: float  # its largest


class Beam(Member):
    places = PLACES

    kind: Literal["beam"] = "beam"
    b: Side | None = None
    h: Side | None = None
    flange: Flange | None = None
    clear_span: Annotated[float, quantity("length", 200, 100_000)] | None = None
    # Of a girder drawn in pieces: the fractions of `clear_span`, from the left support, that this piece covers.
    span_part: tuple[_Share, _Share] | None = None
    length: Span | None = None  # between the ends' axes
    supports: Supports = Supports.unstated()
    bar_cover: Cover | None = None  # to the centre of the outer bars; used where `cover` is unknown
    layer_gap: Distance | None = None
    top: Run = Run.unstated()
    bottom: Run = Run.unstated()
    side_bars: LongBars | None = None  # on each side face, spread evenly between the top and bottom bars
    stirrups: Ties = Ties.unstated()
    top_lap: Lap | None = None
    bottom_lap: Lap | None = None
    anchorage: Anchorage | None = None  # of the bars that end in a support
    required: Required | None = None
    modelled: Modelled | None = None
    gravity_shear: Force | None = None  # at the face, from the gravity part of the seismic combinations
    rotation_demand: Rotation | None = None  # the largest plastic rotation that an analysis asks of its hinges
    epoxy: Flag | None = None  # the long bars are coated
    torsion: Annotated[Literal["equilibrium", "compatibility"], Choice] | None = None
    shear_at_d: Flag | None = None  # it is loaded on top, bears on its supports, and has no point load within d of them
    joist_gap: Side | None = None  # of a rib of a joist floor: clear, to the next rib
    perimeter: Flag | None = None  # it lies on the perimeter of the building
    continuous_ends: Annotated[int, plain_number(0, 2, whole=True)] | None = None
    deflection_checked: Flag | None = None  # computed, and within the code's limits
    elastic_at_drift: Flag | None = None  # outside the seismic system: shown not to yield at the design displacement

    @property
    def cantilever(self) -> bool:
        return any(end and end.kind == "free" for end in (self.supports.left, self.supports.right))

    @property
    def flange_width(self) -> float | None:
        """As stated, but no wider than a slab can act. On the perimeter it lies on one side alone."""
        if self.flange is None or self.b is None:
            return self.b
        if self.clear_span is None:
            return None
        sides, thicknesses, parts = (1, 6, 12) if self.perimeter else (2, 8, 8)
        overhang = min(thicknesses * self.flange.thickness, self.clear_span / parts, (self.joist_gap or math.inf) / 2)
        return min(self.flange.width, self.b + sides * overhang)

    def most_legs(self, place: str) -> int | None:
        """The stirrup legs that the outer bars can hold. The two outer legs always count."""
        faces = [self.bars(place, face) for face in FACES]
        if faces[0] is None or faces[1] is None:
            return None
        return max(2, min(sum(n for n, _ in bars.layers[0]) if bars and bars.layers else 0 for bars in faces))

    def lacks(self, key: str) -> bool:
        """With the bars and stirrups, `bar_cover` gives the cover."""
        return super().lacks(key) and not (key == "cover" and self.bar_cover is not None)

    def bars(self, place: str, face: str) -> Bars | None:
        return getattr(getattr(self, face), place)

    def bar_seat(self, bars: Bars) -> float | None:
        """From the concrete face to the inside of the stirrup."""
        if self.cover is not None and self.stirrups.diameter is not None:
            return self.cover + self.stirrups.diameter
        if self.bar_cover is not None and bars.layers:
            return self.bar_cover - bars.layers[0][0].bar.diameter / 2
        return None

    def layers(self, place: str, face: str) -> tuple[Layer, ...] | None:
        """None where the bars, or their position, are unknown."""
        return self.stack(self.bars(place, face))

    def stack(self, bars: Bars | None) -> tuple[Layer, ...] | None:
        if bars is None or not bars.layers:
            return None if bars is None else ()
        seat = self.bar_seat(bars)
        return None if seat is None else _stack(bars, seat, LAYER_GAP if self.layer_gap is None else self.layer_gap)

    def references(self) -> Iterator[tuple[str, str]]:
        for end, support in (("left", self.supports.left), ("right", self.supports.right)):
            if support and support.member:
                yield f"supports.{end}", support.member

    def faults(self) -> Iterator[Fault]:
        if self.flange and (self.flange.width < (self.b or 0) or self.flange.thickness >= (self.h or 1e9)):
            yield "flange", say("model.odd_flange")
        if self.span_part and self.span_part[0] >= self.span_part[1]:
            yield "span_part", say("model.odd_span_part")
        for place in PLACES:
            yield from self._misfits(place)
            for face in FACES:
                run, bars = getattr(self, face), self.bars(place, face)
                if run.continuous and bars and run.continuous.area > Bars.counted(bars.uncut).area * (1 + 1e-9):
                    yield f"{face}.continuous", say("model.more_continuous", bars=str(bars), place=place)
                if place == "mid" and bars and any(cut.from_face for cut in bars.cuts):
                    yield f"{face}.mid", say("bar_lengths.reach_at_midspan", value=str(bars))
                cuts = (cut for cut in (bars.cuts if bars else ()) if cut.from_face or place == "mid")
                if self.clear_span and any(cut.length > self.clear_span + _PAST_SPAN for cut in cuts):
                    yield f"{face}.{place}", say("bar_lengths.past_the_span", value=str(bars), span=self.clear_span)

    def _misfits(self, place: str) -> Iterator[Fault]:
        taken = 0.0
        for face in FACES:
            bars = self.bars(place, face)
            if not bars or not bars.layers:
                continue
            seat = self.bar_seat(bars) or self.cover or 0.0
            layers = _stack(bars, seat, self.layer_gap or 0.0)
            taken += layers[-1].depth + layers[-1].diameter / 2
            widest = max(layer.steel_width for layer in layers)
            if self.b is not None and widest > self.b - 2 * seat:
                yield face, say("model.bars_too_wide", bars=str(bars), need=widest, room=self.b - 2 * seat)
        if self.h is not None and taken > self.h:
            yield "h", say("model.bars_too_deep", need=taken, room=self.h)


@lru_cache(maxsize=8192)
def _stack(bars: Bars, seat: float, gap: float) -> tuple[Layer, ...]:
    layers = []
    for groups in bars.layers:
        area = sum(count * bar.area for count, bar in groups)
        depth = seat + sum(count * bar.area * bar.diameter / 2 for count, bar in groups) / area
        largest = groups[0].bar.diameter
        width = sum(count * bar.diameter for count, bar in groups)
        layers.append(Layer(depth, area, sum(count for count, _ in groups), width, largest))
        seat += largest + gap
    return tuple(layers)
