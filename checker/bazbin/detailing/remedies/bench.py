"""Many trial members judged in one run, each in the place of the member that it would replace.

The bench only proposes: it holds the neighbours still and tries few combinations, and `recheck` has the last word.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Generator, Hashable, Iterator, Mapping, Sequence
from dataclasses import replace
from typing import Any, Literal, NamedTuple, TypeVar

import numpy as np

from bazbin.bulk import free_sheets
from bazbin.detailing.remedies.building import Building
from bazbin.detailing.remedies.strains import MOVED, strains_across, strains_of
from bazbin.detailing.remedies.verdicts import Sheets, verdicts_of
from bazbin.engine import arithmetic
from bazbin.engine.judging import INEQUALITIES, expressions, rule_scope
from bazbin.engine.records import Rule
from bazbin.engine.sheet import FIRST_READING, Reading, Sheet
from bazbin.facts.kinds import SCHEMAS
from bazbin.facts.table import FactBase, Values
from bazbin.model.beam import Beam
from bazbin.model.forces import Forces
from bazbin.model.member import Member

T = TypeVar("T")
_AT_ONCE, _ROWS_AT_ONCE = 2000, 120_000  # trials and force rows in one run: they bound the memory


class Ask(NamedTuple):
    """With a rule, each trial's `Shortfall` under it; with none, its verdicts under every rule, or its `Strains`."""

    trials: Sequence[Member]
    rule: Rule | None = None
    strains: Literal["", "upper", "band"] = ""  # at the upper edge of the band of our own forces, or all across it
    only: frozenset[str] | None = None  # the rules whose strains are wanted; others may come too
    probe: bool = False  # it wants few of them, so it does not share a run with those that want many


class Shortfall(NamedTuple):
    rows: int  # places and force rows that fail
    excess: float  # the sum of their ratios
    unknown: bool = False  # some row cannot be decided
    eased: bool = False  # under some reading no row fails, so the member is at worst unchecked
    ratio: float = 0.0  # the largest


Search = Generator[Ask, list[Any], T]


def run_searches(building: Building, searches: Mapping[str, Search[T]]) -> dict[str, T]:
    """Searches advance together, so that like questions share a run. Those of one rule are cheap, and go first."""
    asks: dict[str, Ask] = {}
    done: dict[str, T] = {}

    def advance(name: str, answer: Any) -> None:
        try:
            asks[name] = searches[name].send(answer)
        except StopIteration as stop:
            done[name] = stop.value

    for name in searches:
        advance(name, None)
    while asks:
        batches: dict[Hashable, dict[str, Ask]] = defaultdict(dict)
        for name in [name for name, ask in asks.items() if ask.rule] or list(asks):
            ask = asks.pop(name)
            batches[building.project.by_id[name].kind, id(ask.rule), ask.strains, ask.probe][name] = ask
        for batch in batches.values():
            trials = [trial for ask in batch.values() for trial in ask.trials]
            first, only = next(iter(batch.values())), frozenset().union(*(ask.only or () for ask in batch.values()))
            answers = _answers(building, trials, first._replace(only=only or None))
            for name, ask in batch.items():
                advance(name, [next(answers) for _ in ask.trials])
    return done


