"""Other ways to set hoops, ties and meshes."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from functools import lru_cache
from itertools import product

from bazbin.detailing.remedies import market
from bazbin.model.bars import Spaced
from bazbin.model.mesh import Layer

MIXED = "mixed"  # several things at once: tried only when no single change will do
Legs = tuple[int, int]


@lru_cache(maxsize=2048)
def spaced_options(old: Spaced, most_legs: Legs | None, *, tie: bool) -> tuple[tuple[str, float, Spaced], ...]:
    """Each option's family and cost. `most_legs` is None where legs are not counted."""
    bars = [bar for bar in market.larger(old.bar, 5) if not tie or bar.diameter <= market.THICKEST_TIE]
    closer = [spacing for spacing in market.SPACINGS if spacing < old.spacing]
    legs = _more_legs(old.legs_each_way, most_legs) if most_legs else []
    options = [("closer", replace(old, spacing=spacing)) for spacing in closer]
    options += [("wider", replace(old, spacing=s)) for s in market.SPACINGS[::-1] if old.spacing < s <= 2 * old.spacing]
    options += [("legs", replace(old, legs=count)) for count in legs]
    options += [("size", replace(old, bar=bar)) for bar in bars]
    coarse = [old.spacing, *(spacing for spacing in closer if spacing % 25 == 0)]
    for bar, count, spacing in product([old.bar, *bars], [old.legs, *legs[:1], *legs[1:][-2:]], coarse):
        if (bar != old.bar) + (count != old.legs) + (spacing != old.spacing) > 1:
            options.append((MIXED, Spaced(bar, spacing, count)))
    return tuple((family, _cost(old, new), new) for family, new in options if new.spacing > 2 * new.bar.diameter)


def _more_legs(old: Legs, most: Legs) -> list[Legs]:
    """Both ways at once, each as far as it has bars to hold."""
    steps = range(1, 9)
    both = [(max(old[0], min(old[0] + n, most[0])), max(old[1], min(old[1] + n, most[1]))) for n in steps]
    return [legs for legs in dict.fromkeys(both) if legs != old]


def _steel(run: Spaced) -> float:
    return sum(run.legs_each_way) * run.bar.area / run.spacing


def _cost(old: Spaced, new: Spaced) -> float:
    crowding = max(min(market.EASY_SPACING, old.spacing) / new.spacing - 1, 0)
    trouble = 0.15 * (new.bar != old.bar) + 0.1 * (new.legs != old.legs) + 2 * crowding
    return abs(_steel(new) / _steel(old) - 1) + trouble


def fresh_options(legs: Legs | None) -> Iterator[tuple[str, float, Spaced]]:
    """Where there is no steel yet."""
    least = Spaced(market.FIRST_BAR, market.SPACINGS[0], legs)
    for bar, spacing in product([least.bar, *market.larger(least.bar, 3)], market.SPACINGS):
        if spacing % 50 == 0:
            new = Spaced(bar, spacing, legs)
            yield "new", 1 + _cost(least, new) / 10, new


def layer_options(old: Layer) -> Iterator[tuple[str, float, Layer]]:
    """Runs that alternate are replaced by one even run."""
    if not old.runs:
        yield from ((family, cost, Layer((new,))) for family, cost, new in fresh_options(None))
        return
    even = Spaced(max(run.bar for run in old.runs), old.mean_spacing)
    for family, cost, new in spaced_options(even, None, tie=False):
        spacing = next((s for s in market.SPACINGS if s <= new.spacing), None) if old.runs[1:] else new.spacing
        if spacing:
            yield family, cost, Layer((replace(new, spacing=spacing),))
