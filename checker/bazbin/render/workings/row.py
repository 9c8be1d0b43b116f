"""The governing row of a finding, read number by number."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any, NamedTuple

import numpy as np
from markupsafe import Markup

from bazbin.engine.findings import Finding
from bazbin.engine.judging import expressions, rule_scope
from bazbin.engine.records import Rule
from bazbin.engine.sheet import FIRST_READING, Reading, Sheet
from bazbin.facts.basis import BASIS, Basis
from bazbin.facts.schema import MEMBER
from bazbin.facts.table import Mask, Values
from bazbin.messages import Message, say
from bazbin.model.units import SHOWN
from bazbin.render.formula import subscripted, symbol_html
from bazbin.render.numbers import number_text, quantity_text


class Worked(NamedTuple):
    why: Message
    math: Markup


class Workings(NamedTuple):
    before: list[Worked]  # the pack's formulas
    after: list[Worked]  # the verdict: what would do


def worked(key: str, math: str, /, **values: object) -> Worked:
    """`math` writes subscripts as the packs' symbols do, and a new line for a break."""
    return Worked(say(f"working.{key}", **values), Markup("<br>").join(map(subscripted, math.split("\n"))))


def n(value: float) -> str:
    """As a term of a sum or a product."""
    return f"({number_text(value)})" if value < 0 else number_text(value)


def q(value: float, unit: str) -> str:
    """`value` is in N and mm."""
    return quantity_text(value / SHOWN[unit], unit)


class Row:
    def __init__(self, sheet: Sheet, finding: Finding) -> None:
        self.sheet, self.finding, self.table = sheet, finding, sheet.table
        self.scope = rule_scope(sheet, finding.variant)
        self.member: Any = self.table.members[self.index(MEMBER)]

    def index(self, scope: str) -> int:
        return int(self.table.ancestors(self.scope, scope)[self.finding.row])

    def __getitem__(self, name: str) -> float:
        scope, values = self.sheet.values(name, self.finding.reading)
        return float(values[self.index(scope)])

    def has(self, name: str) -> bool:
        chapter = self.sheet.chapter
        if not ((name in chapter.definitions or name in chapter.schema.facts) and chapter.can_work_out(name)):
            return False
        return self.sheet.values(name).scope in chapter.schema.chain(self.scope) and bool(np.isfinite(self[name]))

    @property
    def basis(self) -> Basis:
        return Basis(*(self[name] for name in BASIS))

    def listed(self, key: str, *names: str) -> Worked:
        """`b = 400 mm, h = 600 mm`, of those that are known."""
        chapter = self.sheet.chapter
        terms = (
            Markup('<span class="whole">{} = {}</span>').format(
                symbol_html(chapter, name), q(self[name], chapter.unit(name))
            )
            for name in names
            if self.has(name)
        )
        return Worked(say(f"working.{key}"), Markup(", ").join(terms))


class Trial(Sheet):
    """A sheet with some facts changed. Whatever does not stand on them is taken from the real one."""

    def __init__(self, sheet: Sheet, changed: Mapping[str, Values]) -> None:
        super().__init__(sheet.chapter, sheet.table)
        self._real, self._changed = sheet, changed

    def values(self, name: str, reading: Reading = FIRST_READING) -> Values:
        if name in self._changed:
            return self._changed[name]
        if self._changed.keys().isdisjoint(self.chapter.reach(name)):
            return self._real.values(name, reading)
        return super().values(name, reading)

    def holds(self, rule: Rule) -> Mask:
        """For each row of the rule: it is met under every reading, or does not apply."""
        scope, met = rule_scope(self, rule), []
        for reading in self.readings(expressions(rule)):
            excused = self.over(scope, rule.only, reading) == 0 if rule.only else False
            met.append((self.over(scope, rule.require, reading) == 1) | excused)
        return np.asarray(np.logical_and.reduce(met))
