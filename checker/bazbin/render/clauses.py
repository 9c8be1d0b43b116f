"""Findings gathered by rule, and cut to the room that a report has for them."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass
from itertools import accumulate
from typing import NamedTuple

from markupsafe import Markup

from bazbin.engine.expression import BY_HAND
from bazbin.engine.findings import Finding
from bazbin.engine.pack import Chapter
from bazbin.engine.records import EVIDENCE, Evidence, Rule, Text
from bazbin.engine.result import Result
from bazbin.facts.table import Place
from bazbin.messages import Language
from bazbin.render.actions import for_the_designer
from bazbin.render.formula import Math
from bazbin.render.numbers import digits_apart, number_text
from bazbin.render.remedies import Mending, Remedies, by_remedy, mending
from bazbin.render.roster import Names, Roster, natural
from bazbin.render.worked import Calculation, applies, calculation, comparison, digits_for, place_words, shortfall


class Detail(NamedTuple):
    """How much is said of each rule. None is no limit."""

    entries: int | None
    room: int | None  # characters for each entry's members
    steps: int | None


EVERYTHING = Detail(None, None, None)
# The report takes the first that fits.
_DETAILS = (
    Detail(40, 600, None), Detail(12, 300, None), Detail(6, 200, None), Detail(4, 120, 8), Detail(3, 100, 5),
    Detail(2, 80, 3), Detail(0, 80, 3), Detail(0, 60, 1), Detail(0, 30, 0),
)  # fmt: skip
_STEPS_IN_FULL = 3
_LINES_A_PAGE = 54
_CELL, _LINE = 52, 125  # characters across the members' cell, and across the page


@dataclass(frozen=True)
class Tally:
    """One rule over the whole building."""

    rule: Rule
    evidence: Evidence
    findings: list[Finding]  # the worst first
    counts: Counter[str]
    anchor: int  # to link to
    notes: list[Text]  # the rule's own, and those of its formulas that have two readings

    @property
    def worst(self) -> float | None:
        return self.findings[0].ratio

    def having(self, status: str) -> list[Finding]:
        return [finding for finding in self.findings if finding.status == status]


class Entry(NamedTuple):
    """Members with the same numbers at the same place."""

    finding: Finding
    members: Names
    value: str
    limit: str
    numbers: Markup | None
    where: tuple[object, ...]


@dataclass(frozen=True)
class Card:
    tally: Tally
    status: str
    total: int
    worked: Calculation
    steps_cut: int  # from the start
    entries: list[Entry]
    others: Names | None  # the members that have no entry
    mending: Mending
    note: Text | None  # the rule's, if it bears on one of these members
    in_full: bool  # with the section solved, for a check of strength

    @property
    def placed(self) -> bool:
        return any(entry.finding.place != Place() for entry in self.entries)

    @property
    def cut(self) -> bool:
        unnamed = any(entry.members.unnamed for entry in self.entries)
        return bool(self.steps_cut or unnamed or self.mending.left_out or (self.others and self.total > 1))


class Doubt(NamedTuple):
    """Members that pass under one reading of a clause and fail under another."""

    finding: Finding
    members: Names
    strict: str
    mild: str


class Referral(NamedTuple):
    """Members that a rule leaves to the reviewer, or that miss a limit which is enough but not needed."""

    tally: Tally
    members: list[str]
    first: Finding
    numbers: str | None  # of that one


def referrals(rules: Iterable[Tally]) -> list[Referral]:
    found = []
    for tally in rules:
        open_ = (finding for finding in tally.having("unchecked") if not finding.readings and not finding.leaning)
        if own := [f for f in open_ if f.missing == (BY_HAND,) or (tally.rule.otherwise and f.limit is not None)]:
            first = max(own, key=_distance)
            found.append(Referral(tally, [finding.member for finding in own], first, shortfall(first)))
    return found


def unsettled(rules: Iterable[Tally]) -> list[Referral]:
    """Members that have their numbers from our own forces, but no verdict. The worst comes first."""
    each = ((tally, [finding for finding in tally.having("unchecked") if finding.leaning]) for tally in rules)
    return [Referral(tally, [f.member for f in own], own[0], shortfall(own[0])) for tally, own in each if own]


def _distance(finding: Finding) -> float:
    sides = sorted(abs(side or 0) for side in (finding.value, finding.limit))
    return sides[1] / sides[0] if sides[0] else sides[1]


def tallies(result: Result) -> list[Tally]:
    """In the order of the code's clauses."""
    by_rule: dict[int, list[Finding]] = {}
    for finding in result.findings:
        by_rule.setdefault(id(finding.variant), []).append(finding)
    found = [
        Tally(
            own[0].variant,
            min({finding.evidence for finding in own}, key=EVIDENCE.index),
            sorted(own, key=lambda finding: 1 if finding.ratio is None else -finding.ratio),
            Counter(finding.status for finding in own),
            anchor,
            _notes(result.sheets[result.project.by_id[own[0].member].kind].chapter, own[0].variant),
        )
        for anchor, own in enumerate(by_rule.values())
    ]
    return sorted(found, key=lambda tally: (natural(tally.rule.clause), tally.rule.id))


def _notes(chapter: Chapter, rule: Rule) -> list[Text]:
    formulas = [chapter.formulas[name] for name in chapter.ingredients(rule) if name in chapter.formulas]
    forked = [formula.note for formula in formulas if any(node.op == "either" for node in formula.formula.walk())]
    return [note for note in dict.fromkeys([rule.note, *forked]) if note]


