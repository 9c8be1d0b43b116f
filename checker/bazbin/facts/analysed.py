"""The forces of our own analysis, entering a project as exported tables do."""

from __future__ import annotations

from collections.abc import Container, Iterable, Iterator, Mapping
from dataclasses import replace
from typing import Literal

import numpy as np

from bazbin.analysis import Combiner, Results, Step
from bazbin.analysis.arrays import Array, Index, matches
from bazbin.analysis.by_storey import is_assumed
from bazbin.errors import Origin
from bazbin.facts.agreement import Magnitudes, compare
from bazbin.messages import say
from bazbin.model.analysed import ASSUMED_BAND, BAND, BESIDE_WALLS_BAND, Analysed
from bazbin.model.combinations import SYMBOLS
from bazbin.model.envelopes import within_limit
from bazbin.model.forces import Forces
from bazbin.model.loading import Loading, StaticCase
from bazbin.model.member import Member
from bazbin.model.project import Note
from bazbin.model.units import EXPORTED
from bazbin.readers.e2k.notes import Notes
from bazbin.readers.e2k.p_delta import is_factored
from bazbin.readers.reading import Reading, SoFar, Stage
from bazbin.readers.tables import results as tables
from bazbin.readers.tables.choice import choose
from bazbin.readers.tables.definitions import Load, Loads
from bazbin.readers.tables.forces import project_forces
from bazbin.readers.tables.roster import Roster

_COMPRESSION = np.array([-1.0, 1, 1, 1, 1, 1])
_PARTS = {"beam": 0, "column": 0, "wall": 1, "coupling": 2}  # frames, piers or spandrels
_LEAST_LIVE = 0.4  # the share of a live load that is left after the most that design may take off
_NOISE = np.array([1e-3, 1e-3, 1e-3, 1.0, 1.0, 1.0])  # N and N·mm; below these, machines differ


def analysis_reading(results: Results, file: str) -> Reading:
    """To be merged with the reading of the model that was analysed."""
    reading = Reading(say("structure.description"), EXPORTED, stage=Stage.ANALYSIS)
    reading.complete = lambda so_far: add_analysis(reading, results, file, so_far) if so_far.intact else None
    return reading


def add_analysis(reading: Reading, results: Results, file: str, so_far: SoFar) -> None:
    """Members that have no forces take ours; those that have are compared. An InputError leaves `reading` as it was."""
    loaded, notes, origin = so_far.loaded(), Notes(), Origin(file)
    bare = [member for member in so_far.members.values() if member.id.casefold() not in loaded]
    forces = _forces(results, bare, so_far, origin, notes)
    cases = forces.cases
    # A project has one set of cases, and no code's combinations can be built without all the dead load.
    no_cases = any(one.forces.cases for one in so_far.readings) or "dead" in _lost(results, so_far.settings.load_cases)
    if no_cases and forces.cases:
        forces, notes = (Forces(), Notes()) if forces.cases.beside_given else (replace(forces, cases=None), notes)
    members, relieved = frozenset(forces.loaded()), None
    if members and (reducible := _reducible(results)):
        relieved = _forces(results, bare, so_far, origin, Notes(), reducible)
        relieved = replace(relieved, cases=None) if no_cases else relieved
        notes.assume(say("analysed.not_reduced", names=tuple(reducible), share=_LEAST_LIVE))
    band = _band(results)
    agreement = None
    if theirs := [
        member for member in so_far.members.values() if member.id.casefold() in loaded and member.kind in _PARTS
    ]:
        rows = _Rows(results, Roster(so_far, Notes()), origin, theirs)
        agreement = compare([one.forces for one in so_far.readings], rows.magnitudes(), min(band, ASSUMED_BAND))
    reading.forces = forces
    notes.added_to(reading)
    for own in (reading.assumptions, reading.unread):  # some notes are about no member
        own[:] = [Note(message, tuple(filter(None, ids))) for message, ids in own]
    reading.assumptions += map(Note, results.assumptions)
    reading.unread += agreement.notes if agreement else ()
    for item in results.unsupported:
        touched = tuple(member.id for member in bare if member.id in (item.members or ()))
        message = say("analysed.withheld" if results.steps else "analysed.not_analysed", cause=item.message)
        (reading.unread if touched else reading.assumptions).append(Note(message, touched))
    gaps = tuple(dict.fromkeys(item.message for item in results.unsupported))
    if not gaps and not members and not agreement:
        gaps = (say("analysed.no_cases"),)
        reading.assumptions.append(Note(say("analysed.not_analysed", cause=gaps[0])))
    reading.analysed = Analysed(
        gaps,
        members,
        members if _lacks_a_load(results, Loads([], so_far.settings)) else frozenset(),
        band,
        _second_order(results.structure.loading),
        forces.cases is not None,
        relieved,
        agreement and agreement.compared,
        agreement.disagreements if agreement else (),
        cases,
    )


def _forces(
    results: Results,
    members: Iterable[Member],
    so_far: SoFar,
    origin: Origin,
    notes: Notes,
    reduced: Container[str] = (),
) -> Forces:
    roster, loads = Roster(so_far, notes), Loads([], so_far.settings)
    rows = _Rows(results, roster, origin, members, reduced).table(loads)
    return project_forces(rows, loads, roster) if rows else Forces()


def _band(results: Results) -> float:
    if any(area.kind == "wall" and area.section for area in results.structure.areas):
        return BESIDE_WALLS_BAND
    return ASSUMED_BAND if is_assumed(results) else BAND


