"""Joint shear: the beams that deliver it, why its coefficient is what it is, and the column that would do."""

from __future__ import annotations

import math
from collections.abc import Iterator
from weakref import WeakKeyDictionary

import numpy as np
from markupsafe import Markup

from bazbin.engine.judging import rule_scope
from bazbin.engine.records import Rule
from bazbin.engine.sheet import Sheet
from bazbin.engine.working import work
from bazbin.facts.joint.layout import arms
from bazbin.facts.schema import MEMBER, Array
from bazbin.facts.table import Values
from bazbin.messages import Message, entry, say
from bazbin.model.beam import FACES, PLACES
from bazbin.model.callouts import drawn
from bazbin.render.formula import meaning, symbol_html
from bazbin.render.workings.row import Row, Trial, Worked, Workings, n, q, worked

_GROWTHS = range(50, 1001, 50)  # mm, added to both sides of the column
_growths: WeakKeyDictionary[Sheet, dict[int, Array]] = WeakKeyDictionary()


def is_shear(rule: Rule) -> bool:
    return rule.id.partition(".") == ("joint", ".", "shear")


def of_shear(row: Row) -> Workings:
    lines = [row.listed("column", "b", "h", "hj", "fc"), *_beams(row), *_coefficient(row)]
    if row.finding.status == "pass":
        return Workings(lines, [])
    size = column_that_would_do(row.sheet, row.finding.variant, row.member.id)
    return Workings(lines, [worked("column_needed", f"{size} mm") if size else worked("column_no_use", "")])


def column_that_would_do(sheet: Sheet, rule: Rule, joint: str) -> str | None:
    """`600×600`: the least, in steps of 50 mm, with which the joint meets the rule both ways under the same beams."""
    known = _growths.setdefault(sheet, {})
    if id(rule) not in known:
        known[id(rule)] = _least_growths(sheet, rule)
    i = sheet.table.index[joint]
    b, h = (sheet.values(side).array[i] + known[id(rule)][i] for side in "bh")
    if math.isnan(b + h):
        return None
    return f"Ø{b:.0f}" if sheet.values("shape").array[i] == 1 else f"{b:.0f}×{h:.0f}"


def _least_growths(sheet: Sheet, rule: Rule) -> Array:
    owners, least = sheet.table.ancestors(rule_scope(sheet, rule)), np.full(len(sheet.table), np.nan)
    for growth in reversed(_GROWTHS):
        trial = Trial(sheet, {side: Values(MEMBER, sheet.values(side).array + growth) for side in "bh"})
        least[np.bincount(owners, ~trial.holds(rule), len(least)) == 0] = growth
    return least


def _beams(row: Row) -> Iterator[Worked]:
    if "sway" not in row.sheet.chapter.schema.chain(row.scope):
        return
    own, sway, beams = row.table.memo(arms), row.index("sway"), row.table.base.tables["beam"].members
    for arm in np.flatnonzero((own.direction == sway // 2) & (own.beam >= 0)):
        beam, face = beams[own.beam[arm]], FACES[own.side[arm] ^ sway % 2]
        name, share = row.table.project.axes.name(beam.id, story=False), own.share[arm]
        if face == "bottom" and row.sheet.values("beam_cantilever").array[arm] == 1:
            yield worked("cantilever", "T = 0", beam=name)
        elif bars := beam.bars(PLACES[own.section[arm] % len(PLACES)], face):
            angle = q(round(math.degrees(math.acos(min(share, 1))), 1), "deg")
            pull = f"{n(bars.area)} × {n(beam.fy)} × cos {angle} = {q(bars.area * beam.fy * share, 'kN')}"
            steel = f"b×h = {beam.b:.0f}×{beam.h:.0f}, A_s = {drawn(bars)} = {q(bars.area, 'mm2')}"
            yield worked(f"beam_{face}", f"{steel}\nT = A_s·f_y·cos θ = {pull}", beam=name)


def _coefficient(row: Row) -> Iterator[Worked]:
    """Of each value that the pack picks from a table by how the joint is framed, the entries that picked it."""
    chapter = row.sheet.chapter
    for step in work(row.sheet, row.finding).steps:
        names = step.formula.formula.names()
        framing = any(used in chapter.reach(*names) for used in ("covered", "beam_reach"))
        if framing and step.expression.op == "number":
            reasons = tuple(reason for name in names if row.has(name) and (reason := _reason(row, name)))
            symbol = symbol_html(chapter, step.formula.name)
            yield Worked(say("working.because", reasons=reasons), Markup("{} = {}").format(symbol, n(step.value)))


def _reason(row: Row, name: str) -> Message | None:
    if entry(key := f"working.{name}_{'yes' if row[name] else 'no'}"):
        return say(key)
    words, flag = meaning(row.sheet.chapter, name), row[name] in (0, 1)
    value = say(f"formula.is_{str(bool(row[name])).lower()}") if flag else round(row[name], 2)
    return say("working.reason", what=words, value=value) if words else None
