"""The bar schedule: a workbook that `bazbin schedule` wrote, or one made by hand."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Sequence
from pathlib import Path

from bazbin.errors import Origin, Problem, refusal
from bazbin.messages import say
from bazbin.model.project import Note
from bazbin.readers.grid import Grid
from bazbin.readers.reading import Options, Reading, SoFar, Stage
from bazbin.readers.schedule.forces import ForceRow, add_forces, force_rows
from bazbin.readers.schedule.layout import fold, forces_sheet, help_sheet, plan_sheet, project_sheet
from bazbin.readers.schedule.members import member_records
from bazbin.readers.schedule.notes import GeneralNotes
from bazbin.readers.schedule.rows import Row, read_rows
from bazbin.readers.schedule.settings import read_settings
from bazbin.readers.schedule.sheets import bars_above, filled_rows, find_tables, sheet_named


def is_schedule(grids: Sequence[Grid]) -> bool:
    """Whether it has the sheets that we write, so that no other reader need try it."""
    names = [grid.sheet for grid in grids if grid.sheet]
    return any(fold(name) in project_sheet().names for name in names) and any(map(sheet_named, names))


def read_schedule(grids: Sequence[Grid], file: str, options: Options) -> Reading:
    schedule = _Schedule(file)
    for grid in sorted(grids, key=lambda grid: fold(grid.sheet or "") not in project_sheet().names):  # it has the unit
        schedule.add(grid)
    reading = schedule.reading
    if not schedule.tables and not reading.settings:
        raise refusal(Origin(file), "schedule.no_table")
    if Path(file).suffix.lower() == ".xls":
        reading.assumptions.append(Note(say("schedule.old_excel", file=Path(file).name)))
    reading.stage = Stage.SCHEDULE if schedule.rows or schedule.notes.by_kind else Stage.FORCES
    reading.complete = schedule.complete
    return reading


class _Schedule:
    def __init__(self, file: str) -> None:
        self.file, self.reading = file, Reading(say("schedule.description"))
        self.rows: dict[str, list[Row]] = defaultdict(list)
        self.forces: list[ForceRow] = []
        self.tables, self.notes = 0, GeneralNotes()

    def add(self, grid: Grid) -> None:
        name = grid.sheet or Path(grid.file).stem
        if grid.sheet and (name.startswith("#") or fold(name) in help_sheet().names | plan_sheet().names):
            return
        rows = filled_rows(grid)
        tables = list(find_tables(grid, rows))
        is_project = not tables and fold(name) in project_sheet().names and not self.reading.settings
        if grid.hidden:
            if is_project or any(table.rows for table in tables):
                self.reading.unread.append(Note(say("schedule.hidden_sheet", file=self.file, name=name)))
            return
        if is_project:
            self.notes = read_settings(grid, rows, self.reading)
        elif rows and not tables:
            self.reading.unread.append(Note(say("schedule.unknown_sheet", file=self.file, name=name)))
        if tables and (origin := bars_above(tables[0], rows)):
            self.reading.unread.append(Note(say("schedule.above_header", origin=str(origin))))
        for table in tables:
            self.tables += 1
            sheet = table.likeliest()
            if sheet is forces_sheet():
                self.forces += force_rows(table, self.reading)
            else:
                for row in read_rows(table, sheet, self.reading, self.notes.unit):
                    self.rows[row.kind].append(row)

    def complete(self, so_far: SoFar) -> None:
        reading = self.reading
        for kind in dict.fromkeys((*self.rows, *self.notes.by_kind)):
            reading.members += member_records(kind, self.rows.get(kind, []), self.notes, so_far, reading)
        kinds = {name: member.kind for name, member in so_far.members.items()}
        kinds |= {record.values["id"]: record.values["kind"] for record in reading.members}
        if self.forces:
            add_forces(self.forces, kinds, so_far.intact and not reading.problems, reading)
        if self.rows and not kinds and so_far.intact and not reading.problems:
            reading.problems.append(Problem(Origin(self.file), say("schedule.needs_model")))
