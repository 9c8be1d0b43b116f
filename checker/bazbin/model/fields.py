"""The types of a project file's values: each reads what people write, and gives N, mm and MPa."""

from __future__ import annotations

import re
from collections.abc import Callable
from contextlib import suppress
from typing import Annotated, Any, Literal, Self, cast

from pydantic import BaseModel, ConfigDict, PlainValidator, ValidationError, ValidationInfo, WrapValidator

from bazbin.errors import BadValue
from bazbin.messages import Message, say
from bazbin.model.bars import Bars, Spaced, read_bars, read_spaced
from bazbin.model.spelling import plain
from bazbin.model.units import DEFAULT_UNITS, Dimension, Units, bare_number, size_of

_INSIDE: dict[Dimension, str] = {
    "length": "mm", "area": "mm²", "stress": "MPa", "force": "N", "moment": "N·mm",
    "line_load": "N/mm", "area_per_length": "mm²/mm",
}  # fmt: skip
_OTHER_UNITS: dict[Dimension, tuple[str, ...]] = {"length": ("cm", "m", "mm"), "stress": ("kgf/cm2", "psi", "MPa")}
_STEEL_CLASSES = {"AI": 240.0, "AII": 300.0, "AIII": 400.0, "AIV": 500.0}
YES, NO = {"true", "yes", "1", "بله", "آری"}, {"false", "no", "0", "خیر", "نه"}
_PERSIAN_CHOICES = {
    "کم": "low", "معمولی": "low", "متوسط": "intermediate", "زیاد": "high", "ویژه": "high",
    "تیر": "beam", "ستون": "column", "دیوار": "wall", "ندارد": "none", "مستقیم": "straight", "سردار": "headed",
    "چپ": "left", "وسط": "mid", "راست": "right", "بالا": "top", "پایین": "bottom",
}  # fmt: skip


class Part(BaseModel):
    """Validate with `context=Units(...)`. Change one with `model_copy`: validating again would convert twice."""

    model_config = ConfigDict(extra="forbid", frozen=True, defer_build=True)

    @classmethod
    def unstated(cls) -> Self:
        """With no key given. Unlike `cls()` it builds no validator, which would slow every start."""
        return cast(Self, cls.model_construct())

    @property
    def complete(self) -> bool:
        """Whether all that a check may ask of it is given."""
        return True


def units_of(info: ValidationInfo) -> Units:
    return info.context or DEFAULT_UNITS


def quantity(dimension: Dimension, low: float, high: float) -> PlainValidator:
    """A measure between two bounds that only a wrong unit would pass."""

    def read(value: object, info: ValidationInfo) -> float:
        return _within(value, units_of(info), dimension, low, high)

    return PlainValidator(read, json_schema_input_type=float | str)


def plain_number(low: float, high: float, *, whole: bool = False) -> PlainValidator:
    def read(value: object) -> float:
        size = bare_number(value)
        if not low <= size <= high or (whole and not size.is_integer()):
            raise BadValue("model.not_a_count" if whole else "model.out_of_range", value=size, low=low, high=high)
        return int(size) if whole else size

    return PlainValidator(read, json_schema_input_type=int if whole else float)


def _within(value: object, units: Units, dimension: Dimension, low: float, high: float) -> float:
    size = units.read(value, dimension)
    if not (low <= size <= high or (units.exported and size > 0)):
        unit, hint = _INSIDE[dimension], _unit_meant(value, dimension, low, high)
        raise BadValue("model.implausible", value=str(value)[:60], size=size, low=low, high=high, unit=unit, hint=hint)
    return size


def _unit_meant(value: object, dimension: Dimension, low: float, high: float) -> Message | None:
    """The same number in a unit that would make sense of it, if the user named none."""
    with suppress(BadValue):
        number = bare_number(value)
        for unit in _OTHER_UNITS.get(dimension, ()):
            if low <= number * size_of(unit, dimension) <= high:
                return say("model.other_unit", example=f"{number:g} {unit}")
    return None


