"""What the pages and the API do: check rounds, and keep the latest few results at hand."""

from __future__ import annotations

from collections import OrderedDict
from collections.abc import Callable, Hashable, Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from datetime import datetime
from pathlib import Path
from threading import Lock, RLock
from typing import Generic, TypeVar

from bazbin import api
from bazbin.api.loading import read_analysed
from bazbin.detailing.remedies import Remedy, find_remedies
from bazbin.engine.checking import check_project
from bazbin.engine.result import Result
from bazbin.readers.files import Upload, among
from bazbin.readers.reading import Options
from bazbin.render.summary import verdict
from bazbin.review.audit import Audit
from bazbin.review.revisions import Comparison, compare_results
from bazbin.review.waiver_file import parse_waivers
from bazbin.review.waivers import apply_waivers
from bazbin.version import __version__
from bazbin.web.browsing import Browser
from bazbin.web.jobs import Job
from bazbin.web.refusals import Refusal
from bazbin.web.shelf import Shelf
from bazbin.web.store import Case, Choices, Round, Store, stored_file

T = TypeVar("T")
_ROUNDS_KEPT = 3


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


class Reviews:
    def __init__(self, store: Store, rules: Sequence[str]) -> None:
        self.store, self.shelf = store, Shelf(rules)
        self.engine = RLock()  # facts are worked out on first use, and the matcher keeps state: one thread at a time
        self._results: Recent[Result] = Recent(_ROUNDS_KEPT, self.engine)
        self._browsers: Recent[Browser] = Recent(_ROUNDS_KEPT, self.engine)
        self._comparisons: Recent[Comparison] = Recent(1, self.engine)
        self._audits: Recent[Audit] = Recent(1, self.engine)

    def add_round(
        self, job: Job, case: Case, uploads: Sequence[Upload], remove: Iterable[str], options: Choices
    ) -> None:
        """Saved only once it has been checked, so that bad input leaves the project as it was."""
        case = self._afresh(case)
        files = self._files(case, uploads, remove)
        if not files:
            raise Refusal(422, "web.no_files")
        number = len(case.rounds) + 1
        with self.engine:
            result = self._check(files, options, job)
            added = Round(
                number=number, created=datetime.now().astimezone(), files=[stored_file(file) for file in files],
                options=options, status=verdict(result), version=__version__, pack_sha256=result.pack.sha256,
            )  # fmt: skip
            self._save(case, added, uploads, result.project.settings.name or files[0].name.rpartition(".")[0])
            self._results.put((case.id, number), result)
            self.restate(case, number)
        job.project, job.round = case.id, number

    def _files(self, case: Case, uploads: Sequence[Upload], remove: Iterable[str]) -> list[Upload]:
        """The order says who wins a conflict: a file takes its namesake's place, and a model yields to the rest."""
        new, gone = {upload.name.casefold(): upload for upload in uploads}, {name.casefold() for name in remove}
        old = {file.name.casefold(): file for last in case.rounds[-1:] for file in last.files}
        names = [name for name in old | new if name in new or name not in gone]
        files = [new.get(name) or self.store.upload(case.id, old[name]) for name in names]
        return sorted(files, key=lambda file: not file.name.lower().endswith((".e2k", ".$et")))

    def _afresh(self, case: Case) -> Case:
        """It may have changed while a job waited or ran."""
        return self.store.case(case.id) if case.rounds else case

    def _save(self, case: Case, added: Round, uploads: Sequence[Upload], name: str) -> None:
        with self.store.lock:
            case = self._afresh(case)
            (_, carried), (path, _) = (self.store.waivers(case.id, n) for n in (added.number - 1, added.number))
            if carried:
                self.store.write(path, carried)
            self.store.save(
                case.model_copy(update={"name": case.name or name, "rounds": [*case.rounds, added]}), uploads
            )

    def _check(self, files: Sequence[Upload], options: Choices, job: Job | None = None) -> Result:
        inputs = among(files) or files  # a lock file alone is refused
        reading = Options(options.ductility, options.trust_model_ties, options.prefer_last)
        project = read_analysed(inputs, reading, options.analysis, job.analyse if job else None)
        return check_project(
            project, self.shelf.chosen(options.code or project.settings.code), job.advance if job else None
        )

    def checked(self, case: Case, number: int) -> Result:
        """Before any waiver."""
        own = case.round(number)
        files = (self.store.upload(case.id, file) for file in own.files)
        return self._results.get((case.id, number), lambda: self._check(list(files), own.options))

    def browser(self, case: Case, number: int) -> Browser:
        """Under the round's waivers."""
        path, waivers = self.store.waivers(case.id, number)

        def make() -> Browser:
            given = parse_waivers(waivers.decode("utf-8-sig", errors="replace"), path.name)
            result = apply_waivers(self.checked(case, number), given)
            _ = result.assumptions  # while the engine is ours
            return Browser(result)

        return self._browsers.get((case.id, number, waivers), make)

    @contextmanager
    def waiver_file(self, case: Case, number: int) -> Iterator[tuple[Path, Result]]:
        """To change, with the result that its waivers are of."""
        with self.engine:
            result, (path, _) = self.checked(case, number), self.store.waivers(case.id, number)
            with self.store.lock, self.store.naming(path):
                if number != len(self.store.case(case.id).rounds):
                    raise Refusal(409, "web.closed_round")
                yield path, result
            self.restate(case, number)

    def restate(self, case: Case, number: int) -> None:
        """So that the list of projects need check none of them."""
        result = self.browser(self.store.case(case.id), number).result
        with self.store.lock:
            case = self.store.case(case.id)
            own, standing = case.round(number), (verdict(result), result.counts["waived"])
            if (own.status, own.waived) != standing:
                own.status, own.waived = standing
                self.store.save(case)

    def comparison(self, case: Case, number: int) -> Comparison:
        if number == 1:
            raise Refusal(404, "web.first_round")

        def make() -> Comparison:
            old, new = (self.browser(case, n).result.to_dict() for n in (number - 1, number))
            return compare_results(old, new, (f"#{number - 1}", f"#{number}"))

        return self._comparisons.get((case.id, number, self.store.waivers(case.id, number)), make)

    def remedies(self, result: Result, members: Iterable[str]) -> Mapping[tuple[str, str], Remedy]:
        with self.engine:
            return find_remedies(result, members)

    def audit(self, case: Case, number: int, from_code: str, to_code: str, level: str | None) -> Audit:
        def make() -> Audit:
            project, rules = self.checked(case, number).project, self.shelf.folders([from_code, to_code])
            return api.audit(project, from_code, to_code, earthquake_level=level, rules=rules)

        return self._audits.get((case.id, number, from_code, to_code, level), make)
