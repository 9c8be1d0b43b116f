"""Waivers, comments, and the comparison of two submissions, in the terminal."""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING

from bazbin.engine.comments import Remarks, Signed, provision_id
from bazbin.engine.result import Result
from bazbin.engine.waiving import Ruling
from bazbin.messages import say
from bazbin.model.axes import Axes
from bazbin.render.comments import answer_words
from bazbin.render.terminal import STYLES, Cell, Terminal

if TYPE_CHECKING:
    from bazbin.review.revisions import Comparison

_NAMED = 6


def print_waivers(screen: Terminal, rulings: Sequence[Ruling], axes: Axes) -> None:
    titles = ("waivers.member", "cli.rule_id", "waivers.state", "waivers.reason", "waivers.name", "report.date")
    for heading, applied in (("waivers.title", True), ("waivers.stale_title", False)):
        if own := [ruling for ruling in rulings if ruling.applied == applied]:
            screen.heading(say(heading))
            screen.table([say(title) for title in titles], (_waiver(screen, ruling, axes) for ruling in own))


def print_remarks(screen: Terminal, remarks: Remarks) -> None:
    if remarks.comments:
        screen.heading(say("comments.title"))
        titles = ("comments.number", "waivers.state", "comments.comment", "comments.about", "comments.reply")
        rows: list[list[Cell]] = [
            [
                one.id, say("comments.open" if one.outstanding else "comments.closed"),
                say("comments.signed", text=one.text, name=one.name),
                " ".join([one.clause, _some(list(one.members))]).strip(), _reply(one.reply),
            ]
            for one in remarks.comments
        ]  # fmt: skip
        screen.table([say(title) for title in titles], rows)
    if remarks.answers:
        screen.heading(say("comments.answers"))
        heads = ("comments.provision_id", "document.rule", "comments.answer", "revisions.remark", "comments.by")
        rows = [
            [
                one.provision, one.item.title if one.item else "", answer_words(one.answer, lapsed=one.lapsed),
                one.text, one.name, _reply(one.reply),
            ]
            for one in remarks.answers
        ]  # fmt: skip
        screen.table([say(title) for title in (*heads, "comments.reply")], rows)


def print_provisions(screen: Terminal, result: Result) -> None:
    """Those that await an answer."""
    screen.heading(say("report.manual"))
    waiting = result.remarks.awaiting(result.manual)
    screen.table([say("comments.provision_id"), say("document.rule")], ([provision_id(m), m.title] for m in waiting))


def print_revision(screen: Terminal, comparison: Comparison) -> None:
    from bazbin.render.revisions import LOOKS, Revision
    from bazbin.render.terminal_check import MARKS

    revision = Revision(comparison)

    def named(members: list[str]) -> str:
        return _some([f"{revision.axes[one]} [{one}]" if one in revision.axes else one for one in members])

    screen.say(say("revisions.title"), "bold")
    titles = (
        "document.clause",
        "document.rule",
        "document.members",
        "revisions.old",
        "revisions.new",
        "revisions.remark",
    )
    for category, count in comparison.counts.items():
        if count:
            screen.heading(say("revisions.counted", what=say(f"revisions.{category}"), count=count))
            rows: list[list[Cell]] = [
                [
                    group.clause + MARKS[group.evidence], group.rule.title if group.rule else group.name,
                    named(group.members), group.before, group.after, group.remark or "",
                ]
                for group in revision.groups(category)
            ]  # fmt: skip
            screen.table([say(title) for title in titles], rows)
    if revision.remarks:
        screen.heading(say("comments.title"))
        said = (
            [row.state, row.clause, say("revisions.code", code=row.words), row.reply or ""] for row in revision.remarks
        )
        screen.table([], said)
    if revision.members:
        screen.heading(say("document.members"))
        screen.table([], ([words, named(members)] for words, members in revision.members))
    screen.say()
    for category, count in comparison.counts.items():
        words = say("revisions.counted", what=say(f"revisions.{category}"), count=count)
        screen.say(words, STYLES[LOOKS[category]] if count else "dim")
    if comparison.unfixed_unchecked:
        screen.say(say("revisions.unaccounted", count=comparison.unfixed_unchecked), "yellow")
    for warning in comparison.warnings:
        screen.say(say("revisions.warning", words=warning), "bold red")
    screen.say(revision.verdict, STYLES[comparison.status])


def _waiver(screen: Terminal, ruling: Ruling, axes: Axes) -> list[Cell]:
    from bazbin.render.voice import Voice

    waiver, state = ruling.waiver, screen.text(ruling.words, STYLES["waived" if ruling.applied else "unchecked"])
    day = Voice(screen.lang).date(waiver.date)
    return [axes.brief(waiver.member), waiver.rule, state, waiver.reason, waiver.name, day]


def _reply(reply: Signed | None) -> Cell:
    return say("comments.signed", text=reply.text, name=reply.name) if reply else ""


def _some(members: list[str]) -> str:
    return ", ".join(members[:_NAMED]) + f" … (+{len(members) - _NAMED})" * (len(members) > _NAMED)
