"""Changes to a member, by project-file key."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any, NamedTuple

from bazbin.model.fields import Part
from bazbin.model.member import Member

Edits = Mapping[str, Any]  # the new value under each dotted key


class Move(NamedTuple):
    """One change to try. Its cost is roughly the share of steel that it adds, plus the trouble of making it."""

    cost: float
    edits: Edits


def value_at(holder: Any, key: str) -> Any:
    for name in key.split("."):
        holder = holder.get(name) if isinstance(holder, dict) else getattr(holder, name, None)
    return holder


def edited(member: Member, edits: Edits) -> Member:
    for key, value in edits.items():
        member = _with(member, key, value)
    return member


def _with(holder: Any, key: str, value: Any) -> Any:
    name, _, inner = key.partition(".")
    update = {name: _with(value_at(holder, name), inner, value) if inner else value}
    return holder | update if isinstance(holder, dict) else holder.model_copy(update=update)


def buildable(member: Member) -> bool:
    return next(member.faults(), None) is None


def written(value: Any) -> Any:
    """As a project file in mm would have it."""
    if isinstance(value, Part):
        return value.model_dump()
    return value if isinstance(value, int | float) else str(value)
