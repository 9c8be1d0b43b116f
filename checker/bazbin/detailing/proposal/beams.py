"""The choices of one span: continuous and added bars, side bars, stirrups, laps and hooks.

Choices are named for the beam line's own left and right, which a member drawn backwards has the other way round.
"""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Collection, Hashable, Mapping
from functools import lru_cache
from typing import Any

from bazbin.detailing.proposal.design import Design, Rungs, bars_of
from bazbin.detailing.proposal.weight import Length, Surroundings
from bazbin.detailing.remedies.edits import Edits
from bazbin.facts.beam.geometry import support_of
from bazbin.facts.beam.seats import ENDS, HOOK_LEG
from bazbin.model.bars import LONGEST_BAR, Bar, Bars, Cut, Group
from bazbin.model.beam import FACES, LAYER_GAP, PLACES, Beam
from bazbin.model.beam_lines import Piece
from bazbin.model.habits import Habits

FEWEST, _MOST_BARS = 2, 24  # a face's rung is its count less the two corner bars
_FIRST_LAP = 40  # diameters, to start from
_SHORTEST_ADDED = 300.0
_DEEPEST_ANCHORAGE = 1500.0  # a wall may be far longer than a bar needs
# In mm of bar: steel at a face also weighs on the capacity shears, and on a joint that may have little to spare.
_AT_A_SUPPORT, _AT_A_TIGHT_JOINT = 1500.0, 25_000.0
_CLOSEST_SIDE_BARS = 75.0
_THINNER = 4  # sizes below the continuous bars' that added bars may have


