"""Failures that no bars can mend: each rule judged on the most favourable details that a member could have.

Only the facts that are bounded here are known on such a sheet. Every other fact of the drawings is unknown, so a rule
that reads one cannot fail.
"""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from itertools import pairwise
from typing import Any, NamedTuple

import numpy as np

from bazbin.detailing.requirements import details
from bazbin.detailing.requirements.anatomy import Anatomy, is_drawn
from bazbin.detailing.requirements.building import bindings
from bazbin.detailing.requirements.joints import PULLS
from bazbin.detailing.requirements.steel import Binding, Faces
from bazbin.detailing.requirements.supposed import Supposed, mild_strain
from bazbin.engine.checking import sheets_for
from bazbin.engine.expression import Node
from bazbin.engine.findings import Finding
from bazbin.engine.gaps import GapFinder
from bazbin.engine.judging import judge
from bazbin.engine.pack import Pack
from bazbin.engine.sheet import Sheet
from bazbin.facts.beam.demands import demands
from bazbin.facts.schema import MEMBER, Array
from bazbin.facts.table import Mask
from bazbin.messages import Message, say
from bazbin.model.bars import Bar, Spaced
from bazbin.model.beam import Beam
from bazbin.model.column import PerFace
from bazbin.model.member import Ties
from bazbin.model.project import Project

THINNEST_BAR, THINNEST_HOOP = 8.0, 6.0
_HOOPS = Spaced(Bar(THINNEST_HOOP, 1e4), 25.0, (2, 2))  # thin, to leave the most depth, and of unlimited strength
_TIES = Ties.model_construct(end=_HOOPS, mid=_HOOPS)
_SOLID, _PACKED = 0.3, np.pi / 4  # of the section, where a code sets no most; and of a layer whose bars touch
_RUNGS, _HALVINGS = 14, 12
_LAYOUTS = ((2, 2), (3, 3), (6, 6), (6, 2), (2, 6))
_AT_FACE = 0.02  # of the span
_BOUNDED = {
    "beam": ("As", "d", "s", "Av", "hoop_width", "hoop_height", "phi_Mn"),
    "column": ("As", "d", "s", "Av", "dt", "cover", "pmm_ratio"),
}
_GROUPS = {"beam": "face", "column": MEMBER}  # each may take its own most favourable details
Candidates = Mapping[str, set[str]]  # member ids, by rule id


class Failure(NamedTuple):
    finding: Finding
    sheet: Sheet
    grounds: Message


def _around(project: Project, ids: set[str]) -> Project:
    """These members, and all that they name."""
    kept, waiting = set[str](), set(ids)
    while waiting := waiting - kept:
        kept |= waiting
        waiting = {other for name in waiting for _, other in project.by_id[name].references()}
    return replace(project, members=tuple(member for member in project.members if member.id in kept))


def _with(project: Project, changed: Iterable[Any], loaded: Sequence[str] = ()) -> Project:
    """With these members in the place of their namesakes, and the forces of the `loaded` alone."""
    new = {member.id: member for member in changed}
    forces = replace(project.forces.of(loaded), gravity_shears=project.forces.gravity_shears)
    return replace(project, members=tuple(new.get(m.id, m) for m in project.members), forces=forces)


def _thinnest(project: Project, pack: Pack, kind: str, real: Sequence[Any]) -> list[Any]:
    """With the thinnest bars and hoops under the least cover: the stated one, or the model's, or the code's."""

    def thin(member: Any, cover: float) -> Any:
        if kind == "beam":
            own = member.model_copy(update={"stirrups": _TIES, "cover": cover})
            return details.with_steel(own, member, [details.HANGERS] * 6, THINNEST_BAR)
        own = member.model_copy(update={"ties": _TIES, "spiral": None, "cover": cover})
        return own if member.bars else details.with_ratio(own, 0.01, diameter=THINNEST_BAR)

    trials = [thin(member, member.cover or details.USUAL_COVER) for member in real]
    sheet, allowed = sheets_for(_with(project, trials), pack)[kind], np.zeros(len(real))
    for rule, sure in bindings(sheet):
        if rule.at_least and rule.bounds("cover") and rule.scope == MEMBER and not rule.rule.only:
            mildest = np.minimum.reduce([sheet.over(MEMBER, rule.limit, one) for one in sheet.readings([rule.limit])])
            allowed = np.fmax(allowed, np.where(sure, mildest, 0))

    def least(member: Any, code: float) -> float:
        bar = member.bars.diameters[-1] if kind == "column" and member.bars else THINNEST_BAR
        return max(min(code, (member.bar_cover or np.inf) - bar / 2 - THINNEST_HOOP), 0.0)

    return [
        thin(m, least(m, code) if m.cover is None else m.cover) for m, code in zip(real, allowed.tolist(), strict=True)
    ]


