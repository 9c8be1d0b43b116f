"""The lines of a hand calculation that a pack's formulas do not hold: sections solved by strain, and joints."""

from __future__ import annotations

from markupsafe import Markup

from bazbin.engine.findings import Finding
from bazbin.engine.sheet import Sheet
from bazbin.model.member import Member
from bazbin.render.workings import columns, flexure, joints, shear
from bazbin.render.workings.row import Row, Worked, Workings

__all__ = ["Workings", "workings"]


def workings(sheet: Sheet, finding: Finding) -> Workings:
    """Chosen by the facts that the rule reads, so that it serves every pack."""
    if finding.bound:  # it has no bars of its own to show
        return Workings([Worked(finding.bound.grounds, Markup())], [])
    row = Row(sheet, finding)
    if type(row.member) is Member:  # a rule's example states facts, and has no section
        return Workings([], [])
    kind, reads = row.member.kind, row.finding.variant.require.names()
    if kind == "beam" and "phi_Mn" in reads:
        return flexure.of_beam(row)
    if kind in ("slab", "footing") and "phi_Mn" in reads:
        return flexure.of_strip(row)
    if kind in ("column", "wall") and "pmm_ratio" in reads:
        return columns.of_point(row)
    if kind == "joint" and joints.is_shear(row.finding.variant):
        return joints.of_shear(row)
    if kind in ("beam", "column") and row.finding.unit == "kN" and "Av" in row.sheet.chapter.reach(*reads):
        return shear.of_stirrups(row)
    return Workings([], [])