def _concrete(value: object, info: ValidationInfo) -> float:
    grade = re.fullmatch(r"C-?(\d+)", plain(value).upper()) if isinstance(value, str) else None
    return _within(f"{grade[1]} MPa" if grade else value, units_of(info), "stress", 5, 140)


def _steel(value: object, info: ValidationInfo) -> float:
    name = re.sub(r"[\s-]", "", plain(value).upper()) if isinstance(value, str) else ""
    grade = re.fullmatch(r"S(\d+)", name)
    return _STEEL_CLASSES.get(name) or _within(
        f"{grade[1]} MPa" if grade else value, units_of(info), "stress", 150, 1800
    )


def _beam_bars(value: object, info: ValidationInfo) -> Bars:
    if isinstance(value, Bars):
        return value
    return read_bars("|".join(map(str, value)) if isinstance(value, list) else str(value), units_of(info))


def _bars(value: object, info: ValidationInfo) -> Bars:
    bars = _beam_bars(value, info)
    if bars.cuts:
        raise BadValue("bar_lengths.not_here", value=str(value)[:60])
    return bars


def _spaced(value: object, info: ValidationInfo) -> Spaced:
    return value if isinstance(value, Spaced) else read_spaced(str(value), units_of(info))


def _name(value: object) -> str:
    if isinstance(value, bool) or not isinstance(value, str | int) or not plain(str(value)):
        raise BadValue("input.expected_string")
    return re.sub(r"[\x00-\x1f\x7f-\x9f]", " ", plain(str(value)))


def _flag(value: object) -> bool:
    word = plain(str(value)).lower()
    if word not in YES | NO:
        raise BadValue("input.expected_bool")
    return word in YES


def choice(value: Any) -> Any:
    """A word from a fixed list, in any letter case or in Persian."""
    if isinstance(value, bool) or not isinstance(value, str | int):
        return value
    word = plain(str(value)).lower()
    return _PERSIAN_CHOICES.get(word, word)


def _chosen(value: Any, validate: Callable[[Any], Any]) -> Any:
    try:
        return validate(choice(value))
    except ValidationError:
        return validate(value)  # so that the complaint quotes the word that was typed


Choice = WrapValidator(_chosen)
Name = Annotated[str, PlainValidator(_name, json_schema_input_type=str | int)]
Flag = Annotated[bool, PlainValidator(_flag, json_schema_input_type=bool)]
Count = Annotated[int, plain_number(1, 1000, whole=True)]
Angle = Annotated[float, plain_number(-360, 360)]
Rotation = Annotated[float, plain_number(0, 0.2)]  # in radians
Side = Annotated[float, quantity("length", 75, 20_000)]
Thickness = Annotated[float, quantity("length", 40, 10_000)]
Span = Annotated[float, quantity("length", 75, 200_000)]
Cover = Annotated[float, quantity("length", 7.6, 300)]  # 7.5 is a footing's cover in cm; laboratories go below 8 mm
Distance = Annotated[float, quantity("length", 0, 200_000)]
Coordinate = Annotated[float, quantity("length", -1e10, 1e10)]
Force = Annotated[float, quantity("force", -1e11, 1e11)]
ConcreteStrength = Annotated[float, PlainValidator(_concrete, json_schema_input_type=float | str)]
SteelStrength = Annotated[float, PlainValidator(_steel, json_schema_input_type=float | str)]
LongBars = Annotated[Bars, PlainValidator(_bars, json_schema_input_type=str | int | list[str])]
BeamBars = Annotated[Bars, PlainValidator(_beam_bars, json_schema_input_type=str | int | list[str])]
SpacedBars = Annotated[Spaced, PlainValidator(_spaced, json_schema_input_type=str)]
Ductility = Annotated[Literal["low", "intermediate", "high"], Choice]
Point = tuple[Coordinate, Coordinate, Coordinate]
