"""What a check says of one member and one rule."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import Literal, NamedTuple

from bazbin.engine.gaps import keys_for
from bazbin.engine.needs import Bound, Requirement
from bazbin.engine.records import Evidence, Rule
from bazbin.engine.sheet import Reading
from bazbin.facts.table import Place

Status = Literal["pass", "fail", "unchecked", "waived"]
MemberStatus = Literal["pass", "fail", "incomplete"]


class Outcome(NamedTuple):
    """Under one reading of a clause."""

    value: float | None
    limit: float | None


@dataclass(slots=True)
class Finding:
    """At the governing place and combination. `value` and `limit` are in `unit`; a `ratio` above 1 fails."""

    member: str
    rule: str
    clause: str
    evidence: Evidence
    status: Status
    value: float | None
    limit: float | None
    unit: str
    ratio: float | None
    wants: tuple[str, ...]  # what would settle it, as finely as messages/missing words it
    readings: tuple[Outcome, ...]  # the stricter and the milder, where the member lies between them
    place: Place
    # To work the formula again for a report.
    variant: Rule = field(repr=False, compare=False)
    row: int = field(repr=False, compare=False)
    reading: Reading = field(repr=False, compare=False)
    # Of one that our own forces cannot settle: its status, were they exact.
    leaning: Status | None = field(default=None, repr=False, compare=False)
    # Of one that waits for drawings: what they must show.
    requirement: Requirement | None = field(default=None, repr=False, compare=False)
    # Of a failure that no bars can mend: the most favourable that were judged, and the size that would do.
    bound: Bound | None = field(default=None, repr=False, compare=False)

    @property
    def where(self) -> str | None:
        return self.place.text() or None

    @property
    def missing(self) -> tuple[str, ...]:
        """The same as keys of the project file."""
        return keys_for(self.wants)
