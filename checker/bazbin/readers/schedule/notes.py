"""The general notes of the Project sheet: what drawings state once, for every member that has no value of its own."""

from __future__ import annotations

import re
from collections.abc import Mapping
from dataclasses import dataclass, field

from bazbin.model.bars import Bars
from bazbin.model.kinds import KINDS
from bazbin.model.member import Member
from bazbin.readers.schedule.cells import Cell
from bazbin.readers.schedule.keys import meaning, value_at
from bazbin.readers.schedule.layout import member_sheets

_MULTIPLE = re.compile(r"(\d{1,3}(?:[.٫/]\d{1,3})?)\s*[x×*]?\s*(?:(h)|db?|[φϕø])", re.IGNORECASE)
_LAPS = {"top_lap.length": "top", "bottom_lap.length": "bottom", "lap.length": "bars"}


@dataclass
class GeneralNotes:
    unit: str = ""  # of spacings and of the lengths of bars, where a cell names none
    by_kind: dict[str, dict[str, Cell]] = field(default_factory=dict)


def is_multiple(key: str, text: str) -> bool:
    """Whether it is a lap such as `60d`, or an end zone such as `2h`."""
    match = _MULTIPLE.fullmatch(text)
    return match is not None and (key.endswith(".end_length") if match[2] else key in _LAPS)


def completed(kind: str, own: Mapping[str, Cell], notes: GeneralNotes, member: Member | None) -> dict[str, Cell]:
    """A member's cells with the notes that it needs, and with its multiples worked out."""

    def value(key: str) -> object:
        return meaning(KINDS[kind], key, cells[key].value) if key in cells else value_at(member, key)

    cells, general = dict(own), notes.by_kind.get(kind, {})
    sheet = member_sheets().get(kind) if general else None
    unless = {column.key: column.unless for column in sheet.columns} if sheet else {}
    taken = [key for key in general if all(value(one) is None for one in (key, *unless.get(key, ())))]
    cells |= {key: general[key] for key in taken}
    for key, cell in list(cells.items()):
        if is_multiple(key, cell.value) and (match := _MULTIPLE.fullmatch(cell.value)):
            size = value("h") if match[2] else _diameter([value(one) for one in _lapped(_LAPS[key])])
            if isinstance(size, float):
                cells[key] = Cell(f"{float(re.sub('[٫/]', '.', match[1])) * size:.6g}", cell.origin)
            else:
                del cells[key]
    for key in (key for key in taken if key.endswith("lap.from_face")):  # a short member cannot hold the lap there
        start, length = value(key), value(key.replace("from_face", "length"))
        room = value("clear_span") or value("clear_height")
        if isinstance(start, float) and isinstance(length, float) and isinstance(room, float) and start + length > room:
            place, lap = cells.pop(key), key.replace("from_face", "length")
            if kind == "beam" and lap in taken:  # its bars are lapped in another span; a column's have no other
                cells[lap] = Cell("0", place.origin)
    return cells


def _lapped(key: str) -> list[str]:
    return [key] if key == "bars" else [f"{key}.{place}" for place in ("continuous", "left", "mid", "right")]


def _diameter(sets: list[object]) -> float | None:
    """The largest bar that all the sets reach."""
    return min((bars.diameters[-1] for bars in sets if isinstance(bars, Bars) and bars.layers), default=None)
