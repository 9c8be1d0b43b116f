"""One header, and one cell under it, as the project file would have them."""

from __future__ import annotations

import datetime
import re
from collections.abc import Callable
from contextlib import suppress
from functools import lru_cache
from typing import Any, NamedTuple, get_args

from bazbin.errors import BadValue, Origin
from bazbin.messages import Message, say
from bazbin.model.fields import NO, YES, choice
from bazbin.model.spelling import NUMBER, number, plain
from bazbin.model.units import Dimension, size_of
from bazbin.readers.schedule.layout import DITTO, HINT, Column, Sheet, fold, worded
from bazbin.readers.workbook import Broken

_EXAMPLE = re.compile(r"\s(?:e\.g\.|مثال).*", re.DOTALL)
_UNIT = re.compile(r"(.+?)\s*[(\[]([^()\[\]]+)[)\]]|(.+)[\s_,]([^\s_,]+)", re.DOTALL)
_NUMBER = re.compile(NUMBER, re.ASCII)
_SIZE = re.compile(rf"({NUMBER})\s*([^\d\sx×*]*)\s*[x×*]\s*({NUMBER})\s*(\D*)", re.IGNORECASE)
_GROUPED = re.compile(r"(-?\d{1,3}([., ])\d{3}(?:\2\d{3})*)(?!\2)[.,](\d+)")  # both marks leave no doubt: 4,250.5
_SPACING = re.compile(r"@\s*(\d+(?:[.,٫]\d+|/\d)?)\s*(?:c/c)?$", re.IGNORECASE | re.ASCII)
_LENGTH = re.compile(r"[LR]\s*=\s*\d+(?:[.,/٫]\d+)?(?=\s*(?:$|[+|)\]]))", re.IGNORECASE | re.ASCII)
_LIKELY_MM = 50
_ERRORS = frozenset({"#REF!", "#N/A", "#VALUE!", "#DIV/0!", "#NAME?", "#NUM!", "#NULL!", "#SPILL!"})
_DASHES = frozenset({"-", "--", "---", "—", "_"})
_OWN_UNITS = frozenset({"mm", "mm2", "mm2/mm", "MPa", "kN", "kN.m", "kN/m"})  # those of the project file


class Cell(NamedTuple):
    value: Any
    origin: Origin


class Header(NamedTuple):
    column: Column
    unit: str  # as the header states it, if it does


def as_text(cell: Any) -> str:
    if isinstance(cell, bool):
        return "yes" if cell else "no"
    return f"{cell:.15g}" if isinstance(cell, float) else plain(str(cell))


@lru_cache(maxsize=512)
def is_unit(text: str) -> bool:
    for dimension in get_args(Dimension):
        with suppress(BadValue):
            return bool(size_of(text, dimension))
    return False


@lru_cache(maxsize=8192)
def read_header(text: str, sheet: Sheet) -> Header | None:
    title = _EXAMPLE.sub("", text[:300]).strip()
    if match := _UNIT.fullmatch(title):
        name, unit = match[1] or match[3], (match[2] or match[4]).strip()
        column = sheet.by_header.get(fold(name))
        if column and (unit == column.unit or is_unit(unit)):
            return Header(column, unit)
    column = sheet.by_header.get(fold(title))
    return Header(column, "") if column else None


def read_cell(cell: Any) -> str:
    """The text of a cell; empty if it says nothing."""
    if isinstance(cell, datetime.date | datetime.time | datetime.timedelta):
        raise BadValue("schedule.date", value=str(cell))
    text = as_text(cell)
    if isinstance(cell, Broken) and text.startswith("="):
        raise BadValue("schedule.uncalculated")
    if isinstance(cell, Broken) or text in _ERRORS:
        raise BadValue("schedule.error_cell", value=text)
    return "" if text.startswith((HINT, "? ")) else text  # a code page without the sign saves it so


def read_word(text: str, choices: tuple[str, ...], valid: Callable[[str], bool] = lambda _: False) -> str:
    """One of a drop-down's words, in either language, or another spelling that is `valid`."""
    if not choices or not text or text == DITTO:
        return text
    if word := next((word for word in choices if fold(text) == fold(worded(word, "fa"))), None):
        return word
    if len(choices) == 1 or choice(text) in choices or ("yes" in choices and text.lower() in YES | NO) or valid(text):
        return text
    listed: tuple[Message, ...] = tuple(say("schedule.word", en=word, fa=worded(word, "fa")) for word in choices)
    raise BadValue("input.not_a_choice", value=text[:60], choices=listed)


def in_unit(text: str, unit: str) -> str:
    """With the Project sheet's unit on each spacing and length of a bar that names none."""
    if unit == "cm" and (spacing := _SPACING.search(text)):
        if number(spacing[1]) >= _LIKELY_MM:
            raise BadValue("schedule.not_centimetres", value=text[:60], spacing=spacing[1])
        return f"{text[: spacing.end(1)]}cm"
    return _LENGTH.sub(rf"\g<0>{unit}", text) if unit else text


def read_value(cell: Any, header: Header) -> str:
    """With the header's unit attached, where the cell has none of its own."""
    text, column = read_cell(cell), header.column
    if text in _DASHES:
        return "0" if column.adds_to else ""
    if "@" in text and header.unit and text[-1].isdigit():
        return f"{text}{header.unit}"
    if grouped := _GROUPED.fullmatch(text):
        text = f"{re.sub('[., ]', '', grouped[1])}.{grouped[3]}0"
    if not _NUMBER.fullmatch(text.replace("٬", "")):
        return text
    if not header.unit and column.unit == "mm" and _NUMBER.fullmatch(column.example):
        _refuse_if_centimetres(text, number(column.example))
    unit = header.unit or column.unit
    return text if unit in _OWN_UNITS or not is_unit(unit) else f"{text.replace('٬', '')} {unit}"


def _refuse_if_centimetres(text: str, usual: float) -> None:
    if 0 < number(text) < usual / 4:
        raise BadValue("schedule.which_unit", value=text)


def read_size(cell: Any, header: Header) -> dict[str, str]:
    """`400x600` or `40x60 cm`, as b and h."""
    text = read_cell(cell)
    if not text or text in _DASHES:
        return {}
    match = _SIZE.fullmatch(text)
    if not match:
        raise BadValue("schedule.bad_size", value=text[:60])
    unit = match[4] or match[2] or header.unit
    if not unit and min(number(match[1]), number(match[3])) < 150:
        raise BadValue("schedule.which_unit", value=text)
    return {"b": f"{match[1]} {match[2] or unit}".strip(), "h": f"{match[3]} {unit}".strip()}
