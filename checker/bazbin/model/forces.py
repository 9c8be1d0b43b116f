"""Member forces, as arrays with no object per row, and the load combinations that they belong to."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Annotated, Literal, NamedTuple

import numpy as np
from numpy.typing import NDArray

from bazbin.messages import Message
from bazbin.model.fields import Choice, Flag, Name, Part, plain_number
from bazbin.model.units import Dimension

COMPONENTS: dict[str, Dimension] = {
    "P": "force", "V2": "force", "V3": "force", "T": "moment", "M2": "moment", "M3": "moment",
}  # fmt: skip
POSITIONS = {"left": 0.0, "bottom": 0.0, "mid": 0.5, "right": 1.0, "top": 1.0}
LoadType = Annotated[
    Literal[
        "dead", "live", "roof-live", "snow", "wind", "seismic", "vertical-seismic",
        "seismic-drift", "mass", "notional", "modal", "repeated", "seismic-with-gravity", "other",
    ],
    Choice,
]  # fmt: skip
MAX_FORCE_ROWS = 10_000_000


class Combination(Part):
    seismic: Flag | None = None
    design: Flag | None = None  # chosen for concrete design in the model
    wall_design: Flag | None = None  # and for the design of piers and spandrels
    envelope: Flag = False
    overstrength: Flag | None = None  # its earthquake is multiplied by the overstrength factor
    factors: dict[Name, Annotated[float, plain_number(-1e6, 1e6)]] = {}  # on load cases, or on other combinations


class Case(NamedTuple):
    name: str
    step: str  # of a case with several, such as an earthquake at each eccentricity; they are alternatives
    kind: str  # a LoadType


@dataclass(frozen=True, eq=False)
class Cases:
    """Unfactored forces, to be combined by the code that is checked. NaN where a table lacks a case."""

    ids: tuple[str, ...]
    cases: tuple[Case, ...]
    member: NDArray[np.intp]  # of each point, into `ids`
    position: NDArray[np.float64]
    values: NDArray[np.float64]  # by case, point and component
    spread: NDArray[np.float64]  # likewise: each component lies anywhere within ± this, as under a spectrum
    reactions: NDArray[np.float64]  # by case, member and end: a beam's, were it simply supported
    beside_given: bool = False  # nothing shows that the combinations given with them are factored
    assumptions: tuple[Message, ...] = ()  # these two hold only if combinations are built
    unread: tuple[Message, ...] = ()


@dataclass(frozen=True, eq=False)
class Forces:
    """P is positive in compression and M3 sagging."""

    ids: tuple[str, ...] = ()
    combos: tuple[str, ...] = ()
    member: NDArray[np.intp] = field(default_factory=lambda: np.empty(0, np.intp))  # into `ids`
    combo: NDArray[np.intp] = field(default_factory=lambda: np.empty(0, np.intp))  # into `combos`
    # Along the clear length, 0 at end I and 1 at end J; NaN where the row holds at every section.
    position: NDArray[np.float64] = field(default_factory=lambda: np.empty(0))
    values: NDArray[np.float64] = field(default_factory=lambda: np.empty((0, len(COMPONENTS))))
    cases: Cases | None = None
    # By beam: the least and the most that the gravity shear of these rows' seismic combinations can be.
    gravity_shears: Mapping[str, tuple[float, float]] = field(default_factory=dict)
    built_from: Cases | None = None  # where a code's combinations have taken their place

    def __len__(self) -> int:
        return len(self.member)

    def loaded(self) -> set[str]:
        """The members that have any forces, factored or not."""
        parts = (self, self.cases) if self.cases else (self,)
        return {part.ids[i] for part in parts for i in np.flatnonzero(np.bincount(part.member)).tolist()}

    @classmethod
    def joined(cls, parts: Sequence[Forces]) -> Forces:
        cases = next((part.cases for part in parts if part.cases), None)  # all tables are read as one
        shears = {name: bounds for part in parts for name, bounds in part.gravity_shears.items()}
        return replace(cls._stacked([part for part in parts if len(part)]), cases=cases, gravity_shears=shears)

    @classmethod
    def _stacked(cls, parts: Sequence[Forces]) -> Forces:
        if len(parts) < 2:
            return parts[0] if parts else cls()
        ids, member = _one_numbering([(part.ids, part.member) for part in parts])
        combos, combo = _one_numbering([(part.combos, part.combo) for part in parts])
        position = np.concatenate([part.position for part in parts])
        return cls(ids, combos, member, combo, position, np.concatenate([part.values for part in parts]))

    def of(self, ids: Sequence[str]) -> Forces:
        """The rows of these members, numbered as they are in `ids`."""
        numbers = {name: i for i, name in enumerate(ids)}
        member = np.array([numbers.get(name, -1) for name in self.ids], np.intp)[self.member]
        rows = np.flatnonzero(member >= 0)
        return Forces(tuple(ids), self.combos, member[rows], self.combo[rows], self.position[rows], self.values[rows])


def _one_numbering(parts: list[tuple[tuple[str, ...], NDArray[np.intp]]]) -> tuple[tuple[str, ...], NDArray[np.intp]]:
    numbers: dict[str, int] = {}
    rows = [np.array([numbers.setdefault(n, len(numbers)) for n in names], np.intp)[index] for names, index in parts]
    return tuple(numbers), np.concatenate(rows)
