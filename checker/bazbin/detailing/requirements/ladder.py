"""The lowest of a few steel ratios that meets some rules. Columns and walls that stand on one rung share a surface."""

from __future__ import annotations

from collections.abc import Callable, Sequence

import numpy as np

from bazbin.detailing.requirements.steel import Binding
from bazbin.detailing.requirements.supposed import Supposed, member_strain
from bazbin.engine.sheet import Sheet
from bazbin.facts.schema import Array
from bazbin.facts.table import Mask
from bazbin.model.member import Member

COLUMN_RATIOS = (
    0.01,
    0.0115,
    0.013,
    0.015,
    0.0175,
    0.02,
    0.0225,
    0.025,
    0.0275,
    0.03,
    0.035,
    0.04,
    0.05,
    0.06,
    0.07,
    0.08,
)
WALL_RATIOS = (0.0025, 0.004, 0.006, 0.008, 0.011, 0.015, 0.025, 0.04)
MESH_RATIOS = (
    0.002,
    0.0025,
    0.003,
    0.0035,
    0.004,
    0.0045,
    0.005,
    0.006,
    0.007,
    0.008,
    0.01,
    0.012,
    0.014,
    0.017,
    0.02,
    0.025,
)


def lowest(
    sheet: Sheet,
    keys: Sequence[str],
    build: Callable[[int, float], Member],
    ratios: Sequence[float],
    rules: Sequence[Binding],
    free: Mask,
) -> Array:
    """`build` gives a member at a ratio. A rule that the top rung does not meet is left out for that member."""
    rungs, members = np.array(ratios), sheet.table.members
    bare = [member.model_copy(update={keys[0]: None}) for member in members]

    def strains(at: Array, among: Mask, some: Sequence[Binding]) -> list[Array]:
        # Those that are not asked lose their bars, and with them all their cost.
        trials = [build(i, ratio) if among[i] else bare[i] for i, ratio in enumerate(at.tolist())]
        trial = Supposed(sheet, members=trials, keys=keys)
        return [member_strain(trial, one.rule.rule) for one in some]

    def meets(at: Array, among: Mask, some: Sequence[Binding]) -> Mask:
        each = [~one.members | (own <= 1) for one, own in zip(some, strains(at, among, some), strict=True)]
        return np.logical_and.reduce([among, *each])

    low, high = np.zeros(len(members), np.intp), np.full(len(members), len(rungs) - 1)
    high[~free | meets(rungs[low], free, rules)] = 0
    if (high > 0).any():
        at_top = strains(rungs[high], high > 0, rules)
        rules = [Binding(one.rule, one.members & (own <= 1)) for one, own in zip(rules, at_top, strict=True)]
        low -= 1
    while (sought := high - low > 1).any():
        middle = (low + high) // 2
        enough = meets(rungs[middle], sought, rules)
        low, high = np.where(sought & ~enough, middle, low), np.where(enough, middle, high)
    return rungs[high]
