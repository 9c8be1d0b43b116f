"""A whole project: all its files merged."""

from __future__ import annotations

from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Annotated, Any, NamedTuple

from bazbin.errors import Origin
from bazbin.messages import LANGUAGES, Message, say
from bazbin.model.analysed import Analysed, ForcesFrom
from bazbin.model.axes import Axes, Axis
from bazbin.model.building import Building
from bazbin.model.combinations import EarthquakeLevel
from bazbin.model.fields import Choice, Coordinate, Ductility, Name, Part, plain_number
from bazbin.model.forces import Cases, Combination, Forces, LoadType
from bazbin.model.habits import Habits
from bazbin.model.member import Member, Shared
from bazbin.model.pushover import PushoverSettings
from bazbin.model.site import ById, Site, System


class Story(Part):
    name: Name
    elevation: Coordinate


class Settings(Part):
    """The keys of a project file that are about the whole building."""

    name: Name | None = None
    code: Name | None = None
    seismic_code: Name | None = None  # or `none`
    site: Site | None = None
    system: System | None = None
    ductility: Ductility | None = None
    overstrength: Annotated[float, plain_number(1, 5)] | None = None  # Ω0 of the seismic system
    earthquake_level: Annotated[EarthquakeLevel, Choice] | None = None  # of the seismic load cases
    defaults: Shared = Shared.unstated()
    stories: tuple[Story, ...] = ()  # the lowest first
    grids: tuple[Axis, ...] = ()
    load_cases: dict[Name, LoadType] = {}
    combinations: dict[Name, Combination] = {}
    pushover: PushoverSettings = PushoverSettings()
    detailing: Habits = Habits.unstated()


class Source(NamedTuple):
    file: str
    sha256: str
    description: Message


class Note(NamedTuple):
    """Something assumed or left out, and the members that it touches."""

    message: Message
    members: tuple[str, ...] = ()


@dataclass(frozen=True, eq=False)
class Project:
    settings: Settings
    members: tuple[Member, ...]
    forces: Forces = field(default_factory=Forces)
    sources: tuple[Source, ...] = ()
    assumptions: tuple[Note, ...] = ()
    skipped: tuple[Note, ...] = ()  # outside our scope, such as steel members
    unread: tuple[Note, ...] = ()  # within it, but not read: the check is incomplete
    # By member id, then by dotted key; the key "" is the member as a whole.
    origins: dict[str, dict[str, Origin]] = field(default_factory=dict)
    analysed: Analysed | None = None  # where an analysis of its model was tried
    building: Building = field(default_factory=Building)  # its model's structure, and results by storey

    @cached_property
    def by_id(self) -> dict[str, Member]:
        return ById({member.id: member for member in self.members})

    @cached_property
    def axes(self) -> Axes:
        return Axes(self.settings.grids, self.by_id)

    @property
    def cases(self) -> Cases | None:
        """Unfactored forces, from which each code's own combinations can be built."""
        return self.forces.cases

    @cached_property
    def forces_from(self) -> ForcesFrom:
        """`both` where ours stand beside given forces: for other members, or to be compared with them."""
        own = self.analysed or Analysed()
        given = bool(self.forces.loaded() - own.members)
        if own.members or own.compared:
            return "both" if given else "analysis"
        return "given" if given else "none"

    def under(self, seismic_code: str | None) -> Project:
        """With this seismic code in place of its own."""
        if not seismic_code:
            return self
        return replace(self, settings=self.settings.model_copy(update={"seismic_code": seismic_code}))

    @cached_property
    def proposed(self) -> dict[str, tuple[str, ...]]:
        """By member id, the keys whose values were proposed and accepted, and are not the designer's."""
        each = (
            (name, tuple(key for key, at in own.items() if key and at.proposed)) for name, own in self.origins.items()
        )
        return {name: keys for name, keys in each if keys}

    @property
    def on_proposal(self) -> Message | None:
        """What every report of it must say."""
        return say("proposal.accepted", count=len(self.proposed)) if self.proposed else None

    def proposal_dict(self) -> dict[str, Any]:
        """The same for JSON, with the keys of each member."""
        if (words := self.on_proposal) is None:
            return {}
        members = {name: list(keys) for name, keys in self.proposed.items()}
        return {"proposal": {"text": {lang: words.text(lang) for lang in LANGUAGES}, "members": members}}

    def is_proposed(self, member: str, key: str) -> bool:
        """Of a dotted key, or of any that it holds."""
        own = self.proposed.get(member, ())
        at = self.origin(member, key) if own else None
        return bool(at and at.proposed) or any(one.startswith(f"{key}.") for one in own)

    def origin(self, member: str, key: str) -> Origin | None:
        return nearest_origin(self.origins.get(member, {}), key)


def nearest_origin(origins: dict[str, Origin], key: str) -> Origin | None:
    """The origin of a dotted key, or of the nearest thing that holds it."""
    while key and key not in origins:
        key = key.rpartition(".")[0]
    return origins.get(key)
