"""How far a beam's added bars reach, and how far the envelope of its moments needs them."""

from __future__ import annotations

import numpy as np

from bazbin.facts.basis import Basis
from bazbin.facts.beam.added import Added
from bazbin.facts.beam.bars import BARS
from bazbin.facts.beam.demands import BAR_CHANGE, demands
from bazbin.facts.beam.scopes import BEAM, LEFT, MID, RIGHT, span_parts
from bazbin.facts.beam.stations import M3, Diagram, P
from bazbin.facts.beam.strength import SECTION, bars_there, strength_of
from bazbin.facts.schema import FLAG, Array, Rows
from bazbin.facts.table import Mask, Table
from bazbin.messages import say
from bazbin.model.beam import FACES, PLACES
from bazbin.model.beam_lines import beam_lines

_STEPS = 40
_X = np.linspace(0, 1, _STEPS + 1)
_AT_ONCE = 5000  # stretches; bounds the memory
_FLATTENS = 0.9  # from one step to the next
_FRONT = 1e-6


@BEAM.scope("cut", "face")
def cuts(table: Table) -> Rows:
    return Rows(table.memo(Added).face)


def _envelopes(table: Table) -> Array:
    """By bound (least, most), member, face and point: the moment that puts the face in tension. NaN beyond the rows."""
    found = np.full((2, len(table), len(FACES), len(_X)), np.nan)
    wanted, forces = np.isin(np.arange(len(table)), table.memo(Added).member), table.forces
    if not (len(forces) and wanted.any()):
        return found
    diagram = table.memo(Diagram)
    at, stretches = diagram.at, diagram.stretches[wanted[diagram.at.member[diagram.stretches]]]
    for start in range(0, len(stretches), _AT_ONCE):
        some = stretches[start : start + _AT_ONCE, None]
        stretch, point = np.nonzero((at.x[some] - _FRONT <= _X) & (at.x[some + 1] + _FRONT >= _X))
        a = some[stretch, 0]
        for face, bounds in enumerate(diagram.moments(a, _X[point])):
            for bound, moment in enumerate(bounds):
                np.fmax.at(found[bound, :, face], (at.member[a], point), moment)
    # A row counts at its nearest point too if no stretch reaches that; one with no place counts everywhere.
    for face, sign in enumerate((-1, 1)):
        rows, everywhere = np.full((len(table), len(_X)), np.nan), np.full(len(table), np.nan)
        moment = np.maximum(sign * (at.low if sign < 0 else at.high)[:, M3], 0)
        np.fmax.at(rows, (at.member, np.rint(at.x * _STEPS).astype(np.intp)), np.where(at.stand_in, np.nan, moment))
        loose = np.isnan(forces.position)
        np.fmax.at(everywhere, forces.member[loose], np.maximum(sign * forces.values[loose, M3], 0))
        found[:, :, face] = np.fmax(np.where(np.isnan(found[:, :, face]), rows, found[:, :, face]), everywhere[:, None])
    _join_pieces(table, found)
    return found


def _join_pieces(table: Table, envelopes: Array) -> None:
    if (table.memo(span_parts) == (0, 1)).all():
        return
    for span in (span for line in beam_lines(table.members) for span in line.spans if len(span.pieces) > 1):
        views = [envelopes[:, table.index[beam.id], :, :: -1 if backward else 1] for beam, backward in span.pieces]
        whole = np.fmax.reduce(views)
        for view in views:
            view[:] = whole


