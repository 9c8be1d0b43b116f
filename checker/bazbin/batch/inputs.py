"""Read a project from among the strays that share its folder."""

from __future__ import annotations

from pathlib import Path

from bazbin.api.loading import read_analysed
from bazbin.batch.job import Job
from bazbin.errors import InputError, refusal
from bazbin.messages import Message
from bazbin.model.project import Project
from bazbin.readers.files import Found, Stray, Upload, among
from bazbin.readers.folders import MODELS
from bazbin.readers.reading import Options


def load_among_strays(job: Job, passed_over: dict[str, Message]) -> Project | None:
    """Fills `passed_over`; None if nothing is left to read."""
    inputs = among([Upload(name, data) for name, data in job.files.items()])
    passed_over |= {one.name: one.why for one in inputs if isinstance(one, Stray)}
    names = [Path(one.file.name).name for one in inputs if isinstance(one, Found)]
    if len(models := tuple(name for name in names if Path(name).suffix.lower() in MODELS)) > 1:
        raise refusal(None, "batch.several_models", files=models)
    options = Options(job.choices.ductility, job.choices.trust_model_ties)
    try:
        every = [*inputs, *(Stray(*pair) for pair in job.doubts.items())]
        return read_analysed(every, options, job.choices.analysis, passed_over=passed_over)
    except InputError:
        if passed_over.keys() >= job.files.keys():
            return None
        raise
