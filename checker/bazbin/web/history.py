"""Who did what, and when by the server's clock. A history is only ever appended to."""

from __future__ import annotations

import os
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager, suppress
from datetime import datetime
from pathlib import Path
from typing import Any, NamedTuple

from pydantic import AwareDatetime, ValidationError

from bazbin.engine.result import Result
from bazbin.web.store import Store, Stored


class Visitor(NamedTuple):
    """Whoever made a request. Without accounts only the address is known, and on the command line not even that."""

    address: str = ""
    login: str = ""
    name: str = ""
    may_change: bool = True
    token: str = ""  # of the session, which its pages send back with each change
    revision: int | None = None  # of the project, as they last saw it

    def signature(self, name: str, date: str | None = None) -> tuple[str, str | None]:
        """A signed-in person signs under their own name, and today."""
        return (self.name, None) if self.login else (name, date)


class Event(Stored):
    time: AwareDatetime
    action: str
    name: str = ""  # the account's, or else whatever was typed
    login: str = ""
    address: str = ""
    round: int | None = None
    details: dict[str, Any] = {}


class History(NamedTuple):
    events: list[Event]  # the earliest first
    damaged: int  # lines that cannot be read


def named(result: Result, members: Sequence[str]) -> dict[str, Any]:
    """With their places on the grid, which a later round may move."""
    axes = {member: short for member in members if (short := result.project.axes.short(member))}
    return {"members": list(members), "axes": axes} if members else {}


def _path(store: Store, case_id: str | None) -> Path:
    return (store.folder(case_id) if case_id else store.root) / "history.jsonl"


def read_history(store: Store, case_id: str | None) -> History:
    """A project's, or with None the office's."""
    lines, events = [line for line in store.content(_path(store, case_id)).split(b"\n") if line.strip()], []
    for line in lines:
        with suppress(ValidationError):
            events.append(Event.model_validate_json(line))
    return History(events, len(lines) - len(events))


@contextmanager
def recorded(
    store: Store, case_id: str | None, file: Path | None, by: Visitor, number: int | None = None
) -> Iterator[Callable[..., None]]:
    """Yields `note(action, **details)`, for a change to `file`. A change that cannot be recorded is undone."""
    events: list[Event] = []

    def note(action: str, /, *, signed: str = "", **details: object) -> None:
        who = {"name": by.name or signed, "login": by.login, "address": by.address}
        now = datetime.now().astimezone().replace(microsecond=0)
        events.append(Event(time=now, action=action, round=number, details=details, **who))

    with store.lock:
        before = store.content(file) if file else b""
        try:
            yield note
            _append(store, _path(store, case_id), events)
        except Exception:
            if file and store.content(file) != before:
                if before:
                    store.write(file, before)
                else:
                    file.unlink()
            raise


def _append(store: Store, path: Path, events: list[Event]) -> None:
    with store.naming(path), path.open("a+b") as stream:
        stream.seek(max(stream.seek(0, os.SEEK_END) - 1, 0))
        torn = stream.read(1) not in (b"", b"\n")  # by a crash; the next event must not be lost with it
        stream.seek(0, os.SEEK_END)
        stream.write(b"\n" * torn + b"".join(event.model_dump_json().encode() + b"\n" for event in events))
        stream.flush()
        os.fsync(stream.fileno())
