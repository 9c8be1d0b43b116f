"""The schedule's sheets and columns, as reports/schedule/ describes them."""

from __future__ import annotations

import re
from dataclasses import dataclass, field
from functools import cache, cached_property, lru_cache
from typing import Any

from bazbin import yamlfile
from bazbin.messages import Language
from bazbin.model.kinds import KINDS
from bazbin.model.project import Settings
from bazbin.model.spelling import plain
from bazbin.readers.schedule.keys import choices_at, dotted_keys
from bazbin.resources import REPORTS

FORMAT = 1
SELECTORS = ("section", "label", "story", "id")
FORCES = "forces"
EVERY = "*"
HINT = "≈"  # starts a cell that only shows what Bazbin worked out; it is read as empty
DITTO = "↑"  # as in the span before, along the beam line
ENDS = ("from", "to")  # the columns that name the ends of a span
OTHER_USES = "other_uses"  # the note that names the floors whose use is not the general one
LINE_PLACES = ("start", "end")  # those ends, in the keys of added bars


@dataclass(frozen=True, eq=False)
class Column:
    key: str
    en: str
    fa: str
    aliases: tuple[str, ...] = ()
    unit: str = ""
    example: str = ""
    needed: bool = False
    unless: tuple[str, ...] = ()
    note: dict[str, str] = field(default_factory=dict)
    choices: tuple[str, ...] = ()
    written: bool = True
    adds_to: str = ""
    by_line: bool = False
    sets: tuple[str, ...] = ()  # of a general note: kind.key

    def text(self, lang: Language) -> str:
        return self.fa if lang == "fa" else self.en


@dataclass(frozen=True, eq=False)
class Sheet:
    kind: str
    title: dict[str, str]
    aliases: tuple[str, ...]
    columns: tuple[Column, ...]
    _choices: dict[Column, tuple[str, ...]] = field(default_factory=dict, repr=False)

    @cached_property
    def names(self) -> frozenset[str]:
        return frozenset(map(fold, (self.kind, *self.title.values(), *self.aliases)))

    def choices(self, column: Column) -> tuple[str, ...]:
        if column not in self._choices:
            self._choices[column] = self._choices_of(column)
        return self._choices[column]

    def _choices_of(self, column: Column) -> tuple[str, ...]:
        kind, _, key = column.sets[0].partition(".") if column.sets else (self.kind, "", column.key)
        if kind == "project":
            return column.choices or choices_at(Settings, settings_key(key))
        return column.choices or (choices_at(KINDS[kind], key) if kind in KINDS else ())

    @cached_property
    def by_header(self) -> dict[str, Column]:
        """A title outranks an alias, and an alias a bare key."""
        unlisted = [Column(key, key, key) for key in dotted_keys(KINDS[self.kind])] if self.kind in KINDS else []
        columns = self.columns[::-1]
        return (
            {fold(column.key): column for column in (*unlisted, *columns) if not column.adds_to}
            | {fold(alias): column for column in columns for alias in column.aliases}
            | {fold(title): column for column in columns for title in (column.en, column.fa)}
        )


def settings_key(key: str) -> str:
    return key if key == "format" or key.partition(".")[0] in Settings.model_fields else f"defaults.{key}"


def worded(word: str, lang: Language) -> str:
    """A word of a drop-down."""
    return str(_data("choices").get(word, word)) if lang == "fa" else word


@lru_cache(maxsize=4096)
def fold(text: str) -> str:
    """A header or a sheet's name without what people vary: case, spaces, punctuation and ZWNJ."""
    return re.sub(r"[\W_]", "", plain(text).casefold().replace("آ", "ا").replace("ئ", "ی").replace("×", "x"))


@cache
def _data(name: str) -> Any:
    path = REPORTS / "schedule" / f"{name}.yaml"
    return yamlfile.parse(path.read_text(encoding="utf-8"), str(path))


def _column(entry: dict[str, Any]) -> Column:
    values = {key: tuple(value) if isinstance(value, list) else value for key, value in entry.items() if value}
    flags = {key: values[key] == "true" for key in ("needed", "written", "by_line") if key in values}
    return Column(**(values | flags))  # type: ignore[arg-type]


@cache
def common(group: str) -> tuple[Column, ...]:
    return tuple(map(_column, _data("common")[group]))


def _sheet(kind: str, data: Any, before: tuple[Column, ...] = (), after: tuple[Column, ...] = ()) -> Sheet:
    own = tuple(map(_column, data["columns"]))
    rest = (column for column in after if all(column.key != other.key for other in own))
    return Sheet(kind, dict(data["sheet"]), tuple(data.get("aliases") or ()), (*before, *own, *rest))


@cache
def member_sheets() -> dict[str, Sheet]:
    """By kind, in the order of the reports."""
    files = {path.stem.replace("_", "-"): path.stem for path in (REPORTS / "schedule").glob("*.yaml")}
    after = (*common("shared"), *common("helpers"))
    return {kind: _sheet(kind, _data(files[kind]), common("selectors"), after) for kind in KINDS if kind in files}


@cache
def project_sheet() -> Sheet:
    return _sheet("project", _data("common")["project"], after=(*common("shared"), *common("notes")))


@cache
def forces_sheet() -> Sheet:
    remarks = tuple(column for column in common("helpers") if column.key == "remarks")
    return _sheet(FORCES, _data("common")[FORCES], after=remarks)


@cache
def plan_sheet() -> Sheet:
    return _sheet("plan", _data("common")["plan"])


@cache
def help_sheet() -> Sheet:
    return _sheet("help", _data("common")["help"])
