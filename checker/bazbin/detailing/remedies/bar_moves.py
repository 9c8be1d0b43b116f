"""Other ways to choose long bars."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator
from functools import lru_cache, partial
from itertools import product

from bazbin.detailing.remedies import market
from bazbin.detailing.remedies.bar_lengths import longer_moves, with_lengths
from bazbin.detailing.remedies.edits import Move
from bazbin.detailing.remedies.spaced_moves import MIXED
from bazbin.model.bars import Bar, Bars, Group
from bazbin.model.beam import LAYER_GAP, PLACES, Run
from bazbin.model.column import PerFace

Rewrite = Callable[[Bars], Bars]
_STRETCHES = (("left",), ("right",), ("mid",), ("left", "right"), PLACES)


def _cost(old: float, new: float) -> float:
    """Long bars cost more to change than ties: they move strengths, laps and joints."""
    return 0.6 + 3 * abs(new - old) / max(old, market.FIRST_BAR.area)


def _added(number: int, bar: Bar, layer: int, bars: Bars) -> Bars:
    layers = [list(groups) for groups in bars.layers] + [[], []]
    layers[layer].append(Group(number, bar))
    return Bars.of(*layers)


def _removed(number: int, bars: Bars) -> Bars:
    """The innermost and thinnest go first, and two stay for the corners."""
    if bars.count - number < 2:
        return bars
    each = [(i, bar) for i, layer in enumerate(bars.layers) for count, bar in layer for _ in range(count)][:-number]
    return Bars.of(*([Group(1, bar) for at, bar in each if at == i] for i in range(len(bars.layers))))


def _at_least(size: Bar, bars: Bars) -> Bars:
    return Bars.of(*([Group(count, max(bar, size)) for count, bar in layer] for layer in bars.layers))


def _regrouped(size: Bar, layers: int, bars: Bars) -> Bars:
    """No less steel, in bars of one size."""
    count = max(math.ceil(bars.area / size.area - 1e-9), 2)
    inner = count // 2 if layers == 2 and count >= 4 else 0
    return Bars.of([Group(count - inner, size)], [Group(inner, size)]) if bars.count else bars


def _rewrites(known: list[Bars], *, layered: bool) -> Iterator[tuple[str, float, Rewrite]]:
    """Each one's family, and its trouble beyond the steel that it adds."""
    sizes = [bar for bars in known for _, bar in bars.groups] or market.larger(market.FIRST_BAR, 1)
    thick, thin = max(sizes), min(sizes)
    for number in range(1, 7):
        yield "more", 0, partial(_added, number, thick, 0)
        yield "fewer", 0.3, partial(_removed, number)
        if layered and number > 1:
            yield "layer", 0.3, partial(_added, number, thick, 1)
    for size in market.larger(thin, 5):
        yield "size", 0.2, partial(_at_least, size)
    for size in (*market.smaller(thick, 3), thick, *market.larger(thick, 3)):
        for layers in (1, 2) if layered else (1,):
            yield "regroup", 0.6 + 0.1 * layers, partial(_regrouped, size, layers)
    for size, number, layer in product(market.larger(thick, 3), range(1, 5), (0, 1) if layered else (0,)):
        if number > layer:
            yield MIXED, 0.5, partial(_larger_and_more, size, number, layer)


def _larger_and_more(size: Bar, number: int, layer: int, bars: Bars) -> Bars:
    return _added(number, size, layer, _at_least(size, bars))


@lru_cache(maxsize=512)
def run_moves(
    face: str, run: Run, named: frozenset[str], legs: int, *, gap: float | None, span: float | None
) -> tuple[tuple[str, Move], ...]:
    """At the place `named` by the finding, at both ends, or along the span. Sizes change only along the span."""
    return (*_run_moves(face, run, named, legs, gap, span), *longer_moves(face, run, named, span))


def _outer(bars: Bars) -> int:
    return sum(count for count, _ in bars.layers[0]) if bars.layers else 0


def _run_moves(
    face: str, run: Run, named: frozenset[str], legs: int, gap: float | None, span: float | None
) -> Iterator[tuple[str, Move]]:
    known = {place: bars for place in (*PLACES, "continuous") if (bars := getattr(run, place)) is not None}
    whole = sum(bars.area for place, bars in known.items() if place in PLACES)
    for stretch in _STRETCHES:
        places = [place for place in known if place in stretch or stretch == PLACES]
        if not places or (named and not named & set(stretch)):
            continue
        for family, trouble, rewrite in _rewrites([known[place] for place in places], layered=True):
            if stretch != PLACES and run.complete and family in ("size", "regroup", MIXED):
                continue
            new = {place: bars for place in places if (bars := rewrite(known[place])).layers != known[place].layers}
            new = with_lengths(run, new, span)
            if any(_outer(bars) < min(legs, _outer(known[at])) for at, bars in new.items()):
                continue  # a leg would lose its bar
            edits: dict[str, object] = {f"{face}.{place}": bars for place, bars in new.items()}
            if gap is None and any(len(bars.layers) > len(known[at].layers) > 0 for at, bars in new.items()):
                edits["layer_gap"] = LAYER_GAP
            added = sum(bars.area - known[place].area for place, bars in new.items())
            if edits:
                name = family if family == MIXED else f"{family} {'+'.join(stretch)}"
                yield name, Move(_cost(whole, whole + added) + trouble, edits)


def group_moves(key: str, old: Bars) -> Iterator[tuple[str, Move]]:
    """Side bars, diagonals, a round column's ring and the like."""
    for family, trouble, rewrite in _rewrites([old], layered=False):
        if (new := rewrite(old)) != old:
            yield family, Move(_cost(old.area, new.area) + trouble, {key: new})


def cage_moves(prefix: str, old: Bars, faces: tuple[int, int], legs: tuple[int, int]) -> Iterator[tuple[str, Move]]:
    """Bars round a rectangle: their number follows from those on each face."""
    thick, thin = max(bar for _, bar in old.groups), min(bar for _, bar in old.groups)
    sizes = dict.fromkeys([thick, *market.larger(thin, 5), *market.smaller(thick, 3)])
    steps = [(0, 0), (1, 0), (0, 1), (1, 1), (0, 2), (2, 2), (3, 3), (-1, -1), (-2, -2)]
    for size, (on_b, on_h) in product(sizes, steps):
        b, h = faces[0] + on_b, faces[1] + on_h
        new = Bars.of([Group(2 * (b + h) - 4, size)])
        if new == old or min(b, h) < 2 or (on_b < 0 and (b < legs[0] or h < legs[1])):
            continue
        edits: dict[str, object] = {f"{prefix}bars": new}
        if on_b or on_h:
            edits[f"{prefix}per_face"] = PerFace(b=b, h=h)
            family = MIXED if size != thick else "more" if on_b + on_h > 0 else "fewer"
        else:
            family = "size" if new.area > old.area else "thinner"
        trouble = 0.3 * (len(edits) - 1) + 0.2 * (on_b != on_h) + 0.3 * (new.area < old.area)
        yield family, Move(_cost(old.area, new.area) + trouble, edits)
