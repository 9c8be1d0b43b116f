"""The places of a beam."""

from __future__ import annotations

import numpy as np

from bazbin.facts.common import new_schema
from bazbin.facts.schema import MEMBER, Array, Index, Rows
from bazbin.facts.table import Mask, Table
from bazbin.model.beam import PLACES

BEAM = new_schema("beam")
END_SHARE = 0.25  # of the clear span, within which a row belongs to the `left` or `right` section; ETABS divides it so
LEFT, MID, RIGHT = range(3)
TOP, BOTTOM = range(2)
END_ZONE, MID_ZONE = range(2)


@BEAM.scope("section", MEMBER)
def sections(table: Table) -> Rows:
    return Rows.each(len(table), PLACES)


@BEAM.scope("face", "section")
def faces(table: Table) -> Rows:
    return Rows.each(table.size("section"), ("top_face", "bottom_face"))


@BEAM.scope("zone", "face")
def zones(table: Table) -> Rows:
    face, zone = np.nonzero(table.memo(zones_met))
    return Rows(face, ("end_zone", "mid_zone"), zone)


def place_of(table: Table, scope: str) -> Index:
    return table.ancestors(scope, "section") % len(PLACES)


def span_parts(table: Table) -> Array:
    return np.array([beam.span_part or (0, 1) for beam in table.members], dtype=float).reshape(-1, 2)


def along_girder(table: Table) -> Array:
    """Positions along the whole clear span, where a member is one piece of it."""
    start, end = table.memo(span_parts)[table.forces.member].T
    return start + (end - start) * table.forces.position


def end_zone_share(table: Table) -> Array:
    return table.values("end_length").array / table.values("clear_span").array


def zones_met(table: Table) -> Mask:
    """For each face, whether end stirrups and mid stirrups lie along it."""
    share = end_zone_share(table)[table.ancestors("face")]
    at_end = place_of(table, "face") != MID
    return np.column_stack([at_end | (share > END_SHARE), ~at_end | ~(share >= END_SHARE)])
