"""A beam's long bars and stirrups."""

from __future__ import annotations

import math
from collections.abc import Callable
from typing import Any

import numpy as np

from bazbin.facts.beam.legs import longest_unheld
from bazbin.facts.beam.scopes import BEAM, END_SHARE, END_ZONE, MID, TOP, place_of
from bazbin.facts.common import add_ties
from bazbin.facts.schema import FLAG, MEMBER, Array
from bazbin.facts.table import Mask, Table, Values
from bazbin.messages import say
from bazbin.model.bars import Bars, Spaced
from bazbin.model.beam import FACES, LAYER_GAP, PLACES, Beam, Layer

BARS = ("top", "bottom")
POSITION = (*BARS, "cover", "stirrups")

add_ties(BEAM, "stirrups", lambda beam: beam.stirrups, "clear_span", lambda beam: 3 * (beam.h or 0))
BEAM.read("bar_cover", "mm")
BEAM.read("tie_hook", "deg", "stirrups.hook")
BEAM.read("tie_hook_stated", FLAG, "stirrups.hook", get=lambda beam: beam.stirrups.hook is not None)
BEAM.read("layer_gap", "mm", get=lambda beam: LAYER_GAP if beam.layer_gap is None else beam.layer_gap)
BEAM.read("layer_gap_stated", FLAG, "layer_gap", get=lambda beam: beam.layer_gap is not None)


def face_bars(table: Table) -> list[Bars | None]:
    return [beam.bars(place, face) for beam in table.members for place in PLACES for face in FACES]


def face_layers(table: Table) -> Array:
    """By face, layer and field of `Layer`: zeros beyond the last layer, NaN where unknown."""
    return stacked([beam.layers(place, face) for beam in table.members for place in PLACES for face in FACES])


def stacked(stacks: list[tuple[Layer, ...] | None]) -> Array:
    numbers: dict[tuple[Layer, ...] | None, int] = {}
    rows = [numbers.setdefault(stack, len(numbers)) for stack in stacks]
    distinct = np.zeros((len(numbers), max([1, *(len(stack or ()) for stack in numbers)]), len(Layer._fields)))
    for stack, number in numbers.items():
        if stack is None:
            distinct[number] = np.nan
        elif stack:
            distinct[number, : len(stack)] = stack
    return distinct[rows]


def layers(table: Table, field: str) -> Array:
    return table.memo(face_layers)[:, :, Layer._fields.index(field)]


def opposite(values: Array) -> Array:
    """The values of the other face of each section."""
    return values[np.arange(len(values)) ^ 1]


def _of_bars(every: list[Bars | None], get: Callable[[Bars], float]) -> list[float | None]:
    return [None if bars is None else get(bars) for bars in every]


def _continuous(table: Table) -> list[Bars | None]:
    runs = [(beam.top.through, beam.bottom.through) for beam in table.members]
    return [bars for pair in runs for _ in PLACES for bars in pair]


@BEAM.fact("face", FLAG)
def is_top(table: Table) -> Mask:
    return np.asarray(table.rows("face").word) == TOP


@BEAM.fact("face", "mm2", *BARS)
def As(table: Table) -> Any:
    return _of_bars(table.memo(face_bars), lambda bars: bars.area)


@BEAM.fact("face", "mm2", *BARS)
def As_opposite(table: Table, As: Array) -> Array:
    return opposite(As)


@BEAM.fact(MEMBER, "mm2", *BARS)
def As_total(table: Table, As: Array) -> Array:
    return table.gather(np.maximum, Values("face", As + opposite(As)))


@BEAM.fact("face", "", *BARS)
def n_bars(table: Table) -> Any:
    return _of_bars(table.memo(face_bars), lambda bars: bars.count)


@BEAM.fact("face", "", *BARS)
def n_layers(table: Table) -> Any:
    return _of_bars(table.memo(face_bars), lambda bars: len(bars.layers))


