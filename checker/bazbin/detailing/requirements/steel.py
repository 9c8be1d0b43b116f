"""The least and the most long steel on each face of a beam, for all beams at once."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from bazbin.detailing.requirements.anatomy import Anatomy
from bazbin.detailing.requirements.details import BAR, HANGERS, with_steel
from bazbin.detailing.requirements.supposed import Supposed, has_force_rows, leaders, strain, worst
from bazbin.engine.sheet import Sheet
from bazbin.facts.beam.bars import opposite
from bazbin.facts.beam.demands import Demands, _at_bar_change, demands
from bazbin.facts.beam.scopes import END_SHARE
from bazbin.facts.schema import Array, Index
from bazbin.facts.table import Mask, Table
from bazbin.model.beam import FACES, PLACES, Beam

DENSEST = 0.06  # of b h on one face: beyond it, no steel is said to be enough
_ROUNDS, _STEPS, _HALVINGS = 8, 6, 7
_SETTLED = 0.004


class Binding(NamedTuple):
    """A rule, and the members that it applies to."""

    rule: Anatomy
    members: Mask


def with_quarter_points(table: Table) -> None:
    """Adds force rows on both sides of where one place's bars give way to the next's. Call it before any is read."""
    sides = [quarter + way * 1e-6 for quarter in (END_SHARE, 1 - END_SHARE) for way in (-1, 1)]
    with np.errstate(all="ignore"):
        points = ((face, np.full(len(table), x)) for face in range(len(FACES)) for x in sides if len(table.forces))
        parts = [demands(table), *(_at_bar_change(table, face, x) for face, x in points)]
    table._memos[demands] = Demands._make(np.concatenate(values) for values in zip(*parts, strict=True))


class Faces:
    """The faces of a sheet's beams. Those whose bars `real` gives keep them."""

    def __init__(self, sheet: Sheet, real: Sequence[Beam], diameter: float = BAR) -> None:
        self.sheet, self.real, self.diameter = sheet, real, diameter
        self.free = np.array([m.bars(place, face) is None for m in real for place in PLACES for face in FACES])
        b, h = (sheet.table.spread(sheet.values(name), "face") for name in ("b", "h"))
        self.most = np.nan_to_num(DENSEST * b * h, nan=HANGERS)

    def beams(self, areas: Array) -> list[Beam]:
        rows = zip(self.sheet.table.members, self.real, areas.reshape(-1, 6).tolist(), strict=True)
        return [with_steel(beam, real, own, self.diameter) for beam, real, own in rows]

    def having(self, areas: Array, rows: Index | None = None) -> Supposed:
        kept = None if rows is None else ("demand", rows)
        return Supposed(self.sheet, members=self.beams(areas), keys=FACES, rows=kept)

    def _rows(self, sheet: Sheet, one: Binding) -> tuple[Array, Index]:
        table, scope = sheet.table, one.rule.scope
        return np.where(one.members[table.ancestors(scope)], strain(sheet, one.rule.rule), 0), table.ancestors(
            scope, "face"
        )

    def strains(self, sheet: Sheet, rules: Sequence[Binding]) -> Array:
        """By face. What is unknown asks for nothing."""
        each = (self._rows(sheet, one) for one in rules)
        return np.maximum.reduce(
            [np.zeros(len(self.free)), *(worst(np.nan_to_num(r), f, len(self.free)) for r, f in each)]
        )

    def least(
        self, wants: Sequence[Binding], caps: Sequence[Binding], start: Array, *, floor: Array | float = HANGERS
    ) -> Array:
        """Each area is scaled by its ratio until all settle. A face with too much steel gets more opposite it."""
        areas, floor = np.maximum(start, floor), np.broadcast_to(floor, start.shape).copy()
        rows = np.empty(0, np.intp)
        for number in range(_ROUNDS):
            sheet = self.having(areas)
            short, over = self.strains(sheet, wants), self.strains(sheet, caps)
            mendable = self.free & (areas < self.most)
            if number and not (mendable & ((short > 1) | (opposite(over) > 1))).any():
                break
            rows = np.union1d(rows, self.governing(sheet, wants))
            for step in range(_STEPS):
                if step:
                    sheet = self.having(areas, rows)
                    short, over = self.strains(sheet, wants), self.strains(sheet, caps)
                eased = opposite(areas * np.clip(over - 1, 0, 0.5)) * 0.7
                floor = np.where(eased > 0, np.maximum(floor, areas * (1 + _SETTLED) + eased), floor)
                # Strength lags behind steel, so a step is a little more than the ratio. Later rounds only add.
                scale = np.clip(short, 0.2 if number == 0 else 1, 4) ** 1.08 * np.where(short > 1, 1 + _SETTLED / 2, 1)
                moved = np.where(self.free, np.ceil(np.minimum(np.maximum(areas * scale, floor), self.most)), areas)
                areas, change = moved, np.abs(moved / areas - 1).max(initial=0)
                if change < _SETTLED:
                    break
        return areas

    def governing(self, sheet: Sheet, rules: Sequence[Binding]) -> Index:
        found = [np.empty(0, np.intp)]
        for one in rules:
            if has_force_rows(sheet.table, one.rule.scope):
                ratios, faces = self._rows(sheet, one)
                found.append(leaders(ratios, faces, len(self.free), ratios > 0))
        return np.concatenate(found)

    def greatest(self, cap: Binding, areas: Array) -> Array:
        """With `areas` on the other face. The tops are sought apart from the bottoms, which bear on them."""
        found, rows = areas.copy(), None
        if has_force_rows(self.sheet.table, cap.rule.scope):
            rows = self.governing(self.having(areas), [cap])
        for side in range(len(FACES)):
            own = np.arange(len(areas)) % 2 == side
            low, high = np.maximum(areas, self.most / 12), self.most
            best = areas
            for _ in range(_HALVINGS - 1):
                middle = np.floor(np.sqrt(low * high))
                meets = self.strains(self.having(np.where(own, middle, areas), rows), [cap]) <= 1
                best, low, high = (
                    np.where(meets, middle, best),
                    np.where(meets, middle, low),
                    np.where(meets, high, middle),
                )
            found[own] = best[own]
        return found
