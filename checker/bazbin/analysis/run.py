"""The order of work: mesh, loads, mass, stiffness, P-Delta, static cases, modes and spectra."""

from __future__ import annotations

from collections.abc import Callable, Collection, Iterator, Sequence
from dataclasses import replace
from typing import NamedTuple

import numpy as np
from scipy.sparse.linalg import ArpackError
from scipy.spatial import QhullError

from bazbin.analysis.arrays import Array, resultant
from bazbin.analysis.bearing import Bearing
from bazbin.analysis.constraints import Ties
from bazbin.analysis.cuts import CutForces
from bazbin.analysis.diaphragms import find_diaphragms
from bazbin.analysis.flexibility import Flexibility
from bazbin.analysis.frames import Frames
from bazbin.analysis.lateral import Lateral
from bazbin.analysis.loads import Loads
from bazbin.analysis.mass import lumped_mass
from bazbin.analysis.mesh import build_mesh
from bazbin.analysis.modes import natural_modes
from bazbin.analysis.notes import Notes, Stopped
from bazbin.analysis.results import Modes, Results, Step
from bazbin.analysis.shells import shells_of
from bazbin.analysis.spectrum import Peaks
from bazbin.analysis.stations import FrameForces
from bazbin.analysis.storeys import Storeys
from bazbin.analysis.system import Solution, System
from bazbin.analysis.withholding import masked, resolved, withheld
from bazbin.messages import Message, say
from bazbin.model.loading import MODES, SpectrumCase, StaticCase
from bazbin.model.structure import Structure, Unsupported

Progress = Callable[[Message, float], None]  # what is starting, and the share of the work that is done


def analyse(
    structure: Structure,
    progress: Progress | None = None,
    *,
    cases: Collection[str] | None = None,
    unit_loads: bool = False,
) -> Results:
    """Solves the modes, and every case or only those named. What cannot be solved is told in `unsupported`."""
    notes = Notes(list(structure.unsupported), list(structure.assumptions))
    results, tell = Results(structure), progress or (lambda stage, done: None)
    if not any(item.cases is None and item.members is None for item in notes.unsupported):
        try:
            with np.errstate(all="ignore"):  # whatever is not finite fails the check of equilibrium
                results = _Run(structure, notes, tell).results(cases, unit_loads=unit_loads)
        except Stopped as stop:
            notes.unsupported.append(Unsupported(stop.cause))
        except (np.linalg.LinAlgError, ArpackError, QhullError):
            notes.unsupported.append(Unsupported(say("structure.unbalanced")))
    unsupported = resolved(notes.unsupported, structure.loading)
    tell(say("structure.stage_done"), 1.0)
    return masked(replace(results, unsupported=unsupported, assumptions=tuple(dict.fromkeys(notes.assumptions))))


class _Response(NamedTuple):
    """All that is linear in the load."""

    frames: Array
    piers: Array
    spandrels: Array
    reactions: Array
    base: Array
    motion: Array
    shears: Array
    sways: Array
    drifts: Array