def cards(
    result: Result,
    roster: Roster,
    rules: Iterable[Tally],
    status: str,
    pages: float | None,
    remedies: Remedies | None = None,
) -> list[Card]:
    """A card for each rule with findings of this status, in as much detail as about `pages` hold."""
    remedies = for_the_designer(result, remedies or {})
    drafts = [_Draft(result, roster, tally, status, remedies) for tally in rules if tally.counts[status]]

    def fits(detail: Detail, lines: float) -> bool:
        return all(used <= lines for used in accumulate(_lines(draft.card(detail)) for draft in drafts))

    chosen = next((d for d in _DETAILS if fits(d, pages * _LINES_A_PAGE)), _DETAILS[-1]) if pages else EVERYTHING
    return [draft.card(chosen) for draft in drafts]


class _Draft:
    def __init__(self, result: Result, roster: Roster, tally: Tally, status: str, remedies: Remedies) -> None:
        self.result, self.roster, self.tally, self.status = result, roster, tally, status
        self.findings = tally.having(status)
        self.worked = self._work(self.findings[0])
        self.remedies = by_remedy(self.findings, remedies)
        note = tally.rule.note
        self.note = note if any(applies(note, self.worked.sheet, one) for one in self.findings) else None
        self.groups: dict[tuple[str, str, object], list[Finding]] = {}
        for finding in self.findings:
            digits = digits_for(finding)
            value, limit = ("—" if n is None else number_text(n, digits) for n in (finding.value, finding.limit))
            self.groups.setdefault((value, limit, finding.place), []).append(finding)

    def _work(self, finding: Finding) -> Calculation:
        return calculation(self.result.sheets[self.result.project.by_id[finding.member].kind], finding)

    def card(self, detail: Detail) -> Card:
        groups = list(self.groups.items())[: detail.entries] if len(self.findings) > 1 else []
        entries = [
            Entry(
                own[0],
                self.roster.names((finding.member for finding in own), detail.room),
                value,
                limit,
                self._work(own[0]).numbers if detail is EVERYTHING else None,
                place_words(self.result.project.axes, own[0]) if len(own) == 1 else (own[0].place,),
            )
            for (value, limit, _), own in groups
        ]
        shown = {finding.member for _, own in groups for finding in own}
        rest = [finding.member for finding in self.findings if finding.member not in shown]
        others = self.roster.names(rest, detail.room and 3 * detail.room) if rest and len(self.findings) > 1 else None
        steps_cut = 0 if detail.steps is None else max(0, len(self.worked.steps) - detail.steps)
        mend = mending(self.remedies, self.roster, detail.entries, detail.room)
        in_full = detail.steps is None or detail.steps >= _STEPS_IN_FULL
        total = len(self.findings)
        return Card(self.tally, self.status, total, self.worked, steps_cut, entries, others, mend, self.note, in_full)


def _lines(card: Card) -> float:
    """An estimate, so that nothing need be laid out twice."""
    note = card.note
    steps = sum(1.1 + len(line.html) // 150 for line in card.worked.steps[card.steps_cut :])
    if card.in_full:
        steps += sum(1.3 + line.math.count("<br>") for part in card.worked.workings for line in part)
    entries = sum(1.15 + entry.members.length // _CELL for entry in card.entries) + 1.3 * bool(card.entries)
    others = 1 + card.others.length // _LINE if card.others else 0
    tables = entries + others + card.mending.lines
    return 5 + bool(card.worked.numbers) + steps + tables + (1 + len(note.en) // _LINE if note else 0)


def notation(cards: Iterable[Card], lang: Language) -> list[tuple[Markup, list[Text]]]:
    """Each symbol that is printed, once, with its meanings. Steps carry their own titles."""
    found: dict[Markup, dict[Text, None]] = {}
    for card in cards:
        shown = card.worked.steps[card.steps_cut :]
        for (symbol, words), required in card.worked.notation.items():
            titled = any(line.formula.title == words for line in shown)
            spelt_out = isinstance(symbol, Math) and symbol.of(lang) != symbol
            if not (titled or spelt_out) and (required or any(symbol in line.html for line in shown)):
                found.setdefault(Markup(symbol), {})[words] = None
    return sorted(((symbol, list(own)) for symbol, own in found.items()), key=lambda row: row[0].striptags().casefold())


def doubts(roster: Roster, tally: Tally, detail: Detail) -> tuple[list[Doubt], Names | None]:
    """The entries of a rule, and the members left over."""
    groups: dict[tuple[str, str], list[Finding]] = {}
    for finding in tally.findings:
        if finding.readings and finding.status == "unchecked":
            strict, mild = finding.readings
            digits = digits_apart(*strict)
            key = comparison(finding, strict, False, digits) or "", comparison(finding, mild, True, digits) or ""
            groups.setdefault(key, []).append(finding)
    ordered = sorted(groups.items(), key=lambda pair: -len(pair[1]))
    entries = [
        Doubt(own[0], roster.names((finding.member for finding in own), detail.room), *key)
        for key, own in ordered[: detail.entries]
    ]
    rest = [finding.member for _, own in ordered[len(entries) :] for finding in own]
    return entries, roster.names(rest, detail.room) if rest else None