def _blinded(sheet: Sheet, rule: Anatomy, known: Mapping[str, Array], spared: Iterable[str] = ()) -> Supposed:
    facts, table = sheet.table.schema.facts, sheet.table
    drawn = (
        facts[name] for name in rule.read - set(spared) if any(map(is_drawn, facts[name].inputs)) or facts[name].borrows
    )
    unknown = {fact.name: np.full(table.size(fact.scope), np.nan) for fact in drawn if not fact.doubt}
    return Supposed(sheet, unknown | dict(known))


def _asked(
    sheet: Sheet, rules: Iterable[Binding], candidates: Candidates, fits: Callable[[Anatomy], bool]
) -> Iterator[Binding]:
    for rule, sure in rules:
        names = candidates.get(rule.rule.id, ())
        if names and rule.compares and not rule.rule.otherwise and fits(rule):
            yield Binding(rule, sure & [name in names for name in sheet.table.index])


def _failures(sheet: Sheet, one: Binding, grounds: Callable[[Finding], Message]) -> Iterator[Failure]:
    for finding in judge(GapFinder(sheet), one.rule.rule, one.members, one.members, explained=False):
        if finding.status == "fail":
            yield Failure(finding, sheet, grounds(finding))


def section_failures(project: Project, pack: Pack, kind: str, candidates: Candidates) -> Iterator[Failure]:
    """Of beams or columns: a section too small for its forces, with as much steel as is allowed."""
    ids = {name for own in candidates.values() for name in own}
    project = _around(project, ids)
    real = [member for member in project.members if member.kind == kind]
    thin = _thinnest(project, pack, kind, real)
    sheet = sheets_for(_with(project, thin, sorted(ids)), pack)[kind]
    table, group = sheet.table, _GROUPS[kind]

    def fits(rule: Anatomy) -> bool:
        by_strength = rule.rule.unit in ("kN", "kN.m", "MPa") and not rule.facts(rule.demand) & {
            "As",
            "Av",
            "s",
            "phi_Mn",
        }
        on_surface = rule.demand.op == "name" and rule.demand.text == "pmm_ratio"
        return (by_strength or on_surface) and group in table.schema.chain(rule.scope)

    rules = bindings(sheet)
    if not (asked := list(_asked(sheet, rules, candidates, fits))):
        return
    most, capped = _most_steel(sheet, rules, "As" if kind == "beam" else "As_total")
    rungs = list((_beam_rungs if kind == "beam" else _column_rungs)(sheet, real, most))
    for rule, members in asked:
        names = [name for name in _BOUNDED[kind] if name in rule.read]
        values = [{name: _best(rung, name) for name in names} for rung in rungs]
        strains = np.array([mild_strain(_blinded(sheet, rule, own), rule.rule, group) for own in values])
        best, hopeless = strains.argmin(axis=0), strains.min(axis=0) > 1
        chosen = {}
        for name in names:
            scope, each = table.schema.facts[name].scope, np.array([own[name] for own in values])
            chosen[name] = each[best[table.ancestors(scope, group)], np.arange(table.size(scope))]
        members = members & (np.bincount(table.ancestors(group)[hopeless], minlength=len(table)) > 0)

        def grounds(finding: Finding, bent: bool = bool(rule.required & {"phi_Mn", "pmm_ratio"})) -> Message:
            i = table.index[finding.member]
            cover = float(round(thin[i].cover))
            if bent and capped[i]:
                return say("needs.grounds_most_steel", area=float(round(most[i])), cover=cover)
            return say("needs.grounds_section", cover=cover)

        yield from _failures(_blinded(sheet, rule, chosen), Binding(rule, members), grounds)


def _best(sheet: Sheet, name: str) -> Array:
    each = [sheet.values(name, reading).array for reading in sheet.readings([Node("name", text=name)])]
    return np.asarray((np.minimum if name == "pmm_ratio" else np.maximum).reduce(each))


def _most_steel(sheet: Sheet, rules: Iterable[Binding], name: str) -> tuple[Array, Mask]:
    """By member, an area that no face of a beam, or no column, may exceed; and whether a rule sets it."""
    table, scope = sheet.table, sheet.table.schema.facts[name].scope
    caps = [
        one
        for one in rules
        if one.rule.compares and one.rule.rule.unit in ("%", "mm2") and not one.rule.rule.otherwise
        and name in one.rule.facts(one.rule.demand) and name not in one.rule.facts(one.rule.capacity)
        and scope in table.schema.chain(one.rule.scope)
    ]  # fmt: skip
    solid = _SOLID * sheet.values("Ag").array
    low, high = np.zeros(len(table)), solid
    for _ in range(_HALVINGS if caps else 0):
        middle, over = (low + high) / 2, np.zeros(len(table), dtype=bool)
        for rule, sure in caps:
            trial = _blinded(sheet, rule, {name: middle[table.ancestors(scope)]}, spared=("d",))
            allowed = mild_strain(trial, rule.rule, scope) <= 1
            over |= sure & (np.bincount(table.ancestors(scope)[allowed], minlength=len(table)) == 0)
        low, high = np.where(over, low, middle), np.where(over, middle, high)
    return high, high < solid


