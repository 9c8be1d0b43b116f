"""The forces that a pack judges: those given, or its own combinations of unfactored cases."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from itertools import product
from typing import Literal, NamedTuple

import numpy as np

from bazbin.engine.pack import Pack
from bazbin.engine.patterning import MOVABLE, ON_SIMPLE_SPAN, PATTERNED, is_patterned, patterned_cases
from bazbin.facts.schema import Array
from bazbin.facts.table import Mask
from bazbin.messages import Message, say
from bazbin.model.beam import Beam
from bazbin.model.combinations import LOAD_DOUBTS, REVERSING, SYMBOLS, CodeCombination, EarthquakeLevel
from bazbin.model.envelopes import BIAXIAL_KINDS, corners, within_limit
from bazbin.model.forces import Cases, Combination, Forces
from bazbin.model.project import Note, Project

Source = Literal["given", "built", "both", "none"]
_AREA = "combining."  # of the messages that hold for one pack only


class _Built(NamedTuple):
    factors: Array  # on each case
    gravity: Array | None  # of a seismic combination: the factors less the horizontal earthquake


@dataclass(frozen=True)
class Loading:
    project: Project  # with the forces to judge
    source: Source
    assumptions: list[Note] = field(default_factory=list)
    unread: list[Note] = field(default_factory=list)

    def noted(self, project: Project) -> Project:
        """The project as it was read, with this pack's notes in place of any other's."""

        def renewed(old: tuple[Note, ...], new: list[Note]) -> tuple[Note, ...]:
            return (*(note for note in old if not note.message.key.startswith(_AREA)), *new)

        notes = renewed(project.assumptions, self.assumptions), renewed(project.unread, self.unread)
        if notes == (project.assumptions, project.unread):
            return project
        return replace(project, assumptions=notes[0], unread=notes[1])

    def with_gravity_shears(self, sway_shears: Callable[[], Mapping[str, float]]) -> Project:
        """Each beam that states no gravity shear takes the most that its forces allow.

        In a special frame more is not always safer: once gravity outweighs sway, the concrete's share of the
        strength counts again. A beam whose bounds lie on both sides of that is left without a value.
        """
        project, bounds = self.project, self.project.forces.gravity_shears
        beams = [m for m in project.members if isinstance(m, Beam) and m.gravity_shear is None and m.id in bounds]
        if not beams:
            return project
        loose = [beam.id for beam in beams if bounds[beam.id][0] < bounds[beam.id][1] and beam.ductility == "high"]
        sway = sway_shears() if loose else {}
        doubtful = {name for name in loose if bounds[name][0] <= sway[name] < bounds[name][1]}
        derived = {
            beam.id: beam.model_copy(update={"gravity_shear": bounds[beam.id][1]})
            for beam in beams
            if beam.id not in doubtful
        }
        for key, exact in (("combining.gravity_shear", True), ("combining.gravity_shear_bound", False)):
            if ids := tuple(name for name in derived if (bounds[name][0] == bounds[name][1]) == exact):
                self.assumptions.append(Note(say(key), ids))
        return replace(project, members=tuple(derived.get(member.id, member) for member in project.members))


def load_members(project: Project, pack: Pack, *, own_combinations: bool, patterned: bool = True) -> Loading:
    loading = _combined(project, pack, own_combinations=own_combinations)
    has_them = project.cases is None or any(map(is_patterned, project.forces.combos))
    return _with_patterns(loading, pack) if patterned and not has_them else loading


def _with_patterns(loading: Loading, pack: Pack) -> Loading:
    """Beams on our own forces also take the pack's gravity combinations with the live load on alternate spans."""
    project, own = loading.project, loading.project.analysed
    if own is None or own.cases is None:
        return loading
    movable = np.array([case.kind in MOVABLE for case in own.cases.cases])
    gravity = [one for one in pack.combinations if all(term.keys().isdisjoint(REVERSING) for term in one.terms)]
    each = _combinations(own.cases, gravity, "strength", _light_live(project, pack, own.cases))
    built = {name + PATTERNED: one for name, one in each if one.factors[movable].any()}
    cases, ids = patterned_cases(project, own.cases, own.members)
    if not built or not ids:
        return loading
    forces = replace(
        Forces.joined([project.forces, _forces(project, cases, built, ids)]), built_from=project.forces.built_from
    )
    classes = project.settings.combinations | dict.fromkeys(built, Combination(seismic=False))
    note = Note(say("combining.patterned", mark=PATTERNED.strip(), share=ON_SIMPLE_SPAN), ids)
    return replace(
        loading,
        project=replace(project, forces=forces, settings=project.settings.model_copy(update={"combinations": classes})),
        assumptions=[*loading.assumptions, note],
    )


