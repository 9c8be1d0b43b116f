"""Build the offline bundle: Bazbin, its launcher and every wheel that it needs on 64-bit Windows.

`python tools/bundle.py [3.12 ...]` takes the versions of Python to serve. Python itself is not in the bundle.
"""

from __future__ import annotations

import shutil
import sys
from email import message_from_bytes
from pathlib import Path
from tempfile import TemporaryDirectory
from zipfile import ZipFile

from packaging.requirements import Requirement
from packaging.utils import canonicalize_name
from prove_wheel import ROOT, build, run

VERSIONS = ("3.11", "3.12", "3.13", "3.14")
CARRIED = ("Bazbin.bat", "tools/install.py", "constraints.txt", "README.md", "README.fa.md", "docs", "examples")
_WINDOWS = {"sys_platform": "win32", "platform_system": "Windows", "os_name": "nt", "platform_machine": "AMD64"}


def needs(wheel: Path, extras: set[str], system: dict[str, str]) -> list[Requirement]:
    """pip would read the markers as on this computer, and leave out what only Windows needs."""
    with ZipFile(wheel) as archive:
        (name,) = (name for name in archive.namelist() if name.endswith(".dist-info/METADATA") and name.count("/") == 1)
        stated = map(Requirement, message_from_bytes(archive.read(name)).get_all("Requires-Dist", []))
    return [
        need
        for need in stated
        if not need.marker or any(need.marker.evaluate(system | {"extra": extra}) for extra in ("", *extras))
    ]


def download(wheel: Path, version: str, into: Path) -> None:
    system = _WINDOWS | {"python_version": version, "python_full_version": f"{version}.0"}
    done: set[tuple[str, frozenset[str]]] = set()
    waiting = needs(wheel, set(), system)
    with TemporaryDirectory() as scratch:
        while new := [need for need in waiting if (canonicalize_name(need.name), frozenset(need.extras)) not in done]:
            done |= {(canonicalize_name(need.name), frozenset(need.extras)) for need in new}
            target = "--platform", "win_amd64", "--python-version", version, "--only-binary", ":all:", "--no-deps"
            names = (f"{need.name}{need.specifier}" for need in new)
            run(sys.executable, "-m", "pip", "download", *target, "-c", "constraints.txt", "-d", scratch, *names)
            files = {canonicalize_name(file.name.partition("-")[0]): file for file in Path(scratch).iterdir()}
            waiting = [one for need in new for one in needs(files[canonicalize_name(need.name)], need.extras, system)]
        shutil.copytree(scratch, into, dirs_exist_ok=True)


def lay_out(folder: Path, wheel: Path) -> Path:
    """All but the other wheels. Returns the folder for them."""
    for file in filter(None, run("git", "ls-files", "-z", *CARRIED).split("\0")):
        (folder / file).parent.mkdir(parents=True, exist_ok=True)
        shutil.copy(ROOT / file, folder / file)
    (folder / "wheels").mkdir()
    return Path(shutil.copy(wheel, folder / "wheels")).parent


def main(versions: list[str]) -> None:
    wheel = build()
    with TemporaryDirectory() as scratch:
        wheels = lay_out(Path(scratch, "Bazbin"), wheel)
        for version in versions:
            download(wheel, version, wheels)
        name = f"bazbin-{wheel.name.split('-')[1]}-windows-python-{'-'.join(versions)}"
        print(shutil.make_archive(str(ROOT / "dist" / name), "zip", scratch))


if __name__ == "__main__":
    main(sys.argv[1:] or list(VERSIONS))
