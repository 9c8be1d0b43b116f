"""Which reader takes which file."""

from __future__ import annotations

import hashlib
import json
import os
import re
from collections.abc import Callable, Container, Iterator, Mapping, Sequence
from dataclasses import replace
from functools import partial
from importlib import import_module
from pathlib import Path
from typing import Any, NamedTuple

from bazbin.bulk import seldom_collected
from bazbin.errors import InputError, Origin, Problem, refusal
from bazbin.messages import Message, say
from bazbin.model.building import Building
from bazbin.model.project import Project, Source
from bazbin.model.structure import Structure
from bazbin.readers import folders
from bazbin.readers.joints import joint_reading, jointless_reading
from bazbin.readers.merge import merge
from bazbin.readers.project_file import read_document
from bazbin.readers.reading import Options, Reading


class Upload(NamedTuple):
    """A file that is not on disk. Its name only chooses the reader and labels the errors."""

    name: str
    data: bytes


class Found(NamedTuple):
    """A file that was not named, but lay in the project's folder, and so may be none of ours."""

    file: Path | Upload


class Stray(NamedTuple):
    """One that lay there, and is not read."""

    name: str
    why: Message


class Folder(NamedTuple):
    path: Path
    without: frozenset[Path] = frozenset()  # files that were named for another purpose


Input = str | os.PathLike[str] | Mapping[str, Any] | Upload | Folder | Found | Stray
_File = str | os.PathLike[str] | Mapping[str, Any] | Upload
Reader = Callable[[bytes, str, Options], Reading]
Analyst = Callable[[Building], Reading]

MAX_FILE_BYTES = 200 * 2**20
_UNDECODED = re.compile("[\udc80-\udcff]")  # bytes of a name that the locale cannot read; no report could hold them
# By module and function, so that a run imports only the readers that it needs.
_READERS = (
    dict.fromkeys(folders.PROJECT_FILES, ("project_file", "read_yaml"))
    | dict.fromkeys(folders.MODELS, ("e2k", "read_e2k"))
    | dict.fromkeys(folders.SPREADSHEETS, ("spreadsheet", "read_spreadsheet"))
)
TYPES = folders.TYPES


@seldom_collected()
def read_project(
    inputs: Sequence[Input],
    options: Options,
    passed_over: dict[str, Message] | None = None,
    analyst: Analyst | None = None,
) -> Project:
    """Adds to `passed_over` the files that prove, once opened, to be none of ours."""
    readings, sources, files = [], [], []
    problems: list[Problem] = []
    strays: dict[str, Message] = {}
    models: dict[str, bytes] = {}
    for given in _with_folders_opened(inputs):
        if isinstance(given, Stray):
            strays[given.name] = given.why
            continue
        try:
            file, data, reading = _read(given.file if isinstance(given, Found) else given, options)
        except InputError as error:
            if isinstance(given, Found) and (
                why := folders.why_refused(error.problems[0], given.file.name, _content(given.file))
            ):
                strays[name := folders.spelled(given.file.name)] = why
                if passed_over is not None:
                    passed_over[name] = why
            else:
                problems += error.problems
            continue
        readings.append(reading)
        files.append(file)
        if reading.model_units:
            models[file] = data
        sources.append(Source(Path(file).name, hashlib.sha256(data).hexdigest(), reading.description))
    if strays and not readings and not problems:
        raise InputError([Problem(Origin(name), why) for name, why in strays.items()])
    readings += [joint_reading(), jointless_reading(), folders.strays_reading(strays)]
    building = _building(models)
    if analyst and models:
        readings.append(analyst(building))
    project = merge(readings, sources, options, problems, files)
    building.given = next((reading.storeys for reading in readings if reading.storeys), None)
    return replace(project, building=building)


def _building(models: Mapping[str, bytes]) -> Building:
    if len(set(models.values())) > 1:
        return Building(problems=(say("analysed.several_models", files=tuple(Path(name).name for name in models)),))
    return next((Building(partial(_structure, data, file), file) for file, data in models.items()), Building())


def _structure(data: bytes, file: str) -> Structure:
    return import_module("bazbin.readers.e2k.structure").read_model(data, file)


def among(uploads: Sequence[Upload]) -> list[Found | Stray]:
    """Files that come together, as a folder's do."""
    files = {upload.name: upload for upload in uploads if not folders.is_hidden(upload.name)}
    zips = [files.pop(name) for name in list(files) if folders.is_zip(name) and not name.startswith("#")]
    loose = _sorted_out(files, {name: folders.why_by_name(name, files) for name in files})
    return [*(one for upload in zips for one in _unzipped(upload.data, upload.name)), *loose]


def _unzipped(data: bytes | Path, file: str) -> list[Found | Stray]:
    from bazbin.readers.zips import unpacked, unwrapped

    def kept(one: Found | Stray) -> Found | Stray:
        if isinstance(one, Stray):
            return Stray(f"{Path(file).name}/{one.name}", one.why)
        name = f"{file}/{one.file.name}"
        if len(data := Path(str(one.file)).read_bytes()) > MAX_FILE_BYTES:
            raise refusal(Origin(name), "input.too_large", most=MAX_FILE_BYTES >> 20)
        return Found(Upload(name, data))

    with unpacked(data, file) as root:
        if found := [kept(one) for one in _opened(unwrapped(root), ()) if not isinstance(one, Path)]:
            return found
    raise refusal(Origin(file), "input.empty")


def _sorted_out(files: Mapping[str, Path | Upload], reasons: dict[str, Message | None]) -> list[Found | Stray]:
    opened = [name for name, why in reasons.items() if why is None]
    reasons |= folders.why_by_content(opened, lambda name: _content(files[name]))
    return [Stray(name, why) if why else Found(files[name]) for name, why in reasons.items()]


