"""Whose forces and bars were used, in the sentences that every report opens with."""

from __future__ import annotations

from bazbin.messages import LANGUAGES, Message, say
from bazbin.model.analysed import WALL_KINDS
from bazbin.model.project import Project

_MOST_CAUSES = 2  # the assumptions list them all


def whose_forces(project: Project, *, banded: bool = True) -> list[Message]:
    """And whose bars, if they were proposed. `banded` is false for work that takes our own forces as exact."""
    return [*filter(None, [project.on_proposal]), *_forces(project, banded)]


def _forces(project: Project, banded: bool) -> list[Message]:
    own, source = project.analysed, project.forces_from
    if own is None:
        return [say(f"analysed.from_{source}")]
    said = [say("analysed.from_given" if source == "both" else f"analysed.from_{source}")]
    if own.compared is not None:
        count = len({one.member for one in own.disagreements} | _scaled(project))
        key = "analysed.compared_differ" if count else "analysed.compared" if own.compared else "analysed.not_compared"
        said.append(say(key, total=own.compared, count=count))
    if own.members:
        said += [say("analysed.for_the_rest", count=len(own.members))] * (source == "both")
    if own.members and banded:
        walls = any(project.by_id[name].kind in WALL_KINDS for name in own.members)
        said.append(say("analysed.band_with_walls" if walls else "analysed.band", percent=round(100 * own.band)))
    key = "analysed.withheld" if own.members or own.compared else "analysed.not_analysed"
    said += [say(key, cause=cause) for cause in own.gaps[:_MOST_CAUSES]]
    return said + [say("analysed.more_causes", count=len(own.gaps) - _MOST_CAUSES)] * (len(own.gaps) > _MOST_CAUSES)


def lines_for_forces(project: Project, across: int) -> int:
    """In the longer language, with `across` characters to a line."""
    said = whose_forces(project)
    return 1 + max(sum(len(words.text(lang)) + 1 for words in said) for lang in LANGUAGES) // across


def _scaled(project: Project) -> set[str]:
    return {name for note in project.unread if note.message.key == "analysed.scaled" for name in note.members}
