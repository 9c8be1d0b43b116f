"""How a beam spans: between what, and with how many continuous ends."""

from __future__ import annotations

import math

import numpy as np

from bazbin.facts.beam.added import seats_of
from bazbin.facts.beam.geometry import support_of
from bazbin.facts.beam.scopes import BEAM, LEFT, RIGHT, span_parts
from bazbin.facts.beam.seats import ENDS
from bazbin.facts.beam.stations import M3, by_place
from bazbin.facts.schema import FLAG, MEMBER, Array
from bazbin.facts.table import Mask, Table
from bazbin.model.beam import Beam, Support

_PLAINLY, _RELEASED = 0.5, 0.01  # hogging at an end, as shares of the span's largest sagging moment

BEAM.read("deflection_checked", FLAG)
BEAM.read("elastic_at_drift", FLAG)


def _ends(table: Table) -> list[tuple[Support | None, Support | None]]:
    return [(support_of(m, "left", table.project), support_of(m, "right", table.project)) for m in table.members]


def _met(table: Table) -> Mask:
    """By member and end: whether a beam lies on the far side of its column."""
    met = {(end.member, end.face) for ends in table.memo(_ends) for end in ends if end}

    def continues(end: Support | None) -> bool:
        if not end or not end.member or not end.face:
            return False
        return (end.member, ("-" if end.face[0] == "+" else "+") + end.face[1]) in met

    return np.array([list(map(continues, ends)) for ends in table.memo(_ends)], dtype=bool).reshape(-1, 2)


def _hogging(table: Table) -> Array:
    """By member and end, as a share of its largest sagging moment. NaN where no row lies at that support."""
    moment, placed = table.forces.values[:, M3], ~np.isnan(table.forces.position)
    hogging, sagging, told = (by_place(table, np.fmax, values) for values in (-moment, moment, 1.0 * placed))
    reached = (told[:, [LEFT, RIGHT]] > 0) & (table.memo(span_parts) == (0, 1))
    with np.errstate(all="ignore"):
        return np.where(reached, hogging[:, [LEFT, RIGHT]] / sagging.max(axis=1, keepdims=True), np.nan)


@BEAM.fact(MEMBER, "")
def ends_met(table: Table) -> Array:
    """Ends with a beam on the far side of their column, unless they never hog. Others may be continuous too."""
    return np.sum(table.memo(_met) & ~(table.memo(_hogging) < _RELEASED), axis=1)


@BEAM.fact(MEMBER, "")
def ends_running_on(table: Table) -> Array:
    """Other ends that plainly hog, and have a span beyond them: over a girder or a wall."""
    hogs = (table.memo(_hogging) > _PLAINLY) & ~table.memo(_met)
    for i, end in np.argwhere(hogs).tolist():
        beyond = table.memo(seats_of)[table.members[i].id, ENDS[end]].beyond
        hogs[i, end] = beyond is not None and not beyond[0].cantilever
    return np.sum(hogs, axis=1)


@BEAM.fact(MEMBER, "", "continuous_ends")
def continuous_ends(table: Table, ends_met: Array) -> Array:
    stated = np.array([beam.continuous_ends for beam in table.members], dtype=float)
    return np.where(np.isnan(stated) & (ends_met == 2), 2, stated)


@BEAM.fact(MEMBER, "mm", "length")
def centre_span(table: Table) -> list[float | None]:
    """Between the centres of the supports. The length of one piece of a girder is not its span."""

    def span(beam: Beam, left: Support | None, right: Support | None) -> float | None:
        if beam.clear_span and left and right and left.depth and right.depth:
            return beam.clear_span + (left.depth + right.depth) / 2
        if beam.span_part not in (None, (0, 1)):
            return None
        return beam.length or (math.dist(beam.start, beam.end) if beam.start and beam.end else None)

    return [span(beam, *ends) for beam, ends in zip(table.members, table.memo(_ends), strict=True)]


@BEAM.fact(MEMBER, FLAG, "supports")
def sways_with_frame(table: Table) -> list[bool | None]:
    """Whether drift bends it: it is no cantilever, and a column or a wall holds one of its ends."""

    def sways(kinds: set[str | None]) -> bool | None:
        if "free" in kinds:
            return False
        return True if kinds & {"column", "wall"} else None if None in kinds else False

    return [sways({end.kind if end else None for end in ends}) for ends in table.memo(_ends)]
