"""Whether a model's design combinations have at least the effect of a code's."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import product

import numpy as np

from bazbin.facts.analysis.gravity import VARYING, Gravity
from bazbin.model.analysis import AnalysisModel, LateralCase
from bazbin.model.combinations import REVERSING, SYMBOLS, CodeCombination
from bazbin.model.project import Settings

Factors = Mapping[str, float]  # by load case, or by load type
_MOST_SUMS = 20_000  # sums of envelopes multiply
_DEEPEST = 50
_CLOSE = 0.005  # factors are typed to two decimals
_HOLD_GRAVITY = ("repeated", "seismic-with-gravity")


@dataclass(frozen=True)
class Leeway:
    """What a reading of the model may take in the designer's favour."""

    live: float = 1.0  # the share of a companion live factor that will do
    wind: float = 1.0  # the share of the wind factor
    light_live: tuple[str, ...] | None = None  # the live cases that `live` is for; None for all
    loose_types: bool = False  # a case may be empty, a duplicate or wrongly typed


@dataclass(frozen=True)
class Loading:
    settings: Settings
    model: AnalysisModel
    gravity: Gravity

    @cached_property
    def chosen(self) -> list[str]:
        return [name for name, combination in self.settings.combinations.items() if combination.design]

    @cached_property
    def sums(self) -> list[Factors] | None:
        """Every sum of cases that the design sees; None if some term is undefined, circular or too large to open."""
        opened: dict[str, list[Factors] | None] = {}
        each = [self._open(name, opened, 0) for name in self.chosen]
        if None in each:
            return None
        return list({frozenset(one.items()): one for sums in each for one in sums or ()}.values())

    def _open(self, name: str, opened: dict[str, list[Factors] | None], depth: int) -> list[Factors] | None:
        combination = self.settings.combinations.get(name)
        if name in self.settings.load_cases and (depth or combination is None):
            return [{name: 1.0}]
        if combination is None or not combination.factors or depth > _DEEPEST:
            return None
        if name not in opened:
            opened[name] = None  # so that a cycle ends
            terms = [(self._open(term, opened, depth + 1), k) for term, k in combination.factors.items() if k]
            if all(sums is not None for sums, _ in terms):
                scaled: list[list[Factors]] = [
                    [{case: k * factor for case, factor in one.items()} for one in sums or ()] for sums, k in terms
                ]
                opened[name] = _any_of(scaled) if combination.envelope else _added(scaled)
        return opened[name]

    @cached_property
    def cases(self) -> dict[str, list[str]]:
        """Less the varying cases that hold no load."""
        kinds, held = self.gravity.kinds, self.gravity.varying
        names = [name for name, kind in kinds.items() if kind not in VARYING or name in held]
        return {kind: [name for name in names if kinds[name] == kind] for kind in SYMBOLS}

    @cached_property
    def plain_sums(self) -> list[Factors]:
        """Less those with gravity load in a case of another type, whose factors do not tell how much they hold."""
        mixed = [name for name, kind in self.settings.load_cases.items() if kind in _HOLD_GRAVITY]
        return [one for one in self.sums or () if not any(one.get(case) for case in mixed)]

    def wanted(self, combinations: Sequence[CodeCombination]) -> list[Factors]:
        """The code's sums, less the loads that the model does not have. Dead load and earthquake are always asked."""
        found: dict[str, Factors] = {}
        for combination in combinations:
            for factors in combination.alternatives(self.settings.earthquake_level):
                if "wind" not in factors or self.cases["wind"]:
                    kept = {k: f for k, f in factors.items() if k not in VARYING or self._has(k)}
                    found.setdefault(spelled(kept), kept)
        return [one for one in found.values() if not any(_implies(other, one) for other in found.values())]

    def _has(self, kind: str) -> bool:
        return bool(self.cases[kind]) or kind in self.gravity.strays

    def covers(self, wanted: Factors, leeway: Leeway) -> bool:
        if not leeway.loose_types and not self.gravity.strays.isdisjoint(wanted):
            return False
        if any(not self.cases[kind] for kind in wanted):
            return leeway.loose_types
        if leeway.loose_types and len(self.plain_sums) < len(self.sums or ()):
            return True
        fitting = [one for one in self.plain_sums if self._gravity_fits(one, wanted, leeway)]
        lateral = next((kind for kind in REVERSING if kind in wanted), None)
        others = [case for kind in REVERSING if kind != lateral for case in self.cases[kind]]
        fitting = [one for one in fitting if not any(one.get(case) for case in others)]
        if lateral is None:
            return bool(fitting)
        factor = wanted[lateral] * (leeway.wind if lateral == "wind" else 1)
        return self._every_way(fitting, lateral, factor, leeway)

    def _gravity_fits(self, one: Factors, wanted: Factors, leeway: Leeway) -> bool:
        dead = [one.get(case, 0.0) for case in self.cases["dead"]]
        needed = wanted.get("dead", 0.0)
        if needed < 1:  # against uplift: the lighter, the worse, and no other load may hold it down
            helping = [one.get(case, 0.0) - wanted.get(kind, 0.0) for kind in VARYING for case in self.cases[kind]]
            return any(dead) and max(dead) <= needed + _CLOSE and max(helping, default=0) <= _CLOSE
        if min((filter(None, dead) if leeway.loose_types else dead), default=0) < needed - _CLOSE:
            return False
        return self._outweighs(one, wanted, leeway) or (leeway.loose_types and self._has_each(one, wanted, leeway))

    def _outweighs(self, one: Factors, wanted: Factors, leeway: Leeway) -> bool:
        """On every object, the live, roof and snow loads together are no lighter.

        Spare dead load makes up for none of them: it is there for the vertical earthquake.
        """
        kinds = self.gravity.kinds
        spare = [
            one.get(case, 0.0)
            - (_least(case, kinds[case], wanted[kinds[case]], leeway) if kinds[case] in wanted else 0)
            for case in self.gravity.varying
        ]
        return bool((np.array(spare) @ self.gravity.effects >= -1e-9).all())

    def _has_each(self, one: Factors, wanted: Factors, leeway: Leeway) -> bool:
        """Some case of each type has its factor: enough, if the others are wrongly typed."""
        return all(
            any(one.get(case, 0.0) >= _least(case, kind, wanted[kind], leeway) for case in self.cases[kind])
            for kind in VARYING
            if kind in wanted
        )

    def _every_way(self, fitting: list[Factors], kind: str, factor: float, leeway: Leeway) -> bool:
        """Both senses along both axes. A case of unknown direction is a direction of its own, or loosely any."""
        met = set(self._pushes(fitting, kind, factor, leeway))
        if leeway.loose_types:
            unknown = any(way not in ("x", "y") for way, _ in met)
            return unknown or all((way, sign) in met for way in "xy" for sign in (1, -1))
        if all((way, sign) in met for way in "xy" for sign in (1, -1)):
            return True
        ways = {way for way, _ in self._pushes(self.sums or [], kind, factor, leeway)}
        return len(ways) > 1 and all((way, sign) in met for way in ways for sign in (1, -1))

    def _pushes(self, sums: list[Factors], kind: str, factor: float, leeway: Leeway) -> Iterator[tuple[str, int]]:
        for case in self.cases[kind]:
            known = self.model.lateral_cases.get(case) or _UNKNOWN
            ways = ("x", "y") if known.direction == "both" else (known.direction or f"case {case}",)
            # A spectrum may be scaled to the static base shear in the combination, by any factor.
            least = _CLOSE if known.spectrum and leeway.loose_types else factor - _CLOSE
            for one in sums:
                size = one.get(case, 0.0)
                leads = not known.spectrum or all(abs(size) >= abs(one.get(c, 0)) for c in self.cases[kind])
                if abs(size) >= least and (leads or abs(size) >= factor - _CLOSE):
                    yield from ((way, sign) for way in ways for sign in (1, -1) if known.spectrum or sign * size > 0)


