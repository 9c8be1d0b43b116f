"""The model's design combinations against the pack's."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from bazbin.facts.analysis.coverage import Leeway, Loading, spelled
from bazbin.facts.analysis.floors import floors_in, stated_uses, use_of
from bazbin.facts.analysis.gravity import gravity_of
from bazbin.facts.analysis.scopes import ANALYSIS, named_rows
from bazbin.facts.schema import FLAG, MEMBER, Array, Rows
from bazbin.facts.table import Table
from bazbin.messages import say
from bazbin.model.analysis import CROWDED
from bazbin.model.combinations import CodeCombination


class Cover(NamedTuple):
    """The code's combinations, and those of them that the model leaves out under each reading."""

    wanted: list[str]
    strictly: list[str]
    with_light_live: list[str]  # were every live load light
    loosely: list[str]
    halved: list[str]  # the live cases whose reduced factor it relies on


def _loadings(table: Table) -> list[Loading]:
    return [Loading(table.project.settings, model, gravity_of(table.project)) for model in table.members]


def _covers(table: Table) -> list[Cover | None]:
    """None where the design combinations, or the pack's, are not known."""
    if not table.base.combinations:
        return [None] * len(table)
    names = ("live_relief", "wind_relief", "light_live_max")
    reliefs = zip(*(table.base.lookup("model", name).array.tolist() for name in names), strict=True)
    pairs = zip(table.memo(_loadings), reliefs, strict=True)
    return [_cover(loading, table.base.combinations, *own) for loading, own in pairs]


def _cover(
    loading: Loading, combinations: Sequence[CodeCombination], live: float, wind: float, limit: float
) -> Cover | None:
    wanted, gravity, stated = loading.wanted(combinations), loading.gravity, loading.model.light_live
    if not wanted or not loading.sums:
        return None

    def left(leeway: Leeway) -> list[str]:
        return [spelled(one) for one in wanted if not loading.covers(one, leeway)]

    heavy = gravity.heavier(limit)
    may_be = tuple(case for case in (loading.cases["live"] if stated is None else stated) if case not in heavy)
    light = tuple(gravity.lighter(limit)) if stated is None else may_be
    strictly = left(Leeway(live, 1, light))
    halved = [case for case in light if left(Leeway(live, 1, tuple(set(light) - {case}))) != strictly]
    kinder = left(Leeway(live, 1, may_be)), left(Leeway(live, wind, may_be, loose_types=True))
    return Cover([spelled(one) for one in wanted], strictly, *kinder, halved)


@ANALYSIS.scope("loading", MEMBER)
def loadings(table: Table) -> Rows:
    """One row, which names what is surely missing, or else what may be."""
    covers = table.memo(_covers)
    names = tuple("; ".join(cover.loosely or cover.strictly) if cover else "" for cover in covers)
    words = np.array([bool(cover and cover.loosely) + bool(cover and cover.strictly) for cover in covers], np.intp)
    return Rows(np.arange(len(table)), ("", "combinations_doubted", "combinations_missing"), words, names=names)


def _covered(table: Table, reading: str) -> list[float]:
    return [len(c.wanted) - len(getattr(c, reading)) if c else math.nan for c in table.memo(_covers)]


@ANALYSIS.fact(MEMBER, "", "design_combinations")
def n_design(table: Table) -> list[int | None]:
    return [len(loading.chosen) or None for loading in table.memo(_loadings)]


@ANALYSIS.fact(MEMBER, FLAG, "case_types")
def cases_known(table: Table) -> list[bool | None]:
    return [None if loading.sums is None else True for loading in table.memo(_loadings)]


@ANALYSIS.fact("loading", "", borrows=True)
def n_wanted(table: Table, n_design: Array, cases_known: Array, live_relief: Array, wind_relief: Array) -> Array:
    """The parameters say what it rests on."""
    return np.array([len(cover.wanted) if cover else None for cover in table.memo(_covers)], dtype=float)


@ANALYSIS.fact("loading", "")
def n_surely(table: Table, n_wanted: Array) -> list[float]:
    return _covered(table, "strictly")


@ANALYSIS.fact("loading", "")
def n_at_best(table: Table, n_wanted: Array) -> Array:
    return np.maximum(_covered(table, "loosely"), _covered(table, "strictly"))


@ANALYSIS.fact("loading", FLAG, "light_live", borrows=True)
def live_settled(table: Table) -> list[bool | None]:
    """Unknown where it matters which live loads are light."""
    return [None if c and c.strictly != c.with_light_live else True for c in table.memo(_covers)]


@ANALYSIS.fact("loading", FLAG, "case_types", borrows=True)
def types_settled(table: Table) -> list[bool | None]:
    """Unknown where it matters what the cases hold."""
    return [None if c and c.with_light_live != c.loosely else True for c in table.memo(_covers)]


@ANALYSIS.fact("loading", "")
def n_covered(table: Table, n_surely: Array, live_settled: Array, types_settled: Array) -> Array:
    return n_surely * live_settled * types_settled


@ANALYSIS.fact("loading", FLAG)
def surely_covered(table: Table, n_surely: Array, n_wanted: Array, light_live_max: Array) -> Array:
    return np.where(np.isnan(n_wanted), np.nan, n_surely >= n_wanted)


@ANALYSIS.fact("loading", FLAG)
def covered_at_best(table: Table, n_at_best: Array, n_wanted: Array) -> Array:
    return np.where(np.isnan(n_wanted), np.nan, n_at_best >= n_wanted)


@ANALYSIS.fact("loading", FLAG)
def all_covered(table: Table, surely_covered: Array, live_settled: Array, types_settled: Array) -> Array:
    return surely_covered * live_settled * types_settled


def _halved(table: Table) -> list[tuple[int, str]]:
    """Of a model with no floors, nothing is known but what the project states."""
    covers = enumerate(table.memo(_covers)) if len(table) and floors_in(table.project) else ()
    return [(i, case) for i, cover in covers if cover for case in cover.halved]


@ANALYSIS.scope("halved", MEMBER)
def halved(table: Table) -> Rows:
    rows = table.memo(_halved)
    return named_rows([i for i, _ in rows], [case for _, case in rows])


@ANALYSIS.fact("halved", FLAG, "floor_use", borrows=True)
def on_crowded_floor(table: Table) -> list[bool | None]:
    project = table.project

    def crowded(i: int, case: str) -> bool | None:
        model, gravity = table.members[i], gravity_of(project)
        uses = stated_uses(project, model)
        loaded = ((spot.area, floor) for spot, floor in floors_in(project) if gravity.on(spot, [case]) > 0)
        own = {use_of(uses, area.story, area.id, floor.roof) for area, floor in loaded}
        if own.intersection(CROWDED):
            return True
        return None if None in own and model.light_live is None else False

    return [crowded(*row) for row in table.memo(_halved)]


@ANALYSIS.fact("halved", FLAG, borrows=True)
def reducible(table: Table) -> list[bool]:
    return [gravity_of(table.project).is_reducible(case) for _, case in table.memo(_halved)]


ANALYSIS.read("live_reduced", FLAG)
ANALYSIS.assume(say("assumed.roof_live"), lambda table: [bool(one.gravity.on_roofs) for one in table.memo(_loadings)])
ANALYSIS.assume(say("assumed.case_types"), lambda table: [bool(one.sums) for one in table.memo(_loadings)])
