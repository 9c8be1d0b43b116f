"""What an upload changes in a project's files and choices, and how those are read."""

from __future__ import annotations

from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass
from typing import Any

import yaml

from bazbin.api.loading import read_analysed
from bazbin.errors import InputError, Problem
from bazbin.messages import say
from bazbin.model.project import Project
from bazbin.readers import folders
from bazbin.readers.files import Upload, among
from bazbin.readers.reading import Options
from bazbin.readers.schedule.proposed import NOT_ACCEPTED
from bazbin.web.jobs import Job
from bazbin.web.refusals import Refusal
from bazbin.web.store import Case, Choices, Round, Store

_FORM = "site-form.yaml"  # as reports list what was entered on the page


@dataclass(frozen=True)
class Submission:
    files: Sequence[Upload]
    choices: dict[str, Any]  # only those that were stated; `site.zone` is one key of `site`
    remove: Sequence[str] = ()

    def files_after(self, store: Store, case: Case) -> list[Upload]:
        """The order says who wins a conflict: a file takes its namesake's place, and a model yields to the rest."""
        new = {upload.name.casefold(): upload for upload in self.files}
        old = {file.name.casefold(): file for last in case.rounds[-1:] for file in last.files}
        gone = {name.casefold() for name in self.remove}
        names = [name for name in old | new if name in new or name not in gone]
        if not names:
            raise Refusal(422, "web.no_files")
        files = [new.get(name) or store.upload(case.id, old[name]) for name in names]
        return sorted(files, key=lambda file: not file.name.lower().endswith(folders.MODELS))

    def choices_after(self, last: Round | None) -> Choices:
        merged = (last.options if last else Choices()).model_dump()
        merged["accept_proposal"] &= not self.files  # nobody has yet accepted what a new file proposes
        for name, value in self.choices.items():
            key, _, part = name.partition(".")
            merged[key] = {k: v for k, v in (merged[key] | {part: value}).items() if v} if part else value
        return Choices(**merged)

    def kept(self, last: Round | None) -> set[str]:
        """The names of the files that stay from before."""
        gone = {name.casefold() for name in (*self.remove, *(file.name for file in self.files))}
        return {file.name for file in last.files if file.name.casefold() not in gone} if last else set()


def read_files(
    files: Sequence[Upload], options: Choices, job: Job | None = None, kept: Collection[str] = ()
) -> Project:
    inputs = among(files) or files  # a lock file alone is refused
    typed = options.model_dump(include={"site", "system"}, exclude_defaults=True)
    if options.model and any(file.name.lower().endswith((*folders.MODELS, folders.ZIP)) for file in files):
        typed["members"] = [{"id": "Model", "kind": "model", **options.model}]
    form = [Upload(_FORM, yaml.safe_dump({"format": 1, **typed}).encode())] if typed else []
    reading = Options(options.ductility, options.trust_model_ties, options.prefer_last, options.accept_proposal)
    try:
        project = read_analysed([*inputs, *form], reading, options.analysis, job.analyse if job else None)
    except InputError as error:
        if advice := list(_superseded(error.problems, kept)):
            rest = (problem for problem in error.problems if problem.cause.key != "input.prefer_last")
            raise InputError([*advice, *rest]) from None
        raise
    return project.under(options.seismic_code)


def awaits_acceptance(project: Project) -> bool:
    """Whether a workbook's proposed bars were left unread."""
    return any(note.message.key == NOT_ACCEPTED for note in project.unread)


def _superseded(problems: Sequence[Problem], kept: Collection[str]) -> Iterator[Problem]:
    """A revised workbook under a new name disagrees with the one that it was meant to replace."""
    for problem in problems:
        if problem.cause.key == "input.conflict" and problem.origin:
            places = problem.origin.file, str(dict(problem.cause.values)["origin"])
            old = [n for n in kept for at in places if at == n or at.startswith((f"{n}:", f"{n}/"))]
            if len(old) == 1 and not old[0].lower().endswith(folders.MODELS):
                yield Problem(None, say("web.untick_old", old=old[0]))
