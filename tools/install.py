"""Set Bazbin up in .venv, unless that is done already. With arguments, then run it: `python tools/install.py serve`.

It needs only the standard library. Beside a folder `wheels`, as in the offline bundle, it uses no network.
"""

import hashlib
import io
import os
import subprocess
import sys
import tomllib
import venv
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
HOME, WHEELS = ROOT / ".venv", ROOT / "wheels"
PYTHON = HOME / "Scripts" / "python.exe" if os.name == "nt" else HOME / "bin" / "python"
STAMP = HOME / "installed"
_NEEDS_COMPILER = "durable-rules"  # the direct matcher stands in for it
_SETTING_UP = "Setting Bazbin up; this takes a few minutes, once.\nنصب نرم‌افزار؛ تنها بار نخست چند دقیقه طول می‌کشد."
_FAILED = (
    "Bazbin could not be set up; the cause is above. Without the internet, use the offline bundle, "
    "with a 64-bit Python of a version that its name gives.\n"
    "نصب انجام نشد و علت آن در بالا آمده است. اگر به اینترنت دسترسی ندارید، بسته آفلاین را "
    "با پایتون ۶۴ بیتی و یکی از نسخه‌هایی که در نام بسته آمده است به کار ببرید."
)


def wanted() -> str:
    """Changes when the packages do, or when the folder is moved, which breaks an environment."""
    lists = (ROOT / name for name in ("pyproject.toml", "constraints.txt"))
    parts = [path.read_bytes() for path in (*lists, *WHEELS.glob("bazbin-*.whl")) if path.is_file()]
    return hashlib.sha256(b"".join(parts) + os.fsencode(ROOT)).hexdigest()


def is_set_up() -> bool:
    try:
        return STAMP.read_text(encoding="ascii") == wanted() and subprocess.call([PYTHON, "-c", ""]) == 0
    except OSError:
        return False


def pip(*words: str | Path, quiet: bool = False) -> bool:
    command = [PYTHON, "-m", "pip", "install", "-q", "--disable-pip-version-check", *words]
    return subprocess.run(command, cwd=ROOT, capture_output=quiet, check=False).returncode == 0


def set_up() -> bool:
    venv.create(HOME, with_pip=True, symlinks=os.name != "nt")
    if WHEELS.is_dir():
        return pip("--no-index", "--no-deps", "--force-reinstall", *WHEELS.glob("bazbin-*.whl")) and pip(
            "--no-index", "--find-links", WHEELS, "-c", "constraints.txt", "bazbin"
        )
    needs = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))["project"]["dependencies"]
    optional = [need for need in needs if need.startswith(_NEEDS_COMPILER)]
    if not (pip("-c", "constraints.txt", *(set(needs) - set(optional))) and pip("--no-deps", "-e", ".")):
        return False
    if not pip("-c", "constraints.txt", *optional, quiet=True):
        print(f"{_NEEDS_COMPILER} could not be built. Bazbin gives the same results without it.")
    return True


def main(arguments: list[str]) -> int:
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(encoding="utf-8")
    if not is_set_up():
        print(_SETTING_UP, flush=True)
        if not set_up():
            print(_FAILED)
            return 2
    STAMP.write_text(wanted(), encoding="ascii")
    try:
        return subprocess.call([PYTHON, "-m", "bazbin", *arguments]) if arguments else 0
    except KeyboardInterrupt:
        return 0


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
