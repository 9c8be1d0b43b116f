"""What made a result. Users install from checkouts, so the version number alone does not say."""

import hashlib
from functools import cache
from pathlib import Path

from bazbin.resources import REPORTS, RULES
from bazbin.version import __version__


@cache
def release() -> str:
    """Our version, and a digest of the code, the shipped rules and the reports' files."""
    digest = hashlib.sha256()
    for root, pattern in ((Path(__file__).parent, "*.py"), (RULES, "*.*"), (REPORTS, "*.*")):
        files = {path.relative_to(root).as_posix(): path for path in root.rglob(pattern) if path.is_file()}
        for name in sorted(files):
            text = files[name].read_bytes().replace(b"\r\n", b"\n")  # as git may leave them on Windows
            digest.update(name.encode() + hashlib.sha256(text).digest())
    return f"{__version__}+{digest.hexdigest()[:16]}"