def _own_moments(table: Table, upper: Array) -> Array:
    """By cut and point: the envelope where these bars answer for it, which is up to its dip before the next ones."""
    added, envelopes = table.memo(Added), table.memo(_envelopes)
    moments = envelopes[np.nan_to_num(upper).astype(np.intp), added.member, added.side]
    shape = np.nan_to_num(envelopes[1, added.member, added.side], nan=np.inf)
    has = np.zeros((len(table), len(FACES), len(PLACES)), dtype=bool)
    has[added.member, added.side, added.place] = True
    others = has[added.member, added.side]

    def dip(one: int, other: int) -> Array:
        part = shape[:, one * _STEPS // 2 : other * _STEPS // 2 + 1]
        return np.asarray(one / 2 + part.argmin(axis=1) / _STEPS)

    before = np.select([others[:, MID] & (added.place == RIGHT), ~others[:, LEFT]], [dip(MID, RIGHT), 0], np.nan)
    after = np.select([others[:, MID] & (added.place == LEFT), ~others[:, RIGHT]], [dip(LEFT, MID), 1], np.nan)
    low = np.where(np.isnan(before), np.where(added.place == MID, dip(LEFT, MID), dip(LEFT, RIGHT)), before)
    high = np.where(np.isnan(after), np.where(added.place == MID, dip(MID, RIGHT), dip(LEFT, RIGHT)), after)
    low, high = np.where(added.place == LEFT, 0, low), np.where(added.place == RIGHT, 1, high)
    own = (low[:, None] - _FRONT <= _X) & (high[:, None] + _FRONT >= _X)
    return np.where(own, moments, np.nan)


def _last_above(table: Table, upper: Array, level: Array) -> Array:
    """From each cut's own section, to the furthest point at which the moment is over a level; 0 if it never is."""
    added, excess = table.memo(Added), _own_moments(table, upper) - level[:, None]
    rows, furthest = np.arange(len(excess)), np.zeros(len(excess))
    for way, origin in ((1, added.place / 2), (-1, 1 - added.place / 2)):
        along = excess[:, ::way]
        above = along > 0
        # What is short at the far support alone is that section's fault, and no reason to lengthen these bars.
        far = np.logical_and.accumulate(above[:, ::-1], axis=1)[:, ::-1]
        above &= ~far | far[rows, np.rint(origin * _STEPS).astype(np.intp), None]
        last = _STEPS - above[:, ::-1].argmax(axis=1)
        here, beyond = along[rows, last], along[rows, np.minimum(last + 1, _STEPS)]
        # The envelope is cut off at zero, so its own slope says where it gets there.
        fall = np.where(last > 0, along[rows, last - 1] - here, 0)
        beyond = np.where(beyond == -level, np.fmin(beyond, here - _FLATTENS * fall), beyond)
        crossing = _X[last] + np.where(beyond <= 0, here / (here - beyond), 0) / _STEPS
        furthest = np.maximum(furthest, np.where(above.any(axis=1), crossing - origin, 0))
        furthest = np.where(above.any(axis=1), np.maximum(furthest, _FRONT), furthest)
    blank = table.lacking("forces")[added.member] | np.isnan(excess).all(axis=1)
    return np.where(blank, np.nan, furthest * added.span)


def _tension(table: Table) -> Array:
    least = np.zeros(len(table))
    np.fmin.at(least, table.forces.member, table.forces.values[:, P])
    return least[table.memo(Added).member]


@BEAM.doubt("cut", "span_forces")
def envelope_in_doubt(table: Table) -> Mask:
    added = table.memo(Added)
    least, most = table.memo(_envelopes)[:, added.member, added.side]
    return np.asarray((most > least).any(axis=1) | (_tension(table) < 0))


@BEAM.doubt("cut", "bar_reach")
def reach_in_doubt(table: Table) -> Mask:
    return np.asarray(table.memo(Added).most > table.memo(Added).least)


@BEAM.fact("cut", FLAG)
def length_given(table: Table) -> Mask:
    return np.asarray(~np.isnan(table.memo(Added).least))


@BEAM.fact("cut", "mm", "bar_lengths")
def reach(table: Table, reach_in_doubt: Array) -> Array:
    return np.asarray(np.where(reach_in_doubt == 1, table.memo(Added).least, table.memo(Added).most))


@BEAM.fact("cut", "mm", "clear_span")
def reach_room(table: Table, clear_span: Array, at_end: Array, bar_seat: Array) -> Array:
    """Bars that reach so far run the whole span."""
    return np.where(at_end == 1, clear_span - bar_seat, clear_span / 2)


@BEAM.fact("cut", "mm", *BARS)
def db_cut(table: Table) -> list[float]:
    return [stop.diameter for stop in table.memo(Added).stops]


@BEAM.fact("cut", "mm2", *BARS)
def As_left(table: Table) -> list[float]:
    return [stop.left.area for stop in table.memo(Added).stops]


@BEAM.fact("cut", "kN.m", *SECTION)
def Mr_left(table: Table, basis: Basis, envelope_in_doubt: Array) -> Array:
    """Of the bars that go on. Its lower bound is under the largest tension of any combination."""
    sets = table.size("face") + np.arange(table.size("cut"))
    return strength_of(table, basis, sets, np.where(envelope_in_doubt == 1, _tension(table), 0))


@BEAM.fact("cut", "mm", "forces", "clear_span")
def needed_to(table: Table, envelope_in_doubt: Array, Mr_left: Array) -> Array:
    return _last_above(table, envelope_in_doubt, Mr_left)


@BEAM.fact("cut", "mm", "forces", "clear_span")
def stressed_at(table: Table, envelope_in_doubt: Array, needed_to: Array) -> Array:
    """Where they are most stressed: at the peak of the moment, or where shorter bars are no longer needed."""
    added = table.memo(Added)
    moments = np.nan_to_num(_own_moments(table, envelope_in_doubt), nan=-1)
    away = np.abs(_X - added.place[:, None] / 2)
    used = np.where(away * added.span[:, None] <= needed_to[:, None], moments, -1)
    peak = np.where(used >= used.max(axis=1, keepdims=True) * (1 - 1e-9), away, np.inf).min(axis=1) * added.span
    peak = np.where(needed_to > 0, np.where(np.isfinite(peak), peak, 0), needed_to)
    return np.where(added.rank == 0, peak, np.maximum(peak, np.roll(needed_to, 1)))


@BEAM.fact("cut", "mm", "forces", "clear_span")
def inflection_at(table: Table, envelope_in_doubt: Array) -> Array:
    return _last_above(table, envelope_in_doubt, np.zeros(table.size("cut")))


def _measured(table: Table) -> Mask:
    """By member and face: whether any of its added bars has a length."""
    added, found = table.memo(Added), np.zeros((len(table), len(FACES)), dtype=bool)
    known = ~np.isnan(added.least)
    found[added.member[known], added.side[known]] = True
    return found


@BEAM.fact("demand", FLAG)
def at_cut_off(table: Table) -> Mask:
    side = table.ancestors("demand", "face") % len(FACES)
    return np.asarray((table.memo(demands).source == BAR_CHANGE) & _measured(table)[table.ancestors("demand"), side])


@BEAM.fact("demand", "")
def share_cut(table: Table) -> Array:
    """Of the most steel on this face of the span, what is not here: no less than the share that stops here."""
    area = table.memo(Added).area
    most = area[: table.size("face")].reshape(-1, len(PLACES), len(FACES)).max(axis=1)
    side = table.ancestors("demand", "face") % len(FACES)
    return 1 - area[table.memo(bars_there)[0]] / np.maximum(most[table.ancestors("demand"), side], 1)


def _centred(table: Table) -> list[bool]:
    return [
        any(not cut.from_face for place in PLACES for face in FACES for cut in getattr(m.bars(place, face), "cuts", ()))
        for m in table.members
    ]


BEAM.assume(say("bar_lengths.centred"), _centred)
