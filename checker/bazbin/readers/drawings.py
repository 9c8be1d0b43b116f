"""A drawing that differs from the ETABS model. What is drawn is checked, and the model's value is kept beside it."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Mapping
from typing import Any

from bazbin.messages import Message, say
from bazbin.model.bars import Bars
from bazbin.model.beam import Beam, Support
from bazbin.model.column import Column
from bazbin.model.member import Member
from bazbin.model.modelled import COMPARED, STRENGTHS, Modelled, shown

_ROUNDING = 0.025  # offices write 25 MPa as 250 kgf/cm², which is 2 % less
_SIDES = ("b", "h", "diameter")


def may_differ(member: Any, key: str) -> bool:
    kind = getattr(member, "kind", "")
    return key in COMPARED.get(kind, ()) or (kind == "column" and key.startswith("per_face."))


def is_weaker(key: str, drawn: Any, modelled: Any) -> bool:
    return key in STRENGTHS and bool(drawn < (1 - _ROUNDING) * modelled)


def is_less(key: str, drawn: Any, modelled: Any) -> bool:
    """In size, strength or steel, and by more than rounding."""
    sizes = [value.area if isinstance(value, Bars) else value for value in (drawn, modelled)]
    compared = key in Modelled.model_fields and all(isinstance(size, float) for size in sizes)
    return compared and bool(sizes[0] < (1 - _ROUNDING) * sizes[1])


def difference_note(key: str, drawn: Any, modelled: Any) -> Message:
    what = say(f"place.drawn_{key.replace('.', '_')}")
    return say("input.drawing_differs", what=what, drawn=shown(key, drawn), modelled=shown(key, modelled))


def as_drawn(member: Member, modelled: Mapping[str, Any]) -> Member:
    """`modelled` has the model's value of each key that the drawing overruled."""

    def counts(key: str) -> bool:
        rounded = key in STRENGTHS and abs(member.get(key) / modelled[key] - 1) <= _ROUNDING
        return key in Modelled.model_fields and not rounded

    kept = {key: value for key, value in modelled.items() if counts(key)}
    if not kept:
        return member
    return member.model_copy(update={"modelled": (member.get("modelled") or Modelled()).model_copy(update=kept)})


def outdated(modelled: Member, drawn: Member) -> list[str]:
    """The keys of the model's column that cannot stand beside what is drawn, and that the drawing does not replace."""
    if not (isinstance(modelled, Column) and isinstance(drawn, Column)):
        return []
    if modelled.shape and drawn.shape and modelled.shape != drawn.shape:
        return [key for key in (*_SIDES, "per_face") if modelled.get(key) and not drawn.get(key)]
    other_count = drawn.bars and modelled.bars and drawn.bars.count != modelled.bars.count
    return ["per_face"] if other_count and modelled.per_face and not drawn.per_face else []


def refitted(members: Mapping[str, Member], derived: Mapping[str, frozenset[str]]) -> dict[str, Member]:
    """Clear lengths and supports that were worked out from the model's sizes, corrected for the drawn ones."""
    changed: dict[str, Member] = {}
    depths: defaultdict[str, list[tuple[float, float]]] = defaultdict(list)  # of the beams over a column
    for beam in (member for member in members.values() if isinstance(member, Beam)):
        ends = {side: end for side in ("left", "right") if (end := beam.get(f"supports.{side}")) and end.member}
        for end in ends.values():
            if beam.h:
                depths[end.member].append((beam.get("modelled.h") or beam.h, beam.h))
        new = {side: _support(end, members.get(end.member)) for side, end in ends.items()}
        if new != ends and "supports" in derived[beam.id]:
            update: dict[str, Any] = {"supports": beam.supports.model_copy(update=new)}
            if beam.clear_span and "clear_span" in derived[beam.id]:
                grown = sum((new[side].depth or 0) - (end.depth or 0) for side, end in ends.items())
                update["clear_span"] = _positive(beam.clear_span - grown / 2)
            changed[beam.id] = beam.model_copy(update=update)
    for name, pairs in depths.items():
        column, grown = members.get(name), max(new for _, new in pairs) - max(old for old, _ in pairs)
        if grown and isinstance(column, Column) and column.clear_height and "clear_height" in derived[name]:
            changed[name] = column.model_copy(update={"clear_height": _positive(column.clear_height - grown)})
    return changed


def _support(end: Support, column: Member | None) -> Support:
    if not (isinstance(column, Column) and column.modelled and end.width and end.depth):
        return end
    if not any(column.get(f"modelled.{side}") for side in _SIDES):
        return end
    b, h = (column.get(side) or column.diameter for side in "bh")
    old_b, old_h = (column.get(f"modelled.{side}") or column.get("modelled.diameter") for side in "bh")
    if b is None or h is None:
        return end.model_copy(update={"depth": None, "width": None})
    along, across = h / (old_h or h), b / (old_b or b)
    if end.face is None:  # into a corner
        along = across = min(along, across)
    elif end.face[1] == "3":
        along, across = across, along
    return end.model_copy(update={"depth": end.depth * along, "width": end.width * across})


def _positive(length: float) -> float | None:
    return length if length > 0 else None
