"""The report of a check."""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Iterable
from pathlib import PurePath
from typing import NamedTuple

from bazbin.engine.result import Result
from bazbin.messages import Language, Message, Words, say
from bazbin.model.kinds import WHOLE_KINDS
from bazbin.render import clauses, interaction, plan_marks, plans, sections, summary
from bazbin.render.clauses import EVERYTHING, Card, Detail
from bazbin.render.comments import comment_rows
from bazbin.render.document import Heading, document_html
from bazbin.render.documents import model_summary, page_one, requirements
from bazbin.render.documents.building import Line, classes, description
from bazbin.render.documents.storey_table import storey_table
from bazbin.render.doubts import between_readings
from bazbin.render.forces import lines_for_forces
from bazbin.render.history import History
from bazbin.render.office import Office
from bazbin.render.remedies import remedies_of
from bazbin.render.roster import Names, Roster, natural
from bazbin.render.waivers import waived_failures, waiver_rows, with_waivers

TEMPLATE = "check/report.html"
_ACROSS = 90  # characters on a line of the facts at the head of page one
_ROWS_ON_PAGE_ONE, _NEEDS_ON_PAGE_ONE, _FEWEST_RULES = 22, 4, 4
_LETTERHEAD_ROWS = 3  # the rules that give up their place on page one


class Room(NamedTuple):
    """What each language may take, so that the whole stays near 30 pages however large the building. None is all."""

    failure_pages: float | None
    doubts: Detail
    names: int | None  # characters for a list of members
    plans: int | None
    section_cells: int | None
    diagrams: int | None


_ONE_LANGUAGE = Room(13, Detail(4, 150, None), 400, 12, 48, 12)
_BOTH_LANGUAGES = Room(5.5, Detail(2, 80, None), 160, 6, 12, 3)
_FULL = Room(None, EVERYTHING, None, None, None, None)


def report_html(
    result: Result, langs: tuple[Language, ...], *, full: bool = False, office: Office | None = None
) -> str:
    """A page that needs no other file, script or network. `full` cuts nothing, and adds the passing calculations."""
    return document_html(TEMPLATE, report_context(result, langs, full=full, headed=bool(office)), langs, office)


