"""A calculation sheet with some details supposed otherwise. Only what they touch is worked out again."""

from __future__ import annotations

import copy
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from typing import Any

import numpy as np

from bazbin.engine import arithmetic
from bazbin.engine.expression import Node
from bazbin.engine.judging import INEQUALITIES, expressions, rule_scope
from bazbin.engine.records import Rule
from bazbin.engine.sheet import FIRST_READING, Reading, Sheet
from bazbin.facts.beam.demands import Demands, demands
from bazbin.facts.schema import Array, Index
from bazbin.facts.table import Mask, Table, Values
from bazbin.model.beam import FACES
from bazbin.model.member import Member

_CUTS = "cut"  # the one scope whose rows follow from the bars


class Supposed(Sheet):
    """`facts` take the place of the base's; `members` differ from its members under `keys` alone.

    Places and force rows stay those of the base, but for the ends of added bars.
    `rows` keeps only some rows of one scope that has none beneath it.
    """

    def __init__(
        self,
        base: Sheet,
        facts: Mapping[str, Array] | None = None,
        *,
        members: Sequence[Member] | None = None,
        keys: Iterable[str] = (),
        rows: tuple[str, Index] | None = None,
    ) -> None:
        known = base.table.schema.facts
        self.base, self.keys, self.kept = base, frozenset(keys), rows
        self.facts = {name: values for name, values in (facts or {}).items() if name in known}
        self._touched: dict[str, bool] = {}
        super().__init__(base.chapter, _table(base.table, members, rows))

    def touches(self, name: str) -> bool:
        if name not in self._touched:
            fact = None if name in self.chapter.definitions else self.table.schema.facts[name]
            own = fact and (name in self.facts or any(key.partition(".")[0] in self.keys for key in fact.inputs))
            own = own or (fact and fact.scope == _CUTS and not self.keys.isdisjoint(FACES))
            self._touched[name] = bool(own) or any(map(self.touches, self.chapter.uses(name)))
        return self._touched[name]

    def forks_of(self, name: str) -> tuple[Node, ...]:
        if not self.touches(name):
            return self.base.forks_of(name)
        return () if self._stated(name) else super().forks_of(name)

    def values(self, name: str, reading: Reading = FIRST_READING) -> Values:
        if self.kept is None and not self.touches(name):
            return self.base.values(name, reading)
        return super().values(name, reading)

    def _stated(self, name: str) -> bool:
        return name in self.facts and name not in self.chapter.definitions

    def _work_out(self, name: str, reading: Reading) -> Values:
        if self._stated(name):
            scope, values = self.table.schema.facts[name].scope, self.facts[name]
        elif self.touches(name):
            return super()._work_out(name, reading)
        else:
            scope, values = self.base.values(name, reading)
        return Values(scope, values[self.kept[1]] if self.kept and self.kept[0] == scope else values)


def _table(base: Table, members: Sequence[Member] | None, kept: tuple[str, Index] | None) -> Table:
    if members is None and kept is None:
        return base
    table = copy.copy(base)
    table._rows, table._ancestors, table._memos = dict(base._rows), dict(base._ancestors), dict(base._memos)
    if members is not None:
        table.members = members
        table._rows.pop(_CUTS, None)
        table._ancestors = {pair: up for pair, up in table._ancestors.items() if pair[0] != _CUTS}
        table._memos = {demands: base._memos[demands]} if demands in base._memos else {}
    if kept:
        scope, rows = kept
        own = base.rows(scope)
        arrays: dict[str, Any] = {
            key: values[rows] for key, values in vars(own).items() if isinstance(values, np.ndarray)
        }
        table._rows[scope] = replace(own, **arrays)
        table._ancestors = {pair: up for pair, up in table._ancestors.items() if pair[0] != scope}
        table._memos = {k: v for k, v in table._memos.items() if not (isinstance(v, Values) and v.scope == scope)}
        if scope == "demand" and demands in table._memos:
            table._memos[demands] = Demands._make(values[rows] for values in table._memos[demands])
    return table


def strain(sheet: Sheet, rule: Rule) -> Array:
    """Each row's ratio under the strictest reading: above 1 where it fails, 0 where exempt, NaN where unknown."""
    scope, require, each = rule_scope(sheet, rule), rule.require, []
    for reading in sheet.readings(expressions(rule)):
        if require.op in INEQUALITIES:
            value, limit = (sheet.over(scope, side, reading) for side in require.args)
            with np.errstate(all="ignore"):
                ratio = arithmetic.ratio(require.op, value, limit, arithmetic.OPERATIONS[require.op](value, limit))
        else:
            ratio = 2.0 * (1 - np.sign(np.abs(sheet.over(scope, require, reading))))
        each.append(np.where(sheet.over(scope, rule.only, reading) == 0, 0, ratio) if rule.only else ratio)
    return np.maximum.reduce(each)


def worst(values: Array, groups: Index, count: int) -> Array:
    """The largest of each group: 0 where it has no rows, NaN where one is unknown."""
    found = np.zeros(count)
    with np.errstate(invalid="ignore"):
        np.maximum.at(found, groups, values)
    return found


def member_strain(sheet: Sheet, rule: Rule) -> Array:
    return worst(strain(sheet, rule), sheet.table.ancestors(rule_scope(sheet, rule)), len(sheet.table))


def leaders(values: Array, groups: Index, count: int, among: Mask) -> Index:
    """One row for each group that has any `among`: its largest."""
    rows = np.flatnonzero(among)
    rows = rows[values[rows] == worst(values[rows], groups[rows], count)[groups[rows]]]
    return rows[np.unique(groups[rows], return_index=True)[1]]


def has_force_rows(table: Table, scope: str) -> bool:
    """Such a scope is long, and a search gains by keeping to its governing rows."""
    return table.rows(scope).force is not None and scope not in table.schema.parents.values()


def mild_strain(sheet: Sheet, rule: Rule, group: str) -> Array:
    """For each row of a scope above the rule's, its worst ratio under the kindest reading. An unknown counts as 0."""
    scope, require, table, each = rule_scope(sheet, rule), rule.require, sheet.table, []
    for reading in sheet.readings(expressions(rule)):
        value, limit = (sheet.over(scope, side, reading) for side in require.args)
        with np.errstate(all="ignore"):
            ratio = arithmetic.ratio(require.op, value, limit, arithmetic.OPERATIONS[require.op](value, limit))
        applies = np.nan_to_num(sheet.over(scope, rule.only, reading)) != 0 if rule.only else True
        each.append(worst(np.where(applies, np.nan_to_num(ratio), 0), table.ancestors(scope, group), table.size(group)))
    return np.minimum.reduce(each)
