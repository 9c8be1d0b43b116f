"""The Project sheet: a name in one cell, and its value in the next."""

from __future__ import annotations

from bazbin.errors import BadValue, Origin, Problem, refusal, suggestion
from bazbin.messages import say
from bazbin.model.project import Note, Settings
from bazbin.readers.grid import Grid
from bazbin.readers.reading import Reading, Record
from bazbin.readers.schedule.cells import as_text, read_header, read_value
from bazbin.readers.schedule.keys import nested
from bazbin.readers.schedule.layout import FORMAT, project_sheet
from bazbin.readers.schedule.rows import Cell
from bazbin.readers.schedule.sheets import Cells, place


def settings_key(key: str) -> str:
    return key if key == "format" or key.partition(".")[0] in Settings.model_fields else f"defaults.{key}"


def read_settings(grid: Grid, rows: dict[int, Cells], reading: Reading) -> None:
    said: dict[str, Cell] = {}
    for number, cells in rows.items():
        at = min(cells)
        title, origin = as_text(cells[at]), place(grid, number, at + 1)
        header = read_header(title, project_sheet())
        if at + 1 not in cells or title.startswith("#") or (header and header.column.key == "heading"):
            continue
        if header is None:
            hint = suggestion(title[:60], [column.key for column in project_sheet().columns])
            reading.unread.append(Note(say("schedule.unknown_item", origin=str(origin), title=title[:60], hint=hint)))
            continue
        key = settings_key(header.column.key)
        try:
            text = read_value(cells[at + 1], header)
            if text and (first := said.setdefault(key, Cell(text, origin))).value != text:
                raise BadValue("input.conflict", value=text, other=first.value, origin=str(first.origin))
        except BadValue as error:
            reading.problems.append(Problem(origin, error.cause, key))
    if (version := said.pop("format", None)) and version.value != str(FORMAT):
        raise refusal(version.origin, "input.unknown_format", value=version.value[:20], known=FORMAT)
    origins = {key: cell.origin for key, cell in said.items()} | {"": Origin(grid.file)}
    reading.settings = Record(nested({key: cell.value for key, cell in said.items()}), origins)
