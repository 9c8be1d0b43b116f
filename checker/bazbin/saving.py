"""Files are written whole or not at all, so that none is ever replaced by half of one."""

from __future__ import annotations

import os
import secrets
import stat
import sys
import time
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from bazbin.errors import Origin, refusal

_PATIENCE, _PAUSE = 20.0, 0.02  # seconds


def write_whole(path: Path, data: bytes) -> None:
    try:
        if path.exists() and not (path.is_file() or path.is_dir()):  # a pipe or device cannot be replaced
            path.write_bytes(data)
        else:
            refuse_unwritable(path)
            _replace(path.resolve(), data)
    except OSError as error:
        raise refusal(Origin(str(path)), "output.unwritable", cause=error.strerror) from None


def refuse_unwritable(path: Path) -> None:
    """A file that is read-only, or that another program holds open, as a PDF viewer does on Windows."""
    try:
        mode = path.stat().st_mode
        if not mode & 0o222:
            raise refusal(Origin(str(path)), "output.read_only")
        if stat.S_ISREG(mode) or stat.S_ISDIR(mode):
            path.open("r+b").close()
    except FileNotFoundError:
        return
    except OSError as error:
        raise refusal(Origin(str(path)), "output.unwritable", cause=error.strerror) from None


def _keep_access(path: Path, draft: Path) -> None:
    with suppress(OSError):
        old = path.stat()
        draft.chmod(stat.S_IMODE(old.st_mode))
        if sys.platform != "win32":
            os.chown(draft, -1, old.st_gid)  # first, since only root may give a file away
            os.chown(draft, old.st_uid, -1)


def _replace(path: Path, data: bytes) -> None:
    draft = path.with_name(f".bazbin-{secrets.token_hex(6)}.part")
    try:
        with draft.open("xb") as stream:
            stream.write(data)
            stream.flush()
            os.fsync(stream.fileno())
        _keep_access(path, draft)
        draft.replace(path)
    finally:
        with suppress(OSError):
            draft.unlink()


@contextmanager
def sole_writer(path: Path) -> Iterator[None]:
    """Keeps other threads and programs from changing a file between our reading it and writing it.

    The system holds the lock, on an empty file beside it, and frees it if we crash.
    """
    real = path.resolve()
    lock = real.with_name(f".{real.name}.lock")
    try:
        stream = lock.open("rb" if lock.exists() else "ab")  # it may be another user's
    except OSError as error:
        raise refusal(Origin(str(path)), "output.no_lock", name=lock.name, cause=error.strerror) from None
    with stream:
        deadline = time.monotonic() + _PATIENCE
        while not try_lock(stream.fileno(), hold=True):
            if time.monotonic() > deadline:
                raise refusal(Origin(str(path)), "waivers.busy")
            time.sleep(_PAUSE)
        try:
            yield
        finally:
            try_lock(stream.fileno(), hold=False)


def try_lock(descriptor: int, *, hold: bool) -> bool:
    try:
        if sys.platform == "win32":
            import msvcrt

            msvcrt.locking(descriptor, msvcrt.LK_NBLCK if hold else msvcrt.LK_UNLCK, 1)
        else:
            import fcntl

            fcntl.flock(descriptor, fcntl.LOCK_EX | fcntl.LOCK_NB if hold else fcntl.LOCK_UN)
    except OSError:
        return False
    return True
