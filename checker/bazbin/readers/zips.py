"""A zip stands for the folder that it holds, so it is unpacked into one and the rules for folders apply."""

from __future__ import annotations

import io
import re
import shutil
import tempfile
import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from zipfile import BadZipFile, ZipFile, ZipInfo

from bazbin.errors import Origin, refusal
from bazbin.readers import folders

MAX_UNPACKED_BYTES = 1000 * 2**20  # of the files that are read; drawings and the like are never unpacked
MAX_ENTRIES = 20_000
_MAX_DEPTH = 30
_UTF8, _ENCRYPTED = 0x800, 0x1
_BARRED = re.compile(r'[<>:"|?*\x00-\x1f]|(?<=[^. ])[. ]+$')  # in a name on Windows


@contextmanager
def unpacked(data: bytes | Path, file: str) -> Iterator[Path]:
    """The folder that was zipped. It lasts as long as the block."""
    with tempfile.TemporaryDirectory(prefix="bazbin-") as scratch:
        root = Path(scratch, Path(file).stem or "zip")
        try:
            root.mkdir()
            with ZipFile(io.BytesIO(data) if isinstance(data, bytes) else data) as archive:
                _unpack(archive, root, Origin(file))
        except (FileExistsError, NotADirectoryError) as error:
            raise refusal(Origin(file), "input.zip_twice", name=Path(error.filename).name) from None
        except (BadZipFile, zlib.error, EOFError, ValueError, RuntimeError, OverflowError):
            raise refusal(Origin(file), "input.damaged_zip") from None
        except OSError as error:
            raise refusal(Origin(file), "input.unreadable", cause=error.strerror or str(error)) from None
        yield root


def unwrapped(root: Path) -> Path:
    """Zipping a folder puts the folder itself in the zip."""
    while len(entries := folders.entries_of(root)) == 1 and entries[0].is_dir() and entries[0].name[0] != "#":
        root = entries[0]
    return root


def _unpack(archive: ZipFile, root: Path, origin: Origin) -> None:
    if len(archive.infolist()) > MAX_ENTRIES:
        raise refusal(origin, "input.zip_too_many", most=MAX_ENTRIES)
    entries = [(entry, _parts(entry, origin)) for entry in archive.infolist()]
    files = [(entry, root.joinpath(*parts)) for entry, parts in entries if parts and entry.filename[-1] not in "/\\"]
    wanted = {entry for entry, path in files if path.suffix.lower() in (*folders.TYPES, folders.ZIP)}
    if sum(entry.file_size for entry in wanted) > MAX_UNPACKED_BYTES:
        raise refusal(origin, "input.unpacks_too_large", most=MAX_UNPACKED_BYTES >> 20)
    if any(entry.flag_bits & _ENCRYPTED for entry in wanted):
        raise refusal(origin, "input.locked_zip")
    for entry, path in files:
        path.parent.mkdir(parents=True, exist_ok=True)
        with path.open("xb") as copy:
            if entry in wanted:
                with archive.open(entry) as stream:
                    shutil.copyfileobj(stream, copy)


def _parts(entry: ZipInfo, origin: Origin) -> list[str]:
    parts = [part for part in re.split(r"[/\\]", _name(entry)) if part not in ("", ".")]
    if len(parts) > _MAX_DEPTH or any(not part.strip(". ") for part in parts):
        raise refusal(origin, "input.zip_outside", name=entry.filename[:80])
    return [_BARRED.sub("_", part) for part in parts]


def _name(entry: ZipInfo) -> str:
    """Windows zips names in its console's code page, which for Persian is 720, and does not say so."""
    if entry.flag_bits & _UTF8:
        return entry.filename
    raw = entry.filename.encode("cp437", errors="replace")
    try:
        return raw.decode()
    except UnicodeDecodeError:
        return raw.decode("cp720", errors="replace")