def report_context(
    result: Result, langs: tuple[Language, ...], *, full: bool = False, headed: bool = False
) -> dict[str, object]:
    room = _FULL if full else _BOTH_LANGUAGES if len(set(langs)) > 1 else _ONE_LANGUAGE
    project, roster, rules = result.project, Roster(result.project), clauses.tallies(result)
    history = History(result, rules)
    pages = room.failure_pages and max(1, room.failure_pages - history.pages)
    remedies = remedies_of(result)
    cover = model_summary.cover_comment(result)
    if cover:
        from bazbin.detailing.remedies import Remedy  # here, as in `remedies_of`

        remedies = {key: Remedy(cover) if key[1] == model_summary.COVER else one for key, one in remedies.items()}
    failures = clauses.cards(result, roster, rules, "fail", pages, remedies)
    waived = clauses.cards(result, roster, clauses.tallies(waived_failures(result)), "waived", room.failure_pages and 2)
    passes = clauses.cards(result, roster, rules, "pass", None) if full else []
    needs = summary.needs(result, roster, room.names)
    doubts = [(tally, *found) for tally in rules if (found := clauses.doubts(roster, tally, room.doubts))[0]]
    kinds, described = summary.kind_counts(result), _described(result)
    gravest = [(card, _said_of(card, cover)) for card in sorted(failures, key=_gravity, reverse=True)]
    if described:
        on_page_one, first_needs = page_one.fitting(result, described, gravest, needs, headed=headed)
    else:
        first_needs = min(len(needs), _NEEDS_ON_PAGE_ONE)
        on_page_one = _rules_on_page_one(len(kinds), first_needs, lines_for_forces(project, _ACROSS), headed=headed)
    unruled = [member for member, own in result.by_member.items() if not own]

    def notes(listed: Iterable[tuple[Words, tuple[str, ...]]]) -> list[tuple[Words, Names]]:
        return [(words, roster.names(members, room.names)) for words, members in listed]

    return {
        "heading": Heading(say("report.title"), result.pack.header.short_title, project_name(result)),
        "result": result,
        "full": full,
        "verdict": summary.verdict(result),
        "verdict_words": with_waivers(say(f"report.verdict_{summary.verdict(result)}"), result.counts["waived"]),
        "members": Counter(result.member_status.values()),
        "kinds": kinds,
        "ductilities": summary.ductilities(result),
        "send_back": gravest[:on_page_one],
        "described": described,
        "classes": classes(result),
        "has_model": project.building.has_model,
        "first_needs": needs[:first_needs],
        "failures": failures,
        "unsought": roster.names({name: None for (name, _), one in remedies.items() if not one.sought}, room.names),
        "waived": waived,
        "waivers": waiver_rows((one for one in result.waivers if one.applied), roster),
        "stale": waiver_rows((one for one in result.waivers if not one.applied), roster),
        "passes": passes,
        "doubts": doubts,
        "doubt_count": len(between_readings(result)),
        "needs": summary.needs(result, roster, room.names, unstated=True),
        "required": requirements.shown(result, roster, room.names, room.plans and room.plans // 2),
        "referrals": [(one, roster.names(one.members, room.names)) for one in clauses.referrals(rules)],
        "near": [(one, roster.names(one.members, room.names)) for one in clauses.unsettled(rules)],
        "unruled": roster.names(unruled, room.names),
        "rules": rules,
        "history": history,
        "assumptions": notes(result.assumptions),
        "skipped": notes(project.skipped),
        "unread": notes(project.unread),
        "skipped_count": len({member for note in project.skipped for member in note.members}),
        "unread_count": len({member for note in project.unread for member in note.members}),
        "manual": sorted(result.manual, key=lambda item: natural(item.clause)),
        "comments": comment_rows(result.remarks),
        "stray_answers": [one for one in result.remarks.unmet if one.item not in result.manual],
        **_figures(result, roster, room),
        **_building(result, roster, room),
    }


def _gravity(card: Card) -> tuple[float, int]:
    """A failure with no ratio comes first: it is of the model or the system, and every ratio rests on those."""
    ratio, whole = card.worked.finding.ratio, set(card.tally.rule.kinds) <= {"model", *WHOLE_KINDS}
    return ratio or (math.inf if whole else 1.0), card.total


def _described(result: Result) -> list[Line]:
    more = (("model", model_summary.settings(result)), ("drawings", model_summary.differences(result)))
    lines = (Line(say(f"building.{subject}"), tuple(said)) for subject, said in more)
    return [*description(result), *(line for line in lines if line.sentences)]


def _said_of(card: Card, cover: Message | None) -> list[Words]:
    """On page one: the rule, and for a setting of the model where it is wrong."""
    rule, place = card.tally.rule, card.worked.finding.place
    if cover and rule.id == model_summary.COVER:
        return [cover]
    title = say("building.of_kind", kind=say(f"kinds.{rule.kinds[0]}"), title=rule.title)
    return [title if len(rule.kinds) == 1 else rule.title, *[place] * (rule.kinds == ("model",) and bool(place.combo))]


def _building(result: Result, roster: Roster, room: Room) -> dict[str, object]:
    building = result.project.building
    if not building.has_model and not building.given:
        return {"storeys": None, "load_plans": None}
    # Here, since they import SciPy.
    from bazbin.render.analysis.summary import fixed
    from bazbin.render.figures.load_plans import load_plans
    from bazbin.render.figures.storey_plots import storey_plots

    table = storey_table(result)
    return {
        "storeys": table,
        "storey_plots": storey_plots(table) if table else [],
        "load_plans": load_plans(result.project, roster, room.plans and room.plans // 3 * 2),
        "fixed": fixed,
    }


def _rules_on_page_one(kinds: int, needs: int, forces: int, *, headed: bool) -> int:
    """What room the other tables leave. Missing data brings a heading, more lines of verdict, and rows that wrap."""
    taken = kinds + forces + _LETTERHEAD_ROWS * headed + (needs and 5 + 3 * needs // 2)
    return max(_ROWS_ON_PAGE_ONE - taken, _FEWEST_RULES)


def _figures(result: Result, roster: Roster, room: Room) -> dict[str, object]:
    project, statuses = result.project, result.member_status
    drawn, stories_cut = plans.plans(project, statuses, roster, room.plans)
    figures, sections_cut = sections.figures(project.members, statuses, roster, room.section_cells)
    diagrams, diagrams_cut = interaction.diagrams(result, roster, room.diagrams)
    return {
        "plans": drawn,
        "plan_legend": plan_marks.legend(),
        "stories_cut": stories_cut,
        "unplaced": sum(1 for member in project.members if not (member.start and member.end)),
        "sections": figures,
        "sections_cut": sections_cut,
        "diagrams": diagrams,
        "diagrams_cut": diagrams_cut,
    }


def project_name(result: Result) -> str:
    project = result.project
    return project.settings.name or next((PurePath(source.file).name for source in project.sources), "")
