"""Push the frame on a grid line both ways, with and without shear effects, and judge it."""

from __future__ import annotations

from concurrent.futures import ThreadPoolExecutor
from itertools import product

from bazbin.assess.pushover.demand import site_spectrum
from bazbin.assess.pushover.framing import build_frame
from bazbin.assess.pushover.job import make_job
from bazbin.assess.pushover.lines import Line
from bazbin.assess.pushover.loads import find_loads
from bazbin.assess.pushover.results import Pushover, Run
from bazbin.assess.pushover.running import run_job
from bazbin.assess.pushover.states import Reader
from bazbin.assess.rehabilitation.verdicts import STATUSES, Status
from bazbin.assess.results import Assessment
from bazbin.engine.pack import Pack
from bazbin.messages import say
from bazbin.model.forces import Cases
from bazbin.model.project import Note

_ALWAYS = ("pushover.plane", "pushover.beam_loads", "pushover.fixed_axial", "pushover.first_failure")


def push(assessment: Assessment, line: Line, cases: Cases | None, seismic: Pack | None = None) -> Pushover:
    """`cases` are the unfactored forces, which the assessment's project no longer holds.

    Without a spectrum of its own, the pushover takes that of `seismic` at the project's site.
    """
    project, settings = assessment.project, assessment.project.settings.pushover
    frame, frame_notes = build_frame(assessment, line)
    loads, load_notes = find_loads(project, cases, frame)
    ways = list(product((1, -1), (True, False)))
    with ThreadPoolExecutor(2) as pool:  # each thread only waits for its process
        found = pool.map(run_job, [make_job(frame, loads, shear=shear, sense=sense) for sense, shear in ways])
    of_site = None if settings.spectrum else site_spectrum(project.settings.site, seismic)
    reader = Reader(frame, loads, settings.spectrum or of_site, assessment.table, assessment.level)
    runs = tuple(reader.run(*own, shear=shear, sense=sense) for (sense, shear), own in zip(ways, found, strict=True))
    governing = min((run for run in runs if run.shear_effects), key=_margin)
    status, reason = _verdict(governing)
    if status == "pass" and project.unread:
        status, reason = "unchecked", "unread"
    notes = [*load_notes, *frame_notes, *(Note(say(key)) for key in _ALWAYS)]
    if spectrum := settings.spectrum:
        shape = {name: getattr(spectrum, name) for name in ("A", "I", "T0", "Ts", "S", "S0")}
        notes.insert(0, Note(say("pushover.from_table" if spectrum.points else "pushover.from_2800", **shape)))
    elif of_site and seismic:
        notes.insert(0, Note(say("pushover.from_site", code=seismic.header.short_title, Ts=round(of_site.Ts, 3))))
    return Pushover(frame, loads, settings.pattern, runs, governing, status, reason, tuple(notes))


def _verdict(run: Run) -> tuple[Status, str]:
    if run.ending in ("gravity", "unstable"):
        return "fail", run.ending
    if run.point:
        status = min((hinge.status for hinge in run.hinges), key=STATUSES.index)
        return status, {"fail": "over-limit", "unchecked": "not-covered", "pass": "within-limits"}[status]
    if run.ending == "not-converged":
        return "unchecked", run.ending
    return ("fail", "beyond-curve") if run.target else ("unchecked", "no-spectrum")


def _margin(run: Run) -> tuple[int, bool, float]:
    """Sorts the worse direction first. Rounded, so that a symmetric frame is shown pushed the positive way."""
    spare = run.reach / (run.target.displacement if run.target else 1)
    return STATUSES.index(_verdict(run)[0]), run.ending != "not-converged", float(f"{spare:.3g}")