@BEAM.fact("face", "mm", *BARS)
def db(table: Table) -> Any:
    return _of_bars(table.memo(face_bars), lambda bars: max(bars.diameters, default=0))


@BEAM.fact(MEMBER, "mm", *BARS)
def db_max(table: Table, db: Array) -> Array:
    return table.gather(np.maximum, Values("face", db))


@BEAM.fact(MEMBER, "mm", *BARS)
def db_min(table: Table) -> Array:
    least = np.array(_of_bars(table.memo(face_bars), lambda bars: min(bars.diameters, default=math.inf)), dtype=float)
    return table.gather(np.minimum, Values("face", least))


@BEAM.fact("face", "mm2", *BARS)
def As_continuous(table: Table) -> Any:
    return _of_bars(table.memo(_continuous), lambda bars: bars.area)


@BEAM.fact("face", "", *BARS)
def n_continuous(table: Table) -> Any:
    return _of_bars(table.memo(_continuous), lambda bars: bars.count)


@BEAM.fact("face", "mm", *BARS)
def db_continuous(table: Table) -> Any:
    """The size that two continuous bars reach."""

    def second_largest(bars: Bars) -> float:
        sizes = sorted((bar.diameter for count, bar in bars.groups for _ in range(min(count, 2))), reverse=True)
        return sizes[1] if len(sizes) > 1 else 0

    return _of_bars(table.memo(_continuous), second_largest)


@BEAM.fact(MEMBER, "mm", *POSITION)
def bar_seat(table: Table) -> list[float | None]:
    """From the concrete face to the inside of the stirrup; the least, where only the bars' centres are known."""

    def least(beam: Beam) -> float | None:
        if beam.cover is not None and beam.stirrups.diameter is not None:
            return beam.cover + beam.stirrups.diameter
        every = [beam.bars(place, face) for place in PLACES for face in FACES]
        seats = [beam.bar_seat(bars) if bars else None for bars in every if bars is None or bars.layers]
        return None if None in seats else min(filter(None, seats), default=None)

    return [least(beam) for beam in table.members]


@BEAM.fact(MEMBER, "mm", "cover")
def cover(table: Table, bar_seat: Array, dt_end: Array, dt_mid: Array) -> Array:
    stated = np.array([beam.cover for beam in table.members], dtype=float)
    return np.where(np.isnan(stated), bar_seat - np.maximum(dt_end, dt_mid), stated)


@BEAM.fact("face", "mm", *POSITION)
def d(table: Table, h: Array, bar_seat: Array) -> Array:
    area = layers(table, "area").sum(axis=1)
    return h - np.where(area == 0, bar_seat, (layers(table, "area") * layers(table, "depth")).sum(axis=1) / area)


@BEAM.fact("face", "mm", *POSITION)
def clear_spacing(table: Table, b: Array, bar_seat: Array) -> Array:
    """The least over the layers; a lone bar has the whole width."""
    room = (b - 2 * bar_seat)[:, None] - layers(table, "steel_width")
    return (room / np.maximum(layers(table, "bars") - 1, 1)).min(axis=1)


@BEAM.fact("face", "", *POSITION)
def n_outer(table: Table) -> Array:
    return layers(table, "bars")[:, 0]


@BEAM.fact("face", "mm", *POSITION)
def bar_pitch(table: Table, b: Array, bar_seat: Array, n_outer: Array) -> Array:
    """Between centres in the outer layer; the whole width where there is no second bar."""
    return np.where(n_outer <= 1, b, (b - 2 * bar_seat - layers(table, "diameter")[:, 0]) / (n_outer - 1))


@BEAM.fact("zone", FLAG)
def in_end_zone(table: Table) -> Mask:
    return np.asarray(table.rows("zone").word) == END_ZONE


