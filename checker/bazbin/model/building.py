"""What a project knows of its building as a whole: the model's structure, and results by storey.

Units are N, mm, s and tonnes. Arrays run by storey, the lowest first and without the base. An unknown is NaN.
"""

from __future__ import annotations

import copy
from collections.abc import Callable, Hashable, Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property, partial
from typing import Any, Literal, NamedTuple, Protocol, TypeVar

import numpy as np
from numpy.typing import NDArray

from bazbin.errors import InputError
from bazbin.messages import Message, say
from bazbin.model.structure import Area, Frame, FrameModifiers, ShellModifiers, Structure

Array = NDArray[np.float64]
Origin = Literal["analysis", "tables"]
T = TypeVar("T")
EARTHQUAKES = ("seismic", "seismic-drift")
_BOTH_WAYS = 0.7  # a case pushes along an axis if its effect there is this share of its greater one
_LEAST_MODES = 12  # of a companion model, so that the main mode of each direction is among them


def pushed_axes(effect: Array) -> list[int]:
    """From a case's base shear, or another magnitude, along X and Y."""
    effect = np.nan_to_num(effect)
    return np.flatnonzero((effect > 0) & (effect >= _BOTH_WAYS * effect.max())).tolist()


def _first(values: Array, fallback: Array) -> Array:
    return np.where(np.isnan(values), fallback, values)


class Across(NamedTuple):
    """Magnitudes over the plan of each storey."""

    centre: Array  # at the centre of mass
    mean: Array  # of the two edges
    max: Array


class Response(NamedTuple):
    """One step of one earthquake case, along the direction in which it pushes."""

    name: str  # the case, or NAME(1/3) and so on
    case: str
    kind: str  # seismic, or seismic-drift
    axis: int  # 0 for X, 1 for Y
    spectrum: bool
    source: Origin
    drift: Across  # as a ratio to the height
    sway: Across  # the displacement of the floor
    shear: Array
    base_shear: float

    def stiffness(self, height: Array) -> Array:
        """Shear over the drift of the centre of mass, as ETABS defines it."""
        drift = np.where(np.isnan(self.drift.centre), self.drift.mean, self.drift.centre) * height
        return np.divide(self.shear, drift, out=np.full(len(height), np.nan), where=(drift > 0) & (self.shear > 0))

    def completed(self, own: Response) -> Response:
        """It counts as ETABS's only if its tables gave both the drift and the base shear."""
        whole = np.isfinite(self.drift.max).any() and np.isfinite(self.base_shear)
        return own._replace(
            source=self.source if whole else own.source,
            drift=Across(*map(_first, self.drift, own.drift)),
            sway=Across(*map(_first, self.sway, own.sway)),
            shear=_first(self.shear, own.shear),
            base_shear=own.base_shear if np.isnan(self.base_shear) else self.base_shear,
        )


class Modal(NamedTuple):
    periods: Array = np.empty(0)
    mass_ratios: Array = np.empty((0, 2))  # by mode, along X and Y
    source: Origin | None = None

    def period(self, axis: int) -> float:
        """Of the mode that moves the most mass along an axis."""
        return float(self.periods[self.mass_ratios[:, axis].argmax()]) if len(self.periods) else np.nan

    def moved(self, axis: int) -> float:
        """The share of the mass that all the modes move."""
        return float(self.mass_ratios[:, axis].sum()) if len(self.periods) else np.nan


class Pushes(Protocol):
    def __call__(self, axis: int, forces: Array, torques: Array) -> Response:
        """The response to a force at each storey's centre of mass, and a torque about Z there."""