def _answers(building: Building, trials: list[Member], ask: Ask) -> Iterator[Any]:
    rows = sum(len(building.tried_rows(trial.id)) for trial in trials)
    size = max(min(_AT_ONCE, _ROWS_AT_ONCE * len(trials) // max(rows, 1)), 1)
    for first in range(0, len(trials), size):
        answers = _answered(building, trials[first : first + size], ask)[:size]
        free_sheets()
        yield from answers


def _answered(building: Building, trials: list[Member], ask: Ask) -> list[Any]:
    """Bars are chosen for the upper edge of the band of our own forces."""
    if not ask.rule and not ask.strains:
        sheet = _TrialSheet(building, building.sheets, trials)
        band = ((variant, _TrialSheet(building, sheets, trials)) for variant, sheets in building.band)
        return list(verdicts_of(sheet, {member.id for member in sheet.table.members[: len(trials)]}, band).values())
    width, upper = (building.band[0][0].band, building.band[0][1]) if building.band else (0.0, building.sheets)
    sheet = _TrialSheet(building, upper, trials, rough=ask.rule is not None)
    if ask.rule is None:
        if ask.strains == "upper" or not building.band:
            return strains_of(sheet, ask.only)[: len(trials)]
        edges = [sheet, *(_TrialSheet(building, sheets, trials) for _, sheets in building.band[1:])]
        return strains_across(_TrialSheet(building, building.sheets, trials), edges, width, ask.only)[: len(trials)]
    found = _shortfalls(sheet, ask.rule)[: len(trials)]
    # A check does not trust a ratio within the band of 1, if the forces move it at all.
    if near := [i for i, one in enumerate(found) if not one.rows and one.ratio > 1 - width]:
        exact = _shortfalls(_TrialSheet(building, building.sheets, [trials[i] for i in near], rough=True), ask.rule)
        for i, own in zip(near, exact, strict=False):
            if own.ratio > 1 - width and abs(own.ratio - found[i].ratio) > MOVED:
                found[i] = found[i]._replace(rows=1, excess=own.ratio, eased=True)
    return found


def _shortfalls(sheet: Sheet, rule: Rule) -> list[Shortfall]:
    """Summed over the readings of the clause, since only a member that meets them all passes."""
    scope, require, size = rule_scope(sheet, rule), rule.require, len(sheet.table)
    owners, (rows, excess, unknown, eased, largest) = sheet.table.ancestors(scope), np.zeros((5, size))
    for reading in sheet.readings(expressions(rule)):
        holds = sheet.over(scope, require, reading)
        applies = sheet.over(scope, rule.only, reading) != 0 if rule.only else True
        fails, ratio = (holds == 0) & applies, np.ones(len(holds))
        if require.op in INEQUALITIES:
            value, limit = (sheet.over(scope, side, reading) for side in require.args)
            with np.errstate(all="ignore"):
                ratio = arithmetic.ratio(require.op, value, limit, holds)
            np.fmax.at(largest, owners, np.where(applies, ratio, 0))
            ratio = np.clip(np.nan_to_num(ratio, nan=1e3), 1, 1e3)
        failing = np.bincount(owners[fails], minlength=size)
        rows += failing
        eased += failing == 0
        excess += np.bincount(owners[fails], ratio[fails], minlength=size)
        unknown += np.bincount(owners[np.isnan(holds) & applies], minlength=size)
    columns = (rows.astype(int), excess, unknown > 0, eased > 0, largest)
    return list(map(Shortfall, *(column.tolist() for column in columns)))


class _TrialSheet(Sheet):
    """The trials come first, under ids that no file can hold. What they borrow from other kinds is as it was.

    A `rough` sheet sorts trials under one rule; those that it picks are then judged under all, on exact surfaces.
    """

    def __init__(self, building: Building, sheets: Sheets, trials: list[Member], *, rough: bool = False) -> None:
        self.real = sheets[trials[0].kind]
        whole, context = self.real.table.project, building.context({trial.id for trial in trials})
        members = [_renamed(trial, whole.by_id[trial.id], number) for number, trial in enumerate(trials)] + context
        sources = [member.id for member in (*trials, *context)]
        self.sources = [self.real.table.index[name] for name in sources if name in self.real.table.index]
        # The rows of live load on alternate spans come last, and the lower edge of the band lacks them.
        rows = [own[own < len(whole.forces)] for own in map(building.tried_rows, sources)]
        taken, given = np.concatenate(rows), whole.forces
        owners = np.repeat(np.arange(len(rows)), [len(own) for own in rows])
        ids = tuple(member.id for member in members)
        forces = Forces(ids, given.combos, owners, given.combo[taken], given.position[taken], given.values[taken])
        project = replace(whole, members=tuple(members), forces=forces)
        base, effort = FactBase(project, SCHEMAS), building.effort
        base.surface = effort.rough_surface if rough else effort.surface
        effort.sheet(len(members), len(forces), every_rule=not rough)
        super().__init__(self.real.chapter, base.tables[trials[0].kind])
        self.borrowed: dict[tuple[str, Reading], Values] = {}

    def values(self, name: str, reading: Reading = FIRST_READING) -> Values:
        fact = self.table.schema.facts.get(name)
        if not fact or not fact.borrows or name in self.chapter.definitions:
            return super().values(name, reading)
        if (name, reading) not in self.borrowed:
            real, array = self.real.values(name, reading).array, np.full(self.table.size(fact.scope), np.nan)
            theirs = self.real.table.beneath(fact.scope)
            for own, source in zip(self.table.beneath(fact.scope), self.sources, strict=True):
                if len(own) == len(theirs[source]):
                    array[own] = real[theirs[source]]
            self.borrowed[name, reading] = Values(fact.scope, array)
        return self.borrowed[name, reading]


def _renamed(trial: Member, real: Member, number: int) -> Member:
    """A beam's gravity shear goes with the forces that it is tried under."""
    shear = {"gravity_shear": real.gravity_shear} if isinstance(real, Beam) else {}
    return trial.model_copy(update={"id": f"\0{number}", **shear})
