"""Requirements that are read from a rule's own limit, with a table by bar size where the limit turns on it."""

from __future__ import annotations

from collections.abc import Iterator
from functools import cached_property
from typing import NamedTuple

import numpy as np

from bazbin.detailing.requirements.anatomy import Anatomy
from bazbin.detailing.requirements.details import CLEAR_BARS, SIZES
from bazbin.detailing.requirements.supposed import Supposed, member_strain
from bazbin.engine.arithmetic import TOLERANCE
from bazbin.engine.judging import expressions
from bazbin.engine.sheet import Sheet
from bazbin.facts.schema import MEMBER, Array
from bazbin.facts.table import Mask
from bazbin.model.units import SHOWN

# By kind, the facts that give the diameter of its own long bars; a joint's are its beams'.
DIAMETERS = {"beam": ("db", "db_min", "db_max"), "column": ("db_min", "db_max"), "joint": ("db",)}
_STEPS = {"mm": 1.0, "mm2": 1.0, "deg": 1.0}
_LONG = 400.0  # a length beyond this is given to the centimetre


class Limits(NamedTuple):
    places: tuple[str, ...]
    sizes: tuple[float, ...]  # (0,) where the bar does not matter
    values: Array  # by member, place and size, in N and mm: NaN where unknown, infinite where there is no limit
    binds: Mask  # by member: the rule applies somewhere on it. If not, the values are those that it would set


class Sized:
    """A sheet, and the same with each market size in place of the long bars that are not given."""

    def __init__(self, sheet: Sheet, free: Mask) -> None:
        self.sheet, self.free, self.names = sheet, free, DIAMETERS.get(sheet.table.schema.kind, ())

    def turns_on_size(self, facts: frozenset[str]) -> bool:
        return bool(self.free.any() and facts.intersection(self.names))

    @cached_property
    def sheets(self) -> list[Sheet]:
        return [Supposed(self.sheet, dict(self._facts(size))) for size in SIZES]

    def _facts(self, size: float) -> Iterator[tuple[str, Array]]:
        sheet, table, pitch = self.sheet, self.sheet.table, (CLEAR_BARS + 1) * size
        own: dict[str, Array | float] = {
            **dict.fromkeys(self.names, size),
            "bar_pitch": pitch,
            "clear_spacing": pitch - size,
        }
        if table.schema.kind == "beam":  # as many as fit, which share the hoops that hold their laps
            room = table.spread(sheet.values("b"), "face") - 2 * table.spread(sheet.values("bar_seat"), "face")
            own["n_outer"] = np.maximum(np.floor((room - size) / pitch) + 1, 2)
        for name, value in own.items():
            if name in table.schema.facts:
                scope, values = sheet.values(name)
                yield name, np.where(self.free[table.ancestors(scope)], value, values)

    def limits(self, rule: Anatomy) -> Limits:
        by_size = self.turns_on_size(rule.facts(rule.limit))
        each = [read_limit(sheet, rule) for sheet in (self.sheets if by_size else [self.sheet])]
        binds = np.logical_or.reduce([one.binds for one in each])
        return Limits(
            each[0].places, SIZES if by_size else (0.0,), np.concatenate([one.values for one in each], 2), binds
        )

    def fitting(self, rule: Anatomy) -> Mask:
        """By member and size: whether the supposed details meet the rule."""
        return np.column_stack([member_strain(sheet, rule.rule) <= 1 for sheet in self.sheets])


def read_limit(sheet: Sheet, rule: Anatomy) -> Limits:
    """The strictest over the readings and the rows."""
    table, scope, sign = sheet.table, rule.scope, 1 if rule.at_least else -1
    told = _told_apart(sheet, rule)
    places = table.rows(told).words if told != MEMBER else ("",)
    groups = table.ancestors(scope) * len(places)
    if told != MEMBER:
        groups = groups + np.asarray(table.rows(told).word)[table.ancestors(scope, told)]
    bound, anywhere = np.full((2, len(table) * len(places)), -np.inf)
    only = rule.rule.only
    with np.errstate(invalid="ignore"):
        for reading in sheet.readings([rule.limit, *expressions(rule.rule)[1:]]):
            limit = sign * sheet.over(scope, rule.limit, reading)
            applies = sheet.over(scope, only, reading) != 0 if only else slice(None)
            np.maximum.at(bound, groups[applies], limit[applies])
            if only:
                np.fmax.at(anywhere, groups, limit)
    bound, anywhere = bound.reshape(len(table), -1), anywhere.reshape(len(table), -1)
    binds: Mask = np.asarray((bound != -np.inf).any(axis=1))
    values = np.asarray(np.where(binds[:, None], bound, anywhere), dtype=float)
    return Limits(places, (0.0,), sign * values[:, :, None], binds)


def _told_apart(sheet: Sheet, rule: Anatomy) -> str:
    """The scope whose two places get a figure each: top and bottom, or end and middle, or the two directions."""
    table, own = sheet.table, sheet.chapter.scope(rule.value)
    if has_rows := table.rows(own).force is not None:
        return MEMBER
    pairs = (s for s in table.schema.chain(own) if s in ("face", "zone", "direction", "side", "bars") and not has_rows)
    return next((scope for scope in pairs if len(table.rows(scope).words) == 2), MEMBER)


def rounded(values: Array, unit: str, *, up: bool) -> Array:
    """In the unit shown, and to the safe side."""
    shown = values / SHOWN[unit]
    step = np.where(shown > _LONG, 10.0, 1.0) if unit == "mm" else _STEPS.get(unit, 0.01)
    steps = shown / step
    whole = np.ceil(steps * (1 - TOLERANCE / 2)) if up else np.floor(steps * (1 + TOLERANCE / 2))
    return np.round(whole * step, 2)
