"""Which folders of an archive are projects, and which of their files are worth opening."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from pathlib import Path

from bazbin.errors import Origin, refusal
from bazbin.messages import Message, say
from bazbin.readers.folders import MARKER as MARKER
from bazbin.readers.folders import MODELS, entries_of, is_zip, why_on_disk
from bazbin.readers.folders import spelled as spelled

_UNEXPORTED = ("batch.binary", "batch.packed", "batch.other_sheet")


@dataclass
class Folder:
    name: str  # its path within the archive
    files: list[Path] = field(default_factory=list)
    passed_over: dict[str, Message] = field(default_factory=dict)
    problem: Message | None = None


@dataclass
class Archive:
    name: str
    projects: list[Folder]
    passed_over: dict[str, Message]


def read_archive(root: Path, packs: Sequence[Path] = ()) -> Archive:
    """A project is a zip, or a folder with a file that we read, at any depth. `packs` are the user's rule folders."""
    if not root.is_dir():
        raise refusal(Origin(str(root)), "batch.no_archive")
    top, *found = _walk(root, "", {pack.resolve() for pack in packs}, set())
    if top.problem or not found:
        raise refusal(Origin(str(root)), "batch.no_projects")
    loose = {spelled(path.name): say("batch.loose") for path in top.files}
    return Archive(spelled(root.resolve().name), found, dict(sorted((top.passed_over | loose).items())))


def _walk(path: Path, name: str, packs: set[Path], above: set[Path]) -> Iterator[Folder]:
    """The folder, unless it only holds projects, and then the projects below it."""
    own, inner = Folder(name), []
    try:
        entries = entries_of(path)
    except OSError as error:
        own.problem = say("input.unreadable", cause=error.strerror)
        yield own
        return
    above = above | {path.resolve()}
    names, parts = [entry.name for entry in entries], {}
    for entry in entries:
        label, why = spelled(entry.name), why_on_disk(entry, names)
        if why is None:
            own.files.append(entry)
        elif why.key == "batch.packed" and is_zip(label):
            inner.append(Folder(f"{name}/{label}" if name else label, [entry]))
            parts[label] = why
        elif why.key not in ("batch.subfolder", "batch.no_inputs"):
            own.passed_over[label] = why
        elif entry.resolve() in packs:
            own.passed_over[label] = say("batch.pack")
        elif entry.resolve() not in above:  # a link back up would never end
            for folder in _walk(entry, f"{name}/{label}" if name else label, packs, above):
                if folder.files or folder.problem or not name or _awaits_export(folder):
                    inner.append(folder)
                    if not any(file.suffix.lower() in MODELS for file in folder.files):  # else it is another building
                        parts[f"{label}/"] = why
                else:
                    own.passed_over[f"{label}/"] = why
    if name and own.files:
        own.passed_over |= parts
    if not name or own.files or not inner or _awaits_export(own):
        yield own
    else:  # a year or a district: what else it holds is told with its first project
        inner[0].passed_over |= {_from(inner[0], name, file): why for file, why in own.passed_over.items()}
    yield from inner


def _from(project: Folder, parent: str, file: str) -> str:
    return "../" * (project.name.count("/") - parent.count("/")) + file


def _awaits_export(folder: Folder) -> bool:
    """It may well be a building, and must not vanish from the table."""
    return any(reason.key in _UNEXPORTED for reason in folder.passed_over.values())
