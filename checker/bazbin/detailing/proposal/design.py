"""A member's bars as a few choices, each a rung on a ladder of what the office would draw."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Collection, Hashable, Iterable, Mapping, Sequence
from typing import Any, ClassVar, Generic, NamedTuple, TypeVar

from bazbin.detailing.proposal.weight import Surroundings, kilograms
from bazbin.detailing.remedies import market
from bazbin.detailing.remedies.edits import Edits
from bazbin.detailing.remedies.strains import Spot, Strains
from bazbin.model.anchorage import Anchorage, Lap
from bazbin.model.bars import Bar, Spaced
from bazbin.model.fields import Part
from bazbin.model.habits import Habits
from bazbin.model.member import Member

M = TypeVar("M", bound=Member)
Rungs = dict[str, int]  # by choice
_PARTS: dict[str, type[Part]] = {"anchorage": Anchorage, "lap": Lap, "top_lap": Lap, "bottom_lap": Lap}
_FIRST_TIES = (50.0, 40.0, 30.0, 20.0)
_KEPT = 24  # built members, of one design
_COVER_STEP, _COVER_STEPS = 5.0, 10


class Choice(NamedTuple):
    ladder: Sequence[Any]  # the least steel first
    keys: frozenset[str]  # a rule that reads one of these may be met by a higher rung
    strengths: Sequence[float] | None = None  # of each rung, roughly: a ratio then tells how far to climb
    elsewhere: frozenset[str] = frozenset()  # the places at which it does nothing


class Design(Generic[M]):
    """What the member states is never changed."""

    trouble: ClassVar[Mapping[str, float]] = {"cover": 0.3, "tie": 0.03}  # of a rung, as a share of the steel

    def __init__(self, member: M, habits: Habits, around: Surroundings) -> None:
        self.member, self.habits, self.around = member, habits, around
        self.choices: dict[str, Choice] = {}
        self.rungs: Rungs = {}
        self.strains: Strains = {}  # what the bench found for `rungs`
        self.wary = False  # it is tried across the whole band of our own forces, and not only at the upper edge
        self.futile: dict[tuple[str, Spot], float] = {}  # choices that did nothing for a spot, at the ratio it had
        self._built: dict[tuple[Hashable, ...], M] = {}
        self._open: dict[str, bool] = {}

    def values(self, chosen: Mapping[str, Any]) -> Edits:
        """By dotted key, whether stated or not."""
        raise NotImplementedError

    def consistent(self, rungs: Rungs) -> Rungs:
        """With the choices that others call for."""
        return _at_least(rungs, ("end", "mid"), ("lap_spacing", "mid"))

    def edits(self, rungs: Rungs | None = None) -> Edits:
        chosen = {name: self.choices[name].ladder[rung] for name, rung in (rungs or self.rungs).items()}
        return {key: new for key, new in self.values(chosen).items() if new is not None and self.is_open(key)}

    def is_open(self, key: str) -> bool:
        if key not in self._open:
            self._open[key] = self.member.get(key) is None and (
                self.member.lacks(key) or key.endswith(("cover", "per_face"))
            )
        return self._open[key]

    def is_light(self, name: str) -> bool:
        """Whether a choice can be raised without moving the member's strength in bending."""
        return not name.startswith("cage")

    def cares_for(self, names: Collection[str], keys: Collection[str]) -> bool:
        """Whether a rule with these ingredients, which reads these keys, is worth trying."""
        return True

    def built(self, rungs: Rungs | None = None) -> M:
        key = tuple((rungs or self.rungs).values()), *self.state()
        if key not in self._built:
            if len(self._built) > _KEPT:
                self._built.clear()
            self._built[key] = with_values(self.member, self.edits(rungs))
        return self._built[key]

    def state(self) -> tuple[Hashable, ...]:
        """Whatever else its values depend on."""
        return ()

    def weight(self, rungs: Rungs | None = None) -> float:
        return kilograms(self.built(rungs), self.around)

    def cost(self, built: M, rungs: Rungs) -> float:
        """In kilograms of steel, with what is a nuisance to build."""
        spacings = (self.choices[name].ladder[rungs[name]] for name in ("end", "mid") if name in rungs)
        crowding = sum(max(market.EASY_SPACING / spacing - 1, 0) for spacing in spacings) / 5
        trouble = sum(share * rungs.get(name, 0) for name, share in self.trouble.items())
        return kilograms(built, self.around) * (1 + crowding + trouble)

    def raise_to(self, rungs: Mapping[str, int]) -> bool:
        """Whether anything changed."""
        new = {name: max(rung, min(rungs.get(name, 0), self.top(name))) for name, rung in self.rungs.items()}
        old, self.rungs = self.rungs, self.consistent(new)
        return old != self.rungs

    def top(self, name: str) -> int:
        return len(self.choices[name].ladder) - 1

    def offer(
        self,
        name: str,
        ladder: Sequence[Any],
        *keys: str,
        start: int = 0,
        strengths: Sequence[float] | None = None,
        elsewhere: Iterable[str] = (),
    ) -> None:
        self.choices[name] = Choice(ladder, frozenset(keys), strengths, frozenset(elsewhere))
        self.rungs[name] = min(max(start, 0), len(ladder) - 1)

    def offer_length(self, name: str, start: float, most: float, *keys: str, elsewhere: Iterable[str] = ()) -> None:
        step = self.habits.length_step
        ladder = [step * n for n in range(1, max(int(most / step), 1) + 1)]
        self.offer(name, ladder, *keys, start=math.ceil(start / step) - 1, strengths=ladder, elsewhere=elsewhere)

    def offer_spacing(self, name: str, start: float, *keys: str, elsewhere: Iterable[str] = ()) -> None:
        ladder = sorted(set(map(float, self.habits.spacings)), reverse=True)
        rung = sum(spacing > start for spacing in ladder)
        self.offer(name, ladder, *keys, start=rung, strengths=[1 / s for s in ladder], elsewhere=elsewhere)

    def offer_size(self, name: str, sizes: Iterable[float], *keys: str) -> None:
        self.offer(name, bars_of(sizes), *keys)

    def offer_cover(self) -> None:
        ladder = [self.habits.cover + _COVER_STEP * n for n in range(_COVER_STEPS)]
        self.offer("cover", ladder, "cover", strengths=ladder)

    def offer_ties(self, key: str, depth: float, clear: float) -> None:
        """A beam's stirrups or a column's ties, but for their legs."""
        self.offer_size("tie", self.habits.tie_bars, key, f"{key}.end", f"{key}.mid")
        self.offer_spacing("end", depth / 2, key, f"{key}.end", elsewhere=["mid_zone"])
        self.offer_spacing("mid", depth / 2, key, f"{key}.mid", elsewhere=["end_zone"])
        self.offer_length("end_length", depth, clear / 2 + self.habits.length_step, f"{key}.end_length")
        self.offer("first", _FIRST_TIES, f"{key}.first", strengths=[1 / first for first in _FIRST_TIES])

    def ties(self, key: str, chosen: Mapping[str, Any], legs: tuple[int, int] | None) -> dict[str, Any]:
        zones = {zone: Spaced(chosen["tie"], chosen[zone], legs) for zone in ("end", "mid")}
        own = zones | {"end_length": chosen["end_length"], "first": chosen["first"], "hook": "135"}
        return {f"{key}.{name}": value for name, value in own.items()}

    def rounded(self, length: float, way: Any = math.floor) -> float:
        step = self.habits.length_step
        return max(float(way(round(length / step, 6)) * step), 0.0)


def bars_of(sizes: Iterable[float]) -> list[Bar]:
    return [Bar.round(float(size)) for size in sorted(set(sizes))]


def _at_least(rungs: Rungs, *pairs: tuple[str, str]) -> Rungs:
    return rungs | {one: max(rungs[one], rungs[other]) for one, other in pairs if one in rungs and other in rungs}


def with_values(member: M, edits: Edits) -> M:
    """Keys are at most two deep. Unlike a remedy, a proposal may begin a part that the member lacks."""
    update: dict[str, Any] = {}
    inner: dict[str, dict[str, Any]] = defaultdict(dict)
    for key, value in edits.items():
        name, _, part = key.partition(".")
        (inner[name] if part else update)[part or name] = value
    for name, values in inner.items():
        update[name] = (getattr(member, name) or _PARTS[name].unstated()).model_copy(update=values)
    return member.model_copy(update=update)