def _combined(project: Project, pack: Pack, *, own_combinations: bool) -> Loading:
    given, cases = replace(project.forces, cases=None), project.cases
    as_given = Loading(project, "given" if len(given) else "none")
    if cases is None:
        return as_given
    loaded = {given.ids[i] for i in np.unique(given.member).tolist()}
    wanted = own_combinations or cases.beside_given
    with_cases = (cases.ids[i] for i in np.unique(cases.member).tolist())
    ids = tuple(name for name in with_cases if name in project.by_id and (wanted or name not in loaded))
    if not ids:
        return as_given
    light = _light_live(project, pack, cases)
    built = dict(_combinations(cases, pack.combinations, project.settings.earthquake_level or "strength", light))
    if not built:
        cause = say("combining.no_dead_load") if pack.combinations else say("combining.none_in_pack", code=pack.id)
        if bare := tuple(name for name in ids if cases.beside_given or name not in loaded):
            as_given.unread.append(Note(cause, bare))
        return as_given
    if own_combinations:
        given = given.of(sorted(loaded - set(ids))) if loaded & set(ids) else given
    own = _forces(project, cases, built, ids)
    # Where both kinds of rows act, the cases tell the gravity shear exactly.
    forces = Forces.joined([replace(given, gravity_shears=project.forces.gravity_shears), own])
    classes = {name: Combination(seismic=one.gravity is not None) for name, one in built.items()}
    settings = project.settings.model_copy(update={"combinations": classes | project.settings.combinations})
    return Loading(
        replace(project, forces=replace(forces, built_from=cases), settings=settings),
        "both" if len(given) else "built",
        [Note(message, ids) for message in _assumed(project, pack, cases)],
        list(_unread(project, cases, ids)),
    )


def _light_live(project: Project, pack: Pack, cases: Cases) -> dict[str, float]:
    """By name, the share of its companion factor that each live case takes, of those that the model calls light."""
    relief = next((one.formula for one in pack.formulas if one.name == "live_relief"), None)
    if relief is None or relief.op != "number" or relief.number == 1:
        return {}
    named = {name for member in project.members if member.kind == "model" for name in member.get("light_live") or ()}
    return {case.name: relief.number for case in cases.cases if case.kind == "live" and case.name in named}


def _unread(project: Project, cases: Cases, ids: tuple[str, ...]) -> Iterator[Note]:
    """A load that is left out, or may count twice, is so for every member; rows that are cut, only for their own."""
    cut = {cases.ids[i] for i in cases.member[np.isnan(cases.values).all(axis=2).any(axis=0)].tolist()}
    for message in cases.unread:
        yield Note(message, tuple(n for n in ids if n in cut) if message.key == "combining.cases_cut" else ids)
    if any(note.message.key in LOAD_DOUBTS for note in project.unread):
        yield Note(say("combining.loads_in_doubt"), ids)


def _assumed(project: Project, pack: Pack, cases: Cases) -> Iterator[Message]:
    clauses = tuple(dict.fromkeys(one.clause for one in pack.combinations))
    yield say("combining.built", clauses=clauses, combinations="; ".join(map(str, pack.combinations)))
    if recalled := [str(one) for one in pack.combinations if one.evidence == "recalled"]:
        yield say("combining.recalled", combinations="; ".join(recalled))
    if light := _light_live(project, pack, cases):
        yield say("combining.light_live", names=tuple(light), share=max(light.values()))
    yield from cases.assumptions
    if any(case.kind == "seismic" for case in cases.cases):
        yield say("combining.earthquakes")
        level = project.settings.earthquake_level
        if level is None:
            yield say("combining.strength_level")
        if any(one.earthquake_level != (level or "strength") and "E" in str(one) for one in pack.combinations):
            yield say("combining.converted")


