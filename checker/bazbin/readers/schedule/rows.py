"""A row of a member sheet: whom it is for, and what it says."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

from bazbin.errors import BadValue, Origin, Problem, suggestion
from bazbin.messages import Message, say
from bazbin.model.bars import read_bars
from bazbin.model.kinds import KINDS
from bazbin.model.project import Note
from bazbin.readers.reading import Reading
from bazbin.readers.schedule.cells import Cell, Header, as_text, in_unit, read_cell, read_size, read_value, read_word
from bazbin.readers.schedule.keys import spelled_out
from bazbin.readers.schedule.layout import DITTO, ENDS, SELECTORS, Sheet, member_sheets
from bazbin.readers.schedule.sheets import Cells, Table, place, sheet_named

ADDED = "+"  # before the key of additional bars
_TOTALS = frozenset({"total", "sum", "جمع", "جمع کل", "مجموع"})


@dataclass(eq=False)
class Row:
    kind: str
    origin: Origin
    selectors: dict[str, Cell] = field(default_factory=dict)
    values: dict[str, Cell] = field(default_factory=dict)  # by dotted key
    ends: dict[str, Cell] = field(default_factory=dict)  # of its span, as it names them
    unread: list[Message] = field(default_factory=list)  # its cells in columns that we do not know


class Columns:
    """A table's headers as one kind of sheet reads them. What is not read is reported once."""

    def __init__(self, table: Table, sheet: Sheet, reading: Reading) -> None:
        self.table, self.sheet, self.reading = table, sheet, reading
        self.headers = table.headers(sheet)
        self.reported: set[int] = set()
        self.unknown: dict[int, Message] = {}

    def cells(self, number: int, cells: Cells) -> Iterator[tuple[Header, Any, Origin]]:
        seen: dict[object, Cell] = {}
        grid = self.table.grid
        if grid.delimiter == "," and (last := max(cells)) > max(self.table.titles):
            # A decimal comma, or a list outside quotes, moves every later value under the wrong header.
            self.reading.problems.append(Problem(place(grid, number, last), say("schedule.shifted_row")))
            return
        for i, cell in sorted(cells.items()):
            header, origin = self.headers.get(i), place(self.table.grid, number, i)
            if header is None:
                self._unknown(i, origin)
            elif header.column.key in ("remarks", "line"):
                continue
            elif (first := seen.setdefault(header.column, Cell(cell, origin))).value != cell:
                cause = say("schedule.column_twice", other=str(first.origin))
                if i not in self.reported:
                    self.reading.problems.append(Problem(origin, cause, header.column.key))
                self.reported.add(i)
            else:
                yield header, cell, origin

    def _unknown(self, i: int, origin: Origin) -> None:
        title = " ".join(self.table.titles.get(i, "").split())[:60]
        if i not in self.unknown and not title.startswith("#"):
            names = [name for column in self.sheet.columns for name in (column.key, column.en, column.fa)]
            key = "schedule.unknown_column" if title else "schedule.no_title"
            self.unknown[i] = say(key, origin=str(origin), title=title, hint=suggestion(title, names))
            self.reading.unread.append(Note(self.unknown[i]))

    def unread(self, cells: Cells) -> list[Message]:
        """Of a row that has been read."""
        return [why for i, why in self.unknown.items() if i in cells]


def name_members(reading: Reading, touched: Mapping[Message, Sequence[str]]) -> None:
    """Adds to each note of an unknown column the members that have a value in it."""
    reading.unread[:] = [
        Note(why, tuple(dict.fromkeys((*members, *touched.get(why, ()))))) for why, members in reading.unread
    ]


def read_rows(table: Table, usual: Sheet | None, reading: Reading, unit: str = "") -> Iterator[Row]:
    """`usual` is the kind of the rows that do not state theirs."""
    columns = {sheet: Columns(table, sheet, reading) for sheet in member_sheets().values()}
    at = next((i for i, head in table.headers(member_sheets()["beam"]).items() if head.column.key == "kind"), -1)
    if at < 0 and usual is None:
        reading.problems.append(Problem(place(table.grid, table.top, 0), say("schedule.which_kind", kinds=_kinds())))
        return
    if at >= 0 and sheet_named(table.grid.sheet or "") is None:
        usual = None
    for number, cells in table.rows:
        sheet = sheet_named(as_text(cells[at])) if at in cells else usual
        is_total = as_text(cells[min(cells)]).lower().rstrip(":") in _TOTALS
        if is_total or (len(cells) == 1 and (sheet not in columns or at in cells)):
            _stray(place(table.grid, number, min(cells)), cells, reading)
        elif sheet is None or sheet not in columns:
            cause = say("input.not_a_choice", value=as_text(cells.get(at, ""))[:60], choices=_kinds())
            reading.problems.append(Problem(place(table.grid, number, at), cause, "kind"))
        elif row := _row(columns[sheet], number, cells, unit):
            yield row


def _kinds() -> tuple[str, ...]:
    return tuple(member_sheets())


def _stray(origin: Origin, cells: Cells, reading: Reading) -> None:
    text = as_text(cells[min(cells)])[:60]
    if not sheet_named(text) and not text.startswith("#"):  # else the title of the next table, or a comment
        reading.unread.append(Note(say("schedule.stray_row", origin=str(origin), text=text)))


def _row(columns: Columns, number: int, cells: Cells, unit: str) -> Row | None:
    reading, faults = columns.reading, len(columns.reading.problems)
    row = Row(columns.sheet.kind, place(columns.table.grid, number, min(cells)))
    implied: dict[str, Cell] = {}
    for header, cell, origin in columns.cells(number, cells):
        try:
            _take(row, implied, columns.sheet, header, Cell(cell, origin), unit)
        except BadValue as error:
            reading.problems.append(Problem(origin, error.cause, header.column.key))
    row.values, row.unread = implied | row.values, columns.unread(cells)
    if len(reading.problems) > faults or not (row.values or row.selectors):
        return None
    if len(cells) == 1 and (not row.selectors or " " in as_text(cells[min(cells)]).replace(", ", "")):
        _stray(row.origin, cells, reading)
    elif not row.selectors:
        reading.problems.append(Problem(row.origin, say("schedule.for_whom")))
    else:
        return row
    return None


def _take(row: Row, implied: dict[str, Cell], sheet: Sheet, header: Header, cell: Cell, unit: str) -> None:
    column, origin = header.column, cell.origin
    if column.key in SELECTORS or (column.by_line and column.key in ENDS):
        if text := read_cell(cell.value):
            (row.ends if column.by_line else row.selectors)[column.key] = Cell(text, origin)
    elif column.key == "size":
        row.values |= {key: Cell(side, origin) for key, side in read_size(cell.value, header).items()}
    elif column.key == "kind" or not (
        text := read_word(in_unit(read_value(cell.value, header), unit), sheet.choices(column))
    ):
        return
    elif column.adds_to:
        row.values[ADDED + column.key] = Cell(text, origin)
        for layer in text.strip("[]").split("|") if text != DITTO else ():
            read_bars(layer)
    else:
        keys = spelled_out(KINDS[row.kind], column.key, text)
        (row.values if column.key in keys else implied).update({k: Cell(v, origin) for k, v in keys.items()})
        # New continuous bars bring their own additional ones: a wider row's would be steel that nobody drew.
        for other in sheet.columns:
            if other.adds_to == column.key:
                if text != DITTO:
                    read_bars(text)
                implied[ADDED + column.key] = Cell(text, origin)
            if other.adds_to and not other.by_line and column.key in (other.adds_to, other.key):
                implied[ADDED + other.key] = Cell("0", origin)
