"""The records of a rule pack, as its YAML files hold them."""

from __future__ import annotations

import re
from typing import Annotated, Any, Literal

from pydantic import AfterValidator, BaseModel, BeforeValidator, ConfigDict, Field, PlainValidator

from bazbin.engine.expression import Node, parse
from bazbin.errors import BadValue, Origin
from bazbin.messages import Language
from bazbin.model.combinations import CodeCombination, EarthquakeLevel
from bazbin.model.units import SHOWN

Evidence = Literal["recalled", "secondary", "text"]
EVIDENCE: tuple[Evidence, ...] = ("recalled", "secondary", "text")  # weakest first
_LONGEST_TEXT = 4000
_CONTROLS = re.compile("[\x00-\x1f\x7f-\x9f]")  # a terminal would obey them


def _words(value: Any) -> Any:
    """One word or a list of them; true and false are words too."""
    if value == []:
        raise BadValue("pack.no_words")
    return [str(word).lower() for word in (value if isinstance(value, list | tuple) else [value])]


def _unit(unit: str) -> str:
    if unit not in SHOWN:
        raise BadValue("input.not_a_choice", value=unit, choices=tuple(filter(None, SHOWN)))
    return unit


def _filled(text: str) -> str:
    if not text.strip():
        raise BadValue("input.expected_string")
    line = " ".join(text.split())
    if len(line) > _LONGEST_TEXT:
        raise BadValue("pack.text_too_long", most=_LONGEST_TEXT)
    if _CONTROLS.search(line):
        raise BadValue("pack.control_character")
    return line


Expression = Annotated[Node, PlainValidator(lambda source: parse(str(source)))]
Words = Annotated[tuple[str, ...], BeforeValidator(_words)]
When = dict[str, Words]  # `kind`, then facts that are words or flags, and conditions
Unit = Annotated[str, AfterValidator(_unit)]
Line = Annotated[str, AfterValidator(_filled)]


class Record(BaseModel):
    model_config = ConfigDict(extra="forbid", frozen=True, defer_build=True)


class Text(Record):
    en: Line
    fa: Line

    def text(self, lang: Language = "en") -> str:
        return self.fa if lang == "fa" else self.en


class Note(Text):
    """A rule's page always has it; a report, only beside the findings that it bears on."""

    when: Expression | None = Field(None, exclude=True)  # true of some row of the member
    undecided: bool = Field(False, exclude=True)  # it tells only why a finding is left to the reviewer


class Cited(Record):
    """Whatever names a place in a code."""

    clause: Line
    evidence: Evidence
    title: Text
    origin: Origin  # set by the loader
    page: Annotated[int, Field(gt=0, lt=10_000)] | None = None  # as printed; else the inventory's, for its clause
    source: Words = ()  # where it was read: keys of the header's `references`
    when: When = {}
    note: Note | None = None  # how the clause was read, where a reviewer should know
    replaces: bool = False  # it takes the place of its namesake in the pack that this one extends

    @property
    def kinds(self) -> tuple[str, ...]:
        """Empty for every kind."""
        return self.when.get("kind", ())

    @property
    def tests(self) -> When:
        return {key: words for key, words in self.when.items() if key != "kind"}


class Formula(Cited):
    name: Line
    formula: Expression
    symbol: Line | None = None
    unit: Unit = ""
    assumption: Text | None = None  # reported for the members whose `given(...)` falls back


class Condition(Cited):
    """A true/false class of members: those that match `when` and pass `test`. Other `when`s may name it."""

    name: Line
    test: Expression | None = None


class Rule(Cited):
    id: Line
    require: Expression
    only: Expression | None = None  # the places and force rows that it applies to
    otherwise: Words = ()  # `require` is enough but not needed: who misses it is unchecked, and asked for these keys
    unit: Unit = ""
    examples: tuple[dict[str, Any], ...] = ()


class ConfirmedRule(Rule):
    """An engineer has compared it with print, together with all that it stands on."""


class Withdrawal(Record):
    """A rule of the extended pack that no longer applies, to all members or to those of `when`."""

    id: Line
    when: When = {}
    clause: Line  # of the document that withdraws it
    reason: Text
    origin: Origin


class Manual(Cited):
    """A provision that the pack does not compute."""


_Load = Literal["dead", "live", "roof-live", "snow", "wind", "seismic"]
_Term = Annotated[dict[_Load, Annotated[float, Field(gt=0, le=5)]], Field(min_length=1)]


class LoadCombination(Record):
    clause: Line
    evidence: Evidence
    origin: Origin
    factors: Annotated[tuple[_Term, ...], Field(min_length=1)]  # terms that add; the types in one are alternatives
    earthquake_level: EarthquakeLevel = "strength"
    replaces: bool = False  # the extended pack's combinations give way, all of them

    @property
    def plain(self) -> CodeCombination:
        terms = tuple({str(kind): factor for kind, factor in term.items()} for term in self.factors)
        return CodeCombination(self.clause, self.evidence, terms, self.earthquake_level)


class Header(Record):
    """pack.yaml."""

    format: Literal["1", 1] = 1
    id: Line
    extends: Line | None = None
    title: Text
    short_title: Text
    sources: Text  # how far the citations are verified; every report prints it
    references: dict[Annotated[Line, AfterValidator(str.lower)], Text] = {}  # what records name as their `source`
    partial: Text | None = None  # what a pack covers, if not the whole code; page one prints it
    joins: bool = False  # a seismic code: it is no concrete code, and is used beside one
    seismic_code: Line | None = None  # the one that joins this pack, unless the project names another
    ductility: dict[Literal["low", "intermediate", "high"], Text] = {}  # the code's own names for the levels


def name_of(record: Cited) -> str:
    """A rule's id, or a formula's or condition's name. A manual entry has neither."""
    return getattr(record, "id", None) or getattr(record, "name", "")
