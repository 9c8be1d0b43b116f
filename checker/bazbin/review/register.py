"""The change register, rules/changes/*.yaml: what changed from one edition to the next, in words."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import Annotated, Any, Literal, TypeVar

from pydantic import BeforeValidator, Field, ValidationError

from bazbin import yamlfile
from bazbin.engine.records import Evidence, Line, Record, Text, When
from bazbin.errors import InputError, Origin, Problem
from bazbin.messages import say
from bazbin.resources import RULES

R = TypeVar("R", bound=Record)
Effect = Literal["stricter", "looser", "depends", "new", "removed"]
OPPOSITE: dict[Effect, Effect] = {
    "stricter": "looser", "looser": "stricter", "depends": "depends", "new": "removed", "removed": "new",
}  # fmt: skip
# A formula or a number reads alike in both languages, and is written once.
Provision = Annotated[Text, BeforeValidator(lambda v: {"en": v, "fa": v} if isinstance(v, str) else v)]
Names = Annotated[tuple[Line, ...], BeforeValidator(lambda v: [v] if isinstance(v, str) else v or [])]


class Clauses(Record):
    old: Line | None = Field(None, alias="from")
    new: Line | None = Field(None, alias="to")


class Change(Record):
    id: Line
    from_code: Line
    to_code: Line
    origin: Origin
    number: int | None = None  # in the published list of the step's changes
    alters_drawings: int | None = None  # its rank among those that most often do; our judgement
    title: Text
    rules: Names = ()
    formulas: Names = ()  # it touches every rule that stands on these
    combinations: bool = False  # it is a change of the load combinations
    when: When = {}
    clauses: Clauses
    before: Provision | None = None
    after: Provision | None = None
    effect: Effect
    summary: Text
    evidence: Evidence
    continues: Line | None = None  # the change of an earlier step that moved the same limit

    @property
    def computed(self) -> bool:
        return bool(self.rules or self.formulas or self.combinations)


class Uncomputed(Record):
    """Checks that a pack lacks because too little is known of its edition, which may well have required them."""

    code: Line
    rules: Names  # ids, or patterns such as `wall.*`
    when: When = {}
    clause: Line  # of the pack's manual entry that leaves them to the reviewer
    origin: Origin


class _File(Record):
    from_code: Line = Field(alias="from")
    to_code: Line = Field(alias="to")
    changes: list[dict[str, Any]] | None = None
    uncomputed: list[dict[str, Any]] | None = None


@dataclass(frozen=True)
class Register:
    changes: tuple[Change, ...]
    uncomputed: tuple[Uncomputed, ...]

    @property
    def steps(self) -> list[tuple[str, str]]:
        return sorted({(change.from_code, change.to_code) for change in self.changes})

    def step(self, from_code: str, to_code: str) -> list[Change]:
        own = [change for change in self.changes if (change.from_code, change.to_code) == (from_code, to_code)]
        return sorted(own, key=lambda change: (change.number is None, change.number or 0))

    def history(self, code: str) -> list[str]:
        """The editions that lead to this one, oldest first, and itself."""
        earlier = {to_code: from_code for from_code, to_code in self.steps}
        codes = [code]
        while codes[0] in earlier and earlier[codes[0]] not in codes:
            codes.insert(0, earlier[codes[0]])
        return codes


@cache
def load_register() -> Register:
    return read_register(RULES / "changes")


def read_register(folder: Path) -> Register:
    problems: list[Problem] = []
    changes: list[Change | None] = []
    uncomputed: list[Uncomputed | None] = []
    for path in sorted(folder.glob("*.yaml")):
        data = yamlfile.parse(path.read_text(encoding="utf-8-sig"), str(path))
        if (file := _validated(_File, data, {}, Origin(str(path)), problems)) is None:
            continue
        for origin, item in _items(data, "changes", path):
            step = {"from_code": file.from_code, "to_code": file.to_code, "origin": origin}
            changes.append(_validated(Change, item, step, origin, problems))
        for origin, item in _items(data, "uncomputed", path):
            uncomputed.append(_validated(Uncomputed, item, {"origin": origin}, origin, problems))
    register = Register(tuple(filter(None, changes)), tuple(filter(None, uncomputed)))
    if problems := problems or list(_faults(register)):
        raise InputError(problems)
    return register


def _items(data: Any, key: str, path: Path) -> Iterator[tuple[Origin, Any]]:
    for i, item in enumerate(data.get(key) or ()):
        yield Origin(str(path), yamlfile.line_of(data, [key, i])), item


def _validated(shape: type[R], item: Any, more: dict[str, Any], origin: Origin, problems: list[Problem]) -> R | None:
    try:
        return shape.model_validate(item | more if more else item)
    except ValidationError as error:
        for path, cause in yamlfile.causes(error, shape.model_fields):
            place = origin._replace(line=yamlfile.line_of(item, path, origin.line))
            problems.append(Problem(place, cause, ".".join(map(str, path))))
        return None


def _faults(register: Register) -> Iterator[Problem]:
    by_id: dict[str, Change] = {}
    for change in register.changes:
        if (first := by_id.setdefault(change.id, change)) is not change:
            yield Problem(change.origin, say("pack.defined_twice", name=change.id, first=str(first.origin)))
    for change in register.changes:
        old_missing = change.effect != "new" and not (change.before and change.clauses.old)
        if old_missing or (change.effect != "removed" and not (change.after and change.clauses.new)):
            yield Problem(change.origin, say("register.one_side"), change.id)
        earlier = by_id.get(change.continues or "")
        if change.continues and not (earlier and earlier.to_code in register.history(change.from_code)):
            yield Problem(change.origin, say("register.continues", id=change.continues), change.id)
