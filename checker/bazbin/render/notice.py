"""The correction notice (برگه عودت): two pages at most in each language, and every broken clause on them."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator
from math import ceil
from typing import NamedTuple

from bazbin.detailing.remedies import Remedy
from bazbin.engine.findings import Outcome
from bazbin.engine.gaps import READING
from bazbin.engine.result import Result
from bazbin.messages import LANGUAGES, Language, Words, entry, say
from bazbin.render import summary
from bazbin.render.clauses import Tally, tallies
from bazbin.render.document import Heading, document_html
from bazbin.render.forces import lines_for_forces
from bazbin.render.formula import missing_text
from bazbin.render.office import Office
from bazbin.render.remedies import Remedies, by_remedy, remedies_of
from bazbin.render.report import project_name
from bazbin.render.roster import Names, Roster
from bazbin.render.waivers import with_waivers
from bazbin.render.worked import comparison, digits_for

TEMPLATE = "notice.html"
# In mm. Heights are estimated, since a browser may do the printing. What is left for the lists, of two pages:
_ROOM, _LETTERHEAD = 395.0, 32.0
_LINE, _ROW = 3.75, 0.8
_TITLE, _NAMES, _REMEDY, _NEED, _ACROSS = 40, 24, 60, 92, 135  # characters on a line of each column, and of the page


class Detail(NamedTuple):
    """None is no limit."""

    remedies: int | None  # rows for one clause
    names: int | None  # characters for a row's members
    needs: int | None
    numbers: bool = True  # of the worst member


# The notice takes the first that fits.
_DETAILS = (
    Detail(None, None, None), Detail(12, 200, 30), Detail(8, 120, 20), Detail(5, 80, 14), Detail(3, 60, 10),
    Detail(2, 36, 8), Detail(1, 36, 6), Detail(1, 14, 5, False),
)  # fmt: skip


class Row(NamedTuple):
    members: Names
    remedy: Remedy | None  # None for the members whose remedies have no room, or were not sought


class Item(NamedTuple):
    tally: Tally
    numbers: str | None
    rows: list[Row]

    @property
    def total(self) -> int:
        return self.tally.counts["fail"]


class Lists(NamedTuple):
    items: list[Item]
    brief: list[Item]  # given by number, clause and count alone
    needs: list[summary.Need]
    needs_cut: int

    @property
    def cut(self) -> bool:
        rows = [row for item in self.items for row in item.rows]
        unnamed = any(own.members.unnamed for own in rows) or any(need.members.unnamed for need in self.needs)
        return bool(self.brief or self.needs_cut or unnamed or any(row.remedy is None for row in rows))


def notice_html(
    result: Result, langs: tuple[Language, ...], office: Office | None = None, *, remedies: Remedies | None = None
) -> str:
    """`remedies` spares seeking them again."""
    broken = [tally for tally in tallies(result) if tally.counts["fail"]]
    drafts = _Drafts(result, broken, remedies_of(result) if remedies is None else remedies)
    verdict, standing = summary.verdict(result), [result.pack.header.partial]
    standing_height = (
        _LINE * 1.3 * _lines(_ACROSS - 25, *standing, *(result.pack.own.summary() if result.pack.own else ()))
    )
    room = (
        _ROOM
        - _LETTERHEAD * bool(office)
        - standing_height
        - _LINE * 1.4 * lines_for_forces(result.project, _ACROSS - 45)
    )
    context = {
        "heading": Heading(say("notice.title"), result.pack.header.short_title, project_name(result)),
        "result": result,
        "verdict": verdict,
        "verdict_words": with_waivers(say(f"notice.verdict_{verdict}"), result.counts["waived"]),
        "members": Counter(result.member_status.values()),
        "broken": len(broken),
        "lists": next((lists for lists in drafts if _height(lists) <= room), drafts.lists(_DETAILS[-1], 0)),
        "doubt_count": sum(1 for f in result.findings if f.readings and f.status == "unchecked"),
        "unruled_count": sum(1 for own in result.by_member.values() if not own),
        "stale_count": sum(1 for ruling in result.waivers if not ruling.applied),
    }
    return document_html(TEMPLATE, context, langs, office)


class _Drafts:
    def __init__(self, result: Result, broken: list[Tally], remedies: Remedies) -> None:
        self.result, self.roster, self.broken = result, Roster(result.project), broken
        self.groups = [by_remedy(tally.having("fail"), remedies) for tally in broken]

    def __iter__(self) -> Iterator[Lists]:
        """Ever shorter: at the last, the mildest clauses lose their rows one by one."""
        for detail in _DETAILS:
            yield (lists := self.lists(detail, len(self.broken)))
        for count in reversed(range(len(self.broken))):
            yield _shortened(lists, count)

    def lists(self, detail: Detail, count: int) -> Lists:
        # A clause's reading is the reviewer's to settle, and no data that the designer owes.
        needs = [need for need in summary.needs(self.result, self.roster, detail.names) if need.keys != [READING]]
        shown = needs[: detail.needs]
        items = [self._item(number, detail) for number in range(len(self.broken))]
        return _shortened(Lists(items, [], shown, len(needs) - len(shown)), count)

    def _item(self, index: int, detail: Detail) -> Item:
        tally, failing = self.broken[index], self.broken[index].having("fail")
        shown = [pair for pair in self.groups[index].items() if pair[0].sought][: detail.remedies]
        rows = [Row(self.roster.names(members, detail.names), remedy) for remedy, members in shown]
        served = {member for _, members in shown for member in members}
        if rest := [finding.member for finding in failing if finding.member not in served]:
            rows.append(Row(self.roster.names(rest, detail.names), None))
        worst = failing[0]
        numbers = comparison(worst, Outcome(worst.value, worst.limit), False, digits_for(worst))
        return Item(tally, numbers if detail.numbers else None, rows)


def _shortened(lists: Lists, count: int) -> Lists:
    """The `count` clauses broken the most keep their rows."""
    ranked = sorted(lists.items, key=lambda item: (-item.total, -(item.tally.worst or 0)))
    kept = {item.tally.anchor for item in ranked[:count]}
    return lists._replace(
        items=[item for item in lists.items if item.tally.anchor in kept],
        brief=[item for item in lists.items if item.tally.anchor not in kept],
    )


def _height(lists: Lists) -> float:
    brief = sum(len(item.tally.rule.clause) + 19 for item in lists.brief)
    needs = (
        max(_name_lines(need.members, 2 * _NAMES), ceil(max(_need_length(need, lang) for lang in LANGUAGES) / _NEED))
        for need in lists.needs
    )
    return (
        sum(map(_item_height, lists.items))
        + (_LINE * (3 + brief / _ACROSS) if brief else 0)
        + sum(_LINE * lines + _ROW for lines in needs)
    )


def _item_height(item: Item) -> float:
    kind = say(key) if entry(key := f"kinds.{item.tally.rule.kinds[0]}") else None
    title = _lines(_TITLE, kind, item.tally.rule.title) + 2 * bool(item.numbers)
    rows = (max(_name_lines(row.members, _NAMES), _lines(_REMEDY, row.remedy, more=9)) for row in item.rows)
    return max(_LINE * max(title, 2), sum(_LINE * lines + _ROW for lines in rows)) + _ROW


def _lines(width: int, *parts: Words | None, more: int = 0) -> int:
    """In the language that is longer."""
    return ceil((max(sum(len(part.text(lang)) + 2 for part in parts if part) for lang in LANGUAGES) + more) / width)


def _name_lines(names: Names, width: int) -> int:
    return ceil((names.length + 8 * bool(names.unnamed)) / width)


def _need_length(need: summary.Need, lang: Language) -> int:
    return sum(len(missing_text(key, lang)) + 2 for key in need.keys)
