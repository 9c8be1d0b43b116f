"""A sheet of cells, from a workbook or from delimited text."""

from __future__ import annotations

import csv
import re
from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from itertools import islice
from pathlib import Path
from typing import Any

from bazbin.errors import Origin, refusal
from bazbin.readers.text import decode
from bazbin.readers.workbook import Block, Workbook, cell_name, is_workbook

MAX_LINE = 1_000_000
csv.field_size_limit(max(csv.field_size_limit(), MAX_LINE))
_DECLARED = re.compile(r'"?sep=(.)"?\n', re.IGNORECASE)


@dataclass(frozen=True)
class Grid:
    """Cells are str, float, int, bool or dates; an empty one is "". Rows count from A1, and may differ in length."""

    file: str
    sheet: str | None  # None for delimited text
    rows: Callable[[], Iterator[Sequence[Any]]]  # from the top, each time it is called
    hidden: bool = False
    merged: Callable[[], Sequence[Block]] = tuple
    delimiter: str = ""  # of text

    def origin(self, row: int, column: int = 0) -> Origin:
        """Of a cell, both numbered from 0."""
        return Origin(self.file, row + 1, f"{self.sheet}!{cell_name(row, column)}" if self.sheet else None)


def read_grids(data: bytes, file: str) -> list[Grid]:
    """By what the file holds, since programs also give the name .xls to plain text."""
    if is_workbook(data):
        book = Workbook(data, file)
        return [_sheet(book, file, name, hidden) for name, hidden in book.sheets.items()]
    if Path(file).suffix.lower() in (".xlsx", ".xlsm"):
        raise refusal(Origin(file), "input.damaged_workbook")
    text = decode(data, file)
    declared = _DECLARED.match(text)
    delimiter = declared[1] if declared else _delimiter(text[:50_000], file)
    return [Grid(file, None, lambda: _text_rows(text, delimiter, file), delimiter=delimiter)]


def _sheet(book: Workbook, file: str, name: str, hidden: bool) -> Grid:
    return Grid(file, name, lambda: book.rows(name), hidden, lambda: book.merged(name))


def _delimiter(head: str, file: str) -> str:
    """The one that gives the most rows of one width. A comma comes last, as it is also a decimal mark."""
    lines = [line for line in islice(_lines(head, file), 200) if line.strip()]
    if 2 * sum("\t" in line for line in lines) > len(lines):
        return "\t"

    def even_rows(delimiter: str) -> tuple[int, int]:
        widths = Counter(len(row) for row in csv.reader(lines, delimiter=delimiter) if len(row) > 1)
        return max(widths.values(), default=0), widths.total() if delimiter != "," else 0

    return max("\t;,؛", key=even_rows)


def _text_rows(text: str, delimiter: str, file: str) -> Iterator[Sequence[str]]:
    # Strict, or a quote left open would swallow the rows below it.
    reader = csv.reader(_lines(text, file), delimiter=delimiter, skipinitialspace=True, strict=delimiter != "\t")
    done = 0
    try:
        for row in reader:
            done = reader.line_num
            yield row
    except csv.Error:
        raise refusal(Origin(file, done + 1), "input.open_quote") from None


def _lines(text: str, file: str) -> Iterator[str]:
    """A piece at a time: StringIO would copy the text at four bytes a letter."""
    start = 0
    while start < len(text):
        end = len(text) if len(text) - start <= MAX_LINE else text.rfind("\n", start, start + MAX_LINE) + 1
        if not end:
            raise refusal(Origin(file, text.count("\n", 0, start) + 1), "input.long_line", most=MAX_LINE)
        for line in text[start:end].removesuffix("\n").split("\n"):
            yield line + "\n"
        start = end
