"""Changes between editions, and an audit's summary, in the terminal."""

from __future__ import annotations

from collections.abc import Iterable, Iterator

from bazbin.engine.arithmetic import WORST_RATIO
from bazbin.engine.findings import Finding
from bazbin.engine.pack import Pack
from bazbin.engine.records import EVIDENCE, Condition, Formula, Rule
from bazbin.messages import Words, say
from bazbin.render.audit_groups import Group, groups, now_failing, verdict_text
from bazbin.render.editions import absence_words, levels_words, written_text, year
from bazbin.render.forces import whose_forces
from bazbin.render.numbers import ratio_text
from bazbin.render.terminal import STYLES, Cell, Terminal
from bazbin.render.terminal_check import MARKS, print_notes
from bazbin.render.terminal_packs import print_standing
from bazbin.review.audit import Audit
from bazbin.review.categories import CATEGORIES
from bazbin.review.changes import Changes, Contrast, Thread

_SHIFTS = 8


def print_changes(screen: Terminal, changes: Changes) -> None:
    old, new = changes.old.header.short_title, changes.new.header.short_title
    screen.say(say("changes.span", old=old, new=new), "bold")
    _print_standings(screen, changes)
    screen.say(say("changes.from_register" if changes.steps else "changes.computed"))
    if changes.backward:
        screen.say(say("changes.backward"))
    if changes.leading:
        screen.heading(say("changes.leading"))
        screen.table(
            [say("document.subject"), say("changes.before"), say("changes.after"), ""], map(_net, changes.leading)
        )
    for thread in changes.threads:
        _print_thread(screen, thread)
    if not changes.steps:
        _print_differences(screen, changes)
    if alone := [one for one in changes.contrasts if one.absence in ("uncomputed", "unknown")]:
        screen.heading(say("changes.one_sided"))
        screen.say(say("changes.one_sided_lead"))
        rows: Iterator[list[Cell]] = (
            [_subject(screen, one), one.rule.clause, new if one.first.after else old] for one in alone
        )
        screen.table([say("document.rule"), say("document.clause"), say("changes.only_in")], rows)
    screen.say()
    screen.say(say("cli.marks"), "dim")


def _net(thread: Thread) -> list[Cell]:
    weakest = min((move.change.evidence for move in thread.moves), key=EVIDENCE.index)
    return [thread.title, *(end.provision or "—" for end in thread.ends), MARKS[weakest]]


def _print_standings(screen: Terminal, changes: Changes) -> None:
    for pack in (changes.old, changes.new):
        if pack.standing():
            screen.heading(pack.header.short_title)
            print_standing(screen, pack)


def _print_thread(screen: Terminal, thread: Thread) -> None:
    flag = f" — {say('changes.moved_back').text(screen.lang)}" if thread.moved_back else ""
    screen.heading(thread.title.text(screen.lang) + flag)
    for move in thread.moves:
        change = move.change
        sides = (
            f"{year(end.code)} ({end.clause or '—'}): {end.provision.text(screen.lang) if end.provision else '—'}"
            for end in move.ends
        )
        effect = say(f"changes.{move.effect}").text(screen.lang)
        screen.say(f"  {effect}{MARKS[change.evidence]}  {'  →  '.join(sides)}")
        screen.say(f"  {year(change.to_code)}: {change.summary.text(screen.lang)}", "dim")


def _print_differences(screen: Terminal, changes: Changes) -> None:
    packs = changes.old, changes.new
    header: list[Cell] = ["", *(pack.header.short_title for pack in packs)]

    def cell(pack: Pack, kind: str, records: Iterable[Rule | Formula | Condition]) -> str:
        lines = (
            [f"({one.clause}{MARKS[one.evidence]})", *written_text(pack, kind, one, screen.lang)] for one in records
        )
        return "\n".join(line for own in lines for line in own)

    if reworded := [one for one in changes.contrasts if not one.absence and one.first.reworded]:
        screen.heading(say("changes.reworded"))
        sides = ((one, one.first.case["kind"], (one.first.before, one.first.after)) for one in reworded)
        screen.table(header, ([_subject(screen, one), *map(cell, packs, [kind] * 2, own)] for one, kind, own in sides))
    if causes := list(changes.causes()):
        screen.heading(say("changes.formulas"))
        rows: Iterator[list[Cell]] = (
            [one.after.title, *map(cell, packs, [kind] * 2, ([one.before], [one.after]))] for kind, one in causes
        )
        screen.table(header, rows)
    if changes.combinations_differ:
        screen.heading(say("changes.combinations"))
        screen.table(header[1:], [["\n".join(map(str, pack.combinations)) for pack in packs]])
    if not (changes.contrasts or changes.combinations_differ):
        screen.say(say("changes.none"))


