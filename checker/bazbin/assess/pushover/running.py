"""The solver's process, and the steps that it leaves."""

from __future__ import annotations

import json
import subprocess
import sys
from importlib.util import find_spec
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any, Literal

from bazbin.errors import refusal

Ending = Literal["hinge-failure", "strength-loss", "drift-limit", "gravity", "unstable", "not-converged"]
INSTALL = 'pip install "openseespy>=3.7.1.2"'
SOLVER = Path(__file__).with_name("solver.py")
_SECONDS = 600


def require_solver() -> None:
    if sys.platform == "win32" and sys.version_info[:2] != (3, 12) and find_spec("openseespy") is None:
        raise refusal(None, "pushover.windows_python")
    if find_spec("openseespy") is None:
        raise refusal(None, "pushover.not_installed", command=INSTALL)


def run_job(job: dict[str, Any]) -> tuple[list[dict[str, Any]], Ending]:
    """A solver that gives up, crashes or runs out of time has not converged."""
    with TemporaryDirectory(prefix="bazbin-") as folder:
        asked, answered = Path(folder, "job.json"), Path(folder, "steps.json")
        asked.write_text(json.dumps(job), encoding="ascii")
        command = [sys.executable, "-P", str(SOLVER), str(asked), str(answered)]
        try:
            said = subprocess.run(command, stdin=subprocess.DEVNULL, capture_output=True, timeout=_SECONDS).stderr
        except subprocess.TimeoutExpired as error:
            said = error.stderr or b""
        if not answered.exists():
            lines = said.decode(errors="replace").strip().splitlines() or ["?"]
            cause = next((line for line in reversed(lines) if "Error" in line), lines[-1])
            raise refusal(None, "pushover.no_start", cause=cause[:200], command=INSTALL)
        steps = [json.loads(line) for line in answered.read_text(encoding="ascii").split("\n")[:-1]]
    return (steps[:-1], steps[-1]["end"]) if steps and "end" in steps[-1] else (steps, "not-converged")