_UNKNOWN = LateralCase.model_construct()


def _implies(heavier: Factors, other: Factors) -> bool:
    """Whatever covers the one covers the other, which then need not be named."""
    alike = heavier.get("dead") == other.get("dead") and all((k in heavier) == (k in other) for k in REVERSING)
    return (
        alike
        and heavier != other
        and other.get("dead", 0) >= 1
        and all(heavier.get(k, 0) >= f for k, f in other.items())
    )


def _least(case: str, kind: str, factor: float, leeway: Leeway) -> float:
    relieved = kind == "live" and factor <= 1 and (leeway.light_live is None or case in leeway.light_live)
    return factor * (leeway.live if relieved else 1) - _CLOSE


def _any_of(terms: list[list[Factors]]) -> list[Factors] | None:
    return [one for sums in terms for one in sums] if sum(map(len, terms)) <= _MOST_SUMS else None


def _added(terms: list[list[Factors]]) -> list[Factors] | None:
    sums: list[Factors] = [{}]
    for choices in terms:
        if len(sums) * len(choices) > _MOST_SUMS:
            return None
        sums = [{case: a.get(case, 0) + b.get(case, 0) for case in {**a, **b}} for a, b in product(sums, choices)]
    return sums


def spelled(factors: Factors) -> str:
    """Such as `1.2D+L±E`."""
    terms = (
        f"{'±' if kind in REVERSING else '+'}{'' if factor == 1 else f'{factor:.3g}'}{SYMBOLS[kind]}"
        for kind, factor in factors.items()
    )
    return "".join(terms).removeprefix("+")