def _beam_rungs(sheet: Sheet, real: Sequence[Any], most: Array) -> Iterator[Sheet]:
    """Each has the steel of one step at the depth of the step below, and so outdoes all that lie between."""
    width = sheet.values("b").array - 2 * sheet.values("bar_seat").array
    fewest = np.minimum(0.005 * sheet.values("Ag").array, most)
    steps = [0 * most, *(fewest * (most / fewest) ** (i / (_RUNGS - 1)) for i in range(_RUNGS))]
    for below, area in pairwise(steps):
        thick = np.fmax(below / (_PACKED * width), THINNEST_BAR).tolist()
        rows = zip(sheet.table.members, real, area.tolist(), thick, strict=True)
        beams = [details.with_steel(beam, given, [own] * 6, diameter) for beam, given, own, diameter in rows]
        yield Supposed(sheet, members=beams, keys=("top", "bottom"))


def _column_rungs(sheet: Sheet, real: Sequence[Any], most: Array) -> Iterator[Sheet]:
    ratios = (most / sheet.values("Ag").array).round(4).tolist()
    for b, h in _LAYOUTS if any(column.bars is None for column in real) else _LAYOUTS[:1]:
        rows = zip(sheet.table.members, real, ratios, strict=True)
        columns = [
            own if given.bars else details.with_ratio(own, ratio + 1e-4, PerFace(b=b, h=h), THINNEST_BAR)
            for own, given, ratio in rows
        ]
        yield Supposed(sheet, members=columns, keys=("bars", "per_face"))


def joint_failures(project: Project, pack: Pack, candidates: Candidates, beams: set[str]) -> Iterator[Failure]:
    """Under the least steel that the moments at the faces of these `beams` need, in the thinnest bars."""
    real = [member for member in project.members if isinstance(member, Beam)]
    sheet = sheets_for(_with(project, _thinnest(project, pack, "beam", real), sorted(beams)), pack)["beam"]
    areas, moments = _least_at_faces(sheet, real)
    sheets = sheets_for(_with(project, Faces(sheet, real, THINNEST_BAR).beams(areas)), pack)
    sheets["beam"] = Supposed(sheets["beam"], moments)

    def pulled(rule: Anatomy) -> bool:
        return rule.rule.unit in ("kN", "MPa") and bool(rule.facts(rule.demand) & set(PULLS))

    def hooked(rule: Anatomy) -> bool:
        return rule.at_least and rule.measurable and "embedment" in rule.facts(rule.value)

    for one in _asked(
        sheets["joint"], bindings(sheets["joint"]), candidates, lambda rule: pulled(rule) or hooked(rule)
    ):
        grounds = (
            say("needs.grounds_joint") if pulled(one.rule) else say("needs.grounds_hook", bar=f"Φ{THINNEST_BAR:g}")
        )
        # What the joint and its columns state stands. So does the anchorage, which is not supposed here.
        facts = sheets["joint"].table.schema.facts
        lent = {"beam_dt", "n_continuous", "bar_pitch", "ld_beam"} | ({"db"} if pulled(one.rule) else set())
        trial = _blinded(sheets["joint"], one.rule, {}, spared=set(facts) - lent)
        if "unmatched" not in one.rule.read:
            yield from _failures(trial, one, lambda _, words=grounds: words)  # type: ignore[misc]


def _least_at_faces(sheet: Sheet, real: Sequence[Any]) -> tuple[Array, dict[str, Array]]:
    """Areas that fall just short even with much steel opposite them, and strengths that just suffice."""
    table = sheet.table
    rules = [
        one
        for one in bindings(sheet)
        if one.rule.wants_steel and one.rule.scope == "demand" and not one.rule.rule.otherwise
        and one.rule.capacity.op == "name" and one.rule.capacity.text == "phi_Mn"
    ]  # fmt: skip
    x = table.memo(demands).x
    rows = np.flatnonzero(~(np.minimum(x, 1 - x) > _AT_FACE) & table.loaded[table.ancestors("demand")])
    faces = Faces(sheet, real, THINNEST_BAR)
    areas, names = np.zeros(len(faces.free)), [n for n in ("Mn", "Mpr") if sheet.chapter.can_work_out(n)]
    moments = {name: np.zeros(len(areas)) for name in names}
    rows = rows[faces.governing(faces.having(faces.most / 6, rows), rules)]  # fewer rows can only ask for less
    for side in (0, 1):
        own = np.arange(len(areas)) % 2 == side
        low, high = faces.most / 256, faces.most
        for _ in range(_HALVINGS - 3):
            middle, short = np.sqrt(low * high), np.zeros(len(areas), dtype=bool)
            trial = faces.having(np.where(own, middle, faces.most), rows)
            for rule, sure in rules:
                short |= sure[table.ancestors("face")] & (mild_strain(trial, rule.rule, "face") > 1)
            low, high = np.where(short, middle, low), np.where(short, high, middle)
        areas[own] = np.where(low > faces.most / 256, low, 0)[own]
        enough = faces.having(np.where(own, high, faces.most), rows)
        for name in names:
            moments[name][own] = _best(enough, name)[own]
    return areas, moments
