"""HTML to PDF through Edge or Chrome, for a computer without Pango."""

from __future__ import annotations

import os
import shutil
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterator
from pathlib import Path

_COMMANDS = ("msedge", "microsoft-edge", "chrome", "google-chrome", "chromium", "chromium-browser")
_ON_WINDOWS = ("Microsoft/Edge/Application/msedge.exe", "Google/Chrome/Application/chrome.exe")
_ON_MACOS = ("Microsoft Edge", "Google Chrome", "Chromium")
_PATIENCE, _HANDOVER = 600, 20  # seconds
# A submission is confidential: the browser gets a profile of its own, and can resolve no name.
_FLAGS = (
    "--headless", "--disable-gpu", "--disable-quic", "--no-first-run", "--disable-background-networking",
    "--disable-component-update", "--disable-sync", "--disable-extensions", "--host-resolver-rules=MAP * ~NOTFOUND",
    "--no-pdf-header-footer", "--print-to-pdf-no-header", "--generate-pdf-document-outline",
)  # fmt: skip


def browsers() -> list[str]:
    """The one that BAZBIN_BROWSER names, or else those installed."""
    named = os.environ.get("BAZBIN_BROWSER")
    return list(dict.fromkeys(filter(None, map(shutil.which, [named] if named else _usual_places()))))


def _usual_places() -> Iterator[str]:
    roots = filter(None, map(os.environ.get, ("PROGRAMFILES(X86)", "PROGRAMFILES", "LOCALAPPDATA")))
    yield from (str(Path(root, place)) for root in roots for place in _ON_WINDOWS)
    yield from (f"/Applications/{name}.app/Contents/MacOS/{name}" for name in _ON_MACOS)
    yield from _COMMANDS


def printed(html: str) -> bytes | None:
    """None if no browser could; an office's policy may forbid one of them to run unseen."""
    return next(filter(None, (_print(browser, html) for browser in browsers())), None)


def _print(browser: str, html: str) -> bytes | None:
    with tempfile.TemporaryDirectory(prefix="bazbin-", ignore_cleanup_errors=True) as scratch:
        page, pdf = Path(scratch, "page.html"), Path(scratch, "page.pdf")
        page.write_text(html, encoding="utf-8")
        command = [browser, *_FLAGS, f"--user-data-dir={Path(scratch, 'profile')}", f"--print-to-pdf={pdf}"]
        if sys.platform != "win32" and os.geteuid() == 0:  # it will not start as root otherwise
            command.append("--no-sandbox")
        try:
            quiet = subprocess.DEVNULL
            subprocess.run([*command, page.as_uri()], stdout=quiet, stderr=quiet, timeout=_PATIENCE, check=True)
        except (OSError, subprocess.SubprocessError):
            return None
        # On Windows the program that was started may hand the work to another, and end first.
        deadline = time.monotonic() + (_HANDOVER if sys.platform == "win32" else 0)
        while not (data := _whole(pdf)) and time.monotonic() < deadline:
            time.sleep(0.2)
        return data


def _whole(pdf: Path) -> bytes | None:
    try:
        data = pdf.read_bytes()
    except OSError:
        return None
    return data if data.rstrip().endswith(b"%%EOF") else None
