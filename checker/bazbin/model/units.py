"""Units of measure. Inside Bazbin everything is N, mm and MPa."""

from __future__ import annotations

import math
import re
from dataclasses import dataclass, field
from functools import lru_cache
from typing import Literal

from bazbin.errors import BadValue
from bazbin.model.spelling import NUMBER, SIMPLE_NUMBER, number, plain

Dimension = Literal["length", "area", "force", "moment", "stress", "line_load", "area_per_length"]

_KGF, _LBF, _INCH = 9.80665, 4.4482216152605, 25.4
LENGTHS = {"mm": 1.0, "cm": 10.0, "m": 1000.0, "in": _INCH, "ft": 12 * _INCH}
FORCES = {
    "n": 1.0, "kn": 1e3, "mn": 1e6,
    "kgf": _KGF, "kg": _KGF, "tonf": 1e3 * _KGF, "ton": 1e3 * _KGF, "tf": 1e3 * _KGF,
    "lb": _LBF, "lbf": _LBF, "kip": 1e3 * _LBF, "kips": 1e3 * _LBF,
}  # fmt: skip
_STRESSES = {
    "pa": 1e-6, "kpa": 1e-3, "mpa": 1.0, "gpa": 1e3, "ksc": _KGF / 100,
    "psi": _LBF / _INCH**2, "ksi": 1e3 * _LBF / _INCH**2,
}  # fmt: skip
_AREAS = {f"{name}2": size**2 for name, size in LENGTHS.items()}
_SIZES: dict[Dimension, dict[str, float]] = {
    "length": LENGTHS,
    "area": _AREAS,
    "force": FORCES,
    "moment": {f + n: force * size for f, force in FORCES.items() for n, size in LENGTHS.items()},
    "stress": _STRESSES | {f"{f}/{a}": force / area for f, force in FORCES.items() for a, area in _AREAS.items()},
    "line_load": {f"{f}/{n}": force / size for f, force in FORCES.items() for n, size in LENGTHS.items()},
    "area_per_length": {f"{a}/{n}": area / size for a, area in _AREAS.items() for n, size in LENGTHS.items()},
}
_PERSIAN = {
    "میلیمتر": "mm", "سانتیمتر": "cm", "سانت": "cm", "متر": "m", "مگاپاسکال": "mpa",
    "کیلونیوتن": "kn", "نیوتن": "n", "کیلوگرم": "kgf", "تن": "tonf", "مربع": "2", "بر": "/",
}  # fmt: skip
_QUANTITY = re.compile(rf"((?>{NUMBER}))\s*([^\d\s.,/٫٬].*)", re.ASCII | re.DOTALL)

# What reports and JSON show, and the size of each in N and mm.
SHOWN = {
    "": 1.0, "%": 0.01, "deg": 1.0, "rad": 1.0, "mm": 1.0, "mm2": 1.0, "mm3": 1.0, "mm4": 1.0, "mm2/mm": 1.0,
    "MPa": 1.0, "kPa": 1e-3, "kN": 1e3, "kN.m": 1e6, "kN/m": 1.0, "kN.m2": 1e9, "kN/m3": 1e-6, "1/m": 1e-3,
    "m": 1e3, "s": 1.0,
}  # fmt: skip


@lru_cache(maxsize=512)
def size_of(unit: str, dimension: Dimension) -> float:
    """One `unit`, such as `kgf/cm²` or `tonf-m`, in N and mm."""
    name = re.sub(r"[\s\u200c·.*^-]", "", plain(unit).lower()).replace("²", "2")
    for persian, latin in _PERSIAN.items():
        name = name.replace(persian, latin)
    if name not in _SIZES[dimension]:
        raise BadValue(f"model.unknown_{dimension}_unit", unit=unit[:30])
    return _SIZES[dimension][name]


@dataclass(frozen=True)
class Units:
    """What a bare number means in one file."""

    sizes: dict[Dimension, float] = field(default_factory=lambda: {"force": 1e3, "moment": 1e6})
    exported: bool = False  # a program wrote the file, so an odd size is no typing slip

    @classmethod
    def named(cls, names: dict[Dimension, str]) -> Units:
        """Units by name. Areas follow the length; every other dimension keeps its default unless named."""
        sizes = cls().sizes | {dimension: size_of(name, dimension) for dimension, name in names.items()}
        sizes.setdefault("area", sizes.get("length", 1.0) ** 2)
        return cls(sizes)

    def read(self, value: object, dimension: Dimension) -> float:
        """A number in these units, or text that carries its own."""
        size = self.sizes.get(dimension, 1.0)
        if isinstance(value, str):
            if SIMPLE_NUMBER.fullmatch(value):
                return float(value) * size
            match = _QUANTITY.fullmatch(plain(value))
            if match:
                value, size = match[1], size_of(match[2], dimension)
        return bare_number(value) * size


def bare_number(value: object) -> float:
    if isinstance(value, str):
        return number(value)
    if isinstance(value, bool) or not isinstance(value, (int, float)) or not math.isfinite(value):
        raise BadValue("model.not_a_number", value=str(value)[:60])
    return float(value)


DEFAULT_UNITS = Units()
EXPORTED = Units({}, exported=True)  # for readers that have converted to N and mm themselves
