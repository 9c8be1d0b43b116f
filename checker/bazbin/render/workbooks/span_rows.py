"""A project's beams as a frame's elevation lists them: by line and span, with storeys that are alike together."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import cache
from typing import NamedTuple

from bazbin.model.beam import Beam
from bazbin.model.beam_lines import BeamLine, Piece, Span, beam_lines
from bazbin.model.project import Project
from bazbin.readers.schedule.layout import DITTO, ENDS, LINE_PLACES, Column
from bazbin.readers.schedule.lines import end_names
from bazbin.readers.schedule.selection import listed
from bazbin.render.schedule_rows import Entry, TypeRow, member_entries, together

_ALONG = ("top", "bottom", "stirrups.end", "stirrups.mid")  # typed once for a line, unless a span differs
_USUAL = ("top.start", "top.end", "bottom.mid")  # added bars that are easily left out


class _Row(NamedTuple):
    names: tuple[tuple[str, str], ...]
    entries: list[Entry]


def has_lines(project: Project) -> bool:
    """Whether each beam has a place in plan, and a storey and a label that name it alone."""
    beams = [member for member in project.members if member.kind == "beam"]
    placed = {(beam.story, beam.label) for beam in beams if beam.start and beam.end and beam.story and beam.label}
    return 0 < len(beams) == len(placed)


def line_name(line: BeamLine, project: Project) -> str:
    """The axis that it lies on, or else its two ends."""
    on = {position.line if (position := project.axes.position(piece.beam.id)) else None for piece in line.pieces}
    if len(on) == 1 and (axis := on.pop()):
        return axis
    first, last = end_names(line.spans[0], project.axes)[0], end_names(line.spans[-1], project.axes)[1]
    return f"{first or line.pieces[0].beam.label}…{last or line.pieces[-1].beam.label}"


def line_rows(project: Project, columns: Sequence[Column]) -> Iterator[TypeRow]:
    alike: dict[tuple[int, object], list[tuple[BeamLine, list[_Row]]]] = defaultdict(list)
    frames: dict[tuple[int, ...], int] = {}  # each line in plan, by the order in which it is first met
    for line in beam_lines(project.members):
        rows = list(_rows(line, project, columns))
        stated = tuple(
            (row.names, tuple((e.value if e.value == DITTO or not e.hint else None) for e in row.entries))
            for row in rows
        )
        x, y, _ = line.spans[0].start or (0, 0, 0)
        heading = (round(20 * part) for part in line.direction or ())
        frame = frames.setdefault((round(x / 500), round(y / 500), *heading), len(frames))
        alike[frame, stated].append((line, rows))
    for _, group in sorted(alike.items(), key=lambda pair: pair[0][0]):
        names = {"line": line_name(group[0][0], project), "story": listed(line.story or "" for line, _ in group)}
        for i, same in enumerate(zip(*(rows for _, rows in group), strict=True)):
            entries = [together(cells) for cells in zip(*(row.entries for row in same), strict=True)]
            yield TypeRow(names | dict(same[0].names), entries, opens=i == 0)


def _rows(line: BeamLine, project: Project, columns: Sequence[Column]) -> Iterator[_Row]:
    before: dict[str, Entry] | None = None
    for span in line.spans:
        # The pieces of a girder share a row, unless they differ.
        kinds: dict[object, list[tuple[Beam, dict[str, Entry]]]] = defaultdict(list)
        for piece in span.pieces:
            entries = _entries(piece, project, columns)
            kinds[tuple(None if e.hint else e.value for e in entries.values())].append((piece.beam, entries))
        for pieces in kinds.values():
            own = pieces[0][1]
            labels = ("label", listed(beam.label or "" for beam, _ in pieces))
            ends = zip(ENDS, end_names(span, project.axes), strict=True)
            yield _Row((labels, *ends), [_once(key, own, before, span) for key in own])
        before = entries


def _entries(piece: Piece, project: Project, columns: Sequence[Column]) -> dict[str, Entry]:
    own = [_turned(column, piece.backward) for column in columns]
    return dict(zip((column.key for column in columns), member_entries(project, piece.beam, own), strict=True))


@cache
def _turned(column: Column, backward: bool) -> Column:
    place = column.key.rpartition(".")[2]
    if not column.adds_to or place not in LINE_PLACES:
        return column
    return replace(column, key=f"{column.adds_to}.{'left' if (place == LINE_PLACES[0]) != backward else 'right'}")


def _once(key: str, own: dict[str, Entry], before: dict[str, Entry] | None, span: Span) -> Entry:
    entry, (face, _, place) = own[key], key.rpartition(".")
    added = face in ("top", "bottom")
    if before and (key in _ALONG or (added and place == LINE_PLACES[0])):
        source = before[f"{face}.{LINE_PLACES[1]}" if added else key]
        if source.value == entry.value and not entry.hint and (not added or own[face].missing == before[face].missing):
            return Entry(DITTO, hint=True)
    support = span.supports[LINE_PLACES.index(place)] if added and place in LINE_PLACES else None
    if key in _USUAL and entry.value is None and own[face].missing:
        tip = [end is not None and end.kind == "free" for end in (span.supports if place == "mid" else (support,))]
        return Entry(missing=not any(tip))
    return entry
