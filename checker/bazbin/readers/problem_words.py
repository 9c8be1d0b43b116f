"""A problem in the Persian reader's words: the title of a column for its key, and the choices that they may type."""

from __future__ import annotations

import re

from bazbin.errors import Problem
from bazbin.messages import Message, entry, say
from bazbin.model.fields import choice
from bazbin.readers.schedule.layout import Column, Sheet, forces_sheet, member_sheets, project_sheet, worded
from bazbin.readers.schedule.sheets import sheet_named

_KEY = re.compile(r"[a-z][\w.]*", re.ASCII)
_LISTS = {"input.not_a_choice": "choices", "input.no_kind": "choices", "schedule.which_kind": "kinds"}


def in_words(problem: Problem) -> Problem:
    """English keeps the keys, which are English. So does a project file, where the user typed them."""
    cell = problem.origin.cell if problem.origin else None
    member, _, key = problem.subject.rpartition(": ")
    problem = problem._replace(cause=_with_choices(problem.cause, in_cell=bool(cell)))
    sheet = sheet_named(cell.rpartition("!")[0]) if cell and "!" in cell else None
    name = _name(key.removeprefix("defaults."), sheet, of_member=bool(member)) if _KEY.fullmatch(key) else None
    if name is None:
        return problem
    named = ": ".join(filter(None, (member, name if cell else f"{name} ({key})")))
    return problem._replace(worded=say("schedule.word", en=problem.subject, fa=named))


def _name(key: str, sheet: Sheet | None, *, of_member: bool) -> str | None:
    """That of the key, or of the nearest part that holds it."""
    while key:
        # Once a member is put together, a place has all its bars, and not only those of the column of added ones.
        own = [one for one in (sheet.columns if sheet else ()) if _is_for(one, key) and not (of_member and one.adds_to)]
        if own and not (of_member and key.partition(".")[0] in ("top", "bottom")):
            return own[0].fa
        if words := entry(f"missing.{key.replace('.', '_')}"):
            return words["fa"].partition(" (")[0]
        sheets = (project_sheet(), forces_sheet(), *member_sheets().values())
        titles = {one.fa for other in sheets for one in other.columns if one.key == key and not one.adds_to}
        if len(titles) == 1 and not key.startswith(("top.", "bottom.")):
            return titles.pop()
        key = key.rpartition(".")[0]
    return None


def _is_for(column: Column, key: str) -> bool:
    return column.key == key or any(target.partition(".")[2] == key for target in column.sets)


def _with_choices(cause: Message, *, in_cell: bool) -> Message:
    values, name = dict(cause.values), _LISTS.get(cause.key, "")
    listed = values.get(name)
    words = re.findall(r"'([^']*)'", listed) if isinstance(listed, str) else listed
    if not (isinstance(words, list | tuple) and words and all(isinstance(word, str) for word in words)):
        return cause
    english = listed if isinstance(listed, str) else ", ".join(words)
    persian = "، ".join(_offered(word, in_cell=in_cell) for word in words)
    return say(cause.key, **values | {name: say("schedule.word", en=english, fa=persian)})


def _offered(word: str, *, in_cell: bool) -> str:
    if in_cell and word in member_sheets():
        return member_sheets()[word].title["fa"]
    persian = kind["fa"] if (kind := entry(f"kinds.{word}")) else worded(word, "fa")
    return persian if persian == word or choice(persian) == word else f"{persian} ({word})"
