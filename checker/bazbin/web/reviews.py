"""What the pages and the API do: check rounds, and keep the latest few results at hand."""

from __future__ import annotations

import hashlib
from collections import OrderedDict
from collections.abc import Callable, Hashable, Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from datetime import datetime
from pathlib import Path
from threading import Lock, RLock
from typing import Generic, NamedTuple, TypeVar

from bazbin import api
from bazbin.detailing.proposal import Proposal, make_proposal
from bazbin.detailing.remedies import Remedy, find_remedies
from bazbin.detailing.requirements import check_with_requirements
from bazbin.engine.choosing import with_readings
from bazbin.engine.provenance import Choice
from bazbin.engine.result import Result
from bazbin.messages import Language
from bazbin.model.project import Project
from bazbin.readers.text import decode
from bazbin.release import release
from bazbin.render.actions import for_the_designer
from bazbin.render.summary import verdict
from bazbin.render.workbooks.proposal import proposal_bytes
from bazbin.review.audit import Audit
from bazbin.review.comment_file import parse_remarks
from bazbin.review.comments import apply_remarks
from bazbin.review.readings import parse_choices
from bazbin.review.revisions import Comparison, compare_results
from bazbin.review.waiver_file import parse_waivers
from bazbin.review.waivers import apply_waivers
from bazbin.version import __version__
from bazbin.web.browsing import Browser
from bazbin.web.history import Visitor, recorded
from bazbin.web.jobs import Job
from bazbin.web.refusals import Refusal
from bazbin.web.shelf import Shelf
from bazbin.web.store import Case, Choices, Record, Round, Store, stored_file
from bazbin.web.submissions import Submission, read_files

T = TypeVar("T")
_ROUNDS_KEPT = 3
_CARRIED: tuple[Record, ...] = ("readings", "waivers", "comments")


class Recent(Generic[T]):
    """The few values last used. One that is at hand never waits for one that is being made."""

    def __init__(self, most: int, making: RLock) -> None:
        self.most, self._making, self._listing = most, making, Lock()
        self._values: OrderedDict[Hashable, T] = OrderedDict()

    def get(self, key: Hashable, make: Callable[[], T]) -> T:
        if (found := self._values.get(key)) is None:
            with self._making:
                found = self._values.get(key)
                return self.put(key, make() if found is None else found)
        return self.put(key, found)

    def put(self, key: Hashable, value: T) -> T:
        with self._listing:
            self._values[key] = value
            self._values.move_to_end(key)
            if len(self._values) > self.most:
                self._values.popitem(last=False)
        return value


class Editing(NamedTuple):
    path: Path
    result: Result  # as the round stands
    note: Callable[..., None]  # for the history


class _Papers(NamedTuple):
    """All that a round's result follows from, besides the code and the packs."""

    inputs: str
    office_readings: bytes
    readings: bytes
    waivers: bytes
    comments: bytes


