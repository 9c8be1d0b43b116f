"""A coupling beam: a beam between walls, which may have two crossing groups of diagonal bars."""

from __future__ import annotations

import math
from collections.abc import Iterator
from typing import Annotated, Any, Literal

from pydantic import model_validator

from bazbin.messages import say
from bazbin.model.anchorage import BarLength
from bazbin.model.beam import Beam, Run
from bazbin.model.fields import Choice, Flag, LongBars, Part, SpacedBars, Span, Thickness, plain_number
from bazbin.model.member import Fault

_ANGLE_SLACK = 1.0  # degrees: drawings round the angle


class Diagonals(Part):
    """One of the two groups, which are alike and cross at midspan."""

    bars: LongBars | None = None
    layers: Annotated[int, plain_number(1, 20, whole=True)] | None = None
    angle: Annotated[float, plain_number(2, 75)] | None = None  # to the beam's axis, in degrees
    width: Thickness | None = None  # across the beam, outside the group's hoops, or its bars if it has none
    depth: Thickness | None = None  # likewise, normal to the bars in the plane of the wall
    hoops: SpacedBars | None = None  # round the group
    anchorage: BarLength | None = None  # straight, along the bars from the face of the wall

    @model_validator(mode="before")
    @classmethod
    def _one_value_is_the_bars(cls, value: Any) -> Any:
        return value if isinstance(value, dict | Diagonals) else {"bars": value}

    @property
    def layer_count(self) -> int | None:
        """`4T25` says nothing of layers; `2T25 | 2T25` does."""
        written = len(self.bars.layers) if self.bars else 0
        return self.layers or (written if written > 1 else None)

    @property
    def in_layer(self) -> int | None:
        """The most bars side by side across the beam."""
        if not (self.bars and self.layer_count):
            return None
        written = [sum(count for count, _ in layer) for layer in self.bars.layers]
        return max(written) if len(written) > 1 else math.ceil(self.bars.count / self.layer_count)


class Coupling(Beam):
    kind: Literal["coupling"] = "coupling"  # type: ignore[assignment]
    clear_span: Span | None = None
    diagonals: Diagonals | None = None
    confinement: Annotated[Literal["group", "section"], Choice] | None = None
    ductile_coupled: Flag | None = None  # the system is designed as one of ductile coupled walls

    @property
    def diagonal(self) -> bool | None:
        """Whether it has diagonal bars. With top or bottom bars and no word of diagonals, it has none."""
        if self.diagonals is not None and self.diagonals.model_fields_set:
            return self.diagonals.bars is None or self.diagonals.bars.count > 0
        return None if self.top == self.bottom == Run() else False

    @property
    def confined(self) -> str | None:
        """What the hoops confine: each group if it has hoops of its own, else the whole section."""
        if self.confinement or not self.diagonals:
            return self.confinement
        return "group" if self.diagonals.hoops else "section" if self.stirrups.diameter else None

    @property
    def angle(self) -> float | None:
        """As given, or else the steepest at which a group stays inside the stirrups at the faces of the walls."""
        if self.diagonals is None or self.diagonals.angle is not None:
            return self.diagonals.angle if self.diagonals else None
        if self.cover is None or self.stirrups.diameter is None or self.diagonals.depth is None:
            return None
        return self._steepest(self.cover + self.stirrups.diameter, self.diagonals.depth)

    def _steepest(self, seat: float, depth: float) -> float | None:
        """Solves room·cos α − span·sin α = depth."""
        if self.h is None or self.clear_span is None:
            return None
        room = self.h - 2 * seat
        if room <= depth:
            return 0.0
        return math.degrees(math.acos(depth / math.hypot(room, self.clear_span)) - math.atan2(self.clear_span, room))

    def lacks(self, key: str) -> bool:
        return self.get("diagonals.layer_count") is None if key == "diagonals.layers" else super().lacks(key)

    def faults(self) -> Iterator[Fault]:
        yield from super().faults()
        for key in {"supports", "span_part"} & self.model_fields_set:
            yield key, say("coupling.between_walls")
        for face, run in (("top", self.top), ("bottom", self.bottom)):
            if bars := next((bars for bars in (run.left, run.mid, run.right) if bars and bars.cuts), None):
                yield face, say("bar_lengths.not_here", value=str(bars))
        if self.diagonals and self.diagonal:
            yield from self._diagonal_faults(self.diagonals)

    def _diagonal_faults(self, group: Diagonals) -> Iterator[Fault]:
        cover = self.cover or 0.0
        for key, size, side in (("width", group.width, self.b), ("depth", group.depth, self.h)):
            if size and side and size > side - 2 * cover + 0.5:
                yield f"diagonals.{key}", say("coupling.group_too_large", size=size, room=side - 2 * cover)
                return
        steepest = self._steepest(cover, group.depth or 0.0)
        if group.angle and steepest is not None and group.angle > steepest + _ANGLE_SLACK:
            yield "diagonals.angle", say("coupling.too_steep", angle=group.angle, most=round(steepest, 1))
        written = len(group.bars.layers) if group.bars else 0
        if group.bars and group.layers and (group.layers > group.bars.count or 1 < written != group.layers):
            yield "diagonals.layers", say("coupling.odd_layers", bars=str(group.bars), layers=group.layers)
