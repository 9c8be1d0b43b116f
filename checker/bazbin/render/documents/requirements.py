"""The part of a report that says what the drawings must show."""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator
from typing import Any, NamedTuple

from markupsafe import Markup

from bazbin.engine.findings import Finding
from bazbin.engine.needs import Needs, Requirement
from bazbin.engine.records import Evidence, Rule
from bazbin.engine.result import Result
from bazbin.messages import Message, Words, say
from bazbin.model.callouts import drawn
from bazbin.render.figures.framing import Framing, beam_hoops, framings, hoop_text, square_centimetres
from bazbin.render.roster import Names, Roster, natural

_MOST_ROWS = 60  # of one table, in a report that is not full


class General(NamedTuple):
    """One rule's limit over all the members of a kind. A cell is a range where they differ."""

    rule: Rule
    evidence: Evidence
    kind: str
    first: Requirement
    place: str
    cells: dict[float, str]  # by bar size, or under 0


class Table(NamedTuple):
    rows: list[tuple[Names, tuple[str, ...]]]
    cut: int


class Shown(NamedTuple):
    checks: int
    plans: list[Framing]
    stories_cut: Markup
    beams: list[Table]  # for each plan, those that it has no room for; last, those with no place on any
    columns: Table
    joints: Table
    walls: Table
    general: list[General]
    by_size: list[General]
    sizes: list[float]
    larger: list[tuple[Finding, Message, Names]]
    assumed: list[Words]


def waiting(result: Result) -> list[tuple[Finding, Requirement]]:
    return [(one, one.requirement) for one in result.findings if one.requirement and one.status == "unchecked"]


def shown(result: Result, roster: Roster, names: int | None, plans: int | None) -> Shown | None:
    """`names` and `plans` are the report's room for a list of members, and for plans; None is all."""
    if not (own := waiting(result)):
        return None
    members, most = result.project.by_id, _MOST_ROWS if names else None

    def table(rows: Iterable[tuple[str, tuple[str, ...]]]) -> Table:
        alike: dict[tuple[str, ...], list[str]] = {}
        for name, cells in rows:
            alike.setdefault(cells, []).append(name)
        kept = list(alike.items())[:most]
        return Table([(roster.names(ids, names), cells) for cells, ids in kept], len(alike) - len(kept))

    def of_kind(kind: str) -> list[tuple[Any, Needs]]:
        ids = (name for name in result.needs if members[name].kind == kind)
        ordered = sorted(ids, key=lambda name: (roster.level.get(members[name].story or "", -1), natural(name)))
        return [(members[name], result.needs[name]) for name in ordered]

    drawn_plans, stories_cut = framings(result, roster, plans)
    beams = [table((name, beam_cells(needs)) for name, _, needs in plan.listed) for plan in drawn_plans]
    beams.append(table((m.id, beam_cells(needs)) for m, needs in of_kind("beam") if not (m.start and m.end)))
    rules = list(general(result, own))
    larger: dict[tuple[int, Message], list[Finding]] = {}
    for finding, requirement in own:
        if requirement.section:
            larger.setdefault((id(finding.variant), requirement.section), []).append(finding)
    return Shown(
        len(own),
        drawn_plans,
        stories_cut,
        beams,
        table((m.id, column_cells(m, needs)) for m, needs in of_kind("column")),
        table((m.id, joint_cells(needs)) for m, needs in of_kind("joint")),
        table((m.id, wall_cells(needs)) for m, needs in of_kind("wall")),
        [one for one in rules if 0 in one.cells],
        [one for one in rules if 0 not in one.cells],
        sorted({size for one in rules for size in one.cells if size}),
        [(f[0], section, roster.names([one.member for one in f], names)) for (_, section), f in larger.items()][:most],
        _assumed(own),
    )


def beam_cells(needs: Needs) -> tuple[str, ...]:
    faces = (" · ".join(map(square_centimetres, face)) for face in (needs.top, needs.bottom))
    torsion = square_centimetres(needs.torsion_steel) if needs.torsion_steel else ""
    return *faces, torsion, beam_hoops(needs)


def _percent(ratio: float | None) -> str:
    return "" if ratio is None else "✗" if math.isinf(ratio) else f"≥ {100 * ratio:.3g} %"


def _length(value: float | None) -> str:
    return f"{value:.0f}" if value and not math.isnan(value) else ""


def section_text(member: Any) -> str:
    return f"Ø{member.diameter:.0f}" if member.get("diameter") else f"{_length(member.b)}×{_length(member.h)}"


def column_cells(column: Any, needs: Needs) -> tuple[str, ...]:
    end, mid = (hoop_text(zone) if zone else "" for zone in (needs.end, needs.mid))
    length = _length(needs.end_length and math.ceil(needs.end_length / 50) * 50)
    return section_text(column), drawn(column.bars) if column.bars else _percent(needs.steel), end, length, mid


def joint_cells(needs: Needs) -> tuple[str, ...]:
    along = (
        "" if math.isnan(area) else f"{math.floor(area / 100):.0f}" for area in needs.beam_steel or (math.nan,) * 2
    )
    return hoop_text(needs.end) if needs.end else "", *along, f"Φ{needs.thickest_bar:g}" if needs.thickest_bar else ""


def wall_cells(needs: Needs) -> tuple[str, ...]:
    return _percent(needs.steel), _percent(needs.horizontal)


def general(result: Result, own: Iterable[tuple[Finding, Requirement]]) -> Iterator[General]:
    """The limits that bind, in the order of the kinds and the clauses."""
    groups: dict[tuple[str, int], tuple[Finding, dict[Requirement, None]]] = {}
    for finding, requirement in own:
        if requirement.figures and requirement.binds:
            key = result.project.by_id[finding.member].kind, id(finding.variant)
            groups.setdefault(key, (finding, {}))[1][requirement] = None
    for (kind, _), (finding, requirements) in sorted(groups.items(), key=lambda g: (g[0][0], natural(g[1][0].clause))):
        figures = [figure for one in requirements for figure in one.figures]
        places = dict.fromkeys(figure.place for figure in figures)
        places = {p: None for p in places if p in ("top_face", "bottom_face")} or {"": None}
        sizes = sorted({figure.size for figure in figures if figure.size}) or [0.0]
        for place in places:
            here = [one for one in figures if not place or one.place in (place, "")]
            values = {size: [one.value for one in here if one.size in (size, 0)] for size in sizes}
            cells = {size: _range(found) for size, found in values.items() if found}
            yield General(finding.variant, finding.evidence, kind, next(iter(requirements)), place, cells)


def _range(values: list[float]) -> str:
    return "–".join(dict.fromkeys(f"{value:g}" for value in (min(values), max(values))))


def _assumed(own: Iterable[tuple[Finding, Requirement]]) -> list[Words]:
    """Each assumption once. Those that differ by member are said in general."""
    each = {words for one in {requirement for _, requirement in own} for words in one.assumed}
    varying = ("needs.depth", "needs.cover", "needs.hoop_size", "needs.required_hoops")
    apart = (*varying, "needs.least_steel", "needs.other_faces", "needs.same_forces", "needs.outer_legs")
    found: list[Words] = [say("needs.depth_in_general")] if any(words.key in varying[:2] for words in each) else []
    found += [say("needs.unpatterned")] if any(words.key == "needs.band" for words in each) else []
    return found + sorted(
        (words for words in each if words.key not in apart), key=lambda words: (words.key, str(words))
    )