class Reviews:
    def __init__(self, store: Store, rules: Sequence[str]) -> None:
        self.store, self.shelf = store, Shelf(rules)
        self.engine = RLock()  # facts are worked out on first use, and the matcher keeps state: one thread at a time
        self._projects: Recent[Project] = Recent(_ROUNDS_KEPT, self.engine)
        self._results: Recent[Result] = Recent(_ROUNDS_KEPT, self.engine)
        self._browsers: Recent[Browser] = Recent(_ROUNDS_KEPT, self.engine)
        self._comparisons: Recent[Comparison] = Recent(1, self.engine)
        self._audits: Recent[Audit] = Recent(1, self.engine)
        self._proposals: Recent[Proposal] = Recent(1, self.engine)
        self._release = release()  # now, since an upgrade may replace the files under a running server

    def submit(self, job: Job, case: Case, sent: Submission, by: Visitor, into: int | None = None) -> None:
        """A new round, or more of round `into`. It is saved only once checked, so bad input changes nothing."""
        with self.engine:
            case = self.current(case, by, into) if case.rounds else case
            last, number = case.rounds[-1] if case.rounds else None, into or len(case.rounds) + 1
            files, options = sent.files_after(self.store, case), sent.choices_after(last)
            project = read_files(files, options, job, kept=sent.kept(last))
            office, own = self.choices(case, len(case.rounds))
            result = self._check(project, options, [*office, *own], job)
            added = Round(
                number=number, created=last.created if last and into else datetime.now().astimezone(),
                files=[stored_file(file) for file in files], options=options, status=verdict(result),
                version=__version__, release=self._release, pack_sha256=result.pack.sha256,
            )  # fmt: skip
            self._save(case, added, sent, project.settings.name or files[0].name.rpartition(".")[0], by)
            self._projects.put(added.inputs, project)
            self._results.put((added.inputs, *office, *own), result)
            self.restate(case, number)
        job.project, job.round = case.id, number

    def current(self, case: Case, by: Visitor, number: int | None = None) -> Case:
        """Read afresh, to be changed. Refused if it is not as they saw it, or if round `number` has closed."""
        case = self.store.case(case.id)
        if number not in (None, len(case.rounds)):
            raise Refusal(409, "web.closed_round")
        if by.revision not in (None, case.revision):
            raise Refusal(409, "web.changed_meanwhile")
        return case

    def _save(self, case: Case, added: Round, sent: Submission, name: str, by: Visitor) -> None:
        store, number = self.store, added.number
        with recorded(store, case.id, store.folder(case.id) / "project.json", by, number) as note:
            case = self.current(case, by) if case.rounds else case
            is_new = number > len(case.rounds)
            if is_new and case.rounds:
                self._carry(case.id, number)
            rounds = [*case.rounds[: number - 1], added]
            changes = {"name": case.name or name, "rounds": rounds, "revision": case.revision + 1}
            store.save(case.model_copy(update=changes), sent.files)
            before = [file for last in case.rounds[-1:] for file in last.files]
            note(
                "round_added" if is_new else "round_amended",
                added=[file for file in added.files if file not in before],
                removed=[file for file in before if file not in added.files],
                options=added.options,
            )
            if sent.choices.get("accept_proposal"):
                note("proposal_accepted")

    def _carry(self, case_id: str, number: int) -> None:
        """The round that closes keeps the office's readings as they are today."""
        store = self.store
        copies = {store.record(case_id, "office-readings", number - 1): store.readings}
        copies |= {store.record(case_id, kind, number): store.record(case_id, kind, number - 1) for kind in _CARRIED}
        for copy, source in copies.items():
            if (content := store.content(source)) or copy.exists():
                store.write(copy, content)

    def _check(self, project: Project, options: Choices, choices: list[Choice], job: Job | None = None) -> Result:
        pack = self.shelf.joined(self.shelf.chosen(options.code or project.settings.code), project)
        return check_with_requirements(project, with_readings(pack, choices), job.advance if job else None)

    def _papers(self, case: Case, number: int) -> _Papers:
        own = (self.store.record(case.id, kind, number) for kind in _CARRIED)
        return _Papers(case.round(number).inputs, *map(self.store.content, (self._offices(case, number), *own)))

    def _offices(self, case: Case, number: int) -> Path:
        latest = number == len(case.rounds)
        return self.store.readings if latest else self.store.record(case.id, "office-readings", number)

    def choices(self, case: Case, number: int) -> tuple[list[Choice], list[Choice]]:
        """The office's readings, and the project's own."""
        paths = self._offices(case, number), self.store.record(case.id, "readings", number)
        office, own = (_parsed(parse_choices, self.store.content(path), path.name) for path in paths)
        return office, own

    def project(self, case: Case, number: int) -> Project:
        own = case.round(number)
        files = (self.store.upload(case.id, file) for file in own.files)
        return self._projects.get(own.inputs, lambda: read_files(list(files), own.options))

    def browser(self, case: Case, number: int) -> Browser:
        """Under the round's readings, waivers and comments."""
        papers, options = self._papers(case, number), case.round(number).options

        def make() -> Browser:
            choices = _parsed(parse_choices, papers.office_readings, self._offices(case, number).name)
            choices += _parsed(parse_choices, papers.readings, f"readings-{number}.yaml")
            result = self._results.get(
                (papers.inputs, *choices), lambda: self._check(self.project(case, number), options, choices)
            )
            result = apply_waivers(result, _parsed(parse_waivers, papers.waivers, f"waivers-{number}.yaml"))
            result = apply_remarks(result, _parsed(parse_remarks, papers.comments, f"comments-{number}.yaml"))
            _ = result.assumptions  # while the engine is ours
            return Browser(result)

        return self._browsers.get(papers, make)

    @contextmanager
    def changing(self, case: Case, number: int, kind: Record, by: Visitor) -> Iterator[Editing]:
        """One of the latest round's own files. Nobody else changes the round meanwhile."""
        with self.engine:
            case, path = self.current(case, by, number), self.store.record(case.id, kind, number)
            result = self.browser(case, number).result
            with recorded(self.store, case.id, path, by, number) as note, self.store.naming(path):
                yield Editing(path, result, note)
            self.restate(case, number)

    def basis(self, case: Case, number: int) -> str:
        """A stored status is current only while this is the same."""
        packs = [pack.sha256 for pack in self.shelf.own_packs]
        return hashlib.sha256(ascii((self._release, packs, self._papers(case, number))).encode()).hexdigest()[:16]

    def outdated(self, cases: Iterable[Case]) -> list[str]:
        """The ids of those whose status may no longer hold. Opening the verdict renews it."""
        return [case.id for case in cases if case.rounds[-1].basis != self.basis(case, len(case.rounds))]

    def first_checked_otherwise(self, own: Round, result: Result) -> bool:
        return (own.release, own.pack_sha256) != (self._release, result.pack.sha256)

    def restate(self, case: Case, number: int) -> None:
        """So that the list of projects need check none of them."""
        case = self.store.case(case.id)
        basis, result = self.basis(case, number), self.browser(case, number).result
        with self.store.lock:
            case = self.store.case(case.id)
            own, standing = case.round(number), (verdict(result), result.counts["waived"], basis)
            if (own.status, own.waived, own.basis) != standing and basis == self.basis(case, number):
                own.status, own.waived, own.basis = standing
                self.store.save(case)

    def comparison(self, case: Case, number: int) -> Comparison:
        if number == 1:
            raise Refusal(404, "web.first_round")

        def make() -> Comparison:
            old, new = (self.browser(case, n).result.to_dict() for n in (number - 1, number))
            return compare_results(old, new, (f"#{number - 1}", f"#{number}"))

        return self._comparisons.get((number, self._papers(case, number - 1), self._papers(case, number)), make)

    def remedies(self, result: Result, members: Iterable[str]) -> Mapping[tuple[str, str], Remedy]:
        with self.engine:
            return for_the_designer(result, find_remedies(result, members))

    def proposal(self, case: Case, number: int, lang: Language, job: Job | None = None) -> bytes:
        """The workbook with bars for whatever the members lack."""
        project, pack = self.project(case, number), self.browser(case, number).result.pack
        if not project.forces.loaded():
            raise Refusal(422, "proposal.no_forces")
        key = case.round(number).inputs, *(one.choice for one in pack.readings)
        made = self._proposals.get(key, lambda: make_proposal(project, pack, job.advance if job else None))
        if not made.project.proposed:
            raise Refusal(422, "proposal.nothing")
        with self.engine:
            return proposal_bytes(made.project, lang, made.result)

    def audit(self, case: Case, number: int, from_code: str, to_code: str, level: str | None) -> Audit:
        def make() -> Audit:
            project, rules = self.project(case, number), self.shelf.folders([from_code, to_code])
            return api.audit(project, from_code, to_code, earthquake_level=level, rules=rules)

        return self._audits.get((case.round(number).inputs, from_code, to_code, level), make)


def _parsed(parse: Callable[[str, str], T], content: bytes, name: str) -> T:
    """In any encoding that the command line would read."""
    return parse(decode(content, name) if content else "", name)
