"""The widest spacing at which the supposed hoops meet a rule, in each zone of all members at once."""

from __future__ import annotations

import numpy as np

from bazbin.detailing.requirements.anatomy import Anatomy
from bazbin.detailing.requirements.supposed import Supposed, has_force_rows, leaders, strain, worst
from bazbin.engine.expression import GATHERERS
from bazbin.engine.sheet import Sheet
from bazbin.facts.schema import MEMBER, Array, Index
from bazbin.facts.table import Mask

WIDEST = 600.0
_CLOSEST = 12.0  # no one builds it; it stands for thicker hoops or more legs
_HALVINGS, _ROUNDS = 8, 6


class Zones:
    """Spacings run by member and zone: the end's, then the middle's. A joint has only the first."""

    def __init__(self, sheet: Sheet, free: Mask) -> None:
        self.sheet, self.table, self.free = sheet, sheet.table, free
        self.scope = self.table.schema.facts["s"].scope
        self.count = 2 * len(self.table)
        self.groups = self.of(self.scope)
        self.present = np.bincount(self.groups, minlength=self.count) > 0
        self.given = worst(sheet.values("s").array, self.groups, self.count)

    def of(self, scope: str) -> Index:
        """Each row's zone; the end zone, for a row that lies in neither."""
        table = self.table
        if self.scope == MEMBER or self.scope not in table.schema.chain(scope):
            return 2 * table.ancestors(scope)
        return 2 * table.ancestors(scope) + np.asarray(table.rows(self.scope).word)[table.ancestors(scope, self.scope)]

    def having(self, spacings: Array, rows: tuple[str, Index] | None = None) -> Supposed:
        own = np.where(self.free, spacings, self.given)
        ends, middles = own[::2], np.where(self.present[1::2], own[1::2], own[::2])
        return Supposed(self.sheet, {"s": own[self.groups], "s_end": ends, "s_mid": middles}, rows=rows)

    def widest(self, rule: Anatomy, members: Mask, start: Supposed, ceiling: Array) -> Array:
        """No wider than `ceiling`, at which `start` has them. NaN where no spacing will do."""
        whole = self.scope not in self.table.schema.chain(rule.scope)  # it does not tell the zones apart
        groups = self.of(rule.scope)
        found, ratios = ceiling.copy(), strain(start, rule.rule)
        rows = np.flatnonzero(members[groups // 2])
        narrows = has_force_rows(self.table, rule.scope) and not self._gathers(rule, start)

        def judged(spacings: Array, some: Index) -> Array:
            spacings = np.minimum(np.repeat(spacings[::2], 2), ceiling) if whole else spacings
            if narrows:
                return strain(self.having(spacings, (rule.scope, some)), rule.rule)
            return strain(self.having(spacings), rule.rule)[some]

        ratios, lost = ratios[rows], np.zeros(self.count, dtype=bool)
        for _ in range(_ROUNDS):
            failing = ~(ratios <= 1) & ~lost[groups[rows]]
            rows, ratios = rows[failing], np.nan_to_num(ratios[failing], nan=np.inf)
            if not len(rows):
                break
            some = rows[leaders(ratios, groups[rows], self.count, ratios > 0)] if narrows else rows
            sought = np.bincount(groups[some], minlength=self.count) > 0
            low, high = np.where(sought, _CLOSEST, found), found
            for _ in range(_HALVINGS):
                middle = np.sqrt(low * high)
                meets = worst(judged(middle, some), groups[some], self.count) <= 1
                low, high = np.where(meets, middle, low), np.where(meets, high, middle)
            lost |= sought & (low == _CLOSEST)
            found = np.where(sought, low, found)
            ratios = judged(found, rows)
        else:
            lost[groups[rows[~(ratios <= 1)]]] = True
        found = np.where(lost, np.nan, found)
        return np.minimum(np.repeat(found[::2], 2), ceiling) if whole else found

    @staticmethod
    def _gathers(rule: Anatomy, sheet: Supposed) -> bool:
        """Whether the hoops of one row bear on another's verdict, so that none may be left out."""
        chapter, own = rule.chapter, [rule.rule.require, *filter(None, [rule.rule.only])]
        names = [name for name in chapter.reach(*(n for node in own for n in node.names())) if sheet.touches(name)]
        nodes = [*own, *(chapter.definitions[name] for name in names if name in chapter.definitions)]
        gathered = (part for node in nodes for part in node.walk() if part.op in GATHERERS)
        facts = (chapter.schema.facts[name] for name in names if name not in chapter.definitions)
        return any(fact.scope == rule.scope for fact in facts) or any(
            sheet.touches(name) or chapter.scope(part.args[0]) == rule.scope
            for part in gathered
            for name in part.names()
        )
