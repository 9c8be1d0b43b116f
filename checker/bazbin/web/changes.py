"""The comparison of two rounds, rule by rule."""

from __future__ import annotations

from typing import NamedTuple

from bazbin.engine.findings import Finding
from bazbin.engine.result import Result
from bazbin.render.revisions import Group, Revision
from bazbin.review.revisions import Comparison


class Row(NamedTuple):
    group: Group
    finding: Finding  # the latest there is, for its rule's title and clause
    result: Result  # that holds it
    gone: bool  # and so is the earlier one


def rows(comparison: Comparison, category: str, old: Result, new: Result) -> list[Row]:
    """The groups of the comparison's own report, in its order."""
    found = []
    for group in Revision(comparison).groups(category):
        sides = ((side, side.by_member.get(group.members[0], ())) for side in (new, old))
        side, finding = next((side, one) for side, own in sides for one in own if one.rule == group.name)
        found.append(Row(group, finding, side, side is old))
    return found
