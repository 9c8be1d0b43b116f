"""How far each member is from meeting each rule, place by place, without the cost of findings."""

from __future__ import annotations

from collections.abc import Container, Iterator, Mapping, Sequence
from typing import NamedTuple

import numpy as np

from bazbin.engine import arithmetic
from bazbin.engine.checking import firings
from bazbin.engine.judging import INEQUALITIES, expressions, rule_scope
from bazbin.engine.records import Rule
from bazbin.engine.sheet import Sheet
from bazbin.facts.schema import Array
from bazbin.facts.table import Table

UNDECIDED = 1.01  # stands for the ratio of what cannot be judged
MOVED = 1e-6  # a ratio that changes by less does not depend on the forces
_NEARLY = 0.9
_UNMET = 1.5  # and of a failing rule that has no ratio


class Spot(NamedTuple):
    rule: str
    words: tuple[str, ...]  # where along the member


Strains = dict[Spot, float]  # the worst ratio at each, under the strictest reading


def strains_across(sheet: Sheet, edges: Sequence[Sheet], band: float, only: Container[str] | None) -> list[Strains]:
    """The worst under our own forces and the edges of their band. A ratio that they move must stay clear of 1."""
    found = []
    for own, *others in zip(*(strains_of(one, only, 1 - band) for one in (sheet, *edges)), strict=True):
        worst = {spot: max(one.get(spot, 0) for one in (own, *others)) for each in (own, *others) for spot in each}
        for spot, ratio in own.items():
            if any(abs(other.get(spot, 0) - ratio) > MOVED for other in others):
                worst[spot] = max(worst[spot], ratio / (1 - band))
        found.append({spot: ratio for spot, ratio in worst.items() if ratio > 1})
    return found


def strains_of(sheet: Sheet, only: Container[str] | None = None, above: float = 1.0) -> list[Strains]:
    """By member, those above a ratio."""
    table = sheet.table
    found: list[Strains] = [{} for _ in table.members]
    for rule, scope, worst in ratios_by_place(sheet, only):
        if len(rows := np.flatnonzero(worst > above)):
            each = zip(
                table.ancestors(scope)[rows].tolist(), table.places(scope, rows), worst[rows].tolist(), strict=True
            )
            for member, place, ratio in each:
                spot = Spot(rule.id, place.words)
                found[member][spot] = max(ratio, found[member].get(spot, 0))
    return found


def ratios_by_place(sheet: Sheet, only: Container[str] | None = None) -> Iterator[tuple[Rule, str, Array]]:
    """Each rule that fires, the finest of its scopes that is not by force row, and the worst ratio in each row."""
    table = sheet.table
    for rule, fires, sure in firings(sheet):
        if (only is None or rule.id in only) and fires.any():
            scope = rule_scope(sheet, rule)
            place = _place_scope(table, scope)
            worst, owners = np.zeros(table.size(place)), table.ancestors(place)
            np.maximum.at(worst, table.ancestors(scope, place), _ratios(sheet, rule, scope))
            yield rule, place, np.where(fires[owners], np.where(sure[owners], worst, UNDECIDED), 0)


def worst_combinations(sheet: Sheet, asked: Mapping[str, Container[str]]) -> Iterator[tuple[str, str | None]]:
    """For each member and each of the rules asked of it, the combination that governs; None if no one row does."""
    table = sheet.table
    for rule, fires, _ in firings(sheet):
        if members := [i for name, rules in asked.items() if rule.id in rules and fires[i := table.index[name]]]:
            scope = rule_scope(sheet, rule)
            force, owners, ratios = table.rows(scope).force, table.ancestors(scope), _ratios(sheet, rule, scope)
            places = table.ancestors(scope, _place_scope(table, scope))
            for member in members:
                rows = np.flatnonzero((owners == member) & (ratios > _NEARLY))
                if force is None:
                    yield table.members[member].id, None
                    continue
                rows = rows[np.argsort(-ratios[rows], kind="stable")]
                for row in force[rows[np.unique(places[rows], return_index=True)[1]]].tolist():
                    yield table.members[member].id, table.forces.combos[table.forces.combo[row]] if row >= 0 else None


def _place_scope(table: Table, scope: str) -> str:
    chain = list(table.schema.chain(scope))
    by_force = [i for i, one in enumerate(chain) if table.rows(one).force is not None]
    return chain[by_force[-1] + 1] if by_force else scope


def _ratios(sheet: Sheet, rule: Rule, scope: str) -> Array:
    require, worst = rule.require, np.zeros(sheet.table.size(scope))
    for reading in sheet.readings(expressions(rule)):
        applies = sheet.over(scope, rule.only, reading) if rule.only else np.ones(1)
        if not applies.any():
            continue
        if require.op in INEQUALITIES:
            value, limit = (sheet.over(scope, side, reading) for side in require.args)
            with np.errstate(all="ignore"):
                ratio = arithmetic.ratio(require.op, value, limit, arithmetic.OPERATIONS[require.op](value, limit))
        else:
            ratio = (1 - sheet.over(scope, require, reading)) * _UNMET
        worst = np.maximum(worst, np.where(applies == 0, 0, np.where(np.isnan(ratio), UNDECIDED, ratio)))
    return worst
