"""One rule over all the members that it fires for: each member's governing row, and its verdict."""

from __future__ import annotations

import math
from collections.abc import Iterator
from itertools import compress
from typing import NamedTuple

import numpy as np

from bazbin.engine import arithmetic
from bazbin.engine.expression import Node
from bazbin.engine.findings import Finding, Outcome, Status
from bazbin.engine.gaps import READING, UNDEFINED, GapFinder, Gaps, merged
from bazbin.engine.records import Rule
from bazbin.engine.sheet import Reading, Sheet
from bazbin.facts.schema import MEMBER, Array, Index
from bazbin.facts.table import Mask, Place
from bazbin.model.units import SHOWN

INEQUALITIES = ("<=", "<", ">=", ">")
# A row's severity is its ratio, which is at most 1 if it passes, or one of these.
_EXEMPT, _UNKNOWN, _FAILS = -1.0, 1.5, 2.0  # a failing row has _FAILS plus its ratio


class _Governing(NamedTuple):
    """By member."""

    severity: Array
    row: Array
    value: Array
    limit: Array
    ratio: Array


def rule_scope(sheet: Sheet, rule: Rule) -> str:
    return sheet.chapter.common_scope(*expressions(rule))


def expressions(rule: Rule) -> list[Node]:
    return [rule.require, rule.only] if rule.only else [rule.require]


def judge(finder: GapFinder, rule: Rule, fires: Mask, sure: Mask, *, explained: bool = True) -> Iterator[Finding]:
    """`sure` is false for the members of which it is unknown whether the rule applies.

    Without `explained`, what is missing is not traced.
    """
    sheet, table = finder.sheet, finder.table
    scope, readings = rule_scope(sheet, rule), sheet.readings(expressions(rule))
    each = np.array([_governing(sheet, rule, scope, reading) for reading in readings])
    members = np.arange(len(table))
    strictest, mildest = each[:, 0].argmax(axis=0), each[:, 0].argmin(axis=0)
    strict, mild = _Governing(*each[strictest, :, members].T), _Governing(*each[mildest, :, members].T)

    passes, fails = sure & (strict.severity <= 1), sure & (mild.severity >= _FAILS)
    short = fails & bool(rule.otherwise)
    between = sure & (strict.severity >= _FAILS) & (mild.severity <= 1)
    if not len(reported := np.flatnonzero(fires & (strict.severity > _EXEMPT))):
        return
    shown = _Governing(*np.where(fails, mild, strict))  # a failure is shown against the limit kindest to it
    chosen = np.where(fails, mildest, strictest).tolist()
    fails &= ~short
    open_ = ~passes & ~fails
    missing = {}
    if explained and (unsettled := open_ & fires & ~short).any():
        missing = _missing(finder, rule, readings, unsettled, sure, between, _doubts(sheet, readings, each[:, 0]))
    missing |= dict.fromkeys(np.flatnonzero(short).tolist(), rule.otherwise)

    size = SHOWN[rule.unit]
    value = np.where(between & (strict.value != mild.value), np.nan, shown.value)
    values, limits = _numbers(value / size), _numbers(np.where(between | ~sure, np.nan, shown.limit) / size)
    ratios, rows = _numbers(np.where(open_, np.nan, shown.ratio)), shown.row.astype(np.intp)
    statuses = [_STATUSES[code] for code in (passes + 2 * fails).tolist()]
    mild.value[mild.severity == _EXEMPT] = mild.limit[mild.severity == _EXEMPT] = np.nan  # it sets no limit
    both = {
        i: tuple(Outcome(*_numbers(np.array([side.value[i], side.limit[i]]) / size)) for side in (strict, mild))
        for i in np.flatnonzero(between & fires).tolist()
    }
    evidence, row_list, placed = sheet.chapter.evidence(rule), rows.tolist(), (~open_ | between | short).tolist()
    for i, place in zip(reported.tolist(), table.places(scope, rows[reported]), strict=True):
        yield Finding(
            table.members[i].id, rule.id, rule.clause, evidence, statuses[i], values[i], limits[i], rule.unit,
            ratios[i], missing.get(i, ()), both.get(i, ()), place if placed[i] else _NOWHERE,
            rule, row_list[i], readings[chosen[i]],
        )  # fmt: skip


