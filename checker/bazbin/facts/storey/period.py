"""The period model: the same building with the stiffnesses from which the code takes its period."""

from __future__ import annotations

from bazbin.facts.building.scopes import BUILDING
from bazbin.facts.building.site import DIRECTION
from bazbin.facts.schema import Array
from bazbin.facts.storey.declaring import MODEL
from bazbin.facts.storey.scopes import STOREY
from bazbin.facts.table import Table
from bazbin.model.building import Stiffness


@BUILDING.fact(DIRECTION, "s", MODEL)
@STOREY.fact(DIRECTION, "s", MODEL)
def T_model(table: Table, period_I_beams: Array, period_I_columns: Array, period_I_walls: Array) -> list[float]:
    rows = zip(period_I_beams.tolist(), period_I_columns.tolist(), period_I_walls.tolist(), strict=True)
    return [table.project.building.modes_with(Stiffness(*row)).period(i % 2) for i, row in enumerate(rows)]