class _Run:
    def __init__(self, structure: Structure, notes: Notes, tell: Progress) -> None:
        self.structure, self.loading, self.notes, self.tell = structure, structure.loading, notes, tell
        tell(say("structure.stage_mesh"), 0.0)
        mesh = build_mesh(structure, notes)
        if not mesh.frames and not any(region.area.section and not region.spans for region in mesh.regions):
            raise Stopped(say("structure.no_elements"))
        frames, shells, ties = Frames(mesh), shells_of(mesh), Ties(mesh)
        tell(say("structure.stage_loads"), 0.2)
        diaphragms = find_diaphragms(mesh, notes)
        self.loads = Loads(Bearing(mesh, frames, diaphragms), shells, notes)
        self.mass, weight = lumped_mass(mesh, self.loads, ties, notes)
        self.lateral = Lateral(mesh, self.loads, diaphragms, self.mass, notes)
        tell(say("structure.stage_stiffness"), 0.3)
        self.system = System(mesh, frames, shells, ties, diaphragms, self.mass)
        if p_delta := self.loading.p_delta:
            tell(say("structure.stage_p_delta"), 0.5)
            gravity = np.tensordot([p_delta.patterns.get(name, 0.0) for name in self.loads.names], self.loads.nodal, 1)
            self.system.apply_p_delta(gravity if p_delta.patterns else np.outer(weight, (0, 0, -1, 0, 0, 0)))
        self.frames = FrameForces(frames, self.loads, self.system.prestress)
        self.piers, self.spandrels = (
            CutForces(label, mesh, shells, self.frames, ties) for label in ("pier", "spandrel")
        )
        self.storeys = Storeys(mesh, self.mass, diaphragms)

    def results(self, wanted: Collection[str] | None, *, unit_loads: bool = False) -> Results:
        known = resolved(self.notes.unsupported, self.loading)
        cases = [c for c in self.loading.cases if (wanted is None or c.name in wanted) and not withheld(known, c.name)]
        self.tell(say("structure.stage_static"), 0.65)
        steps = list(self._static([case for case in cases if isinstance(case, StaticCase)]))
        modes, spectra = Modes(), [case for case in cases if isinstance(case, SpectrumCase)]
        if self.loading.modes and not withheld(known, MODES):
            self.tell(say("structure.stage_modes"), 0.8)
            modes = natural_modes(self.system, self.mass, self.loading.modes)
        if len(modes.periods):
            steps += self._spectra(spectra, modes)
        else:
            for case in spectra:
                self.notes.withhold(say("structure.no_mass", name=case.name), cases=[case.name])
        order = {case.name: i for i, case in enumerate(cases)}
        return Results(
            self.structure,
            steps={step.name: step for step in sorted(steps, key=lambda step: order[step.case])},
            stations=self.frames.stations,
            piers=self.piers.cuts,
            spandrels=self.spandrels.cuts,
            nodes=self.system.mesh.xyz,
            supports=self.system.supports,
            storeys=self.storeys.masses,
            diaphragms=tuple((one.name, self.storeys.mass_of(one.nodes, self.mass)) for one in self.lateral.diaphragms),
            modes=modes,
            totals=dict(zip(self.loads.names[:-1], self.loads.stated, strict=False)),
            gravity=dict(zip(self.loads.names[:-1], self.storeys.above(self.loads.weights), strict=False)),
            flexibility=Flexibility.of(self.system, self.storeys, self.mass) if unit_loads else None,
        )

    def _static(self, cases: Sequence[StaticCase]) -> Iterator[Step]:
        used = {name for case in cases for name in case.patterns}
        sideways = {one.name: self.lateral.steps(one) for one in self.loading.patterns if one.name in used}
        columns, factors, loads = [], [], []
        for case in cases:
            counts = {len(sideways[name]) for name in case.patterns} - {0, 1}
            if len(counts) > 1:
                self.notes.withhold(say("structure.uneven_steps", name=case.name), cases=[case.name])
                continue
            count = max(counts, default=1)
            for number in range(count):  # a pattern of one step acts in every step
                columns.append((case, number + 1, count))
                factors.append([case.patterns.get(name, 0.0) for name in self.loads.names])
                loads.append(np.zeros_like(self.mass))
                for name, factor in case.patterns.items():
                    loads[-1] += factor * self.loads.nodal[self.loads.numbers[name]]
                    loads[-1] += factor * sideways[name][number % len(sideways[name])] if sideways[name] else 0
        if not columns:
            return
        forces = np.array(loads)
        solution = self.system.solve(forces)
        response = self._response(solution, forces, np.array(factors))
        for i, (case, number, count) in enumerate(columns):
            if fault := solution.faults[i]:
                self.notes.withhold(fault, cases=[case.name])
            yield self._step(case, number, count, _Response(*(part[i] for part in response)), solution.imbalance[i])

    def _spectra(self, cases: Sequence[SpectrumCase], modes: Modes) -> Iterator[Step]:
        inertia = modes.shapes * self.mass * ((2 * np.pi / modes.periods) ** 2)[:, None, None]
        solution = self.system.solve(inertia)
        if fault := next(filter(None, solution.faults), None):
            self.notes.withhold(fault, patterns=[MODES])
        if fault or not cases:
            return
        self.tell(say("structure.stage_spectra"), 0.9)
        response = self._response(solution, inertia)
        for case in cases:
            moved = min(float(modes.mass_ratios[:, :3].sum(axis=0) @ np.square(one.direction)) for one in case.shakings)
            if moved < self.loading.least_modal_mass:
                cause = say("structure.too_few_modes", name=case.name, percent=round(100 * moved))
                self.notes.withhold(cause, cases=[case.name])
            peaks = Peaks(case, modes)
            own = [peaks.of(part) for part in response]
            if case.eccentricity or case.eccentricities:
                torques = peaks.torques(self.lateral)[None]
                twisted = self.system.solve(torques)
                if fault := twisted.faults[0]:
                    self.notes.withhold(fault, cases=[case.name])
                own = [peak + np.abs(part[0]) for peak, part in zip(own, self._response(twisted, torques), strict=True)]
            yield self._step(case, 1, 1, _Response(*own), solution.imbalance.max())

    def _response(self, solution: Solution, loads: Array, factors: Array | None = None) -> _Response:
        motion, storeys, supports = solution.motion, self.storeys, self.system.supports
        reactions = solution.reactions[:, supports]
        # The lowest supports are the base, even where the model has an empty storey beneath them.
        z = self.system.mesh.xyz[:, 2]
        higher = z > z[supports].min() + 2 * self.structure.tolerance
        factors = np.zeros((len(loads), len(self.loads.names))) if factors is None else factors
        return _Response(
            self.frames.at_stations(motion, factors),
            self.piers.forces(motion, factors, self.system.prestress),
            self.spandrels.forces(motion, factors, self.system.prestress),
            reactions,
            resultant(self.system.mesh.xyz[supports] - (0, 0, self.structure.storeys[0].z), reactions),
            motion,
            storeys.shears(loads + solution.reactions * higher[:, None]),
            storeys.sways(motion),
            storeys.drifts(motion),
        )

    def _step(self, case: StaticCase | SpectrumCase, number: int, count: int, own: _Response, imbalance: float) -> Step:
        sway, drift = self.storeys.lines.summary(own.sways), self.storeys.lines.summary(own.drifts)
        return Step(
            case.name, case.kind, number, count, isinstance(case, SpectrumCase),
            own.frames, own.piers, own.spandrels, own.reactions, own.base, own.motion, own.shears,
            sway, drift, float(imbalance),
        )  # fmt: skip
