"""The correction notice (برگه عودت): a row for each thing to do, the gravest first, and key plans that mark them."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from functools import partial
from typing import NamedTuple

from markupsafe import Markup

from bazbin.detailing.remedies import Remedy
from bazbin.engine.expression import BY_HAND
from bazbin.engine.findings import Finding
from bazbin.engine.gaps import READING
from bazbin.engine.result import Result
from bazbin.messages import Language, Message, say
from bazbin.render import summary
from bazbin.render.actions import MATCHES_MODEL, WHOLES, as_an_order, for_the_designer, found
from bazbin.render.document import Heading, document_html
from bazbin.render.key_plans import key_plans
from bazbin.render.office import Office
from bazbin.render.remedies import Remedies, remedies_of
from bazbin.render.report import project_name
from bazbin.render.roster import Names, Roster, natural
from bazbin.render.waivers import with_waivers
from bazbin.render.worked import place_words

TEMPLATE = "notice.html"
MOST_ROWS = 60  # beyond which the milder corrections of each clause share one
_SPELT_OUT = 5  # members of a row that are named in words
_ROOM = 600  # characters for a longer list


class Site(NamedTuple):
    """Where a row's members are: in words by storey, or as a list."""

    stories: list[tuple[Markup, list[Message]]]
    listed: Names | None


class Reason(NamedTuple):
    """A clause that a row's members break, with the values of the worst."""

    finding: Finding
    found: Message
    where: tuple[object, ...]


class Item(NamedTuple):
    action: Message
    advice: bool  # it was not checked by calculation
    members: list[str]
    reasons: list[Reason]


class Owed(NamedTuple):
    """Data that the same members lack."""

    keys: list[str]
    members: list[str]
    kinds: Counter[str]
    stories: Markup


def notice_html(
    result: Result, langs: tuple[Language, ...], office: Office | None = None, *, remedies: Remedies | None = None
) -> str:
    """`remedies` spares seeking them again."""
    roster, verdict = Roster(result.project), summary.verdict(result)
    items = things_to_do(result, remedies_of(result) if remedies is None else remedies)
    comments = result.remarks.open_comments
    marked = [*(item.members for item in items), *(comment.members for comment in comments)]
    context = {
        "heading": Heading(say("notice.title"), result.pack.header.short_title, project_name(result)),
        "result": result,
        "verdict": verdict,
        "verdict_words": with_waivers(
            say(f"notice.verdict_{'fail' if result.remarks.outstanding else verdict}"), result.counts["waived"]
        ),
        "members": Counter(result.member_status.values()),
        "items": items,
        "site": partial(_site, result, roster),
        "needs": list(_owed(result, roster)),
        "differences": _differences(result),
        "plans": partial(key_plans, result.project, roster, marked),
        "evidences": {reason.finding.evidence for item in items for reason in item.reasons},
        "sentence": _sentence,
        "unruled_count": sum(1 for own in result.by_member.values() if not own),
        "stale_count": sum(1 for ruling in result.waivers if not ruling.applied),
    }
    return document_html(TEMPLATE, context, langs, office)


def notice_docx(
    result: Result, langs: tuple[Language, ...], office: Office | None = None, *, remedies: Remedies | None = None
) -> bytes:
    """The same notice, for Word."""
    from bazbin.render.documents.word import docx_bytes

    return docx_bytes(notice_html(result, langs, office, remedies=remedies))


def things_to_do(result: Result, remedies: Remedies) -> list[Item]:
    """What changes the analysis comes first, since all else follows from it; then the highest ratio."""
    worded, kinds = for_the_designer(result, remedies), result.project.by_id
    failures = [finding for finding in result.findings if finding.status == "fail"]
    failures.sort(key=lambda f: (kinds[f.member].kind not in WHOLES, -(f.ratio or 1)))
    groups: dict[Remedy | str, list[Finding]] = {}  # by remedy; by rule for those that have none
    for finding in failures:
        groups.setdefault(_remedy(result, finding, worded) or finding.rule, []).append(finding)
    return [_item(result, action, own) for action, own in _fewer(groups).items()]