def _combinations(
    cases: Cases, code: Sequence[CodeCombination], level: EarthquakeLevel, light: Mapping[str, float]
) -> Iterator[tuple[str, _Built]]:
    """By name. A load type with no case drops out, and with wind or earthquake so does its whole combination."""
    kinds = np.array([case.kind for case in cases.cases])
    if "dead" not in kinds:
        return
    for combination in code:
        terms = [{kind: factor for kind, factor in term.items() if kind in kinds} for term in combination.terms]
        if any(not kept and term.keys() <= set(REVERSING) for kept, term in zip(terms, combination.terms, strict=True)):
            continue
        for by_kind in combination._replace(terms=tuple(filter(None, terms))).alternatives(level):
            ways = (_ways(cases, kind, factor, light) for kind, factor in _with_vertical(by_kind, kinds))
            for chosen in product(*ways):
                factors = np.sum([own for _, own in chosen], axis=0)
                gravity = np.where(kinds == "seismic", 0, factors) if "seismic" in by_kind else None
                yield "".join(name for name, _ in chosen).removeprefix("+"), _Built(factors, gravity)


def _with_vertical(by_kind: dict[str, float], kinds: Array) -> Iterator[tuple[str, float]]:
    yield from by_kind.items()
    if "seismic" in by_kind and "vertical-seismic" in kinds:
        yield "vertical-seismic", by_kind["seismic"]


def _ways(cases: Cases, kind: str, factor: float, light: Mapping[str, float]) -> list[tuple[str, Array]]:
    """Gravity cases of one type add. Wind and earthquake cases act one at a time, each with either sign."""
    own = np.array([case.kind == kind for case in cases.cases])
    size = "" if factor == 1 else f"{factor:.3g}"
    if kind == "vertical-seismic":
        return [(f"{sign}{size}Ev", own * factor * float(f"{sign}1")) for sign in "+-"]
    if kind == "live" and factor <= 1 and light:  # a companion to another load
        shares = np.array([light.get(case.name, 1.0) for case in cases.cases])
        rest = f"+{size}L" if (own & (shares == 1)).any() else ""
        return [(rest + "".join(f"+{factor * light[name]:.3g}[{name}]" for name in light), own * factor * shares)]
    if kind not in REVERSING:
        return [(f"+{size}{SYMBOLS[kind]}", own * factor)]
    ways = []
    for i in np.flatnonzero(own).tolist():
        case, alone = cases.cases[i], (np.arange(len(own)) == i) * factor
        name = f"{size}[{case.name}{case.step and ' '}{case.step}]"
        is_spectrum = not np.nan_to_num(cases.values[i]).any()
        ways += [(f"±{name}", alone)] if is_spectrum else [(f"+{name}", alone), (f"-{name}", -alone)]
    return ways


def _forces(project: Project, cases: Cases, built: dict[str, _Built], ids: tuple[str, ...]) -> Forces:
    wanted = set(ids)
    chosen: Mask = np.array([name in wanted for name in cases.ids])
    points = np.flatnonzero(chosen[cases.member])
    within_limit(len(points) * len(built))
    biaxial = np.array([name in wanted and project.by_id[name].kind in BIAXIAL_KINDS for name in cases.ids])
    values, spread, count = cases.values[:, points], cases.spread[:, points], 0
    parts = []
    for factors, _ in built.values():
        centre, half = _weighted(factors, values), _weighted(np.abs(factors), spread)
        parts.append(corners(centre, half, biaxial[cases.member[points]]))
        within_limit(count := count + len(parts[-1][0]))
    rows = points[np.concatenate([own for own, _ in parts])]
    combo = np.repeat(np.arange(len(built)), [len(own) for own, _ in parts])
    shears = [np.abs(_weighted(one.gravity, cases.reactions)) for one in built.values() if one.gravity is not None]
    most = np.max(shears, axis=(0, 2)).tolist() if shears else []
    return Forces(
        cases.ids,
        tuple(built),
        cases.member[rows],
        combo,
        cases.position[rows],
        np.concatenate([own for _, own in parts]),
        gravity_shears={name: (v, v) for name, v in zip(cases.ids, most, strict=False) if name in wanted and v >= 0},
    )


def _weighted(factors: Array, by_case: Array) -> Array:
    """A case with no factor adds nothing, even where it is unknown."""
    used = np.flatnonzero(factors)
    return np.tensordot(factors[used], by_case[used], axes=1)
