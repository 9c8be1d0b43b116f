"""A project with proposed bars, as it stands once a person accepts them."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

from bazbin.detailing.proposal.design import with_values
from bazbin.detailing.proposal.proposer import Progress, propose_bars
from bazbin.detailing.proposal.weight import Weight, weigh
from bazbin.detailing.remedies.edits import Edits
from bazbin.engine.checking import check_project
from bazbin.engine.pack import Pack
from bazbin.engine.result import Result
from bazbin.errors import Origin
from bazbin.model.member import Member
from bazbin.model.project import Project
from bazbin.readers.drawings import as_drawn
from bazbin.readers.reading import Merged
from bazbin.readers.schedule.proposed import NOT_ACCEPTED

_PROPOSED = Origin("--propose", proposed=True)


@dataclass(eq=False, repr=False)
class Proposal:
    """Checking `project` is accepting it; every report then says that the bars were proposed."""

    project: Project
    pack: Pack

    @cached_property
    def result(self) -> Result:
        """What the check would say."""
        return check_project(self.project, self.pack)

    @cached_property
    def weight(self) -> Weight:
        return weigh(self.project)


def make_proposal(project: Project, pack: Pack, progress: Progress | None = None) -> Proposal:
    """An earlier proposal is made afresh; what people stated is kept."""
    members = tuple(_as_stated(member, project) for member in project.members)
    edits = propose_bars(replace(project, members=members), pack, progress)
    origins = {
        name: {key: at for key, at in project.origins.get(name, {}).items() if not at.proposed}
        | dict.fromkeys(edits.get(name, ()), _PROPOSED)
        for name in project.by_id
    }
    proposed = replace(
        project,
        members=tuple(_as_proposed(member, edits.get(member.id, {})) for member in members),
        origins=origins,
        unread=tuple(note for note in project.unread if note.message.key != NOT_ACCEPTED),
    )
    if isinstance(proposed, Merged):
        derived = {name: keys.difference(edits.get(name, ())) for name, keys in proposed.derived.items()}
        proposed = replace(proposed, derived=derived)
    return Proposal(proposed, pack)


def _as_proposed(member: Member, edits: Edits) -> Member:
    bars = member.get("bars") if "bars" in edits else None
    return as_drawn(with_values(member, edits), {"bars": bars} if bars else {})


def _as_stated(member: Member, project: Project) -> Member:
    keys = project.proposed.get(member.id, ())
    leaves = [key for key in keys if not any(other.startswith(f"{key}.") for other in keys)]
    taken: dict[str, Any] = {key: None for key in leaves if member.get(key) is not None}
    if "bars" in taken and (modelled := member.get("modelled.bars")):
        taken |= {"bars": modelled, "modelled.bars": None}
    return with_values(member, taken)
