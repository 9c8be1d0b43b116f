"""The lines of a hand calculation that a pack's formulas do not hold: sections solved by strain, and joints."""

from __future__ import annotations

from bazbin.render.workings import columns, flexure, joints, shear
from bazbin.render.workings.row import Row, Workings

__all__ = ["Row", "Workings", "workings"]


def workings(row: Row) -> Workings:
    """Chosen by the facts that the rule reads, so that it serves every pack."""
    kind, reads = row.member.kind, row.finding.variant.require.names()
    if kind == "beam" and "phi_Mn" in reads:
        return flexure.of_beam(row)
    if kind in ("slab", "footing") and "phi_Mn" in reads:
        return flexure.of_strip(row)
    if kind in ("column", "wall") and "pmm_ratio" in reads:
        return columns.of_point(row)
    if kind == "joint" and row.finding.rule == joints.SHEAR:
        return joints.of_shear(row)
    if kind in ("beam", "column") and row.finding.unit == "kN" and "Av" in row.sheet.chapter.reach(*reads):
        return shear.of_stirrups(row)
    return Workings([], [])
