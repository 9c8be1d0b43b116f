"""For the report of a check: how each clause cited has changed since the first edition in the register."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

from bazbin.engine.records import Evidence
from bazbin.engine.result import Result
from bazbin.render.clauses import Tally
from bazbin.render.editions import Phrase, year
from bazbin.review.history import changes_behind
from bazbin.review.register import load_register

_LINES_A_PAGE, _LINE = 66, 125  # in small type


class ChangeNote(NamedTuple):
    number: int
    year: int | str
    summary: Phrase
    evidence: Evidence


class History:
    """Of each edition's changes to a rule, the most particular; `bazbin explain` gives them all."""

    def __init__(self, result: Result, rules: Sequence[Tally]) -> None:
        register, by_id = load_register(), result.project.by_id
        self.since = year(register.history(result.pack.edition)[0])
        self._by_anchor: dict[int, list[ChangeNote]] = {}
        self._lines: dict[int, list[ChangeNote]] = {}
        notes: dict[str, ChangeNote] = {}
        for tally in rules:
            members = (by_id[finding.member] for finding in tally.findings)
            levels = {"gravity" if member.seismic is False else member.ductility for member in members}
            for change, *_ in changes_behind(register, result.pack, tally.rule, [one for one in levels if one]):
                note = ChangeNote(len(notes) + 1, year(change.to_code), Phrase(change.summary), change.evidence)
                self._by_anchor.setdefault(tally.anchor, []).append(notes.setdefault(change.id, note))
                if tally.rule.id in change.rules and (change.effect != "looser" or not tally.counts["fail"]):
                    self._lines[tally.anchor] = [notes[change.id]]
        self.notes = list(notes.values())
        listed = [*self.notes, *(note for tally in rules if tally.counts["fail"] for note in self.line(tally))]
        self.pages = sum(1 + len(note.summary.words.en) // _LINE for note in listed) / _LINES_A_PAGE

    def of(self, tally: Tally) -> list[ChangeNote]:
        return self._by_anchor.get(tally.anchor, [])

    def line(self, tally: Tally) -> list[ChangeNote]:
        """For a calculation: the latest change to this very rule, unless it eased a limit that is still broken."""
        return self._lines.get(tally.anchor, [])
