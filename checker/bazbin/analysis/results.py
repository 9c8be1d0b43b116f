"""What an analysis gives, in N, mm, s and tonnes.

Section forces are P, V2, V3, T, M2 and M3, on the face that looks along local axis 1. P is positive in tension, and
M3 and M2 where they compress the sides that axes 2 and 3 point to; so M3 is sagging in a beam.
"""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, NamedTuple

import numpy as np

from bazbin.analysis.arrays import Array, Index
from bazbin.messages import Message
from bazbin.model.structure import Structure, Unsupported

if TYPE_CHECKING:
    from bazbin.analysis.flexibility import Flexibility


class Stations(NamedTuple):
    """Sections along the frames, in order. One repeats at a joint or a point load, for the two sides of it."""

    ids: tuple[str, ...] = ()
    kinds: tuple[str, ...] = ()
    member: Index = np.empty(0, np.intp)  # of each station, into `ids`
    distance: Array = np.empty(0)  # from end I
    position: Array = np.empty(0)  # along the clear length, from 0 to 1


class Cuts(NamedTuple):
    """Piers, whose ends are bottom and top; or spandrels, whose ends are left and right."""

    ids: tuple[str, ...] = ()
    axes: Array = np.empty((0, 3, 3))  # local 1, 2 and 3, as rows
    centres: Array = np.empty((0, 2, 3))  # the centroid of each end


class StoreyMass(NamedTuple):
    story: str
    z: float
    height: float
    mass: float
    x: float  # of its centre; NaN with no mass
    y: float
    rotary: float  # about that centre


class Modes(NamedTuple):
    periods: Array = np.empty(0)
    mass_ratios: Array = np.empty((0, 4))  # along X, Y and Z, and about Z
    factors: Array = np.empty((0, 4))  # of participation, likewise
    shapes: Array = np.empty((0, 0, 6))  # by mode, node and freedom, each of unit modal mass


class Sway(NamedTuple):
    """Magnitudes by storey, along X and Y, over its columns and walls. NaN in a storey with none."""

    max: Array
    mean: Array  # of the two extremes, as torsional irregularity is defined
    centre: Array  # at the centre of mass


@dataclass(frozen=True, eq=False)
class Step:
    """The results of one step of one case. A withheld member's forces are NaN."""

    case: str
    kind: str  # a LoadType
    number: int  # from 1
    count: int  # of steps in its case; they are alternatives
    magnitudes: bool  # a spectrum's: each value has either sign, and they do not act together
    frames: Array  # by station and component
    piers: Array  # by pier, end and component
    spandrels: Array
    reactions: Array  # by support: FX, FY, FZ, MX, MY and MZ on the structure
    base: Array  # their resultant, about (0, 0) at the base; a spectrum's is less than the sum of their peaks
    motion: Array  # by node and freedom
    shears: Array  # by storey: FX to MZ of all that acts above its foot, about (0, 0) at that level
    sway: Sway
    drift: Sway  # as a ratio to the height
    imbalance: float  # of loads and reactions, as a share of the loads

    @property
    def name(self) -> str:
        return f"{self.case}({self.number}/{self.count})" if self.count > 1 else self.case


@dataclass(frozen=True, eq=False)
class Results:
    structure: Structure
    # A wholly withheld case has no steps. Here `cases` of each is complete, so `patterns` need not be looked at.
    unsupported: tuple[Unsupported, ...] = ()
    assumptions: tuple[Message, ...] = ()
    steps: Mapping[str, Step] = field(default_factory=dict)  # by name
    stations: Stations = field(default_factory=Stations)
    piers: Cuts = field(default_factory=Cuts)
    spandrels: Cuts = field(default_factory=Cuts)
    nodes: Array = field(default_factory=lambda: np.empty((0, 3)))
    supports: Index = field(default_factory=lambda: np.empty(0, np.intp))  # into `nodes`
    storeys: tuple[StoreyMass, ...] = ()  # above the base, the lowest first; mass is NaN where it is withheld
    diaphragms: tuple[tuple[str, StoreyMass], ...] = ()  # each one's name, and the part of its storey that it holds
    modes: Modes = field(default_factory=Modes)
    totals: Mapping[str, Array] = field(default_factory=dict)  # FX, FY and FZ that each pattern puts on objects
    gravity: Mapping[str, Array] = field(default_factory=dict)  # each pattern's weight above each storey's foot
    flexibility: Flexibility | None = None  # where unit loads were asked for

    def of_case(self, name: str) -> list[Step]:
        return [step for step in self.steps.values() if step.case == name]
