"""Build the sdist and, from it, the wheel; then use each way of installing as a newcomer would, outside the checkout.

Every installation must write the example's PDF, and the same JSON as the checkout, byte for byte. With the lowest
versions that pyproject.toml allows, the verdicts must be the same, and the tests that lean on libraries must pass.
"""

from __future__ import annotations

import json
import os
import re
import shutil
import subprocess
import sys
import tomllib
from pathlib import Path
from tempfile import TemporaryDirectory
from zipfile import ZipFile

ROOT = Path(__file__).resolve().parent.parent
CARRIED = {"checker/bazbin": "bazbin"} | {name: f"bazbin/data/{name}" for name in ("rules", "reports", "examples")}
_CLEAN = {name: value for name, value in os.environ.items() if name not in ("PYTHONPATH", "VIRTUAL_ENV")}
_TEST_TOOLS = ("pytest", "pytest-xdist", "hypothesis", "httpx", "openpyxl", "pypdf", "jsonschema", "playwright")
_TESTED_AT_LOWEST = ("tests/web", "tests/cli", "tests/model", "tests/readers", "tests/analysis", "tests/formats")
_FAILS = 1  # the example has deliberate faults


def run(*words: str | Path, cwd: Path = ROOT, expect: int = 0, **env: str) -> str:
    done = subprocess.run(words, cwd=cwd, env=_CLEAN | env, capture_output=True, encoding="utf-8", errors="replace")
    if done.returncode != expect:
        sys.exit(f"{' '.join(map(str, words))} exited with {done.returncode}:\n{done.stdout}{done.stderr}")
    return done.stdout


def build() -> Path:
    shutil.rmtree(ROOT / "dist", ignore_errors=True)
    run(sys.executable, "-m", "build")
    (wheel,) = (ROOT / "dist").glob("*.whl")
    with ZipFile(wheel) as archive:
        names = set(archive.namelist())
    for source, place in CARRIED.items():
        files = filter(None, run("git", "ls-files", "-z", source).split("\0"))
        if missing := [file for file in files if place + file.removeprefix(source) not in names]:
            sys.exit(f"the wheel lacks {missing}")
    return wheel


def install(folder: Path, python: str | Path, source: str | Path) -> Path:
    """Returns the new environment's folder of programs."""
    run(python, "-m", "venv", folder)
    programs = folder / ("Scripts" if os.name == "nt" else "bin")
    run(programs / "python", "-m", "pip", "install", "--no-compile", "-c", ROOT / "constraints.txt", source, cwd=folder)
    return programs


def prove(name: str, programs: Path, expected: bytes) -> None:
    with TemporaryDirectory() as scratch:
        folder, bazbin = Path(scratch), programs / "bazbin"
        run(bazbin, "init", "archive/example", "--example", cwd=folder)
        run(bazbin, "init", "archive/starter", "--lang", "fa", cwd=folder)
        outputs = "--lang", "both", "-o", "report.pdf", "--json", "result.json"
        run(bazbin, "check", "archive/example", *outputs, cwd=folder, expect=_FAILS)
        run(bazbin, "batch", "archive", "--out", "out", cwd=folder, expect=_FAILS)
        if not (folder / "report.pdf").read_bytes().startswith(b"%PDF"):
            sys.exit(f"{name}: the report is no PDF")
        if (folder / "result.json").read_bytes() != expected:
            sys.exit(f"{name}: the JSON differs from the checkout's")
    print(f"proved: {name}", flush=True)


def without_compiler(folder: Path) -> Path:
    run("git", "clone", "-q", ROOT, folder)
    run(sys.executable, folder / "tools" / "install.py", CC="false", PIP_NO_CACHE_DIR="1")
    run(folder / ".venv" / "bin" / "python", "-c", "import durable", cwd=folder, expect=1)
    return folder / ".venv" / "bin"


def offline(folder: Path, wheel: Path, programs: Path) -> Path:
    """The bundle as `make bundle` lays it out, but with this system's wheels, so that it can be run."""
    from bundle import lay_out

    wheels = lay_out(folder, wheel)
    run(programs / "python", "-m", "pip", "wheel", "-c", "constraints.txt", "-w", wheels, wheel)
    run(sys.executable, folder / "tools" / "install.py", "--version", cwd=folder)
    return folder / ".venv" / "bin"


def prove_lowest(folder: Path, wheel: Path, expected: bytes) -> None:
    needs = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))["project"]["dependencies"]
    run(sys.executable, "-m", "venv", folder)
    python, pins = folder / "bin" / "python", (re.sub(">=", "==", need, count=1) for need in needs)
    run(python, "-m", "pip", "install", "--no-compile", wheel, *pins, *_TEST_TOOLS, cwd=folder)
    outputs = "--lang", "both", "-o", "report.pdf", "--json", "result.json"
    run(python, "-m", "bazbin", "check", ROOT / "examples" / "building", *outputs, cwd=folder, expect=_FAILS)
    if _verdicts((folder / "result.json").read_bytes()) != _verdicts(expected):
        sys.exit("the lowest versions give other verdicts")
    run(python, "-m", "pytest", "-q", "-n", "auto", *_TESTED_AT_LOWEST, OPENBLAS_NUM_THREADS="1")
    print("proved: the lowest versions", flush=True)


def _verdicts(result: bytes) -> list[tuple[str, str, str]]:
    return [(one["member"], one["rule"], one["status"]) for one in json.loads(result)["findings"]]


def python_3_13() -> str | Path | None:
    pyenv = Path(os.environ.get("PYENV_ROOT", Path.home() / ".pyenv")) / "versions"
    found: list[str | Path | None] = [*sorted(pyenv.glob("3.13*/bin/python")), shutil.which("python3.13")]
    # A shim of pyenv's may be there and not run.
    return next((one for one in found if one and not subprocess.run([one, "-V"], capture_output=True).returncode), None)


def main() -> None:
    wheel = build()
    with TemporaryDirectory() as scratch:
        folder = Path(scratch)
        check = (
            sys.executable,
            "-m",
            "bazbin",
            "check",
            ROOT / "examples" / "building",
            "--json",
            folder / "result.json",
        )
        run(*check, "-o", folder / "report.html", expect=_FAILS, PYTHONPATH=str(ROOT / "checker"))
        expected = (folder / "result.json").read_bytes()

        programs = install(folder / "wheel", sys.executable, wheel)
        prove("the wheel", programs, expected)
        prove("a checkout with no C compiler", without_compiler(folder / "checkout"), expected)
        prove("the offline bundle's launcher", offline(folder / "bundle", wheel, programs), expected)
        prove_lowest(folder / "lowest", wheel, expected)
        prove("the last commit, by git URL", install(folder / "git", sys.executable, f"git+{ROOT.as_uri()}"), expected)
        if python := python_3_13():
            prove("the wheel on Python 3.13", install(folder / "3.13", python, wheel), expected)
        else:
            print("not proved: no Python 3.13 was found")


if __name__ == "__main__":
    main()
