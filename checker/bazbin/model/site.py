"""Where a building stands and what resists its earthquake, and the members that stand for it as a whole."""

from __future__ import annotations

from typing import Annotated, Any, Literal, get_args

from pydantic import BeforeValidator, model_validator

from bazbin.model.fields import Count, Ductility, Flag, Name, Part, choice, plain_number, quantity
from bazbin.model.member import Member

Soil = Literal["I", "II", "III", "IV", "V", "VI"]
SystemName = Literal["moment-frame", "dual", "building-frame", "bearing-wall", "cantilever"]
SOILS: tuple[str, ...] = get_args(Soil)
SYSTEMS: tuple[str, ...] = get_args(SystemName)
ZONES = (1, 2, 3, 4)  # 1 has the highest hazard
DIRECTIONS = ("x", "y")
BUILDING_ID, STOREY_LABEL = "Building", "Storey"
NO_SEISMIC_CODE = "none"
_PERSIAN_SYSTEMS = {
    "قابخمشی": "moment-frame", "دوگانه": "dual", "قابساختمانی": "building-frame", "دیوارباربر": "bearing-wall",
    "کنسولی": "cantilever",
}  # fmt: skip


def _soil(value: Any) -> Any:
    word = choice(value)
    return {str(n): soil for n, soil in enumerate(SOILS, 1)}.get(word, word.upper()) if isinstance(word, str) else word


def _system(value: Any) -> Any:
    word = choice(value)
    if not isinstance(word, str):
        return word
    return _PERSIAN_SYSTEMS.get("".join(filter(str.isalpha, word)), "-".join(word.replace("_", " ").split()))


def _both_ways(value: Any) -> Any:
    return value if isinstance(value, dict | Part) else dict.fromkeys(DIRECTIONS, value)


_SystemName = Annotated[SystemName, BeforeValidator(_system)]
_Period = Annotated[float, plain_number(0.02, 15)]
_Gap = Annotated[float, quantity("length", 0, 1e6)]
_Redundancy = Annotated[float, plain_number(1, 2)]


class Gaps(Part):
    x: _Gap | None = None
    y: _Gap | None = None


class Site(Part):
    zone: Annotated[int, plain_number(ZONES[0], ZONES[-1], whole=True)] | None = None
    soil: Annotated[Soil, BeforeValidator(_soil)] | None = None
    importance: Annotated[float, plain_number(0.5, 2)] | None = None
    Ss: Annotated[float, plain_number(0.05, 3)] | None = None  # mapped spectral accelerations, in g
    S1: Annotated[float, plain_number(0.02, 2)] | None = None
    separation: Annotated[Gaps, BeforeValidator(_both_ways)] | None = None  # from the building to the plot's boundary


class Periods(Part):
    x: _Period | None = None
    y: _Period | None = None


class Redundancies(Part):
    x: _Redundancy | None = None
    y: _Redundancy | None = None


class System(Part):
    x: _SystemName | None = None
    y: _SystemName | None = None
    frames: Ductility | None = None  # where it is not that of the members
    walls: Ductility | None = None
    infill: Flag | None = None  # infill walls restrain the frames
    period: Annotated[Periods, BeforeValidator(_both_ways)] | None = None  # the designer's analytical period
    redundancy: Annotated[Redundancies, BeforeValidator(_both_ways)] | None = None  # rho, as the designer has shown it
    base: Name | None = None  # the level of the model at which the ground moves the building
    roof: Name | None = None  # the highest level that is no light penthouse
    height: Annotated[float, quantity("length", 2000, 1e6)] | None = None  # above the base, where there is no model
    storeys: Count | None = None

    @model_validator(mode="before")
    @classmethod
    def _one_word_holds_both_ways(cls, value: Any) -> Any:
        return _both_ways(value)


class Whole(Member):
    """No file states one: a check makes them from the model and the site."""

    site: Site | None = None
    system: System | None = None


class WholeBuilding(Whole):
    kind: Literal["building"] = "building"


class WholeStorey(Whole):
    kind: Literal["storey"] = "storey"


class ById(dict[str, Member]):
    """Also finds the building and its storeys, which findings name although the project as it was read lacks them."""

    def __missing__(self, name: str) -> Member:
        story, _, label = str(name).rstrip("*").rpartition("/")
        if label == STOREY_LABEL and story:
            return WholeStorey.model_construct(id=name, story=story, label=label)
        if label == BUILDING_ID and not story:
            return WholeBuilding.model_construct(id=name)
        raise KeyError(name)
