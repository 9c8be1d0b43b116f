"""A project against a pack."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import replace
from functools import partial

import numpy as np

from bazbin.bulk import free_sheets, seldom_collected
from bazbin.engine.accounting import Ledger
from bazbin.engine.combining import Loading, load_members
from bazbin.engine.expression import Node
from bazbin.engine.findings import Finding
from bazbin.engine.gaps import GapFinder
from bazbin.engine.judging import judge
from bazbin.engine.margins import ByMember, Variant, variants, with_second_order
from bazbin.engine.matching import UNKNOWN, classes, matcher_for
from bazbin.engine.pack import Pack
from bazbin.engine.records import Rule
from bazbin.engine.result import Result
from bazbin.engine.sheet import Sheet
from bazbin.engine.trials import Trials
from bazbin.facts.building.members import has_building, with_whole_members
from bazbin.facts.kinds import SCHEMAS
from bazbin.facts.schema import MEMBER
from bazbin.facts.table import FactBase, Mask, Values
from bazbin.messages import say
from bazbin.model.forces import Forces
from bazbin.model.project import Note, Project

Progress = Callable[[int, int], None]  # rules done, of how many
_WORTH_COLLECTING = 50_000  # force rows
_ALWAYS = Node("number", number=1.0)


def sheets_for(project: Project, pack: Pack, *, own_combinations: bool = False) -> dict[str, Sheet]:
    return _loaded_sheets(load_members(project, pack, own_combinations=own_combinations), pack)


def _loaded_sheets(loading: Loading, pack: Pack) -> dict[str, Sheet]:
    def sway_shears() -> dict[str, float]:
        beams = _sheets(replace(loading.project, forces=Forces()), pack)["beam"]
        shears = _borrowed(beams, "Mpr_sway", beams.values).array / beams.values("clear_span").array
        return dict(zip(beams.table.index, shears.tolist(), strict=True))

    return _sheets(with_second_order(loading.with_gravity_shears(sway_shears)), pack)


def _sheets(project: Project, pack: Pack) -> dict[str, Sheet]:
    base = FactBase(project, SCHEMAS, pack.combinations)
    sheets = {kind: Sheet(pack.chapters[kind], table) for kind, table in base.tables.items()}

    def lookup(kind: str, name: str) -> Values:
        return _borrowed(sheets[kind], name, lambda name: sheets[kind].settled(Node("name", text=name)))

    base.lookup = lookup
    return sheets


def _borrowed(sheet: Sheet, name: str, work_out: Callable[[str], Values]) -> Values:
    """A value wanted from outside its kind's rules. A partial pack may lack its formulas: it is then unknown."""
    if sheet.chapter.can_work_out(name):
        return work_out(name)
    fact = sheet.chapter.schema.facts.get(name)
    scope = fact.scope if fact else MEMBER
    return Values(scope, sheet.table.spread(Values(MEMBER, np.full(len(sheet.table), np.nan)), scope))


@seldom_collected()
def check_project(
    project: Project, pack: Pack, progress: Progress | None = None, *, own_combinations: bool = False
) -> Result:
    """With `own_combinations`, the pack's take the place of those given wherever there are unfactored cases."""
    project = with_whole_members(project, wanted=pack.seismic is not None)
    if pack.seismic and project.building.has_model:
        project = replace(project, building=project.building.trying(Trials(pack, check_project)))
    loading = load_members(project, pack, own_combinations=own_combinations)
    sheets = _loaded_sheets(loading, pack)
    present = [sheet for sheet in sheets.values() if len(sheet.table)]
    others = variants(
        project, loading, partial(load_members, pack=pack, own_combinations=own_combinations), audit=own_combinations
    )
    each = sum(len(sheet.chapter.rules) for sheet in present)
    done, total = 0, each * (1 + len(others))
    by_member: dict[str, dict[str, Finding]] = {member.id: {} for member in project.members}
    negligible: list[Note] = []
    for sheet in present:
        finder, ledger, found = GapFinder(sheet), Ledger(sheet, pack), []
        for rule, fires, sure in firings(sheet):
            own = list(judge(finder, rule, fires, sure)) if fires.any() else []
            ledger.enter(rule, own)
            found += own
            done += 1
            if progress:
                progress(done, total)
        for finding in (*found, *ledger.findings()):
            # Where a class is unknown several variants may fire; they are all unchecked, and one says so.
            by_member[finding.member].setdefault(finding.rule, finding)
        negligible += ledger.notes
    for variant in others:
        if variant.matters(by_member):
            _settle(variant, pack, by_member)
            if len(loading.project.forces) > _WORTH_COLLECTING:
                free_sheets()
        done += each
        if progress:
            progress(done, total)
    findings = [finding for own in by_member.values() for finding in own.values()]
    if pack.seismic is None and has_building(project):
        negligible.append(Note(say("seismic.not_checked")))
    noted = loading.noted(project)
    return Result(replace(noted, assumptions=(*noted.assumptions, *negligible)), pack, findings, sheets, loading.source)


def _settle(variant: Variant, pack: Pack, found: ByMember) -> None:
    for sheet in _loaded_sheets(variant.loading(), pack).values():
        variant.settle(found, sheet, firings(sheet))


def firings(sheet: Sheet) -> Iterator[tuple[Rule, Mask, Mask]]:
    """Each rule, the members that it fires for, and those to which it surely applies."""
    chapter = sheet.chapter
    if not chapter.rules:
        return
    keys = classes(chapter)
    nodes = [(chapter.conditions[k].test or _ALWAYS) if k in chapter.conditions else Node("name", text=k) for k in keys]
    codes = np.array([sheet.settled(node).array for node in (*nodes, _ALWAYS)]).T
    profiles, profile_of = np.unique(np.nan_to_num(codes, nan=-1).astype(int), axis=0, return_inverse=True)
    words = [(*chapter.choices(key), UNKNOWN) for key in keys]
    state = np.zeros((len(chapter.rules), len(profiles)), dtype=int)
    for number, profile in enumerate(profiles):
        named = {key: choices[code] for key, choices, code in zip(keys, words, profile, strict=False)}
        for index, sure in matcher_for(chapter).fire(named).items():
            state[index, number] = 1 + sure
    for rule, own in zip(chapter.rules, state[:, profile_of.ravel()], strict=True):
        yield rule, own > 0, own == 2
