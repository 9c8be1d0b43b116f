"""The section that would meet a rule which no ordinary details do. The forces are held as they are."""

from __future__ import annotations

import math
from collections.abc import Iterator
from typing import Any

import numpy as np

from bazbin.detailing.requirements import details
from bazbin.detailing.requirements.anatomy import SPACINGS, Anatomy
from bazbin.detailing.requirements.building import Building, wants_ring
from bazbin.detailing.requirements.supposed import Supposed, has_force_rows, member_strain
from bazbin.engine.sheet import Sheet
from bazbin.facts.table import Mask
from bazbin.messages import Message, say

Size = dict[str, float]
_STEP = 50.0
_BEAM_STEPS = ((0, 1), (1, 1), (1, 2), (2, 2), (2, 3), (3, 4), (4, 6), (6, 8), (8, 12), (12, 18))  # of b and h
_COLUMN_STEPS = tuple((k, k) for k in (1, 2, 3, 4, 5, 6, 7, 8, 10, 12, 16, 20))
_CLOSE_HOOPS, _BEAM_RATIO, _COLUMN_RATIO = 50.0, 0.015, 0.03


def sizes_for(building: Building, sheet: Sheet, rule: Anatomy, members: Mask) -> Iterator[tuple[int, Size]]:
    """`sheet` has the supposed details. A joint's size is its column's."""
    table, left, kind = sheet.table, members.copy(), sheet.table.schema.kind
    if kind == "wall":
        return
    b, h = (sheet.values(name).array for name in ("b", "h"))
    is_round = sheet.values("shape").array == 1 if kind != "beam" else ~np.ones_like(left)
    for on_b, on_h in _BEAM_STEPS if kind == "beam" else _COLUMN_STEPS:
        wide, deep = (np.where(left, (np.round(side / _STEP) + k) * _STEP, side) for side, k in ((b, on_b), (h, on_h)))
        if kind == "joint":
            facts = {"b": wide, "h": deep, "Ag": wide * deep * np.where(is_round, math.pi / 4, 1)}
            trial = Supposed(sheet, facts | {"db": np.minimum(sheet.values("db").array, details.SMALLEST_BAR)})
        else:
            grown = list(table.members)
            for i in np.flatnonzero(left).tolist():
                grown[i] = _grown(building, i, grown[i], rule, float(wide[i]), float(deep[i]))
            narrows = kind == "beam" and has_force_rows(table, rule.scope)
            rows = (rule.scope, np.flatnonzero(left[table.ancestors(rule.scope)])) if narrows else None
            close = {name: np.minimum(sheet.values(name).array, _CLOSE_HOOPS) for name in SPACINGS}
            trial = Supposed(
                sheet, close, members=grown, keys=("b", "h", "diameter", "top", "bottom", "bars"), rows=rows
            )
        met = left & (member_strain(trial, rule.rule) <= 1)
        for i in np.flatnonzero(met).tolist():
            yield i, {"diameter": float(wide[i])} if is_round[i] else {"b": float(wide[i]), "h": float(deep[i])}
        if not (left := left & ~met).any():
            return


def _grown(building: Building, i: int, member: Any, rule: Anatomy, b: float, h: float) -> Any:
    real = building.real[member.kind][i]
    if member.kind == "column":
        grown = member.model_copy(update={"diameter": b} if member.diameter else {"b": b, "h": h})
        if real.bars:
            return grown
        ratio = _COLUMN_RATIO if wants_ring(rule) else 0.01
        return details.with_ratio(grown.model_copy(update={"per_face": real.per_face}), ratio)
    grown = member.model_copy(update={"b": b, "h": h})
    if not building.free["beam"][i]:
        return grown
    usual = np.full(6, _BEAM_RATIO * b * h)
    needed = np.minimum(building.areas[6 * i : 6 * i + 6] * member.h / h, usual)
    return details.with_steel(grown, real, (usual if rule.wants_steel else needed).tolist())


def size_words(kind: str, size: Size) -> Message:
    if "diameter" in size:
        return say("needs.round_column", diameter=size["diameter"])
    return say("needs.beam_section" if kind == "beam" else "needs.column_section", b=size["b"], h=size["h"])