@dataclass(frozen=True, eq=False)
class StoreyResults:
    names: tuple[str, ...] = ()
    z: Array = field(default_factory=lambda: np.empty(0))  # of each floor
    height: Array = field(default_factory=lambda: np.empty(0))
    mass: Array = field(default_factory=lambda: np.empty(0))
    mass_centre: Array = field(default_factory=lambda: np.empty((0, 2)))
    rigidity_centre: Array = field(default_factory=lambda: np.empty((0, 2)))
    mass_source: Origin | None = None
    gravity: Mapping[str, Array] = field(default_factory=dict)  # by load pattern: its weight above each storey's foot
    responses: tuple[Response, ...] = ()
    modes: Modal = field(default_factory=Modal)
    push: Pushes | None = None  # only our own analysis can take another load
    band: float = 0.0  # how far our drifts may lie from ETABS's, as a share
    gaps: tuple[Message, ...] = ()  # why something is missing
    kinds: Mapping[str, str] = field(default_factory=dict)  # the LoadType of each key of `gravity`

    @property
    def sources(self) -> tuple[Origin, ...]:
        found = {self.mass_source, self.modes.source, *(one.source for one in self.responses)}
        return tuple(source for source in ("tables", "analysis") if source in found)

    def base_shear(self, case: str, axis: int) -> float:
        """The least of its steps."""
        return min((one.base_shear for one in self.responses if (one.case, one.axis) == (case, axis)), default=np.nan)

    def completed(self, own: StoreyResults) -> StoreyResults:
        """ETABS's results, with ours for what they lack."""
        if own.names != self.names:
            return replace(self, gaps=own.gaps)
        given = {(one.name, one.axis): one for one in self.responses}
        responses = [
            theirs.completed(one) if (theirs := given.pop((one.name, one.axis), None)) else one for one in own.responses
        ]
        # A diaphragm need not hold all of its storey's mass; and much more than the model's is another model's.
        foreign = np.nansum(self.mass) > (1 + 2 * own.band) * own.mass.sum()
        whole = np.isfinite(self.mass).all() and not (foreign or (self.mass < (1 - own.band) * own.mass).any())
        weighed = self if whole or own.mass_source is None else own
        placed = own if foreign else self
        return replace(
            own,
            mass=weighed.mass,
            mass_source=weighed.mass_source,
            mass_centre=_first(placed.mass_centre, own.mass_centre),
            rigidity_centre=_first(placed.rigidity_centre, own.rigidity_centre),
            responses=(*responses, *given.values()),
            modes=self.modes if self.modes.source else own.modes,
        )


class Stiffness(NamedTuple):
    """Of a companion model: the factors on Ig that take the place of the model's own."""

    beams: float
    columns: float
    walls: float

    def of_frame(self, frame: Frame) -> FrameModifiers:
        own = frame.modifiers
        if frame.section is None or frame.section.material.fc is None or frame.kind == "brace":
            return own
        if frame.kind == "beam":
            return own._replace(I33=self.beams)
        return own._replace(I22=self.columns, I33=self.columns)

    def capping(self, structure: Structure) -> Structure:
        """With no member stiffer than this. It is the structure itself where none was."""

        def of_frame(frame: Frame) -> FrameModifiers:
            own, most = frame.modifiers, self.of_frame(frame)
            return own._replace(I22=min(own.I22, most.I22), I33=min(own.I33, most.I33))

        def of_area(area: Area) -> ShellModifiers:
            own = area.modifiers
            is_pier = area.kind == "wall" and area.section and (area.pier or not area.spandrel)
            return own._replace(f22=min(own.f22, self.walls)) if is_pier else own

        capped = structure.modified(of_frame, of_area)
        return structure if (capped.frames, capped.areas) == (structure.frames, structure.areas) else capped

    def of_area(self, area: Area) -> ShellModifiers:
        if area.kind != "wall":
            return area.modifiers
        factor = self.beams if area.spandrel and not area.pier else self.walls
        return area.modifiers._replace(f11=factor, f22=factor, f12=factor)


# From a key, and what gives the project under other forces: each member's demand over its strength.
Tried = Callable[[Hashable, Callable[[], Any]], Mapping[str, float]]
Analyst = Callable[[Structure, bool], StoreyResults]  # the flag asks for the masses and the modes alone


