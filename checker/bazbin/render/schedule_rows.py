"""A project's members as the rows of a schedule: one for each type, which reads back as no change."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator, Sequence
from functools import cache
from typing import Any, NamedTuple

from bazbin.model.analysis import EVERY_FLOOR
from bazbin.model.bars import Bars, Spaced, written
from bazbin.model.beam import PLACES, Run
from bazbin.model.fields import Part
from bazbin.model.member import Member
from bazbin.model.project import Project
from bazbin.model.units import SHOWN
from bazbin.readers.reading import Merged
from bazbin.readers.schedule.cells import is_unit
from bazbin.readers.schedule.keys import meaning, nested, value_at
from bazbin.readers.schedule.layout import DITTO, EVERY, HINT, OTHER_USES, Column, common, member_sheets
from bazbin.readers.schedule.proposed import MARK
from bazbin.readers.schedule.selection import listed

_IDS_IN_A_ROW = 20

Value = str | float | None


class Entry(NamedTuple):
    value: Value = None
    hint: bool = False  # shown, but not read back
    missing: bool = False

    @property
    def looks(self) -> tuple[str, ...]:
        proposed = isinstance(self.value, str) and self.value.startswith(MARK)
        return ("faint",) * self.hint + ("missing",) * self.missing + ("proposed",) * proposed


class TypeRow(NamedTuple):
    selectors: dict[str, str]
    entries: list[Entry]
    opens: bool = False  # it is the first span of a beam line


def shown(value: Any, unit: str = "") -> Value:
    if value is None or isinstance(value, tuple | dict):
        return None
    if isinstance(value, bool):
        return "yes" if value else "no"
    if isinstance(value, int | float):
        return float(f"{value / (1 if unit == '%' else SHOWN.get(unit, 1)):.6g}")  # finer than the merge tells apart
    if isinstance(value, Spaced):  # whatever unit the Project sheet is given later
        return f"{value}mm"
    if isinstance(value, Part) and type(value).__str__ is Part.__str__:
        return None
    return str(value)


def type_rows(project: Project, kind: str, columns: Sequence[Column]) -> Iterator[TypeRow]:
    members = [member for member in project.members if member.kind == kind]
    entries = {m.id: member_entries(project, m, columns) for m in members}
    types: dict[tuple[str, tuple[Value, ...]], list[Member]] = defaultdict(list)
    for member in members:
        types[member.section or "", tuple(None if e.hint else e.value for e in entries[member.id])].append(member)
    pools: dict[str, list[Member]] = defaultdict(list)
    for member in members:
        pools[member.section or ""].append(member)
    pools[""] = members
    for (section, _), alike in sorted(types.items(), key=lambda pair: pair[0][0]):
        for selectors, group in _selections(section, alike, pools[section]):
            yield TypeRow(selectors, [together(cells) for cells in zip(*(entries[m.id] for m in group), strict=True)])


def _selections(section: str, alike: list[Member], pool: list[Member]) -> Iterator[tuple[dict[str, str], list[Member]]]:
    """The shortest way to name just these members."""
    base = {"section": listed([section])} if section else {}
    for keys in ((), ("story",), ("label",), ("label", "story")) if section or alike[0].label else ():
        names = {key: dict.fromkeys(getattr(member, key) for member in alike) for key in keys}
        if all(None not in some and len(some) <= 200 for some in names.values()):
            matched = sum(all(getattr(member, key) in some for key, some in names.items()) for member in pool)
            if matched == len(alike):
                yield base | {key: listed(some) for key, some in names.items()} or {"id": EVERY}, alike
                return
    if len(alike) == len(pool) > _IDS_IN_A_ROW:
        yield {"id": EVERY}, alike
        return
    for start in range(0, len(alike), _IDS_IN_A_ROW):
        group = alike[start : start + _IDS_IN_A_ROW]
        yield base | {"id": listed(member.id for member in group)}, group


def member_entries(project: Project, member: Member, columns: Sequence[Column]) -> list[Entry]:
    derived = project.derived.get(member.id, frozenset()) if isinstance(project, Merged) else frozenset()
    proposed = {column for column in columns if _is_proposed(project, member, column)}
    entries = _entries(member, columns, derived - {column.key.partition(".")[0] for column in proposed})
    return [marked(entry) if column in proposed else entry for column, entry in zip(columns, entries, strict=True)]


def _is_proposed(project: Project, member: Member, column: Column) -> bool:
    key = column.adds_to or column.key
    keys = [f"{key}.{place}" for place in PLACES] if isinstance(member.get(key), Run) else [key]
    return any(project.is_proposed(member.id, one) for one in keys)


def marked(entry: Entry) -> Entry:
    if entry.value is None or entry.hint:
        return entry
    return Entry(f"{MARK} {entry.value:.10g}" if isinstance(entry.value, float) else f"{MARK} {entry.value}")


def _entries(member: Member, columns: Sequence[Column], derived: frozenset[str]) -> list[Entry]:
    """A list that the columns cannot hold whole is only shown: part of it, read back, would conflict with all of it."""
    entries = [_entry(member, column, derived) for column in columns]
    in_lists = {
        column.key: f"{entry.value} {column.unit}" if is_unit(column.unit) else entry.value
        for column, entry in zip(columns, entries, strict=True)
        if entry.value is not None and _in_a_list(column)
    }
    cut = {key for key, part in nested(in_lists).items() if meaning(type(member), key, part) != getattr(member, key)}
    return [_entry(member, column, derived | cut) for column in columns] if cut else entries


def _in_a_list(column: Column) -> bool:
    return any(name.isdigit() for name in column.key.split("."))


def _entry(member: Member, column: Column, derived: frozenset[str]) -> Entry:
    value = value_at(member, column.adds_to or column.key)
    if isinstance(value, Run):
        return _bars_entry(value, column)
    if value is not None:
        return Entry(shown(value, column.unit), column.key.partition(".")[0] in derived)
    if (
        not column.needed
        or column in common("shared")
        or is_noted(member.kind, column.key)
        or any(value_at(member, key) for key in column.unless)
    ):
        return Entry()  # the Project sheet asks for the shared keys and the general notes, once
    return Entry(missing=_in_a_list(column) or member.lacks(column.key))


@cache
def is_noted(kind: str, key: str) -> bool:
    return any(f"{kind}.{key}" in note.sets for note in common("notes"))


def default_entry(project: Project, column: Column) -> Entry:
    """Of a key that `defaults:` can set, and does not: what the members have, and whether any lacks it."""
    members = [m for m in project.members if m.kind in member_sheets() and m.kind != "joint"]
    values = [getattr(member, column.key) for member in members]
    derived = project.derived if isinstance(project, Merged) else {}
    # ETABS's own default of high ductility is no statement of it. An analysis knows its own second order.
    unstated = any(m.ductility == "high" and "ductility" in derived.get(m.id, ()) for m in members)
    wanted = not members or None in values or (column.key == "ductility" and unstated)
    known = column.key == "second_order" and project.building.has_model
    hints = [Entry(shown(value, column.unit), hint=True) for value in values if value is not None]
    if wanted and column.needed and not known:
        return Entry(missing=True)
    return together(hints) if values and None not in values else Entry()


def note_entry(project: Project, note: Column) -> Entry:
    """The value that all its members share. Where they differ, their rows hold it."""
    if note.sets and note.sets[0].startswith("model."):
        return _model_entry(project, note.key)
    entries = []
    for kind, _, key in (target.partition(".") for target in note.sets):
        column = next(column for column in member_sheets()[kind].columns if column.key == key)
        for member in (member for member in project.members if member.kind == kind):
            applies = not any(value_at(member, other) for other in column.unless)
            missing = applies and note.needed and member.lacks(key)
            # The reader does not give such a note to every member.
            shared = applies and not key.endswith("from_face") and member.get(key) is not None
            entries.append(member_entries(project, member, [column])[0] if shared else Entry(missing=missing))
    if len(set(entries)) == 1:
        return entries[0]
    return Entry(missing=any(entry.missing for entry in entries) or (note.needed and not project.members))


def _model_entry(project: Project, key: str) -> Entry:
    """The model has no sheet of its own. Its uses take two cells."""
    model = next((member for member in project.members if member.kind == "model"), None)
    uses = dict(value_at(model, "use") or {})
    general = uses.pop(EVERY_FLOOR, None)
    if key == OTHER_USES:
        return Entry("; ".join(f"{name}: {use}" for name, use in uses.items()) or None)
    if key == "use":
        return Entry(general, missing=bool(model and project.building.has_model and not general and not uses))
    return Entry(shown(value_at(model, key)))


def _bars_entry(run: Run, column: Column) -> Entry:
    """As continuous and added bars. Where those are not a part of the bars at a place, all of these go in brackets."""
    through = run.through if run.complete else None
    if not column.adds_to:
        return Entry(None if through is None else str(through), missing=through is None)
    bars: Bars | None = getattr(run, column.key.rpartition(".")[2])
    if bars is None or bars == through:
        return Entry()
    if through is None or through.counts - bars.uncut:
        return Entry(f"[{bars}]")
    return Entry(written(bars.uncut - through.counts, bars.cuts))


def together(entries: Sequence[Entry]) -> Entry:
    missing = any(entry.missing for entry in entries)
    hints = list(dict.fromkeys(entry.value for entry in entries if entry.hint and entry.value is not None))
    if not hints or hints == [DITTO]:
        return entries[0]._replace(value=hints[0] if hints else entries[0].value, hint=bool(hints), missing=missing)
    numbers = sorted(value for value in hints if isinstance(value, float))
    ends = dict.fromkeys(f"{n:.0f}" if abs(n) >= 100 else f"{n:.3g}" for n in numbers[:1] + numbers[-1:])
    return Entry(f"{HINT} {'–'.join(ends) or ', '.join(map(str, hints[:3]))}", True, missing)
