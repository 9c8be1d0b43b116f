"""What a project knows of our own analysis of its model, and how far those forces may be trusted."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any, Literal, NamedTuple

from bazbin.messages import LANGUAGES, Message
from bazbin.model.forces import Cases, Forces

ANALYSIS_CHOICES = ("auto", "on", "off")
ForcesFrom = Literal["given", "analysis", "both", "none"]
# How far our forces may lie from ETABS's; docs/analysis.md has the measurements. In frames it is a share of each force.
BAND, ASSUMED_BAND, BESIDE_WALLS_BAND = 0.05, 0.10, 0.25
# In piers and spandrels it is a share of the storey's largest, for P, V2, V3, T, M2 and M3.
WALL_BANDS = (0.125, 0.58, 0.58, 0.63, 0.61, 0.17)
WALL_KINDS = ("wall", "coupling")


class Disagreement(NamedTuple):
    """The largest magnitude of one component along a member, under one case or combination."""

    member: str
    case: str
    component: str
    given: float
    analysis: float
    unit: str


@dataclass(frozen=True, eq=False)
class Analysed:
    gaps: tuple[Message, ...] = ()  # what is not modelled, or why nothing is
    members: frozenset[str] = frozenset()  # those that are judged on our forces
    partial: frozenset[str] = frozenset()  # of them, those that lack some load which their design needs
    band: float = BAND
    # Whether the forces hold the effects of sway; `light` is P-Delta under less than the factored gravity load.
    second_order: Literal["none", "light", "sway"] = "none"
    own_cases: bool = False  # the project's unfactored cases are ours
    relieved: Forces | None = None  # all forces, were the reducible live loads reduced as far as any code allows
    compared: int | None = None  # members whose given forces were set beside ours; None if that was not asked
    disagreements: tuple[Disagreement, ...] = ()
    cases: Cases | None = None  # ours, also where the project's are those of a table

    def to_dict(self) -> dict[str, Any]:
        return {
            "members": len(self.members),
            "band": self.band,
            "unsupported": [{lang: gap.text(lang) for lang in LANGUAGES} for gap in self.gaps],
            "compared": self.compared,
            "disagreements": [one._asdict() for one in self.disagreements],
        }
