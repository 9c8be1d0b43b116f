"""The most beam steel that a joint can take."""

from __future__ import annotations

import numpy as np

from bazbin.detailing.requirements.anatomy import Anatomy
from bazbin.detailing.requirements.supposed import Supposed, strain, worst
from bazbin.engine.sheet import Sheet
from bazbin.facts.schema import Array
from bazbin.facts.table import Mask

PULLS, MOMENTS = ("Ty_beams", "As_beams"), ("Mn_beams", "Mpr_beams")
_FEWEST, _MOST, _HALVINGS = 0.125, 8.0, 10  # times the steel that is supposed


def reads_beam_steel(rule: Anatomy) -> bool:
    return rule.chapter.schema.kind == "joint" and rule.scope == "sway" and bool(rule.required & {*PULLS, *MOMENTS})


def most_steel(sheet: Sheet, rule: Anatomy) -> tuple[Array, Array]:
    """By joint and direction: the most steel that one sway may stretch, and what the supposed beams have.

    A beam's strength grows with its steel, by between the square root and the whole. Both must be met.
    """
    table = sheet.table
    directions, count = table.ancestors("sway", "direction"), table.size("direction")
    steel = sheet.values("As_beams").array
    supposed = worst(steel, directions, count)
    names = [name for name in (*PULLS, *MOMENTS) if name in rule.read]

    def meets(most: Array) -> Mask:
        with np.errstate(all="ignore"):
            factor = np.where(steel > 0, most[directions] / steel, 1)
        each = []
        for power in (0.5, 1.0):
            facts = {n: sheet.values(n).array * factor ** (power if n in MOMENTS else 1) for n in names}
            each.append(worst(strain(Supposed(sheet, facts), rule.rule), directions, count))
        return np.maximum(*each) <= 1

    low, high = supposed * _FEWEST, supposed * _MOST
    best = np.full(count, np.nan)
    for _ in range(_HALVINGS):
        middle = np.sqrt(low * high)
        enough = meets(middle)
        best, low, high = np.where(enough, middle, best), np.where(enough, middle, low), np.where(enough, high, middle)
    return best.reshape(-1, 2), supposed.reshape(-1, 2)