def _by_zone(table: Table, get: Callable[[Spaced], float], no_mid_zone: Array | int = 0) -> Array:
    ties = [beam.stirrups.along(beam.clear_span) for beam in table.members]
    both = np.array([[get(zone) if zone else None for zone in (t.end, t.mid)] for t in ties], dtype=float)
    return both.reshape(-1, 2)[
        table.ancestors("zone"), np.where(no_mid_zone, END_ZONE, np.asarray(table.rows("zone").word))
    ]


@BEAM.fact("zone", "mm", "stirrups")
def s(table: Table, no_mid_zone: Array) -> Array:
    return _by_zone(table, lambda zone: zone.spacing, no_mid_zone)


@BEAM.fact("zone", "mm", "stirrups")
def dt(table: Table, no_mid_zone: Array) -> Array:
    return _by_zone(table, lambda zone: zone.bar.diameter, no_mid_zone)


def _drawn_legs(table: Table) -> Array:
    return _by_zone(table, lambda zone: zone.legs_each_way[0])


@BEAM.fact("zone", "", "stirrups", *BARS)
def legs(table: Table, no_mid_zone: Array) -> Array:
    """Those that count: a leg must hook round a bar at the top and at the bottom."""
    drawn = _by_zone(table, lambda zone: zone.legs_each_way[0], no_mid_zone)
    most = np.array([beam.most_legs(place) for beam in table.members for place in PLACES], dtype=float)
    return np.where(drawn <= 2, drawn, np.minimum(drawn, most[table.ancestors("zone", "section")]))


@BEAM.fact("zone", "mm2", "stirrups")
def Av(table: Table, legs: Array, no_mid_zone: Array) -> Array:
    return legs * _by_zone(table, lambda zone: zone.bar.area, no_mid_zone)


@BEAM.fact("zone", "")
def unheld_run(table: Table, n_outer: Array, legs: Array) -> Array:
    return longest_unheld(n_outer, legs)


@BEAM.fact("zone", "mm")
def hx(table: Table, bar_pitch: Array, unheld_run: Array) -> Array:
    return bar_pitch * (unheld_run + 1)


@BEAM.fact("zone", "mm")
def leg_pitch(table: Table, b: Array, bar_seat: Array, dt: Array, legs: Array) -> Array:
    """Between the centres of evenly spread legs; the whole width for a lone leg."""
    return np.where(legs < 2, b, (b - 2 * bar_seat + dt) / (legs - 1))


@BEAM.fact("zone", "mm", "stirrups.end_length")
def from_face(table: Table, in_end_zone: Array, end_length: Array, clear_span: Array) -> Array:
    """How near the support this run of stirrups and bars comes."""
    bars_start = np.where(place_of(table, "zone") == MID, END_SHARE * clear_span, 0)
    return np.maximum(bars_start, np.where(in_end_zone == 1, 0, end_length))


def _unmeasured(bars: Bars | None) -> Bars | None:
    return Bars.counted(bars.uncut) if bars and bars.cuts else bars


def _cut_off_unstated(table: Table) -> list[bool]:
    return [
        any(
            run.continuous is None and run.mid and len({_unmeasured(getattr(run, place)) for place in PLACES}) > 1
            for run in (m.top, m.bottom)
        )
        for m in table.members
    ]


BEAM.assume(say("assumed.even_stirrup_legs"), lambda table: table.gather(np.fmax, table.values("legs")) > 2)
BEAM.assume(
    say("assumed.one_tie_size"), lambda table: [bool(m.stirrups.end) != bool(m.stirrups.mid) for m in table.members]
)
BEAM.assume(
    say("assumed.legs_without_bars"),
    lambda table: table.gather(np.fmax, Values("zone", table.memo(_drawn_legs) - table.values("legs").array)) > 0,
)
BEAM.assume(say("assumed.continuous_bars"), _cut_off_unstated)
BEAM.assume(
    say("assumed.layer_gap", gap=LAYER_GAP),
    lambda table: [
        beam.layer_gap is None and most > 1
        for beam, most in zip(table.members, table.gather(np.fmax, table.values("n_layers")), strict=True)
    ],
)