def _reducible(results: Results) -> list[str]:
    """The cases that design may reduce."""
    loading = results.structure.loading
    patterns = {one.name for one in loading.patterns if one.reducible and np.any(results.totals.get(one.name, 1))}
    static = (case for case in loading.cases if isinstance(case, StaticCase))
    return [case.name for case in static if not patterns.isdisjoint(case.patterns)]


def _wanted(results: Results, loads: Loads) -> list[str]:
    """The model's design combinations, or all of them where it marks none."""
    defined = [one.name for one in results.structure.loading.combinations]
    marked = {name for name, one in loads.combinations.items() if one.design or one.wall_design}
    return [name for name in defined if name in marked] or defined


def _lost(results: Results, kinds: Mapping[str, str]) -> set[str]:
    """The types of the cases that were not solved."""
    solved = {step.case for step in results.steps.values()}
    return {kind for name, kind in kinds.items() if name not in solved}


def _lacks_a_load(results: Results, loads: Loads) -> bool:
    """Whether a case that design needs was withheld, or a design combination cannot be formed."""
    designed = any(one.design or one.wall_design for one in loads.combinations.values())
    lost = _lost(results, loads.cases)
    if "dead" in lost or (not designed and not lost.isdisjoint({*SYMBOLS, "vertical-seismic", "seismic-with-gravity"})):
        return True
    wanted, combiner = _wanted(results, loads), Combiner(results, lambda step: np.zeros(1))
    used = {name for walls in (False, True) for name in choose(wanted, loads, walls=walls, has_cases=True).used}
    terms = {one.name: one.terms for one in results.structure.loading.combinations}
    return any(combiner.range(name) is None and any(factor for _, factor in terms[name]) for name in used)


def _second_order(loading: Loading) -> Literal["none", "light", "sway"]:
    if loading.p_delta is None:
        return "none"
    dead, live = (
        [loading.p_delta.patterns.get(one.name, 0.0) for one in loading.patterns if one.kind == kind]
        for kind in ("dead", "live")
    )
    return "sway" if is_factored(dead, live) else "light"


class _Rows:
    """The stations of the project's members, among those of the frames, the piers and the spandrels."""

    def __init__(
        self, results: Results, roster: Roster, origin: Origin, wanted: Iterable[Member], reduced: Container[str] = ()
    ) -> None:
        self.results, self.roster, self.reduced = results, roster, reduced
        parts = results.stations.ids, results.piers.ids, results.spandrels.ids
        numbers = {key: i for i, key in enumerate((part, name) for part, ids in enumerate(parts) for name in ids)}
        withheld = {name for item in results.unsupported for name in item.members or ()}
        found = []
        for member in wanted:
            story, _, label = member.id.rpartition("/")
            story, label = member.story or story, member.label or label
            own = numbers.get((_PARTS.get(member.kind, -1), f"{story}/{label}"))
            if own is not None and f"{story}/{label}" not in withheld:
                found.append((own, roster.number(member.kind, story, label, origin)))
        objects, members = np.array(found, np.intp).reshape(-1, 2).T
        cuts = np.arange(len(parts[0]), len(numbers))
        ends = np.tile([0.0, 1.0], len(cuts))
        owner, self.chosen = matches(objects, np.concatenate([results.stations.member, np.repeat(cuts, 2)]))
        self.member: Index = members[owner]
        self.station = np.concatenate([results.stations.distance.round(3), ends])[self.chosen]
        self.position = np.concatenate([results.stations.position.round(3), ends])[self.chosen]

    def _pick(self, step: Step) -> Array:
        every = np.concatenate([step.frames, step.piers.reshape(-1, 6), step.spandrels.reshape(-1, 6)])
        own = every[self.chosen] * (1 if step.magnitudes else _COMPRESSION)
        own[np.abs(own) < _NOISE] = 0
        return own * _LEAST_LIVE if step.case in self.reduced else own

    def magnitudes(self) -> Magnitudes:
        combiner = Combiner(self.results, self._pick)

        def of_load(name: str) -> Array | None:
            found = combiner.range(name) if len(self.member) else None
            return None if found is None else np.maximum(np.abs(found.low), np.abs(found.high))

        members = [entry.known for entry in self.roster.entries if entry.known]
        return Magnitudes(members, self.member, self.position, of_load)

    def _loads(self, combinations: list[str]) -> Iterator[tuple[Load, Array, Array]]:
        """Each with the middle of its forces, and how far they may lie from it."""
        for step in self.results.steps.values():
            forces = self._pick(step)
            load = Load(step.case, "spectrum" if step.magnitudes else "case", str(step.number) * (step.count > 1))
            yield (load, 0 * forces, forces) if step.magnitudes else (load, forces, 0 * forces)
        combiner = Combiner(self.results, self._pick)
        for name in combinations:
            for i, (low, high) in enumerate(combiner.alternatives(name)):
                yield Load(name, "combination", str(i or "")), (high + low) / 2, (high - low) / 2

    def table(self, loads: Loads) -> tables.Results | None:
        if not len(self.member) or not self.results.steps:
            return None
        wanted = _wanted(self.results, loads)
        within_limit(len(self.member) * (len(self.results.steps) + len(wanted)))
        names, values, spread = zip(*self._loads(wanted), strict=True)
        within_limit(len(self.member) * len(names))
        member, station, position = (np.tile(own, len(names)) for own in (self.member, self.station, self.position))
        load = np.repeat(np.arange(len(names)), len(self.member))
        return tables.Results(
            list(names), member, load, station, position, np.concatenate(values), np.concatenate(spread)
        )