def _content(file: Path | Upload) -> bytes:
    try:
        return file.data if isinstance(file, Upload) else read_bytes(str(file))
    except InputError:  # told when it is read
        return b""


def _with_folders_opened(inputs: Sequence[Input]) -> Iterator[_File | Found | Stray]:
    """A file or subfolder that is named beside its folder is read, and only once."""
    paths = (one.path if isinstance(one, Folder) else one for one in inputs)
    named = {Path(os.path.realpath(one)) for one in paths if isinstance(one, str | os.PathLike)}
    for given in inputs:
        if isinstance(given, Folder):
            yield from _opened(given.path, given.without | named)
        elif path := _folder(given):
            yield from _opened(path, named)
        elif isinstance(given, Upload) and folders.is_zip(given.name):
            yield from _unzipped(given.data, given.name)
        elif isinstance(given, str | os.PathLike) and folders.is_zip(os.fspath(given)) and os.path.isfile(given):  # noqa: PTH113
            yield from _unzipped(Path(given), folders.spelled(os.fspath(given)))
        elif isinstance(given, str) and (matches := _expanded(given)):
            yield from _with_folders_opened(matches)
        else:
            yield given


def _expanded(pattern: str) -> list[Path]:
    """cmd and PowerShell leave `*.e2k` for the program to expand."""
    path = Path(pattern)
    if not {"*", "?"} & set(path.name) or os.path.lexists(pattern):
        return []
    return sorted(match for match in path.parent.glob(path.name) if not folders.is_hidden(match.name))


def _opened(folder: Path, without: Container[Path]) -> Sequence[Path | Found | Stray]:
    try:
        entries = {folders.spelled(entry.name): entry for entry in folders.entries_of(folder)}
    except OSError as error:
        raise refusal(Origin(str(folder)), "input.unreadable", cause=error.strerror) from None
    own = {name: entry for name, entry in entries.items() if Path(os.path.realpath(entry)) not in without}
    reasons = {name: folders.why_on_disk(entry, entries) for name, entry in own.items()}
    return _sorted_out(own, reasons) if entries else [folder]


def leaving_out(inputs: Sequence[Input], others: Sequence[str | os.PathLike[str] | None]) -> list[Input]:
    """For a project's folder that also holds its waivers, or the office's details."""
    unwanted = frozenset(Path(other).resolve() for other in others if other)
    kept = [one for one in inputs if not isinstance(one, str | os.PathLike) or Path(one).resolve() not in unwanted]
    return [Folder(path, unwanted) if (path := _folder(one)) else one for one in kept] or list(inputs)


def _folder(given: Input) -> Path | None:
    # Path.is_dir can raise.
    return Path(given) if isinstance(given, str | os.PathLike) and os.path.isdir(given) else None  # noqa: PTH112


def would_lose(output: Path, inputs: Sequence[str]) -> bool:
    """Whether writing there would replace an input. A workbook of results in an input's folder is none."""
    given = {Path(one).resolve() for one in inputs}
    if output in given or output.parent not in given or output.suffix.lower() not in TYPES or not output.is_file():
        return output in given
    try:
        return not folders.is_our_output(read_bytes(str(output)), output.name)
    except InputError:
        return True


def project_files(folder: Path) -> list[Path]:
    """What a folder holds of the types that we read."""
    return [entry for entry in folders.entries_of(folder) if folders.why_on_disk(entry, ()) is None]


def read_bytes(file: str) -> bytes:
    try:
        with Path(file).open("rb") as stream:
            too_large = os.fstat(stream.fileno()).st_size > MAX_FILE_BYTES
            data = b"" if too_large else stream.read(MAX_FILE_BYTES + 1)
    except FileNotFoundError:
        raise refusal(Origin(file), "input.no_such_file") from None
    except OSError as error:
        raise refusal(Origin(file), "input.unreadable", cause=error.strerror) from None
    if too_large or len(data) > MAX_FILE_BYTES:
        raise refusal(Origin(file), "input.too_large", most=MAX_FILE_BYTES >> 20)
    return _not_empty(data, file)


def _not_empty(data: bytes, file: str) -> bytes:
    if not data or data.isspace():
        raise refusal(Origin(file), "input.empty")
    return data


def _read(given: _File, options: Options) -> tuple[str, bytes, Reading]:
    if isinstance(given, Mapping):
        return "<mapping>", json.dumps(given, default=str).encode(), read_document(dict(given), "<mapping>")
    file = given.name if isinstance(given, Upload) else os.fspath(given)
    data = _not_empty(given.data, file) if isinstance(given, Upload) else read_bytes(file)
    suffix = Path(file).suffix.lower()
    file = os.fsencode(file).decode(errors="replace") if _UNDECODED.search(file) else file
    if Path(file).name.startswith("~$"):
        raise refusal(Origin(file), "input.lock_file", name=Path(file).name[2:])
    if suffix == ".txt" and Path(Path(file).stem).suffix.lower() in (*folders.PROJECT_FILES, *folders.MODELS):
        suffix = Path(Path(file).stem).suffix.lower()  # Notepad adds .txt, and Windows hides it
    if suffix not in _READERS:
        raise refusal(
            Origin(file), "input.etabs_binary" if suffix == ".edb" else "input.wrong_type", known=(*TYPES, folders.ZIP)
        )
    module, function = _READERS[suffix]
    reader: Reader = getattr(import_module(f"bazbin.readers.{module}"), function)
    return file, data, reader(data, file, options)
