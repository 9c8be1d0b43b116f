"""Thicker bars than the model's, for a column whose strength our own forces cannot settle.

A column that surely fails keeps its bars: that is the designer's to answer for.
"""

from __future__ import annotations

from collections.abc import Collection, Sequence

from bazbin.detailing.proposal.columns import ColumnDesign
from bazbin.detailing.proposal.design import bars_of
from bazbin.detailing.proposal.workshop import Workshop
from bazbin.detailing.remedies.edits import buildable
from bazbin.detailing.remedies.verdicts import loaded_for, mended, verdicts_of
from bazbin.detailing.requirements.edges import at_edge
from bazbin.engine.checking import sheets_for
from bazbin.model.bars import Bars, Group
from bazbin.model.project import Project

_MOST_SIZES = 3  # above the model's


def thicken(shop: Workshop, columns: Sequence[ColumnDesign]) -> list[ColumnDesign]:
    """Each takes the thinnest bars that settle the most checks. Returns those that changed, with their old ties."""
    project = shop.project()
    designs = {one.member.id: one for one in columns if one.member.bars and _is_from_model(project, one.member.id)}
    if not designs:
        return []
    chapter = shop.building.sheets["column"].chapter
    strength = {rule.id for rule in chapter.rules if any(name.startswith("pmm_") for name in chapter.ingredients(rule))}
    strength -= {rule for rule, keys in shop.climber.keys("column").items() if "dowels" in keys}  # those follow

    def open_rules(names: Collection[str]) -> dict[str, set[str]]:
        return {
            name: {rule for rule in strength if not mended(rule, own)} for name, own in shop.verdicts(names).items()
        }

    left = {name: rules for name, rules in open_rules(designs).items() if rules}
    waiting, best = left.keys() - _surely_failing(shop, set(left), strength), dict[str, Bars | None]()
    for step in range(_MOST_SIZES):
        for name in waiting:
            designs[name].thicker = _thicker(designs[name], step)
        waiting = {name for name in waiting if designs[name].thicker and buildable(designs[name].built())}
        for name, rules in open_rules(waiting).items():
            if rules < left[name]:
                left[name], best[name] = rules, designs[name].thicker
        waiting = {name for name in waiting if left[name]}
    for name in left:
        designs[name].thicker = best.get(name)
    return [designs[name] for name in sorted(best)]


def _is_from_model(project: Project, name: str) -> bool:
    """Both its forces and its bars. An earlier proposal's bars have been taken back, and a drawing's never change."""
    origin = project.origins.get(name, {}).get("bars")
    ours = project.analysed is not None and name in project.analysed.members
    return ours and origin is not None and (origin.proposed or origin.file == project.building.file)


def _surely_failing(shop: Workshop, names: set[str], rules: set[str]) -> set[str]:
    if not names:
        return set()
    least = at_edge(shop.project(), shop.pack, -1)
    found = verdicts_of(sheets_for(loaded_for(least, "column", names), shop.pack)["column"], names)
    return {name for name, own in found.items() if any(own[rule].status == "fail" for rule in rules & own.keys())}


def _thicker(design: ColumnDesign, step: int) -> Bars | None:
    bars = design.member.bars
    assert bars is not None
    sizes = [bar for bar in bars_of(design.habits.column_bars) if bar.diameter > bars.diameters[-1]]
    return Bars.of([Group(bars.count, sizes[step])]) if step < len(sizes) else None
