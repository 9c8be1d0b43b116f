"""An assessment in the terminal: the most brittle members first."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator

from bazbin.assess.rehabilitation.tables import load_table
from bazbin.assess.rehabilitation.verdicts import DEMAND, STATUSES
from bazbin.assess.results import Assessment, MemberAssessment, rank
from bazbin.facts.assessment.hinges import Site
from bazbin.facts.table import Place
from bazbin.messages import say
from bazbin.model.project import Note
from bazbin.model.units import SHOWN
from bazbin.render.assessment.pushover import print_pushover
from bazbin.render.assessment.summary import lacking, reason, unmet_advice, verdict_groups, verdicts_title, word
from bazbin.render.forces import whose_forces
from bazbin.render.numbers import digits_apart, number_text
from bazbin.render.terminal import STYLES, Cell, Terminal
from bazbin.render.terminal_check import MARKS, print_notes

_MOST_ROWS = 40
_STYLES = {"flexure": "", "flexure-shear": "yellow", "shear": "bold red"}


def print_assessment(screen: Terminal, assessment: Assessment) -> None:
    screen.say(say("assess.title"), "bold")
    project = assessment.project
    for words in whose_forces(project, banded=False) if project.analysed or project.proposed else ():
        screen.say(words)
    worst = [(own, own.worst) for own in assessment.members if own.worst]
    modes = [site.hinge.failure_mode if site.hinge else None for _, site in worst]
    screen.say(
        say(
            "assess.counts", flexure=modes.count("flexure"), mixed=modes.count("flexure-shear"),
            shear=modes.count("shear"), other=modes.count(None),
            lacking=sum(bool(own.missing) for own in assessment.members),
        )
    )  # fmt: skip
    if worst:
        worst.sort(key=lambda pair: rank(pair[1]))
        screen.heading(say("assess.worst"))
        header: list[Cell] = [say("assess.member"), say("assess.where"), say("assess.mode"), "V (kN)", "μφ", "μΔ"]
        rows = (_row(screen, *pair) for pair in worst[:_MOST_ROWS])
        screen.table([*header, "θp", "P/Agf'c", say("assess.limit")], rows)
        screen.say(say("assess.legend"), "dim")
        if len(worst) > _MOST_ROWS:
            screen.say(say("assess.more", count=len(worst) - _MOST_ROWS), "dim")
    if bundles := list(_bundles(assessment)):
        screen.heading(say("assess.bundles"))
        screen.table([say("assess.member"), "ke", "f'cc (MPa)", "εcc", "εcu"], bundles)
    _print_verdicts(screen, assessment)
    print_notes(
        screen,
        say("assess.advice_not_met"),
        [
            Note(say("assess.of_kind", kind=say(f"kinds.{rule.kinds[0]}"), title=rule.title), ids)
            for rule, ids in unmet_advice(assessment)
        ],
    )
    print_notes(screen, say("assess.lacking"), lacking(assessment))
    print_notes(screen, say("report.assumptions"), assessment.assumptions)
    print_notes(screen, say("report.unread"), assessment.project.unread)
    if assessment.pushover:
        print_pushover(screen, assessment.pushover, assessment.level)


def _row(screen: Terminal, own: MemberAssessment, site: Site) -> list[Cell]:
    start: list[Cell] = [own.member.id, Place(site.words).text(screen.lang)]
    hinge, axial = site.hinge, number_text(site.member.axial_ratio if site.member else None, 2)
    if hinge is None:
        return [*start, *"—" * 5, axial, screen.text(word("axial-load" if site.member else "no-bars"), "bold red")]
    values = (hinge.peak_shear / SHOWN["kN"], hinge.curvature_ductility, hinge.displacement_ductility)
    mode = screen.text(word(hinge.failure_mode), _STYLES[hinge.failure_mode])
    numbers = [number_text(value, 3) for value in values] + [number_text(hinge.plastic_rotation, 2)]
    return [*start, mode, *numbers, axial, word(hinge.limit)]


def _bundles(assessment: Assessment) -> Iterator[list[Cell]]:
    for own in assessment.members:
        if own.bundle:
            yield [own.member.id, *(number_text(value, 3) for value in (own.bundle.core.ke, *own.bundle.confined[:3]))]


def _print_verdicts(screen: Terminal, assessment: Assessment) -> None:
    if not assessment.has_demands:
        screen.say(say("assess.no_demands", key=DEMAND), "dim")
        return
    counts = Counter(verdict.status for verdict in assessment.verdicts.values())
    screen.heading(verdicts_title(assessment))
    screen.say(say("assess.verdict_counts", **{status: counts[status] for status in STATUSES}))
    rows: list[list[Cell]] = [
        [
            members[0] + f" (+{len(members) - 1})" * (len(members) > 1),
            screen.text(say(f"document.{own.status}"), STYLES[own.status]),
            Place(own.where).text(screen.lang),
            number_text(own.demand, digits_apart(own.demand, own.limit)),
            "—"
            if own.limit is None
            else number_text(own.limit, digits_apart(own.demand, own.limit)) + MARKS[own.evidence or "text"],
            reason(own),
        ]
        for own, members in verdict_groups(assessment)[:_MOST_ROWS]
    ]
    titles = ("assess.member", "assess.verdict", "assess.where", "assess.demand", "document.limit", "assess.reason")
    screen.table(list(map(say, titles)), rows)
    screen.say(load_table(assessment.table).sources, "dim")
