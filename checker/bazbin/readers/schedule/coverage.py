"""Which members each row of one kind covers, and which members the rows bring into being."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from functools import cache

from bazbin.errors import BadValue, Problem, refusal, suggestion
from bazbin.messages import say
from bazbin.model.project import Note
from bazbin.readers.reading import MAX_MEMBERS, Reading, SoFar
from bazbin.readers.schedule.layout import SELECTORS
from bazbin.readers.schedule.rows import Row
from bazbin.readers.schedule.selection import Index, is_all, items, loose, spelled

MAX_COVERED = 5_000_000  # pairs of a row and a member
# What Excel makes of 1-2, once saved as text: a day and a month, or a day's number between 2023 and 2034.
_MONTH = "(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)"
_DATE = re.compile(rf"\d\d?-{_MONTH}(?:-\d\d+)?|{_MONTH}-\d\d|4[5-8]\d{{3}}", re.IGNORECASE)

Names = dict[str, str]  # a member's id, and its section, label and storey where known


class Coverage:
    def __init__(self, kind: str, rows: Sequence[Row], so_far: SoFar, reading: Reading) -> None:
        self.so_far, self.reading = so_far, reading
        known = [member for member in so_far.members.values() if member.kind == kind]
        self.members: dict[str, Names] = {
            member.id: {key: name for key in SELECTORS if (name := getattr(member, key))} for member in known
        }
        self.made: dict[str, Row] = {}
        # Beside a model, an id that it does not have is a slip of the pen, not a new member.
        if not (known and any(member.id == f"{member.story}/{member.label}" for member in so_far.members.values())):
            self._make(rows)
        self.index = cache(self._index)
        self.of: dict[Row, frozenset[str]] = {}
        covered = 0
        alike: dict[tuple[tuple[str, str], ...], frozenset[str]] = {}
        for row in rows:
            with self._blaming(row):
                said = tuple(sorted((key, cell.value) for key, cell in row.selectors.items()))
                reports = len(reading.unread)
                self.of[row] = alike[said] if said in alike else self._covered(row)
                if len(reading.unread) == reports:  # else the next such row has its own cell to name
                    alike[said] = self.of[row]
                covered += len(self.of[row])
            if covered > MAX_COVERED:
                raise refusal(row.origin, "schedule.too_many_overlaps", most=MAX_COVERED)

    @contextmanager
    def _blaming(self, row: Row) -> Iterator[None]:
        try:
            yield
        except BadValue as error:
            self.reading.problems.append(Problem(row.origin, error.cause))

    def _make(self, rows: Sequence[Row]) -> None:
        by_label = not self.members and not any("id" in row.selectors for row in rows)
        taken = {loose(name) for name in self.members}
        for row in rows:
            with self._blaming(row):
                for names in self._named(row, by_label):
                    if loose(names["id"]) not in taken:
                        if _DATE.fullmatch(names["id"]):
                            raise BadValue("schedule.date", value=names["id"])
                        taken.add(loose(names["id"]))
                        self.members[names["id"]], self.made[names["id"]] = names, row
                    elif names["id"] in self.made:
                        self.members[names["id"]] = names | self.members[names["id"]]
                    if len(self.members) > MAX_MEMBERS:
                        raise refusal(row.origin, "input.too_many_members", most=MAX_MEMBERS)

    def _named(self, row: Row, by_label: bool) -> Iterator[Names]:
        said = {key: cell.value for key, cell in row.selectors.items() if not is_all(cell.value)}
        single = {key: items(text)[0] for key, text in said.items() if len(items(text)) == 1}
        if "id" in said:
            for name in [said["id"]] if said["id"] in self.members else spelled(said["id"]):
                yield single | {"id": name}
        elif by_label and "label" in said:
            for label in spelled(said["label"]):
                for story in spelled(said["story"], short=True) if "story" in said else [""]:
                    names = single | {"id": f"{story}/{label}".lstrip("/"), "label": label, "story": story}
                    yield {key: name for key, name in names.items() if name}

    def _index(self, key: str) -> Index:
        order = [story.name for story in self.so_far.settings.stories] if key == "story" else []
        return Index(((names[key], member) for member, names in self.members.items() if key in names), order)

    def _covered(self, row: Row) -> frozenset[str]:
        covered: set[str] | None = None
        reported = False
        for key in reversed(SELECTORS):
            cell = row.selectors.get(key)
            if cell is None or is_all(cell.value):
                continue
            found, strangers = self.index(key).find(cell.value)
            if covered and "id" in row.selectors and all(key not in self.members[name] for name in covered):
                continue  # it describes members that the ids have already picked
            for item in strangers[:20]:
                hint = suggestion(item[:60], list(self.index(key).exact)[:2000])
                self._report("schedule.no_such_name", origin=str(cell.origin), value=item[:60], hint=hint)
                reported = True
            covered = found if covered is None else covered & found
        members = frozenset(self.members if covered is None else covered)
        if not members and not reported:
            self._report("schedule.matches_nothing", origin=str(row.origin))
        return members

    def _report(self, key: str, **values: object) -> None:
        if self.so_far.intact:
            self.reading.unread.append(Note(say(key, **values)))

    def narrower(self, row: Row, other: Row) -> bool:
        """One that lies inside the other; failing that, ids before labels, and labels before the rest."""
        mine, theirs = self.of[row], self.of[other]
        return mine < theirs or (not theirs < mine and _rank(row) > _rank(other))


def _rank(row: Row) -> tuple[bool, bool, int]:
    keys = [key for key, cell in row.selectors.items() if not is_all(cell.value)]
    return "id" in keys, "label" in keys and "id" not in keys, 0 if "id" in keys else len(keys)
