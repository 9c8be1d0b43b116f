"""A little more steel for the beams that the real check leaves open, or fails, after the bench is done.

The bench sees neither deflection nor what lies between force rows, and its search moves one choice at a time.
"""

from __future__ import annotations

from collections.abc import Mapping, Sequence

from bazbin.detailing.proposal.lines import Line
from bazbin.detailing.proposal.workshop import Workshop
from bazbin.detailing.remedies.edits import buildable
from bazbin.detailing.remedies.verdicts import Verdicts, harms, mended
from bazbin.model.beam import FACES, PLACES

_REACHES = [f"{face}.{place}.reach" for face in FACES for place in PLACES]
# Rungs to add, the cheapest first.
_MOVES: tuple[Mapping[str, int], ...] = (
    dict.fromkeys(_REACHES, 4),
    {"mid": 1},
    {"side_bars": 1},
    dict.fromkeys(_REACHES, 14),
    {"bottom.mid": 1},
    {"end": 1, "mid": 2},
    {"side_bars": 2, "side_size": 1},
    {"bottom": 1},
    {"top": 1},
    {"top": 1, "bottom": 2, "bottom.mid": 2},
)


def finish_beams(shop: Workshop, lines: Sequence[Line]) -> set[str]:
    """Returns the beams that changed. A move stays only if it settles a check and harms none on its line."""
    designs = {design.member.id: design for line in lines for design in line.designs if design.edits()}
    now, keys, changed = shop.verdicts(designs), shop.climber.keys("beam"), set[str]()
    for move in _MOVES:
        aims = {
            name: rules
            for name, design in designs.items()
            for read in [frozenset[str]().union(*(design.choices[choice].keys for choice in move))]
            if (rules := [rule for rule, one in now[name].items() if one.status != "pass" and read & keys[rule]])
        }
        tried = [line for line in lines if any(design.member.id in aims for design in line.designs)]
        if not tried:
            continue
        joints = shop.joint_strains() if move.keys() & set(FACES) else {}
        kept = {design.member.id: design.rungs for line in tried for design in line.designs}
        for name in aims:
            designs[name].raise_to({choice: kept[name][choice] + more for choice, more in move.items()})
        for line in tried:
            line.unify()
        moved = {name for name in kept.keys() & designs.keys() if designs[name].rungs != kept[name]}
        after = shop.verdicts(moved)
        loaded = shop.joint_strains() if joints else {}
        overloaded = {name for name, own in loaded.items() if own.keys() - joints[name].keys()}
        for line in tried:
            own = [design.member.id for design in line.designs if design.member.id in moved]
            sound = all(
                buildable(designs[name].built()) and not overloaded & shop.building.neighbours(name) for name in own
            )
            if sound and _gains(own, aims, now, after):
                now |= {name: after[name] for name in own}
                changed.update(own)
            else:
                for design in line.designs:
                    design.rungs = kept[design.member.id]
    return changed


def _gains(
    names: list[str], aims: Mapping[str, list[str]], before: Mapping[str, Verdicts], after: Mapping[str, Verdicts]
) -> bool:
    settled = any(mended(rule, after[name]) for name in names for rule in aims.get(name, ()))
    return settled and not any(harms(before[name], after[name]) for name in names)
