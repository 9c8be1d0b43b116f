"""The report of an assessment."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass, field
from pathlib import PurePath
from typing import Any, NamedTuple

from markupsafe import Markup

from bazbin.assess import entries
from bazbin.assess.rehabilitation.parameters import Parameters
from bazbin.assess.rehabilitation.quantities import Quantities, ties_of
from bazbin.assess.rehabilitation.tables import common, load_table, table_ids
from bazbin.assess.results import Assessment, MemberAssessment, rank
from bazbin.facts.assessment.hinges import Site
from bazbin.facts.table import Place
from bazbin.messages import Language, Words, say
from bazbin.model.beam import Beam
from bazbin.model.callouts import drawn
from bazbin.model.column import Column
from bazbin.model.project import Note
from bazbin.render.assessment import plots, pushover, pushover_plots, summary
from bazbin.render.document import Heading, document_html
from bazbin.render.numbers import digits_apart, number_text
from bazbin.render.office import Office
from bazbin.render.roster import Names, Roster

TEMPLATE = "assess/report.html"
_ON_PAGE_ONE = 8
_PENS = {"main": plots.MAIN, "second": plots.SECOND, "third": plots.THIRD} | plots.SHEAR_PENS


class Room(NamedTuple):
    """What each language may take, so that the whole stays under 30 pages. None is all."""

    rows: int | None
    cards: int | None
    names: int | None  # characters for a list of members


_ONE_LANGUAGE, _BOTH_LANGUAGES, _FULL = Room(120, 12, 60), Room(60, 8, 50), Room(None, None, None)


@dataclass(eq=False)
class Entry:
    """Members whose most brittle hinges are the same."""

    assessment: Assessment
    own: MemberAssessment
    site: Site
    members: list[str] = field(default_factory=list)
    number: int = 0

    @property
    def index(self) -> int:
        return [site.words for site in self.own.sites].index(self.site.words)

    @property
    def quantities(self) -> Quantities | None:
        return self.own.quantities[self.index]

    @property
    def place(self) -> Place:
        return Place(self.site.words)

    @property
    def mode(self) -> str:
        return self.site.hinge.failure_mode if self.site.hinge else "axial-load" if self.site.member else "no-bars"

    @property
    def section(self) -> str:
        member = self.own.member
        assert isinstance(member, Column | Beam)
        size = f"Ø{member.get('diameter'):.0f}" if member.get("diameter") else f"{member.b:.0f}×{member.h:.0f}"
        end, face = self.site.words[0], self.site.words[-1].removesuffix("_face")
        bars = member.bars if isinstance(member, Column) else member.bars(end, face)
        return f"{size}, {drawn(bars)}, {drawn(ties_of(member).end)}"

    def parameters(self, table: str | None = None) -> Parameters:
        return self.assessment.parameters(self.own, table)[self.index]

    def values(self) -> dict[str, Any]:
        """As the JSON has them."""
        return entries.hinge(self.site, self.quantities, {}, self.assessment.periods)

    def plots(self) -> list[Markup]:
        assert self.site.hinge and self.quantities
        return plots.plots(self.site.hinge, self.quantities, self.parameters())


def assessment_html(
    assessment: Assessment, langs: tuple[Language, ...], *, full: bool = False, office: Office | None = None
) -> str:
    return document_html(TEMPLATE, assessment_context(assessment, langs, full=full), langs, office)


def assessment_context(assessment: Assessment, langs: tuple[Language, ...], *, full: bool) -> dict[str, object]:
    room = _FULL if full else _BOTH_LANGUAGES if len(set(langs)) > 1 else _ONE_LANGUAGE
    project, roster, found = assessment.project, Roster(assessment.project), _entries(assessment)
    name = project.settings.name or next((PurePath(source.file).name for source in project.sources), "")
    modes: dict[str, list[str]] = {}
    for entry in found:
        modes.setdefault(entry.mode, []).extend(entry.members)
    hinged = [entry for entry in found if entry.site.hinge]
    verdicts = summary.verdict_groups(assessment)

    def notes(listed: Iterable[Note]) -> list[tuple[Words, Names]]:
        return [(note.message, roster.names(note.members, room.names)) for note in listed]

    return {
        "heading": Heading(say("assess.report_title"), say("assess.not_a_code"), name),
        "assessment": assessment,
        "pushover": assessment.pushover,
        "pushover_notes": notes(assessment.pushover.assumptions if assessment.pushover else ()),
        "pushed": pushover,
        "drawn": pushover_plots,
        "full": full,
        "room": room,
        "table": load_table(assessment.table),
        "tables": {table: load_table(table) for table in table_ids()},
        "caps": common().caps,
        "modes": modes,
        "least_ductile": sorted(hinged, key=lambda entry: rank(entry.site)[1])[:_ON_PAGE_ONE],
        "entries": found[: room.rows],
        "entries_cut": sum(len(entry.members) for entry in found[room.rows :]) if room.rows else 0,
        "cards": [(entry, entry.values(), entry.plots()) for entry in _plotted(hinged[: room.rows], room.cards)],
        "verdicts_title": summary.verdicts_title(assessment),
        "verdict_counts": Counter(verdict.status for verdict in assessment.verdicts.values()),
        "over_limit": [member for own, members in verdicts if own.status == "fail" for member in members],
        "verdicts": verdicts[: room.rows],
        "verdicts_cut": sum(len(members) for _, members in verdicts[room.rows :]) if room.rows else 0,
        "unmet": {rule.id: members for rule, members in summary.unmet_advice(assessment)},
        "advice_counts": Counter((finding.rule, finding.status) for finding in assessment.advice.findings),
        "bundles": _bundles(assessment)[: room.rows],
        "unassessed": sum(bool(own.missing) for own in assessment.members),
        "lacking": notes(summary.lacking(assessment)),
        "assumptions": notes(assessment.assumptions),
        "skipped": notes(project.skipped),
        "unread": notes(project.unread),
        "names": lambda members, most=room.names: roster.names(members, most),
        "number": lambda value, digits=3: "—" if value is None else number_text(value, digits),
        "digits_apart": digits_apart,
        "word": summary.word,
        "reason": summary.reason,
        "place": Place,
        "pens": {name: plots.sample(pen) for name, pen in _PENS.items()},
    }


def _entries(assessment: Assessment) -> list[Entry]:
    """The most brittle first."""
    alike: dict[object, Entry] = {}
    for own in assessment.members:
        if own.worst:
            entry = Entry(assessment, own, own.worst)
            key = own.member.kind, own.worst.words, own.worst.member, entry.quantities, entry.section
            alike.setdefault(key, entry).members.append(own.member.id)
    found = sorted(alike.values(), key=lambda entry: rank(entry.site))
    for number, entry in enumerate(found, 1):
        entry.number = number
    return found


def _plotted(found: list[Entry], most: int | None) -> list[Entry]:
    """The worst of each section and failure mode, before a second of any."""
    seen: Counter[tuple[str, str]] = Counter()
    turns = []
    for entry in found:
        seen[entry.section, entry.mode] += 1
        turns.append((seen[entry.section, entry.mode], entry.number, entry))
    return sorted((entry for *_, entry in sorted(turns)[:most]), key=lambda entry: entry.number)


def _bundles(assessment: Assessment) -> list[tuple[list[float], list[str]]]:
    alike: dict[tuple[float, ...], list[str]] = {}
    for own in assessment.members:
        if own.bundle:
            alike.setdefault((own.bundle.core.ke, *own.bundle.confined[:3]), []).append(own.member.id)
    return [(list(values), members) for values, members in alike.items()]
