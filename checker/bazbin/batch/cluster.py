"""The same jobs on Dask distributed. Each worker runs them in children of its own, so no project can kill it."""

from __future__ import annotations

import warnings
from concurrent.futures import CancelledError
from contextlib import suppress
from typing import Any

from bazbin.batch.job import Job, Outcome, failure
from bazbin.batch.processes import Processes, Work
from bazbin.errors import Origin, refusal
from bazbin.messages import say
from bazbin.release import release

PATIENCE = 30  # seconds, for the scheduler and then for its first worker
_CHILDREN = Processes()  # of a worker


class Cluster:
    def __init__(self, address: str) -> None:
        try:
            import distributed
        except ImportError:
            raise refusal(None, "batch.no_dask") from None
        # A job travels inside its task: data scattered beforehand would be lost with a killed worker.
        warnings.filterwarnings("ignore", "Sending large graph")
        try:
            self.client: Any = distributed.Client(address, timeout=PATIENCE, set_as_default=False)
        except (OSError, ValueError) as error:
            raise refusal(Origin(address), "batch.no_scheduler", cause=str(error)[:200]) from None
        try:
            self.threads = self._ready(Origin(address))
        except BaseException:
            self.client.close()
            raise

    def _ready(self, origin: Origin) -> int:
        try:
            self.client.wait_for_workers(1, timeout=PATIENCE)
            releases = self.client.run(_release)
        except (OSError, ImportError) as error:
            raise refusal(origin, "batch.no_workers", cause=str(error)[:200]) from None
        if others := set(releases.values()) - {release()}:
            raise refusal(origin, "batch.other_release", ours=release(), theirs=min(others))
        return sum(self.client.nthreads().values())

    def run(self, work: Work, job: Job, seconds: float) -> Outcome:
        try:
            return self.client.submit(_run, work, job, seconds, pure=False).result()
        except (Exception, CancelledError) as error:  # Dask has already tried other workers
            return failure(say("batch.lost", cause=type(error).__name__))

    def close(self) -> None:
        if self.client.status == "running":
            with suppress(OSError, CancelledError):
                self.client.run(_rest, on_error="ignore")
        self.client.close()


def _run(work: Work, job: Job, seconds: float) -> Outcome:
    return _CHILDREN.run(work, job, seconds)


def _release() -> str:
    return release()


def _rest() -> None:
    _CHILDREN.rest()