class BeamDesign(Design[Beam]):
    trouble = Design.trouble | {"confined": 0.1, "gap": 0.02, "legs": 0.02, "side_bars": 0.02}  # type: ignore[operator]

    def __init__(
        self, piece: Piece, habits: Habits, around: Surroundings, lapped: Collection[str], rest: float
    ) -> None:
        """`lapped` has the faces whose bars are lapped in this span, and `rest` is the length of the other spans."""
        super().__init__(piece.beam, habits, around)
        self.piece, self.lapped, self.rest = piece, lapped, rest
        self.span, h = piece.beam.clear_span or 0.0, piece.beam.h or 0.0
        self.sizes = dict.fromkeys(FACES, Bar.round(float(max(habits.beam_bars))))
        self.shared: set[tuple[str, str]] = set()  # the faces and ends whose added bars the next span has too
        self.tight: set[str] = set()  # the ends whose joints have little to spare
        self.offer_cover()
        self.offer_ties("stirrups", h, self.span)
        self.offer("legs", range(FEWEST, 9), "stirrups", "stirrups.end", "stirrups.mid")
        self.offer("side_bars", range(int(h / _CLOSEST_SIDE_BARS) + 1), "side_bars")
        self.offer_size("side_size", habits.side_bars, "side_bars")
        self.offer("gap", [habits.bar_gap + more for more in (0, 10, 25)], "aggregate")
        self.offer("layer_gap", [LAYER_GAP, 30.0, 40.0, 50.0], "layer_gap")
        self.offer("confined", (False, True), "anchorage.confined")
        for face in FACES:
            self._offer_face(face)
        self.rungs = self.consistent(self.rungs)

    def _offer_face(self, face: str) -> None:
        counts, other = range(FEWEST, _MOST_BARS + 1), [f"{one}_face" for one in FACES if one != face]
        self.offer(face, counts, face, strengths=counts, elsewhere=other)
        for place in PLACES:
            away = [one for one in PLACES if one != self.piece.own(place)]
            self.offer(f"{face}.{place}", counts, face, strengths=counts, elsewhere=other + away)
            self.offer(f"{face}.{place}.thinner", range(_THINNER + 1))
            share = 1 if self.member.cantilever else 0.6 if place == "mid" else 0.25
            start, most = max(share * self.span, _SHORTEST_ADDED), min(self.span, LONGEST_BAR - 2000)
            opposite = [one for one in away if one != "mid" and place != "mid"]
            self.offer_length(
                f"{face}.{place}.reach", start, max(most, _SHORTEST_ADDED), face, elsewhere=other + opposite
            )
        if face in self.lapped:
            key = f"{face}_lap"
            self.offer_length(key, _SHORTEST_ADDED, self.span, f"{key}.length", elsewhere=other)
            self.offer_spacing(f"{key}.spacing", math.inf, f"{key}.spacing", elsewhere=other)
            if face == "bottom":
                self.offer("lap_clear_of_ends", (False, True), f"{key}.from_face", elsewhere=other)

    def sized(self, face: str, bar: Bar, areas: Mapping[str, float]) -> None:
        """Starts a face afresh with this bar, and enough of it for an area at each place."""
        self.sizes[face] = bar
        rungs = {f"{face}.{place}": count_for(areas[place], bar) - FEWEST for place in PLACES} | {face: 0}
        if face in self.lapped:
            rungs[f"{face}_lap"] = int(_FIRST_LAP * bar.diameter / self.habits.length_step)
        self.rungs = self.consistent(self.rungs | {name: min(rung, self.top(name)) for name, rung in rungs.items()})

    def consistent(self, rungs: Rungs) -> Rungs:
        """Each leg has a continuous bar to hold."""
        new = super().consistent(rungs)
        for face in FACES:
            new[face] = max(new[face], new["legs"])
            new |= {f"{face}.{place}": max(new[f"{face}.{place}"], new[face]) for place in PLACES}
            if face in self.lapped:
                new[f"{face}_lap.spacing"] = max(new[f"{face}_lap.spacing"], new["mid"])
        return new

    def added_sizes(self, face: str) -> list[Bar]:
        """The continuous bars' own, and then thinner ones."""
        bar = self.sizes[face]
        return [bar, *(size for size in reversed(bars_of(self.habits.beam_bars)) if size < bar)][: _THINNER + 1]

    def state(self) -> tuple[Hashable, ...]:
        return *self.sizes.values(), frozenset(self.shared)

    def is_light(self, name: str) -> bool:
        return not name.startswith(("top.", "bottom.", "legs")) and name not in FACES

    def per_layer(self, bar: Bar, chosen: Mapping[str, Any] | None = None) -> int:
        chosen = chosen or {name: self.choices[name].ladder[self.rungs[name]] for name in ("cover", "tie", "gap")}
        tie = self.member.stirrups.diameter or chosen["tie"].diameter
        room = (self.member.b or 0) - 2 * ((self.member.cover or chosen["cover"]) + tie)
        return max(int((room + chosen["gap"]) / (bar.diameter + chosen["gap"])), FEWEST)

    def cost(self, built: Beam, rungs: Rungs) -> float:
        ends = {end: _AT_A_TIGHT_JOINT if end in self.tight else _AT_A_SUPPORT for end in ENDS}
        beyond = (rungs[face] * self.rest + sum(rungs[f"{face}.{end}"] * ends[end] for end in ENDS) for face in FACES)
        lengths = (Length("long", self.sizes[face], length) for face, length in zip(FACES, beyond, strict=True))
        return super().cost(built, rungs) + sum(one.kilograms for one in lengths)

    def values(self, chosen: Mapping[str, Any]) -> Edits:
        values = self.ties("stirrups", chosen, (chosen["legs"], chosen["legs"])) | self._anchorage(chosen)
        values |= {"cover": chosen["cover"], "side_bars": Bars.of([Group(chosen["side_bars"], chosen["side_size"])])}
        inside = self.member.get("anchorage.length") or values.get("anchorage.length")
        for face in FACES:
            values |= self._face(face, chosen, inside) | self._lap(face, chosen)
        if any(values[f"{face}.{place}"].layers[1:] for face in FACES for place in PLACES):
            values["layer_gap"] = chosen["layer_gap"]
        return values

    def _face(self, face: str, chosen: Mapping[str, Any], inside: float | None) -> dict[str, Any]:
        bar, through = self.sizes[face], chosen[face]
        most, values = self.per_layer(bar, chosen), dict[str, Any]()
        sizes = self.added_sizes(face)
        for place in PLACES:
            added = sizes[min(chosen[f"{face}.{place}.thinner"], len(sizes) - 1)]
            cut = Cut(0, 0, added, *self._cut(face, place, chosen[f"{face}.{place}.reach"], inside, added))
            values[f"{face}.{self.piece.own(place)}"] = _bars(bar, through, chosen[f"{face}.{place}"], most, cut)
        untouched = all(self.member.bars(place, face) is None for place in PLACES)
        if untouched and any(bars.cuts for bars in values.values()):
            values[f"{face}.continuous"] = _bars(bar, through, through, most, cut)
        return values

    def _cut(self, face: str, place: str, reach: float, inside: float | None, bar: Bar) -> tuple[float, bool]:
        """The whole bar's length, as drawings give it; or the reach from the face, where the two sides differ."""
        if place == "mid":
            return reach, False
        seat, whole = self.around.seats[self.member.id, self.piece.own(place)], math.inf
        if seat.depth and (face, place) in self.shared:
            whole = 2 * reach + seat.depth
        elif seat.depth and seat.inner is False and inside and self.member.get("anchorage.hook") in (None, "90"):
            whole = reach + inside + HOOK_LEG * bar.diameter
        return (self.rounded(whole, math.ceil), False) if whole < LONGEST_BAR - 500 else (reach, True)

    def _lap(self, face: str, chosen: Mapping[str, Any]) -> dict[str, Any]:
        """Top bars are lapped at midspan, and bottom bars beside a support."""
        key = f"{face}_lap"
        length = self.member.get(f"{key}.length") or chosen.get(key)
        if length is None:
            return {f"{key}.length": 0.0}
        start = self.rounded((self.span - length) / 2)
        if face == "bottom":
            clear = self.member.stirrups.end_length or chosen["end_length"]
            start = min(start, clear) if chosen.get("lap_clear_of_ends", True) else 0.0
        spacing = chosen.get(f"{key}.spacing", chosen["mid"])
        return {f"{key}.length": length, f"{key}.from_face": start, f"{key}.spacing": spacing}

    def _anchorage(self, chosen: Mapping[str, Any]) -> dict[str, Any]:
        """Hooks go to the inside of the far ties. One length stands for both ends, and counts as far as each allows."""
        depth = max(self.around.seats[self.member.id, end].depth or 0 for end in ENDS)
        cover = self.member.cover or chosen["cover"]
        inside = max((depth - cover - min(self.habits.tie_bars)) // 5 * 5, 100.0)
        supports = (support_of(self.member, end, self.around.project) for end in ENDS)
        margins = [(one.width - (self.member.b or 0)) / 2 - (one.offset or 0) for one in supports if one and one.width]
        return {
            "anchorage.hook": "90",
            "anchorage.length": min(inside, _DEEPEST_ANCHORAGE) if depth else None,
            "anchorage.side_cover": (cover + chosen["tie"].diameter + max(min(margins, default=0), 0)) // 5 * 5,
            "anchorage.confined": chosen["confined"],
        }


def count_for(area: float, bar: Bar) -> int:
    return max(math.ceil(area / bar.area - 1e-9), FEWEST)


@lru_cache(maxsize=8192)
def _bars(bar: Bar, through: int, count: int, most: int, added: Cut) -> Bars:
    """Layers fill from the outside, and no bar lies alone in the second."""

    def layered(number: int) -> Counter[int]:
        return Counter(i // most for i in range(number))

    every = Counter({0: most - 1, 1: 2}) if count == most + 1 and through < most else layered(count)
    cuts = [added._replace(layer=layer, number=number) for layer, number in (every - layered(through)).items()]
    counts = Counter({(layer, bar): number for layer, number in layered(through).items()})
    return Bars.counted(counts + Counter({(cut.layer, cut.bar): cut.number for cut in cuts}), cuts)
