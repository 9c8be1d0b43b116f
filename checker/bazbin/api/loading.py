"""Read a project, and analyse its model where forces are wanted."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from functools import partial

from bazbin.errors import InputError, refusal
from bazbin.facts.common import LEVELS
from bazbin.messages import Message, say
from bazbin.model.analysed import ANALYSIS_CHOICES, Analysed
from bazbin.model.building import Building, StoreyResults
from bazbin.model.project import Note, Project
from bazbin.model.structure import Structure
from bazbin.model.units import EXPORTED
from bazbin.readers.files import Input, read_project
from bazbin.readers.reading import Options, Reading, SoFar, Stage

Stages = Callable[[Message, float], None]  # what the analysis is starting, and the share of it that is done


def load(
    *inputs: Input,
    ductility: str | None = None,
    trust_model_ties: bool = False,
    prefer_last: bool = False,
    analysis: str = "auto",
    progress: Stages | None = None,
    accept_proposal: bool = False,
) -> Project:
    """Merge files, folders and mappings into one project. Raises InputError with every problem found.

    With `analysis="auto"` a model that comes with no forces is analysed; `on` also compares with those given.
    `accept_proposal` reads the proposed bars of a workbook that does not itself accept them.
    """
    if ductility is not None and ductility not in LEVELS:
        raise refusal(None, "input.not_a_choice", value=ductility, choices=LEVELS)
    return read_analysed(inputs, Options(ductility, trust_model_ties, prefer_last, accept_proposal), analysis, progress)


def read_analysed(
    inputs: Sequence[Input],
    options: Options,
    analysis: str,
    progress: Stages | None = None,
    passed_over: dict[str, Message] | None = None,
) -> Project:
    if analysis not in ANALYSIS_CHOICES:
        raise refusal(None, "input.not_a_choice", value=analysis, choices=ANALYSIS_CHOICES)
    analyst = None if analysis == "off" else partial(_reading, analysis == "on", progress)
    return read_project(inputs, options, passed_over, analyst)


def as_project(project: Project | Input, analysis: str | None = None) -> Project:
    if not isinstance(project, Project):
        return load(project, analysis=analysis or "auto")
    if analysis is not None:
        raise refusal(None, "analysed.already_loaded")
    return project


def without_analysis(project: Project | Input) -> Project:
    """For work that needs no forces."""
    return project if isinstance(project, Project) else load(project, analysis="off")


def _reading(always: bool, progress: Stages | None, building: Building) -> Reading:
    building.analyst = _storeys
    reading = Reading(say("structure.description"), EXPORTED, stage=Stage.ANALYSIS)

    def complete(so_far: SoFar) -> None:
        modelled = {str(r.values["id"]).casefold() for one in so_far.readings if one.model_units for r in one.members}
        if not so_far.intact or not modelled or not (always or modelled.isdisjoint(so_far.loaded())):
            return
        if causes := _analyse(reading, building, so_far, progress):
            reading.analysed = Analysed(causes)
            reading.assumptions += [Note(say("analysed.not_analysed", cause=cause)) for cause in causes]

    reading.complete = complete
    return reading


def _analyse(reading: Reading, building: Building, so_far: SoFar, progress: Stages | None) -> tuple[Message, ...]:
    """Returns why it could not be done. A model that loads without analysis is never refused for it."""
    from bazbin.analysis import analyse  # SciPy is slow to import
    from bazbin.analysis.by_storey import storey_results
    from bazbin.facts.analysed import add_analysis

    try:
        if building.structure is None:
            return building.problems
        results = analyse(building.structure, progress, unit_loads=True)
        building.keep(storey_results(results))
        add_analysis(reading, results, building.file, so_far)
    except InputError as error:
        return tuple(say("analysed.refused", problem=problem) for problem in error.problems[:3])
    except MemoryError:
        return (say("analysed.no_memory"),)
    return ()


def _storeys(structure: Structure, modes_only: bool) -> StoreyResults:
    from bazbin.analysis.by_storey import analyse_storeys

    return analyse_storeys(structure, modes_only)
