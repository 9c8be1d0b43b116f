"""An Excel file, measured before calamine opens it.

calamine allocates every cell up to a sheet's far corner, and gives errors and uncalculated formulas as empty cells.
So the sheets' XML is first scanned for all three.
"""

from __future__ import annotations

import io
import re
import zlib
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from functools import lru_cache
from itertools import chain, repeat
from typing import Any
from xml.etree import ElementTree
from zipfile import BadZipFile, ZipFile

from python_calamine import CalamineError, CalamineSheet, CalamineWorkbook, PasswordError, SheetTypeEnum
from python_calamine import SheetVisibleEnum as Visible

from bazbin.errors import Origin, refusal

MAX_UNPACKED_BYTES = 1000 * 2**20
MAX_PART_BYTES = 100 * 2**20  # of the shared strings, or any other part that is held whole
MAX_CELLS = 20_000_000  # of one sheet, from A1 to its far corner
MAX_EMPTY_CELLS = 5_000_000
MAX_BROKEN_CELLS = 100_000
_MAX_INDEX_BYTES = 5 * 2**20
_CHUNK = 2**22
_ZIP, _OLE = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"
_ENCRYPTED = "EncryptedPackage".encode("utf-16-le")
_FILLED = rb"""["'][^>/]*>(?!</)"""  # a cell that only has a style is closed at once
_NAME = rb"([A-Za-z]{1,9})(\d{1,12})"
_TAIL = 4000  # bytes that hold a piece's last row
_CELL = re.compile(rb"<(?:\w+:)?c ([^>/]*)>(.{0,9000}?)</(?:\w+:)?c>", re.DOTALL)
_PLACE = re.compile(rb'\br="([A-Z]{1,3})(\d{1,7})"')
_NO_ADDRESS = re.compile(rb"<(?:\w+:)?c(?! r=)(?:[/>]| (?![^>]*\br=))")
_ROW_OR_CELL = re.compile(rb"""<(?:\w+:)?(row|c)\b(?:[^>]*?\br=["']([A-Za-z]{0,9})(\d{1,12}))?[^>]*?(/>|></|>)""")
_VALUE = re.compile(rb"<(?:\w+:)?v>([^<]*)")
_FORMULA = re.compile(rb"<(?:\w+:)?f[ >/]")

Block = tuple[tuple[int, int], tuple[int, int]]  # the first and last (row, column) of merged cells


class Broken(str):
    """An error such as #REF!, or "=?" for a formula that was never calculated. Neither is an empty cell."""


def is_workbook(data: bytes) -> bool:
    return data.startswith((_ZIP, _OLE))


def cell_name(row: int, column: int) -> str:
    letters = ""
    while column >= 0:
        column, letter = column // 26 - 1, column % 26
        letters = chr(ord("A") + letter) + letters
    return f"{letters}{row + 1}"


@lru_cache(maxsize=1024)
def _column_number(letters: bytes) -> int:
    return sum((letter - ord("A") + 1) * 26**i for i, letter in enumerate(reversed(letters.upper()))) - 1


class Workbook:
    def __init__(self, data: bytes, file: str) -> None:
        self.file = file
        self.broken: dict[str, dict[int, dict[int, Broken]]] = {}
        self.open: dict[str, CalamineSheet] = {}  # only the last, to hold one sheet in memory at a time
        if data.startswith(_OLE) and _ENCRYPTED in data:
            raise refusal(Origin(file), "input.locked_workbook")
        with self._refusing():
            if data.startswith(_ZIP):
                self._measure(ZipFile(io.BytesIO(data)))
            self.book = CalamineWorkbook.from_filelike(io.BytesIO(data))
        tables = (sheet for sheet in self.book.sheets_metadata if sheet.typ == SheetTypeEnum.WorkSheet)
        self.sheets = {sheet.name: sheet.visible != Visible.Visible for sheet in tables}  # true if hidden

    def rows(self, name: str) -> Iterator[Sequence[Any]]:
        sheet = self._sheet(name)
        rows: Iterator[Sequence[Any]] = iter(()) if sheet.start is None else sheet.iter_rows()
        if sheet.start and sheet.start[1]:  # calamine starts at row 1, but at the first column in use
            margin = [""] * sheet.start[1]
            rows = ([*margin, *row] for row in rows)
        broken = self.broken.get(name)
        return _with_broken(rows, broken) if broken else rows

    def merged(self, name: str) -> Sequence[Block]:
        return self._sheet(name).merged_cell_ranges or ()

    def _sheet(self, name: str) -> CalamineSheet:
        if name not in self.open:
            self.open.clear()
            with self._refusing():
                self.open[name] = self.book.get_sheet_by_name(name)
        return self.open[name]

    @contextmanager
    def _refusing(self) -> Iterator[None]:
        damage = (CalamineError, BadZipFile, zlib.error, ElementTree.ParseError, LookupError, EOFError, OSError)
        try:
            yield
        except PasswordError:
            raise refusal(Origin(self.file), "input.locked_workbook") from None
        except BaseException as error:  # a panic in Rust is no Exception
            if isinstance(error, (*damage, RuntimeError, ValueError)) or type(error).__name__ == "PanicException":
                raise refusal(Origin(self.file), "input.damaged_workbook") from None
            raise

    def _measure(self, archive: ZipFile) -> None:
        sizes = {part.filename: part.file_size for part in archive.infolist()}
        self._hold(sum(sizes.values()), MAX_UNPACKED_BYTES)
        indexes = ("xl/workbook.xml", "xl/_rels/workbook.xml.rels")
        self._hold(max(sizes[name] for name in indexes), _MAX_INDEX_BYTES)
        book, links = (ElementTree.fromstring(archive.read(name)) for name in indexes)
        targets = {link.get("Id"): link.get("Target", "") for link in links}
        # Libraries that cannot calculate store 0 for every formula, and ask Excel to do it on opening.
        stale = any(part.get("fullCalcOnLoad") in ("1", "true") for part in book.iterfind("{*}calcPr"))
        parts = {}
        for sheet in book.iterfind("{*}sheets/{*}sheet"):
            target = targets.get(next((value for key, value in sheet.items() if key.endswith("}id")), None))
            if target:
                parts["xl/" + target.lstrip("/").removeprefix("xl/")] = sheet.get("name", "")
        for part, size in sizes.items():
            if part not in parts and part.endswith(".xml"):
                self._hold(size, MAX_PART_BYTES)
        by_case = {part.lower(): part for part in sizes}
        for part, name in parts.items():
            self._scan(name, _pieces(archive, by_case[part.lower()]), stale)

    def _hold(self, size: int, most: int) -> None:
        if size > most:
            raise refusal(Origin(self.file), "input.unpacks_too_large", most=most >> 20)

    def _scan(self, name: str, pieces: Iterator[bytes], stale: bool) -> None:
        height = width = filled = faults = 0
        unplaced = _Unplaced()
        for piece in pieces:
            unplaced.follow(piece)
            height, width = max(height, unplaced.height), max(width, unplaced.width)
            filled += piece.count(b"/c>") or piece.count(b":c>")
            for part in (piece[-_TAIL:], piece):  # the tail first, so that few cells of the rest lie beyond
                for letters, digits in _beyond(height, width).findall(part):
                    height, width = max(height, int(digits)), max(width, _column_number(letters) + 1)
            if height * width > MAX_CELLS or height * width - filled > MAX_EMPTY_CELLS:
                corner = f"{name}!{cell_name(height - 1, width - 1)}"
                key = "input.far_corner" if height * width > 2 * filled else "input.too_many_cells"
                raise refusal(Origin(self.file, None, corner), key, most=MAX_CELLS)
            # One byte is found far more quickly than several.
            if (b"e" in piece and b't="e"' in piece) or (b"f" in piece and (b"<f" in piece or b":f" in piece)):
                for row, column, text in _broken_cells(piece, stale):
                    self.broken.setdefault(name, {}).setdefault(row, {})[column] = text
                    faults += 1
            if faults > MAX_BROKEN_CELLS:
                raise refusal(Origin(self.file, None, name), "input.too_many_errors", most=MAX_BROKEN_CELLS)


