"""The grid lines of Cartesian systems."""

from __future__ import annotations

import math
from collections.abc import Iterator

from bazbin.model.structure import GridLine
from bazbin.readers.e2k.records import COORDINATE, ModelText
from bazbin.readers.e2k.structure.source import RATIO, entry_of, number


def read_grids(text: ModelText, *, hidden: bool = True) -> Iterator[GridLine]:
    for line, words in (row for keyword in ("GRID", "GENGRID") for row in text.rows(keyword) if row.words):
        system = text.entry("GRIDSYSTEM", words[0]) or text.entry("COORDSYSTEM", words[0])
        if system is None or system.word("TYPE") != "CARTESIAN":
            continue
        entry = entry_of(text, words[0], words[1:], line)
        if not hidden and (entry.word("VISIBLE") == "NO" or entry.word("GRIDHIDE") == "YES"):
            continue
        x, y, far_x, far_y, at = (number(entry, key, COORDINATE) for key in ("X1", "Y1", "X2", "Y2", "COORD"))
        point, run = {"X": (at, 1j), "Y": (at * 1j, 1)}.get(
            entry.word("DIR"), (x + y * 1j, far_x - x + (far_y - y) * 1j)
        )
        if run:
            angle = math.radians(number(system, "RZ", RATIO))
            turn = complex(math.cos(angle), math.sin(angle))
            point = point * turn + complex(number(system, "UX", COORDINATE), number(system, "UY", COORDINATE))
            run *= turn / abs(run)
            yield GridLine(words[0], entry.text("LABEL"), (point.real, point.imag), (run.real, run.imag))
