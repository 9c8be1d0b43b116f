"""The report of an audit."""

from __future__ import annotations

from collections import Counter
from dataclasses import dataclass, replace
from typing import NamedTuple

from bazbin.messages import Language, say
from bazbin.render import summary
from bazbin.render.audit_groups import Group, groups, now_failing, verdict_text
from bazbin.render.changes import edition_context, span
from bazbin.render.document import Heading, document_html
from bazbin.render.office import Office
from bazbin.render.report import project_name
from bazbin.render.roster import Names, Roster
from bazbin.render.worked import Calculation, calculation
from bazbin.review.audit import Audit
from bazbin.review.categories import Category
from bazbin.review.changes import Move, Thread

_LINES_A_PAGE, _TABLES, _LINES_A_ROW = 54, 4, 1.6


class Room(NamedTuple):
    """What each language may take, so that the whole stays near 30 pages. None is all."""

    card_pages: float | None
    rows: int | None  # of each table after the cards, which also share what the cards leave
    names: int | None  # characters for a list of members
    on_page_one: int = 11


_ONE_LANGUAGE, _BOTH_LANGUAGES, _FULL = Room(16, 60, 260), Room(8, 22, 120), Room(None, None, None)
_STEPS = (None, 8, 5, 3, 2, 1, 0)  # of each calculation; the report takes the first that fits


@dataclass(frozen=True)
class Card:
    group: Group
    members: Names
    worked: tuple[Calculation | None, Calculation | None] | None  # None where there is room for the verdicts alone
    cut: bool = False
    spelled: int | None = None  # how many further changes or formulas are given in full; the rest are named


class Topic(NamedTuple):
    """The cards that one change of the register explains, or a card that none does."""

    thread: Thread | None
    cards: list[Card]

    def other_moves(self, card: Card) -> list[Move]:
        return [move for move in card.group.reason.moves if not (self.thread and move in self.thread.moves)]


def audit_html(audit: Audit, langs: tuple[Language, ...], *, full: bool = False, office: Office | None = None) -> str:
    return document_html("editions/audit.html", audit_context(audit, langs, full=full), langs, office)


def audit_context(audit: Audit, langs: tuple[Language, ...], *, full: bool = False) -> dict[str, object]:
    room = _FULL if full else _BOTH_LANGUAGES if len(set(langs)) > 1 else _ONE_LANGUAGE
    project, found, results = audit.after.project, groups(audit), (audit.before, audit.after)
    roster = Roster(project)
    failing = now_failing(found)
    worked = [*failing, *found["newly-passes"]]
    shown = max(room.on_page_one, len(failing))
    cards = _fitted([_card(audit, group, roster, room) for group in worked], room)
    assumptions = dict(pair for result in results for pair in result.assumptions)
    unread = dict(pair for result in results for pair in result.project.unread)
    return edition_context(audit.editions) | {
        "heading": Heading(say("audit.title"), span(audit.editions), project_name(audit.after)),
        "audit": audit,
        "sides": [(result, summary.verdict(result), Counter(result.member_status.values())) for result in results],
        "ductilities": summary.ductilities(audit.after),
        "groups": found,
        "failing": Counter(pair.category for pair in audit.pairs if pair.now_fails),
        "headlines": worked[:shown],
        "more_headlines": max(0, len(worked) - shown),
        "topics": {category: _topics(audit, cards, category) for category in found},
        "cut": any(card.cut for card in cards),
        "rows": _rows(cards, room),
        "names": lambda members: roster.names(members, room.names and room.names // 3),
        "verdict_text": verdict_text,
        "uncomputed": [move for move in audit.editions.moves if not move.change.computed],
        "notes": {
            title: [(words, roster.names(members, room.names and 60)) for words, members in listed]
            for title, listed in (
                ("report.unread", unread.items()),
                ("report.skipped", project.skipped),
                ("report.assumptions", assumptions.items()),
            )
        },
    }


def _card(audit: Audit, group: Group, roster: Roster, room: Room) -> Card:
    pair = group.first
    before = calculation(audit.before.sheets[group.kind], pair.before) if pair.before else None
    after = calculation(audit.after.sheets[group.kind], pair.after) if pair.after else None
    members = group.members("fail" if group.category == "added" else None)
    return Card(group, roster.names(members, room.names), (before, after))


def _fitted(cards: list[Card], room: Room) -> list[Card]:
    """Steps go first, and then the calculations of the last cards. Every card keeps its reason and its verdicts."""
    if room.card_pages is None:
        return cards
    lines = room.card_pages * _LINES_A_PAGE
    for steps in _STEPS:
        shortened = [_shortened(card, steps) for card in cards]
        if sum(map(_lines, shortened)) <= lines:
            return shortened
    for i in reversed(range(len(cards))):
        shortened[i] = replace(cards[i], worked=None, cut=True, spelled=0)
        if sum(map(_lines, shortened)) <= lines:
            break
    return shortened


def _rows(cards: list[Card], room: Room) -> int | None:
    if room.rows is None or room.card_pages is None:
        return None
    spare = max(0, room.card_pages * _LINES_A_PAGE - sum(map(_lines, cards)))
    return room.rows + int(spare / (_TABLES * _LINES_A_ROW))


def _shortened(card: Card, steps: int | None) -> Card:
    """The steps that read alike under both editions are the first to go."""
    if steps is None:
        return card
    card = replace(card, spelled=max(steps, 2))
    if card.worked is None or all(len(own.steps) <= steps for own in card.worked if own):
        return card
    before, after = card.worked
    alike = {line.html for line in before.steps} & {line.html for line in after.steps} if before and after else set()

    def short(own: Calculation) -> Calculation:
        kept = sorted(range(len(own.steps)), key=lambda i: (own.steps[i].html in alike, -i))[:steps]
        return replace(own, steps=[own.steps[i] for i in sorted(kept)])

    return replace(card, worked=(before and short(before), after and short(after)), cut=True)


def _lines(card: Card) -> float:
    """An estimate, so that nothing need be laid out twice."""
    reason = card.group.reason
    spelled = len((reason.moves or reason.causes)[: card.spelled])
    why = 4 + 1.4 * spelled if reason.moves else 2 + 2.5 * (spelled + reason.reworded)
    sides = [own for own in card.worked or () if own]
    work = sum(4.5 + sum(1.1 + len(line.html) // 150 for line in own.steps) for own in sides) or 2
    return 3.5 + card.members.length // 125 + why + work


def _topics(audit: Audit, cards: list[Card], category: Category) -> list[Topic]:
    topics: dict[object, Topic] = {}
    for card in cards:
        if card.group.category == category:
            moves = card.group.reason.moves
            threads = [thread for thread in audit.editions.threads if moves and moves[0] in thread.moves]
            thread = max(threads, key=lambda own: len(set(moves).intersection(own.moves)), default=None)
            topics.setdefault(thread or id(card), Topic(thread, [])).cards.append(card)
    return list(topics.values())
