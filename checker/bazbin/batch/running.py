"""Take every project of an archive through the store and the workers."""

from __future__ import annotations

import os
from collections.abc import Callable, Sequence
from concurrent.futures import ThreadPoolExecutor, as_completed
from dataclasses import dataclass
from datetime import UTC, datetime, time
from pathlib import Path
from typing import NamedTuple

from bazbin.batch.archive import Folder, spelled
from bazbin.batch.cluster import Cluster
from bazbin.batch.job import Choices, Files, Job, Outcome, Record, both, failure
from bazbin.batch.processes import Processes, Work
from bazbin.batch.store import Store
from bazbin.batch.work import work
from bazbin.engine.own_pack import pack_folders
from bazbin.errors import InputError, Origin, Problem
from bazbin.messages import say
from bazbin.readers.files import MAX_FILE_BYTES
from bazbin.readers.folders import is_doubtful
from bazbin.release import release
from bazbin.render.voice import today


class Done(NamedTuple):
    record: Record
    reused: bool


@dataclass
class Run:
    store: Store
    choices: Choices
    workers: Processes | Cluster
    seconds: float
    rules: Sequence[Path] = ()
    work: Work = work

    def __post_init__(self) -> None:
        self.packs = tuple(map(_pack_files, self.rules))
        self.epoch = int(datetime.combine(today(), time(), UTC).timestamp())

    def all(self, folders: Sequence[Folder], at_once: int, progress: Callable[[Done], None]) -> list[Done]:
        """In the order given, however they finish. It closes the workers."""
        threads = ThreadPoolExecutor(at_once)
        try:
            futures = [threads.submit(self.one, folder) for folder in folders]
            for future in as_completed(futures):
                progress(future.result())
            return [future.result() for future in futures]
        finally:
            threads.shutdown(wait=False, cancel_futures=True)
            self.workers.close()

    def one(self, folder: Folder) -> Done:
        try:
            record, reused = self._settle(folder)
        except InputError as error:
            record, reused = failure(*error.problems).record, False
        except OSError as error:
            where = Origin(spelled(Path(error.filename).name)) if error.filename else None
            record, reused = failure(Problem(where, say("batch.file_error", cause=error.strerror))).record, False
        strays: list[Record] = [{"file": name, "reason": both(why)} for name, why in folder.passed_over.items()]
        strays = sorted([*strays, *record.get("passed_over", ())], key=lambda stray: stray["file"])
        return Done({"name": folder.name} | record | {"passed_over": strays}, reused)

    def _settle(self, folder: Folder) -> Done:
        if folder.problem or not folder.files:
            self.store.forget(folder.name)
            return Done((failure(folder.problem) if folder.problem else Outcome({"status": "empty"})).record, False)
        try:
            files = {spelled(path.name): _contents(path) for path in folder.files}
        except OSError:
            self.store.forget(folder.name)
            raise
        doubts = {name: why for name, why in folder.passed_over.items() if is_doubtful(why) and name[:3] != "../"}
        job = Job(files, self.choices, self.packs, release(), self.epoch, doubts)
        key = job.key()
        if record := self.store.recall(folder.name, key):
            return Done(record, True)
        self.store.forget(folder.name)
        outcome = self.workers.run(self.work, job, self.seconds)
        self.store.keep(folder.name, key, outcome)
        return Done(outcome.record, False)


def cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def _contents(path: Path) -> bytes:
    with path.open("rb") as stream:
        return stream.read(min(path.stat().st_size, MAX_FILE_BYTES) + 1)  # enough for the reader to refuse it


def _pack_files(given: Path) -> Files:
    root = given if given.is_dir() else given.parent
    paths = (path for folder in pack_folders(given) for path in sorted(folder.iterdir()) if path.is_file())
    return {path.relative_to(root).as_posix(): path.read_bytes() for path in paths if path.name[0] not in ".~"}
