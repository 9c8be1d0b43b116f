"""What a worker does with a job, in a scratch folder."""

from __future__ import annotations

import os
import warnings
from collections import Counter
from pathlib import Path

import bazbin
from bazbin.batch.inputs import load_among_strays
from bazbin.batch.job import REPORT, RESULT, Files, Job, Outcome, Record, both, failure
from bazbin.engine.pack import Pack
from bazbin.engine.result import Result
from bazbin.errors import InputError
from bazbin.messages import Message, say
from bazbin.model.project import Project
from bazbin.release import release
from bazbin.render.output import PdfWarning, json_bytes
from bazbin.review.audit import Audit
from bazbin.review.categories import CATEGORIES

_MOST_PROBLEMS = 50


def work(job: Job) -> Outcome:
    """Paths are relative, so that no result tells where it was worked out."""
    if job.release != release():
        return failure(say("batch.other_release", ours=job.release, theirs=release()))
    passed_over: dict[str, Message] = {}
    try:
        project = load_among_strays(job, passed_over)
        outcome = _judge(project, job) if project else Outcome({"status": "empty"})
    except InputError as error:
        rest = len(error.problems) - _MOST_PROBLEMS
        more = [say("batch.more_problems", count=rest)] if rest > 0 else []
        outcome = failure(*error.problems[:_MOST_PROBLEMS], *more, lasting=True)
    outcome.record["read"] = [name for name in job.files if name not in passed_over]
    outcome.record["passed_over"] = [{"file": name, "reason": both(why)} for name, why in passed_over.items()]
    return outcome


def _lay_out(folder: Path, files: Files) -> Path:
    for name, data in files.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_bytes(data)
    return folder


def _judge(project: Project, job: Job) -> Outcome:
    choices = job.choices
    project = project.under(choices.seismic_code)
    rules = [_lay_out(Path(f"rules-{number}"), files) for number, files in enumerate(job.packs, 1)]
    result: Result | Audit
    if choices.from_code and choices.to_code:
        level = choices.earthquake_level
        result = bazbin.audit(project, choices.from_code, choices.to_code, earthquake_level=level, rules=rules)
        record = _record(result.after) | {"audit": _effects(result)}
    else:
        result = bazbin.check(project, choices.code, rules=rules)
        record = _record(result)
    files = {RESULT: json_bytes(result.to_dict())}
    if not choices.reports:
        return Outcome(record, files)
    os.environ["SOURCE_DATE_EPOCH"] = str(job.epoch)
    with warnings.catch_warnings(action="ignore", category=PdfWarning):
        report = bazbin.write_report(result, f"{REPORT}.{choices.reports}", choices.lang)
    files[report.name] = report.read_bytes()
    # Once Pango or a browser is installed, the next run makes the PDF.
    return Outcome(record | {"report": report.name}, files, lasting=report.suffix == f".{choices.reports}")


def _record(result: Result) -> Record:
    failing: dict[tuple[str, str], Record] = {}
    for one in result.findings:
        if one.status == "fail":
            cited = {"rule": one.rule, "clause": one.clause, "evidence": one.evidence, "title": both(one.variant.title)}
            kind = one.variant.kinds[0] if len(one.variant.kinds) == 1 else None
            failing.setdefault((one.rule, one.clause), cited | {"kind": kind, "members": 0})["members"] += 1
    return {
        "status": result.status,
        "pack": _pack(result.pack),
        "forces_from": result.project.forces_from,
        "members": len(result.project.members),
        "checks": {status: result.counts[status] for status in ("fail", "unchecked", "waived", "pass")},
        "failing": list(failing.values()),
        "unread": [both(note.message) for note in result.project.unread],
    } | ({"proposal": both(words)} if (words := result.project.on_proposal) else {})


def _pack(pack: Pack) -> Record:
    notes = [say("pack.partial", scope=pack.header.partial)] if pack.header.partial else []
    notes += pack.own.summary() if pack.own else ()
    title = both(pack.header.short_title)
    return {"code": pack.id, "sha256": pack.sha256, "title": title, "notes": [both(note) for note in notes]}


def _effects(audit: Audit) -> Record:
    """A failure that one edition alone finds touches the building, though no verdict has flipped."""
    fails = Counter(
        (bool(pair.before and pair.before.status == "fail"), bool(pair.after and pair.after.status == "fail"))
        for pair in audit.pairs
    )
    gained, lost = fails[False, True], fails[True, False]
    return {
        "pack": _pack(audit.before.pack),
        "status": audit.before.status,
        "forces": audit.forces,
        "counts": {category: audit.counts[category] for category in CATEGORIES},
        "fails_only_after": gained,
        "fails_only_before": lost,
        "touched": bool(gained or lost or audit.before.status != audit.after.status),
    }
