"""The data folder. Every path in it is ours: an upload is kept under its SHA-256, never under its name."""

from __future__ import annotations

import hashlib
import re
import secrets
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from datetime import datetime
from pathlib import Path
from threading import RLock
from typing import Literal, TypeVar

from pydantic import BaseModel, ConfigDict, Field, ValidationError

from bazbin.errors import InputError, Origin, Problem, refusal
from bazbin.messages import say
from bazbin.readers.files import Upload
from bazbin.saving import write_whole
from bazbin.web.refusals import Refusal

FORMAT = 1
Level = Literal["low", "intermediate", "high"]
_ID = re.compile("[0-9a-f]{12}")

AnalysisChoice = Literal["auto", "on", "off"]
Record = Literal["waivers", "comments", "readings", "office-readings"]  # the files that each round has of its own


class Stored(BaseModel):
    model_config = ConfigDict(extra="allow")  # keys of a later release survive a save by this one


S = TypeVar("S", bound=Stored)


class Layout(Stored):
    format: int = FORMAT


class StoredFile(Stored):
    name: str
    sha256: str = Field(pattern="^[0-9a-f]{64}$")
    size: int


class Choices(Stored):
    code: str | None = None
    ductility: Level | None = None
    trust_model_ties: bool = False
    prefer_last: bool = False
    analysis: AnalysisChoice = "auto"
    accept_proposal: bool = False  # the bars that a proposed workbook among the files holds
    seismic_code: str | None = None
    site: dict[str, str] = {}  # as in a project file
    system: dict[str, str] = {}
    model: dict[str, str] = {}  # keys of the member `Model`


class Round(Stored):
    number: int
    created: datetime
    files: list[StoredFile]
    options: Choices
    status: str
    waived: int = 0
    version: str  # of the Bazbin that first checked it
    pack_sha256: str
    release: str = ""  # the same, with the digest of its code
    basis: str = ""  # of the code, packs and office's readings under which `status` was last worked out

    @property
    def inputs(self) -> str:
        return self.model_dump_json(include={"files", "options"})


class Case(Stored):
    """A project under review. `Project` is the building that one of its rounds describes."""

    id: str = Field(pattern=f"^{_ID.pattern}$")
    name: str
    file_number: str = ""
    rounds: list[Round] = []
    revision: int = 0  # rises with each change of its name, files or choices

    def round(self, number: int) -> Round:
        if not 1 <= number <= len(self.rounds):
            raise Refusal(404, "web.no_round", number=number)
        return self.rounds[number - 1]


def new_case(name: str, file_number: str) -> Case:
    return Case(id=secrets.token_hex(6), name=name, file_number=file_number)


def stored_file(upload: Upload) -> StoredFile:
    return StoredFile(name=upload.name, sha256=hashlib.sha256(upload.data).hexdigest(), size=len(upload.data))


class Store:
    def __init__(self, root: Path) -> None:
        self.root, self.lock = root.resolve(), RLock()
        self.readings = self.root / "readings.yaml"  # the office's
        layout = self.read(self.root / "bazbin.json", Layout)
        if layout is None:
            self.write(self.root / "bazbin.json", Layout())
        elif layout.format > FORMAT:
            raise refusal(Origin(str(root)), "web.newer_data")

    def cases(self) -> tuple[list[Case], list[str]]:
        """The latest first, and the ids of those that cannot be read."""
        found, damaged = [], []
        for path in self.root.glob("projects/*/project.json"):
            try:
                found.append(self.case(path.parent.name))
            except (InputError, Refusal):
                damaged.append(path.parent.name)
        return sorted(found, key=lambda case: case.rounds[-1].created, reverse=True), damaged

    def case(self, case_id: str) -> Case:
        case = self.read(self.folder(case_id) / "project.json", Case)
        if case is None or not case.rounds or case.id != case_id:
            raise Refusal(404, "web.no_project")
        return case

    def save(self, case: Case, uploads: Sequence[Upload] = ()) -> None:
        """The files go first, so that no saved round ever lacks one."""
        for upload in uploads:
            self.write(self.folder(case.id) / "files" / stored_file(upload).sha256, upload.data, upload.name)
        self.write(self.folder(case.id) / "project.json", case)

    def discard(self, case_id: str) -> None:
        """Into trash/, from where it can be moved back."""
        with self.lock, self.naming(self.root / "trash"):
            self.case(case_id)
            (self.root / "trash").mkdir(exist_ok=True)
            self.folder(case_id).rename(self.root / "trash" / case_id)

    def upload(self, case_id: str, file: StoredFile) -> Upload:
        try:
            upload = Upload(file.name, (self.folder(case_id) / "files" / file.sha256).read_bytes())
        except OSError:
            upload = Upload(file.name, b"")
        if stored_file(upload).sha256 != file.sha256:
            raise refusal(Origin(file.name), "web.lost_file")
        return upload

    def record(self, case_id: str, kind: Record, number: int) -> Path:
        return self.folder(case_id) / f"{kind}-{number}.yaml"

    def content(self, path: Path) -> bytes:
        """Nothing where there is no such file yet."""
        with self.lock, self.naming(path):
            return path.read_bytes() if path.exists() else b""

    def folder(self, case_id: str) -> Path:
        if not _ID.fullmatch(case_id):
            raise Refusal(404, "web.no_project")
        return self.root / "projects" / case_id

    def read(self, path: Path, model: type[S]) -> S | None:
        with self.lock, self.naming(path):  # Windows cannot replace a file that is being read
            try:
                return model.model_validate_json(path.read_bytes())
            except FileNotFoundError:
                return None
            except ValidationError:
                raise refusal(Origin(path.name), "web.damaged") from None

    def write(self, path: Path, content: Stored | bytes, name: str = "") -> None:
        with self.lock, self.naming(Path(name) if name else path):
            path.parent.mkdir(parents=True, exist_ok=True)
            write_whole(path, content if isinstance(content, bytes) else content.model_dump_json(indent=1).encode())

    @contextmanager
    def naming(self, path: Path) -> Iterator[None]:
        """Errors name the file, but not where the server keeps it."""
        try:
            yield
        except OSError as error:
            raise refusal(Origin(path.name), "web.disk", cause=error.strerror) from None
        except InputError as error:
            raise InputError(_renamed(problem, path.name) for problem in error.problems) from None


def _renamed(problem: Problem, name: str) -> Problem:
    """Nor do they advise closing a file that nobody at the page can have open."""
    origin, cause = problem.origin, problem.cause
    if cause.key in ("output.unwritable", "output.no_lock"):
        cause = say("web.disk", cause=dict(cause.values)["cause"])
    return Problem(origin and origin._replace(file=name), cause, problem.subject)
