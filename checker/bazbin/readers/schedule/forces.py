"""The optional sheet of factored forces."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Mapping, Sequence
from typing import NamedTuple

import numpy as np

from bazbin.errors import BadValue, Origin, Problem, suggestion
from bazbin.messages import Message, say
from bazbin.model.fields import choice
from bazbin.model.forces import COMPONENTS, POSITIONS, Forces
from bazbin.model.kinds import KINDS
from bazbin.model.project import Note
from bazbin.model.units import DEFAULT_UNITS
from bazbin.readers.reading import Reading, Record
from bazbin.readers.schedule.cells import Cell, read_value, read_word
from bazbin.readers.schedule.layout import forces_sheet
from bazbin.readers.schedule.rows import Columns, name_members
from bazbin.readers.schedule.selection import Index
from bazbin.readers.schedule.sheets import Table


class ForceRow(NamedTuple):
    cells: dict[str, Cell]
    unread: list[Message]  # its cells in columns that we do not know


def force_rows(table: Table, reading: Reading) -> list[ForceRow]:
    columns, rows = Columns(table, forces_sheet(), reading), []
    if table.rows and any(head.column.key in COMPONENTS and not head.unit for head in columns.headers.values()):
        reading.assumptions.append(Note(say("schedule.force_units", origin=str(table.grid.origin(table.top)))))
    for number, cells in table.rows:
        row, faults = {}, len(reading.problems)
        for header, cell, origin in columns.cells(number, cells):
            key = header.column.key
            try:
                if text := read_word(read_value(cell, header), header.column.choices):
                    row[key] = Cell(DEFAULT_UNITS.read(text, COMPONENTS[key]) if key in COMPONENTS else text, origin)
            except BadValue as error:
                reading.problems.append(Problem(origin, error.cause, key))
        if "id" in row and row.keys() & COMPONENTS.keys():
            rows.append(ForceRow(row, columns.unread(cells)))
        elif row and len(reading.problems) == faults:
            reading.problems.append(Problem(next(iter(row.values())).origin, say("schedule.force_row")))
    return rows


def add_forces(rows: Sequence[ForceRow], kinds: Mapping[str, str], intact: bool, reading: Reading) -> None:
    """`kinds` has every member, by id."""
    index, numbers = Index((name, name) for name in kinds), {name: i for i, name in enumerate(kinds)}
    combos: dict[str, int] = {}
    table: list[float] = []
    touched: dict[Message, list[str]] = defaultdict(list)
    for row, unread in rows:
        origin = row["id"].origin
        combo = row["combo"].value if "combo" in row else f"#{origin.line}"
        forces = [row[key].value if key in row else 0.0 for key in COMPONENTS]
        try:
            members, strangers = index.find(row["id"].value)
            for name in sorted(members):
                at = _position(row, KINDS[kinds[name]].places or tuple(POSITIONS))
                table += [numbers[name], combos.setdefault(combo, len(combos)), at, *forces]
        except BadValue as error:
            reading.problems.append(Problem(origin, error.cause))
            continue
        for why in unread:
            touched[why] += sorted(members)
        for item in strangers if intact else ():
            hint = suggestion(item[:60], list(kinds)[:2000]) if len(reading.unread) < 50 else None
            reading.unread.append(Note(say("schedule.no_such_name", origin=str(origin), value=item[:60], hint=hint)))
        if "seismic" in row:
            _mark_seismic(combo, row["seismic"], reading)
    name_members(reading, touched)
    array = np.array(table).reshape(-1, 3 + len(COMPONENTS))
    member, which = array[:, :2].T.astype(np.intp)
    reading.forces = Forces(tuple(kinds), tuple(combos), member, which, array[:, 2], array[:, 3:])


def _position(row: dict[str, Cell], places: tuple[str, ...]) -> float:
    if "at" not in row:
        return math.nan
    if (at := choice(row["at"].value)) not in places:
        raise BadValue("input.not_a_choice", value=row["at"].value[:60], choices=places)
    return POSITIONS[at]


def _mark_seismic(combo: str, cell: Cell, reading: Reading) -> None:
    settings = reading.settings = reading.settings or Record({}, {"": Origin(cell.origin.file)})
    said = settings.values.setdefault("combinations", {}).setdefault(combo, {"seismic": cell.value})["seismic"]
    first = settings.origins.setdefault(f"combinations.{combo}", cell.origin)
    if said.lower() != cell.value.lower():
        cause = say("input.conflict", value=cell.value, other=said, origin=str(first))
        reading.problems.append(Problem(cell.origin, cause, combo))
