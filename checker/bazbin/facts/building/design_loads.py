"""The earthquakes for which a model is designed: each sum of cases in its design combinations, by what it does."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from functools import cached_property
from itertools import product
from typing import NamedTuple

from bazbin.facts.building.heights import base_of, masses
from bazbin.facts.building.members import levels
from bazbin.facts.table import Table
from bazbin.model.combinations import WORKING_SHARE, CodeCombination
from bazbin.model.loading import GRAVITY, Coefficient, Loading, Pattern, SpectrumCase, StaticCase
from bazbin.model.project import Project

Factors = Mapping[str, float]
EARTHQUAKES = ("seismic", "seismic-drift")
GRAVITY_KINDS = ("dead", "live", "roof-live", "snow")
_MOST_SUMS, _DEEPEST = 20_000, 50  # sums of envelopes multiply
ALIKE = 0.7  # an axis leads if its factors are this share of the other's
_NEARLY = 0.99
_ON_AXIS = 0.99  # the cosine of a shaking that counts as along an axis


class Term(NamedTuple):
    """One earthquake pattern or one shaking in a sum, along one axis."""

    case: str
    axis: int
    factor: float  # the combination's, on the case
    scale: float  # the case's, on the pattern; of a shaking, its share of the case's strongest
    C: float  # the base shear of the pattern or of the spectrum case, over the weight; NaN if it is not known
    load: Coefficient | SpectrumCase | None  # None for a pattern of another form

    @property
    def spectral(self) -> bool:
        return isinstance(self.load, SpectrumCase)

    @property
    def size(self) -> float:
        return abs(self.factor * self.scale)


@dataclass(frozen=True, eq=False)
class Sum:
    terms: tuple[Term, ...]
    patterns: Factors  # all that it applies, gravity too
    code_factor: float  # the concrete code's on the earthquake

    def along(self, axis: int) -> list[Term]:
        return [term for term in self.terms if term.axis == axis]

    def size(self, axis: int) -> float:
        return sum(term.size for term in self.along(axis))

    def leads(self, axis: int) -> bool:
        return self.size(axis) > 0 and self.size(axis) >= ALIKE * self.size(1 - axis)

    def spectral(self, axis: int) -> bool:
        return any(term.spectral for term in self.along(axis))

    def in_stages(self, axis: int) -> bool:
        """Its patterns load different storeys, so their coefficients do not add."""
        loads = (term.load for term in self.along(axis))
        return len({(load.bottom, load.top) for load in loads if isinstance(load, Coefficient)}) > 1

    def push(self, axis: int) -> float:
        """Its base shear over the weight, with its sign. A spectrum's is that of its whole case."""
        if self.in_stages(axis):
            return math.nan
        return sum(
            abs(term.factor) * term.C if term.spectral else term.factor * term.scale * term.C
            for term in self.along(axis)
        )

    def lift(self, axis: int) -> float:
        """What restates it at the code's factor. One below that is the fault of the combination, not of the case."""
        return 1 / min(sum({term.case: abs(term.factor) for term in self.along(axis)}.values()), self.code_factor)

    def coefficient(self, axis: int) -> float:
        return abs(self.push(axis)) * self.lift(axis)


