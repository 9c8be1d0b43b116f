"""What a shear check starts from, and the stirrups that would meet it."""

from __future__ import annotations

import math

from bazbin.facts.table import Values
from bazbin.render.workings.row import Row, Trial, Worked, Workings, n, q, worked

_MOST = 20.0  # times the stirrups given


def of_stirrups(row: Row) -> Workings:
    given = [row.listed("section", "b", "h", "diameter", "d", "As", "fc", "fyt")]
    if not (row.has("Av") and row.has("s") and row["Av"] > 0):
        return Workings(given, [])
    Av, s = row["Av"], row["s"]
    legs = f"{n(row['legs'])} × {n(Av / row['legs'])} = " if row.has("legs") and row["legs"] else ""
    given.append(worked("stirrups", f"A_v = {legs}{q(Av, 'mm2')}, s = {q(s, 'mm')}, A_v / s = {q(Av / s, 'mm2/mm')}"))
    return Workings(given, [] if row.finding.status == "pass" else [_needed(row)])


def _needed(row: Row) -> Worked:
    scope, areas = row.sheet.values("Av")

    def enough(times: float) -> bool:
        return bool(Trial(row.sheet, {"Av": Values(scope, areas * times)}).holds(row.finding.variant)[row.finding.row])

    low, high = 1.0, _MOST
    if not enough(high):
        return worked("stirrups_no_use", "")
    while high > 1.002 * low:
        middle = math.sqrt(low * high)
        low, high = (low, middle) if enough(middle) else (middle, high)
    return worked("stirrups_needed", f"(A_v / s)_{{req}} = {q(high * row['Av'] / row['s'], 'mm2/mm')}")
