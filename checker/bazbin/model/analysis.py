"""The settings of the analysis model."""

from __future__ import annotations

import re
from typing import Annotated, Any, Literal, get_args

from pydantic import BeforeValidator

from bazbin.model.fields import Choice, Ductility, Flag, Name, Part, choice, plain_number
from bazbin.model.member import Member

STIFF_PARTS = ("beam", "column", "wall")
Use = Literal[
    "residential", "hotel", "office", "classroom", "ward", "shop", "upper-shop", "parking", "assembly", "stair", "roof"
]
USES: tuple[str, ...] = get_args(Use)
CROWDED = ("parking", "assembly")
EVERY_FLOOR = "default"  # in `use`, the floors that are not named
_PERSIAN_USES = {
    "مسکونی": "residential", "هتل": "hotel", "اداری": "office", "کلاس": "classroom", "آموزشی": "classroom",
    "بستری": "ward", "فروشگاه": "shop", "تجاری": "shop", "پارکینگ": "parking", "اجتماعات": "assembly",
    "پله": "stair", "بام": "roof", "فروشگاه طبقات بالا": "upper-shop",
}  # fmt: skip
_Factor = Annotated[float, plain_number(0, 1e12)]


class Preferences(Part):
    """How the program designs frames, or walls."""

    code: Name | None = None
    phi_tension: _Factor | None = None
    phi_tied: _Factor | None = None
    phi_spiral: _Factor | None = None
    phi_shear: _Factor | None = None
    phi_seismic_shear: _Factor | None = None
    phi_joint: _Factor | None = None
    utilization_limit: _Factor | None = None


class Stiffness(Part):
    """Members that are analysed with one share of their gross moment of inertia."""

    of: Annotated[Literal["beam", "column", "wall"], Choice]
    modifier: _Factor
    names: tuple[Name, ...] = ()  # of their sections, or their own


class LateralCase(Part):
    direction: Annotated[Literal["x", "y", "both"], Choice] | None = None
    spectrum: Flag = False  # its results have no sign, so one combination holds both


def _one_level_holds_throughout(value: Any) -> Any:
    return {value: ()} if isinstance(value, str) else value


def _use(value: Any) -> Any:
    word = choice(value)
    return _PERSIAN_USES.get(word, word) if isinstance(word, str) else word


def _uses_in_words(value: Any) -> Any:
    """Such as `residential; Story1: parking`. A use with no name holds throughout."""
    if not isinstance(value, str):
        return value
    pairs = [part.rpartition(":") for part in re.split("[;,،؛\n]", value) if part.strip()]
    uses = {name.strip() or EVERY_FLOOR: use.strip() for name, _, use in pairs}
    return uses if len(uses) == len(pairs) else {EVERY_FLOOR: value}  # two for one floor are no use


_Uses = Annotated[dict[Name, Annotated[Use, BeforeValidator(_use)]], BeforeValidator(_uses_in_words)]


class AnalysisModel(Member):
    kind: Literal["model"] = "model"
    frame_design: Preferences | None = None
    wall_design: Preferences | None = None
    stiffness: tuple[Stiffness, ...] | None = None
    # The members of the seismic frames, by the level that the program designs them for.
    framing: Annotated[dict[Ductility, tuple[Name, ...]], BeforeValidator(_one_level_holds_throughout)] | None = None
    lateral_cases: dict[Name, LateralCase] = {}
    light_live: tuple[Name, ...] | None = None  # live cases that may take the code's reduced companion factor
    live_reduced: Flag | None = None  # the design reduced the live loads that are typed as reducible
    use: _Uses | None = None  # by storey, or by a floor's `Story/Label`
    light_partitions: Flag | None = None  # such as plasterboard
