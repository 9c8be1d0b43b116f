"""The report of a resubmission."""

from __future__ import annotations

import datetime
from contextlib import suppress
from functools import cached_property
from pathlib import PurePath
from typing import NamedTuple

from bazbin.engine.loading import load_pack, pack_ids, seismic_ids
from bazbin.engine.records import Rule, Text
from bazbin.messages import LANGUAGES, Language, Message, Words, say
from bazbin.model.member import Member
from bazbin.model.project import Project, Settings
from bazbin.render.comments import answer_words
from bazbin.render.document import Heading, document_html
from bazbin.render.numbers import ratio_text
from bazbin.render.office import Office
from bazbin.render.roster import Roster, natural
from bazbin.render.voice import Voice
from bazbin.render.waivers import with_waivers
from bazbin.review.revisions import Change, Comparison, RemarkChange
from bazbin.review.saved_results import SavedFinding

TEMPLATE = "revisions.html"
LOOKS = {
    "newly_failing": "fail", "still_failing": "fail", "no_longer_checked": "unchecked", "waived": "waived",
    "fixed": "pass", "now_checked": "pass",
}  # fmt: skip
_ROOM = 300  # characters for a row's members


class Group(NamedTuple):
    """The members that fared alike under one rule."""

    name: str
    rule: Rule | None  # where we ship it
    clause: str
    evidence: str
    members: list[str]
    before: Words | str
    after: Words | str
    remark: Message | None
    signed: datetime.date | str | None  # of a waiver


class RemarkRow(NamedTuple):
    state: Message
    look: str
    clause: str
    words: tuple[Words, ...]
    members: list[str]
    reply: Message | None


class Revision:
    """A comparison, gathered for reading."""

    def __init__(self, comparison: Comparison) -> None:
        self.comparison = comparison

    @property
    def verdict(self) -> Message:
        return with_waivers(say(f"report.verdict_{self.comparison.status}"), self.comparison.counts["waived"])

    @property
    def members(self) -> list[tuple[Message, list[str]]]:
        changed = self.comparison.changed
        lists = {"vanished": self.comparison.vanished, "added": self.comparison.added}
        lists |= {
            f"changed_{what}": [m for m in changed if what in changed[m]] for what in ("data", "forces", "results")
        }
        return [(say(f"revisions.{key}"), own) for key, own in lists.items() if own]

    @property
    def remarks(self) -> list[RemarkRow]:
        return [_remark_row(change) for change in self.comparison.remarks]

    @cached_property
    def axes(self) -> dict[str, str]:
        """Each member's place on the grid, where either result has it."""
        sides = self.comparison.old, self.comparison.new
        return {member["id"]: axes for side in sides for member in side.members if (axes := member.get("axes"))}

    def groups(self, category: str) -> list[Group]:
        """The gravest first."""
        alike: dict[object, list[Change]] = {}
        for change in self.comparison.changes[category]:
            waiver = self.comparison.waiver(change)
            signed = waiver and (waiver["reason"], waiver["name"], waiver["date"])
            statuses = tuple(side and side["status"] for side in (change.old, change.new))
            alike.setdefault((change.rule, _clause(change), change.why, statuses, signed), []).append(change)
        lost = category == "no_longer_checked"

        def gravest(own: list[Change]) -> tuple[object, ...]:
            ratios = (side.get("ratio") or 0 for one in own for side in (one.old, one.new) if side)
            worst = max(one.latest.get("ratio") or 0 for one in own) if "failing" in category else max(ratios)
            return lost and not own[0].was_failing, -worst, natural(_clause(own[0]))

        return [self._group(own) for own in sorted(alike.values(), key=gravest)]

    def _group(self, changes: list[Change]) -> Group:
        first, waiver = changes[0], self.comparison.waiver(changes[0])
        remark = say(f"revisions.why_{first.why}") if first.why else None
        return Group(
            first.rule,
            self._rules.get((first.rule, _clause(first))),
            _clause(first),
            first.latest.get("evidence", "text"),
            [change.member for change in changes],
            _outcome([change.old for change in changes]),
            _outcome([change.new for change in changes]),
            say("revisions.waived_by", reason=waiver["reason"], name=waiver["name"]) if waiver else remark,
            _day(waiver["date"]) if waiver else None,
        )

    @cached_property
    def _rules(self) -> dict[tuple[str, str], Rule]:
        sides = self.comparison.old, self.comparison.new
        codes = [code for side in sides for code in (side.code, *(layer.get("extends") for layer in side.own_packs))]
        packs = [load_pack(code) for code in pack_ids() if code in codes or code in seismic_ids()]
        return {(rule.id, rule.clause): rule for pack in packs for rule in pack.rules}