def _remedy(result: Result, finding: Finding, remedies: Remedies) -> Remedy | None:
    """Its own, or a fuller one of the same member that makes all the same changes."""
    own = remedies.get((finding.member, finding.rule))
    if not (own and own.sought):
        return Remedy(finding.bound.advice) if finding.bound else None
    if not (own := as_an_order(result, finding, own)).rechecked:
        return own
    others = (remedies.get((one.member, one.rule)) for one in result.by_member[finding.member] if one.status == "fail")
    fuller = (one for one in others if one and one.rechecked and own.changes.items() <= one.changes.items())
    return max(fuller, key=lambda one: len(one.changes))


def _fewer(groups: dict[Remedy | str, list[Finding]]) -> dict[Remedy | str, list[Finding]]:
    """Each rule keeps as many of its gravest rows as there is room for. No failure is left out."""
    fewer, most = groups, MOST_ROWS
    while len(fewer) > MOST_ROWS and most:
        most //= 2
        fewer, rows = {}, Counter[str]()
        for action, own in groups.items():
            rows[own[0].rule] += 1
            for finding in own:
                fewer.setdefault(action if rows[own[0].rule] <= max(most, 1) else finding.rule, []).append(finding)
    return fewer


def _item(result: Result, action: Remedy | str, findings: Sequence[Finding]) -> Item:
    worst: dict[tuple[str, str], Finding] = {}
    for finding in findings:
        worst.setdefault((finding.rule, finding.clause), finding)
    reasons = [
        Reason(
            one, found(result, one), () if one.rule.endswith(MATCHES_MODEL) else place_words(result.project.axes, one)
        )
        for one in worst.values()
    ]
    members = list(dict.fromkeys(finding.member for finding in findings))
    if isinstance(action, str):
        return Item(say("notice.see_workbook", rule=findings[0].variant.title), False, members, reasons)
    return Item(action.message, not action.rechecked, members, reasons)


def _owed(result: Result, roster: Roster) -> Iterator[Owed]:
    lacking: dict[str, dict[str, None]] = {}
    for finding in result.findings:
        for key in finding.wants if finding.status == "unchecked" else ():
            lacking.setdefault(key, {})[finding.member] = None
    for need in summary.needs(result, roster, 0):
        # A reading or a check by hand is the reviewer's to settle, and no data that the designer owes.
        if keys := [key for key in need.keys if key not in (READING, BY_HAND)]:
            members = [result.project.by_id[member] for member in lacking[keys[0]]]
            stories = roster.stories({member.story for member in members if member.story})
            yield Owed(keys, [member.id for member in members], Counter(member.kind for member in members), stories)


def _differences(result: Result) -> list[tuple[Message, list[str]]]:
    """Where a drawing differs from the model without failing on that account."""
    failing = {f.member for f in result.findings if f.status == "fail" and f.rule.endswith(MATCHES_MODEL)}
    notes = (note for note in result.project.assumptions if note.message.key == "input.drawing_differs")
    return [(note.message, own) for note in notes if (own := [one for one in note.members if one not in failing])]


def _site(result: Result, roster: Roster, members: Iterable[str]) -> Site:
    wanted, axes = list(members), result.project.axes
    by_story: dict[str, list[Message]] = {}
    for member in sorted(wanted, key=lambda name: (roster.level.get(roster.split(name)[0], -1), natural(name))):
        own = result.project.by_id.get(member)
        story = (own.story or "") if own and own.kind not in WHOLES else ""
        by_story.setdefault(story, []).append(axes.name(member, story=False))
    alike: dict[frozenset[Message], list[str]] = {}
    for story in sorted(by_story, key=lambda name: roster.level.get(name, -1)):
        alike.setdefault(frozenset(by_story[story]), []).append(story)
    if sum(map(len, alike)) > _SPELT_OUT:
        return Site([], roster.names(wanted, _ROOM))
    return Site(list(_storeys(roster, alike.values(), by_story)), None)


def _storeys(
    roster: Roster, groups: Iterable[list[str]], by_story: dict[str, list[Message]]
) -> Iterator[tuple[Markup, list[Message]]]:
    for stories in groups:
        yield roster.stories(filter(None, stories)), by_story[stories[0]]


def _sentence(words: Markup) -> Markup:
    first = words[:1].upper() if words[:1].isascii() else words[:1]
    return Markup(f"{first}{words[1:]}{'' if words.endswith('.') else '.'}")
