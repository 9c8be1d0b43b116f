"""Rows by beam line: a span's ends are named by axis, and a cell may repeat the span before it."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator, Mapping, Sequence

from bazbin.errors import Problem
from bazbin.messages import say
from bazbin.model.axes import Axes
from bazbin.model.bars import LONGEST_BAR
from bazbin.model.beam import FACES, PLACES
from bazbin.model.beam_lines import Piece, Span, beam_lines
from bazbin.model.project import Note
from bazbin.readers.reading import Reading, SoFar
from bazbin.readers.schedule.cells import Cell
from bazbin.readers.schedule.layout import DITTO, ENDS, LINE_PLACES
from bazbin.readers.schedule.rows import ADDED, Row
from bazbin.readers.schedule.selection import loose

Cells = dict[str, Cell]


def end_names(span: Span, axes: Axes) -> tuple[str, str]:
    """The crossings of the grid; without one, the labels of the supports."""

    def name(point: tuple[float, float, float] | None, support: str | None) -> str:
        crossing = axes.at(point[:2]) if point else None
        return crossing.short if crossing else axes.label(support) if support else ""

    before, after = (support.member if support else None for support in span.supports)
    return name(span.start, before), name(span.end, after)


def by_line(row: Row) -> bool:
    return bool(row.ends) or any(
        key.rpartition(".")[2] in LINE_PLACES or cell.value == DITTO for key, cell in row.values.items()
    )


def oriented(values: Cells, *, backward: bool) -> Cells:
    """With a line's `start` and `end` as the member's own left and right."""
    own = dict(zip(LINE_PLACES, ("right", "left") if backward else ("left", "right"), strict=True))
    names = {f"{ADDED}{face}.{place}": f"{ADDED}{face}.{own[place]}" for face in FACES for place in own}
    plain = {key: cell for key, cell in values.items() if key not in names}
    return plain | {names[key]: cell for key, cell in values.items() if key in names}


def along_lines(
    rows_of: Mapping[str, Sequence[Row]], winners: Callable[[str, bool], Cells], so_far: SoFar, reading: Reading
) -> Iterator[tuple[str, Cells]]:
    """The cells of each beam. A ditto follows the model and not the sheet, so the rows may be sorted."""
    axes = Axes(so_far.settings.grids, so_far.members)
    for line in beam_lines(so_far.members.values()):
        before: tuple[Piece, Cells] | None = None
        for span in line.spans:
            for piece in span.pieces:
                _check_ends(span, piece, rows_of.get(piece.beam.id, ()), axes, reading)
                cells = repeated(winners(piece.beam.id, piece.backward), piece, before, reading)
                yield piece.beam.id, cells
            before = piece, cells


def ask_for_laps(cells_of: Mapping[str, Cells], noted: Cells, so_far: SoFar) -> None:
    """A line longer than a rolled bar is lapped somewhere. If no span holds the noted lap, its laps are unknown."""
    for face in (face for face in FACES if f"{face}_lap.from_face" in noted):
        key, no_room = f"{face}_lap.length", Cell("0", noted[f"{face}_lap.from_face"].origin)
        for line in beam_lines(so_far.members.values()):
            own = [cells_of.get(beam.id, {}) for beam, _ in line.pieces]
            lapped = any(key in cells and cells[key].value != "0" for cells in own)
            lapped |= any(beam.get(key) for beam, _ in line.pieces)
            start, end = line.spans[0].start, line.spans[-1].end
            if not lapped and start and end and math.dist(start, end) > LONGEST_BAR:
                for cells in own:
                    if cells.get(key) == no_room:
                        del cells[key]


def _check_ends(span: Span, piece: Piece, rows: Sequence[Row], axes: Axes, reading: Reading) -> None:
    """ETABS may give a label to another beam when the model changes."""
    for row in (row for row in rows if row.ends):
        for key, name in zip(ENDS, end_names(span, axes), strict=True):
            if (cell := row.ends.get(key)) and name and loose(cell.value) != loose(name):
                why = say("schedule.other_end", origin=str(cell.origin), value=cell.value[:60], name=name)
                reading.unread.append(Note(why, (piece.beam.id,)))


def repeated(cells: Cells, piece: Piece | None, before: tuple[Piece, Cells] | None, reading: Reading) -> Cells:
    found = {}
    for key, cell in cells.items():
        if cell.value != DITTO:
            found[key] = cell
        elif piece is None or before is None:
            if (problem := Problem(cell.origin, say("schedule.nothing_before"))) not in reading.problems[-40:]:
                reading.problems.append(problem)
        elif source := before[1].get(_source(key, piece, before[0])):
            found[key] = source
    return found


def _source(key: str, piece: Piece, before: Piece) -> str:
    """Over the support that the two spans share, it is the same bars."""
    face, _, place = key.rpartition(".")
    if face.removeprefix(ADDED) not in FACES or place not in PLACES:
        return key
    if not face.startswith(ADDED):
        return ADDED + face
    return f"{face}.{before.own('mid' if place == 'mid' else 'right')}"
