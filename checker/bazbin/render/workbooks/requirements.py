"""The sheets of the findings workbook that say what the drawings must show. Lengths are in mm, and areas in mm²."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from typing import Any

from bazbin.engine.needs import Hoops, Needs
from bazbin.engine.result import Result
from bazbin.messages import Words, say
from bazbin.model.callouts import drawn
from bazbin.render.documents.requirements import general, section_text, waiting
from bazbin.render.figures.framing import hoop_text
from bazbin.render.numbers import unit_text

Cells = Sequence[str | float | Words | None]
Sheet = tuple[str, dict[str, int], list[tuple[str, Cells]]]  # its name, its columns' titles and widths, and its rows
_WHO = {"waivers.member": 18, "findings.story": 12, "needs.head_axes": 12}
_HOOPS = {"needs.head_end": 16, "needs.head_end_area": 12, "needs.head_end_widest": 12, "needs.head_end_length": 12,
          "needs.head_mid": 16, "needs.head_mid_area": 12, "needs.head_mid_widest": 12}  # fmt: skip
_STEEL = {f"needs.head_{face}_{place}": 11 for face in ("top", "bottom") for place in ("left", "mid", "right")}
_COLUMNS = {
    "beam": {"needs.head_size": 11, "needs.head_depth": 10, **_STEEL, "needs.head_torsion_area": 12, **_HOOPS},
    "column": {"needs.head_size": 11, "needs.head_bars": 14, "needs.head_ratio": 12, **_HOOPS},
    "joint": {"needs.head_hoops": 16, "needs.head_most_h": 16, "needs.head_most_b": 16, "needs.head_thickest": 14},
    "wall": {"needs.head_ratio": 14, "needs.head_horizontal_ratio": 14},
}


def requirement_sheets(result: Result) -> Iterator[Sheet]:
    project = result.project
    for kind, columns in _COLUMNS.items():
        own = [(m, result.needs[m.id]) for m in project.members if m.kind == kind and m.id in result.needs]
        rows = [("", (m.id, m.story, project.axes.short(m.id), *_cells(m, needs), _remark(needs))) for m, needs in own]
        if rows:
            yield f"needs.sheet_{kind}", {**_WHO, **columns, "revisions.remark": 40}, list(rows)
    limits: list[tuple[str, Cells]] = [
        ("", (say(f"kinds.{one.kind}"), one.rule.clause, one.rule.title, one.first.subject,
              say(f"place.{one.place}") if one.place else None, size or None,
              say("needs.least" if one.first.at_least else "needs.most"), cell, unit_text(one.rule.unit)))
        for one in general(result, waiting(result))
        for size, cell in one.cells.items()
    ]  # fmt: skip
    if limits:
        titles = {"findings.kind": 12, "document.clause": 16, "document.rule": 48, "needs.head_measured": 48}
        titles |= {"document.where": 16, "needs.head_bar": 10, "needs.head_bound": 10, "document.limit": 14}
        yield "needs.general", titles | {"findings.unit": 9}, limits


def _remark(needs: Needs) -> Words | None:
    return None if needs.met else say("needs.not_met")


def _zone(hoops: Hoops | None) -> Cells:
    return (hoop_text(hoops), hoops.area, hoops.widest) if hoops else (None, None, None)


def _percent(ratio: float | None) -> float | None:
    return round(100 * ratio, 2) if ratio and math.isfinite(ratio) else None


def _cells(member: Any, needs: Needs) -> Cells:
    kind, hoops = member.kind, (*_zone(needs.end), needs.end_length, *_zone(needs.mid))
    if kind == "beam":
        steel = (*needs.top, *needs.bottom) or (None,) * 6
        return section_text(member), needs.depth, *steel, needs.torsion_steel, *hoops
    if kind == "column":
        bars = member.bars
        return section_text(member), drawn(bars) if bars else None, _percent(needs.steel), *hoops
    if kind == "joint":
        along = (None if math.isnan(area) else area for area in needs.beam_steel or (math.nan,) * 2)
        return _zone(needs.end)[0], *along, needs.thickest_bar
    return _percent(needs.steel), _percent(needs.horizontal)