class Building:
    """Nothing is read or analysed until it is asked for, and nothing twice. Every copy of a project shares one."""

    def __init__(
        self, read: Callable[[], Structure] | None = None, file: str = "", problems: tuple[Message, ...] = ()
    ) -> None:
        self._read, self.file = read, file
        self._kept: dict[Hashable, Any] = {}
        self.analyst: Analyst | None = None  # None where analysis is off
        self.given: StoreyResults | None = None  # from ETABS's tables
        self.problems = problems  # why a model that was given has no structure
        self.tried: Tried | None = None  # within a check
        self.lean = 0  # 1 or -1 where results are to be taken at the worse or the better end of their band

    def trying(self, tried: Tried) -> Building:
        other = copy.copy(self)
        other.tried = tried
        return other

    def leaning(self, lean: int) -> Building:
        other = copy.copy(self)
        other.lean = lean
        return other

    @property
    def has_model(self) -> bool:
        return self._read is not None or bool(self.problems)

    @cached_property
    def structure(self) -> Structure | None:
        """A model whose members can be checked is never refused for its structure."""
        try:
            return self._read() if self._read else None
        except InputError as error:
            self.problems = tuple(say("analysed.refused", problem=problem) for problem in error.problems[:3])
            return None

    def once(self, key: Hashable, work: Callable[[], T]) -> T:
        if key not in self._kept:
            self._kept[key] = work()
        return self._kept[key]

    def keep(self, results: StoreyResults) -> None:
        """From an analysis that was run for the members' forces."""
        self._kept["own"] = results

    @property
    def own(self) -> StoreyResults:
        """Of our analysis of the model as it stands. Empty where there is none."""
        return self.once("own", partial(self._analysed, lambda structure: structure, modes_only=False))

    @property
    def results(self) -> StoreyResults:
        """ETABS's where its tables were given, and ours for the rest."""
        return self.once("results", lambda: self.given.completed(self.own) if self.given else self.own)

    def measured(self, measure: Callable[[StoreyResults], float]) -> float:
        """Of a result of which less is worse. Where ETABS's is far from ours, its tables may be of another model."""
        value = measure(self.results)
        if self.lean and self.given and abs(value - (ours := measure(self.own))) > 2 * self.own.band * ours:
            return min(value, ours) if self.lean > 0 else max(value, ours)
        return value

    def modes_with(self, stiffness: Stiffness) -> Modal:
        """Of the same building with other stiffnesses, such as those from which a code takes the period."""

        def changed(structure: Structure) -> Structure:
            loading = replace(structure.loading, modes=max(structure.loading.modes, _LEAST_MODES))
            return replace(structure.modified(stiffness.of_frame, stiffness.of_area), loading=loading)

        if not all(factor > 0 for factor in stiffness):
            return Modal()
        return self.once(stiffness, partial(self._analysed, changed, modes_only=True)).modes

    def is_stiffer_than(self, cracked: Stiffness) -> bool:
        structure = self.structure
        return self.once(("stiffer", cracked), lambda: bool(structure and cracked.capping(structure) is not structure))

    def own_with(self, cracked: Stiffness) -> StoreyResults:
        """Of the model with no member stiffer than a code allows for drift."""
        if not self.is_stiffer_than(cracked):
            return self.own
        return self.own_changed(("cracked", cracked), cracked.capping)

    def own_changed(self, key: Hashable, changed: Callable[[Structure], Structure]) -> StoreyResults:
        return self.once(key, partial(self._analysed, changed, modes_only=False))

    def _analysed(self, changed: Callable[[Structure], Structure], *, modes_only: bool) -> StoreyResults:
        if self.analyst is None or self.structure is None:
            return StoreyResults(gaps=self.problems)
        try:
            return self.analyst(changed(self.structure), modes_only)
        except MemoryError:
            return StoreyResults(gaps=(say("analysed.no_memory"),))