def _subject(screen: Terminal, contrast: Contrast) -> str:
    scope = (say(f"kinds.{contrast.first.case['kind']}"), *levels_words(contrast.levels))
    return f"{contrast.rule.id} ({', '.join(words.text(screen.lang) for words in scope)})"


def print_audit(screen: Terminal, audit: Audit) -> None:
    old, new = audit.editions.old.header.short_title, audit.editions.new.header.short_title
    screen.say(say("changes.span", old=old, new=new), "bold")
    _print_standings(screen, audit.editions)
    screen.say(say(f"audit.forces_{audit.forces}"), "" if audit.forces in ("own", "shared") else "yellow")
    project = audit.after.project
    for words in whose_forces(project) if project.analysed or project.proposed else ():
        screen.say(words)
    header: list[Cell] = [
        say("document.rule"),
        say("document.members"),
        say("audit.example"),
        old,
        new,
        say("audit.why"),
    ]
    found = groups(audit)
    failing = now_failing(found)
    screen.heading(say("audit.headline", count=audit.now_failing))
    if failing:
        screen.table(header, (_row(screen, audit, group) for group in failing))
    for category, every in found.items():
        listed = [group for group in every if group not in failing]
        decided = [group for group in listed if category not in ("added", "dropped") or group.statuses["fail"]]
        if shown := decided[: _SHIFTS if category in ("shifted", "undecided") else None]:
            screen.heading(say(f"audit.{category}"))
            screen.table(header, (_row(screen, audit, group) for group in shown))
            if len(listed) > len(shown):
                screen.say(say("audit.more_rows", count=len(listed) - len(shown)), "dim")
    print_notes(screen, say("report.unread"), audit.after.project.unread)
    screen.say()
    screen.say(say("cli.marks"), "dim")
    screen.table([], ([say(f"audit.{category}"), audit.counts[category]] for category in CATEGORIES))
    for result in (audit.before, audit.after):
        counts = {status: result.counts[status] for status in ("fail", "unchecked", "pass")}
        verdict = say("cli.verdict", verdict=say(f"document.{result.status}"), **counts)
        screen.say(say("audit.under", code=result.pack.header.short_title, words=verdict), STYLES[result.status])


def _row(screen: Terminal, audit: Audit, group: Group) -> list[Cell]:
    pair, reason = group.first, group.reason
    why: list[Words] = [move.change.title for move in reason.moves[:2]]
    if reason.absence:
        why = [absence_words(reason.absence, audit.editions, added=group.category == "added")]
    elif not why:
        why = [say("audit.rule_differs")] * reason.reworded + [cause.after.title for cause in reason.causes[:2]]
        why += [say("changes.combinations")] * reason.loads
    count = len(group.members("fail" if reason.absence else None))
    sides = (_side(screen, finding) for finding in (pair.before, pair.after))
    said = "; ".join(dict.fromkeys(words.text(screen.lang) for words in why))
    return [
        pair.rule,
        count,
        audit.after.project.axes.brief(pair.member),
        *sides,
        said + MARKS[reason.absence_evidence],
    ]


def _side(screen: Terminal, finding: Finding | None) -> Cell:
    if finding is None:
        return "—"
    numbers = verdict_text(finding) or say(f"document.{finding.status}").text(screen.lang)
    ratio = "" if finding.ratio is None or finding.ratio >= WORST_RATIO else f" ({ratio_text(finding.ratio)})"
    return screen.text(f"{finding.clause}{MARKS[finding.evidence]}\n{numbers}{ratio}", STYLES[finding.status])
