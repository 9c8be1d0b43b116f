"""Rows to one record for each member: cell by cell, the narrower row wins."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence
from functools import cache
from itertools import zip_longest

from bazbin.errors import Problem
from bazbin.messages import Message, say
from bazbin.model.kinds import KINDS
from bazbin.readers.reading import Reading, Record, SoFar
from bazbin.readers.schedule.cells import Cell
from bazbin.readers.schedule.coverage import Coverage
from bazbin.readers.schedule.keys import meaning, nested
from bazbin.readers.schedule.lines import along_lines, ask_for_laps, by_line, oriented, repeated
from bazbin.readers.schedule.notes import GeneralNotes, completed
from bazbin.readers.schedule.rows import ADDED, Row, name_members


def member_records(
    kind: str, rows: Sequence[Row], notes: GeneralNotes, so_far: SoFar, reading: Reading
) -> Iterator[Record]:
    coverage = Coverage(kind, rows, so_far, reading)
    narrower = cache(coverage.narrower)
    rows_of: dict[str, list[Row]] = defaultdict(list)
    touched: dict[Message, list[str]] = defaultdict(list)
    for row, members in coverage.of.items():
        for member in members:
            rows_of[member].append(row)
        for why in row.unread:
            touched[why] += sorted(members)
    name_members(reading, touched)

    @cache
    def settled(its_rows: tuple[Row, ...], backward: bool) -> dict[str, Cell]:
        return _winners({row: oriented(row.values, backward=backward) for row in its_rows}, narrower, reading)

    def winners(member: str, backward: bool) -> dict[str, Cell]:
        return settled(tuple(rows_of.get(member, ())), backward)

    on_lines = kind == "beam" and any(map(by_line, rows))
    lined = dict(along_lines(rows_of, winners, so_far, reading)) if on_lines else {}
    cells_of = {}
    for member in coverage.members:
        own = lined[member] if member in lined else repeated(winners(member, False), None, None, reading)
        cells_of[member] = completed(kind, _summed(own, reading), notes, so_far.members.get(member))
    if kind == "beam":
        ask_for_laps(cells_of, notes.by_kind.get(kind, {}), so_far)
    for member, names in coverage.members.items():
        cells = cells_of[member]
        if (its_rows := rows_of.get(member)) or cells:
            maker = coverage.made.get(member)
            origin = (maker or its_rows[0]).origin if its_rows else next(iter(cells.values())).origin
            values = nested({key: cell.value for key, cell in cells.items()})
            origins = {key.partition(".")[0]: cell.origin for key, cell in reversed(cells.items())}
            origins |= {key: cell.origin for key, cell in cells.items()} | {"": origin}
            yield Record(values | (names if maker else {"id": member}) | {"kind": kind}, origins)


def _winners(
    rows: dict[Row, dict[str, Cell]], narrower: Callable[[Row, Row], bool], reading: Reading
) -> dict[str, Cell]:
    if len(rows) == 1:
        return next(iter(rows.values()))
    cells = {}
    for key in dict.fromkeys(key for values in rows.values() for key in values):
        rivals = [row for row, values in rows.items() if key in values]
        best = [row for row in rivals if not any(narrower(other, row) for other in rivals if other is not row)]
        first, *others = (rows[row][key] for row in best or rivals)
        cells[key] = first
        shape, name = KINDS[rivals[0].kind], key.lstrip(ADDED)
        for other in others:
            if meaning(shape, name, other.value) != meaning(shape, name, first.value):
                cause = say("schedule.rows_disagree", value=other.value, other=first.value, origin=str(first.origin))
                reading.problems.append(Problem(other.origin, cause))
    return cells


def _summed(cells: dict[str, Cell], reading: Reading) -> dict[str, Cell]:
    """Continuous and additional bars, as all the bars at each place."""
    whole = {key: cell for key, cell in cells.items() if not key.startswith(ADDED)}
    for key, extra in cells.items():
        name = key.removeprefix(ADDED)
        face, _, place = name.rpartition(".")
        if name == key or not face or place not in ("left", "mid", "right") or extra.value == "0":
            continue
        if extra.value.startswith("["):  # all the bars there
            whole[name] = Cell(extra.value.strip("[]"), extra.origin)
        elif name not in whole:
            if (problem := Problem(extra.origin, say("schedule.nothing_to_add_to"), face)) not in reading.problems[
                -40:
            ]:
                reading.problems.append(problem)
            continue
        else:
            layers = zip_longest(whole[name].value.split("|"), extra.value.split("|"), fillvalue="0")
            sums = ("+".join(bars.strip() for bars in layer if bars.strip() != "0") for layer in layers)
            whole[name] = Cell("|".join(filter(None, sums)) or "0", extra.origin)
        if through := cells.get(ADDED + face):
            whole.setdefault(f"{face}.continuous", through)
    return whole
