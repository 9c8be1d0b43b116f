"""The correction notice (برگه عودت): a row for each thing to do, the gravest first, and key plans that mark them."""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Iterable, Iterator, Mapping, Sequence
from functools import partial
from typing import NamedTuple

from markupsafe import Markup

from bazbin.detailing.remedies import Remedy
from bazbin.detailing.requirements.sizes import Size, size_words
from bazbin.engine.expression import BY_HAND
from bazbin.engine.findings import Finding
from bazbin.engine.gaps import READING
from bazbin.engine.result import Result
from bazbin.messages import Language, Message, say
from bazbin.render import summary
from bazbin.render.actions import MATCHES_MODEL, WHOLES, against_model, as_an_order, for_the_designer, found
from bazbin.render.document import Heading, document_html
from bazbin.render.documents.building import description
from bazbin.render.documents.model_summary import COVER, cover_comment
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
    listed: list[Names]  # a line for the storeys that are alike, where they are few


class Reason(NamedTuple):
    """A clause that a row's members break, with the values of the worst."""

    finding: Finding
    found: Message
    where: tuple[object, ...]


class Item(NamedTuple):
    action: Message
    rechecked: bool  # it was checked by calculation
    members: list[str]
    reasons: list[Reason]
    sizes: Sequence[tuple[Message, list[str]]] = ()  # where no bars would do: each section that would, with its members
    marked: bool = True  # on the key plans


class Owed(NamedTuple):
    """What members of the same kinds lack."""

    lines: list[tuple[list[str], list[str]]]  # the keys that the same members lack, and those members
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
    marked = [*(item.members if item.marked else () for item in items), *(comment.members for comment in comments)]
    levels = [level for level, _ in summary.ductilities(result)]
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
        "basis": [line for line in description(result) if line.subject.key != "building.earthquake"],
        "ductilities": [level for level in levels if level != say("report.gravity")] or levels,
        "files": [source for source in result.project.sources if source.file != "<mapping>"],
        "needs": _owed(result, roster),
        "differences": _differences(result, items),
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
    cover = cover_comment(result)
    of_model = {COVER: Remedy(say("notice.model_cover", comment=cover))} if cover else {}
    failures.sort(key=lambda f: (kinds[f.member].kind not in WHOLES, f.rule not in of_model, -(f.ratio or 1)))
    groups: dict[Remedy | str, list[Finding]] = {}  # by remedy; by rule for those that have none
    for finding in failures:
        action = of_model.get(finding.rule) or _remedy(result, finding, worded) or finding.rule
        groups.setdefault(action, []).append(finding)
    sizes = _sizes(result, failures)
    return [
        _item(result, action, own, sizes)._replace(marked=action not in of_model.values())
        for action, own in _fewer(groups).items()
    ]


def _sizes(result: Result, failures: Iterable[Finding]) -> dict[str, Size | None]:
    """For each member that no bars can mend, the section that meets all such clauses. A joint's is its column's."""
    found: dict[str, list[Mapping[str, float]]] = {}
    sized = {}
    for finding in failures:
        if finding.bound:
            sized[finding.member] = result.project.by_id[finding.member].get("column") or finding.member
            found.setdefault(sized[finding.member], []).append(finding.bound.size)
    largest = {
        name: {key: max(size.get(key, 0) for size in own) for key in own[0]} for name, own in found.items() if all(own)
    }
    return {member: largest.get(name) for member, name in sized.items()}


def _remedy(result: Result, finding: Finding, remedies: Remedies) -> Remedy | None:
    """Its own, or a fuller one of the same member that makes all the same changes."""
    if finding.bound:
        kind = result.project.by_id[finding.member].kind
        return Remedy(say(f"notice.enlarge_{kind if kind in ('beam', 'joint') else 'column'}"))
    own = remedies.get((finding.member, finding.rule))
    if not (own and own.sought):
        return None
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


