"""Finds the tables in a sheet, by their titles and headings, and streams their rows into columns."""

from __future__ import annotations

import re
from collections.abc import Sequence
from functools import cache
from typing import Any

from bazbin.errors import Origin, refusal
from bazbin.model.forces import COMPONENTS, MAX_FORCE_ROWS
from bazbin.readers.grid import Grid
from bazbin.readers.tables.block import SAYS_OVERSTRESSED, Block
from bazbin.readers.tables.cells import is_number, text
from bazbin.readers.tables.layouts import BUILDING, HARMLESS, LAYOUTS, OTHERS, TEXT, UNREAD, Layout, key

_CHUNK = 5_000  # rows held as cells at one time
_PATIENCE = 40  # rows with text in them, before a sheet with no table is given up
_TITLE = re.compile(r"TABLE\s*:\s*(.*)", re.IGNORECASE | re.DOTALL)
_WITH_UNIT = re.compile(r"(.+?)(?:\s*[(\[]([^()\[\]]+)[)\]]|[\s,]+(\S+))", re.DOTALL)
_UNIT = re.compile(r"(?i)([kmg]?(n|pa)|kgf?|tonf?|lb|kips?|[pk]si|[mc]?m|in|ft)[2²]?(-s[2²])?([-·./ ][a-z]{1,2}[2²]?)?")
_NUMBERS = re.compile(r"(?<![\w.])\d+(?:\.\d+)?(?![\w.])")
_DATE = re.compile(r"\d+[-/.]\d+[-/.]\d+|\d+:\d+(:\d+)?")
_LOADS = {"load", "outputcase", "loadcasecombo"}
_key = cache(key)


class Scan:
    """`blocks` are the tables that we read. Of the rest, `others` names the harmless and `unknown` all else."""

    def __init__(self, grids: Sequence[Grid]) -> None:
        self.blocks: list[Block] = []
        self.others: list[str] = []
        self.unknown: list[str] = []
        self.strays: list[Origin] = []  # rows of values that belong to no table
        self.from_etabs = False  # by a title, or by headings that no schedule has
        for grid in grids:
            _Sheet(grid, self).read()

    @property
    def force_rows(self) -> int:
        return sum(len(block) for block in self.blocks if block.layout.name == "forces")


class _Sheet:
    def __init__(self, grid: Grid, scan: Scan) -> None:
        self.grid, self.scan = grid, scan
        self.block: Block | None = None
        self.title, self.title_row, self.sought = "", -1, 0
        self.above: Sequence[Any] = ()
        self.stray: Origin | None = None  # the first row of values above the first title or header
        self.rows: list[Sequence[Any]] = []
        self.numbers: list[int] = []
        self.lead = 0
        self.leads: set[Any] = set()  # cells of the leading column that are known to begin a data row

    def read(self) -> None:
        if (self.grid.sheet or "").startswith("#"):
            return
        rows, numbers, leads = self.rows, self.numbers, self.leads
        for number, row in enumerate(self.grid.rows()):
            if (len(row) > self.lead and row[self.lead] in leads) or self.is_data(row, number):
                rows.append(row)
                numbers.append(number)
                if len(rows) >= _CHUNK:
                    self.flush()
            elif self.sought > _PATIENCE and (self.grid.sheet or not self.title):
                break
        self.close()

    def flush(self) -> None:
        if self.block is not None:
            self.block.add(self.rows, self.numbers)
        self.rows.clear()
        self.numbers.clear()
        if self.scan.force_rows > MAX_FORCE_ROWS:
            raise refusal(self.grid.origin(0), "tables.too_many_rows", most=MAX_FORCE_ROWS)

    def close(self) -> None:
        self.flush()
        self.leads.clear()
        if self.block is None and (self.title or self.sought):
            self.insist_on_columns()
            name = self.title or self.grid.sheet or self.grid.file.replace("\\", "/").rpartition("/")[2]
            harmless = not self.sought or (HARMLESS.search(key(name)) and bool(self.title or self.grid.sheet))
            (self.scan.others if harmless else self.scan.unknown).append(name[:80])
        self.block = None

    def insist_on_columns(self) -> None:
        for layout in LAYOUTS:
            if (
                layout.title
                and self.sought
                and layout.kind not in ("joint", BUILDING)
                and re.search(layout.title, key(self.title))
            ):
                columns = tuple(layout.columns[name].names[0] for name in layout.needs)
                origin = self.grid.origin(self.title_row)
                raise refusal(origin, "tables.needs_columns", table=self.title[:80], columns=columns)

    def keep_stray(self) -> None:
        self.scan.strays += [self.stray] if self.stray else []
        self.stray = None

    def is_data(self, row: Sequence[Any], number: int) -> bool:
        filled = [cell for cell in row if cell != "" and not (isinstance(cell, str) and cell.isspace())]
        if not filled:
            return False
        if title := _TITLE.fullmatch(text(filled[0])):
            if not self.title:
                self.sought = 0  # what stood above the first title was only a heading, unless it held values
                self.keep_stray()
            self.close()
            self.title, self.title_row, self.sought = title[1].strip('" ') or "?", number, 0
            self.scan.from_etabs = True
            return False
        if self.block is None:
            self.sought += 1
        if self.sought <= _PATIENCE and self.opens(row, number):
            return False
        self.above = row
        if self.block is not None:
            return self.belongs(self.block, row, filled, number)
        if not self.stray and not HARMLESS.search(key(self.title)) and _holds_values(filled):
            self.stray = self.grid.origin(number)
        return False

    def opens(self, row: Sequence[Any], number: int) -> bool:
        """Whether a row is a header. A table's own header may be repeated, as where two exports were pasted."""
        if sum(isinstance(cell, str) and _key(cell) in _first_words() for cell in row) < 2:
            return False
        title = key(self.title)
        found = None if OTHERS.search(title) else _identify(row, title, LAYOUTS)
        if found is None and title and not HARMLESS.search(title) and self.block is None:
            ours = any(layout.title and re.search(layout.title, title) for layout in LAYOUTS)
            found = None if ours else _identify(row, title, [UNREAD])
        if found is None:
            self.scan.from_etabs |= _is_foreign(row)
            return False
        layout, places, units = found
        before, headings = self.block, [_without_unit(cell) for cell in row]
        if before is not None:
            if (before.layout, before.headings) == (layout, headings) and units.items() <= before.units.items():
                return True
            self.close()
        self.keep_stray()
        self.lead, self.sought = places[layout.needs[0]], 0
        block = self.begin(Block(self.grid, layout, places, number, headings))
        block.units |= units or (_units(block, self.above) if before is None else {})
        return True

    def begin(self, block: Block) -> Block:
        self.block, block.title = block, self.title
        self.scan.blocks.append(block)
        return block

    def belongs(self, block: Block, row: Sequence[Any], filled: list[Any], number: int) -> bool:
        if units := _units(block, row):
            if len(block) + len(self.rows) and block.units and units != block.units:
                self.close()  # another export, pasted below in other units
                block = self.begin(Block(self.grid, block.layout, block.places, block.header, block.headings))
            block.units |= units
            return False
        cells = {name: row[place] for name, place in block.places.items() if place < len(row)}
        lead = cells.get(block.layout.needs[0], "")
        if not any(is_number(cells.get(name, "")) for name in block.measures) and (len(filled) < 2 or lead == ""):
            if _holds_values(filled) or (block.layout.name == "design" and len(filled) > 1 and cells.get("label")):
                self.scan.strays.append(self.grid.origin(number))
            return False  # a remark, or the units of columns that we do not read
        if lead != "" and _key(str(lead)) not in _first_words():
            self.leads.add(lead)
        return True


