"""What becomes of each file in a project's folder: it is read, or harmless for a reason, or listed as unread."""

from __future__ import annotations

import os
import re
from collections import defaultdict
from collections.abc import Callable, Collection, Iterable, Mapping
from pathlib import Path

from bazbin import yamlfile
from bazbin.errors import InputError, Problem
from bazbin.messages import LANGUAGES, Message, say
from bazbin.model.project import Note
from bazbin.readers.reading import Reading
from bazbin.readers.text import decode

MARKER = ".bazbin-batch"  # in a folder of results, so that no run takes it for a project
PROJECT_FILES, MODELS = (".yaml", ".yml"), (".e2k", ".$et")
SPREADSHEETS = (".xlsx", ".xlsm", ".xls", ".csv", ".tsv", ".txt")
TYPES = (*PROJECT_FILES, *MODELS, *SPREADSHEETS)
ZIP = ".zip"  # read as a folder when it is named; inside one it is like a subfolder
_SYSTEM = ("__macosx", "$recycle.bin", "system volume information", "thumbs.db", "desktop.ini")
_REASONS = {
    "batch.document": "pdf docx? odt rtf md html? json pptx? dwg dwl2? dxf dwf png jpe?g gif bmp tiff? svg webp heic",
    "batch.working_file": r"ebk log out ico msh xsdm tlog k_\w+ k~\w+ y[\w$]{0,3}(?<!yml)(?<!yam)(?<!yaml)",
    "batch.packed": "zip rar 7z tar gz tgz bz2 xz",
    "batch.other_sheet": "f?ods xlsb xlt[xm]? numbers mdb accdb",
    "batch.binary": "edb",
}
# All else might have held something that fails, so the project cannot pass.
_HARMLESS = (
    "document", "working_file", "exported", "set_aside", "pack", "no_inputs",
    "copy", "our_output", "waivers", "office", "note",
)  # fmt: skip
# A line of a model or a project file, bars such as 3T20, or figures in columns.
_DATA = re.compile(r'^ *(?:[A-Z]{4,} +"|- +\{?id:|(?:format|members):)|\d[TΦφ]\d\d|\d *[\t;,|] *-?\d', re.MULTILINE)
_LISTED = 20  # files in one note
# The first sheet of each workbook that we write, and the others that it may have.
_OWN_SHEETS = {
    "hinges.sheet_notes": ("hinges.sheet_table", "hinges.sheet_model", "hinges.sheet_assigned", "hinges.sheet_lacking"),
    "findings.findings": (
        "remedy.heading",
        "document.members",
        "findings.waivers",
        "findings.notes",
        "findings.summary",
        "building.storeys",
        "needs.general",
        *(f"needs.sheet_{kind}" for kind in ("beam", "column", "joint", "wall")),
    ),
    "own.sheet": ("own.values",),
    "analyse.sheet_notes": tuple(
        f"analyse.sheet_{name}" for name in ("modes", "masses", "loads", "base", "reactions", "shears", "drifts")
    ),
}
# The keys of the reviewer's own files, besides `format` and `name`. A project file has none of them.
_COMPANIONS = {
    "batch.waivers": {"waivers", "comments", "answers", "readings"},
    "batch.office": {"logo", "file_number", "signatories"},
}
_LARGEST_COMPANION = 2**20


def is_doubtful(why: Message) -> bool:
    return why.key.removeprefix("batch.") not in _HARMLESS


def spelled(name: str) -> str:
    """A name in an old code page is no valid Unicode here, and could go into no JSON or page."""
    return name.encode(errors="surrogateescape").decode(errors="backslashreplace").replace("\\x", "%")


def is_hidden(name: str) -> bool:
    """Office's lock files, and what the system keeps for itself."""
    temporary = name.startswith("~") and _suffix(name) == ".tmp"
    return name.startswith((".", "~$")) or temporary or name.lower() in _SYSTEM


def is_zip(name: str) -> bool:
    return _suffix(name) == ZIP


def entries_of(folder: Path) -> list[Path]:
    entries = (entry for entry in folder.iterdir() if not is_hidden(entry.name) and not _holds(entry, MARKER))
    return sorted(entries, key=lambda entry: entry.name)


def why_by_name(name: str, beside: Iterable[str]) -> Message | None:
    """Why a file is not opened; None if it is."""
    suffix = _suffix(name)
    if name.startswith("#"):
        return say("batch.set_aside")
    if suffix in TYPES:
        return None
    if suffix == ".edb" and any(_suffix(other) in MODELS and not other.startswith("#") for other in beside):
        return say("batch.exported")
    keys = (key for key, suffixes in _REASONS.items() if re.fullmatch(suffixes.replace(" ", "|"), suffix[1:]))
    return say(next(keys, "batch.type"))


