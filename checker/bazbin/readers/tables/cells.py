"""Columns of cells as arrays."""

from __future__ import annotations

import math
import re
from collections import defaultdict
from collections.abc import Iterable, Sequence
from itertools import count
from typing import Any

import numpy as np
from numpy.typing import NDArray

from bazbin.errors import BadValue
from bazbin.model.spelling import number, plain

Array = NDArray[np.float64]
Index = NDArray[np.intp]
OVERSTRESSED = math.inf  # a cell that says O/S
_LARGEST = 1e100  # far beyond any result, and safe to turn into N and mm and to square
_BLANKS = ("", "-", "n/a", "n.a.", "na", "n/c", "n/n", "not calculated", "not needed", "not required")
_DECIMAL_COMMA = re.compile(r"[-+]?(0,\d+|\d{4,},\d+|\d+,(\d{1,2}|\d{4,}))([eE][-+]?\d+)?")
_GROUPED = re.compile(r"[-+]?[1-9]\d{0,2}(,\d{3})+(\.\d*)?")


def text(cell: Any) -> str:
    """Excel keeps the story `3` as the number 3.0."""
    if isinstance(cell, float) and cell.is_integer():
        return str(int(cell))
    return re.sub(r"[\x00-\x1f\x7f-\x9f]", " ", plain(str(cell)))


class Words:
    """A column of text: each distinct cell once, and its number for each row."""

    def __init__(self) -> None:
        self.numbers: defaultdict[Any, int] = defaultdict(count().__next__)

    def coded(self, cells: Iterable[Any], rows: int) -> NDArray[np.int32]:
        return np.fromiter(map(self.numbers.__getitem__, cells), np.int32, rows)

    def distinct(self) -> list[str]:
        return [text(cell) for cell in self.numbers]


def plain_numbers(cells: Sequence[Any]) -> Array | None:
    """The quick way, which serves unless a cell is blank or oddly written."""
    try:
        values = np.array(cells, dtype=float)
    except (ValueError, TypeError):
        return None
    return values if (np.abs(values) <= _LARGEST).all() else None


def decimal_mark(cells: Iterable[Any]) -> str:
    """The mark that these cells show beyond doubt, which tells what `1,234` is; "" if none, or both."""
    texts = [plain(cell) for cell in cells if isinstance(cell, str)]
    comma, point = any(map(_DECIMAL_COMMA.fullmatch, texts)), any("." in cell for cell in texts)
    return "" if comma == point else "," if comma else "."


def cell_number(cell: Any, mark: str = "") -> float:
    """NaN for a blank, which is not zero."""
    value = _as_written(cell, mark)
    if _LARGEST < abs(value) < OVERSTRESSED:
        raise BadValue("model.out_of_range", value=value, low=-_LARGEST, high=_LARGEST)
    return value


def _as_written(cell: Any, mark: str) -> float:
    if isinstance(cell, int | float) and not isinstance(cell, bool) and math.isfinite(cell):
        return float(cell)
    word = plain(str(cell))
    if word == "=?":
        raise BadValue("schedule.uncalculated")
    if word.lower() in _BLANKS:
        return math.nan
    if word.upper().startswith("O/S"):
        return OVERSTRESSED
    if mark == ",":
        return number(word.replace(",", "."))
    if _GROUPED.fullmatch(word) and (mark == "." or "." in word):
        return number(word.replace(",", ""))
    return number(word)


def is_number(cell: Any) -> bool:
    try:
        return not math.isnan(cell_number(cell, ","))
    except BadValue:
        return False