class _Unplaced:
    """A cell need not state its address: it then follows the one before it."""

    def __init__(self) -> None:
        self.height = self.width = self.row = self.column = 0

    def follow(self, piece: bytes) -> None:
        if not _NO_ADDRESS.search(piece):
            if last := _PLACE.findall(piece[-_TAIL:]):
                self.row, self.column = int(last[-1][1]), _column_number(last[-1][0]) + 1
            return
        for tag, letters, digits, ending in _ROW_OR_CELL.findall(piece):
            if tag == b"row":
                self.row, self.column = int(digits or self.row + 1), 0
            else:
                self.column = _column_number(letters) + 1 if letters else self.column + 1
                if ending == b">":
                    self.height, self.width = max(self.height, self.row), max(self.width, self.column)


def _beyond(height: int, width: int) -> re.Pattern[bytes]:
    """Finds the column and row of each filled cell outside a block from A1."""
    letters = cell_name(0, width - 1).removesuffix("1")
    inside = f"(?!{_up_to(letters, 'A', 'Z')}{_up_to(str(height), '0', '9')}[\"'])" if width else ""
    return re.compile(b" r=[\"']" + inside.encode() + _NAME + _FILLED)


def _up_to(most: str, low: str, high: str) -> str:
    """A pattern for the numerals up to `most`, whose digits run from `low` to `high`."""
    digit, size = f"[{low}-{high}]", len(most)
    less = [f"{most[:i]}[{low}-{chr(ord(c) - 1)}]{digit * (size - i - 1)}" for i, c in enumerate(most) if c > low]
    shorter = [f"{digit}{{1,{size - 1}}}"] if size > 1 else []
    return f"(?:{'|'.join([*less, most, *shorter])})"


def _pieces(archive: ZipFile, part: str) -> Iterator[bytes]:
    """Cut after a cell, so that none is split."""
    rest = b""
    with archive.open(part) as stream:
        while chunk := stream.read(_CHUNK):
            piece = rest + chunk
            cut = max(piece.rfind(b"</c>") + 4, piece.rfind(b":c>") + 3, len(piece) - 100_000)
            yield piece[:cut]
            rest = piece[cut:]
    yield rest


def _broken_cells(piece: bytes, stale: bool) -> Iterator[tuple[int, int, Broken]]:
    for attributes, content in _CELL.findall(piece):
        error = b't="e"' in attributes
        if (error or _FORMULA.search(content)) and (place := _PLACE.search(attributes)):
            value = b"".join(_VALUE.findall(content))
            if error or (not value and b't="str"' not in attributes) or (stale and value == b"0"):
                text = value.decode(errors="replace")[:20] or "#N/A" if error else "=?"
                yield int(place[2]) - 1, _column_number(place[1]), Broken(text)


def _with_broken(rows: Iterator[Sequence[Any]], broken: dict[int, dict[int, Broken]]) -> Iterator[Sequence[Any]]:
    last = max(broken)
    for number, row in enumerate(chain(rows, repeat(None))):
        if row is None and number > last:
            return
        if number in broken:
            cells = dict(enumerate(row or ())) | broken[number]
            row = [cells.get(column, "") for column in range(max(cells) + 1)]
        yield row or ()
