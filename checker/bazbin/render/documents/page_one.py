"""What fits on page one beside the description of a building. Heights are estimates, in mm of small type."""

from __future__ import annotations

import math
from collections.abc import Iterable, Sequence
from itertools import accumulate

from bazbin.engine.result import Result
from bazbin.messages import LANGUAGES, Language, Words, say
from bazbin.render.clauses import Card
from bazbin.render.documents.building import Line
from bazbin.render.forces import whose_forces
from bazbin.render.formula import missing_text
from bazbin.render.summary import Need

_PAGE, _LINE, _PADDING = 261.0, 3.71, 0.8
_TITLE, _LETTERHEAD, _VERDICT, _HEADING, _FOOT = 18.0, 19.0, 15.0, 14.5, 15.0
_FACTS, _PAGE_WIDE, _RULE, _NAME = 120, 125, 54, 29  # characters across each kind of cell
_SENTENCE = 85  # characters, in the verdict
_MOST_NEEDS, _NEEDS_SHARE = 4, 0.2


def fitting(
    result: Result,
    described: Sequence[Line],
    failures: Sequence[tuple[Card, Sequence[Words]]],
    needs: Sequence[Need],
    *,
    headed: bool,
) -> tuple[int, int]:
    """How many of the failures, each with what is said of it, and how many of the needs."""
    project = result.project
    facts: list[Sequence[Words]] = [
        [result.pack.header.title],
        [],
        whose_forces(project),
        *(line.sentences for line in described),
    ]
    kinds = 2 + len({member.kind for member in project.members})
    left = _PAGE - _TITLE - _LETTERHEAD * headed - _verdict(result) - _FOOT - _HEADING * (bool(failures) + bool(needs))
    left -= sum(_row(_lines(said, _FACTS)) for said in facts) + kinds * _row(1)
    rules = [
        _row(max(sum(_lines([one], _RULE) for one in said), _lines([card.worked.who], _NAME), _cited(card)))
        for card, said in failures
    ]
    wanted = [_row(1 + max(_length(need, lang) for lang in LANGUAGES) // _FACTS) for need in needs[:_MOST_NEEDS]]
    shown = _within(wanted, max(_NEEDS_SHARE * left, left - sum(rules)))
    return _within(rules, left - sum(wanted[:shown])), shown


def _verdict(result: Result) -> float:
    pack, project = result.pack, result.project
    standing = [say("pack.partial", scope=pack.header.partial)] if pack.header.partial else []
    lines = _lines(standing, _PAGE_WIDE) * bool(standing) + (_lines(pack.own.summary(), _PAGE_WIDE) if pack.own else 0)
    unruled = not all(result.by_member.values())
    remarks = result.remarks.open_comments, result.remarks.unmet
    said = result.counts["unchecked"], result.waivers, unruled, project.unread, project.skipped, pack.readings, *remarks
    return _VERDICT + _LINE * (lines + math.ceil(_SENTENCE * (2 + sum(map(bool, said))) / _PAGE_WIDE))


def _cited(card: Card) -> int:
    """A clause that names its book takes two lines."""
    return 1 + (" " in card.tally.rule.clause)


def _length(need: Need, lang: Language) -> int:
    return sum(len(missing_text(key, lang)) + 2 for key in need.keys)


def _lines(sentences: Iterable[Words], across: int) -> int:
    """In the longer language."""
    own = list(sentences)
    return 1 + max(sum(len(one.text(lang)) + 1 for one in own) for lang in LANGUAGES) // across


def _row(lines: int) -> float:
    return lines * _LINE + _PADDING


def _within(heights: Sequence[float], room: float) -> int:
    """At least the first."""
    return max(sum(total <= room for total in accumulate(heights)), min(len(heights), 1))