def why_on_disk(entry: Path, beside: Iterable[str]) -> Message | None:
    """The same for anything in a folder. A subfolder is never opened, since it may hold an earlier submission."""
    if entry.name.startswith("#") or os.path.isfile(entry):  # noqa: PTH113  (Path.is_file can raise)
        return why_by_name(entry.name, beside)
    if not os.path.isdir(entry):  # noqa: PTH112
        return say("batch.no_file")
    if _holds(entry, "pack.yaml"):
        return say("batch.pack")
    return say("batch.subfolder" if _may_hold_inputs(entry) else "batch.no_inputs")


def _may_hold_inputs(folder: Path) -> bool:
    closed: list[OSError] = []
    for root, folders, files in os.walk(folder, onerror=closed.append):
        if MARKER in files or "pack.yaml" in files:
            folders.clear()
            continue
        folders[:] = [name for name in folders if not is_hidden(name) and not name.startswith("#")]
        reasons = (why_by_name(name, files) for name in files if not is_hidden(name))
        if any(why is None or is_doubtful(why) for why in reasons) or any(Path(root, n).is_symlink() for n in folders):
            return True
    return bool(closed)


def _holds(folder: Path, name: str) -> bool:
    return os.path.isfile(folder / name)  # noqa: PTH113


def why_by_content(names: Collection[str], content: Callable[[str], bytes]) -> dict[str, Message]:
    """Those of these files that need no reading, or cannot be read beside the others."""
    needless: dict[str, Message] = {}
    exports = {Path(name).stem.lower(): name for name in names if _suffix(name) == ".e2k"}
    first: dict[bytes, str] = {}
    for name in sorted(names, key=lambda name: (_suffix(name) == ".$et", len(name), name)):
        data = content(name)
        if _suffix(name) == ".$et" and (export := exports.get(Path(name).stem.lower())):
            same = _statements(data, name) == _statements(content(export), export)
            needless[name] = say("batch.copy" if same else "batch.other_save", file=export)
        elif data.strip() and first.setdefault(data, name) != name:
            needless[name] = say("batch.copy", file=first[data])
        elif is_our_output(data, name):
            needless[name] = say("batch.our_output")
        elif why := _companion(data, name):
            needless[name] = why
    return needless


def strays_reading(passed_over: Mapping[str, Message]) -> Reading:
    reading, by_reason = Reading(say("input.project_file")), defaultdict(list)
    for name, why in sorted(passed_over.items()):
        by_reason[why].append(name)
    for why, names in by_reason.items():
        files = (*names[:_LISTED], *([f"… (+{len(names) - _LISTED})"] if names[_LISTED:] else []))
        if is_doubtful(why):
            reading.unread.append(Note(say("batch.unread", file=files, why=why)))
        else:
            reading.skipped.append(Note(say("batch.harmless", file=files, why=why)))
    return reading


def _statements(data: bytes, name: str) -> list[list[str]] | None:
    from bazbin.readers.e2k.encoding import model_lines

    try:
        return [line.split() for line in model_lines(data, name)[0] if line.strip()]
    except InputError:
        return None


def is_our_output(data: bytes, name: str) -> bool:
    """A workbook of results names members as a schedule does, and is known by its sheets."""
    if _suffix(name) != ".xlsx":
        return False
    from bazbin.readers.workbook import Workbook, is_workbook

    try:
        sheets = set(Workbook(data, name).sheets) if is_workbook(data) else set()
    except InputError:
        return False
    return any(
        say(first).text(lang) in sheets and sheets <= {say(key).text(lang) for key in (first, *others)}
        for first, others in _OWN_SHEETS.items()
        for lang in LANGUAGES
    )


def _companion(data: bytes, name: str) -> Message | None:
    """Waivers are never applied unasked: an applicant could have put them there."""
    if _suffix(name) not in (".yaml", ".yml") or len(data) > _LARGEST_COMPANION:
        return None
    try:
        text = decode(data, name)
        document = (
            yamlfile.parse(text, name) if any(key in text for own in _COMPANIONS.values() for key in own) else None
        )
    except InputError:
        return None
    keys = set(document) - {"format", "name"} if isinstance(document, dict) else None
    return next((say(why) for why, own in _COMPANIONS.items() if keys and keys <= own), None)


def why_refused(problem: Problem, name: str, data: bytes) -> Message | None:
    """Why the file is none of ours, as against one of ours with a fault."""
    if _suffix(name) == ".txt" and problem.cause.key in ("schedule.no_table", "input.empty") and _is_prose(data, name):
        return say("batch.note")
    return say("batch.no_table") if problem.cause.key == "schedule.no_table" else None


def _is_prose(data: bytes, name: str) -> bool:
    """A model or a project file that Notepad saved as text is not, nor is a table of unknown headings."""
    return not data.strip() or len(_DATA.findall(decode(data, name))) < 2


def _suffix(name: str) -> str:
    return Path(name).suffix.lower()
