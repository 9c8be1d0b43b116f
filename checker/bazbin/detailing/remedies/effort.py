"""The work that a search has done. It is counted and not timed, so that it stops at the same point on every machine."""

from __future__ import annotations

import math
from collections.abc import Hashable

from bazbin.mechanics.materials import Materials, Phi
from bazbin.mechanics.section import Section
from bazbin.mechanics.surface import Surface, rough_surface, surface

# The unit is one trial member under one rule.
_RUN, _ROWS = 40, 200  # a sheet; the force rows that make a unit
_EVERY_RULE = 8  # times one rule
_RECHECK = 500  # the sheets of all kinds
_ROUGH, _EXACT, _FLANGED = 25, 120, 20  # an interaction surface; times that for a flanged wall's


class Effort:
    def __init__(self) -> None:
        self.spent, self.most = 0.0, math.inf
        self._built: set[Hashable] = set()  # its own record: what the process has cached must not move the result

    @property
    def exhausted(self) -> bool:
        return self.spent >= self.most

    def sheet(self, members: int, rows: int, *, every_rule: bool) -> None:
        self.spent += (_RUN + members + rows / _ROWS) * (_EVERY_RULE if every_rule else 1)

    def allow(self, work: float) -> None:
        """From here on."""
        self.most = self.spent + work

    def recheck(self, members: int, rows: int, sheets: int) -> None:
        self.spent += sheets * (_RECHECK + 2 * members + rows / 20)

    def rough_surface(self, section: Section, materials: Materials, phi: Phi) -> Surface:
        self._build((section, materials, phi, "rough"), section, _ROUGH)
        return rough_surface(section, materials, phi)

    def surface(self, section: Section, materials: Materials, phi: Phi) -> Surface:
        self._build((section, materials, phi), section, _EXACT)
        return surface(section, materials, phi)

    def _build(self, key: Hashable, section: Section, work: float) -> None:
        if key not in self._built:
            self._built.add(key)
            self.spent += work * (_FLANGED if len(section.rectangles) > 1 else 1)