@cache
def _first_words() -> frozenset[str]:
    """The headings that tell tables apart; a header has two at least."""
    columns = (layout.columns[need] for layout in (*LAYOUTS, UNREAD) for need in layout.needs)
    return frozenset(key(name) for column in columns for name in column.names)


def _holds_values(cells: Sequence[Any]) -> bool:
    """Unlike a heading or a remark."""
    words = _DATE.sub("", " ".join(map(text, cells[:50]))[:1000])
    return len(_NUMBERS.findall(words)) >= 3 or bool(SAYS_OVERSTRESSED.search(words))


def _is_foreign(header: Sequence[Any]) -> bool:
    """Results by storey and load, with no column that a schedule could know its members by."""
    keys = set(map(key, header))
    return "story" in keys and bool(keys & _LOADS) and not keys & {"id", "name", "member", "section"}


def _split_unit(cell: Any) -> tuple[str, str] | None:
    split = _WITH_UNIT.fullmatch(text(cell))
    return (split[1], unit) if split and _UNIT.fullmatch(unit := split[2] or split[3]) else None


def _without_unit(cell: Any) -> str:
    return (_split_unit(cell) or (text(cell), ""))[0]


def _units(block: Block, row: Sequence[Any]) -> dict[str, str]:
    cells = {name: text(row[block.places[name]]) for name in block.measures if block.places[name] < len(row)}
    units = {name: cell for name, cell in cells.items() if cell}
    return units if any(map(_UNIT.fullmatch, units.values())) and not any(map(is_number, units.values())) else {}


def _identify(
    row: Sequence[Any], title: str, layouts: Sequence[Layout]
) -> tuple[Layout, dict[str, int], dict[str, str]] | None:
    headings: dict[str, tuple[int, str]] = {}
    for place, cell in enumerate(row):
        if split := _split_unit(cell):
            headings.setdefault(key(split[0]), (place, split[1]))
        headings.setdefault(key(cell), (place, ""))
    for layout in layouts:
        found = {}
        for name, column in layout.columns.items():
            if heading := next((headings[k] for k in map(_key, column.names) if k in headings), None):
                found[name] = heading
        if not found.keys() >= set(layout.needs) or (layout.titled and not re.search(layout.title, title)):
            continue
        if layout.name != "forces" or found.keys() & COMPONENTS.keys():
            units = {name: unit for name, (_, unit) in found.items() if unit and layout.columns[name].holds != TEXT}
            return layout, {name: place for name, (place, _) in found.items()}, units
    return None
