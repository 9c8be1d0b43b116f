"""Proposed values in a workbook. Each bears a mark, and is read only once a person has accepted the proposal."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import partial
from itertools import islice
from pathlib import Path
from typing import Any

from bazbin.errors import Origin, Problem
from bazbin.messages import LANGUAGES, say
from bazbin.model.beam import FACES
from bazbin.model.fields import NO, YES
from bazbin.model.project import Note
from bazbin.model.spelling import plain
from bazbin.readers.grid import Grid
from bazbin.readers.reading import Reading, Record, SoFar
from bazbin.readers.schedule.layout import fold
from bazbin.readers.schedule.sheets import place

MARK = "◇"
RECORD = "#proposed"  # a hidden sheet: each marked cell, and its text as it was written
NOT_ACCEPTED = "proposal.not_accepted"
_MOST_RECORDED = 500_000


class Marks:
    """`grids` are the workbook's sheets without the marks, and without the proposal's own sheets."""

    def __init__(self, grids: Sequence[Grid], *, accepted: bool) -> None:
        self.problems: list[Problem] = []
        answers = [self._answer(grid) if fold(grid.sheet or "") in _worded("sheet") else None for grid in grids]
        rest = [grid for grid, answer in zip(grids, answers, strict=True) if answer is None and grid.sheet != RECORD]
        self.accepted = accepted or any(answers)
        marked = dict(pair for grid in rest for pair in _marked(grid))
        written = _written(grids)
        self.cells = marked.keys() - _edited(marked, written) if marked else set(_stripped(rest, written))
        self.grids = [replace(grid, rows=partial(_unmarked, grid)) for grid in rest] if marked else rest

    def _answer(self, grid: Grid) -> bool | None:
        """None for a sheet of the user's own that merely has the name."""
        for number, row in enumerate(grid.rows()):
            if row and isinstance(row[0], str) and fold(row[0]) in _worded("accept"):
                word = plain(str(row[1]) if row[1:] else "").lower().removesuffix(".0")
                if word and word not in YES | NO:
                    self.problems.append(Problem(place(grid, number, 1), say("proposal.yes_or_no", value=word[:40])))
                return word in YES
        return None

    def applied(self, reading: Reading, file: str) -> Reading:
        """Flags what was read from marked cells, or takes it out again."""
        reading.problems += self.problems
        complete = reading.complete
        if not self.cells:
            return reading

        def completed(so_far: SoFar) -> None:
            if complete:
                complete(so_far)
            touched = [record for record in reading.members if self._settle(record)]
            if reading.settings:
                self._settle(reading.settings)
            if not self.accepted:
                ids = tuple(str(record.values["id"]) for record in touched)
                reading.unread.append(Note(say("proposal.not_accepted", file=Path(file).name), ids))

        reading.complete = completed
        return reading

    def _settle(self, record: Record) -> bool:
        keys = [key for key, origin in record.origins.items() if key and origin in self.cells]
        # The origin of a whole part is only that of its first cell.
        leaves = [key for key in keys if not any(other.startswith(f"{key}.") for other in record.origins)]
        # Added bars are summed with the continuous ones, so a face is proposed if any of it is.
        faces = {face for key in leaves if (face := key.partition(".")[0]) in FACES}
        leaves += [key for key in record.origins if key.partition(".")[0] in faces]
        for key in dict.fromkeys(leaves):
            if self.accepted:
                record.origins[key] = record.origins[key]._replace(proposed=True)
            else:
                _remove(record.values, key)
                del record.origins[key]
        return bool(leaves)


def _worded(name: str) -> set[str]:
    words = {"sheet": say("proposal.sheet"), "accept": say("proposal.accept")}[name]
    return {fold(words.text(lang)) for lang in LANGUAGES}


def _has_mark(cell: object) -> bool:
    return isinstance(cell, str) and MARK in cell


def _marked(grid: Grid) -> Iterator[tuple[Origin, str]]:
    for number, row in enumerate(grid.rows() if not (grid.sheet or "").startswith("#") else ()):
        yield from ((place(grid, number, i), cell) for i, cell in enumerate(row) if _has_mark(cell))


def _unmarked(grid: Grid) -> Iterator[Sequence[Any]]:
    for row in grid.rows():
        yield [cell.replace(MARK, "").strip() if _has_mark(cell) else cell for cell in row]


def _written(grids: Sequence[Grid]) -> dict[str, str]:
    """The text of each cell that was proposed, by its name."""
    rows = (row for grid in grids if grid.sheet == RECORD for row in islice(grid.rows(), _MOST_RECORDED))
    return {str(row[0]): str(row[1]) for row in rows if row[1:]}


def _bare(text: object) -> str:
    return "".join(plain(str(text).replace(MARK, "")).split()).removesuffix(".0").casefold()


def _stripped(grids: Sequence[Grid], written: dict[str, str]) -> Iterator[Origin]:
    """Where no mark is left, as after Replace All, the cells that still hold what was proposed."""
    for grid in grids if written else ():
        for number, row in enumerate(grid.rows()):
            for origin, cell in (
                (place(grid, number, i), cell) for i, cell in enumerate(row) if cell not in (None, "")
            ):
                if origin.cell in written and _bare(written[origin.cell]) == _bare(cell):
                    yield origin


def _edited(marked: dict[Origin, str], written: dict[str, str]) -> set[Origin]:
    """The cells that were given a new value behind the mark. One that was copied or moved stays proposed."""
    if any(origin.cell not in written for origin in marked):
        return set()
    proposed = set(map(_bare, set(written.values())))
    return {origin for origin, text in marked.items() if _bare(text) not in proposed}


def _remove(values: Any, key: str) -> None:
    name, _, inner = key.partition(".")
    if isinstance(values, dict) and name in values:
        if inner:
            _remove(values[name], inner)
        if not inner or not isinstance(values[name], dict) or not values[name]:
            del values[name]
