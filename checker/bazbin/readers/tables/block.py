"""One table, column by column."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator, Sequence
from operator import itemgetter
from typing import Any, NamedTuple, cast

import numpy as np

from bazbin.errors import BadValue, InputError, Origin, Problem, refusal
from bazbin.model.units import Dimension, size_of
from bazbin.readers.grid import Grid
from bazbin.readers.tables.cells import Array, Index, Words, cell_number, decimal_mark, plain_numbers
from bazbin.readers.tables.layouts import COUNT, TEXT, Layout

Fallback = Callable[["Block", str], float]  # the size of a column's unit, where the table states none
SAYS_OVERSTRESSED = re.compile(r"(?i)(?<![a-z\d])o/s(?![a-z])|overstress")


class Row(NamedTuple):
    """Of a table of definitions. Blank cells are left out, and numbers are in N and mm."""

    values: dict[str, Any]
    block: Block
    number: int

    def get(self, name: str) -> Any:
        return self.values.get(name)

    def origin(self, name: str = "") -> Origin:
        return self.block.origin(self.number, name)


class Block:
    def __init__(self, grid: Grid, layout: Layout, places: dict[str, int], header: int, headings: list[str]) -> None:
        self.layout, self.places, self.header, self.headings = layout, places, header, headings
        self.title = ""
        self.unknown: dict[str, list[int]] = {}  # by heading, the rows with a value in a column that we do not know
        self.overstressed: set[int] = set()  # the rows of a design table that say so in any cell
        self.faults: list[Problem] = []  # of an optional table
        self.locate = Grid(grid.file, grid.sheet, lambda: iter(())).origin  # lets go of the file's bytes
        self.units: dict[str, str] = {}
        self.fallback: Fallback | None = None
        self.width = max(places.values()) + 1
        self._words = {name: Words() for name in places if layout.columns[name].holds == TEXT}
        self._parts: dict[str, list[Any]] = {name: [] for name in ("", *places)}  # "" holds the rows' numbers
        self._mark, self._size = "", 0

    def __len__(self) -> int:
        return self._size

    def __contains__(self, name: str) -> bool:
        return name in self.places

    @property
    def measures(self) -> list[str]:
        return [name for name in self.places if self.layout.columns[name].holds not in (TEXT, COUNT)]

    def add(self, rows: list[Sequence[Any]], numbers: list[int]) -> None:
        if not rows:
            return
        self._survey(rows)
        if min(map(len, rows)) < self.width:  # trailing cells may be dropped
            rows = [[*row, *[""] * (self.width - len(row))] for row in rows]
        odd = {}
        for name, place in self.places.items():
            cells = map(itemgetter(place), rows)
            if name in self._words:
                self._parts[name].append(self._words[name].coded(cells, len(rows)))
            elif (values := plain_numbers(column := list(cells))) is not None:
                self._parts[name].append(values)
            else:
                odd[name] = column
        if odd and not self._mark:
            others = (row[self.places[name]] for name in self.measures for row in rows[:200])
            self._mark = decimal_mark({*others, *(cell for column in odd.values() for cell in column)})
        for name, column in odd.items():
            self._parts[name].append(self._odd_numbers(name, column, numbers))
        self._parts[""].append(np.array(numbers, np.int32))
        self._size += len(rows)

    def _survey(self, rows: list[Sequence[Any]]) -> None:
        """What the cells of a table of results hold besides the values that are read."""
        if self.layout.harmless is None:
            return
        for place in sorted(set(range(max(map(len, rows)))) - set(self.places.values())):
            heading = self.headings[place] if place < len(self.headings) else ""
            if not self.layout.can_ignore(heading):
                filled = [i for i, row in enumerate(rows, self._size) if place < len(row) and str(row[place]).strip()]
                if filled:
                    self.unknown.setdefault(heading[:60] or f"#{place + 1}", []).extend(filled)
        if self.layout.name == "design":
            named = {self.places.get(name) for name in ("story", "label", "section")}
            marks = {c for c in set().union(*rows) if isinstance(c, str) and SAYS_OVERSTRESSED.search(c)}
            for i, row in enumerate(rows if marks else (), self._size):
                if any(cell in marks for place, cell in enumerate(row) if place not in named):
                    self.overstressed.add(i)

    def _odd_numbers(self, name: str, cells: list[Any], numbers: list[int]) -> Array:
        if self._mark == ",":
            values = plain_numbers([cell.replace(",", ".") if isinstance(cell, str) else cell for cell in cells])
            if values is not None:
                return values
        read = {}
        for cell in dict.fromkeys(cells):
            try:
                read[cell] = cell_number(cell, self._mark)
            except BadValue as error:
                origin = self.locate(numbers[cells.index(cell)], self.places[name])
                self.refuse(Problem(origin, error.cause, self.heading(name)))
                read[cell] = np.nan
        return np.array([read[cell] for cell in cells])

    def refuse(self, problem: Problem) -> None:
        """It returns only in an optional table, where the value is then unknown."""
        if not self.layout.optional:
            raise InputError([problem]) from None
        self.faults.append(problem)

    def _whole(self, name: str) -> Any:
        parts = self._parts[name]
        if len(parts) != 1:
            parts[:] = [np.concatenate(parts) if parts else np.empty(0, np.int32)]
        return parts[0]

    @property
    def file(self) -> str:
        return self.origin().file.replace("\\", "/").rpartition("/")[2]

    @property
    def name(self) -> str:
        """For a message."""
        return self.title[:80] or f"{self.file}:{self.origin().cell or self.header + 1}"

    def heading(self, name: str) -> str:
        return self.layout.columns[name].names[0]

    def origin(self, row: int | None = None, name: str = "") -> Origin:
        """Of a cell, or with no row, of its heading."""
        return self.locate(self.header if row is None else int(self._whole("")[row]), self.places.get(name, 0))

    def as_written(self, name: str) -> Array:
        return self._whole(name)

    def numbers(self, name: str) -> Array:
        """In N and mm; NaN where a cell is blank or the column absent."""
        if name not in self:
            return np.full(len(self), np.nan)
        values: Array = self._whole(name)
        holds = self.layout.columns[name].holds
        if holds == COUNT or not np.isfinite(values).any():
            return values
        if name not in self.units and self.fallback:
            return values * self.fallback(self, name)
        try:
            return values * size_of(self.units.get(name, ""), cast("Dimension", holds))
        except BadValue as error:
            self.refuse(Problem(self.origin(None, name), error.cause, self.heading(name)))
            return np.full(len(self), np.nan)

    def distinct(self, *names: str) -> tuple[list[tuple[str, ...]], Index, Index]:
        """The distinct values of some text columns, the first row of each, and each row's number among them."""
        present = [name for name in names if name in self]
        packed = np.zeros(len(self), np.int64)
        for name in present:
            if packed.max(initial=0) > 2**31:
                packed = np.unique(packed, return_inverse=True)[1]
            packed = packed * len(self._words[name].numbers) + self._whole(name)
        _, first, codes = np.unique(packed, return_index=True, return_inverse=True)
        order = np.argsort(first)
        columns = [self.texts(name, first[order]) for name in names]
        return list(zip(*columns, strict=True)), first[order], np.argsort(order)[codes]

    def texts(self, name: str, rows: Index | None = None) -> list[str]:
        if name not in self:
            return [""] * (len(self) if rows is None else len(rows))
        words, codes = self._words[name].distinct(), self._whole(name)
        return [words[code] for code in (codes if rows is None else codes[rows]).tolist()]

    def rows(self) -> Iterator[Row]:
        columns = [self.texts(name) if name in self._words else self.numbers(name).tolist() for name in self.places]
        for i, cells in enumerate(zip(*columns, strict=True)):
            named = zip(self.places, cells, strict=True)
            yield Row({n: c for n, c in named if (c if isinstance(c, str) else np.isfinite(c))}, self, i)

    def insist_on(self, *names: str) -> None:
        """A row with no story or label must not vanish."""
        for name in names:
            for (word,), row in zip(*self.distinct(name)[:2], strict=True):
                if not word:
                    raise refusal(self.origin(row, name), "tables.blank_cell", column=self.heading(name))


def rows_of(blocks: Sequence[Block], name: str) -> Iterator[Row]:
    return (row for block in blocks if block.layout.name == name for row in block.rows())


def by_name(blocks: Sequence[Block], name: str) -> dict[str, Row]:
    return {row.get("name"): row for row in rows_of(blocks, name) if row.get("name")}