_NOWHERE = Place()
_STATUSES: tuple[Status, ...] = ("unchecked", "pass", "fail")


def _governing(sheet: Sheet, rule: Rule, scope: str, reading: Reading) -> _Governing:
    require = rule.require
    if require.op in INEQUALITIES:
        value, limit = (sheet.over(scope, side, reading) for side in require.args)
        with np.errstate(all="ignore"):
            holds = arithmetic.OPERATIONS[require.op](value, limit)
            ratio = arithmetic.ratio(require.op, value, limit, holds)
    else:
        holds = sheet.over(scope, require, reading)
        value = limit = ratio = np.full(len(holds), np.nan)
    severity = arithmetic.zero_if_unknown(ratio)
    severity[holds == 0] += _FAILS
    severity[np.isnan(holds)] = _UNKNOWN
    if rule.only:
        # A row that meets the rule passes whether or not the rule applies to it.
        applies = sheet.over(scope, rule.only, reading)
        np.minimum(severity, _UNKNOWN, out=severity, where=np.isnan(applies))
        severity[applies == 0] = _EXEMPT
    worst, row = _worst_rows(sheet, scope, severity)
    if scope != MEMBER:
        none = np.full(len(row), np.nan)
        value, limit, ratio = (np.where(row < 0, none, a[row]) if len(a) else none for a in (value, limit, ratio))
    return _Governing(worst, row.astype(float), value, limit, ratio)


def _worst_rows(sheet: Sheet, scope: str, severity: Array) -> tuple[Array, Index]:
    """Each member's highest severity, and the first row that has it. A member with no rows is exempt."""
    table = sheet.table
    if scope == MEMBER:
        return severity, np.arange(len(table))
    owners = table.ancestors(scope)
    worst = np.full(len(table), _EXEMPT)
    np.maximum.at(worst, owners, severity)
    candidates = np.flatnonzero(severity == worst[owners])[::-1]
    rows = np.full(len(table), -1)
    rows[owners[candidates]] = candidates
    return worst, rows


def _doubts(sheet: Sheet, readings: list[Reading], severity: Array) -> Gaps:
    """The key of each doubt, for the members whose verdict turns on it."""
    verdicts = dict(zip(readings, (severity > 1).astype(int) + (severity >= _FAILS), strict=True))
    turns = (
        {sheet.table.schema.facts[fork.text].inputs[0]: verdicts[reading] != verdicts[reading - {fork}]}
        for reading in readings
        for fork in sorted(reading, key=lambda fork: fork.text)
        if not fork.args
    )
    return merged(*turns)


def _missing(
    finder: GapFinder, rule: Rule, readings: list[Reading], open_: Mask, sure: Mask, between: Mask, doubts: Gaps
) -> dict[int, tuple[str, ...]]:
    nodes = expressions(rule)
    tests = list(finder.sheet.chapter.terms(rule.tests)) if (open_ & ~sure).any() else []
    parts: list[Gaps] = [finder.unknown(node, reading) for reading in readings for node in nodes]
    parts = [{key: members & ~between for key, members in part.items()} for part in parts]
    parts += [finder.unknown(node) for node in tests]
    parts += [{key: members & ~sure for key, members in finder.undecided(node).items()} for node in tests]
    parts += [{key: members & between for key, members in finder.undecided(node).items()} for node in nodes]
    gaps = merged(*parts, doubts)
    unexplained = ~np.logical_or.reduce([np.zeros_like(open_), *gaps.values()])
    gaps[READING], gaps[UNDEFINED] = unexplained & (between | ~sure), unexplained & sure & ~between
    members = np.flatnonzero(open_)
    patterns = list(map(tuple, np.array(list(gaps.values()))[:, members].T.tolist()))
    keys = {pattern: tuple(compress(gaps, pattern)) for pattern in set(patterns)}
    return {member: keys[pattern] for member, pattern in zip(members.tolist(), patterns, strict=True)}


def _numbers(values: Array) -> list[float | None]:
    return [value if math.isfinite(value) else None for value in values.tolist()]
