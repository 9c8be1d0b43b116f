"""What a computed deflection needs: a span's service moments, from unfactored cases, and its cracked sections."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from bazbin.facts.beam.bars import POSITION, layers, opposite
from bazbin.facts.beam.scopes import BEAM, BOTTOM, LEFT, MID, RIGHT, TOP
from bazbin.facts.beam.stations import M3, V2
from bazbin.facts.schema import FLAG, MEMBER, Array, Index
from bazbin.facts.table import Mask, Table
from bazbin.mechanics.service import cracked_inertia, gross_section, sag
from bazbin.model.beam import FACES, PLACES
from bazbin.model.beam_lines import beam_lines
from bazbin.model.forces import Cases

_X = np.linspace(0, 1, 41)
_WIDEST_GAP, _AT_FACE = 0.26, 0.02  # of the span: stations further apart do not draw the moment
_LOADS = ("dead", "live", "roof-live", "snow")


class Service(NamedTuple):
    """By member and point, sagging positive; NaN where they are not known all along the span."""

    dead: Array
    live: Array
    on_roof: Mask

    @property
    def patterned(self) -> Array:
        """Live load on alternate spans is half of it on all, and a half that may leave the span no end moments."""
        ends = np.minimum(self.live[:, [0, -1]], 0)
        return np.asarray(self.live - (ends[:, :1] * (1 - _X) + ends[:, 1:] * _X) / 2)


def _service(table: Table) -> Service:
    moments = np.full((len(_LOADS), len(table), len(_X)), np.nan)
    cases = table.project.cases or table.project.forces.built_from
    if cases and not cases.unread and {"dead", "live"} <= {case.kind for case in cases.cases}:
        _draw(table, cases, moments)
    dead, live, *roofs = moments
    roof = np.where((np.ptp(roofs[0], axis=1) >= np.ptp(roofs[1], axis=1))[:, None], *roofs)
    return Service(dead, live + roof, np.ptp(roof, axis=1) > np.ptp(live, axis=1))


def _draw(table: Table, cases: Cases, moments: Array) -> None:
    kinds = np.array([case.kind for case in cases.cases])
    totals = np.array([cases.values[:, :, [M3, V2]][kinds == kind].sum(axis=0) for kind in _LOADS])
    order = np.lexsort((cases.position, cases.member))
    bounds = np.searchsorted(cases.member[order], np.arange(len(cases.ids) + 1))
    points = {name: order[bounds[i] : bounds[i + 1]] for i, name in enumerate(cases.ids)}
    partial = table.project.analysed.partial if table.project.analysed else ()
    for span in (span for line in beam_lines(table.members) for span in line.spans):
        ids = [piece.beam.id for piece in span.pieces]
        if not span.beam.clear_span or not all(name in points and name not in partial for name in ids):
            continue
        xs = []
        for beam, backward in span.pieces:
            first, last = beam.span_part or (0, 1)
            x = first + (last - first) * cases.position[points[beam.id]]
            xs.append(1 - x if backward else x)
        own = np.concatenate(
            [points[name][:: -1 if p.backward else 1] for name, p in zip(ids, span.pieces, strict=True)]
        )
        x = np.concatenate([x[:: -1 if piece.backward else 1] for x, piece in zip(xs, span.pieces, strict=True)])
        senses = np.repeat([-1 if piece.backward else 1 for piece in span.pieces], [len(x) for x in xs])
        if len(x) > 2 and x[0] <= _AT_FACE and x[-1] >= 1 - _AT_FACE and np.diff(x).max() <= _WIDEST_GAP:
            curve = _curve(x, totals[:, own, 0], totals[:, own, 1] * senses, span.beam.clear_span)
            for beam, backward in span.pieces:
                moments[:, table.index[beam.id]] = curve[:, :: -1 if backward else 1]


def _curve(x: Array, moment: Array, shear: Array, span: float) -> Array:
    """Between two stations, the parabola of the load that their shears show."""
    a: Index = np.clip(np.searchsorted(x, _X, side="right") - 1, 0, len(x) - 2)
    gap = np.maximum(x[a + 1] - x[a], 1e-9)
    t = np.clip((_X - x[a]) / gap, 0, 1)
    bulge = np.abs(shear[:, a + 1] - shear[:, a]) * gap * span / 2
    return np.asarray(moment[:, a] * (1 - t) + moment[:, a + 1] * t + bulge * t * (1 - t))


@BEAM.fact(MEMBER, FLAG)
def service_known(table: Table, cantilever: Array) -> Mask:
    """A cantilever's tip also drops as its support turns, which its own moments do not tell."""
    own = table.memo(_service)
    return np.asarray(np.isfinite(own.dead + own.live).all(axis=1) & (cantilever == 0))


@BEAM.fact(MEMBER, FLAG)
def roof_loaded(table: Table) -> Mask:
    return table.memo(_service).on_roof


def _by_face(table: Table, moments: Array) -> Array:
    """Hogging at the ends, and sagging where the whole load's is largest."""
    own, rows = table.memo(_service), np.arange(len(table))
    found = np.zeros((len(table), len(PLACES), len(FACES)))
    found[:, LEFT, TOP], found[:, RIGHT, TOP] = -moments[:, 0], -moments[:, -1]
    found[:, MID, BOTTOM] = moments[rows, np.nan_to_num(own.dead + own.live).argmax(axis=1)]
    return np.maximum(found, 0).ravel()


@BEAM.fact("face", "kN.m", "forces")
def M_dead(table: Table) -> Array:
    return _by_face(table, table.memo(_service).dead)


@BEAM.fact("face", "kN.m", "forces")
def M_live(table: Table) -> Array:
    return _by_face(table, table.memo(_service).live)


@BEAM.fact("face", "kN.m", "forces")
def M_live_patterned(table: Table, M_live: Array) -> Array:
    return np.maximum(M_live, _by_face(table, table.memo(_service).patterned))


def _sag(table: Table, moments: Array) -> Array:
    """EI Δ / l², where the whole load bends the span most."""
    own = table.memo(_service)
    lowest = np.nan_to_num(np.abs(sag(own.dead + own.patterned))).argmax(axis=1)
    return sag(moments)[np.arange(len(table)), lowest]


@BEAM.fact(MEMBER, "kN.m", "forces")
def sag_dead(table: Table) -> Array:
    return _sag(table, table.memo(_service).dead)


@BEAM.fact(MEMBER, "kN.m", "forces")
def sag_live(table: Table) -> Array:
    return _sag(table, table.memo(_service).live)


@BEAM.fact(MEMBER, "kN.m", "forces")
def sag_live_patterned(table: Table) -> Array:
    return _sag(table, table.memo(_service).patterned)


@BEAM.fact(MEMBER, "mm4")
def I_gross(table: Table, b: Array, h: Array, bf: Array, hf: Array) -> Array:
    return gross_section(b, h, bf, hf)[0]


@BEAM.fact("face", "mm")
def y_tension(table: Table, b: Array, h: Array, bf: Array, hf: Array, is_top: Array) -> Array:
    from_top = gross_section(b, h, bf, hf)[1]
    return np.where(is_top == 1, from_top, h - from_top)


@BEAM.fact("face", "mm4", *POSITION)
def I_cracked(
    table: Table, b: Array, h: Array, bf: Array, hf: Array, is_top: Array, Es: Array, E_concrete: Array
) -> Array:
    depth, area = layers(table, "depth"), layers(table, "area")
    bars = np.hstack([h[:, None] - depth, opposite(depth)]), np.hstack([area, opposite(area)])
    return cracked_inertia(b, h, np.where(is_top == 1, b, bf), hf, *bars, Es / E_concrete)