def _item(result: Result, action: Remedy | str, findings: Sequence[Finding], sizes: Mapping[str, Size | None]) -> Item:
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
    by_size: dict[Message, list[str]] = {}
    if findings[0].bound:
        for member in sorted(members, key=lambda name: -math.prod((sizes.get(name) or {"": math.inf}).values())):
            size, kind = sizes.get(member), result.project.by_id[member].kind
            words = say("notice.size", section=size_words(kind, size)) if size else say("notice.unsized")
            by_size.setdefault(words, []).append(member)
    return Item(action.message, action.rechecked, members, reasons, list(by_size.items()))


def _owed(result: Result, roster: Roster) -> list[Owed]:
    lacking: dict[str, dict[str, None]] = {}
    for finding in result.findings:
        for key in finding.wants if finding.status == "unchecked" else ():
            lacking.setdefault(key, {})[finding.member] = None
    by_id, by_kinds = result.project.by_id, dict[frozenset[str], list[tuple[list[str], list[str]]]]()
    for need in summary.needs(result, roster, 0):
        # A reading or a check by hand is the reviewer's to settle, and no data that the designer owes.
        if keys := [key for key in need.keys if key not in (READING, BY_HAND)]:
            own = list(lacking[keys[0]])
            by_kinds.setdefault(frozenset(by_id[name].kind for name in own), []).append((keys, own))
    owed = []
    for lines in by_kinds.values():
        members = [by_id[name] for name in dict.fromkeys(name for _, own in lines for name in own)]
        stories = roster.stories({member.story for member in members if member.story})
        owed.append(Owed(lines, [one.id for one in members], Counter(one.kind for one in members), stories))
    return owed


def _differences(result: Result, items: Iterable[Item]) -> list[tuple[Message, list[str]]]:
    """Where a drawing differs from the model, and no row says so. A row gives only its worst member's differences."""
    told = {
        member
        for item in items
        for reason in item.reasons
        if reason.finding.rule.endswith(MATCHES_MODEL)
        for member in item.members
        if against_model(result.project.by_id[member]) == reason.found
    }
    notes = (note for note in result.project.assumptions if note.message.key == "input.drawing_differs")
    return [(note.message, own) for note in notes if (own := [one for one in note.members if one not in told])]


def _site(result: Result, roster: Roster, members: Iterable[str], spelt: bool) -> Site:
    wanted, axes = list(members), result.project.axes
    by_story: dict[str, list[Message]] = {}
    for member in sorted(wanted, key=lambda name: (roster.level.get(roster.split(name)[0], -1), natural(name))):
        by_story.setdefault(_story(result, member), []).append(axes.name(member, story=False))
    alike: dict[frozenset[Message], list[str]] = {}
    for story in sorted(by_story, key=lambda name: roster.level.get(name, -1)):
        alike.setdefault(frozenset(by_story[story]), []).append(story)
    if not spelt or sum(map(len, alike)) > _SPELT_OUT:
        groups = [[name for name in wanted if _story(result, name) in own] for own in alike.values()]
        lines = groups if len(groups) <= _SPELT_OUT and not roster.names(wanted).every else [wanted]
        return Site([], [roster.names(own, _ROOM // len(lines)) for own in lines])
    return Site(list(_storeys(roster, alike.values(), by_story)), [])


def _story(result: Result, member: str) -> str:
    own = result.project.by_id.get(member)
    return (own.story or "") if own and own.kind not in WHOLES else ""


def _storeys(
    roster: Roster, groups: Iterable[list[str]], by_story: dict[str, list[Message]]
) -> Iterator[tuple[Markup, list[Message]]]:
    for stories in groups:
        yield roster.stories(filter(None, stories)), by_story[stories[0]]


def _sentence(words: Markup) -> Markup:
    first = words[:1].upper() if words[:1].isascii() else words[:1]
    return Markup(f"{first}{words[1:]}{'' if words.endswith('.') else '.'}")
