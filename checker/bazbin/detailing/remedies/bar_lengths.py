"""The lengths of added bars, through a change of those bars."""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Iterator, Mapping
from functools import reduce
from operator import and_

from bazbin.detailing.remedies.edits import Move
from bazbin.model.bars import LONGEST_BAR, Bar, Bars, Cut
from bazbin.model.beam import PLACES, Run

_STEP = 100.0
_FIRST_SHARE = {"left": 1 / 3, "mid": 0.75, "right": 1 / 3}  # of the clear span; a rule that wants more gets it next
_LONGER = (1, 2, 3, 4, 6, 8, 11, 15, 20, 26, 34, 45)  # steps


def with_lengths(run: Run, new: Mapping[str, Bars], span: float | None) -> dict[str, Bars]:
    """The changed places. Bars keep the lengths that they had, and those that come to stop short are given one."""
    if not run.complete:
        return dict(new)
    every = {place: new.get(place) or getattr(run, place) for place in (*PLACES, "continuous")}
    through, was = _through(every), _through({place: getattr(run, place) for place in every})
    found = dict(new)
    for place in (place for place in PLACES if place in new):
        old, cuts = getattr(run, place), list[Cut]()
        added = new[place].counts - through
        if not old.cuts:  # those that had no length are given none
            added -= old.counts - was
        for cut in old.cuts:
            cuts.append(cut._replace(number=min(cut.number, added[cut.layer, cut.bar])))
            added[cut.layer, cut.bar] -= cuts[-1].number
        if like := max(old.cuts, key=lambda cut: cut.length, default=_first(place, span)):
            cuts += [like._replace(layer=layer, number=number, bar=bar) for (layer, bar), number in (+added).items()]
        found[place] = new[place].cut(cuts)
    return found


def longer_moves(face: str, run: Run, named: frozenset[str], span: float | None) -> Iterator[tuple[str, Move]]:
    """The added bars of each place, all lengthened alike."""
    for place in PLACES:
        bars = getattr(run, place)
        for steps in _LONGER if bars and bars.cuts and (not named or place in named or "mid" in named) else ():
            cuts = [cut._replace(length=_STEP * (math.floor(cut.length / _STEP) + steps)) for cut in bars.cuts]
            room = (span or LONGEST_BAR) * (1 if place == "mid" or cuts[0].from_face else 2)
            if max(cut.length for cut in cuts) <= min(room, LONGEST_BAR):
                yield f"longer {place}", Move(0.1 + 0.03 * steps, {f"{face}.{place}": bars.cut(cuts)})


def _through(places: Mapping[str, Bars | None]) -> Counter[tuple[int, Bar]]:
    if stated := places["continuous"]:
        return stated.counts
    return reduce(and_, (bars.uncut for place in PLACES if (bars := places[place])))


def _first(place: str, span: float | None) -> Cut | None:
    length = _STEP * max(math.ceil(_FIRST_SHARE[place] * span / _STEP), 3) if span else math.inf
    return Cut(0, 0, Bar(0, 0), length, from_face=place != "mid") if length <= LONGEST_BAR else None