def revision_html(
    comparison: Comparison, langs: tuple[Language, ...], *, full: bool = False, office: Office | None = None
) -> str:
    revision, new = Revision(comparison), comparison.new
    listed = {member["id"]: member for side in (new, comparison.old) for member in side.members}
    members = (Member.model_construct(id=n, kind=m.get("kind", ""), story=m.get("story")) for n, m in listed.items())
    roster = Roster(Project(Settings(), tuple(members)), revision.axes.get)
    code = load_pack(new.code).header.short_title if new.code in pack_ids() else say("revisions.code", code=new.code)
    file = new.inputs[0]["file"] if new.inputs else PurePath(comparison.names[1]).name
    context = {
        "heading": Heading(say("revisions.title"), code, new.name or file),
        "comparison": comparison,
        "revision": revision,
        "looks": LOOKS,
        "named": lambda ids: roster.names(ids, None if full else _ROOM),
        "full": full,
        "undecided": sum(finding["status"] == "unchecked" for finding in new.findings),
    }
    return document_html(TEMPLATE, context, langs, office)


def _remark_row(change: RemarkChange) -> RemarkRow:
    comment, answer = change.comment, change.answer
    remark = comment or answer
    assert remark
    words: list[Words] = []
    if answer:
        title = answer["title"] or {}
        known = len(title) == len(LANGUAGES)
        words.append(Text.model_construct(en=title["en"], fa=title["fa"]) if known else say("comments.provision_gone"))
    said = remark["text"] or answer_words(answer["answer"] if answer else "no")
    if answer and answer["lapsed"]:
        said = answer_words(answer["answer"], lapsed=True)
    words.append(say("comments.signed", text=said, name=remark["name"]))
    reply = remark["reply"]
    return RemarkRow(
        say(f"comments.state_{change.state}"),
        "pass" if change.state == "settled" else "fail",
        remark["clause"],
        tuple(words),
        comment["members"] if comment else [],
        say("comments.signed", text=reply["text"], name=reply["name"]) if reply else None,
    )


def _clause(change: Change) -> str:
    return change.latest.get("clause", "")


class _Ratio(NamedTuple):
    value: float

    def text(self, lang: Language) -> str:
        """In that language's digits. A bound is said in words, since its sign would turn round in Persian."""
        written, voice = ratio_text(self.value), Voice(lang)
        if written.startswith("≥"):
            return say("revisions.at_least", ratio=voice.figure(written[1:])).text(lang)
        return voice.figure(written)


def _outcome(findings: list[SavedFinding | None]) -> Words | str:
    """The status that they share, and the worst ratio."""
    if not findings[0]:
        return "—"
    status = say(f"document.{findings[0]['status']}")
    ratios = [ratio for finding in findings if finding and (ratio := finding.get("ratio")) is not None]
    return say("revisions.outcome", status=status, ratio=_Ratio(max(ratios))) if ratios else status


def _day(written: str) -> datetime.date | str:
    with suppress(ValueError):
        if 2000 <= (day := datetime.date.fromisoformat(written)).year < 3000:
            return day
    return written
