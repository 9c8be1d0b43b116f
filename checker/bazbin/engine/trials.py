"""The members' strength under the forces of a companion model, by the concrete code's own rules."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Callable, Hashable, Mapping
from dataclasses import replace
from functools import cached_property

from bazbin.engine.findings import Finding
from bazbin.engine.pack import Pack
from bazbin.engine.result import Result
from bazbin.model.project import Project

# A provision has the same id in every pack.
_BENDING = {"beam": "flexure", "column": "axial-flexure", "wall": "axial-flexure", "coupling": "flexure"}
_STRENGTH = tuple(f"{kind}.{check}" for kind, bending in _BENDING.items() for check in (bending, "shear"))


class Trials:
    """Of one check, which asks for each several times."""

    def __init__(self, pack: Pack, check: Callable[[Project, Pack], Result]) -> None:
        self._whole, self._check = pack, check
        self._kept: dict[Hashable, Mapping[str, float]] = {}

    @cached_property
    def _pack(self) -> Pack:
        pack = self._whole
        seismic = tuple(one for one in pack.combinations if any("seismic" in term for term in one.terms))
        return replace(pack, rules=tuple(r for r in pack.rules if r.id in _STRENGTH), combinations=seismic, parts=())

    def __call__(self, key: Hashable, loaded: Callable[[], Project | None]) -> Mapping[str, float]:
        """By member, its greatest demand over strength; NaN where a rule on strength is left open."""
        if key not in self._kept:
            project, found = loaded(), defaultdict(list)
            for finding in self._check(project, self._pack).findings if project else ():
                if finding.rule in _STRENGTH:
                    found[finding.member].append(finding)
            self._kept[key] = {member: _ratio(own) for member, own in found.items()}
        return self._kept[key]


def _ratio(findings: list[Finding]) -> float:
    if failed := [one.ratio or math.inf for one in findings if one.status == "fail"]:
        return max(failed)
    return max(min(one.ratio or 0, 1) for one in findings) if all(f.status == "pass" for f in findings) else math.nan
