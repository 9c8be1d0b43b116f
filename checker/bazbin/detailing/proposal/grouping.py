"""One type for like members, where that adds little steel and strains nothing."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Hashable, Iterable, Iterator, Sequence
from typing import Any

from bazbin.detailing.proposal.climbing import no_worse
from bazbin.detailing.proposal.design import Design, Rungs
from bazbin.detailing.proposal.workshop import Workshop

Unit = Sequence[Design[Any]]  # a beam line, a column or a wall
Group = list[Unit]


def group(shop: Workshop, units: Iterable[tuple[Hashable, Unit]]) -> list[Group]:
    """Each unit comes with what it must have in common with the rest of its type. Neighbours in order are joined."""
    families: dict[Hashable, list[Unit]] = defaultdict(list)
    for likeness, unit in units:
        families[likeness].append(unit)
    groups = [one for own in families.values() for one in _runs(own, shop.habits.grouping) if one[1:]]
    trying = {name: rungs for one in groups for name, rungs in merged(one).items() if rungs != shop.designs[name].rungs}
    found = shop.climber.measure((shop.designs[name], [rungs]) for name, rungs in trying.items())
    harmed = {name for name, (after,) in found.items() if not no_worse(shop.designs[name].strains, after)}
    before, after = shop.joint_strains(), shop.joint_strains(trying)
    joints = {name for name in after if not no_worse(before[name], after[name])}
    harmed |= {name for name in trying if joints & shop.building.neighbours(name)}
    kept = [one for one in groups if not any(design.member.id in harmed for unit in one for design in unit)]
    for name in (name for one in kept for name in merged(one) if name in trying):
        shop.designs[name].rungs, (shop.designs[name].strains,) = trying[name], found[name]
    return kept


def merged(units: Group) -> dict[str, Rungs]:
    found = {}
    for designs in zip(*units, strict=True):
        for design in designs:
            highest = {name: max(other.rungs.get(name, 0) for other in designs) for name in design.rungs}
            found[design.member.id] = design.consistent({n: min(rung, design.top(n)) for n, rung in highest.items()})
    return found


def _runs(units: list[Unit], share: float) -> Iterator[Group]:
    weights = {design: design.weight() for unit in units for design in unit}
    run: Group = []
    for unit in units:
        rungs, designs = merged([*run, unit]), [design for one in (*run, unit) for design in one]
        if sum(one.weight(rungs[one.member.id]) for one in designs) > (1 + share) * sum(
            map(weights.__getitem__, designs)
        ):
            yield run
            run = []
        run.append(unit)
    yield run
