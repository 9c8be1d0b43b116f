"""One mistake is one message, however many members it touches."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from typing import Any, get_args

from bazbin.errors import Problem
from bazbin.messages import say
from bazbin.model.fields import Part
from bazbin.model.member import Member
from bazbin.model.project import Settings

_NAMED = 3


def in_brief(problems: Iterable[Problem]) -> list[Problem]:
    from bazbin.readers.problem_words import in_words  # it loads the schedule's reader, which good input may not need

    alike: dict[object, tuple[Problem, str, dict[str, None]]] = {}
    for problem in sorted(problems, key=_in_file_order):
        member, _, key = problem.subject.rpartition(": ")
        # What a cell conflicts with differs from member to member; the first stands for all.
        cause = problem.cause.key if member and problem.origin and problem.origin.cell else problem.cause
        mistake = (problem.origin, cause, key.partition(".")[0] if cause is not problem.cause else key, bool(member))
        alike.setdefault(mistake, (problem, key, {}))[2][member] = None
    brief = [_for_all(problem, key, list(members)) for problem, key, members in alike.values()]
    between_files = (problem for problem in brief if problem.cause.key == "input.conflict")
    if any(problem.origin and problem.origin.cell for problem in between_files):
        brief.append(Problem(None, say("input.prefer_last")))
    return list(map(in_words, brief))


def keys_beside(shape: Any, path: Sequence[str | int]) -> Iterator[str]:
    """Those that may stand where the last key of the path does."""
    if not (isinstance(shape, type) and issubclass(shape, Part)):
        for argument in get_args(shape):
            inside_collection = getattr(shape, "__origin__", None) in (dict, tuple, list)
            yield from keys_beside(argument, path[1:] if inside_collection else path)
    elif len(path) > 1:
        if spec := shape.model_fields.get(str(path[0])):
            yield from keys_beside(spec.annotation, path[1:])
    else:
        yield from shape.model_fields
        yield from ("forces",) if issubclass(shape, Member) else ("members",) if shape is Settings else ()


def _for_all(problem: Problem, key: str, members: list[str]) -> Problem:
    if len(members) == 1:
        return problem
    rest = f" (+{len(members) - _NAMED})" if len(members) > _NAMED else ""
    return problem._replace(subject=f"{', '.join(members[:_NAMED])}{rest}: {key}")


def _in_file_order(problem: Problem) -> tuple[str, int]:
    return (problem.origin.file, problem.origin.line or 0) if problem.origin else ("", 0)
