"""What the analysis model has for a member, where its drawing says otherwise."""

from __future__ import annotations

import math
from collections.abc import Iterator
from typing import Any, Literal, NamedTuple

from bazbin.messages import Message, say
from bazbin.model.bars import Bars
from bazbin.model.callouts import callout
from bazbin.model.fields import ConcreteStrength, LongBars, Part, Side, Span, SteelStrength, Thickness

Measure = Literal["size", "strength", "steel"]
STRENGTHS = ("fc", "fy", "fyt")
# By kind, the keys on which a drawing may differ from the model.
COMPARED = {
    "beam": ("b", "h", *STRENGTHS),
    "coupling": ("b", "h", *STRENGTHS),
    "column": ("b", "h", "diameter", "bars", *STRENGTHS),
    "wall": ("length", "thickness", *STRENGTHS),
}


class Modelled(Part):
    b: Side | None = None
    h: Side | None = None
    diameter: Side | None = None
    length: Span | None = None
    thickness: Thickness | None = None
    bars: LongBars | None = None
    fc: ConcreteStrength | None = None
    fy: SteelStrength | None = None
    fyt: SteelStrength | None = None


class Difference(NamedTuple):
    key: str
    measure: Measure
    drawn: float  # NaN if the drawing does not give it
    modelled: float


def differences(member: Any) -> Iterator[Difference]:
    for key in Modelled.model_fields if member.modelled else ():
        modelled, drawn = getattr(member.modelled, key), member.get(key)
        if isinstance(modelled, Bars):
            yield Difference(key, "steel", drawn.area if drawn else math.nan, modelled.area)
        elif modelled is not None:
            yield Difference(key, "strength" if key in STRENGTHS else "size", drawn or _across(member, key), modelled)


def _across(member: Any, key: str) -> float:
    """For a column drawn in another shape: the least width that it has."""
    sides = [member.get(side) for side in ("b", "h", "diameter")] if key in ("b", "h", "diameter") else []
    return min(filter(None, sides), default=math.nan)


def gravest(member: Any) -> Difference | None:
    """A shortfall, then what cannot be compared, then the least excess."""

    def share(one: Difference) -> float:
        return 1 - 1e-9 if math.isnan(one.drawn) else one.drawn / max(one.modelled, 1e-9)

    return min(differences(member), key=share, default=None)


def shown(key: str, value: object) -> Message | str:
    if isinstance(value, float):
        return say("input.in_mpa" if key in STRENGTHS else "input.in_mm", value=round(value, 1))
    return callout(value) if isinstance(value, Bars) else str(value)
