"""What the drawings must show, as records. `detailing.requirements` works them out."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import NamedTuple

from bazbin.engine.sheet import Sheet
from bazbin.messages import LANGUAGES, Language, Message, Words, say


class Figure(NamedTuple):
    place: str  # a key of messages/place, or "" for the whole member
    size: float  # the diameter of the long bars that it holds for, or 0 for any
    value: float  # in the rule's unit


@dataclass(frozen=True, eq=False)
class Requirement:
    """What would meet one rule. Members that need the same share one."""

    # `limit` is read from the rule; `steel`, `hoops` and `size` are solved for; `met` names details that suffice.
    form: str
    demand: Message
    assumed: tuple[Message, ...] = ()
    binds: bool = True  # false where the rule does not apply to the details that were assumed
    # Of a `limit`: what is measured, which way it is bounded, and by what.
    subject: Words | None = None
    at_least: bool = True
    figures: tuple[Figure, ...] = ()
    section: Message | None = None  # a larger one, where ordinary details do not meet the rule

    @property
    def message(self) -> Message:
        if self.assumed:
            return say("needs.assuming", demand=self.demand, assumed=self.assumed)
        return say("needs.plain", demand=self.demand)

    @cached_property
    def _texts(self) -> dict[str, str]:
        return {lang: self.message.text(lang) for lang in LANGUAGES}

    def text(self, lang: Language = "en") -> str:
        return self._texts[lang]

    def to_dict(self) -> dict[str, str]:
        return dict(self._texts)

    def __str__(self) -> str:
        return self.text()


class Hoops(NamedTuple):
    """Of one zone: these hoops meet every rule, and so do others of no less `area` at no more than `widest`."""

    diameter: float
    legs: tuple[int, int]  # across b, and across h
    spacing: float
    widest: float
    area: float  # Av/s of the legs across b, in mm²/mm


@dataclass(frozen=True)
class Needs:
    """All that one member's requirements come to, in mm and mm². What its drawings give is left empty."""

    top: tuple[float, ...] = ()  # a beam's, at left, mid and right
    bottom: tuple[float, ...] = ()
    depth: float | None = None  # the effective depth behind them
    torsion_steel: float | None = None  # along the beam, beside what bending takes
    steel: float | None = None  # a column's or a wall's long bars, as a share of the gross area
    horizontal: float | None = None  # a wall's, likewise
    end: Hoops | None = None  # a joint's too
    mid: Hoops | None = None
    end_length: float | None = None
    cover: float | None = None
    thickest_bar: float | None = None  # whose anchorage has room, if thicker ones have none
    beam_steel: tuple[float, ...] = ()  # the most that a joint takes in one sway, along h and b; NaN with no beam
    met: bool = True  # false where some rule is met by no ordinary details


@dataclass(frozen=True, eq=False)
class Bound:
    """Why a member fails whatever its bars: the rule was judged on the most favourable that it could have."""

    sheet: Sheet  # on which the finding's `row` and `reading` are worked
    grounds: Message
    advice: Message  # with the size that would do, where one was found
    size: Mapping[str, float] = field(default_factory=dict)  # by project-file key; a joint's is its column's

    def to_dict(self) -> dict[str, object]:
        words = {"grounds": self.grounds, "advice": self.advice}
        return {key: {lang: own.text(lang) for lang in LANGUAGES} for key, own in words.items()} | {
            "size": dict(self.size)
        }