class DesignLoads:
    def __init__(self, project: Project, combinations: Iterable[CodeCombination]) -> None:
        self.project, self.structure = project, project.building.structure
        self.loading = self.structure.loading if self.structure else Loading()
        self.patterns = {one.name: one for one in self.loading.patterns}
        self.cases = {one.name: one for one in self.loading.cases}
        self._levels, self.base = levels(project), base_of(project)
        level = project.settings.earthquake_level or "strength"
        self.code = [one for own in combinations for one in own.alternatives(level) if "seismic" in one]
        self.to_strength = 1 / WORKING_SHARE if level == "working" else 1.0

    @cached_property
    def weight(self) -> float:
        """Above the base."""
        return self.weight_between(self.base, math.inf)

    def weight_between(self, low: float, high: float) -> float:
        z, mass = self._levels, masses(self.project)
        return GRAVITY * sum(m for name, m in mass.items() if low < z.get(name, low) <= high) or math.nan

    @cached_property
    def chosen(self) -> list[Factors] | None:
        """Each sum of cases that the design sees; None where the model marks none, or they cannot be opened."""
        marked = [name for name, one in self.project.settings.combinations.items() if one.design or one.wall_design]
        opened: dict[str, list[Factors] | None] = {}
        each = [self._opened(name, opened, 0) for name in marked]
        if not each or None in each:
            return None
        return list({frozenset(one.items()): one for sums in each for one in sums or ()}.values())

    @cached_property
    def strength(self) -> list[Sum]:
        """Those with an earthquake. Where the design's are not known, each earthquake case that is not for drift."""
        sums = self.alone(drift=False) if self.chosen is None else map(self._sum, self.chosen)
        return [one for one in sums if one.terms]

    @cached_property
    def gravity_only(self) -> list[Sum]:
        return [one for one in map(self._sum, self.chosen or ()) if not one.terms]

    def load_of(self, pattern: str) -> float:
        """All the weight that a pattern puts on the building."""
        weights = self.project.building.results.gravity.get(pattern)
        return float(weights[0]) if weights is not None and len(weights) else math.nan

    def alone(self, *, drift: bool) -> list[Sum]:
        """Each earthquake case by itself: those that are typed or named for drift, or else the others."""
        return [
            self._sum({name: 1.0}, code_factor=1.0)
            for name, case in self.cases.items()
            if case.kind in EARTHQUAKES and drift == (case.kind == "seismic-drift" or "drift" in name.lower())
        ]

    def leading(self, axis: int, *, spectral: bool | None = None) -> list[Sum]:
        return [one for one in self.strength if one.leads(axis) and spectral in (None, one.spectral(axis))]

    def families(self, axis: int) -> list[list[Sum]]:
        """The leading sums by sense, and by whether they lighten the dead load. Each family needs every effect.

        A sum with no dead load, or with a fraction of the earthquake, governs nothing beside a whole one.
        """
        found: dict[tuple[bool, bool], list[Sum]] = defaultdict(list)
        for one in self.leading(axis):
            senses = (True, False) if one.spectral(axis) else (sum(t.factor * t.scale for t in one.along(axis)) > 0,)
            for sense in senses:
                found[self.lightens(one), sense].append(one)
        return [self._whole(family, axis) for family in found.values()]

    @cached_property
    def all_families(self) -> list[list[Sum]]:
        return [*self.families(0), *self.families(1)]

    @property
    def shakes_vertically(self) -> bool:
        """By a spectrum, whose share of each weight is not known."""
        return any(case.kind == "vertical-seismic" for case in self.cases.values() if isinstance(case, SpectrumCase))

    def _whole(self, family: list[Sum], axis: int) -> list[Sum]:
        own = [one for one in family if self.has_dead(one)] or family
        least_lift = min(one.lift(axis) for one in own)
        return [one for one in own if _NEARLY * one.lift(axis) <= least_lift]

    def has_dead(self, one: Sum) -> bool:
        return any(one.patterns.get(name) for name in self.of_kind("dead"))

    def lightens(self, one: Sum) -> bool:
        """It has no live load, and no more than the whole dead load."""
        live = any(one.patterns.get(name) for name in self.of_kind("live"))
        return not live and all(one.patterns.get(name, 0) <= 1 for name in self.of_kind("dead"))

    def of_kind(self, *kinds: str) -> list[str]:
        return [name for name, kind in self._kinds.items() if kind in kinds]

    @cached_property
    def _kinds(self) -> dict[str, str]:
        """Of each pattern: that of a gravity case which applies it, else of the case of its name, else its own."""
        typed = self.project.settings.load_cases
        static = (case for case in self.cases.values() if isinstance(case, StaticCase))
        applied = {name: typed[c.name] for c in static if typed.get(c.name) in GRAVITY_KINDS for name in c.patterns}
        return {name: applied.get(name) or typed.get(name, one.kind) for name, one in self.patterns.items()}

    def _opened(self, name: str, opened: dict[str, list[Factors] | None], depth: int) -> list[Factors] | None:
        settings = self.project.settings
        combination = settings.combinations.get(name)
        if (name in self.cases or name in settings.load_cases) and (depth or combination is None):
            return [{name: 1.0}]
        if combination is None or depth > _DEEPEST:
            return None
        if name not in opened:
            opened[name] = None  # so that a cycle ends
            terms = [(self._opened(term, opened, depth + 1), k) for term, k in combination.factors.items() if k]
            sizes = [len(sums or ()) for sums, _ in terms]
            if all(sizes) and (sum if combination.envelope else math.prod)(sizes) <= _MOST_SUMS:
                scaled = [[{case: k * f for case, f in one.items()} for one in sums or ()] for sums, k in terms]
                choices = ([one] for sums in scaled for one in sums) if combination.envelope else product(*scaled)
                opened[name] = [_added(parts) for parts in choices]
        return opened[name]

    def _sum(self, factors: Factors, code_factor: float | None = None) -> Sum:
        static = ((case, k) for name, k in factors.items() if isinstance(case := self.cases.get(name), StaticCase))
        patterns = _added({name: k * scale for name, scale in case.patterns.items()} for case, k in static)
        terms = tuple(term for name, k in factors.items() if k for term in self._terms(name, k))
        return Sum(terms, patterns, code_factor or max((one["seismic"] for one in self.code), default=1.0))

    def _terms(self, name: str, factor: float) -> Iterator[Term]:
        case = self.cases.get(name)
        if isinstance(case, StaticCase):
            for own, scale in case.patterns.items():
                if scale:
                    yield from self._pushes(case, self.patterns[own], factor, scale)
        elif case and case.shakings:
            yield from self._shakings(case, factor)
        elif self.project.settings.load_cases.get(name, "").startswith("seismic"):  # of a form that is not read
            yield from (Term(name, axis, factor, 1.0, math.nan, case) for axis in self._axes(name))

    def _pushes(self, case: StaticCase, pattern: Pattern, factor: float, scale: float) -> Iterator[Term]:
        load = pattern.lateral
        if isinstance(load, Coefficient):
            below_base = self._levels[load.top] <= self.base
            for axis in () if below_base else sorted({step.axis for step in load.steps}):
                yield Term(case.name, axis, factor, scale, load.C * self.to_strength, load)
        elif pattern.kind in EARTHQUAKES and not self.is_vertical(pattern.name):
            for axis in self._axes(pattern.name):
                yield Term(case.name, axis, factor, scale, self._shear(pattern.name, axis), None)

    def _shakings(self, case: SpectrumCase, factor: float) -> Iterator[Term]:
        level = [one for one in case.shakings if any(one.direction[:2])]
        sizes = [
            sum(abs(one.scale * one.direction[axis]) * max(one.spectrum.values) for one in level) for axis in (0, 1)
        ]
        askew = any(max(map(abs, one.direction[:2])) < _ON_AXIS for one in level)
        for axis, size in enumerate(sizes):
            if size > (1 - _ON_AXIS) * max(sizes):
                C = math.nan if askew else self._shear(case.name, axis)
                yield Term(case.name, axis, factor, size / max(sizes), C, case)

    def _shear(self, case: str, axis: int) -> float:
        """Of a case that applies nothing else."""
        own = self.cases.get(case)
        if own is None or (isinstance(own, StaticCase) and dict(own.patterns) != {case: 1.0}):
            return math.nan
        shear = self.project.building.measured(lambda results: results.base_shear(case, axis))
        return shear / self.weight * self.to_strength

    def _axes(self, name: str) -> list[int]:
        """As the results or the model tell; else it may push either way."""
        if solved := {one.axis for one in self.project.building.results.responses if one.case == name}:
            return sorted(solved)
        models = (member.get("lateral_cases") or {} for member in self.project.members if member.kind == "model")
        ways = {getattr(cases.get(name), "direction", None) for cases in models}
        return [0] if ways == {"x"} else [1] if ways == {"y"} else [0, 1]

    def is_vertical(self, pattern: str) -> bool:
        """Typed so, or an earthquake pattern that has weight and no lateral load."""
        own, responses = self.patterns[pattern], self.project.building.results.responses
        weighs = own.lateral is None and abs(self.load_of(pattern)) > 1 and all(r.case != pattern for r in responses)
        typed = self.project.settings.load_cases.get(pattern) == "vertical-seismic"
        return typed or (own.kind in EARTHQUAKES and weighs)


def design_loads(table: Table) -> DesignLoads:
    """For `table.memo`."""
    return DesignLoads(table.project, table.base.combinations)


def _added(parts: Iterable[Factors]) -> Factors:
    total: dict[str, float] = defaultdict(float)
    for part in parts:
        for name, factor in part.items():
            total[name] += factor
    return dict(total)
