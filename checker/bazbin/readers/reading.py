"""What a reader hands over, in the project file's own keys, before anything is validated or merged."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from enum import IntEnum
from typing import Any

from bazbin.errors import Origin, Problem
from bazbin.messages import Message
from bazbin.model.analysed import Analysed
from bazbin.model.building import StoreyResults
from bazbin.model.forces import Forces
from bazbin.model.member import Member
from bazbin.model.project import Note, Project, Settings
from bazbin.model.units import DEFAULT_UNITS, Units

MAX_MEMBERS = 200_000
MAX_FORCE_ROWS = 10_000_000


@dataclass(frozen=True)
class Options:
    ductility: str | None = None  # overrides the files
    trust_model_ties: bool = False
    prefer_last: bool = False  # of two files that disagree, the one named later wins
    accept_proposal: bool = False  # whatever a proposed workbook says


@dataclass(slots=True)
class Record:
    """What one file says of one member, or of the project's settings."""

    values: dict[str, Any]
    origins: dict[str, Origin]  # by dotted key; "" is the record as a whole and must be there
    # Top-level keys that the reader worked out or took as the program's default: another file may overrule them.
    derived: frozenset[str] = frozenset()


class Stage(IntEnum):
    """The order of merging. A later stage may depend on what the earlier ones hold."""

    MODEL = 0
    TABLES = 1
    JOINTS = 2
    SCHEDULE = 3
    FORCES = 4  # a schedule of forces alone, whose members another schedule may make
    ANALYSIS = 5  # of the model, once it is known which members have forces


@dataclass(frozen=True)
class SoFar:
    """The project as the earlier readings have it, before defaults are filled in."""

    settings: Settings
    members: Mapping[str, Member]
    readings: Sequence[Reading]  # all of them, in the order of merging
    intact: bool  # false if a file or member was refused, so that a row may match nothing through no fault of its own

    def loaded(self) -> set[str]:
        """The members that have forces, in folded case, since files may spell them differently."""
        return {name.casefold() for reading in self.readings for name in reading.forces.loaded()}


@dataclass(frozen=True, eq=False)
class Merged(Project):
    """A project that knows, by member id, which top-level keys were worked out or defaulted, and not stated."""

    derived: Mapping[str, frozenset[str]] = field(default_factory=dict)


@dataclass
class Reading:
    description: Message
    units: Units = DEFAULT_UNITS
    settings: Record | None = None
    members: list[Record] = field(default_factory=list)
    forces: Forces = field(default_factory=Forces)
    assumptions: list[Note] = field(default_factory=list)
    skipped: list[Note] = field(default_factory=list)  # outside our scope, such as steel members
    unread: list[Note] = field(default_factory=list)  # within it, but not read: the check is incomplete
    problems: list[Problem] = field(default_factory=list)
    model_units: Units | None = None  # of an ETABS model: its version 9 tables state none
    analysed: Analysed | None = None
    storeys: StoreyResults | None = None
    stage: Stage = Stage.MODEL
    complete: Callable[[SoFar], None] | None = None  # fills in this reading, just before it is merged
