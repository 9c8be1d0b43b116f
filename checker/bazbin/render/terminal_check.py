"""A check's summary in the terminal: what fails, what is missing, and the verdict last, where the eye rests."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Sequence
from typing import TYPE_CHECKING

from bazbin.engine.findings import Outcome
from bazbin.engine.gaps import READING, keys_for
from bazbin.engine.result import Result
from bazbin.messages import Message, say
from bazbin.model.axes import Axes
from bazbin.model.project import Note, Project
from bazbin.render.actions import for_the_designer
from bazbin.render.clauses import Referral, Tally, referrals, tallies, unsettled
from bazbin.render.comments import outstanding_words
from bazbin.render.documents.building import description, sentences
from bazbin.render.doubts import between_readings
from bazbin.render.forces import whose_forces
from bazbin.render.formula import missing_text
from bazbin.render.numbers import ratio_text
from bazbin.render.remedies import Remedies, by_remedy
from bazbin.render.summary import kind_counts
from bazbin.render.terminal import STYLES, Cell, Terminal
from bazbin.render.terminal_packs import print_standing
from bazbin.render.terminal_rounds import print_remarks, print_waivers
from bazbin.render.waivers import with_waivers
from bazbin.render.worked import comparison, digits_for

if TYPE_CHECKING:
    from bazbin.detailing.remedies import Remedy

MARKS = {"text": "", "secondary": " †", "recalled": " ‡"}
_STATUSES = ("fail", "incomplete", "pass")
_NAMED = 4


def print_result(screen: Terminal, result: Result, remedies: Remedies | None = None) -> None:
    screen.say(result.pack.header.title, "bold")
    print_standing(screen, result.pack)
    for line in description(result):
        screen.say(sentences(line.sentences, screen.lang))
    print_forces(screen, result.project)
    header: list[Cell] = ["", say("document.total"), *(say(f"document.{status}") for status in _STATUSES)]
    counts = kind_counts(result)
    screen.table(
        header, ([say(f"kinds.{c.kind}"), c.members.total(), *(c.members[s] for s in _STATUSES)] for c in counts)
    )
    rules, axes = tallies(result), result.project.axes
    if failing := [tally for tally in rules if tally.counts["fail"]]:
        screen.heading(say("report.failures"))
        titles = (
            "document.clause",
            "document.rule",
            "document.members",
            "report.worst_member",
            "cli.check",
            "document.ratio",
        )
        screen.table([say(title) for title in titles], (_failure(tally, axes) for tally in failing))
        if any(tally.evidence != "text" for tally in failing):
            screen.say(say("cli.marks"), "dim")
    if remedies:
        print_remedies(screen, failing, for_the_designer(result, remedies), axes)
    unchecked = (finding for finding in result.findings if finding.status == "unchecked")
    if needs := Counter(key for one in unchecked for key in one.wants if key != READING or not one.readings):
        screen.heading(say("report.to_supply"))
        rows = (
            (count, ", ".join(keys_for((key,))), missing_text(key, screen.lang)) for key, count in needs.most_common()
        )
        screen.table([say("report.checks"), say("cli.key"), say("report.data")], rows)
    if doubts := between_readings(result):
        screen.say(say("report.doubt_count", count=len(doubts)))
    if near := unsettled(rules):
        screen.heading(say("analysed.near"))
        heads = ("document.clause", "document.rule", "document.members", "cli.check", "document.ratio")
        screen.table(
            [say(title) for title in heads], ([*_referral(one, axes), ratio_text(one.first.ratio)] for one in near)
        )
    if referred := referrals(rules):
        screen.heading(say("report.referrals"))
        columns = ("document.clause", "document.rule", "document.members", "cli.check")
        screen.table([say(title) for title in columns], (_referral(one, axes) for one in referred))
    print_waivers(screen, result.waivers, result.project.axes)
    print_remarks(screen, result.remarks)
    print_notes(screen, say("report.unread"), result.project.unread)
    print_notes(screen, say("report.skipped"), result.project.skipped)
    screen.say()
    screen.say(say("cli.see_report", assumptions=len(result.assumptions), manual=len(result.manual)), "dim")
    tally = {status: result.counts[status] for status in ("fail", "unchecked", "pass")}
    if stale := len(result.waivers) - result.counts["waived"]:
        screen.say(say("waivers.stale_count", count=stale), "yellow")
    for words in outstanding_words(result.remarks):
        screen.say(words, "yellow")
    verdict = with_waivers(say(f"document.{result.status}"), result.counts["waived"])
    screen.say(say("cli.verdict", verdict=verdict, **tally), STYLES[result.status])


def print_forces(screen: Terminal, project: Project) -> None:
    for words in whose_forces(project):
        screen.say(words)


def print_remedies(screen: Terminal, failing: list[Tally], remedies: Remedies, axes: Axes) -> None:
    screen.heading(say("remedy.heading"))
    rows: Iterable[list[Cell]] = (
        [tally.rule.clause, tally.rule.title, _named(members, axes), _labelled(remedy)]
        for tally in failing
        for remedy, members in by_remedy(tally.having("fail"), remedies).items()
    )
    screen.table([say(key) for key in ("document.clause", "document.rule", "document.members", "remedy.label")], rows)
    screen.say(say("remedy.lead"), "dim")


def print_notes(screen: Terminal, title: Message, notes: Sequence[Note]) -> None:
    if notes:
        screen.heading(title)
        screen.table([], ([note.message, _some(note.members)] for note in notes))


def _labelled(remedy: Remedy) -> Message:
    return remedy.message if remedy.rechecked else say("remedy.as_advice", words=remedy.message)


def _failure(tally: Tally, axes: Axes) -> list[Cell]:
    worst = tally.having("fail")[0]
    numbers = comparison(worst, Outcome(worst.value, worst.limit), False, digits_for(worst))
    clause = tally.rule.clause + MARKS[tally.evidence]
    return [
        clause,
        tally.rule.title,
        tally.counts["fail"],
        axes.brief(worst.member),
        numbers or "",
        ratio_text(worst.ratio),
    ]


def _referral(one: Referral, axes: Axes) -> list[Cell]:
    rule, members = one.tally.rule, one.members
    clause = rule.clause + MARKS[one.tally.evidence]
    return [clause, rule.title, _named(members, axes), one.numbers or ""]


def _named(members: Sequence[str], axes: Axes) -> str:
    return _some(map(axes.brief, members)) if members[1:] else axes.brief(members[0])


def _some(members: Iterable[str]) -> str:
    names = list(members)
    return f"{len(names)}: {', '.join(names[:_NAMED])}{', …' * (len(names) > _NAMED)}" if names else ""
