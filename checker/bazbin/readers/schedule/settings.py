"""The Project sheet: a name in one cell, and its value in the next."""

from __future__ import annotations

from functools import partial

from bazbin.errors import BadValue, Origin, Problem, refusal, suggestion
from bazbin.messages import say
from bazbin.model.project import Note, Settings
from bazbin.model.site import NO_SEISMIC_CODE
from bazbin.readers.grid import Grid
from bazbin.readers.reading import Reading, Record
from bazbin.readers.schedule.cells import Cell, as_text, read_header, read_value, read_word
from bazbin.readers.schedule.keys import is_valid, nested
from bazbin.readers.schedule.layout import FORMAT, OTHER_USES, common, project_sheet, settings_key
from bazbin.readers.schedule.notes import GeneralNotes
from bazbin.readers.schedule.sheets import Cells, place


def read_settings(grid: Grid, rows: dict[int, Cells], reading: Reading) -> GeneralNotes:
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
        choices = (NO_SEISMIC_CODE,) if key == "seismic_code" else project_sheet().choices(header.column)
        try:
            valid = partial(is_valid, Settings, key) if header.column not in common("notes") else lambda _: False
            text = read_word(read_value(cells[at + 1], header), choices, valid)
            if text and (first := said.setdefault(key, Cell(text, origin))).value != text:
                raise BadValue("input.conflict", value=text, other=first.value, origin=str(first.origin))
        except BadValue as error:
            reading.problems.append(Problem(origin, error.cause, key))
    if (version := said.pop("format", None)) and version.value != str(FORMAT):
        raise refusal(version.origin, "input.unknown_format", value=version.value[:20], known=FORMAT)
    notes = GeneralNotes()
    for column in common("notes"):
        if cell := said.pop(settings_key(column.key), None):
            notes.unit = notes.unit if column.sets else cell.value.lower()
            for kind, _, key in (target.partition(".") for target in column.sets):
                notes.by_kind.setdefault(kind, {})[key] = cell
    if others := (model := notes.by_kind.get("model", {})).pop(OTHER_USES, None):
        model["use"] = Cell(f"{model['use'].value}; {others.value}", others.origin) if "use" in model else others
    origins = {key: cell.origin for key, cell in said.items()} | {"": Origin(grid.file)}
    reading.settings = Record(nested({key: cell.value for key, cell in said.items()}), origins)
    return notes
